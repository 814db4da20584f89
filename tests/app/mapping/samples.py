"""One sentence in every format, with its labels left open."""

PROPBANK = {"give": "give.01", "buy": "buy.01", "a0": "ARG0", "a1": "ARG1", "a2": "ARG2", "tmp": "ARGM-TMP"}
PROPBANK |= {"b0": "ARG0", "b1": "ARG1"}
SHORT = {name: label.replace("ARG", "A") for name, label in PROPBANK.items()}
# As the sample's PropBank files link them.
FRAMENET = {"give": "Giving", "buy": "Commerce_buy", "a0": "Donor", "a1": "Theme", "a2": "Recipient"}
FRAMENET |= {"tmp": "Time", "b0": "Buyer", "b1": "Goods"}
VERBNET = {"give": "give-13.1-1", "buy": "get-13.5.1", "a0": "Agent", "a1": "Theme", "a2": "Recipient"}
VERBNET |= {"b0": "Agent", "b1": "Theme"}


def tabbed(text):
    return "".join(line if line[0] == "#" else line.replace(" ", "\t") for line in text.splitlines(True))


UP_ENGLISH = """\
# sent_id = s1
1 Zoë Zoë PROPN NNP _ 2 nsubj _ _ _ {a0} {b0}
2 gave give VERB VBD _ 0 root _ _ {give} V _
3 Ali Ali PROPN NNP _ 2 iobj _ _ _ {a2} _
4-5 figs'she _ _ _ _ _ _ _ _
4 figs fig NOUN NNS _ 2 obj _ _ _ {a1} {b1}
5 she she PRON PRP _ 6 nsubj _ _ _ _ _
6 bought buy VERB VBD _ 4 acl _ _ {buy} _ V
6.1 bought buy VERB VBD _ _ _ _ _  
7 today today NOUN NN _ 2 obl _ _ _ {tmp} _

"""  # noqa: W291
UP_OTHERS = """\
# sent_id s1
1 Zoë Zoë PROPN NE _ 2 nsubj _ _ {a0} {b0}
2 gave give VERB VV _ 0 root Y {give} _ _
3 Ali Ali PROPN NE _ 2 iobj _ _ {a2} _
4 figs fig NOUN NN _ 2 dobj _ _ {a1} {b1}
5 bought buy VERB VV _ 4 acl Y {buy} _ _
6 today today ADV ADV _ 2 advmod _ _ {tmp} _
"""
UP_2 = """\
# global.columns = ID FORM UP:PRED UP:ARGHEADS UP:ARGSPANS
# sent_id = s1
1 Zoë _ _ _
2 gave {give} {a0}:1|{a2}:3|{a1}:4|{tmp}:6 {a0}:1-1|{a2}:3-3|{a1}:4-5|{tmp}:6-6
3 Ali _ _ _
4 figs _ _ _
5 bought {buy} {b0}:1|{b1}:4 {b0}:1-1|{b1}:4-4
6 today _ _ _

"""
CONLL_2009 = """\
1 Zoë zoë zoë NNP NNP _ _ 2 2 SBJ SBJ _ _ {a0} {b0}
2 gave give give VBD VBD _ _ 0 0 ROOT ROOT Y {give} _ _
3 Ali ali ali NNP NNP _ _ 2 2 OBJ OBJ _ _ {a2} _
4 figs fig fig NNS NNS _ _ 2 2 OBJ OBJ _ _ {a1} {b1}
5 bought buy buy VBN VBN _ _ 4 4 APPO APPO Y {buy} _ _
6 today today today NN NN _ _ 2 2 TMP TMP _ _ {tmp} _

"""
ONTONOTES = """\
#begin document (tale); part 000
tale   0   0      Zoë   NNP  (TOP(S(NP*)     -    -   -   Ann  (PERSON)  ({a0}*)   ({b0}*)   (1)
tale   0   1     gave   VBD         (VP*  give   {give}   1   Ann         *      (V*)        *     -
tale   0   2      Ali   NNP        (NP*)     -    -   -   Ann  (PERSON)  ({a2}*)        *     -
tale   0   3     figs   NNS         (NP*   fig    -   1   Ann         *  ({a1}*    ({b1}*)   (2
tale   0   4   bought   VBN       (VP*))   buy   {buy}   -   Ann         *        *)     (V*)    2)
tale   0   5    today    NN     (NP*))))     -    -   -   Ann    (DATE)  ({tmp}*)       *     -

#end document
"""
PROPBANK_RELEASE = """\
tale   0   0      Zoë   NNP  (TOP(S(NP*)     -         -  ({a0}*)   ({b0}*)
tale   0   1     gave   VBD         (VP*  give   {give}      (V*)        *
tale   0   2      Ali   NNP        (NP*)     -         -  ({a2}*)        *
tale   0   3     figs   NNS         (NP*     -         -  ({a1}*    ({b1}*)
tale   0   4   bought   VBN       (VP*))   buy    {buy}        *)     (V*)
tale   0   5    today    NN     (NP*))))     -         -  ({tmp}*)       *

"""
AMR = """\
# ::id s1 ::date today
# ::snt Zoë gave Ali figs ( :ARG0 / buy-01
(g / {give}~e.1
   :{a0} (p / person :name (n / name :op1 "Zoë") :wiki "a/b :ARG1 (")
   :{a2}~e.2 (a / ally)
   :{a1} (f / fig
      :{b1}-of (b / {buy} :{b0} p))
   :time (t / today))
"""
TABLE = '''\
Sentence,Predicate,Text,Roleset,Role
s1,gave,Zoë,{give},{a0}
s1,gave,"Ali, ""the
elder""","{give}","{a2}"
s1,gave,figs, {give} ,{a1}
s1,gave,today,{give},{tmp}
s1,bought,Zoë,{buy},{b0}
s1,bought,figs,{buy},{b1}
'''

FORMATS = {
    "up-english": (tabbed(UP_ENGLISH), PROPBANK),
    "up-others": (tabbed(UP_OTHERS), SHORT),
    "up-2": (tabbed(UP_2), SHORT),
    "conll-2009": (tabbed(CONLL_2009), SHORT),
    "conll-2009-spaced": (CONLL_2009, SHORT),
    "ontonotes": (ONTONOTES, PROPBANK | {"give": "01", "buy": "01"}),
    "propbank-release": (PROPBANK_RELEASE, PROPBANK),
    "amr": (AMR, PROPBANK | {"give": "give-01", "buy": "buy-01"}),
    "table": (TABLE, PROPBANK),
}


def labelled(name, **labels):
    template, own = FORMATS[name]
    return template.format(**own | labels)
