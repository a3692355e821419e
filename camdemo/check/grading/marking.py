"""Marking one program: from its answers to a finding for each function."""

from camdemo.check.call_templates import CallTemplates
from camdemo.check.exercises import EXERCISES, from_euler, multiply, to_euler
from camdemo.check.exercises.exercise import Conventions, Exercise
from camdemo.check.grading.allowances import allowing_for_arrays, allowing_for_unit_input
from camdemo.check.grading.examiner import Examiner
from camdemo.check.grading.feedback import Subject
from camdemo.check.grading.findings import judge
from camdemo.check.grading.other_conventions import better_convention
from camdemo.check.grading.start_failures import why_it_never_started
from camdemo.check.grading.verdicts import Finding, Grades, Verdict
from camdemo.check.number_convention import NumberConvention
from camdemo.check.process.command import CommandLine
from camdemo.check.process.readings import FileReading, FunctionReading
from camdemo.check.process.replies import Reply, ReplyError
from camdemo.check.python.python_runner.public_functions import CONNECTOR

_NO_PRODUCT = (
    "The file has no multiply, and no product was found under another name. The search tried * "
    "and @ in a class with a name like Quaternion, and functions and methods with names like "
    "qmul, product or hamilton."
)
_UNIT_IS_NAMED = "The unit is the one that its name, a parameter or a flag states."


def mark(text: str, command: CommandLine, conventions: Conventions) -> Grades:
    examiner = Examiner(command, conventions)
    try:
        marks = _marked(text, examiner, command, conventions)
        # In a starter, the other functions are its helpers.
        is_a_starter = not any(finding.is_absent for finding in marks.findings.values())
        others = [] if is_a_starter and not marks.reading else examiner.not_judged
        return marks._replace(not_judged=others, conventions=conventions)
    finally:
        examiner.stop()


def _marked(
    text: str, examiner: Examiner, command: CommandLine, conventions: Conventions
) -> Grades:
    findings = {}
    for exercise in EXERCISES.values():
        if exercise.is_optional and not _has(examiner, exercise, conventions, command.is_python):
            continue
        subject = Subject(exercise, conventions)
        if exercise.name in examiner.connected:
            findings[exercise.name] = _through_its_connector(examiner, subject)
            continue
        finding = judge(examiner, subject, exercise.inputs(conventions.order))
        if reply := examiner.start_failure:
            mistake = "hangs" if reply.error is ReplyError.SILENT else "raises"
            return Grades.failed(text, why_it_never_started(reply, command), mistake)
        is_doubtful = finding.verdict is not Verdict.RIGHT and finding.mistake != "hangs"
        # Only the first request shows that the product has a connector.
        is_connected = exercise.name in examiner.connected
        if command.is_python and (is_doubtful or is_connected):
            if exercise is multiply.EXERCISE:
                found = examiner.discover()
                if isinstance(found, FileReading):
                    return _as_read(text, examiner, found, conventions)
                finding = _after_a_search(finding, found)
            if is_connected:
                finding = _through_its_connector(examiner, subject)
            else:
                finding = allowing_for_arrays(examiner, subject, finding)
        findings[exercise.name] = finding
    return Grades(text, findings, better_convention=better_convention(findings, conventions))


def _through_its_connector(examiner: Examiner, subject: Subject) -> Finding:
    """A connector is called as a function of the starter is."""
    subject = subject._replace(prefix=CONNECTOR)
    finding = judge(examiner, subject, subject.exercise.inputs(subject.conventions.order))
    finding = allowing_for_arrays(examiner, subject, finding)
    if finding.verdict is not Verdict.WRONG:
        return finding
    # The rest of the file may have been read in another convention, so a fault may be only that.
    conventions = subject.conventions
    notes = [finding.note, f"A connector's quaternions are [{conventions.numbers.components}]."]
    if subject.exercise in (from_euler.EXERCISE, to_euler.EXERCISE):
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


def _as_read(text: str, examiner: Examiner, reading: FileReading, asked: Conventions) -> Grades:
    connected = examiner.connected
    findings = {}
    for exercise in EXERCISES.values():
        function = reading.functions.get(exercise.name, FunctionReading())
        if exercise.name in connected:
            findings[exercise.name] = _through_its_connector(examiner, Subject(exercise, asked))
        elif function.call:
            conventions = asked._replace(
                order=function.order or asked.order,
                numbers=NumberConvention(reading.w_last, radians=function.unit == "radians"),
            )
            subject = Subject(exercise, conventions)
            if exercise.is_function:
                templates = CallTemplates(function.call_template, function.result_template)
                subject = subject._replace(own_templates=templates)
            finding = allowing_for_unit_input(examiner, subject, reading.only_unit)
            has_other_unit = any(each.mistake == "radians" for each in finding.paragraphs)
            notes = [finding.note, function.remark, _UNIT_IS_NAMED if has_other_unit else ""]
            if reading.constructor and finding.mistake in ("unknown", "wrong-term", "raises"):
                notes.append(f"{reading.constructor} That may be the cause.")
            findings[exercise.name] = finding._replace(note=" ".join(filter(None, notes)))
        elif function.remark or not exercise.is_optional:
            findings[exercise.name] = Finding(Verdict.TODO, note=function.remark)
    connectors = {name: FunctionReading(f"{CONNECTOR}{name}") for name in connected}
    return Grades(
        text, findings, reading=reading._replace(functions=reading.functions | connectors)
    )
