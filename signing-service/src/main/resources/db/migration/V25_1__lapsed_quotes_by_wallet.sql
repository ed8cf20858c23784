-- Erasure finds a wallet's other transactions by older indexes. An operator may have built this beforehand, concurrently.
create index if not exists txn_lapsed_quotes on txn (wallet_id) where acceptance is null and state <> 'QUOTED';
