-- A session that has bearer tokens in place of a key. signing-service keeps its terms, under the same id.
create table agents (
    id            uuid primary key,
    project_id    text        not null,
    -- Null for an agent of one of the project's own wallets. Whatever ends a user's credential ends the agent with it.
    credential    bigint      unique references credentials on delete cascade,
    wallet_id     uuid        not null,
    network       text        not null,
    expires_at    timestamptz not null
);
create index agents_by_expiry on agents (expires_at);

create table agent_tokens (
    token_hash text primary key,
    agent_id   uuid        not null references agents on delete cascade,
    expires_at timestamptz not null
);
create index agent_tokens_by_agent on agent_tokens (agent_id);
create index agent_tokens_by_expiry on agent_tokens (expires_at);
