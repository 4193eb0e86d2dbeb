"""What earlier builds made, and whether it still stands."""
