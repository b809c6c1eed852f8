"""The surveillance procedures: their sizes, reference logic and statistics."""

from bisect import bisect_left
from contextlib import closing
from fractions import Fraction
from math import comb

import pytest
from bench_runs import rules, run_procedure, troubles

from modespec.bench.by_hand import ByHand
from modespec.bench.catalogue import procedures_of
from modespec.bench.faults import Fault
from modespec.bench.faults.tampering import Tampered
from modespec.bench.plan import Plan
from modespec.bench.procedures import codes
from modespec.bench.procedures.surveillance import altitude, binomial, identity, reply_counts
from modespec.bench.procedures.surveillance.airspeed import airspeed_code
from modespec.bench.procedures.surveillance.interrogators import Code, locked_by, multisite_codes
from modespec.bench.procedures.surveillance.multisite import no_commands
from modespec.bench.workbench import Workbench

RISK = reply_counts.MAIN_RISK / reply_counts.MAIN_TESTS


def samples(finished):
    assert troubles(finished) == []
    return {each["name"]: each["samples"] for each in finished["results"]}


def test_the_codes_are_those_of_the_printed_table_with_its_misprint_mended():
    ones, zeros = identity.PATTERNS[:66], sorted(identity.PATTERNS[66:])
    assert ones[:5] + ones[-3:] == ["0003", "0005", "0006", "0011", "0012", "4400", "5000", "6000"]
    assert zeros[:3] + zeros[-1:] == ["1777", "2777", "3377", "7774"]
    assert zeros[zeros.index("7477") :][:3] == ["7477", "7537", "7557"]


def test_procedure_11_verifies_396_replies():
    assert sum(samples(run_procedure("MOPS-11")).values()) == 396


def test_procedure_7_has_1120_transactions_and_27_cases_of_validation():
    counted = samples(run_procedure("MOPS-7"))
    assert counted["FS and VS in each state"] == 1120
    assert counted["Speed or height overrides the sensor: FS and VS"] == 2 * 27
    assert sum(name.startswith("SSS with") for name in counted) == 8


def test_procedure_4_has_all_its_negative_patterns():
    counted = samples(run_procedure("MOPS-4"))
    assert counted["Other values of PC lock nothing out"] == 36
    assert counted["Broadcasts lock nothing out"] == 32
    assert counted["Commands to another address lock nothing out"] == 4
    assert counted["The 78 other codes are answered"] == 78


@pytest.mark.parametrize(
    ("di", "sd", "locked"),
    [
        (1, 0b0101_00_000_1_00_0000, Code("II", 5)),
        (7, 0b0000_0000_0_1_000000, Code("II", 0)),
        (3, 0b101100_1_000000000, Code("SI", 44)),
        (3, 0b000000_1_000000000, None),
        (3, 0b101100_0_001000000, None),
        (0, 0xFFFF, None),
    ],
)
def test_what_is_a_lockout_command(di, sd, locked):
    assert locked_by(di, sd) == locked


def test_every_timer_gets_each_di_and_no_command_that_silences_all_calls():
    assert len(multisite_codes()) == 78
    for timer in multisite_codes():
        patterns = no_commands(timer)
        assert len(patterns) == 24 - len(timer.layouts)
        assert {di for di, _ in patterns} == set(range(8))
        assert not any(di == 2 and sd >> 9 & 7 in (1, 2) for di, sd in patterns)


def test_the_airspeed_bands_keep_their_upper_limits():
    speeds = (None, 0, 75, 76, 150, 151, 300, 301, 600, 601, 1200, 1201)
    assert list(map(airspeed_code, speeds)) == [8, 9, 9, 10, 10, 11, 11, 12, 12, 13, 13, 14]


def test_the_altitudes_put_each_pair_of_pulses_in_opposite_states():
    fields = [codes.ac_field(each, 100) for each in altitude.coarse_patterns_ft()]
    pulses = [bit for bit in range(13) if bit not in (4, 6)]  # all but Q and M
    for high in pulses:
        for low in set(pulses) - {high}:
            assert any(each >> high & 1 and not each >> low & 1 for each in fields)
    assert len(set(altitude.fine_patterns_ft())) == 11 * 10 + 1


@pytest.mark.parametrize(
    ("edition", "altitude_ft", "step_ft", "tolerance_ft", "reported_ft"),
    [
        ("annex10", 12_325, 25, 0, [12_325]),
        ("annex10", 12_325, None, 0, [12_300, 12_325]),
        ("do181e", 12_325, 25, 0, [12_300, 12_325]),
        ("annex10", 12_350, 100, 0, [12_300, 12_400]),
        ("annex10", 62_800, 25, 0, [62_800]),
        ("annex10", -1000, 25, 25, [-1000, -975]),
        ("annex10", 126_700, 25, 125, [126_600, 126_700]),
    ],
)
def test_the_altitudes_that_a_unit_may_report(
    edition, altitude_ft, step_ft, tolerance_ft, reported_ft
):
    allowed = altitude.allowed_fields(edition, altitude_ft, step_ft, tolerance_ft)
    assert sorted(map(codes.ac_altitude, allowed)) == reported_ft


def exactly(counts, trials, probability):
    return sum(comb(trials, k) * probability**k * (1 - probability) ** (trials - k) for k in counts)


@pytest.mark.parametrize("one_in", [2, 4, 8, 16])
def test_the_limits_are_the_tightest_that_keep_to_their_risk(one_in):
    low, high = binomial.limits(400, 1 / one_in, RISK)
    least, most = Fraction(99, 100 * one_in), Fraction(101, 100 * one_in)
    assert exactly(range(low), 400, least) <= RISK / 2 < exactly(range(low + 1), 400, least)
    above = 1 - exactly(range(high + 1), 400, most)
    assert above <= RISK / 2 < above + exactly([high], 400, most)


def test_a_perfect_unit_usually_fails_the_printed_limits():
    assert 1 - reply_counts.chance_to_pass_as_printed(2) == pytest.approx(0.789, abs=0.001)
    assert 1 - reply_counts.chance_to_pass_as_printed(3) == pytest.approx(0.903, abs=0.001)
    assert reply_counts.chance_to_pass_as_printed(81) == pytest.approx(4e-28, rel=0.15, abs=0)


class Forgetful(Tampered):
    """Loses 3 in 10 of its replies to the PR codes for 1/2 to 1/16."""

    replies = 0

    def sent(self, item, request):
        asked = self.interrogation(request)
        if item["kind"] != "reply" or not asked.fields.get("PR", 0) % 8:
            return item
        self.replies += 1
        return item if self.replies % 10 >= 3 else None


def test_p13_catches_probabilities_30_percent_low_in_minutes():
    finished = run_procedure("P13", "ramp", fault=Fault("forgetful", "", (), Forgetful))
    pooled = [each for each in finished["results"] if each["name"].endswith("pooled")]
    assert [each["outcome"] for each in pooled] == ["passed"] + ["failed"] * 4
    sent = sum(int(row[3].replace(",", "")) for row in finished["tables"][0]["rows"])
    assert sent / 50 < 6 * 60
    judged = [each for each in finished["results"] if each["unit"] == "replies"]
    assert len(judged) == reply_counts.MAIN_TESTS
    assert reply_counts.MAIN_RISK + reply_counts.SINGLE_STATES_RISK < 1e-5


@pytest.mark.parametrize("name", ["MOPS-2", "MOPS-5", "MOPS-7"])
def test_no_more_replies_are_drawn_than_level_2_guarantees(name):
    procedure, stride = procedures_of("mops")[name], {"MOPS-5": {"stride": 3}}
    runs = []

    def watch(exchange):
        if exchange["request"]["op"] == "power_on":
            runs.append([])
        replies = (each for each in exchange["out"] if each["kind"] == "reply" and "frame" in each)
        runs[-1] += [(each["t"], len(each["frame"]) == 28) for each in replies]

    plan = Plan("mops", (procedure,), "runtime", overrides=stride)
    with closing(Workbench(rules(), plan)) as workbench:
        assert workbench.run(procedure, [watch])["verdict"] == "passed"
    for replies in runs:
        for most, times in (
            (50, [t for t, _ in replies]),
            (16, [t for t, long in replies if long]),
        ):
            assert all(bisect_left(times, t + 10**9) - n <= most for n, t in enumerate(times))


def test_a_person_is_asked_for_each_altitude_once():
    procedure, prompts = procedures_of("ramp")["P10"], []
    plan = Plan("ramp", (procedure,), "runtime", by_hand=True)

    class Panel(Tampered):
        """Keeps its inputs through `power_on`, as a unit with no adapter does."""

        def request(self, request):
            out = self.unit.request(request)
            if request["op"] == "power_on" and prompts:
                inputs = {key: value for each in prompts for key, value in each.items()}
                self.unit.request({"t": request["t"], "op": "set", **inputs, "squawk": "7377"})
            return out

    def operated(unit):
        config = {**plan.config_for(procedure), "squawk": "7377"}
        return ByHand(Panel(unit, rules().frames), prompts.append, config)

    with closing(Workbench(rules(), plan, operated)) as workbench:
        assert workbench.run(procedure)["verdict"] == "passed"
    assert len(prompts) == 1 + 18 + 1


def failed_checks(name, tamper):
    finished = run_procedure(name, fault=Fault("planted", "", (), tamper), reduced=True)
    return {each["name"] for each in finished["results"] if each["outcome"] == "failed"}


class ObeysBroadcasts(Tampered):
    """Takes a broadcast Comm-A for its own."""

    def altered(self, request):
        if request["op"] == "power_on":
            self.address = int(request["config"]["address"], 16)
        frame = self.interrogation(request)
        if frame and frame.number == 20 and frame.overlay == 0xFFFFFF:
            return {**request, "frame": self.rebuilt(frame, self.address)}
        return request


def test_procedure_5_fails_a_unit_that_a_broadcast_locks_out():
    assert failed_checks("MOPS-5", ObeysBroadcasts) == {"They lock nothing out"}


class CutsSquittersShort(Tampered):
    def sent(self, item, request):
        return {**item, "frame": item["frame"][:14]} if item["kind"] == "squitter" else item


@pytest.mark.parametrize("name", ["MOPS-7", "MOPS-10"])
def test_a_squitter_of_the_wrong_length_is_a_failure(name):
    assert failed_checks(name, CutsSquittersShort)


class AlwaysAnnounces(Tampered):
    def sent(self, item, request):
        frame = self.transmission(item)
        has_dr = frame and "DR" in frame.fields
        return {**item, "frame": self.rebuilt(frame, DR=4)} if has_dr else item


@pytest.mark.parametrize(
    ("name", "check"),
    [("MOPS-3", "With nothing to send, DR returns to zero"), ("MOPS-21A", "A broadcast ends")],
)
def test_a_broadcast_that_never_ends_is_a_failure(name, check):
    assert check in failed_checks(name, AlwaysAnnounces)
