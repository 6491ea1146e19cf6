"""The drawn and the computed route share no more than the manual says."""

import sys
from collections import defaultdict
from pathlib import Path

import pytest

import graphostatik as g
from graphostatik._document.examples import example_files
from graphostatik._topics import registry
from graphostatik._topics.arch import loading as arch_loading
from graphostatik._topics.frame.compute.resultants import Resultants
from graphostatik._topics.masonry.body import Body
from support import example

TOPICS = Path(registry.__file__).parent
DESCRIBING = ("model", "names", "choices")
"""Modules of these names say what the problem is, in every topic."""
SHAPES = {
    *("beam/loaded", "column/profiles", "column/rules", "frame/axis", "frame/chain"),
    *("frame/structure", "section/bodies", "section/profiles", "section/series", "section/shapes"),
}
LISTED = {
    *("beam/moving", "beam/placings", "beam/demand", "section/loading", "section/region"),
    *("truss/cuts", "truss/framework", "masonry/body", "arch/loading", "pier/loading"),
    "pier/offsets",
    *("frame/loading", "section/designing"),
}
"""In docs/validation.md."""


def route_of(frame):
    while frame := frame.f_back:
        for route in ("construct", "compute"):
            if f"/{route}" in frame.f_code.co_filename.replace("\\", "/"):
                return route
    return None


def test_no_further_module_of_a_topic_serves_both_routes():
    routes, prefix = defaultdict(set), str(TOPICS)

    def note(frame, _event, _argument):
        file = frame.f_code.co_filename
        if file.startswith(prefix) and "construct" not in file and "compute" not in file:
            routes[file].add(route_of(frame))

    before = sys.gettrace()
    for document in map(g.load, example_files()):
        sys.settrace(note)
        try:
            for problem in document.problems:
                g.solve(document, problem.id)
        finally:
            sys.settrace(before)
    both = [Path(file) for file, seen in routes.items() if seen >= {"construct", "compute"}]
    shared = {f"{file.parent.name}/{file.stem}" for file in both if file.stem not in DESCRIBING}
    assert shared & LISTED
    assert shared <= SHAPES | LISTED


def test_a_fault_in_a_frames_computed_line_loads_shows_in_the_check(monkeypatch):
    document, true = g.load(example("801-three-hinged-frame")), Resultants.between
    monkeypatch.setattr(Resultants, "between", lambda *a: (true(*a)[0], 1.1 * true(*a)[1]))
    result = g.solve(document, document.problems[0].id).results["reaction.A.fy"]
    # Snow of 4 kN/m on the left 5 m, and 24 kN at 7.5 m, over a span of 10 m.
    assert abs(result.drawn - (20 * 7.5 + 24 * 2.5) / 10) < 1e-6 < 0.1 < abs(result.computed - 21)


@pytest.mark.parametrize("name", ["701-thrust-line", "713-retaining-wall"])
def test_a_fault_in_the_computed_weight_of_blocks_shows_in_the_check(name, monkeypatch):
    document, areas = g.load(example(name)), Body.areas.func
    monkeypatch.setattr(Body, "areas", property(lambda body: [1.2 * A for A in areas(body)]))
    monkeypatch.setattr(arch_loading, "_loads", arch_loading._loads.__wrapped__)
    result = g.solve(document, document.problems[0].id).results["weight"]
    assert result.computed == pytest.approx(1.2 * result.drawn)
