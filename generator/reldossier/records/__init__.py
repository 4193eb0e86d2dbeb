"""Frozen, validated records: what reading hands to computation."""
