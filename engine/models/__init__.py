"""A module per block of the format."""
