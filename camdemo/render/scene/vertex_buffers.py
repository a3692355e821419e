"""Meshes in vertex buffers, each built the first time that it is drawn."""

from collections.abc import Callable, Hashable

import numpy as np

from camdemo.render import opengl as GL
from camdemo.render.scene.mesh import Mesh

# Every race brings new trails. Beyond this many meshes, the least recently drawn is freed.
_MOST_CACHED = 160
_VERTEX_SIZE = 16  # bytes


class GpuMesh:
    def __init__(self, mesh: Mesh, lit: bool) -> None:
        colours = np.column_stack((mesh.colours.clip(0, 255), np.full(len(mesh.points), 255)))
        if lit:
            self._format = GL.GL_C4F_N3F_V3F
            vertices = np.hstack((colours / 255, mesh.normals, mesh.points)).astype(np.float32)
        else:
            self._format = GL.GL_C4UB_V3F
            packed = colours.round().astype(np.uint8).view(np.float32)
            vertices = np.hstack((packed, mesh.points.astype(np.float32)))
        # A corner that several triangles share is then transformed only once.
        rows = np.ascontiguousarray(vertices).view(f"V{vertices.shape[1] * 4}").ravel()
        distinct, indices = np.unique(rows, return_inverse=True)

        self._triangles = len(indices) // 3
        self._vertices = GL.create(GL.glGenBuffers)
        self._indices = GL.create(GL.glGenBuffers)
        for target, buffer, data in (
            (GL.GL_ARRAY_BUFFER, self._vertices, distinct.tobytes()),
            (GL.GL_ELEMENT_ARRAY_BUFFER, self._indices, indices.astype(np.uint32).tobytes()),
        ):
            GL.glBindBuffer(target, buffer)
            GL.glBufferData(target, len(data), data, GL.GL_STATIC_DRAW)

    def draw(self, fraction: float = 1.0) -> None:
        """Draw all of its triangles, or the first part of them."""
        GL.glBindBuffer(GL.GL_ARRAY_BUFFER, self._vertices)
        GL.glBindBuffer(GL.GL_ELEMENT_ARRAY_BUFFER, self._indices)
        GL.glInterleavedArrays(self._format, 0, None)
        count = 3 * round(fraction * self._triangles)
        GL.glDrawElements(GL.GL_TRIANGLES, count, GL.GL_UNSIGNED_INT, None)

    def free(self) -> None:
        GL.delete(GL.glDeleteBuffers, [self._vertices, self._indices])


class GpuMeshes:
    def __init__(self) -> None:
        self._cache: dict[Hashable, GpuMesh] = {}
        self._stream = GL.create(GL.glGenBuffers)

    def draw_once(self, quads: bytes) -> None:
        """Draw vertices in the layout GL_C4UB_V3F, through one buffer that every frame uses again."""
        if quads:
            GL.glBindBuffer(GL.GL_ARRAY_BUFFER, self._stream)
            GL.glBufferData(GL.GL_ARRAY_BUFFER, len(quads), quads, GL.GL_STREAM_DRAW)
            GL.glInterleavedArrays(GL.GL_C4UB_V3F, 0, None)
            GL.glDrawArrays(GL.GL_QUADS, 0, len(quads) // _VERTEX_SIZE)

    def baked(self, build: Callable[..., Mesh], *arguments: Hashable) -> GpuMesh:
        """Return `build(*arguments)`, to be drawn in exactly its own colours."""
        return self._get(build, arguments, lit=False)

    def lit(self, build: Callable[..., Mesh], *arguments: Hashable) -> GpuMesh:
        """Return `build(*arguments)`, with normals for OpenGL's lighting."""
        return self._get(build, arguments, lit=True)

    def _get(
        self, build: Callable[..., Mesh], arguments: tuple[Hashable, ...], lit: bool
    ) -> GpuMesh:
        key = (build, arguments, lit)
        gpu_mesh = self._cache.pop(key, None) or GpuMesh(build(*arguments), lit)
        self._cache[key] = gpu_mesh
        if len(self._cache) > _MOST_CACHED:
            self._cache.pop(next(iter(self._cache))).free()
        return gpu_mesh
