-- Run on a restored database before auth-service starts. See docs/operations/security.md.
begin;

-- A credential may have been revoked since the backup, and its nonces spent. So may a sign-in code.
delete from auth.credentials;
delete from auth.commitments;

commit;
