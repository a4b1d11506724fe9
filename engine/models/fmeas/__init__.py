"""FMEAs, scored by a rule base or by the classic RPN."""
