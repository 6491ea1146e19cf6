import pytest
from hypothesis import given
from hypothesis import strategies as st

from graphostatik._geometry.graph import Graph, Piece

cubics = st.tuples(*[st.integers(-50, 50)] * 4)


@given(st.lists(cubics, min_size=1, max_size=8))
def test_no_point_of_a_graph_lies_beyond_its_extremes(terms):
    pieces = [Piece(n, n + 1, *cubic) for n, cubic in enumerate(terms)]
    heights = [piece.height(piece.x0 + k / 400) for piece in pieces for k in range(401)]
    (low, *_), (high, *_) = Graph(pieces).extremes()
    assert (low, high) == pytest.approx((min(heights), max(heights)), abs=1e-3)
