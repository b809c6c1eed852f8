"""P57: the share of Mode A interrogations that is answered, against their rate."""

from dataclasses import replace

from modespec.bench.generator import Trial
from modespec.bench.procedure import (
    ANY_TRANSPONDER,
    FULL_CODE,
    LAB,
    LEVEL,
    RAMP,
    Parameter,
    procedure,
)
from modespec.bench.procedures.transmitter.drawing import CONTINUOUS_HZ, mode_a, peak_hz
from modespec.bench.station import Station, Tally
from modespec.bench.sweeps import Sweep, Zone

PEAK = "RATE-002 RATE-003 RATE-004"

_ANSWERED_PERCENT = 90
_HEADROOM = 1.2  # so that a receiver which misses a few can still show what its transmitter does


def press_ident(bench: Station, *, first: bool) -> None:
    """Before each burst, so that SPI never lapses. A person is asked only once."""
    if first or bench.conditions.is_wired:
        bench.set(ident=True)
    if not bench.conditions.is_wired:
        bench.record.note("IDENT is asked for once, so later replies may lack the SPI pulse.")


@procedure(
    "P57",
    "Mode A reply rate",
    sets=(RAMP, LAB),
    sources=("eec-note P57",),
    applies=ANY_TRANSPONDER,
    needs_samples=True,
    settings={"squawk": FULL_CODE},
    parameters={
        "lowest_hz": Parameter("First rate", 100, 50, 500, "Hz", ramp=500, reduced=500),
        "highest_hz": Parameter("Last rate", 2_000, 500, 3_000, "Hz", ramp=1_500, reduced=1_500),
        "step_hz": Parameter("Step between rates", 50, 10, 1_000, "Hz", ramp=100, reduced=1_000),
        "rest_s": Parameter("Rest after each rate", 5.0, 2, 10, "s", reduced=2.0),
        "level_dbm": LEVEL,
    },
    cost=6,
)
def p57(bench: Station) -> None:
    """Asks for the fullest Mode A reply, with SPI, for one second at each rate. The unit must keep
    up to 500 a second, to 90% of its set limit, and for 100 ms to its peak rate."""
    spi = True if bench.conditions.is_wired else None
    nominal = mode_a(bench, bench.full_code, bench["level_dbm"], spi)
    rates_hz = {*range(bench["lowest_hz"], bench["highest_hz"] + 1, bench["step_hz"])}
    rates_hz |= {each for each in (CONTINUOUS_HZ, peak_hz(bench)) if each <= bench["highest_hz"]}
    whole: dict[float, Tally] = {}
    early: dict[float, Tally] = {}

    def tally(trials: list[Trial]) -> Tally:
        is_met_by, asked = nominal.expected.is_met_by, nominal.asked
        return Tally(sum(is_met_by(t.replies, asked, bench.address) for t in trials), len(trials))

    with bench.step("One second at each rate"):
        for rate_hz in sorted(rates_hz):
            press_ident(bench, first=not whole)
            trials = bench.generator.trials(replace(nominal, rate_hz=rate_hz), rate_hz)
            whole[rate_hz] = tally(trials)
            if rate_hz > CONTINUOUS_HZ:
                early[rate_hz] = tally(trials[: rate_hz // 10])
            bench.wait(bench["rest_s"])
        _draw(bench, whole, early)
        if 0.9 * bench.config["mode_ac_limit"] >= CONTINUOUS_HZ:
            _judge_most(bench, "1 s", "RATE-001", whole, CONTINUOUS_HZ)
        _judge_most(bench, "100 ms", PEAK, early, peak_hz(bench) // 10)


def _judge_most(
    bench: Station, window: str, requirements: str, tallies: dict[float, Tally], least: int
) -> None:
    if any(each.trials >= _HEADROOM * least for each in tallies.values()):
        bench.record.measure(
            f"Most replies: {window}",
            requirements,
            max(each.hits for each in tallies.values()),
            "replies",
            low=least,
            uncertainty=0,
            samples=len(tallies),
            of="rates",
        )
    else:
        bench.record.note(f"No rate was high enough to find the most replies in {window}.")


def _draw(bench: Station, whole: dict[float, Tally], early: dict[float, Tally]) -> None:
    least, unlimited_hz = _ANSWERED_PERCENT, 0.9 * bench.config["mode_ac_limit"]
    zones = [Zone("Replies up to 500 a second", "RATE-001", None, CONTINUOUS_HZ, least)]
    if unlimited_hz > CONTINUOUS_HZ:
        name = "Replies up to 90% of the set limit"
        zones.append(Zone(name, "RATE-013 RATE-014", CONTINUOUS_HZ, unlimited_hz, least))
    Sweep(bench, "Replies against rate, over 1 s", "Rate", "Hz").add("1 s", whole, zones)
    if early:
        peak = Zone("Replies up to the peak rate", PEAK, None, peak_hz(bench), least)
        sweep = Sweep(bench, "Replies against rate, over the first 100 ms", "Rate", "Hz")
        sweep.add("100 ms", early, [peak])
