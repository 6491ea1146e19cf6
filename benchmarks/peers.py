"""The same results by other programs, side by side. They come with the `peers` extra."""

import importlib.util
import statistics
import timeit
from collections.abc import Callable
from functools import partial
from itertools import count

from msgspec.structs import replace

from benchmarks.problems import bridge, cracked_tee, pratt, storeys
from graphostatik import Frame, NodeLoad, Profile, Section, SectionLoad, Truss, Units
from graphostatik._computing.computation import Computation
from graphostatik._drafting.board import Board
from graphostatik._topics.beam import loaded
from graphostatik._topics.beam.compute.results import compute as compute_beam
from graphostatik._topics.frame import chain, loading, structure
from graphostatik._topics.frame.compute import stiffness
from graphostatik._topics.frame.compute.results import compute as compute_frame
from graphostatik._topics.section import profiles, region, shapes
from graphostatik._topics.section.compute.results import compute
from graphostatik._topics.truss.compute.results import compute as compute_truss
from graphostatik._topics.truss.construct.cremona import CREMONA_DIAGRAM
from graphostatik._topics.truss.construct.inputs import draw_inputs
from graphostatik._topics.truss.framework import gauge

_TURNS = 21
_BAR = "L12-L13"
_MOMENT = 12_000
_IX = 19_431_683
"""Of an IPE 200 in mm⁴, from the closed form for flanges, web and four fillets."""
_NAMES = map(str, count())


def _ours() -> float:
    for cached in (shapes.shaped, profiles.rolled, profiles.outline_of):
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


def _computed_by_us(truss: Truss) -> float:
    compute_truss(out := Computation(gauge(truss := replace(truss))), truss)
    return next(float(value.value) for value in out.values if value.key == f"bar.{_BAR}.N")


def _computed_by_them(truss: Truss) -> float:
    from anastruct import SystemElements

    system, at = SystemElements(), {node.id: node.at for node in truss.nodes}
    bars = {b.id: system.add_truss_element([at[b.start], at[b.end]]) for b in truss.bars}
    system.add_support_hinged(system.find_node_id(at[truss.supports[0].node]))
    system.add_support_roll(system.find_node_id(at[truss.supports[1].node]))
    for load in truss.loads:
        system.point_load(system.find_node_id(at[load.node]), Fy=load.f[1])
    system.solve()
    return abs(float(system.get_element_results(bars[_BAR])["Nmax"]))


def _drawn_by_us(truss: Truss) -> float:
    board = Board(truss := replace(truss), gauge(truss))
    draw_inputs(board, truss)
    return board.use(CREMONA_DIAGRAM).forces[_BAR]


def _drawn_by_them(truss: Truss) -> float:
    """Its outer forces are edges that end in a leaf, and the loads among them are given."""
    from compas_ags.ags import force_update_from_form, form_update_q_from_qind
    from compas_ags.diagrams import ForceDiagram, FormDiagram, FormGraph

    points = [[*node.at, 0.0] for node in truss.nodes]
    number = {node.id: n for n, node in enumerate(truss.nodes)}
    edges = {bar.id: (number[bar.start], number[bar.end]) for bar in truss.bars}
    leaves = [(item.id, item.node, 0, -1) for item in (*truss.loads, *truss.supports)]
    for key, joint, dx, dy in (*leaves, ("H", truss.supports[0].node, -1, 0)):
        x, y, _ = points[number[joint]]
        edges[key] = number[joint], len(points)
        points.append([x + dx, y + dy, 0.0])
    form = FormDiagram.from_graph(FormGraph.from_nodes_and_edges(points, list(edges.values())))
    force, own = ForceDiagram.from_formdiagram(form), set(form.edges())
    edges = {key: edge if edge in own else edge[::-1] for key, edge in edges.items()}
    for load in truss.loads:
        form.edge_force(edges[load.id], -load.f[1])
    form_update_q_from_qind(form)
    force_update_from_form(force, form)
    return abs(float(form.edge_attribute(edges[_BAR], "f")))


def _envelope_by_us() -> float:
    """With its supports named anew, so that nothing is remembered of its structure."""
    beam, name = bridge(), next(_NAMES)
    beam = replace(beam, supports=tuple(replace(s, name=name) for s in beam.supports))
    compute_beam(out := Computation(loaded.gauge(beam)), beam)
    return next(float(value.value) for value in out.values if value.key == "envelope.M.max")


def _envelope_by_them() -> float:
    import numpy as np
    import pycba

    beam = bridge()
    spans = np.diff([support.x for support in beam.supports])
    axles = pycba.Vehicle(
        np.diff([a.offset for a in beam.axles]), np.array([-a.fy for a in beam.axles[::-1]])
    )
    analysis = pycba.BridgeAnalysis(pycba.BeamAnalysis(spans, 1.0, [-1, 0] * 4), axles)
    return float(analysis.run_vehicle(0.05).Mmax.max())


def _frame_by_us(frame: Frame) -> float:
    for cached in (structure._structure, loading._loading, chain._chain, stiffness.system_of):
        cached.cache_clear()
    compute_frame(out := Computation(loading.gauge(frame), complete=True), frame)
    return next(float(value.value) for value in out.values if value.key == "reaction.N0_0.fy")


def _frame_by_pynite(frame: Frame) -> float:
    from Pynite import FEModel3D

    model, first = FEModel3D(), frame.members[0]
    model.add_material("steel", first.E, first.E / 2.6, 0.3, 0)
    model.add_section("beam", first.A, first.I, first.I, first.I)
    for node in frame.nodes:
        model.add_node(node.id, *node.at, 0)
    for member in frame.members:
        model.add_member(member.id, member.start, member.end, "steel", "beam")
    for support in frame.supports:
        model.def_support(support.node, *[True] * 6)
    for load in frame.loads:
        if isinstance(load, NodeLoad):
            model.add_node_load(load.node, "FX", load.f[0])
        else:
            model.add_member_dist_load(load.member, "FY", *load.q)
    model.analyze_linear(check_stability=False)
    return float(model.nodes["N0_0"].RxnFY["Combo 1"])


def _frame_by_anastruct(frame: Frame) -> float:
    from anastruct import SystemElements

    first, at = frame.members[0], {node.id: node.at for node in frame.nodes}
    system = SystemElements(EA=first.E * first.A, EI=first.E * first.I)
    members = {m.id: system.add_element([at[m.start], at[m.end]]) for m in frame.members}
    system.add_support_fixed([system.find_node_id(at[s.node]) for s in frame.supports])
    for load in frame.loads:
        if isinstance(load, NodeLoad):
            system.point_load(system.find_node_id(at[load.node]), Fx=load.f[0])
        else:
            system.q_load(load.q[0], members[load.member], "y")
    system.solve()
    return abs(float(system.get_node_results_system(system.find_node_id(at["N0_0"]))["Fy"]))


def _race(task: str, runs: dict[str, Callable[[], float]], target: int) -> None:
    """In turns, so that a slow spell of the machine falls on both."""
    turns = [[timeit.timeit(run, number=1) for run in runs.values()] for _ in range(_TURNS)]
    times = [1000 * statistics.median(own) for own in zip(*turns, strict=True)]
    for (name, run), time in zip(runs.items(), times, strict=True):
        print(f"{task} by {name}: {run():.8g} in {time:.2f} ms")
    print(f"ratio {times[1] / times[0]:.1f}, target {target}")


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
    runs = {"Graphostatik": _envelope_by_us, "PyCBA": _envelope_by_them}
    _race("envelope of three spans under four axles", runs, 20)
    truss = pratt(101)
    for peer, ours, theirs, target in (
        ("anastruct", _computed_by_us, _computed_by_them, 10),
        ("compas_ags", _drawn_by_us, _drawn_by_them, 3),
    ):
        runs = {"Graphostatik": partial(ours, truss), peer: partial(theirs, truss)}
        _race("a chord's force among 101 bars", runs, target)
    for peer, theirs in (("PyNite", _frame_by_pynite), ("anastruct", _frame_by_anastruct)):
        runs = {
            "Graphostatik": partial(_frame_by_us, storeys(10)),
            peer: partial(theirs, storeys(10)),
        }
        _race("a reaction of 10 storeys and 5 bays", runs, 5)
