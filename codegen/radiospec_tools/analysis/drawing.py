"""Draw curves with matplotlib, without its global state or a display."""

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

from radiospec_codegen.backends.typeset.wording import unit_text, value_text

from ..catalogue import Quantity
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


def setting(name: str, value: Any) -> str:
    return f"{name} = {value_text(value)}"


def _spans_decades(output: Quantity, drawn: Sequence[Curve]) -> bool:
    y = np.concatenate([curve.y for curve in drawn])
    y = y[np.isfinite(y)]
    is_level = output.unit.startswith("dB") and "/km" not in output.unit
    return bool(not is_level and y.min() > 0 and np.quantile(y, 0.95) > 100 * np.quantile(y, 0.25))


def _lines(axes: Axes, sweep: Sweep, drawn: Sequence[Curve]) -> None:
    marker = "o" if sweep.swept.kind == "integer" and len(drawn[0].x) < 40 else ""
    for index, curve in enumerate(drawn):
        style: dict[str, Any] = {"color": f"C{index}", "marker": marker, "markersize": 3}
        name = None if sweep.family is None else setting(sweep.family, curve.member)
        axes.plot(curve.x, np.where(curve.warned, np.nan, curve.y), label=name, **style)
        if curve.warned.any():
            joined = np.convolve(curve.warned, [1, 1, 1])[1:-1] > 0
            axes.plot(curve.x, np.where(joined, curve.y, np.nan), "--", linewidth=1, **style)
    if any((curve.warned & np.isfinite(curve.y)).any() for curve in drawn):
        axes.plot([], [], "--", color="0.4", linewidth=1, label=_OUTSIDE)


def figure(
    sweep: Sweep, drawn: Sequence[Curve], log_y: bool | None = None, title: str = ""
) -> Figure:
    """The swept input is shaded where it is not valid, and a curve dashed where a call warns."""
    lines = [part for text in title.splitlines() for part in textwrap.wrap(text, 88)]
    height = 3.6 + 0.16 * len(lines)
    with matplotlib.rc_context(_STYLE):
        result = Figure((6.4, height))
        axes = result.add_axes((0.14, 0.58 / height, 0.83, 2.9 / height))
        _lines(axes, sweep, drawn)
        (low, high), valid = sweep.limits, sweep.swept.valid
        first = max((r["low"] for r in valid if r["low"] is not None), default=low)
        last = min((r["high"] for r in valid if r["high"] is not None), default=high)
        for start, end in ((low, min(first, high)), (max(last, low), high)):
            if start < end:
                axes.axvspan(start, end, color="0.92", linewidth=0, zorder=0)
        log_y = _spans_decades(sweep.output, drawn) if log_y is None else log_y
        axes.set(xscale="log" if sweep.is_logarithmic else "linear")
        axes.set(yscale="log" if log_y else "linear")
        for axis in (axes.xaxis, axes.yaxis):
            is_log, ends = axis.get_scale() == "log", axis.get_data_interval()
            if is_log or not 1e-4 < np.abs(ends).max() < 1e6:
                axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
            if is_log:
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
