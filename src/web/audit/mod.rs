//! The audit API.

use super::Routes;

pub fn routes(_routes: &mut Routes) {}
