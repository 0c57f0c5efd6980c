"""The drawings of the pile foundation, and the sketches that explain its input."""
