"""Unconfirmed figures (要照合) that a design relies on."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from calc.sheet.catalogue import Item, ItemOrigin
from calc.sheet.drafts import Draft, place
from calc.sheet.errors import FieldPath
from calc.sheet.fields import Model, Origin, Spec, specs


@dataclass(frozen=True)
class Unconfirmed:
    path: FieldPath
    place: str
    spec: Spec
    value: Any
    origin: Origin


def unconfirmed(model: type[Model], draft: Draft) -> list[Unconfirmed]:
    """Fields that apply and still hold an unconfirmed default, and unconfirmed catalogue items.

    A table with an origin counts as one field, for as long as one of its default rows is left.
    """

    def walk(
        owner: type[Model], values: Draft, defaults: Mapping[str, Any] | None, inherited: Origin | None, at: FieldPath
    ) -> Iterator[Unconfirmed]:
        for name, spec in specs(owner).items():
            if spec.when and not spec.when.holds(draft, at):
                continue
            path, value, origin = (*at, name), values[name], spec.origin or inherited
            default = defaults[name] if defaults else spec.default
            if spec.kind == "group" and spec.model:
                yield from walk(spec.model, value, default, origin, path)
            elif spec.kind == "table" and spec.model:
                if origin and any(row in (default or ()) for row in value):
                    yield Unconfirmed(path, place(model, path), spec, value, origin)
                for index, row in enumerate(value):
                    yield from walk(spec.model, row, None, None, (*path, index))
            elif spec.kind == "item":
                if value and value["origin"] == ItemOrigin.RECALLED:
                    yield Unconfirmed(path, place(model, path), spec, value, "recalled")
            elif origin and value is not None and value == default:
                yield Unconfirmed(path, place(model, path), spec, value, origin)

    return list(walk(model, draft, None, None, ()))


def unconfirmed_defaults(model: type[Model]) -> list[Unconfirmed]:
    """Every one that any design could rely on. For a catalogue, the value is the names of its unconfirmed items."""

    def walk(
        owner: type[Model], defaults: Mapping[str, Any] | None, inherited: Origin | None, at: FieldPath
    ) -> Iterator[Unconfirmed]:
        for name, spec in specs(owner).items():
            path, origin = (*at, name), spec.origin or inherited
            default = defaults[name] if defaults else spec.default
            if spec.model and issubclass(spec.model, Item):
                if names := [item.name for item in spec.model.built_in() if item.origin is ItemOrigin.RECALLED]:
                    yield Unconfirmed(path, spec.model.catalogue_title, spec, names, "recalled")
            elif spec.kind == "group" and spec.model:
                yield from walk(spec.model, default, origin, path)
            else:
                if origin and default is not None:
                    yield Unconfirmed(path, place(model, path), spec, default, origin)
                if spec.model:
                    yield from walk(spec.model, None, None, path)

    return list({entry.place: entry for entry in walk(model, None, None, ())}.values())
