from typing import Protocol, Self, TypeVar, runtime_checkable


@runtime_checkable
class Collector(Protocol):
    def add(self, item: str, /) -> Self: ...


C = TypeVar("C", bound=Collector)


def add_local_hosts(target: C) -> C:
    return target.add("localhost").add("127.0.0.1")


def is_collector(value: object) -> bool:
    return isinstance(value, Collector)


class Allowlist:
    def __init__(self) -> None:
        self.hosts: list[str] = []

    def add(self, host: str) -> Self:
        self.hosts.append(host)
        return self


allowed = add_local_hosts(Allowlist())
# ^?
print(allowed.hosts)

print(is_collector(set()))
# @error reportArgumentType set.add returns None
# @raises AttributeError
add_local_hosts(set[str]())
