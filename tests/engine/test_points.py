import pytest

from graphostatik_app.canvas.points import polygon


@pytest.mark.parametrize("counts", [(3, 2), (50_000, 1, 70_000, 4)])
def test_qt_gets_exactly_the_points_whatever_came_before(counts):
    for count in counts:
        points = [complex(n, count - n / 2) for n in range(count)]
        assert [complex(p.x(), p.y()) for p in polygon(points).toList()] == points
