"""Strategies and settings for the tests of what must be true over a method's whole range.

They are seeded and quick. HYPOTHESIS_PROFILE=thorough tries ten times that profile's examples.
"""

import math
import warnings

from hypothesis import settings
from hypothesis import strategies as st

from radiospec import ValidityWarning

_PROFILE = settings()
many = settings(max_examples=40 if _PROFILE.derandomize else 10 * _PROFILE.max_examples)


def spread(low, high):
    """Evenly from `low` to `high`, with both edges and no denormal numbers."""
    inner = st.integers(0, 10**6).map(lambda n: min(low + (high - low) * n / 10**6, high))
    return st.one_of(inner, inner, inner, st.sampled_from([float(low), float(high)]))


def decades(low, high):
    """The same on a logarithmic scale."""
    return spread(math.log10(low), math.log10(high)).map(lambda x: min(max(10**x, low), high))


def or_zero(strategy):
    return st.one_of(strategy, strategy, st.just(0.0))


def told(function, **inputs):
    """The result, and the text of any warning."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", ValidityWarning)
        result = function(**inputs)
    return result, "\n".join(str(warning.message) for warning in caught)


def assert_ledger_closes(definition, result):
    terms = []
    for item in definition.ledger:
        if item.role == "heading":
            terms = []
        elif item.role != "note":
            value = getattr(result, item.quantity.key)
            if item.role != "total":
                terms.append(value if item.role == "add" else -value)
            elif not any(map(math.isnan, terms)):
                slack = 1e-12 * sum(abs(term) for term in terms if math.isfinite(term))
                assert math.isclose(value, sum(terms), abs_tol=slack), item.label
