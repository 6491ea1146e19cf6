"""The installed program under a real X server, driven from outside."""

import os
import shutil
import subprocess
import time

import pytest

import graphostatik as g
from support import PROGRAM, SI, assert_both

pytestmark = pytest.mark.skipif(
    not (os.environ.get("CI") or (shutil.which("Xvfb") and shutil.which("xdotool"))),
    reason="needs Xvfb and xdotool",
)


@pytest.fixture
def display():
    call = [
        "Xvfb",
        "-displayfd",
        "1",
        "-screen",
        "0",
        "1600x1000x24",
        "-nolisten",
        "tcp",
        "-noreset",
    ]
    with subprocess.Popen(call, stdout=subprocess.PIPE, text=True) as server:
        yield f":{server.stdout.readline().strip()}"
        server.terminate()


def test_four_forces_are_drawn_and_saved(display, tmp_path):
    environment = os.environ | {"DISPLAY": display, "QT_QPA_PLATFORM": "xcb"}

    def xdotool(words):
        call = ["xdotool", *words.split()]
        return subprocess.run(
            call, env=environment, capture_output=True, text=True, check=True, timeout=60
        ).stdout

    path = tmp_path / "sheet.gstat"
    g.save(g.Forces(units=SI), path)
    with subprocess.Popen([*PROGRAM, path], env=environment) as program:
        try:
            window = xdotool("search --sync --onlyvisible --name gstat.*Graphostatik$").split()[0]
            xdotool(f"windowfocus --sync {window} sleep 1 key f")
            for x in (250, 370, 490, 610):
                xdotool(
                    f"mousemove --window {window} {x} 300 sleep 0.1 mousedown 1 sleep 0.1 "
                    f"mousemove --window {window} {x} 370 sleep 0.1 "
                    "key 2 5 Return mouseup 1 sleep 0.5"
                )
            xdotool("key ctrl+s")
            deadline = time.monotonic() + 60
            while not g.load(path).problems[0].forces and time.monotonic() < deadline:
                time.sleep(0.1)
        finally:
            program.kill()
    forces = g.load(path).problems[0].forces
    assert len({force.at for force in forces}) == 4
    moment = sum(-25 * force.at[0] for force in forces)
    assert_both(g.solve(g.load(path)), {"resultant.fy": -100, "resultant.m": moment})
