-- Such as "Firefox on Android", in words that Keystead chooses.
alter table credentials add column device_name text;

-- Set when nonces are swept, so that a request writes nothing more than its nonce.
alter table signers add column last_used_at timestamptz;

-- Why a key lost its credential, so that its holder can be told.
create table revocations (
    signer_id  bigint primary key,
    revoked_by text        not null,
    revoked_at timestamptz not null
);
create index revocations_by_age on revocations (revoked_at);
