// $synset: an id.
MATCH (synset:Synset {id: $synset})-[:HYPERNYM|INSTANCE_HYPERNYM]->(:Synset)
      <-[:HYPERNYM|INSTANCE_HYPERNYM]-(sibling:Synset)
WHERE sibling <> synset
RETURN DISTINCT sibling.id AS id, sibling.name AS name, sibling.definition AS definition
ORDER BY name, id
