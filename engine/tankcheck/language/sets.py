"""The sets and groups that a pack makes from the tank file's lists."""

import itertools
from dataclasses import replace

from ..errors import Problem, quoted, suggestion
from ..model.vocabulary import TANK
from ..plan import Binding, ItemSet, Member, Node, SetField
from .drafts import Draft, Drafting, bound_to, needs_of, source_of
from .inputs import input_spec
from .merged import Placed
from .references import Reference
from .resolve import Resolver, value_type
from .schema import InputSpec, SetSpec


def draft_set(name: str, placed: Placed[SetSpec], resolver: Resolver, problems: list[Problem]) -> Draft:
    drafting, spec = Drafting(placed, resolver, problems), placed.spec
    conditions = [drafting.formula(member.when, "members", index, "when") for index, member in enumerate(spec.members)]
    for index, member in enumerate(spec.members):
        with drafting.at("members", index, "from"):
            if TANK in map(resolver.scope, member.sources):
                raise ValueError("takes lists and sets. Leave it out for a single member.")
            for one, other in itertools.combinations(member.sources, 2):
                if common := resolver.nesting.sources(one) & resolver.nesting.sources(other):
                    raise ValueError(f"takes {min(common)} twice, and a rule could read only one of the two items. "
                                     "To reach another item, use `previous of`, `next of` or `at`.")  # fmt: skip
        for source in member.rest_from:
            if source not in resolver.vocabulary.entries and source not in resolver.nesting.sets:
                drafting.fault(f"{quoted(source)} is not a list, a set or a section.", "members", index, "rest_from")
        for key in member.take.keys() - spec.fields.keys():
            cause = f"{quoted(key)} is not a field of the set.{suggestion(key, spec.fields)}"
            drafting.fault(cause, "members", index, "take", key)
    needs = drafting.needs(*(source for member in spec.members for source in member.sources))

    def finish() -> Node:
        checker = drafting.checker(name)
        members = tuple(
            Member(member.name, tuple(member.sources), drafting.condition(checker, tree, "members", index, "when"))
            for index, (member, tree) in enumerate(zip(spec.members, conditions, strict=True))
        )
        drafting.stop_if_failed()
        return ItemSet(id=name, title=spec.title, scope=name, type="section", needs=needs, members=members,
                       symbols=checker.symbols, empty=spec.empty)  # fmt: skip

    return Draft(needs, finish, placed)


def draft_field(
    owner: str, key: str, written: InputSpec, placed: Placed[SetSpec], resolver: Resolver, problems: list[Problem]
) -> Draft:
    drafting = Drafting(placed, resolver, problems)
    node = SetField(id=f"{owner}.{key}", title=written.description, scope=owner, taken=())
    with drafting.at("fields", key):
        spec = input_spec(written)
        node = replace(node, type=value_type(spec), unit=spec.own_unit, choices=spec.choices)
    takes: dict[int, Reference | Binding] = {}
    for index, member in enumerate(placed.spec.members):
        with drafting.at("members", index, "take", key):
            alike = (f"{source}.{key}" for source in member.rest_from)
            found = (path for path in alike if path in resolver.defined or resolver.input(path))
            if text := member.take.get(key) or next(found, ""):
                takes[index] = source_of(text, node, resolver)
    needs = (owner, *dict.fromkeys(name for taken in takes.values() for name in needs_of(taken, resolver)))

    def finish() -> Node:
        bindings = {}
        for index, taken in takes.items():
            with drafting.at("members", index, "take", key):
                bindings[index] = bound_to(taken, node, resolver)
        drafting.stop_if_failed()
        return replace(node, needs=needs, taken=tuple(map(bindings.get, range(len(placed.spec.members)))))

    return Draft(needs, finish, placed)


def draft_group(name: str, placed: Placed[SetSpec], resolver: Resolver, problems: list[Problem]) -> Draft:
    drafting, spec, keys = Drafting(placed, resolver, problems), placed.spec, []
    with drafting.at("group"):
        if resolver.scope(spec.group) == TANK:
            raise ValueError("takes a list or a set.")
    with drafting.at("by"):
        keys = [resolver.normal(Reference("value", key)) for key in spec.by]
    needs = (*drafting.needs(spec.group), *(key.path for key in keys))

    def finish() -> Node:
        drafting.stop_if_failed()
        with drafting.at("by"):
            bound = tuple(resolver.bind(key, spec.group) for key in keys)
        drafting.stop_if_failed()
        return ItemSet(id=name, title=spec.title, scope=name, type="section", needs=needs, symbols={}, empty=spec.empty,
                       members=(Member(spec.name, (spec.group,), None),), keys=bound,
                       parents=tuple(resolver.nesting.parents(name)))  # fmt: skip

    return Draft(needs, finish, placed)
