//! What surrounds every page: its language, its branding and its links.

use std::collections::BTreeSet;
use std::future::{Ready, ready};
use std::sync::Arc;

use actix_web::dev::Payload;
use actix_web::http::header::{self, Quality, QualityItem};
use actix_web::{FromRequest, HttpRequest, web};
use url::form_urlencoded;

use crate::app::App;
use crate::catalogue::Catalogue;
use crate::compose::Contacts;
use crate::config::ProxyConfig;
use crate::i18n::{Language, Markup, Offer};
use crate::login;
use crate::model::Flow;
use crate::notice::{Document, Localised};
use crate::web::observe;
use crate::web::problem::Problem;
use crate::web::public::assets;

/// What `layout.html` needs, in a field called `frame`.
#[derive(Clone)]
pub struct Frame {
    pub t: Language,
    /// The path of the public URL, without a trailing slash.
    pub prefix: String,
    pub request_id: String,
    /// Whose branding the page has: the flow's proxy, or the only one.
    pub proxy: Option<Arc<ProxyConfig>>,
    /// The page belongs to a detached flow.
    pub is_for_terminal: bool,
    /// The language that `?lang=` picked.
    pub choice: Option<String>,
    /// The language that links carry, because the next page could not tell it from the browser alone.
    carried: Option<String>,
    catalogue: Arc<Catalogue>,
    /// Those of the notices on the page.
    locales: BTreeSet<String>,
    /// The query without `lang`, ready for one more pair. None if a link cannot bring this page back.
    query: Option<String>,
}

impl Frame {
    pub fn new(app: &App, request: &HttpRequest, flow: Option<&Flow>) -> Self {
        let (catalogue, translations) = (app.catalogue(), app.translations());
        let (asked, rest): (Vec<_>, Vec<_>) =
            form_urlencoded::parse(request.query_string().as_bytes()).partition(|(name, _)| name == "lang");
        let asked = asked.last().map(|(_, tag)| &**tag);
        let of_flow = flow.into_iter().flat_map(|flow| flow.person.language.iter().chain(&flow.login.ui_locales));
        let accepted = accepted_languages(request);
        let query = form_urlencoded::Serializer::new(String::new()).extend_pairs(&rest).finish();
        let can_return = request.method().is_safe() || request.match_info().get("ticket").is_some();
        let t = translations.negotiate(asked.into_iter().chain(of_flow.chain(&accepted).map(String::as_str)));
        let unaided = translations.negotiate(accepted.iter().map(String::as_str));
        let of_notice = |tag: &str| {
            Localised::locale(tag).ok().filter(|it| catalogue.has_language(it)).map(|it| it.replace('_', "-"))
        };
        let choice = asked.and_then(|tag| of_notice(tag).or_else(|| translations.offer(tag).map(String::from)));
        let chosen = choice.clone().or_else(|| flow?.person.language.clone());
        Self {
            carried: chosen.or(Some(t.tag())).filter(|tag| asked.is_some() || *tag != unaided.interface().tag),
            locales: BTreeSet::new(),
            t,
            prefix: catalogue.config().public_url.prefix().into(),
            request_id: observe::request_id(request),
            proxy: match (flow, &catalogue.config().proxies[..]) {
                (Some(flow), _) => catalogue.config().proxy(&flow.proxy).cloned(),
                (None, [only]) => Some(only.clone()),
                (None, _) => None,
            },
            is_for_terminal: flow.is_some_and(Flow::is_detached),
            choice,
            query: can_return.then(|| if query.is_empty() { query } else { query + "&" }),
            catalogue,
        }
    }

    /// With the languages of these notices in its switcher.
    pub fn around<'a>(&self, notices: impl IntoIterator<Item = &'a Document>) -> Self {
        let locales = |notice: &'a Document| notice.locales().into_iter().filter(|it| notice.may_have_text_in(it));
        Self { locales: notices.into_iter().flat_map(locales).map(String::from).collect(), ..self.clone() }
    }

    pub fn languages(&self) -> Vec<Offer> {
        self.t.offers(&self.locales)
    }

    /// The link to a file in `static/`.
    pub fn asset(&self, name: &str) -> String {
        format!("{}{}", self.prefix, assets::path(name))
    }

    /// The link to one of our pages, in this page's language.
    pub fn link(&self, path: &str) -> String {
        let joint = if path.contains('?') { '&' } else { '?' };
        let language = self.carried.as_ref().map(|tag| format!("{joint}lang={tag}")).unwrap_or_default();
        format!("{}{path}{language}", self.prefix)
    }

    /// The link to a file of the proxy's branding.
    pub fn branding(&self, name: &str) -> String {
        let path = self.proxy.as_ref().map(|proxy| proxy.path("branding")).unwrap_or_default();
        format!("{}{path}/{name}", self.prefix)
    }

    pub fn help_url(&self) -> Option<&str> {
        Some(self.proxy.as_ref()?.branding.help_url.as_ref()?.as_str())
    }

    /// Where a user can start again, and the label for that link.
    pub fn home(&self) -> Option<(&str, Markup)> {
        let proxy = self.proxy.as_ref()?;
        let label = self.t.fill("go-home", &[("proxy", &self.t.name(&proxy.name))]);
        Some((proxy.branding.home_url.as_ref()?.as_str(), label))
    }

    /// The administrative contacts of the proxy's own notices.
    pub fn contacts(&self) -> Contacts {
        let notices = self.proxy.iter().flat_map(|proxy| &proxy.notices).filter_map(|id| self.catalogue.required(id));
        Contacts::administrative(notices.map(|notice| notice.document()), &self.t)
    }

    /// This page again. None after a POST that a link cannot repeat.
    pub fn again(&self) -> Option<String> {
        let language = self.choice.as_ref().map(|tag| format!("lang={tag}")).unwrap_or_default();
        self.query.as_ref().map(|query| format!("?{query}{language}"))
    }

    /// This page again, in another language.
    pub fn again_in(&self, tag: &str) -> Option<String> {
        self.query.as_ref().map(|query| format!("?{query}lang={tag}"))
    }
}

/// Best first, without those that the browser refuses. Items are read as text, because `nl_NL` is no HTTP tag.
fn accepted_languages(request: &HttpRequest) -> Vec<String> {
    let lines = request.headers().get_all(header::ACCEPT_LANGUAGE);
    let mut items: Vec<QualityItem<String>> = header::from_comma_delimited(lines).unwrap_or_default();
    items.retain(|item| item.quality > Quality::ZERO);
    items.sort_by_key(|item| std::cmp::Reverse(item.quality));
    items.into_iter().map(|item| item.item).collect()
}

impl FromRequest for Frame {
    type Error = Problem;
    type Future = Ready<Result<Self, Problem>>;

    fn from_request(request: &HttpRequest, _: &mut Payload) -> Self::Future {
        let frame = request.app_data::<web::Data<App>>().map(|app| Self::new(app, request, None));
        ready(frame.ok_or_else(|| login::Error::Internal("the app has no app".into()).into()))
    }
}
