"""One state of a slope by both methods: the search, the user's own circle and the verdict."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from calc.ground.slip.safety import Method, Slip, slip_on
from calc.ground.slip.search import Grid, Search, edge_warning, search
from calc.ground.slip.section import SlipSection
from calc.ground.slip.settings import SlipSettings
from calc.ground.slip.steps import slip_steps
from calc.sheet.checks import Check, at_least
from calc.sheet.errors import InputError
from calc.sheet.expr import Sym
from calc.sheet.result import Progress

ASSUMPTION = "円弧すべりの安全率の式（修正フェレニウス法と簡易ビショップ法）と、地震時に交通荷重を載せないこと。"


@dataclass(frozen=True)
class SlipStudy:
    key: str
    name: str
    method: Method
    search: Search
    fixed: Slip | None
    governing: Slip
    """By `method`: the search's circle, or the user's if that is worse."""
    check: Check | None
    """None for a state that is shown only for comparison."""
    warnings: tuple[str, ...]

    def values(self) -> Iterator[tuple[str, float]]:
        at = f"{self.key}/slip"
        for method, critical in self.search.critical.items():
            slip = critical.slip
            yield f"{at}/min/F_{method}", critical.factor
            yield from (
                (f"{at}/min/{name}_{method}", v) for name, v in (("x", slip.x), ("y", slip.y), ("r", slip.radius))
            )
        if self.fixed:
            yield f"{at}/fixed/Mr", self.fixed.resisting_moment
            yield f"{at}/fixed/Md", self.fixed.driving_moment
            yield from ((f"{at}/fixed/F_{method}", factor) for method, factor in self.fixed.factors.items())


def study(
    key: str,
    name: str,
    section: SlipSection,
    settings: SlipSettings,
    grid: Grid,
    required: Sym | None,
    progress: Progress,
) -> SlipStudy:
    method, section = settings.method, replace(section, slices=settings.slices)
    found = search(replace(section, min_depth=settings.min_depth), grid, refine=settings.refine, progress=progress)
    if found is None:
        raise InputError(
            "slip",
            f"{name}：地表面と 2 点で交わってすべる円が、探索範囲に 1 つもありません。"
            "すべりの向き、中心と大きさの範囲、最小のすべり深さを確認してください",
        )
    governing, warnings = found.critical[method].slip, edge_warning(name, found.critical[method])
    fixed = slip_on(section, settings.fixed_x, settings.fixed_y, settings.fixed_radius) if settings.fixed else None
    if settings.fixed and fixed is None:
        warnings.append(
            f"{name}：指定した円は、地表面と 2 点で交わらない、下端より深い、またはすべらないため、計算していません。"
        )
    if fixed and fixed.factors[method] < governing.factors[method]:
        governing = fixed
        warnings.append(
            f"{name}：指定した円の安全率が探索の最小値より小さいため、この円で判定します。探索範囲を見直してください。"
        )
    factor = slip_steps(governing, method).factor
    check = at_least(f"{key}/slip", "円弧すべり", name, factor, required) if required else None
    return SlipStudy(key, name, method, found, fixed, governing, check, tuple(warnings))
