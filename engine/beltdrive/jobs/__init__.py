"""One module for each question that the engine answers."""
