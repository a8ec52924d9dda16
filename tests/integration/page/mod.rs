//! The composite notice, its languages and its dead ends.
