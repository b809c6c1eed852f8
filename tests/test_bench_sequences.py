"""Sequence files: lists, changed parameters, and users' own procedures."""

import re
from contextlib import closing
from pathlib import Path

import pytest
from bench_runs import rules, troubles

from modespec.bench.order import Order
from modespec.bench.workbench import Workbench
from modespec.inputs.errors import InputError

ROOT = Path(__file__).parent.parent
EXAMPLE = ROOT / "examples" / "bench" / "sequence.toml"
OWN = '[[procedure]]\nid = "OWN"\ntitle = "Ours"\nsettings = { squawk = "1642" }\n'
SIGNED = 'technician = "YOUR NAME"\n'


@pytest.fixture
def plan_of(tmp_path):
    def plan(text, set_name="ramp", encoding="utf-8", **order):
        (path := tmp_path / "trial.toml").write_bytes(text.encode(encoding))
        return Order(set_name, sequence=path, **order).plan(rules())

    return plan


def ran(plan, name="OWN"):
    procedure = next(each for each in plan.procedures if each.id == name)
    with closing(Workbench(rules(), plan)) as workbench:
        return workbench.run(procedure)


def with_steps(*steps):
    return OWN + "step = [\n" + "".join(f"  {{ {each} }},\n" for each in steps) + "]\n"


def test_the_example_lists_overrides_and_runs(plan_of):
    plan = plan_of(EXAMPLE.read_text())
    assert [each.id for each in plan.procedures] == "P51 P52 P58 P62 IDENT MARGINS".split()
    assert plan.overrides["P52"] == {"level_dbm": -60}
    assert plan.overrides["P58"] == plan.overrides["P62"] == {"count": 200}
    for name, judged in (("IDENT", 2), ("MARGINS", 3)):
        finished = ran(plan, name)
        assert [each["outcome"] for each in finished["results"]] == ["passed"] * judged


def test_the_examples_in_the_manual_load(plan_of):
    examples = re.findall(
        r"```toml\n(.*?)```", (ROOT / "docs/bench-sequences.md").read_text(), re.S
    )
    assert [plan_of(each).procedures[0].id for each in examples] == ["P51", "IDENT"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_as_windows_saves_it_is_the_same_sequence(plan_of, encoding):
    text = EXAMPLE.read_text()
    clean, saved = plan_of(text), plan_of(text.replace("\n", "\r\n"), encoding=encoding)
    assert (saved.overrides, saved.sequence) == (clean.overrides, clean.sequence)


def test_a_changed_parameter_changes_what_is_sent_and_is_recorded(plan_of):
    finished = ran(plan_of(SIGNED + 'procedures = ["p 62"]\nparameters.count = 12'), "P62")
    assert finished["parameters"]["count"]["value"] == 12
    assert finished["parameters"]["count"]["default"] == 100
    assert 12 in [each["samples"] for each in finished["results"]]


def test_a_clause_number_needs_no_quotes(plan_of):
    plan = plan_of(SIGNED + "[parameters.MOPS-2.4.2.1]\ncount = 50", "mops")
    assert plan.overrides == {"MOPS-2.4.2.1": {"count": 50}}


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("", 0, "is empty"),
        ("procedures = [P51]", 1, "not valid TOML"),
        ("name = \u201cx\u201d", 1, "straight quotes"),
        ("format_version = 2", 1, "reads format_version 1"),
        ('name = "x"\nprocedure_list = []', 2, "unknown key procedure_list"),
        ('\nprocedures = ["P59"]', 2, "it is in the lab set"),
        ("[parameters]\ncount = 50", 1, "technician"),
        (SIGNED + "[parameters.P62]\n# count = 7\ncount = 5", 4, "from 10 to 10000, not 5"),
        (SIGNED + "[parameters.P62]\ncount = 20.5", 3, "a whole number"),
        (SIGNED + "[parameters.P62]\ncount = nan", 3, "must be from"),
        (SIGNED + "[parameters.P62]\ncount = true", 3, "must be a number"),
        (SIGNED + "[parameters]\ncuont = 20", 3, "did you mean count"),
        (SIGNED + "[parameters.P99]\ncount = 20", 2, "no procedure 'P99'"),
        (with_steps("wait_s = 1").replace("OWN", "P3"), 2, "is taken"),
        (with_steps("wait_s = 1").replace("OWN", "../x"), 2, "an id is"),
        (with_steps("wait_s = 1").replace("1642", "7700"), 4, "only for a unit on a cable"),
        (with_steps("wait_s = 1", 'set = { squawk = "7500" }'), 7, "only for a unit on a cable"),
        (with_steps("wait_s = 1", "set = { altitude_ft = 200000 }"), 7, "altitude_ft"),
        (with_steps('send = "UF4"', 'send = "UF4(RR=32)"'), 7, "RR holds 0 to 31, not 32"),
        (with_steps('send = "UF4(RR=017)"'), 6, "017 with no leading zero"),
        (with_steps('send = "UF11(SI=99)"'), 6, "SI holds 1 to 63, not 99"),
        (with_steps('output = { kind = "uplnk" }'), 6, "its kind, one of uplink"),
        (with_steps('send = "UF20(MA=0..0xFFFFFFFFFF)"'), 6, "10,000 combinations"),
        (with_steps('send = "UF4", expect = "DF4(MB=0)"'), 6, "has no field MB"),
        (with_steps('send = "UF4", wait_s = 1'), 6, "cannot have wait_s"),
        (with_steps('send = "UF4", requirements = ["LOCK-999"]'), 6, "no requirement LOCK-999"),
        (with_steps('request = { op = "power_on" }'), 6, "cannot be power_on"),
        (with_steps('measure = "power", send = "Mode A"'), 6, "needs expect"),
        (
            with_steps(
                'sweep = "P4 width", from = 1, to = 2, by = 1, send = "Mode A", expect = "a reply"'
            ),
            6,
            "cannot be swept",
        ),
        (
            with_steps(
                'sweep = "level", from = -60, to = -50, by = 5, send = "Mode A", '
                'expect = "a reply", zones = [{ to = -70, at_most = 10 }]'
            ),
            6,
            "could never fail",
        ),
        ("a = " + "[" * 40 + "]" * 40, 1, "nested deeper"),
        ("#" * 200_001, 0, "longer than the limit"),
    ],
    ids=lambda value: value[-30:] if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_at_its_line(plan_of, text, line, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        plan_of(text)
    assert refusal.value.where.line == line


def test_hex_digits_of_an_output_may_be_of_either_case(plan_of):
    asked = 'request = { op = "acas_status" }'
    text = with_steps(asked, 'output = { kind = "acas_status", address = "2078ce" }')
    profile = ROOT / "examples" / "bench" / "unit.yaml"
    assert ran(plan_of(text, target="runtime", profile=profile))["verdict"] == "passed"


def test_an_emergency_code_is_allowed_on_a_cable_alone(plan_of):
    from modespec.bench.path import SignalPath

    text = with_steps('set = { squawk = "7700" }', 'send = "Mode A", expect = "code 7700"')
    assert ran(plan_of(text, "lab", target="runtime"))["verdict"] == "passed"
    with pytest.raises(InputError, match="only for a unit on a cable"):
        plan_of(text, "lab", path=SignalPath(distance_m=3))


@pytest.mark.parametrize(
    ("steps", "verdict"),
    [
        (['send = "UF11(SI=1..63)", expect = "DF11"'], "passed"),
        (['send = "UF4(PC=1)"', 'send = "UF11", expect = "no reply"'], "passed"),
        (['send = "UF4(PC=1)"', 'send = "UF11", expect = "DF11"'], "failed"),
        (['send = "Mode A", expect = "code 1642 plus SPI"'], "failed"),
        (['send = "UF4"'], "manual"),
        (['send = "UF20(MA=5)"', 'output = { kind = "uplink" }'], "passed"),
        (['send = "UF20(MA=5)"', *['output = { kind = "uplink" }'] * 2], "failed"),
        (
            [
                'request = { op = "register", number = "40", data = "00000000000005" }',
                'send = "UF4(RR=20)", expect = "DF20(MB=5)"',
            ],
            "passed",
        ),
    ],
)
def test_own_steps_on_frames(plan_of, steps, verdict):
    finished = ran(plan_of(with_steps(*steps), target="runtime"))
    assert finished["verdict"] == verdict, troubles(finished)


@pytest.mark.parametrize(
    ("quantity", "low", "high"),
    [
        ("ratio", 99, 100),
        ("mtl", -77, -69),
        ("delay", 2.5, 3.5),
        ("jitter", None, 100),
        ("power", 51, 57),
        ("frequency", 1089, 1091),
        ("width", 350, 550),
        ("rise", 50, 100),
        ("decay", 50, 200),
    ],
)
def test_each_measurement_passes_the_standards_limits_and_fails_others(
    plan_of, quantity, low, high
):
    step = f'measure = "{quantity}", send = "Mode A", expect = "code 1642", count = 10, '
    inside = f"high = {high}" + ("" if low is None else f", low = {low}")
    finished = ran(plan_of(with_steps(step + inside, step + f"low = {high + 10}")))
    assert [each["outcome"] for each in finished["results"]] == ["passed", "failed"]


@pytest.mark.parametrize(
    ("sweep", "send", "answered", "unanswered"),
    [
        ("level", "Mode A", -60, -85),
        ("frequency", "Mode A", 1030, 1070),
        ("P2 level", "Mode A", -12, 0),
        ("P3 shift", "Mode C", 0, 1.5),
        ("P1 width", "Mode A", 0.8, 0.2),
        ("P5 level", "UF4", -15, 6),
    ],
)
def test_each_sweep_moves_its_quantity(plan_of, sweep, send, answered, unanswered):
    first, last = sorted((answered, unanswered))
    step = f'sweep = "{sweep}", from = {first}, to = {last}, by = {last - first}, count = 10, '
    finished = ran(plan_of(with_steps(step + f'send = "{send}", expect = "a reply"')))
    (curve,) = finished["diagrams"][0]["series"]
    assert dict(zip(curve["x"], curve["y"], strict=True)) == {answered: 100, unanswered: 0}
