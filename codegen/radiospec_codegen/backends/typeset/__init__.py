"""What the LaTeX, HTML and Markdown back ends share: formulas as boxes, documents as blocks."""
