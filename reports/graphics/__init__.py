"""Figures: a model of what to draw, its layout on paper, and the display list that every painter reads."""
