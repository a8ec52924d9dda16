//! Use cases of `/me` and the console.

/// What a process remembers about signing in. Sessions themselves are in the database.
#[derive(Default)]
pub struct SignIns {}
