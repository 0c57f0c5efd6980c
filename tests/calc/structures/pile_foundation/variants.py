"""Changes that take the published pier to the parts of the method that it does not use."""

EXAMPLE = "pile-pier-h29"

# The second layer becomes loose sand.
LIQUEFYING = {
    "ground.layers.0.liquefiable": False,
    "ground.layers.1": {
        "name": "As",
        "soil": "sand",
        "thickness": 7.2,
        "n": 10,
        "phi": 30,
        "gamma": 18,
        "gamma_submerged": 9,
    },
    "ground.layers.4.liquefiable": False,
    "liquefaction.assess": True,
    "liquefaction.samples": [
        {"depth": 5, "n": 10, "fines": 20, "d50": 0.2},
        {"depth": 10, "n": 6, "fines": 80, "plasticity": 30, "d50": 0.01},
    ],
}

ABUTMENT = {
    "general.kind": "abutment",
    "loads.loads": [
        {"action": "D", "v": 6000},
        {"action": "L", "v": 1000},
        {"action": "E", "direction": "longitudinal", "h": 800, "height": 3},
        {"action": "EQ", "direction": "longitudinal", "h": 1200, "height": 5},
    ],
    "level2.column_weight": None,
    "level2.longitudinal.weight": None,
    "level2.abutment": {"h": 22000, "m": 130000, "height": 9},
}

BATTERED = {
    "layout.arrangement": "free",
    "layout.positions": [
        *({"x": 2.5, "y": y, "batter_x": 10} for y in (-3.75, -1.25, 1.25, 3.75)),
        *({"x": x, "y": y} for x in (0, -2.5) for y in (-2.5, 0, 2.5)),
    ],
    "footing.width": 9.5,
}

PROTRUDING = {"ground.design_level": -4.7}
FRICTION = {"pile.support": "friction", "pile.light_pile": False, "pile.tip": "free"}
SINGLE_PILE = {"layout.count_x": 1, "layout.count_y": 1}
DUCTILE = {"level2.transverse.weight": 7000, "level2.transverse.ultimate": 15000, "level2.transverse.capacity": 15000}

ALL = {
    "liquefying": LIQUEFYING,
    "abutment": ABUTMENT,
    "abutment on liquefying ground": ABUTMENT | LIQUEFYING,
    "battered": BATTERED,
    "protruding friction piles": PROTRUDING | FRICTION,
    "single pile": SINGLE_PILE,
    "ductile": DUCTILE,
    "soil cement, one section": {
        "pile.method": "soil_cement",
        "pile.sections": [{"length": 39.9, "thickness": 14}],
        "level2.check": False,
    },
}
