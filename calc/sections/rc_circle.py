"""A circular reinforced concrete section under axial force and bending.

Bars are equally spaced on one circle, with one at the extreme tension position. Concrete takes no tension and is
not reduced by the bars. Lengths are in m, forces in kN, stresses in N/mm²; compression is positive.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calc.sections.steel import STEEL_MODULUS
from calc.solvers.arrays import Array
from calc.solvers.roots import rising_roots

PEAK_STRAIN = 0.002
ULTIMATE_STRAIN = 0.0035
MODULAR_RATIO = 15

_KN_M2 = 1000
_HALVINGS = 40
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)
_SHARES = (_NODES + 1) / 2
Law = Callable[[Array], Array]


@dataclass(frozen=True)
class Strengths:
    """One value for each axial force. Both moments are 0 where the section cannot carry that force."""

    yielding: Array
    ultimate: Array
    crushes_first: Array
    """1 where the concrete reaches its ultimate strain before a bar yields; `yielding` is then `ultimate`."""


@dataclass(frozen=True)
class RcCircle:
    diameter: float
    bar_radius: float
    bar_count: int
    bar_area: float
    concrete_strength: float
    bar_strength: float

    def strengths(self, axial: Array) -> Strengths:
        yield_strain = self.bar_strength / STEEL_MODULUS

        def concrete(strain: Array) -> Array:
            share = np.minimum(strain / PEAK_STRAIN, 1)
            return np.asarray(0.85 * self.concrete_strength * share * (2 - share))

        def steel(strain: Array) -> Array:
            return np.minimum(np.maximum(STEEL_MODULUS * strain, -self.bar_strength), self.bar_strength)

        def yielding(edge: Array) -> tuple[Array, Array]:
            return self._resultants(edge, np.full_like(edge, -yield_strain), concrete, steel)

        def crushing(bar: Array) -> tuple[Array, Array]:
            return self._resultants(np.full_like(bar, ULTIMATE_STRAIN), bar, concrete, steel)

        edge = rising_roots(
            lambda strain: yielding(strain)[0] - axial, -yield_strain, ULTIMATE_STRAIN, axial.shape, _HALVINGS
        )
        bar = rising_roots(lambda strain: crushing(strain)[0] - axial, -2.0, ULTIMATE_STRAIN, axial.shape, _HALVINGS)
        force, ultimate = crushing(bar)
        carried = np.abs(force - axial) <= 1e-4 * self.bar_count * self.bar_area * self.bar_strength * _KN_M2
        crushes_first = bar > -yield_strain
        first_yield = np.where(crushes_first, ultimate, yielding(edge)[1])
        return Strengths(first_yield * carried, ultimate * carried, crushes_first.astype(float))

    def stresses(self, axial: Array, moment: Array) -> tuple[Array, Array]:
        """The concrete's compression and the bars' tension (0 if none), in a cracked elastic section."""

        def resultants(angle: Array) -> tuple[Array, Array, Array, Array]:
            edge, bar = np.cos(angle) + np.sin(angle), np.cos(angle) - np.sin(angle)
            force, bending = self._resultants(edge, bar, lambda stress: stress, lambda stress: MODULAR_RATIO * stress)
            return force, np.abs(bending) / self.diameter, edge, bar

        # The stress plane turns from pure compression to pure tension, and (N, M) turns with it.
        lever = np.abs(moment) / self.diameter
        target = np.arctan2(lever, axial)
        angle = rising_roots(lambda a: np.arctan2(*resultants(a)[1::-1]) - target, 0, np.pi, axial.shape, _HALVINGS)
        force, bending, edge, bar = resultants(angle)
        scale = np.hypot(axial, lever) / np.hypot(force, bending)
        return np.maximum(edge * scale, 0), np.maximum(-MODULAR_RATIO * bar * scale, 0)

    @cached_property
    def _bar_heights(self) -> Array:
        return -self.bar_radius * np.cos(2 * np.pi * np.arange(self.bar_count) / self.bar_count)

    def _resultants(self, edge: Array, bar: Array, concrete: Law, steel: Law) -> tuple[Array, Array]:
        """N, and M about the centre, for strains at the compressed edge and at the farthest bar."""
        radius = self.diameter / 2
        gradient = np.maximum((edge - bar) / (radius + self.bar_radius), 1e-30)[:, None]
        centre = edge[:, None] - gradient * radius

        compressed = np.arccos(np.minimum(np.maximum(-centre / (gradient * radius), -1), 1))
        angles = compressed * _SHARES
        heights = radius * np.cos(angles)
        areas = (radius**2 - heights**2) * compressed * _WEIGHTS
        in_concrete = concrete(np.maximum(centre + gradient * heights, 0)) * areas

        in_bars = steel(centre + gradient * self._bar_heights) * self.bar_area
        force = in_concrete.sum(axis=1) + in_bars.sum(axis=1)
        return _KN_M2 * force, _KN_M2 * ((in_concrete * heights).sum(axis=1) + in_bars @ self._bar_heights)
