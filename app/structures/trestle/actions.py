"""What the buttons of the trestle's tabs do to a draft."""

import copy

from calc.sheet.drafts import Draft, completed, placed
from calc.sheet.errors import InputError
from calc.structures.trestle.inputs import Trestle
from calc.structures.trestle.inputs.bents import Bent
from calc.structures.trestle.inputs.superstructure import End
from calc.structures.trestle.lightest import with_lightest


def match_bents(draft: Draft) -> Draft:
    alignment, bents = draft["alignment"], draft["bents"]
    wanted = max(len(alignment["spans"]) - 1 + [alignment["start"], alignment["end"]].count(End.BENT), 0)
    last = bents[-1] if bents else completed(Bent, {})
    return {**draft, "bents": bents[:wanted] + [copy.deepcopy(last) for _ in range(wanted - len(bents))]}


def lightest(draft: Draft) -> Draft:
    try:
        return with_lightest(draft)
    except InputError as error:
        raise placed(Trestle, error.problems) from None
