from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec, Self, TypeVar

T = TypeVar("T", bound="Query")
P = ParamSpec("P")


def _generative(
    change: Callable[Concatenate[T, P], None],
) -> Callable[Concatenate[T, P], T]:
    @wraps(change)
    def step(self: T, /, *args: P.args, **kwargs: P.kwargs) -> T:
        clone = self._generate()
        change(clone, *args, **kwargs)
        return clone

    return step


class Query:
    filters: tuple[str, ...] = ()

    def _generate(self) -> Self:
        clone = object.__new__(type(self))
        clone.__dict__ = self.__dict__.copy()
        return clone

    @_generative
    def filter(self, condition: str) -> None:
        self.filters += (condition,)


unpaid = Query().filter("unpaid")
overdue = unpaid.filter("overdue")
# ^?
print(unpaid.filters, overdue.filters)
