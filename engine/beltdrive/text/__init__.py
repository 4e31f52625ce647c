"""Typed text in, JSON out."""
