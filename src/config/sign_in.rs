//! How people sign in to `/me` and the console.

use super::Files;
use crate::input::Fields;

#[derive(Clone, Debug, Default)]
pub struct SignIn {}

impl SignIn {
    pub(super) fn read(_top: &mut Fields<'_>, _files: &Files) -> Self {
        Self {}
    }
}
