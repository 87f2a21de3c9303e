import asyncio
from typing import Self


class AsyncInit(type):
    async def __call__(cls, *args: object):
        instance = super().__call__(*args)
        await instance.set_up()
        return instance


class Glossary(metaclass=AsyncInit):
    def __init__(self, locale: str) -> None:
        self.locale = locale

    async def set_up(self) -> None:
        await asyncio.sleep(0.02)
        self.words = {"basket": "panier"}
        print(f"fetched {self.locale}")

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *error: object) -> None:
        print("closed")


class ShopGlossary(Glossary):
    def __init__(self, locale: str) -> None:
        super().__init__(locale)
        self.currency = "EUR"


async def main() -> None:
    # @error reportGeneralTypeIssues Pyright expects an instance
    async with await ShopGlossary("fr") as french:
        print(french.words["basket"], french.currency)


asyncio.run(main())
