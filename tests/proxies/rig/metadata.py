"""What SAML peers know about each other, as XML for pysaml2 and as arrays for SimpleSAMLphp."""

from dataclasses import dataclass

from saml2 import BINDING_HTTP_POST, BINDING_HTTP_REDIRECT

PROTOCOL = 'protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"'


@dataclass(frozen=True)
class IdentityProviderMetadata:
    entity_id: str
    sso_url: str
    certificate: str

    def xml(self):
        return f"""<EntityDescriptor entityID="{self.entity_id}"><IDPSSODescriptor {PROTOCOL}>
          <KeyDescriptor use="signing"><KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#">
            <X509Data><X509Certificate>{self.certificate}</X509Certificate></X509Data>
          </KeyInfo></KeyDescriptor>
          <SingleSignOnService Binding="{BINDING_HTTP_REDIRECT}" Location="{self.sso_url}"/>
        </IDPSSODescriptor></EntityDescriptor>"""

    def array(self):
        return {
            "SingleSignOnService": [{"Binding": BINDING_HTTP_REDIRECT, "Location": self.sso_url}],
            "certData": self.certificate,
        }


@dataclass(frozen=True)
class Links:
    name: str
    terms_url: str
    privacy_url: str


@dataclass(frozen=True)
class ServiceMetadata:
    entity_id: str
    acs_url: str
    links: Links | None = None

    def xml(self):
        terms = ui_info = ""
        if self.links:
            terms = f"""<Extensions><EntityAttributes xmlns="urn:oasis:names:tc:SAML:metadata:attribute">
              <Attribute xmlns="urn:oasis:names:tc:SAML:2.0:assertion" Name="tos_uri">
                <AttributeValue>{self.links.terms_url}</AttributeValue>
              </Attribute>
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
        entry = {"AssertionConsumerService": [{"index": 0, "Binding": BINDING_HTTP_POST, "Location": self.acs_url}]}
        if self.links:
            entry["EntityAttributes"] = {"tos_uri": [self.links.terms_url]}
            entry["UIInfo"] = {
                "DisplayName": {"en": self.links.name},
                "PrivacyStatementURL": {"de": f"{self.links.privacy_url}.de", "en": self.links.privacy_url},
            }
        return entry


def federation_xml(entities):
    descriptors = "".join(entity.xml() for entity in entities)
    return f'<EntitiesDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata">{descriptors}</EntitiesDescriptor>'
