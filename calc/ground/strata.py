"""Finding one's way in level strata that are listed downwards. Depths are in m."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Protocol, TypeVar

from calc.solvers.line_loads import TOUCHING


class Bounded(Protocol):
    @property
    def top(self) -> float: ...

    @property
    def bottom(self) -> float: ...


StratumT = TypeVar("StratumT", bound=Bounded)


def stratum_below(strata: Sequence[StratumT], z: float) -> StratumT:
    """On a boundary it is the lower one, and past the end the last."""
    return next((stratum for stratum in strata if stratum.bottom > z + TOUCHING), strata[-1])


def slices(
    strata: Sequence[StratumT], top: float, bottom: float, *cuts: float
) -> Iterator[tuple[StratumT, float, float]]:
    """The strata between two depths, each part with its top and bottom, cut again at `cuts`."""
    for stratum in strata:
        upper, lower = max(stratum.top, top), min(stratum.bottom, bottom)
        if lower - upper > TOUCHING:
            inside = sorted({z for z in cuts if upper + TOUCHING < z < lower - TOUCHING})
            yield from ((stratum, a, b) for a, b in pairwise([upper, *inside, lower]))
