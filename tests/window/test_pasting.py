"""Pasting between problems, and from a spreadsheet into a table."""

import pytest
from msgspec.structs import replace
from PySide6.QtWidgets import QApplication

import graphostatik as g
from graphostatik._document.examples import example_files
from graphostatik._language.catalogue import decimal_sign, speaking
from graphostatik._model.items import address
from graphostatik._model.problem import Source
from graphostatik._solving.solution import solve_problem
from graphostatik._solving.spreadsheet import as_text
from graphostatik_app.commands import new_document
from graphostatik_app.panels.cells import Cells, grid_of
from support import SI, example


def status(user):
    return user.space.status.hint.text()


def paste_cells(user, table, row, column, text):
    user.click_cell(table, row, column)
    QApplication.clipboard().setText(text)
    user.keys("Ctrl+V")


def copy_all_onto(user, document):
    user.keys("Ctrl+A")
    user.keys("Ctrl+C")
    user.session.replace_document("", document, document.problems[0].id)
    user.keys("Ctrl+V")


def test_a_number_is_pasted_into_the_current_cell(four):
    before = four.problem.forces
    paste_cells(four, "Forces", 1, 1, "250 cm\r\n")
    assert four.problem.forces == (
        before[0],
        replace(before[1], at=(2.5, before[1].at[1])),
        *before[2:],
    )


def test_rows_are_pasted_in_the_tables_own_columns_and_add_inputs(four):
    before = four.problem.forces
    paste_cells(four, "Forces", 3, 2, "G\t1\t2\t10\t270\nW\t1,5\t0\t4\t0\n")
    found = [(force.name, force.at, force.f) for force in four.problem.forces[3:]]
    assert found == [("G", (1, 2), (0, -10)), ("W", (1.5, 0), (4, 0))]
    four.keys("Ctrl+Z")
    assert four.problem.forces == before


def test_a_pasted_word_chooses_from_a_list(user):
    user.open(example("201-simple-beam"))
    table = user.table("Supports").table
    column = next(n for n, field in enumerate(table.columns) if field.options)
    paste_cells(user, "Supports", 1, column, "PIN")
    assert user.problem.supports[1].type == "pin"


@pytest.mark.parametrize(
    ("column", "text", "said"),
    [
        (1, "1\nten", "Pasted row 2: "),
        (4, "1\t2", "last column"),
        (1, "1\n" * 501, "500"),
    ],
)
def test_cells_that_do_not_fit_change_nothing(four, column, text, said):
    before = four.problem
    paste_cells(four, "Forces", 0, column, text)
    assert (four.problem, said in status(four)) == (before, True)


def test_bare_columns_pasted_on_the_plate_say_how_they_were_read(four):
    QApplication.clipboard().setText("1\t2\t10\t270")
    four.keys("Ctrl+V")
    assert "x, y, fx, fy assumed" in status(four)


def test_a_column_pasted_beside_another_lender_keeps_its_force(user):
    column = replace(g.load(example("steel-column")).problems[0], id="c")
    column = replace(column, N_from=Source("p1", "-reaction.B.fy"))
    user.window.take(g.Document((column, g.load(example("202-overhang")).problems[0])))
    user.settle()
    force, blank = user.session.solved.problem.N, new_document("column", column.units).problems[0]
    other = g.load(example("201-simple-beam")).problems[0]
    copy_all_onto(user, g.Document((replace(blank, id="c"), other)))
    assert (user.problem.N, user.problem.N_from) == (force, None)
    assert "now a typed one" in status(user)


def test_a_beam_pasted_without_its_section_keeps_its_yield_zones(user):
    user.open(example("yield-zones"))
    before = user.solution().results["yield.length"].computed
    copy_all_onto(user, new_document("beam", user.problem.units))
    assert user.solution().results["yield.length"].computed == pytest.approx(before)


def test_loads_without_their_joints_are_said_to_be_left_out(user):
    user.open(example("polonceau"))
    user.session.select(f"loads/{load.id}" for load in user.problem.loads)
    user.keys("Ctrl+C")
    user.session.replace_document("", g.load(example("504-wind")), "p1")
    user.keys("Ctrl+V")
    assert "left out (4)" in status(user)


@pytest.mark.parametrize(
    ("text", "loads"),
    [
        ("11\n\n33", [(1.5, -11), (4, -30), (6.5, -33)]),
        ("-10\t-90\n0\t45", [(1.5, 10), (4, 0), (6.5, -15)]),
        ("Size (N)\tx (cm)\n500\t250", [(2.5, -0.5), (4, -30), (6.5, -15)]),
        ("#DIV/0!\n7", None),
        ("1,250", None),
    ],
    ids=["gap", "sign", "header", "fault", "thousands"],
)
def test_cells_keep_their_rows_signs_and_sizes(user, text, loads):
    user.open(example("201-simple-beam"))
    before = [(load.x, load.f[1]) for load in user.problem.loads]
    paste_cells(user, "Loads", 0, 2, text)
    assert [(load.x, load.f[1]) for load in user.problem.loads] == (loads or before)
    assert ("Pasted row 1" in status(user)) == (loads is None)


def test_a_pasted_border_is_not_undone_by_the_next_row(user):
    user.open(example("stepped-shaft"))
    paste_cells(user, "Stiffness", 0, 1, "300\n700")
    assert [segment.end for segment in user.problem.segments[:2]] == [300, 700]


@pytest.mark.parametrize("name", ["803-tunnel", "705-bridge", "308-crane-girder", "504-wind"])
def test_a_tables_own_cells_change_nothing(user, name):
    user.open(example(name))
    before = user.problem
    for table in user.space.inspector.tables:
        model = user.table(table.accessibleName()).model()
        columns = range(model.columnCount())
        rows = [[" ".join(model.heading(n, user.session.notation.plain).split()) for n in columns]]
        rows += [[model.index(r, n).data() for n in columns] for r in range(len(model.items))]
        if model.items:
            paste_cells(user, table.accessibleName(), 0, 0, "\n".join(map("\t".join, rows)))
            assert (user.problem, "Pasted" in status(user)) == (before, False)


def test_a_pasted_triangle_is_not_levelled(user):
    user.open(example("201-simple-beam"))
    paste_cells(user, "Line loads", 0, 0, "a\t0\t2\t0\t5")
    assert user.problem.loads[-1].q == (0, -5)
    paste_cells(user, "Line loads", 0, 3, "5\t5")
    paste_cells(user, "Line loads", 0, 3, "12\t5")
    assert user.problem.loads[-1].q == (-12, -5)


def test_a_header_in_other_words_is_named_as_the_cause(four):
    paste_cells(four, "Forces", 0, 1, "Ort\tHöhe\n1\t2")
    assert "without their header" in status(four)


def test_a_block_pasted_with_a_new_place_is_kept(user):
    user.open(example("701-thrust-line"))
    paste_cells(user, "Loads", 0, 0, "P\t1.8\t2.1\t12\t-90\t4")
    assert (user.problem.loads[0].at, user.problem.loads[0].block) == ((1.8, 2.1), 4)


def test_rows_copied_in_a_table_are_cells_for_a_spreadsheet_and_inputs_for_the_plate(user):
    force = g.Force(id="F", name="=1", at=(1, 2.5), f=(0, -30))
    user.window.take(g.Document((g.Forces(units=SI, forces=(force,)),)))
    user.settle()
    user.click_cell("Forces", 0, 0)
    user.keys("Ctrl+C")
    head, row = QApplication.clipboard().text().splitlines()
    assert (head.split("\t")[:2], row) == (["name", "x (m)"], "'=1\t1\t2.5\t30\t-90")
    user.keys("Ctrl+V")
    assert [each.f for each in user.problem.forces] == [(0, -30)] * 2
    paste_cells(user, "Forces", 0, 0, f"{head}\n{row.replace('30', '40')}")
    assert user.problem.forces[0] == replace(force, f=(0, -40))


@pytest.mark.parametrize("language", ["en", "de"])
def test_every_table_comes_back_from_a_spreadsheet_as_it_was(language):
    with speaking(language):
        for document in map(g.load, example_files()):
            done = solve_problem(document, document.problems[0].id)
            problem, notation = done.problem, done.notation
            for table in done.topic.editor.tables(problem):
                items = [i for i in getattr(problem, table.field) if isinstance(i, table.only)]
                text = as_text(grid_of(table, items, notation), decimal_sign())
                cells, places = (
                    Cells(text, table, notation),
                    [address(table.field, i) for i in items],
                )
                assert not items or cells.laid_over(problem, places, 0) == problem, text


def test_a_pasted_line_load_of_zero_carries_nothing_and_feet_keep_their_inches(user):
    user.open(example("simple-beam"))
    paste_cells(user, "Line loads", 0, 1, "from (ft)\tto\tq ↓\n0\t2\t5\n10'-6\t4\t0")
    assert (user.problem.loads[-1].start, user.problem.loads[-1].q) == (3.2004, (0, 0))


def test_a_part_of_another_shape_is_not_pasted_as_a_rectangle(user):
    user.open(example("304-plate-girder"))
    parts = user.problem.parts
    paste_cells(user, "Parts", len(parts) - 1, 0, "name\tshape\nP1\tform\nP2\tform")
    assert user.problem.parts == parts and "drawn on the plate" in status(user)


@pytest.mark.parametrize(
    ("text", "added"),
    [
        ("A\t1\t2\t5\t270\nB\t3\t2\t7\t270\nSum\t\t\t12\t", [("A", -5), ("B", -7)]),
        ('"Wind\nleft"\t1\t2\t5\t90\r\n', [("Wind left", 5)]),
        ("A\t1\t0\t5\t90\nB\t2\t0\t5\t90\nΣW\t3\t0\t7\t90", [("A", 5), ("B", 5), ("ΣW", 7)]),
        ("A\t1\t2\t(5.0)\t90", [("A", -5)]),
        ("A\t1\t2\t5\t270\n\t\t\t5\t", []),
        ("A\t1\t2\t5\t270\nB\t1\t\t5\t270", []),
    ],
    ids=["total", "line break", "no total", "brackets", "no place", "no height"],
)
def test_a_spreadsheets_habits_invent_no_force(four, text, added):
    before = four.problem.forces
    paste_cells(four, "Forces", 3, 0, text)
    assert [(f.name, f.f[1]) for f in four.problem.forces if f not in before] == added
    assert ("is empty" in status(four)) == (not added)


def test_a_pasted_column_that_takes_its_fellows_unit_is_noted(four):
    QApplication.clipboard().setText("x [cm]\ty\tfx\tfy\n100\t200\t0\t-5")
    four.keys("Ctrl+V")
    assert four.problem.forces[-1].at == (1, 2)
    assert four.problem.notes == ("Where the table names no unit: cm assumed.",)


@pytest.mark.parametrize(("last", "third"), [("Sum\t30", -15), ("Sum\t35", -35)])
def test_a_total_beside_its_name_overwrites_no_load(user, last, third):
    user.open(example("201-simple-beam"))
    paste_cells(user, "Loads", 0, 0, f"Name\tSize\nP1\t10\nP2\t20\n{last}")
    assert [load.f[1] for load in user.problem.loads] == [-10, -20, third]
    assert ("Passed over as a total: pasted row 4" in status(user)) == (third == -15)


def test_factors_that_add_up_make_no_total(user):
    user.open(example("808-load-cases"))
    paste_cells(user, "Combinations", 0, 0, "Snow\t1.5\t0\nWind\t0\t1.5\nTotal\t1.5\t1.5")
    assert [each.name for each in user.problem.combinations[:3]] == ["Snow", "Wind", "Total"]


@pytest.mark.parametrize(
    ("cell", "x"),
    [("250.", 2.5), ("1'250", 12.5), ("200+50", 2.5), ("(1 250)", -12.5), ("(2.5 m)", -2.5)],
)
def test_a_pasted_cell_keeps_its_headers_unit_and_its_sign(four, cell, x):
    paste_cells(four, "Forces", 0, 1, f"x (cm)\n{cell}\n")
    assert four.problem.forces[0].at[0] == x


def test_a_raised_nought_is_pasted_as_degrees(four):
    paste_cells(four, "Forces", 0, 1, "angle (°)\n45⁰\n")
    fx, fy = four.problem.forces[0].f
    assert fx == pytest.approx(fy)
