// $vn_class: an id. $subclasses: include their members.
MATCH (top:VNClass {id: $vn_class}) (()<-[:SUBCLASS_OF]-(:VNClass))* (class)-[:HAS_MEMBER]->(member:VNMember)
WHERE $subclasses OR class = top
RETURN member.id AS id, member.name AS verb, member.vn_class AS vn_class,
       COLLECT { MATCH (member)-[:MAPS_TO_SENSE]->(s:Sense) RETURN DISTINCT s.name AS name ORDER BY name } AS senses,
       COLLECT { MATCH (member)-[:MAPS_TO_FRAME]->(f:Frame) RETURN DISTINCT f.name AS name ORDER BY name } AS frames,
       coalesce(member.features, []) AS features
ORDER BY vn_class, verb, id
