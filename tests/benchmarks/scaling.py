"""Ten times the layers, piles, stages or load cases. The larger design is at or near the limit of the input."""

from functools import partial

from tests.benchmarks.measure import Figure, engine_cost
from tests.benchmarks.pc_wharf import large
from tests.calc.structures.excavation.variants import EXAMPLE, many_stages
from tests.designs import changed


def layered(name, count):
    """The example's layers in thin slices, no two alike."""
    layers = changed(name)["input"]["ground"]["layers"]
    shares = [len(range(index, count, len(layers))) for index in range(len(layers))]
    slices = [
        {**layer, "thickness": layer["thickness"] / share, "gamma": layer["gamma"] + part / 1000}
        for layer, share in zip(layers, shares, strict=True)
        for part in range(share)
    ]
    return changed(name, {"ground.layers": slices})


def footing_cases(count):
    cases = changed("footing-pier")["input"]["loads"]["cases"]
    varied = [{**cases[index % len(cases)], "name": f"ケース{index}", "v": 1.0 * index} for index in range(count)]
    return changed("footing-pier", {"loads.cases": varied})


def staged(count):
    """The same wall, dug by 1 m a stage and below the water from the first."""
    return changed(EXAMPLE, {**many_stages(count), "shoring.wall.length": 50.0, "ground.water_depth": 0.5})


GROWING = {
    "layers of the pile foundation": (20, partial(layered, "pile-pier-h29")),
    "layers of the staged excavation": (20, partial(layered, "shoring-staged")),
    "piles of the wharf": (40, lambda count: large(bents=count // 20)),
    "stages of an excavation": (3, staged),
    "load cases of the footing": (20, footing_cases),
}


def figures():
    for work, (count, design_of) in GROWING.items():
        (short, small), (long, big) = engine_cost(design_of(count)), engine_cost(design_of(10 * count))
        yield Figure(f"{count} → {10 * count} {work}: {short:.2g} → {long:.2g} s", long / short, 12, "×")
        yield Figure(f"The same, {small:.3g} → {big:.3g} MB", big / small, 12, "×")
