"""Exact analysis of Boolean models by decision diagrams."""
