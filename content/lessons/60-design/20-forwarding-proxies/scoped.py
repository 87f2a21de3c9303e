import asyncio
from contextvars import ContextVar
from typing import Self


class Session:
    def __init__(self, user: str) -> None:
        self.user = user
        self.rows: list[str] = []

    def add(self, row: str) -> Self:
        self.rows.append(row)
        return self

    def commit(self) -> None:
        print(f"Saved for {self.user}:", self.rows)


current = ContextVar[Session]("current")


class ScopedSession:
    def add(self, row: str) -> Session:
        return current.get().add(row)

    def commit(self) -> None:
        current.get().commit()


session = ScopedSession()


async def handle_request(user: str, delay: float) -> None:
    current.set(Session(user))
    await asyncio.sleep(delay)
    added = session.add(f"{user}'s order")
    # ^?
    added.commit()


async def main() -> None:
    await asyncio.gather(
        handle_request("Ada", 0.02),
        handle_request("Grace", 0.06),
    )


asyncio.run(main())
