from collections.abc import Callable
from copy import deepcopy
from typing import Concatenate, ParamSpec, TypeVar

T = TypeVar("T")
P = ParamSpec("P")


def _generative(
    change: Callable[Concatenate[T, P], None],
) -> Callable[Concatenate[T, P], T]:
    def step(self: T, /, *args: P.args, **kwargs: P.kwargs) -> T:
        clone = deepcopy(self)
        change(clone, *args, **kwargs)
        return clone

    return step


class Query:
    def __init__(self) -> None:
        self.filters: list[str] = []

    @_generative
    def where(self, condition: str) -> None:
        self.filters.append(condition)


unpaid = Query().where("unpaid")
overdue = unpaid.where("overdue")
# ^?
print(unpaid.filters, overdue.filters)
