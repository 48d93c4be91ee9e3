"""The standard `dataclass`, made quick to define.

The standard one compiles up to six methods for each class, and with our number of classes that is a fifth of
a short run. This one shares them between classes. mypy enforces `frozen`.
"""

import dataclasses
import reprlib
from dataclasses import MISSING
from functools import cache
from operator import attrgetter
from types import CodeType, FunctionType
from typing import TYPE_CHECKING, Any

__all__ = ["dataclass"]


@reprlib.recursive_repr()
def _shown(self: Any) -> str:
    parts = (f"{each.name}={getattr(self, each.name)!r}" for each in dataclasses.fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(parts)})"


@cache
def _assignments(count: int) -> CodeType:
    """The code of an `__init__` that stores this many arguments."""
    names, scope = [f"a{n}" for n in range(count)], dict[str, Any]()
    body = "; ".join(f"self.{name} = {name}" for name in names) or "pass"
    exec(f"def __init__(self, {', '.join(names)}): {body}", scope)
    code: CodeType = scope["__init__"].__code__
    return code


def _plain_init(cls: Any) -> FunctionType:
    fields = dataclasses.fields(cls)
    names, title = tuple(each.name for each in fields), f"{cls.__qualname__}.__init__"
    code = _assignments(len(names)).replace(co_names=names, co_varnames=("self", *names), co_qualname=title)
    return FunctionType(code, {}, None, tuple(each.default for each in fields if each.default is not MISSING))


def _defined(cls: Any, frozen: bool, slots: bool, eq: bool) -> Any:
    cls.__doc__ = cls.__doc__ or cls.__name__  # or one is made from its signature, slowly
    own = set(vars(cls))
    is_plain = not (
        dataclasses.is_dataclass(cls)  # it inherits fields
        or hasattr(cls, "__post_init__")
        or any(isinstance(each, dataclasses.Field) for each in vars(cls).values())
    )
    cls = dataclasses.dataclass(cls, init=not is_plain, repr=False, eq=False, slots=slots)
    shared: dict[str, Any] = {"__repr__": _shown} | ({"__init__": _plain_init(cls)} if is_plain else {})
    if eq:
        names = [each.name for each in dataclasses.fields(cls) if each.compare]
        values = attrgetter(*names) if names else lambda _: ()
        shared["__eq__"] = lambda self, other: (
            (values(self),) == (values(other),) if type(other) is type(self) else NotImplemented
        )
        shared["__hash__"] = (lambda self: hash(values(self))) if frozen else None
    for name in shared.keys() - own:
        setattr(cls, name, shared[name])
    return cls


if TYPE_CHECKING:
    from dataclasses import dataclass
else:

    def dataclass(cls=None, /, *, frozen=False, slots=False, eq=True):
        return _defined(cls, frozen, slots, eq) if cls else lambda each: _defined(each, frozen, slots, eq)
