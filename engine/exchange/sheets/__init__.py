"""Risk registers and FMEA sheets kept in spreadsheets."""
