"""A child process that cannot hang, flood or outlive the run."""

import contextlib
import os
import queue
import signal
import subprocess
import threading
import time
from collections.abc import Sequence
from typing import IO

MOST_OUTPUT = 20_000_000  # bytes, for one request
_TAIL = 1500  # bytes of the error stream that are kept
_FITS_IN_A_PIPE = 4000  # bytes


class Broken(Exception):
    """The process is of no more use. `cause` is what breakages of one kind share."""

    def __init__(self, cause: str, detail: str = "") -> None:
        super().__init__(f"{cause}: {detail}" if detail else cause)
        self.cause = cause
        self.detail = detail


class TimedOut(Broken):
    """It did not answer in time."""


class Child:
    """Its own process group, so that whatever it starts can be ended with it."""

    def __init__(self, command: Sequence[str]) -> None:
        pipe = subprocess.PIPE
        self._process = subprocess.Popen(
            command, stdin=pipe, stdout=pipe, stderr=pipe, start_new_session=True
        )
        self._watchdog = None
        if os.name == "posix":
            # Its input closes when this process ends, however that happens.
            script = f"read line; kill -s KILL -- -{self._process.pid}"
            self._watchdog = subprocess.Popen(
                ["/bin/sh", "-c", script],
                stdin=pipe,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                start_new_session=True,
            )
        self._lines: queue.Queue[bytes | None] = queue.Queue()
        self._output = 0
        self._errors = b""
        self._readers = [
            threading.Thread(target=self._read, args=(stream,), daemon=True)
            for stream in (self._process.stdout, self._process.stderr)
        ]
        for reader in self._readers:
            reader.start()

    def _read(self, stream: IO[bytes]) -> None:
        is_output = stream is self._process.stdout
        pending = bytearray()
        with stream:
            while (chunk := os.read(stream.fileno(), 65536)) and self._output <= MOST_OUTPUT:
                self._output += len(chunk)
                if not is_output:
                    self._errors = (self._errors + chunk)[-_TAIL:]
                    continue
                pending += chunk
                if b"\n" in chunk:
                    *lines, pending = pending.split(b"\n")
                    for line in lines:
                        if b"{" in line:  # anything else is stray text
                            self._lines.put(bytes(line))
        if is_output or self._output > MOST_OUTPUT:
            self._lines.put(None)

    def _write(self, line: bytes) -> None:
        with contextlib.suppress(OSError, ValueError):  # its end shows on the reading side
            if self._process.stdin:
                self._process.stdin.write(line + b"\n")
                self._process.stdin.flush()

    def send(self, line: bytes) -> None:
        """Write a line. A long one would block on a child that is not reading."""
        self._output = 0
        self._errors = b""
        if len(line) < _FITS_IN_A_PIPE:
            self._write(line)
        else:
            threading.Thread(target=self._write, args=(line,), daemon=True).start()

    def receive(self, deadline: float) -> bytes:
        """The next line that may hold JSON, by `deadline` on the monotonic clock."""
        line: bytes | None = None
        while line is None and self._output <= MOST_OUTPUT:
            if (left := deadline - time.monotonic()) <= 0:
                raise TimedOut("no answer in time")
            has_ended = self._process.poll() is not None  # what it started may hold the pipe open
            try:
                if (line := self._lines.get(timeout=min(left, 0.2))) is None:
                    break
            except queue.Empty:
                if has_ended:
                    break
        if self._output > MOST_OUTPUT:
            raise Broken(
                "the adapter flooded its output", f"over {MOST_OUTPUT // 10**6} MB for one case"
            )
        if line is None:
            self.close()
            last = self._errors.decode(errors="replace").strip()
            raise Broken(
                "the process ended", f"exit code {self._process.returncode}. {last}".strip()
            )
        return line

    def close(self, patience: float = 0.2) -> None:
        """Let it end by itself for a moment, then end its whole group."""
        if self._process.stdin and patience:
            threading.Thread(target=self._close_input, daemon=True).start()
            with contextlib.suppress(subprocess.TimeoutExpired):
                self._process.wait(patience)
        if self._watchdog:
            with contextlib.suppress(OSError):
                os.killpg(self._process.pid, signal.SIGKILL)
            self._watchdog.kill()
            self._watchdog.communicate()
            self._watchdog = None
        self._process.kill()
        self._process.wait()
        for reader in self._readers:
            reader.join(0.5)
        self._close_input()

    def _close_input(self) -> None:
        with contextlib.suppress(OSError):
            if self._process.stdin:
                self._process.stdin.close()
