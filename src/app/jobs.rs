//! The background jobs. One that fails is counted, and started again.

use std::panic::AssertUnwindSafe;
use std::sync::Arc;
use std::time::Duration;

use futures_util::FutureExt;
use tokio::task::JoinSet;

use super::App;
use crate::config::Database;
use crate::metrics::Metrics;

const PAUSE: Duration = Duration::from_secs(1);

impl App {
    /// They end when the set is dropped.
    pub fn start_jobs(self: &Arc<Self>) -> JoinSet<()> {
        let mut jobs = JoinSet::new();
        self.start(&mut jobs, "sources", |app| app.registry.clone().follow());
        self.start(&mut jobs, "copies", |app| app.registry.clone().keep_copies());
        self.start(&mut jobs, "metadata", |app| app.registry.clone().follow_metadata());
        self.start(&mut jobs, "sealing", |app| async move { app.keep_sealing().await });
        self.start(&mut jobs, "tidying", |app| async move { app.keep_tidying().await });
        if matches!(self.catalogue().config().database, Database::Sqlite(_)) {
            self.start(&mut jobs, "rewriting", |app| async move { app.keep_rewriting().await });
        }
        self.start(&mut jobs, "last_logins", |app| async move { app.keep_noting_logins().await });
        self.start(&mut jobs, "counting", |app| async move { app.keep_counting().await });
        self.start(&mut jobs, "reminding", |app| async move { app.keep_filling_outbox().await });
        self.start(&mut jobs, "mailing", |app| async move { app.keep_mailing().await });
        jobs
    }

    fn start<F: Future<Output = ()> + Send + 'static>(
        self: &Arc<Self>,
        jobs: &mut JoinSet<()>,
        name: &'static str,
        job: fn(Arc<Self>) -> F,
    ) {
        let app = self.clone();
        jobs.spawn(supervise(name, self.metrics.clone(), move || job(app.clone())));
    }
}

async fn supervise<F: Future<Output = ()>>(name: &'static str, metrics: Arc<Metrics>, job: impl Fn() -> F) {
    let failures = metrics.job_failures.get_or_create(&[("job", name)]).clone();
    while AssertUnwindSafe(job()).catch_unwind().await.is_err() {
        failures.inc();
        tracing::error!(job = name, "a background job failed, and is started again");
        tokio::time::sleep(PAUSE).await;
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicU32, Ordering};

    use super::*;

    #[tokio::test]
    async fn a_job_that_panics_is_counted_and_started_again() {
        let (metrics, runs) = (Arc::new(Metrics::new()), AtomicU32::new(0));
        supervise("sealing", metrics.clone(), async || assert!(runs.fetch_add(1, Ordering::Relaxed) > 0)).await;
        assert_eq!(runs.into_inner(), 2);
        assert!(metrics.render().unwrap().contains(r#"noticeboard_job_failures_total{job="sealing"} 1"#));
    }
}
