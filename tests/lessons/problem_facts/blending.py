"""What the problems of the third lecture should say. A function yields once for each problem."""
