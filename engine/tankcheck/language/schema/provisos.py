"""What a pack says about an audit besides its rules."""

from typing import Literal

from .parts import OneOrMore, Part, Text, about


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
    always: bool = about("Once raised it must be judged, even if no chosen standard deals with it", False)


class WarningSpec(Part):
    when: Text
    text: Text
    for_each: str = about("The list or set that it is asked of", "tank")
    detail: str = about("Words for beside each place; {SYMBOL} stands for the value of one in the condition")
