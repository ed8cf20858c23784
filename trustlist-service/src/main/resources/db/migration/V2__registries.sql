-- Times are seconds since 1970, and addresses are lower-case hex.

-- One row for each project and network. Every change there takes this row's lock and the next version.
create table registry (
    project_id        text   not null,
    network           text   not null,
    version           bigint not null,
    timelock          bigint, -- null: the project's configured timelock
    next_timelock     bigint,
    next_timelock_due bigint,
    primary key (project_id, network),
    check ((next_timelock is null) = (next_timelock_due is null))
);

-- List 0 has a row only once its owner or its contract has changed.
create table trustlist (
    project_id           text not null,
    network              text not null,
    id                   int  not null check (id between 0 and 255),
    name                 text not null,
    owner                text not null,
    token_hash           text check (token_hash is not null or id = 0), -- null: the project's admin token
    contract             text,
    contract_valid_after bigint,
    primary key (project_id, network, id),
    foreign key (project_id, network) references registry,
    check ((contract is null) = (contract_valid_after is null))
);

create table entry (
    project_id  text   not null,
    network     text   not null,
    list_id     int    not null,
    dapp        text   not null,
    label       text,
    filter      text, -- JSON; null: removed, and kept so that replicas learn of it
    valid_after bigint not null,
    next_filter text,
    next_due    bigint,
    changed_in  bigint not null,
    primary key (project_id, network, list_id, dapp),
    foreign key (project_id, network) references registry,
    check ((next_filter is null) = (next_due is null))
);
create index entry_changes on entry (project_id, network, changed_in);

create table wallet_rules (
    project_id text   not null,
    network    text   not null,
    wallet     text   not null,
    rules      jsonb  not null,
    changed_in bigint not null,
    primary key (project_id, network, wallet),
    foreign key (project_id, network) references registry
);
create index wallet_rules_changes on wallet_rules (project_id, network, changed_in);
