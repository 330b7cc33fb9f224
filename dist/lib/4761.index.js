export const id = 4761;
export const ids = [4761];
export const modules = {

/***/ 14761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  combineDerivations: () => (/* reexport */ combineDerivations),
  runDerivedUndo: () => (/* reexport */ runDerivedUndo),
  watchLoneStatement: () => (/* reexport */ watchLoneStatement),
  watchScript: () => (/* reexport */ watchScript)
});

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/record.ts
function derivationOf(...parts) {
    const filled = parts
        .map((part) => Object.entries(part).filter(([, list]) => list.length > 0))
        .filter((entries) => entries.length > 0);
    return { undo: { format: 1, parts: filled.map((entries) => Object.fromEntries(entries)) } };
}
/** The derivation of a script that ran in several transactions, from theirs in order. */
function combineDerivations(derivations) {
    const reasons = derivations.flatMap((each) => ('irreversible' in each ? each.irreversible : []));
    if (reasons.length > 0)
        return { irreversible: [...new Set(reasons)] };
    return {
        undo: { format: 1, parts: derivations.flatMap((each) => ('undo' in each ? each.undo.parts : [])) },
    };
}

// EXTERNAL MODULE: ./node_modules/pg/esm/index.mjs
var esm = __webpack_require__(83849);
;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/database.ts

const { escapeIdentifier: identifier, escapeLiteral: literal } = esm/* default */.Ay;
function literalOrNull(value) {
    return value === null ? 'NULL' : literal(value);
}
/** Under these, names come qualified, and a value has the same text for every session. */
const NEUTRAL_SETTINGS = {
    search_path: 'pg_catalog, pg_temp',
    client_encoding: 'UTF8',
    client_min_messages: 'error',
    standard_conforming_strings: 'on',
    quote_all_identifiers: 'off',
    array_nulls: 'on',
    DateStyle: 'ISO, MDY',
    IntervalStyle: 'postgres',
    TimeZone: 'UTC',
    extra_float_digits: '3',
    bytea_output: 'hex',
    lc_monetary: 'C',
    check_function_bodies: 'off',
    jit: 'off',
    // A query that row security would filter then fails, instead of overlooking rows.
    row_security: 'off',
};
/** Lost connection, deadlock, full disk, shutdown, I/O error, lock timeout: no fault of the statement. */
const PASSING_FAILURE = /^(08|40|53|57|58|XX|55P03)/;
/** The work cannot be done, for a reason that trying again does not mend. */
class Obstacle extends Error {
}
function isObstacle(error) {
    return (error instanceof Obstacle ||
        (error instanceof esm/* default.DatabaseError */.Ay.DatabaseError && !PASSING_FAILURE.test(error.code ?? '')));
}
function explanationOf(error) {
    const detail = error instanceof esm/* default.DatabaseError */.Ay.DatabaseError ? error.detail?.split('\n')[0] : undefined;
    return detail === undefined ? error.message : `${error.message} (${detail})`;
}
/** A connection with an open transaction. */
class Database {
    client;
    constructor(client) {
        this.client = client;
    }
    async run(...statements) {
        if (statements.length > 0)
            await this.client.query(statements.join(';\n'));
    }
    /** Rows travel as JSON, so that they do not depend on the client's type parsers. An oid is a string. */
    async select(sql, ...values) {
        const [rows] = await this.json(`SELECT coalesce(pg_catalog.json_agg(found.*), '[]')::pg_catalog.text FROM (${sql}) found`, values);
        return rows ?? [];
    }
    async one(sql, ...values) {
        const [row] = await this.select(sql, ...values);
        if (row === undefined)
            throw new Obstacle('the server returned no row');
        return row;
    }
    /** For a statement whose only column holds JSON as text. */
    async json(text, values = []) {
        const { rows } = await this.client.query({ text, values, rowMode: 'array' });
        return rows.map(([value]) => JSON.parse(value));
    }
    /** Runs the statements that a query returns in its column `sql`. */
    async runSelected(sql, ...values) {
        await this.run(...(await this.select(sql, ...values)).map((row) => row.sql));
    }
    /** Keeps what `work` did, unless it fails. */
    atomically(work) {
        return this.#inSavepoint(work, true);
    }
    /** Takes back all that `work` did, with its settings and locks. */
    tentatively(work) {
        return this.#inSavepoint(work, false);
    }
    /** Until the transaction ends, or the savepoint is rolled back. */
    async setNeutral(further = {}) {
        await this.set({ ...NEUTRAL_SETTINGS, ...further });
    }
    async set(settings) {
        const calls = Object.entries(settings).map(([name, value]) => `pg_catalog.set_config('${name}', ${literal(value)}, true)`);
        await this.run(`SELECT ${calls.join(', ')}`);
    }
    /** The present values of what `setNeutral` changes. */
    settings() {
        const columns = Object.keys(NEUTRAL_SETTINGS).map((name) => `pg_catalog.current_setting('${name}') AS "${name}"`);
        return this.one(`SELECT ${columns.join(', ')}`);
    }
    async #inSavepoint(work, keep) {
        const release = 'RELEASE ear_deploy_undo';
        const rollBack = `ROLLBACK TO ear_deploy_undo; ${release}`;
        await this.run('SAVEPOINT ear_deploy_undo');
        let result;
        try {
            result = await work();
        }
        catch (error) {
            // On a lost connection the first error is the one that says why.
            await this.run(rollBack).catch(() => Promise.reject(error));
            throw error;
        }
        await this.run(keep ? release : rollBack);
        return result;
    }
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/content.ts

/** The fingerprint of no rows. */
const NO_CONTENT = '0:0';
/** SQL for a 64-bit hash of some columns, or of all, of the row `t`. */
function hashOf(columns) {
    const values = columns?.map((column) => `t.${identifier(column)}`).join(', ') ?? 't.*';
    return `hashtextextended(ROW(${values})::text, 0)`;
}
/** Does not depend on the order of rows, so it survives VACUUM FULL, and a dump and restore. */
async function fingerprint(db, hash, source) {
    const { content } = await db.one(`SELECT count(*) || ':' || coalesce(sum(${hash}), 0) AS content FROM ${source}`);
    return content;
}
/** With `expected`, stops reading as soon as there are more rows than that fingerprint has. */
function limitFor(expected) {
    return expected === undefined ? '' : `LIMIT ${parseInt(expected) + 1}`;
}
function tableContent(db, table, expected) {
    return fingerprint(db, hashOf(), `(SELECT * FROM ONLY ${table} ${limitFor(expected)}) t`);
}
/** Covers the rows in which the column holds something other than its filler. */
function columnContent(db, column, expected) {
    const { table, name, filler, key = [] } = column;
    const columns = [...new Set([...key, name])];
    const written = `${textOf(name)} IS DISTINCT FROM ${literalOrNull(filler)}`;
    const rows = `SELECT ${columns.map(identifier).join(', ')} FROM ${table} t WHERE ${written} ${limitFor(expected)}`;
    return fingerprint(db, hashOf(columns), `(${rows}) t`);
}
/** SQL for the value, as text, that older rows show in the column `a` of pg_attribute. */
const FILLER_OF_ATTRIBUTE = `CASE WHEN a.atthasmissing THEN array_to_string(a.attmissingval, '') END`;
/** SQL for a column of the row `t` as it is printed, which for some types differs from its cast to text. */
function textOf(column) {
    const value = `t.${identifier(column)}`;
    return `(CASE WHEN num_nulls(${value}) = 0 THEN concat(${value}) COLLATE "C" END)`;
}
async function sequenceStates(db, names) {
    if (names.length === 0)
        return new Map();
    const reads = names.map((name) => `SELECT ${literal(name)} AS name, last_value::text AS value, is_called AS called FROM ${name}`);
    const rows = await db.select(reads.join(' UNION ALL '));
    return new Map(rows.map(({ name, ...state }) => [name, state]));
}
/** The value before the next one that a sequence gives. */
function positionOf({ value, called }, increment) {
    return BigInt(value) - (called ? 0n : increment);
}
/** The columns that own a sequence or draw their default from it. */
function sequenceUsers(db, sequence) {
    return db.select(`SELECT attrelid AS "tableOid", attrelid::regclass::text AS table, attname AS column, typcategory = 'N' AS numeric
     FROM pg_attribute JOIN pg_type t ON t.oid = atttypid
     WHERE (attrelid, attnum) IN (
       SELECT refobjid, refobjsubid FROM pg_depend
       WHERE classid = 'pg_class'::regclass AND objid = $1::regclass AND refclassid = classid
       UNION
       SELECT adrelid, adnum FROM pg_depend JOIN pg_attrdef d ON d.oid = objid
       WHERE classid = 'pg_attrdef'::regclass AND refclassid = 'pg_class'::regclass AND refobjid = $1::regclass)`, sequence);
}
async function primaryKeyOf(db, table) {
    const columns = await db.select(`SELECT attname FROM pg_constraint, unnest(conkey) WITH ORDINALITY k(number, place), pg_attribute
     WHERE conrelid = $1::regclass AND contype = 'p' AND attrelid = conrelid AND attnum = number ORDER BY place`, table);
    return columns.map(({ attname }) => attname);
}
/** SQL for the oids that the query `tables` gives, and those of all their partitions and heirs. */
function familyOf(tables) {
    return `WITH RECURSIVE family(member) AS (
    ${tables} UNION SELECT inhrelid FROM pg_inherits JOIN family ON inhparent = member)
    SELECT member FROM family`;
}
/** SQL for a view's CREATE OR REPLACE, from its row `c` of pg_class. */
const VIEW_DEFINITION = `format('CREATE OR REPLACE VIEW %s%s AS %s', c.oid::regclass,
  ' WITH (' || array_to_string(c.reloptions, ', ') || ')', pg_get_viewdef(c.oid))`;

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/undo/set-aside.ts


const LONGEST_NAME_BYTES = 63;
const KEPT_NAME = /_kept_[0-9]{14}"?$/;
/** `orders_kept_20250131120000`, with the time in UTC. */
async function keptName(name, isTaken) {
    for (let time = Date.now();; time += 1000) {
        const suffix = `_kept_${new Date(time).toISOString().replace(/\D/g, '').slice(0, 14)}`;
        const letters = [...name];
        while (Buffer.byteLength(letters.join('') + suffix) > LONGEST_NAME_BYTES)
            letters.pop();
        const candidate = letters.join('') + suffix;
        if (!(await isTaken(candidate)))
            return candidate;
    }
}
/** True if the data is as expected, or there is none. Data that cannot be read counts as changed. */
async function isUnchanged(db, expected, read) {
    try {
        return [expected, NO_CONTENT].includes(await db.tentatively(read));
    }
    catch (error) {
        if (isObstacle(error))
            return false;
        throw error;
    }
}
/**
 * Leaves a table, or one column of it, with nothing but its values. No name of an index, constraint
 * or sequence is then in the way of the next deploy, and no rule in the way of the older application.
 */
async function strip(db, table, column) {
    const columns = `SELECT * FROM pg_attribute
    WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped AND attname = coalesce($2, attname)`;
    await db.runSelected(`SELECT format('ALTER TABLE %s ALTER %I DROP %s', attrelid::regclass, attname,
       CASE WHEN attidentity <> '' THEN 'IDENTITY' WHEN attgenerated <> '' THEN 'EXPRESSION' ELSE 'DEFAULT' END) AS sql
     FROM (${columns}) a WHERE (attidentity <> '' OR atthasdef) AND attgenerated <> 'v'
     UNION ALL
     SELECT format('ALTER TABLE %s DROP %I', attrelid::regclass, attname) FROM (${columns}) a WHERE attgenerated = 'v'`, table, column);
    await db.runSelected(`SELECT CASE WHEN c.oid IS NULL THEN format('DROP %s IF EXISTS %s', replace(o.type, ' object', ''), identity)
       ELSE format('ALTER TABLE %s DROP CONSTRAINT IF EXISTS %I', conrelid::regclass, conname) END AS sql
     FROM pg_depend CROSS JOIN pg_identify_object(classid, objid, 0) o
       LEFT JOIN pg_constraint c ON classid = c.tableoid AND objid = c.oid
     WHERE refclassid = 'pg_class'::regclass AND refobjid = $1::regclass AND deptype = 'a'
       AND ($2::name IS NULL OR refobjsubid IN (SELECT attnum FROM (${columns}) a))
       AND (contype IN ('c', 'f', 'p', 'u', 'x') OR o.type IN ('index', 'sequence', 'trigger', 'rule', 'policy', 'statistics object'))
     ORDER BY contype = 'f' DESC NULLS LAST, objid DESC`, table, column);
    await db.runSelected(`SELECT format('ALTER TABLE %s ALTER %I DROP NOT NULL', attrelid::regclass, attname) AS sql
     FROM (${columns}) a WHERE attnotnull`, table, column);
}
/**
 * Turns into text the columns that are set aside, now or by an earlier undo, and have a type that is
 * about to be dropped. Resolves to a sentence for each.
 */
async function freeFromType(db, { dropsType, dropsCollation, dropsExtension }) {
    if ((dropsType ?? dropsCollation ?? dropsExtension) === undefined)
        return [];
    const columns = await db.select(`WITH RECURSIVE doomed(catalog, object) AS (
       SELECT 'pg_type'::regclass::oid, to_regtype($1)::oid
       UNION SELECT 'pg_collation'::regclass::oid, to_regcollation($4)::oid
       UNION SELECT tableoid, oid FROM pg_extension WHERE extname = $2
       UNION SELECT classid, objid FROM doomed JOIN pg_depend ON (refclassid, refobjid) = (catalog, object)
         WHERE deptype IN ('i', 'e'))
     SELECT format('ALTER TABLE %s ALTER %I TYPE text', attrelid::regclass, attname) AS sql,
       format('%s.%I', attrelid::regclass, attname) AS name
     FROM doomed JOIN pg_depend ON (refclassid, refobjid) = (catalog, object) AND classid = 'pg_class'::regclass
       JOIN pg_attribute ON (attrelid, attnum) = (objid, objsubid) JOIN pg_class c ON c.oid = attrelid
     WHERE relkind IN ('r', 'p') AND attinhcount = 0 AND (attname ~ $3 OR relname ~ $3)`, dropsType, dropsExtension, KEPT_NAME.source, dropsCollation);
    await db.run(...columns.map(({ sql }) => sql));
    return columns.map(({ name }) => `Column ${name}, which is set aside, now holds its values as plain text.`);
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/undo/columns.ts



/** Decides which new columns are dropped and which are set aside. */
async function sortColumns(db, recorded, purge) {
    const dropped = [];
    const kept = [];
    for (const column of recorded.toSorted((a, b) => b.number - a.number)) {
        const live = await lockColumn(db, column);
        if (!live)
            continue;
        const { content = NO_CONTENT } = column;
        const canGo = purge || live.generated || (await isUnchanged(db, content, () => columnContent(db, column, content)));
        (canGo ? dropped : kept).push(column);
    }
    return {
        tasks: [
            ...dropped.map(({ table, name }) => () => db.run(`ALTER TABLE ${table} DROP ${identifier(name)}`)),
            ...kept.map((column) => () => loosen(db, column)),
        ],
        async rename() {
            const notes = [];
            for (const column of kept)
                notes.push(await moveAside(db, column));
            return notes;
        },
    };
}
async function lockColumn(db, column) {
    const { table, name, tableOid, number } = column;
    await db.run(`LOCK ${table} IN ACCESS EXCLUSIVE MODE`);
    const [live] = await db.select(`SELECT attname, attgenerated <> '' AS generated FROM pg_attribute
     WHERE attrelid = $1::regclass AND NOT attisdropped AND (attname = $2 OR attrelid = $3 AND attnum = $4)
     ORDER BY attname = $2 DESC`, table, name, tableOid, number);
    if (live && live.attname !== name)
        throw new Obstacle(`column ${name} of ${table} has been renamed to ${live.attname}`);
    return live;
}
/** The older application leaves the column out of its inserts, which a domain might not allow. */
async function loosen(db, { table, name }) {
    await strip(db, table, name);
    await db.runSelected(`WITH RECURSIVE base(type, modifier, depth) AS (
       SELECT atttypid, atttypmod, 0 FROM pg_attribute WHERE attrelid = $1::regclass AND attname = $2
       UNION ALL SELECT typbasetype, typtypmod, depth + 1 FROM base JOIN pg_type ON oid = type WHERE typtype = 'd')
     SELECT format('ALTER TABLE %s ALTER %I TYPE %s', $1::regclass, $2, format_type(type, modifier)) AS sql
     FROM base WHERE depth > 0 ORDER BY depth DESC LIMIT 1`, table, name);
}
async function moveAside(db, { table, name }) {
    const isTaken = async (candidate) => (await db.select('SELECT FROM pg_attribute WHERE attrelid = $1::regclass AND attname = $2', table, candidate)).length > 0;
    const newName = await keptName(name, isTaken);
    await db.run(`ALTER TABLE ${table} RENAME ${identifier(name)} TO ${identifier(newName)}`);
    return `Column ${name} of ${table} holds data written since, so it is set aside as ${newName}.`;
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/undo/seeded-rows.ts


const KEYS_SHOWN = 5;
/** SQL for an operator by its oid, which works for a type outside the search path too. */
function operator(oid) {
    return `(SELECT format('OPERATOR(%s.%s)', oprnamespace::regnamespace, oprname) FROM pg_operator o WHERE o.oid = ${oid})`;
}
/** Deletes the rows that are as the script left them and that nothing refers to. Resolves to sentences about the others. */
async function deleteSeededRows(db, recorded) {
    if (recorded.length === 0)
        return [];
    const tables = [];
    for (const rows of recorded)
        tables.push(await lockRows(db, rows));
    await spareReferenced(db, tables);
    // One statement, so that foreign keys among the rows are checked when all are gone.
    const deletes = tables.map(({ table, doomed }, place) => `gone${place} AS (DELETE FROM ONLY ${table} WHERE ctid = ANY (${literal(tidArray(doomed))}::tid[]))`);
    await withoutTriggers(db, tables, `WITH ${deletes.join(', ')} SELECT`);
    return tables.flatMap(({ table, kept }) => [...kept].map(([reason, keys]) => sentenceFor(table, reason, keys)));
}
function tidArray(rows) {
    return `{${[...rows.keys()].map((place) => `"${place}"`).join(',')}}`;
}
function sentenceFor(table, reason, keys) {
    const shown = keys.slice(0, KEYS_SHOWN).join(', ') + (keys.length > KEYS_SHOWN ? ', …' : '');
    const rows = keys.length === 1 ? '1 row' : `${keys.length} rows`;
    return (`Kept ${rows} that the script inserted into ${table}, ${reason}: ${shown}. ` +
        'To run again, the script has to allow for that, as with ON CONFLICT DO NOTHING.');
}
async function lockRows(db, { table, key, columns, keyValues, hashes }) {
    // Keeps the columns as they are read here, and stops no one from writing.
    await db.run(`LOCK ONLY ${table} IN ROW EXCLUSIVE MODE`);
    const live = await db.select(`SELECT attrelid AS oid, attname AS name, format_type(atttypid, atttypmod) AS type, ${FILLER_OF_ATTRIBUTE} AS filler,
       (SELECT ${operator('amopopr')} FROM pg_index, unnest(indkey::int2[], indclass::oid[]) k(number, class), pg_opclass c, pg_amop
        WHERE indrelid = attrelid AND indisprimary AND number = attnum AND c.oid = class AND amopfamily = opcfamily
          AND amoplefttype = opcintype AND amoprighttype = opcintype AND amopstrategy = 3) AS equals
     FROM pg_attribute a WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped`, table);
    const lost = columns.find((name) => !live.some((column) => column.name === name));
    if (lost !== undefined)
        throw new Obstacle(`column ${lost} of ${table} has been dropped or renamed`);
    const matches = key.map((name, place) => {
        const column = live.find((each) => each.name === name);
        if (!column?.equals)
            throw new Obstacle(`the primary key of ${table} has changed`);
        return `t.${identifier(name)} ${column.equals} seeded.key${place}::${column.type}`;
    });
    // A column that came later, such as one set aside, may hold someone's data too.
    const laterColumnsAreBlank = live
        .filter(({ name }) => !columns.includes(name))
        .map(({ name, filler }) => `nullif(${textOf(name)}, ${literalOrNull(filler)}) IS NULL`);
    const keys = key.map((_, place) => `key${place}`);
    const rows = await db.select(`SELECT t.ctid AS place, ROW(seeded.${keys.join(', seeded.')})::text AS key, ${[`${hashOf(columns)} = seeded.hash`, ...laterColumnsAreBlank].join(' AND ')} AS unchanged
     FROM unnest($1::int8[], ${key.map((_, place) => `$${place + 2}::text[]`).join(', ')}) seeded(hash, ${keys.join(', ')})
     JOIN ONLY ${table} t ON ${matches.join(' AND ')} FOR UPDATE OF t`, hashes, ...keyValues);
    const changed = rows.filter(({ unchanged }) => !unchanged).map((row) => row.key);
    return {
        table,
        oid: live[0]?.oid ?? '0',
        doomed: new Map(rows.filter(({ unchanged }) => unchanged).map((row) => [row.place, row.key])),
        kept: new Map(changed.length > 0 ? [['changed since', changed]] : []),
    };
}
/** Whatever a foreign key would do on delete, refuse or cascade, a row that another row needs stays. */
async function spareReferenced(db, tables) {
    const references = await db.select(`SELECT seeded AS oid, conrelid::regclass::text AS source, relkind <> 'p' AS only,
       (SELECT string_agg(format('t.%I %s other.%I', target.attname, ${operator('k.equals')}, source.attname), ' AND ')
        FROM unnest(confkey, conkey, conpfeqop) k(target, source, equals)
          JOIN pg_attribute target ON (target.attrelid, target.attnum) = (confrelid, k.target)
          JOIN pg_attribute source ON (source.attrelid, source.attnum) = (conrelid, k.source)) AS condition
     FROM unnest($1::oid[]) seeded, pg_constraint JOIN pg_class c ON c.oid = conrelid
     WHERE contype = 'f' AND conparentid = 0
       AND (confrelid = seeded OR confrelid IN (SELECT relid FROM pg_partition_ancestors(seeded)))`, tables.map(({ oid }) => oid));
    for (let spared = true; spared;) {
        spared = false;
        for (const { table, oid, doomed, kept } of tables) {
            for (const { source, only, condition } of references.filter((reference) => reference.oid === oid)) {
                const needed = await db.select(`SELECT t.ctid AS place FROM ONLY ${table} t WHERE t.ctid = ANY ($1::tid[]) AND EXISTS (
             SELECT FROM ${only ? 'ONLY' : ''} ${source} other WHERE ${condition} AND NOT EXISTS (
               SELECT FROM unnest($2::oid[], $3::tid[]) doomed(relation, place)
               WHERE doomed.relation = other.tableoid AND doomed.place = other.ctid))`, [...doomed.keys()], tables.flatMap((each) => Array(each.doomed.size).fill(each.oid)), tables.flatMap((each) => [...each.doomed.keys()]));
                if (needed.length === 0)
                    continue;
                spared = true;
                const reason = `now referenced from ${source}`;
                kept.set(reason, [
                    ...(kept.get(reason) ?? []),
                    ...needed.map(({ place }) => doomed.get(place) ?? ''),
                ]);
                for (const { place } of needed)
                    doomed.delete(place);
            }
        }
    }
}
/** What triggers did on insert is undone row by row. What they would do on delete could be anything. */
async function withoutTriggers(db, tables, statement) {
    const switches = await db.select(`SELECT format('ALTER TABLE ONLY %s DISABLE %s', relation::regclass, name) AS off,
       format('ALTER TABLE ONLY %s ENABLE %s %s', relation::regclass, CASE mode WHEN 'A' THEN 'ALWAYS' END, name) AS on
     FROM (SELECT tgrelid, format('TRIGGER %I', tgname), tgenabled FROM pg_trigger
           WHERE tgrelid = ANY ($1) AND tgtype & 8 <> 0
             AND (NOT tgisinternal OR tgparentid <> 0 AND tgconstrrelid = 0)
           UNION ALL
           SELECT ev_class, format('RULE %I', rulename), ev_enabled FROM pg_rewrite WHERE ev_class = ANY ($1) AND ev_type = '4'
          ) reactions(relation, name, mode)
     WHERE mode IN ('O', 'A')`, tables.map(({ oid }) => oid));
    await db.run(...switches.map(({ off }) => off), statement, ...switches.map(({ on }) => on));
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/undo/sequences.ts


/** Winds a sequence back only where no value can be given out twice. Resolves to sentences about the others. */
async function rewindSequences(db, sequences) {
    const notes = [];
    for (const sequence of sequences) {
        const isSettled = await db
            .atomically(() => rewind(db, sequence))
            .catch((error) => {
            if (isObstacle(error))
                return false;
            throw error;
        });
        if (!isSettled)
            notes.push(`Sequence ${sequence.name} stays where the script left it, which leaves a gap in its values.`);
    }
    return notes;
}
/** A sentence, if a sequence that is about to be dropped has given out values since. */
async function noteOnDroppedSequence(db, { dropsSequence }) {
    if (!dropsSequence?.state)
        return [];
    const { name, state } = dropsSequence;
    const [exists] = await db.select('SELECT WHERE to_regclass($1) IS NOT NULL', name);
    if (!exists || (await standsAt(db, name, state)))
        return [];
    const reached = (await sequenceStates(db, [name])).get(name)?.value;
    return [
        `Sequence ${name} had reached ${reached} when it was dropped. Deployed again, it gives the same values again.`,
    ];
}
async function standsAt(db, name, { value, called }) {
    const state = (await sequenceStates(db, [name])).get(name);
    return state?.value === value && state.called === called;
}
async function rewind(db, { name, before, after }) {
    // Once others have drawn from it, its position is theirs.
    if (after && !(await standsAt(db, name, after)))
        return true;
    if (!before || !after)
        return false;
    const { step } = await db.one('SELECT seqincrement::text AS step FROM pg_sequence WHERE seqrelid = $1::regclass', name);
    // This changes nothing, but it stops nextval until the commit and makes setval part of the transaction.
    await db.run(`ALTER SEQUENCE ${name} INCREMENT BY ${step}`);
    if (!(await standsAt(db, name, after)))
        return true;
    const increment = BigInt(step);
    const freed = `${positionOf(before, increment) + increment} AND ${positionOf(after, increment)}`;
    for (const { table, column, numeric } of await sequenceUsers(db, name)) {
        if (!numeric)
            return false;
        const inUse = await db.select(`SELECT FROM ${table} WHERE ${identifier(column)} BETWEEN SYMMETRIC ${freed} LIMIT 1`);
        if (inUse.length > 0)
            return false;
    }
    await db.run(`SELECT setval(${literal(name)}, ${literal(before.value)}, ${before.called})`);
    return true;
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/undo/tables.ts



const KEPT_SCHEMA = 'ear_deploy_kept';
/** Decides which new tables are dropped and which are set aside, and cuts their ties to older tables. */
async function sortTables(db, recorded, purge) {
    const tables = await lockTables(db, recorded);
    const kept = new Set();
    for (const table of purge ? [] : tables) {
        if (!(await holdsNewData(db, table)))
            continue;
        if (table.extension === undefined)
            kept.add(table);
        else
            throw new Obstacle(`table ${table.name} of extension ${table.extension} holds data written since`);
    }
    const own = tables.filter(({ extension }) => extension === undefined);
    await cutTies(db, own, [...kept]);
    return {
        tasks: own.map((table) => () => kept.has(table) ? tables_loosen(db, table.name) : db.run(`DROP TABLE IF EXISTS ${table.name}`)),
        async rename() {
            const notes = [];
            for (const table of kept) {
                const name = await tables_moveAside(db, table);
                notes.push(`Table ${table.name} holds data written since, so it is set aside as ${name}.`);
            }
            return notes;
        },
    };
}
/** The tables as they are now, with partitions added since, which would be dropped with their parent. */
async function lockTables(db, recorded) {
    if (recorded.length === 0)
        return [];
    const found = await db.select(`SELECT name, to_regclass(name) IS NOT NULL AS present,
       (SELECT c.oid::regclass::text FROM pg_class c WHERE c.oid = recorded.oid AND relkind IN ('r', 'p')) AS renamed
     FROM json_to_recordset($1) recorded(name text, oid oid)`, JSON.stringify(recorded));
    const moved = found.find(({ present, renamed }) => !present && renamed !== null && !KEPT_NAME.test(renamed));
    if (moved)
        throw new Obstacle(`table ${moved.name} has been renamed to ${moved.renamed}`);
    const names = found.filter(({ present }) => present).map(({ name }) => name);
    if (names.length === 0)
        return [];
    await db.run(`LOCK ${names.join(', ')} IN ACCESS EXCLUSIVE MODE`);
    const live = await db.select(`SELECT oid, oid::regclass::text AS name, relname AS "bareName", relispartition AS "isPartition",
       pg_relation_size(oid) > 0 AS "holdsRows"
     FROM pg_class WHERE relkind IN ('r', 'p') AND oid = ANY ($1::regclass[]::oid[] ||
       ARRAY(SELECT relid::oid FROM unnest($1::regclass[]) root, pg_partition_tree(root)))
     ORDER BY oid DESC`, names);
    const byName = new Map(recorded.map((table) => [table.name, table]));
    return live.map((table) => ({ ...byName.get(table.name), ...table }));
}
async function holdsNewData(db, { name, holdsRows, content = NO_CONTENT }) {
    if (!holdsRows)
        return false;
    return !(await isUnchanged(db, content, () => tableContent(db, name, content)));
}
async function cutTies(db, tables, kept) {
    if (tables.length === 0)
        return;
    const oids = tables.map(({ oid }) => oid);
    const dropForeignKeys = () => db.runSelected(`SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS sql
       FROM pg_constraint WHERE conrelid = ANY ($1) AND contype = 'f' AND conparentid = 0`, oids);
    await dropForeignKeys();
    await db.runSelected(`SELECT format(CASE WHEN relispartition THEN 'ALTER TABLE %2$s DETACH PARTITION %1$s' ELSE 'ALTER TABLE %s NO INHERIT %s' END,
       inhrelid::regclass, inhparent::regclass) AS sql
     FROM pg_inherits JOIN pg_class c ON c.oid = inhrelid
     WHERE inhrelid = ANY ($1) AND (inhrelid = ANY ($2) OR inhparent <> ALL ($1))`, oids, kept.map(({ oid }) => oid));
    // A partition takes its parent's foreign keys along as its own.
    if (tables.some(({ isPartition }) => isPartition))
        await dropForeignKeys();
}
/** With its policies gone, row security shows the rows to the owner alone. */
async function tables_loosen(db, table) {
    await strip(db, table);
    await db.run(`ALTER TABLE ${table} NO FORCE ROW LEVEL SECURITY`);
}
/** Into a schema of its own where the user may have one, since the table's schema may have to go too. */
async function tables_moveAside(db, { oid, bareName }) {
    const currentName = async () => (await db.one('SELECT $1::oid::regclass AS name', oid)).name;
    const name = await keptName(bareName, async (candidate) => (await db.select('SELECT FROM pg_class WHERE relname = $1', candidate)).length > 0);
    await db.run(`ALTER TABLE ${await currentName()} RENAME TO ${identifier(name)}`);
    const { exists, allowed } = await db.one(`SELECT schema IS NOT NULL AS exists,
       coalesce(has_schema_privilege(schema, 'CREATE'), has_database_privilege(current_database(), 'CREATE')) AS allowed
     FROM to_regnamespace('${KEPT_SCHEMA}') schema`);
    if (allowed && !exists)
        await db.run(`CREATE SCHEMA ${KEPT_SCHEMA}`);
    if (allowed)
        await db.run(`ALTER TABLE ${await currentName()} SET SCHEMA ${KEPT_SCHEMA}`);
    return currentName();
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/grants.ts

function privilegesOf(db, { kind, owner }, acl) {
    return db.select(`SELECT CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END AS grantee,
            privilege_type AS privilege, is_grantable AS grantable, grantor = $3::oid AS "byOwner"
     FROM aclexplode(nullif(coalesce($1::aclitem[], acldefault($2::"char", $3::oid)), '{}'))`, acl, kind, owner);
}
function granteesOf(privileges) {
    return [...new Set(privileges.map(({ grantee }) => grantee))];
}
/**
 * The statements that turn the access list `from` into `to`, in the order of `to`, which a dump shows.
 * `fromOwner` is the owner under whom `from` was read. With `afresh`, no entry is taken to be in place.
 */
async function regrant(db, object, { from, to, fromOwner = object.owner, afresh = false, }) {
    const present = await privilegesOf(db, { ...object, owner: fromOwner }, from);
    const wanted = await privilegesOf(db, object, to);
    if (![...present, ...wanted].every(({ byOwner }) => byOwner)) {
        throw new Obstacle(`a role other than its owner has granted privileges on ${object.target}`);
    }
    const on = `${object.column === undefined ? '' : `(${identifier(object.column)}) `}ON ${object.target}`;
    const [presentGrantees, wantedGrantees] = [granteesOf(present), granteesOf(wanted)];
    const sameOwner = fromOwner === object.owner;
    let inPlace = 0;
    while (sameOwner && !afresh && inPlace < wantedGrantees.length) {
        if (presentGrantees[inPlace] !== wantedGrantees[inPlace])
            break;
        inPlace++;
    }
    const cleared = new Set([...presentGrantees.slice(inPlace), ...wantedGrantees.slice(inPlace)]);
    // A change of owner hands the entry of the one to the other.
    if (!sameOwner)
        cleared.add((await db.one('SELECT $1::oid::regrole AS name', object.owner)).name);
    const staying = present.filter(({ grantee }) => !cleared.has(grantee));
    const match = (list, { grantee, privilege }) => list.find((other) => other.grantee === grantee && other.privilege === privilege);
    return [
        ...[...cleared].map((grantee) => `REVOKE ALL ${on} FROM ${grantee}`),
        ...wanted.flatMap((each) => {
            const held = match(staying, each);
            if (held && (held.grantable || !each.grantable))
                return [];
            return `GRANT ${each.privilege} ${on} TO ${each.grantee}${each.grantable ? ' WITH GRANT OPTION' : ''}`;
        }),
        ...staying.flatMap((each) => {
            const kept = match(wanted, each);
            if (kept && (kept.grantable || !each.grantable))
                return [];
            return `REVOKE ${kept ? 'GRANT OPTION FOR ' : ''}${each.privilege} ${on} FROM ${each.grantee}`;
        }),
    ];
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/undo/views.ts



/** Drops a view and the views built on it, and creates them again with their owners, grants and comments. */
async function recreateView(db, name, definition) {
    const views = await db.select(`WITH RECURSIVE built(view, depth) AS (
       SELECT $1::regclass::oid, 0
       UNION SELECT ev_class, depth + 1 FROM built
         JOIN pg_depend ON refclassid = 'pg_class'::regclass AND refobjid = view AND classid = 'pg_rewrite'::regclass
         JOIN pg_rewrite r ON r.oid = objid WHERE ev_class <> view AND depth < 100)
     SELECT c.oid::regclass::text AS name, ${VIEW_DEFINITION} AS definition, relowner AS owner,
       relowner::regrole AS "ownerName", relacl AS acl, obj_description(c.oid, 'pg_class') AS comment,
       EXISTS (SELECT FROM pg_depend WHERE refclassid = c.tableoid AND refobjid = c.oid AND deptype = 'a') AS "hasAttachments",
       (SELECT json_agg(json_build_object('name', attname, 'acl', attacl, 'comment', col_description(c.oid, attnum)))
        FROM pg_attribute WHERE attrelid = c.oid) AS columns
     FROM (SELECT view, max(depth) AS depth FROM built GROUP BY view) ordered JOIN pg_class c ON c.oid = view
     WHERE relkind = 'v' ORDER BY depth`, name);
    const encumbered = views.find(({ hasAttachments }) => hasAttachments);
    if (encumbered) {
        throw new Obstacle(`view ${name} gained columns, and ${encumbered.name} has a trigger, rule or default`);
    }
    await db.run(`DROP VIEW ${views.map((view) => view.name).join(', ')}`);
    for (const view of views)
        await create(db, view.name === name ? { ...view, definition } : view);
}
async function create(db, view) {
    const { name, owner } = view;
    await db.run(view.definition, `ALTER VIEW ${name} OWNER TO ${view.ownerName}`);
    // Default privileges may have granted something already.
    const created = await db.one(`SELECT relacl AS acl, ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = c.oid) AS columns
     FROM pg_class c WHERE oid = $1::regclass`, name);
    const target = `TABLE ${name}`;
    const statements = await regrant(db, { target, kind: 'r', owner }, { from: created.acl, to: view.acl });
    if (view.comment !== null)
        statements.push(`COMMENT ON VIEW ${name} IS ${literal(view.comment)}`);
    for (const { name: column, acl, comment } of view.columns ?? []) {
        if (!created.columns.includes(column))
            continue;
        if (acl)
            statements.push(...(await regrant(db, { target, column, kind: 'c', owner }, { from: null, to: acl })));
        if (comment !== null)
            statements.push(`COMMENT ON COLUMN ${name}.${identifier(column)} IS ${literal(comment)}`);
    }
    await db.run(...statements);
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/undo/run.ts







/**
 * Runs in the caller's transaction, all or nothing: if a leftover is not harmless, nothing was
 * undone. Throws when trying again may help, such as after a lock timeout.
 */
async function runDerivedUndo(client, undo, options) {
    if (undo.format !== 1) {
        return [
            {
                harmless: false,
                message: 'Its undo was recorded by a newer ear-deploy. Roll back with that version.',
            },
        ];
    }
    const db = new Database(client);
    const { isolation } = await db.one(`SELECT current_setting('transaction_isolation') AS isolation`);
    // An older snapshot would miss rows that are committed while the undo waits for a lock.
    if (!isolation.startsWith('read'))
        throw new Error(`A derived undo cannot run in a ${isolation} transaction.`);
    try {
        return await db.atomically(async () => {
            const settings = await db.settings();
            await db.setNeutral();
            // A table with a check pending cannot be altered.
            await db.run('SET CONSTRAINTS ALL IMMEDIATE');
            const notes = [];
            for (const part of undo.parts.toReversed())
                notes.push(...(await undoPart(db, part, options)));
            await db.set(settings);
            return notes.map((message) => ({ message, harmless: true }));
        });
    }
    catch (error) {
        if (!isObstacle(error))
            throw error;
        const message = `Nothing of it was undone: ${explanationOf(error)}. Mend that and roll back again.`;
        return [{ message, harmless: false }];
    }
}
/** Resolves to a sentence for each thing that was kept. */
async function undoPart(db, part, { purge }) {
    const { tables = [], columns = [], rows = [], sequences = [], steps = [] } = part;
    const isFirst = (step) => 'first' in step;
    const tableRemoval = await sortTables(db, tables, purge);
    await db.run(...steps.filter(isFirst).map(({ sql }) => sql));
    const notes = await deleteSeededRows(db, rows);
    const removals = [await sortColumns(db, columns, purge), tableRemoval];
    const tasks = steps.filter((step) => !isFirst(step)).map((step) => taskOf(db, step, notes));
    // What is set aside keeps its name for as long as possible, since the steps know it by that name.
    const waiting = await runAll(db, [...removals.flatMap((removal) => removal.tasks), ...tasks]);
    for (const removal of removals)
        notes.push(...(await removal.rename()));
    const [failure] = (await runAll(db, [...waiting.keys()])).values();
    if (failure)
        throw failure;
    return [...notes, ...(await rewindSequences(db, sequences))];
}
function taskOf(db, step, notes) {
    if ('view' in step)
        return () => recreateView(db, step.view, step.sql);
    return async () => {
        const remarks = [...(await freeFromType(db, step)), ...(await noteOnDroppedSequence(db, step))];
        await db.run(step.sql);
        notes.push(...remarks);
    };
}
/** The server knows the dependencies best: a task that it refuses waits for the others. Resolves to those that never ran. */
async function runAll(db, tasks) {
    const failures = new Map();
    for (const task of tasks) {
        try {
            await db.atomically(task);
        }
        catch (error) {
            if (!isObstacle(error))
                throw error;
            failures.set(task, error);
        }
    }
    return failures.size === tasks.length ? failures : runAll(db, [...failures.keys()].reverse());
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/watch/lone-statement.ts


const GAP = String.raw `(?:\s|--[^\n]*\n|/\*(?:(?!\*/)[^])*\*/)`;
const NAME = String.raw `(?:"(?:[^"]|"")+"|[\w$\u0080-\uffff]+)`;
const MAINTENANCE = new RegExp(String.raw `^${GAP}*(vacuum|analy[sz]e|checkpoint)\b`, 'i');
const REINDEX = new RegExp(String.raw `^${GAP}*reindex\b(?![^]*\btablespace\b)`, 'i');
const CREATE_INDEX = new RegExp(String.raw `^${GAP}*create\s+(?:unique\s+)?index\s+concurrently\b\s*(?:if\s+not\s+exists\b\s*)?` +
    String.raw `(?:(?!on\b)(?<index>${NAME})\s*)?\bon\b\s*(?:only\b\s*)?(?<table>${NAME}(?:\s*\.\s*${NAME})*)(?=\s*\(|\s+using\b)`, 'i');
const DROP_INDEX = new RegExp(String.raw `^${GAP}*drop\s+index\s+concurrently\b\s*(?:if\s+exists\b\s*)?(?<index>${NAME}(?:\s*\.\s*${NAME})*?)(?=\s*(?:;|$|\srestrict))`, 'i');
function known(derivation) {
    return { finish: () => Promise.resolve(derivation) };
}
/**
 * For one statement that cannot run in a transaction. Call `finish` even if the statement failed:
 * a concurrent build that fails leaves an invalid index behind.
 */
async function watchLoneStatement(client, statement) {
    const db = new Database(client);
    if (MAINTENANCE.test(statement) || REINDEX.test(statement))
        return known(derivationOf());
    const dropped = DROP_INDEX.exec(statement)?.groups?.index;
    if (dropped !== undefined) {
        const found = await db.select('SELECT WHERE pg_catalog.to_regclass($1) IS NOT NULL', dropped);
        return known(found.length > 0 ? { irreversible: [`drops index ${dropped}`] } : derivationOf());
    }
    const { table, index } = CREATE_INDEX.exec(statement)?.groups ?? {};
    if (table === undefined) {
        const start = statement.replace(new RegExp(`^${GAP}*`), '').match(/^[a-z]+(\s+[a-z]+\b)?/i)?.[0];
        return known({ irreversible: [`runs ${start?.toUpperCase() ?? 'a statement'} outside a transaction`] });
    }
    const older = new Set((await indexesOf(db, table, index)).map(({ oid }) => oid));
    return {
        async finish() {
            const created = (await indexesOf(db, table, index)).filter(({ oid }) => !older.has(oid));
            if (created.length > 1)
                return { irreversible: [`indexes ${table} while another session does`] };
            return derivationOf({ steps: created.map(({ name }) => ({ sql: `DROP INDEX IF EXISTS ${name}` })) });
        },
    };
}
/** The names are resolved as the script's own are, under its search path. */
function indexesOf(db, table, index) {
    return db.select(`SELECT c.oid, (pg_catalog.pg_identify_object(c.tableoid, c.oid, 0)).identity AS name
     FROM pg_catalog.pg_index JOIN pg_catalog.pg_class c ON c.oid = indexrelid
     WHERE indrelid = pg_catalog.to_regclass($1) AND ($2::text IS NULL OR relname = (pg_catalog.parse_ident($2))[1]::name)`, table, index ?? null);
}

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/watch/transaction.ts

const COUNTERS = `pg_stat_get_xact_tuples_inserted(c.oid) AS inserted,
  pg_stat_get_xact_tuples_updated(c.oid) AS updated, pg_stat_get_xact_tuples_deleted(c.oid) AS deleted`;
const FIRST_USER_OID = 16384;
/** Below this many pages a table is simply read whole. */
const SMALL_TABLE_PAGES = 256;
/** The counters also hold what earlier transactions of the session have not yet reported. */
async function writesSoFar(db) {
    const rows = await db.select(`SELECT * FROM (SELECT oid, ${COUNTERS} FROM pg_class c WHERE relkind IN ('r', 'm') OFFSET 0) counted
     WHERE inserted + updated + deleted > 0`);
    return new Map(rows.map((row) => [row.oid, row]));
}
/**
 * The catalogs, and the relations that the transaction has locked for more than reading. A write
 * keeps its lock to the end, whether it came from a statement, a trigger or a function.
 */
async function writesSince(db, earlier) {
    const rows = await db.select(`WITH locked AS (
       SELECT relation, bool_or(mode = 'RowExclusiveLock') AS written FROM pg_locks
       WHERE pid = pg_backend_pid() AND locktype = 'relation' AND mode NOT IN ('AccessShareLock', 'RowShareLock')
       GROUP BY relation)
     SELECT c.oid, c.oid::regclass::text AS name, relkind AS kind, false AS "isCatalog", ${COUNTERS}
     FROM locked JOIN pg_class c ON c.oid = relation JOIN pg_namespace n ON n.oid = relnamespace
     WHERE nspname NOT IN ('pg_catalog', 'ear_deploy') AND relpersistence <> 't'
       AND (relkind IN ('r', 'm') OR relkind IN ('S', 'f') AND written)
     UNION ALL
     SELECT c.oid, relname, relkind, true, ${COUNTERS} FROM pg_class c
     WHERE oid < ${FIRST_USER_OID} AND relkind = 'r' AND relnamespace = 'pg_catalog'::regnamespace`);
    return rows.map((row) => {
        const { inserted = 0, updated = 0, deleted = 0 } = earlier.get(row.oid) ?? {};
        return {
            ...row,
            inserted: row.inserted - inserted,
            updated: row.updated - updated,
            deleted: row.deleted - deleted,
        };
    });
}
function hasWrites({ inserted, updated, deleted }) {
    return inserted !== 0 || updated !== 0 || deleted !== 0;
}
/**
 * No function tells the newest transaction id, so a write that is taken back draws one. Without that
 * bound, a row frozen before the ids wrapped around looks recent, and asking about it is an error.
 */
async function idsSince(db) {
    try {
        return await db.tentatively(async () => {
            await db.run('SELECT lo_create(0)');
            const { span } = await db.one(`SELECT max(age(transactionid)) - min(age(transactionid)) - 1 AS span FROM pg_locks
         WHERE pid = pg_backend_pid() AND locktype = 'transactionid'`);
            return span;
        });
    }
    catch (error) {
        if (isObstacle(error))
            return 2 ** 31;
        throw error;
    }
}
/** Recognises the row versions that the open transaction wrote, itself or in a subtransaction. */
class OwnRows {
    db;
    transaction;
    span;
    canReadPageRange;
    constructor(db, transaction, 
    /** How many later transaction ids have been given out, to subtransactions or to other sessions. */
    span, canReadPageRange) {
        this.db = db;
        this.transaction = transaction;
        this.span = span;
        this.canReadPageRange = canReadPageRange;
    }
    static async of(db, transaction, serverVersion) {
        return new OwnRows(db, transaction, await idsSince(db), serverVersion >= 140000);
    }
    /** SQL that is true if `xid` is ours, given that its work is visible: another's would have committed. */
    wrote(xid) {
        const top = `'${BigInt.asUintN(32, this.transaction)}'::xid`;
        if (this.span <= 0)
            return `${xid} = ${top}`;
        const offset = `(age(${top})::int8 - age(${xid}))`;
        return `CASE WHEN ${xid} = ${top} THEN true WHEN ${offset} BETWEEN 1 AND ${this.span}
      THEN txid_status(${this.transaction} + ${offset}) = 'in progress' ELSE false END`;
    }
    /**
     * SQL that selects `columns` of our rows `t` of a table. New rows mostly lie at the end of a table,
     * or have its highest keys: if all that were inserted are found there, the rest is not read.
     */
    async query(table, columns, key = []) {
        const own = this.wrote('t.xmin');
        const among = (condition) => `FROM ONLY ${table.name} t WHERE ${condition} AND ${own}`;
        for (const condition of await this.#likelyPlaces(table, key)) {
            const { count } = await this.db.one(`SELECT count(*) ${among(condition)}`);
            if (count === table.inserted)
                return `SELECT ${columns} ${among(condition)}`;
        }
        return `SELECT ${columns} ${among('true')}`;
    }
    async #likelyPlaces(table, key) {
        if (table.updated > 0)
            return [];
        const { pages } = await this.db.one(`SELECT pg_relation_size($1::oid) / current_setting('block_size')::int AS pages`, table.oid);
        const tail = pages - SMALL_TABLE_PAGES - Math.ceil(table.inserted / 4);
        if (tail <= 0)
            return [];
        const highest = `SELECT ctid FROM ONLY ${table.name} ORDER BY ${key.map((column) => `${column} DESC`).join(', ')}
      LIMIT ${table.inserted + 5000}`;
        return [
            ...(this.canReadPageRange ? [`t.ctid >= '(${tail},0)'`] : []),
            ...(key.length > 0 ? [`t.ctid = ANY (ARRAY(${highest}))`] : []),
        ];
    }
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/watch/baseline.ts




const LONGEST_SEARCHED_TEXT = 1_000_000;
/** Up to this many sequences are all read, since a trigger may draw from one that the script does not name. */
const FEW_SEQUENCES = 32;
const MOST_RELATIONS_READ = 500;
/** Every word that may be a name. Null stands for all names. */
function namesIn(text) {
    if (text === undefined || text.length > LONGEST_SEARCHED_TEXT)
        return null;
    const words = [...new Set(text.match(/[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/g))];
    const quoted = [...text.matchAll(/"(?=((?:[^"\n]|""){1,63})")/g)].map(([, name = '']) => name.replaceAll('""', '"'));
    const folded = words.map((word) => word.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()));
    return [...new Set([...words, ...folded, ...quoted])];
}
/** SQL that is true for one of the names `$1`, and can use a catalog's index. */
function named(column) {
    return `($1::name[] IS NULL OR ${column} = ANY ($1::name[]))`;
}
const NAMED_RELATIONS = `SELECT oid FROM pg_class WHERE oid >= ${FIRST_USER_OID} AND ${named('relname')}`;
const READABLE = `relpersistence <> 't' AND has_table_privilege(oid, 'SELECT') AND has_schema_privilege(relnamespace, 'USAGE')`;
/**
 * The text only narrows what is read, so that a large catalog costs little. If the script changes
 * something that was not read, it counts as irreversible.
 */
function readBaseline(db, text) {
    const says = (pattern) => text === undefined || pattern.test(text);
    const names = namesIn(text);
    return db.tentatively(async () => {
        await db.setNeutral({ lock_timeout: '1s' });
        const { transaction, serverVersion, counting, ...identity } = await db.one(`SELECT txid_current()::text AS transaction, current_setting('server_version_num')::int AS "serverVersion",
         current_setting('track_counts')::bool AS counting, session_user AS session_authorization,
         current_setting('role') AS role`);
        return {
            transaction: BigInt(transaction),
            serverVersion,
            counting,
            identity,
            writes: await writesSoFar(db),
            definitions: new Map(says(/\b(replace|alter)\b/i) ? await ifReadable(db, () => definitions(db, names)) : []),
            sequences: new Map(await ifReadable(db, () => sequences(db, names))),
            emptyTables: new Set(says(/\badd\b/i) ? await ifReadable(db, () => emptyTables(db, names)) : []),
        };
    });
}
/** Someone else's lock or DDL on a bystander must not fail the script. */
async function ifReadable(db, read) {
    try {
        return await db.tentatively(read);
    }
    catch (error) {
        if (isObstacle(error) || (0,errors/* codeOf */.$N)(error) === '55P03')
            return [];
        throw error;
    }
}
async function definitions(db, names) {
    const rows = await db.select(`SELECT 'pg_proc:' || oid AS key, pg_get_functiondef(oid) AS sql FROM pg_proc
     WHERE oid >= ${FIRST_USER_OID} AND prokind <> 'a' AND ${named('proname')} AND pg_has_role(proowner, 'MEMBER')
     UNION ALL
     SELECT 'pg_rewrite:' || r.oid, ${VIEW_DEFINITION} FROM pg_rewrite r JOIN pg_class c ON c.oid = ev_class
     WHERE ev_class = ANY (ARRAY(${NAMED_RELATIONS})) AND relkind = 'v' AND rulename = '_RETURN'
       AND pg_has_role(relowner, 'MEMBER')
     UNION ALL
     SELECT 'pg_attrdef:' || d.oid,
       format('ALTER TABLE ONLY %s ALTER %I SET DEFAULT %s', adrelid::regclass, attname, pg_get_expr(adbin, 0))
     FROM pg_attrdef d JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum)
     WHERE adrelid = ANY (ARRAY(${familyOf(NAMED_RELATIONS)})) AND attgenerated = '' AND ${named('attname')}`, names);
    return rows.map(({ key, sql }) => [key, sql]);
}
async function sequences(db, names) {
    const rows = await db.select(`SELECT oid::regclass::text AS name FROM pg_class
     WHERE relkind = 'S' AND ${READABLE} AND oid = ANY (ARRAY(
       ${NAMED_RELATIONS}
       UNION SELECT objid FROM pg_depend
         WHERE refclassid = 'pg_class'::regclass AND refobjid = ANY (ARRAY(${NAMED_RELATIONS})) AND classid = refclassid
       UNION SELECT seqrelid FROM pg_sequence WHERE NOT EXISTS (SELECT FROM pg_sequence OFFSET ${FEW_SEQUENCES})))
     LIMIT ${MOST_RELATIONS_READ}`, names);
    return sequenceStates(db, rows.map(({ name }) => name));
}
async function emptyTables(db, names) {
    const tables = await db.select(`SELECT oid, oid::regclass::text AS name FROM pg_class
     WHERE oid = ANY (ARRAY(${familyOf(NAMED_RELATIONS)})) AND relkind = 'r' AND relpages < 128
       AND NOT row_security_active(oid) AND ${READABLE}
     LIMIT ${MOST_RELATIONS_READ}`, names);
    if (tables.length === 0)
        return [];
    const looks = tables.map(({ oid, name }) => `SELECT ${literal(oid)} AS oid WHERE NOT EXISTS (SELECT FROM ONLY ${name})`);
    return (await db.select(looks.join(' UNION ALL '))).map(({ oid }) => oid);
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/watch/catalogs.ts
/** The catalogs whose rows are objects with an oid, and what a row is called. */
const OBJECT_CATALOGS = {
    pg_am: 'access method',
    pg_amop: 'operator of a family',
    pg_amproc: 'function of a family',
    pg_attrdef: 'default value',
    pg_cast: 'cast',
    pg_class: 'relation',
    pg_collation: 'collation',
    pg_constraint: 'constraint',
    pg_conversion: 'conversion',
    pg_default_acl: 'default privileges',
    pg_event_trigger: 'event trigger',
    pg_extension: 'extension',
    pg_foreign_data_wrapper: 'foreign-data wrapper',
    pg_foreign_server: 'server',
    pg_language: 'language',
    pg_namespace: 'schema',
    pg_opclass: 'operator class',
    pg_operator: 'operator',
    pg_opfamily: 'operator family',
    pg_policy: 'policy',
    pg_proc: 'routine',
    pg_rewrite: 'rule',
    pg_statistic_ext: 'statistics object',
    pg_transform: 'transform',
    pg_trigger: 'trigger',
    pg_ts_config: 'text search configuration',
    pg_ts_dict: 'text search dictionary',
    pg_ts_parser: 'text search parser',
    pg_ts_template: 'text search template',
    pg_type: 'type',
};
function about(catalog, oid, topic, ...furtherKey) {
    return { key: [oid, ...furtherKey], catalog, oid, topic };
}
function aboutAny(topic, ...furtherKey) {
    const key = ['classoid', 'objoid', 'objsubid', ...furtherKey];
    return { key, catalog: { column: 'classoid' }, oid: 'objoid', part: 'objsubid', topic };
}
const DETAIL_CATALOGS = {
    pg_aggregate: about('pg_proc', 'aggfnoid', 'definition'),
    pg_attribute: { ...about('pg_class', 'attrelid', 'definition', 'attnum'), part: 'attnum' },
    pg_depend: {
        key: ['classid', 'objid', 'objsubid', 'refclassid', 'refobjid', 'refobjsubid', 'deptype'],
        catalog: { column: 'classid' },
        oid: 'objid',
        part: 'objsubid',
        topic: 'dependencies',
    },
    pg_description: aboutAny('comment'),
    pg_enum: about('pg_type', 'enumtypid', 'labels', 'oid'),
    pg_foreign_table: about('pg_class', 'ftrelid', 'options'),
    pg_index: about('pg_class', 'indexrelid', 'definition'),
    pg_inherits: about('pg_class', 'inhrelid', 'parent', 'inhparent'),
    pg_init_privs: aboutAny('initial privileges'),
    pg_partitioned_table: about('pg_class', 'partrelid', 'partitioning'),
    pg_range: about('pg_type', 'rngtypid', 'definition'),
    pg_seclabel: aboutAny('security label', 'provider'),
    pg_sequence: about('pg_class', 'seqrelid', 'options'),
    pg_ts_config_map: about('pg_ts_config', 'mapcfg', 'mappings', 'maptokentype', 'mapseqno'),
};
/** These follow from the others, or are the planner's statistics. */
const DERIVED_CATALOGS = new Set(['pg_shdepend', 'pg_statistic', 'pg_statistic_ext_data']);
/** Columns that the server keeps up by itself. */
const BOOKKEEPING = new Set([
    ...[
        'relpages',
        'reltuples',
        'relallvisible',
        'relallfrozen',
        'relfrozenxid',
        'relminmxid',
        'reltoastrelid',
    ],
    ...['relnatts', 'relchecks', 'relhasindex', 'relhasrules', 'relhastriggers', 'relhassubclass'],
    ...['atthasdef', 'atthasmissing', 'attmissingval', 'indcheckxmin', 'partdefid'],
]);
const UNDERIVED = [
    [/^pg_auth/, 'roles'],
    [/^pg_db_role_setting/, 'the settings of a database or role'],
    [/^pg_(database|shdescription)/, 'a database, or the comment of a role'],
    [/^pg_largeobject/, 'large objects'],
    [/^pg_publication/, 'a publication'],
    [/^pg_subscription/, 'a subscription'],
    [/^pg_user_mapping/, 'a user mapping'],
];
/** What a write to any other catalog changes. */
function topicOfCatalog(catalog) {
    return UNDERIVED.find(([pattern]) => pattern.test(catalog))?.[1] ?? `the system catalog ${catalog}`;
}
const KEYWORDS = {
    'statistics object': 'STATISTICS',
    'foreign-data wrapper': 'FOREIGN DATA WRAPPER',
    'table constraint': 'CONSTRAINT',
};
/** How DROP, ALTER and COMMENT spell a type of object that pg_identify_object names. */
function keywordOf(type) {
    return KEYWORDS[type] ?? type.toUpperCase();
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/watch/catalog-changes.ts



const CURSOR = 'ear_deploy_catalogs';
const WANTED_CATALOGS = 'ear_deploy.catalogs';
const WATCHED = [...Object.keys(OBJECT_CATALOGS), ...Object.keys(DETAIL_CATALOGS)];
const TOAST_SCHEMA = '99';
/** Columns that name the relation or domain that an object belongs to. */
const HOLDERS = { conrelid: 'pg_class', contypid: 'pg_type', adrelid: 'pg_class', ev_class: 'pg_class' };
function isWatched(catalog) {
    return WATCHED.includes(catalog);
}
function addressOf(catalog, oid, part = 0) {
    return { catalog, oid: String(oid), part: Number(part) };
}
function keyOf({ catalog, oid, part }) {
    return part === 0 ? `${catalog}:${oid}` : `${catalog}:${oid}:${part}`;
}
function changedColumns({ before = {}, after = {} }) {
    return Object.keys(after).filter((column) => !BOOKKEEPING.has(column) && JSON.stringify(before[column]) !== JSON.stringify(after[column]));
}
function jsonOf(catalog) {
    // As JSON, this column would be the aggregate's name.
    const oid = catalog === 'pg_aggregate' ? ` || jsonb_build_object('aggfnoid', t.aggfnoid::oid)` : '';
    return `to_jsonb(t.*)${oid}`;
}
/**
 * A cursor sees the database as it was when it was declared, but reads nothing until it is fetched.
 * So the old catalog rows cost nothing up front, and only catalogs that lost a row are ever read.
 */
async function holdCatalogs(db) {
    const reads = WATCHED.map((catalog) => `SELECT json_build_object('catalog', '${catalog}', 'place', t.ctid, 'xmax', t.xmax, 'row', ${jsonOf(catalog)})::text
      FROM pg_catalog.${catalog} t
      WHERE strpos(current_setting('${WANTED_CATALOGS}', true), ' ${catalog} ') > 0 AND age(t.xmax) <= 0`);
    await db.run('SELECT pg_catalog.txid_current()', `DECLARE ${CURSOR} NO SCROLL CURSOR FOR ${reads.join(' UNION ALL ')}`);
}
async function holdsCatalogs(db) {
    return (await db.select(`SELECT FROM pg_cursors WHERE name = '${CURSOR}'`)).length > 0;
}
async function releaseCatalogs(db) {
    await db.run(`CLOSE ${CURSOR}`);
}
async function replacedRows(db, own, catalogs) {
    const found = new Map();
    const wanted = catalogs.filter(({ updated, deleted }) => updated + deleted > 0).map(({ name }) => name);
    if (wanted.length === 0)
        return found;
    await db.set({ [WANTED_CATALOGS]: ` ${wanted.join(' ')} ` });
    const marked = await db.json(`FETCH ALL ${CURSOR}`);
    for (const catalog of wanted) {
        const rows = marked.filter((each) => each.catalog === catalog);
        if (rows.length === 0)
            continue;
        // A row that another session is changing has an xmax too, but it is still visible.
        const gone = await db.select(`SELECT place FROM unnest($1::tid[], $2::xid[]) marked(place, writer) WHERE ${own.wrote('writer')}
         AND NOT EXISTS (SELECT FROM ${catalog} WHERE ctid = place OFFSET 0)`, rows.map(({ place }) => place), rows.map(({ xmax }) => xmax));
        const places = new Set(gone.map(({ place }) => place));
        found.set(catalog, rows.filter(({ place }) => places.has(place)).map(({ row }) => row));
    }
    return found;
}
/** The net effect of the script on the catalogs that are watched. */
class CatalogChanges {
    #changes = new Map();
    #catalogNames;
    #names = new Map();
    #dependencies = new Map();
    constructor(catalogs) {
        this.#catalogNames = new Map(catalogs.map(({ oid, name }) => [oid, name]));
    }
    static async read(db, own, catalogs) {
        const changes = new CatalogChanges(catalogs);
        const written = catalogs.filter((catalog) => hasWrites(catalog) && isWatched(catalog.name));
        const replaced = await replacedRows(db, own, written);
        for (const catalog of written) {
            const before = replaced.get(catalog.name) ?? [];
            const after = await db.json(await own.query(catalog, `(${jsonOf(catalog.name)})::text`));
            // Else a row that another session wrote meanwhile was replaced, and would pass for a new object.
            if (after.length - before.length > catalog.inserted - catalog.deleted) {
                throw new Obstacle('it took back a DROP, or changed an object that another session changed meanwhile');
            }
            for (const row of before)
                changes.#add(catalog.name, 'before', row);
            for (const row of after)
                changes.#add(catalog.name, 'after', row);
        }
        await changes.#readNames(db);
        return changes;
    }
    get all() {
        return [...this.#changes.values()];
    }
    /** The change to an object's own row, or to a column's. */
    of(address) {
        return this.#changes.get(keyOf(address.part === 0 ? address : { ...address, catalog: 'pg_attribute' }));
    }
    /** True for a new object, a column of one, and a new column. */
    isNew(address) {
        return this.#ownAndHolder(address).some((change) => change.before === undefined);
    }
    isDropped(address) {
        return this.#ownAndHolder(address).some(({ after }) => after === undefined || after.attisdropped === true);
    }
    /** TOAST tables come and go as the server sees fit. */
    isToast(address) {
        const row = this.of({ ...address, part: 0 })?.row;
        return (row?.relnamespace ?? row?.typnamespace) === TOAST_SCHEMA;
    }
    /** What a new object depends on, or a dropped one did. `type` is pg_depend's letter. */
    dependenciesOf(address) {
        return (this.#dependencies.get(keyOf(address)) ?? []).map((row) => ({
            type: String(row.deptype),
            on: addressOf(this.#catalogNamed(row.refclassid), row.refobjid, row.refobjsubid),
        }));
    }
    nameOf(address) {
        const name = this.#names.get(keyOf(address));
        if (!name)
            throw new Obstacle(`object ${address.oid} of ${address.catalog} has no name`);
        return name;
    }
    relationName(oid) {
        return this.nameOf(addressOf('pg_class', oid)).identity;
    }
    describe(address) {
        const { type, identity } = this.nameOf(address);
        return `${type.replace(/^table (?=\w)/, '')} ${identity}`;
    }
    #ownAndHolder(address) {
        return [this.of(address), this.of({ ...address, part: 0 })].filter((change) => change !== undefined);
    }
    #catalogNamed(oid) {
        return this.#catalogNames.get(String(oid)) ?? String(oid);
    }
    #add(catalog, side, row) {
        const detail = DETAIL_CATALOGS[catalog];
        const subject = !detail
            ? addressOf(catalog, row.oid)
            : addressOf(typeof detail.catalog === 'string'
                ? detail.catalog
                : this.#catalogNamed(row[detail.catalog.column]), row[detail.oid], detail.part === undefined ? 0 : row[detail.part]);
        const key = [catalog, ...(detail?.key ?? ['oid']).map((column) => row[column])].join(':');
        this.#changes.set(key, { ...this.#changes.get(key), catalog, subject, row, [side]: row });
        if (catalog !== 'pg_depend')
            return;
        const dependencies = this.#dependencies.get(keyOf(subject)) ?? [];
        dependencies.push(row);
        this.#dependencies.set(keyOf(subject), dependencies);
    }
    async #readNames(db) {
        const wanted = new Map();
        for (const { subject, row } of this.all) {
            const whole = { ...subject, part: 0 };
            const holders = Object.entries(HOLDERS).map(([column, catalog]) => addressOf(catalog, row[column] ?? 0));
            for (const address of [whole, ...(this.isNew(whole) ? [] : [subject]), ...holders]) {
                if (address.oid !== '0' && !this.isDropped(address))
                    wanted.set(keyOf(address), address);
            }
        }
        if (wanted.size === 0)
            return;
        const rows = await db.select(`SELECT catalog, oid, part, type, identity
       FROM json_to_recordset($1) wanted(catalog text, oid oid, part int), pg_identify_object(catalog::regclass, oid, part)
       WHERE identity IS NOT NULL`, JSON.stringify([...wanted.values()]));
        for (const row of rows)
            this.#names.set(keyOf(row), row);
    }
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/watch/new-objects.ts



const WITHOUT_DROP = new Set(['pg_amop', 'pg_amproc', 'pg_default_acl', 'pg_transform']);
/** Plans a DROP, never with CASCADE, for each new object that does not go with another. */
function dropNewObjects({ changes, undo, reasons }) {
    const created = changes.all
        .filter(({ catalog, before, subject }) => catalog in OBJECT_CATALOGS && !before && !isTemporary(changes, subject))
        .sort((a, b) => Number(b.subject.oid) - Number(a.subject.oid));
    // A default that took the place of another goes when that one is restored.
    const replacedDefaults = new Set(changes.all
        .filter(({ catalog, after }) => catalog === 'pg_attrdef' && !after)
        .map(({ row }) => columnOfDefault(row)));
    for (const change of created) {
        const { catalog, subject, row } = change;
        const extension = changes.dependenciesOf(subject).find(({ type }) => type === 'e')?.on;
        if (extension && !changes.isNew(extension)) {
            reasons.add(`adds ${changes.describe(subject)} to an existing extension`);
        }
        else if (row.relkind === 'r' || row.relkind === 'p') {
            const table = { name: changes.nameOf(subject).identity, oid: subject.oid };
            undo.tables.push(extension ? { ...table, extension: changes.nameOf(extension).identity } : table);
        }
        else if (extension || goesWithAnother(changes, change) || replacedDefaults.has(columnOfDefault(row))) {
            continue;
        }
        else if (WITHOUT_DROP.has(catalog)) {
            reasons.add(`adds ${OBJECT_CATALOGS[catalog]} ${changes.nameOf(subject).identity}`);
        }
        else {
            undo.steps.push(dropOf(changes, change));
        }
    }
}
function columnOfDefault({ adrelid, adnum }) {
    return keyOf(addressOf('pg_class', adrelid, adnum));
}
/** In the session's temporary schema, or hanging on something that is. */
function isTemporary(changes, address, seen = new Set()) {
    const whole = { ...address, part: 0 };
    const row = changes.of(whole)?.row;
    if (!row || seen.has(keyOf(whole)))
        return false;
    seen.add(keyOf(whole));
    if (row.relpersistence === 't' || /^pg_(toast_)?temp_\d+$/.test(String(row.nspname)))
        return true;
    if (/^pg_temp(_\d+)?\./.test(changes.nameOf(whole).identity))
        return true;
    return changes.dependenciesOf(whole).some(({ type, on }) => type !== 'n' && isTemporary(changes, on, seen));
}
function goesWithAnother(changes, { subject, row }) {
    const dependencies = changes.dependenciesOf(subject);
    if (changes.isToast(subject) || dependencies.some(({ type }) => 'iPS'.includes(type)))
        return true;
    if (row.conislocal === false)
        return true;
    const holder = dependencies.find(({ type, on }) => type === 'a' && changes.isNew(on))?.on;
    if (!holder)
        return false;
    const onNewTable = holder.catalog === 'pg_class' && changes.isNew({ ...holder, part: 0 });
    if (row.contype === 'f')
        return onNewTable;
    if (!onNewTable || (changes.of(holder)?.row.attgenerated ?? '') !== '')
        return true;
    // Two tables may need each other through a policy or a function: the link between them goes first.
    return !dependencies.some(({ type, on }) => {
        if (type !== 'n' || on.oid === holder.oid || !changes.isNew(on))
            return false;
        return on.catalog === 'pg_proc' || (on.catalog === 'pg_class' && changes.of(on)?.row.relkind !== 'S');
    });
}
function dropOf(changes, { catalog, subject, row }) {
    const { type, identity } = changes.nameOf(subject);
    if (catalog === 'pg_constraint') {
        const holder = row.conrelid === '0'
            ? `DOMAIN ${changes.nameOf(addressOf('pg_type', row.contypid)).identity}`
            : `TABLE IF EXISTS ${changes.relationName(row.conrelid)}`;
        const sql = `ALTER ${holder} DROP CONSTRAINT IF EXISTS ${identifier(String(row.conname))}`;
        return row.contype === 'f' ? { sql, first: true } : { sql };
    }
    if (catalog === 'pg_attrdef') {
        const table = changes.relationName(row.adrelid);
        const column = identity.slice(`for ${table}.`.length);
        return { sql: `ALTER TABLE IF EXISTS ONLY ${table} ALTER ${column} DROP DEFAULT` };
    }
    const sql = `DROP ${keywordOf(type)} IF EXISTS ${identity}`;
    if (row.relkind === 'S')
        return { sql, dropsSequence: { name: identity } };
    if (catalog === 'pg_collation')
        return { sql, dropsCollation: identity };
    if (catalog === 'pg_type')
        return { sql, dropsType: identity };
    return catalog === 'pg_extension' ? { sql, dropsExtension: String(row.extname) } : { sql };
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/watch/owners.ts



/** For each catalog: the prefix of its owner and acl columns, GRANT's word, and `acldefault`'s letter. */
const OWNED = {
    pg_class: { prefix: 'rel', keyword: 'TABLE', kind: 'r' },
    pg_namespace: { prefix: 'nsp', keyword: 'SCHEMA', kind: 'n' },
    pg_proc: { prefix: 'pro', keyword: 'ROUTINE', kind: 'f' },
    pg_type: { prefix: 'typ', keyword: 'TYPE', kind: 'T' },
};
const SEQUENCE = { keyword: 'SEQUENCE', kind: 's' };
function isAccessColumn(catalog, column) {
    const prefix = OWNED[catalog]?.prefix;
    return prefix !== undefined && (column === `${prefix}owner` || column === `${prefix}acl`);
}
/** Gives older objects their owners and grants back. Each is one step, as its statements need their order. */
async function restoreAccess(findings, older) {
    const relations = new Set();
    for (const change of older) {
        const { catalog, subject, before } = change;
        if (!before ||
            !changedColumns(change).some((column) => column === 'attacl' || isAccessColumn(catalog, column)))
            continue;
        if (subject.catalog === 'pg_class')
            relations.add(subject.oid);
        else
            addStep(findings, await objectAccess(findings, change));
    }
    for (const oid of relations) {
        const change = findings.changes.of(addressOf('pg_class', oid));
        const whole = change ? await objectAccess(findings, change) : [];
        addStep(findings, [...whole, ...(await columnAccess(findings, oid, whole.length > 0))]);
    }
}
function addStep({ undo }, statements) {
    if (statements.length > 0)
        undo.steps.push({ sql: statements.join(';\n') });
}
async function objectAccess({ db, changes }, { catalog, subject, before = {}, row }) {
    const owned = OWNED[catalog];
    if (!owned)
        return [];
    const { type, identity } = changes.nameOf(subject);
    const [owner, fromOwner] = [String(before[`${owned.prefix}owner`]), String(row[`${owned.prefix}owner`])];
    const [to, from] = [before[`${owned.prefix}acl`], row[`${owned.prefix}acl`]];
    const statements = [];
    // Indexes, array types and the two halves of a table or composite type follow another's owner.
    const isRowType = catalog === 'pg_type' &&
        changes.of(addressOf('pg_class', row.typrelid))?.row.relkind !== 'c' &&
        row.typrelid !== '0';
    const follows = type === 'index' || type === 'composite type' || isRowType || identity.endsWith('[]');
    if (owner !== fromOwner && !follows) {
        const { name } = await db.one('SELECT $1::oid::regrole AS name', owner);
        statements.push(`ALTER ${keywordOf(type)} ${identity} OWNER TO ${name}`);
    }
    if (JSON.stringify(from) !== JSON.stringify(to)) {
        const { keyword, kind } = type === 'sequence' ? SEQUENCE : owned;
        statements.push(...(await regrant(db, { target: `${keyword} ${identity}`, kind, owner }, { from, to, fromOwner })));
    }
    return statements;
}
/** A REVOKE on a table also takes the privilege from its columns, which are then granted `afresh`. */
async function columnAccess({ db, changes }, oid, afresh) {
    const columns = await db.select(`SELECT attname, attnum, attacl, relowner FROM pg_attribute JOIN pg_class c ON c.oid = attrelid
     WHERE attrelid = $1 AND NOT attisdropped`, oid);
    const statements = [];
    for (const { attname, attnum, attacl: from, relowner: fromOwner } of columns) {
        const address = addressOf('pg_class', oid, attnum);
        const before = changes.of(address)?.before;
        const to = before ? before.attacl : from;
        if (changes.isNew(address) || (from === null && to === null))
            continue;
        const column = {
            target: `TABLE ${changes.relationName(oid)}`,
            column: attname,
            kind: 'c',
            owner: changes.of({ ...address, part: 0 })?.before?.relowner ?? fromOwner,
        };
        statements.push(...(await regrant(db, column, { from, to, fromOwner, afresh })));
    }
    return statements;
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/watch/older-objects.ts





const RELATION_KINDS = {
    r: 'table',
    p: 'table',
    f: 'foreign table',
    v: 'view',
    m: 'materialized view',
    i: 'index',
    I: 'index',
    S: 'sequence',
};
const ROW_SECURITY = {
    relrowsecurity: ['DISABLE', 'ENABLE'],
    relforcerowsecurity: ['NO FORCE', 'FORCE'],
};
/** Finds the way back for each change to an object that was there before, or gives the reason why there is none. */
async function restoreOlderObjects(findings) {
    const { changes } = findings;
    const older = changes.all.filter(({ subject }) => !changes.isToast(subject) && !changes.isNew({ ...subject, part: 0 }));
    for (const change of older) {
        if (change.catalog === 'pg_attribute')
            await columnChanged(findings, change);
        else if (change.catalog in DETAIL_CATALOGS)
            detailChanged(findings, change);
        else if (change.after)
            objectChanged(findings, change);
        else
            objectDropped(findings, change);
    }
    if (findings.reasons.size === 0)
        await restoreAccess(findings, older);
}
function objectDropped({ changes, baseline, undo, reasons }, { catalog, subject, row }) {
    if (changes.dependenciesOf(subject).some(({ type, on }) => type !== 'n' && changes.isDropped(on)))
        return;
    const sql = catalog === 'pg_attrdef' ? baseline.definitions.get(keyOf(subject)) : undefined;
    if (sql !== undefined) {
        undo.steps.push({ sql });
        return;
    }
    const name = Object.entries(row).find(([column]) => column.endsWith('name'))?.[1];
    const kind = RELATION_KINDS[String(row.relkind)] ?? OBJECT_CATALOGS[catalog];
    reasons.add(typeof name === 'string' ? `drops ${kind} ${name}` : `drops or replaces a ${kind}`);
}
function objectChanged(findings, change) {
    const { changes, baseline, undo, reasons } = findings;
    const { catalog, subject, before = {}, row } = change;
    const columns = changedColumns(change).filter((column) => !isAccessColumn(catalog, column) && !isCoveredElsewhere(findings, change, column));
    if (columns.length === 0)
        return;
    const definition = baseline.definitions.get(keyOf(subject));
    if (columns.some((column) => /name(space)?$/.test(column))) {
        // A table's row type and array type follow its name.
        if (catalog === 'pg_type' && (row.typrelid !== '0' || row.typelem !== '0'))
            return;
        reasons.add(`renames or moves what is now ${changes.describe(subject)}`);
    }
    else if (definition !== undefined) {
        const view = catalog === 'pg_rewrite' ? changes.of(addressOf('pg_class', row.ev_class)) : undefined;
        const widened = view !== undefined && view.before?.relnatts !== view.row.relnatts;
        undo.steps.push(widened ? { view: changes.relationName(row.ev_class), sql: definition } : { sql: definition });
    }
    else if (columns.every((column) => column in ROW_SECURITY)) {
        for (const column of columns) {
            const action = ROW_SECURITY[column]?.[Number(before[column])];
            undo.steps.push({
                sql: `ALTER TABLE ${changes.relationName(subject.oid)} ${action} ROW LEVEL SECURITY`,
            });
        }
    }
    else {
        const what = row.rulename === '_RETURN' ? addressOf('pg_class', row.ev_class) : subject;
        reasons.add(`alters ${changes.describe(what)}`);
    }
}
function isCoveredElsewhere({ changes }, { subject, row }, column) {
    // A rebuilt index is the same index, and a rewritten table is judged with its rows.
    if (column === 'relfilenode')
        return row.relkind === 'i' || row.relkind === 'r';
    if (column !== 'reloptions' || row.relkind !== 'v')
        return false;
    // The old definition of a replaced view has its options.
    return changes.all.some((rule) => rule.row.ev_class === subject.oid && rule.row.rulename === '_RETURN' && changedColumns(rule).length > 0);
}
async function columnChanged(findings, change) {
    const { changes, undo, reasons } = findings;
    const { subject, before, row } = change;
    if (changes.isDropped({ ...subject, part: 0 }))
        return;
    const { type, identity: table } = changes.nameOf({ ...subject, part: 0 });
    if (!before) {
        if (row.attisdropped === true || row.attislocal === false || type === 'view')
            return;
        if (type !== 'table')
            reasons.add(`adds a column to ${type} ${table}`);
        else
            undo.columns.push({
                table,
                name: String(row.attname),
                tableOid: subject.oid,
                number: subject.part,
                filler: null,
            });
        return;
    }
    const columns = changedColumns(change).filter((column) => column !== 'attacl');
    if (columns.length === 0)
        return;
    const name = `column ${String(before.attname)} of ${table}`;
    if (row.attisdropped === true)
        reasons.add(`drops ${name}`);
    else if (columns.includes('attname'))
        reasons.add(`renames ${name}`);
    else if (columns.includes('atttypid') || columns.includes('atttypmod'))
        reasons.add(`changes the type of ${name}`);
    else if (columns.join() === 'attnotnull' && (await isNewlyRequired(findings, change))) {
        undo.steps.push({ sql: `ALTER TABLE ${table} ALTER ${identifier(String(row.attname))} DROP NOT NULL` });
    }
    else
        reasons.add(`alters ${name}`);
}
/** DROP NOT NULL reaches every partition, so it is no undo if one of them had NOT NULL already. */
async function isNewlyRequired({ db, changes }, { subject, row }) {
    if (row.attnotnull !== true)
        return false;
    const family = await db.select(`SELECT attrelid, attnum FROM pg_attribute WHERE attrelid = ANY (ARRAY(${familyOf('SELECT $1::oid')})) AND attname = $2 AND attnotnull`, subject.oid, row.attname);
    return family.every(({ attrelid, attnum }) => {
        const column = changes.of(addressOf('pg_class', attrelid, attnum));
        return column !== undefined && column.before?.attnotnull !== true;
    });
}
function detailChanged(findings, change) {
    const { changes, reasons } = findings;
    const { catalog, subject, before, after, row } = change;
    if (changes.isNew(subject) || changes.isDropped(subject))
        return;
    if (before && after && changedColumns(change).length === 0)
        return;
    // Ordinary dependencies follow from a definition, which is judged by itself.
    if (catalog === 'pg_depend' && row.deptype === 'n')
        return;
    if (catalog === 'pg_description')
        restoreComment(findings, change);
    else
        reasons.add(`changes the ${DETAIL_CATALOGS[catalog]?.topic} of ${changes.describe(subject)}`);
}
function restoreComment({ changes, undo }, { subject, before }) {
    const { type, identity } = changes.nameOf(subject);
    let target = `${keywordOf(type)} ${identity}`;
    if (subject.part !== 0)
        target = `COLUMN ${identity}`;
    else if (type === 'domain constraint') {
        target = `CONSTRAINT ${identity.replace(/^("(?:[^"]|"")*"|\S+) on /, '$1 ON DOMAIN ')}`;
    }
    const text = before ? literal(String(before.description)) : 'NULL';
    undo.steps.push({ sql: `COMMENT ON ${target} IS ${text}` });
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/watch/rows.ts




/** Of the writes to older tables, only inserts can be taken back. */
async function judgeWrites(findings) {
    const { changes, relations, reasons } = findings;
    for (const relation of relations) {
        const { oid, name, kind, inserted, updated, deleted } = relation;
        if (kind === 'f')
            reasons.add(`writes to foreign table ${name}`);
        if (kind === 'f' || kind === 'S' || changes.isNew(addressOf('pg_class', oid)))
            continue;
        if (kind === 'm' && hasWrites(relation))
            reasons.add(`refreshes materialized view ${name}`);
        else if (isRewritten(findings, oid) && !(await onlyGainedColumns(findings, relation))) {
            reasons.add(`truncates or rewrites ${name}`);
        }
        else if (updated !== 0)
            reasons.add(`updates rows of ${name}`);
        else if (deleted !== 0)
            reasons.add(`deletes rows of ${name}`);
        else if (inserted !== 0)
            await recordInserts(findings, relation);
    }
}
function isRewritten({ changes }, oid) {
    const change = changes.of(addressOf('pg_class', oid));
    return change?.before !== undefined && change.before.relfilenode !== change.row.relfilenode;
}
/**
 * A column with a volatile default rewrites its table, and the catalog shows a TRUNCATE or an
 * ALTER TYPE … USING beside it in just the same way. They are ruled out by what else they leave.
 */
async function onlyGainedColumns({ db, changes, baseline, text }, table) {
    const columns = changes.all.filter(({ catalog, subject }) => catalog === 'pg_attribute' && subject.oid === table.oid);
    if (columns.every(({ before }) => before))
        return false;
    // The rewrite itself updates the row of each column that had a filler, as a USING clause would.
    const retypes = text === undefined || /\busing\b/i.test(text);
    const isUntouched = columns.every(({ before }) => !before || (before.atthasmissing === true && !retypes));
    if (baseline.emptyTables.has(table.oid))
        return true;
    if (!isUntouched || table.inserted !== 0)
        return false;
    return (await db.select(`SELECT FROM ONLY ${table.name} LIMIT 1`)).length > 0;
}
async function recordInserts({ db, own, undo, reasons }, table) {
    const key = await primaryKeyOf(db, table.name);
    const attributes = await db.select('SELECT attname FROM pg_attribute WHERE attrelid = $1 AND attnum > 0 AND NOT attisdropped ORDER BY attnum', table.oid);
    const columns = attributes.map(({ attname }) => attname);
    const keyTexts = key.map((column, place) => `t.${identifier(column)}::text AS key${place}`);
    const rows = await own.query(table, [...keyTexts, `${hashOf(columns)} AS hash`].join(', '), key.map(identifier));
    const { count, keyValues, hashes } = await db.one(`SELECT count(*), array_agg(hash)::text AS hashes,
       ARRAY[${key.map((_, place) => `array_agg(key${place})::text`).join(', ')}]::text[] AS "keyValues"
     FROM (${rows}) inserted`);
    if (count === 0)
        return;
    if (key.length === 0)
        reasons.add(`inserts into ${table.name}, which has no primary key`);
    else if (count > table.inserted)
        reasons.add(`inserts rows into ${table.name} that cannot be told from older ones`);
    else
        undo.rows.push({ table: table.name, key, columns, keyValues, hashes });
}
/** Notes what the new tables and columns hold, so that the undo can tell whether anyone wrote to them since. */
async function recordContent(findings) {
    const { db, relations, undo } = findings;
    const plainTables = new Set(relations.filter(({ kind }) => kind === 'r').map(({ oid }) => oid));
    // The counters miss rows that a rewrite moved, so the size decides which tables need reading.
    const filled = await db.select('SELECT oid FROM unnest($1::oid[]) oid WHERE pg_relation_size(oid) > 0', undo.tables.map(({ oid }) => oid).filter((oid) => plainTables.has(oid)));
    const filledOids = new Set(filled.map(({ oid }) => oid));
    for (const table of undo.tables.filter(({ oid }) => filledOids.has(oid))) {
        try {
            const content = await db.tentatively(() => tableContent(db, table.name));
            if (content !== NO_CONTENT)
                table.content = content;
        }
        catch (error) {
            // Rows that cannot be read will be set aside.
            if (!isObstacle(error))
                throw error;
        }
    }
    for (const column of undo.columns)
        await recordColumn(findings, column);
}
async function recordColumn(findings, column) {
    const { db } = findings;
    const family = await db.select(`SELECT attrelid, ${FILLER_OF_ATTRIBUTE} AS filler FROM pg_attribute a
     WHERE attrelid = ANY (ARRAY(${familyOf('SELECT $1::oid')})) AND attname = $2`, column.tableOid, column.name);
    column.filler = family.find(({ filler }) => filler !== null)?.filler ?? null;
    if (!family.some(({ attrelid }) => isRewritten(findings, attrelid)))
        return;
    column.key = await primaryKeyOf(db, column.table);
    column.content = await columnContent(db, column);
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/watch/sequences.ts


/** Sequences ignore transactions, so a move may be partly another session's. */
async function judgeSequences(findings) {
    const { db, changes, relations, undo } = findings;
    for (const step of undo.steps) {
        const created = 'dropsSequence' in step ? step.dropsSequence : undefined;
        if (created)
            created.state = (await sequenceStates(db, [created.name])).get(created.name);
    }
    for (const sequence of relations) {
        if (sequence.kind === 'S' && !changes.isNew(addressOf('pg_class', sequence.oid)))
            await judgeSequence(findings, sequence);
    }
}
async function judgeSequence(findings, { oid, name }) {
    const { db, baseline, text, undo, reasons } = findings;
    const setsValues = text !== undefined && /\bsetval\b/i.test(text);
    const { step, readable } = await db.one(`SELECT seqincrement::text AS step, has_table_privilege(seqrelid, 'SELECT') AS readable
     FROM pg_sequence WHERE seqrelid = $1`, oid);
    const before = baseline.sequences.get(name);
    const after = readable ? (await sequenceStates(db, [name])).get(name) : undefined;
    if (!before || !after) {
        if (setsValues)
            reasons.add(`may set sequence ${name}, whose earlier value is not known`);
        else
            undo.sequences.push({ name, after });
        return;
    }
    if (before.value === after.value && before.called === after.called)
        return;
    const increment = BigInt(step);
    const draws = (positionOf(after, increment) - positionOf(before, increment)) / increment;
    const users = await sequenceUsers(db, name);
    if (draws < 0n)
        reasons.add(`sets sequence ${name} back`);
    else if (setsValues && users.length === 0)
        reasons.add(`sets sequence ${name}, which belongs to no column`);
    else {
        const isOwnMove = setsValues || draws <= (await insertsInto(findings, users));
        undo.sequences.push(isOwnMove ? { name, before, after } : { name, after });
    }
}
async function insertsInto({ db, relations }, users) {
    const tables = await db.select(familyOf('SELECT unnest($1::oid[])'), users.map(({ tableOid }) => tableOid));
    const oids = new Set(tables.map(({ member }) => member));
    return relations.reduce((sum, { oid, inserted }) => sum + (oids.has(oid) ? inserted : 0), 0);
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/watch/script.ts












const MOST_REASONS = 10;
/** Why rows cannot be read: an unsupported feature, their values, a privilege, a limit, an object's state. */
const UNREADABLE = /^(0A|22|42|54|55)/;
/** What the database cannot show afterwards, and the text can. */
const UNWATCHABLE = [
    // The server refuses it while a cursor is open.
    [/\bcopy\s[^;]{0,2000}\bstdin\b[^;]{0,200}\bfreeze\b/i, 'uses COPY FREEZE'],
    [
        /\b(select|perform|from)\s+(\w+\.)?dblink(_exec|_send_query)?\s*\(/i,
        'calls another database through dblink',
    ],
    [
        /(^|;)\s*copy\s[^;]{0,2000}\b(to\s+'|(to|from)\s+program\b)|\blo_export\s*\(/im,
        'writes a file or runs a program on the server',
    ],
];
/**
 * Call it in the script's open transaction, run the script, and call `finish` before the commit.
 * `text` is the script without its COPY data. `finish` throws if a deferred constraint is violated.
 */
async function watchScript(client, text) {
    const irreversible = UNWATCHABLE.filter(([pattern]) => pattern.test(text ?? '')).map(([, reason]) => reason);
    if (irreversible.length > 0)
        return { finish: () => Promise.resolve({ irreversible }) };
    const db = new Database(client);
    await holdCatalogs(db);
    const baseline = await readBaseline(db, text);
    return {
        async finish() {
            // Deferred triggers write too, and would otherwise do so unseen at the commit.
            await db.run('SET CONSTRAINTS ALL IMMEDIATE');
            if (!(await holdsCatalogs(db)))
                return { irreversible: ['ends its transaction or closes all cursors'] };
            const derivation = await db
                .tentatively(() => derive(db, baseline, text))
                .catch((error) => {
                // Any other error fails the script: a passing fault must not cost it its undo.
                if (!isObstacle(error) || !(error instanceof Obstacle || UNREADABLE.test((0,errors/* codeOf */.$N)(error) ?? '')))
                    throw error;
                return { irreversible: [`has no undo that works: ${explanationOf(error)}`] };
            });
            await releaseCatalogs(db);
            return derivation;
        },
    };
}
async function derive(db, baseline, text) {
    await db.setNeutral({ ...baseline.identity });
    const { counting } = await db.one(`SELECT current_setting('track_counts')::bool AS counting`);
    if (!baseline.counting || !counting)
        return { irreversible: ['cannot be watched while track_counts is off'] };
    const written = await writesSince(db, baseline.writes);
    const catalogs = written.filter(({ isCatalog }) => isCatalog);
    const own = await OwnRows.of(db, baseline.transaction, baseline.serverVersion);
    const unwatched = catalogs.filter((each) => hasWrites(each) && !isWatched(each.name) && !DERIVED_CATALOGS.has(each.name));
    const findings = {
        db,
        text,
        baseline,
        own,
        changes: await CatalogChanges.read(db, own, catalogs),
        relations: written.filter(({ isCatalog }) => !isCatalog),
        undo: { tables: [], columns: [], rows: [], sequences: [], steps: [] },
        reasons: new Set(unwatched.map(({ name }) => `changes ${topicOfCatalog(name)}`)),
    };
    dropNewObjects(findings);
    await restoreOlderObjects(findings);
    await judgeWrites(findings);
    await judgeSequences(findings);
    const reasons = [...findings.reasons];
    if (reasons.length > MOST_REASONS) {
        reasons.splice(MOST_REASONS - 1, Infinity, `makes ${reasons.length - MOST_REASONS + 1} more such changes`);
    }
    if (reasons.length > 0)
        return { irreversible: reasons };
    await recordContent(findings);
    // Only an obstacle that is met twice is taken to last.
    const obstacle = (await rehearse(db, findings.undo)) && (await rehearse(db, findings.undo));
    if (obstacle)
        throw new Obstacle(explanationOf(obstacle));
    return derivationOf(findings.undo);
}
/**
 * Runs the undo, to be rolled back, so that a missing privilege or a knot of dependencies is known
 * before the commit. It gives way at once to a session that is using one of the tables.
 * Resolves to the obstacle, if there is one.
 */
async function rehearse(db, undo) {
    const rows = undo.rows.map((seeded) => ({
        ...seeded,
        keyValues: seeded.key.map(() => '{}'),
        hashes: '{}',
    }));
    try {
        await db.tentatively(async () => {
            await db.set({ lock_timeout: '20ms' });
            await undoPart(db, { ...undo, rows, sequences: [] }, { purge: true });
        });
    }
    catch (error) {
        if (isObstacle(error))
            return error;
        if ((0,errors/* codeOf */.$N)(error) !== '55P03' && (0,errors/* codeOf */.$N)(error) !== '40P01')
            throw error;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/derive/index.ts






/***/ })

};
