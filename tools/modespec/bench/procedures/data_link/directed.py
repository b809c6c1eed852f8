"""Procedure 21 and P21: messages that the aircraft directs to one interrogator."""

from modespec.bench.procedure import LAB, MOPS, procedure
from modespec.bench.procedures.data_link.broadcast import comm_b_broadcast
from modespec.bench.procedures.data_link.comm_b import SITES
from modespec.bench.procedures.data_link.contents import AIS_BITS
from modespec.bench.procedures.data_link.link import FORMATS, HAS_ENDED_NS, Link, on_each_channel
from modespec.bench.procedures.data_link.transactions import Transactions
from modespec.bench.station import Station

_IDENTIFIERS = (0x10, 0x20, 0x30, 0xFF)  # a unit must not take a message for a register


@procedure(
    "MOPS-21",
    "Directed Comm-B",
    sets=(MOPS,),
    sources=("do181d 2.5.4.21",),
    applies="level >= 2",
    parameters={"sites": SITES},
    cost=0.5,
)
def directed_comm_b(bench: Station) -> None:
    """Directs a message to each II code, and fetches it in each format. Only that code may close it
    out, its reservation must not lapse, and it must wait behind a reservation that is in force."""
    if bench.config["level"] < 5:
        bench.record.note("Another site may read a directed message.", "INT-BDL-008")
    on_each_channel(bench, "A message for each site", _deliver)
    on_each_channel(bench, "Behind a reservation", _wait_behind)


@procedure(
    "P21",
    "Directed and broadcast Comm-B",
    sets=(LAB,),
    sources=("eec-note P21", "do181d 2.5.4.21", "do181d 2.5.4.21A"),
    applies="level >= 2",
    unit=comm_b_broadcast.unit,
    parameters={"sites": SITES},
)
def directed_and_broadcast(bench: Station) -> None:
    """Directs a message to each II code, which alone may close it out. Then it times broadcasts,
    which directed messages must interrupt without harm to either."""
    directed_comm_b.run(bench)
    comm_b_broadcast.run(bench)


def _deliver(link: Link) -> None:
    bench, unit = link.bench, Transactions(link)
    announced = bench.check("DR and UM name the destination", "MSB-014 UM-003 ENB-010")
    guarded = bench.check("No other site can take it", "MSB-005 MSB-008 MSB-009 ENB-011")
    lasting = bench.check("The reservation does not lapse", "MSB-016")
    delivered = bench.check("The destination reads it and closes out", "CMB-008 MSB-007 ENB-013")
    unit.start_afresh()
    for site in map(int, bench["sites"]):
        for turn, number in enumerate(FORMATS):
            with unit.case(f"Directed to IIS={site}"):
                content = _IDENTIFIERS[(site + turn) % 4] << AIS_BITS
                unit.queue(site, content=content | bench.random.getrandbits(AIS_BITS))
                unit.look(announced, site, number)
                for other in [iis for iis in range(16) if iis != site][turn::4]:
                    unit.reserve(guarded, other, number)
                    unit.release(guarded, other, number)
                unit.release(guarded, site, number)
                fetch = unit.reserve if turn % 2 else unit.read
                fetch(delivered, site, number)
                unit.release(guarded, site % 15 + 1, number)
                unit.close_and_read(guarded, site % 15 + 1)
                if turn < 2:
                    bench.wait_until(bench.now_ns + HAS_ENDED_NS)
                    unit.look(lasting, site, number)
                unit.release(delivered, site, number)


def _wait_behind(link: Link) -> None:
    bench, unit = link.bench, Transactions(link)
    kept = bench.check("The reservation is undisturbed", "MSB-015 ENB-012")
    follows = bench.check("The directed message follows", "MSB-014 CMB-014 ENB-009 ENB-012")
    unit.start_afresh()
    for site in map(int, bench["sites"]):
        for holder in (site, site % 15 + 1):
            with unit.case(f"Reserved by IIS={holder}, directed to IIS={site}"):
                unit.queue()
                unit.reserve(kept, holder)
                unit.queue(site)
                unit.look(kept, site)
                unit.read(kept, holder)
                unit.release(follows, holder)
                unit.read(follows, site)
                unit.release(follows, site)
