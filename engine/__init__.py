"""The risk engine."""
