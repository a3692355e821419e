"""A lesson's board: a card with prose and formulas, and under them the step's solution."""

from functools import lru_cache

from camdemo.board.lines import BoardLine
from camdemo.board.text import parse_board
from camdemo.lessons.resolved import Board
from camdemo.render.chrome.window_layout import BoardPlace
from camdemo.render.text.theme import Style
from camdemo.render.widgets import board_layout
from camdemo.render.widgets.board_layout import BoardLayout
from camdemo.render.widgets.board_wrapping import Measure, typeset_extent
from camdemo.render.widgets.shapes import Box, Item, Photo, Rect
from camdemo.settings import Show

# In units.
_LARGEST_TEXT = {BoardPlace.WHOLE: 54, BoardPlace.BESIDE: 42, BoardPlace.BAND: 36}
_LOWEST_START = {BoardPlace.WHOLE: 300, BoardPlace.BESIDE: 300, BoardPlace.BAND: 0}
_PADDING = (30, 20)
_RULE = 2
_CARD_PADDING = 34

# The widths that a board beside a pane may have, as shares of half the screen.
_NARROWER = (0.7, 0.8, 0.9)
_WIDER_FOR_CODE = 1.25

_BEFORE_SOLUTION = (BoardLine(()), BoardLine(()))


def place_of(board: Board, show: Show) -> BoardPlace:
    if board.fills_screen:
        return BoardPlace.WHOLE
    return BoardPlace.BAND if show is Show.BOTH else BoardPlace.BESIDE


def layout_in(
    board: Board, card: Rect, unit: float, largest: int, measure: Measure = typeset_extent
) -> BoardLayout:
    lines = parse_board(board.text)
    if board.solution:
        lines += (_BEFORE_SOLUTION if lines else ()) + parse_board(board.solution)
    inside = _inside(card, unit)
    return board_layout.largest_layout(lines, (inside.width, inside.height), largest, measure)


@lru_cache(maxsize=16)
def _layout(board: Board, place: BoardPlace, card: Rect, style: Style) -> BoardLayout:
    return layout_in(board, card, style.unit, style.px(_LARGEST_TEXT[place]))


@lru_cache(maxsize=16)
def width_needed(board: Board, half: Rect, style: Style) -> int:
    """Return the least width at which it is set as large as in half the screen."""
    layout = _layout(board, BoardPlace.BESIDE, half, style)
    if not layout.rows or any(line.image for line in layout.lines):
        return half.width
    inside = _inside(half, style.unit)
    if board_layout.has_small_code(layout, inside.width):
        return round(_WIDER_FOR_CODE * half.width)
    least = board_layout.least_width(layout) + half.width - inside.width
    for share in _NARROWER:
        width = max(round(share * half.width), least)
        room = _inside(half._replace(width=width), style.unit)
        if width < half.width and board_layout.fits_when_rewrapped(
            layout, (room.width, room.height)
        ):
            return width
    return half.width


def height_needed(board: Board, place: BoardPlace, room: Rect, style: Style) -> int:
    layout = _layout(board._replace(shows_solution=False), place, room, style)
    return layout.height + room.height - _inside(room, style.unit).height


@lru_cache(maxsize=16)
def board_items(
    board: Board, place: BoardPlace, room: Rect, card: Rect, style: Style
) -> tuple[Item | Photo, ...]:
    """Lay it out to fit the room. The card is the room, or as much of a band as it needs."""
    layout = _layout(board._replace(shows_solution=False), place, room, style)
    theme = style.theme
    area = _inside(card, style.unit)
    if place is not BoardPlace.BESIDE:
        spare = area.width - round(board_layout.width_with_indents(layout))
        area = area.inset(max(spare, 0) // 2, 0)
    spare_height = max(area.height - layout.height, 0)
    area = area.inset(0, min(spare_height // 2, style.px(_LOWEST_START[place])))
    if place is BoardPlace.BESIDE:
        card = card.inset(0, max(area.y - card.y - style.px(_CARD_PADDING), 0))

    own_lines = len(parse_board(board.text))
    shown = len(layout.lines) if board.shows_solution else own_lines
    items: list[Item] = []
    if place is not BoardPlace.WHOLE:
        items += _outline(card, style)
    if board.solution and board.shows_solution and own_lines:
        y = area.y + board_layout.middle_of_gap_after(layout, own_lines)
        items.append(Box(Rect(area.x, y, area.width, style.px(_RULE)), theme.line))
    return (*items, *board_layout.board_items(layout, area, theme, shown))


def _outline(card: Rect, style: Style) -> list[Item]:
    """Only its edges are drawn, since software pays for every pixel that it fills."""
    return [Box(edge, style.theme.raised) for edge in card.edges(style.px(_RULE))]


def _inside(card: Rect, unit: float) -> Rect:
    across, up = _PADDING
    return card.inset(round(across * unit), round(up * unit))
