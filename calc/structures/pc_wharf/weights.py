"""The weights that each bent carries, in kN."""

from dataclasses import dataclass

from calc.structures.pc_wharf.geometry import Geometry
from calc.structures.pc_wharf.inputs import PcWharf


@dataclass(frozen=True)
class Weights:
    cap: float
    joint: float
    girders: float
    infill: float
    superimposed: float
    seismic_surcharge: float
    unbalanced: float
    """kN·m, anticlockwise in the girder frame, from the bearings on the two sides."""

    @property
    def stage1(self) -> float:
        return self.cap + self.joint + self.girders + self.infill

    @property
    def seismic(self) -> float:
        return self.stage1 + self.superimposed + self.seismic_surcharge


def superimposed_load(design: PcWharf) -> float:
    """Curbs and pavement, per metre of deck."""
    loads = design.loads
    return 2 * loads.curb + 2 * loads.pavement * (design.layout.half_width - loads.pavement_margin)


def bent_weights(design: PcWharf, shape: Geometry) -> list[Weights]:
    layout, found = design.layout, []
    width = 2 * layout.half_width
    concrete = design.caps.unit_weight * width / 1e6
    for index, bent in enumerate(shape.bents):
        beside = shape.spans[max(index - 1, 0) : index + 1]
        carried = [(span, layout.girder_count * span.girder_length / 2) for span in beside]
        deck = sum(span.length for span in beside) / 2
        tipping = sum((1 if s.number == index else -1) * (s.weight + s.infill_weight) * run for s, run in carried)
        found.append(
            Weights(
                concrete * bent.cap.width * bent.cap.height,
                concrete * bent.cap.block_width * bent.cap.block_height,
                sum(span.weight * run for span, run in carried),
                sum(span.infill_weight * run for span, run in carried),
                superimposed_load(design) * deck,
                design.loads.seismic_surcharge * width * deck,
                tipping * layout.bearing_offset,
            )
        )
    return found
