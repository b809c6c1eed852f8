"""Procedure 25 and P25: uplink ELMs come out of the interface whole and in time."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from modespec.bench.procedure import LAB, MOPS, procedure
from modespec.bench.procedures.elm.contents import PATTERNS, contents
from modespec.bench.procedures.elm.link import CODES, run_parts
from modespec.bench.procedures.elm.uplink_link import LONGEST, UplinkLink
from modespec.bench.procedures.elm.uplink_rules import code_in
from modespec.bench.station import SECOND_NS, Station

_ANSWERED = "Silence until the final segment, and then a full TAS"
_BURST_GAP_NS = 50_000
_BETWEEN_MESSAGES_NS = 5_250_000  # 5 ms from the end of the acknowledgement
_WITHIN_250_MS_NS = 245_000_000
_SITE = 9
_PERIODS = 6  # with one more to finish in, a unit 13% too slow falls behind


def messages_of(segments: list[int]) -> Iterator[list[int]]:
    """A segment's first four bits are an II code, which a whole message must share."""
    for code in CODES:
        own = [each for each in segments if code_in(each) == code]
        for at in range(0, len(own), LONGEST):
            batch = own[at : at + LONGEST]
            yield batch if len(batch) > 1 else batch * 2


def _content(link: UplinkLink) -> None:
    link.bench.require_wiring()
    link.declare(_ANSWERED, "ULM-005 ULM-009 ULM-011")
    intact = link.declare("Segment contents at the interface", "ULM-001 ULM-012", "patterns")
    sent, out = contents(link), set()
    for message in messages_of(sent):
        link.trial("", partial(link.message, _ANSWERED, message))
        out |= _segments_out(link)
        link.collect()
    link.bench.wait(link.period_s)
    out |= _segments_out(link)
    link.finish(0)
    for segment in sent:
        intact.that(f"{segment:020X}" in out, f"{segment:020X} never came out")
    _record_delay(link)


def _segments_out(link: UplinkLink) -> set[str]:
    messages = [item["data"].upper() for item in link.bench.passed_on if item["kind"] == "elm"]
    return {data[at : at + 20] for data in messages for at in range(0, len(data), 20)}


def _send(link: UplinkLink, start_ns: int, gap_ns: int = _BURST_GAP_NS) -> None:
    segments = [link.text(_SITE, nc) for nc in range(LONGEST)]
    link.message(_ANSWERED, segments, (start_ns, gap_ns))


def _rate(link: UplinkLink) -> None:
    """For several periods, so that a buffer cannot stand in for the rate."""
    bench, period_ns = link.bench, link.period_s * SECOND_NS
    bench.require_wiring()
    link.declare(_ANSWERED, "ULM-008 ULM-009 ULM-011")

    def evenly() -> None:
        _send(link, bench.sent_ns + period_ns // 4)

    def closely() -> None:
        _send(link, bench.now_ns + period_ns)
        for _ in range(3):
            _send(link, bench.sent_ns + _BETWEEN_MESSAGES_NS)

    def in_250_ms() -> None:
        _send(link, bench.now_ns + period_ns)
        _send(link, bench.sent_ns + _WITHIN_250_MS_NS)

    name = f"Four messages of 16 segments out in each {link.period_s} s"
    link.content = link.declare(name, "ELI-001 ELI-002", "messages")
    for _ in range(4 * _PERIODS):
        link.trial("", evenly)
    link.finish(link.period_s)
    if bench.applies("ELI-003"):
        bench.record.note("The 5 ms count from the end of a message.", "INT-ELI-002")
        link.content = link.declare("Four messages 5 ms apart", "ELI-003", "messages")
        link.trial("", closely)
        link.finish(link.period_s)
    if bench.applies("ELI-004"):
        link.content = link.declare("Two messages within 250 ms", "ELI-004", "messages")
        link.trial("", in_250_ms)
        link.finish(link.period_s)
    _record_delay(link)


def _two_bursts(link: UplinkLink, apart_s: float, gap_ns: int) -> None:
    bench = link.bench
    bench.require_wiring()
    link.declare(_ANSWERED, "ULM-009 ULM-011")
    name = "The first burst is out before the second is sent"
    is_out: list[bool] = []

    def bursts() -> None:
        _send(link, link.after(1, bench.now_ns), gap_ns)
        bench.wait(apart_s)
        is_out.append(bool(_segments_out(link)))
        _send(link, bench.now_ns, gap_ns)

    link.trial("", bursts)
    if apart_s >= link.period_s or bench.applies("ELI-005"):
        rates = " ELI-001 ELI-002" if apart_s >= link.period_s else ""
        check = link.declare(name, f"ELI-005{rates}", "messages")
        check.that(is_out[-1], f"nothing had come out after {apart_s} s")
    else:
        bench.record.note(f"Annex 10 does not ask that a burst be out after {apart_s} s.")
    link.finish()
    _record_delay(link)


def _record_delay(link: UplinkLink) -> None:
    """Annex 10 sets no limit, and then the figure is only recorded."""
    bench, is_limited = link.bench, link.bench.applies("ELI-005")
    bench.record.measure(
        "Longest time from a message's last segment to the interface",
        "ELI-005" if is_limited else "",
        max(link.delays_s, default=None),
        "s",
        high=1 if is_limited else None,
        uncertainty=bench.instrument.time_ns / SECOND_NS,
        samples=len(link.delays_s),
        of="messages",
    )


@procedure(
    "MOPS-25",
    "Uplink ELM interface",
    sets=(MOPS,),
    sources=("do181d 2.5.4.25",),
    applies="level >= 3",
    unit={"level": 4, "diversity": True},
    parameters={"patterns": PATTERNS},
    connections="the ELM interface",
    cost=4,
)
def uplink_interface(bench: Station) -> None:
    """Every segment with two ones or two zeros must come out of the ELM interface unchanged.
    Messages of 16 segments are then sent as fast as the interface must take them."""
    bench.record.note("Segments are grouped by the II code in their first bits.", "INT-BELM-002")
    parts = {
        "content": _content,
        "rate": _rate,
        "two bursts": lambda link: _two_bursts(link, link.period_s, _BURST_GAP_NS),
    }
    run_parts(bench, UplinkLink, parts)


def _as_in_the_note(bench: Station) -> None:
    """The note checks contents within its P24, and spreads each burst over a second."""
    parts: dict[str, Callable[[UplinkLink], None]] = {
        "content": _content,
        "two bursts": partial(_two_bursts, apart_s=1, gap_ns=SECOND_NS // LONGEST),
    }
    run_parts(bench, UplinkLink, parts, both_protocols=False)


P25 = replace(
    uplink_interface.also("P25", "eec-note P25", sets=(LAB,), unit={"level": 3}, cost=2),
    about="Every segment with two ones or two zeros must come out of the ELM interface unchanged. "
    "So must two messages of 16 segments, each sent within 1 s, with 1 s between them.",
    run=_as_in_the_note,
)
