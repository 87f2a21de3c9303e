from typing import Self


class RequestBuilder:
    def __init__(self) -> None:
        self.headers: dict[str, str] = {}

    def header(self, name: str, value: str) -> Self:
        self.headers[name] = value
        return self


builder = RequestBuilder()
request = builder.header("x-team", "billing").header("accept", "text/csv")
# ^?
print(request is builder)

names = list(request.headers)
result = names.sort()
# ^?
print(result, names)
