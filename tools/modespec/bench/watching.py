"""The traffic in words, as it passes."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from modespec.bench.frames import Frames


def traffic_lines(exchange: Mapping[str, Any], frames: Frames) -> Iterator[str]:
    """In the order of their times, with > for what the bench sent."""
    request = exchange["request"]
    events = [] if request["op"] == "wait" else [(request["t"], ">", _sent(request, frames))]
    for item in exchange.get("out", ()):
        is_on_the_air = item["kind"] in ("reply", "squitter")
        text = str(frames.heard(item)) if is_on_the_air else _keys(item)
        events.append((item["t"], "<", f"{item['kind']} {text}"))
    if "error" in exchange:
        events.append((request["t"], "<", f"error {exchange['error']}"))
    for t, way, text in sorted(events, key=lambda event: event[0]):
        yield f"{t / 1e9:13.6f} {way} {text}"


def _sent(request: Mapping[str, Any], frames: Frames) -> str:
    if request["op"] == "pulses":
        bursts = request.get("bursts", ())
        trains = (f"{each.get('count', 1)} times {len(each['pulses'])}" for each in bursts)
        return f"pulses: {', '.join(trains) or 'none'}"
    if request["op"] != "interrogate":
        return f"{request['op']} {_keys(request)}"
    if "mode" in request:
        return f"Mode {request['mode']}"
    frame = frames.read(request["frame"], True)
    fields = " ".join(f"{k}={v}" for k, v in frame.fields.items() if v and k not in ("UF", "AP"))
    return f"UF{frame.number}({fields}) to {frame.overlay:06X}"


def _keys(item: Mapping[str, Any]) -> str:
    return json.dumps({key: value for key, value in item.items() if key not in ("t", "op", "kind")})
