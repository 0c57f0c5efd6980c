"""The command line and the window. What is set here must come before numpy and the models are imported."""

import gc
import os

# Our matrices are small: BLAS threads only cost time to start, and compete with the interface and the searches.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# Imports and reports build large trees without cycles, which the collector would otherwise walk again and again.
gc.set_threshold(50_000, 20, 20)
