import math

import pytest

from calc.sections.shapes import Angle, Channel, HShape
from calc.sheet.errors import InputError


@pytest.mark.parametrize("kind", [HShape, Channel])
def test_each_row_agrees_with_itself(kind):
    for shape in kind.built_in():
        assert shape.modulus_y == pytest.approx(20 * shape.inertia_y / shape.height, rel=0.01), shape.name
        assert shape.radius_y == pytest.approx(math.sqrt(shape.inertia_y / shape.area), rel=0.01), shape.name
        assert shape.radius_z == pytest.approx(math.sqrt(shape.inertia_z / shape.area), rel=0.015), shape.name


def test_mass_is_that_of_steel():
    rolled = [shape for shape in HShape.built_in() if not shape.is_leased]
    for shape in (*rolled, *Channel.built_in(), *Angle.built_in()):
        assert shape.mass == pytest.approx(0.785 * shape.area, rel=0.01), shape.name


def test_web_area_leaves_out_the_flanges():
    shape = HShape.named("H-400×400×13×21")
    assert shape.web_area("girder").value == pytest.approx(46.54)  # 358 × 13 mm²
    with pytest.raises(InputError):
        shape.model_copy(update={"height": 40}).web_area("girder")
