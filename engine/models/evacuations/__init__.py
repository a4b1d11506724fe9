"""Evacuation ahead of smoke."""
