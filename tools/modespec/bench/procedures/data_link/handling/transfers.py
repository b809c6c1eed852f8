"""The standard transaction interfaces, up and down."""

from itertools import product

from modespec.bench.frames import df
from modespec.bench.procedures.codes import id_field
from modespec.bench.procedures.data_link.commands import CLOSE
from modespec.bench.procedures.data_link.contents import (
    AIS_BITS,
    ALL_ONES_MB,
    CAPABILITY,
    FLIGHT_ID,
    IDENTIFICATION,
    MB_BITS,
    identification,
)
from modespec.bench.procedures.data_link.deliveries import (
    TWO_SECONDS,
    Deliveries,
    address_for,
    burst_offsets_ns,
)
from modespec.bench.procedures.data_link.link import FORMATS, READ_OUT, Link, digits, reply_format

# In ms: 16 in a second, 6 in 100 ms, 4 in 25 ms and 2 in 1.6 ms. At Level 5, 24, 9, 6 and 2.
LONG_REPLIES_MS = (0, 0.8, 12, 24, 60, 99, *range(200, 1000, 80))
ENHANCED_LONG_REPLIES_MS = (0, 0.8, 6, 12, 18, 24, 50, 75, 99, *range(200, 990, 53))

_QUEUED_AHEAD = 4
_RANDOM_INTERROGATIONS = 240
_ADVISORY_REGISTER = 0x30
_OVC = 0x0010  # within SD. It may change the parity of a long reply


def uplink_content(link: Link) -> None:
    bench, random = link.bench, link.bench.random
    bench.record.note("UF0, UF11 and UF16 need not reach the interface, and are not sent to it.")
    if bench.config["uplink_buffer"]:
        bench.record.note("2.4.2.12.3 step 2 is for a unit that stores no interrogations.")
    deliveries = Deliveries(link, "CMA-006 CMA-009 DLI-002")
    kinds = [*((number, False) for number in FORMATS), (20, True), (21, True)]
    count = _RANDOM_INTERROGATIONS // (10 if bench.reduced else 1)
    for turn, sd in enumerate(random.sample([sd for sd in range(2**16) if not sd & _OVC], count)):
        number, is_broadcast = kinds[turn % len(kinds)]
        fields = {"PC": random.randrange(8), "RR": random.randrange(32), "DI": random.randrange(8)}
        fields["SD"] = sd if fields["RR"] >= READ_OUT else sd | _OVC * random.randrange(2)
        fields |= {"MA": random.getrandbits(MB_BITS)} if number >= 20 else {}
        asked = bench.uf(number, to=address_for(is_broadcast=is_broadcast), **fields)
        deliveries.send(asked, is_broadcast=is_broadcast)
    deliveries.judge()


def uplink_rate(link: Link) -> None:
    deliveries = Deliveries(link, "DLI-002 DLI-004")
    for number, at_ns in enumerate(link.on_schedule(burst_offsets_ns(TWO_SECONDS))):
        deliveries.send(link.bench.uf(4 + number % 2, DI=4, SD=number), at_ns=at_ns)
    deliveries.judge()


def all_ones(link: Link) -> None:
    bench = link.bench
    link.start_afresh({0x40: ALL_ONES_MB})
    link.queue(ALL_ONES_MB)
    check = bench.check("The ones fill MB or MV, and no other field", "DLI-006 DLI-007")
    for number, rr in product(FORMATS, (0, READ_OUT, 20)):
        own = {"ID": id_field(bench.config["squawk"])} if number % 2 else {"AC": 0}
        own |= {"MB": ALL_ONES_MB} if rr else {}
        expected = df(reply_format(number, rr), overlay=None, FS=0, DR=1, UM=0, **own)
        link.expect(check, bench.uf(number, RR=rr), expected)
    link.expect(check, bench.uf(0), df(0, SL=0, AC=0))
    link.expect(check, bench.uf(11), df(11, CA=7))
    if bench.config["cross_link"]:
        link.expect(check, bench.uf(0, RL=1, DS=0x40), df(16, SL=0, AC=0, MV=ALL_ONES_MB))
    if bench.applies("XLK-005"):
        link.expect(check, bench.uf(16, RL=1), df(16, VS=0, SL=0, AC=0))
    if bench.config["level"] >= 3:
        link.expect(check, bench.uf(24, RC=2), df(24, KE=1))


def downlink_rate(link: Link) -> None:
    bench = link.bench
    bench.record.note("Only the messages of RR=16 are numbered.", "INT-BDL-011")
    if link.has_acas and bench.config["edition"] == "annex10":
        bench.record.note("The rates are those of DO-181D, and not Annex 10's 60 a second.")
    times_ms = ENHANCED_LONG_REPLIES_MS if link.is_enhanced else LONG_REPLIES_MS
    offsets_ns = [round(ms * 1e6) for ms in times_ms]
    check = bench.check("MB is right at the greatest rate", "DLI-005 RATE-006 RATE-007")
    link.start_afresh()
    for number in range(1, _QUEUED_AHEAD + 1):
        link.queue(number)
    for number, at_ns in enumerate(link.on_schedule(offsets_ns), 1):
        check.expect(bench.uf(20, PC=CLOSE, RR=READ_OUT), df(20, MB=number), at_ns=at_ns)
        link.queue(number + _QUEUED_AHEAD)
    bench.set(flight_id=FLIGHT_ID)
    bench.wait(1)
    report = link.expect(check, bench.uf(20, RR=17), df(20))
    contents = {17: report["MB"]} if report else {}
    for rr, content in (contents | {18: identification(FLIGHT_ID)}).items():
        for at_ns in link.on_schedule(offsets_ns):
            check.expect(bench.uf(20, RR=rr), df(20, MB=content), at_ns=at_ns)


def unavailable_data(link: Link) -> None:
    bench = link.bench
    bench.record.note("The unit builds registers 10, 20 and 30 by itself.", "INT-BDL-011")
    link.start_afresh()
    check = bench.check("MB is zero", "CMB-009 GICB-005 FID-006 FID-007")
    numbered = bench.check("The capability report keeps its number", "DCR-003")
    for rr in range(READ_OUT, 32):
        asked, register = bench.uf(20, RR=rr), 16 * (rr - READ_OUT)
        if register != CAPABILITY:
            is_built = register == IDENTIFICATION or (
                register == _ADVISORY_REGISTER and link.has_acas
            )
            link.expect(check, asked, df(20, MB=(0, register << AIS_BITS) if is_built else 0))
        elif heard := link.expect(numbered, asked, df(20)):
            numbered.that(heard["MB"] >> AIS_BITS == register, f"MB is {digits(heard['MB'])}")
