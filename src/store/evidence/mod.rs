//! The audit queries, the Merkle tree, erasure and import.
