//! How long personal data stays in the evidence.

use crate::input::Fields;

#[derive(Clone, Debug, Default)]
pub struct Retention {}

impl Retention {
    pub(super) fn read(_top: &mut Fields<'_>) -> Self {
        Self {}
    }
}
