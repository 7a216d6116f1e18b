"""Documents as HTML with MathML, which needs no network and no script to be read."""
