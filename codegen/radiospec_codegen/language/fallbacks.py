"""How the command may work out an input that its user does not give."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from .definitions import Definition
from .origin import DeclarationError
from .quantities import Quantity
from .sections import Declaration, declare


@dataclass(eq=False, kw_only=True)
class Fallback(Declaration):
    quantity: Quantity
    chain: tuple[Definition, ...]
    beside: tuple[Quantity, ...] = ()


def fallback(quantity: Quantity, *chain: Definition, beside: Sequence[Quantity] = ()) -> Fallback:
    """Let `radiospec calc` fill in `quantity` for the functions of this edition.

    The definitions run in turn, each on the results of those before it and otherwise on what the
    user gives. The last has a result of the quantity's name. Of several fallbacks for a quantity,
    the first whose inputs are at hand counts. A function that can do without `quantity` has it
    filled in only if the user gives the inputs `beside`.
    """
    results = chain[-1].outputs if chain else ()
    if not any((q.key, q.unit) == (quantity.key, quantity.unit) for q in results):
        raise DeclarationError(f"a fallback must end in a definition that gives {quantity!r}")
    for part in (quantity, *(q for definition in chain for q in definition.inputs)):
        if part.axis or part.is_drawn:
            raise DeclarationError(f"a fallback takes and gives single values, unlike {part!r}")
    return declare(Fallback(quantity=quantity, chain=chain, beside=tuple(beside)))
