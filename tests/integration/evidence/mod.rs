//! The audit API, proofs, erasure and import.
