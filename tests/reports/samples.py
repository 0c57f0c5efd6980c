"""Documents for the tests of the writers."""

from functools import cache

from calc.project.header import Header, ReportSettings
from calc.structures import all_structures
from reports.compose import compose
from reports.document import Chapter, Document
from reports.numbering import checks_in
from tests.designs import example_outcome

STARTERS = [found.starter for found in all_structures()]
TYPED = r'<b>M<Mu & $x$ \P "q"'


def document(*chapters, title="業務", **settings):
    header = Header(title=title, report=ReportSettings(**settings))
    checks = [check for blocks in chapters for block in blocks for check in checks_in(block)]
    return Document(header, ["設計"], [Chapter(f"章{n}", blocks) for n, blocks in enumerate(chapters, 1)], [checks])


@cache
def example_document(name):
    return compose(Header(title="業務"), [example_outcome(name)])


def blocks_of(made, kind):
    return [block for chapter in made.chapters for block in chapter.blocks if isinstance(block, kind)]
