from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar

T = TypeVar("T")
P = ParamSpec("P")


def fluent(
    method: Callable[Concatenate[T, P], None],
) -> Callable[Concatenate[T, P], T]:
    @wraps(method)
    def wrapper(self: T, /, *args: P.args, **kwargs: P.kwargs) -> T:
        method(self, *args, **kwargs)
        return self

    return wrapper


class Chart:
    def __init__(self) -> None:
        self.bars: dict[str, int] = {}

    @fluent
    def bar(self, label: str, value: int) -> None:
        self.bars[label] = value


chart = Chart().bar("May", 12).bar("June", value=19)
#               ^?
print(chart.bars)
