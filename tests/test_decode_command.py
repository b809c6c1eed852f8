"""`modespec decode`, as a user runs it."""

import csv
import gzip
import io
import json
import subprocess
import sys

import pytest

from modespec.messages.decoding import decode

# Parity vectors of DO-181D 2.5.4.1, and a squitter that another decoder once got wrong.
DF5, DF11, DF21 = "28000000555555", "5DFCDFEB000000", "A800000000000000000000555555"
DF17 = "8D484FDE5803B647ECEC4FCDD74F"
EVEN = "8D40621D58C382D690C8AC2863A7"
UF4 = "20000000AAAAAA"
DAMAGED_DF11 = "5DFCDFEA000000"
LOG = f"time,frame\n1720248189.5,{DF5}\n1720248190,oops\n1720248191,{DAMAGED_DF11}\n"


def objects(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


def some(decoded, *keys):
    return tuple(decoded.get(key) for key in keys)


def test_arguments_decode_in_order(run_modespec):
    done = run_modespec("decode", DF5, f"*{DF11};", DF17.lower(), DF21, "--format", "jsonl")
    assert (done.returncode, done.stderr) == (0, "")
    assert [some(found, "df", "address", "squawk", "parity") for found in objects(done)] == [
        (5, "752D9B", "0000", None),
        (11, "FCDFEB", None, "ok"),
        (17, "484FDE", None, "ok"),
        (21, "5E401A", "0000", None),
    ]
    assert objects(done)[1]["fields"]["CA"] == 5
    assert objects(done)[2]["fields"]["ME"] == "5803B647ECEC4F"


def test_a_reference_may_be_negative(run_modespec):
    done = run_modespec("decode", EVEN, "--reference", "-52.2,-3.9", "--format", "jsonl")
    [found] = objects(done)
    assert found["latitude"] < -49 and found["longitude"] < 0


def test_uplink(run_modespec):
    [found] = objects(run_modespec("decode", UF4, "--uplink", "--format", "jsonl"))
    assert some(found, "uf", "df", "address") == (4, None, "3FABF2")


@pytest.mark.parametrize("name", ["DF0", "DF4", "DF16", "DF20"])
@pytest.mark.parametrize(
    ("ac", "altitude_ft"), [(0, None), (0b0000000010000, -1000), (0b1100000111000, 38000)]
)
def test_altitude_is_given_when_the_header_has_one(codec, name, ac, altitude_ft):
    decoded = decode(codec, codec.downlink(name, 0xABCDEF, AC=ac))
    assert some(decoded, "address", "altitude_ft") == ("ABCDEF", altitude_ft)
    assert None not in decoded.values()


def test_padding_after_a_short_frame_is_dropped(codec):
    assert decode(codec, DF11 + "0123456789ABCD") == decode(codec, DF11)


def test_an_unassigned_format_is_credited_to_no_address(codec):
    assert decode(codec, "08000000000000") == {"frame": "08000000000000", "df": 1}


def test_damage_is_reported_and_the_rest_is_read(run_modespec, tmp_path):
    (tmp_path / "log").write_text(LOG + f"1720248192,{DF17[:14]}\n")
    done = run_modespec("decode", "log", "--format", "jsonl", cwd=tmp_path)
    assert done.returncode == 0
    assert [some(found, "time_s", "parity") for found in objects(done)] == [
        (1720248189.5, None),
        (1720248191, "failed"),
    ]
    assert done.stderr.splitlines() == [
        "log:3: no frame of 14 or 28 hex digits in 'oops'",
        f"log:4: {DAMAGED_DF11} fails its parity check",
        f"log:5: {DF17[:14]} is cut off: its format has 28 hex digits",
        "log: frames 2, failed parity 1, bad records 2, heading 1",
    ]


@pytest.mark.parametrize(("log", "status"), [(DF11, 0), (DAMAGED_DF11, 1), (f"{DF11}\noops", 1)])
def test_strict(run_modespec, log, status):
    assert run_modespec("decode", "-", "--strict", stdin=log).returncode == status


def test_the_table_from_gzipped_standard_input(run_modespec):
    done = run_modespec("decode", "-", stdin=gzip.compress(LOG.encode()))
    heading, first, second = (line.split() for line in done.stdout.splitlines())
    assert heading[:5] == ["time", "frame", "format", "address", "parity"]
    assert first[:7] == ["2024-07-06T06:43:09.500000Z", DF5, "DF5", "752D9B", "-", "-", "0000"]
    assert second[4] == "failed"


@pytest.mark.parametrize("suffix", ["csv", "jsonl"])
def test_our_output_is_a_log_too(run_modespec, tmp_path, suffix):
    out = tmp_path / f"out.{suffix}"
    assert run_modespec("decode", "-", "--out", out, stdin=LOG).stdout == ""
    again = run_modespec("decode", out, "--format", suffix)
    assert again.stdout == out.read_text()
    assert DF5 in again.stdout


def test_a_file_named_json_gets_no_table(run_modespec, tmp_path):
    run_modespec("decode", DF11, "--out", tmp_path / "out.json")
    assert json.loads((tmp_path / "out.json").read_text())["frame"] == DF11


def test_csv(run_modespec):
    [row] = csv.DictReader(io.StringIO(run_modespec("decode", DF5, "--format", "csv").stdout))
    assert some(row, "df", "address", "squawk", "altitude_ft") == ("5", "752D9B", "0000", "")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["5DFCDF"], "14 or 28 hex digits, not 6"),
        ([DF17[:14]], "is cut off"),
        ([DF5, "missing.csv"], "No such file"),
        (["."], "is a folder"),
        ([""], "is empty"),
        (["notes", "--out", "log"], "notes: holds no frame"),
        (["log", "--out", "./log"], "would overwrite an input"),
        ([DF5, "--out", "missing/out"], "cannot be written"),
        ([DF5, "--reference", "151.2,-33.9"], "latitude from -90 to 90"),
        ([DF5, "--reference", "49,0,2,55"], "is LAT,LON"),
        (["tcp://127.0.0.1"], "tcp://HOST:PORT"),
    ],
)
def test_bad_input_gets_one_message_and_destroys_nothing(run_modespec, tmp_path, arguments, cause):
    (tmp_path / "log").write_text(LOG)
    (tmp_path / "notes").write_text("nothing to see\n")
    done = run_modespec("decode", *arguments, cwd=tmp_path)
    [message] = done.stderr.splitlines()
    assert cause in message
    assert (done.returncode, done.stdout) == (2, "")
    assert (tmp_path / "log").read_text() == LOG


def test_a_file_that_is_no_log_does_not_stop_the_others(run_modespec):
    done = run_modespec("decode", "-", DF5, "--format", "jsonl", stdin="")
    assert (done.returncode, len(objects(done))) == (2, 1)


def test_decoding_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "modespec", "decode", DF5]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stderr.splitlines()
    imported = {line.split("|")[-1].strip() for line in lines}
    assert "modespec.messages.codec" in imported
    assert not imported & {"numpy", "z3", "pytest", "pyarrow", "jinja2", "rich", "modespec.codegen"}
