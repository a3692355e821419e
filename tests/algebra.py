"""Works out the TeX of a board, so that every equation on it can be checked.

Angles are degrees, unless the names say `radians`. Quaternions are multiplied by SciPy, as
rotations, and then given their lengths. A limit is read at the value of `N`, and a series as far as
it is written.
"""

import math
import re

import numpy as np
from pytest import approx
from scipy.linalg import expm
from scipy.spatial.transform import Rotation

_IGNORED = re.compile(
    r"\\color\{\w+\}|\\(begin|end)\{aligned\}|\\left|\\right|\\[,;]"
    r"|\\lim_\{N \\to \\infty\}|[+-] \\dots"
)
_SYMBOL = r"(?:\\(?:mathbf|boldsymbol|dot|text)\{\\?\w+\}|\\[a-zA-Z]+|[a-zA-Z])"
_TOKEN = re.compile(
    r"\\frac\{d\w\}\{dt\}|\\Delta ?[a-z]|\\(?:begin|end|operatorname)\{\w+\}|"
    rf"{_SYMBOL}(?:_(?:\{{\w+\}}|\\text\{{\w+\}}|\w))?'?|\\\\|\d+(?:\.\d+)?°?|\S"
)
_OF_AN_ANGLE = {r"\cos": np.cos, r"\sin": np.sin, r"\tan": np.tan}
_TO_AN_ANGLE = {
    r"\arccos": np.arccos,
    r"\arcsin": lambda sine: np.arcsin(np.clip(sine, -1, 1)),
    r"\operatorname{atan2}": lambda pair: np.arctan2(*pair),
}
_FUNCTIONS = {
    r"\sqrt": np.sqrt,
    r"\det": np.linalg.det,
    r"\operatorname{tr}": np.trace,
    r"\exp": lambda x: exponential(x),
}
_SEPARATORS = ("\\\\", "&")
_ENDS_A_TERM = (*_SEPARATORS, "", "=", "+", "-", ",", ")", "}", r"\end{pmatrix}")


class Q:
    """A quaternion of any length."""

    __array_ufunc__ = None

    def __init__(self, *parts):
        self.parts = np.hstack(parts).astype(float)
        assert self.parts.shape == (4,)

    @staticmethod
    def of(value):
        if isinstance(value, Rotation):
            return Q(value.as_quat(scalar_first=True))
        return value if isinstance(value, Q) else Q(value, 0, 0, 0)

    def __iter__(self):
        return iter(self.parts)

    def __abs__(self):
        return np.linalg.norm(self.parts)

    def __add__(self, other):
        return Q(self.parts + Q.of(other).parts)

    def __mul__(self, other):
        other = Q.of(other)
        if not (abs(self) and abs(other)):
            return Q.of(0)
        return Q(Q.of(self.rotation * other.rotation).parts * abs(self) * abs(other))

    def __pow__(self, t):
        return Q.of(Rotation.from_rotvec(t * self.rotation.as_rotvec()))

    __radd__ = __add__
    __rmul__ = __mul__
    rotation = property(lambda self: Rotation.from_quat(self.parts, scalar_first=True))
    conjugate = property(lambda self: Q.of(self.rotation.inv()) * abs(self))
    inverse = property(lambda self: Q.of(self.rotation.inv()) * (1 / abs(self)))


def exponential(value):
    if isinstance(value, Q):
        return Q.of(Rotation.from_rotvec(2 * value.parts[1:]))
    return expm(value) if np.ndim(value) else np.exp(value)


def numbers_of(value):
    return value.parts if isinstance(value, Q) else np.asarray(value, dtype=float)


def statements_in(tex):
    """With no braces round a whole equation, where they only hold its colour."""
    for statement in tex.split(r"\qquad"):
        whole = re.fullmatch(r"\s*\{\\color\{\w+\}([^{}]*=.*)\}\s*", statement)
        yield whole[1] if whole else statement


def holds(statement, general, example=None):
    """A rule must hold in one of the general cases. Only a numerical result may use the example."""
    for names in (*general, {}, *([example] if example else [])):
        try:
            equation = Equation(statement, names)
            if equation.is_true() and (names is not example or equation.has_a_numerical_side):
                return True
        except KeyError:
            continue
    return False


class Equation:
    """`names` gives each symbol its value.

    A bold letter's name is the letter twice, as in `pp`. Other names are `q1`, `pp_turned` for a
    prime, `dot_alpha`, `dt`, `omega_vector` and `omega_vector_world`.
    """

    def __init__(self, tex, names):
        self.constants = dict(zip("ijk", map(Q, np.eye(4)[1:]), strict=True), I=np.eye(3), pi=np.pi)
        self.names = names
        self.radian = 1 if names.get("radians") else np.degrees(1)
        plain = re.sub(r"(\\\\\s*)?&=", "=", _IGNORED.sub(" ", tex))
        self.tokens = [*_TOKEN.findall(plain), ""]
        self.in_bars = False
        self.tex = tex
        self.symbols_read = 0
        self.has_a_numerical_side = False

    def is_true(self):
        """Numbers that were rounded to three decimals give results that are nearly as close."""
        first, _ = self.side()
        self.expect("=")
        others = [self.side()]
        while self.take("="):
            others.append(self.side())
        assert self.tokens == [""], self.tex
        return all(self.are_equal(first, value, is_plain) for value, is_plain in others)

    @staticmethod
    def are_equal(first, value, is_plain):
        sides = [first, value]
        if any(isinstance(side, Q) for side in sides):
            sides = [side if np.ndim(numbers_of(side)) else Q.of(side) for side in sides]
        a, b = map(numbers_of, sides)
        tolerance = 0.00051 if is_plain else 0.002
        return a.shape == b.shape and b == approx(a, abs=tolerance, rel=0.0006)

    def take(self, *wanted):
        return self.tokens.pop(0) if self.tokens[0] in wanted else None

    def expect(self, wanted):
        assert self.take(wanted), (self.tex, wanted, self.tokens)

    def side(self):
        before, symbols = list(self.tokens), self.symbols_read
        value = self.sum()
        self.has_a_numerical_side |= self.symbols_read == symbols
        written = "".join(before[: len(before) - len(self.tokens)])
        return value, bool(re.fullmatch(r"([-\d.,()&°]|\\\\|\\\w+\{pmatrix\})+", written))

    def sum(self):
        value = self.term() * -1 if self.take("-") else self.term()
        while sign := self.take("+", "-"):
            value = value + self.term() * (1 if sign == "+" else -1)
        return value

    def term(self):
        value = self.power()
        while self.tokens[0] not in _ENDS_A_TERM and not (self.in_bars and self.tokens[0] == "|"):
            operator = self.take(r"\cdot", r"\times", "/")
            other = self.power()
            if operator == "/":
                value = value * (1 / other)
            elif operator == r"\times":
                value = np.cross(value, other)
            elif operator:
                value = np.dot(numbers_of(value), numbers_of(other))
            elif isinstance(value, np.ndarray) and isinstance(other, np.ndarray):
                value = value @ other
            else:
                value = value * other
        return value

    def power(self):
        value = self.atom()
        if self.take("!"):
            return math.factorial(int(value))
        if not self.take("^"):
            return value
        if self.take("*"):
            return value.conjugate
        if self.take("T"):
            return value.T
        exponent = self.atom()
        if isinstance(value, Q):
            return {2: value * value, -1: value.inverse}.get(exponent) or value**exponent
        return np.linalg.matrix_power(value, int(exponent)) if np.ndim(value) else value**exponent

    def atom(self):
        token = self.tokens.pop(0)
        if token in ("(", "{"):
            return self.bracketed({"(": ")", "{": "}"}[token])
        if token == "|":
            self.in_bars = True
            value = self.sum()
            self.in_bars = False
            self.expect("|")
            return np.linalg.norm(numbers_of(value))
        if token in (r"\frac", r"\tfrac"):
            return self.atom() * (1 / self.atom())
        if token in _FUNCTIONS:
            return _FUNCTIONS[token](self.atom())
        if token in _OF_AN_ANGLE:
            exponent = self.atom() if self.take("^") else 1
            return _OF_AN_ANGLE[token](self.atom() / self.radian) ** exponent
        if token in _TO_AN_ANGLE:
            return _TO_AN_ANGLE[token](self.atom()) * self.radian
        if token == r"\begin{pmatrix}":
            return self.matrix()
        if re.fullmatch("[RQ]_[xyz]", token):
            turn = Rotation.from_euler(token[-1], self.atom() / self.radian)
            return turn.as_matrix() if token[0] == "R" else Q.of(turn)
        if token == r"\operatorname{slerp}":
            return self.slerp()
        if token.endswith("°"):
            return np.radians(float(token[:-1])) * self.radian
        return float(token) if token[0].isdigit() else self.symbol(token)

    def slerp(self):
        arguments = []
        for before in "(,,":
            self.expect(before)
            arguments.append(self.sum())
        self.expect(")")
        a, b, t = arguments
        return a * (a.inverse * b) ** t

    def bracketed(self, closer):
        values = [self.sum()]
        while self.take(","):
            values.append(self.sum())
        self.expect(closer)
        if len(values) == 1:
            return values[0]
        parts = np.hstack(values)
        return Q(parts) if len(parts) == 4 else parts

    def matrix(self):
        rows = [[self.sum()]]
        while separator := self.take("&", "\\\\"):
            if separator != "&":
                rows.append([])
            rows[-1].append(self.sum())
        self.expect(r"\end{pmatrix}")
        if np.ndim(rows[0][0]) == 2:
            (turn, offset), (zero, one) = rows
            return np.vstack([np.column_stack([turn, offset]), [zero, zero, zero, one]])
        if np.ndim(rows[0][0]) == 1:
            return np.hstack([entry for (entry,) in rows])
        return np.array(rows, dtype=float).squeeze()

    def symbol(self, token):
        name = name_of(token)
        if name in self.constants and name not in self.names:
            return self.constants[name]
        self.symbols_read += 1
        if entry := re.fullmatch(r"R_\{(\w)(\w)\}", token):
            row, column = (int(self.names.get(index, index)) for index in entry.groups())
            return self.names["R"][row - 1, column - 1]
        if name not in self.names and (part := re.fullmatch(r"(\w)_([wxyz])", name)):
            parts = numbers_of(self.value_of(2 * part[1]))
            return parts["wxyz"[-len(parts) :].index(part[2])]
        return self.value_of(name)

    def value_of(self, name):
        value = self.names[name]
        if isinstance(value, Rotation):
            return Q.of(value)
        return np.array(value, dtype=float) if isinstance(value, list | tuple) else value


def name_of(token):
    for pattern, name in (
        (r"\\frac\{d(\w)\}\{dt\}", r"dot_\1"),
        (r"\\Delta ?", "d"),
        (r"\\mathbf\{(\w)\}", r"\1\1"),
        (r"\\boldsymbol\{\\(\w+)\}", r"\1_vector"),
        (r"\\dot\{\\?(\w+)\}", r"dot_\1"),
        (r"\\text|[\\{}]|_(?=\d)", ""),
        ("'", "_turned"),
    ):
        token = re.sub(pattern, name, token)
    return token
