// $lexicon: the names of a wordnet and its extensions. $pos: a part of speech, or null.
MATCH (root:Lexgraph:Synset)
WHERE root.source IN $lexicon AND root.pos = coalesce($pos, root.pos)
  AND NOT (root)-[:HYPERNYM|INSTANCE_HYPERNYM]->(:Lexgraph)
MATCH (root)<-[:HYPERNYM|INSTANCE_HYPERNYM]-(child:Lexgraph)
RETURN root.id AS id, root.name AS name, count(DISTINCT child) AS hyponyms, root.definition AS definition
ORDER BY hyponyms DESC, name, id
