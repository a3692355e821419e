"""Grading one program: from its answers to a finding for each function."""

from collections.abc import Sequence

from camdemo.check.call_templates import CallTemplates
from camdemo.check.conventions import Conventions, NumberConvention
from camdemo.check.exercises import EXERCISES
from camdemo.check.exercises.algebra import INVERSE, MULTIPLY, ONLY_CONJUGATES, SCALES_PRODUCT
from camdemo.check.exercises.euler import FROM_EULER, TO_EULER
from camdemo.check.exercises.exercise import Exercise
from camdemo.check.exercises.signature import QUATERNION
from camdemo.check.grading.better_convention import better_convention
from camdemo.check.grading.examiner import Examiner
from camdemo.check.grading.findings import CheckedFunction, judge
from camdemo.check.grading.start_failure import why_it_never_started
from camdemo.check.grading.verdicts import Finding, Grades, Verdict
from camdemo.check.process.command import CommandLine
from camdemo.check.process.replies import FileReading, FunctionReading, Reply, ReplyError
from camdemo.check.python_runner.public_functions import CONNECTOR
from camdemo.check.python_runner.values import ARRAYS, COLUMNS

_NO_PRODUCT = (
    "The file has no multiply, and no product was found under another name. The search tried * "
    "and @ in a class with a name like Quaternion, and functions and methods with names like "
    "qmul, product or hamilton."
)
_UNIT_IS_NAMED = "The unit is the one that its name, a parameter or a flag states."


_ONLY_UNIT = "It is right only for unit input (length 1)"
_NORMALISES = "It normalises its result, so it is right only for unit input (length 1)"
_FORMS_IN_WORDS = {ARRAYS: "NumPy arrays", COLUMNS: "NumPy arrays as columns"}
# Under these names a mistake is told less exactly than it can be on input of length 1.
_VAGUE = ("unknown", "raises", "inverse-norm", "not-normalised")
_CANNOT_BE_CALLED = ("raises", "shape")
_NO_ANSWER = (*_CANNOT_BE_CALLED, "hangs")


def grade(
    text: str, command: CommandLine, conventions: Conventions, assigned: Sequence[str] = ()
) -> Grades:
    """With `assigned`, only those functions are graded."""
    examiner = Examiner(command, conventions)
    try:
        grades = _graded(text, examiner, command, conventions, assigned)
        # In a starter, the other functions are its helpers.
        is_a_starter = not any(finding.is_absent for finding in grades.findings.values())
        is_complete = bool(assigned) and not grades.named(Verdict.TODO)
        others = [] if is_complete or (is_a_starter and not grades.reading) else examiner.not_judged
        return grades._replace(not_judged=others, conventions=conventions)
    finally:
        examiner.stop()


def _graded(
    text: str,
    examiner: Examiner,
    command: CommandLine,
    conventions: Conventions,
    assigned: Sequence[str],
) -> Grades:
    findings = {}
    for exercise in (EXERCISES[name] for name in assigned or EXERCISES):
        is_optional = exercise.is_optional and not assigned
        if is_optional and not _has(examiner, exercise, conventions, command.is_python):
            continue
        checked = CheckedFunction(exercise, conventions)
        # The product leads to the search for the other functions, also if it has a connector.
        if exercise.name in examiner.connected and exercise is not MULTIPLY:
            findings[exercise.name] = _through_its_connector(examiner, checked)
            continue
        finding = judge(examiner, checked, exercise.inputs(conventions.order))
        if reply := examiner.start_failure:
            mistake = "hangs" if reply.error is ReplyError.SILENT else "raises"
            return Grades.failed(text, why_it_never_started(reply, command), assigned, mistake)
        may_be_misread = finding.verdict is not Verdict.RIGHT and finding.mistake != "hangs"
        # Only the first request shows that the product has a connector.
        is_connected = exercise.name in examiner.connected
        if command.is_python and (may_be_misread or is_connected):
            if exercise is MULTIPLY:
                found = examiner.discover()
                if isinstance(found, FileReading):
                    return _as_read(text, examiner, found, conventions, assigned)
                finding = _after_a_search(finding, found)
            if is_connected:
                finding = _through_its_connector(examiner, checked)
            else:
                finding = allowing_for_arrays(examiner, checked, finding)
        findings[exercise.name] = finding
    # An assignment with no product has not led to a search. A starter needs none.
    is_unlike_a_starter = all(
        each.is_absent or each.mistake in _CANNOT_BE_CALLED for each in findings.values()
    )
    if command.is_python and MULTIPLY.name not in findings and is_unlike_a_starter:
        found = examiner.discover()
        if isinstance(found, FileReading):
            return _as_read(text, examiner, found, conventions, assigned)
    return Grades(text, findings, better_convention=better_convention(findings, conventions))


def _through_its_connector(examiner: Examiner, checked: CheckedFunction) -> Finding:
    """A connector is called as a function of the starter is."""
    checked = checked._replace(prefix=CONNECTOR)
    finding = judge(examiner, checked, checked.exercise.inputs(checked.conventions.order))
    finding = allowing_for_arrays(examiner, checked, finding)
    if finding.verdict is not Verdict.WRONG:
        return finding
    # The rest of the file may have been read in another convention, so a mistake may be only that.
    conventions = checked.conventions
    notes = [finding.note, f"A connector's quaternions are [{conventions.numbers.components}]."]
    if checked.exercise in (FROM_EULER, TO_EULER):
        notes.append(f"Its Euler order is {conventions.order}: if you mean another, add --order.")
    return finding._replace(note=" ".join(filter(None, notes)))


def _after_a_search(product: Finding, reply: Reply | None) -> Finding:
    """The search has found no product, and has ended with this reply."""
    if not product.is_absent:
        return product
    if reply and reply.error:
        cause = reply.located(reply.text)
        return product._replace(note=f"The search for its product was cut short: {cause}.")
    return product._replace(note=product.note or _NO_PRODUCT)


def _has(examiner: Examiner, exercise: Exercise, conventions: Conventions, is_python: bool) -> bool:
    if not (is_python or exercise.is_in_the_protocol):
        return False
    (request,) = exercise.requests(exercise.inputs(conventions.order)[0], conventions.numbers)
    reply = examiner.ask([request])
    if reply is None or reply.error is ReplyError.NOT_LOADED:
        return False
    if is_python:
        return not reply.is_absent
    if not reply.numbers:
        return False
    # Some programs give numbers for any request that they do not know.
    to_nonsense = examiner.ask([request.replace(exercise.name, "no_such_function")])
    return to_nonsense is None or len(to_nonsense.numbers) != len(reply.numbers)


def _as_read(
    text: str, examiner: Examiner, reading: FileReading, asked: Conventions, assigned: Sequence[str]
) -> Grades:
    connected = examiner.connected
    findings = {}
    for exercise in (EXERCISES[name] for name in assigned or EXERCISES):
        function = reading.functions.get(exercise.name, FunctionReading())
        if exercise.name in connected:
            findings[exercise.name] = _through_its_connector(
                examiner, CheckedFunction(exercise, asked)
            )
        elif function.call:
            conventions = asked._replace(
                order=function.order or asked.order,
                numbers=NumberConvention(reading.w_last, radians=function.unit == "radians"),
            )
            checked = CheckedFunction(exercise, conventions)
            if exercise.is_function:
                templates = CallTemplates(function.call_template, function.result_template)
                checked = checked._replace(own_templates=templates)
            takes_quaternions = QUATERNION in exercise.signature.parameters.values()
            if assigned and not (reading.only_unit and takes_quaternions):
                # An assignment asks the same of every student, whatever the style of the file.
                finding = judge(examiner, checked, exercise.inputs(conventions.order))
            else:
                finding = allowing_for_unit_input(examiner, checked, reading.only_unit)
            has_other_unit = any(each.mistake == "radians" for each in finding.paragraphs)
            notes = [finding.note, function.remark, _UNIT_IS_NAMED if has_other_unit else ""]
            if reading.constructor and finding.mistake in ("unknown", "wrong-term", "raises"):
                notes.append(f"{reading.constructor} That may be the cause.")
            findings[exercise.name] = finding._replace(note=" ".join(filter(None, notes)))
        elif function.remark or assigned or not exercise.is_optional:
            findings[exercise.name] = Finding(Verdict.TODO, note=function.remark)
    connectors = {name: FunctionReading(f"{CONNECTOR}{name}") for name in connected}
    read = (reading.functions | connectors).items()
    functions = {name: function for name, function in read if name in findings}
    return Grades(text, findings, reading=reading._replace(functions=functions))


def allowing_for_arrays(
    examiner: Examiner, checked: CheckedFunction, with_lists: Finding
) -> Finding:
    """Judge a Python function with the starter's name again, if it may need NumPy arrays."""
    exercise = checked.exercise
    count = exercise.signature.result_count
    may_need_arrays = any(_may_be_due_to_lists(trial.reply, count) for trial in with_lists.trials)
    if with_lists.verdict is not Verdict.WRONG or not (may_need_arrays and exercise.is_function):
        return with_lists
    cases = exercise.inputs(checked.conventions.order)
    best = with_lists
    for form, words in _FORMS_IN_WORDS.items():
        finding = judge(examiner, checked._replace(argument_form=form), cases)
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


def allowing_for_unit_input(
    examiner: Examiner, checked: CheckedFunction, only_unit: bool
) -> Finding:
    """Judge a function in a file of another style. With `only_unit`, it can get no other input."""
    exercise = checked.exercise
    cases = exercise.inputs(checked.conventions.order)
    if only_unit and exercise.with_unit_input:
        return judge(examiner, checked, [exercise.with_unit_input(case) for case in cases])
    finding = judge(examiner, checked, cases)
    if finding.verdict is not Verdict.WRONG or exercise.with_unit_input is None:
        return finding
    on_unit_input = judge(examiner, checked, [exercise.with_unit_input(case) for case in cases])
    if on_unit_input.verdict is not Verdict.RIGHT:
        return on_unit_input if finding.mistake in _VAGUE else finding
    first = finding.paragraphs[0]
    # An inverse that scales its result was meant for any length.
    scales = first.mistake not in _NO_ANSWER and first.detail != ONLY_CONJUGATES
    if exercise is INVERSE and scales:
        return finding
    limit = _NORMALISES if first.detail == SCALES_PRODUCT else _ONLY_UNIT
    return Finding(Verdict.RIGHT, note=f"{limit}: {first.evidence}")
