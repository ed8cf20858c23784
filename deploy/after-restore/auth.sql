-- Run on a restored database before auth-service starts. See docs/operations/security.md.
begin;

-- A credential may have been revoked since the backup, and its nonces spent. So may a sign-in code.
delete from auth.credentials;
delete from auth.commitments;

-- So may a server key. auth-service then has signing-service cancel what each had started.
do $$ begin
    if to_regclass('auth.server_keys') is not null then
        update auth.server_keys set revoked_at = now(), revoked_by = 'restore' where revoked_at is null;
    end if;
end $$;

-- And staff may have signed out.
do $$ begin
    if to_regclass('auth.staff_sessions') is not null then
        update auth.staff_sessions set ended = true;
    end if;
end $$;

-- A webhook may have been deleted since, as a thief's. Each keeps its events until its project enables it again.
do $$ begin
    if to_regclass('auth.webhooks') is not null then
        update auth.webhooks set disabled_reason = 'restore' where disabled_reason is null;
    end if;
end $$;

-- A change of email or an erasure may have been refused since.
do $$ begin
    if to_regclass('auth.account_changes') is not null then
        update auth.account_changes set state = 'CANCELLED', due_at = null where state = 'PENDING';
        delete from auth.support_mails where change_id is not null;
    end if;
end $$;

commit;
