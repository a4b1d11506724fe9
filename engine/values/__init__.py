"""The value grammar: numbers, formulas over arrays, distributions, and what a number is."""
