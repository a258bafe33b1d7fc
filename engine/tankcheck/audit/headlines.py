"""The results that the packs want shown first, for one tank."""

from collections.abc import Mapping
from typing import NamedTuple

from ..evaluation import TANK_SCOPE, Gap, Kind, MissingInputs
from ..plan import Headline
from .evaluated import Key
from .record import Answer, Result
from .statuses import STATUS_OF
from .trace import Trace
from .wording import MOST_NAMED, needs_text, reason_text


class _Evaluated(NamedTuple):
    headline: Headline
    gap: Gap
    sources: list[Key]
    """The values that set it. For the least of a list, that is the one item which is least."""

    @property
    def named_inputs(self) -> tuple[str, ...]:
        return self.gap.missing[:MOST_NAMED]

    @property
    def applies(self) -> bool:
        return self.gap.kind < Kind.NOT_APPLICABLE

    def answer(self, result: Result | None) -> Answer:
        """`result` is that of its first source."""
        headline = self.headline
        if result is not None and self.gap.kind == Kind.KNOWN:
            return Answer(
                key=headline.key,
                title=headline.title,
                id=headline.binding.source,
                at=result.at,
                status=result.status,
                value=result.value,
                text=result.text,
                unit=result.unit,
                role=headline.role,
            )
        reason = reason_text(self.gap.reason) or needs_text(self.named_inputs)
        return Answer(
            key=headline.key,
            title=headline.title,
            id=headline.binding.source,
            at=None,
            status=STATUS_OF[self.gap.kind],
            reason=reason if self.applies else headline.otherwise,
            role=headline.role,
        )


class Headlines:
    """One tank's headline results. A partial audit has none."""

    def __init__(self, trace: Trace) -> None:
        self._evaluated: list[_Evaluated] = []
        if trace.evaluation.batch.partial:
            return
        for headline in trace.plan.headlines:
            sources = list(trace.sources.of(headline.binding, TANK_SCOPE, 0))
            gap = trace.fetch(headline.binding, TANK_SCOPE).gaps[0]
            self._evaluated.append(_Evaluated(headline, gap, sources))

    @property
    def sources(self) -> list[Key]:
        """The values that the record must list for them."""
        keys = []
        for evaluated in self._evaluated:
            keys += evaluated.sources
        return keys

    @property
    def needs(self) -> dict[str, tuple[str, ...]]:
        """By key, the inputs that an answer's reason names, where it says nothing else."""
        lacking = [evaluated for evaluated in self._evaluated if isinstance(evaluated.gap.reason, MissingInputs)]
        return {evaluated.headline.key: evaluated.named_inputs for evaluated in lacking}

    def answers(self, results: Mapping[Key, Result]) -> tuple[Answer, ...]:
        """Those that apply or have words for when they do not, as the record holds them."""
        answers = []
        for evaluated in self._evaluated:
            if evaluated.applies or evaluated.headline.otherwise:
                result = results.get(evaluated.sources[0]) if evaluated.sources else None
                answers.append(evaluated.answer(result))
        return tuple(answers)
