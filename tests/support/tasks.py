"""Work for a build's workers, which cannot import a test's own module."""

import os
import time


def sign(folder, _weight):
    """Leaves the worker's process id in `folder`."""
    time.sleep(0.05)
    folder.mkdir(exist_ok=True)
    (folder / str(os.getpid())).touch()
