"""Draw curves with matplotlib, without its global state or a display."""

from __future__ import annotations

import io
import re
import textwrap
from collections.abc import Sequence
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, NullLocator

from ..backends.typeset.wording import unit_text, value_text
from ..language.quantities import Quantity
from .sweeps import Curve, Sweep

FORMATS = {"png": {"Software": None}, "svg": {"Date": None}, "pdf": {"CreationDate": None}}
"""With the metadata to leave out, so that the same plot gives the same bytes."""
_STYLE: Any = {
    "font.size": 9,
    "pdf.fonttype": 42,
    "svg.fonttype": "none",
    "svg.hashsalt": "radiospec",
    "axes.formatter.useoffset": False,
    "text.parse_math": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
}
_MOST_SPREAD = 1e16
_OUTSIDE = "outside the range of validity"


def label(quantity: Quantity, line: int) -> str:
    """The first clause of the description, and the unit."""
    words = re.split(r"[:;,.] ", quantity.description.rstrip("."))[0]
    words = f"|{words}|" if quantity.kind == "complex" else words
    unit = f"\xa0({unit_text(quantity.unit)})" if quantity.unit else ""
    return textwrap.fill(
        textwrap.shorten(words, 2 * line - 14, placeholder="…") + unit, line
    ).replace("\xa0", " ")


def setting(quantity: Quantity, value: Any) -> str:
    return f"{quantity.key} = {value_text(value)}"


def _spans_decades(output: Quantity, drawn: Sequence[Curve]) -> bool:
    y = np.concatenate([curve.y for curve in drawn])
    y = y[np.isfinite(y)]
    is_level = output.unit.startswith("dB") and "/km" not in output.unit
    return bool(not is_level and y.min() > 0 and np.quantile(y, 0.95) > 100 * np.quantile(y, 0.25))


def _lines(axes: Axes, sweep: Sweep, drawn: Sequence[Curve]) -> None:
    marker = "o" if sweep.swept.kind == "integer" and len(drawn[0].x) < 40 else ""
    for place, curve in enumerate(drawn):
        style: dict[str, Any] = {"color": f"C{place}", "marker": marker, "markersize": 3}
        name = None if sweep.family is None else setting(sweep.family, curve.member)
        axes.plot(curve.x, np.where(curve.warned, np.nan, curve.y), label=name, **style)
        if curve.warned.any():
            joined = np.convolve(curve.warned, [1, 1, 1])[1:-1] > 0
            axes.plot(curve.x, np.where(joined, curve.y, np.nan), "--", linewidth=1, **style)
    if any((curve.warned & np.isfinite(curve.y)).any() for curve in drawn):
        axes.plot([], [], "--", color="0.4", linewidth=1, label=_OUTSIDE)


def figure(
    sweep: Sweep,
    drawn: Sequence[Curve],
    valid: tuple[float, float],
    log_y: bool | None = None,
    title: str = "",
) -> Figure:
    """The swept input is shaded beyond `valid`, and a curve is dashed where a call would warn."""
    lines = [part for text in title.splitlines() for part in textwrap.wrap(text, 88)]
    height = 3.6 + 0.16 * len(lines)
    with matplotlib.rc_context(_STYLE):
        result = Figure((6.4, height))
        axes = result.add_axes((0.14, 0.58 / height, 0.83, 2.9 / height))
        _lines(axes, sweep, drawn)
        low, high = sweep.limits
        for start, end in ((low, min(valid[0], high)), (max(valid[1], low), high)):
            if start < end:
                axes.axvspan(start, end, color="0.92", linewidth=0, zorder=0)
        log_y = _spans_decades(sweep.output, drawn) if log_y is None else log_y
        scales = (
            (axes.xaxis, axes.set_xscale, sweep.is_logarithmic),
            (axes.yaxis, axes.set_yscale, log_y),
        )
        for axis, set_scale, is_log in scales:
            if not is_log and not 1e-4 < np.abs(axis.get_data_interval()).max() < 1e6:
                axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
            if is_log:
                set_scale("log")
                ends = axis.get_data_interval()
                axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
                axis.set_minor_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
                if ends[1] > 12 * ends[0]:
                    axis.set_minor_locator(NullLocator())
        bottom, top = axes.yaxis.get_data_interval()
        if log_y and bottom < top / _MOST_SPREAD:
            axes.set_ylim(top / _MOST_SPREAD, 3 * top)
        axes.set(xlim=(low, high), xlabel=label(sweep.swept, 80), ylabel=label(sweep.output, 46))
        axes.set_title("\n".join(lines), fontsize=8, loc="left", y=1.01)
        axes.grid(color="0.85", linewidth=0.5)
        if axes.get_legend_handles_labels()[1]:
            axes.legend(fontsize=8, framealpha=0.8, edgecolor="none")
    return result


def saved(drawing: Figure, kind: str) -> bytes:
    buffer = io.BytesIO()
    with matplotlib.rc_context(_STYLE):
        drawing.savefig(buffer, format=kind, metadata=FORMATS[kind], dpi=130)
    return buffer.getvalue()
