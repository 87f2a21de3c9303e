import asyncio
from typing import Protocol, Self, TypeVar

Item = TypeVar("Item", contravariant=True)


class Sink(Protocol[Item]):
    def add(self, item: Item, /) -> Self: ...
    async def flush(self) -> Self: ...


async def send_scores(sink: Sink[int]) -> None:
    (await sink.add(7).add(9).flush()).add(4)


class Batch:
    def __init__(self) -> None:
        self.waiting: list[float] = []

    def add(self, score: float) -> Self:
        self.waiting.append(score)
        return self

    async def flush(self) -> Self:
        await asyncio.sleep(0.01)
        print("sent", self.waiting)
        self.waiting = []
        return self


batch = Batch()
asyncio.run(send_scores(batch))
print("still waiting:", batch.waiting)
