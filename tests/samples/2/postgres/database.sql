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
-- Data for Name: _sqlx_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public._sqlx_migrations VALUES (1, 'schema', '2026-12-21 06:57:10.612136+00', true, '\x38c212dc89668ee3bc436bfd8742cd55ef6fb37a4714a441b35f2307a301da15e09edcfaaa1c3ab71d26b3b4424d1330', 23182965);
INSERT INTO public._sqlx_migrations VALUES (2, 'schema', '2026-12-21 06:57:10.636099+00', true, '\xde36ea8a11b43b65081a351b75de3a4b8482f5610c05fc66d42740e22a24f4cca851fcd7c57a6e51fa145774e0682005', 13177254);


--
-- Data for Name: audit_reads; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_reads VALUES (0, 1797836231277925, 'command line', 'erase', 'hub', NULL, NULL, '{"count":2}');
INSERT INTO public.audit_reads VALUES (1, 1797836231375592, 'command line', 'person', 'hub', 'asserted', NULL, '{}');
INSERT INTO public.audit_reads VALUES (2, 1797836231375657, 'command line', 'person', 'hub', 'declined', NULL, '{}');
INSERT INTO public.audit_reads VALUES (3, 1797836231375669, 'command line', 'person', 'hub', 'withdrawn', NULL, '{}');
INSERT INTO public.audit_reads VALUES (4, 1797836231538696, 'command line', 'export', NULL, NULL, NULL, '{"format":"csv"}');
INSERT INTO public.audit_reads VALUES (5, 1797836231588675, 'Operator', 'events', NULL, NULL, NULL, '{"count":13}');
INSERT INTO public.audit_reads VALUES (6, 1797836231626646, 'Operator', 'receipt', 'hub', 'withdrawn', NULL, '{"position":1}');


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

INSERT INTO public.events VALUES (0, '01a29763-d10c-7363-9b76-50e7b87d5449', 1797836230924616, NULL, 'presented', 'hub', 'withdrawn', 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', 'Ada Example', 'ada@example.org', 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', '46f907ba80572fedf37687ca5109d0b7', '70970f494580496da8d8db25d70dddc9b29698fcff1a50815cd37d143a690ced', NULL, NULL, NULL);
INSERT INTO public.events VALUES (1, '01a29763-d128-7439-9099-9b0560f93c1e', 1797836230952131, NULL, 'accepted', 'hub', 'withdrawn', 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', 'Ada Example', 'ada@example.org', 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', '0bec96a0455c0c7b0c263963b83fa279', 'c3cb33497b348c5ec8fe8e78f1d71fcfe59269139011d0661ff9ead7f2723f26', NULL, NULL, NULL);
INSERT INTO public.events VALUES (4, '01a29763-d153-7455-aad7-f20cb7f6b0d2', 1797836230995127, NULL, 'withdrawn', 'hub', 'withdrawn', NULL, '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}]', NULL, NULL, NULL, NULL, NULL, 'ad0098ab04219c87665a5cbec5544c10', '8582483244d8cb1e620512cf161cf76feb639824ff6c9a9cc2bac87396cb1d26', NULL, NULL, NULL);
INSERT INTO public.events VALUES (5, '01a29763-d162-75b5-81c2-e942e93ac6a4', 1797836231010618, NULL, 'presented', 'hub', 'declined', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '2b0d018611668db5a85cba73910a540c357bc6f116583370042084c21705e506', 'f4a988313e05626f716bc2e0f87e04cf', '230268a6b9bde9843020f7df4396c1282ed6a22b453a525e1183412a5159bdc1', NULL, NULL, NULL);
INSERT INTO public.events VALUES (6, '01a29763-d173-7406-8f50-97fa790fdbe8', 1797836231027525, NULL, 'declined', 'hub', 'declined', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '2b0d018611668db5a85cba73910a540c357bc6f116583370042084c21705e506', 'a8e78641c2a712d2ffad1695dd46244b', 'e4b1bc4e5b6b687194d341a2a078b86f61e0f843e8aa7c823f48122349c5646b', NULL, NULL, NULL);
INSERT INTO public.events VALUES (7, '01a29763-d182-77d7-be3f-543c89270d41', 1797836231042777, NULL, 'asserted', 'hub', 'asserted', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122","agreed_at":"2023-11-14T22:13:20Z"}]', 'Ada Example', 'ada@example.org', NULL, 'up', NULL, 'fd38c5ea2e7156ba43dda85b39c6b129', '3b5b3fff742a6feed7ca8c07d7bd3a427253e9d3324de4708f0826de7b6e55f2', NULL, NULL, NULL);
INSERT INTO public.events VALUES (8, '018df93d-e680-7258-a6d3-598e516594d2', 1709283600000000, 1797836231100314, 'imported', 'hub', 'imported', NULL, '[{"id":"https://terms.example.org/aup","revision":null}]', NULL, NULL, NULL, NULL, NULL, '01349ae40e5818727018cec62a0dcb19', 'a2cc82b3d7054052639e14f16e21dd5ce9fc6b598923040123f6860407b76758', NULL, NULL, NULL);
INSERT INTO public.events VALUES (2, '01a29763-d139-77cf-a736-6aa39f625f87', 1797836230969760, NULL, 'presented', 'hub', NULL, 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', NULL, NULL, 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', NULL, 'eaf2b18a22c3f7a2f61070ad2b580a9307052ada0855186c549eb2772e1a64fe', NULL, NULL, NULL);
INSERT INTO public.events VALUES (3, '01a29763-d148-7ff0-a80f-14f6c133af87', 1797836230984114, NULL, 'accepted', 'hub', NULL, 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', NULL, NULL, 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', NULL, 'fcd2153273b1ee0a3bd43f5e2bd7d6f1c851839059668c9338ef6309d26a738a', NULL, NULL, NULL);
INSERT INTO public.events VALUES (9, '01a29763-d26d-7d5b-b46f-35375bbc786d', 1797836231277925, NULL, 'erased', 'hub', NULL, NULL, '[]', NULL, NULL, NULL, NULL, NULL, NULL, 'f28c10591e1cabaaf28ebf1891eccc116b6380c90793be9e39c05b25f5c7fd76', '[2,3]', NULL, NULL);
INSERT INTO public.events VALUES (10, '01a29763-d2ff-7758-8b66-38a72942f6ac', 1797836231423320, NULL, 'presented', 'hub', 'accepted', 'followed', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '1edfea6af7b1ff27e203cbdc8316e3a46a5de1de235520a0b433425a0dd18844', '8210e1de06a1fc7af260a43649957197', '6557208bb014cb36dad013b3d467b7b60cedbf53fbd92cb652509e382f83c04f', NULL, NULL, NULL);
INSERT INTO public.events VALUES (11, '01a29763-d311-7672-87b0-55089c07323b', 1797836231441739, NULL, 'accepted', 'hub', 'accepted', 'followed', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '1edfea6af7b1ff27e203cbdc8316e3a46a5de1de235520a0b433425a0dd18844', '2eab51804f8fb6caf14f1cd0e85a0631', 'e504269f9affa562892a2c1bf8e9582d409f195d2e5b872113c99b444bcef914', NULL, NULL, NULL);
INSERT INTO public.events VALUES (12, '01a29763-d31d-7ed5-93b4-534eb96c5e6f', 1797836231453794, NULL, 'presented', 'hub', 'reading', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}]', 'Ada Example', 'ada@example.org', 'nl', NULL, 'f65a867a49cc221153d869884a76c78c04ada5e103410054645322aaa527cc30', '012cc0e232d8728915ac72226cbbd12b', '38a05a24008ee4f5c70d3f2dfe108e5553b6af2d0c9dcb7304cfed3fdac12682', NULL, NULL, NULL);


--
-- Data for Name: federation_changes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.federation_changes VALUES (2);


--
-- Data for Name: files_in_force; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.files_in_force VALUES ('{"folder":[["https://terms.example.org/aup","c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"],["https://terms.example.org/other","868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"]],"resolvers":[],"offline_access_notice":"urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2","equivalents":[],"reaccepts":[],"deadlines":[],"proxies":[{"id":"hub","ignores_case":false,"model":"aggregated","notices":["https://terms.example.org/aup"],"trusted_issuers":["up"],"never_interrupt":[],"members":[["service","{\"id\":\"followed\",\"notices\":[],\"notices_url\":\"http://127.0.0.1:32841/list\",\"speaks_for\":[\"https://terms.example.org/fetched\"],\"communities\":[],\"offline_access\":false,\"sensitive\":false,\"everyone\":false}"]]}]}');


--
-- Data for Name: flows; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flows VALUES ('QrQ2i4W5ukrigynVuMCezVW770KTMNKxzYVpjsJY4yQ', 'hub', 'declined', NULL, 1797836831037999, '{"login":{"visit":{"subject":"declined","service":"wiki","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":"https://terms.example.org/linked"},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":null,"service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', 'be774a2dce4158d93172178b832e73565de32209e2f1712edf8b2f5681141934', '[{"snapshot":"2b0d018611668db5a85cba73910a540c357bc6f116583370042084c21705e506","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}],"ahead":[]}]', 'declined', NULL, 3);
INSERT INTO public.flows VALUES ('Q3JFWxChcqRiuJwb46ds613hDK6wD1Anpq_hS1K_bqM', 'hub', 'withdrawn', NULL, 1797922630908876, '{"login":{"visit":{"subject":"withdrawn","service":"joined","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":null,"service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', '27a4b9d807e40f17b8fb4451fec1d9f48ff23c6ced99b0fa71d41e03b13dace2', '[{"snapshot":"a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}],"ahead":[]}]', 'accepted', NULL, 3);
INSERT INTO public.flows VALUES ('LUzC8_rJWszjWItDEemI956bbbfk2QLXWE7hIyrWx20', 'hub', 'accepted', NULL, 1797922631416695, '{"login":{"visit":{"subject":"accepted","service":"followed","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":"kept","service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', '854fe854a99f0c1f6439f52a3ad1141fe50efba0781b4e3d2245f20501d6ea9f', '[{"snapshot":"1edfea6af7b1ff27e203cbdc8316e3a46a5de1de235520a0b433425a0dd18844","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}],"ahead":[]}]', 'accepted', '{"decided_at":"2026-12-21T06:57:11.441739Z","agreed_at":{"https://terms.example.org/aup":"2026-12-21T06:57:11.441739Z","https://terms.example.org/fetched":"2026-12-21T06:57:11.441739Z"},"valid_until":null,"offline_access":false,"exempt":false,"grace_until":null,"coming":[]}', 2);
INSERT INTO public.flows VALUES ('7Z24nOR0--jsTKFLOYuzf2ZpqhWpxWUwma-EOwn_Alc', 'hub', 'reading', NULL, 1797922631449433, '{"login":{"visit":{"subject":"reading","service":"wiki","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":null,"service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', '854fe854a99f0c1f6439f52a3ad1141fe50efba0781b4e3d2245f20501d6ea9f', '[{"snapshot":"f65a867a49cc221153d869884a76c78c04ada5e103410054645322aaa527cc30","language":"nl","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}],"ahead":[]}]', 'open', NULL, 1);


--
-- Data for Name: key_fingerprints; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.key_fingerprints VALUES ('log', 'b3b8b7a43093866aeb2705bc1d3c684f6e2611d601b02ef5bd8402d6cbf49cbe', 0);
INSERT INTO public.key_fingerprints VALUES ('response', '10N2NvqsbSUn3t53siAhAE9QxHIBBO5fSSKbsFFXuDI', 0);


--
-- Data for Name: latest_checkpoint; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.latest_checkpoint VALUES (1, 'noticeboard/1100db06802f0ca7
13
g7E34DxizvqJcJm2+W4zqOvbSb+EgKuJY8eDSj91IHI=

— noticeboard/1100db06802f0ca7 aE2i2jOLFPv1AXoOvKbF+Qg2tmuNMGvyAPVE6qSgNw23f1qxK1PdqT33ggT5DVwYcygTXT/UGtNm30khPR5+vR0NAAc=
', 1797836231563450);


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

INSERT INTO public.people VALUES ('withdrawn', 'hub', 5, '[["https://terms.example.org/aup",1797836230995127,"withdrawn"],["https://terms.example.org/aup",1797836230952131,"accepted"],["https://terms.example.org/other",1797836230952131,"accepted"]]', 'Ada Example', 'ada@example.org', NULL, '["2026-12-21",[]]', NULL, NULL, NULL, NULL);
INSERT INTO public.people VALUES ('asserted', 'hub', 8, '[["https://terms.example.org/aup",1797836231042777,{"asserted":["up",false]}],["https://terms.example.org/other",1797836231042777,"heard"],["https://terms.example.org/other",1700000000000000,{"asserted":["up",true]}]]', 'Ada Example', 'ada@example.org', NULL, '["2026-12-21",[]]', NULL, NULL, NULL, NULL);
INSERT INTO public.people VALUES ('imported', 'hub', 9, '[["https://terms.example.org/aup",1709283600000000,"imported"]]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.people VALUES ('accepted', 'hub', 12, '[["https://terms.example.org/aup",1797836231441739,"accepted"],["https://terms.example.org/fetched",1797836231441739,"accepted"]]', 'Ada Example', 'ada@example.org', NULL, '["2026-12-21",[]]', NULL, NULL, NULL, NULL);
INSERT INTO public.people VALUES ('reading', 'hub', 0, '[]', NULL, NULL, 'nl', NULL, NULL, NULL, NULL, NULL);


--
-- Data for Name: privacy_links; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.privacy_links VALUES ('hub', 'wiki', '{}', 'https://terms.example.org/linked', 1797836231003109);


--
-- Data for Name: revisions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.revisions VALUES ('https://terms.example.org/aup', 1, 'c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb', 1797836230737876, '{"id":"https://terms.example.org/aup","name":{},"aut":null,"aut_name":{"":"Authority of aup"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of aup"},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('https://terms.example.org/other', 1, '868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122', 1797836230737876, '{"id":"https://terms.example.org/other","name":{},"aut":null,"aut_name":{"":"Authority of other"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of other","nl":"Andere woorden"},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('https://wise-community.org/wise-baseline-aup/v1/', 1, '0ac315350a9b134f26b3401fb168878aa356b475ba996b96ab013d7a58487ce4', 1797836230737876, '{"id":"https://wise-community.org/wise-baseline-aup/v1/","name":{"":"WISE Baseline Acceptable Use Policy"},"aut":"https://wise-community.org/","aut_name":{"":"WISE Community"},"valid_from":null,"ttl":null,"contacts":["https://wise-community.org/"],"security_contacts":[],"privacy_contacts":[],"policy_class":"acceptable-use","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":"https://wise-community.org/wise-baseline-aup/v1/","description":{},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2', 1, '4fd31863c84a41cdcc24083b8569b1bfb4edb689f99bf8722623816d531da26d', 1797836230737876, '{"id":"urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2","name":{"":"Access while you are away","cs":"Přístup ve vaší nepřítomnosti","de":"Zugriff in Ihrer Abwesenheit","es":"Acceso en su ausencia","fr":"Accès en votre absence","it":"Accesso in sua assenza","nl":"Toegang terwijl u afwezig bent"},"aut":null,"aut_name":{"":"Noticeboard"},"valid_from":null,"ttl":null,"contacts":["The operator of the proxy that shows this statement"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"You allow services to go on acting for you when you are not signed in, for example to finish a long job or to move your data. They can do so without asking you again, until that access runs out or is revoked.","cs":"Dovolujete službám jednat za vás, i když nejste přihlášeni, například aby dokončily dlouhou úlohu nebo přenesly vaše data. Mohou tak činit bez dalšího dotazu, dokud tento přístup nevyprší nebo nebude zrušen.","de":"Sie erlauben Diensten, weiter für Sie zu handeln, wenn Sie nicht angemeldet sind, etwa um einen langen Auftrag abzuschließen oder Ihre Daten zu übertragen. Das können sie ohne erneute Nachfrage tun, bis dieser Zugriff abläuft oder widerrufen wird.","es":"Permite que los servicios sigan actuando en su nombre cuando no haya iniciado sesión, por ejemplo para terminar una tarea larga o mover sus datos. Pueden hacerlo sin volver a preguntarle, hasta que ese acceso caduque o se revoque.","fr":"Vous autorisez les services à continuer d’agir pour vous en dehors de vos sessions, par exemple pour terminer un long calcul ou déplacer vos données. Ils peuvent le faire sans vous le redemander, jusqu’à ce que cet accès expire ou soit révoqué.","it":"Consente ai servizi di continuare ad agire per suo conto quando non ha effettuato l’accesso, ad esempio per completare una lunga elaborazione o spostare i suoi dati. Possono farlo senza chiederglielo di nuovo, finché tale accesso non scade o viene revocato.","nl":"U staat diensten toe namens u te blijven handelen wanneer u niet bent ingelogd, bijvoorbeeld om een lange taak af te maken of uw gegevens te verplaatsen. Dat kunnen zij zonder het u opnieuw te vragen, totdat die toegang verloopt of wordt ingetrokken."},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('https://terms.example.org/fetched', 1, '297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511', 1797836230884044, '{"id":"https://terms.example.org/fetched","name":{},"aut":null,"aut_name":{"":"Authority of fetched"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of fetched"},"text":{}}', 1, NULL);


--
-- Data for Name: rules; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.rules VALUES (0, 1797836230729964, '{"equivalents":[],"reaccepts":[],"trusted_issuers":{"hub":["up"]},"identities":{"hub":[false,[]]}}');


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sessions VALUES ('17e19fcaca4418f4d065c2d20de37315c573f0dae99fceafa0f37df2fd038349', 'console', NULL, NULL, 1797865031461189, '{"voucher":"d7ecbc5e5e1f632c19d33fe6ce8cd29f7775bb6d97d130848761e405c636cb83","name":null,"ui_locales":[],"entitlements":[],"role":null}');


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
INSERT INTO public.snapshots VALUES ('2b0d018611668db5a85cba73910a540c357bc6f116583370042084c21705e506', '<article class="notice" lang="en" dir="ltr">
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
<p><a href="http://127.0.0.1:36759/proxies/hub/privacy?lang=en">Privacy notices of all connected services</a></p>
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

INSERT INTO public.sources VALUES ('58874f0ba8bbed53ddcf01d7becf3e5e590e909d1bbc8aef8a4fca05df5064c1', '{"list":"http://127.0.0.1:32841/list"}', '{"last_attempt":"2026-12-21T06:57:10.784327Z","last_success":"2026-12-21T06:57:10.784327Z","last_error":null,"next_attempt":"2026-12-22T06:57:10.784327Z","failures":0,"is_asserted":false}', 1, 1, '{"url":"http://127.0.0.1:32841/list","answered_by":"http://127.0.0.1:32841/list","etag":"\"c2d5aa5c8d150914\"","last_modified":null,"entries":[{"id":"https://terms.example.org/fetched","notice":{"id":"https://terms.example.org/fetched","name":{},"aut":null,"aut_name":{"":"Authority of fetched"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of fetched"},"text":{}},"link":null}],"retired":[],"problems":[]}');


--
-- Data for Name: tree; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tree VALUES (0, '\x781cfd62a777927f386853c21543606184210eb56790497f72b4db743a60c5cb');
INSERT INTO public.tree VALUES (1, '\x854988e5d704927d47e4b5a7a6d5b94561eaeac831b810bd0dba6b568ea66859e17a05020af5458677504d714c9c40e3015a0b9c1ee109a4de48efe041146d0f');
INSERT INTO public.tree VALUES (2, '\x9ac36e62ffb2c2222cb1fe66144116ef5a1d56db585df034cc7262df0e9e88cc');
INSERT INTO public.tree VALUES (3, '\xe40c81f19bbac505c15f22523886d128cb0a947ae31cf58d3e2acda0e6551a8c27136ee7d6fcc117e92c05b97e17823cfb9171219cef774d0a2854f4b0049b690ce707545e8cc8ae436aa2f970fd921c8ea8a537b61a883e9cdbc380043edf5e');
INSERT INTO public.tree VALUES (4, '\x9c77eaef06848c78f9ecb2a29c7cfe988607351832d7f563c43971c59220f2e2');
INSERT INTO public.tree VALUES (5, '\x42db5e11eb9cf5a8116b00c6c682c75caf366be089f4b5917052dad2d4ab23c36c0df6a04ff8c3d7f025b3c599b718651819a39285197c9b546855f7deedb57f');
INSERT INTO public.tree VALUES (6, '\xba4975be3d4ff40217f16d9fc3b6693176d655f69b24a683291ea6e55d00157a');
INSERT INTO public.tree VALUES (7, '\x34637ca35e3f52a4194253e7d0194b4c447dde088568285afaff17d29cf2a84ba97d31e0cea1450291dcd40d4493a642f1e87701b5a76f79a6bc50aed1d59bd6200a1f20c695b11d56c87c2b1160c890235f2f42af9e83595ae217d57898560090a0034682c6df3d7039b058bfac3ab381df4a8ec2df0e62a3b4e5af3593a910');
INSERT INTO public.tree VALUES (8, '\x01e966ae1630fe42e28854510aaf5e969f1fbcd802fafe054d385baf49acb116');
INSERT INTO public.tree VALUES (9, '\x64e71eec5fefcca926173c9f6dfaf3069be79f4ef59081f4522e10cdf5136a1dcbdeab56cf0c881c7b0e93283fe3f86c1d52df295a5778a489eced667df7c441');
INSERT INTO public.tree VALUES (10, '\x66d67b2823a62a0a3d7a90e88e244c982869bb5809b98f99cdce74d3d7e29611');
INSERT INTO public.tree VALUES (11, '\x48a1584aefd9462a2a1d7934853604d4caa7838e33b6e58aedb101a8304bff7f7ec01695023c93cf439792d980a70a883297b969f04d9438575093996d9f1cd221c9ba1115b609ae56f2c58da871726f75c67613ca72c657032ce6c7e79196ec');
INSERT INTO public.tree VALUES (12, '\x7d1b286c9a4d7869bc3bc4f320e2ea7383fe7e6ec071e25c10480c2b46ecdf60');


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


