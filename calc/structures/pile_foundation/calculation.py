from calc.sheet.result import Progress, Result
from calc.structures.pile_foundation.inputs import PileFoundation


def calculate(design: PileFoundation, progress: Progress) -> Result:
    return Result(checks=(), values={})
