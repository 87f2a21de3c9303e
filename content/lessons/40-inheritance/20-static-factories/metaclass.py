from typing import Self, TypeVar

T = TypeVar("T")


class Factories(type):
    # @error reportGeneralTypeIssues Self is not allowed in a metaclass
    def blank(cls) -> Self:
        return cls()

    def create(cls: type[T]) -> T:
        return cls()


class Client(metaclass=Factories):
    url = "http://localhost"


client = Client.create()
# ^?
print(client.url)
