"""Sizing and sweeps: many calculations of one design, with some of its inputs changed. See docs/study.md."""
