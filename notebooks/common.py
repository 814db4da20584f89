"""What the notebooks share: the choice of a graph, and the look of their plots."""

import matplotlib.pyplot as plt

import lexgraph

# Okabe-Ito, as in lexgraph's pictures.
WORDNET, VERBNET, PROPBANK, FRAMENET, CORPORA = "#56B4E9", "#009E73", "#E69F00", "#CC79A7", "#D55E00"

plt.rcParams.update(
    {
        "axes.prop_cycle": plt.cycler(
            color=[WORDNET, PROPBANK, VERBNET, FRAMENET, CORPORA, "#0072B2", "#999"]
        ),
        "axes.spines.right": False,
        "axes.spines.top": False,
        "axes.titlelocation": "left",
        "figure.constrained_layout.use": True,
        "figure.figsize": (7, 3.5),
        "legend.frameon": False,
    }
)


def open_graph(*labels: str, languages: tuple[str, ...] = ()) -> lexgraph.Graph:
    """Your graph if it has these labels and languages; else the sample."""
    try:
        g = lexgraph.open()
    except lexgraph.GraphFileError as error:
        reason = str(error)
    else:
        held = {*g.stats()["nodes"], *(source.language for source in g.sources())}
        lacking = [name for name in (*labels, *languages) if name not in held]
        if not lacking:
            print(f"Using your graph: {', '.join(source.name for source in g.sources())}.")
            return g
        reason = f"Your graph lacks: {', '.join(lacking)}."
        g.close()
    print(f"Using the bundled sample, whose figures show the method and say nothing of English.\n{reason}")
    return lexgraph.demo()
