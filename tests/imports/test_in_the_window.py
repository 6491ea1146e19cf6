import shutil

import ezdxf
import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication, QMessageBox

import graphostatik as g
from graphostatik._plate.styles import colour
from graphostatik_app import output
from support import CASES, example
from user import LEFT, NONE


@pytest.mark.parametrize("name", ["forces-plain.csv", "inches.dxf"])
def test_saving_an_import_leaves_its_file_alone(user, tmp_path, name):
    path = shutil.copyfile(CASES / "imports" / name, tmp_path / name)
    user.will_answer(path)
    user.window.open_chosen()
    assert user.window.windowTitle() == f"• {path.stem} – Graphostatik"
    user.will_answer(path.with_suffix(""))
    assert user.window.save()
    assert path.read_bytes() == (CASES / "imports" / name).read_bytes()
    assert g.load(path.with_suffix(".gstat")) == g.load(path)


def test_a_dropped_table_opens(user, qtbot):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(CASES / "imports" / "forces-german-spreadsheet.csv")])
    user.window.dropEvent(QDropEvent(QPointF(9, 9), Qt.DropAction.CopyAction, data, LEFT, NONE))
    qtbot.waitUntil(lambda: user.session is not None)
    assert len(user.problem.forces) == 3


def test_a_crossing_is_ringed_in_a_sketch(user, tmp_path):
    (tmp_path / "bow.csv").write_text("x,y\n0,0\n2,2\n2,0\n0,2")
    user.window.open_file(tmp_path / "bow.csv")
    sketch = user.window.findChild(QMessageBox).iconPixmap().toImage()
    middle = [sketch.pixelColor(x, sketch.height() // 2).name() for x in range(sketch.width())]
    assert colour("colour", "tension") in middle
    assert user.complaint() == "bow.csv: the outline crosses itself at (1, 1)."


def test_pasted_cells_stay_where_the_table_puts_them(user):
    user.open(example("resultant"))
    at = user.problem.forces[0].at
    QApplication.clipboard().setText(f"{at[0]}\t{at[1]}\t0\t-7\n")
    user.keys("Ctrl+V")
    assert (user.problem.forces[-1].at, user.problem.forces[-1].f) == (at, (0, -7))


def test_the_export_dialog_writes_dxf(user, tmp_path):
    user.open(example("resultant"))
    user.will_answer(tmp_path / "plate.dxf")
    output.export(user.window, user.session)
    assert "string" in ezdxf.readfile(tmp_path / "plate.dxf").layers
