from collections.abc import Iterator
from typing import Self

TOTALS = [12, 80, 640, 910]


class QuerySet:
    def __init__(self, limits: list[int] | None = None) -> None:
        self._limits = limits or []
        self._cache: list[int] | None = None

    def _clone(self) -> Self:
        return type(self)(self._limits[:])  # The cache stays behind.

    def over(self, limit: int) -> Self:
        clone = self._clone()
        clone._limits.append(limit)
        return clone

    def __iter__(self) -> Iterator[int]:
        if self._cache is None:
            print("query:", self._limits)
            lowest = max(self._limits, default=0)
            self._cache = [total for total in TOTALS if total > lowest]
        return iter(self._cache)


orders = QuerySet().over(50)
print(list(orders), list(orders))

large = orders.over(500)
print(list(large))
