-- Otherwise the foreign key would be checked at the commit, while the index below keeps sign-ins waiting.
set constraints all immediate;

-- Apart from the previous migration, whose lock on users would stop every signed request for as long as this takes.
insert into identities (id, user_id, project_id, type, issuer, subject, origin, active, email, email_verified,
                        created_at, first_verified_at, latest_verified_at)
select id, id, project_id, identity_type, issuer, subject, 'SIGN_IN', true, email, email_verified,
       created_at, created_at, created_at
from users where identity_type <> 'none'
on conflict do nothing;

create index users_by_age on users (project_id, created_at, id);
