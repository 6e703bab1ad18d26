-- Null for a token that never expires.
alter table token add column expires_at timestamptz;

-- A browser that signed in at the identity provider.
create table provider_session (
  -- Of the cookie.
  hash           text primary key,
  -- Who it is, and the provider's tokens, encrypted with a key that only the cookie holds.
  sealed         text not null,
  renewed_at     timestamptz not null default now(),
  -- Until then no other request tries to renew it.
  renewing_until timestamptz not null default 'epoch'
);

-- For a study's risk at a given time.
create index on trend (study, millis, revision) where asset = '';
