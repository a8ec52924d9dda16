//! Publishing notices, and the API by which services join.

use super::Routes;

pub fn routes(_routes: &mut Routes) {}
