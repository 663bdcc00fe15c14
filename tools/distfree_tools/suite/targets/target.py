"""The suite's side of the protocol: the handshake, what to send, and reading the reply."""

import json
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Self

import distfree
from distfree_tools.errors import UsageError
from distfree_tools.suite.golden.fields import suggestion
from distfree_tools.suite.golden.model import Case, Numeral, as_double
from distfree_tools.suite.procedures import procedures
from distfree_tools.suite.targets import wire
from distfree_tools.suite.targets.process import Broken, Child, TimedOut

TIMEOUT = 30.0
_LEAST_TIME_TO_START = 20.0
EVERYTHING = "*"


@dataclass(frozen=True)
class Reply:
    """`kind` is result, unsupported, refusal (the library raised), crash or timeout."""

    kind: str
    fields: Mapping[str, Any] = field(default_factory=dict)
    message: str = ""
    call: str | None = None


def _is_default(value: Any, default: Any) -> bool:
    if isinstance(value, Numeral) and isinstance(default, int | float):
        return as_double(value) == default
    return bool(value == default)


class Target:
    """A library behind its adapter. A process that breaks is started anew for the next case."""

    def __init__(
        self, command: Sequence[str], name: str, timeout: float = TIMEOUT, help: str = ""
    ) -> None:
        self.command, self._timeout, self._serial = list(command), timeout, 0
        self._child: Child | None = None
        try:
            hello = self._start()
            self._read_handshake(hello, name, help)
        except BaseException as error:
            self.close()
            if isinstance(error, Broken | OSError):
                raise UsageError(f"{name} did not start: {error}{help and '. '}{help}") from None
            raise

    def _read_handshake(self, hello: Mapping[str, Any], name: str, help: str) -> None:
        if "error" in hello:
            raise UsageError(f"{name}: {hello['error']}{help and '. '}{help}")
        if hello["protocol"] != wire.PROTOCOL:
            raise UsageError(f"{name} speaks protocol {hello['protocol']}, not {wire.PROTOCOL}")
        self.name, self.version = (
            str(hello.get("name") or name),
            str(hello.get("version") or "unknown"),
        )
        self.language = str(hello.get("language") or "json")
        self.conventions = hello.get("conventions") or []
        notes = hello.get("notes")
        self.notes = list(map(str, notes)) if isinstance(notes, list) else []
        self.adapter_path: str | None = None
        offered = hello.get("procedures")
        if not isinstance(offered, dict) or not offered:
            raise UsageError(
                f"{name} offers no procedure; name one as the core does, like sign_test"
            )
        self.procedures: dict[str, list[str]] = {}
        for procedure, names in offered.items():
            if procedure not in procedures():
                raise UsageError(
                    f"{name} offers {procedure!r}; {suggestion(procedure, procedures())}"
                )
            names = names if isinstance(names, list) else [names]
            known = [*procedures()[procedure].inputs, *procedures()[procedure].options]
            for each in map(str, names):
                if each not in (*known, "dtype", EVERYTHING):
                    raise UsageError(
                        f"{name}: {procedure} has no argument {each!r}; {suggestion(each, known)}"
                    )
            self.procedures[procedure] = names

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self, patience: float = 0.2) -> None:
        """End the process, and all that it started."""
        if self._child:
            self._child.close(patience)
            self._child = None

    def _exchange(self, message: Mapping[str, Any], key: str, timeout: float) -> dict[str, Any]:
        assert self._child
        self._child.send(json.dumps(message).encode())
        deadline = time.monotonic() + timeout
        while True:
            line = self._child.receive(deadline)
            try:
                answer = json.loads(line[line.index(b"{") :].decode(errors="replace"))
            except (ValueError, RecursionError):  # stray text
                continue
            if key in answer and (key == "protocol" or answer[key] == message[key]):
                return dict(answer)

    def _start(self) -> dict[str, Any]:
        self._child = Child(self.command)
        hello = {"protocol": wire.PROTOCOL, "suite": distfree.__version__}
        return self._exchange(hello, "protocol", max(self._timeout, _LEAST_TIME_TO_START))

    def declines(self, case: Case) -> str | None:
        """Why a case is not sent, if it is not. Arguments left unnamed must be at their default."""
        names, defaults = self.procedures.get(case.procedure.name), case.procedure.defaults
        if names is None:
            return "the adapter lacks this procedure"
        for name, value in () if EVERYTHING in names else case.arguments.items():
            if name not in (*names, "rng") and not (
                name in defaults and _is_default(value, defaults[name])
            ):
                return f"the adapter does not take {name}"
        return None

    def arguments(self, case: Case) -> dict[str, Any]:
        """The arguments that the adapter names, or all of them; but dtype only if it is named."""
        names = self.procedures[case.procedure.name]
        named = {name: case.option(name) for name in names if name not in (EVERYTHING, "dtype")}
        if EVERYTHING in names:
            method = {"method": case.option("method")} if "method" in case.procedure.options else {}
            named |= {**method, **case.arguments}
        return named | ({"dtype": case.dtype or "float64"} if "dtype" in names else {})

    def ask(
        self, procedure: str, arguments: dict[str, Any], fields: Sequence[str], at: Any
    ) -> Reply:
        """One request. It names the fields that are wanted, never their values."""
        self._serial += 1
        request = {
            "id": self._serial,
            "procedure": procedure,
            "arguments": arguments,
            "fields": list(fields),
        }
        try:
            if self._child is None:
                self._start()
            answer = self._exchange(
                wire.encode(request | ({"at": at} if at else {})), "id", self._timeout
            )
        except (Broken, OSError) as error:
            self.close(patience=0)
            if isinstance(error, TimedOut):
                return Reply("timeout", message=f"no answer within {self._timeout:g} s")
            return Reply("crash", message=str(error))
        call = answer["call"] if isinstance(answer.get("call"), str) else None
        for key, kind in (("unsupported", "unsupported"), ("error", "refusal"), ("fault", "crash")):
            if key in answer:
                return Reply(kind, message=str(answer[key])[:2000], call=call)
        try:
            result = answer["result"] or {}
            found = {
                name: wire.doubles(result[name]) for name in fields if result.get(name) is not None
            }
        except (KeyError, TypeError, ValueError, AttributeError, OverflowError):
            return Reply("crash", message=f"the reply is malformed: {json.dumps(answer)[:200]}")
        return Reply("result", found, call=call)
