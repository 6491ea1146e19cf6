"""x counts from the left end, so what is placed by x must be told when that end moves."""

from msgspec.structs import replace

from graphostatik._language.numbers import tidy
from graphostatik._model.fields import Pair
from graphostatik._model.problem import Drawn, Layout
from graphostatik._topics.beam.construct.figures import BESIDE
from graphostatik._topics.beam.model import Beam


def counted_from(beam: Beam, start: float) -> Beam:
    """The figures, the picture and the user's own marks stay where they are on the paper."""

    def moved(at: Pair) -> Pair:
        return tidy(at[0] - start), at[1]

    def layout(old: Layout) -> Layout:
        along = {k: replace(p, model=moved(p.model)) for k, p in old.figures.items()}
        return replace(old, figures=along | {k: old.figures[k] for k in BESIDE & along.keys()})

    def drawn(item: Drawn) -> Drawn:
        refs = tuple(replace(ref, at=ref.at and moved(ref.at)) for ref in item.of)
        return item if item.figure in BESIDE else replace(item, of=refs)

    return replace(
        beam,
        layout=layout(beam.layout),
        held=layout(beam.held),
        sketch=tuple(map(drawn, beam.sketch)),
        underlay=beam.underlay and replace(beam.underlay, at=moved(beam.underlay.at)),
    )
