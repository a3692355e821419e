"""What in a lesson could not be read on the screen. It is found before anything is shown."""

from collections.abc import Iterator
from itertools import islice
from xml.etree.ElementTree import Element

from camdemo.board.lines import Tex
from camdemo.board.text import formulas_in, prose_in
from camdemo.demo.demo import Demo
from camdemo.errors import quoted
from camdemo.focuses import Part
from camdemo.lessons.lesson import Lesson
from camdemo.lessons.resolved import Board, resolve
from camdemo.render.chrome import board
from camdemo.render.chrome.window_layout import layout, unit_for
from camdemo.render.layout.pane_layout import chosen_tiles
from camdemo.render.layout.tiles import part_of
from camdemo.render.panels.panel import DrawContext
from camdemo.render.text import cjk
from camdemo.render.text.fonts import missing_characters, missing_in_a_formula
from camdemo.render.text.outlines import Extent
from camdemo.render.text.theme import style_for
from camdemo.render.widgets.board_wrapping import Measure, typeset_extent
from camdemo.render.widgets.shapes import Rect
from camdemo.settings import Settings, Show

SMALLEST_LEGIBLE = 20  # units
_MOST_CHARACTERS_NAMED = 20
_MOST_BOARDS_NAMED = 5
_CAPTION_LINES = 3

# In ems, and on the large side, so that no board that is too small is passed over.
_CHARACTER = 0.62
_OPERATOR = 1.1
_LINE = 1.0
_CELL_GAPS = (0.9, 0.5)


def legibility_warnings(lesson: Lesson, settings: Settings, size: tuple[int, int]) -> list[str]:
    warnings = []
    boards = (text for step in lesson.steps for text in (step.board or "", step.solution))
    labels = (prose_in(own.mark.label) for step in lesson.steps for own in step.marks)
    words = (lesson.title, lesson.about, *lesson.captions, *labels, *map(prose_in, boards))
    if missing := missing_characters("".join(words)):
        named = missing[:_MOST_CHARACTERS_NAMED]
        names = ", ".join(f"{character} (U+{ord(character):04X})" for character in named)
        more = f" and {len(missing) - len(named)} more" if missing != named else ""
        warnings.append(f"the font lacks {names}{more}; each will show as a box")
        if any(map(cjk.is_cjk, missing)):
            warnings[-1] += f": {cjk.TO_INSTALL}"
    warnings += islice(_about_boxes_in_formulas(lesson), _MOST_BOARDS_NAMED)
    warnings += islice(_about_missing_parts(lesson, settings), _MOST_BOARDS_NAMED)
    warnings += islice(_about_empty_figures(lesson, settings), _MOST_BOARDS_NAMED)
    for number in islice(_steps_with_small_boards(lesson, settings, size), _MOST_BOARDS_NAMED):
        warnings.append(
            f"step {number}: the board is too small to read: shorten its longest formula, "
            'split the step, or give it the whole screen with show = "board"'
        )
    return warnings


def _about_boxes_in_formulas(lesson: Lesson) -> Iterator[str]:
    for number, step in enumerate(lesson.steps, 1):
        for tex in (*formulas_in(step.board or ""), *formulas_in(step.solution)):
            if missing := missing_in_a_formula(tex.source)[:_MOST_CHARACTERS_NAMED]:
                yield (
                    f"step {number}: the formula {quoted(tex.source)}: on the board, its font "
                    f"lacks {', '.join(missing)}: put such words outside the dollars"
                )


def _about_missing_parts(lesson: Lesson, settings: Settings) -> Iterator[str]:
    if not any(step.only for step in lesson.steps):
        return
    demo = Demo(settings, lesson=lesson)
    style = style_for(demo.theme, 1.0)
    for number, step in enumerate(lesson.steps, 1):
        if not step.only:
            continue
        demo.go_to_step(number)
        snapshot = demo.snapshot()
        contexts = (DrawContext(pane, Rect(0, 0, 1, 1), style, snapshot) for pane in snapshot.shown)
        found = [set(map(part_of, chosen_tiles(context))) for context in contexts]
        # A missing figure has a warning of its own.
        present = {Part.APART, Part.FIGURE}.union(*found)
        missing = [part.value for part in step.only if part not in present]
        if found and missing:
            mode = "in a race" if demo.stage.race else "for these cameras outside a race"
            yield (
                f"step {number}: only names {' and '.join(missing)}, which no focus has {mode}: "
                "choose another part"
            )
            continue
        for pane, parts in zip(snapshot.shown, found, strict=True):
            if not parts and Part.FIGURE not in step.only:
                yield (
                    f"step {number}: only leaves the pane “{pane.title}” empty in the focus "
                    f"{snapshot.view.focus}: add a part that it has, or set focus to another"
                )


def _about_empty_figures(lesson: Lesson, settings: Settings) -> Iterator[str]:
    numbers = [number for number, step in enumerate(lesson.steps, 1) if step.figure]
    if not numbers:
        return
    demo = Demo(settings, lesson=lesson)
    for number in numbers:
        demo.go_to_step(number)
        snapshot = demo.snapshot()
        name = lesson.steps[number - 1].figure
        figures = [snapshot.figure_in(pane) for pane in snapshot.shown]
        if figures and all(isinstance(figure, str) for figure in figures):
            yield f"step {number}: the figure {name} has nothing to show. {figures[0]}"


def _steps_with_small_boards(
    lesson: Lesson, settings: Settings, size: tuple[int, int]
) -> Iterator[int]:
    seen = set()
    for number, step in enumerate(resolve(lesson, settings), 1):
        scene = step.visible_board, step.settings.show
        # Typesetting is slow, so only a board that seems too small is typeset to make sure.
        if scene not in seen and all(
            _is_too_small(*scene, size, measure) for measure in (_rough_extent, typeset_extent)
        ):
            yield number
        seen.add(scene)


def _is_too_small(text: Board | None, show: Show, size: tuple[int, int], measure: Measure) -> bool:
    if text is None:
        return False
    unit = unit_for(*size, text_scale=1)
    place = board.place_of(text, show)
    room = layout(*size, unit, show, _CAPTION_LINES, place).board
    smallest = round(SMALLEST_LEGIBLE * unit)
    return board.layout_in(text, room, unit, smallest, measure).smallest < smallest


def _rough_extent(tex: Tex) -> Extent:
    from camdemo.board.tex import parse_formula

    width, height = _rough_size(parse_formula(*tex))
    return Extent(width, height / 2, height / 2)


def _rough_size(element: Element) -> tuple[float, float]:
    """Estimate its width and height in ems, from the MathML alone."""
    from camdemo.board.tex import length_in_ems

    if not len(element):
        lengths = (length_in_ems(element.get(name, "0")) for name in ("width", "height"))
        extra_width, height = lengths
        text = element.text or ""
        is_spaced = element.tag == "mo" and len(text) == 1 and text not in "(),[]|"
        width = _OPERATOR if is_spaced else _CHARACTER * len(text)
        return width + extra_width, max(height, _LINE)
    widths, heights = zip(*map(_rough_size, element), strict=True)
    if element.tag in ("mtable", "mfrac"):
        return max(widths), sum(heights) + _CELL_GAPS[1] * (len(heights) - 1)
    if element.tag == "mtr":
        return sum(widths) + _CELL_GAPS[0] * len(widths), max(heights)
    return sum(widths), max(heights)
