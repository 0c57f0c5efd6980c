"""The manual's pages, which are Markdown files in resources/help. A structure's page is named by its key."""

from dataclasses import dataclass

import resources
from calc.structures import all_structures

FOLDER = resources.FOLDER / "help"

_FIRST = ("tutorial", "basics")


@dataclass(frozen=True)
class HelpPage:
    name: str
    text: str

    @property
    def title(self) -> str:
        return self.text.partition("\n")[0].removeprefix("# ")

    @property
    def sections(self) -> list[str]:
        return [line.removeprefix("## ") for line in self.text.splitlines() if line.startswith("## ")]


def pages() -> list[HelpPage]:
    names = [*_FIRST, *(found.key for found in all_structures()), *sorted(path.stem for path in FOLDER.glob("*.md"))]
    return [HelpPage(name, (FOLDER / f"{name}.md").read_text("utf-8")) for name in dict.fromkeys(names)]
