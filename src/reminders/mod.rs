//! Mails that remind users of what is coming. Nothing here is on a login's path.

mod letter;
mod owed;
mod smtp;

use std::sync::Arc;

use arc_swap::ArcSwap;
use chrono::TimeDelta;
pub use owed::Owed;
pub use smtp::try_server;

use crate::catalogue::Catalogue;
use crate::clock::Clock;
use crate::config::Mail;
use crate::crypto::is_token;
use crate::i18n::Translations;
use crate::metrics::Metrics;
use crate::model::UserKey;
use crate::registry::Registry;
use crate::sources::attempt::back_off;
use crate::store::outbox::{Claim, Turn};
use crate::store::{Result, Store};
use crate::worker::COUNTER;

/// For so long a mail is left to the replica that took it, which is far longer than sending may take.
const LEASE: TimeDelta = TimeDelta::minutes(5);
const LONGEST_BACK_OFF: i64 = 3_600;
/// About a day's worth. The same answers come for a sender that is not allowed, which an operator needs time to mend.
const ATTEMPTS_WHEN_REFUSED: u32 = 36;

pub struct Reminders {
    clock: Clock,
    store: Store,
    registry: Arc<Registry>,
    metrics: Arc<Metrics>,
    translations: Arc<ArcSwap<Translations>>,
}

pub enum Attempt {
    Sent,
    /// The user agreed, or was erased, while the mail waited.
    NoLongerOwed,
    /// The address or the message was refused. The cause holds nothing personal.
    Refused(String),
    /// The server cannot be used at the moment.
    Failed(String),
}

impl Reminders {
    pub fn new(
        clock: Clock,
        store: Store,
        registry: Arc<Registry>,
        metrics: Arc<Metrics>,
        translations: Arc<ArcSwap<Translations>>,
    ) -> Self {
        Self { clock, store, registry, metrics, translations }
    }

    /// Of the next few users, those who are owed a mail; and the last that was looked at. None at the end.
    pub async fn next_owed(&self, after: &UserKey) -> Result<Option<(Vec<(UserKey, Owed)>, UserKey)>> {
        let (catalogue, now) = (self.registry.catalogue(), self.clock.now());
        if !owed::is_possible(&catalogue, now) {
            return Ok(None);
        }
        let Some((batch, last)) = self.store.slow_read().await?.people_after(after).await? else { return Ok(None) };
        let own = catalogue.clone();
        let candidates = COUNTER.run(move || owed::candidates(&own, &batch, now)).await??;
        let mut users = Vec::new();
        for user in candidates {
            users.extend(self.owed_to(&catalogue, &user).await?.map(|owed| (user, owed)));
        }
        Ok(Some((users, last)))
    }

    /// Puts everyone who is owed a mail in the outbox.
    pub async fn fill_outbox(&self) -> Result<()> {
        let mut after = UserKey::default();
        while let Some((owed, last)) = self.next_owed(&after).await? {
            let (users, now): (Vec<_>, _) = (owed.into_iter().map(|(user, _)| user).collect(), self.clock.now());
            for users in users.chunks(250).map(<[_]>::to_vec) {
                self.store.write(move |db| Box::pin(async move { db.enqueue(&users, now).await })).await?;
            }
            after = last;
        }
        Ok(())
    }

    async fn owed_to(&self, catalogue: &Catalogue, user: &UserKey) -> Result<Option<Owed>> {
        let mut db = self.store.read().await?;
        let owed = Owed::to(catalogue, user, db.rows_of(&[user]).await?.person(user), self.clock.now());
        Ok(if owed.is_some() && db.has_stopped_mails(user).await? { None } else { owed })
    }

    /// How many mails are in the outbox, and whether one may be tried now.
    pub async fn waiting(&self) -> Result<(u64, bool)> {
        let (count, next) = self.store.read().await?.outbox().await?;
        self.metrics.mails_waiting.set(count.cast_signed());
        Ok((count, next.is_some_and(|next| next <= self.clock.now())))
    }

    /// Waits as long as the limit on the rate asks. None if no mail may be tried now.
    pub async fn send_next(&self) -> Result<Option<Attempt>> {
        let catalogue = self.registry.catalogue();
        let Some(mail) = &catalogue.config().mail else { return Ok(None) };
        loop {
            let (now, gap) = (self.clock.now(), mail.gap);
            match self.store.write(move |db| Box::pin(db.claim_mail(now, LEASE, gap))).await? {
                Turn::Mine(claim) => return self.send(&self.registry.catalogue(), mail, claim).await.map(Some),
                Turn::Wait(until) => tokio::time::sleep((until - now).to_std().unwrap_or_default()).await,
                Turn::Nothing => return Ok(None),
            }
        }
    }

    async fn send(&self, catalogue: &Catalogue, mail: &Mail, claim: Claim) -> Result<Attempt> {
        let Some(owed) = self.owed_to(catalogue, &claim.user).await? else {
            self.store.write(move |db| Box::pin(async move { db.finish_mail(&claim, None).await })).await?;
            return Ok(Attempt::NoLongerOwed);
        };
        let last_language = self.store.read().await?.last_language(&claim.user).await?;
        let t = self.translations.load_full().negotiate(owed.language.iter().chain(&last_language).map(String::as_str));
        let attempt = match letter::write(catalogue, mail, &claim, &owed, &t, self.clock.now()) {
            Ok(message) => smtp::send(mail, message).await,
            Err(cause) => Attempt::Refused(cause),
        };
        let (outcome, is_over) = match attempt {
            Attempt::Sent | Attempt::NoLongerOwed => ("sent", true),
            Attempt::Refused(_) => ("refused", claim.attempts >= ATTEMPTS_WHEN_REFUSED),
            Attempt::Failed(_) => ("failed", false),
        };
        self.metrics.mails.get_or_create(&[("outcome", outcome)]).inc();
        let again_at = self.clock.now() + back_off(claim.attempts + 5, LONGEST_BACK_OFF, fastrand::f64());
        let (claim, reminded) = (Arc::new(claim), Arc::new(owed.reminded));
        let record = || {
            let (claim, reminded) = (claim.clone(), reminded.clone());
            self.store.write(move |db| {
                Box::pin(async move {
                    if is_over {
                        db.finish_mail(&claim, Some(&reminded)).await
                    } else {
                        db.retry_mail(&claim, again_at).await
                    }
                })
            })
        };
        // A mail that has gone out and is not on record would be sent again.
        let give_up_at = self.clock.now() + LEASE / 2;
        while let Err(error) = record().await {
            if self.clock.now() > give_up_at {
                return Err(error);
            }
            tokio::time::sleep(std::time::Duration::from_secs(1)).await;
        }
        Ok(attempt)
    }

    /// Whose link this is, and whether they have stopped their mails.
    pub async fn recipient(&self, token: &str) -> Result<Option<(UserKey, bool)>> {
        if is_token(token) { self.store.read().await?.recipient(token).await } else { Ok(None) }
    }

    pub async fn stop(&self, token: String, is_stopped: bool) -> Result<()> {
        self.store.write(move |db| Box::pin(async move { db.stop_mails(&token, is_stopped).await })).await
    }
}
