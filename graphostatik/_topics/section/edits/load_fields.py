"""What can be typed of a section's load, and of what it may carry."""

from collections.abc import Iterator

from msgspec.structs import replace

from graphostatik._language.message import Text, say
from graphostatik._language.units import FORCE, LENGTH, MOMENT, Dimension
from graphostatik._topics.controls import Field, Table, tidy_pair
from graphostatik._topics.field_makers import NAME, number_field, within
from graphostatik._topics.section.allowables import presets
from graphostatik._topics.section.choices import is_loaded
from graphostatik._topics.section.edits.loads import centroid_of, new_level, new_plane, with_load
from graphostatik._topics.section.model import Allowable, Level, LoadPlane, Section

_ALLOWABLE = {
    "compression": say("Allowable compression"),
    "tension": say("Allowable tension"),
    "bars": say("Allowable in bars"),
    "shear": say("Allowable shear"),
}


def load_tables(section: Section) -> Iterator[Table]:
    if section.levels or (section.load and section.load.Vy):
        connector = number_field(say("one connector"), Level, "connector")
        columns = NAME, number_field(say("$y$"), Level, "y"), connector
        yield Table("levels", say("Levels"), columns, new_level)
    if section.planes:
        M, angle = (
            number_field(say("$M$"), LoadPlane, "M"),
            number_field(say("angle"), LoadPlane, "angle"),
        )
        yield Table("planes", say("Load cases"), (NAME, M, angle), new_plane)


def _size(title: Text, name: str, dimension: Dimension) -> Field:
    return Field(
        title,
        lambda section: getattr(section.load, name, 0.0),
        lambda section, value: with_load(section, **{name: value}),
        dimension,
    )


def _point_of(section: Section) -> complex:
    return complex(*section.load.at) if section.load and section.load.at else centroid_of(section)


def _coordinate(title: Text, way: complex) -> Field:
    def put(section: Section, value: float) -> Section:
        at = _point_of(section)
        return with_load(section, at=tidy_pair(at + way * (value - (at / way).real)))

    return Field(title, lambda section: (_point_of(section) / way).real, put, LENGTH)


NORMAL_FORCE = _size(say("$N$ (tension +)"), "N", FORCE)


def load_settings(section: Section) -> Iterator[Field]:
    yield NORMAL_FORCE
    if section.load and section.load.N:
        yield from (_coordinate(say("$N$ at $x$"), 1), _coordinate(say("$N$ at $y$"), 1j))
    yield from (_size(say("$M_x$"), "Mx", MOMENT), _size(say("$M_y$"), "My", MOMENT))
    yield _size(say("$V_y$"), "Vy", FORCE)
    if is_loaded(section):
        yield Field(
            say("Tension"),
            lambda p: p.tension,
            lambda p, tension: replace(p, tension=tension),
            options=((True, say("is carried")), (False, say("in bars only"))),
        )
        yield from _allowable_fields(section)


def _allowable_fields(section: Section) -> Iterator[Field]:
    known = ((Allowable(), say("not checked")), *presets(section.units))
    typed = () if section.allowable in dict(known) else ((section.allowable, say("as typed")),)
    yield Field(
        say("Allowable stresses"),
        lambda p: p.allowable,
        lambda p, allowable: replace(p, allowable=allowable),
        options=(*known, *typed),
    )
    for name, title in _ALLOWABLE.items():
        yield within("allowable", number_field(title, Allowable, name))


def yield_slider(section: Section) -> Iterator[Field]:
    if section.show.get("plastic.x") or section.show.get("plastic.y"):
        yield Field(
            say("First yield to fully plastic"),
            lambda p: p.yielding,
            lambda p, share: replace(p, yielding=share),
            slides=True,
        )
