"""Numbers the program's objects for the watcher, without making any of them live longer than it would."""

import sys
from collections.abc import Callable
from enum import Enum
from weakref import ref

from . import ORIGINAL_BUILTINS
from .classes import MISSING, is_programs, layout_of, members_of, module_of, name_of

__builtins__ = ORIGINAL_BUILTINS

LONG_TEXT = 1_000
LARGEST_EXACT = 2**53
# Values that cannot change, and whose repr runs only the standard library's code.
LITERALS = {
    "builtins": {"float", "complex", "bytes", "range", "ellipsis", "NotImplementedType"},
    "datetime": {"date", "time", "datetime", "timedelta", "timezone"},
    "decimal": {"Decimal"},
    "fractions": {"Fraction"},
    "pathlib": {"PosixPath", "PurePosixPath", "PureWindowsPath"},
    "re": {"Pattern", "Match"},
    "uuid": {"UUID"},
}
ENUM_ATTRIBUTES = {"_value_", "_name_", "__objclass__", "_sort_order_", "_inverted_"}
SWEEP_BYTES = 1_000_000

numbers: dict[int, int] = {}  # By id.
weak: dict[int, ref[object]] = {}
# Lists, dicts, tuples and most objects with __slots__ allow no weak reference. They are held until a sweep finds that
# nothing else holds them.
held: dict[int, object] = {}
held_bytes = 0
last_number = 0
on_first_sight: Callable[[object], None] | None = None


def literal_text(value: object) -> str | None:
    cls = type(value)
    if issubclass(cls, Enum):
        attributes = layout_of(cls).attributes(value)
        # A member with attributes of its own can change, as any object can.
        if not ENUM_ATTRIBUTES.issuperset(attributes):
            return None
        name = attributes.get("_name_")
        return f"{name_of(cls)}.{name}" if name else f"{name_of(cls)}({attributes.get('_value_')})"
    if type(members_of(cls).get("__module__", "")) is not str or is_programs(cls):
        return None
    if name_of(cls) not in LITERALS.get(module_of(cls), ()):
        return None
    zone = getattr(value, "tzinfo", None)
    return None if zone is not None and is_programs(type(zone)) else repr(value)


def is_object(value: object) -> bool:
    cls = type(value)
    if cls is int or cls is str or cls is float or cls is bool or value is None:
        return False
    return id(value) in numbers or literal_text(value) is None


def encode(value: object) -> object:
    """See `Encoded` in ../reader.ts."""
    cls = type(value)
    if cls is str:
        if len(value) <= LONG_TEXT:
            return value
        return {"long": numbers[id(value)]} if id(value) in numbers else {"long": add(value), "text": value}
    if cls is int:
        if -LARGEST_EXACT < value < LARGEST_EXACT:
            return value
        return {"text": str(value) if value.bit_length() < 2_000 else hex(value)}
    if value is None or cls is bool:
        return value
    if number := numbers.get(id(value)):
        return [number]
    text = literal_text(value)
    return [add(value)] if text is None else {"text": text}


def add(value: object) -> int:
    global last_number, held_bytes
    number = last_number = last_number + 1
    key = id(value)
    numbers[key] = number
    try:
        weak[number] = ref(value, lambda _: (numbers.pop(key, None), weak.pop(number, None)))
    except TypeError:
        held[number] = value
        held_bytes += 64 if is_programs(type(value)) else value.__sizeof__()
        if held_bytes > SWEEP_BYTES + 64 * len(held):
            sweep()
    if on_first_sight:
        on_first_sight(value)
    return number


def find(number: int) -> object:
    """Gives MISSING for an object that is gone."""
    if number in held:
        return held[number]
    value = weak[number]() if number in weak else None
    return MISSING if value is None else value


def sweep() -> None:
    global held_bytes
    held_bytes = 0
    # The two references are the table's and the argument's. Letting one object go can free another.
    while unused := [number for number in held if sys.getrefcount(held[number]) <= 2]:
        for number in unused:
            if number in held:
                del numbers[id(held[number])], held[number]


def release_all() -> None:
    numbers.clear()
    held.clear()
    weak.clear()
