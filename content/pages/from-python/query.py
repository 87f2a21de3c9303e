from typing import Self


class Query:
    def __init__(self) -> None:
        self.conditions: list[str] = []

    def where(self, condition: str) -> Self:
        self.conditions.append(condition)
        return self

    @classmethod
    def active(cls) -> Self:
        return cls().where("active")


class UserQuery(Query):
    def admins(self) -> Self:
        return self.where("admin")


query = UserQuery.active().where("age > 18").admins()
# ^?
print(" AND ".join(query.conditions))
