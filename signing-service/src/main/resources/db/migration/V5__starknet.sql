-- What a Starknet key's account is deployed with. The account's address follows from it, and so vouches for it.
create table starknet_account (
    id uuid primary key references sealed_key,
    class_hash text not null,
    owner_key text not null,
    guardian_key text not null
);

create index on wallet (address) where type = 'starknet';
