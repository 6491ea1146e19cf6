"""What the tests of several folders share."""

import json
import sys
from pathlib import Path

import pytest

import graphostatik as g
from graphostatik._document.examples import example_files
from graphostatik._plate.plate import compose
from graphostatik._solving.solution import solve_problem

ROOT = Path(__file__).parent.parent
CASES = Path(__file__).parent / "cases"
PROGRAM = [sys.executable, "-m", "graphostatik_app"]
SI = g.Units("m", "kN")

every_example = pytest.mark.parametrize("path", example_files(), ids=lambda path: path.stem)


def example(name):
    return next(path for path in example_files() if path.stem.endswith(name))


def reference_cases():
    for table in sorted(CASES.glob("*/expected.json")):
        for name, case in json.loads(table.read_text("utf-8")).items():
            yield table.parent / case.get("file", f"{name}.gstat"), case


def expected_of(folder, name):
    return json.loads((CASES / folder / "expected.json").read_text("utf-8"))[name]


def assert_meets(solution, case):
    """The rule of the reference cases: computed within 1e-6 of its group's scale, drawn 0.5 %."""
    assert (solution.error and solution.error.code) == case.get("error")
    assert not solution.results.keys() & set(case.get("absent", []))
    for group, values in case.get("values", {}).items():
        sizes = [abs(value) for value in values.values() if not isinstance(value, str)]
        scale = case.get("scale", {}).get(group) or max(sizes, default=0) or 1
        for key, value in values.items():
            for way, share in (("computed", 1e-6), ("drawn", 5e-3)):
                if way == "computed" or group not in case.get("computed_only", []):
                    allowed = max(share, case.get("tolerance", 0)) * scale
                    assert getattr(solution.results[key], way) == pytest.approx(
                        value, abs=allowed
                    ), (key, way)


def forces(*listed, **fields):
    """A problem from (x, y, fx, fy) tuples."""
    made = (
        g.Force(id=f"F{n}", at=(x, y), f=(fx, fy)) for n, (x, y, fx, fy) in enumerate(listed, 1)
    )
    return g.Forces(**{"id": "p", "units": SI, "forces": tuple(made), **fields})


def solved(subject, **options):
    document = subject if isinstance(subject, g.Document) else g.Document((subject,))
    return solve_problem(document, document.problems[0].id, **options)


def plate_of(subject):
    return compose(solved(subject))


def plates_in(path):
    document = g.load(path)
    return [compose(solve_problem(document, problem.id)) for problem in document.problems]


def assert_both(solution, expected, tolerance=1e-9):
    assert solution.error is None
    for key, value in expected.items():
        result = solution.results[key]
        if isinstance(value, str):
            assert result.computed == result.drawn == value
            continue
        assert result.computed == pytest.approx(value, rel=1e-7, abs=1e-12), key
        assert result.drawn == pytest.approx(value, rel=tolerance, abs=1e-9), key
