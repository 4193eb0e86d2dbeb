"""Reliability dossiers from product folders."""
