"""Files to records. Every fault found on the way becomes a located problem."""
