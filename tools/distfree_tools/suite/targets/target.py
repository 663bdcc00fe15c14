"""The suite's side of the protocol: starting an adapter, and what to send it."""

import json
import time
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Self

import distfree
from distfree.catalog.arguments import Default
from distfree_tools.errors import UsageError
from distfree_tools.suite.golden.model import Case, Given, Numeral, as_double
from distfree_tools.suite.targets import wire
from distfree_tools.suite.targets.handshake import read_handshake
from distfree_tools.suite.targets.process import Broken, Child, TimedOut
from distfree_tools.suite.targets.reply import Reply, read_reply
from distfree_tools.suite.targets.wire import EVERYTHING

TIMEOUT = 30.0
NOT_OFFERED = "the adapter lacks this procedure"
_LEAST_TIME_TO_START = 20.0


def _is_default(value: Given, default: Default) -> bool:
    if isinstance(value, Numeral) and isinstance(default, int | float | Fraction):
        return as_double(value) == default
    return value == default


class Target:
    """A library behind its adapter. A process that breaks is started anew for the next case."""

    def __init__(
        self, command: Sequence[str], name: str, timeout: float = TIMEOUT, help: str = ""
    ) -> None:
        self.command = list(command)
        self.adapter_path: str | None = None
        self._timeout = timeout
        self._serial = 0
        self._child: Child | None = None
        advice = f". {help}" if help else ""
        try:
            message = self._start()
            if "error" in message:
                raise UsageError(f"{name}: {message['error']}{advice}")
            self.handshake = read_handshake(message, name)
        except BaseException as error:
            self.close()
            if isinstance(error, Broken | OSError):
                raise UsageError(f"{name} did not start: {error}{advice}") from None
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self, patience: float = 0.2) -> None:
        """End the process, and all that it started."""
        if self._child:
            self._child.close(patience)
            self._child = None

    def _exchange(
        self, message: wire.Greeting | wire.RequestMessage, timeout: float
    ) -> dict[str, object]:
        """Send a message, and pass over all that comes back until its answer."""
        assert self._child
        self._child.send(json.dumps(message).encode())
        deadline = time.monotonic() + timeout
        while True:
            line = self._child.receive(deadline)
            try:
                answer: dict[str, object] = json.loads(
                    line[line.index(b"{") :].decode(errors="replace")
                )
            except (ValueError, RecursionError):  # stray text
                continue
            is_answer = (
                answer.get("id") == self._serial if "id" in message else "protocol" in answer
            )
            if is_answer:
                return answer

    def _start(self) -> dict[str, object]:
        self._child = Child(self.command)
        greeting = wire.Greeting(protocol=wire.PROTOCOL, suite=distfree.__version__)
        return self._exchange(greeting, max(self._timeout, _LEAST_TIME_TO_START))

    def declines(self, case: Case) -> str | None:
        """Why a case is not sent, if it is not. Arguments left unnamed must be at their default."""
        names = self.handshake.procedures.get(case.procedure.name)
        if names is None:
            return NOT_OFFERED
        for word in case.procedure.requests_in(case.arguments):
            if word not in names:
                return f"the adapter does not take {word}"
        if EVERYTHING in names:
            return None
        defaults = case.procedure.defaults
        for name, value in case.arguments.items():
            is_default = name in defaults and _is_default(value, defaults[name])
            if name not in (*names, "rng") and not is_default:
                return f"the adapter does not take {name}"
        return None

    def arguments(self, case: Case) -> dict[str, Given]:
        """The arguments that the adapter names, or all but dtype and those that are on request."""
        names = self.handshake.procedures[case.procedure.name]
        named = {name: case.option(name) for name in names if name in case.procedure.parameters}
        if EVERYTHING in names:
            method = {"method": case.option("method")} if "method" in case.procedure.options else {}
            usual = (name for name in case.arguments if name not in case.procedure.on_request)
            named |= method | {name: case.arguments[name] for name in usual}
        if "dtype" in names:
            named["dtype"] = case.dtype or "float64"
        return named

    def ask(
        self, procedure: str, arguments: Mapping[str, object], fields: Sequence[str], at: object
    ) -> Reply:
        """One request. It names the fields that are wanted, never their values."""
        self._serial += 1
        request = wire.request_message(self._serial, procedure, arguments, fields, at)
        try:
            if self._child is None:
                self._start()
            return read_reply(self._exchange(request, self._timeout), fields)
        except TimedOut:
            failure = Reply("timeout", cause=f"no answer within {self._timeout:g} s")
        except Broken as error:
            failure = Reply("crash", cause=error.cause, detail=error.detail)
        except OSError as error:
            failure = Reply("crash", cause="the process did not start again", detail=str(error))
        self.close(patience=0)
        return failure
