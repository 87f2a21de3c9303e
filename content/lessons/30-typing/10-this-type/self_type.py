from typing import Self


class Message:
    def __init__(self) -> None:
        self.lines: list[str] = []

    def to(self, address: str) -> Self:
        self.lines.append(f"To: {address}")
        return self

    # @warns prefer-self-return
    def cc(self, address: str) -> "Message":
        self.lines.append(f"Cc: {address}")
        return self


class Email(Message):
    def subject(self, text: str) -> Self:
        self.lines.append(f"Subject: {text}")
        return self


kept = Email().to("ada@example.com")
# ^?
lost = Email().cc("grace@example.com")
# ^?

print(kept.subject("Shipped").lines)
# @error reportAttributeAccessIssue a Message has no subject
print(lost.subject("Shipped").lines)
