"""The bench's tables give the codec's frames, and its refusals."""

from random import Random

import pytest
from bench_runs import rules

from modespec.bench.tabled_codec import TabledCodec
from modespec.language.layouts import width_of


@pytest.fixture(scope="module")
def codecs():
    codec = rules().frames.codec
    return TabledCodec(codec), codec


def outcome(function, *arguments, **keys):
    try:
        return function(*arguments, **keys)
    except ValueError as error:
        return ValueError, str(error)


@pytest.mark.parametrize("uplink", [False, True])
def test_any_frame_is_read_as_the_codec_reads_it(codecs, uplink):
    (tabled, codec), random, layouts = codecs, Random(1), set()
    for _ in range(3000):
        bits = random.choice((56, 112))
        digits = f"{random.getrandbits(bits):0{bits // 4}{random.choice('xX')}}"
        quick, slow = tabled.read(digits, uplink), codec.read(digits, uplink)
        assert (quick, list(quick.fields)) == (slow, list(slow.fields))
        assert [each.name for each in quick.layouts] == [each.name for each in slow.layouts]
        layouts |= {each.name for each in slow.layouts}
    assert layouts >= ({"SD_multisite", "MC_request"} if uplink else {"AC_25ft", "UM_reservation"})
    assert len(tabled._shapes) < 1000  # or else the tables were seldom used


@pytest.mark.parametrize("digits", ["", "20", "2000000000000G", "20 00 00000000", "0x200000000000"])
def test_what_is_no_frame_gets_the_answer_of_the_codec(codecs, digits):
    tabled, codec = codecs
    assert outcome(tabled.read, digits) == outcome(codec.read, digits)


def test_any_interrogation_is_built_or_refused_as_by_the_codec(codecs):
    (tabled, codec), random, built = codecs, Random(2), 0
    formats = [each for each in codec.families["uplink"].formats.values() if each.fixed]
    for _ in range(4000):
        layout = random.choice(formats)
        runs = dict(layout.fields)
        for name in sorted(layout.fields.keys() & codec.families.keys()):
            runs |= random.choice(list(codec.families[name].formats.values())).fields
        fields = {
            name: random.getrandbits(width_of(runs[name]))
            for name in random.sample(sorted(runs), random.randrange(5))
        }
        if fields and random.random() < 0.05:
            name = random.choice(sorted(fields))
            fields[name] = random.choice((-1, 1 << width_of(runs[name])))
        address = random.choice((-1, 1 << 24)) if random.random() < 0.02 else random.getrandbits(24)
        slow = outcome(codec.uplink, layout.name, address, **fields)
        assert outcome(tabled.uplink, layout.name, address, fields) == slow, (layout.name, fields)
        built += isinstance(slow, str)
    assert 2000 < built < 3900


def test_an_unknown_format_is_refused(codecs):
    with pytest.raises(ValueError, match="there is no uplink format UF7"):
        codecs[0].uplink("UF7", 1, {"RR": 1})
