//! Questions about everyone give what asking about each gives.

use std::collections::BTreeMap;

use super::*;

async fn all_pages(app: &App, path: &str, key: &str) -> Vec<Value> {
    let (mut found, mut cursor) = (Vec::new(), String::new());
    loop {
        let page = audit(app, &format!("{path}&limit=7{cursor}")).await.json();
        found.extend(page[key].as_array().unwrap().clone());
        let Some(next) = page["next"].as_str() else { return found };
        cursor = format!("&cursor={next}");
    }
}

#[tokio::test]
async fn counts_lapsing_and_outstanding_agree_with_each_users_standing() {
    let names = ["outer", "aup", "lab", "unknown"];
    let notices = [
        notice("outer", json!({"includes_policy_uris": ids(&["aup"]), "notice_refresh_period": 50 * DAY})),
        notice("aup", json!({"notice_refresh_period": 80 * DAY})),
        notice("lab", json!({})),
    ];
    let (now, mut random) =
        (chrono::SubsecRound::trunc_subsecs(noticeboard::Clock::default().now(), 0), fastrand::Rng::with_seed(14));
    let day = |number: i64| {
        (now + TimeDelta::days(number) + TimeDelta::hours(1)).to_rfc3339_opts(chrono::SecondsFormat::Secs, true)
    };
    let reaccept = json!([{"notice": id("aup"), "before": day(-30), "deadline": day(10)}]);
    let app = Site::new(&notices, json!({"notices": ids(&["aup"])})).with(json!({"reaccept": reaccept})).start().await;
    let (subjects, mut rows): (Vec<_>, _) =
        ((0..60).map(|number| format!("Üser-{number}")).collect(), "subject,notice,time\n".to_owned());
    for subject in subjects.iter().flat_map(|subject| [subject; 3]) {
        let (name, time) = (names[random.usize(..4)], day(random.i64(-100..-1)));
        match random.usize(..6) {
            0 => app.withdraw(subject, name).await,
            1 => drop(app.pending(json!({"subject": subject, "agreements": id(name)})).await),
            2 => drop(app.pending(json!({"subject": subject, "agreements": {"uri": id(name), "time": time}})).await),
            _ => rows += &format!("{subject},{},{time}\n", id(name)),
        }
    }
    app.site.write("old.csv", rows);
    assert!(app.site.cli(&["import", "--proxy", "hub", "old.csv"]).await.ok);

    let (mut in_force, mut lapsing, mut outstanding) = (BTreeMap::<String, u64>::new(), Vec::new(), Vec::new());
    for subject in &subjects {
        let standing = audit(&app, &format!("standing?proxy=hub&subject={subject}")).await.json();
        let fulfilled = standing["notices"].as_array().unwrap().iter().filter(|it| it["state"] == "fulfilled");
        for notice in serde_json::from_value::<Vec<String>>(standing["agreements"].clone()).unwrap() {
            *in_force.entry(notice).or_default() += 1;
        }
        let then = audit(&app, &format!("standing?proxy=hub&subject={subject}&at={}", day(10))).await.json();
        let will_last = |id: &Value| then["agreements"].as_array().unwrap().contains(id);
        lapsing.extend(fulfilled.filter(|it| !will_last(&it["id"])).map(|_| subject.clone()).take(1));
        outstanding.extend((!will_last(&json!(id("aup")))).then(|| subject.clone()));
    }
    lapsing.sort();
    outstanding.sort();
    assert!(lapsing.len() > 7 && (8..55).contains(&outstanding.len()));
    let counts = audit(&app, "counts").await.json()["notices"].take();
    let counted = counts
        .as_array()
        .unwrap()
        .iter()
        .map(|it| (it["id"].as_str().unwrap().into(), it["in_force"].as_u64().unwrap()));
    assert_eq!(counted.collect::<BTreeMap<_, _>>(), in_force);
    let before = (now + TimeDelta::days(10) + TimeDelta::seconds(3_601)).timestamp();
    let mut listed = each(&all_pages(&app, &format!("lapsing?before={before}"), "lapsing").await.into(), "subject");
    listed.dedup();
    assert_eq!(listed, lapsing);
    assert_eq!(
        each(&all_pages(&app, &format!("outstanding?proxy=hub&notice={}", id("aup")), "users").await.into(), "subject"),
        outstanding
    );
}

#[tokio::test]
async fn a_few_among_many_are_found_and_events_are_counted_once() {
    let site = Site::new(&[notice("aup", json!({})), notice("old", json!({}))], json!({"notices": ids(&["aup"])}));
    let row = |number: u32| {
        format!("user{number:05},{},2024-01-01T00:00:00Z\n", id(if number % 5_000 == 4_999 { "old" } else { "aup" }))
    };
    site.write("old.csv", format!("subject,notice,time\n{}", (0..21_000).rev().map(row).collect::<String>()));
    assert!(site.cli(&["import", "--proxy", "hub", "old.csv"]).await.ok);
    let app = site.start().await;
    eventually("events are counted", async || {
        !app.site.sql().await.rows("SELECT events FROM event_counts").await.is_empty()
    })
    .await;
    let counts = audit(&app, "counts").await.json()["notices"][0].take();
    assert_eq!([&counts["imported"], &counts["in_force"]], [20_996; 2]);
    let page = audit(&app, &format!("outstanding?proxy=hub&notice={}&limit=3", id("aup"))).await.json();
    assert_eq!(each(&page["users"], "subject"), ["user04999", "user09999", "user14999"]);
    assert!(page["next"].is_string());
}

#[tokio::test]
async fn outstanding_for_a_service_or_community_are_only_those_who_need_it() {
    let members = json!({"notices": [], "service": [{"id": "wiki", "notices": ids(&["v1"])}, {"id": "lab", "notices": ids(&["lab"])}],
        "community": [{"id": group("geo"), "notices": ids(&["v1"]), "services": ["map"]}]});
    let app = Site::new(&[rules("v1", json!({})), notice("lab", json!({}))], members).start().await;
    app.login(json!({})).await;
    app.login(json!({"subject": "member", "service": "lab", "entitlements": group("geo")})).await;
    app.login(json!({"subject": "stranger", "service": "lab"})).await;
    app.site.put(&second_version(&app, 20));
    app.reload().await;
    let users = audit(&app, &format!("outstanding?proxy=hub&notice={}", id("v2"))).await.json()["users"].take();
    assert_eq!(each(&users, "subject"), ["ada", "member"]);
    assert_eq!(users[0]["due"], app.check(json!({})).await["valid_until"]);
}

#[tokio::test]
async fn what_a_used_service_adds_or_a_new_version_augments_is_outstanding() {
    let notices = [notice("aup", json!({})), notice("t1", json!({})), notice("base", json!({}))];
    let wiki = |names: &[&str]| json!([{"id": "wiki", "notices": ids(names)}]);
    let app = Site::new(&notices, json!({"notices": ids(&["aup"]), "service": wiki(&["t1"])})).start().await;
    app.login(json!({})).await;
    app.login(json!({"subject": "bob", "service": "other"})).await;
    let from = app.clock.now().timestamp() + 10 * DAY;
    let next = json!({"valid_from": from, "replaces_policy_uris": id("t1"), "augments_policy_uris": id("base")});
    app.site.put(&notice("t2", next));
    app.site.put(&notice("added", json!({"valid_from": from})));
    app.site.configure(|config| config["proxy"][0]["service"] = wiki(&["t1", "added"]));
    app.reload().await;
    let due = app.check(json!({})).await["valid_until"].take();
    for name in ["t2", "added", "base"] {
        let users = all_pages(&app, &format!("outstanding?proxy=hub&notice={}", id(name)), "users").await;
        let found: Vec<_> = users.iter().map(|user| (user["subject"] != "bob", &user["due"])).collect();
        assert_eq!(found, [(true, &due)], "{name}");
    }
}

#[tokio::test]
async fn whoever_passes_a_service_by_inclusion_is_outstanding_for_its_next_version() {
    let notices = [notice("aup", json!({"includes_policy_uris": ids(&["v1"])})), rules("v1", json!({}))];
    let proxy = json!({"notices": ids(&["aup"]), "service": [{"id": "lab", "notices": ids(&["v1"])}]});
    let app = Site::new(&notices, proxy).start().await;
    app.login(json!({"subject": "at-first", "service": "lab"})).await;
    app.check(json!({"subject": "from-upstream", "service": "lab", "agreements": id("aup")})).await;
    for subject in ["later", "never"] {
        app.login(json!({"subject": subject})).await;
    }
    app.check(json!({"subject": "later", "service": "lab"})).await;
    app.site.put(&second_version(&app, 20));
    app.reload().await;
    eventually("all three are listed", async || {
        let page = audit(&app, &format!("outstanding?proxy=hub&notice={}", id("v2"))).await.json();
        each(&page["users"], "subject") == ["at-first", "from-upstream", "later"]
    })
    .await;
}
