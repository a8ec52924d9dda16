//! `explain`.

use std::io::Write;

use anyhow::Result;

use super::{ConfigFile, named_proxy};
use crate::decision::{Assertion, Visit};
use crate::notice::NoticeId;

#[derive(clap::Args)]
pub struct Args {
    /// The proxy's id
    #[arg(long)]
    proxy: String,
    /// The user's identifier at that proxy
    #[arg(long)]
    subject: String,
    /// The SAML entity ID or OIDC client ID
    #[arg(long)]
    service: String,
    /// An entitlement that the login would carry; may be repeated
    #[arg(long = "entitlement", value_name = "URN")]
    entitlements: Vec<String>,
    /// An upstream agreement that the login would carry; may be repeated
    #[arg(long = "agreement", value_name = "URI", value_parser = NoticeId::parse)]
    agreements: Vec<NoticeId>,
    /// Who would assert those agreements
    #[arg(long)]
    issuer: Option<String>,
    /// The login's OIDC scope
    #[arg(long, default_value = "")]
    scope: String,
    #[command(flatten)]
    file: ConfigFile,
}

pub async fn run(args: Args) -> Result<()> {
    let app = args.file.app().await?;
    let catalogue = app.catalogue();
    let proxy = named_proxy(&catalogue, &args.proxy)?;
    let visit = Visit {
        subject: args.subject,
        service: args.service,
        entitlements: args.entitlements,
        agreements: args.agreements.into_iter().map(|notice| Assertion { notice, time: None }).collect(),
        issuer: args.issuer,
        wants_offline_access: args.scope.split_whitespace().any(|scope| scope == "offline_access"),
        ..Visit::default()
    };
    let explanation = app.logins.explain(&catalogue, proxy, &visit, &app.translations().negotiate(["en"])).await?;
    let mut out = std::io::stdout();
    writeln!(out, "{}", explanation.summary)?;
    if !proxy.services.contains_key(visit.service.as_str()) {
        writeln!(out, "The service {:?} is not in the catalogue, so it has no notices of its own.", visit.service)?;
    }
    if !visit.agreements.is_empty() && !proxy.config.trusts(visit.issuer.as_deref()) {
        writeln!(out, "The agreements are ignored, because `trusted_issuers` does not have their --issuer.")?;
    }
    if visit.entitlements.is_empty() && !proxy.communities.is_empty() {
        writeln!(out, "No entitlement was given; pass --entitlement to see a community's notices.")?;
    }
    for notice in explanation.notices {
        writeln!(
            out,
            "\n{}: {}\n  why:      {}\n  standing: {}",
            notice.id, notice.treatment, notice.needed_because, notice.standing
        )?;
    }
    Ok(())
}
