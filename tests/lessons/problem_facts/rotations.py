"""What the problems of the first lecture should say. A function yields once for each problem."""
