//! `sources`, `impact` and `notices`.

mod impact;
mod notices;
mod sources;

use super::counted;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Show how each source of notices is doing; fails if logins lack one
    Sources(sources::Args),
    /// Say what changed files would ask of users, before they are put in force
    Impact(impact::Args),
    /// Work with published notices
    #[command(subcommand)]
    Notices(notices::Command),
}

pub async fn run(command: Command) -> anyhow::Result<()> {
    match command {
        Command::Sources(args) => sources::run(args).await,
        Command::Impact(args) => impact::run(args).await,
        Command::Notices(command) => notices::run(command).await,
    }
}

/// The first few, and how many more there are.
fn abridged(names: &[String]) -> String {
    match names.split_at_checked(10) {
        Some((shown, rest)) if !rest.is_empty() => format!("{} and {} more", shown.join(", "), rest.len()),
        _ => names.join(", "),
    }
}
