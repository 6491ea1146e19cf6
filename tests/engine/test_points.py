import pytest

from graphostatik_app.canvas.points import listed, polygon


@pytest.mark.parametrize("counts", [(3, 2), (50_000, 1, 70_000, 4)])
def test_qt_gets_exactly_the_points_whatever_came_before(counts):
    for count in counts:
        points = [complex(n, count - n / 2) for n in range(count)]
        assert [complex(p.x(), p.y()) for p in polygon(points).toList()] == points


def test_a_list_of_points_looks_into_the_buffer_also_after_it_has_grown():
    for count in (2, 5000, 3):
        points = [complex(n, count) for n in range(count)]
        assert [complex(p.x(), p.y()) for p in listed(points)] == points
