"""The state that belongs to no object."""

from collections.abc import Callable
from types import CodeType, ModuleType

from . import ORIGINAL_BUILTINS, classes

__builtins__ = ORIGINAL_BUILTINS


def outside_reader(variables: dict[str, object], code: CodeType) -> Callable[[], dict[str, object]]:
    """Reads the module's variables that its functions use, and so can change."""

    def names_in(outer: CodeType) -> set[str]:
        inner = [each for each in outer.co_consts if type(each) is CodeType]
        return {name for each in inner for name in (*each.co_names, *names_in(each))}

    def is_state(name: str) -> bool:
        cls = type(variables[name])
        return cls is not ModuleType and classes.is_state(name, variables[name]) and classes.module_of(cls) != "typing"

    names = sorted(names_in(code))
    return lambda: {name: variables[name] for name in names if name in variables and is_state(name)}
