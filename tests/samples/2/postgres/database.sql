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
-- Name: drafts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.drafts (
    id text NOT NULL,
    author text NOT NULL,
    version bigint NOT NULL,
    saved_at bigint NOT NULL,
    answers text NOT NULL
);


--
-- Name: edits; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.edits (
    number bigint NOT NULL,
    state text NOT NULL,
    "time" bigint NOT NULL,
    author text NOT NULL,
    decided_at bigint,
    reviewer text,
    remark text NOT NULL,
    steps text NOT NULL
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
    erases text,
    pairs_with bigint,
    paper text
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
-- Name: metadata_files; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.metadata_files (
    name text NOT NULL,
    change bigint NOT NULL,
    services text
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
    reminded text,
    folded text COLLATE pg_catalog."C",
    links text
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
-- Name: published_notices; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.published_notices (
    notice text NOT NULL,
    change bigint NOT NULL,
    document text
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
-- Name: rules; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.rules (
    number bigint NOT NULL,
    since bigint NOT NULL,
    rules text NOT NULL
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
-- Name: uploads; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.uploads (
    hash text NOT NULL,
    body bytea NOT NULL
);


--
-- Data for Name: _sqlx_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public._sqlx_migrations VALUES (1, 'schema', '2026-12-21 07:41:52.53801+00', true, '\x38c212dc89668ee3bc436bfd8742cd55ef6fb37a4714a441b35f2307a301da15e09edcfaaa1c3ab71d26b3b4424d1330', 24561878);
INSERT INTO public._sqlx_migrations VALUES (2, 'schema', '2026-12-21 07:41:52.563641+00', true, '\xb644d4bad6b25905c83b951a62ca9616c5b20ab60f237ddc80d583315af1515789b93404b24915eb243fed1eb6f44134', 16560818);


--
-- Data for Name: audit_reads; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_reads VALUES (0, 1797838913358642, 'command line', 'erase', 'hub', NULL, NULL, '{"count":2}');
INSERT INTO public.audit_reads VALUES (1, 1797838913463489, 'command line', 'person', 'hub', 'asserted', NULL, '{}');
INSERT INTO public.audit_reads VALUES (2, 1797838913463584, 'command line', 'person', 'hub', 'declined', NULL, '{}');
INSERT INTO public.audit_reads VALUES (3, 1797838913463598, 'command line', 'person', 'hub', 'withdrawn', NULL, '{}');
INSERT INTO public.audit_reads VALUES (4, 1797838913668535, 'command line', 'export', NULL, NULL, NULL, '{"format":"csv"}');
INSERT INTO public.audit_reads VALUES (5, 1797838913733748, 'Operator', 'events', NULL, NULL, NULL, '{"count":13}');
INSERT INTO public.audit_reads VALUES (6, 1797838913779810, 'Operator', 'receipt', 'hub', 'withdrawn', NULL, '{"position":1}');


--
-- Data for Name: copies; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: drafts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: edits; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.edits VALUES (1, 'applied', 1797838912861843, 'Operator', NULL, NULL, '', '[{"member":{"place":{"proxy":"hub","kind":"service","id":"joined"},"before":null,"after":["service",{"id":"joined","notices":["https://terms.example.org/other"],"speaks_for":[],"communities":[],"offline_access":false,"sensitive":false,"everyone":false}]}}]');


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

INSERT INTO public.events VALUES (0, '01a2978c-bd7d-7016-a750-47702ca470c1', 1797838912893912, NULL, 'presented', 'hub', 'withdrawn', 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', 'Ada Example', 'ada@example.org', 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', '419106690c44453235c334759d9b58e4', 'c79bf97b0502381d8cd2399eb0493d2d5dc21e23d6c74ccd292e980b0a5123eb', NULL, NULL, NULL);
INSERT INTO public.events VALUES (1, '01a2978c-bd9d-78f3-b6a6-346febacbd3e', 1797838912925814, NULL, 'accepted', 'hub', 'withdrawn', 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', 'Ada Example', 'ada@example.org', 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', 'f7caeb74fde6f864b9d2b7e7bbdcb434', '1e0234988f31bbbbd6b8c1e5a6eb5fcc712341546459016cc7198e276928b77b', NULL, NULL, NULL);
INSERT INTO public.events VALUES (4, '01a2978c-bdd1-7e6d-96c0-ec73f1584d1f', 1797838912977046, NULL, 'withdrawn', 'hub', 'withdrawn', NULL, '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}]', NULL, NULL, NULL, NULL, NULL, 'e09d13586374c4750e9dabb6c7acd804', '6cb8536b54d814f0301881a0db02bfa7664f0ab3d39a5b5376d8ce52273baede', NULL, NULL, NULL);
INSERT INTO public.events VALUES (5, '01a2978c-bde2-79fa-81de-8e70b008fd93', 1797838912994224, NULL, 'presented', 'hub', 'declined', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '605a113ff1c19a39266851088f3790047d08cb05b53a3aed38170d50a4a51ad3', '46b3bab45dcdd49eb92816deb3c59c1f', 'b0853d29f283caced09d2f690c34e2a1ed1544a1b8f40d495580a584a7e807c3', NULL, NULL, NULL);
INSERT INTO public.events VALUES (6, '01a2978c-bdf4-7cdd-8db1-00c60d6f613c', 1797838913012580, NULL, 'declined', 'hub', 'declined', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '605a113ff1c19a39266851088f3790047d08cb05b53a3aed38170d50a4a51ad3', '9d839be11b6582cb41d87165be78ee62', '9feab41338bdc17b6d852aa23802549335240d510966a97685786e2122518dcd', NULL, NULL, NULL);
INSERT INTO public.events VALUES (7, '01a2978c-be08-7dfd-931e-1660f8b01b13', 1797838913032729, NULL, 'asserted', 'hub', 'asserted', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122","agreed_at":"2023-11-14T22:13:20Z"}]', 'Ada Example', 'ada@example.org', NULL, 'up', NULL, '20e9b8ca7abc9d3d9cbb4f95971423e4', '2e40379c6801a8aa4e55e3b69cd24d34e0fa248b34d2493471ccbbfede39970e', NULL, NULL, NULL);
INSERT INTO public.events VALUES (8, '018df93d-e680-723c-9d53-67e55e2c42c6', 1709283600000000, 1797838913110496, 'imported', 'hub', 'imported', NULL, '[{"id":"https://terms.example.org/aup","revision":null}]', NULL, NULL, NULL, NULL, NULL, '82e3b7a45d5ca6de572b41ad892cf631', '629f487f1ee6d182e0a37d54c24eec5463736953bc5449ea2479ce5916e14b84', NULL, NULL, NULL);
INSERT INTO public.events VALUES (2, '01a2978c-bdb3-70a5-9597-7ee0d54334e0', 1797838912947070, NULL, 'presented', 'hub', NULL, 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', NULL, NULL, 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', NULL, 'd60f0f7489a3036f2200c2b423d5688fc47cb937f661c1cb1cb840fc610ec1f1', NULL, NULL, NULL);
INSERT INTO public.events VALUES (3, '01a2978c-bdc3-7662-bf57-b40552a93f93', 1797838912963373, NULL, 'accepted', 'hub', NULL, 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', NULL, NULL, 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', NULL, 'a574060d9bc5ad23fca2ec696ef214b779901127a0aaaa18bb2646d361e3976b', NULL, NULL, NULL);
INSERT INTO public.events VALUES (9, '01a2978c-bf4e-7727-927c-7caf575c0ee2', 1797838913358642, NULL, 'erased', 'hub', NULL, NULL, '[]', NULL, NULL, NULL, NULL, NULL, NULL, '3a6b26a7ad14f1c1ad1b418a61c89b46a0531a4e4d53d9901efbc0e845b48919', '[2,3]', NULL, NULL);
INSERT INTO public.events VALUES (10, '01a2978c-bfed-7776-a65c-73f70df950ba', 1797838913517785, NULL, 'presented', 'hub', 'accepted', 'followed', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '1edfea6af7b1ff27e203cbdc8316e3a46a5de1de235520a0b433425a0dd18844', 'e38ff8d7ee0ebd5052685c85b3741393', 'c231902e115ddc7e96cb9f3c569bb2aaf1255af2dee00e0e8df06a69bede42f5', NULL, NULL, NULL);
INSERT INTO public.events VALUES (11, '01a2978c-c00a-7f9b-96f1-787d5357998b', 1797838913546388, NULL, 'accepted', 'hub', 'accepted', 'followed', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '1edfea6af7b1ff27e203cbdc8316e3a46a5de1de235520a0b433425a0dd18844', 'bee1def81f7b92c085d04bd1655f23a7', 'c4cccfb83e336217129455abc2f6ce1336bab1d1c25dc309f07a70c6acaf7018', NULL, NULL, NULL);
INSERT INTO public.events VALUES (12, '01a2978c-c01b-72d1-8cb9-1deecb39d680', 1797838913563966, NULL, 'presented', 'hub', 'reading', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}]', 'Ada Example', 'ada@example.org', 'nl', NULL, 'f65a867a49cc221153d869884a76c78c04ada5e103410054645322aaa527cc30', 'b190acec7287ab72a0d97e28272eeb31', 'e6e27c3540528b5e9fbf0bc989c5269497a47f65922881aac0eef2bb25ffd5b0', NULL, NULL, NULL);


--
-- Data for Name: federation_changes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.federation_changes VALUES (2);


--
-- Data for Name: files_in_force; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.files_in_force VALUES ('{"folder":[["https://terms.example.org/aup","c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"],["https://terms.example.org/other","868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"]],"resolvers":[],"offline_access_notice":"urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2","equivalents":[],"reaccepts":[],"deadlines":[],"proxies":[{"id":"hub","ignores_case":false,"model":"aggregated","notices":["https://terms.example.org/aup"],"trusted_issuers":["up"],"never_interrupt":[],"members":[["service","{\"id\":\"followed\",\"notices\":[],\"notices_url\":\"http://127.0.0.1:44609/list\",\"speaks_for\":[\"https://terms.example.org/fetched\"],\"communities\":[],\"offline_access\":false,\"sensitive\":false,\"everyone\":false}"]]}]}');


--
-- Data for Name: flows; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flows VALUES ('IA0F1Nwp7B2PLhGrA2ijYe1UVRojUrzsKvpDEVv8584', 'hub', 'declined', NULL, 1797839513026712, '{"login":{"visit":{"subject":"declined","service":"wiki","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":"https://terms.example.org/linked"},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":null,"service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', 'f250289546ddbdd1d8950668ea34664686e4e25f122a6b37a28f8373c24a2ae8', '[{"snapshot":"605a113ff1c19a39266851088f3790047d08cb05b53a3aed38170d50a4a51ad3","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}],"ahead":[]}]', 'declined', NULL, 3);
INSERT INTO public.flows VALUES ('sfj18XU7MqHK-cUiYtv4RjAMtmh_GTZNxSOa51WH70s', 'hub', 'withdrawn', NULL, 1797925312876992, '{"login":{"visit":{"subject":"withdrawn","service":"joined","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":null,"service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', '3ff30550266d09d3e2e79d30cddd76c02685804579d021e090b0db04694c7cb7', '[{"snapshot":"a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}],"ahead":[]}]', 'accepted', NULL, 3);
INSERT INTO public.flows VALUES ('_UWEnqCZClNzFfwtUHK2vrBrFNN937WzmhJzbnarjaA', 'hub', 'accepted', NULL, 1797925313509588, '{"login":{"visit":{"subject":"accepted","service":"followed","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":"kept","service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', '4183399b3f18d757fc77f8f631e573b41e9d6196c55e2a4c7c3953531afafec7', '[{"snapshot":"1edfea6af7b1ff27e203cbdc8316e3a46a5de1de235520a0b433425a0dd18844","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}],"ahead":[]}]', 'accepted', '{"decided_at":"2026-12-21T07:41:53.546388Z","agreed_at":{"https://terms.example.org/aup":"2026-12-21T07:41:53.546388Z","https://terms.example.org/fetched":"2026-12-21T07:41:53.546388Z"},"valid_until":null,"offline_access":false,"exempt":false,"grace_until":null,"coming":[]}', 2);
INSERT INTO public.flows VALUES ('QEXHdI2X7sZejJYOqCKrwLa3_HBhu25On27AqSJAfLU', 'hub', 'reading', NULL, 1797925313556800, '{"login":{"visit":{"subject":"reading","service":"wiki","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":null,"service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', '4183399b3f18d757fc77f8f631e573b41e9d6196c55e2a4c7c3953531afafec7', '[{"snapshot":"f65a867a49cc221153d869884a76c78c04ada5e103410054645322aaa527cc30","language":"nl","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}],"ahead":[]}]', 'open', NULL, 1);


--
-- Data for Name: key_fingerprints; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.key_fingerprints VALUES ('log', '252fcdb78874bb15df49c5e7b1ec81dc3a87322a5a3b7efb0d18812d55da544e', 0);
INSERT INTO public.key_fingerprints VALUES ('response', 'CogknJjCoYKpZgqVdVcP45lpNjIiHO52owbxcl9ORNg', 0);


--
-- Data for Name: latest_checkpoint; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.latest_checkpoint VALUES (1, 'noticeboard/9edad9d2b85b3c41
13
j1FuiY2vnmXT8FamffPGBEaB+YXjmrJpBQlcM+Lr74k=

— noticeboard/9edad9d2b85b3c41 K97kFQfHPOdGDTyQ9iBlQBGLPFpQiio+2nx29a2D00XTMB6vRzbp8sQJMXoMRGVrDSeSvQMlRph59gBMSQGuqc+BoAI=
', 1797838913701187);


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
-- Data for Name: metadata_files; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: notice_copies; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: outbox; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: people; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.people VALUES ('withdrawn', 'hub', 5, '[["https://terms.example.org/aup",1797838912977046,"withdrawn"],["https://terms.example.org/aup",1797838912925814,"accepted"],["https://terms.example.org/other",1797838912925814,"accepted"]]', 'Ada Example', 'ada@example.org', NULL, '["2026-12-21",[]]', NULL, NULL, NULL, NULL);
INSERT INTO public.people VALUES ('asserted', 'hub', 8, '[["https://terms.example.org/aup",1797838913032729,{"asserted":["up",false]}],["https://terms.example.org/other",1797838913032729,"heard"],["https://terms.example.org/other",1700000000000000,{"asserted":["up",true]}]]', 'Ada Example', 'ada@example.org', NULL, '["2026-12-21",[]]', NULL, NULL, NULL, NULL);
INSERT INTO public.people VALUES ('imported', 'hub', 9, '[["https://terms.example.org/aup",1709283600000000,"imported"]]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.people VALUES ('accepted', 'hub', 12, '[["https://terms.example.org/aup",1797838913546388,"accepted"],["https://terms.example.org/fetched",1797838913546388,"accepted"]]', 'Ada Example', 'ada@example.org', NULL, '["2026-12-21",[]]', NULL, NULL, NULL, NULL);
INSERT INTO public.people VALUES ('reading', 'hub', 0, '[]', NULL, NULL, 'nl', NULL, NULL, NULL, NULL, NULL);


--
-- Data for Name: privacy_links; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.privacy_links VALUES ('hub', 'wiki', '{}', 'https://terms.example.org/linked', 1797838912985000);


--
-- Data for Name: published_notices; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: revisions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.revisions VALUES ('https://terms.example.org/aup', 1, 'c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb', 1797838912669365, '{"id":"https://terms.example.org/aup","name":{},"aut":null,"aut_name":{"":"Authority of aup"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of aup"},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('https://terms.example.org/other', 1, '868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122', 1797838912669365, '{"id":"https://terms.example.org/other","name":{},"aut":null,"aut_name":{"":"Authority of other"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of other","nl":"Andere woorden"},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('https://wise-community.org/wise-baseline-aup/v1/', 1, '0ac315350a9b134f26b3401fb168878aa356b475ba996b96ab013d7a58487ce4', 1797838912669365, '{"id":"https://wise-community.org/wise-baseline-aup/v1/","name":{"":"WISE Baseline Acceptable Use Policy"},"aut":"https://wise-community.org/","aut_name":{"":"WISE Community"},"valid_from":null,"ttl":null,"contacts":["https://wise-community.org/"],"security_contacts":[],"privacy_contacts":[],"policy_class":"acceptable-use","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":"https://wise-community.org/wise-baseline-aup/v1/","description":{},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2', 1, '4fd31863c84a41cdcc24083b8569b1bfb4edb689f99bf8722623816d531da26d', 1797838912669365, '{"id":"urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2","name":{"":"Access while you are away","cs":"Přístup ve vaší nepřítomnosti","de":"Zugriff in Ihrer Abwesenheit","es":"Acceso en su ausencia","fr":"Accès en votre absence","it":"Accesso in sua assenza","nl":"Toegang terwijl u afwezig bent"},"aut":null,"aut_name":{"":"Noticeboard"},"valid_from":null,"ttl":null,"contacts":["The operator of the proxy that shows this statement"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"You allow services to go on acting for you when you are not signed in, for example to finish a long job or to move your data. They can do so without asking you again, until that access runs out or is revoked.","cs":"Dovolujete službám jednat za vás, i když nejste přihlášeni, například aby dokončily dlouhou úlohu nebo přenesly vaše data. Mohou tak činit bez dalšího dotazu, dokud tento přístup nevyprší nebo nebude zrušen.","de":"Sie erlauben Diensten, weiter für Sie zu handeln, wenn Sie nicht angemeldet sind, etwa um einen langen Auftrag abzuschließen oder Ihre Daten zu übertragen. Das können sie ohne erneute Nachfrage tun, bis dieser Zugriff abläuft oder widerrufen wird.","es":"Permite que los servicios sigan actuando en su nombre cuando no haya iniciado sesión, por ejemplo para terminar una tarea larga o mover sus datos. Pueden hacerlo sin volver a preguntarle, hasta que ese acceso caduque o se revoque.","fr":"Vous autorisez les services à continuer d’agir pour vous en dehors de vos sessions, par exemple pour terminer un long calcul ou déplacer vos données. Ils peuvent le faire sans vous le redemander, jusqu’à ce que cet accès expire ou soit révoqué.","it":"Consente ai servizi di continuare ad agire per suo conto quando non ha effettuato l’accesso, ad esempio per completare una lunga elaborazione o spostare i suoi dati. Possono farlo senza chiederglielo di nuovo, finché tale accesso non scade o viene revocato.","nl":"U staat diensten toe namens u te blijven handelen wanneer u niet bent ingelogd, bijvoorbeeld om een lange taak af te maken of uw gegevens te verplaatsen. Dat kunnen zij zonder het u opnieuw te vragen, totdat die toegang verloopt of wordt ingetrokken."},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('https://terms.example.org/fetched', 1, '297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511', 1797838912832040, '{"id":"https://terms.example.org/fetched","name":{},"aut":null,"aut_name":{"":"Authority of fetched"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of fetched"},"text":{}}', 1, NULL);


--
-- Data for Name: rules; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.rules VALUES (0, 1797838912660826, '{"equivalents":[],"reaccepts":[],"trusted_issuers":{"hub":["up"]},"identities":{"hub":[false,[]]}}');


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sessions VALUES ('0a4893517921750b2291644c56c2d5b67f69dab387c4a52ca8a04724583d813f', 'console', NULL, NULL, 1797867713575990, '{"voucher":"2679ca53b603b3901370b8cf4601c12111f59440d34cb73ee9a7f66e4e29243d","name":null,"ui_locales":[],"entitlements":[],"role":null}');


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
INSERT INTO public.snapshots VALUES ('605a113ff1c19a39266851088f3790047d08cb05b53a3aed38170d50a4a51ad3', '<article class="notice" lang="en" dir="ltr">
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
<p><a href="http://127.0.0.1:34391/proxies/hub/privacy?lang=en">Privacy notices of all connected services</a></p>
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

INSERT INTO public.sources VALUES ('b9ceb231fd492b17c436f34090bc31fc011276ba2cb273779ca0467dc7917bab', '{"list":"http://127.0.0.1:44609/list"}', '{"last_attempt":"2026-12-21T07:41:52.717976Z","last_success":"2026-12-21T07:41:52.717976Z","last_error":null,"next_attempt":"2026-12-22T07:41:52.717976Z","failures":0,"is_asserted":false}', 1, 1, '{"url":"http://127.0.0.1:44609/list","answered_by":"http://127.0.0.1:44609/list","etag":"\"c2d5aa5c8d150914\"","last_modified":null,"entries":[{"id":"https://terms.example.org/fetched","notice":{"id":"https://terms.example.org/fetched","name":{},"aut":null,"aut_name":{"":"Authority of fetched"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of fetched"},"text":{}},"link":null}],"retired":[],"problems":[]}');


--
-- Data for Name: tree; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tree VALUES (0, '\x6014008d1d18ecd46a65ead40dc2c72268f1aea33445981ac9c3aac448239103');
INSERT INTO public.tree VALUES (1, '\xc271266844bf60e7af9ade4cba00c9fd9c4b3b4f09c770234adb8d910ac8e703684e2cee23cbbbf32deb8ac66f5670030c2f59bf660fa98cbdad480172ddad47');
INSERT INTO public.tree VALUES (2, '\xa910eb65350b939ac56d8ae050c2e3429dee5557956c57aa47b10a778680b00a');
INSERT INTO public.tree VALUES (3, '\x292f9289522d57c8414bc4ea0cde7c89ca9f2e69dcd1aa2e5f5fc54951e46d3027a1015ebfee29c5d47324bf58ad14cb8386913ce5681890238b616065a07db51f56fbb06ab56a18afd5451418f5dc56f5b8ddd7592dab4192651c49dc704531');
INSERT INTO public.tree VALUES (4, '\xd2af3a05232253ac66db4b43adf35ff0ae8db8a320aac7518438deb6d1d53940');
INSERT INTO public.tree VALUES (5, '\x022f9abae0477555b56fe9bd99138aac58b5474c6c74e44e96123136fe2ffa19f709e499a5ffc4c0d484407b0e554e39d649ed135f02a32ee209278e4d683a5e');
INSERT INTO public.tree VALUES (6, '\xd6f45c9be3508862a79ac857b99dd419a53e39b989f8c34b14c340b9987566ff');
INSERT INTO public.tree VALUES (7, '\xe2d0967eea419cb28b815e0d6f4f52b541b6c8ebe9b6048f699cfac66923cec6797432050102bf8179977937d83cd39b2daac697844a4e185fd2c0bb9a426b33b17d79457c222ea96e0a2c6bc0f6425c60b6744616d184ecf8807339eebb15be04f98f61df2ca273eeb6b9ae73875b7117b92247f21c822f8183f846a3c0e2f0');
INSERT INTO public.tree VALUES (8, '\xe887633d7861e283f623ae65100dbaf11e93c6d9c89c8514a083af79f25097a1');
INSERT INTO public.tree VALUES (9, '\x114eeefe27e43a3e736daca51cdb0d2cd154d244eb211040570a9ecfd901f134d5905003fb7106a91f9aad6a5707379a75e96db105a9f5ce1288e451b7da9481');
INSERT INTO public.tree VALUES (10, '\x598aa3ab3dc637c56fc7a2653e0af584c901573d6de5bfea87bca06045d12622');
INSERT INTO public.tree VALUES (11, '\xc42c4504454c2ea06833caa51dc8885db04bd8f591bb1af6bc854eba38da2c8503c6174754f27a273f6b716fdc7f17918e3d7682f2b04e1df28738c075d4228030125c8bd8c4db6381b71cfec041216788d9abbfa40a0d97451a9eae82d95f1f');
INSERT INTO public.tree VALUES (12, '\x1f80db0e992c27b230bb7dd9667b826157b581981ad7b1b4b6f35a1fb03f26c6');


--
-- Data for Name: uploads; Type: TABLE DATA; Schema: public; Owner: -
--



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
-- Name: drafts drafts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.drafts
    ADD CONSTRAINT drafts_pkey PRIMARY KEY (id);


--
-- Name: edits edits_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.edits
    ADD CONSTRAINT edits_pkey PRIMARY KEY (number);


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
-- Name: metadata_files metadata_files_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.metadata_files
    ADD CONSTRAINT metadata_files_pkey PRIMARY KEY (name);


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
-- Name: published_notices published_notices_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.published_notices
    ADD CONSTRAINT published_notices_pkey PRIMARY KEY (notice);


--
-- Name: revisions revisions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.revisions
    ADD CONSTRAINT revisions_pkey PRIMARY KEY (notice, number);


--
-- Name: rules rules_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.rules
    ADD CONSTRAINT rules_pkey PRIMARY KEY (number);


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
-- Name: uploads uploads_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_pkey PRIMARY KEY (hash);


--
-- Name: audit_reads_by_email; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_reads_by_email ON public.audit_reads USING btree (lower(email)) WHERE (email IS NOT NULL);


--
-- Name: audit_reads_by_reader; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_reads_by_reader ON public.audit_reads USING btree (reader);


--
-- Name: audit_reads_by_subject; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX audit_reads_by_subject ON public.audit_reads USING btree (subject) WHERE (subject IS NOT NULL);


--
-- Name: edits_by_state; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX edits_by_state ON public.edits USING btree (state, number);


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
-- Name: people_by_folded; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX people_by_folded ON public.people USING btree (folded) WHERE (folded IS NOT NULL);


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


