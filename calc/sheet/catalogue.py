"""Catalogues: a CSV in resources/catalogues whose columns are the fields of an Item."""

import csv
from functools import cache
from typing import Any, ClassVar, Self

import resources
from calc.sheet.fields import Choice, Model, choice, text


class ItemOrigin(Choice):
    FOUND = "found", "公開資料"
    RECALLED = "recalled", "要照合"
    USER = "user", "ユーザー入力"


class Item(Model):
    """A section, bar or machine. A project holds its figures, so a later catalogue cannot change a result."""

    catalogue: ClassVar[str]
    """The CSV's name without its suffix. With no such file the catalogue starts empty."""
    catalogue_title: ClassVar[str]

    name: str = text("名称")
    origin: ItemOrigin = choice("出典", default=ItemOrigin.USER)

    @classmethod
    def built_in(cls) -> tuple[Self, ...]:
        rows: tuple[Self, ...] = _read(cls)
        return rows

    @classmethod
    def named(cls, name: str) -> Self:
        return {row.name: row for row in cls.built_in()}[name]


@cache
def _read(model: type[Item]) -> tuple[Any, ...]:
    path = resources.FOLDER / "catalogues" / f"{model.catalogue}.csv"
    lines = path.read_text("utf-8").splitlines() if path.exists() else []
    return tuple(
        model.model_validate({key: cell for key, cell in row.items() if cell}, strict=False)
        for row in csv.DictReader(lines)
    )
