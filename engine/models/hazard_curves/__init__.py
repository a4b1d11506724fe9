"""Hazard curves: how often each intensity is exceeded at a site, and any result integrated over that."""
