"""Trusses and frames that are entered in their tables, as from a survey."""

import pytest
from PySide6.QtWidgets import QApplication

from support import example


def paste(user, table, text):
    user.table(table).setFocus()
    QApplication.clipboard().setText(text)
    user.keys("Ctrl+V")


def add(user, table):
    user.click_cell(table, user.table(table).model().rowCount() - 1, 0)


def status(user):
    return user.space.status.hint.text()


def assert_both(user, expected):
    results = user.solution().results
    for key, value in expected.items():
        assert (results[key].drawn, results[key].computed) == pytest.approx((value,) * 2), key


def test_a_truss_is_pasted_table_by_table(user):
    user.new("truss")
    paste(user, "Joints", "name\tx\ty (cm)\n1\t0\t0\n2\t8\t0\n3\t4\t300\n")
    paste(user, "Bars", "U\t1\t2\nO1\t1\t3\nO2\t3\t2\n")
    paste(user, "Supports", "joint\ttype\n1\tpin\n2\troller\n")
    paste(user, "Loads", "P\t3\t60\t270\n")
    assert_both(user, {"bar.U.N": 40, "bar.O1.N": -50, "bar.O2.N": -50, "reaction.2.fy": 30})


def test_a_truss_grows_from_add_alone(user):
    user.new("truss")
    for _ in range(3):
        add(user, "Joints")
    for row, column, text in ((1, 1, "8"), (2, 1, "4"), (2, 2, "3")):
        user.fill_cell("Joints", row, column, text)
    for table in ("Bars", "Bars", "Bars", "Supports", "Supports", "Loads"):
        add(user, table)
    user.fill_cell("Loads", 0, 2, "60")
    assert_both(user, {"reaction.A.fy": 30, "reaction.B.fy": 30, "bar.A-C.N": -50})
    before = user.problem
    add(user, "Bars")
    assert user.problem == before and "add a joint first" in status(user)


def test_a_frame_is_pasted_table_by_table(user):
    user.new("frame")
    paste(user, "Joints", "A\t0\t0\nB\t0\t4\nC\t3\t4\n")
    paste(user, "Ends", "name\tfrom\tto\npost\tA\tB\narm\tB\tC\n")
    paste(user, "Supports", "joint\ttype\nA\tclamp\n")
    paste(user, "On joints", "name\tjoint\tsize\tangle\nW\tB\t5\t0\n")
    paste(user, "On members", "P\tarm\t0.5\t8\t270\t0\n")
    paste(user, "Line loads", "name\tmember\tq\nq\tarm\t-2\n")
    paste(user, "Cuts", "c\tarm\t0\n")
    arm = 8 * 1.5 + 2 * 3**2 / 2
    assert_both(user, {"reaction.A.fy": 14, "reaction.A.m": arm + 5 * 4, "cut.c.M": -arm})


@pytest.mark.parametrize(
    ("kind", "table", "said"),
    [
        ("truss", "Bars", "add a joint first"),
        ("truss", "Supports", "add a joint first"),
        ("frame", "On joints", "Add a joint first"),
        ("frame", "Temperature", "Add a member first"),
    ],
)
def test_what_has_nothing_to_stand_on_is_not_added(user, kind, table, said):
    user.new(kind)
    add(user, table)
    assert said in status(user) and user.session.history.undo_title is None


def test_a_joints_name_is_not_pasted_twice(user):
    user.new("truss")
    paste(user, "Joints", "K1\t0\t0\nK2\t8\t0\nK1\t4\t3\n")
    assert not user.problem.nodes and "row 3: “K1” is in this table already" in status(user)


@pytest.mark.parametrize(("kind", "links"), [("truss", "Bars"), ("frame", "Ends")])
def test_a_joint_that_awaits_its_bars_outlives_the_deletion_of_others(user, kind, links):
    user.new(kind)
    paste(user, "Joints", "A\t0\t0\nB\t4\t0\nC\t8\t0\nD\t4\t3\n")
    paste(user, links, "from\tto\nA\tB\nB\tC\n")
    user.click_cell(links, 1, 0)
    user.canvas.setFocus()
    user.keys("Del")
    assert [node.id for node in user.problem.nodes] == ["A", "B", "D"]


def test_a_frame_names_the_joint_that_has_no_member(user):
    user.open(example("802-engine-shed"))
    add(user, "Joints")
    joint = user.problem.nodes[-1].id
    assert f"⚠ {joint} has no member: join it, or delete it." in user.solution().notes


def test_bars_that_are_deleted_in_their_table_leave_the_joints(user):
    user.open(example("501-king-post"))
    before = user.problem
    user.click_cell("Bars", 0, 0)
    user.table("Bars").selectAll()
    user.keys("Del")
    assert not user.problem.bars
    assert (user.problem.nodes, user.problem.loads) == (before.nodes, before.loads)


def test_a_truss_names_the_joint_that_has_no_bar_and_blames_no_other(user):
    user.open(example("501-king-post"))
    add(user, "Joints")
    assert user.solution().error.message == "Joint A has no bar: join it, or delete it."
    assert not any(key.startswith("motion:") for key in user.session.solved.board.marks)


@pytest.mark.parametrize(("start", "end"), [("1", "2"), ("12", "2"), ("11", "20")])
def test_a_joint_is_chosen_by_typing_its_number(user, start, end):
    user.new("truss")
    paste(user, "Joints", "".join(f"{n}\t{n}\t{n % 2}\n" for n in range(1, 21)))
    add(user, "Bars")
    user.type(start)
    user.keys("Tab")
    user.enter(end)
    assert [(bar.start, bar.end) for bar in user.problem.bars] == [(start, end)]


@pytest.mark.parametrize(
    ("table", "text"), [("Joints", "4\t1\t1\n5\t\t3"), ("Bars", "a\t1\t2\nb\t3")]
)
def test_no_place_and_no_end_is_made_up_for_an_empty_cell(user, table, text):
    user.new("truss")
    if table == "Bars":
        paste(user, "Joints", "1\t0\t0\n2\t8\t0\n3\t4\t3\n")
    before = user.problem
    paste(user, table, text)
    assert user.problem == before and "row 2" in status(user) and "is empty" in status(user)


def test_joints_are_found_by_whatever_names_they_were_given(user):
    user.new("truss")
    paste(user, "Joints", "A\t0\t0\nA'\t8\t0\nB\t2\t2\nK_1\t6\t2\n")
    paste(user, "Bars", "from\tto\nA'\tB\nB\tK_1\n")
    places = {node.id: node.at for node in user.problem.nodes}
    ends = [(places[bar.start], places[bar.end]) for bar in user.problem.bars]
    assert ends == [((8, 0), (2, 2)), ((2, 2), (6, 2))]


def test_an_easting_with_its_zone_shows_its_decimals(user):
    user.new("truss")
    paste(user, "Joints", "1\t32512345.67\t0\n2\t32512353.67\t0\n")
    assert user.table("Joints").model().index(1, 1).data() == "32512353.67"


def test_a_bar_is_called_after_its_ends_until_it_is_named(user):
    user.new("truss")
    paste(user, "Joints", "A\t0\t0\nB\t8\t0\nC\t4\t3\n")
    add(user, "Bars")
    user.fill_cell("Bars", 0, 2, "B")
    assert user.table("Bars").model().index(0, 0).data() == "A-B"
    user.fill_cell("Bars", 0, 0, "tie")
    user.fill_cell("Bars", 0, 2, "C")
    assert user.table("Bars").model().index(0, 0).data() == "tie"


def test_cells_go_to_the_table_on_show_which_stays_on_show(user):
    user.new("truss")
    add(user, "Joints")
    paste(user, "Joints", "A\t0\t0\nB\t8\t0\n")
    table = user.table("Bars")
    user.canvas.setFocus()
    QApplication.clipboard().setText("tie\tA\tB")
    user.keys("Ctrl+V")
    assert [bar.id for bar in user.problem.bars] == ["tie"] and table.isVisible()


def test_a_block_of_cells_is_not_taken_for_one_name(user):
    user.new("truss")
    add(user, "Joints")
    user.click_cell("Joints", 0, 0)
    user.keys("Return")
    QApplication.clipboard().setText("A\t0\t0\nB\t8\t0\n")
    user.keys("Ctrl+V")
    assert [node.at for node in user.problem.nodes] == [(0, 0), (8, 0)]


def test_bare_pairs_are_not_guessed_into_a_table_that_has_no_cursor(user):
    user.open(example("501-king-post"))
    user.table("Joints")
    user.canvas.setFocus()
    QApplication.clipboard().setText("20\t5")
    user.keys("Ctrl+V")
    assert not user.session.is_modified


def test_a_bars_name_follows_its_ends_past_another_bar(user):
    user.open(example("501-king-post"))
    add(user, "Bars")
    user.type("L1")
    user.keys("Tab")
    user.enter("U2")
    assert user.problem.bars[-1].name == "L1-U2"
