"""From rated risks to the register: rows, roll-ups, controls, uncertainty and changes."""
