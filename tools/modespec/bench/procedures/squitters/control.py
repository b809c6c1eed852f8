"""DO-181D 2.5.4.6.3: the ground's commands on type (TCS), rate (RCS) and antenna (SAS)."""

from collections.abc import Callable

from modespec.bench.frames import SILENCE, code, df, mode
from modespec.bench.procedures.squitters.kinds import (
    AIR,
    AIRCRAFT_STATUS,
    BASIC,
    HIGH,
    LOW,
    OPERATIONAL_STATUS,
    Mode,
)
from modespec.bench.procedures.squitters.watch import AT_ONCE, Watch

_TCS_S, _RCS_S, _SAS_S = {1: 15, 2: 60}, {1: 60, 2: 60, 3: 60, 4: 120}, 120
_TOLERANCE_S = 1  # INT-ESC-011
_RATES = {1: HIGH, 2: LOW}
_BRIEFLY = (AT_ONCE, 11)
_BROADCASTS_OVER_S = 100  # from then on, CA must show the air/ground status


def _type_control(watch: Watch) -> None:
    _begin(watch)
    is_reduced = watch.bench.reduced
    watch.wait_until(0 if is_reduced else _BROADCASTS_OVER_S)
    for tcs in (1, 2):
        _surface_for_a_time(watch, tcs, 2)
    for tcs in (1,) if is_reduced else (1, 2):
        _surface_for_a_time(watch, tcs, 2, again=True)
    watch.command(TCS=1, RCS=2)
    watch.wait_until(0.9)
    watch.command(TCS=3, RCS=2)
    watch.expect("TCS=3 ends the command", "ESC-010", AIR, _BRIEFLY)
    _replies(watch, commanded=False)
    for tcs in (0, 5) if is_reduced else (0, 3, 4, 5, 6, 7):
        watch.command(TCS=tcs)
        watch.expect("Other TCS codes start nothing", "ESC-011", AIR, _BRIEFLY)
        _replies(watch, commanded=False)


def _type_control_on_the_ground(watch: Watch) -> None:
    if not watch.bench.config["ground_sensor"]:
        return
    _begin(watch, on_ground=True)
    watch.command(TCS=1, RCS=2)
    _replies(watch, commanded=True)
    watch.expect("RCS=2 outlasts TCS=1", "ESC-008 ESC-016", LOW, (AT_ONCE, 59))
    watch.expect("The high rate returns", "ESC-018", HIGH, (61, 78))
    watch.bench.record.note("The low rate is expected for the 60 s of RCS.", "INT-BSQ-002")
    watch.bench.record.note("Replies on the ground after TCS are not judged.", "INT-ESC-010")
    watch.command(TCS=1, RCS=2)
    watch.wait_until(1)
    watch.land(on_ground=False)
    _replies(watch, commanded=True)
    watch.expect("TCS outlasts a take-off", "ESC-007", LOW, (2.2, 14))
    watch.expect("The airborne formats return", "ESC-008", AIR, (16, 32))
    _replies(watch, commanded=False)


def _rate_control(watch: Watch) -> None:
    _begin(watch)
    for tcs, rcs, again in ((2, 1, False), (2, 1, True), (1, 2, False), (2, 2, False)):
        _surface_for_a_time(watch, tcs, rcs, again=again)
    idle = [(tcs, 1) for tcs in (0, 3, 4, 5, 6, 7)] + [(0, rcs) for rcs in range(2, 8)]
    for tcs, rcs in idle:
        watch.command(TCS=tcs, RCS=rcs)
        watch.expect("RCS changes nothing in the air", "ESC-011 ESC-019", AIR, _BRIEFLY)
        _replies(watch, commanded=False)
    _begin(watch)
    for tcs, rcs in ((2, 0), (0, 5), (0, 6), (0, 7)):
        watch.command(TCS=tcs, RCS=rcs)
        watch.expect("Unassigned RCS codes change nothing", "ESC-015 ESC-023", HIGH, _BRIEFLY)


def _suppression(watch: Watch) -> None:
    for rcs in (3, 4):
        _begin(watch)
        watch.command(TCS=1, RCS=1)
        watch.wait_until(0.9)
        watch.command(RCS=rcs, marks=False)
        _stopped(watch, rcs, (1.1, 14))
        watch.expect("The airborne formats return", "ESC-008 ESC-019", AIR, (16, 27))
    for rcs, after_s in ((3, 0.9), (4, 30))[: 1 if watch.bench.reduced else 2]:
        _begin(watch)
        watch.command(TCS=2, RCS=1)
        watch.command(TCS=2, renewed=True, marks=False)
        watch.wait_until(after_s)
        _stopped_and_resumed(watch, rcs)
    _begin(watch)
    watch.command(TCS=2, RCS=1)
    watch.wait_until(0.9)
    watch.command(RCS=3)
    _stopped(watch, 3, (AT_ONCE, 20))
    watch.command(TCS=2, RCS=1)
    watch.expect("RCS=1 brings the high rate", "ESC-016 ESC-021", HIGH, (AT_ONCE, 59))
    if watch.bench.applies("ESC-020"):
        watch.bench.record.note("The airborne formats return when TCS lapses.", "INT-ESC-007")
        watch.bench.record.note("Suppression is timed from RCS=3 or 4.", "INT-ESC-008")
    else:
        watch.bench.record.note("Under Annex 10, RCS=3 and 4 command nothing.", "INT-ESC-002")


def _suppression_on_the_ground(watch: Watch) -> None:
    if not watch.bench.config["ground_sensor"]:
        return
    _begin(watch, on_ground=True)
    for rcs in (3, 4):
        _stopped_and_resumed(watch, rcs)
    for rcs in (0, 5, 6, 7):
        watch.command(RCS=rcs)
        watch.expect("Unassigned RCS codes change nothing", "ESC-023", HIGH, (AT_ONCE, 120))


def _antenna_control(watch: Watch) -> None:
    """With surface position there is no DF11 on the ground, so SAS is also tried without data."""
    if watch.bench.config["ground_sensor"]:
        _begin(watch, on_ground=True)
        antenna_commands(watch, HIGH)
    if watch.bench.reduced:
        return
    if watch.bench.config["ground_sensor"]:
        watch.restart(on_ground=True)
        antenna_commands(watch, HIGH)
    _begin(watch)
    antenna_commands(watch, AIR)
    _begin(watch)
    watch.command(TCS=2, renewed=True)
    antenna_commands(watch, HIGH)


def antenna_commands(watch: Watch, formats: Mode) -> None:
    name, required = "SAS changes no type and no rate", "ESC-011 ESC-023"
    watch.command(SAS=0)
    watch.expect(name, required, formats, _BRIEFLY)
    for sas in (2,) if watch.bench.reduced else (1, 2):
        watch.command(SAS=sas)
        watch.expect(name, required, formats, (AT_ONCE, _SAS_S - _TOLERANCE_S), sas=sas)
        watch.expect(name, required, formats, (_SAS_S + _TOLERANCE_S, _SAS_S + 12))
    for sas in (1, 3):
        watch.command(SAS=sas)
        watch.expect(name, required, formats, (AT_ONCE, 10), sas=sas)


def _begin(watch: Watch, *, on_ground: bool = False) -> None:
    """Afresh, since a unit may keep or drop an RCS that came with the airborne formats."""
    watch.restart(on_ground=on_ground)
    watch.feed((*BASIC, AIRCRAFT_STATUS, OPERATIONAL_STATUS))
    watch.expect("Before any command", "ESQ-009", HIGH if on_ground else AIR, (AT_ONCE, 6))


def _surface_for_a_time(watch: Watch, tcs: int, rcs: int, *, again: bool = False) -> None:
    seconds, rate = _TCS_S[tcs], _RATES[rcs]
    name = f"TCS={tcs} and RCS={rcs}: the surface formats at the {rate} rate for {seconds} s"
    watch.command(TCS=tcs, RCS=rcs)
    required = "ESC-007 ESC-016"
    if again:
        watch.expect(name, required, rate, (AT_ONCE, seconds - 5))
        watch.command(TCS=tcs, RCS=rcs)
        name, required = f"{name} more", "ESC-009 ESC-017"
    _replies(watch, commanded=True)
    watch.wait_until(seconds - _TOLERANCE_S - 0.4)
    _replies(watch, commanded=True)
    watch.expect(name, required, rate, (AT_ONCE, seconds - _TOLERANCE_S))
    watch.wait_until(seconds + _TOLERANCE_S + 0.01)
    _replies(watch, commanded=False)
    after = (seconds + _TOLERANCE_S, seconds + 17)
    watch.expect("The airborne formats return", "ESC-008 ESC-019", AIR, after)


def _stopped(watch: Watch, rcs: int, span: tuple[float, float]) -> None:
    if watch.bench.applies("ESC-020"):
        watch.expect(f"RCS={rcs} stops the surface formats", "ESC-020", HIGH, span, suppressed=True)
    else:
        watch.expect(f"RCS={rcs} changes nothing", "ESC-022", HIGH, span)


def _stopped_and_resumed(watch: Watch, rcs: int) -> None:
    watch.command(RCS=rcs)
    _stopped(watch, rcs, (AT_ONCE, _RCS_S[rcs] - _TOLERANCE_S))
    after = (_RCS_S[rcs] + _TOLERANCE_S, _RCS_S[rcs] + 12)
    watch.expect(f"The high rate {_RCS_S[rcs]} s later", "ESC-020 ESC-022", HIGH, after)


def _replies(watch: Watch, *, commanded: bool) -> None:
    """Since the DO-181E paper, TCS also silences all but addressed replies."""
    bench, config = watch.bench, watch.bench.config
    is_silent = commanded and bench.applies("ESC-014")
    if watch.on_ground and not is_silent:
        return
    answers = [(mode("A"), code()), (mode("C"), code()), (bench.uf(11), df(11))]
    if config["edition"] != "annex10" or config["certified"] < 2020:
        answers += [(mode("A/S"), df(11)), (mode("C/S"), df(11))]
    name = f"Mode A/C and all-calls {'under' if commanded else 'without'} TCS"
    check = watch.claim(name, "ESC-013 ESC-014")
    for asked, answer in answers:
        watch.ask(check, asked, SILENCE if is_silent else answer)


# Each with whether the reduced version has it.
STEPS: tuple[tuple[str, Callable[[Watch], None], bool], ...] = (
    ("step 1: TCS in the air", _type_control, True),
    ("step 1: TCS on the ground", _type_control_on_the_ground, False),
    ("step 2: RCS", _rate_control, False),
    ("step 2: RCS=3 and 4 under TCS", _suppression, True),
    ("step 2: RCS on the ground", _suppression_on_the_ground, False),
    ("step 3: SAS", _antenna_control, True),
)
