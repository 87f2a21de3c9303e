from typing import Self


class Outbox:
    def __init__(self, *addresses: str) -> None:
        self.waiting = list(addresses)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        print("closed")

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> str:
        if not self.waiting:
            raise StopIteration
        return self.waiting.pop(0)


class BulkOutbox(Outbox):
    def remaining(self) -> int:
        return len(self.waiting)


with BulkOutbox("ada@example.com", "bo@example.com") as outbox:
    #                                                   ^?
    addresses = iter(outbox)
    # ^?
    print(next(addresses), addresses.remaining())
