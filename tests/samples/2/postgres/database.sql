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
ALTER TABLE ONLY public.flows ALTER COLUMN subject SET STATISTICS 0;
ALTER TABLE ONLY public.flows ALTER COLUMN login SET STATISTICS 0;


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
ALTER TABLE ONLY public.outbox ALTER COLUMN subject SET STATISTICS 0;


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
ALTER TABLE ONLY public.sessions ALTER COLUMN subject SET STATISTICS 0;
ALTER TABLE ONLY public.sessions ALTER COLUMN details SET STATISTICS 0;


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

INSERT INTO public._sqlx_migrations VALUES (1, 'schema', '2026-12-21 09:58:03.650799+00', true, '\x38c212dc89668ee3bc436bfd8742cd55ef6fb37a4714a441b35f2307a301da15e09edcfaaa1c3ab71d26b3b4424d1330', 23042806);
INSERT INTO public._sqlx_migrations VALUES (2, 'schema', '2026-12-21 09:58:03.674736+00', true, '\xfe9dedf3ad3d55c3f19daeddb46df9a366882e4a956a54cc86ec89cabffd8b1e357948e1c0f6c18db28eb9ac0dd0e311', 18528560);


--
-- Data for Name: audit_reads; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit_reads VALUES (0, 1797847084519719, 'command line', 'erase', 'hub', NULL, NULL, '{"count":2}');
INSERT INTO public.audit_reads VALUES (1, 1797847084609180, 'command line', 'person', 'hub', 'asserted', NULL, '{}');
INSERT INTO public.audit_reads VALUES (2, 1797847084609254, 'command line', 'person', 'hub', 'declined', NULL, '{}');
INSERT INTO public.audit_reads VALUES (3, 1797847084609269, 'command line', 'person', 'hub', 'withdrawn', NULL, '{}');
INSERT INTO public.audit_reads VALUES (4, 1797847084808493, 'command line', 'export', NULL, NULL, NULL, '{"format":"csv"}');
INSERT INTO public.audit_reads VALUES (5, 1797847084866952, 'Operator', 'events', NULL, NULL, NULL, '{"count":13}');
INSERT INTO public.audit_reads VALUES (6, 1797847084909560, 'Operator', 'receipt', 'hub', 'withdrawn', NULL, '{"position":1}');


--
-- Data for Name: copies; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: drafts; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: edits; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.edits VALUES (1, 'applied', 1797847083971891, 'Operator', NULL, NULL, '', '[{"member":{"place":{"proxy":"hub","kind":"service","id":"joined"},"before":null,"after":["service",{"id":"joined","notices":["https://terms.example.org/other"],"speaks_for":[],"communities":[],"offline_access":false,"sensitive":false,"everyone":false}]}}]', NULL);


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

INSERT INTO public.events VALUES (0, '01a29809-6beb-74e0-a698-b01402c16c28', 1797847084011209, NULL, 'presented', 'hub', 'withdrawn', 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', 'Ada Example', 'ada@example.org', 'en', NULL, 'bb6ca4831d82784792bb5a97d6da6c73d4cb8ddee0dda3120abc087e8605365c', '8937755c0221efd9622126707f6c7015', '70517f4e8d6d8836f307294b680bb0f8609449ba6434357edd5510944d5e5ee0', NULL, NULL, NULL);
INSERT INTO public.events VALUES (1, '01a29809-6c0d-707a-b862-8f5a1cb02605', 1797847084045207, NULL, 'accepted', 'hub', 'withdrawn', 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', 'Ada Example', 'ada@example.org', 'en', NULL, 'bb6ca4831d82784792bb5a97d6da6c73d4cb8ddee0dda3120abc087e8605365c', '9c54910321269858f1e2a58ed0bda315', 'bb24734de90570e50e4b3b73c1e30929a8c575fa9a4de581ec9ad6ba5b4606c3', NULL, NULL, NULL);
INSERT INTO public.events VALUES (4, '01a29809-6c39-73bd-b497-97113e048c65', 1797847084089076, NULL, 'withdrawn', 'hub', 'withdrawn', NULL, '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}]', NULL, NULL, NULL, NULL, NULL, '7ef6488eb6a2a300b241cf1d20267c3b', 'f58528b149fa859eeadf7419ce52d8534a72b2431cdb6196f363abdfd51d46f5', NULL, NULL, NULL);
INSERT INTO public.events VALUES (5, '01a29809-6c47-7643-8550-9e81947b5313', 1797847084103462, NULL, 'presented', 'hub', 'declined', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '8a06f4183f79da82e314dde374291753de21211c458b327377caff0ba9e85857', '1bfee8a48792371f2ed1d350a88c7897', '1dd128303b109e38753d139bf88a3b13cd2675beff2ed3e2446ade0032fcea60', NULL, NULL, NULL);
INSERT INTO public.events VALUES (6, '01a29809-6c5c-7f6c-9327-9514f2061de1', 1797847084124427, NULL, 'declined', 'hub', 'declined', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '8a06f4183f79da82e314dde374291753de21211c458b327377caff0ba9e85857', '4041e9b5417c4cd2e4c970c4614b77bc', '3139f46d696ae61d86f80bcd2fe4152e152bbb9ef8072221f2e1b3713056c868', NULL, NULL, NULL);
INSERT INTO public.events VALUES (7, '01a29809-6c6d-710a-b37b-6f4864ae35fb', 1797847084141694, NULL, 'asserted', 'hub', 'asserted', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122","agreed_at":"2023-11-14T22:13:20Z"}]', 'Ada Example', 'ada@example.org', NULL, 'up', NULL, '9ae0b5739d86cfc72d8d7a666a843dc0', '9da6c86b241cb1690ea5b8d2d3140f43812759bdd0fe83e8ca66a76f0467e1e5', NULL, NULL, NULL);
INSERT INTO public.events VALUES (8, '018df93d-e680-7e62-8350-c8632891c79f', 1709283600000000, 1797847084256545, 'imported', 'hub', 'imported', NULL, '[{"id":"https://terms.example.org/aup","revision":null}]', NULL, NULL, NULL, NULL, NULL, '106948b62eb9e347b86e01befe51c974', '3b80a55c13b3fa3b17508cbf44666e9ec5c40275fcadefc3e2be9a4640b783ef', NULL, NULL, NULL);
INSERT INTO public.events VALUES (2, '01a29809-6c1d-7664-8042-fa3251d2e1ab', 1797847084061944, NULL, 'presented', 'hub', NULL, 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', NULL, NULL, 'en', NULL, 'bb6ca4831d82784792bb5a97d6da6c73d4cb8ddee0dda3120abc087e8605365c', NULL, '185a4142e1f9a68390c1fcedb5834a1c359858b142bd71b0e3a23709a1dad356', NULL, NULL, NULL);
INSERT INTO public.events VALUES (3, '01a29809-6c2d-7c32-a47d-334b17d840eb', 1797847084077948, NULL, 'accepted', 'hub', NULL, 'joined', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}]', NULL, NULL, 'en', NULL, 'bb6ca4831d82784792bb5a97d6da6c73d4cb8ddee0dda3120abc087e8605365c', NULL, 'a63b4e809a421ee181746f10c17e025ea3e1f7b26f1db0f5c1decff81e8e7a6f', NULL, NULL, NULL);
INSERT INTO public.events VALUES (9, '01a29809-6de7-7181-9eaf-9c31237a9fe1', 1797847084519719, NULL, 'erased', 'hub', NULL, NULL, '[]', NULL, NULL, NULL, NULL, NULL, NULL, '96e8f36dbdedd43c431d6cd126a158ced33c993e26ff46dd2437199aa568d407', '[2,3]', NULL, NULL);
INSERT INTO public.events VALUES (10, '01a29809-6e73-71ac-9e29-011875e8c4fe', 1797847084659144, NULL, 'presented', 'hub', 'accepted', 'followed', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '1dc9bdc10611a8207bb92f56b33f1b5b9cb6750d196687a8378f30c730afe8ab', 'da0db1c52ac305259c1b08249457cef9', '5232dbd617c3087e5732d498419afe671593273ba8ee1e1577db57e853c07baa', NULL, NULL, NULL);
INSERT INTO public.events VALUES (11, '01a29809-6e87-7bfb-adc6-99e567124fa0', 1797847084679893, NULL, 'accepted', 'hub', 'accepted', 'followed', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}]', 'Ada Example', 'ada@example.org', 'en', NULL, '1dc9bdc10611a8207bb92f56b33f1b5b9cb6750d196687a8378f30c730afe8ab', '26fa657ad4f63494f5feab5926c99926', '134e858c73faa038e8b78695b2827a540f7ffc7108aa5ac291cb5aee8839ee5f', NULL, NULL, NULL);
INSERT INTO public.events VALUES (12, '01a29809-6e94-744a-9081-f804296ee329', 1797847084692367, NULL, 'presented', 'hub', 'reading', 'wiki', '[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}]', 'Ada Example', 'ada@example.org', 'nl', NULL, '227d7fd83ae86905d7516083fc79f28bd9a4f1da514a1f515cd94b356e5168ca', 'bc6995a4817d13ee04e63be83582ed21', 'dbb6961527bc22018578d31a64677551e951d52d1a51c2e0639cc9d3b4f8fdd2', NULL, NULL, NULL);


--
-- Data for Name: federation_changes; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.federation_changes VALUES (2);


--
-- Data for Name: files_in_force; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.files_in_force VALUES ('{"folder":[["https://terms.example.org/aup","c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"],["https://terms.example.org/other","868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"]],"resolvers":[],"offline_access_notice":"urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2","equivalents":[],"reaccepts":[],"deadlines":[],"proxies":[{"id":"hub","ignores_case":false,"model":"aggregated","notices":["https://terms.example.org/aup"],"trusted_issuers":["up"],"never_interrupt":[],"members":[["service","{\"id\":\"followed\",\"notices\":[],\"notices_url\":\"http://127.0.0.1:41919/list\",\"speaks_for\":[\"https://terms.example.org/fetched\"],\"communities\":[],\"offline_access\":false,\"sensitive\":false,\"everyone\":false}"]]}]}');


--
-- Data for Name: flows; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flows VALUES ('h25EMl6cvaO7LPQ82zU4Gy98iO_61aEd2GwY2XRvh1I', 'hub', 'declined', NULL, 1797847684136126, '{"login":{"visit":{"subject":"declined","service":"wiki","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":"https://terms.example.org/linked"},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":null,"service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', 'b2905a0aa077fdbc90a0911cca23ab145cc19b1abbb08c8e2bbba50a38e36861', '[{"snapshot":"8a06f4183f79da82e314dde374291753de21211c458b327377caff0ba9e85857","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/linked","revision":"a3a595b034aedcfe9c3813bf4e3c7dceca4c27ea52c7b4204769f13a673d483e"}],"ahead":[]}]', 'declined', NULL, 3);
INSERT INTO public.flows VALUES ('u8SPd-ipEYCJiiDTEvMBO3pg5DIQ4xhA5vAGuQRyayY', 'hub', 'withdrawn', NULL, 1797933483990789, '{"login":{"visit":{"subject":"withdrawn","service":"joined","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":null,"service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', 'ce6966819fcf773e332464be2f0f309249191d317c89e116790ef408829173f3', '[{"snapshot":"bb6ca4831d82784792bb5a97d6da6c73d4cb8ddee0dda3120abc087e8605365c","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/other","revision":"868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122"}],"ahead":[]}]', 'accepted', NULL, 3);
INSERT INTO public.flows VALUES ('GqCXg6blV31OxzkZWStsbkfFBJDv7CZySCq5-z_Vhwo', 'hub', 'accepted', NULL, 1797933484652382, '{"login":{"visit":{"subject":"accepted","service":"followed","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":"kept","service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', '8dcb9d25df8e74e9010cd1ab70c5199a628ae873450894b750a910c20739cae0', '[{"snapshot":"1dc9bdc10611a8207bb92f56b33f1b5b9cb6750d196687a8378f30c730afe8ab","language":"en","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"},{"id":"https://terms.example.org/fetched","revision":"297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511"}],"ahead":[]}]', 'accepted', '{"decided_at":"2026-12-21T09:58:04.679893Z","agreed_at":{"https://terms.example.org/aup":"2026-12-21T09:58:04.679893Z","https://terms.example.org/fetched":"2026-12-21T09:58:04.679893Z"},"valid_until":null,"offline_access":false,"exempt":false,"grace_until":null,"coming":[]}', 2);
INSERT INTO public.flows VALUES ('K5LpgDssCd4vyHltQMRm5SV5qVt88zpJ6xVb7LP9oJQ', 'hub', 'reading', NULL, 1797933484687951, '{"login":{"visit":{"subject":"reading","service":"wiki","issuer":null,"wants_offline_access":false,"service_info":{"name":{},"terms_url":null,"privacy_url":null},"entitlements":[],"agreements":[]},"contact":{"name":"Ada Example","email":"ada@example.org"},"stash":null,"service_url":null,"ui_locales":[],"ignored":[]},"way_back":{"url":"https://proxy.example.org/return","state":null,"channel":"back"}}', '8dcb9d25df8e74e9010cd1ab70c5199a628ae873450894b750a910c20739cae0', '[{"snapshot":"227d7fd83ae86905d7516083fc79f28bd9a4f1da514a1f515cd94b356e5168ca","language":"nl","pending":[{"id":"https://terms.example.org/aup","revision":"c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb"}],"ahead":[]}]', 'open', NULL, 1);


--
-- Data for Name: key_fingerprints; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.key_fingerprints VALUES ('log', '27b01bbf0e1745308d4ef3bf902338904ea6a52949d945f10852515456f054e3', 0);
INSERT INTO public.key_fingerprints VALUES ('response', 'ZharmRprnX1hTDKVItt24zECTUlWN3utJTtutXiTmzo', 0);


--
-- Data for Name: latest_checkpoint; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.latest_checkpoint VALUES (1, 'noticeboard/c274790400cb0112
13
HJdMNFVJLsTgGXBc8K5lYRLptcYtaenWpuVAgHlRC5I=

— noticeboard/c274790400cb0112 TKPRRP1yuSnRNP9Ga7b9wk9blcHS3qCE6servfac0CDRjyyZMt3fn2fp01k8ydLKE7OneywNbskFDlbVYPd84RWTsg4=
', 1797847084833430);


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

INSERT INTO public.people VALUES ('withdrawn', 'hub', 5, '[["https://terms.example.org/aup",1797847084089076,"withdrawn"],["https://terms.example.org/aup",1797847084045207,"accepted"],["https://terms.example.org/other",1797847084045207,"accepted"]]', 'Ada Example', 'ada@example.org', NULL, '["2026-12-21",[]]', NULL, NULL, NULL, NULL);
INSERT INTO public.people VALUES ('asserted', 'hub', 8, '[["https://terms.example.org/aup",1797847084141694,{"asserted":["up",false]}],["https://terms.example.org/other",1797847084141694,"heard"],["https://terms.example.org/other",1700000000000000,{"asserted":["up",true]}]]', 'Ada Example', 'ada@example.org', NULL, '["2026-12-21",[]]', NULL, NULL, NULL, NULL);
INSERT INTO public.people VALUES ('imported', 'hub', 9, '[["https://terms.example.org/aup",1709283600000000,"imported"]]', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.people VALUES ('accepted', 'hub', 12, '[["https://terms.example.org/aup",1797847084679893,"accepted"],["https://terms.example.org/fetched",1797847084679893,"accepted"]]', 'Ada Example', 'ada@example.org', NULL, '["2026-12-21",[]]', NULL, NULL, NULL, NULL);
INSERT INTO public.people VALUES ('reading', 'hub', 0, '[]', NULL, NULL, 'nl', NULL, NULL, NULL, NULL, NULL);


--
-- Data for Name: privacy_links; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.privacy_links VALUES ('hub', 'wiki', '{}', 'https://terms.example.org/linked', 1797847084096006);


--
-- Data for Name: published_notices; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: revisions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.revisions VALUES ('https://terms.example.org/aup', 1, 'c8cb973006d6a6eb2a8d1133d861e67abac828f204b19b9dc8bafe0aaf3662cb', 1797847083782800, '{"id":"https://terms.example.org/aup","name":{},"aut":null,"aut_name":{"":"Authority of aup"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of aup"},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('https://terms.example.org/other', 1, '868c7c1f1d77947116ce955d72fb6698174e9930c59534b85d39a5487d403122', 1797847083782800, '{"id":"https://terms.example.org/other","name":{},"aut":null,"aut_name":{"":"Authority of other"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of other","nl":"Andere woorden"},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('https://wise-community.org/wise-baseline-aup/v1/', 1, '0ac315350a9b134f26b3401fb168878aa356b475ba996b96ab013d7a58487ce4', 1797847083782800, '{"id":"https://wise-community.org/wise-baseline-aup/v1/","name":{"":"WISE Baseline Acceptable Use Policy"},"aut":"https://wise-community.org/","aut_name":{"":"WISE Community"},"valid_from":null,"ttl":null,"contacts":["https://wise-community.org/"],"security_contacts":[],"privacy_contacts":[],"policy_class":"acceptable-use","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":"https://wise-community.org/wise-baseline-aup/v1/","description":{},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2', 1, '85d4fa6e60a62baaaf6e283d4ed92d3a1f2acb54fa4d616820ac60ab792a5128', 1797847083782800, '{"id":"urn:uuid:6ab57b0e-83ee-47d7-9497-9b265eae29a2","name":{"":"Access while you are away","ar":"الوصول في غيابك","bg":"Достъп във Ваше отсъствие","cs":"Přístup ve vaší nepřítomnosti","da":"Adgang, mens du ikke er logget ind","de":"Zugriff in Ihrer Abwesenheit","el":"Πρόσβαση κατά την απουσία σας","es":"Acceso en su ausencia","et":"Juurdepääs teie äraolekul","fi":"Käyttöoikeus poissa ollessasi","fr":"Accès en votre absence","ga":"Rochtain agus tú as láthair","hr":"Pristup dok niste prijavljeni","hu":"Hozzáférés az Ön távollétében","it":"Accesso in sua assenza","lt":"Prieiga jums neprisijungus","lv":"Piekļuve jūsu prombūtnē","mt":"Aċċess fl-assenza tiegħek","nb":"Tilgang mens du ikke er innlogget","nl":"Toegang terwijl u afwezig bent","pl":"Dostęp pod Twoją nieobecność","pt":"Acesso na sua ausência","ro":"Acces în absența dumneavoastră","sk":"Prístup, keď nie ste prihlásení","sl":"Dostop, ko niste prijavljeni","sv":"Åtkomst när du inte är inloggad","tr":"Siz yokken erişim","uk":"Доступ за вашої відсутності"},"aut":null,"aut_name":{"":"Noticeboard"},"valid_from":null,"ttl":null,"contacts":["The operator of the proxy that shows this statement"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"You allow services to go on acting for you when you are not signed in, for example to finish a long job or to move your data. They can do so without asking you again, until that access runs out or is revoked.","ar":"تسمح للخدمات بمواصلة التصرف نيابةً عنك عندما لا تكون مسجِّلًا الدخول، مثلًا لإتمام مهمة حاسوبية طويلة أو لنقل بياناتك. ويمكنها ذلك دون أن تسألك من جديد، إلى أن تنتهي صلاحية هذا الوصول أو يُلغى.","bg":"Разрешавате на услугите да продължават да действат от Ваше име, когато не сте в системата, например за да завършат дълга изчислителна задача или да преместят данните Ви. Те могат да правят това, без да Ви питат отново, докато този достъп не изтече или не бъде отнет.","cs":"Dovolujete službám jednat za vás, i když nejste přihlášeni, například aby dokončily dlouhou úlohu nebo přenesly vaše data. Mohou tak činit bez dalšího dotazu, dokud tento přístup nevyprší nebo nebude zrušen.","da":"Du tillader, at tjenester fortsat handler på dine vegne, når du ikke er logget ind, for eksempel for at gøre et langvarigt job færdigt eller flytte dine data. Det kan de gøre uden at spørge dig igen, indtil adgangen udløber eller bliver tilbagekaldt.","de":"Sie erlauben Diensten, weiter für Sie zu handeln, wenn Sie nicht angemeldet sind, etwa um einen langen Auftrag abzuschließen oder Ihre Daten zu übertragen. Das können sie ohne erneute Nachfrage tun, bis dieser Zugriff abläuft oder widerrufen wird.","el":"Επιτρέπετε στις υπηρεσίες να συνεχίζουν να ενεργούν για λογαριασμό σας όταν δεν είστε σε σύνδεση, για παράδειγμα για να ολοκληρώσουν μια χρονοβόρα υπολογιστική εργασία ή να μεταφέρουν τα δεδομένα σας. Μπορούν να το κάνουν χωρίς να σας ρωτήσουν ξανά, έως ότου η πρόσβαση αυτή λήξει ή ανακληθεί.","es":"Permite que los servicios sigan actuando en su nombre cuando no haya iniciado sesión, por ejemplo para terminar una tarea larga o mover sus datos. Pueden hacerlo sin volver a preguntarle, hasta que ese acceso caduque o se revoque.","et":"Lubate teenustel teie nimel edasi tegutseda ka siis, kui te ei ole sisse logitud, näiteks pika arvutustöö lõpetamiseks või teie andmete teisaldamiseks. Need võivad seda teha teilt uuesti küsimata, kuni see juurdepääs aegub või tühistatakse.","fi":"Sallit palvelujen toimia puolestasi myös silloin, kun et ole kirjautuneena, esimerkiksi pitkän laskentatyön viemiseksi loppuun tai tietojesi siirtämiseksi. Ne voivat tehdä niin kysymättä sinulta uudelleen, kunnes tämä käyttöoikeus vanhenee tai kumotaan.","fr":"Vous autorisez les services à continuer d’agir pour vous en dehors de vos sessions, par exemple pour terminer un long calcul ou déplacer vos données. Ils peuvent le faire sans vous le redemander, jusqu’à ce que cet accès expire ou soit révoqué.","ga":"Ceadaíonn tú do sheirbhísí leanúint de bheith ag gníomhú ar do shon nuair nach bhfuil tú sínithe isteach, mar shampla chun jab fada ríomhaireachta a chríochnú nó chun do shonraí a bhogadh. Is féidir leo é sin a dhéanamh gan ceist a chur ort arís, go dtí go rachaidh an rochtain sin in éag nó go gcúlghairfear í.","hr":"Dopuštate uslugama da nastave djelovati u vaše ime dok niste prijavljeni, primjerice kako bi dovršile dugotrajan računalni posao ili premjestile vaše podatke. To mogu činiti a da vas ponovno ne pitaju, sve dok taj pristup ne istekne ili ne bude opozvan.","hu":"Ön engedélyezi, hogy a szolgáltatások akkor is eljárjanak az Ön nevében, amikor nincs bejelentkezve, például egy hosszú számítási feladat befejezéséhez vagy adatai áthelyezéséhez. Ezt az Ön újbóli megkérdezése nélkül megtehetik, amíg ez a hozzáférés le nem jár, vagy vissza nem vonják.","it":"Consente ai servizi di continuare ad agire per suo conto quando non ha effettuato l’accesso, ad esempio per completare una lunga elaborazione o spostare i suoi dati. Possono farlo senza chiederglielo di nuovo, finché tale accesso non scade o viene revocato.","lt":"Leidžiate paslaugoms toliau veikti jūsų vardu, kai nesate prisijungę, pavyzdžiui, užbaigti ilgą skaičiavimo užduotį ar perkelti jūsų duomenis. Jos gali tai daryti jūsų iš naujo neklausdamos, kol ši prieiga nustos galioti arba bus panaikinta.","lv":"Jūs atļaujat pakalpojumiem turpināt rīkoties jūsu vārdā, kad neesat pieteikušies, piemēram, lai pabeigtu ilgu skaitļošanas uzdevumu vai pārvietotu jūsu datus. Tie to drīkst darīt, jums vēlreiz nejautājot, līdz beidzas šīs piekļuves termiņš vai tā tiek anulēta.","mt":"Inti tippermetti lis-servizzi jkomplu jaġixxu f’ismek meta ma tkunx dħalt fil-kont tiegħek, pereżempju biex itemmu kompitu informatiku twil jew biex jittrasferixxu d-data tiegħek. Jistgħu jagħmlu dan mingħajr ma jerġgħu jistaqsuk, sakemm dak l-aċċess jiskadi jew jiġi revokat.","nb":"Du tillater at tjenester fortsetter å handle på dine vegne når du ikke er innlogget, for eksempel for å fullføre en langvarig jobb eller flytte dataene dine. Det kan de gjøre uten å spørre deg på nytt, til tilgangen utløper eller blir tilbakekalt.","nl":"U staat diensten toe namens u te blijven handelen wanneer u niet bent ingelogd, bijvoorbeeld om een lange taak af te maken of uw gegevens te verplaatsen. Dat kunnen zij zonder het u opnieuw te vragen, totdat die toegang verloopt of wordt ingetrokken.","pl":"Zezwalasz usługom na dalsze działanie w Twoim imieniu, gdy nie masz aktywnej sesji logowania, na przykład w celu dokończenia długiego zadania obliczeniowego lub przeniesienia Twoich danych. Mogą to robić bez ponownego pytania, dopóki ten dostęp nie wygaśnie lub nie zostanie cofnięty.","pt":"Com este acesso, permite que os serviços continuem a agir em seu nome quando não tem sessão iniciada, por exemplo para concluir uma tarefa de computação demorada ou transferir os seus dados. Podem fazê-lo sem lhe voltar a perguntar, até o acesso caducar ou ser revogado.","ro":"Prin aceasta permiteți serviciilor să acționeze în continuare în numele dumneavoastră când nu aveți o sesiune deschisă, de exemplu pentru a încheia o sarcină de calcul de lungă durată sau pentru a vă muta datele. Ele pot face acest lucru fără să vă mai întrebe, până când acest acces expiră sau este revocat.","sk":"Povoľujete službám naďalej konať vo vašom mene, keď nie ste prihlásení, napríklad dokončiť dlhú výpočtovú úlohu alebo presunúť vaše údaje. Môžu to robiť bez toho, aby sa vás znova pýtali, kým platnosť tohto prístupu neuplynie alebo kým nebude zrušený.","sl":"Storitvam dovoljujete, da še naprej delujejo v vašem imenu, ko niste prijavljeni, na primer da dokončajo dolgotrajen računski posel ali premaknejo vaše podatke. To lahko počnejo, ne da bi vas znova vprašale, dokler ta dostop ne poteče ali ni preklican.","sv":"Du tillåter att tjänster fortsätter att agera för din räkning när du inte är inloggad, till exempel för att slutföra ett långvarigt jobb eller flytta dina data. De kan göra det utan att fråga dig igen, tills åtkomsten löper ut eller dras in.","tr":"Oturumunuz açık değilken hizmetlerin, örneğin uzun bir hesaplama işini bitirmek veya verilerinizi taşımak için, sizin adınıza işlem yapmayı sürdürmesine izin verirsiniz. Hizmetler, bu erişimin süresi dolana veya erişim iptal edilene kadar bunu size yeniden sormadan yapabilir.","uk":"Ви дозволяєте сервісам і далі діяти від вашого імені, коли ви не в системі, наприклад щоб завершити тривале обчислювальне завдання або перемістити ваші дані. Вони можуть робити це, не запитуючи вас знову, доки не спливе строк цього доступу або його не буде скасовано."},"text":{}}', 0, NULL);
INSERT INTO public.revisions VALUES ('https://terms.example.org/fetched', 1, '297ef2b4e1ed318d027431166991fe0f97512a1f275af74e953608076add0511', 1797847083952555, '{"id":"https://terms.example.org/fetched","name":{},"aut":null,"aut_name":{"":"Authority of fetched"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of fetched"},"text":{}}', 1, NULL);


--
-- Data for Name: rules; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.rules VALUES (0, 1797847083769819, '{"equivalents":[],"reaccepts":[],"trusted_issuers":{"hub":["up"]},"identities":{"hub":[false,[]]}}');


--
-- Data for Name: sessions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sessions VALUES ('71b1338231f2cb4cf7a2cbe3df1c5c32a6c7a159dc3ea9ea63958002d45c923b', 'console', NULL, NULL, 1797875884699650, '{"voucher":"2a2e1bbd0cbb908df4a9010a4b7b0fcfcfa90b35a45f22e006d147d6507caffb","name":null,"ui_locales":[],"entitlements":[],"role":null}');


--
-- Data for Name: snapshot_pieces; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: snapshots; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.snapshots VALUES ('bb6ca4831d82784792bb5a97d6da6c73d4cb8ddee0dda3120abc087e8605365c', '<article class="notice" lang="en" dir="ltr">
<section>
<h2 id="part-1">Conditions</h2>
<ol class="conditions" start="1">
<li><div class="entry brief" data-notice="https://terms.example.org/aup">
<p class="description" lang="en" dir="auto">Words of aup</p>
<p class="source"><span>Set by <bdi>Authority of aup</bdi> ·</span> <span>For all services</span></p>
</div>
</li><li><div class="entry brief" data-notice="https://terms.example.org/other">
<p class="description" lang="en" dir="auto">Words of other</p>
<p class="source"><span>Set by <bdi>Authority of other</bdi> ·</span> <span>For <bdi>joined</bdi></span></p>
</div>
</li></ol>
</section>
<section class="contacts">
  <h2>Contacts</h2>
<p class="addresses"> <span><bdi><a href="mailto:help@example.org">help@example.org</a></bdi> (Administration)</span></p>
</section>
<section class="declaration" id="decision" tabindex="-1">
  <h2 class="unseen">Your decision</h2>
  <p><span>By choosing “Agree and continue”, you agree to the terms above.</span></p>
</section>
</article>', NULL);
INSERT INTO public.snapshots VALUES ('8a06f4183f79da82e314dde374291753de21211c458b327377caff0ba9e85857', '<article class="notice" lang="en" dir="ltr">
<section>
<h2 id="part-1">Conditions</h2>
<div class="entry brief" data-notice="https://terms.example.org/aup">
<p class="description" lang="en" dir="auto">Words of aup</p>
<p class="source"><span>Set by <bdi>Authority of aup</bdi> ·</span> <span>For all services</span></p>
</div>
</section>
<section>
<h2 id="part-2">Privacy</h2>
<div class="entry brief" data-notice="https://terms.example.org/linked">
<p class="name">Privacy notice of <bdi>wiki</bdi></p>
<p>Read the text at <a href="https://terms.example.org/linked"><bdi>terms.example.org/linked</bdi></a>.</p>
<p class="source"><span>Controller: <bdi>wiki</bdi> ·</span> <span>For <bdi>wiki</bdi></span></p>
</div>
<p class="source"><a href="http://127.0.0.1:40587/proxies/hub/privacy?lang=en">Privacy notices of all connected services</a></p>
</section>
<section class="contacts">
  <h2>Contacts</h2>
<p class="addresses"> <span><bdi><a href="mailto:help@example.org">help@example.org</a></bdi> (Administration)</span></p>
</section>
<section class="declaration" id="decision" tabindex="-1">
  <h2 class="unseen">Your decision</h2>
  <p><span>By choosing “Agree and continue”, you agree to the terms above.</span> <span>You only acknowledge the privacy information; that is not consent.</span></p>
</section>
</article>', NULL);
INSERT INTO public.snapshots VALUES ('1dc9bdc10611a8207bb92f56b33f1b5b9cb6750d196687a8378f30c730afe8ab', '<article class="notice" lang="en" dir="ltr">
<section>
<h2 id="part-1">Conditions</h2>
<ol class="conditions" start="1">
<li><div class="entry brief" data-notice="https://terms.example.org/aup">
<p class="description" lang="en" dir="auto">Words of aup</p>
<p class="source"><span>Set by <bdi>Authority of aup</bdi> ·</span> <span>For all services</span></p>
</div>
</li><li><div class="entry brief" data-notice="https://terms.example.org/fetched">
<p class="description" lang="en" dir="auto">Words of fetched</p>
<p class="source"><span>Set by <bdi>Authority of fetched</bdi> ·</span> <span>For <bdi>followed</bdi></span></p>
</div>
</li></ol>
</section>
<section class="contacts">
  <h2>Contacts</h2>
<p class="addresses"> <span><bdi><a href="mailto:help@example.org">help@example.org</a></bdi> (Administration)</span></p>
</section>
<section class="declaration" id="decision" tabindex="-1">
  <h2 class="unseen">Your decision</h2>
  <p><span>By choosing “Agree and continue”, you agree to the terms above.</span></p>
</section>
</article>', NULL);
INSERT INTO public.snapshots VALUES ('227d7fd83ae86905d7516083fc79f28bd9a4f1da514a1f515cd94b356e5168ca', '<article class="notice" lang="nl" dir="ltr">
<section>
<h2 id="part-1">Voorwaarden</h2>
<div class="entry brief" data-notice="https://terms.example.org/aup">
<p class="description" lang="en" dir="auto">Words of aup</p>
<p class="source"><span>Vastgesteld door <bdi>Authority of aup</bdi> ·</span> <span>Voor alle diensten</span></p>
</div>
</section>
<section class="contacts">
  <h2>Contact</h2>
<p class="addresses"> <span><bdi><a href="mailto:help@example.org">help@example.org</a></bdi> (Beheer)</span></p>
</section>
<section class="declaration" id="decision" tabindex="-1">
  <h2 class="unseen">Uw beslissing</h2>
  <p><span>Door ‘Akkoord en doorgaan’ te kiezen, gaat u akkoord met de bovenstaande voorwaarden.</span></p>
</section>
</article>', NULL);


--
-- Data for Name: sources; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sources VALUES ('3720cc374cf2827e103c665275544305c9862d1c1631a969084f553023e1ffdb', '{"list":"http://127.0.0.1:41919/list"}', '{"last_attempt":"2026-12-21T09:58:03.832065Z","last_success":"2026-12-21T09:58:03.832065Z","last_error":null,"next_attempt":"2026-12-22T09:58:03.832065Z","failures":0,"is_asserted":false}', 1, 1, '{"url":"http://127.0.0.1:41919/list","answered_by":"http://127.0.0.1:41919/list","etag":"\"c2d5aa5c8d150914\"","last_modified":null,"entries":[{"id":"https://terms.example.org/fetched","notice":{"id":"https://terms.example.org/fetched","name":{},"aut":null,"aut_name":{"":"Authority of fetched"},"valid_from":null,"ttl":null,"contacts":["help@example.org"],"security_contacts":[],"privacy_contacts":[],"policy_class":"conditions","refresh_seconds":null,"includes":[],"augments":[],"policy_uri":null,"description":{"":"Words of fetched"},"text":{}},"link":null}],"retired":[],"problems":[]}');


--
-- Data for Name: tree; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tree VALUES (0, '\x2582f48ae63f2812654d34600f5746ce3507180f9d769db032235870c7a09b66');
INSERT INTO public.tree VALUES (1, '\x4caeebcf3045858b517cc6a0fc6819e47e7960789f52b0328ab645671d811d4ab75f01db2d6d34c7703853bc4d508b8750974e67de107001c9fefc6679a8dcc8');
INSERT INTO public.tree VALUES (2, '\x39db8b0cde3dfd4630232bfa656955238958cde79221ef5615910df008b8b935');
INSERT INTO public.tree VALUES (3, '\x058439560f5d783615449c95e859bc2e2bb50d05c9bdb9d586793f23457ae1859e622b6e19be7d036d4f1519571e6950a58d072c003b5099cdf00f0227017b5fcc1fbcc987dacfb460a42fc601344c8237c9f0e6e428f2c61082405f77e01d36');
INSERT INTO public.tree VALUES (4, '\xd05ef7d47425841d02f486667ddb8837ab64929304aafe80c50f51b017c5082f');
INSERT INTO public.tree VALUES (5, '\xac8b15500c976c9f7c96551e676014d69e91cbe265e31b36f61c60b2954877856a746f73ca8ff7298f65629fd69c30c9b9fd9d9d597bfd6ff82076783b04f84b');
INSERT INTO public.tree VALUES (6, '\x18bf0c6bbc2955d0981b72899217390d577395d1a80ea2b4ac03b6c5e40e8620');
INSERT INTO public.tree VALUES (7, '\xe73785b3cdad085382ccb9002619f870e1f2aa3330ce1bdf8d6dd4742bcfd5f4821a33ea0b056fe39a30ccc49e66f0f1801f579c9e7272a83e9cde4939ae8fd15fddcc47a4b2664028e0d33c7826c098116aea7240a94dc60f2fdf9112638cb10901c0a171c0053b144ef81bc609b658708120489a31eef7de5dd2ae8ac3853e');
INSERT INTO public.tree VALUES (8, '\x2427d4a6fe02cf66eda0009aa20bef42a0417aa5d55e0906d1599873e4dfbcdb');
INSERT INTO public.tree VALUES (9, '\xdcaed2056aedb7a0379e6e3a27bf547b5297f4f4e21bb3782a6b6780a1aee7ffe6ad0b548f26c0558c14f0f87bd4a316807dc2c7eab70e575716efa5f530e82b');
INSERT INTO public.tree VALUES (10, '\x33f8e0ac8967491e5f842ee54dd27d33ee643916b1947dd403a6a95c38c271ca');
INSERT INTO public.tree VALUES (11, '\xdd24d059f49b4fafba59766f8f202b70f640dc91eed8acfa34f68be422badcdd801902b16f8e267e5d61906246d74d197c61b422499773c52738bc3e4064912d656968fc19b4b5ffb0368b3c34b6e9072fed635c4ff58f0deaa9e30e21ff9f05');
INSERT INTO public.tree VALUES (12, '\x446f17cd5997ebce9687049626b6296733bcd152174f8096723d09d6633429e1');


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


