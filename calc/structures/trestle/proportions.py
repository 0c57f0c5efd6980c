"""The least sections that practice asks for, and the plate proportions that the stability formulas assume."""

from calc.sections.shapes import Angle, Channel, FlangedShape, HShape

LEAST = {
    "覆工受桁": HShape.named("H-250×250×9×14"),
    "横継材": Channel.named("[-300×90×9×13"),
    "桁受け": Channel.named("[-250×90×9×13"),
    "支持杭": HShape.named("H-300×300×10×15"),
}
LEAST_BAR = Angle.named("L-100×100×10")
MAX_OUTSTAND = 13.1


def is_undersized(member: str, shape: FlangedShape | Angle) -> bool:
    if member not in LEAST or isinstance(shape, Angle):
        return shape.area < LEAST_BAR.area or shape.least_radius < LEAST_BAR.least_radius
    least = LEAST[member]
    # A leased member is named by its gross section, and carries the figures of its net one.
    if all(getattr(shape, size) >= getattr(least, size) for size in ("height", "width", "web", "flange")):
        return False
    return shape.modulus_y < least.modulus_y or (member == "支持杭" and shape.modulus_z < least.modulus_z)


def has_thin_flanges(shape: HShape) -> bool:
    return (shape.width - shape.web) / 2 > MAX_OUTSTAND * shape.flange


def has_heavy_web(shape: HShape) -> bool:
    return 2 * shape.width * shape.flange < (shape.height - 2 * shape.flange) * shape.web
