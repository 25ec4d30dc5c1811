"""The curves on which a sampled function is zero (marching squares)."""

from collections import defaultdict

import numpy as np

from gear_cad.geometry._types import Array

_Side = tuple[int, int, int, int]


def zero_lines(x: Array, y: Array, values: Array) -> list[Array]:
    """(n, 2) polylines for `values[i, j]` at `x[i]`, `y[j]`. Cells that touch a NaN are left out."""
    above, known = values > 0, np.isfinite(values)
    corners = np.s_[:-1, :-1], np.s_[1:, :-1], np.s_[1:, 1:], np.s_[:-1, 1:]
    count = np.sum([above[corner] for corner in corners], axis=0)
    crossed = (count % 4 > 0) & np.all([known[corner] for corner in corners], axis=0)
    links: dict[_Side, list[_Side]] = defaultdict(list)
    for i, j in np.argwhere(crossed).tolist():
        sides = (i, j, i + 1, j), (i + 1, j, i + 1, j + 1), (i, j + 1, i + 1, j + 1), (i, j, i, j + 1)
        cut = [side for side in sides if above[side[:2]] != above[side[2:]]]
        for first, second in zip(cut[::2], cut[1::2], strict=True):
            links[first].append(second)
            links[second].append(first)
    lines = []
    # Open lines first, so that each is followed from one of its ends.
    for start in sorted(links, key=lambda side: len(links[side])):
        chain = [start]
        while links[chain[-1]]:
            following = links[chain[-1]].pop()
            links[following].remove(chain[-1])
            chain.append(following)
        if len(chain) > 1:
            i0, j0, i1, j1 = np.array(chain).T
            share = values[i0, j0] / (values[i0, j0] - values[i1, j1])
            lines.append(np.column_stack([x[i0] + share * (x[i1] - x[i0]), y[j0] + share * (y[j1] - y[j0])]))
    return lines
