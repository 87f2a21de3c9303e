from typing import Self


class Field:
    def __init__(self) -> None:
        self.rules: list[str] = []

    def required(self) -> Self:
        self.rules.append("required")
        return self


class TextField(Field):
    def max_length(self, length: int) -> Self:
        self.rules.append(f"at most {length} characters")
        return self


class PasswordField(TextField):
    def max_length(self, length: int) -> Self:
        if length < 64:
            raise ValueError("Allow at least 64 characters.")
        return super().max_length(length)

    def needs_digit(self) -> Self:
        self.rules.append("has a digit")
        return self


password = PasswordField().max_length(128).required().needs_digit()
# ^?
print(password.rules)
