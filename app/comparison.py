"""Audits a beam under two packs, and traces each difference to the revised clauses behind it."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import isclose
from typing import Any

import networkx as nx

from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.language.tree import parse_type
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.steps import Definition, natural_key
from beamcheck.engine.tools.diff import paired_rules, revised_steps
from beamcheck.kb.audit import BeamAudit

# A figure that changes by less than this share has not moved.
_STILL = 1e-3


@dataclass
class Cause:
    clause: str
    title: str
    # The revised facts whose values differ, as "name: before -> after".
    facts: list[str]


@dataclass
class Difference:
    # "flips" to another status, "moves" in its figures, "appears" or "vanishes".
    change: str
    before: Finding | None
    after: Finding | None
    causes: list[Cause]


class Comparison:
    def __init__(self, old: Pack, new: Pack) -> None:
        self.packs = old, new
        self.counterpart: dict[str, str] = {}
        # For each pack, its revised (clause, fact); the fact of a requirement is empty.
        self.revised: tuple[set[tuple[str, str]], set[tuple[str, str]]] = set(), set()
        for a, b in paired_rules(old, new):
            self.counterpart |= {a.clause: b.clause} if a and b else {}
            for revised, steps in zip(
                self.revised, (revised_steps(old, a, new, b), revised_steps(new, b, old, a)), strict=True
            ):
                revised.update((step.clause, step.name if isinstance(step, Definition) else "") for step in steps)

    def differences(self, before: BeamAudit, after: BeamAudit) -> list[Difference]:
        found = []
        for old, new in self._pairs(before, after):
            applied = [finding is not None and finding.status != "not_applicable" for finding in (old, new)]
            if not any(applied):
                continue
            if old is None or new is None or not all(applied):
                change = "appears" if applied[1] else "vanishes"
            elif old.status != new.status or old.options != new.options:
                change = "flips" if old.status != new.status else "moves"
            elif _moved(old.demand, new.demand) or _moved(old.capacity, new.capacity):
                change = "moves"
            else:
                continue
            found.append(Difference(change, old, new, self._causes((before, after), (old, new))))
        return found

    def _pairs(self, before: BeamAudit, after: BeamAudit) -> Iterator[tuple[Finding | None, Finding | None]]:
        def keyed(findings: list[Finding]) -> dict[tuple[str, str], Finding]:
            """An inflection point moves with the load factors, so it goes by its order and not by its x."""
            by_key: dict[tuple[str, str], Finding] = {}
            for finding in findings:
                moving = finding.subject.startswith("inflection:")
                order = (
                    sum(clause == finding.clause and name.startswith("#") for clause, name in by_key) if moving else 0
                )
                by_key[finding.clause, f"#{order}" if moving else finding.subject] = finding
            return by_key

        new = keyed(after.findings)
        for (clause, subject), finding in keyed(before.findings).items():
            yield finding, new.pop((self.counterpart.get(clause, ""), subject), None)
        yield from ((None, finding) for finding in new.values())

    def _causes(
        self, audits: tuple[BeamAudit, BeamAudit], findings: tuple[Finding | None, Finding | None]
    ) -> list[Cause]:
        """The revised firings from which a difference runs unbroken to the verdict."""
        proofs = [
            audit.proof(finding) if finding else nx.DiGraph() for audit, finding in zip(audits, findings, strict=True)
        ]
        differing: dict[str, Cause] = {}
        one_sided: dict[str, Cause] = {}
        for side in (1, 0):
            for node in self._live(side, proofs):
                data = proofs[side].nodes[node]
                if data["kind"] != "rule" or (data["clause"], data.get("fact", "")) not in self.revised[side]:
                    continue
                clause = data["clause"] if side else self.counterpart.get(data["clause"], data["clause"])
                old, new = (proof.nodes.get(node) for proof in proofs)
                if "fact" in data and old and new and _differs(old, new):
                    facts = differing.setdefault(clause, Cause(clause, data["title"], [])).facts
                    text = f"{data['fact']}: {_value(old)} -> {_value(new)}"
                    facts += [text] * (text not in facts)
                else:
                    # A requirement that was rewritten is a cause in itself; a fact that only one proof has may be.
                    (one_sided if "fact" in data else differing).setdefault(clause, Cause(clause, data["title"], []))
        causes = differing or one_sided
        return [causes[clause] for clause in sorted(causes, key=natural_key)]

    def _live(self, side: int, proofs: list[nx.DiGraph]) -> list[str]:
        """Back from the verdict, for as long as values differ. Lists and objects may differ unseen."""
        proof, other = proofs[side], proofs[1 - side]
        live = [node for node in proof if node.startswith("check:")]
        seen = set(live)
        for target in live:
            for node in proof.predecessors(target):
                data = proof.nodes[node]
                opaque = _is_opaque(self.packs[side], data.get("subject_kind", ""), data.get("fact", data["label"]))
                if node not in seen and (opaque or node not in other or _differs(data, other.nodes[node])):
                    seen.add(node)
                    live.append(node)
        return live


def _is_opaque(pack: Pack, kind: str, name: str) -> bool:
    step = pack.definitions.get((kind, name))
    given = pack.vocabulary.kinds[kind].facts.get(name) if kind else None
    type_ = step.value.type if step else parse_type(given.type) if given else None
    return type_ is not None and type_.base in ("object", "link", "list")


def _moved(a: float | None, b: float | None) -> bool:
    return a != b and (a is None or b is None or not isclose(a, b, rel_tol=_STILL))


def _differs(old: dict[str, Any], new: dict[str, Any]) -> bool:
    return (old.get("number"), old.get("value")) != (new.get("number"), new.get("value"))


def _value(data: dict[str, Any]) -> str:
    return f"{data.get('value', '')} {data.get('unit', '')}".strip()
