-- Only additions, so a station of format 1 goes on sending. No row is rewritten, so this is quick at any size.
-- Waiting behind a long export would hold up every station, so give up and try again.
SET LOCAL lock_timeout = '5s';

-- Traces and photographs, each once, packed as in a station's attachments/ folder. Format 1 uses the table attachment.
CREATE TABLE content (
    sha256 VARCHAR COLLATE "C" PRIMARY KEY,
    packed BYTEA NOT NULL
);
ALTER TABLE content ALTER COLUMN packed SET STORAGE EXTERNAL;

-- When the entry arrived, by the plant's clock. Those that are here already count as arriving now.
ALTER TABLE entry ADD COLUMN arrived_ms BIGINT NOT NULL DEFAULT CAST(EXTRACT(EPOCH FROM now()) * 1000 AS BIGINT);
ALTER TABLE entry ALTER COLUMN arrived_ms SET DEFAULT CAST(EXTRACT(EPOCH FROM clock_timestamp()) * 1000 AS BIGINT);

-- How far the plant's clock was ahead of the station's when the entry was sent. Format 1 does not say.
ALTER TABLE entry ADD COLUMN plant_ahead_ms BIGINT NOT NULL DEFAULT 0;
