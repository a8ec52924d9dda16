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
-- Name: copies; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.copies (
    hash text NOT NULL,
    media_type text NOT NULL,
    is_published bigint NOT NULL,
    body bytea NOT NULL
);


--
-- Name: event_counts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.event_counts (
    proxy text NOT NULL,
    notice text NOT NULL,
    kind text NOT NULL,
    events bigint NOT NULL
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
    imported_at bigint,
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
    outcome text,
    version bigint DEFAULT 0 NOT NULL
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
-- Name: latest_checkpoint; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.latest_checkpoint (
    only_row bigint NOT NULL,
    note text NOT NULL,
    signed_at bigint NOT NULL,
    CONSTRAINT latest_checkpoint_only_row_check CHECK ((only_row = 1))
);


--
-- Name: linked_texts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.linked_texts (
    notice text NOT NULL,
    change bigint NOT NULL,
    state text NOT NULL
);


--
-- Name: marks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.marks (
    name text NOT NULL,
    value text NOT NULL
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
-- Name: notice_copies; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.notice_copies (
    hash text NOT NULL,
    notice text NOT NULL,
    kept_at bigint NOT NULL
);


--
-- Name: outbox; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.outbox (
    subject text NOT NULL,
    proxy text NOT NULL,
    token text NOT NULL,
    is_stopped bigint DEFAULT 0 NOT NULL,
    next_attempt bigint,
    attempts bigint DEFAULT 0 NOT NULL
);


--
-- Name: people; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.people (
    subject text NOT NULL COLLATE pg_catalog."C",
    proxy text NOT NULL COLLATE pg_catalog."C",
    version bigint DEFAULT 0 NOT NULL,
    facts text DEFAULT '[]'::text NOT NULL,
    contact_name text,
    contact_email text,
    language text,
    seen text,
    warned text,
    reminded text
)
WITH (fillfactor='90');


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
    seen_change bigint NOT NULL,
    dropped_at bigint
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
-- Name: snapshot_pieces; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.snapshot_pieces (
    hash text NOT NULL,
    body text NOT NULL
);


--
-- Name: snapshots; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.snapshots (
    hash text NOT NULL,
    body text NOT NULL,
    pieces text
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

INSERT INTO public._sqlx_migrations VALUES (1, 'schema', '2026-12-21 06:06:42.172547+00', true, '\x38c212dc89668ee3bc436bfd8742cd55ef6fb37a4714a441b35f2307a301da15e09edcfaaa1c3ab71d26b3b4424d1330', 19414867);
INSERT INTO public._sqlx_migrations VALUES (2, 'schema', '2026-12-21 06:06:42.192721+00', true, '\xefef563d44774634965c772d1141e6778762ac2d97629435e6a08da993eef5145ce199948479439d6cb81478adc2ceb9', 10414632);


--
-- Data for Name: audit_reads; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_reads VALUES (0, 1797833202773366, 'command line', 'erase', 'hub', NULL, NULL, '{"count":2}');
INSERT INTO public.audit_reads VALUES (1, 1797833203021496, 'command line', 'export', NULL, NULL, NULL, '{"format":"csv"}');
INSERT INTO public.audit_reads VALUES (2, 1797833203071600, 'Operator', 'events', NULL, NULL, NULL, '{"count":13}');
INSERT INTO public.audit_reads VALUES (3, 1797833203110404, 'Operator', 'receipt', 'hub', 'withdrawn', NULL, '{"position":1}');


--
-- Data for Name: copies; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: event_counts; Type: TABLE DATA; Schema: public; Owner: -
--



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

INSERT INTO public.events VALUES (0, '01a29735-9b0a-786c-8db2-5e965e2bc969', 1797833202442260, NULL, 'presented', 'hub', 'withdrawn', 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', 'Ada Example', 'ada@example.org', 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', 'a9a6c3693281b8bd454bcf3808e58154', '90c0c954e00718fb3469e8d530c1f8602c20195423aca59c19cba65dc8b4e816', NULL);
INSERT INTO public.events VALUES (1, '01a29735-9b1f-7abf-b3b3-6c266ca23ae6', 1797833202463212, NULL, 'accepted', 'hub', 'withdrawn', 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', 'Ada Example', 'ada@example.org', 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', '82b23eb883f50ecce0977f15500c6ee5', '57ead18cfb9c2d38e53eaaabf5cb16da4d32c3b9d4a598f3880694f016875f6e', NULL);
INSERT INTO public.events VALUES (4, '01a29735-9b45-7b75-b6ae-5cb99986a0fa', 1797833202501489, NULL, 'withdrawn', 'hub', 'withdrawn', NULL, '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}]', NULL, NULL, NULL, NULL, NULL, 'c64eb0fb9f5bef277db7125c433deac3', 'a9e1b9b078eb942924af399cee8225345c8b458d6adcb83f2aa2944361d42026', NULL);
INSERT INTO public.events VALUES (5, '01a29735-9b54-7c90-bdc5-927bef4696c7', 1797833202516678, NULL, 'presented', 'hub', 'declined', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}]', 'Ada Example', 'ada@example.org', 'en', NULL, 'be1eec82f9b898dcde61be03dd82f0121a94db806a1542c0e0c24502e23d2dbb', 'bfc6dd374f7422c4f57e97a369c2ca28', 'd2df8f0d21045ffd15865dedf437738281b0acb835c361265215f4de2b763e76', NULL);
INSERT INTO public.events VALUES (6, '01a29735-9b67-7903-a94d-c8db6edf5807', 1797833202535241, NULL, 'declined', 'hub', 'declined', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}]', 'Ada Example', 'ada@example.org', 'en', NULL, 'be1eec82f9b898dcde61be03dd82f0121a94db806a1542c0e0c24502e23d2dbb', '3d6e4a628e85bb5762b44b33c569475a', '75761a99e37264f5c10bd21c2a945d1d6b6dc82053d319888e78ba9d54b84960', NULL);
INSERT INTO public.events VALUES (7, '01a29735-9b76-77b2-b40a-8597186fe0ae', 1797833202550896, NULL, 'asserted', 'hub', 'asserted', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122","agreed_at":"2023-11-14T22:13:20Z"}]', 'Ada Example', 'ada@example.org', NULL, 'up', NULL, '13e5617b70dc259e825c6ae9523cfb02', '0235a5809f34d40a018363c5530071810791aa6ad6c7324e134f0050b990186a', NULL);
INSERT INTO public.events VALUES (8, '018df93d-e680-71bb-8cfc-499ab1d9bac5', 1709283600000000, 1797833202603508, 'imported', 'hub', 'imported', NULL, '[{"id":"https://terms.example.org/aup","revision":null}]', NULL, NULL, NULL, NULL, NULL, '65625c7a3eb8673646ecfbbde896e81b', '406b592814ab9913d985c6db1fe900d6385cc5bf80451c88268e71bba6fb67da', NULL);
INSERT INTO public.events VALUES (2, '01a29735-9b30-718f-a03a-a871e818d6a7', 1797833202480442, NULL, 'presented', 'hub', NULL, 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', NULL, NULL, 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', NULL, '9e4896775181802a72aeca57f433f4db4c55de2d491475aecba494a9bb380ec5', NULL);
INSERT INTO public.events VALUES (3, '01a29735-9b3a-700a-aea4-5f324e8868de', 1797833202490546, NULL, 'accepted', 'hub', NULL, 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', NULL, NULL, 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', NULL, 'd4b064289cb0e74c7a4d5ae12c19f16d57589261547620cc95c9a82590bc0f80', NULL);
INSERT INTO public.events VALUES (9, '01a29735-9c55-7863-b0fd-6b068279456d', 1797833202773366, NULL, 'erased', 'hub', NULL, NULL, '[]', NULL, NULL, NULL, NULL, NULL, NULL, '7912544a1571ca27675eed6e38ade64223fcea00a8899843842084ad9a4e12ae', '[2,3]');
INSERT INTO public.events VALUES (10, '01a29735-9cd9-7581-92c1-d38355d111c4', 1797833202905226, NULL, 'presented', 'hub', 'accepted', 'followed', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '1edfea6af7b1ff27e203cbdc8316e3a46a5de1de235520a0b433425a0dd18844', '159769927a5737e867787c5e91e54941', '5e5772ca3f28e11c1eae772b3d71d93440b37b524cd228d8365fd0d5da1d7dd4', NULL);
INSERT INTO public.events VALUES (11, '01a29735-9cef-72ee-9ad5-25d12fa3eb57', 1797833202927553, NULL, 'accepted', 'hub', 'accepted', 'followed', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '1edfea6af7b1ff27e203cbdc8316e3a46a5de1de235520a0b433425a0dd18844', '1b41602f27a3c650f2a4f3b364d50b39', '83b50b8d7aba8d2b41e6ad70ab37b7460ab7690d7b2f6cc879467c2961020e4b', NULL);
INSERT INTO public.events VALUES (12, '01a29735-9cfe-7b67-acb7-5b39f5b5f76f', 1797833202942471, NULL, 'presented', 'hub', 'reading', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}]', 'Ada Example', 'ada@example.org', 'nl', NULL, 'f65a867a49cc221153d869884a76c78c04ada5e103410054645322aaa527cc30', '309ff10ae80b994455b94d82cd29d315', 'fa45ab7a18ae207232f4e096dcf43963e34c9449a79b2d17637d5da5f08e1dc6', NULL);


--
-- Data for Name: federation_changes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.federation_changes VALUES (2);


--
-- Data for Name: files_in_force; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.files_in_force VALUES ('{"folder":[["https://terms.example.org/aup","c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"],["https://terms.example.org/other","868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"]],"resolvers":[],"offline_access_notice":"urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2","equivalents":[],"reaccepts":[],"deadlines":[],"proxies":[{"id":"hub","model":"aggregated","notices":["https://terms.example.org/aup"],"trusted_issuers":["up"],"never_interrupt":[],"members":[["service","{\"id\":\"followed\",\"notices\":[],\"notices_url\":\"http://127.0.0.1:34277/list\",\"speaks_for\":[\"https://terms.example.org/fetched\"],\"communities\":[],\"offline_access\":false,\"sensitive\":false,\"everyone\":false}"]]}]}');


--
-- Data for Name: flows; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flows VALUES ('-k_HdIWN3cWpPdn6B4nONfsOsCcLcT5GU9c8TvxQ2-I', 'hub', 'declined', NULL, 1797833802546103, '{"login":{"visit":{"subject":"declined","service":"wiki","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":"https://terms.example.org/linked"},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":null,"service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', 'cc8c814b8eb4ec50ea12eb6c3a0023199d457818b46e95ee30105052fd6f7d09', '[{"snapshot":"be1eec82f9b898dcde61be03dd82f0121a94db806a1542c0e0c24502e23d2dbb","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}],"ahead":[]}]', 'declined', NULL, 3);
INSERT INTO public.flows VALUES ('GZnkhCG0Wm0655dsT6QOBlxS5oh3uR4BdAFayH2H_FY', 'hub', 'withdrawn', NULL, 1797919602430560, '{"login":{"visit":{"subject":"withdrawn","service":"joined","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":null,"service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', 'f4598ba1c9017d2676eab3c31e59ad5f7a9219183670903b19e3e970d0406a3b', '[{"snapshot":"a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}],"ahead":[]}]', 'accepted', NULL, 3);
INSERT INTO public.flows VALUES ('k9n3AMBbYl5UvClalegWoI5bumY0T6JrdmgEuN1HCtQ', 'hub', 'accepted', NULL, 1797919602894815, '{"login":{"visit":{"subject":"accepted","service":"followed","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":"kept","service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', '3dc72680ec6e02e3004bdace2680e35bdc34cca8938438e9b385fbb5bbea4337', '[{"snapshot":"1edfea6af7b1ff27e203cbdc8316e3a46a5de1de235520a0b433425a0dd18844","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}],"ahead":[]}]', 'accepted', '{"decided_at":"2026-12-21T06:06:42.927553Z","agreed_at":{"https://terms.example.org/aup":"2026-12-21T06:06:42.927553Z","https://terms.example.org/fetched":"2026-12-21T06:06:42.927553Z"},"valid_until":null,"offline_access":false,"exempt":false,"grace_until":null,"coming":[]}', 2);
INSERT INTO public.flows VALUES ('VoDZ3STfv5K_e_AOqzuqGXxJuLMpQBhxbc_lJT0rj60', 'hub', 'reading', NULL, 1797919602936438, '{"login":{"visit":{"subject":"reading","service":"wiki","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":null,"service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', '3dc72680ec6e02e3004bdace2680e35bdc34cca8938438e9b385fbb5bbea4337', '[{"snapshot":"f65a867a49cc221153d869884a76c78c04ada5e103410054645322aaa527cc30","language":"nl","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}],"ahead":[]}]', 'open', NULL, 1);


--
-- Data for Name: key_fingerprints; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.key_fingerprints VALUES ('log', '2582336dd1df0f3f95a4699b67d1fd558e768eb445f1e87f7d172b7ced7cc622', 0);
INSERT INTO public.key_fingerprints VALUES ('response', 'iIrNhx35LybhgEe2ExDDjRyeCjW6WTYXeu9Ei_UVquc', 0);


--
-- Data for Name: latest_checkpoint; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.latest_checkpoint VALUES (1, 'noticeboard/4d50c73c60beda42
13
pg8X/RRMeOpEy7wPRzCrrEF40+os7ZlzUITVcJtlC1w=

— noticeboard/4d50c73c60beda42 nsJvnwfT7UrRasHZy7zmoAdKW0NOyPQaO3eCFJLF5DApIl7R4GR1x8VQwAx+7XjTAs7LZf2kFgxXmylV+yJWWIX3LwY=
', 1797833203047233);


--
-- Data for Name: linked_texts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: marks; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: members; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.members VALUES ('hub', 'service', 'joined', 2, 2, '{"id":"joined","notices":["https://terms.example.org/other"],"speaks_for":[],"communities":[],"offline_access":false,"sensitive":false,"everyone":false}');


--
-- Data for Name: notice_copies; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: outbox; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: people; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.people VALUES ('withdrawn', 'hub', 5, '[["https://terms.example.org/aup",1797833202501489,"withdrawn"],["https://terms.example.org/aup",1797833202463212,"accepted"],["https://terms.example.org/other",1797833202463212,"accepted"]]', 'Ada Example', 'ada@example.org', NULL, '["2026-12-21",[]]', NULL, NULL);
INSERT INTO public.people VALUES ('asserted', 'hub', 8, '[["https://terms.example.org/aup",1797833202550896,{"asserted":["up",false]}],["https://terms.example.org/other",1797833202550896,"heard"],["https://terms.example.org/other",1700000000000000,{"asserted":["up",true]}]]', 'Ada Example', 'ada@example.org', NULL, '["2026-12-21",[]]', NULL, NULL);
INSERT INTO public.people VALUES ('imported', 'hub', 9, '[["https://terms.example.org/aup",1709283600000000,"imported"]]', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.people VALUES ('accepted', 'hub', 12, '[["https://terms.example.org/aup",1797833202927553,"accepted"],["https://terms.example.org/fetched",1797833202927553,"accepted"]]', 'Ada Example', 'ada@example.org', NULL, '["2026-12-21",[]]', NULL, NULL);
INSERT INTO public.people VALUES ('reading', 'hub', 0, '[]', NULL, NULL, 'nl', NULL, NULL, NULL);


--
-- Data for Name: privacy_links; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.privacy_links VALUES ('hub', 'wiki', '{}', 'https://terms.example.org/linked', 1797833202509283);


--
-- Data for Name: revisions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.revisions VALUES ('https://terms.example.org/aup', 1, 'c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb', 1797833202268823, '{"id":"https://terms.example.org/aup","name":{},"aut":null,"aut_name":{"":"Authority of aup"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of aup"},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('https://terms.example.org/other', 1, '868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122', 1797833202268823, '{"id":"https://terms.example.org/other","name":{},"aut":null,"aut_name":{"":"Authority of other"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of other","nl":"Andere woorden"},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('https://wise-community.org/wise-baseline-aup/v1/', 1, '0ac315350a9b134f26b3401fb168878aa356b475ba996b96ab013d7a58487ce4', 1797833202268823, '{"id":"https://wise-community.org/wise-baseline-aup/v1/","name":{"":"WISE Baseline Acceptable Use Policy"},"aut":"https://wise-community.org/","aut_name":{"":"WISE Community"},"valid_from":null,"ttl":null,"contacts":["https://wise-community.org/"],"security_contacts":[],"privacy_contacts":[],"policy_class":"acceptable-use","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":"https://wise-community.org/wise-baseline-aup/v1/","description":{},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2', 1, '4fd31863c84a41cdcc24083b8569b1bfb4edb689f99bf8722623816d531da26d', 1797833202268823, '{"id":"urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2","name":{"":"Access while you are away","cs":"Přístup ve vaší nepřítomnosti","de":"Zugriff in Ihrer Abwesenheit","es":"Acceso en su ausencia","fr":"Accès en votre absence","it":"Accesso in sua assenza","nl":"Toegang terwijl u afwezig bent"},"aut":null,"aut_name":{"":"Noticeboard"},"valid_from":null,"ttl":null,"contacts":["The operator of the proxy that shows this statement"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"You allow services to go on acting for you when you are not signed in, for example to finish a long job or to move your data. They can do so without asking you again, until that access runs out or is revoked.","cs":"Dovolujete službám jednat za vás, i když nejste přihlášeni, například aby dokončily dlouhou úlohu nebo přenesly vaše data. Mohou tak činit bez dalšího dotazu, dokud tento přístup nevyprší nebo nebude zrušen.","de":"Sie erlauben Diensten, weiter für Sie zu handeln, wenn Sie nicht angemeldet sind, etwa um einen langen Auftrag abzuschließen oder Ihre Daten zu übertragen. Das können sie ohne erneute Nachfrage tun, bis dieser Zugriff abläuft oder widerrufen wird.","es":"Permite que los servicios sigan actuando en su nombre cuando no haya iniciado sesión, por ejemplo para terminar una tarea larga o mover sus datos. Pueden hacerlo sin volver a preguntarle, hasta que ese acceso caduque o se revoque.","fr":"Vous autorisez les services à continuer d’agir pour vous en dehors de vos sessions, par exemple pour terminer un long calcul ou déplacer vos données. Ils peuvent le faire sans vous le redemander, jusqu’à ce que cet accès expire ou soit révoqué.","it":"Consente ai servizi di continuare ad agire per suo conto quando non ha effettuato l’accesso, ad esempio per completare una lunga elaborazione o spostare i suoi dati. Possono farlo senza chiederglielo di nuovo, finché tale accesso non scade o viene revocato.","nl":"U staat diensten toe namens u te blijven handelen wanneer u niet bent ingelogd, bijvoorbeeld om een lange taak af te maken of uw gegevens te verplaatsen. Dat kunnen zij zonder het u opnieuw te vragen, totdat die toegang verloopt of wordt ingetrokken."},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('https://terms.example.org/fetched', 1, '297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511', 1797833202408238, '{"id":"https://terms.example.org/fetched","name":{},"aut":null,"aut_name":{"":"Authority of fetched"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of fetched"},"text":{}}', 1, NULL);


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sessions VALUES ('d1b13d88a2f929b0f173ce1243c6b909613c8aa03dff799b4bfbbba450a87659', 'console', NULL, NULL, 1797862002951377, '{"voucher":"6229bbdbd5acacb0f01373158fbbf8bc22cd47e3b03988f1dfd9b7c43edce00d","name":null,"ui_locales":[],"entitlements":[],"role":null}');


--
-- Data for Name: snapshot_pieces; Type: TABLE DATA; Schema: public; Owner: -
--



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
</article>', NULL);
INSERT INTO public.snapshots VALUES ('be1eec82f9b898dcde61be03dd82f0121a94db806a1542c0e0c24502e23d2dbb', '<article class="notice" lang="en" dir="ltr">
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
<p><a href="http://127.0.0.1:42677/proxies/hub/privacy?lang=en">Privacy notices of all connected services</a></p>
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
</article>', NULL);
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
</article>', NULL);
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
</article>', NULL);


--
-- Data for Name: sources; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sources VALUES ('b26a20a6e92ddb7488723a1f877b656b1d3b26bb716553c1574d3c72ed079833', '{"list":"http://127.0.0.1:34277/list"}', '{"last_attempt":"2026-12-21T06:06:42.300520Z","last_success":"2026-12-21T06:06:42.300520Z","last_error":null,"next_attempt":"2026-12-22T06:06:42.300520Z","failures":0,"is_asserted":false}', 1, 1, '{"url":"http://127.0.0.1:34277/list","answered_by":"http://127.0.0.1:34277/list","etag":"\"c2d5aa5c8d150914\"","last_modified":null,"entries":[{"id":"https://terms.example.org/fetched","notice":{"id":"https://terms.example.org/fetched","name":{},"aut":null,"aut_name":{"":"Authority of fetched"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of fetched"},"text":{}},"link":null}],"retired":[],"problems":[]}');


--
-- Data for Name: tree; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tree VALUES (0, '\x90f98dcf01d6bd40cee45aec4490c5600544ae4775b365e871141125dfa5cc92');
INSERT INTO public.tree VALUES (1, '\x2f22d4af56532a18efa878dea94532fb89ec73771e6f616abb5a8376d252d39a2c23a35550914d52bb4e56a283e60dd7200f2a71d6839b17cb8aa419f971f5fd');
INSERT INTO public.tree VALUES (2, '\xa15eab91326dc1c5cce6577428eaaf03913265f8d922ff22368a49349650ac11');
INSERT INTO public.tree VALUES (3, '\x1127b139d23e748ca094e5b73d7ea598c8c6bbab63c808a7e8ba16733a0948a27a1908ca57502a734403f15d153860ca8db4559e21a50b1c86938c8ddf11abeb6bb0977137fd82a69842c87bf963d16ab0d11b48f4ebaeca96e5409fde842f75');
INSERT INTO public.tree VALUES (4, '\xb59d766cc680473ae96f8f715aca3a8878b000eee43db908933c21b4429f8f0f');
INSERT INTO public.tree VALUES (5, '\xa1e8ba48868ecdc02caa4c3a6c8672a5184897ad98941e93d18eb068b4cfe3c1c580f6add3c83260e7b5fee264e987f2c57d2754782ba7b19e58e3ba49374753');
INSERT INTO public.tree VALUES (6, '\xde323a8330514dab7a440de417b8b7e207766262f3a595c7c85e02559a80284d');
INSERT INTO public.tree VALUES (7, '\x9c34e703cb0f9e7086617a10cfb5a36ec43b20918228995df53ad5eb647f011955f88645b46dc4ccb4b08c3e18913290b4c2ca7e6960ae112235c1e87fe22124f179e47a746e594fef5cc9fc9c0f3b33ca252b1cefc8fdcf2aeb5d800be1ffdecc36e814872516eddf640fc384832114cd366a2bfcee35e99cb78da88fe3c3bd');
INSERT INTO public.tree VALUES (8, '\xc3c577045621f255d9307bf55e8241772d2fe00aaf3b2a16877f11c350308fe2');
INSERT INTO public.tree VALUES (9, '\x6f5cb0effee4c21fbe16bbc1170abbb04ab42d54f46d8ba2786f8b99c4bfb7344413ece4bb2a5bc21c155ea2fab8ec24c2f59e7ee445f5e706859d9cfbf23923');
INSERT INTO public.tree VALUES (10, '\x06452275f8286bdd3593179bae87816922a9fc4cf431c795c930666ff5d00e54');
INSERT INTO public.tree VALUES (11, '\xaaffe00b53a692961056374c84c967993496eb6b9cea551714975b6c3509662d3f367b31d805e2fda29c7644f1a16eb5e67834d791e565c2c73b99aa26381d7a986e8dd5dcfe6e02c120fa5e88dff45b94bf046b8366078ca70cfb06b412f355');
INSERT INTO public.tree VALUES (12, '\x9936c7d189c474b5b357d0f9cb66e2550bbe03e8aafae5009254d2a571b714f4');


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
-- Name: copies copies_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.copies
    ADD CONSTRAINT copies_pkey PRIMARY KEY (hash);


--
-- Name: event_counts event_counts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.event_counts
    ADD CONSTRAINT event_counts_pkey PRIMARY KEY (proxy, notice, kind);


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
-- Name: latest_checkpoint latest_checkpoint_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.latest_checkpoint
    ADD CONSTRAINT latest_checkpoint_pkey PRIMARY KEY (only_row);


--
-- Name: linked_texts linked_texts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.linked_texts
    ADD CONSTRAINT linked_texts_pkey PRIMARY KEY (notice);


--
-- Name: marks marks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.marks
    ADD CONSTRAINT marks_pkey PRIMARY KEY (name);


--
-- Name: members members_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.members
    ADD CONSTRAINT members_pkey PRIMARY KEY (proxy, kind, id);


--
-- Name: notice_copies notice_copies_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notice_copies
    ADD CONSTRAINT notice_copies_pkey PRIMARY KEY (hash, notice);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (subject, proxy);


--
-- Name: outbox outbox_token_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_token_key UNIQUE (token);


--
-- Name: people people_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.people
    ADD CONSTRAINT people_pkey PRIMARY KEY (subject, proxy);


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
-- Name: snapshot_pieces snapshot_pieces_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.snapshot_pieces
    ADD CONSTRAINT snapshot_pieces_pkey PRIMARY KEY (hash);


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
-- Name: linked_texts_by_change; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX linked_texts_by_change ON public.linked_texts USING btree (change);


--
-- Name: members_by_change; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX members_by_change ON public.members USING btree (change);


--
-- Name: outbox_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX outbox_by_time ON public.outbox USING btree (next_attempt) WHERE (next_attempt IS NOT NULL);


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


