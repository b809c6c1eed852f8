"""The ELM interfaces: their rates, the sender's code, and cancelling."""

from itertools import pairwise

from modespec.bench.checks import Check
from modespec.bench.frames import SILENCE, df
from modespec.bench.procedures.data_link.commands import MULTISITE
from modespec.bench.procedures.data_link.link import FORMATS, Link, reply_format
from modespec.bench.station import SECOND_NS, Station

_SEGMENT_BITS, _SEGMENTS = 80, 16
_INITIAL, _INTERMEDIATE, _FINAL, _REQUEST = range(4)  # as RC
_RESERVE, _RELEASE = 1, 2  # as MES
_SEGMENT_GAP_NS = 50_000
_MESSAGE_GAP_NS = 5_250_000  # 5 ms from the end of the last reply
_SITES = ((0, 0, 0, 0), (0, 0, 0, 0), (1, 2, 4, 8), (15, 14, 7, 7))  # of each set of four
_SHORTEST_LONGEST = 4


def uplink(link: Link) -> None:
    bench = link.bench
    link.start_afresh()
    replies = bench.check("Each burst of 16 segments is acknowledged", "ULM-008 ULM-011 ELI-003")
    intact = bench.check("Each ELM reaches the interface", "ELI-001 ELI-002 ELI-003", "ELMs")
    in_time = bench.check("It is there within 1 s", "ELI-005", "ELMs")
    named = bench.check("Its sender's code comes with it", "ELI-006", "ELMs")
    is_do181 = bench.applies("ELI-003")
    period_ns = SECOND_NS * (1 if link.is_enhanced else 4)
    bench.record.note("The 5 ms lie between one ELM and the next.", "INT-ELI-002")
    if not is_do181:
        bench.record.note("Under Annex 10, the ELMs are spread over their period.", "INT-ELI-001")
        bench.record.note("Under Annex 10, the 1 s limit and the sender's code are not judged.")
    bench.wait(1)
    for sites in _SITES:
        bench.passed_on.clear()
        sent = []
        for site in sites:
            sent.append((site, *_send_elm(bench, replies, site)))
            bench.wait_until(bench.now_ns + (_MESSAGE_GAP_NS if is_do181 else period_ns // 4))
        bench.wait_until(bench.now_ns + period_ns)
        out = {item["data"].upper(): item for item in bench.passed_on if item["kind"] == "elm"}
        for site, data, complete_ns in sent:
            name = f"the ELM of II={site} that began {data[:20]}"
            if intact.that(data in out, f"{name} did not appear") and is_do181:
                item = out[data]
                in_time.that(item["t"] <= complete_ns + SECOND_NS, f"{name} came late")
                named.that(item.get("site") == site, f"{name} came under II={item.get('site')}")


def downlink(link: Link) -> None:
    bench = link.bench
    link.start_afresh()
    bench.record.note("SRS asks for the longest message that the unit declares.", "INT-ELI-004")
    times = _read(bench, _queue(bench))
    spacings_us = [(later - earlier) / 1000 for earlier, later in pairwise(times)]
    uncertainty_ns = bench.instrument.time_ns
    for which, spacing_us in (("Least", min), ("Greatest", max)):
        bench.record.measure(
            f"{which} spacing of segments",
            "DLM-008",
            spacing_us(spacings_us, default=None),
            "µs",
            low=135,
            high=137,
            uncertainty=None if uncertainty_ns is None else uncertainty_ns / 1000,
            samples=len(spacings_us),
            of="spacings",
        )


def cancelling(link: Link) -> None:
    bench = link.bench
    link.start_afresh()
    announced = bench.check("DR gives the number of segments", "DLM-001")
    gone = bench.check("After cancelling, it is not announced", "ELI-010")
    for is_read in (False, True):
        segments = _queue(bench)
        for number in FORMATS:
            expected = df(reply_format(number, 0), DR=15 + len(segments))
            link.expect(announced, bench.uf(number), expected)
        if is_read:
            _read(bench, segments)
        bench.op("cancel_comm_d", first_segment=f"{segments[0]:020X}")
        for number in FORMATS:
            link.expect(gone, bench.uf(number), df(reply_format(number, 0), DR=0))


def _send_elm(bench: Station, check: Check, site: int) -> tuple[str, int]:
    """Gives its content, and when it was complete. Site 0 is the non-selective protocol."""
    rest_bits = _SEGMENT_BITS - 4
    segments = [site << rest_bits | bench.random.getrandbits(rest_bits) for _ in range(_SEGMENTS)]
    if site:
        check.expect(bench.uf(4, DI=MULTISITE, IIS=site, MES=_RESERVE), df(4), at_ns=bench.now_ns)
    at_ns = bench.now_ns + 1_000_000 * bool(site)
    for number in reversed(range(_SEGMENTS)):
        rc = {_SEGMENTS - 1: _INITIAL, 0: _FINAL}.get(number, _INTERMEDIATE)
        asked = bench.uf(24, RC=rc, NC=number, MC=segments[number])
        check.expect(asked, df(24, KE=1, TAS=0xFFFF) if rc == _FINAL else SILENCE, at_ns=at_ns)
        at_ns = bench.sent_ns + _SEGMENT_GAP_NS
    complete_ns = bench.sent_ns
    if site:
        closeout = bench.uf(4, DI=MULTISITE, IIS=site, MES=_RELEASE)
        check.expect(closeout, df(4), at_ns=complete_ns + 1_000_000)
    return "".join(f"{each:020X}" for each in segments), complete_ns


def _queue(bench: Station) -> list[int]:
    """As long a message as the unit says that it can send."""
    told = [item.get("downlink_elm_segments") for item in bench.op("status")]
    count = max([_SHORTEST_LONGEST, *(n for n in told if isinstance(n, int) and n <= _SEGMENTS)])
    segments = [bench.random.getrandbits(_SEGMENT_BITS) for _ in range(count)]
    bench.op("comm_d", segments=[f"{each:020X}" for each in segments])
    bench.wait(1)
    return segments


def _read(bench: Station, segments: list[int]) -> list[int]:
    """Gives the times of the replies."""
    check = bench.check("Every segment is sent as supplied", "DLM-005 DLM-006", "segments")
    asked = bench.uf(24, RC=_REQUEST, SRS=2**_SEGMENTS - 2 ** (_SEGMENTS - len(segments)))
    replies = bench.ask(asked)
    for number, content in enumerate(segments):
        expected = df(24, KE=0, ND=number, MD=content)
        matching = sum(expected.matches(each, asked, bench.address) for each in replies)
        check.that(matching == 1, f"{asked} drew segment {number} intact {matching} times")
    alone = bench.check("Nothing else is sent", "DLM-005", "requests")
    alone.that(len(replies) <= len(segments), f"{asked} drew {len(replies)} replies")
    bench.wait(1)
    return sorted(each.t for each in replies)
