"""What SAML peers know about each other, as XML for pysaml2 and as arrays for SimpleSAMLphp."""

from dataclasses import dataclass

from saml2 import BINDING_HTTP_POST, BINDING_HTTP_REDIRECT

PROTOCOL = 'protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"'
SCOPE = "example.org"


@dataclass(frozen=True)
class IdentityProviderMetadata:
    entity_id: str
    sso_url: str
    certificate: str

    def xml(self):
        return f"""<EntityDescriptor entityID="{self.entity_id}"><IDPSSODescriptor {PROTOCOL}>
          <Extensions><Scope xmlns="urn:mace:shibboleth:metadata:1.0" regexp="false">{SCOPE}</Scope></Extensions>
          <KeyDescriptor use="signing"><KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#">
            <X509Data><X509Certificate>{self.certificate}</X509Certificate></X509Data>
          </KeyInfo></KeyDescriptor>
          <SingleSignOnService Binding="{BINDING_HTTP_REDIRECT}" Location="{self.sso_url}"/>
        </IDPSSODescriptor></EntityDescriptor>"""

    def array(self):
        return {
            "SingleSignOnService": [{"Binding": BINDING_HTTP_REDIRECT, "Location": self.sso_url}],
            "certData": self.certificate,
            "scope": [SCOPE],
        }


def entity_attribute(name, *values, name_format=None):
    declared = f'NameFormat="urn:oasis:names:tc:SAML:2.0:attrname-format:{name_format}"' if name_format else ""
    held = "".join(f"<AttributeValue>{value}</AttributeValue>" for value in values)
    return f'<Attribute xmlns="urn:oasis:names:tc:SAML:2.0:assertion" Name="{name}" {declared}>{held}</Attribute>'


@dataclass(frozen=True)
class Links:
    name: str
    terms_url: str
    privacy_url: str
    # XML in place of the plain `tos_uri`.
    entity_attributes: str | None = None


@dataclass(frozen=True)
class ServiceMetadata:
    entity_id: str
    acs_url: str
    links: Links | None = None

    def xml(self):
        terms = ui_info = ""
        if self.links:
            terms = f"""<Extensions><EntityAttributes xmlns="urn:oasis:names:tc:SAML:metadata:attribute">
              {self.links.entity_attributes or entity_attribute("tos_uri", self.links.terms_url)}
            </EntityAttributes></Extensions>"""
            ui_info = f"""<Extensions><UIInfo xmlns="urn:oasis:names:tc:SAML:metadata:ui">
              <DisplayName xml:lang="en">{self.links.name}</DisplayName>
              <PrivacyStatementURL xml:lang="de">{self.links.privacy_url}.de</PrivacyStatementURL>
              <PrivacyStatementURL xml:lang="en">{self.links.privacy_url}</PrivacyStatementURL>
            </UIInfo></Extensions>"""
        return f"""<EntityDescriptor entityID="{self.entity_id}">{terms}<SPSSODescriptor {PROTOCOL}>{ui_info}
          <AssertionConsumerService index="0" Binding="{BINDING_HTTP_POST}" Location="{self.acs_url}"/>
        </SPSSODescriptor></EntityDescriptor>"""

    def array(self):
        return {"AssertionConsumerService": [{"index": 0, "Binding": BINDING_HTTP_POST, "Location": self.acs_url}]}


def federation_xml(entities):
    descriptors = "".join(entity.xml() for entity in entities)
    return f'<EntitiesDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata">{descriptors}</EntitiesDescriptor>'
