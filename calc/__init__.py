"""The calculation engine. The names here are public (docs/python.md); everything below them is private."""

from calc.project.evaluate import calculate
from calc.project.examples import example, example_names
from calc.project.file import open_project, save_project
from calc.sheet.errors import InputError

__all__ = ["InputError", "calculate", "example", "example_names", "open_project", "save_project"]
