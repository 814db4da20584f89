// $frame: an id.
MATCH (:Frame {id: $frame})<-[:EVOKES]-(unit:LexicalUnit)
RETURN unit.id AS id, unit.name AS name, unit.definition AS definition
ORDER BY name, id
