"""Direct data: the address and the aircraft identification."""

from modespec.bench.frames import SILENCE, df
from modespec.bench.procedures.data_link.contents import AIS_BITS, IDENTIFICATION
from modespec.bench.procedures.data_link.link import Link

_ASKED_ADDRESS = 0x800000
_CHARACTER_CODES = {"LLLLLLLL": "001100", "33333333": "110011"}  # as the text prints them


def addresses(link: Link) -> None:
    bench = link.bench
    announced = bench.check("AA has each single one", "ADR-001 ADR-002")
    accepted = bench.check("Only the address 800000 answers to it", "ACC-001 ACC-002")
    for bit in range(24):
        bench.restart(address=f"{1 << bit:06X}")
        link.expect(announced, bench.uf(11), df(11))
        expected = df(4) if bench.address == _ASKED_ADDRESS else SILENCE
        link.expect(accepted, bench.uf(4, to=_ASKED_ADDRESS), expected, f"As {bench.address:06X}")
    bench.restart()


def identifications(link: Link) -> None:
    bench = link.bench
    wired = bench.check("The identification from a register", "FID-001")
    entered = bench.check("The identification from the crew", "FID-001 FID-002 FID-008")
    contents = {
        text: IDENTIFICATION << AIS_BITS | int(8 * code, 2)
        for text, code in _CHARACTER_CODES.items()
    }
    for content in contents.values():
        link.load(IDENTIFICATION, content)
        link.expect(wired, bench.uf(4, RR=18), df(20, MB=content))
    bench.restart()
    for text, content in contents.items():
        bench.set(flight_id=text)
        link.expect(entered, bench.uf(4, RR=18), df(20, MB=content), text)
