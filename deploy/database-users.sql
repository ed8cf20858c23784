-- For psql 15 or newer, with secrets.env in its environment. Each service gets a user that owns one schema.

\getenv password AUTH_DATABASE_PASSWORD
create role keystead_auth login password :'password';
create schema auth authorization keystead_auth;

\getenv password SIGNING_DATABASE_PASSWORD
create role keystead_signing login password :'password';
create schema signing authorization keystead_signing;

\getenv password TRUSTLIST_DATABASE_PASSWORD
create role keystead_trustlist login password :'password';
create schema trustlist authorization keystead_trustlist;

\getenv password INDEXER_DATABASE_PASSWORD
create role keystead_indexer login password :'password';
create schema indexer authorization keystead_indexer;
