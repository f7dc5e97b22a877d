"""Describes an input once, for its document property, its form row and its key in a case."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

import FreeCAD as App

from ...engine.errors import InputError
from ...files.units import Dimension
from ...files.units import quantity as parse_quantity

Form = Literal["quantity", "number", "count", "choice", "text", "flag", "point", "data"]

_PROPERTY_TYPES = {
    "number": "App::PropertyFloat",
    "count": "App::PropertyInteger",
    "choice": "App::PropertyEnumeration",
    "text": "App::PropertyString",
    "flag": "App::PropertyBool",
    "point": "App::PropertyVectorDistance",
    "data": "App::PropertyString",
    "mm": "App::PropertyDistance",
    "MPa": "App::PropertyPressure",
    "N": "App::PropertyForce",
    "deg": "App::PropertyAngle",
}


def _always(obj: Any) -> bool:
    return True


@dataclass(frozen=True)
class Field:
    """Values go in and out in `unit`, never in FreeCAD's internal units.

    `key` is its dotted place in a case. An `optional` field at zero is left out of the case, as is
    a field that does not apply (`when`), and a choice that is `unsaid`.
    `choices` maps each stored value to its label.
    `after_edit` adapts the object's other fields when the user changes this one in a form.
    If it `presets` them, it does so in a script too, before they take the values given with it.
    """

    name: str
    label: str
    tip: str
    form: Form
    default: Any
    unit: str = ""
    key: str = ""
    choices: Mapping[str, str] = field(default_factory=dict)
    when: Callable[[Any], bool] = _always
    optional: bool = False
    after_edit: Callable[[Any], None] | None = None
    unsaid: str | None = None
    presets: bool = False

    @property
    def shown_as(self) -> str:
        """The unit as `DisplayUnits` spells it: N/mm² for a pressure, and MPa for a stress."""
        if self.unit == "MPa" and "Pressure" in self.name:
            return "N/mm²"
        return self.unit.translate(str.maketrans("*234", "·²³⁴", "^"))

    @property
    def has_own_property_type(self) -> bool:
        """Whether FreeCAD has a property type for the unit. If not, saving loses the unit."""
        return self.form != "quantity" or self.unit in _PROPERTY_TYPES

    @property
    def scale(self) -> float:
        """FreeCAD's internal value of one `unit`."""
        return App.Units.Quantity(f"1 {self.unit}").Value if self.unit else 1.0

    def ensure(self, obj: Any, group: str) -> None:
        new = self.name not in obj.PropertiesList
        if new:
            kind = self.unit if self.form == "quantity" else self.form
            property_type = _PROPERTY_TYPES.get(kind, "App::PropertyQuantity")
            obj.addProperty(property_type, self.name, group, self.tip)
        if not self.has_own_property_type:
            setattr(obj, self.name, App.Units.Quantity(f"1 {self.unit}").Unit)
        if self.choices and obj.getEnumerationsOfProperty(self.name) != list(self.choices):
            chosen = self.default if new else getattr(obj, self.name)
            setattr(obj, self.name, list(dict.fromkeys([*self.choices, chosen])))
            setattr(obj, self.name, chosen)
        if new:
            self.set(obj, self.default)

    def get(self, obj: Any) -> Any:
        value = getattr(obj, self.name)
        if self.form == "quantity":
            return float(f"{value.Value / self.scale:.12g}")
        if self.form == "point":
            return [value.x, value.y]
        if self.form == "data":
            try:
                return json.loads(value or json.dumps(self.default))
            except ValueError as error:
                raise InputError(f"{obj.Label}: {self.name} is not valid JSON: {error}.") from error
        return value

    def set(self, obj: Any, value: Any) -> None:
        if self.form == "quantity":
            value = float(value) * self.scale
        elif self.form == "point":
            value = App.Vector(*value, 0)
        elif self.form == "data":
            value = json.dumps(value, ensure_ascii=False)
        setattr(obj, self.name, value)


def quantity(name: str, label: str, tip: str, default: float, unit: str, **more: Any) -> Field:
    return Field(name, label, tip, "quantity", default, unit, **more)


def choice(name: str, label: str, tip: str, choices: Mapping[str, str], **more: Any) -> Field:
    """The first choice is the default."""
    return Field(name, label, tip, "choice", next(iter(choices)), choices=choices, **more)


def factor(name: str, label: str, tip: str, default: float, **more: Any) -> Field:
    """A partial factor, named as under "factors" in a case."""
    return Field(name, label, tip, "number", default, key=f"factors.{name}", **more)


def when(name: str, *values: Any) -> Callable[[Any], bool]:
    return lambda obj: getattr(obj, name) in values


def to_case(obj: Any, fields: Sequence[Field]) -> dict[str, Any]:
    case: dict[str, Any] = {}
    for item in fields:
        if not (item.key and item.when(obj)) or item.get(obj) == item.unsaid:
            continue
        if item.get(obj) or not item.optional:
            *parents, last = item.key.split(".")
            table = case
            for parent in parents:
                table = table.setdefault(parent, {})
            table[last] = item.get(obj)
    return case


def _turn(item: Field, fields: Sequence[Field]) -> int:
    """The sort key for assigning: fields that preset others come first, in the form's order."""
    return fields.index(item) if item.presets else len(fields)


def assign(obj: Any, fields: Sequence[Field], **values: Any) -> None:
    """Set fields by name. A quantity is a number in the field's unit, or text with its own."""
    named, checked = {item.name: item for item in fields}, []
    for name, value in values.items():
        if name not in named:
            raise InputError(f'{obj.Label} has no "{name}"; it has {", ".join(named)}.')
        item = named[name]
        if item.choices and value not in item.choices:
            raise InputError(f'{name} cannot be "{value}"; choose from {", ".join(item.choices)}.')
        if item.form == "quantity" and isinstance(value, str):
            value = parse_quantity(value, Dimension(f"a value for {name}", item.unit))
        checked.append((item, value))
    for item, value in sorted(checked, key=lambda pair: _turn(pair[0], fields)):
        is_preset = item.presets and item.get(obj) != value
        item.set(obj, value)
        if is_preset and item.after_edit:
            item.after_edit(obj)
