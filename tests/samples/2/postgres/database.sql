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
    steps text NOT NULL,
    undoes bigint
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

INSERT INTO public._sqlx_migrations VALUES (1, 'schema', '2026-12-21 08:01:05.380699+00', true, '\x38c212dc89668ee3bc436bfd8742cd55ef6fb37a4714a441b35f2307a301da15e09edcfaaa1c3ab71d26b3b4424d1330', 24093043);
INSERT INTO public._sqlx_migrations VALUES (2, 'schema', '2026-12-21 08:01:05.405896+00', true, '\xc65e4a316239716337b68a6d708ffee0363953863082f4c76aaa5ef3a9e829b0d40d054dbc5b6465cc6bc0847af57cd5', 18502485);


--
-- Data for Name: audit_reads; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_reads VALUES (0, 1797840066312338, 'command line', 'erase', 'hub', NULL, NULL, '{"count":2}');
INSERT INTO public.audit_reads VALUES (1, 1797840066466578, 'command line', 'person', 'hub', 'asserted', NULL, '{}');
INSERT INTO public.audit_reads VALUES (2, 1797840066466648, 'command line', 'person', 'hub', 'declined', NULL, '{}');
INSERT INTO public.audit_reads VALUES (3, 1797840066466665, 'command line', 'person', 'hub', 'withdrawn', NULL, '{}');
INSERT INTO public.audit_reads VALUES (4, 1797840066660186, 'command line', 'export', NULL, NULL, NULL, '{"format":"csv"}');
INSERT INTO public.audit_reads VALUES (5, 1797840066758197, 'Operator', 'events', NULL, NULL, NULL, '{"count":13}');
INSERT INTO public.audit_reads VALUES (6, 1797840066787806, 'Operator', 'receipt', 'hub', 'withdrawn', NULL, '{"position":1}');


--
-- Data for Name: copies; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: drafts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: edits; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.edits VALUES (1, 'applied', 1797840065769458, 'Operator', NULL, NULL, '', '[{"member":{"place":{"proxy":"hub","kind":"service","id":"joined"},"before":null,"after":["service",{"id":"joined","notices":["https://terms.example.org/other"],"speaks_for":[],"communities":[],"offline_access":false,"sensitive":false,"everyone":false}]}}]', NULL);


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

INSERT INTO public.events VALUES (0, '01a2979e-5512-7010-b754-ae587e99d04c', 1797840065810444, NULL, 'presented', 'hub', 'withdrawn', 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', 'Ada Example', 'ada@example.org', 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', 'eb10b6846f23b23f3133b94bc44484a1', 'f1d6e261cb30b672d3fa86d99c15ab9be42298d998ffd6834ed1051217400ae6', NULL, NULL, NULL);
INSERT INTO public.events VALUES (1, '01a2979e-5533-7831-a1c3-b8cfe88c3b55', 1797840065843309, NULL, 'accepted', 'hub', 'withdrawn', 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', 'Ada Example', 'ada@example.org', 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', '22f399f59ab6bd8ca1d55128750675ec', '06006558e9f3104e7e3d1c1122f58d9cc72a00b4c08c82cb183959d8986cec07', NULL, NULL, NULL);
INSERT INTO public.events VALUES (4, '01a2979e-556f-7d74-9deb-78d559089bf8', 1797840065903761, NULL, 'withdrawn', 'hub', 'withdrawn', NULL, '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}]', NULL, NULL, NULL, NULL, NULL, '0403664c2ba9af101b5895759b7580ef', 'ba85b912a411b3535a2608f240d0b2b0f7ec71b2fc2a5d0404ac9e0a7f79b843', NULL, NULL, NULL);
INSERT INTO public.events VALUES (5, '01a2979e-5583-73cb-aadd-4387908920f3', 1797840065923132, NULL, 'presented', 'hub', 'declined', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}]', 'Ada Example', 'ada@example.org', 'en', NULL, 'b3a94d603b0b6917631060019fe8692f6109dfc7f09a39a2e40cb2fb06397833', '58f80752cb6a70f825928dbf07466677', 'a4e504329153298db2f10587d0478eb557d430711b36f28d98edc1c5731af79e', NULL, NULL, NULL);
INSERT INTO public.events VALUES (6, '01a2979e-559a-7122-9cb1-b37c9e6c12db', 1797840065946017, NULL, 'declined', 'hub', 'declined', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}]', 'Ada Example', 'ada@example.org', 'en', NULL, 'b3a94d603b0b6917631060019fe8692f6109dfc7f09a39a2e40cb2fb06397833', 'd9bb25ba0d07b75da61a005d21b52ccf', 'd60c2f8c196ff3b4107cc916f019c1f0a03cb8e31c49647d878a3aa54b987722', NULL, NULL, NULL);
INSERT INTO public.events VALUES (7, '01a2979e-55b1-7460-b1aa-c877b40e7815', 1797840065969619, NULL, 'asserted', 'hub', 'asserted', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122","agreed_at":"2023-11-14T22:13:20Z"}]', 'Ada Example', 'ada@example.org', NULL, 'up', NULL, '7016ce8e55efc0ddc0c6f13fc7e927a3', 'afbc340bb1b7e79d2920de5a605a89edd9ea16d791b4c54c76bfcf05ebec73d7', NULL, NULL, NULL);
INSERT INTO public.events VALUES (8, '018df93d-e680-7b79-80c1-f4630a1c7a3e', 1709283600000000, 1797840066039057, 'imported', 'hub', 'imported', NULL, '[{"id":"https://terms.example.org/aup","revision":null}]', NULL, NULL, NULL, NULL, NULL, '16e70096c42876a549d9b2f83b820650', '838089603875e3efa50fd0873c098609c1db6626f2e4aaf61a586dca38ea667c', NULL, NULL, NULL);
INSERT INTO public.events VALUES (2, '01a2979e-554f-7fc8-9435-c5c6486ad7b9', 1797840065871862, NULL, 'presented', 'hub', NULL, 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', NULL, NULL, 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', NULL, '2cff0f9aac19b0a6c316133eac5361246767258edbe5d8255f56108e6cad64cf', NULL, NULL, NULL);
INSERT INTO public.events VALUES (3, '01a2979e-5560-7b9a-aab3-7f70b79cbaf0', 1797840065888856, NULL, 'accepted', 'hub', NULL, 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', NULL, NULL, 'en', NULL, 'a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec', NULL, 'ccebb7528237efbf7f3316ad7b5ec11f4a5c46e726ff42a22a78a3d0c6920972', NULL, NULL, NULL);
INSERT INTO public.events VALUES (9, '01a2979e-5708-7a63-ae1f-720535c502b1', 1797840066312338, NULL, 'erased', 'hub', NULL, NULL, '[]', NULL, NULL, NULL, NULL, NULL, NULL, '683a20464f9f4b93d674baad97d05dfcd94ff4352722a51862050ac04e62e1aa', '[2,3]', NULL, NULL);
INSERT INTO public.events VALUES (10, '01a2979e-57d1-70fb-ad70-e49ac070b683', 1797840066513263, NULL, 'presented', 'hub', 'accepted', 'followed', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '1edfea6af7b1ff27e203cbdc8316e3a46a5de1de235520a0b433425a0dd18844', '87258631d53717b99cb05f30b2382962', 'b7de3fe9a272cf6fa96eefe7314ed4596f455b417a5c3dfd4cd0d626dd4a658f', NULL, NULL, NULL);
INSERT INTO public.events VALUES (11, '01a2979e-57e4-7bdc-9fc3-967e751f6942', 1797840066532092, NULL, 'accepted', 'hub', 'accepted', 'followed', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '1edfea6af7b1ff27e203cbdc8316e3a46a5de1de235520a0b433425a0dd18844', '0a04738bb32d66d15f6dd66639431a6c', '59491a7c06dd3d65b4a76240d738ff31031bd76bfaa9c86b94f0a3ed88f1cfb8', NULL, NULL, NULL);
INSERT INTO public.events VALUES (12, '01a2979e-57f2-7052-81c7-b1bb0c853bb7', 1797840066546855, NULL, 'presented', 'hub', 'reading', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}]', 'Ada Example', 'ada@example.org', 'nl', NULL, 'f65a867a49cc221153d869884a76c78c04ada5e103410054645322aaa527cc30', '4f6391d7ea461b0f434cf63c3b828dd1', '983ed37d5c92d2cde9b3912104d5a9d455caf14ae581eed451c403113abfcc71', NULL, NULL, NULL);


--
-- Data for Name: federation_changes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.federation_changes VALUES (2);


--
-- Data for Name: files_in_force; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.files_in_force VALUES ('{"folder":[["https://terms.example.org/aup","c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"],["https://terms.example.org/other","868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"]],"resolvers":[],"offline_access_notice":"urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2","equivalents":[],"reaccepts":[],"deadlines":[],"proxies":[{"id":"hub","ignores_case":false,"model":"aggregated","notices":["https://terms.example.org/aup"],"trusted_issuers":["up"],"never_interrupt":[],"members":[["service","{\"id\":\"followed\",\"notices\":[],\"notices_url\":\"http://127.0.0.1:38893/list\",\"speaks_for\":[\"https://terms.example.org/fetched\"],\"communities\":[],\"offline_access\":false,\"sensitive\":false,\"everyone\":false}"]]}]}');


--
-- Data for Name: flows; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flows VALUES ('3BQLG1WBa8vgi2gEblaQsZmQo-vNeonIglCVG_3zH6E', 'hub', 'declined', NULL, 1797840665958909, '{"login":{"visit":{"subject":"declined","service":"wiki","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":"https://terms.example.org/linked"},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":null,"service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', 'ee17bd5c6f8521dbbf5d311e367928d3470e75fcb11ec1111ddc64f9d03f6ed3', '[{"snapshot":"b3a94d603b0b6917631060019fe8692f6109dfc7f09a39a2e40cb2fb06397833","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}],"ahead":[]}]', 'declined', NULL, 3);
INSERT INTO public.flows VALUES ('VNSWz__hEohojyInAlcBISUNTH0tt8_-bKzn3PlBqbE', 'hub', 'withdrawn', NULL, 1797926465788090, '{"login":{"visit":{"subject":"withdrawn","service":"joined","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":null,"service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', '3bcfb9531bf20b159cc141db28c7e3adc908217f58eeeeed08423c20a8f1fb8a', '[{"snapshot":"a7a81161bfcb3ed701d0fe809e35478eecdbba533d3e89691a7777de07f238ec","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}],"ahead":[]}]', 'accepted', NULL, 3);
INSERT INTO public.flows VALUES ('RfW-_eknspGf67mMlgPlCGNxivL97-4SStLcwg-zO3s', 'hub', 'accepted', NULL, 1797926466506901, '{"login":{"visit":{"subject":"accepted","service":"followed","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":"kept","service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', '503f57bacac99e8658fb39b8a7e7a9aa04b454af0ef8d5490375fc318ff0aa7c', '[{"snapshot":"1edfea6af7b1ff27e203cbdc8316e3a46a5de1de235520a0b433425a0dd18844","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}],"ahead":[]}]', 'accepted', '{"decided_at":"2026-12-21T08:01:06.532092Z","agreed_at":{"https://terms.example.org/aup":"2026-12-21T08:01:06.532092Z","https://terms.example.org/fetched":"2026-12-21T08:01:06.532092Z"},"valid_until":null,"offline_access":false,"exempt":false,"grace_until":null,"coming":[]}', 2);
INSERT INTO public.flows VALUES ('mKamGTC1cKVYYkrF6yosLcsZ9jEXr9KuXqwQEPpeYN4', 'hub', 'reading', NULL, 1797926466540869, '{"login":{"visit":{"subject":"reading","service":"wiki","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":null,"service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', '503f57bacac99e8658fb39b8a7e7a9aa04b454af0ef8d5490375fc318ff0aa7c', '[{"snapshot":"f65a867a49cc221153d869884a76c78c04ada5e103410054645322aaa527cc30","language":"nl","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}],"ahead":[]}]', 'open', NULL, 1);


--
-- Data for Name: key_fingerprints; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.key_fingerprints VALUES ('log', '6d88e6f65a589a8cb139684e224fa18770118a9e487d7cdee2ac8e83c34e5117', 0);
INSERT INTO public.key_fingerprints VALUES ('response', 'tim65EbCAgyufl6w69lu3wPLOqo2Lbvsow_qOA4yeBQ', 0);


--
-- Data for Name: latest_checkpoint; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.latest_checkpoint VALUES (1, 'noticeboard/d9b244de2206e12d
13
pbvd/HTs7MYXrz6QDYEGiUFZmTvanM6D3pqd6U6j9JQ=

— noticeboard/d9b244de2206e12d S7k/2NsXPXMSbFmes81n/7wCl6cTxA6O5Qh8e5uZGsaODHXE8fdpqSr0tBSmifd4lDdr0dMNdM2aRtr31NE33cz5uwg=
', 1797840066689849);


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

INSERT INTO public.people VALUES ('withdrawn', 'hub', 5, '[["https://terms.example.org/aup",1797840065903761,"withdrawn"],["https://terms.example.org/aup",1797840065843309,"accepted"],["https://terms.example.org/other",1797840065843309,"accepted"]]', 'Ada Example', 'ada@example.org', NULL, '["2026-12-21",[]]', NULL, NULL, NULL, NULL);
INSERT INTO public.people VALUES ('asserted', 'hub', 8, '[["https://terms.example.org/aup",1797840065969619,{"asserted":["up",false]}],["https://terms.example.org/other",1797840065969619,"heard"],["https://terms.example.org/other",1700000000000000,{"asserted":["up",true]}]]', 'Ada Example', 'ada@example.org', NULL, '["2026-12-21",[]]', NULL, NULL, NULL, NULL);
INSERT INTO public.people VALUES ('imported', 'hub', 9, '[["https://terms.example.org/aup",1709283600000000,"imported"]]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.people VALUES ('accepted', 'hub', 12, '[["https://terms.example.org/aup",1797840066532092,"accepted"],["https://terms.example.org/fetched",1797840066532092,"accepted"]]', 'Ada Example', 'ada@example.org', NULL, '["2026-12-21",[]]', NULL, NULL, NULL, NULL);
INSERT INTO public.people VALUES ('reading', 'hub', 0, '[]', NULL, NULL, 'nl', NULL, NULL, NULL, NULL, NULL);


--
-- Data for Name: privacy_links; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.privacy_links VALUES ('hub', 'wiki', '{}', 'https://terms.example.org/linked', 1797840065912874);


--
-- Data for Name: published_notices; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: revisions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.revisions VALUES ('https://terms.example.org/aup', 1, 'c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb', 1797840065560505, '{"id":"https://terms.example.org/aup","name":{},"aut":null,"aut_name":{"":"Authority of aup"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of aup"},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('https://terms.example.org/other', 1, '868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122', 1797840065560505, '{"id":"https://terms.example.org/other","name":{},"aut":null,"aut_name":{"":"Authority of other"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of other","nl":"Andere woorden"},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('https://wise-community.org/wise-baseline-aup/v1/', 1, '0ac315350a9b134f26b3401fb168878aa356b475ba996b96ab013d7a58487ce4', 1797840065560505, '{"id":"https://wise-community.org/wise-baseline-aup/v1/","name":{"":"WISE Baseline Acceptable Use Policy"},"aut":"https://wise-community.org/","aut_name":{"":"WISE Community"},"valid_from":null,"ttl":null,"contacts":["https://wise-community.org/"],"security_contacts":[],"privacy_contacts":[],"policy_class":"acceptable-use","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":"https://wise-community.org/wise-baseline-aup/v1/","description":{},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2', 1, '4fd31863c84a41cdcc24083b8569b1bfb4edb689f99bf8722623816d531da26d', 1797840065560505, '{"id":"urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2","name":{"":"Access while you are away","cs":"Přístup ve vaší nepřítomnosti","de":"Zugriff in Ihrer Abwesenheit","es":"Acceso en su ausencia","fr":"Accès en votre absence","it":"Accesso in sua assenza","nl":"Toegang terwijl u afwezig bent"},"aut":null,"aut_name":{"":"Noticeboard"},"valid_from":null,"ttl":null,"contacts":["The operator of the proxy that shows this statement"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"You allow services to go on acting for you when you are not signed in, for example to finish a long job or to move your data. They can do so without asking you again, until that access runs out or is revoked.","cs":"Dovolujete službám jednat za vás, i když nejste přihlášeni, například aby dokončily dlouhou úlohu nebo přenesly vaše data. Mohou tak činit bez dalšího dotazu, dokud tento přístup nevyprší nebo nebude zrušen.","de":"Sie erlauben Diensten, weiter für Sie zu handeln, wenn Sie nicht angemeldet sind, etwa um einen langen Auftrag abzuschließen oder Ihre Daten zu übertragen. Das können sie ohne erneute Nachfrage tun, bis dieser Zugriff abläuft oder widerrufen wird.","es":"Permite que los servicios sigan actuando en su nombre cuando no haya iniciado sesión, por ejemplo para terminar una tarea larga o mover sus datos. Pueden hacerlo sin volver a preguntarle, hasta que ese acceso caduque o se revoque.","fr":"Vous autorisez les services à continuer d’agir pour vous en dehors de vos sessions, par exemple pour terminer un long calcul ou déplacer vos données. Ils peuvent le faire sans vous le redemander, jusqu’à ce que cet accès expire ou soit révoqué.","it":"Consente ai servizi di continuare ad agire per suo conto quando non ha effettuato l’accesso, ad esempio per completare una lunga elaborazione o spostare i suoi dati. Possono farlo senza chiederglielo di nuovo, finché tale accesso non scade o viene revocato.","nl":"U staat diensten toe namens u te blijven handelen wanneer u niet bent ingelogd, bijvoorbeeld om een lange taak af te maken of uw gegevens te verplaatsen. Dat kunnen zij zonder het u opnieuw te vragen, totdat die toegang verloopt of wordt ingetrokken."},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('https://terms.example.org/fetched', 1, '297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511', 1797840065748230, '{"id":"https://terms.example.org/fetched","name":{},"aut":null,"aut_name":{"":"Authority of fetched"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of fetched"},"text":{}}', 1, NULL);


--
-- Data for Name: rules; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.rules VALUES (0, 1797840065549453, '{"equivalents":[],"reaccepts":[],"trusted_issuers":{"hub":["up"]},"identities":{"hub":[false,[]]}}');


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sessions VALUES ('74a11e22603545dad3ef6d30235db872c0715602b2543421e49bf1411986c862', 'console', NULL, NULL, 1797868866555923, '{"voucher":"527a0ad4d97fd6366e5cffdcef63aeb5981224e4e85040be0dff56bea6175a5e","name":null,"ui_locales":[],"entitlements":[],"role":null}');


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
INSERT INTO public.snapshots VALUES ('b3a94d603b0b6917631060019fe8692f6109dfc7f09a39a2e40cb2fb06397833', '<article class="notice" lang="en" dir="ltr">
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
<p><a href="http://127.0.0.1:39825/proxies/hub/privacy?lang=en">Privacy notices of all connected services</a></p>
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

INSERT INTO public.sources VALUES ('ac5415f92149c86df0c7551e2eb1f4a83bb3eb69d4fad0db9a7d3a95816f89c9', '{"list":"http://127.0.0.1:38893/list"}', '{"last_attempt":"2026-12-21T08:01:05.627508Z","last_success":"2026-12-21T08:01:05.627508Z","last_error":null,"next_attempt":"2026-12-22T08:01:05.627508Z","failures":0,"is_asserted":false}', 1, 1, '{"url":"http://127.0.0.1:38893/list","answered_by":"http://127.0.0.1:38893/list","etag":"\"c2d5aa5c8d150914\"","last_modified":null,"entries":[{"id":"https://terms.example.org/fetched","notice":{"id":"https://terms.example.org/fetched","name":{},"aut":null,"aut_name":{"":"Authority of fetched"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of fetched"},"text":{}},"link":null}],"retired":[],"problems":[]}');


--
-- Data for Name: tree; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tree VALUES (0, '\xaeadb676f7fe05d64485bf4c514a901bcfb9e1a749451d56938cc54f1b1acf17');
INSERT INTO public.tree VALUES (1, '\xa1754f8c5c83bfbb2af2435c6915da191192791d09e8e67fb4482844ec2d057009d94277af2f37bf4dc7154b0e8f8dadf04019efd7bc3b044bc73dc6ebbf6f70');
INSERT INTO public.tree VALUES (2, '\x80aa19b7a4d6091c330efeb6de0a3dfd7626cb71e6d1a5685291c85f9159cd22');
INSERT INTO public.tree VALUES (3, '\xb0b8fa49daa9195a5f2fdfecc03c6205ea91cd0ae1ba5c1f03a048d0679e9dcfb0fffe7bdd01a230c90e6fa8d11fb971d2043d574650a9ae1a6a5b7632f450aae3b74ab21cf09031e578df47d4819bfa14c7a13a7786287f38088963b6c95843');
INSERT INTO public.tree VALUES (4, '\x95746244b1df486dd84486f1c8fd64034f720f2cd76bd29ed8d0fae290ad8d7c');
INSERT INTO public.tree VALUES (5, '\x6b232d3eca1fbc1fb5fe254a9e1ab57be91943cb7b046734ebf30dac57e6d56d59966c73569ab0895ef423aced37582e76b2f6f8e047ef009f78dfe27c308d0e');
INSERT INTO public.tree VALUES (6, '\x28ae4f5110a7097a9548464c2e763604946f318c594b64fdacc71079e8765682');
INSERT INTO public.tree VALUES (7, '\x50180c800bbcb545bda88b3a373ae038c9a4fb8a1102e1ff049cf1f6630d6d7b04cbdbaaac961858dd7a83c5dd89b0cd32002769a8e623e641697f71b601b336081178cc2f74ed0edd00ff45410650996d8435e14cb23c4d2cea6cf07ddc4b19a0bd1b1df2630f7ee5a4f3d97302a387f2016b44313e1266c4f4e8fef224a310');
INSERT INTO public.tree VALUES (8, '\x70bd98d6240536bfff2f22683964b26f96807d51761d918d4d4ca6865bf87921');
INSERT INTO public.tree VALUES (9, '\xc69a315ea7d24bfeafb47cc2700524628b144973f4ac87096cf4cd13573a52807dea0fbdaef7c78d31e820ee02db8cef0c130078101d03c8e37107c715fefaf1');
INSERT INTO public.tree VALUES (10, '\x3bed17842b03b0ec1463ca189c200c40a90e4d292898f3fa3924c81077c1f0c3');
INSERT INTO public.tree VALUES (11, '\x4533ada63a56af3327c1690d70c0d91d271f1e1f5758fc0cc5f0852b77172fbb1d2ade32438d7296d4f6419c350df6721a2b673f81e73e00cfe8c8ca5a3d0cd567564447d85cd2a992ee162d39dc542d8e2f76a92082af34d08e5f9e6e02b9ba');
INSERT INTO public.tree VALUES (12, '\xdb0e3998bbbd871a8bc551f209202a05ffc8d551f236ae9523a270dc89fb29cd');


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


