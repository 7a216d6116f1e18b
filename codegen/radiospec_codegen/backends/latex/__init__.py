"""Documents as LaTeX that needs only the base of TeX Live, and as PDF."""
