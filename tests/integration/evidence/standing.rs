//! Standing at a time, counts, and who lapses.

use super::*;

#[tokio::test]
async fn standing_follows_the_evidence_and_the_revisions_of_its_time() {
    let first = notice("aup", json!({"includes_policy_uris": ids(&["old"]), "notice_refresh_period": 30 * DAY}));
    let app = Site::new(&[first], json!({"notices": ids(&["aup"])})).start().await;
    app.login(json!({})).await;
    app.clock.advance(TimeDelta::days(40));
    app.site.put(&notice("aup", json!({"includes_policy_uris": ids(&["new"])})));
    app.reload().await;
    app.clock.advance(TimeDelta::days(10));
    app.withdraw("ada", "aup").await;

    let at =
        async |days| audit(&app, &format!("standing?proxy=hub&subject=ada&at={}", in_days(&app, days))).await.json();
    assert_eq!(at(-51).await["agreements"], json!([]));
    assert_eq!(at(-49).await["agreements"], ids(&["aup", "old"]));
    assert_eq!(each(&at(-49).await["notices"], "through"), json!([null, id("aup")]));
    assert_eq!(each(&at(-15).await["notices"], "state"), json!(["lapsed", "fulfilled"]));
    assert_eq!(at(-5).await["agreements"], ids(&["aup", "new"]));
    let now = audit(&app, "standing?proxy=hub&subject=ada").await.json();
    assert_eq!((&now["agreements"], &now["notices"][0]["state"]), (&json!([]), &json!("withdrawn")));
}

#[tokio::test]
async fn counts_are_per_notice_and_per_day() {
    let aup = notice("aup", json!({"includes_policy_uris": ids(&["inner"])}));
    let app = Site::new(&[aup], json!({"notices": ids(&["aup"])})).start().await;
    import_crowd(&app.site).await;
    app.login(user("ada")).await;
    app.login(user("bob")).await;
    app.answer(user("cy"), "decline").await;
    app.withdraw("bob", "aup").await;
    let counts = audit(&app, "counts?proxy=hub").await.json()["notices"].take();
    let expected = json!({"id": id("aup"), "presented": 3, "accepted": 2, "declined": 1, "withdrawn": 1,
        "asserted": 0, "imported": 2500, "in_force": 2501});
    assert_eq!(counts[0], expected);
    assert_eq!([&counts[1]["accepted"], &counts[1]["in_force"]], [0, 2501]);

    app.clock.advance(TimeDelta::days(2));
    let days = audit(&app, "days?days=5").await.json()["days"].take();
    let day_of = async |query| events(&app, query).await[0]["time"].as_str().unwrap()[..10].to_owned();
    let declined_on = day_of("kind=declined").await;
    let total = |kind| each(&days, kind).as_array().unwrap().iter().filter_map(Value::as_u64).sum::<u64>();
    assert_eq!((total("accepted"), total("declined"), days[4]["accepted"].as_u64()), (2, 1, Some(0)));
    assert!(days.as_array().unwrap().iter().any(|day| day["day"] == declined_on && day["declined"] == 1), "{days}");
}

#[tokio::test]
async fn those_who_lapse_before_a_date_are_listed_with_their_contact() {
    let aup = notice("aup", json!({"notice_refresh_period": 30 * DAY}));
    let app = Site::new(&[aup], json!({"notices": ids(&["aup"])})).start().await;
    for (subject, days) in [("gone", 20), ("ada", 0), ("bob", 0), ("cy", 15), ("late", 0)] {
        app.login(user(subject)).await;
        app.clock.advance(TimeDelta::days(days));
    }
    app.withdraw("bob", "aup").await;
    let route = format!("lapsing?before={}&limit=1", in_days(&app, 20));
    let first = audit(&app, &route).await.json();
    assert_eq!(each(&first["lapsing"], "contact"), json!([user("ada")["contact"]]));
    let passive = app.check(json!({"passive": true})).await;
    assert_eq!(first["lapsing"][0]["lapses_at"], passive["valid_until"]);
    let second = audit(&app, &format!("{route}&cursor={}", first["next"].as_str().unwrap())).await.json();
    assert_eq!((each(&second["lapsing"], "subject"), &second["next"]), (json!(["cy"]), &Value::Null));
}
