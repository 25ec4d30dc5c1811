"""Readers for design files and parameter lists. Private."""
