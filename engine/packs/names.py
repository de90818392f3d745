"""Settles which rule defines each fact, and what a name means in a file that was written for an earlier release."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from beamcheck.engine.errors import InputError, Location
from beamcheck.engine.language.syntax import ExpressionError, check_name, suggestion
from beamcheck.engine.language.vocabulary import Vocabulary
from beamcheck.engine.packs.rules import Rule
from beamcheck.engine.packs.steps import Definition, Step, natural_key

# A kind and a fact.
Key = tuple[str, str]
# Sets a user's own fact apart from an inherited one of the same name.
OWN = "own_"


class Definer(NamedTuple):
    rule: Rule
    number: int
    written: str

    @property
    def source(self) -> Any:
        return self.rule.parts[self.number][1]["defines"][self.written]

    @property
    def expression(self) -> str:
        return str(self.source.get("value", "") if isinstance(self.source, dict) else self.source).strip()

    @property
    def location(self) -> Location:
        return self.rule.locate((*self.rule.parts[self.number][0], "defines", self.written))


class Release(NamedTuple):
    """What an earlier release had: its rules, and every fact that a rule could then name."""

    rules: Sequence[Rule] = ()
    facts: frozenset[Key] = frozenset()


class Names:
    """`spares` lend a definition where no rule in force has one, the first of them before the others."""

    def __init__(
        self, vocabulary: Vocabulary, rules: Iterable[Rule], spares: Sequence[Rule] = (), release: Release | None = None
    ) -> None:
        self.vocabulary, self.release = vocabulary, release or Release()
        self.rules = sorted(rules, key=lambda rule: natural_key(rule.clause))
        kinds = vocabulary.kinds
        self._kinds = {kind.formerly: name for name, kind in kinds.items()} | {name: name for name in kinds}
        self._released = {(self._kinds.get(kind), name) for kind, name in self.release.facts}
        self.former = {(k, f.formerly): name for k in kinds for name, f in kinds[k].facts.items() if f.formerly}
        for kind, definer in self._definers([*self.rules, *spares]):
            if isinstance(definer.source, dict) and "formerly" in definer.source:
                self.former.setdefault((kind, definer.source["formerly"]), definer.written)
        # A user's own fact whose name a later release has taken: the generation of its pack, and its name in memory.
        self.private: dict[Key, tuple[int, str]] = {}
        self.definers: dict[Key, Definer] = {}
        for kind, definer in self._definers(sorted(self.rules, key=lambda rule: rule.generation)):
            self._declare(kind, definer)
        for kind, definer in self._definers([*spares, *self.release.rules]):
            name = self._current(kind, definer.written)
            if name not in kinds[kind].facts:
                self.definers.setdefault((kind, name), definer)

    def parts(self, rules: Iterable[Rule]) -> Iterator[tuple[Rule, int, str]]:
        """Each part of these rules, once for each kind that it is for."""
        for rule in rules:
            for number, (path, part) in enumerate(rule.parts):
                for kind in part["for"]:
                    if kind not in self._kinds:
                        known = self.vocabulary.kinds
                        cure = suggestion(kind, known, f"The kinds are {', '.join(known)}.")
                        raise InputError(rule.locate((*path, "for")), f"there is no kind of subject {kind!r}", cure)
                    yield rule, number, self._kinds[kind]

    def resolve(self, kind: str, name: str, reader: Rule) -> str | None:
        """The fact that this rule means by a name."""
        if (kind, name) in self.private and reader.stored and reader.generation >= self.private[kind, name][0]:
            return self.private[kind, name][1]
        if name in self.vocabulary.kinds[kind].facts or (kind, name) in self.definers:
            return name
        # A built-in rule in force keeps to today's names.
        return self.former.get((kind, name)) if reader.stored or reader.spare else None

    def is_taken(self, kind: str, name: str, rule: Rule) -> bool:
        """Whether a constant or a let of this rule may not have this name."""
        if rule.spare or (rule.stored and self._is_new(kind, name)):
            return False
        definer = self.definers.get((kind, name))
        return name in self.vocabulary.kinds[kind].facts or (definer is not None and not definer.rule.spare)

    def of(self, kind: str) -> list[str]:
        defined = (name for (owner, name), d in self.definers.items() if owner == kind and not d.rule.spare)
        return [*self.vocabulary.kinds[kind].facts, *defined]

    def always_defined(self) -> list[Key]:
        """Those of the rules in force; and the thresholds of spare readings, which the program asks for by name."""
        return [
            key
            for key, definer in self.definers.items()
            if not definer.rule.spare or (definer.rule.reading and definer.expression in definer.rule.constants)
        ]

    def lacking_spawner(self, steps: Sequence[Step]) -> Key | None:
        """A spare definition that adds subjects which some step needs, and which no step adds in its place."""
        needed = {step.kind for step in steps}
        added = {(step.kind, kind) for step in steps if isinstance(step, Definition) for kind in step.spawns}
        of_any_owner = {kind for _, kind in added}
        for (owner, name), definer in self.definers.items():
            function = self.vocabulary.functions.get(definer.expression.partition("(")[0])
            if function and definer.rule.spare:
                replaced = definer.rule not in self.release.rules
                lacking = (k for k in function.spawns if k not in of_any_owner or replaced and (owner, k) not in added)
                if needed.intersection(lacking):
                    return owner, name
        return None

    def _definers(self, rules: Iterable[Rule]) -> Iterator[tuple[str, Definer]]:
        for rule, number, kind in self.parts(rules):
            for name in rule.parts[number][1].get("defines", ()):
                yield kind, Definer(rule, number, name)

    def _current(self, kind: str, name: str) -> str:
        return self.former.get((kind, name), name)

    def _is_new(self, kind: str, name: str) -> bool:
        return bool(self._released) and (kind, name) not in self._released

    def _declare(self, kind: str, definer: Definer) -> None:
        rule, written = definer.rule, definer.written
        try:
            check_name(written)
        except ExpressionError as error:
            raise InputError(definer.location, error.cause, error.cure) from None
        name = self._current(kind, written) if rule.stored else written
        other = self.definers.get((kind, name))
        given = name in self.vocabulary.kinds[kind].facts or name == self.vocabulary.root
        inherited = other is not None and other.rule.generation < rule.generation
        if not other and not given:
            self.definers[kind, name] = definer
        elif other and inherited and rule.replaces and (not rule.stored or not self._is_new(kind, written)):
            # A copy of a clause brings the plumbing that it had then. Unless that was edited, today's serves better.
            if not (other.rule.reading and self._defines_as_released(rule)):
                self.definers[kind, name] = definer
        elif rule.stored and self._is_new(kind, written) and (given or (other and not other.rule.stored)):
            self.private[kind, written] = rule.generation, OWN + written
            self._declare_private(kind, OWN + written, definer)
        elif other:
            cure = f"Rename it, or change that definition in a file with `amends: {other.rule.clause}`."
            raise InputError(definer.location, f"{kind}.{written} is also defined in {other.location}", cure)
        else:
            raise InputError(definer.location, f"{kind}.{written} is a given fact", "Choose another name.")

    def _declare_private(self, kind: str, name: str, definer: Definer) -> None:
        other = self.definers.setdefault((kind, name), definer)
        if other is not definer:
            cause = f"{kind}.{definer.written} is also defined in {other.location}"
            raise InputError(definer.location, cause, "Rename one of them.")

    def _defines_as_released(self, rule: Rule) -> bool:
        return any(old.original == rule.original and _defining(old) == _defining(rule) for old in self.release.rules)


def _defining(rule: Rule) -> tuple[object, ...]:
    """All in a file that its definitions depend on."""
    keys = ("for", "where", "applies", "let", "defines")
    parts = [[part.get(key) for key in keys] for _, part in rule.parts if "defines" in part]
    return parts, {name: constant.values for name, constant in rule.constants.items() if name in str(parts)}
