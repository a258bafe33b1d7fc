"""The inputs that a pack declares, their defaults, and the values that it refuses."""

from typing import Literal, Self

from pydantic import model_validator

from ...plan import Basis
from .parts import Finite, OneOrMore, Part, Text, about


class InputSpec(Part):
    description: Text
    unit: str = ""
    type: Literal["number", "integer", "slope", "flag", "text", "date", "material", "joint", "photograph"] = "number"
    choices: list[str] = about("The words that it may be", [])
    spellings: dict[str, str] = about("Other words, each with the choice that it is read as", {})
    lists: str = about("The kind of name that it is, where a table lists the choices")
    least: Finite | None = about("The least credible value, in its unit", None)
    most: Finite | None = about("The greatest credible value, in its unit", None)
    inherits: str = about("The input of the whole tank to take where this one is absent")
    headings: OneOrMore[str] = about("Words that may head its column in a spreadsheet", [])
    several: Literal["", "least", "greatest", "first"] = about(
        "Which governs, where a spreadsheet gives several values"
    )
    fields: dict[str, "InputSpec"] = about("Makes it a section with these keys, or with `item` a list of such", {})
    words: dict[str, dict[str, str]] = about(
        "Words that may stand for the section, each with the keys that it sets", {}
    )
    item: str = about("Makes it a list; an unnamed item is called by this word and its number")
    closed: bool = about("The list is a ring, whose last item is followed by its first", False)
    needed: bool = about("An empty list is missing input, rather than not applicable", False)


class RefusalSpec(Part):
    input: Text = about("The input to blame", ...)
    when: Text = about("The condition under which it cannot be right", ...)
    says: Text = about("The cause; {SYMBOL} stands for the value of one in the condition", ...)


class DefaultSpec(Part):
    use: Text = about("A constant, or the input or rule to take the value from", ...)
    says: Text = about("The assumption, as the report words it", ...)
    basis: Basis = "derived"
    interpretations: OneOrMore[str] = []
    kind: Literal["", "standard", "conservative", "shown", "range"] = about("Why it cannot decide a verdict in silence")
    range: list[Text] = about("For a range, its two ends, each written as `use` is", [])
    when: str = about("The condition under which it is shown beside the verdict, or under which the range holds")
    checks: OneOrMore[str] = about("Patterns of the checks that the range is for", ["*"])

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        if len(self.range) != (2 if self.kind == "range" else 0):
            raise ValueError("needs `kind: range` together with the two ends under `range`.")
        if self.when and self.kind not in ("shown", "range"):
            raise ValueError("may have `when` only if its kind is shown or range.")
        if "checks" in self.model_fields_set and self.kind != "range":
            raise ValueError("may have `checks` only if its kind is range.")
        return self
