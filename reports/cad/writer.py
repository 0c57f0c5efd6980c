"""A DXF file with a sheet for each design, side by side in model space, and a layout that prints each."""

import io
from collections.abc import Sequence

from ezdxf.document import Drawing as Dxf

from calc.project.header import Header
from calc.sheet.errors import InputError
from calc.sheet.result import Progress, no_progress
from reports.cad.fitting import fitted
from reports.cad.frame import draw_frame
from reports.cad.plotter import Plotter
from reports.cad.sheet import Sheet
from reports.cad.standard import new_file
from reports.cad.views import ViewWriter
from reports.graphics.model import Drawing


def render(
    header: Header, drawings: Sequence[tuple[str, Drawing]], sheet: Sheet, progress: Progress = no_progress
) -> bytes:
    """From each design's name and its general arrangement."""
    dxf, left = new_file(), 0.0
    width, height = sheet.size
    for number, (name, drawing) in enumerate(drawings, 1):
        progress((number - 1) / len(drawings))
        try:
            scale, views = fitted(drawing, sheet)
        except InputError as error:
            raise InputError((), f"設計「{name}」: {error}") from None
        plotter = Plotter(dxf.modelspace(), scale, left)
        for view in views:
            ViewWriter(plotter, view).write()
        draw_frame(plotter, sheet, header, f"{name} 一般図", f"{number}/{len(drawings)}")
        _add_layout(dxf, f"図面{number}", plotter, sheet)
        if number == 1:
            dxf.set_modelspace_vport(1.05 * height * scale, plotter.at((width / 2, height / 2)))
        left += 1.1 * width * scale
    dxf.layouts.delete("Layout1")
    output = io.StringIO(newline="\r\n")
    dxf.write(output)
    return dxf.encode(output.getvalue())


def _add_layout(dxf: Dxf, name: str, plotter: Plotter, sheet: Sheet) -> None:
    layout, centre = dxf.layouts.new(name), (sheet.size[0] / 2, sheet.size[1] / 2)
    layout.page_setup(sheet.size, (0, 0, 0, 0), scale=(1, 1), name=f"ISO_full_bleed_{sheet.paper}")
    # Nothing on the layer Defpoints is printed, so the viewport's own edge is not.
    layout.add_viewport(
        centre, sheet.size, plotter.at(centre), sheet.size[1] * plotter.scale, dxfattribs={"layer": "Defpoints"}
    )
