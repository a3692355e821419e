"""The bar that the mouse brings up."""

import pytest

from camdemo.demo.demo import TEXT_SCALES, Demo
from camdemo.demo.playback import stills
from camdemo.demo.snapshot import Page, Pointing
from camdemo.focuses import FOCUSES
from camdemo.render.screen import Screen
from camdemo.render.targets import Button, ListRow
from camdemo.render.widgets.shapes import Rect
from tests.driving import changed, flown, racing, settle, tap, teaching

SIZE = (1920, 1080)


def with_toolbar(snapshot, size=SIZE):
    return Screen(changed(snapshot, pointing=Pointing(shows_toolbar=True)), size)


def buttons(demo):
    """The action of each, by its words."""
    screen = with_toolbar(demo.snapshot())
    return {
        text.text: target.action
        for target in screen.targets()
        for text in screen.texts()[len(Screen(demo.snapshot(), SIZE).texts()) :]
        if isinstance(target, Button) and target.area.holds(text.bounds)
    }


def click(demo, words):
    demo.press(buttons(demo)[words])
    return settle(demo, step=1).snapshot()


@pytest.mark.parametrize("size", [(1024, 768), (1280, 720), SIZE])
@pytest.mark.parametrize("text_scale", TEXT_SCALES)
def test_it_moves_nothing_and_covers_only_the_status_line(size, text_scale):
    for demo in (flown("y90"), racing(), teaching(), tap(Demo(), "L"), tap(Demo(), "H")):
        snapshot = changed(demo.snapshot(), text_scale=text_scale)
        plain, screen = Screen(snapshot, size), with_toolbar(snapshot, size)
        bar, *on_the_bar = screen.items()[len(plain.items()) :]
        assert screen.items()[: len(plain.items())] == plain.items()
        assert Rect(0, 0, *size).holds(bar.rect)
        assert all(bar.rect.holds(text.bounds) for text in screen.texts() if text in on_the_bar)
        covered = [text for text in plain.texts() if bar.rect.overlaps(text.bounds)]
        assert all(plain.layout.status.holds(text.bounds) for text in covered)
        assert not (snapshot.page and covered)
        rows = [target.area for target in plain.targets() if isinstance(target, ListRow)]
        assert not any(map(bar.rect.overlaps, rows))


def test_each_focus_is_shown_by_its_name():
    demo = flown("y90")
    assert [click(demo, name).view.focus for name in FOCUSES] == list(FOCUSES)


def test_what_does_not_apply_cannot_be_clicked():
    assert {"product", "← Back"} & set(buttons(racing())) == set()
    assert "← Back" in buttons(teaching())


def test_the_other_buttons_do_what_their_keys_do():
    clicked, pressed = teaching(), teaching()
    for words, key in (("Next →", "PAGEDOWN"), ("← Back", "PAGEUP"), ("Lessons", "L")):
        assert click(clicked, words) == settle(tap(pressed, key), step=1).snapshot()
    assert click(clicked, "Help").page is Page.HELP
    assert "Practice set" in click(clicked, "Practice").board.text


def test_no_export_has_it():
    for snapshot in (*stills(teaching()), Demo().snapshot(for_file=True)):
        assert "Practice" not in [text.text for text in Screen(snapshot, SIZE).texts()]


def test_the_button_under_the_pointer_says_what_it_shows():
    snapshot = Demo().snapshot()
    said = set()
    for button in with_toolbar(snapshot).targets():
        if isinstance(button, Button):
            screen = Screen(changed(snapshot, pointing=Pointing(True, area=button.area)), SIZE)
            assert all(Rect(0, 0, *SIZE).holds(text.bounds) for text in screen.texts())
            said |= {text.text for text in screen.texts()}
    assert {focus.description for focus in FOCUSES.values()} <= said
