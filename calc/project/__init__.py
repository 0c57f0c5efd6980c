"""The project file, and the calculation of the designs in it."""
