"""SVG written straight from the display list: one user unit is a millimetre."""

from collections.abc import Iterable, Iterator
from html import escape

from graphostatik._plate import fonts
from graphostatik._plate.display import Disc, Group, Item, Patch, Sheet, Stroke, Words
from graphostatik._plate.hatching import hatch_lines
from graphostatik._plate.styles import Pen, colour, is_backed, is_tint, pen


def svg_bytes(sheet: Sheet, style: str, *, transparent: bool = False) -> bytes:
    width, height = _n(sheet.width), _n(sheet.height)
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="0 0 {width} {height}" font-family="{fonts.FAMILY}, Verdana, sans-serif" '
        'stroke-linejoin="round" xml:space="preserve">',
        f"<title>{escape(sheet.title)}</title>",
    ]
    if not transparent:
        paper = colour(style, "paper")
        lines.append(f'<rect class="paper" width="{width}" height="{height}" fill="{paper}"/>')
    for group in sheet.groups:
        lines.append(f"<g{_group_attributes(group)}>")
        lines += (line for item in group.items for line in _elements(item, style, transparent))
        lines.append("</g>")
    return "\n".join([*lines, "</svg>", ""]).encode()


def _n(value: float) -> str:
    return f"{round(value, 4) + 0.0:.4f}".rstrip("0").rstrip(".")


def _attributes(pairs: Iterable[tuple[str, str | None]]) -> str:
    return "".join(f' {name}="{escape(value)}"' for name, value in pairs if value)


def _group_attributes(group: Group) -> str:
    pairs: list[tuple[str, str | None]] = [("id", group.key)]
    if place := group.placement:
        pairs += [
            ("class", "figure"),
            ("data-scale", f"{place.x:.12g}"),
            ("data-scale-y", f"{place.y:.12g}" if place.figure.y != place.figure.x else None),
            ("data-scale-loads", f"{place.arrows:.12g}" if place.figure.arrows else None),
        ]
    return _attributes(pairs)


def _elements(item: Item, style: str, transparent: bool) -> Iterator[str]:
    ink, paper = pen(style, item.nib), colour(style, "paper")
    match item:
        case Stroke():
            yield _stroke(item, ink)
        case Patch():
            role = f"{item.nib[0]}-fill"
            key = _attributes(
                [("data-key", item.mark.key)] if item.mark and is_tint(item.nib) else []
            )
            points = _points(item.points)
            yield f'<polygon class="{role}"{key} points="{points}" fill="{ink.fill}"/>'
            if ink.hatch:
                lines = hatch_lines(item.points, *ink.hatch)
                path = "".join(f"M{_points(line)}" for line in lines)
                pen_attributes = f'stroke="{ink.colour}" stroke-width="{ink.width}"'
                yield f'<path class="hatch" d="{path}" fill="none" {pen_attributes}/>'
        case Disc():
            yield (
                f'<circle class="{item.nib[0]}-point" cx="{_n(item.at.real)}" '
                f'cy="{_n(item.at.imag)}" r="{item.radius}" fill="{paper}" '
                f'stroke="{ink.colour}" stroke-width="{ink.width}"/>'
            )
        case Words():
            if is_backed(item, style) and not transparent:
                corners = _points(item.box.corners)
                yield f'<polygon class="backing" points="{corners}" fill="{paper}"/>'
            yield _text(item, ink)


def _points(points: Iterable[complex]) -> str:
    return " ".join(f"{_n(point.real)},{_n(point.imag)}" for point in points)


def _stroke(stroke: Stroke, ink: Pen) -> str:
    role, mark, dash = stroke.nib[0], stroke.mark if stroke.main else None, ink.dash
    a, b = stroke.points[0], stroke.points[-1]
    if stroke.short and not dash:
        # The line keeps its true length for measuring; a dash ends the ink inside the arrowhead.
        dash = (abs(b - a) - stroke.short, abs(b - a))
    attributes = _attributes(
        [
            ("class", role),
            ("data-key", mark.key if mark else None),
            ("data-link", mark.link if mark else None),
            ("data-tone", stroke.nib[1]),
            ("stroke", ink.colour),
            ("stroke-width", _n(ink.width)),
            ("stroke-dasharray", " ".join(map(_n, dash))),
        ]
    )
    if len(stroke.points) > 2:
        return f'<polyline{attributes} fill="none" points="{_points(stroke.points)}"/>'
    ends = f'x1="{_n(a.real)}" y1="{_n(a.imag)}" x2="{_n(b.real)}" y2="{_n(b.imag)}"'
    return f"<line{attributes} {ends}/>"


def _text(words: Words, ink: Pen) -> str:
    spans, level = [], 0.0
    for run, offset, size in fonts.placed_runs(words.runs, words.size, words.bold):
        attributes = _attributes(
            [
                ("font-style", "italic" if run.italic else None),
                ("font-size", _n(size) if run.lowered else None),
                ("dy", _n(offset.imag - level) if offset.imag != level else None),
            ]
        )
        text, level = escape(run.text, quote=False), offset.imag
        spans.append(f"<tspan{attributes}>{text}</tspan>" if attributes else text)
    attributes = _attributes(
        [
            ("class", "label" if words.mark and not words.row else words.nib[0]),
            ("x", _n(words.at.real)),
            ("y", _n(words.at.imag)),
            ("font-size", _n(words.size)),
            ("font-weight", "bold" if words.bold else None),
            ("text-anchor", {0.5: "middle", 1.0: "end"}.get(words.align)),
            ("fill", ink.text),
        ]
    )
    return f"<text{attributes}>{''.join(spans)}</text>"
