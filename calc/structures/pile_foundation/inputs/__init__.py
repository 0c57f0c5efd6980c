"""The input of a steel pipe pile foundation."""

from calc.sheet.fields import Model, group
from calc.structures.pile_foundation.inputs.factors import Factors
from calc.structures.pile_foundation.inputs.ground import Ground, Liquefaction
from calc.structures.pile_foundation.inputs.level2 import Level2
from calc.structures.pile_foundation.inputs.loads import Loads
from calc.structures.pile_foundation.inputs.methods import Methods
from calc.structures.pile_foundation.inputs.piles import Joint, Layout, Pile
from calc.structures.pile_foundation.inputs.substructure import Footing, General


class PileFoundation(Model):
    general: General = group("基本条件")
    footing: Footing = group("フーチング")
    ground: Ground = group("地盤")
    liquefaction: Liquefaction = group("液状化")
    layout: Layout = group("杭配置")
    pile: Pile = group("杭")
    joint: Joint = group("杭頭接合部")
    loads: Loads = group("荷重")
    level2: Level2 = group("レベル2地震動")
    methods: Methods = group("杭工法の係数")
    factors: Factors = group("係数")
