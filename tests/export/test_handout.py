"""The web page: what it holds, and how a real browser lays it out and prints it."""

import base64
import html
import io
import json
import re

import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader

from camdemo.board.lines import Tex
from camdemo.cli import main
from camdemo.export.handout.board_html import as_mathml
from camdemo.lessons.course import BUILT_IN
from camdemo.lessons.library import built_in_lesson
from camdemo.render.text.theme import THEMES
from camdemo.settings import ThemeName
from tests.export.browsers import chromium, screenshot
from tests.needs import require_program

pytestmark = pytest.mark.usefixtures("opengl")

SMALL = ("--size", "640x360")
MARKUP = "<script>alert(1)</script>"
OWN = rf"""
title = "{MARKUP}"
about = "{{{{ 7 * 7 }}}}"
[[step]]
only = ["model", "gap"]
board = '''
# First
$\text{{{MARKUP}}}$ and ${{\color{{red}} x}}$
'''
say = "{MARKUP} {"long" * 30}"
[[step]]
only = ["model", "gap"]
say = "Nothing has changed."
[[step]]
only = ["model", "gap"]
ask = "What is the gap at a yaw of 60?"
moves = "y60"
solution = "$$90 - 60$$"
say = "It is thirty."
[[step]]
focus = "numbers"
only = ["quaternion"]
hide = ["quaternion"]
board = ""
ask = "And w?"
say = "That."
"""
# It loads the page at two widths, with every solution open, and writes down what it finds.
MEASURE = """<body><script>
const found = {};
for (const width of [375, 1280]) {
  const frame = Object.assign(document.createElement("iframe"), {src: "page.html", width});
  frame.style.border = 0;
  frame.onload = async () => {
    const page = frame.contentDocument, all = name => [...page.querySelectorAll(name)];
    all("details").forEach(each => each.open = true);
    page.body.offsetWidth;
    await page.fonts.ready;
    const box = each => each.getBoundingClientRect();
    found[width] = {
      overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
      scrolling: all(".display, .board, .notes, .solution")
        .filter(e => e.scrollWidth > e.clientWidth + 1).length,
      requests: frame.contentWindow.performance.getEntriesByType("resource").map(e => e.name),
      panes: all(".panes img + img").map(e => box(e).top > box(e.previousElementSibling).top),
      fonts: [...page.fonts].map(each => each.status),
      broken: all("img").filter(each => !each.naturalWidth).length,
      stacked: all("mfrac").map(e => box(e.children[0]).bottom <= box(e.children[1]).top),
      brackets: all("mo + mtable").filter(e => e.previousSibling.textContent == "(")
        .map(e => box(e.previousSibling).height / box(e).height),
    };
    document.title = JSON.stringify(found);
  };
  document.body.append(frame);
}
</script>"""


def made(path, *flags):
    assert main([*map(str, flags), "--output", str(path)]) == 0
    return path.read_text(encoding="utf-8")


def own_page(folder, *flags):
    (folder / "my lesson.toml").write_text(OWN, encoding="utf-8")
    return made(folder / "own.html", "--lesson", folder / "my lesson.toml", *SMALL, *flags)


def words_of(page):
    return html.unescape(re.sub(r"<[^>]*>", "", page.partition("<body>")[2]))


def alternatives(page):
    return list(map(html.unescape, re.findall(r'<img [^>]*alt="([^"]*)"', page)))


def measured(folder, page):
    # Without its policy, a request that the page tried would really be made, and so be seen.
    unguarded = re.sub(r'<meta http-equiv="Content-Security-Policy"[^>]*>', "", page)
    (folder / "page.html").write_text(unguarded, encoding="utf-8")
    (folder / "measure.html").write_text(MEASURE, encoding="utf-8")
    flags = ("--allow-file-access-from-files", "--virtual-time-budget=20000", "--dump-dom")
    dom = chromium(folder, *flags, (folder / "measure.html").as_uri())
    return json.loads(html.unescape(re.search("<title>(.*?)</title>", dom)[1]))


def test_the_whole_course_is_one_small_page_that_fits_a_phone(tmp_path):
    require_program("chromium", "chromium")
    page = made(tmp_path / "course.html", "--lesson", "all")
    assert len(page.encode()) < 20e6
    assert not re.search(r"<script|(src=\"|url\()(?!data:)|href=\"(?!#|data:)", page)
    words = words_of(page)
    steps = [step for name in BUILT_IN for step in built_in_lesson(name).steps]
    assert [text for step in steps for text in (step.ask, step.say) if text not in words] == []
    assert re.findall(r"camdemo --lesson ([\w-]+)", words) == list(BUILT_IN)
    problems = sum(len(built_in_lesson(name).problems) for name in BUILT_IN)
    assert page.count("<details>") == sum(bool(step.ask) for step in steps) + problems
    assert set(re.findall(r'href="#([^"]+)', page)) <= set(re.findall(r'id="([^"]+)', page))
    assert len(alternatives(page)) == page.count("<img") > 100

    entries = re.findall(r'<li><a href="#(term-\d+)">(.*?)</a>', page)
    terms = [term.casefold() for _, term in entries]
    assert terms == sorted(set(terms))
    bold = re.findall(r"<strong([^>]*)>(.*?)</strong>", page)
    first_places = {words.casefold().strip(".:"): found for found, words in reversed(bold)}
    assert first_places.keys() - {"question"} == set(terms)
    assert all(first_places[term.casefold()] == f' id="{anchor}"' for anchor, term in entries)

    found = measured(tmp_path, page)
    assert list(found) == ["375", "1280"]
    for each in found.values():
        assert (each["overflow"], each["requests"], each["broken"]) == (0, [], 0)
        assert each["fonts"] == ["loaded", "loaded"]
        assert set(each["stacked"]) == {True}
        assert min(each["brackets"]) > 0.8
    assert found["1280"]["scrolling"] == 0
    # On a phone, the second pane is under the first.
    assert (set(found["375"]["panes"]), set(found["1280"]["panes"])) == ({True}, {False})


def test_a_lessons_text_stays_text_and_wraps(tmp_path):
    page = own_page(tmp_path)
    assert "<script" not in page
    assert words_of(page).count(MARKUP) == 3
    assert "{{ 7 * 7 }}" in page
    assert "camdemo --lesson 'my lesson.toml'" in words_of(page)
    assert measured(tmp_path, page)["375"]["overflow"] == 0


def test_what_has_not_changed_is_not_repeated_and_a_solution_is_closed(tmp_path):
    page = own_page(tmp_path)
    texts = alternatives(page)
    at_rest, turned, hidden, shown = map(" ".join, zip(texts[::2], texts[1::2], strict=True))
    assert page.count('<mstyle class="x">') == 1
    solution = re.search("(?s)<details>(.*?)</details>", page)[1]
    assert " ".join(alternatives(solution)) == turned
    assert all(text in solution for text in ("It is thirty.", "<mn>60</mn>", "Y +60°"))
    assert "Axis gap 90.0°" in at_rest
    assert all(text in turned for text in ("Axis gap 30.0°", "looks along (−0.87, 0, −0.5)"))
    assert ("0.866" in hidden, "0.866" in shown) == (False, True)


@pytest.mark.parametrize(("flags", "is_light"), [((), True), (("--theme", "dark"), False)])
def test_it_is_light_unless_the_flag_says_otherwise(tmp_path, flags, is_light):
    page = own_page(tmp_path, *flags)
    picture = Image.open(io.BytesIO(base64.b64decode(re.search(r'png;base64,([^"]*)', page)[1])))
    assert (picture.convert("L").getpixel((0, 0)) > 128) == is_light
    assert (re.search(r"--background: #(.)", page)[1] == "f") == is_light


def test_a_worksheets_solutions_are_printed_open_and_start_on_a_new_page(tmp_path):
    path = tmp_path / "sheet.html"
    assert "--practice all --seed 7" in made(path, "--practice", "all", "--seed", 7, *SMALL)
    chromium(tmp_path, f"--print-to-pdf={tmp_path / 'sheet.pdf'}", "--no-pdf-header-footer", path)
    pages = PdfReader(tmp_path / "sheet.pdf").pages
    assert round(pages[0].mediabox.height) == 842
    texts = ["".join(page.extract_text().split()) for page in pages]
    first = next(number for number, text in enumerate(texts) if "Solution" in text)
    assert re.match(r"\d*Solutions", texts[first])
    assert "10.Theanglebetween" in texts[first - 1]
    assert "Dropthesignofthedotproduct" in texts[-1]


def test_the_whole_course_as_slides_has_a_bookmark_for_each_lesson(tmp_path, monkeypatch):
    monkeypatch.setattr("camdemo.cli.show.LECTURES", {"One": BUILT_IN[:1], "Two": BUILT_IN[-1:]})
    assert main(["--lesson", "all", *SMALL, "--output", str(tmp_path / "a.pdf")]) == 0
    assert [each.title for each in PdfReader(tmp_path / "a.pdf").outline] == [
        "Gimbal lock",
        "Choosing",
    ]


def test_a_users_file_named_all_wins(tmp_path, monkeypatch):
    (tmp_path / "all.toml").write_text('[[step]]\nsay = "My own."')
    monkeypatch.chdir(tmp_path)
    page = made(tmp_path / "a.html", "--lesson", "all", *SMALL)
    assert all(text in page for text in ("My own.", "--lesson all.toml", '">Step 1</a>'))


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--lesson all", "add --output course.html"),
        ("--lesson all --output a.gif", "add --output course.html"),
        ("--lesson all --step 2 --output a.html", "--step cannot be used"),
        ("--moves y90 --output a.html", "add, say, --lesson"),
    ],
)
def test_what_makes_no_page_is_refused(tmp_path, monkeypatch, capsys, flags, words):
    monkeypatch.chdir(tmp_path)
    assert main(flags.split()) == 2
    assert words in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("tex", "part"),
    [
        (r"\boldsymbol{\omega}", "<mi>\N{MATHEMATICAL BOLD ITALIC SMALL OMEGA}</mi>"),
        (r"a = -b", '<mo form="prefix">−</mo>'),
        (r"\sin x", '<mi>sin</mi><mo lspace="0em" rspace="0.17em">\u2061</mo>'),
        (r"\begin{pmatrix} 1 \end{pmatrix}^T", ")</mo></mrow><mi>T</mi></msup>"),
        (r"\begin{matrix} \color{red} 1 & 2 \end{matrix}", "</mtd><mtd><mn>2</mn>"),
    ],
)
def test_a_formula_uses_only_what_a_browser_lays_out(tex, part):
    assert part in as_mathml(Tex(tex))


def test_the_text_alternatives_tell_the_long_way_from_the_short_one(tmp_path):
    (tmp_path / "a.toml").write_text(
        '[[step]]\nmethods = ["slerp-long", "slerp"]\nfocus = "circle"\nkeyframes = ["y0", "y240"]'
    )
    left, right = alternatives(made(tmp_path / "a.html", "--lesson", tmp_path / "a.toml", *SMALL))
    assert "120° from a towards b." in left
    assert "60° from a towards −b." in right


@pytest.mark.parametrize(
    ("focus", "part", "others"),
    [
        ("numbers", "quaternion", ["view"]),
        ("numbers", "axis-angle", ["view"]),
        ("numbers", "matrix", ["view"]),
        ("circle", "quaternion", ["axis-angle"]),
    ],
)
def test_a_hidden_value_is_nowhere_in_its_question(tmp_path, focus, part, others):
    (tmp_path / "a.toml").write_text(
        f'[[step]]\ncameras = "quat,quat"\nshow = "left"\nfocus = "{focus}"\npose = "y74"\n'
        f"only = {[part, *others]}\nhide = {[part, *others[: focus == 'circle']]}\n"
        'ask = "What?"\nsay = "That."'
    )
    page = made(tmp_path / "a.html", "--lesson", tmp_path / "a.toml", *SMALL)
    question, solution = page.split("<details>")
    values = r"74|37|0\.799|0\.602|0\.276|0\.961"
    assert not re.search(values, " ".join((words_of(question), *alternatives(question))))
    assert re.search(values, " ".join(alternatives(solution)))
    pictures = re.findall(r'src="(data:[^"]*)"', page)
    assert len(set(pictures)) == len(pictures) == 2


def page_of(folder, lesson):
    (folder / "a.toml").write_text(lesson.replace("«", "'" * 3).replace("»", "'" * 3), "utf-8")
    return made(folder / "a.html", "--lesson", folder / "a.toml", *SMALL)


@pytest.mark.parametrize(("key", "is_printed"), [("hide", False), ("highlight", True)])
def test_a_hidden_angle_apart_is_not_in_the_caption_of_the_question(tmp_path, key, is_printed):
    step = f'[[step]]\npose = ["y0", "y37"]\n{key} = ["apart"]\nask = "How far?"\nsay = "So."'
    question, _ = page_of(tmp_path, step).split("<details>")
    assert ("37°" in words_of(question)) == is_printed


def test_a_heading_that_stays_on_the_board_is_printed_once(tmp_path):
    boards = ("# Kept\nOne.", "# Kept\nTwo.", "# Kept\nTwo.\nThree.", "# Changed\nFour.")
    page = page_of(tmp_path, "".join(f'[[step]]\nshow = "board"\nboard = «{b}»\n' for b in boards))
    steps = words_of("<body>" + page.partition("</nav>")[2])
    words = re.findall("Kept|Changed|One|Two|Three|Four", steps)
    assert words == ["Kept", "One", "Two", "Three", "Changed", "Four"]


def test_notes_stand_between_the_board_and_the_question_and_pictures_have_numbers(tmp_path):
    page = page_of(
        tmp_path,
        f"""notes = "Opening."
        [[step]]
        board = "Board."
        notes = «First `{MARKUP}`.\n\nSecond ($x$).\n```\nif a < b:\n    {MARKUP}\n```»
        ask = "Question?"
        moves = "y30"
        say = "Turned."
        [[step]]
        say = "The same picture."
        """,
    )
    order = r"Opening.*Board.*First.*Second.*Figure 1\..*Question\?.*Figure 2\. Turned\..*The same"
    assert re.search(order, words_of(page), re.DOTALL)
    assert re.search("<figcaption>.*Turned", page)
    assert "<p>The same picture.</p>" in page
    assert "<script" not in page
    assert f"if a < b:\n    {MARKUP}" in words_of(page)
    assert re.search(r'Second <span class="unbroken">\(<math.*</math>\)\.</span>', page)


@pytest.mark.parametrize("browser", ["chromium", "firefox"])
def test_a_browser_draws_lines_bars_and_boxes_as_the_board_does(tmp_path, browser):
    page_of(
        tmp_path,
        r"""[[step]]
        show = "board"
        board = «$${\color{x} aaaa = bbbb \\ aaaa = bbbb}$$
        $${\color{z} \overline{aaaa aaaa}}$$
        $${\color{accent} \boxed{\phantom{aaaa}}}$$»""",
    )
    pixels = np.asarray(screenshot(browser, tmp_path / "a.html")).astype(int)

    def drawn_in(colour):
        is_inked = np.abs(pixels - colour).max(axis=2) < 50
        rows, columns = np.nonzero(is_inked)
        return is_inked[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]

    theme = THEMES[ThemeName.LIGHT]
    lines, barred, box = map(drawn_in, (theme.axes[0], theme.axes[2], theme.accent))
    assert 28 < lines.shape[0] < 70
    assert barred[0].mean() > 0.95
    assert box[0].all()
    assert not box[3:-3, 3:-3].any()


def test_a_section_opens_with_its_intro_and_its_picture_has_a_caption(tmp_path):
    page = page_of(
        tmp_path,
        """[[step]]
        intro = «# Own heading\nMotive?»
        board = «# Heading of the board\nResult.»
        picture = "A level camera."
        ask = "Question?"
        moves = "y30"
        say = "Turned."
        """,
    )
    order = r"Own heading.*Motive\?.*Result\..*Figure 1\. A level camera\..*Figure 2\. Turned\."
    assert re.search(order, words_of(page), re.DOTALL)
    assert "Heading of the board" not in page
    assert "For the question below" not in page
