"""From keystrokes to the demo's actions, on any keyboard layout."""

from typing import NamedTuple

from pyglet.window import key

from camdemo.demo.actions import Action, Edit
from camdemo.demo.keys import ACTIONS, action_for

MODIFIER_KEYS = frozenset(
    (
        *(key.LSHIFT, key.RSHIFT, key.LCTRL, key.RCTRL, key.LALT, key.RALT, key.CAPSLOCK),
        *(key.LMETA, key.RMETA, key.LWINDOWS, key.RWINDOWS, key.LCOMMAND, key.RCOMMAND),
        *(key.LOPTION, key.ROPTION, key.FUNCTION, key.MODESWITCH, key.NUMLOCK),
    )
)
# Alt+Tab, Cmd+Q and their like are meant for the desktop.
_DESKTOP_MODIFIERS = key.MOD_CTRL | key.MOD_ALT | key.MOD_COMMAND | key.MOD_WINDOWS

_NAMES: dict[int | None, str] = {
    getattr(key, name): name
    for name in (combined.removeprefix("Ctrl+") for combined in ACTIONS)
    if "+" not in name
}

EDITS = {
    key.MOTION_LEFT: Edit.LEFT,
    key.MOTION_RIGHT: Edit.RIGHT,
    key.MOTION_BACKSPACE: Edit.BACKSPACE,
    key.MOTION_DELETE: Edit.DELETE,
    # A Mac's Home and End are for the whole text.
    **dict.fromkeys((key.MOTION_BEGINNING_OF_LINE, key.MOTION_BEGINNING_OF_FILE), Edit.START),
    **dict.fromkeys((key.MOTION_END_OF_LINE, key.MOTION_END_OF_FILE), Edit.END),
}

# What a US keyboard has at each of a PC's scan codes.
US_KEYS = {
    code: character
    for first, row in ((0x10, "qwertyuiop"), (0x1E, "asdfghjkl"), (0x2C, "zxcvbnm,."))
    for code, character in enumerate(row, first)
}


def is_latin(text: str) -> bool:
    # Unicode has Latin letters, punctuation and accents first, and Greek next.
    return text < "\u0370"


class Keystroke(NamedTuple):
    # The system's number for the physical key, which is the same going down and coming up.
    code: int
    # From `pyglet.window.key`. For a character it is the one typed: QUESTION, never SLASH.
    symbol: int | None
    modifiers: int = 0
    # What a US keyboard has in this place, if that is a letter or the full stop.
    us_key: str = ""
    latin_layout: bool = True

    @property
    def shift(self) -> bool:
        return bool(self.modifiers & key.MOD_SHIFT)

    @property
    def name(self) -> str:
        """The key's name in the table of keys. Empty if it has none."""
        if self.us_key.isalpha() and not self.latin_layout:
            return self.us_key.upper()
        # A clicker's blank button sends the place of the US full stop, whatever is typed there.
        clicker = "PERIOD" if self.us_key == "." and not self.shift else ""
        return _NAMES.get(self.symbol, clicker)


class Keyboard:
    """Remembers what each key began, since Shift or the layout may change before it comes up."""

    def __init__(self) -> None:
        self._begun: dict[int, Action] = {}

    def press(self, stroke: Keystroke) -> Action | None:
        """Return None if the demo should not notice the key at all."""
        if stroke.modifiers & _DESKTOP_MODIFIERS in (key.MOD_CTRL, key.MOD_COMMAND):
            return ACTIONS.get(f"Ctrl+{stroke.name}")
        if stroke.symbol in MODIFIER_KEYS or stroke.modifiers & _DESKTOP_MODIFIERS:
            return None
        # Only Shift reverses X, Y and Z. The symbol is the same with Caps Lock on.
        self._begun[stroke.code] = action_for(stroke.name, stroke.shift)
        return self._begun[stroke.code]

    def release(self, code: int) -> Action | None:
        return self._begun.pop(code, None)
