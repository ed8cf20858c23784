-- True for a wallet that must stay an account without code. Otherwise null.
alter table wallet add column never_delegate boolean;

-- A replica of an earlier release does not read that column. It delegates a wallet only for a relayed transaction, so
-- refusing to store one keeps the promise during an upgrade, and after a rollback.
create function refuse_relaying_for_never_delegated() returns trigger language plpgsql
set search_path from current as $$
begin
    if exists (select 1 from wallet where id = new.wallet_id and never_delegate) then
        raise exception 'Wallet % is never delegated, so nothing is relayed for it', new.wallet_id;
    end if;
    return new;
end $$;

create trigger never_delegated before insert on txn
    for each row when ((new.quote::jsonb ->> 'relayed')::boolean)
    execute function refuse_relaying_for_never_delegated();
