"""Stochastic acquisition: the share of all-calls that each PR code draws."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from modespec.bench.frames import SILENCE, df
from modespec.bench.procedure import LAB, MOPS, RAMP, Parameter, procedure
from modespec.bench.procedures.surveillance.binomial import trials_needed
from modespec.bench.procedures.surveillance.expected import all_call_reply
from modespec.bench.procedures.surveillance.interrogators import (
    NON_SELECTIVE,
    Code,
    multisite_codes,
)
from modespec.bench.procedures.surveillance.port import Port, port_count, ports
from modespec.bench.procedures.surveillance.reply_counts import (
    OVERRIDE,
    PRINTED_TRIALS,
    Counts,
    Judge,
    probability_of,
)
from modespec.bench.station import SECOND_NS, Station

_ERROR = Parameter("Error in a probability that must be caught", 30, 15, 75, "%", reduced=75)
_POWER = Parameter("Chance of catching that error", 99.0, 50, 99.99, "%", ramp=95.0)
_STRIDE = Parameter("Of the 78 multisite lockouts, try one in", 1, 1, 63, reduced=32)
_SILENT = "Interrogations for a code that must draw nothing"
_RENEWAL_NS = 10 * SECOND_NS


@dataclass
class _Run:
    """The interrogations on one port. `pooled` says how many sets share one test's trials."""

    port: Port
    judge: Judge
    rows: dict[tuple[bool, int], Counts] = field(default_factory=dict)
    _renew_ns: int = 0

    def count(self, lockouts: Sequence[Code | None], pooled: int) -> None:
        bench, judge = self.port.bench, self.judge
        for lockout in lockouts:
            self._renew_ns = 0
            for pr in range(16):
                chance = probability_of(pr, is_locked=lockout is not None)
                trials = PRINTED_TRIALS if chance else bench["silent_count"]
                if 0 < chance < 1:
                    wanted = bench["power_percent"] / 100
                    trials = max(
                        trials, trials_needed(chance, judge.risk, judge.error, wanted, pooled)
                    )
                row = self.rows.setdefault((lockout is not None, pr), Counts(chance))
                row.sets[str(lockout or "")] = self._replies(lockout, pr, trials, chance)

    def _replies(self, lockout: Code | None, pr: int, trials: int, chance: float) -> list[bool]:
        port, bench = self.port, self.port.bench
        asked, reply = (lockout or NON_SELECTIVE).all_call(bench, pr), all_call_reply(bench)
        if chance:
            check = port.check("Each reply is a right DF11", "ADR-001 PAR-002", "replies")
        elif probability_of(pr, is_locked=False):
            kind = "non-selective" if lockout == NON_SELECTIVE else "multisite"
            rules = "LOCK-011" if lockout == NON_SELECTIVE else "LOCK-001 LOCK-002"
            check = port.check(f"PR 0 to 4 draw nothing in a {kind} lockout", rules)
        else:
            check = port.check("PR 5 to 7 and 13 to 15 draw nothing", "ALL-003")
        outcomes = []
        for _ in range(trials):
            if lockout and bench.now_ns >= self._renew_ns:
                port.expect(
                    port.check("Lockout commands", "RPL-003"), lockout.command(bench), df(4)
                )
                self._renew_ns = bench.sent_ns + _RENEWAL_NS
            replies = port.ask(asked)
            if replies or not chance:
                check.judge(asked, reply if chance else SILENCE, replies)
            outcomes.append(bool(replies))
        return outcomes


@procedure(
    "P13",
    "Stochastic acquisition",
    sets=(RAMP, LAB),
    sources=("eec-note P13",),
    parameters={
        "error_percent": _ERROR,
        "power_percent": _POWER,
        "silent_count": Parameter(_SILENT, 100, 10, 1000, reduced=10),
    },
    cost=4,
)
def stochastic_acquisition(bench: Station) -> None:
    """Counts the replies to UF11 with each PR code, without a lockout and with one. Each count
    must fit its probability by an exact binomial test."""
    bench.record.note("UF11 goes to the address FFFFFF.", "INT-PROC-014")
    bench.record.note("It runs airborne, where every unit answers all-calls.", "INT-BSURV-001")
    port = Port(bench)
    run = _Run(port, Judge(port, bench["error_percent"] / 100, repeats=1))
    with port.step("Every PR code, without a lockout and with one"):
        run.count([None, NON_SELECTIVE], pooled=3)
        pools = [[(False, pr), (False, pr + OVERRIDE), (True, pr + OVERRIDE)] for pr in range(5)]
        run.judge.all(run.rows, pools)


@procedure(
    "MOPS-13",
    "Probability of reply",
    sets=(MOPS,),
    sources=("do181d 2.5.4.13",),
    parameters={
        "error_percent": _ERROR,
        "power_percent": _POWER,
        "silent_count": Parameter(_SILENT, 20, 5, 1000, reduced=5),
        "stride": _STRIDE,
    },
    cost=20,
)
def probability_of_reply(bench: Station) -> None:
    """Counts the replies to UF11 with each PR code, without a lockout and in each of the 79
    lockout states. Each count must fit its probability by an exact binomial test."""
    bench.record.note("PR=3 is sent as often as the other silent codes.", "INT-PROC-010")
    lockouts = [NON_SELECTIVE, *multisite_codes(bench["stride"])]
    for port in ports(bench):
        run = _Run(port, Judge(port, bench["error_percent"] / 100, repeats=port_count(bench)))
        with port.step("Every PR code, without a lockout and with each"):
            run.count([None], pooled=2)
            run.count(lockouts, pooled=len(lockouts))
            run.judge.all(run.rows, [[(False, pr), (False, pr + OVERRIDE)] for pr in range(5)])
