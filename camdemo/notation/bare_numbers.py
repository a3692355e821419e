"""What to write in place of numbers that nothing names. Each hint is complete, with its unit."""

from collections.abc import Sequence

from camdemo.notation.tokens import GOOD_SPELLINGS

# Just over 2π. A larger angle is not taken for radians.
LARGEST_RADIANS = 6.3
_ROUGHLY_UNIT = 0.05


def listed(numbers: Sequence[float]) -> str:
    return ", ".join(f"{number:z.10g}" for number in numbers)


def could_be_radians(numbers: Sequence[float]) -> bool:
    return all(abs(number) <= LARGEST_RADIANS for number in numbers)


def hint_for(numbers: Sequence[float], unit: str | None = None) -> str:
    """`unit` is the one that was written after them, if any."""
    match len(numbers):
        case 3:
            return _as_angles(numbers, unit)
        case 4:
            return _as_quaternion(numbers)
        case 9:
            columns = [numbers[row::3] for row in range(3)]
            return f'"{_by_rows(numbers, 3)}" if they are by rows, or "{_rows(columns)}" if not'
        case 12:
            return f'"{_by_rows(numbers, 4)}" if they are by rows'
        case 16:
            return f'"gl({listed(numbers)})" if they are column-major, or "{_by_rows(numbers, 4)}"'
    return GOOD_SPELLINGS


def _as_angles(numbers: Sequence[float], unit: str | None) -> str:
    angles = f"({listed(numbers)})"
    if unit:
        choices = f'"ros: {angles} {unit}" for roll, pitch and yaw, "unity: {angles} {unit}"'
    elif could_be_radians(numbers):
        choices = f'"ros: {angles} rad" or "ros: {angles} deg" for roll, pitch and yaw'
    else:
        choices = f'"ros: {angles} deg" for roll, pitch and yaw, "unity: {angles} deg"'
    return f'{choices}, or an order such as "XYZ{angles} {unit or "deg"}"'


def _as_quaternion(numbers: Sequence[float]) -> str:
    parts = listed(numbers)
    choices = f'"xyzw({parts})" if w is last, or "wxyz({parts})" if w is first'
    if abs(sum(number * number for number in numbers) - 1) < _ROUGHLY_UNIT:
        return choices
    return f'{choices}, or "glRotatef({parts})" for degrees and an axis'


def _by_rows(numbers: Sequence[float], width: int) -> str:
    return _rows([numbers[start : start + width] for start in range(0, len(numbers), width)])


def _rows(rows: Sequence[Sequence[float]]) -> str:
    return f"[{'; '.join(map(listed, rows))}]"
