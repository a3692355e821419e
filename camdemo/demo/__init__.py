"""What is going on, with no window and no OpenGL: actions come in, snapshots go out."""
