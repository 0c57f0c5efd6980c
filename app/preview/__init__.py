"""The report on screen, on paper and in a file."""
