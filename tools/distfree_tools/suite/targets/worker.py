"""Serve a Python adapter over the protocol, so that whatever it does costs only its own process."""

import difflib
import importlib
import importlib.util
import inspect
import json
import math
import numbers
import operator
import os
import sys
import traceback
import warnings
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from pathlib import Path
from types import ModuleType
from typing import TypeGuard

from distfree.catalog.procedure import Procedure
from distfree_tools.suite.procedures import procedures, read_fields
from distfree_tools.suite.targets import wire
from distfree_tools.suite.targets.adapter_calls import adapter_call, shown_fields
from distfree_tools.suite.targets.misspellings import misspelling
from distfree_tools.suite.targets.wire import EVERYTHING


def _load(source: str) -> ModuleType:
    if not source.endswith(".py"):
        return importlib.import_module(source)
    path = Path(source).resolve()
    # After the installed packages, so that an adapter named like its library does not hide it.
    sys.path += [str(path.parent), os.getcwd()]
    specification = importlib.util.spec_from_file_location("distfree_adapter", path)
    assert specification
    sys.modules[specification.name] = module = importlib.util.module_from_spec(specification)
    # From its source: cached bytecode can miss an edit made within the same second.
    exec(compile(path.read_bytes(), path, "exec"), vars(module))
    return module


def _is_procedure(function: object) -> TypeGuard[Callable[..., object]]:
    """A helper that an adapter merely imports, such as numpy's mean, is not one."""
    home = str(getattr(function, "__module__", "")).partition(".")[0]
    return callable(function) and home not in ("numpy", "statistics", "scipy", "pandas")


def _values_asked_for(parameter: inspect.Parameter, procedure: Procedure) -> Iterator[str]:
    """A value that is sent only on request is asked for by a Literal annotation that has it."""
    for word in procedure.on_request:
        name, _, value = word.partition("=")
        if name == parameter.name and value and value in str(parameter.annotation):
            yield word


def _argument_names(function: Callable[..., object], procedure: Procedure) -> list[str]:
    """Those that it names. One that the core lacks is its own business if it has a default."""
    names = []
    known = (*procedure.inputs, *procedure.options, "dtype")
    for parameter in inspect.signature(function).parameters.values():
        if parameter.kind == parameter.VAR_KEYWORD:
            names.append(EVERYTHING)
        elif parameter.kind == parameter.VAR_POSITIONAL:
            if procedure.spread:
                names.append(procedure.spread)
        elif parameter.name == "at":  # the points come with the request, not as an argument
            continue
        elif parameter.name in known or parameter.default is parameter.empty:
            names.append(parameter.name)
            names += _values_asked_for(parameter, procedure)
    return names


def _misspellings(
    module: ModuleType, functions: Mapping[str, Callable[..., object]]
) -> Iterator[str]:
    """Names that are ignored, though they are close to ones that the suite knows."""
    own = (name for name, each in vars(module).items() if inspect.isfunction(each))
    tried: list[tuple[Iterable[str], Collection[str]]] = [(own, procedures())]
    for name, function in functions.items():
        arguments = (*procedures()[name].inputs, *procedures()[name].options)
        tried.append((inspect.signature(function).parameters, arguments))
    for names, known in tried:
        for name in names:
            near = difflib.get_close_matches(name, known, 1, 0.88)
            if near and near != [name] and not name.startswith("_"):
                yield f"{name} is ignored; did you mean {near[0]}?"


def _describe(error: BaseException) -> str:
    frames = [
        frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename[0] != "<"
    ]
    place = f" ({Path(frames[-1].filename).name}:{frames[-1].lineno})" if len(frames) > 1 else ""
    return f"{type(error).__name__}: {error}{place}"


def _copied(values: list[object]) -> list[object]:
    """A sample, or a table of them."""
    return [list(each) if isinstance(each, list) else each for each in values]


def _is_same(now: object, before: object) -> bool:
    """NaN is the same as NaN, and a number the same as its equal of another type."""
    if isinstance(now, list) and isinstance(before, list):
        if len(now) != len(before):
            return False
        return all(map(operator.is_, now, before)) or all(map(_is_same, now, before))
    if not isinstance(now, numbers.Real) or not isinstance(before, float):
        return False
    return math.isnan(now) if math.isnan(before) else now == before


def _wanted(procedure: Procedure) -> str:
    name, value = procedure.pvalue_fields[-1], "[p, ...]" if procedure.pvalue_lists else "p"
    return f'return a mapping like {{"{name}": {value}}}, or raise NotImplementedError'


def _answer(
    function: Callable[..., object], request: wire.RequestMessage, source: str
) -> wire.ReplyMessage:
    arguments = {name: wire.from_wire(value) for name, value in request["arguments"].items()}
    parameters = inspect.signature(function).parameters
    at = wire.from_wire(request.get("at"))
    if "at" in parameters:
        arguments["at"] = at
    before = {name: _copied(each) for name, each in arguments.items() if isinstance(each, list)}
    procedure = procedures()[request["procedure"]]
    spread = parameters.get(procedure.spread or "")
    is_named = spread is not None and spread.kind != spread.VAR_POSITIONAL

    def own_call(shown: str = "result") -> str | None:
        if not source.endswith(".py"):
            return None
        by_position = None if is_named else procedure.spread
        return adapter_call(source, procedure.name, arguments, by_position, shown)

    try:
        result = function(**arguments) if is_named else procedure.call(arguments, function)
        found = read_fields(
            result, [*request["fields"], "call"], at if isinstance(at, list) else None
        )
    except NotImplementedError as error:
        return {"unsupported": str(error)}
    except Exception as error:
        return {"error": _describe(error), "call": getattr(error, "call", None) or own_call()}
    if not found and (isinstance(result, float | None) or type(result) in (tuple, list)):
        kind = "None" if result is None else f"a {type(result).__name__}"
        return {
            "fault": f"the adapter returned {kind}",
            "detail": _wanted(procedure),
            "call": own_call(),
        }
    if complaint := misspelling(result, request["fields"], found):
        return {"fault": complaint, "call": own_call()}
    text = found.pop("call", None)
    try:
        fields = {name: wire.to_wire(each) for name, each in wire.numeric_fields(found).items()}
    except (TypeError, ValueError, OverflowError) as error:
        return {"fault": "a field is not a number", "detail": str(error), "call": own_call()}
    if not isinstance(text, str):
        text = own_call(shown_fields(result, fields, is_curve=at is not None))
    reply: wire.ReplyMessage = {"result": fields, "call": text}
    if changed := [name for name, each in before.items() if not _is_same(arguments[name], each)]:
        reply["changed"] = changed
    return reply


def _answer_and_warnings(
    function: Callable[..., object], request: wire.RequestMessage, source: str
) -> wire.ReplyMessage:
    """A filter that the adapter or its library has set still applies."""
    with warnings.catch_warnings(record=True) as caught:
        answer = _answer(function, request, source)
    if caught:
        texts = (f"{each.category.__name__}: {each.message}" for each in caught)
        answer["warnings"] = list(dict.fromkeys(texts))
    return answer


def main(source: str) -> None:
    """Answer requests until the input ends."""
    # Keep the protocol's two streams to ourselves: the adapter's prints go to the error stream.
    requests = os.fdopen(os.dup(0), "rb")
    replies = os.fdopen(os.dup(1), "w")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    warnings.simplefilter("default")  # whatever PYTHONWARNINGS says, none is raised or lost
    warnings.showwarning = lambda *_: None  # those of the imports concern no case

    def reply(message: wire.HandshakeMessage | wire.ReplyMessage) -> None:
        print(json.dumps(message, default=str), file=replies, flush=True)

    requests.readline()
    try:
        module = _load(source)
        offered = {name: getattr(module, name, None) for name in procedures()}
        functions = {name: each for name, each in offered.items() if _is_procedure(each)}
        handshake = wire.HandshakeMessage(
            protocol=wire.PROTOCOL,
            language="python",
            name=getattr(module, "NAME", None),
            version=getattr(module, "VERSION", None),
            conventions=getattr(module, "CONVENTIONS", None),
            notes=list(_misspellings(module, functions)),
            procedures={
                name: _argument_names(each, procedures()[name]) for name, each in functions.items()
            },
        )
    except Exception as error:
        reply(wire.HandshakeMessage(protocol=wire.PROTOCOL, error=_describe(error)))
        return
    reply(handshake)
    for line in requests:
        request: wire.RequestMessage = json.loads(line)
        answer = _answer_and_warnings(functions[request["procedure"]], request, source)
        answer["id"] = request["id"]
        reply(answer)


if __name__ == "__main__":
    main(sys.argv[1])
