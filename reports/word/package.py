"""The parts of a .docx file, and the links between them."""

import io
from datetime import UTC, datetime

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.package import OpcPackage
from docx.opc.packuri import PackURI
from docx.opc.part import Part

from calc.project.header import Header
from reports.text import printable

_KINDS = {
    "styles": ("styles.xml", CONTENT_TYPE.WML_STYLES, RELATIONSHIP_TYPE.STYLES),
    "numbering": ("numbering.xml", CONTENT_TYPE.WML_NUMBERING, RELATIONSHIP_TYPE.NUMBERING),
    "settings": ("settings.xml", CONTENT_TYPE.WML_SETTINGS, RELATIONSHIP_TYPE.SETTINGS),
    "header": ("header{}.xml", CONTENT_TYPE.WML_HEADER, RELATIONSHIP_TYPE.HEADER),
    "footer": ("footer{}.xml", CONTENT_TYPE.WML_FOOTER, RELATIONSHIP_TYPE.FOOTER),
    "png": ("media/image{}.png", CONTENT_TYPE.PNG, RELATIONSHIP_TYPE.IMAGE),
    "svg": ("media/image{}.svg", "image/svg+xml", RELATIONSHIP_TYPE.IMAGE),
}
_LONGEST_PROPERTY = 255


class Package:
    def __init__(self) -> None:
        self._parts: dict[str, tuple[str, bytes]] = {}

    def add(self, kind: str, data: bytes) -> str:
        """Returns the id by which the document refers to it."""
        key = f"rId{len(self._parts) + 1}"
        self._parts[key] = kind, data
        return key

    def saved(self, document: bytes, header: Header) -> bytes:
        package, output = OpcPackage(), io.BytesIO()
        main = Part(PackURI("/word/document.xml"), CONTENT_TYPE.WML_DOCUMENT_MAIN, document)
        package.relate_to(main, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)
        for number, (key, (kind, data)) in enumerate(self._parts.items(), 1):
            name, content_type, relationship = _KINDS[kind]
            main.load_rel(relationship, Part(PackURI(f"/word/{name.format(number)}"), content_type, data), key)
        properties = package.core_properties
        properties.title = printable(f"{header.title} 設計計算書").strip()[-_LONGEST_PROPERTY:]
        properties.author = printable(header.firm)[:_LONGEST_PROPERTY]
        properties.last_modified_by, properties.created = "Sanbashi", datetime.now(UTC)
        package.save(output)
        return output.getvalue()
