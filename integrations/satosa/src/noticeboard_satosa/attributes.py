"""What Noticeboard needs to know about the user, found through the proxy's own attribute map."""

import re
from collections.abc import Mapping
from typing import Any

from satosa.exception import SATOSAConfigurationError
from satosa.internal import InternalData

AGREEMENT_NAMES = (
    "voPersonPolicyAgreement",
    "urn:oid:1.3.6.1.4.1.25178.4.1.7",  # voPerson 2.0
    "urn:oid:1.3.6.1.4.1.34998.3.3.1.7",  # voPerson 1.1
    "vo_person_policy_agreement",
    "voperson_policy_agreement",
)
ENTITLEMENT_NAMES = ("eduPersonEntitlement", "entitlements", "eduperson_entitlement")
DISPLAY_NAMES = ("displayName", "name", "cn")
EMAIL_NAMES = ("mail", "email")
LANGUAGE_NAMES = ("preferredLanguage", "locale")


class UserAttributes:
    def __init__(self, internal_attributes: Mapping[str, Any], subject_attribute: str) -> None:
        attribute_map = internal_attributes["attributes"]
        self._subject_attribute = subject_attribute
        self._agreements = _mapped_to(AGREEMENT_NAMES, attribute_map)
        self._entitlements = _mapped_to(ENTITLEMENT_NAMES, attribute_map)
        self._names = _mapped_to(DISPLAY_NAMES, attribute_map)
        self._emails = _mapped_to(EMAIL_NAMES, attribute_map)
        self._languages = _mapped_to(LANGUAGE_NAMES, attribute_map)
        if not self._agreements:
            raise SATOSAConfigurationError(
                "Noticeboard's answer could not be released: add an attribute to INTERNAL_ATTRIBUTES with "
                "`saml: [voPersonPolicyAgreement]` and `openid: [vo_person_policy_agreement]`"
            )

    def subject(self, data: InternalData) -> str | None:
        """The user's identifier, if there is exactly one."""
        values = _values(data, [self._subject_attribute])
        return values[0] if len(values) == 1 else None

    def describe(self, data: InternalData) -> dict[str, Any]:
        """The fields of a check that come from the user's attributes."""
        languages = " ".join(_values(data, self._languages))
        description: dict[str, Any] = {
            "entitlements": _values(data, self._entitlements),
            "contact": {
                "name": next(iter(_values(data, self._names)), None),
                "email": next(iter(_values(data, self._emails)), None),
            },
            # preferredLanguage has the form of an Accept-Language header.
            "ui_locales": re.sub(r";[^,]*|,", " ", languages).split(),
        }
        agreements = _values(data, self._agreements)
        if agreements and data.auth_info.issuer:
            description |= {"agreements": agreements, "issuer": data.auth_info.issuer}
        return description

    def replace_agreements(self, data: InternalData, agreements: list[str]) -> None:
        for name in self._agreements:
            data.attributes.pop(name, None)
            if agreements:
                data.attributes[name] = list(agreements)


def _mapped_to(external_names: tuple[str, ...], attribute_map: Mapping[str, Mapping[str, list[str]]]) -> list[str]:
    """The internal attributes that stand for any of these names, in the order of the names."""
    found = (
        internal
        for wanted in external_names
        for internal, profiles in attribute_map.items()
        if any(name.lower() == wanted.lower() for names in profiles.values() for name in names)
    )
    return list(dict.fromkeys(found))


def _values(data: InternalData, names: list[str]) -> list[str]:
    values: list[Any] = []
    for name in names:
        held = data.attributes.get(name)
        values += held if isinstance(held, list) else [held]
    return list(dict.fromkeys(value for value in values if value and isinstance(value, str)))
