"""Which designs go into a DXF file, and on what sheet."""

from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QWidget

from app.views.look import column, label
from reports.cad.sheet import PAPERS, SCALES, Sheet


class SheetDialog(QDialog):
    def __init__(self, parent: QWidget, names: list[str], current: int | None, sheet: Sheet) -> None:
        super().__init__(parent)
        self.setWindowTitle("一般図の書き出し（DXF）")
        self.designs, self.paper, self.direction, self.scale = (QComboBox() for _ in range(4))
        for index, name in enumerate(names):
            self.designs.addItem(name, [index])
        if len(names) > 1:
            self.designs.addItem(f"すべて（{len(names)} 枚）", list(range(len(names))))
        self.designs.setCurrentIndex(self.designs.count() - 1 if current is None else current)
        for name, (long, short) in PAPERS.items():
            self.paper.addItem(f"{name}（{long} × {short} mm）", name)
        self.paper.setCurrentIndex(self.paper.findData(sheet.paper))
        self.direction.addItems(["横", "縦"])
        self.direction.setCurrentIndex(sheet.portrait)
        self.scale.addItem("自動（収まる最大の標準縮尺）")
        for scale in SCALES:
            self.scale.addItem(f"1:{scale}", scale)
        form = QFormLayout()
        for text, box in zip(
            ("設計(&D)", "用紙(&P)", "向き(&O)", "縮尺(&S)"),
            (self.designs, self.paper, self.direction, self.scale),
            strict=True,
        ):
            form.addRow(text, box)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        hint = label("表題欄には、業務情報の業務名、作成年月、会社名、発注者が入ります。", quiet=True)
        self.setLayout(column(form, hint, buttons, margin=16, spacing=10))

    @property
    def sheet(self) -> Sheet:
        return Sheet(self.paper.currentData(), self.direction.currentIndex() == 1, self.scale.currentData())
