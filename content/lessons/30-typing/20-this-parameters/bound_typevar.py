from typing import TypeVar

T = TypeVar("T", bound="Media")


class Media:
    title = "Untitled"

    def rename(self: T, title: str) -> T:
        self.title = title
        return self


class Album(Media):
    tracks = 8


album = Album().rename("Blue Hours")
# ^?

rename = album.rename
# ^?
print(rename("Sunday Set").tracks, album.title)
