"""Calls a numerical analysis, once for one design or once for each distinct variant."""

from collections.abc import Hashable, Mapping
from functools import cached_property
from itertools import groupby
from typing import Any

import numpy as np

from hydrospec.analyses import Analysis, Curve, Each, OutOfRange, find_analysis
from hydrospec.classes import dataclass
from hydrospec.engine.arguments import Arguments, arguments_for
from hydrospec.engine.column import ASK_MEMBER
from hydrospec.engine.frame import Frame
from hydrospec.engine.navigation import follow, order_among
from hydrospec.engine.outcome import (
    UNDETERMINED,
    Outcome,
    first_match,
    only_where,
    undetermined,
    unknown_from,
)
from hydrospec.engine.pausing import pause
from hydrospec.packs.formula_model import Pick
from hydrospec.packs.model import Run
from hydrospec.project.model import Instance


@dataclass(frozen=True)
class Solution:
    """`results` holds a number or an array by name. An `Each` has its instances on the last axis.

    `positions` numbers the instances of each list argument. `lacking` stands for the entries of those lists
    that were unknown, and is the reason for any result that is NaN.
    """

    results: Mapping[str, Any]
    positions: Mapping[str, Mapping[Instance, int]]
    lacking: Outcome | None

    @cached_property
    def _needs_by_instance(self) -> dict[str, frozenset[str]]:
        needs = sorted(self.lacking.needs if self.lacking else (), key=_holder)
        return {holder: frozenset(own) for holder, own in groupby(needs, _holder)}

    def needs_of(self, instance: Instance) -> frozenset[str] | None:
        """For an instance with unknown entries of its own: those, and none of its many siblings'."""
        by_instance, parent = self._needs_by_instance, instance.parent
        if instance.path not in by_instance or parent is None or parent.parent is None:
            return None
        return by_instance[instance.path] | by_instance.get(parent.path, frozenset())


def _holder(path: str) -> str:
    return path.rpartition(".")[0]


def run_analysis(frame: Frame, run: Run, valid: Outcome) -> Outcome:
    """Its data is a Solution."""
    analysis = find_analysis(run.analysis)
    parts = {name: frame.evaluate(formula, "argument", name) for name, formula in run.arguments.items()}
    arguments = arguments_for(frame, analysis, parts, valid)
    if isinstance(arguments, Outcome):
        return arguments
    return solution_of(frame, run.analysis, analysis, arguments, valid)


def solution_of(
    frame: Frame, method: str, analysis: Analysis, arguments: Arguments, valid: Outcome
) -> Outcome:
    wanted = np.logical_and(arguments.state == 0, valid.data)
    shape = np.broadcast_shapes(wanted.shape, arguments.shape)
    if not shape and not wanted:
        return undetermined(f"{frame.subject}: outside its range")

    def solve(_: object) -> Outcome:
        if shape:
            return _over_variants(analysis, arguments, np.broadcast_to(wanted, shape))
        try:
            return Outcome(call(analysis, arguments.at(())))
        except OutOfRange as error:
            return undetermined(str(error))

    # Keyed by the arguments themselves, so the members of one system share a run and it is never stale.
    key = method, _as_key(wanted), *((name, _as_key(data)) for name, data in arguments.data.items())
    solved = frame.graph.shared(key, frame.instance, solve).outcome
    if solved.data is None and not shape:
        return arguments.lacking or undetermined(f"{frame.subject}: {solved.reason}")
    solution = solved.data and Solution(solved.data, arguments.positions, arguments.lacking)
    return Outcome(solution, arguments.state | solved.state)


def _as_key(data: Any) -> Hashable:
    return (data.shape, data.tobytes()) if isinstance(data, np.ndarray) else data


def call(analysis: Analysis, arguments: Mapping[str, Any]) -> dict[str, Any]:
    def plain(data: Any) -> Any:
        if isinstance(data, np.ndarray):
            return data.copy()
        return data.item() if isinstance(data, np.generic) else data

    pause()
    try:
        results = analysis.run(**{name: plain(data) for name, data in arguments.items()})
        return {name: np.asarray(results[name], dtype=np.float64)[()] for name in analysis.gives}
    except OutOfRange:
        raise
    except Exception as error:  # extreme inputs, or another package's code: unknown, not a crash
        raise OutOfRange(f"the analysis failed ({type(error).__name__}: {error})") from error


def _over_variants(analysis: Analysis, arguments: Arguments, wanted: Any) -> Outcome:
    names = [name for name, gives in analysis.gives.items() if not isinstance(gives, Curve)]
    done: dict[Hashable, dict[str, Any]] = {}
    results: dict[str, Any] = {}
    failed = np.full(wanted.shape, UNDETERMINED, dtype=np.uint8)
    for index in map(tuple, np.argwhere(wanted)):
        own = arguments.at(index, wanted.shape)
        if (key := tuple(map(_as_key, own.values()))) not in done:
            try:
                everything = call(analysis, own)
                done[key] = {name: everything[name] for name in names}
            except OutOfRange:
                done[key] = {}
        for name, result in done[key].items():
            if name not in results:
                each = isinstance(analysis.gives[name], Each)
                results[name] = np.full((*wanted.shape, len(result)) if each else wanted.shape, np.nan)
            results[name][index], failed[index] = result, 0
    if arguments.lacking:
        failed = np.where(failed, failed | arguments.lacking.state, failed).astype(np.uint8)
    return Outcome(results or None, failed)


def pick_result(frame: Frame, pick: Pick) -> Outcome:
    frame.working.pick = pick
    holder = follow(frame, frame.instance, pick.run.route)
    if isinstance(holder, Outcome):
        return frame.taken_in(holder)
    frame.working.bindings[pick.run.name] = (holder.path_of(pick.run.name),)
    run = frame.value(holder, pick.run.name)
    order = order_among(frame, frame.instance) if pick.each and not pick.of else run
    if unknown := unknown_from([run, order]):
        return frame.taken_in(unknown)
    solution: Solution = run.data
    data = solution.results[pick.result]
    if pick.each:
        positions = solution.positions.get(pick.of, {}) if pick.of else order.data.ranks
        if np.shape(data)[-1:] != (len(positions),):
            cause = f"the analysis does not give one {pick.result} for each instance"
            return undetermined(f"{frame.subject}: {cause}")
        data = _entries_for(frame, data, positions)
    finite, found = np.isfinite(data), Outcome(data, run.state)
    if lacking := solution.lacking:
        return first_match(
            [(lambda: Outcome(finite, run.state), lambda: found)], lambda: _lack(frame, solution, lacking)
        )
    reason = f"{frame.subject}: the analysis gives no {pick.result.replace('_', ' ')} for this design"
    return only_where(found, finite, lambda: reason)


def _lack(frame: Frame, solution: Solution, lacking: Outcome) -> Outcome:
    """Among variants, one that lacks nothing and still has no result is undetermined."""
    if isinstance(lacking.state, np.ndarray):
        return Outcome(None, np.where(lacking.state, lacking.state, UNDETERMINED).astype(np.uint8))
    if not any(map(solution.needs_of, frame.instances)):
        return frame.taken_in(lacking)
    if len(frame.instances) > 1:
        return Outcome(None, np.full(len(frame.instances), lacking.state | ASK_MEMBER, dtype=np.int64))
    return Outcome(None, lacking.state, solution.needs_of(frame.instance) or lacking.needs)


def _entries_for(frame: Frame, data: Any, positions: Mapping[Instance, int]) -> Any:
    """NaN for an instance that is not listed."""
    ranks = [positions.get(instance, -1) for instance in frame.instances]
    if -1 in ranks:
        data = np.concatenate([data, np.full((*data.shape[:-1], 1), np.nan)], axis=-1)
    return data[..., ranks if len(ranks) > 1 else ranks[0]][()]
