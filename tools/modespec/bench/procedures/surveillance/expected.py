"""What a unit of a given edition, level and options must answer, read from the standards."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from modespec.bench.checks import Check
from modespec.bench.frames import SILENCE, Expected, Heard, Interrogation, code, df, mode
from modespec.bench.procedures.surveillance.port import Port
from modespec.bench.station import Station

ANSWERS_INTERMODE = {"certified": 2019}  # as `unit`: Annex 10 forbids those replies from 2020
EVERY_FORMAT = {**ANSWERS_INTERMODE, "level": 5, "acas": "do185b"}

INTERMODES = (mode("A/S"), mode("C/S"))
INTERMODE_RULES = "ALL-004 ALL-005 ALL-006 ALL-007"
CA_RULES = "CAP-001 CAP-002 CAP-003"
CA_ATTENTION = 7
FIRST_LONG_RR = 16

_ASSIGNED = (0, 4, 5, 11, 16, 20, 21, 24)


@dataclass(frozen=True)
class Case:
    """An interrogation and its answer, under the name of the check that it belongs to."""

    name: str
    requirements: str
    asked: Interrogation
    expected: Expected
    is_optional: bool = False  # the unit may also ignore it

    def run(self, port: Port, check: Check | None = None, context: str = "") -> Heard | None:
        check = check or port.check(self.name, self.requirements)
        if not self.is_optional:
            return port.expect(check, self.asked, self.expected, context)
        replies = port.ask(self.asked)
        is_right = bool(replies) and check.judge(self.asked, self.expected, replies, context)
        return replies[0] if is_right else None


def has_data_link(bench: Station) -> bool:
    return bool(bench.config["level"] >= 2)


def has_df16(bench: Station) -> bool:
    return bool(bench.config["long_air_air"] or bench.config["cross_link"])


def commanding_formats(bench: Station) -> tuple[int, ...]:
    """Those with PC, RR, DI and SD that the unit accepts."""
    return (4, 5, 20, 21) if has_data_link(bench) else (4, 5)


def answers_intermode(bench: Station) -> bool:
    return bool(bench.config["edition"] != "annex10" or bench.config["certified"] < 2020)


def note_intermode(bench: Station) -> None:
    if not answers_intermode(bench):
        text = "This unit must not answer the Mode A/C/S all-call, so UF11 draws its DF11."
        bench.record.note(text, "INT-PROC-030")


def answers_all_calls(bench: Station, *, on_ground: bool) -> bool:
    config = bench.config
    return not (on_ground and (config["edition"] == "annex10" or config["inhibit_on_ground"]))


def capability(bench: Station, *, on_ground: bool = False, attention: bool = False) -> int:
    """CA. An alert, SPI or a DR other than zero calls for attention."""
    if not has_data_link(bench):
        return 0
    if attention:
        return CA_ATTENTION
    if not bench.config["ground_sensor"]:
        return 6
    return 4 if on_ground else 5


def all_call_reply(bench: Station, *, on_ground: bool = False) -> Expected:
    """A unit may announce a broadcast of its own at any time, so CA=7 is allowed here."""
    if not answers_all_calls(bench, on_ground=on_ground):
        return SILENCE
    allowed = {capability(bench, on_ground=on_ground, attention=each) for each in (False, True)}
    return df(11, CA=allowed)


def intermode_reply(bench: Station, *, on_ground: bool = False) -> Expected:
    return all_call_reply(bench, on_ground=on_ground) if answers_intermode(bench) else SILENCE


def flight_status(*, alert: bool = False, spi: bool = False, on_ground: bool = False) -> int:
    if spi:
        return 4 if alert else 5
    return 2 * alert + on_ground


def reply_format(uplink: int, rr: int = 0) -> int:
    """For UF4, 5, 20 and 21."""
    return (20 if rr >= FIRST_LONG_RR else 4) + uplink % 2


def mode_ac_cases(bench: Station, digits: str, *, on_ground: bool = False) -> Iterator[Case]:
    is_silent = on_ground and bench.config["inhibit_on_ground"]
    for name, expected in (("A", code(digits, spi=False)), ("C", code(spi=False))):
        yield Case(
            "Modes A and C", "RPL-001 RPL-002", mode(name), SILENCE if is_silent else expected
        )


def all_call_cases(bench: Station, *, on_ground: bool = False) -> Iterator[Case]:
    for asked in INTERMODES:
        expected = intermode_reply(bench, on_ground=on_ground)
        yield Case("Mode A/C/S all-calls", INTERMODE_RULES, asked, expected)
    for name in ("A-only", "C-only"):
        yield Case("Mode A/C-only all-calls", "ALL-008", mode(name), SILENCE)
    expected = all_call_reply(bench, on_ground=on_ground)
    yield Case("UF11", "ACC-003 ALL-001 ADR-001", bench.uf(11), expected)


def air_air_cases(bench: Station, aq: int = 0, **fields: int | tuple[int, ...]) -> Iterator[Case]:
    """UF0 and UF16 with each RL. Every reply must have these fields."""
    config, replies = bench.config, (df(0, **fields), df(16, **fields))
    yield Case("UF0 with RL=0", "ACC-001 RPL-005", bench.uf(0, RL=0, AQ=aq), replies[0])
    expected = replies[1] if has_df16(bench) else SILENCE
    yield Case("UF0 with RL=1", "ACC-006 XLK-001 XLK-003", bench.uf(0, RL=1, AQ=aq), expected)
    is_fitted = config["long_air_air"]
    is_optional = is_fitted and config["edition"] == "annex10" and config["acas"] == "none"
    rules = "ACO-001 ACO-016 XLK-004" if is_fitted else "ACC-004 CMA-003"
    for length, reply in enumerate(replies):
        asked = bench.uf(16, RL=length, AQ=aq)
        yield Case("UF16", rules, asked, reply if is_fitted else SILENCE, is_optional)


def surveillance_cases(bench: Station, rr_codes: Iterable[int], **fields: int) -> Iterator[Case]:
    """UF4, 5, 20 and 21 with each RR. Every reply must have these fields."""
    for rr in rr_codes:
        for number in (4, 5, 20, 21):
            if number >= 20:
                name, rules = "UF20 and UF21", "ACC-004 CMA-004 CMB-001"
            elif rr >= FIRST_LONG_RR:
                name, rules = "UF4 and UF5 with RR from 16", "ACC-005 CMB-001"
            else:
                name, rules = "UF4 and UF5 with RR under 16", "ACC-001 RPL-003 RPL-004"
            is_basic = number < 20 and rr < FIRST_LONG_RR
            is_accepted = is_basic or has_data_link(bench)
            expected = df(reply_format(number, rr), **fields) if is_accepted else SILENCE
            yield Case(name, rules, bench.uf(number, RR=rr), expected)


def addressed_cases(
    bench: Station, rr_codes: Iterable[int], *, on_ground: bool = False
) -> Iterator[Case]:
    """Every assigned format but UF11, to a unit with no alert and no SPI."""
    yield from air_air_cases(bench, VS=int(on_ground))
    yield from surveillance_cases(bench, rr_codes, FS=flight_status(on_ground=on_ground))
    expected = df(24, KE=1) if bench.config["level"] >= 3 else SILENCE
    yield Case("UF24", "ACC-004 ULM-009 ULM-040", bench.uf(24, RC=2), expected)


def unassigned_cases(bench: Station) -> Iterator[Case]:
    for number in range(24):
        if number not in _ASSIGNED:
            yield Case("Unassigned formats", "ACC-004 CMA-003", bench.uf(number), SILENCE)


def answered(cases: Iterable[Case]) -> list[Case]:
    """Those that the unit is built for."""
    return [case for case in cases if case.expected.replies]
