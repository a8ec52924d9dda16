//! `[proxy.branding]`: how a proxy's pages look.

use super::Files;
use crate::input::Fields;

#[derive(Clone, Debug, Default)]
pub struct Branding {}

impl Branding {
    pub(super) fn read(_proxy: &mut Fields<'_>, _files: &Files) -> Self {
        Self {}
    }
}
