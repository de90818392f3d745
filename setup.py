"""Compiles the built-in packs while the package is built, so that the first run is as quick as any other."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from setuptools import setup
from setuptools.command.build_py import build_py

COMPILE = """
from beamcheck.engine.packs.folders import builtin_packs
from beamcheck.kb.audit import BUILTIN_PACKS, open_pack

for name in builtin_packs(BUILTIN_PACKS):
    open_pack(name)
"""


class BuildWithPacks(build_py):
    def run(self) -> None:
        super().run()
        rules = Path("rules") if self.editable_mode else Path(self.build_lib, "beamcheck", "rules")
        target = rules.resolve() / "precompiled"
        shutil.rmtree(target, ignore_errors=True)
        # The source folders import one another only when they are laid out as the installed package.
        with TemporaryDirectory() as folder:
            unwanted = shutil.ignore_patterns("precompiled", "__pycache__")
            for package in ("beamcheck", "beamcheck.engine", "beamcheck.kb", "beamcheck.rules"):
                shutil.copytree(self.get_package_dir(package), Path(folder, *package.split(".")), ignore=unwanted)
            environment = {**os.environ, "BEAMCHECK_CACHE": str(target), "PYTHONSAFEPATH": ""}
            # If this fails, the first run compiles the packs instead.
            subprocess.run([sys.executable, "-B", "-c", COMPILE], cwd=folder, env=environment, check=False)


setup(cmdclass={"build_py": BuildWithPacks})
