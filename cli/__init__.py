"""The commands and the workshop server: the only code that prints or exits."""
