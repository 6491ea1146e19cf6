"""The `detail` topic, put together."""

from collections.abc import Iterator

from msgspec.structs import replace

from graphostatik._drafting.working import WORKING
from graphostatik._language.message import Text, say
from graphostatik._model.fields import inputs_of
from graphostatik._topics.checking.inputs import small, stated, varied
from graphostatik._topics.detail import checks
from graphostatik._topics.detail.compute.results import compute
from graphostatik._topics.detail.construct.views import FINDINGS, draw_inputs
from graphostatik._topics.detail.edits import EDITOR
from graphostatik._topics.detail.model import Detail, WebSplice
from graphostatik._topics.detail.usual import USUAL
from graphostatik._topics.dice import Dice
from graphostatik._topics.topic import Topic


def _givens(detail: Detail) -> Iterator[Text]:
    for subject in filter(None, (detail.check, *detail.courses)):
        yield from stated(subject, inputs_of(type(subject)))


def _vary(detail: Detail, dice: Dice) -> Detail:
    also = ("stress",) if isinstance(detail.check, WebSplice) else ()
    return replace(detail, check=detail.check and varied(detail.check, dice, also))


TOPIC: Topic[Detail] = Topic(
    model=Detail,
    convention=lambda _: say("All values are magnitudes. A utilisation above 1 fails."),
    blank=lambda units: Detail(units=small(units)),
    gauge=checks.gauge,
    validate=checks.validate,
    hint=checks.hint,
    draw_inputs=draw_inputs,
    constructions=(WORKING, FINDINGS),
    compute=compute,
    editor=EDITOR,
    paper=lambda _: "A3",
    subject=lambda d: next((name for name, c in USUAL.items() if type(c) is type(d.check)), None),
    givens=_givens,
    vary=_vary,
)
