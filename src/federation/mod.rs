//! Keeps the catalogue current: the operator's files, and all fetching of notices.

mod live;

pub use live::Live;
