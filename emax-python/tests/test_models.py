from pathlib import Path
from typing import Any

import pandas as pd
import pulp
import pyomo.environ as pyo
import pytest

import emax

DEMAND = {1: 10, 2: 30}


def kiosk(day: int) -> Any:
    """Papers cost 2 on day 1 and 3 on day 2, and sell at 5. Only day 2 takes returns. The stand earns 100."""
    model = pulp.LpProblem("kiosk", pulp.LpMaximize)
    papers, sold = model.add_variable("buy_papers", 0, cat="Integer"), model.add_variable("sold", 0, DEMAND[day])
    returned = model.add_variable("returned", 0) if day == 2 else 0
    model += 5 * sold + returned - (1 + day) * papers + 100
    model += sold + returned <= papers
    model += 2 * papers <= 51
    return model


def test_a_pulp_model_keeps_its_constant_its_direction_and_its_names() -> None:
    chances = pd.Series({1: 0.25, 2: 0.75})

    result = emax.solve_model(kiosk, chances, first_stage="buy_*", objective="stochastic", gap=0)

    assert result.objective_value == pytest.approx(100 + 0.25 * (50 - 2 * 25) + 0.75 * (125 - 3 * 25))
    assert result.first_stage[["id", "amount"]].to_numpy().tolist() == [["buy_papers", 25]]
    assert result.scenarios["id"].to_list() == [1, 2]


def test_a_pulp_variable_is_found_by_the_name_that_it_was_given() -> None:
    instance = emax.model_instance(kiosk, DEMAND.keys(), "buy papers")

    assert [purchase["id"] for purchase in instance["purchases"]] == ["buy_papers"]


def test_a_model_without_a_plan_is_infeasible() -> None:
    with pytest.raises(emax.InfeasibleError):
        emax.solve_model(kiosk, DEMAND.keys(), first_stage="buy_*", fix={"buy_papers": 26})


def test_probabilities_that_sum_to_one_need_an_objective() -> None:
    with pytest.raises(emax.InputError) as raised:
        emax.model_instance(kiosk, {1: 0.5, 2: 0.5}, "buy_*")

    assert raised.value.keyword == "objective"


def test_a_pattern_must_match() -> None:
    with pytest.raises(emax.InputError, match="no variable matches 'order'"):
        emax.model_instance(kiosk, [1, 2], ["buy_*", "order"])


def test_what_is_not_linear_is_named() -> None:
    def curved(_name: str) -> Any:
        model = pyo.ConcreteModel()
        model.x = pyo.Var()
        model.area = pyo.Constraint(expr=model.x**2 >= 4)
        model.cost = pyo.Objective(expr=model.x)
        return model

    with pytest.raises(emax.InputError, match="in scenario 'a', 'area' is not linear"):
        emax.model_instance(curved, ["a"], "x")


def test_a_sample_of_an_exported_model_warns_at_the_callers_line(tmp_path: Path) -> None:
    files = emax.export(emax.model_instance(kiosk, [1, 2], "buy_*"), output=tmp_path / "kiosk.smps")

    with pytest.warns(emax.EmaxWarning, match="sample") as warned:
        result = emax.solve(files, sample=10, gap=0)

    assert warned[0].filename == __file__
    assert result.cost == pytest.approx(-125)
