"""The editor for each kind of field. Each has `set_value(value)` and the signal `committed(value)`."""

from PySide6.QtWidgets import QWidget

from app.forms.choice_box import ChoiceBox, FlagBox, choice_entries
from app.forms.items.item_box import ItemBox
from app.forms.line_edit import LineEdit
from app.forms.number_edit import NumberEdit
from calc.sheet.fields import Spec

Editor = LineEdit | ChoiceBox | FlagBox


def editor_for(spec: Spec, parent: QWidget) -> Editor:
    match spec.kind:
        case "number" | "integer":
            return NumberEdit(parent, digits=spec.digits, integer=spec.kind == "integer")
        case "choice":
            return ChoiceBox(choice_entries(spec), parent)
        case "flag":
            return FlagBox(spec.label, parent)
        case "item":
            return ItemBox(spec, parent)
    return LineEdit(parent)
