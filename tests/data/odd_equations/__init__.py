"""Text and shapes that are hard to typeset."""
