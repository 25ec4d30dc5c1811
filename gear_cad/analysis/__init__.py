"""Inspection sizes, contact ratio tables, shift limits, conversion and rating. Needs numpy only; private."""
