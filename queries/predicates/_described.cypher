CALL (senses) {
  // A member leads to its class, to the rolesets of its verb that map there, and to its frames or else to theirs.
  UNWIND senses AS sense
  CALL (sense) {
    MATCH (sense)-[link:EXPRESSES]->(target:VNClass|Roleset|Frame) WHERE $inferred OR link.status <> 'inferred'
    RETURN target, link.status <> 'inferred' AS stated
    UNION
    MATCH (sense)<-[:MAPS_TO_SENSE]-(member:VNMember)<-[:HAS_MEMBER]-(own:VNClass)
    WITH member, own, COLLECT {
      MATCH (member)<-[:NAMES]-(:Lemma)-[:NAMES]->(roleset:Roleset)-[:MAPS_TO_CLASS]->(class:VNClass)
      WHERE class.name + '-' STARTS WITH own.name + '-' OR own.name STARTS WITH class.name + '-'
      RETURN roleset
    } AS rolesets
    WITH own, rolesets, CASE
      WHEN EXISTS { (member)-[link:MAPS_TO_FRAME]->(:Frame) WHERE link.status <> 'inferred' } THEN [member]
      ELSE rolesets
    END AS entries
    UNWIND [own] + rolesets + COLLECT {
      UNWIND entries AS entry
      MATCH (entry)-[link:MAPS_TO_FRAME]->(frame:Frame) WHERE link.status <> 'inferred'
      RETURN frame
    } AS target
    RETURN target, true AS stated
  }
  WITH target, max(stated) AS stated ORDER BY target.name
  RETURN collect(CASE WHEN target:VNClass THEN target.name END) AS vn_classes,
         collect(CASE WHEN target:Roleset THEN target.name END) AS rolesets,
         collect(CASE WHEN target:Frame THEN target.name END) AS frames,
         collect(CASE WHEN NOT stated THEN target.name END) AS inferred
}
