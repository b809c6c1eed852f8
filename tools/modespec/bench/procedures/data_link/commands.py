"""An interrogation as the Comm-B flowchart sees it, by the symbols of DO-181D 2.5.4.18."""

from dataclasses import dataclass

from modespec.bench.frames import Interrogation
from modespec.bench.procedures.data_link.link import READ_OUT, reply_format

CLOSE = 4  # as PC
RESERVE, RELEASE = 1, 2  # as MBS
MULTISITE = 1  # as DI
WITH_IIS, WITH_RRS = (0, 1, 7), (3, 7)  # as DI


@dataclass(frozen=True, slots=True)
class Command:
    asked: Interrogation
    label: str
    reply: int  # DF
    cancels: bool  # A
    reserves: bool  # C
    releases: bool  # D
    register: int | None  # 0 is K, and any other is L
    iis: int  # 0 if it has none
    has_iis: bool
    asks_status: bool


def command_in(asked: Interrogation, label: str = "") -> Command:
    field = asked.fields.get
    di, rr = field("DI", 0), field("RR", 0)
    mbs = field("MBS", 0) if di == MULTISITE else 0
    second_digit = field("RRS", 0) if di in WITH_RRS else 0
    return Command(
        asked,
        label,
        reply=reply_format(asked.number or 0, rr),
        cancels=field("PC") == CLOSE and di != 3,
        reserves=mbs == RESERVE,
        releases=mbs == RELEASE,
        register=16 * (rr - READ_OUT) + second_digit if rr >= READ_OUT else None,
        iis=field("IIS", 0) if di in WITH_IIS else 0,
        has_iis=di in WITH_IIS,
        asks_status=di == MULTISITE and field("RSS") == 1,
    )
