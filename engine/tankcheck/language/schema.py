"""A rule file, as its author writes it."""

from typing import Annotated, Any, Literal, Self, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from ..plan import Basis

T = TypeVar("T")
OneOrMore = Annotated[
    list[T],
    BeforeValidator(lambda raw: raw if isinstance(raw, list) else [raw]),
    Field(json_schema_extra={"x-one-or-more": True}),
]
Keyed = Annotated[
    dict[str, str | None],
    BeforeValidator(lambda raw: dict.fromkeys(map(str, raw)) if isinstance(raw, list) else raw),
    Field(json_schema_extra={"x-or-keys": True}),
]
Text = Annotated[str, Field(min_length=1)]
Steps = Literal["", "up-to", "below", "from"]
Finite = Annotated[float, Field(allow_inf_nan=False)]


def about(description: str, default: Any = "", **more: Any) -> Any:
    return Field(default, description=description, **more)


class Part(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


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
    between: tuple[Finite, Finite] = about("The range of the search, above zero, in the rule's unit", ...)
    until: Text = about("The condition that the value must meet", ...)


class JumpSpec(Part):
    why: Text = about("Why the cases do not meet", ...)
    up_to: Finite | None = about("The largest jump that is expected, as a fraction", None)


def _body_faults(cases: list[CaseSpec]) -> list[str]:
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
    def _whole(self) -> Self:
        faults = _body_faults(self.cases)
        if sum(map(bool, (self.formula, self.require, self.cases))) > 1:
            faults.append("may have only one of formula, require and cases")
        if faults:
            raise ValueError("; ".join(faults) + ".")
        return self


class RuleSpec(Part):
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
    def _whole(self) -> Self:
        bodies = [key for key in ("formula", "require", "out_of_range", "cases", "solve") if getattr(self, key)]
        faults = [] if self.title or self.like else ["has no title"]
        if len(bodies) != (0 if self.like else 1):
            faults.append("needs exactly one of formula, require, out_of_range, cases, solve and like")
        faults += _body_faults(self.cases)
        if self.si and (self.solve or self.out_of_range):
            faults.append("has no equation that could have an SI form")
        if faults:
            raise ValueError("; ".join(faults) + ".")
        return self

    @property
    def is_check(self) -> bool:
        return bool(self.require or self.out_of_range or (self.cases and self.cases[0].require))


class InputSpec(Part):
    description: Text
    unit: str = ""
    type: Literal["number", "integer", "slope", "flag", "text", "date", "material", "joint"] = "number"
    choices: list[str] = about("The words that it may be", [])
    spellings: dict[str, str] = about("Other words, each with the choice that it is read as", {})
    lists: str = about("The kind of name that it is, where a table lists the choices")
    least: Finite | None = about("The least credible value, in its unit", None)
    most: Finite | None = about("The greatest credible value, in its unit", None)
    inherits: str = about("The input of the whole tank to take where this one is absent")
    headings: OneOrMore[str] = about("Words that may head its column in a spreadsheet", [])
    several: Literal["", "least", "first"] = about("Which governs, where a spreadsheet gives several values")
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
    def _whole(self) -> Self:
        if len(self.range) != (2 if self.kind == "range" else 0):
            raise ValueError("needs `kind: range` together with the two ends under `range`.")
        if self.when and self.kind not in ("shown", "range"):
            raise ValueError("may have `when` only if its kind is shown or range.")
        if "checks" in self.model_fields_set and self.kind != "range":
            raise ValueError("may have `checks` only if its kind is range.")
        return self


class TableSpec(Part):
    """In an overlay, give only the keys and rows that change."""

    title: str = ""
    clause: str = ""
    basis: Basis | None = None
    lists: str = about("The kind of name that the rows are, such as 'material'")
    ignore: list[str] = about("Words that users may add to a name", [])
    aliases: dict[str, str] = about("Other names for rows", {})
    suffixes: dict[str, list[Text]] = about("For a row, the endings that its name may have, which rules can read", {})
    columns: dict[str, str] = about("Each column's unit, or 'number', 'text' or 'flag'", {})
    rows: dict[str, dict[str, Any]] = about("Cells by column; a row may have its own basis and a note", {})
    along: list[Finite] = about("Where a cell is a list, the values to interpolate between", [])
    along_unit: str = ""
    along_steps: Steps = about("How a position picks one value of `along`, if it is not interpolated")
    down: str = about("The unit of the rows' names, or 'number', where they are numbers to look between")
    down_steps: Steps = about("How a position picks one row, if it is not interpolated")
    points: list[tuple[Finite, Finite]] = about("A single curve, in place of rows", [])
    ends: Literal["refuse", "hold"] = about("What a curve gives beyond its ends", "refuse")

    @property
    def suffixed(self) -> dict[str, tuple[str, str]]:
        """Each name that has a suffix, with its row and that suffix. A row of the same name comes first."""
        names = {row + suffix: (row, suffix) for row, suffixes in self.suffixes.items() for suffix in suffixes}
        return {name: parts for name, parts in names.items() if name not in self.rows}


class MemberSpec(Part):
    name: str | None = about("Its name; each {} stands for the name of an item that it comes from", None)
    sources: OneOrMore[str] = about("Lists or sets; there is one member for each combination", [], alias="from")
    when: str = about("The condition for being in the set")
    take: dict[str, str] = about("Where each field comes from", {})
    rest_from: OneOrMore[str] = about("Lists, sets or sections whose keys of the same name give the other fields", [])


class SetSpec(Part):
    title: Text
    empty: str = about("The reason to show where a tank has no member", "The tank has nothing of this kind.")
    fields: dict[str, InputSpec] = {}
    where: dict[str, str] = {}
    members: list[MemberSpec] = []
    group: str = about("In place of members, the list or set whose items are grouped")
    by: OneOrMore[str] = about("The values that the items of one group share", [])
    name: str | None = about("A group's name; each {} stands for one of those values", None)

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if bool(self.members) == bool(self.group) or bool(self.group) != bool(self.by) or (self.group and self.fields):
            raise ValueError("needs either members, or group and by with no fields.")
        return self


class InterpretationSpec(Part):
    """In an overlay, give only the keys that change."""

    kind: Literal["inquiry", "proposal", "reading"] = about("Who raised it; a reading is the pack's own", "reading")
    question: str = ""
    reply: str = about("The standard body's reply, if one is on record")
    adopted: str = about("The reading that the rules take")
    why: str = ""
    answer: bool = about("The adopted answer, for rules that branch on it", True)
    other: str = about("The other reading")


class OmissionSpec(Part):
    text: Text
    clause: str = ""
    when: str = about("The condition under which it bears on a tank")


class SubjectSpec(Part):
    title: Text
    when: str = about("The condition under which a tank file raises it; with none it never does")
    inputs: OneOrMore[str] = about("Patterns of the inputs that belong to it, and that some check must read", [])
    give: str = about("What to give in order to have it judged")
    any_code: bool = about("One chosen code's check may answer for the others", False)


class WarningSpec(Part):
    when: Text
    text: Text
    for_each: str = about("The list or set that it is asked of", "tank")
    detail: str = about("Words for beside each place; {SYMBOL} stands for the value of one in the condition")


class HeadlineSpec(Part):
    title: Text
    rule: Text
    pick: Literal["", "smallest", "largest"] = about("For a rule with several places, the one to show")


class SeriesSpec(Part):
    x: Text
    y: Text
    kind: Literal["points", "line", "steps", "curve", "cells"] = about("How the items are drawn", "points", alias="as")
    by: str = about("A value that parts the items into a line for each")
    value: str = about("For cells, the figure in each")
    least: str = about("For cells, the least that the figure may be")


class ChartSpec(Part):
    title: Text
    x: str = about("The rule or field along the horizontal axis")
    between: tuple[Finite, Finite] = (0, 0)
    curves: dict[str, str] = about("A label and a rule for each curve", {})
    point: tuple[str, str] | None = about("Where the tank stands, if not on the curves", None)
    series: dict[str, SeriesSpec] = about("In place of curves, a label and the items to plot for each series", {})
    x_label: Text
    y_label: Text
    logarithmic: bool = False

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if [bool(self.x), "between" in self.model_fields_set, bool(self.curves)] != [not self.series] * 3:
            raise ValueError("needs either x, between and curves, or series.")
        return self


class SummarySpec(Part):
    title: Text
    for_each: Text
    columns: dict[str, str] = about("A heading and a rule, field or input for each column", ...)
    worst_first: str = about("Sorts by utilization, then by this rule")
    subject: str = about("Only the checks of this subject may govern a row")
    note: str = ""


class RemedySpec(Part):
    direction: Literal["up", "down"]
    reach: int | None = about("The most steps that are practical", None)
    start: dict[str, OneOrMore[str]] = about("Inputs to set first, in US and SI units, for a tank that has none", {})
    step: OneOrMore[str] = about("The increment, in US and then in SI units", ...)


class AmendSpec(Part):
    title: str = ""
    clause: str = ""
    basis: Basis | None = None
    subject: str = ""
    advisory: str = ""
    interpretations: OneOrMore[str] = about("Interpretations to add", [])
    note: str = ""
    keep: list[str] = about("Patterns of rules that this amendment leaves alone", [], alias="except")


class CheckedSpec(Part):
    by: Text
    date: Text
    against: Text = about("The licensed copy that was read", ...)

    @property
    def signature(self) -> str:
        return f"{self.by}, {self.date}, against {self.against}"


class ConfirmedSpec(CheckedSpec):
    fact: Text = about("The rule, case, table's row or default, as a checklist names it", ...)
    content: Text = about("The digest of what was compared", ...)
    agrees: bool = about("False where the book says otherwise", True)


class RuleFile(Part):
    """A tankcheck rule file. `pack.yaml` also names the pack."""

    format: Literal["1"] = "1"
    pack: Annotated[str, Field(pattern=r"^([a-z][a-z0-9_-]*)?$")] = about("The pack's name, in lower case")
    edition: Annotated[str, Field(pattern=r"^[\w.-]*$")] = ""
    title: str = about("The pack's title in pack.yaml; elsewhere the file's heading in a report")
    extends: OneOrMore[str] = about("The packs that this one overlays, as PACK:EDITION", [])
    uses: OneOrMore[str] = about("Packs whose values it needs, in whichever edition the audit has", [])
    formerly_used: OneOrMore[str] = about("Packs that it once used, and that a pack above it may still name", [])
    formerly_together: list[list[str]] = about("Files that were one, whose symbols an overlay may still mix", [])
    files: list[str] = about("The order in which a report reads the pack's files", [])
    for_each: str = about("The default for this file's rules")
    only_if: str = about("The default for this file's rules")
    subject: str = about("The default for this file's checks")
    si_if: str = about("The yes-or-no rule under which the pack's rules take their SI forms")
    where: dict[str, str] = about("Symbols for the whole file", {})
    subjects: dict[str, SubjectSpec] = about("What an audit may judge", {})
    deals_with: Keyed = about("The standard's subjects, each with any condition of its own", {})
    suggested_with: OneOrMore[str] = about("Advice names this code only to a tank that gives one of these inputs", [])
    harmless: dict[str, Text] = about("Patterns of inputs that no binding check need read, each with why", {})
    inputs: dict[str, InputSpec] = about("Keys that a tank file may have under the pack's name", {})
    tank_inputs: dict[str, InputSpec] = about("Keys that a tank file may have at these paths of its own", {})
    alternatives: list[list[str]] = about("Groups of inputs of which --defaults may fill only one", [])
    refuse: list[RefusalSpec] = about("Inputs that cannot be true together", [])
    formerly: dict[str, str] = about("Symbols that this file has renamed, each with its present name", {})
    defaults: dict[str, DefaultSpec] = about("What to assume for an absent input", {})
    tables: dict[str, TableSpec] = {}
    sets: dict[str, SetSpec] = {}
    interpretations: dict[str, InterpretationSpec] = {}
    rules: dict[str, RuleSpec] = about("New rules, and replacements under an existing id", {})
    amend: dict[str, AmendSpec] = about("Changes that leave a formula alone, by id or pattern", {})
    renumber: dict[str, str] = about("Old and new clause numbers; the clauses below each follow", {})
    withdraw: dict[str, Text] = about("Rules to drop, each with the reason", {})
    checked: dict[str, CheckedSpec] = about("Who compared a rule with a licensed copy", {})
    confirmed: list[ConfirmedSpec] = about("Comparisons that `rules confirm` has tied to their content", [])
    not_covered: list[OmissionSpec] = []
    warnings: list[WarningSpec] = []
    headlines: dict[str, HeadlineSpec] = about("The results that a reader wants first", {})
    charts: dict[str, ChartSpec] = {}
    summaries: dict[str, SummarySpec] = {}
    remedies: dict[str, RemedySpec] = about("Inputs worth changing to cure a failure", {})
    wave: str = about("The rule whose value the tank's drawing shows as the wave")

    @model_validator(mode="before")
    @classmethod
    def _without_empty_sections(cls, raw: Any) -> Any:
        if not isinstance(raw, dict):
            return raw
        return {key: part for key, part in raw.items() if part is not None}
