"""Whose each known resource is, for its Source node and for `lexgraph sources`."""

from typing import Any

CREDITS: dict[str, dict[str, Any]] = {
    "wordnet": {
        "license": "WordNet licence",
        "citation": "Christiane Fellbaum (ed.). 1998. WordNet: An Electronic Lexical Database. MIT Press.",
        "url": "https://wordnet.princeton.edu",
    },
    "verbnet": {
        "license": "VerbNet licence (University of Colorado)",
        "citation": "Karin Kipper Schuler. 2005. VerbNet: A Broad-Coverage, Comprehensive Verb Lexicon. PhD thesis, "
        "University of Pennsylvania.",
        "url": "https://github.com/cu-clear/verbnet",
    },
    "propbank": {
        "license": "CC BY-SA 4.0",
        "citation": "Martha Palmer, Daniel Gildea and Paul Kingsbury. 2005. The Proposition Bank: An Annotated Corpus"
        " of Semantic Roles. Computational Linguistics 31(1).",
        "url": "https://github.com/propbank/propbank-frames",
    },
    "framenet": {
        "license": "CC BY 3.0",
        "citation": "Collin F. Baker, Charles J. Fillmore and John B. Lowe. 1998. The Berkeley FrameNet Project. In "
        "Proceedings of COLING-ACL.",
        "url": "https://framenet.icsi.berkeley.edu",
    },
    "semlink": {
        "citation": "Kevin Stowe et al. 2021. SemLink 2.0: Chasing Lexical Resources. In Proceedings of IWCS.",
        "url": "https://github.com/cu-clear/semlink",
    },
    "cili": {
        "license": "CC BY 4.0",
        "citation": "Francis Bond, Piek Vossen, John P. McCrae and Christiane Fellbaum. 2016. CILI: the Collaborative"
        " Interlingual Index. In Proceedings of the Global WordNet Conference.",
        "url": "https://github.com/globalwordnet/cili",
    },
    "oewn": {
        "license": "CC BY 4.0",
        "citation": "John P. McCrae, Alexandre Rademaker, Francis Bond, Ewa Rudnicka and Christiane Fellbaum. 2019. "
        "English WordNet 2019: An Open-Source WordNet for English. In Proceedings of the Global WordNet "
        "Conference.",
        "url": "https://en-word.net",
    },
    "qasrl": {
        "license": "MIT",
        "citation": "Nicholas FitzGerald, Julian Michael, Luheng He and Luke Zettlemoyer. 2018. Large-Scale QA-SRL "
        "Parsing. In Proceedings of ACL.",
        "url": "http://qasrl.org",
    },
}
