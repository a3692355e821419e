"""The words of the caption bar: the prompt, a lesson’s caption, or else a hint."""

from collections.abc import Iterable

from camdemo.demo.keys import label_of
from camdemo.demo.prompt.answer import AnswerPrompt
from camdemo.demo.prompt.rotation import Prompt
from camdemo.demo.snapshot import Strip, Tone
from camdemo.figures import FIGURES, ChosenFigure, FigureSubject, figure_of
from camdemo.figures.figure import NEEDS_A_RACE, Given
from camdemo.lessons.lectern import Lectern
from camdemo.lessons.presenter import Presenter
from camdemo.lessons.quiz import Quiz
from camdemo.motion.actions import Fly, Turn
from camdemo.motion.hints import Hints
from camdemo.motion.pane import Pane, visible
from camdemo.motion.setup import Setup


def with_figure(
    hints: Hints, figure: ChosenFigure, panes: tuple[Pane, Pane], setup: Setup
) -> Hints:
    """Outside a lesson, the caption says what the figure shows."""
    shown = visible(panes, setup.show)
    given = Given(shown[0], setup.order, setup.point)
    invitation = "" if given.racing else "Tap X, Y or Z, or hold an arrow key."
    if figure_of(figure, given) == NEEDS_A_RACE:
        invitation = "Press Enter to start a race."
    keys = hints.keys if given.racing else "Drag to look round it · M leaves the figure · H help"
    if given.racing and figure.subject is FigureSubject.KEYFRAMES:
        keys = "Space plays or pauses · Esc ends the race"
    caption = FIGURES[figure.name].caption
    if any(map(figure.converts_angles_of, shown)):
        caption += " Converted angles only describe the pose: nothing is turned by them."
    legend = hints.legend
    if len(shown) == 1 and figure.subject is FigureSubject.ORIENTATION:
        legend = legend or f"It follows “{shown[0].title}” · Tab changes that"
    return hints._replace(
        caption=caption, invitation=invitation, keys=keys, legend=legend, aside=""
    )


def live_strip(hints: Hints, lectern: Lectern, held: Iterable[Turn | Fly], news: str) -> Strip:
    """With what to press next."""
    strip = filed_strip(hints, lectern)
    strip = strip._replace(
        keys_held=(*sorted(map(label_of, held)), *strip.keys_held), tip_is_news=bool(news)
    )
    presenter = lectern.presenter
    if presenter is None:
        resume = "Page Down resumes the lesson" if lectern.last else ""
        legend = "" if hints.legend == news else hints.legend
        return strip._replace(
            caption=f"{hints.caption} {hints.invitation}".strip(),
            note=" · ".join(filter(None, (legend, resume))),
            tip=news or hints.aside or hints.keys,
        )
    if presenter.interrupted:
        return strip._replace(
            tone=Tone.SET_ASIDE,
            note="Page Down returns to the lesson",
            tip=news or hints.aside or hints.legend,
        )
    return _with_result(strip, presenter)._replace(tip=news or _next_click(presenter))


def _with_result(strip: Strip, presenter: Presenter) -> Strip:
    """What the typed answers have come to: this one, and at the end all of them."""
    if presenter.was_answered:
        said = "" if presenter.under_way else presenter.step.say
        strip = strip._replace(caption=f"Correct. {said}".strip(), tone=Tone.PLAIN)
    if presenter.finished_quiz:
        retry = (
            "Enter retries the missed kinds with new numbers. "
            if presenter.missed_questions
            else ""
        )
        caption = f"{retry}Press N for a new set. {presenter.score.lessons_to_revisit}"
        return strip._replace(caption=caption.strip())
    if presenter.at_last_beat and not presenter.under_way:
        strip = strip._replace(caption=f"{strip.caption} {presenter.score.sentence}".strip())
    return strip


def filed_strip(hints: Hints, lectern: Lectern) -> Strip:
    """For a file, where nobody is at the keys."""
    playing = (label_of(hints.tap),) if hints.tap else ()
    presenter = lectern.presenter
    if presenter is None:
        return Strip(hints.caption, Tone.PLAIN, (), "", playing, "", False)
    asking = presenter.beat.asking or (presenter.under_way and bool(presenter.step.ask))
    return Strip(
        caption=presenter.step.ask if asking else _said(presenter),
        tone=Tone.QUESTION if asking else Tone.PLAIN,
        lesson_captions=presenter.captions,
        note=_place_in(presenter),
        keys_held=playing,
        tip="",
        tip_is_news=False,
    )


def _place_in(presenter: Presenter) -> str:
    lesson, step = presenter.lesson, presenter.beat.step
    if not isinstance(lesson, Quiz):
        return f"Step {step + 1} of {len(lesson.steps)} · {lesson.title}"
    if 1 <= step <= len(lesson.topics):
        return f"Question {step} of {len(lesson.topics)} · {lesson.title}"
    return lesson.title


def prompt_strip(prompt: Prompt | AnswerPrompt) -> Strip:
    return Strip(
        prompt.message, Tone.PLAIN, (), "", (), prompt.tip, False, prompt.typing, prompt.question
    )


def _said(presenter: Presenter) -> str:
    """`say` waits for the motion. Until then the strip names the moves."""
    step = presenter.step
    return ", then ".join(map(str, step.moves[:8])) if presenter.under_way else step.say


def _next_click(presenter: Presenter) -> str:
    if presenter.awaits_answer and isinstance(presenter.lesson, Quiz):
        return "Type your answer · Page Down shows the solution"
    if presenter.awaits_answer:
        return "Type a number, or press Enter to type any answer · Page Down shows it"
    if presenter.beat.asking:
        return "Predict first · Page Down shows the answer"
    if presenter.under_way:
        return "Paused · Enter continues" if presenter.paused else "Enter pauses · Page Down skips"
    if presenter.finished_quiz:
        return "L lists the lessons"
    return "The end of this lesson" if presenter.at_last_beat else "Page Down continues"
