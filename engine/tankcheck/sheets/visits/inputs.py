"""The inputs that belong to an inspection, as rules/visits.yaml lists them."""

import functools

from pydantic import BaseModel, ConfigDict

from ..word_files import word_file


class _Part(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class ReadingInputs(_Part):
    list: str
    location: dict[str, str]
    once: tuple[str, ...]


class FindingInputs(_Part):
    list: str
    closed: str
    identity: tuple[str, ...]


class FloorInputs(_Part):
    date: str
    component: str
    sides: tuple[str, ...]
    before_repair: tuple[str, ...]
    edges: tuple[str, ...]
    edge_components: tuple[str, ...]
    judgements: tuple[str, ...]
    planned: str
    never_measured: str

    @property
    def thicknesses(self) -> tuple[str, ...]:
        return (*self.sides, *self.before_repair, *self.edges)


class VisitInputs(_Part):
    """The inputs of one pack that belong to an inspection. rules/visits.yaml explains each field."""

    date: str
    ages: tuple[str, ...]
    report: tuple[str, ...]
    readings: ReadingInputs
    as_readings: dict[str, dict[str, str]]
    spots: dict[str, tuple[str, ...]]
    findings: FindingInputs
    surveys: dict[str, tuple[str, ...]]
    floor: FloorInputs


@functools.cache
def visit_inputs() -> dict[str, VisitInputs]:
    """By the name of the pack."""
    return {pack: VisitInputs.model_validate(inputs) for pack, inputs in word_file("visits.yaml").items()}
