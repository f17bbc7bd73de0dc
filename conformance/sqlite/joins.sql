CREATE TABLE a (name TEXT COLLATE loose);
CREATE TABLE b (name TEXT COLLATE loose, kind INT);
INSERT INTO a VALUES ('zoe'), ('Emile');
INSERT INTO b VALUES ('Zoë', 1), ('Émile', 1);
/* By an automatic index. */
SELECT count(*) FROM a JOIN b ON a.name = b.name; -- 2
SELECT count(b.name) FROM a LEFT JOIN b ON a.name = b.name; -- 2
SELECT count(*) FROM a JOIN b ON loose_key(a.name) = loose_key(b.name); -- 2
/* By a real index, in front of which statistics put a filter. */
WITH n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 2000) INSERT INTO a SELECT 'zoe' FROM n;
WITH n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 100) INSERT INTO b SELECT i, 2 FROM n;
CREATE INDEX by_name ON b (name);
ANALYZE;
SELECT count(*) FROM a CROSS JOIN b WHERE a.name = b.name AND b.kind = 1; -- 2002
