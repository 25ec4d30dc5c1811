"""The kernel-free boundary of a part, and the solid made from it. Private."""
