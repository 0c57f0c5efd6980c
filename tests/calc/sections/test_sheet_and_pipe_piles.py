import pytest

from calc.sections.pipe import corroded_pipe
from calc.sections.pipe_piles import Pipe, PipeSheetPile
from calc.sections.sheet_piles import SheetPile, loss_per_mm, remaining_ratio
from calc.sections.ties import TieRod, TieRodGrade, TieWire
from calc.sheet.expr import Sym


@pytest.mark.parametrize("pile", SheetPile.built_in(), ids=lambda pile: pile.name)
def test_sheet_pile_figures_agree_with_each_other(pile):
    assert pile.mass == pytest.approx(0.785 * pile.area, rel=0.01)
    assert pile.shape == "light" or pile.modulus == pytest.approx(20 * pile.inertia / pile.wall_depth, rel=0.015)


@pytest.mark.parametrize(("name", "rate"), [("IA", 0.1297), ("III", 0.0805), ("45H", 0.075), ("25H", 0.09)])
def test_corrosion_takes_the_worse_of_the_shape_and_the_catalogue(name, rate):
    assert loss_per_mm(SheetPile.named(name)) == pytest.approx(rate, abs=1e-4)
    assert remaining_ratio(SheetPile.named(name), Sym("a", 1.5), Sym("b", 0.5)).value == pytest.approx(
        1 - 2 * rate, abs=2e-4
    )


def test_pipe_sheet_pile_with_unequal_losses():
    pile = PipeSheetPile(diameter=800, thickness=12, joint="pt")
    worn = corroded_pipe(pile.sym("diameter"), pile.sym("thickness"), Sym("a", 3), Sym("b", 1))
    assert (worn.area.value, worn.inertia.value, worn.modulus.value) == pytest.approx(
        (246.96, 189170, 4475.7), rel=1e-4
    )
    assert worn.inertia.value / pile.pitch == pytest.approx(193030, rel=1e-4)
    assert PipeSheetPile.named("φ800×12 L-T").joint_gap().value == pytest.approx(75.24, abs=0.005)


def test_pipes_and_ties():
    assert (*Pipe.named("φ800×12").gross, Pipe.named("φ800×12").mass) == pytest.approx(
        (297.1, 231000, 5770, 233), rel=2e-3
    )
    assert (TieRod.named("φ60").area, TieRod.named("φ60").mass) == pytest.approx((2827.4, 22.2), rel=1e-3)
    assert [TieRodGrade.named("SS400").yield_for(d) for d in (40, 42)] == [235, 215]
    assert TieWire.named("F270T").breaking_load == 2622
