-- Replicas of the previous release may run beside newer ones. They ignore these columns, and newer ones correct them.

-- Their requests lock these tables in several orders. Giving up before Postgres looks for a deadlock, and trying again, means
-- that neither they nor this migration is aborted.
do
$$
    begin
        set local lock_timeout = '150ms';
        loop
            begin
                lock table lane, slot, txn in access exclusive mode;
                exit;
            exception when lock_not_available or deadlock_detected then
                perform pg_sleep(0.1);
            end;
        end loop;
        set local lock_timeout = 0;
    end
$$;

alter table lane
    -- Null while the queue is to run at due_at. CHECK makes that a routine check, of which only a few run each second.
    -- BLOCK means that only wake_at_block counts, and due_at is set for the previous release's sake.
    add column waits_for text,
    -- The head at which its oldest mined transaction has its confirmations.
    add column wake_at_block bigint,
    -- Set when blocks were skipped or undone. The next pass checks its nonces, and its inclusions above this block.
    add column recheck_above bigint,
    add column failures integer not null default 0;

-- Both repeat the body, so that the head watcher need not read it.
alter table slot
    add column hashes text[],
    add column block bigint;

create index on slot (network) where block is null;

alter table txn
    add column cancel_requested boolean not null default false,
    add column speed_ups_requested integer not null default 0;

-- A transaction that has ended, in or because of a block that the chain does not call final yet. If a reorg undoes that
-- block, the slot is put back. An order that ended with no slot of its own has no sender, nonce or body.
create table unfinalized (
    txn_id uuid primary key references txn on delete cascade,
    network text not null,
    block bigint not null,
    block_hash text not null,
    sender text,
    nonce bigint,
    body text,
    ended_at timestamptz not null default now()
);

create index on unfinalized (network, block);
