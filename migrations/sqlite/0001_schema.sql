-- Times are microseconds since 1970, UTC. Databases hold this file's checksum, so a change needs a new migration.

-- The log. Positions count from 0 without gaps, in the order of commit.
CREATE TABLE events (
    position INTEGER PRIMARY KEY,
    id TEXT NOT NULL,
    time BIGINT NOT NULL,
    recorded_at BIGINT,
    kind TEXT NOT NULL,
    proxy TEXT NOT NULL,
    subject TEXT,
    service TEXT,
    notices TEXT NOT NULL,
    contact_name TEXT,
    contact_email TEXT,
    language TEXT,
    issuer TEXT,
    snapshot TEXT,
    salt TEXT,
    commitment TEXT NOT NULL,
    -- For an `erased` event, the positions whose personal data it removed.
    erases TEXT
);
CREATE INDEX events_by_user ON events (subject, proxy, kind);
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
CREATE INDEX audit_reads_by_subject ON audit_reads (subject) WHERE subject IS NOT NULL;
CREATE INDEX audit_reads_by_email ON audit_reads (lower(email)) WHERE email IS NOT NULL;

-- The words shown, under their SHA-256.
CREATE TABLE snapshots (
    hash TEXT PRIMARY KEY,
    body TEXT NOT NULL
);

-- Each revision of each notice, in the order in which they were held.
CREATE TABLE revisions (
    notice TEXT NOT NULL,
    number BIGINT NOT NULL,
    revision TEXT NOT NULL,
    held_since BIGINT NOT NULL,
    document TEXT NOT NULL,
    -- The last change to sources and members that the replica which recorded it had seen.
    seen_change BIGINT NOT NULL,
    PRIMARY KEY (notice, number)
);

-- Logins that are waiting for, or have just had, a page.
CREATE TABLE flows (
    ticket TEXT PRIMARY KEY,
    proxy TEXT NOT NULL,
    subject TEXT NOT NULL,
    jti TEXT,
    expires_at BIGINT NOT NULL,
    login TEXT NOT NULL,
    browser TEXT,
    presentations TEXT NOT NULL,
    state TEXT NOT NULL,
    outcome TEXT
);
CREATE UNIQUE INDEX flows_by_jti ON flows (proxy, jti) WHERE jti IS NOT NULL;
CREATE INDEX flows_by_user ON flows (subject, proxy);
CREATE INDEX flows_by_expiry ON flows (expires_at);

-- The language that a user picked on a page.
CREATE TABLE language_choices (
    proxy TEXT NOT NULL,
    subject TEXT NOT NULL,
    language TEXT NOT NULL,
    PRIMARY KEY (proxy, subject)
);

-- Privacy notices known only from a service's metadata.
CREATE TABLE privacy_links (
    proxy TEXT NOT NULL,
    service TEXT NOT NULL,
    name TEXT NOT NULL,
    url TEXT NOT NULL,
    seen_at BIGINT NOT NULL,
    PRIMARY KEY (proxy, service)
);

-- Which signing keys the replicas use. The keys themselves are never here.
CREATE TABLE key_fingerprints (
    purpose TEXT PRIMARY KEY,
    fingerprint TEXT NOT NULL,
    active_from BIGINT NOT NULL
);

-- Who is signed in to /me or the console, and the links to /me that have not been used yet.
CREATE TABLE sessions (
    hash TEXT PRIMARY KEY,
    purpose TEXT NOT NULL,
    proxy TEXT,
    subject TEXT,
    expires_at BIGINT NOT NULL,
    details TEXT NOT NULL
);
CREATE INDEX sessions_by_user ON sessions (subject, proxy);
CREATE INDEX sessions_by_expiry ON sessions (expires_at);

-- Numbers each change to sources and members, so that a replica finds what is new with one small read.
CREATE TABLE federation_changes (
    latest BIGINT NOT NULL
);
INSERT INTO federation_changes (latest) VALUES (0);

-- Each place from which notices are fetched, how that went, and its last good copy.
CREATE TABLE sources (
    hash TEXT PRIMARY KEY,
    source TEXT NOT NULL,
    progress TEXT NOT NULL,
    change BIGINT NOT NULL,
    copy_change BIGINT NOT NULL,
    copy TEXT
);
CREATE INDEX sources_by_change ON sources (change);

-- Services and communities that joined by API. One that left has no definition.
CREATE TABLE members (
    proxy TEXT NOT NULL,
    kind TEXT NOT NULL,
    id TEXT NOT NULL,
    joined BIGINT NOT NULL,
    change BIGINT NOT NULL,
    definition TEXT,
    PRIMARY KEY (proxy, kind, id)
);
CREATE INDEX members_by_change ON members (change);

-- What the files that were last put in force require of users: one row, for `impact` to compare with.
CREATE TABLE files_in_force (
    outline TEXT NOT NULL
);
