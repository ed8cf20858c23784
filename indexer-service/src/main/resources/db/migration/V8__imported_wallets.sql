alter table wallets add column imported_at timestamptz;
comment on column wallets.imported_at is 'set if its key was made elsewhere. Transfers in blocks with an earlier time are not deposits';
