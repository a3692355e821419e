"""Choosing the words for the bottom strip."""

from collections.abc import Iterable

from camdemo.demo import commentary
from camdemo.demo.actions import Fly, Tap, Turn
from camdemo.demo.keys import label_of
from camdemo.demo.lectern import Lectern
from camdemo.demo.presenter import Presenter
from camdemo.demo.setup import Show
from camdemo.demo.snapshot import Pane, Strip, Tone, visible
from camdemo.demo.stage import Stage


def strip_for(
    stage: Stage,
    panes: tuple[Pane, Pane],
    lectern: Lectern,
    held: Iterable[Turn | Fly],
    news: str,
) -> Strip:
    shown = visible(panes, stage.setup.show)
    locked = any(pane.lock for pane in shown)
    spellings = "" if stage.race or locked else commentary.two_spellings(panes, stage.setup.order)
    keys = _keys_held(stage, held)

    if presenter := lectern.presenter:
        asking = presenter.beat.asking or (presenter.under_way and bool(presenter.step.ask))
        steps = len(presenter.lesson.steps)
        progress = f"Step {presenter.beat.step + 1} of {steps} · {presenter.lesson.title}"
        tone = Tone.QUESTION if asking else Tone.PLAIN
        return Strip(
            caption=presenter.step.ask if asking else _said(presenter),
            tone=Tone.SET_ASIDE if presenter.interrupted else tone,
            lesson_captions=presenter.captions,
            note="Page Down returns to the lesson" if presenter.interrupted else progress,
            keys_held=keys,
            tip=news or spellings or _next_click(presenter),
            tip_is_news=bool(news),
        )
    return Strip(
        caption=spellings or commentary.hint(stage, shown),
        tone=Tone.PLAIN,
        lesson_captions=(),
        note="Marks: equal times. Spikes: the camera’s up." if stage.race else "",
        keys_held=keys,
        tip=news or _other_keys(stage, lectern),
        tip_is_news=bool(news),
    )


def _keys_held(stage: Stage, held: Iterable[Turn | Fly]) -> tuple[str, ...]:
    """A queued move shows as the key that would make it."""
    labels = sorted(map(label_of, held))
    if not stage.race and (rate := stage.flight.queue.rate):
        labels.append(label_of(Tap(rate.axis, 1 if rate.degrees > 0 else -1)))
    return tuple(labels)


def _said(presenter: Presenter) -> str:
    """`say` waits for the motion. Until then the strip names the moves."""
    step = presenter.step
    return ", then ".join(map(str, step.moves[:8])) if presenter.under_way else step.say


def _next_click(presenter: Presenter) -> str:
    if presenter.interrupted:
        return ""
    if presenter.beat.asking:
        return "Predict first · Page Down shows it"
    ended = presenter.at_last_beat and not presenter.under_way
    return "The end of this lesson" if ended else "Page Down goes on"


def _other_keys(stage: Stage, lectern: Lectern) -> str:
    if lectern.last:
        return "Page Down or L resumes the lesson · H help"
    if stage.race:
        playing = "Enter pauses" if stage.race.playing else "Enter plays · ← → scrub"
        return f"{playing} · keys 1, 2 change methods · Esc free flight"
    if stage.setup.show is not Show.BOTH:
        return "Tab shows the other camera · V shows both · H help"
    return "Hold the arrows, Q or E to turn freely · Home resets · L lessons · H help"
