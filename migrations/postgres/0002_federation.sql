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

-- The last change that the replica which recorded a revision had seen.
ALTER TABLE revisions ADD COLUMN seen_change BIGINT NOT NULL DEFAULT 0;
