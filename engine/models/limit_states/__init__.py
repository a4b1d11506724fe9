"""Limit states and their failure probability."""
