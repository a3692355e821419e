"""The demo as a whole. The window, the exports and the tests all drive this one class."""

import math
from collections.abc import Sequence

from camdemo.demo.actions import DOWN, LEFT, RIGHT, UP, Action, Command, Fly, Tap, Turn
from camdemo.demo.lectern import Lectern
from camdemo.demo.lesson import Lesson
from camdemo.demo.methods import Keyframe
from camdemo.demo.moves import Move
from camdemo.demo.panes import panes_of
from camdemo.demo.race import EXAMPLE_KEYFRAMES, Race
from camdemo.demo.setup import Setup, Show
from camdemo.demo.snapshot import Menu, Page, Snapshot, ThemeName
from camdemo.demo.stage import Stage
from camdemo.demo.strip import strip_for

TEXT_SCALES = (0.85, 1.0, 1.15, 1.3, 1.5)


class Demo:
    def __init__(
        self,
        setup: Setup | None = None,
        *,
        moves: Sequence[Move] = (),
        keyframes: Sequence[Keyframe] = (),
        lesson: Lesson | None = None,
        theme: ThemeName = ThemeName.DARK,
    ) -> None:
        self.stage = Stage(setup or Setup())
        self.lectern = Lectern(self.stage.setup, lesson)
        self.keyframes = list(keyframes)
        self.theme = theme
        self.text_scale = 1.0
        self.page: Page | None = None
        self.blank = False
        # A line for the strip, shown until the next key.
        self.news = ""
        # Wishes that only a window can carry out.
        self.full_screen = False
        self.wants_picture = False
        self.wants_to_quit = False

        self._held: set[Turn | Fly] = set()
        self._menu_row = 0

        self.stage.flight.play(moves)
        if keyframes:
            self.stage.start_race(keyframes)
        if lesson:
            self.stage = self.lectern.start(lesson)

    # Out

    def snapshot(self) -> Snapshot:
        panes = panes_of(self.stage, self._held)
        return Snapshot(
            panes=panes,
            show=self.stage.setup.show,
            order=self.stage.setup.order,
            strip=strip_for(self.stage, panes, self.lectern, self._held, self.news),
            page=self.page,
            menu=Menu(self._menu_entries(), self._menu_row) if self.page is Page.LESSONS else None,
            blank=self.blank,
            theme=self.theme,
            text_scale=self.text_scale,
        )

    # Time

    @property
    def is_moving(self) -> bool:
        """Motion waits while the panes are covered, so that the room misses none of it."""
        return not (self.blank or self.page) and self.stage.is_moving(self._held)

    @property
    def seconds_to_keyframe(self) -> float:
        race = self.stage.race
        return race.seconds_to_keyframe if race and race.playing else math.inf

    def advance(self, seconds: float) -> None:
        if not self.is_moving:
            return
        self.stage.advance(seconds, self._held)
        presenter = self.lectern.presenter
        if presenter and presenter.under_way and not self.stage.is_moving():
            presenter.under_way = False
            if not presenter.interrupted:
                # The same state to the last digit, however the frames happened to fall.
                self.stage = self.lectern.resume()

    # In

    def press(self, action: Action) -> None:
        self.news = ""
        if self.blank:
            self.blank = False
        elif not (self._press_on_page(action) or self._press_on_screen(action)):
            self.page = None
            if action is Command.NEXT_STEP:
                self._go_to(self.lectern.forward())
            elif action is Command.PREVIOUS_STEP:
                self._go_to(self.lectern.back())
            else:
                self._press_on_stage(action)
                if presenter := self.lectern.presenter:
                    presenter.interrupted = True

    def release(self, action: Action) -> None:
        if isinstance(action, Turn | Fly):
            self._held.discard(action)

    def release_all(self) -> None:
        self._held.clear()

    def _press_on_page(self, action: Action) -> bool:
        """Keys that mean something else while a page is open. False for any other."""
        if self.page is Page.QUIT and action is Command.ENTER:
            self.wants_to_quit = True
        elif self.page is Page.LESSONS and action in (UP, DOWN):
            rows = len(self._menu_entries())
            self._menu_row = (self._menu_row + (1 if action == DOWN else -1)) % rows
        elif self.page is Page.LESSONS and action in (Command.ENTER, Command.NEXT_STEP):
            self.page = None
            row = self._menu_row - (1 if self.lectern.last else 0)
            lessons = self.lectern.lessons
            self._go_to(self.lectern.resume() if row < 0 else self.lectern.start(lessons[row]))
        else:
            return False
        return True

    def _press_on_screen(self, action: Action) -> bool:
        """Keys that leave the cameras and the lesson's place alone. False for any other."""
        match action:
            case Command.ESCAPE:
                self._close_topmost()
            case Command.HELP:
                self.page = None if self.page is Page.HELP else Page.HELP
            case Command.LIST_LESSONS:
                self.page = None if self.page is Page.LESSONS else Page.LESSONS
                self._menu_row = 0
            case Command.BLANK:
                self.blank = True
            case Command.FULL_SCREEN:
                self.full_screen = not self.full_screen
            case Command.SAVE_PICTURE:
                self.wants_picture = True
            case Command.CHANGE_THEME:
                self.theme = ThemeName.LIGHT if self.theme is ThemeName.DARK else ThemeName.DARK
            case Command.LARGER_TEXT | Command.SMALLER_TEXT:
                step = 1 if action is Command.LARGER_TEXT else -1
                index = TEXT_SCALES.index(self.text_scale) + step
                self.text_scale = TEXT_SCALES[min(max(index, 0), len(TEXT_SCALES) - 1)]
            case _:
                return action is Command.OTHER_KEY
        return True

    def _press_on_stage(self, action: Action) -> None:
        stage = self.stage
        steers = isinstance(action, Turn | Fly | Tap) or action is Command.DROP_KEYFRAME
        if stage.race and steers and action not in (LEFT, RIGHT):
            self.news = "That key works in free flight: Esc goes back to it"
            return
        match action:
            case Turn() | Fly():
                self._held.add(action)
            case Tap():
                stage.flight.tap(action)
            case Command.GO_TO_LOCK:
                stage.go_to_lock()
            case Command.RESET:
                stage.reset()
            case Command.SHOW_ONE:
                stage.show(Show.RIGHT if stage.setup.show is Show.LEFT else Show.LEFT)
            case Command.SHOW_BOTH:
                stage.show(Show.BOTH)
            case Command.CHANGE_LEFT | Command.CHANGE_RIGHT:
                stage.change_pane(0 if action is Command.CHANGE_LEFT else 1)
            case Command.CHANGE_ORDER:
                stage.change_order()
                self.news = f"Euler order {stage.setup.order}"
            case Command.DROP_KEYFRAME:
                self.keyframes.append(stage.left_pose())
                self._count_keyframes()
            case Command.REMOVE_KEYFRAME:
                self._remove_keyframe()
            case Command.ENTER if stage.race:
                stage.race.play_or_pause()
            case Command.ENTER:
                stage.start_race(self.keyframes if len(self.keyframes) > 1 else EXAMPLE_KEYFRAMES)

    def _remove_keyframe(self) -> None:
        race = self.stage.race
        in_this_race = race and list(race.keyframes) == self.keyframes
        del self.keyframes[-1:]
        if in_this_race:
            enough = len(self.keyframes) > 1
            self.stage.race = Race(self.keyframes, self.stage.setup) if enough else None
        self._count_keyframes()

    def _count_keyframes(self) -> None:
        count = len(self.keyframes)
        self.news = {
            0: "No keyframes · K drops one",
            1: "1 keyframe · turn, then press K again",
        }.get(count, f"{count} keyframes · Enter plays")

    def _close_topmost(self) -> None:
        if self.page:
            self.page = None
        elif self.full_screen:
            self.full_screen = False
        elif self.lectern.is_open:
            self.lectern.is_open = False
        elif self.stage.race:
            self.stage.race = None
        elif self.lectern.last:
            # A clicker can send Esc by accident, but never Enter.
            self.page = Page.QUIT
        else:
            self.wants_to_quit = True

    def _go_to(self, stage: Stage) -> None:
        self.stage = stage
        self.release_all()

    def _menu_entries(self) -> tuple[str, ...]:
        titles = tuple(lesson.title for lesson in self.lectern.lessons)
        if last := self.lectern.last:
            return (f"Resume at step {last.beat.step + 1}: {last.lesson.title}", *titles)
        return titles
