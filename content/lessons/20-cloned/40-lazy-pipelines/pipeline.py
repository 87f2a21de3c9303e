from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Generic, TypeVar

T = TypeVar("T")
U = TypeVar("U")


class Pipeline(Generic[T]):
    def __init__(self, start: Callable[[], Iterable[T]]) -> None:
        self._start = start

    def map(self, change: Callable[[T], U]) -> "Pipeline[U]":
        return Pipeline(lambda: map(change, self._start()))

    def filter(self, keep: Callable[[T], bool]) -> "Pipeline[T]":
        return Pipeline(lambda: filter(keep, self._start()))

    def take(self, count: int) -> list[T]:
        return list(islice(self._start(), count))


def read_log() -> Iterator[str]:
    for line in ["200 /home", "500 /cart", "500 /pay", "200 /help"]:
        print("read", line)
        yield line


statuses = Pipeline(read_log).map(lambda line: int(line[:3]))
# ^?
print("nothing read yet")
print("first failure:", statuses.filter(lambda n: n == 500).take(1))
print("first success:", statuses.filter(lambda n: n == 200).take(1))
