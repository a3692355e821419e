"""Code on a board, notes for the reader, and a board's text in other scripts."""

import pytest

from camdemo.board.lines import Bold, Code, Tex
from camdemo.board.text import parse_board
from camdemo.errors import InputError
from camdemo.lessons.lesson_file import read_lesson
from camdemo.render.legibility import legibility_warnings
from camdemo.render.screen import Screen
from camdemo.render.text import cjk
from camdemo.render.text.fonts import Face, Font, text_image, text_width
from camdemo.settings import Settings
from tests.driving import teaching
from tests.needs import require_chinese_font

QUOTES = "'" * 3
CODE = "def f(x):\n    # $HOME **a** <b>\n\n    return  x"
ALPHABET = "+".join("abcdefghijklmnopqrstuvwxyz")


def text(words, key="board"):
    return f"{key} = {QUOTES}\n{words}\n{QUOTES}\n"


def warnings_for(path):
    warnings = []
    lesson = read_lesson(path, warnings.append)
    return warnings + legibility_warnings(lesson, Settings(), (1024, 768))


@pytest.mark.parametrize("indent", ["", "  ", "\t"])
def test_a_fenced_block_is_drawn_as_typed_in_the_monospaced_face(file, indent):
    fenced = "\n".join(indent + line for line in f"```python\n{CODE}\n```".split("\n"))
    path = file('show = "board"\n' + text(f"Before\n{fenced}\nAfter `a*b**c` $x$"))
    texts = Screen(teaching(path).snapshot(), (1024, 768)).texts()
    *lines, inline = (each for each in texts if each.font.face is Face.MONO)
    assert [line.text for line in lines] == [line for line in CODE.split("\n") if line]
    assert len({line.x for line in lines}) == 1
    assert inline.text == "a*b**c"
    assert warnings_for(path) == []


def test_a_wide_character_of_code_takes_two_columns():
    font = Font(Face.MONO, 20)
    assert text_width("角−", font) == text_width("abc", font)


def test_nothing_between_backticks_is_markup():
    (line,) = parse_board("`$a` and `**b**`, but $c$")
    assert line.spans == ("$a", " and ", "**b**", ", but ", Tex("c"))
    assert [isinstance(span, Code) for span in line.spans[:3]] == [True, False, True]


@pytest.mark.parametrize("words", ["``quoted''", "`a' and `b'", "a ` b", "角**2 と 長さ**2"])
def test_what_only_looks_like_markup_stays_as_typed(words):
    assert "".join(parse_board(words)[0].spans) == words


@pytest.mark.parametrize("bold", ["重要", "3次元"])
def test_bold_needs_no_space_in_a_script_that_has_none(bold):
    before, inside, after = parse_board(f"これは**{bold}**です")[0].spans
    assert (before, inside, after, type(inside)) == ("これは", bold, "です", Bold)


@pytest.mark.parametrize("name", ["align", "align*", "equation"])
def test_an_environment_at_the_start_of_a_line_is_a_formula(name):
    source = rf"\begin{{{name}}} a = b \end{{{name}}}"
    lines = parse_board("So\n" + source.replace(" ", "\n") + "\nholds")
    assert [line.spans for line in lines] == [("So",), (Tex(source, True),), ("holds",)]


@pytest.mark.parametrize("key", ["board", "solution", "notes"])
@pytest.mark.parametrize(
    "words",
    [
        r"\begin{align} \nope \end{align}",
        r"\begin{equation} a",
        "```\necho $HOME",
        "![a ring](ring.png)",
        r"The \textbf{axis} stays",
        r"\begin{eqnarray} a &=& b \end{eqnarray}",
        "| a | b |\n|---|---|",
    ],
)
def test_what_cannot_be_shown_stays_text_with_a_warning(file, key, words):
    path = file("", text(words, key))
    (warning,) = warnings_for(path)
    assert f"step 2: {key}: " in warning
    lines = parse_board(getattr(read_lesson(path, print).steps[1], key))
    assert " ".join("".join(line.spans) for line in lines) == words.replace("\n", " ")


@pytest.mark.parametrize("tex", [r"\text{角度}", r"a \not\perp b"])
def test_a_formula_that_would_not_show_rightly_is_named_with_its_step(file, tex):
    (warning,) = warnings_for(file("", text(f"${tex}$")))
    assert "step 2: " in warning
    assert tex in warning


@pytest.mark.parametrize("start", [r"q \overset{!}=", r"t \in [0,1), \sum_{i=1}^n"])
def test_a_long_valid_formula_is_never_refused(file, start):
    path = file('show = "right"\n' + text(f"$${start} {ALPHABET}$$"))
    assert all("too small" in warning for warning in warnings_for(path))


def test_in_notes_only_a_blank_line_starts_a_paragraph(file):
    notes = "One **long\nterm** and $a +\nb$.\n\nTwo\n- item\n  goes on\n```\n a\n b\n```\n角\n度"
    (step,) = read_lesson(file(text(notes, "notes")), pytest.fail).steps
    assert [line.spans for line in parse_board(step.notes) if line.spans] == [
        ("One ", "long term", " and ", Tex("a + b"), "."),
        *((words,) for words in ("Two", "item goes on", " a", " b", "角度")),
    ]


def test_notes_are_on_no_screen(file):
    plain = teaching(file('say = "a"')).snapshot()
    assert teaching(file('say = "a"\nnotes = "More."')).snapshot() == plain


@pytest.mark.parametrize(
    ("lesson", "message"),
    [
        (f'[[step]]\nnotes = "{"a" * 20_001}"', "step 1: notes: .*20,000"),
        (text(r"$\fraq 1$", "notes") + "[[step]]", r"toml: notes: .*\\fraq is unknown"),
        ('notes = "$\\theta$"\n[[step]]', r"toml: notes: .*escape"),
        ("notes = 3\n[[step]]", "notes: is a number"),
    ],
    ids=["long", "tex", "escape", "type"],
)
def test_bad_notes_are_refused_with_their_place(tmp_path, lesson, message):
    (tmp_path / "a.toml").write_text(lesson)
    with pytest.raises(InputError, match=message):
        read_lesson(tmp_path / "a.toml", print)


@pytest.mark.parametrize(
    ("words", "language"),
    [("旋转", "zh-cn"), ("旋轉", "zh-tw"), ("回転です", "ja"), ("回轉 회전", "ko"), ("θ", "")],
)
def test_the_language_is_told_from_the_characters(words, language):
    assert cjk.language_of(words) == language


def test_chinese_and_japanese_have_their_own_letter_forms():
    require_chinese_font()
    if "Noto" not in cjk.system_fonts()[0].path.name:
        pytest.skip("needs Noto Sans CJK: sudo apt install fonts-noto-cjk")
    default, chinese, japanese = (
        text_image("直骨", Font(Face.TEXT, 40), language)[0] for language in ("", "zh-cn", "ja")
    )
    assert default == chinese != japanese


def test_the_font_that_macos_is_advised_is_found_where_macos_puts_it(tmp_path, monkeypatch):
    font = tmp_path / "Library" / "Fonts" / cjk._NOTO
    font.parent.mkdir(parents=True)
    font.touch()
    monkeypatch.setenv("HOME", str(tmp_path))
    assert cjk.FontFile(font) in cjk.system_fonts.__wrapped__()
