-- Times are microseconds since 1970, UTC.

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
    commitment TEXT NOT NULL
);
CREATE INDEX events_by_user ON events (subject, proxy, kind);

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
    PRIMARY KEY (proxy, service)
);

-- Which signing keys the replicas use. The keys themselves are never here.
CREATE TABLE key_fingerprints (
    purpose TEXT PRIMARY KEY,
    fingerprint TEXT NOT NULL,
    active_from BIGINT NOT NULL
);
