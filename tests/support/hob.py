"""A simulated rack cutter. It knows no involute and no trochoid, so it is independent of the product.

A point of a cut surface is one that the rolling cutter touches but never passes: its least distance
to the cutter over the whole roll is zero.
"""

import math

import numpy as np


class Hob:
    def __init__(
        self,
        module,
        teeth,
        helix_angle=0,
        pressure_angle=20,
        shift=0,
        thickness_shift=0,
        thickness_allowance=0,
        dedendum=1.25,
        root_radius=None,
        herringbone=False,
        face_width=None,
        **_,
    ):
        alpha, self.beta = math.radians(pressure_angle), math.radians(helix_angle)
        self.radius = module * teeth / math.cos(self.beta) / 2
        self.pitch, self.apex = math.pi * module, face_width / 2 if herringbone else math.inf
        datum = module * shift + thickness_allowance / (2 * math.tan(alpha))
        half_width = self.pitch / 4 - module * thickness_shift / 2
        self.bottom = datum - module * dedendum
        full = (half_width - module * dedendum * math.tan(alpha)) * math.tan(math.pi / 4 + alpha / 2)
        self.rounding = min(module * (0.38 if root_radius is None else root_radius), full)
        # The tooth is a sharp trapezoid, grown all round by the rounding.
        height = self.bottom + self.rounding
        self.corner = complex(half_width - (datum - height) * math.tan(alpha) - self.rounding / math.cos(alpha), height)
        self.up_flank = complex(math.sin(alpha), math.cos(alpha))

    def _distance(self, across, height):
        """From a point of the normal section to the nearest cutter tooth; `across` = 0 is between two teeth."""
        point = np.abs(across % self.pitch - self.pitch / 2) + 1j * height - self.corner
        on_flank = point / self.up_flank
        to_flank = np.abs(on_flank - np.maximum(on_flank.real, 0))
        to_flat = np.abs(point - np.minimum(point.real, 0))
        inside = (point.imag > 0) & (on_flank.imag > 0)
        return np.where(inside, -1, 1) * np.minimum(to_flank, to_flat) - self.rounding

    def gap(self, points):
        """Positive where stock is missing at an (n, 3) point, negative where stock is left."""
        climb = self.apex - np.abs(points[:, 2] - self.apex) if self.apex < math.inf else points[:, 2]
        radius = np.hypot(points[:, 0], points[:, 1])[:, None]
        bearing = np.arctan2(points[:, 1], points[:, 0])[:, None]

        def at(turn):
            along = radius * np.sin(turn) + self.radius * (bearing - turn) - climb[:, None] * math.tan(self.beta)
            return self._distance(along * math.cos(self.beta), radius * np.cos(turn) - self.radius)

        reach = np.arccos(np.clip((self.radius + self.bottom - self.pitch / 8) / radius, -1, 1))
        turns = reach * np.linspace(-1, 1, 1201)
        coarse = at(turns)
        valleys = np.where(
            (coarse[:, 1:-1] <= coarse[:, :-2]) & (coarse[:, 1:-1] <= coarse[:, 2:]), coarse[:, 1:-1], np.inf
        )
        deepest = np.argsort(valleys, axis=1)[:, :4]
        low, high = np.take_along_axis(turns, deepest, 1), np.take_along_axis(turns, deepest + 2, 1)
        for _ in range(45):
            left, right = (2 * low + high) / 3, (low + 2 * high) / 3
            falling = at(left) > at(right)
            low, high = np.where(falling, left, low), np.where(falling, high, right)
        return at(low).min(axis=1)
