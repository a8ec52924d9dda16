-- For an `erased` event, the positions whose personal data it removed.
ALTER TABLE events ADD COLUMN erases TEXT;

CREATE INDEX events_by_proxy ON events (proxy, position);
CREATE INDEX events_by_kind ON events (kind, position);
CREATE INDEX events_by_service ON events (service, position) WHERE service IS NOT NULL;
CREATE INDEX events_by_snapshot ON events (snapshot, position) WHERE snapshot IS NOT NULL;
CREATE INDEX events_by_email ON events (lower(contact_email)) WHERE contact_email IS NOT NULL;
CREATE INDEX events_by_time ON events (time, position);

-- An index of the notices in each event, by their id in lower case.
CREATE TABLE event_notices (
    notice TEXT NOT NULL,
    position BIGINT NOT NULL,
    PRIMARY KEY (notice, position)
);
CREATE FUNCTION index_notices() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    INSERT INTO event_notices
        SELECT lower((value ->> 'id') COLLATE "C"), position FROM added, jsonb_array_elements(notices::jsonb)
        ON CONFLICT DO NOTHING;
    RETURN NULL;
END $$;
CREATE TRIGGER index_notices AFTER INSERT ON events REFERENCING NEW TABLE AS added
    FOR EACH STATEMENT EXECUTE FUNCTION index_notices();

-- The Merkle tree: for each sealed event its leaf hash, followed by the hashes of the subtrees that it completes.
CREATE TABLE tree (
    position BIGINT PRIMARY KEY,
    hashes BYTEA NOT NULL
);

-- The latest signed checkpoint.
CREATE TABLE latest_checkpoint (
    only_row BIGINT PRIMARY KEY CHECK (only_row = 1),
    note TEXT NOT NULL,
    signed_at BIGINT NOT NULL
);

-- Who has read or erased personal data.
CREATE TABLE audit_reads (
    number BIGINT PRIMARY KEY,
    time BIGINT NOT NULL,
    reader TEXT NOT NULL,
    action TEXT NOT NULL,
    proxy TEXT,
    subject TEXT,
    email TEXT,
    parameters TEXT NOT NULL
);
