# Edit anything: the types, the output and the chain follow.
# This is Python 3.14, with its standard library.

from copy import copy
from typing import Self


class Order:
    def __init__(self) -> None:
        self.items: tuple[str, ...] = ()

    def add(self, item: str) -> Self:
        """Changes this order."""
        self.items += (item,)
        return self

    def clone(self) -> Self:
        """Leaves this order alone, and returns another."""
        return copy(self)

    def summary(self) -> str:
        return ", ".join(self.items)


usual = Order().add("espresso")
# ^?

friday = (
    usual
    .clone()
    .add("croissant")
    .summary()
)

print(usual.summary())
print(friday)
