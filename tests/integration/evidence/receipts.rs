//! Receipts.

use super::*;

#[tokio::test]
async fn a_receipt_verifies_offline_and_no_changed_one_does() {
    let app = Site::simple(json!({})).start().await;
    for subject in ["ada", "bob", "cy"] {
        app.login(user(subject)).await;
    }
    let (receipt, key) = (audit(&app, "receipts/3").await.body, audit(&app, "public-key").await.body);
    assert_eq!(receipt, succeeds(&app.site, &["audit", "receipt", "3"]).await);
    let verify = async |receipt: &str| {
        app.site.write("away/receipt.json", receipt);
        run(&app.site.path("away"), &["audit", "verify", "--receipt", "receipt.json", "--public-key", &key]).await
    };
    let good = verify(&receipt).await;
    assert!(good.ok && good.stdout.contains(&format!("\"bob\" of \"hub\", accepted:\n  {}", id("aup"))), "{good:?}");

    let stranger = Site::simple(json!({})).start().await;
    stranger.login(user("bob")).await;
    for (changed, cause) in [
        (receipt.replace("\"bob\"", "\"eve\""), "another subject"),
        (receipt.replace("\"accepted\"", "\"declined\""), "not in the log"),
        (receipt.replace("\"position\": 3", "\"position\": 18446744073709551615"), "not in the log"),
        (receipt.replace("\"proof\": [", "\"proof\": [\"\","), "not in the log"),
        (receipt.replace("Words of aup", "Other words"), "other words"),
        (receipt.replace("\"kind\"", "\"note\": \"\", \"kind\""), "a field was added"),
        (audit(&stranger, "receipts/1").await.body, "not signed by a trusted key"),
        ("[]".into(), "not a receipt"),
    ] {
        let run = verify(&changed).await;
        assert!(!run.ok && run.stderr.contains(cause), "{cause}: {run:?}");
    }
}

#[tokio::test]
async fn no_receipt_is_given_for_an_event_that_was_changed() {
    let app = Site::simple(json!({})).start().await;
    import_crowd(&app.site).await;
    for position in [0, 1_023, 2_000, 2_499] {
        assert_eq!(audit(&app, &format!("receipts/{position}")).await.json()["event"]["position"], position);
    }
    app.site.sql().await.run("UPDATE events SET time = time + 1 WHERE position = 7").await;
    ask(&app, AUDITOR_TOKEN, "receipts/7").await.expect(409);
}
