"""Changes to the examples that reach the other branches of the method."""

PIER, STEPPED = "footing-pier", "footing-stepped"
EXAMPLE = PIER

HAND = {
    "footing.length": 4.0,
    "footing.width": 6.0,
    "footing.base_level": -3.0,
    "ground.water_level": 0.0,
    "ground.layers": [
        {"soil": "sand", "thickness": 2.5, "n": 5.0, "gamma": 19.0, "gamma_sat": 20.2},
        {"soil": "sand", "thickness": 10.0, "n": 30.0, "c": 40.0, "phi": 25.0, "gamma": 18.0, "gamma_sat": 19.0},
    ],
    "loads.source": "direct",
    "loads.cases": [{"v": 3000.0, "h": 450.0, "m": 1500.0}],
}
"""B = 4, L = 6, e = 0.5, q = 30, γ1 = 9 and Df' = 0.5."""

REPLACED = {"slope.base": "replaced", "slope.replaced_area": 22.0, "slope.replaced_height": 2.0}

ALL = {
    "direct": (PIER, HAND),
    "two_way": (PIER, {"loads.two_way": True, "loads.cases.2.cross_m": 9000.0, "loads.cases.2.cross_h": 800.0}),
    "entered": (
        PIER,
        {"loads.cases.0.nq": 40.0, "contact.strip": True, "contact.adhesion": 10.0, "contact.bed": "none"},
    ),
    "river": (PIER, {"loads.cases.2.water_level": 3.0, "loads.cases.2.h": -1500.0}),
    "topples": (PIER, {"loads.cases.2.h": 6000.0, "loads.cases.3.v": -20000.0}),
    **{
        soil: (PIER, {"ground.layers.1.soil": soil, "ground.layers.1.qu": 20.0})
        for soil in ("clay", "sand", "cracked_rock", "hard_rock")
    },
    "replaced": (STEPPED, {**REPLACED, "loads.cases.2.h": 9000.0}),
}
