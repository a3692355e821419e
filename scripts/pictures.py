"""Remake the pictures of the README and the docs: python scripts/pictures.py"""

import subprocess
import sys

import environment

LOCK = ("--moves", "y90 x30 z-30")
PICTURES = {
    "lock.png": (*LOCK, "--size", "1920x1080"),
    "lock.gif": (*LOCK, "--size", "960x540", "--fps", "16"),
    "race.png": ("--keyframes", "y-70", "x-170 y20 z160", "--size", "1920x1080"),
}

environment.prepare()
for name, flags in PICTURES.items():
    path = environment.ROOT / "docs" / "pictures" / name
    if subprocess.call([environment.PYTHON, "-m", "camdemo", *flags, "--output", path]):
        sys.exit(1)
    print(f"{name}: {path.stat().st_size / 1e6:.2f} MB")
