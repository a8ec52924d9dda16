//! Use cases of the evidence: querying, sealing, verifying, erasing and importing.

use std::sync::Arc;

use super::Board;

/// What one process remembers about the log.
#[derive(Default)]
pub struct EvidenceState {}

impl Board {
    /// The service's background work; it is cancelled at shutdown.
    pub async fn tend_evidence(self: Arc<Self>) {}
}
