"""The chapters, drawings and diagrams of an excavation."""

from calc.structures.excavation.inputs import Excavation
from calc.structures.excavation.result import ExcavationResult
from reports.document import Chapter
from reports.reporter import Reporter
from reports.structures.excavation import comparison, conditions, embedment, floor, influence, supports, wall
from reports.structures.excavation.diagrams import diagrams
from reports.structures.excavation.drawings.arrangement import arrangement
from reports.structures.excavation.drawings.sketches import emblem


def chapters(design: Excavation, result: ExcavationResult) -> list[Chapter]:
    """Without those that have nothing to say."""
    parts = (
        ("設計条件", conditions.blocks),
        ("根入れ長の計算", embedment.blocks),
        ("掘削底面の安定", floor.blocks),
        ("土留め壁の設計", wall.blocks),
        ("支保工の設計", supports.blocks),
        ("中間杭の設計", supports.post_blocks),
        ("周辺への影響", influence.blocks),
        ("慣用法と弾塑性法の比較", comparison.blocks),
    )
    return [Chapter(title, content) for title, blocks in parts if (content := list(blocks(result.findings)))]


REPORTER = Reporter(chapters=chapters, arrangement=arrangement, diagrams=diagrams, emblem=emblem)
