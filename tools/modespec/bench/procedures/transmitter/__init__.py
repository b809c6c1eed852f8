"""What the unit sends: its carrier, power, pulses, delays and rates, and on which antenna."""
