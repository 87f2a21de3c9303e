import asyncio
from typing import Self


class Photo:
    width = 0

    async def load(self, file: str) -> Self:
        await asyncio.sleep(0.03)
        self.width = 4000
        print(f"loaded {file}")
        return self

    def shrink(self, factor: int) -> Self:
        self.width //= factor
        return self

    async def upload(self) -> Self:
        await asyncio.sleep(0.01)
        print(f"uploaded at {self.width}px")
        return self


async def main() -> None:
    await (await Photo().load("harbour.jpg")).shrink(4).upload()

    loading = Photo().load("market.jpg")
    # ^?
    await asyncio.sleep(0.06)
    print("market.jpg has not started")
    await loading


asyncio.run(main())
