//! One document by the WISE composition model, and the snapshot of it.

use super::*;

const CLAUSES: &str = "1. Be \"kind\" -- always.\n2. Be brief.\n3. Be on time.\n";

#[tokio::test]
async fn the_page_follows_the_wise_composition_model() {
    let contacts = json!({
        "contacts": ["HELP@example.org", "both@example.org"],
        "security_contacts": ["abuse@example.org", "both@example.org"],
        "privacy_contacts": ["dpo@example.org"],
    });
    let documents = [
        notice("goal", json!({"policy_class": "purpose", "augments_policy_uris": [WISE]})),
        notice("house", contacts),
        notice("disk", json!({"policy_uri": "https://disk.example.org/terms"})),
        of_class("data", "privacy#eea"),
        of_class("a-uptime", "sla"),
    ];
    let services = [
        service("wiki", &["disk"], json!({"offline_access": true})),
        service("jobs", &[], json!({"offline_access": true})),
        service("clinic", &[], json!({"offline_access": true, "sensitive": true})),
    ];
    let site =
        Site::new(&documents, json!({"notices": ids(&["goal", "house", "data", "a-uptime"]), "service": services}));
    site.write("notices/wise-baseline-aup.md", CLAUSES);
    let page = page_of(&site.start().await, json!({})).await;

    let notice = page.texts(".notice").concat();
    let order = [
        "granted by Authority of goal. Your use is bound to this purpose: Words of goal",
        "Be \"kind\" -- always. Be brief. Be on time.",
        "Words of house Set by Authority of house · For all services",
        "Words of disk Set by Authority of disk · For Service wiki",
        "This holds for all services that you reach through Example Hub.",
        "Service jobs and Service wiki are known to ask for it.",
        "Service levels Words of a-uptime",
        "Words of data Controller: Authority of data · Jurisdiction: European Economic Area (EEA)",
        "Contacts",
        "you agree to the terms above. You also allow services to act for you while you are away. You only acknowledge the privacy information and service levels",
    ];
    assert_in_order(&notice, &order);
    assert_eq!(page.attributes(".notice ol", "start"), ["", "4"]);
    let addresses = [
        "help@example.org (Administration)",
        "both@example.org (Administration and Security)",
        "abuse@example.org (Security)",
        "dpo@example.org (Privacy)",
    ];
    assert_eq!(page.texts(".contacts .addresses > span"), addresses);
    assert_eq!(page.texts(".contacts b")[1..], ["Authority of house"]);
    assert!(page.body.contains("<details><summary>Contacts"), "a certificate unfolds only a plain tag");
    assert!(page.attributes(".conditions a", "href").contains(&"https://disk.example.org/terms".into()));
    assert!(!notice.contains("Noticeboard") && !notice.contains("operator"), "the statement has no authority");
}

#[tokio::test]
async fn without_the_wise_text_the_page_links_to_it_and_check_names_the_file() {
    let site =
        Site::new(&[notice("extra", json!({"augments_policy_uris": [WISE]}))], json!({"notices": ids(&["extra"])}));
    let checked = site.cli(&["check"]).await;
    assert!(checked.ok && (checked.stdout + &checked.stderr).contains("notices/wise-baseline-aup.md"));
    let page = page_of(&site.start().await, json!({})).await;
    assert_eq!(page.texts(".preamble"), ["Access to the services is granted by Example Hub, on the following terms."]);
    assert!(page.attributes(".notice a", "href").contains(&WISE.into()));
    assert_eq!(page.attributes(".notice ol", "start"), ["11"]);
}

#[tokio::test]
async fn three_purposes_share_one_preamble() {
    let documents = ["a", "b", "c"].map(|name| of_class(name, "purpose"));
    let app = Site::new(&documents, json!({"notices": ids(&["a", "b", "c"])})).start().await;
    let preamble = page_of(&app, json!({})).await.texts(".preamble").concat();
    let opening = "by Authority of a, Authority of b and Authority of c. Your use is bound to these purposes:";
    assert_in_order(&preamble, &[opening, "Words of a", "Words of b", "Words of c"]);
}

#[tokio::test]
async fn a_notice_comes_right_after_what_it_augments_even_in_a_cycle() {
    let adding = |name, base| notice(name, json!({"augments_policy_uris": [id(base)]}));
    let documents = [adding("a", "c"), notice("b", json!({})), notice("c", json!({})), notice("d", json!({}))];
    let documents = [&documents[..], &[adding("x", "y"), adding("y", "x")]].concat();
    let app = Site::new(&documents, json!({"notices": ids(&["a", "b", "c", "d", "x"])})).start().await;
    let shown = page_of(&app, json!({})).await.attributes(".conditions .entry", "data-notice");
    assert_eq!(shown, ["b", "c", "a", "d", "x", "y"].map(id));
}

#[tokio::test]
async fn a_privacy_notice_alone_is_acknowledged_and_not_agreed_to() {
    let app = Site::new(&[of_class("data", "privacy#nl")], json!({"notices": ids(&["data"])})).start().await;
    let page = page_of(&app, json!({})).await;
    assert_eq!(page.texts("button"), ["Acknowledge and continue", "Do not continue"]);
    assert_in_order(&page.text(), &["Jurisdiction: NL", "You are not asked for consent."]);
    assert!(!page.text().to_lowercase().contains("agree") && page.texts(".preamble").is_empty());
}

#[tokio::test]
async fn what_is_ahead_is_set_apart_by_service_and_folded_when_it_is_long() {
    for (count, is_folded) in [(2, false), (100, true)] {
        let names: Vec<_> = (0..count).map(|number| format!("s{number:02}")).collect();
        let services: Vec<_> = names.iter().map(|name| service(name, &[name], json!({"everyone": true}))).collect();
        let site = Site::simple(json!({"service": services}));
        names.iter().for_each(|name| site.put(&notice(name, json!({}))));
        let page = page_of(&site.start().await, json!({})).await;

        assert_eq!(page.texts(".ahead h3"), names.iter().map(|name| format!("Service {name}")).collect::<Vec<_>>());
        assert_eq!(
            page.attributes(".ahead .entry", "data-notice"),
            names.iter().map(|name| id(name)).collect::<Vec<_>>()
        );
        assert_eq!(page.texts(".ahead summary"), if is_folded { &["Read the 100 notices"][..] } else { &[] });
        assert_eq!(page.texts(".ahead > p").concat().contains("Service s07 and 92 more"), is_folded);
        assert_eq!(page.attributes("button", "value"), ["accept", "accept_required", "decline"]);
        assert_eq!(page.text().matches("help@example.org").count(), 1);
    }
}

#[tokio::test]
async fn a_name_is_not_repeated_where_it_has_just_been_said() {
    let of_centre = |name, class| notice(name, json!({"policy_class": class, "aut_name": "Centre"}));
    let documents = [
        notice("aup", json!({"policy_class": "acceptable-use", "name": "Rules"})),
        of_centre("disk", "conditions"),
        of_centre("uptime", "sla"),
        notice("jobs", json!({"name": "Terms of Service jobs"})),
        notice("chat", json!({})),
    ];
    let open = |name| service(name, &[name], json!({"everyone": true}));
    let services = [service("wiki", &["disk", "uptime"], json!({})), open("jobs"), open("chat")];
    let app = Site::new(&documents, json!({"notices": ids(&["aup"]), "service": services})).start().await;
    let page = page_of(&app, json!({})).await;
    let terms = page.texts(".notice > section").concat();
    for name in ["Authority of aup", "Centre", "Service wiki", "Service jobs", "Service chat"] {
        assert_eq!(terms.matches(name).count(), 1, "{name} in {terms}");
    }
    assert!(page.texts("main details, .outline").is_empty());
}

#[tokio::test]
async fn the_sentence_above_the_button_says_when_it_grants_offline_access() {
    let documents = [notice("aup", json!({})), notice("jobs", json!({"includes_policy_uris": [OFFLINE]}))];
    let services = [
        service("jobs", &["jobs"], json!({})),
        service("sync", &[], json!({"offline_access": true, "everyone": true})),
    ];
    let declaration = async |app: &App, fields| page_of(app, fields).await.texts(".declaration p").concat();
    let also = "you agree to the terms above. You also allow services to act for you while you are away.";
    let ahead = Site::new(&documents, json!({"notices": ids(&["aup"]), "service": services})).start().await;
    assert!(declaration(&ahead, json!({})).await.contains(also));

    let app = Site::new(&documents, json!({"notices": ids(&["aup"]), "service": services[0]})).start().await;
    assert!(!declaration(&app, json!({})).await.contains("away"));
    app.login(json!({})).await;
    assert!(declaration(&app, json!({"service": "jobs"})).await.contains(also));
    assert_eq!(
        declaration(&app, json!({"scope": "offline_access"})).await,
        "By choosing “Agree and continue”, you allow services to act for you while you are away."
    );
}

#[tokio::test]
async fn a_long_page_has_an_outline_that_leads_to_its_parts_and_the_decision() {
    let site = Site::new(
        &[of_class("aup", "acceptable-use"), notice("disk", json!({}))],
        json!({"notices": ids(&["aup", "disk"])}),
    );
    site.write("notices/aup.md", CLAUSES.repeat(120));
    let page = page_of(&site.start().await, json!({})).await;
    let targets = page.attributes(".outline a", "href");
    let reached: Vec<_> = targets[..3].iter().flat_map(|id| page.texts(id)).collect();
    assert_eq!(reached, ["Acceptable use policy of Authority of aup", "Additional condition", "Privacy"]);
    assert_eq!(page.texts(".outline a")[..3], reached);
    assert_eq!(targets.last().unwrap(), "#decision");
}

#[tokio::test]
async fn the_page_names_the_users_own_page_only_if_they_can_sign_in_there() {
    let sign_in = json!({"issuer": "https://op.example.org", "client_id": "a", "client_secret": "s".repeat(32)});
    for (top, is_named) in [(json!({}), false), (json!({"sign_in": sign_in}), true)] {
        let app = Site::simple(json!({})).with(top).start().await;
        let links = page_of(&app, json!({})).await.attributes(".record a", "href");
        assert_eq!(links, Vec::from_iter(is_named.then(|| format!("{}/me", app.url))));
    }
}

#[tokio::test]
async fn under_cascading_a_services_notices_are_only_linked() {
    let site = Site::simple(json!({"model": "cascading", "service": [service("wiki", &["far", "near"], json!({}))]}));
    site.put(&notice("far", json!({"policy_uri": "https://far.example.org/terms"})));
    site.put(&notice("near", json!({})));
    let app = site.start().await;
    let page = page_of(&app, json!({})).await;
    let in_registry = format!("{}/notices/https%3A%2F%2Fterms.example.org%2Fnear", app.url);
    assert_eq!(page.attributes(".notice ul a", "href"), ["https://far.example.org/terms", &in_registry]);
    assert!(page.text().contains("Example Hub answers for these") && !page.text().contains("Words of far"));
}

#[tokio::test]
async fn the_snapshot_is_the_pages_own_bytes_and_the_same_for_everyone() {
    let app = Site::simple(json!({})).start().await;
    let page = page_of(&app, json!({"subject": "subject-of-ada"})).await;
    page_of(&app, json!({"subject": "bob", "contact": {"name": "Bob"}})).await;
    let stored = app.site.sql().await.rows("SELECT hash, body FROM snapshots").await;
    let [row] = &stored[..] else { panic!("{stored:?}") };
    let snapshot = &row[row.find("<article").unwrap()..];
    assert!(page.body.contains(snapshot) && snapshot.trim_end().ends_with("</article>"));
    assert!(snapshot.contains("“Agree and continue”") && snapshot.contains(&id("aup")));
    assert!(!snapshot.contains("Ada") && !snapshot.contains("ada"));
}

#[tokio::test]
async fn text_stays_text_wherever_it_comes_from() {
    let words = "<img src=x onerror=\"go()\"> { $name } &amp; \u{e000}0";
    let document = json!({"name": words, "aut_name": words, "description": words, "contacts": [words]});
    let app = Site::new(&[notice("aup", document)], json!({"name": words, "notices": ids(&["aup"])})).start().await;
    let (_, browser, page) = app.open(json!({"contact": {"name": words}, "service_info": {"name": words}})).await;
    for place in [".brand", "title", "h1", ".who", ".name", ".description", ".source", ".contacts"] {
        assert!(page.texts(place).concat().contains(words), "{place}");
    }
    let again = browser.submit(&page, &[("decision", "accept"), ("email", words)]).await;
    assert_eq!(again.attributes("[name=email]", "value"), [words]);
    assert!(page.texts("img").is_empty() && again.texts("img").is_empty());
}
