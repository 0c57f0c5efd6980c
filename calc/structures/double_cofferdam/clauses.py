"""Where the design manual's chapter on temporary works sets each check. Part 2 is the strutted kind's."""

from calc.structures.double_cofferdam.site import Site

_STRUTTED = {
    "crest": "2-8",
    "width": "2-6",
    "embedment": "2-7(4)",
    "pile": "2-7(5)",
    "tie": "2-7(6)",
    "rod": "2-7(8)",
    "waling": "2-7(9)",
}
_STANDING = {
    "crest": "3-3(3)",
    "joint": "3-3(4)",
    "width": "3-3(5)",
    "shear": "3-7(1)",
    "sliding": "3-7(2)",
    "bearing": "3-7(3)",
    "slip": "3-7(4)",
    "embedment": "3-8(1)",
    "pile": "3-8(2)",
    "tie": "3-8(3)",
    "waling": "3-8(4)",
    "seepage": "3-8(5)",
}


def clause(site: Site, topic: str) -> str:
    return f"設計マニュアル 仮設工 {(_STRUTTED if site.is_strutted else _STANDING)[topic]}"
