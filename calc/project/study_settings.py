"""The optional "study" of a design: what sizing may vary, the unit prices, and the last sweep."""

from calc.sheet.fields import Choice, Model, choice, flag, integer, number, table, text

MAX_TRIALS = 100_000
_LONGEST_LIST = 10_000


class Objective(Choice):
    WEIGHT = "weight", "最も軽い案"
    COST = "cost", "最も安い案"


class Range(Model):
    key: str = text("項目", max_length=500)
    vary: bool = flag("変える", default=True)
    values: str = text("範囲・候補", max_length=_LONGEST_LIST, help="空欄のときは既定の範囲です。")


class Price(Model):
    item: str = text("名称", help="数量表の名称、または単位（t、m³）です。")
    price: float = number("単価", unit="円", digits=0, ge=0, le=1e12)


class SweepAxis(Model):
    key: str = text("項目", max_length=500)
    values: str = text("範囲・候補", max_length=_LONGEST_LIST)


class Study(Model):
    objective: Objective = choice("目標", default=Objective.WEIGHT)
    trials: int | None = integer("試算回数の上限", unit="回", default=None, ge=1, le=MAX_TRIALS)
    avoid_warnings: bool = flag("注意事項が増える案を除く", default=False)
    variables: tuple[Range, ...] = table("変える項目", default=(), max_rows=500)
    prices: tuple[Price, ...] = table("単価", default=(), max_rows=200)
    sweep: tuple[SweepAxis, ...] = table("パラメータスタディの項目", default=(), max_rows=2)
    sweep_linked: bool = flag("パラメータスタディで関連する寸法を連動させる", default=False)
