"""Results of any model, tabulated against one or two parameters."""
