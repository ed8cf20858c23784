alter table token_keys add column algorithm text not null default 'ES256';

-- Signed Starknet messages that have been used. The hash covers the account, and not the signature, which anyone can
-- turn into a second valid one.
create table spent_messages (
    project_id text        not null,
    hash       text        not null,
    expires_at timestamptz not null,
    primary key (project_id, hash)
);
create index spent_messages_by_age on spent_messages (expires_at);

create table paradex_accounts (
    project_id   text        not null,
    account      text        not null,
    public_key   text        not null,
    onboarded_at timestamptz not null default now(),
    primary key (project_id, account)
);
