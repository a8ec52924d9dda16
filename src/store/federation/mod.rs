//! Fetched sources, and members that joined by API.
