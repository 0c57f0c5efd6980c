"""The strutted kind's inner wall: an excavation whose ground is the top of the fill."""

from calc.sheet.errors import require
from calc.structures.double_cofferdam.site import Site
from calc.structures.excavation.inputs import Excavation
from calc.structures.excavation.inputs.ground import Ground, Layer
from calc.structures.excavation.inputs.supports import SupportKind
from calc.structures.excavation.inputs.wall import WallKind


def inner_wall(site: Site) -> Excavation:
    design, shoring, fill = site.design, site.design.shoring, site.design.fill
    crest, water = design.body.crest_level, design.water.water_weight
    require(
        shoring.wall.kind in (WallKind.SHEET, WallKind.PIPE),
        "shoring.wall.kind",
        "鋼矢板壁か鋼管矢板壁を選んでください",
    )
    require(not shoring.groundwater.drained, "shoring.groundwater.drained", "水中の締切りでは、水圧を無視できません")
    require(shoring.supports, "shoring.supports", "切ばりを 1 段以上入力してください")
    for index, support in enumerate(shoring.supports):
        require(
            support.kind is SupportKind.STRUT,
            ("shoring", "supports", index, "kind"),
            "二重締切りの内側は切ばりで支えます",
        )
    require(
        shoring.pit.depth >= site.height - 1e-9,
        "shoring.pit.depth",
        f"締切りの天端から測ります。河床までの {site.height:g} m 以上にしてください",
    )
    # Built without validation: the figures were checked in their own fields, and a refusal here could name none.
    layers = [
        Layer.model_construct(
            name="中詰め土",
            thickness=site.height,
            n=fill.n,
            gamma=fill.gamma,
            gamma_submerged=fill.gamma_sat - water,
            phi=fill.phi,
            c=0.0,
        )
    ]
    for layer in design.ground.layers:
        same = {
            name: getattr(layer, name)
            for name in ("name", "soil", "thickness", "n", "phi", "c", "alpha_e0", "kh", "confined", "relieved")
        }
        head = None if layer.head_level is None else crest - layer.head_level
        layers.append(
            Layer.model_construct(
                **same, gamma=layer.gamma_sat, gamma_submerged=layer.gamma_sat - water, head_depth=head
            )
        )
    ground = Ground.model_construct(
        surface_level=crest,
        water_depth=crest - site.design_level,
        water_weight=water,
        surcharge=design.body.surcharge,
        inner_depth=0.0 if fill.fills_pit else min(site.height, shoring.pit.depth),
        layers=tuple(layers),
    )
    return Excavation.model_construct(ground=ground, shoring=shoring)
