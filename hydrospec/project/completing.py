"""What is settled once the whole project has been read: inputs that it gives elsewhere, and its currency."""

from contextlib import suppress
from itertools import combinations

from hydrospec.errors import Faults, Unreadable
from hydrospec.packs.model import Definition
from hydrospec.project.given import require_possible
from hydrospec.project.model import Given, Instance
from hydrospec.readers.values import fold
from hydrospec.units import PLAIN
from hydrospec.units.money import may_be_same

_SHORTEST_ID = 3


def read_elsewhere(root: Instance) -> None:
    """Fills each input that has `read_from` and is not given."""
    wanted = {
        component.key: [each for each in component.inputs.values() if each.read_from]
        for component in root.component.descendants()
    }
    for instance in root.descendants():
        for definition in wanted[instance.component.key]:
            if definition.name not in instance.given and (given := _elsewhere(instance, definition)):
                with suppress(Unreadable):  # an impossible claim stays a claim
                    if isinstance(given.value, float):
                        require_possible(given.value, given.text, definition)
                    instance.given[definition.name] = given


def _elsewhere(instance: Instance, definition: Definition) -> Given | None:
    if definition.read_from != "id":
        return instance.stated.get(definition.read_from.removeprefix("stated."))
    start = fold(instance.id)
    words = [word for word in definition.type.choices if fold(word).startswith(start)]
    if len(words) == 1 and len(start) >= _SHORTEST_ID:
        return Given(words[0], instance.id, PLAIN, instance.place)
    return None


def one_currency(root: Instance, faults: Faults) -> str:
    """That of the project's amounts, if they name one."""
    first_in: dict[str, Given] = {}
    for instance in root.descendants():
        for given in (*instance.given.values(), *instance.stated.values()):
            if given.unit.kind and given.unit.dimension.is_money:
                first_in.setdefault(given.unit.kind, given)
    for (one, earlier), (other, later) in combinations(first_in.items(), 2):
        if not may_be_same(one, other):
            cause = f"'{later.text}' is in {other}, but '{earlier.text}' is in {one}"
            faults.add(later.place, cause, "Give every amount in one currency. None is converted.")
            break
    return max(first_in, key=len, default="")  # NPR says more than Rs
