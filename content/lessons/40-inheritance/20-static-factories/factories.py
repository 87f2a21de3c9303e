from typing import Self


class Client:
    def __new__(cls, port: int) -> Self:
        if not 1 <= port <= 65535:
            raise ValueError(f"{port} is not a port.")
        return super().__new__(cls)

    def __init__(self, port: int) -> None:
        self.url = f"http://localhost:{port}"

    @classmethod
    def from_text(cls, text: str) -> Self:
        return cls(int(text))


class AdminClient(Client):
    def users_url(self) -> str:
        return f"{self.url}/admin/users"


admin = AdminClient.from_text("8080")
# ^?
print(admin.users_url())

# @raises ValueError
AdminClient(80800)
