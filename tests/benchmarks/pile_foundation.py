from tests.benchmarks.measure import Figure, engine_seconds
from tests.designs import changed


def figures():
    yield Figure("`pile-pier-h29`, both levels", engine_seconds(changed("pile-pier-h29")), 0.5)
