"""Drawings of the trestle."""
