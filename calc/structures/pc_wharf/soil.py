"""The layers along a pile, and their horizontal subgrade reaction."""

import math
from dataclasses import dataclass

import numpy as np

from calc.ground.soils import Soil
from calc.ground.subgrade import E0_PER_BLOW, consistent_beta, modulus_per_stiffness
from calc.sheet.errors import require
from calc.solvers.arrays import Array
from calc.structures.pc_wharf.inputs.piles import Ground, KhMethod, Layer

_RAKE_LINES = (
    (-20, 0.71, 0.051),
    (-10, 0.95, 0.039),
    (0, 1, 0.034),
    (10, 1, 0.026),
    (20, 0.98, 0.024),
    (30, 0.84, 0.017),
)
_SLIVER = 1e-6


@dataclass(frozen=True)
class Stratum:
    entered: Layer
    name: str
    n: float
    kh: float
    """Zero where it follows from `alpha_e0` and the pile."""
    alpha_e0: float

    @property
    def is_clay(self) -> bool:
        return self.entered.soil is Soil.CLAY


def rake_factor(angle: float) -> float:
    """The angle is positive where the toe lies ahead in the direction of the load."""
    return next(
        constant - slope * angle for end, constant, slope in _RAKE_LINES if angle < end or (angle == end and end < 0)
    )


def strata(ground: Ground) -> list[Stratum]:
    found: list[Stratum] = []
    for index, layer in enumerate(ground.layers):
        at, method = f"ground.layers.{index}", layer.kh_method
        require(
            not found or layer.bottom < found[-1].entered.bottom, f"{at}.bottom", "上の層の下端より低くしてください"
        )
        require(layer.n is not None or layer.soil is Soil.CLAY, f"{at}.n", "未入力です")
        n = 2 * layer.n_factor * layer.c / 1e3 if layer.n is None else layer.n
        kh = alpha_e0 = 0.0
        if method is KhMethod.N1500:
            kh = 1500 * n
        elif method is KhMethod.CORRELATION:
            kh = 3910 * n**0.733
        elif method is KhMethod.ROAD_N:
            alpha_e0 = E0_PER_BLOW * n
        elif method is KhMethod.ROAD_E0:
            require(layer.e0, f"{at}.e0", "未入力です")
            alpha_e0 = 4 * (layer.e0 or 0)
        else:
            require(layer.kh is not None or method is KhMethod.YOKOYAMA, f"{at}.kh", "未入力です")
            kh = _from_chart(ground, n, at) if layer.kh is None else layer.kh
        found.append(Stratum(layer, layer.name or f"第{index + 1}層", n, kh, alpha_e0))
    return found


def _from_chart(ground: Ground, n: float, at: str) -> float:
    ns, khs = [point.n for point in ground.chart], [point.kh for point in ground.chart]
    require(
        ns and ns[0] <= n <= ns[-1], f"{at}.kh", "読取り値を入力するか、この層の N値を含む範囲の表を入力してください"
    )
    require(ns == sorted(set(ns)), "ground.chart", "N値の小さい順に入力してください")
    return math.exp(np.interp(math.log(n), np.log(ns), np.log(khs)))


def pierced(layers: list[Stratum], top: float, toe: float) -> list[tuple[Stratum, float]]:
    """Each layer between the two levels, with its vertical thickness there."""
    found = []
    for layer in layers:
        bottom = max(layer.entered.bottom, toe)
        if top - bottom > _SLIVER:
            found.append((layer, top - bottom))
            top = bottom
    return found


def mean_over(values: Array, lengths: Array, reach: float) -> float:
    covered = np.clip(reach - (np.cumsum(lengths) - lengths), 0, lengths)
    return float(values @ covered / covered.sum())


@dataclass(frozen=True)
class Subgrade:
    beta: float
    mean: float
    """kH down to 1/β."""
    width: float
    """BH."""
    normal: Array
    seismic: Array


def subgrade(layers: list[Stratum], lengths: Array, diameter: float, rigidity: float) -> Subgrade:
    fixed, alpha_e0 = np.array([(layer.kh, layer.alpha_e0) for layer in layers]).T
    depths = np.concatenate([[0], np.cumsum(lengths)])
    sums = [np.concatenate([[0], np.cumsum(values * lengths)]) for values in (fixed, alpha_e0)]

    def mean(beta: float) -> float:
        depth = min(1 / beta, depths[-1])
        return float(
            (
                np.interp(depth, depths, sums[0])
                + np.interp(depth, depths, sums[1]) * modulus_per_stiffness(diameter, beta)
            )
            / depth
        )

    require(mean(1e-3) >= 1, "ground.layers", "杭の根入れ部に水平方向の地盤反力がなく、骨組が不安定です")
    beta = consistent_beta(mean, diameter, rigidity)
    scaled = alpha_e0 * modulus_per_stiffness(diameter, beta)
    return Subgrade(beta, mean(beta), math.sqrt(diameter / beta), fixed + scaled, fixed + 2 * scaled)
