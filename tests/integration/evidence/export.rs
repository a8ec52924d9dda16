//! Exports, and verifying them.

use super::*;

#[tokio::test]
async fn the_command_and_the_api_give_the_same_export_over_many_pages() {
    let app = Site::simple(json!({})).start().await;
    import_crowd(&app.site).await;
    app.login(json!({})).await;
    for (query, options, lines) in [
        ("", "", 2_504),
        ("format=csv", "--format csv", 2_503),
        ("kind=imported&until=2025-01-01", "--kind imported --until 2025-01-01", 2_500),
        ("subject=nobody", "--subject nobody", 0),
    ] {
        let words: Vec<_> = ["audit", "export"].into_iter().chain(options.split_whitespace()).collect();
        let export = succeeds(&app.site, &words).await;
        assert_eq!(export.lines().count(), lines, "{options}");
        assert!(export == audit(&app, &format!("export?{query}")).await.body, "{query}");
    }
    fails(&app.site, &["audit", "export", "--kind", "agreed"], "--kind: ").await;
    fails(&app.site, &["audit", "export", "--proxy", "hup"], "--proxy: ").await;
}

#[tokio::test]
async fn no_cell_of_the_csv_becomes_a_formula_or_a_rounded_number() {
    let app = Site::simple(json!({})).start().await;
    let cases = [
        ("=1+1", "'=1+1"),
        ("+1", "'+1"),
        ("-1", "'-1"),
        ("@SUM(A1)", "'@SUM(A1)"),
        (" =1", "' =1"),
        ("\t=1", "'\t'=1"),
        ("a;=1", "a;'=1"),
        ("007", "'007"),
        ("108234567890123456789", "'108234567890123456789"),
        ("Zoë, \"Z\"\nEx", "Zoë, \"Z\"\nEx"),
    ];
    for (subject, _) in cases {
        app.withdraw(subject, "aup").await;
    }
    let export = succeeds(&app.site, &["audit", "export", "--format", "csv"]).await;
    assert!(export.starts_with("\u{feff}position,id,time,recorded_at,kind,proxy,subject,") && export.ends_with("\r\n"));
    let rows = csv::Reader::from_reader(export.as_bytes()).into_records();
    assert_eq!(rows.map(|row| row.unwrap()[6].to_owned()).collect::<Vec<_>>(), cases.map(|(_, cell)| cell));
}

/// Lines 1 to 4 are events, 5 the snapshot and 6 the checkpoint.
async fn exported() -> (App, String) {
    let app = Site::simple(json!({})).start().await;
    app.login(user("ada")).await;
    app.login(user("bob")).await;
    let export = audit(&app, "export").await.body;
    (app, export)
}

#[tokio::test]
async fn each_change_to_an_export_is_found_and_named() {
    let (app, export) = exported().await;
    let lines: Vec<_> = export.split_inclusive('\n').collect();
    let pick = |numbers: &[usize]| numbers.iter().map(|number| lines[number - 1]).collect::<String>();
    let edited = |more: Value| {
        let mut event: Value = serde_json::from_str(lines[1]).unwrap();
        event.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        format!("{}{event}\n{}", lines[0], pick(&[3, 4, 5, 6]))
    };
    for (changed, cause) in [
        (edited(json!({"subject": "eve"})), "line 2: event 1 ("),
        (edited(json!({"contact": null})), "line 2: event 1 ("),
        (edited(json!({"subject": "eve", "salt": null})), "line 2: event 1 ("),
        (edited(json!({"kind": "declined"})), "line 2: event 1 ("),
        (edited(json!({"time": MARCH})), "line 2: event 1 ("),
        (edited(json!({"approved_by": "eve"})), "line 2: event 1 was changed"),
        (edited(json!({"subject": null, "contact": null, "salt": null})), "event 1 lost its subject"),
        (export.replacen("\"subject\":", "\"subject\":\"eve\",\"subject\":", 1), "line 1: not a line"),
        (export.replace("Words of aup", "Other words"), "first shown in event 0, was changed"),
        (export.replace("\\n4\\n", "\\n3\\n"), "line 6: the checkpoint"),
        (pick(&[1, 3, 4, 5, 6]), "line 2: event 1 was removed or moved"),
        (pick(&[1, 3, 2, 4, 5, 6]), "line 2: event 1 was removed or moved"),
        (pick(&[1, 2, 3, 5, 6]), "event 3 is missing: the log was cut off"),
        (pick(&[1, 2, 3, 4, 6]), "first shown in event 0, is missing"),
        (pick(&[1, 2, 3, 4, 5]), "cut off"),
        (pick(&[1, 2, 3, 5, 6, 4]), "line 6: this follows the checkpoint"),
        (export[..export.len() - 20].into(), "line 6: not a line"),
        (String::new(), "cut off"),
        (audit(&app, "export?proxy=hub").await.body, "without filters"),
        (audit(&app, "export?format=csv").await.body, "CSV cannot be verified"),
    ] {
        app.site.write("changed.jsonl", changed);
        fails(&app.site, &["audit", "verify", "--file", "changed.jsonl"], cause).await;
    }
}

#[tokio::test]
async fn an_export_verifies_offline_however_it_was_saved() {
    let (app, export) = exported().await;
    let windows = |text: &str| -> Vec<u8> {
        format!("\u{feff}{}", text.replace('\n', "\r\n")).encode_utf16().flat_map(u16::to_le_bytes).collect()
    };
    app.site.write("away/export.jsonl", windows(&export.replace("\",\"", "\", \"")));
    app.site.write("away/key", windows(&audit(&app, "public-key").await.body));
    app.site.write("away/kept", windows(audit(&app, "checkpoint").await.body.trim()));
    let words = ["audit", "verify", "--file", "export.jsonl", "--checkpoint", "kept", "--public-key", "key"];
    let pinned = run(&app.site.path("away"), &words).await;
    assert!(pinned.ok && pinned.stdout.starts_with("Verified 4 events and 1 snapshot."), "{pinned:?}");
    assert_eq!(pinned.stderr, "");
    let on_trust = run(&app.site.path("away"), &words[..4]).await;
    assert!(on_trust.ok && on_trust.stderr.contains("came from the file itself"), "{on_trust:?}");
}

#[tokio::test]
async fn given_a_key_or_a_checkpoint_the_key_in_the_file_is_not_trusted() {
    let ((app, _), (_, forged)) = (exported().await, exported().await);
    app.site.write("away/forged.jsonl", forged);
    app.site.write("away/kept", audit(&app, "checkpoint").await.body);
    let key = audit(&app, "public-key").await.body;
    for pin in [["--public-key", key.trim()], ["--checkpoint", "kept"], ["--config", "../noticeboard.toml"]] {
        let run =
            run(&app.site.path("away"), &[&["audit", "verify", "--file", "forged.jsonl"], &pin[..]].concat()).await;
        assert!(!run.ok && run.stderr.contains("does not verify"), "{pin:?}: {run:?}");
    }
}

#[tokio::test]
async fn the_csv_has_the_date_of_an_upstream_agreement() {
    let app = Site::simple(json!({})).start().await;
    app.check(json!({"agreements": [{"uri": id("aup"), "time": "2021-05-01T08:00:00Z"}, id("other")]})).await;
    let csv = succeeds(&app.site, &["audit", "export", "--format", "csv", "--from", "2021-03-01 10:00 UTC"]).await;
    let last_cells: Vec<_> = csv.lines().map(|line| line.rsplit(',').next().unwrap()).collect();
    assert_eq!(last_cells, ["agreed_at", "2021-05-01T08:00:00Z undated"]);
}
