"""An invented boring log, written in each version of the delivery format."""

FIELD_NAME = "工学的地質区分名現場土質名"
LAYERS = [
    ("2.00", "盛土(砂礫)"),
    ("5.00", "シルト混じり砂"),
    ("007.50", "礫混り砂"),
    ("12.00", "砂質シルト"),
    ("45.00", "砂礫"),
]
# Start depth, blows, penetration in cm.
TESTS = [(1.15, "9", 30), (2.15, "10", 30), (3.15, "14", 30), (6.15, "24", 30), (8.15, "00", 45), (9.15, "6", 30)]
TESTS += [(13.15, "40", 30), (14.15, "50", 12.5), (15.0, "50", 0), (16.15, "99", "")]
WATER = ["-99.99", "1.20", "", "-", "9999.99", "-0.50"]
_ELEMENTS = {
    "1": ("地質区分", "深度", "地質名称1"),
    "2": ("土質岩種区分", "下端深度", "土質岩種区分1"),
    "3": ("岩石土区分", "下端深度", "岩石土名"),
    "4": (FIELD_NAME, "下端深度", FIELD_NAME),
}


def _record(tag, **children):
    return (
        f"<{tag}>" + "".join(f"<{tag}_{name} >{text}</{tag}_{name}>" for name, text in children.items()) + f"</{tag}>"
    )


def boring_xml(version="3.00", collar="3.00", angle="0.00", declared="Shift_JIS", layers=LAYERS, tests=TESTS):
    tag, depth, name = _ELEMENTS[version[0]]
    scale, angle_tag = (10, "角度") if version[0] == "4" else (1, "掘進角度")
    lines = [
        f'<?xml version="1.0" encoding="{declared}"?>',
        f'<!DOCTYPE ボーリング情報 SYSTEM "BED0{version.replace(".", "")}.DTD">',
        f'<ボーリング情報 DTD_version="{version}"><標題情報>',
        "<調査基本情報><調査名>髙浜①地区\n地質調査</調査名><ボーリング名>B-1</ボーリング名></調査基本情報>",
        f"<ボーリング基本情報><孔口標高>{collar}</孔口標高><{angle_tag}>{angle}</{angle_tag}></ボーリング基本情報>",
        "</標題情報><コア情報>",
        *(_record(tag, **{depth: bottom, name: soil}) for bottom, soil in layers),
        *(_record("標準貫入試験", 開始深度=at, 合計打撃回数=blows, 合計貫入量=cm * scale) for at, blows, cm in tests),
        *(_record("孔内水位", 測定年月日="2020-04-01", 孔内水位=level) for level in WATER),
        "</コア情報></ボーリング情報>",
    ]
    return "\n".join(lines) + "\n"


def boring_draft(**options):
    from app.exchange.boring_xml import read_boring

    return read_boring(boring_xml(**options).encode())
