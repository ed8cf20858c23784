-- A cache of collectibles' images, which is also the queue of those to download.
create table nft_images (
    network    text collate "C" not null,
    contract   bytea          not null,
    token_id   numeric(78, 0) not null,
    link       text           not null,
    media_type text,
    content    bytea,
    attempts   integer        not null default 0,
    due_at     timestamptz    default now(),
    queued_at  timestamptz    not null default now(),
    asked_at   timestamptz,
    primary key (network, contract, token_id)
);
comment on column nft_images.asked_at is 'when a caller last asked for it, to within an hour';
-- Images are compressed already.
alter table nft_images alter column content set storage external;
create index nft_images_due on nft_images (network, asked_at desc nulls last, due_at) where due_at is not null;
