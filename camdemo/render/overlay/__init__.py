"""The flat parts of the screen. Only `painter` and `atlas` need OpenGL."""
