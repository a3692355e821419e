"""Source code in another language is told how to connect, and the advice works."""

import re
from pathlib import Path

import pytest

from camdemo.check.grading.verdicts import Verdict
from camdemo.check.process.command import command_for
from camdemo.errors import InputError
from tests.check.programs import compiled, marked

HEADER = """
struct Quaternion {
    double w, x, y, z;
    Quaternion operator*(Quaternion q) const {
        return {w*q.w - x*q.x - y*q.y - z*q.z, w*q.x + x*q.w + y*q.z - z*q.y,
                w*q.y - x*q.z + y*q.w + z*q.x, w*q.z + x*q.y - y*q.x + z*q.w};
    }
    Quaternion conjugate() const { return {w, -x, -y, -z}; }
};
"""


@pytest.mark.parametrize(
    ("name", "source", "words", "is_compiled"),
    [
        (
            "q.cpp",
            f"// no main() here{HEADER}",
            "has no main function, so it needs an adapter",
            False,
        ),
        ("q.hpp", HEADER, "needs an adapter", False),
        ("q.cpp", "int main() {}", "replace its main with an adapter", True),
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


def test_the_adapter_in_the_docs_works(tmp_path):
    page = (Path(__file__).parents[3] / "docs" / "write-your-own.md").read_text(encoding="utf-8")
    section = page.partition("## Code in another language")[2]
    (tmp_path / "adapter.cpp").write_text(re.search(r"(?s)```cpp\n(.*?)```", section)[1])
    (tmp_path / "quaternion.h").write_text(HEADER)
    marks = marked(compiled(tmp_path / "adapter.cpp", tmp_path))
    assert marks.named(Verdict.RIGHT) == ["multiply", "conjugate"]
    assert len(marks.named(Verdict.TODO)) == 11
