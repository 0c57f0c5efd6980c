"""Styles, automatic numbers and settings. Changing a style in Word changes the whole report."""

from collections.abc import Iterable

from reports.graphics.model import RED
from reports.paper import HEADINGS, QUIET, WIDTH, WORKING_INDENT
from reports.table_plan import PADDING
from reports.word.markup import KEEP, border, coloured, indented, literal, part_xml, sized, tabs, twips

CELL_STYLES = {0: "CellLeft", 0.5: "CellCentre", 1: "CellRight"}
LEGEND_SCALE = 0.88

_MINCHO = '<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman" w:eastAsia="{}" w:cs="Times New Roman"/>'
_GOTHIC = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:eastAsia="ＭＳ ゴシック"/>'
_CENTRED = '<w:jc w:val="center"/>'
_HEADING_LIST, _BULLET_LIST = 1, 2
_NUMBER_FORMS = ("%1", "%1.%2", "%1.%2.%3", "(%4)")


def _spacing(before: float = 0, after: float = 0, line: float = 0) -> str:
    pitch = f'w:line="{twips(line)}" w:lineRule="atLeast"' if line else 'w:line="240" w:lineRule="auto"'
    return f'<w:spacing w:before="{twips(before)}" w:after="{twips(after)}" {pitch}/>'


def _listed(number: int, level: int = 0) -> str:
    return f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{number}"/></w:numPr>'


def in_chapter(chapter: int, level: int) -> str:
    """Each chapter starts its list at its own number, which it thus keeps when others are left out."""
    return _listed(_BULLET_LIST + chapter, level)


def _style(key: str, name: str, layout: str, look: str = "", following: str = "") -> str:
    own = "" if name.isascii() else ' w:customStyle="1"'
    after = f'<w:next w:val="{following}"/>' if following else ""
    return (
        f'<w:style w:type="paragraph"{own} w:styleId="{key}"><w:name w:val="{name}"/><w:basedOn w:val="Normal"/>'
        f"{after}<w:qFormat/><w:pPr>{layout}</w:pPr><w:rPr>{look}</w:rPr></w:style>"
    )


def _character_style(key: str, name: str, look: str) -> str:
    return (
        f'<w:style w:type="character" w:customStyle="1" w:styleId="{key}"><w:name w:val="{name}"/>'
        f"<w:rPr>{look}</w:rPr></w:style>"
    )


def _heading_style(level: int, size: float) -> str:
    """Level 0 is a chapter's title."""
    scale, space = HEADINGS.get(level, (1.5, 0))
    rule = "" if level else f"<w:pBdr>{border('bottom', 1, 2)}</w:pBdr>"
    layout = f"{KEEP}<w:keepLines/>{_listed(_HEADING_LIST, level)}{rule}{_spacing(space * size, 0.3 * size)}"
    look = _GOTHIC + "<w:b/>" * (level < 3) + sized(scale * size)
    return _style(
        f"Heading{level + 1}", f"heading {level + 1}", f'{layout}<w:outlineLvl w:val="{level}"/>', look, "BodyText"
    )


def _table_style(size: float) -> str:
    lines = "".join(border(side, 0.5) for side in ("top", "left", "bottom", "right", "insideH", "insideV"))
    margins = {"top": 0.15, "left": 0.75 * PADDING, "bottom": 0.15, "right": 0.75 * PADDING}
    padding = "".join(f'<w:{side} w:w="{twips(share * size)}" w:type="dxa"/>' for side, share in margins.items())
    return (
        '<w:style w:type="table" w:styleId="TableGrid"><w:name w:val="Table Grid"/>'
        f"<w:tblPr><w:tblBorders>{lines}</w:tblBorders><w:tblCellMar>{padding}</w:tblCellMar></w:tblPr></w:style>"
    )


def styles_xml(size: float, family: str | None) -> bytes:
    fonts = _MINCHO.format(literal(family or "ＭＳ 明朝"))
    at_right, working = tabs(("right", WIDTH)), indented(WORKING_INDENT * size)
    leader = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{twips(WIDTH)}"/></w:tabs>'
    styles = [
        f'<w:docDefaults><w:rPrDefault><w:rPr>{fonts}{sized(size)}<w:lang w:val="en-US" w:eastAsia="ja-JP"/></w:rPr>'
        "</w:rPrDefault></w:docDefaults>",
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/>'
        f"<w:pPr><w:widowControl/>{_spacing(line=1.5 * size)}</w:pPr></w:style>",
        *(_heading_style(level, size) for level in range(4)),
        _style("BodyText", "Body Text", _spacing(0.3 * size, 0, 1.5 * size) + f'<w:ind w:firstLine="{twips(size)}"/>'),
        _style("ListBullet", "List Bullet", _listed(_BULLET_LIST)),
        _style("Caption", "caption", _spacing(0.8 * size, 0.3 * size) + _CENTRED, _GOTHIC + sized(0.92 * size)),
        _style("Figure", "計算書 図", KEEP + _spacing(0.8 * size) + _CENTRED),
        _style("Lead", "計算書 式の見出し", KEEP + at_right + _spacing(0.45 * size, 0, 1.5 * size) + indented(size)),
        _style("Equation", "計算書 式", at_right + _spacing(0.2 * size, 0.2 * size) + working),
        _style("Legend", "計算書 記号の説明", _spacing(line=1.25 * size) + working, sized(LEGEND_SCALE * size)),
        _style("TableNote", "計算書 表の注", _spacing(0.2 * size), sized(0.82 * size)),
        *(
            _style(
                CELL_STYLES[share],
                f"計算書 表 {name}",
                f'<w:autoSpaceDE w:val="0"/><w:autoSpaceDN w:val="0"/>{_spacing()}<w:jc w:val="{side}"/>',
                sized(0.9 * size),
            )
            for share, name, side in ((0, "左", "left"), (0.5, "中央", "center"), (1, "右", "right"))
        ),
        _style("Title", "Title", _spacing(24, 24) + _CENTRED, _GOTHIC + "<w:b/>" + sized(30)),
        _style("Subtitle", "Subtitle", _spacing(4, 4) + _CENTRED, sized(14)),
        _style("TOCHeading", "TOC Heading", _spacing(0, size) + _CENTRED, _GOTHIC + "<w:b/>" + sized(1.5 * size)),
        _style("TOC1", "toc 1", leader + _spacing(0.4 * size), _GOTHIC),
        _style("TOC2", "toc 2", leader + _spacing(line=1.25 * size) + indented(2 * size)),
        _style(
            "Header", "header", f"<w:pBdr>{border('bottom', 0.25, 2)}</w:pBdr>{at_right}", coloured(QUIET) + sized(8)
        ),
        _style("Footer", "footer", _CENTRED, sized(9)),
        _style("Break", "計算書 区切り", '<w:spacing w:line="20" w:lineRule="exact"/>', sized(1)),
        _character_style("Source", "計算書 出典", coloured(QUIET) + sized(0.8 * size)),
        _character_style("OK", "計算書 OK", f"{_GOTHIC}<w:b/>{border('bdr', 0.5)}"),
        _character_style("NG", "計算書 NG", f"{_GOTHIC}<w:b/>{coloured(RED)}{border('bdr', 1.5)}"),
        _character_style("CellNG", "計算書 表 NG", f"<w:b/>{coloured(RED)}"),
        _table_style(size),
    ]
    return part_xml("styles", "".join(styles))


def numbering_xml(chapters: Iterable[int], size: float) -> bytes:
    levels = "".join(
        f'<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:pStyle w:val="Heading{level + 1}"/>'
        f'<w:suff w:val="nothing"/><w:lvlText w:val="{form}　"/></w:lvl>'
        for level, form in enumerate(_NUMBER_FORMS)
    )
    bullet = (
        '<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/><w:pStyle w:val="ListBullet"/>'
        f'<w:suff w:val="nothing"/><w:lvlText w:val="・"/><w:pPr>{indented(2 * size, size)}</w:pPr></w:lvl>'
    )
    kinds = {_HEADING_LIST: levels, _BULLET_LIST: bullet}
    lists = [
        *(
            f'<w:abstractNum w:abstractNumId="{key}"><w:multiLevelType w:val="multilevel"/>{own}</w:abstractNum>'
            for key, own in kinds.items()
        ),
        *(f'<w:num w:numId="{key}"><w:abstractNumId w:val="{key}"/></w:num>' for key in kinds),
        *(
            f'<w:num w:numId="{_BULLET_LIST + number}"><w:abstractNumId w:val="{_HEADING_LIST}"/>'
            f'<w:lvlOverride w:ilvl="0"><w:startOverride w:val="{number}"/></w:lvlOverride></w:num>'
            for number in chapters
        ),
    ]
    return part_xml("numbering", "".join(lists))


def settings_xml(*, has_contents: bool) -> bytes:
    """Only Word knows where its pages break, so it is asked to fill in the contents when it opens the file."""
    return part_xml(
        "settings",
        '<w:hideSpellingErrors/><w:hideGrammaticalErrors/><w:characterSpacingControl w:val="doNotCompress"/>'
        + '<w:updateFields w:val="true"/>' * has_contents
        + '<w:compat><w:useFELayout/><w:compatSetting w:name="compatibilityMode" '
        'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
        '<m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/><m:lMargin m:val="0"/><m:rMargin m:val="0"/>'
        '<m:defJc m:val="left"/></m:mathPr><w:themeFontLang w:val="en-US" w:eastAsia="ja-JP"/>',
    )
