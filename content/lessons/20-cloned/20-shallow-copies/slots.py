from copy import copy
from typing import Self


class Connection:
    __slots__ = ("token",)

    def __init__(self, token: str) -> None:
        self.token = token


class ApiClient(Connection):
    timeout = 30

    def shallow(self) -> Self:
        clone = object.__new__(type(self))
        clone.__dict__ = self.__dict__.copy()
        return clone


client = ApiClient("s3cret")
client.timeout = 5
print(copy(client).token)

clone = client.shallow()
print(clone.timeout)
# @raises AttributeError
print(clone.token)
