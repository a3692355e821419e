"""The course's rule on the size of text."""

from camdemo.render.screen import Screen
from camdemo.render.text.fonts import Face
from camdemo.render.widgets.shapes import Formula

PROJECTOR = (1024, 768)
MOST_QUESTION_MARKS = 8


def assert_reads_from_the_back(snapshot):
    """No word is under 18 pixels. What a step is about, its board and its values, has 22."""
    screen = Screen(snapshot, PROJECTOR)
    where = snapshot.caption_bar.note
    texts = [text for text in screen.texts() if text.y < screen.layout.caption_bar.y]
    for text in texts:
        is_value = text.font.face is Face.MONO and "." in text.text
        is_subject = is_value or screen.layout.board.holds(text.bounds)
        assert text.font.size >= (22 if is_subject else 18), (where, text)
        assert "…" not in text.text, (where, text)
    assert all(item.size >= 22 for item in screen.items() if isinstance(item, Formula)), where
    assert sum(text.text.count("?") for text in texts) <= MOST_QUESTION_MARKS, where
    assert not snapshot.highlighted
