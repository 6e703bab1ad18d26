-- A long notice is kept with zlib in place of its text, which takes a third less room than PostgreSQL's own compression.
alter table notice alter column data_json drop not null;
alter table notice add column zlib bytea;
alter table notice alter column zlib set storage external;
