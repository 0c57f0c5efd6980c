"""Figures and verdicts on screen."""
