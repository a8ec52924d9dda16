//! Sign-in, `/me` and the console.

use super::Routes;

pub fn routes(_routes: &mut Routes) {}
