"""`modespec receive` with radios and clients. Every socket is on loopback, on a port of our own."""

# ruff: noqa: F811
import re
import signal
import socket
import struct
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import loopback
import pytest
import sigmf
from received_signals import PATIENCE_S, frames, raw, run, saved, until  # noqa: F401

from modespec.radio import radio_sources, rtl_tcp, servers
from modespec.radio.radio_sources import open_radio, read_ahead
from modespec.radio.servers import Server
from modespec.radio.sources import Faults, Gap
from modespec.surveillance.live_outputs import Outputs
from modespec.surveillance.live_ports import chosen_ports

HOST = "127.0.0.1"
GREETING = b"RTL0" + struct.pack(">II", 5, 29)
QUIET = b"\x80" * 20_000


class RtlTcpServer:
    """Sends each client one of `sendings`, and hangs up."""

    def __init__(self, *sendings, greeting=GREETING):
        self.listener = socket.create_server((HOST, 0))
        self.address = f"rtl_tcp://{HOST}:{self.listener.getsockname()[1]}"
        self.commands = []
        threading.Thread(target=self.serve, args=(greeting, sendings), daemon=True).start()

    def serve(self, greeting, sendings):
        for data in sendings:
            with self.listener.accept()[0] as client, client.makefile("rb") as heard:
                client.sendall(greeting)
                self.commands.append(dict(struct.iter_unpack(">BI", heard.read(25))))
                client.sendall(data)


def test_rtl_tcp_is_tuned_and_joined_again(monkeypatch):
    monkeypatch.setattr(rtl_tcp, "FIRST_WAIT_S", 0.01)
    server, faults = RtlTcpServer(b"abcde", b"fg"), Faults(lambda _: None)
    with ExitStack() as closing:
        closing.enter_context(server.listener)
        pieces = open_radio(server.address, closing, faults, uplink=False, gain_db=-1).pieces
        first, gap, second = (next(pieces) for _ in range(3))
        assert faults.counts[rtl_tcp.DROPPED] >= 1
        closing.callback(server.listener.shutdown, socket.SHUT_RDWR)
    assert (first, second) == (b"abcd", b"fg")  # I and Q have not changed places
    assert gap.lost >= 24_000
    assert server.commands == [{2: 2_400_000, 1: 1_090_000_000, 8: 0, 3: 1, 4: 2**32 - 10}] * 2


def test_a_connection_that_ends_after_reception_is_no_fault():
    server, told, stop = RtlTcpServer(b"ab"), [], threading.Event()
    faults = Faults(told.append)
    with server.listener:
        radio = rtl_tcp.RtlTcp(server.address, rtl_tcp.Tuning(2.4e6, 1090e6, None), faults)
        pieces = radio.pieces(stop)
        assert next(pieces) == b"ab"
        stop.set()
        assert not list(pieces)
    assert not told and not faults.counts


def test_what_is_no_rtl_tcp_server_is_refused(run):
    server = RtlTcpServer(b"", greeting=b"HTTP/1.1 400")
    with server.listener:
        done = run("--device", server.address)
    assert done.status == 2
    assert "does not greet as an rtl_tcp server" in done.err


def test_ctrl_c_ends_a_radio_with_a_whole_recording(tmp_path):
    server = RtlTcpServer(raw() + QUIET)
    command = [sys.executable, "-m", "modespec", "receive", "--device", server.address]
    command += ["--record", tmp_path / "kept"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with server.listener, subprocess.Popen(command, **pipes) as receiver:
        try:
            lines = [receiver.stdout.readline() for _ in frames()]
            assert "the server closed the connection" in receiver.stderr.readline()
        finally:
            receiver.send_signal(signal.SIGINT)
        assert "frames 12, dropped connection 1" in receiver.stderr.read()
    assert (receiver.returncode, [line[13:-2] for line in lines]) == (0, frames())
    assert server.commands[0][13] == 28  # the highest of its gains
    kept = sigmf.fromfile(tmp_path / "kept")
    kept.validate()
    assert kept.get_captures()[0]["core:frequency"] == 1090e6
    assert (tmp_path / "kept.sigmf-data").read_bytes().startswith(raw())


def test_a_radio_is_read_on_while_its_reader_is_busy(monkeypatch):
    monkeypatch.setattr(radio_sources, "BACKLOG_BYTES", 1)
    taken, all_read = threading.Event(), threading.Event()

    def reading(_):
        yield b"aa"
        taken.wait()
        yield from (b"bb", b"cccc", b"dd")
        all_read.set()

    with ExitStack() as closing:
        pieces = read_ahead(reading, 2, closing)
        assert next(pieces) == b"aa"
        taken.set()
        assert all_read.wait(PATIENCE_S)
        assert list(pieces) == [b"bb", Gap(3, "computer too slow")]


@pytest.mark.parametrize(
    ("key", "fault"), [("overflow_at", "overflow"), ("short_read_at", "short read")]
)
def test_a_radio_that_loses_samples_and_is_unplugged(run, tmp_path, key, fault):
    play = saved(tmp_path / "air.cu8", raw() + QUIET)
    radio = loopback.Radio(tmp_path, play=play, most=700, **{key: 2300})
    options = ("--gain", 0, "--frequency", "1090.1M", "--record", tmp_path / "kept")
    done = run("--device", radio.args, *options)
    assert done.frames == frames()[:1] + frames()[2:]
    assert done.times_us[1] == pytest.approx(1500, abs=0.2)
    assert done.status == 2
    assert "lost samples 1000" in done.err
    assert f"{fault} 1" in done.err
    assert "unplugged 1" in done.err
    assert radio.calls("setFrequency")[-1].value == 1090.1e6
    assert [call.way for call in radio.calls("setupStream")] == ["rx"]
    assert radio.calls("closeStream")
    sigmf.fromfile(tmp_path / "kept").validate()
    assert run(tmp_path / "kept").out == done.out


def test_the_usual_ports():
    assert chosen_ports(["all"]) == [("beast", 30005), ("avr", 30002), ("sbs", 30003)]
    assert chosen_ports(["SBS=4000, beast"]) == [("sbs", 4000), ("beast", 30005)]


def all_from(client):
    with client, client.makefile("rb") as stream:
        return stream.read()


def test_a_file_is_played_to_the_clients_of_each_port(run, tmp_path, monkeypatch):
    air, readers = (saved(tmp_path / "air.cu8", raw()), "--rate", "2.4M"), {}
    wait = Outputs.wait_for_a_client

    def connect(outputs):
        for server in outputs._servers:
            assert server.host == HOST
            client = socket.create_connection((HOST, server.port), PATIENCE_S)
            client.sendall(b"\x1a1C")  # a setting, as Beast clients send
            client.shutdown(socket.SHUT_WR)
            readers[server.name] = pool.submit(all_from, client)
        until(lambda: all(server.clients for server in outputs._servers))
        wait(outputs)

    monkeypatch.setattr(Outputs, "wait_for_a_client", connect)
    with ThreadPoolExecutor(4) as pool:
        done = run(*air, "--serve", "beast=0,avr=0", "--serve", "sbs=0,avrmlat=0")
    got = {name: reader.result() for name, reader in readers.items()}
    assert got["avr"].decode().split() == [f"*{frame};" for frame in frames()]
    assert got["avrmlat"] == done.out
    assert got["beast"] == run(*air, "--format", "beast").out
    assert re.match(rb"MSG,1,1,1,4C1A1A,1,20\d\d/[^\r]*,KLM1023 ,[^\r]*\r\n", got["sbs"])
    assert got["sbs"].count(b"\r\n") == 12


def test_a_client_that_stops_reading_is_dropped_and_the_others_lose_nothing():
    told, block = [], bytes(range(256)) * 256
    server = Server("beast", HOST, 0, b"", faults := Faults(told.append))
    with ExitStack() as closing:
        closing.callback(server.close)
        place = (HOST, server.port)
        closing.enter_context(socket.create_connection(place))
        good = closing.enter_context(socket.create_connection(place, PATIENCE_S))
        stream = closing.enter_context(good.makefile("rb"))
        until(lambda: len(server.clients) == 2)
        for _ in range(200):
            server.send(block)
            assert stream.read(len(block)) == block
    assert faults.counts == {"stalled client": 1}
    assert "stopped reading" in told[0]


def test_silence_brings_a_heartbeat_and_a_port_in_use_is_refused(run, tmp_path, monkeypatch):
    monkeypatch.setattr(servers, "HEARTBEAT_S", 0.02)
    server = Server("avr", HOST, 0, b"!", Faults(print))
    with socket.create_connection((HOST, server.port), PATIENCE_S) as client:
        assert client.recv(1) == b"!"
    path = saved(tmp_path / "air.cu8", raw())
    done = run(path, "--rate", "2.4M", "--serve", f"avr={server.port}")
    server.close()
    assert done.status == 2
    assert "in use" in done.err
