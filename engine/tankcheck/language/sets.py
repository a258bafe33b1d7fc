"""The sets and groups that a pack makes from the tank file's lists."""

import itertools
from dataclasses import replace

from ..errors import Problem, quoted, suggestion
from ..model import TANK
from ..plan import Binding, ItemSet, Member, SetField
from .binding import bind
from .drafts import Draft, Drafting
from .input_nodes import value_type
from .inputs import input_spec
from .merged import Placed
from .references import Reference
from .resolve import Resolver
from .schema import MemberSpec, SetSpec
from .value_sources import ValueSource, bound_to, needs_of_source, source_of


def _check_sources(member: MemberSpec, resolver: Resolver) -> None:
    for source in member.sources:
        if source == TANK:
            raise ValueError("takes lists and sets. Leave it out for a single member.")
        resolver.require_scope(source)
    for first, second in itertools.combinations(member.sources, 2):
        common = resolver.nesting.sources(first) & resolver.nesting.sources(second)
        if common:
            raise ValueError(
                f"takes {min(common)} twice, and a rule could read only one of the two items. "
                "To reach another item, use `previous of`, `next of` or `at`."
            )


def _check_member(index: int, spec: SetSpec, drafting: Drafting) -> None:
    member = spec.members[index]
    resolver = drafting.resolver
    with drafting.at("members", index, "from"):
        _check_sources(member, resolver)
    for source in member.rest_from:
        if source not in resolver.vocabulary.entries and source not in resolver.nesting.sets:
            drafting.fault(f"{quoted(source)} is not a list, a set or a section.", "members", index, "rest_from")
    for key in member.take:
        if key not in spec.fields:
            cause = f"{quoted(key)} is not a field of the set.{suggestion(key, spec.fields)}"
            drafting.fault(cause, "members", index, "take", key)


def draft_set(placed: Placed[SetSpec], resolver: Resolver, problems: list[Problem]) -> Draft:
    """A set that lists its members. Each of its fields is a node of its own."""
    spec = placed.spec
    drafting = Drafting(placed, resolver, problems)
    conditions = [drafting.formula(member.when, "members", index, "when") for index, member in enumerate(spec.members)]
    sources = []
    for index, member in enumerate(spec.members):
        _check_member(index, spec, drafting)
        sources += member.sources
    needs = drafting.needs(*sources)

    def finish() -> ItemSet:
        checker = drafting.checker(scope=placed.key)
        members = []
        for index, member in enumerate(spec.members):
            when = drafting.condition(checker, conditions[index], "members", index, "when")
            members.append(Member(member.name, tuple(member.sources), when))
        drafting.stop_if_failed()
        return ItemSet(
            id=placed.key,
            title=spec.title,
            scope=placed.key,
            type="section",
            needs=needs,
            members=tuple(members),
            symbols=checker.symbols,
            empty=spec.empty,
        )

    return Draft(needs, finish, placed)


def _source_text(key: str, member: MemberSpec, resolver: Resolver) -> str:
    """What a member takes for a field, or else the first key of that name under `rest_from`. Empty if neither."""
    if member.take.get(key):
        return member.take[key]
    for source in member.rest_from:
        if resolver.is_known(f"{source}.{key}"):
            return f"{source}.{key}"
    return ""


def draft_field(key: str, placed: Placed[SetSpec], resolver: Resolver, problems: list[Problem]) -> Draft:
    """One field of a set."""
    members = placed.spec.members
    declared = placed.spec.fields[key]
    drafting = Drafting(placed, resolver, problems)
    node = SetField(id=f"{placed.key}.{key}", title=declared.description, scope=placed.key, taken=())
    with drafting.at("fields", key):
        spec = input_spec(declared)
        node = replace(node, type=value_type(spec), unit=spec.own_unit, choices=spec.choices)
    sources: dict[int, ValueSource] = {}
    names = []
    for index, member in enumerate(members):
        text = _source_text(key, member, resolver)
        if text:
            with drafting.at("members", index, "take", key):
                sources[index] = source_of(text, node, resolver)
                names += needs_of_source(sources[index], resolver)
    needs = (placed.key, *dict.fromkeys(names))

    def finish() -> SetField:
        taken: list[Binding | None] = [None] * len(members)
        for index, source in sources.items():
            with drafting.at("members", index, "take", key):
                taken[index] = bound_to(source, node, resolver)
        drafting.stop_if_failed()
        return replace(node, needs=needs, taken=tuple(taken))

    return Draft(needs, finish, placed)


def draft_group(placed: Placed[SetSpec], resolver: Resolver, problems: list[Problem]) -> Draft:
    """A set with one item for each distinct combination of the values under `by`."""
    spec = placed.spec
    drafting = Drafting(placed, resolver, problems)
    with drafting.at("group"):
        if spec.group == TANK:
            raise ValueError("takes a list or a set.")
        resolver.require_scope(spec.group)
    references = []
    with drafting.at("by"):
        references = [resolver.resolve(Reference("value", name)) for name in spec.by]
    needs = (*drafting.needs(spec.group), *(reference.path for reference in references))

    def finish() -> ItemSet:
        drafting.stop_if_failed()
        with drafting.at("by"):
            keys = tuple(bind(reference, spec.group, resolver) for reference in references)
        drafting.stop_if_failed()
        return ItemSet(
            id=placed.key,
            title=spec.title,
            scope=placed.key,
            type="section",
            needs=needs,
            members=(Member(spec.name, (spec.group,), when=None),),
            symbols={},
            empty=spec.empty,
            keys=keys,
            parents=tuple(resolver.nesting.parents(placed.key)),
        )

    return Draft(needs, finish, placed)
