"""Progress and a way to cancel, shown only once work has turned out to be long."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QToolButton, QWidget

from app.jobs.worker import Worker
from app.views.look import label, row

_LONG_MS = 700


class ProgressStrip(QWidget):
    def __init__(self, worker: Worker, text: str) -> None:
        super().__init__()
        self.cancel_button = QToolButton(autoRaise=True)
        self.cancel_button.setText("中止")
        self._bar = QProgressBar(textVisible=False)
        self._bar.setFixedSize(160, 10)
        self._delay = QTimer(self, singleShot=True, interval=_LONG_MS)
        self._delay.timeout.connect(self.show)
        worker.progressed.connect(self._show_fraction)
        self.setLayout(row(label(text), self._bar, self.cancel_button))
        self.hide()

    def set_busy(self, busy: bool) -> None:
        if not busy:
            self._delay.stop()
            self._bar.reset()
            self.hide()
        elif not self._delay.isActive():
            self._delay.start()

    def _show_fraction(self, fraction: float) -> None:
        self._bar.setValue(round(100 * fraction))
