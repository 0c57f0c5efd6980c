"""A steel pipe's section after corrosion, as the road standard prints it (in m) and as the port's does (in cm)."""

from dataclasses import dataclass

from calc.sheet.expr import PI, Expr, Step, Sym, maximum


def _ring_area(outer: Expr, inner: Expr) -> Expr:
    return PI / 4 * (outer**2 - inner**2)


def _ring_inertia(outer: Expr, inner: Expr) -> Expr:
    return PI / 64 * (outer**4 - inner**4)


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
    """With a uniform loss outside. The caller refuses a wall no thicker than that loss, since it knows the field."""
    d = Sym("D", diameter, 3, "m", "杭径")
    t = Sym("t", thickness, 3, "m", "板厚")
    loss = Sym("t'", corrosion, 3, "m", "腐食しろ")
    outer = Step("D_1", d - 2 * loss, 3, "m", "腐食しろを除いた外径")
    inner = Step("D_2", d - 2 * t, 3, "m", "内径")
    inertia = Step("I", _ring_inertia(outer, inner), 6, "m⁴", "断面二次モーメント")
    return PipeSection(
        outer,
        inner,
        Step("A", _ring_area(outer, inner), 5, "m²", "断面積"),
        inertia,
        Step("Z", 2 * inertia / outer, 6, "m³", "断面係数"),
        Step("Z_p", (outer**3 - inner**3) / 6, 6, "m³", "塑性断面係数"),
    )


@dataclass(frozen=True)
class CorrodedPipe:
    steps: tuple[Step, ...]
    area: Step
    inertia: Step
    modulus: Step


def corroded_pipe(diameter: Sym, thickness: Sym, front: Sym, back: Sym) -> CorrodedPipe:
    """One pipe that has lost `front` and `back` mm from the outside of its two halves."""
    d1 = Step("D_1", (diameter - 2 * front) / 10, 2, "cm", "腐食後の外径")
    inner = Step("D_3", (diameter - 2 * thickness) / 10, 2, "cm", "内径")
    if front.value == back.value:
        area = Step("A", _ring_area(d1, inner), 2, "cm²", "腐食後の断面積")
        inertia = Step("I", _ring_inertia(d1, inner), 0, "cm⁴", "腐食後の断面二次モーメント")
        modulus = Step("Z", inertia / (d1 / 2), 0, "cm³", "腐食後の断面係数")
        return CorrodedPipe((d1, inner, area, inertia, modulus), area, inertia, modulus)
    d1 = Step("D_1", d1.formula, 2, "cm", "腐食後の外径（前面側）")
    d2 = Step("D_2", (diameter - 2 * back) / 10, 2, "cm", "腐食後の外径（背面側）")
    area = Step("A", PI / 8 * (d1**2 + d2**2) - PI / 4 * inner**2, 2, "cm²", "腐食後の断面積")
    shift = Step("y_0", (d1**3 - d2**3) / (12 * area), 3, "cm", "図心の偏心量（前面側が正）")
    about_centre = PI / 128 * (d1**4 + d2**4) - PI / 64 * inner**4
    inertia = Step("I", about_centre - area * shift**2, 0, "cm⁴", "腐食後の断面二次モーメント")
    modulus = Step("Z", inertia / maximum(d1 / 2 - shift, d2 / 2 + shift), 0, "cm³", "腐食後の断面係数")
    return CorrodedPipe((d1, d2, inner, area, shift, inertia, modulus), area, inertia, modulus)
