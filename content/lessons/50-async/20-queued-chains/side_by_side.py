import asyncio
from asyncio import Future, ensure_future
from collections.abc import Generator
from typing import Self


async def work(message: str, seconds: float) -> None:
    await asyncio.sleep(seconds)
    print(message)


class Release:
    def __init__(self) -> None:
        self._futures: list[Future[None]] = []

    def build(self, entry: str) -> Self:
        self._futures.append(ensure_future(work(f"built {entry}", 0.05)))
        return self

    def publish(self) -> Self:
        self._futures.append(ensure_future(work("published", 0.01)))
        return self

    def __await__(self) -> Generator[object, None, None]:
        for future in self._futures:
            yield from future.__await__()


async def main() -> None:
    await Release().build("main.ts").publish()
    print("finished")


asyncio.run(main())
