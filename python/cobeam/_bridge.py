"""One Java process, and the frames that cross its standard input and output. FramePipe.java describes them."""

import contextlib
import os
import signal
import struct
import subprocess
import sys
import tempfile
import weakref
from collections.abc import Iterable, Sequence
from enum import IntEnum
from typing import IO, Self

from cobeam import _java
from cobeam._errors import CobeamError, InputError, warn

Pairs = list[tuple[str, str]]
HEADER = struct.Struct("<II")
_LENGTH = struct.Struct("<I")
_MAIN = "org.cobeam.cli.internal.python.PythonBridge"
_BAD_INPUT = 2


class Kind(IntEnum):
    REQUEST = 0
    DECISION = 1
    RESET = 2
    OUT = 3
    ERR = 4
    NOTE = 5
    PROGRESS = 6
    SHAPE = 7
    DROP = 8
    STATE = 9
    METRICS = 10
    EXIT = 11


_KINDS = tuple(Kind)


def frame(kind: Kind, body: bytes) -> bytes:
    return HEADER.pack(kind, len(body)) + body


def pack(pairs: Iterable[tuple[str, str]]) -> bytes:
    texts = (text.encode(errors="surrogateescape") for pair in pairs for text in pair)
    return b"".join(_LENGTH.pack(len(text)) + text for text in texts)


def unpack(body: bytes) -> Pairs:
    texts, at = [], 0
    while at < len(body):
        start = at + _LENGTH.size
        at = start + _LENGTH.unpack_from(body, at)[0]
        texts.append(body[start:at].decode())
    return list(zip(texts[::2], texts[1::2], strict=True))


class Bridge:
    """A Java process that does one job. It ends when this object is closed or collected, and when Python ends."""

    def __init__(self, request: Pairs, flags: Sequence[str] = (), collector: str = "Parallel") -> None:
        command = [*_java.command(_MAIN, flags, collector), str(os.getpid())]
        first = frame(Kind.REQUEST, pack(request))
        # A file, since a pipe that nobody reads would fill up and stop Java.
        self._log = tempfile.TemporaryFile()
        try:
            # In a group of its own, Java does not see the terminal's Ctrl-C, and so cannot race Python to report it.
            self._process = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                env=_java.environment(),
                start_new_session=True,
            )
        except OSError as error:
            self._log.close()
            raise CobeamError(f"{command[0]} cannot be started: {error}. {_java.ADVICE}") from None
        assert self._process.stdin is not None and self._process.stdout is not None
        self._in, self._out = self._process.stdout, self._process.stdin
        self.owner = os.getpid()
        self.close = weakref.finalize(self, _end, self._process, self._log, self.owner)
        self._messages = bytearray()
        self.remarks: list[str] = []
        self._answered = False
        try:
            self.send(first)
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @property
    def pid(self) -> int:
        return self._process.pid

    def send(self, whole_frame: bytes | bytearray) -> None:
        try:
            self._out.write(whole_frame)
            self._out.flush()
        except OSError:
            raise self._death() from None

    def receive(self) -> tuple[Kind, bytes]:
        """Returns the next frame that is not a message. Raises if Java has failed; an EXIT frame means success."""
        while True:
            header = self._in.read(HEADER.size)
            if len(header) < HEADER.size:
                raise self._death()
            number, length = HEADER.unpack(header)
            if number >= len(_KINDS):
                self.close()
                raise CobeamError(f"Java wrote {header!r} to its standard output; remove that option from JAVA_OPTS")
            body = self._in.read(length)
            if len(body) < length:
                raise self._death()
            self._answered = True
            kind = _KINDS[number]
            if kind is Kind.ERR:
                self._messages += body
            elif kind is Kind.NOTE and body.startswith(b"Warning: "):
                warn(body.decode().removeprefix("Warning: "))
            else:
                if kind is Kind.EXIT:
                    self._finish(int.from_bytes(body, "little"))
                return kind, body

    def _finish(self, code: int) -> None:
        self._process.wait()
        self.close()
        # These two lines point at a folder and a file that a call from Python need not have.
        self.remarks = [
            line
            for line in self._messages.decode().splitlines()
            if not line.startswith(("Results are in ", "To reproduce it alone: "))
        ]
        if code != 0:
            raise (InputError if code == _BAD_INPUT else CobeamError)("\n".join(self.remarks))

    def _death(self) -> CobeamError:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(timeout=5)
        last_words = _drain(self._log)
        self.close()
        code = self._process.returncode
        how = f"was killed by signal {-code}" if code < 0 else f"ended with exit code {code}"
        advice = "" if self._answered or code < 0 else _java.ADVICE
        return CobeamError("\n".join(filter(None, [f"Java ({_java.executable()}) {how}.", last_words.strip(), advice])))


def _drain(log: IO[bytes]) -> str:
    log.seek(0)
    text = log.read().decode(errors="replace")
    log.seek(0)
    log.truncate()
    return text


def _end(process: "subprocess.Popen[bytes]", log: IO[bytes], owner: int) -> None:
    """Kills Java, which loses nothing: a result folder's journal is made to survive that."""
    if os.getpid() != owner:
        return
    if process.poll() is None:
        if os.name == "posix":
            # The whole group, in case `java` is a script that starts the real one.
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
        process.kill()
        process.wait()
    for stream in (process.stdin, process.stdout):
        if stream is not None:
            with contextlib.suppress(OSError):
                stream.close()
    with log:
        # What plugins and the JVM printed.
        sys.stderr.write(_drain(log))
