-- An endpoint, and the head of its queue of deliveries.
create table webhooks (
    id              uuid primary key,
    project_id      text        not null,
    url             text        not null,
    events          text[]      not null,
    -- A JSON list of sealed secrets, newest first.
    secrets         text        not null,
    -- The server key that made it or last changed it.
    server_key_id   uuid        not null,
    created_at      timestamptz not null,
    -- Null while it is enabled.
    disabled_reason text,
    -- Attempts that have failed since the last success, and when the first of them did.
    failures        integer     not null default 0,
    failing_since   timestamptz,
    paused_until    timestamptz not null default 'epoch',
    -- Raised by each request of its owner, so that a pass which began earlier cannot pause or disable it.
    revision        bigint      not null default 0,
    lease           uuid,
    leased_until    timestamptz not null default 'epoch'
);
create index webhooks_by_project on webhooks (project_id);

-- There is no foreign key, so that deleting a webhook is quick however long its log is. Retention removes those rows.
create table webhook_deliveries (
    webhook_id      uuid        not null,
    event_id        uuid        not null,
    position        bigint generated always as identity,
    type            text        not null,
    -- The very bytes that are signed and sent.
    body            bytea       not null,
    state           text        not null default 'pending',
    created_at      timestamptz not null default now(),
    -- The epoch puts a test or a replay before all others.
    next_attempt_at timestamptz not null default now(),
    -- When it was stored or last replayed. It fails some days after that.
    queued_at       timestamptz not null default now(),
    -- Attempts since queued_at, and in all.
    tries           integer     not null default 0,
    attempt_count   integer     not null default 0,
    -- The latest attempts as JSON, oldest first.
    attempts        text[]      not null default '{}',
    primary key (webhook_id, event_id)
);
create index webhook_deliveries_log on webhook_deliveries (webhook_id, position);
create index webhook_deliveries_failed on webhook_deliveries (webhook_id, position) where state = 'failed';
create index webhook_deliveries_due on webhook_deliveries (webhook_id, next_attempt_at, position) where state = 'pending';
create index webhook_deliveries_to_expire on webhook_deliveries (queued_at) where state = 'pending';
create index webhook_deliveries_to_prune on webhook_deliveries (queued_at) where state <> 'pending';
