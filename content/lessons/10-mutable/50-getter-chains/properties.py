from typing import Self


class Expectation:
    def __init__(self, items: list[str]) -> None:
        self.items = items
        self.negated = False

    @property
    def not_(self) -> Self:
        self.negated = not self.negated
        return self

    def empty(self) -> None:
        if (len(self.items) == 0) == self.negated:
            raise AssertionError("Test failed")


Expectation(["tea"]).not_.empty()
#                    ^?

Expectation(["tea"]).empty
print("Passed, with no parentheses")

# @error reportAttributeAccessIssue
# @raises AttributeError
Expectation(["tea"]).emtpy
