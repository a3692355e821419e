"""A product of two quaternions, multiplied out term by term as it is done by hand."""

from typing import NamedTuple

from camdemo.rotation.quaternion import Quaternion

UNITS = ("1", "i", "j", "k")
# From i² = j² = k² = ijk = -1. A row is the left unit, and a column the right one.
_TABLE = (
    ("1", "i", "j", "k"),
    ("i", "-1", "k", "-j"),
    ("j", "-k", "-1", "i"),
    ("k", "j", "-i", "-1"),
)


class Term(NamedTuple):
    value: float
    # The component that it is added to: 0 for w, to 3 for z.
    component: int


def terms(left: Quaternion, right: Quaternion) -> list[list[Term]]:
    """Four rows of four: each component of `left` times each component of `right`."""
    rows = []
    for a, units in zip(left, _TABLE, strict=True):
        row = []
        for b, unit in zip(right, units, strict=True):
            sign = -1 if unit.startswith("-") else 1
            row.append(Term(sign * a * b, UNITS.index(unit.lstrip("-"))))
        rows.append(row)
    return rows


def terms_of_component(left: Quaternion, right: Quaternion, component: int) -> list[float]:
    """The four terms that add up to one component of the product, one from each row."""
    return [term.value for row in terms(left, right) for term in row if term.component == component]
