"""YAML and tables to typed, frozen entries that know their file and line."""
