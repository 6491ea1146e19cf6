import pytest

import graphostatik as g
from support import assert_meets, reference_cases


@pytest.mark.parametrize(
    ("path", "case"),
    [pytest.param(p, c, id=f"{p.parent.name}/{p.stem}") for p, c in reference_cases()],
)
def test_reference_case(path, case):
    assert_meets(g.solve(g.load(path)), case)
