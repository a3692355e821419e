"""Real key events on other countries' keyboards. Keys are given by place, as X11 numbers them."""

import pytest

from camdemo.demo.keys import action_for
from scripts.virtual_display import virtual_display
from tests.needs import require_program
from tests.window.desktop import Running, managed, tool, until

SHIFT, ALT_GR, FULL_STOP = 50, 108, 60
APOSTROPHE, BACKSPACE, SPACE = 48, 22, 65
B, PLACE_OF_I = 56, 31

LONG_TEXT = "x10 y20 " * 20

# Writes down what the prompt holds when Esc closes it.
NOTE_PROMPT = """
from camdemo.demo.demo import Demo
from camdemo.demo.actions import Command
press = Demo.press
def note(self, action):
    if action is Command.ESCAPE and self.prompt:
        with open("prompt", "w", encoding="utf-8") as file:
            print(self.prompt.line.text, file=file)
    press(self, action)
Demo.press = note
"""

# The demo does nothing but note each action, so one window can hear every layout.
NOTE_ACTIONS = """
from camdemo.demo.demo import Demo
def note(kind):
    def write(self, action):
        with open("actions", "a") as file:
            print(kind, action, file=file)
    return write
Demo.press, Demo.release = note("down"), note("up")
"""

# Where 1, 2, the full stop, ?, + and - are. A pair is with Shift.
CHARACTERS = {
    "us": (10, 11, 60, (SHIFT, 61), (SHIFT, 21), 20),
    "fr": ((SHIFT, 10), (SHIFT, 11), (SHIFT, 59), (SHIFT, 58), (SHIFT, 21), 15),
    "cz": ((SHIFT, 10), (SHIFT, 11), 60, (SHIFT, 59), 10, 61),
    "de": (10, 11, 60, (SHIFT, 20), 35, 61),
    "tr": (10, 11, 61, (SHIFT, 20), (SHIFT, 13), 21),
    "ru": (10, 11, 61, (SHIFT, 16), (SHIFT, 21), 20),
}


@pytest.fixture(scope="module")
def window(display, tmp_path_factory):
    require_program("setxkbmap", "x11-xkb-utils")
    with virtual_display() as name, managed(name):
        folder = tmp_path_factory.mktemp("layouts")
        with Running(name, folder, (), prelude=NOTE_ACTIONS) as running:
            # The server takes on the layout of xdotool's keyboard at its first key.
            running.xdotool("key Shift_L")
            yield running


def chords(*keys):
    """Shift comes up first, as it often does under real fingers."""
    together = (key if isinstance(key, tuple) else (key,) for key in keys)
    return " ".join(
        f"{way} {code}" for codes in together for way in ("keydown", "keyup") for code in codes
    )


def heard(window, layout, words, kind="down"):
    notes = window.folder / "actions"
    notes.write_text("")
    if layout:
        tool(window.display, "setxkbmap", layout)
    window.xdotool(f"{words} key Escape")
    until(lambda: notes.read_text().endswith("up Command.ESCAPE\n"))
    lines = (line.split(" ", 1) for line in notes.read_text().splitlines()[:-2])
    return [action for way, action in lines if way == kind]


def meant(names):
    return [str(action_for(name.removeprefix("Shift+"), "+" in name)) for name in names.split()]


@pytest.mark.parametrize("layout", CHARACTERS)
def test_characters_work_as_typed_and_the_clicker_blanks(window, layout):
    keys = chords(*CHARACTERS[layout], FULL_STOP)
    assert heard(window, layout, keys) == meant("_1 _2 PERIOD QUESTION PLUS MINUS PERIOD")


@pytest.mark.parametrize(
    ("layout", "names"),
    [("ru", "Q Y Shift+Z"), ("gr", "Q Y Shift+Z"), ("de", "Q Z Shift+Y"), ("fr", "A Y W")],
)
def test_letters_go_by_place_only_where_they_are_not_latin(window, layout, names):
    assert heard(window, layout, chords(24, 29, (SHIFT, 52))) == meant(names)


def test_a_slash_typed_with_shift_is_no_question_mark_and_alt_gr_is_no_key(window):
    assert heard(window, "de", chords((SHIFT, 16), ALT_GR)) == meant("SLASH")


def test_a_key_is_released_although_the_layout_changed_under_it(window):
    assert heard(window, "fr", "keydown 24") == meant("A")
    assert heard(window, "us", "keyup 24", kind="up") == meant("A")


def test_an_r400s_renamed_buttons_fill_and_blank_the_screen(window):
    tool(window.display, "setxkbmap", "us")
    renames = "keycode 200 = 0x100811a9\nkeycode 201 = 0x100811af\n"
    tool(window.display, "xmodmap", "-", given=renames)
    assert heard(window, None, chords(200, 201)) == meant("F5 PERIOD")


def pointer_to(window, place):
    x, y, width, height = window.geometry()
    if place == "inside":
        window.xdotool(f"mousemove {x + width // 2} {y + height // 2}")
    else:
        window.xdotool(f"mousemove {x + width + 50} {y}")


@pytest.mark.parametrize("pointer", ["inside", "outside"])
def test_the_arabic_key_that_types_two_letters_blanks_the_screen(window, pointer):
    pointer_to(window, pointer)
    assert heard(window, "ara", chords(B)) == meant("B")


@pytest.fixture(scope="module")
def typist(display, tmp_path_factory):
    """A window whose prompt works, on a server of its own."""
    require_program("setxkbmap", "x11-xkb-utils")
    folder = tmp_path_factory.mktemp("typist")
    compose = folder / "compose"
    compose.write_text(f'include "%L"\n<dead_acute> <q> : "{LONG_TEXT}"\n')
    settings = {"LC_ALL": "C.UTF-8", "XCOMPOSEFILE": str(compose)}
    with (
        virtual_display() as name,
        managed(name),
        Running(name, folder, (), prelude=NOTE_PROMPT, **settings) as running,
    ):
        running.xdotool("key Shift_L")
        yield running


def typed(window, layout, *keys):
    """What the prompt holds after these keys."""
    note = window.folder / "prompt"
    note.write_text("")
    tool(window.display, "setxkbmap", *layout.split())
    window.xdotool(f"{chords(PLACE_OF_I, *keys)} key Escape")
    until(lambda: note.read_bytes().endswith(b"\n") or window.process.poll() is not None)
    assert window.process.poll() is None, window.process.stderr.read()
    return note.read_text(encoding="utf-8").removesuffix("\n")


@pytest.mark.parametrize("pointer", ["inside", "outside"])
@pytest.mark.parametrize(
    ("layout", "keys", "text"),
    [
        ("us -variant intl", (APOSTROPHE, 26), "é"),
        ("us -variant intl", (APOSTROPHE, 44), "j\u0301"),
        ("us -variant intl", (53, APOSTROPHE, BACKSPACE, 29), "xy"),
        ("us -variant intl", (APOSTROPHE, 24), LONG_TEXT),
        ("de", (24, 49, SPACE, 11), "q^2"),
        ("ara", (B,), "\u0644\u0627"),
    ],
    ids=["accent", "two characters", "accent taken back", "long text", "power", "lam alef"],
)
def test_dead_keys_compose_wherever_the_pointer_is(typist, pointer, layout, keys, text):
    pointer_to(typist, pointer)
    assert typed(typist, layout, *keys) == text


def test_typing_works_in_a_locale_without_utf_8(typist, launch):
    window = launch(display=typist.display, prelude=NOTE_PROMPT, LC_ALL="C")
    assert typed(window, "de", 53, APOSTROPHE, 18, 19).replace("ä", "") == "x90"
