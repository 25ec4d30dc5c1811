"""Modified involute gears, exactly as they are cut.

The names in `__all__` are the public interface. Every name or module that starts with an underscore is private.
"""

from ._parts._loading import load
from ._parts._pairs import GearPair, RackAndPinion
from ._parts._questions import contact_ratio_table, convert, form_factors, rate, shift_limits
from ._parts._single import Gear, Rack
from .geometry._errors import GearError

__version__ = "0.1.0"
__all__ = [
    "Gear",
    "GearError",
    "GearPair",
    "Rack",
    "RackAndPinion",
    "contact_ratio_table",
    "convert",
    "form_factors",
    "load",
    "rate",
    "shift_limits",
]
