"""Seismic fragility curves."""
