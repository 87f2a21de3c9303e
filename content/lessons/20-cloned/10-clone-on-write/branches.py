from dataclasses import dataclass, replace
from typing import Self


@dataclass(frozen=True)
class Query:
    filters: tuple[str, ...] = ()

    def where(self, condition: str) -> Self:
        return replace(self, filters=(*self.filters, condition))


paid = Query().where("paid")
large = paid.where("total > 500")
# ^?
small = paid.where("total < 20")
print(large.filters)
print(small.filters)

paid.where("customer_id = :me")  # The copy is dropped.
print(paid.filters)
