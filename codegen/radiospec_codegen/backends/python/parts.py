"""Cut a long kernel into functions, each of which hands on to the next: steps, then conditions."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from .statements import packed

_LONGEST = 165
"""By the estimate of `_length`, which leaves room for the call of the next part."""
_WIDTH = 96
_NAME = re.compile(r"""#.*|'[^']*'|\.\w+|(\w+)""")


@dataclass
class Part:
    name: str
    parameters: list[str] = field(default_factory=list)
    lines: list[str] = field(default_factory=list)
    entries: list[str] = field(default_factory=list)
    """The items of the dictionary that it returns."""

    @property
    def signature(self) -> list[str]:
        return packed(
            f"def {self.name}", [f"{x}:\xa0Values" for x in self.parameters], " -> rt.Named:"
        )


def _length(lines: Sequence[str]) -> int:
    """About how many lines the formatter makes of these."""
    return sum(
        1 + (2 * ("def " in line) if len(line) <= _WIDTH else len(line) // 36) for line in lines
    )


def _names(lines: Sequence[str]) -> set[str]:
    return set(_NAME.findall("\n".join(lines)))


def _assigned(lines: Sequence[str]) -> list[str]:
    return re.findall(r"^(\w+)(?:: Values)? = ", "\n".join(lines), re.MULTILINE)


def _in_turn(statements: Sequence[list[str]], entries: Sequence[str]) -> Iterator[list[str] | str]:
    """Each entry after the statements that it needs."""
    waiting = list(statements)
    for entry in entries:
        while not _names([entry]).isdisjoint(name for x in waiting for name in _assigned(x)):
            yield waiting.pop(0)
        yield entry


def parts(
    name: str,
    inputs: Sequence[str],
    statements: Sequence[list[str]],
    returned: Mapping[str, str],
    results: int,
) -> list[Part]:
    """So many of the things that are `returned` are `results`. Conditions follow them."""
    entries = [f"{title!r}: {code}" for title, code in returned.items()]
    whole = Part(name, [*inputs], [line for lines in statements for line in lines], entries)
    if _length([*whole.lines, *entries]) <= _LONGEST + 20:
        return [whole]
    made, given = [Part(name, [*inputs])], 0
    for item in _in_turn(statements, entries):
        last, lines = made[-1], [item] if isinstance(item, str) else item
        ends_steps = given == results and bool(last.entries) and "__conditions" not in last.name
        if ends_steps or _length([*last.lines, *last.entries, *lines]) > _LONGEST:
            stem = f"{name}__{'steps' if given < results else 'conditions'}"
            count = sum(part.name.startswith(stem) for part in made) + (given < results)
            made.append(Part(f"{stem}_{count + 1}" if count else stem))
        (made[-1].entries if isinstance(item, str) else made[-1].lines).extend(lines)
        given += isinstance(item, str)
    for place in range(len(made) - 1, 0, -1):
        part, caller = made[place], made[place - 1]
        known = [*inputs, *(x for earlier in made[:place] for x in _assigned(earlier.lines))]
        used = _names([*part.lines, *part.entries])
        part.parameters = [x for x in known if x in used]
        caller.lines += packed(f"_rest = {part.name}", part.parameters)
        caller.entries.append("**_rest")
    return made
