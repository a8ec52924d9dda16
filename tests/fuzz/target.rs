// Each parser must end in time, within memory, and without a panic. What it shows must hold no script.

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    static PARSER: std::sync::LazyLock<String> = std::sync::LazyLock::new(|| std::env::var("PARSER").unwrap());
    let words = String::from_utf8_lossy(bytes);
    match &**PARSER {
        "markdown" => show(&words, text::Format::Markdown),
        "plain" => show(&words, text::Format::Plain),
        "html" => {
            show(&words, text::Format::Html);
            drop(text::main_text(&words));
        }
        "docx" => drop(text::from_docx(&word_file(bytes)).map(|(html, _)| show(&html, text::Format::Word))),
        "import" => import_as_each(bytes),
        "metadata" => {
            let file = tempfile::NamedTempFile::new().unwrap();
            std::fs::write(&file, bytes).unwrap();
            drop(sources::metadata::read(file.path()));
        }
        "notices" => {
            let listing = sources::listing::read(bytes, &"https://example.org/".parse().unwrap());
            for notice in listing.iter().flat_map(|it| &it.entries).filter_map(|entry| entry.notice.as_ref()) {
                serde_json::to_string(notice.document()).unwrap();
            }
        }
        other => panic!("there is no parser {other}"),
    }
});

fn show(source: &str, format: text::Format) {
    let setting = text::Setting { base: Some("https://example.org/a/"), id_prefix: "t" };
    let Ok(shown) = text::Text::read(source, format, setting) else { return };
    let html = shown.html(3);
    assert!(!html.contains("<script") && !html.contains("<a href=\"javascript:"), "{html}");
    if let Ok(clauses) = text::clauses_of(source, format) {
        text::changed_clauses(&clauses, &clauses.replace("e ", " "));
    }
}

/// Changes to a packed file would only break its checksums. So the input is the parts, with a NUL between them.
fn word_file(parts: &[u8]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    let names = ["document.xml", "numbering.xml", "styles.xml", "footnotes.xml", "_rels/document.xml.rels"];
    for (name, part) in names.into_iter().zip(parts.split(|byte| *byte == 0)) {
        let options = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
        archive.start_file(format!("word/{name}"), options).unwrap();
        std::io::Write::write_all(&mut archive, part).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn import_as_each(bytes: &[u8]) {
    let from = import::Peer::NAMES.get(bytes.len() % 15).map(|(_, peer)| *peer);
    let (options, now) = (import::Options { from, ..Default::default() }, "2026-01-01T00:00:00Z".parse().unwrap());
    import::read(std::io::Cursor::new(bytes.to_vec()), "input", &options, now, &mut |_| true);
}
