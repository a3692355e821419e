"""Drawing one whole frame. The window and every export come through here."""

from collections.abc import Hashable, Sequence
from functools import cached_property
from typing import NamedTuple

from camdemo.demo.snapshot import Snapshot
from camdemo.render import opengl as GL
from camdemo.render.gl.depth_buffer import WHOLE_RANGE, DepthRange
from camdemo.render.gl.dirty_rectangles import LastFrame, Repaint
from camdemo.render.gl.eraser import Eraser, clear_to
from camdemo.render.gl.painter_2d import Painter
from camdemo.render.gl.quads import Shape
from camdemo.render.scene.draw_model import draw_model, set_up_lighting
from camdemo.render.scene.draw_view import draw_view
from camdemo.render.scene.scene_types import Model, Scene, View
from camdemo.render.scene.vertex_buffers import Solids
from camdemo.render.screen import Screen
from camdemo.render.widgets.label_glide import LabelGlide
from camdemo.render.widgets.rect import Rect
from camdemo.render.widgets.shapes import Formula, Item


class Layer(NamedTuple):
    painter: Painter
    shapes: list[Shape]


class Renderer:
    """Needs a current OpenGL context for as long as it lives."""

    def __init__(self) -> None:
        self._solids = Solids()
        self._painter = Painter()
        GL.glLoadIdentity()
        set_up_lighting()

    def draw(
        self,
        snapshot: Snapshot,
        size: tuple[int, int],
        depth: DepthRange = WHOLE_RANGE,
        bottom: int = 0,
        glide: LabelGlide | None = None,
        last_frame: LastFrame | None = None,
    ) -> None:
        """The framebuffer's lowest row gets the row `bottom` of the screen, counted upwards.

        With `last_frame`, the framebuffer still holds that frame, and only what differs is drawn.
        """
        top = size[1] - bottom
        screen = Screen(snapshot, size, glide)
        scenes = screen.scenes()
        layers = self._layers(screen.items())
        repaint = None
        if last_frame:
            repaint = _changes(last_frame, (size, screen.background), layers, scenes)

        if repaint:
            self._eraser.erase(repaint.erased, screen.background, size)
        else:
            clear_to(screen.background)
        if depth.needs_clear:
            GL.glClear(GL.GL_DEPTH_BUFFER_BIT)
        GL.glDepthRange(*depth)

        self._draw_scenes(scenes, top)
        if min(size) > 0:
            _set_viewport(Rect(0, 0, *size), top)
            kept = repaint.kept if repaint else set()
            for painter, shapes in layers:
                painter.paint([shape for shape in shapes if shape not in kept], size)

    def _layers(self, items: Sequence[Item]) -> list[Layer]:
        plain = [item for item in items if not isinstance(item, Formula)]
        layers = [Layer(self._painter, self._painter.shapes_of(plain))]
        if len(plain) < len(items):
            formulas = [item for item in items if isinstance(item, Formula)]
            layers.append(Layer(self._formula_painter, self._formula_painter.shapes_of(formulas)))
        return layers

    def _draw_scenes(self, scenes: Sequence[Scene], top: int) -> None:
        GL.glEnable(GL.GL_CULL_FACE)
        for scene in scenes:
            _set_viewport(scene.area, top)
            if isinstance(scene, View):
                draw_view(self._solids, scene.pane, scene.area)
            else:
                draw_model(self._solids, scene)
        GL.glDisable(GL.GL_CULL_FACE)

    @cached_property
    def _eraser(self) -> Eraser:
        return Eraser()

    @cached_property
    def _formula_painter(self) -> Painter:
        """Formulas fill an atlas quickly. In one of their own they never push the words out."""
        return Painter()


def _changes(
    last_frame: LastFrame,
    setting: Hashable,
    layers: Sequence[Layer],
    scenes: Sequence[Scene],
) -> Repaint | None:
    shapes = {shape for layer in layers for shape in layer.shapes}
    atlases = tuple(layer.painter.atlases_used for layer in layers)
    models = [scene.area for scene in scenes if isinstance(scene, Model)]
    views = [scene.area for scene in scenes if isinstance(scene, View)]
    return last_frame.replace((setting, atlases), shapes, models, views)


def _set_viewport(area: Rect, top: int) -> None:
    GL.glViewport(area.x, top - area.bottom, area.width, area.height)
