-- Format 2. An empty string stands for "none": binding NULL from Python is several times slower.
-- `rule` names the linker rule that wrote a row, if one did.

-- What many nodes or edges have in common. A row holds only the values of its shape's properties.
CREATE TABLE shapes (
    shape INTEGER PRIMARY KEY,
    home TEXT NOT NULL,  -- 'nodes' or 'edges'
    kind TEXT NOT NULL,  -- the label or the type
    source TEXT NOT NULL,
    rule TEXT NOT NULL,
    names TEXT NOT NULL,  -- a JSON array
    size INTEGER NOT NULL
);

-- Rows are written in runs of one shape, so these few ranges serve as an index of labels, types, sources and rules.
CREATE TABLE spans (
    shape INTEGER NOT NULL,
    low INTEGER NOT NULL,
    high INTEGER NOT NULL,
    accented INTEGER NOT NULL,  -- whether any key in it is not ASCII
    PRIMARY KEY (shape, low)
) WITHOUT ROWID;

CREATE TABLE nodes (
    n INTEGER PRIMARY KEY,
    shape INTEGER,
    id TEXT,
    name TEXT,  -- NULL if the same as the key
    key TEXT,
    vals TEXT  -- a JSON array, or empty; `true` for a gloss that its definition and examples spell
);
CREATE UNIQUE INDEX nodes_id ON nodes (id);

-- Properties that a node got after it was written, as a JSON object.
CREATE TABLE amendments (
    n INTEGER PRIMARY KEY,
    props TEXT NOT NULL
);

CREATE TABLE types (
    type INTEGER PRIMARY KEY,
    name TEXT NOT NULL
);

CREATE TABLE edges (
    n INTEGER PRIMARY KEY,
    shape INTEGER,
    type INTEGER,
    src INTEGER,
    dst INTEGER,
    vals TEXT
);

-- The search index. Each source adds shelves of its own.
CREATE TABLE shelves (
    shelf INTEGER PRIMARY KEY,
    source TEXT NOT NULL,
    rule TEXT NOT NULL,
    base INTEGER NOT NULL
);

CREATE TABLE words (
    shelf INTEGER NOT NULL,
    word TEXT NOT NULL,
    steps NOT NULL,  -- from `base` to each node that has the word in turn: a JSON array, or if long its zlib
    PRIMARY KEY (shelf, word)
) WITHOUT ROWID;

-- What a source says about another, as written. Kept so that the order of loading never matters.
CREATE TABLE refs (
    kind TEXT NOT NULL,
    source TEXT NOT NULL,
    size INTEGER NOT NULL,
    target TEXT,  -- of a long one, such as a table of ids, which is stored by itself
    packed BLOB NOT NULL  -- zlib of a JSON array, of `size` times [subject, target, file, line, detail]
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
