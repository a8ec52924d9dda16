//! The commands about the evidence, and the people in it.

mod erase;
mod export;
mod import;
mod link;
mod person;
mod verify;

use std::fs::File;
use std::io::{Read, Write};
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use encoding_rs::Encoding;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::{ConfigFile, counted};
use crate::config::Grant;
use crate::evidence::AuditError;
use crate::input::FieldError;
use crate::ledger::Contact;
use crate::people::Identity;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Import earlier acceptances, with their original times, from a file or another system
    Import(import::Args),
    /// Export and verify the evidence
    #[command(subcommand)]
    Audit(Audit),
    /// Remove one person's data for good; the log still verifies
    Erase(erase::Args),
    /// List everyone with an address or a subject, at every proxy, or export all their data
    Person(person::Args),
    /// Make two subjects of a proxy one user, or each pair in a CSV file
    Link(link::Args),
    /// Make linked subjects separate users again
    Unlink(link::Unlink),
}

#[derive(clap::Subcommand)]
pub enum Audit {
    /// Write events to standard output
    Export(export::Args),
    /// Verify the log in the database, a whole JSON Lines export, a receipt or a certificate
    Verify(verify::Args),
    /// Print one event's receipt, which verifies offline
    Receipt {
        /// The event's position in the log
        position: u64,
        #[command(flatten)]
        file: ConfigFile,
    },
    /// Print one event's certificate: an HTML file to read and print, which verifies offline
    Certificate {
        /// The event's position in the log
        position: u64,
        #[command(flatten)]
        file: ConfigFile,
    },
    /// Seal the log and print its signed checkpoint
    Checkpoint(ConfigFile),
    /// Print the key that verifies checkpoints
    PublicKey(ConfigFile),
}

pub async fn run(command: Command) -> Result<()> {
    let text = match command {
        Command::Import(args) => return import::run(args).await,
        Command::Erase(args) => return erase::run(args).await,
        Command::Person(args) => return person::run(args).await,
        Command::Link(args) => return link::run(args).await,
        Command::Unlink(args) => return link::unlink(args).await,
        Command::Audit(Audit::Certificate { position, file }) => {
            let app = file.evidence_app().await?;
            app.audit
                .certificate(&app.audit.receipt(&Grant::command_line(), position).await?, &app.translations())
                .await?
        }
        Command::Audit(Audit::Export(args)) => return export::run(args).await,
        Command::Audit(Audit::Verify(args)) => return verify::run(args).await,
        Command::Audit(Audit::Receipt { position, file }) => {
            file.evidence_app().await?.audit.receipt(&Grant::command_line(), position).await?.to_json()
        }
        Command::Audit(Audit::Checkpoint(file)) => file.evidence_app().await?.log.seal().await?.note,
        Command::Audit(Audit::PublicKey(file)) => format!("{}\n", file.evidence_app().await?.log.log_key()?.public),
    };
    Ok(std::io::stdout().write_all(text.as_bytes())?)
}

/// Here the parameters of a use case are options.
fn as_option(error: AuditError) -> anyhow::Error {
    match error {
        AuditError::Invalid(FieldError { field, cause }) => anyhow!("--{}: {cause}", field.replace('_', "-")),
        other => other.into(),
    }
}

fn encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(name.as_bytes()).ok_or("not known; try windows-1252, iso-8859-2 or macintosh")
}

/// Users wrote these, so nothing in them may reach a terminal as a control character.
fn describe_user(subject: &str, contact: &Contact) -> String {
    let parts = [Some(subject), contact.name.as_deref(), contact.email.as_deref()];
    parts.into_iter().flatten().map(|text| format!("{text:?}")).collect::<Vec<_>>().join("  ")
}

fn describe_identity(identity: &Identity) -> String {
    let others: String = identity.other_subjects.iter().map(|subject| format!(", also as {subject:?}")).collect();
    let events = counted(identity.events as u64, "event");
    format!("{}: {}  ({events}{others})", identity.proxy, describe_user(&identity.subject, &identity.contact))
}

/// The bar follows the reading, and is drawn only on a terminal.
fn open_with_bar(path: &Path) -> Result<(impl Read + Send + use<>, ProgressBar)> {
    let cannot = || format!("cannot read {}; check the path and its permissions", path.display());
    let file = File::open(path).with_context(cannot)?;
    let style = ProgressStyle::with_template("{spinner} {wide_bar} {bytes}/{total_bytes} {elapsed}")?;
    let bar = ProgressBar::new(file.metadata()?.len()).with_style(style).with_finish(ProgressFinish::AndClear);
    bar.enable_steady_tick(std::time::Duration::from_millis(200));
    Ok((bar.wrap_read(file), bar))
}
