"""The non-selective lockout, which silences II=0 and the Mode A/C/S all-calls."""

from collections.abc import Callable, Iterator, Sequence
from itertools import product

from modespec.bench.checks import Check
from modespec.bench.frames import ALL_ONES, SILENCE, Interrogation, df
from modespec.bench.procedure import LAB, MOPS, RAMP_CODE, procedure
from modespec.bench.procedures.surveillance.expected import (
    ANSWERS_INTERMODE,
    EVERY_FORMAT,
    INTERMODES,
    addressed_cases,
    all_call_reply,
    answered,
    answers_intermode,
    commanding_formats,
    mode_ac_cases,
    note_intermode,
)
from modespec.bench.procedures.surveillance.interrogators import NON_SELECTIVE, multisite_codes
from modespec.bench.procedures.surveillance.port import Port, ports
from modespec.bench.procedures.surveillance.timeline import (
    AT_ONCE_S,
    RELEASED_S,
    STILL_LOCKED_S,
    Item,
    Probe,
    Timeline,
    command,
)
from modespec.bench.station import Station

Command = Callable[[int], Interrogation]  # by uplink format

_FORMATS = (4, 5, 20, 21)
_RESTART_S = 5
# DO-181D 2.5.4.4.2 a. The third is a command under Annex 10.
_PC_PATTERNS = (
    {"PC": 0, "DI": 1},
    {"PC": 0, "DI": 3, "LSS": 1, "SIS": 0},
    {"PC": 1, "DI": 3},
    *({"PC": pc} for pc in range(2, 8)),
)


@procedure(
    "P4",
    "Non-selective all-call lockout",
    sets=(LAB,),
    sources=("eec-note P4",),
    unit=ANSWERS_INTERMODE,
    cost=0.5,
)
def lockout_by_pc(bench: Station) -> None:
    """PC=1 in each format must silence the all-calls for 17 to 19 s from the last command. No
    other pattern may do so, and the lockout must silence nothing else."""
    bench.record.note("The negative tests are those of DO-181D.", "INT-PROC-017")
    bench.record.note("Rows that break off are completed from DO-181D.", "INT-PROC-037")
    port = Port(bench)
    _positive(port, "PC=1", "LOCK-007", lambda number: bench.uf(number, PC=1, DI=1, IIS=1))
    _negative(port)


@procedure(
    "MOPS-4",
    "Non-selective lockout",
    sets=(MOPS,),
    sources=("do181d 2.5.4.4",),
    unit=EVERY_FORMAT,
    cost=2,
)
def non_selective_lockout(bench: Station) -> None:
    """PC=1, or LOS=1 with IIS=0, in each format must silence the all-calls for 17 to 19 s from the
    last command. No other pattern may do so, and the lockout must silence nothing else."""
    for port in ports(bench):
        _positive(port, "PC=1", "LOCK-007", lambda number: bench.uf(number, PC=1))
        _positive(port, "LOS=1, DI=1", "LOCK-010", lambda n: NON_SELECTIVE.command(bench, n, 1))
        _positive(port, "LOS=1, DI=7", "LOCK-010", lambda n: NON_SELECTIVE.command(bench, n, 7))
        _negative(port)


def _all_calls(bench: Station) -> list[Interrogation]:
    return [*(INTERMODES if answers_intermode(bench) else ()), bench.uf(11)]


def _probes(
    bench: Station, at_s: float, locked: Check | None = None, free: Check | None = None
) -> Iterator[Probe]:
    for place, asked in enumerate(_all_calls(bench)):
        yield Probe(at_s + place * AT_ONCE_S, asked, NON_SELECTIVE, locked, free)


def _play(port: Port, items: Sequence[Item]) -> None:
    timeline = Timeline(port)
    timeline.add(items, 0)
    timeline.play()


def _positive(port: Port, how: str, rule: str, commanding: Command) -> None:
    bench, formats = port.bench, commanding_formats(port.bench)
    note_intermode(bench)
    bench.record.note("Each format's restart is also tried alone.", "INT-PROC-001")
    begins = port.check(f"{how} locks out at once", f"{rule} LOCK-011")
    lasts = port.check(f"After {how} the lockout lasts", "LOCK-012")
    ends = port.check(f"After {how} the lockout ends", "LOCK-012")

    def locking(at_s: float, number: int) -> list[Item]:
        sent = command(port, at_s, commanding(number), NON_SELECTIVE)
        return [sent, *_probes(bench, at_s + AT_ONCE_S, begins)]

    def running_out(since_s: float, check: Check) -> list[Item]:
        last = _probes(bench, since_s + STILL_LOCKED_S, check)
        return [*last, *_probes(bench, since_s + RELEASED_S, free=ends)]

    with port.step(f"The printed sequence, with {how}"):
        items = [*locking(0, 4), *running_out(0, lasts), *locking(21, 5)]
        if len(formats) == 2:
            items += running_out(21, lasts)
        else:
            items += [*locking(26, 20), *locking(31, 21), *_probes(bench, 41.9, lasts)]
            items += [*_probes(bench, 46.9, lasts), *_probes(bench, 50.1, free=ends)]
        _play(port, items)
    with port.step(f"Each format starts and restarts the timer, with {how}"):
        restarts = port.check(f"{how} restarts the timer", "LOCK-012")
        for first, second in zip(formats, (*formats[1:], formats[0]), strict=True):
            items = [*locking(0, first), *locking(_RESTART_S, second)]
            _play(port, items + running_out(_RESTART_S, restarts))


def _negative(port: Port) -> None:
    bench = port.bench
    locks_with_di_3 = bench.config["edition"] == "annex10"
    with port.step("Patterns that are no command"):
        patterns = [each for each in _PC_PATTERNS if not (locks_with_di_3 and each["PC"] == 1)]
        sent = [bench.uf(number, to=None, **each) for number, each in product(_FORMATS, patterns)]
        _lock_nothing(port, "Other values of PC", "LOCK-008 LOCK-015", sent)
        pairs = product(_FORMATS, range(8))
        sent = [bench.uf(number, to=ALL_ONES, PC=pc, DI=1, LOS=1) for number, pc in pairs]
        _lock_nothing(port, "Broadcasts", "ACC-002 CMA-011", sent)
        sent = [bench.uf(number, to=bench.address ^ 1, PC=1) for number in _FORMATS]
        _lock_nothing(port, "Commands to another address", "ACC-002 CMA-002", sent)
    if locks_with_di_3:
        bench.record.note("Under Annex 10, PC=1 locks out with DI=3 too.", "INT-LOCK-001")
        _positive(port, "PC=1, DI=3", "LOCK-009", lambda number: bench.uf(number, PC=1, DI=3))
    with port.step("What the lockout leaves alone"):
        _leaves_alone(port)


def _lock_nothing(port: Port, name: str, requirements: str, sent: list[Interrogation]) -> None:
    """An all-call follows each pattern, so that a failure names the one to blame."""
    bench, reply = port.bench, all_call_reply(port.bench)
    check = port.check(f"{name} lock nothing out", requirements, "patterns")
    for asked in sent:
        port.ask(asked)
        port.expect(check, bench.uf(11), reply, f"After {asked}")
    for asked in _all_calls(bench):
        port.expect(port.check("All-calls after those patterns", "LOCK-015"), asked, reply)


def _leaves_alone(port: Port) -> None:
    bench = port.bench
    bench.record.note("SI 16, 32 and 48 are tried too.", "INT-PROC-007")
    in_force = port.check("The lockout is in force meanwhile", "LOCK-011")
    port.expect(port.check("PC=1 is answered", "ACC-001"), bench.uf(4, PC=1), df(4))
    port.expect(in_force, bench.uf(11), SILENCE)
    check = port.check("The 78 other codes are answered", "LOCK-014 FMT-005 PAR-002")
    for each in multisite_codes():
        port.expect(check, each.all_call(bench), all_call_reply(bench))
    check = port.check("Modes A and C and addressed formats are answered", "LOCK-014")
    for case in answered((*mode_ac_cases(bench, RAMP_CODE), *addressed_cases(bench, range(32)))):
        case.run(port, check)
    port.expect(in_force, bench.uf(11), SILENCE)
