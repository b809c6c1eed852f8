"""The data link procedures: their sizes, their reference logic, and what they alone can see."""

from bisect import bisect_left
from random import Random
from types import SimpleNamespace

import pytest
from bench_runs import run_procedure, troubles

from modespec.bench.faults import Fault
from modespec.bench.faults.tampering import Tampered
from modespec.bench.frames import Interrogation
from modespec.bench.procedures import codes
from modespec.bench.procedures.data_link import states
from modespec.bench.procedures.data_link.buffer import FREE_REGISTERS
from modespec.bench.procedures.data_link.comm_a import OVERLOAD
from modespec.bench.procedures.data_link.commands import command_in
from modespec.bench.procedures.data_link.contents import identification
from modespec.bench.procedures.data_link.deliveries import TWO_SECONDS, burst_offsets_ns
from modespec.bench.procedures.data_link.handling import direct, transfers
from modespec.bench.procedures.data_link.patterns import PATTERNS, Dealer
from modespec.bench.procedures.data_link.reference import Enhanced, Standard
from modespec.bench.procedures.data_link.timing import Duration

SITES = range(1, 16)
FIRST, SECOND = 0x81, 0x82


def asked(number=4, to=None, **fields):
    return Interrogation("", number=number, fields=fields)


def dealer():
    return Dealer(SimpleNamespace(random=Random(1), uf=asked))


def result(finished, name):
    return next(each for each in finished["results"] if each["name"] == name)


def most_within(times, window):
    return max(bisect_left(times, time + window) - place for place, time in enumerate(times))


@pytest.mark.parametrize(
    ("number", "columns"),
    [(1, "000000"), (2, "000001"), (6, "010010"), (8, "010101"), (12, "011010"), (21, "110110")],
)
def test_a_pattern_has_the_columns_of_its_row(number, columns):
    pattern = PATTERNS[number - 1]
    assert "".join(str(int(symbol in pattern.symbols)) for symbol in "ABCDKL") == columns


def test_procedure_18_has_63_states_of_294_patterns():
    deal = dealer()
    sizes = [len(states.standard_patterns(deal, s, 16)) for s in states.standard_states(SITES)]
    assert sizes == [294] * 63


def test_procedure_18a_has_78_states_with_0_to_15_other_messages():
    found = list(states.enhanced_states(SITES, 1))
    others = {sum(each.site != state.site for each in state.directed) for state in found}
    assert (len(found), others) == (78, set(range(16)))
    assert len(states.enhanced_patterns(dealer(), found[-1], 16)) == 384


def test_the_negative_tests_use_every_other_code():
    deal = dealer()
    sent = [c for s in states.standard_states(SITES) for c in states.standard_patterns(deal, s, 16)]

    def used(pattern, field):
        return {c.asked.fields.get(field) for c in sent if c.label == f"pattern {pattern}"}

    assert used(4, "PC") == {0, 1, 2, 3, 5, 6, 7}
    assert used(4, "MBS") == {0, 3}
    assert used(4, "RR") == set(range(16))
    assert used(5, "RR") == set(range(17, 32))
    assert used(1, "DI") == {0, 2, 3, 4, 5, 6, 7}
    assert {c.register for c in deal.near_misses(5)} >= set(range(1, 16))


def after(reference, *interrogations):
    """UM and MB of the last reply."""
    for fields in interrogations:
        reference.obey(command := command_in(asked(**fields)))
    return reference.um(command), reference.mb(command)


def with_two_messages(kind):
    reference = kind()
    reference.add((FIRST,))
    reference.add((SECOND,))
    return reference


RESERVE_5 = {"RR": 16, "DI": 1, "IIS": 5, "MBS": 1}


@pytest.mark.parametrize(
    ("interrogations", "um", "mb"),
    [
        ([{"PC": 4, "RR": 16}], 0, FIRST),
        ([{"RR": 16}, {"PC": 4, "RR": 16}], 0, SECOND),
        ([{"RR": 16}, {"PC": 4, "RR": 16, "DI": 3}], 0, FIRST),
        ([{"RR": 16}, {"RR": 16, "DI": 1, "MBS": 2}], 0, FIRST),
        ([{"RR": 16, "DI": 7, "RRS": 1}, {"PC": 4, "RR": 16}], 0, FIRST),
        ([RESERVE_5 | {"RR": 17}], 0, None),
        ([RESERVE_5 | {"IIS": 0}], 0, FIRST),
        ([RESERVE_5, RESERVE_5 | {"IIS": 9, "PC": 4}], 0b0101_01, FIRST),
        ([RESERVE_5, RESERVE_5 | {"MBS": 2}], 0, SECOND),
        ([RESERVE_5, RESERVE_5 | {"PC": 4}], 0b0101_01, SECOND),
    ],
)
def test_the_standard_reference_follows_the_clauses(interrogations, um, mb):
    assert after(with_two_messages(Standard), *interrogations) == (um, mb)


def test_the_enhanced_reference_keeps_sites_apart():
    reference = with_two_messages(Enhanced)
    reference.add((0x85, 0x86), 5)
    assert after(reference, {"RR": 16, "IIS": 5}) == (0b0101_01, 0x85)
    assert after(reference, {"RR": 16, "IIS": 5, "DI": 7, "RRS": 2})[1] == 0x86
    assert after(reference, {"RR": 16, "IIS": 9}) == (0b1001_01, FIRST)
    assert after(reference, {"PC": 4, "RR": 16, "IIS": 2}) == (0, 0)
    reference.lapse()
    assert after(reference, {"PC": 4, "RR": 16, "IIS": 9}) == (0b1001_01, FIRST)


def test_the_bursts_reach_the_guaranteed_rates_and_no_more():
    def peaks(times_ms):
        times_us = [round(1000 * ms) for ms in times_ms]
        return [most_within(times_us, window) for window in (1_000_000, 100_000, 25_000, 1_600)]

    assert peaks(ns / 1e6 for ns in burst_offsets_ns(TWO_SECONDS)) == [50, 18, 8, 4]
    assert peaks(transfers.LONG_REPLIES_MS) == [16, 6, 4, 2]
    assert peaks(transfers.ENHANCED_LONG_REPLIES_MS) == [24, 9, 6, 2]
    assert len(list(burst_offsets_ns(OVERLOAD))) == 66


def test_contents_are_coded_as_the_standard_prints_them():
    assert f"{identification('L3'):056b}"[:26] == "00100000" + "001100" + "110011" + "100000"
    assert len(FREE_REGISTERS) == 239


@pytest.mark.parametrize(
    ("last_seen_s", "first_missed_s", "best_s"),
    [(16.9, 17.0, 17.0), (19.0, 19.1, 19.0), (16.0, 16.9, 16.9), (19.1, 19.5, 19.1)],
)
def test_a_timer_at_its_limit_passes(last_seen_s, first_missed_s, best_s):
    assert Duration(last_seen_s, first_missed_s).best_s == best_s


def test_registers_are_shown_with_their_units():
    rows = run_procedure("P17")["tables"][0]["rows"]
    assert ["20", "Aircraft identification", "TEST123", ""] in rows
    assert ["40", "Pressure setting", "1013.2", "hPa"] in rows
    assert ["60", "Barometric rate", "-1024", "ft/min"] in rows


def test_an_installed_unit_is_not_loaded():
    finished = run_procedure("P17", by_hand=True)
    assert finished["verdict"] == "passed", troubles(finished)
    assert ["40", "MB", "empty", ""] in finished["tables"][0]["rows"]


def test_a_wrongly_restarted_timer_is_traced_to_its_pattern():
    finished = run_procedure("MOPS-18", fault="comm-b-timer-restarted-by-any-site", reduced=True)
    combinations = result(finished, "Combinations of state and pattern")
    assert result(finished, "DR, UM and MB after each pattern")["outcome"] == "passed"
    assert (combinations["samples"], combinations["value"]) == (7 * 60, 4 * 2)
    assert all("pattern 12 as" in each for each in combinations["failures"])


class ForgetsTheReadOut(Tampered):
    """After a ground-initiated read, it ignores closeouts until the message is read again."""

    has_forgotten = False

    def altered(self, request):
        frame = self.interrogation(request)
        if request["op"] == "power_on" or frame is None or "RR" not in frame.fields:
            return request
        fields, forgot = frame.fields, self.has_forgotten
        if fields["RR"] >= 16:
            self.has_forgotten = fields["RR"] > 16
        if forgot and fields["PC"] == 4:
            return {**request, "frame": self.rebuilt(frame, PC=0)}
        return request


def test_a_wrongly_cleared_t_register_is_seen():
    fault = Fault("forgetful", "", (), ForgetsTheReadOut)
    finished = run_procedure("MOPS-18", fault=fault, reduced=True)
    assert result(finished, "The messages that are left, and which were read")["value"] > 0


def test_each_pulse_of_mode_c_is_set_with_one_other_at_most():
    words = [int(codes.mode_c_code(each), 8) for each in direct.fewest_pulses_ft()]
    assert [word >> bit & 1 for bit, word in enumerate(words, 1)] == [1] * 11
    assert max(word.bit_count() for word in words) == 2


class HasNoAltitudeSwitch(Tampered):
    def altered(self, request):
        return {**request, "altitude_reporting": True} if request["op"] == "set" else request


def test_the_interface_tests_turn_the_altitude_off():
    fault = Fault("no switch", "", (), HasNoAltitudeSwitch)
    finished = run_procedure("MOPS-2.4.2.12", fault=fault, reduced=True)
    assert result(finished, "With the altitude switch off, none is sent")["value"] == 2


class DeafToReservations(Tampered):
    def sent(self, item, request):
        frame = self.interrogation(request)
        return None if frame and frame.fields.get("MBS") == 1 else item


def test_silence_does_not_count_as_a_broadcast_on_offer():
    fault = Fault("deaf", "", (), DeafToReservations)
    assert run_procedure("MOPS-21A", fault=fault, reduced=True)["verdict"] == "failed"
