"""The flat table of results."""

from collections.abc import Sequence
from itertools import chain, product, starmap

import numpy as np
from numpy.typing import ArrayLike

from calc.sheet.values import Entries
from calc.structures.pc_wharf.analysis import Analysis
from calc.structures.pc_wharf.bents import BentForces
from calc.structures.pc_wharf.checks.piles import PileChecks, water_depth
from calc.structures.pc_wharf.checks.survey import Survey
from calc.structures.pc_wharf.effects import Effect
from calc.structures.pc_wharf.geometry import SECTIONS
from calc.structures.pc_wharf.girder_section import GirderSection
from calc.structures.pc_wharf.piles import Pile
from calc.structures.pc_wharf.soil import rake_factor
from calc.structures.pc_wharf.spans import SpanForces

Found = dict[str, Survey]
_STATE_KEYS = {
    "surcharge": "surcharge_full",
    "seismic_surcharge": "seismic_surcharge_full",
    "seismic_x_plus": "seismic_x",
}
_RANGE = ("max", "min")


def _grid(pattern: str, array: ArrayLike, *axes: Sequence[object]) -> Entries:
    """One key for each element, with its names on the axes put into the pattern."""
    keys = starmap(pattern.format, product(*([str(name) for name in axis] for axis in axes)))
    return zip(keys, np.ravel(array).tolist(), strict=True)


def values(analysis: Analysis, surveys: list[Survey], piles: list[PileChecks]) -> dict[str, float]:
    found = {f"{survey.places.key}/{survey.kind}": survey for survey in surveys}
    pairs = [_general(analysis, found)]
    for span in analysis.spans:
        pairs += [_span(analysis, span), _girders(span, found), _cross_beam(span, found)]
    for bent, checks in zip(analysis.bents, piles, strict=True):
        pairs += [_cap(analysis, bent, found), _piles(bent, checks, found)]
    table = dict(chain.from_iterable(pairs))
    for load in analysis.cases.moving:
        reactions = analysis.deck.reaction_range(load)
        table.update(_grid(f"bent{{1}}/deck/{load.case.key}/R_{{0}}", reactions, _RANGE, range(1, len(piles) + 1)))
    return table


def _section(at: str, section: GirderSection) -> Entries:
    for name in ("gross", "transformed", "composite"):
        found = getattr(section, name)
        yield from _grid(f"{at}/{name}/{{}}", [found.area, found.centroid, found.inertia], ("A", "zc", "I"))
    yield f"{at}/box/J", section.torsion.value


def _pile(at: str, pile: Pile) -> Entries:
    figures = [pile.spring[-1].value, pile.bearing[-1].value, pile.buckling[-1].value, pile.subgrade.beta]
    yield from _grid(f"{at}/{{}}", figures, ("Kv", "Ru", "sigma_cy", "beta"))
    yield from _grid(
        f"{at}/batter_factor/{{}}", [rake_factor(way * pile.position.rake) for way in (1, -1)], ("plus", "minus")
    )


def _general(analysis: Analysis, found: Found) -> Entries:
    moduli, tendon = analysis.shape.moduli, analysis.tendon
    yield from _grid("material/{}", [moduli.girder, moduli.transfer, moduli.cast], ("El", "Eci", "Et"))
    yield from _section("section", analysis.shape.spans[0].section)
    yield from ((f"ground/layer{number}/N", layer.n) for number, layer in enumerate(analysis.layers, 1))
    for number, pile in enumerate(analysis.bents[0].piles, 1):
        yield from _pile(f"pile{number}", pile)
    yield "pile/water_depth", water_depth(analysis)
    yield "load/uplift/p", max((pressure.value for pressure in analysis.cases.uplift), default=0)
    yield "load/seismic/H", analysis.design.loads.kh * sum(weight.seismic for weight in analysis.weights)
    stresses = [tendon.greatest.value, tendon.least.value, tendon.mean.value, tendon.length]
    yield from _grid("crossbeam/{}", stresses, ("sigma_pt_max", "sigma_pt_min", "sigma_pt", "lp"))
    for member in ("cap", "joint", "girder"):
        yield f"durability/{member}/carbonation/yd", found[f"durability/{member}/carbonation"]["y_d"][0]
        of_member = (s for s in found.values() if s.kind == "chloride" and s.places.member == member)
        yield f"durability/{member}/chloride/Cd", max(survey["C_d"].max() for survey in of_member)


def _span(analysis: Analysis, forces: SpanForces) -> Entries:
    at, deck, plate, sections = f"span{forces.span.number}", analysis.deck, forces.plate, list(SECTIONS)
    count = len(analysis.shape.girders)
    yield from _section(f"{at}/section", forces.span.section)
    yield f"{at}/prestress/sigma_pt", forces.prestress.transfer.value
    yield f"{at}/prestress/sigma_pe1", forces.prestress.connection.value
    yield from (
        (f"{at}/plate/{k}", getattr(plate, k).value) for k in ("theta", "alpha", "sattler", "theta_mod", "alpha_mod")
    )
    for key, state in {"unit": deck.unit, **deck.states}.items():
        yield from _grid(
            f"{at}/{{1}}/deck/{_STATE_KEYS.get(key, key)}/{{0}}", forces.of_span(state.forces), "MV", sections
        )
    for key, placed in forces.placed.items():
        yield from _grid(
            f"{at}/{{2}}/deck/{key}/{{1}}_{{0}}", placed.value[:, : 2 * len(sections), -1], _RANGE, "MV", sections
        )
    for key, state in (("dead", deck.creep_dead), ("prestress", deck.creep_prestress)):
        yield from _grid(f"{at}/{{1}}/creep/{{0}}_{key}", forces.of_span(state.forces) / count, "MV", sections)
    k = plate.ordinates(analysis.shape.girders, np.append(analysis.shape.girders, 0))[0]
    yield from _grid(f"{at}/girder{{1}}/K/{{0}}", [k.diagonal(), k[:, -1]], ("self", "centre"), range(1, count + 1))


def _ranges(pattern: str, effect: Effect, keys: Sequence[str], *axes: Sequence[object]) -> Entries:
    """The pattern has @ for the case, and ends where _max and _min go."""
    for key in keys:
        for name, array in zip(_RANGE, effect.ranges[key], strict=True):
            yield from _grid(f"{pattern.replace('@', key)}_{name}", array, *axes)


def _named(pattern: str, survey: Survey | None, names: dict[str, str], *axes: Sequence[object]) -> Entries:
    for key, name in names.items() if survey else ():
        assert survey
        yield from _grid(f"{pattern}/{key}", survey[name] if name else survey.ratios, *axes)


def _reinforced(pattern: str, key: str, found: Found, *axes: Sequence[object]) -> Entries:
    for face in ("top", "bottom"):
        for kind, names in {
            "bending": {"Mud": "M_{ud}", "ratio": ""},
            "crack": {"sigma_s": "σ_s", "w": "w"},
            "chloride": {"chloride/Cd": "C_d"},
            "bar_fatigue": {"fatigue/bar/logN": "log N"},
            "concrete_fatigue": {"fatigue/concrete/logN": "log N"},
        }.items():
            yield from _named(f"{pattern}/{face}", found.get(f"{key}/{face}/{kind}"), names, *axes)
    yield from _named(f"{pattern}/shear", found[f"{key}/shear"], {"Vyd": "V_{yd}", "ratio": ""}, *axes)


def _girders(forces: SpanForces, found: Found) -> Entries:
    key = f"span{forces.span.number}/girder"
    at, girders, ends = key + "{}", range(1, len(forces.effective) + 1), ("shear_left", "shear_right")
    yield from _grid(f"{at}/prestress/sigma_pe", forces.effective, girders)
    for name, effect in (("M", forces.moment), ("V", forces.shear)):
        yield from _grid(f"{at}/{{}}/superimposed/{name}", effect.dead, girders, list(SECTIONS))
        yield from _ranges(f"{at}/{{}}/@/{name}", effect, ["surcharge", *forces.placed], girders, list(SECTIONS))
    mid, bending = forces.stations.middle, found[f"{key}/bending"]
    for edge, name in (("top", "σ_u"), ("bottom", "σ_l")):
        permanent, variable = (found[f"{key}/{state}_tension"][name][:, mid] for state in ("permanent", "variable"))
        yield from _grid(f"{at}/mid/stress/permanent/{edge}", permanent[:, 0], girders)
        yield from _grid(f"{at}/mid/stress/{{}}/{edge}", variable, girders, _RANGE)
    yield from _grid(f"{at}/mid/stress/strand", found[f"{key}/strand"]["σ_{p,max}"][:, mid], girders)
    yield from _grid(f"{at}/mid/bending/Mud", bending["M_{ud}"][:, mid], girders)
    yield from _grid(f"{at}/mid/bending/ratio", bending.ratios[:, mid], girders)
    yield from _grid(f"{at}/bending/ratio", bending.ratios.max(axis=1), girders)
    names = {"Vcd": "V_{cd}", "Vyd": "V_{yd}", "ratio": ""}
    yield from _named(f"{at}/{{}}/shear", found[f"{key}/shear"], names, girders, ends)
    yield from _named(f"{at}/{{}}/shear", found[f"{key}/crushing"], {"Vwcd": "V_{wcd}"}, girders, ends)
    yield from _named(f"{at}/{{}}/diagonal", found[f"{key}/diagonal"], {"sigma_I": "σ_I"}, girders, ends)
    yield from _reinforced(f"{at}/{{}}/joint", f"span{forces.span.number}/joint", found, girders, ("left", "right"))


def _cross_beam(forces: SpanForces, found: Found) -> Entries:
    at, centre = f"span{forces.span.number}/crossbeam", forces.centre
    yield f"{at}/mu/self", forces.mu.at(0)[centre]
    yield f"{at}/superimposed/M", forces.cross.dead[centre]
    yield f"{at}/sigma_pe_min", forces.cross_effective[0][centre]
    yield from _ranges(f"{at}/@/M", forces.cross[centre], ["surcharge", *forces.placed])
    pressed, stretched = found[f"{at}/variable_compression"], found[f"{at}/variable_tension"]
    top = [pressed["σ_u"][centre, 0], stretched["σ_u"][centre, 1]]
    bottom = [stretched["σ_l"][centre, 0], pressed["σ_l"][centre, 1]]
    yield from _grid(f"{at}/stress/{{1}}/{{0}}", [top, bottom], ("top", "bottom"), _RANGE)
    yield f"{at}/bending/Mud", found[f"{at}/bottom/bending"]["M_{ud}"][centre, 0]
    yield f"{at}/bending/ratio", found[f"{at}/bottom/bending"].ratios[centre, 0]


def _cap(analysis: Analysis, forces: BentForces, found: Found) -> Entries:
    at, cuts = f"bent{forces.bent.number}", [cut.key for cut in forces.cuts]
    yield f"{at}/deck/unit/R", analysis.deck.unit.reactions[forces.bent.number - 1]
    for key, share in forces.shares.items():
        yield from _grid(f"{at}/{key}/{{}}", [share, 1e3 * forces.states[key].movements[0, 0]], ("H", "sway"))
    for key, state in forces.states.items():
        yield from _grid(f"{at}/{{1}}/{_STATE_KEYS.get(key, key)}/{{0}}", state.forces, "MV", cuts)
    for name, effect in zip("MV", forces.effects(analysis.cases), strict=True):
        yield from _ranges(f"{at}/{{}}/@/{name}", effect, ["surcharge", *forces.placed], cuts)
    yield from _reinforced(f"{at}/{{}}", f"{at}/cap", found, cuts)


def _piles(forces: BentForces, checks: PileChecks, found: Found) -> Entries:
    key, numbers = f"bent{forces.bent.number}/pile", range(1, len(forces.piles) + 1)
    for number, pile in enumerate(forces.piles, 1):
        yield from _pile(f"{key}{number}", pile)
    for case, state in forces.states.items():
        heads = [state.heads[:, 0], abs(state.heads[:, 2])]
        yield from _grid(f"{key}{{1}}/{_STATE_KEYS.get(case, case)}/{{0}}", heads, "NM", numbers)
    ratios = {"head": checks.worst["head"]} | {
        kind: found[f"{key}/{kind}"].ratios for kind in ("stress", "push", "pull")
    }
    for name, array in ratios.items():
        yield from _grid(f"{key}{{}}/check/{{}}/{name}_ratio", array, numbers, [s.key for s in checks.sets])
