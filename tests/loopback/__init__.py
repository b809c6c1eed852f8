"""Radios for tests: our own SoapySDR driver, loaded by the real library.

    radio = loopback.Radio(tmp_path, like="rtlsdr", play=path)
    open_receiver(radio.args, ...)

like                     rtlsdr, hackrf, pluto, bladerf, lime, usrp (the default) or unknown
play                     A cu8 file to receive. At its end the radio is unplugged
noise_dbfs               Noise to add
most                     The most samples that one read gives
loop_loss_db             It hears its own transmitter, so much weaker at the lowest gains
cable, end               A path that two radios share, and `a` or `b`. Their clocks keep step
unit                     The path at which transponder.py listens. Full scale is 0 dBm both ways
cable_loss_db            Of what this end sends
unit_loss_db             Of what that transponder sends
tx_bits, gain_slope      Of the transmitter's converter, and the dB that each dB of its gain gives
delay_samples            Of all that it sends
latency_us               How far the radio's clock is ahead of the last sample read (1000)
overflow_at, lose        Lose so many samples (1000) at this one, and tell as that kind tells
short_read_at            The same, but only the timestamps show it
late_burst               The burst of this number, from 1, is late
unplug_at, quietly       Fail from this sample on; `quietly`, by timing out
only_rate_hz, highest_hz, stuck_gain    Settings that it does not take
"""

import hashlib
import os
import shutil
import subprocess
import tempfile
from functools import cache
from itertools import count
from pathlib import Path
from typing import NamedTuple

import pytest

from modespec.radio.soapy_library import RadioError, library

HERE = Path(__file__).parent
BUILT = HERE.parent.parent / "build" / "loopback"
_numbers = count()


class Call(NamedTuple):
    name: str
    way: str  # tx, rx or -
    value: float


class Radio:
    def __init__(self, folder, **keys):
        install()
        self.log = folder / f"radio-{next(_numbers)}.log"
        keys = {"driver": "modespec_loopback", "log": self.log, **keys}
        self.args = ",".join(f"{key}={value}" for key, value in keys.items())

    def calls(self, name=None, way=None):
        lines = self.log.read_text().splitlines() if self.log.exists() else []
        calls = [Call(name, way, float(value)) for name, way, value in map(str.split, lines)]
        return [call for call in calls if name in (None, call.name) and way in (None, call.way)]


def install():
    """Makes ours the only driver, for this process and its children, or skips the test."""
    folder, lacking = _compiled()
    if lacking:
        pytest.skip(f"the loopback radio needs {lacking}")
    os.environ["SOAPY_SDR_PLUGIN_PATH"] = os.environ["SOAPY_SDR_ROOT"] = str(folder)


@cache
def _compiled():
    try:
        version = library().version
    except RadioError:
        return None, "libSoapySDR"
    compiler = shutil.which(os.environ.get("CXX", "c++"))
    if not compiler:
        return None, "a C++ compiler"
    sources = b"".join(path.read_bytes() for path in sorted(HERE.glob("*.?pp")))
    folder = BUILT / f"{version}-{hashlib.sha256(sources).hexdigest()[:16]}"
    if not (folder / "loopback.so").exists():
        probe = "#include <SoapySDR/Version.h>\n"
        found = subprocess.run(
            [compiler, "-E", "-xc++", "-"], input=probe, capture_output=True, text=True
        )
        if found.returncode:
            return None, "the headers of libSoapySDR"
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=BUILT) as draft:  # other workers may be at it too
            flags = ["-std=c++17", "-O2", "-Wall", "-shared", "-fPIC", "-fno-math-errno"]
            flags += ["-o", f"{draft}/loopback.so"]
            subprocess.run([compiler, *flags, HERE / "driver.cpp", "-lSoapySDR"], check=True)
            Path(draft, "loopback.so").replace(folder / "loopback.so")
    return folder, None
