-- Replicas of the previous release may run beside newer ones, so their statements keep their meaning here.

-- Their requests lock these tables in several orders. Giving up before Postgres looks for a deadlock, and trying again, means
-- that neither they nor this migration is aborted.
do
$$
begin
    set local lock_timeout = '150ms';
    loop
        begin
            lock table txn, approval, wallet_guard, relayer, wallet in access exclusive mode;
            exit;
        exception when lock_not_available or deadlock_detected then
            perform pg_sleep(0.1);
        end;
    end loop;
    set local lock_timeout = 0;
end
$$;

-- Who owns a wallet is stated, and its ids must fit that. Its family is its type.
alter table wallet
    add column owner text not null default 'user',
    alter column user_id drop not null,
    add constraint wallet_owner check (
        (owner = 'user' and user_id is not null) or (owner = 'project' and user_id is null));

create function family_of_key(key_id uuid) returns text
    language sql stable set search_path from current as
$$
select case when exists (select from starknet_account where id = key_id) then 'starknet' else 'ethereum' end
$$;

alter table relayer add column family text;
update relayer set family = family_of_key(id);
alter table relayer alter column family set not null;

-- The previous release inserts a relayer without its family.
create function set_relayer_family() returns trigger
    language plpgsql set search_path from current as
$$
begin
    new.family := family_of_key(new.id);
    return new;
end
$$;
create trigger set_family before insert on relayer
    for each row when (new.family is null) execute function set_relayer_family();

create view key_identity as
select id, owner, project_id, user_id, type as family, address from wallet
union all
select id, 'relayer', null, null, family, address from relayer;

-- The credential that asked. A request without one is cancelled when any credential of its user is revoked.
alter table approval add column credential_id text;
update approval
set credential_id = coalesce(
        (select acceptance::json -> 'caller' ->> 'credentialId' from txn where txn.id = approval.id),
        (select granted_by from session where session.id = approval.id))
where state in ('PENDING', 'GRANTED');

-- The column kind holds the nearest kind that the previous release knows.
alter table approval add column exact_kind text;

create table revoked_sign_in (
    user_id uuid not null,
    credential_id text not null,
    expires_at timestamptz not null,
    primary key (user_id, credential_id, expires_at)
);
create index on revoked_sign_in (expires_at);

-- In the native token's smallest unit. It is null while the reservation is still the quote's fee.
alter table txn add column fee_reserved numeric;

-- Each lock is lifted only by whoever set it. The column locked is true while either is set.
alter table wallet_guard
    add column locked_by_guardian boolean not null default false,
    add column locked_by_operator boolean not null default false;

-- The operator locks a wallet whose guardians may be the wrong ones, so nothing that they were asked outlasts that lock.
create function void_approvals() returns trigger
    language plpgsql set search_path from current as
$$
begin
    update approval set state = 'CANCELLED', changed_at = now(), due_at = now()
    where wallet_id = new.wallet_id and state in ('PENDING', 'GRANTED');
    update ballot set expires_at = least(expires_at, now()), mailed = true
    where approval_id in (select id from approval where wallet_id = new.wallet_id);
    return null;
end
$$;
create trigger operator_lock_inserted after insert on wallet_guard
    for each row when (new.locked_by_operator) execute function void_approvals();
create trigger operator_lock_updated after update on wallet_guard
    for each row when (new.locked_by_operator and not old.locked_by_operator) execute function void_approvals();

-- An existing lock is a guardian's if one has voted to lock since the wallet was last unlocked. Any other is the operator's.
update wallet_guard guard
set locked_by_guardian = exists (
        select from approval join ballot on ballot.approval_id = approval.id
        where approval.wallet_id = guard.wallet_id and ballot.vote = 'LOCK'
          and approval.changed_at >= coalesce(
                  (select max(changed_at) from approval unlocking
                   where unlocking.wallet_id = guard.wallet_id and unlocking.kind = 'UNLOCK' and unlocking.state = 'USED'),
                  '-infinity'))
where locked;
update wallet_guard set locked_by_operator = not locked_by_guardian where locked;

-- A statement that writes the column locked itself is the operator's. The exception is a replica of the previous release,
-- which writes it in the same transaction as the guardian's vote, or as the approval to unlock.
create function attribute_lock() returns trigger
    language plpgsql set search_path from current as
$$
declare
    this_transaction xid := pg_current_xact_id()::xid;
begin
    if exists (select from approval left join ballot on ballot.approval_id = approval.id
               where approval.wallet_id = new.wallet_id
                 and ((ballot.vote = 'LOCK' and ballot.xmin = this_transaction)
                     or (approval.kind = 'UNLOCK' and approval.state = 'USED' and approval.xmin = this_transaction))) then
        new.locked_by_guardian := new.locked;
    else
        new.locked_by_operator := new.locked;
        new.locked_by_guardian := new.locked and new.locked_by_guardian;
    end if;
    return new;
end
$$;

create function combine_locks() returns trigger
    language plpgsql as
$$
begin
    new.locked := new.locked_by_guardian or new.locked_by_operator;
    return new;
end
$$;

-- Triggers fire in the order of their names.
create trigger lock_1_inserted before insert on wallet_guard
    for each row when (new.locked) execute function attribute_lock();
create trigger lock_1_updated before update of locked on wallet_guard
    for each row execute function attribute_lock();
create trigger lock_2_combined before insert or update on wallet_guard
    for each row execute function combine_locks();
