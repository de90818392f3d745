"""Audits many beams in order, here or on any executor, holding only a few results at a time."""

import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import Executor, Future
from contextlib import closing, contextmanager
from dataclasses import replace
from typing import Generic, NamedTuple, TypeVar

from beamcheck.job import Audit, Job, examine
from beamcheck.kb.readers.entry import Entry
from beamcheck.result import Result

T = TypeVar("T")
_LARGEST_CHUNK = 25
_CHUNKS_IN_FLIGHT = 256
_MOST_USUAL_JOBS, _BEAMS_IN_A_FIX = 8, 4
# A forked worker starts at once. Elsewhere it must load the program again.
_BEAMS_FOR_A_WORKER = 20 if sys.platform == "linux" and sys.version_info < (3, 14) else 100


class Done(NamedTuple, Generic[T]):
    """A beam's verdict, with whatever `render` made of its result."""

    id: str
    status: str
    message: str
    part: T
    # The clauses not covered that could matter to the beam; None if it could not be read.
    not_covered: list[str] | None = None


def usual_jobs(audit: Audit) -> int:
    """As many workers as there are cores, if each gets enough beams to repay its start."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    beams = len(audit.project.entries) * (_BEAMS_IN_A_FIX if audit.job.fixes else 1)
    return max(min(cores, _MOST_USUAL_JOBS, beams // _BEAMS_FOR_A_WORKER), 1)


def audit_all(
    audit: Audit, render: Callable[[Result], T], jobs: int = 1, executor: Executor | None = None
) -> Generator[Done[T], None, None]:
    """`render` runs where the beam is audited, so it must be a function that can be pickled."""
    bearing: set[str] | None = None
    with closing(_in_order(audit, render, jobs, executor)) as results:
        for done in results:
            if done.not_covered is not None:
                bearing = {*(bearing or ()), *done.not_covered}
            yield done
    audit.project.bearing = bearing


def _in_order(
    audit: Audit, render: Callable[[Result], T], jobs: int, executor: Executor | None
) -> Generator[Done[T], None, None]:
    entries, job = audit.project.entries, audit.job
    jobs = min(jobs, len(entries))
    if executor is not None:
        yield from _on_executor(executor, entries, job, render, _CHUNKS_IN_FLIGHT)
    elif jobs > 1:
        with _process_pool(jobs) as pool:
            yield from _on_executor(pool, entries, job, render, 4 * jobs)
    else:
        yield from (_done(entry, job, render) for entry in entries)


def _done(entry: Entry, job: Job, render: Callable[[Result], T]) -> Done[T]:
    result = examine(entry, job)
    part = render(result)
    if result.audit is None:
        return Done(entry.id, result.status, result.message, part)
    done = Done(entry.id, result.status, result.message, part, result.audit.not_covered)
    result.audit.run.memory.release()
    return done


def _chunk(entries: Sequence[Entry], job: Job, render: Callable[[Result], T]) -> list[Done[T]]:
    return [_done(entry, job, render) for entry in entries]


def _on_executor(
    executor: Executor, entries: Sequence[Entry], job: Job, render: Callable[[Result], T], in_flight: int
) -> Iterator[Done[T]]:
    size = max(1, min(_LARGEST_CHUNK, len(entries) // 32))
    pending: deque[Future[list[Done[T]]]] = deque()
    try:
        for start in range(0, len(entries), size):
            chunk = entries[start : start + size]
            waivers = {entry.id: job.waivers[entry.id] for entry in chunk if entry.id in job.waivers}
            pending.append(executor.submit(_chunk, chunk, replace(job, waivers=waivers), render))
            if len(pending) >= in_flight:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()


@contextmanager
def _process_pool(jobs: int) -> Iterator[Executor]:
    from concurrent.futures import ProcessPoolExecutor

    # Windows can wait on no more than 61 workers.
    pool = ProcessPoolExecutor(min(jobs, 61), initializer=_start_worker)
    try:
        # The first task starts the workers. An interruption in the middle of a fork would be printed and then lost.
        _hold_interruptions(True)
        try:
            pool.submit(int)
        finally:
            _hold_interruptions(False)
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def _hold_interruptions(hold: bool) -> None:
    if sys.platform != "win32":
        how = signal.SIG_BLOCK if hold else signal.SIG_UNBLOCK
        signal.pthread_sigmask(how, (signal.SIGINT, signal.SIGTERM, signal.SIGHUP))


def _start_worker() -> None:
    """Leaves Ctrl-C to the parent, and stops if the parent is killed."""
    import multiprocessing
    import threading

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if hasattr(signal, "SIGHUP"):
        signal.signal(signal.SIGHUP, signal.SIG_IGN)
    _hold_interruptions(False)
    parent = multiprocessing.parent_process()

    def watch() -> None:
        if parent:
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
