"""The two figures, and what is given in them."""

from graphostatik._drafting.board import Board
from graphostatik._drafting.funicular import is_numbered
from graphostatik._drafting.loads import couple_label, force_label, turning
from graphostatik._drafting.marks import Figure, Fit, Label, Scale, Shape
from graphostatik._drafting.pencil import Pencil
from graphostatik._geometry.box import Box
from graphostatik._geometry.plane import unit
from graphostatik._language.message import say
from graphostatik._language.units import FORCE, LENGTH
from graphostatik._model.items import address, name_of
from graphostatik._topics.forces import model, names
from graphostatik._topics.forces.model import Forces, Through

_LENGTHS = Scale("length", say("Lengths"), LENGTH, 1.55)
_FORCES = Scale("force", say("Forces"), FORCE)
_ARROWS = Scale("arrows", say("Load arrows"), FORCE, most=31)

FORM = Figure("form", say("Form diagram"), _LENGTHS, _LENGTHS, _ARROWS)
POLYGON = Figure("polygon", say("Force polygon"), _FORCES, _FORCES)


def millimetre(board: Board) -> float:
    """About how long one millimetre of paper is in the form diagram."""
    return board.scale(_LENGTHS.key) or board.gauge.length / 125


def draw_inputs(board: Board, problem: Forces) -> None:
    form = Pencil(board, FORM)
    Pencil(board, POLYGON)
    board.step(say("The form diagram shows what is given, each force on its line of action."))
    origin = Label("0", rank=2, side=-1 - 1j)
    form.mark("origin", "axes", Shape.GLYPH, (0j,), glyph="origin", fit=Fit.IF_CLOSE, label=origin)
    _draw_forces(form, problem)
    _draw_couples(form, problem)
    for point in problem.moment_about:
        owner, label = address("moment_about", point), Label(name_of(point), rank=4)
        at = complex(*point.at)
        form.point(f"point:{point.id}", "point", at, owner=owner, label=label, fit=Fit.IF_NEAR)
    for line in problem.balance_along:
        owner, at = address("balance_along", line), complex(*line.through)
        direction = model.line_direction(line)
        form.mark(f"line:{line.id}", "line", Shape.LINE, (at,), direction, owner=owner, link=owner)
        # Lines often share their point, so each name stands along its own.
        label = Label(name_of(line), rank=3, side=direction * (1 + 0.3j), lean=direction)
        form.point(f"foot:{line.id}", "point", at, owner=owner, link=owner, label=label)
    if problem.through:
        _draw_through(form, problem.through)


def _draw_forces(form: Pencil, problem: Forces) -> None:
    count = len(problem.forces)
    for number, force in enumerate(problem.forces, 1):
        owner, name = address("forces", force), name_of(force)
        at, f = (complex(*force.at),), complex(*force.f)
        if f:
            form.mark(f"action:{force.id}", "action", Shape.LINE, at, unit(f), link=owner)
        named = number == 1 or is_numbered(number, count)
        label = force_label(name, f, 0.35, sized=count <= names.MOST_VALUES) if named else None
        load = form.mark(f"load:{force.id}", "load", Shape.LOAD, at, unit(f), vector=f, label=label)
        load.owner = load.link = owner


def _draw_couples(form: Pencil, problem: Forces) -> None:
    """A couple acts nowhere in particular; those without a place stand in a row above the rest."""
    if not problem.couples:
        return
    box, mm = Box.around(model.given_places(problem)), millimetre(form.board)
    for number, couple in enumerate(problem.couples):
        row, column = divmod(number, 4)
        spare = complex(box.x0 + (10 + 36 * column) * mm, box.y1 + (20 + 16 * row) * mm)
        owner, name = address("couples", couple), name_of(couple)
        form.mark(
            f"couple:{couple.id}",
            "load",
            Shape.GLYPH,
            (spare if couple.at is None else complex(*couple.at),),
            glyph=turning(couple.m),
            label=couple_label(name, couple.m),
            owner=owner,
            link=owner,
        )


def _draw_through(form: Pencil, through: Through) -> None:
    points = (
        ("start", names.START, complex(*through.start)),
        ("via", names.VIA, model.via_point(through)),
        ("end", names.END, complex(*through.end)),
    )
    for key, name, at in points:
        if at is not None:
            form.point(f"through:{key}", "hinge", at, owner="through", label=Label(name, rank=4))
