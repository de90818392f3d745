"""A line on a terminal that shows any long command to be alive, and that gives way to whatever the command prints."""

import io
import os
import sys
import threading
import time
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, TextIO, TypeVar

T = TypeVar("T")
_SECONDS_BEFORE, _SECONDS_BETWEEN = 1.0, 0.25
_BAR = 24


class _Line:
    def __init__(self) -> None:
        self.doing, self.done, self.total = "Working", 0, 0
        # The command is writing, or has left the cursor within a line.
        self.held = False
        self.lock, self._width = threading.RLock(), 0

    def tick(self, ended: threading.Event) -> None:
        began, wait = time.monotonic(), _SECONDS_BEFORE
        while not ended.wait(wait):
            wait = _SECONDS_BETWEEN
            filled = _BAR * self.done // max(self.total, 1)
            bar = f" [{'#' * filled:-<{_BAR}}] {self.done}/{self.total}" if self.total > 1 else ""
            with self.lock:
                if not (self.held or ended.is_set()):
                    self._draw(f"{self.doing}{bar}  {time.monotonic() - began:.0f} s")

    def lift(self) -> None:
        with self.lock:
            if self._width:
                self._draw("")

    def _draw(self, text: str) -> None:
        # Past Python's buffers, whose locks a forked worker would inherit.
        with suppress(OSError):
            os.write(2, f"\r{text:<{self._width}}\r".encode())
        self._width = len(text)


_line = _Line()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_line.__init__)  # type: ignore[misc]


def begin(doing: str, total: int = 0) -> None:
    _line.doing, _line.done, _line.total = doing, 0, total


def counted(items: Iterable[T], doing: str, total: int, then: str = "Writing") -> Iterator[T]:
    begin(doing, total)
    for item in items:
        yield item
        _line.done += 1
    begin(then)


def each(items: Collection[T], doing: str) -> Iterator[T]:
    return counted(items, doing, len(items))


@contextmanager
def shown() -> Iterator[None]:
    """Only if standard error is a terminal, and only once the command has taken a second."""
    if not (sys.stderr and sys.stdout and sys.stderr.isatty()):
        yield
        return
    streams, ended = (sys.stdout, sys.stderr), threading.Event()
    sys.stdout, sys.stderr = map(_giving_way, streams)
    threading.Thread(target=_line.tick, args=(ended,), daemon=True).start()
    try:
        yield
    finally:
        ended.set()
        _line.lift()
        with suppress(OSError):
            sys.stdout.flush()
        sys.stdout, sys.stderr = streams


def _giving_way(stream: TextIO) -> TextIO:
    buffer = io.BufferedWriter(_Outlet(stream))
    return io.TextIOWrapper(buffer, stream.encoding, stream.errors, line_buffering=True)


class _Outlet(io.RawIOBase):
    """The line is lifted for a terminal. For a pipe it is only held, in case a pager has taken the screen."""

    def __init__(self, stream: TextIO) -> None:
        self._stream, self._terminal = stream, stream.isatty()

    def writable(self) -> bool:
        return True

    def isatty(self) -> bool:
        return self._terminal

    def fileno(self) -> int:
        return self._stream.fileno()

    def write(self, data: Any) -> int:
        data, within_a_line = bytes(data), _line.held
        with _line.lock:
            _line.held = True
            if self._terminal:
                _line.lift()
        self._stream.buffer.write(data)
        self._stream.buffer.flush()
        _line.held = not data.endswith(b"\n") if self._terminal and data else within_a_line
        return len(data)
