"""Works out the tables of counts that ship with the linker."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress

from lexgraph.loader.building.linker.inference import grammar
from lexgraph.loader.building.linker.inference.evidence import Evidence, name_of
from lexgraph.loader.building.linker.inference.usage import ANY, FOLDER, Table, Usage
from lexgraph.loader.building.linker.linking import UnresolvedError
from lexgraph.loader.building.linker.names import VerbNet
from lexgraph.schema import ids
from lexgraph.schema.classes import tree_of
from lexgraph.schema.reader import Props, Reader

from .gold import Gold, Token, squeezed

_CAPTIONS = 0.2  # a picture's caption says little of how a verb is used elsewhere
_PREPOSITIONS = frozenset(
    "about above across after against along among around as at away back before behind below between beyond by down "  # noqa: SIM905
    "for from in inside into like of off on onto out over past through to toward towards under until up upon via with "
    "within without".split()
)
_CLAUSAL = frozenset({"that", "whether", "if", "how", "why", "what", "``", '"', "`"})
_PASSIVE = re.compile(
    r"\b(be|is|are|was|were|been|being|am|get|gets|got|'re|'m) ((\w+ly|not|n't|also|then) )?$"
)


def _table() -> Table:
    return defaultdict(Counter)  # type: ignore[arg-type]


def frames(gold: Gold, without: str = "") -> Table:
    table = _table()
    for document, counts in gold.running_text.items():
        for (unit, frame), count in counts.items() if document != without else ():
            text, _, pos = re.sub(r" ?[(\[].*[)\]]", "", unit).rpartition(".")
            if pos in ("v", "n", "a"):
                table[f"{pos}:{ids.fold(text)}"][frame] += count
    return table


def pairs(tokens: Iterable[Token]) -> Table:
    table = _table()
    for token in tokens:
        table[token.roleset][token.label] += 1
        for role, element in token.arguments:
            table[f"{token.roleset} {token.label}"][f"{role} {element}"] += 1
    return table


def tree_named(verbnet: VerbNet, written: str, verb: str) -> str | None:
    with suppress(UnresolvedError):
        return tree_of(name_of(verbnet.vn_class(written, [verb]).id))
    return None


def classes(gold: Gold, verbnet: VerbNet, without: str = "") -> Table:
    table = _table()
    for corpus, counts in gold.verb_classes.items():
        for (verb, written), count in counts.items() if corpus != without else ():
            if tree := tree_named(verbnet, written, verb):
                table[f"v:{ids.fold(verb)}"][tree] += count * (_CAPTIONS if corpus == "mms" else 1)
    return table


def rolesets(gold: Gold, g: Reader, evidence: Evidence) -> Table:
    table = _table()
    for file in sorted(file for file in (gold.data / "srl-corpora").rglob("*") if file.is_file()):
        if not file.name.startswith("de-"):
            for word, number in re.findall(
                r"(?<=\s)([a-z_-]+)[.-](\d\d|LV)\b", file.read_text(encoding="utf-8")
            ):
                if (name := f"{word.replace('-', '_')}.{number}") in evidence.rolesets:
                    table[name]["text"] += 1
    for _, _, entry, _ in g.arcs("EXAMPLE_OF"):
        if (roleset := evidence.rolesets.get(name_of(entry))) and evidence.rivals(roleset):
            table[roleset.name]["examples"] += 1
    return table


def _slots(text: str, annotation: Props, arguments: list[Props]) -> Iterator[tuple[str, str]]:
    """The role and the slot of each argument, as if the clause were active.

    PropBank's examples have no parse, so their slots are told from the order of words and the first of each.
    """
    start = annotation["target_starts"][0]
    word = text[start : annotation["target_ends"][0]].lower()
    spans = sorted((a for a in arguments if "start" in a), key=lambda a: a["start"])
    first = {a["id"]: a["name"].lower().partition(" ")[0] for a in spans}
    passive = annotation.get("voice") == "passive"
    if "voice" not in annotation and not word.endswith(("ing", "s")):
        agent = any(first[a["id"]] == "by" and a["role"] == "ARG0" for a in spans)
        passive = agent or bool(_PASSIVE.search(text[:start].lower()))
    bare = [a for a in spans if first[a["id"]] not in _PREPOSITIONS]
    if "voice" in annotation:
        subject = next((a for a in spans if a.get("function") == "Ext"), None)
    else:
        before = [a for a in bare if a["start"] < start]
        subject = next((a for a in before if a["role"] == "ARG0"), before[-1] if before else None)
    objects = [a for a in bare if a is not subject and a.get("core", True) and a.get("phrase_type") != "AVP"]
    objects = [subject, *objects] if passive and subject else objects
    for argument in spans:
        opening = first[argument["id"]]
        if argument in objects:
            indirect = len(objects) > 1 and argument is objects[0]
            slot = grammar.CLAUSE if opening in _CLAUSAL else grammar.INDIRECT if indirect else grammar.OBJECT
        elif argument is subject:
            slot = grammar.SUBJECT if objects else grammar.SOLE
        elif opening in _PREPOSITIONS:
            slot = grammar.SUBJECT if passive and opening == "by" else opening
        else:
            continue
        yield argument["role"], slot


def roles_and_elements(gold: Gold, g: Reader, evidence: Evidence) -> tuple[Table, Table]:
    """The documents that measure the models are left out too."""
    closed = gold.reserved | gold.sentences_of({token.document for token in gold.double})
    texts = {node["id"]: node["name"] for node in g.nodes("Sentence")}
    sentence = {src: texts[dst] for src, _, dst, _ in g.arcs("ANNOTATES")}
    entries = {src: dst for src, _, dst, _ in g.arcs("EXAMPLE_OF")}
    words = {unit["id"]: word for word, units in evidence.units.items() for unit in units}
    arguments = defaultdict(list)
    for node in g.nodes("Argument"):
        if "role" in node and "layer" not in node and not re.match("ARGM|[CR]-ARG", node["role"]):
            arguments[node["id"].rpartition("/")[0]].append(node)
    roles, elements = _table(), _table()
    for node in g.nodes("Annotation"):
        text, entry = sentence[node["id"]], entries.get(node["id"], "")
        if "target_starts" not in node or squeezed(text) in closed:
            continue
        if roleset := evidence.rolesets.get(name_of(entry)):
            by_name = {role.name: role for role in roleset.roles}
            said = f"v:{node['name'].lower()}"
            others = {word[2:] for word in roleset.words if word[0] != "v"}
            nominal = re.search(r"-[njl]\b|lvc", node.get("description", "").lower())
            if roleset.word[0] == "v" and not nominal and (said in roleset.words or said[2:] not in others):
                for role, slot in _slots(
                    text, node, [a for a in arguments[node["id"]] if a["role"] in by_name]
                ):
                    roles[roleset.name][f"{role} {slot}"] += 1
                    roles[grammar.role_kind(roleset, by_name[role])][slot] += 1
        elif "voice" in node and words.get(entry, "").startswith("v:"):
            for element, slot in _slots(text, node, arguments[node["id"]]):
                for word in (words[entry], ANY):
                    elements[f"{word} {node['frame']}"][f"{element} {slot}"] += 1
    return _pruned(roles, 0.01), _pruned(elements, 0.02)


def _pruned(table: Table, least: float) -> Table:
    """Without what is rarer than `least` in its row. A whole frame's row keeps ten times rarer counts."""
    pruned = {}
    for key, counts in table.items():
        floor = sum(counts.values()) * least / (10 if key.startswith(f"{ANY} ") else 1)
        pruned[key] = {item: count for item, count in counts.items() if count >= floor}
    return pruned


def write(gold: Gold, g: Reader) -> None:
    """`g` holds the standard set with FrameNet's annotations."""
    evidence = Evidence(g, Usage({}, {}, {}, {}, {}, {}))
    usage = Usage(
        {word: counts for word, counts in frames(gold).items() if word in evidence.rolesets_of},
        classes(gold, VerbNet(g)),
        rolesets(gold, g, evidence),
        *roles_and_elements(gold, g, evidence),
        pairs(gold.double),
    )
    for name, table in usage._asdict().items():
        lines = (
            "\t".join([key, *(f"{item}\t{round(count, 1):g}" for item, count in sorted(counts.items()))])
            for key, counts in sorted(table.items())
        )
        (FOLDER / f"{name}.tsv").write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
