"""Drawings and charts of the wharf."""
