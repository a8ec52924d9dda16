//! `remind`.

use std::io::Write;

use anyhow::{Result, bail, ensure};

use super::{ConfigFile, counted};
use crate::app::App;
use crate::clock;
use crate::model::UserKey;
use crate::reminders::Attempt;

#[derive(clap::Args)]
pub struct Args {
    /// List who is owed a mail, and send none
    #[arg(long)]
    dry_run: bool,
    #[command(flatten)]
    file: ConfigFile,
}

pub async fn run(args: Args) -> Result<()> {
    let app = args.file.existing_app().await?;
    ensure!(
        app.catalogue().config().mail.is_some(),
        "there is no [mail] in the configuration; add it, with `url` and `from`"
    );
    if args.dry_run {
        return list(&app).await;
    }
    app.reminders.fill_outbox().await?;
    let (mut sent, mut refused) = (0, 0);
    while let Some(attempt) = app.reminders.send_next().await? {
        match attempt {
            Attempt::Sent => sent += 1,
            Attempt::NoLongerOwed => {}
            Attempt::Refused(cause) => {
                refused += 1;
                eprintln!("warning: a reminder was refused: {cause}");
            }
            Attempt::Failed(cause) => bail!(
                "{cause}; check `url` in [mail]. {} sent, and the rest stay in the outbox",
                counted(sent, "reminder")
            ),
        }
    }
    let (waiting, _) = app.reminders.waiting().await?;
    println!("{} sent, and {waiting} in the outbox.", counted(sent, "reminder"));
    ensure!(
        sent > 0 || refused < 2,
        "every reminder was refused; check that the mail server lets `from` in [mail] send"
    );
    Ok(())
}

async fn list(app: &App) -> Result<()> {
    let (mut count, mut out, mut after) = (0, std::io::stdout(), UserKey::default());
    while let Some((users, last)) = app.reminders.next_owed(&after).await? {
        for (user, owed) in users {
            let dues = owed.dues.iter().map(|due| format!("{} by {}", due.need.notice.id, clock::display(due.at)));
            let (email, dues) = (owed.contact.email.unwrap_or_default(), dues.collect::<Vec<_>>().join(", "));
            // Whoever reads only the first lines has had enough.
            drop(writeln!(out, "{} ({:?} at {}): {dues}", email.escape_debug(), user.subject, user.proxy));
            count += 1;
        }
        after = last;
    }
    Ok(writeln!(out, "{} would be sent.", counted(count, "reminder"))?)
}
