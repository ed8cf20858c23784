alter table checkpoints add column contents bigint not null default 0;
