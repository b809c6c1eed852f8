"""Runs procedures side by side, each on a simulated unit of its own."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from functools import partial

from modespec.bench.dialogue import StoppedError
from modespec.bench.procedure import Procedure
from modespec.bench.workbench import Finished

MOST_WORKERS = 8

_jobs: list[Callable[[], Finished]] = []  # inherited by the fork, since they cannot be pickled


def worker_count() -> int:
    if "fork" not in multiprocessing.get_all_start_methods():
        return 1
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MOST_WORKERS)


def side_by_side(
    procedures: Sequence[Procedure],
    run: Callable[[Procedure], Finished],
    on_start: Callable[[Procedure], None],
    workers: int,
) -> Iterator[Finished]:
    """As they end. The longest start first."""
    ordered = sorted(procedures, key=lambda each: -each.cost)
    _jobs[:] = [partial(run, each) for each in ordered]
    context, others = multiprocessing.get_context("fork"), multiprocessing.active_children()
    running: set[Future[Finished]] = set()
    with ProcessPoolExecutor(workers, context, initializer=_follow_the_parent) as pool:
        try:
            for number, procedure in enumerate(ordered):
                if len(running) == workers:
                    done, running = wait(running, return_when=FIRST_COMPLETED)
                    yield from (each.result() for each in done)
                running.add(pool.submit(_run, number))
                on_start(procedure)
            while running:
                done, running = wait(running, return_when=FIRST_COMPLETED)
                yield from (each.result() for each in done)
        except BaseException as error:
            for child in set(multiprocessing.active_children()) - set(others):
                child.kill()
            if isinstance(error, BrokenProcessPool):
                cause = "A worker process was killed. If memory is short, lower --jobs."
                raise StoppedError(cause) from None
            raise


def _run(number: int) -> Finished:
    return _jobs[number]()


def _follow_the_parent() -> None:
    """It alone hears Ctrl-C, and no worker outlives it."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()
