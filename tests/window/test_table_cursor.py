"""What is typed in a table of inputs goes where the cursor was seen."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from support import example


def cases(user):
    return [(case.name or case.id, case.factor) for case in user.problem.cases]


@pytest.mark.parametrize(("name", "row"), [("808-load-cases", 2), ("201-simple-beam", 0)])
def test_a_new_cases_factor_is_typed_at_once(user, name, row):
    user.open(example(name))
    before = cases(user)
    user.click_cell("Cases", row, 0)
    user.enter("1.5")
    assert cases(user) == [*before, ("LC1", 1.5)]


def test_a_case_is_renamed_and_its_factor_typed_in_one_go(user):
    user.open(example("808-load-cases"))
    user.click_cell("Cases", 0, 0)
    user.type("dead")
    user.keys("Tab")
    user.enter("1.35")
    assert cases(user) == [("dead", 1.35), ("wind", 1)]
    assert user.table("Combinations").model().headerData(1, Qt.Orientation.Horizontal) == "dead "


def test_the_cursor_stays_in_its_cell_while_rows_come_and_go(four):
    QApplication.clipboard().setText("1\n2\n3")
    four.click_cell("Forces", 2, 3)
    for keys in ("Ctrl+V", "Ctrl+Z", "Ctrl+V"):
        four.keys(keys)
    sizes = [abs(complex(*force.f)) for force in four.problem.forces[2:]]
    assert sizes == pytest.approx([1, 2, 3])


def test_tab_goes_on_in_a_row_that_the_edit_has_divided(user):
    user.open(example("207-stepped-shaft"))
    user.click_cell("Stiffness", 2, 1)
    user.type("900")
    user.keys("Tab")
    user.enter("200000")
    found = [(segment.end, segment.E) for segment in user.problem.segments]
    assert found == [(250, 210000), (800, 210000), (900, 200000), (1000, 210000)]


def test_backspace_in_an_open_list_deletes_no_row(user):
    user.open(example("501-king-post"))
    before = user.problem.loads
    user.click_cell("Loads", 0, 1)
    user.keys("Return")
    user.keys("Backspace")
    assert user.problem.loads == before


def test_passing_through_a_list_keeps_the_second_of_two_namesakes(user):
    user.open(example("501-king-post"))
    user.fill_cell("Joints", 0, 0, "L1")
    before = user.problem.bars
    user.click_cell("Bars", 0, 0)
    for keys in ("Return", "Tab", "Tab", "Tab", "Esc"):
        user.keys(keys)
    assert user.problem.bars == before


def test_the_table_keeps_the_keys_when_a_command_enters_its_value(four, tmp_path):
    four.will_answer(tmp_path / "four.gstat")
    four.keys("Ctrl+S")
    y = four.problem.forces[1].at[1]
    four.click_cell("Forces", 1, 1)
    four.type("9")
    four.keys("Ctrl+S")
    four.keys("Down")
    assert four.problem.forces[1].at == (9, y) and four.table("Forces").currentIndex().row() == 2


def test_undo_in_an_untouched_cell_is_the_documents(four):
    before = four.problem.forces
    four.click_cell("Forces", 0, 1)
    four.type("7")
    four.keys("Tab")
    assert four.problem.forces[0].at[0] == 7
    four.keys("Ctrl+Z")
    assert four.problem.forces == before


def test_an_open_list_closes_when_undo_changes_its_entries(user):
    user.open(example("501-king-post"))
    before = user.problem.loads
    user.click_cell("Joints", 0, 0)
    user.keys("Del")
    user.click_cell("Loads", 0, 1)
    for keys in ("Return", "Ctrl+Z", "Return", "Return"):
        user.keys(keys)
    assert user.problem.loads == before


def test_the_table_keeps_the_keys_when_undo_takes_the_open_row_away(four):
    four.click_cell("Forces", 4, 0)
    four.keys("Return")
    four.keys("Ctrl+Z")
    table = four.table("Forces")
    assert len(four.problem.forces) == 4
    assert table.hasFocus() and table.currentIndex().column() == 1


@pytest.fixture
def in_a_list(user):
    user.open(example("801-three-hinged-frame"))
    user.click_cell("Ends", 0, 3)
    return user


def test_a_choice_is_typed_in_full_as_one_undo_step(in_a_list):
    in_a_list.enter("at its end")
    assert in_a_list.problem.members[0].hinges == ("to",)
    in_a_list.keys("Ctrl+Z")
    assert not in_a_list.session.is_modified


def test_escape_gives_a_typed_choice_up(in_a_list):
    in_a_list.type("at both")
    in_a_list.keys("Esc")
    in_a_list.settle()
    assert not in_a_list.session.is_modified


@pytest.mark.parametrize("key", ["Return", "Tab"])
def test_a_name_that_is_not_in_the_list_is_refused(in_a_list, key):
    in_a_list.type("at home")
    in_a_list.keys(key)
    in_a_list.settle()
    assert not in_a_list.session.is_modified
    assert "“at home” is not in the list" in in_a_list.space.status.hint.text()


def test_a_form_waits_for_the_whole_name_of_a_choice(user):
    user.open(example("steel-column"))
    editors = user.space.inspector.values.editors
    next(editor for editor in editors if editor.accessibleName() == "Material").setFocus()
    user.enter("concrete with a")
    assert user.problem.material == "spiral"


def test_a_typed_choice_in_a_form_is_corrected_or_given_up(user):
    user.open(example("801-three-hinged-frame"))
    user.click_cell("Members", 0, 0)
    user.settle()
    box = user.space.inspector.details.editors[0]
    box.setFocus()
    user.type("ay")
    user.keys("Backspace")
    assert box.currentText() == "at its start"
    user.keys("Esc")
    assert box.currentText() == "none" and not user.session.is_modified


def test_a_choice_that_is_erased_again_changes_nothing(in_a_list):
    in_a_list.type("at")
    for key in ("Backspace", "Backspace", "Return"):
        in_a_list.keys(key)
    in_a_list.settle()
    assert not in_a_list.session.is_modified
