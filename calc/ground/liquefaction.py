"""Liquefaction of sandy layers by the FL method of 道路橋示方書 Ⅴ (H29)."""

from dataclasses import dataclass

from calc.sheet.expr import Const, Expr, Step, Sym, log10, sqrt

DEEPEST = 20.0
SHALLOW = 10.0


def exemption(*, depth: float, water_depth: float, fines: float, plasticity: float, d50: float, d10: float) -> str:
    """Why a sample needs no assessment; empty if it does."""
    reasons = (
        (water_depth > SHALLOW, "地下水位が 10 m より深い"),
        (depth < water_depth, "地下水位より上"),
        (depth > DEEPEST, "深度が 20 m を超える"),
        (fines > 35 and plasticity > 15, "FC > 35 % かつ Ip > 15"),
        (d50 > 10, "D50 > 10 mm"),
        (d10 > 1, "D10 > 1 mm"),
    )
    return next((reason for is_exempt, reason in reasons if is_exempt), "")


@dataclass(frozen=True)
class Strength:
    n1: Step
    c_fc: Step | None
    """None in gravel."""
    na: Step
    rl: Step


def cyclic_strength(n: Sym, effective: Sym, fines: Sym, d50: Sym) -> Strength:
    n1 = Step("N_1", 170 * n / (effective + 70), 2, "", "有効上載圧 100 kN/m² 相当に換算したN値")
    c_fc = None
    if d50.value < 2:
        by_fines = Const(1) if fines.value < 10 else (fines + 20) / 30 if fines.value < 40 else (fines - 16) / 12
        c_fc = Step("c_{FC}", by_fines, 3, "", "細粒分含有率によるN値の補正係数")
        corrected = c_fc * (n1 + 2.47) - 2.47
    else:
        corrected = (1 - 0.36 * log10(d50 / 2)) * n1
    na = Step("N_a", corrected, 2, "", "粒度の影響を考慮した補正N値")
    if na.value < 14:
        ratio = 0.0882 * sqrt((0.85 * na + 2.1) / 1.7)
    else:
        ratio = 0.0882 * sqrt(na / 1.7) + 1.6 * Const(10) ** -6 * (na - 14) ** 4.5
    return Strength(n1, c_fc, na, Step("R_L", ratio, 3, "", "繰返し三軸強度比"))


@dataclass(frozen=True)
class Resistance:
    cw: Step
    r: Step
    l: Step
    fl: Step


def resistance(rl: Sym, depth: Sym, total: Sym, effective: Sym, coefficient: Sym, *, inland: bool) -> Resistance:
    """`inland` is the Level 2 type II motion, whose few cycles let the soil bear more."""
    factor: Expr = Const(1)
    if inland and rl.value > 0.1:
        factor = 3.3 * rl + 0.67 if rl.value <= 0.4 else Const(2)
    cw = Step("c_W", factor, 3, "", "地震動特性による補正係数")
    r = Step("R", cw * rl, 3, "", "動的せん断強度比")
    l = Step("L", (1 - 0.015 * depth) * coefficient * (total / effective), 3, "", "地震時せん断応力比")
    return Resistance(cw, r, l, Step("F_L", r / l, 3, "", "液状化に対する抵抗率"))


def reduction(fl: float, r: float, depth: float) -> float:
    """DE, the factor on a liquefied layer's soil constants."""
    if fl > 1 or depth > DEEPEST:
        return 1.0
    by_fl = (1 / 3, 2 / 3, 1.0) if depth > SHALLOW else (1 / 6, 2 / 3, 1.0) if r > 0.3 else (0.0, 1 / 3, 2 / 3)
    return by_fl[0 if fl <= 1 / 3 else 1 if fl <= 2 / 3 else 2]
