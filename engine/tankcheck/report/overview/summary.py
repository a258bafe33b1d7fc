"""What a reader needs first: the verdict, what failed, and what is still open. Every kind of output shares it."""

import functools
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ...audit.record import DECIDED, Answer, Comparison, Record, Result, standing_of_record
from .coverage import Coverage
from .figures import STATUS_WORDS, Display, utilization

_MOST_NAMED = 4


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def some(names: list[str] | tuple[str, ...]) -> str:
    """A few names, and a count of the rest."""
    more = len(names) - _MOST_NAMED
    return "; ".join(names) if more <= 1 else f"{'; '.join(names[:_MOST_NAMED])}; and {more} more"


def partial_note(only: Sequence[str]) -> list[str]:
    """The line that marks a partial audit, if it is one."""
    return [f"Partial audit: only {', '.join(only)} is judged."] if only else []


def stated_finding(comparison: Comparison) -> str:
    if comparison.computed is None:
        return "Not compared: this audit has no value for it."
    if comparison.inherited:
        return "Differs, but only inherits an earlier error."
    return "Differs in itself." if comparison.differs else "Agrees."


class ResultGroup(NamedTuple):
    """One rule's results that share a standing, worst first."""

    results: tuple[Result, ...]

    @property
    def worst(self) -> Result:
        return self.results[0]

    @property
    def elsewhere(self) -> str:
        return f" and {counted(len(self.results) - 1, 'other place')}" if self.results[1:] else ""

    @property
    def obstacle(self) -> str:
        """Why these results have no value."""
        missing = dict.fromkeys(path for result in self.results for path in result.missing)
        return f"It needs {', '.join(missing)}." if missing else self.worst.reason

    @property
    def finding(self) -> str:
        shown = utilization(self.worst)
        return self.obstacle or (f"Not met, with a utilization of {shown}." if shown else "Not met.")


def grouped(results: Iterable[Result]) -> list[ResultGroup]:
    by_rule: dict[tuple[str, str], list[Result]] = {}
    for result in sorted(results, key=lambda result: result.closeness, reverse=True):
        by_rule.setdefault((result.id, result.waiver.reason if result.waiver else result.reason), []).append(result)
    return [ResultGroup(tuple(each)) for each in by_rule.values()]


class Summary:
    def __init__(self, record: Record, headline_needs: Mapping[str, Sequence[str]] | None = None) -> None:
        self._headline_needs = headline_needs or {}
        self.record = record
        self._judged = [each for each in record.results if each.check and each.judged and not each.excluded]

    def _checks(self, *statuses: str, advisory: bool | None = False) -> list[Result]:
        return [each for each in self._judged if each.status in statuses and advisory in (None, each.advisory)]

    @functools.cached_property
    def failures(self) -> list[ResultGroup]:
        return grouped(self._checks("fail"))

    @property
    def waived(self) -> list[ResultGroup]:
        return grouped(self._checks("waived", advisory=None))

    @property
    def out_of_range(self) -> list[ResultGroup]:
        return grouped(self._checks("out-of-range"))

    @property
    def advisories(self) -> list[ResultGroup]:
        """Advisory checks that are not met or not made, but for those that only await the inputs already asked for."""
        asked, found = set(self.record.missing), self._checks("fail", "out-of-range", "missing-input", advisory=True)
        return grouped(each for each in found if not (each.missing and asked.issuperset(each.missing)))

    @property
    def standing(self) -> str:
        """The verdict, told apart from a pass that needed waivers or that checked nothing."""
        return standing_of_record(self.record).word

    @property
    def headline(self) -> str:
        words = {
            "waived": f"ACCEPTED WITH {counted(len(self.waived), 'waiver').upper()}",
            "unchecked": "NO BINDING CHECK APPLIED",
        }
        return words.get(self.standing, self.standing.upper()) + (" (partial audit)" if self.record.partial else "")

    @functools.cached_property
    def scope(self) -> Coverage:
        return Coverage(self.record)

    @property
    def scoped_headline(self) -> str:
        return self.headline + self.scope.words

    @property
    def answers(self) -> list[tuple[str, str, str]]:
        """The packs' headline results: each one's title, its value or why it has none, and its place."""
        display, asked = Display(self.record.units), set(self.record.missing)

        def shown(answer: Answer) -> str:
            # Inputs that are asked for anyway need not be named again beside each answer.
            needs = self._headline_needs.get(answer.key)
            return STATUS_WORDS[answer.status] if needs and asked.issuperset(needs) else display.answer(answer)

        return [(each.title, shown(each), each.at or "") for each in self.record.headlines]

    @property
    def counts(self) -> str:
        tally = Counter[str](result.status for result in self._judged if result.binding)
        words = {
            "fail": "failed",
            "waived": "waived",
            "missing-input": "missing input",
            "out-of-range": "out of range",
            "pass": "passed",
        }
        parts = [f"{tally[status]} {word}" for status, word in words.items() if status in tally]
        return f"Binding checks: {', '.join(parts)}." if parts else ""

    @property
    def unconfirmed(self) -> str:
        """Counts each rule once, however many places it has."""
        decided = self._checks(*DECIDED)
        own = {result.id for result in decided if result.basis == "unconfirmed"}
        more = len({result.id for result in decided if result.rests_on_unconfirmed} - own)
        if not (own or more):
            return ""
        uses = f"; {more} {'more ' if own else ''}{'uses' if more == 1 else 'use'} an unconfirmed value" if more else ""
        applied = counted(len({result.id for result in decided}), "binding rule")
        return f"{len(own)} of the {applied} applied {'has' if len(own) == 1 else 'have'} an unconfirmed basis{uses}."

    @property
    def borrowed(self) -> list[str]:
        titles: dict[str, dict[str, None]] = {}
        for result in self._checks(*DECIDED, "out-of-range"):
            if result.borrowed:
                titles.setdefault(result.borrowed, {})[result.title] = None
        return [
            f"Borrowed from {owner}, for want of a rule written for this case: {some(list(own))}."
            for owner, own in titles.items()
        ]

    @property
    def cautions(self) -> list[str]:
        """For a firm's template that has no place for the scope or the headline results, and must not lose them."""
        answers = (f"{title}: {value}{f' ({at})' if at else ''}" for title, value, at in self.answers)
        lines = (self.scope.words and self.scoped_headline, self.record.to_complete, *self.scope.exclusions, *answers)
        return [*filter(None, lines), *self.notes]

    @property
    def shown_assumptions(self) -> list[str]:
        return [each.text for each in self.record.assumptions if each.shown]

    @property
    def notes(self) -> list[str]:
        """What else changes how far the verdict can be relied on."""
        return [*self.shown_assumptions, *self.remarks]

    @property
    def remarks(self) -> list[str]:
        """The notes that are not assumptions."""
        record = self.record
        lines = partial_note(record.only)
        lines += record.warnings
        lines += [f"Not checked: {each.text}" for each in record.not_checked if each.particular]
        if pinned := [result.id for result in record.results if result.override]:
            lines.append(f"{counted(len(pinned), 'computed value')} overridden: {', '.join(dict.fromkeys(pinned))}.")
        for reading in record.interpretations:
            if reading.chosen_by_tank:
                lines.append(f"The tank file takes the other reading of {reading.id}.")
            if reading.flips:
                lines.append(
                    f"{counted(len(reading.flips), 'verdict')} would change under the other reading of {reading.id}."
                )
        if record.stated:
            own = sum(not each.inherited for each in record.discrepancies)
            unchecked = sum(each.computed is None for each in record.stated)
            lines.append(
                f"The designer's values: {len(record.stated)} stated, {own} wrong in itself, "
                f"{len(record.discrepancies) - own} wrong by inheritance"
                + (f", {unchecked} not compared." if unchecked else ".")
            )
        return [*lines, *self.borrowed]
