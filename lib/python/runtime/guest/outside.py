"""The state that belongs to no object."""

import sys
from collections.abc import Callable
from types import CodeType, ModuleType

from . import ORIGINAL_BUILTINS, classes

__builtins__ = ORIGINAL_BUILTINS


def outside_reader(variables: dict[str, object], code: CodeType) -> Callable[[], dict[str, object]]:
    """Reads the module's variables that its functions use, and so can change, and the classes' own state."""

    def names_in(outer: CodeType) -> set[str]:
        inner = [each for each in outer.co_consts if type(each) is CodeType]
        return {name for each in inner for name in (*each.co_names, *names_in(each))}

    def is_state(name: str) -> bool:
        cls = type(variables[name])
        return cls is not ModuleType and classes.is_state(name, variables[name]) and classes.module_of(cls) != "typing"

    names = sorted(names_in(code))
    return lambda: {name: variables[name] for name in names if name in variables and is_state(name)} | class_state()


def class_state() -> dict[str, object]:
    if not classes.class_state:
        return {}
    modules = (sys.modules.get(name) for name in sorted(classes.program_modules))
    found = (each for module in modules if type(module) is ModuleType for each in vars(module).values())
    return {
        f"{classes.name_of(cls)}.{name}": member
        for cls in found
        if issubclass(type(cls), type) and classes.is_programs(cls)
        for name, member in classes.members_of(cls).items()
        if name in classes.class_state and classes.is_state(name, member)
    }
