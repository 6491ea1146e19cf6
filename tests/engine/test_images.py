"""Photographs and scans as cameras and scanners write them."""

import random
import struct
import zlib

import pytest
from PIL import Image

from graphostatik._document.images import read_image, unpacked
from graphostatik._language.errors import GraphostatikError


def held(path):
    text, size = read_image(path)
    data, found = unpacked(text)
    assert found == size
    return Image.frombytes("RGB", size, data)


def halves(mode, left, right):
    image = Image.new(mode, (80, 40), right)
    image.paste(Image.new(mode, (40, 40), left))
    return image


@pytest.mark.parametrize(
    ("name", "mode", "left", "right", "seen"),
    [
        ("a.jpg", "RGB", "red", "white", (255, 0, 0)),
        ("a.jpg", "CMYK", (255, 0, 0, 0), (0, 0, 0, 0), (0, 255, 255)),
        ("a.tif", "CMYK", (255, 0, 0, 0), (0, 0, 0, 0), (0, 255, 255)),
        ("a.png", "I;16", 32768, 65535, (128, 128, 128)),
        ("a.tif", "I;16B", 2048, 4095, (128, 128, 128)),
        ("a.tif", "F", 0.5, 1.0, (128, 128, 128)),
        ("a.tif", "1", 0, 1, (0, 0, 0)),
        ("a.png", "RGBA", (0, 0, 255, 255), (0, 0, 0, 0), (0, 0, 255)),
        ("a.png", "LA", (0, 128), (0, 0), (127, 127, 127)),
        ("a.webp", "RGBA", (0, 0, 0, 255), (0, 0, 0, 0), (0, 0, 0)),
        ("a.bmp", "L", 60, 255, (60, 60, 60)),
    ],
)
def test_colours_are_kept_and_transparency_is_white(name, mode, left, right, seen, tmp_path):
    halves(mode, left, right).save(tmp_path / name)
    image = held(tmp_path / name)
    assert image.getpixel((15, 20)) == pytest.approx(seen, abs=6)
    assert image.getpixel((65, 20)) == pytest.approx((255, 255, 255), abs=6)


@pytest.mark.parametrize("name", ["a.jpg", "a.tif", "a.png", "a.webp"])
def test_a_camera_held_upright_gives_an_upright_picture(name, tmp_path):
    exif = Image.Exif()
    exif[0x0112] = 6
    halves("RGB", "black", "white").save(tmp_path / name, exif=exif)
    image = held(tmp_path / name)
    assert image.size == (40, 80)
    assert image.getpixel((20, 10))[0] < 10 < 245 < image.getpixel((20, 70))[0]


def test_even_noise_is_reduced_to_the_limit(tmp_path):
    noise = random.Random(1).randbytes(3600 * 2400)
    Image.frombytes("L", (3600, 2400), noise).save(tmp_path / "a.bmp")
    text, (width, height) = read_image(tmp_path / "a.bmp")
    assert len(text) < 1.5e6
    assert 1000 < width <= 3000
    assert width / height == pytest.approx(1.5, abs=0.002)


def claiming(side):
    head = b"IHDR" + struct.pack(">IIBBBBB", side, side, 8, 0, 0, 0, 0)
    return (
        b"\x89PNG\r\n\x1a\n\0\0\0\r" + head + struct.pack(">I", zlib.crc32(head)) + b"\0\0\0\1IDAT"
    )


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "not a readable JPEG"),
        (b"%PDF-1.7", "not a readable JPEG"),
        (claiming(100), "damaged or cut short"),
        (claiming(13_000), "too large"),
        (claiming(90_000), "too large"),
        (None, "no such file"),
    ],
    ids=["empty", "pdf", "cut", "large", "huge", "missing"],
)
def test_a_bad_file_is_refused_with_its_cause(data, words, tmp_path):
    if data is not None:
        (tmp_path / "a.png").write_bytes(data)
    with pytest.raises(GraphostatikError, match=words):
        read_image(tmp_path / "a.png")
