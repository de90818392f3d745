"""Tables of forces that an analysis program exports."""
