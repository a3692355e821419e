"""`--exercise`: writing a starter file."""

import os
from pathlib import Path

from camdemo.check.exercises.starter import starter_for
from camdemo.check.number_convention import OUR_CONVENTION, NumberConvention
from camdemo.export.atomic import write_new


def write_starter(path: Path, order: str, convention: NumberConvention = OUR_CONVENTION) -> str:
    """Returns what to do next."""
    text, next_step = starter_for(path, order, convention)
    write_new(path, text.replace("\n", os.linesep).encode())
    return next_step
