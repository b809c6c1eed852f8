"""Logs are recognised by content, and read as people really save them."""

import gzip
import io
import random
import tracemalloc

import pytest

from modespec.logs import text as text_logs
from modespec.logs.reading import read_log
from modespec.logs.records import LoggedFrame, NotALogError, PassedOver, Problem
from modespec.logs.sources import Source

SHORT, LONG = "5D2078CE1A0001", "8D2078CE1A1A456789ABCDEF0123"
CLEAN = [(SHORT, 1720248189.5), (LONG, 1720248190.25)]
CSV = "time,frame\n1720248189.5,{0}\n1720248190.25,{1}\n"


class Trickle(io.BytesIO):
    """A feed that delivers one byte at a time."""

    def read1(self, size=-1):
        return super().read1(1)


def records(data, stream=io.BytesIO):
    if isinstance(data, str):
        data = data.format(SHORT, LONG).encode()
    return [record for chunk in read_log(stream(data)) for record in chunk]


def frames(found):
    return [(record.hex, record.time_s) for record in found if isinstance(record, LoggedFrame)]


def problems(found):
    return [tuple(record) for record in found if isinstance(record, Problem)]


def beast(kind, ticks, digits):
    body = ticks.to_bytes(6) + b"\x80" + bytes.fromhex(digits)
    return b"\x1a" + kind + body.replace(b"\x1a", b"\x1a\x1a")


TIMED = {
    "csv": CSV,
    "no header": "1720248189.5,2078CE,{0}\n1720248190.25,406674,{1}",
    "other order": '"{0}",11,1720248189.5\n"{1}",19,1720248190.25\n',
    "joined logs": "1720248189.5,{0}\n\ufeff{1},1720248190.25\n",
    "decimal commas": "Frame ;Time \n{0};1720248189,5\n{1};1720248190,25\n;\n",
    "decimal commas, no header": "1720248189,5;{0}\n1720248190,25;{1}\n",
    "spaces": "2024-07-06 06:43:09.5  {0}\n1720248190.25 *{1};\n",
    "tabs": "\tts\tmsg\n\t1720248189.5\t{0}\t\n\t1720248190.25\t {1} \n",
    "titles": "sep=,\nFlight 12, by time\nDate,2024-07-06\n\n" + CSV,
    "fenced": "```csv\n" + CSV + "```\n",
    "repeated header": "time,frame\n1720248189.5,{0}\nframe,time\n{1},1720248190.25\n",
    "iso": "time,frame\n2024-07-06T06:43:09.5Z,{0}\n2024-07-06 08:43:10.25+02:00,{1}\n",
    "date column": "date,time (UTC),frame\n2024/07/06,06:43:09.5,{0}\n2024/07/06,06:43:10.25,{1}\n",
    "finer units": "1720248189500,{0}\n1720248190250000000,{1}\n",
    "avr in csv": "1720248189.5,*{0};\n1720248190.25,*{1};\n",
    "message field beside it": "1720248189.5,{0}\n1720248190.25,1A1A456789ABCD,{1}\n",
    "json lines": '{{"timestamp": 1720248189.5, "frame": "{0}", "latitude": NaN}}\n'
    '{{"hex": "{1}", "Time": "2024-07-06T06:43:10.25Z"}}\n',
}


@pytest.mark.parametrize("form", TIMED)
def test_every_form_gives_the_same_frames_and_times(form):
    found = records(TIMED[form])
    assert (frames(found), problems(found)) == (CLEAN, [])


@pytest.mark.parametrize("stream", [io.BytesIO, Trickle])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252"])
def test_the_way_of_saving_changes_nothing(encoding, newline, pack, stream):
    text = ("Vol d'été\n" + CSV.format(SHORT.lower(), LONG)).replace("\n", newline)
    found = records(pack(text.encode(encoding)), stream)
    assert (frames(found), problems(found)) == (CLEAN, [])


def test_a_unit_in_the_column_name_is_obeyed():
    assert frames(records("time_ms,frame\n1500,{0}\n")) == [(SHORT, 1.5)]


def test_avr_and_bare_hex():
    found = records("*{0};\n{1}\n@000000B71B00{1};\n<0000016E360080{0};\n*7700;\n")
    assert frames(found) == [(SHORT, None), (LONG, None), (LONG, 1.0), (SHORT, 2.0)]
    assert found[-1] == PassedOver(":5", "Mode A/C")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("1720248190,8D2078CE1A", "no frame of 14 or 28 hex digits in '8D2078CE1A'"),
        ("1720248190,2.00008E+13", "'2.00008E+13'"),
        ("lost \x1b[2J", r"'lost \x1b[2J'"),
        ('{{"frame": "5D', "not JSON"),
        ('{{"frame": 5}}', "no frame"),
        ('{{"a": ' + "[" * 5000, "limit of 32"),
        ("x" * 200_000, "limit of 65536"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_line_is_reported_with_its_place_and_the_rest_is_read(line, cause):
    found = records(CSV.replace("{0}\n", "{0}\n" + line + "\n"))
    [(place, reported)] = problems(found)
    assert (frames(found), place) == (CLEAN, ":3")
    assert cause in reported
    assert found[-1].place == ":4"


@pytest.mark.parametrize("line", ["D2078CE1A0001", "*5D20", "2024-07-06T06:43:09Z,lost"])
def test_a_damaged_first_line_is_no_title(line):
    assert [place for place, _ in problems(records(line + "\n{1}\n"))] == [":1"]


def test_the_message_field_does_not_stand_in_for_a_damaged_frame():
    found = records("{1},1A1A456789ABCD\n8D2078CE1A,1A1A456789ABCD\n")
    assert (frames(found), len(problems(found))) == ([(LONG, None)], 1)


def test_two_frames_in_a_row_are_not_guessed_between():
    assert "several values" in problems(records("{0}\n{1},{1}\n"))[0][1]


@pytest.mark.parametrize("header", ["", "time,frame\n"])
def test_an_ambiguous_time_is_reported_and_its_frame_kept(header):
    found = records(header + "01/02/2024 12:00:00,{0}\n")
    assert frames(found) == [(SHORT, None)]
    assert "'01/02/2024 12:00:00'" in problems(found)[0][1]


@pytest.mark.parametrize("stream", [io.BytesIO, Trickle])
def test_beast_with_escapes_other_records_and_damage(stream):
    pieces = [
        b"\x1a\x1a\x00",  # the end of a record that began before the recording
        beast(b"2", 12_000_000, SHORT),
        beast(b"1", 1, "7700"),
        beast(b"4", 1, "00" * 14),
        beast(b"3", 1, LONG)[:15],
        beast(b"3", 0x1A1A1A, LONG),
        b"\xff" * 500,
        beast(b"2", 0, "5D2078CE00001A"),
        beast(b"2", 1, SHORT)[:-1],
    ]
    found = records(b"".join(pieces), stream)
    starts = [f": byte {len(b''.join(pieces[:n]))}" for n in range(len(pieces))]
    assert frames(found) == [(SHORT, 1.0), (LONG, 0x1A1A1A / 12e6), ("5D2078CE00001A", None)]
    assert [r.kind for r in found if isinstance(r, PassedOver)] == ["Mode A/C", "receiver status"]
    assert problems(found) == [
        (starts[0], "bytes that are no Beast record"),
        (starts[4], "a Beast record is cut off"),
        (starts[6], "bytes that are no Beast record"),
        (starts[8], "a Beast record is cut off"),
    ]


def test_a_gzip_file_that_is_cut_off_gives_what_it_holds():
    lines = [f"8D{n * 7919:026X}" for n in range(5000)]
    found = records(gzip.compress("\n".join(lines).encode())[:-2000])
    read = [digits for digits, _ in frames(found)]
    assert len(read) > 4000
    assert read == lines[: len(read)]
    assert problems(found) == [(f":{len(read)}", "the gzip data is cut off after this")]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "is empty"),
        (b"time,frame\n", "holds no frame"),
        (b"prose\n" * 5000, "first 1000 lines"),
        (b"\0" * 10**6, "limit of 65536"),
        (b"\x1f\x8bnot gzip at all", "gzip data is damaged"),
        (b'[\n {\n  "frame": "5D2078CE1A0001"\n }\n]', "not JSON Lines"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_another_kind_of_file_gets_one_message(data, cause):
    with pytest.raises(NotALogError) as raised:
        next(read_log(io.BytesIO(data)))
    assert cause in raised.value.problem.cause


@pytest.mark.parametrize("record", [f"*{LONG};\n".encode(), beast(b"3", 1, LONG)], ids=len)
def test_a_log_is_not_held_in_memory(record, monkeypatch):
    for module in ("text", "beast", "reading"):
        monkeypatch.setattr(f"modespec.logs.{module}.CHUNK_BYTES", 4096)
    stream = io.BytesIO(gzip.compress(record * 50_000))
    tracemalloc.start()
    try:
        count = sum(map(len, read_log(stream)))
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert count == 50_000
    assert peak < len(record) * count / 2


def status(settings):
    return beast(b"4", 0, f"{settings:02X}" + "00" * 13)


def test_a_status_record_says_whether_the_clock_is_gps_time():
    ticks = 43_200 << 30 | 250_000_000
    frame = beast(b"2", ticks, SHORT)
    found = records(frame + status(0x15) + frame + status(0x05) + frame)
    assert [time_s for _, time_s in frames(found)] == [43200.25, 43200.25, ticks / 12e6]


def test_the_mark_of_a_made_up_frame_is_no_time():
    assert frames(records(beast(b"2", 0xFF004D4C4154, SHORT))) == [(SHORT, None)]


USUAL_LINES = [
    ("", "*{1};"),
    ("", "@0000015A8877{0};"),
    ("", "1720248189.525094,{1}"),
    ("", '1720248189,"{1}","2078CE",19'),
    ("", "{0} 1720248189.5"),
    ("rssi;frame;time\n", "-3.5;{1};12.25"),
    ("time,frame,site\n", '1720248189.5,{0},"roof"'),
    ("", '{{"timestamp":1720248189.5,"frame":"{1}","bds":{{"roll":1}}}}'),
]


@pytest.mark.parametrize(("header", "line"), USUAL_LINES)
def test_the_shortcuts_give_what_the_careful_reader_gives(header, line, monkeypatch):
    chance, line = random.Random(1), line.format(SHORT, LONG)
    lines = []
    for _ in range(600):
        at = chance.randrange(len(line) + 1)
        inserted = chance.choice(["", *'09aF.,;"#/{-e \t', "000", LONG])
        lines += [line, line[:at] + inserted + line[at + chance.randrange(3) :]]
    data = (header + "\n".join(lines)).encode()
    careful_reads, read = [], text_logs._LineReader.read
    monkeypatch.setattr(
        text_logs._LineReader, "read", lambda *given: careful_reads.append(1) or read(*given)
    )
    records((header + f"{line}\n" * 50).encode())
    assert len(careful_reads) <= 2
    quickly = records(data)
    monkeypatch.setattr(text_logs, "shortcut_for", lambda *_: None)
    assert quickly == records(data)


def test_samples_in_place_of_a_log_are_sent_to_receive(tmp_path):
    path = tmp_path / "air.cu8"
    path.write_bytes(b"\x80\x7f" * 50_000)
    with pytest.raises(NotALogError, match="modespec receive"):
        list(Source.of(str(path)).records(print))
    path.write_text(SHORT)  # the content still decides
    assert any(Source.of(str(path)).records(print))
