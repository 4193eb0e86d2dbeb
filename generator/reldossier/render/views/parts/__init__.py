"""The parts of a prediction: their types, the origin of their rates, and what is left out."""
