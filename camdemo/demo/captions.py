"""Choosing the words of the caption bar: a prompt's, a lesson's, or else a hint."""

from camdemo.demo.hints import Hints
from camdemo.demo.snapshot import CaptionBar, Tone
from camdemo.lessons.lesson import Quiz
from camdemo.lessons.player import Player

_MOST_MOVES_NAMED = 8


def export_caption(hints: Hints, player: Player | None) -> CaptionBar:
    """Return the caption bar without key hints."""
    if player is None or player.shows_other_picture:
        return CaptionBar(hints.caption)
    step = player.step
    bar = CaptionBar(step.say, lesson_captions=player.captions, note=_place_in(player))
    if step.ask and (player.slide.is_question or player.is_playing):
        return bar._replace(caption=step.ask, tone=Tone.QUESTION)
    if player.is_playing:
        return bar._replace(caption=", then ".join(map(str, step.moves[:_MOST_MOVES_NAMED])))
    return bar


def live_caption(hints: Hints, player: Player | None, can_resume: bool, status: str) -> CaptionBar:
    """Return the caption bar with what to press next."""
    bar = export_caption(hints, player)._replace(tip_is_status=bool(status))
    if player is None or player.shows_other_picture:
        resume = "Page Down resumes the lesson" if can_resume else ""
        legend = "" if hints.legend == status else hints.legend
        return bar._replace(
            caption=f"{hints.caption} {hints.suggestion}".strip(),
            note=" · ".join(filter(None, (legend, resume))),
            tip=status or hints.remark or hints.keys,
        )
    if player.is_interrupted:
        return bar._replace(
            tone=Tone.SET_ASIDE,
            note="Page Down returns to the lesson",
            tip=status or hints.remark or hints.legend,
        )
    return _with_result(bar, player)._replace(tip=status or _next_click(player))


def _with_result(bar: CaptionBar, player: Player) -> CaptionBar:
    """Add the verdict on a typed answer, and at the end the score."""
    if player.was_answered:
        said = "" if player.is_playing else player.step.say
        bar = bar._replace(caption=f"Correct. {said}".strip(), tone=Tone.PLAIN)
    if player.finished_quiz:
        caption = f"Press N for a new set. {player.score.lessons_to_revisit}".strip()
        if player.missed_questions:
            caption = f"Enter retries the missed kinds with new numbers. {caption}"
        return bar._replace(caption=caption)
    if player.at_last_slide and not player.is_playing:
        return bar._replace(caption=f"{bar.caption} {player.score.sentence}".strip())
    return bar


def _place_in(player: Player) -> str:
    lesson, step = player.lesson, player.slide.step
    if not isinstance(lesson, Quiz):
        return f"Step {step + 1} of {len(lesson.steps)} · {lesson.title}"
    if 1 <= step <= len(lesson.topics):
        return f"Question {step} of {len(lesson.topics)} · {lesson.title}"
    return lesson.title


def _next_click(player: Player) -> str:
    if player.awaits_answer and isinstance(player.lesson, Quiz):
        return "Type your answer · Page Down shows the solution"
    if player.awaits_answer:
        return "Type a number, or press Enter to type any answer · Page Down shows it"
    if player.slide.is_question:
        return "Predict first · Page Down shows the answer"
    if player.is_playing:
        return "Paused · Enter continues" if player.is_paused else "Enter pauses · Page Down skips"
    if player.finished_quiz:
        return "L lists the lessons"
    return "The end of this lesson" if player.at_last_slide else "Page Down continues"
