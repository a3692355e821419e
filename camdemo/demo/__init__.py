"""The application, with no window: actions go in, and snapshots come out."""
