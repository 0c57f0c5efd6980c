"""The same analyses by OpenSeesPy. Each model is the lightest that still gives our answer."""

from tests.benchmarks.measure import lacking


def figures():
    if line := lacking("openseespy.opensees"):
        yield line
        return
    from tests.benchmarks.opensees import piles, shoring, wharf

    for module in (piles, wharf, shoring):
        yield from module.figures()
