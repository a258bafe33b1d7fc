"""A whole rule file: its sections, and the keys that name a pack."""

from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from .amendments import AmendSpec, CheckedSpec, ConfirmedSpec
from .displays import ChartSpec, FindingsSpec, HeadlineSpec, RemedySpec, SummarySpec
from .inputs import DefaultSpec, InputSpec, RefusalSpec
from .parts import Keyed, OneOrMore, Part, Text, about
from .provisos import InterpretationSpec, OmissionSpec, SubjectSpec, WarningSpec
from .rules import RuleSpec
from .sets import SetSpec
from .tables import TableSpec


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
    unless_judged: OneOrMore[str] = about("Packs whose presence among the codes leaves this file out", [])
    adopts: OneOrMore[str] = about("Checks of a pack that it uses which are judged too, by id or pattern", [])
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
    findings: dict[str, FindingsSpec] = about("The lists that a report shows as findings, by their paths", {})
    remedies: dict[str, RemedySpec] = about("Inputs worth changing to cure a failure", {})
    wave: str = about("The rule whose value the tank's drawing shows as the wave")

    @model_validator(mode="before")
    @classmethod
    def _without_empty_sections(cls, raw: Any) -> Any:
        if not isinstance(raw, dict):
            return raw
        return {key: section for key, section in raw.items() if section is not None}
