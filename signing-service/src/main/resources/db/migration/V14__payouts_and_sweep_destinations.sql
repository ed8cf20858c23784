-- In the tables txn, approval, idempotency_key, revoked_sign_in and sponsor_spending, the user_id of a project's own wallet
-- is an id that is derived from the project's name. Whose a wallet is, only the column wallet.owner says.

-- A transaction that an approval of several payments covers.
create table covered_txn (
    txn_id uuid primary key references txn on delete cascade,
    approval_id uuid not null references approval,
    subject text not null
);
