"""A simulated transponder at the far end of the loopback radio's `unit=PATH`.

    PYTHONPATH=tests python -m loopback.transponder PATH PROFILE [--fault NAME] [--build JSON]

Its standard input and output are its wiring, so it is also the `--adapter`. It is switched on from
the start, and ends when the radio closes.
"""

import argparse
import json
import os
import select
import socket
import struct
import sys
from pathlib import Path

import numpy as np

from loopback.simulated import SimulatedTransponder
from modespec.inputs.project import Project
from modespec.language import load_model
from modespec.scenarios.profiles import load_profile
from modespec.scenarios.settings import BASE_ADDRESS
from modespec.units.interface import RefusedError
from modespec.units.rf_build import Build

HEAD = struct.Struct("=qqd")  # `Head` of unit_line.hpp


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("path", type=Path)
    parser.add_argument("profile", type=Path)
    parser.add_argument("--fault", help="one of `modespec bench faults`")
    parser.add_argument("--build", type=json.loads, default={}, help="fields of rf_build.Build")
    given = parser.parse_args()
    project, build, tamper = Project.locate(), given.build, None
    if given.fault:
        from modespec.bench.faults import all_faults

        fault = all_faults()[given.fault]
        build, tamper = {**build, **fault.build}, fault.tamper
    model = load_model(project)
    unit = SimulatedTransponder(project, model, Build(**build), tamper)
    config = {"address": BASE_ADDRESS, **load_profile(given.profile, model).stated}
    unit.request({"t": 0, "op": "power_on", "config": config})
    with connection(given.path) as line:
        serve(unit, line, sys.stdin.fileno())


def connection(path):
    with socket.socket(socket.AF_UNIX) as door:
        door.bind(str(path))
        try:
            door.listen(1)
            return door.accept()[0]
        finally:
            path.unlink()


def serve(unit, line, wiring=None):
    sources, typed = [line] if wiring is None else [wiring, line], b""
    with line.makefile("rb", 1 << 16) as radio:
        while True:
            if wiring in select.select(sources, [], [])[0]:
                if not (more := os.read(wiring, 1 << 16)):
                    sources.remove(wiring)
                *lines, typed = (typed + more).split(b"\n")
                for each in lines:
                    os.write(1, json.dumps(answer(unit, each)).encode() + b"\n")
            elif head := radio.read(HEAD.size):
                line.sendall(exchange(unit, radio, *HEAD.unpack(head)))
            else:
                return


def answer(unit, line):
    try:
        return {"out": unit.request(json.loads(line))}
    except (RefusedError, json.JSONDecodeError) as error:
        return {"error": str(error)}


def exchange(unit, radio, until, count, rate_hz):
    heard = []
    for _ in range(count):
        first, size, frequency_hz = HEAD.unpack(radio.read(HEAD.size))
        heard.append((first, frequency_hz, np.frombuffer(radio.read(8 * size), np.complex64)))
    sent = unit.exchange(heard, until, rate_hz)
    parts = [HEAD.pack(until, len(sent), rate_hz)]
    for first, frequency_hz, samples in sent:
        parts += HEAD.pack(first, len(samples), frequency_hz), samples.tobytes()
    return b"".join(parts)


if __name__ == "__main__":
    main()
