"""Procedures 37 and 38: resolution messages at high rates, and how soon they reach ACAS."""

from collections import Counter
from collections.abc import Callable

from modespec.bench.frames import df
from modespec.bench.procedure import Parameter
from modespec.bench.procedures.acas.messages import EMPTY_REPORT, is_acknowledgement, resolution
from modespec.bench.procedures.acas.partner import Partner, acas_procedure, with_each_acas
from modespec.bench.station import SECOND_NS, Station

_DURATION = Parameter("Length of each run", 5, 2, 60, "s", reduced=2)

_STEADY_NS = 16_600_000
_CLOSEST_NS = 400_000  # a long reply and the dead time after it are over by then
_LOWEST_LIMIT_HZ = 100
_SENDERS = 251
_BURST, _BURST_NS, _TAKEN_EVERY = 120, 100_000_000, 20
_DRAIN_S = 5
# DO-181D 2.2.13.3.1 c: so many long interrogations, each this long after the one before.
_PEAKS_NS = {50: 20_000_000, 18: 5_555_000, 8: 3_125_000, 4: 400_000}


def _message(count: int) -> int:
    return resolution(0xABC000 + count % _SENDERS, vrc=2, vsb=7)


def _steady(acas: Partner) -> dict[int, int]:
    """Gives the time at which each message was sent."""
    bench, sent = acas.bench, {}
    check = acas.check("Coordination replies at 60 a second", "ACO-014")
    for count in range(bench["duration_s"] * SECOND_NS // _STEADY_NS):
        message = resolution(1 + count, vrc=2, vsb=7)
        asked, at_ns = bench.uf(16, RL=1, MU=message), bench.sent_ns + _STEADY_NS
        acas.expect(check, asked, df(16, MV=EMPTY_REPORT), at_ns=at_ns)
        sent[message] = bench.sent_ns
    return sent


def _offer(acas: Partner, count: int, at_ns: int, taken: dict[int, int]) -> None:
    """If it is acknowledged, it joins `taken` under its time."""
    bench = acas.bench
    if is_acknowledgement(acas.ask(bench.uf(16, RL=1, MU=_message(count)), at_ns), bench.address):
        taken[bench.sent_ns] = _message(count)


def _expect_delivery(acas: Partner, when: str, taken: dict[int, int]) -> None:
    name = f"ACAS is given just what was acknowledged {when}, in order"
    check = acas.check(name, "ACO-006 ACO-010", "messages")
    if not taken:
        check.that(False, "no message was acknowledged")
    acas.expect_messages(check, "resolution", list(taken.values()), _DRAIN_S)


def _repeat(bench: Station, seconds: int, gap_ns: int, send: Callable[[int, int], None]) -> int:
    """`send` takes a count and a time. Gives the time of the first."""
    start_ns = at_ns = bench.now_ns + SECOND_NS
    for count in range(seconds * SECOND_NS // gap_ns):
        send(count, at_ns)
        at_ns = bench.sent_ns + gap_ns
    return start_ns


def _flood(acas: Partner) -> None:
    bench, seconds = acas.bench, acas.bench["duration_s"]
    gap_ns = max(SECOND_NS // (2 * bench.config["mode_s_limit"]), _CLOSEST_NS)
    taken: dict[int, int] = {}
    start_ns = _repeat(bench, seconds, gap_ns, lambda n, at_ns: _offer(acas, n, at_ns, taken))
    _expect_delivery(acas, "in a flood", taken)
    if not bench.applies("ACO-015"):
        bench.record.note("Annex 10 asks for no limiter, so none is looked for.")
        return
    by_second = Counter((each - start_ns) // SECOND_NS for each in taken)
    fewest = min(by_second[each] for each in range(seconds))
    name = "Fewest messages taken in a second of the flood"
    bench.record.measure(
        name, "ACO-015", fewest, "", low=50, uncertainty=0, samples=seconds, of="seconds"
    )
    _peaks(acas)
    _mixed_flood(acas, gap_ns)


def _peaks(acas: Partner) -> None:
    """Their MU is not for ACAS, so that no queue can be the cause of a refusal."""
    bench, asked = acas.bench, acas.bench.uf(16, RL=1)
    check = acas.check("UF16 at the peak rates for 1 s, 100 ms, 25 ms and 1.6 ms", "ACO-015")
    for count, gap_ns in _PEAKS_NS.items():
        bench.wait(2)
        for place in range(count):
            at_ns = bench.sent_ns + gap_ns
            acas.expect(check, asked, df(16), f"{place + 1} of {count}", at_ns=at_ns)


def _mixed_flood(acas: Partner, gap_ns: int) -> None:
    """No queue fills at 60 messages a second, so only the limiter can refuse the UF0 between."""
    bench, spacing = acas.bench, -(-_STEADY_NS // gap_ns)
    taken: dict[int, int] = {}
    refused: list[bool] = []

    def send(count: int, at_ns: int) -> None:
        if count % spacing:
            refused.append(not acas.ask(bench.uf(0), at_ns))
        else:
            _offer(acas, count, at_ns, taken)

    _repeat(bench, 2, gap_ns, send)
    _expect_delivery(acas, "among short interrogations", taken)
    name = "Short interrogations that the limiter refuses"
    why = "More than the 1% that any unit may miss."
    bench.record.ratio(name, "ACO-015", sum(refused), len(refused), low=2, detail=why)


def _bursts(acas: Partner) -> None:
    bench, start_ns = acas.bench, acas.bench.now_ns
    taken: dict[int, int] = {}
    for count in range(bench["duration_s"] * _BURST):
        second, place = divmod(count, _BURST)
        if place % _TAKEN_EVERY < 2:
            bench.set(acas_link="busy" if place % _TAKEN_EVERY else "up")
        gap_ns = _BURST_NS // _BURST
        _offer(
            acas, count, bench.sent_ns + gap_ns if place else start_ns + second * SECOND_NS, taken
        )
    bench.set(acas_link="up")
    _expect_delivery(acas, "in bursts to a slow ACAS", taken)


@acas_procedure(37, "ACAS throughput", parameters={"duration_s": _DURATION}, cost=20)
def acas_throughput(bench: Station) -> None:
    """Resolution messages come at 60 a second, in a flood, and in bursts while ACAS is slow to take
    them. ACAS must be given just those that were acknowledged, in order. Under DO-181 a limiter
    must refuse part of a flood, and nothing at the guaranteed peak rates."""
    own = bench.config["acas"]

    def test(acas: Partner) -> None:
        sent = _steady(acas)
        passed = acas.check("All of them reach ACAS, in order", "ACO-006", "messages")
        acas.expect_messages(passed, "resolution", list(sent))
        _bursts(acas)
        is_own = acas.built == acas.declared == own and not acas.antenna
        if bench.can_configure("mode_s_limit") and (bench.reduced or not is_own):
            acas.start(mode_s_limit=_LOWEST_LIMIT_HZ)  # a tenth of the usual flood will do
        _flood(acas)

    bench.record.note("The queue to ACAS may have any depth.", "INT-ACO-005")
    with_each_acas(bench, test)


def _delay(acas: Partner) -> None:
    bench, sent = acas.bench, _steady(acas)
    arrived = {int(each["data"], 16): each["t"] for each in acas.received()}
    check = acas.check("All of them reach ACAS", "ACO-006", "messages")
    for message in sent:
        check.that(message in arrived, f"ACAS was never given {message:014X}")
    delays_ms = [(arrived[each] - sent[each]) / 1e6 for each in sent if each in arrived]
    bench.record.measure(
        "Longest time from a resolution message to ACAS",
        "ACO-007",
        max(delays_ms, default=None),
        "ms",
        high=10,
        uncertainty=bench.instrument.time_ns / 1e6,
        samples=len(delays_ms),
        of="messages",
    )


@acas_procedure(
    38,
    "Time to reach ACAS",
    applies='acas != "none" and edition != "annex10"',
    parameters={"duration_s": _DURATION},
    cost=2,
)
def delivery_time(bench: Station) -> None:
    """At 60 a second, each resolution message must reach ACAS within 10 ms. Annex 10 sets no such
    time."""
    with_each_acas(bench, _delay)
