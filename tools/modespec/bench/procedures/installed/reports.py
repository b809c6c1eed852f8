"""DO-181D 3.3.5 to 3.3.7 and 3.3.11 to 3.3.13: what an installed unit reports."""

from bisect import bisect_left
from dataclasses import replace

from modespec.bench.frames import code, df, mode
from modespec.bench.procedure import LEVEL, MOPS, RAMP_CODE, Parameter, procedure
from modespec.bench.procedures.codes import ac_altitude, id_field, mode_c_altitude, mode_c_code
from modespec.bench.procedures.transmitter import mode_ac_pulses
from modespec.bench.procedures.transmitter.drawing import REPLIES, measured, mode_a
from modespec.bench.station import Station

_REPEATS = {"count": Parameter("Interrogations of each kind", 10, 1, 1_000, reduced=2)}
_LONE_PULSE_CODES = tuple(f"{1 << bit:04o}" for bit in range(12))
_EMPTY = "0000"
_TEST_POINTS_FT = (2_300, 2_500, 3_800, 4_300, 4_800, 6_800, 14_800, 30_800)
_LOW_CEILING_FT, _CORRESPONDENCE_FT = 15_000, 125
_AIRSPEED_CLASSES_KT = (75, 150, 300, 600, 1_200)
_SQUITTER_WATCH_S = 6


def airspeed_code(max_airspeed_kt: int | None) -> int:
    return 8 if max_airspeed_kt is None else 9 + bisect_left(_AIRSPEED_CLASSES_KT, max_airspeed_kt)


@procedure(
    "MOPS-3.3.5",
    "Installed reply codes",
    sets=(MOPS,),
    sources=("do181d 3.3.5",),
    parameters={**_REPEATS, "replies": replace(REPLIES, default=5, reduced=1), "level_dbm": LEVEL},
    cost=0.3,
)
def reply_codes(bench: Station) -> None:
    """Selects each of the twelve codes that have one pulse, two fuller ones, and then IDENT. Mode A
    must carry just those pulses, and with a signal each is measured in its place."""
    check, heard = bench.check("Mode A code", "IDN-001 RPL-001"), []
    with bench.step("Each code"):
        for digits in (*_LONE_PULSE_CODES, "1642", RAMP_CODE):
            bench.set(squawk=digits)
            for _ in range(bench["count"]):
                check.expect(mode("A"), code(digits, spi=False))
            if bench.conditions.has_samples and digits in _LONE_PULSE_CODES:
                probe = mode_a(bench, digits, bench["level_dbm"])
                trials = bench.generator.answered(probe, bench["replies"], ["pulses"])
                heard += [each.replies[0] for each in trials]
        if bench.conditions.has_samples:
            mode_ac_pulses.judge_places(bench, mode_ac_pulses.by_place(heard), "one pulse each")
    with bench.step("The SPI pulse"):
        bench.set(ident=True)
        check = bench.check("SPI after IDENT", "FS-009 FS-010")
        for _ in range(min(bench["count"], 100)):
            check.expect(mode("A"), code(RAMP_CODE, spi=True))
        if bench.conditions.has_samples:
            probe = mode_a(bench, RAMP_CODE, bench["level_dbm"], spi=True)
            mode_ac_pulses.judge_spi_place(bench, measured(bench, probe, bench["replies"], "SPI"))


@procedure(
    "MOPS-3.3.6",
    "Installed Mode C without altitude",
    sets=(MOPS,),
    sources=("do181d 3.3.6",),
    parameters=_REPEATS,
    cost=0.1,
)
def no_altitude(bench: Station) -> None:
    """Mode C must draw the framing pulses alone while the unit has no altitude, and while it has
    one but altitude reporting is switched off."""
    with bench.step("a: no altitude"):
        bench.set(altitude_ft=None)
        check = bench.check("Mode C with no altitude", "ALT-008")
        for _ in range(bench["count"]):
            check.expect(mode("C"), code(_EMPTY, spi=False))
    with bench.step("b: altitude reporting off"):
        bench.set(altitude_ft=_TEST_POINTS_FT[0], altitude_reporting=False)
        check = bench.check("Mode C with altitude reporting off", "CTL-003")
        for _ in range(bench["count"]):
            check.expect(mode("C"), code(_EMPTY, spi=False))


@procedure(
    "MOPS-3.3.7", "Installed altitude reporting", sets=(MOPS,), sources=("do181d 3.3.7",), cost=0.1
)
def altitude(bench: Station) -> None:
    """Climbs through eight altitudes that exercise each pulse of the code, and descends again.
    Mode C and DF4 must report each one."""
    is_wired = bench.conditions.is_wired
    points_ft = [
        ft for ft in _TEST_POINTS_FT if bench.config["high_altitude"] or ft < _LOW_CEILING_FT
    ]
    slack_ft = 0 if is_wired else _CORRESPONDENCE_FT
    bench.record.note(
        "Part b is not done: the altitude comes by wire, and not from the aircraft's altimeter."
        if is_wired
        else "Set each altitude by the pilot's altimeter at 1013.25 hPa. It may differ by 125 ft."
    )
    in_mode_c = bench.check("Altitude in Mode C", "ALT-001 RPL-002")
    in_mode_s = bench.check("Altitude in DF4", "ALT-002 ALT-003")
    for title, these_ft in (("Climbing", points_ft), ("Descending", points_ft[-2::-1])):
        with bench.step(title):
            for altitude_ft in these_ft:
                bench.set(altitude_ft=altitude_ft)
                if is_wired:
                    in_mode_c.expect(mode("C"), code(mode_c_code(altitude_ft)), f"{altitude_ft} ft")
                elif reply := in_mode_c.expect(mode("C"), code()):
                    said_ft = mode_c_altitude(reply.item["code"])
                    in_mode_c.that(
                        _agrees(said_ft, altitude_ft, slack_ft), f"{said_ft} for {altitude_ft} ft"
                    )
                if reply := in_mode_s.expect(bench.uf(4), df(4)):
                    said_ft = ac_altitude(reply["AC"])
                    in_mode_s.that(
                        _agrees(said_ft, altitude_ft, slack_ft), f"{said_ft} for {altitude_ft} ft"
                    )


@procedure("MOPS-3.3.11", "Installed address", sets=(MOPS,), sources=("do181d 3.3.11",), cost=0.1)
def address(bench: Station) -> None:
    """Listens to the acquisition squitters. Each must bear the address that the profile gives,
    which is to be the one assigned to the aircraft."""
    check = bench.check("Address in squitters", "ADR-001 ASQ-001", "squitters")
    with bench.step("Squitters"):
        bench.wait(_SQUITTER_WATCH_S)
        heard = [each for each in bench.squitters if each.frame and each.frame.number == 11]
        if not heard:
            check.that(False, f"no acquisition squitter in {_SQUITTER_WATCH_S} s")
        for each in heard:
            is_right = df(11).matches(each, None, bench.address)
            check.that(is_right, f"it sent {each}, and its address is {bench.address:06X}")


@procedure(
    "MOPS-3.3.12",
    "Installed reply to its address",
    sets=(MOPS,),
    sources=("do181d 3.3.12",),
    parameters=_REPEATS,
    cost=0.1,
)
def addressed_reply(bench: Station) -> None:
    """Sends UF0, UF4 and UF5 to the aircraft's address. Each must draw its reply, with that
    address on the parity."""
    check = bench.check("Addressed replies", "ACC-001 RPL-003 RPL-004 RPL-005")
    with bench.step("UF0, UF4 and UF5"):
        for _ in range(bench["count"]):
            check.expect(bench.uf(0), df(0))
            check.expect(bench.uf(4), df(4))
            check.expect(bench.uf(5), df(5, ID=id_field(RAMP_CODE)))


@procedure(
    "MOPS-3.3.13",
    "Installed maximum airspeed",
    sets=(MOPS,),
    sources=("do181d 3.3.13",),
    unit={"max_airspeed_kt": 450},
    parameters=_REPEATS,
    cost=0.1,
)
def airspeed(bench: Station) -> None:
    """Sends UF0 with AQ=1. RI must give the class of the maximum airspeed in the profile."""
    check = bench.check("Maximum airspeed in RI", "AIR-002")
    expected = df(0, RI=airspeed_code(bench.config["max_airspeed_kt"]))
    with bench.step("UF0 with AQ=1"):
        for _ in range(bench["count"]):
            check.expect(bench.uf(0, AQ=1), expected)


def _agrees(said_ft: int | None, altitude_ft: int, slack_ft: int) -> bool:
    return said_ft is not None and abs(said_ft - altitude_ft) <= slack_ft
