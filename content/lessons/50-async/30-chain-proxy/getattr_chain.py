import asyncio
import inspect
from collections.abc import Callable, Generator
from typing import Self


class Chain:
    def __init__(self, target: object, *steps: Callable[[], object]) -> None:
        self._target, self._steps = target, steps

    def __getattr__(self, name: str) -> Callable[..., "Chain"]:
        method = getattr(self._target, name)
        return lambda *args, **kwargs: Chain(
            self._target, *self._steps, lambda: method(*args, **kwargs)
        )

    async def _run(self) -> object:
        value = self._target
        for step in self._steps:
            if value is not self._target:
                raise TypeError("only the last step may return a value")
            value = step()
            if inspect.isawaitable(value):
                value = await value
        return value

    def __await__(self) -> Generator[object, None, object]:
        return self._run().__await__()


class Drone:
    metres = 0

    async def climb(self, metres: int) -> Self:
        await asyncio.sleep(0.01)
        self.metres += metres
        return self

    async def altitude(self) -> int:
        return self.metres


async def main() -> None:
    metres = await Chain(Drone()).climb(20).climb(metres=5).altitude()
    # ^?
    print(f"at {metres} m")


asyncio.run(main())
