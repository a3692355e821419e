import codecs
import re
import tomllib
from pathlib import Path

import pytest

from camdemo.errors import InputError
from camdemo.lessons.lesson import Lesson, Step
from camdemo.lessons.lesson_file import read_lesson
from camdemo.notation.keyframes import Keyframe
from camdemo.notation.moves import Move
from camdemo.rotation import Axis
from camdemo.settings import Show
from tests.driving import keys, tap, teaching

FORMAT_1 = Path(__file__).parent / "data" / "format-1.toml"
CLEAN = FORMAT_1.read_text(encoding="utf-8").replace(" θ", "")


@pytest.fixture
def read(tmp_path):
    def read(content, warn=print):
        path = tmp_path / "my.toml"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_lesson(path, warn)

    return read


def test_the_format_1_file_opens_whole():
    assert read_lesson(FORMAT_1, pytest.fail) == Lesson(
        "Café θ",
        (
            Step(
                cameras=("euler", "fps"),
                order="YXZ",
                show=Show.LEFT,
                say="Première étape: 90° – “go”.",
                moves=(Move(Axis.Y, 90),),
            ),
            Step(
                ask="Where now?",
                reset=True,
                show=Show.BOTH,
                moves=(Move(Axis.X, 30), Move(Axis.Z, -30)),
                say="<b>Only</b> {text} & 100%.",
            ),
            Step(
                methods=("nlerp", "squad"),
                keyframes=(Keyframe((0, -70, 0)), Keyframe((-170, 20, 160))),
            ),
        ),
    )


VARIANTS = {
    "byte-order mark": codecs.BOM_UTF8 + CLEAN.encode(),
    "UTF-16": CLEAN.replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 big-endian": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "keys in capitals": re.sub(r"(?m)^\w+", lambda key: key[0].upper(), CLEAN),
    "one header in capitals": CLEAN.replace("[[step]]\nask", "[[ Step ]]\nask"),
    "names in any case": CLEAN.replace("fps", "FPS").replace("YXZ", "yxz").replace("true", "True"),
    "stray spaces": CLEAN.replace('= "', '=  "  ').replace('"\n', ' " \n\t').replace('"e', '" e'),
    "no-break spaces": CLEAN.replace(" = ", "\u00a0=\u00a0"),
    "separate accents": CLEAN.replace("é", "e\u0301"),
    "no format": CLEAN.replace("format = 1\n", ""),
    "a pair as the flag spells it": CLEAN.replace('["euler", "fps"]', '"euler, fps"'),
}


@pytest.mark.parametrize("variant", VARIANTS)
def test_a_file_as_people_save_it_is_the_same_lesson(read, variant):
    assert VARIANTS[variant] not in (CLEAN, CLEAN.encode())
    assert read(VARIANTS[variant]) == read(CLEAN)


@pytest.mark.parametrize(
    ("words", "encoding", "line"),
    [
        ("Поворот", "cp1251", 3),
        ("Première", "cp1252", 3),
        ("Łuk", "cp1250", 3),
        ("90°", "mac-roman", 3),
        ("回転", "shift-jis", 3),
        ("旋转", "gbk", 3),
        ("旋轉", "big5", 3),
        ("회전", "euc-kr", 3),
        ("Turn", "utf-16-le", 1),
        ("Turn", "utf-16-be", 1),
        ("Turn", "utf-32", 1),
    ],
)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_another_encoding_is_refused_with_its_line(read, words, encoding, line, newline):
    content = f'[[step]]\n\nsay = "{words}"\n'.replace("\n", newline).encode(encoding)
    with pytest.raises(InputError, match=f"line {line} is not .* save it as UTF-8"):
        read(content)


def test_damaged_utf_16_is_refused_with_its_line(read):
    # The first letter holds the byte of a line feed.
    with pytest.raises(InputError, match="line 2 is not"):
        read('title = "上"\n[[step]]'.encode("utf-16")[:-1])


@pytest.mark.parametrize(
    "command",
    [
        *(r"\theta", r"\nu", r"\nabla", r"\beta", r"\frac{1}{2}", r"\rho", r"\times"),
        *(r"\to", r"\ne", r"\neq", r"\tr", r"\bf", r"\norm{q}", r"\tuple{a}"),
    ],
)
@pytest.mark.parametrize("dollar", ["", "$"])
@pytest.mark.parametrize(
    "template",
    [
        *(f'[[step]]\n{key} = "@"' for key in ("say", "ask", "board", "solution", "notes")),
        *(f'\n{key} = "@"\n[[step]]' for key in ("title", "about", "notes")),
        'notes = """One\n@"""\n[[step]]',
        '[[step]]\nmarks = [{ dot = [0, 0, 1], label = "@" }]',
        '[[step]]\nmistakes = [{ answer = 2, say = "@" }]\nask = "a"\nanswer = 1',
    ],
)
def test_tex_that_toml_would_change_is_refused_in_every_text(read, template, dollar, command):
    with pytest.raises(InputError) as error:
        read(template.replace("@", f"So {dollar}a {command} b{dollar}"))
    for words in ("line 2", command.partition("{")[0], "between ''' and '''"):
        assert words in str(error.value)


@pytest.mark.parametrize(
    "tex",
    [
        r"$$ x = 1 \\ y = 2 $$",
        r"$$x=1\\ y=2$$",
        "$$ x = 1 \\\\\n y = 2 $$",
        r"$x \\[4pt] y$",
        r"$\\begin{pmatrix} 1\\ 0\\ 0 \\end{pmatrix}$",
        r"\\[ \\alpha \\ -1 \\]",
        r"\\begin{align} a &= 1 \\ b &= 2 \\end{align}",
    ],
)
def test_a_row_break_that_toml_would_halve_is_refused(read, tex):
    with pytest.raises(InputError, match=r"step 1: board: line 3: .*row break.*'''"):
        read(f'[[step]]\nboard = """Rows:\n{tex}"""')


@pytest.mark.parametrize(
    "typed",
    [
        r"line one\nLine two",
        r"one\nnext\nis\nnot\nup\r\nend",
        r"name\tvalue\tthe end",
        r"Rules:\ni² = -1\ne^x\ne.g. this\ni = 1",
        r"It costs \\$5\tor \\$6",
        r"$\\theta \\nu$\nand $90^\\circ\\ x$ and $(1,\\ 2)$",
        r"$$ x = 1 \\\\ y = 2 \\ z $$",
        r"`a \\ b` and \"c\" \u03b8",
        r"```\ndef f():\n\treturn 1\n```",
    ],
)
def test_an_escape_that_is_meant_is_kept(read, typed):
    meant = tomllib.loads(f'text = "{typed}"')["text"]
    assert read(f'[[step]]\nboard = "{typed}"') == read(f"[[step]]\nboard = '''{meant}'''")


def test_a_step_with_too_many_moves_is_refused(read):
    with pytest.raises(InputError, match="step 1: moves: over the limit of 1,000 moves"):
        read(f'[[step]]\nmoves = "{"y1 " * 100_000}"')


def test_a_caption_is_only_ever_text(read):
    caption = "Ωμέγα Привет [[STEP]] # a.b.c " + "[" * 40 + " 'True'"
    assert read(f'[[step]]\nsay = """\n{caption}\n  more"""').steps[0].say == f"{caption} more"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ('[[step]]\n[[step]]\nmove = "y9"', ["step 2", '"move"', 'Did you mean "moves"']),
        ('titel = "a"\n[[step]]', ['"titel"', 'Did you mean "title"']),
        ('[[step]]\ncameras = ["eular", "quat"]', ["step 1", 'Did you mean "euler"']),
        ('[[step]]\ncameras = ["euler"]', ["step 1", "not two cameras"]),
        ("[[step]]\nsay = “It’s”", ["line 2", "curly quotes", "straight"]),
        ('[[step]]\nsay = "Hello”\n', ["line 2", "curly quotes"]),
        ('[[step]]\ncameras = ["euler", “quat”]', ["line 2", "curly quotes"]),
        ('[[step]]\nsay = "two\nlines"', ["line 2", "close the quotes on the same line"]),
        ("// mine\n[[step]]", ["line 1", "comment with #"]),
        ("[[step]]\nsay = Hello", ["line 2", "quotes around text"]),
        ('[[step]]\nsay = "C:\\dir"', ["line 2", "backslash"]),
        ('[[step]]\nsay = "a"\nSAY = "b"', ["line 3", "only once"]),
        ('[[step]]\nmoves = "y90 w30"', ["step 1", "moves", '"w30"']),
        ("[[step]]\nmoves = 90", ["step 1", "moves", "is a number", '"y90 x30"']),
        ("[[step]]\nsay = nan", ["step 1", "say", "is a number"]),
        ('[[step]]\nreset = "yes"', ["reset", "true or false"]),
        ('[[step]]\nkeyframes = ["y0"]', ["step 1", "at least two"]),
        ('[[step]]\nkeyframes = ["y0", 5]', ["step 1", "list of texts"]),
        (
            '[[step]]\nmoves = "y9"\nkeyframes = ["y0", "y9"]',
            ["step 1", "both moves and keyframes"],
        ),
        ('[step]\nsay = "a"', ["[[step]]"]),
        ('say = "a"', ["say belongs to a step"]),
        ('title = "a"', ["no steps"]),
        ("", ["no steps"]),
        ("format = 2\nnew_key = 1", ["newer format", "upgrade"]),
        ("format = true\n[[step]]", ["format = 1"]),
        ("{\\rtf1\\ansi hello}", ["Make Plain Text"]),
        (b"\x89PNG\r\n\x1a\n\0\0", ["plain UTF-8"]),
        ('title = "Café é"\n[[step]]\nsay = "'.encode() + b'\xe9"', ["line 3", "plain UTF-8"]),
        ("format = " + "9" * 5000, ["too many digits"]),
        ("#" * 1_000_001, ["1 MB"]),
        ("[[step]]\n" * 1001, ["1,000"]),
        ("a = " + "[" * 100_000, ["nested"]),
        ("a." * 100_000 + "b = 1", ["nested"]),
        ('a = "' + '\\"' * 300_000, ["line 1"]),
    ],
    ids=lambda value: repr(value)[:40],
)
def test_a_fault_names_the_file_the_place_and_the_fix(read, content, expected):
    with pytest.raises(InputError) as error:
        read(content)
    for words in ("my.toml", *expected):
        assert words in str(error.value)
    assert "\n" not in str(error.value)


def test_settings_last_and_only_a_real_change_resets(tmp_path):
    path = tmp_path / "my.toml"
    path.write_text(
        '[[step]]\norder = "ZYX"\nmoves = "y40"\n'
        '[[step]]\norder = "ZYX"\ncameras = ["euler", "quat"]\nshow = "left"\nmoves = "y5"\n'
        '[[step]]\ncameras = ["euler", "fps"]\nmoves = "x7"\n'
    )
    demo = teaching(path)
    assert keys(demo, "PAGEDOWN").snapshot().panes[0].own_angles == (0, 45, 0)
    last = keys(demo, "PAGEDOWN").snapshot()
    assert (last.panes[0].own_angles, last.order, last.show) == ((7, 0, 0), "ZYX", Show.LEFT)


def test_the_keys_for_what_is_shown_last_and_a_pose_comes_after_the_reset(tmp_path):
    path = tmp_path / "a.toml"
    path.write_text(
        'about = "A line."\n[[step]]\nfocus = "sandwich"\nviewpoint = [-60, 30]\n'
        'point = [0, 1, 2]\n[[step]]\nreset = true\npose = ["y30", "90 about x"]'
    )
    demo = keys(teaching(path), "PAGEDOWN")
    shown = demo.snapshot()
    assert (shown.view.focus, shown.view.viewpoint, shown.view.point) == (
        "sandwich",
        (-60, 30),
        (0, 1, 2),
    )
    assert shown.panes[0].own_angles == (0, 30, 0)
    assert shown.panes[1].orientation.to_euler() == pytest.approx((90, 0, 0))
    assert tap(demo, "L").menu.rows[1].about == "At step 2. A line."


@pytest.mark.parametrize(
    ("key", "advice"),
    [
        ("title", "above the first step"),
        ("image", '"image". Choose from'),
        ("pause", '"pause". Choose from'),
        ("speaker", '"speaker". Choose from'),
        ("sya", 'Did you mean "say"'),
        ("keyframe", 'Did you mean "keyframes"'),
        ("cam", 'Did you mean "cameras"'),
    ],
)
def test_an_unknown_key_gets_a_suggestion_only_if_it_is_close(read, key, advice):
    with pytest.raises(InputError, match=advice):
        read(f'[[step]]\n{key} = "a"')
