"""Our quick `dataclass` behaves as the standard one does."""

import dataclasses
import pickle

import pytest

from hydrospec import classes


def behaviour(decorate):
    @decorate
    class Point:
        x: int
        tag: str = dataclasses.field(default="", compare=False, repr=False)

    def hashes_alike():
        try:
            return hash(Point(1, "a")) == hash(Point(1, "b")) and len({Point(1), Point(1)}) == 1
        except TypeError:
            return None

    point = Point(1, "a")
    facts = [point == Point(1, "b"), point == Point(2, "a"), point == (1,), hashes_alike()]
    return [
        *facts,
        repr(point).rpartition(".")[2],
        dataclasses.replace(point, x=2).tag,
        hasattr(point, "__dict__"),
    ]


@pytest.mark.parametrize("frozen", [False, True])
@pytest.mark.parametrize("slots", [False, True])
@pytest.mark.parametrize("eq", [False, True])
def test_it_agrees_with_the_standard_one(frozen, slots, eq):
    options = {"frozen": frozen, "slots": slots, "eq": eq}
    assert behaviour(classes.dataclass(**options)) == behaviour(dataclasses.dataclass(**options))


@pytest.mark.parametrize("slots", [False, True])
def test_classes_of_one_size_keep_their_own_names_and_defaults(slots):
    @classes.dataclass(slots=slots)
    class Span:
        start: int
        end: int = 9

    @classes.dataclass(slots=slots)
    class Pair:
        end: str
        start: str

    assert dataclasses.asdict(Span(1)) == {"start": 1, "end": 9}
    assert dataclasses.asdict(Pair("a", start="b")) == {"end": "a", "start": "b"}
    with pytest.raises(TypeError, match=r"Pair.__init__\(\) missing 1 required positional argument: 'start'"):
        Pair("a")


def test_an_instance_can_be_pickled():
    from hydrospec.errors import Place

    assert pickle.loads(pickle.dumps(Place("a.yaml", 3))) == Place("a.yaml", 3)
