"""Numerical solvers. They work on plain arrays and know no standard."""
