"""`--output`: playing a demo into the kind of file that its extension names."""

import copy
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import islice
from pathlib import Path

from tqdm import tqdm

from camdemo.demo import playback
from camdemo.demo.demo import Demo
from camdemo.demo.snapshot import Snapshot
from camdemo.errors import InputError
from camdemo.export import gif, mp4
from camdemo.export.atomic import replacing
from camdemo.export.chapters import Chapter
from camdemo.export.pictures import image_renderer
from camdemo.export.table import write_csv

LONGEST_FILM = 30  # minutes

# A film of moves or keyframes rests on its last frame for this many seconds.
FINAL_HOLD = 2.0
_PALETTE_SAMPLES = 12

# The kinds of file that only a lesson can fill.
DOCUMENTS = {".pdf": "a .pdf is a lesson's slides", ".html": "an .html page is a lesson's notes"}

Size = tuple[int, int]


def export(
    demo: Demo, path: Path, size: Size, fps: int, step: int | None = None, command: str = ""
) -> None:
    """Play the demo into a file, from where it is. With `step`, a picture is that step's end.

    A web page gives the `command` that opens its lesson in the window.
    """
    if path.suffix.lower() in DOCUMENTS:
        if demo.player is None:
            kind = DOCUMENTS[path.suffix.lower()]
            raise InputError(f"--output: {kind}: add, say, --lesson gimbal-lock")
        export_document([Chapter(demo, command)], path, size)
        return
    writers: dict[str, Callable[[Demo, Path, Size, int], None]] = {
        ".png": partial(_png, step=step),
        ".gif": _gif,
        ".mp4": _mp4,
        ".csv": _csv,
    }
    write = writers.get(path.suffix.lower())
    if write is None:
        endings = ", ".join((*writers, *DOCUMENTS))
        raise InputError(
            f'--output: "{path.name}" must end in one of {endings}, as in lock.png. '
            "With --lesson or --practice it may also end in .toml, and with --practice in .md"
        )
    with replacing(path) as draft:
        write(demo, draft, size, fps)


def export_document(chapters: Sequence[Chapter], path: Path, size: Size) -> None:
    # Each of the two has libraries that nothing else needs, so they are imported late.
    with replacing(path) as draft:
        if path.suffix.lower() == ".pdf":
            from camdemo.export.slides import write_slides

            write_slides(draft, chapters, size)
        else:
            from camdemo.export.handout.page import write_handout

            write_handout(draft, chapters, size)


def _csv(demo: Demo, path: Path, size: Size, fps: int) -> None:
    write_csv(path, _frames(demo, playback.clips(demo), fps), fps)


def _png(demo: Demo, path: Path, size: Size, fps: int, step: int | None) -> None:
    stills = playback.stills(demo, for_file=True)
    if step is not None and (player := demo.player):
        stills = islice(stills, player.slide_indices(step - 1)[-1] - player.index + 1)
    (last,) = deque(stills, maxlen=1)
    with image_renderer(size) as render:
        render(last).save(path, "PNG")


def _gif(demo: Demo, path: Path, size: Size, fps: int) -> None:
    plan = _film(demo)
    fps = min(fps, gif.HIGHEST_FPS)
    with image_renderer(size) as render:
        palette = gif.palette_of(map(render, _samples(copy.deepcopy(demo), plan)))
        gif.write_gif(path, map(render, _frames(demo, plan, fps)), fps, palette)


def _mp4(demo: Demo, path: Path, size: Size, fps: int) -> None:
    plan = _film(demo)
    encoder = mp4.find_encoder()
    with image_renderer(size) as render:
        mp4.write_mp4(path, map(render, _frames(demo, plan, fps)), size, fps, encoder)


def _film(demo: Demo) -> list[playback.Clip]:
    if not (demo.is_moving or demo.player):
        raise InputError(
            '--output: a film needs --moves, --keyframes or --lesson: try --moves "y90"'
        )
    plan = playback.clips(demo, FINAL_HOLD)
    minutes = sum(clip.motion + clip.hold for clip in plan) / 60
    if minutes > LONGEST_FILM:
        raise InputError(
            f"--output: this film would last {minutes:.1f} minutes, "
            f"over the limit of {LONGEST_FILM} minutes: split it"
        )
    return plan


def _samples(demo: Demo, plan: list[playback.Clip]) -> Iterator[Snapshot]:
    """Take a dozen or so snapshots from all through the film."""
    fps = 4
    total = sum(clip.frames(fps) for clip in plan)
    step = max(1, round(total / _PALETTE_SAMPLES))
    return islice(playback.frames(demo, plan, fps, for_file=True), (total - 1) % step, None, step)


def _frames(demo: Demo, plan: list[playback.Clip], fps: int) -> Iterable[Snapshot]:
    total = sum(clip.frames(fps) for clip in plan)
    snapshots = playback.frames(demo, plan, fps, for_file=True)
    # `disable=None` shows the bar only in a terminal.
    return tqdm(snapshots, total=total, unit="frame", disable=None, leave=False)
