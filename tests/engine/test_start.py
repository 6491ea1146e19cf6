import subprocess
import sys

import pytest

from graphostatik._document.examples import example_files

PLATE = """
import sys
import graphostatik as g
import graphostatik_app.launch

g.export(g.load(sys.argv[1]), sys.argv[2])
print(*sorted({"matplotlib", "numpy", "shapely"} & sys.modules.keys()))
"""


@pytest.mark.parametrize("name", ["101-resultant", "205-elastic-line", "502-pratt"])
def test_the_window_and_the_common_plates_need_no_library_that_is_slow_to_import(name, tmp_path):
    path = next(path for path in example_files() if path.stem == name)
    command = [sys.executable, "-c", PLATE, path, tmp_path / "plate.svg"]
    assert subprocess.run(command, capture_output=True, text=True, check=True).stdout.split() == []
