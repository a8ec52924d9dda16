//! The one writer of a process. Jobs that wait together are committed together, which spares most disk flushes.

use std::time::Duration;

use futures_util::future::BoxFuture;
use tokio::sync::{mpsc, oneshot};

use super::db::Pool;
use super::{Db, Error, Result};

/// PostgreSQL slows down past 64 savepoints in a transaction.
const LARGEST_GROUP: usize = 64;
const QUEUE_LENGTH: usize = 4_096;
/// How long a caller waits in all, queue included.
const PATIENCE: Duration = Duration::from_secs(5);

/// Tells a caller how the commit went.
type Finish = Box<dyn FnOnce(Result<()>) + Send>;

trait Job: Send {
    /// Gives None if the job failed, which its caller has then been told.
    fn run(self: Box<Self>, db: &mut Db) -> BoxFuture<'_, Option<Finish>>;
    fn fail(self: Box<Self>, error: Error);
    fn is_abandoned(&self) -> bool;
}

struct Queued<F, T> {
    work: F,
    reply: oneshot::Sender<Result<T>>,
}

impl<T: Send + 'static, F> Job for Queued<F, T>
where
    F: for<'a> FnOnce(&'a mut Db) -> BoxFuture<'a, Result<T>> + Send + 'static,
{
    fn run(self: Box<Self>, db: &mut Db) -> BoxFuture<'_, Option<Finish>> {
        let Self { work, reply } = *self;
        Box::pin(async move {
            match work(db).await {
                Ok(value) => {
                    Some(Box::new(move |commit: Result<()>| drop(reply.send(commit.map(|()| value)))) as Finish)
                }
                Err(error) => {
                    drop(reply.send(Err(error)));
                    None
                }
            }
        })
    }

    fn fail(self: Box<Self>, error: Error) {
        drop(self.reply.send(Err(error)));
    }

    fn is_abandoned(&self) -> bool {
        self.reply.is_closed()
    }
}

#[derive(Clone)]
pub(super) struct Writer(mpsc::Sender<Box<dyn Job>>);

impl Writer {
    /// On a thread of its own, which SQLite blocks while it waits for the disk or a lock.
    pub fn start(pool: Pool) -> std::io::Result<Self> {
        let (sender, mut queue) = mpsc::channel(QUEUE_LENGTH);
        let writing = async move {
            let mut group = Vec::new();
            while queue.recv_many(&mut group, LARGEST_GROUP).await > 0 {
                // In a task of its own, so that a job's panic costs one group and not the writer.
                drop(tokio::spawn(write_group(pool.clone(), std::mem::take(&mut group))).await);
            }
        };
        std::thread::Builder::new().name("writer".into()).spawn(move || {
            tokio::runtime::Builder::new_current_thread().enable_all().build().map(|runtime| runtime.block_on(writing))
        })?;
        Ok(Self(sender))
    }

    pub async fn run<T: Send + 'static>(
        &self,
        work: impl for<'a> FnOnce(&'a mut Db) -> BoxFuture<'a, Result<T>> + Send + 'static,
    ) -> Result<T> {
        let (reply, answer) = oneshot::channel();
        self.0.try_send(Box::new(Queued { work, reply })).map_err(|_| Error::Timeout)?;
        tokio::time::timeout(PATIENCE, answer)
            .await
            .ok()
            .and_then(std::result::Result::ok)
            .unwrap_or(Err(Error::Timeout))
    }
}

async fn write_group(pool: Pool, mut jobs: Vec<Box<dyn Job>>) {
    jobs.retain(|job| !job.is_abandoned());
    let mut jobs = jobs.into_iter().peekable();
    while jobs.peek().is_some() {
        let mut done = Vec::new();
        let outcome = transaction(&pool, &mut jobs, &mut done).await;
        done.into_iter().for_each(|finish| finish(outcome.clone()));
        if let Err(error) = outcome {
            jobs.by_ref().for_each(|job| job.fail(error.clone()));
        }
    }
}

/// Stops early if the first job fails, which spares a lone job its savepoint.
async fn transaction(
    pool: &Pool,
    jobs: &mut (impl Iterator<Item = Box<dyn Job>> + Send),
    done: &mut Vec<Finish>,
) -> Result<()> {
    let mut db = pool.acquire().await?;
    db.begin().await?;
    // Each is released, or SQLite would keep a copy of every page that the group changes.
    let mut savepoint = "SAVEPOINT job";
    for job in jobs {
        if !done.is_empty() {
            db.script(std::mem::replace(&mut savepoint, "RELEASE job; SAVEPOINT job")).await?;
        }
        match job.run(&mut db).await {
            Some(finish) => done.push(finish),
            None if done.is_empty() => return Ok(()),
            None => db.script("ROLLBACK TO SAVEPOINT job").await?,
        }
    }
    db.commit().await
}
