use super::*;
use crate::text::Format::Html;

#[test]
fn only_structure_survives() {
    assert_shown(
        Html,
        &[
            ("<title>Tab</title><style>p{top:0}</style><p id=a class=b style='top:0' onclick=go()>A", "<p>A</p>"),
            ("<form action=/x>A<input name=decision><button>Go</button></form>", "<p>A</p>"),
            ("<b><p>A</p><p>B</p></b>", "<p><strong>A</strong></p><p><strong>B</strong></p>"),
            (
                "<b style='font-weight:normal'><span style='text-decoration:line-through'>A</span></b>",
                "<p><del>A</del></p>",
            ),
            ("<h2>A<a class=headerlink href=#a>¶</a></h2><div>B</div>C", "<h3>A</h3><p>B</p><p>C</p>"),
            ("<table><tr><td><p>A</p></td></tr></table>", "<p>A</p>"),
            (
                "<table><tr><td colspan=2 width=9>A<tr><td>B<td>C</table>",
                r#"<table><tr><td colspan="2">A</td></tr><tr><td>B</td><td>C</td></tr></table>"#,
            ),
            (
                "A <your name> <a@x.org> < B",
                r#"<p>A &lt;your name&gt; &lt;<a href="mailto:a@x.org">a@x.org</a>&gt; &lt; B</p>"#,
            ),
        ],
    );
}

#[test]
fn lists_count_as_a_browser_shows_them() {
    assert_reading(
        Html,
        &[
            ("<ol start=4><li>a<li value=7>b<li>c</ol>", "4. a¦7. b¦8. c"),
            ("<ol reversed><li>a<li>b</ol>", "2. a¦1. b"),
            ("<ol type=I><li>a</li><ol style='list-style: lower-alpha'><li>b</ol><li>c</ol>", "I. a¦  a. b¦II. c"),
            (
                "<style>ol ol { list-style-type: lower-roman }</style><ol><li>a<ol><li>b<li>c</ol></ol>",
                "1. a¦  i. b¦  ii. c",
            ),
            (
                "<style>li:before{content:counters(n,'.');counter-increment:n}</style><ol><li>a<li>b<ol><li>c</ol></ol>",
                "1. a¦2. b¦  2.1 c",
            ),
            ("Used for <li>a</li> <li>b</li>", "Used for¦• a¦• b"),
            (
                "<p>(1) a<p><![if !supportLists]><span>a)<span>&nbsp;&nbsp;</span></span><![endif]>b<p>b) c<p>(2) d",
                "(1) a¦  a) b¦  b) c¦(2) d",
            ),
        ],
    );
}

#[test]
fn a_whole_page_is_read_without_its_menus() {
    let page = "<nav>Home</nav><header>Hub</header><main><h1>Rules</h1><p>Words</main><footer>Today</footer>";
    assert_reading(Html, &[(page, "Rules¦Words"), ("<nav>Home</nav><header>Rules</header>Words", "Rules¦Words")]);
    assert_eq!(
        main_text("<header>Hub</header><p>Words<script>now()</script><footer>Today</footer>").unwrap(),
        "Words\n"
    );
    assert_warned(
        Html,
        &[
            (page, 1, "only what <main> holds"),
            ("---\na: b\n---\n<p>A\n<p hidden>B", 5, "hidden"),
            ("<p>A\n<?php echo $desk ?>", 2, "your own site"),
            ("<p>A\n\n<svg><text>B</text></svg>", 3, "<svg> is left out"),
        ],
    );
}

#[test]
fn lists_that_word_and_libreoffice_save_keep_their_levels() {
    let item = |level, marker, words| {
        format!(
            "<p style='mso-list:l0 level{level} lfo1'><span style='mso-list:Ignore'>{marker}&nbsp; </span>{words}</p>\n"
        )
    };
    let word = [item(1, "1.", "One"), item(2, "a.", "Two"), item(3, "§", "Three"), item(1, "2.", "Four")].concat();
    assert_reading(
        Html,
        &[
            (&word, "1. One¦  a. Two¦    • Three¦2. Four"),
            ("<ol><li>a</ol>\n<ol><ol type=a><li>b</ol></ol>", "1. a¦  a. b"),
            ("<ul style='list-style:none'><li>(a) x<li>(b) y</ul>", "(a) x¦(b) y"),
            ("<p><span data-cfemail='016041632f6e7366'>[email protected]</span>", "a@b.org"),
        ],
    );
}

#[test]
fn a_class_hides_or_strikes_out_only_what_it_always_does() {
    let css = ".h{display:none} .s{text-decoration:line-through} .t{display:none} .t.open{display:block} \
        @media print{.a{display:none} .b{display:none}}";
    let page = format!("<style>{css}</style><p class=h>draft<p class=s>old<p class=t>tab<p class='a b'>screen");
    assert_eq!(shown(&page, Html), "<p><del>old</del></p><p>tab</p><p>screen</p>");
}

#[test]
fn what_a_stylesheet_or_a_self_closed_tag_does_to_the_words_is_followed() {
    let struck = "style='text-decoration:line-through'";
    assert_shown(
        Html,
        &[
            ("A<iframe src='/x'\n/><p>B<video/>C", "<p>A</p><p>BC</p>"),
            ("<style media=print>.a{display:none}</style><p class=a>A", "<p>A</p>"),
            (&format!("<h2 {struck}>A</h2>"), "<h3><del>A</del></h3>"),
            (&format!("<ul {struck}><li>A</ul>"), "<ul><li><del>A</del></li></ul>"),
            (
                &format!("<table><tr {struck}><td>A<tr><td>B</table>"),
                "<table><tr><td><del>A</del></td></tr><tr><td>B</td></tr></table>",
            ),
        ],
    );
    let sheet = "<style>ol ol, p {list-style:lower-alpha} ol {list-style:decimal}</style>";
    assert_reading(Html, &[(&format!("{sheet}<ol><li>a<ol><li>b</ol></ol>"), "1. a¦  a. b")]);
    assert_warned(
        Html,
        &[("<style>h2::before{content:counter(s)}</style><h1>A</h1>\n<h2>B</h2>", 2, "numbers this heading")],
    );
    assert_reading(Format::Markdown, &[(":::danger\n:warning: Purged.\n:::", "Danger¦:warning: Purged.")]);
}
