"""Generated questions with worked solutions. A set of them is an ordinary lesson."""
