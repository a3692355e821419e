"""What a PDF reader finds in the slides besides their pictures."""

import pytest
from PIL import Image
from pypdf import PdfReader
from pytest import approx

from camdemo.demo.playback import stills
from camdemo.export.files import export
from camdemo.export.pdf import PdfPage, write_pdf
from camdemo.render.screen import Screen
from tests.driving import SIX_STEPS, camdemo, teaching

pytestmark = pytest.mark.usefixtures("opengl")

SIZE = (1280, 720)


def slides_of(lesson, folder):
    export(teaching(lesson), folder / "a.pdf", SIZE, 25)
    return PdfReader(folder / "a.pdf", strict=True)


def texts_on(still):
    return Screen(still, SIZE).texts()


def words(text):
    return " ".join(text.split())


@pytest.fixture(scope="module")
def slides(opengl, tmp_path_factory):
    return slides_of(SIX_STEPS, tmp_path_factory.mktemp("slides"))


def test_every_word_and_number_can_be_copied_and_the_caption_comes_first(slides):
    for page, still in zip(slides.pages, stills(teaching(), for_file=True), strict=True):
        copied = words(page.extract_text())
        assert sorted(copied.split()) == sorted(w for t in texts_on(still) for w in t.text.split())
        assert copied.startswith(still.caption_bar.caption)
        after_caption = copied.removeprefix(still.caption_bar.caption)
        titles = [after_caption.index(pane.title) for pane in still.shown]
        assert titles == sorted(titles)


def test_no_page_says_what_to_press(slides):
    text = " ".join(page.extract_text() for page in slides.pages)
    assert [prompt for prompt in ("Page Down", "H help", "keys held") if prompt in text] == []


def test_the_text_is_invisible_and_lies_on_the_pictures_own(slides):
    operations = slides.pages[0].get_contents().operations
    assert [operands for operands, operator in operations if operator == b"Tr"] == [[3]]
    places = []

    def note(operator, operands, page, text):
        if operator == b"Tm":
            places.append((float(operands[4]) * page[0], float(operands[5]) * page[3]))

    slides.pages[0].extract_text(visitor_operand_before=note)
    points = slides.pages[0].mediabox.height / SIZE[1]
    shown = texts_on(next(stills(teaching(), for_file=True)))
    expected = sorted((text.x * points, (SIZE[1] - text.baseline) * points) for text in shown)
    assert sorted(places) == [approx(place) for place in expected]


def test_each_step_has_a_bookmark_on_its_first_page(slides):
    player = teaching().player
    steps = [slide.step for slide in player.slides]
    assert [(mark.title, slides.get_destination_page_number(mark)) for mark in slides.outline] == [
        (f"{number + 1}. {step.ask or step.say}", steps.index(number))
        for number, step in enumerate(player.lesson.steps)
    ]


def test_any_character_copies_out_as_it_was_typed(tmp_path):
    captions = [
        "Γωνία θ, угол −30°, q⁻¹ ∈ ℍ",
        "四元数 🙂 𝔮 \ue000 q\u0302",  # noqa: RUF001
        r"(a) Tj ET \ ) ( <b> %PDF /Name",
        "שלום",
        # More than one font holds.
        *("".join(map(chr, range(first, first + 40))) for first in range(0x4E00, 0x4F00, 40)),
    ]
    lesson = tmp_path / "mine.toml"
    steps = "".join(f"[[step]]\nsay = '{caption}'\n" for caption in captions)
    lesson.write_text(f"format = 1\ntitle = 'Углы (ℍ'\n{steps}", encoding="utf-8")
    slides = slides_of(lesson, tmp_path)
    assert slides.metadata.title == "Углы (ℍ"
    for page, mark, caption in zip(slides.pages, slides.outline, captions, strict=True):
        assert words(page.extract_text()).startswith(caption)
        assert mark.title.endswith(caption)


@pytest.mark.parametrize("earlier", [*range(94, 101), 250])
def test_a_hebrew_word_copies_out_whole_however_full_the_font_is(tmp_path, earlier):
    filler = "".join(map(chr, range(0x4E00, 0x4E00 + earlier)))
    sample = texts_on(teaching().snapshot())[0]
    texts = [sample._replace(text=filler), sample._replace(text="שלום", y=sample.y + 100)]
    write_pdf(tmp_path / "a.pdf", [PdfPage(Image.new("RGB", SIZE), texts, "")], "")
    (page,) = PdfReader(tmp_path / "a.pdf", strict=True).pages
    assert sorted(page.extract_text().split()) == sorted([filler, "שלום"])


def test_only_slides_load_the_pdf_library(tmp_path):
    absent = "import sys; sys.modules['pydyf'] = None"
    assert camdemo("--output", tmp_path / "a.png", prelude=absent).returncode == 0
