"""What the prediction becomes under other conditions, and what would improve it."""
