"""From a program's answers to verdicts, and from those to the report."""
