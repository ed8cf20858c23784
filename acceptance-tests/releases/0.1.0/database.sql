SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET transaction_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA auth;
CREATE SCHEMA indexer;
CREATE SCHEMA signing;
CREATE SCHEMA trustlist;
CREATE FUNCTION auth.spend_nonces(projects text[], credential_ids text[], offered bigint[]) RETURNS TABLE(place bigint, signer_id bigint, accepted boolean, nonce_floor bigint, user_id uuid, scope_wallet_id uuid, scope_network text, scope_session uuid, expires_at timestamp with time zone, guardian_email text)
    LANGUAGE plpgsql
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    AS $$
#variable_conflict use_column
declare
    signer_ids bigint[];
    unused     bigint[];
begin
    -- Of equal offers only the first counts. Inserting in key order keeps two replicas from deadlocking.
    with offers as materialized (
        select o.place, o.nonce,
               (select s.id from signers s where s.project_id = o.project and s.credential_id = o.credential) as signer_id
        from unnest(projects, credential_ids, offered) with ordinality o (project, credential, nonce, place)),
    inserted as (
        insert into nonces (signer_id, nonce)
        select signer_id, nonce from offers where signer_id is not null order by signer_id, nonce
        on conflict do nothing
        returning signer_id, nonce)
    select array(select signer_id from offers order by place),
           array(select min(place)
                 from (select signer_id, nonce, place from offers
                       union all select signer_id, nonce, null from inserted) both_sides
                 group by signer_id, nonce having bool_or(place is null))
    into signer_ids, unused;
    -- Floors are read after the insert, in a snapshot of their own. The sweep deletes a nonce and raises the floor
    -- over it in one transaction, so if an insert passed only because of a sweep, this read sees that sweep.
    return query
        select o.place, s.id, o.place = any (unused) and o.nonce > s.nonce_floor, s.nonce_floor,
               c.user_id, c.scope_wallet_id, c.scope_network, c.scope_session, c.expires_at,
               (select u.guardian_email from users u where u.id = c.user_id)
        from unnest(signer_ids, offered) with ordinality o (signer_id, nonce, place)
        left join lateral (select id, nonce_floor from signers where id = o.signer_id limit 1) s on true
        left join lateral (select * from credentials where signer_id = o.signer_id limit 1) c on true;
end
$$;
CREATE FUNCTION signing.record_key_uses(topics text[], event_keys text[], payloads text[], key_ids uuid[], project_ids text[], user_ids uuid[], credential_ids text[], kinds text[], networks text[], digests bytea[], txn_ids uuid[], verdicts boolean[], explanations text[], approval_ids uuid[], heed_locks boolean[]) RETURNS TABLE(place bigint, id uuid, master_version integer, wrapped_data_key bytea, ciphertext bytea)
    LANGUAGE plpgsql
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    AS $$
#variable_conflict use_column
begin
    return query
        with allowed as materialized (
            select *
            from unnest(topics, event_keys, payloads, key_ids, project_ids, user_ids, credential_ids, kinds, networks,
                        digests, txn_ids, verdicts, explanations, approval_ids, heed_locks)
                with ordinality asked (topic, key, payload, key_id, project_id, user_id, credential_id, kind, network,
                                       digest, txn_id, authorised, explanation, approval_id, heeds_lock, place)
            where not heeds_lock or (select locked from wallet_guard where wallet_id = asked.key_id) is not true),
        events as (
            insert into outbox (topic, key, payload) select topic, key, payload from allowed),
        records as (
            insert into audit_record (key_id, project_id, user_id, credential_id, kind, network, digest, txn_id,
                                      authorised, explanation, approval_id)
            select key_id, project_id, user_id, credential_id, kind, network, digest, txn_id,
                   authorised, explanation, approval_id
            from allowed)
        select allowed.place, sealed.id, sealed.master_version, sealed.wrapped_data_key, sealed.ciphertext
        from allowed left join lateral (select * from sealed_key where id = allowed.key_id limit 1) sealed on true;
end
$$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE auth.commitments (
    id uuid NOT NULL,
    signer_id bigint NOT NULL,
    identity_type text NOT NULL,
    details text NOT NULL,
    attempts integer NOT NULL,
    consumed boolean NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE auth.credentials (
    id bigint NOT NULL,
    signer_id bigint NOT NULL,
    credential_id text NOT NULL,
    user_id uuid NOT NULL,
    scope_wallet_id uuid,
    scope_network text,
    scope_session uuid,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
ALTER TABLE auth.credentials ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME auth.credentials_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE auth.email_budgets (
    project_id text NOT NULL,
    address text NOT NULL,
    kind text NOT NULL,
    used integer NOT NULL,
    resets_at timestamp with time zone NOT NULL
);
CREATE TABLE auth.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE auth.nonces (
    signer_id bigint NOT NULL,
    nonce bigint NOT NULL,
    spent_at timestamp with time zone DEFAULT now() NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0.05');
CREATE TABLE auth.outbox (
    id bigint NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    payload text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='10000');
ALTER TABLE auth.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME auth.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE auth.paradex_accounts (
    project_id text NOT NULL,
    account text NOT NULL,
    public_key text NOT NULL,
    onboarded_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE auth.relayed_codes (
    code_hash bytea NOT NULL,
    project_id text NOT NULL,
    relayed_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE auth.signers (
    id bigint NOT NULL,
    project_id text NOT NULL,
    credential_id text NOT NULL,
    nonce_floor bigint DEFAULT '-1'::integer NOT NULL,
    has_signed_in boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE auth.signers ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME auth.signers_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE auth.spent_messages (
    project_id text NOT NULL,
    hash text NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE auth.token_keys (
    id text NOT NULL,
    public_key text NOT NULL,
    sealed_key text NOT NULL,
    sealed_by text NOT NULL,
    signs_from timestamp with time zone NOT NULL,
    signs_until timestamp with time zone NOT NULL,
    algorithm text DEFAULT 'ES256'::text NOT NULL
);
CREATE TABLE auth.users (
    id uuid NOT NULL,
    project_id text NOT NULL,
    identity_type text NOT NULL,
    issuer text NOT NULL,
    subject text NOT NULL,
    email text,
    email_verified boolean DEFAULT false NOT NULL,
    guardian_email text,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE indexer.accounts (
    network text NOT NULL COLLATE pg_catalog."C",
    account bytea NOT NULL,
    is_wallet boolean NOT NULL,
    state text DEFAULT 'new'::text NOT NULL,
    backfill_from bigint,
    backfill_next bigint,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT accounts_state_check CHECK ((state = ANY (ARRAY['new'::text, 'waiting'::text, 'backfilling'::text, 'done'::text])))
);
CREATE TABLE indexer.balances (
    block_number bigint NOT NULL,
    standard smallint NOT NULL,
    network text NOT NULL COLLATE pg_catalog."C",
    account bytea NOT NULL,
    contract bytea NOT NULL,
    token_id numeric(78,0) NOT NULL,
    amount numeric(78,0),
    block_hash bytea NOT NULL
);
COMMENT ON COLUMN indexer.balances.amount IS 'null when the token refused to say';
CREATE TABLE indexer.checkpoints (
    network text NOT NULL,
    block_number bigint NOT NULL,
    block_hash bytea NOT NULL,
    parent_hash bytea NOT NULL,
    block_time bigint NOT NULL,
    contents bigint DEFAULT 0 NOT NULL
);
CREATE TABLE indexer.contracts (
    network text NOT NULL COLLATE pg_catalog."C",
    contract bytea NOT NULL,
    name text NOT NULL,
    symbol text NOT NULL,
    decimals integer,
    code_hash bytea,
    block_number bigint NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE indexer.cursors (
    network text NOT NULL,
    follows_all boolean NOT NULL,
    first_block bigint NOT NULL,
    block_number bigint NOT NULL,
    block_hash bytea,
    head_number bigint NOT NULL,
    refreshed_at timestamp with time zone DEFAULT now() NOT NULL
)
WITH (fillfactor='20');
CREATE TABLE indexer.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE indexer.nft_metadata (
    network text NOT NULL COLLATE pg_catalog."C",
    contract bytea NOT NULL,
    token_id numeric(78,0) NOT NULL,
    standard smallint NOT NULL,
    document text,
    attempts integer DEFAULT 0 NOT NULL,
    due_at timestamp with time zone DEFAULT now(),
    updated_at timestamp with time zone
);
CREATE TABLE indexer.outbox (
    id bigint NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    payload text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='10000');
ALTER TABLE indexer.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME indexer.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE indexer.transfers (
    block_number bigint NOT NULL,
    block_time bigint NOT NULL,
    txn_index integer NOT NULL,
    log_index integer NOT NULL,
    batch_index integer NOT NULL,
    standard smallint NOT NULL,
    network text NOT NULL COLLATE pg_catalog."C",
    block_hash bytea NOT NULL,
    txn_hash bytea NOT NULL,
    contract bytea NOT NULL,
    sender bytea,
    recipient bytea,
    token_id numeric(78,0) NOT NULL,
    amount numeric(78,0) NOT NULL
);
COMMENT ON COLUMN indexer.transfers.sender IS 'null for a mint';
COMMENT ON COLUMN indexer.transfers.recipient IS 'null for a burn';
CREATE TABLE indexer.wallets (
    family text NOT NULL,
    account bytea NOT NULL
);
CREATE TABLE signing.approval (
    id uuid NOT NULL,
    project_id text NOT NULL,
    user_id uuid NOT NULL,
    wallet_id uuid NOT NULL,
    wallet text NOT NULL,
    kind text NOT NULL,
    subject text NOT NULL,
    payload text NOT NULL,
    description text NOT NULL,
    state text NOT NULL,
    needed integer NOT NULL,
    waits boolean NOT NULL,
    deadline timestamp with time zone NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    changed_at timestamp with time zone DEFAULT now() NOT NULL,
    due_at timestamp with time zone
);
CREATE TABLE signing.audit_record (
    id bigint NOT NULL,
    signed_at timestamp with time zone DEFAULT now() NOT NULL,
    key_id uuid NOT NULL,
    project_id text,
    user_id uuid,
    credential_id text,
    kind text NOT NULL,
    network text,
    digest bytea NOT NULL,
    txn_id uuid,
    authorised boolean,
    explanation text,
    approval_id uuid
);
ALTER TABLE signing.audit_record ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME signing.audit_record_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE signing.ballot (
    id uuid NOT NULL,
    approval_id uuid NOT NULL,
    email text NOT NULL,
    votes boolean NOT NULL,
    mailed boolean DEFAULT false NOT NULL,
    vote text,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE signing.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE signing.lane (
    network text NOT NULL,
    sender text NOT NULL,
    signer text NOT NULL,
    next_nonce bigint DEFAULT 0 NOT NULL,
    due_at timestamp with time zone,
    lease_until timestamp with time zone,
    fence bigint DEFAULT 0 NOT NULL
);
CREATE TABLE signing.master_key_check (
    version integer NOT NULL,
    wrapped bytea NOT NULL
);
CREATE TABLE signing.outbox (
    id bigint NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    payload text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='10000');
ALTER TABLE signing.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME signing.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE signing.relayer (
    id uuid NOT NULL,
    network text NOT NULL,
    "position" integer NOT NULL,
    address text NOT NULL
);
CREATE TABLE signing.sealed_key (
    id uuid NOT NULL,
    master_version integer NOT NULL,
    wrapped_data_key bytea NOT NULL,
    ciphertext bytea NOT NULL
);
CREATE TABLE signing.session (
    id uuid NOT NULL,
    "position" bigint NOT NULL,
    project_id text NOT NULL,
    user_id uuid NOT NULL,
    wallet_id uuid NOT NULL,
    wallet text NOT NULL,
    network text NOT NULL,
    credential_id text NOT NULL,
    token_key text,
    granted_by text NOT NULL,
    app text,
    terms text NOT NULL,
    vouched boolean NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    ended_at timestamp with time zone
);
CREATE TABLE signing.session_charge (
    session_id uuid NOT NULL,
    txn_id uuid NOT NULL,
    token text NOT NULL,
    is_fee boolean NOT NULL,
    amount numeric NOT NULL
);
ALTER TABLE signing.session ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME signing.session_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE signing.slot (
    network text NOT NULL,
    sender text NOT NULL,
    nonce bigint NOT NULL,
    txn_id uuid,
    body text NOT NULL
);
CREATE TABLE signing.sponsor_spending (
    project_id text NOT NULL,
    network text NOT NULL,
    day date NOT NULL,
    user_id uuid NOT NULL,
    amount numeric NOT NULL
);
CREATE TABLE signing.starknet_account (
    id uuid NOT NULL,
    class_hash text NOT NULL,
    owner_key text NOT NULL,
    guardian_key text NOT NULL
);
CREATE TABLE signing.txn (
    id uuid NOT NULL,
    project_id text NOT NULL,
    user_id uuid NOT NULL,
    caller text NOT NULL,
    wallet_id uuid NOT NULL,
    wallet text NOT NULL,
    network text NOT NULL,
    payload text NOT NULL,
    quote text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    acceptance text,
    queued_at timestamp with time zone,
    state text NOT NULL,
    sender text NOT NULL,
    progress text NOT NULL,
    unpaid_at timestamp with time zone,
    allowance_used numeric,
    changed_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE signing.wallet (
    id uuid NOT NULL,
    "position" bigint NOT NULL,
    project_id text NOT NULL,
    user_id uuid NOT NULL,
    type text NOT NULL,
    address text NOT NULL,
    reference text,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE signing.wallet_guard (
    wallet_id uuid NOT NULL,
    guardians text[] DEFAULT '{}'::text[] NOT NULL,
    locked boolean DEFAULT false NOT NULL
);
ALTER TABLE signing.wallet ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME signing.wallet_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE trustlist.entry (
    project_id text NOT NULL,
    network text NOT NULL,
    list_id integer NOT NULL,
    dapp text NOT NULL,
    label text,
    filter text,
    valid_after bigint NOT NULL,
    next_filter text,
    next_due bigint,
    changed_in bigint NOT NULL,
    CONSTRAINT entry_check CHECK (((next_filter IS NULL) = (next_due IS NULL)))
);
CREATE TABLE trustlist.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE trustlist.outbox (
    id bigint NOT NULL,
    topic text NOT NULL,
    key text NOT NULL,
    payload text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='10000');
ALTER TABLE trustlist.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME trustlist.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE trustlist.registry (
    project_id text NOT NULL,
    network text NOT NULL,
    version bigint NOT NULL,
    timelock bigint,
    next_timelock bigint,
    next_timelock_due bigint,
    CONSTRAINT registry_check CHECK (((next_timelock IS NULL) = (next_timelock_due IS NULL)))
);
CREATE TABLE trustlist.trustlist (
    project_id text NOT NULL,
    network text NOT NULL,
    id integer NOT NULL,
    name text NOT NULL,
    owner text NOT NULL,
    token_hash text,
    contract text,
    contract_valid_after bigint,
    CONSTRAINT trustlist_check CHECK (((token_hash IS NOT NULL) OR (id = 0))),
    CONSTRAINT trustlist_check1 CHECK (((contract IS NULL) = (contract_valid_after IS NULL))),
    CONSTRAINT trustlist_id_check CHECK (((id >= 0) AND (id <= 255)))
);
CREATE TABLE trustlist.wallet_rules (
    project_id text NOT NULL,
    network text NOT NULL,
    wallet text NOT NULL,
    rules jsonb NOT NULL,
    changed_in bigint NOT NULL
);
INSERT INTO auth.commitments VALUES
	('7b4fd5e6-bc28-445a-a991-c95777a09fec', 28, 'email', '{"address":"locked-by-guardian@example.com","answerHash":"kQe9wk7QGgIt2u5mJal1vi-hIpuVs7QHzX50OsMwOgY"}', 1, true, '2026-12-25 11:46:50.150361+00'),
	('71eac417-4b6c-4562-aa7a-222ac8e1fed7', 1, 'email', '{"address":"metrics-b11582f0-50c3-4ffb-b43b-455f1a8cef8a@example.com","answerHash":"zUttIKrKz_O8UsVF6SYQ5i0W0ObwPKHLFWJ40a-pI0M"}', 1, true, '2026-12-25 11:46:24.953566+00'),
	('53f5b4f4-57a2-4739-a004-a5a0641edea3', 3, 'email', '{"address":"two-wallets@example.com","answerHash":"m-UC2uia9ASrrJjvj5RLNIeMlXQq6gQY7AG7M1vYseI"}', 1, true, '2026-12-25 11:46:35.21078+00'),
	('777f715f-4c78-45b8-9115-847338fa8c7b', 70, 'email', '{"address":"sent-and-lost-sponsored@example.com","answerHash":"niYcc2-iHI26j1yHHr-LF9KXsoxmbuS0QLXOEwAaQ_w"}', 1, true, '2026-12-25 11:47:05.548724+00'),
	('e14904d0-c64c-427a-aa32-9c6946fa376c', 5, 'email', '{"address":"unannounced@example.com","answerHash":"ZCGtWTW1C5MNyNk1dSfJ8_RgxaZndqyTrO_Ab9LkN6k"}', 1, true, '2026-12-25 11:46:37.364394+00'),
	('9487baf2-f686-446a-877b-88115d9fe3b3', 30, 'email', '{"address":"locked-by-operator@example.com","answerHash":"0OHSmC-kHWxjV4sVcoGogi6v2_8OZbiOigN53XTKXsY"}', 1, true, '2026-12-25 11:46:50.780673+00'),
	('e64449a7-3e2b-4153-9fcf-4d6cdd356566', 7, 'email', '{"address":"with-contact@example.com","answerHash":"MVRts59P05QAd5yFK_v94aDVIN3u7L56PCg9L-MVQBc"}', 1, true, '2026-12-25 11:46:38.000646+00'),
	('9c9e8a4f-17c4-4f07-8991-f4be34a2d232', 9, 'email', '{"address":"adding-contact@example.com","answerHash":"TIjQoDB331c9AchE_rqIIqvAo-7N-WPI6GDQRhjmQqM"}', 1, true, '2026-12-25 11:46:41.120906+00'),
	('d07095e7-2de7-439a-a118-9434df5deef7', 46, 'email', '{"address":"held-sponsored@example.com","answerHash":"N2tpoh0OAMHrx1UNJhwRFAdjMXgZr5EQvBpsuhh2mOg"}', 1, true, '2026-12-25 11:46:55.712834+00'),
	('65f01909-6d24-470d-8f0c-532700d9f480', 11, 'email', '{"address":"enabling-list@example.com","answerHash":"pDuttI0PtLft2AdBBXgcnOVqMOhTIkRf_IUaQOxmO3E"}', 1, true, '2026-12-25 11:46:42.008915+00'),
	('18aafdc8-3f60-4d1b-b4fb-2b67591b3d15', 32, 'email', '{"address":"quoted-native@example.com","answerHash":"dWZMQo-44UGaHF1XZyMR6kXWbu-bOS6UDw2EwKpb1bc"}', 1, true, '2026-12-25 11:46:51.479607+00'),
	('c1d609eb-cee6-4b10-b788-21ecc123186f', 13, 'email', '{"address":"naming-guardians@example.com","answerHash":"91GTy3VaTlCsbRk3vJxS-6POu22zx8tDe_thzLdI-wE"}', 1, true, '2026-12-25 11:46:42.887149+00'),
	('bcf1bcd8-5807-4a88-ab85-f663707ab8fd', 15, 'email', '{"address":"signing@example.com","answerHash":"s6El38c67vxIgbxb-TXMfVKE3mMjng9MytEvxILyK3Y"}', 1, true, '2026-12-25 11:46:44.038577+00'),
	('19b2f757-428b-4f53-bdff-feed57bbd2bb', 17, 'email', '{"address":"allowed-to-sign@example.com","answerHash":"E0MkFVHzf4kKjOh9MVH1tmBJpkukC2eC04-DeQ-zwLY"}', 1, true, '2026-12-25 11:46:45.112647+00'),
	('29067aa9-4244-417f-9a42-5925b5dbfa64', 34, 'email', '{"address":"quoted-sponsored@example.com","answerHash":"uO2AqCTtyus0Ud2aW1BlVmJzHfhl3H5v660gCmeZTAo"}', 1, true, '2026-12-25 11:46:52.001583+00'),
	('4b676412-af6d-4fd7-b182-288f95884eab', 19, 'email', '{"address":"exporting@example.com","answerHash":"-ibfyYDG2MUWWPbHPtZODxvDFtszu0dRRAkU2yY8KHY"}', 1, true, '2026-12-25 11:46:45.876255+00'),
	('b1eafbce-5352-4f31-a1c8-c0bf632c1e72', 21, 'email', '{"address":"granting-session@example.com","answerHash":"g652N6CqSm_ItHA7-ir3a6yGC1XmU5D9NrRmuwEovS0"}', 1, true, '2026-12-25 11:46:46.901683+00'),
	('3e8dc7b3-ce58-4cc6-8815-a3207f7161f9', 58, 'email', '{"address":"included-sponsored@example.com","answerHash":"gD0zNdx08CJrBIJRnKikIi94Krfph3RIM2_JfuYW9cA"}', 1, true, '2026-12-25 11:47:01.138279+00'),
	('2736b4f0-5e07-43bd-8760-3fa7c0079636', 24, 'email', '{"address":"three-guardians@example.com","answerHash":"oJ5QLmp32KT26PblxudouXrOPXf4p_yzHNebxBj_BDk"}', 1, true, '2026-12-25 11:46:47.836529+00'),
	('b8b1da2b-2dfd-4d2b-989b-da390f6d9fd6', 36, 'email', '{"address":"quoted-relay-fee@example.com","answerHash":"htBIjO-VuJR9xy8l_QMghHun-pHw30se7rsMGXRG7L4"}', 1, true, '2026-12-25 11:46:52.916553+00'),
	('c4e2eddb-afba-4109-84ca-124defd08b31', 26, 'email', '{"address":"locked-by-guardian@example.com","answerHash":"RtidJkgT1KY8ZJMlnniThJNPJINoallHLwTze_2gjC4"}', 1, true, '2026-12-25 11:46:49.149062+00'),
	('72059008-279e-4afb-ba85-c656d95acee1', 48, 'email', '{"address":"held-relay-fee@example.com","answerHash":"aXqDmvOII27m2zKqcSNMjSm-NY5Ar5H1y_W1CBce4IM"}', 1, true, '2026-12-25 11:46:56.297266+00'),
	('a44227f7-c243-4d95-ba18-f56141607723', 38, 'email', '{"address":"expired-native@example.com","answerHash":"l49Qd5ESlGITdc-TJJHzS1eWFIAthjSFVKG2awYZvvY"}', 1, true, '2026-12-25 11:46:53.538592+00'),
	('b3c796ae-7232-4f73-84e4-242d59672871', 40, 'email', '{"address":"expired-sponsored@example.com","answerHash":"hVdp4oFs7BCh1Xqts9RYyN1zjn4k6ELiy9ZFeT5KHxc"}', 1, true, '2026-12-25 11:46:53.946416+00'),
	('66eafad3-2350-4235-8280-1e075f7ae344', 50, 'email', '{"address":"executed-native@example.com","answerHash":"ZrBnR78D54BZcFrf5bCP-Ya9axxUdoVVmnIzHJXhpHA"}', 1, true, '2026-12-25 11:46:57.500585+00'),
	('68b54e3e-2b03-44ef-99fc-f82155efb164', 42, 'email', '{"address":"expired-relay-fee@example.com","answerHash":"gBIdIe9595SfUAMiFpj_t6386qZzX-HHK_bZuke8CEw"}', 1, true, '2026-12-25 11:46:54.438007+00'),
	('66c6e698-0b0c-4919-9829-1994e4aeeef2', 44, 'email', '{"address":"held-native@example.com","answerHash":"egEMDa4VUrb4pzui02Z_NgSarVIEXK-MW6L7Dc7n_NM"}', 1, true, '2026-12-25 11:46:55.182702+00'),
	('7bdf8718-6368-4250-964b-dca681e49406', 66, 'email', '{"address":"sent-and-mined-relay-fee@example.com","answerHash":"62MzPk7JZ2xrThD511cogVvnhWhjL4V1Lz5NKSy6EtY"}', 1, true, '2026-12-25 11:47:03.169099+00'),
	('ae723610-0a27-4d99-9c1b-2ec81b278c54', 52, 'email', '{"address":"executed-sponsored@example.com","answerHash":"ej7JuqBI6MVsqklbAxM1T6OAISIoQUY3qtVdaN5ftFc"}', 1, true, '2026-12-25 11:46:57.893109+00'),
	('2395451d-96c2-4896-a848-46e4ec7a14e7', 60, 'email', '{"address":"included-relay-fee@example.com","answerHash":"TfLTiC4vp58cWpmEfD8Ey-oL3QsEZSckspICmHCrTzs"}', 1, true, '2026-12-25 11:47:01.6243+00'),
	('80b783b0-2f3c-425b-9a43-2e752a27a428', 54, 'email', '{"address":"executed-relay-fee@example.com","answerHash":"LMk4-aNwFR6gqNNCJeX8s4P__QBrG-or4LPCxYtv-sU"}', 1, true, '2026-12-25 11:46:58.408706+00'),
	('98095628-4423-437e-8aff-398b1589962b', 56, 'email', '{"address":"included-native@example.com","answerHash":"Uf6iYLBd33ylrDyEP0uRREXxJ6IjqjPv2v6MvT6m584"}', 1, true, '2026-12-25 11:47:00.74074+00'),
	('4cd9e153-a151-46e0-b865-f435660c0e57', 62, 'email', '{"address":"sent-and-mined-native@example.com","answerHash":"EUAea7bTfxC6ZeRcq2Rh-QO-Y6YIPDp7G6i3KBKsSWo"}', 1, true, '2026-12-25 11:47:02.207047+00'),
	('fce91d3a-4a70-40dc-9117-79083f7a49a6', 64, 'email', '{"address":"sent-and-mined-sponsored@example.com","answerHash":"V-t5PJ8_rjTQZESynfJjZJh-cQeHj0Q85bEAhhbwOhY"}', 1, true, '2026-12-25 11:47:02.735586+00'),
	('c8ccaac0-0270-41c7-9884-64ecc109377d', 68, 'email', '{"address":"sent-and-lost-native@example.com","answerHash":"mZYrfA8RKP4JbX9wOXXnVx_uRLaIdKMazsJIgHq-jLo"}', 1, true, '2026-12-25 11:47:03.680834+00'),
	('e5d25176-a8d5-4ad7-9011-31c45e8ead78', 74, 'email', '{"address":"queued-native@example.com","answerHash":"frmBtb1Hoif4rpDwrZ6HzPe-fTS4lj0FCeKb6YG_6kI"}', 1, true, '2026-12-25 11:47:08.544782+00'),
	('b81d4647-54f6-4b25-8fb4-d0e7598e727b', 72, 'email', '{"address":"sent-and-lost-relay-fee@example.com","answerHash":"mAPiFK26xghSySrwokORIPTwwL7T0-HvZ1Ybsn5N4C8"}', 1, true, '2026-12-25 11:47:06.956541+00'),
	('6be91b26-1391-480a-a46c-05997477c8c2', 76, 'email', '{"address":"queued-sponsored@example.com","answerHash":"t32c5UaS7_LT7WifGBl7WD8fBkBspvpFdlHEhNxaMN8"}', 1, true, '2026-12-25 11:47:10.044429+00'),
	('90896097-f193-4859-9967-cd6afb8e5fa5', 78, 'email', '{"address":"queued-relay-fee@example.com","answerHash":"-bgbPx0iK4ihoJtyRvXrtQmNyD6pvxDwBBiWWgDj9iU"}', 1, true, '2026-12-25 11:47:11.51659+00'),
	('aa2c31bb-403b-4c16-876e-06048d959928', 80, 'email', '{"address":"with-relayer-sponsored@example.com","answerHash":"ne66WlzHiNKYHlnPoR_wwzSwe9r0FLIN2Uj-0BwoCQQ"}', 1, true, '2026-12-25 11:47:12.978515+00'),
	('93e757e9-ba1f-43d9-9475-e4bb71dba8f0', 82, 'email', '{"address":"with-relayer-relay-fee@example.com","answerHash":"hSuoAViLyntxO1H3-1xmzjL5rIDLUdxFDlVgn4AtfpU"}', 1, true, '2026-12-25 11:47:13.305107+00'),
	('5e838475-a57c-4f88-aec6-23b0b38607d3', 84, 'email', '{"address":"player@example.com","answerHash":"bX-_jnAQmB3a2YU6buoa0hCIY6HOxWh3itBA4Q2bgBY"}', 1, true, '2026-12-25 11:47:13.727412+00'),
	('18ff7bf5-5104-4f67-8a90-96bed86835dc', 87, 'email', '{"address":"failed-native@example.com","answerHash":"j3XtbSKxfSiKdfPMkau4zcRQyBp5se4d5fOLg4RZmnk"}', 1, true, '2026-12-25 11:47:15.172247+00'),
	('6c710b8e-3d3a-4f3c-a7a4-8d9cba186b3b', 89, 'email', '{"address":"failed-sponsored@example.com","answerHash":"NQHZSM0-ToYn-XhzI694qaKYZuOvK4ctlfId6URr5DA"}', 1, true, '2026-12-25 11:47:15.409472+00'),
	('134b6953-7f9e-4e31-b24c-1a55809c5644', 91, 'email', '{"address":"failed-relay-fee@example.com","answerHash":"7el2hIxXPMrErKx-MKAgz-PBE28744xAbF-j_xrywuU"}', 1, true, '2026-12-25 11:47:15.772643+00'),
	('9a7003f7-2efe-4c28-9349-6451cf7f119f', 93, 'email', '{"address":"newcomer@example.com","answerHash":"4yx3qj4AroTbtRjgQFpFPHi6T4fGGBod3wHO8Jx3IWY"}', 1, true, '2026-12-25 11:47:18.35647+00');
INSERT INTO auth.credentials VALUES
	(1, 1, '0x04787607647034e0a983ad96ed59d51e35c7854f299483aace791579cb92cc9ee5d59a19bf78a08666c37ef295ac9c6ca38b6845906e3efbb1062932618e17abf2', 'afe6ba88-b0c6-4c4c-9e65-4784cc439c4a', NULL, NULL, NULL, '2026-12-25 11:36:26.693+00', '2027-01-01 11:36:26.683+00'),
	(2, 3, '0x044ac79245324fe8ddc917a0f7b2741c088677819daaa37bd7d7a2bb2c862a7d8df12cb49d8e19cc53a84e28cfa1cdef693531b17cc5656fedbc4bed40bd04cdc4', '3324bee5-c2d4-4edb-866f-da0f584a8d4e', NULL, NULL, NULL, '2026-12-25 11:36:35.395+00', '2027-01-01 11:36:35.392+00'),
	(3, 5, '0x04d01e57ebc3dcbe6afc1c79d0eeb86ea1383e848f5bddacb7e40873ddd1140c67af31154593ab7549b307f689e373e086c17275851b72dcd3a67f9922dbe93449', 'f0bbabf4-49cb-47bb-a5ba-341b5338dd4d', NULL, NULL, NULL, '2026-12-25 11:36:37.681+00', '2027-01-01 11:36:37.679+00'),
	(4, 7, '0x040ffdc1d32b225fb4ff28ec7d9a89d9407ff03a45f23a4ce47fe8489327be07714deff6b44265a16820c8c053c85893c2a1c86a719680722505eb8c2a60f0e6d6', 'e5afde39-8a89-432a-bd48-363a734a2c27', NULL, NULL, NULL, '2026-12-25 11:36:38.361+00', '2027-01-01 11:36:38.344+00'),
	(5, 9, '0x046d4cd55eb7479f88855d79e1c29ca7621a113fb6193df8d4093c08d0797a5bf0c11fd204664fb1a79194f11097d3951afef1581b70c4f84d40a2b658631a2099', 'a9f7bfce-bc1a-4151-82fe-0a888d014361', NULL, NULL, NULL, '2026-12-25 11:36:41.326+00', '2027-01-01 11:36:41.313+00'),
	(6, 11, '0x04c034c377189d5f45336d1edb1c4381ff313873c48d450924126a8188f5a8b378d6cbbf839e695cb9ffdd92b8be4bf39ea98582ac445ec8caa53d08984d43b98e', '6a9ec37b-d89b-4be1-b2ad-d8b3a50ad68e', NULL, NULL, NULL, '2026-12-25 11:36:42.188+00', '2027-01-01 11:36:42.177+00'),
	(7, 13, '0x04b97c59fcbfc6a15c71cda71b6c0f6f9fc8d15d256b2ca2882ac9259b6b0cd4e655ef67225e8dd47269fb4cc12cf63e58dbd77056435a61988920cf611a423ce8', '9fc22000-7dd9-4f72-ab5a-5a9cc72829aa', NULL, NULL, NULL, '2026-12-25 11:36:43.174+00', '2027-01-01 11:36:43.172+00'),
	(8, 15, '0x04c2a7c077f20896d2794e2a484db6fef4858e374faa2185543c71dc4e44506439021a6e8b0f6933960c43ea8fa64c0193b99f8d25c4ad4a87bd8ae8ff049b9138', '17d5904f-46a8-4548-bf6c-9254660fa6b0', NULL, NULL, NULL, '2026-12-25 11:36:44.204+00', '2027-01-01 11:36:44.203+00'),
	(9, 17, '0x0473a71e6cbc9b6d31bfc56ba8a1f172ca0ccfa2cf6eca6852c3f3eb1ca5a8c9a66ec25ce065c6421e84dc09c37bb491393a794bf1af6ceba97ad040925f4d2104', '4802fd31-5ba7-42c3-b3b1-cd9c336110c3', NULL, NULL, NULL, '2026-12-25 11:36:45.313+00', '2027-01-01 11:36:45.304+00'),
	(10, 19, '0x044a06cdf33bad1d3cf20f82d453138147649beb23851c017825f2530a5adecebbc0eb8bbe6ecdeb6b133cbff96ef5def1243fff82d5fe31936b284d4c8ce475e9', '7a62501a-1928-4551-a492-d43140a69671', NULL, NULL, NULL, '2026-12-25 11:36:46.026+00', '2027-01-01 11:36:46.025+00'),
	(11, 21, '0x049c1f7e1322ea20b353656ae5237e0eb73a6093028963144016ece39bbe0d10828cf984613114e0b4515a701a7273fd802f15ba8eb9174564107b2218885bbe0a', '741a2b42-f5e1-4aed-991c-9c1a186d4276', NULL, NULL, NULL, '2026-12-25 11:36:47.046+00', '2027-01-01 11:36:47.044+00'),
	(12, 23, '0x04d930908cb9a2c38b608b8373de4d94d4678a009724ab64e02b15ab1c48e9a4d567fcacdbfb0cb39051a0b5314a78f5a82a7b954db4226834f12d9408020cfd1a', '741a2b42-f5e1-4aed-991c-9c1a186d4276', 'fe2d053e-8818-49e3-b15a-1f7c601d0352', '31337', '1129142b-3412-483a-af8c-ea5468c6c06b', '2026-12-25 11:36:47.556+00', '2027-01-01 11:36:47.21+00'),
	(13, 24, '0x04ef65ea5a0129f2cdf51e08da872ba84ca906a95cc7a592bb4f9f3d23b427ed4d0aadbe2a3aba4506cec81366d3639c41c851796f5f538aaa57ddc7f6ea7d13df', '70445397-e143-4dbd-901e-b423e974adbc', NULL, NULL, NULL, '2026-12-25 11:36:48.018+00', '2027-01-01 11:36:48.016+00'),
	(15, 28, '0x043058d78a80378ef18c827481814c1b543b1a1b0381622b7f6ae3f4ac5cb005d89c79fcf271ddd3bd4e45b1573993305855e80beb3f7292f6a8bcb42cae785925', '7b36466e-8fa1-4cda-b2d8-365c8a813938', NULL, NULL, NULL, '2026-12-25 11:36:50.356+00', '2027-01-01 11:36:50.353+00'),
	(16, 30, '0x041696e94a247b0ef39e869920adc0baa6ea95056e430baf413a3ff7921c6c0dbdd01d5eb4fb6caf7822177d072b7e5ca4ae9a7f3a9b5905266ba7dfeac66ac25a', '3c53664e-513e-46c7-8594-d26ba2aa4e35', NULL, NULL, NULL, '2026-12-25 11:36:50.937+00', '2027-01-01 11:36:50.928+00'),
	(17, 32, '0x0424c642dfe6bb575996c78ebff16a66d0e452e78ffc99b7298e617e8cade095c24498a72e738e3cc1d360c6a01aace9333a0eb202c4be232e6276b1f6364b954c', 'a02a747a-d757-4de4-9f0f-6c5498c860a3', NULL, NULL, NULL, '2026-12-25 11:36:51.595+00', '2027-01-01 11:36:51.594+00'),
	(18, 34, '0x041c40c1f55cd09779d94beab9bb9c4c94ec84789538304c6b041e384275d24e41730d017dd2bd04e544f4a86e0fbf74961fc0e987ab56baae6af8204879e00e5c', 'ec961de1-83a9-4aaf-98f5-fed4629a047c', NULL, NULL, NULL, '2026-12-25 11:36:52.191+00', '2027-01-01 11:36:52.19+00'),
	(19, 36, '0x0407d750896c7dece6780583cd3ba55b1bbe4632e6f19e07096ba1d5b22c5acaf3b1923a64e8a266253071168a5be6d8634e6a825dd1e677276010ab03f5ea3325', '20bc77f8-7773-4553-a575-bc2d96a0a5f7', NULL, NULL, NULL, '2026-12-25 11:36:53.092+00', '2027-01-01 11:36:53.09+00'),
	(20, 38, '0x040734384026e9dafba3b76e7fea7d3f61cf92bdb4a40f38d3ee96f75aec6e23d7f730c6f3b66d43a8da7afbbb3275b825302f96250443177b0187d028a8d4092e', '91cc9f82-c3c8-459e-80f1-15255a2ea783', NULL, NULL, NULL, '2026-12-25 11:36:53.653+00', '2027-01-01 11:36:53.651+00'),
	(21, 40, '0x04e66cf2dd95e34a9693bcd3f1eb266d687d1160346695e31e29ec2e2e7d7978ccf265138040ed51b4816487eec7e1b2ac1586908da3efbbf3a38e91157225032e', '4e78a579-78cc-4fcf-bdd3-5e33e068e574', NULL, NULL, NULL, '2026-12-25 11:36:54.11+00', '2027-01-01 11:36:54.109+00'),
	(22, 42, '0x04ff4402a3207a3245771de5f0ca3ac17fd1daca8d9cbadd0f8a272ddd7518dacf45c13931add57fc4d8760ed960ee39bc81794cd930c2232981bcaad469864f53', 'c28b98f2-1704-4a08-9e4a-fe653f996176', NULL, NULL, NULL, '2026-12-25 11:36:54.61+00', '2027-01-01 11:36:54.609+00'),
	(23, 44, '0x0492dc3adc4ab2cb3c2712fad48d96ecb9b21bc01d9ad4f5cc31dd81c6546c9f8d9f9c745452bfe8fe3ff6aa0e9b824cb428fd2daf91257c95f59e586b2d70629b', '7e4023bc-d2d0-4232-855b-10e0fb556c9c', NULL, NULL, NULL, '2026-12-25 11:36:55.381+00', '2027-01-01 11:36:55.38+00'),
	(24, 46, '0x040495034ca992f3cd0bbbf2b335cebe209b3a842dc6888fde11728978e8d693bf69e53d3d8fd04c97057dcfbce5a609188b52d33b7cf97e49e406d9eb163ba3a8', '8c30cc0e-6d7a-4fd5-a587-b59988f8c701', NULL, NULL, NULL, '2026-12-25 11:36:55.909+00', '2027-01-01 11:36:55.906+00'),
	(25, 48, '0x04a2afb145659ff3fd4a7412bfc08368a486625d17944889de5e942cf7165cf92fb29ac976886def0f76f5b6cea6949ad6bb06651955c510df1c4a4d2a44df6cb4', 'a5a99f78-b8e2-486d-9fc6-87289a2aa35b', NULL, NULL, NULL, '2026-12-25 11:36:56.492+00', '2027-01-01 11:36:56.485+00'),
	(26, 50, '0x042700b1216eba8b69bf17165d672bc4108681d2c1288e275b6c0b0efc14bbe36a512162b22f47feeadfaf017b7cce2a8adb896fe4d3f85e88d5a44053764e32b9', 'fb76bb26-a2ea-4c1f-84ff-bdaa7a20d470', NULL, NULL, NULL, '2026-12-25 11:36:57.607+00', '2027-01-01 11:36:57.606+00'),
	(27, 52, '0x049c5e575ddd424184eefee24ffcd4f52cb7c808e9b144a7ddd178d9c8ec334f51d3f1761280d22950d77f4189b63537334defb90d48638753f72429e19f1af9aa', '6f4da0bd-6696-430b-8dde-19f4923d9410', NULL, NULL, NULL, '2026-12-25 11:36:58.047+00', '2027-01-01 11:36:58.046+00'),
	(28, 54, '0x047ca691437493486b4145167623b265f2b22bb2ccd0274a75f0bfcbdd270ddc698f01929399913103e85fe1ec37bf9b955259a3a80001c1f65da2729f82f50bab', '10dabed5-0470-485f-b280-b88065343079', NULL, NULL, NULL, '2026-12-25 11:36:58.549+00', '2027-01-01 11:36:58.548+00'),
	(29, 56, '0x04afc80a48159a053b562db1bf80a56f5683f56b69ff4632cb5dcd370922957f101c4ca1b924558da4cf88a980787e212140a27402aff88a5af4a4229ced375592', '19861fb9-1029-414a-a0bb-a5bbeab9f6f5', NULL, NULL, NULL, '2026-12-25 11:37:00.908+00', '2027-01-01 11:37:00.904+00'),
	(30, 58, '0x04708ae91ad559a93ce8b1b294260b377fd753d96d864aa691b06c6f9b9f5524d23254779fc0579ab6381232b276219e9c11fb2380a7effc18a61ec625eec9336c', '1acf8911-119c-4e94-b600-2978c234c441', NULL, NULL, NULL, '2026-12-25 11:37:01.308+00', '2027-01-01 11:37:01.3+00'),
	(31, 60, '0x04bead220fdf6308c74b90c54dde15f6cda336626ade5b1486a23892d9d4b3e8f5fd1cfbaba57e7d2c46fb4173403b362b05168505612bf41afa9140f84d2969ed', '51a12750-bbf3-42d4-a3d7-c2f66ce2c8b6', NULL, NULL, NULL, '2026-12-25 11:37:01.782+00', '2027-01-01 11:37:01.781+00'),
	(32, 62, '0x04a4fbab8aaf55c9daba05c800038f8c2a51275b2da9df54ae3e7ebdd5bdff4dd846438875de09af1e2186c59666c7c87f15c33d92a28b47303d97587f157123f4', '5497c9ef-40c5-42d2-9755-f6508eb969e2', NULL, NULL, NULL, '2026-12-25 11:37:02.359+00', '2027-01-01 11:37:02.355+00'),
	(33, 64, '0x042a4912d473e16e2be045156907a3ed7c25300bc66ab444a7f804ceb12278532779c75c0969fa512bab29fdd82c316da1ca7672ddcf54dc88e9770c111aa5408c', 'b3a51c93-af6c-4709-9bc7-5386f20f5bb1', NULL, NULL, NULL, '2026-12-25 11:37:02.898+00', '2027-01-01 11:37:02.896+00'),
	(34, 66, '0x04f3b56cf53391bb268be9491b9d7b131b7e9fde700e9c211b160cdadb191128c7cfe25d4aa217d66b0a24a017225cf8cf27942c9cb69efe2bd651eefc0cac889d', '61621901-b27b-4bf3-aa09-9d71b9e74398', NULL, NULL, NULL, '2026-12-25 11:37:03.331+00', '2027-01-01 11:37:03.33+00'),
	(35, 68, '0x044a873c3531ec96cc3800f03a398c489180efbf859401b57298eef90edd867122c6ec1e9ab7706c9073254f7cfb4429d3620b8c553256ccb108c1b86cd7fc5f49', '950bb3ce-23f9-472b-8bb3-cfa8c00dd933', NULL, NULL, NULL, '2026-12-25 11:37:03.836+00', '2027-01-01 11:37:03.831+00'),
	(36, 70, '0x046feb82d113be206dbc617b1881cb03cf3a5303748bb54c50639f29c3259818678f2c90cab06092fcac5c145be192ccc97481927bb1661859c56342fde7bcc8d4', 'c8555d7b-6f48-4d39-a0c4-96c166dce42e', NULL, NULL, NULL, '2026-12-25 11:37:05.677+00', '2027-01-01 11:37:05.673+00'),
	(37, 72, '0x04a3ff84924c16c8a5ceee2cdaecc9270afff2dba562fb5542db192f0b97adf12df9415c9d36636508b528e2d05109676220da09b3ba9c33256a625061b6f2d2ff', 'bc313fda-2e85-4e12-ac67-560d0200a3c0', NULL, NULL, NULL, '2026-12-25 11:37:07.084+00', '2027-01-01 11:37:07.082+00'),
	(38, 74, '0x04b3f756abbc5fead4ffd382085527c000fb87a02201a57de0621ce05c8b4da5e812ae0284ae63fb175ca3b6dbb0976a864821f9198025724a78fd58bfa0b4c95b', 'c144cfaa-9535-4a6f-ac1a-df8e19b9fccd', NULL, NULL, NULL, '2026-12-25 11:37:08.713+00', '2027-01-01 11:37:08.712+00'),
	(39, 76, '0x0410efdac558e75f5c19bad750c3546263cf732195d1f27617ac0155be02d54c9e047ed30178f64f44609e1f2dcfc25cc8609038e6178452cc41842a26c989dae8', '44529526-8cc4-4d5d-afd1-f1babf2e70da', NULL, NULL, NULL, '2026-12-25 11:37:10.167+00', '2027-01-01 11:37:10.166+00'),
	(40, 78, '0x04b8885bfb4fb91401d336d2cbf52dc0773609363e96cee89187144cb7430190e069869ea81029735345596f9375ab8d09bc6c0e3b3fb09d1a184b415ae0e42f09', '03d34c65-8973-4f18-9b03-a75431817428', NULL, NULL, NULL, '2026-12-25 11:37:11.653+00', '2027-01-01 11:37:11.651+00'),
	(41, 80, '0x040e637ed953892eae9c15da2be9cbc5c91c8d79b5eb518f8ce4b054219d82f522438f9a07e2cbe59551e9831b096e4d52aa07961a86deeafb914fe99dd7c47a20', 'ee2624b4-b8f6-4ab1-9b9e-b49f04736118', NULL, NULL, NULL, '2026-12-25 11:37:13.104+00', '2027-01-01 11:37:13.099+00'),
	(42, 82, '0x04eeaa1dc70afd97743f9d636dc3ff87308ee5ed051e33d7468fc0bcd5f9732b0a0ad8109ec0c93d4d7b36c0c133638243c4adf7d46568ee0ad6ade34f9c39cf48', '835083e9-dc11-4052-b102-35f6af17ed36', NULL, NULL, NULL, '2026-12-25 11:37:13.456+00', '2027-01-01 11:37:13.453+00'),
	(43, 84, '0x042f2f995f5e01202360c837637cc17c574200cfa93dc14687e363767646da9a5be70f84809e9a45d4c8eb03f9bcae8a1d33cdc45eb13a0f4d1965f94bc08d49ff', '33f1bd1a-b22d-4500-b029-e2ab5d0b462e', NULL, NULL, NULL, '2026-12-25 11:37:13.819+00', '2027-01-01 11:37:13.819+00'),
	(44, 86, '0x04a46290bb69f10e6b96fb68fe6a3d229df2fe979c726d3d5463e00538a172d598be28b6d326bb02cf2fdd869b877d4f56fd3b6220e85a09c630ff66e37a69e121', '33f1bd1a-b22d-4500-b029-e2ab5d0b462e', '524b7b75-8b6f-4cec-8a7b-c01110097b6c', '31337', '49c1bbc9-4bcb-4107-af33-bd1cfcf88cb7', '2026-12-25 11:37:13.984+00', '2027-01-01 11:37:13.925+00'),
	(45, 87, '0x04bd8ffbcc2e6e1f7b571b3042866395c009fac71264acd41e5682335e2fadec77f4fd48ac6c9bb4e728ba53bafcaf09c703aa45d19dca82767afd1437c47a4ac5', '1bdbef65-7410-4828-b0ef-28c9c98db1e1', NULL, NULL, NULL, '2026-12-25 11:37:15.275+00', '2027-01-01 11:37:15.274+00'),
	(46, 89, '0x045c4e700d9b664452361c2eae4f24d2931a2e94d9c2201d08c7e0dd9764c0576068efeab212d17a3e1b565ced4f384755ce0c336bffdcbf08976891165074535f', 'a50cb70c-e289-4f98-a3bc-2b0434da7eda', NULL, NULL, NULL, '2026-12-25 11:37:15.568+00', '2027-01-01 11:37:15.565+00'),
	(47, 91, '0x0408f55f29d3fc56a41481b5975d93345d0452373094d75a62fdaf3b2a4c9a5d7b695c3237635a290a68a9ccda31a2a87db2e0664ac07fce022ebb77cccf88a4b7', 'b0d1dac0-f5ba-4c4d-b1bc-9bd7263e5d32', NULL, NULL, NULL, '2026-12-25 11:37:15.9+00', '2027-01-01 11:37:15.899+00'),
	(48, 93, '0x0424fc0aa0763078f11b34e45c957a88e7de217fc586811ca5c85e3ee7c556fc7ac21d64c7cd099473da3f0fb9bcce164a0e1e88f549d4f05da667f5cebe4f4e17', '04036ea7-f5f1-4f07-8217-8be59f27594e', NULL, NULL, NULL, '2026-12-25 11:37:18.433+00', '2027-01-01 11:37:18.432+00');
INSERT INTO auth.email_budgets VALUES
	('dev', 'metrics-b11582f0-50c3-4ffb-b43b-455f1a8cef8a@example.com', 'codesPerHour', 1, '2026-12-25 12:36:24.94094+00'),
	('dev', 'metrics-b11582f0-50c3-4ffb-b43b-455f1a8cef8a@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:26.010516+00'),
	('dev', 'two-wallets@example.com', 'codesPerHour', 1, '2026-12-25 12:36:35.204803+00'),
	('dev', 'two-wallets@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:35.325623+00'),
	('guarded', 'unannounced@example.com', 'codesPerHour', 1, '2026-12-25 12:36:37.359013+00'),
	('guarded', 'unannounced@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:37.589563+00'),
	('guarded', 'with-contact@example.com', 'codesPerHour', 1, '2026-12-25 12:36:37.997202+00'),
	('guarded', 'with-contact@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:38.254008+00'),
	('guarded', 'adding-contact@example.com', 'codesPerHour', 1, '2026-12-25 12:36:41.11667+00'),
	('guarded', 'adding-contact@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:41.251232+00'),
	('guarded', 'enabling-list@example.com', 'codesPerHour', 1, '2026-12-25 12:36:42.005137+00'),
	('guarded', 'enabling-list@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:42.120252+00'),
	('guarded', 'naming-guardians@example.com', 'codesPerHour', 1, '2026-12-25 12:36:42.885731+00'),
	('guarded', 'naming-guardians@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:43.065231+00'),
	('guarded', 'signing@example.com', 'codesPerHour', 1, '2026-12-25 12:36:44.035124+00'),
	('guarded', 'signing@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:44.14687+00'),
	('guarded', 'allowed-to-sign@example.com', 'codesPerHour', 1, '2026-12-25 12:36:45.107338+00'),
	('guarded', 'allowed-to-sign@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:45.22533+00'),
	('guarded', 'exporting@example.com', 'codesPerHour', 1, '2026-12-25 12:36:45.873699+00'),
	('guarded', 'exporting@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:45.964262+00'),
	('guarded', 'granting-session@example.com', 'codesPerHour', 1, '2026-12-25 12:36:46.898246+00'),
	('guarded', 'granting-session@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:46.993845+00'),
	('guarded', 'three-guardians@example.com', 'codesPerHour', 1, '2026-12-25 12:36:47.832109+00'),
	('guarded', 'three-guardians@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:47.972121+00'),
	('dev', 'executed-sponsored@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:57.985123+00'),
	('guarded', 'locked-by-guardian@example.com', 'codesPerHour', 2, '2026-12-25 12:36:49.143125+00'),
	('unsponsored', 'executed-relay-fee@example.com', 'codesPerHour', 1, '2026-12-25 12:36:58.403751+00'),
	('guarded', 'locked-by-guardian@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:49.234253+00'),
	('guarded', 'locked-by-operator@example.com', 'codesPerHour', 1, '2026-12-25 12:36:50.774763+00'),
	('guarded', 'locked-by-operator@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:50.872112+00'),
	('dev', 'quoted-native@example.com', 'codesPerHour', 1, '2026-12-25 12:36:51.477498+00'),
	('dev', 'quoted-native@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:51.548399+00'),
	('dev', 'quoted-sponsored@example.com', 'codesPerHour', 1, '2026-12-25 12:36:51.997283+00'),
	('dev', 'quoted-sponsored@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:52.13527+00'),
	('unsponsored', 'quoted-relay-fee@example.com', 'codesPerHour', 1, '2026-12-25 12:36:52.913878+00'),
	('unsponsored', 'quoted-relay-fee@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:53.006225+00'),
	('dev', 'expired-native@example.com', 'codesPerHour', 1, '2026-12-25 12:36:53.537378+00'),
	('dev', 'expired-native@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:53.611678+00'),
	('dev', 'expired-sponsored@example.com', 'codesPerHour', 1, '2026-12-25 12:36:53.945676+00'),
	('dev', 'expired-sponsored@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:54.049314+00'),
	('unsponsored', 'expired-relay-fee@example.com', 'codesPerHour', 1, '2026-12-25 12:36:54.434083+00'),
	('unsponsored', 'expired-relay-fee@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:54.548321+00'),
	('guarded', 'held-native@example.com', 'codesPerHour', 1, '2026-12-25 12:36:55.181142+00'),
	('guarded', 'held-native@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:55.319015+00'),
	('guarded', 'held-sponsored@example.com', 'codesPerHour', 1, '2026-12-25 12:36:55.709379+00'),
	('guarded', 'held-sponsored@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:55.845393+00'),
	('guarded-unsponsored', 'held-relay-fee@example.com', 'codesPerHour', 1, '2026-12-25 12:36:56.2945+00'),
	('guarded-unsponsored', 'held-relay-fee@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:56.419141+00'),
	('dev', 'executed-native@example.com', 'codesPerHour', 1, '2026-12-25 12:36:57.499397+00'),
	('dev', 'executed-native@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:57.567508+00'),
	('dev', 'executed-sponsored@example.com', 'codesPerHour', 1, '2026-12-25 12:36:57.892067+00'),
	('unsponsored', 'executed-relay-fee@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:36:58.477942+00'),
	('dev', 'included-native@example.com', 'codesPerHour', 1, '2026-12-25 12:37:00.735289+00'),
	('dev', 'included-native@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:00.838487+00'),
	('dev', 'included-sponsored@example.com', 'codesPerHour', 1, '2026-12-25 12:37:01.134856+00'),
	('dev', 'included-sponsored@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:01.2448+00'),
	('unsponsored', 'included-relay-fee@example.com', 'codesPerHour', 1, '2026-12-25 12:37:01.619068+00'),
	('unsponsored', 'included-relay-fee@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:01.729757+00'),
	('dev', 'sent-and-mined-native@example.com', 'codesPerHour', 1, '2026-12-25 12:37:02.205886+00'),
	('dev', 'sent-and-mined-native@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:02.288252+00'),
	('dev', 'sent-and-mined-sponsored@example.com', 'codesPerHour', 1, '2026-12-25 12:37:02.730311+00'),
	('dev', 'sent-and-mined-sponsored@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:02.837411+00'),
	('unsponsored', 'sent-and-mined-relay-fee@example.com', 'codesPerHour', 1, '2026-12-25 12:37:03.160257+00'),
	('unsponsored', 'sent-and-mined-relay-fee@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:03.278409+00'),
	('dev', 'sent-and-lost-native@example.com', 'codesPerHour', 1, '2026-12-25 12:37:03.674627+00'),
	('dev', 'sent-and-lost-native@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:03.780639+00'),
	('dev', 'sent-and-lost-sponsored@example.com', 'codesPerHour', 1, '2026-12-25 12:37:05.546025+00'),
	('dev', 'sent-and-lost-sponsored@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:05.620851+00'),
	('unsponsored', 'sent-and-lost-relay-fee@example.com', 'codesPerHour', 1, '2026-12-25 12:37:06.953981+00'),
	('unsponsored', 'sent-and-lost-relay-fee@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:07.036257+00'),
	('dev', 'queued-native@example.com', 'codesPerHour', 1, '2026-12-25 12:37:08.543293+00'),
	('dev', 'queued-native@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:08.657971+00'),
	('dev', 'queued-sponsored@example.com', 'codesPerHour', 1, '2026-12-25 12:37:10.041709+00'),
	('dev', 'queued-sponsored@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:10.126961+00'),
	('unsponsored', 'queued-relay-fee@example.com', 'codesPerHour', 1, '2026-12-25 12:37:11.512802+00'),
	('unsponsored', 'queued-relay-fee@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:11.602272+00'),
	('dev', 'with-relayer-sponsored@example.com', 'codesPerHour', 1, '2026-12-25 12:37:12.976273+00'),
	('dev', 'with-relayer-sponsored@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:13.055854+00'),
	('unsponsored', 'with-relayer-relay-fee@example.com', 'codesPerHour', 1, '2026-12-25 12:37:13.30222+00'),
	('unsponsored', 'with-relayer-relay-fee@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:13.405337+00'),
	('dev', 'player@example.com', 'codesPerHour', 1, '2026-12-25 12:37:13.723985+00'),
	('dev', 'player@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:13.780875+00'),
	('dev', 'failed-native@example.com', 'codesPerHour', 1, '2026-12-25 12:37:15.170653+00'),
	('dev', 'failed-native@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:15.213779+00'),
	('dev', 'failed-sponsored@example.com', 'codesPerHour', 1, '2026-12-25 12:37:15.408215+00'),
	('dev', 'failed-sponsored@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:15.499352+00'),
	('unsponsored', 'failed-relay-fee@example.com', 'codesPerHour', 1, '2026-12-25 12:37:15.769941+00'),
	('unsponsored', 'failed-relay-fee@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:15.873717+00'),
	('dev', 'newcomer@example.com', 'codesPerHour', 1, '2026-12-25 12:37:18.355722+00'),
	('dev', 'newcomer@example.com', 'wrongGuessesPerDay', 0, '2026-12-26 11:37:18.393319+00');
INSERT INTO auth.flyway_schema_history VALUES
	(0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"auth"', NULL, 'postgres', '2026-12-25 11:36:01.995061', 0, true),
	(1, '1', 'outbox', 'SQL', 'db/outbox/V1__outbox.sql', -1610230257, 'postgres', '2026-12-25 11:36:02.360385', 88, true),
	(2, '2', 'sign in', 'SQL', 'db/migration/V2__sign_in.sql', -359600870, 'postgres', '2026-12-25 11:36:02.72345', 150, true),
	(3, '3', 'starknet', 'SQL', 'db/migration/V3__starknet.sql', -1620707934, 'postgres', '2026-12-25 11:36:03.059861', 71, true);
INSERT INTO auth.nonces VALUES
	(1, 1, '2026-12-25 11:36:24.821249+00'),
	(1, 2, '2026-12-25 11:36:25.856488+00'),
	(1, 3, '2026-12-25 11:36:26.917311+00'),
	(1, 4, '2026-12-25 11:36:27.53467+00'),
	(1, 5, '2026-12-25 11:36:28.188202+00'),
	(1, 6, '2026-12-25 11:36:29.649415+00'),
	(1, 7, '2026-12-25 11:36:29.874512+00'),
	(1, 8, '2026-12-25 11:36:30.078365+00'),
	(1, 9, '2026-12-25 11:36:30.277768+00'),
	(1, 10, '2026-12-25 11:36:30.455019+00'),
	(1, 11, '2026-12-25 11:36:30.641637+00'),
	(1, 12, '2026-12-25 11:36:30.84729+00'),
	(1, 13, '2026-12-25 11:36:31.035245+00'),
	(1, 14, '2026-12-25 11:36:31.241587+00'),
	(1, 15, '2026-12-25 11:36:31.430776+00'),
	(1, 16, '2026-12-25 11:36:31.644901+00'),
	(1, 17, '2026-12-25 11:36:31.817834+00'),
	(1, 18, '2026-12-25 11:36:32.039435+00'),
	(1, 19, '2026-12-25 11:36:32.225087+00'),
	(1, 20, '2026-12-25 11:36:32.396604+00'),
	(1, 21, '2026-12-25 11:36:32.607849+00'),
	(1, 22, '2026-12-25 11:36:32.804275+00'),
	(3, 23, '2026-12-25 11:36:35.20171+00'),
	(3, 24, '2026-12-25 11:36:35.28561+00'),
	(3, 25, '2026-12-25 11:36:35.450216+00'),
	(3, 26, '2026-12-25 11:36:35.661906+00'),
	(5, 27, '2026-12-25 11:36:37.348391+00'),
	(5, 28, '2026-12-25 11:36:37.5452+00'),
	(5, 29, '2026-12-25 11:36:37.739564+00'),
	(7, 30, '2026-12-25 11:36:37.986915+00'),
	(7, 31, '2026-12-25 11:36:38.201589+00'),
	(7, 32, '2026-12-25 11:36:38.417405+00'),
	(7, 33, '2026-12-25 11:36:38.684258+00'),
	(7, 34, '2026-12-25 11:36:40.662212+00'),
	(7, 35, '2026-12-25 11:36:40.983597+00'),
	(9, 36, '2026-12-25 11:36:41.097063+00'),
	(9, 37, '2026-12-25 11:36:41.218199+00'),
	(9, 38, '2026-12-25 11:36:41.380085+00'),
	(9, 39, '2026-12-25 11:36:41.520839+00'),
	(11, 40, '2026-12-25 11:36:41.987868+00'),
	(11, 41, '2026-12-25 11:36:42.09295+00'),
	(11, 42, '2026-12-25 11:36:42.245224+00'),
	(11, 43, '2026-12-25 11:36:42.376424+00'),
	(13, 44, '2026-12-25 11:36:42.872838+00'),
	(13, 45, '2026-12-25 11:36:42.993422+00'),
	(13, 46, '2026-12-25 11:36:43.251728+00'),
	(13, 47, '2026-12-25 11:36:43.369592+00'),
	(15, 48, '2026-12-25 11:36:44.029355+00'),
	(15, 49, '2026-12-25 11:36:44.129001+00'),
	(15, 50, '2026-12-25 11:36:44.263885+00'),
	(15, 51, '2026-12-25 11:36:44.553819+00'),
	(17, 52, '2026-12-25 11:36:45.100226+00'),
	(17, 53, '2026-12-25 11:36:45.190801+00'),
	(17, 54, '2026-12-25 11:36:45.370831+00'),
	(17, 55, '2026-12-25 11:36:45.46179+00'),
	(19, 56, '2026-12-25 11:36:45.86569+00'),
	(19, 57, '2026-12-25 11:36:45.939934+00'),
	(19, 58, '2026-12-25 11:36:46.07076+00'),
	(19, 59, '2026-12-25 11:36:46.18946+00'),
	(21, 60, '2026-12-25 11:36:46.894007+00'),
	(21, 61, '2026-12-25 11:36:46.966087+00'),
	(21, 62, '2026-12-25 11:36:47.113658+00'),
	(21, 63, '2026-12-25 11:36:47.227744+00'),
	(24, 64, '2026-12-25 11:36:47.824234+00'),
	(24, 65, '2026-12-25 11:36:47.956015+00'),
	(24, 66, '2026-12-25 11:36:48.059778+00'),
	(24, 67, '2026-12-25 11:36:48.147029+00'),
	(24, 68, '2026-12-25 11:36:48.538994+00'),
	(24, 69, '2026-12-25 11:36:48.661353+00'),
	(26, 70, '2026-12-25 11:36:49.137797+00'),
	(26, 71, '2026-12-25 11:36:49.202391+00'),
	(26, 72, '2026-12-25 11:36:49.327369+00'),
	(26, 73, '2026-12-25 11:36:49.448366+00'),
	(26, 74, '2026-12-25 11:36:50.100941+00'),
	(28, 75, '2026-12-25 11:36:50.14123+00'),
	(28, 76, '2026-12-25 11:36:50.261635+00'),
	(28, 77, '2026-12-25 11:36:50.389241+00'),
	(28, 78, '2026-12-25 11:36:50.455483+00'),
	(30, 79, '2026-12-25 11:36:50.768246+00'),
	(30, 80, '2026-12-25 11:36:50.847083+00'),
	(30, 81, '2026-12-25 11:36:50.987367+00'),
	(30, 82, '2026-12-25 11:36:51.141898+00'),
	(32, 83, '2026-12-25 11:36:51.471823+00'),
	(32, 84, '2026-12-25 11:36:51.523747+00'),
	(32, 85, '2026-12-25 11:36:51.692245+00'),
	(32, 86, '2026-12-25 11:36:51.85006+00'),
	(34, 87, '2026-12-25 11:36:51.991256+00'),
	(34, 88, '2026-12-25 11:36:52.101363+00'),
	(34, 89, '2026-12-25 11:36:52.219399+00'),
	(34, 90, '2026-12-25 11:36:52.332432+00'),
	(36, 91, '2026-12-25 11:36:52.90884+00'),
	(36, 92, '2026-12-25 11:36:52.975109+00'),
	(36, 93, '2026-12-25 11:36:53.127754+00'),
	(36, 94, '2026-12-25 11:36:53.234596+00'),
	(38, 95, '2026-12-25 11:36:53.529481+00'),
	(38, 96, '2026-12-25 11:36:53.593942+00'),
	(38, 97, '2026-12-25 11:36:53.680702+00'),
	(38, 98, '2026-12-25 11:36:53.777648+00'),
	(40, 99, '2026-12-25 11:36:53.941086+00'),
	(40, 100, '2026-12-25 11:36:54.001345+00'),
	(40, 101, '2026-12-25 11:36:54.14935+00'),
	(40, 102, '2026-12-25 11:36:54.233368+00'),
	(42, 103, '2026-12-25 11:36:54.420731+00'),
	(42, 104, '2026-12-25 11:36:54.517906+00'),
	(42, 105, '2026-12-25 11:36:54.643693+00'),
	(42, 106, '2026-12-25 11:36:54.765195+00'),
	(38, 107, '2026-12-25 11:36:54.949276+00'),
	(40, 108, '2026-12-25 11:36:55.035972+00'),
	(42, 109, '2026-12-25 11:36:55.093698+00'),
	(44, 110, '2026-12-25 11:36:55.172953+00'),
	(44, 111, '2026-12-25 11:36:55.277422+00'),
	(44, 112, '2026-12-25 11:36:55.425578+00'),
	(44, 113, '2026-12-25 11:36:55.544108+00'),
	(46, 114, '2026-12-25 11:36:55.69762+00'),
	(46, 115, '2026-12-25 11:36:55.811304+00'),
	(46, 116, '2026-12-25 11:36:55.959377+00'),
	(46, 117, '2026-12-25 11:36:56.141335+00'),
	(48, 118, '2026-12-25 11:36:56.284964+00'),
	(48, 119, '2026-12-25 11:36:56.39383+00'),
	(48, 120, '2026-12-25 11:36:56.525167+00'),
	(48, 121, '2026-12-25 11:36:56.635374+00'),
	(44, 122, '2026-12-25 11:36:56.842009+00'),
	(46, 123, '2026-12-25 11:36:56.930062+00'),
	(48, 124, '2026-12-25 11:36:57.016982+00'),
	(50, 125, '2026-12-25 11:36:57.490903+00'),
	(50, 126, '2026-12-25 11:36:57.553603+00'),
	(50, 127, '2026-12-25 11:36:57.641256+00'),
	(50, 128, '2026-12-25 11:36:57.762383+00'),
	(52, 129, '2026-12-25 11:36:57.882959+00'),
	(52, 130, '2026-12-25 11:36:57.956727+00'),
	(52, 131, '2026-12-25 11:36:58.088747+00'),
	(52, 132, '2026-12-25 11:36:58.200661+00'),
	(54, 133, '2026-12-25 11:36:58.39682+00'),
	(54, 134, '2026-12-25 11:36:58.457102+00'),
	(54, 135, '2026-12-25 11:36:58.588225+00'),
	(54, 136, '2026-12-25 11:36:58.693621+00'),
	(50, 137, '2026-12-25 11:36:58.838327+00'),
	(52, 138, '2026-12-25 11:36:58.93119+00'),
	(54, 139, '2026-12-25 11:36:59.080081+00'),
	(50, 140, '2026-12-25 11:36:59.191282+00'),
	(50, 141, '2026-12-25 11:36:59.380151+00'),
	(50, 142, '2026-12-25 11:36:59.566637+00'),
	(50, 143, '2026-12-25 11:36:59.845991+00'),
	(50, 144, '2026-12-25 11:37:00.010505+00'),
	(52, 145, '2026-12-25 11:37:00.062053+00'),
	(54, 146, '2026-12-25 11:37:00.118053+00'),
	(54, 147, '2026-12-25 11:37:00.250368+00'),
	(54, 148, '2026-12-25 11:37:00.390366+00'),
	(54, 149, '2026-12-25 11:37:00.546142+00'),
	(54, 150, '2026-12-25 11:37:00.689694+00'),
	(56, 151, '2026-12-25 11:37:00.730083+00'),
	(56, 152, '2026-12-25 11:37:00.801361+00'),
	(56, 153, '2026-12-25 11:37:00.944273+00'),
	(56, 154, '2026-12-25 11:37:01.024053+00'),
	(58, 155, '2026-12-25 11:37:01.124915+00'),
	(58, 156, '2026-12-25 11:37:01.212604+00'),
	(58, 157, '2026-12-25 11:37:01.348939+00'),
	(58, 158, '2026-12-25 11:37:01.488452+00'),
	(60, 159, '2026-12-25 11:37:01.613192+00'),
	(60, 160, '2026-12-25 11:37:01.692286+00'),
	(60, 161, '2026-12-25 11:37:01.817815+00'),
	(60, 162, '2026-12-25 11:37:01.984573+00'),
	(62, 163, '2026-12-25 11:37:02.19713+00'),
	(62, 164, '2026-12-25 11:37:02.258545+00'),
	(62, 165, '2026-12-25 11:37:02.421126+00'),
	(62, 166, '2026-12-25 11:37:02.552127+00'),
	(64, 167, '2026-12-25 11:37:02.720983+00'),
	(64, 168, '2026-12-25 11:37:02.813739+00'),
	(64, 169, '2026-12-25 11:37:02.937573+00'),
	(64, 170, '2026-12-25 11:37:03.038405+00'),
	(66, 172, '2026-12-25 11:37:03.258522+00'),
	(66, 173, '2026-12-25 11:37:03.365386+00'),
	(66, 174, '2026-12-25 11:37:03.54959+00'),
	(68, 175, '2026-12-25 11:37:03.668613+00'),
	(68, 176, '2026-12-25 11:37:03.745659+00'),
	(68, 177, '2026-12-25 11:37:03.884931+00'),
	(68, 178, '2026-12-25 11:37:04.003028+00'),
	(68, 179, '2026-12-25 11:37:04.100366+00'),
	(68, 180, '2026-12-25 11:37:04.19142+00'),
	(68, 181, '2026-12-25 11:37:04.349327+00'),
	(68, 182, '2026-12-25 11:37:04.492119+00'),
	(68, 183, '2026-12-25 11:37:04.6481+00'),
	(68, 184, '2026-12-25 11:37:04.810637+00'),
	(68, 185, '2026-12-25 11:37:04.970853+00'),
	(68, 186, '2026-12-25 11:37:05.149049+00'),
	(68, 187, '2026-12-25 11:37:05.280535+00'),
	(68, 188, '2026-12-25 11:37:05.43764+00'),
	(68, 189, '2026-12-25 11:37:05.470202+00'),
	(70, 190, '2026-12-25 11:37:05.535525+00'),
	(70, 191, '2026-12-25 11:37:05.603336+00'),
	(70, 192, '2026-12-25 11:37:05.710013+00'),
	(70, 193, '2026-12-25 11:37:05.824064+00'),
	(70, 194, '2026-12-25 11:37:05.894419+00'),
	(70, 195, '2026-12-25 11:37:05.979501+00'),
	(70, 196, '2026-12-25 11:37:06.123764+00'),
	(70, 197, '2026-12-25 11:37:06.280998+00'),
	(70, 198, '2026-12-25 11:37:06.414667+00'),
	(70, 199, '2026-12-25 11:37:06.558893+00'),
	(70, 200, '2026-12-25 11:37:06.690479+00'),
	(70, 201, '2026-12-25 11:37:06.832618+00'),
	(70, 202, '2026-12-25 11:37:06.865094+00'),
	(72, 203, '2026-12-25 11:37:06.949764+00'),
	(72, 204, '2026-12-25 11:37:07.010019+00'),
	(72, 205, '2026-12-25 11:37:07.124196+00'),
	(72, 206, '2026-12-25 11:37:07.221282+00'),
	(72, 207, '2026-12-25 11:37:07.38989+00'),
	(72, 208, '2026-12-25 11:37:07.513108+00'),
	(72, 209, '2026-12-25 11:37:07.65988+00'),
	(72, 210, '2026-12-25 11:37:07.808816+00'),
	(72, 211, '2026-12-25 11:37:07.950524+00'),
	(72, 212, '2026-12-25 11:37:08.079334+00'),
	(72, 213, '2026-12-25 11:37:08.228656+00'),
	(72, 214, '2026-12-25 11:37:08.374725+00'),
	(72, 215, '2026-12-25 11:37:08.424867+00'),
	(74, 216, '2026-12-25 11:37:08.537141+00'),
	(74, 217, '2026-12-25 11:37:08.607956+00'),
	(74, 218, '2026-12-25 11:37:08.761362+00'),
	(74, 219, '2026-12-25 11:37:08.873638+00'),
	(74, 220, '2026-12-25 11:37:08.978446+00'),
	(74, 221, '2026-12-25 11:37:09.064984+00'),
	(74, 222, '2026-12-25 11:37:09.203683+00'),
	(74, 223, '2026-12-25 11:37:09.381761+00'),
	(74, 224, '2026-12-25 11:37:09.512952+00'),
	(74, 225, '2026-12-25 11:37:09.638267+00'),
	(74, 226, '2026-12-25 11:37:09.768702+00'),
	(74, 227, '2026-12-25 11:37:09.918802+00'),
	(74, 228, '2026-12-25 11:37:09.952255+00'),
	(76, 229, '2026-12-25 11:37:10.03623+00'),
	(76, 230, '2026-12-25 11:37:10.105527+00'),
	(76, 231, '2026-12-25 11:37:10.206081+00'),
	(76, 232, '2026-12-25 11:37:10.328793+00'),
	(76, 233, '2026-12-25 11:37:10.435909+00'),
	(76, 234, '2026-12-25 11:37:10.528275+00'),
	(76, 235, '2026-12-25 11:37:10.689316+00'),
	(76, 236, '2026-12-25 11:37:10.831222+00'),
	(76, 237, '2026-12-25 11:37:10.97351+00'),
	(76, 238, '2026-12-25 11:37:11.104051+00'),
	(76, 239, '2026-12-25 11:37:11.248536+00'),
	(76, 240, '2026-12-25 11:37:11.389085+00'),
	(76, 241, '2026-12-25 11:37:11.417673+00'),
	(78, 242, '2026-12-25 11:37:11.500043+00'),
	(78, 243, '2026-12-25 11:37:11.587949+00'),
	(78, 244, '2026-12-25 11:37:11.677209+00'),
	(78, 245, '2026-12-25 11:37:11.783439+00'),
	(78, 246, '2026-12-25 11:37:11.903494+00'),
	(78, 247, '2026-12-25 11:37:11.982627+00'),
	(78, 248, '2026-12-25 11:37:12.12769+00'),
	(78, 249, '2026-12-25 11:37:12.261047+00'),
	(78, 250, '2026-12-25 11:37:12.393178+00'),
	(78, 251, '2026-12-25 11:37:12.517726+00'),
	(78, 252, '2026-12-25 11:37:12.666133+00'),
	(78, 253, '2026-12-25 11:37:12.819056+00'),
	(78, 254, '2026-12-25 11:37:12.873134+00'),
	(80, 255, '2026-12-25 11:37:12.968768+00'),
	(80, 256, '2026-12-25 11:37:13.03777+00'),
	(80, 257, '2026-12-25 11:37:13.149032+00'),
	(80, 258, '2026-12-25 11:37:13.229638+00'),
	(82, 259, '2026-12-25 11:37:13.296775+00'),
	(82, 260, '2026-12-25 11:37:13.380969+00'),
	(82, 261, '2026-12-25 11:37:13.483457+00'),
	(82, 262, '2026-12-25 11:37:13.563726+00'),
	(84, 263, '2026-12-25 11:37:13.700635+00'),
	(84, 264, '2026-12-25 11:37:13.766172+00'),
	(84, 265, '2026-12-25 11:37:13.855439+00'),
	(86, 267, '2026-12-25 11:37:14.009854+00'),
	(86, 268, '2026-12-25 11:37:14.173094+00'),
	(86, 269, '2026-12-25 11:37:14.243869+00'),
	(86, 270, '2026-12-25 11:37:14.329588+00'),
	(86, 271, '2026-12-25 11:37:14.46955+00'),
	(86, 272, '2026-12-25 11:37:14.605173+00'),
	(86, 273, '2026-12-25 11:37:14.736336+00'),
	(86, 274, '2026-12-25 11:37:14.859798+00'),
	(86, 275, '2026-12-25 11:37:15.004921+00'),
	(86, 276, '2026-12-25 11:37:15.14214+00'),
	(87, 277, '2026-12-25 11:37:15.168167+00'),
	(87, 278, '2026-12-25 11:37:15.197439+00'),
	(87, 279, '2026-12-25 11:37:15.300289+00'),
	(87, 280, '2026-12-25 11:37:15.358398+00'),
	(89, 281, '2026-12-25 11:37:15.405029+00'),
	(89, 282, '2026-12-25 11:37:15.473758+00'),
	(89, 283, '2026-12-25 11:37:15.603607+00'),
	(89, 284, '2026-12-25 11:37:15.663989+00'),
	(91, 285, '2026-12-25 11:37:15.765283+00'),
	(91, 286, '2026-12-25 11:37:15.851657+00'),
	(91, 287, '2026-12-25 11:37:15.928753+00'),
	(91, 288, '2026-12-25 11:37:16.017563+00'),
	(87, 289, '2026-12-25 11:37:16.161165+00'),
	(89, 290, '2026-12-25 11:37:16.230717+00'),
	(91, 291, '2026-12-25 11:37:16.308391+00'),
	(87, 292, '2026-12-25 11:37:16.380762+00'),
	(89, 293, '2026-12-25 11:37:16.440328+00'),
	(89, 294, '2026-12-25 11:37:16.585191+00'),
	(89, 295, '2026-12-25 11:37:16.728939+00'),
	(91, 296, '2026-12-25 11:37:16.746899+00'),
	(87, 297, '2026-12-25 11:37:16.839114+00'),
	(87, 298, '2026-12-25 11:37:16.965015+00'),
	(87, 299, '2026-12-25 11:37:17.09169+00'),
	(87, 300, '2026-12-25 11:37:17.243405+00'),
	(89, 301, '2026-12-25 11:37:17.292365+00'),
	(91, 302, '2026-12-25 11:37:17.348245+00'),
	(3, 303, '2026-12-25 11:37:17.392707+00'),
	(3, 304, '2026-12-25 11:37:17.491476+00'),
	(93, 305, '2026-12-25 11:37:18.353297+00'),
	(93, 306, '2026-12-25 11:37:18.379515+00'),
	(93, 307, '2026-12-25 11:37:18.468054+00'),
	(5, 308, '2026-12-25 11:37:18.525312+00'),
	(56, 309, '2026-12-25 11:37:18.610336+00'),
	(58, 310, '2026-12-25 11:37:18.663192+00'),
	(60, 311, '2026-12-25 11:37:18.77264+00'),
	(56, 312, '2026-12-25 11:37:18.858513+00'),
	(58, 313, '2026-12-25 11:37:18.901578+00'),
	(58, 314, '2026-12-25 11:37:19.03267+00'),
	(60, 315, '2026-12-25 11:37:19.070855+00'),
	(60, 316, '2026-12-25 11:37:19.201103+00'),
	(66, 171, '2026-12-25 11:37:03.147506+00'),
	(84, 266, '2026-12-25 11:37:13.939244+00'),
	(56, 317, '2026-12-25 11:37:19.23521+00'),
	(56, 318, '2026-12-25 11:37:19.353033+00'),
	(56, 319, '2026-12-25 11:37:19.489067+00'),
	(58, 320, '2026-12-25 11:37:19.515792+00'),
	(60, 321, '2026-12-25 11:37:19.540321+00'),
	(62, 322, '2026-12-25 11:37:19.555895+00'),
	(64, 323, '2026-12-25 11:37:19.610401+00'),
	(66, 324, '2026-12-25 11:37:19.684834+00'),
	(62, 325, '2026-12-25 11:37:19.765295+00'),
	(64, 326, '2026-12-25 11:37:19.787195+00'),
	(64, 327, '2026-12-25 11:37:19.941799+00'),
	(66, 328, '2026-12-25 11:37:19.993819+00'),
	(66, 329, '2026-12-25 11:37:20.142738+00'),
	(68, 330, '2026-12-25 11:37:20.197622+00'),
	(70, 331, '2026-12-25 11:37:20.238862+00'),
	(72, 332, '2026-12-25 11:37:20.300851+00'),
	(68, 333, '2026-12-25 11:37:20.425191+00'),
	(70, 334, '2026-12-25 11:37:20.467811+00'),
	(70, 335, '2026-12-25 11:37:20.595557+00'),
	(72, 336, '2026-12-25 11:37:20.635029+00'),
	(86, 337, '2026-12-25 11:37:20.684041+00'),
	(86, 338, '2026-12-25 11:37:20.745533+00'),
	(86, 339, '2026-12-25 11:37:20.893683+00'),
	(86, 340, '2026-12-25 11:37:21.040608+00'),
	(74, 341, '2026-12-25 11:37:21.098227+00'),
	(76, 342, '2026-12-25 11:37:21.146338+00'),
	(78, 343, '2026-12-25 11:37:21.229731+00'),
	(80, 344, '2026-12-25 11:37:21.291743+00'),
	(82, 345, '2026-12-25 11:37:21.327633+00'),
	(32, 346, '2026-12-25 11:37:21.543309+00'),
	(34, 347, '2026-12-25 11:37:21.559713+00'),
	(36, 348, '2026-12-25 11:37:21.574097+00'),
	(38, 349, '2026-12-25 11:37:21.597123+00'),
	(40, 350, '2026-12-25 11:37:21.624253+00'),
	(42, 351, '2026-12-25 11:37:21.645011+00'),
	(44, 352, '2026-12-25 11:37:21.664363+00'),
	(46, 353, '2026-12-25 11:37:21.683375+00'),
	(48, 354, '2026-12-25 11:37:21.720858+00'),
	(50, 355, '2026-12-25 11:37:21.748661+00'),
	(52, 356, '2026-12-25 11:37:21.761124+00'),
	(54, 357, '2026-12-25 11:37:21.774534+00'),
	(56, 358, '2026-12-25 11:37:21.789775+00'),
	(58, 359, '2026-12-25 11:37:21.810242+00'),
	(60, 360, '2026-12-25 11:37:21.838361+00'),
	(62, 361, '2026-12-25 11:37:21.856553+00'),
	(64, 362, '2026-12-25 11:37:21.870967+00'),
	(66, 363, '2026-12-25 11:37:21.885156+00'),
	(68, 364, '2026-12-25 11:37:21.909308+00'),
	(70, 365, '2026-12-25 11:37:21.937653+00'),
	(72, 366, '2026-12-25 11:37:21.959323+00'),
	(74, 367, '2026-12-25 11:37:21.983442+00'),
	(76, 368, '2026-12-25 11:37:22.005659+00'),
	(78, 369, '2026-12-25 11:37:22.030302+00'),
	(80, 370, '2026-12-25 11:37:22.056225+00'),
	(82, 371, '2026-12-25 11:37:22.078119+00'),
	(86, 372, '2026-12-25 11:37:22.091998+00'),
	(86, 373, '2026-12-25 11:37:22.104638+00'),
	(87, 374, '2026-12-25 11:37:22.1208+00'),
	(89, 375, '2026-12-25 11:37:22.150133+00'),
	(91, 376, '2026-12-25 11:37:22.1762+00'),
	(3, 377, '2026-12-25 11:37:22.196517+00'),
	(3, 378, '2026-12-25 11:37:22.235623+00'),
	(84, 379, '2026-12-25 11:37:22.340296+00'),
	(84, 380, '2026-12-25 11:37:22.355381+00'),
	(21, 381, '2026-12-25 11:37:22.415033+00'),
	(21, 382, '2026-12-25 11:37:22.436201+00'),
	(7, 383, '2026-12-25 11:37:22.495746+00'),
	(9, 384, '2026-12-25 11:37:22.573751+00'),
	(11, 385, '2026-12-25 11:37:22.623387+00'),
	(13, 386, '2026-12-25 11:37:22.677837+00'),
	(15, 387, '2026-12-25 11:37:22.757122+00'),
	(17, 388, '2026-12-25 11:37:22.798551+00'),
	(19, 389, '2026-12-25 11:37:22.853939+00'),
	(21, 390, '2026-12-25 11:37:22.900992+00'),
	(24, 391, '2026-12-25 11:37:22.930321+00'),
	(28, 392, '2026-12-25 11:37:22.96042+00'),
	(46, 393, '2026-12-25 11:37:22.994899+00'),
	(50, 394, '2026-12-25 11:37:23.037235+00'),
	(52, 395, '2026-12-25 11:37:23.103207+00'),
	(54, 396, '2026-12-25 11:37:23.140817+00'),
	(89, 397, '2026-12-25 11:37:23.176743+00'),
	(3, 398, '2026-12-25 11:37:23.471024+00'),
	(3, 399, '2026-12-25 11:37:23.526516+00');
INSERT INTO auth.outbox OVERRIDING SYSTEM VALUE VALUES
	(93, 'keystead.users', '04036ea7-f5f1-4f07-8217-8be59f27594e', '{"specversion":"1.0","id":"9dfa8d8b-ffdc-44bb-89d9-8b370a79ae0b","source":"/keystead/auth-service","type":"io.keystead.user.created","subject":"04036ea7-f5f1-4f07-8217-8be59f27594e","time":"2026-12-25T11:37:18.403086875Z","datacontenttype":"application/json","traceparent":"00-b208c22ec4684f7e401ec9288dbffd85-efcedb5c2a9f52e3-00","data":{"projectId":"dev","userId":"04036ea7-f5f1-4f07-8217-8be59f27594e","identityType":"email"}}', '2026-12-25 11:37:18.401505+00'),
	(94, 'keystead.users', '04036ea7-f5f1-4f07-8217-8be59f27594e', '{"specversion":"1.0","id":"813ada8e-f467-419a-88f1-e4a70c6578d9","source":"/keystead/auth-service","type":"io.keystead.credential.granted","subject":"04036ea7-f5f1-4f07-8217-8be59f27594e","time":"2026-12-25T11:37:18.437501351Z","datacontenttype":"application/json","traceparent":"00-b208c22ec4684f7e401ec9288dbffd85-efcedb5c2a9f52e3-00","data":{"projectId":"dev","userId":"04036ea7-f5f1-4f07-8217-8be59f27594e","credentialId":"0x0424fc0aa0763078f11b34e45c957a88e7de217fc586811ca5c85e3ee7c556fc7ac21d64c7cd099473da3f0fb9bcce164a0e1e88f549d4f05da667f5cebe4f4e17","scope":{},"expiresAt":"2027-01-01T11:37:18.432Z"}}', '2026-12-25 11:37:18.429643+00');
INSERT INTO auth.signers OVERRIDING SYSTEM VALUE VALUES
	(1, 'dev', '0x04787607647034e0a983ad96ed59d51e35c7854f299483aace791579cb92cc9ee5d59a19bf78a08666c37ef295ac9c6ca38b6845906e3efbb1062932618e17abf2', 2, true, '2026-12-25 11:36:24.799344+00'),
	(3, 'dev', '0x044ac79245324fe8ddc917a0f7b2741c088677819daaa37bd7d7a2bb2c862a7d8df12cb49d8e19cc53a84e28cfa1cdef693531b17cc5656fedbc4bed40bd04cdc4', 24, true, '2026-12-25 11:36:35.198076+00'),
	(5, 'guarded', '0x04d01e57ebc3dcbe6afc1c79d0eeb86ea1383e848f5bddacb7e40873ddd1140c67af31154593ab7549b307f689e373e086c17275851b72dcd3a67f9922dbe93449', 28, true, '2026-12-25 11:36:37.343241+00'),
	(7, 'guarded', '0x040ffdc1d32b225fb4ff28ec7d9a89d9407ff03a45f23a4ce47fe8489327be07714deff6b44265a16820c8c053c85893c2a1c86a719680722505eb8c2a60f0e6d6', 31, true, '2026-12-25 11:36:37.982628+00'),
	(9, 'guarded', '0x046d4cd55eb7479f88855d79e1c29ca7621a113fb6193df8d4093c08d0797a5bf0c11fd204664fb1a79194f11097d3951afef1581b70c4f84d40a2b658631a2099', 37, true, '2026-12-25 11:36:41.093801+00'),
	(11, 'guarded', '0x04c034c377189d5f45336d1edb1c4381ff313873c48d450924126a8188f5a8b378d6cbbf839e695cb9ffdd92b8be4bf39ea98582ac445ec8caa53d08984d43b98e', 41, true, '2026-12-25 11:36:41.986236+00'),
	(13, 'guarded', '0x04b97c59fcbfc6a15c71cda71b6c0f6f9fc8d15d256b2ca2882ac9259b6b0cd4e655ef67225e8dd47269fb4cc12cf63e58dbd77056435a61988920cf611a423ce8', 45, true, '2026-12-25 11:36:42.869994+00'),
	(15, 'guarded', '0x04c2a7c077f20896d2794e2a484db6fef4858e374faa2185543c71dc4e44506439021a6e8b0f6933960c43ea8fa64c0193b99f8d25c4ad4a87bd8ae8ff049b9138', 49, true, '2026-12-25 11:36:44.026295+00'),
	(17, 'guarded', '0x0473a71e6cbc9b6d31bfc56ba8a1f172ca0ccfa2cf6eca6852c3f3eb1ca5a8c9a66ec25ce065c6421e84dc09c37bb491393a794bf1af6ceba97ad040925f4d2104', 53, true, '2026-12-25 11:36:45.093321+00'),
	(19, 'guarded', '0x044a06cdf33bad1d3cf20f82d453138147649beb23851c017825f2530a5adecebbc0eb8bbe6ecdeb6b133cbff96ef5def1243fff82d5fe31936b284d4c8ce475e9', 57, true, '2026-12-25 11:36:45.861466+00'),
	(21, 'guarded', '0x049c1f7e1322ea20b353656ae5237e0eb73a6093028963144016ece39bbe0d10828cf984613114e0b4515a701a7273fd802f15ba8eb9174564107b2218885bbe0a', 61, true, '2026-12-25 11:36:46.885053+00'),
	(23, 'guarded', '0x04d930908cb9a2c38b608b8373de4d94d4678a009724ab64e02b15ab1c48e9a4d567fcacdbfb0cb39051a0b5314a78f5a82a7b954db4226834f12d9408020cfd1a', -1, true, '2026-12-25 11:36:47.530827+00'),
	(24, 'guarded', '0x04ef65ea5a0129f2cdf51e08da872ba84ca906a95cc7a592bb4f9f3d23b427ed4d0aadbe2a3aba4506cec81366d3639c41c851796f5f538aaa57ddc7f6ea7d13df', 65, true, '2026-12-25 11:36:47.814387+00'),
	(26, 'guarded', '0x0483d54d0471e984c39fc9e6d857ffc373d556ba4071ec0e09d25cf9747e973d1a6c537f190de026e1cce1179912edb008b84df01fed1afa17452ab3ac4ee124ca', 71, true, '2026-12-25 11:36:49.13481+00'),
	(28, 'guarded', '0x043058d78a80378ef18c827481814c1b543b1a1b0381622b7f6ae3f4ac5cb005d89c79fcf271ddd3bd4e45b1573993305855e80beb3f7292f6a8bcb42cae785925', 76, true, '2026-12-25 11:36:50.13458+00'),
	(30, 'guarded', '0x041696e94a247b0ef39e869920adc0baa6ea95056e430baf413a3ff7921c6c0dbdd01d5eb4fb6caf7822177d072b7e5ca4ae9a7f3a9b5905266ba7dfeac66ac25a', 80, true, '2026-12-25 11:36:50.76485+00'),
	(32, 'dev', '0x0424c642dfe6bb575996c78ebff16a66d0e452e78ffc99b7298e617e8cade095c24498a72e738e3cc1d360c6a01aace9333a0eb202c4be232e6276b1f6364b954c', 84, true, '2026-12-25 11:36:51.469895+00'),
	(34, 'dev', '0x041c40c1f55cd09779d94beab9bb9c4c94ec84789538304c6b041e384275d24e41730d017dd2bd04e544f4a86e0fbf74961fc0e987ab56baae6af8204879e00e5c', 88, true, '2026-12-25 11:36:51.98631+00'),
	(36, 'unsponsored', '0x0407d750896c7dece6780583cd3ba55b1bbe4632e6f19e07096ba1d5b22c5acaf3b1923a64e8a266253071168a5be6d8634e6a825dd1e677276010ab03f5ea3325', 92, true, '2026-12-25 11:36:52.906106+00'),
	(38, 'dev', '0x040734384026e9dafba3b76e7fea7d3f61cf92bdb4a40f38d3ee96f75aec6e23d7f730c6f3b66d43a8da7afbbb3275b825302f96250443177b0187d028a8d4092e', 96, true, '2026-12-25 11:36:53.523636+00'),
	(40, 'dev', '0x04e66cf2dd95e34a9693bcd3f1eb266d687d1160346695e31e29ec2e2e7d7978ccf265138040ed51b4816487eec7e1b2ac1586908da3efbbf3a38e91157225032e', 100, true, '2026-12-25 11:36:53.936898+00'),
	(42, 'unsponsored', '0x04ff4402a3207a3245771de5f0ca3ac17fd1daca8d9cbadd0f8a272ddd7518dacf45c13931add57fc4d8760ed960ee39bc81794cd930c2232981bcaad469864f53', 104, true, '2026-12-25 11:36:54.41874+00'),
	(44, 'guarded', '0x0492dc3adc4ab2cb3c2712fad48d96ecb9b21bc01d9ad4f5cc31dd81c6546c9f8d9f9c745452bfe8fe3ff6aa0e9b824cb428fd2daf91257c95f59e586b2d70629b', 111, true, '2026-12-25 11:36:55.170309+00'),
	(46, 'guarded', '0x040495034ca992f3cd0bbbf2b335cebe209b3a842dc6888fde11728978e8d693bf69e53d3d8fd04c97057dcfbce5a609188b52d33b7cf97e49e406d9eb163ba3a8', 115, true, '2026-12-25 11:36:55.692858+00'),
	(48, 'guarded-unsponsored', '0x04a2afb145659ff3fd4a7412bfc08368a486625d17944889de5e942cf7165cf92fb29ac976886def0f76f5b6cea6949ad6bb06651955c510df1c4a4d2a44df6cb4', 119, true, '2026-12-25 11:36:56.282701+00'),
	(50, 'dev', '0x042700b1216eba8b69bf17165d672bc4108681d2c1288e275b6c0b0efc14bbe36a512162b22f47feeadfaf017b7cce2a8adb896fe4d3f85e88d5a44053764e32b9', 126, true, '2026-12-25 11:36:57.487966+00'),
	(52, 'dev', '0x049c5e575ddd424184eefee24ffcd4f52cb7c808e9b144a7ddd178d9c8ec334f51d3f1761280d22950d77f4189b63537334defb90d48638753f72429e19f1af9aa', 130, true, '2026-12-25 11:36:57.87674+00'),
	(54, 'unsponsored', '0x047ca691437493486b4145167623b265f2b22bb2ccd0274a75f0bfcbdd270ddc698f01929399913103e85fe1ec37bf9b955259a3a80001c1f65da2729f82f50bab', 134, true, '2026-12-25 11:36:58.393455+00'),
	(56, 'dev', '0x04afc80a48159a053b562db1bf80a56f5683f56b69ff4632cb5dcd370922957f101c4ca1b924558da4cf88a980787e212140a27402aff88a5af4a4229ced375592', 152, true, '2026-12-25 11:37:00.728649+00'),
	(58, 'dev', '0x04708ae91ad559a93ce8b1b294260b377fd753d96d864aa691b06c6f9b9f5524d23254779fc0579ab6381232b276219e9c11fb2380a7effc18a61ec625eec9336c', 156, true, '2026-12-25 11:37:01.121195+00'),
	(60, 'unsponsored', '0x04bead220fdf6308c74b90c54dde15f6cda336626ade5b1486a23892d9d4b3e8f5fd1cfbaba57e7d2c46fb4173403b362b05168505612bf41afa9140f84d2969ed', 160, true, '2026-12-25 11:37:01.603157+00'),
	(62, 'dev', '0x04a4fbab8aaf55c9daba05c800038f8c2a51275b2da9df54ae3e7ebdd5bdff4dd846438875de09af1e2186c59666c7c87f15c33d92a28b47303d97587f157123f4', 164, true, '2026-12-25 11:37:02.188563+00'),
	(64, 'dev', '0x042a4912d473e16e2be045156907a3ed7c25300bc66ab444a7f804ceb12278532779c75c0969fa512bab29fdd82c316da1ca7672ddcf54dc88e9770c111aa5408c', 168, true, '2026-12-25 11:37:02.715651+00'),
	(66, 'unsponsored', '0x04f3b56cf53391bb268be9491b9d7b131b7e9fde700e9c211b160cdadb191128c7cfe25d4aa217d66b0a24a017225cf8cf27942c9cb69efe2bd651eefc0cac889d', 172, true, '2026-12-25 11:37:03.144598+00'),
	(68, 'dev', '0x044a873c3531ec96cc3800f03a398c489180efbf859401b57298eef90edd867122c6ec1e9ab7706c9073254f7cfb4429d3620b8c553256ccb108c1b86cd7fc5f49', 176, true, '2026-12-25 11:37:03.660674+00'),
	(70, 'dev', '0x046feb82d113be206dbc617b1881cb03cf3a5303748bb54c50639f29c3259818678f2c90cab06092fcac5c145be192ccc97481927bb1661859c56342fde7bcc8d4', 191, true, '2026-12-25 11:37:05.529303+00'),
	(72, 'unsponsored', '0x04a3ff84924c16c8a5ceee2cdaecc9270afff2dba562fb5542db192f0b97adf12df9415c9d36636508b528e2d05109676220da09b3ba9c33256a625061b6f2d2ff', 204, true, '2026-12-25 11:37:06.942861+00'),
	(74, 'dev', '0x04b3f756abbc5fead4ffd382085527c000fb87a02201a57de0621ce05c8b4da5e812ae0284ae63fb175ca3b6dbb0976a864821f9198025724a78fd58bfa0b4c95b', 217, true, '2026-12-25 11:37:08.530436+00'),
	(76, 'dev', '0x0410efdac558e75f5c19bad750c3546263cf732195d1f27617ac0155be02d54c9e047ed30178f64f44609e1f2dcfc25cc8609038e6178452cc41842a26c989dae8', 230, true, '2026-12-25 11:37:10.030839+00'),
	(78, 'unsponsored', '0x04b8885bfb4fb91401d336d2cbf52dc0773609363e96cee89187144cb7430190e069869ea81029735345596f9375ab8d09bc6c0e3b3fb09d1a184b415ae0e42f09', 243, true, '2026-12-25 11:37:11.492752+00'),
	(80, 'dev', '0x040e637ed953892eae9c15da2be9cbc5c91c8d79b5eb518f8ce4b054219d82f522438f9a07e2cbe59551e9831b096e4d52aa07961a86deeafb914fe99dd7c47a20', 256, true, '2026-12-25 11:37:12.964983+00'),
	(82, 'unsponsored', '0x04eeaa1dc70afd97743f9d636dc3ff87308ee5ed051e33d7468fc0bcd5f9732b0a0ad8109ec0c93d4d7b36c0c133638243c4adf7d46568ee0ad6ade34f9c39cf48', 260, true, '2026-12-25 11:37:13.293543+00'),
	(84, 'dev', '0x042f2f995f5e01202360c837637cc17c574200cfa93dc14687e363767646da9a5be70f84809e9a45d4c8eb03f9bcae8a1d33cdc45eb13a0f4d1965f94bc08d49ff', 264, true, '2026-12-25 11:37:13.698931+00'),
	(86, 'dev', '0x04a46290bb69f10e6b96fb68fe6a3d229df2fe979c726d3d5463e00538a172d598be28b6d326bb02cf2fdd869b877d4f56fd3b6220e85a09c630ff66e37a69e121', -1, true, '2026-12-25 11:37:13.97529+00'),
	(87, 'dev', '0x04bd8ffbcc2e6e1f7b571b3042866395c009fac71264acd41e5682335e2fadec77f4fd48ac6c9bb4e728ba53bafcaf09c703aa45d19dca82767afd1437c47a4ac5', 278, true, '2026-12-25 11:37:15.167079+00'),
	(89, 'dev', '0x045c4e700d9b664452361c2eae4f24d2931a2e94d9c2201d08c7e0dd9764c0576068efeab212d17a3e1b565ced4f384755ce0c336bffdcbf08976891165074535f', 282, true, '2026-12-25 11:37:15.402975+00'),
	(91, 'unsponsored', '0x0408f55f29d3fc56a41481b5975d93345d0452373094d75a62fdaf3b2a4c9a5d7b695c3237635a290a68a9ccda31a2a87db2e0664ac07fce022ebb77cccf88a4b7', 286, true, '2026-12-25 11:37:15.763912+00'),
	(93, 'dev', '0x0424fc0aa0763078f11b34e45c957a88e7de217fc586811ca5c85e3ee7c556fc7ac21d64c7cd099473da3f0fb9bcce164a0e1e88f549d4f05da667f5cebe4f4e17', 306, true, '2026-12-25 11:37:18.350987+00');
INSERT INTO auth.token_keys VALUES
	('EZkGYSLyapcld_wC4UqBxJ6B_D_xM71bYzwFMGmdVHU', '{"kty":"EC","use":"sig","crv":"P-256","kid":"EZkGYSLyapcld_wC4UqBxJ6B_D_xM71bYzwFMGmdVHU","x":"Eq_wV3pZ6NxD0kTOATAezRSUMjbrWid6PH4k47iY3OU","y":"dkDIw4bXV7oXReUSeSs5k4pXzieZ8zyjK9FLLN7gkOk","alg":"ES256"}', 'eyJlbmMiOiJBMjU2R0NNIiwiYWxnIjoiZGlyIn0..SxmMyqbPgg4aHZJ_.i6tedIerVfyR1WukAzlYx4NH-2mb1QdT5iCUzaUPw2uFNj8CqJeqLqtqkNHCS8lJ61-oi4C2F73lJSwvC3cNRC-jkNz2m3DkO8pJU5PqdjTBXaRiWJ0xbCDiRPxmKct3oZiYzUq_9yT0FA-WuWyjYqrDiyGXMuvYgm4uWtRRehZtNBH-660e486jvJDY2TOPU9XTZxFm61xMoVlkngUxlmY79Fzmh8HTgMaZKptRFjFOYrF_p_V5_tL1FLxoPvQuXvvzVNxCpShApLS9JSCewteWwbA7FtpD-uoj7ugLR1OF7DCYbmYX1aj6upsy_A3pgURkGPxKiVu1ZSOPWEc.HXOdHR9NJPIqXFN6StHr_g', 'O6knyvOkeKf3yf6gu5ZBzLLHQ9_lUrOP_1T6P8PXYr8', '2026-12-25 11:36:21.987479+00', '2027-01-24 11:36:21.987479+00', 'ES256'),
	('7nRDrVEraSAJnjs9pSmWGVNLVNpuzHKmde66gBCMQo8', '{"kty":"EC","use":"sig","crv":"P-384","kid":"7nRDrVEraSAJnjs9pSmWGVNLVNpuzHKmde66gBCMQo8","x":"Cw143FQY27tonL1dFCg6nSGby2RkzHwexk3cHwVlc1YwMxBRSazO5Xvrmt8AtQec","y":"6_CfzQFdLBmMuPU6clWXcNRgR_exw2GlP8Y5Wc84Hh5Etc9uJhH1lxsxSD8aX31_","alg":"ES384"}', 'eyJlbmMiOiJBMjU2R0NNIiwiYWxnIjoiZGlyIn0..1D8nuYXhkkCkuGJA.cXAZ-G_BIZwBxlxr2z-4YOFAk1Hx-7EqE5I4lvF-sctUl6kPApxwXz5ECEqXGb0kE3KUHdGUzGKjDaPPvfE8pHbC5ajvooM6OUiR4j3w41XXHCckHdwJt1jtWUZHSEg6svBD7YHlvEYD-wHbYWbx75pRqVEFCgUXD_mW1eRhgUc7ZWYf4wzc4f0cOKfaFhPwsY-AkA_9mOeNKuKhjaPYjrJoL-_aWNC8G44Irsxc9IDjoaLTtrY4ETQk_3Kt06MnfZKxQ5f0TkB5wPt9KcT5Svz4R8EkOV5mcZTO-MmFLTb1MPomiACH0WRUP8buhn6a4CRgU5cIoNnu7_Ti2pHmrV9-jZRv_Fi4cAaf7d5YUH9e95p0Zlviz0cN1Dlbc0UxgbQLRGX8ssziMzfARtPFxdp6orsTiRcGdIZ9yLk.0Y-0FwCYX6HpYp--CdkyGA', 'O6knyvOkeKf3yf6gu5ZBzLLHQ9_lUrOP_1T6P8PXYr8', '2026-12-25 11:36:22.669224+00', '2027-01-24 11:36:22.669224+00', 'ES384');
INSERT INTO auth.users VALUES
	('afe6ba88-b0c6-4c4c-9e65-4784cc439c4a', 'dev', 'email', '', 'metrics-b11582f0-50c3-4ffb-b43b-455f1a8cef8a@example.com', 'metrics-b11582f0-50c3-4ffb-b43b-455f1a8cef8a@example.com', true, 'metrics-b11582f0-50c3-4ffb-b43b-455f1a8cef8a@example.com', '2026-12-25 11:36:26.022017+00'),
	('3324bee5-c2d4-4edb-866f-da0f584a8d4e', 'dev', 'email', '', 'two-wallets@example.com', 'two-wallets@example.com', true, 'two-wallets@example.com', '2026-12-25 11:36:35.335588+00'),
	('f0bbabf4-49cb-47bb-a5ba-341b5338dd4d', 'guarded', 'email', '', 'unannounced@example.com', 'unannounced@example.com', true, 'unannounced@example.com', '2026-12-25 11:36:37.602018+00'),
	('e5afde39-8a89-432a-bd48-363a734a2c27', 'guarded', 'email', '', 'with-contact@example.com', 'with-contact@example.com', true, 'with-contact@example.com', '2026-12-25 11:36:38.265422+00'),
	('a9f7bfce-bc1a-4151-82fe-0a888d014361', 'guarded', 'email', '', 'adding-contact@example.com', 'adding-contact@example.com', true, 'adding-contact@example.com', '2026-12-25 11:36:41.260677+00'),
	('6a9ec37b-d89b-4be1-b2ad-d8b3a50ad68e', 'guarded', 'email', '', 'enabling-list@example.com', 'enabling-list@example.com', true, 'enabling-list@example.com', '2026-12-25 11:36:42.129071+00'),
	('9fc22000-7dd9-4f72-ab5a-5a9cc72829aa', 'guarded', 'email', '', 'naming-guardians@example.com', 'naming-guardians@example.com', true, 'naming-guardians@example.com', '2026-12-25 11:36:43.10671+00'),
	('17d5904f-46a8-4548-bf6c-9254660fa6b0', 'guarded', 'email', '', 'signing@example.com', 'signing@example.com', true, 'signing@example.com', '2026-12-25 11:36:44.157212+00'),
	('4802fd31-5ba7-42c3-b3b1-cd9c336110c3', 'guarded', 'email', '', 'allowed-to-sign@example.com', 'allowed-to-sign@example.com', true, 'allowed-to-sign@example.com', '2026-12-25 11:36:45.228925+00'),
	('7a62501a-1928-4551-a492-d43140a69671', 'guarded', 'email', '', 'exporting@example.com', 'exporting@example.com', true, 'exporting@example.com', '2026-12-25 11:36:45.972985+00'),
	('741a2b42-f5e1-4aed-991c-9c1a186d4276', 'guarded', 'email', '', 'granting-session@example.com', 'granting-session@example.com', true, 'granting-session@example.com', '2026-12-25 11:36:47.002255+00'),
	('70445397-e143-4dbd-901e-b423e974adbc', 'guarded', 'email', '', 'three-guardians@example.com', 'three-guardians@example.com', true, 'three-guardians@example.com', '2026-12-25 11:36:47.981448+00'),
	('7b36466e-8fa1-4cda-b2d8-365c8a813938', 'guarded', 'email', '', 'locked-by-guardian@example.com', 'locked-by-guardian@example.com', true, 'locked-by-guardian@example.com', '2026-12-25 11:36:49.242798+00'),
	('3c53664e-513e-46c7-8594-d26ba2aa4e35', 'guarded', 'email', '', 'locked-by-operator@example.com', 'locked-by-operator@example.com', true, 'locked-by-operator@example.com', '2026-12-25 11:36:50.881352+00'),
	('a02a747a-d757-4de4-9f0f-6c5498c860a3', 'dev', 'email', '', 'quoted-native@example.com', 'quoted-native@example.com', true, 'quoted-native@example.com', '2026-12-25 11:36:51.558371+00'),
	('ec961de1-83a9-4aaf-98f5-fed4629a047c', 'dev', 'email', '', 'quoted-sponsored@example.com', 'quoted-sponsored@example.com', true, 'quoted-sponsored@example.com', '2026-12-25 11:36:52.143859+00'),
	('20bc77f8-7773-4553-a575-bc2d96a0a5f7', 'unsponsored', 'email', '', 'quoted-relay-fee@example.com', 'quoted-relay-fee@example.com', true, 'quoted-relay-fee@example.com', '2026-12-25 11:36:53.013776+00'),
	('91cc9f82-c3c8-459e-80f1-15255a2ea783', 'dev', 'email', '', 'expired-native@example.com', 'expired-native@example.com', true, 'expired-native@example.com', '2026-12-25 11:36:53.622859+00'),
	('4e78a579-78cc-4fcf-bdd3-5e33e068e574', 'dev', 'email', '', 'expired-sponsored@example.com', 'expired-sponsored@example.com', true, 'expired-sponsored@example.com', '2026-12-25 11:36:54.060976+00'),
	('c28b98f2-1704-4a08-9e4a-fe653f996176', 'unsponsored', 'email', '', 'expired-relay-fee@example.com', 'expired-relay-fee@example.com', true, 'expired-relay-fee@example.com', '2026-12-25 11:36:54.56456+00'),
	('7e4023bc-d2d0-4232-855b-10e0fb556c9c', 'guarded', 'email', '', 'held-native@example.com', 'held-native@example.com', true, 'held-native@example.com', '2026-12-25 11:36:55.330733+00'),
	('8c30cc0e-6d7a-4fd5-a587-b59988f8c701', 'guarded', 'email', '', 'held-sponsored@example.com', 'held-sponsored@example.com', true, 'held-sponsored@example.com', '2026-12-25 11:36:55.858037+00'),
	('a5a99f78-b8e2-486d-9fc6-87289a2aa35b', 'guarded-unsponsored', 'email', '', 'held-relay-fee@example.com', 'held-relay-fee@example.com', true, 'held-relay-fee@example.com', '2026-12-25 11:36:56.43774+00'),
	('fb76bb26-a2ea-4c1f-84ff-bdaa7a20d470', 'dev', 'email', '', 'executed-native@example.com', 'executed-native@example.com', true, 'executed-native@example.com', '2026-12-25 11:36:57.574762+00'),
	('6f4da0bd-6696-430b-8dde-19f4923d9410', 'dev', 'email', '', 'executed-sponsored@example.com', 'executed-sponsored@example.com', true, 'executed-sponsored@example.com', '2026-12-25 11:36:57.99471+00'),
	('10dabed5-0470-485f-b280-b88065343079', 'unsponsored', 'email', '', 'executed-relay-fee@example.com', 'executed-relay-fee@example.com', true, 'executed-relay-fee@example.com', '2026-12-25 11:36:58.485025+00'),
	('19861fb9-1029-414a-a0bb-a5bbeab9f6f5', 'dev', 'email', '', 'included-native@example.com', 'included-native@example.com', true, 'included-native@example.com', '2026-12-25 11:37:00.858606+00'),
	('1acf8911-119c-4e94-b600-2978c234c441', 'dev', 'email', '', 'included-sponsored@example.com', 'included-sponsored@example.com', true, 'included-sponsored@example.com', '2026-12-25 11:37:01.251114+00'),
	('51a12750-bbf3-42d4-a3d7-c2f66ce2c8b6', 'unsponsored', 'email', '', 'included-relay-fee@example.com', 'included-relay-fee@example.com', true, 'included-relay-fee@example.com', '2026-12-25 11:37:01.741907+00'),
	('5497c9ef-40c5-42d2-9755-f6508eb969e2', 'dev', 'email', '', 'sent-and-mined-native@example.com', 'sent-and-mined-native@example.com', true, 'sent-and-mined-native@example.com', '2026-12-25 11:37:02.297892+00'),
	('b3a51c93-af6c-4709-9bc7-5386f20f5bb1', 'dev', 'email', '', 'sent-and-mined-sponsored@example.com', 'sent-and-mined-sponsored@example.com', true, 'sent-and-mined-sponsored@example.com', '2026-12-25 11:37:02.843649+00'),
	('61621901-b27b-4bf3-aa09-9d71b9e74398', 'unsponsored', 'email', '', 'sent-and-mined-relay-fee@example.com', 'sent-and-mined-relay-fee@example.com', true, 'sent-and-mined-relay-fee@example.com', '2026-12-25 11:37:03.284939+00'),
	('950bb3ce-23f9-472b-8bb3-cfa8c00dd933', 'dev', 'email', '', 'sent-and-lost-native@example.com', 'sent-and-lost-native@example.com', true, 'sent-and-lost-native@example.com', '2026-12-25 11:37:03.787077+00'),
	('c8555d7b-6f48-4d39-a0c4-96c166dce42e', 'dev', 'email', '', 'sent-and-lost-sponsored@example.com', 'sent-and-lost-sponsored@example.com', true, 'sent-and-lost-sponsored@example.com', '2026-12-25 11:37:05.628905+00'),
	('bc313fda-2e85-4e12-ac67-560d0200a3c0', 'unsponsored', 'email', '', 'sent-and-lost-relay-fee@example.com', 'sent-and-lost-relay-fee@example.com', true, 'sent-and-lost-relay-fee@example.com', '2026-12-25 11:37:07.043701+00'),
	('c144cfaa-9535-4a6f-ac1a-df8e19b9fccd', 'dev', 'email', '', 'queued-native@example.com', 'queued-native@example.com', true, 'queued-native@example.com', '2026-12-25 11:37:08.662648+00'),
	('44529526-8cc4-4d5d-afd1-f1babf2e70da', 'dev', 'email', '', 'queued-sponsored@example.com', 'queued-sponsored@example.com', true, 'queued-sponsored@example.com', '2026-12-25 11:37:10.131738+00'),
	('03d34c65-8973-4f18-9b03-a75431817428', 'unsponsored', 'email', '', 'queued-relay-fee@example.com', 'queued-relay-fee@example.com', true, 'queued-relay-fee@example.com', '2026-12-25 11:37:11.613079+00'),
	('ee2624b4-b8f6-4ab1-9b9e-b49f04736118', 'dev', 'email', '', 'with-relayer-sponsored@example.com', 'with-relayer-sponsored@example.com', true, 'with-relayer-sponsored@example.com', '2026-12-25 11:37:13.064913+00'),
	('835083e9-dc11-4052-b102-35f6af17ed36', 'unsponsored', 'email', '', 'with-relayer-relay-fee@example.com', 'with-relayer-relay-fee@example.com', true, 'with-relayer-relay-fee@example.com', '2026-12-25 11:37:13.408839+00'),
	('33f1bd1a-b22d-4500-b029-e2ab5d0b462e', 'dev', 'email', '', 'player@example.com', 'player@example.com', true, 'player@example.com', '2026-12-25 11:37:13.788763+00'),
	('1bdbef65-7410-4828-b0ef-28c9c98db1e1', 'dev', 'email', '', 'failed-native@example.com', 'failed-native@example.com', true, 'failed-native@example.com', '2026-12-25 11:37:15.230562+00'),
	('a50cb70c-e289-4f98-a3bc-2b0434da7eda', 'dev', 'email', '', 'failed-sponsored@example.com', 'failed-sponsored@example.com', true, 'failed-sponsored@example.com', '2026-12-25 11:37:15.507415+00'),
	('b0d1dac0-f5ba-4c4d-b1bc-9bd7263e5d32', 'unsponsored', 'email', '', 'failed-relay-fee@example.com', 'failed-relay-fee@example.com', true, 'failed-relay-fee@example.com', '2026-12-25 11:37:15.875879+00'),
	('04036ea7-f5f1-4f07-8217-8be59f27594e', 'dev', 'email', '', 'newcomer@example.com', 'newcomer@example.com', true, 'newcomer@example.com', '2026-12-25 11:37:18.401505+00');
INSERT INTO indexer.balances VALUES
	(8, 20, '31337', '\x71e76a3c2981c021d6c08e8997f0075bbaf462cb', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xdb71b19f4177a87046f3cb25a538cf8dc38d9255ffc910ddb5afa865ede744c7'),
	(14, 721, '31337', '\x71e76a3c2981c021d6c08e8997f0075bbaf462cb', '\x2279b7a0a67db372996a5fab50d91eaa73d2ebe6', 1, 1, '\x08020717a46c448b93956d4f42715b86f288af075c36d4684a0f5f2466c37fb6'),
	(16, 20, '31337', '\x6bc9aa6f64e45504a5d29410c8cb1433ef989f1a', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x278ff84d8a92ff4f5ee1f59599ee4bec0edff0fc93734990af6b4a2ec100e109'),
	(18, 20, '31337', '\x52b287f99840eb5a5da9aea92ea5b8a60f8e87eb', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x2255e213ba46dcd158d5b338f1d477ebecf06713d58da042cfddec1d5d01a0aa'),
	(20, 20, '31337', '\xcc0266024f3b5df5c4df6096ebc06e5a972b4298', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xe8c40fa72bcdd020e0de7a75b896905eeb05b82b298c768db4115956b86bd559'),
	(22, 20, '31337', '\xe3c24c18b6425e3c8254c118b72bb093e3b37488', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x8040439e99da8de08ba01aed2ac5351ffb6767fafae044273a76a3ea86008593'),
	(24, 20, '31337', '\x55a2c42ae0ccd77ec884314a5cfd8f1cace9a5c8', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x3d22f243e6dfecba8becfa54a78155a4daed2166759de33997e290250d788dc8'),
	(26, 20, '31337', '\x8287205265052bb3b75a5d8987c0daf60022b298', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x41733a58dae7e60f5055aa07bf21ecc86f16f67ed7c18508e8dd7583ab1811b8'),
	(28, 20, '31337', '\x53fa87b5f8c3d68c373259d8478603ff5abbad93', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xab13bce62d7a91a2f12828665e2cf354f83928968a29abdc228ff13bb570bb79'),
	(30, 20, '31337', '\xd3bb1fbaacb0f8e1d5e7845c489b2d4a41be1dac', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x2098e058a8c59427c4c15d9c721f5371ff661c14568d3c7fef738ba67dc8ff69'),
	(32, 20, '31337', '\xd1f990cf50b0de85245c2a8eec9c0d15ca0e3319', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xad78beb0c70315c91c937bf202f90130c08636687d1d9d44375fc7d9fa24649e'),
	(34, 20, '31337', '\xf3985f9f58c6a65dc27dbe9887bf6b507ce8627d', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x13626b3ab2414a56d0f404fffbd6b64b12299c0cf327e2768dca4c8914e9847a'),
	(36, 20, '31337', '\x3ed8b260f07d68a342ccdac4d51ecc830cf0ba79', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xd6aaf433b248659d7bfe1459249f78977f68842e15a1938a41860487bb70535e'),
	(38, 20, '31337', '\x88f3632279a80b8886c9261c8385b4ba2690481a', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xe32d66f011b4411d614fc39e52849d450b9136477b2d11b06039a93645230222'),
	(40, 20, '31337', '\x68059a3c07fee7f42528e86adeda95e01ac69177', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x8a66a1fdabaa7deb7937bd3dffd01c4179af12fcc2b6e0e37f4896def503a9e9'),
	(42, 20, '31337', '\x0bb5a9172674b6b59ce7432a9b24d426aff097c5', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xc68772b04c073495fccc62439d4384d433c8e62885317751acfb4a3d843b5491'),
	(44, 20, '31337', '\xbcf592a39883dd2e8593a4c35fcdb8780e62d875', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xf0b2ec2a5441c5b4841e25f6646051c667b627d69f5090d6bd3390354eebdd18'),
	(46, 20, '31337', '\x3f6258c7c83aee95a975a5f51315bcf6357a7e18', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x72cad8cccb69b1ac3037c11e78f5b01efc9ecbe456b53947352496268376fa6e'),
	(48, 20, '31337', '\x11ceff0c1da0d524d6ae8bee1d60571c22c0920f', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xa374641ab8a0268f09f6b5bf10c8df95a1dd444ee3a18f1aed9af890a96be235'),
	(50, 20, '31337', '\xed4525500cc3bd36becf0ef902dd55be07741eb3', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x8d9067315e0f218e2f4f8036f23e7beba5c7f4a32385708cc4e44e3177116dc9'),
	(52, 20, '31337', '\x01399c70e61b485bb57e88047ea86a97b11d936a', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xd903a85e8cc2796697dd02e0ec269a71b2d9f4b31c67f5bdbc9764b79e1b0221'),
	(54, 20, '31337', '\x3de57dd2cd6e5f17d23d911734188c6915e56c0f', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x402b7bef00d714c841b8034c2d5dcf18280254ab5e4e34a228fb0116ed5c9b1c'),
	(56, 20, '31337', '\x6b964e7088f4bf3c92e0e9a60aac615d5a4e9d18', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x5f957e350f8f25d8934d72949e8431d8770cc105aac2d09ec49e746f9d75de26'),
	(58, 20, '31337', '\xa4de8396096e8337fe1ba02ca28ac0d849188c5d', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xa8ed90557d331e8daf128247c8692e16eb1e00b8b399762db9b876665fdbd442'),
	(60, 20, '31337', '\x2269429e117fc64a3988af4e390fbd825cd36e34', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xaccd737b73e4ae4cf6d9edc7c89059f9f302786dee979ed9005b6534b74d31b4'),
	(62, 20, '31337', '\x1b49bc0939d743c3eaa02351f0243357d417031e', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x61ca5f4cf67f4b8fc5fcfceda873b5fa577be93c32c05d1feff88597a3844ff5'),
	(69, 20, '31337', '\x3062fae0860310e81b841ed3efa93886272c524c', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 99649864, '\x99060235354d7b12950e6cb49b8883ce1ddfc353c89d5dbe8bf374e29d5c7306'),
	(73, 20, '31337', '\x9321530f0dd1a192f65056623ac492ea13ca7d82', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xb8ecae9844565a3b085447677a762e3ab6cca91bdef5357986caf48d1e48148e'),
	(75, 20, '31337', '\xf6a89af4a91f53ad95525aaf09ee84e39e4e1556', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x8451faee79bc5d7e0fbd191f195cc384259414ccf86b898f3388864ffeab80f3'),
	(79, 20, '31337', '\x94887423a229fc1d7c352b26d276df2b8a63ad01', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xa8a7289e8eb46b1638797c6a805a04edc89c131f14ddbf9ea99d279a2945804f'),
	(81, 20, '31337', '\xd7bed6a970b8e43b8035aca4122465457f2d9dcc', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x7eff77d0ddfd1d13699a9c92bc3b1146d45294ccf68f5d62bbd3f297004a029f'),
	(83, 20, '31337', '\xe78a91be96ee889fc95a9bc86df4be298769e0dc', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x5dca5f945cd1e8465e2d40db6bf13b8b4f81b669d107057313c6a24567ed06bb'),
	(85, 20, '31337', '\x1bb88a6e692fd4767341e627283d2e22bc702c3b', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xae8a4626f242c9388d854b5c90928fbb5bedeceedf7afe90f1c4896aa40961a3'),
	(91, 20, '31337', '\x23435843b5e5392068a0eeae78fca9632aca212d', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xce3783c87344142ef986a6e1c148aa583248e1ac96a44b3f19487e57edfe326e'),
	(97, 20, '31337', '\x93b214d200d0728267975962100dcf8fb085f6a6', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 99650000, '\x0a6ab1d4c40be0cefbd23513b16d7d7565ea5cc06557287d1fdbce2962d93af4'),
	(101, 20, '31337', '\x1369e754d28d3ae66b50cc89f7cac3a3c63f7cc7', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xe31a27d1979ad7853ae9587b253abddb2a97b6dbd8563dae414b66278d3f52a3'),
	(106, 20, '31337', '\x5d719e55ed187427f1ad34e0a9f2d4f163696ddb', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x5157d1ce58e30e5c081e1d61b10f7bb3ceec0d679ef1d33fee8f316b0f4328b0'),
	(112, 20, '31337', '\x222dddbaa6066918c478668eb0d13db3a75183bb', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 99650001, '\x7b0f5b2e7aae232677fa5708a255d3086b74cf1cfdd640cd805d68c09c5bc4fc'),
	(116, 20, '31337', '\xd19c8b9af1567069288cf8c5cebd70de19b43bc8', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xe40b559771eaa0b5de679c30a512f6695937cf2667160b7cd5fbd6e115ba12a2'),
	(118, 20, '31337', '\xda97a0a7df58e8349bb3175467ee0bcb946e6d0d', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\xa86aaeeef2cd91ac872b239519e8d9d31636565b28bb7deffec97af50fa675a6'),
	(121, 20, '31337', '\xfa65a4c2fb10d6cbfb3a1ae55155749c82142958', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 98000000, '\x560c6e7e75cd86339f6f79b60403d725af5b9cfd537dcb97522d03dc587e1ae5'),
	(121, 20, '31337', '\x2e301380a36eee25d85b6c5bee9869e82b5c0303', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 2000000, '\x560c6e7e75cd86339f6f79b60403d725af5b9cfd537dcb97522d03dc587e1ae5'),
	(125, 20, '31337', '\x214a0e39407498d45c68601eb0893e23e50cfafa', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x93d0d7ca364731db3f895cedf64e49a96dd69d076fcd7465a72448742e959214'),
	(127, 20, '31337', '\xb57d1606641d49580f2acbade399f13d2c830425', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x73b8871dc779e1e7e46efdeec30b838dea60f793654d69c765d6fa36d40281d5'),
	(130, 20, '31337', '\x524f3f8908f6ca00d89bc8e3d0bb80a5d298fa85', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 99649953, '\xf98163661f2814f2e721081ac02999c31f5d0add79db786cabcc78e890dc2402'),
	(134, 20, '31337', '\x357be7acb3ea55c76322bd348fdbfe3dfb62f9ba', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 100000000, '\x3fbfe3d757856090e3672992b673103189b74f1af19a3b841e5c1b3b22c54f18'),
	(135, 20, '31337', '\x4a21a73db9b26ce5fec7c4aab5b872e1d96402cb', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 99649938, '\x62723771c1e45eabc48d5628012381efe1273450936de163e4074b61975a017d'),
	(135, 20, '31337', '\xf39fd6e51aad88f6f4ce6ab8827279cfffb92266', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 0, 1000000001750244, '\x62723771c1e45eabc48d5628012381efe1273450936de163e4074b61975a017d');
INSERT INTO indexer.checkpoints VALUES
	('31337', 0, '\x1ae1a4536157d7d571b7cf43fb36b8c944aba1f8c269016b3c8239dfece07667', '\x0000000000000000000000000000000000000000000000000000000000000000', 1798198531, 0),
	('31337', 1, '\xbdc559112ea5627ed6db99d6c154198f36329674961255fc3dd70d0c5f2438b6', '\x1ae1a4536157d7d571b7cf43fb36b8c944aba1f8c269016b3c8239dfece07667', 1798198532, 0),
	('31337', 2, '\xfde20b0a525a0a1ba0ce4549c530026b2e812a813687b2184ee6832488a10ccb', '\xbdc559112ea5627ed6db99d6c154198f36329674961255fc3dd70d0c5f2438b6', 1798198532, 0),
	('31337', 3, '\x87a1345b3f698dd87950b93f7bb08010501219c69175dac9da0ab05fd17dc1d9', '\xfde20b0a525a0a1ba0ce4549c530026b2e812a813687b2184ee6832488a10ccb', 1798198532, 0),
	('31337', 4, '\xa0d0353ef59e2de249dc9e5a419c38bcdba87e70f6957e07ba9ae2367a79e70f', '\x87a1345b3f698dd87950b93f7bb08010501219c69175dac9da0ab05fd17dc1d9', 1798198532, 0),
	('31337', 6, '\xa1195c18884bb7112c18d28609ada77f56ef2dc8f77112f00620977b40116a0f', '\x13d773b81aedc0640c475e277d1f1fca08c840d90bc436b78f61551dc191c144', 1798198583, 0),
	('31337', 5, '\x13d773b81aedc0640c475e277d1f1fca08c840d90bc436b78f61551dc191c144', '\xa0d0353ef59e2de249dc9e5a419c38bcdba87e70f6957e07ba9ae2367a79e70f', 1798198583, 0),
	('31337', 7, '\xfd6e367c80c845fd05c9b92d66119fc65b4c1f0733f78b5a9e5ab9d7b75a196e', '\xa1195c18884bb7112c18d28609ada77f56ef2dc8f77112f00620977b40116a0f', 1798198587, 0),
	('31337', 8, '\xdb71b19f4177a87046f3cb25a538cf8dc38d9255ffc910ddb5afa865ede744c7', '\xfd6e367c80c845fd05c9b92d66119fc65b4c1f0733f78b5a9e5ab9d7b75a196e', 1798198587, 0),
	('31337', 9, '\xf1b25bfe3ae4bb6423c2cf4dc7f688954a3e12e7fc323456f5321941886f29ca', '\xdb71b19f4177a87046f3cb25a538cf8dc38d9255ffc910ddb5afa865ede744c7', 1798198591, 0),
	('31337', 10, '\xe606cf8fbb51806c6e18caedc11ca1293eece66cb804eee85491e1908e49d638', '\xf1b25bfe3ae4bb6423c2cf4dc7f688954a3e12e7fc323456f5321941886f29ca', 1798198592, 0),
	('31337', 12, '\x808181f800068e78af1ead7595261cab798e2d4b6426aafb4b11009a4b588b66', '\xd2c89aea7f8201902084449747fd54dcf057d13504dbdc0bd4cf406a750c6292', 1798198592, 0),
	('31337', 11, '\xd2c89aea7f8201902084449747fd54dcf057d13504dbdc0bd4cf406a750c6292', '\xe606cf8fbb51806c6e18caedc11ca1293eece66cb804eee85491e1908e49d638', 1798198592, 0),
	('31337', 14, '\x08020717a46c448b93956d4f42715b86f288af075c36d4684a0f5f2466c37fb6', '\x10aedb7342f08de29df42ddf50855d6e0e54e0c1ecf42c92be310091dbdec06a', 1798198594, 0),
	('31337', 13, '\x10aedb7342f08de29df42ddf50855d6e0e54e0c1ecf42c92be310091dbdec06a', '\x808181f800068e78af1ead7595261cab798e2d4b6426aafb4b11009a4b588b66', 1798198594, 0),
	('31337', 16, '\x278ff84d8a92ff4f5ee1f59599ee4bec0edff0fc93734990af6b4a2ec100e109', '\xea6af9ac4aef2c49f8fb032147a146b2bfd5cc5c0f32cdb3e7d925a9cc58a4d9', 1798198595, 0),
	('31337', 15, '\xea6af9ac4aef2c49f8fb032147a146b2bfd5cc5c0f32cdb3e7d925a9cc58a4d9', '\x08020717a46c448b93956d4f42715b86f288af075c36d4684a0f5f2466c37fb6', 1798198595, 0),
	('31337', 18, '\x2255e213ba46dcd158d5b338f1d477ebecf06713d58da042cfddec1d5d01a0aa', '\x2d69260d21965463ee50628439969b582717077fad6669252a78b7c6ae5bda61', 1798198597, 0),
	('31337', 17, '\x2d69260d21965463ee50628439969b582717077fad6669252a78b7c6ae5bda61', '\x278ff84d8a92ff4f5ee1f59599ee4bec0edff0fc93734990af6b4a2ec100e109', 1798198597, 0),
	('31337', 20, '\xe8c40fa72bcdd020e0de7a75b896905eeb05b82b298c768db4115956b86bd559', '\x356e17915178dc6d3c9f819e5d4d7bc5ece6706db1c4f38e52876df8c9e50421', 1798198598, 0),
	('31337', 19, '\x356e17915178dc6d3c9f819e5d4d7bc5ece6706db1c4f38e52876df8c9e50421', '\x2255e213ba46dcd158d5b338f1d477ebecf06713d58da042cfddec1d5d01a0aa', 1798198598, 0),
	('31337', 22, '\x8040439e99da8de08ba01aed2ac5351ffb6767fafae044273a76a3ea86008593', '\x6ee5009219e39367bd548e6f39c88d12414b54abd6f1612a0f447c4ade937dda', 1798198601, 0),
	('31337', 21, '\x6ee5009219e39367bd548e6f39c88d12414b54abd6f1612a0f447c4ade937dda', '\xe8c40fa72bcdd020e0de7a75b896905eeb05b82b298c768db4115956b86bd559', 1798198601, 0),
	('31337', 24, '\x3d22f243e6dfecba8becfa54a78155a4daed2166759de33997e290250d788dc8', '\x484e05bdf99bd9a17b983618ebcff0ae55ab941feb6ba2ef4e61b01317b5ed2c', 1798198602, 0),
	('31337', 23, '\x484e05bdf99bd9a17b983618ebcff0ae55ab941feb6ba2ef4e61b01317b5ed2c', '\x8040439e99da8de08ba01aed2ac5351ffb6767fafae044273a76a3ea86008593', 1798198602, 0),
	('31337', 26, '\x41733a58dae7e60f5055aa07bf21ecc86f16f67ed7c18508e8dd7583ab1811b8', '\xc6c3bdeb882dc5804bf77211ff591b1cb220b499acd614319e77eb82a2f9a01e', 1798198603, 0),
	('31337', 25, '\xc6c3bdeb882dc5804bf77211ff591b1cb220b499acd614319e77eb82a2f9a01e', '\x3d22f243e6dfecba8becfa54a78155a4daed2166759de33997e290250d788dc8', 1798198603, 0),
	('31337', 28, '\xab13bce62d7a91a2f12828665e2cf354f83928968a29abdc228ff13bb570bb79', '\x0f9704545928bb595260b7487a538e14f6398d2638755799e6e4e03a7751f891', 1798198604, 0),
	('31337', 27, '\x0f9704545928bb595260b7487a538e14f6398d2638755799e6e4e03a7751f891', '\x41733a58dae7e60f5055aa07bf21ecc86f16f67ed7c18508e8dd7583ab1811b8', 1798198604, 0),
	('31337', 30, '\x2098e058a8c59427c4c15d9c721f5371ff661c14568d3c7fef738ba67dc8ff69', '\x4d7662f15481a8b05a9b4182132d7651b6a5055a95593268fe92e246d4612aba', 1798198605, 0),
	('31337', 29, '\x4d7662f15481a8b05a9b4182132d7651b6a5055a95593268fe92e246d4612aba', '\xab13bce62d7a91a2f12828665e2cf354f83928968a29abdc228ff13bb570bb79', 1798198605, 0),
	('31337', 32, '\xad78beb0c70315c91c937bf202f90130c08636687d1d9d44375fc7d9fa24649e', '\xc4c552c8614277ecf1fa204de822851956f07339d0c5cc3fb3e47ffeccd2f18b', 1798198606, 0),
	('31337', 31, '\xc4c552c8614277ecf1fa204de822851956f07339d0c5cc3fb3e47ffeccd2f18b', '\x2098e058a8c59427c4c15d9c721f5371ff661c14568d3c7fef738ba67dc8ff69', 1798198606, 0),
	('31337', 34, '\x13626b3ab2414a56d0f404fffbd6b64b12299c0cf327e2768dca4c8914e9847a', '\x01154980ee431fd82eda05d88bf2f479d19a2eb9cbe042515c87133ada2a7791', 1798198607, 0),
	('31337', 33, '\x01154980ee431fd82eda05d88bf2f479d19a2eb9cbe042515c87133ada2a7791', '\xad78beb0c70315c91c937bf202f90130c08636687d1d9d44375fc7d9fa24649e', 1798198607, 0),
	('31337', 36, '\xd6aaf433b248659d7bfe1459249f78977f68842e15a1938a41860487bb70535e', '\x44f1cb8215e3dc4eafb63892cb5af9da1f09211361af0e5d5b56c0878ec9a1d4', 1798198608, 0),
	('31337', 35, '\x44f1cb8215e3dc4eafb63892cb5af9da1f09211361af0e5d5b56c0878ec9a1d4', '\x13626b3ab2414a56d0f404fffbd6b64b12299c0cf327e2768dca4c8914e9847a', 1798198608, 0),
	('31337', 38, '\xe32d66f011b4411d614fc39e52849d450b9136477b2d11b06039a93645230222', '\x346faef0a62b6ed15f37ebf8c510cae6e555d7ffea5017e9923d77f9e5ff968a', 1798198609, 0),
	('31337', 37, '\x346faef0a62b6ed15f37ebf8c510cae6e555d7ffea5017e9923d77f9e5ff968a', '\xd6aaf433b248659d7bfe1459249f78977f68842e15a1938a41860487bb70535e', 1798198609, 0),
	('31337', 39, '\x30e14d760dc04fe740c65bb262d07ce9db72e5363a6a46b452992df0f0d828df', '\xe32d66f011b4411d614fc39e52849d450b9136477b2d11b06039a93645230222', 1798198611, 0),
	('31337', 40, '\x8a66a1fdabaa7deb7937bd3dffd01c4179af12fcc2b6e0e37f4896def503a9e9', '\x30e14d760dc04fe740c65bb262d07ce9db72e5363a6a46b452992df0f0d828df', 1798198611, 0),
	('31337', 42, '\xc68772b04c073495fccc62439d4384d433c8e62885317751acfb4a3d843b5491', '\xa99e39d5912a5f0e66f646689b3b180f7a63f9d5383902bfc87c909020f8d7dc', 1798198611, 0),
	('31337', 41, '\xa99e39d5912a5f0e66f646689b3b180f7a63f9d5383902bfc87c909020f8d7dc', '\x8a66a1fdabaa7deb7937bd3dffd01c4179af12fcc2b6e0e37f4896def503a9e9', 1798198611, 0),
	('31337', 44, '\xf0b2ec2a5441c5b4841e25f6646051c667b627d69f5090d6bd3390354eebdd18', '\x533c8a678d7ce32b7943fd0d0dd658879bd1a7cb9f764c7571b2e49c70c8ca52', 1798198612, 0),
	('31337', 43, '\x533c8a678d7ce32b7943fd0d0dd658879bd1a7cb9f764c7571b2e49c70c8ca52', '\xc68772b04c073495fccc62439d4384d433c8e62885317751acfb4a3d843b5491', 1798198612, 0),
	('31337', 46, '\x72cad8cccb69b1ac3037c11e78f5b01efc9ecbe456b53947352496268376fa6e', '\x42e5c4a237cbca662d7915454d8e11ac8e2e487c020564e774a996254f18881e', 1798198613, 0),
	('31337', 45, '\x42e5c4a237cbca662d7915454d8e11ac8e2e487c020564e774a996254f18881e', '\xf0b2ec2a5441c5b4841e25f6646051c667b627d69f5090d6bd3390354eebdd18', 1798198613, 0),
	('31337', 48, '\xa374641ab8a0268f09f6b5bf10c8df95a1dd444ee3a18f1aed9af890a96be235', '\x203b2d24e8ee3b0a08166eef27f877c086b406d65178dccfde546ecb6d1c0476', 1798198613, 0),
	('31337', 47, '\x203b2d24e8ee3b0a08166eef27f877c086b406d65178dccfde546ecb6d1c0476', '\x72cad8cccb69b1ac3037c11e78f5b01efc9ecbe456b53947352496268376fa6e', 1798198613, 0),
	('31337', 50, '\x8d9067315e0f218e2f4f8036f23e7beba5c7f4a32385708cc4e44e3177116dc9', '\xe68ca8d0646b32f8fe8a254dc35121b777ba0633b535d82cba6c907df41cb52a', 1798198614, 0),
	('31337', 49, '\xe68ca8d0646b32f8fe8a254dc35121b777ba0633b535d82cba6c907df41cb52a', '\xa374641ab8a0268f09f6b5bf10c8df95a1dd444ee3a18f1aed9af890a96be235', 1798198614, 0),
	('31337', 52, '\xd903a85e8cc2796697dd02e0ec269a71b2d9f4b31c67f5bdbc9764b79e1b0221', '\xcca798b7c95f018d2e108089381537cb59ca11f3bf807d838fdf538ff730b618', 1798198614, 0),
	('31337', 51, '\xcca798b7c95f018d2e108089381537cb59ca11f3bf807d838fdf538ff730b618', '\x8d9067315e0f218e2f4f8036f23e7beba5c7f4a32385708cc4e44e3177116dc9', 1798198614, 0),
	('31337', 54, '\x402b7bef00d714c841b8034c2d5dcf18280254ab5e4e34a228fb0116ed5c9b1c', '\x9ecf92eb61d54863598bf497d09c5443dfd1690bd3a91fc804441c495dc8c917', 1798198615, 0),
	('31337', 53, '\x9ecf92eb61d54863598bf497d09c5443dfd1690bd3a91fc804441c495dc8c917', '\xd903a85e8cc2796697dd02e0ec269a71b2d9f4b31c67f5bdbc9764b79e1b0221', 1798198615, 0),
	('31337', 55, '\x73be4d50c19098d2b09e73d1558100786a4763a3727b71ed39c38fbb1325cd1b', '\x402b7bef00d714c841b8034c2d5dcf18280254ab5e4e34a228fb0116ed5c9b1c', 1798198616, 0),
	('31337', 56, '\x5f957e350f8f25d8934d72949e8431d8770cc105aac2d09ec49e746f9d75de26', '\x73be4d50c19098d2b09e73d1558100786a4763a3727b71ed39c38fbb1325cd1b', 1798198616, 0),
	('31337', 58, '\xa8ed90557d331e8daf128247c8692e16eb1e00b8b399762db9b876665fdbd442', '\x0b144d767941eb11acfa244b5822e2b4436daecada7f1180e316ec76f3944108', 1798198616, 0),
	('31337', 57, '\x0b144d767941eb11acfa244b5822e2b4436daecada7f1180e316ec76f3944108', '\x5f957e350f8f25d8934d72949e8431d8770cc105aac2d09ec49e746f9d75de26', 1798198616, 0),
	('31337', 60, '\xaccd737b73e4ae4cf6d9edc7c89059f9f302786dee979ed9005b6534b74d31b4', '\xeb17557afcb44e7903d300220f3b62d70a4f4db389f32e3b127e4d450a60dfc6', 1798198617, 0),
	('31337', 59, '\xeb17557afcb44e7903d300220f3b62d70a4f4db389f32e3b127e4d450a60dfc6', '\xa8ed90557d331e8daf128247c8692e16eb1e00b8b399762db9b876665fdbd442', 1798198617, 0),
	('31337', 62, '\x61ca5f4cf67f4b8fc5fcfceda873b5fa577be93c32c05d1feff88597a3844ff5', '\xbae6974967eae1ce229ab43e1a859708fa2f9135b4d8062670b2cb006263c93c', 1798198618, 0),
	('31337', 61, '\xbae6974967eae1ce229ab43e1a859708fa2f9135b4d8062670b2cb006263c93c', '\xaccd737b73e4ae4cf6d9edc7c89059f9f302786dee979ed9005b6534b74d31b4', 1798198618, 0),
	('31337', 64, '\x0538127e100d162c98e8edee51534271682f1d9a2d74b72d4734aa557ed02259', '\xd3bf82f443be1b5381045aa2e16366fff48c0cf0c5b7caf132ccb2dd29bc96d1', 1798198618, 0),
	('31337', 63, '\xd3bf82f443be1b5381045aa2e16366fff48c0cf0c5b7caf132ccb2dd29bc96d1', '\x61ca5f4cf67f4b8fc5fcfceda873b5fa577be93c32c05d1feff88597a3844ff5', 1798198618, 0),
	('31337', 65, '\x2004e0625e4aaa3c8f353fa71926328035b2f1e7961ef4b9378cdee571238662', '\x0538127e100d162c98e8edee51534271682f1d9a2d74b72d4734aa557ed02259', 1798198619, 0),
	('31337', 69, '\x99060235354d7b12950e6cb49b8883ce1ddfc353c89d5dbe8bf374e29d5c7306', '\xd2e8f89da72ca1943b8eb278bacb171ffb31486ef59a142f862a818a3e82a29d', 1798198619, 0),
	('31337', 66, '\x36cc61ffdb43f2132ea2bab836ce48ae7db2fcc392716af4b8ec87b50f528f49', '\x2004e0625e4aaa3c8f353fa71926328035b2f1e7961ef4b9378cdee571238662', 1798198619, 0),
	('31337', 67, '\x7cff1283fc237c43465ae74dfb2dfaab2ea6421e519971c28886f1fb012e816f', '\x36cc61ffdb43f2132ea2bab836ce48ae7db2fcc392716af4b8ec87b50f528f49', 1798198619, 0),
	('31337', 68, '\xd2e8f89da72ca1943b8eb278bacb171ffb31486ef59a142f862a818a3e82a29d', '\x7cff1283fc237c43465ae74dfb2dfaab2ea6421e519971c28886f1fb012e816f', 1798198619, 0),
	('31337', 70, '\xacead0c6a72eb7d726f4e5b9262073711ed6e69924e9313921bc07677b90c681', '\x99060235354d7b12950e6cb49b8883ce1ddfc353c89d5dbe8bf374e29d5c7306', 1798198620, 0),
	('31337', 71, '\x5c71c0c8bb6b8f2c90bba6b9532bff263b59316359cd9b5cf73ffe9934b24631', '\xacead0c6a72eb7d726f4e5b9262073711ed6e69924e9313921bc07677b90c681', 1798198620, 0),
	('31337', 73, '\xb8ecae9844565a3b085447677a762e3ab6cca91bdef5357986caf48d1e48148e', '\x56cb96f5df2e5d8f2aac541cead8c38ff5cda6789ca22950a0b843a388b7be33', 1798198621, 0),
	('31337', 72, '\x56cb96f5df2e5d8f2aac541cead8c38ff5cda6789ca22950a0b843a388b7be33', '\x5c71c0c8bb6b8f2c90bba6b9532bff263b59316359cd9b5cf73ffe9934b24631', 1798198620, 0),
	('31337', 75, '\x8451faee79bc5d7e0fbd191f195cc384259414ccf86b898f3388864ffeab80f3', '\x2ce35cc21247fbac377b72f98a597b8215e320a785a26c800d146d32e7c49def', 1798198621, 0),
	('31337', 74, '\x2ce35cc21247fbac377b72f98a597b8215e320a785a26c800d146d32e7c49def', '\xb8ecae9844565a3b085447677a762e3ab6cca91bdef5357986caf48d1e48148e', 1798198621, 0),
	('31337', 77, '\x060887777e7cb7299f34fcedae1250dffabaa1b1f0a9279ab07f7f311bc615cc', '\x8e67612db975e045a08829f96c14a7aca86ca4df3450db9ca5c20970a299ab6e', 1798198621, 0),
	('31337', 76, '\x8e67612db975e045a08829f96c14a7aca86ca4df3450db9ca5c20970a299ab6e', '\x8451faee79bc5d7e0fbd191f195cc384259414ccf86b898f3388864ffeab80f3', 1798198621, 0),
	('31337', 79, '\xa8a7289e8eb46b1638797c6a805a04edc89c131f14ddbf9ea99d279a2945804f', '\x0c72289dc16ee9b90729b86888d5bbfe5f0f73dd639b7aeea4e813a24cffdfac', 1798198622, 0),
	('31337', 78, '\x0c72289dc16ee9b90729b86888d5bbfe5f0f73dd639b7aeea4e813a24cffdfac', '\x060887777e7cb7299f34fcedae1250dffabaa1b1f0a9279ab07f7f311bc615cc', 1798198622, 0),
	('31337', 81, '\x7eff77d0ddfd1d13699a9c92bc3b1146d45294ccf68f5d62bbd3f297004a029f', '\xf85e337842d278b879a46b91e9e5b2a38f850e212fed53e48ec6f4de4032b9f0', 1798198623, 0),
	('31337', 80, '\xf85e337842d278b879a46b91e9e5b2a38f850e212fed53e48ec6f4de4032b9f0', '\xa8a7289e8eb46b1638797c6a805a04edc89c131f14ddbf9ea99d279a2945804f', 1798198622, 0),
	('31337', 82, '\xf52179ab9c53e508ed7dcc2f0f0286e9c2517482e2d848c9823f0f013a75748d', '\x7eff77d0ddfd1d13699a9c92bc3b1146d45294ccf68f5d62bbd3f297004a029f', 1798198623, 0),
	('31337', 83, '\x5dca5f945cd1e8465e2d40db6bf13b8b4f81b669d107057313c6a24567ed06bb', '\xf52179ab9c53e508ed7dcc2f0f0286e9c2517482e2d848c9823f0f013a75748d', 1798198623, 0),
	('31337', 85, '\xae8a4626f242c9388d854b5c90928fbb5bedeceedf7afe90f1c4896aa40961a3', '\x7127d021991d6514cf431b08c9ca4924c9522e0b4eddc1b15067b8d4be9315f9', 1798198623, 0),
	('31337', 84, '\x7127d021991d6514cf431b08c9ca4924c9522e0b4eddc1b15067b8d4be9315f9', '\x5dca5f945cd1e8465e2d40db6bf13b8b4f81b669d107057313c6a24567ed06bb', 1798198623, 0),
	('31337', 86, '\x4dc7eed46b30455c3b2680e5e36ca432061f3eccf587c861a01ce0cacde29f64', '\xae8a4626f242c9388d854b5c90928fbb5bedeceedf7afe90f1c4896aa40961a3', 1798198624, 0),
	('31337', 87, '\x2c4c1a93a38eab148e119198141ed0a2b89ac7f049f48a56e37501108fcaad81', '\x4dc7eed46b30455c3b2680e5e36ca432061f3eccf587c861a01ce0cacde29f64', 1798198625, 0),
	('31337', 89, '\x4adecc7388724424fb1fbb44d03152a5936623b7019d2f93b3fb34808274bd5f', '\x3fad7bb9576e09bf3eff9ff1e13d84c183d28a06e48df934c1f615c1660cf643', 1798198625, 0),
	('31337', 88, '\x3fad7bb9576e09bf3eff9ff1e13d84c183d28a06e48df934c1f615c1660cf643', '\x2c4c1a93a38eab148e119198141ed0a2b89ac7f049f48a56e37501108fcaad81', 1798198625, 0),
	('31337', 90, '\x631db23bd64cfcfdd3ffda868d92fd3221bd551cc5372b9a6b5ff7ee47ece188', '\x4adecc7388724424fb1fbb44d03152a5936623b7019d2f93b3fb34808274bd5f', 1798198625, 0),
	('31337', 91, '\xce3783c87344142ef986a6e1c148aa583248e1ac96a44b3f19487e57edfe326e', '\x631db23bd64cfcfdd3ffda868d92fd3221bd551cc5372b9a6b5ff7ee47ece188', 1798198625, 0),
	('31337', 92, '\xb6e9bdd4f8016c0a36f0306cd2bbbe6e22c9a939b8f6c82ee56948379d77a037', '\xce3783c87344142ef986a6e1c148aa583248e1ac96a44b3f19487e57edfe326e', 1798198626, 0),
	('31337', 94, '\x95abdf48468f29a803f3b62d89dfa1b43d002928a7cdd9fd07bbf1274b33f0ec', '\x24d408bc03efe112d72febc55202cbfad7a48b457c3202846a308843f9c86892', 1798198626, 0),
	('31337', 93, '\x24d408bc03efe112d72febc55202cbfad7a48b457c3202846a308843f9c86892', '\xb6e9bdd4f8016c0a36f0306cd2bbbe6e22c9a939b8f6c82ee56948379d77a037', 1798198626, 0),
	('31337', 96, '\xe0f7246581a89ea6c959dda3b4b89f20686a39cf96f59ebac09e15ae00b65596', '\x502bc6e45b8a0c5ef3f069bcc3de18b852fa96548b820db267557c61f8771acc', 1798198627, 0),
	('31337', 95, '\x502bc6e45b8a0c5ef3f069bcc3de18b852fa96548b820db267557c61f8771acc', '\x95abdf48468f29a803f3b62d89dfa1b43d002928a7cdd9fd07bbf1274b33f0ec', 1798198627, 0),
	('31337', 97, '\x0a6ab1d4c40be0cefbd23513b16d7d7565ea5cc06557287d1fdbce2962d93af4', '\xe0f7246581a89ea6c959dda3b4b89f20686a39cf96f59ebac09e15ae00b65596', 1798198627, 0),
	('31337', 99, '\xd2489f253e36c29a919e5dfa26ee4c564b94ee1ed6c137fae6ad374e650a15a6', '\x8fb423f3a3af643f5e282353ba71304645f2cf00dcc95953896ff0f27a120ea3', 1798198628, 0),
	('31337', 98, '\x8fb423f3a3af643f5e282353ba71304645f2cf00dcc95953896ff0f27a120ea3', '\x0a6ab1d4c40be0cefbd23513b16d7d7565ea5cc06557287d1fdbce2962d93af4', 1798198628, 0),
	('31337', 101, '\xe31a27d1979ad7853ae9587b253abddb2a97b6dbd8563dae414b66278d3f52a3', '\xa56dec18a3924f7d356e72091327a9553bbac45d604715164eefaee76ffb5b5b', 1798198628, 0),
	('31337', 100, '\xa56dec18a3924f7d356e72091327a9553bbac45d604715164eefaee76ffb5b5b', '\xd2489f253e36c29a919e5dfa26ee4c564b94ee1ed6c137fae6ad374e650a15a6', 1798198628, 0),
	('31337', 102, '\x8c9c3463b11c8f7b271d590b77d0c2888574f3d90949d86a3923de8d882740cf', '\xe31a27d1979ad7853ae9587b253abddb2a97b6dbd8563dae414b66278d3f52a3', 1798198629, 0),
	('31337', 103, '\x565f34a19ef34efd2eb43298a30a16a609ae4e903f911347b0db224b9ee4294c', '\x8c9c3463b11c8f7b271d590b77d0c2888574f3d90949d86a3923de8d882740cf', 1798198629, 0),
	('31337', 104, '\xf94daceadbd5c1c04c0921459aa3bb986fc6e046ded115ba649a42b59fb4229d', '\x565f34a19ef34efd2eb43298a30a16a609ae4e903f911347b0db224b9ee4294c', 1798198629, 0),
	('31337', 106, '\x5157d1ce58e30e5c081e1d61b10f7bb3ceec0d679ef1d33fee8f316b0f4328b0', '\xfce9c52ffc364d40fbb0abf13595504223a9a706a19b703d3390192b4e6e86e2', 1798198630, 0),
	('31337', 105, '\xfce9c52ffc364d40fbb0abf13595504223a9a706a19b703d3390192b4e6e86e2', '\xf94daceadbd5c1c04c0921459aa3bb986fc6e046ded115ba649a42b59fb4229d', 1798198630, 0),
	('31337', 107, '\xd9b6a5c8108a2d000b852b2227dd555135e3be35a3463c7e3e9df60f0404a1ae', '\x5157d1ce58e30e5c081e1d61b10f7bb3ceec0d679ef1d33fee8f316b0f4328b0', 1798198630, 0),
	('31337', 109, '\xd6142da40e189864a0b482a6b58ae6e29b5e613f119a7f2dcc24c204348fef38', '\x4deb6ed84f0dec9b314b0954ea2a85ca92eee0f5f42d216f99d6cbd98678a22e', 1798198631, 0),
	('31337', 108, '\x4deb6ed84f0dec9b314b0954ea2a85ca92eee0f5f42d216f99d6cbd98678a22e', '\xd9b6a5c8108a2d000b852b2227dd555135e3be35a3463c7e3e9df60f0404a1ae', 1798198631, 0),
	('31337', 111, '\xac2841e17f66cb8e79f26b5ffcf53d0f56f405c9c9c645756fcaef91b7d9331b', '\x289fa1ca1014d18f07b4d77f218dbeb345f540dd68f0c8dc188686484f918f8d', 1798198631, 0),
	('31337', 110, '\x289fa1ca1014d18f07b4d77f218dbeb345f540dd68f0c8dc188686484f918f8d', '\xd6142da40e189864a0b482a6b58ae6e29b5e613f119a7f2dcc24c204348fef38', 1798198631, 0),
	('31337', 112, '\x7b0f5b2e7aae232677fa5708a255d3086b74cf1cfdd640cd805d68c09c5bc4fc', '\xac2841e17f66cb8e79f26b5ffcf53d0f56f405c9c9c645756fcaef91b7d9331b', 1798198632, 0),
	('31337', 114, '\x94fc648c93c8d84381e7112607354ccb6650aadfe2b2cdfef186784cdeb3765b', '\x400a99a95008e5e932167f2562393d1740a1cf8a73db4f899e46841e829c1348', 1798198632, 0),
	('31337', 113, '\x400a99a95008e5e932167f2562393d1740a1cf8a73db4f899e46841e829c1348', '\x7b0f5b2e7aae232677fa5708a255d3086b74cf1cfdd640cd805d68c09c5bc4fc', 1798198632, 0),
	('31337', 116, '\xe40b559771eaa0b5de679c30a512f6695937cf2667160b7cd5fbd6e115ba12a2', '\x3e11d3fef10d95a50d58a3a1867e5037d2776c4d6cd1c3b9b354060127f23ef9', 1798198633, 0),
	('31337', 115, '\x3e11d3fef10d95a50d58a3a1867e5037d2776c4d6cd1c3b9b354060127f23ef9', '\x94fc648c93c8d84381e7112607354ccb6650aadfe2b2cdfef186784cdeb3765b', 1798198633, 0),
	('31337', 118, '\xa86aaeeef2cd91ac872b239519e8d9d31636565b28bb7deffec97af50fa675a6', '\x9c657a11f3f1e7b0e453bf314da6735dc0b2bb1f8dc17cab5c3738b0d3723a14', 1798198633, 0),
	('31337', 117, '\x9c657a11f3f1e7b0e453bf314da6735dc0b2bb1f8dc17cab5c3738b0d3723a14', '\xe40b559771eaa0b5de679c30a512f6695937cf2667160b7cd5fbd6e115ba12a2', 1798198633, 0),
	('31337', 120, '\xf34e7f4f6f34e9726a758f5a783728299ac139a4c719185d532f1cc83051f619', '\xf4eff890df2ad930dd84f99e0a7ec12997e571279cb59d96d0d2aebe7c5c1955', 1798198633, 0),
	('31337', 119, '\xf4eff890df2ad930dd84f99e0a7ec12997e571279cb59d96d0d2aebe7c5c1955', '\xa86aaeeef2cd91ac872b239519e8d9d31636565b28bb7deffec97af50fa675a6', 1798198633, 0),
	('31337', 121, '\x560c6e7e75cd86339f6f79b60403d725af5b9cfd537dcb97522d03dc587e1ae5', '\xf34e7f4f6f34e9726a758f5a783728299ac139a4c719185d532f1cc83051f619', 1798198634, 0),
	('31337', 122, '\x85872aab2c900391c3c11d7d28df41086d79538463daba8d30167510a215e510', '\x560c6e7e75cd86339f6f79b60403d725af5b9cfd537dcb97522d03dc587e1ae5', 1798198634, 0),
	('31337', 123, '\x7ab666bbd849235d2e20470b4ea998ac1a10a33db18e37bb859d22027736c916', '\x85872aab2c900391c3c11d7d28df41086d79538463daba8d30167510a215e510', 1798198635, 0),
	('31337', 125, '\x93d0d7ca364731db3f895cedf64e49a96dd69d076fcd7465a72448742e959214', '\xb521a27606849406669f29f37f5485bd37efa38bb2a231fdadcb5383f37cddf1', 1798198635, 0),
	('31337', 124, '\xb521a27606849406669f29f37f5485bd37efa38bb2a231fdadcb5383f37cddf1', '\x7ab666bbd849235d2e20470b4ea998ac1a10a33db18e37bb859d22027736c916', 1798198635, 0),
	('31337', 127, '\x73b8871dc779e1e7e46efdeec30b838dea60f793654d69c765d6fa36d40281d5', '\x03880d263439ba4a545d6950fb6704c04bf878d37a5c805d7a05d60fd9672fa4', 1798198635, 0),
	('31337', 126, '\x03880d263439ba4a545d6950fb6704c04bf878d37a5c805d7a05d60fd9672fa4', '\x93d0d7ca364731db3f895cedf64e49a96dd69d076fcd7465a72448742e959214', 1798198635, 0),
	('31337', 129, '\x102b54abb5f4c1b29d5cb701ace1b8fd4422e16da77ebd12d9393e2876ee11d8', '\x32aa72333d37ee4db309d2eab3204ee34441bf9699d1de6072adcbc894a00835', 1798198636, 0),
	('31337', 128, '\x32aa72333d37ee4db309d2eab3204ee34441bf9699d1de6072adcbc894a00835', '\x73b8871dc779e1e7e46efdeec30b838dea60f793654d69c765d6fa36d40281d5', 1798198635, 0),
	('31337', 130, '\xf98163661f2814f2e721081ac02999c31f5d0add79db786cabcc78e890dc2402', '\x102b54abb5f4c1b29d5cb701ace1b8fd4422e16da77ebd12d9393e2876ee11d8', 1798198636, 0),
	('31337', 131, '\xd700540cec4cbb0f78e206651f510366b3bcdce7aba5124d98a0ce4e29e008b1', '\xf98163661f2814f2e721081ac02999c31f5d0add79db786cabcc78e890dc2402', 1798198636, 0),
	('31337', 132, '\xc0ef2f6e97182e38b0f5e1707648786f674a97f0644f71455658675dca41ee7a', '\xd700540cec4cbb0f78e206651f510366b3bcdce7aba5124d98a0ce4e29e008b1', 1798198637, 0),
	('31337', 134, '\x3fbfe3d757856090e3672992b673103189b74f1af19a3b841e5c1b3b22c54f18', '\x88769d058b65393b01e316f01c7ee120cd43fb054f49313c0cbbfbb6d443a247', 1798198638, 0),
	('31337', 133, '\x88769d058b65393b01e316f01c7ee120cd43fb054f49313c0cbbfbb6d443a247', '\xc0ef2f6e97182e38b0f5e1707648786f674a97f0644f71455658675dca41ee7a', 1798198638, 0),
	('31337', 135, '\x62723771c1e45eabc48d5628012381efe1273450936de163e4074b61975a017d', '\x3fbfe3d757856090e3672992b673103189b74f1af19a3b841e5c1b3b22c54f18', 1798198639, 0);
INSERT INTO indexer.contracts VALUES
	('31337', '\x5fbdb2315678afecb367f032d93f642f64180aa3', 'Test Token', 'TEST', 6, '\x5164027a11174c6ec484cfe92ae90ff0bfb745489b89ba3355562f3120c819e7', 4, '2026-12-25 11:36:14.276293+00'),
	('31337', '\x2279b7a0a67db372996a5fab50d91eaa73d2ebe6', 'Kittens', 'KIT', NULL, '\x653c34bc2765bea6c3398240aad978acc319052ac133268d87598f9bc31d0ca4', 14, '2026-12-25 11:36:34.368832+00');
INSERT INTO indexer.cursors VALUES
	('31337', true, 0, 135, '\x62723771c1e45eabc48d5628012381efe1273450936de163e4074b61975a017d', 135, '2026-12-25 11:37:20.119506+00');
INSERT INTO indexer.flyway_schema_history VALUES
	(0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"indexer"', NULL, 'postgres', '2026-12-25 11:36:00.949165', 0, true),
	(1, '1', 'outbox', 'SQL', 'db/outbox/V1__outbox.sql', -1610230257, 'postgres', '2026-12-25 11:36:01.231182', 46, true),
	(2, '2', 'index', 'SQL', 'db/migration/V2__index.sql', 846379291, 'postgres', '2026-12-25 11:36:01.51302', 124, true),
	(3, '3', 'block contents', 'SQL', 'db/migration/V3__block_contents.sql', -161646126, 'postgres', '2026-12-25 11:36:01.750109', 13, true);
INSERT INTO indexer.nft_metadata VALUES
	('31337', '\x2279b7a0a67db372996a5fab50d91eaa73d2ebe6', 1, 721, NULL, 1, NULL, '2026-12-25 11:36:34.681842+00');
INSERT INTO indexer.outbox OVERRIDING SYSTEM VALUE VALUES
	(57, 'keystead.balances', '0x357be7acb3ea55c76322bd348fdbfe3dfb62f9ba', '{"specversion":"1.0","id":"2b5a987d-56bc-49b7-a398-ed8dff78f74c","source":"/keystead/indexer-service","type":"io.keystead.balance.changed","subject":"0x357be7acb3ea55c76322bd348fdbfe3dfb62f9ba","time":"2026-12-25T11:37:18.793366525Z","datacontenttype":"application/json","data":{"network":"31337","accountAddress":"0x357be7acb3ea55c76322bd348fdbfe3dfb62f9ba","contractAddress":"0x5fbdb2315678afecb367f032d93f642f64180aa3","contractType":"ERC20","previousBalance":"0","balance":"100000000","readable":true,"blockNumber":134,"blockHash":"0x3fbfe3d757856090e3672992b673103189b74f1af19a3b841e5c1b3b22c54f18"}}', '2026-12-25 11:37:18.752817+00'),
	(58, 'keystead.balances', '0x4a21a73db9b26ce5fec7c4aab5b872e1d96402cb', '{"specversion":"1.0","id":"cb72a558-64d4-4caa-878d-fe919e0f800b","source":"/keystead/indexer-service","type":"io.keystead.balance.changed","subject":"0x4a21a73db9b26ce5fec7c4aab5b872e1d96402cb","time":"2026-12-25T11:37:19.452938222Z","datacontenttype":"application/json","data":{"network":"31337","accountAddress":"0x4a21a73db9b26ce5fec7c4aab5b872e1d96402cb","contractAddress":"0x5fbdb2315678afecb367f032d93f642f64180aa3","contractType":"ERC20","previousBalance":"100000000","balance":"99649938","readable":true,"blockNumber":135,"blockHash":"0x62723771c1e45eabc48d5628012381efe1273450936de163e4074b61975a017d"}}', '2026-12-25 11:37:19.447393+00'),
	(59, 'keystead.balances', '0xf39fd6e51aad88f6f4ce6ab8827279cfffb92266', '{"specversion":"1.0","id":"ed2a6237-c00b-4874-a8d3-95adde1fb8b4","source":"/keystead/indexer-service","type":"io.keystead.balance.changed","subject":"0xf39fd6e51aad88f6f4ce6ab8827279cfffb92266","time":"2026-12-25T11:37:19.453224668Z","datacontenttype":"application/json","data":{"network":"31337","accountAddress":"0xf39fd6e51aad88f6f4ce6ab8827279cfffb92266","contractAddress":"0x5fbdb2315678afecb367f032d93f642f64180aa3","contractType":"ERC20","previousBalance":"1000000001400182","balance":"1000000001750244","readable":true,"blockNumber":135,"blockHash":"0x62723771c1e45eabc48d5628012381efe1273450936de163e4074b61975a017d"}}', '2026-12-25 11:37:19.447393+00');
INSERT INTO indexer.transfers VALUES
	(2, 1798198532, 0, 0, 0, 20, '31337', '\xfde20b0a525a0a1ba0ce4549c530026b2e812a813687b2184ee6832488a10ccb', '\xaf9eea7842b634c0a090dad644ed41762a347da4a8b9769238601bb132880e11', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\xf39fd6e51aad88f6f4ce6ab8827279cfffb92266', 0, 1000000000000000),
	(8, 1798198587, 0, 0, 0, 20, '31337', '\xdb71b19f4177a87046f3cb25a538cf8dc38d9255ffc910ddb5afa865ede744c7', '\x138591f27ca7a6afd3f2ad140926596284018d4f9a0dc56f96ccac07892fb0e2', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x71e76a3c2981c021d6c08e8997f0075bbaf462cb', 0, 100000000),
	(14, 1798198594, 0, 0, 0, 721, '31337', '\x08020717a46c448b93956d4f42715b86f288af075c36d4684a0f5f2466c37fb6', '\x8203996e9766801770bb862989abc83bc80b1b50872fbadf180d5ef09efed83c', '\x2279b7a0a67db372996a5fab50d91eaa73d2ebe6', NULL, '\x71e76a3c2981c021d6c08e8997f0075bbaf462cb', 1, 1),
	(16, 1798198595, 0, 0, 0, 20, '31337', '\x278ff84d8a92ff4f5ee1f59599ee4bec0edff0fc93734990af6b4a2ec100e109', '\x4089e6e84437cdc4b2487c75b62a2133c8c58226e165e359d9119323402e676a', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x6bc9aa6f64e45504a5d29410c8cb1433ef989f1a', 0, 100000000),
	(18, 1798198597, 0, 0, 0, 20, '31337', '\x2255e213ba46dcd158d5b338f1d477ebecf06713d58da042cfddec1d5d01a0aa', '\xf3a4b49441a11d4e91298b0534a864685d7809ebc7c0923a5b1286e67555b9e9', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x52b287f99840eb5a5da9aea92ea5b8a60f8e87eb', 0, 100000000),
	(20, 1798198598, 0, 0, 0, 20, '31337', '\xe8c40fa72bcdd020e0de7a75b896905eeb05b82b298c768db4115956b86bd559', '\xe4b679b7cd7a83ee9eece22f051d9de55aee84d8cdf5e0c547a31408f0b61b3e', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\xcc0266024f3b5df5c4df6096ebc06e5a972b4298', 0, 100000000),
	(22, 1798198601, 0, 0, 0, 20, '31337', '\x8040439e99da8de08ba01aed2ac5351ffb6767fafae044273a76a3ea86008593', '\x584db431efdaf39aa395b04f89b86846092bb31a0c091597d3cf349439eb3cd9', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\xe3c24c18b6425e3c8254c118b72bb093e3b37488', 0, 100000000),
	(24, 1798198602, 0, 0, 0, 20, '31337', '\x3d22f243e6dfecba8becfa54a78155a4daed2166759de33997e290250d788dc8', '\xf0502eca4f450c6b0032bd9ffd8f750510397ce65500a2870426889121c24d49', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x55a2c42ae0ccd77ec884314a5cfd8f1cace9a5c8', 0, 100000000),
	(26, 1798198603, 0, 0, 0, 20, '31337', '\x41733a58dae7e60f5055aa07bf21ecc86f16f67ed7c18508e8dd7583ab1811b8', '\xfa8412c72a283efe34376cbe91f734cb8725598fa02f365077f20eecfb11149e', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x8287205265052bb3b75a5d8987c0daf60022b298', 0, 100000000),
	(28, 1798198604, 0, 0, 0, 20, '31337', '\xab13bce62d7a91a2f12828665e2cf354f83928968a29abdc228ff13bb570bb79', '\xde1c3bd28536d0138f231326b83daecee174e1891b7c859a95bfa0aab8694c71', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x53fa87b5f8c3d68c373259d8478603ff5abbad93', 0, 100000000),
	(30, 1798198605, 0, 0, 0, 20, '31337', '\x2098e058a8c59427c4c15d9c721f5371ff661c14568d3c7fef738ba67dc8ff69', '\x91466443806386ba271baa8d4dab513cffd240008c0c2fa64a9efa1523b87e05', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\xd3bb1fbaacb0f8e1d5e7845c489b2d4a41be1dac', 0, 100000000),
	(32, 1798198606, 0, 0, 0, 20, '31337', '\xad78beb0c70315c91c937bf202f90130c08636687d1d9d44375fc7d9fa24649e', '\xaee33b98201fbbd703b52df487b71da9534872e9526f3fa7249d07cbf5af2bd5', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\xd1f990cf50b0de85245c2a8eec9c0d15ca0e3319', 0, 100000000),
	(34, 1798198607, 0, 0, 0, 20, '31337', '\x13626b3ab2414a56d0f404fffbd6b64b12299c0cf327e2768dca4c8914e9847a', '\x4baecebcd713c42c325e46d053fcb11a601fab56d33e01a4a72252d74eebcbab', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\xf3985f9f58c6a65dc27dbe9887bf6b507ce8627d', 0, 100000000),
	(36, 1798198608, 0, 0, 0, 20, '31337', '\xd6aaf433b248659d7bfe1459249f78977f68842e15a1938a41860487bb70535e', '\xefea78159482734485e43541e31f61d005e7000c04d70662ada624809f559bfc', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x3ed8b260f07d68a342ccdac4d51ecc830cf0ba79', 0, 100000000),
	(38, 1798198609, 0, 0, 0, 20, '31337', '\xe32d66f011b4411d614fc39e52849d450b9136477b2d11b06039a93645230222', '\x81cf023a79ba5448ca1ae4de6641ad67fb262cc1df1af29cf5289ddbe306325f', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x88f3632279a80b8886c9261c8385b4ba2690481a', 0, 100000000),
	(40, 1798198611, 0, 0, 0, 20, '31337', '\x8a66a1fdabaa7deb7937bd3dffd01c4179af12fcc2b6e0e37f4896def503a9e9', '\x699678fa572741201d7c10226814ad2fc9e2d9e0c1089e9290f53616f46d0350', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x68059a3c07fee7f42528e86adeda95e01ac69177', 0, 100000000),
	(42, 1798198611, 0, 0, 0, 20, '31337', '\xc68772b04c073495fccc62439d4384d433c8e62885317751acfb4a3d843b5491', '\xabdcc1d6d809f88101751e1138cbf2b6d00ded77985aaf0d5ade5f177ee6993a', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x0bb5a9172674b6b59ce7432a9b24d426aff097c5', 0, 100000000),
	(44, 1798198612, 0, 0, 0, 20, '31337', '\xf0b2ec2a5441c5b4841e25f6646051c667b627d69f5090d6bd3390354eebdd18', '\x5d93597b184ddcff529c2d23d3cc3368b5d45a54dbe69f0a2b75cdae145b28a3', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\xbcf592a39883dd2e8593a4c35fcdb8780e62d875', 0, 100000000),
	(46, 1798198613, 0, 0, 0, 20, '31337', '\x72cad8cccb69b1ac3037c11e78f5b01efc9ecbe456b53947352496268376fa6e', '\x4939712504413878312b84156ac0342fa6408b7493ff17c94c3e20ab596f310a', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x3f6258c7c83aee95a975a5f51315bcf6357a7e18', 0, 100000000),
	(48, 1798198613, 0, 0, 0, 20, '31337', '\xa374641ab8a0268f09f6b5bf10c8df95a1dd444ee3a18f1aed9af890a96be235', '\xc4b17d01c1a26dffcfe66986e65421c62026e84e1eb16f56442b5d67d342a68b', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x11ceff0c1da0d524d6ae8bee1d60571c22c0920f', 0, 100000000),
	(50, 1798198614, 0, 0, 0, 20, '31337', '\x8d9067315e0f218e2f4f8036f23e7beba5c7f4a32385708cc4e44e3177116dc9', '\x92336a0e47ae9953c2ef8a7a6be60debf2e0416f26df1c3196c89b8862e35999', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\xed4525500cc3bd36becf0ef902dd55be07741eb3', 0, 100000000),
	(52, 1798198614, 0, 0, 0, 20, '31337', '\xd903a85e8cc2796697dd02e0ec269a71b2d9f4b31c67f5bdbc9764b79e1b0221', '\x615aeae2f6e777eb7476f628dd031d3057963d0ef7f93126083deb095ad4622f', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x01399c70e61b485bb57e88047ea86a97b11d936a', 0, 100000000),
	(54, 1798198615, 0, 0, 0, 20, '31337', '\x402b7bef00d714c841b8034c2d5dcf18280254ab5e4e34a228fb0116ed5c9b1c', '\x40174e353e5b1e4c31aa75b1e511a93d6d0aed016365e31bc409e2ae9740c008', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x3de57dd2cd6e5f17d23d911734188c6915e56c0f', 0, 100000000),
	(56, 1798198616, 0, 0, 0, 20, '31337', '\x5f957e350f8f25d8934d72949e8431d8770cc105aac2d09ec49e746f9d75de26', '\xd2707df0eb9dcbc99a9a010193d6b7b990694d281476dbdf2df6be9128fb7e45', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x6b964e7088f4bf3c92e0e9a60aac615d5a4e9d18', 0, 100000000),
	(58, 1798198616, 0, 0, 0, 20, '31337', '\xa8ed90557d331e8daf128247c8692e16eb1e00b8b399762db9b876665fdbd442', '\xca7a6546f628da3e7959339f01164e5d54d5f1eeee9eec5f9e0d028f3f6c5e2f', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\xa4de8396096e8337fe1ba02ca28ac0d849188c5d', 0, 100000000),
	(60, 1798198617, 0, 0, 0, 20, '31337', '\xaccd737b73e4ae4cf6d9edc7c89059f9f302786dee979ed9005b6534b74d31b4', '\xc2f46fe4992c5f23627dbcf2eeea2d27b6bb055135bfe1b57eace006bd22dec7', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x2269429e117fc64a3988af4e390fbd825cd36e34', 0, 100000000),
	(62, 1798198618, 0, 0, 0, 20, '31337', '\x61ca5f4cf67f4b8fc5fcfceda873b5fa577be93c32c05d1feff88597a3844ff5', '\x0673e4b5c250d6acd67b553d703696371d5a54a8e4c8a8923ee54cfd972a3cad', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x1b49bc0939d743c3eaa02351f0243357d417031e', 0, 100000000),
	(64, 1798198618, 0, 0, 0, 20, '31337', '\x0538127e100d162c98e8edee51534271682f1d9a2d74b72d4734aa557ed02259', '\x545cca08f6d3e24a3ec18c1984465b4ad357081ff0b92c587ec426fe438bf74e', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x3062fae0860310e81b841ed3efa93886272c524c', 0, 100000000),
	(68, 1798198619, 0, 0, 0, 20, '31337', '\xd2e8f89da72ca1943b8eb278bacb171ffb31486ef59a142f862a818a3e82a29d', '\xb10d577cf754ba14be613537ab3ed70b287324ae1cdab92e1cf7133ae1e81e41', '\x5fbdb2315678afecb367f032d93f642f64180aa3', '\x3062fae0860310e81b841ed3efa93886272c524c', '\xf39fd6e51aad88f6f4ce6ab8827279cfffb92266', 0, 350136),
	(73, 1798198621, 0, 0, 0, 20, '31337', '\xb8ecae9844565a3b085447677a762e3ab6cca91bdef5357986caf48d1e48148e', '\xbf89441b400ef15208181dd0cbf55c8af1231f7d551075c66e473cb01b692df4', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x9321530f0dd1a192f65056623ac492ea13ca7d82', 0, 100000000),
	(75, 1798198621, 0, 0, 0, 20, '31337', '\x8451faee79bc5d7e0fbd191f195cc384259414ccf86b898f3388864ffeab80f3', '\x5ea0b9de94da2623e5cb30a01c9c63a7042a8a5ea0c49040ebad1cb29d407913', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\xf6a89af4a91f53ad95525aaf09ee84e39e4e1556', 0, 100000000),
	(77, 1798198621, 0, 0, 0, 20, '31337', '\x060887777e7cb7299f34fcedae1250dffabaa1b1f0a9279ab07f7f311bc615cc', '\x72ef6e121e76cbd540fd8786fa6b4a1e201a6935537bd294d0ffb54c0af76eca', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x4a21a73db9b26ce5fec7c4aab5b872e1d96402cb', 0, 100000000),
	(79, 1798198622, 0, 0, 0, 20, '31337', '\xa8a7289e8eb46b1638797c6a805a04edc89c131f14ddbf9ea99d279a2945804f', '\xa009b4f9e0b80dc151cd263cd5c3feed8f279429c58767739a63c31780bad71f', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x94887423a229fc1d7c352b26d276df2b8a63ad01', 0, 100000000),
	(81, 1798198623, 0, 0, 0, 20, '31337', '\x7eff77d0ddfd1d13699a9c92bc3b1146d45294ccf68f5d62bbd3f297004a029f', '\x4d02c575929cea58ed54ff1d768da69cef19e4882005e688dda5c52c67cc3d7f', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\xd7bed6a970b8e43b8035aca4122465457f2d9dcc', 0, 100000000),
	(83, 1798198623, 0, 0, 0, 20, '31337', '\x5dca5f945cd1e8465e2d40db6bf13b8b4f81b669d107057313c6a24567ed06bb', '\x6c92073090de8e8f9f4da2ad69c3f2b2e661ca1f9b3183eb9557265ce7cd9a54', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\xe78a91be96ee889fc95a9bc86df4be298769e0dc', 0, 100000000),
	(85, 1798198623, 0, 0, 0, 20, '31337', '\xae8a4626f242c9388d854b5c90928fbb5bedeceedf7afe90f1c4896aa40961a3', '\x05dc893407208a1298931beb1cc567367badae23d2180c04199adda390b6ed97', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x1bb88a6e692fd4767341e627283d2e22bc702c3b', 0, 100000000),
	(91, 1798198625, 0, 0, 0, 20, '31337', '\xce3783c87344142ef986a6e1c148aa583248e1ac96a44b3f19487e57edfe326e', '\x5cd60cc535e78dff020cf6530c55c4daed28bd43200874ccf7eebacb5c9f8f8f', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x23435843b5e5392068a0eeae78fca9632aca212d', 0, 100000000),
	(96, 1798198627, 0, 0, 0, 20, '31337', '\xe0f7246581a89ea6c959dda3b4b89f20686a39cf96f59ebac09e15ae00b65596', '\xd0e3542e9467d8e2574dcc99cc5c8684858a4af8e22d638511dcfa7e084f4a96', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x93b214d200d0728267975962100dcf8fb085f6a6', 0, 100000000),
	(97, 1798198627, 0, 0, 0, 20, '31337', '\x0a6ab1d4c40be0cefbd23513b16d7d7565ea5cc06557287d1fdbce2962d93af4', '\x76bd15ae67b99dff00ed1e70d7fba4826d8194c61a886a8866a22bdd6ecd3774', '\x5fbdb2315678afecb367f032d93f642f64180aa3', '\x93b214d200d0728267975962100dcf8fb085f6a6', '\xf39fd6e51aad88f6f4ce6ab8827279cfffb92266', 0, 350000),
	(101, 1798198628, 0, 0, 0, 20, '31337', '\xe31a27d1979ad7853ae9587b253abddb2a97b6dbd8563dae414b66278d3f52a3', '\x4ff966136b96fc07e185f536cef6def7b74740c77d0bfc487d0db7ec4af801c2', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x1369e754d28d3ae66b50cc89f7cac3a3c63f7cc7', 0, 100000000),
	(106, 1798198630, 0, 0, 0, 20, '31337', '\x5157d1ce58e30e5c081e1d61b10f7bb3ceec0d679ef1d33fee8f316b0f4328b0', '\xe29100f024ceac15bf567febe7088b3bce633c922a68e728ff3aa368ebcef095', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x5d719e55ed187427f1ad34e0a9f2d4f163696ddb', 0, 100000000),
	(111, 1798198631, 0, 0, 0, 20, '31337', '\xac2841e17f66cb8e79f26b5ffcf53d0f56f405c9c9c645756fcaef91b7d9331b', '\x223ad54f08e194d04cda9c5445ddcf077370ab3e1c246f52e7b0d6f39d899ad1', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x222dddbaa6066918c478668eb0d13db3a75183bb', 0, 100000000),
	(112, 1798198632, 0, 0, 0, 20, '31337', '\x7b0f5b2e7aae232677fa5708a255d3086b74cf1cfdd640cd805d68c09c5bc4fc', '\xaf049370fb90e58800b55e31e953e2d4e981e55eb13f8dc1368c53940c0b3e82', '\x5fbdb2315678afecb367f032d93f642f64180aa3', '\x222dddbaa6066918c478668eb0d13db3a75183bb', '\xf39fd6e51aad88f6f4ce6ab8827279cfffb92266', 0, 349999),
	(116, 1798198633, 0, 0, 0, 20, '31337', '\xe40b559771eaa0b5de679c30a512f6695937cf2667160b7cd5fbd6e115ba12a2', '\xe55e33a36fdce91e1eb9bb1ce0975076aee6f196c2f96141b0c6cc44ffe02f8e', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\xd19c8b9af1567069288cf8c5cebd70de19b43bc8', 0, 100000000),
	(118, 1798198633, 0, 0, 0, 20, '31337', '\xa86aaeeef2cd91ac872b239519e8d9d31636565b28bb7deffec97af50fa675a6', '\xd04c74fb7d6007bebec8e6d8833991639261ad8316c96bbf8e8068987377550c', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\xda97a0a7df58e8349bb3175467ee0bcb946e6d0d', 0, 100000000),
	(120, 1798198633, 0, 0, 0, 20, '31337', '\xf34e7f4f6f34e9726a758f5a783728299ac139a4c719185d532f1cc83051f619', '\xa029faf2a2b5bf245a4d764216db07ac5a6cf90d18dbddc0a8eb20e14612d2b6', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\xfa65a4c2fb10d6cbfb3a1ae55155749c82142958', 0, 100000000),
	(121, 1798198634, 0, 0, 0, 20, '31337', '\x560c6e7e75cd86339f6f79b60403d725af5b9cfd537dcb97522d03dc587e1ae5', '\x5dc3a21beba881190af4f29396e015b16133562062dfb46007237f60c028aa31', '\x5fbdb2315678afecb367f032d93f642f64180aa3', '\xfa65a4c2fb10d6cbfb3a1ae55155749c82142958', '\x2e301380a36eee25d85b6c5bee9869e82b5c0303', 0, 2000000),
	(125, 1798198635, 0, 0, 0, 20, '31337', '\x93d0d7ca364731db3f895cedf64e49a96dd69d076fcd7465a72448742e959214', '\x6a6fd1933d267449dba7606edaf56e4c02e3814f5c9a6b915f7f19f4a664386c', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x214a0e39407498d45c68601eb0893e23e50cfafa', 0, 100000000),
	(127, 1798198635, 0, 0, 0, 20, '31337', '\x73b8871dc779e1e7e46efdeec30b838dea60f793654d69c765d6fa36d40281d5', '\x1d744107eaf502303817e4a2bdee220183b0677e6ee2c3f3b24f98977928b0ae', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\xb57d1606641d49580f2acbade399f13d2c830425', 0, 100000000),
	(129, 1798198636, 0, 0, 0, 20, '31337', '\x102b54abb5f4c1b29d5cb701ace1b8fd4422e16da77ebd12d9393e2876ee11d8', '\x8c77e9f3429cef3ab84a1a5a9e9df5afd7635d1500794029e53192a73797b973', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x524f3f8908f6ca00d89bc8e3d0bb80a5d298fa85', 0, 100000000),
	(130, 1798198636, 2, 1, 0, 20, '31337', '\xf98163661f2814f2e721081ac02999c31f5d0add79db786cabcc78e890dc2402', '\xfb84fcf5ac4924e380dae749b6ae18543f8a68c49765bcd663a8ece9823ff343', '\x5fbdb2315678afecb367f032d93f642f64180aa3', '\x524f3f8908f6ca00d89bc8e3d0bb80a5d298fa85', '\xf39fd6e51aad88f6f4ce6ab8827279cfffb92266', 0, 350047),
	(134, 1798198638, 0, 0, 0, 20, '31337', '\x3fbfe3d757856090e3672992b673103189b74f1af19a3b841e5c1b3b22c54f18', '\xe55bd343fd4bde3138b93cceeb9ae9abf7b93b993416df2aafecb6747aaf0580', '\x5fbdb2315678afecb367f032d93f642f64180aa3', NULL, '\x357be7acb3ea55c76322bd348fdbfe3dfb62f9ba', 0, 100000000),
	(135, 1798198639, 2, 1, 0, 20, '31337', '\x62723771c1e45eabc48d5628012381efe1273450936de163e4074b61975a017d', '\x079f0c20e80252162b18c46f8ff9c1b4b8a91290f63e1269159101192a42c3bb', '\x5fbdb2315678afecb367f032d93f642f64180aa3', '\x4a21a73db9b26ce5fec7c4aab5b872e1d96402cb', '\xf39fd6e51aad88f6f4ce6ab8827279cfffb92266', 0, 350062);
INSERT INTO indexer.wallets VALUES
	('ethereum', '\x71e76a3c2981c021d6c08e8997f0075bbaf462cb'),
	('ethereum', '\x6bc9aa6f64e45504a5d29410c8cb1433ef989f1a'),
	('starknet', '\x02e71dfbd30e92ebe5578520a03e746e91ae578819f035cf5c8171fe7ccb4ae7'),
	('ethereum', '\x52b287f99840eb5a5da9aea92ea5b8a60f8e87eb'),
	('ethereum', '\xcc0266024f3b5df5c4df6096ebc06e5a972b4298'),
	('ethereum', '\xe3c24c18b6425e3c8254c118b72bb093e3b37488'),
	('ethereum', '\x55a2c42ae0ccd77ec884314a5cfd8f1cace9a5c8'),
	('ethereum', '\x8287205265052bb3b75a5d8987c0daf60022b298'),
	('ethereum', '\x53fa87b5f8c3d68c373259d8478603ff5abbad93'),
	('ethereum', '\xd3bb1fbaacb0f8e1d5e7845c489b2d4a41be1dac'),
	('ethereum', '\xd1f990cf50b0de85245c2a8eec9c0d15ca0e3319'),
	('ethereum', '\xf3985f9f58c6a65dc27dbe9887bf6b507ce8627d'),
	('ethereum', '\x3ed8b260f07d68a342ccdac4d51ecc830cf0ba79'),
	('ethereum', '\x88f3632279a80b8886c9261c8385b4ba2690481a'),
	('ethereum', '\x68059a3c07fee7f42528e86adeda95e01ac69177'),
	('ethereum', '\x0bb5a9172674b6b59ce7432a9b24d426aff097c5'),
	('ethereum', '\xbcf592a39883dd2e8593a4c35fcdb8780e62d875'),
	('ethereum', '\x3f6258c7c83aee95a975a5f51315bcf6357a7e18'),
	('ethereum', '\x11ceff0c1da0d524d6ae8bee1d60571c22c0920f'),
	('ethereum', '\xed4525500cc3bd36becf0ef902dd55be07741eb3'),
	('ethereum', '\x01399c70e61b485bb57e88047ea86a97b11d936a'),
	('ethereum', '\x3de57dd2cd6e5f17d23d911734188c6915e56c0f'),
	('ethereum', '\x6b964e7088f4bf3c92e0e9a60aac615d5a4e9d18'),
	('ethereum', '\xa4de8396096e8337fe1ba02ca28ac0d849188c5d'),
	('ethereum', '\x2269429e117fc64a3988af4e390fbd825cd36e34'),
	('ethereum', '\x1b49bc0939d743c3eaa02351f0243357d417031e'),
	('ethereum', '\x3062fae0860310e81b841ed3efa93886272c524c'),
	('ethereum', '\x9321530f0dd1a192f65056623ac492ea13ca7d82'),
	('ethereum', '\xf6a89af4a91f53ad95525aaf09ee84e39e4e1556'),
	('ethereum', '\x4a21a73db9b26ce5fec7c4aab5b872e1d96402cb'),
	('ethereum', '\x94887423a229fc1d7c352b26d276df2b8a63ad01'),
	('ethereum', '\xd7bed6a970b8e43b8035aca4122465457f2d9dcc'),
	('ethereum', '\xe78a91be96ee889fc95a9bc86df4be298769e0dc'),
	('ethereum', '\x1bb88a6e692fd4767341e627283d2e22bc702c3b'),
	('ethereum', '\x23435843b5e5392068a0eeae78fca9632aca212d'),
	('ethereum', '\x93b214d200d0728267975962100dcf8fb085f6a6'),
	('ethereum', '\x1369e754d28d3ae66b50cc89f7cac3a3c63f7cc7'),
	('ethereum', '\x5d719e55ed187427f1ad34e0a9f2d4f163696ddb'),
	('ethereum', '\x222dddbaa6066918c478668eb0d13db3a75183bb'),
	('ethereum', '\xd19c8b9af1567069288cf8c5cebd70de19b43bc8'),
	('ethereum', '\xda97a0a7df58e8349bb3175467ee0bcb946e6d0d'),
	('ethereum', '\xfa65a4c2fb10d6cbfb3a1ae55155749c82142958'),
	('ethereum', '\x214a0e39407498d45c68601eb0893e23e50cfafa'),
	('ethereum', '\xb57d1606641d49580f2acbade399f13d2c830425'),
	('ethereum', '\x524f3f8908f6ca00d89bc8e3d0bb80a5d298fa85');
INSERT INTO signing.approval VALUES
	('99f4af1b-69d3-4d95-9d42-854f92aac4cf', 'guarded', 'e5afde39-8a89-432a-bd48-363a734a2c27', '1a684eb6-bdc0-46eb-9a65-f99a9ff0a067', '0xcC0266024F3b5Df5C4df6096EBc06E5A972b4298', 'CONTACT', '31337:0x1111111111111111111111111111111111111111', '{"network":"31337","contact":"0x1111111111111111111111111111111111111111","label":"Café savings"}', '{"summary":"Trust 0x1111111111111111111111111111111111111111 on local","reason":"Anything in the wallet could then be sent to this address with no approval.","details":[{"label":"Name given by the requester","value":"Café savings"}]}', 'USED', 1, true, '2026-12-26 23:36:40.465689+00', '2026-12-25 11:36:38.886976+00', '2026-12-25 11:36:40.626742+00', NULL),
	('b8f86b30-1883-44b1-aa6d-51a9dc1a8002', 'guarded', '4802fd31-5ba7-42c3-b3b1-cd9c336110c3', '077151cf-60bb-4fa2-b923-02a29ecc4d8c', '0xd3Bb1fBaACb0F8E1D5E7845c489B2D4A41bE1daC', 'TYPED_DATA', '31337:0x89914972f9c1ddb4378611f2c0e288211f61e41295238f75b4e60b5aade67eb5', '{}', '{"summary":"Sign a message of the type “Note” for “Notes” on Local","reason":"This signature could mean anything, and none of your lists allows it.","details":[{"label":"Untrusted address","value":"0x0000000000000000000000000000000000000000"},{"label":"Signed data","value":"{\"domain\":{\"name\":\"Notes\",\"chainId\":31337},\"message\":{\"Note\":{\"text\":\"Grüße\"}}}"}]}', 'GRANTED', 1, false, '2026-12-26 11:36:45.509+00', '2026-12-25 11:36:45.503334+00', '2026-12-25 11:36:45.784432+00', '2026-12-26 11:36:45.509+00'),
	('9b25b608-39a1-480e-a938-6e115568e7ef', 'guarded', 'a9f7bfce-bc1a-4151-82fe-0a888d014361', '29eb2904-f318-44d0-80ae-7f172f0b7db5', '0xE3c24c18b6425e3C8254C118b72bB093e3b37488', 'CONTACT', '31337:0x2222222222222222222222222222222222222222', '{"network":"31337","contact":"0x2222222222222222222222222222222222222222"}', '{"summary":"Trust 0x2222222222222222222222222222222222222222 on local","reason":"Anything in the wallet could then be sent to this address with no approval.","details":[]}', 'PENDING', 1, true, '2026-12-26 23:36:41.879956+00', '2026-12-25 11:36:41.596006+00', '2026-12-25 11:36:41.596006+00', '2026-12-26 23:36:41.879956+00'),
	('3c99f526-0b86-473e-a1e6-76d545f5d95b', 'guarded', '6a9ec37b-d89b-4be1-b2ad-d8b3a50ad68e', '2c6ca8f1-ed02-428c-8520-081a62a5b300', '0x55A2c42aE0ccd77EC884314A5cfD8f1cacE9A5c8', 'TRUSTLIST', '31337:1', '{"network":"31337","list":1}', '{"summary":"Follow trustlist 1 on local","reason":"Whatever the list''s owner allows, now or later, could then be done with no approval.","details":[{"label":"Name of the list","value":"Partners"}]}', 'PENDING', 1, true, '2026-12-26 23:36:42.803462+00', '2026-12-25 11:36:42.471818+00', '2026-12-25 11:36:42.471818+00', '2026-12-26 23:36:42.803462+00'),
	('3db57bdf-6a50-4575-a23f-197e900b3096', 'guarded', '9fc22000-7dd9-4f72-ab5a-5a9cc72829aa', 'aabba528-e8bb-49f2-8773-ba2cf6aab86c', '0x8287205265052BB3B75a5d8987c0DAf60022b298', 'GUARDIANS', '0xa62a1666ad1c70600179b77f561446e105cdac1fde9e1bc74dbdd43fea8a0f98', '{"guardians":["new-guardian@example.com"]}', '{"summary":"Replace the wallet''s guardians with new-guardian@example.com","reason":"The new guardians could approve anything, and the present ones would no longer be asked.","details":[]}', 'PENDING', 1, true, '2026-12-26 23:36:43.723106+00', '2026-12-25 11:36:43.45373+00', '2026-12-25 11:36:43.45373+00', '2026-12-26 23:36:43.723106+00'),
	('08c7d277-2727-462b-be5e-43e9c8451cf8', 'guarded', '70445397-e143-4dbd-901e-b423e974adbc', '40ef5675-6014-4111-8c39-ea5a317c2ed5', '0x3ed8b260f07D68A342CCDac4d51eCc830Cf0bA79', 'GUARDIANS', '0xdce07c67056770078b02086d68c234b12e37e275309c55c96b7befa966d57e16', '{"guardians":["first-guardian@example.com","second-guardian@example.com","third-guardian@example.com"]}', '{"summary":"Replace the wallet''s guardians with first-guardian@example.com, second-guardian@example.com, third-guardian@example.com","reason":"The new guardians could approve anything, and the present ones would no longer be asked.","details":[]}', 'USED', 1, true, '2026-12-26 23:36:48.420805+00', '2026-12-25 11:36:48.166914+00', '2026-12-25 11:36:48.502558+00', NULL),
	('a4a74ab6-63c7-499a-a898-9b9af7132571', 'guarded', '7b36466e-8fa1-4cda-b2d8-365c8a813938', 'ee0908dd-b209-414d-a77a-1fcd5c123d65', '0x88f3632279a80B8886C9261C8385b4BA2690481a', 'CONTACT', '31337:0x2222222222222222222222222222222222222222', '{"network":"31337","contact":"0x2222222222222222222222222222222222222222"}', '{"summary":"Trust 0x2222222222222222222222222222222222222222 on local","reason":"Anything in the wallet could then be sent to this address with no approval.","details":[]}', 'CANCELLED', 1, false, '2026-12-26 23:36:49.813867+00', '2026-12-25 11:36:49.501952+00', '2026-12-25 11:36:50.024825+00', NULL),
	('e0b4b54f-b9e1-4bc2-bf3f-b449d41224a4', 'guarded', '17d5904f-46a8-4548-bf6c-9254660fa6b0', 'e135766f-80f4-4561-9ce6-0e31488c5520', '0x53FA87B5f8c3d68c373259D8478603Ff5Abbad93', 'TYPED_DATA', '31337:0x89914972f9c1ddb4378611f2c0e288211f61e41295238f75b4e60b5aade67eb5', '{}', '{"summary":"Sign a message of the type “Note” for “Notes” on Local","reason":"This signature could mean anything, and none of your lists allows it.","details":[{"label":"Untrusted address","value":"0x0000000000000000000000000000000000000000"},{"label":"Signed data","value":"{\"domain\":{\"name\":\"Notes\",\"chainId\":31337},\"message\":{\"Note\":{\"text\":\"Grüße\"}}}"}]}', 'PENDING', 1, false, '2026-12-26 11:36:44.789+00', '2026-12-25 11:36:44.785663+00', '2026-12-25 11:36:44.785663+00', '2026-12-26 11:36:44.789+00'),
	('72381b57-2eae-4b2d-b351-738465e85581', 'guarded', '7a62501a-1928-4551-a492-d43140a69671', '713057af-2440-4086-9766-621b7b0bdb01', '0xD1f990CF50B0De85245c2a8eEc9C0d15ca0e3319', 'EXPORT', '0x04ae1ff6aae586a575b1b1f2996ff590f92f658b75f0315e0f7b4a2b5f6e225df8c3fd61ca1ced1f83e32d60cf1759c1c5fad5a2b64cd957f5346117de297fca13', '{}', '{"summary":"Hand over the wallet''s private key to the holder of the key that ends in 4cd957f5346117de297fca13","reason":"Whoever gets the key can take everything in the wallet, on every network, and nobody can stop them.","details":[{"label":"Encrypted to","value":"0x04ae1ff6aae586a575b1b1f2996ff590f92f658b75f0315e0f7b4a2b5f6e225df8c3fd61ca1ced1f83e32d60cf1759c1c5fad5a2b64cd957f5346117de297fca13"}]}', 'PENDING', 1, false, '2026-12-26 11:36:46.533+00', '2026-12-25 11:36:46.530902+00', '2026-12-25 11:36:46.530902+00', '2026-12-26 11:36:46.533+00'),
	('1ca416e2-bcc8-4457-a936-56165122ee08', 'guarded', '70445397-e143-4dbd-901e-b423e974adbc', '40ef5675-6014-4111-8c39-ea5a317c2ed5', '0x3ed8b260f07D68A342CCDac4d51eCc830Cf0bA79', 'TYPED_DATA', '31337:0x89914972f9c1ddb4378611f2c0e288211f61e41295238f75b4e60b5aade67eb5', '{}', '{"summary":"Sign a message of the type “Note” for “Notes” on Local","reason":"This signature could mean anything, and none of your lists allows it.","details":[{"label":"Untrusted address","value":"0x0000000000000000000000000000000000000000"},{"label":"Signed data","value":"{\"domain\":{\"name\":\"Notes\",\"chainId\":31337},\"message\":{\"Note\":{\"text\":\"Grüße\"}}}"}]}', 'PENDING', 2, false, '2026-12-26 11:36:48.718+00', '2026-12-25 11:36:48.716899+00', '2026-12-25 11:36:48.716899+00', '2026-12-26 11:36:48.718+00'),
	('9b7d1c39-8899-4df1-a425-612f062e8544', 'guarded', '7b36466e-8fa1-4cda-b2d8-365c8a813938', 'ee0908dd-b209-414d-a77a-1fcd5c123d65', '0x88f3632279a80B8886C9261C8385b4BA2690481a', 'UNLOCK', '', '{}', '{"summary":"Unlock the wallet","reason":"A guardian locked it. Make sure that only its owner can sign in before you unlock it.","details":[]}', 'PENDING', 1, false, '2026-12-26 11:36:50.498+00', '2026-12-25 11:36:50.4896+00', '2026-12-25 11:36:50.4896+00', '2026-12-26 11:36:50.498+00'),
	('615a102b-4a07-4275-a671-8d844f06872b', 'guarded', '3c53664e-513e-46c7-8594-d26ba2aa4e35', '4a9f3ac1-87cb-4114-a32a-f4e58a373eb7', '0x68059a3c07FEe7F42528e86adEDa95E01ac69177', 'UNLOCK', '', '{}', '{"summary":"Unlock the wallet","reason":"A guardian locked it. Make sure that only its owner can sign in before you unlock it.","details":[]}', 'PENDING', 1, false, '2026-12-26 11:36:51.174+00', '2026-12-25 11:36:51.158695+00', '2026-12-25 11:36:51.158695+00', '2026-12-26 11:36:51.174+00'),
	('1129142b-3412-483a-af8c-ea5468c6c06b', 'guarded', '741a2b42-f5e1-4aed-991c-9c1a186d4276', 'fe2d053e-8818-49e3-b15a-1f7c601d0352', '0xF3985f9f58C6a65Dc27dBe9887BF6B507cE8627D', 'SESSION', '1129142b-3412-483a-af8c-ea5468c6c06b', '{}', '{"summary":"Let an app act for the wallet on local without asking again","reason":"With approval it can make the calls that it lists, within its limits, even if no trustlist allows them. Rejecting ends its access.","details":[{"label":"May","value":"Move your TEST by “transfer”, within the limit: 0x5FbDB2315678afecb367f032d93F642f64180aa3"},{"label":"Limit","value":"Up to 10 TEST in all"},{"label":"Limit","value":"Limits count transfers and approvals, not what a contract takes under an earlier approval"},{"label":"Limit","value":"Pays no network fees from your wallet"},{"label":"Until","value":"1 January 2027, 11:36 UTC"}]}', 'PENDING', 1, false, '2026-12-26 11:36:47.483+00', '2026-12-25 11:36:47.383587+00', '2026-12-25 11:36:47.383587+00', '2026-12-26 11:36:47.483+00'),
	('5fa64af1-ed1b-4ec0-b5ad-80eebcf9d00a', 'guarded', '8c30cc0e-6d7a-4fd5-a587-b59988f8c701', 'd14225ba-514f-48e7-98da-5889ba5f0be0', '0x6b964E7088F4bF3C92E0e9A60aaC615d5A4E9D18', 'TRANSACTION', '31337:0xf73f9a20efd86e9fbd82b669dfae10db08e75036e20199cce78694a0104116e8', '{}', '{"summary":"Send 0.000000000002 ETH to 0xA48b…1637 on Local","reason":"0xA48b…1637 is not a trusted contact, and is on none of your lists.","details":[{"label":"Untrusted address","value":"0xA48b3511A3D9D60a00Cb68211C7185BB74F51637"},{"label":"Network fee","value":"Paid by the app"},{"label":"To","value":"0xA48b3511A3D9D60a00Cb68211C7185BB74F51637"},{"label":"Value","value":"0.000000000002 ETH"}]}', 'PENDING', 1, false, '2026-12-26 11:36:56.978+00', '2026-12-25 11:36:56.970638+00', '2026-12-25 11:36:56.970638+00', '2026-12-26 11:36:56.978+00'),
	('4ac98027-c485-4c61-80f1-847818a2b0bb', 'guarded', '7e4023bc-d2d0-4232-855b-10e0fb556c9c', '92cf24ce-2047-4e19-8d6a-f4f82f457253', '0x3dE57dd2Cd6e5F17d23D911734188c6915e56c0F', 'TRANSACTION', '31337:0xf346b7cb8463e8d639749cee63d9cc1b656ead92e9ac1da4d2049cce4fe8f057', '{}', '{"summary":"Send 0.000000000002 ETH to 0x90BA…3D9E on Local","reason":"0x90BA…3D9E is not a trusted contact, and is on none of your lists.","details":[{"label":"Untrusted address","value":"0x90BA156FC87cb1A88d1551084443151872d43D9E"},{"label":"Network fee","value":"About 0.00002629077864 ETH"},{"label":"To","value":"0x90BA156FC87cb1A88d1551084443151872d43D9E"},{"label":"Value","value":"0.000000000002 ETH"}]}', 'PENDING', 1, false, '2026-12-26 11:36:56.892+00', '2026-12-25 11:36:56.879637+00', '2026-12-25 11:36:56.879637+00', '2026-12-26 11:36:56.892+00'),
	('505268bf-2f27-45fb-bced-34393299a28d', 'guarded-unsponsored', 'a5a99f78-b8e2-486d-9fc6-87289a2aa35b', 'eec57105-964b-462c-9770-50e8e462de7d', '0xA4De8396096E8337fe1bA02ca28AC0d849188C5d', 'TRANSACTION', '31337:0x6e1795d5d84caa271bb7f5c552acec4475e5bb86199a4203d57f483a86af7c57', '{}', '{"summary":"Send 0.000000000002 ETH to 0xD128…6428 on Local","reason":"0xD128…6428 is not a trusted contact, and is on none of your lists.","details":[{"label":"Untrusted address","value":"0xD1282ff95Ab41e47DF2410989870EBcFD3c06428"},{"label":"Network fee","value":"About 0.350246 TEST"},{"label":"To","value":"0xD1282ff95Ab41e47DF2410989870EBcFD3c06428"},{"label":"Value","value":"0.000000000002 ETH"}]}', 'PENDING', 1, false, '2026-12-26 11:36:57.089+00', '2026-12-25 11:36:57.0765+00', '2026-12-25 11:36:57.0765+00', '2026-12-26 11:36:57.089+00'),
	('ad78345e-8e6d-41e2-bb9b-2a54977d6f4f', 'guarded', 'f0bbabf4-49cb-47bb-a5ba-341b5338dd4d', 'ec1b139f-0f00-48f7-8a85-feb6fa1e9070', '0x52b287F99840Eb5A5da9aeA92ea5B8a60F8e87Eb', 'CONTACT', '31337:0x2222222222222222222222222222222222222222', '{"network":"31337","contact":"0x2222222222222222222222222222222222222222"}', '{"summary":"Trust 0x2222222222222222222222222222222222222222 on local","reason":"Anything in the wallet could then be sent to this address with no approval.","details":[]}', 'PENDING', 1, true, '2026-12-26 23:37:18.55+00', '2026-12-25 11:37:18.549487+00', '2026-12-25 11:37:18.549487+00', '2026-12-25 11:37:28.996462+00');
INSERT INTO signing.audit_record OVERRIDING SYSTEM VALUE VALUES
	(1, '2026-12-25 11:36:31.317239+00', '58367001-30ec-4983-83df-9fc5ae74d5e3', 'dev', 'afe6ba88-b0c6-4c4c-9e65-4784cc439c4a', '0x04787607647034e0a983ad96ed59d51e35c7854f299483aace791579cb92cc9ee5d59a19bf78a08666c37ef295ac9c6ca38b6845906e3efbb1062932618e17abf2', 'transaction', '31337', '\x8cb873f0e012bf2f9f88c6c8ff43258fae4c1c9689d7b6e11135647d88382ad7', '141c2c61-7a52-42ad-8837-6a8b8501b250', false, '0xCD0b…8260 is not a trusted contact, and is on none of your lists.', NULL),
	(2, '2026-12-25 11:36:58.981949+00', '433af0db-b0c4-4722-8bb8-376584666684', 'dev', 'fb76bb26-a2ea-4c1f-84ff-bdaa7a20d470', '0x042700b1216eba8b69bf17165d672bc4108681d2c1288e275b6c0b0efc14bbe36a512162b22f47feeadfaf017b7cce2a8adb896fe4d3f85e88d5a44053764e32b9', 'transaction', '31337', '\x1a99953df572738b37d5a181dce5f8a071a544619b2a5fe3295321c7cacec570', '5e890e87-d5ae-410c-b730-b2672d873c6e', false, '0xBF51…b367 is not a trusted contact, and is on none of your lists.', NULL),
	(3, '2026-12-25 11:36:59.168278+00', 'e599b13b-2b97-4a92-b487-336d554c7509', 'dev', '6f4da0bd-6696-430b-8dde-19f4923d9410', '0x049c5e575ddd424184eefee24ffcd4f52cb7c808e9b144a7ddd178d9c8ec334f51d3f1761280d22950d77f4189b63537334defb90d48638753f72429e19f1af9aa', 'order', '31337', '\xad86bd08ffaeda46f0af8ba5cde83dead9ddbe8a75404e0df4347c7fcf50f309', 'db9bc6d6-3d72-4d61-aa8d-5a06401d61c4', false, '0x361F…21A3 is not a trusted contact, and is on none of your lists.', NULL),
	(4, '2026-12-25 11:36:59.250457+00', 'e599b13b-2b97-4a92-b487-336d554c7509', 'dev', '6f4da0bd-6696-430b-8dde-19f4923d9410', '0x049c5e575ddd424184eefee24ffcd4f52cb7c808e9b144a7ddd178d9c8ec334f51d3f1761280d22950d77f4189b63537334defb90d48638753f72429e19f1af9aa', 'delegation', '31337', '\xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3', 'db9bc6d6-3d72-4d61-aa8d-5a06401d61c4', false, '0x361F…21A3 is not a trusted contact, and is on none of your lists.', NULL),
	(5, '2026-12-25 11:36:59.367555+00', '13a4a054-f8a5-4c23-abe6-97264a5932ba', 'unsponsored', '10dabed5-0470-485f-b280-b88065343079', '0x047ca691437493486b4145167623b265f2b22bb2ccd0274a75f0bfcbdd270ddc698f01929399913103e85fe1ec37bf9b955259a3a80001c1f65da2729f82f50bab', 'order', '31337', '\x485bc401fd921f6b0fbe76dc5982abce9a675ba9d728bd8da61991c5fd5b4cad', 'e5605c2a-a145-4407-9376-6425db42e022', false, '0xc773…5f75 is not a trusted contact, and is on none of your lists.', NULL),
	(6, '2026-12-25 11:36:59.45354+00', 'fc432fe2-ba98-42e8-98fe-2a53c8cb81f2', NULL, NULL, NULL, 'relay', '31337', '\x5a95af1aea62eef5f26b88819dce99d5851c8a8a9dd106e670955aecd85e7b21', 'db9bc6d6-3d72-4d61-aa8d-5a06401d61c4', NULL, NULL, NULL),
	(7, '2026-12-25 11:36:59.569604+00', '13a4a054-f8a5-4c23-abe6-97264a5932ba', 'unsponsored', '10dabed5-0470-485f-b280-b88065343079', '0x047ca691437493486b4145167623b265f2b22bb2ccd0274a75f0bfcbdd270ddc698f01929399913103e85fe1ec37bf9b955259a3a80001c1f65da2729f82f50bab', 'delegation', '31337', '\xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3', 'e5605c2a-a145-4407-9376-6425db42e022', false, '0xc773…5f75 is not a trusted contact, and is on none of your lists.', NULL),
	(8, '2026-12-25 11:36:59.797373+00', '6aa84fed-8e29-417b-b9e2-ff94fd53aa82', NULL, NULL, NULL, 'relay', '31337', '\x1ea5cdcfa5f38b2d231a6d6d1e87d641c109829105a2357eb0d75be953e56cf7', 'e5605c2a-a145-4407-9376-6425db42e022', NULL, NULL, NULL),
	(9, '2026-12-25 11:37:04.278092+00', 'b5a2fb59-dd12-433e-92cd-7a761f454473', 'dev', '950bb3ce-23f9-472b-8bb3-cfa8c00dd933', '0x044a873c3531ec96cc3800f03a398c489180efbf859401b57298eef90edd867122c6ec1e9ab7706c9073254f7cfb4429d3620b8c553256ccb108c1b86cd7fc5f49', 'order', '31337', '\xe0dd4600a629d9948d238e509855edfaa8e779890b333c9673b907b7d7af2759', '3d19ec4b-cd20-4edd-9b8b-7e20729870ce', false, '0x54b1…9b30 is not a trusted contact, and is on none of your lists.', NULL),
	(10, '2026-12-25 11:37:04.331191+00', 'b5a2fb59-dd12-433e-92cd-7a761f454473', 'dev', '950bb3ce-23f9-472b-8bb3-cfa8c00dd933', '0x044a873c3531ec96cc3800f03a398c489180efbf859401b57298eef90edd867122c6ec1e9ab7706c9073254f7cfb4429d3620b8c553256ccb108c1b86cd7fc5f49', 'delegation', '31337', '\xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3', '3d19ec4b-cd20-4edd-9b8b-7e20729870ce', false, '0x54b1…9b30 is not a trusted contact, and is on none of your lists.', NULL),
	(11, '2026-12-25 11:37:04.469245+00', '6aa84fed-8e29-417b-b9e2-ff94fd53aa82', NULL, NULL, NULL, 'relay', '31337', '\x299f6a48ac4171e3cf9c3e2e1d9bc0165d6e8f868eb83dec1182c5f82f812869', '3d19ec4b-cd20-4edd-9b8b-7e20729870ce', NULL, NULL, NULL),
	(12, '2026-12-25 11:37:06.02405+00', '4cf5c2e3-25e6-41a3-b53b-48692f4eb528', 'dev', 'c8555d7b-6f48-4d39-a0c4-96c166dce42e', '0x046feb82d113be206dbc617b1881cb03cf3a5303748bb54c50639f29c3259818678f2c90cab06092fcac5c145be192ccc97481927bb1661859c56342fde7bcc8d4', 'order', '31337', '\x5a7934835623ca3a98d623c7209e3b3928e5beaff4d9d3692ab48b94e9c120be', 'afab8ac3-2497-487c-b663-597a3161065c', false, '0x0E36…Baab is not a trusted contact, and is on none of your lists.', NULL),
	(13, '2026-12-25 11:37:06.059207+00', '4cf5c2e3-25e6-41a3-b53b-48692f4eb528', 'dev', 'c8555d7b-6f48-4d39-a0c4-96c166dce42e', '0x046feb82d113be206dbc617b1881cb03cf3a5303748bb54c50639f29c3259818678f2c90cab06092fcac5c145be192ccc97481927bb1661859c56342fde7bcc8d4', 'delegation', '31337', '\xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3', 'afab8ac3-2497-487c-b663-597a3161065c', false, '0x0E36…Baab is not a trusted contact, and is on none of your lists.', NULL),
	(14, '2026-12-25 11:37:06.175165+00', '6aa84fed-8e29-417b-b9e2-ff94fd53aa82', NULL, NULL, NULL, 'relay', '31337', '\xe004f6b02fd0131d0c313bab2c64951e6f6c79bf4ae1919891254f13224d93a7', 'afab8ac3-2497-487c-b663-597a3161065c', NULL, NULL, NULL),
	(15, '2026-12-25 11:37:07.572482+00', '38b35bac-b42d-48cd-8992-e8d1ff6f09a0', 'unsponsored', 'bc313fda-2e85-4e12-ac67-560d0200a3c0', '0x04a3ff84924c16c8a5ceee2cdaecc9270afff2dba562fb5542db192f0b97adf12df9415c9d36636508b528e2d05109676220da09b3ba9c33256a625061b6f2d2ff', 'order', '31337', '\xc639cdf50ba16b54c61c920566f1b44c30eef8b15824186ced6f2d1c18fbe239', '80dd09a1-aba9-4851-bf8a-ea8fe507ea3a', false, '0xa7ee…6bb1 is not a trusted contact, and is on none of your lists.', NULL),
	(16, '2026-12-25 11:37:07.634916+00', '38b35bac-b42d-48cd-8992-e8d1ff6f09a0', 'unsponsored', 'bc313fda-2e85-4e12-ac67-560d0200a3c0', '0x04a3ff84924c16c8a5ceee2cdaecc9270afff2dba562fb5542db192f0b97adf12df9415c9d36636508b528e2d05109676220da09b3ba9c33256a625061b6f2d2ff', 'delegation', '31337', '\xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3', '80dd09a1-aba9-4851-bf8a-ea8fe507ea3a', false, '0xa7ee…6bb1 is not a trusted contact, and is on none of your lists.', NULL),
	(17, '2026-12-25 11:37:07.757312+00', '6aa84fed-8e29-417b-b9e2-ff94fd53aa82', NULL, NULL, NULL, 'relay', '31337', '\xb1ad887d8890c00872a64fd12da6a57e3dce948e361eef7a90469541a5978732', '80dd09a1-aba9-4851-bf8a-ea8fe507ea3a', NULL, NULL, NULL),
	(18, '2026-12-25 11:37:09.1427+00', 'ffc4f076-2485-4d6c-96e3-e4dc12a67a78', 'dev', 'c144cfaa-9535-4a6f-ac1a-df8e19b9fccd', '0x04b3f756abbc5fead4ffd382085527c000fb87a02201a57de0621ce05c8b4da5e812ae0284ae63fb175ca3b6dbb0976a864821f9198025724a78fd58bfa0b4c95b', 'order', '31337', '\x9eed30ac7ce1d8d297758c38655c026d1a93e58caa49bc4612da65fe16287cd9', 'be92bde3-26f2-4d2c-be35-a945a4ffff14', false, '0x8e00…24C0 is not a trusted contact, and is on none of your lists.', NULL),
	(19, '2026-12-25 11:37:09.175142+00', 'ffc4f076-2485-4d6c-96e3-e4dc12a67a78', 'dev', 'c144cfaa-9535-4a6f-ac1a-df8e19b9fccd', '0x04b3f756abbc5fead4ffd382085527c000fb87a02201a57de0621ce05c8b4da5e812ae0284ae63fb175ca3b6dbb0976a864821f9198025724a78fd58bfa0b4c95b', 'delegation', '31337', '\xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3', 'be92bde3-26f2-4d2c-be35-a945a4ffff14', false, '0x8e00…24C0 is not a trusted contact, and is on none of your lists.', NULL),
	(20, '2026-12-25 11:37:09.300227+00', '6aa84fed-8e29-417b-b9e2-ff94fd53aa82', NULL, NULL, NULL, 'relay', '31337', '\xcef08b3e754e521ed0d6e8dbcd40e5bdc7d732f64fe981e4a8353604bd58555f', 'be92bde3-26f2-4d2c-be35-a945a4ffff14', NULL, NULL, NULL),
	(21, '2026-12-25 11:37:10.587266+00', '3370d2d5-311e-43be-9a63-6c69096ecfa0', 'dev', '44529526-8cc4-4d5d-afd1-f1babf2e70da', '0x0410efdac558e75f5c19bad750c3546263cf732195d1f27617ac0155be02d54c9e047ed30178f64f44609e1f2dcfc25cc8609038e6178452cc41842a26c989dae8', 'order', '31337', '\x1d80f4044e5c23c40ed1a2202cd538b16a6c3d8120cee2d369c097ba7ccae8c7', 'fd9f7ccb-2c94-47a2-8dcb-7f24748e8d57', false, '0x9a14…3Ab0 is not a trusted contact, and is on none of your lists.', NULL),
	(22, '2026-12-25 11:37:10.623958+00', '3370d2d5-311e-43be-9a63-6c69096ecfa0', 'dev', '44529526-8cc4-4d5d-afd1-f1babf2e70da', '0x0410efdac558e75f5c19bad750c3546263cf732195d1f27617ac0155be02d54c9e047ed30178f64f44609e1f2dcfc25cc8609038e6178452cc41842a26c989dae8', 'delegation', '31337', '\xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3', 'fd9f7ccb-2c94-47a2-8dcb-7f24748e8d57', false, '0x9a14…3Ab0 is not a trusted contact, and is on none of your lists.', NULL),
	(23, '2026-12-25 11:37:10.749663+00', 'fc432fe2-ba98-42e8-98fe-2a53c8cb81f2', NULL, NULL, NULL, 'relay', '31337', '\xc23323cb4873218b715dc490e3da9c60e0457c2d4bd88c7d4665c90509a127da', 'fd9f7ccb-2c94-47a2-8dcb-7f24748e8d57', NULL, NULL, NULL),
	(24, '2026-12-25 11:37:12.044573+00', '115557cd-2bd9-4f1a-b4be-ca9ba8af8c68', 'unsponsored', '03d34c65-8973-4f18-9b03-a75431817428', '0x04b8885bfb4fb91401d336d2cbf52dc0773609363e96cee89187144cb7430190e069869ea81029735345596f9375ab8d09bc6c0e3b3fb09d1a184b415ae0e42f09', 'order', '31337', '\xc0da4cd342d1011f64cc8993c288dc9041f3a5518e8ec67e2b40051f466b3527', '28496f3b-90f4-4a45-b784-42498752592e', false, '0xcd02…3965 is not a trusted contact, and is on none of your lists.', NULL),
	(25, '2026-12-25 11:37:12.089887+00', '115557cd-2bd9-4f1a-b4be-ca9ba8af8c68', 'unsponsored', '03d34c65-8973-4f18-9b03-a75431817428', '0x04b8885bfb4fb91401d336d2cbf52dc0773609363e96cee89187144cb7430190e069869ea81029735345596f9375ab8d09bc6c0e3b3fb09d1a184b415ae0e42f09', 'delegation', '31337', '\xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3', '28496f3b-90f4-4a45-b784-42498752592e', false, '0xcd02…3965 is not a trusted contact, and is on none of your lists.', NULL),
	(26, '2026-12-25 11:37:12.167464+00', 'fc432fe2-ba98-42e8-98fe-2a53c8cb81f2', NULL, NULL, NULL, 'relay', '31337', '\x78a41e7dc32d6ad399083934b2d06f463c3f7e53dca6843eb3386d9a0ef96334', '28496f3b-90f4-4a45-b784-42498752592e', NULL, NULL, NULL),
	(27, '2026-12-25 11:37:14.367738+00', '524b7b75-8b6f-4cec-8a7b-c01110097b6c', 'dev', '33f1bd1a-b22d-4500-b029-e2ab5d0b462e', '0x04a46290bb69f10e6b96fb68fe6a3d229df2fe979c726d3d5463e00538a172d598be28b6d326bb02cf2fdd869b877d4f56fd3b6220e85a09c630ff66e37a69e121', 'order', '31337', '\xcba8ceb6aa92080f58531092005bb330fd1c3abcecf73dbb4d52a7890357726d', '3f36d148-fab7-406d-975a-6a7987aa1c94', false, '0x2E30…0303 is not a trusted contact, and is on none of your lists.', NULL),
	(28, '2026-12-25 11:37:14.409602+00', '524b7b75-8b6f-4cec-8a7b-c01110097b6c', 'dev', '33f1bd1a-b22d-4500-b029-e2ab5d0b462e', '0x04a46290bb69f10e6b96fb68fe6a3d229df2fe979c726d3d5463e00538a172d598be28b6d326bb02cf2fdd869b877d4f56fd3b6220e85a09c630ff66e37a69e121', 'delegation', '31337', '\xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3', '3f36d148-fab7-406d-975a-6a7987aa1c94', false, '0x2E30…0303 is not a trusted contact, and is on none of your lists.', NULL),
	(29, '2026-12-25 11:37:14.487762+00', '6aa84fed-8e29-417b-b9e2-ff94fd53aa82', NULL, NULL, NULL, 'relay', '31337', '\x9566402a48993d6734947e059864910642a43360ef2891024657fa43eb06c54a', '3f36d148-fab7-406d-975a-6a7987aa1c94', NULL, NULL, NULL),
	(30, '2026-12-25 11:37:16.263668+00', '7529ba8b-793b-46ce-af3b-59984847e351', 'dev', '1bdbef65-7410-4828-b0ef-28c9c98db1e1', '0x04bd8ffbcc2e6e1f7b571b3042866395c009fac71264acd41e5682335e2fadec77f4fd48ac6c9bb4e728ba53bafcaf09c703aa45d19dca82767afd1437c47a4ac5', 'transaction', '31337', '\x6be223f3dc96f842c989362a8ea3468c26def13d397a867ead13e015dab24631', '1b76f933-0cf4-46d7-826c-08212fa6a658', false, '0x4B28…95c7 is not a trusted contact, and is on none of your lists.', NULL),
	(31, '2026-12-25 11:37:16.362637+00', 'c98074b4-0379-4ea6-bf26-ca3f58a962e5', 'dev', 'a50cb70c-e289-4f98-a3bc-2b0434da7eda', '0x045c4e700d9b664452361c2eae4f24d2931a2e94d9c2201d08c7e0dd9764c0576068efeab212d17a3e1b565ced4f384755ce0c336bffdcbf08976891165074535f', 'order', '31337', '\x401ca31a620ba3576c0eb221affbe034da72565cf1feac4cfe3bd0a6ff96bf2f', 'bf034b87-552b-47db-9dc8-97c713fca31c', false, '0x84A1…1ccc is not a trusted contact, and is on none of your lists.', NULL),
	(32, '2026-12-25 11:37:16.428892+00', 'c98074b4-0379-4ea6-bf26-ca3f58a962e5', 'dev', 'a50cb70c-e289-4f98-a3bc-2b0434da7eda', '0x045c4e700d9b664452361c2eae4f24d2931a2e94d9c2201d08c7e0dd9764c0576068efeab212d17a3e1b565ced4f384755ce0c336bffdcbf08976891165074535f', 'delegation', '31337', '\xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3', 'bf034b87-552b-47db-9dc8-97c713fca31c', false, '0x84A1…1ccc is not a trusted contact, and is on none of your lists.', NULL),
	(36, '2026-12-25 11:37:16.6709+00', '6aa84fed-8e29-417b-b9e2-ff94fd53aa82', NULL, NULL, NULL, 'relay', '31337', '\x4fa3c55e8658d4c55810f824427c6633a619a2428bb330a21cdc6f274937c45b', '390e7a81-e166-4856-a0b9-4728af995ab9', NULL, NULL, NULL),
	(37, '2026-12-25 11:37:17.458111+00', '765e9078-a6d0-48bf-af8b-26e48bd559b2', 'dev', '3324bee5-c2d4-4edb-866f-da0f584a8d4e', '0x044ac79245324fe8ddc917a0f7b2741c088677819daaa37bd7d7a2bb2c862a7d8df12cb49d8e19cc53a84e28cfa1cdef693531b17cc5656fedbc4bed40bd04cdc4', 'message', '31337', '\x50b2c43fd39106bafbba0da34fc430e1f91e3c96ea2acee2bc34119f92b37750', NULL, NULL, NULL, NULL),
	(33, '2026-12-25 11:37:16.487226+00', '9af86653-c8ae-4464-9913-13f3f64eb421', 'unsponsored', 'b0d1dac0-f5ba-4c4d-b1bc-9bd7263e5d32', '0x0408f55f29d3fc56a41481b5975d93345d0452373094d75a62fdaf3b2a4c9a5d7b695c3237635a290a68a9ccda31a2a87db2e0664ac07fce022ebb77cccf88a4b7', 'order', '31337', '\x2bba32a97483af991a1f2909b1acf6dcbd3fd8730b95970f3ce0e957d099bddf', '390e7a81-e166-4856-a0b9-4728af995ab9', false, '0xE20a…eC48 is not a trusted contact, and is on none of your lists.', NULL),
	(34, '2026-12-25 11:37:16.532022+00', '9af86653-c8ae-4464-9913-13f3f64eb421', 'unsponsored', 'b0d1dac0-f5ba-4c4d-b1bc-9bd7263e5d32', '0x0408f55f29d3fc56a41481b5975d93345d0452373094d75a62fdaf3b2a4c9a5d7b695c3237635a290a68a9ccda31a2a87db2e0664ac07fce022ebb77cccf88a4b7', 'delegation', '31337', '\xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3', '390e7a81-e166-4856-a0b9-4728af995ab9', false, '0xE20a…eC48 is not a trusted contact, and is on none of your lists.', NULL),
	(35, '2026-12-25 11:37:16.586638+00', '6aa84fed-8e29-417b-b9e2-ff94fd53aa82', NULL, NULL, NULL, 'relay', '31337', '\xb1afc0b835ce8a47dacaafcfa69fad077e33ed2e55c7ff5367bdf2805b8d89aa', 'bf034b87-552b-47db-9dc8-97c713fca31c', NULL, NULL, NULL),
	(38, '2026-12-25 11:37:18.722968+00', '01d0fcbd-b6ed-49b9-b051-6ffe0fc09854', 'dev', '19861fb9-1029-414a-a0bb-a5bbeab9f6f5', '0x04afc80a48159a053b562db1bf80a56f5683f56b69ff4632cb5dcd370922957f101c4ca1b924558da4cf88a980787e212140a27402aff88a5af4a4229ced375592', 'transaction', '31337', '\xe1e957da03cd03463e9b4a0c7e4f80749c5775ec7b595a46ef4e005f3b77a4f9', 'da599d68-b756-4d95-a072-a200c7ca1756', false, '0x8123…e469 is not a trusted contact, and is on none of your lists.', NULL),
	(39, '2026-12-25 11:37:18.82199+00', '5f3a47b5-7ae3-4350-b7a9-fec28d226a15', 'dev', '1acf8911-119c-4e94-b600-2978c234c441', '0x04708ae91ad559a93ce8b1b294260b377fd753d96d864aa691b06c6f9b9f5524d23254779fc0579ab6381232b276219e9c11fb2380a7effc18a61ec625eec9336c', 'order', '31337', '\xfe7372e64529f5e92b08eca158d284a63dddd2176f8d981c77333ba7c3809c9a', 'a1c16070-facb-4913-8397-5ecfe4781ee0', false, '0x973F…6bC9 is not a trusted contact, and is on none of your lists.', NULL),
	(40, '2026-12-25 11:37:18.878599+00', '5f3a47b5-7ae3-4350-b7a9-fec28d226a15', 'dev', '1acf8911-119c-4e94-b600-2978c234c441', '0x04708ae91ad559a93ce8b1b294260b377fd753d96d864aa691b06c6f9b9f5524d23254779fc0579ab6381232b276219e9c11fb2380a7effc18a61ec625eec9336c', 'delegation', '31337', '\xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3', 'a1c16070-facb-4913-8397-5ecfe4781ee0', false, '0x973F…6bC9 is not a trusted contact, and is on none of your lists.', NULL),
	(41, '2026-12-25 11:37:18.932325+00', 'e4f6cb37-5570-48de-9763-395878975323', 'unsponsored', '51a12750-bbf3-42d4-a3d7-c2f66ce2c8b6', '0x04bead220fdf6308c74b90c54dde15f6cda336626ade5b1486a23892d9d4b3e8f5fd1cfbaba57e7d2c46fb4173403b362b05168505612bf41afa9140f84d2969ed', 'order', '31337', '\x381f20304b78d831abe2abe861fad27f9708862a145fa34b7cfe8732d0994844', '77c69bcb-74e2-44cc-bb00-6755df7f720f', false, '0x20Be…C388 is not a trusted contact, and is on none of your lists.', NULL),
	(42, '2026-12-25 11:37:18.952295+00', 'e4f6cb37-5570-48de-9763-395878975323', 'unsponsored', '51a12750-bbf3-42d4-a3d7-c2f66ce2c8b6', '0x04bead220fdf6308c74b90c54dde15f6cda336626ade5b1486a23892d9d4b3e8f5fd1cfbaba57e7d2c46fb4173403b362b05168505612bf41afa9140f84d2969ed', 'delegation', '31337', '\xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3', '77c69bcb-74e2-44cc-bb00-6755df7f720f', false, '0x20Be…C388 is not a trusted contact, and is on none of your lists.', NULL),
	(43, '2026-12-25 11:37:18.988646+00', 'fc432fe2-ba98-42e8-98fe-2a53c8cb81f2', NULL, NULL, NULL, 'relay', '31337', '\x3b62cd6de4ab1dc1d509e03c30ffac0963433a4558284daf4d494fab5bf8ddb7', 'a1c16070-facb-4913-8397-5ecfe4781ee0', NULL, NULL, NULL),
	(44, '2026-12-25 11:37:19.10883+00', 'fc432fe2-ba98-42e8-98fe-2a53c8cb81f2', NULL, NULL, NULL, 'relay', '31337', '\x11c591a175817f076cbc293603c003c4768283d4db23a9ec33ff57ec36d28a0a', '77c69bcb-74e2-44cc-bb00-6755df7f720f', NULL, NULL, NULL),
	(45, '2026-12-25 11:37:19.674221+00', 'ff4ed7e8-5432-4469-82d7-b6ec075104c8', 'dev', '5497c9ef-40c5-42d2-9755-f6508eb969e2', '0x04a4fbab8aaf55c9daba05c800038f8c2a51275b2da9df54ae3e7ebdd5bdff4dd846438875de09af1e2186c59666c7c87f15c33d92a28b47303d97587f157123f4', 'transaction', '31337', '\xe2aa8341c4966e0c40435de32694009387fe917849d08aa64239921ab9c3b108', '21520095-1e06-4441-ae2c-ee96fdda90e2', false, '0xFa9A…56f0 is not a trusted contact, and is on none of your lists.', NULL),
	(46, '2026-12-25 11:37:19.783961+00', '0e55ea22-35c6-4f65-aa6a-2c4e711ff973', 'dev', 'b3a51c93-af6c-4709-9bc7-5386f20f5bb1', '0x042a4912d473e16e2be045156907a3ed7c25300bc66ab444a7f804ceb12278532779c75c0969fa512bab29fdd82c316da1ca7672ddcf54dc88e9770c111aa5408c', 'order', '31337', '\xb1c99dbfa7647306eab5d7d04b8d641cb5f974144c34dfb23d4f65e0035d264a', 'ebc759eb-e848-441b-9817-caed90139a47', false, '0x21e7…610C is not a trusted contact, and is on none of your lists.', NULL),
	(47, '2026-12-25 11:37:19.826108+00', '5de602ee-4175-41a4-bdaa-9ec8a300a351', 'unsponsored', '61621901-b27b-4bf3-aa09-9d71b9e74398', '0x04f3b56cf53391bb268be9491b9d7b131b7e9fde700e9c211b160cdadb191128c7cfe25d4aa217d66b0a24a017225cf8cf27942c9cb69efe2bd651eefc0cac889d', 'order', '31337', '\x41ca2c149fbc22154521337a854a59c4a4bfd00f65b9a022cdef920f9303de43', '88de68be-9805-4e44-b119-eedc81e568e6', false, '0x3517…3293 is not a trusted contact, and is on none of your lists.', NULL),
	(48, '2026-12-25 11:37:19.834935+00', '0e55ea22-35c6-4f65-aa6a-2c4e711ff973', 'dev', 'b3a51c93-af6c-4709-9bc7-5386f20f5bb1', '0x042a4912d473e16e2be045156907a3ed7c25300bc66ab444a7f804ceb12278532779c75c0969fa512bab29fdd82c316da1ca7672ddcf54dc88e9770c111aa5408c', 'delegation', '31337', '\xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3', 'ebc759eb-e848-441b-9817-caed90139a47', false, '0x21e7…610C is not a trusted contact, and is on none of your lists.', NULL),
	(49, '2026-12-25 11:37:19.860705+00', '5de602ee-4175-41a4-bdaa-9ec8a300a351', 'unsponsored', '61621901-b27b-4bf3-aa09-9d71b9e74398', '0x04f3b56cf53391bb268be9491b9d7b131b7e9fde700e9c211b160cdadb191128c7cfe25d4aa217d66b0a24a017225cf8cf27942c9cb69efe2bd651eefc0cac889d', 'delegation', '31337', '\xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3', '88de68be-9805-4e44-b119-eedc81e568e6', false, '0x3517…3293 is not a trusted contact, and is on none of your lists.', NULL),
	(50, '2026-12-25 11:37:19.892434+00', 'fc432fe2-ba98-42e8-98fe-2a53c8cb81f2', NULL, NULL, NULL, 'relay', '31337', '\x79d52dfdb062a7e3ae472fea665deb9d024068af2b2452964532848ff90b12a9', 'ebc759eb-e848-441b-9817-caed90139a47', NULL, NULL, NULL),
	(51, '2026-12-25 11:37:20.027978+00', 'fc432fe2-ba98-42e8-98fe-2a53c8cb81f2', NULL, NULL, NULL, 'relay', '31337', '\x12c66d1a3fcec8a8fd4c14e95604e0507a4c479a5c3ea9b632c99cc7f1bc9815', '88de68be-9805-4e44-b119-eedc81e568e6', NULL, NULL, NULL),
	(52, '2026-12-25 11:37:20.30024+00', 'b5a2fb59-dd12-433e-92cd-7a761f454473', 'dev', '950bb3ce-23f9-472b-8bb3-cfa8c00dd933', '0x044a873c3531ec96cc3800f03a398c489180efbf859401b57298eef90edd867122c6ec1e9ab7706c9073254f7cfb4429d3620b8c553256ccb108c1b86cd7fc5f49', 'transaction', '31337', '\xc1d59832e78ba88cae526cfb54e7391c830530307394ba5150424f0bf9859d40', 'f5867628-332c-46fe-bcf4-fd4e18f1e19f', false, '0xf21d…568E is not a trusted contact, and is on none of your lists.', NULL),
	(53, '2026-12-25 11:37:20.422165+00', '4cf5c2e3-25e6-41a3-b53b-48692f4eb528', 'dev', 'c8555d7b-6f48-4d39-a0c4-96c166dce42e', '0x046feb82d113be206dbc617b1881cb03cf3a5303748bb54c50639f29c3259818678f2c90cab06092fcac5c145be192ccc97481927bb1661859c56342fde7bcc8d4', 'order', '31337', '\x4187501e07f4a5015954f1a62d582bc6cd9eec4bc301890c1bb56ea13b165969', '6f2dc5ad-796b-46af-8dc9-492e99989349', false, '0xb157…3e64 is not a trusted contact, and is on none of your lists.', NULL),
	(54, '2026-12-25 11:37:20.489122+00', '38b35bac-b42d-48cd-8992-e8d1ff6f09a0', 'unsponsored', 'bc313fda-2e85-4e12-ac67-560d0200a3c0', '0x04a3ff84924c16c8a5ceee2cdaecc9270afff2dba562fb5542db192f0b97adf12df9415c9d36636508b528e2d05109676220da09b3ba9c33256a625061b6f2d2ff', 'order', '31337', '\xeb739cede49fa05bdccc8aed7ae9d3d7bab79ddf585f7be00740ce8525186637', '22c72a8f-904f-4d23-9947-9c8fe3d6b61a', false, '0xd2a9…64eF is not a trusted contact, and is on none of your lists.', NULL),
	(55, '2026-12-25 11:37:20.547096+00', 'fc432fe2-ba98-42e8-98fe-2a53c8cb81f2', NULL, NULL, NULL, 'relay', '31337', '\xd86d35161293adb57bde8a960a4c257cbc8dc2b8c2a40dd395d3670ccf3b3170', '6f2dc5ad-796b-46af-8dc9-492e99989349', NULL, NULL, NULL),
	(56, '2026-12-25 11:37:20.573548+00', '6aa84fed-8e29-417b-b9e2-ff94fd53aa82', NULL, NULL, NULL, 'relay', '31337', '\xd5897c666fa579a4eae6ed0a230ade2c5e49849e681a9b5d4d37970ae5a46af1', '22c72a8f-904f-4d23-9947-9c8fe3d6b61a', NULL, NULL, NULL),
	(57, '2026-12-25 11:37:20.797222+00', '524b7b75-8b6f-4cec-8a7b-c01110097b6c', 'dev', '33f1bd1a-b22d-4500-b029-e2ab5d0b462e', '0x04a46290bb69f10e6b96fb68fe6a3d229df2fe979c726d3d5463e00538a172d598be28b6d326bb02cf2fdd869b877d4f56fd3b6220e85a09c630ff66e37a69e121', 'order', '31337', '\xd1d37fb005ae52dcf1a688ca22160d295f5421e30141829c56a899ea471ee2bd', 'fd873cb8-6aec-4ef8-bad8-fa6ccc7e6363', false, '0xDDee…9825 is not a trusted contact, and is on none of your lists.', NULL),
	(58, '2026-12-25 11:37:20.896585+00', '6aa84fed-8e29-417b-b9e2-ff94fd53aa82', NULL, NULL, NULL, 'relay', '31337', '\xde1e72e57fd3564a7350675ce98a22db6fb5d9031ce766534e03e21982ddd546', 'fd873cb8-6aec-4ef8-bad8-fa6ccc7e6363', NULL, NULL, NULL),
	(59, '2026-12-25 11:37:21.3953+00', '7ced0bc5-0fcb-4592-885c-9a1fa6bd8bca', 'dev', 'ee2624b4-b8f6-4ab1-9b9e-b49f04736118', '0x040e637ed953892eae9c15da2be9cbc5c91c8d79b5eb518f8ce4b054219d82f522438f9a07e2cbe59551e9831b096e4d52aa07961a86deeafb914fe99dd7c47a20', 'order', '31337', '\x85392e93b88f9924d63a24fe05342070570723b36bb4c9df2999d3e452bdaa72', 'efb8a4ea-c6ad-4986-9f23-2c7d1dea7009', false, '0x1307…1aC2 is not a trusted contact, and is on none of your lists.', NULL),
	(60, '2026-12-25 11:37:21.413181+00', '7ced0bc5-0fcb-4592-885c-9a1fa6bd8bca', 'dev', 'ee2624b4-b8f6-4ab1-9b9e-b49f04736118', '0x040e637ed953892eae9c15da2be9cbc5c91c8d79b5eb518f8ce4b054219d82f522438f9a07e2cbe59551e9831b096e4d52aa07961a86deeafb914fe99dd7c47a20', 'delegation', '31337', '\xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3', 'efb8a4ea-c6ad-4986-9f23-2c7d1dea7009', false, '0x1307…1aC2 is not a trusted contact, and is on none of your lists.', NULL),
	(61, '2026-12-25 11:37:21.448592+00', 'b4df8455-2260-4f35-a7e0-199f8bea8049', 'unsponsored', '835083e9-dc11-4052-b102-35f6af17ed36', '0x04eeaa1dc70afd97743f9d636dc3ff87308ee5ed051e33d7468fc0bcd5f9732b0a0ad8109ec0c93d4d7b36c0c133638243c4adf7d46568ee0ad6ade34f9c39cf48', 'order', '31337', '\x5f5d2ba98ae45c4da48e815eaa2063b670fe8bdcb3528483d1febe8ef363c65d', '2fb247e0-bae0-4da6-84b6-35ec2f3e49be', false, '0xAFe9…c79C is not a trusted contact, and is on none of your lists.', NULL),
	(62, '2026-12-25 11:37:21.475934+00', 'b4df8455-2260-4f35-a7e0-199f8bea8049', 'unsponsored', '835083e9-dc11-4052-b102-35f6af17ed36', '0x04eeaa1dc70afd97743f9d636dc3ff87308ee5ed051e33d7468fc0bcd5f9732b0a0ad8109ec0c93d4d7b36c0c133638243c4adf7d46568ee0ad6ade34f9c39cf48', 'delegation', '31337', '\xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3', '2fb247e0-bae0-4da6-84b6-35ec2f3e49be', false, '0xAFe9…c79C is not a trusted contact, and is on none of your lists.', NULL),
	(63, '2026-12-25 11:37:23.509117+00', '765e9078-a6d0-48bf-af8b-26e48bd559b2', 'dev', '3324bee5-c2d4-4edb-866f-da0f584a8d4e', '0x044ac79245324fe8ddc917a0f7b2741c088677819daaa37bd7d7a2bb2c862a7d8df12cb49d8e19cc53a84e28cfa1cdef693531b17cc5656fedbc4bed40bd04cdc4', 'typed-data', '31337', '\x89914972f9c1ddb4378611f2c0e288211f61e41295238f75b4e60b5aade67eb5', NULL, false, 'This signature could mean anything, and none of your lists allows it.', NULL),
	(64, '2026-12-25 11:37:23.744121+00', '866ffc7a-9ec0-4e83-b1b1-81af21e2114c', 'dev', '3324bee5-c2d4-4edb-866f-da0f584a8d4e', '0x044ac79245324fe8ddc917a0f7b2741c088677819daaa37bd7d7a2bb2c862a7d8df12cb49d8e19cc53a84e28cfa1cdef693531b17cc5656fedbc4bed40bd04cdc4', 'typed-data', 'SN_MAIN', '\x073687447bba78e4a7e21dcc0cd3a43ad453ab6215064870111b279d294e5293', NULL, false, 'This signature could mean anything, and none of your lists allows it.', NULL);
INSERT INTO signing.ballot VALUES
	('afd812f6-c6d9-46f3-b723-3a91e8af0441', '99f4af1b-69d3-4d95-9d42-854f92aac4cf', 'with-contact@example.com', true, true, 'APPROVE', '2026-12-26 23:36:40.465689+00'),
	('d108e98c-d2c0-4942-bd13-4860855e54df', '9b25b608-39a1-480e-a938-6e115568e7ef', 'adding-contact@example.com', true, true, NULL, '2026-12-26 23:36:41.879956+00'),
	('b829bb97-87e3-4626-963d-846c8805029f', '3c99f526-0b86-473e-a1e6-76d545f5d95b', 'enabling-list@example.com', true, true, NULL, '2026-12-26 23:36:42.803462+00'),
	('f342410a-e7b2-4f63-8a28-6b5db64a0e41', '3db57bdf-6a50-4575-a23f-197e900b3096', 'naming-guardians@example.com', true, true, NULL, '2026-12-26 23:36:43.723106+00'),
	('740ff226-1e1d-4c66-a383-00c914758ee6', 'e0b4b54f-b9e1-4bc2-bf3f-b449d41224a4', 'signing@example.com', true, true, NULL, '2026-12-26 23:36:45.041854+00'),
	('b9743ec7-7ba8-4597-aa97-2792bec6b3e4', 'b8f86b30-1883-44b1-aa6d-51a9dc1a8002', 'allowed-to-sign@example.com', true, true, 'APPROVE', '2026-12-26 23:36:45.746888+00'),
	('00c08ca3-5b9c-4108-b0ef-f55f63811bbe', '72381b57-2eae-4b2d-b351-738465e85581', 'exporting@example.com', true, true, NULL, '2026-12-26 23:36:46.846402+00'),
	('70a4cc71-16cb-4cd2-a263-9d00aec81ce7', '1129142b-3412-483a-af8c-ea5468c6c06b', 'granting-session@example.com', true, true, NULL, '2026-12-26 23:36:47.730949+00'),
	('3a4b65c4-5034-47de-b078-d39005cd6e21', '08c7d277-2727-462b-be5e-43e9c8451cf8', 'three-guardians@example.com', true, true, 'APPROVE', '2026-12-25 11:36:48.502558+00'),
	('bc0f19b4-2b88-42b5-b2fb-0e8930443e3f', '1ca416e2-bcc8-4457-a936-56165122ee08', 'third-guardian@example.com', true, true, NULL, '2026-12-26 23:36:48.947719+00'),
	('a12f6947-68a1-4073-9b26-8b5a7edb1865', '1ca416e2-bcc8-4457-a936-56165122ee08', 'three-guardians@example.com', false, true, NULL, '2026-12-26 23:36:48.976585+00'),
	('a1c15ecd-f079-4d72-9614-25b46bf05fb3', '1ca416e2-bcc8-4457-a936-56165122ee08', 'second-guardian@example.com', true, true, NULL, '2026-12-26 23:36:49.006025+00'),
	('9d753eed-6fbe-492e-8d03-8a9c137d2810', '1ca416e2-bcc8-4457-a936-56165122ee08', 'first-guardian@example.com', true, true, 'APPROVE', '2026-12-26 23:36:49.044994+00'),
	('665ac836-2020-414c-ac3c-c07a824f377c', 'a4a74ab6-63c7-499a-a898-9b9af7132571', 'locked-by-guardian@example.com', true, true, 'LOCK', '2026-12-26 23:36:49.813867+00'),
	('b2526bce-95bf-4d54-ace6-1e47d95baae0', '9b7d1c39-8899-4df1-a425-612f062e8544', 'locked-by-guardian@example.com', true, true, NULL, '2026-12-26 23:36:50.74111+00'),
	('3f86e641-9c27-4281-8016-f5b7b993eb48', '615a102b-4a07-4275-a671-8d844f06872b', 'locked-by-operator@example.com', true, true, NULL, '2026-12-26 23:36:51.428369+00'),
	('9bf27cfc-1a65-4480-b770-6b0225c90669', '4ac98027-c485-4c61-80f1-847818a2b0bb', 'held-native@example.com', true, true, NULL, '2026-12-26 23:36:57.202795+00'),
	('297e146e-55e4-40d0-975b-8446b01926d1', '5fa64af1-ed1b-4ec0-b5ad-80eebcf9d00a', 'held-sponsored@example.com', true, true, NULL, '2026-12-26 23:36:57.272386+00'),
	('c86dcef6-6b77-4d43-980f-a0ae5718c9f9', '505268bf-2f27-45fb-bced-34393299a28d', 'held-relay-fee@example.com', true, true, NULL, '2026-12-26 23:36:57.422396+00'),
	('250c1cba-02c9-4762-afd5-0dcc5287742a', 'ad78345e-8e6d-41e2-bb9b-2a54977d6f4f', 'unannounced@example.com', true, false, NULL, '2026-12-26 11:37:18.55+00');
INSERT INTO signing.flyway_schema_history VALUES
	(0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"signing"', NULL, 'postgres', '2026-12-25 11:36:02.334309', 0, true),
	(1, '1', 'outbox', 'SQL', 'db/outbox/V1__outbox.sql', -1610230257, 'postgres', '2026-12-25 11:36:02.584608', 90, true),
	(2, '2', 'wallets and keys', 'SQL', 'db/migration/V2__wallets_and_keys.sql', 1290901109, 'postgres', '2026-12-25 11:36:02.895881', 63, true),
	(3, '3', 'transactions', 'SQL', 'db/migration/V3__transactions.sql', 2067631368, 'postgres', '2026-12-25 11:36:03.065094', 95, true),
	(4, '4', 'approvals', 'SQL', 'db/migration/V4__approvals.sql', 1240220456, 'postgres', '2026-12-25 11:36:03.288948', 81, true),
	(5, '5', 'starknet', 'SQL', 'db/migration/V5__starknet.sql', -1399459620, 'postgres', '2026-12-25 11:36:03.476231', 23, true),
	(6, '6', 'sessions', 'SQL', 'db/migration/V6__sessions.sql', -838927983, 'postgres', '2026-12-25 11:36:03.556797', 61, true),
	(7, '7', 'audit queries and retention', 'SQL', 'db/migration/V7__audit_queries_and_retention.sql', 27493955, 'postgres', '2026-12-25 11:36:03.676281', 36, true),
	(8, '8', 'record key uses', 'SQL', 'db/migration/V8__record_key_uses.sql', -424819875, 'postgres', '2026-12-25 11:36:03.752255', 10, true);
INSERT INTO signing.lane VALUES
	('31337', '0x1B49bc0939d743C3EaA02351f0243357D417031E', '{"id":"e599b13b-2b97-4a92-b487-336d554c7509","projectId":"dev","userId":"6f4da0bd-6696-430b-8dde-19f4923d9410","type":"ethereum","address":"0x1B49bc0939d743C3EaA02351f0243357D417031E"}', 1, NULL, NULL, 1),
	('31337', '0x71e76a3C2981c021D6c08e8997F0075Bbaf462Cb', '{"id":"58367001-30ec-4983-83df-9fc5ae74d5e3","projectId":"dev","userId":"afe6ba88-b0c6-4c4c-9e65-4784cc439c4a","type":"ethereum","address":"0x71e76a3C2981c021D6c08e8997F0075Bbaf462Cb"}', 1, NULL, NULL, 5),
	('31337', '0x3062fae0860310E81B841ED3EfA93886272c524C', '{"id":"13a4a054-f8a5-4c23-abe6-97264a5932ba","projectId":"unsponsored","userId":"10dabed5-0470-485f-b280-b88065343079","type":"ethereum","address":"0x3062fae0860310E81B841ED3EfA93886272c524C"}', 1, NULL, NULL, 1),
	('31337', '0x2269429E117fC64A3988af4e390FBd825cd36E34', '{"id":"433af0db-b0c4-4722-8bb8-376584666684","projectId":"dev","userId":"fb76bb26-a2ea-4c1f-84ff-bdaa7a20d470","type":"ethereum","address":"0x2269429E117fC64A3988af4e390FBd825cd36E34"}', 1, NULL, NULL, 3),
	('31337', '0xb57d1606641D49580F2AcbaDe399f13d2c830425', '{"id":"c98074b4-0379-4ea6-bf26-ca3f58a962e5","projectId":"dev","userId":"a50cb70c-e289-4f98-a3bc-2b0434da7eda","type":"ethereum","address":"0xb57d1606641D49580F2AcbaDe399f13d2c830425"}', 1, NULL, NULL, 1),
	('31337', '0x524F3F8908F6cA00D89BC8E3d0bB80a5d298FA85', '{"id":"9af86653-c8ae-4464-9913-13f3f64eb421","projectId":"unsponsored","userId":"b0d1dac0-f5ba-4c4d-b1bc-9bd7263e5d32","type":"ethereum","address":"0x524F3F8908F6cA00D89BC8E3d0bB80a5d298FA85"}', 1, NULL, NULL, 1),
	('31337', '0x214A0E39407498d45c68601Eb0893e23E50CfafA', '{"id":"7529ba8b-793b-46ce-af3b-59984847e351","projectId":"dev","userId":"1bdbef65-7410-4828-b0ef-28c9c98db1e1","type":"ethereum","address":"0x214A0E39407498d45c68601Eb0893e23E50CfafA"}', 1, NULL, NULL, 4),
	('31337', '0xF6a89Af4a91f53ad95525AaF09EE84E39E4e1556', '{"id":"5f3a47b5-7ae3-4350-b7a9-fec28d226a15","projectId":"dev","userId":"1acf8911-119c-4e94-b600-2978c234c441","type":"ethereum","address":"0xF6a89Af4a91f53ad95525AaF09EE84E39E4e1556"}', 1, NULL, NULL, 1),
	('31337', '0xD7Bed6a970B8E43b8035aca4122465457F2d9dcC', '{"id":"0e55ea22-35c6-4f65-aa6a-2c4e711ff973","projectId":"dev","userId":"b3a51c93-af6c-4709-9bc7-5386f20f5bb1","type":"ethereum","address":"0xD7Bed6a970B8E43b8035aca4122465457F2d9dcC"}', 1, NULL, NULL, 1),
	('31337', '0xe78A91be96Ee889fc95A9Bc86dF4bE298769E0dC', '{"id":"5de602ee-4175-41a4-bdaa-9ec8a300a351","projectId":"unsponsored","userId":"61621901-b27b-4bf3-aa09-9d71b9e74398","type":"ethereum","address":"0xe78A91be96Ee889fc95A9Bc86dF4bE298769E0dC"}', 1, NULL, NULL, 1),
	('31337', '0x4a21a73DB9b26ce5Fec7C4Aab5b872E1d96402cb', '{"id":"e4f6cb37-5570-48de-9763-395878975323","projectId":"unsponsored","userId":"51a12750-bbf3-42d4-a3d7-c2f66ce2c8b6","type":"ethereum","address":"0x4a21a73DB9b26ce5Fec7C4Aab5b872E1d96402cb"}', 1, NULL, NULL, 1),
	('31337', '0x23435843B5E5392068A0EEAE78FcA9632aCA212D', '{"id":"4cf5c2e3-25e6-41a3-b53b-48692f4eb528","projectId":"dev","userId":"c8555d7b-6f48-4d39-a0c4-96c166dce42e","type":"ethereum","address":"0x23435843B5E5392068A0EEAE78FcA9632aCA212D"}', 1, NULL, NULL, 2),
	('31337', '0x93b214D200d0728267975962100dCF8FB085f6A6', '{"id":"38b35bac-b42d-48cd-8992-e8d1ff6f09a0","projectId":"unsponsored","userId":"bc313fda-2e85-4e12-ac67-560d0200a3c0","type":"ethereum","address":"0x93b214D200d0728267975962100dCF8FB085f6A6"}', 1, NULL, NULL, 2),
	('31337', '0xFa65A4c2fB10d6cbFb3A1aE55155749c82142958', '{"id":"524b7b75-8b6f-4cec-8a7b-c01110097b6c","projectId":"dev","userId":"33f1bd1a-b22d-4500-b029-e2ab5d0b462e","type":"ethereum","address":"0xFa65A4c2fB10d6cbFb3A1aE55155749c82142958"}', 1, NULL, NULL, 2),
	('31337', '0x1bB88A6E692fd4767341E627283D2e22BC702c3b', '{"id":"b5a2fb59-dd12-433e-92cd-7a761f454473","projectId":"dev","userId":"950bb3ce-23f9-472b-8bb3-cfa8c00dd933","type":"ethereum","address":"0x1bB88A6E692fd4767341E627283D2e22BC702c3b"}', 2, '2026-12-25 11:37:23.930452+00', NULL, 14),
	('31337', '0xD19C8B9aF1567069288cF8C5CeBd70De19B43BC8', '{"id":"7ced0bc5-0fcb-4592-885c-9a1fa6bd8bca","projectId":"dev","userId":"ee2624b4-b8f6-4ab1-9b9e-b49f04736118","type":"ethereum","address":"0xD19C8B9aF1567069288cF8C5CeBd70De19B43BC8"}', 1, NULL, NULL, 1),
	('31337', '0xDA97a0A7dF58e8349BB3175467eE0bCB946E6D0D', '{"id":"b4df8455-2260-4f35-a7e0-199f8bea8049","projectId":"unsponsored","userId":"835083e9-dc11-4052-b102-35f6af17ed36","type":"ethereum","address":"0xDA97a0A7dF58e8349BB3175467eE0bCB946E6D0D"}', 1, NULL, NULL, 1),
	('31337', '0x5d719e55ed187427F1Ad34e0A9F2d4f163696dDb', '{"id":"3370d2d5-311e-43be-9a63-6c69096ecfa0","projectId":"dev","userId":"44529526-8cc4-4d5d-afd1-f1babf2e70da","type":"ethereum","address":"0x5d719e55ed187427F1Ad34e0A9F2d4f163696dDb"}', 1, '2026-12-25 11:37:24.456733+00', NULL, 4),
	('31337', '0x1369E754d28d3Ae66b50Cc89F7CAc3A3c63F7cc7', '{"id":"ffc4f076-2485-4d6c-96e3-e4dc12a67a78","projectId":"dev","userId":"c144cfaa-9535-4a6f-ac1a-df8e19b9fccd","type":"ethereum","address":"0x1369E754d28d3Ae66b50Cc89F7CAc3A3c63F7cc7"}', 1, '2026-12-25 11:37:24.457914+00', NULL, 4),
	('31337', '0xbc98299a086b4DaB5c97A395D6A00F25d18D756A', '{"id":"6aa84fed-8e29-417b-b9e2-ff94fd53aa82","type":"ethereum","address":"0xbc98299a086b4DaB5c97A395D6A00F25d18D756A"}', 10, '2026-12-25 11:37:24.751167+00', NULL, 29),
	('31337', '0xC172895D518Be1451625A667AE5782A1e6d11623', '{"id":"fc432fe2-ba98-42e8-98fe-2a53c8cb81f2","type":"ethereum","address":"0xC172895D518Be1451625A667AE5782A1e6d11623"}', 8, '2026-12-25 11:37:24.757229+00', NULL, 22),
	('31337', '0x222DDdBAA6066918C478668eb0d13Db3A75183bb', '{"id":"115557cd-2bd9-4f1a-b4be-ca9ba8af8c68","projectId":"unsponsored","userId":"03d34c65-8973-4f18-9b03-a75431817428","type":"ethereum","address":"0x222DDdBAA6066918C478668eb0d13Db3A75183bb"}', 1, '2026-12-25 11:37:24.75695+00', NULL, 4),
	('31337', '0x94887423a229FC1d7C352b26d276df2B8A63aD01', '{"id":"ff4ed7e8-5432-4469-82d7-b6ec075104c8","projectId":"dev","userId":"5497c9ef-40c5-42d2-9755-f6508eb969e2","type":"ethereum","address":"0x94887423a229FC1d7C352b26d276df2B8A63aD01"}', 1, '2026-12-25 11:37:23.954769+00', NULL, 15),
	('31337', '0x9321530F0dd1A192f65056623ac492eA13ca7d82', '{"id":"01d0fcbd-b6ed-49b9-b051-6ffe0fc09854","projectId":"dev","userId":"19861fb9-1029-414a-a0bb-a5bbeab9f6f5","type":"ethereum","address":"0x9321530F0dd1A192f65056623ac492eA13ca7d82"}', 1, '2026-12-25 11:37:23.964252+00', NULL, 18);
INSERT INTO signing.master_key_check VALUES
	(1, '\xc5182fe56440c394206c4f7dd53cc70cb042a2d40d99c73074871153f8e0ee29d2fce6f3aee0fd18001684c37c3cdfdce59f9eb542');
INSERT INTO signing.outbox OVERRIDING SYSTEM VALUE VALUES
	(209, 'keystead.transactions', '01d0fcbd-b6ed-49b9-b051-6ffe0fc09854', '{"specversion":"1.0","id":"dcf4afed-38e7-4eb7-9244-d190eef0d097","source":"/keystead/signing-service","type":"io.keystead.transaction.queued","subject":"01d0fcbd-b6ed-49b9-b051-6ffe0fc09854","time":"2026-12-25T11:37:18.638475662Z","datacontenttype":"application/json","traceparent":"00-8fb267fcf55dbfb190381fb4b0d602fa-d164cd52bf10283d-00","data":{"projectId":"dev","userId":"19861fb9-1029-414a-a0bb-a5bbeab9f6f5","walletId":"01d0fcbd-b6ed-49b9-b051-6ffe0fc09854","address":"0x9321530F0dd1A192f65056623ac492eA13ca7d82","network":"31337","txnId":"da599d68-b756-4d95-a072-a200c7ca1756","state":"queued","relayed":false,"sponsored":false}}', '2026-12-25 11:37:18.635602+00'),
	(210, 'keystead.transactions', '5f3a47b5-7ae3-4350-b7a9-fec28d226a15', '{"specversion":"1.0","id":"a4a573b5-95c2-45ea-9200-bff0f1d48a5a","source":"/keystead/signing-service","type":"io.keystead.transaction.queued","subject":"5f3a47b5-7ae3-4350-b7a9-fec28d226a15","time":"2026-12-25T11:37:18.709911775Z","datacontenttype":"application/json","traceparent":"00-0e689d0555a3407b4ac6c22af18d1842-ee4e584967fd5001-00","data":{"projectId":"dev","userId":"1acf8911-119c-4e94-b600-2978c234c441","walletId":"5f3a47b5-7ae3-4350-b7a9-fec28d226a15","address":"0xF6a89Af4a91f53ad95525AaF09EE84E39E4e1556","network":"31337","txnId":"a1c16070-facb-4913-8397-5ecfe4781ee0","state":"queued","relayed":true,"sponsored":true}}', '2026-12-25 11:37:18.70532+00'),
	(211, 'keystead.signatures', '01d0fcbd-b6ed-49b9-b051-6ffe0fc09854', '{"specversion":"1.0","id":"86fac422-2303-47bb-a131-be01b3e3a721","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"01d0fcbd-b6ed-49b9-b051-6ffe0fc09854","time":"2026-12-25T11:37:18.716987790Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"19861fb9-1029-414a-a0bb-a5bbeab9f6f5","walletId":"01d0fcbd-b6ed-49b9-b051-6ffe0fc09854","address":"0x9321530F0dd1A192f65056623ac492eA13ca7d82","credentialId":"0x04afc80a48159a053b562db1bf80a56f5683f56b69ff4632cb5dcd370922957f101c4ca1b924558da4cf88a980787e212140a27402aff88a5af4a4229ced375592","kind":"transaction","network":"31337","digest":"0xe1e957da03cd03463e9b4a0c7e4f80749c5775ec7b595a46ef4e005f3b77a4f9","txnId":"da599d68-b756-4d95-a072-a200c7ca1756","verdict":{"authorised":false,"forbidden":false,"explanation":"0x8123…e469 is not a trusted contact, and is on none of your lists.","summary":"Send 0.000000000002 ETH to 0x8123…e469 on Local"}}}', '2026-12-25 11:37:18.722968+00'),
	(212, 'keystead.transactions', '01d0fcbd-b6ed-49b9-b051-6ffe0fc09854', '{"specversion":"1.0","id":"d419cfca-2aaf-45cb-b47e-66392e687c8e","source":"/keystead/signing-service","type":"io.keystead.transaction.sent","subject":"01d0fcbd-b6ed-49b9-b051-6ffe0fc09854","time":"2026-12-25T11:37:18.771318245Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"19861fb9-1029-414a-a0bb-a5bbeab9f6f5","walletId":"01d0fcbd-b6ed-49b9-b051-6ffe0fc09854","address":"0x9321530F0dd1A192f65056623ac492eA13ca7d82","network":"31337","txnId":"da599d68-b756-4d95-a072-a200c7ca1756","state":"sent","relayed":false,"sponsored":false}}', '2026-12-25 11:37:18.740044+00'),
	(222, 'keystead.transactions', '01d0fcbd-b6ed-49b9-b051-6ffe0fc09854', '{"specversion":"1.0","id":"b9553abf-3766-4356-9457-af6834452a13","source":"/keystead/signing-service","type":"io.keystead.transaction.included","subject":"01d0fcbd-b6ed-49b9-b051-6ffe0fc09854","time":"2026-12-25T11:37:19.377246233Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"19861fb9-1029-414a-a0bb-a5bbeab9f6f5","walletId":"01d0fcbd-b6ed-49b9-b051-6ffe0fc09854","address":"0x9321530F0dd1A192f65056623ac492eA13ca7d82","network":"31337","txnId":"da599d68-b756-4d95-a072-a200c7ca1756","state":"included","relayed":false,"sponsored":false,"txnHash":"0x16252f6b68583c8b99b8f84dcf40ad544de9019fd9f885b596526f488084c909","blockNumber":135,"succeeded":true}}', '2026-12-25 11:37:19.369089+00'),
	(228, 'keystead.transactions', 'ff4ed7e8-5432-4469-82d7-b6ec075104c8', '{"specversion":"1.0","id":"0d9bc8eb-a3c0-49af-96cb-15b5a4200ea3","source":"/keystead/signing-service","type":"io.keystead.transaction.sent","subject":"ff4ed7e8-5432-4469-82d7-b6ec075104c8","time":"2026-12-25T11:37:19.714738115Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"5497c9ef-40c5-42d2-9755-f6508eb969e2","walletId":"ff4ed7e8-5432-4469-82d7-b6ec075104c8","address":"0x94887423a229FC1d7C352b26d276df2B8A63aD01","network":"31337","txnId":"21520095-1e06-4441-ae2c-ee96fdda90e2","state":"sent","relayed":false,"sponsored":false}}', '2026-12-25 11:37:19.693671+00'),
	(252, 'keystead.transactions', '524b7b75-8b6f-4cec-8a7b-c01110097b6c', '{"specversion":"1.0","id":"d3d407dc-175b-461a-bf2e-6e0a1671072f","source":"/keystead/signing-service","type":"io.keystead.transaction.sent","subject":"524b7b75-8b6f-4cec-8a7b-c01110097b6c","time":"2026-12-25T11:37:20.925232822Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"33f1bd1a-b22d-4500-b029-e2ab5d0b462e","walletId":"524b7b75-8b6f-4cec-8a7b-c01110097b6c","address":"0xFa65A4c2fB10d6cbFb3A1aE55155749c82142958","network":"31337","txnId":"fd873cb8-6aec-4ef8-bad8-fa6ccc7e6363","state":"sent","relayed":true,"sponsored":true}}', '2026-12-25 11:37:20.909886+00'),
	(264, 'keystead.approvals', 'ec1b139f-0f00-48f7-8a85-feb6fa1e9070', '{"specversion":"1.0","id":"2bf745ba-b9f4-4605-8482-ecd48f79af90","source":"/keystead/signing-service","type":"io.keystead.approval.unannounced","subject":"ec1b139f-0f00-48f7-8a85-feb6fa1e9070","time":"2026-12-25T11:37:23.769053146Z","datacontenttype":"application/json","data":{"projectId":"guarded","userId":"f0bbabf4-49cb-47bb-a5ba-341b5338dd4d","walletId":"ec1b139f-0f00-48f7-8a85-feb6fa1e9070","approvalId":"ad78345e-8e6d-41e2-bb9b-2a54977d6f4f","kind":"contact","state":"pending"}}', '2026-12-25 11:37:23.766654+00'),
	(207, 'keystead.wallets', '612b5783-2928-47b2-963d-21bba0c47812', '{"specversion":"1.0","id":"b42e774d-6e3f-44fa-b316-dafd2895e367","source":"/keystead/signing-service","type":"io.keystead.wallet.created","subject":"612b5783-2928-47b2-963d-21bba0c47812","time":"2026-12-25T11:37:18.481307337Z","datacontenttype":"application/json","traceparent":"00-a69bff89ef923f6ac46047697cab37e5-ce0160767c784275-00","data":{"projectId":"dev","userId":"04036ea7-f5f1-4f07-8217-8be59f27594e","walletId":"612b5783-2928-47b2-963d-21bba0c47812","type":"ethereum","address":"0x357be7aCb3Ea55c76322Bd348FdbFE3dfb62f9BA"}}', '2026-12-25 11:37:18.472228+00'),
	(208, 'keystead.approvals', 'ec1b139f-0f00-48f7-8a85-feb6fa1e9070', '{"specversion":"1.0","id":"7f3e509a-da95-4684-9481-5311c8d0f016","source":"/keystead/signing-service","type":"io.keystead.approval.pending","subject":"ec1b139f-0f00-48f7-8a85-feb6fa1e9070","time":"2026-12-25T11:37:18.551303284Z","datacontenttype":"application/json","traceparent":"00-275bdccc22255c507ff92dbdf940a1ab-1d6e2ef1d779679e-00","data":{"projectId":"guarded","userId":"f0bbabf4-49cb-47bb-a5ba-341b5338dd4d","walletId":"ec1b139f-0f00-48f7-8a85-feb6fa1e9070","approvalId":"ad78345e-8e6d-41e2-bb9b-2a54977d6f4f","kind":"contact","state":"pending"}}', '2026-12-25 11:37:18.549487+00'),
	(213, 'keystead.transactions', 'e4f6cb37-5570-48de-9763-395878975323', '{"specversion":"1.0","id":"5f8a5bf1-a55d-4dae-abc5-b186c26f1b4d","source":"/keystead/signing-service","type":"io.keystead.transaction.queued","subject":"e4f6cb37-5570-48de-9763-395878975323","time":"2026-12-25T11:37:18.812424297Z","datacontenttype":"application/json","traceparent":"00-60f3c79ba2ceb0500d05dc8b7dc4822f-544006b8ae111242-00","data":{"projectId":"unsponsored","userId":"51a12750-bbf3-42d4-a3d7-c2f66ce2c8b6","walletId":"e4f6cb37-5570-48de-9763-395878975323","address":"0x4a21a73DB9b26ce5Fec7C4Aab5b872E1d96402cb","network":"31337","txnId":"77c69bcb-74e2-44cc-bb00-6755df7f720f","state":"queued","relayed":true,"sponsored":false}}', '2026-12-25 11:37:18.810838+00'),
	(240, 'keystead.signatures', 'b5a2fb59-dd12-433e-92cd-7a761f454473', '{"specversion":"1.0","id":"3543c024-98a0-4ca7-a817-594dc060c487","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"b5a2fb59-dd12-433e-92cd-7a761f454473","time":"2026-12-25T11:37:20.291785294Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"950bb3ce-23f9-472b-8bb3-cfa8c00dd933","walletId":"b5a2fb59-dd12-433e-92cd-7a761f454473","address":"0x1bB88A6E692fd4767341E627283D2e22BC702c3b","credentialId":"0x044a873c3531ec96cc3800f03a398c489180efbf859401b57298eef90edd867122c6ec1e9ab7706c9073254f7cfb4429d3620b8c553256ccb108c1b86cd7fc5f49","kind":"transaction","network":"31337","digest":"0xc1d59832e78ba88cae526cfb54e7391c830530307394ba5150424f0bf9859d40","txnId":"f5867628-332c-46fe-bcf4-fd4e18f1e19f","verdict":{"authorised":false,"forbidden":false,"explanation":"0xf21d…568E is not a trusted contact, and is on none of your lists.","summary":"Send 0.000000000002 ETH to 0xf21d…568E on Local"}}}', '2026-12-25 11:37:20.30024+00'),
	(247, 'keystead.transactions', '4cf5c2e3-25e6-41a3-b53b-48692f4eb528', '{"specversion":"1.0","id":"7d5e973e-bfc5-4a16-a7ed-76fb916c66b2","source":"/keystead/signing-service","type":"io.keystead.transaction.sent","subject":"4cf5c2e3-25e6-41a3-b53b-48692f4eb528","time":"2026-12-25T11:37:20.574203571Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"c8555d7b-6f48-4d39-a0c4-96c166dce42e","walletId":"4cf5c2e3-25e6-41a3-b53b-48692f4eb528","address":"0x23435843B5E5392068A0EEAE78FcA9632aCA212D","network":"31337","txnId":"6f2dc5ad-796b-46af-8dc9-492e99989349","state":"sent","relayed":true,"sponsored":true}}', '2026-12-25 11:37:20.561794+00'),
	(251, 'keystead.signatures', '6aa84fed-8e29-417b-b9e2-ff94fd53aa82', '{"specversion":"1.0","id":"abe0103d-b2a5-4a2c-9f58-4d10909f4063","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"6aa84fed-8e29-417b-b9e2-ff94fd53aa82","time":"2026-12-25T11:37:20.895779142Z","datacontenttype":"application/json","data":{"address":"0xbc98299a086b4DaB5c97A395D6A00F25d18D756A","kind":"relay","network":"31337","digest":"0xde1e72e57fd3564a7350675ce98a22db6fb5d9031ce766534e03e21982ddd546","txnId":"fd873cb8-6aec-4ef8-bad8-fa6ccc7e6363"}}', '2026-12-25 11:37:20.896585+00'),
	(214, 'keystead.signatures', '5f3a47b5-7ae3-4350-b7a9-fec28d226a15', '{"specversion":"1.0","id":"8b3b6c0c-497a-4305-9c74-43a89587e26e","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"5f3a47b5-7ae3-4350-b7a9-fec28d226a15","time":"2026-12-25T11:37:18.821397172Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"1acf8911-119c-4e94-b600-2978c234c441","walletId":"5f3a47b5-7ae3-4350-b7a9-fec28d226a15","address":"0xF6a89Af4a91f53ad95525AaF09EE84E39E4e1556","credentialId":"0x04708ae91ad559a93ce8b1b294260b377fd753d96d864aa691b06c6f9b9f5524d23254779fc0579ab6381232b276219e9c11fb2380a7effc18a61ec625eec9336c","kind":"order","network":"31337","digest":"0xfe7372e64529f5e92b08eca158d284a63dddd2176f8d981c77333ba7c3809c9a","txnId":"a1c16070-facb-4913-8397-5ecfe4781ee0","verdict":{"authorised":false,"forbidden":false,"explanation":"0x973F…6bC9 is not a trusted contact, and is on none of your lists.","summary":"Send 0.000000000002 ETH to 0x973F…6bC9 on Local"}}}', '2026-12-25 11:37:18.82199+00'),
	(215, 'keystead.signatures', '5f3a47b5-7ae3-4350-b7a9-fec28d226a15', '{"specversion":"1.0","id":"922f1b2c-c6f8-4e4f-97c8-eaf1fe992f62","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"5f3a47b5-7ae3-4350-b7a9-fec28d226a15","time":"2026-12-25T11:37:18.875856499Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"1acf8911-119c-4e94-b600-2978c234c441","walletId":"5f3a47b5-7ae3-4350-b7a9-fec28d226a15","address":"0xF6a89Af4a91f53ad95525AaF09EE84E39E4e1556","credentialId":"0x04708ae91ad559a93ce8b1b294260b377fd753d96d864aa691b06c6f9b9f5524d23254779fc0579ab6381232b276219e9c11fb2380a7effc18a61ec625eec9336c","kind":"delegation","network":"31337","digest":"0xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3","txnId":"a1c16070-facb-4913-8397-5ecfe4781ee0","verdict":{"authorised":false,"forbidden":false,"explanation":"0x973F…6bC9 is not a trusted contact, and is on none of your lists.","summary":"Send 0.000000000002 ETH to 0x973F…6bC9 on Local"}}}', '2026-12-25 11:37:18.878599+00'),
	(216, 'keystead.signatures', 'e4f6cb37-5570-48de-9763-395878975323', '{"specversion":"1.0","id":"a408d90e-6959-4e58-844a-779e49034f29","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"e4f6cb37-5570-48de-9763-395878975323","time":"2026-12-25T11:37:18.929090110Z","datacontenttype":"application/json","data":{"projectId":"unsponsored","userId":"51a12750-bbf3-42d4-a3d7-c2f66ce2c8b6","walletId":"e4f6cb37-5570-48de-9763-395878975323","address":"0x4a21a73DB9b26ce5Fec7C4Aab5b872E1d96402cb","credentialId":"0x04bead220fdf6308c74b90c54dde15f6cda336626ade5b1486a23892d9d4b3e8f5fd1cfbaba57e7d2c46fb4173403b362b05168505612bf41afa9140f84d2969ed","kind":"order","network":"31337","digest":"0x381f20304b78d831abe2abe861fad27f9708862a145fa34b7cfe8732d0994844","txnId":"77c69bcb-74e2-44cc-bb00-6755df7f720f","verdict":{"authorised":false,"forbidden":false,"explanation":"0x20Be…C388 is not a trusted contact, and is on none of your lists.","summary":"Send 0.000000000002 ETH to 0x20Be…C388 on Local"}}}', '2026-12-25 11:37:18.932325+00'),
	(217, 'keystead.signatures', 'e4f6cb37-5570-48de-9763-395878975323', '{"specversion":"1.0","id":"3e06b3c1-c402-433e-8cac-ca2e3849e632","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"e4f6cb37-5570-48de-9763-395878975323","time":"2026-12-25T11:37:18.950969213Z","datacontenttype":"application/json","data":{"projectId":"unsponsored","userId":"51a12750-bbf3-42d4-a3d7-c2f66ce2c8b6","walletId":"e4f6cb37-5570-48de-9763-395878975323","address":"0x4a21a73DB9b26ce5Fec7C4Aab5b872E1d96402cb","credentialId":"0x04bead220fdf6308c74b90c54dde15f6cda336626ade5b1486a23892d9d4b3e8f5fd1cfbaba57e7d2c46fb4173403b362b05168505612bf41afa9140f84d2969ed","kind":"delegation","network":"31337","digest":"0xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3","txnId":"77c69bcb-74e2-44cc-bb00-6755df7f720f","verdict":{"authorised":false,"forbidden":false,"explanation":"0x20Be…C388 is not a trusted contact, and is on none of your lists.","summary":"Send 0.000000000002 ETH to 0x20Be…C388 on Local"}}}', '2026-12-25 11:37:18.952295+00'),
	(218, 'keystead.signatures', 'fc432fe2-ba98-42e8-98fe-2a53c8cb81f2', '{"specversion":"1.0","id":"7ff7c8db-fd28-4573-ab0f-e92a8d3c763a","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"fc432fe2-ba98-42e8-98fe-2a53c8cb81f2","time":"2026-12-25T11:37:18.987903837Z","datacontenttype":"application/json","data":{"address":"0xC172895D518Be1451625A667AE5782A1e6d11623","kind":"relay","network":"31337","digest":"0x3b62cd6de4ab1dc1d509e03c30ffac0963433a4558284daf4d494fab5bf8ddb7","txnId":"a1c16070-facb-4913-8397-5ecfe4781ee0"}}', '2026-12-25 11:37:18.988646+00'),
	(219, 'keystead.transactions', '5f3a47b5-7ae3-4350-b7a9-fec28d226a15', '{"specversion":"1.0","id":"9f075341-ede6-4788-a060-311c5893d348","source":"/keystead/signing-service","type":"io.keystead.transaction.sent","subject":"5f3a47b5-7ae3-4350-b7a9-fec28d226a15","time":"2026-12-25T11:37:19.006319537Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"1acf8911-119c-4e94-b600-2978c234c441","walletId":"5f3a47b5-7ae3-4350-b7a9-fec28d226a15","address":"0xF6a89Af4a91f53ad95525AaF09EE84E39E4e1556","network":"31337","txnId":"a1c16070-facb-4913-8397-5ecfe4781ee0","state":"sent","relayed":true,"sponsored":true}}', '2026-12-25 11:37:18.994761+00'),
	(220, 'keystead.signatures', 'fc432fe2-ba98-42e8-98fe-2a53c8cb81f2', '{"specversion":"1.0","id":"38270286-8397-4312-be87-33f9e1c52e6c","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"fc432fe2-ba98-42e8-98fe-2a53c8cb81f2","time":"2026-12-25T11:37:19.103997951Z","datacontenttype":"application/json","data":{"address":"0xC172895D518Be1451625A667AE5782A1e6d11623","kind":"relay","network":"31337","digest":"0x11c591a175817f076cbc293603c003c4768283d4db23a9ec33ff57ec36d28a0a","txnId":"77c69bcb-74e2-44cc-bb00-6755df7f720f"}}', '2026-12-25 11:37:19.10883+00'),
	(221, 'keystead.transactions', 'e4f6cb37-5570-48de-9763-395878975323', '{"specversion":"1.0","id":"75cd2842-f1e6-427e-978f-b68f295feb3b","source":"/keystead/signing-service","type":"io.keystead.transaction.sent","subject":"e4f6cb37-5570-48de-9763-395878975323","time":"2026-12-25T11:37:19.119589855Z","datacontenttype":"application/json","data":{"projectId":"unsponsored","userId":"51a12750-bbf3-42d4-a3d7-c2f66ce2c8b6","walletId":"e4f6cb37-5570-48de-9763-395878975323","address":"0x4a21a73DB9b26ce5Fec7C4Aab5b872E1d96402cb","network":"31337","txnId":"77c69bcb-74e2-44cc-bb00-6755df7f720f","state":"sent","relayed":true,"sponsored":false}}', '2026-12-25 11:37:19.114524+00'),
	(223, 'keystead.transactions', '5f3a47b5-7ae3-4350-b7a9-fec28d226a15', '{"specversion":"1.0","id":"05c898f0-8eae-4cee-b1ab-ac995413ae34","source":"/keystead/signing-service","type":"io.keystead.transaction.included","subject":"5f3a47b5-7ae3-4350-b7a9-fec28d226a15","time":"2026-12-25T11:37:19.384535637Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"1acf8911-119c-4e94-b600-2978c234c441","walletId":"5f3a47b5-7ae3-4350-b7a9-fec28d226a15","address":"0xF6a89Af4a91f53ad95525AaF09EE84E39E4e1556","network":"31337","txnId":"a1c16070-facb-4913-8397-5ecfe4781ee0","state":"included","relayed":true,"sponsored":true,"txnHash":"0xa00bee13125512fa8308a5c9f555c491999a946d38b372e9dc087e0e90745205","blockNumber":135,"succeeded":true}}', '2026-12-25 11:37:19.374566+00'),
	(224, 'keystead.transactions', 'e4f6cb37-5570-48de-9763-395878975323', '{"specversion":"1.0","id":"b8958052-7e98-436f-a8dc-1fcb490c2b30","source":"/keystead/signing-service","type":"io.keystead.transaction.included","subject":"e4f6cb37-5570-48de-9763-395878975323","time":"2026-12-25T11:37:19.384703321Z","datacontenttype":"application/json","data":{"projectId":"unsponsored","userId":"51a12750-bbf3-42d4-a3d7-c2f66ce2c8b6","walletId":"e4f6cb37-5570-48de-9763-395878975323","address":"0x4a21a73DB9b26ce5Fec7C4Aab5b872E1d96402cb","network":"31337","txnId":"77c69bcb-74e2-44cc-bb00-6755df7f720f","state":"included","relayed":true,"sponsored":false,"txnHash":"0x079f0c20e80252162b18c46f8ff9c1b4b8a91290f63e1269159101192a42c3bb","blockNumber":135,"succeeded":true}}', '2026-12-25 11:37:19.374566+00'),
	(225, 'keystead.transactions', 'ff4ed7e8-5432-4469-82d7-b6ec075104c8', '{"specversion":"1.0","id":"d4642d4f-814b-47b5-b166-137ca57fbdd0","source":"/keystead/signing-service","type":"io.keystead.transaction.queued","subject":"ff4ed7e8-5432-4469-82d7-b6ec075104c8","time":"2026-12-25T11:37:19.571766804Z","datacontenttype":"application/json","traceparent":"00-07862065fe9d5c052e162edb07163bcc-ba3e240aabeabe1f-00","data":{"projectId":"dev","userId":"5497c9ef-40c5-42d2-9755-f6508eb969e2","walletId":"ff4ed7e8-5432-4469-82d7-b6ec075104c8","address":"0x94887423a229FC1d7C352b26d276df2B8A63aD01","network":"31337","txnId":"21520095-1e06-4441-ae2c-ee96fdda90e2","state":"queued","relayed":false,"sponsored":false}}', '2026-12-25 11:37:19.570957+00'),
	(226, 'keystead.transactions', '0e55ea22-35c6-4f65-aa6a-2c4e711ff973', '{"specversion":"1.0","id":"b433ae07-dcfc-4143-b275-8e46f24f3cea","source":"/keystead/signing-service","type":"io.keystead.transaction.queued","subject":"0e55ea22-35c6-4f65-aa6a-2c4e711ff973","time":"2026-12-25T11:37:19.638589311Z","datacontenttype":"application/json","traceparent":"00-3cb7ad92d0c6e6291b4bfd7866b2c805-7b3978712d9a7f7a-00","data":{"projectId":"dev","userId":"b3a51c93-af6c-4709-9bc7-5386f20f5bb1","walletId":"0e55ea22-35c6-4f65-aa6a-2c4e711ff973","address":"0xD7Bed6a970B8E43b8035aca4122465457F2d9dcC","network":"31337","txnId":"ebc759eb-e848-441b-9817-caed90139a47","state":"queued","relayed":true,"sponsored":true}}', '2026-12-25 11:37:19.635245+00'),
	(227, 'keystead.signatures', 'ff4ed7e8-5432-4469-82d7-b6ec075104c8', '{"specversion":"1.0","id":"bde6f652-d2ec-44d5-8046-bb5eb2bdee14","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"ff4ed7e8-5432-4469-82d7-b6ec075104c8","time":"2026-12-25T11:37:19.673653223Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"5497c9ef-40c5-42d2-9755-f6508eb969e2","walletId":"ff4ed7e8-5432-4469-82d7-b6ec075104c8","address":"0x94887423a229FC1d7C352b26d276df2B8A63aD01","credentialId":"0x04a4fbab8aaf55c9daba05c800038f8c2a51275b2da9df54ae3e7ebdd5bdff4dd846438875de09af1e2186c59666c7c87f15c33d92a28b47303d97587f157123f4","kind":"transaction","network":"31337","digest":"0xe2aa8341c4966e0c40435de32694009387fe917849d08aa64239921ab9c3b108","txnId":"21520095-1e06-4441-ae2c-ee96fdda90e2","verdict":{"authorised":false,"forbidden":false,"explanation":"0xFa9A…56f0 is not a trusted contact, and is on none of your lists.","summary":"Send 0.000000000002 ETH to 0xFa9A…56f0 on Local"}}}', '2026-12-25 11:37:19.674221+00'),
	(229, 'keystead.transactions', '5de602ee-4175-41a4-bdaa-9ec8a300a351', '{"specversion":"1.0","id":"50a97e3d-d447-4151-9969-793ff5e89d4a","source":"/keystead/signing-service","type":"io.keystead.transaction.queued","subject":"5de602ee-4175-41a4-bdaa-9ec8a300a351","time":"2026-12-25T11:37:19.745583611Z","datacontenttype":"application/json","traceparent":"00-fee994a7d3e63241509498f1d880275f-0ff02988e8136a7e-00","data":{"projectId":"unsponsored","userId":"61621901-b27b-4bf3-aa09-9d71b9e74398","walletId":"5de602ee-4175-41a4-bdaa-9ec8a300a351","address":"0xe78A91be96Ee889fc95A9Bc86dF4bE298769E0dC","network":"31337","txnId":"88de68be-9805-4e44-b119-eedc81e568e6","state":"queued","relayed":true,"sponsored":false}}', '2026-12-25 11:37:19.732249+00'),
	(230, 'keystead.signatures', '0e55ea22-35c6-4f65-aa6a-2c4e711ff973', '{"specversion":"1.0","id":"a3e95058-6b29-4f9a-8942-55fc8902c418","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"0e55ea22-35c6-4f65-aa6a-2c4e711ff973","time":"2026-12-25T11:37:19.783322300Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"b3a51c93-af6c-4709-9bc7-5386f20f5bb1","walletId":"0e55ea22-35c6-4f65-aa6a-2c4e711ff973","address":"0xD7Bed6a970B8E43b8035aca4122465457F2d9dcC","credentialId":"0x042a4912d473e16e2be045156907a3ed7c25300bc66ab444a7f804ceb12278532779c75c0969fa512bab29fdd82c316da1ca7672ddcf54dc88e9770c111aa5408c","kind":"order","network":"31337","digest":"0xb1c99dbfa7647306eab5d7d04b8d641cb5f974144c34dfb23d4f65e0035d264a","txnId":"ebc759eb-e848-441b-9817-caed90139a47","verdict":{"authorised":false,"forbidden":false,"explanation":"0x21e7…610C is not a trusted contact, and is on none of your lists.","summary":"Send 0.000000000002 ETH to 0x21e7…610C on Local"}}}', '2026-12-25 11:37:19.783961+00'),
	(231, 'keystead.signatures', '5de602ee-4175-41a4-bdaa-9ec8a300a351', '{"specversion":"1.0","id":"06c18c95-4762-438d-857d-6b0d8571ffa5","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"5de602ee-4175-41a4-bdaa-9ec8a300a351","time":"2026-12-25T11:37:19.817587598Z","datacontenttype":"application/json","data":{"projectId":"unsponsored","userId":"61621901-b27b-4bf3-aa09-9d71b9e74398","walletId":"5de602ee-4175-41a4-bdaa-9ec8a300a351","address":"0xe78A91be96Ee889fc95A9Bc86dF4bE298769E0dC","credentialId":"0x04f3b56cf53391bb268be9491b9d7b131b7e9fde700e9c211b160cdadb191128c7cfe25d4aa217d66b0a24a017225cf8cf27942c9cb69efe2bd651eefc0cac889d","kind":"order","network":"31337","digest":"0x41ca2c149fbc22154521337a854a59c4a4bfd00f65b9a022cdef920f9303de43","txnId":"88de68be-9805-4e44-b119-eedc81e568e6","verdict":{"authorised":false,"forbidden":false,"explanation":"0x3517…3293 is not a trusted contact, and is on none of your lists.","summary":"Send 0.000000000002 ETH to 0x3517…3293 on Local"}}}', '2026-12-25 11:37:19.826108+00'),
	(232, 'keystead.signatures', '0e55ea22-35c6-4f65-aa6a-2c4e711ff973', '{"specversion":"1.0","id":"0d7568a5-32e2-4290-b376-3ae258f99cf2","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"0e55ea22-35c6-4f65-aa6a-2c4e711ff973","time":"2026-12-25T11:37:19.825782767Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"b3a51c93-af6c-4709-9bc7-5386f20f5bb1","walletId":"0e55ea22-35c6-4f65-aa6a-2c4e711ff973","address":"0xD7Bed6a970B8E43b8035aca4122465457F2d9dcC","credentialId":"0x042a4912d473e16e2be045156907a3ed7c25300bc66ab444a7f804ceb12278532779c75c0969fa512bab29fdd82c316da1ca7672ddcf54dc88e9770c111aa5408c","kind":"delegation","network":"31337","digest":"0xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3","txnId":"ebc759eb-e848-441b-9817-caed90139a47","verdict":{"authorised":false,"forbidden":false,"explanation":"0x21e7…610C is not a trusted contact, and is on none of your lists.","summary":"Send 0.000000000002 ETH to 0x21e7…610C on Local"}}}', '2026-12-25 11:37:19.834935+00'),
	(257, 'keystead.transactions', 'b4df8455-2260-4f35-a7e0-199f8bea8049', '{"specversion":"1.0","id":"4c346073-8e34-4b4f-962c-e9854bb7b8d8","source":"/keystead/signing-service","type":"io.keystead.transaction.queued","subject":"b4df8455-2260-4f35-a7e0-199f8bea8049","time":"2026-12-25T11:37:21.346171590Z","datacontenttype":"application/json","traceparent":"00-4cea8643f68df961613378db4a3aed1a-24e666379edbbdba-00","data":{"projectId":"unsponsored","userId":"835083e9-dc11-4052-b102-35f6af17ed36","walletId":"b4df8455-2260-4f35-a7e0-199f8bea8049","address":"0xDA97a0A7dF58e8349BB3175467eE0bCB946E6D0D","network":"31337","txnId":"2fb247e0-bae0-4da6-84b6-35ec2f3e49be","state":"queued","relayed":true,"sponsored":false}}', '2026-12-25 11:37:21.344731+00'),
	(233, 'keystead.signatures', '5de602ee-4175-41a4-bdaa-9ec8a300a351', '{"specversion":"1.0","id":"78f188e8-dd72-4024-af2d-966d435a3bea","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"5de602ee-4175-41a4-bdaa-9ec8a300a351","time":"2026-12-25T11:37:19.860054917Z","datacontenttype":"application/json","data":{"projectId":"unsponsored","userId":"61621901-b27b-4bf3-aa09-9d71b9e74398","walletId":"5de602ee-4175-41a4-bdaa-9ec8a300a351","address":"0xe78A91be96Ee889fc95A9Bc86dF4bE298769E0dC","credentialId":"0x04f3b56cf53391bb268be9491b9d7b131b7e9fde700e9c211b160cdadb191128c7cfe25d4aa217d66b0a24a017225cf8cf27942c9cb69efe2bd651eefc0cac889d","kind":"delegation","network":"31337","digest":"0xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3","txnId":"88de68be-9805-4e44-b119-eedc81e568e6","verdict":{"authorised":false,"forbidden":false,"explanation":"0x3517…3293 is not a trusted contact, and is on none of your lists.","summary":"Send 0.000000000002 ETH to 0x3517…3293 on Local"}}}', '2026-12-25 11:37:19.860705+00'),
	(234, 'keystead.signatures', 'fc432fe2-ba98-42e8-98fe-2a53c8cb81f2', '{"specversion":"1.0","id":"809fdc86-6b41-4327-96cb-3d2a145f5b83","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"fc432fe2-ba98-42e8-98fe-2a53c8cb81f2","time":"2026-12-25T11:37:19.891731820Z","datacontenttype":"application/json","data":{"address":"0xC172895D518Be1451625A667AE5782A1e6d11623","kind":"relay","network":"31337","digest":"0x79d52dfdb062a7e3ae472fea665deb9d024068af2b2452964532848ff90b12a9","txnId":"ebc759eb-e848-441b-9817-caed90139a47"}}', '2026-12-25 11:37:19.892434+00'),
	(235, 'keystead.transactions', '0e55ea22-35c6-4f65-aa6a-2c4e711ff973', '{"specversion":"1.0","id":"ae690868-57cb-4ea6-8b9b-11b11cece793","source":"/keystead/signing-service","type":"io.keystead.transaction.sent","subject":"0e55ea22-35c6-4f65-aa6a-2c4e711ff973","time":"2026-12-25T11:37:19.902698287Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"b3a51c93-af6c-4709-9bc7-5386f20f5bb1","walletId":"0e55ea22-35c6-4f65-aa6a-2c4e711ff973","address":"0xD7Bed6a970B8E43b8035aca4122465457F2d9dcC","network":"31337","txnId":"ebc759eb-e848-441b-9817-caed90139a47","state":"sent","relayed":true,"sponsored":true}}', '2026-12-25 11:37:19.897023+00'),
	(236, 'keystead.signatures', 'fc432fe2-ba98-42e8-98fe-2a53c8cb81f2', '{"specversion":"1.0","id":"70aeaa12-818f-496b-870c-d8449d4e7ef1","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"fc432fe2-ba98-42e8-98fe-2a53c8cb81f2","time":"2026-12-25T11:37:20.027383451Z","datacontenttype":"application/json","data":{"address":"0xC172895D518Be1451625A667AE5782A1e6d11623","kind":"relay","network":"31337","digest":"0x12c66d1a3fcec8a8fd4c14e95604e0507a4c479a5c3ea9b632c99cc7f1bc9815","txnId":"88de68be-9805-4e44-b119-eedc81e568e6"}}', '2026-12-25 11:37:20.027978+00'),
	(237, 'keystead.transactions', '5de602ee-4175-41a4-bdaa-9ec8a300a351', '{"specversion":"1.0","id":"3d71a268-096f-4f23-8c6d-64d44e7c791f","source":"/keystead/signing-service","type":"io.keystead.transaction.sent","subject":"5de602ee-4175-41a4-bdaa-9ec8a300a351","time":"2026-12-25T11:37:20.033681539Z","datacontenttype":"application/json","data":{"projectId":"unsponsored","userId":"61621901-b27b-4bf3-aa09-9d71b9e74398","walletId":"5de602ee-4175-41a4-bdaa-9ec8a300a351","address":"0xe78A91be96Ee889fc95A9Bc86dF4bE298769E0dC","network":"31337","txnId":"88de68be-9805-4e44-b119-eedc81e568e6","state":"sent","relayed":true,"sponsored":false}}', '2026-12-25 11:37:20.031214+00'),
	(238, 'keystead.transactions', 'b5a2fb59-dd12-433e-92cd-7a761f454473', '{"specversion":"1.0","id":"70f34215-c60e-4b0c-abd4-5eca6e63b885","source":"/keystead/signing-service","type":"io.keystead.transaction.queued","subject":"b5a2fb59-dd12-433e-92cd-7a761f454473","time":"2026-12-25T11:37:20.216120576Z","datacontenttype":"application/json","traceparent":"00-fe1b0074bc6e3c6310dc5a6a1f22d132-610e5f760f2f6238-00","data":{"projectId":"dev","userId":"950bb3ce-23f9-472b-8bb3-cfa8c00dd933","walletId":"b5a2fb59-dd12-433e-92cd-7a761f454473","address":"0x1bB88A6E692fd4767341E627283D2e22BC702c3b","network":"31337","txnId":"f5867628-332c-46fe-bcf4-fd4e18f1e19f","state":"queued","relayed":false,"sponsored":false}}', '2026-12-25 11:37:20.215168+00'),
	(239, 'keystead.transactions', '4cf5c2e3-25e6-41a3-b53b-48692f4eb528', '{"specversion":"1.0","id":"b6883a4a-5c3e-4d76-91c0-8d3930fe6a17","source":"/keystead/signing-service","type":"io.keystead.transaction.queued","subject":"4cf5c2e3-25e6-41a3-b53b-48692f4eb528","time":"2026-12-25T11:37:20.269035221Z","datacontenttype":"application/json","traceparent":"00-2dffd28b85e116b09ca9c91c05e65083-85630b42ac46a97b-00","data":{"projectId":"dev","userId":"c8555d7b-6f48-4d39-a0c4-96c166dce42e","walletId":"4cf5c2e3-25e6-41a3-b53b-48692f4eb528","address":"0x23435843B5E5392068A0EEAE78FcA9632aCA212D","network":"31337","txnId":"6f2dc5ad-796b-46af-8dc9-492e99989349","state":"queued","relayed":true,"sponsored":true}}', '2026-12-25 11:37:20.262584+00'),
	(241, 'keystead.transactions', 'b5a2fb59-dd12-433e-92cd-7a761f454473', '{"specversion":"1.0","id":"d12bccfb-4b65-498b-b04d-a6081eb97497","source":"/keystead/signing-service","type":"io.keystead.transaction.sent","subject":"b5a2fb59-dd12-433e-92cd-7a761f454473","time":"2026-12-25T11:37:20.325740491Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"950bb3ce-23f9-472b-8bb3-cfa8c00dd933","walletId":"b5a2fb59-dd12-433e-92cd-7a761f454473","address":"0x1bB88A6E692fd4767341E627283D2e22BC702c3b","network":"31337","txnId":"f5867628-332c-46fe-bcf4-fd4e18f1e19f","state":"sent","relayed":false,"sponsored":false}}', '2026-12-25 11:37:20.311597+00'),
	(242, 'keystead.transactions', '38b35bac-b42d-48cd-8992-e8d1ff6f09a0', '{"specversion":"1.0","id":"83f9d2c5-ca01-4e22-8df8-c3b90cbce38c","source":"/keystead/signing-service","type":"io.keystead.transaction.queued","subject":"38b35bac-b42d-48cd-8992-e8d1ff6f09a0","time":"2026-12-25T11:37:20.355393565Z","datacontenttype":"application/json","traceparent":"00-34c66317039454144c7414e1a230451a-c8c78af4dfec944f-00","data":{"projectId":"unsponsored","userId":"bc313fda-2e85-4e12-ac67-560d0200a3c0","walletId":"38b35bac-b42d-48cd-8992-e8d1ff6f09a0","address":"0x93b214D200d0728267975962100dCF8FB085f6A6","network":"31337","txnId":"22c72a8f-904f-4d23-9947-9c8fe3d6b61a","state":"queued","relayed":true,"sponsored":false}}', '2026-12-25 11:37:20.351407+00'),
	(243, 'keystead.signatures', '4cf5c2e3-25e6-41a3-b53b-48692f4eb528', '{"specversion":"1.0","id":"257c4592-eb6d-494c-a31c-d5712d06cbc3","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"4cf5c2e3-25e6-41a3-b53b-48692f4eb528","time":"2026-12-25T11:37:20.421260304Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"c8555d7b-6f48-4d39-a0c4-96c166dce42e","walletId":"4cf5c2e3-25e6-41a3-b53b-48692f4eb528","address":"0x23435843B5E5392068A0EEAE78FcA9632aCA212D","credentialId":"0x046feb82d113be206dbc617b1881cb03cf3a5303748bb54c50639f29c3259818678f2c90cab06092fcac5c145be192ccc97481927bb1661859c56342fde7bcc8d4","kind":"order","network":"31337","digest":"0x4187501e07f4a5015954f1a62d582bc6cd9eec4bc301890c1bb56ea13b165969","txnId":"6f2dc5ad-796b-46af-8dc9-492e99989349","verdict":{"authorised":false,"forbidden":false,"explanation":"0xb157…3e64 is not a trusted contact, and is on none of your lists.","summary":"Send 0.000000000002 ETH to 0xb157…3e64 on Local"}}}', '2026-12-25 11:37:20.422165+00'),
	(244, 'keystead.signatures', '38b35bac-b42d-48cd-8992-e8d1ff6f09a0', '{"specversion":"1.0","id":"fa7eaf61-fc8a-4d8d-b106-69e35abde42d","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"38b35bac-b42d-48cd-8992-e8d1ff6f09a0","time":"2026-12-25T11:37:20.486878828Z","datacontenttype":"application/json","data":{"projectId":"unsponsored","userId":"bc313fda-2e85-4e12-ac67-560d0200a3c0","walletId":"38b35bac-b42d-48cd-8992-e8d1ff6f09a0","address":"0x93b214D200d0728267975962100dCF8FB085f6A6","credentialId":"0x04a3ff84924c16c8a5ceee2cdaecc9270afff2dba562fb5542db192f0b97adf12df9415c9d36636508b528e2d05109676220da09b3ba9c33256a625061b6f2d2ff","kind":"order","network":"31337","digest":"0xeb739cede49fa05bdccc8aed7ae9d3d7bab79ddf585f7be00740ce8525186637","txnId":"22c72a8f-904f-4d23-9947-9c8fe3d6b61a","verdict":{"authorised":false,"forbidden":false,"explanation":"0xd2a9…64eF is not a trusted contact, and is on none of your lists.","summary":"Send 0.000000000002 ETH to 0xd2a9…64eF on Local"}}}', '2026-12-25 11:37:20.489122+00'),
	(245, 'keystead.signatures', 'fc432fe2-ba98-42e8-98fe-2a53c8cb81f2', '{"specversion":"1.0","id":"fcc59d99-4f40-46f5-bfa8-6616df32d3db","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"fc432fe2-ba98-42e8-98fe-2a53c8cb81f2","time":"2026-12-25T11:37:20.546025788Z","datacontenttype":"application/json","data":{"address":"0xC172895D518Be1451625A667AE5782A1e6d11623","kind":"relay","network":"31337","digest":"0xd86d35161293adb57bde8a960a4c257cbc8dc2b8c2a40dd395d3670ccf3b3170","txnId":"6f2dc5ad-796b-46af-8dc9-492e99989349"}}', '2026-12-25 11:37:20.547096+00'),
	(246, 'keystead.signatures', '6aa84fed-8e29-417b-b9e2-ff94fd53aa82', '{"specversion":"1.0","id":"fc65242b-2a10-472d-aa67-26d270356039","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"6aa84fed-8e29-417b-b9e2-ff94fd53aa82","time":"2026-12-25T11:37:20.573064639Z","datacontenttype":"application/json","data":{"address":"0xbc98299a086b4DaB5c97A395D6A00F25d18D756A","kind":"relay","network":"31337","digest":"0xd5897c666fa579a4eae6ed0a230ade2c5e49849e681a9b5d4d37970ae5a46af1","txnId":"22c72a8f-904f-4d23-9947-9c8fe3d6b61a"}}', '2026-12-25 11:37:20.573548+00'),
	(248, 'keystead.transactions', '38b35bac-b42d-48cd-8992-e8d1ff6f09a0', '{"specversion":"1.0","id":"37c613e6-712b-44be-90c4-b6d35f204aa4","source":"/keystead/signing-service","type":"io.keystead.transaction.sent","subject":"38b35bac-b42d-48cd-8992-e8d1ff6f09a0","time":"2026-12-25T11:37:20.585613538Z","datacontenttype":"application/json","data":{"projectId":"unsponsored","userId":"bc313fda-2e85-4e12-ac67-560d0200a3c0","walletId":"38b35bac-b42d-48cd-8992-e8d1ff6f09a0","address":"0x93b214D200d0728267975962100dCF8FB085f6A6","network":"31337","txnId":"22c72a8f-904f-4d23-9947-9c8fe3d6b61a","state":"sent","relayed":true,"sponsored":false}}', '2026-12-25 11:37:20.581385+00'),
	(249, 'keystead.transactions', '524b7b75-8b6f-4cec-8a7b-c01110097b6c', '{"specversion":"1.0","id":"bd3b8187-7e22-40a6-ad8c-b29e42d6d2a2","source":"/keystead/signing-service","type":"io.keystead.transaction.queued","subject":"524b7b75-8b6f-4cec-8a7b-c01110097b6c","time":"2026-12-25T11:37:20.709505678Z","datacontenttype":"application/json","traceparent":"00-be8975d817e68dc978cdb7efbbfe7276-434496b8e8d16b5a-00","data":{"projectId":"dev","userId":"33f1bd1a-b22d-4500-b029-e2ab5d0b462e","walletId":"524b7b75-8b6f-4cec-8a7b-c01110097b6c","address":"0xFa65A4c2fB10d6cbFb3A1aE55155749c82142958","network":"31337","txnId":"fd873cb8-6aec-4ef8-bad8-fa6ccc7e6363","state":"queued","relayed":true,"sponsored":true}}', '2026-12-25 11:37:20.708536+00'),
	(250, 'keystead.signatures', '524b7b75-8b6f-4cec-8a7b-c01110097b6c', '{"specversion":"1.0","id":"9b9b812c-aea8-4f73-89a6-1c5fc8fd70a5","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"524b7b75-8b6f-4cec-8a7b-c01110097b6c","time":"2026-12-25T11:37:20.795670700Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"33f1bd1a-b22d-4500-b029-e2ab5d0b462e","walletId":"524b7b75-8b6f-4cec-8a7b-c01110097b6c","address":"0xFa65A4c2fB10d6cbFb3A1aE55155749c82142958","credentialId":"0x04a46290bb69f10e6b96fb68fe6a3d229df2fe979c726d3d5463e00538a172d598be28b6d326bb02cf2fdd869b877d4f56fd3b6220e85a09c630ff66e37a69e121","kind":"order","network":"31337","digest":"0xd1d37fb005ae52dcf1a688ca22160d295f5421e30141829c56a899ea471ee2bd","txnId":"fd873cb8-6aec-4ef8-bad8-fa6ccc7e6363","verdict":{"authorised":false,"forbidden":false,"explanation":"0xDDee…9825 is not a trusted contact, and is on none of your lists.","summary":"Send 2 TEST to 0xDDee…9825 on Local"}}}', '2026-12-25 11:37:20.797222+00'),
	(253, 'keystead.transactions', 'ffc4f076-2485-4d6c-96e3-e4dc12a67a78', '{"specversion":"1.0","id":"49234829-e08c-4a8c-b5b5-40d8518fdd32","source":"/keystead/signing-service","type":"io.keystead.transaction.queued","subject":"ffc4f076-2485-4d6c-96e3-e4dc12a67a78","time":"2026-12-25T11:37:21.115239324Z","datacontenttype":"application/json","traceparent":"00-e458388ceac5cb37cb16d8002a704703-e641b2845f3f1909-00","data":{"projectId":"dev","userId":"c144cfaa-9535-4a6f-ac1a-df8e19b9fccd","walletId":"ffc4f076-2485-4d6c-96e3-e4dc12a67a78","address":"0x1369E754d28d3Ae66b50Cc89F7CAc3A3c63F7cc7","network":"31337","txnId":"0e24e857-d6dc-4894-a867-b54f39021aca","state":"queued","relayed":false,"sponsored":false}}', '2026-12-25 11:37:21.114445+00'),
	(254, 'keystead.transactions', '3370d2d5-311e-43be-9a63-6c69096ecfa0', '{"specversion":"1.0","id":"c78b206d-a3f6-4379-95c7-11f3b67bd4ea","source":"/keystead/signing-service","type":"io.keystead.transaction.queued","subject":"3370d2d5-311e-43be-9a63-6c69096ecfa0","time":"2026-12-25T11:37:21.208703759Z","datacontenttype":"application/json","traceparent":"00-101b45817ba517245c7260283accc5ef-803cad273c5edc7e-00","data":{"projectId":"dev","userId":"44529526-8cc4-4d5d-afd1-f1babf2e70da","walletId":"3370d2d5-311e-43be-9a63-6c69096ecfa0","address":"0x5d719e55ed187427F1Ad34e0A9F2d4f163696dDb","network":"31337","txnId":"da340c12-57ea-4545-a961-3d8ba8a1e118","state":"queued","relayed":true,"sponsored":true}}', '2026-12-25 11:37:21.206948+00'),
	(255, 'keystead.transactions', '115557cd-2bd9-4f1a-b4be-ca9ba8af8c68', '{"specversion":"1.0","id":"e261ffe7-8ecd-444d-a3bb-95c06a6168af","source":"/keystead/signing-service","type":"io.keystead.transaction.queued","subject":"115557cd-2bd9-4f1a-b4be-ca9ba8af8c68","time":"2026-12-25T11:37:21.255189050Z","datacontenttype":"application/json","traceparent":"00-749ae30dea52ca6667ea3a4cb303a944-70806d2a50d621e6-00","data":{"projectId":"unsponsored","userId":"03d34c65-8973-4f18-9b03-a75431817428","walletId":"115557cd-2bd9-4f1a-b4be-ca9ba8af8c68","address":"0x222DDdBAA6066918C478668eb0d13Db3A75183bb","network":"31337","txnId":"1b55dc4a-1e9b-42fc-9d1b-b52f943596b7","state":"queued","relayed":true,"sponsored":false}}', '2026-12-25 11:37:21.254232+00'),
	(256, 'keystead.transactions', '7ced0bc5-0fcb-4592-885c-9a1fa6bd8bca', '{"specversion":"1.0","id":"93ea9c40-ca3a-472a-8e28-57c86ff2b312","source":"/keystead/signing-service","type":"io.keystead.transaction.queued","subject":"7ced0bc5-0fcb-4592-885c-9a1fa6bd8bca","time":"2026-12-25T11:37:21.312237983Z","datacontenttype":"application/json","traceparent":"00-3363093c98a596d2d2577cc1524dfbc2-b8fdd05d9889c507-00","data":{"projectId":"dev","userId":"ee2624b4-b8f6-4ab1-9b9e-b49f04736118","walletId":"7ced0bc5-0fcb-4592-885c-9a1fa6bd8bca","address":"0xD19C8B9aF1567069288cF8C5CeBd70De19B43BC8","network":"31337","txnId":"efb8a4ea-c6ad-4986-9f23-2c7d1dea7009","state":"queued","relayed":true,"sponsored":true}}', '2026-12-25 11:37:21.309045+00'),
	(258, 'keystead.signatures', '7ced0bc5-0fcb-4592-885c-9a1fa6bd8bca', '{"specversion":"1.0","id":"e643340c-b48e-4b44-b398-0b3987753f38","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"7ced0bc5-0fcb-4592-885c-9a1fa6bd8bca","time":"2026-12-25T11:37:21.394651935Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"ee2624b4-b8f6-4ab1-9b9e-b49f04736118","walletId":"7ced0bc5-0fcb-4592-885c-9a1fa6bd8bca","address":"0xD19C8B9aF1567069288cF8C5CeBd70De19B43BC8","credentialId":"0x040e637ed953892eae9c15da2be9cbc5c91c8d79b5eb518f8ce4b054219d82f522438f9a07e2cbe59551e9831b096e4d52aa07961a86deeafb914fe99dd7c47a20","kind":"order","network":"31337","digest":"0x85392e93b88f9924d63a24fe05342070570723b36bb4c9df2999d3e452bdaa72","txnId":"efb8a4ea-c6ad-4986-9f23-2c7d1dea7009","verdict":{"authorised":false,"forbidden":false,"explanation":"0x1307…1aC2 is not a trusted contact, and is on none of your lists.","summary":"Send 0.000000000002 ETH to 0x1307…1aC2 on Local"}}}', '2026-12-25 11:37:21.3953+00'),
	(259, 'keystead.signatures', '7ced0bc5-0fcb-4592-885c-9a1fa6bd8bca', '{"specversion":"1.0","id":"b6b4c21e-50d2-4f95-9f6d-32660ea77075","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"7ced0bc5-0fcb-4592-885c-9a1fa6bd8bca","time":"2026-12-25T11:37:21.412148595Z","datacontenttype":"application/json","data":{"projectId":"dev","userId":"ee2624b4-b8f6-4ab1-9b9e-b49f04736118","walletId":"7ced0bc5-0fcb-4592-885c-9a1fa6bd8bca","address":"0xD19C8B9aF1567069288cF8C5CeBd70De19B43BC8","credentialId":"0x040e637ed953892eae9c15da2be9cbc5c91c8d79b5eb518f8ce4b054219d82f522438f9a07e2cbe59551e9831b096e4d52aa07961a86deeafb914fe99dd7c47a20","kind":"delegation","network":"31337","digest":"0xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3","txnId":"efb8a4ea-c6ad-4986-9f23-2c7d1dea7009","verdict":{"authorised":false,"forbidden":false,"explanation":"0x1307…1aC2 is not a trusted contact, and is on none of your lists.","summary":"Send 0.000000000002 ETH to 0x1307…1aC2 on Local"}}}', '2026-12-25 11:37:21.413181+00'),
	(260, 'keystead.signatures', 'b4df8455-2260-4f35-a7e0-199f8bea8049', '{"specversion":"1.0","id":"33505846-05f0-4697-8962-9668dd20cc81","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"b4df8455-2260-4f35-a7e0-199f8bea8049","time":"2026-12-25T11:37:21.446776932Z","datacontenttype":"application/json","data":{"projectId":"unsponsored","userId":"835083e9-dc11-4052-b102-35f6af17ed36","walletId":"b4df8455-2260-4f35-a7e0-199f8bea8049","address":"0xDA97a0A7dF58e8349BB3175467eE0bCB946E6D0D","credentialId":"0x04eeaa1dc70afd97743f9d636dc3ff87308ee5ed051e33d7468fc0bcd5f9732b0a0ad8109ec0c93d4d7b36c0c133638243c4adf7d46568ee0ad6ade34f9c39cf48","kind":"order","network":"31337","digest":"0x5f5d2ba98ae45c4da48e815eaa2063b670fe8bdcb3528483d1febe8ef363c65d","txnId":"2fb247e0-bae0-4da6-84b6-35ec2f3e49be","verdict":{"authorised":false,"forbidden":false,"explanation":"0xAFe9…c79C is not a trusted contact, and is on none of your lists.","summary":"Send 0.000000000002 ETH to 0xAFe9…c79C on Local"}}}', '2026-12-25 11:37:21.448592+00'),
	(261, 'keystead.signatures', 'b4df8455-2260-4f35-a7e0-199f8bea8049', '{"specversion":"1.0","id":"48f7ffc8-04ca-45e6-93e5-7e3702c28eae","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"b4df8455-2260-4f35-a7e0-199f8bea8049","time":"2026-12-25T11:37:21.475429753Z","datacontenttype":"application/json","data":{"projectId":"unsponsored","userId":"835083e9-dc11-4052-b102-35f6af17ed36","walletId":"b4df8455-2260-4f35-a7e0-199f8bea8049","address":"0xDA97a0A7dF58e8349BB3175467eE0bCB946E6D0D","credentialId":"0x04eeaa1dc70afd97743f9d636dc3ff87308ee5ed051e33d7468fc0bcd5f9732b0a0ad8109ec0c93d4d7b36c0c133638243c4adf7d46568ee0ad6ade34f9c39cf48","kind":"delegation","network":"31337","digest":"0xea66b775a7075526c534985a28792d90bec2418e240d34535c27bffbb922f1a3","txnId":"2fb247e0-bae0-4da6-84b6-35ec2f3e49be","verdict":{"authorised":false,"forbidden":false,"explanation":"0xAFe9…c79C is not a trusted contact, and is on none of your lists.","summary":"Send 0.000000000002 ETH to 0xAFe9…c79C on Local"}}}', '2026-12-25 11:37:21.475934+00'),
	(262, 'keystead.signatures', '765e9078-a6d0-48bf-af8b-26e48bd559b2', '{"specversion":"1.0","id":"ca5a0c0f-dda1-4d78-8025-11b020fcc7bc","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"765e9078-a6d0-48bf-af8b-26e48bd559b2","time":"2026-12-25T11:37:23.507703105Z","datacontenttype":"application/json","traceparent":"00-0047a32ec35d09c92d48786b5c20c25e-cd20b683e9d30a84-00","data":{"projectId":"dev","userId":"3324bee5-c2d4-4edb-866f-da0f584a8d4e","walletId":"765e9078-a6d0-48bf-af8b-26e48bd559b2","address":"0x6BC9aA6F64e45504a5D29410c8cb1433EF989f1a","credentialId":"0x044ac79245324fe8ddc917a0f7b2741c088677819daaa37bd7d7a2bb2c862a7d8df12cb49d8e19cc53a84e28cfa1cdef693531b17cc5656fedbc4bed40bd04cdc4","kind":"typed-data","network":"31337","digest":"0x89914972f9c1ddb4378611f2c0e288211f61e41295238f75b4e60b5aade67eb5","verdict":{"authorised":false,"forbidden":false,"explanation":"This signature could mean anything, and none of your lists allows it.","summary":"Sign a message of the type “Note” for “Notes” on Local"}}}', '2026-12-25 11:37:23.509117+00'),
	(263, 'keystead.signatures', '866ffc7a-9ec0-4e83-b1b1-81af21e2114c', '{"specversion":"1.0","id":"8135125b-b4ee-4b30-b9de-eb58a813c051","source":"/keystead/signing-service","type":"io.keystead.signature.created","subject":"866ffc7a-9ec0-4e83-b1b1-81af21e2114c","time":"2026-12-25T11:37:23.743447798Z","datacontenttype":"application/json","traceparent":"00-7da81845dbb4375dc55b71025c604050-6e7f556110bf900c-00","data":{"projectId":"dev","userId":"3324bee5-c2d4-4edb-866f-da0f584a8d4e","walletId":"866ffc7a-9ec0-4e83-b1b1-81af21e2114c","address":"0x02e71dfbd30e92ebe5578520a03e746e91ae578819f035cf5c8171fe7ccb4ae7","credentialId":"0x044ac79245324fe8ddc917a0f7b2741c088677819daaa37bd7d7a2bb2c862a7d8df12cb49d8e19cc53a84e28cfa1cdef693531b17cc5656fedbc4bed40bd04cdc4","kind":"typed-data","network":"SN_MAIN","digest":"0x073687447bba78e4a7e21dcc0cd3a43ad453ab6215064870111b279d294e5293","verdict":{"authorised":false,"forbidden":false,"explanation":"This signature could mean anything, and none of your lists allows it.","summary":"Sign a message of the type “Note” for “Notes” on Starknet"}}}', '2026-12-25 11:37:23.744121+00');
INSERT INTO signing.relayer VALUES
	('6aa84fed-8e29-417b-b9e2-ff94fd53aa82', '31337', 0, '0xbc98299a086b4DaB5c97A395D6A00F25d18D756A'),
	('fc432fe2-ba98-42e8-98fe-2a53c8cb81f2', '31337', 1, '0xC172895D518Be1451625A667AE5782A1e6d11623');
INSERT INTO signing.sealed_key VALUES
	('6aa84fed-8e29-417b-b9e2-ff94fd53aa82', 1, '\x3c3a951e287146c0a8d4819253686e8b54e2cdaea6553a695640dd5ac6c3dacf98ed37498a561d5c1c89f2f7d671cfe8187352afdfebc609953fd16d', '\x72f4c2e831215470e405530c1474459cf0d938d731ae04c61b9386e81b82d7b783c28ccde9e2fcf24edf4e99c8f02eb1d9e0715e440fd5ea5413a90b'),
	('fc432fe2-ba98-42e8-98fe-2a53c8cb81f2', 1, '\xc887cce16f4213841d537da506e9d556c2275bc261952003d23a519c49a230e54b33cbbb210697501bf62ac6b6670fe50f6428377e919a868e25ada5', '\x05c4789fe185b598bbf7252cf2657ce4cffc50d8742bd924ffe4605d860e0ce7119d59e4f1e7f0ca853e758d779737fcd3d12e8fec2b80acfda0efcb'),
	('58367001-30ec-4983-83df-9fc5ae74d5e3', 1, '\x402b6b8ee88ba945201f39555b18314c949fa33290a19320f4c02abb08a012f43183cec0d215735f5836e23b19fead4afa5358ba696f8bb79bf44b6e', '\x49cdc72693b864f6e40ad4c80e52c39b53190a6f182323ac3e073e15c0692022a9f8d8a2f4abff5b67f3c505cae005489ee737ebc5ee4bf33fc1b581'),
	('765e9078-a6d0-48bf-af8b-26e48bd559b2', 1, '\x5cfe9f4bffae52e78019b0ab523e4f05d915f32c5e8af535576b74019a782b9da8abc737a5f5a2594d69a10fd8060474824f4fdc31f01689139c53c8', '\xb03bdae5bd5b2a4f1c108789833a4c80252dfa7963b3889dcf2eac52b1e685381c76e27b6d88a6f3c5054499ecd454f97b93ecf986b2441bc9bc87c1'),
	('866ffc7a-9ec0-4e83-b1b1-81af21e2114c', 1, '\x94aeb5ee8830bd1b0487b0f6cf0385b737738e17f6de3a10ab6468e181f9218169ab228f3c618b091da01cb33209e1833b714723e3bf177c30e1581e', '\xa658990e39263d3de0cf929ff7145afbfeafd839c8864a83bec229bf936b0d8a982c56990ff41da988ab2e104a922d94dd6b009fa91aa2ebd1d328d6a9dd27f073aeb7c4d6cbd4c72e5afe55a07b22baea6de2be1b05b4d2da917de5'),
	('ec1b139f-0f00-48f7-8a85-feb6fa1e9070', 1, '\x81ec51f2e35b36fb8470a92d9eefc1d8e589111efae7ca089561db644ddc9e83b3d122d015f677a34685bd14d9bb8719cc797b10302fccfc59fb6436', '\x9263651f1deac9b6f23f33580048f7353f90ca7eedb7a77853f92c845618eec199ebab38552b0b533631392ae8a0f571bc85a8498d1985fb5a2dc159'),
	('1a684eb6-bdc0-46eb-9a65-f99a9ff0a067', 1, '\x59a1c96ec421ba7eae6b52a385538db5c5c25b10ed9ee37b56e835a5ae97ef2849910c3e79c3ace5fc5b1fc505d277d67c5b4c8352c3034882b430e0', '\x11e59707aeebd5cde93dd677cf896c3d3cfdd1b84ccd92f44f93373601e07b183d621a47b28d2dbc6af58d06c56265f69f5abcd729740da2b7066362'),
	('29eb2904-f318-44d0-80ae-7f172f0b7db5', 1, '\x388301bb95cf5e4971bc317c7adcd732dd7ee688420c871c1780791558ef8dde69076c9e03abf4ddb58795522bcadb8b6b5e803f45a42337cc199f5e', '\x42c0c16d79d0eb08936a2017b56b006c41bb54670e6c37d4ce3754bebe217c2969ef687fa13b6f6aa9c01c138d481a23f69400a3eca6cda8a6792c93'),
	('2c6ca8f1-ed02-428c-8520-081a62a5b300', 1, '\xa4c4587fb49330aed32802973bdddc07efde1ae77feaf52b1efeede6e1e99fd511735f5f8ff05c83d82c0772875d3bb3e600e372643f04b26f9c9b1b', '\x5a3cb27ad13d619e8265d4bd4dc91a8f9942f1ba3ea2a44e34597e6b049ee01111d78e8092be8eb15d3fe439ea9d13087a1e5157ab3b837a0071acce'),
	('aabba528-e8bb-49f2-8773-ba2cf6aab86c', 1, '\x009002fcaf21ab5f244d0ff2ca4f2e3ca4fd3e1f1068479393a67e438a0bde33c2bd91c288592b7b7af4cf8c2611b908ad5cae6dcc58dc90f51d79f0', '\x5c1806b664d898cde29f275f0fdd16fa3d0fbf38424d904d2127ab81686aad1be68bb5719f58ab4c8a5a87103272c6655741e3845d7c8cc03b62bcbd'),
	('e135766f-80f4-4561-9ce6-0e31488c5520', 1, '\xbaaf0848ad2785c1bf189c2eb825c89d364b407561d55c9b6acf327243e5fdc04233cd35b409b65837f13d04b2e7db2a61ab1e9830af075256b9e282', '\xe9bdb58cc84dae2ae362bed52c566da56d3a0f940616e8d5b86850fb1333aba41f898039219410895eda8df3267031e2da6b2b63725b4de937684cab'),
	('077151cf-60bb-4fa2-b923-02a29ecc4d8c', 1, '\x02a25f001c47f03a441ed9f4860d327421d4e74c19f908c06e0deac74c2c35347fe59406ac3cab858d4467205c655749f3536ac520ae47c0d5087d09', '\xb25b3972d9437573c589d3725e7b1e0522639e88a10a1d0c98072e627345ce2c451f3360096a812a79f129223ec64cbdf142ad84ba78d8c8d110ed0d'),
	('713057af-2440-4086-9766-621b7b0bdb01', 1, '\x19c56afb30e6e930c35c59c02a2c968d416ae92392f2064af5966f0a2f693e047a2990c338067a594a3dea4178784cb9bdc2979c9f47ec59509e5d91', '\xf611167613142d6697d7f3ab069916d30c6cb23001fc7a58fcfcde83f8497a5a336180cc052d96f14beddffd590067ad85db616fcf4d1dd952fa1f58'),
	('fe2d053e-8818-49e3-b15a-1f7c601d0352', 1, '\x4d31172fbf7eb6a258b91d9253d377b7615ffbd7c1b28bf9bb417f10dead337e0abd3e539c1f349da4f410b5aa9f493ae1df42b509f66794cbb72145', '\xb5cac55dfac2d6eecf773ac332b414ac95799be99d8005737dd02e9092580b2e684818f1c0e9f169f3abf7cdf942f510a678488fd6cda2cf839d1ddf'),
	('40ef5675-6014-4111-8c39-ea5a317c2ed5', 1, '\xf4b09ea3c6dacd3023c7b4fb44211cc12179b53ffaf9b932ca5162fe6903710198590da1d06aee3d06fc57ff03077dcff252837ccebf93fcea1a83da', '\x031752f1e722a5408d59b3d88c0ecb9719ab4e54582c612e64cab37495d9a1856a359ad5f2184da7b31edb713bcb0b31b6cedde73401d3a171286e2e'),
	('ee0908dd-b209-414d-a77a-1fcd5c123d65', 1, '\x70b100668825a1ca7f28701db515d5c34293c2d755216258899eceb824c24f2c235f38eddcf9f1cc1182e66271e6a68481f5b5a62f75d3aabae61bab', '\x096f8e92db4202db97f65d7227e3e54ca4a5022432bec1bc91ca89a4b4199604be91ce3ac27c5620d5792890112ec63273b0cf41673d28378b95433c'),
	('4a9f3ac1-87cb-4114-a32a-f4e58a373eb7', 1, '\xec6aa00b1643cba3814db95c53a4c041c5cd924929493a7671ec4cc22ec90c715e45fc0ea3479906e65f6a88db1c4f593511f0f946cab5e87e8108a7', '\x5b11d52889b754368a8036edf0e61b429cd0c74a01a894849b151950873ec596ab83214d38e82de814f180277ff8f0b12c68a0b1c27ab5cc778d94ac'),
	('0ab7273e-6404-463f-bd39-f9583a194b00', 1, '\x8c106678da2aa797af248c9c2ac50aa7903a78187858e3f62ebaade5728dd6b539a2f9ef35961b4b9e5d8fc89ceea2169f1ea2149e131b8f83938ef3', '\x5a5fa3ee5852e3486d0c080adf20f3ab4494e6d9f42a49854cc72bd62ea0ed4e856aa29091d675837eb8287c1dd3f579cd199716439c2f4533711b46'),
	('a1776867-39b8-434a-88d2-0c4fba954864', 1, '\x535dd5494dc171d5b02f8373b28aa34d25e7e631deb83d71b523c4ef0ae94fd2feca2ecb025ea49c0036f2047f3b940fc756d34ffbb9e7def74d4c0f', '\xee5ae515419509a5463dfe2572655d9f5bbf78342baf363c80ccf3cb23546421f1884561d9d7f5093751f819b8ee530bba9cef45065686b949cc7502'),
	('d8ee4b5d-d7b1-4497-83b6-f8e94e793925', 1, '\x816cd29f497e06115b4daf8412787a73284a94e56d67543b513c9c84b6ccf83421662b1cdb29d4578dd8b02a4aea52cb0b8a85a9d386fca4e1e91156', '\xa4642479e3dc87f04d5bc03c342e3976c0b3df950d7659de4904d19a6903f9a339a25bb09ce6b05ddd3db8a3316bd3b7f823aedf5290051c82cab9a9'),
	('3f3219b1-ec24-464d-a7ea-15390c2ddc40', 1, '\x46a25aa92590e5e18c3322cca5b5dc405d39fcbff86fe168df5cde04bcc1aedfd2df092dbae2b4046515cb32aabb0f3945097680f177e87511ac180f', '\x895b2957859208bacdfab54c8b53aff7f0ccbd762ca0be39ef0f2390b0efe7c9ca9aa44a9afd92e34f0d3601a431c924582dee14efe6d71c2206be78'),
	('19421a03-88dd-48ec-a1b9-60991bce930b', 1, '\x14ccff88ea0c0706a8cdaf17caf25206b60933719ed25f8235d5e4eec1297072cb70408d5b9b4da354e96770f39003119315750882b812af643d481b', '\x487885eaec2b22e32e175cad96590a115bedd0bcb28587a7d4d0949eefaded2ceb030796f906ec6ffaba4ac5b50bf8e2394849a711947771d8c9a719'),
	('26d6ac8f-a99f-4467-b6fb-f11cf2ba13fc', 1, '\xbc6df808ec5bbfafbf6733195b7ac34ffd8ae75d0ff7f8a2982b03454dd75f348ffca0c8edf3de620b20711bd0706f6fe084e6f9d0ee8aaae23eb916', '\x150b8afcedc85650d7d67ca0932b31093a8bc7420fbfb8a3d566ddeeec096373eaa0ce31be3d75ec941820a335d0d00b57cc30c215322da95872f834'),
	('92cf24ce-2047-4e19-8d6a-f4f82f457253', 1, '\x6866465f02aa483a2a1c9a4506ee0c1dc50fe0425e9d3190924a9707d72b14cff6af0cae7576ccd8d1f9038442feb47069f6bd683ea840bf3051004f', '\xb62e4599bcaa51e0f465bc51a77989c84d6220b22c84b622512cd2ce0bcc6eae18394c3b75e54bee0998e452048a8d0467d7feb43f3616e12e673555'),
	('d14225ba-514f-48e7-98da-5889ba5f0be0', 1, '\x3cc43f508b997d96127c69d7f12ae80c3ce120e10af323c2ceb472a228fcc8c7c90e1a4f3ce718d31b04a4eeea841b0f9fb1d9b421aa109dfbecc4ce', '\xc7559eae3a8078bc898b00413d97ab63fee386bfaaa6a03ddbb439908fcc2667e64e8ed4588dad8046cffac62880a8c4c57dcbb70187ef7d6c3d458a'),
	('eec57105-964b-462c-9770-50e8e462de7d', 1, '\x77028adad15371bf348e3e7e137aec47d28927e1e1ef3559cb86a22761c1f7c5a1c578e018dd00dc95b2417d8ead76ec7fa405f63d1238375a5460cf', '\x83b18d30903d5b7264b022a630945da2cd72ee65f9f4571cec0e16ed749e28cece4a921832b64057c9951c1ac42a710a3a52baba94db911fbbb8d173'),
	('433af0db-b0c4-4722-8bb8-376584666684', 1, '\xb8d26b3fff3acfe34c8541b998995ecf54c30533c5f949b9ca8df8a5c61af8b92813fdc56dd8074d7a945f2ff3d766368dcb860ba221e7f6c6942bf4', '\x87b48f9fbf215b79866f9aa63a120c8035bdca0c15925dfaea1ba188d44b3908c0bc11d6b93957fba7edc0d31a65b9450fb87332362b08124c04ca28'),
	('e599b13b-2b97-4a92-b487-336d554c7509', 1, '\x0fae449f2604e59b3fb39333f8a9c321d33c5ad81c8f8ad704ddbc2d6cc1bc092ca0193aff9df9b9699f14d2ecd66abe6ee9f3b9c8b064d29d981582', '\x0fef372b5766b3bf387ed35fedb9a95758aab61776d18035c1df28115c0fcea5fcabd70e992f38a3d54fe1c9ed8db466735de7209045b3f12b5dd085'),
	('13a4a054-f8a5-4c23-abe6-97264a5932ba', 1, '\x930e03f01b3f79b055cdf9369d3aaf5b818f757aec8a3e70797913fef6b4d9352339351f1fe5314811e8f324a17529bd0a97fd7d3c4bacf6c6af5146', '\x62698e9fc9c7bef92711f7aa4952f2f6f04f047ce7611d452161b69f29b2adf8fbccbaa1fa2c1b0f5e6939bf7016116fd2fc2d9f053152aea62eac9c'),
	('01d0fcbd-b6ed-49b9-b051-6ffe0fc09854', 1, '\x7ecd8473ef6f997a64e9a0b5a78f62ef28e3d775cb4561fe350632f545f0de071d5e7538a910e3ec78dd2add4e3fcd83de0585a6fb8a01704a1d25c7', '\xe32e7833c845bbe7d9f9e86c5982b987283289396bcce968da106b5ba8d778971638b11ecacb2ea7ad4c656da5276c54a0d77cdfac9b36e3229fa6f9'),
	('5f3a47b5-7ae3-4350-b7a9-fec28d226a15', 1, '\x7c98e6af30905ced300710a342b576a5f152cdc7dd1be2b1a1f0f0d09812a077751de348911ac230e32cb37b6919e772ecd10323262b7dba552d7f55', '\x77a119fcd24bbe141128284d000ad09d7c97c63fa19f52956205f1c1f4f6af86d7ef9b5c8d4bd89f907744b0323765706c88048181adf869e8768e1b'),
	('e4f6cb37-5570-48de-9763-395878975323', 1, '\xc3440f6c8db001ac9caf3a77021f4827f8f79a5de2388138a7a50ef0b9c1f3c32de6478079076808b6f960df16724d4d1257bec8587f733826b06661', '\x3fbf40a5eb5443d6e2b2f8e10c9bcf9e5d8861dafaba93842502e5a2001d86d537faaee9efc60b9888716caafe4b9568b8827e57e2ffcd278a05b3c5'),
	('ff4ed7e8-5432-4469-82d7-b6ec075104c8', 1, '\x97de1ef7cb10cc2860c06dd45e6a21b0bf254e7b865989aecae77b866814db58ee30fb2452e8d659b802ecbf22840f206d2d3013290a6c06e0f0e1c5', '\xe8f70a99b89fe4ad21dd438daaeddad1f3acd50e17f8c6f0dfe763570629de30ad6e94015cc53954bb9b601e931af78279e3d209804876035c5ad9fe'),
	('0e55ea22-35c6-4f65-aa6a-2c4e711ff973', 1, '\xf25438a8604d136450f9d9041e6ddb3e795812fe51dfda00a24a6905211fb26362665d5e1fc8268e357a853f2546e7934729724ce375a4c8c4aaa8bc', '\x028954b6a9226bfa8ad3d9b4531a491fd09993bdab40063deaf06a5cefe437bf835a3bda1a44b69abc25d08d3637808efee370250827c5519af80a5b'),
	('5de602ee-4175-41a4-bdaa-9ec8a300a351', 1, '\xc46f914a253af98b70a4aefeac096120d2215dfed291a4b2b94f7a31e26e1bdbbfe7dacd09e78e55c2aff1bf975953268391a666134a2574f76013b7', '\xe9d2c2729733c190a9513fb32a3bb0345ee30c1265ecaf1a09e58fb19c4598487bfc63bcd8d4319370bfd5b6bff47e24e24554e1ed02ce08f78152db'),
	('b5a2fb59-dd12-433e-92cd-7a761f454473', 1, '\x2ca567140e1322f2da1b7634e382e23e4c6200bc025a907cfe7ca17037f305d7e9a415b6ef636a38701cb5d227be5b3389a2c0759d95cfab65635a95', '\x0754f6cc4ff564c48a315f328bbbebd0b66a63f68634004d312213bc9638cb1011e0b37f9d6c47a9bef7cb32efdc383764e90f8ba67253ed6c7b9a62'),
	('4cf5c2e3-25e6-41a3-b53b-48692f4eb528', 1, '\x0e5007d51211264961f2f7323d15c3984a265fb9cf5eab4b063b968e8c871afd7bcb549a93c4d3e9f898ef0f257eeb40ef928ccfd6ab4511f3c73f5a', '\x560363789aa6325d4dac58ef6c2131d6a1f905a3417de9718b0cfa7d39cedf76cac79467c6941fe4a7ff35514ce9b46a7cfc81e49d4d3bdceee7c7ae'),
	('38b35bac-b42d-48cd-8992-e8d1ff6f09a0', 1, '\xeae4e094b267a5e5bdcf8ffc7c0047eee41d0e36f91fb1fc0886cbe992879153c730c125ea8d81faa9105b4e62a1e2bd4561888f821e52dbe2fcfb77', '\xe202a445a725521f55ceb901285574fb7ec9a1f422f3d3f20161e2acb491e7e60875f255e065258905207de765c24934885e2cccf0d8e6908df00ba9'),
	('ffc4f076-2485-4d6c-96e3-e4dc12a67a78', 1, '\xa1e4c7815bf44a44aa36757a5cbd2bb4ae18d8c898385f1fb237de9549384b1e34328243ba52d925c3b2846a7c2cac7b66cff0e23f1da7efbbf35c17', '\x2b82ccda0cbab78f8041b3b1136f4f83ad953edd1e97bf45097c179f796e0a8427f3c139beca96df2ee63d2e7d3a6611dcbf769e8e5f00adae417e6e'),
	('3370d2d5-311e-43be-9a63-6c69096ecfa0', 1, '\xaba6db67efd29d6174a46886dcf4818ea8acc1054e3766ec74ca9ff13d184695045fd1717aeefc69bc890ac77c6bc6237af721f2b4cf05a943dfa55e', '\x6ebcc2ae2039f9dc96caf896790369bde11a4236e07892b9ba587370cb491c4779bc7859114e02d50e179aaaf73f4c9e600063d7a55ccf4e893ccc0b'),
	('115557cd-2bd9-4f1a-b4be-ca9ba8af8c68', 1, '\xe41c441b15d8ed9f0211c117abc4b8c40aa654f58c08cff5b710ca84293c05ea791d8fc8cf880c5d336e0ab5f10d6787448fb284d63401b79319e1ca', '\x780dc3deab3ab3d967c40d805bf8e33a88ba37eec90537f59d749eba8f5526b8b1d12a5ec66a14a6527b07e5193d0bfcb35a925f62f930253d910329'),
	('7ced0bc5-0fcb-4592-885c-9a1fa6bd8bca', 1, '\x5a37528681174a3facc8000ad74c7f536622fa8d07033da7f8ef89f8073a8db9d4d1d8ffce89567cbe00f7a5daaeca4b8f5c8d5ac4a1238c05999e5d', '\x046e305b5cd62fac2f2e091eddf6a56bb94705aac6a98539b01076c5033137032b7094b741d77ebd2ca64114b0d87b4e16cd08eb707b1837baba6bcb'),
	('b4df8455-2260-4f35-a7e0-199f8bea8049', 1, '\xb6fab5ccf3fc85398b2b7f35fa3d36c9d00e545cb325e2aac9b8082204dcc3be6603e7557d0e1484e2c50efe1f5a019cc4530eb02305df691a7ac380', '\x7614d363ec2b5cd27b913d8bffe06a52be5a960fcca0c9a3f34fa3938509e8cc617720a51984ffd506ce2059af1b8d0fc3d1d690bd94bd948c500603'),
	('524b7b75-8b6f-4cec-8a7b-c01110097b6c', 1, '\x3014a02e8f88d7eac6b15ec98fdcd09e316adc7ae0e0e4277e93e133e348b34375b4996f38e745f4e0636fca6fac011d38c9d365e5f436db3d61658a', '\x69822c5af0e8430326ab28cda1d92555f9d3009ef64ad39b7907b82a6aa5b62652029faab5cf50d79ddfc63b720c1850a4250768b080a2cd745dd31a'),
	('7529ba8b-793b-46ce-af3b-59984847e351', 1, '\xacbb12575c5c0fba9b24a31159c12b8cbf0c17f67a64f7f5612e80abff0adf0b79efe1d09d098a539dc8d765a91f09aedede81ce1a092258adc3ccc4', '\x74bd364814c8a50fe9f71cdd3864fba3100bd9ab050d489b6246197e65204c4635b6542424d7681c1b693d5ea41c00039ddf151d855573e4d40dbabb'),
	('c98074b4-0379-4ea6-bf26-ca3f58a962e5', 1, '\xecb01d20de512b494a9c5484cdb703c7658290d3dd55a3afab5cd56c413d2d76e5c9dd6cf5fe4c0f38e5f848b628a7c55ba2afac413b2a133ffbd010', '\x8fb27ea0eb22ec638abb14fcd29dde576a054cf10545eacb14e5262cdd2b7c0eafe9b921020c9485f1376a954804ea8e1bf508b70d53a7b9e5a3f543'),
	('9af86653-c8ae-4464-9913-13f3f64eb421', 1, '\x539e2cba9096600e4544865466e27727be72fb0868a6304563d76ebb62334dd5f89fc6fed3a7f277cf623830e735d8f1320ce1835a30b95ecf1df814', '\xd7f80e7ec13ee337d6a55eed73960d8503e57eb32b140528aec062ce7a7a17134f7e1ee4905ee52e1c28e2a1e3cbf882e8556ebfcbaf5a7277bfad7f'),
	('612b5783-2928-47b2-963d-21bba0c47812', 1, '\x06677d62b0ea8072879155ce2136f2556e104a0d29f688d882cce3bf336ee375f73e8a5af757e3dc88925d78bf6bf36bc5e38390fa1ee8f33a8a2d9f', '\xd18c7b95485672aa0f10757f34f4c246a09100d1de0c8a2b7adc88aaaa6090226fc268b2175a707ac92106c2278d6f09aff59c130ca3b925da3c2fef');
INSERT INTO signing.session OVERRIDING SYSTEM VALUE VALUES
	('1129142b-3412-483a-af8c-ea5468c6c06b', 1, 'guarded', '741a2b42-f5e1-4aed-991c-9c1a186d4276', 'fe2d053e-8818-49e3-b15a-1f7c601d0352', '0xF3985f9f58C6a65Dc27dBe9887BF6B507cE8627D', '31337', '0x04d930908cb9a2c38b608b8373de4d94d4678a009724ab64e02b15ab1c48e9a4d567fcacdbfb0cb39051a0b5314a78f5a82a7b954db4226834f12d9408020cfd1a', NULL, '0x049c1f7e1322ea20b353656ae5237e0eb73a6093028963144016ece39bbe0d10828cf984613114e0b4515a701a7273fd802f15ba8eb9174564107b2218885bbe0a', NULL, '{"allowedMethods":[{"contract":"0x5FbDB2315678afecb367f032d93F642f64180aa3","selector":"transfer(address,uint256)","id":"0xa9059cbb"}],"spendLimits":[{"token":"0x5fbdb2315678afecb367f032d93f642f64180aa3","amount":10000000}]}', false, '2027-01-01 11:36:47.21+00', NULL),
	('49c1bbc9-4bcb-4107-af33-bd1cfcf88cb7', 2, 'dev', '33f1bd1a-b22d-4500-b029-e2ab5d0b462e', '524b7b75-8b6f-4cec-8a7b-c01110097b6c', '0xFa65A4c2fB10d6cbFb3A1aE55155749c82142958', '31337', '0x04a46290bb69f10e6b96fb68fe6a3d229df2fe979c726d3d5463e00538a172d598be28b6d326bb02cf2fdd869b877d4f56fd3b6220e85a09c630ff66e37a69e121', NULL, '0x042f2f995f5e01202360c837637cc17c574200cfa93dc14687e363767646da9a5be70f84809e9a45d4c8eb03f9bcae8a1d33cdc45eb13a0f4d1965f94bc08d49ff', NULL, '{"allowedMethods":[{"contract":"0x5FbDB2315678afecb367f032d93F642f64180aa3","selector":"transfer(address,uint256)","id":"0xa9059cbb"}],"spendLimits":[{"token":"0x5fbdb2315678afecb367f032d93f642f64180aa3","amount":10000000}]}', false, '2027-01-01 11:37:13.925+00', NULL);
INSERT INTO signing.session_charge VALUES
	('49c1bbc9-4bcb-4107-af33-bd1cfcf88cb7', '3f36d148-fab7-406d-975a-6a7987aa1c94', '0x5fbdb2315678afecb367f032d93f642f64180aa3', false, 2000000),
	('49c1bbc9-4bcb-4107-af33-bd1cfcf88cb7', 'fd873cb8-6aec-4ef8-bad8-fa6ccc7e6363', '0x5fbdb2315678afecb367f032d93f642f64180aa3', false, 2000000);
INSERT INTO signing.slot VALUES
	('31337', '0xC172895D518Be1451625A667AE5782A1e6d11623', 7, '6f2dc5ad-796b-46af-8dc9-492e99989349', '{"nonce":7,"txnId":"6f2dc5ad-796b-46af-8dc9-492e99989349","draft":"{\"call\":{\"to\":\"0x23435843B5E5392068A0EEAE78FcA9632aCA212D\",\"value\":\"0\",\"data\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000000000000000000000000000000000a00000000000000000000000000000000000000000000000000000000000000160000000000000000000000000000000006f2dc5ad796b46af8dc9492e999893490000000000000000000000000000000000000000000000000000000127267370000000000000000000000000000000000000000000000000000000000001251400000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000020000000000000000000000000b1570f27a626e8613b085cf844c13d62ec9f3e6400000000000000000000000000000000000000000000000000000000001e84800000000000000000000000000000000000000000000000000000000000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041e92604785e403fa7d95cf5355504b57f4ce37c416c5a3671f346d51aeb4364f95d5ae035e7b6ad2bf25ba1c97bebd9083157bfe55617a16a8490f9354de9b8121b00000000000000000000000000000000000000000000000000000000000000\"},\"gasLimit\":209418,\"l1Fee\":0,\"authorizations\":[]}","raw":"0x02f902b3827a6907843b9aca00843b9aca288303320a9423435843b5e5392068a0eeae78fca9632aca212d80b90244b60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000000000000000000000000000000000a00000000000000000000000000000000000000000000000000000000000000160000000000000000000000000000000006f2dc5ad796b46af8dc9492e999893490000000000000000000000000000000000000000000000000000000127267370000000000000000000000000000000000000000000000000000000000001251400000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000020000000000000000000000000b1570f27a626e8613b085cf844c13d62ec9f3e6400000000000000000000000000000000000000000000000000000000001e84800000000000000000000000000000000000000000000000000000000000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041e92604785e403fa7d95cf5355504b57f4ce37c416c5a3671f346d51aeb4364f95d5ae035e7b6ad2bf25ba1c97bebd9083157bfe55617a16a8490f9354de9b8121b00000000000000000000000000000000000000000000000000000000000000c080a032970ded1c39b07694c8b9f132acfc228aaa038bb12f2e5c625beabdcb239a39a00a9f0c12a8425f0abbac62749b60396286bc546d9b6caabdbee19f17c8019c25","attempts":[{"hash":"0x263c993acdc9a6a2b38fd678008c4c3bb116b28af31f6c858be4f0a255ff7257","price":{"max":1000000040,"tip":1000000000},"noOp":false,"signedAt":"2026-12-25T11:37:20.561530680Z","signedAtBlock":135}],"answer":"ACCEPTED","stranded":false}'),
	('31337', '0x9321530F0dd1A192f65056623ac492eA13ca7d82', 0, 'da599d68-b756-4d95-a072-a200c7ca1756', '{"nonce":0,"txnId":"da599d68-b756-4d95-a072-a200c7ca1756","draft":"{\"call\":{\"to\":\"0x81231edE1eE7f25fFA4E204198AcD7E8a1FCe469\",\"value\":\"2000000\",\"data\":\"0x\"},\"gasLimit\":26250,\"l1Fee\":0,\"authorizations\":[]}","raw":"0x02f86f827a6980843b9aca00843b9aca2c82668a9481231ede1ee7f25ffa4e204198acd7e8a1fce469831e848080c080a0493c4511b3a35061ce65fbdebc0e56029a57ee75ca8805872c667f743f0ee275a05ce37e5135632bb5635151873fe034922d007f8a728c2e3650c6c79ba97db532","attempts":[{"hash":"0x16252f6b68583c8b99b8f84dcf40ad544de9019fd9f885b596526f488084c909","price":{"max":1000000044,"tip":1000000000},"noOp":false,"signedAt":"2026-12-25T11:37:18.739430779Z","signedAtBlock":134}],"answer":"ACCEPTED","inclusion":{"hash":"0x16252f6b68583c8b99b8f84dcf40ad544de9019fd9f885b596526f488084c909","block":135,"blockHash":"0x62723771c1e45eabc48d5628012381efe1273450936de163e4074b61975a017d","feePaid":21000000462000,"effect":"SUCCEEDED"},"stranded":false}'),
	('31337', '0xbc98299a086b4DaB5c97A395D6A00F25d18D756A', 8, '22c72a8f-904f-4d23-9947-9c8fe3d6b61a', '{"nonce":8,"txnId":"22c72a8f-904f-4d23-9947-9c8fe3d6b61a","draft":"{\"call\":{\"to\":\"0x93b214D200d0728267975962100dCF8FB085f6A6\",\"value\":\"0\",\"data\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000002c000000000000000000000000000000000000000000000000000000000000000a000000000000000000000000000000000000000000000000000000000000001600000000000000000000000000000000022c72a8f904f4d2399479c8fe3d6b61a00000000000000000000000000000000000000000000000000000001272673700000000000000000000000000000000000000000000000000000000000017bcb00000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000020000000000000000000000000d2a99fd2b69b996ff50e7c277c6a218468cc64ef00000000000000000000000000000000000000000000000000000000001e848000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb000000000000000000000000f39fd6e51aad88f6f4ce6ab8827279cfffb92266000000000000000000000000000000000000000000000000000000000004940f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041d05d39268b1e9c8a9b09ceaa05c04935963d5e86d10ee166103100a2c652fddc36bb199286cb72ce6119e4f555e76b7350ee927f040952dd1bb6e58c4bca5ad51b00000000000000000000000000000000000000000000000000000000000000\"},\"gasLimit\":364115,\"l1Fee\":0,\"authorizations\":[]}","raw":"0x02f903b3827a6908843b9aca00843b9aca2883058e539493b214d200d0728267975962100dcf8fb085f6a680b90344b60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000002c000000000000000000000000000000000000000000000000000000000000000a000000000000000000000000000000000000000000000000000000000000001600000000000000000000000000000000022c72a8f904f4d2399479c8fe3d6b61a00000000000000000000000000000000000000000000000000000001272673700000000000000000000000000000000000000000000000000000000000017bcb00000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000020000000000000000000000000d2a99fd2b69b996ff50e7c277c6a218468cc64ef00000000000000000000000000000000000000000000000000000000001e848000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb000000000000000000000000f39fd6e51aad88f6f4ce6ab8827279cfffb92266000000000000000000000000000000000000000000000000000000000004940f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041d05d39268b1e9c8a9b09ceaa05c04935963d5e86d10ee166103100a2c652fddc36bb199286cb72ce6119e4f555e76b7350ee927f040952dd1bb6e58c4bca5ad51b00000000000000000000000000000000000000000000000000000000000000c080a041e9baf40ed4070068a034be96d46fd17e7b07e3f6f9fe7eb20bcaf9f42e61b8a0581dbbaafd455e922db63150a9cdee9b6b00036fdf69ba24aea955c964d55623","attempts":[{"hash":"0x84b2d19232bcfc5e3d57b53781f6f62b2ade58b274aa6889971a7529dca488b9","price":{"max":1000000040,"tip":1000000000},"noOp":false,"signedAt":"2026-12-25T11:37:20.581087105Z","signedAtBlock":135}],"answer":"ACCEPTED","stranded":false}'),
	('31337', '0xbc98299a086b4DaB5c97A395D6A00F25d18D756A', 9, 'fd873cb8-6aec-4ef8-bad8-fa6ccc7e6363', '{"nonce":9,"txnId":"fd873cb8-6aec-4ef8-bad8-fa6ccc7e6363","draft":"{\"call\":{\"to\":\"0xFa65A4c2fB10d6cbFb3A1aE55155749c82142958\",\"value\":\"0\",\"data\":\"0xb60f36600000000000000000000000000000000000000000000000000000000000000040000000000000000000000000000000000000000000000000000000000000022000000000000000000000000000000000000000000000000000000000000000a000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000fd873cb86aec4ef8bad8fa6ccc7e636300000000000000000000000000000000000000000000000000000001272673700000000000000000000000000000000000000000000000000000000000017828000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb000000000000000000000000ddeea34c6ce8b1c0173936b8fe19cae760ba982500000000000000000000000000000000000000000000000000000000001e848000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000414f27dcc4ec0ee8d07768758c03bf4fe0701648ce5701fc3c2a5fcac3654cfc2d0b4f0f93d6a35a8624b59c3b57dd9b0beab1050d6db5f1dc3afef1f30c292d2f1b00000000000000000000000000000000000000000000000000000000000000\"},\"gasLimit\":234864,\"l1Fee\":0,\"authorizations\":[]}","raw":"0x02f90313827a6909843b9aca00843b9aca288303957094fa65a4c2fb10d6cbfb3a1ae55155749c8214295880b902a4b60f36600000000000000000000000000000000000000000000000000000000000000040000000000000000000000000000000000000000000000000000000000000022000000000000000000000000000000000000000000000000000000000000000a000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000fd873cb86aec4ef8bad8fa6ccc7e636300000000000000000000000000000000000000000000000000000001272673700000000000000000000000000000000000000000000000000000000000017828000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb000000000000000000000000ddeea34c6ce8b1c0173936b8fe19cae760ba982500000000000000000000000000000000000000000000000000000000001e848000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000414f27dcc4ec0ee8d07768758c03bf4fe0701648ce5701fc3c2a5fcac3654cfc2d0b4f0f93d6a35a8624b59c3b57dd9b0beab1050d6db5f1dc3afef1f30c292d2f1b00000000000000000000000000000000000000000000000000000000000000c080a0e338c1f4f0ff5214453bf9389c11aac5dd042ff793ee85ae21c702e0f3917a84a064230d0082ac4502d85e2201cf278e8c1ef31757edc87ae5115c458cf5182dcb","attempts":[{"hash":"0x4278eafc65c24b641aaccaa981775b8d8ff619398fad3164093cb6173c79d995","price":{"max":1000000040,"tip":1000000000},"noOp":false,"signedAt":"2026-12-25T11:37:20.909342349Z","signedAtBlock":135}],"answer":"ACCEPTED","stranded":false}'),
	('31337', '0x94887423a229FC1d7C352b26d276df2B8A63aD01', 0, '21520095-1e06-4441-ae2c-ee96fdda90e2', '{"nonce":0,"txnId":"21520095-1e06-4441-ae2c-ee96fdda90e2","draft":"{\"call\":{\"to\":\"0xFa9A2866A97c3beE24b203e7Fb894b1A2D2e56f0\",\"value\":\"2000000\",\"data\":\"0x\"},\"gasLimit\":26250,\"l1Fee\":0,\"authorizations\":[]}","raw":"0x02f86f827a6980843b9aca00843b9aca2882668a94fa9a2866a97c3bee24b203e7fb894b1a2d2e56f0831e848080c001a0db88174e50c48ec22ab33cbcab2b67f5cda5b6d9b8eedef6cea458a9ab2f1f5da04971f143a82dd2822606e42cdf5a103c4c44f5d10cd4403ea25043668611f0d7","attempts":[{"hash":"0xde646015fa84aacf7edb33b5eb46415b74b266c6498e364818d09e0b919a8d19","price":{"max":1000000040,"tip":1000000000},"noOp":false,"signedAt":"2026-12-25T11:37:19.692767751Z","signedAtBlock":135}],"answer":"ACCEPTED","stranded":false}'),
	('31337', '0xC172895D518Be1451625A667AE5782A1e6d11623', 3, 'a1c16070-facb-4913-8397-5ecfe4781ee0', '{"nonce":3,"txnId":"a1c16070-facb-4913-8397-5ecfe4781ee0","draft":"{\"call\":{\"to\":\"0xF6a89Af4a91f53ad95525AaF09EE84E39E4e1556\",\"value\":\"0\",\"data\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000000000000000000000000000000000a0000000000000000000000000000000000000000000000000000000000000016000000000000000000000000000000000a1c16070facb491383975ecfe4781ee0000000000000000000000000000000000000000000000000000000012726736e000000000000000000000000000000000000000000000000000000000001251400000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000020000000000000000000000000973f227e3b6fe428b6e16803bdeb78fedb8f6bc900000000000000000000000000000000000000000000000000000000001e84800000000000000000000000000000000000000000000000000000000000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041e489c1794cf46c784beb15851a0cecc66b3426703643515514d62e14f137b1ad606102e771164069ff56ec50bc6201f372d900f03aba492f5f0f91bd72e27b641b00000000000000000000000000000000000000000000000000000000000000\"},\"gasLimit\":211114,\"l1Fee\":0,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":73124227843990305809978775011411247718185286325879920762260192121915936354874,\"s\":43498267876719458646503094861312709918400887886140517932515166521406763913393,\"yParity\":1}}]}","raw":"0x04f90313827a6903843b9aca00843b9aca2c830338aa94f6a89af4a91f53ad95525aaf09ee84e39e4e155680b90244b60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000000000000000000000000000000000a0000000000000000000000000000000000000000000000000000000000000016000000000000000000000000000000000a1c16070facb491383975ecfe4781ee0000000000000000000000000000000000000000000000000000000012726736e000000000000000000000000000000000000000000000000000000000001251400000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000020000000000000000000000000973f227e3b6fe428b6e16803bdeb78fedb8f6bc900000000000000000000000000000000000000000000000000000000001e84800000000000000000000000000000000000000000000000000000000000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041e489c1794cf46c784beb15851a0cecc66b3426703643515514d62e14f137b1ad606102e771164069ff56ec50bc6201f372d900f03aba492f5f0f91bd72e27b641b00000000000000000000000000000000000000000000000000000000000000c0f85ef85c827a69949fe46736679d2d9a65f0992f2272de9f3c7fa6e08001a0a1aad8a4d4fc24cf388ab1ce486fcd8ec564fe3a2b6442a03f154b8672c4323aa0602b25ab8698cba5500bb098acc9c206b9a3a5abf95a798ca5a8cbb3135550b101a075d188a23ddd375e42c3c72d39bb3b4b239159d46851ab71ef5354695802379da0441a0886dd71f63c7739a94a5a850acec51d4a28100dcce97b34f91faec77418","attempts":[{"hash":"0xa00bee13125512fa8308a5c9f555c491999a946d38b372e9dc087e0e90745205","price":{"max":1000000044,"tip":1000000000},"noOp":false,"signedAt":"2026-12-25T11:37:18.994483092Z","signedAtBlock":134}],"answer":"ACCEPTED","inclusion":{"hash":"0xa00bee13125512fa8308a5c9f555c491999a946d38b372e9dc087e0e90745205","block":135,"blockHash":"0x62723771c1e45eabc48d5628012381efe1273450936de163e4074b61975a017d","feePaid":107373002362206,"effect":"SUCCEEDED","detail":"0x"},"stranded":false}'),
	('31337', '0xC172895D518Be1451625A667AE5782A1e6d11623', 4, '77c69bcb-74e2-44cc-bb00-6755df7f720f', '{"nonce":4,"txnId":"77c69bcb-74e2-44cc-bb00-6755df7f720f","draft":"{\"call\":{\"to\":\"0x4a21a73DB9b26ce5Fec7C4Aab5b872E1d96402cb\",\"value\":\"0\",\"data\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000002c000000000000000000000000000000000000000000000000000000000000000a000000000000000000000000000000000000000000000000000000000000001600000000000000000000000000000000077c69bcb74e244ccbb006755df7f720f000000000000000000000000000000000000000000000000000000012726736e0000000000000000000000000000000000000000000000000000000000017bcb0000000000000000000000000000000000000000000000000000000000000001000000000000000000000000000000000000000000000000000000000000002000000000000000000000000020be6eb980e71699f2fc455c181ca3f69a89c38800000000000000000000000000000000000000000000000000000000001e848000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb000000000000000000000000f39fd6e51aad88f6f4ce6ab8827279cfffb92266000000000000000000000000000000000000000000000000000000000005576e000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041722df1c806d958de363ecc783fc32b30056e979f5aafd5f1e492ade717e149d425b0ecf9ceca299dce7dc5a2abb16b5d7c7dc3627e1a8646d08cc24909f1428b1b00000000000000000000000000000000000000000000000000000000000000\"},\"gasLimit\":377703,\"l1Fee\":0,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":81234837235674278546978767792942905205014804584761519079867946378519962392619,\"s\":42485877521581996157149385373439119043618252066321720495028197648075773787737,\"yParity\":1}}]}","raw":"0x04f90413827a6904843b9aca00843b9aca2c8305c367944a21a73db9b26ce5fec7c4aab5b872e1d96402cb80b90344b60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000002c000000000000000000000000000000000000000000000000000000000000000a000000000000000000000000000000000000000000000000000000000000001600000000000000000000000000000000077c69bcb74e244ccbb006755df7f720f000000000000000000000000000000000000000000000000000000012726736e0000000000000000000000000000000000000000000000000000000000017bcb0000000000000000000000000000000000000000000000000000000000000001000000000000000000000000000000000000000000000000000000000000002000000000000000000000000020be6eb980e71699f2fc455c181ca3f69a89c38800000000000000000000000000000000000000000000000000000000001e848000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb000000000000000000000000f39fd6e51aad88f6f4ce6ab8827279cfffb92266000000000000000000000000000000000000000000000000000000000005576e000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041722df1c806d958de363ecc783fc32b30056e979f5aafd5f1e492ade717e149d425b0ecf9ceca299dce7dc5a2abb16b5d7c7dc3627e1a8646d08cc24909f1428b1b00000000000000000000000000000000000000000000000000000000000000c0f85ef85c827a69949fe46736679d2d9a65f0992f2272de9f3c7fa6e08001a0b39949db3f1da31efd239d1134d4153d70e78f9facb4db9dbc21a8b89b77182ba05dee278e343c3a0a0c94a5a1f945b95ef7cb0f3ca4dc1a99e4ef2a30b1593e5901a0d907d855778ef3658b91db887aaad2b87f206c2c32042764ab2c6d06b46d6920a00d8ca621f983274934d8449973e337294d74ca42c13e7b614c7b9e5965470e50","attempts":[{"hash":"0x079f0c20e80252162b18c46f8ff9c1b4b8a91290f63e1269159101192a42c3bb","price":{"max":1000000044,"tip":1000000000},"noOp":false,"signedAt":"2026-12-25T11:37:19.114162116Z","signedAtBlock":134}],"answer":"ACCEPTED","inclusion":{"hash":"0x079f0c20e80252162b18c46f8ff9c1b4b8a91290f63e1269159101192a42c3bb","block":135,"blockHash":"0x62723771c1e45eabc48d5628012381efe1273450936de163e4074b61975a017d","feePaid":127886002813492,"effect":"SUCCEEDED","detail":"0x"},"stranded":false}'),
	('31337', '0xC172895D518Be1451625A667AE5782A1e6d11623', 5, 'ebc759eb-e848-441b-9817-caed90139a47', '{"nonce":5,"txnId":"ebc759eb-e848-441b-9817-caed90139a47","draft":"{\"call\":{\"to\":\"0xD7Bed6a970B8E43b8035aca4122465457F2d9dcC\",\"value\":\"0\",\"data\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000000000000000000000000000000000a0000000000000000000000000000000000000000000000000000000000000016000000000000000000000000000000000ebc759ebe848441b9817caed90139a47000000000000000000000000000000000000000000000000000000012726736f00000000000000000000000000000000000000000000000000000000000125140000000000000000000000000000000000000000000000000000000000000001000000000000000000000000000000000000000000000000000000000000002000000000000000000000000021e7234392feef884b5e8b61a19952f53532610c00000000000000000000000000000000000000000000000000000000001e84800000000000000000000000000000000000000000000000000000000000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041650d24fb63645308aee2c43d30500963c560dd5f5ceefb88979cac3c04aa9b7818ef411b204ef1d31039dbf3693e8611d51fba86fa57c866c52bb0ce59c6dd0c1b00000000000000000000000000000000000000000000000000000000000000\"},\"gasLimit\":211127,\"l1Fee\":0,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":30989005650737296950008342054697527552705576078877043960175972162911922368386,\"s\":42575121267528241207892851147163128104342943137351326334730429294998145257895,\"yParity\":1}}]}","raw":"0x04f90313827a6905843b9aca00843b9aca28830338b794d7bed6a970b8e43b8035aca4122465457f2d9dcc80b90244b60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000000000000000000000000000000000a0000000000000000000000000000000000000000000000000000000000000016000000000000000000000000000000000ebc759ebe848441b9817caed90139a47000000000000000000000000000000000000000000000000000000012726736f00000000000000000000000000000000000000000000000000000000000125140000000000000000000000000000000000000000000000000000000000000001000000000000000000000000000000000000000000000000000000000000002000000000000000000000000021e7234392feef884b5e8b61a19952f53532610c00000000000000000000000000000000000000000000000000000000001e84800000000000000000000000000000000000000000000000000000000000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041650d24fb63645308aee2c43d30500963c560dd5f5ceefb88979cac3c04aa9b7818ef411b204ef1d31039dbf3693e8611d51fba86fa57c866c52bb0ce59c6dd0c1b00000000000000000000000000000000000000000000000000000000000000c0f85ef85c827a69949fe46736679d2d9a65f0992f2272de9f3c7fa6e08001a0448327d7a24f290bd61fffb1548a150f00fac39a6ec02008f052f7571d4d2f82a05e20aa28b7c0d22ae6cdf0290a1b565c21bca891752d991dc0a3d7a9e234d1a780a01d5108f8420fca362ee6d28dccefdd1a698084ec30216defc6467b8dad4aa715a00d6cee888f4f10fc868b40571bb2181bc1e3965460d9c9f6429ef1dc0433bfd0","attempts":[{"hash":"0x642d435ae45b3ed6992ff55cdfd40fd60856511eab657d5a2db5e438b09aee1a","price":{"max":1000000040,"tip":1000000000},"noOp":false,"signedAt":"2026-12-25T11:37:19.896582018Z","signedAtBlock":135}],"answer":"ACCEPTED","stranded":false}'),
	('31337', '0xC172895D518Be1451625A667AE5782A1e6d11623', 6, '88de68be-9805-4e44-b119-eedc81e568e6', '{"nonce":6,"txnId":"88de68be-9805-4e44-b119-eedc81e568e6","draft":"{\"call\":{\"to\":\"0xe78A91be96Ee889fc95A9Bc86dF4bE298769E0dC\",\"value\":\"0\",\"data\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000002c000000000000000000000000000000000000000000000000000000000000000a000000000000000000000000000000000000000000000000000000000000001600000000000000000000000000000000088de68be98054e44b119eedc81e568e6000000000000000000000000000000000000000000000000000000012726736f0000000000000000000000000000000000000000000000000000000000017bcb0000000000000000000000000000000000000000000000000000000000000001000000000000000000000000000000000000000000000000000000000000002000000000000000000000000035174a6631b4400192a65bb365a5c31db45f329300000000000000000000000000000000000000000000000000000000001e848000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb000000000000000000000000f39fd6e51aad88f6f4ce6ab8827279cfffb922660000000000000000000000000000000000000000000000000000000000055766000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041426cdbe1e876108c426d7118e1726e3f7f373e5227fd43af32b541c8b38da588178e52312df4767f6ec1a5b89b356ff5850c8cb99a1bb26859afaa8fcfa681811c00000000000000000000000000000000000000000000000000000000000000\"},\"gasLimit\":377716,\"l1Fee\":0,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":30472862874432130420999619182005093674317775879065853049585467739601431928157,\"s\":28906714291756138264083746257422089170899987907551889204340187359426927192455,\"yParity\":0}}]}","raw":"0x04f90413827a6906843b9aca00843b9aca288305c37494e78a91be96ee889fc95a9bc86df4be298769e0dc80b90344b60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000002c000000000000000000000000000000000000000000000000000000000000000a000000000000000000000000000000000000000000000000000000000000001600000000000000000000000000000000088de68be98054e44b119eedc81e568e6000000000000000000000000000000000000000000000000000000012726736f0000000000000000000000000000000000000000000000000000000000017bcb0000000000000000000000000000000000000000000000000000000000000001000000000000000000000000000000000000000000000000000000000000002000000000000000000000000035174a6631b4400192a65bb365a5c31db45f329300000000000000000000000000000000000000000000000000000000001e848000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb000000000000000000000000f39fd6e51aad88f6f4ce6ab8827279cfffb922660000000000000000000000000000000000000000000000000000000000055766000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041426cdbe1e876108c426d7118e1726e3f7f373e5227fd43af32b541c8b38da588178e52312df4767f6ec1a5b89b356ff5850c8cb99a1bb26859afaa8fcfa681811c00000000000000000000000000000000000000000000000000000000000000c0f85ef85c827a69949fe46736679d2d9a65f0992f2272de9f3c7fa6e08080a0435f0778076b4158bff8b4b67932b5c5b101fc6823e0ac499ca70fc1b3df9d5da03fe89ed878b182163f6142a06dce732f5f41e98891a99e94892d61a9e0a0e98780a00c4ff4de104ea5bbd5128dc6ee15d300c1d2c9102382394c9cf83a017aa1daeda0766b2f5541f288f3c70ae03d86504d5eddd7bb581356b270353abfb1eb210cde","attempts":[{"hash":"0xcf2fef2fd45ac09129fae3c57c9f0d7e4bc259f5d18ea1908176bda074d58fc3","price":{"max":1000000040,"tip":1000000000},"noOp":false,"signedAt":"2026-12-25T11:37:20.031008456Z","signedAtBlock":135}],"answer":"ACCEPTED","stranded":false}'),
	('31337', '0x1bB88A6E692fd4767341E627283D2e22BC702c3b', 1, 'f5867628-332c-46fe-bcf4-fd4e18f1e19f', '{"nonce":1,"txnId":"f5867628-332c-46fe-bcf4-fd4e18f1e19f","draft":"{\"call\":{\"to\":\"0xf21dec9A072b256C121B03082faa33B59d1f568E\",\"value\":\"2000000\",\"data\":\"0x\"},\"gasLimit\":26250,\"l1Fee\":0,\"authorizations\":[]}","raw":"0x02f86f827a6901843b9aca00843b9aca2882668a94f21dec9a072b256c121b03082faa33b59d1f568e831e848080c001a02c17899c99cd3254ec1b015bb4b2b69cd3d7a683260d72858fe7555a14240d95a03393fbd93250e64cf8868a6b404c37f4a24eb52139e81cee0e06f03fa9e82447","attempts":[{"hash":"0x3207ea611f9c45940b3fee19421e48bb57a353c456562a733133546ffc78407c","price":{"max":1000000040,"tip":1000000000},"noOp":false,"signedAt":"2026-12-25T11:37:20.309955234Z","signedAtBlock":135}],"answer":"ACCEPTED","stranded":false}');
INSERT INTO signing.sponsor_spending VALUES
	('dev', '31337', '2026-12-25', '6f4da0bd-6696-430b-8dde-19f4923d9410', 107404270560405),
	('dev', '31337', '2026-12-25', '950bb3ce-23f9-472b-8bb3-cfa8c00dd933', 107362343086110),
	('dev', '31337', '2026-12-25', 'c144cfaa-9535-4a6f-ac1a-df8e19b9fccd', 107349159735312),
	('dev', '31337', '2026-12-25', 'a50cb70c-e289-4f98-a3bc-2b0434da7eda', 82711003225729),
	('dev', '31337', '2026-12-25', '1acf8911-119c-4e94-b600-2978c234c441', 209437846125024),
	('dev', '31337', '2026-12-25', 'b3a51c93-af6c-4709-9bc7-5386f20f5bb1', 209426925813996),
	('dev', '31337', '2026-12-25', 'c8555d7b-6f48-4d39-a0c4-96c166dce42e', 316781184807411),
	('dev', '31337', '2026-12-25', '33f1bd1a-b22d-4500-b029-e2ab5d0b462e', 341136069696000),
	('dev', '31337', '2026-12-25', '44529526-8cc4-4d5d-afd1-f1babf2e70da', 316767297929874),
	('dev', '31337', '2026-12-25', '00000000-0000-0000-0000-000000000000', 2007794186422405),
	('dev', '31337', '2026-12-25', 'ee2624b4-b8f6-4ab1-9b9e-b49f04736118', 209418085442544);
INSERT INTO signing.starknet_account VALUES
	('866ffc7a-9ec0-4e83-b1b1-81af21e2114c', '0x36078334509b514626504edc9fb252328d1a240e4e948bef8d0c08dff45927f', '0x592f77ad46c936965e43889d52553576df23946cb093561bd44bb4070fbe7db', '0x5ec5e8f4f665fae930c4fe5bee08617b3483e55d9ceb09ab147a57a8500d0ab');
INSERT INTO signing.txn VALUES
	('141c2c61-7a52-42ad-8837-6a8b8501b250', 'dev', 'afe6ba88-b0c6-4c4c-9e65-4784cc439c4a', '{"projectId":"dev","userId":"afe6ba88-b0c6-4c4c-9e65-4784cc439c4a","credentialId":"0x04787607647034e0a983ad96ed59d51e35c7854f299483aace791579cb92cc9ee5d59a19bf78a08666c37ef295ac9c6ca38b6845906e3efbb1062932618e17abf2","scope":{},"guardianEmail":"metrics-b11582f0-50c3-4ffb-b43b-455f1a8cef8a@example.com"}', '58367001-30ec-4983-83df-9fc5ae74d5e3', '0x71e76a3C2981c021D6c08e8997F0075Bbaf462Cb', '31337', '{"to":"0xCD0b6b672E382234d1E1B88294bb424e9B768260","value":"1","data":"0x"}', '{"relayed":false,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"44879727795000","displayValue":"0.000044879727795"}],"gas":21000}', '2026-12-25 11:36:28.083655+00', '2026-12-26 11:36:28.004+00', '{"caller":{"projectId":"dev","userId":"afe6ba88-b0c6-4c4c-9e65-4784cc439c4a","credentialId":"0x04787607647034e0a983ad96ed59d51e35c7854f299483aace791579cb92cc9ee5d59a19bf78a08666c37ef295ac9c6ca38b6845906e3efbb1062932618e17abf2","scope":{},"guardianEmail":"metrics-b11582f0-50c3-4ffb-b43b-455f1a8cef8a@example.com"},"at":"2026-12-25T11:36:28.383849813Z","fee":{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"44879727795000","displayValue":"0.000044879727795"}}', '2026-12-25 11:36:29.44273+00', 'EXECUTED', '0x71e76a3C2981c021D6c08e8997F0075Bbaf462Cb', '{"state":"EXECUTED","sender":"0x71e76a3C2981c021D6c08e8997F0075Bbaf462Cb","mined":{"hash":"0x98a80083e688f4c8ef7c5e0ee095be8e2fb5d89512e502593fbe650fc16e7e69","block":9,"succeeded":true,"feeUnpaid":false},"feePaid":28451891118000,"tries":0}', NULL, NULL, '2026-12-25 11:36:32.753047+00'),
	('0c3e2707-d802-45de-89f7-a418dc029a31', 'dev', 'a02a747a-d757-4de4-9f0f-6c5498c860a3', '{"projectId":"dev","userId":"a02a747a-d757-4de4-9f0f-6c5498c860a3","credentialId":"0x0424c642dfe6bb575996c78ebff16a66d0e452e78ffc99b7298e617e8cade095c24498a72e738e3cc1d360c6a01aace9333a0eb202c4be232e6276b1f6364b954c","scope":{},"guardianEmail":"quoted-native@example.com"}', '0ab7273e-6404-463f-bd39-f9583a194b00', '0x0BB5a9172674B6B59Ce7432a9B24d426AFf097C5', '31337', '{"to":"0x4d5c6D8aE749E814F78344A7CbFbD246439dcf7c","value":"2000000","data":"0x"}', '{"relayed":false,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"26451623310000","displayValue":"0.00002645162331"}],"gas":21000}', '2026-12-25 11:36:51.940044+00', '2026-12-26 11:36:51.937+00', NULL, NULL, 'QUOTED', '0x0BB5a9172674B6B59Ce7432a9B24d426AFf097C5', '{"state":"QUOTED","sender":"0x0BB5a9172674B6B59Ce7432a9B24d426AFf097C5","feePaid":0,"tries":0}', NULL, NULL, '2026-12-25 11:36:51.940044+00'),
	('a825cb4e-eed2-4930-998c-bd813f7f7e8b', 'dev', 'ec961de1-83a9-4aaf-98f5-fed4629a047c', '{"projectId":"dev","userId":"ec961de1-83a9-4aaf-98f5-fed4629a047c","credentialId":"0x041c40c1f55cd09779d94beab9bb9c4c94ec84789538304c6b041e384275d24e41730d017dd2bd04e544f4a86e0fbf74961fc0e987ab56baae6af8204879e00e5c","scope":{},"guardianEmail":"quoted-sponsored@example.com"}', 'a1776867-39b8-434a-88d2-0c4fba954864', '0xBCf592a39883dD2E8593a4c35FCDb8780e62D875', '31337', '{"to":"0x2756a468A5c2293901F1eB1e8b292D96ee573c5d","value":"2000000","data":"0x"}', '{"relayed":true,"sponsorCost":210650368387140,"feeOptions":[],"gas":60023}', '2026-12-25 11:36:52.853062+00', '2026-12-26 11:36:52.838+00', NULL, NULL, 'QUOTED', '0xBCf592a39883dD2E8593a4c35FCDb8780e62D875', '{"state":"QUOTED","sender":"0xBCf592a39883dD2E8593a4c35FCDb8780e62D875","feePaid":0,"tries":0}', NULL, NULL, '2026-12-25 11:36:52.853062+00'),
	('77c69bcb-74e2-44cc-bb00-6755df7f720f', 'unsponsored', '51a12750-bbf3-42d4-a3d7-c2f66ce2c8b6', '{"projectId":"unsponsored","userId":"51a12750-bbf3-42d4-a3d7-c2f66ce2c8b6","credentialId":"0x04bead220fdf6308c74b90c54dde15f6cda336626ade5b1486a23892d9d4b3e8f5fd1cfbaba57e7d2c46fb4173403b362b05168505612bf41afa9140f84d2969ed","scope":{},"guardianEmail":"included-relay-fee@example.com"}', 'e4f6cb37-5570-48de-9763-395878975323', '0x4a21a73DB9b26ce5Fec7C4Aab5b872E1d96402cb', '31337', '{"to":"0x20Be6eB980e71699F2FC455c181Ca3f69a89C388","value":"2000000","data":"0x"}', '{"relayed":true,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"175030942543740","displayValue":"0.00017503094254374"},{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"350062","displayValue":"0.350062"}],"gas":60023}', '2026-12-25 11:37:02.134977+00', '2026-12-26 11:37:02.134+00', '{"caller":{"projectId":"unsponsored","userId":"51a12750-bbf3-42d4-a3d7-c2f66ce2c8b6","credentialId":"0x04bead220fdf6308c74b90c54dde15f6cda336626ade5b1486a23892d9d4b3e8f5fd1cfbaba57e7d2c46fb4173403b362b05168505612bf41afa9140f84d2969ed","scope":{},"guardianEmail":"included-relay-fee@example.com"},"at":"2026-12-25T11:37:18.786890343Z","fee":{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"350062","displayValue":"0.350062"}}', '2026-12-25 11:37:18.813629+00', 'INCLUDED', '0xC172895D518Be1451625A667AE5782A1e6d11623', '{"state":"INCLUDED","sender":"0xC172895D518Be1451625A667AE5782A1e6d11623","mined":{"hash":"0x079f0c20e80252162b18c46f8ff9c1b4b8a91290f63e1269159101192a42c3bb","block":135,"succeeded":true,"feeUnpaid":false},"feePaid":0,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000002c000000000000000000000000000000000000000000000000000000000000000a000000000000000000000000000000000000000000000000000000000000001600000000000000000000000000000000077c69bcb74e244ccbb006755df7f720f000000000000000000000000000000000000000000000000000000012726736e0000000000000000000000000000000000000000000000000000000000017bcb0000000000000000000000000000000000000000000000000000000000000001000000000000000000000000000000000000000000000000000000000000002000000000000000000000000020be6eb980e71699f2fc455c181ca3f69a89c38800000000000000000000000000000000000000000000000000000000001e848000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb000000000000000000000000f39fd6e51aad88f6f4ce6ab8827279cfffb92266000000000000000000000000000000000000000000000000000000000005576e000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041722df1c806d958de363ecc783fc32b30056e979f5aafd5f1e492ade717e149d425b0ecf9ceca299dce7dc5a2abb16b5d7c7dc3627e1a8646d08cc24909f1428b1b00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":364115,\"deadline\":4951798638,\"signedAtBlock\":134,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":81234837235674278546978767792942905205014804584761519079867946378519962392619,\"s\":42485877521581996157149385373439119043618252066321720495028197648075773787737,\"yParity\":1}}]}","tries":0}', NULL, NULL, '2026-12-25 11:37:19.374566+00'),
	('8c7921ff-d41d-43ff-a2df-fce9eea8bd29', 'unsponsored', '20bc77f8-7773-4553-a575-bc2d96a0a5f7', '{"projectId":"unsponsored","userId":"20bc77f8-7773-4553-a575-bc2d96a0a5f7","credentialId":"0x0407d750896c7dece6780583cd3ba55b1bbe4632e6f19e07096ba1d5b22c5acaf3b1923a64e8a266253071168a5be6d8634e6a825dd1e677276010ab03f5ea3325","scope":{},"guardianEmail":"quoted-relay-fee@example.com"}', 'd8ee4b5d-d7b1-4497-83b6-f8e94e793925', '0x3F6258C7C83AeE95A975A5F51315BcF6357a7e18', '31337', '{"to":"0xd3e2f3F64C15470164DB5B1d95309e709E2C8f6e","value":"2000000","data":"0x"}', '{"relayed":true,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"175516192936125","displayValue":"0.000175516192936125"},{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"351033","displayValue":"0.351033"}],"gas":60023}', '2026-12-25 11:36:53.482769+00', '2026-12-26 11:36:53.481+00', NULL, NULL, 'QUOTED', '0x3F6258C7C83AeE95A975A5F51315BcF6357a7e18', '{"state":"QUOTED","sender":"0x3F6258C7C83AeE95A975A5F51315BcF6357a7e18","feePaid":0,"tries":0}', NULL, NULL, '2026-12-25 11:36:53.482769+00'),
	('b19ce079-e433-408e-b2f8-3a098f649d88', 'dev', '91cc9f82-c3c8-459e-80f1-15255a2ea783', '{"projectId":"dev","userId":"91cc9f82-c3c8-459e-80f1-15255a2ea783","credentialId":"0x040734384026e9dafba3b76e7fea7d3f61cf92bdb4a40f38d3ee96f75aec6e23d7f730c6f3b66d43a8da7afbbb3275b825302f96250443177b0187d028a8d4092e","scope":{},"guardianEmail":"expired-native@example.com"}', '3f3219b1-ec24-464d-a7ea-15390c2ddc40', '0x11CEfF0C1Da0D524D6AE8BeE1D60571c22C0920f', '31337', '{"to":"0x88F324E77bc2bC1a461D9Dc51C418ba26568A9a8","value":"2000000","data":"0x"}', '{"relayed":false,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"26340674745000","displayValue":"0.000026340674745"}],"gas":21000}', '2026-12-25 11:36:53.89075+00', '2026-12-26 11:36:53.887+00', NULL, '2026-12-25 11:36:54.991824+00', 'EXPIRED', '0x11CEfF0C1Da0D524D6AE8BeE1D60571c22C0920f', '{"state":"EXPIRED","sender":"0x11CEfF0C1Da0D524D6AE8BeE1D60571c22C0920f","feePaid":0,"tries":0}', NULL, NULL, '2026-12-25 11:36:54.985745+00'),
	('2fa939cc-8d25-4476-a847-c28176f3ba72', 'dev', '4e78a579-78cc-4fcf-bdd3-5e33e068e574', '{"projectId":"dev","userId":"4e78a579-78cc-4fcf-bdd3-5e33e068e574","credentialId":"0x04e66cf2dd95e34a9693bcd3f1eb266d687d1160346695e31e29ec2e2e7d7978ccf265138040ed51b4816487eec7e1b2ac1586908da3efbbf3a38e91157225032e","scope":{},"guardianEmail":"expired-sponsored@example.com"}', '19421a03-88dd-48ec-a1b9-60991bce930b', '0xeD4525500Cc3BD36BECF0ef902dD55bE07741EB3', '31337', '{"to":"0xBC533763014C453FFA52fc8e1Dd1e9140745F167","value":"2000000","data":"0x"}', '{"relayed":true,"sponsorCost":209972225155836,"feeOptions":[],"gas":60023}', '2026-12-25 11:36:54.371185+00', '2026-12-26 11:36:54.37+00', NULL, '2026-12-25 11:36:55.050225+00', 'EXPIRED', '0xeD4525500Cc3BD36BECF0ef902dD55bE07741EB3', '{"state":"EXPIRED","sender":"0xeD4525500Cc3BD36BECF0ef902dD55bE07741EB3","feePaid":0,"tries":0}', NULL, NULL, '2026-12-25 11:36:55.044278+00'),
	('abf919ad-a5d4-43f5-ba66-43a8354e9c29', 'unsponsored', 'c28b98f2-1704-4a08-9e4a-fe653f996176', '{"projectId":"unsponsored","userId":"c28b98f2-1704-4a08-9e4a-fe653f996176","credentialId":"0x04ff4402a3207a3245771de5f0ca3ac17fd1daca8d9cbadd0f8a272ddd7518dacf45c13931add57fc4d8760ed960ee39bc81794cd930c2232981bcaad469864f53","scope":{},"guardianEmail":"expired-relay-fee@example.com"}', '26d6ac8f-a99f-4467-b6fb-f11cf2ba13fc', '0x01399c70E61b485Bb57E88047EA86A97b11d936a', '31337', '{"to":"0x6f79eC675B4F8BcC5C600E26ACD3d2C97046DE78","value":"2000000","data":"0x"}', '{"relayed":true,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"175244800697118","displayValue":"0.000175244800697118"},{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"350490","displayValue":"0.35049"}],"gas":60023}', '2026-12-25 11:36:54.891795+00', '2026-12-26 11:36:54.889+00', NULL, '2026-12-25 11:36:55.110396+00', 'EXPIRED', '0x01399c70E61b485Bb57E88047EA86A97b11d936a', '{"state":"EXPIRED","sender":"0x01399c70E61b485Bb57E88047EA86A97b11d936a","feePaid":0,"tries":0}', NULL, NULL, '2026-12-25 11:36:55.102508+00'),
	('4ac98027-c485-4c61-80f1-847818a2b0bb', 'guarded', '7e4023bc-d2d0-4232-855b-10e0fb556c9c', '{"projectId":"guarded","userId":"7e4023bc-d2d0-4232-855b-10e0fb556c9c","credentialId":"0x0492dc3adc4ab2cb3c2712fad48d96ecb9b21bc01d9ad4f5cc31dd81c6546c9f8d9f9c745452bfe8fe3ff6aa0e9b824cb428fd2daf91257c95f59e586b2d70629b","scope":{},"guardianEmail":"held-native@example.com"}', '92cf24ce-2047-4e19-8d6a-f4f82f457253', '0x3dE57dd2Cd6e5F17d23D911734188c6915e56c0F', '31337', '{"to":"0x90BA156FC87cb1A88d1551084443151872d43D9E","value":"2000000","data":"0x"}', '{"relayed":false,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"26290778640000","displayValue":"0.00002629077864"}],"gas":21000}', '2026-12-25 11:36:55.650854+00', '2026-12-26 11:36:55.649+00', '{"caller":{"projectId":"guarded","userId":"7e4023bc-d2d0-4232-855b-10e0fb556c9c","credentialId":"0x0492dc3adc4ab2cb3c2712fad48d96ecb9b21bc01d9ad4f5cc31dd81c6546c9f8d9f9c745452bfe8fe3ff6aa0e9b824cb428fd2daf91257c95f59e586b2d70629b","scope":{},"guardianEmail":"held-native@example.com"},"at":"2026-12-25T11:36:56.852994131Z","fee":{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"26290778640000","displayValue":"0.00002629077864"}}', '2026-12-25 11:36:56.888556+00', 'HELD', '0x3dE57dd2Cd6e5F17d23D911734188c6915e56c0F', '{"state":"HELD","sender":"0x3dE57dd2Cd6e5F17d23D911734188c6915e56c0F","feePaid":0,"tries":0}', NULL, NULL, '2026-12-25 11:36:56.879637+00'),
	('5fa64af1-ed1b-4ec0-b5ad-80eebcf9d00a', 'guarded', '8c30cc0e-6d7a-4fd5-a587-b59988f8c701', '{"projectId":"guarded","userId":"8c30cc0e-6d7a-4fd5-a587-b59988f8c701","credentialId":"0x040495034ca992f3cd0bbbf2b335cebe209b3a842dc6888fde11728978e8d693bf69e53d3d8fd04c97057dcfbce5a609188b52d33b7cf97e49e406d9eb163ba3a8","scope":{},"guardianEmail":"held-sponsored@example.com"}', 'd14225ba-514f-48e7-98da-5889ba5f0be0', '0x6b964E7088F4bF3C92E0e9A60aaC615d5A4E9D18', '31337', '{"to":"0xA48b3511A3D9D60a00Cb68211C7185BB74F51637","value":"2000000","data":"0x"}', '{"relayed":true,"sponsorCost":209652231031794,"feeOptions":[],"gas":60011}', '2026-12-25 11:36:56.241392+00', '2026-12-26 11:36:56.227+00', '{"caller":{"projectId":"guarded","userId":"8c30cc0e-6d7a-4fd5-a587-b59988f8c701","credentialId":"0x040495034ca992f3cd0bbbf2b335cebe209b3a842dc6888fde11728978e8d693bf69e53d3d8fd04c97057dcfbce5a609188b52d33b7cf97e49e406d9eb163ba3a8","scope":{},"guardianEmail":"held-sponsored@example.com"},"at":"2026-12-25T11:36:56.937525365Z"}', '2026-12-25 11:36:56.975269+00', 'HELD', '0x6b964E7088F4bF3C92E0e9A60aaC615d5A4E9D18', '{"state":"HELD","sender":"0x6b964E7088F4bF3C92E0e9A60aaC615d5A4E9D18","feePaid":0,"tries":0}', NULL, NULL, '2026-12-25 11:36:56.970638+00'),
	('505268bf-2f27-45fb-bced-34393299a28d', 'guarded-unsponsored', 'a5a99f78-b8e2-486d-9fc6-87289a2aa35b', '{"projectId":"guarded-unsponsored","userId":"a5a99f78-b8e2-486d-9fc6-87289a2aa35b","credentialId":"0x04a2afb145659ff3fd4a7412bfc08368a486625d17944889de5e942cf7165cf92fb29ac976886def0f76f5b6cea6949ad6bb06651955c510df1c4a4d2a44df6cb4","scope":{},"guardianEmail":"held-relay-fee@example.com"}', 'eec57105-964b-462c-9770-50e8e462de7d', '0xA4De8396096E8337fe1bA02ca28AC0d849188C5d', '31337', '{"to":"0xD1282ff95Ab41e47DF2410989870EBcFD3c06428","value":"2000000","data":"0x"}', '{"relayed":true,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"175122749283183","displayValue":"0.000175122749283183"},{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"350246","displayValue":"0.350246"}],"gas":60023}', '2026-12-25 11:36:56.769549+00', '2026-12-26 11:36:56.768+00', '{"caller":{"projectId":"guarded-unsponsored","userId":"a5a99f78-b8e2-486d-9fc6-87289a2aa35b","credentialId":"0x04a2afb145659ff3fd4a7412bfc08368a486625d17944889de5e942cf7165cf92fb29ac976886def0f76f5b6cea6949ad6bb06651955c510df1c4a4d2a44df6cb4","scope":{},"guardianEmail":"held-relay-fee@example.com"},"at":"2026-12-25T11:36:57.032867656Z","fee":{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"350246","displayValue":"0.350246"}}', '2026-12-25 11:36:57.082381+00', 'HELD', '0xA4De8396096E8337fe1bA02ca28AC0d849188C5d', '{"state":"HELD","sender":"0xA4De8396096E8337fe1bA02ca28AC0d849188C5d","feePaid":0,"tries":0}', NULL, NULL, '2026-12-25 11:36:57.0765+00'),
	('e5605c2a-a145-4407-9376-6425db42e022', 'unsponsored', '10dabed5-0470-485f-b280-b88065343079', '{"projectId":"unsponsored","userId":"10dabed5-0470-485f-b280-b88065343079","credentialId":"0x047ca691437493486b4145167623b265f2b22bb2ccd0274a75f0bfcbdd270ddc698f01929399913103e85fe1ec37bf9b955259a3a80001c1f65da2729f82f50bab","scope":{},"guardianEmail":"executed-relay-fee@example.com"}', '13a4a054-f8a5-4c23-abe6-97264a5932ba', '0x3062fae0860310E81B841ED3EfA93886272c524C', '31337', '{"to":"0xc773e33dF0e4e7739626cC5e31c216B988C55f75","value":"2000000","data":"0x"}', '{"relayed":true,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"175067859795084","displayValue":"0.000175067859795084"},{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"350136","displayValue":"0.350136"}],"gas":60023}', '2026-12-25 11:36:58.795294+00', '2026-12-26 11:36:58.794+00', '{"caller":{"projectId":"unsponsored","userId":"10dabed5-0470-485f-b280-b88065343079","credentialId":"0x047ca691437493486b4145167623b265f2b22bb2ccd0274a75f0bfcbdd270ddc698f01929399913103e85fe1ec37bf9b955259a3a80001c1f65da2729f82f50bab","scope":{},"guardianEmail":"executed-relay-fee@example.com"},"at":"2026-12-25T11:36:59.095786158Z","fee":{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"350136","displayValue":"0.350136"}}', '2026-12-25 11:36:59.141331+00', 'EXECUTED', '0xbc98299a086b4DaB5c97A395D6A00F25d18D756A', '{"state":"EXECUTED","sender":"0xbc98299a086b4DaB5c97A395D6A00F25d18D756A","mined":{"hash":"0xb10d577cf754ba14be613537ab3ed70b287324ae1cdab92e1cf7133ae1e81e41","block":68,"succeeded":true,"feeUnpaid":false},"feePaid":127915590451430,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000002c000000000000000000000000000000000000000000000000000000000000000a0000000000000000000000000000000000000000000000000000000000000016000000000000000000000000000000000e5605c2aa145440793766425db42e022000000000000000000000000000000000000000000000000000000012726735b0000000000000000000000000000000000000000000000000000000000017bcb00000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000020000000000000000000000000c773e33df0e4e7739626cc5e31c216b988c55f7500000000000000000000000000000000000000000000000000000000001e848000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb000000000000000000000000f39fd6e51aad88f6f4ce6ab8827279cfffb9226600000000000000000000000000000000000000000000000000000000000557b8000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041df372fe7dba6eb70020965aa5ed963a18fa9200fb3c16a46fbb938ad64787cb4251c6d14f24186899ed2935b7ce914ede0354cff25a4ce7d27c149729cb6da9a1c00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":364115,\"deadline\":4951798619,\"signedAtBlock\":65,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":52322977605152793669106212392555588918111845839258069895906905229178359952137,\"s\":50908282638774963155460734891960840299450931218899858526909798180522719921581,\"yParity\":0}}]}","tries":0}', NULL, NULL, '2026-12-25 11:37:00.609038+00'),
	('5e890e87-d5ae-410c-b730-b2672d873c6e', 'dev', 'fb76bb26-a2ea-4c1f-84ff-bdaa7a20d470', '{"projectId":"dev","userId":"fb76bb26-a2ea-4c1f-84ff-bdaa7a20d470","credentialId":"0x042700b1216eba8b69bf17165d672bc4108681d2c1288e275b6c0b0efc14bbe36a512162b22f47feeadfaf017b7cce2a8adb896fe4d3f85e88d5a44053764e32b9","scope":{},"guardianEmail":"executed-native@example.com"}', '433af0db-b0c4-4722-8bb8-376584666684', '0x2269429E117fC64A3988af4e390FBd825cd36E34', '31337', '{"to":"0xBF51063989d18DF687Ee6D16AcAb98334eD3b367","value":"2000000","data":"0x"}', '{"relayed":false,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"26268339195000","displayValue":"0.000026268339195"}],"gas":21000}', '2026-12-25 11:36:57.836268+00', '2026-12-26 11:36:57.832+00', '{"caller":{"projectId":"dev","userId":"fb76bb26-a2ea-4c1f-84ff-bdaa7a20d470","credentialId":"0x042700b1216eba8b69bf17165d672bc4108681d2c1288e275b6c0b0efc14bbe36a512162b22f47feeadfaf017b7cce2a8adb896fe4d3f85e88d5a44053764e32b9","scope":{},"guardianEmail":"executed-native@example.com"},"at":"2026-12-25T11:36:58.850767215Z","fee":{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"26268339195000","displayValue":"0.000026268339195"}}', '2026-12-25 11:36:58.907034+00', 'EXECUTED', '0x2269429E117fC64A3988af4e390FBd825cd36E34', '{"state":"EXECUTED","sender":"0x2269429E117fC64A3988af4e390FBd825cd36E34","mined":{"hash":"0x5348140749fb27243f42098755c17b5e6c5609e1fa7e9bb5c7465771ce3e77a7","block":65,"succeeded":true,"feeUnpaid":false},"feePaid":21004305987000,"tries":0}', NULL, NULL, '2026-12-25 11:36:59.957984+00'),
	('db9bc6d6-3d72-4d61-aa8d-5a06401d61c4', 'dev', '6f4da0bd-6696-430b-8dde-19f4923d9410', '{"projectId":"dev","userId":"6f4da0bd-6696-430b-8dde-19f4923d9410","credentialId":"0x049c5e575ddd424184eefee24ffcd4f52cb7c808e9b144a7ddd178d9c8ec334f51d3f1761280d22950d77f4189b63537334defb90d48638753f72429e19f1af9aa","scope":{},"guardianEmail":"executed-sponsored@example.com"}', 'e599b13b-2b97-4a92-b487-336d554c7509', '0x1B49bc0939d743C3EaA02351f0243357D417031E', '31337', '{"to":"0x361F0EB3f026D61D40C68b567b6288477f0D21A3","value":"2000000","data":"0x"}', '{"relayed":true,"sponsorCost":209530093916352,"feeOptions":[],"gas":60023}', '2026-12-25 11:36:58.334844+00', '2026-12-26 11:36:58.332+00', '{"caller":{"projectId":"dev","userId":"6f4da0bd-6696-430b-8dde-19f4923d9410","credentialId":"0x049c5e575ddd424184eefee24ffcd4f52cb7c808e9b144a7ddd178d9c8ec334f51d3f1761280d22950d77f4189b63537334defb90d48638753f72429e19f1af9aa","scope":{},"guardianEmail":"executed-sponsored@example.com"},"at":"2026-12-25T11:36:58.950488151Z"}', '2026-12-25 11:36:59.025754+00', 'EXECUTED', '0xC172895D518Be1451625A667AE5782A1e6d11623', '{"state":"EXECUTED","sender":"0xC172895D518Be1451625A667AE5782A1e6d11623","mined":{"hash":"0x24c5f079501ef7df6600186b8569a247761eeb8f63648c2a3dec2b5f5ae6b681","block":66,"succeeded":true,"feeUnpaid":false},"feePaid":107404270560405,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000000000000000000000000000000000a0000000000000000000000000000000000000000000000000000000000000016000000000000000000000000000000000db9bc6d63d724d61aa8d5a06401d61c4000000000000000000000000000000000000000000000000000000012726735b000000000000000000000000000000000000000000000000000000000001251400000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000020000000000000000000000000361f0eb3f026d61d40c68b567b6288477f0d21a300000000000000000000000000000000000000000000000000000000001e84800000000000000000000000000000000000000000000000000000000000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041e57b3e9443016734fd3e95a92fe4e7cba9055fac942b2663ab73c437fa19d6a621b96e60d1e72a99e3458092046296c2d6cfaec6b02292e1382d76ec451030231b00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":209418,\"deadline\":4951798619,\"signedAtBlock\":65,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":63452001369840152604693104179351183588363587599516093604432313340763402879971,\"s\":13259737384261492364628651151649674669546974496744136184048612427678044478108,\"yParity\":0}}]}","tries":0}', NULL, NULL, '2026-12-25 11:37:00.003565+00'),
	('28496f3b-90f4-4a45-b784-42498752592e', 'unsponsored', '03d34c65-8973-4f18-9b03-a75431817428', '{"projectId":"unsponsored","userId":"03d34c65-8973-4f18-9b03-a75431817428","credentialId":"0x04b8885bfb4fb91401d336d2cbf52dc0773609363e96cee89187144cb7430190e069869ea81029735345596f9375ab8d09bc6c0e3b3fb09d1a184b415ae0e42f09","scope":{},"guardianEmail":"queued-relay-fee@example.com"}', '115557cd-2bd9-4f1a-b4be-ca9ba8af8c68', '0x222DDdBAA6066918C478668eb0d13Db3A75183bb', '31337', '{"to":"0xcd026Dc8462748972a3B41F3E80c938906543965","value":"1","data":"0x"}', '{"relayed":true,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"174999086274507","displayValue":"0.000174999086274507"},{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"349999","displayValue":"0.349999"}],"gas":59999}', '2026-12-25 11:37:11.881212+00', '2026-12-26 11:37:11.879+00', '{"caller":{"projectId":"unsponsored","userId":"03d34c65-8973-4f18-9b03-a75431817428","credentialId":"0x04b8885bfb4fb91401d336d2cbf52dc0773609363e96cee89187144cb7430190e069869ea81029735345596f9375ab8d09bc6c0e3b3fb09d1a184b415ae0e42f09","scope":{},"guardianEmail":"queued-relay-fee@example.com"},"at":"2026-12-25T11:37:11.914956803Z","fee":{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"349999","displayValue":"0.349999"}}', '2026-12-25 11:37:11.941383+00', 'EXECUTED', '0xC172895D518Be1451625A667AE5782A1e6d11623', '{"state":"EXECUTED","sender":"0xC172895D518Be1451625A667AE5782A1e6d11623","mined":{"hash":"0xaf049370fb90e58800b55e31e953e2d4e981e55eb13f8dc1368c53940c0b3e82","block":112,"succeeded":true,"feeUnpaid":false},"feePaid":127874050510230,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000002c000000000000000000000000000000000000000000000000000000000000000a000000000000000000000000000000000000000000000000000000000000001600000000000000000000000000000000028496f3b90f44a45b78442498752592e00000000000000000000000000000000000000000000000000000001272673680000000000000000000000000000000000000000000000000000000000017bad00000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000020000000000000000000000000cd026dc8462748972a3b41f3e80c938906543965000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb000000000000000000000000f39fd6e51aad88f6f4ce6ab8827279cfffb92266000000000000000000000000000000000000000000000000000000000005572f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041c8df9b014daddddbaab897d46928b56ef1d0c1a70651ac1759c394e3555647f463309202141132d962ef1659c909804342f08546236d92e7666a7ff19585acb41b00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":364084,\"deadline\":4951798632,\"signedAtBlock\":111,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":83759289261063358573958012069862562848724846030665333273289789055005551219811,\"s\":26705897572973507733897321201182200945730487638793136191363504932812695528742,\"yParity\":1}}]}","tries":0}', NULL, NULL, '2026-12-25 11:37:12.716225+00'),
	('3d19ec4b-cd20-4edd-9b8b-7e20729870ce', 'dev', '950bb3ce-23f9-472b-8bb3-cfa8c00dd933', '{"projectId":"dev","userId":"950bb3ce-23f9-472b-8bb3-cfa8c00dd933","credentialId":"0x044a873c3531ec96cc3800f03a398c489180efbf859401b57298eef90edd867122c6ec1e9ab7706c9073254f7cfb4429d3620b8c553256ccb108c1b86cd7fc5f49","scope":{},"guardianEmail":"sent-and-lost-native@example.com"}', 'b5a2fb59-dd12-433e-92cd-7a761f454473', '0x1bB88A6E692fd4767341E627283D2e22BC702c3b', '31337', '{"to":"0x54b13F76a8dE278b10340C0F39144Af34D3B9b30","value":"1","data":"0x"}', '{"relayed":true,"sponsorCost":209393238887760,"feeOptions":[],"gas":59999}', '2026-12-25 11:37:04.067506+00', '2026-12-26 11:37:04.066+00', '{"caller":{"projectId":"dev","userId":"950bb3ce-23f9-472b-8bb3-cfa8c00dd933","credentialId":"0x044a873c3531ec96cc3800f03a398c489180efbf859401b57298eef90edd867122c6ec1e9ab7706c9073254f7cfb4429d3620b8c553256ccb108c1b86cd7fc5f49","scope":{},"guardianEmail":"sent-and-lost-native@example.com"},"at":"2026-12-25T11:37:04.112834560Z"}', '2026-12-25 11:37:04.159579+00', 'EXECUTED', '0xbc98299a086b4DaB5c97A395D6A00F25d18D756A', '{"state":"EXECUTED","sender":"0xbc98299a086b4DaB5c97A395D6A00F25d18D756A","mined":{"hash":"0x47fe92c4fdfb836a1bffb894879e4263963931d344f7eea8ccb7b937458e0052","block":86,"succeeded":true,"feeUnpaid":false},"feePaid":107362343086110,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000000000000000000000000000000000a00000000000000000000000000000000000000000000000000000000000000160000000000000000000000000000000003d19ec4bcd204edd9b8b7e20729870ce000000000000000000000000000000000000000000000000000000012726736000000000000000000000000000000000000000000000000000000000000124f60000000000000000000000000000000000000000000000000000000000000001000000000000000000000000000000000000000000000000000000000000002000000000000000000000000054b13f76a8de278b10340c0f39144af34d3b9b30000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000418f33e74f0694cc5e51fdc088e823887a273cb6dbbba1cc334aa7c82d75612c0b7a826f82a9282f779defe29bcb54e13d45b0de8dac4d978c62ba9f4f748f86181b00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":209388,\"deadline\":4951798624,\"signedAtBlock\":85,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":73175730554346151507043544527020951845096615728550800420839672773581084712699,\"s\":18617004114141298548250405228400851971418255750114916841999437404635014183784,\"yParity\":1}}]}","tries":0}', NULL, NULL, '2026-12-25 11:37:05.389427+00'),
	('f5867628-332c-46fe-bcf4-fd4e18f1e19f', 'dev', '950bb3ce-23f9-472b-8bb3-cfa8c00dd933', '{"projectId":"dev","userId":"950bb3ce-23f9-472b-8bb3-cfa8c00dd933","credentialId":"0x044a873c3531ec96cc3800f03a398c489180efbf859401b57298eef90edd867122c6ec1e9ab7706c9073254f7cfb4429d3620b8c553256ccb108c1b86cd7fc5f49","scope":{},"guardianEmail":"sent-and-lost-native@example.com"}', 'b5a2fb59-dd12-433e-92cd-7a761f454473', '0x1bB88A6E692fd4767341E627283D2e22BC702c3b', '31337', '{"to":"0xf21dec9A072b256C121B03082faa33B59d1f568E","value":"2000000","data":"0x"}', '{"relayed":false,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"26250385507500","displayValue":"0.0000262503855075"}],"gas":21000}', '2026-12-25 11:37:05.500657+00', '2026-12-26 11:37:05.499+00', '{"caller":{"projectId":"dev","userId":"950bb3ce-23f9-472b-8bb3-cfa8c00dd933","credentialId":"0x044a873c3531ec96cc3800f03a398c489180efbf859401b57298eef90edd867122c6ec1e9ab7706c9073254f7cfb4429d3620b8c553256ccb108c1b86cd7fc5f49","scope":{},"guardianEmail":"sent-and-lost-native@example.com"},"at":"2026-12-25T11:37:20.203615780Z","fee":{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"26250385507500","displayValue":"0.0000262503855075"}}', '2026-12-25 11:37:20.216592+00', 'SENT', '0x1bB88A6E692fd4767341E627283D2e22BC702c3b', '{"state":"SENT","sender":"0x1bB88A6E692fd4767341E627283D2e22BC702c3b","feePaid":0,"tries":0}', NULL, NULL, '2026-12-25 11:37:20.311597+00'),
	('afab8ac3-2497-487c-b663-597a3161065c', 'dev', 'c8555d7b-6f48-4d39-a0c4-96c166dce42e', '{"projectId":"dev","userId":"c8555d7b-6f48-4d39-a0c4-96c166dce42e","credentialId":"0x046feb82d113be206dbc617b1881cb03cf3a5303748bb54c50639f29c3259818678f2c90cab06092fcac5c145be192ccc97481927bb1661859c56342fde7bcc8d4","scope":{},"guardianEmail":"sent-and-lost-sponsored@example.com"}', '4cf5c2e3-25e6-41a3-b53b-48692f4eb528', '0x23435843B5E5392068A0EEAE78FcA9632aCA212D', '31337', '{"to":"0x0E369817Cc22Ba6b59DF118Cc8d1a8950107Baab","value":"1","data":"0x"}', '{"relayed":true,"sponsorCost":209390356452552,"feeOptions":[],"gas":59999}', '2026-12-25 11:37:05.874574+00', '2026-12-26 11:37:05.873+00', '{"caller":{"projectId":"dev","userId":"c8555d7b-6f48-4d39-a0c4-96c166dce42e","credentialId":"0x046feb82d113be206dbc617b1881cb03cf3a5303748bb54c50639f29c3259818678f2c90cab06092fcac5c145be192ccc97481927bb1661859c56342fde7bcc8d4","scope":{},"guardianEmail":"sent-and-lost-sponsored@example.com"},"at":"2026-12-25T11:37:05.904302133Z"}', '2026-12-25 11:37:05.948167+00', 'EXECUTED', '0xbc98299a086b4DaB5c97A395D6A00F25d18D756A', '{"state":"EXECUTED","sender":"0xbc98299a086b4DaB5c97A395D6A00F25d18D756A","mined":{"hash":"0x8ddfa80ae2fcdfd650b623138f194f7500127d87ce7410e6b9e866458262d5ee","block":92,"succeeded":true,"feeUnpaid":false},"feePaid":107361604120347,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000000000000000000000000000000000a0000000000000000000000000000000000000000000000000000000000000016000000000000000000000000000000000afab8ac32497487cb663597a3161065c000000000000000000000000000000000000000000000000000000012726736100000000000000000000000000000000000000000000000000000000000124f6000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000000e369817cc22ba6b59df118cc8d1a8950107baab00000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041bf692f5d51f911a8167c72fe9097580a31b4cb28708524a8fb1d4139801a4bca7168c0e4ec8949352e89df218fb2390878e53dc5bac908b82382797930e814671c00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":209388,\"deadline\":4951798625,\"signedAtBlock\":91,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":11565194825211888654441400055133368745187563087981669342140784842642210334830,\"s\":57650912792779305286030583717769958314654494194661333512268343650964382566721,\"yParity\":0}}]}","tries":0}', NULL, NULL, '2026-12-25 11:37:06.759094+00'),
	('80dd09a1-aba9-4851-bf8a-ea8fe507ea3a', 'unsponsored', 'bc313fda-2e85-4e12-ac67-560d0200a3c0', '{"projectId":"unsponsored","userId":"bc313fda-2e85-4e12-ac67-560d0200a3c0","credentialId":"0x04a3ff84924c16c8a5ceee2cdaecc9270afff2dba562fb5542db192f0b97adf12df9415c9d36636508b528e2d05109676220da09b3ba9c33256a625061b6f2d2ff","scope":{},"guardianEmail":"sent-and-lost-relay-fee@example.com"}', '38b35bac-b42d-48cd-8992-e8d1ff6f09a0', '0x93b214D200d0728267975962100dCF8FB085f6A6', '31337', '{"to":"0xa7ee33B10F8dF221B109B776dc0E6A4E50F06bb1","value":"1","data":"0x"}', '{"relayed":true,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"174999632621385","displayValue":"0.000174999632621385"},{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"350000","displayValue":"0.35"}],"gas":59999}', '2026-12-25 11:37:07.350975+00', '2026-12-26 11:37:07.35+00', '{"caller":{"projectId":"unsponsored","userId":"bc313fda-2e85-4e12-ac67-560d0200a3c0","credentialId":"0x04a3ff84924c16c8a5ceee2cdaecc9270afff2dba562fb5542db192f0b97adf12df9415c9d36636508b528e2d05109676220da09b3ba9c33256a625061b6f2d2ff","scope":{},"guardianEmail":"sent-and-lost-relay-fee@example.com"},"at":"2026-12-25T11:37:07.414053976Z","fee":{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"350000","displayValue":"0.35"}}', '2026-12-25 11:37:07.451671+00', 'EXECUTED', '0xbc98299a086b4DaB5c97A395D6A00F25d18D756A', '{"state":"EXECUTED","sender":"0xbc98299a086b4DaB5c97A395D6A00F25d18D756A","mined":{"hash":"0x76bd15ae67b99dff00ed1e70d7fba4826d8194c61a886a8866a22bdd6ecd3774","block":97,"succeeded":true,"feeUnpaid":false},"feePaid":127874369811608,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000002c000000000000000000000000000000000000000000000000000000000000000a000000000000000000000000000000000000000000000000000000000000001600000000000000000000000000000000080dd09a1aba94851bf8aea8fe507ea3a00000000000000000000000000000000000000000000000000000001272673630000000000000000000000000000000000000000000000000000000000017bad00000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000020000000000000000000000000a7ee33b10f8df221b109b776dc0e6a4e50f06bb1000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb000000000000000000000000f39fd6e51aad88f6f4ce6ab8827279cfffb922660000000000000000000000000000000000000000000000000000000000055730000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041bf88cfe9af953743d0c32b1a57ed9d0d5c0d49259a5b61e824f7fc22b7d3efb32401b5a0c10313afcb11aeed9be91bed9720fac871b5b6d75ac8776a7721cdf11c00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":364084,\"deadline\":4951798627,\"signedAtBlock\":96,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":67940532288045071605643324141025535206475808483065404889448023254073384866774,\"s\":32026752639981208393143050878956444919033332825537806508752460478640399178001,\"yParity\":1}}]}","tries":0}', NULL, NULL, '2026-12-25 11:37:08.323036+00'),
	('be92bde3-26f2-4d2c-be35-a945a4ffff14', 'dev', 'c144cfaa-9535-4a6f-ac1a-df8e19b9fccd', '{"projectId":"dev","userId":"c144cfaa-9535-4a6f-ac1a-df8e19b9fccd","credentialId":"0x04b3f756abbc5fead4ffd382085527c000fb87a02201a57de0621ce05c8b4da5e812ae0284ae63fb175ca3b6dbb0976a864821f9198025724a78fd58bfa0b4c95b","scope":{},"guardianEmail":"queued-native@example.com"}', 'ffc4f076-2485-4d6c-96e3-e4dc12a67a78', '0x1369E754d28d3Ae66b50Cc89F7CAc3A3c63F7cc7', '31337', '{"to":"0x8e0039618D45b56E6BF7dFB6d4eaFcFde50624C0","value":"1","data":"0x"}', '{"relayed":true,"sponsorCost":209373623094048,"feeOptions":[],"gas":59987}', '2026-12-25 11:37:08.942786+00', '2026-12-26 11:37:08.942+00', '{"caller":{"projectId":"dev","userId":"c144cfaa-9535-4a6f-ac1a-df8e19b9fccd","credentialId":"0x04b3f756abbc5fead4ffd382085527c000fb87a02201a57de0621ce05c8b4da5e812ae0284ae63fb175ca3b6dbb0976a864821f9198025724a78fd58bfa0b4c95b","scope":{},"guardianEmail":"queued-native@example.com"},"at":"2026-12-25T11:37:08.993575653Z"}', '2026-12-25 11:37:09.026587+00', 'EXECUTED', '0xbc98299a086b4DaB5c97A395D6A00F25d18D756A', '{"state":"EXECUTED","sender":"0xbc98299a086b4DaB5c97A395D6A00F25d18D756A","mined":{"hash":"0xea60dfbeecf0458b49d296a7071a9018f921ada9c3beff9b9d9775cd094e4a31","block":102,"succeeded":true,"feeUnpaid":false},"feePaid":107349159735312,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000000000000000000000000000000000a0000000000000000000000000000000000000000000000000000000000000016000000000000000000000000000000000be92bde326f24d2cbe35a945a4ffff14000000000000000000000000000000000000000000000000000000012726736500000000000000000000000000000000000000000000000000000000000124e7000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000008e0039618d45b56e6bf7dfb6d4eafcfde50624c000000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041c65a01ca310c6805ab2ab71f2ce35feb5aa075990d0ad49a557f968f5b5f8fbe69c28e583051f955da132951312fa29b4a0ab91ed57651f9c93d66dbaa0c05171b00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":209373,\"deadline\":4951798629,\"signedAtBlock\":101,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":11483320795615821746545254644144765240300573207915570360553575643181920120354,\"s\":13371603101507952616235866963347626655365290616190709060966063430617120686006,\"yParity\":0}}]}","tries":0}', NULL, NULL, '2026-12-25 11:37:09.866894+00'),
	('1b76f933-0cf4-46d7-826c-08212fa6a658', 'dev', '1bdbef65-7410-4828-b0ef-28c9c98db1e1', '{"projectId":"dev","userId":"1bdbef65-7410-4828-b0ef-28c9c98db1e1","credentialId":"0x04bd8ffbcc2e6e1f7b571b3042866395c009fac71264acd41e5682335e2fadec77f4fd48ac6c9bb4e728ba53bafcaf09c703aa45d19dca82767afd1437c47a4ac5","scope":{},"guardianEmail":"failed-native@example.com"}', '7529ba8b-793b-46ce-af3b-59984847e351', '0x214A0E39407498d45c68601Eb0893e23E50CfafA', '31337', '{"to":"0x4B28c1fA4b0847fE503fE0d258c141AcbE3B95c7","value":"2000000","data":"0x"}', '{"relayed":false,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"26250003360000","displayValue":"0.00002625000336"}],"gas":21000}', '2026-12-25 11:37:15.382153+00', '2026-12-26 11:37:15.381+00', '{"caller":{"projectId":"dev","userId":"1bdbef65-7410-4828-b0ef-28c9c98db1e1","credentialId":"0x04bd8ffbcc2e6e1f7b571b3042866395c009fac71264acd41e5682335e2fadec77f4fd48ac6c9bb4e728ba53bafcaf09c703aa45d19dca82767afd1437c47a4ac5","scope":{},"guardianEmail":"failed-native@example.com"},"at":"2026-12-25T11:37:16.172903669Z","fee":{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"26250003360000","displayValue":"0.00002625000336"}}', '2026-12-25 11:37:16.191481+00', 'FAILED', '0x214A0E39407498d45c68601Eb0893e23E50CfafA', '{"state":"FAILED","sender":"0x214A0E39407498d45c68601Eb0893e23E50CfafA","mined":{"hash":"0x68c514a9be79a2d206d2453c5789ce350ba65dbd9fe1fd7498691211fe0d9814","block":130,"succeeded":false,"feeUnpaid":false},"failure":{"reason":"TX_FAILED","message":"The transaction reverted: the contract gave no reason.","revert":"0x"},"feePaid":21006000819234,"tries":0}', NULL, NULL, '2026-12-25 11:37:17.218193+00'),
	('0e24e857-d6dc-4894-a867-b54f39021aca', 'dev', 'c144cfaa-9535-4a6f-ac1a-df8e19b9fccd', '{"projectId":"dev","userId":"c144cfaa-9535-4a6f-ac1a-df8e19b9fccd","credentialId":"0x04b3f756abbc5fead4ffd382085527c000fb87a02201a57de0621ce05c8b4da5e812ae0284ae63fb175ca3b6dbb0976a864821f9198025724a78fd58bfa0b4c95b","scope":{},"guardianEmail":"queued-native@example.com"}', 'ffc4f076-2485-4d6c-96e3-e4dc12a67a78', '0x1369E754d28d3Ae66b50Cc89F7CAc3A3c63F7cc7', '31337', '{"to":"0x17e84C3ecC3c54D597377Eb122D167B9861c31b8","value":"2000000","data":"0x"}', '{"relayed":false,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"26250052447500","displayValue":"0.0000262500524475"}],"gas":21000}', '2026-12-25 11:37:09.99445+00', '2026-12-26 11:37:09.993+00', '{"caller":{"projectId":"dev","userId":"c144cfaa-9535-4a6f-ac1a-df8e19b9fccd","credentialId":"0x04b3f756abbc5fead4ffd382085527c000fb87a02201a57de0621ce05c8b4da5e812ae0284ae63fb175ca3b6dbb0976a864821f9198025724a78fd58bfa0b4c95b","scope":{},"guardianEmail":"queued-native@example.com"},"at":"2026-12-25T11:37:21.103153883Z","fee":{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"26250052447500","displayValue":"0.0000262500524475"}}', '2026-12-25 11:37:21.115696+00', 'QUEUED', '0x1369E754d28d3Ae66b50Cc89F7CAc3A3c63F7cc7', '{"state":"QUEUED","sender":"0x1369E754d28d3Ae66b50Cc89F7CAc3A3c63F7cc7","feePaid":0,"tries":0}', NULL, NULL, '2026-12-25 11:37:21.114445+00'),
	('fd9f7ccb-2c94-47a2-8dcb-7f24748e8d57', 'dev', '44529526-8cc4-4d5d-afd1-f1babf2e70da', '{"projectId":"dev","userId":"44529526-8cc4-4d5d-afd1-f1babf2e70da","credentialId":"0x0410efdac558e75f5c19bad750c3546263cf732195d1f27617ac0155be02d54c9e047ed30178f64f44609e1f2dcfc25cc8609038e6178452cc41842a26c989dae8","scope":{},"guardianEmail":"queued-sponsored@example.com"}', '3370d2d5-311e-43be-9a63-6c69096ecfa0', '0x5d719e55ed187427F1Ad34e0A9F2d4f163696dDb', '31337', '{"to":"0x9a14224AD61DDf3a9Db4C729C9441739277d3Ab0","value":"1","data":"0x"}', '{"relayed":true,"sponsorCost":209388320782416,"feeOptions":[],"gas":59999}', '2026-12-25 11:37:10.402205+00', '2026-12-26 11:37:10.401+00', '{"caller":{"projectId":"dev","userId":"44529526-8cc4-4d5d-afd1-f1babf2e70da","credentialId":"0x0410efdac558e75f5c19bad750c3546263cf732195d1f27617ac0155be02d54c9e047ed30178f64f44609e1f2dcfc25cc8609038e6178452cc41842a26c989dae8","scope":{},"guardianEmail":"queued-sponsored@example.com"},"at":"2026-12-25T11:37:10.448958057Z"}', '2026-12-25 11:37:10.48589+00', 'EXECUTED', '0xC172895D518Be1451625A667AE5782A1e6d11623', '{"state":"EXECUTED","sender":"0xC172895D518Be1451625A667AE5782A1e6d11623","mined":{"hash":"0x5b5476d844507b405dfbdfb49df35ffb2688a472423bfe75286b57e68c466eb8","block":107,"succeeded":true,"feeUnpaid":false},"feePaid":107349082229334,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000000000000000000000000000000000a0000000000000000000000000000000000000000000000000000000000000016000000000000000000000000000000000fd9f7ccb2c9447a28dcb7f24748e8d57000000000000000000000000000000000000000000000000000000012726736600000000000000000000000000000000000000000000000000000000000124f6000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000009a14224ad61ddf3a9db4c729c9441739277d3ab000000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041f12e957417e8054604412857317e9d8292074cfb28da1d2b592415d50fabe23b6da56c8d2485490107de8932a98e8d504853c680a321d645240027d89812f2f21b00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":209388,\"deadline\":4951798630,\"signedAtBlock\":106,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":20566247107779355476359497701256803851202120356429328239521374182045324420546,\"s\":50857481868356312431915391162896503645140843293133108333473488329560935651505,\"yParity\":1}}]}","tries":0}', NULL, NULL, '2026-12-25 11:37:11.336873+00'),
	('3f36d148-fab7-406d-975a-6a7987aa1c94', 'dev', '33f1bd1a-b22d-4500-b029-e2ab5d0b462e', '{"projectId":"dev","userId":"33f1bd1a-b22d-4500-b029-e2ab5d0b462e","credentialId":"0x04a46290bb69f10e6b96fb68fe6a3d229df2fe979c726d3d5463e00538a172d598be28b6d326bb02cf2fdd869b877d4f56fd3b6220e85a09c630ff66e37a69e121","scope":{"walletId":"524b7b75-8b6f-4cec-8a7b-c01110097b6c","network":"31337","sessionId":"49c1bbc9-4bcb-4107-af33-bd1cfcf88cb7"},"guardianEmail":"player@example.com"}', '524b7b75-8b6f-4cec-8a7b-c01110097b6c', '0xFa65A4c2fB10d6cbFb3A1aE55155749c82142958', '31337', '{"to":"0x5FbDB2315678afecb367f032d93F642f64180aa3","value":"0","data":"0xa9059cbb0000000000000000000000002e301380a36eee25d85b6c5bee9869e82b5c030300000000000000000000000000000000000000000000000000000000001e8480"}', '{"relayed":true,"sponsorCost":234864056837088,"feeOptions":[],"gas":57037}', '2026-12-25 11:37:14.126773+00', '2026-12-26 11:37:14.125+00', '{"caller":{"projectId":"dev","userId":"33f1bd1a-b22d-4500-b029-e2ab5d0b462e","credentialId":"0x04a46290bb69f10e6b96fb68fe6a3d229df2fe979c726d3d5463e00538a172d598be28b6d326bb02cf2fdd869b877d4f56fd3b6220e85a09c630ff66e37a69e121","scope":{"walletId":"524b7b75-8b6f-4cec-8a7b-c01110097b6c","network":"31337","sessionId":"49c1bbc9-4bcb-4107-af33-bd1cfcf88cb7"},"guardianEmail":"player@example.com"},"at":"2026-12-25T11:37:14.252052536Z"}', '2026-12-25 11:37:14.275266+00', 'EXECUTED', '0xbc98299a086b4DaB5c97A395D6A00F25d18D756A', '{"state":"EXECUTED","sender":"0xbc98299a086b4DaB5c97A395D6A00F25d18D756A","mined":{"hash":"0x5dc3a21beba881190af4f29396e015b16133562062dfb46007237f60c028aa31","block":121,"succeeded":true,"feeUnpaid":false},"feePaid":106272012858912,"order":"{\"relayData\":\"0xb60f36600000000000000000000000000000000000000000000000000000000000000040000000000000000000000000000000000000000000000000000000000000022000000000000000000000000000000000000000000000000000000000000000a000000000000000000000000000000000000000000000000000000000000001c0000000000000000000000000000000003f36d148fab7406d975a6a7987aa1c94000000000000000000000000000000000000000000000000000000012726736a0000000000000000000000000000000000000000000000000000000000017828000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb0000000000000000000000002e301380a36eee25d85b6c5bee9869e82b5c030300000000000000000000000000000000000000000000000000000000001e84800000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041b6697d48e0a1ac7bb376c0145ee6414025601c1bf18118abc48a985451ed08f62082a6cfc171c4d47fff4f56ff191ba0b93cd2d2d195e87b62e6e6101737b5c61b00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":234864,\"deadline\":4951798634,\"signedAtBlock\":120,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":22936038125976595908573723144694731392989061723576699301570552009738971529920,\"s\":23594924474263001921280733115506961294346881656821917911577538918137822161077,\"yParity\":1}}]}","tries":0}', NULL, NULL, '2026-12-25 11:37:15.05394+00'),
	('da340c12-57ea-4545-a961-3d8ba8a1e118', 'dev', '44529526-8cc4-4d5d-afd1-f1babf2e70da', '{"projectId":"dev","userId":"44529526-8cc4-4d5d-afd1-f1babf2e70da","credentialId":"0x0410efdac558e75f5c19bad750c3546263cf732195d1f27617ac0155be02d54c9e047ed30178f64f44609e1f2dcfc25cc8609038e6178452cc41842a26c989dae8","scope":{},"guardianEmail":"queued-sponsored@example.com"}', '3370d2d5-311e-43be-9a63-6c69096ecfa0', '0x5d719e55ed187427F1Ad34e0A9F2d4f163696dDb', '31337', '{"to":"0xa1e954999F0715d2cbbeD6BDa34B576C172DB0B1","value":"2000000","data":"0x"}', '{"relayed":true,"sponsorCost":209418215700540,"feeOptions":[],"gas":60023}', '2026-12-25 11:37:11.457367+00', '2026-12-26 11:37:11.456+00', '{"caller":{"projectId":"dev","userId":"44529526-8cc4-4d5d-afd1-f1babf2e70da","credentialId":"0x0410efdac558e75f5c19bad750c3546263cf732195d1f27617ac0155be02d54c9e047ed30178f64f44609e1f2dcfc25cc8609038e6178452cc41842a26c989dae8","scope":{},"guardianEmail":"queued-sponsored@example.com"},"at":"2026-12-25T11:37:21.168514113Z"}', '2026-12-25 11:37:21.209334+00', 'QUEUED', '0x5d719e55ed187427F1Ad34e0A9F2d4f163696dDb', '{"state":"QUEUED","sender":"0x5d719e55ed187427F1Ad34e0A9F2d4f163696dDb","feePaid":0,"tries":0}', NULL, NULL, '2026-12-25 11:37:21.206948+00'),
	('bf034b87-552b-47db-9dc8-97c713fca31c', 'dev', 'a50cb70c-e289-4f98-a3bc-2b0434da7eda', '{"projectId":"dev","userId":"a50cb70c-e289-4f98-a3bc-2b0434da7eda","credentialId":"0x045c4e700d9b664452361c2eae4f24d2931a2e94d9c2201d08c7e0dd9764c0576068efeab212d17a3e1b565ced4f384755ce0c336bffdcbf08976891165074535f","scope":{},"guardianEmail":"failed-sponsored@example.com"}', 'c98074b4-0379-4ea6-bf26-ca3f58a962e5', '0xb57d1606641D49580F2AcbaDe399f13d2c830425', '31337', '{"to":"0x84A115b07357304Cb0CD09b15748D3c2E4c21ccc","value":"2000000","data":"0x"}', '{"relayed":true,"sponsorCost":209418020941800,"feeOptions":[],"gas":60023}', '2026-12-25 11:37:15.735961+00', '2026-12-26 11:37:15.731+00', '{"caller":{"projectId":"dev","userId":"a50cb70c-e289-4f98-a3bc-2b0434da7eda","credentialId":"0x045c4e700d9b664452361c2eae4f24d2931a2e94d9c2201d08c7e0dd9764c0576068efeab212d17a3e1b565ced4f384755ce0c336bffdcbf08976891165074535f","scope":{},"guardianEmail":"failed-sponsored@example.com"},"at":"2026-12-25T11:37:16.244330224Z"}', '2026-12-25 11:37:16.273964+00', 'FAILED', '0xbc98299a086b4DaB5c97A395D6A00F25d18D756A', '{"state":"FAILED","sender":"0xbc98299a086b4DaB5c97A395D6A00F25d18D756A","mined":{"hash":"0x3732ca65cc67861bda3b60027dc2fe48d253e9abf2554e18afa5be5af9143696","block":130,"succeeded":false,"feeUnpaid":false},"failure":{"reason":"TX_FAILED","message":"The transaction reverted: the contract gave no reason.","revert":"0x"},"feePaid":82711003225729,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000000000000000000000000000000000a0000000000000000000000000000000000000000000000000000000000000016000000000000000000000000000000000bf034b87552b47db9dc897c713fca31c000000000000000000000000000000000000000000000000000000012726736c00000000000000000000000000000000000000000000000000000000000125140000000000000000000000000000000000000000000000000000000000000001000000000000000000000000000000000000000000000000000000000000002000000000000000000000000084a115b07357304cb0cd09b15748d3c2e4c21ccc00000000000000000000000000000000000000000000000000000000001e848000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000418808b6abeaebf06cfab41459bb69e1fec676f23c7c34e3ab8795e592cec8b96873602ec455f65d392489dd4fd2938dafb57730147f673dc3b79ec53c8d560bf21c00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":209418,\"deadline\":4951798636,\"signedAtBlock\":129,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":43253662077874291521054814097262861805741896248107126838672533652024302822810,\"s\":48307430331055175813218809820171406499047033480953290164993608744920645272866,\"yParity\":1}}]}","tries":0}', NULL, NULL, '2026-12-25 11:37:17.219597+00'),
	('da599d68-b756-4d95-a072-a200c7ca1756', 'dev', '19861fb9-1029-414a-a0bb-a5bbeab9f6f5', '{"projectId":"dev","userId":"19861fb9-1029-414a-a0bb-a5bbeab9f6f5","credentialId":"0x04afc80a48159a053b562db1bf80a56f5683f56b69ff4632cb5dcd370922957f101c4ca1b924558da4cf88a980787e212140a27402aff88a5af4a4229ced375592","scope":{},"guardianEmail":"included-native@example.com"}', '01d0fcbd-b6ed-49b9-b051-6ffe0fc09854', '0x9321530F0dd1A192f65056623ac492eA13ca7d82', '31337', '{"to":"0x81231edE1eE7f25fFA4E204198AcD7E8a1FCe469","value":"2000000","data":"0x"}', '{"relayed":false,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"26253246862500","displayValue":"0.0000262532468625"}],"gas":21000}', '2026-12-25 11:37:01.060668+00', '2026-12-26 11:37:01.059+00', '{"caller":{"projectId":"dev","userId":"19861fb9-1029-414a-a0bb-a5bbeab9f6f5","credentialId":"0x04afc80a48159a053b562db1bf80a56f5683f56b69ff4632cb5dcd370922957f101c4ca1b924558da4cf88a980787e212140a27402aff88a5af4a4229ced375592","scope":{},"guardianEmail":"included-native@example.com"},"at":"2026-12-25T11:37:18.618394054Z","fee":{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"26253246862500","displayValue":"0.0000262532468625"}}', '2026-12-25 11:37:18.639182+00', 'INCLUDED', '0x9321530F0dd1A192f65056623ac492eA13ca7d82', '{"state":"INCLUDED","sender":"0x9321530F0dd1A192f65056623ac492eA13ca7d82","mined":{"hash":"0x16252f6b68583c8b99b8f84dcf40ad544de9019fd9f885b596526f488084c909","block":135,"succeeded":true,"feeUnpaid":false},"feePaid":0,"tries":0}', NULL, NULL, '2026-12-25 11:37:19.369089+00'),
	('21520095-1e06-4441-ae2c-ee96fdda90e2', 'dev', '5497c9ef-40c5-42d2-9755-f6508eb969e2', '{"projectId":"dev","userId":"5497c9ef-40c5-42d2-9755-f6508eb969e2","credentialId":"0x04a4fbab8aaf55c9daba05c800038f8c2a51275b2da9df54ae3e7ebdd5bdff4dd846438875de09af1e2186c59666c7c87f15c33d92a28b47303d97587f157123f4","scope":{},"guardianEmail":"sent-and-mined-native@example.com"}', 'ff4ed7e8-5432-4469-82d7-b6ec075104c8', '0x94887423a229FC1d7C352b26d276df2B8A63aD01', '31337', '{"to":"0xFa9A2866A97c3beE24b203e7Fb894b1A2D2e56f0","value":"2000000","data":"0x"}', '{"relayed":false,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"26251460287500","displayValue":"0.0000262514602875"}],"gas":21000}', '2026-12-25 11:37:02.684923+00', '2026-12-26 11:37:02.672+00', '{"caller":{"projectId":"dev","userId":"5497c9ef-40c5-42d2-9755-f6508eb969e2","credentialId":"0x04a4fbab8aaf55c9daba05c800038f8c2a51275b2da9df54ae3e7ebdd5bdff4dd846438875de09af1e2186c59666c7c87f15c33d92a28b47303d97587f157123f4","scope":{},"guardianEmail":"sent-and-mined-native@example.com"},"at":"2026-12-25T11:37:19.560506647Z","fee":{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"26251460287500","displayValue":"0.0000262514602875"}}', '2026-12-25 11:37:19.572136+00', 'SENT', '0x94887423a229FC1d7C352b26d276df2B8A63aD01', '{"state":"SENT","sender":"0x94887423a229FC1d7C352b26d276df2B8A63aD01","feePaid":0,"tries":0}', NULL, NULL, '2026-12-25 11:37:19.693671+00'),
	('390e7a81-e166-4856-a0b9-4728af995ab9', 'unsponsored', 'b0d1dac0-f5ba-4c4d-b1bc-9bd7263e5d32', '{"projectId":"unsponsored","userId":"b0d1dac0-f5ba-4c4d-b1bc-9bd7263e5d32","credentialId":"0x0408f55f29d3fc56a41481b5975d93345d0452373094d75a62fdaf3b2a4c9a5d7b695c3237635a290a68a9ccda31a2a87db2e0664ac07fce022ebb77cccf88a4b7","scope":{},"guardianEmail":"failed-relay-fee@example.com"}', '9af86653-c8ae-4464-9913-13f3f64eb421', '0x524F3F8908F6cA00D89BC8E3d0bB80a5d298FA85', '31337', '{"to":"0xE20a8d32C1170A3613a504540c519Fc544E4eC48","value":"2000000","data":"0x"}', '{"relayed":true,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"175023008401104","displayValue":"0.000175023008401104"},{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"350047","displayValue":"0.350047"}],"gas":60023}', '2026-12-25 11:37:16.115927+00', '2026-12-26 11:37:16.111+00', '{"caller":{"projectId":"unsponsored","userId":"b0d1dac0-f5ba-4c4d-b1bc-9bd7263e5d32","credentialId":"0x0408f55f29d3fc56a41481b5975d93345d0452373094d75a62fdaf3b2a4c9a5d7b695c3237635a290a68a9ccda31a2a87db2e0664ac07fce022ebb77cccf88a4b7","scope":{},"guardianEmail":"failed-relay-fee@example.com"},"at":"2026-12-25T11:37:16.313803664Z","fee":{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"350047","displayValue":"0.350047"}}', '2026-12-25 11:37:16.3373+00', 'FAILED', '0xbc98299a086b4DaB5c97A395D6A00F25d18D756A', '{"state":"FAILED","sender":"0xbc98299a086b4DaB5c97A395D6A00F25d18D756A","mined":{"hash":"0xfb84fcf5ac4924e380dae749b6ae18543f8a68c49765bcd663a8ece9823ff343","block":130,"succeeded":false,"feeUnpaid":false},"failure":{"reason":"TX_FAILED","message":"The transaction reverted: the contract gave no reason.","revert":"0x"},"feePaid":103200004024800,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000002c000000000000000000000000000000000000000000000000000000000000000a0000000000000000000000000000000000000000000000000000000000000016000000000000000000000000000000000390e7a81e1664856a0b94728af995ab9000000000000000000000000000000000000000000000000000000012726736c0000000000000000000000000000000000000000000000000000000000017bcb00000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000020000000000000000000000000e20a8d32c1170a3613a504540c519fc544e4ec4800000000000000000000000000000000000000000000000000000000001e848000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb000000000000000000000000f39fd6e51aad88f6f4ce6ab8827279cfffb92266000000000000000000000000000000000000000000000000000000000005575f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041c825f4f5c4ba9e7198a9d481a87b0a3ae4893b7641109968a4d2779d6bc66e0f27837b19f54d5f92f60085235a1604bfe0616c32e37e2829da951700a08350461c00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":364115,\"deadline\":4951798636,\"signedAtBlock\":129,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":82669318031440415330582853730840129453796400943657347419597224927440757841541,\"s\":12084556109033224343007531579215933737543216395049498708112462034902225783280,\"yParity\":0}}]}","tries":0}', NULL, NULL, '2026-12-25 11:37:17.219597+00'),
	('a1c16070-facb-4913-8397-5ecfe4781ee0', 'dev', '1acf8911-119c-4e94-b600-2978c234c441', '{"projectId":"dev","userId":"1acf8911-119c-4e94-b600-2978c234c441","credentialId":"0x04708ae91ad559a93ce8b1b294260b377fd753d96d864aa691b06c6f9b9f5524d23254779fc0579ab6381232b276219e9c11fb2380a7effc18a61ec625eec9336c","scope":{},"guardianEmail":"included-sponsored@example.com"}', '5f3a47b5-7ae3-4350-b7a9-fec28d226a15', '0xF6a89Af4a91f53ad95525AaF09EE84E39E4e1556', '31337', '{"to":"0x973F227E3B6Fe428B6E16803Bdeb78FeDb8f6bC9","value":"2000000","data":"0x"}', '{"relayed":true,"sponsorCost":209437846125024,"feeOptions":[],"gas":60023}', '2026-12-25 11:37:01.559068+00', '2026-12-26 11:37:01.558+00', '{"caller":{"projectId":"dev","userId":"1acf8911-119c-4e94-b600-2978c234c441","credentialId":"0x04708ae91ad559a93ce8b1b294260b377fd753d96d864aa691b06c6f9b9f5524d23254779fc0579ab6381232b276219e9c11fb2380a7effc18a61ec625eec9336c","scope":{},"guardianEmail":"included-sponsored@example.com"},"at":"2026-12-25T11:37:18.673354458Z"}', '2026-12-25 11:37:18.710569+00', 'INCLUDED', '0xC172895D518Be1451625A667AE5782A1e6d11623', '{"state":"INCLUDED","sender":"0xC172895D518Be1451625A667AE5782A1e6d11623","mined":{"hash":"0xa00bee13125512fa8308a5c9f555c491999a946d38b372e9dc087e0e90745205","block":135,"succeeded":true,"feeUnpaid":false},"feePaid":0,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000000000000000000000000000000000a0000000000000000000000000000000000000000000000000000000000000016000000000000000000000000000000000a1c16070facb491383975ecfe4781ee0000000000000000000000000000000000000000000000000000000012726736e000000000000000000000000000000000000000000000000000000000001251400000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000020000000000000000000000000973f227e3b6fe428b6e16803bdeb78fedb8f6bc900000000000000000000000000000000000000000000000000000000001e84800000000000000000000000000000000000000000000000000000000000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041e489c1794cf46c784beb15851a0cecc66b3426703643515514d62e14f137b1ad606102e771164069ff56ec50bc6201f372d900f03aba492f5f0f91bd72e27b641b00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":209418,\"deadline\":4951798638,\"signedAtBlock\":134,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":73124227843990305809978775011411247718185286325879920762260192121915936354874,\"s\":43498267876719458646503094861312709918400887886140517932515166521406763913393,\"yParity\":1}}]}","tries":0}', NULL, NULL, '2026-12-25 11:37:19.374566+00'),
	('ebc759eb-e848-441b-9817-caed90139a47', 'dev', 'b3a51c93-af6c-4709-9bc7-5386f20f5bb1', '{"projectId":"dev","userId":"b3a51c93-af6c-4709-9bc7-5386f20f5bb1","credentialId":"0x042a4912d473e16e2be045156907a3ed7c25300bc66ab444a7f804ceb12278532779c75c0969fa512bab29fdd82c316da1ca7672ddcf54dc88e9770c111aa5408c","scope":{},"guardianEmail":"sent-and-mined-sponsored@example.com"}', '0e55ea22-35c6-4f65-aa6a-2c4e711ff973', '0xD7Bed6a970B8E43b8035aca4122465457F2d9dcC', '31337', '{"to":"0x21e7234392feEF884B5E8b61a19952f53532610C","value":"2000000","data":"0x"}', '{"relayed":true,"sponsorCost":209426925813996,"feeOptions":[],"gas":60023}', '2026-12-25 11:37:03.100664+00', '2026-12-26 11:37:03.099+00', '{"caller":{"projectId":"dev","userId":"b3a51c93-af6c-4709-9bc7-5386f20f5bb1","credentialId":"0x042a4912d473e16e2be045156907a3ed7c25300bc66ab444a7f804ceb12278532779c75c0969fa512bab29fdd82c316da1ca7672ddcf54dc88e9770c111aa5408c","scope":{},"guardianEmail":"sent-and-mined-sponsored@example.com"},"at":"2026-12-25T11:37:19.621338201Z"}', '2026-12-25 11:37:19.638906+00', 'SENT', '0xC172895D518Be1451625A667AE5782A1e6d11623', '{"state":"SENT","sender":"0xC172895D518Be1451625A667AE5782A1e6d11623","feePaid":0,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000000000000000000000000000000000a0000000000000000000000000000000000000000000000000000000000000016000000000000000000000000000000000ebc759ebe848441b9817caed90139a47000000000000000000000000000000000000000000000000000000012726736f00000000000000000000000000000000000000000000000000000000000125140000000000000000000000000000000000000000000000000000000000000001000000000000000000000000000000000000000000000000000000000000002000000000000000000000000021e7234392feef884b5e8b61a19952f53532610c00000000000000000000000000000000000000000000000000000000001e84800000000000000000000000000000000000000000000000000000000000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041650d24fb63645308aee2c43d30500963c560dd5f5ceefb88979cac3c04aa9b7818ef411b204ef1d31039dbf3693e8611d51fba86fa57c866c52bb0ce59c6dd0c1b00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":209418,\"deadline\":4951798639,\"signedAtBlock\":135,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":30989005650737296950008342054697527552705576078877043960175972162911922368386,\"s\":42575121267528241207892851147163128104342943137351326334730429294998145257895,\"yParity\":1}}]}","tries":0}', NULL, NULL, '2026-12-25 11:37:19.897023+00'),
	('88de68be-9805-4e44-b119-eedc81e568e6', 'unsponsored', '61621901-b27b-4bf3-aa09-9d71b9e74398', '{"projectId":"unsponsored","userId":"61621901-b27b-4bf3-aa09-9d71b9e74398","credentialId":"0x04f3b56cf53391bb268be9491b9d7b131b7e9fde700e9c211b160cdadb191128c7cfe25d4aa217d66b0a24a017225cf8cf27942c9cb69efe2bd651eefc0cac889d","scope":{},"guardianEmail":"sent-and-mined-relay-fee@example.com"}', '5de602ee-4175-41a4-bdaa-9ec8a300a351', '0xe78A91be96Ee889fc95A9Bc86dF4bE298769E0dC', '31337', '{"to":"0x35174a6631B4400192A65bB365a5C31dB45f3293","value":"2000000","data":"0x"}', '{"relayed":true,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"175026572219430","displayValue":"0.00017502657221943"},{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"350054","displayValue":"0.350054"}],"gas":60023}', '2026-12-25 11:37:03.629909+00', '2026-12-26 11:37:03.629+00', '{"caller":{"projectId":"unsponsored","userId":"61621901-b27b-4bf3-aa09-9d71b9e74398","credentialId":"0x04f3b56cf53391bb268be9491b9d7b131b7e9fde700e9c211b160cdadb191128c7cfe25d4aa217d66b0a24a017225cf8cf27942c9cb69efe2bd651eefc0cac889d","scope":{},"guardianEmail":"sent-and-mined-relay-fee@example.com"},"at":"2026-12-25T11:37:19.702850074Z","fee":{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"350054","displayValue":"0.350054"}}', '2026-12-25 11:37:19.745903+00', 'SENT', '0xC172895D518Be1451625A667AE5782A1e6d11623', '{"state":"SENT","sender":"0xC172895D518Be1451625A667AE5782A1e6d11623","feePaid":0,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000002c000000000000000000000000000000000000000000000000000000000000000a000000000000000000000000000000000000000000000000000000000000001600000000000000000000000000000000088de68be98054e44b119eedc81e568e6000000000000000000000000000000000000000000000000000000012726736f0000000000000000000000000000000000000000000000000000000000017bcb0000000000000000000000000000000000000000000000000000000000000001000000000000000000000000000000000000000000000000000000000000002000000000000000000000000035174a6631b4400192a65bb365a5c31db45f329300000000000000000000000000000000000000000000000000000000001e848000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb000000000000000000000000f39fd6e51aad88f6f4ce6ab8827279cfffb922660000000000000000000000000000000000000000000000000000000000055766000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041426cdbe1e876108c426d7118e1726e3f7f373e5227fd43af32b541c8b38da588178e52312df4767f6ec1a5b89b356ff5850c8cb99a1bb26859afaa8fcfa681811c00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":364115,\"deadline\":4951798639,\"signedAtBlock\":135,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":30472862874432130420999619182005093674317775879065853049585467739601431928157,\"s\":28906714291756138264083746257422089170899987907551889204340187359426927192455,\"yParity\":0}}]}","tries":0}', NULL, NULL, '2026-12-25 11:37:20.031214+00'),
	('6f2dc5ad-796b-46af-8dc9-492e99989349', 'dev', 'c8555d7b-6f48-4d39-a0c4-96c166dce42e', '{"projectId":"dev","userId":"c8555d7b-6f48-4d39-a0c4-96c166dce42e","credentialId":"0x046feb82d113be206dbc617b1881cb03cf3a5303748bb54c50639f29c3259818678f2c90cab06092fcac5c145be192ccc97481927bb1661859c56342fde7bcc8d4","scope":{},"guardianEmail":"sent-and-lost-sponsored@example.com"}', '4cf5c2e3-25e6-41a3-b53b-48692f4eb528', '0x23435843B5E5392068A0EEAE78FcA9632aCA212D', '31337', '{"to":"0xb1570F27A626e8613b085Cf844c13d62eC9f3e64","value":"2000000","data":"0x"}', '{"relayed":true,"sponsorCost":209419580687064,"feeOptions":[],"gas":60023}', '2026-12-25 11:37:06.912719+00', '2026-12-26 11:37:06.911+00', '{"caller":{"projectId":"dev","userId":"c8555d7b-6f48-4d39-a0c4-96c166dce42e","credentialId":"0x046feb82d113be206dbc617b1881cb03cf3a5303748bb54c50639f29c3259818678f2c90cab06092fcac5c145be192ccc97481927bb1661859c56342fde7bcc8d4","scope":{},"guardianEmail":"sent-and-lost-sponsored@example.com"},"at":"2026-12-25T11:37:20.244747960Z"}', '2026-12-25 11:37:20.269398+00', 'SENT', '0xC172895D518Be1451625A667AE5782A1e6d11623', '{"state":"SENT","sender":"0xC172895D518Be1451625A667AE5782A1e6d11623","feePaid":0,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000000000000000000000000000000000a00000000000000000000000000000000000000000000000000000000000000160000000000000000000000000000000006f2dc5ad796b46af8dc9492e999893490000000000000000000000000000000000000000000000000000000127267370000000000000000000000000000000000000000000000000000000000001251400000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000020000000000000000000000000b1570f27a626e8613b085cf844c13d62ec9f3e6400000000000000000000000000000000000000000000000000000000001e84800000000000000000000000000000000000000000000000000000000000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041e92604785e403fa7d95cf5355504b57f4ce37c416c5a3671f346d51aeb4364f95d5ae035e7b6ad2bf25ba1c97bebd9083157bfe55617a16a8490f9354de9b8121b00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":209418,\"deadline\":4951798640,\"signedAtBlock\":135,\"authorizations\":[]}","tries":0}', NULL, NULL, '2026-12-25 11:37:20.561794+00'),
	('22c72a8f-904f-4d23-9947-9c8fe3d6b61a', 'unsponsored', 'bc313fda-2e85-4e12-ac67-560d0200a3c0', '{"projectId":"unsponsored","userId":"bc313fda-2e85-4e12-ac67-560d0200a3c0","credentialId":"0x04a3ff84924c16c8a5ceee2cdaecc9270afff2dba562fb5542db192f0b97adf12df9415c9d36636508b528e2d05109676220da09b3ba9c33256a625061b6f2d2ff","scope":{},"guardianEmail":"sent-and-lost-relay-fee@example.com"}', '38b35bac-b42d-48cd-8992-e8d1ff6f09a0', '0x93b214D200d0728267975962100dCF8FB085f6A6', '31337', '{"to":"0xd2a99Fd2b69b996ff50E7C277C6a218468Cc64eF","value":"2000000","data":"0x"}', '{"relayed":true,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"150023363955798","displayValue":"0.000150023363955798"},{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"300047","displayValue":"0.300047"}],"gas":60023}', '2026-12-25 11:37:08.48845+00', '2026-12-26 11:37:08.487+00', '{"caller":{"projectId":"unsponsored","userId":"bc313fda-2e85-4e12-ac67-560d0200a3c0","credentialId":"0x04a3ff84924c16c8a5ceee2cdaecc9270afff2dba562fb5542db192f0b97adf12df9415c9d36636508b528e2d05109676220da09b3ba9c33256a625061b6f2d2ff","scope":{},"guardianEmail":"sent-and-lost-relay-fee@example.com"},"at":"2026-12-25T11:37:20.323910215Z","fee":{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"300047","displayValue":"0.300047"}}', '2026-12-25 11:37:20.356248+00', 'SENT', '0xbc98299a086b4DaB5c97A395D6A00F25d18D756A', '{"state":"SENT","sender":"0xbc98299a086b4DaB5c97A395D6A00F25d18D756A","feePaid":0,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000002c000000000000000000000000000000000000000000000000000000000000000a000000000000000000000000000000000000000000000000000000000000001600000000000000000000000000000000022c72a8f904f4d2399479c8fe3d6b61a00000000000000000000000000000000000000000000000000000001272673700000000000000000000000000000000000000000000000000000000000017bcb00000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000020000000000000000000000000d2a99fd2b69b996ff50e7c277c6a218468cc64ef00000000000000000000000000000000000000000000000000000000001e848000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb000000000000000000000000f39fd6e51aad88f6f4ce6ab8827279cfffb92266000000000000000000000000000000000000000000000000000000000004940f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041d05d39268b1e9c8a9b09ceaa05c04935963d5e86d10ee166103100a2c652fddc36bb199286cb72ce6119e4f555e76b7350ee927f040952dd1bb6e58c4bca5ad51b00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":364115,\"deadline\":4951798640,\"signedAtBlock\":135,\"authorizations\":[]}","tries":0}', NULL, NULL, '2026-12-25 11:37:20.581385+00'),
	('fd873cb8-6aec-4ef8-bad8-fa6ccc7e6363', 'dev', '33f1bd1a-b22d-4500-b029-e2ab5d0b462e', '{"projectId":"dev","userId":"33f1bd1a-b22d-4500-b029-e2ab5d0b462e","credentialId":"0x04a46290bb69f10e6b96fb68fe6a3d229df2fe979c726d3d5463e00538a172d598be28b6d326bb02cf2fdd869b877d4f56fd3b6220e85a09c630ff66e37a69e121","scope":{"walletId":"524b7b75-8b6f-4cec-8a7b-c01110097b6c","network":"31337","sessionId":"49c1bbc9-4bcb-4107-af33-bd1cfcf88cb7"},"guardianEmail":"player@example.com"}', '524b7b75-8b6f-4cec-8a7b-c01110097b6c', '0xFa65A4c2fB10d6cbFb3A1aE55155749c82142958', '31337', '{"to":"0x5FbDB2315678afecb367f032d93F642f64180aa3","value":"0","data":"0xa9059cbb000000000000000000000000ddeea34c6ce8b1c0173936b8fe19cae760ba982500000000000000000000000000000000000000000000000000000000001e8480"}', '{"relayed":true,"sponsorCost":234864056837088,"feeOptions":[],"gas":57037}', '2026-12-25 11:37:14.217482+00', '2026-12-26 11:37:14.216+00', '{"caller":{"projectId":"dev","userId":"33f1bd1a-b22d-4500-b029-e2ab5d0b462e","credentialId":"0x04a46290bb69f10e6b96fb68fe6a3d229df2fe979c726d3d5463e00538a172d598be28b6d326bb02cf2fdd869b877d4f56fd3b6220e85a09c630ff66e37a69e121","scope":{"walletId":"524b7b75-8b6f-4cec-8a7b-c01110097b6c","network":"31337","sessionId":"49c1bbc9-4bcb-4107-af33-bd1cfcf88cb7"},"guardianEmail":"player@example.com"},"at":"2026-12-25T11:37:20.688762651Z"}', '2026-12-25 11:37:20.709913+00', 'SENT', '0xbc98299a086b4DaB5c97A395D6A00F25d18D756A', '{"state":"SENT","sender":"0xbc98299a086b4DaB5c97A395D6A00F25d18D756A","feePaid":0,"order":"{\"relayData\":\"0xb60f36600000000000000000000000000000000000000000000000000000000000000040000000000000000000000000000000000000000000000000000000000000022000000000000000000000000000000000000000000000000000000000000000a000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000fd873cb86aec4ef8bad8fa6ccc7e636300000000000000000000000000000000000000000000000000000001272673700000000000000000000000000000000000000000000000000000000000017828000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb000000000000000000000000ddeea34c6ce8b1c0173936b8fe19cae760ba982500000000000000000000000000000000000000000000000000000000001e848000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000414f27dcc4ec0ee8d07768758c03bf4fe0701648ce5701fc3c2a5fcac3654cfc2d0b4f0f93d6a35a8624b59c3b57dd9b0beab1050d6db5f1dc3afef1f30c292d2f1b00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":234864,\"deadline\":4951798640,\"signedAtBlock\":135,\"authorizations\":[]}","tries":0}', NULL, NULL, '2026-12-25 11:37:20.909886+00'),
	('1b55dc4a-1e9b-42fc-9d1b-b52f943596b7', 'unsponsored', '03d34c65-8973-4f18-9b03-a75431817428', '{"projectId":"unsponsored","userId":"03d34c65-8973-4f18-9b03-a75431817428","credentialId":"0x04b8885bfb4fb91401d336d2cbf52dc0773609363e96cee89187144cb7430190e069869ea81029735345596f9375ab8d09bc6c0e3b3fb09d1a184b415ae0e42f09","scope":{},"guardianEmail":"queued-relay-fee@example.com"}', '115557cd-2bd9-4f1a-b4be-ca9ba8af8c68', '0x222DDdBAA6066918C478668eb0d13Db3A75183bb', '31337', '{"to":"0x24E5814dd92b3b376e40648B4F3Fc59363E122f6","value":"2000000","data":"0x"}', '{"relayed":true,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"150023049807636","displayValue":"0.000150023049807636"},{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"300047","displayValue":"0.300047"}],"gas":60023}', '2026-12-25 11:37:12.935829+00', '2026-12-26 11:37:12.935+00', '{"caller":{"projectId":"unsponsored","userId":"03d34c65-8973-4f18-9b03-a75431817428","credentialId":"0x04b8885bfb4fb91401d336d2cbf52dc0773609363e96cee89187144cb7430190e069869ea81029735345596f9375ab8d09bc6c0e3b3fb09d1a184b415ae0e42f09","scope":{},"guardianEmail":"queued-relay-fee@example.com"},"at":"2026-12-25T11:37:21.236098166Z","fee":{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"300047","displayValue":"0.300047"}}', '2026-12-25 11:37:21.255564+00', 'QUEUED', '0x222DDdBAA6066918C478668eb0d13Db3A75183bb', '{"state":"QUEUED","sender":"0x222DDdBAA6066918C478668eb0d13Db3A75183bb","feePaid":0,"tries":0}', NULL, NULL, '2026-12-25 11:37:21.254232+00'),
	('efb8a4ea-c6ad-4986-9f23-2c7d1dea7009', 'dev', 'ee2624b4-b8f6-4ab1-9b9e-b49f04736118', '{"projectId":"dev","userId":"ee2624b4-b8f6-4ab1-9b9e-b49f04736118","credentialId":"0x040e637ed953892eae9c15da2be9cbc5c91c8d79b5eb518f8ce4b054219d82f522438f9a07e2cbe59551e9831b096e4d52aa07961a86deeafb914fe99dd7c47a20","scope":{},"guardianEmail":"with-relayer-sponsored@example.com"}', '7ced0bc5-0fcb-4592-885c-9a1fa6bd8bca', '0xD19C8B9aF1567069288cF8C5CeBd70De19B43BC8', '31337', '{"to":"0x13070CA0318E3eB4EaDc9Ba7F58a0e0d54FE1aC2","value":"2000000","data":"0x"}', '{"relayed":true,"sponsorCost":209418085442544,"feeOptions":[],"gas":60023}', '2026-12-25 11:37:13.267742+00', '2026-12-26 11:37:13.267+00', '{"caller":{"projectId":"dev","userId":"ee2624b4-b8f6-4ab1-9b9e-b49f04736118","credentialId":"0x040e637ed953892eae9c15da2be9cbc5c91c8d79b5eb518f8ce4b054219d82f522438f9a07e2cbe59551e9831b096e4d52aa07961a86deeafb914fe99dd7c47a20","scope":{},"guardianEmail":"with-relayer-sponsored@example.com"},"at":"2026-12-25T11:37:21.300584861Z"}', '2026-12-25 11:37:21.312637+00', 'QUEUED', '0xbc98299a086b4DaB5c97A395D6A00F25d18D756A', '{"state":"QUEUED","sender":"0xbc98299a086b4DaB5c97A395D6A00F25d18D756A","feePaid":0,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000001c000000000000000000000000000000000000000000000000000000000000000a0000000000000000000000000000000000000000000000000000000000000016000000000000000000000000000000000efb8a4eac6ad49869f232c7d1dea7009000000000000000000000000000000000000000000000000000000012726737100000000000000000000000000000000000000000000000000000000000125140000000000000000000000000000000000000000000000000000000000000001000000000000000000000000000000000000000000000000000000000000002000000000000000000000000013070ca0318e3eb4eadc9ba7f58a0e0d54fe1ac200000000000000000000000000000000000000000000000000000000001e84800000000000000000000000000000000000000000000000000000000000000060000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041774d547c11c51b59ae471388cb5260c3a13c9f8cf5ce4f9539969e7016aa58c33d132d22ccd8a7f1bf4cb2ae562809962b6bb615d222c87ece054a6c048fbbf91b00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":209418,\"deadline\":4951798641,\"signedAtBlock\":135,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":61767121646953588484643804681341722851453203837501019241958145326412069096097,\"s\":31954763745517767384618850202802959727606952257212780871713735590141643355412,\"yParity\":0}}]}","tries":0}', NULL, NULL, '2026-12-25 11:37:21.41947+00'),
	('2fb247e0-bae0-4da6-84b6-35ec2f3e49be', 'unsponsored', '835083e9-dc11-4052-b102-35f6af17ed36', '{"projectId":"unsponsored","userId":"835083e9-dc11-4052-b102-35f6af17ed36","credentialId":"0x04eeaa1dc70afd97743f9d636dc3ff87308ee5ed051e33d7468fc0bcd5f9732b0a0ad8109ec0c93d4d7b36c0c133638243c4adf7d46568ee0ad6ade34f9c39cf48","scope":{},"guardianEmail":"with-relayer-relay-fee@example.com"}', 'b4df8455-2260-4f35-a7e0-199f8bea8049', '0xDA97a0A7dF58e8349BB3175467eE0bCB946E6D0D', '31337', '{"to":"0xAFe97767B4916dcdBa290d152B790863d89Cc79C","value":"2000000","data":"0x"}', '{"relayed":true,"feeOptions":[{"token":{"network":"31337","name":"ETH","symbol":"ETH","type":"native","decimals":18,"logoURL":""},"value":"175023034304508","displayValue":"0.000175023034304508"},{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"350047","displayValue":"0.350047"}],"gas":60023}', '2026-12-25 11:37:13.641044+00', '2026-12-26 11:37:13.639+00', '{"caller":{"projectId":"unsponsored","userId":"835083e9-dc11-4052-b102-35f6af17ed36","credentialId":"0x04eeaa1dc70afd97743f9d636dc3ff87308ee5ed051e33d7468fc0bcd5f9732b0a0ad8109ec0c93d4d7b36c0c133638243c4adf7d46568ee0ad6ade34f9c39cf48","scope":{},"guardianEmail":"with-relayer-relay-fee@example.com"},"at":"2026-12-25T11:37:21.332668174Z","fee":{"token":{"network":"31337","name":"Test Token","symbol":"TEST","type":"erc20","decimals":6,"logoURL":"","contractAddress":"0x5FbDB2315678afecb367f032d93F642f64180aa3"},"value":"350047","displayValue":"0.350047"}}', '2026-12-25 11:37:21.346595+00', 'QUEUED', '0xC172895D518Be1451625A667AE5782A1e6d11623', '{"state":"QUEUED","sender":"0xC172895D518Be1451625A667AE5782A1e6d11623","feePaid":0,"order":"{\"relayData\":\"0xb60f3660000000000000000000000000000000000000000000000000000000000000004000000000000000000000000000000000000000000000000000000000000002c000000000000000000000000000000000000000000000000000000000000000a00000000000000000000000000000000000000000000000000000000000000160000000000000000000000000000000002fb247e0bae04da684b635ec2f3e49be00000000000000000000000000000000000000000000000000000001272673710000000000000000000000000000000000000000000000000000000000017bcb00000000000000000000000000000000000000000000000000000000000000010000000000000000000000000000000000000000000000000000000000000020000000000000000000000000afe97767b4916dcdba290d152b790863d89cc79c00000000000000000000000000000000000000000000000000000000001e848000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000100000000000000000000000000000000000000000000000000000000000000200000000000000000000000005fbdb2315678afecb367f032d93f642f64180aa3000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000600000000000000000000000000000000000000000000000000000000000000044a9059cbb000000000000000000000000f39fd6e51aad88f6f4ce6ab8827279cfffb92266000000000000000000000000000000000000000000000000000000000005575f000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000041fdba6477244a680771181fc8796ca793f0797f5119f80229aa3eed5acd22c3603e49a7b5f4b1fd9edb299f5cf9a06794425e942abec8bc4b5f73d2fc200d2f731b00000000000000000000000000000000000000000000000000000000000000\",\"gasLimit\":364115,\"deadline\":4951798641,\"signedAtBlock\":135,\"authorizations\":[{\"authorization\":{\"chainId\":31337,\"delegate\":\"0x9fE46736679d2D9a65F0992F2272dE9f3c7fa6e0\",\"nonce\":0},\"signature\":{\"r\":97947997871741897181010416094395837682442321825413480643501636575987945336542,\"s\":44407337973196489788958229018703359315015076213012815022383970238098378729382,\"yParity\":1}}]}","tries":0}', NULL, NULL, '2026-12-25 11:37:21.478318+00');
INSERT INTO signing.wallet OVERRIDING SYSTEM VALUE VALUES
	('58367001-30ec-4983-83df-9fc5ae74d5e3', 1, 'dev', 'afe6ba88-b0c6-4c4c-9e65-4784cc439c4a', 'ethereum', '0x71e76a3C2981c021D6c08e8997F0075Bbaf462Cb', NULL, '2026-12-25 11:36:26.949764+00'),
	('765e9078-a6d0-48bf-af8b-26e48bd559b2', 2, 'dev', '3324bee5-c2d4-4edb-866f-da0f584a8d4e', 'ethereum', '0x6BC9aA6F64e45504a5D29410c8cb1433EF989f1a', NULL, '2026-12-25 11:36:35.468802+00'),
	('866ffc7a-9ec0-4e83-b1b1-81af21e2114c', 3, 'dev', '3324bee5-c2d4-4edb-866f-da0f584a8d4e', 'starknet', '0x02e71dfbd30e92ebe5578520a03e746e91ae578819f035cf5c8171fe7ccb4ae7', 'Zoë''s game', '2026-12-25 11:36:35.68911+00'),
	('ec1b139f-0f00-48f7-8a85-feb6fa1e9070', 4, 'guarded', 'f0bbabf4-49cb-47bb-a5ba-341b5338dd4d', 'ethereum', '0x52b287F99840Eb5A5da9aeA92ea5B8a60F8e87Eb', NULL, '2026-12-25 11:36:37.755128+00'),
	('1a684eb6-bdc0-46eb-9a65-f99a9ff0a067', 5, 'guarded', 'e5afde39-8a89-432a-bd48-363a734a2c27', 'ethereum', '0xcC0266024F3b5Df5C4df6096EBc06E5A972b4298', NULL, '2026-12-25 11:36:38.445459+00'),
	('29eb2904-f318-44d0-80ae-7f172f0b7db5', 6, 'guarded', 'a9f7bfce-bc1a-4151-82fe-0a888d014361', 'ethereum', '0xE3c24c18b6425e3C8254C118b72bB093e3b37488', NULL, '2026-12-25 11:36:41.390097+00'),
	('2c6ca8f1-ed02-428c-8520-081a62a5b300', 7, 'guarded', '6a9ec37b-d89b-4be1-b2ad-d8b3a50ad68e', 'ethereum', '0x55A2c42aE0ccd77EC884314A5cfD8f1cacE9A5c8', NULL, '2026-12-25 11:36:42.265355+00'),
	('aabba528-e8bb-49f2-8773-ba2cf6aab86c', 8, 'guarded', '9fc22000-7dd9-4f72-ab5a-5a9cc72829aa', 'ethereum', '0x8287205265052BB3B75a5d8987c0DAf60022b298', NULL, '2026-12-25 11:36:43.267364+00'),
	('e135766f-80f4-4561-9ce6-0e31488c5520', 9, 'guarded', '17d5904f-46a8-4548-bf6c-9254660fa6b0', 'ethereum', '0x53FA87B5f8c3d68c373259D8478603Ff5Abbad93', NULL, '2026-12-25 11:36:44.284104+00'),
	('077151cf-60bb-4fa2-b923-02a29ecc4d8c', 10, 'guarded', '4802fd31-5ba7-42c3-b3b1-cd9c336110c3', 'ethereum', '0xd3Bb1fBaACb0F8E1D5E7845c489B2D4A41bE1daC', NULL, '2026-12-25 11:36:45.379588+00'),
	('713057af-2440-4086-9766-621b7b0bdb01', 11, 'guarded', '7a62501a-1928-4551-a492-d43140a69671', 'ethereum', '0xD1f990CF50B0De85245c2a8eEc9C0d15ca0e3319', NULL, '2026-12-25 11:36:46.090281+00'),
	('fe2d053e-8818-49e3-b15a-1f7c601d0352', 12, 'guarded', '741a2b42-f5e1-4aed-991c-9c1a186d4276', 'ethereum', '0xF3985f9f58C6a65Dc27dBe9887BF6B507cE8627D', NULL, '2026-12-25 11:36:47.123029+00'),
	('40ef5675-6014-4111-8c39-ea5a317c2ed5', 13, 'guarded', '70445397-e143-4dbd-901e-b423e974adbc', 'ethereum', '0x3ed8b260f07D68A342CCDac4d51eCc830Cf0bA79', NULL, '2026-12-25 11:36:48.074611+00'),
	('ee0908dd-b209-414d-a77a-1fcd5c123d65', 14, 'guarded', '7b36466e-8fa1-4cda-b2d8-365c8a813938', 'ethereum', '0x88f3632279a80B8886C9261C8385b4BA2690481a', NULL, '2026-12-25 11:36:49.349094+00'),
	('4a9f3ac1-87cb-4114-a32a-f4e58a373eb7', 15, 'guarded', '3c53664e-513e-46c7-8594-d26ba2aa4e35', 'ethereum', '0x68059a3c07FEe7F42528e86adEDa95E01ac69177', NULL, '2026-12-25 11:36:51.001052+00'),
	('0ab7273e-6404-463f-bd39-f9583a194b00', 16, 'dev', 'a02a747a-d757-4de4-9f0f-6c5498c860a3', 'ethereum', '0x0BB5a9172674B6B59Ce7432a9B24d426AFf097C5', NULL, '2026-12-25 11:36:51.704085+00'),
	('a1776867-39b8-434a-88d2-0c4fba954864', 17, 'dev', 'ec961de1-83a9-4aaf-98f5-fed4629a047c', 'ethereum', '0xBCf592a39883dD2E8593a4c35FCDb8780e62D875', NULL, '2026-12-25 11:36:52.235353+00'),
	('d8ee4b5d-d7b1-4497-83b6-f8e94e793925', 18, 'unsponsored', '20bc77f8-7773-4553-a575-bc2d96a0a5f7', 'ethereum', '0x3F6258C7C83AeE95A975A5F51315BcF6357a7e18', NULL, '2026-12-25 11:36:53.139269+00'),
	('3f3219b1-ec24-464d-a7ea-15390c2ddc40', 19, 'dev', '91cc9f82-c3c8-459e-80f1-15255a2ea783', 'ethereum', '0x11CEfF0C1Da0D524D6AE8BeE1D60571c22C0920f', NULL, '2026-12-25 11:36:53.688943+00'),
	('19421a03-88dd-48ec-a1b9-60991bce930b', 20, 'dev', '4e78a579-78cc-4fcf-bdd3-5e33e068e574', 'ethereum', '0xeD4525500Cc3BD36BECF0ef902dD55bE07741EB3', NULL, '2026-12-25 11:36:54.1636+00'),
	('26d6ac8f-a99f-4467-b6fb-f11cf2ba13fc', 21, 'unsponsored', 'c28b98f2-1704-4a08-9e4a-fe653f996176', 'ethereum', '0x01399c70E61b485Bb57E88047EA86A97b11d936a', NULL, '2026-12-25 11:36:54.652157+00'),
	('92cf24ce-2047-4e19-8d6a-f4f82f457253', 22, 'guarded', '7e4023bc-d2d0-4232-855b-10e0fb556c9c', 'ethereum', '0x3dE57dd2Cd6e5F17d23D911734188c6915e56c0F', NULL, '2026-12-25 11:36:55.437687+00'),
	('d14225ba-514f-48e7-98da-5889ba5f0be0', 23, 'guarded', '8c30cc0e-6d7a-4fd5-a587-b59988f8c701', 'ethereum', '0x6b964E7088F4bF3C92E0e9A60aaC615d5A4E9D18', NULL, '2026-12-25 11:36:55.977944+00'),
	('eec57105-964b-462c-9770-50e8e462de7d', 24, 'guarded-unsponsored', 'a5a99f78-b8e2-486d-9fc6-87289a2aa35b', 'ethereum', '0xA4De8396096E8337fe1bA02ca28AC0d849188C5d', NULL, '2026-12-25 11:36:56.541149+00'),
	('433af0db-b0c4-4722-8bb8-376584666684', 25, 'dev', 'fb76bb26-a2ea-4c1f-84ff-bdaa7a20d470', 'ethereum', '0x2269429E117fC64A3988af4e390FBd825cd36E34', NULL, '2026-12-25 11:36:57.649916+00'),
	('e599b13b-2b97-4a92-b487-336d554c7509', 26, 'dev', '6f4da0bd-6696-430b-8dde-19f4923d9410', 'ethereum', '0x1B49bc0939d743C3EaA02351f0243357D417031E', NULL, '2026-12-25 11:36:58.098256+00'),
	('13a4a054-f8a5-4c23-abe6-97264a5932ba', 27, 'unsponsored', '10dabed5-0470-485f-b280-b88065343079', 'ethereum', '0x3062fae0860310E81B841ED3EfA93886272c524C', NULL, '2026-12-25 11:36:58.598467+00'),
	('01d0fcbd-b6ed-49b9-b051-6ffe0fc09854', 28, 'dev', '19861fb9-1029-414a-a0bb-a5bbeab9f6f5', 'ethereum', '0x9321530F0dd1A192f65056623ac492eA13ca7d82', NULL, '2026-12-25 11:37:00.953998+00'),
	('5f3a47b5-7ae3-4350-b7a9-fec28d226a15', 29, 'dev', '1acf8911-119c-4e94-b600-2978c234c441', 'ethereum', '0xF6a89Af4a91f53ad95525AaF09EE84E39E4e1556', NULL, '2026-12-25 11:37:01.362417+00'),
	('e4f6cb37-5570-48de-9763-395878975323', 30, 'unsponsored', '51a12750-bbf3-42d4-a3d7-c2f66ce2c8b6', 'ethereum', '0x4a21a73DB9b26ce5Fec7C4Aab5b872E1d96402cb', NULL, '2026-12-25 11:37:01.830864+00'),
	('ff4ed7e8-5432-4469-82d7-b6ec075104c8', 31, 'dev', '5497c9ef-40c5-42d2-9755-f6508eb969e2', 'ethereum', '0x94887423a229FC1d7C352b26d276df2B8A63aD01', NULL, '2026-12-25 11:37:02.428539+00'),
	('0e55ea22-35c6-4f65-aa6a-2c4e711ff973', 32, 'dev', 'b3a51c93-af6c-4709-9bc7-5386f20f5bb1', 'ethereum', '0xD7Bed6a970B8E43b8035aca4122465457F2d9dcC', NULL, '2026-12-25 11:37:02.947491+00'),
	('5de602ee-4175-41a4-bdaa-9ec8a300a351', 33, 'unsponsored', '61621901-b27b-4bf3-aa09-9d71b9e74398', 'ethereum', '0xe78A91be96Ee889fc95A9Bc86dF4bE298769E0dC', NULL, '2026-12-25 11:37:03.377977+00'),
	('b5a2fb59-dd12-433e-92cd-7a761f454473', 34, 'dev', '950bb3ce-23f9-472b-8bb3-cfa8c00dd933', 'ethereum', '0x1bB88A6E692fd4767341E627283D2e22BC702c3b', NULL, '2026-12-25 11:37:03.897903+00'),
	('4cf5c2e3-25e6-41a3-b53b-48692f4eb528', 35, 'dev', 'c8555d7b-6f48-4d39-a0c4-96c166dce42e', 'ethereum', '0x23435843B5E5392068A0EEAE78FcA9632aCA212D', NULL, '2026-12-25 11:37:05.718345+00'),
	('38b35bac-b42d-48cd-8992-e8d1ff6f09a0', 36, 'unsponsored', 'bc313fda-2e85-4e12-ac67-560d0200a3c0', 'ethereum', '0x93b214D200d0728267975962100dCF8FB085f6A6', NULL, '2026-12-25 11:37:07.137827+00'),
	('ffc4f076-2485-4d6c-96e3-e4dc12a67a78', 37, 'dev', 'c144cfaa-9535-4a6f-ac1a-df8e19b9fccd', 'ethereum', '0x1369E754d28d3Ae66b50Cc89F7CAc3A3c63F7cc7', NULL, '2026-12-25 11:37:08.766317+00'),
	('3370d2d5-311e-43be-9a63-6c69096ecfa0', 38, 'dev', '44529526-8cc4-4d5d-afd1-f1babf2e70da', 'ethereum', '0x5d719e55ed187427F1Ad34e0A9F2d4f163696dDb', NULL, '2026-12-25 11:37:10.226697+00'),
	('115557cd-2bd9-4f1a-b4be-ca9ba8af8c68', 39, 'unsponsored', '03d34c65-8973-4f18-9b03-a75431817428', 'ethereum', '0x222DDdBAA6066918C478668eb0d13Db3A75183bb', NULL, '2026-12-25 11:37:11.685936+00'),
	('7ced0bc5-0fcb-4592-885c-9a1fa6bd8bca', 40, 'dev', 'ee2624b4-b8f6-4ab1-9b9e-b49f04736118', 'ethereum', '0xD19C8B9aF1567069288cF8C5CeBd70De19B43BC8', NULL, '2026-12-25 11:37:13.170081+00'),
	('b4df8455-2260-4f35-a7e0-199f8bea8049', 41, 'unsponsored', '835083e9-dc11-4052-b102-35f6af17ed36', 'ethereum', '0xDA97a0A7dF58e8349BB3175467eE0bCB946E6D0D', NULL, '2026-12-25 11:37:13.498407+00'),
	('524b7b75-8b6f-4cec-8a7b-c01110097b6c', 42, 'dev', '33f1bd1a-b22d-4500-b029-e2ab5d0b462e', 'ethereum', '0xFa65A4c2fB10d6cbFb3A1aE55155749c82142958', NULL, '2026-12-25 11:37:13.863352+00'),
	('7529ba8b-793b-46ce-af3b-59984847e351', 43, 'dev', '1bdbef65-7410-4828-b0ef-28c9c98db1e1', 'ethereum', '0x214A0E39407498d45c68601Eb0893e23E50CfafA', NULL, '2026-12-25 11:37:15.307623+00'),
	('c98074b4-0379-4ea6-bf26-ca3f58a962e5', 44, 'dev', 'a50cb70c-e289-4f98-a3bc-2b0434da7eda', 'ethereum', '0xb57d1606641D49580F2AcbaDe399f13d2c830425', NULL, '2026-12-25 11:37:15.61097+00'),
	('9af86653-c8ae-4464-9913-13f3f64eb421', 45, 'unsponsored', 'b0d1dac0-f5ba-4c4d-b1bc-9bd7263e5d32', 'ethereum', '0x524F3F8908F6cA00D89BC8E3d0bB80a5d298FA85', NULL, '2026-12-25 11:37:15.934742+00'),
	('612b5783-2928-47b2-963d-21bba0c47812', 46, 'dev', '04036ea7-f5f1-4f07-8217-8be59f27594e', 'ethereum', '0x357be7aCb3Ea55c76322Bd348FdbFE3dfb62f9BA', NULL, '2026-12-25 11:37:18.472228+00');
INSERT INTO signing.wallet_guard VALUES
	('40ef5675-6014-4111-8c39-ea5a317c2ed5', '{first-guardian@example.com,second-guardian@example.com,third-guardian@example.com}', false),
	('ee0908dd-b209-414d-a77a-1fcd5c123d65', '{}', true),
	('4a9f3ac1-87cb-4114-a32a-f4e58a373eb7', '{}', true);
INSERT INTO trustlist.entry VALUES
	('guarded', '31337', 0, '0x3333333333333333333333333333333333333333', 'Shop', '{"filter":"none"}', 1798198596, NULL, NULL, 1),
	('guarded', '31337', 1, '0x5555555555555555555555555555555555555555', NULL, '{"filter":[{"method":"none"}]}', 1798198597, NULL, NULL, 3),
	('guarded', '31337', 0, '0x4444444444444444444444444444444444444444', NULL, '{"filter":"none"}', 1798803438, NULL, NULL, 7);
INSERT INTO trustlist.flyway_schema_history VALUES
	(0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"trustlist"', NULL, 'postgres', '2026-12-25 11:36:01.601019', 0, true),
	(1, '1', 'outbox', 'SQL', 'db/outbox/V1__outbox.sql', -1610230257, 'postgres', '2026-12-25 11:36:01.87776', 38, true),
	(2, '2', 'registries', 'SQL', 'db/migration/V2__registries.sql', 1900727303, 'postgres', '2026-12-25 11:36:02.120695', 32, true);
INSERT INTO trustlist.outbox OVERRIDING SYSTEM VALUE VALUES
	(7, 'keystead.trustlists', 'guarded:31337', '{"specversion":"1.0","id":"6736d1a7-57ae-46a8-9c69-59a177e36762","source":"/keystead/trustlist-service","type":"io.keystead.trustlist.entry.added","subject":"guarded:31337","time":"2026-12-25T11:37:18.586092612Z","datacontenttype":"application/json","traceparent":"00-06891aa8f8cf0caff3dae4f0593937f7-76f0a3035dd625f0-00","data":{"projectId":"guarded","network":"31337","list":0,"dapp":"0x4444444444444444444444444444444444444444","filter":"none","effectiveAt":"2027-01-01T11:37:18Z"}}', '2026-12-25 11:37:18.578127+00');
INSERT INTO trustlist.registry VALUES
	('guarded', '31337', 7, 604800, NULL, NULL);
INSERT INTO trustlist.trustlist VALUES
	('guarded', '31337', 1, 'Partners', 'Partner team', '8d02ee3a35b82e81ffa016c03f742b00e667c88070494576cb7263447c6c766c', NULL, NULL);
INSERT INTO trustlist.wallet_rules VALUES
	('guarded', '31337', '0xcc0266024f3b5df5c4df6096ebc06e5a972b4298', '{"lists": [0], "contacts": [{"label": "Café savings", "address": "0x1111111111111111111111111111111111111111"}]}', 6);
SELECT pg_catalog.setval('auth.credentials_id_seq', 48, true);
SELECT pg_catalog.setval('auth.outbox_id_seq', 94, true);
SELECT pg_catalog.setval('auth.signers_id_seq', 94, true);
SELECT pg_catalog.setval('indexer.outbox_id_seq', 59, true);
SELECT pg_catalog.setval('signing.audit_record_id_seq', 64, true);
SELECT pg_catalog.setval('signing.outbox_id_seq', 264, true);
SELECT pg_catalog.setval('signing.session_position_seq', 2, true);
SELECT pg_catalog.setval('signing.wallet_position_seq', 46, true);
SELECT pg_catalog.setval('trustlist.outbox_id_seq', 7, true);
ALTER TABLE ONLY auth.commitments
    ADD CONSTRAINT commitments_pkey PRIMARY KEY (id);
ALTER TABLE ONLY auth.credentials
    ADD CONSTRAINT credentials_pkey PRIMARY KEY (id);
ALTER TABLE ONLY auth.credentials
    ADD CONSTRAINT credentials_signer_id_key UNIQUE (signer_id);
ALTER TABLE ONLY auth.email_budgets
    ADD CONSTRAINT email_budgets_pkey PRIMARY KEY (project_id, address, kind);
ALTER TABLE ONLY auth.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY auth.nonces
    ADD CONSTRAINT nonces_pkey PRIMARY KEY (signer_id, nonce);
ALTER TABLE ONLY auth.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY auth.paradex_accounts
    ADD CONSTRAINT paradex_accounts_pkey PRIMARY KEY (project_id, account);
ALTER TABLE ONLY auth.relayed_codes
    ADD CONSTRAINT relayed_codes_pkey PRIMARY KEY (code_hash, project_id);
ALTER TABLE ONLY auth.signers
    ADD CONSTRAINT signers_pkey PRIMARY KEY (id);
ALTER TABLE ONLY auth.signers
    ADD CONSTRAINT signers_project_id_credential_id_key UNIQUE (project_id, credential_id);
ALTER TABLE ONLY auth.spent_messages
    ADD CONSTRAINT spent_messages_pkey PRIMARY KEY (project_id, hash);
ALTER TABLE ONLY auth.token_keys
    ADD CONSTRAINT token_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY auth.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
ALTER TABLE ONLY auth.users
    ADD CONSTRAINT users_project_id_identity_type_issuer_subject_key UNIQUE (project_id, identity_type, issuer, subject);
ALTER TABLE ONLY indexer.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (network, account);
ALTER TABLE ONLY indexer.balances
    ADD CONSTRAINT balances_pkey PRIMARY KEY (account, network, contract, standard, token_id);
ALTER TABLE ONLY indexer.checkpoints
    ADD CONSTRAINT checkpoints_pkey PRIMARY KEY (network, block_number);
ALTER TABLE ONLY indexer.contracts
    ADD CONSTRAINT contracts_pkey PRIMARY KEY (network, contract);
ALTER TABLE ONLY indexer.cursors
    ADD CONSTRAINT cursors_pkey PRIMARY KEY (network);
ALTER TABLE ONLY indexer.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY indexer.nft_metadata
    ADD CONSTRAINT nft_metadata_pkey PRIMARY KEY (network, contract, token_id);
ALTER TABLE ONLY indexer.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY indexer.wallets
    ADD CONSTRAINT wallets_pkey PRIMARY KEY (family, account);
ALTER TABLE ONLY signing.approval
    ADD CONSTRAINT approval_pkey PRIMARY KEY (id);
ALTER TABLE ONLY signing.audit_record
    ADD CONSTRAINT audit_record_pkey PRIMARY KEY (id);
ALTER TABLE ONLY signing.ballot
    ADD CONSTRAINT ballot_pkey PRIMARY KEY (id);
ALTER TABLE ONLY signing.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY signing.lane
    ADD CONSTRAINT lane_pkey PRIMARY KEY (network, sender);
ALTER TABLE ONLY signing.master_key_check
    ADD CONSTRAINT master_key_check_pkey PRIMARY KEY (version);
ALTER TABLE ONLY signing.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY signing.relayer
    ADD CONSTRAINT relayer_network_position_key UNIQUE (network, "position");
ALTER TABLE ONLY signing.relayer
    ADD CONSTRAINT relayer_pkey PRIMARY KEY (id);
ALTER TABLE ONLY signing.sealed_key
    ADD CONSTRAINT sealed_key_pkey PRIMARY KEY (id);
ALTER TABLE ONLY signing.session_charge
    ADD CONSTRAINT session_charge_pkey PRIMARY KEY (session_id, txn_id, token, is_fee);
ALTER TABLE ONLY signing.session
    ADD CONSTRAINT session_pkey PRIMARY KEY (id);
ALTER TABLE ONLY signing.slot
    ADD CONSTRAINT slot_pkey PRIMARY KEY (network, sender, nonce);
ALTER TABLE ONLY signing.slot
    ADD CONSTRAINT slot_txn_id_key UNIQUE (txn_id);
ALTER TABLE ONLY signing.sponsor_spending
    ADD CONSTRAINT sponsor_spending_pkey PRIMARY KEY (project_id, network, day, user_id);
ALTER TABLE ONLY signing.starknet_account
    ADD CONSTRAINT starknet_account_pkey PRIMARY KEY (id);
ALTER TABLE ONLY signing.txn
    ADD CONSTRAINT txn_pkey PRIMARY KEY (id);
ALTER TABLE ONLY signing.wallet_guard
    ADD CONSTRAINT wallet_guard_pkey PRIMARY KEY (wallet_id);
ALTER TABLE ONLY signing.wallet
    ADD CONSTRAINT wallet_pkey PRIMARY KEY (id);
ALTER TABLE ONLY trustlist.entry
    ADD CONSTRAINT entry_pkey PRIMARY KEY (project_id, network, list_id, dapp);
ALTER TABLE ONLY trustlist.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY trustlist.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY trustlist.registry
    ADD CONSTRAINT registry_pkey PRIMARY KEY (project_id, network);
ALTER TABLE ONLY trustlist.trustlist
    ADD CONSTRAINT trustlist_pkey PRIMARY KEY (project_id, network, id);
ALTER TABLE ONLY trustlist.wallet_rules
    ADD CONSTRAINT wallet_rules_pkey PRIMARY KEY (project_id, network, wallet);
CREATE INDEX commitments_by_expiry ON auth.commitments USING btree (expires_at);
CREATE INDEX commitments_by_signer ON auth.commitments USING btree (signer_id);
CREATE INDEX credentials_by_expiry ON auth.credentials USING btree (expires_at);
CREATE INDEX credentials_by_user ON auth.credentials USING btree (user_id, id);
CREATE INDEX email_budgets_by_reset ON auth.email_budgets USING btree (resets_at);
CREATE INDEX flyway_schema_history_s_idx ON auth.flyway_schema_history USING btree (success);
CREATE INDEX nonces_by_age ON auth.nonces USING btree (spent_at);
CREATE INDEX relayed_codes_by_age ON auth.relayed_codes USING btree (relayed_at);
CREATE INDEX signers_never_signed_in ON auth.signers USING btree (created_at) WHERE (NOT has_signed_in);
CREATE INDEX spent_messages_by_age ON auth.spent_messages USING btree (expires_at);
CREATE INDEX accounts_asked ON indexer.accounts USING btree (network) WHERE (NOT is_wallet);
CREATE INDEX accounts_unfinished ON indexer.accounts USING btree (network, state) WHERE (state <> 'done'::text);
CREATE INDEX balances_by_block ON indexer.balances USING btree (network, block_number);
CREATE INDEX flyway_schema_history_s_idx ON indexer.flyway_schema_history USING btree (success);
CREATE INDEX nft_metadata_due ON indexer.nft_metadata USING btree (network, due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX transfers_by_block ON indexer.transfers USING btree (network, block_number);
CREATE INDEX transfers_by_recipient ON indexer.transfers USING btree (recipient, network, block_number) WHERE (recipient IS NOT NULL);
CREATE INDEX transfers_by_sender ON indexer.transfers USING btree (sender, network, block_number) WHERE (sender IS NOT NULL);
CREATE INDEX approval_due_at_idx ON signing.approval USING btree (due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX approval_user_id_created_at_idx ON signing.approval USING btree (user_id, created_at);
CREATE INDEX approval_wallet_id_subject_idx ON signing.approval USING btree (wallet_id, subject);
CREATE INDEX audit_record_key_id_signed_at_idx ON signing.audit_record USING btree (key_id, signed_at);
CREATE INDEX audit_record_signed_at_idx ON signing.audit_record USING btree (signed_at);
CREATE INDEX audit_record_user_id_signed_at_idx ON signing.audit_record USING btree (user_id, signed_at);
CREATE INDEX ballot_approval_id_idx ON signing.ballot USING btree (approval_id);
CREATE INDEX flyway_schema_history_s_idx ON signing.flyway_schema_history USING btree (success);
CREATE INDEX lane_network_idx ON signing.lane USING btree (network) WHERE ((due_at IS NOT NULL) OR (lease_until IS NOT NULL));
CREATE INDEX sealed_key_master_version_idx ON signing.sealed_key USING btree (master_version);
CREATE UNIQUE INDEX session_credential_id_idx ON signing.session USING btree (credential_id) WHERE (token_key IS NOT NULL);
CREATE INDEX session_user_id_idx ON signing.session USING btree (user_id) WHERE (ended_at IS NULL);
CREATE INDEX txn_created_at_idx ON signing.txn USING btree (created_at);
CREATE INDEX txn_expires_at_idx ON signing.txn USING btree (expires_at) WHERE (state = 'QUOTED'::text);
CREATE INDEX txn_network_sender_queued_at_idx ON signing.txn USING btree (network, sender, queued_at) WHERE (state = 'QUEUED'::text);
CREATE INDEX txn_project_id_unpaid_at_idx ON signing.txn USING btree (project_id, unpaid_at) WHERE (unpaid_at IS NOT NULL);
CREATE INDEX txn_wallet_id_idx ON signing.txn USING btree (wallet_id) WHERE (state = ANY (ARRAY['QUOTED'::text, 'HELD'::text]));
CREATE INDEX txn_wallet_id_network_idx ON signing.txn USING btree (wallet_id, network) WHERE (state = ANY (ARRAY['QUEUED'::text, 'SENT'::text, 'INCLUDED'::text]));
CREATE INDEX txn_wallet_id_network_queued_at_idx ON signing.txn USING btree (wallet_id, network, queued_at) WHERE (allowance_used IS NOT NULL);
CREATE INDEX txn_wallet_id_network_queued_at_idx1 ON signing.txn USING btree (wallet_id, network, queued_at) WHERE (acceptance IS NOT NULL);
CREATE INDEX wallet_address_idx ON signing.wallet USING btree (address) WHERE (type = 'starknet'::text);
CREATE INDEX wallet_project_id_user_id_position_idx ON signing.wallet USING btree (project_id, user_id, "position");
CREATE INDEX entry_changes ON trustlist.entry USING btree (project_id, network, changed_in);
CREATE INDEX flyway_schema_history_s_idx ON trustlist.flyway_schema_history USING btree (success);
CREATE INDEX wallet_rules_changes ON trustlist.wallet_rules USING btree (project_id, network, changed_in);
ALTER TABLE ONLY auth.credentials
    ADD CONSTRAINT credentials_signer_id_fkey FOREIGN KEY (signer_id) REFERENCES auth.signers(id);
ALTER TABLE ONLY auth.credentials
    ADD CONSTRAINT credentials_user_id_fkey FOREIGN KEY (user_id) REFERENCES auth.users(id);
ALTER TABLE ONLY signing.approval
    ADD CONSTRAINT approval_wallet_id_fkey FOREIGN KEY (wallet_id) REFERENCES signing.wallet(id);
ALTER TABLE ONLY signing.ballot
    ADD CONSTRAINT ballot_approval_id_fkey FOREIGN KEY (approval_id) REFERENCES signing.approval(id);
ALTER TABLE ONLY signing.relayer
    ADD CONSTRAINT relayer_id_fkey FOREIGN KEY (id) REFERENCES signing.sealed_key(id);
ALTER TABLE ONLY signing.sealed_key
    ADD CONSTRAINT sealed_key_master_version_fkey FOREIGN KEY (master_version) REFERENCES signing.master_key_check(version);
ALTER TABLE ONLY signing.session_charge
    ADD CONSTRAINT session_charge_session_id_fkey FOREIGN KEY (session_id) REFERENCES signing.session(id);
ALTER TABLE ONLY signing.session
    ADD CONSTRAINT session_wallet_id_fkey FOREIGN KEY (wallet_id) REFERENCES signing.wallet(id);
ALTER TABLE ONLY signing.slot
    ADD CONSTRAINT slot_txn_id_fkey FOREIGN KEY (txn_id) REFERENCES signing.txn(id);
ALTER TABLE ONLY signing.starknet_account
    ADD CONSTRAINT starknet_account_id_fkey FOREIGN KEY (id) REFERENCES signing.sealed_key(id);
ALTER TABLE ONLY signing.txn
    ADD CONSTRAINT txn_wallet_id_fkey FOREIGN KEY (wallet_id) REFERENCES signing.wallet(id);
ALTER TABLE ONLY signing.wallet_guard
    ADD CONSTRAINT wallet_guard_wallet_id_fkey FOREIGN KEY (wallet_id) REFERENCES signing.wallet(id);
ALTER TABLE ONLY signing.wallet
    ADD CONSTRAINT wallet_id_fkey FOREIGN KEY (id) REFERENCES signing.sealed_key(id);
ALTER TABLE ONLY trustlist.entry
    ADD CONSTRAINT entry_project_id_network_fkey FOREIGN KEY (project_id, network) REFERENCES trustlist.registry(project_id, network);
ALTER TABLE ONLY trustlist.trustlist
    ADD CONSTRAINT trustlist_project_id_network_fkey FOREIGN KEY (project_id, network) REFERENCES trustlist.registry(project_id, network);
ALTER TABLE ONLY trustlist.wallet_rules
    ADD CONSTRAINT wallet_rules_project_id_network_fkey FOREIGN KEY (project_id, network) REFERENCES trustlist.registry(project_id, network);


