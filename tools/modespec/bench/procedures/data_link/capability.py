"""Procedure 20 and P20: the data link capability report."""

from math import ceil

from modespec.bench.checks import Check
from modespec.bench.frames import Heard, df
from modespec.bench.procedure import LAB, MOPS, procedure
from modespec.bench.procedures.codes import two_ones_and_two_zeros
from modespec.bench.procedures.data_link.contents import (
    AIS_BITS,
    CAPABILITY,
    CAPABILITY_SUPPLIED,
    COMMON_USAGE,
    FLIGHT_ID,
    STRIDE,
    mb_bits,
)
from modespec.bench.procedures.data_link.display import show_registers
from modespec.bench.procedures.data_link.extraction import READING, read_registers
from modespec.bench.procedures.data_link.link import (
    FORMATS,
    READ_OUT,
    TIME_TO_COMPARE_S,
    Link,
    digits,
    on_each_channel,
    reply_format,
)
from modespec.bench.station import SECOND_NS, Station

# The bits that only the data link processor can know. Those of ELM throughput may be the unit's.
FROM_THE_DATA_LINK = mb_bits(9) | mb_bits(17, 23) | mb_bits(25) | mb_bits(36) | mb_bits(41, 56)

_RR = 17
_NUMBER = CAPABILITY << AIS_BITS
_CONTINUATION = 0x11
_TWO_BROADCASTS_S = 43
_POSITIONS = {0x05: 0x58000000000001, 0x06: 0x38000000000001}
_SCS_AFTER_S = ((1, 1), (8.9, 1), (11.1, 0))  # it lasts 9 to 11 s from the update
_OWN = "DCR-002 DCR-003 DCR-005 DCR-006 DCR-008 DCR-009"
_SUPPLIED = "DCR-002 DCR-004 DLI-006"


@procedure(
    "MOPS-20",
    "Capability report",
    sets=(MOPS,),
    sources=("do181d 2.5.4.20",),
    applies="level >= 2",
    parameters={"stride": STRIDE},
    cost=2,
)
def capability_report(bench: Station) -> None:
    """Checks the bits of register 10 that the unit sets by itself, and sends 2,256 patterns through
    those that the data link supplies. A change must be broadcast within 4 s."""
    with bench.step("The unit's own bits"):
        _own_bits(Link(bench))
        if bench.config["extended_squitter"]:
            _squitter_capability(Link(bench))
    on_each_channel(bench, "2,256 patterns from the data link", _patterns)
    with bench.step("A change is broadcast"):
        _update(Link(bench))


@procedure(
    "P20",
    "Capability report",
    sets=(LAB,),
    sources=("eec-note P20", "do181d 2.5.4.20"),
    applies="level >= 2",
    parameters={"iis": READING["iis"], "stride": STRIDE},
    cost=2,
)
def capability_registers(bench: Station) -> None:
    """Reads registers 10 and 17 and shows them decoded. The report must agree with what the unit
    is, carry 2,256 patterns from the data link, and be broadcast when it changes."""
    with bench.step("Read registers 10 and 17"):
        replies = read_registers(Link(bench), (CAPABILITY, COMMON_USAGE))
        show_registers(bench, "Capability reports", replies)
    capability_report.run(bench)


def _own_bits(link: Link) -> None:
    bench = link.bench
    bench.restart()
    check = bench.check("The report says what the unit is", _OWN)
    for flight_id in (None, FLIGHT_ID):
        bench.set(flight_id=flight_id)
        bench.wait(1)
        for asked in (bench.uf(4, RR=_RR), link.request_for(CAPABILITY)):
            heard = link.expect(check, asked, df(20))
            _judge_own(link, check, heard, has_identification=flight_id is not None)
    link.load(_CONTINUATION, content := _CONTINUATION << AIS_BITS | 0x8001)
    continued = bench.check("RRS=1 reads the continuation", "GICB-002 GICB-004")
    link.expect(continued, link.request_for(_CONTINUATION), df(20, MB=content))


def _squitter_capability(link: Link) -> None:
    bench = link.bench
    check = bench.check("SCS follows the updates of registers 05 and 06", "DCR-006")
    form, zero_ns = bench.check("A long reply to RR=17", "CMB-001 DCR-002"), bench.now_ns
    for register, content in _POSITIONS.items():
        link.load(register, content)
    for after_s, scs in _SCS_AFTER_S:
        bench.wait_until(zero_ns + round(after_s * SECOND_NS))
        heard = link.expect(form, bench.uf(4, RR=_RR), df(20))
        _judge(check, heard, mb_bits(34), mb_bits(34) * scs)


def _patterns(link: Link) -> None:
    bench = link.bench
    bench.restart()
    bench.record.note("A pattern shows only in the bits that the data link owns.", "INT-BDL-007")
    form = bench.check("A long reply to RR=17", "CMB-001 DCR-002")
    supplied = bench.check("The data link's bits are as supplied", _SUPPLIED, "patterns")
    own = bench.check("The unit's own bits are not overwritten", _OWN, "patterns")
    for count, pattern in enumerate(two_ones_and_two_zeros(AIS_BITS)[:: bench["stride"]]):
        _refresh(link, _NUMBER | pattern, 1)
        number = FORMATS[count % 4]
        heard = link.expect(form, bench.uf(number, RR=_RR), df(reply_format(number, _RR)))
        _judge(supplied, heard, FROM_THE_DATA_LINK, pattern)
        _judge_own(link, own, heard, has_identification=False)


def _update(link: Link) -> None:
    bench = link.bench
    bench.restart()
    quiet = bench.check("An unchanged report is not broadcast again", "DCR-013 CMB-006")
    broadcast = bench.check("The new report is broadcast within 4 s", "DCR-003 DCR-013 BRD-002")
    content = CAPABILITY_SUPPLIED
    for changed in (mb_bits(56), mb_bits(9)):
        _refresh(link, content, _TWO_BROADCASTS_S)
        link.expect(quiet, bench.uf(4), df(4, DR=0))
        _refresh(link, content := content ^ changed, TIME_TO_COMPARE_S)
        heard = link.expect(broadcast, bench.uf(4, RR=READ_OUT), df(20, DR=(4, 5)))
        _judge(broadcast, heard, mb_bits(1, 8) | FROM_THE_DATA_LINK, content)


def _refresh(link: Link, content: int, seconds: float) -> None:
    """A unit may take a source that falls silent to have failed."""
    for _ in range(loads := ceil(seconds)):
        link.load(CAPABILITY, content)
        link.bench.wait(seconds / loads)


def _judge_own(link: Link, check: Check, heard: Heard | None, *, has_identification: bool) -> None:
    """SCS is 0, since no position is loaded, and SIC is 1."""
    mask = mb_bits(1, 8) | mb_bits(33, 35)
    wanted = _NUMBER | mb_bits(33) * has_identification | mb_bits(35)
    if link.bench.applies("DCR-009"):
        mask |= mb_bits(15)
        wanted |= mb_bits(15) * link.bench.config["data_parity"]
    _judge(check, heard, mask, wanted)


def _judge(check: Check, heard: Heard | None, mask: int, wanted: int) -> None:
    if heard:
        mb = heard["MB"]
        said = (
            f"MB is {digits(mb)}, but under the mask {digits(mask)} must be {digits(wanted & mask)}"
        )
        check.that(mb & mask == wanted & mask, said)
