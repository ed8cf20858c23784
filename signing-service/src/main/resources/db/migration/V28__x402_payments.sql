-- The digest of the EIP-3009 authorization that an approval was spent on. Signing that one again needs no second approval.
alter table approval add column spent_on bytea;

-- What an agent's idempotency key has paid. A row commits with the charge or the approval that the payment used.
create table x402_payment (
    session_id uuid not null references session,
    key text not null,
    -- A hash of the resource and of the offer that was paid.
    offer bytea not null,
    valid_before timestamptz not null,
    approved_by_owner boolean not null,
    primary key (session_id, key)
);
