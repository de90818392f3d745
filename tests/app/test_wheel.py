import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).parents[2]
HOMES = {"app": "beamcheck", "engine": "beamcheck/engine", "kb": "beamcheck/kb", "rules": "beamcheck/rules"}


def test_a_wheel_holds_every_module_rule_and_template_and_its_first_run_compiles_nothing(tmp_path):
    source = tmp_path / "source"
    for folder in HOMES:
        shutil.copytree(
            ROOT / folder, source / folder, ignore=shutil.ignore_patterns("__pycache__", "precompiled", ".*")
        )
    for name in ("pyproject.toml", "setup.py", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    wanted = {
        f"{home}/{path.relative_to(source / folder).as_posix()}"
        for folder, home in HOMES.items()
        for path in (source / folder).rglob("*")
        if path.is_file()
    }
    build = f"from setuptools.build_meta import build_wheel; build_wheel({str(tmp_path)!r})"
    subprocess.run([sys.executable, "-c", build], cwd=source, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert {
            name for name in wheel.namelist() if ".dist-info/" not in name and "/precompiled/" not in name
        } == wanted
        wheel.extractall(tmp_path / "installed")
    # A run that compiles a pack leaves it in the cache.
    cache = tmp_path / "cache"
    check = [sys.executable, "-m", "beamcheck", "check", ROOT / "examples" / "simple.yaml", "--code", "aci318-25"]
    environment = {**os.environ, "BEAMCHECK_CACHE": str(cache)}
    done = subprocess.run(check, cwd=tmp_path / "installed", env=environment, capture_output=True)
    assert b"Result: " in done.stdout and not cache.exists()
