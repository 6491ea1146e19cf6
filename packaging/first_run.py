"""What `make run` does: open the window, and help out if this machine cannot yet show one."""

import shlex
import subprocess
import sys
from pathlib import Path

from graphostatik._document.examples import example_files
from graphostatik_app import system
from graphostatik_app.main import main


def export_instead(files: list[str]) -> int:
    plate = Path("build") / "plate.pdf"
    plate.parent.mkdir(exist_ok=True)
    print("There is no display to open a window on, so here is a plate instead:", flush=True)
    return main(["export", files[0] if files else str(example_files()[0]), "-o", str(plate)])


def offer_to_install(libraries: list[str]) -> None:
    command = system.install_command(libraries)
    if not (command and sys.stdin.isatty()):
        return  # The program itself will name the packages.
    print(f"The window needs {', '.join(libraries)}.")
    if input(f"Run “{shlex.join(command)}” now? [y/N] ").strip().lower() in ("y", "yes"):
        if "apt-get" in command:
            subprocess.run([*command[: command.index("install")], "update"], check=False)
        subprocess.run(command, check=False)


def run(files: list[str]) -> int:
    if not system.has_display():
        return export_instead(files)
    if libraries := system.missing_libraries():
        offer_to_install(libraries)
    return main(files)


if __name__ == "__main__":
    sys.exit(run(sys.argv[1:]))
