"""Speed targets, as ratios measured in one run: python3 tasks.py benchmark [SECTION ...]."""
