//! Communities that need no entry, and those with a list of their own.

use super::*;

fn purpose(name: &str) -> Value {
    notice("purpose", json!({"id": group(name), "policy_class": "purpose", "aut_name": format!("The {name} people")}))
}

fn discovering() -> Value {
    json!({"discover_communities": ["urn:geant:example.org:"]})
}

#[tokio::test]
async fn a_notice_whose_id_is_a_group_applies_to_its_members_and_subgroups() {
    let elsewhere = notice("x", json!({"id": "urn:geant:other.example:group:far"}));
    let app =
        Site::new(&[purpose("geo"), purpose("geo:north"), purpose("g%C3%A9o"), elsewhere], discovering()).start().await;
    let cases = [
        (group("geo") + ":role=member#aai.example.org", json!([group("geo")])),
        (group("geo:north:lab"), json!([group("geo"), group("geo:north")])),
        (group("géo"), json!([group("g%C3%A9o")])),
        (group("geology"), json!([])),
        ("urn:geant:other.example:group:far".into(), json!([])),
    ];
    for (entitlement, pending) in cases {
        assert_eq!(app.pending(json!({"entitlements": [entitlement]})).await, pending, "{entitlement}");
    }
    let member = json!({"entitlements": [group("geo:south")]});
    assert!(app.open(member.clone()).await.2.text().contains("The geo people"));
    assert_eq!(app.login(member).await["agreements"], json!([group("geo")]));
}

#[tokio::test]
async fn an_unknown_group_is_looked_up_while_its_members_pass() {
    let origin = Origin::start().await;
    let path = format!("/resolv/{}", group("geo"));
    origin.serve(&path, purpose("geo"));
    let app = follower(&[], discovering()).with(json!({"resolvers": [origin.at("/resolv/")]})).start().await;
    let member = json!({"entitlements": [group("geo:sub:role=member"), group("unknown")], "passive": true});
    assert_eq!(app.check(member.clone()).await["status"], "ok");
    eventually("the purpose is found", async || app.check(member.clone()).await["pending"] == json!([group("geo")]))
        .await;
    let app = app.restart().await;
    assert_eq!(app.check(member).await["pending"], json!([group("geo")]));
}

#[tokio::test]
async fn a_communitys_list_counts_for_its_members_and_its_own_ids() {
    let origin = Origin::start().await;
    let community =
        json!({"id": group("geo"), "notices_url": origin.at("/geo"), "speaks_for": [id("geo"), "urn:geant:"]});
    let proxy = merged(discovering(), json!({"notices": ids(&["aup"]), "community": [community]}));
    let app = follower(&[notice("aup", json!({}))], proxy).start().await;
    let member = json!({"entitlements": [group("geo")]});
    assert!(app.try_check(member.clone()).await.expect(503).body.contains("community"));
    assert_eq!(app.pending(json!({})).await, ids(&["aup"]));

    origin.serve("/geo", json!([notice("geo/goal", json!({"includes_policy_uris": ids(&["aup"])}))]));
    app.reload().await;
    app.settles_on(member.clone(), &["aup", "geo/goal"]).await;
    app.source_saying("outside the community's `speaks_for`").await;

    origin.serve("/geo", json!([purpose("bio")]));
    app.reload().await;
    eventually("the list changes", async || app.pending(member.clone()).await == json!([id("aup"), group("bio")]))
        .await;
    assert_eq!(app.pending(json!({"entitlements": [group("bio")]})).await, ids(&["aup"]));
}
