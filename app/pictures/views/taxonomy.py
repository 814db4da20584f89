"""The hypernym paths of some synsets, merged, with the root on top."""

from functools import cache

from lexgraph.queries.taxonomy.steps import lowest_common
from lexgraph.schema.reader import Edge, Props
from lexgraph.schema.relations import TAXONOMY
from lexgraph.schema.taxonomy import Above, components, upward_distances

from ..scene import Mark, Scene
from ..text import SMALL, wrap
from .parts import MOST_BOXES, Request, box, bundles, left_out, link, spoken


def taxonomy(request: Request) -> Scene:
    g = request.g
    starts = [synset["id"] for synset in _starts(request)]

    @cache
    def edges(synset: str) -> list[Edge]:
        return g.out(synset, *TAXONOMY)

    def above(synset: str) -> list[str]:
        return sorted(edge.dst for edge in edges(synset))

    reached = [item for start in starts for item in upward_distances(start, above).items()]
    distances: dict[str, int] = {}
    for synset, distance in sorted(reached, key=lambda item: item[1]):
        distances.setdefault(synset, distance)
    nodes = g.get_many(distances)
    shown = set(list(distances)[:MOST_BOXES])
    if rest := [nodes[synset]["name"] for synset in distances if synset not in shown]:
        request.session.notes.append(left_out(f"ancestors, cut to the nearest {MOST_BOXES}", rest))
    common = lowest_common(starts, above) if len(starts) > 1 else set()
    if len(starts) > 1 and not common:
        request.session.notes.append("These synsets have no hypernym in common.")
    marks: dict[str, Mark] = dict.fromkeys(starts, "asked")
    marks.update(dict.fromkeys(common, "common"))

    asked = [request.session.borrowers.get(start, nodes[start])["name"] for start in starts]
    scene = Scene(f"Hypernyms of {spoken(asked)}", "down", centred=True)
    layers = _layers(starts, lambda synset: [parent for parent in above(synset) if parent in shown])
    for synset, layer in layers.items():
        more = request.gloss(nodes[synset], 2, 170) if synset in starts else []
        if borrower := request.session.borrowers.get(synset):
            more = (
                wrap(f"{borrower['source']}: {', '.join(borrower.get('lemmas', []))}", SMALL, 170, 2) + more
            )
        scene.boxes.append(box(nodes[synset], layer, more, marks.get(synset)))
    for bundle in bundles(edge for synset in layers for edge in edges(synset) if edge.dst in layers):
        src, edge_type, dst, _ = bundle[0]
        scene.links.append(link(g, src, dst, bundle, "instance of" * (edge_type == "INSTANCE_HYPERNYM")))
    return scene


def _starts(request: Request) -> list[Props]:
    """Every synset of a single word; but of words that are compared, the first of each."""
    session, found = request.session, []
    for thing in request.things:
        synsets = session.find.all(thing, ["Synset"])
        if len(request.things) > 1 and len(synsets) > 1:
            session.notes.append(f"Of the {len(synsets)} synsets of {thing}, the first is drawn.")
            del synsets[1:]
        found += synsets
    found = request.cut(found, "synsets") if len(request.things) == 1 else found
    return list({lent["id"]: lent for synset in found for lent in session.with_taxonomy(synset)}.values())


def _layers(starts: list[str], above: Above) -> dict[str, int]:
    """Each synset one layer below the lowest of its hypernyms. The synsets of a cycle are stacked."""
    layers: dict[str, int] = {}
    for group in components(starts, above):
        top = max((layers[parent] + 1 for n in group for parent in above(n) if parent in layers), default=0)
        layers |= {synset: top + place for place, synset in enumerate(group)}
    return layers
