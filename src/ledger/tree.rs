//! The RFC 9162 Merkle tree, of which only the few hashes that a task needs are ever in memory.

use std::cell::RefCell;

pub use tlog_tiles::Hash;
use tlog_tiles::{Error, HashReader};

use super::{Entry, Flaw};

/// Where a hash is kept: with the event that completes its subtree, after `level` lower ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub position: u64,
    pub level: u8,
}

impl Place {
    fn of(stored_index: u64) -> Self {
        let (level, number) = tlog_tiles::split_stored_hash_index(stored_index);
        Self { position: ((number + 1) << level) - 1, level }
    }
}

/// Some of a tree's hashes.
#[derive(Clone, Debug, Default)]
pub struct Nodes(pub Vec<(Place, Hash)>);

impl HashReader for Nodes {
    fn read_hashes(&self, indexes: &[u64]) -> Result<Vec<Hash>, Error> {
        let find = |place| self.0.iter().rfind(|(known, _)| *known == place).map(|(_, hash)| *hash);
        indexes.iter().map(|index| find(Place::of(*index)).ok_or(Error::IndexesNotInTree)).collect()
    }
}

impl From<Error> for Flaw {
    fn from(_: Error) -> Self {
        Self("hashes of the Merkle tree are missing".into())
    }
}

pub fn leaf_hash(entry: &Entry) -> Hash {
    tlog_tiles::record_hash(entry.leaf().as_bytes())
}

/// The right edge of a tree, which is enough to extend it and to find its root.
#[derive(Clone, Debug, Default)]
pub struct Tree {
    size: u64,
    edge: Nodes,
}

impl Tree {
    /// The hashes that [`Self::resume`] needs, in its order.
    pub fn edge_places(size: u64) -> Vec<Place> {
        tlog_tiles::sub_tree_index(0, size, Vec::new()).into_iter().map(Place::of).collect()
    }

    pub fn resume(size: u64, edge: Nodes) -> Self {
        Self { size, edge }
    }

    pub fn size(&self) -> u64 {
        self.size
    }

    pub fn root(&self) -> Result<Hash, Flaw> {
        Ok(tlog_tiles::tree_hash(self.size, &self.edge)?)
    }

    /// Gives the hashes to keep with the event: its leaf's, and those of the subtrees that it completes.
    pub fn append(&mut self, entry: &Entry) -> Result<Vec<u8>, Flaw> {
        if entry.position != self.size {
            let (expected, found) = (self.size, entry.position);
            return Err(Flaw(format!("event {expected} was removed or moved; event {found} stands in its place")));
        }
        let hashes = tlog_tiles::stored_hashes_for_record_hash(self.size, leaf_hash(entry), &self.edge)?;
        if let Some((level, top)) = (0..=u8::MAX).zip(&hashes).next_back() {
            self.edge.0.truncate(self.edge.0.len().saturating_sub(level.into()));
            self.edge.0.push((Place { position: self.size, level }, *top));
        }
        self.size += 1;
        Ok(hashes.iter().flat_map(|hash| hash.0).collect())
    }
}

/// The hashes that [`prove`] needs. The library says so only by asking for them.
pub fn proof_places(size: u64, position: u64) -> Vec<Place> {
    struct Asked(RefCell<Vec<Place>>);

    impl HashReader for Asked {
        fn read_hashes(&self, indexes: &[u64]) -> Result<Vec<Hash>, Error> {
            self.0.borrow_mut().extend(indexes.iter().copied().map(Place::of));
            Err(Error::IndexesNotInTree)
        }
    }

    let asked = Asked(RefCell::default());
    drop(tlog_tiles::prove_record(size, position, &asked));
    asked.0.into_inner()
}

/// The inclusion proof of one event, from its leaf upwards.
pub fn prove(size: u64, position: u64, nodes: &Nodes) -> Result<Vec<Hash>, Flaw> {
    Ok(tlog_tiles::prove_record(size, position, nodes)?)
}
