"""Where the packaged program starts."""

import os
import sys

from graphostatik_app.main import main

if sys.platform == "linux":
    # PyInstaller's library path has done its work by now, and would break a browser that we start.
    os.environ.pop("LD_LIBRARY_PATH", None)
    if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
        os.environ["LD_LIBRARY_PATH"] = original

sys.exit(main())
