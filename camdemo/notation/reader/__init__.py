"""The one grammar of rotations. `grammar.py` has its rules, and is the place to start.

`reader` holds the state, `arithmetic` reads a number, and `lists` reads several.
A text passes through `punctuation`, `pasted` and `lexer`, and then the grammar reads its tokens.
If that fails, `refusal` suggests the readings that fit its numbers.
"""
