-- Which request may report that an x402 settlement succeeded. Only one ever does, since each report buys a delivery.
create table settlement_claim (
    txn_id uuid primary key references txn on delete cascade,
    request_id uuid not null,
    -- The request renews this while it waits. Once it has passed, another request may take over.
    held_until timestamptz not null,
    reported boolean not null default false
);
