//! Use cases of `/me` and the console.
