//! `lint`.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Result, bail};
use serde_json::Value;

use crate::input::Report;
use crate::notice::{folder, write};

#[derive(clap::Args)]
pub struct Args {
    /// A JSON file with one notice document, or an array of them
    file: PathBuf,
}

pub fn run(args: &Args) -> Result<()> {
    let mut report = Report::default();
    let mut documents: Vec<_> = folder::read_file(&args.file, &mut report).iter().map(write::strict).collect();
    eprint!("{report}");
    if report.has_errors() {
        bail!("{} is not a valid notice document", args.file.display());
    }
    let output = if documents.len() == 1 { documents.remove(0) } else { Value::Array(documents) };
    Ok(writeln!(std::io::stdout(), "{output:#}")?)
}
