"""The inputs that say how the load cases of a check are combined."""

from dataclasses import asdict
from typing import Any

from ...engine.model.actions import ActionFactors, Loading
from ..core.fields import Field, choice, factor
from .steel_annex import has_typed_factors

COMBINATIONS = Field(
    "Combinations",
    "Combinations",
    "Your own; if there are none, EN 1990 generates them",
    "data",
    [],
    key="combinations",
    optional=True,
)
FURTHER_KEYS = Field(
    "FurtherKeys",
    "Further keys",
    "Keys of a case file that have no field, such as probes",
    "data",
    {},
)

EN_1990_FIELDS = (
    choice(
        "expression",
        "EN 1990 rule",
        "The expression that combines actions in persistent situations",
        {"6.10": "6.10", "6.10ab": "6.10a and 6.10b"},
        key="factors.expression",
        when=has_typed_factors,
    ),
    factor(
        "gamma_G",
        "γ_G",
        "The partial factor on unfavourable permanent actions",
        ActionFactors.gamma_G,
        when=has_typed_factors,
    ),
    factor(
        "gamma_G_inf",
        "γ_G,inf",
        "The partial factor on favourable permanent actions",
        ActionFactors.gamma_G_inf,
        when=has_typed_factors,
    ),
    factor(
        "gamma_Q",
        "γ_Q",
        "The partial factor on variable actions",
        ActionFactors.gamma_Q,
        when=has_typed_factors,
    ),
    factor(
        "xi",
        "ξ",
        "Reduces γ_G in expression 6.10b",
        ActionFactors.xi,
        when=lambda obj: has_typed_factors(obj) and obj.expression == "6.10ab",
    ),
)


def merged(case: dict[str, Any], further: dict[str, Any]) -> dict[str, Any]:
    """Tables are joined key by key; `further` fills only what `case` leaves open."""
    joined = dict(case)
    for key, value in further.items():
        if isinstance(joined.get(key), dict) and isinstance(value, dict):
            joined[key] = merged(joined[key], value)
        else:
            joined.setdefault(key, value)
    return joined


def with_further_keys(check: Any, case: dict[str, Any]) -> dict[str, Any]:
    further = dict(FURTHER_KEYS.get(check))
    actions = further.pop("actions", {})
    in_use = {name: action for name, action in actions.items() if name in case.get("actions", {})}
    return merged(case, further | ({"actions": in_use} if in_use else {}))


def loading_values(loading: Loading, probes: Any = ()) -> dict[str, Any]:
    """The values of these fields for a case file."""
    further: dict[str, Any] = {}
    if own_psi := {action.case: {"psi": action.psi} for action in loading.actions if action.psi}:
        further["actions"] = own_psi
    if probes:
        further["probes"] = [{k: v for k, v in asdict(p).items() if v is not None} for p in probes]
    combinations = [asdict(combination) for combination in loading.combinations]
    return asdict(loading.factors) | {"Combinations": combinations, "FurtherKeys": further}
