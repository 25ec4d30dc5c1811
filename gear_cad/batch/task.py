"""One row on its way through the batch."""

from dataclasses import dataclass, field
from typing import Any


@dataclass
class Task:
    row: int
    name: str
    carried: list[str]
    status: str = "checked"
    parameters: dict[str, Any] = field(default_factory=dict)
    dimensions: dict[str, Any] = field(default_factory=dict)
    load: dict[str, Any] = field(default_factory=dict)
    rating: dict[str, Any] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    error: str = ""
    files: dict[str, list[str]] = field(default_factory=dict)

    def fail(self, cause: str, column: str = "") -> None:
        self.status = "failed"
        place = f"row {self.row}, column {column!r}" if column else f"row {self.row}"
        self.error = f"{place}: {' '.join(cause.splitlines())}"
