"""The 3D parts of the screen: what a camera sees, and the camera from outside."""
