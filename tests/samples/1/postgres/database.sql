--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: index_notices(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.index_notices() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN
    INSERT INTO event_notices
        SELECT lower((value ->> 'id') COLLATE "C"), position FROM added, jsonb_array_elements(notices::jsonb)
        ON CONFLICT DO NOTHING;
    RETURN NULL;
END $$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: _sqlx_migrations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public._sqlx_migrations (
    version bigint NOT NULL,
    description text NOT NULL,
    installed_on timestamp with time zone DEFAULT now() NOT NULL,
    success boolean NOT NULL,
    checksum bytea NOT NULL,
    execution_time bigint NOT NULL
);


--
-- Name: audit_reads; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.audit_reads (
    number bigint NOT NULL,
    "time" bigint NOT NULL,
    reader text NOT NULL,
    action text NOT NULL,
    proxy text,
    subject text,
    email text,
    parameters text NOT NULL
);


--
-- Name: event_notices; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.event_notices (
    notice text NOT NULL,
    "position" bigint NOT NULL
);


--
-- Name: events; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.events (
    "position" bigint NOT NULL,
    id text NOT NULL,
    "time" bigint NOT NULL,
    recorded_at bigint,
    kind text NOT NULL,
    proxy text NOT NULL,
    subject text,
    service text,
    notices text NOT NULL,
    contact_name text,
    contact_email text,
    language text,
    issuer text,
    snapshot text,
    salt text,
    commitment text NOT NULL,
    erases text
);


--
-- Name: federation_changes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.federation_changes (
    latest bigint NOT NULL
);


--
-- Name: files_in_force; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.files_in_force (
    outline text NOT NULL
);


--
-- Name: flows; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.flows (
    ticket text NOT NULL,
    proxy text NOT NULL,
    subject text NOT NULL,
    jti text,
    expires_at bigint NOT NULL,
    login text NOT NULL,
    browser text,
    presentations text NOT NULL,
    state text NOT NULL,
    outcome text
);


--
-- Name: key_fingerprints; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.key_fingerprints (
    purpose text NOT NULL,
    fingerprint text NOT NULL,
    active_from bigint NOT NULL
);


--
-- Name: language_choices; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.language_choices (
    proxy text NOT NULL,
    subject text NOT NULL,
    language text NOT NULL
);


--
-- Name: latest_checkpoint; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.latest_checkpoint (
    only_row bigint NOT NULL,
    note text NOT NULL,
    signed_at bigint NOT NULL,
    CONSTRAINT latest_checkpoint_only_row_check CHECK ((only_row = 1))
);


--
-- Name: members; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.members (
    proxy text NOT NULL,
    kind text NOT NULL,
    id text NOT NULL,
    joined bigint NOT NULL,
    change bigint NOT NULL,
    definition text
);


--
-- Name: privacy_links; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.privacy_links (
    proxy text NOT NULL,
    service text NOT NULL,
    name text NOT NULL,
    url text NOT NULL,
    seen_at bigint NOT NULL
);


--
-- Name: revisions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.revisions (
    notice text NOT NULL,
    number bigint NOT NULL,
    revision text NOT NULL,
    held_since bigint NOT NULL,
    document text NOT NULL,
    seen_change bigint NOT NULL
);


--
-- Name: sessions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sessions (
    hash text NOT NULL,
    purpose text NOT NULL,
    proxy text,
    subject text,
    expires_at bigint NOT NULL,
    details text NOT NULL
);


--
-- Name: snapshots; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.snapshots (
    hash text NOT NULL,
    body text NOT NULL
);


--
-- Name: sources; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sources (
    hash text NOT NULL,
    source text NOT NULL,
    progress text NOT NULL,
    change bigint NOT NULL,
    copy_change bigint NOT NULL,
    copy text
);


--
-- Name: tree; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tree (
    "position" bigint NOT NULL,
    hashes bytea NOT NULL
);


--
-- Data for Name: _sqlx_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public._sqlx_migrations VALUES (1, 'schema', '2026-12-20 03:38:49.750258+00', true, '\x38c212dc89668ee3bc436bfd8742cd55ef6fb37a4714a441b35f2307a301da15e09edcfaaa1c3ab71d26b3b4424d1330', 37757560);


--
-- Data for Name: audit_reads; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_reads VALUES (0, 1797737930881142, 'command line', 'erase', 'hub', NULL, NULL, '{"count":2}');
INSERT INTO public.audit_reads VALUES (1, 1797737931348982, 'command line', 'export', NULL, NULL, NULL, '{"format":"csv"}');
INSERT INTO public.audit_reads VALUES (2, 1797737931436839, 'Operator', 'events', NULL, NULL, NULL, '{"count":13}');
INSERT INTO public.audit_reads VALUES (3, 1797737931474652, 'Operator', 'receipt', 'hub', 'withdrawn', NULL, '{"position":1}');


--
-- Data for Name: event_notices; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.event_notices VALUES ('https://terms.example.org/aup', 0);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/other', 0);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/aup', 1);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/other', 1);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/aup', 2);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/other', 2);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/aup', 3);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/other', 3);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/aup', 4);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/aup', 5);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/linked', 5);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/aup', 6);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/linked', 6);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/aup', 7);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/other', 7);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/aup', 8);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/aup', 10);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/fetched', 10);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/aup', 11);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/fetched', 11);
INSERT INTO public.event_notices VALUES ('https://terms.example.org/aup', 12);


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES (0, '01a29187-de05-7d43-bf12-cee8e6f544d9', 1797737930245256, NULL, 'presented', 'hub', 'withdrawn', 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', 'Ada Example', 'ada@example.org', 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', 'b5ff2aac9ebcf57c7fd10cb971f540c4', '086ca84681cfc3049b08100480d8be98742b85cf613380e48df8eeec135e6396', NULL);
INSERT INTO public.events VALUES (1, '01a29187-de34-7177-b0d3-859a364d0168', 1797737930292199, NULL, 'accepted', 'hub', 'withdrawn', 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', 'Ada Example', 'ada@example.org', 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', '5479cf29adae7b21ecc3375d463e7a43', '2d06279865dce74eb8470e743e5513b76b90d305e320f9e4d63d39203d4a4795', NULL);
INSERT INTO public.events VALUES (4, '01a29187-de8c-785a-8611-24a7ed35105a', 1797737930380486, NULL, 'withdrawn', 'hub', 'withdrawn', NULL, '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}]', NULL, NULL, NULL, NULL, NULL, '8c1662a393f8f493a86fe9e2fce0b4e7', 'bd8ef684f95067078c8b3f6edc0c9d01abbfece8aaf5ceaa575cc0b04fca81c6', NULL);
INSERT INTO public.events VALUES (5, '01a29187-dea2-7c45-8d1d-d52cf476b831', 1797737930402313, NULL, 'presented', 'hub', 'declined', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '4b3366cea76c9f99f2b537418027fa672dd2a775fd1d7593efade54fd1676a9a', 'f74ebff6f71903724aaa91e41c3b7b98', 'a6b0fc99238fc7bee623c59c25bece45d25d99b392ccf5d766c326ba967f2557', NULL);
INSERT INTO public.events VALUES (6, '01a29187-dec2-708d-b8e1-1ef9b71c0998', 1797737930434780, NULL, 'declined', 'hub', 'declined', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '4b3366cea76c9f99f2b537418027fa672dd2a775fd1d7593efade54fd1676a9a', '9ae5a2f09bd72969c494deb1c94cc7d7', 'f69e700073526027daf347c02ad7b9cb41ed9415361cf05d7b545ee0eb62e18e', NULL);
INSERT INTO public.events VALUES (7, '01a29187-dedd-7d64-a19f-ee341978b909', 1797737930461791, NULL, 'asserted', 'hub', 'asserted', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122","agreed_at":"2023-11-14T22:13:20Z"}]', 'Ada Example', 'ada@example.org', NULL, 'up', NULL, 'bf9272e1f2e111b66c2ee11afd0f3c12', 'ac67b0ea2ad0b6a6e6df760fd548cc2ec7ea6f12655eb962fb2eb72d5eea46c9', NULL);
INSERT INTO public.events VALUES (8, '018df93d-e680-7b94-8fb1-95f870ccb0e3', 1709283600000000, 1797737930578512, 'imported', 'hub', 'imported', NULL, '[{"id":"https://terms.example.org/aup","revision":null}]', NULL, NULL, NULL, NULL, NULL, 'e860a2a2a84c84a277c219e4999377ce', '090de2997d06530cadf7244bbe8a41696d184347647e1b595d7a051f608f1421', NULL);
INSERT INTO public.events VALUES (2, '01a29187-de54-7db2-961c-8d53f197aa0d', 1797737930324817, NULL, 'presented', 'hub', NULL, 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', NULL, NULL, 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', NULL, '4e0a897c24ed6e0e19a5bed8622bd37d2a6c30bd2417b8c25a6d19164e9d6372', NULL);
INSERT INTO public.events VALUES (3, '01a29187-de7b-7042-8dfa-08fd58f41abe', 1797737930363596, NULL, 'accepted', 'hub', NULL, 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', NULL, NULL, 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', NULL, 'bc0e6b5600b9163c0ab963fc9dd856e789148a9cb90c6b3723ce950efa8dd66d', NULL);
INSERT INTO public.events VALUES (9, '01a29187-e081-7926-bcad-0e3f25403520', 1797737930881142, NULL, 'erased', 'hub', NULL, NULL, '[]', NULL, NULL, NULL, NULL, NULL, NULL, 'f6ba74bcb62f40ae67d2ae8261420e25ba560eda1806163237a12536dee757cb', '[2,3]');
INSERT INTO public.events VALUES (10, '01a29187-e140-7b13-a73e-27caab321867', 1797737931072184, NULL, 'presented', 'hub', 'accepted', 'followed', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '1edfea6af7b1ff27e203cbdc8316e3a46a5de1de235520a0b433425a0dd18844', '73bc160c2f15202cb43021f979f0c47e', 'f6bff1e0b98080664158753ebccaf8607925fa8cd79982e6c6fabb6d851cc976', NULL);
INSERT INTO public.events VALUES (11, '01a29187-e166-754c-8066-1369322f0b5a', 1797737931110178, NULL, 'accepted', 'hub', 'accepted', 'followed', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '1edfea6af7b1ff27e203cbdc8316e3a46a5de1de235520a0b433425a0dd18844', '00e6f690dc569891b674dd2099fa8157', 'fbed085e0a4d948251cd68cd0291726d1558eeab3b0d1eb9789e049fa9a8624a', NULL);
INSERT INTO public.events VALUES (12, '01a29187-e17c-706a-be8e-fe83a49a0203', 1797737931132270, NULL, 'presented', 'hub', 'reading', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}]', 'Ada Example', 'ada@example.org', 'nl', NULL, 'f65a867a49cc221153d869884a76c78c04ada5e103410054645322aaa527cc30', '80fe848c2d30093cc25085b1cba03243', '9403085ed11685525dc727b656765c0bd5fdfc34e0ee1169539a1e26512fd685', NULL);


--
-- Data for Name: federation_changes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.federation_changes VALUES (2);


--
-- Data for Name: files_in_force; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.files_in_force VALUES ('{"folder":[["https://terms.example.org/aup","c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"],["https://terms.example.org/other","868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"]],"resolvers":[],"offline_access_notice":"urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2","equivalents":[],"reaccepts":[],"proxies":[{"id":"hub","model":"aggregated","notices":["https://terms.example.org/aup"],"trusted_issuers":["up"],"never_interrupt":[],"members":[["service","{\"id\":\"followed\",\"notices\":[],\"notices_url\":\"http://127.0.0.1:38517/list\",\"speaks_for\":[\"https://terms.example.org/fetched\"],\"communities\":[],\"offline_access\":false,\"sensitive\":false,\"everyone\":false}"]]}]}');


--
-- Data for Name: flows; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flows VALUES ('DSuHZPHdJbDKR7dZw2X4kCi5OnbsWTCgr0iPUbGdoAI', 'hub', 'declined', NULL, 1797824330395053, '{"login":{"visit":{"subject":"declined","service":"wiki","entitlements":[],"agreements":[],"issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":"https://terms.example.org/linked"}},"contact":{"name":"Ada Example","email":"ada@example.org"},"ui_locales":[],"stash":null,"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', '74e204c6caedb6369e62e4194a7d3f9a21793d2fcb94ce20b7325bf2834e5680', '[{"snapshot":"4b3366cea76c9f99f2b537418027fa672dd2a775fd1d7593efade54fd1676a9a","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}],"ahead":[]}]', 'declined', NULL);
INSERT INTO public.flows VALUES ('YyV2kibh_CFpu_uyL_HNsANDEUS9cnD7Gql4S2bbddA', 'hub', 'withdrawn', NULL, 1797824330231241, '{"login":{"visit":{"subject":"withdrawn","service":"joined","entitlements":[],"agreements":[],"issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null}},"contact":{"name":"Ada Example","email":"ada@example.org"},"ui_locales":[],"stash":null,"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', '2e8a3d9923732e629d4c7773218010b891cda0802f2db5d46d1e24e961a3601e', '[{"snapshot":"a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}],"ahead":[]}]', 'accepted', NULL);
INSERT INTO public.flows VALUES ('n3tXp4VrKA_YvlOxQ-ZEynCC2Z2PJoU8I2UJ6eJmoog', 'hub', 'accepted', NULL, 1797824331064321, '{"login":{"visit":{"subject":"accepted","service":"followed","entitlements":[],"agreements":[],"issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null}},"contact":{"name":"Ada Example","email":"ada@example.org"},"ui_locales":[],"stash":"kept","ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', '8a8a0ef498e8be4a55093df0259d3c0f604da33b35a2afb8cc6b34ddaee59dae', '[{"snapshot":"1edfea6af7b1ff27e203cbdc8316e3a46a5de1de235520a0b433425a0dd18844","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}],"ahead":[]}]', 'accepted', '{"decided_at":"2026-12-20T03:38:51.110178Z","agreed_at":{"https://terms.example.org/aup":"2026-12-20T03:38:51.110178Z","https://terms.example.org/fetched":"2026-12-20T03:38:51.110178Z"},"valid_until":null,"offline_access":false,"exempt":false}');
INSERT INTO public.flows VALUES ('erxpN4joGNt4gFYtzGZ_2yl_YYhAa2kt05mm9w9dd3A', 'hub', 'reading', NULL, 1797824331123310, '{"login":{"visit":{"subject":"reading","service":"wiki","entitlements":[],"agreements":[],"issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null}},"contact":{"name":"Ada Example","email":"ada@example.org"},"ui_locales":[],"stash":null,"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', '8a8a0ef498e8be4a55093df0259d3c0f604da33b35a2afb8cc6b34ddaee59dae', '[{"snapshot":"f65a867a49cc221153d869884a76c78c04ada5e103410054645322aaa527cc30","language":"nl","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}],"ahead":[]}]', 'open', NULL);


--
-- Data for Name: key_fingerprints; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.key_fingerprints VALUES ('log', '4525fc53190ed564ad234668da9bfd3aeb6f410f19db9eeb4dc0c4c223e2efab', 0);
INSERT INTO public.key_fingerprints VALUES ('response', 'HvCXGR7rXA-RMAj_Tk9oq2NxE2Y1xekQn7WrpyS4yl4', 0);


--
-- Data for Name: language_choices; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.language_choices VALUES ('hub', 'reading', 'nl');


--
-- Data for Name: latest_checkpoint; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.latest_checkpoint VALUES (1, 'noticeboard/341c3c76fdc99116
13
j4wMzDrYrZIUbf3UCuxSlWPuZr/Gf8F7jON9kHik29A=

— noticeboard/341c3c76fdc99116 J734hzjzLihwca6R4GmJMIy24duEQcGSx74cNCL+TN56y/Xr972Zk2dNPjbX2D/k905lUMyZGAZ6wzoX/Ud47kGMkw8=
', 1797737931229329);


--
-- Data for Name: members; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.members VALUES ('hub', 'service', 'joined', 2, 2, '{"id":"joined","notices":["https://terms.example.org/other"],"speaks_for":[],"communities":[],"offline_access":false,"sensitive":false,"everyone":false}');


--
-- Data for Name: privacy_links; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.privacy_links VALUES ('hub', 'wiki', '{}', 'https://terms.example.org/linked', 1797737930390438);


--
-- Data for Name: revisions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.revisions VALUES ('https://terms.example.org/aup', 1, 'c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb', 1797737929951988, '{"id":"https://terms.example.org/aup","name":{},"aut":null,"aut_name":{"":"Authority of aup"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of aup"},"text":{}}', 0);
INSERT INTO public.revisions VALUES ('https://terms.example.org/other', 1, '868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122', 1797737929951988, '{"id":"https://terms.example.org/other","name":{},"aut":null,"aut_name":{"":"Authority of other"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of other","nl":"Andere woorden"},"text":{}}', 0);
INSERT INTO public.revisions VALUES ('https://wise-community.org/wise-baseline-aup/v1/', 1, '0ac315350a9b134f26b3401fb168878aa356b475ba996b96ab013d7a58487ce4', 1797737929951988, '{"id":"https://wise-community.org/wise-baseline-aup/v1/","name":{"":"WISE Baseline Acceptable Use Policy"},"aut":"https://wise-community.org/","aut_name":{"":"WISE Community"},"valid_from":null,"ttl":null,"contacts":["https://wise-community.org/"],"security_contacts":[],"privacy_contacts":[],"policy_class":"acceptable-use","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":"https://wise-community.org/wise-baseline-aup/v1/","description":{},"text":{}}', 0);
INSERT INTO public.revisions VALUES ('urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2', 1, '4fd31863c84a41cdcc24083b8569b1bfb4edb689f99bf8722623816d531da26d', 1797737929951988, '{"id":"urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2","name":{"":"Access while you are away","cs":"Přístup ve vaší nepřítomnosti","de":"Zugriff in Ihrer Abwesenheit","es":"Acceso en su ausencia","fr":"Accès en votre absence","it":"Accesso in sua assenza","nl":"Toegang terwijl u afwezig bent"},"aut":null,"aut_name":{"":"Noticeboard"},"valid_from":null,"ttl":null,"contacts":["The operator of the proxy that shows this statement"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"You allow services to go on acting for you when you are not signed in, for example to finish a long job or to move your data. They can do so without asking you again, until that access runs out or is revoked.","cs":"Dovolujete službám jednat za vás, i když nejste přihlášeni, například aby dokončily dlouhou úlohu nebo přenesly vaše data. Mohou tak činit bez dalšího dotazu, dokud tento přístup nevyprší nebo nebude zrušen.","de":"Sie erlauben Diensten, weiter für Sie zu handeln, wenn Sie nicht angemeldet sind, etwa um einen langen Auftrag abzuschließen oder Ihre Daten zu übertragen. Das können sie ohne erneute Nachfrage tun, bis dieser Zugriff abläuft oder widerrufen wird.","es":"Permite que los servicios sigan actuando en su nombre cuando no haya iniciado sesión, por ejemplo para terminar una tarea larga o mover sus datos. Pueden hacerlo sin volver a preguntarle, hasta que ese acceso caduque o se revoque.","fr":"Vous autorisez les services à continuer d’agir pour vous en dehors de vos sessions, par exemple pour terminer un long calcul ou déplacer vos données. Ils peuvent le faire sans vous le redemander, jusqu’à ce que cet accès expire ou soit révoqué.","it":"Consente ai servizi di continuare ad agire per suo conto quando non ha effettuato l’accesso, ad esempio per completare una lunga elaborazione o spostare i suoi dati. Possono farlo senza chiederglielo di nuovo, finché tale accesso non scade o viene revocato.","nl":"U staat diensten toe namens u te blijven handelen wanneer u niet bent ingelogd, bijvoorbeeld om een lange taak af te maken of uw gegevens te verplaatsen. Dat kunnen zij zonder het u opnieuw te vragen, totdat die toegang verloopt of wordt ingetrokken."},"text":{}}', 0);
INSERT INTO public.revisions VALUES ('https://terms.example.org/fetched', 1, '297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511', 1797737930171997, '{"id":"https://terms.example.org/fetched","name":{},"aut":null,"aut_name":{"":"Authority of fetched"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of fetched"},"text":{}}', 1);


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sessions VALUES ('94222e5ac98476898b5c4eea4ae6c347e56b25c35f48b6f21fa6f03865c06f33', 'console', NULL, NULL, 1797766731146545, '{"voucher":"34373ccb2192eebd486d0f3c0d9676ffae206149cdfbf64523fc122b18aeb835","name":null,"ui_locales":[],"entitlements":[],"role":null}');


--
-- Data for Name: snapshots; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.snapshots VALUES ('a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', '<article class="notice" lang="en" dir="ltr">
<section>
  <h2>Conditions</h2>
<ol class="conditions" start="1">
<li><div class="entry" data-notice="https://terms.example.org/aup">
<p class="description" lang="en" dir="auto">Words of aup</p>
<p class="source"><span>Set by <bdi>Authority of aup</bdi> ·</span> <span>For all services</span></p>
</div>
</li><li><div class="entry" data-notice="https://terms.example.org/other">
<p class="description" lang="en" dir="auto">Words of other</p>
<p class="source"><span>Set by <bdi>Authority of other</bdi> ·</span> <span>For <bdi>joined</bdi></span></p>
</div>
</li></ol>
</section>
<section>
  <h2>Contacts</h2>
<dl class="facts contacts">
<dt>Administration</dt>
<dd><bdi><a href="mailto:help@example.org">help@example.org</a></bdi> <span class="source">(<bdi>Authority of aup</bdi> and <bdi>Authority of other</bdi>)</span></dd>
</dl>
</section>
<section class="declaration" id="decision" tabindex="-1">
  <h2 class="unseen">Your decision</h2>
  <p><span>By choosing “Agree and continue”, you agree to the terms above.</span></p>
</section>
</article>');
INSERT INTO public.snapshots VALUES ('4b3366cea76c9f99f2b537418027fa672dd2a775fd1d7593efade54fd1676a9a', '<article class="notice" lang="en" dir="ltr">
<section>
  <h2>Conditions</h2>
<div class="entry" data-notice="https://terms.example.org/aup">
<p class="description" lang="en" dir="auto">Words of aup</p>
<p class="source"><span>Set by <bdi>Authority of aup</bdi> ·</span> <span>For all services</span></p>
</div>
</section>
<section>
  <h2>Privacy</h2>
<div class="entry" data-notice="https://terms.example.org/linked">
<p class="name">Privacy notice of <bdi>wiki</bdi></p>
<p>Read the text at <a href="https://terms.example.org/linked"><bdi>terms.example.org/linked</bdi></a>.</p>
<p class="source"><span>Controller: <bdi>wiki</bdi> ·</span> <span>For <bdi>wiki</bdi></span></p>
</div>
<p><a href="http://127.0.0.1:34115/proxies/hub/privacy?lang=en">Privacy notices of all connected services</a></p>
</section>
<section>
  <h2>Contacts</h2>
<dl class="facts contacts">
<dt>Administration</dt>
<dd><bdi><a href="mailto:help@example.org">help@example.org</a></bdi></dd>
</dl>
</section>
<section class="declaration" id="decision" tabindex="-1">
  <h2 class="unseen">Your decision</h2>
  <p><span>By choosing “Agree and continue”, you agree to the terms above.</span> <span>You only acknowledge the privacy information; that is not consent.</span></p>
</section>
</article>');
INSERT INTO public.snapshots VALUES ('1edfea6af7b1ff27e203cbdc8316e3a46a5de1de235520a0b433425a0dd18844', '<article class="notice" lang="en" dir="ltr">
<section>
  <h2>Conditions</h2>
<ol class="conditions" start="1">
<li><div class="entry" data-notice="https://terms.example.org/aup">
<p class="description" lang="en" dir="auto">Words of aup</p>
<p class="source"><span>Set by <bdi>Authority of aup</bdi> ·</span> <span>For all services</span></p>
</div>
</li><li><div class="entry" data-notice="https://terms.example.org/fetched">
<p class="description" lang="en" dir="auto">Words of fetched</p>
<p class="source"><span>Set by <bdi>Authority of fetched</bdi> ·</span> <span>For <bdi>followed</bdi></span></p>
</div>
</li></ol>
</section>
<section>
  <h2>Contacts</h2>
<dl class="facts contacts">
<dt>Administration</dt>
<dd><bdi><a href="mailto:help@example.org">help@example.org</a></bdi> <span class="source">(<bdi>Authority of aup</bdi> and <bdi>Authority of fetched</bdi>)</span></dd>
</dl>
</section>
<section class="declaration" id="decision" tabindex="-1">
  <h2 class="unseen">Your decision</h2>
  <p><span>By choosing “Agree and continue”, you agree to the terms above.</span></p>
</section>
</article>');
INSERT INTO public.snapshots VALUES ('f65a867a49cc221153d869884a76c78c04ada5e103410054645322aaa527cc30', '<article class="notice" lang="nl" dir="ltr">
<section>
  <h2>Voorwaarden</h2>
<div class="entry" data-notice="https://terms.example.org/aup">
<p class="description" lang="en" dir="auto">Words of aup</p>
<p class="source"><span>Vastgesteld door <bdi>Authority of aup</bdi> ·</span> <span>Voor alle diensten</span></p>
</div>
</section>
<section>
  <h2>Contact</h2>
<dl class="facts contacts">
<dt>Beheer</dt>
<dd><bdi><a href="mailto:help@example.org">help@example.org</a></bdi></dd>
</dl>
</section>
<section class="declaration" id="decision" tabindex="-1">
  <h2 class="unseen">Uw beslissing</h2>
  <p><span>Door ‘Akkoord en doorgaan’ te kiezen, gaat u akkoord met de bovenstaande voorwaarden.</span></p>
</section>
</article>');


--
-- Data for Name: sources; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sources VALUES ('841f8203c0c53a1436265d2326246acbcf0984bdb8c73ea6d36e8d8b482da4e7', '{"list":"http://127.0.0.1:38517/list"}', '{"last_attempt":"2026-12-20T03:38:50.043492Z","last_success":"2026-12-20T03:38:50.043492Z","last_error":null,"next_attempt":"2026-12-21T03:38:50.043492Z","failures":0,"is_asserted":false}', 1, 1, '{"url":"http://127.0.0.1:38517/list","etag":"\"c2d5aa5c8d150914\"","last_modified":null,"entries":[{"id":"https://terms.example.org/fetched","notice":{"id":"https://terms.example.org/fetched","name":{},"aut":null,"aut_name":{"":"Authority of fetched"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of fetched"},"text":{}},"link":null}],"retired":[],"problems":[]}');


--
-- Data for Name: tree; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tree VALUES (0, '\xf727ed4fa77a124eccc7df6b023ad4ddab850a2b84515e93e244e7deb1d69d87');
INSERT INTO public.tree VALUES (1, '\x9e9ed3a1bf044f75b9d825d4c835dcd8d7c12f0665f6bf4a5d3861323cdb22bc5a56bf3a486ded82ac9a6c7d0cd258b3cb1bdd8fba5d8bddf3acd1d3005c3419');
INSERT INTO public.tree VALUES (2, '\xed413ddb627b14f97f1cd0cb6f14829656f147de0e8e50d9e365244f90bf5e93');
INSERT INTO public.tree VALUES (3, '\xda58922b5c1591ab9f1d0c10af004129f48215a00f429991d26357a5e0001f7ae0e8d5fb4446dedbf325461dc1550066a0fad151dba9bac4dfdd38a4fd0fbfc18d2b6bb27b17eb4a3b3e3859650c447fb35549058fa0a3460261fc53ab660e74');
INSERT INTO public.tree VALUES (4, '\x7f9172e166f64650b98eb1ec74f758a3577439180d05b8fae50e83545496a4b1');
INSERT INTO public.tree VALUES (5, '\x46d18b9a245a911c798b1be558ea8260bd1f5bbedf8c625379cfac86ab3bd53defb79be3801f8ae1a62593383986f6743c029e04b2c0d99fe766244bc60c1d30');
INSERT INTO public.tree VALUES (6, '\x24161174bd3418ff0791e2653f57dfe802c1ff212168a74100e9944da7e47d6a');
INSERT INTO public.tree VALUES (7, '\x3bebfbbdb24034ed24fc6c8069d0a7571e4be45a43587a12b3f5cdf44546b22753e3a19fa930b71aff1c8d4416b26127770b85fb56cd0793e5fa009b4c1465dc0f59017fc6e94223c09e7a594197f372800209ed37c5694074490e776cc82d816ee65c2163d43e0e671806e661e0dedab9d0605c62a0cc434b8b169592dd905d');
INSERT INTO public.tree VALUES (8, '\x1fa3fffa7cd4c9c0497fc03471050dd451a49e3deba4ec4d088364e142c40704');
INSERT INTO public.tree VALUES (9, '\x03c31cb90911c0f25fc113e6be9de95e9c2fdf35f4367dd91698870f1b7c4f667b784be97ad10613e1e90e56bf6a3fcc18128a0ced8474261266278b2ac18eee');
INSERT INTO public.tree VALUES (10, '\x4b9f375e0043542984bc403d8d9ef50222295d950eff39274f1bd72988f9d31f');
INSERT INTO public.tree VALUES (11, '\x755ddf5882e6d92554749b6d612c11aa33f532e828e92944e649036f6dd8a774f0fe267dc16fc45a7a04feb417a68f8abfc590563eebc6801ec247539c5b2260dfa53efaabe382061bf746ea2ef46f3c24e2f094126c9996aa8a3e7718495b41');
INSERT INTO public.tree VALUES (12, '\x6f71aa6774897e149f485ea931f077c9bfc25a1fea78b0adff5490b1bdd50885');


--
-- Name: _sqlx_migrations _sqlx_migrations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public._sqlx_migrations
    ADD CONSTRAINT _sqlx_migrations_pkey PRIMARY KEY (version);


--
-- Name: audit_reads audit_reads_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit_reads
    ADD CONSTRAINT audit_reads_pkey PRIMARY KEY (number);


--
-- Name: event_notices event_notices_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.event_notices
    ADD CONSTRAINT event_notices_pkey PRIMARY KEY (notice, "position");


--
-- Name: events events_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY ("position");


--
-- Name: flows flows_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.flows
    ADD CONSTRAINT flows_pkey PRIMARY KEY (ticket);


--
-- Name: key_fingerprints key_fingerprints_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.key_fingerprints
    ADD CONSTRAINT key_fingerprints_pkey PRIMARY KEY (purpose);


--
-- Name: language_choices language_choices_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.language_choices
    ADD CONSTRAINT language_choices_pkey PRIMARY KEY (proxy, subject);


--
-- Name: latest_checkpoint latest_checkpoint_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.latest_checkpoint
    ADD CONSTRAINT latest_checkpoint_pkey PRIMARY KEY (only_row);


--
-- Name: members members_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.members
    ADD CONSTRAINT members_pkey PRIMARY KEY (proxy, kind, id);


--
-- Name: privacy_links privacy_links_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.privacy_links
    ADD CONSTRAINT privacy_links_pkey PRIMARY KEY (proxy, service);


--
-- Name: revisions revisions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.revisions
    ADD CONSTRAINT revisions_pkey PRIMARY KEY (notice, number);


--
-- Name: sessions sessions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (hash);


--
-- Name: snapshots snapshots_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.snapshots
    ADD CONSTRAINT snapshots_pkey PRIMARY KEY (hash);


--
-- Name: sources sources_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sources
    ADD CONSTRAINT sources_pkey PRIMARY KEY (hash);


--
-- Name: tree tree_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tree
    ADD CONSTRAINT tree_pkey PRIMARY KEY ("position");


--
-- Name: audit_reads_by_email; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_reads_by_email ON public.audit_reads USING btree (lower(email)) WHERE (email IS NOT NULL);


--
-- Name: audit_reads_by_subject; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_reads_by_subject ON public.audit_reads USING btree (subject) WHERE (subject IS NOT NULL);


--
-- Name: events_by_email; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_by_email ON public.events USING btree (lower(contact_email)) WHERE (contact_email IS NOT NULL);


--
-- Name: events_by_kind; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_by_kind ON public.events USING btree (kind, "position");


--
-- Name: events_by_proxy; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_by_proxy ON public.events USING btree (proxy, "position");


--
-- Name: events_by_service; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_by_service ON public.events USING btree (service, "position") WHERE (service IS NOT NULL);


--
-- Name: events_by_snapshot; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_by_snapshot ON public.events USING btree (snapshot, "position") WHERE (snapshot IS NOT NULL);


--
-- Name: events_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_by_time ON public.events USING btree ("time", "position");


--
-- Name: events_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_by_user ON public.events USING btree (subject, proxy, kind);


--
-- Name: flows_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX flows_by_expiry ON public.flows USING btree (expires_at);


--
-- Name: flows_by_jti; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX flows_by_jti ON public.flows USING btree (proxy, jti) WHERE (jti IS NOT NULL);


--
-- Name: flows_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX flows_by_user ON public.flows USING btree (subject, proxy);


--
-- Name: members_by_change; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX members_by_change ON public.members USING btree (change);


--
-- Name: sessions_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_by_expiry ON public.sessions USING btree (expires_at);


--
-- Name: sessions_by_user; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sessions_by_user ON public.sessions USING btree (subject, proxy);


--
-- Name: sources_by_change; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sources_by_change ON public.sources USING btree (change);


--
-- Name: events index_notices; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER index_notices AFTER INSERT ON public.events REFERENCING NEW TABLE AS added FOR EACH STATEMENT EXECUTE FUNCTION public.index_notices();


--
-- PostgreSQL database dump complete
--


