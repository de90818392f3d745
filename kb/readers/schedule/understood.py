"""Says how a schedule was read: the map of its headers, and one beam written out."""

from collections.abc import Iterator

from beamcheck.engine.errors import InputError
from beamcheck.kb.model import Beam
from beamcheck.kb.readers.entry import Entry
from beamcheck.kb.readers.schedule.headers import Header
from beamcheck.kb.readers.tables import key_of


def header_notes(headers: list[Header]) -> Iterator[str]:
    """Sheets with one header share their notes."""
    said: set[str] = set()
    for header in headers:
        renamed = [
            f"{title} = {name}" + (f" in {header.written_units[name][0]}" if name in header.written_units else "")
            for name in header.columns
            if key_of(title := header.title(name)) != key_of(name)
        ]
        renamed += [
            f"{header.titles[i].name} = {name} {part}"
            for name, parts in header.parts.items()
            for part, i in parts.items()
            if i != header.columns.get(name)
        ]
        unread = [name for name in header.unread.values() if name][:30]
        for text in (
            f"these headers are read as our columns: {'; '.join(renamed)}." if renamed else "",
            f"these columns are not read: {', '.join(unread)}." if unread else "",
        ):
            if text and text not in said:
                said.add(text)
                yield f"{header.sheet.at(header.row)}: {text}"


def first_beam(entries: list[Entry]) -> Iterator[str]:
    for entry in entries[:20]:
        try:
            beam = entry.load()
        except InputError:
            continue
        unit = "millimetres" if entry.units == "SI" else "inches"
        yield f"As an example, beam {entry.id} is read thus, with places in {unit}: {'; '.join(_parts(beam))}."
        return


def _parts(beam: Beam) -> Iterator[str]:
    yield "section " + ", ".join(dict.fromkeys(f"{section.bw:g} x {section.h:g}" for section in beam.sections))
    yield "supports " + ", ".join(f"{s.kind} {s.width:g} wide at {s.x:g}" for s in beam.supports[:4])
    for face in ("top", "bottom"):
        groups = [
            f"{bar.count}-{bar.size}{f' in layer {bar.layer}' * (bar.layer > 1)} from "
            + " to ".join(
                "a point not given" if key in (bar.not_given or ()) else f"{x:.6g}"
                for key, x in (("from", bar.start), ("to", bar.end))
            )
            for bar in beam.bars or ()
            if bar.face == face
        ]
        yield f"{face} bars {', '.join(groups[:8]) or 'none'}{' and more' * (len(groups) > 8)}"
    for bar in beam.side_bars[:1]:
        yield f"side bars {bar.count}-{bar.size} on each face"
    zones = [
        f"{z.legs} legs of {z.size} at {z.spacing:g} from {z.start:.6g} to {z.end:.6g}" for z in beam.stirrups or ()
    ]
    yield f"stirrups {', '.join(zones[:5]) or 'none'}{' and more' * (len(zones) > 5)}"
