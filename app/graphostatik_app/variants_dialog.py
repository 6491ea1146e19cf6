"""The question of how many variants are wanted, and which."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLabel, QSpinBox, QWidget

from graphostatik._export.order import MOST_SEED
from graphostatik._export.variants import MOST_VARIANTS
from graphostatik_app.double_clicks import ignore_second_click
from graphostatik_app.wording import tr

_CLASS_SIZE = 20


class VariantsDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Variants for a class"))
        self.count = QSpinBox(minimum=1, maximum=MOST_VARIANTS, value=_CLASS_SIZE)
        self.seed = QSpinBox(minimum=0, maximum=MOST_SEED, value=1)
        remark = QLabel(
            tr("The same seed gives the same variants. The answer key gets files of its own.")
        )
        remark.setWordWrap(True)
        button = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(button.Ok | button.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.addRow(tr("Number of variants"), self.count)
        form.addRow(tr("Seed"), self.seed)
        form.addRow(remark)
        form.addRow(buttons)
        self.count.selectAll()


def ask_for_variants(parent: QWidget) -> tuple[int, int] | None:
    """The number and the seed."""
    dialog = VariantsDialog(parent)
    answer = (dialog.count.value(), dialog.seed.value()) if dialog.exec() else None
    ignore_second_click(parent)
    dialog.deleteLater()
    return answer
