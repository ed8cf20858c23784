-- As in V9, giving up and trying again means that neither this nor a running replica's request is aborted as a deadlock.
do
$$
begin
    set local lock_timeout = '150ms';
    loop
        begin
            lock table wallet_guard, wallet in access exclusive mode;
            exit;
        exception when lock_not_available or deadlock_detected then
            perform pg_sleep(0.1);
        end;
    end loop;
    set local lock_timeout = 0;
end
$$;

-- Support's lock on all of a user's wallets. An erased user stays frozen.
create table user_freeze (
    user_id uuid primary key,
    frozen boolean not null,
    -- auth-service numbers its orders, so that one which arrives late cannot undo a newer one.
    version bigint not null
);

-- A third lock beside the guardian's and the operator's. Release 0.1.0 heeds it through the column locked.
alter table wallet_guard add column frozen boolean not null default false;

create or replace function combine_locks() returns trigger
    language plpgsql as
$$
begin
    new.locked := new.locked_by_guardian or new.locked_by_operator or new.frozen;
    return new;
end
$$;

-- Users share 64 advisory locks, so that one statement can insert any number of wallets.
create function freeze_lock_of(user_id uuid) returns bigint
    language sql immutable as
$$
select hashtext('freezes')::bigint * 64 + (hashtext(user_id::text) & 63)
$$;

-- A freeze holds that lock alone, so each new wallet either is found by it or finds it.
create function freeze_new_wallet() returns trigger
    language plpgsql set search_path from current as
$$
begin
    perform pg_advisory_xact_lock_shared(freeze_lock_of(new.user_id));
    insert into wallet_guard (wallet_id, frozen) select new.id, true from user_freeze where user_id = new.user_id and frozen;
    return null;
end
$$;
create trigger freeze_new_wallet after insert on wallet
    for each row when (new.user_id is not null) execute function freeze_new_wallet();
