// $things: ids, of nodes with any label. $types: edge types. $backward: whether to follow them against their direction.
UNWIND $things AS thing
MATCH (start:Lexgraph {id: thing})-[edge]-(found:Lexgraph)
WHERE type(edge) IN $types AND start = CASE WHEN $backward THEN endNode(edge) ELSE startNode(edge) END
RETURN DISTINCT found.id AS id, found.name AS name, found.definition AS definition
ORDER BY name, id
