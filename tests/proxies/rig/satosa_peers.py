"""A browser and a client that can do what only SATOSA's tests need."""

from urllib.parse import urljoin

from .browser import Browser
from .services import OidcClient


class Tabs(Browser):
    """Repeats a request after 307, as it must when several logins are under way."""

    def fetch(self, url, form=None):
        response = super().fetch(url, form)
        if response.status_code == 307:
            return self.fetch(urljoin(url, response.headers["Location"]), form)
        return response

    def cookies_for(self, proxy):
        return [cookie for cookie in self.session.cookies if cookie.domain == proxy.host]


class TokenKeeper(OidcClient):
    """Keeps the last answer of the token endpoint."""

    def _call(self, method, url, **options):
        answer = super()._call(method, url, **options)
        if "access_token" in answer:
            self.tokens = answer
        return answer

    def userinfo(self):
        bearer = {"Authorization": f"Bearer {self.tokens['access_token']}"}
        return self._call("GET", f"{self._proxy.url}/oidc/userinfo", headers=bearer)
