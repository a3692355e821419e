"""The diagrams and readouts inside a pane."""
