"""The owner of all state. The window, the exports and the tests all drive this one class."""

import math
from collections.abc import Sequence
from dataclasses import replace

from camdemo.demo import menus
from camdemo.demo.actions import (
    LEFT,
    RIGHT,
    Action,
    AlongAxis,
    Choose,
    Command,
    CopyText,
    Drag,
    DragTo,
    Edit,
    Fly,
    GoToStep,
    MovePoint,
    OpenLesson,
    Orbit,
    OrbitBy,
    PasteText,
    Quit,
    Request,
    SavePicture,
    Scrub,
    ShowFocus,
    ShowPicture,
    ShowShape,
    Tap,
    Turn,
    Typed,
    direction,
)
from camdemo.demo.answer_prompt import AnswerPrompt
from camdemo.demo.captions import export_caption, live_caption
from camdemo.demo.hints import hints_for, keyframe_count
from camdemo.demo.keys import is_only_typed, label_of, starts_an_answer
from camdemo.demo.preview import FOR_FRAMING
from camdemo.demo.prompts import LinePrompt, PointPrompt, RotationPrompt
from camdemo.demo.snapshot import CaptionBar, Menu, Page, Snapshot
from camdemo.demo.view import ORBIT_SPEED, View
from camdemo.errors import InputError
from camdemo.figures import FIGURES, ChosenFigure, parse_figure
from camdemo.figures.viewpoint import viewpoint_for_races
from camdemo.focuses import FOCUSES
from camdemo.lessons.course import BUILT_IN
from camdemo.lessons.lesson import Lesson, Quiz
from camdemo.lessons.library import built_in_lesson
from camdemo.lessons.player import Player
from camdemo.motion.flight import Controls
from camdemo.motion.race import EXAMPLE_KEYFRAMES, Race
from camdemo.motion.setup import Setup
from camdemo.motion.stage import Stage
from camdemo.motion.track import LEG_SECONDS
from camdemo.notation.describe import as_wxyz
from camdemo.notation.keyframes import Keyframe, parse_keyframes, parse_pose, with_position
from camdemo.notation.moves import Move
from camdemo.notation.names import name_after
from camdemo.practice.choices import TOPIC_NAMES
from camdemo.rotation import ZERO, Vec3
from camdemo.settings import DEFAULT_SETTINGS, Settings, Shape, Show, ThemeName

TEXT_SCALES = (0.85, 1.0, 1.15, 1.3, 1.5)

_CLICKER = (Command.NEXT_STEP, Command.PREVIOUS_STEP)
# A prompt takes every key but these.
_WORK_IN_A_PROMPT = (*_CLICKER, Command.ESCAPE, Command.COPY, Command.PASTE, Command.FULL_SCREEN)
# Any other key closes a page or a list.
_LEAVE_A_PAGE_OPEN = (
    *(Command.ESCAPE, Command.HELP, Command.BLANK, Command.FULL_SCREEN),
    *(Command.LIST_LESSONS, Command.LIST_STEPS, Command.LIST_PICTURES),
    *(Command.SAVE_PICTURE, Command.CHANGE_THEME, Command.LARGER_TEXT, Command.SMALLER_TEXT),
    *(Command.COPY, Command.PASTE, Command.OTHER_KEY, Command.NEW_SET),
)


class Demo:
    def __init__(
        self,
        settings: Settings = DEFAULT_SETTINGS,
        *,
        moves: Sequence[Move] = (),
        keyframes: Sequence[Keyframe] = (),
        lesson: Lesson | None = None,
        theme: ThemeName = ThemeName.DARK,
        pose: Sequence[Keyframe] = (),
        position: Vec3 | None = None,
        figure: str = "",
    ) -> None:
        # The simulation, and what is looked at.
        self.stage = Stage(settings.setup)
        chosen = ChosenFigure(parse_figure(figure)) if figure else None
        self.view = View.of_settings(settings, chosen)

        # What the user has in hand. It outlasts the stage and the view of a lesson's slide.
        self.held: set[AlongAxis] = set()
        self.keyframes = list(with_position(keyframes, position))
        self._is_dragging = False
        self._has_chosen_focus = False
        self._has_chosen_viewpoint = False
        self._chosen_shape: Shape | None = None
        # The setup and the point that a figure's example has replaced, until the user takes over.
        self._before_example: tuple[Setup, Vec3] | None = None

        # The lessons. Each one that has been opened keeps its place.
        self.settings = settings
        self._players: list[Player] = []
        self.last_player: Player | None = None
        self._is_lesson_open = False
        # Those that were left by clicking past their end, so that Page Up can go back.
        self._passed: list[Player] = []

        # The rest of the screen.
        self.page: Page | None = None
        self.menu: Menu | None = None
        self.prompt: LinePrompt | AnswerPrompt | None = None
        self.blank = False
        # A message that is shown until the next key.
        self.status = ""
        # Why the lesson's file could not be read again. It stays until it can, or until Esc.
        self.lesson_error = ""
        self.theme = theme
        self.text_scale = 1.0
        self.full_screen = False
        self._requests: list[Request] = []

        if pose:
            self.stage.pose(pose)
        if position:
            self.stage.stand_at(position)
        self.stage.flight.play(moves)
        if keyframes:
            self.stage.start_race(self.keyframes)
        self._face_the_stage()
        if lesson:
            self._open(lesson)

    # Input

    def press(self, action: Action) -> None:
        if isinstance(action, Typed) and not (self.prompt or self.menu):
            self._start_an_answer(action.text)
            return
        self.status = ""
        if action is Command.GO_ON and not self.prompt:
            plays_race = self.stage.race and not (self.player or self.menu)
            action = Command.ENTER if plays_race else Command.NEXT_STEP
        if self.blank:
            self.blank = False
            return
        if self.prompt and action not in _WORK_IN_A_PROMPT:
            self._press_in_prompt(self.prompt, action)
            return
        if self.menu and menus.takes(action):
            self._press_in_menu(self.menu, action)
            return
        if self.awaits_answer and is_only_typed(action, self._is_practice):
            return
        if self.page is Page.QUIT and action is Command.ENTER:
            self._requests.append(Quit())
            return
        if action not in _LEAVE_A_PAGE_OPEN and not isinstance(action, Choose | Edit):
            self.page = self.menu = self.prompt = None

        match action:
            case Turn() | Fly() | Orbit():
                self._hold(action)
            case Tap() | Drag() | DragTo() | Scrub() | Command.DROP_KEYFRAME:
                self._steer(action)
            case Command.GO_TO_LOCK:
                self._take_over()
                self.stage.go_to_lock()
                self._start_afresh()
            case Command.RESET:
                self._take_over()
                self.stage.reset()
                self._start_afresh()
            case Command.CHANGE_LEFT | Command.CHANGE_RIGHT:
                self._take_over()
                self.stage.change_pane(0 if action is Command.CHANGE_LEFT else 1)
                if not self.stage.race:
                    self._start_afresh()
            case Command.CHANGE_ORDER:
                self._take_over()
                self.stage.change_order()
                self._start_afresh()
                self.status = f"Euler order {self.stage.setup.order}"
            case Command.REMOVE_KEYFRAME:
                self._remove_keyframe()
            case Command.ENTER:
                self._enter()

            case Command.SHOW_ONE:
                other = Show.RIGHT if self.snapshot().show is Show.LEFT else Show.LEFT
                self._take_over()
                self.view = replace(self.view, show=other)
            case Command.SHOW_BOTH:
                self._take_over()
                self.view = replace(self.view, show=Show.BOTH, compares=True)
            case Command.NEXT_FOCUS | Command.PREVIOUS_FOCUS:
                self._show_focus(self._next_focus(1 if action is Command.NEXT_FOCUS else -1))
            case ShowFocus(name):
                self._show_focus(name)
            case ShowPicture(name):
                self._show_picture(name)
            case ShowShape(shape):
                self._chosen_shape = shape
                self.view = replace(self.view, shape=shape)
            case MovePoint(point):
                self._is_dragging = True
                self._move_point(point)
            case OrbitBy(sideways, up):
                self._orbit(sideways, up)
            case Command.AUTO_VIEWPOINT:
                self._has_chosen_viewpoint = True
                self.view = replace(self.view, is_automatic=True)
                self._jump_to_best_viewpoint()
                self.status = "The viewpoint is automatic again"

            case Command.NEXT_STEP:
                self._go_forward()
            case Command.PREVIOUS_STEP:
                self._go_back()
            case Command.RESUME_LESSON:
                self._resume()
            case GoToStep(number):
                self.go_to_step(number)
            case OpenLesson(lesson):
                self._open(lesson)
            case Command.PRACTISE:
                self._practise()
            case Command.NEW_SET if self.player and self.player.finished_quiz:
                self.page = self.menu = None
                self._open(self.player.finished_quiz.another_set())

            case Command.LIST_LESSONS:
                self._toggle_menu(menus.lesson_menu(self._players, self.last_player))
            case Command.LIST_STEPS if self.last_player:
                self._toggle_menu(menus.step_menu(self.last_player))
            case Command.LIST_STEPS:
                self.status = "J lists the steps of a lesson · L opens one"
            case Command.LIST_PICTURES:
                self._toggle_menu(menus.picture_menu(self.view))
            case Command.HELP:
                self.page = None if self.page is Page.HELP else Page.HELP
                self.menu = None
            case Command.PROMPT:
                self._open_prompt(RotationPrompt(self.stage.setup.order))
            case Command.TYPE_POINT:
                self._open_prompt(PointPrompt())
            case Command.COPY:
                text = as_wxyz(self.stage.panes()[0].orientation)
                self._requests.append(CopyText(text))
                self.status = f"Copied {text}"
            case Command.PASTE:
                self._paste()
            case Command.SAVE_PICTURE:
                self._requests.append(SavePicture())
            case Command.BLANK:
                self.blank = True
            case Command.FULL_SCREEN:
                self.full_screen = not self.full_screen
            case Command.CHANGE_THEME:
                self.theme = ThemeName.LIGHT if self.theme is ThemeName.DARK else ThemeName.DARK
            case Command.LARGER_TEXT | Command.SMALLER_TEXT:
                self._resize_text(1 if action is Command.LARGER_TEXT else -1)
            case Command.ESCAPE:
                self._close_topmost()
        if self.player and self.player.is_interrupted and not self._has_motion:
            # A new pose has ended the slide's own motion.
            self.player.is_playing = False

    def release(self, action: Action) -> None:
        if isinstance(action, AlongAxis):
            self.held.discard(action)
        elif isinstance(action, Drag):
            self._is_dragging = False

    def release_all(self) -> None:
        self.held.clear()
        self._is_dragging = False

    # The cameras

    def _hold(self, key: AlongAxis) -> None:
        if not isinstance(key, Orbit):
            self._take_over()
        if self.stage.race and not isinstance(key, Orbit) and key not in (LEFT, RIGHT):
            self.status = "That key does nothing during a race · Esc ends it"
        else:
            self.held.add(key)

    def _steer(self, action: Action) -> None:
        self._take_over()
        self._is_dragging = self._is_dragging or isinstance(action, Drag | DragTo)
        race, flight = self.stage.race, self.stage.flight
        match action:
            case Scrub(fraction) if race:
                race.halt()
                race.seek(fraction * race.duration)
            case Drag() | DragTo() if race:
                self.status = "You cannot turn the cameras during a race · Esc ends it"
            case _ if race:
                self.status = "That key does nothing during a race · Esc ends it"
            case Tap(axis, sign):
                flight.tap(axis, sign)
            case Drag(angles) if angles != ZERO:
                flight.turn(angles)
            case DragTo(pose):
                self.stage.pose((pose, pose))
            case Command.DROP_KEYFRAME:
                self.keyframes.append(flight.left_pose())
                self.status = keyframe_count(len(self.keyframes))

    def _take_over(self) -> None:
        """The user changes the panes by hand, whatever a lesson was doing."""
        self.view = self.view.zooming_out()
        self._before_example = None
        if self.player:
            self._drop_paused_motion(self.player)
            self.player.is_interrupted = True

    def _drop_paused_motion(self, player: Player) -> None:
        if player.is_paused:
            player.is_playing = player.is_paused = False
            self.stage.motion.halt()
            self.view = replace(self.view, multiply_to=self.view.multiplied)

    def _start_afresh(self) -> None:
        self.view = self.view.fully_multiplied()
        self._jump_to_best_viewpoint()

    def _enter(self) -> None:
        """Answer a question, or play or pause a lesson's motion or a race."""
        player = self.player
        if player and player.awaits_answer:
            self._open_prompt(AnswerPrompt(player.step, self.stage.setup.order))
        elif player and player.finished_quiz:
            if player.missed_questions:
                self._open(player.finished_quiz.with_new_numbers(player.missed_questions))
                self._go_forward()
        elif player and player.is_playing and not player.is_interrupted:
            player.is_paused = not player.is_paused
        elif player is None or self._may_race_in(player):
            self._take_over()
            self._play_or_pause_race()

    def _may_race_in(self, player: Player) -> bool:
        if player.is_interrupted:
            return bool(self.stage.race) or len(self.keyframes) >= 2
        # An answer that is sent twice must not replay its solution.
        return bool(self.stage.race) and not (player.slide.is_question or player.was_answered)

    def _play_or_pause_race(self) -> None:
        if self.stage.race:
            self.stage.race.play_or_pause()
        else:
            self.stage.start_race(self.keyframes if len(self.keyframes) > 1 else EXAMPLE_KEYFRAMES)
            self._face_the_stage()

    def _remove_keyframe(self) -> None:
        self._take_over()
        stage = self.stage
        is_in_this_race = stage.race and list(stage.race.keyframes) == self.keyframes
        del self.keyframes[-1:]
        if is_in_this_race:
            stage.race = Race(self.keyframes, stage.setup) if len(self.keyframes) > 1 else None
            self._face_the_stage()
        self.status = keyframe_count(len(self.keyframes))

    # The view

    def _next_focus(self, step: int) -> str:
        """Pass over any focus that has nothing to show for the panes on screen."""
        shown = self.view.show.of(self.stage.panes())
        focus = name_after(self.view.focus, FOCUSES, step)
        while all(map(FOCUSES[focus].why_empty, shown)):
            focus = name_after(focus, FOCUSES, step)
        return focus

    def _show_focus(self, focus: str) -> None:
        self._has_chosen_focus = True
        self.view = replace(self.view, focus=focus, figure=None)
        self.status = f"Showing {FOCUSES[focus].description}"
        if focus == "sandwich":
            self.status += " · Shift+I changes p"

    def _show_picture(self, name: str) -> None:
        if self._before_example and name in FIGURES:
            # One figure's example is nothing for the next one to show.
            setup, point = self._before_example
            self.stage = Stage(setup)
            self.view = replace(self.view, point=point)
        self._take_over()
        if self.player:
            self.player.shows_other_picture = True
            self.view = replace(self.view.fully_multiplied(), show=Show.BOTH, compares=False)
        if name in FOCUSES:
            self._show_focus(name)
            return
        self._has_chosen_focus = self._has_chosen_viewpoint = False
        self.view = replace(self.view, figure=ChosenFigure(name), is_automatic=True)
        snapshot = self.snapshot()
        is_empty = all(map(snapshot.has_empty_figure, snapshot.shown))
        is_unturned = not self.stage.race and not any(
            p.orientation.vector != ZERO for p in snapshot.panes
        )
        if (is_empty or is_unturned) and not self.keyframes:
            self.show_example()
        else:
            self._frame(self.stage, self.view)
            self._jump_to_best_viewpoint()

    def show_example(self) -> None:
        """Set the cameras to the example of the figure on screen."""
        assert self.view.figure
        example = FIGURES[self.view.figure.name].example
        stage = self.stage
        self._before_example = stage.setup, self.view.point
        # What a flag has set is kept.
        if example.methods and self.settings.methods == DEFAULT_SETTINGS.methods:
            stage.setup = stage.setup._replace(methods=example.methods)
        if example.point and self.settings.point == DEFAULT_SETTINGS.point:
            self.view = replace(self.view, point=example.point)
        if example.keyframes:
            stage.race = Race(parse_keyframes(example.keyframes), stage.setup)
            stage.race.seek(example.t * LEG_SECONDS)
        else:
            stage.pose(parse_pose([example.pose]))
        if example.position and stage.panes()[0].position == ZERO:
            stage.stand_at(example.position)
        self._face_the_stage()

    def _move_point(self, point: Vec3) -> None:
        self._before_example = None
        self.view = replace(self.view.zooming_out(), point=point)
        if not self.view.figure and self.view.focus != "sandwich":
            self._has_chosen_focus = True
            self.view = replace(self.view, focus="sandwich")

    def _orbit(self, sideways: float, up: float) -> None:
        self._has_chosen_viewpoint = True
        self.view = self.view.orbited(sideways, up)

    def _face_the_stage(self) -> None:
        """Choose the viewpoint for a race that the user has begun or ended."""
        race = self.stage.race
        setup = self.stage.setup
        facing = viewpoint_for_races([race.keyframes] if race else [], setup.methods, setup.order)
        self.view = replace(self.view, race_viewpoint=facing)
        self._frame(self.stage, self.view)
        self._jump_to_best_viewpoint()

    def _frame(self, stage: Stage, view: View) -> None:
        """Fit the figure's frame to the motion that this stage and this view have before them."""
        if view.figure:
            self.view = self.view.framing(view.preview(stage, FOR_FRAMING))

    def _jump_to_best_viewpoint(self) -> None:
        self.view = replace(self.view, viewpoint=self.view.best_viewpoint(self.stage))

    # Lessons

    @property
    def player(self) -> Player | None:
        """The player of the open lesson."""
        return self.last_player if self._is_lesson_open else None

    @property
    def next_lesson(self) -> Lesson | None:
        """The lesson that a click past the end opens. Only a lesson of the course leads on."""
        if self.last_player is None:
            return built_in_lesson(BUILT_IN[0])
        name = self.last_player.lesson.name
        return built_in_lesson(name_after(name, BUILT_IN)) if name in BUILT_IN[:-1] else None

    @property
    def awaits_answer(self) -> bool:
        return bool(self.player and self.player.awaits_answer and not (self.page or self.menu))

    @property
    def _is_practice(self) -> bool:
        return bool(self.player and isinstance(self.player.lesson, Quiz))

    def go_to_step(self, number: int) -> None:
        """Show the start of a step of the last lesson. Steps are counted from 1."""
        player = self.last_player
        count = len(player.steps) if player else 0
        if player is None or not 1 <= number <= count:
            raise InputError(f"there is no step {number}: this lesson has {count}")
        self._play(player, player.slide_indices(number - 1)[0])

    def replace_own_lesson(self, lesson: Lesson) -> None:
        """Take the new text of the lesson that the demo began with, and stay at the same step."""
        self.lesson_error = ""
        old = self._players[0]
        self._players[0] = edited = Player(lesson, self.settings)
        indices = edited.slide_indices(min(old.slide.step, len(lesson.steps) - 1))
        edited.index = indices[0] if old.slide.is_question else indices[-1]
        if self.last_player is old:
            self.last_player = edited
            if self._is_lesson_open:
                self.prompt = self.menu = None
                self._resume()

    def _open(self, lesson: Lesson) -> None:
        """Open it at the slide where it was left, or else at its start."""
        self._passed = []
        is_new = all(player.lesson is not lesson for player in self._players)
        player = self._player_of(lesson)
        self._play(player, player.index, to_its_end=not is_new)

    def _player_of(self, lesson: Lesson) -> Player:
        for player in self._players:
            if player.lesson is lesson:
                return player
        if isinstance(lesson, Quiz):
            # Only the latest set of questions is kept.
            self._players = [each for each in self._players if not isinstance(each.lesson, Quiz)]
        self._players.append(Player(lesson, self.settings))
        return self._players[-1]

    def _practise(self) -> None:
        # Imported late, to keep the question generators out of a launch.
        from camdemo.practice.question_set import question_set

        self._open(question_set(TOPIC_NAMES).lesson())

    def _go_forward(self) -> None:
        player = self.player
        if player is None or player.is_playing or player.is_interrupted:
            self._resume()
        elif not player.at_last_slide:
            self._play(player, player.index + 1)
        elif lesson := self.next_lesson:
            self._passed.append(player)
            self._play(self._player_of(lesson), 0)
        else:
            self._resume()

    def _go_back(self) -> None:
        if self.player and self.player.index > 0:
            self._play(self.player, self.player.index - 1, to_its_end=True)
            return
        if self.player and self._passed:
            self.last_player = self._passed.pop()
        self._resume()

    def _resume(self) -> None:
        """Show the end of the last lesson's slide, or else open the first lesson."""
        if self.last_player:
            self._play(self.last_player, self.last_player.index, to_its_end=True)
        elif lesson := self.next_lesson:
            self._open(lesson)

    def _play(self, player: Player, index: int, to_its_end: bool = False) -> None:
        if self.last_player and self.last_player.shows_other_picture:
            self._has_chosen_focus = False
        self.last_player = player
        self._is_lesson_open = True
        self._before_example = None
        player.go_to(index)
        self.stage = player.stage_of(player.slide)
        self.view = self._view_of_slide(player)
        if self.view.figure:
            # A question is framed as its result is, so that the picture stays put.
            result = player.slide._replace(is_question=False)
            stage = player.stage_of(result) if player.slide.is_question else self.stage
            self._frame(stage, View.of_step(player.resolved_step, is_question=False))
        if to_its_end:
            self.stage.finish()
            self.view = self.view.multiplied_for(math.inf)
        player.is_playing = self.stage.is_moving() or self.view.seconds_of_multiplying > 0
        self.release_all()
        self._jump_to_best_viewpoint()

    def _view_of_slide(self, player: Player) -> View:
        """The user's focus, shape and viewpoint stay, unless this lesson sets its own."""
        view = View.of_step(player.resolved_step, player.slide.is_question)
        self._has_chosen_focus = self._has_chosen_focus and not player.lesson.sets_the_focus
        if self._has_chosen_focus:
            view = replace(view, focus=self.view.focus)
        if self._chosen_shape and view.shape is self.settings.shape:
            view = replace(view, shape=self._chosen_shape)
        if player.lesson.sets_the_viewpoint:
            self._has_chosen_viewpoint = False
        if self._has_chosen_viewpoint:
            view = replace(view, viewpoint=self.view.viewpoint, is_automatic=self.view.is_automatic)
        return view

    # Prompts, lists and pages

    def _open_prompt(self, prompt: LinePrompt | AnswerPrompt) -> None:
        self.page = self.menu = None
        self.prompt = prompt
        self.release_all()

    def _start_an_answer(self, text: str) -> None:
        if self.awaits_answer and not self.blank and starts_an_answer(text, self._is_practice):
            self._enter()
            self.press(Typed(text))

    def _paste(self) -> None:
        if self.prompt is None and self.awaits_answer:
            self._enter()
        elif self.prompt is None:
            self._open_prompt(RotationPrompt(self.stage.setup.order))
        self._requests.append(PasteText())

    def _press_in_prompt(self, prompt: LinePrompt | AnswerPrompt, action: Action) -> None:
        match action, prompt:
            case Typed(text), _:
                prompt.type(text)
            case Edit() as edit, _:
                prompt.edit(edit)
            # The same key is Tab.
            case Command.SHOW_ONE, AnswerPrompt():
                prompt.edit(Edit.NEXT_BOX)
            case Choose(index), AnswerPrompt() as boxes:
                boxes.go_to_box(index)
            case Command.ENTER, AnswerPrompt() as boxes if self.player:
                self._mark(boxes, self.player)
            case Command.ENTER, PointPrompt() as line:
                if point := line.read():
                    self.prompt = None
                    self._move_point(point)
            case Command.ENTER, RotationPrompt() as line:
                if pose := line.read():
                    self.prompt = None
                    self._turn_to(pose)
                    self.status = line.warnings

    def _turn_to(self, pose: Keyframe) -> None:
        self._take_over()
        ends_race = self.stage.race is not None
        self.stage.pose((pose, pose))
        if ends_race:
            self._jump_to_best_viewpoint()

    def _mark(self, prompt: AnswerPrompt, player: Player) -> None:
        verdict = prompt.submit()
        if verdict is None:
            return
        player.score.record(player.slide.step, verdict.is_right)
        if verdict.is_right:
            self.prompt = None
            self._play(player, player.index + 1)
            player.was_answered = True
        elif verdict.pose and self.view.show is Show.BOTH:
            self.stage.pose_left(verdict.pose)
            self.view = self.view.zooming_out()
            player.shows_typed_answer = True

    def _toggle_menu(self, menu: Menu) -> None:
        is_open = self.menu and self.menu.command is menu.command
        self.menu = None if is_open else menu
        self.page = None

    def _press_in_menu(self, menu: Menu, action: Action) -> None:
        row = menus.row_opened_by(action, menu)
        self.menu = None if row else menus.moved_by(action, menu)
        if row:
            self.press(row.action)

    def _resize_text(self, step: int) -> None:
        index = TEXT_SCALES.index(self.text_scale) + step
        self.text_scale = TEXT_SCALES[min(max(index, 0), len(TEXT_SCALES) - 1)]

    def _close_topmost(self) -> None:
        if self.lesson_error:
            self.lesson_error = ""
        elif self.page or self.menu or self.prompt:
            self.page = self.menu = self.prompt = None
        elif self.full_screen:
            self.full_screen = False
        elif self.player:
            self._drop_paused_motion(self.player)
            self._is_lesson_open = False
            self.view = replace(self.view.fully_multiplied(), figure=None, show=Show.BOTH)
        elif self.stage.race:
            self.stage.race = None
            self._face_the_stage()
        elif self.last_player:
            # A clicker can send Esc by accident, but never Enter.
            self.page = Page.QUIT
        else:
            self._requests.append(Quit())

    # Time

    @property
    def _controls(self) -> Controls:
        return Controls(direction(self.held, Turn), direction(self.held, Fly))

    @property
    def is_moving(self) -> bool:
        """Motion waits while the panes are covered, so that the room misses none of it."""
        if self.blank or self.page or self.menu:
            return False
        is_orbiting = direction(self.held, Orbit) != ZERO
        return self._stage_moves or is_orbiting or self._zooms_out or self._viewpoint_glides

    @property
    def _zooms_out(self) -> bool:
        """It waits for the end of a drag, so that what is dragged stays under the pointer."""
        return self.view.is_zooming_out and not self._is_dragging

    @property
    def _is_paused(self) -> bool:
        return bool(self.player and self.player.is_paused)

    @property
    def _has_motion(self) -> bool:
        return self.stage.is_moving(self._controls) or self.view.seconds_of_multiplying > 0

    @property
    def _stage_moves(self) -> bool:
        return self._has_motion and not self._is_paused

    @property
    def _viewpoint_glides(self) -> bool:
        """It waits while the cameras turn, so that only one thing moves at a time."""
        if self._has_motion or self._is_dragging:
            return False
        return any(self.view.way_to(self.view.best_viewpoint(self.stage)))

    @property
    def seconds_left(self) -> float:
        """The time until the motion that needs no held key has ended."""
        return self.stage.motion.seconds_left + self.view.seconds_of_multiplying

    @property
    def seconds_to_keyframe(self) -> float:
        race = self.stage.race
        return (
            race.seconds_to_keyframe if race and race.playing and not self._is_paused else math.inf
        )

    def advance(self, seconds: float) -> None:
        if not self.is_moving:
            return
        if self._stage_moves:
            self._advance_stage(seconds)
        if self._zooms_out:
            self.view = self.view.zooming_out(seconds)
        up, sideways, _ = direction(self.held, Orbit)
        if (up or sideways) and seconds < math.inf:
            self._orbit(-sideways * ORBIT_SPEED * seconds, up * ORBIT_SPEED * seconds)
        elif self._viewpoint_glides:
            self.view = self.view.glided_towards(self.view.best_viewpoint(self.stage), seconds)

    def _advance_stage(self, seconds: float) -> None:
        if self.view.seconds_of_multiplying:
            # The multiplications wait for the cameras.
            spare = max(0.0, seconds - self.stage.motion.seconds_left)
            self.view = self.view.multiplied_for(spare)
        self.stage.motion.advance(seconds, self._controls)
        player = self.player
        has_ended = not (self.stage.is_moving() or self.view.seconds_of_multiplying)
        if player and player.is_playing and has_ended:
            player.is_playing = False
            if not player.is_interrupted:
                # The lesson's own state is the same to the last digit, however the frames fell.
                self.stage = player.stage_of(player.slide)
                self.stage.finish()

    # Output

    def take_requests(self) -> list[Request]:
        """Return what the window must do now. Each request is handed over once."""
        requests, self._requests = self._requests, []
        return requests

    def snapshot(self, for_file: bool = False) -> Snapshot:
        """Copy what one frame shows. One for a file does not say which keys to press."""
        snapshot = Snapshot(
            panes=self.stage.panes(self._controls),
            order=self.stage.setup.order,
            view=self.view,
            has_lesson=self.last_player is not None,
            page=self.page,
            menu=self.menu,
            blank=self.blank,
            error="" if for_file else self.lesson_error,
            theme=self.theme,
            text_scale=self.text_scale,
        )
        if self.player:
            snapshot = snapshot.with_step(self.player, self._has_chosen_focus, for_file)
        return replace(snapshot, caption_bar=self._caption_bar(snapshot, for_file))

    def _caption_bar(self, snapshot: Snapshot, for_file: bool) -> CaptionBar:
        if self.prompt and not for_file:
            return self.prompt.caption_bar
        hints = hints_for(self.stage, snapshot, len(self.keyframes))
        keys = []
        if for_file:
            bar = export_caption(hints, self.player)
        else:
            bar = live_caption(hints, self.player, bool(self.last_player), self.status)
            keys = sorted(label_of(key) for key in self.held if isinstance(key, Turn | Fly))
        if not self.stage.race and (move := self.stage.flight.queue.rate):
            keys.append(label_of(Tap(move.axis, 1 if move.degrees > 0 else -1)))
        return bar._replace(keys_held=tuple(keys))
