"""Fuzzy rule bases."""
