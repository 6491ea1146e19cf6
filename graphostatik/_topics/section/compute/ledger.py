"""The classic table: each part's area, centroid, own moments and Steiner terms."""

import math
from collections.abc import Iterator

from graphostatik._computing.computation import Ledger
from graphostatik._language.message import Text, say
from graphostatik._language.units import INERTIA, LENGTH, STATIC_MOMENT
from graphostatik._model.gauge import Gauge
from graphostatik._topics.section.compute.integrals import Moments, moments_of
from graphostatik._topics.section.region import Region


def parts_of(region: Region) -> Iterator[tuple[Text, Moments]]:
    return ((share.name, moments_of(share.matter, region.box.centre)) for share in region.shares)


def ledger_of(region: Region, whole: Moments, gauge: Gauge) -> Ledger:
    columns = (
        (say("$A$"), region.dimension),
        (say("$x$"), LENGTH),
        (say("$y$"), LENGTH),
        (say("$A$·$x$"), STATIC_MOMENT),
        (say("$A$·$y$"), STATIC_MOMENT),
        (say("own $I_x$"), INERTIA),
        (say("$A$·Δ$y$²"), INERTIA),
        (say("own $I_y$"), INERTIA),
        (say("$A$·Δ$x$²"), INERTIA),
        (say("own $I_xy$"), INERTIA),
        (say("$A$·Δ$x$·Δ$y$"), INERTIA),
    )
    rows = [(name, _entries(part, whole.centroid)) for name, part in parts_of(region)]
    sums = [math.fsum(column) for column in zip(*(row for _, row in rows), strict=True)]
    sums[1:3] = whole.centroid.real, whole.centroid.imag
    cleaned = [
        (name, [gauge.clean(value, kind) for value, (_, kind) in zip(row, columns, strict=True)])
        for name, row in (*rows, (say("whole"), sums))
    ]
    return Ledger(say("Parts"), columns, cleaned)


def _entries(part: Moments, centroid: complex) -> list[float]:
    A, (x, y), off = part.A, (part.centroid.real, part.centroid.imag), part.centroid - centroid
    dx, dy = off.real, off.imag
    return [A, x, y, A * x, A * y, part.Ix, A * dy**2, part.Iy, A * dx**2, part.Ixy, A * dx * dy]
