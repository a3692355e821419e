"""Names picked from a list, as people type them."""

from collections.abc import Collection, Sequence

from camdemo.errors import InputError, quoted
from camdemo.rotation import ORDERS

Pair = tuple[str, str]

# As difflib measures it: one wrong letter in four.
_LEAST_LIKENESS = 0.75
_SHORTEST_START = 3


def choose(typed: str, known: Collection[str], what: str) -> str:
    """Return the known name that was meant, whatever its letter case and stray spaces."""
    by_key = {name.lower().replace("_", "-"): name for name in known}
    key = "-".join(typed.lower().replace("_", " ").replace("-", " ").split())
    if key in by_key:
        return by_key[key]

    likely = nearest(key[:40], by_key)
    guess = f' Did you mean "{by_key[likely]}"?' if likely else ""
    raise InputError(f"unknown {what} {quoted(typed)}.{guess} Choose from {', '.join(known)}")


def nearest(typed: str, known: Collection[str]) -> str | None:
    """Return the name that this misspells or starts. Any looser guess would mislead."""
    # Imported late because a good launch never needs it.
    from difflib import get_close_matches

    candidates = get_close_matches(typed, known, n=1, cutoff=_LEAST_LIKENESS)
    candidates += [name for name in known if sorted(name) == sorted(typed)]
    if len(typed) >= _SHORTEST_START:
        candidates += [name for name in known if name.startswith(typed)]
    return candidates[0] if candidates else None


def name_after(name: str, names: Collection[str], step: int = 1) -> str:
    """Return the next name, or the first after the last."""
    cycle = list(names)
    return cycle[(cycle.index(name) + step) % len(cycle)]


def parse_order(text: str) -> str:
    letters = "".join(text.split()).upper()
    if len(letters) == 3 and set(letters) < set("XYZ"):
        raise InputError(
            f"the order {quoted(text)} repeats an axis, but each key needs an axis of its own. "
            f"Choose from {', '.join(ORDERS)}"
        )
    return choose(letters, ORDERS, "order")


def order_warnings(text: str) -> list[str]:
    order = parse_order(text)
    if not text.islower():
        return []
    return [
        f"{quoted(text)} is read as {order}, which is intrinsic; "
        f"to SciPy, lower-case letters mean the reverse, our {order[::-1]}"
    ]


def parse_pair(
    names: str | Sequence[str], known: Collection[str], what: str, example: Pair
) -> Pair:
    if isinstance(names, str):
        names = names.replace(";", ",").split(",")
    if len(names) != 2:
        raise InputError(
            f"{quoted(','.join(names))} is not two {what}s: "
            f"give the left and the right one, as in {','.join(example)}"
        )
    return choose(names[0], known, what), choose(names[1], known, what)
