"""`python -m app` is `sanbashi`."""

import sys

from app.cli import main

if __name__ == "__main__":
    if getattr(sys, "frozen", False):  # a packaged build starts its pool's workers by running itself again
        import multiprocessing

        multiprocessing.freeze_support()
    sys.exit(main())
