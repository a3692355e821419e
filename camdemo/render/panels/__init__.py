"""The diagrams and readouts inside a pane, one to a file."""
