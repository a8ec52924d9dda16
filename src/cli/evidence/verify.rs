//! `audit verify`.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};

use super::{ConfigFile, counted, open_with_bar};
use crate::clock::display;
use crate::input::{Lines, Report, text};
use crate::keys::Keys;
use crate::ledger::export::ExportCheck;
use crate::ledger::{Checkpoint, LogKey, PublicKey, Receipt, Verified, certificate};
use crate::limits;

/// A line of an export, or a receipt, holds one snapshot: the full text of many notices.
const LONGEST: usize = 4 * limits::LIST;

#[derive(clap::Args)]
pub struct Args {
    /// A whole JSON Lines export to verify in place of the database
    #[arg(long = "file", value_name = "EXPORT")]
    export: Option<PathBuf>,
    /// A receipt or a certificate to verify in place of the database
    #[arg(long, visible_alias = "certificate", value_name = "FILE", conflicts_with_all = ["export", "checkpoint"])]
    receipt: Option<PathBuf>,
    /// An earlier checkpoint, which the log must still contain
    #[arg(long, value_name = "FILE")]
    checkpoint: Option<PathBuf>,
    /// Trust only this key, given as text or in a file; may be repeated
    #[arg(long = "public-key", value_name = "KEY")]
    public_keys: Vec<String>,
    #[command(flatten)]
    file: ConfigFile,
}

pub async fn run(args: Args) -> Result<()> {
    let kept = args.checkpoint.as_deref().map(read_text).transpose()?;
    let keys = trusted_keys(&args)?;
    let is_on_trust = keys.is_empty();
    let keys = match (&args.receipt, &args.export) {
        (Some(path), _) => verify_receipt(path, keys).with_context(|| failure(path))?,
        (None, Some(path)) if is_certificate(path) => verify_receipt(path, keys).with_context(|| failure(path))?,
        (None, Some(path)) => verify_export(path, keys, kept).with_context(|| failure(path))?,
        (None, None) => verify_database(&args.file, keys, kept).await?,
    };
    keys.iter().for_each(|key| println!("Key: {key}"));
    if is_on_trust {
        eprintln!("warning: that key came from the file itself, so anyone could have made it; pass --public-key");
    }
    Ok(())
}

/// A pipe can be read only once.
fn is_certificate(path: &Path) -> bool {
    let first_line = || Lines::new(std::fs::File::open(path).ok()?, None, LONGEST).ok()?.next_line().ok()?;
    path.is_file() && first_line().is_some_and(|line| certificate::is_one(&line))
}

fn failure(path: &Path) -> String {
    format!("{} does not verify", path.display())
}

/// Those given, or else the configuration's. Empty for an auditor who has neither.
fn trusted_keys(args: &Args) -> Result<Vec<PublicKey>> {
    let read = |given: &String| {
        let text = if Path::new(given).exists() { read_text(Path::new(given))? } else { given.clone() };
        PublicKey::parse(&text).context("--public-key: no such file, or no key")
    };
    let is_unconfigured = args.file.config == Path::new("noticeboard.toml") && !args.file.config.exists();
    if !args.public_keys.is_empty() || is_unconfigured {
        return args.public_keys.iter().map(read).collect();
    }
    let keys = Keys::load(&args.file.config()?.keys).context("no key to verify with; pass --public-key")?;
    Ok(vec![LogKey::new(&keys.log_seed)?.public])
}

fn read_text(path: &Path) -> Result<String> {
    let mut report = Report::default();
    text::read_file(path, LONGEST, &mut report).ok_or_else(|| anyhow!(report.summary()))
}

async fn verify_database(file: &ConfigFile, keys: Vec<PublicKey>, kept: Option<String>) -> Result<Vec<PublicKey>> {
    let app = file.evidence_app().await?;
    app.log.key_warning().await?.inspect(|warning| eprintln!("warning: {warning}"));
    let kept = kept.map(|note| Checkpoint::open(&note, &keys)).transpose().context("--checkpoint")?;
    print(&app.log.verify_against(&keys, kept).await?);
    Ok(keys)
}

fn verify_export(path: &Path, keys: Vec<PublicKey>, kept: Option<String>) -> Result<Vec<PublicKey>> {
    let mut check = ExportCheck::new(keys, kept).context("--checkpoint")?;
    let (file, bar) = open_with_bar(path)?;
    let mut lines = Lines::new(file, None, LONGEST)?;
    while let Some(line) = lines.next_line().with_context(|| format!("line {}", lines.number))? {
        check.line(&line).with_context(|| format!("line {}", lines.number))?;
    }
    bar.finish_and_clear();
    let (verified, keys) = check.finish()?;
    print(&verified);
    Ok(keys)
}

fn verify_receipt(path: &Path, keys: Vec<PublicKey>) -> Result<Vec<PublicKey>> {
    let text = read_text(path)?;
    let receipt = if certificate::is_one(&text) { certificate::receipt_in(&text)? } else { Receipt::parse(&text)? };
    let keys = if keys.is_empty() { vec![PublicKey::parse(&receipt.public_key)?] } else { keys };
    let (size, entry) = (receipt.verify(&keys)?.size, &receipt.event);
    if certificate::is_one(&text) {
        certificate::verify(&text, &receipt, &keys)?;
        println!("Verified the certificate, with all that it displays.");
    }
    let who = entry.subject.as_ref().map_or("an unnamed user".into(), |subject| format!("{subject:?}"));
    println!("Verified event {} of a log of {size}.", entry.position);
    println!("At {}, for {who} of {:?}, {}:", display(entry.time), entry.proxy, entry.kind.as_str());
    entry.notices.iter().for_each(|notice| println!("  {}", notice.id));
    Ok(keys)
}

fn print(Verified { sealed, unsealed, snapshots, root }: &Verified) {
    println!("Verified {} and {}.", counted(*sealed, "event"), counted(*snapshots, "snapshot"));
    if *unsealed > 0 {
        println!("Not sealed yet, and so not vouched for: {}.", counted(*unsealed, "event"));
    }
    println!("Root: {root}");
}
