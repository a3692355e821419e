"""Python files in other people's styles, and ways to change them."""

from camdemo.check.exercises import REQUIRED
from tests.check.programs import SOLUTIONS, graded

OWN_CLASS = (SOLUTIONS / "own_class.py").read_text(encoding="utf-8")
FOUND = [name for name in REQUIRED if name not in ("from_matrix", "Camera")]

HAMILTON = """
import math
import numpy as np
def _h(a, b):
    u, v = np.array(a[1:]), np.array(b[1:])
    return [a[0] * b[0] - u @ v, *(a[0] * v + b[0] * u + np.cross(u, v))]
"""

STYLES = {
    "Quaternion(x, y, z, w)": """
        class Quaternion:
            __slots__ = ("w", "x", "y", "z")
            def __init__(self, x, y, z, w): self.x, self.y, self.z, self.w = x, y, z, w
            def multiplyBy(self, o):
                self.w, self.x, self.y, self.z = _h(*([q.w, q.x, q.y, q.z] for q in (self, o)))
    """,
    "Q([x, y, z, w])": """
        class Q:
            def __init__(self, values): self._data = np.array(values, dtype=float)
            def __matmul__(self, o):
                return Q(np.roll(_h(np.roll(self._data, 1), np.roll(o._data, 1)), -1))
    """,
    "Quat(w, [x, y, z])": """
        class Quat:
            def __init__(self, s, v): self.s, self.v = s, np.array(v)
            def product(self, o):
                s, *v = _h([self.s, *self.v], [o.s, *o.v])
                return Quat(s, v)
    """,
    "Rotor(angle, axis) holding (w, x, y, z)": """
        class Rotor:
            def __init__(self, angle, axis):
                self.q = [math.cos(angle / 2), *(math.sin(angle / 2) * c for c in axis)]
            def __mul__(self, o):
                result = Rotor(0, [1, 0, 0])
                result.q = _h(self.q, o.q)
                return result
    """,
    "Quat(w, x, y, z)": """
        from dataclasses import dataclass, astuple
        @dataclass(frozen=True)
        class Quat:
            a: float; b: float; c: float; d: float
        def multiply(p, q): return Quat(*_h([p.a, p.b, p.c, p.d], astuple(q)))
    """,
    "Quat(w, x, y, z) whatever its attributes are called": """
        class Quat:
            def __init__(self, x, y, z, w): self.x, self.y, self.z, self.w = x, y, z, w
            def __mul__(self, o): return Quat(*_h(*([q.x, q.y, q.z, q.w] for q in (self, o))))
    """,
    "Quat holding (w, x, y, z)": """
        class Quat:
            def __init__(self, v, **more): self.w = more["W"]; self.x, self.y, self.z = v
            def __mul__(self, o):
                w, *v = _h(*([q.w, q.x, q.y, q.z] for q in (self, o)))
                return Quat(v, W=w)
    """,
    "Quat.from_value([w, x, y, z])": """
        class Quat:
            def from_value(column):
                q = Quat()
                q.values = column[:, 0]
                return q
            def __mul__(self, o): return Quat.from_value(np.c_[_h(self.values, o.values)])
    """,
    "a dict with the keys (w, x, y, z)": """
        def multiply(a, b): return dict(zip("wxyz", _h(*([q[k] for k in "wxyz"] for q in (a, b)))))
    """,
    "[x, y, z, w]": """
        from numpy import *
        def qmult(a, b): return roll(_h(roll(a, 1), roll(b, 1)), -1)
    """,
    "[w, x, y, z]": """
        class Quaternion:
            def hamilton_product(self, a, b): return _h(a, b)
    """,
}


def saved(folder, source, name="quat.py"):
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text(source, encoding="utf-8")
    return folder / name


def changed(folder, old, new):
    assert OWN_CLASS.count(old) == 1
    return graded(saved(folder, OWN_CLASS.replace(old, new)))


def with_method(folder, source):
    return changed(folder, "    def conj(self):", f"    {source}\n    def conj(self):")
