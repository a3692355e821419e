"""Text, tables, labels and flat shapes. They know nothing of rotations, and need no OpenGL."""
