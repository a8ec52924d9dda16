//! `man` and `completions`, both made from the commands' own help.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::CommandFactory;
use clap_complete::Shell;

use super::Command;

#[derive(clap::Args)]
pub struct Man {
    /// The folder to write to; it is made if need be
    dir: PathBuf,
}

#[derive(clap::Args)]
pub struct Completions {
    /// The shell that is to read them
    shell: Shell,
}

pub fn man(args: &Man) -> Result<()> {
    std::fs::create_dir_all(&args.dir)
        .and_then(|()| clap_mangen::generate_to(Command::command(), &args.dir))
        .with_context(|| format!("cannot write to {}", args.dir.display()))
}

pub fn completions(args: &Completions) -> Result<()> {
    // The library would panic on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Command::command(), "noticeboard", &mut script);
    Ok(std::io::stdout().write_all(&script)?)
}
