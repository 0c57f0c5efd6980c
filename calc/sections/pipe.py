"""A steel pipe that has lost a uniform allowance from its outside. Lengths are in m."""

from dataclasses import dataclass

from calc.sheet.expr import PI, Step, Sym


@dataclass(frozen=True)
class PipeSection:
    outer: Step
    inner: Step
    area: Step
    inertia: Step
    modulus: Step
    plastic_modulus: Step

    @property
    def steps(self) -> tuple[Step, ...]:
        return (self.outer, self.inner, self.area, self.inertia, self.modulus, self.plastic_modulus)


def pipe_section(diameter: float, thickness: float, corrosion: float = 0.0) -> PipeSection:
    """The caller refuses a wall no thicker than its corrosion, since it knows the field."""
    d = Sym("D", diameter, 3, "m", "杭径")
    t = Sym("t", thickness, 3, "m", "板厚")
    loss = Sym("t'", corrosion, 3, "m", "腐食しろ")
    outer = Step("D_1", d - 2 * loss, 3, "m", "腐食しろを除いた外径")
    inner = Step("D_2", d - 2 * t, 3, "m", "内径")
    inertia = Step("I", PI / 64 * (outer**4 - inner**4), 6, "m⁴", "断面二次モーメント")
    return PipeSection(
        outer,
        inner,
        Step("A", PI / 4 * (outer**2 - inner**2), 5, "m²", "断面積"),
        inertia,
        Step("Z", 2 * inertia / outer, 6, "m³", "断面係数"),
        Step("Z_p", (outer**3 - inner**3) / 6, 6, "m³", "塑性断面係数"),
    )
