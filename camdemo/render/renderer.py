"""Drawing one whole frame. The window and every export come through here."""

from collections.abc import Sequence
from functools import cached_property

from camdemo.demo.snapshot import Snapshot
from camdemo.render import opengl as GL
from camdemo.render.gl.painter_2d import Painter
from camdemo.render.gl.photos import PhotoPainter
from camdemo.render.scene.draw import GpuMeshes, draw_model, draw_view, set_up_lighting
from camdemo.render.scene.scene_types import CameraViewport, Viewport
from camdemo.render.screen import Screen
from camdemo.render.text.cjk import language_of
from camdemo.render.widgets.label_glide import LabelGlide
from camdemo.render.widgets.shapes import Formula, Rect


class Renderer:
    """Needs a current OpenGL context for as long as it lives."""

    def __init__(self) -> None:
        self._meshes = GpuMeshes()
        self._painter = Painter()
        self._photo_painter = PhotoPainter()
        GL.glLoadIdentity()
        set_up_lighting()

    def draw(
        self,
        snapshot: Snapshot,
        size: tuple[int, int],
        bottom: int = 0,
        glide: LabelGlide | None = None,
    ) -> None:
        """The framebuffer's lowest row gets the row `bottom` of the screen, counted upwards."""
        top = size[1] - bottom
        screen = Screen(snapshot, size, glide)
        red, green, blue = screen.background
        GL.glClearColor(red / 255, green / 255, blue / 255, 1)
        GL.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT)
        self._draw_viewports(screen.viewports(), top)
        if min(size) <= 0:
            return
        _set_viewport(Rect(0, 0, *size), top)
        if photos := screen.photos():
            self._photo_painter.paint(photos, size)
        items = screen.items()
        board = snapshot.board.text if snapshot.board else ""
        language = language_of(board, *snapshot.caption_bar.lesson_captions)
        self._painter.paint([i for i in items if not isinstance(i, Formula)], size, language)
        if formulas := [item for item in items if isinstance(item, Formula)]:
            self._formula_painter.paint(formulas, size)

    def _draw_viewports(self, viewports: Sequence[Viewport], top: int) -> None:
        GL.glEnable(GL.GL_CULL_FACE)
        for viewport in viewports:
            _set_viewport(viewport.area, top)
            if isinstance(viewport, CameraViewport):
                draw_view(self._meshes, viewport.pane, viewport.area)
            else:
                draw_model(self._meshes, viewport)
        GL.glDisable(GL.GL_CULL_FACE)

    @cached_property
    def _formula_painter(self) -> Painter:
        """Formulas fill an atlas quickly. In one of their own they never push the words out."""
        return Painter()


def _set_viewport(area: Rect, top: int) -> None:
    GL.glViewport(area.x, top - area.bottom, area.width, area.height)
