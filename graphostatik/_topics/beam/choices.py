"""Which constructions a beam calls for. Moving loads, collapse or a member replace the usual."""

from graphostatik._topics.beam.loaded import loaded
from graphostatik._topics.beam.model import Beam


def is_continuous(beam: Beam) -> bool:
    return loaded(beam).redundancy > 0


def has_moving_loads(beam: Beam) -> bool:
    return bool(beam.live or beam.axles)


def has_strength(beam: Beam) -> bool:
    segments = loaded(beam).segments
    return bool(segments) and all(segment.Mp is not None for segment in segments)


def shows_member(beam: Beam) -> bool:
    return beam.member is not None and beam.show.get("member", True) and not beam.exercise


def shows_envelope(beam: Beam) -> bool:
    return has_moving_loads(beam) and beam.show.get(
        "envelope", not (beam.influence or shows_member(beam))
    )


def shows_collapse(beam: Beam) -> bool:
    return has_strength(beam) and beam.show.get("collapse", not shows_member(beam))


def shows_statics(beam: Beam) -> bool:
    """The funicular of the standing loads, and all that follows from it."""
    if shows_collapse(beam) or shows_member(beam):
        return False
    if not (beam.loads or loaded(beam).is_moved):
        return False  # Scales fitted to an empty polygon would not suit the first load.
    if shows_envelope(beam):
        return bool(beam.exercise and beam.loads)
    return not beam.influence or (not has_moving_loads(beam) and bool(beam.loads))


def shows_elastic_line(beam: Beam) -> bool:
    return bool(beam.segments) and beam.show.get("elastic", shows_statics(beam))


def pole_of(beam: Beam) -> complex | None:
    point = beam.layout.points.get("pole") or beam.held.points.get("pole")
    return complex(*point) if point else None


def moment_side(beam: Beam) -> str:
    """The side of the load line on which the pole lies decides it."""
    pole = pole_of(beam)
    return beam.moment_side if pole is None else "tension" if pole.real >= 0 else "compression"


def sagging_drawn(beam: Beam) -> int:
    """1 if sagging moments are drawn upwards on a level base, and −1 if downwards."""
    return -1 if moment_side(beam) == "tension" else 1
