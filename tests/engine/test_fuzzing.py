"""Seeded damage to what users give us. It is read or refused in a sentence, and never a crash.

Set FUZZ to multiply the number of tries.
"""

import json
import math
import os
from contextlib import contextmanager
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import graphostatik as g
from graphostatik._document.reading import parse_document
from graphostatik._document.writing import document_text
from graphostatik._editing.picking import handles_of
from graphostatik._language import units
from graphostatik._language.entry import LARGEST, parse_quantity
from graphostatik._language.notation import notation_for
from support import SI, every_example, example, plate_of

TIMES = int(os.environ.get("FUZZ", 1))
ODD = (
    None,
    True,
    "",
    "x",
    "A",
    [],
    {},
    [[]],
    [0],
    [0, 0],
    [1, 2, 3],
    0,
    -1,
    1,
    2.5,
    1e30,
    -1e-30,
    1e9,
)


@contextmanager
def read_or_refused():
    try:
        yield
    except g.GraphostatikError as error:
        assert str(error) and "\n" not in str(error)


def places_in(value):
    for key in list(value if isinstance(value, dict) else range(len(value))):
        yield value, key
        if isinstance(value[key], dict | list):
            yield from places_in(value[key])


def damaged(text, chance):
    data = json.loads(text)
    for _ in range(chance.randint(1, 3)):
        places = list(places_in(data["problems"])) or [([0], 0)]
        (holder, key), (other, other_key), way = *chance.choices(places, k=2), chance.random()
        if way < 0.15:
            del holder[key]
        elif way < 0.35:
            holder[key] = json.loads(json.dumps(other[other_key]))
        elif way < 0.8 and isinstance(holder[key], int | float):
            holder[key] *= chance.choice((0, -1, 2, 1000, 0.001))
        else:
            holder[key] = json.loads(json.dumps(chance.choice(ODD)))
    return json.dumps(data)


def drawn_and_saved(document):
    assert parse_document(document_text(document), "again") == document
    if document.problems:
        handles_of(plate_of(document))


@every_example
def test_a_damaged_document(path):
    chance = Random(path.stem)
    for _ in range(8 * TIMES):
        print(text := damaged(path.read_text("utf-8"), chance))
        with read_or_refused():
            drawn_and_saved(parse_document(text, path.name))


def scrambled(data, chance):
    pieces = (
        b'"',
        b",",
        b";",
        b"\t",
        b"\n",
        b"\r",
        b"\0",
        b"-",
        b".",
        b"e9",
        b"(",
        b"\xff",
        b"{",
        b"",
    )
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(data) + 1)
        data = data[:at] + chance.choice(pieces) + data[at + chance.randint(0, 3) :]
    return data


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("a.gstat", example("resultant").read_bytes()),
        ("a.csv", b"name,x (m),y (m),fx [kN],fy [kN]\nG,1,0,0,-10\nW,4.5,2,3,-20\n"),
        ("a.csv", "x;y;size;angle\r\n1,5;0;1.000,5;-90°\r\n4;2;20;45\r\n".encode("utf-16")),
        ("a.txt", b"x\ty\tbulge\n0\t0\t0\n40\t0\t0.5\n40\t30\t0\n0\t30\t0\n"),
    ],
    ids=["document", "forces", "spreadsheet", "outline"],
)
def test_scrambled_bytes(name, data, tmp_path):
    chance = Random(data)
    for _ in range(200 * TIMES):
        (tmp_path / name).write_bytes(scrambled(data, chance))
        with read_or_refused():
            document = g.load(tmp_path / name)
            assert parse_document(document_text(document), "again").problems


WORDS = [
    *"0123456789.,+-−*/^()e %°'\"²³⁻_[]\\#:=j\0",
    "10",
    "**",
    "cm",
    "ft",
    "in",
    "kN",
    "MPa",
    "inf",
    "nan",
    "1e308",
    "٣",
    "if",
    "not",
]


@settings(max_examples=1000 * TIMES)
@given(
    st.one_of(st.lists(st.sampled_from(WORDS), max_size=12).map("".join), st.text(max_size=8)),
    st.sampled_from([units.LENGTH, units.MOMENT, units.STRESS, units.ANGLE, units.NUMBER]),
)
def test_anything_typed_into_a_field(typed, dimension):
    try:
        value = parse_quantity(typed, dimension, notation_for(SI))
    except g.GraphostatikError as error:
        assert str(error)
    else:
        assert math.isfinite(value) and abs(value) <= LARGEST


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("301-centroid", '"at": [0, 12]', '"at": [1e30, 1e30]'),
        ("406-dowels", '"b": 20, "h": 18', '"b": 1e30, "h": 18'),
    ],
)
def test_a_number_that_dwarfs_the_rest_is_named(name, old, new):
    text = example(name).read_text("utf-8")
    assert old in text
    assert "1e+30 is too far" in g.solve(parse_document(text.replace(old, new), name)).error.message
