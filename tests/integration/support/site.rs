//! An operator's folder: configuration, notices and a fresh database.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;

use tempfile::TempDir;

use super::database::Scratch;
use super::*;

pub struct Site {
    folder: TempDir,
    scratch: Option<Scratch>,
    config: Mutex<Value>,
}

/// What a command did.
#[derive(Debug)]
pub struct Run {
    pub ok: bool,
    pub stdout: String,
    pub stderr: String,
}

/// Runs the real binary.
pub async fn run(folder: &Path, words: &[&str]) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_noticeboard"));
    command.args(words).current_dir(folder);
    let output = tokio::task::spawn_blocking(move || command.output()).await.unwrap().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { ok: output.status.success(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

impl Site {
    /// One proxy, `hub`, with the keys of `proxy`; an auditor; and an operator.
    pub fn new(notices: &[Value], proxy: Value) -> Self {
        let (folder, scratch) = (TempDir::new().unwrap(), postgres_server().map(Scratch::create));
        std::fs::create_dir(folder.path().join("notices")).unwrap();
        let site = Self { folder, scratch, config: Mutex::default() };
        let hub = json!({"id": "hub", "name": "Example Hub", "token": PROXY_TOKEN, "return_urls": [RETURN]});
        site.configure(|config| {
            *config = json!({
                "public_url": "http://127.0.0.1:8080",
                "database": site.database_url(),
                "proxy": [merged(hub, proxy)],
                "access": [
                    {"name": "Auditor", "token": AUDITOR_TOKEN, "role": "auditor"},
                    {"name": "Operator", "token": OPERATOR_TOKEN, "role": "operator"},
                ],
            });
        });
        notices.iter().for_each(|document| site.put(document));
        site
    }

    /// The proxy requires one notice, `aup`.
    pub fn simple(proxy: Value) -> Self {
        Self::new(&[notice("aup", json!({}))], merged(json!({"notices": ids(&["aup"])}), proxy))
    }

    /// Sets top-level keys.
    pub fn with(self, top: Value) -> Self {
        self.configure(|config| *config = merged(config.take(), top));
        self
    }

    /// Changes the configuration and writes its file.
    pub fn configure(&self, change: impl FnOnce(&mut Value)) {
        let mut config = self.config.lock().unwrap();
        change(&mut config);
        self.write("noticeboard.toml", toml::to_string(&*config).unwrap());
    }

    /// Writes a notice document to `notices/<the last part of its id>.json`.
    pub fn put(&self, document: &Value) {
        let stem = document["id"].as_str().unwrap().rsplit(['/', ':']).find(|part| !part.is_empty()).unwrap();
        self.write(&format!("notices/{stem}.json"), document.to_string());
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn database_url(&self) -> String {
        self.scratch
            .as_ref()
            .map_or_else(|| format!("sqlite://{}", self.path("noticeboard.db").display()), Scratch::url)
    }

    pub async fn sql(&self) -> Sql {
        Sql::connect(&self.database_url()).await
    }

    /// Runs a command in this folder.
    pub async fn cli(&self, words: &[&str]) -> Run {
        run(self.folder.path(), words).await
    }
}
