"""From the input to every section force."""

from dataclasses import dataclass

from calc.sheet.errors import InputError
from calc.sheet.result import Progress
from calc.solvers.plane_frame import UnstableFrame
from calc.structures.pc_wharf import soil
from calc.structures.pc_wharf.bents import BentForces, push_across
from calc.structures.pc_wharf.cases import Cases, load_cases
from calc.structures.pc_wharf.deck import Deck
from calc.structures.pc_wharf.geometry import Geometry, geometry
from calc.structures.pc_wharf.inputs import PcWharf
from calc.structures.pc_wharf.piles import build_piles
from calc.structures.pc_wharf.prestress import Anchored, GirderPrestress, anchored
from calc.structures.pc_wharf.reinforcement import Reinforced, cap_sections, joint_section
from calc.structures.pc_wharf.spans import SpanForces
from calc.structures.pc_wharf.weights import Weights, bent_weights


@dataclass(frozen=True)
class Analysis:
    design: PcWharf
    shape: Geometry
    layers: list[soil.Stratum]
    cases: Cases
    weights: list[Weights]
    tendon: Anchored
    joints: dict[float, Reinforced]
    """By the girder's height in m."""
    caps: dict[int, tuple[Reinforced, Reinforced]]
    """By the row of the section."""
    deck: Deck
    spans: list[SpanForces]
    bents: list[BentForces]


def analyse(design: PcWharf, progress: Progress) -> Analysis:
    try:
        return _analyse(design, progress)
    except UnstableFrame as error:
        cause = "骨組が不安定で、つり合いがとれません。杭の断面、根入れ、地盤反力係数を確認してください"
        raise InputError("piles.positions", cause) from error


def _analyse(design: PcWharf, progress: Progress) -> Analysis:
    shape, layers = geometry(design), soil.strata(design.ground)
    cases, weights, tendon = load_cases(design, shape), bent_weights(design, shape), anchored(design)
    joints = {h: joint_section(design, h * 1e3) for h in sorted({span.section.height for span in shape.spans})}
    caps = {row: cap_sections(design, row) for row in sorted({bent.cap_row for bent in shape.bents})}
    prestress = [GirderPrestress(design, span, shape.moduli) for span in shape.spans]
    piles = build_piles(design, shape, layers)
    bents: list[BentForces] = []
    for bent, own, weight in zip(shape.bents, piles, weights, strict=True):
        progress(0.2 * len(bents) / len(piles))
        bents.append(BentForces(design, shape, bent, own, weight))
    raked = {index: forces.flexibility() for index, forces in enumerate(bents) if forces.raked_along}
    deck = Deck(design, shape, piles, cases, weights, prestress, raked)
    push_across(design, bents, cases, weights)
    spans = []
    for index, forces in enumerate(bents):
        progress(0.2 + 0.8 * index / len(bents))
        forces.carry(deck, cases)
        if index < len(shape.spans):
            spans.append(SpanForces(design, shape, shape.spans[index], deck, cases, prestress[index], tendon))
    return Analysis(design, shape, layers, cases, weights, tendon, joints, caps, deck, spans, bents)
