"""What surrounds the panes: their headers, the caption bar, the prompt and the pages."""
