import pytest
from hypothesis import given
from hypothesis import strategies as st

from graphostatik._geometry.graph import Graph, Piece, is_concave

cubics = st.tuples(*[st.integers(-50, 50)] * 4)


@given(st.lists(cubics, min_size=1, max_size=8))
def test_no_point_of_a_graph_lies_beyond_its_extremes(terms):
    pieces = [Piece(n, n + 1, *cubic) for n, cubic in enumerate(terms)]
    heights = [piece.height(piece.x0 + k / 400) for piece in pieces for k in range(401)]
    (low, *_), (high, *_) = Graph(pieces).extremes()
    assert (low, high) == pytest.approx((min(heights), max(heights)), abs=1e-3)


def test_of_two_summits_that_differ_by_rounding_the_first_is_taken():
    humps = Graph([Piece(0, 2, 0, 4, -4), Piece(2, 4, 0, 4 + 1e-13, -4)])
    assert humps.extremes()[1][1] == pytest.approx(3)
    assert humps.first_extremes()[1] == pytest.approx((1, 1, 0))


@pytest.mark.parametrize(
    ("second", "concave"),
    [
        (Piece(1, 2, 1, -1, -1), True),
        (Piece(1, 2, 1, 0.5), False),
        (Piece(1, 2, 0.5, -1), False),
        (Piece(1, 2, 1, -1, -1, 0.5), False),
    ],
    ids=["bends down", "kinks up", "jumps", "curls up at its end"],
)
def test_a_concave_line_neither_jumps_nor_turns_upwards(second, concave):
    assert is_concave([Piece(0, 1, 0, 2, -1), second]) == concave
