"""Write the table of tools' prefixes into the docs: python scripts/prefix_table.py"""

import re
from pathlib import Path

from camdemo.notation.tools import TOOLS, UNIT_NAMES, Tool
from camdemo.rotation import Axis

PAGE = Path(__file__).resolve().parents[1] / "docs" / "your-own-rotation.md"
_HEADING = "| Prefix | Four numbers | Three numbers, or named angles | Unit | Nested matrix |\n"


def table() -> str:
    rows = (
        f"| `{name}:` | {', '.join(tool.four_numbers)} | {_angles(tool)} "
        f"| {UNIT_NAMES[tool.unit]} | {tool.nested_matrix} |\n"
        for name, tool in TOOLS.items()
    )
    return _HEADING + "|---|---|---|---|---|\n" + "".join(rows)


def _angles(tool: Tool) -> str:
    if tool.order is None:
        return "need an order; lower case is extrinsic"
    names = {tool.axes[name]: name for name in tool.three_numbers}
    axes = (Axis[letter] for letter in tool.order)
    ours = (f"-{names[axis]}" if axis in tool.negated else names[axis] for axis in axes)
    return f"({', '.join(tool.three_numbers)}) is `{tool.order}({', '.join(ours)})`"


if __name__ == "__main__":
    page = PAGE.read_text(encoding="utf-8")
    PAGE.write_text(re.sub(rf"{re.escape(_HEADING)}(\|.*\n)*", table(), page), encoding="utf-8")
