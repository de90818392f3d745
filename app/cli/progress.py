"""A line on standard error that shows a long run to be alive, even within one beam."""

import os
import sys
import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Self, TypeVar

T = TypeVar("T")
_SECONDS_BEFORE, _SECONDS_BETWEEN = 1.0, 0.25
_BAR = 24


class Progress:
    """It is lifted while the caller has a result in hand, so that a report can be printed to the same terminal."""

    def __init__(self, total: int, shown: bool, doing: str = "Auditing") -> None:
        self.total, self.shown, self.doing = total, shown, doing
        self.done, self._width, self._held = 0, 0, False
        self._began = time.monotonic()
        self._lock, self._ended = threading.Lock(), threading.Event()

    def __enter__(self) -> Self:
        if self.shown:
            threading.Thread(target=self._tick, daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._ended.set()
        self._lift()

    def begin(self, doing: str, total: int = 0) -> None:
        self.doing, self.total, self.done = doing, total, 0

    def counted(self, results: Iterable[T], prints: bool = False) -> Iterator[T]:
        """`prints` says that the caller writes to the terminal as it goes, and afterwards."""
        self._held = False
        for result in results:
            self.done += 1
            if prints:
                self.hold()
            yield result
            self._held = False
        if prints:
            self.hold()
        self.begin("Writing")

    def hold(self) -> None:
        self._held = True
        self._lift()

    def _tick(self) -> None:
        wait = _SECONDS_BEFORE
        while not self._ended.wait(wait):
            wait = _SECONDS_BETWEEN
            with self._lock:
                if not (self._held or self._ended.is_set()):
                    self._draw(self._text())

    def _text(self) -> str:
        filled = _BAR * self.done // max(self.total, 1)
        bar = f" [{'#' * filled:-<{_BAR}}] {self.done:,}/{self.total:,}" if self.total > 1 else ""
        return f"{self.doing}{bar}  {time.monotonic() - self._began:.0f} s"

    def _lift(self) -> None:
        with self._lock:
            if self._width:
                self._draw("")

    def _draw(self, text: str) -> None:
        # Past Python's buffers, whose locks a forked worker would inherit.
        with suppress(OSError):
            os.write(sys.stderr.fileno(), f"\r{text:<{self._width}}\r".encode())
        self._width = len(text)
