"""What a function may demand of its input and be right. Its note shows the call that fails."""

from camdemo.check.exercises import inverse, multiply
from camdemo.check.grading.examiner import Examiner
from camdemo.check.grading.feedback import Subject
from camdemo.check.grading.findings import judge
from camdemo.check.grading.verdicts import Finding, Verdict
from camdemo.check.process.replies import Reply, ReplyError
from camdemo.check.python.python_runner.values import ARRAYS, COLUMNS

_ONLY_UNIT = "It is right only for unit input (length 1)"
_NORMALISES = "It normalises its result, so it is right only for unit input (length 1)"
_FORMS_IN_WORDS = {ARRAYS: "NumPy arrays", COLUMNS: "NumPy arrays as columns"}
# Under these names a fault is told less exactly than it can be on input of length 1.
_VAGUE = ("unknown", "raises", "inverse-norm", "not-normalised")
_NO_ANSWER = ("raises", "shape", "hangs")


def allowing_for_arrays(examiner: Examiner, subject: Subject, with_lists: Finding) -> Finding:
    """For a Python function with the starter's name."""
    exercise = subject.exercise
    count = sum(exercise.signature.result_sizes)
    may_need_arrays = any(_may_be_due_to_lists(trial.reply, count) for trial in with_lists.trials)
    if with_lists.verdict is not Verdict.WRONG or not (may_need_arrays and exercise.is_function):
        return with_lists
    cases = exercise.inputs(subject.conventions.order)
    best = with_lists
    for form, words in _FORMS_IN_WORDS.items():
        finding = judge(examiner, subject._replace(argument_form=form), cases)
        if finding.verdict is Verdict.RIGHT:
            evidence = with_lists.paragraphs[0].evidence
            return finding._replace(note=f"It needs {words}. With lists, {evidence}")
        mistakes = {each.mistake for each in finding.paragraphs}
        if best is not with_lists or not mistakes or mistakes & set(_NO_ANSWER):
            continue
        if any(_may_be_due_to_lists(trial.reply, count) for trial in finding.trials):
            continue
        if "unknown" in mistakes:
            evidence = finding.paragraphs[0].evidence
            best = with_lists._replace(note=f"With {words} it runs, but is wrong: {evidence}")
        else:
            best = finding._replace(note=f"It fails with lists, so it was given {words}.")
    return best


def _may_be_due_to_lists(reply: Reply, count: int) -> bool:
    # NumPy divides by 0 without an error, but that does not mend a division by 0.
    if reply.error is ReplyError.ERROR:
        return not reply.text.startswith(ZeroDivisionError.__name__)
    return reply.error is None and len(reply.numbers) != count


def allowing_for_unit_input(examiner: Examiner, subject: Subject, only_unit: bool) -> Finding:
    """Judge a function in a file of another style. With `only_unit`, it can get no other input."""
    exercise = subject.exercise
    cases = exercise.inputs(subject.conventions.order)
    if only_unit and exercise.with_unit_input:
        return judge(examiner, subject, [exercise.with_unit_input(case) for case in cases])
    finding = judge(examiner, subject, cases)
    if finding.verdict is not Verdict.WRONG or exercise.with_unit_input is None:
        return finding
    on_unit_input = judge(examiner, subject, [exercise.with_unit_input(case) for case in cases])
    if on_unit_input.verdict is not Verdict.RIGHT:
        return on_unit_input if finding.mistake in _VAGUE else finding
    fault = finding.paragraphs[0]
    # An inverse that scales its result was meant for any length.
    scales = fault.mistake not in _NO_ANSWER and fault.detail != inverse.ONLY_CONJUGATES
    if exercise is inverse.EXERCISE and scales:
        return finding
    limit = _NORMALISES if fault.detail == multiply.SCALES_PRODUCT else _ONLY_UNIT
    return Finding(Verdict.RIGHT, note=f"{limit}: {fault.evidence}")
