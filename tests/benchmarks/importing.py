"""Reading a boring log about twice as large as those delivered."""

from app.exchange.boring_xml import read_boring
from calc.ground.boring import checked_boring
from tests.benchmarks.measure import Figure, seconds
from tests.borings import boring_xml


def figures():
    layers = [(depth, "シルト混じり砂") for depth in range(1, 201)]
    data = boring_xml("4.00", layers=layers, tests=[(step / 4, 12, 30) for step in range(600)]).encode("cp932")
    measured = seconds(lambda: checked_boring(read_boring(data)))
    yield Figure(f"A boring log of 200 layers and 600 tests ({len(data) // 1000} kB)", measured, 0.1)
