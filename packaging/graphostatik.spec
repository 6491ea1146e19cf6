"""PyInstaller's recipe, run by package.py. It makes a folder: a single file would be unpacked at
every start, and would keep users from replacing Qt, as its licence allows them to.

The parts for Windows and macOS are untested.
"""

import sys

from PyInstaller.utils.hooks import collect_submodules

sys.path.insert(0, SPECPATH)

from contents import NOTICES, UNUSED_MODULES, WORK, is_used, own_data
from notices import notices

from graphostatik import __version__

DOCUMENT_TYPE = "org.graphostatik.document"
INFO_PLIST = {
    "CFBundleDevelopmentRegion": "en",
    "CFBundleLocalizations": ["en", "de"],
    "CFBundleDocumentTypes": [
        {
            "CFBundleTypeName": "Graphostatik document",
            "CFBundleTypeIconFile": "graphostatik.icns",
            "CFBundleTypeRole": "Editor",
            "LSHandlerRank": "Owner",
            "LSItemContentTypes": [DOCUMENT_TYPE],
        }
    ],
    "UTExportedTypeDeclarations": [
        {
            "UTTypeIdentifier": DOCUMENT_TYPE,
            "UTTypeDescription": "Graphostatik document",
            "UTTypeConformsTo": ["public.json"],
            "UTTypeTagSpecification": {
                "public.filename-extension": ["gstat"],
                "public.mime-type": ["application/x-graphostatik"],
            },
        }
    ],
}

found = Analysis(
    [f"{SPECPATH}/entry.py"],
    datas=own_data(),
    # The registry imports topics by name.
    hiddenimports=collect_submodules("graphostatik._topics"),
    excludes=UNUSED_MODULES,
    hookspath=[f"{SPECPATH}/hooks"],
    hooksconfig={"matplotlib": {"backends": ["Agg", "PDF"]}},
)
data = [entry for entry in found.datas if is_used(entry[0])]
NOTICES.write_text(notices([*found.scripts, *found.pure, *found.binaries, *data]), "utf-8")
modules = PYZ(found.pure)


def program(name, **options):
    return EXE(modules, found.scripts, name=name, exclude_binaries=True, upx=False, **options)


if sys.platform == "win32":
    # A Windows program either has a console or has none, so the icon and the command are two.
    icon = str(WORK / "graphostatik.ico")
    programs = [
        program("graphostatik", icon=icon),
        program("graphostatik-window", icon=icon, console=False),
    ]
else:
    programs = [program("graphostatik", console=sys.platform != "darwin")]

folder = COLLECT(*programs, found.binaries, data, name="graphostatik", upx=False)

if sys.platform == "darwin":
    BUNDLE(
        folder,
        [(NOTICES.name, str(NOTICES), "DATA")],
        name="Graphostatik.app",
        icon=str(WORK / "graphostatik.icns"),
        bundle_identifier="org.graphostatik.Graphostatik",
        version=__version__,
        info_plist=INFO_PLIST,
    )
