"""Measures the bare cost of one exchange with Java: over pipes, and in process. Needs psutil, JPype1 and a JDK."""

import subprocess
import tempfile
import time
from pathlib import Path

import jpype
import jpype.nio
import psutil

from cobeam import _java

# The state and the decision of 7 cells and 28 users.
STATE_BYTES = 2704
DECISION_BYTES = 536
EXCHANGES = 20_000

ECHO = f"""
import java.io.*;
class Echo {{
    public static void main(String[] args) throws IOException {{
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        byte[] decision = new byte[{DECISION_BYTES}], state = new byte[{STATE_BYTES}];
        while (System.in.readNBytes(decision, 0, decision.length) > 0) out.write(state);
    }}
}}"""


def over_pipes() -> float:
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "Echo.java")
        source.write_text(ECHO)
        with subprocess.Popen([_java.executable(), source], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as echo:
            assert echo.stdin is not None and echo.stdout is not None
            java, clocks = psutil.Process(echo.pid), []
            for _ in range(2):
                for _ in range(EXCHANGES):
                    echo.stdin.write(bytes(DECISION_BYTES))
                    echo.stdin.flush()
                    echo.stdout.read(STATE_BYTES)
                clocks.append(time.process_time() + sum(java.cpu_times()[:2]))
    return clocks[1] - clocks[0]


def in_process() -> float:
    """One call, in which Java fills a buffer that both sides share."""
    jpype.startJVM()
    shared = bytearray(STATE_BYTES)
    buffer, state = jpype.nio.convertToDirectBuffer(shared), jpype.JArray(jpype.JByte)(STATE_BYTES)
    clocks = []
    for _ in range(2):
        for _ in range(EXCHANGES):
            buffer.put(0, state)
            bytes(shared)
        clocks.append(time.process_time())
    return clocks[1] - clocks[0]


if __name__ == "__main__":
    for name, cpu_s in (("pipes", over_pipes()), ("in process", in_process())):
        print(f"{name:10} {1e6 * cpu_s / EXCHANGES:5.1f} us of CPU time an exchange")
