from collections.abc import Callable
from contextvars import ContextVar
from typing import Self


class Session:
    def __init__(self) -> None:
        self.rows: list[str] = []

    def add(self, row: str) -> Self:
        self.rows.append(row)
        return self

    def commit(self) -> None:
        print("Saved:", self.rows)


class ScopedSession:
    current = ContextVar[Session]("current")


def forward(name: str) -> Callable[..., object]:
    return lambda self, *args: getattr(self.current.get(), name)(*args)


for name in ("add", "commit"):
    setattr(ScopedSession, name, forward(name))

session = ScopedSession()
session.current.set(Session())
# @error reportAttributeAccessIssue Pyright cannot see what setattr did
session.add("an order").add("an invoice").commit()
