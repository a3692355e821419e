"""The desktop window: events become actions, and the clock becomes frames."""
