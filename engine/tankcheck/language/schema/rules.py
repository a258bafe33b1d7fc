"""A rule, with its guards, cases, search and SI form."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from ...plan import Basis
from .parts import Finite, OneOrMore, Part, Text, about

SearchEnd = Annotated[Finite | str, Field(union_mode="left_to_right")]


class GuardSpec(Part):
    when: Text = about("The condition that must hold", ...)
    otherwise: Text = about("The reason to show where it does not", ..., alias="else")
    needs: str = about("Under `valid`, an input to ask for there: the rule is then missing input, not out of range")


class CaseSpec(Part):
    when: str = about("The condition; leave it out of the last case to mean 'otherwise'")
    formula: str = about("The value in this case")
    require: str = about("The requirement in this case")
    clause: str = about("The clause, if it is not the rule's")
    basis: Basis | None = about("The basis, if it is not the rule's", None)
    interpretations: OneOrMore[str] = about("Interpretations that bear on this case", [])
    note: str = about("A remark that the report shows")
    assumption: str = about("What this case assumes, for the report's list")
    borrowed: str = about("The other standard that this case comes from")


class SolveSpec(Part):
    find: Literal["least", "greatest"]
    vary: Text = about("The symbol whose value is searched for", ...)
    between: tuple[SearchEnd, SearchEnd] = about("The range of the search: numbers in the rule's unit, or symbols", ...)
    until: Text = about("The condition that the value must meet", ...)
    step: Finite | None = about("For a condition that changes only once, how finely to find the value", None)
    taking: dict[str, str] = about("Inputs or rules that have another value during the search", {})

    @property
    def symbols(self) -> list[str]:
        """The varied symbol, and any that is an end of the range."""
        return [self.vary, *(end for end in self.between if isinstance(end, str))]


class JumpSpec(Part):
    why: Text = about("Why the cases do not meet", ...)
    up_to: Finite | None = about("The largest jump that is expected, as a fraction", None)


def _refuse(faults: list[str]) -> None:
    if faults:
        raise ValueError("; ".join(faults) + ".")


def _keys_set(part: Part, *keys: str) -> list[str]:
    return [key for key in keys if getattr(part, key)]


def _case_faults(cases: list[CaseSpec]) -> list[str]:
    faults = []
    if any(bool(case.formula) == bool(case.require) for case in cases):
        faults.append("needs a formula or a require in each case")
    elif len({bool(case.require) for case in cases}) > 1:
        faults.append("mixes formula and require in its cases")
    if any(not case.when for case in cases[:-1]):
        faults.append("needs a `when` in every case but the last")
    return faults


class FormSpec(Part):
    """A rule's SI form. Whatever it does not give is the rule's own."""

    unit: str = about("The unit that this form's formula gives")
    units: dict[str, str] = about("Symbols of the rule that this form reads in other units", {})
    where: dict[str, str] = about("Symbols that stand for something else in this form", {})
    applies: OneOrMore[GuardSpec] = about("Where a condition fails, the rule is not applicable", [])
    valid: OneOrMore[GuardSpec] = about("Where a condition fails, the rule is out of range", [])
    formula: str = about("The value")
    require: str = about("The requirement")
    cases: list[CaseSpec] = about("Alternatives, each with its condition", [])
    advisory: str = about("true, or the condition under which the check does not bind")
    ranked: bool | str = about("As the rule's own key", True, union_mode="left_to_right")
    note: str = about("A remark that the report shows")

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        faults = _case_faults(self.cases)
        if len(_keys_set(self, "formula", "require", "cases")) > 1:
            faults.append("may have only one of formula, require and cases")
        _refuse(faults)
        return self


class RuleSpec(Part):
    """One rule as it is written: a value with its formula, or a check with its requirement."""

    title: str = about("What the rule computes or requires")
    clause: str = about("The clause's number in the standard")
    basis: Basis | None = about("How the clause is known", None)
    symbol: str = about("The result's symbol; other rules of the file may use it")
    like: str = about("A rule to repeat with the keys given here; in an overlay, it may be the rule replaced")
    for_each: str = about("The list or set that it is evaluated for, or 'tank'")
    only_if: str = about("A yes-or-no rule that must hold, or 'always'")
    applies: OneOrMore[GuardSpec] = about("Where a condition fails, the rule is not applicable", [])
    valid: OneOrMore[GuardSpec] = about("Where a condition fails, the rule is out of range", [])
    formula: str = about("The value")
    require: str = about("The requirement, which makes the rule a check")
    out_of_range: str = about("Makes the rule a check that cannot be made wherever it applies, for this reason")
    subject: str = about("What the check judges: a subject, or the rule or field that names one at each place")
    borrowed: str = about("The other standard that the check comes from; missing it is then out of range")
    cases: list[CaseSpec] = about("Alternatives, each with its condition", [])
    ordered: bool = about("The first case that holds is taken, so cases may overlap", False)
    solve: SolveSpec | None = about("A search for the value that meets a condition", None)
    unit: str = about("The unit of the value, or of both sides of the requirement")
    empirical: bool = about("The formula holds only in the units declared", False)
    si: FormSpec | None = about("What differs in the standard's SI form of the rule", None)
    advisory: str = about("true, or the condition under which the check does not bind")
    ranked: bool | str = about(
        "false, or a condition: where it does not hold, the check has a utilization only if it fails",
        True,
        union_mode="left_to_right",
    )
    where: dict[str, str] = about("What each symbol stands for", {})
    formerly: dict[str, str] = about("Symbols that this rule has renamed, each with its present name", {})
    interpretations: OneOrMore[str] = about("Interpretations that bear on every case", [])
    note: str = about("A remark that the report shows")
    assumption: str = about("What the rule assumes, for the report's list")
    advice: str = about("What else an engineer may do about a failure")
    shown_at: str = about("The course to colour for this check, such as 'course 1'")
    jumps: JumpSpec | None = about("Declares that the cases do not meet at their breaks", None)
    examples: list[dict[str, Any]] = about("Values for the symbols, and what to expect", [])

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        faults = []
        if not (self.title or self.like):
            faults.append("has no title")
        if len(_keys_set(self, "formula", "require", "out_of_range", "cases", "solve", "like")) != 1:
            faults.append("needs exactly one of formula, require, out_of_range, cases, solve and like")
        faults += _case_faults(self.cases)
        if self.si and (self.solve or self.out_of_range):
            faults.append("has no equation that could have an SI form")
        _refuse(faults)
        return self

    @property
    def is_check(self) -> bool:
        return bool(self.require or self.out_of_range or (self.cases and self.cases[0].require))
