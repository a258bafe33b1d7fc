"""One form of one written rule to a compiled rule."""

from collections.abc import Iterator

from ..errors import Problem, quoted, suggestion
from ..model import TANK
from ..plan import BASES, Binding, Case, Guard, Node, Rule, Signature, Tree, weakest
from ..reading import Location
from ..units import PLAIN, unit
from .binding import bind
from .codegen import compile_tree
from .dimensions import Typed, involves_temperature
from .drafts import Draft, Drafting
from .formula_checks import Checker
from .merged import Merged, Placed
from .references import Reference
from .resolve import Resolver
from .rule_inheritance import written_out
from .rule_results import ResultChecker, temperature_level
from .schema import CaseSpec, GuardSpec, RuleSpec
from .searches import SearchDrafting
from .symbols import former_neighbours, with_former_names

_BORROWED = "It misses a rule that is borrowed from {}. That fails no tank, but it leaves the point to an analysis."


def _cases_of(spec: RuleSpec) -> dict[Location, CaseSpec]:
    """A rule's cases, by where each is written. A rule without `cases` has one, made of its own keys."""
    if spec.solve:
        return {("solve",): CaseSpec.model_validate({})}
    if spec.cases:
        return {("cases", index): case for index, case in enumerate(spec.cases)}
    require = "false" if spec.out_of_range else spec.require
    return {(): CaseSpec.model_validate({"formula": spec.formula, "require": require})}


def _formulas_of(spec: RuleSpec, cases: dict[Location, CaseSpec]) -> dict[Location, str]:
    """Every formula and condition of a rule, by where it is written. Their order is that of the rule's symbols."""
    texts: dict[Location, str] = {("advisory",): spec.advisory}
    if isinstance(spec.ranked, str):
        texts[("ranked",)] = spec.ranked
    if spec.solve:
        texts["solve", "until"] = spec.solve.until
    for index, guard in enumerate(spec.applies):
        texts["applies", index, "when"] = guard.when
    for index, guard in enumerate(spec.valid):
        texts["valid", index, "when"] = guard.when
    for location, case in cases.items():
        texts[*location, "when"] = case.when
        texts[*location, "formula"] = case.formula
        texts[*location, "require"] = case.require
    return texts


class RuleDrafting(Drafting):
    """Compiles a rule in two steps. Making the object reads its keys and parses its formulas; `finish` types them."""

    def __init__(
        self, name: str, placed: Placed[RuleSpec], merged: Merged, resolver: Resolver, problems: list[Problem]
    ) -> None:
        super().__init__(placed, resolver, problems)
        self.name = name
        self.merged = merged
        self.spec = placed.spec
        with self.at("like"):
            self.spec, self.where = written_out(placed, merged)
        self.take_form()
        self.where = with_former_names(former_neighbours(placed, merged) | self.where, self.spec.formerly)
        self.declared_unit = PLAIN
        self.only_if: Reference | None = None
        self.subject_by: Reference | None = None
        self.search: SearchDrafting | None = None
        self.cases = _cases_of(self.spec)
        self._read_keys()
        formulas = _formulas_of(self.spec, self.cases)
        self.trees = {location: self.formula(text, *location) for location, text in formulas.items()}
        self.all_needs = self._find_needs()

    def take_form(self) -> None:
        """Lets another form of the rule change its keys and symbols before they are read."""

    def _read_keys(self) -> None:
        """Looks up the names in every key that is not a formula."""
        spec = self.spec
        if not (spec.clause or spec.like):
            self.fault("has no clause. Give the number of the clause that it encodes.")
        if not (spec.basis or spec.like):
            self.fault(f"has no basis. Give one of {', '.join(BASES)}.")
        with self.at("unit"):
            self.declared_unit = unit(spec.unit)
        with self.at("for_each"):
            self.resolver.require_scope(spec.for_each or TANK)
        if spec.only_if not in ("", "always", self.name):
            with self.at("only_if"):
                self.only_if = self.resolver.resolve(Reference("value", spec.only_if))
        if spec.is_check and "." in spec.subject:
            with self.at("subject"):
                self.subject_by = self.resolver.resolve(Reference("value", spec.subject))
        if spec.solve:
            self.search = SearchDrafting(spec.solve, self)
        inputs = self.resolver.vocabulary.entries
        for index, guard in enumerate(spec.valid):
            if guard.needs and guard.needs not in inputs:
                self.fault(f"is not a known input.{suggestion(guard.needs, inputs)}", "valid", index, "needs")
        for location, case in self.cases.items():
            self.check_interpretations(case.interpretations, *location)
        self.check_interpretations(spec.interpretations)

    def _find_needs(self) -> tuple[str, ...]:
        named_by_keys = [reference.path for reference in (self.only_if, self.subject_by) if reference]
        if self.search:
            named_by_keys += self.search.needs
        return (*self.needs(self.spec.for_each), *named_by_keys)

    def draft(self) -> Draft:
        return Draft(
            needs=self.all_needs,
            finish=self.finish,
            placed=self.placed,
            previous_item_needs=self._previous_item_needs(),
            outline=Node(id=self.name, title=self.spec.title, scope=self.spec.for_each, unit=self.declared_unit),
            doubts=tuple(self._unread_symbols()),
        )

    def _previous_item_needs(self) -> tuple[str, ...]:
        at_previous_item = []
        at_this_item = set()
        for reference in self.references.values():
            names = self.resolver.needs_of(reference)
            if reference.how == "previous":
                at_previous_item.append(names.pop(0))
            at_this_item.update(names)
        return tuple(name for name in at_previous_item if name not in at_this_item)

    def _unread_symbols(self) -> Iterator[Problem]:
        """The symbols that a rule `like` another sets, and that its formulas never read."""
        placed = self.placed
        if not (placed.base or placed.spec.like):
            return
        inherited = placed.base.spec.where if placed.base else {}
        for symbol, text in placed.spec.where.items():
            is_read = symbol in self.references or self.spec.formerly.get(symbol) in self.references
            if not is_read and inherited.get(symbol) != text:
                cause = f"is not read by {self.name}, so it has no effect.{suggestion(symbol, self.references)}"
                yield placed.problem(cause, "where", symbol)

    def finish(self) -> Rule:
        spec = self.spec
        checker = self.checker(spec.for_each, spec.empirical)
        level = self._temperature_level(checker)
        # In a rule that gives a difference of temperatures, `degF` means `delta_degF`.
        results = ResultChecker(checker, spec, self.declared_unit.difference if level == 0 else self.declared_unit)
        cases, bodies = self._compile_cases(results)
        only_if = self._bind_only_if()
        if spec.advisory and not spec.is_check:
            self.fault("is for checks only.", "advisory")
        applies = self._compile_guards(checker, "applies", spec.applies)
        valid = self._compile_guards(checker, "valid", spec.valid)
        advisory = self._condition_at(checker, "advisory")
        ranked_when = self._condition_at(checker, "ranked")
        solve = self.search.finish(checker, results.unit) if self.search else None
        subjects, subject_by = self._bind_subjects()
        self.stop_if_failed()

        choices: list[str] = []
        for body in bodies:
            choices += body.choices
        pack = self.placed.pack
        checked_by = self.merged.checked.get(self.name)
        original_file = (self.placed.base or self.placed).source.content
        return Rule(
            id=self.name,
            title=spec.title,
            scope=spec.for_each,
            type="number" if solve else bodies[0].type,
            unit=results.unit,
            choices=tuple(dict.fromkeys(choices)),
            needs=self.all_needs,
            level=level,
            formerly=spec.formerly,
            symbol=spec.symbol,
            clause=spec.clause,
            basis=weakest(case.basis for case in cases),
            code=self.merged.cited_as(pack),
            layer=pack.code,
            amended_by=self.placed.amended_by,
            signatures=(Signature(checked_by),) if checked_by else (),
            check=spec.is_check,
            selected=self._is_selected(subjects),
            empirical=spec.empirical,
            formula_unit=results.unit,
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
            heading=original_file.title or pack.head.content.title,
            subjects=subjects,
            subject_by=subject_by,
        )

    def _is_selected(self, subjects: tuple[str, ...]) -> bool:
        """A check of the base pack is judged only if a chosen standard deals with its subject.

        A value that an overlay only varies is still that of the pack which wrote it.
        """
        original = self.placed
        while original.base and not self.spec.is_check:
            original = original.base
        pack = original.pack
        if pack in self.merged.selection.selected or self.name in self.merged.adopted:
            return True
        return pack.code == self.merged.library.base and not self.merged.dealt_with.isdisjoint(subjects)

    def _condition_at(self, checker: Checker, *location: str | int) -> Tree | None:
        return self.condition(checker, self.trees.get(location), *location)

    def _temperature_level(self, checker: Checker) -> float | None:
        if not involves_temperature(self.declared_unit):
            return None
        bodies = [self.trees[*location, "formula"] or self.trees[*location, "require"] for location in self.cases]
        return temperature_level([body for body in bodies if body], checker)

    def _compile_cases(self, results: ResultChecker) -> tuple[list[Case], list[Typed]]:
        """Each case, and what its body gives."""
        cases = []
        bodies = []
        for location, case in self.cases.items():
            when = self._condition_at(results.checker, *location, "when")
            key = self._body_key(case)
            tree = self.trees[*location, key]
            assert tree
            with self.at(*location, key):
                if key == "until":
                    body = results.checker.expect(tree, "flag")
                elif key == "require":
                    body = results.requirement(tree)
                else:
                    body = results.value(tree)
                bodies.append(body)
                if body.type != bodies[0].type:
                    raise ValueError("gives another kind of value than the first case.")
                cases.append(self._compile_case(case, when, body.tree))
        return cases, bodies

    def _body_key(self, case: CaseSpec) -> str:
        if self.spec.solve:
            return "until"
        return "require" if case.require else "formula"

    def _compile_case(self, case: CaseSpec, when: Tree | None, body: Tree) -> Case:
        spec = self.spec
        assert spec.basis
        borrowed = case.borrowed or spec.borrowed
        if borrowed and not spec.is_check:
            raise ValueError("is borrowed, which only a check can be.")
        beyond = spec.out_of_range
        if borrowed and not beyond:
            beyond = _BORROWED.format(borrowed)
        return Case(
            when=when,
            body=compile_tree(body),
            clause=case.clause or spec.clause,
            basis=case.basis or spec.basis,
            interpretations=(*spec.interpretations, *case.interpretations),
            note=f"{spec.note} {case.note}".strip(),
            assumption=case.assumption or spec.assumption,
            borrowed=borrowed,
            beyond=beyond,
        )

    def _compile_guards(self, checker: Checker, key: str, specs: list[GuardSpec]) -> tuple[Guard, ...]:
        guards = []
        for index, spec in enumerate(specs):
            when = self._condition_at(checker, key, index, "when")
            if when:
                guards.append(Guard(when, spec.otherwise, spec.needs))
        return tuple(guards)

    def _bind_only_if(self) -> Binding | None:
        if self.only_if:
            with self.at("only_if"):
                binding = bind(self.only_if, self.spec.for_each, self.resolver)
                if binding.type != "flag":
                    raise ValueError("must name a rule that gives true or false.")
                return binding
        return None

    def _bind_subjects(self) -> tuple[tuple[str, ...], Binding | None]:
        """The subjects that a check may judge, and what names the one at each place if there may be several."""
        subjects: tuple[str, ...] = (self.spec.subject,) if self.spec.is_check and self.spec.subject else ()
        binding = None
        known = self.merged.section("subjects")
        with self.at("subject"):
            if self.subject_by:
                binding = bind(self.subject_by, self.spec.for_each, self.resolver)
                subjects = binding.choices
                if not subjects:
                    raise ValueError("must name a rule or field that gives a subject's name.")
            for subject in subjects:
                if subject not in known:
                    raise ValueError(f"{quoted(subject)} is not a subject. Choose from: {', '.join(known)}.")
        return subjects, binding
