-- Gives each service a user that owns one schema. Run it with psql 15 or newer, with secrets.env in the environment.
-- The administrator must be able to create roles, and schemas in this database. It need not be a superuser.
-- An error undoes everything and ends psql with status 3. A second run adds what is missing and sets the passwords again.

\set ON_ERROR_STOP on

-- \getenv leaves a variable as it is when the environment lacks the name.
\set auth ''
\set signing ''
\set trustlist ''
\set indexer ''
\getenv auth AUTH_DATABASE_PASSWORD
\getenv signing SIGNING_DATABASE_PASSWORD
\getenv trustlist TRUSTLIST_DATABASE_PASSWORD
\getenv indexer INDEXER_DATABASE_PASSWORD

begin;

create temporary table service on commit drop as
select name, 'keystead_' || name as owner, password
from (values ('auth', :'auth'), ('signing', :'signing'), ('trustlist', :'trustlist'), ('indexer', :'indexer')) as given (name, password);

do $$
declare
    problem text;
begin
    select string_agg(upper(name) || '_DATABASE_PASSWORD', ', ') into problem from service where password = '';
    if problem is not null then
        raise 'The environment lacks %. Load secrets.env with "set -a" first.', problem;
    end if;
    select string_agg(name, ', ') into problem from service join pg_namespace on nspname = name
    where pg_get_userbyid(nspowner) <> owner;
    if problem is not null then
        raise 'These schemas exist already, and belong to another user: %.', problem;
    end if;
end $$;

-- With \gexec, psql does not quote a failed statement, which may hold a password.
-- Only a member of a role may give it a schema. The administrator stays a member, so that it can back up and repair the tables.
select case when to_regrole(owner) is null then format('create role %I', owner) end,
       format('alter role %I login password %L', owner, password),
       case when not coalesce(pg_has_role(to_regrole(owner), 'usage'), false) then format('grant %I to current_user', owner) end,
       case when to_regnamespace(name) is null then format('create schema %I authorization %I', name, owner) end
from service
\gexec

commit;
