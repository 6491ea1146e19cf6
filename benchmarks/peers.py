"""The same results by other programs, side by side. They come with the `peers` extra."""

import importlib.util
import timeit
from collections.abc import Callable

from msgspec.structs import replace

from benchmarks.problems import cracked_tee
from graphostatik import Profile, Section, SectionLoad, Units
from graphostatik._computing.computation import Computation
from graphostatik._topics.section import profiles, region, shapes
from graphostatik._topics.section.compute.results import compute

_MOMENT = 12_000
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


def _cracked_by_us() -> float:
    shapes.shaped.cache_clear()
    section = replace(cracked_tee(), load=SectionLoad(Mx=_MOMENT))
    compute(out := Computation(region.gauge(section)), section)
    return next(-float(value.value) for value in out.values if value.key == "stress.min")


def _cracked_by_them() -> float:
    """As in the books, the bars do not displace concrete, which is cracked there anyway."""
    from concreteproperties import Concrete, ConcreteSection, SteelBar, add_bar
    from concreteproperties import stress_strain_profile as laws
    from sectionproperties.pre import Geometry
    from shapely import Polygon

    unused = laws.RectangularStressBlock(3, 0.85, 0.8, 0.003)
    concrete = Concrete("concrete", 0, laws.ConcreteLinear(1400), "grey", unused, 0.3)
    steel = SteelBar("steel", 0, laws.SteelElasticPlastic(50, 21_000, 0.05), "black")
    outline, *bars = cracked_tee().parts
    shape = Geometry(Polygon(outline.points), concrete)
    for bar in bars:
        shape = add_bar(shape, bar.area, steel, *bar.at)
    section = ConcreteSection(shape)
    stresses = section.calculate_cracked_stress(section.calculate_cracked_properties(), m=_MOMENT)
    return max(float(part.max()) for part in stresses.concrete_stresses)


def _race(task: str, runs: dict[str, Callable[[], float]], target: int) -> None:
    times = [1000 * min(timeit.repeat(run, number=1, repeat=15)) for run in runs.values()]
    for (name, run), time in zip(runs.items(), times, strict=True):
        print(f"{task} by {name}: {run():.8g} in {time:.2f} ms")
    print(f"ratio {times[1] / times[0]:.0f}, target {target}")


def report_peers() -> None:
    """The mesh is the coarsest, with the fewest fillet points that reach 0.01 %."""
    if importlib.util.find_spec("concreteproperties") is None:
        print("peers: not installed; run `.venv/bin/pip install -e '.[peers]'`")
        return
    points = next(n for n in range(4, 200, 2) if abs(_theirs(n) / _IX - 1) <= 1e-4)
    runs = {"Graphostatik": _ours, "sectionproperties": lambda: _theirs(points)}
    _race("Ix of an IPE 200", runs, 10)
    runs = {"Graphostatik": _cracked_by_us, "concreteproperties": _cracked_by_them}
    _race("edge stress of a cracked T-beam", runs, 5)
