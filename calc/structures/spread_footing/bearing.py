"""Ultimate bearing of level ground under an eccentric, inclined load."""

from calc.ground.bearing_factors import bearing_factors
from calc.sheet.expr import Expr, Step, Sym, fraction, maximum, minimum
from calc.structures.spread_footing.inputs import SpreadFooting
from calc.structures.spread_footing.loads import Loading
from calc.structures.spread_footing.site import Site, overburden, weight_below


def ultimate_bearing(
    design: SpreadFooting, site: Site, loading: Loading, sides: tuple[Expr, Expr], area: Sym, lean: Sym
) -> dict[str, Sym]:
    """The terms in the order of the sheet, by their keys in `values`; the last is Qu."""
    case, c = loading.case, site.stratum.sym("c")
    short = Step("B_e", minimum(*sides), 3, "m", "有効載荷面の短辺")
    long = Step("D_e", maximum(*sides), 3, "m", "有効載荷面の長辺")
    solved = bearing_factors(site.stratum.phi, lean.value)
    nc, nq, ngamma = (
        Sym(
            name,
            value if entered is None else entered,
            3,
            "",
            f"支持力係数（{'計算値' if entered is None else '入力値'}）",
        )
        for name, value, entered in (
            ("N_c", solved.nc, case.nc),
            ("N_q", solved.nq, case.nq),
            ("N_γ", solved.ngamma, case.ngamma),
        )
    )
    strip = design.contact.strip
    alpha = Step("α", 1 if strip else 1 + 0.3 * short / long, 3, "", "形状係数")
    beta = Step("β", 1 if strip else 1 - 0.4 * short / long, 3, "", "形状係数")
    kappa = Step("κ", 1 + 0.3 * site.embedment / short, 3, "", "根入れ効果に対する割増係数")
    q, gamma = overburden(design, site, loading.water_level), weight_below(design, site, loading.water_level)

    def size_factor(name: str, ratio: Expr) -> Step:
        return Step(name, ratio ** fraction(-1, 3), 3, "", "寸法効果に関する補正係数")

    sc, sq = (size_factor(name, minimum(maximum(stress / 10, 1), 10)) for name, stress in (("S_c", c), ("S_q", q)))
    sgamma = size_factor("S_γ", maximum(short, 1))
    pressure = alpha * kappa * c * nc * sc + kappa * q * nq * sq + gamma * beta * short * ngamma * sgamma / 2
    return {
        "Be": short,
        "De": long,
        "q": q,
        "gamma1": gamma,
        "Nc": nc,
        "Nq": nq,
        "Ngamma": ngamma,
        "alpha": alpha,
        "beta": beta,
        "kappa": kappa,
        "Sc": sc,
        "Sq": sq,
        "Sgamma": sgamma,
        "Qu": Step("Q_u", area * pressure, 0, "kN", "極限支持力"),
    }
