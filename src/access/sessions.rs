//! Opening, finding and ending sessions. What one may do is read from the configuration at each request.

use std::sync::Arc;

use chrono::TimeDelta;
use serde_json::json;

use super::Sessions;
use super::oidc::Identity;
use crate::clock::Time;
use crate::config::{Config, Grant, ProxyConfig};
use crate::crypto::{Secret, is_token, random_token, sha256_hex};
use crate::model::UserKey;
use crate::store::Result;
use crate::store::sessions::{Details, Purpose, Session};

const LINK_LIFETIME: TimeDelta = TimeDelta::minutes(5);

/// Someone signed in to `/me`.
pub struct User {
    pub proxy: Arc<ProxyConfig>,
    pub subject: String,
    pub name: Option<String>,
    /// Best first.
    pub languages: Vec<String>,
    /// Then their subject may not be the one that the proxy sends.
    pub is_from_provider: bool,
}

impl User {
    pub fn key(&self) -> UserKey {
        UserKey::new(&self.proxy, &self.subject)
    }
}

/// Someone signed in to the console.
pub struct Staff {
    /// Its name is what the record of reads gets, and so includes the subject where there is one.
    pub grant: Grant,
    pub name: Option<String>,
    /// The name of the role in use.
    pub role: String,
    pub other_roles: Vec<String>,
}

fn voucher(secret: &str, credential: &Secret) -> String {
    sha256_hex(json!([secret, credential.expose()]).to_string())
}

/// A session from the provider lasts while all that gave its subject a meaning stays the same.
fn provider_credential(config: &Config) -> Option<Secret> {
    let provider = config.sign_in.provider.as_ref()?;
    let parts = json!([provider.issuer, provider.client_secret.expose(), provider.subject_claim, provider.proxy]);
    Some(Secret::new(parts.to_string()))
}

impl Sessions {
    /// The secret of a link that signs this user in to `/me`, and when it expires.
    pub async fn issue_link(
        &self,
        proxy: &ProxyConfig,
        subject: String,
        ui_locales: Vec<String>,
    ) -> Result<(String, Time)> {
        let expires_at = self.clock.now() + LINK_LIFETIME;
        let details = Details { ui_locales, ..Details::default() };
        let link = Session { purpose: Purpose::Link, user: Some(UserKey::new(proxy, &subject)), expires_at, details };
        Ok((self.open_session(link, proxy.token.as_ref()).await?, expires_at))
    }

    /// The new session's secret, if the link is good and this is its first use.
    pub async fn sign_in_by_link(&self, link: &str) -> Result<Option<String>> {
        let Some((proxy, session)) = self.user_session(Purpose::Link, link).await? else { return Ok(None) };
        let Some(token) = &proxy.token else { return Ok(None) };
        let (link, secret) = (link.to_owned(), random_token());
        let session = Session {
            purpose: Purpose::Me,
            expires_at: self.clock.now() + self.registry.catalogue().config().sign_in.user_session,
            details: Details { voucher: voucher(&secret, token), ..session.details },
            ..session
        };
        let job = self.store.write(move |db| {
            Box::pin(async move {
                match db.end_session(&link).await? {
                    true => db.keep_session(&secret, &session).await.map(|()| Some(secret)),
                    false => Ok(None),
                }
            })
        });
        job.await
    }

    /// The new session's secret, if this is an `[[access]]` token.
    pub async fn sign_in_by_token(&self, token: &str) -> Result<Option<String>> {
        let catalogue = self.registry.catalogue();
        let config = catalogue.config();
        let Some(access) = config.access.iter().find(|access| access.token.matches(token)) else { return Ok(None) };
        let expires_at = self.clock.now() + config.sign_in.console_session;
        let session = Session { purpose: Purpose::Console, user: None, expires_at, details: Details::default() };
        self.open_session(session, Some(&access.token)).await.map(Some)
    }

    /// The new session's secret. None for someone who wants the console and has no role.
    pub async fn sign_in_as(&self, identity: Identity, purpose: Purpose) -> Result<Option<String>> {
        let catalogue = self.registry.catalogue();
        let config = catalogue.config();
        let Identity { proxy, subject, name, mut entitlements } = identity;
        let roles = config.sign_in.provider.iter().flat_map(|provider| &provider.roles);
        entitlements.retain(|held| purpose == Purpose::Console && roles.clone().any(|role| role.is_given_by(held)));
        let lifetime = match purpose {
            Purpose::Console if entitlements.is_empty() => return Ok(None),
            Purpose::Console => config.sign_in.console_session,
            Purpose::Me | Purpose::Link => config.sign_in.user_session,
        };
        let details = Details { name, entitlements, ..Details::default() };
        let session = Session {
            purpose,
            user: Some(UserKey { subject, proxy }),
            expires_at: self.clock.now() + lifetime,
            details,
        };
        self.open_session(session, provider_credential(config).as_ref()).await.map(Some)
    }

    pub async fn sign_out(&self, secret: &str) -> Result<()> {
        let secret = secret.to_owned();
        self.store.write(move |db| Box::pin(async move { db.end_session(&secret).await.map(drop) })).await
    }

    pub async fn signed_in_user(&self, secret: &str) -> Result<Option<User>> {
        let Some((proxy, session)) = self.user_session(Purpose::Me, secret).await? else { return Ok(None) };
        let is_from_provider =
            proxy.token.as_ref().is_none_or(|token| voucher(secret, token) != session.details.voucher);
        let (Some(UserKey { subject, .. }), Details { name, ui_locales, .. }) = (session.user, session.details) else {
            return Ok(None);
        };
        let chosen = self.store.person(&UserKey::new(&proxy, &subject)).await?.language;
        Ok(Some(User {
            proxy,
            subject,
            name,
            languages: chosen.into_iter().chain(ui_locales).collect(),
            is_from_provider,
        }))
    }

    pub async fn signed_in_staff(&self, secret: &str) -> Result<Option<Staff>> {
        let Some(Session { user, details, .. }) = self.session(Purpose::Console, secret).await? else {
            return Ok(None);
        };
        let catalogue = self.registry.catalogue();
        let config = catalogue.config();
        let vouches = |credential: &Secret| voucher(secret, credential) == details.voucher;
        let mut grants: Vec<&Grant> = match &config.sign_in.provider {
            Some(provider) if provider_credential(config).as_ref().is_some_and(vouches) => {
                let roles = provider.roles.iter();
                let held = roles.filter(|role| details.entitlements.iter().any(|held| role.is_given_by(held)));
                held.map(|role| &role.grant).collect()
            }
            _ => config.access.iter().filter(|access| vouches(&access.token)).map(|access| &access.grant).collect(),
        };
        grants.sort_by_key(|grant| (Some(&grant.name) != details.role.as_ref(), std::cmp::Reverse(grant.role)));
        Ok(grants.split_first().map(|(&grant, others)| Staff {
            grant: match user {
                Some(UserKey { subject, .. }) => grant.held_by(&subject),
                None => grant.clone(),
            },
            name: details.name,
            role: grant.name.clone(),
            other_roles: others.iter().map(|other| other.name.clone()).collect(),
        }))
    }

    /// A name that is not among one's roles changes nothing that one may do.
    pub async fn choose_role(&self, secret: &str, role: String) -> Result<()> {
        let Some(session) = self.session(Purpose::Console, secret).await? else { return Ok(()) };
        let (secret, details) = (secret.to_owned(), Details { role: Some(role), ..session.details });
        self.store.write(move |db| Box::pin(async move { db.change_session(&secret, &details).await })).await
    }

    pub async fn purge_sessions(&self) -> Result<()> {
        let now = self.clock.now();
        if self.store.read().await?.has_expired_sessions(now).await? {
            self.store.write(move |db| Box::pin(db.purge_sessions(now))).await?;
        }
        Ok(())
    }

    async fn open_session(&self, mut session: Session, credential: Option<&Secret>) -> Result<String> {
        let secret = random_token();
        session.details.voucher = credential.map(|credential| voucher(&secret, credential)).unwrap_or_default();
        let job = self
            .store
            .write(move |db| Box::pin(async move { db.keep_session(&secret, &session).await.map(|()| secret) }));
        job.await
    }

    async fn session(&self, purpose: Purpose, secret: &str) -> Result<Option<Session>> {
        match is_token(secret) {
            true => Ok(self.store.read().await?.session(purpose, secret, self.clock.now()).await?),
            false => Ok(None),
        }
    }

    /// Only while the proxy's token, or the provider, that vouched for the user is still configured.
    async fn user_session(&self, purpose: Purpose, secret: &str) -> Result<Option<(Arc<ProxyConfig>, Session)>> {
        let catalogue = self.registry.catalogue();
        Ok(self.session(purpose, secret).await?.and_then(|session| {
            let proxy = catalogue.config().proxy(&session.user.as_ref()?.proxy)?;
            let mut credentials = proxy.token.clone().into_iter().chain(provider_credential(catalogue.config()));
            credentials.any(|own| voucher(secret, &own) == session.details.voucher).then(|| (proxy.clone(), session))
        }))
    }
}
