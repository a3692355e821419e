"""A student's running program, used as a camera or as a slerp in the demo."""
