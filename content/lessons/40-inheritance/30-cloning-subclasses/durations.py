from typing import Self


class Duration:
    def __init__(self, seconds: int) -> None:
        self.seconds = seconds

    def times(self, factor: int) -> Self:
        # @error reportReturnType
        return Duration(self.seconds * factor)

    def add(self, other: Self) -> Self:
        return type(self)(self.seconds + other.seconds)


class Timeout(Duration):
    def to_header(self) -> str:
        return f"timeout={self.seconds}"


total = Timeout(30).add(Timeout(5))
# ^?
print(total.to_header())

doubled = Timeout(30).times(2)
# ^?
print(type(doubled).__name__)
