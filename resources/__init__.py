"""Files that ship with the program: examples, catalogues and icons."""

from pathlib import Path

FOLDER = Path(__file__).parent
