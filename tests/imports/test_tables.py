import pytest

import graphostatik as g
from graphostatik._editing.copies import pasted
from graphostatik._topics.section.model import Section
from support import SI, forces


@pytest.fixture
def read(tmp_path):
    def written_and_read(text, encoding="utf-8"):
        (tmp_path / "loads.csv").write_bytes(text.encode(encoding))
        return g.load(tmp_path / "loads.csv").problems[0]

    return written_and_read


def rows(problem):
    return [(*force.at, *force.f) for force in problem.forces]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_encodings(read, encoding):
    assert read("Name;x;y;Fx;Fy\r\nStütze;0;0;0;–1\r\n", encoding).forces[0].name == "Stütze"


@pytest.mark.parametrize(
    "text",
    [
        "x,y,fx,fy\n2.5,1,0,-1200",
        'x,y,fx,fy\r"2,5",1,0,"-1.200,0"\r',
        "Loads, x, and so on\n\n;;;\nFY;X;Fx;y\n;;;\n−1 200;2,5;0;1\nSumme;;0;\n",
        "sep=;\nx [m];y (m);F_x / kN;Fy in kN\n2,5;1;0;-1,2E+03\n",
        "\tx\ty\tfx\tfy\n\tm\t[m]\tkN\tkN\n\t2.5\t1\t0\t(1,200.00)\n",
        "x_m,y_cm,Fx kN,Fy [N]\n2.5,100,0,-1200000",
        "x;y;Größe [kN];Winkel [°]\n2,5;1;1.200;270",
        "x,y,size,angle [gon]\n2.5 m,1000 mm,1200 kN,-100",
        "x [m]  y [m]  fx  fy\n 2.5  1  0  -1200\n",
        "Force,x,y,fx,fy,remark\nG,2.5,1,,-1200,roof\nChecked by me\n",
    ],
)
def test_one_force_written_in_many_ways(read, text):
    problem = read(text)
    assert (rows(problem), problem.units) == ([(2.5, 1, 0, -1200)], SI)


def test_a_table_keeps_its_units_and_says_which_it_lacks(read):
    problem = read("x [in],y [in],fx,fy\n1,2,3,4")
    assert problem.units == g.Units("in", "kN")
    assert problem.notes == ("Where the table names no unit: kN assumed.",)


def test_an_assumed_code_page_is_noted_where_it_shows(read):
    text = "name;x [m];y [m];fx [N];fy [N]\nStütze;0;0;0;1"
    assert read(text).notes == read(text, "utf-16").notes == ()
    assert "Windows-1252" in read(text, "cp1252").notes[0]


def test_other_cells_settle_the_decimal_mark(read):
    assert rows(read("x\ty\tfx\tfy\n1,250\t0,5\t0\t0")) == [(1.25, 0.5, 0, 0)]
    problem = read("x\ty\tfx\tfy\n1,250\t0.5\t0\t0")
    assert rows(problem) == [(1250, 0.5, 0, 0)]
    assert "1,250 was read as 1250." in problem.notes


def test_a_likely_decimal_is_noted(read):
    assert "1,250 was read as a decimal, not as 1250." in read("x;y;fx;fy\n1,250;0;0;1").notes


@pytest.mark.parametrize(
    ("text", "sentence"),
    [
        ("x;y;fx;fy\n0;0;0;1.250", "line 2, column “fy”: “1.250” may be a decimal or a whole"),
        ("x,y,fx,fy\n2,5,1,0,-1", "line 2: the header has 4 cells, but this row 5"),
        ("x,y,fx,fy\n2,5,1", "line 2: .* this row 3"),
        ("x,y,fx,fy\n0,0,0,1\n2;5;1;0", "line 3: .* this row 1"),
        ("x,y,fx,fy\n\n0,,0,1", "line 3, column “y”: the cell is empty"),
        ("x,y,fx,fy\n0,0,#REF!,1", "“#REF!” is not a number"),
        ("x,y,fx,fy\n0,0,nan,1", "“nan” is not a number"),
        ("x,y,fx,fy\n0,0,1e999,1", "too large"),
        ("x;y;fx;fy\n0;0;1.2.2024;1", "not a number"),
        ("x,y,fx,fy [ton]\n0,0,0,1", "the unit “ton” is unknown"),
        ("x,y,fy\n0,0,1", "the column “fx” is missing"),
        ("x,y,H [kN],V [kN]\n0,0,1,1", "forces need the columns"),
        ("x,y,x\n0,0,1", "two columns give “x”"),
        ("x,y\n", "no rows"),
        ("a,b,c\n1,2,3", "no header"),
        ("", "empty"),
        ("x,y\n0,0\n1,1", "three points"),
        ("x,y\n0,0\n2,2\n2,0\n0,2", r"crosses itself at \(1, 1\)"),
    ],
)
def test_a_refusal_names_place_and_cause(read, text, sentence):
    with pytest.raises(g.GraphostatikError, match=f"^loads.csv.*{sentence}"):
        read(text)


def test_an_outline_may_close_and_be_followed_by_a_hole(read):
    section = read("Nr;y [cm];x [cm]\n1;0;0\n2;0;9\n3;9;0\n4;0;0\n\n5;1;1\n6;1;2\n7;2;1\n")
    assert [(part.points, part.hole) for part in section.parts] == [
        (((0, 0), (9, 0), (0, 9)), False),
        (((1, 1), (2, 1), (1, 2)), True),
    ]
    assert (section.units.length, section.notes) == ("cm", ())


def test_pasted_forces_are_converted_to_the_problems_units():
    problem, _ = pasted(forces((0, 0, 0, -1)), "x [cm]\ty [cm]\tfx [N]\tfy [N]\n250\t0\t0\t-500\n")
    assert rows(problem) == [(0, 0, 0, -1), (2.5, 0, 0, -0.5)]
    assert [force.id for force in problem.forces] == ["F1", "F2"]


def test_plain_columns_are_pasted_in_the_units_shown():
    problem, _ = pasted(forces(display=g.Units("cm", "N")), "G\t250\t0\t0\t-500\n")
    assert (rows(problem), problem.forces[0].name) == ([(2.5, 0, 0, -0.5)], "G")


def test_a_pasted_outline_is_added_to_a_section():
    section, _ = pasted(Section(id="s", units=SI), "0\t0\n1,5\t0\n0\t2\n")
    assert section.parts[0].points == ((0, 0), (1.5, 0), (0, 2))


@pytest.mark.parametrize(
    ("text", "sentence"),
    [
        ("0\t0\t0\t1\n0\t0\tten\t1", "The pasted table, line 2, column “fx”: “ten” is not"),
        ("x\ty\n0\t0\n1\t0\n0\t1", "Cross-section"),
        ("1\t2\t3", "nothing that fits"),
        ("", "nothing that fits"),
    ],
)
def test_a_paste_that_does_not_fit(text, sentence):
    with pytest.raises(g.GraphostatikError, match=sentence):
        pasted(forces(), text)


@pytest.mark.parametrize(
    "label", ["Grand Total,2,0", "Gesamtergebnis,2,0", "Sum of forces,,", "Grand Total,,"]
)
def test_the_totals_of_a_pivot_table_are_no_force(read, label):
    table = f"name,x,y,fx,fy\nSum of snow,0,0,0,-10\nB,2,0,0,-10\n{label},0,-20\n"
    assert rows(read(table)) == [(0, 0, 0, -10), (2, 0, 0, -10)]
    assert any("“Sum of snow” was taken" in note for note in g.solve(read(table)).notes)


def test_outlines_parted_only_by_an_empty_row_get_a_warning(read):
    section = read("x,y\n0,0\n10,0\n10,20\n0,20\n\n2,18\n8,18\n8,2\n2,2\n")
    assert any(note.startswith("⚠ Line 7") for note in g.solve(section).notes)


@pytest.mark.parametrize(("unit", "force"), [("t", "tf"), ("Mp", "tf"), ("kg", "kgf")])
def test_old_names_of_forces(read, unit, force):
    problem = read(f"x;y;Fx [{unit}];Fy [{unit}]\n1;2;0;-3")
    assert (problem.units.force, rows(problem)) == (force, [(1, 2, 0, -3)])


@pytest.mark.parametrize("label", ["", "ΣF", "Insgesamt", "R"])
def test_a_row_of_sums_without_a_place_is_skipped(read, label):
    problem = read(f"Name;x;y;Fx;Fy\nA;0;0;0;-10\nB;2;0;1;-5\n{label};;;1;-15")
    assert rows(problem) == [(0, 0, 0, -10), (2, 0, 1, -5)]
    assert "Skipped as text or totals: line 4." in problem.notes


def test_a_last_force_without_a_place_is_no_sum(read):
    with pytest.raises(g.GraphostatikError, match="line 4"):
        read("x;y;Fx;Fy\n0;0;0;-10\n2;0;1;-5\n;;0;-7")


def test_a_point_set_off_below_an_outline_is_warned_of(read):
    notes = read("x;y\n0;0\n10;0\n10;10\n0;10\n\n5;5").notes
    assert any(note.startswith("⚠ Line 7 goes on") for note in notes)


def test_one_cells_unit_is_not_that_of_its_column(read):
    problem = read("x [m];y [m];fx [kN];fy\n0;0;0;-10\n1;0;0;-500 N\n2;0;0;-20\n")
    assert [force.f[1] for force in problem.forces] == [-10, -0.5, -20]


def test_the_first_numbers_unit_holds_for_the_bare_ones_with_a_note(read):
    problem = read("x [m];y [m];fx [kN];fy\n0;0;0;0\n1;0;0;-500 N\n2;0;0;-20\n")
    assert [force.f[1] for force in problem.forces] == [0, -0.5, -0.02]
    assert any("under “fy” were read in N" in note for note in problem.notes)


@pytest.mark.parametrize("cell", ["10³", "45⁰", "36⁵"])
def test_a_raised_digit_is_not_read_as_a_further_one(read, cell):
    with pytest.raises(g.GraphostatikError, match="is not a number"):
        read(f"x;y;fx;fy\n1,01⁵;0;0;{cell}\n")


def test_a_bulge_has_no_unit_to_remark_on(read):
    assert not read("x [cm];y [cm];bulge\n0;0;0\n10;0;0,5\n10;10;0\n0;10;0\n").notes
