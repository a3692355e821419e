"""A test skips, and names what is missing, on a machine that lacks a program or a font."""

import shutil

import pytest


def require_program(program, package):
    path = shutil.which(program)
    if path is None:
        pytest.skip(f"needs {program}: sudo apt install {package}")
    return path


def require_chinese_font():
    from PIL import ImageFont

    from camdemo.render.text.cjk import system_fonts

    # A font draws every character that it lacks as the same box.
    def has_chinese(file):
        font = ImageFont.truetype(file.path, 20, file.face_index)
        return bytes(font.getmask("中")) != bytes(font.getmask("旋"))

    if not any(map(has_chinese, system_fonts())):
        pytest.skip("needs a Chinese font: sudo apt install fontconfig fonts-noto-cjk")
