"""The page as a PDF, printed by an installed Chrome, Chromium or Edge."""

import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import BinaryIO

from beamcheck.batch import Done
from beamcheck.engine.errors import InputError, Location
from beamcheck.job import Audit
from beamcheck.reports import html
from beamcheck.reports.calculation import Detail
from beamcheck.result import Result

_COMMANDS = (
    *("google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "chrome"),
    *("microsoft-edge", "microsoft-edge-stable", "msedge"),
)
_ON_WINDOWS = (
    "Google/Chrome/Application/chrome.exe",
    "Microsoft/Edge/Application/msedge.exe",
    "Chromium/Application/chrome.exe",
)
_ON_A_MAC = ("Google Chrome", "Chromium", "Microsoft Edge")
_QUIETLY = (
    *("--headless", "--disable-gpu", "--no-first-run", "--no-default-browser-check", "--disable-extensions"),
    *("--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"),
    *("--use-mock-keychain", "--password-store=basic", "--disable-dev-shm-usage", "--disable-breakpad"),
    *("--no-pdf-header-footer", "--print-to-pdf-no-header", "--generate-pdf-document-outline"),
)
_BY_HAND = "write the report with -o report.html, open it in any browser, and print it to PDF with its Print button"
_SECONDS, _SECONDS_A_BEAM = 180, 10
# Page numbers in the contents take a second printing.
_MOST_BEAMS_NUMBERED = 100


def renderer(beams: int, long: bool) -> Callable[[Result], html.Part]:
    """Raises InputError if there is no browser, before any beam is audited."""
    find_browser()
    return partial(html.part, detail=Detail.LONG if long else Detail.PACKAGE)


def find_browser() -> str:
    if chosen := os.environ.get("BEAMCHECK_BROWSER"):
        if found := shutil.which(chosen):
            return found
        raise InputError(Location("BEAMCHECK_BROWSER"), f"{chosen} is not a program", f"correct it, or {_BY_HAND}")
    found = next(filter(None, map(shutil.which, _COMMANDS)), None)
    found = found or next((str(path) for path in _usual_places() if path.is_file()), None)
    if not found:
        cure = f"install one, or name it in BEAMCHECK_BROWSER; or {_BY_HAND}"
        raise InputError(Location("PDF"), "Chrome, Chromium or Edge is needed to write one, and none was found", cure)
    return found


def _usual_places() -> Iterator[Path]:
    folders = filter(None, map(os.environ.get, ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA")))
    yield from (Path(folder, program) for folder in folders for program in _ON_WINDOWS)
    for folder in ("/Applications", os.path.expanduser("~/Applications")):
        yield from (Path(folder, f"{name}.app/Contents/MacOS/{name}") for name in _ON_A_MAC)


def write(out: BinaryIO, audit: Audit, parts: Iterable[Done[html.Part]]) -> None:
    browser = find_browser()
    with (
        html.gathered(audit, parts) as page,
        tempfile.TemporaryDirectory(dir=_shared_with(browser), ignore_cleanup_errors=True) as folder,
    ):
        document = _printed(browser, page, Path(folder), {})
        if len(page.beams) <= _MOST_BEAMS_NUMBERED and (pages := first_pages(document)):
            document = _printed(browser, page, Path(folder), pages)
    out.write(document)


def _shared_with(browser: str) -> str | None:
    """A browser installed as a snap cannot see the usual temporary folder."""
    own = os.path.expanduser("~/snap/chromium/common")
    return own if "chromium" in browser and os.path.isdir(own) else None


def _printed(browser: str, page: html.Page, folder: Path, pages: dict[int, int]) -> bytes:
    source, target, log = folder / "report.html", folder / "report.pdf", folder / "log"
    with source.open("wb") as file:
        page.write(file, pages)
    target.unlink(missing_ok=True)
    # Chromium will not start as root with its sandbox on.
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    places = [f"--user-data-dir={folder / 'profile'}", f"--print-to-pdf={target}", source.as_uri()]
    try:
        _run([browser, *_QUIETLY, *as_root, *places], folder, log, _SECONDS + _SECONDS_A_BEAM * len(page.beams))
    except (OSError, subprocess.TimeoutExpired) as error:
        cause = "took too long" if isinstance(error, subprocess.TimeoutExpired) else f"did not start: {error.strerror}"
        raise InputError(Location(browser), f"the browser {cause}", _BY_HAND) from None
    document = target.read_bytes() if target.exists() else b""
    if not (document.startswith(b"%PDF") and b"%%EOF" in document[-32:]):
        said = "".join(f" ({line[:200]})" for line in log.read_text(errors="replace").splitlines()[-1:])
        raise InputError(Location(browser), f"the browser wrote no PDF{said}", _BY_HAND)
    return document


def _run(command: list[str], folder: Path, log: Path, seconds: float) -> None:
    """The browser keeps its own temporary files in the folder, and none of its processes outlives the call."""
    with log.open("wb") as file:
        process = subprocess.Popen(
            command,
            stdin=subprocess.DEVNULL,
            stdout=file,
            stderr=file,
            env={**os.environ, "TMPDIR": str(folder)},
            start_new_session=True,
        )
    try:
        process.wait(seconds)
    finally:
        with suppress(OSError):
            if sys.platform == "win32":
                process.kill()
            else:
                os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def first_pages(document: bytes) -> dict[int, int]:
    """The page on which each beam begins, from the destinations of the links in the contents. Empty if unreadable."""
    kids: dict[bytes, list[bytes]] = {}
    for name, body in re.findall(rb"(\d+) 0 obj\s*<<\s*/Type /Pages\b(.*?)endobj", document, re.DOTALL):
        listed = re.search(rb"/Kids \[(.*?)\]", body, re.DOTALL)
        kids[name] = re.findall(rb"(\d+) 0 R", listed[1]) if listed else []

    def leaves(name: bytes) -> list[bytes]:
        return [leaf for kid in kids[name] for leaf in leaves(kid)] if name in kids else [name]

    roots = kids.keys() - {kid for own in kids.values() for kid in own}
    numbers = {name: i for root in roots for i, name in enumerate(leaves(root), 1)}
    links = re.findall(rb"/beam-(\d+) \[(\d+) 0 R", document)
    return {int(beam): numbers[name] for beam, name in links if name in numbers}
