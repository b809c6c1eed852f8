"""Procedures 18 and 18A, and P18: the Comm-B protocol in every state."""

from collections.abc import Callable, Iterable
from functools import partial

from modespec.bench.checks import Check
from modespec.bench.frames import df
from modespec.bench.procedure import LAB, MOPS, Parameter, procedure
from modespec.bench.procedures.data_link.combinations import Combinations
from modespec.bench.procedures.data_link.commands import Command
from modespec.bench.procedures.data_link.link import Link
from modespec.bench.procedures.data_link.patterns import Dealer
from modespec.bench.procedures.data_link.states import (
    UNREAD,
    State,
    enhanced_patterns,
    enhanced_states,
    standard_patterns,
    standard_states,
)
from modespec.bench.procedures.data_link.timing import record_durations, timed
from modespec.bench.procedures.data_link.transactions import Transactions
from modespec.bench.station import Station

SITES = Parameter("II codes that hold a message", tuple(range(1, 16)), 1, 15, reduced=(13,))
_STANDARD = {
    "sites": SITES,
    "interrogators": Parameter("II codes that send each pattern", 16, 2, 16, reduced=3),
}
_ENHANCED = _STANDARD | {
    "segments": Parameter("Lengths of message, at Level 5", (1, 2, 3, 4), 1, 4, reduced=(3,))
}
_WITH_DR_3 = {"acas": "do185b"}
_PROTOCOL = (
    "CMB-005 CMB-008 CMB-010 CMB-011 CMB-012 CMB-014 MSB-001 MSB-002 MSB-003 MSB-004 MSB-005 "
    "MSB-007 MSB-008 MSB-013 ENB-001 ENB-004 ENB-005 ENB-008 ENB-009 ENB-013"
)


@procedure(
    "MOPS-18",
    "Comm-B protocol",
    sets=(MOPS,),
    sources=("do181d 2.5.4.18",),
    applies="level >= 2 and level <= 4",
    unit=_WITH_DR_3,
    parameters=_STANDARD,
    cost=30,
)
def standard_protocol(bench: Station) -> None:
    """Sends each of 294 interrogation patterns in each of 63 states of the Comm-B protocol. It
    judges the reply, and then the state that is left: the message, its reservation, whether it
    counts as read, and when the timer ends."""
    bench.record.note("The other codes of MBS are 0 and 3.", "INT-PROC-011")
    bench.record.note("H decides only who sends the patterns without DI=1.", "INT-BDL-002")
    sites = _sites(bench)
    _exercise(bench, standard_states(sites), standard_states(sites[-1:]), standard_patterns)


@procedure(
    "MOPS-18A",
    "Enhanced Comm-B protocol",
    sets=(MOPS,),
    sources=("do181d 2.5.4.18A",),
    applies="level == 5",
    unit=_WITH_DR_3 | {"level": 5},
    parameters=_ENHANCED,
    cost=180,
)
def enhanced_protocol(bench: Station) -> None:
    """Sends the 24 patterns from each of 16 II codes in 78 states, with up to 16 messages in
    progress, for messages of 1 to 4 segments. It judges the reply, and then the state that is left
    for every code."""
    bench.record.note("There are 78 states for each length of message.", "INT-BDL-004")
    bench.record.note("An interrogation with no IIS is served as II=0.", "INT-ENB-003")
    sites, lengths = _sites(bench), [int(each) for each in bench["segments"]]
    states = (state for length in lengths for state in enhanced_states(sites, length))
    _exercise(bench, states, enhanced_states(sites[-1:], lengths[-1]), enhanced_patterns)


@procedure(
    "P18",
    "Comm-B protocol, standard or enhanced",
    sets=(LAB,),
    sources=("eec-note P18", "do181d 2.5.4.18", "do181d 2.5.4.18A"),
    applies="level >= 2",
    unit=_WITH_DR_3,
    parameters=_ENHANCED,
    cost=30,
)
def protocol_of_the_level(bench: Station) -> None:
    """Sends every interrogation pattern in every state of the Comm-B protocol, and judges the reply
    and the state that is left. This is DO-181D's procedure 18, or its 18A at Level 5."""
    bench.record.note("The sequence is that of DO-181D.", "INT-PROC-038")
    (enhanced_protocol if bench.config["level"] == 5 else standard_protocol).run(bench)


def _exercise(
    bench: Station,
    states: Iterable[State],
    on_top: Iterable[State],
    patterns_for: Callable[[Dealer, State, int], list[Command]],
) -> None:
    dealer = Dealer(bench)

    def patterns(state: State) -> list[Command]:
        return patterns_for(dealer, state, bench["interrogators"])

    bench.record.note("RR=16 with DI=7 is tried only where DI need not be 1.", "INT-BDL-003")
    if bench.config["acas"] == "none":
        bench.record.note("Without ACAS, a message is never announced with DR=3.", "INT-CMB-004")
    thinning = 5 if bench.reduced else 1
    inserted = bench.check("Other formats change nothing", "CMB-010 MSB-008")
    unit = Transactions(Link(bench), inserted=inserted, loads_registers=True)
    run = Combinations(unit).run
    with bench.step("Every pattern in every state"):
        run(_verdicts(bench, "of state and pattern"), states, patterns)
    with bench.step("Every pattern before the message is read"):
        run(_verdicts(bench, "with an unread message", "CMB-008 CMB-012"), UNREAD, patterns)
    with bench.step("Each RRS and each DI"):
        few = [UNREAD[0], *(s for s in standard_states(_sites(bench)[:1]) if not s.is_iis_correct)]
        verdicts = _verdicts(bench, "with each RRS and DI", "CMB-008 CMB-013 MSB-008")
        run(verdicts, few, lambda state: dealer.near_misses(state.site)[::thinning])
    with bench.step("Timer duration and automatic closeout"):
        _time_reservations(unit)
    if bench.config["diversity"]:
        bench.record.note("The top antenna gets every pattern, in the states of one II code.")
        with bench.step("Every pattern, top antenna"):
            unit.link.antenna = "top"
            run(_verdicts(bench, "on the top antenna"), list(on_top)[::-thinning], patterns)


def _verdicts(bench: Station, which: str, requirements: str = _PROTOCOL) -> Check:
    return bench.check(f"Combinations {which}", requirements, "combinations")


def _time_reservations(unit: Transactions) -> None:
    bench, durations = unit.bench, []
    lapse = bench.check("After a lapse, any site can have the message", "MSB-011 MSB-012 ENB-006")
    polled = bench.check("Each interrogation is answered while it is timed", "RPL-003")
    unit.start_afresh()
    for site in _sites(bench):
        with unit.case(f"Reserved by IIS={site}"):
            unit.queue(segments=1 + site % 4 if unit.link.is_enhanced else 1)
            unit.reserve(lapse, site)
            is_reserved = partial(_is_reserved, unit.link, polled, site)
            durations.append(timed(bench, unit.started_ns, is_reserved))
            unit.reference.lapse()
            _hand_over(unit, lapse, site)
    record_durations(bench, "Reservation", "MSB-010 ENB-006", durations)


def _is_reserved(link: Link, polled: Check, site: int) -> bool:
    heard = link.expect(polled, link.bench.uf(4, IIS=site), df(4))
    return heard is None or heard["UM"] != 0


def _hand_over(unit: Transactions, check: Check, site: int) -> None:
    for iis in range(16):
        unit.look(check, iis)
    unit.release(check, site)
    unit.reserve(check, site % 15 + 1)
    unit.read_linked(check, site % 15 + 1)
    unit.release(check, site)
    unit.release(check, site % 15 + 1)


def _sites(bench: Station) -> list[int]:
    return [int(each) for each in bench["sites"]]
