"""What goes into the program beyond its imports, and what stays out."""

from pathlib import Path, PurePath

from graphostatik._language.catalogue import LANGUAGES

ROOT = Path(__file__).resolve().parent.parent
WORK = ROOT / "build" / "package"
NOTICES = WORK / "THIRD-PARTY-NOTICES.txt"

_RESOURCES = ROOT / "resources" / "graphostatik_resources"

UNUSED_MODULES = [
    # Nothing goes on the network, and hashlib does without OpenSSL.
    *("ssl", "_ssl", "_hashlib", "PySide6.QtNetwork"),
    # Reached only through libraries' tools for developers.
    *("readline", "curses", "tkinter", "setuptools", "numpy.f2py", "matplotlib.pyplot"),
    *("PIL.AvifImagePlugin", "PIL._avif", "PIL._imagingft", "PIL.ImageTk", "PIL._imagingtk"),
]

_UNUSED_DATA = (
    "ezdxf/resources/*",
    "mpl-data/fonts/afm/*",
    "mpl-data/fonts/pdfcorefonts/*",
    "mpl-data/images/*",
    "mpl-data/plot_directive/*",
    "mpl-data/sample_data/*",
    "mpl-data/sample_data/*/*",
    "mpl-data/stylelib/*",
)
_FONTS = ("DejaVuSans.", "DejaVuSans-", "LastResort", "LICENSE_DEJAVU")


def own_data() -> list[tuple[str, str]]:
    """Each file with its folder in the program. The manual lies where a wheel has it."""
    resources = (f for f in _RESOURCES.rglob("*.*") if f.suffix not in (".py", ".pyc", ".po"))
    manual = [ROOT / "README.md", *ROOT.glob("docs/*.md"), *ROOT.glob("docs/pictures/*")]
    return [
        *((str(f), str(f.parent.relative_to(_RESOURCES.parent))) for f in resources),
        *(
            (str(f), str(Path(_RESOURCES.name, "manual", f.parent.relative_to(ROOT))))
            for f in manual
        ),
    ]


def is_used(data_file: str) -> bool:
    path = PurePath(data_file)
    if path.suffix == ".qm":
        return path.stem in (f"qtbase_{code}" for code in LANGUAGES)
    if path.match("mpl-data/fonts/ttf/*"):
        return path.name.startswith(_FONTS)
    return not any(map(path.match, _UNUSED_DATA))
