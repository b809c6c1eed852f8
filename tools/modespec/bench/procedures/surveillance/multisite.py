"""The 78 multisite lockouts, each with its own timer."""

from collections.abc import Iterator, Sequence
from itertools import product

from modespec.bench.frames import ALL_ONES, SILENCE, Interrogation, code, df, mode
from modespec.bench.procedure import LAB, MOPS, Parameter, procedure
from modespec.bench.procedures.surveillance.expected import (
    ANSWERS_INTERMODE,
    INTERMODES,
    all_call_reply,
    answers_intermode,
    commanding_formats,
    has_data_link,
    reply_format,
)
from modespec.bench.procedures.surveillance.interrogators import (
    LOS,
    LSS,
    NON_SELECTIVE,
    Code,
    locked_by,
    multisite_codes,
)
from modespec.bench.procedures.surveillance.port import Port, ports
from modespec.bench.procedures.surveillance.timeline import (
    AT_ONCE_S,
    RELEASED_S,
    STILL_LOCKED_S,
    Item,
    Probe,
    Send,
    Timeline,
    command,
)
from modespec.bench.station import Station

_STRIDE = Parameter("Of the II codes and of the SI codes, try one in", 1, 1, 16, reduced=16)
_INTERLACE_S, _RESTART_S = 0.3, 4.5
_DURATION_INTERLACE_S = 5  # each timer then brings up to 180 interrogations, at under 50 a second
_OTHER_CODES_S, _NO_COMMANDS_S = (0.04, 9.9), (10, 16.5)
_TCS, _SILENCING_TCS = 0b111 * LSS, (1, 2)  # with DI=2, bits 21 to 23


def no_commands(timer: Code) -> list[tuple[int, int]]:
    """Each DI and SD that names the timer, with LOS, LSS or neither, and must not restart it."""
    patterns = []
    for di, flag in product(range(8), (0, LOS, LSS)):
        sd = timer.sd | flag
        if di == 2 and (sd & _TCS) // LSS in _SILENCING_TCS:
            sd &= ~_TCS
        if locked_by(di, sd) != timer:
            patterns.append((di, sd))
    return patterns


@procedure(
    "P5",
    "Multisite lockout",
    sets=(LAB,),
    sources=("eec-note P5",),
    unit=ANSWERS_INTERMODE,
    parameters={"stride": _STRIDE},
    cost=6,
)
def multisite_lockout(bench: Station) -> None:
    """Each of the 15 II and 63 SI codes is locked out in turn. Its timer must run for 17 to 19 s,
    silence no other code, restart on a command, and ignore other patterns and broadcasts."""
    port, (ii, si) = Port(bench), _timers(bench)
    bench.record.note("The codes that are not locked out must be answered.", "INT-PROC-016")
    bench.record.note("Garbled rows are completed from DO-181D.", "INT-PROC-037")
    with port.step("5/1: duration, and patterns that are no command"):
        _duration(port, ii, 4, 1, (5,))
        _duration(port, ii, 5, 7, (4,))
        _duration(port, si, 5, 3, (4,))
    with port.step("5/2: restart by UF4 and UF5"):
        for timers, first, second, di in ((ii, 4, 5, 1), (ii, 5, 4, 7), (si, 5, 4, 3)):
            _restart_alone(port, timers, first, second, di)
    if has_data_link(bench):
        with port.step("5/3: restart by UF20 and UF21"):
            for timers, first, second, di in ((ii, 20, 21, 1), (ii, 21, 20, 7), (si, 20, 21, 3)):
                _restart_alone(port, timers, first, second, di)
    with port.step("5/4 and 5/5: broadcasts"):
        check = port.check("A broadcast command locks nothing out", "ACC-002 CMA-011", "patterns")
        unanswered = port.check("A broadcast is not answered", "ACC-002 CMA-011")
        for timer, number in product(ii + si, commanding_formats(bench)):
            asked = timer.command(bench, number, to=ALL_ONES)
            port.expect(unanswered, asked, SILENCE)
            port.expect(check, timer.all_call(bench), all_call_reply(bench), f"After {asked}")


@procedure(
    "MOPS-5",
    "Selective lockout",
    sets=(MOPS,),
    sources=("do181d 2.5.4.5",),
    unit=ANSWERS_INTERMODE,
    parameters={"stride": _STRIDE},
    cost=10,
)
def selective_lockout(bench: Station) -> None:
    """Runs the 78 timers interlaced. Each must run for 17 to 19 s, silence no other code, start and
    restart on every valid command in every format, and ignore all other patterns."""
    bench.record.note("Patterns are counted from their definitions.", "INT-PROC-004")
    bench.record.note("Each format's restart is also tried alone.", "INT-PROC-001")
    formats = commanding_formats(bench)
    for port in ports(bench):
        with port.step("Test 1: duration, and patterns that are no command"):
            for timers in _timers(bench):
                _duration(port, timers, 4, timers[0].layouts[0], formats)
        with port.step("Test 2: restart by every valid command"):
            for timers in _timers(bench):
                for di in timers[0].layouts:
                    if has_data_link(bench):
                        _restart_in_turn(port, timers, di)
                    for first, second in zip(formats, (*formats[1:], formats[0]), strict=True):
                        _restart_alone(port, timers, first, second, di)
        with port.step("Commands that are broadcast, or for another aircraft"):
            _not_addressed(port)


def _not_addressed(port: Port) -> None:
    """The negative tests b and c of procedure 4, which procedure 5 takes over."""
    bench = port.bench
    check = port.check("They lock nothing out", "ACC-002 CMA-002 CMA-011", "timers")
    for timer in multisite_codes(bench["stride"]):
        for to, number in product((ALL_ONES, bench.address ^ 1), commanding_formats(bench)):
            port.ask(timer.command(bench, number, to=to))
        port.expect(check, timer.all_call(bench), all_call_reply(bench))


def _timers(bench: Station) -> tuple[list[Code], list[Code]]:
    """II and SI run apart, since a pattern that is nothing to one kind may command the other."""
    chosen = multisite_codes(bench["stride"])
    ii = [each for each in chosen if each.kind == "II"]
    return ii, chosen[len(ii) :]


def _started(port: Port, timer: Code, number: int, di: int) -> list[Item]:
    rule = "LOCK-001" if timer.kind == "II" else "LOCK-002"
    check = port.check(f"A command locks out its {timer.kind} code at once", rule)
    sent = command(port, 0, timer.command(port.bench, number, di), timer)
    return [sent, Probe(AT_ONCE_S, timer.all_call(port.bench), timer, check)]


def _running_out(port: Port, timer: Code, since_s: float, after: str, rules: str) -> list[Item]:
    asked = timer.all_call(port.bench)
    lasts = port.check(f"Still locked out 16.9 s after {after}", "LOCK-003")
    ends = port.check(f"Free again 19.1 s after {after}", rules)
    return [
        Probe(since_s + STILL_LOCKED_S, asked, timer, if_locked=lasts),
        Probe(since_s + RELEASED_S, asked, timer, if_free=ends),
    ]


def _duration(
    port: Port, timers: Sequence[Code], number: int, di: int, wrong_formats: Sequence[int]
) -> None:
    bench, timeline = port.bench, Timeline(port)
    bench.record.note("The patterns that are no command come from 10 s on.", "INT-PROC-002")
    bench.record.note("The other codes are tried at 50 a second at most.", "INT-PROC-003")
    bench.record.note("With DI=2, no pattern commands the surface formats.", "INT-BSURV-005")
    locked = port.check("Codes with a lockout of their own stay silent", "LOCK-004")
    free = port.check("The other codes are answered", "LOCK-004 FMT-005 PAR-002")
    taken = port.check("Patterns that must not restart a timer are answered", "ACC-001 ACC-007")
    for timer in timers:
        others = [each for each in multisite_codes(bench["stride"]) if each != timer]
        fillers: list[Item] = list(_unaffected(port))
        for at_s, other in zip(_spread(_OTHER_CODES_S, len(others)), others, strict=True):
            fillers.append(Probe(at_s, other.all_call(bench), other, locked, free))
        wrong = list(product(wrong_formats, no_commands(timer)))
        for at_s, (uf, (layout, sd)) in zip(
            _spread(_NO_COMMANDS_S, len(wrong)), wrong, strict=True
        ):
            asked = bench.uf(uf, DI=layout, SD=sd)
            fillers.append(Send(at_s, asked, taken, df(reply_format(uf)), locked_by(layout, sd)))
        ending = _running_out(port, timer, 0, "the only command", "LOCK-003 LOCK-004 LOCK-015")
        timeline.add(_started(port, timer, number, di) + ending, _DURATION_INTERLACE_S, fillers)
    timeline.play()


def _unaffected(port: Port) -> Iterator[Item]:
    """Some patterns for SI 1 to 3 rightly start the non-selective lockout."""
    bench = port.bench
    check = port.check("Modes A and C and all-calls from II=0 are answered", "LOCK-006")
    locked = port.check("LOS=1 with IIS=0 silences II=0", "LOCK-010")
    yield from (Send(1, mode(name), check, code()) for name in "AC")
    all_calls: list[Interrogation] = [
        bench.uf(11),
        *(INTERMODES if answers_intermode(bench) else ()),
    ]
    yield from (Probe(2, asked, NON_SELECTIVE, locked, check) for asked in all_calls)


def _restart_alone(port: Port, timers: Sequence[Code], first: int, second: int, di: int) -> None:
    timeline = Timeline(port)
    for place, timer in enumerate(timers):
        items = _started(port, timer, first, di)
        items.append(command(port, _RESTART_S, timer.command(port.bench, second, di), timer))
        items += _running_out(port, timer, _RESTART_S, "a restart", "LOCK-003 LOCK-004")
        timeline.add(items, _INTERLACE_S, () if place % 10 else _unaffected(port))
    timeline.play()


def _restart_in_turn(port: Port, timers: Sequence[Code], di: int) -> None:
    """The printed sequence for a unit with four formats."""
    bench, timeline = port.bench, Timeline(port)
    lasts = port.check("Locked out between restarts", "LOCK-003")
    for timer in timers:
        items = _started(port, timer, 4, di)
        for at_s, number in ((4.5, 5), (9, 20), (13.5, 21)):
            items.append(command(port, at_s, timer.command(bench, number, di), timer))
        items += [Probe(at_s, timer.all_call(bench), timer, lasts) for at_s in (20.4, 24.9)]
        items += _running_out(port, timer, 13.5, "the last of three restarts", "LOCK-003 LOCK-004")
        timeline.add(items, _INTERLACE_S)
    timeline.play()


def _spread(window_s: tuple[float, float], count: int) -> list[float]:
    first_s, last_s = window_s
    return [first_s + (last_s - first_s) * place / count for place in range(count)]
