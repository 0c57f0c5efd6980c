"""土量の変化率: one soil's volume in the bank, loose and compacted."""

from dataclasses import dataclass

from calc.sheet.expr import Step, Sym
from calc.sheet.fields import Choice, Model, choice, number


class BulkClass(Choice):
    GRAVEL = "gravel", "れき"
    GRAVELLY_SOIL = "gravelly_soil", "れき質土"
    SAND = "sand", "砂"
    SANDY_SOIL = "sandy_soil", "砂質土（普通土）"
    CLAY = "clay", "粘性土"
    WET_CLAY = "wet_clay", "高含水比粘性土"
    BOULDERS = "boulders", "岩塊・玉石"
    SOFT_ROCK_1 = "soft_rock_1", "軟岩Ⅰ"
    SOFT_ROCK_2 = "soft_rock_2", "軟岩Ⅱ"
    MEDIUM_ROCK = "medium_rock", "中硬岩"
    HARD_ROCK_1 = "hard_rock_1", "硬岩Ⅰ"
    ANY_GRAVEL = "any_gravel", "れき質土（細分しない）"
    ANY_SAND = "any_sand", "砂質土及び砂（細分しない）"
    ANY_CLAY = "any_clay", "粘性土（細分しない）"


_FACTORS = {
    BulkClass.GRAVEL: (1.20, 0.95),
    BulkClass.GRAVELLY_SOIL: (1.20, 0.90),
    BulkClass.SAND: (1.20, 0.95),
    BulkClass.SANDY_SOIL: (1.20, 0.90),
    BulkClass.CLAY: (1.30, 0.90),
    BulkClass.WET_CLAY: (1.25, 0.90),
    BulkClass.BOULDERS: (1.20, 1.00),
    BulkClass.SOFT_ROCK_1: (1.30, 1.15),
    BulkClass.SOFT_ROCK_2: (1.50, 1.20),
    BulkClass.MEDIUM_ROCK: (1.60, 1.25),
    BulkClass.HARD_ROCK_1: (1.65, 1.40),
    BulkClass.ANY_GRAVEL: (1.20, 0.90),
    BulkClass.ANY_SAND: (1.20, 0.90),
    BulkClass.ANY_CLAY: (1.25, 0.90),
}


class Bulking(Model):
    length: float = number("延長", "l", "m", 1, default=100, gt=0, le=1e5)
    soil: BulkClass = choice("土量の変化率の分類", default=BulkClass.SANDY_SOIL)
    loose: float | None = number("ほぐし率", "L", default=None, ge=0.8, le=2.5, computed="earthwork/L")
    compacted: float | None = number("締固め率", "C", default=None, ge=0.5, le=2, computed="earthwork/C")
    boulders: float = number(
        "転石・玉石の混入率", "", "%", 0, default=0, ge=0, le=100, help="転石の C を 1.0 として平均します。"
    )

    def factors(self) -> tuple[Sym, Sym]:
        """L, and C with the boulders averaged in."""
        loose, compacted = _FACTORS[self.soil]
        l = Sym("L", loose if self.loose is None else self.loose, 2, "", "ほぐし率")
        c = Sym("C", compacted if self.compacted is None else self.compacted, 2, "", "締固め率")
        if self.boulders:
            share = Sym("ρ", self.boulders / 100, 2, "", "転石・玉石の混入率")
            return l, Step("C_m", c * (1 - share) + share, 3, "", "転石を含む平均の締固め率")
        return l, c

    def values(self) -> dict[str, float]:
        loose, compacted = _FACTORS[self.soil]
        return {"earthwork/L": self.loose or loose, "earthwork/C": self.compacted or compacted}


@dataclass(frozen=True)
class Volumes:
    bank: Step
    loose: Step
    compacted: Step

    def values(self, prefix: str) -> dict[str, float]:
        return {f"{prefix}/{state}": getattr(self, state).value for state in ("bank", "loose", "compacted")}


def fill_volumes(bulking: Bulking, area: Sym) -> Volumes:
    l, c = bulking.factors()
    compacted = Step("V_C", area * bulking.sym("length"), 1, "m³", "盛土量（締固めた土量）")
    bank = Step("V_N", compacted / c, 1, "m³", "盛土に要する地山の土量")
    return Volumes(bank, Step("V_L", l * bank, 1, "m³", "盛土に要するほぐした土量"), compacted)


def cut_volumes(bulking: Bulking, area: Sym) -> Volumes:
    l, c = bulking.factors()
    bank = Step("V_N'", area * bulking.sym("length"), 1, "m³", "切土量（地山の土量）")
    return Volumes(
        bank,
        Step("V_L'", l * bank, 1, "m³", "切土をほぐした土量"),
        Step("V_C'", c * bank, 1, "m³", "切土を締め固めた土量"),
    )
