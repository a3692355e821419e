"""The whole idea on one page: the same keys turn two cameras, and only one of them locks.

Run it with:  python examples/two_cameras.py
The arrows, Q and E turn, G goes to yaw 90°, and Esc quits.
After G, hold ↑, and then Q. The left camera rolls both times. The right one pitches, then rolls.
"""

import pyglet
from OpenGL import GL

from camdemo import Quaternion
from camdemo.errors import MachineError
from camdemo.window.plain import open_plain_window

# Not imported above: that would open a hidden window, which needs a newer OpenGL.
key = pyglet.window.key

TURN_SPEED = 60.0  # degrees a second


class CameraEuler:
    """Stores three angles. At yaw 90° its X and Z turn about the same axis: gimbal lock."""

    def __init__(self) -> None:
        self.x = 0.0
        self.y = 0.0
        self.z = 0.0

    def turn(self, x: float, y: float, z: float) -> None:
        """The angles are in degrees: pitch about X, yaw about Y, and roll about Z."""
        self.x += x
        self.y += y
        self.z += z

    def look(self) -> None:
        # The camera is turned by Rx · Ry · Rz. The world gets the inverse: reversed and negated.
        GL.glRotatef(-self.z, 0, 0, 1)
        GL.glRotatef(-self.y, 0, 1, 0)
        GL.glRotatef(-self.x, 1, 0, 0)


class CameraQuat:
    """Stores one quaternion. It turns about its own three axes, which stay perpendicular."""

    def __init__(self) -> None:
        self.orientation = Quaternion.identity()

    def turn(self, x: float, y: float, z: float) -> None:
        # These are only this frame's angles. They are tiny, and so never near the lock.
        step = Quaternion.from_euler(x, y, z)
        # As the right factor, the step turns about the camera's own axes.
        # Normalising stops rounding errors from adding up.
        self.orientation = (self.orientation * step).normalized()

    def look(self) -> None:
        axis, degrees = self.orientation.to_axis_angle()
        # The inverse of a turn has the same axis and the opposite angle.
        GL.glRotatef(-degrees, *axis)


def draw_post(x: float, z: float, colour: tuple[float, float, float]) -> None:
    """A flat triangle that stands on the ground, points up and faces the cameras."""
    # Half of its base, perpendicular to the line from the cameras to the post.
    across_x, across_z = z / 8, -x / 8
    GL.glColor3f(*colour)
    GL.glBegin(GL.GL_TRIANGLES)
    GL.glVertex3f(x - across_x, -2, z - across_z)
    GL.glVertex3f(x + across_x, -2, z + across_z)
    GL.glVertex3f(x, 3, z)
    GL.glEnd()


def draw_world() -> None:
    """A grid for the ground, and a post on each side. The cameras stand at the origin."""
    GL.glColor3f(0.4, 0.45, 0.55)
    GL.glBegin(GL.GL_LINES)
    for place in range(-20, 21, 2):
        GL.glVertex3f(place, -2, -20)
        GL.glVertex3f(place, -2, 20)
        GL.glVertex3f(-20, -2, place)
        GL.glVertex3f(20, -2, place)
    GL.glEnd()
    draw_post(0, -10, (0.4, 0.6, 1.0))  # ahead, blue
    draw_post(-10, 0, (1.0, 0.5, 0.3))  # left, orange
    draw_post(10, 0, (0.6, 0.9, 0.7))  # right, green
    draw_post(0, 10, (1.0, 0.8, 0.3))  # behind, yellow


def draw_view(camera: CameraEuler | CameraQuat, left: int, width: int, height: int) -> None:
    GL.glViewport(left, 0, width, height)
    GL.glMatrixMode(GL.GL_PROJECTION)
    GL.glLoadIdentity()
    aspect = max(width, 1) / max(height, 1)
    GL.glFrustum(-0.06 * aspect, 0.06 * aspect, -0.06, 0.06, 0.1, 100)
    GL.glMatrixMode(GL.GL_MODELVIEW)
    GL.glLoadIdentity()
    camera.look()
    draw_world()


class TwoCameras:
    def __init__(self) -> None:
        self.euler = CameraEuler()
        self.quat = CameraQuat()
        self.window = open_plain_window(1200, 500, "Left: Euler angles. Right: a quaternion.")
        self.held = key.KeyStateHandler()
        self.window.push_handlers(self.held)
        # pyglet calls our on_key_press and on_draw, and closes the window on Esc.
        self.window.push_handlers(self)

    def turn_both(self, x: float, y: float, z: float) -> None:
        self.euler.turn(x, y, z)
        self.quat.turn(x, y, z)

    def direction(self, positive_key: int, negative_key: int) -> int:
        """+1 or -1 while one of the two keys is held, and otherwise 0."""
        return int(self.held[positive_key]) - int(self.held[negative_key])

    def update(self, seconds: float) -> None:
        """Once a frame, the held keys become three small angles."""
        degrees = TURN_SPEED * seconds
        pitch = degrees * self.direction(key.UP, key.DOWN)
        yaw = degrees * self.direction(key.LEFT, key.RIGHT)
        roll = degrees * self.direction(key.Q, key.E)
        self.turn_both(pitch, yaw, roll)

    def on_key_press(self, symbol: int, modifiers: int) -> None:
        if symbol == key.G:
            self.euler = CameraEuler()
            self.quat = CameraQuat()
            self.turn_both(0, 90, 0)

    def on_draw(self) -> None:
        width, height = self.window.get_framebuffer_size()
        half = width // 2
        gap = width // 100
        GL.glClearColor(0.07, 0.09, 0.13, 1)
        GL.glClear(GL.GL_COLOR_BUFFER_BIT)
        draw_view(self.euler, 0, half - gap, height)
        draw_view(self.quat, half + gap, half - gap, height)


if __name__ == "__main__":
    try:
        program = TwoCameras()
    except MachineError as error:
        raise SystemExit(f"Cannot start: {error}") from None
    pyglet.clock.schedule_interval(program.update, 1 / 60)
    pyglet.app.run()
