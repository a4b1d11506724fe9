"""The gates of fault trees."""
