"""Lets a long evaluation in one thread wait for more urgent work in another, or be given up."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_pause: ContextVar[Callable[[], None]] = ContextVar("pause", default=lambda: None)


def pause() -> None:
    """The engine calls this between steps."""
    _pause.get()()


@contextmanager
def at_each_pause(act: Callable[[], None]) -> Iterator[None]:
    """`act` may wait, or raise to end the work. It holds for this thread alone."""
    token = _pause.set(act)
    try:
        yield
    finally:
        _pause.reset(token)
