"""What both the board's markup and its TeX must recognise. It loads no parser."""

# Words in a formula may hold formulas of their own, as in \text{if $x > 0$}.
WORDS_IN_A_FORMULA = r"\\text(?:bf|it|rm)?\s*\{(?:[^{}$\n]|\$(?:[^{}$\n]|\{[^{}$\n]*+\})++\$)*+\}"
