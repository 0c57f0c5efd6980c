"""A member's section: one that the user fixes, or the candidates from which the lightest that passes is chosen."""

from typing import Any

from calc.sections.pipe_piles import Pipe, PipeSheetPile
from calc.sections.shapes import Channel, HShape
from calc.sections.sheet_piles import ConcreteSheetPile, SheetPile
from calc.sections.steel import PipeGrade, PipeSheetGrade, SheetGrade
from calc.sections.ties import TieRod, TieRodGrade, TieWire
from calc.sheet.conditions import blank, on
from calc.sheet.fields import Choice, Model, choice, flag, item, number, table, text
from calc.structures.anchored_quay.inputs.general import PARTIAL

_AUTOMATIC = blank("section")


def _section() -> Any:
    return item(
        "断面", default=None, help="「自動選定」では、候補を軽い順に試し、最初に照査を満足したものを採用します。"
    )


def _use_catalogue() -> Any:
    return flag("内蔵のカタログを候補に含める", default=True, when=_AUTOMATIC)


def _candidates(label: str) -> Any:
    return table(f"{label}の候補", default=(), max_rows=200, when=_AUTOMATIC)


def strength(label: str, symbol: str, **options: Any) -> Any:
    """A stress that follows from the grade unless it is entered."""
    return number(
        label,
        symbol,
        "N/mm²",
        0,
        default=None,
        ge=10,
        le=2000,
        help="空欄のときは「係数」にある鋼種の値です。",
        **options,
    )


class HGrade(Choice):
    SHK400 = "SHK400", "SHK400"
    SHK490 = "SHK490", "SHK490M"


class ChannelGrade(Choice):
    SS400 = "SS400", "SS400"
    SM490 = "SM490", "SM490"


class SheetFamily(Choice):
    ALL = "all", "U形とハット形"
    U = "u", "U形（幅 400・500 mm）"
    WIDE = "wide", "広幅型（幅 600 mm）"
    HAT = "hat", "ハット形"


class CorrodedInertia(Choice):
    RATIO = "ratio", "断面性能率を乗じる"
    HEIGHT = "height", "断面係数に高さを乗じる"


class SheetChoice(Model):
    section: SheetPile | None = _section()
    grade: SheetGrade = choice("鋼種", default=SheetGrade.SY295)
    remaining: float | None = number(
        "腐食後の断面性能率",
        "η",
        default=None,
        gt=0,
        le=1,
        when=~_AUTOMATIC,
        help="メーカーの図表から読んだ値です。空欄のときは形状から推定します。",
    )
    corroded_inertia: CorrodedInertia = choice("腐食後の断面二次モーメント", default=CorrodedInertia.RATIO)
    use_catalogue: bool = _use_catalogue()
    family: SheetFamily = choice("カタログの範囲", default=SheetFamily.ALL, when=_AUTOMATIC & on("use_catalogue"))
    candidates: tuple[SheetPile, ...] = _candidates("鋼矢板")


class PipeSheetChoice(Model):
    section: PipeSheetPile | None = _section()
    grade: PipeSheetGrade = choice("鋼種", default=PipeSheetGrade.SKY400)
    use_catalogue: bool = _use_catalogue()
    candidates: tuple[PipeSheetPile, ...] = _candidates("鋼管矢板")


class ConcreteChoice(Model):
    section: ConcreteSheetPile | None = _section()
    candidates: tuple[ConcreteSheetPile, ...] = _candidates("PC矢板")


class PipeChoice(Model):
    section: Pipe | None = _section()
    grade: PipeGrade = choice("鋼種", default=PipeGrade.SKK400)
    use_catalogue: bool = _use_catalogue()
    candidates: tuple[Pipe, ...] = _candidates("鋼管杭")


class HChoice(Model):
    section: HShape | None = _section()
    grade: HGrade = choice("鋼種", default=HGrade.SHK400)
    from_size: bool = flag("腐食前の断面性能も寸法から計算する", default=False)
    use_catalogue: bool = _use_catalogue()
    candidates: tuple[HShape, ...] = _candidates("H形鋼杭")


class ChannelChoice(Model):
    section: Channel | None = _section()
    grade: ChannelGrade = choice("鋼種", default=ChannelGrade.SS400)
    use_catalogue: bool = _use_catalogue()
    candidates: tuple[Channel, ...] = _candidates("溝形鋼")


class RodChoice(Model):
    section: TieRod | None = _section()
    grade: TieRodGrade = item("鋼種", default=TieRodGrade.named("HT690"))
    use_catalogue: bool = _use_catalogue()
    candidates: tuple[TieRod, ...] = _candidates("タイロッド")


class WireBasis(Choice):
    YIELD = "yield", "降伏点荷重"
    DEEMED = "deemed", "引張荷重の 2/3"


class WireChoice(Model):
    section: TieWire | None = _section()
    basis: WireBasis = choice("抵抗の特性値", default=WireBasis.YIELD, when=PARTIAL)
    use_catalogue: bool = _use_catalogue()
    family: str = text(
        "カタログの製品系列", when=_AUTOMATIC & on("use_catalogue"), help="空欄のときは、すべての系列から選びます。"
    )
    candidates: tuple[TieWire, ...] = _candidates("タイワイヤー")
