"""Which panels fill a pane, and where. Start with `pane_layout.py`."""
