from typing import Self


class Query:
    def __init__(self) -> None:
        self.conditions: list[str] = []

    def where(self, condition: str) -> Self:
        self.conditions.append(condition)
        return self


base = Query().where("paid = false")
small = base.where("total < 100")
large = base.where("total >= 100")
print(small is large, small.conditions)


def unpaid() -> Query:
    return Query().where("paid = false")


small = unpaid().where("total < 100")
large = unpaid().where("total >= 100")
print(small is large, small.conditions)
