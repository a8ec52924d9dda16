<?php

declare(strict_types=1);

namespace SimpleSAML\Module\noticeboard;

use SimpleSAML\Locale\Language;

/** Reads the fields of a check from SimpleSAMLphp's state. */
final class Login
{
    private const ENTITLEMENTS = [
        'urn:oid:1.3.6.1.4.1.5923.1.1.1.7',
        'eduPersonEntitlement',
        'entitlements',
        'eduperson_entitlement',
    ];
    private const NAME = ['urn:oid:2.16.840.1.113730.3.1.241', 'displayName', 'name', 'urn:oid:2.5.4.3', 'cn'];
    private const EMAIL = ['urn:oid:0.9.2342.19200300.100.1.3', 'mail', 'email'];
    private const LANGUAGE = ['urn:oid:2.16.840.1.113730.3.1.39', 'preferredLanguage', 'locale'];

    /**
     * @param array<string, mixed> $state
     * @param array<string|array{uri: string, time: int}> $upstreamAgreements
     * @return array<string, mixed>
     */
    public static function describe(array $state, array $upstreamAgreements, Settings $settings): array
    {
        $subjects = self::values($state, [$settings->subjectAttribute]);
        if (count($subjects) !== 1) {
            throw new Failure(
                'the user has ' . count($subjects) . " values of '$settings->subjectAttribute', not one; "
                . "check 'subject_attribute', the scopes in the provider's metadata, "
                . 'and that the filter runs before core:AttributeLimit'
            );
        }
        $login = [
            'subject' => $subjects[0],
            'service' => $state['Destination']['entityid'],
            'service_info' => self::serviceInfo($state, $settings),
            'entitlements' => self::values($state, self::ENTITLEMENTS),
            'contact' => [
                'name' => self::values($state, self::NAME)[0] ?? null,
                'email' => self::values($state, self::EMAIL)[0] ?? null,
            ],
            'ui_locales' => self::languages($state),
            // SAML has no scope; the oidc module leaves its request here.
            'scope' => $state['Oidc']['AuthorizationRequestParameters']['scope'] ?? null,
            'passive' => (bool) ($state['isPassive'] ?? false),
        ];
        $issuer = $state['saml:sp:IdP'] ?? $settings->localIssuer;
        if ($upstreamAgreements !== [] && $issuer !== '') {
            $login += ['agreements' => $upstreamAgreements, 'issuer' => $issuer];
        }
        return $login;
    }

    /**
     * @param array<string, mixed> $state
     * @return array<string, ?string>
     */
    private static function serviceInfo(array $state, Settings $settings): array
    {
        $service = $state['Destination'];
        // Metadata that came from XML has an empty list for each part of UIInfo that was missing.
        $name = self::englishOrFirst($service['UIInfo']['DisplayName'] ?? null)
            ?? self::englishOrFirst($service['name'] ?? null)
            ?? self::englishOrFirst($state['Oidc']['RelyingPartyMetadata']['name'] ?? null);
        $privacy = self::englishOrFirst($service['UIInfo']['PrivacyStatementURL'] ?? null)
            ?? self::englishOrFirst($service['privacypolicy'] ?? null);
        return [
            'name' => $name,
            'terms_url' => self::englishOrFirst(self::entityAttribute($service, $settings->termsEntityAttribute)),
            // Noticeboard refuses a malformed link. That is right for terms, but a privacy link must not stop logins.
            'privacy_url' => preg_match('~^https?://\S+$~', $privacy ?? '') ? $privacy : null,
        ];
    }

    /**
     * SAMLParser stores an attribute as `{format}name` unless its NameFormat is `uri`.
     *
     * @param array<string, mixed> $service
     * @return string[]
     */
    private static function entityAttribute(array $service, string $name): array
    {
        $values = [];
        foreach ($service['EntityAttributes'] ?? [] as $key => $held) {
            if ($key === $name || preg_replace('/^\{[^}]*\}/', '', (string) $key) === $name) {
                $values = array_merge($values, (array) $held);
            }
        }
        return $values;
    }

    /**
     * Never the user's language: a URL becomes a notice's id, which must be the same for everyone.
     *
     * @param string|string[]|null $texts
     */
    private static function englishOrFirst($texts): ?string
    {
        $texts = array_filter(array_map('trim', array_filter((array) $texts, 'is_string')));
        return $texts['en'] ?? array_values($texts)[0] ?? null;
    }

    /**
     * @param array<string, mixed> $state
     * @return string[]
     */
    private static function languages(array $state): array
    {
        $languages = Language::getLanguageCookie() . ',' . implode(',', self::values($state, self::LANGUAGE));
        // preferredLanguage has the form of an Accept-Language header.
        return preg_split('/;[^,]*|[,\s]+/', $languages, -1, PREG_SPLIT_NO_EMPTY);
    }

    /**
     * @param array<string, mixed> $state
     * @param string[] $names
     * @return string[]
     */
    private static function values(array $state, array $names): array
    {
        $values = [];
        foreach ($names as $name) {
            foreach ($state['Attributes'][$name] ?? [] as $value) {
                if (is_string($value) && $value !== '') {
                    $values[] = $value;
                }
            }
        }
        return array_values(array_unique($values));
    }
}
