//! Sessions of /me and the console.
