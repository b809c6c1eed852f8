"""The sizes of the ELM procedures, and their own rules against what DO-181D says."""

from collections import Counter

import pytest
from bench_runs import run_procedure, troubles

from modespec.bench.faults import Fault
from modespec.bench.faults.tampering import Tampered
from modespec.bench.procedures.codes import two_ones_and_two_zeros
from modespec.bench.procedures.elm import downlink_combinations as downlink
from modespec.bench.procedures.elm import uplink_states as uplink
from modespec.bench.procedures.elm.commands import DOWNLINK, UPLINK, VARIANTS, Command, variant
from modespec.bench.procedures.elm.downlink_rules import DownlinkRules, Message
from modespec.bench.procedures.elm.uplink_interface import messages_of
from modespec.bench.procedures.elm.uplink_rules import FINAL, INITIAL, INTERMEDIATE, UplinkRules
from modespec.units.interface import InconclusiveError

S = 10**9


def test_procedure_24_has_306_states_and_88_patterns():
    states = set(uplink.standard_states())
    by_number = {1: 1, 2: 1, 3: 15, 4: 1, 5: 1, 6: 15, 7: 16, 8: 16, 9: 240}
    assert Counter(each.number for each in states) == by_number
    assert len(states) * len(set(uplink.patterns(is_enhanced=False))) == 26_928


def test_the_enhanced_states_are_those_that_the_text_counts():
    states = set(uplink.enhanced_states())
    assert Counter(each.number for each in states) == {1: 46, 7: 46, 8: 46, 9: 690}
    assert len(set(uplink.patterns(is_enhanced=True))) == 763


def test_procedure_26_has_34_states_and_the_note_32_enhanced_ones():
    assert len(set(downlink.standard_states())) == 34
    assert len({each for each in downlink.enhanced_states() if not each.is_directed}) == 32
    assert len(set(downlink.PATTERNS)) == 14 + 4 * 15


@pytest.mark.parametrize(
    ("direction", "pattern", "pcs", "dis", "meses"),
    [
        (UPLINK, 1, "0123467", "0234567", "034"),
        (UPLINK, 2, "0123467", "0234567", "267"),
        (UPLINK, 6, "0123467", "1", "15"),
        (UPLINK, 9, "5", "0234567", "15"),
        (UPLINK, 11, "5", "1", "267"),
        (DOWNLINK, 4, "0123457", "1", "012"),
        (DOWNLINK, 5, "0123457", "1", "457"),
        (DOWNLINK, 12, "6", "1", "36"),
    ],
)
def test_a_pattern_uses_all_the_codes_that_it_leaves_free(direction, pattern, pcs, dis, meses):
    commands = [variant(direction, pattern, 3, turn) for turn in range(VARIANTS)]
    for name, codes in (("pc", pcs), ("di", dis), ("mes", meses), ("uf", (4, 5, 20, 21))):
        assert {getattr(each, name) for each in commands} == set(map(int, codes))


def test_the_6320_contents_make_messages_that_level_5_can_complete():
    patterns = two_ones_and_two_zeros(80)
    messages = list(messages_of(patterns))
    assert {each for message in messages for each in message} == set(patterns)
    assert len(set(patterns)) == 6320
    assert all(2 <= len(each) <= 16 and len({mc >> 76 for mc in each}) == 1 for each in messages)


def test_an_uplink_message_completes_once_and_keeps_its_tas():
    rules = UplinkRules(is_enhanced=False)
    assert rules.segment(INITIAL, 2, 0xC, 0) is None
    assert rules.segment(INTERMEDIATE, 2, 0xF, 0) is None
    assert rules.store(0, 0).tas == 0b0010_0000_0000_0000
    assert rules.segment(FINAL, 0, 0xA, 0) is None
    assert rules.segment(INTERMEDIATE, 1, 0xB, 0) == ("".join(f"{n:0>20}" for n in "ABC"), 0)
    assert rules.segment(FINAL, 1, 0xB, 0) is None
    assert rules.store(0, 60 * S).tas == 0b1110_0000_0000_0000


def test_only_the_holder_or_the_timer_ends_an_uplink_reservation():
    rules = UplinkRules(is_enhanced=False)
    rules.command(Command(5, mes=1), 0)
    for other in (Command(6, mes=1), Command(6, mes=2), Command(6, pc=5), Command(5, pc=5, di=3)):
        assert rules.command(other, 16 * S).holder == 5
    with pytest.raises(InconclusiveError):
        rules.store(5, 18 * S)
    assert rules.store(5, 20 * S).holder is None


def test_a_downlink_message_is_closed_out_only_after_a_reading():
    rules = DownlinkRules(is_enhanced=False, reading_assigns=True)
    rules.queue_for(0).add(Message((1, 2, 3, 4)))
    assert rules.command(Command(pc=6), 0).dr == 19
    assert rules.request(7, 0) == (1, 2, 3, 4)
    assert rules.command(Command(pc=6), 0).dr == 0


@pytest.mark.parametrize(("reading_assigns", "others_dr"), [(True, 0), (False, 17)])
def test_at_level_5_the_edition_says_whether_a_reading_assigns(reading_assigns, others_dr):
    rules = DownlinkRules(is_enhanced=True, reading_assigns=reading_assigns)
    rules.queue_for(0).add(Message((1, 2)))
    rules.request(7, 0)
    assert (rules.seen_by(7, 0).dr, rules.seen_by(8, 0).dr) == (17, others_dr)
    assert rules.seen_by(8, 20 * S).dr == 17


class MissesOneSegment(Tampered):
    segments = 0

    def altered(self, request):
        asked = self.interrogation(request)
        self.segments += bool(asked and asked.fields.get("RC") == INTERMEDIATE)
        if asked and asked.fields.get("RC") == INTERMEDIATE and self.segments == 20:
            return {**request, "frame": self.rebuilt(asked, asked.overlay ^ 1)}
        return request


@pytest.mark.parametrize(("target", "verdict"), [("rf", "passed"), ("runtime", "failed")])
def test_a_lost_segment_is_forgiven_only_over_a_radio(target, verdict):
    fault = Fault("misses-one", "", (), MissesOneSegment)
    finished = run_procedure("P25", target=target, fault=fault, reduced=True)
    assert finished["verdict"] == verdict, troubles(finished)
    names = [each["name"] for each in finished["results"]]
    assert ("Mode S replies at first asking" in names) == (target == "rf")


def altering(sent):
    return Fault("altered", "", (), type("Altered", (Tampered,), {"sent": sent}))


@pytest.mark.parametrize(
    ("name", "key", "failed"),
    [
        ("P25", "site", "The site reported with each"),
        ("P28", "downlink_elm_segments", "The procedure"),
    ],
)
def test_a_key_that_the_unit_leaves_out_is_a_failed_result(name, key, failed):
    fault = altering(lambda self, item, request: {k: v for k, v in item.items() if k != key})
    results = run_procedure(name, fault=fault, reduced=True)["results"]
    assert {each["name"] for each in results if each["outcome"] == "failed"} == {failed}


class SlowInterface(Tampered):
    """It passes on three messages in 4 s, and keeps the others waiting."""

    def request(self, request):
        if request["op"] == "power_on":
            self.held, self.free_ns = [], 0
        out = super().request(request)
        for item in [each for each in out if each["kind"] == "elm"]:
            out.remove(item)
            self.free_ns = max(self.free_ns, item["t"]) + 4 * S // 3
            self.held.append({**item, "t": self.free_ns})
        while self.held and self.held[0]["t"] <= request["t"]:
            out.append(self.held.pop(0))
        return out


def test_a_buffer_does_not_hide_a_slow_interface():
    fault = Fault("slow", "", (), SlowInterface)
    results = run_procedure("MOPS-25", fault=fault, edition="annex10", reduced=True)["results"]
    rate = next(each for each in results if each["name"].endswith("out in each 4 s"))
    assert rate["outcome"] == "failed"


def test_a_sample_of_procedure_24_says_how_large_it_is():
    finished = run_procedure("P24", reduced=True)
    run = next(each for each in finished["results"] if each["of"] == "combinations")["samples"]
    assert any(f"{run:,} of the 26,928" in each["text"] for each in finished["notes"])
