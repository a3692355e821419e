"""Source code in another language is told how to connect, and the advice works."""

import re
from pathlib import Path

import pytest

from camdemo.check.grading.verdicts import Verdict
from camdemo.check.process.command import command_for
from camdemo.errors import InputError
from tests.check.programs import compiled, graded, write_starter

# Floats, w last, and names that the starter has too.
HEADER = """
#include <cmath>
#define PI 3.14159265f
struct Vec { float x, y, z; };
struct Mat { float m[3][3]; };
struct Quat {
    float x, y, z, w;
    Quat operator*(Quat q) const {
        return {w*q.x + x*q.w + y*q.z - z*q.y, w*q.y - x*q.z + y*q.w + z*q.x,
                w*q.z + x*q.y - y*q.x + z*q.w, w*q.w - x*q.x - y*q.y - z*q.z};
    }
    Vec rotate(Vec v) const {
        Quat p = *this * Quat{v.x, v.y, v.z, 0} * Quat{-x, -y, -z, w};
        return {p.x, p.y, p.z};
    }
    Mat matrix() const {
        Vec a = rotate({1, 0, 0}), b = rotate({0, 1, 0}), c = rotate({0, 0, 1});
        return {{{a.x, b.x, c.x}, {a.y, b.y, c.y}, {a.z, b.z, c.z}}};
    }
};
"""


@pytest.mark.parametrize(
    ("name", "source", "words", "is_compiled"),
    [
        (
            "q.cpp",
            f"// no main() here{HEADER}",
            "has no main function. To check it",
            False,
        ),
        ("q.hpp", HEADER, "--exercise mine.cpp", False),
        ("q.cpp", "int main() {}", "remove its main", True),
        ("Q.java", "class Q {}", '"java Adapter.java"', False),
        ("Q.java", "class Q { Object in = System.in; }", 'use "java ', False),
        ("q.js", "export class Q {}", '"node Adapter.js"', False),
    ],
)
def test_the_message_says_how_to_connect_it(tmp_path, name, source, words, is_compiled):
    (tmp_path / name).write_text(source)
    with pytest.raises(InputError, match=re.escape(words)) as refusal:
        command_for(str(tmp_path / name))
    assert ("g++" in str(refusal.value)) == is_compiled


def test_the_docs_connect_a_class_through_the_starter_with_no_warning(tmp_path):
    page = (Path(__file__).parents[3] / "docs" / "write-your-own.md").read_text(encoding="utf-8")
    example = re.search(r"(?s)```cpp\n(.*?)```", page)[1]
    write_starter(tmp_path / "mine.cpp", "XYZ")
    starter = (tmp_path / "mine.cpp").read_text()
    for name in ("multiply", "to_matrix", "rotate"):
        starter = re.sub(rf"\w+ {name}\(.*\n    throw Todo{{}};\n}}", "", starter)
    starter = starter.replace("#endif\n", f"#endif\n{example}")
    (tmp_path / "mine.cpp").write_text(f'#include "quaternion.h"\n{starter}')
    (tmp_path / "quaternion.h").write_text(HEADER)
    grades = graded(compiled(tmp_path / "mine.cpp", tmp_path))
    assert grades.named(Verdict.RIGHT) == ["multiply", "to_matrix", "rotate"]
    assert len(grades.named(Verdict.TODO)) == 10
