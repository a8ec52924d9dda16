//! The manual against itself and against the product.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use crate::support::*;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn read(path: impl AsRef<Path>) -> String {
    std::fs::read_to_string(Path::new(ROOT).join(path)).unwrap()
}

fn files(folder: &str, ending: &str) -> Vec<PathBuf> {
    let all = std::fs::read_dir(Path::new(ROOT).join(folder)).unwrap().map(|entry| entry.unwrap().path());
    all.filter(|path| path.extension().is_some_and(|own| own == ending)).collect()
}

/// The targets of a page's links, and the anchors of its headings as GitHub spells them.
fn links_and_anchors(page: &Path) -> (Vec<String>, Vec<String>) {
    let (text, mut links, mut anchors, mut heading) = (read(page), Vec::new(), Vec::new(), None);
    for event in Parser::new_ext(&text, Options::ENABLE_TABLES) {
        match event {
            Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => links.push(dest_url.to_string()),
            Event::Html(html) | Event::InlineHtml(html) => {
                links.extend(html.split("src=\"").skip(1).filter_map(|rest| Some(rest.split_once('"')?.0.into())));
            }
            Event::Start(Tag::Heading { .. }) => heading = Some(String::new()),
            Event::Text(words) | Event::Code(words) => heading.iter_mut().for_each(|heading| *heading += &words),
            Event::End(TagEnd::Heading(_)) => {
                let words = heading.take().unwrap().to_lowercase().replace(' ', "-");
                anchors.push(words.chars().filter(|c| c.is_alphanumeric() || "-_".contains(*c)).collect());
            }
            _ => {}
        }
    }
    (links, anchors)
}

#[test]
fn every_link_leads_somewhere_and_the_readme_lists_every_page() {
    let (pages, readme, mut broken) = (files("docs", "md"), Path::new(ROOT).join("README.md"), Vec::new());
    for page in pages.iter().chain([&readme]) {
        for link in links_and_anchors(page).0.into_iter().filter(|link| !link.contains("://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((&link, ""));
            let target = if file.is_empty() { page.clone() } else { page.parent().unwrap().join(file) };
            if !target.exists() || !anchor.is_empty() && !links_and_anchors(&target).1.contains(&anchor.into()) {
                broken.push(format!("{}: {link}", page.display()));
            }
        }
    }
    let listed: Vec<_> = links_and_anchors(&readme).0.iter().map(|link| Path::new(ROOT).join(link)).collect();
    broken
        .extend(pages.iter().filter(|page| !listed.contains(page)).map(|page| format!("{}: unlisted", page.display())));
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn the_reference_names_every_key() {
    let code =
        files("src/config", "rs").iter().filter(|path| !path.ends_with("tests.rs")).map(read).collect::<String>();
    let code: String = code.split_whitespace().collect();
    let readers = [".optional(", ".required(", ".list(", ".table(", ".tables(", "(fields,"];
    let quoted = readers.iter().flat_map(|reader| code.split(reader).skip(1)).filter_map(|rest| rest.strip_prefix('"'));
    let keys: BTreeSet<_> = quoted.filter_map(|rest| rest.split('"').next()).collect();
    assert!(keys.len() > 60 && keys.contains("request_secret") && keys.contains("per_minute"), "{keys:?}");

    let reference = read("docs/configuration.md");
    let spans = reference.split('`').skip(1).step_by(2);
    let named: BTreeSet<_> = spans.filter_map(|span| span.trim_matches(['[', ']']).rsplit('.').next()).collect();
    assert_eq!(keys.difference(&named).collect::<Vec<_>>(), [] as [&&str; 0]);
}

#[tokio::test]
async fn the_reference_names_every_command_with_its_flags() {
    let (reference, mut unvisited, mut missing) = (read("docs/commands.md"), vec![Vec::<String>::new()], Vec::new());
    let mut commands = 0;
    while let Some(words) = unvisited.pop() {
        let arguments: Vec<_> = words.iter().map(String::as_str).chain(["-h"]).collect();
        let help = run(Path::new(ROOT), &arguments).await.stdout;
        if let Some((_, listed)) = help.split_once("Commands:\n") {
            let names = listed.lines().map_while(|line| line.split_whitespace().next()).filter(|name| *name != "help");
            unvisited.extend(names.map(|name| [&words[..], &[name.into()]].concat()));
            continue;
        }
        commands += 1;
        let name = format!("`noticeboard {}", words.join(" "));
        let rows: String = reference.lines().filter(|line| line.starts_with('|') && line.contains(&name)).collect();
        let flags = help.lines().filter_map(|line| line.split_whitespace().take(2).find(|word| word.starts_with("--")));
        let wanted = flags.filter(|flag| !["--help", "--config"].contains(flag)).chain([&*name]);
        missing.extend(wanted.filter(|word| !rows.contains(word)).map(|word| format!("{name}: {word}")));
    }
    assert!(commands > 20 && missing.is_empty(), "{missing:#?}");
}

#[test]
fn the_reference_names_every_route() {
    let reference = read("docs/routes.md");
    let is_named = |(method, path): &(String, &str)| {
        let path = format!("`{}`", if path.is_empty() { "/".into() } else { path.replace(":.+", "") });
        method == "HEAD" || reference.lines().any(|row| row.contains(&path) && row.contains(method))
    };
    let missing: Vec<_> = noticeboard::route_table().into_iter().filter(|route| !is_named(route)).collect();
    assert!(missing.is_empty(), "{missing:?}");
}
