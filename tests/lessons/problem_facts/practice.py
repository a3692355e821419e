"""What the problems of the fourth lecture should say. A function yields once for each problem."""
