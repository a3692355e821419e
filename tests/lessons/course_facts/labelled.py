"""The marks of a step, for the facts that a direction alone does not state."""

from camdemo.lessons.library import built_in_lesson


def labelled_marks(lesson, number):
    """Return the marks of this step by their labels, as they are written in its file."""
    return {own.mark.label: own.mark for own in built_in_lesson(lesson).steps[number - 1].marks}
