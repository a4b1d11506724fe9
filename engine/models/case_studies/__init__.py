"""Case studies: what accident records say of each source."""
