"""Procedure 22 and P22: a downlink interface that stores what it is given."""

from collections.abc import Sequence
from functools import partial

from modespec.bench.frames import df
from modespec.bench.procedure import LAB, MOPS, Parameter, procedure
from modespec.bench.procedures.data_link.contents import AIS_BITS, STRIDE
from modespec.bench.procedures.data_link.link import Link, on_each_channel
from modespec.bench.procedures.data_link.real_time import message_patterns
from modespec.bench.procedures.data_link.transactions import Transactions
from modespec.bench.station import SECOND_NS, Station
from modespec.units.interface import RefusedError

# The unit builds these, sends them as squitters or links them to a message.
_NOT_FREE = {*range(0x02, 0x0B), 0x0F, 0x10, 0x20, 0x30, 0x61, 0x62, 0x65}
FREE_REGISTERS = tuple(each for each in range(1, 256) if each not in _NOT_FREE)

_AIR_INITIATED = (0xC1, 0xC2, 0xD1, 0xD2, 0x81)
_EMPTY = 0xD2  # the code of a message, and of no register
_LEAST_HELD = 16
_RATE_REGISTERS = (*range(0x44, 0x100, 0x11), 0x45, 0x56, 0x67, 0x78)
_FAST_NS, _UPDATE_NS = 800_000, 62_500_000
_APPLIES = "level >= 2 and uplink_buffer"


@procedure(
    "MOPS-22",
    "Downlink interface with storage",
    sets=(MOPS,),
    sources=("do181d 2.5.4.22",),
    applies=_APPLIES,
    parameters={"stride": STRIDE},
    cost=2,
)
def storage_design(bench: Station) -> None:
    """Stores air-initiated messages and registers together, which must neither overwrite each other
    nor change their order. Then it reads 16 registers at full speed while they are being replaced,
    and sends 2,256 patterns through the queue of messages."""
    _run(bench, (*range(0x40, 0xC0, 0x10), *_AIR_INITIATED[:2]))


@procedure(
    "P22",
    "Downlink interface with storage",
    sets=(LAB,),
    sources=("eec-note P22", "do181d 2.5.4.22"),
    applies=_APPLIES,
    parameters={
        "stride": STRIDE,
        "register_stride": Parameter("Load one in so many of the registers", 1, 1, 15, reduced=11),
    },
    cost=2,
)
def storage_of_all_registers(bench: Station) -> None:
    """Stores five air-initiated messages and every register that the data link owns, and reads them
    back in any order. Then it reads 16 registers at full speed while they are being replaced, and
    sends 2,256 patterns through the queue of messages."""
    bench.record.note("Sixteen registers are not the data link's to load.", "INT-BDL-010")
    _run(bench, [each for each in FREE_REGISTERS if each != _EMPTY][:: bench["register_stride"]])


def _run(bench: Station, registers: Sequence[int]) -> None:
    bench.record.note("A unit that buffers the uplink stores the downlink too.", "INT-BDL-009")
    on_each_channel(bench, "Buffer design", partial(_design, registers=registers))
    on_each_channel(bench, "Buffer rate and function", _rate)
    with bench.step("2,256 patterns as air-initiated messages"):
        message_patterns(Link(bench))


def _content(bench: Station, code: int) -> int:
    return code << AIS_BITS | bench.random.getrandbits(AIS_BITS)


def _design(link: Link, registers: Sequence[int]) -> None:
    bench, unit = link.bench, Transactions(link)
    stored = bench.check("Each register can be read, twice", "GICB-002 GICB-004 GICB-017")
    empty = bench.check("A register that was never loaded is zero", "GICB-005")
    in_order = bench.check("The messages come in order, as queued", "CMB-014 CMB-015")
    unit.start_afresh()
    for code in _AIR_INITIATED:
        unit.queue(content=_content(bench, code))
        bench.wait_until(bench.now_ns + _UPDATE_NS)
    held = _load(link, [*registers, registers[0]], _LEAST_HELD - len(_AIR_INITIATED))
    for _ in range(2):
        for register in bench.random.sample(sorted(held), len(held)):
            link.expect(stored, link.request_for(register), df(20, MB=held[register]))
    link.expect(empty, link.request_for(_EMPTY), df(20, MB=0))
    with unit.case("Five air-initiated messages"):
        for _ in range(len(_AIR_INITIATED) + 1):
            unit.close_and_read(in_order, 0)
    if bench.set_name == LAB:
        for register, content in _load(link, [_EMPTY], 0).items():
            link.expect(stored, link.request_for(register), df(20, MB=content))


def _load(link: Link, registers: Sequence[int], room: int) -> dict[int, int]:
    """At 16 a second. Under DO-181, a buffer may be full once it has taken `room` registers."""
    bench, held = link.bench, {}
    for register in registers:
        try:
            link.load(register, content := _content(bench, register))
            held[register] = content
        except RefusedError:
            if register in held or len(held) < room or not bench.applies("GICB-017"):
                raise
            bench.record.note("The unit's buffer does not hold every register.", "INT-BDL-010")
        bench.wait_until(bench.now_ns + _UPDATE_NS)
    return held


def _rate(link: Link) -> None:
    bench = link.bench
    bench.restart()
    held = _load(link, _RATE_REGISTERS, _LEAST_HELD)
    bench.wait(1)
    zero_ns = bench.now_ns
    _extract_at_full_speed(link, held, zero_ns + SECOND_NS)
    check = bench.check("A register is whole, and up to date", "GICB-006 GICB-017 DLI-005")
    reads = [SECOND_NS + n // 2 * 125_000_000 + n % 2 * _FAST_NS for n in range(16)]
    reads += [2 * SECOND_NS + 100_000_000 + n * 200_000_000 for n in range(16)]
    next_update_ns, updates = bench.now_ns, 0
    replaced: dict[int, int] = {}  # only the latest update may still be on its way
    for number, after_ns in enumerate(reads):
        while next_update_ns <= zero_ns + after_ns:
            bench.wait_until(next_update_ns)
            register = _RATE_REGISTERS[updates % 16]
            replaced = {register: held[register]}
            held[register] = _content(bench, register)
            link.load(register, held[register])
            next_update_ns, updates = next_update_ns + _UPDATE_NS, updates + 1
        register = _RATE_REGISTERS[number % 16]
        allowed = {held[register], replaced.get(register, held[register])}
        at_ns = max(zero_ns + after_ns, bench.sent_ns + _FAST_NS)
        check.expect(
            link.request_for(register), df(20, MB=allowed), at_ns=at_ns, antenna=link.antenna
        )


def _extract_at_full_speed(link: Link, held: dict[int, int], end_ns: int) -> None:
    """That is faster than a unit need reply, so each is asked for until it comes."""
    bench = link.bench
    check = bench.check("All 16 come within a second, at 1,250 a second", "DLI-005 RATE-006")
    for register, content in held.items():
        asked = link.request_for(register)
        while True:
            replies = bench.ask(asked, at_ns=bench.sent_ns + _FAST_NS, antenna=link.antenna)
            if replies or bench.now_ns > end_ns:
                break
        check.judge(asked, df(20, MB=content), replies)
