use super::*;

fn provider(more: Value) -> Value {
    merged(json!({"issuer": "https://op.example.org", "client_id": "board", "client_secret": LIMITED_TOKEN}), more)
}

#[tokio::test]
async fn check_names_what_is_wrong_with_sign_in() {
    let role = json!({"name": "Office", "role": "auditor", "entitlement": group("office")});
    for (sign_in, expected) in [
        (json!({"issuer": "https://op.example.org"}), "sign_in.client_secret: missing"),
        (json!({"role": [role]}), "sign_in.issuer: missing"),
        (provider(json!({"issuer": "http://op.example.org"})), "use https://"),
        (provider(json!({"issuer": "https://op.example.org/.well-known/openid-configuration"})), "more than an issuer"),
        (provider(json!({"proxy": "hbu"})), "there is no proxy \"hbu\""),
        (provider(json!({"role": [merged(role.clone(), json!({"proxies": ["hbu"]}))]})), "there is no proxy \"hbu\""),
        (provider(json!({"role": [merged(role.clone(), json!({"entitlement": null}))]})), "entitlement: missing"),
        (provider(json!({"role": [role, role]})), "used twice"),
        (provider(json!({"subject_clam": "sub"})), "`subject_claim`"),
        (json!({"user_session_seconds": 0}), "between a minute and 30 days"),
        (json!({"reverse_proxies": ["192.0.2.0/24"]}), "no IP address"),
    ] {
        let run = Site::simple(json!({})).with(json!({"sign_in": sign_in})).cli(&["check"]).await;
        assert!(!run.ok && format!("{}{}", run.stdout, run.stderr).contains(expected), "{expected}: {run:?}");
    }
}

#[tokio::test]
async fn with_several_proxies_the_provider_must_name_its_own() {
    for (keys, is_valid) in [(json!({}), false), (json!({"proxy": "other"}), true)] {
        let site = with_limited(Site::simple(json!({})), json!({})).with(json!({"sign_in": provider(keys)}));
        assert_eq!(site.cli(&["check"]).await.ok, is_valid);
    }
}
