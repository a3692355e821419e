"""Makes a student's Python module speak the protocol. It runs in a process of its own.

It uses the standard library alone, and so starts quickly. Only discovery needs the rest of camdemo,
and only a request such as `multiply:arrays` needs NumPy.
A line that begins with "camdemo " adds what only Python can tell.
"""
