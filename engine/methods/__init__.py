"""The mathematics: arrays in, arrays out. Nothing here knows a file, an id or a report."""
