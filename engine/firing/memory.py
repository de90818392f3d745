"""Working memory: the subjects of one audit, with their facts."""

from functools import cached_property
from typing import TYPE_CHECKING, Any


class Subject:
    """Facts are plain attributes. A subject whose id is None is silent: it gives no findings."""

    __slots__ = ("__dict__", "_id", "_index", "_kind", "_place")
    _kind: str
    _id: str | None
    _place: Any
    _index: int

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any: ...

        def __setattr__(self, name: str, value: Any) -> None: ...

    def __repr__(self) -> str:
        return f"<{self._kind} {self._id or self._index}>"


class Memory:
    def __init__(self, system: str, root_kind: str = "beam") -> None:
        self.system, self.root_kind = system, root_kind
        self.subjects: list[Subject] = []
        # For each firing that could spawn: the range of `subjects` that it added, its step's index and its subject.
        self.origins: list[tuple[int, int, int, Subject]] = []
        self.by_kind: dict[str, list[Subject]] = {}

    @cached_property
    def root(self) -> Subject:
        return self.subjects[0]

    def add(self, kind: str, id: str | None, facts: dict[str, Any], place: Any = None) -> Subject:
        """The subject adopts `facts`. The first one added is the root, and every subject links to it."""
        subject, subjects = Subject(), self.subjects
        subject.__dict__ = facts
        subject._kind, subject._id, subject._place, subject._index = kind, id, place, len(subjects)
        subjects.append(subject)
        facts[self.root_kind] = subjects[0]
        try:
            self.by_kind[kind].append(subject)
        except KeyError:
            self.by_kind[kind] = [subject]
        return subject

    def release(self) -> None:
        """Empties every subject. They refer to one another, and Python's collector is slow to free such cycles."""
        for subject in self.subjects:
            subject.__dict__.clear()
            subject._place = None

    def of(self, kind: str) -> list[Subject]:
        return self.by_kind.get(kind) or []
