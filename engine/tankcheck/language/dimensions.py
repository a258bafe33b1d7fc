"""The dimension that arithmetic gives, and whether a temperature is a level or a difference."""

from dataclasses import dataclass, replace

from ..plan import Infix, Number, Prefix, Tree, ValueType, bare
from ..units import NO_DIMENSION, Dimension, Unit, kind_of

DIFFERENCES = "Write a difference in delta_degF or delta_degC."
_HINT = "Give each constant a unit under `where`, or mark the rule `empirical: true`."
_TIME = (0, 0, 1, 0, 0)
_DECIMALS = 9
"""Powers are rounded, so that a length to the 0.1 times one to the 0.2 agrees with one to the 0.3."""


@dataclass(frozen=True)
class Typed:
    """A formula, with what it is known to give. Its bare numbers have gained their units."""

    tree: Tree
    type: ValueType
    dimension: Dimension | None = None
    """None agrees with any dimension: zero, or anything in an empirical formula. A comparison has that of its sides."""
    choices: tuple[str, ...] = ()
    """The words that a text may be; empty if it may be any."""
    level: float | None = None
    """How many temperatures it is the sum of: 1 for a temperature, and 0 for a difference of two."""


def physical(unit: Unit) -> Dimension:
    """A unit's dimension inside a formula, where an angle is a pure number of radians."""
    length, mass, time, temperature, _angle = unit.dimension
    return length, mass, time, temperature, 0


def involves_temperature(unit: Unit) -> bool:
    _length, _mass, _time, temperature, _angle = unit.dimension
    return temperature != 0


def with_unit(tree: Tree, unit: Unit) -> Tree | None:
    """A bare number in the given unit; None if the tree is anything else."""
    match tree:
        case Number(text) if text != "pi":
            return replace(tree, unit=unit)
        case Prefix("-", Number(text, value)) if text != "pi":
            return Number(f"-{text}", -value, unit)
    return None


def literal_value(tree: Tree) -> float | None:
    """The value of a number or a fraction, such as `-2` or `(1 / 3)`; None if the tree is anything else."""
    match bare(tree):
        case Number(_, value):
            return value
        case Prefix("-", operand):
            size = literal_value(operand)
            return None if size is None else -size
        case Infix("/", left, right):
            numerator = literal_value(left)
            denominator = literal_value(right)
            if numerator is not None and denominator:
                return numerator / denominator
    return None


def raised_to(dimension: Dimension | None, exponent: float) -> Dimension | None:
    if dimension is None:
        return None
    return tuple(power * exponent for power in dimension)


def _level_of_product(left: Typed, right: Typed, is_division: bool) -> float | None:
    """`(T_1 + T_2) / 2` is a temperature, and any pure number times a difference is a difference."""
    if left.level is None and not is_division:
        left, right = right, left
    if left.level is None:
        return None
    if left.level == 0:
        return 0.0 if right.dimension == NO_DIMENSION else None
    factor = literal_value(right.tree)
    if not factor:
        return None
    level = left.level / factor if is_division else left.level * factor
    return round(level, _DECIMALS)


@dataclass(frozen=True)
class Dimensions:
    """Combines the parts of a formula, and raises ValueError where they do not agree.

    An empirical formula is a recipe for numbers in stated units, so in one of those everything agrees.
    """

    empirical: bool

    def number(self, tree: Tree, dimension: Dimension | None, level: float | None = None) -> Typed:
        if self.empirical or dimension is None:
            return Typed(tree, "number", level=level)
        rounded = tuple(round(power, _DECIMALS) + 0 for power in dimension)  # adding 0 turns -0.0 into 0.0
        return Typed(tree, "number", rounded, level=level)

    def common_dimension(self, complaint: str, *dimensions: Dimension | None) -> Dimension | None:
        """The one dimension that all must have. `complaint` has a {} for each of the first two that differ."""
        distinct = list(dict.fromkeys(dimension for dimension in dimensions if dimension is not None))
        if len(distinct) > 1 and not self.empirical:
            clash = complaint.format(kind_of(distinct[0]), kind_of(distinct[1]))
            raise ValueError(f"has wrong dimensions: it {clash}. {_HINT}")
        return distinct[0] if distinct else None

    def common_level(self, *values: Typed) -> float | None:
        """Values that are compared must be all temperatures, or all differences."""
        levels = {value.level for value in values} - {None}
        if len(levels) > 1 and not self.empirical:
            raise ValueError(f"compares a temperature with a difference of two. {DIFFERENCES}")
        return levels.pop() if len(levels) == 1 else None

    def sum(self, tree: Infix, left: Typed, right: Typed) -> Typed:
        """A sum or a difference."""
        dimension = self.common_dimension("adds or subtracts {} and {}", left.dimension, right.dimension)
        if left.level is None or right.level is None:
            return self.number(tree, dimension)
        level = left.level + right.level if tree.operator == "+" else left.level - right.level
        return self.number(tree, dimension, level)

    def product(self, tree: Infix, left: Typed, right: Typed) -> Typed:
        """A product or a quotient."""
        if left.dimension is None or right.dimension is None:
            return self.number(tree, None)
        is_division = tree.operator == "/"
        powers = zip(left.dimension, right.dimension, strict=True)
        dimension = tuple(first - second if is_division else first + second for first, second in powers)
        return self.number(tree, dimension, _level_of_product(left, right, is_division))

    def power(self, tree: Infix, base: Typed, exponent: Typed) -> Typed:
        self.common_dimension("needs {} as an exponent, not {}", NO_DIMENSION, exponent.dimension)
        fixed_exponent = literal_value(tree.right)
        if fixed_exponent is None:
            pure = self.common_dimension("needs {} under a variable exponent, not {}", NO_DIMENSION, base.dimension)
            return self.number(tree, pure)
        return self.number(tree, raised_to(base.dimension, fixed_exponent))

    def with_date(self, tree: Tree, left: Typed, operator: str, right: Typed) -> Typed:
        """Arithmetic in which at least one side is a date."""
        if self.empirical:
            raise ValueError("cannot compute with dates, because it is empirical. Give the time a rule of its own.")
        if left.type == "date" and right.type == "date" and operator == "-":
            return self.number(tree, _TIME)
        if left.type == "date":
            moves_date = operator in ("+", "-") and right.dimension == _TIME
        else:
            moves_date = operator == "+" and left.dimension == _TIME
        if not moves_date:
            raise ValueError("can only take one date from another, or move a date by a time, such as `5 year`.")
        return Typed(tree, "date")
