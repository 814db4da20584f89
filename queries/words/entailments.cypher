// $synset: ids.
UNWIND range(0, size($synset) - 1) AS place
MATCH (given:Synset {id: $synset[place]})-[edge:ENTAILS|CAUSES]->(other:Synset)
RETURN given.name AS of, toLower(type(edge)) AS relation, other.id AS id, other.name AS name,
       other.definition AS definition
ORDER BY place, relation, name, id
