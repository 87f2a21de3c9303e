from typing import Self


class Tally:
    def __init__(self, views: int = 0) -> None:
        self.views = views

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(self.views + other.views)

    def __iadd__(self, other: "Tally") -> Self:
        self.views += other.views
        return self


monday, tuesday = Tally(10), Tally(5)

week = sum([monday, tuesday], start=Tally())
# ^?
print("sum:", week.views, "Monday:", monday.views)

week = monday
week += tuesday
print("+=:", week.views, "Monday:", monday.views)
