"""One package per structure, named as in calc.structures. Each offers `FORMS`."""

import importlib

from app.forms.layout import Forms


def forms(key: str) -> Forms:
    found: Forms = importlib.import_module(f"{__name__}.{key}").FORMS
    return found
