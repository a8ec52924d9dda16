//! Who is owed a reminder, and who wants none.

use chrono::TimeDelta;

use super::forms::v2;
use super::sql::{keys, sql};
use super::{Mark, Reader, Result, Writer};
use crate::clock::Time;
use crate::crypto::random_token;
use crate::model::{Reminded, UserKey};

/// One replica's turn at one person's mail.
pub struct Claim {
    pub user: UserKey,
    pub token: String,
    /// This one included.
    pub attempts: u32,
}

pub enum Turn {
    Mine(Claim),
    /// The limit on the rate allows no mail before then.
    Wait(Time),
    Nothing,
}

impl Reader {
    /// How many mails wait, and when the next is to be tried.
    pub async fn outbox(&mut self) -> Result<(u64, Option<Time>)> {
        let row =
            self.only_row(sql("SELECT COUNT(*), MIN(next_attempt) FROM outbox WHERE next_attempt IS NOT NULL")).await?;
        Ok((row.number(0)?, row.optional_time(1)?))
    }

    pub async fn has_stopped_mails(&mut self, user: &UserKey) -> Result<bool> {
        let select = format!("SELECT 1 FROM outbox WHERE {} AND is_stopped = 1", self.dialect().is_among("outbox", 1));
        let theirs = keys(&self.keys_of(&[user]).await?)?;
        self.has_row(sql(select).bind(theirs)).await
    }

    /// Whose link this is, and whether they have stopped their mails.
    pub async fn recipient(&mut self, token: &str) -> Result<Option<(UserKey, bool)>> {
        let row = self.row(sql("SELECT subject, proxy FROM outbox WHERE token = $1").bind(token)).await?;
        let Some(user) = row.map(|row| row.user()).transpose()? else { return Ok(None) };
        self.has_stopped_mails(&user).await.map(|is_stopped| Some((user, is_stopped)))
    }

    /// That of the last page which they were shown.
    pub async fn last_language(&mut self, user: &UserKey) -> Result<Option<String>> {
        let select = sql(format!(
            "SELECT language FROM events WHERE {} AND language IS NOT NULL ORDER BY position + 0 DESC LIMIT 1",
            self.dialect().is_among("events", 1)
        ));
        let theirs = keys(&self.keys_of(&[user]).await?)?;
        self.row(select.bind(theirs)).await?.map(|row| row.get(0)).transpose()
    }
}

impl Writer {
    /// Passes over whoever has been erased meanwhile, has stopped their mails, or is waiting already.
    pub async fn enqueue(&mut self, users: &[UserKey], now: Time) -> Result<()> {
        let rows: Vec<_> = users.iter().map(|user| (&user.subject, &user.proxy, random_token())).collect();
        let insert = format!(
            "INSERT INTO outbox (subject, proxy, token, next_attempt) SELECT {}, $2 FROM {}
            WHERE EXISTS (SELECT 1 FROM people p WHERE p.subject = value ->> 0 AND p.proxy = value ->> 1)
            ON CONFLICT (subject, proxy) DO UPDATE SET next_attempt = $2 WHERE outbox.next_attempt IS NULL AND outbox.is_stopped = 0",
            self.dialect().fields("ttt"),
            self.dialect().items(1)
        );
        self.execute(sql(insert).bind(serde_json::to_string(&rows)?).bind(now)).await.map(drop)
    }

    /// Keeps other replicas from this mail for `lease`, and from any for `gap`.
    pub async fn claim_mail(&mut self, now: Time, lease: TimeDelta, gap: TimeDelta) -> Result<Turn> {
        let select = sql(
            "SELECT subject, proxy, token, attempts FROM outbox WHERE next_attempt <= $1 ORDER BY next_attempt LIMIT 1",
        );
        let Some(row) = self.row(select.bind(now)).await? else { return Ok(Turn::Nothing) };
        let allowed = self.mark(Mark::NextMailAt).await?.and_then(|at| at.parse::<Time>().ok());
        // A time that is further off was set by a clock that has since been put back.
        if let Some(at) = allowed.filter(|at| now < *at && *at <= now + lease) {
            return Ok(Turn::Wait(at));
        }
        self.set_mark(Mark::NextMailAt, Some(&(now + gap).to_rfc3339())).await?;
        let attempts = u32::try_from(row.number(3)? + 1).unwrap_or(u32::MAX);
        let claim = Claim { user: row.user()?, token: row.get(2)?, attempts };
        self.retry_mail(&claim, now + lease).await.map(|()| Turn::Mine(claim))
    }

    pub async fn retry_mail(&mut self, claim: &Claim, at: Time) -> Result<()> {
        let update = sql("UPDATE outbox SET next_attempt = $2, attempts = $3 WHERE token = $1 AND is_stopped = 0");
        self.execute(update.bind(&*claim.token).bind(at).bind(i64::from(claim.attempts))).await.map(drop)
    }

    /// `reminded` is None if there was nothing to send after all.
    pub async fn finish_mail(&mut self, claim: &Claim, reminded: Option<&[Reminded]>) -> Result<()> {
        let finish = sql("UPDATE outbox SET next_attempt = NULL, attempts = 0 WHERE token = $1");
        let is_still_known = self.execute(finish.bind(&*claim.token)).await? > 0;
        let Some(reminded) = reminded.filter(|_| is_still_known) else { return Ok(()) };
        let reminded = serde_json::to_string(&reminded.iter().map(v2::Reminded::from).collect::<Vec<_>>())?;
        let update = sql("UPDATE people SET reminded = $3 WHERE subject = $1 AND proxy = $2");
        self.execute(update.bind(&*claim.user.subject).bind(&*claim.user.proxy).bind(reminded)).await.map(drop)
    }

    pub async fn stop_mails(&mut self, token: &str, is_stopped: bool) -> Result<()> {
        let Some((user, _)) = self.recipient(token).await? else { return Ok(()) };
        let update = sql(format!(
            "UPDATE outbox SET is_stopped = $2, next_attempt = NULL, attempts = 0 WHERE {} AND is_stopped <> $2",
            self.dialect().is_among("outbox", 1)
        ));
        let theirs = keys(&self.keys_of(&[&user]).await?)?;
        self.execute(update.bind(theirs).bind(i64::from(is_stopped))).await.map(drop)
    }
}
