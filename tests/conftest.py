import os
import shutil
import subprocess
import sys

import pytest
from extras import needs, needs_module

# Hundreds of tests start the command, which takes twice as long if it must compile its source each time.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)


@pytest.fixture(params=["compiled", "durable"])
def engine(request):
    if request.param == "durable":
        if sys.version_info >= (3, 13):
            pytest.skip("durable-rules does not run on Python 3.13")
        needs_module("durable")
    return request.param


@pytest.fixture
def cli(tmp_path):
    """Runs the command in an empty folder, as a user would, and fails on any traceback."""

    def run(*arguments, **environment):
        command = [sys.executable, "-m", "beamcheck", *map(str, arguments)]
        environment = {**os.environ, "BEAMCHECK_DEBUG": "", "PYTHONIOENCODING": "utf-8", **environment}
        done = subprocess.run(command, capture_output=True, encoding="utf-8", cwd=tmp_path, env=environment)
        assert "Traceback" not in done.stderr
        return done

    return run


@pytest.fixture(scope="module")
def browser():
    needs_module("playwright")
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    needs(path is not None, "chromium")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)
