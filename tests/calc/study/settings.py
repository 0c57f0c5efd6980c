"""Studies of an example with only the given variables."""

from calc.study.sizing import size
from calc.study.subject import Subject, study_of
from tests.designs import changed

PILE, FOOTING = "pile-pier-h29", "footing-pier"
LEVEL1 = {"level2.check": False}


def subject(name, changes=None):
    return Subject.of(changed(name, changes))


def only(found, ranges, **settings):
    rows = [{"key": key, "vary": False} for key in found.variables if key not in ranges]
    return study_of({"variables": rows + [{"key": k, "values": v} for k, v in ranges.items()], **settings})


def sized(found, ranges, workers=1, **settings):
    return size(found, only(found, ranges, **settings), workers=workers)
