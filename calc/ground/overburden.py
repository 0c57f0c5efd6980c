"""Vertical stress in level, layered ground."""

from collections.abc import Iterable

from calc.solvers.arrays import Piecewise


class Overburden:
    """Layers are (thickness, γ above water, γ' below it); depths run down from the top of the first."""

    def __init__(self, layers: Iterable[tuple[float, float, float]], water_depth: float) -> None:
        self.water_depth = max(water_depth, 0.0)  # water above the ground adds no effective stress
        pieces, top = [], 0.0
        for thickness, moist, submerged in layers:
            bottom = top + thickness
            water = min(max(self.water_depth, top), bottom)
            pieces += [(top, water, moist), (water, bottom, submerged)]
            top = bottom
        self._weights = Piecewise.constant(pieces)

    def effective(self, depth: float) -> float:
        return float(self._weights.integral(depth))

    def total(self, depth: float, water_weight: float) -> float:
        """Without the weight of any water above the ground."""
        return self.effective(depth) + water_weight * max(depth - self.water_depth, 0.0)
