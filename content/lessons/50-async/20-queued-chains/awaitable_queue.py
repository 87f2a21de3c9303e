import asyncio
from collections.abc import Awaitable, Callable, Generator
from typing import Self


async def work(message: str, seconds: float) -> None:
    await asyncio.sleep(seconds)
    print(message)


class Release:
    def __init__(self) -> None:
        self._steps: list[Callable[[], Awaitable[None] | None]] = []

    def build(self, entry: str) -> Self:
        self._steps.append(lambda: work(f"built {entry}", 0.05))
        return self

    def tag(self, version: str) -> Self:
        self._steps.append(lambda: print(f"tagged {version}"))
        return self

    def publish(self) -> Self:
        self._steps.append(lambda: work("published", 0.01))
        return self

    async def _run(self) -> None:
        for step in self._steps:
            if (pending := step()) is not None:
                await pending

    def __await__(self) -> Generator[object, None, None]:
        return self._run().__await__()


async def main() -> None:
    await Release().build("main.ts").tag("v2.1").publish()
    print("finished")


asyncio.run(main())
