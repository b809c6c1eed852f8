"""DO-181D 2.5.4.6.2.2: how extended squitters start, what they carry, and how they end."""

from collections.abc import Callable

from modespec.bench.frames import df
from modespec.bench.procedures.squitters import events
from modespec.bench.procedures.squitters.kinds import (
    AIR,
    BASIC,
    EVENT,
    HIGH,
    IDENTIFICATION,
    LOW,
    OPERATIONAL_STATUS,
    POSITION,
    STATUS,
    SURFACE,
    TARGET_STATE,
    VELOCITY,
    Kind,
    Mode,
)
from modespec.bench.procedures.squitters.supply import PATTERNS, SQUITTER_STATUS, patterned
from modespec.bench.procedures.squitters.watch import AT_ONCE, Watch

_REGISTERS = (*BASIC, SQUITTER_STATUS)
_EVERYTHING = (*_REGISTERS, TARGET_STATE, OPERATIONAL_STATUS)
_BRIEFLY = (AT_ONCE, 12)  # long enough for two of the slowest airborne squitters
# The timeouts, each with its tolerance (INT-EST-006).
_FRESH_S, _CLEARED_S, _ENDING_S, _ENDED_S = 1.7, 2.7, 59, 61
_AFTERWARDS = (_ENDED_S, _ENDED_S + 16)
_SPI = 3


def _no_data(watch: Watch) -> None:
    watch.restart(altitude=False)
    watch.bench.set(altitude_reporting=False)
    watch.expect("No extended squitter", "ESQ-008", AIR, _BRIEFLY)
    watch.read("The registers are empty", "ESQ-010 ESQ-016", _REGISTERS[:2])
    watch.read("The registers are empty", "ESQ-010 ESQ-016", [SQUITTER_STATUS, VELOCITY])
    watch.bench.set(altitude_reporting=True)
    watch.expect("No extended squitter", "ESQ-008", AIR, (12, 20))


def _altitude_alone(watch: Watch) -> None:
    watch.restart()
    watch.expect("No extended squitter", "ESQ-008 ESQ-010", AIR, _BRIEFLY)
    watch.read("The registers are empty", "ESQ-010 ESQ-016", [POSITION, SURFACE, VELOCITY, EVENT])
    _capability(watch, 0)


def _contents(watch: Watch) -> None:
    _begin(watch)
    _vary(watch, AIR, (POSITION, SURFACE, IDENTIFICATION, VELOCITY), "ESQ-003 ESQ-009 ESC-001")
    _capability(watch, 1)
    watch.bench.set(ident=True)
    watch.supply.surveillance_status = _SPI
    watch.excuse_attention()
    watch.mark()
    watch.expect("SPI changes no rate", "ESR-001", AIR, (AT_ONCE, 3))


def _all_data_stops(watch: Watch) -> None:
    _begin(watch)
    watch.starve(_EVERYTHING)
    _check_not_cleared_early(watch)
    stale = _lingering(watch, POSITION, IDENTIFICATION, VELOCITY)
    status = [kind for kind in STATUS if kind in watch.supply.loaded]
    cleared = "EST-001 EST-003 EST-007 EST-013 EST-017 EST-018"
    watch.expect("Stale data is cleared", cleared, AIR, (_CLEARED_S, 11), stale=stale + status)
    watch.wait_until(11.1)
    _capability(watch, 0)
    timed_out = "EST-001 EST-002 EST-003 EST-004 EST-005 EST-006 EST-007"
    watch.read("The registers have timed out", timed_out, _REGISTERS)
    if has_sensor := watch.bench.config["ground_sensor"]:
        watch.land(on_ground=True)
        on_ground = [SURFACE, IDENTIFICATION]
        name = "Surface position is sent empty"
        watch.expect(name, "EST-002 EST-008", HIGH, (12.5, 22), stale=on_ground, free=STATUS)
        watch.land(on_ground=False)
    name, going_on = "They go on for 60 s", "EST-008 EST-012 EST-014 EST-015"
    watch.expect(name, going_on, AIR, (23, _ENDING_S), stale=stale, free=STATUS)
    name, ended = "What is left after 60 s", "EST-009 EST-012 EST-013 EST-014 EST-015"
    left = _lasting(watch, IDENTIFICATION)
    watch.expect(name, ended, AIR, _AFTERWARDS, stale=[POSITION, *left], free=STATUS)
    if has_sensor:
        watch.land(on_ground=True)
        watch.expect(
            "Surface position has ended", "EST-011", HIGH, (78, 88), stale=left, free=STATUS
        )
        watch.land(on_ground=False)
    _altitude_goes(watch, left)


def _position_stops(watch: Watch) -> None:
    _begin(watch, _REGISTERS)
    watch.starve([POSITION, SURFACE])
    name = "Only position is cleared"
    watch.expect(name, "EST-001 EST-008", AIR, (2.1, 11), stale=[POSITION])
    watch.wait_until(11.1)
    watch.read(name, "EST-001 EST-002 ESQ-016", BASIC)
    _capability(watch, 0)
    watch.expect("Altitude keeps it going", "EST-009", AIR, (12, 70), stale=[POSITION])
    _altitude_goes(watch, [])


def _velocity_stops(watch: Watch) -> None:
    _begin(watch, _REGISTERS)
    watch.starve([IDENTIFICATION, VELOCITY])
    stale = _lingering(watch, IDENTIFICATION, VELOCITY)
    name, required = "Velocity times out, and identification is kept", "EST-003 EST-007 EST-013"
    watch.expect(name, required, AIR, (_CLEARED_S, 16), stale=stale)
    watch.read(name, "EST-003 EST-004 EST-007", BASIC)
    _capability(watch, 1)
    watch.expect(name, required, AIR, (17, _ENDING_S), stale=stale)
    ended = "EST-012 EST-013 EST-014 EST-015"
    left = _lasting(watch, IDENTIFICATION)
    watch.expect("What is left after 60 s", ended, AIR, _AFTERWARDS, stale=left)


def _inhibited_acquisition(watch: Watch) -> None:
    bench, key = watch.bench, "acquisition_squitter_inhibit"
    if not bench.config[key] and not bench.can_configure(key):
        bench.record.note("Step 7 is left out: this unit never inhibits acquisition squitters.")
        return
    for stopped in (BASIC, (POSITION, SURFACE), (VELOCITY,))[: 1 if bench.reduced else 3]:
        watch.restart(acquisition_squitter_inhibit=True)
        watch.expect("No extended squitter", "ESQ-008", AIR, (0, 4))
        for added in ((POSITION, SURFACE, IDENTIFICATION), (VELOCITY,)):
            watch.feed(added)
            watch.expect("Each type starts with its data", "ESQ-009", AIR, _BRIEFLY)
        watch.give_altitude(reported=False)
        watch.starve(stopped)
        name, required = "Stale data is cleared", "EST-001 EST-003 EST-007 EST-008 EST-013"
        watch.expect(name, required, AIR, (_CLEARED_S, 20), stale=_lingering(watch, *stopped))
        watch.read(name, "EST-001 EST-002 EST-003 EST-004 EST-007", BASIC)
        ended = "EST-010 EST-012 EST-013 EST-014 EST-015"
        left = _lasting(watch, *stopped)
        watch.expect("What is left after 60 s", ended, AIR, _AFTERWARDS, stale=left)


def _events(watch: Watch) -> None:
    watch.restart()
    events.send_slowly(watch, PATTERNS * (1 if watch.bench.reduced else 5))
    events.send_quickly(watch, 3 if watch.bench.reduced else 10)


def _no_data_on_the_ground(watch: Watch) -> None:
    watch.restart(on_ground=True)
    watch.expect("No extended squitter", "ESQ-008", _grounded(watch), _BRIEFLY)
    empty = [kind for kind in BASIC if kind is not IDENTIFICATION or _is_draft(watch)]
    watch.read("The registers are empty", "ESQ-010 ESQ-016", empty)


def _on_the_ground(watch: Watch) -> None:
    for trs in (
        (0,) if watch.bench.reduced or not watch.bench.config["ground_sensor"] else (0, 1, 2)
    ):
        watch.restart(on_ground=True)
        mode = LOW if trs == 2 else _grounded(watch)
        watch.feed(_EVERYTHING)
        watch.feed_with(SQUITTER_STATUS, trs << 54)
        watch.wait_until(1)
        required = "ESC-001 ESC-015" if watch.on_ground else "ESC-002 ESC-003 ESC-004 ESC-005"
        _vary(watch, mode, (SURFACE, IDENTIFICATION), required)
        if watch.on_ground:
            _surface_data_stops(watch, mode)


def _surface_data_stops(watch: Watch, mode: Mode) -> None:
    """Register 07 is kept up, or its timeout would change the rate."""
    watch.starve(kind for kind in _EVERYTHING if kind is not SQUITTER_STATUS)
    name, required = "Surface position is sent empty for 60 s", "EST-002 EST-007 EST-008"
    span, stale = (2.1, _ENDING_S), [SURFACE, IDENTIFICATION]
    watch.expect(name, required, mode, span, stale=stale, free=[OPERATIONAL_STATUS])
    free = [] if watch.bench.applies("EST-019") else [OPERATIONAL_STATUS]
    left = _lasting(watch, IDENTIFICATION)
    # With no position at the low rate, identification may take either rate (INT-ESR-005).
    free += left if mode == LOW else []
    ended = "EST-011 EST-014 EST-015 EST-019"
    watch.expect("What is left after 60 s", ended, mode, _AFTERWARDS, stale=left, free=free)


def _status_register(watch: Watch) -> None:
    _begin(watch, _REGISTERS)
    for trs in range(3):
        for ats in range(2):
            watch.feed_with(SQUITTER_STATUS, trs << 54 | ats << 53)
            watch.expect("TRS changes no airborne rate", "ESQ-014 ESR-001", AIR, (1, 3))
            watch.read("Register 07 gives TRS and ATS", "ESQ-015", [SQUITTER_STATUS])


def _begin(watch: Watch, types: tuple[Kind, ...] = _EVERYTHING) -> None:
    watch.restart()
    watch.feed(types)
    watch.expect("Each type starts with its data", "ESQ-009", AIR, _BRIEFLY)


def _vary(watch: Watch, mode: Mode, types: tuple[Kind, ...], requirements: str) -> None:
    formats = "The airborne formats" if mode == AIR else f"The surface formats at the {mode} rate"
    for pattern in PATTERNS[:: 3 if watch.bench.reduced else 1]:
        for kind in types:
            watch.feed_with(kind, patterned(kind, pattern))
        watch.expect(formats, requirements, mode, (AT_ONCE, 22 if mode == LOW else 11))
        watch.read("The registers hold the data", "ESQ-015 ESQ-016", _REGISTERS)


def _check_not_cleared_early(watch: Watch) -> None:
    watch.wait_until(_FRESH_S)
    check = watch.claim("Data is kept for 2 s", "EST-002 EST-003 EST-004")
    for kind in (SURFACE, VELOCITY):
        asked = watch.bench.uf(4, RR=16, DI=7, RRS=kind.register)
        watch.ask(check, asked, df(20, MB=watch.supply.loaded[kind]))


def _altitude_goes(watch: Watch, left: list[Kind]) -> None:
    watch.give_altitude(reported=False)
    watch.excuse_attention()
    watch.mark()
    name, span = "Without altitude, position is sent empty for 60 s", (AT_ONCE, _ENDING_S)
    watch.expect(name, "ESQ-013 EST-010", AIR, span, stale=[POSITION, *left], free=STATUS)
    watch.expect("Then it ends", "EST-010", AIR, _AFTERWARDS, stale=left, free=STATUS)


def _capability(watch: Watch, scs: int) -> None:
    check = watch.claim(f"The capability report has SCS={scs}", "DCR-006")
    asked = watch.bench.uf(4, RR=17)
    if reply := watch.ask(check, asked, df(20)):
        check.that(reply["MB"] >> 22 & 1 == scs, f"the report is {reply['MB']:014X}")


def _is_draft(watch: Watch) -> bool:
    return bool(watch.bench.config["edition"] == "do181d")


def _lingering(watch: Watch, *types: Kind) -> list[Kind]:
    """Of these, those that are still sent soon after their data has stopped."""
    return [kind for kind in types if kind is not VELOCITY or _is_draft(watch)]


def _lasting(watch: Watch, *types: Kind) -> list[Kind]:
    """Of these, those that are sent for ever without data."""
    return [kind for kind in types if kind is IDENTIFICATION and not _is_draft(watch)]


def _grounded(watch: Watch) -> Mode:
    return HIGH if watch.on_ground else AIR


# Each with whether the reduced version has it.
STEPS: tuple[tuple[str, Callable[[Watch], None], bool], ...] = (
    ("step 1: no data", _no_data, True),
    ("step 2: altitude alone", _altitude_alone, True),
    ("step 3: contents", _contents, True),
    ("step 4: all data stops", _all_data_stops, True),
    ("step 5: position data stops", _position_stops, False),
    ("step 6: velocity and identification data stop", _velocity_stops, False),
    ("step 7: acquisition squitters inhibited", _inhibited_acquisition, True),
    ("step 8: event-driven squitters", _events, True),
    ("step 9: no data, on the ground", _no_data_on_the_ground, True),
    ("steps 10 and 11: on the ground", _on_the_ground, True),
    ("step 11: TRS and ATS", _status_register, False),
)
