"""What every calculation is made of: fields, formulas, checks, rounding and refusals."""
