"""What a class says about its objects, found without running any of its code or its metaclass's."""

import sys
from collections.abc import Mapping
from types import BuiltinFunctionType, FunctionType, GetSetDescriptorType, MemberDescriptorType
from typing import Any

from . import ORIGINAL_BUILTINS

__builtins__ = ORIGINAL_BUILTINS

name_of, module_of, lineage_of, members_of, flags_of, size_of = (
    vars(type)[name].__get__ for name in ("__name__", "__module__", "__mro__", "__dict__", "__flags__", "__basicsize__")
)
qualified_name_of = vars(type)["__qualname__"].__get__
MANAGED_DICT, IMMUTABLE_TYPE = 1 << 4, 1 << 8
# What abc, typing and namedtuple leave on a class or an object.
BOOKKEEPING = {"_abc_impl", "_is_protocol", "_is_runtime_protocol", "_field_defaults", "__orig_class__"}
MISSING = object()

program_modules: set[str] = set()
# Attributes that the program reaches through their class, as in `Query.made += 1`. They are no one object's state.
class_state: set[str] = set()


def is_programs(cls: type) -> bool:
    module = members_of(cls).get("__module__")
    return type(module) is str and (module in program_modules or module.partition(".")[0] not in sys.stdlib_module_names)


def is_top_level(cls: type) -> bool:
    return "." not in qualified_name_of(cls)


def find_member(cls: type, name: str) -> Any:
    for base in lineage_of(cls):
        if (member := members_of(base).get(name, MISSING)) is not MISSING:
            return member
    return MISSING


def has_member(cls: type, name: str) -> bool:
    return find_member(cls, name) is not MISSING


def is_special(name: object) -> bool:
    return type(name) is not str or (name.startswith("__") and name.endswith("__"))


def is_state(name: str, member: object) -> bool:
    """Whether a class's attribute is a value that its objects inherit, as opposed to a method or a property."""
    cls = type(member)
    return not (is_special(name) or name in BOOKKEEPING or issubclass(cls, type) or has_member(cls, "__get__"))


def has_native_state(cls: type) -> bool:
    """Whether a class is written in C, and its objects have room for more than a plain object's."""
    is_native = flags_of(cls) & IMMUTABLE_TYPE or type(members_of(cls).get("__new__")) is BuiltinFunctionType
    return bool(is_native) and size_of(cls) > size_of(object)


class Layout:
    """Where the objects of one class keep their state."""

    def __init__(self, cls: type) -> None:
        # This keeps its id from being used again.
        self.cls = cls
        lineage = lineage_of(cls)
        self.names = [name_of(base) for base in lineage if base is cls or base is not object]
        self.own_classes = [base for base in lineage if is_programs(base)]
        names = find_member(cls, "_fields")
        self.tuple_names = names if issubclass(cls, tuple) and type(names) is tuple else None
        self.slots = [
            (name, member)
            for base in reversed(lineage)
            for name, member in members_of(base).items()
            if type(member) is MemberDescriptorType and not is_special(name)
        ]
        holders = [members_of(base)["__dict__"] for base in lineage if "__dict__" in members_of(base)]
        self.dict = next((each for each in holders if type(each) in (GetSetDescriptorType, MemberDescriptorType)), None)
        self.hides_dict = bool(holders) and self.dict is None
        # A Future has attributes, and no `__dict__` to find them by.
        self.has_bare_dict = not holders and bool(flags_of(cls) & MANAGED_DICT)
        self.built_in = next(filter(has_native_state, lineage), None)
        self.has_finaliser = has_member(cls, "__del__")
        members = (pair for base in self.own_classes for pair in members_of(base).items() if not is_special(pair[0]))
        self.is_record = bool(self.own_classes) and not any(has_member(type(each), "__call__") for _, each in members)

    def attributes(self, value: object) -> Mapping[Any, object]:
        if self.has_bare_dict:
            state = object.__getstate__(value)
            return (state[0] if type(state) is tuple else state) or {}
        return {} if self.dict is None else self.dict.__get__(value)

    def fields(self, value: object) -> dict[Any, object]:
        fields: dict[Any, object] = dict(zip(self.tuple_names, tuple.__iter__(value))) if self.tuple_names else {}
        for name, slot in self.slots:
            try:
                fields[name] = slot.__get__(value)
            except AttributeError:
                pass  # It has not been set.
        attributes = dict.items(self.attributes(value))
        fields.update((name, field) for name, field in attributes if type(name) is str and name not in BOOKKEEPING)
        for name, member in class_fields(self.own_classes).items():
            is_outside = name in class_state and all(map(is_top_level, self.own_classes))
            if not is_outside and (member is not self.tuple_names or name != "_fields"):
                fields.setdefault(name, member)
        return fields


def class_fields(classes: list[type]) -> dict[str, object]:
    members = {name: member for cls in reversed(classes) for name, member in members_of(cls).items()}
    return {name: member for name, member in members.items() if is_state(name, member)}


layouts: dict[int, Layout] = {}


def layout_of(cls: type) -> Layout:
    return layouts.get(id(cls)) or layouts.setdefault(id(cls), Layout(cls))


def runs_code(value: object, name: str) -> bool:
    """Whether reading an attribute calls a property, some other descriptor of the program's, or `__getattr__`."""
    cls = type(value)
    if type(find_member(cls, "__getattribute__")) is FunctionType:
        return True
    member = find_member(cls, name)
    kind = type(member)
    is_own = has_member(value, name) if issubclass(cls, type) else name in layout_of(cls).attributes(value)
    if member is MISSING:
        return not is_own and has_member(cls, "__getattr__")
    if issubclass(kind, property) or name_of(kind) == "cached_property":
        return True
    return is_programs(kind) and has_member(kind, "__get__") and (not is_own or has_member(kind, "__set__"))


def has_special(value: object, name: str) -> bool:
    """Whether it is one of the program's objects, with a special method that not every object or class has."""
    cls = type(value)
    member = find_member(cls, name) if is_programs(cls) else MISSING
    return member is not MISSING and member is not find_member(type if issubclass(cls, type) else object, name)
