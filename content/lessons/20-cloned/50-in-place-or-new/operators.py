from typing import Self


class Tally:
    def __init__(self, views: int = 0) -> None:
        self.views = views

    def __add__(self, other: "Tally") -> "Tally":
        print("copy")
        return Tally(self.views + other.views)

    def __iadd__(self, other: "Tally") -> Self:
        self.views += other.views
        return self


def fold(total: Tally, days: list[Tally]) -> Tally:
    for day in days:
        total += day
    return total


monday, tuesday = Tally(10), Tally(5)

week = sum([monday, tuesday], start=Tally())
print("sum:", week.views, "Monday:", monday.views)

week = fold(Tally(), [monday, tuesday])
print("own total:", week.views, "Monday:", monday.views)

week = fold(monday, [tuesday])
print("from Monday:", week.views, "Monday:", monday.views)
