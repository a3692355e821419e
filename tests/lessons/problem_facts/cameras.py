"""What the problems of the second lecture should say. A function yields once for each problem."""
