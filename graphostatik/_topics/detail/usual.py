"""The details by name, each as a new one starts: in kgf and cm."""

from typing import Any

from graphostatik._language.message import Text, say
from graphostatik._topics.detail.model import (
    BasePlate,
    BearingPlate,
    BuiltIn,
    ButtJoint,
    Check,
    Course,
    Footing,
    LapJoint,
    Pin,
    WebSplice,
)

_RIVETED: dict[str, Any] = {
    "d": 2.0,
    "allowable": 800.0,
    "shear": 700.0,
    "bearing": 1400.0,
    "tearing": 640.0,
}

USUAL: dict[Text, Check] = {
    say("Lap joint"): LapJoint(
        force=12000, thickness=1, other=1, rows=2, per_row=3, pitch=8, spacing=6, end=4, **_RIVETED
    ),
    say("Butt joint"): ButtJoint(
        force=20000,
        thickness=1.5,
        other=1,
        rows=2,
        per_row=3,
        pitch=8,
        spacing=6,
        end=4,
        **_RIVETED,
    ),
    say("Web splice"): WebSplice(
        stress=560,
        depth=80,
        thickness=1,
        reach=72,
        rows=2,
        per_row=10,
        spacing=6,
        end=4,
        **_RIVETED,
    ),
    say("Pin and eyes"): Pin(
        force=20000,
        bars=4,
        d=4.5,
        thickness=1,
        rim=4.5,
        head=7,
        allowable=1000,
        shear=800,
        bearing=1400,
    ),
    say("Base plate"): BasePlate(
        force=20000,
        moment=400000,
        side=70,
        edge=10,
        anchors=2,
        core=2.4,
        pressure=12,
        allowable=600,
    ),
    say("Bearing plate"): BearingPlate(
        force=12000, girder=20, width=44, length=36, thickness=8, edge=3, pressure=8, allowable=250
    ),
    say("Stepped footing"): Footing(force=60000, side=40, pressure=2.5),
    say("Cantilever in a wall"): BuiltIn(
        force=2000, arm=150, length=110, width=18, depth=20, W=430, pressure=14, allowable=1000
    ),
}
COURSES = (
    Course(id="c1", side=70, height=30, pressure=50),
    Course(id="c2", side=110, height=40, pressure=15),
    Course(id="c3", side=160, height=50, pressure=6),
)
