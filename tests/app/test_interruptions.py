"""Long runs, and runs that cannot finish."""

import os
import signal
import subprocess
import sys
import time

import pytest
from simple_beams import saved, sound

from beamcheck.cli import progress

on_posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and devices")


def test_progress_shows_within_one_beam_and_is_then_wiped(monkeypatch, capfd):
    monkeypatch.setattr(progress, "_SECONDS_BEFORE", 0.0)
    shown = ""
    with progress.Progress(1, True):
        for _ in range(3000):
            if "Auditing" in (shown := shown + capfd.readouterr().err):
                break
            time.sleep(0.01)
    assert "Auditing" in shown and capfd.readouterr().err.split("\r")[-2].isspace()


@on_posix
@pytest.mark.parametrize("name", ["report.xlsx", "report.html"])
def test_a_hangup_leaves_nothing_behind(tmp_path, name):
    path, scratch = saved(tmp_path, *(sound(f"B{i}") for i in range(400))), tmp_path / "scratch"
    scratch.mkdir()
    command = [sys.executable, "-m", "beamcheck", "check", path, "-o", tmp_path / name]
    run = subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        env={**os.environ, "TMPDIR": str(scratch)},
        preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL),
    )
    while not list(tmp_path.glob(".*.partial")):
        assert run.poll() is None
        time.sleep(0.01)
    run.send_signal(signal.SIGHUP)
    assert b"Traceback" not in run.communicate()[1] and run.returncode == 130
    assert sorted(file.name for file in tmp_path.rglob("*")) == ["beams.yaml", "scratch"]


@on_posix
def test_a_workbook_that_cannot_be_written_is_one_line_of_error(tmp_path):
    import resource

    done = subprocess.run(
        [sys.executable, "-m", "beamcheck", "check", saved(tmp_path, sound()), "-o", tmp_path / "report.xlsx"],
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096)),
    )
    assert done.returncode == 2 and "cannot be written" in done.stderr and "Traceback" not in done.stderr
    assert [file.name for file in tmp_path.iterdir()] == ["beams.yaml"]
