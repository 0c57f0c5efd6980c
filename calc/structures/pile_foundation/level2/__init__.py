"""The Level 2 earthquake: resistances, loading, the pushover and its verdicts (道示Ⅳ 10.9)."""
