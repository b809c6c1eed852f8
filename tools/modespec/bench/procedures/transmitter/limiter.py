"""DO-181D 2.4.2.2.5: the limiter of Mode A/C replies."""

from modespec.bench.procedure import MOPS, Parameter, procedure
from modespec.bench.procedures.transmitter.delay_levels import MARGIN_DB, mtl_of
from modespec.bench.procedures.transmitter.drawing import (
    CONTINUOUS_HZ,
    VARIED_CODE,
    mode_a,
    mode_c,
)
from modespec.bench.procedures.transmitter.schedules import Slot, carried_out
from modespec.bench.results import Area, Diagram, Series
from modespec.bench.station import SECOND_NS, Station

_EMPTY = "0000"
_STRONG_DB = 20
_HIGHEST_RATE_HZ = 2_400
_KEEPING_UP = 0.9
_STEADY_NS = 2 * SECOND_NS  # of which the second half is counted


@procedure(
    "MOPS-2.4.2.2.5",
    "Mode A/C reply rate limit",
    sets=(MOPS,),
    sources=("do181d 2.4.2.2.5",),
    applies='edition != "annex10"',
    unit={"mode_ac_limit": 600},
    needs_samples=True,
    settings={"squawk": _EMPTY},
    parameters={"step_hz": Parameter("Step between rates", 100, 10, 500, "Hz")},
    cost=2,
)
def reply_rate_limit(bench: Station) -> None:
    """Raises the rate of Mode A until the replies level off. At that rate, a strong interrogator
    must still be answered, and a weak one that joins it must not."""
    bench.record.note("Each rate is held for 2 s, and the second is counted.", "INT-RATE-004")
    bench.record.note(
        "The text asks only for at most 2,000 a second. The count must also lie between 90% and "
        "100% of the profile's mode_ac_limit."
    )
    mtl, limit_hz = 0.0, 0
    with bench.step("Step 1: the limit"):
        mtl = mtl_of(bench, mode_a(bench, _EMPTY, 0))
        limit_hz = _find_limit(bench, mtl + _STRONG_DB)
    if limit_hz:
        with bench.step("Step 2: loss of sensitivity"):
            bench.set(squawk=VARIED_CODE, altitude_reporting=False)
            bench.wait(3)
            _judge_two_streams(bench, mtl, limit_hz)


def _evenly(rate_hz: int) -> range:
    return range(0, _STEADY_NS, -(-SECOND_NS // rate_hz))


def _find_limit(bench: Station, level_dbm: float) -> int:
    set_hz, probe = bench.config["mode_ac_limit"], mode_a(bench, _EMPTY, level_dbm)
    rates_hz = {set_hz, round(1.2 * set_hz)}
    if not bench.reduced:
        rates_hz |= {*range(CONTINUOUS_HZ, _HIGHEST_RATE_HZ + 1, bench["step_hz"])}
    counts = Series("Mode A", [], [])
    bench.wait(2)
    for rate_hz in sorted(rates_hz):
        outcomes = carried_out(bench, [Slot(at_ns, probe) for at_ns in _evenly(rate_hz)])
        bench.wait(1 / rate_hz)
        counts.x.append(rate_hz)
        counts.y.append(sum(bool(each.trial.replies) for each in outcomes[-rate_hz:]))
        if rate_hz > set_hz and counts.y[-1] < _KEEPING_UP * rate_hz:
            break
    bench.record.measure(
        "Reply rate limit",
        "RATE-012 RATE-014",
        highest := int(max(counts.y)),
        "Hz",
        low=_KEEPING_UP * set_hz,
        high=set_hz,
        uncertainty=0,
        samples=len(counts.x),
        of="rates",
        detail=f"The highest count in 1 s, against a limit that is set to {set_hz} a second.",
    )
    axes = ("Interrogations a second", "Replies a second")
    bench.record.diagrams.append(
        Diagram("curves", "Replies against rate", *axes, [counts], [Area(y_high=set_hz)])
    )
    return highest


def _judge_two_streams(bench: Station, mtl: float, limit_hz: int) -> None:
    strong = mode_c(bench, mtl + _STRONG_DB, _EMPTY)
    weak = mode_a(bench, VARIED_CODE, mtl + MARGIN_DB)
    periods = _evenly(max(limit_hz // 2, 1))
    slots = [Slot(at_ns, strong) for at_ns in _evenly(limit_hz)]
    slots += [Slot(at_ns + bench.random.randrange(periods.step), weak) for at_ns in periods]
    outcomes = carried_out(bench, sorted(slots, key=lambda slot: slot.at_ns))
    counted = [each for each in outcomes if each.slot.at_ns >= SECOND_NS and not each.is_void]
    for name, probe, low, high in (("strong", strong, 90, None), ("weak", weak, None, 10)):
        hits = [bool(each.trial.replies) for each in counted if each.slot.probe is probe]
        name = f"Replies to the {name} interrogator"
        bench.record.ratio(name, "RATE-015", sum(hits), len(hits), low=low, high=high)
