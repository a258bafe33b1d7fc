"""One written rule to one compiled rule."""

import contextlib
from collections.abc import Iterator
from dataclasses import replace

from ..errors import Problem, quoted, suggestion
from ..model.vocabulary import TANK
from ..plan import BASES, Binding, Case, Guard, Node, Rule, Solve, weakest
from ..plan.nodes import Signature
from ..plan.tree import Constant, Infix, Symbol, Tree, bare, sides
from ..reading.document import Location
from ..units import PLAIN, Unit, kind_of, unit
from .codegen import compile_tree
from .dimensions import DIFFERENCES, Checker, Typed, physical, with_unit
from .drafts import Draft, Drafting
from .forms import conditions_in_other_units, in_si_form
from .merged import Merged, Placed
from .references import Reference
from .resolve import Resolver
from .rule_inheritance import written_out
from .schema import CaseSpec, RuleSpec
from .symbols import WhereEntry, former_neighbours

_BORROWED = "It misses a rule that is borrowed from {}. That fails no tank, but it leaves the point to an analysis."


class _RuleDrafting(Drafting):
    def __init__(
        self, name: str, placed: Placed[RuleSpec], merged: Merged, resolver: Resolver, problems: list[Problem]
    ):
        super().__init__(placed, resolver, problems)
        self.name, self.merged, self.spec, self.unit = name, merged, placed.spec, PLAIN
        with self.at("like"):
            self.spec, self.where = written_out(placed, merged)
        self.take_form()
        spec = self.spec
        self.where = former_neighbours(placed, merged) | self.where
        self.where = {old: self.where[new] for old, new in spec.formerly.items() if new in self.where} | self.where
        for key, hint in (
            ("clause", "the number of the clause that it encodes"),
            ("basis", f"one of {', '.join(BASES)}"),
        ):
            if not (getattr(spec, key) or spec.like):
                self.fault(f"has no {key}. Give {hint}.")
        with self.at("unit"):
            self.unit = unit(spec.unit)
        with self.at("for_each"):
            resolver.scope(spec.for_each or TANK)
        self.only_if = None
        with self.at("only_if"):
            if spec.only_if not in ("", "always", name):
                self.only_if = resolver.normal(Reference("value", spec.only_if))
        self.subject_by = None
        with self.at("subject"):
            if spec.is_check and "." in spec.subject:
                self.subject_by = resolver.normal(Reference("value", spec.subject))
        self.written: dict[Location, CaseSpec] = {("cases", index): case for index, case in enumerate(spec.cases)}
        texts: dict[Location, str] = {("advisory",): spec.advisory}
        texts[("ranked",)] = spec.ranked if isinstance(spec.ranked, str) else ""
        if spec.solve:
            self.written[("solve",)] = CaseSpec.model_validate({})
            texts[("solve", "until")] = spec.solve.until
            with self.at("solve", "vary"):
                self.use(spec.solve.vary)
        elif not spec.cases:
            require = "false" if spec.out_of_range else spec.require
            self.written[()] = CaseSpec.model_validate({"formula": spec.formula, "require": require})
        for key in ("applies", "valid"):
            texts |= {(key, index, "when"): guard.when for index, guard in enumerate(getattr(spec, key))}
        for index, guard in enumerate(spec.valid):
            if guard.needs and guard.needs not in resolver.vocabulary.entries:
                near = suggestion(guard.needs, resolver.vocabulary.entries)
                self.fault(f"is not a known input.{near}", "valid", index, "needs")
        for place, case in self.written.items():
            texts |= {(*place, key): getattr(case, key) for key in ("when", "formula", "require")}
            self.cite(case.interpretations, *place)
        self.cite(spec.interpretations)
        self.trees = {place: self.formula(text, *place) for place, text in texts.items()}
        self.all_needs = (*self.needs(spec.for_each), *(each.path for each in (self.only_if, self.subject_by) if each))

    def take_form(self) -> None:
        """Lets another form of the rule change its keys and symbols before they are read."""

    def read_earlier(self) -> tuple[str, ...]:
        """The needs that it reads only at the previous item."""
        earlier, now = [], set()
        for reference in self.references.values():
            names = self.resolver.names(reference)
            if reference.how == "previous":
                earlier.append(names.pop(0))
            now.update(names)
        return tuple(name for name in earlier if name not in now)

    def doubts(self) -> Iterator[Problem]:
        """The symbols that a rule `like` another sets, and that its formulas never read."""
        placed, read = self.placed, self.references
        below = placed.base.spec.where if placed.base else {}
        for key, text in placed.spec.where.items() if placed.base or placed.spec.like else ():
            if below.get(key) != text and key not in read and self.spec.formerly.get(key) not in read:
                cause = f"is not read by {self.name}, so it has no effect.{suggestion(key, read)}"
                yield placed.problem(cause, "where", key)

    def draft(self) -> Draft:
        outline = Node(id=self.name, title=self.spec.title, scope=self.spec.for_each, unit=self.unit)
        return Draft(self.all_needs, self.finish, self.placed, self.read_earlier(), outline, tuple(self.doubts()))

    def level(self, checker: Checker) -> float | None:
        """Whether the rule is of temperatures, or of their differences. Its unit then means the same."""
        for place in self.written if self.unit.dimension[3] else ():
            tree = self.trees.get((*place, "formula")) or self.trees.get((*place, "require"))
            for side in (sides(tree) or [tree]) if tree else ():
                with contextlib.suppress(ValueError):  # the formula's faults are reported where it is read
                    if (level := checker.check(side).level) is not None:
                        return level
        return None

    def value(self, checker: Checker, tree: Tree) -> Typed:
        found = checker.check(tree if self.spec.empirical else with_unit(tree, self.unit) or tree)
        if found.type not in ("number", "text", "flag", "date"):
            raise ValueError(f"is a {found.type}, not a value.")
        if found.type == "date" and self.spec.unit:
            raise ValueError("gives a date, which has no `unit`.")
        if found.level not in (None, 0, 1) and not self.spec.empirical:
            raise ValueError(f"is neither a temperature nor a difference of two. {DIFFERENCES}")
        if found.type == "number":
            self.check_unit(found)
        return found

    def requirement(self, checker: Checker, tree: Tree) -> Typed:
        pair, inner = sides(tree), bare(tree)
        if pair and isinstance(inner, Infix) and not self.spec.empirical:
            units = [checker.symbols[side.name].unit for side in pair if isinstance(side, Symbol)]
            if units and not self.spec.unit:
                self.unit = units[0]
            left, right = (with_unit(side, self.unit) for side in (inner.left, inner.right))
            if (left or right) and units and units[0].dimension == self.unit.dimension and units[0] != self.unit:
                raise ValueError(
                    f"its number could be in {units[0].text} or in {self.unit.text}. Use one unit for both."
                )
            tree = Infix(inner.operator, left or inner.left, right or inner.right)
        found = checker.expect(tree, "flag")
        if pair and checker.check(pair[0]).type == "date":
            # Two dates have no ratio, so the check is only a yes or a no.
            return Typed(Infix("and", found.tree, Constant(True)), "flag")
        if pair:
            self.check_unit(found)
        return found

    def check_unit(self, found: Typed) -> None:
        if found.dimension not in (None, physical(self.unit)):
            assert found.dimension
            declared = (
                f"its unit, {self.unit.text}, is {kind_of(physical(self.unit))}"
                if self.unit.text
                else "it has no `unit`"
            )
            raise ValueError(f"has wrong dimensions: it gives {kind_of(found.dimension)}, but {declared}.")

    def guards(self, checker: Checker, key: str) -> tuple[Guard, ...]:
        found = (
            (self.condition(checker, self.trees[key, index, "when"], key, index, "when"), guard)
            for index, guard in enumerate(getattr(self.spec, key))
        )
        return tuple(Guard(when, guard.otherwise, guard.needs) for when, guard in found if when)

    def solver(self, checker: Checker, own: Unit) -> Solve | None:
        if (solve := self.spec.solve) is None:
            return None
        with self.at("solve"):
            varied, (low, high) = checker.symbols[solve.vary], solve.between
            if varied.how != "value" or varied.type != "number" or physical(varied.unit) != physical(own):
                raise ValueError(f"{solve.vary} must be a number, of the same kind as the rule's unit.")
            if not 0 < low < high:
                raise ValueError("`between` must be two rising numbers above zero.")
            return Solve(varied.source, solve.find, own.to_base(low), own.to_base(high), ())
        return None

    def subjects(self) -> tuple[tuple[str, ...], Binding | None]:
        known, spec = self.merged.section("subjects"), self.spec
        with self.at("subject"):
            binding = self.resolver.bind(self.subject_by, spec.for_each) if self.subject_by else None
            names = binding.choices if binding else (spec.subject,) if spec.subject and spec.is_check else ()
            if binding and not names:
                raise ValueError("must name a rule or field that gives a subject's name.")
            for name in (name for name in names if name not in known):
                raise ValueError(f"{quoted(name)} is not a subject. Choose from: {', '.join(known)}.")
            return names, binding
        return (), None

    def cases(self, checker: Checker) -> tuple[list[Case], list[Typed]]:
        """Each case, and what it gives."""
        spec, cases, results = self.spec, [], []
        assert spec.basis
        for place, case in self.written.items():
            key = "until" if spec.solve else "require" if case.require else "formula"
            when = self.condition(checker, self.trees[*place, "when"], *place, "when")
            tree = self.trees[*place, key]
            assert tree
            with self.at(*place, key):
                read = self.requirement if case.require else self.value
                results.append(checker.expect(tree, "flag") if spec.solve else read(checker, tree))
                if results[-1].type != results[0].type:
                    raise ValueError("gives another kind of value than the first case.")
                clause, basis = case.clause or spec.clause, case.basis or spec.basis
                cited = (*spec.interpretations, *case.interpretations)
                note, assumed = f"{spec.note} {case.note}".strip(), case.assumption or spec.assumption
                lender = case.borrowed or spec.borrowed
                if lender and not spec.is_check:
                    raise ValueError("is borrowed, which only a check can be.")
                beyond = spec.out_of_range or (lender and _BORROWED.format(lender))
                body = compile_tree(results[-1].tree)
                cases.append(Case(when, body, clause, basis, cited, note, assumed, lender, beyond))
        return cases, results

    def finish(self) -> Node:
        spec, scope = self.spec, self.spec.for_each
        checker = self.checker(scope, spec.empirical)
        level = self.level(checker)
        self.unit = self.unit.difference if level == 0 else self.unit
        cases, results = self.cases(checker)
        only_if = None
        with self.at("only_if"):
            only_if = self.resolver.bind(self.only_if, scope) if self.only_if else None
            if only_if and only_if.type != "flag":
                raise ValueError("must name a rule that gives true or false.")
        if spec.advisory and not spec.is_check:
            self.fault("is for checks only.", "advisory")
        applies, valid = self.guards(checker, "applies"), self.guards(checker, "valid")
        advisory = self.condition(checker, self.trees[("advisory",)], "advisory")
        ranked_when = self.condition(checker, self.trees[("ranked",)], "ranked")
        solve, (subjects, subject_by) = self.solver(checker, self.unit), self.subjects()
        self.stop_if_failed()
        pack, content = self.placed.pack, (self.placed.base or self.placed).source.content
        return Rule(
            id=self.name,
            title=spec.title,
            scope=scope,
            type="number" if solve else results[0].type,
            unit=self.unit,
            choices=tuple(dict.fromkeys(word for result in results for word in result.choices)),
            needs=self.all_needs,
            level=level,
            formerly=spec.formerly,
            symbol=spec.symbol,
            clause=spec.clause,
            basis=weakest(case.basis for case in cases),
            code=self.merged.cited_as(pack),
            layer=pack.code,
            amended_by=self.placed.amended_by,
            signatures=(Signature(self.merged.checked[self.name]),) if self.name in self.merged.checked else (),
            check=spec.is_check,
            selected=pack in self.merged.selection.selected
            or (pack.code == self.merged.library.base and not self.merged.dealt_with.isdisjoint(subjects)),
            empirical=spec.empirical,
            formula_unit=self.unit,
            symbols=checker.symbols,
            only_if=only_if,
            applies=applies,
            valid=valid,
            cases=tuple(cases),
            ordered=spec.ordered,
            advisory=advisory,
            ranked=bool(spec.ranked),
            ranked_when=ranked_when,
            solve=solve,
            advice=spec.advice,
            shown_at=spec.shown_at,
            heading=content.title or pack.head.content.title,
            subjects=subjects,
            subject_by=subject_by,
        )


class _SiFormDrafting(_RuleDrafting):
    """Reads a rule a second time, as its SI form has it."""

    def take_form(self) -> None:
        whole, form = self.spec, self.spec.si
        assert form
        self.spec, self.units = in_si_form(whole), form.units
        self.placed = replace(self.placed, location=(*self.placed.location, "si"))
        for symbol, text in form.where.items():
            self.where[symbol] = WhereEntry(text, self.placed.source, (*self.placed.location, "where", symbol))
        for key in conditions_in_other_units(whole):
            self.fault(f"must give `{key}` again, because it reads a symbol whose unit this form changes.")
        if self.spec.is_check != whole.is_check:
            self.fault("must be a check, or a value, as the rule itself is.")

    def checker(self, scope: str, empirical: bool = False) -> Checker:
        for symbol in self.units.keys() & self.references.keys():
            with self.at("units", symbol):
                reference, wanted = self.references[symbol], unit(self.units[symbol])
                if reference.how == "constant" and physical(reference.unit or PLAIN) != physical(wanted):
                    raise ValueError("is not a unit of this constant.")
                self.references[symbol] = replace(reference, unit=wanted)
        return super().checker(scope, empirical)


def _with_si_form(draft: Draft, si_drafting: _SiFormDrafting, condition: str) -> Draft:
    """One draft for both forms. Each needs what either reads, so that a plan can take either in the same order."""
    if not condition:
        si_drafting.fault("needs `si_if` in pack.yaml, to say which tanks take this form.")
    elif condition not in si_drafting.merged.rules:
        si_drafting.fault(f"is chosen by {condition}, under `si_if`, but that is not a rule.")
    si_draft = si_drafting.draft()
    chooser = () if si_drafting.failed else (condition,)
    needs = tuple(dict.fromkeys((*draft.needs, *si_draft.needs, *chooser)))

    def finish() -> Node:
        rule, si_rule = draft.finish(), si_draft.finish()
        assert isinstance(rule, Rule) and isinstance(si_rule, Rule)
        choice = si_drafting.resolver.node(condition)
        if choice.type != "flag" or choice.scope != TANK:
            si_drafting.fault(f"is chosen by {condition}, which must give one yes or no for the whole tank.")
        if si_rule.type != rule.type or physical(si_rule.unit) != physical(rule.unit):
            si_drafting.fault("must give the same kind of value as the rule itself.")
        si_drafting.stop_if_failed()
        choices = tuple(dict.fromkeys((*rule.choices, *si_rule.choices)))
        si_rule = replace(si_rule, needs=needs, choices=choices, unit=rule.unit, is_si_form=True)
        return replace(rule, needs=needs, choices=choices, si_form=si_rule, si_if=condition)

    earlier = tuple(dict.fromkeys((*draft.earlier, *si_draft.earlier)))
    return replace(draft, needs=needs, finish=finish, earlier=earlier)


def draft_rule(
    name: str, placed: Placed[RuleSpec], merged: Merged, resolver: Resolver, problems: list[Problem]
) -> Draft:
    drafting = _RuleDrafting(name, placed, merged, resolver, problems)
    if drafting.failed or not drafting.spec.si:
        return drafting.draft()
    si_drafting = _SiFormDrafting(name, placed, merged, resolver, problems)
    return _with_si_form(drafting.draft(), si_drafting, merged.si_condition(placed.pack))
