"""The problems that are timed, and the handle that is dragged in each."""

import cmath
import math
from collections.abc import Iterable
from itertools import accumulate, pairwise
from typing import NamedTuple

from msgspec.structs import replace

from graphostatik import (
    Arch,
    Axle,
    Bar,
    Beam,
    BlockLoad,
    Cut,
    Document,
    Force,
    Forces,
    Frame,
    FrameSupport,
    InfluenceLine,
    LineLoad,
    Member,
    MemberLineLoad,
    Node,
    NodeLoad,
    PointLoad,
    Polygon,
    Profile,
    Rectangle,
    Rivet,
    Section,
    SectionLoad,
    Segment,
    Support,
    Train,
    Truss,
    Units,
    load,
)
from graphostatik._document.examples import EXAMPLES, example_files
from graphostatik._geometry.plane import pair
from graphostatik._model.problem import Problem
from graphostatik._topics.arch.edits.changes import with_pattern as with_arch
from graphostatik._topics.arch.edits.changes import with_safest_line
from graphostatik._topics.arch.model import Pattern as ArchPattern
from graphostatik._topics.controls import Grip, changed
from graphostatik._topics.truss.edits.changes import with_pattern
from graphostatik._topics.truss.model import Pattern

_PLAIN = dict.fromkeys(("product", "circle", "ellipse"), False)
"""As a new sheet has it."""


class Drag(NamedTuple):
    name: str
    subject: Problem | Document
    mark: str
    """Empty for any input."""
    target_ms: float
    grip: Grip = Grip.END


def example(name: str) -> Problem:
    return load(EXAMPLES / f"{name}.gstat").problems[0]


def forces(count: int) -> Forces:
    listed = tuple(
        Force(id=f"F{n + 1}", at=(12 * n / count, 6), f=(2 * math.sin(n), -10 - n % 7))
        for n in range(count)
    )
    return Forces(id="p", units=Units("m", "kN"), forces=listed)


def beam(count: int) -> Beam:
    loads = (
        PointLoad(id=f"P{n + 1}", x=12 * (n + 0.5) / count, f=(0, -10 - n % 7))
        for n in range(count)
    )
    return Beam(
        id="p",
        units=Units("m", "kN"),
        length=12,
        supports=(Support(id="A", x=0, type="pin"), Support(id="B", x=12, type="roller")),
        loads=tuple(loads),
        segments=(Segment(id="s", start=0, end=12, E=210e6, I=4e-4),),
    )


def continuous(*spans: float) -> Beam:
    xs = list(accumulate(spans, initial=0.0))
    return Beam(
        id="p",
        units=Units("m", "kN"),
        length=xs[-1],
        supports=tuple(
            Support(id="ABCDEF"[n], x=x, type="roller" if n else "pin") for n, x in enumerate(xs)
        ),
    )


def five_spans() -> Beam:
    loads = LineLoad(id="q", start=0, end=30, q=(-8, -8)), PointLoad(id="P", x=14, f=(0, -40))
    return replace(continuous(5, 7, 6, 7, 5), loads=loads)


def bridge() -> Beam:
    """Pilgrim's spans, under four axles."""
    listed = (0, 60), (1.5, 60), (4.5, 100), (6, 100)
    axles = (Axle(id=f"T{n}", offset=x, fy=-P) for n, (x, P) in enumerate(listed, 1))
    return replace(
        continuous(13.3, 11.2, 11.9), axles=tuple(axles), train=Train(at=15, both_ways=False)
    )


def influence_line() -> Beam:
    line = InfluenceLine(id="i", result="cut.c.M")
    return replace(bridge(), cuts=(Cut(id="c", x=6),), influence=(line,))


def plates() -> Section:
    """A web, two flanges and two cover plates."""
    sizes = {
        "web": (-20, 1.2, 40),
        "upper": (20, 30, 2),
        "lower": (-22, 30, 2),
        "top": (22, 24, 3),
        "bottom": (-25, 24, 3),
    }
    parts = (Rectangle(id=name, at=(-b / 2, y), b=b, h=h) for name, (y, b, h) in sizes.items())
    return Section(id="p", units=Units("cm", "kN"), parts=tuple(parts), show=_PLAIN)


def built_up() -> Section:
    """A web, two flange plates and two rolled channels."""
    parts = (
        Rectangle(id="web", at=(-0.6, -20), b=1.2, h=40),
        Rectangle(id="top", at=(-14, 20), b=28, h=3),
        Rectangle(id="bottom", at=(-14, -23), b=28, h=3),
        Profile(id="right", name="UPN 200", at=(2.7, 0)),
        Profile(id="left", name="UPN 200", at=(-2.7, 0), mirror=True),
    )
    return Section(id="p", units=Units("cm", "kN"), parts=parts, show=dict.fromkeys(_PLAIN, True))


def cracked_tee() -> Section:
    points = ((-15, 0), (15, 0), (15, 48), (45, 48), (45, 60), (-45, 60), (-45, 48), (-15, 48))
    bars = (Bar(id=f"s{n}", at=(x, 5), area=6, n=15) for n, x in enumerate((-10, 0, 10)))
    return Section(
        id="p",
        units=Units("cm", "kN"),
        parts=(Polygon(id="T", points=points), *bars),
        load=SectionLoad(N=-250, at=(0, 72)),
        tension=False,
    )


def pratt(bars: int) -> Truss:
    """With 4 · panels − 3 bars."""
    panels = (bars + 3) // 4
    pattern = Pattern(form="pratt", at=(0, 0), span=4 * panels, depth=4, panels=panels)
    return with_pattern(Truss(id="p", units=Units("m", "kN")), pattern)


def ring(blocks: int) -> Arch:
    pattern = ArchPattern(
        form="semicircular", at=(0, 0), span=8, rise=4, thickness=1, blocks=blocks
    )
    load = BlockLoad(id="P", block=blocks // 2, at=(3.8, 5), f=(0, -10))
    return with_arch(Arch(id="p", units=Units("m", "kN"), unit_weight=22, loads=(load,)), pattern)


def _frame(
    places: dict[str, complex], pairs: Iterable[tuple[str, str]], feet: Iterable[str]
) -> Frame:
    steel = {"E": 210e6, "I": 8356e-8, "A": 53.8e-4}
    return Frame(
        id="p",
        units=Units("m", "kN"),
        nodes=tuple(Node(id=name, at=pair(at)) for name, at in places.items()),
        members=tuple(Member(id=f"{a}-{b}", start=a, end=b, **steel) for a, b in pairs),
        supports=tuple(FrameSupport(id=f"R{node}", node=node, type="fixed") for node in feet),
    )


def chain(*points: complex) -> Frame:
    """Fixed at both ends, with snow on all but its outer members."""
    places = {f"N{n}": at for n, at in enumerate(points)}
    frame = _frame(places, pairwise(places), ("N0", f"N{len(points) - 1}"))
    snow = (
        MemberLineLoad(id=f"q{m.id}", member=m.id, q=(-5, -5), per="projection")
        for m in frame.members[1:-1]
    )
    return replace(frame, loads=tuple(snow))


def storeys(count: int, bays: int = 5) -> Frame:
    places = {
        f"N{i}_{j}": complex(6 * j, 3.5 * i) for i in range(count + 1) for j in range(bays + 1)
    }
    columns = [(f"N{i}_{j}", f"N{i + 1}_{j}") for i in range(count) for j in range(bays + 1)]
    beams = [(f"N{i}_{j}", f"N{i}_{j + 1}") for i in range(1, count + 1) for j in range(bays)]
    floors = (MemberLineLoad(id=f"q{a}", member=f"{a}-{b}", q=(-10, -10)) for a, b in beams)
    wind = (NodeLoad(id=f"W{i}", node=f"N{i}_0", f=(8, 0)) for i in range(1, count + 1))
    return replace(
        _frame(places, columns + beams, list(places)[: bays + 1]), loads=(*floors, *wind)
    )


def outline(count: int) -> Section:
    angles = (math.tau * n / count for n in range(count))
    points = (
        cmath.rect(40 + 6 * math.sin(7 * angle) + 4 * math.cos(2 * angle + 1), angle)
        for angle in angles
    )
    return Section(
        id="p", units=Units("cm", "kN"), parts=(Polygon(id="P1", points=tuple(map(pair, points))),)
    )


def _parabola(count: int) -> Frame:
    return chain(
        *(complex(20 * n / count, 20 * n * (count - n) / count**2) for n in range(count + 1))
    )


DRAGS = (
    Drag("10 forces, a force's tip", forces(10), "load:F4", 8),
    Drag("10 forces, the pole", forces(10), "pole", 8, Grip.START),
    Drag("100 forces, a force's tip", forces(100), "load:F40", 33),
    Drag("beam with 10 loads, sliding one", beam(10), "load:P4", 8, Grip.BODY),
    Drag("beam with 10 loads, turning one", beam(10), "load:P4", 8, Grip.START),
    Drag("five spans, a load", five_spans(), "load:P", 16, Grip.BODY),
    Drag("five spans, a support", five_spans(), "support:C", 16, Grip.BODY),
    Drag("influence line, its cut", influence_line(), "cut:c", 16, Grip.BODY),
    Drag("influence line, its train", influence_line(), "axle:T3", 16, Grip.BODY),
    Drag(
        "plate girder, its load",
        changed(example("921-flange-plates"), "loads/P", x=4.0),
        "load:P",
        8,
        Grip.BODY,
    ),
    Drag("plate girder, its plates' width", example("921-flange-plates"), "member:width:grip", 8),
    Drag("bent-up bars, the web's width", example("922-bent-up-bars"), "member:width:grip", 8),
    Drag("rolled profile, a load", example("923-lightest-profile"), "load:P2", 8, Grip.BODY),
    Drag("section of 5 plates, one of them", plates(), "part:top", 8, Grip.BODY),
    Drag("3 plates, 2 profiles, all shown", built_up(), "part:top", 8, Grip.BODY),
    Drag("cracked T-beam, the load point", cracked_tee(), "load", 16, Grip.BODY),
    Drag("truss of 21 bars, a joint", pratt(21), "node:U2", 8, Grip.START),
    Drag("truss of 101 bars, a joint", pratt(101), "node:U12", 33, Grip.START),
    Drag("gable frame, its ridge", chain(0, 5j, 6 + 8j, 12 + 5j, 12), "node:N2", 16, Grip.START),
    Drag(
        "elastic arch of 20 segments, a node",
        _parabola(20),
        "node:N8",
        16,
        Grip.START,
    ),
    Drag("arch of 40, both limits, a load", ring(40), "load:P", 16, Grip.BODY),
    Drag("arch of 40, three lines, a load", with_safest_line(ring(40)), "load:P", 16, Grip.BODY),
    Drag("column, its length", example("901-steel-column"), "size::length", 8),
    Drag("six rivets, the load", example("906-bracket"), "load", 8, Grip.BODY),
    Drag("butt joint, its pitch", example("911-butt-joint"), "size:check:pitch", 8),
    Drag("base plate, its side", example("915-base-plate"), "width:check:side", 8),
)


def example_drags() -> list[Drag]:
    documents = {path.stem: load(path) for path in example_files()}
    quick = (Forces, Beam, Section)
    return [
        Drag(name, document, "", 8 if isinstance(document.problems[0], quick) else 16)
        for name, document in documents.items()
    ]


def _rivets(count: int) -> Problem:
    grid = (Rivet(id=f"r{n}", at=(10 * (n % 2), 8 * (n // 2))) for n in range(count))
    return replace(example("906-bracket"), rivets=tuple(grid))


TENFOLD = (
    ("forces", forces, 10, "load:F4", Grip.END),
    ("a beam's loads", beam, 10, "load:P4", Grip.BODY),
    ("a section's vertices", outline, 20, "part:P1", Grip.BODY),
    ("a truss's bars", lambda count: pratt(count + 1), 20, "node:U2", Grip.START),
    ("an arch's blocks", ring, 20, "load:P", Grip.BODY),
    ("a frame's members", _parabola, 5, "node:N2", Grip.START),
    ("rivets", _rivets, 6, "load", Grip.BODY),
)
"""With the usual size of each, and what is dragged."""

GROWTH = (
    ("beam, by its loads", beam, (100, 1000, 10_000)),
    ("section, by its vertices", outline, (100, 1000, 10_000)),
    ("truss, by its bars", pratt, (101, 301, 997)),
)
