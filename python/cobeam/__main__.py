"""The `cobeam` command, from the jar in this package."""

import os
import subprocess
import sys

from cobeam import _java
from cobeam._errors import CobeamError


def main() -> None:
    flags = ["-Dcobeam.terminal=true"] if sys.stderr.isatty() else []
    try:
        command = [*_java.command("org.cobeam.cli.Main", flags), *sys.argv[1:]]
    except CobeamError as error:
        sys.exit(str(error))
    if os.name == "posix":
        os.execve(command[0], command, _java.environment())
    sys.exit(subprocess.call(command))


if __name__ == "__main__":
    main()
