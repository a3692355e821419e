"""Finding the functions of a Python file that was not written from the starter.

All of it runs in the student's process: it calls their code.
"""
