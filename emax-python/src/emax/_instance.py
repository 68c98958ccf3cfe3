"""Joins one model for each scenario into an instance of the problem `two-stage-mip`."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any, TypeVar

import pandas as pd

from ._errors import Answer, InputError, Question
from ._linear import Column, LinearModel, Row, linear_model

Name = TypeVar("Name")

CONSTANT = "objective constant"
NO_LIMIT = 1e30
ABSENT_COLUMN = Column(0, 0, integer=False)
ABSENT_ROW = Row({}, -math.inf, math.inf)


def model_instance(
    build: Callable[[Name], Any],
    scenarios: Mapping[Name, float] | Iterable[Name],
    first_stage: str | Iterable[str],
    objective: str | None = None,
) -> dict[str, Any]:
    """Returns an instance that every function takes in place of a file.

    `build(name)` returns a Pyomo or PuLP model of the whole problem, as if that scenario were certain. `scenarios`
    gives each name its probability; of names alone, exactly one occurs, each as likely as the next. `first_stage`
    names the variables that are decided now, with `*` for any text and `?` for one character. An indexed variable's
    name stands for all its members.
    """
    patterns = {text: _pattern(text) for text in ([first_stage] if isinstance(first_stage, str) else first_stage)}

    def is_first_stage(column: str) -> bool:
        return any(pattern.fullmatch(column) for pattern in patterns.values())

    scenarios = named(scenarios)
    names = list(scenarios)
    if not names or not patterns:
        raise InputError(Question("it is empty", answers=(Answer("first_stage" if names else "scenarios"),)))
    if len(set(map(str, names))) < len(names):
        raise InputError(Question("two scenarios have one name", answers=(Answer("scenarios"),)))
    chances = [float(scenarios[name]) if isinstance(scenarios, Mapping) else 1 / len(names) for name in names]
    objective = objective or (_default_objective(chances) if isinstance(scenarios, Mapping) else "stochastic")
    models = {str(name): _built(build, name, is_first_stage) for name in names}
    if len({model.maximises for model in models.values()}) > 1:
        raise InputError("some scenarios' models maximise and others minimise; give all one direction")
    columns = dict.fromkeys(column for model in models.values() for column in model.columns)
    for text, pattern in patterns.items():
        if not any(map(pattern.fullmatch, columns)):
            known = ", ".join(list(columns)[:8])
            raise InputError(Question(f"no variable matches '{text}' among {known}", answers=(Answer("first_stage"),)))
    purchases = {name: _take_purchase(name, models) for name in columns if is_first_stage(name)}
    rules = _take_first_stage_rows(purchases, models)
    variables, column_changes = _split("variable", {s: model.columns for s, model in models.items()}, ABSENT_COLUMN)
    rows, row_changes = _split("constraint", {s: model.rows for s, model in models.items()}, ABSENT_ROW)
    return {
        "format": 1,
        "problem": "two-stage-mip",
        "name": getattr(build, "__name__", "model"),
        "objective": objective,
        "sense": "max" if models[str(names[0])].maximises else "min",
        "purchases": [{"id": name, **_fields(column)} for name, column in purchases.items()],
        "variables": variables,
        "constraints": rules + rows,
        "scenarios": [{"id": str(name), "probability": chance} for name, chance in zip(names, chances, strict=True)],
        "changes": column_changes + row_changes,
    }


def named(scenarios: Mapping[Name, float] | Iterable[Name]) -> Mapping[Name, float] | list[Name]:
    """A series of floats holds probabilities by name, though iterating over it gives no names."""
    if isinstance(scenarios, pd.Series) and pd.api.types.is_float_dtype(scenarios):
        return dict(zip(scenarios.index.to_list(), scenarios.to_list(), strict=True))
    return scenarios if isinstance(scenarios, Mapping) else list(scenarios)


def _default_objective(chances: list[float]) -> str:
    if len(chances) > 1 and 0.99 <= round(sum(chances), 9) <= 1.01:
        exclusive = Answer("objective", "stochastic", "if exactly one occurs")
        independent = Answer("objective", "emax", "if they are independent")
        text = "the probabilities sum to 1, so the scenarios may exclude each other"
        raise InputError(Question(text, "scenarios", answers=(exclusive, independent)))
    return "emax"


def _pattern(text: str) -> re.Pattern[str]:
    # PuLP writes an underscore for each of these characters in a variable's name.
    renamed = {character: f"[{re.escape(character)}_]" for character in "-+[] >/"}
    meanings = renamed | {"*": ".*", "?": "."}
    parts = (meanings.get(character, re.escape(character)) for character in text)
    return re.compile("".join(parts) + r"(\[.*\])?", re.DOTALL)


def _built(build: Callable[[Name], Any], name: Name, is_first_stage: Callable[[str], bool]) -> LinearModel:
    built = build(name)
    try:
        model = linear_model(built, is_first_stage)
    except InputError as mistake:
        raise InputError(f"in scenario '{name}', {mistake}") from None
    numbers = [model.constant, *(column.cost for column in model.columns.values())]
    numbers += [number for row in model.rows.values() for number in row.terms.values()]
    ranges: list[Column | Row] = [*model.columns.values(), *model.rows.values()]
    if not all(map(math.isfinite, numbers)) or any(math.isnan(each.lower) or math.isnan(each.upper) for each in ranges):
        raise InputError(f"in scenario '{name}', a cost, a coefficient or a limit is not a number")
    if model.constant:
        model.columns[CONSTANT] = Column(1, 1, integer=False, cost=model.constant)
    return model


def _take_purchase(name: str, models: Mapping[str, LinearModel]) -> Column:
    """What is bought keeps every scenario's bounds. Of costs that differ, the smallest in size is paid now."""
    versions = {s: model.columns.pop(name) for s, model in models.items() if name in model.columns}
    purchase = Column(
        max(column.lower for column in versions.values()),
        min(column.upper for column in versions.values()),
        any(column.integer for column in versions.values()),
        min((column.cost for column in versions.values()), key=abs),
    )
    for scenario in models.keys() - versions.keys() if purchase.cost else ():
        raise InputError(f"scenario '{scenario}' lacks '{name}'; what is bought now must have one name in all of them")
    if any(column.cost != purchase.cost for column in versions.values()):
        copy = f"surcharge on {name}"
        for scenario, column in versions.items():
            models[scenario].columns[copy] = replace(purchase, integer=False, cost=column.cost - purchase.cost)
            models[scenario].rows[copy] = Row({copy: 1, name: -1}, 0, 0)
    return purchase


def _take_first_stage_rows(purchases: Mapping[str, Column], models: Mapping[str, LinearModel]) -> list[dict[str, Any]]:
    """A row of purchases alone binds what is bought, whichever scenario has it and under whatever name."""
    rules: dict[object, dict[str, Any]] = {}
    for scenario, model in models.items():
        for name, row in list(model.rows.items()):
            if row.terms and row.terms.keys() <= purchases.keys():
                content = (frozenset(row.terms.items()), row.lower, row.upper)
                rules.setdefault(content, {"id": f"{name} of {scenario}", **_fields(model.rows.pop(name))})
    return list(rules.values())


def _split(
    kind: str, by_scenario: Mapping[str, Mapping[str, Column | Row]], absent: Column | Row
) -> tuple[list[dict[str, Any]], list[dict[str, Any]]]:
    """Returns the rows or columns as most scenarios have them, and the changes that give each scenario its own."""
    versions = defaultdict(list)
    for items in by_scenario.values():
        for name, item in items.items():
            versions[name].append(item)
    common = {name: found[0] for name, found in versions.items() if 2 * len(found) > len(by_scenario)}
    changes = []
    for scenario, items in by_scenario.items():
        for name in {**common, **items}:
            own, usual = items.get(name, absent), common.get(name, absent)
            if own != usual:
                changes.append({"scenario": scenario, kind: name, **_difference(_fields(own), _fields(usual))})
    return [{"id": name, **_fields(common.get(name, absent))} for name in versions], changes


def _difference(own: dict[str, Any], usual: dict[str, Any]) -> dict[str, Any]:
    changed = {key: value for key, value in own.items() if value != usual[key]}
    if "terms" in changed:
        terms = dict.fromkeys(usual["terms"], 0) | own["terms"]
        changed["terms"] = {name: value for name, value in terms.items() if value != usual["terms"].get(name)}
    return changed


def _fields(item: Column | Row) -> dict[str, Any]:
    return {**vars(item), **{end: max(-NO_LIMIT, min(getattr(item, end), NO_LIMIT)) for end in ("lower", "upper")}}
