"""Circular slip by slices: modified Fellenius and simplified Bishop, vectorised over circles and slices.

`section` describes the ground, `slices` cuts it, `safety` gives factors, `search` finds the least,
and `steps` words one circle for the report.
"""
