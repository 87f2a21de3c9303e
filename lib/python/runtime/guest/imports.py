"""Decides what a program can import."""

import sys
from collections.abc import Callable
from importlib.machinery import ModuleSpec, SourceFileLoader
from types import CodeType

from . import ORIGINAL_BUILTINS

__builtins__ = ORIGINAL_BUILTINS

# These lead out to JavaScript, whose state no reset undoes.
PYODIDE = {"js", "pyodide", "pyodide_js", "_pyodide", "_pyodide_core"}
# Importing these does something.
NOISY = {"this", "antigravity", "__hello__", "__phello__"}

hidden: list[object] = []


def package_of(name: str) -> str:
    return name.partition(".")[0]


def hide_pyodide() -> None:
    sys.meta_path[:] = [finder for finder in sys.meta_path if package_of(finder.__module__) not in PYODIDE]
    # The list keeps them alive, since Pyodide's own code still runs.
    hidden.extend(sys.modules.pop(name) for name in list(sys.modules) if package_of(name) in PYODIDE)
    # The program's folder is served by ProgramFinder alone.
    sys.path[:] = [folder for folder in sys.path if folder]


class ProgramFinder:
    """Finds the program's own files, and compiles them as the entry file is compiled."""

    def __init__(self, texts: dict[str, str], compile: Callable[[str], CodeType]) -> None:
        self.texts = texts
        self.compile = compile
        # As for Pyright, no file hides a standard module, so an example can be called queue.py.
        self.modules = {name.removesuffix(".py") for name in texts} - sys.stdlib_module_names

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name in self.modules:
            loader = SourceFileLoader(name, f"{name}.py")
            loader.get_code = lambda fullname: self.compile(f"{name}.py")
            spec = ModuleSpec(name, loader, origin=f"{name}.py")
            spec.has_location = True
            return spec
        if name in PYODIDE:
            raise ModuleNotFoundError(f"No module named {name!r}", name=name)
        if name == "tzdata":
            refuse_time_zone()
        return None


def refuse_time_zone() -> None:
    """If it is ZoneInfo that wants the package, Pyodide's error would say to load it, which no program here can."""
    frame = sys._getframe()
    while frame and frame.f_code.co_name != "load_tzdata":
        frame = frame.f_back
    if frame:
        raise frame.f_globals["ZoneInfoNotFoundError"](
            f"No time zone found with key {frame.f_locals['key']}. Programs here have no time zone database. "
            "Use datetime.UTC, or a fixed offset such as timezone(timedelta(hours=2))."
        )


def can_preload(name: str) -> bool:
    package = package_of(name)
    return package in sys.stdlib_module_names and package not in NOISY and not name.endswith("__main__")
