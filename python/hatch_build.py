"""Puts cobeam.jar into the wheel. Maven builds it, unless COBEAM_JAR names one that was built from these sources."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.config import BuilderConfig
from hatchling.builders.hooks.plugin.interface import BuildHookInterface

NEEDS = "Building Cobeam needs Maven and a JDK, 17 or newer. A wheel that was built elsewhere needs neither."


class JarHook(BuildHookInterface[BuilderConfig]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._work = tempfile.TemporaryDirectory(prefix="cobeam-build-")
        jar = Path(os.environ.get("COBEAM_JAR") or self._build()).resolve(strict=True)
        if version == "editable":
            shutil.copyfile(jar, Path(self.root, "python", "cobeam", "cobeam.jar"))
        else:
            build_data["force_include"][str(jar)] = "cobeam/cobeam.jar"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._work.cleanup()

    def _build(self) -> Path:
        """Builds as the launcher does: outside the checkout, and without tests or checks."""
        maven = shutil.which("mvn")
        if maven is None:
            raise SystemExit(f"mvn is not on the PATH. {NEEDS}")
        options = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", f"-Dcobeam.build={self._work.name}"]
        command = [maven, *options, "-pl", "cli", "-am", "generate-test-sources"]
        if subprocess.run(command, cwd=self.root, stdin=subprocess.DEVNULL, check=False).returncode != 0:
            raise SystemExit(f"Maven failed; 'mvn -version' shows the Java in use. {NEEDS}")
        return Path(self._work.name, "cli", "cobeam.jar")
