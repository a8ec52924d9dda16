//! `database`.

use anyhow::{Context, Result, anyhow};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::{ConfigFile, counted, require_file};
use crate::config::{Database, Grant};
use crate::store::{Move, Opening, Store};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Bring the schema up to date, as `serve` does at its start. It is safe to interrupt, and to run again
    Migrate(ConfigFile),
    /// Copy a stopped service's database into an empty one, and verify it. The source then refuses to serve
    Move {
        /// Written as `database` is: sqlite://FILE or postgres://USER@HOST/NAME
        #[arg(long, value_name = "URL")]
        to: String,
        #[command(flatten)]
        file: ConfigFile,
    },
}

pub async fn run(command: Command) -> Result<()> {
    match command {
        Command::Migrate(file) => {
            let progress = progress_bar("events")?;
            Store::open(&file.config()?.database, Opening::Migrate(&progress)).await?;
            drop(progress);
            println!("The database is up to date.");
            Ok(())
        }
        Command::Move { to, file } => move_to(&to, &file).await,
    }
}

async fn move_to(url: &str, file: &ConfigFile) -> Result<()> {
    let source = file.config()?.database;
    let target = Database::parse(url, |path| file.config.with_file_name("").join(path))
        .map_err(|cause| anyhow!("--to: {cause}"))?;
    require_file(&source)?;
    let moving = Move { source: &source, target: &target };
    if moving.is_due().await? {
        let app = file.evidence_app().await?;
        eprintln!("Verifying the log.");
        let verifying = async { app.log.seal().await.and(app.log.verify_log(&Grant::command_line()).await) };
        let verified = verifying.await.context("nothing was moved")?;
        app.store.close().await;
        let rows = moving.run(&progress_bar("rows")?).await?;
        println!(
            "Moved {} with {}, and compared each with its source.",
            counted(rows, "row"),
            counted(verified.sealed, "event")
        );
    }
    println!("Set `database` to the new URL, and start the service. The old database can no longer be used.");
    println!("Delete it once you have a backup of the new one: no erasure reaches it.");
    Ok(())
}

/// It is drawn only on a terminal.
pub fn progress_bar(things: &str) -> Result<impl Fn(u64, u64) + use<>> {
    let style =
        ProgressStyle::with_template(&format!("{{wide_bar}} {{human_pos}}/{{human_len}} {things} {{elapsed}}"))?;
    let bar = ProgressBar::new(0).with_style(style).with_finish(ProgressFinish::AndClear);
    Ok(move |done, total| {
        if bar.length() != Some(total) {
            bar.set_length(total);
        }
        bar.set_position(done);
    })
}
