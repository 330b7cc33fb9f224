import { VIEW_DEFINITION } from '../content.js';
import { type Database, identifier, literal, Obstacle } from '../database.js';
import { type Acl, regrant } from '../grants.js';

interface View {
  name: string;
  definition: string;
  owner: string;
  ownerName: string;
  acl: Acl;
  comment: string | null;
  /** Triggers, rules and defaults would be lost with the view. */
  hasAttachments: boolean;
  columns: { name: string; acl: Acl; comment: string | null }[] | null;
}

/** Drops a view and the views built on it, and creates them again with their owners, grants and comments. */
export async function recreateView(db: Database, name: string, definition: string): Promise<void> {
  const views = await db.select<View>(
    `WITH RECURSIVE built(view, depth) AS (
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
     WHERE relkind = 'v' ORDER BY depth`,
    name,
  );
  const encumbered = views.find(({ hasAttachments }) => hasAttachments);
  if (encumbered) {
    throw new Obstacle(`view ${name} gained columns, and ${encumbered.name} has a trigger, rule or default`);
  }
  await db.run(`DROP VIEW ${views.map((view) => view.name).join(', ')}`);
  for (const view of views) await create(db, view.name === name ? { ...view, definition } : view);
}

async function create(db: Database, view: View): Promise<void> {
  const { name, owner } = view;
  await db.run(view.definition, `ALTER VIEW ${name} OWNER TO ${view.ownerName}`);
  // Default privileges may have granted something already.
  const created = await db.one<{ acl: Acl; columns: string[] }>(
    `SELECT relacl AS acl, ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = c.oid) AS columns
     FROM pg_class c WHERE oid = $1::regclass`,
    name,
  );
  const target = `TABLE ${name}`;
  const statements = await regrant(db, { target, kind: 'r', owner }, { from: created.acl, to: view.acl });
  if (view.comment !== null) statements.push(`COMMENT ON VIEW ${name} IS ${literal(view.comment)}`);
  for (const { name: column, acl, comment } of view.columns ?? []) {
    if (!created.columns.includes(column)) continue;
    if (acl)
      statements.push(...(await regrant(db, { target, column, kind: 'c', owner }, { from: null, to: acl })));
    if (comment !== null)
      statements.push(`COMMENT ON COLUMN ${name}.${identifier(column)} IS ${literal(comment)}`);
  }
  await db.run(...statements);
}
