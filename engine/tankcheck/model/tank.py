"""The tank itself, as its file gives it. Every key but `tank` may be absent; packs add their own, and the defaults.

A field's annotation says what it is: a `Spec` marks an input, `Items` a list, and `Described` a material or a joint.
`tankcheck schema` prints the names and docstrings of the sections, so notes for maintainers are comments here.
"""

import datetime
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, model_validator

from .fields import Spec
from .measures import Measure

Number = Measure | None
Word = str | None
Flag = bool | None
FORMAT = 1
"""The version of the tank file that this release reads."""


def _text(description: str, aliases: tuple[str, ...] = ()) -> Spec:
    return Spec(description, kind="text", aliases=aliases)


def _flag(description: str) -> Spec:
    return Spec(description, kind="flag")


def _choice(description: str, *choices: str, **spellings: str) -> Spec:
    return Spec(description, kind="choice", choices=choices, spellings=tuple(spellings.items()))


def _thickness(description: str) -> Spec:
    return Spec(description, "in", 0.01, 4)


def _allowance(*, inherits: str = "", aliases: tuple[str, ...] = ()) -> Spec:
    return Spec("Corrosion allowance", "in", 0, 1, inherits=inherits, aliases=aliases)


def _weight(description: str) -> Spec:
    return Spec(description, "lbf", 0, 1e8)


def _strength(description: str) -> Spec:
    return Spec(description, "psi", 2000, 250_000)


def _material(*, inherits: str = "", aliases: tuple[str, ...] = ()) -> Spec:
    return Spec("Plate material", kind="choice", listed="material", inherits=inherits, aliases=aliases)


def _joint(description: str, *, inherits: str = "") -> Spec:
    return Spec(description, kind="choice", listed="joint", inherits=inherits)


# The base of every section: it refuses unknown keys, and is built only when a file first has it.
class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


@dataclass(frozen=True)
class Items:
    """Marks a field as a list, whose items become the slots of a scope.

    An unnamed item is called by `label` and its number, as in "course 2".
    """

    label: str
    needed: bool = False
    """Whether it is missing input when empty."""
    closed: bool = False
    """Whether the last item is followed by the first."""


class Described:
    """Marks a field as a material or a joint, with the spec that says what it is there and what it inherits.

    The spec is wrapped so that pydantic does not take it for the field's validator.
    """

    def __init__(self, spec: Spec) -> None:
        self.spec = spec


class Shorthand(Section):
    """A section that one word may stand for."""

    @classmethod
    def expand(cls, word: object) -> dict[str, object]:
        """The keys and values that `word` stands for. Raises ValueError, with the cause, if it stands for none."""
        raise NotImplementedError

    @model_validator(mode="before")
    @classmethod
    def _from_word(cls, raw: Any) -> Any:
        return raw if isinstance(raw, dict | list) else cls.expand(raw)

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        json_schema: dict[str, Any] = handler(schema)
        handler.resolve_ref_schema(json_schema)["type"] = ["object", "string"]
        return json_schema


class Named(Shorthand):
    """A row of a pack's table, by name, or properties given outright; those given win over the row's."""

    key: ClassVar[str]
    """The field that holds the name."""

    @classmethod
    def expand(cls, word: object) -> dict[str, object]:
        return {cls.key: word}


class Material(Named):
    key: ClassVar[str] = "name"
    name: Annotated[Word, _material()] = None
    yield_strength: Annotated[Number, _strength("Specified least yield strength")] = None
    tensile_strength: Annotated[Number, _strength("Specified least tensile strength")] = None
    allowable_stress: Annotated[Number, _strength("Allowable tensile stress")] = None


class Joint(Named):
    key: ClassVar[str] = "type"
    type: Annotated[Word, _joint("Type of welded joint")] = None
    efficiency: Annotated[Number, Spec("Joint efficiency", "", 0.1, 1)] = None


class Project(Section):
    client: Annotated[Word, _text("Client")] = None
    site: Annotated[Word, _text("Site")] = None
    prepared_by: Annotated[Word, _text("Prepared by")] = None
    checked_by: Annotated[Word, _text("Checked by")] = None
    revision: Annotated[Word, _text("Revision")] = None
    date: Annotated[datetime.date | None, Spec("Date of the report", kind="date")] = None


class Contents(Section):
    specific_gravity: Annotated[Number, Spec("Specific gravity", "", 0.05, 3.5, aliases=("sg", "gravity"))] = None
    level: Annotated[
        Number, Spec("Liquid level above the foot of the shell", "ft", 0, 300, aliases=("liquid level", "fill height"))
    ] = None


class Pressure(Section):
    internal: Annotated[Number, Spec("Gauge pressure at the top", "psi", 0, 100, aliases=("design pressure",))] = None
    vacuum: Annotated[Number, Spec("Partial vacuum, as a positive figure", "psi", 0, 15)] = None


class Course(Section):
    material: Annotated[Material | None, Described(_material(inherits="shell.material"))] = None
    corrosion_allowance: Annotated[Number, _allowance(inherits="shell.corrosion_allowance")] = None
    vertical_joint: Annotated[Joint | None, Described(_joint("Vertical joints", inherits="shell.vertical_joint"))] = (
        None
    )
    girth_joint: Annotated[Joint | None, Described(_joint("Girth joints", inherits="shell.girth_joint"))] = None
    height: Annotated[Number, Spec("Height of the course", "ft", 0.1, 300)] = None
    thickness: Annotated[Number, _thickness("Nominal thickness")] = None


class Shell(Section):
    material: Annotated[Material | None, Described(_material(aliases=("material",)))] = None
    corrosion_allowance: Annotated[Number, _allowance(aliases=("corrosion allowance", "ca"))] = None
    vertical_joint: Annotated[Joint | None, Described(_joint("Vertical joints"))] = None
    girth_joint: Annotated[Joint | None, Described(_joint("Girth joints"))] = None
    height: Annotated[Number, Spec("Height of the shell, where the courses do not reach its top", "ft", 0.5, 300)] = (
        None
    )
    weight: Annotated[Number, _weight("Weight of the shell")] = None
    centroid: Annotated[Number, Spec("Height of the shell's centroid", "ft", 0.05, 300)] = None
    courses: Annotated[list[Course] | None, Items("course", needed=True)] = None


class Head(Section):
    """What a roof and a bottom have in common."""

    thickness: Annotated[Number, _thickness("Nominal thickness")] = None
    material: Annotated[Material | None, Described(_material())] = None
    corrosion_allowance: Annotated[Number, _allowance()] = None
    joint: Annotated[Joint | None, Described(_joint("Joints between the plates"))] = None
    weight: Annotated[Number, _weight("Weight")] = None
    edge_thickness: Annotated[Number, _thickness("Nominal thickness where the plate meets the shell")] = None
    ring_area: Annotated[Number, Spec("Net area of an added compression ring", "in**2", 0, 1000)] = None
    ring_width: Annotated[Number, Spec("Horizontal width that the ring adds", "in", 0, 120)] = None
    ring_joint: Annotated[Joint | None, Described(_joint("Joints in the compression-ring region"))] = None
    radius: Annotated[Number, Spec("Radius of a dome", "ft", 0.5, 1500)] = None
    depth: Annotated[Number, Spec("Depth of an ellipsoidal head", "ft", 0.1, 300)] = None
    knuckle_radius: Annotated[Number, Spec("Radius of the knuckle", "in", 0.1, 3600)] = None


_ROOFS = ("dome", "cone", "supported", "none", "ellipsoidal")


class Roof(Head):
    type: Annotated[Word, _choice("Type of roof", *_ROOFS, umbrella="dome", floating="none", flat="supported")] = None
    slope: Annotated[Number, Spec("Slope of a cone, rise over run", "", 0.001, 3, kind="slope")] = None
    live_load: Annotated[Number, Spec("Live load on the roof's plan area", "lbf/ft**2", 0, 500)] = None
    centroid: Annotated[Number, Spec("Height of the roof's centroid above the shell's foot", "ft", 0.5, 500)] = None
    weight_on_shell: Annotated[Number, _weight("Part of the roof's weight that the shell carries")] = None
    framed: Annotated[Flag, _flag("Whether ribs or rafters carry a dome's or cone's external load")] = None


_BOTTOMS = ("flat", "cone-up", "cone-down", "cone", "dome", "ellipsoidal")


class Bottom(Head):
    type: Annotated[Word, _choice("Type of bottom", *_BOTTOMS)] = None
    angle: Annotated[Number, Spec("Angle of a cone from the vertical", "deg", 5, 89)] = None
    annular_thickness: Annotated[Number, _thickness("Nominal thickness of the plate under the shell")] = None
    annular_width: Annotated[Number, Spec("Width of that plate inside the shell", "in", 1, 600)] = None


class Anchors(Shorthand):
    count: Annotated[Number, Spec("Number of anchors", "", 1, 2000, kind="integer", aliases=("number of anchors",))] = (
        None
    )
    diameter: Annotated[Number, Spec("Bolt diameter", "in", 0.2, 6)] = None
    root_area: Annotated[Number, Spec("Area of one bolt at the thread's root", "in**2", 0.02, 30)] = None
    yield_strength: Annotated[Number, _strength("Yield strength of the anchors")] = None
    allowable_stress: Annotated[Number, _strength("Allowable stress of the anchors under pressure")] = None

    @classmethod
    def expand(cls, word: object) -> dict[str, object]:
        raise ValueError("must be a section, such as {count: 24}, or the word none.")


class Wind(Section):
    speed: Annotated[Number, Spec("Design wind speed", "mph", 10, 400)] = None
    girders: Annotated[
        list[Annotated[Measure, Spec("Height of a wind girder above the shell's foot", "ft", 0.1, 300)]] | None,
        Items("girder"),
    ] = None
    moment: Annotated[Number, Spec("Overturning moment from wind", "lbf*ft", 0, 1e10)] = None
    averaging: Annotated[Word, _choice("Averaging time of the speed", "3-second", "fastest-mile", "10-minute")] = None
    top_girder_modulus: Annotated[Number, Spec("Section modulus of an open top's girder", "in**3", 0, 20_000)] = None


class WaterTest(Section):
    level: Annotated[Number, Spec("Water level in the test", "ft", 0, 300)] = None
    pressure: Annotated[Number, Spec("Gas pressure in the test", "psi", 0, 125)] = None


# Replaces the value of the rule whose id is its key in `Tank.overrides`.
class Override(Section):
    value: Annotated[str, _text("The value to use, with its unit")]
    reason: Annotated[str, _text("Why it replaces the computed value")]


class Waiver(Section):
    """Accepts the failure of one check, for a reason and on a named authority."""

    rule: Annotated[str, _text("Id of the check")]
    at: Annotated[Word, _text("The one place that is waived; else every place")] = None
    reason: Annotated[str, _text("Why the failure is accepted")]
    approved_by: Annotated[str, _text("Who accepts it")]


class Exclusion(Section):
    """Sets a whole subject of the audit aside, for a reason."""

    subject: Annotated[str, _text("The subject that this audit sets aside")]
    reason: Annotated[str, _text("Why, or where it is dealt with instead")]
    approved_by: Annotated[Word, _text("Who accepts that")] = None


def _none_as_absent(raw: object) -> object:
    return None if str(raw).lower() == "none" else raw


_NAME_HEADINGS = ("tank id", "tank name", "tank no", "tank number", "tag", "name", "id")


class Tank(Section):
    """A welded storage tank, for tankcheck to audit."""

    format: Annotated[Word, _text("Version of the file format")] = None
    tank: Annotated[str, _text("Name of the tank", aliases=_NAME_HEADINGS)]
    project: Project | None = None
    codes: list[Annotated[str, _text("A pack and its edition, as PACK:EDITION")]] | None = None
    diameter: Annotated[Number, Spec("Diameter of the shell", "ft", 1, 600, aliases=("dia", "tank diameter"))] = None
    design_temperature: Annotated[Number, Spec("Design temperature", "degF", -460, 1200, aliases=("temperature",))] = (
        None
    )
    contents: Contents | None = None
    pressure: Pressure | None = None
    shell: Shell | None = None
    roof: Roof | None = None
    bottom: Bottom | None = None
    anchors: Annotated[Anchors | None, BeforeValidator(_none_as_absent)] = None
    wind: Wind | None = None
    test: WaterTest | None = None
    interpretations: dict[str, Annotated[bool, _flag("The answer to take")]] | None = None
    overrides: dict[str, Override] | None = None
    stated: dict[str, Annotated[str, _text("The designer's value, with its unit")]] | None = None
    stated_tolerance: Annotated[Number, Spec("How far a stated value may be from ours", "percent", 0.001, 50)] = None
    waivers: list[Waiver] | None = None
    excluded: list[Exclusion] | None = None
    unread: list[Annotated[str, _text("Cells of a spreadsheet that nothing read, which hold back a pass")]] | None = (
        None
    )
    blank_cells: dict[str, Annotated[str, _text("Where a spreadsheet would hold an input that it lacks")]] | None = None
