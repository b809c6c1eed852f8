"""How well a test set measures what a unit sends."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Instrument:
    """Each figure is an uncertainty either way, at 95%. None means that it cannot be resolved."""

    name: str
    time_ns: float  # of a pulse's place or width, and of the difference between two delays
    delay_ns: float | None  # from an interrogation to its reply
    edge_ns: float | None  # of a rise or decay time
    frequency_hz: float | None
    level_db: float | None  # of a power, or of the level of an interrogation
    level_difference_db: float | None  # between the pulses of one transmission
    rate_hz: float | None = None  # of the samples that it measures, if modespec does the measuring


EXACT = Instrument("the unit's own frames and times", 0, 0, None, None, None, None)
# What the EEC note asks of a bench, for a test set that says nothing of itself.
ASSUMED = Instrument(
    "the unit's own test set, as the EEC note specifies", 25, 25, 25, 1e4, 0.5, 0.5
)
