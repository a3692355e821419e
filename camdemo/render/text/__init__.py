"""Fonts, the typesetter of formulas, and the theme. Nothing here knows of rotations."""
