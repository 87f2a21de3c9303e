"""The frame's policy is what keeps a program in. These only give a clear message."""

import builtins
import socket
import subprocess
import threading
from collections.abc import Callable
from typing import NoReturn


def refuse(kind: type[Exception], message: str) -> Callable[..., NoReturn]:
    def refused(*_: object, **__: object) -> NoReturn:
        raise kind(message)

    return refused


def install() -> None:
    builtins.input = refuse(EOFError, "Programs here have no keyboard, so input() cannot ask. Put the value in the code.")
    no_network = refuse(OSError, "Programs here cannot use the network.")
    socket.socket.__init__ = socket.getaddrinfo = socket.gethostbyname = no_network
    subprocess.Popen.__init__ = refuse(OSError, "Programs here cannot start other programs.")
    threading.Thread.start = refuse(RuntimeError, "Programs here cannot start threads. asyncio's tasks do work.")
