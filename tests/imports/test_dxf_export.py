import os
import shutil
import subprocess
from xml.etree import ElementTree

import ezdxf
import pytest
from msgspec.structs import replace

import graphostatik as g
from support import CASES, PROGRAM, every_example, example, forces


def exported(subject, folder, **options):
    return ezdxf.readfile(g.export(subject, folder / "a.dxf", **options)[0])


@every_example
def test_every_example_passes_the_audit(path, tmp_path):
    auditor = exported(g.load(path), tmp_path).audit()
    assert (auditor.errors, auditor.fixes) == ([], [])


@pytest.mark.parametrize("figure", [None, "polygon"])
def test_lines_lie_as_in_the_svg_on_the_layer_of_their_role(tmp_path, figure):
    document = g.load(example("resultant"))
    drawing = exported(document, tmp_path, figure=figure)
    svg = ElementTree.parse(g.export(document, tmp_path / "a.svg", figure=figure)[0]).getroot()
    height = float(svg.get("height").removesuffix("mm"))
    twins = zip(drawing.modelspace().query("LINE"), svg.findall(".//{*}line"), strict=True)
    for line, twin in twins:
        assert line.dxf.layer == twin.get("class")
        end = (float(twin.get("x2")), height - float(twin.get("y2")), 0)
        assert line.dxf.end.xyz == pytest.approx(end, abs=1e-3)
    load = drawing.layers.get("load")
    assert (drawing.units, load.dxf.lineweight, load.rgb) == (4, 50, (0x1B, 0x7A, 0x3A))


def test_dashes_tints_and_hatches(tmp_path):
    drawing = exported(g.load(example("simple-beam")), tmp_path)
    chain = drawing.linetypes.get(drawing.layers.get("closing").dxf.linetype)
    assert chain.simplified_line_pattern() == pytest.approx((4.5, 0.9, 0.7, 0.9))
    solid = {h.dxf.layer: h.dxf.solid_fill for h in drawing.modelspace().query("HATCH")}
    assert (solid["moment-area-fill"], solid["moment-area-hatch"]) == (1, 0)


def test_a_users_text_stays_literal(tmp_path):
    title = r"ü%%c^J\U+0041\P%<a>%"
    drawing = exported(replace(forces((0, 0, 0, -1)), title=title), tmp_path)
    texts = drawing.modelspace().query("TEXT")
    assert title in "".join(ezdxf.decode_dxf_unicode(text.plain_text()) for text in texts)


def test_every_run_gives_the_same_bytes(tmp_path):
    for seed in "123":
        call = [*PROGRAM, "export", example("simple-beam"), "-o", tmp_path / f"{seed}.dxf"]
        subprocess.run(call, env={**os.environ, "PYTHONHASHSEED": seed}, check=True)
    assert len({path.read_bytes() for path in tmp_path.glob("*.dxf")}) == 1


def test_a_plate_never_replaces_the_drawing_it_is_made_from(tmp_path):
    path = shutil.copyfile(CASES / "imports" / "inches.dxf", tmp_path / "a.dxf")
    assert subprocess.run([*PROGRAM, "export", path, "-o", path], check=False).returncode == 2
    assert path.read_bytes() == (CASES / "imports" / "inches.dxf").read_bytes()
