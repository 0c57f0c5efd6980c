"""Steel and concrete sections, and their catalogues."""
