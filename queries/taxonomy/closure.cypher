// $things: ids, of nodes with any label. $types: edge types. $backward: follow them against their direction. $depth: the most steps, or null.
UNWIND $things AS thing
MATCH (start:Lexgraph {id: thing})
CALL (start) {
  WITH * WHERE NOT $backward
  MATCH walk = ANY SHORTEST (start) (()-[edge WHERE type(edge) IN $types]->(:Lexgraph))* (found)
  RETURN found, length(walk) AS steps
  UNION ALL
  WITH * WHERE $backward
  MATCH walk = ANY SHORTEST (start) (()<-[edge WHERE type(edge) IN $types]-(:Lexgraph))* (found)
  RETURN found, length(walk) AS steps
}
WITH found, min(steps) AS distance
WHERE 0 < distance <= coalesce($depth, distance)
RETURN found.id AS id, found.name AS name, distance, found.definition AS definition
ORDER BY distance, name, id
