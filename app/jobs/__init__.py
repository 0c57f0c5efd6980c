"""Work done off the interface thread: calculating designs and building the report."""
