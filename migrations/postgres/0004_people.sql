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
