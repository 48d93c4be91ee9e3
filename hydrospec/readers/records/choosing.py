"""Which column of a list holds the values, and what its heading says of their unit."""

import re

from hydrospec.classes import dataclass
from hydrospec.errors import Fault, Faults, InputError, suggest
from hydrospec.readers.grids import Grid, Row, cell_at
from hydrospec.readers.grids.headings import readings_of, unit_in
from hydrospec.readers.nodes import Scalar
from hydrospec.readers.numbers import quoted
from hydrospec.readers.records import agencies
from hydrospec.readers.records.labels import role_of
from hydrospec.readers.records.units import CARELESS_VOLUMES, is_total
from hydrospec.readers.values import fold
from hydrospec.units import Unit
from hydrospec.units.table import AMBIGUOUS

_STATION = re.compile(
    r"site(?:_no|_id)?|station(?:_number|_no|_id|snummer)?|gauge(?:_id)?|id|monitoring_location_id"
    r"|/*estacaocodigo|code_station"
)
_SERIAL = re.compile(
    r"(?:s[lr]?\.?_?)?no\.?|#|index|unnamed.*|param|time|hh:mm|hour|doy|(?:no\.?_of_)?days"
    r"|statut|qualification|méthode|continuité|korrigert|kontrollert|lat(?:itude)?|lon(?:g|gitude)?"
)
_FLAG = re.compile(
    r"(?!agency|tz)(?:.*_)?(?:cd|flags?|sym|symbol.*|quality|qualifiers?|qc|grade|code|kvalitet|\w*status)"
)
_FLOW_WORD = (
    r"(?:(?:mean|daily|monthly|average|avg|observed|river)_)*(?:q(?:_?obs|_?daily|_?mean)?|(?:stream|in)?flows?"
    r"|discharge|d[ée]bit|caudal|abfluss|durchfluss|vaz[ãa]o|portata|vannføring|vattenföring)"
)
_FLOW = re.compile(_FLOW_WORD)
_VALUE_WORD = re.compile(
    r"(?:daily_)?(?:mean|average|avg|value)|(?:mittel)?wert|valeur|valor|moyenne|m[ée]dia"
)
_EXTREME = re.compile(
    r"(?<![a-z])q?(?:max|min|peak|highest|lowest)(?![a-z])|m[aáií][xn]im[aou]|^(?:high|low)(?:_flow)?(?:$|_?[(\[])"
)
_OTHER = re.compile(r"stage|level|height|rain|precip|temp|00065|00010|00060_0000[12]")
_VALUE = re.compile(r"[-+−]?[.,]?\d(?!\d*[-/:]\d)")


@dataclass(slots=True)
class Table:
    """`heading` and `units` are empty if the file has no such row. `times` are the columns of the date."""

    heading: Row
    units: Row
    body: list[Row]
    remarks: list[Row]
    times: set[int]

    def name(self, index: int) -> str:
        return self.heading[index].text if index < len(self.heading) else ""

    def unit(self, index: int) -> Scalar | None:
        if index < len(self.units) and self.units[index].text and self.units[index].text != self.name(index):
            cell = self.units[index]
            return Scalar(unit.text if (unit := unit_in(cell.text)) else cell.text, cell.place)
        name = self.name(index)
        for text in [*(text for _, text in readings_of(name) if text), name]:
            unit = unit_in(text)
            # Outside brackets, the end of "Gauge A" or "Q min" is no unit.
            is_marked = f"{text})" in name or f"{text}]" in name
            if is_marked and text.lower() in AMBIGUOUS:
                return Scalar(text, self.heading[index].place)
            if unit and unit.text and (is_marked or re.match(r"m3|m/s", unit.dimension.si_unit)):
                return Scalar(unit.text, self.heading[index].place)
        return None


def _bare_name(heading: str) -> str:
    """A heading without its unit and brackets, folded."""
    names = [name for name, unit in readings_of(heading) if unit]
    return fold(re.sub(r" ?[(\[].*", "", min(names, key=len, default=heading)))


def stem_of(heading: str) -> str:
    """What a heading names, whatever its unit. All words for a flow are one."""
    return "flow" if _FLOW.fullmatch(name := _bare_name(heading)) else name


def names_values(heading: str) -> bool:
    """Whether the heading says that its column holds the record: `Flow at the weir`, `Mean`, `Value`."""
    name = _bare_name(heading)
    is_named = re.match(
        rf"{_FLOW_WORD}(?:$|_(?:at|in|of|near|for|à|am|bei|en|em)_|_?\d+$)", name
    ) or _VALUE_WORD.fullmatch(name)
    return bool(is_named) and not is_extreme(heading)


def is_extreme(heading: str) -> bool:
    return _EXTREME.search(re.sub(r"(?:\d|/|per)[ _]?min", "", fold(heading))) is not None


def choose_column(table: Table, grid: Grid, declared: Unit, column: str) -> tuple[int, str, Scalar | None]:
    """The column, words for the layout, and the unit that the file gives it."""
    place = (table.heading or grid.rows[0])[0].place
    agency = agencies.recognise(table.heading, table.remarks)
    width = max(map(len, [table.heading, *table.body]))
    others = [index for index in range(width) if index not in table.times]
    if column:
        chosen = _named(table, others, column)
        if not chosen:
            names = [table.name(index) or str(index + 1) for index in others]
            raise InputError(Fault(place, f"there is no column {quoted(column)}", suggest(column, names)))
    else:
        chosen = list(agency.flows) if agency and agency.flows else _likely(table, others, declared)
    if len(chosen) != 1:
        listed = ", ".join(
            quoted(table.name(i)) if table.name(i) else str(i + 1) for i in (chosen or others)[:12]
        )
        cause = f"several columns could hold the values: {listed}" if chosen else "no column holds the values"
        mend = (
            "Name it in the project: {file: ..., column: ...}."
            if listed
            else "Put the values in a column beside the dates."
        )
        raise InputError(
            Fault(place, cause + (f" (there are {listed})" if listed and not chosen else ""), mend)
        )
    index = chosen[0]
    unit = (
        Scalar(agency.unit, place) if agency and agency.unit and index in agency.flows else table.unit(index)
    )
    name = f"column {quoted(table.name(index))}" if table.name(index) else f"column {index + 1}"
    return index, f"{name} of {agency.name if agency else 'a list by date'}", unit


def _named(table: Table, others: list[int], column: str) -> list[int]:
    wanted = fold(column)
    return (
        [i for i in others if table.name(i) == column]
        or [i for i in others if any(fold(name) == wanted for name, _ in readings_of(table.name(i)))]
        or [i for i in others if fold(table.name(i)) == wanted or str(i + 1) == wanted]
    )


def _likely(table: Table, others: list[int], declared: Unit) -> list[int]:
    units = {index: unit_in(text.text) if (text := table.unit(index)) else None for index in others}
    has_rates = any(unit and unit.dimension == declared.dimension for unit in units.values())

    def fits(index: int) -> bool | None:
        """None if the column has no unit. Volumes will do where no column holds discharges."""
        unit = units[index]
        if unit is None or (is_total(unit, declared) and unit.text in CARELESS_VOLUMES):
            return None
        return unit.dimension == declared.dimension or (is_total(unit, declared) and not has_rates)

    def holds_values(index: int) -> bool:
        word = fold(table.name(index))
        if any(pattern.fullmatch(word) for pattern in (_STATION, _SERIAL, _FLAG)) or role_of(word):
            return False
        return any(
            _VALUE.match(cell.text) or cell.text == "="
            for row in table.body
            for cell in row[index : index + 1]
        )

    numeric = [index for index in others if holds_values(index)]
    is_flow = declared.dimension.si_unit == "m3/s"
    words = {index: fold(table.name(index)) for index in numeric}
    possible = [i for i in numeric if fits(i) or not (is_flow and _OTHER.search(words[i]))]
    possible = [i for i in possible if not is_extreme(table.name(i))] or possible
    unitless = [index for index in possible if fits(index) is None]
    with_unit = [index for index in possible if fits(index)]
    # "Flow" picks a column; "design flow" beside "river" does not, even if it alone has a unit.
    named = [i for i in unitless if is_flow and _FLOW.fullmatch(words[i])]
    named += [] if named else [i for i in unitless if _VALUE_WORD.fullmatch(words[i])]
    if named or any(names_values(table.name(index)) for index in with_unit):
        return sorted(with_unit + named)
    return sorted(with_unit + unitless) or possible


def flags_of(table: Table, chosen: int) -> list[str]:
    """The quality flags that follow the column of values."""
    for index in range(chosen + 1, min(chosen + 3, len(table.heading))):
        if _FLAG.fullmatch(fold(table.name(index))):
            return [cell_at(row, index).text for row in table.body]
        if any(_VALUE.match(cell_at(row, index).text) for row in table.body[:50]):
            break
    return []


def check_one_station(table: Table, faults: Faults) -> None:
    for index, cell in enumerate(table.heading):
        if _STATION.fullmatch(fold(cell.text)):
            stations = {
                found.text: found.place for row in table.body[::-1] if (found := cell_at(row, index)).text
            }
            # An id that differs on every row numbers the rows.
            if 1 < len(stations) < len(table.body):
                cause = f"the file holds several stations: {', '.join(map(quoted, sorted(stations)[:5]))}"
                faults.add(max(stations.values(), key=lambda place: place.line), cause, "Keep only one.")
