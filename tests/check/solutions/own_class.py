"""Right code in its own style: a class, a vector class, radians, and other names."""

import math


class Vec3:
    def __init__(self, x, y, z):
        self.x, self.y, self.z = x, y, z


class Quat:
    def __init__(self, w=1.0, x=0.0, y=0.0, z=0.0):
        self.w, self.x, self.y, self.z = w, x, y, z

    def __mul__(self, o):
        return Quat(
            self.w * o.w - self.x * o.x - self.y * o.y - self.z * o.z,
            self.w * o.x + self.x * o.w + self.y * o.z - self.z * o.y,
            self.w * o.y - self.x * o.z + self.y * o.w + self.z * o.x,
            self.w * o.z + self.x * o.y - self.y * o.x + self.z * o.w,
        )

    def conj(self):
        return Quat(self.w, -self.x, -self.y, -self.z)

    def norm(self):
        return math.hypot(self.w, self.x, self.y, self.z)

    def normalise(self):
        n = self.norm()
        self.w, self.x, self.y, self.z = self.w / n, self.x / n, self.y / n, self.z / n

    @property
    def inv(self):
        n = self.norm() ** 2
        return Quat(self.w / n, -self.x / n, -self.y / n, -self.z / n)

    @staticmethod
    def from_angle_axis(angle, axis):
        s = math.sin(angle / 2) / math.hypot(axis.x, axis.y, axis.z)
        return Quat(math.cos(angle / 2), axis.x * s, axis.y * s, axis.z * s)

    def get_angle_axis(self):
        s = math.hypot(self.x, self.y, self.z)
        return math.degrees(2 * math.atan2(s, self.w)), Vec3(self.x, self.y, self.z)

    @classmethod
    def from_ypr(cls, yaw, pitch, roll):
        turn = cls.from_angle_axis
        return turn(yaw, Vec3(0, 0, 1)) * turn(pitch, Vec3(0, 1, 0)) * turn(roll, Vec3(1, 0, 0))

    def euler(self):
        m = self.matrix4()
        pitch = math.atan2(-m[2][0], math.hypot(m[0][0], m[1][0]))
        if math.cos(pitch) < 1e-6:
            return math.atan2(-m[0][1], m[1][1]), pitch, 0.0
        return math.atan2(m[1][0], m[0][0]), pitch, math.atan2(m[2][1], m[2][2])

    def matrix4(self):
        x, y, z = (self.rotate_vector(Vec3(*v)) for v in ((1, 0, 0), (0, 1, 0), (0, 0, 1)))
        return [[x.x, y.x, z.x, 0], [x.y, y.y, z.y, 0], [x.z, y.z, z.z, 0], [0, 0, 0, 1]]

    def rotate_vector(self, v):
        p = self * Quat(0, v.x, v.y, v.z) * self.conj()
        return Vec3(p.x, p.y, p.z)


def quat_slerp(t, a, b):
    step = a.conj() * b
    degrees, axis = step.get_angle_axis()
    if math.hypot(axis.x, axis.y, axis.z) < 1e-12:
        return a
    return a * Quat.from_angle_axis(t * math.radians((degrees + 180) % 360 - 180), axis)
