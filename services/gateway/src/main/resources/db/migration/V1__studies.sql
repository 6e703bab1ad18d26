-- The truth: studies and their history. Columns named "json" hold JSON text.
create table study (
  id            text primary key,
  lineage       text not null,
  revision      bigint not null,
  next_boundary timestamptz,
  -- The revision that the latest results are of, and the release that computed them.
  published     bigint not null,
  release       text,
  behind_since  timestamptz,
  sent_at       timestamptz not null,
  standing_json text
);

create table section (
  study       text not null references study on delete cascade,
  hash        text not null,
  zlib        bytea not null,
  -- Set while only a what-if refers to it.
  draft_since timestamptz,
  primary key (study, hash)
);

create table revision (
  id              bigint generated always as identity primary key,
  study           text not null references study on delete cascade,
  number          bigint not null,
  head_json       text not null,
  change_json     text,
  idempotency_key text,
  request_hash    text,
  unique (study, number),
  unique (study, idempotency_key)
);

create table outbox (
  id         bigint generated always as identity primary key,
  topic      text not null,
  study      text not null,
  event_json text
);

create table assessment (
  id           bigint generated always as identity primary key,
  study        text not null references study on delete cascade,
  run          text not null,
  revision     bigint not null,
  request_json text,
  result_json  text,
  failure_json text,
  made_at      timestamptz not null,
  sent_at      timestamptz not null,
  unique (study, run)
);

create table notice (
  id        bigint generated always as identity primary key,
  study     text not null references study on delete cascade,
  kind      text not null,
  data_json text not null
);
create index on notice (study, id);

create table alert (
  id        bigint generated always as identity primary key,
  study     text not null references study on delete cascade,
  revision  bigint not null,
  data_json text not null
);
create index on alert (study, id);

create table token (
  id           text primary key,
  name         text not null,
  hash         text not null unique,
  role         text not null,
  studies_json text,
  made_at      timestamptz not null,
  revoked_at   timestamptz
);

create table signing_key (
  id         bigint generated always as identity primary key,
  study      text not null references study on delete cascade,
  name       text not null,
  public_key text not null,
  unique (study, name)
);
