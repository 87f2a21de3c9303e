from typing import Self

class Query:
    filters: tuple[str, ...]
    def filter(self, condition: str) -> Self: ...
