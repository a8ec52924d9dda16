-- For an `erased` event, the positions whose personal data it removed.
ALTER TABLE events ADD COLUMN erases TEXT;

-- Every index ends in the position by itself.
CREATE INDEX events_by_proxy ON events (proxy);
CREATE INDEX events_by_kind ON events (kind);
CREATE INDEX events_by_service ON events (service) WHERE service IS NOT NULL;
CREATE INDEX events_by_snapshot ON events (snapshot) WHERE snapshot IS NOT NULL;
CREATE INDEX events_by_email ON events (lower(contact_email)) WHERE contact_email IS NOT NULL;
CREATE INDEX events_by_time ON events (time);

-- An index of the notices in each event, by their id in lower case.
CREATE TABLE event_notices (
    notice TEXT NOT NULL,
    position BIGINT NOT NULL,
    PRIMARY KEY (notice, position)
) WITHOUT ROWID;
CREATE TRIGGER index_notices AFTER INSERT ON events BEGIN
    INSERT OR IGNORE INTO event_notices SELECT lower(value ->> 'id'), NEW.position FROM json_each(NEW.notices);
END;

-- The Merkle tree: for each sealed event its leaf hash, followed by the hashes of the subtrees that it completes.
CREATE TABLE tree (
    position INTEGER PRIMARY KEY,
    hashes BLOB NOT NULL
);

-- The latest signed checkpoint.
CREATE TABLE latest_checkpoint (
    only_row BIGINT PRIMARY KEY CHECK (only_row = 1),
    note TEXT NOT NULL,
    signed_at BIGINT NOT NULL
);

-- Who has read or erased personal data.
CREATE TABLE audit_reads (
    number INTEGER PRIMARY KEY,
    time BIGINT NOT NULL,
    reader TEXT NOT NULL,
    action TEXT NOT NULL,
    proxy TEXT,
    subject TEXT,
    email TEXT,
    parameters TEXT NOT NULL
);
