//! `check`.

use std::sync::Arc;

use anyhow::{Result, bail};

use super::ConfigFile;
use crate::app::Setup;
use crate::catalogue::{Catalogue, Contents};
use crate::clock::{Clock, Time};
use crate::input::Report;

#[derive(clap::Args)]
pub struct Args {
    /// Fail on warnings too
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    file: ConfigFile,
}

pub fn run(Args { strict, file }: &Args) -> Result<()> {
    let (mut report, now) = (Report::default(), Clock::default().now());
    let setup = Setup::load(&file.config, now, &mut report);
    eprint!("{report}");
    let errors = report.errors().count();
    let warnings = report.problems.len() - errors;
    let Some(Setup { config, folder, .. }) = setup else { bail!("not valid (errors: {errors}, warnings: {warnings})") };
    if *strict && warnings > 0 {
        bail!("not valid under --strict (warnings: {warnings})");
    }
    if print_timeline(&Catalogue::build(Arc::new(Contents::from_files(config.clone(), &folder)), now), now) {
        println!("This goes by the files alone. `noticeboard impact` also knows what is in force already.");
    }
    let (services, communities) = config
        .proxies
        .iter()
        .fold((0, 0), |sum, proxy| (sum.0 + proxy.services.len(), sum.1 + proxy.communities.len()));
    println!(
        "valid (proxies: {}, services: {services}, communities: {communities}, notices: {}, warnings: {warnings})",
        config.proxies.len(),
        folder.len()
    );
    Ok(())
}

/// Gives whether anything is to come.
pub fn print_timeline(catalogue: &Catalogue, now: Time) -> bool {
    let milestones = catalogue.timeline(now);
    if !milestones.is_empty() {
        println!("Timeline:");
    }
    milestones.iter().for_each(|milestone| println!("  {milestone}"));
    !milestones.is_empty()
}
