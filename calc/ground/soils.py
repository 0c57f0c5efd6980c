"""Soil classes, and the columns that a soil table starts with."""

from calc.sheet.fields import Choice, Model, choice, text

MAX_LAYERS = 200


class Soil(Choice):
    CLAY = "clay", "粘性土"
    SAND = "sand", "砂質土"
    GRAVEL = "gravel", "砂れき"


class SoilLayer(Model):
    """A structure adds the columns that its standard asks for."""

    name: str = text("地層名", max_length=40)
    soil: Soil = choice("土質", default=Soil.SAND)

    @property
    def caption(self) -> str:
        return self.name or self.soil.label
