"""The shape of a rule file and of pack.yaml."""

from typing import Annotated, Any, Literal, TypeVar, Union

from pydantic import BaseModel, ConfigDict, Discriminator, Field, StrictBool, StrictFloat, StrictInt, StrictStr, Tag

T = TypeVar("T")
Expression = StrictStr | StrictBool | StrictInt | StrictFloat
Amount = StrictStr | StrictInt | StrictFloat
Text = Annotated[str, Field(min_length=1)]
MOST_MEMBERS = 36


def _shape(value: Any) -> str:
    return "<map>" if isinstance(value, dict | BaseModel) else "<list>" if isinstance(value, list) else "<scalar>"


# A value's shape picks its member of a union, so that an error speaks of that member alone.
_BY_SHAPE = Discriminator(_shape, custom_error_type="shape", custom_error_message="this value has the wrong shape")
Scalar = Annotated[T, Tag("<scalar>")]
Map = Annotated[T, Tag("<map>")]
Some = Annotated[list[T], Field(min_length=1, max_length=MOST_MEMBERS), Tag("<list>")]
Texts = Annotated[Scalar[Text] | Some[Text], _BY_SHAPE]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True)


class ConstantFile(_Strict):
    """Either `value`, or both `SI` and `US`, or `as_in`."""

    value: Amount | None = None
    SI: Amount | None = None
    US: Amount | None = None
    # The two are different figures on purpose, as 12 m and 60 ft of stock are, so lint does not compare them.
    unlike: bool = False
    # The clause that states this number, and its name there if that is another.
    as_in: Text | None = None
    name: Text | None = None
    symbol: str = ""
    meaning: str = ""


class Undecided(_Strict):
    undecided: Text
    type: Text | None = None


Branch = Annotated[Scalar[Expression] | Map[Undecided], _BY_SHAPE]


class Case(_Strict):
    when: Expression | None = Field(None, alias="if")
    then: Branch | None = None
    otherwise: Branch | None = Field(None, alias="else")


class Value(_Strict):
    """One of `value`, `cases` and `undecided`."""

    value: Expression | None = None
    cases: Some[Case] | None = None
    undecided: Text | None = None
    type: Text | None = None
    symbol: str = ""
    meaning: str = ""
    # Its name in an earlier release, which stored packs still use.
    formerly: Text | None = None


class Condition(_Strict):
    when: Expression = Field(alias="if")
    otherwise: Text = Field(alias="else")


class Group(_Strict):
    """One of `all_of` and `any_of`."""

    all_of: "Members | None" = None
    any_of: "Members | None" = None


Test = Annotated[Scalar[Expression] | Map[Group], _BY_SHAPE]
_Routes = Annotated[dict[Text, Test], Field(min_length=1, max_length=MOST_MEMBERS)]
Members = Annotated[Union[Some[Test], Map[_Routes]], _BY_SHAPE]  # noqa: UP007
Values = dict[Text, Annotated[Scalar[Expression] | Map[Value], _BY_SHAPE]]


class Part(_Strict):
    kinds: Texts | None = Field(None, alias="for")
    where: Expression | None = None
    applies: Annotated[Scalar[Expression] | Some[Condition], _BY_SHAPE] | None = None
    let: Values = Field({}, max_length=MOST_MEMBERS)
    defines: Values = {}
    require: Test | None = None
    unmet: Literal["undecided"] | None = None
    review: Text | None = None
    demand: Expression | None = None
    capacity: Expression | None = None
    at: Expression | None = None
    under: Text | None = None
    says: Text | None = None
    strength: Text | None = None
    follows: Texts | None = None
    assumes: Text | None = None
    bears_on: Texts | None = None


class ExampleFile(_Strict):
    name: str = ""
    kind: Text | None = Field(None, alias="for")
    units: Literal["SI", "US"] = "SI"
    given: dict[Text, Any] = {}
    expect: Annotated[Scalar[Text] | Map[dict[Text, Any]], _BY_SHAPE]


Kind = Literal["requirement", "commentary", "definition"]


class _File(Part):
    confirmed: Literal["text", "secondary", "recalled"] | None = None
    source: Texts | None = None
    formerly: Texts | None = None
    constants: dict[Text, Annotated[Scalar[Amount] | Map[ConstantFile], _BY_SHAPE]] = {}
    examples: list[ExampleFile] = []


class RuleFile(_File):
    """One part is written inline; several go under `parts`."""

    clause: Text
    title: Text
    kind: Kind
    summary: Text
    parts: Some[Part] | None = None


class AmendedPart(Part):
    # Counted from 1, where `for` alone does not tell the parts apart.
    part: StrictInt | None = Field(None, ge=1)


class AmendmentFile(_File, AmendedPart):
    """Changes what it names in an inherited rule, and leaves the rest."""

    amends: Text
    title: Text | None = None
    kind: Kind | None = None
    summary: Text | None = None
    parts: Some[AmendedPart] | None = None


class PackFile(_Strict):
    name: Text
    title: str = ""
    extends: Text | None = None
    status: Literal["provisional"] | None = None
    removed: list[Text] = []
    renumbered: dict[Text, Text] = {}
    not_covered: dict[Text, Text] = {}
    # Clauses with no file of their own, each with how it is met, for the table of coverage.
    also_covered: dict[Text, Text] = {}
    # Rules that guard every verdict, and so join even a pack that extends nothing.
    guards: list[Text] = []
    # Numbers that an earlier release gave to clauses of this pack, and that stored packs and waivers still use.
    former_numbers: dict[Text, Text] = {}
    # What confirmed another edition says nothing of this one: an inherited clause is recalled unless it is named below.
    new_edition: bool = False
    # How well each inherited rule is confirmed for this pack, and where, by its number here.
    confirmed: dict[Literal["text", "secondary", "recalled"], list[Text]] = {}
    sources: dict[Text, Texts] = {}
