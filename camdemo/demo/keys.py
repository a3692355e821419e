"""The one table of keys. It feeds the window, the help screen and the check of the docs."""

import re
from collections.abc import Mapping
from string import ascii_uppercase
from typing import NamedTuple

from camdemo.demo.actions import DOWN, LEFT, RIGHT, UP, Action, Command, Edit, Fly, Orbit, Tap, Turn
from camdemo.rotation import Axis

X, Y, Z = Axis


class Binding(NamedTuple):
    label: str
    meaning: str
    # By the names in `pyglet.window.key`.
    keys: Mapping[str, Action]


def _command(label: str, meaning: str, command: Command, names: str) -> Binding:
    return Binding(label, meaning, dict.fromkeys(names.split(), command))


KEY_GROUPS: Mapping[str, tuple[Binding, ...]] = {
    "Turn and fly": (
        Binding("↑ ↓", "pitch about X", {"UP": UP, "DOWN": DOWN}),
        Binding("← →", "yaw about Y", {"LEFT": LEFT, "RIGHT": RIGHT}),
        Binding("Q E", "roll about Z", {"Q": Turn(Z, +1), "E": Turn(Z, -1)}),
        Binding(
            "X Y Z",
            "turn by 15°, with Shift −15°",
            {axis.name: Tap(axis, +1) for axis in Axis}
            | {f"Shift+{axis.name}": Tap(axis, -1) for axis in Axis},
        ),
        Binding("W S", "fly forward, back", {"W": Fly(Z, -1), "S": Fly(Z, +1)}),
        Binding("A D", "fly left, right", {"A": Fly(X, -1), "D": Fly(X, +1)}),
        Binding("R F", "fly up, down", {"R": Fly(Y, +1), "F": Fly(Y, -1)}),
        _command("G", "go to gimbal lock", Command.GO_TO_LOCK, "G"),
        _command("Home Backspace", "reset the cameras", Command.RESET, "HOME BACKSPACE"),
    ),
    "Your own rotation": (
        _command("I", "type a rotation", Command.PROMPT, "I"),
        _command("Shift+I", "type the sandwich’s point", Command.TYPE_POINT, "Shift+I"),
        _command("Ctrl+C", "copy the left rotation", Command.COPY, "Ctrl+C"),
        _command("Ctrl+V", "paste a rotation", Command.PASTE, "Ctrl+V"),
    ),
    "Look": (
        Binding(
            "M",
            "next diagram, with Shift back",
            {"M": Command.NEXT_FOCUS, "Shift+M": Command.PREVIOUS_FOCUS},
        ),
        _command("C", "choose a diagram or a figure", Command.LIST_PICTURES, "C"),
        Binding(
            "Shift+arrows",
            "orbit the models",
            {"Shift+UP": Orbit(X, +1), "Shift+DOWN": Orbit(X, -1)}
            | {"Shift+LEFT": Orbit(Y, +1), "Shift+RIGHT": Orbit(Y, -1)},
        ),
        _command("Shift+Home", "automatic viewpoint", Command.AUTO_VIEWPOINT, "Shift+HOME"),
    ),
    "Compare": (
        _command("Tab", "one pane, then the other", Command.SHOW_ONE, "TAB"),
        _command("V", "both panes", Command.SHOW_BOTH, "V"),
        Binding(
            "1 2",
            "next camera or method",
            dict.fromkeys(("_1", "NUM_1"), Command.CHANGE_LEFT)
            | dict.fromkeys(("_2", "NUM_2"), Command.CHANGE_RIGHT),
        ),
        _command("O", "next Euler order", Command.CHANGE_ORDER, "O"),
    ),
    "Interpolate": (
        _command("K", "add a keyframe", Command.DROP_KEYFRAME, "K"),
        _command("Shift+K", "remove the last one", Command.REMOVE_KEYFRAME, "Shift+K"),
        _command("Enter", "play or pause; ← → go back, on", Command.ENTER, "ENTER NUM_ENTER"),
    ),
    "Present": (
        _command("L", "list the lessons", Command.LIST_LESSONS, "L"),
        _command("J", "jump to a step", Command.LIST_STEPS, "J"),
        Binding(
            "PgDn Space",
            "next step",
            dict.fromkeys(("PAGEDOWN", "NUM_PAGE_DOWN"), Command.NEXT_STEP)
            | {"SPACE": Command.GO_ON},
        ),
        _command("PgUp", "previous step", Command.PREVIOUS_STEP, "PAGEUP NUM_PAGE_UP"),
        _command("B .", "blank the screen", Command.BLANK, "B PERIOD"),
        _command("P", "save a picture", Command.SAVE_PICTURE, "P"),
        Binding(
            "+ −",
            "larger, smaller text",
            dict.fromkeys(("PLUS", "EQUAL", "NUM_ADD"), Command.LARGER_TEXT)
            | dict.fromkeys(("MINUS", "NUM_SUBTRACT"), Command.SMALLER_TEXT),
        ),
        _command("T", "dark or light theme", Command.CHANGE_THEME, "T"),
        _command("F5 F11", "full screen", Command.FULL_SCREEN, "F5 F11"),
        _command("H F1 ?", "help", Command.HELP, "H F1 QUESTION Shift+SLASH"),
        _command("Esc", "close; at the end, quit", Command.ESCAPE, "ESCAPE"),
    ),
}

POINTER = (
    "Move the mouse for buttons. Drag what lights up or is underlined. "
    "A purple number has just changed."
)

BINDINGS = tuple(binding for group in KEY_GROUPS.values() for binding in group)
ACTIONS = {name: action for binding in BINDINGS for name, action in binding.keys.items()}
# The screen names these where they work, so the help does not.
ACTIONS |= {"Ctrl+A": Edit.CLEAR, "Shift+TAB": Edit.PREVIOUS_BOX, "N": Command.NEW_SET}

_ARROWS = {"UP": "↑", "DOWN": "↓", "LEFT": "←", "RIGHT": "→"}
_LABELS = {action: _ARROWS.get(name, name) for name, action in ACTIONS.items()}

# While a question waits, these keys begin its answer, and do nothing else.
_STARTS_A_NUMBER = re.compile(r"[-−\d(\[]")
_ON_THE_KEYS_OF_NUMBERS = (Command.CHANGE_LEFT, Command.CHANGE_RIGHT, Command.SMALLER_TEXT)
# In practice the letters do too, except those that leave the cameras alone.
_TYPED_LETTERS = set(ascii_uppercase) - set("BHJLMPT")
_ON_THOSE_LETTERS = [
    action for name, action in ACTIONS.items() if name.removeprefix("Shift+") in _TYPED_LETTERS
]


def starts_an_answer(text: str, in_practice: bool) -> bool:
    is_a_letter = text[:1].upper() in _TYPED_LETTERS or text.startswith(tuple("αθπ√"))
    return bool(_STARTS_A_NUMBER.match(text)) or (in_practice and is_a_letter)


def is_only_typed(action: Action, in_practice: bool) -> bool:
    """Return whether the action's key begins an answer."""
    return action in _ON_THE_KEYS_OF_NUMBERS or (in_practice and action in _ON_THOSE_LETTERS)


def action_for(key_name: str, shift: bool = False) -> Action:
    plain = ACTIONS.get(key_name, Command.OTHER_KEY)
    return ACTIONS.get(f"Shift+{key_name}", plain) if shift else plain


def label_of(action: Turn | Fly | Tap) -> str:
    """Return what is printed on the action's key."""
    return _LABELS[action]
