"""Ground: layers, overburden, subgrade reaction and liquefaction."""
