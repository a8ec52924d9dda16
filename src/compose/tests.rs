use proptest::prelude::*;
use scraper::Html;

use super::*;

fn html(text: &str) -> String {
    markdown(text, 3).html.to_string().replace('\n', "")
}

#[test]
fn markdown_is_neutralised() {
    for (text, expected) in [
        ("<script>go()</script>", "<p>&lt;script&gt;go()&lt;/script&gt;</p>"),
        ("a <b onclick=x>b", "<p>a &lt;b onclick=x&gt;b</p>"),
        ("<!-- draft -->\n\na<!-- b -->", "<p>a</p>"),
        ("[a](JaVaScript:go()) [b](data:text/html,x) [c](/n/x) [d](//x.org) [e](https:x)", "<p>a b c d e</p>"),
        ("[a](java&#9;script:go()) <ftp://x.org>", "<p>a ftp://x.org</p>"),
        ("![plan](https://x.org/a.png)", r#"<p><a href="https://x.org/a.png">plan</a></p>"#),
        ("[![plan](https://x.org/a.png)](https://x.org/)", r#"<p><a href="https://x.org/">plan</a></p>"#),
        ("<a@x.org>", r#"<p><a href="mailto:a@x.org">a@x.org</a></p>"#),
        ("## A\n#### B", "<h3>A</h3><h4>B</h4>"),
        (r#""a" -- b... (c)"#, r#"<p>"a" -- b... (c)</p>"#),
    ] {
        assert_eq!(html(text), expected);
    }
}

#[test]
fn a_table_keeps_its_cells_but_has_no_inline_style() {
    let expected = "<table><thead><tr><th>a</th></tr></thead><tbody><tr><td>b</td></tr></tbody></table>";
    assert_eq!(html("| a |\n|--:|\n| b |"), expected);
}

#[test]
fn clauses_keep_their_numbers() {
    for (text, last, expected) in [
        ("1. a\n1. b", 2, "<ol><li>a</li><li>b</li></ol>"),
        ("1) a\n4) b\n5) c", 5, r#"<ol><li>a</li><li value="4">b</li><li>c</li></ol>"#),
        ("1. a\n\nb\n\n2. c", 2, r#"<ol><li>a</li></ol><p>b</p><ol start="2"><li>c</li></ol>"#),
        ("1. a\n   1. b\n   2. c", 1, "<ol><li>a<ol><li>b</li><li>c</li></ol></li></ol>"),
        ("1.\u{a0}a\u{a0}b\n2.\u{a0}c", 2, "<ol><li>a\u{a0}b</li><li>c</li></ol>"),
        ("- a", 0, "<ul><li>a</li></ul>"),
    ] {
        assert_eq!((markdown(text, 3).last_clause, &*html(text)), (last, expected));
    }
}

#[test]
fn the_addresses_in_a_contact_become_links() {
    for (text, expected) in [
        ("Desk <a@x.org>", r#"Desk &#60;<a href="mailto:a@x.org">a@x.org</a>&#62;"#),
        ("mailto:a@x.org", r#"<a href="mailto:a@x.org">a@x.org</a>"#),
        ("a?cc=b@x.org", r#"<a href="mailto:a%3Fcc%3Db@x.org">a?cc=b@x.org</a>"#),
        ("See https://x.org/help.", r#"See <a href="https://x.org/help">https://x.org/help</a>."#),
        ("javascript:go tel:123", "javascript:go tel:123"),
    ] {
        assert_eq!(contact(text).to_string(), format!("<bdi>{expected}</bdi>"));
    }
}

const PIECES: &str = r#"(\[a\]\(|!\[|\]|\)|<|>|"|'|`|```|\n|\n\n|1\. |999999999\. |- |> |# |\|-?|<!--|-->|<img src=x |onload=x|javascript:|https://x\.org/|mailto:|a@x\.org|&#106;|\\| |é|\*){0,24}"#;

proptest! {
    #![proptest_config(crate::testing::seeded(1500))]

    #[test]
    fn no_text_brings_an_element_or_a_link_of_its_own(text in PIECES) {
        let elements = "html body p a ol ul li em strong del code pre blockquote br hr h3 h4 h5 h6 bdi table thead tbody tr th td";
        let output = Html::parse_fragment(&format!("{}{}", markdown(&text, 3).html, contact(&text)));
        for element in output.tree.values().filter_map(|node| node.as_element()) {
            prop_assert!(elements.split(' ').any(|name| name == element.name()), "{element:?}");
            for (name, value) in element.attrs() {
                let is_safe_link = name == "href" && (value.starts_with("https://") || value.starts_with("mailto:"));
                prop_assert!(is_safe_link || matches!(name, "start" | "value"), "{element:?}");
            }
        }
    }
}
