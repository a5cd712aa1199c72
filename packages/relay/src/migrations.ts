/** Released migrations never change: add the next one at the end. */
export const migrations = [
  `CREATE TABLE relay_requests (
     feed_id TEXT NOT NULL,
     sequence BIGINT NOT NULL,
     state TEXT NOT NULL,
     asked_time BIGINT NOT NULL,
     asked_value TEXT NOT NULL,
     configured_signer TEXT,
     request_id TEXT NOT NULL,
     signed_transaction TEXT NOT NULL,
     payload TEXT,
     charged_at_ms BIGINT NOT NULL,
     PRIMARY KEY (feed_id, sequence)
   );
   CREATE INDEX relay_requests_by_age ON relay_requests (charged_at_ms);
   CREATE UNIQUE INDEX relay_one_open_request_per_feed ON relay_requests (feed_id) WHERE state = 'open';

   CREATE TABLE relay_deliveries (
     contract TEXT NOT NULL,
     feed_id TEXT NOT NULL,
     sequence BIGINT NOT NULL,
     intent_key TEXT,
     PRIMARY KEY (feed_id, sequence, contract)
   );

   CREATE TABLE relay_chainlink (stream TEXT PRIMARY KEY, progress TEXT NOT NULL)`,
]
