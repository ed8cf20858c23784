-- What settling changed, kept so that a reorg can undo it. Both are in the native token's smallest unit.
alter table txn
    -- The part of a sponsored transaction's cost that its budget had no room for.
    add column sponsor_unbilled numeric,
    -- What allowance_used was before the transaction was settled.
    add column allowance_reserved numeric;

-- Parts of a project's budget that its row in sponsor_spending already counts, and that nobody has spent yet. Reservations
-- take from these, so they do not wait for each other. What a project has spent is its row less the room in its allotments.
-- A replica of the previous release sees only the row, so it can refuse too early but never passes the budget.
--
-- Locks are taken in the order that the previous release uses: budgets by network, project and day, and within a budget the
-- project's row, then allotments, then users' rows. Only the holder of the project's row ever waits for an allotment.
create table sponsor_allotment (
    id bigint generated always as identity primary key,
    project_id text not null,
    network text not null,
    day date not null,
    room numeric not null check (room >= 0)
) with (fillfactor = 20);
create index on sponsor_allotment (project_id, network, day);

create type sponsor_budget as (project_id text, network text, day date, project_limit numeric, user_limit numeric);

-- Locks a user's row, or the project's if the user is null, and answers its new amount.
create function add_sponsor_spending(budget sponsor_budget, spender uuid, extra numeric) returns numeric
    language plpgsql set search_path from current as
$$
declare
    total numeric;
begin
    insert into sponsor_spending as spent
    values (budget.project_id, budget.network, budget.day, coalesce(spender, '00000000-0000-0000-0000-000000000000'), extra)
    on conflict (project_id, network, day, user_id) do update set amount = spent.amount + extra
    returning amount into total;
    return total;
end
$$;

-- Answers the allotment that the amount was taken from. It never waits, and holds no lock if it answers null.
create function take_from_allotment(budget sponsor_budget, wanted numeric) returns bigint
    language plpgsql set search_path from current as
$$
declare
    taken bigint;
begin
    update sponsor_allotment set room = room - wanted
    where id = (select id from sponsor_allotment
                where (project_id, network, day) = (budget.project_id, budget.network, budget.day) and room >= wanted
                  -- The row is past the limit if the operator has lowered that, or a reorg has put a reservation back.
                  and budget.project_limit >= (
                      select amount from sponsor_spending
                      where (project_id, network, day) = (budget.project_id, budget.network, budget.day)
                        and user_id = '00000000-0000-0000-0000-000000000000')
                limit 1 for update skip locked)
    returning id into strict taken;
    return taken;
exception when no_data_found then
    -- Postgres keeps the lock on a row that stopped matching while it was being locked. Leaving by an exception frees it.
    return null;
end
$$;

-- For the holder of the project's row, whose new amount it answers. With only_idle it skips the allotments that are in use.
create function return_allotments(budget sponsor_budget, only_idle boolean) returns numeric
    language plpgsql set search_path from current as
$$
declare
    unspent numeric;
begin
    with returned as (
        delete from sponsor_allotment
        where (project_id, network, day) = (budget.project_id, budget.network, budget.day)
          and (not only_idle or id in (
              select id from sponsor_allotment
              where (project_id, network, day) = (budget.project_id, budget.network, budget.day)
              for update skip locked))
        returning room)
    select coalesce(sum(room), 0) into unspent from returned;
    return add_sponsor_spending(budget, null, -unspent);
end
$$;

-- Reserves as much as both limits allow, up to at_most. If that is below at_least it reserves nothing, and used_up says
-- whose limit was in the way.
create function reserve_sponsor_budget(
    budget sponsor_budget, spender uuid, at_least numeric, at_most numeric, out granted numeric, out used_up text)
    language plpgsql set search_path from current as
$$
declare
    allotment bigint := take_from_allotment(budget, at_most);
    remaining numeric;
    share numeric;
    excess numeric;
begin
    granted := at_most;
    if allotment is null then
        -- Whoever held the project's row before may have drawn new allotments.
        perform add_sponsor_spending(budget, null, 0);
        allotment := take_from_allotment(budget, at_most);
    end if;
    if allotment is null then
        remaining := budget.project_limit - return_allotments(budget, true);
        if remaining < at_most then
            remaining := budget.project_limit - return_allotments(budget, false);
        end if;
        granted := least(at_most, remaining);
        if granted < at_least then
            granted := 0;
            used_up := 'project';
            return;
        end if;
        -- Eight allotments hold a sixteenth of what is left. The last of a budget is spent from the project's row.
        share := div(remaining - granted, 128);
        if share < greatest(at_most, 1) then
            share := 0;
        end if;
        insert into sponsor_allotment (project_id, network, day, room)
        select budget.project_id, budget.network, budget.day, share from generate_series(1, 8) where share > 0;
        perform add_sponsor_spending(budget, null, granted + 8 * share);
    end if;

    excess := add_sponsor_spending(budget, spender, granted) - budget.user_limit;
    if excess > 0 then
        if granted - excess < at_least then
            excess := granted;
            used_up := 'user';
        end if;
        granted := granted - excess;
        perform add_sponsor_spending(budget, spender, -excess);
        if allotment is null then
            perform add_sponsor_spending(budget, null, -excess);
        else
            update sponsor_allotment set room = room + excess where id = allotment;
        end if;
    end if;
end
$$;

-- Each difference is a transaction's cost less its reservation. One above zero is charged as far as both limits allow.
create function settle_sponsor_budget(budget sponsor_budget, txns uuid[], spenders uuid[], differences numeric[]) returns void
    language plpgsql set search_path from current as
$$
declare
    refund numeric := (select coalesce(-sum(d), 0) from unnest(differences) d where d < 0);
    overrun numeric := (select coalesce(sum(d), 0) from unnest(differences) d where d > 0);
    spent numeric;
    charge numeric;
begin
    if overrun = 0 then
        -- The shared lock keeps out the previous release, which locks users' rows in no fixed order.
        perform from sponsor_spending
        where (project_id, network, day) = (budget.project_id, budget.network, budget.day)
          and user_id = '00000000-0000-0000-0000-000000000000'
        for share;
        update sponsor_allotment set room = room + refund
        where id = (select id from sponsor_allotment
                    where (project_id, network, day) = (budget.project_id, budget.network, budget.day)
                    order by room limit 1 for update skip locked);
        if not found then
            insert into sponsor_allotment (project_id, network, day, room)
            values (budget.project_id, budget.network, budget.day, refund);
        end if;
    else
        spent := add_sponsor_spending(budget, null, -refund);
        if spent + overrun > budget.project_limit then
            spent := return_allotments(budget, false);
        end if;
    end if;

    insert into sponsor_spending as of_user
    select budget.project_id, budget.network, budget.day, spender, sum(difference)
    from unnest(spenders, differences) ended (spender, difference) where difference < 0
    group by spender order by spender
    on conflict (project_id, network, day, user_id) do update set amount = of_user.amount + excluded.amount;

    for i in 1 .. cardinality(txns) loop
        continue when differences[i] <= 0;
        charge := greatest(0, least(
            differences[i], budget.project_limit - spent, budget.user_limit - add_sponsor_spending(budget, spenders[i], 0)));
        spent := add_sponsor_spending(budget, null, charge);
        perform add_sponsor_spending(budget, spenders[i], charge);
        update txn set sponsor_unbilled = differences[i] - charge where id = txns[i] and charge < differences[i];
    end loop;
end
$$;

-- A relayer that some replica has seen in need of funds, until the funding key's queue sees it with enough.
create table top_up_request (
    relayer_id uuid primary key references relayer
);

-- The account that tops up a network's relayers. It is not in the table relayer, or the previous release would relay with it.
create table funding_key (
    id uuid primary key references sealed_key,
    network text not null unique,
    family text not null,
    address text not null
);

create or replace view key_identity as
select id, owner, project_id, user_id, type as family, address from wallet
union all
select id, 'relayer', null, null, family, address from relayer
union all
select id, 'relayer', null, null, family, address from funding_key;

-- The most that each nonce of a funding key can cost it, fee included. Only one transaction runs at a nonce, so signing
-- again for the same one counts once.
create table funding_spending (
    key_id uuid not null references funding_key,
    nonce bigint not null,
    amount numeric not null,
    signed_at timestamptz not null default now(),
    primary key (key_id, nonce)
);
create index on funding_spending (key_id, signed_at);
