"""P75 and DO-181D 2.4.2.2.4: Mode A and Mode S replies together, at the rates that are promised."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from modespec.bench.generator import Probe
from modespec.bench.procedure import FULL_CODE, LAB, LEVEL, MOPS, RAMP, Parameter, procedure
from modespec.bench.procedures.transmitter.carrier import judge_frequency, judge_power
from modespec.bench.procedures.transmitter.drawing import (
    longest_reply,
    mode_a,
    peak_hz,
    short_reply,
)
from modespec.bench.procedures.transmitter.reply_rate import PEAK, press_ident
from modespec.bench.procedures.transmitter.schedules import Outcome, Slot, carried_out
from modespec.bench.station import SECOND_NS, Station

# From one zero to the next: the reply, 125 µs of dead time, and the pulses before the next zero.
_BUSY_NS = {None: 162_000, 5: 326_000, 21: 382_000}
_PERIOD_NS = SECOND_NS + 1_013  # so that no window of 1 s holds more than one period
_REST_S = 2
_TRIES = 3
_MEASURED = 6  # the last of a load, when the transmitter has worked hardest


@dataclass(frozen=True)
class Load:
    name: str
    window_ns: int
    mode_a: int
    mode_s: int
    long: int  # of `mode_s`
    long_at_level_5: int


LOADS = (
    Load("1 s", SECOND_NS, 500, 50, 16, 24),
    Load("100 ms", 100_000_000, 120, 18, 6, 9),
    Load("25 ms", 25_000_000, 30, 8, 4, 6),
    Load("1.6 ms", 1_600_000, 2, 4, 2, 2),
)


def interleaved(load: Load, in_mode_a: Probe, short: Probe, long: Probe) -> list[Slot]:
    """Each kind evenly, except that one which would find the unit busy waits for it."""
    due = [(n * load.window_ns // load.mode_a, in_mode_a) for n in range(load.mode_a)]
    for n in range(load.mode_s):
        is_long = n * load.long % load.mode_s < load.long
        at_ns = (4 * n + 1) * load.window_ns // (4 * load.mode_s)
        due.append((at_ns, long if is_long else short))
    slots, free_ns = [], 0
    for at_ns, probe in sorted(due, key=lambda each: each[0]):
        slots.append(Slot(max(at_ns, free_ns), probe))
        free_ns = slots[-1].at_ns + _BUSY_NS[probe.expected.number]
    return slots


@procedure(
    "P75",
    "Mode A and Mode S reply rates together",
    sets=(RAMP, LAB),
    sources=("eec-note P75",),
    needs_samples=True,
    settings={"squawk": FULL_CODE},
    parameters={"level_dbm": LEVEL},
    cost=0.3,
)
def p75(bench: Station) -> None:
    """Mixes Mode A with UF5 at the highest rates that are promised for 1 s, 100 ms, 25 ms and
    1.6 ms, with a share of long replies from Level 2. Every interrogation must be answered."""
    for load in LOADS:
        with bench.step(f"The load for {load.name}"):
            press_ident(bench, first=load is LOADS[0])
            _judge_load(bench, _fitted(bench, load), load.name, periods=1, measuring=False)


@procedure(
    "MOPS-2.4.2.2.4",
    "Reply rate capability",
    sets=(MOPS,),
    sources=("do181d 2.4.2.2.4",),
    needs_samples=True,
    settings={"squawk": FULL_CODE},
    parameters={
        "periods": Parameter("Seconds for which each load is repeated", 3, 1, 4, reduced=1),
        "level_dbm": LEVEL,
    },
    cost=2,
)
def reply_rate_capability(bench: Station) -> None:
    """Repeats each of the four mixed loads once a second, with short replies and then with a share
    of long ones. All must be answered, and the last replies must keep their power and frequency."""
    for number, printed in enumerate(LOADS, 1):
        load = _fitted(bench, printed)
        cases = {f"{load.name}, some long": load} if load.long else {}
        if not (cases and bench.reduced):
            cases = {f"{load.name}, all short": replace(load, long=0)} | cases
        for label, each in cases.items():
            with bench.step(f"Step {number}: {label}"):
                press_ident(bench, first=True)
                _judge_load(bench, each, label, bench["periods"], measuring=True)


def _fitted(bench: Station, load: Load) -> Load:
    long = {1: 0, 5: load.long_at_level_5}.get(bench.config["level"], load.long)
    if peak_hz(bench) < 1_200 and load in LOADS[1:3]:
        bench.record.note("The Mode A bursts are scaled to 1,000 a second.", "INT-RATE-002")
        load = replace(load, mode_a=load.window_ns * peak_hz(bench) // SECOND_NS)
    return replace(load, long=long)


def _judge_load(bench: Station, load: Load, label: str, periods: int, *, measuring: bool) -> None:
    level_dbm, spi = bench["level_dbm"], True if bench.conditions.is_wired else None
    in_mode_a = mode_a(bench, bench.full_code, level_dbm, spi)
    once = interleaved(
        load, in_mode_a, short_reply(bench, level_dbm), longest_reply(bench, level_dbm)
    )
    slots = [Slot(n * _PERIOD_NS + s.at_ns, s.probe) for n in range(periods) for s in once]
    outcomes = _best_try(bench, slots, measuring=measuring)
    if _missed(outcomes) and not bench.applies("RATE-011"):
        bench.record.note(
            f"It missed replies of the mixed load ({label}). Annex 10 does not add the two rates, "
            "so each kind was sent alone.",
            "INT-RATE-007",
        )
        kinds = ([s for s in slots if (s.probe is in_mode_a) == is_a] for is_a in (True, False))
        outcomes = [o for each in kinds for o in _best_try(bench, each, measuring=measuring)]
    mode_a_rate = "RATE-001" if load.window_ns == SECOND_NS else PEAK
    mode_s_rate = "RATE-005 RATE-006 RATE-007" if load.long else "RATE-005"
    for kind, is_a, requirements in (("A", True, mode_a_rate), ("S", False, mode_s_rate)):
        counted = [o for o in outcomes if (o.slot.probe is in_mode_a) == is_a and not o.is_void]
        hits = sum(bool(each.trial.replies) for each in counted)
        name = f"Mode {kind} replies: {label}"
        bench.record.ratio(name, f"{requirements} RATE-011", hits, len(counted), low=100)
    if measuring:
        replies = [r for each in outcomes for r in each.trial.replies if "pulses" in r.item]
        judge_frequency(bench, replies, label)
        judge_power(bench, replies, label)


def _best_try(bench: Station, slots: Sequence[Slot], *, measuring: bool) -> list[Outcome]:
    bench.record.note(
        f"A load with a missing reply is sent up to {_TRIES} times, and the best counts. An "
        "interrogation that a squitter masked is left out.",
        "INT-BTX-003",
    )
    tries: list[list[Outcome]] = []
    for again in range(_TRIES):
        if again:
            press_ident(bench, first=False)
        split = max(len(slots) - _MEASURED, 0) if measuring else len(slots)
        outcomes = carried_out(bench, slots[:split]) if split else []
        if measuring:
            gap_ns = slots[split].at_ns - slots[split - 1].at_ns if split else 0
            after_ns = outcomes[-1].trial.zero_ns + gap_ns if split else None
            outcomes += carried_out(bench, slots[split:], ["pulses"], after_ns)
        bench.wait(_REST_S)
        tries.append(outcomes)
        if not _missed(outcomes) and 4 * sum(each.is_void for each in outcomes) < len(slots):
            return outcomes
    return min(tries, key=lambda each: sum(not outcome.trial.replies for outcome in each))


def _missed(outcomes: Sequence[Outcome]) -> bool:
    return any(not each.trial.replies and not each.is_void for each in outcomes)
