"""The data link withdraws Comm-B messages."""

from modespec.bench.procedures.data_link.link import FORMATS, Link
from modespec.bench.procedures.data_link.transactions import Transactions
from modespec.units.interface import RefusedError

_FIRST_SITE, _SECOND_SITE = 6, 9
_DEEPEST_QUEUE = 16


def one_message(link: Link) -> None:
    unit, check = Transactions(link), link.bench.check
    waiting = check("The message is announced and delivered", "CMB-005 CMB-008 MSB-001")
    gone = check("After cancelling, nothing of it is left", "CMB-016")
    unit.start_afresh()
    for is_read in (False, True):
        with unit.case("After transmission" if is_read else "Before transmission"):
            message = unit.queue()
            for number in FORMATS:
                unit.look(waiting, 0, number)
            if is_read:
                unit.read(waiting, 0)
            unit.cancel(message)
            for number in FORMATS:
                unit.look(gone, 0, number)
            unit.read(gone, 0)
    with unit.case("Under a reservation"):
        message = unit.queue()
        unit.reserve(waiting, _FIRST_SITE)
        unit.cancel(message)
        unit.look(gone, _FIRST_SITE)
        unit.queue()
        unit.reserve(gone, _SECOND_SITE)
        unit.release(gone, _SECOND_SITE)


def within_a_queue(link: Link) -> None:
    bench, unit = link.bench, Transactions(link)
    if not bench.applies("CMB-017"):
        bench.record.note("Annex 10 does not ask that one of several be picked.", "INT-CMB-003")
        return
    check = bench.check("The others are delivered, and it is not", "CMB-015 CMB-017")
    unit.start_afresh()
    place, depth = 1, 2
    while place < depth:
        with unit.case(f"Cancelled in place {place + 1}"):
            messages = _fill(unit)
            depth = len(messages)
            if depth == 1:
                bench.record.note("The unit holds one message at a time, and so has no queue.")
                return
            if place < depth:
                unit.cancel(messages[place])
            for _ in messages:
                unit.close_and_read(check, 0)
        place += 1
    bench.record.note(f"The unit's queue was filled with {depth} messages.")


def _fill(unit: Transactions) -> list[int]:
    messages = [unit.queue()]
    try:
        while len(messages) < _DEEPEST_QUEUE:
            messages.append(unit.queue())
    except RefusedError:
        pass  # it is full
    return messages
