//! Handing a mail to the server.

use std::time::Duration;

use lettre::transport::smtp::Error;
use lettre::{AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor};

use super::Attempt;
use crate::config::Mail;

/// For a whole exchange. lettre's own limit covers only connecting.
const TIME_LIMIT: Duration = Duration::from_secs(60);
const TOO_SLOW: &str = "the mail server did not answer in time";

fn transport(mail: &Mail) -> Result<AsyncSmtpTransport<Tokio1Executor>, Error> {
    Ok(AsyncSmtpTransport::<Tokio1Executor>::from_url(mail.url.expose())?.timeout(Some(TIME_LIMIT / 6)).build())
}

pub async fn send(mail: &Mail, message: Message) -> Attempt {
    match tokio::time::timeout(TIME_LIMIT, async { transport(mail)?.send(message).await }).await {
        Ok(Ok(_)) => Attempt::Sent,
        Ok(Err(error)) if is_about_this_mail(&error) => Attempt::Refused(describe(&error)),
        Ok(Err(error)) => Attempt::Failed(describe(&error)),
        Err(_) => Attempt::Failed(TOO_SLOW.into()),
    }
}

/// Connects and signs in, and sends nothing.
pub async fn try_server(mail: &Mail) -> Result<(), String> {
    match tokio::time::timeout(TIME_LIMIT / 4, async { transport(mail)?.test_connection().await }).await {
        Ok(Ok(true)) => Ok(()),
        Ok(Err(error)) => Err(describe(&error)),
        Ok(Ok(false)) | Err(_) => Err(TOO_SLOW.into()),
    }
}

/// An address with letters that the server cannot take is found out by the client.
fn is_about_this_mail(error: &Error) -> bool {
    error.status().map_or(error.is_client() && error.to_string().contains("SMTPUTF8"), |code| {
        matches!(code.into(), 450_u16 | 501 | 550..=554)
    })
}

/// The words of a server's refusal often quote the address, so only its code is kept.
fn describe(error: &Error) -> String {
    match error.status().map(u16::from) {
        Some(code @ (530 | 534 | 535)) => {
            format!("the mail server answered {code}, so it wants another user or password")
        }
        Some(code) => format!("the mail server answered {code}"),
        None => format!("cannot use the mail server: {error}"),
    }
}
