"""Soil classes."""

from calc.sheet.fields import Choice

MAX_LAYERS = 200


class Soil(Choice):
    CLAY = "clay", "粘性土"
    SAND = "sand", "砂質土"
    GRAVEL = "gravel", "砂れき"
