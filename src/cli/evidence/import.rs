//! `import`.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use encoding_rs::Encoding;
use jiff::tz::TimeZone;

use super::{ConfigFile, counted, describe_user, encoding, open_with_bar};
use crate::cli::database::progress_bar;
use crate::cli::named_proxy;
use crate::clock::display;
use crate::import::{Options, Peer, Staged, stage};
use crate::input::time::{DateOrder, parse_zone};
use crate::input::value;
use crate::notice::NoticeId;

const ROWS_SHOWN: u32 = 5;

#[derive(clap::Args)]
pub struct Args {
    /// The proxy whose users these are
    #[arg(long)]
    proxy: String,
    /// Check the file, count, and show its first rows, but import nothing
    #[arg(long)]
    dry_run: bool,
    /// The system that wrote the file: indigo-iam, keycloak, comanage, entra or perun
    #[arg(long, value_name = "SYSTEM", value_parser = |name: &str| value::choice(name.into(), &Peer::NAMES))]
    from: Option<Peer>,
    /// The notice that was accepted, for a file that has no id of it
    #[arg(long, value_name = "URI", value_parser = NoticeId::parse)]
    notice: Option<NoticeId>,
    /// Only the rows of this policy, as the file names it
    #[arg(long, value_name = "ID")]
    policy: Option<String>,
    /// The user, for a file that is about one and does not name them
    #[arg(long, allow_hyphen_values = true)]
    subject: Option<String>,
    /// The column, key or LDAP attribute with the subject, if not `subject` or `voPersonID`
    #[arg(long, value_name = "NAME")]
    subject_field: Option<String>,
    /// The column or key with the time, if not `time`
    #[arg(long, value_name = "NAME")]
    time_field: Option<String>,
    /// How to read a date like 01/02/2024: dmy, mdy or ymd
    #[arg(long, value_name = "ORDER", value_parser = DateOrder::parse)]
    date_order: Option<DateOrder>,
    /// The zone of times that have none: UTC, an offset like +01:00, or a name like Europe/Amsterdam
    #[arg(long, value_parser = parse_zone, allow_hyphen_values = true)]
    zone: Option<TimeZone>,
    /// The code page of a file that is not Unicode, like windows-1250
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    encoding: Option<&'static Encoding>,
    /// A table, a workbook or JSON with subject, notice, time and optionally name and email; or LDIF
    #[arg(value_name = "FILE")]
    source: PathBuf,
    #[command(flatten)]
    file: ConfigFile,
}

pub async fn run(args: Args) -> Result<()> {
    let Args { from, notice, policy, subject, subject_field, time_field, date_order, zone, encoding, .. } = args;
    let app = args.file.app().await?;
    let catalogue = app.catalogue();
    let proxy = &named_proxy(&catalogue, &args.proxy)?.config;
    let proxy_ids = proxy.ids().map(String::from).collect();
    let options =
        Options { from, notice, policy, subject, subject_field, time_field, date_order, zone, encoding, proxy_ids };
    let ((file, bar), name) = (open_with_bar(&args.source)?, args.source.display().to_string());
    let Staged { report, found, mut rows } =
        stage(&app.store, &catalogue, app.clock.now(), proxy, (name, file), options).await?;
    bar.finish_and_clear();
    eprint!("{report}");
    ensure!(!report.has_errors(), "nothing was imported");
    let summary =
        |verb, new| println!("{verb} {}; {} known already or repeated.", counted(new, "acceptance"), found - new);
    if args.dry_run {
        let first = rows.first_rows(ROWS_SHOWN).await?;
        summary("Would import", rows.drop_repeats().await?);
        println!("The first rows, as understood:");
        for event in first {
            let whom = describe_user(event.subject.as_deref().unwrap_or_default(), &event.contact.unwrap_or_default());
            event.notices.iter().for_each(|notice| println!("  {}  {}  {whom}", display(event.time), notice.id));
        }
        return Ok(());
    }
    let new =
        rows.commit(&progress_bar("rows")?).await.context("the import is not complete; run it again to finish it")?;
    summary("Imported", new);
    app.log.seal().await.map(drop).context("the import is complete, but not sealed yet")
}
