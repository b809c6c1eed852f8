"""The ACAS procedures' own coding and rules, against the values that the TCAS paper prints."""

import pytest
from bench_runs import run_procedure, troubles

from modespec.bench.faults import Fault
from modespec.bench.faults.tampering import Tampered
from modespec.bench.procedures.acas import reports
from modespec.bench.procedures.acas.capability import CASES
from modespec.bench.procedures.acas.messages import resolution


def test_the_subfields_are_at_their_bits():
    assert resolution(vrc=2, vsb=7) == 0x30080007ABCDEF
    assert resolution(cvc=2, vsb=13) == 0x3020000DABCDEF
    assert (reports.FIRST, reports.WITH_POSITION) == (0x30800206AAAAA8, 0x30800009555555)
    assert CASES["do185b"][2] == (3, 0x000100000D0000)


def reported_in_step_e(has_old_forms):
    report, seen = reports.Report(has_old_forms), {}
    report.take(reports.SECOND, -2)
    for second in range(60):
        if second in reports.SEQUENCE:
            report.take(reports.SEQUENCE[second], second)
        seen[second] = dict(report.reply(second + 0.5).fields)
    return seen


@pytest.mark.parametrize(
    ("has_old_forms", "spans"),
    [
        (True, [(5, 0x30040100000000), (5, 0x30800200000000), (37, 0x30400000000000)]),
        (
            False,
            [
                (5, 0x30040125555554),
                (5, 0x30800206AAAAA8),
                (5, 0x30400005555554),
                (10, 0x30400025555554),
                (5, 0x30400005555554),
                (17, 0x30400025555554),
            ],
        ),
    ],
)
def test_the_report_of_procedure_31_step_e_is_as_printed(has_old_forms, spans):
    seen = reported_in_step_e(has_old_forms)
    printed = [{"DR": (2, 3, 6, 7), "MB": mb} for seconds, mb in spans for _ in range(seconds)]
    assert [seen[second] for second in range(47)] == printed
    assert "DR" not in seen[47] | seen[48]
    for second in range(49, 60):
        assert seen[second]["MB"] == (0, 0x30000000000000)
        assert seen[second]["DR"].isdisjoint((2, 3, 6, 7))


@pytest.mark.parametrize(("edition", "pairs"), [("do181e", 10), ("annex10", 4)])
def test_each_kind_of_acas_is_a_step_and_so_is_the_top_antenna(edition, pairs):
    finished = run_procedure("MOPS-34", edition=edition)
    assert finished["verdict"] == "passed", troubles(finished)
    assert len({each["step"] for each in finished["results"]}) == pairs + 1


@pytest.mark.parametrize(("ri", "verdict"), [(3, "passed"), (2, "manual")])
def test_p35_uses_the_acas_that_is_installed(ri, verdict):
    class Installed(Tampered):
        def request(self, request):
            assert request["op"] != "set"
            out = super().request(request)
            if request["op"] == "power_on":
                super().request({"t": 0, "op": "set", "acas_ri": ri, "acas_sl": 2})
            return out

    fault = Fault("installed", "", (), Installed)
    finished = run_procedure("P35", fault=fault, edition="do181e", by_hand=True)
    assert finished["verdict"] == verdict, troubles(finished)


class RefusesWhatComesClosely(Tampered):
    """Any UF16 that comes within 1 ms of the last."""

    last_ns = 0

    def altered(self, request):
        asked = self.interrogation(request)
        if not asked or asked.number != 16:
            return request
        is_close, self.last_ns = 0 <= request["t"] - self.last_ns < 1_000_000, request["t"]
        return {**request, "frame": self.rebuilt(asked, asked.overlay ^ 1)} if is_close else request


def test_a_limiter_must_let_the_peak_rates_through():
    fault = Fault("hasty-limiter", "", (), RefusesWhatComesClosely)
    results = run_procedure("MOPS-37", fault=fault, reduced=True)["results"]
    [failed] = {each["name"] for each in results if each["outcome"] == "failed"}
    assert "peak rates" in failed
