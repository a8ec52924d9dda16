//! Several replicas on one database, with no sticky sessions.

use futures_util::future::join_all;

use super::*;

#[tokio::test]
async fn replicas_start_together_share_every_step_and_outlive_one_being_killed() {
    let site = site();
    let launched: Vec<_> = (0..4).map(|_| Process::launch(&site, free_port(), "", "serve")).collect();
    let mut replicas = join_all(launched.into_iter().map(Process::ready)).await;
    let keys =
        join_all(replicas.iter().map(async |replica| replica.app.get("/.well-known/jwks.json").await.body)).await;
    assert!(keys.iter().all(|set| *set == keys[0]));

    let (flow, browser) = (replicas[0].app.check(json!({})).await, Browser::new());
    let page_at = |replica: &Process| format!("{}/n/{}", replica.app.url, flow["ticket"].as_str().unwrap());
    let mut page = browser.get(&page_at(&replicas[1])).await.expect(200);
    drop(replicas.remove(1));
    page.url = page_at(&replicas[1]).parse().unwrap();
    browser.submit(&page, ACCEPT).await.expect(303);
    assert_eq!(replicas[2].app.result(&flow).await.json()["agreements"], ids(&["aup"]));

    replicas[2].app.withdraw("ada", "aup").await;
    assert_eq!(replicas[0].app.pending(json!({})).await, ids(&["aup"]), "a withdrawal holds everywhere at once");
    assert_log_verifies(&site).await;
}

#[tokio::test]
async fn a_double_click_that_reaches_two_replicas_is_recorded_once() {
    let site = site();
    let (one, other) = (Process::serve(&site, free_port()).await, Process::serve(&site, free_port()).await);
    for user in 0..10 {
        let (_, browser, page) = one.app.open(json!({"subject": user.to_string()})).await;
        let elsewhere =
            Reply { url: page.url.as_str().replace(&one.app.url, &other.app.url).parse().unwrap(), ..page.clone() };
        let (first, second) = tokio::join!(browser.submit(&page, ACCEPT), browser.submit(&elsewhere, ACCEPT));
        assert_eq!(first.expect(303).location(), second.expect(303).location());
    }
    assert_eq!(site.sql().await.rows("SELECT COUNT(*) FROM events WHERE kind = 'accepted'").await, ["10"]);
}

#[tokio::test]
async fn a_replica_with_other_keys_is_refused_until_they_are_adopted() {
    let (site, stranger) = (site(), site());
    drop((Process::serve(&site, free_port()).await, Process::serve(&stranger, free_port()).await));
    for keys in [site.path("none"), stranger.path("keys")] {
        site.configure(|config| config["keys"] = json!(keys));
        let mut refused = Process::launch(&site, free_port(), "", "serve");
        assert!(!refused.exit().await.success());
        assert!(refused.log().contains("copy the keys folder"), "{}", refused.log());
    }
    assert!(!site.path("none").exists());
    assert!(site.cli(&["keys", "adopt"]).await.ok);
    Process::serve(&site, free_port()).await;
}

#[tokio::test]
async fn a_replica_that_missed_a_rotation_is_refused() {
    let site = site();
    drop(Process::serve(&site, free_port()).await);
    let rotated = site.cli(&["keys", "rotate"]).await.stdout;
    drop(Process::serve(&site, free_port()).await);
    std::fs::remove_file(site.path(rotated.split([' ', ',']).nth(1).unwrap())).unwrap();
    assert!(!Process::launch(&site, free_port(), "", "serve").exit().await.success());
}
