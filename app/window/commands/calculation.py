"""Recalculating and cancelling, and the progress of either kind of work in the status bar."""

from app.views.progress_strip import ProgressStrip
from app.window.main_window import MainWindow


def install(window: MainWindow) -> None:
    calculator, report, menus = window.calculator, window.report, window.menus

    def recalculate() -> None:
        calculator.recalculate()
        report.want(window.previewing)

    menus.add("calculate", "recalculate", "再計算(&R)", recalculate, keys="F5", when=lambda: window.has_project)
    cancel = menus.add("calculate", "cancel", "中止(&S)", report.cancel, keys="Shift+F5", when=lambda: report.busy)
    strips = {
        calculator.worker: ProgressStrip(calculator.worker, "計算しています"),
        report.worker: ProgressStrip(report.worker, "計算書を作成しています"),
    }
    for strip in strips.values():
        strip.cancel_button.clicked.connect(cancel.trigger)
        window.statusBar().addPermanentWidget(strip)

    def refresh() -> None:
        cancel.setEnabled(report.busy)
        for worker, strip in strips.items():
            strip.set_busy(worker.busy)

    report.changed.connect(refresh)
