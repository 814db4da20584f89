"""The options that choose a part of the graph."""

from typing import Annotated

import typer

Names = list[str] | None

PartOption = Annotated[
    str | None,
    typer.Option(
        "--part",
        metavar="verbs",
        help="Only VerbNet, PropBank, FrameNet, the wordnets' verbs and their links. Fits Aura's free tier.",
    ),
]
SourcesOption = Annotated[Names, typer.Option("--source", help="Only this source. May be repeated.")]
LabelsOption = Annotated[Names, typer.Option("--label", help="Only nodes with this label. May be repeated.")]
TypesOption = Annotated[Names, typer.Option("--type", help="Only edges of this type. May be repeated.")]
AroundOption = Annotated[
    Names, typer.Option("--around", metavar="THING", help="Only its neighbourhood. May be repeated.")
]
DepthOption = Annotated[
    int | None, typer.Option(min=1, help="With --around: how many edges away. Default: 1.")
]
