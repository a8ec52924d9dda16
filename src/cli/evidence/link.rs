//! `link` and `unlink`.

use std::path::PathBuf;

use anyhow::{Context, Result, anyhow, bail};
use encoding_rs::Encoding;

use super::{ConfigFile, counted, encoding, open_with_bar};
use crate::cli::database::progress_bar;
use crate::cli::named_proxy;
use crate::import::read_pairs;
use crate::input::value::{self, Parsed};
use crate::limits;
use crate::model::UserKey;
use crate::store::MOST_SUBJECTS;

#[derive(clap::Args)]
pub struct Args {
    /// The proxy's id
    #[arg(long)]
    proxy: String,
    /// The user's identifier from now on
    #[arg(long, allow_hyphen_values = true, value_parser = subject, requires = "previous", required_unless_present = "source")]
    subject: Option<String>,
    /// The one that they had before
    #[arg(long, allow_hyphen_values = true, value_parser = subject, requires = "subject")]
    previous: Option<String>,
    /// CSV with the columns subject and previous
    #[arg(value_name = "FILE", conflicts_with = "subject")]
    source: Option<PathBuf>,
    /// Check the file and count, but link nothing
    #[arg(long, conflicts_with = "subject")]
    dry_run: bool,
    /// The code page of a file that is not Unicode, like windows-1250
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    encoding: Option<&'static Encoding>,
    #[command(flatten)]
    file: ConfigFile,
}

#[derive(clap::Args)]
pub struct Unlink {
    /// The proxy's id
    #[arg(long)]
    proxy: String,
    /// The identifier to set apart
    #[arg(long, allow_hyphen_values = true, value_parser = subject)]
    subject: String,
    /// Only from this one, in place of all that it is linked to
    #[arg(long, allow_hyphen_values = true, value_parser = subject)]
    previous: Option<String>,
    #[command(flatten)]
    file: ConfigFile,
}

fn subject(text: &str) -> Parsed<String> {
    if text.is_empty() {
        Err("empty; give an identifier".into())
    } else {
        value::one_line(text, limits::SUBJECT).map(|()| text.into())
    }
}

pub async fn run(args: Args) -> Result<()> {
    let app = args.file.evidence_app().await?;
    let catalogue = app.catalogue();
    let proxy = &named_proxy(&catalogue, &args.proxy)?.config;
    let (pairs, new) = match (args.subject.zip(args.previous), args.source) {
        (Some((subject, previous)), _) => (1, app.people.link(&UserKey::new(proxy, &subject), previous).await?.into()),
        (None, source) => {
            let path = source.unwrap_or_default();
            let (file, bar) = open_with_bar(&path)?;
            let staged = read_pairs(&app.store, file, args.encoding).await;
            let staged = staged.map_err(|cause| anyhow!("{}: {cause:#}. Nothing was linked", path.display()))?;
            bar.finish_and_clear();
            let pairs = staged.pairs;
            if args.dry_run {
                println!("The file is good, and has {}.", counted(pairs, "pair"));
                return Ok(());
            }
            let linking = staged.link(&proxy.id, app.clock.now(), &progress_bar("pairs")?).await;
            match linking.context("not all are linked; run this again to finish")? {
                (new, None) => (pairs, new),
                (new, Some(line)) => bail!(
                    "{}: line {line}: this would give one user more than {MOST_SUBJECTS} subjects; correct it, and run this again. \
                     Linked so far: {new}",
                    path.display()
                ),
            }
        }
    };
    println!("Linked {}; {} linked already.", counted(new, "pair"), pairs - new);
    app.log.seal().await.map(drop).context("the links are made, but not sealed yet")
}

pub async fn unlink(args: Unlink) -> Result<()> {
    let app = args.file.evidence_app().await?;
    let user = UserKey::new(&named_proxy(&app.catalogue(), &args.proxy)?.config, &args.subject);
    let (ended, others) = app.people.unlink(&user, args.previous).await?;
    println!("Ended {}.", counted(ended as u64, "link"));
    if !others.is_empty() {
        println!("It is still one user with {others:?}. Without --previous, all its links end.");
    }
    app.log.seal().await.map(drop).context("the change is made, but not sealed yet")
}
