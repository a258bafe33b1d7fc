"""The sets and groups that a pack makes from the tank file's lists."""

from typing import Self

from pydantic import model_validator

from .inputs import InputSpec
from .parts import OneOrMore, Part, Text, about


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
    def _keys_agree(self) -> Self:
        is_set = bool(self.members) and not (self.group or self.by)
        is_group = bool(self.group and self.by) and not (self.members or self.fields)
        if not (is_set or is_group):
            raise ValueError("needs either members, or group and by with no fields.")
        return self
