"""Long runs, and runs that cannot finish."""

import os
import re
import signal
import subprocess
import sys
import time

import pytest
from simple_beams import saved, sound

on_posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and devices")


@on_posix
def test_any_slow_command_shows_progress_which_gives_way_to_what_it_prints():
    """The command here waits until its line has been seen, so nothing is timed."""
    program = """
import sys
from beamcheck import cli

@cli.app.command()
def slow():
    sys.stdin.readline()
    print("done")

cli.progress._SECONDS_BEFORE = 0.0
cli.main()
"""
    screen, terminal = os.openpty()
    command = [sys.executable, "-c", program, "slow"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=terminal, stderr=terminal) as run:
        seen = b""
        while b"Working" not in seen:
            seen += os.read(screen, 4096)
        run.communicate(b"\n")
        while b"done" not in seen:
            seen += os.read(screen, 4096)
    os.close(screen)
    os.close(terminal)
    assert re.search(rb"Working  \d+ s\r\r +\rdone\r\n", seen)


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
