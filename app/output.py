"""Writes results so that a reader never finds half of one."""

import os
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from beamcheck.engine.errors import InputError, Location

_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_SAME_AS = {"htm": "html", "txt": "text", "gv": "dot", "yml": "yaml"}
# Suffixes that tell another program what a file holds.
_PROMISING = frozenset(
    (
        *("text", "json", "html", "pdf", "xlsx", "dot", "graphml", "xhtml", "xml", "yaml", "toml", "jsonl"),
        *("csv", "tsv", "xls", "xlsm", "xlsb", "ods", "numbers", "doc", "docx", "odt", "rtf", "pages", "ppt", "pptx"),
        *("md", "tex", "epub", "ps", "eps", "xps", "svg", "png", "jpg", "jpeg", "gif", "tif", "tiff", "bmp", "webp"),
        *("dxf", "dwg", "ifc", "zip", "gz", "db", "sqlite", "parquet", "ipynb"),
    )
)


def format_of(path: Path | None) -> str:
    """The format that a file's name promises; empty if it promises none."""
    suffix = path.suffix.lower()[1:] if path else ""
    suffix = _SAME_AS.get(suffix, suffix)
    return suffix if suffix in _PROMISING else ""


def warn_of_suffix(path: Path | None, written: str, hint: str) -> None:
    if path and format_of(path) not in ("", written):
        held = "plain text" if written == "text" else written.upper()
        print(
            printable(f"Warning: {path} will hold {held}, and not what {path.suffix} promises; {hint}."),
            file=sys.stderr,
        )


def warn_unless_beam_file(path: Path | None) -> None:
    """Call it once the file is written, since the name of a table is refused."""
    if format_of(path) != "json":
        warn_of_suffix(path, "yaml", "a beam file is .yaml or .json")


@contextmanager
def atomic_path(path: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """A temporary file that takes this path's place only if the block succeeds. An input is never replaced."""
    where = Location(str(path))
    temporary = None
    try:
        if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
            raise InputError(where, "this is an input, and would be overwritten", "choose another name for the output")
        if path.is_dir():
            raise InputError(where, "this is a folder", "name a file for the output")
        if path.exists() and not path.is_file():
            yield path  # A device or a pipe cannot be replaced.
            return
        target = path.resolve()
        temporary = target.with_name(f".{target.name[:100]}.{os.getpid()}.partial")
        temporary.touch()
        yield temporary
        temporary.replace(target)
    except OSError as error:
        cure = "check that the folder exists and is writable, and that the file is not open elsewhere"
        raise InputError(where, f"cannot be written: {error.strerror or error}", cure) from None
    finally:
        if temporary and temporary.exists():
            temporary.unlink()


@contextmanager
def destination(path: Path | None, inputs: Iterable[Path] = ()) -> Iterator[BinaryIO]:
    """The named file, or else standard output."""
    if path is None:
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    with atomic_path(path, inputs) as temporary, temporary.open("wb") as file:
        yield file


def printable(text: str) -> str:
    """Text that cannot steer a terminal: control characters are spelt out."""
    return _CONTROL.sub(lambda match: ascii(match[0])[1:-1], text)


def one_line(text: str) -> str:
    """A user's name for something, which must not be able to forge a line of a report."""
    return text.replace("\n", "\\n")


def write_text(out: BinaryIO, text: str) -> None:
    encoding = sys.stdout.encoding if out is getattr(sys.stdout, "buffer", None) else "utf-8"
    text = printable(text)
    try:
        out.write(text.encode(encoding))
    except UnicodeError:
        out.write(text.translate(_PLAIN).encode(encoding, "backslashreplace"))


def say(text: str) -> None:
    write_text(sys.stdout.buffer, text + "\n")
    sys.stdout.buffer.flush()


# For terminals that lack these signs.
_PLAIN = str.maketrans(
    {"≤": "<=", "≥": ">=", "≠": "!=", "×": "*", "·": "-", "²": "2", "³": "3", "°": " deg", "∞": "inf", "√": "sqrt"}
    | {"φ": "phi", "├": "+", "└": "`", "─": "-", "│": "|", "→": "->", "−": "-"}
    | {"ℓ": "l", "ψ": "psi_", "λ": "lambda", "ε": "eps_", "ρ": "rho_", "β": "beta", "α": "alpha", "θ": "theta"}
    | {"Δ": "delta", "δ": "delta", "ξ": "xi", "Σ": "sum", "✕": "X", "✓": "ok", "⁻": "-", "⁰": "0", "¹": "1"}
    | {raised: f"^{digit}" for digit, raised in enumerate("⁴⁵⁶⁷⁸⁹", 4)}
)
