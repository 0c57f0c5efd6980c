"""The soil class that a field name such as シルト混じり砂礫 stands for."""

import re
import unicodedata

from calc.ground.soils import Soil

_NOUNS = {
    Soil.GRAVEL: "砂礫|砂れき|砂レキ|砂利|礫|れき|レキ|玉石|砕石|捨石|gravel",
    Soil.SAND: "砂|まさ|マサ|しらす|シラス|sand",
    Soil.CLAY: "粘性土|粘土|シルト|ローム|有機質土|腐植土|泥炭|ピート|ヘドロ|浮泥|clay|silt|peat",
}
_NOUN = re.compile("|".join(f"(?P<{soil.name}>{nouns})" for soil, nouns in _NOUNS.items()))
_QUALIFIERS = re.compile(r".*(混じり|混り|まじり|交じり|質(?!土)|(sand|silt|claye|gravell)y(?=.))")
_STRATUM_CODE = re.compile(r"[ABDF]\d?([csg])-?\d*")
_CODES = {"c": Soil.CLAY, "s": Soil.SAND, "g": Soil.GRAVEL}


def soil_named(name: str) -> Soil | None:
    """By the main noun, or by a code such as As1. None for rock, alternating beds and a bare 盛土: the user decides."""
    plain = "".join(unicodedata.normalize("NFKC", name).split())
    if "岩" in plain or "互層" in plain:
        return None
    for part in re.split(r"[()]", plain):
        if code := _STRATUM_CODE.fullmatch(part.removesuffix("層")):
            return _CODES[code[1]]
        if found := {match.lastgroup for match in _NOUN.finditer(_QUALIFIERS.sub("", part.lower()))}:
            return Soil[str(found.pop())] if len(found) == 1 else None
    return None
