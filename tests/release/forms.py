"""The plain forms in which the release is recorded, and in which today's code is held to it."""

import inspect
import json
import re
import warnings
from pathlib import Path

import numpy as np

DATA = Path(__file__).resolve().parent / "data"
SEED = 1


def read(name):
    """The lines of a recorded file, by their names."""
    lines = map(json.loads, (DATA / f"{name}.jsonl").read_text("utf-8").splitlines())
    return {line["name"]: line for line in lines}


def plain(value):
    """A result or an input as `calc --json` writes it. NaN is None."""
    if type(value) in (np.ndarray, list):
        return [plain(item) for item in np.asarray(value).tolist()]
    if value != value:
        return None
    return {"real": value.real, "imag": value.imag} if type(value) is complex else value


def native(value):
    """The Python value of a `plain` one."""
    if type(value) is list:
        return [native(item) for item in value]
    return complex(**value) if type(value) is dict else value


def called(function, inputs):
    """The result of a generated function at `plain` inputs."""
    values = {name: native(value) for name, value in inputs.items()}
    if "rng" in inspect.signature(function).parameters:
        values["rng"] = np.random.default_rng(SEED)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        return function(**values)


def typed(value):
    """A `plain` input as it is typed after a flag."""
    if type(value) is list:
        return ",".join(map(typed, value))
    return str(native(value)).strip("()")


def parameters(function):
    """A signature as words, such as `a`, `/`, `*rest`, `*`, `b=1` and `**options`."""
    signature = inspect.signature(function)
    words, kinds = [], [p.kind for p in signature.parameters.values()]
    for place, p in enumerate(signature.parameters.values()):
        if p.kind is p.KEYWORD_ONLY and not {p.KEYWORD_ONLY, p.VAR_POSITIONAL} & {*kinds[:place]}:
            words.append("*")
        words.append(str(p.replace(annotation=p.empty)))
        if p.kind is p.POSITIONAL_ONLY and p.kind not in kinds[place + 1 :]:
            words.append("/")
    return words


def members(cls):
    """The public attributes of a class, each with its parameters if it is a method."""
    names = {name for base in cls.__mro__ if base.__module__ != "builtins" for name in vars(base)}
    names |= set(getattr(cls, "__dataclass_fields__", ()))
    found = {name: getattr(cls, name, None) for name in sorted(names)}
    return {
        name: parameters(member) if inspect.isfunction(member) else None
        for name, member in found.items()
        if name[0] != "_" or name.startswith("_repr_")
    }


def flags(help_text):
    """What each flag in a command's help takes: nothing, any value, or one of some words."""
    found = {}
    for entry in re.findall(r"^  (-\S+(?: \S+)*)", help_text, re.MULTILINE):
        words = [word.rstrip(",") for word in entry.split()]
        value = next((word for word in words if word[0] != "-"), "")
        takes = value.strip("{}").split(",") if value.startswith("{") else bool(value)
        found |= {word: takes for word in words if word[0] == "-"}
    return found
