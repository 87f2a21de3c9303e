"""Replaces the package of this name. Python 3.14 has nearly all of it already."""

import typing
from annotationlib import Format, get_annotations, type_repr
from collections.abc import Buffer
from io import Reader, Writer
from types import CapsuleType, get_original_bases
from typing import *
from warnings import deprecated

runtime = typing.runtime_checkable
IntVar = typing.TypeVar


def disjoint_base(cls):
    cls.__disjoint_base__ = True
    return cls


class Doc:
    def __init__(self, documentation, /):
        self.documentation = documentation

    def __repr__(self):
        return f"Doc({self.documentation!r})"

    def __eq__(self, other):
        return isinstance(other, Doc) and other.documentation == self.documentation

    def __hash__(self):
        return hash(self.documentation)


class Sentinel:
    def __init__(self, name, repr=None):
        self._text = repr or f"<{name}>"

    def __repr__(self):
        return self._text

    def __or__(self, other):
        return typing.Union[self, other]

    def __ror__(self, other):
        return typing.Union[other, self]


class TypeForm:
    def __class_getitem__(cls, item):
        return type[item]

    def __new__(cls, value, /):
        return value


NoExtraItems = Sentinel("NoExtraItems", "typing_extensions.NoExtraItems")
