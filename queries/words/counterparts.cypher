// $things: ids of synsets or senses. $sources: the wordnets to look in.
UNWIND range(0, size($things) - 1) AS place
MATCH (thing:Synset|Sense {id: $things[place]})
CALL (thing) {
  MATCH (thing)-[:HAS_ILI]->(:ILI)<-[:HAS_ILI]-(found:Synset)
  RETURN found, 'ili' AS via
  UNION
  MATCH (member:Sense)-[:IN_SYNSET]->(thing)
  MATCH (:Sense {key: member.key})-[:IN_SYNSET]->(found:Synset)
  RETURN found, 'sense key' AS via
  UNION
  MATCH (found:Sense {key: thing.key})
  WHERE 'Sense' IN labels(thing)
  RETURN found, 'sense key' AS via
  UNION
  MATCH (thing)-[:IN_SYNSET]->(:Synset)-[:HAS_ILI]->(:ILI)<-[:HAS_ILI]-(:Synset)<-[:IN_SYNSET]-(found:Sense)
  WHERE toLower(found.lemma) = toLower(thing.lemma)
  RETURN found, 'ili' AS via
}
WITH place, thing, found, via
WHERE found.source IN $sources
OPTIONAL MATCH (found)-[:IN_SYNSET]->(synset:Synset)
RETURN found.id AS id, found.name AS name, found.source AS lexicon, via, thing.id AS original,
       thing.name AS original_name, coalesce(synset.definition, found.definition) AS definition
ORDER BY place, id, via
