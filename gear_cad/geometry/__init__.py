"""Parameters, dimensions, cutter, tooth form and point sets. Needs numpy only; private."""
