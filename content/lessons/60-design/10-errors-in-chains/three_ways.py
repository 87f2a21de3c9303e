from collections.abc import Callable
from dataclasses import dataclass
from typing import Self


def at_least_one(count: int) -> int:
    if count < 1:
        raise ValueError(f"need 1 or more, not {count}")
    return count


class Booking:
    def __init__(self) -> None:
        self.counts: dict[str, int] = {}
        self.errors: list[ValueError] = []

    def set(self, name: str, count: int) -> Self:
        try:
            self.counts[name] = at_least_one(count)
        except ValueError as error:
            self.errors.append(error)
        return self

    def build(self) -> dict[str, int]:
        if self.errors:
            raise ExceptionGroup("bad booking", self.errors)
        return dict(self.counts)


@dataclass(frozen=True)
class Result:
    value: int | ValueError

    def then(self, step: Callable[[int], int]) -> "Result":
        if isinstance(self.value, ValueError):
            return self
        try:
            return Result(step(self.value))
        except ValueError as error:
            return Result(error)


try:
    at_least_one(0)
except ValueError as error:
    print("Raised:", error)

try:
    Booking().set("nights", -2).set("guests", 0).build()
except* ValueError as group:
    print("Collected:", [str(error) for error in group.exceptions])

print("Carried:", Result(0).then(at_least_one).then(lambda n: n * 120))
