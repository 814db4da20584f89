"""Small wordnets that use everything the Global WordNet formats have."""

from tests.helpers.gwn_writer import entry, lexicon, synset

EVERYTHING = lexicon(
    """
<Requires ref="other" version="2" url="https://example.org/other"/>
<LexicalEntry id="t-Mouse-n" status="checked">
  <Lemma writtenForm="Mouse" partOfSpeech="n"/>
  <Sense id="t-mouse__1.18.00.." synset="t-hero-n"/>
</LexicalEntry>
<LexicalEntry id="t-mouse-n">
  <Lemma writtenForm="mouse" partOfSpeech="n" script="Latn">
    <Pronunciation variety="GB" audio="https://example.org/mouse.flac">maʊs</Pronunciation>
    <Pronunciation phonemic="false">mæʊs</Pronunciation>
    <Tag category="penn">NN</Tag>
  </Lemma>
  <Form writtenForm="mice"><Pronunciation>majs</Pronunciation><Tag category="penn">NNS</Tag></Form>
  <Sense id="t-mouse__1.05.00.." synset="t-00000002-n" confidenceScore="0.9" dc:creator="A. Writer">
    <SenseRelation relType="derivation" target="t-mouse__2.33.00.."/>
    <SenseRelation relType="domain_topic" target="t-00000001-n"/>
    <Example language="en" dc:source="a fable">The mouse  freed
      the lion.</Example>
    <Count dc:source="fables">3</Count><Count>4</Count>
  </Sense>
</LexicalEntry>
<LexicalEntry id="t-house_mouse-n">
  <Lemma writtenForm="house mouse" partOfSpeech="n"/>
  <Sense id="t-s1" synset="t-00000002-n" dc:identifier="house_mouse%1:05:01::" lexicalized="false"/>
</LexicalEntry>
<LexicalEntry id="t-mouse-v">
  <Lemma writtenForm="mouse" partOfSpeech="v"/>
  <Sense id="t-mouse__2.33.00.." synset="t-hunt-v" subcat="via">
    <SenseRelation relType="derivation" target="t-mouse__1.05.00.."/>
    <SenseRelation relType="other" target="t-mouse__1.05.00.." dc:type="undergoer"/>
    <SenseRelation relType="other" target="t-mouse__1.05.00.." dc:type="result" note="if lucky"/>
  </Sense>
  <SyntacticBehaviour subcategorizationFrame="Something ----s"/>
</LexicalEntry>
<LexicalEntry id="t-tiny-a">
  <Lemma writtenForm="tiny" partOfSpeech="a"/>
  <Sense id="t-tiny-1" synset="t-small-a" n="2"/>
  <Sense id="t-tiny__5.00.00.used-sp-to.01" synset="t-tiny-s" adjposition="a" n="3"/>
</LexicalEntry>
<LexicalEntry id="t-tail-n">
  <Lemma writtenForm="tail" partOfSpeech="n"/><Sense id="t-s2" synset="t-tail-n1"/>
</LexicalEntry>
<LexicalEntry id="t-squeak-x"><Lemma writtenForm="Squeak" partOfSpeech="x"/><Form writtenForm="squeaks"/></LexicalEntry>
<Synset id="t-00000001-n" ili="i1" partOfSpeech="n" lexicalized="false">
  <SynsetRelation relType="hyponym" target="t-00000002-n"/>
</Synset>
<Synset id="t-00000002-n" ili="i2" partOfSpeech="n" lexfile="noun.animal" members="t-s1 t-mouse__1.05.00..">
  <Definition>a small gnawing animal; "quick" &amp; shy</Definition>
  <Definition language="de" sourceSense="t-s1">ein kleines Nagetier</Definition>
  <SynsetRelation relType="hypernym" target="t-00000001-n" confidenceScore="0.5" status="unchecked"/>
  <SynsetRelation relType="mero_part" target="t-tail-n1"/>
  <Example>A mouse ran by.</Example>
  <Example language="de">Eine Maus lief vorbei.</Example>
</Synset>
<Synset id="t-hero-n" ili="in" partOfSpeech="n" note="from a story">
  <ILIDefinition dc:source="a story">the hero of a story about mice</ILIDefinition>
</Synset>
<Synset id="t-tail-n1" ili="" partOfSpeech="n"><SynsetRelation relType="holo_part" target="t-00000002-n"/></Synset>
<Synset id="t-hunt-v" ili="" partOfSpeech="v"><SynsetRelation relType="entails" target="t-hunt-v"/></Synset>
<Synset id="t-small-a" ili="" partOfSpeech="a"/>
<Synset id="t-tiny-s" ili="" partOfSpeech="s"/>
<SyntacticBehaviour id="via" subcategorizationFrame="Somebody ----s"/>
""",
    more='citation="Nobody (2020)" url="https://example.org" dc:creator="Us" confidenceScore="0.8"',
)

SWEDISH = lexicon(entry("mus", "t-00000002-n", name="sv-mus"), "sv", language="sv")
"""Its sense is in a synset of EVERYTHING."""

BASE = lexicon(
    entry("program", "t-1")
    + entry("process", "t-2")
    + entry("thread", "t-4")
    + synset("t-1", "<Definition>steps for a computer</Definition>", hypernym="t-3")
    + synset("t-2", hypernym="t-3")
    + synset("t-3")
    + synset("t-4")
)

EXTENSION = lexicon(
    """
<Extends ref="t" version="1"/>
<ExternalLexicalEntry id="t-process-n">
  <ExternalLemma><Pronunciation>prəʊsɛs</Pronunciation></ExternalLemma>
  <Form writtenForm="procs"><Tag category="style">slang</Tag></Form>
  <Sense id="x-process" synset="x-1"/>
  <ExternalSense id="t-process-n-t-2">
    <SenseRelation relType="has_metaphor" target="x-process"/><Example>Ageing is a process.</Example><Count>2</Count>
  </ExternalSense>
</ExternalLexicalEntry>
"""
    + entry("app", "t-1", name="x-app")
    + entry("thread", "x-2", name="x-thread")
    + synset("x-1", hypernym="t-1")
    + synset("x-2", hypernym="x-1")
    + """
<ExternalSynset id="t-1">
  <Definition>software that runs</Definition><SynsetRelation relType="hyponym" target="x-1"/>
</ExternalSynset>
""",
    "x",
    tag="LexiconExtension",
)
