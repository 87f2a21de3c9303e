from typing import Self


class ApiClient:
    def __init__(self) -> None:
        self.scopes = ["read"]

    def shallow(self) -> Self:
        clone = object.__new__(type(self))
        clone.__dict__ = self.__dict__.copy()
        return clone

    def clone(self) -> Self:
        clone = self.shallow()
        clone.scopes = list(self.scopes)
        return clone


guest = ApiClient()

guest.clone().scopes.append("write")
print("after clone:", guest.scopes)

guest.shallow().scopes.append("write")
print("after shallow:", guest.scopes)
