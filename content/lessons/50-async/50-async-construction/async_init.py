import asyncio
from typing import Any


class AsyncInit(type):
    async def __call__(cls, *args: object) -> Any:
        instance: Any = object.__new__(cls)
        await instance.__init__(*args)
        return instance


class Glossary(metaclass=AsyncInit):
    async def __init__(self, locale: str) -> None:
        await asyncio.sleep(0.02)
        self.words = {"basket": "panier"}
        print(f"fetched {locale}")

    def translate(self, word: str) -> str:
        return self.words[word]


class ShopGlossary(Glossary):
    async def __init__(self, locale: str) -> None:
        await super().__init__(locale)
        self.currency = "EUR"


async def main() -> None:
    french = await ShopGlossary("fr")
    # ^?
    print(french.translate("basket").title(), french.currency)


asyncio.run(main())
