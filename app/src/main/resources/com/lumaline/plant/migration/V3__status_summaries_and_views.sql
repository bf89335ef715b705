-- Only additions, so stations of earlier releases go on sending. No run is read or rewritten, so this is quick at any size.
-- Waiting behind a long export would hold up every station, so give up and try again.
SET LOCAL lock_timeout = '5s';

-- The runs that are here already get FALSE, and are added to the summaries by and by. Later ones go through the queue.
ALTER TABLE run ADD COLUMN queued BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE run ALTER COLUMN queued SET DEFAULT TRUE;

-- What each open kiosk last said of itself. It is no record: the next row of a station takes the place of the last.
CREATE TABLE station_status (
    simulated BOOLEAN NOT NULL,
    station VARCHAR COLLATE "C" NOT NULL,
    status VARCHAR NOT NULL,
    heard_at TIMESTAMPTZ NOT NULL DEFAULT clock_timestamp(),
    PRIMARY KEY (simulated, station)
);

CREATE FUNCTION replace_station_status() RETURNS TRIGGER LANGUAGE plpgsql SECURITY DEFINER AS $$
BEGIN
    UPDATE station_status SET status = NEW.status, heard_at = clock_timestamp()
        WHERE simulated = NEW.simulated AND station = NEW.station;
    RETURN CASE WHEN FOUND THEN NULL ELSE NEW END;
END $$;
CREATE TRIGGER replace_station_status BEFORE INSERT ON station_status FOR EACH ROW EXECUTE FUNCTION replace_station_status();

-- Sums of the production runs that started in each quarter of an hour, from which any time zone's days can be made.
-- A row whose "missed" is empty counts runs and units. Any other counts, under "failed", the runs that missed that check.
CREATE TABLE station_summary (
    simulated BOOLEAN NOT NULL,
    quarter TIMESTAMPTZ NOT NULL,
    station VARCHAR COLLATE "C" NOT NULL,
    operator VARCHAR COLLATE "C" NOT NULL,
    model VARCHAR COLLATE "C" NOT NULL,
    firmware VARCHAR COLLATE "C" NOT NULL,
    plan VARCHAR COLLATE "C" NOT NULL,
    missed VARCHAR COLLATE "C" NOT NULL,
    passed INTEGER NOT NULL,
    failed INTEGER NOT NULL,
    invalid INTEGER NOT NULL,
    aborted INTEGER NOT NULL,
    units INTEGER NOT NULL,
    passed_first INTEGER NOT NULL,
    passed_finally INTEGER NOT NULL,
    -- The greatest among those runs, for the title of the missed check.
    layout BIGINT NOT NULL,
    PRIMARY KEY (quarter, simulated, station, operator, model, firmware, plan, missed)
);
CREATE INDEX station_summary_by_station ON station_summary (station, quarter);
CREATE INDEX station_summary_by_operator ON station_summary (operator, quarter);

-- The same over all stations and operators.
CREATE TABLE plant_summary (LIKE station_summary);
ALTER TABLE plant_summary DROP COLUMN station, DROP COLUMN operator,
    ADD PRIMARY KEY (quarter, simulated, model, firmware, plan, missed);

-- The runs that the summaries lack: those in the queue, and those up to a position that were never queued.
CREATE TABLE summary_queue (pos BIGINT NOT NULL PRIMARY KEY);
CREATE TABLE summary_backlog (up_to BIGINT NOT NULL);
CREATE UNIQUE INDEX summary_backlog_has_one_row ON summary_backlog ((TRUE));
INSERT INTO summary_backlog SELECT COALESCE(MAX(pos), 0) FROM run;

-- A station only adds to the queue, so no station waits for another's sums, and none needs to know of them.
CREATE FUNCTION queue_runs() RETURNS TRIGGER LANGUAGE plpgsql SECURITY DEFINER AS $$
BEGIN
    INSERT INTO summary_queue SELECT pos FROM arrived ON CONFLICT DO NOTHING;
    RETURN NULL;
END $$;
CREATE TRIGGER queue_runs AFTER INSERT ON run REFERENCING NEW TABLE AS arrived FOR EACH STATEMENT EXECUTE FUNCTION queue_runs();

-- What the run at pos adds to the summaries. That depends only on the runs that arrived before it, so runs can be added
-- in any order. A retest that changes its unit's latest verdict corrects the final yield where the unit was first tested.
CREATE VIEW run_share AS
SELECT run.pos, run.queued, run.simulated,
    to_timestamp((share.started_ms - (share.started_ms % 900000 + 900000) % 900000) / 1000) AS quarter, share.*
FROM run, LATERAL (
    SELECT run.started_ms, run.station, run.operator, run.model, run.firmware, run.plan, '' COLLATE "C" AS missed,
        (run.outcome = 'PASS')::int AS passed, (run.outcome = 'FAIL')::int AS failed,
        (run.outcome = 'INVALID')::int AS invalid, (run.outcome = 'ABORTED')::int AS aborted,
        (NOT run.retest AND run.outcome IN ('PASS', 'FAIL'))::int AS units,
        (NOT run.retest AND run.outcome = 'PASS')::int AS passed_first,
        (NOT run.retest AND run.outcome = 'PASS')::int AS passed_finally, 0::bigint AS layout
    UNION ALL
    SELECT run.started_ms, run.station, run.operator, run.model, run.firmware, run.plan, missed, 0, 1, 0, 0, 0, 0, 0, run.layout
    FROM unnest(string_to_array(run.failed, ' ')) missed
    WHERE run.failed <> '' AND run.outcome IN ('PASS', 'FAIL')
    UNION ALL
    SELECT started_ms, station, operator, model, firmware, plan, '', 0, 0, 0, 0, 0, 0,
        CASE run.outcome WHEN 'PASS' THEN 1 ELSE -1 END, 0
    FROM (
        SELECT earlier.*, first_value(earlier.outcome) OVER newest AS latest_outcome,
            first_value(earlier.started_ms) OVER newest AS latest_ms
        FROM run earlier
        WHERE run.retest AND run.outcome IN ('PASS', 'FAIL') AND earlier.serial = run.serial
            AND (earlier.pos < run.pos AND earlier.plan = run.plan AND earlier.simulated = run.simulated
                AND earlier.outcome IN ('PASS', 'FAIL') AND earlier.purpose IN ('PRODUCTION', 'SAMPLE')) IS TRUE
        WINDOW newest AS (ORDER BY earlier.started_ms DESC, earlier.pos DESC)) verdict
    WHERE NOT verdict.retest AND run.started_ms >= latest_ms AND run.outcome <> latest_outcome) share
WHERE run.purpose IN ('PRODUCTION', 'SAMPLE');

-- Adds some of the runs that the summaries lack, and says whether more are left. One caller at a time does the work.
CREATE FUNCTION update_summaries() RETURNS BOOLEAN LANGUAGE plpgsql SECURITY DEFINER SET jit = off AS $$
DECLARE
    most CONSTANT INTEGER := 20000;
    reached BIGINT;
    taken BIGINT[];
    older BIGINT[];
BEGIN
    SELECT up_to INTO reached FROM summary_backlog FOR UPDATE SKIP LOCKED;
    IF NOT FOUND THEN
        RETURN TRUE;
    END IF;
    WITH gone AS (
        DELETE FROM summary_queue WHERE pos = ANY (ARRAY(SELECT pos FROM summary_queue ORDER BY pos LIMIT most)) RETURNING pos)
    SELECT ARRAY(SELECT pos FROM gone) INTO taken;
    IF reached > 0 THEN
        older := ARRAY(SELECT pos FROM run WHERE pos <= reached AND NOT queued ORDER BY pos DESC LIMIT most);
        reached := CASE WHEN cardinality(older) < most THEN 0 ELSE older[most] - 1 END;
        UPDATE summary_backlog SET up_to = reached;
    END IF;
    WITH share AS MATERIALIZED (
        SELECT simulated, quarter, station, operator, model, firmware, plan, missed, SUM(passed) AS passed, SUM(failed) AS failed,
            SUM(invalid) AS invalid, SUM(aborted) AS aborted, SUM(units) AS units, SUM(passed_first) AS passed_first,
            SUM(passed_finally) AS passed_finally, MAX(layout) AS layout
        FROM run_share WHERE pos = ANY (ARRAY(SELECT unnest(taken || older))) GROUP BY 1, 2, 3, 4, 5, 6, 7, 8),
    by_station AS (
        INSERT INTO station_summary AS kept SELECT * FROM share
        ON CONFLICT ON CONSTRAINT station_summary_pkey DO UPDATE SET
            passed = kept.passed + excluded.passed, failed = kept.failed + excluded.failed,
            invalid = kept.invalid + excluded.invalid, aborted = kept.aborted + excluded.aborted,
            units = kept.units + excluded.units, passed_first = kept.passed_first + excluded.passed_first,
            passed_finally = kept.passed_finally + excluded.passed_finally, layout = GREATEST(kept.layout, excluded.layout))
    INSERT INTO plant_summary AS kept
    SELECT simulated, quarter, model, firmware, plan, missed, SUM(passed), SUM(failed), SUM(invalid), SUM(aborted), SUM(units),
        SUM(passed_first), SUM(passed_finally), MAX(layout)
    FROM share GROUP BY 1, 2, 3, 4, 5, 6
    ON CONFLICT ON CONSTRAINT plant_summary_pkey DO UPDATE SET
        passed = kept.passed + excluded.passed, failed = kept.failed + excluded.failed,
        invalid = kept.invalid + excluded.invalid, aborted = kept.aborted + excluded.aborted,
        units = kept.units + excluded.units, passed_first = kept.passed_first + excluded.passed_first,
        passed_finally = kept.passed_finally + excluded.passed_finally, layout = GREATEST(kept.layout, excluded.layout);
    RETURN reached > 0 OR cardinality(taken) = most;
END $$;

-- The summaries with whatever they lack.
CREATE VIEW whole_summary AS
SELECT * FROM station_summary
UNION ALL
SELECT simulated, quarter, station, operator, model, firmware, plan, missed, passed, failed, invalid, aborted, units,
    passed_first, passed_finally, layout
FROM run_share WHERE pos = ANY (ARRAY(SELECT pos FROM summary_queue))
UNION ALL
SELECT simulated, quarter, station, operator, model, firmware, plan, missed, passed, failed, invalid, aborted, units,
    passed_first, passed_finally, layout
FROM run_share
WHERE (SELECT up_to FROM summary_backlog) > 0 AND pos > 0 AND pos <= (SELECT up_to FROM summary_backlog) AND NOT queued;

-- The views for a factory's own tools. Their names and columns stay; a later release may add columns at the end.
CREATE VIEW report_runs AS
SELECT id AS run_id, serial, model, firmware, claim, plan, purpose, station, operator, simulated,
    to_timestamp(started_ms / 1000.0) AS started_at, started_ms, duration_ms, outcome, reason,
    string_to_array(failed, ' ') AS missed_checks, retest
FROM run;

-- PostgreSQL's JSON cannot hold the character 0, which a monitor's EDID can.
CREATE VIEW report_checks AS
SELECT run.id AS run_id, serial, model, firmware, plan, purpose, station, run.simulated,
    to_timestamp(started_ms / 1000.0) AS started_at, started_ms,
    result -> 'requirement' ->> 'id' AS check_id, result -> 'requirement' ->> 'title' AS title, result ->> 'outcome' AS outcome,
    (result ->> 'value')::float8 AS value, result -> 'limit' ->> 'comparison' AS comparison,
    (result -> 'limit' ->> 'value')::float8 AS limit_value, result -> 'limit' ->> 'unit' AS unit
FROM run JOIN entry USING (pos), jsonb_array_elements(replace(body, '\u0000', '\ufffd')::jsonb -> 'checks') result;

CREATE VIEW report_decisions AS
SELECT subject AS serial,
    CASE kind WHEN 'DISPOSED' THEN detail ->> 'disposition' WHEN 'RELEASED' THEN 'RELEASE' WHEN 'HELD' THEN 'HOLD'
        ELSE 'CONFLICT' END AS decision,
    to_timestamp(at_ms / 1000.0) AS decided_at, actor AS person, detail ->> 'station' AS station, simulated,
    detail ->> 'defect' AS defect, detail ->> 'repair' AS repair, detail ->> 'reason' AS reason
FROM (SELECT *, replace(body, '\u0000', '\ufffd')::jsonb AS detail FROM entry
    WHERE kind IN ('DISPOSED', 'RELEASED', 'HELD', 'CONFLICT_FOUND')) act;

CREATE VIEW report_yield AS
SELECT quarter, station, operator, model, firmware, plan, simulated, SUM(passed) AS passed, SUM(failed) AS failed,
    SUM(invalid) AS invalid, SUM(aborted) AS aborted, SUM(units) AS units, SUM(passed_first) AS passed_first,
    SUM(passed_finally) AS passed_finally
FROM whole_summary WHERE missed = '' GROUP BY 1, 2, 3, 4, 5, 6, 7;

CREATE VIEW report_daily_yield AS
SELECT quarter::date AS day, station, operator, model, firmware, plan, simulated, SUM(passed) AS passed, SUM(failed) AS failed,
    SUM(invalid) AS invalid, SUM(aborted) AS aborted, SUM(units) AS units, SUM(passed_first) AS passed_first,
    SUM(passed_finally) AS passed_finally
FROM whole_summary WHERE missed = '' GROUP BY 1, 2, 3, 4, 5, 6, 7;

CREATE VIEW report_misses AS
SELECT quarter, station, operator, model, firmware, plan, simulated, missed AS check_id, SUM(failed) AS runs
FROM whole_summary WHERE missed <> '' GROUP BY 1, 2, 3, 4, 5, 6, 7, 8;

DO $$
DECLARE
    granted RECORD;
BEGIN
    -- These run as their owner, so no caller's temporary table may stand in for one of ours.
    EXECUTE format('ALTER FUNCTION replace_station_status() SET search_path = %I, pg_temp', current_schema());
    EXECUTE format('ALTER FUNCTION queue_runs() SET search_path = %I, pg_temp', current_schema());
    EXECUTE format('ALTER FUNCTION update_summaries() SET search_path = %I, pg_temp', current_schema());
    -- Whoever may read the runs may read their sums, and whoever may add runs may say how a station is.
    FOR granted IN
        SELECT privilege_type, CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END AS whom
        FROM pg_class, aclexplode(relacl) WHERE pg_class.oid = 'run'::regclass AND privilege_type IN ('SELECT', 'INSERT')
    LOOP
        EXECUTE format('GRANT %s ON station_status TO %s', granted.privilege_type, granted.whom);
        IF granted.privilege_type = 'SELECT' THEN
            EXECUTE format('GRANT SELECT ON station_summary, plant_summary, summary_queue, summary_backlog, run_share TO %s', granted.whom);
        END IF;
    END LOOP;
END $$;
