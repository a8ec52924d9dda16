//! Services whose use nobody else learns of.

use super::*;

#[tokio::test]
async fn what_only_a_confidential_service_needs_is_released_to_it_alone_and_is_not_public() {
    let relations = json!({"includes_policy_uris": ids(&["vault-part"]), "augments_policy_uris": ids(&["shared"])});
    let notices = [
        notice("vault-terms", relations),
        notice("vault-part", json!({})),
        notice("vault-next", json!({"replaces_policy_uris": ids(&["vault-terms"]), "valid_from": 4_000_000_000_i64})),
        notice("vault-privacy", json!({"policy_class": "privacy"})),
        notice("vault-members", json!({})),
        notice("shared", json!({})),
    ];
    let proxy = json!({
        "model": "common",
        "service": [
            {"id": "vault", "notices": ids(&["vault-terms", "vault-privacy"]), "confidential": true},
            {"id": "wiki", "notices": ids(&["shared"])},
        ],
        "community": [{"id": group("geo"), "notices": ids(&["vault-members"]), "services": ["vault"]}],
    });
    let app = Site::new(&notices, proxy).start().await;
    let info = json!({"privacy_url": "https://vault.example.org/privacy"});
    let at_vault = json!({"service": "vault", "entitlements": [group("geo")], "service_info": info});
    let all = ids(&["shared", "vault-members", "vault-part", "vault-privacy", "vault-terms"]);
    assert_eq!(
        [&app.login(at_vault.clone()).await["agreements"], &app.check(at_vault).await["agreements"]],
        [&all, &all]
    );
    for service in ["wiki", "unknown"] {
        let answer = app.check(json!({"service": service, "entitlements": [group("geo")]})).await;
        assert!(answer["agreements"] == ids(&["shared"]) && !answer.to_string().contains("vault"), "{answer}");
    }

    let page = |name| format!("/notices/{}", encoded(&id(name)));
    for path in ["/notices", "/proxies/hub/privacy", "/proxies/hub/notices.json", &page("shared")] {
        assert!(!app.get(path).await.expect(200).body.contains("vault"), "{path}");
    }
    for name in ["vault-terms", "vault-part", "vault-next"] {
        for path in [page(name), page(name) + "/document.json", format!("/resolv/v1/{}", encoded(&id(name)))] {
            app.get(&path).await.expect(404);
        }
    }
    let link = app.api(Method::POST, "me/link", PROXY_TOKEN, json!({"subject": "ada"})).await.json();
    let me = Browser::new().get(link["url"].as_str().unwrap()).await;
    let text = me.attributes("a[href*=vault-part][href*=revision]", "href").remove(0);
    assert!(app.get(&text).await.expect(200).text().contains("Words of vault-part"));
}

#[tokio::test]
async fn terms_from_a_confidential_services_metadata_are_released_to_it_alone() {
    let app = Site::simple(json!({"service": [{"id": "vault", "confidential": true}]})).start().await;
    let at_vault =
        json!({"service": "vault", "service_info": {"terms_url": id("terms"), "privacy_url": id("privacy")}});
    assert_eq!(app.login(at_vault).await["agreements"], ids(&["aup", "privacy", "terms"]));
    assert_eq!(app.check(json!({})).await["agreements"], ids(&["aup"]));
}
