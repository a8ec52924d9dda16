//! The real binary as a process, for what only a process can suffer: signals, limits and logs.

use std::net::TcpListener;
use std::path::PathBuf;
use std::process::{Child, Command, ExitStatus};
use std::sync::atomic::{AtomicU16, Ordering};
use std::sync::{Arc, LazyLock};

use noticeboard::Clock;

use super::*;

/// Killed when dropped.
pub struct Process {
    pub app: App,
    child: Child,
    log: PathBuf,
}

/// From below the range that the system hands out, so that no other test or connection takes it before it is used.
pub fn free_port() -> u16 {
    static NEXT: LazyLock<AtomicU16> = LazyLock::new(|| AtomicU16::new(fastrand::u16(20_000..30_000)));
    let mut ports = std::iter::repeat_with(|| NEXT.fetch_add(1, Ordering::Relaxed)).take(1_000);
    ports.find(|port| TcpListener::bind(("127.0.0.1", *port)).is_ok()).unwrap()
}

impl Process {
    /// Serves on this port, which is also its public URL, and waits until it is ready.
    pub async fn serve(site: &Arc<Site>, port: u16) -> Self {
        Self::launch(site, port, "", "serve").ready().await
    }

    /// Does not wait. `limits` are shell commands to run first, such as `ulimit`.
    pub fn launch(site: &Arc<Site>, port: u16, limits: &str, words: &str) -> Self {
        let (url, log) = (format!("http://127.0.0.1:{port}"), site.path(&format!("{port}.log")));
        let output = std::fs::File::create(&log).unwrap();
        let child = Command::new("bash")
            .args(["-c", &format!("{limits}\nexec \"$0\" {words}"), env!("CARGO_BIN_EXE_noticeboard")])
            .env("NOTICEBOARD_LISTEN", format!("127.0.0.1:{port}"))
            .env("NOTICEBOARD_PUBLIC_URL", &url)
            .current_dir(site.path(""))
            .stdout(output.try_clone().unwrap())
            .stderr(output)
            .spawn()
            .unwrap();
        Self { app: App { url, clock: Clock::default(), server: None, site: site.clone() }, child, log }
    }

    pub async fn ready(mut self) -> Self {
        let probe = format!("{}/readyz", self.app.url);
        eventually("the service is ready", async || {
            assert!(self.child.try_wait().unwrap().is_none(), "it ended: {}", self.log());
            Reply::try_to(client().get(&probe)).await.is_ok_and(|reply| reply.status == 200)
        })
        .await;
        self
    }

    pub fn log(&self) -> String {
        std::fs::read_to_string(&self.log).unwrap()
    }

    pub fn id(&self) -> u32 {
        self.child.id()
    }

    pub fn signal(&self, name: &str) {
        assert!(Command::new("bash").args(["-c", &format!("kill -{name} {}", self.id())]).status().unwrap().success());
    }

    pub async fn exit(&mut self) -> ExitStatus {
        eventually("the process ends", async || self.child.try_wait().unwrap().is_some()).await;
        self.child.wait().unwrap()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("the service's exit: {:?}\n{:.4000}", self.child.try_wait(), self.log());
        }
        drop(self.child.kill());
        drop(self.child.wait());
    }
}
