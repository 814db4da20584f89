-- Format 1. An empty string stands for "none": binding NULL from Python is several times slower.
-- `props` and `detail` are JSON objects. `rule` names the linker rule that wrote a row, if one did.

CREATE TABLE nodes (
    id TEXT NOT NULL,
    label TEXT NOT NULL,
    name TEXT NOT NULL,
    key TEXT NOT NULL,
    source TEXT NOT NULL,
    props TEXT NOT NULL
);

CREATE TABLE edges (
    src TEXT NOT NULL,
    type TEXT NOT NULL,
    dst TEXT NOT NULL,
    source TEXT NOT NULL,
    rule TEXT NOT NULL,
    props TEXT NOT NULL
);

-- What a source says about another, as written. Kept so that the order of loading never matters.
CREATE TABLE refs (
    kind TEXT NOT NULL,
    subject TEXT NOT NULL,
    target TEXT NOT NULL,
    source TEXT NOT NULL,
    file TEXT NOT NULL,
    line INTEGER NOT NULL,
    detail TEXT NOT NULL
);

-- What `lexgraph check` lists, and what it counts.
CREATE TABLE findings (
    source TEXT NOT NULL,
    rule TEXT NOT NULL,
    severity TEXT NOT NULL,
    kind TEXT NOT NULL,
    file TEXT NOT NULL,
    line INTEGER NOT NULL,
    message TEXT NOT NULL
);

CREATE TABLE tallies (
    source TEXT NOT NULL,
    rule TEXT NOT NULL,
    name TEXT NOT NULL,
    count INTEGER NOT NULL
);

-- Where each source was read from.
CREATE TABLE origins (
    source TEXT NOT NULL,
    path TEXT NOT NULL
);
