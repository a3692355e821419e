"""OpenGL itself: the context, off-screen buffers, and drawing text and flat shapes."""
