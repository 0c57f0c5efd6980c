"""What sizing and sweeps found, as tables and charts, and the chapter that compares designs."""
