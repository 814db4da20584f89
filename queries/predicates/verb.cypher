// $senses: ids of the verb's senses, in order. $lemmas: ids of its lemmas. $inferred: include inferred links.
UNWIND range(0, size($senses) - 1) AS place
MATCH (own:Sense {id: $senses[place]})-[:IN_SYNSET]->(synset:Synset)
WITH place, own.id AS id, synset, [own] AS senses
// Insert _described.cypher
WITH * ORDER BY place
WITH collect({sense: id, name: synset.name, vn_classes: vn_classes, rolesets: rolesets, frames: frames,
              definition: synset.definition, inferred: inferred}) AS rows

// A last row has the verb's entries that no sense leads to.
CALL (rows) {
  UNWIND $lemmas AS lemma
  MATCH (:Lemma {id: lemma})-[:NAMES]->(entry:VNMember|Roleset|LexicalUnit)
  WITH DISTINCT CASE WHEN entry:VNMember THEN 'vn_classes' WHEN entry:Roleset THEN 'rolesets' ELSE 'frames' END AS column,
       coalesce(entry.vn_class, entry.frame, entry.name) AS name
  WHERE none(row IN rows WHERE name IN row[column])
  WITH column, name ORDER BY name
  RETURN count(*) AS left_over, {vn_classes: collect(CASE column WHEN 'vn_classes' THEN name END),
                                 rolesets: collect(CASE column WHEN 'rolesets' THEN name END),
                                 frames: collect(CASE column WHEN 'frames' THEN name END)} AS rest
}
UNWIND rows + CASE left_over WHEN 0 THEN [] ELSE [rest] END AS row
RETURN row.sense AS sense, row.name AS name, row.vn_classes AS vn_classes, row.rolesets AS rolesets,
       row.frames AS frames, row.definition AS definition, coalesce(row.inferred, []) AS inferred
