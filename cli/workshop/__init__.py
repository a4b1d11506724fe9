"""The live register for the projector."""
