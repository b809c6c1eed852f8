"""The usual interrogations of the transmitter tests, and drawing replies to measure."""

from collections.abc import Sequence
from dataclasses import replace

from modespec.bench.checks import MOST_FAILURES_KEPT
from modespec.bench.frames import Heard, code, df, mode
from modespec.bench.generator import Probe, Trial
from modespec.bench.procedure import Parameter
from modespec.bench.station import Station

REPLIES = Parameter("Replies to measure for each figure", 100, 1, 2_000, reduced=2)
SOME_REPLIES = replace(REPLIES, default=20)  # where the text gives no count

VARIED_CODE = "1642"
CONTINUOUS_HZ = 500  # of Mode A/C replies, for any transponder
LONG_REPLY_HZ = 16
CAPABILITY_REPORT = 17  # as RR. Every unit from Level 2 has it, with no data link wired

_ROUNDS = 3
_LONGEST_BURST = 100  # of replies that come faster than the continuous rate
_CONTENT = {
    "Mode A": "RPL-001 MAC-001",
    "Mode C": "RXD-001 MAC-010",  # any code will do, so the altitude is not shown
    "Mode A/S": "ALL-004 ALL-005",
}


def mode_a(bench: Station, digits: str, level_dbm: float, spi: bool | None = None) -> Probe:
    return bench.generator.probe(mode("A"), code(digits, spi=spi), level_dbm)


def mode_c(bench: Station, level_dbm: float, digits: str = "") -> Probe:
    return bench.generator.probe(mode("C"), code(digits), level_dbm)


def short_reply(bench: Station, level_dbm: float, number: int = 5) -> Probe:
    return bench.generator.probe(bench.uf(number), df(number), level_dbm)


def longest_reply(bench: Station, level_dbm: float) -> Probe:
    """DF21, or DF5 from a Level 1 unit."""
    if bench.config["level"] == 1:
        return short_reply(bench, level_dbm)
    probe = bench.generator.probe(bench.uf(5, RR=CAPABILITY_REPORT), df(21), level_dbm)
    return replace(probe, rate_hz=LONG_REPLY_HZ)


def answers_intermode(bench: Station) -> bool:
    return not bench.applies("ALL-006")


def all_call(bench: Station, level_dbm: float) -> Probe:
    """Mode A/S, or UF11 for a unit that may not answer that."""
    if answers_intermode(bench):
        return bench.generator.probe(mode("A/S"), df(11), level_dbm)
    bench.record.note("The unit answers no Mode A/S all-call, so UF11 is sent.", "INT-PROC-030")
    return short_reply(bench, level_dbm, 11)


def peak_hz(bench: Station) -> int:
    """The rate of Mode A/C replies that the unit must keep up for 100 ms."""
    return 1_200 if bench.applies("RATE-002") or bench.applies("RATE-003") else 1_000


def reply_name(probe: Probe) -> str:
    return str(probe.asked) if probe.expected.number is None else f"DF{probe.expected.number}"


def measured(
    bench: Station, probe: Probe, count: int, label: str, measure: Sequence[str] = ("pulses",)
) -> list[Heard]:
    return [trial.replies[0] for trial in drawn(bench, probe, count, label, measure)]


def drawn(
    bench: Station, probe: Probe, count: int, label: str, measure: Sequence[str] = ()
) -> list[Trial]:
    """Trials with a reply. A wrong one fails a check and is kept, since its pulses may say why."""
    trials: list[Trial] = []
    for _ in range(_ROUNDS):
        sent = _in_bursts(bench, probe, count - len(trials), measure)
        trials += [trial for trial in sent if trial.replies]
        if len(trials) == count:
            break
    _judge(bench, probe, [trial.replies for trial in trials], count, label)
    is_mode_s = probe.expected.number is not None
    return [trial for trial in trials if bool(trial.replies[0].frame) == is_mode_s]


def _in_bursts(bench: Station, probe: Probe, count: int, measure: Sequence[str]) -> list[Trial]:
    if probe.rate_hz <= CONTINUOUS_HZ:
        return bench.generator.trials(probe, count, measure)
    trials = []
    for done in range(0, count, _LONGEST_BURST):
        bench.wait(1)
        trials += bench.generator.trials(probe, min(count - done, _LONGEST_BURST), measure)
    return trials


def _judge(bench: Station, probe: Probe, heard: list[list[Heard]], wanted: int, label: str) -> None:
    asked = probe.asked
    assert asked
    requirements = "LVL-002" if probe.expected.number == 21 else _CONTENT.get(asked.name)
    check = bench.check(f"Right replies: {label}", requirements or "LVL-001", "replies")
    wrong = 0
    for replies in heard:
        wrong += not check.judge(asked, probe.expected, replies)
        if wrong == MOST_FAILURES_KEPT:
            break
    if 2 * len(heard) < wanted:
        check.that(False, f"{_ROUNDS} rounds of {asked} drew {len(heard)} of {wanted} replies")
