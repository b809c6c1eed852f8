"""What a transponder answers, and what it must not: level, frequency, spacing, width and delay."""
