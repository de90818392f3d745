"""The opposite of a sentence that a rule file gives for a name that is true or false."""

import re

_HELPERS = "is|are|may|can|must|would"
# The verbs that are known; a sentence with another is quoted instead.
_VERBS = (
    *("act", "ask", "begin", "carry", "confine", "continue", "count", "declare", "develop", "end", "give", "hold"),
    *("include", "lead", "leave", "lie", "need", "pass", "put", "raise", "reach", "rest", "run", "serve", "stand"),
)
_SINGULAR = {
    re.sub("([^aeiou])ys$", r"\1ies", verb + ("es" if verb.endswith(("s", "ch")) else "s")): verb for verb in _VERBS
}
_SINGULAR["has"] = "have"
# After an article, a word such as "end" is a noun.
_VERB = re.compile(
    rf"(?<!\bthe)(?<!\bits)(?<!\ban)(?<!\ba) ({_HELPERS}|{'|'.join([*_SINGULAR, *_SINGULAR.values()])})\b"
)
_COMPOUND = re.compile(
    r",|\b(?:and|but|if|not?|none|nothing|n?either|nor|only|alone|some\w*|any|too|still|before|or is|have to|at most)\b"
)
_NOT_A_PLAIN_SUBJECT = re.compile(r"^(?:one|part)\b|\b(?:there|or|which|where|both|each|every|all|at least)\b|. that\b")


def denied(statement: str) -> str:
    """A "not" goes by the verb only in a simple sentence, where that cannot change what is denied."""
    quoted = f'the condition "{statement}" is not met'
    first, _, rest = statement.partition(" ")
    verb = _VERB.search(statement)
    if not verb or _COMPOUND.search(rest if first == "some" else statement):
        return quoted
    subject, word, after = statement[: verb.start()], verb[1], statement[verb.end() :]
    if first in ("each", "every", "all") and " or " not in subject:
        return f"not {'all' if first == 'all' else 'every'} {rest}"
    if _NOT_A_PLAIN_SUBJECT.search(subject):
        return quoted
    if first in ("a", "an", "some", "another"):
        return f"no {'other ' * (first == 'another')}{rest}"
    if word in ("is", "are", "would"):
        return f"{subject} {word} not{after}"
    if word in ("can", "may", "must"):
        return f"{subject} {'need not' if word == 'must' else 'cannot'}{after}"
    if _VERB.match(after):
        return quoted
    return f"{subject} does not {_SINGULAR[word]}{after}" if word in _SINGULAR else f"{subject} do not {word}{after}"
