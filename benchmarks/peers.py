"""The same results by other programs, side by side. They come with the `peers` extra."""

import importlib.util
import timeit

from graphostatik import Profile, Section, Units
from graphostatik._computing.computation import Computation
from graphostatik._topics.section import profiles, region, shapes
from graphostatik._topics.section.compute.results import compute

_IX = 19_431_683
"""Of an IPE 200 in mm⁴, from the closed form for flanges, web and four fillets."""


def _ours() -> float:
    for cached in (shapes.shaped, profiles.outline_of):
        cached.cache_clear()
    section = Section(units=Units("mm", "N"), parts=(Profile(name="IPE 200", at=(0, 0)),))
    compute(out := Computation(region.gauge(section)), section)
    return next(float(value.value) for value in out.values if value.key == "Ix")


def _theirs(points: int) -> float:
    from sectionproperties.analysis import Section as Meshed
    from sectionproperties.pre.library import i_section

    outline = i_section(d=200, b=100, t_f=8.5, t_w=5.6, r=12, n_r=points)
    meshed = Meshed(outline.create_mesh(mesh_sizes=0, coarse=True))
    meshed.calculate_geometric_properties()
    return float(meshed.get_ic()[0])


def report_peers() -> None:
    """The peer gets its coarsest mesh, and the fewest fillet points that reach 0.01 %."""
    if importlib.util.find_spec("sectionproperties") is None:
        print("peers: not installed; run `.venv/bin/pip install -e '.[peers]'`")
        return
    points = next(n for n in range(4, 200, 2) if abs(_theirs(n) / _IX - 1) <= 1e-4)
    runs = {"Graphostatik": _ours, "sectionproperties": lambda: _theirs(points)}
    times = [1000 * min(timeit.repeat(run, number=1, repeat=15)) for run in runs.values()]
    for (name, run), time in zip(runs.items(), times, strict=True):
        print(f"IPE 200 by {name}: {time:.2f} ms, Ix off by {abs(run() / _IX - 1):.0e}")
    print(f"ratio {times[1] / times[0]:.0f}, target 10")
