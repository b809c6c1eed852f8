"""The 18 ± 1 s of a reservation, as the bench reckons it."""

from modespec.bench.station import SECOND_NS
from modespec.units.interface import InconclusiveError

STILL_RUNNING_S, RUN_OUT_S = 16.9, 19.1
MIDWAY_S = 10
# After a start, and after what may or may not be a restart midway.
PROBES_S = (STILL_RUNNING_S, RUN_OUT_S, MIDWAY_S + STILL_RUNNING_S, MIDWAY_S + RUN_OUT_S)
RENEWAL_NS = 12 * SECOND_NS  # leaves time for the slowest trial


def has_run_out(age_ns: int) -> bool:
    if 17 * SECOND_NS <= age_ns <= 19 * SECOND_NS:
        raise InconclusiveError("an interrogation came so late that a timer may have run out")
    return age_ns > 19 * SECOND_NS
