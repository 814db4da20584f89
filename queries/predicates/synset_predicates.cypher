// $synset: an id. $inferred: include inferred links.
MATCH walk = (:Synset {id: $synset}) (()-[:HYPERNYM|INSTANCE_HYPERNYM]->(:Synset))* (synset)
WITH synset, min(length(walk)) AS distance
WITH synset, distance, [(synset)<-[:IN_SYNSET]-(sense:Sense) | sense] AS senses
// Insert _described.cypher
WITH * WHERE vn_classes + rolesets + frames <> []
WITH distance, collect({id: synset.id, name: synset.name, vn_classes: vn_classes, rolesets: rolesets, frames: frames,
                        inferred: inferred}) AS equally_near
ORDER BY distance LIMIT 1
UNWIND equally_near AS row
RETURN row.id AS id, row.name AS name, distance, row.vn_classes AS vn_classes, row.rolesets AS rolesets,
       row.frames AS frames, row.inferred AS inferred
ORDER BY id
