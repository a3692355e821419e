"""`--describe`: one rotation in every representation, or two compared."""

from collections.abc import Sequence

from camdemo.cli.streams import print_error, print_output
from camdemo.notation.describe import describe, where_it_goes
from camdemo.notation.written import ParsedRotation
from camdemo.rotation import Vec3


def print_description(spellings: Sequence[ParsedRotation], order: str, point: Vec3 | None) -> None:
    if len(spellings) == 1:
        names = [""]
        report = describe(spellings[0].in_order(order), order)
    else:
        from camdemo.notation.comparison import compare

        names = ["A: ", "B: "]
        report = compare(spellings[0], spellings[1], order)
    for name, spelling in zip(names, spellings, strict=True):
        print_error(name + spelling.read_as(order))
        if point:
            report += f"\n{name}{where_it_goes(point, spelling.in_order(order))}"
    print_output(report)
