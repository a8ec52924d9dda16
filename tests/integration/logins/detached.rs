//! Links that are printed in a terminal.

use super::*;

fn detached() -> Value {
    json!({"detached": true, "return_url": null})
}

async fn status(app: &App, flow: &Value) -> Value {
    app.result(flow).await.expect(200).json()["status"].clone()
}

#[tokio::test]
async fn a_preview_takes_nothing_and_the_answer_ends_with_the_way_to_the_terminal() {
    let app = Site::simple(json!({})).start().await;
    let (flow, previewer, browser) = (app.check(detached()).await, Browser::new(), Browser::new());
    let preview = previewer.get(url_of(&flow)).await.expect(200);
    assert!(!preview.body.contains("Ada") && !preview.body.contains("ada@") && !preview.body.contains("Words of"));
    assert_eq!((status(&app, &flow).await, kinds(&app).await), (json!("pending"), vec![]));

    let page = browser.submit(&browser.get(url_of(&flow)).await, &[]).await.expect(200);
    assert!(page.text().contains("Words of aup"));
    previewer.submit(&preview, &[]).await.expect(403);
    previewer.get(url_of(&flow)).await.expect(403);

    let refused = browser.submit(&page, DECLINE).await.expect(200);
    assert!(refused.text().contains("go back to your terminal") && !refused.text().contains("Leave without"));
    assert_eq!(status(&app, &flow).await, "declined");
    assert_eq!(browser.submit(&page, ACCEPT).await.expect(200).texts("h1"), ["Go back to your terminal"]);
    assert_eq!(browser.get(url_of(&flow)).await.texts("h1"), ["Go back to your terminal"]);
    assert_eq!(app.result(&flow).await.json()["agreements"], ids(&["aup"]));
    assert_eq!(kinds(&app).await, ["presented", "declined", "accepted"]);
    assert_eq!(app.check(detached()).await["status"], "ok");
}

#[tokio::test]
async fn a_double_click_opens_it_and_another_site_or_a_late_comer_does_not() {
    let app = Site::simple(json!({})).start().await;
    let (flow, browser) = (app.check(detached()).await, Browser::new());
    let open = format!("{}/open", url_of(&flow));
    let forged = Browser::new().send(client().post(&open).header("sec-fetch-site", "cross-site")).await;
    assert!(forged.text().contains("Your terminal is waiting"));

    let invitation = browser.get(url_of(&flow)).await;
    let (first, second) = tokio::join!(browser.submit(&invitation, &[]), browser.submit(&invitation, &[]));
    assert!(first.text().contains("Words of aup") && second.text().contains("Words of aup"));

    let late = app.check(detached()).await;
    let invitation = browser.get(url_of(&late)).await;
    app.clock.advance(TimeDelta::hours(25));
    assert!(browser.get(url_of(&late)).await.expect(404).text().contains("connect again"));
    browser.submit(&invitation, &[]).await.expect(404);
}

#[tokio::test]
async fn a_passive_check_starts_no_detached_flow() {
    let app = Site::simple(json!({})).start().await;
    assert_eq!(app.check(merged(detached(), json!({"passive": true}))).await["status"], "interaction_required");
    app.try_check(json!({"detached": false, "return_url": null})).await.expect(400);
}
