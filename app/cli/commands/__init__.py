"""One module for each command, found by being here. It offers `SUMMARY`, `describe(parser)` and `run(options)`.

All are imported at every start, so each imports anything slow inside `run`.
"""
