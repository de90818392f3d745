"""Folds a schedule with a row for each layer of bars into one row for each span."""

from itertools import pairwise

from beamcheck.engine.errors import InputError
from beamcheck.kb.model.base import spelling
from beamcheck.kb.readers.schedule.columns import COLUMNS, OF_A_LAYER
from beamcheck.kb.readers.schedule.notation import is_none
from beamcheck.kb.readers.schedule.setup import Setup, header_key, layer_named
from beamcheck.kb.readers.schedule.sheets import Row

Layer = tuple[str, int]
_CURE = "write top 1, top 2, bottom 2 or bottom 1 under Layer, or list the rows' layers in a setup file"


def folded_rows(rows: list[Row], setup: Setup) -> list[Row]:
    """The rows are those under one header."""
    if not rows:
        return rows
    header = rows[0].header
    faceless = not header.columns.keys().isdisjoint(OF_A_LAYER)
    if setup.layer_order and (faceless or not all(face for face, _ in setup.layer_order)):
        return _by_place(rows, setup.layer_order)
    if "Layer" in header.columns and (faceless or _has_second_layers(rows, setup)):
        return _by_label(rows, setup)
    if faceless and any(name.startswith(("Top", "Bottom")) for name in header.columns):
        _leave_unread(rows, [name for name in OF_A_LAYER if name in header.columns])
    elif faceless:
        raise InputError(header.sheet.at(header.row), "nothing says which face each row's bars are on", _CURE)
    _leave_unread(rows, ["Layer"] if "Layer" in header.columns else [])
    return rows


def _leave_unread(rows: list[Row], names: list[str]) -> None:
    header = rows[0].header
    for name in names:
        title = header.title(name)
        header.unread[index := header.columns.pop(name)] = title
        for row in rows:
            row.unread += [(index, row.cells.pop(name).text)] if name in row.cells else []


def _label(row: Row, setup: Setup) -> Layer | None:
    return setup.layer_words.get(header_key(row.text("Layer"))) or layer_named(row.text("Layer"))


def _same_span(first: Row, row: Row) -> bool:
    return all(row.text(name) in ("", first.text(name)) for name in ("Beam", "Span", "Story", "Label"))


def _has_second_layers(rows: list[Row], setup: Setup) -> bool:
    labels = {id(row): _label(row, setup) for row in rows}
    return any(_same_span(a, b) and labels[id(b)] not in (None, labels[id(a)]) for a, b in pairwise(rows))


def _by_label(rows: list[Row], setup: Setup) -> list[Row]:
    spans: list[list[tuple[Row, Layer | None]]] = []
    for row in rows:
        layer = _label(row, setup)
        # A face merged down its rows and saved as CSV stands on the first of them only.
        if layer and not layer[0] and spans and (above := spans[-1][-1][1]) and layer[1] != above[1]:
            layer = (above[0], layer[1]) if _same_span(spans[-1][0][0], row) else layer
        seen = layer is not None and bool(spans) and layer in (known for _, known in spans[-1])
        if not spans or not _same_span(spans[-1][0][0], row) or (seen and (row.text("Beam") or row.text("Span"))):
            spans.append([])
        elif seen:
            row.refuse("Layer", "this span has that layer already", "give each layer one row")
        spans[-1].append((row, layer))
    return [_folded(span) for span in spans]


def _by_place(rows: list[Row], order: list[Layer]) -> list[Row]:
    """A row that is wholly empty is not seen, so a layer goes by its distance from the span's first row."""
    spans: list[list[Row]] = []
    for row in rows:
        named = row.text("Beam") or row.text("Span") or row.text("Label")
        if not spans or (
            named and (not _same_span(spans[-1][0], row) or row.number - spans[-1][0].number >= len(order))
        ):
            spans.append([])
        spans[-1].append(row)
    folded = []
    for span, after in zip(spans, [*spans[1:], None], strict=True):
        places = list(range(len(span))) if len(span) == len(order) else [row.number - span[0].number for row in span]
        room = after[0].number - span[0].number if after else len(order)
        if places[-1] >= len(order) or room < len(order):
            cause = (
                f"this span takes {max(places[-1] + 1, min(room, len(order)))} rows, but {len(order)} layers are listed"
            )
            span[0].refuse("Beam", cause, "give every span a row for each layer")
            folded.append(span[0])
        else:
            folded.append(_folded([(row, order[place]) for row, place in zip(span, places, strict=True)]))
    return folded


def _folded(span: list[tuple[Row, Layer | None]]) -> Row:
    first = span[0][0]
    cells = [dict(row.cells) for row, _ in span]
    first.cells = {}
    for name in first.header.columns:
        if name in OF_A_LAYER:
            first.layers |= {f"{face} {OF_A_LAYER[name]}": {} for face in ("Top", "Bottom")}
    for (row, layer), filled in zip(span, cells, strict=True):
        for name, source in filled.items():
            if COLUMNS[name].form == "bars" and name != "Flange bars":
                if is_none(source.text):
                    continue
                if layer is None or (name in OF_A_LAYER and not layer[0]):
                    first.refuse("Layer", "it does not say which layer these bars are in", _CURE, row.cell_at("Layer"))
                else:
                    column = f"{layer[0]} {OF_A_LAYER[name]}" if name in OF_A_LAYER else name
                    first.layers.setdefault(column, {})[layer[1]] = source
            elif name not in first.cells or is_none(first.cells[name].text) and not is_none(source.text):
                first.cells[name] = source
            elif name != "Layer" and not is_none(source.text) and spelling(source.text) != spelling(first.text(name)):
                first.refuse(name, f"it disagrees with {first.at(name).cell}", "give it once a span", source.where)
        if row is not first:
            first.unread += row.unread
            first.errors += row.errors
    return first
