//! Sign-in, `/me` and the console.
