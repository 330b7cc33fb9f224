"use strict";exports.id=6131;exports.ids=[6131];exports.modules={25447:function(e,t,n){n.d(t,{MS:function(){return s},W1:function(){return overLimit},Wd:function(){return keepsNoData},mX:function(){
return setAsideName},rH:function(){return keptPrefix}});var a=n(37825);const s=/_kept_[0-9]{14}["`]?$/;const i=63;function keptPrefix(e){return`ear_deploy_kept_${e.replace(/\W/g,"").toLowerCase()}_`}
async function setAsideName(e,t){for(let n=Date.now();;n+=1e3){const a=`_kept_${new Date(n).toISOString().replace(/\D/g,"").slice(0,14)}`;const s=[...e];while(Buffer.byteLength(s.join("")+a)>i)s.pop()
;const o=s.join("")+a;if(!await t(o))return o}}function overLimit(e,t){return`needs more than the undo-limit of ${(0,a.j)(t)} to keep the old data of ${e}`}function keepsNoData(e){
return`destroys data of ${e}, and keepData is false`}},76652:function(e,t,n){n.d(t,{Fi:function(){return setAside},Is:function(){return harmless},Lu:function(){return recordedByNewerVersion},
Ru:function(){return oldRowsConflict},TG:function(){return s},f7:function(){return mendable},gx:function(){return doesNotFit},hC:function(){return nothingUndone},jz:function(){return insertedRowsStay
},mg:function(){return valuesWrittenSince},rj:function(){return rowsDeletedSince}});var a=n(64792);const s=5;function harmless(e){return{message:e,harmless:true}}function mendable(e){return{message:e,
harmless:false,mendable:true}}function listed({count:e,keys:t}){return t.length===0?"":`: ${t.join(", ")}${e>t.length?", \u2026":""}`}function valuesWrittenSince(e){
return harmless(`Kept the values written since in ${(0,a.hS)(e.count,"row")} of ${e.table}${listed(e)}.`)}function rowsDeletedSince(e){return harmless(`Did not bring back ${(0,
a.hS)(e.count,"row")} of ${e.table}, changed by the script and deleted since${listed(e)}.`)}function insertedRowsStay(e,t){return harmless(`Kept ${(0,
a.hS)(e.count,"row")} that the script inserted into ${e.table}, ${t}${listed(e)}. `+"To run again, the script has to allow for that.")}function oldRowsConflict(e,t,n){
return harmless(`Did not restore ${(0,a.hS)(e.count,"row")} of ${e.table}, because of data written since (${t})${listed(e)}.`+(n===undefined?"":` The old values are set aside as ${n}.`))}
function setAside(e,t){return harmless(`${e} holds data written since, so it is set aside as ${t}.`)}function doesNotFit(e,t){
return mendable(`Could not restore ${e}, because rows written since do not fit: ${t}. No row is lost. Mend those rows, then run recover.`)}function nothingUndone(e){
return mendable(`Nothing of it was undone: ${e}. Mend that, then run recover.`)}function recordedByNewerVersion(){
return mendable("Its undo was recorded by a newer ear-deploy. Run recover with that version.")}},6131:function(e,t,n){n.r(t);n.d(t,{Database:function(){return Database},RunAgain:function(){
return RunAgain},ScriptWatcher:function(){return ScriptWatcher},combineDerivations:function(){return combineDerivations},dropKept:function(){return dropKept},keptBytes:function(){return keptBytes},
runDerivedUndo:function(){return runDerivedUndo},watchLoneStatement:function(){return watchLoneStatement}});var a=n(83849);const{escapeIdentifier:s,escapeLiteral:i}=a.Ay;function block(e){
return`DO ${i(e)}`}function literalOrNull(e){return e===null?"NULL":i(e)}const o={search_path:"pg_catalog, pg_temp",client_encoding:"UTF8",client_min_messages:"error",standard_conforming_strings:"on",
quote_all_identifiers:"off",array_nulls:"on",DateStyle:"ISO, MDY",IntervalStyle:"postgres",TimeZone:"UTC",extra_float_digits:"3",bytea_output:"hex",lc_monetary:"C",check_function_bodies:"off",
jit:"off",hash_mem_multiplier:"8",statement_timeout:"0",row_security:"off"};const r=/^(08|40|53|57|58|XX|55P03)/;class Obstacle extends Error{}function isObstacle(e){
return e instanceof Obstacle||e instanceof a.Ay.DatabaseError&&!r.test(e.code??"")}function isViolation(e){return e instanceof a.Ay.DatabaseError&&e.code?.startsWith("23")===true}
function explanationOf(e){const t=e instanceof a.Ay.DatabaseError&&!isViolation(e)?e.detail?.split("\n")[0]:undefined;return t===undefined?e.message:`${e.message} (${t})`}function asJson(e){
return`SELECT coalesce(pg_catalog.json_agg(found.*), '[]')::pg_catalog.text FROM (${e}) found`}function settingOf(e){
const t=Object.entries(e).map(([e,t])=>`pg_catalog.set_config('${e}', ${i(t)}, true)`);return`SELECT ${t.join(", ")}`}class Database{client;#e;constructor(e){this.client=e}async serverVersion(){
this.#e??=(await this.json(`SELECT pg_catalog.current_setting('server_version_num')`))[0];return this.#e}async run(...e){if(e.length>0)await this.client.query(e.join(";\n"))}
async runInUsualPath(...e){await this.run("SET LOCAL search_path TO DEFAULT",...e,`SET LOCAL search_path TO ${o.search_path}`)}async select(e,...t){const[n]=await this.json(asJson(e),t);return n??[]}
async one(e,...t){const[n]=await this.select(e,...t);if(n===undefined)throw new Obstacle("the server returned no row");return n}async json(e,t=[]){const[n]=[await this.client.query({text:e,values:t,
rowMode:"array"})].flat();return n.rows.map(([e])=>JSON.parse(e))}async runSelected(e,...t){await this.run(...(await this.select(e,...t)).map(e=>e.sql))}atomically(e){return this.#t(e,true)}
tentatively(e,t){return this.#t(e,false,t?[settingOf({lock_timeout:t})]:[])}async attempt(e){try{await this.atomically(e);return undefined}catch(e){if(isObstacle(e))return e;throw e}}
async attemptAll(e){const t=new Map;for(const n of e){const e=await this.attempt(n);if(e)t.set(n,e)}return t.size===e.length?t:this.attemptAll([...t.keys()].reverse())}async completeAll(e){
const[t]=(await this.attemptAll(e)).values();if(t)throw t}async neutrally(e){const t=["session_authorization","role",...Object.keys(o)].map(e=>`pg_catalog.current_setting('${e}') AS "${e}"`)
;const n=[asJson(`SELECT ${t.join(", ")}`),"SET LOCAL session_authorization TO DEFAULT","SET LOCAL role TO DEFAULT",settingOf(o)];const[a]=(await this.json(n.join(";\n"))).flat();const s=await e()
;await this.set(a);return s}set(e){return this.run(settingOf(e))}async#t(e,t,n=[]){const a="RELEASE ear_deploy_undo";const s=`ROLLBACK TO ear_deploy_undo; ${a}`
;await this.run("SAVEPOINT ear_deploy_undo",...n);let i;try{i=await e()}catch(e){await this.run(s).catch(()=>Promise.reject(e));throw e}await this.run(t?a:s);return i}}var c=n(25447)
;const l="ear_deploy";function keptTablesOf(e){const t=e.map(e=>i((0,c.rH)(e))).join(", ")
;return`SELECT c.oid FROM pg_catalog.unnest(ARRAY[${t}]::text[]) prefix JOIN pg_catalog.pg_class c\n    ON relname >= prefix::name AND relname < (prefix || ':')::name\n    WHERE relkind = 'r' AND relnamespace = pg_catalog.to_regnamespace('${l}')`
}async function keptBytes(e,t){const{bytes:n}=await e.one(`SELECT coalesce(sum(pg_catalog.pg_total_relation_size(oid)), 0) AS bytes FROM (${keptTablesOf(t)}) kept`);return n}function dropKept(e,t){
return e.runSelected(`SELECT 'DROP TABLE ' || oid::regclass AS sql FROM (${keptTablesOf([t])}) kept`)}function makePrivate(e){
return block(`DECLARE other text; BEGIN\n    FOR other IN SELECT DISTINCT CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END\n      FROM pg_class, aclexplode(relacl) WHERE oid = ${i(e)}::regclass AND grantee <> relowner\n    LOOP EXECUTE format('REVOKE ALL ON %s FROM %s', ${i(e)}, other); END LOOP; END`)
}const d=2;function derivationOf(...e){const t=e.map(e=>Object.entries(e).filter(([,e])=>e.length>0)).filter(e=>e.length>0);return{undo:{format:d,parts:t.map(e=>Object.fromEntries(e))}}}
function combineDerivations(e){const t=e.flatMap(e=>"irreversible"in e?e.irreversible:[]);if(t.length>0)return{irreversible:[...new Set(t)]}
;return derivationOf(...e.flatMap(e=>"undo"in e?e.undo.parts:[]))}var u=n(76652);const f=["generation","version","base type"];function addressOf(e,t,n=0){return{catalog:e,oid:String(t),part:Number(n)}
}function keyOf({catalog:e,oid:t,part:n}){return n===0?`${e}:${t}`:`${e}:${t}:${n}`}function labelOf({type:e,identity:t}){return`${e.replace(/^table (?=\w)/,"")} ${t}`}function creationOf({facts:e}){
return(e.definition??e.create)?.make}function differingAspects(e,t){const n=[...new Set([...Object.keys(e.facts),...Object.keys(t.facts)])];const a=n.filter(n=>{
if(n==="create"||n==="definition"&&!e.facts.definition)return false;return e.facts[n]?.make!==t.facts[n]?.make});const s=JSON.stringify(e.privileges)===JSON.stringify(t.privileges)
;return s?a:[...a,"privileges"]}const p='"(?:[^"]|"")*"|[^".\\s]+';const E=new RegExp(`^((?:(?:${p})\\.)*?(?:${p}))\\.(${p})$`);const g=new RegExp(`^(${p}) on (.*)$`,"s");const m={
"statistics object":"STATISTICS","foreign-data wrapper":"FOREIGN DATA WRAPPER","composite type":"TYPE"};function keywordOf(e){return m[e]??e.toUpperCase()}function splitLast(e){
const[,t="",n=e]=E.exec(e)??[];return{holder:t,last:n}}function unquoted(e){return e.startsWith('"')?e.slice(1,-1).replaceAll('""','"'):e}function constraintOf({type:e,identity:t}){
const[,n="",a=""]=g.exec(t)??[];return{keyword:e==="domain constraint"?"DOMAIN":"TABLE",holder:a,name:n}}function dropOf(e){
if(!e.type.endsWith(" constraint"))return`DROP ${keywordOf(e.type)} IF EXISTS ${e.identity}`;const{keyword:t,holder:n,name:a}=constraintOf(e)
;return`ALTER ${t==="TABLE"?"TABLE IF EXISTS":t} ${n} DROP CONSTRAINT IF EXISTS ${a}`}function alterOf({type:e,identity:t}){return`ALTER ${keywordOf(e)} ${t}`}function renameOf(e,t){
const n=`TO ${s(t)}`;if(e.type.endsWith(" constraint")){const{keyword:t,holder:a,name:s}=constraintOf(e);return`ALTER ${t} ${a} RENAME CONSTRAINT ${s} ${n}`}
if(!e.type.endsWith(" column"))return`${alterOf(e)} RENAME ${n}`;const{holder:a,last:i}=splitLast(e.identity)
;return e.type==="composite type column"?`ALTER TYPE ${a} RENAME ATTRIBUTE ${i} ${n}`:`ALTER TABLE ${a} RENAME ${i} ${n}`}function commentOn(e){
if(e.type.endsWith(" column"))return`COMMENT ON COLUMN ${e.identity}`;if(!e.type.endsWith(" constraint"))return`COMMENT ON ${keywordOf(e.type)} ${e.identity}`
;const{keyword:t,holder:n,name:a}=constraintOf(e);return`COMMENT ON CONSTRAINT ${a} ON ${t==="DOMAIN"?"DOMAIN ":""}${n}`}function grantTargetOf({type:e,identity:t}){
if(/function|procedure|aggregate/.test(e))return`ROUTINE ${t}`;return`${e.endsWith("view")?"TABLE":keywordOf(e)} ${t}`}function partsOf({format:e,parts:t}){if(e>1)return t
;return t.map(({rows:e=[],steps:t=[],...n})=>({...n,steps:t.filter(({view:e})=>e===undefined),restored:t.flatMap(({view:e,sql:t})=>e===undefined?[]:restorationOf(e,t)),kept:e.map(keptRowsOf)}))}
function restorationOf(e,t){const n=t.replace(/;$/,"");const a=unquoted(splitLast(e).last);return{type:"view",identity:e,name:a,facts:{definition:{make:n}},changed:["definition"]}}
function keptRowsOf({table:e,key:t,columns:n,keyValues:a,hashes:s}){const o=t.map((e,t)=>`key${t}`).join(", ");const r=a.map(e=>`${i(e)}::text[]`).join(", ")
;const c=`(SELECT ARRAY[${o}] AS key, NULL::text[] AS before, NULL::int8[] AS marks, hash\n    FROM unnest(${i(s)}::int8[], ${r}) seeded(hash, ${o}))`;const l=s.split(",").length;return{table:e,
store:c,key:t,columns:n,dropped:[],added:[],changed:[],inserted:l,updated:0,deleted:0}}const O={pg_class:"relname",pg_constraint:"conname",pg_extension:"extname",pg_namespace:"nspname",
pg_policy:"polname",pg_proc:"proname",pg_rewrite:"rulename",pg_statistic_ext:"stxname",pg_trigger:"tgname",pg_type:"typname"};function when(e,t){return`CASE WHEN ${e} THEN ${t} END`}
function flag(e,t,n,a){return[when(e,`${t} || ' ${n}'`),`${t} || ' ${a}'`]}function options(e,t){
const each=t=>`(SELECT string_agg(${t}, ', ' ORDER BY place) FROM pg_options_to_table(${e}) WITH ORDINALITY o(name, value, place))`
;return[`${t} || ' SET (' || ${each(`format('%s = %L', name, value)`)} || ')'`,`${t} || ' RESET (' || ${each("name")} || ')'`]}function typeWithCollation(e,t,n){
return`concat(format_type(${e}, ${t}),\n    (SELECT ' COLLATE ' || ${n}::regcollation FROM pg_type y WHERE y.oid = ${e} AND y.typcollation <> ${n}))`}
const w=typeWithCollation("a.atttypid","a.atttypmod","a.attcollation");const N=`'ALTER DOMAIN ' || identity`;function firing(e,t,n,a){
const statement=e=>`format('ALTER TABLE ONLY %s ', ${t}::regclass) || ${e} || format(' ${n} %I', ${a})`
;return[statement(`CASE ${e} WHEN 'D' THEN 'DISABLE' WHEN 'R' THEN 'ENABLE REPLICA' WHEN 'A' THEN 'ENABLE ALWAYS' END`),statement(`'ENABLE'`)]}const h={catalog:"pg_namespace",owner:"nspowner",
acl:["nspacl","n"],facts:{create:[`'CREATE SCHEMA ' || identity`]}};const S={catalog:"pg_extension",facts:{
create:[`format('CREATE EXTENSION %s SCHEMA %s VERSION %L', identity, extnamespace::regnamespace, extversion)`],version:["extversion"]}};const T={catalog:"pg_constraint",facts:{
definition:[`CASE WHEN contypid <> 0 THEN 'ALTER DOMAIN ' || contypid::regtype\n        WHEN contype IN ('p', 'u', 'x') THEN 'ALTER TABLE ONLY ' || conrelid::regclass\n        WHEN contype <> 't' AND conislocal AND conparentid = 0 THEN 'ALTER TABLE ' || conrelid::regclass\n       END || format(' ADD CONSTRAINT %I %s', conname, pg_get_constraintdef(o.oid))`]
}};const A={catalog:"pg_trigger",facts:{definition:[when("NOT tgisinternal AND tgparentid = 0","pg_get_triggerdef(o.oid)")],firing:firing("tgenabled","tgrelid","TRIGGER","tgname")}};const $={
catalog:"pg_rewrite",where:`rulename <> '_RETURN'`,facts:{definition:["pg_get_ruledef(o.oid)"],firing:firing("ev_enabled","ev_class","RULE","rulename")}};const y={catalog:"pg_policy",facts:{
definition:[`format('CREATE POLICY %s AS %s FOR %s TO %s%s%s', identity,\n        CASE WHEN polpermissive THEN 'PERMISSIVE' ELSE 'RESTRICTIVE' END,\n        CASE polcmd WHEN 'r' THEN 'SELECT' WHEN 'a' THEN 'INSERT' WHEN 'w' THEN 'UPDATE' WHEN 'd' THEN 'DELETE' ELSE 'ALL' END,\n        (SELECT string_agg(CASE role WHEN 0 THEN 'PUBLIC' ELSE role::regrole::text END, ', ') FROM unnest(polroles) role),\n        ' USING (' || pg_get_expr(polqual, polrelid) || ')', ' WITH CHECK (' || pg_get_expr(polwithcheck, polrelid) || ')')`]
}};const R={catalog:"pg_statistic_ext",owner:"stxowner",facts:{definition:["pg_get_statisticsobjdef(o.oid)"],
target:[`'ALTER STATISTICS ' || identity || ' SET STATISTICS ' || nullif(stxstattarget, -1)`,`'ALTER STATISTICS ' || identity || ' SET STATISTICS -1'`]}};const L={catalog:"pg_proc",owner:"proowner",
acl:["proacl","f"]};const b={...L,where:`prokind <> 'a'`,facts:{definition:["pg_get_functiondef(o.oid)"]}};const _={...L,joins:"JOIN pg_aggregate ON aggfnoid = o.oid",
where:`aggkind = 'n' AND pronargs > 0 AND aggmtransfn = 0 AND aggserialfn = 0 AND aggfinalmodify = 'r' AND aggtransspace = 0`,facts:{
definition:[`format('CREATE OR REPLACE AGGREGATE %s.%I (%s) (%s)', pronamespace::regnamespace, proname, pg_get_function_arguments(o.oid),\n        concat_ws(', ', 'SFUNC = ' || aggtransfn, 'STYPE = ' || aggtranstype::regtype,\n          'FINALFUNC = ' || nullif(aggfinalfn::oid, 0)::regproc, ${when("aggfinalextra",`'FINALFUNC_EXTRA'`)},\n          'COMBINEFUNC = ' || nullif(aggcombinefn::oid, 0)::regproc, 'INITCOND = ' || quote_literal(agginitval),\n          'SORTOP = OPERATOR(' || nullif(aggsortop, 0)::regoper || ')',\n          'PARALLEL = ' || CASE proparallel WHEN 's' THEN 'SAFE' WHEN 'r' THEN 'RESTRICTED' END))`]
}};function types(e){const t=typeWithCollation("o.typbasetype","o.typtypmod","o.typcollation");return{catalog:"pg_type",owner:"typowner",acl:["typacl","T"],
where:`(typtype IN ('d', 'e', 'r') OR EXISTS (SELECT FROM pg_class c WHERE c.oid = typrelid AND relkind = 'c'))`,facts:{
create:[when(`typtype = 'd'`,`format('CREATE DOMAIN %s AS %s', identity, ${t})`)],
definition:[`CASE typtype\n          WHEN 'e' THEN format('CREATE TYPE %s AS ENUM (%s)', identity,\n            (SELECT string_agg(quote_literal(enumlabel), ', ' ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = o.oid))\n          WHEN 'c' THEN format('CREATE TYPE %s AS (%s)', identity,\n            (SELECT string_agg(format('%I %s', attname, ${w}), ', ' ORDER BY attnum) FROM pg_attribute a\n             WHERE attrelid = o.typrelid AND NOT attisdropped)) END`],
default:[`${N} || ' SET DEFAULT ' || pg_get_expr(typdefaultbin, 0)`,`${N} || ' DROP DEFAULT'`],"NOT NULL":e<17e4&&flag("typnotnull",N,"SET NOT NULL","DROP NOT NULL")}}}function otherKinds(e){
return[h,S,types(e),b,_,T,A,$,y,R]}const C=`'ALTER TABLE ' || identity`;const I=`'ALTER SEQUENCE ' || identity`;const D=`'ALTER TABLE ' || indrelid::regclass`
;const k=`format('ALTER TABLE ONLY %s ALTER %I', o.oid::regclass, attname)`;const H=`(SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef WHERE (adrelid, adnum) = (a.attrelid, a.attnum))`
;const M=when(`attgenerated <> ''`,`format(' GENERATED ALWAYS AS (%s) %s', ${H}, CASE attgenerated WHEN 's' THEN 'STORED' ELSE 'VIRTUAL' END)`);const W=`format('%I %s%s', attname, ${w}, ${M})`
;const x=`rtrim(pg_get_viewdef(o.oid), ';')`;function overParents(e,t){return`(SELECT string_agg(${e}, '${t}' ORDER BY inhseqno) FROM pg_inherits WHERE inhrelid = o.oid)`}
const F=`format('CREATE TABLE %s (%s)%s%s', identity,\n  concat_ws(', ',\n    (SELECT string_agg(${W}, ', ' ORDER BY attnum) FROM pg_attribute a\n     WHERE attrelid = o.oid AND attnum > 0 AND NOT attisdropped AND (attislocal OR o.relispartition)),\n    (SELECT string_agg(format('CONSTRAINT %I %s', conname, pg_get_constraintdef(c.oid)), ', ') FROM pg_constraint c\n     WHERE conrelid = o.oid AND contype IN ('c', 'n') AND NOT conislocal AND o.relispartition)),\n  ${when("NOT relispartition",`' INHERITS (' || ${overParents("inhparent::regclass::text",", ")} || ')'`)},\n  ' PARTITION BY ' || pg_get_partkeydef(o.oid))`
;const v=`o.reloptions ||\n  ARRAY(SELECT 'toast.' || unnest(t.reloptions) FROM pg_class t WHERE t.oid = o.reltoastrelid)`
;const U=`ARRAY(SELECT entry FROM unnest(attoptions) entry WHERE entry ~ '^n_distinct(_inherited)?=')`
;const j=[`(SELECT ${C} || format(' SET TABLESPACE %I', spcname) FROM pg_tablespace s WHERE s.oid = reltablespace)`,`(SELECT ${C} || format(' SET TABLESPACE %I', spcname) FROM pg_tablespace s\n    JOIN pg_database ON s.oid = dattablespace WHERE datname = current_database())`]
;const P=flag(`relpersistence = 'u'`,C,"SET UNLOGGED","SET LOGGED");const B={options:options(v,C),tablespace:j,
"access method":[`(SELECT ${C} || format(' SET ACCESS METHOD %I', amname) FROM pg_am m WHERE m.oid = relam AND amname <> 'heap')`,`${C} || ' SET ACCESS METHOD heap'`]};const Y={catalog:"pg_class",
owner:"relowner",acl:["relacl","r"]};const q={...Y,where:`relkind IN ('r', 'p')`,facts:{create:[F],...B,persistence:P,"base type":[`nullif(reloftype, 0)::regtype::text`],
"row security":flag("relrowsecurity",C,"ENABLE ROW LEVEL SECURITY","DISABLE ROW LEVEL SECURITY"),
"forced row security":flag("relforcerowsecurity",C,"FORCE ROW LEVEL SECURITY","NO FORCE ROW LEVEL SECURITY"),
"replica identity":[`${C} || ' REPLICA IDENTITY ' || CASE relreplident WHEN 'f' THEN 'FULL' WHEN 'n' THEN 'NOTHING' END`,`${C} || ' REPLICA IDENTITY DEFAULT'`],
parent:[overParents(`format(CASE WHEN relispartition THEN 'ALTER TABLE %2$s ATTACH PARTITION %1$s %3$s' ELSE 'ALTER TABLE %s INHERIT %s' END,\n          identity, inhparent::regclass, pg_get_expr(relpartbound, o.oid))`,"; "),overParents(`format(CASE WHEN relispartition THEN 'ALTER TABLE %2$s DETACH PARTITION %1$s' ELSE 'ALTER TABLE %s NO INHERIT %s' END,\n          identity, inhparent::regclass)`,"; ")]
}};const V={...Y,where:`relkind = 'v'`,facts:{definition:[`format('CREATE OR REPLACE VIEW %s%s AS %s', identity, ' WITH (' || array_to_string(reloptions, ', ') || ')', ${x})`]}};const G={...Y,
where:`relkind = 'm'`,facts:{definition:[`format('CREATE MATERIALIZED VIEW %s AS %s WITH NO DATA', identity, ${x})`],...B,
rows:flag("relispopulated",`'REFRESH MATERIALIZED VIEW ' || identity`,"WITH DATA","WITH NO DATA")}};const J={catalog:"pg_class",
joins:`JOIN pg_index ON indexrelid = o.oid\n    LEFT JOIN pg_constraint c ON conindid = o.oid AND conrelid = indrelid AND contype IN ('p', 'u', 'x')`,where:`relnamespace <> 'pg_toast'::regnamespace`,
facts:{definition:[when("c.oid IS NULL",`concat(pg_get_indexdef(o.oid), ${when(`relkind = 'i' AND NOT indisvalid`,`' /* invalid */'`)})`)],options:options(when("c.oid IS NOT NULL","reloptions"),C),
tablespace:j,clustering:[when("indisclustered",`${D} || format(' CLUSTER ON %I', relname)`),`${D} || ' SET WITHOUT CLUSTER'`],
"replica identity":[when("indisreplident",`${D} || format(' REPLICA IDENTITY USING INDEX %I', relname)`),`${D} || ' REPLICA IDENTITY DEFAULT'`],
parent:[overParents(`format('ALTER INDEX %s ATTACH PARTITION %s', inhparent::regclass, identity)`,"; ")]}};const X={...Y,acl:["relacl","s"],
joins:`JOIN pg_sequence ON seqrelid = o.oid\n    LEFT JOIN pg_depend ON classid = o.tableoid AND objid = o.oid AND refclassid = classid AND deptype IN ('a', 'i')\n    LEFT JOIN pg_attribute ON (attrelid, attnum) = (refobjid, refobjsubid)`,
facts:{
create:[`CASE deptype WHEN 'i'\n        THEN format('ALTER TABLE %s ALTER %I ADD GENERATED BY DEFAULT AS IDENTITY (SEQUENCE NAME %s)', attrelid::regclass, attname, identity)\n        ELSE 'CREATE SEQUENCE ' || identity END`],
options:[`${I} || format(' AS %s INCREMENT %s MINVALUE %s MAXVALUE %s START %s CACHE %s %sCYCLE',\n        seqtypid::regtype, seqincrement, seqmin, seqmax, seqstart, seqcache, ${when("NOT seqcycle",`'NO '`)})`],
persistence:P,column:[when(`deptype = 'a'`,`${I} || format(' OWNED BY %s.%I', attrelid::regclass, attname)`),`${I} || ' OWNED BY NONE'`]}};function columns(e){
const storage=e=>`${k} || ' SET STORAGE ' ||\n    CASE ${e} WHEN 'p' THEN 'PLAIN' WHEN 'e' THEN 'EXTERNAL' WHEN 'm' THEN 'MAIN' ELSE 'EXTENDED' END`;const t=`relkind IN ('r', 'p')`;return{
catalog:"pg_class",part:"attnum",joins:`JOIN pg_attribute a ON attrelid = o.oid AND attnum > 0 AND NOT attisdropped JOIN pg_type t ON t.oid = atttypid`,where:`relkind IN ('r', 'p', 'v', 'm', 'c')`,
facts:{create:[when(`${t} AND attinhcount = 0`,`format('ALTER TABLE %s ADD %s', o.oid::regclass, ${W})`)],type:[when(t,w)],generation:[M],
default:[when(`attgenerated = ''`,`${k} || ' SET DEFAULT ' || ${H}`),`${k} || ' DROP DEFAULT'`],
"NOT NULL":e<18e4&&flag("attnotnull",`format('ALTER TABLE %s ALTER %I', o.oid::regclass, attname)`,"SET NOT NULL","DROP NOT NULL"),
identity:flag(`attidentity = 'a'`,`format('ALTER TABLE %s ALTER %I', o.oid::regclass, attname)`,"SET GENERATED ALWAYS","SET GENERATED BY DEFAULT"),
statistics:[`${k} || ' SET STATISTICS ' || nullif(attstattarget, -1)`,`${k} || ' SET STATISTICS -1'`],storage:[when("attstorage <> typstorage",storage("attstorage")),storage("typstorage")],
compression:e>=14e4&&[`${k} || ' SET COMPRESSION ' || CASE attcompression WHEN 'p' THEN 'pglz' WHEN 'l' THEN 'lz4' END`,`${k} || ' SET COMPRESSION default'`],options:options(U,k)}}}
function relationKinds(e){return[q,V,G,J,X,columns(e)]}function privilegesOf({catalog:e,owner:t,acl:n}){if(!n)return"NULL::json"
;const a=`UNION ALL SELECT attname, attacl FROM pg_attribute WHERE attrelid = o.oid AND NOT attisdropped`
;return`(SELECT coalesce(json_agg(json_build_object(\n      'privilege', concat(privilege_type, ' (' || quote_ident(part) || ')'),\n      'grantee', CASE grantee WHEN 0 THEN 'PUBLIC' WHEN ${t} THEN NULL ELSE grantee::regrole::text END,\n      'grantable', is_grantable, 'byOwner', grantor = ${t}) ORDER BY part NULLS FIRST, ordinality), '[]')\n    FROM (SELECT NULL::name, coalesce(${n[0]}, acldefault('${n[1]}', ${t})) ${e==="pg_class"?a:""})\n      lists(part, list), aclexplode(nullif(list, '{}')) WITH ORDINALITY)`
}function wholeDefinition(e){const{catalog:t,part:n="0",owner:a="NULL"}=e;const s=Object.entries(e.facts).flatMap(([e,t])=>t?`'${e}', json_build_array(${t[0]}, ${t[1]??"NULL"})`:[])
;return`'${t}' AS catalog, o.oid, ${n} AS part, i.type, identity, o.${O[t]} AS name,\n      ${a}::regrole::text AS owner, ${privilegesOf(e)} AS privileges, json_build_object(${s.join(", ")}) AS facts,\n      (SELECT description FROM pg_description d WHERE (objoid, classoid, d.objsubid) = (o.oid, o.tableoid, ${n})) AS comment`
}async function selectOf(e,t,n){if(t.length===0)return[];const a=await e.serverVersion();const s=[...relationKinds(a),...otherKinds(a)].flatMap(e=>{
const{catalog:a,joins:s="",where:i="true",part:o="0"}=e;const r=new Set(t.filter(e=>e.catalog===a).map(({oid:e})=>e));if(r.size===0)return[]
;return`SELECT ${n(e)} FROM ${a} o ${s} CROSS JOIN pg_identify_object(o.tableoid, o.oid, ${o}) i\n      WHERE o.oid = ANY ('{${[...r].join(",")}}'::oid[]) AND ${i}`})
;return s.length===0?[]:e.select(`${s.join(" UNION ALL ")} ORDER BY oid, part`)}function definitionOf(e){const{type:t,identity:n,name:a,owner:s,comment:o,privileges:r}=e;const c={}
;for(const[t,[n,a]]of Object.entries(e.facts))if(n!==null)c[t]=a===null?{make:n}:{make:n,unmake:a};if(s!==null)c.owner={make:`${alterOf(e)} OWNER TO ${s}`};if(o!==null)c.comment={
make:`${commentOn(e)} IS ${i(o)}`,unmake:`${commentOn(e)} IS NULL`};return{type:t,identity:n,name:a,facts:c,owner:s??undefined,privileges:r??undefined}}async function readDefinitions(e,t){
const n=await selectOf(e,t,wholeDefinition);return new Map(n.map(e=>{const t={catalog:e.catalog,oid:e.oid,part:e.part};return[keyOf(t),{address:t,definition:definitionOf(e)}]}))}
function objectsNamed(e){return e.map(e=>`SELECT tableoid AS catalog, oid FROM ${e} WHERE ${O[e]} = ANY ($1::name[])`).join(" UNION ALL ")}async function addressesOf(e,t){if(t.length===0)return[]
;return e.select(`SELECT catalog::regclass::text AS catalog, oid, 0 AS part FROM (${objectsNamed(Object.keys(O))}) named,\n       pg_identify_object(catalog, oid, 0) WHERE identity = ANY ($2)`,t.map(({name:e})=>e),t.map(({type:e,identity:t})=>e.endsWith(" column")?splitLast(t).holder:t))
}async function findDefinitions(e,t){const n=await readDefinitions(e,await addressesOf(e,t));return new Map([...n.values()].map(e=>[labelOf(e.definition),e]))}async function findLabels(e,t){
const columnsOf=({part:e="0"})=>`o.oid, ${e} AS part, i.type, identity`;return new Set((await selectOf(e,await addressesOf(e,t),columnsOf)).map(labelOf))}function withDependents(e,t,...n){
return e.select(`WITH RECURSIVE built(catalog, object, part) AS (\n       SELECT catalog::oid, object::oid, part::int FROM (${t}) seeds(catalog, object, part)\n       UNION\n       SELECT next.* FROM built, LATERAL (\n         SELECT * FROM pg_depend WHERE (refclassid, refobjid) = (catalog, object) AND part IN (0, refobjsubid) OFFSET 0) d,\n       LATERAL (\n         SELECT classid, objid, objsubid\n         UNION ALL SELECT 'pg_class'::regclass, ev_class, 0 FROM pg_rewrite r\n           WHERE classid = 'pg_rewrite'::regclass AND r.oid = objid AND rulename = '_RETURN'\n         UNION ALL SELECT 'pg_class'::regclass, adrelid, adnum FROM pg_attrdef a JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum)\n           WHERE classid = 'pg_attrdef'::regclass AND a.oid = objid AND attgenerated <> '') next)\n     SELECT CASE WHEN adnum IS NULL THEN catalog::regclass::text ELSE 'pg_class' END AS catalog,\n       coalesce(adrelid, object) AS oid, coalesce(adnum, part) AS part, adnum IS NOT NULL AS "onlyDefault"\n     FROM built LEFT JOIN LATERAL (\n       SELECT adrelid, adnum FROM pg_attrdef a WHERE catalog = a.tableoid AND a.oid = object OFFSET 0) a ON true`,...n)
}const z="0:0";function hashOf(e){const t=e?.map(e=>`t.${s(e)}`).join(", ")??"t.*";return`hashtextextended(ROW(${t})::text, 0)`}async function fingerprint(e,t,n){
const{content:a}=await e.one(`SELECT count(*) || ':' || coalesce(sum(${t}), 0) AS content FROM ${n}`);return a}function limitFor(e){return e===undefined?"":`LIMIT ${parseInt(e)+1}`}
async function tableContent(e,{name:t,byName:n},a){const s=n&&(await columnsOf(e,t)).map(e=>e.name).sort();return fingerprint(e,hashOf(s),`(SELECT * FROM ONLY ${t} ${limitFor(a)}) t`)}
function columnContent(e,t,n){const{table:a,name:i,filler:o,key:r=[]}=t;const c=[...new Set([...r,i])];const l=`${textOf(i)} IS DISTINCT FROM ${literalOrNull(o)}`
;const d=`SELECT ${c.map(s).join(", ")} FROM ${a} t WHERE ${l} ${limitFor(n)}`;return fingerprint(e,hashOf(c),`(${d}) t`)}function printed(e){
return`(CASE WHEN num_nulls(${e}) = 0 THEN concat(${e}) COLLATE "C" END)`}function textOf(e){return printed(`t.${s(e)}`)}function markOf(e){return`coalesce(hashtextextended(${e}, 0), 0)`}
function columnsOf(e,t){
return e.select(`SELECT attnum AS number, attname AS name, format_type(atttypid, atttypmod) AS type,\n       attgenerated <> '' AS "isGenerated", atthasdef AS "hasDefault",\n       CASE WHEN atthasmissing THEN array_to_string(attmissingval, '') END AS filler\n     FROM pg_attribute WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped ORDER BY attnum`,t)
}async function keyOfTable(e,t){
const[n]=await e.select(`SELECT array_agg(attname ORDER BY place) AS key\n     FROM pg_index CROSS JOIN unnest(indkey::int2[]) WITH ORDINALITY k(number, place)\n       LEFT JOIN pg_attribute ON (attrelid, attnum) = (indrelid, number)\n     WHERE indrelid = $1::regclass AND indisunique AND indisvalid AND indpred IS NULL AND place <= indnkeyatts\n     GROUP BY indexrelid, indisprimary HAVING bool_and(coalesce(attnotnull AND attgenerated = '', false))\n     ORDER BY indisprimary DESC, indexrelid LIMIT 1`,t)
;return n?.key??[]}async function sequenceStates(e,t){if(t.length===0)return new Map;const n=t.map(e=>`SELECT ${i(e)} AS name, last_value::text AS value, is_called AS called FROM ${e}`)
;const a=await e.select(n.join(" UNION ALL "));return new Map(a.map(({name:e,...t})=>[e,t]))}function setValueOf(e,{value:t,called:n}){return`SELECT setval(${i(e)}, ${i(t)}, ${n})`}
function positionOf({value:e,called:t},n){return BigInt(e)-(t?0n:n)}function sequenceUsers(e,t){
return e.select(`SELECT attrelid AS "tableOid", attrelid::regclass::text AS table, attname AS column, typcategory = 'N' AS numeric\n     FROM pg_attribute JOIN pg_type t ON t.oid = atttypid\n     WHERE (attrelid, attnum) IN (\n       SELECT refobjid, refobjsubid FROM pg_depend\n       WHERE classid = 'pg_class'::regclass AND objid = $1::regclass AND refclassid = classid\n       UNION\n       SELECT adrelid, adnum FROM pg_depend JOIN pg_attrdef d ON d.oid = objid\n       WHERE classid = 'pg_attrdef'::regclass AND refclassid = 'pg_class'::regclass AND refobjid = $1::regclass)`,t)
}function familyOf(e){return`WITH RECURSIVE family(member) AS (\n    ${e} UNION SELECT inhrelid FROM pg_inherits JOIN family ON inhparent = member)\n    SELECT member FROM family`}
async function familyNames(e,t){const n=await e.select(`SELECT member::regclass::text AS name FROM (${familyOf("SELECT $1::regclass::oid")}) family`,t);return n.map(({name:e})=>e)}
async function relationNamed(e,t){return(await e.one("SELECT $1::oid::regclass AS name",t)).name}function operator(e){
return`(SELECT format('OPERATOR(%s.%s)', oprnamespace::regnamespace, oprname) FROM pg_operator o WHERE o.oid = ${e})`}function elementOf({columns:e},t){return e.indexOf(t)+1}
function rowHashOf({columns:e,dropped:t}){return hashOf(e.filter(e=>!t.includes(e)))}async function hasKey(e,{table:t,key:n}){
const a=await e.select(`SELECT attname AS name, format_type(atttypid, atttypmod) AS type, ${operator("amopopr")} AS equals\n     FROM pg_index, unnest(indkey::int2[], indclass::oid[]) k(number, class), pg_attribute, pg_opclass c, pg_amop\n     WHERE indrelid = $1::regclass AND indisunique AND (attrelid, attnum) = (indrelid, number) AND c.oid = class\n       AND amopfamily = opcfamily AND amoplefttype = opcintype AND amoprighttype = opcintype AND amopstrategy = 3`,t)
;const i=n.map((e,t)=>{const n=a.find(t=>t.name===e);return n?`t.${s(e)} ${n.equals} k.key[${t+1}]::${n.type}`:`${textOf(e)} = k.key[${t+1}]`});return i.join(" AND ")}async function withPlaces(e,t){
const{table:n,store:a,key:s}=t;const i="k.key, k.before, k.marks, k.hash";if(s.length>0)return`SELECT ${i}, t.ctid AS place FROM ${a} k LEFT JOIN ONLY ${n} t ON ${await hasKey(e,t)}`
;return`SELECT ${i}, today.place\n    FROM (SELECT *, row_number() OVER (PARTITION BY key[1]) AS turn FROM ${a} k) k\n    LEFT JOIN (\n      SELECT *, row_number() OVER (PARTITION BY hash ORDER BY place) AS turn\n      FROM (SELECT t.ctid AS place, ${rowHashOf(t)}::text AS hash FROM ONLY ${n} t) hashed) today\n    ON (today.hash, today.turn) = (k.key[1], k.turn)`
}async function wroteValue(e,t,n){
return`EXISTS (SELECT FROM (${await withPlaces(e,t)}) k WHERE k.place = t.ctid AND\n    (k.marks[${elementOf(t,n)}] = ${markOf(textOf(n))} OR k.hash = ${rowHashOf(t)}))`}
async function listWork(e,t,n){const{table:a,store:s,key:i,columns:o,changed:r}=t;await e.run(`LOCK ONLY ${a} IN ${i.length>0?"ROW EXCLUSIVE":"EXCLUSIVE"} MODE`)
;const c=new Map((await columnsOf(e,a)).map(e=>[e.name,e]));const l=o.find(e=>!c.has(e));if(l!==undefined)throw new Obstacle(`column ${l} of ${a} has been dropped or renamed`);if(i.length>0){
await e.run(`SELECT count(*) FROM (SELECT FROM ${s} k JOIN ONLY ${a} t ON ${await hasKey(e,t)} FOR UPDATE OF t) locked`)}
const d=[...c.values()].filter(({name:e,isGenerated:t})=>!t&&!o.includes(e)).map(({name:e,filler:t})=>`nullif(${textOf(e)}, ${literalOrNull(t)}) IS NULL`)
;const u=[`k.hash = ${rowHashOf(t)}`,...d].join(" AND ");const f=r.map(e=>`k.marks[${elementOf(t,e)}] = ${markOf(textOf(e))}`)
;const p=r.map((e,n)=>`NOT compared.put[${n+1}] AND ${textOf(e)} IS DISTINCT FROM k.before[${elementOf(t,e)}]`)
;await e.run(`CREATE TABLE ${n} AS\n     SELECT k.key, k.before, k.place, compared.put, NULL::text AS referenced_from, NULL::text AS refusal,\n       CASE WHEN k.key IS NULL THEN 'insert' WHEN k.place IS NULL THEN NULL\n         WHEN k.before IS NULL AND ${u} THEN 'delete' WHEN true = ANY (compared.put) THEN 'update' END AS action,\n       CASE WHEN k.key IS NULL THEN NULL WHEN k.place IS NULL THEN CASE WHEN array_remove(compared.put, NULL) <> '{}' THEN 'deleted' END\n         WHEN k.before IS NULL AND NOT (${u}) OR ${p.join(" OR ")||"false"} THEN 'written' END AS since\n     FROM (${await withPlaces(e,t)}) k LEFT JOIN ONLY ${a} t ON t.ctid = k.place,\n       LATERAL (SELECT ARRAY[${f.join(", ")}]::bool[] AS put) compared`,`ANALYZE ${n} (place, action)`)
;const{oid:E}=await e.one("SELECT $1::regclass::oid AS oid",a);return{...t,oid:E,list:n,live:c}}async function isUnchanged(e,t,n){try{return[t,z].includes(await e.tentatively(n))}catch(e){
if(isObstacle(e))return false;throw e}}async function strip(e,t,n){
const a=`SELECT * FROM pg_attribute\n    WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped AND attname = coalesce($2, attname)`
;await e.runSelected(`SELECT format('ALTER TABLE %s ALTER %I DROP %s', attrelid::regclass, attname,\n       CASE WHEN attidentity <> '' THEN 'IDENTITY' WHEN attgenerated <> '' THEN 'EXPRESSION' ELSE 'DEFAULT' END) AS sql\n     FROM (${a}) a WHERE (attidentity <> '' OR atthasdef) AND attgenerated <> 'v'\n     UNION ALL\n     SELECT format('ALTER TABLE %s DROP %I', attrelid::regclass, attname) FROM (${a}) a WHERE attgenerated = 'v'`,t,n)
;await e.runSelected(`SELECT CASE WHEN c.oid IS NULL THEN format('DROP %s IF EXISTS %s', replace(o.type, ' object', ''), identity)\n       ELSE format('ALTER TABLE %s DROP CONSTRAINT IF EXISTS %I', conrelid::regclass, conname) END AS sql\n     FROM pg_depend CROSS JOIN pg_identify_object(classid, objid, 0) o\n       LEFT JOIN pg_constraint c ON classid = c.tableoid AND objid = c.oid\n     WHERE refclassid = 'pg_class'::regclass AND refobjid = $1::regclass AND deptype = 'a'\n       AND ($2::name IS NULL OR refobjsubid IN (SELECT attnum FROM (${a}) a))\n       AND (contype IN ('c', 'f', 'p', 'u', 'x') OR o.type IN ('index', 'sequence', 'trigger', 'rule', 'policy', 'statistics object'))\n     ORDER BY contype = 'f' DESC NULLS LAST, objid DESC`,t,n)
;await e.runSelected(`SELECT format('ALTER TABLE %s ALTER %I DROP NOT NULL', attrelid::regclass, attname) AS sql\n     FROM (${a}) a WHERE attnotnull`,t,n)}
async function freeFromType(e,{dropsType:t,dropsCollation:n,dropsExtension:a}){if((t??n??a)===undefined)return[]
;const s=await e.select(`WITH RECURSIVE doomed(catalog, object) AS (\n       SELECT 'pg_type'::regclass::oid, to_regtype($1)::oid\n       UNION SELECT 'pg_collation'::regclass::oid, to_regcollation($4)::oid\n       UNION SELECT tableoid, oid FROM pg_extension WHERE extname = $2\n       UNION SELECT classid, objid FROM doomed JOIN pg_depend ON (refclassid, refobjid) = (catalog, object)\n         WHERE deptype IN ('i', 'e'))\n     SELECT format('ALTER TABLE %s ALTER %I TYPE text', attrelid::regclass, attname) AS sql,\n       format('%s.%I', attrelid::regclass, attname) AS name\n     FROM doomed JOIN pg_depend ON (refclassid, refobjid) = (catalog, object) AND classid = 'pg_class'::regclass\n       JOIN pg_attribute ON (attrelid, attnum) = (objid, objsubid) JOIN pg_class c ON c.oid = attrelid\n     WHERE relkind IN ('r', 'p') AND attinhcount = 0 AND (attname ~ $3 OR relname ~ $3)`,t,a,c.MS.source,n)
;await e.run(...s.map(({sql:e})=>e));return s.map(({name:e})=>(0,u.Is)(`Column ${e}, which is set aside, now holds its values as plain text.`))}async function sortColumns(e,t,n,a){const i=[]
;const o=[];for(const s of t.toSorted((e,t)=>t.number-e.number)){const t=await lockColumn(e,s);if(!t)continue;const r=a||t.generated||await holdsOnlyScriptsValues(e,s,n);(r?i:o).push(s)}
const drop=({table:t,name:n})=>e.run(`ALTER TABLE ${t} DROP IF EXISTS ${s(n)}`);return{preparations:[...i,...o].map(t=>()=>loosen(e,t)),tasks:[...i.map(e=>()=>drop(e)),...o.map(t=>()=>loosen(e,t))],
async rename(){const t=[];for(const n of o)t.push(await moveAside(e,n));return t}}}function holdsOnlyScriptsValues(e,t,n){const{name:a,filler:s,content:i}=t
;if(i!==undefined)return isUnchanged(e,i,()=>columnContent(e,t,i));return isUnchanged(e,z,async()=>{for(const i of await familyNames(e,t.table)){const t=n.find(e=>e.table===i)
;const o=await e.select(`SELECT FROM ONLY ${i} t WHERE ${textOf(a)} IS DISTINCT FROM ${literalOrNull(s)}\n           AND NOT ${t?await wroteValue(e,t,a):"false"} LIMIT 1`)
;if(o.length>0)return"values of others"}return z})}async function lockColumn(e,t){const{table:n,name:a,tableOid:s,number:i}=t;await e.run(`LOCK ${n} IN ACCESS EXCLUSIVE MODE`)
;const[o]=await e.select(`SELECT attname, attgenerated <> '' AS generated FROM pg_attribute\n     WHERE attrelid = $1::regclass AND NOT attisdropped AND (attname = $2 OR attrelid = $3 AND attnum = $4)\n     ORDER BY attname = $2 DESC`,n,a,s,i)
;if(o&&o.attname!==a)throw new Obstacle(`column ${a} of ${n} has been renamed to ${o.attname}`);return o}async function loosen(e,{table:t,name:n}){await strip(e,t,n)
;await e.runSelected(`WITH RECURSIVE base(type, modifier, depth) AS (\n       SELECT atttypid, atttypmod, 0 FROM pg_attribute WHERE attrelid = $1::regclass AND attname = $2\n       UNION ALL SELECT typbasetype, typtypmod, depth + 1 FROM base JOIN pg_type ON oid = type WHERE typtype = 'd')\n     SELECT format('ALTER TABLE %s ALTER %I TYPE %s', $1::regclass, $2, format_type(type, modifier)) AS sql\n     FROM base WHERE depth > 0 ORDER BY depth DESC LIMIT 1`,t,n)
}async function moveAside(e,{table:t,name:n,givenName:a=n}){const isTaken=async n=>(await e.select("SELECT FROM pg_attribute WHERE attrelid = $1::regclass AND attname = $2",t,n)).length>0
;const i=await(0,c.mX)(a,isTaken);await e.run(`ALTER TABLE ${t} RENAME ${s(n)} TO ${s(i)}`);return(0,u.Fi)(`Column ${a} of ${t}`,i)}const K=`'(?:[^']|'')*'`
;const Z=new RegExp(`\\((ARRAY\\[${K}::character varying(?:, ${K}::character varying)*\\])\\)::text\\[\\]`,"g");const Q=`(?:${K}|[^()']|\\((?:${K}|[^()'])*\\))+?`
;const ee=new RegExp(`\\(\\(\\((${Q}) >= (${Q})\\) AND \\(\\1 <= (${Q})\\)\\) AND `,"g");function respelled(e){if(/^(CREATE OR REPLACE (FUNCTION|PROCEDURE)|COMMENT|CREATE TYPE)/.test(e))return e
;return e.replace(Z,"$1").replace(ee,"($1 BETWEEN $2 AND $3 AND ")}var te=n(64792);class ValuesDoNotFit extends Obstacle{}function withoutCollation(e){return e.replace(/ COLLATE .*$/s,"")}
async function turnToText(e,{identity:t,facts:n}){const{holder:a,last:s}=splitLast(t);if(n.type?.make!=="text")await e.runInUsualPath(`ALTER TABLE ${a} ALTER ${s} TYPE text USING ${printed(s)}`)}
async function retype(e,t,n){const{holder:a,last:s}=splitLast(t.identity);const i=t.facts.type?.make??"text";const o=`ALTER TABLE ${a} ALTER ${s} TYPE ${i}`
;if(t.facts.generation)return e.runInUsualPath(o);const r=`${printed(s)}::${withoutCollation(i)}`;await e.run(`SELECT ${r} FROM ${a} LIMIT 0`);const c=await e.attempt(async()=>{
const t=await e.select(`SELECT FROM ${a} WHERE ${printed(r)} <> ${printed(s)} LIMIT 1`);if(t.length>0)throw new ValuesDoNotFit});if(c){await turnToText(e,n)
;await respellValues(e,t,withoutCollation(i))}await e.runInUsualPath(`${o} USING ${r}`)}async function respellValues(e,t,n){const{holder:a,last:s}=splitLast(t.identity)
;const o=withoutCollation(t.leftType??"text")
;await e.runInUsualPath(block(`DECLARE\n      _text text; _cast text; _texts text[]; _casts text[]; _count int8; _misfits int8 := 0;\n    BEGIN\n      FOR _text, _count IN SELECT t.${s}, count(*) FROM ${a} t WHERE t.${s} IS NOT NULL GROUP BY 1 LOOP\n        BEGIN\n          CONTINUE WHEN ${printed(`_text::${n}`)} = _text;\n        EXCEPTION WHEN data_exception OR integrity_constraint_violation THEN NULL;\n        END;\n        BEGIN\n          EXECUTE ${i(`SELECT ${printed(`$1::${o}::${n}`)} WHERE ${printed(`$1::${o}::${n}::${o}`)} = $1`)} INTO STRICT _cast USING _text;\n          _texts := _texts || _text;\n          _casts := _casts || _cast;\n        EXCEPTION WHEN OTHERS THEN _misfits := _misfits + _count;\n        END;\n      END LOOP;\n      PERFORM set_config('ear_deploy.misfits', _misfits::text, true);\n      IF _misfits = 0 AND _texts IS NOT NULL THEN\n        -- ALTER TABLE, because an UPDATE would fire triggers.\n        EXECUTE ${i(`ALTER TABLE ${a} ALTER ${s} TYPE text USING coalesce(`)}\n          || quote_literal(jsonb_object(_texts, _casts)) || ${i(`::jsonb ->> ${s}, ${s})`)};\n      END IF;\n    END`))
;const{misfits:r}=await e.one(`SELECT current_setting('ear_deploy.misfits')::int8 AS misfits`);if(r>0){
throw new ValuesDoNotFit(`${labelOf(t)} cannot return to its old type ${n}, which does not fit the value written since in ${(0,te.hS)(r,"row")}`)}}const ne=["table","sequence"]
;const ae=/^ALTER TABLE .* ADD CONSTRAINT \S+ NOT NULL /;async function clearAway(e,t){
const n=await withDependents(e,"SELECT catalog::regclass, oid, part FROM json_to_recordset($1) seeds(catalog text, oid oid, part int)",JSON.stringify(t));const a=new Set(n.map(keyOf))
;const s=new Set(n.filter(({onlyDefault:e})=>!e).map(keyOf));for(const e of t)s.delete(keyOf(e))
;const i=[...(await readDefinitions(e,n)).values()].filter(({address:e,definition:t})=>(a.has(keyOf(e))||a.has(keyOf({...e,part:0})))&&!ne.includes(t.type))
;const o=i.toReversed().flatMap(({address:t,definition:n})=>{const i=creationOf(n);if(t.part===0)return i===undefined||ae.test(i)?[]:[()=>e.run(dropOf(n))];if(n.type!=="table column"&&a.has(keyOf({
...t,part:0})))return[];if(n.facts.generation&&s.has(keyOf(t))){const{holder:t,last:a}=splitLast(n.identity);return i===undefined?[]:[()=>e.run(`ALTER TABLE ${t} DROP IF EXISTS ${a}`)]}
return[async()=>{if(n.facts.default?.unmake)await e.run(n.facts.default.unmake);if(i!==undefined&&s.has(keyOf(t)))await turnToText(e,n)}]});await e.completeAll(o);return i.map(({definition:e})=>e)}
function isAmong(e,t){return e.some(e=>JSON.stringify(e)===JSON.stringify(t))}function areSame(e=[],t=[]){return e.length===t.length&&e.every(e=>isAmong(t,e))}function withLaterGrants(e,t,n){
return[...e.filter(e=>isAmong(n,e)||!isAmong(t,e)),...n.filter(n=>!isAmong(e,n)&&!isAmong(t,n))]}async function regrant(e,t,n){const[a=[],s=[]]=[n.privileges,t.privileges]
;if(![...a,...s].every(({byOwner:e})=>e))throw new Obstacle(`a role other than its owner has granted privileges on ${labelOf(t)}`);const i=`ON ${grantTargetOf(t)}`
;const nameOf=({grantee:e})=>e??n.owner
;await e.run(...[...new Set(a.map(nameOf))].map(e=>`REVOKE ALL ${i} FROM ${e}`),...s.map(e=>`GRANT ${e.privilege} ${i} TO ${nameOf(e)}${e.grantable?" WITH GRANT OPTION":""}`))}
const se=["schema","extension","type","sequence","function","table","table column"];const ie=["table","table column","sequence"];function isStructure({wanted:e,aspect:t,present:n}){
if(!n)return se.includes(e.type);return t==="default"||t==="definition"&&e.type==="table constraint"}function rankOf({wanted:e,present:t}){
const n=se.includes(e.type)&&!e.facts.generation?se.indexOf(e.type):se.length;return n*2+Number(t!==undefined)}class Restorer{db;created;#n;#a=new Map;#s=new Map;constructor(e,t=[],n=new Set){
this.db=e;this.created=n;this.#n=new Map(t.map(e=>[labelOf(e),{...e}]))}async refuseChangesSince(){const e=[...this.#n.values()].filter(({type:e})=>ie.includes(e));const t=await findLabels(this.db,e)
;for(const n of e){const e=labelOf(n);if(n.changed&&!t.has(e))throw new Obstacle(`${e} has been dropped or renamed`);if(!n.changed&&t.has(e))throw new Obstacle(`${e} has been created again`)}}
async loosen(){const e=(await this.differences()).flatMap(({aspect:e,present:t})=>t?.definition.facts[e]?.unmake??[]);await this.db.attemptAll(e.map(e=>()=>this.db.run(e)))}async restoreStructure(){
await this.#i(isStructure);for(const{wanted:e,aspect:t,present:n}of await this.differences()){if(!n&&isStructure({wanted:e,aspect:t,isMade:false})&&/^table/.test(e.type))this.#o(e)
;if(t!=="type"||!e.viaText||!n?.definition.facts.create)continue;await this.#r(n.address);await turnToText(this.db,n.definition)}}restoreAll(){return this.#i(()=>true)}async clear(e){
for(const t of await clearAway(this.db,e)){const e=labelOf(t);this.#a.delete(e);if(this.#c(t)||Object.keys(t.facts).length===0)continue;const n=this.#n.get(e);if(n&&!n.changed)continue
;const{changed:a=[]}=n??{};const s={...t.facts,...Object.fromEntries(a.map(e=>[e,n?.facts[e]]))};const i=a.includes("privileges")?n?.privileges:t.privileges;this.#n.set(e,{...n,...t,facts:s,
privileges:i,changed:undefined,...t.facts.generation&&{comesLast:true}})}}async differences(){const e=await findDefinitions(this.db,[...this.#n.values()]);return[...this.#n].flatMap(([t,n])=>{
const a=e.get(t);if(n.leftPrivileges&&a){n.privileges=withLaterGrants(n.privileges??[],n.leftPrivileges,a.definition.privileges??[]);delete n.leftPrivileges}
const s=a?differingAspects(n,a.definition).filter(e=>n.changed?.includes(e)??true):["definition"];return s.map(e=>({wanted:n,aspect:e,present:a,isMade:a!==undefined&&this.#a.get(t)?.has(e)===true,
failure:this.#s.get(`${e} of ${t}`)}))})}madeWith(e){return[...this.#n].filter(([t])=>this.#a.get(t)?.has(e)).map(([,e])=>e)}async#i(e){const t=(await this.differences()).filter(t=>!t.isMade&&e(t))
;let n=false;for(const e of t.sort((e,t)=>rankOf(e)-rankOf(t))){const{wanted:t,aspect:a,present:s}=e;if(!s&&creationOf(t)===undefined)continue;if(a==="type"&&!s?.definition.facts.create)continue
;const i=await this.db.attempt(()=>this.#l(e));if(i instanceof ValuesDoNotFit)throw i;if(i)this.#s.set(`${a} of ${labelOf(t)}`,i);else n=true}if(n)await this.#i(e);return n}
async#l({wanted:e,aspect:t,present:n}){const{db:a}=this;if(!n){await a.runInUsualPath(respelled(creationOf(e)??""));delete e.changed}else if(t==="definition"){const t=respelled(creationOf(e)??"")
;const s=t.startsWith("CREATE OR REPLACE")&&!await a.attempt(()=>a.runInUsualPath(t));if(!s)return this.#d(e,n)}else if(t==="type"){await this.#r(n.address);await retype(a,e,n.definition)
}else if(t==="privileges"){if(e.owner!==n.definition.owner&&(e.changed?.includes("owner")??true))throw new Obstacle(`${labelOf(e)} does not have its owner back`);await regrant(a,e,n.definition)}else{
const s=[n.definition.facts[t]?.unmake,e.facts[t]?.make];await a.runInUsualPath(...s.filter(e=>e!==undefined).map(respelled))}this.#u(e,t)}async#d(e,{address:t}){await this.clear([t])
;await this.db.runInUsualPath(respelled(creationOf(e)??""));this.#u(e,"definition")}#u(e,t){const n=labelOf(e);this.#a.set(n,(this.#a.get(n)??new Set).add(t));this.#s.delete(`${t} of ${n}`)}
async#r({oid:e,part:t}){
const n=await this.db.select(`SELECT 'pg_class' AS catalog, attrelid AS oid, attnum AS part FROM pg_attribute\n       WHERE attrelid = ANY (ARRAY(${familyOf("SELECT $1::oid")}))\n         AND attname = (SELECT attname FROM pg_attribute WHERE attrelid = $1 AND attnum = $2)`,e,t)
;await this.clear(n)}#c(e){if(this.created.has(labelOf(e)))return true;if(!e.type.endsWith(" column"))return false;const{holder:t}=splitLast(e.identity)
;const n=["table","view","materialized view"].some(e=>this.created.has(`${e} ${t}`));return n||c.MS.test(t)||c.MS.test(e.identity)}#o(e){const t=this.#s.get(`definition of ${labelOf(e)}`)
;if(t&&!e.facts.generation)throw t}}var oe=n(87700);function subjectOf({wanted:e,aspect:t}){const n=labelOf(e);if(t==="definition")return n;return`${t==="NOT NULL"?t:`the ${t}`} of ${n}`}
async function judge(e){const t=[];const n=[];for(const a of await e.differences()){const{wanted:e,aspect:s,present:i,isMade:o}=a
;if(s==="privileges"&&areSame(e.privileges,i?.definition.privileges))continue;const r=s==="definition"||s==="default";if(o&&r&&e.facts[s]&&i?.definition.facts[s])t.push((0,
u.Is)(`The server spells ${subjectOf(a)} otherwise, now that it is made again from its old definition.`));else n.push(a)}const a=n.filter(({failure:e})=>e&&isViolation(e))
;const[s]=n.filter(({failure:e})=>e).concat(n);if(s&&a.length===0){const e=s.failure?`: ${explanationOf(s.failure)}`:"";throw new Obstacle(`${subjectOf(s)} cannot be restored${e}`)}
for(const e of a)t.push((0,u.gx)(subjectOf(e),explanationOf(e.failure)));const i=n.filter(e=>e.failure&&!a.includes(e)).map(subjectOf);if(i.length>0)t.push((0,
u.f7)(`Not restored until then: ${i.join("; ")}.`));return{left:[...t,...remarksOn(e)],rest:restOf(n)}}function remarksOn(e){const t=e.madeWith("definition").filter(({comesLast:e})=>e)
;return[...t.map(e=>(0,u.Is)(`The restored ${labelOf(e)} now comes after the other columns of its table.`)),...e.madeWith("rows").map(e=>refreshedAgain(e.identity))]}function refreshedAgain(e){
return(0,u.Is)(`Materialized view ${e} is filled again, with what its query gives now.`)}function restOf(e){return[...new Set(e.map(({wanted:e})=>e))].map(t=>{const n=e.filter(e=>e.wanted===t);return{
...t,changed:n[0]?.present&&n.map(({aspect:e})=>e)}})}const re="ear_deploy_kept";async function sortTables(e,t,n){const a=await lockTables(e,t);const s=new Set;for(const t of n?[]:a){
if(!await holdsNewData(e,t))continue;if(t.extension===undefined)s.add(t);else throw new Obstacle(`table ${t.name} of extension ${t.extension} holds data written since`)}
const i=a.filter(({extension:e})=>e===undefined);await cutTies(e,i,[...s]);return{tasks:i.map(t=>()=>s.has(t)?tables_loosen(e,t.name):e.run(`DROP TABLE IF EXISTS ${t.name}`)),async rename(){const t=[]
;for(const{oid:n,name:a,bareName:i,givenName:o}of s){const s=o===undefined?a:`${splitLast(a).holder}.${o}`;t.push((0,u.Fi)(`Table ${s}`,await tables_moveAside(e,n,o??i)))}return t}}}
async function lockTables(e,t){if(t.length===0)return[]
;const n=await e.select(`SELECT name, to_regclass(name) IS NOT NULL AS present,\n       (SELECT c.oid::regclass::text FROM pg_class c WHERE c.oid = recorded.oid AND relkind IN ('r', 'p')) AS renamed\n     FROM json_to_recordset($1) recorded(name text, oid oid)`,JSON.stringify(t))
;const a=n.find(({present:e,renamed:t})=>!e&&t!==null&&!c.MS.test(t));if(a)throw new Obstacle(`table ${a.name} has been renamed to ${a.renamed}`);const s=n.filter(({present:e})=>e).map(({name:e})=>e)
;if(s.length===0)return[];await e.run(`LOCK ${s.join(", ")} IN ACCESS EXCLUSIVE MODE`)
;const i=await e.select(`SELECT oid, oid::regclass::text AS name, relname AS "bareName", relispartition AS "isPartition",\n       pg_relation_size(oid) > 0 AS "holdsRows"\n     FROM pg_class WHERE relkind IN ('r', 'p') AND oid = ANY ($1::regclass[]::oid[] ||\n       ARRAY(SELECT relid::oid FROM unnest($1::regclass[]) root, pg_partition_tree(root)))\n     ORDER BY oid DESC`,s)
;const o=new Map(t.map(e=>[e.name,e]));return i.map(e=>({...o.get(e.name),...e}))}async function holdsNewData(e,{name:t,byName:n,holdsRows:a,content:s=z}){if(!a)return false
;return!await isUnchanged(e,s,()=>tableContent(e,{name:t,byName:n},s))}async function cutTies(e,t,n){if(t.length===0)return;const a=t.map(({oid:e})=>e)
;const dropForeignKeys=()=>e.runSelected(`SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS sql\n       FROM pg_constraint WHERE conrelid = ANY ($1) AND contype = 'f' AND conparentid = 0`,a)
;await dropForeignKeys()
;await e.runSelected(`SELECT format(CASE WHEN relispartition THEN 'ALTER TABLE %2$s DETACH PARTITION %1$s' ELSE 'ALTER TABLE %s NO INHERIT %s' END,\n       inhrelid::regclass, inhparent::regclass) AS sql\n     FROM pg_inherits JOIN pg_class c ON c.oid = inhrelid\n     WHERE inhrelid = ANY ($1) AND (inhrelid = ANY ($2) OR inhparent <> ALL ($1))`,a,n.map(({oid:e})=>e))
;if(t.some(({isPartition:e})=>e))await dropForeignKeys()}async function tables_loosen(e,t){await strip(e,t);await e.run(`ALTER TABLE ${t} NO FORCE ROW LEVEL SECURITY`)}
async function tables_moveAside(e,t,n){const currentName=async()=>(await e.one("SELECT $1::oid::regclass AS name",t)).name;const a=await(0,
c.mX)(n,async t=>(await e.select("SELECT FROM pg_class WHERE relname = $1",t)).length>0);await e.run(`ALTER TABLE ${await currentName()} RENAME TO ${s(a)}`)
;const{exists:i,allowed:o}=await e.one(`SELECT schema IS NOT NULL AS exists,\n       coalesce(has_schema_privilege(schema, 'CREATE'), has_database_privilege(current_database(), 'CREATE')) AS allowed\n     FROM to_regnamespace('${re}') schema`)
;if(o&&!i)await e.run(`CREATE SCHEMA ${re}`);if(o)await e.run(`ALTER TABLE ${await currentName()} SET SCHEMA ${re}`);return currentName()}async function groups(e,t,n,a=`''`){
const s=t.key.map(e=>`before[${elementOf(t,e)}]`).join(", ");const i=`'(' || array_to_string(coalesce(key, ARRAY[${s}]::text[]), ',') || ')'`
;const o=await e.select(`SELECT ${a} AS reason, count(*), (array_agg(${i}))[1:${t.key.length>0?u.TG:0}] AS keys\n     FROM ${t.list} WHERE ${n} GROUP BY 1 ORDER BY 1`);return o.map(e=>({...e,
table:t.table}))}async function reportRows(e,t){const[n]=await e.select(`SELECT FROM ${t.list} WHERE action IS NOT NULL OR since IS NOT NULL LIMIT 1`);if(!n)return[]
;const a=`action IN ('insert', 'update') OR since = 'deleted' AND ${t.key.length===0}`
;const s=await groups(e,t,a,`coalesce('now referenced from ' || referenced_from, refusal, 'the table has no key, and they have changed or gone')`)
;const i=s.length===0?undefined:await setOldValuesAside(e,t,a)
;const o=await groups(e,t,`before IS NULL AND (since = 'written' OR action = 'delete')`,`coalesce('now referenced from ' || referenced_from, 'changed since')`)
;return[...(await groups(e,t,`before IS NOT NULL AND since = 'written'`)).map(u.mg),...(await groups(e,t,`since = 'deleted' AND ${t.key.length>0}`)).map(u.rj),...o.map(e=>(0,
u.jz)(e,e.reason)),...s.map(e=>(0,u.Ru)(e,e.reason,i))]}async function setOldValuesAside(e,{table:t,list:n,columns:a},s){const o=`${l}.ear_deploy_old_values`
;await e.run(`CREATE TABLE ${o} AS SELECT key, jsonb_strip_nulls(jsonb_object(ARRAY[${a.map(i).join(", ")}]::text[], before)) AS old_values\n     FROM ${n} WHERE ${s}`,makePrivate(o))
;const{oid:r}=await e.one("SELECT $1::regclass::oid AS oid",o);return tables_moveAside(e,r,unquoted(splitLast(t).last))}function referencesTo(e,t){
return e.select(`SELECT target, conrelid::regclass::text AS source, relkind = 'p' AS "isPartitioned", confupdtype IN ('n', 'd') AS overwrites,\n       conrelid || ARRAY(SELECT relid::oid FROM pg_partition_tree(conrelid)) AS sources, columns.*\n     FROM unnest($1::oid[]) target, pg_constraint JOIN pg_class c ON c.oid = conrelid, LATERAL (\n       SELECT string_agg(format('t.%I %s other.%I', theirs.attname, ${operator("k.equals")}, ours.attname), ' AND ') AS condition,\n         array_agg(ours.attname) AS "sourceColumns", array_agg(theirs.attname) AS "targetColumns"\n       FROM unnest(confkey, conkey, conpfeqop) k(theirs, ours, equals)\n         JOIN pg_attribute theirs ON (theirs.attrelid, theirs.attnum) = (confrelid, k.theirs)\n         JOIN pg_attribute ours ON (ours.attrelid, ours.attnum) = (conrelid, k.ours)) columns\n     WHERE contype = 'f' AND conparentid = 0\n       AND (confrelid = target OR confrelid IN (SELECT relid FROM pg_partition_ancestors(target)))`,t.map(({oid:e})=>e))
}function letsGoOf({changed:e},t){const n=t.filter(t=>e.includes(t)).map(t=>`w.put[${e.indexOf(t)+1}]`)
;return`w.referenced_from IS NULL AND (w.action = 'delete' OR w.action = 'update' AND (${n.join(" OR ")||"false"}))`}async function spareReferenced(e,t,n){
const a=t.filter(({inserted:e,updated:t})=>e+t>0);const s=(await referencesTo(e,a)).flatMap(e=>{const{source:a,sources:s,isPartitioned:o,overwrites:r,condition:c,sourceColumns:l,targetColumns:d}=e
;const u=t.find(({oid:t})=>t===e.target);if(u.inserted===0&&!r)return[]
;const f=t.filter(({oid:e})=>s.includes(e)).map(e=>`AND NOT EXISTS (SELECT FROM ${e.list} w\n          WHERE other.tableoid = ${e.oid} AND w.place = other.ctid AND ${letsGoOf(e,n?l:[])})`)
;return`WITH spared AS (\n      UPDATE ${u.list} w SET referenced_from = ${i(a)} FROM ONLY ${u.table} t\n      WHERE t.ctid = w.place AND ${letsGoOf(u,r?d:[])}\n        AND EXISTS (SELECT FROM ${o?"":"ONLY"} ${a} other WHERE ${c} ${f.join(" ")})\n      RETURNING 1) SELECT count(*)::text FROM spared`
});await e.run(...t.map(({list:e})=>`UPDATE ${e} SET referenced_from = NULL WHERE referenced_from IS NOT NULL`));for(let t=true;t;){t=false;for(const n of s)if((await e.json(n))[0]>0)t=true}}
const ce=["delete","update","insert"];function isDue(e){return`w.action = '${e}' AND w.referenced_from IS NULL`}function mayNeed({inserted:e,changed:t,updated:n,deleted:a},s){return{delete:e>0,
update:n>0&&t.length>0,insert:a>0}[s]}function statementOf(e,t,n=isDue(t)){const{table:a,list:i,live:o,changed:r}=e;const oldValue=t=>`w.before[${elementOf(e,t)}]::${o.get(t)?.type}`
;if(t==="delete")return`DELETE FROM ONLY ${a} t USING ${i} w WHERE t.ctid = w.place AND ${n}`;if(t==="update"){
const e=r.map((e,t)=>`${s(e)} = CASE WHEN w.put[${t+1}] THEN ${oldValue(e)} ELSE t.${s(e)} END`);return`UPDATE ONLY ${a} t SET ${e.join(", ")} FROM ${i} w WHERE t.ctid = w.place AND ${n}`}
const c=e.columns.filter(t=>!e.added.includes(t));const l=c.length===0?"":`(${c.map(s).join(", ")})`
;return`INSERT INTO ${a} AS t ${l} OVERRIDING SYSTEM VALUE\n    SELECT ${c.map(oldValue).join(", ")} FROM ${i} w WHERE ${n}`}function hasOldValues(e,t){if(t!=="update")return"true"
;const n=e.changed.map((t,n)=>`(w.put[${n+1}] IS NOT TRUE OR ${textOf(t)} IS NOT DISTINCT FROM w.before[${elementOf(e,t)}])`);return n.join(" AND ")}async function writeTogether(e,t,n=ce){
await spareReferenced(e,t,n.includes("update"));const a=n.flatMap(e=>t.filter(t=>mayNeed(t,e)).map(t=>({work:t,action:e})));if(a.length===0)return;const s=`${t[0].list}_written`
;const i=a.map(({work:e,action:t},n)=>`write${n} AS (${statementOf(e,t)} RETURNING t.ctid AS place, ${hasOldValues(e,t)} AS is_right)`)
;await e.runInUsualPath(`CREATE TABLE ${s} (n int, place tid)`,`WITH ${i.join(", ")} INSERT INTO ${s}\n     ${a.map((e,t)=>`SELECT ${t}, place FROM write${t} WHERE is_right`).join(" UNION ALL ")}`,`ANALYZE ${s}`)
;for(const[t,{work:n,action:i}]of a.entries()){const a=`EXISTS (SELECT FROM ONLY ${n.table} t WHERE t.ctid = w.place)`
;const{isRight:o}=await e.one(`SELECT (SELECT count(*) FROM ${n.list} w WHERE ${isDue(i)}) =\n         (SELECT count(*) FROM ${s} w WHERE n = ${t} AND ${i==="delete"?"NOT":""} ${a}) AS "isRight"`)
;if(!o)throw new Obstacle(`the rows of ${n.table} do not read as they were written`)}
await e.run(`DROP TABLE ${s}`,...a.map(({work:e,action:t})=>`DELETE FROM ${e.list} w WHERE ${isDue(t)} AND since IS NULL`),...a.map(({work:e,action:t})=>`UPDATE ${e.list} w SET action = NULL WHERE ${isDue(t)}`))
}async function writeOneByOne(e,t){const n=t.map(({list:e})=>`(SELECT count(action) FROM ${e})`);const countDue=async()=>(await e.one(`SELECT ${n.join(" + ")} AS due`)).due
;const follow=({list:e,table:t})=>`UPDATE ${e} SET place = currtid2(${i(t)}, place) WHERE action IS NOT NULL AND place IS NOT NULL`
;for(let n=Infinity,a=await countDue();a<n;[n,a]=[a,await countDue()]){await e.run(...t.map(follow));await writeTogether(e,t,["delete"]);for(const n of t){
for(const t of["update","insert"])if(mayNeed(n,t))await e.runInUsualPath(follow(n),loopOver(n,t))}}}const le={update:"integrity_constraint_violation",
insert:"unique_violation OR exclusion_violation OR foreign_key_violation"};function loopOver(e,t){
return block(`#variable_conflict use_variable\n    DECLARE _row tid;\n    BEGIN\n      FOR _row IN SELECT w.ctid FROM ${e.list} w WHERE ${isDue(t)} LOOP\n        BEGIN\n          ${statementOf(e,t,"w.ctid = _row")};\n          IF FOUND THEN UPDATE ${e.list} w SET action = NULL WHERE w.ctid = _row; END IF;\n        EXCEPTION WHEN ${le[t]} THEN\n          UPDATE ${e.list} w SET refusal = SQLERRM WHERE w.ctid = _row;\n        END;\n      END LOOP;\n    END`)
}async function fillNewerRows(e,{table:t,list:n,dropped:a,live:i}){const o=a.filter(e=>i.get(e)?.hasDefault).map(e=>`${s(e)} = DEFAULT`);if(o.length===0)return
;await e.runInUsualPath(`UPDATE ONLY ${t} t SET ${o.join(", ")}\n     WHERE NOT EXISTS (SELECT FROM ${n} w WHERE w.place = t.ctid AND w.before IS NOT NULL)\n       AND NOT EXISTS (SELECT FROM ${n} w WHERE w.place = t.ctid AND w.action = 'delete')`)
}const de="23505";async function restoreRows(e,t){if(t.length===0)return[]
;const{schema:n}=await e.one(`SELECT CASE WHEN has_schema_privilege(to_regnamespace($1), 'CREATE') THEN $1 ELSE 'pg_temp' END AS schema`,l);const a=[]
;for(const s of t)a.push(await listWork(e,s,`${n}.ear_deploy_work_${a.length}`));await withoutTriggers(e,a,async()=>{for(const t of a)await fillNewerRows(e,t)
;const t=await e.attempt(()=>writeTogether(e,a));if(!t)return;if(!isViolation(t))throw t;const n=await writeWithout(e,a,await constraintsInTheWay(e,a,t));if(!n)await writeOneByOne(e,a)});const s=[]
;for(const t of a)s.push(...await reportRows(e,t));await e.run(`DROP TABLE ${a.map(({list:e})=>e).join(", ")}`);return s}function constraintsInTheWay(e,t,n){const a=t.filter(({updated:e})=>e>1&&(0,
oe.$N)(n)===de)
;return e.select(`SELECT CASE WHEN c.oid IS NULL THEN 'pg_class' ELSE 'pg_constraint' END AS catalog, coalesce(c.oid, top) AS oid, 0 AS part\n     FROM (SELECT DISTINCT coalesce(pg_partition_root(indexrelid), indexrelid) AS top FROM pg_index WHERE indisunique AND indrelid = ANY ($1)) i\n       LEFT JOIN pg_constraint c ON conindid = top AND contype IN ('p', 'u')\n     UNION ALL\n     SELECT 'pg_constraint', oid, 0 FROM pg_constraint WHERE NOT convalidated AND conrelid = ANY ($2)`,a.map(({oid:e})=>e),t.map(({oid:e})=>e))
}async function writeWithout(e,t,n){if(n.length===0)return false;const a=await e.attempt(async()=>{const a=new Restorer(e);await a.clear(n);await writeTogether(e,t);await a.restoreAll()
;if((await judge(a)).rest.length>0)throw new Obstacle("newer rows conflict")});return a===undefined}async function withoutTriggers(e,t,n){
const a=await e.select(`SELECT format('ALTER TABLE ONLY %s DISABLE %s', relation::regclass, name) AS off,\n       format('ALTER TABLE ONLY %s ENABLE %s %s', relation::regclass, CASE mode WHEN 'A' THEN 'ALWAYS' END, name) AS on\n     FROM (SELECT tgrelid, format('TRIGGER %I', tgname), tgenabled FROM pg_trigger\n           WHERE tgrelid = ANY ($1) AND (NOT tgisinternal OR tgparentid <> 0 AND tgconstrrelid = 0 AND tgconstrindid = 0)\n           UNION ALL\n           SELECT ev_class, format('RULE %I', rulename), ev_enabled FROM pg_rewrite WHERE ev_class = ANY ($1)\n          ) reactions(relation, name, mode)\n     WHERE mode IN ('O', 'A')`,t.map(({oid:e})=>e))
;await e.run(...a.map(({off:e})=>e));await n();await e.run(...a.map(({on:e})=>e))}async function rewindSequences(e,t){const n=[];for(const a of t){
const t=await e.atomically(()=>rewind(e,a)).catch(e=>{if(isObstacle(e))return false;throw e});if(!t)n.push((0,
u.Is)(`Sequence ${a.name} stays where the script left it, which leaves a gap in its values.`))}return n}async function noteOnDroppedSequence(e,{dropsSequence:t}){if(!t?.state)return[]
;const{name:n,state:a}=t;const[s]=await e.select("SELECT WHERE to_regclass($1) IS NOT NULL",n);if(!s||await standsAt(e,n,a))return[];const i=(await sequenceStates(e,[n])).get(n)?.value;return[(0,
u.Is)(`Sequence ${n} had reached ${i} when it was dropped. Deployed again, it gives the same values again.`)]}async function standsAt(e,t,{value:n,called:a}){
const s=(await sequenceStates(e,[t])).get(t);return s?.value===n&&s.called===a}async function rewind(e,{name:t,before:n,after:a}){if(!n||!a)return a!==undefined&&!await standsAt(e,t,a)
;const{step:s}=await e.one("SELECT seqincrement::text AS step FROM pg_sequence WHERE seqrelid = $1::regclass",t);const i=BigInt(s);await e.run(`ALTER SEQUENCE ${t} INCREMENT BY ${s}`)
;const o=(await sequenceStates(e,[t])).get(t);const[r,c]=[positionOf(n,i),positionOf(o,i)];if((c-r)/i>0n){if(!await standsAt(e,t,a))return true;if(await isInUse(e,t,`${r+i} AND ${c}`))return false}
await e.run(setValueOf(t,n));return true}async function isInUse(e,t,n){for(const{table:a,column:i,numeric:o}of await sequenceUsers(e,t)){if(!o)return true
;const t=await e.select(`SELECT FROM ${a} WHERE ${s(i)} BETWEEN SYMMETRIC ${n} LIMIT 1`);if(t.length>0)return true}return false}async function undoPart(e,t,n){
const{tables:a=[],columns:s=[],steps:i=[],kept:o=[],sequences:r=[],refreshed:c=[]}=t;const l=new Restorer(e,t.restored,await labelsOfNewObjects(e,t));await refuseRenamed(e,t)
;await l.refuseChangesSince();await l.loosen();const d=await sortTables(e,a,n);const u=await sortColumns(e,s,o,n);const f=[u,d];const p=[]
;const E=o.some(({updated:e,deleted:t})=>e+t>0)||t.restored!==undefined;const g=i.map(t=>taskOf(e,t,p));let m=await e.attemptAll([...g,...E?u.preparations:[]]);await l.loosen()
;await l.restoreStructure();const O=await restoreRows(e,o);async function settle(t){m=await e.attemptAll(t);while(await l.restoreAll()&&m.size>0)m=await e.attemptAll([...m.keys()])}
await settle([...f.flatMap(({tasks:e})=>e),...m.keys()]);for(const e of f)p.push(...await e.rename());if(m.size>0)await settle([...m.keys()]);const[w]=m.values();if(w)throw w
;await e.runInUsualPath(...c.map(e=>`REFRESH MATERIALIZED VIEW ${e}`));p.push(...c.map(refreshedAgain),...await rewindSequences(e,r));await confirmGone(e,t);const{left:N,rest:h}=await judge(l);return{
left:[...O,...p,...N],rest:h,hasAllRows:O.length===0}}async function labelsOfNewObjects(e,{created:t=[],columns:n=[]}){if(n.length===0)return new Set(t.map(labelOf))
;const a=await e.select(`SELECT format('column %s.%I', "table", name) AS label FROM json_to_recordset($1) columns("table" text, name text)`,JSON.stringify(n))
;return new Set([...t.map(labelOf),...a.map(({label:e})=>e)])}function taskOf(e,t,n){return async()=>{const a=[...await freeFromType(e,t),...await noteOnDroppedSequence(e,t)];await e.run(t.sql)
;n.push(...a)}}async function refuseRenamed(e,{created:t=[]}){const n=await findLabels(e,t);const a=t.filter(e=>!n.has(labelOf(e)));if(a.length===0)return
;const[s]=await e.select(`SELECT old.type, old.identity, o.identity AS now\n     FROM json_to_recordset($1) old(catalog text, oid oid, type text, identity text), pg_identify_object(catalog::regclass, oid, 0) o\n     WHERE o.type = old.type AND o.identity <> old.identity`,JSON.stringify(a))
;if(s)throw new Obstacle(`${labelOf(s)} has been renamed to ${s.now}`)}async function confirmGone(e,{created:t=[]}){const n=await findLabels(e,t);const a=t.map(labelOf).find(e=>n.has(e))
;if(a!==undefined)throw new Obstacle(`${a} is still there`)}async function runDerivedUndo(e,t,n){if(t.format>d)return{left:[(0,u.Lu)()],rest:t};const a=new Database(e)
;const{isolation:s}=await a.one(`SELECT current_setting('transaction_isolation') AS isolation`);if(!s.startsWith("read"))throw new Error(`A derived undo cannot run in a ${s} transaction.`);try{
return await a.atomically(()=>a.neutrally(()=>undoParts(a,partsOf(t),n)))}catch(e){if(!isObstacle(e))throw e;return{left:[(0,u.hC)(explanationOf(e))],rest:t}}}
async function undoParts(e,t,{purge:n,expired:a}){await e.run("SET CONSTRAINTS ALL IMMEDIATE");const s=[];for(const[i,o]of[...t.entries()].reverse()){await e.run(...o.renames??[]);if(a){
s.push(...await undoWithoutOldRows(e,o));continue}const{left:r,rest:c}=await undoPart(e,o,n);s.push(...r);if(c.length>0)return{left:s,rest:{format:d,parts:[...t.slice(0,i),{restored:c}]}}}return{
left:s}}async function undoWithoutOldRows(e,t){const{kept:n=[]}=t;const a=n.filter(({store:e})=>e.startsWith(`${l}.`));const{left:s,rest:i}=await undoPart(e,{...t,kept:n.filter(e=>!a.includes(e))
},true);const o="its old data was deleted when its release left the history";return[...a.map(({table:e})=>(0,
u.Is)(`The rows of ${e} are as the script left them, because ${o}.`)),...s.filter(e=>e.harmless),...i.map(e=>(0,u.Is)(`Did not restore all of ${labelOf(e)}, because ${o}.`))]}
const ue=String.raw`(?:\s|--[^\n]*\n|/\*(?:(?!\*/)[^])*\*/)`;const fe=String.raw`(?:"(?:[^"]|"")+"|[\w$\u0080-\uffff]+)`;const pe=new RegExp(String.raw`^${ue}*(vacuum|analy[sz]e|checkpoint)\b`,"i")
;const Ee=new RegExp(String.raw`^${ue}*reindex\b(?![^]*\btablespace\b)`,"i")
;const ge=new RegExp(String.raw`^${ue}*create\s+(?:unique\s+)?index\s+concurrently\b\s*(?:if\s+not\s+exists\b\s*)?`+String.raw`(?:(?!on\b)(?<index>${fe})\s*)?\bon\b\s*(?:only\b\s*)?(?<table>${fe}(?:\s*\.\s*${fe})*)(?=\s*\(|\s+using\b)`,"i")
;const me=new RegExp(String.raw`^${ue}*drop\s+index\s+concurrently\b\s*(?:if\s+exists\b\s*)?(?<index>${fe}(?:\s*\.\s*${fe})*?)(?=\s*(?:;|$|\srestrict))`,"i");function known(e){return{
finish:()=>Promise.resolve(e)}}async function watchLoneStatement(e,t){const n=new Database(e);if(pe.test(t)||Ee.test(t))return known(derivationOf());const a=me.exec(t)?.groups?.index
;if(a!==undefined)return known(await lone_statement_restorationOf(n,a));const{table:s,index:i}=ge.exec(t)?.groups??{};if(s===undefined){
const e=t.replace(new RegExp(`^${ue}*`),"").match(/^[a-z]+(\s+[a-z]+\b)?/i)?.[0];return known({irreversible:[`runs ${e?.toUpperCase()??"a statement"} outside a transaction`]})}
const o=new Set((await indexesOf(n,s,i)).map(({oid:e})=>e));return{async finish(){const e=(await indexesOf(n,s,i)).filter(({oid:e})=>!o.has(e));if(e.length>1)return{
irreversible:[`indexes ${s} while another session does`]};return derivationOf({steps:e.map(({name:e})=>({sql:`DROP INDEX IF EXISTS ${e}`}))})}}}async function lone_statement_restorationOf(e,t){
const{oid:n}=await e.one("SELECT pg_catalog.to_regclass($1)::oid AS oid",t);const a=await e.neutrally(()=>readDefinitions(e,n===null?[]:[addressOf("pg_class",n)]));return derivationOf({
restored:[...a.values()].map(({definition:e})=>e)})}function indexesOf(e,t,n){
return e.select(`SELECT c.oid, (pg_catalog.pg_identify_object(c.tableoid, c.oid, 0)).identity AS name\n     FROM pg_catalog.pg_index JOIN pg_catalog.pg_class c ON c.oid = indexrelid\n     WHERE indrelid = pg_catalog.to_regclass($1) AND ($2::text IS NULL OR relname = (pg_catalog.parse_ident($2))[1]::name)`,t,n??null)
}const Oe=String.raw`(?:"(?:[^"]|"")+"|[\w$\u0080-\uffff]+)`;const we=String.raw`(?:only\s+)?(${Oe}(?:\.${Oe})?)`;const Ne=1e6
;const he=/^\s*(?:insert\s+into\s+\S+|(?:alter|drop|create|grant|revoke|comment|select)\b[^;]{0,10000})/gim;const Se=/--[^\n]*|\/\*[^]*?\*\/|'[^']*'|\$([a-z_]\w*|)\$[^]*?\$\1\$/gi
;const Te=/^(?:drop\s+table(?:\s+if\s+exists)?|truncate(?:\s+table)?)\s(.*)/is;const Ae=new RegExp(String.raw`^alter\s+table\s+(?:if\s+exists\s+)?${we}\s(.*)`,"is")
;const $e=new RegExp(String.raw`\b(?:update|delete\s+from|(?:insert|merge)\s+into|copy)\s+${we}`,"gi")
;const ye=new RegExp(String.raw`(?:^|,)\s*drop\s+(?!constraint\b)(?:column\s+)?(?:if\s+exists\s+)?(${Oe})`,"gi")
;const Re=new RegExp(String.raw`(?:^|,)\s*alter\s+(?:column\s+)?(${Oe})\s+(?:set\s+data\s+)?type\s+(?!\s|(?:text|varchar|character\s+varying)\b(?![^,]*\busing\b))`,"gi")
;const Le=/\badd\b.*\b((small|big)?serial|generated|random|nextval|clock_timestamp|\w*uuid\w*\s*\()/is
;const be=new RegExp(String.raw`\b(?:update|delete\s+from)\s+${we}(?:'[^']*'|[^;'])*?\bwhere\b((?:'[^']*'|[^;'$])*)`,"gi");const _e=String.raw`(?:-?\d+(?:\.\d+)?\b|'(?:[^']|'')*')`
;const Ce=new RegExp(String.raw`(${Oe})\s*((?:=|<=?|>=?)\s*${_e}|\bin\s*\(\s*${_e}(?:\s*,\s*${_e})*\s*\)|\bbetween\s+${_e}\s+and\s+${_e})`,"gi")
;const Ie=new RegExp(String.raw`^(?:update\s+${we}\s+set\b(?:'[^']*'|(?!\b(?:from|where)\b)[^'\\$])*|delete\s+from\s+${we}\s+)where(?:\s+${Ce.source}\s*(?:\band\b|$))+$`,"i");const De=5e3;const ke=1e3
;function bare(e){return e.startsWith('"')?unquoted(e):e.replace(/[A-Z]+/g,e=>e.toLowerCase())}function lastName(e){return bare(e.match(new RegExp(Oe,"g"))?.at(-1)??"")}function namesIn(e=""){
const t=e.length>Ne?(e.match(he)??[]).join(" "):e;const n=[...new Set(t.match(/[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/g))]
;const a=[...t.matchAll(/"(?=((?:[^"\n]|""){1,63})")/g)].map(([,e=""])=>e.replaceAll('""','"'));return[...new Set([...n,...n.map(bare),...a])]}function mayChangeDefinitions(e=""){
return/\b(alter|drop|replace|grant|revoke|comment\s+on)\b/i.test(e)}function copiesSuggestedBy(e=""){const t=new Map;if(!/\b(alter|drop)\s+table\b|\btruncate\b/i.test(e))return t
;const n=e.replace(Se," ");const a=new Set([...n.matchAll($e)].map(([,e=""])=>lastName(e)));for(const e of n.split(";").map(e=>e.trim())){
for(const n of Te.exec(e)?.[1]?.split(",")??[])t.set(new RegExp(we,"i").exec(n)?.[1]??"",{columns:"all",isRewritten:true});const[,n,s=""]=Ae.exec(e)??[];if(n===undefined)continue
;const columnsIn=e=>[...s.matchAll(e)].map(([,e=""])=>bare(e));const[i,o]=[columnsIn(ye),columnsIn(Re)];const r={columns:[...i,...o],isRewritten:o.length>0||Le.test(s)}
;if(i.length===0&&!r.isRewritten)continue;const c=mergeOrders(t.get(n),r);t.set(n,c.isRewritten&&a.has(lastName(n))?{...c,columns:"all"}:c)}return t}function mergeOrders(e,t){if(!e)return t
;const n=e.columns==="all"||t.columns==="all"?"all":[...e.columns,...t.columns];return{columns:n,isRewritten:e.isRewritten||t.isRewritten}}function filtersIn(e=""){if(e.length>Ne)return[]
;return[...e.matchAll(be)].slice(0,ke).map(([,e="",t=""])=>({table:lastName(e),comparisons:[...t.matchAll(Ce)].map(([,e="",t=""])=>({column:bare(e),test:t})),joinedBy:/\bor\b/i.test(t)?"OR":"AND"}))}
function exactFilterOf(e,t){if(e.length>De||!Ie.test(e.trim()))return undefined;const[n]=filtersIn(e);return n&&{...n,rows:t}}
const He=`pg_stat_get_xact_tuples_inserted(c.oid) AS inserted,\n  pg_stat_get_xact_tuples_updated(c.oid) AS updated, pg_stat_get_xact_tuples_deleted(c.oid) AS deleted`
;const Me=`pg_relation_size(c.oid) / current_setting('block_size')::int AS pages`;const We=16384;const xe=256;async function writesSoFar(e){
const t=await e.select(`SELECT * FROM (SELECT oid, ${He} FROM pg_class c WHERE relkind IN ('r', 'm') OFFSET 0) counted\n     WHERE inserted + updated + deleted > 0`)
;return new Map(t.map(e=>[e.oid,e]))}async function writesSince(e,t){
const n=await e.select(`WITH locked AS (\n       SELECT relation, bool_or(mode = 'RowExclusiveLock') AS written FROM pg_locks\n       WHERE pid = pg_backend_pid() AND locktype = 'relation' AND mode NOT IN ('AccessShareLock', 'RowShareLock')\n       GROUP BY relation)\n     SELECT c.oid, c.oid::regclass::text AS name, relkind AS kind, false AS "isCatalog", ${Me}, ${He}\n     FROM locked JOIN pg_class c ON c.oid = relation JOIN pg_namespace n ON n.oid = relnamespace\n     WHERE nspname NOT IN ('pg_catalog', 'ear_deploy') AND relpersistence <> 't'\n       AND (relkind IN ('r', 'm', 'S') OR relkind = 'f' AND written)\n     UNION ALL\n     SELECT c.oid, relname, relkind, true, relpages, ${He} FROM pg_class c\n     WHERE oid < ${We} AND relkind = 'r' AND relnamespace = 'pg_catalog'::regnamespace`)
;return n.map(e=>{const{inserted:n=0,updated:a=0,deleted:s=0}=t.get(e.oid)??{};return{...e,inserted:e.inserted-n,updated:e.updated-a,deleted:e.deleted-s}})}
function hasWrites({inserted:e,updated:t,deleted:n}){return e!==0||t!==0||n!==0}async function idsSince(e){try{return await e.tentatively(async()=>{await e.run("SELECT lo_create(0)")
;const{span:t}=await e.one(`SELECT max(age(transactionid)) - min(age(transactionid)) - 1 AS span FROM pg_locks\n         WHERE pid = pg_backend_pid() AND locktype = 'transactionid'`);return t})
}catch(e){if(isObstacle(e))return 2**31;throw e}}class OwnRows{db;transaction;span;canReadPageRange;constructor(e,t,n,a){this.db=e;this.transaction=t;this.span=n;this.canReadPageRange=a}
static async of(e,t){return new OwnRows(e,t,await idsSince(e),await e.serverVersion()>=14e4)}wrote(e){const t=`'${BigInt.asUintN(32,this.transaction)}'::xid`;if(this.span<=0)return`${e} = ${t}`
;const n=`(age(${t})::int8 - age(${e}))`;return`CASE WHEN ${e} = ${t} THEN true WHEN ${n} BETWEEN 1 AND ${this.span}\n      THEN txid_status(${this.transaction} + ${n}) = 'in progress' ELSE false END`
}async condition(e,t=[]){const n=this.wrote("t.xmin");for(const a of e.updated>0?[]:this.likelyPlaces(e,t)){
const{count:t}=await this.db.one(`SELECT count(*) FROM ONLY ${e.name} t WHERE ${a} AND ${n}`);if(t===e.inserted)return`${a} AND ${n}`}return n}likelyPlaces(e,t){
const n=e.pages-xe-Math.ceil(e.inserted/4);if(n<=0)return[];const a=`SELECT ctid FROM ONLY ${e.name} ORDER BY ${t.map(e=>`${s(e)} DESC`).join(", ")}\n      LIMIT ${e.inserted+5e3}`
;return[...this.canReadPageRange?[`t.ctid >= '(${n},0)'`]:[],...t.length>0?[`t.ctid = ANY (ARRAY(${a}))`]:[]]}}const Fe=100;async function readBaseline(e,t,n,a){
const{transaction:s,counting:i}=await e.one(`SELECT txid_current()::text AS transaction, current_setting('track_counts')::bool AS counting`);const o=await writesSoFar(e)
;const r=await objectsAtStake(e,namesIn(t),n,a);const c=a.objects.size>0;const l=c||mayChangeDefinitions(t)?r:[];const d=await ifReadable(e,c,()=>readDefinitions(e,l));return{transaction:BigInt(s),
counting:i,writes:o,read:new Set(d&&l.map(e=>keyOf({...e,part:0}))),definitions:d??new Map,sequences:new Map(await ifReadable(e,c,()=>readSequences(e,r)))}}async function objectsAtStake(e,t,n,a){
const s=await withDependents(e,`SELECT catalog, oid, 0 FROM (${objectsNamed(["pg_class","pg_type","pg_proc","pg_statistic_ext"])}) named\n     WHERE oid >= ${We} AND (parse_ident((pg_identify_object(catalog, oid, 0)).schema))[1] = ANY ($1::text[] || $2::text[])\n     UNION ALL\n     SELECT catalog::regclass, oid, 0 FROM json_to_recordset($3) learned(catalog text, oid oid)`,t,n,JSON.stringify([...a.objects.values()].filter(({catalog:e})=>e!=="pg_namespace")))
;const i=await e.select(`SELECT catalog::regclass::text AS catalog, oid, 0 AS part FROM (${objectsNamed(["pg_namespace","pg_extension"])}) named`,t);return[...s,...i,...a.objects.values()]}
async function ifReadable(e,t,n){try{return await e.tentatively(n,t?undefined:"1s")}catch(e){if(t||!(isObstacle(e)||["55P03","XX000"].includes((0,oe.$N)(e)??"")))throw e;return undefined}}
async function readSequences(e,t){
const n=await e.select(`SELECT oid, oid::regclass::text AS name FROM pg_class\n     WHERE relkind = 'S' AND relpersistence <> 't' AND has_table_privilege(oid, 'SELECT') AND has_schema_privilege(relnamespace, 'USAGE')\n       AND oid = ANY ($1::oid[] || ARRAY(SELECT seqrelid FROM pg_sequence WHERE NOT EXISTS (SELECT FROM pg_sequence OFFSET ${Fe})))`,t.filter(({catalog:e})=>e==="pg_class").map(({oid:e})=>e))
;const a=await sequenceStates(e,n.map(({name:e})=>e));return new Map(n.map(({oid:e,name:t})=>[e,{name:t,state:a.get(t)}]))}const ve={pg_am:"access method",pg_amop:"operator of a family",
pg_amproc:"function of a family",pg_attrdef:"default value",pg_cast:"cast",pg_class:"relation",pg_collation:"collation",pg_constraint:"constraint",pg_conversion:"conversion",
pg_default_acl:"default privileges",pg_event_trigger:"event trigger",pg_extension:"extension",pg_foreign_data_wrapper:"foreign-data wrapper",pg_foreign_server:"server",pg_language:"language",
pg_namespace:"schema",pg_opclass:"operator class",pg_operator:"operator",pg_opfamily:"operator family",pg_policy:"policy",pg_proc:"routine",pg_rewrite:"rule",pg_statistic_ext:"statistics object",
pg_transform:"transform",pg_trigger:"trigger",pg_ts_config:"text search configuration",pg_ts_dict:"text search dictionary",pg_ts_parser:"text search parser",pg_ts_template:"text search template",
pg_type:"type"};function about(e,t,...n){return{key:[t,...n],catalog:e,oid:t}}function aboutAny(...e){const t=["classoid","objoid","objsubid",...e];return{key:t,catalog:{column:"classoid"},
oid:"objoid",part:"objsubid"}}const Ue={pg_aggregate:about("pg_proc","aggfnoid"),pg_attribute:{...about("pg_class","attrelid","attnum"),part:"attnum"},pg_depend:{
key:["classid","objid","objsubid","refclassid","refobjid","refobjsubid","deptype"],catalog:{column:"classid"},oid:"objid",part:"objsubid"},pg_description:aboutAny(),
pg_enum:about("pg_type","enumtypid","oid"),pg_foreign_table:about("pg_class","ftrelid"),pg_index:about("pg_class","indexrelid"),pg_inherits:about("pg_class","inhrelid","inhparent"),
pg_init_privs:aboutAny(),pg_partitioned_table:about("pg_class","partrelid"),pg_range:about("pg_type","rngtypid"),pg_seclabel:aboutAny("provider"),pg_sequence:about("pg_class","seqrelid"),
pg_ts_config_map:about("pg_ts_config","mapcfg","maptokentype","mapseqno")};const je=new Set(["pg_shdepend","pg_statistic","pg_statistic_ext_data"])
;const Pe=new Set([...["relpages","reltuples","relallvisible","relallfrozen","relfrozenxid","relminmxid","reltoastrelid"],...["relnatts","relchecks","relhasindex","relhasrules","relhastriggers","relhassubclass"],...["indcheckxmin","partdefid"]])
;const Be=[[/^pg_auth/,"roles"],[/^pg_db_role_setting/,"the settings of a database or role"],[/^pg_(database|shdescription)/,"a database, or the comment of a role"],[/^pg_largeobject/,"large objects"],[/^pg_publication/,"a publication"],[/^pg_subscription/,"a subscription"],[/^pg_user_mapping/,"a user mapping"]]
;function topicOfCatalog(e){return Be.find(([t])=>t.test(e))?.[1]??`the system catalog ${e}`}const Ye="ear_deploy_catalogs";const qe="ear_deploy.catalogs"
;const Ve=[...Object.keys(ve),...Object.keys(Ue)];const Ge="99";const Je={conrelid:"pg_class",contypid:"pg_type",adrelid:"pg_class",ev_class:"pg_class"};function isWatched(e){return Ve.includes(e)}
function changedColumns({before:e={},after:t={}}){return Object.keys(t).filter(n=>!Pe.has(n)&&JSON.stringify(e[n])!==JSON.stringify(t[n]))}
const Xe=["attrelid","attnum","attstattarget","attname","attisdropped","attislocal","attgenerated","attacl"];function jsonOf(e){
if(e==="pg_attribute")return`jsonb_build_object(${Xe.map(e=>`'${e}', t.${e}`).join(", ")}, 'place', t.ctid)`;const t=e==="pg_aggregate"?` || jsonb_build_object('aggfnoid', t.aggfnoid::oid)`:""
;return`to_jsonb(t.*)${t}`}async function holdCatalogs(e){
const t=Ve.map(e=>`SELECT json_build_object('catalog', '${e}', 'place', t.ctid, 'xmax', t.xmax, 'row', ${jsonOf(e)})::text\n      FROM pg_catalog.${e} t\n      WHERE strpos(current_setting('${qe}', true), ' ${e} ') > 0 AND age(t.xmax) <= 0`)
;await e.run("SELECT pg_catalog.txid_current()",`DECLARE ${Ye} NO SCROLL CURSOR FOR ${t.join(" UNION ALL ")}`)}async function holdsCatalogs(e){
return(await e.select(`SELECT FROM pg_cursors WHERE name = '${Ye}'`)).length>0}const ze=`CLOSE ${Ye}`;async function replacedRows(e,t,n){const a=new Map
;const s=n.filter(({updated:e,deleted:t})=>e+t>0).map(({name:e})=>e);if(s.length===0)return a;await e.set({[qe]:` ${s.join(" ")} `});const i=await e.json(`FETCH ALL ${Ye}`);for(const n of s){
const s=i.filter(e=>e.catalog===n);if(s.length===0)continue
;const o=await e.select(`SELECT place FROM unnest($1::tid[], $2::xid[]) marked(place, writer) WHERE ${t.wrote("writer")}\n         AND NOT EXISTS (SELECT FROM ${n} WHERE ctid = place OFFSET 0)`,s.map(({place:e})=>e),s.map(({xmax:e})=>e))
;const r=new Set(o.map(({place:e})=>e));a.set(n,s.filter(({place:e})=>r.has(e)).map(({row:e})=>e))}return a}class CatalogChanges{#f=new Map;#p;#E=new Map;#g=new Map;constructor(e){
this.#p=new Map(e.map(({oid:e,name:t})=>[e,t]))}static async read(e,t,n){const a=new CatalogChanges(n);const s=n.filter(e=>hasWrites(e)&&isWatched(e.name));const i=await replacedRows(e,t,s)
;for(const n of s){const s=i.get(n.name)??[];const o=await e.json(`SELECT (${jsonOf(n.name)})::text FROM ${n.name} t WHERE ${await t.condition(n)}`);if(o.length-s.length>n.inserted-n.deleted){
throw new Obstacle("it took back a DROP, or changed an object that another session changed meanwhile")}for(const e of s)a.#m(n.name,"before",e);for(const e of o)a.#m(n.name,"after",e)}
await a.readNames(e);return a}get all(){return[...this.#f.values()]}of(e){return this.#f.get(keyOf(e.part===0?e:{...e,catalog:"pg_attribute"}))}isNew(e){return this.#O(e).some(e=>e.before===undefined)
}isDropped(e){return this.#O(e).some(({after:e})=>e===undefined||e.attisdropped===true)}isToast(e){const t=this.of({...e,part:0})?.row;return(t?.relnamespace??t?.typnamespace)===Ge}dependenciesOf(e){
return(this.#g.get(keyOf(e))??[]).map(e=>({type:String(e.deptype),on:addressOf(this.#w(e.refclassid),e.refobjid,e.refobjsubid)}))}nameOf(e){const t=this.#E.get(keyOf(e))
;if(!t)throw new Obstacle(`object ${e.oid} of ${e.catalog} has no name`);return t}relationName(e){return this.nameOf(addressOf("pg_class",e)).identity}describe(e){return labelOf(this.nameOf(e))}#O(e){
return[this.of(e),this.of({...e,part:0})].filter(e=>e!==undefined)}#w(e){return this.#p.get(String(e))??String(e)}#m(e,t,n){const a=Ue[e]
;const s=!a?addressOf(e,n.oid):addressOf(typeof a.catalog==="string"?a.catalog:this.#w(n[a.catalog.column]),n[a.oid],a.part===undefined?0:n[a.part])
;const i=[e,...(a?.key??["oid"]).map(e=>n[e])].join(":");this.#f.set(i,{...this.#f.get(i),catalog:e,subject:s,row:n,[t]:n});if(e!=="pg_depend")return;const o=this.#g.get(keyOf(s))??[];o.push(n)
;this.#g.set(keyOf(s),o)}async readNames(e){const t=new Map;for(const{subject:e,row:n}of this.all){const a={...e,part:0};const s=Object.entries(Je).map(([e,t])=>addressOf(t,n[e]??0))
;for(const n of[a,...this.isNew(a)?[]:[e],...s]){if(n.oid!=="0"&&!this.isDropped(n))t.set(keyOf(n),n)}}if(t.size===0)return
;const n=await e.select(`SELECT catalog, oid, part, type, identity\n       FROM json_to_recordset($1) wanted(catalog text, oid oid, part int), pg_identify_object(catalog::regclass, oid, part)\n       WHERE identity IS NOT NULL`,JSON.stringify([...t.values()]))
;for(const{type:e,identity:t,...a}of n)this.#E.set(keyOf(a),{type:e,identity:t})}}const Ke=new Set(["pg_amop","pg_amproc","pg_default_acl","pg_transform"])
;const Ze=new RegExp(`^(pg_temp(_\\d+)?|${l})\\.`);function newObjectsOf(e){
return e.all.filter(({catalog:e,before:t})=>e in ve&&!t).filter(t=>!isSameNotNull(e,t)).filter(({subject:t})=>!e.isToast(t)&&!isTemporary(e,t)).sort((e,t)=>Number(t.subject.oid)-Number(e.subject.oid))
}function isSameNotNull(e,{row:t}){const textOf=({contype:e,conrelid:t,conname:n,conkey:a})=>JSON.stringify([e,t,n,a])
;return t.contype==="n"&&t.conrelid!=="0"&&e.all.some(e=>!e.after&&textOf(e.row)===textOf(t))}function newColumnsOf(e){
return e.all.filter(({catalog:t,before:n,subject:a,row:s})=>t==="pg_attribute"&&!n&&s.attisdropped===false&&!e.isNew({...a,part:0}))}async function dropNewObjects(e,t){
const{changes:n,undo:a,reasons:s}=e;for(const e of newObjectsOf(n)){const{catalog:i,subject:o,row:r}=e;const c=n.nameOf(o);const l=n.dependenciesOf(o).find(({type:e})=>e==="e")?.on;const d=r[O[i]??""]
;const u=t.get(keyOf(o));if(d!==undefined&&!l&&!isInternal(n,o))a.created.push({...c,...o,name:u??d});if(l&&!n.isNew(l)){s.add(`adds ${n.describe(o)} to an existing extension`)
}else if(r.relkind==="r"||r.relkind==="p"){a.tables.push({name:c.identity,oid:o.oid,givenName:u&&d,extension:l&&n.nameOf(l).identity})}else if(r.relkind==="S"&&isInternal(n,o)){
a.steps.push(...dropIdentity(n,o))}else if(l||goesWithAnother(n,e)){continue}else if(Ke.has(i)){s.add(`adds ${ve[i]} ${c.identity}`)}else{a.steps.push(...stepsFor(n,e))}}
for(const t of a.tables)await noteContent(e,t);for(const a of newColumnsOf(n))await dropColumn(e,a,t.get(keyOf(a.subject)))}function dropIdentity(e,t){
const n=e.dependenciesOf(t).find(({type:e})=>e==="i").on;if(e.isNew(n))return[];const{holder:a,last:s}=splitLast(e.nameOf(n).identity);return[{sql:`ALTER TABLE ${a} ALTER ${s} DROP IDENTITY IF EXISTS`
}]}function isInternal(e,t){return e.dependenciesOf(t).some(({type:e})=>e==="i")}function isTemporary(e,t,n=new Set){const a={...t,part:0};const s=e.of(a)?.row;if(!s||n.has(keyOf(a)))return false
;n.add(keyOf(a));if(s.relpersistence==="t"||/^pg_(toast_)?temp_\d+$/.test(String(s.nspname)))return true;if(Ze.test(e.nameOf(a).identity))return true
;return e.dependenciesOf(a).some(({type:t,on:a})=>t!=="n"&&isTemporary(e,a,n))}function goesWithAnother(e,{subject:t,row:n}){const a=e.dependenciesOf(t)
;if(e.isToast(t)||a.some(({type:e})=>e==="i"))return true;const s=a.find(({type:t,on:n})=>t==="a"&&e.isNew(n))?.on;if(!s)return false;const i=s.catalog==="pg_class"&&e.isNew({...s,part:0})
;if(n.contype==="f")return i;if(!i||(e.of(s)?.row.attgenerated??"")!=="")return true;return!a.some(({type:t,on:n})=>{if(t!=="n"||n.oid===s.oid||!e.isNew(n))return false
;return n.catalog==="pg_proc"||n.catalog==="pg_class"&&e.of(n)?.row.relkind!=="S"})}function stepsFor(e,{catalog:t,subject:n,row:a}){const s=e.nameOf(n);const{identity:i}=s;if(t==="pg_attrdef"){
if(!e.isNew(addressOf("pg_class",a.adrelid)))return[];const{holder:t,last:n}=splitLast(i.slice("for ".length));return[{sql:`ALTER TABLE IF EXISTS ONLY ${t} ALTER ${n} DROP DEFAULT`}]}const o=dropOf(s)
;if(a.relkind==="S")return[{sql:o,dropsSequence:{name:i}}];if(t==="pg_collation")return[{sql:o,dropsCollation:i}];if(t==="pg_type")return[{sql:o,dropsType:i}];return[t==="pg_extension"?{sql:o,
dropsExtension:String(a.extname)}:{sql:o}]}async function noteContent({db:e,relations:t},n){if(!t.some(({oid:e,pages:t})=>e===n.oid&&t>0))return;await e.attempt(async()=>{
const t=await tableContent(e,{name:n.name,byName:true});if(t!==z)Object.assign(n,{content:t,byName:true})})}async function dropColumn({db:e,changes:t,undo:n,reasons:a},{subject:s,row:i},o){
const{type:r,identity:c}=t.nameOf({...s,part:0});if(r==="foreign table")a.add(`alters foreign table ${c}`);if(r!=="table"||i.attislocal===false)return;const l=String(i.attname);const d=o??l;let u=null
;for(const t of await familyNames(e,c))u??=(await columnsOf(e,t)).find(e=>e.name===d)?.filler??null;n.columns.push({table:c,name:d,givenName:o&&l,tableOid:s.oid,number:s.part,filler:u})}
const Qe=/column$|^index$|constraint$|^trigger$/;const et=/(^| on )pg_temp(_\d+)?\./;const tt={pg_seclabel:"the security label",pg_init_privs:"the initial privileges"}
;async function touchedObjects(e){const{db:t,changes:n,baseline:a,reasons:s,lessons:i}=e;const o=new Map
;for(const t of n.all.flatMap(t=>subjectsOf(e,t)))if(!n.isNew(t)&&!n.isToast(t)&&!goesWithDropped(e,t))o.set(keyOf(t),t)
;const r=await t.select(`SELECT oid, reltype FROM pg_class WHERE oid = ANY ($1) AND relkind = 'c'`,n.all.filter(({subject:e})=>e.catalog==="pg_class").map(({subject:e})=>e.oid))
;for(const{oid:e,reltype:t}of r){const a=addressOf("pg_type",t);o.delete(keyOf(addressOf("pg_class",e)));if(!n.isNew(a))o.set(keyOf(a),a)}for(const t of o.values()){const o={...t,part:0}
;if(!a.read.has(keyOf(o)))i.needDefinition(o,describe(e,o));else if(!isCovered(e,t))s.add(`${n.isDropped(o)?"drops":"alters"} ${describe(e,o)}`);else if(isSequenceOfUnknownValue(e,t))s.add(`drops ${describe(e,t)}, whose value cannot be read`)
}return[...o.values()]}function isCovered({changes:e,baseline:t},n){const a={...n,part:0};const s=e.dependenciesOf(a).some(({type:t,on:n})=>t==="e"&&e.isDropped(n))
;return!s&&[n,a].some(e=>t.definitions.has(keyOf(e)))}function isSequenceOfUnknownValue({changes:e,baseline:t},n){const a=e.of(n)?.row.relkind==="S"&&e.isDropped(n);return a&&!t.sequences.has(n.oid)}
function subjectsOf(e,t){const{changes:n,baseline:a,reasons:s}=e;const{catalog:i,subject:o,before:r,after:c,row:l}=t;const d=changedColumns(t);const u={...o,part:0}
;if(r&&c&&d.every(e=>e==="relfilenode"))return d.length>0&&a.definitions.has(keyOf(o))?[o]:[];if(becomesLocal(n,t))s.add(`ends the inheritance of ${n.describe(o)}, which no statement brings back`)
;if(i==="pg_attrdef")return[addressOf("pg_class",l.adrelid,l.adnum)];if(l.rulename==="_RETURN")return[addressOf("pg_class",l.ev_class)];if(i==="pg_type"&&followsAnotherType(e,t))return[]
;if(i==="pg_attribute"){if(o.part<0)return[];const e=a.definitions.has(keyOf(u))&&!a.definitions.has(keyOf(o))
;if(r&&c&&e&&d.includes("attstattarget"))s.add(`changes the statistics target of ${n.describe(u)}`);return r&&(r.attacl??l.attacl)!==null?[o,u]:[o]}if(n.isNew(o)||n.isDropped(o))return i in ve?[o]:[]
;const f=l.deptype==="e"||l.deptype==="x"?"the extension":tt[i];if(f!==undefined)s.add(`changes ${f} of ${n.describe(o)}`);if(i==="pg_depend"&&(o.catalog!=="pg_class"||l.deptype==="n"))return[]
;return[o]}function becomesLocal(e,{subject:t,before:n,row:a}){const s=["attislocal","conislocal"].some(e=>n?.[e]===false&&a[e]===true);const i=e.of(addressOf("pg_class",a.attrelid??a.conrelid))
;return s&&!e.isDropped(t)&&i?.before?.relispartition!==true}function followsAnotherType({changes:e,baseline:t},{subject:n,row:a}){if(a.typtype!=="c")return a.typtype==="b"&&a.typelem!=="0"
;const s=e.of(addressOf("pg_class",a.typrelid))?.row.relkind==="c";return!s&&!t.definitions.has(keyOf(n))}function goesWithDropped({changes:e},t){const n={...t,part:0}
;const{relkind:a}=e.of(n)?.row??{};if(!e.isDropped(n)||a==="c"&&t.part!==0)return false;return e.dependenciesOf(n).some(({type:s,on:i})=>{if(!e.isDropped(i)||keyOf({...i,part:0
})===keyOf(n))return false;if(s==="e")return a!=="r";if(s==="i")return!["i","I","S"].includes(String(a));return s==="a"&&["pg_amop","pg_amproc"].includes(t.catalog)})}function describe({changes:e},t){
if(!e.isDropped(t))return e.describe(t);const{row:n={}}=e.of(t)??{};const a=Object.entries(n).find(([e])=>e.endsWith("name"))?.[1];return`${ve[t.catalog]} ${typeof a==="string"?a:t.oid}`}
async function restoreOlderObjects(e,t){const{db:n,changes:a,baseline:s,undo:i,reasons:o}=e;const r=await readDefinitions(n,t.filter(e=>!a.isDropped(e)))
;const c=t.toSorted((e,t)=>Number(e.oid)-Number(t.oid)||e.part-t.part);for(const t of c){const n=s.definitions.get(keyOf(t))?.definition;const c=r.get(keyOf(t))?.definition
;if(!n||et.test(n.identity))continue;if(a.isDropped(t))i.restored.push(...ofDropped(e,t,n));else if(c)i.restored.push(...await ofChanged(e,t,n,c));else o.add(`alters ${labelOf(n)}`)}}
function ofDropped(e,t,n){const{changes:a,baseline:s,reasons:i}=e;const o=creationOf(n);if(Object.keys(n.facts).length===0)return[];if(o===undefined&&!Qe.test(n.type))i.add(`drops ${labelOf(n)}`)
;const r=n.type==="sequence"&&s.sequences.get(t.oid)?.state;if(r){const e=[o,n.facts.options?.make,setValueOf(n.identity,r)].join("; ");return[{...n,facts:{...n.facts,create:{make:e}}}]}
if(n.type!=="table column"||a.isDropped({...t,part:0}))return[n];const c=[...s.definitions.values()].some(({address:e})=>e.catalog==="pg_class"&&e.oid===t.oid&&e.part>t.part&&!a.isDropped(e))
;return[c?{...n,comesLast:true}:n]}async function ofChanged(e,t,n,a){const{reasons:s}=e;const i=differingAspects(n,a);if(i.length===0)return[];const o={...n,changed:i}
;for(const e of i.filter(e=>f.includes(e)))s.add(`changes the ${e} of ${labelOf(n)}`);if(i.includes("privileges"))o.leftPrivileges=a.privileges;if(i.includes("type"))o.leftType=a.facts.type?.make
;if(i.includes("definition")&&/^CREATE TYPE .* AS \(/s.test(creationOf(n)??"")&&await isStored(e,t))s.add(`changes the attributes of ${labelOf(n)}, which a table uses`)
;return[o,...i.includes("NOT NULL")?await heirsWithNotNull(e,t):[]]}async function isStored({db:e},{oid:t}){const n=await withDependents(e,`SELECT 'pg_type'::regclass, $1::oid, 0`,t)
;return n.some(({part:e})=>e!==0)}async function heirsWithNotNull({db:e,changes:t,baseline:n},{catalog:a,oid:s,part:i}){if(a!=="pg_class")return[]
;const o=await e.select(`SELECT 'pg_class' AS catalog, attrelid AS oid, attnum AS part FROM pg_attribute\n     WHERE attrelid = ANY (ARRAY(${familyOf("SELECT $1::oid")})) AND attrelid <> $1\n       AND attname = (SELECT attname FROM pg_attribute WHERE attrelid = $1 AND attnum = $2)`,s,i)
;return o.flatMap(e=>{const a=n.definitions.get(keyOf(e))?.definition;return a?.facts["NOT NULL"]&&!t.of(e)?{...a,changed:["NOT NULL"]}:[]})}const nt="place, key, before, marks, hash";const at="22012"
;const st="2201E";const it="pg_column_size(ROW(key, before, marks, hash))";const ot=8
;const rt=`(SELECT NULL::tid AS place, NULL::text[] AS key, NULL::text[] AS before, NULL::int8[] AS marks, NULL::int8 AS hash WHERE false)`;class Refusal extends Obstacle{}class Stores{keeping;#N=0
;committedBytes=0;constructor(e){this.keeping=e}async create(e,t,n){const{attempt:a,keepData:s,limitBytes:i=Infinity}=this.keeping;const{table:o,pages:r,query:d,width:u}=t;const f=`${l}.${(0,
c.rH)(a)}${++this.#N}`;const p=i-this.committedBytes-n;const E=r*8192*ot>p?`sum(${it}) OVER (ROWS UNBOUNDED PRECEDING)`:"0";const g=s?"true":`coalesce(array_remove(before, NULL) = '{}', true)`
;const m=`CASE WHEN total > ${Math.min(p,Number.MAX_SAFE_INTEGER)} THEN 1 / (total - total) WHEN NOT ${g} THEN ln(0 * cardinality(before)) END`;try{
await e.run(`CREATE TABLE ${f} AS SELECT ${nt} FROM (SELECT *, ${E}::int8 AS total FROM (${d} OFFSET 0) found) counted WHERE ${m} IS NULL`,makePrivate(f))}catch(e){if((0,
oe.$N)(e)===at)throw new Refusal((0,c.W1)(o,i));if((0,oe.$N)(e)===st)throw new Refusal((0,c.Wd)(o));throw e}const O=Array.from({length:u},(e,t)=>`count(marks[${t+1}]) > 0`)
;const w=await e.one(`SELECT coalesce(sum(${it}), 0) AS bytes, count(*) - count(before) AS inserted, count(*) - count(key) AS deleted,\n         count(before) + count(key) - count(*) AS updated, ARRAY[${O.join(", ")}]::bool[] AS marked FROM ${f}`)
;if(w.bytes>p)throw new Refusal((0,c.W1)(o,i));return{...w,name:f}}}function bytesOf(e){return[...e].reduce((e,t)=>e+(t?.bytes??0),0)}const ct=2e3;async function rehearse(e){
const t=await affordablePart(e);const n=t&&await obstacleTo(e,t)&&await obstacleTo(e,t);if(n)throw new Obstacle(explanationOf(n))}function readsRows({type:e,changed:t}){
if(/^(index|table constraint|domain constraint|materialized view|type|table column)$/.test(e)&&!t)return true;const n=["type","NOT NULL","parent","persistence","tablespace","access method","rows"]
;return t?.some(t=>n.includes(t)||t==="definition"&&!/^(view|function)/.test(e))??false}async function affordablePart({db:e,undo:t,relations:n,baseline:a}){const s={...t,sequences:[],refreshed:[]}
;const i=t.kept.reduce((e,{inserted:t,updated:n,deleted:a})=>e+t+n+a,0);const o=[...a.definitions.values()].filter(({definition:e})=>e.type==="table")
;const r=await e.select(`SELECT FROM pg_class WHERE relkind = 'r' AND relpages > ${xe} AND oid = ANY ($1)`,o.map(({address:e})=>e.oid));if(i<=ct&&r.length===0&&n.every(({pages:e})=>e<=xe))return s
;if(t.restored.some(readsRows))return undefined;return{...s,kept:t.kept.map(e=>({...e,store:rt,dropped:[]}))}}async function obstacleTo({db:e},t){try{await e.tentatively(async()=>{
const{left:n,rest:a,hasAllRows:s}=await undoPart(e,t,true);if(a.length>0||!s)throw new Obstacle(n.find(e=>!s||!e.harmless)?.message)},"20ms")}catch(e){if(isObstacle(e))return e;if((0,
oe.$N)(e)!=="55P03"&&(0,oe.$N)(e)!=="40P01")throw e}return undefined}const lt={pg_class:"relnamespace",pg_extension:"extnamespace",pg_proc:"pronamespace",pg_statistic_ext:"stxnamespace",
pg_type:"typnamespace"};function nameColumnOf(e){return e==="pg_attribute"?"attname":O[e]??""}function claimOf({catalog:e,subject:t},n={}){
return`${e==="pg_attribute"?t.oid:""}:${String(n[nameColumnOf(e)])}`}function differs({before:e={},row:t},n=""){return e[n]!==t[n]}async function renameBack(e){const{db:t,changes:n,baseline:a}=e
;const s=n.all.filter(({catalog:e,subject:t,before:n})=>n&&nameColumnOf(e)&&a.definitions.has(keyOf(t)));const i=s.filter(({subject:e})=>n.isDropped(e))
;const o=s.filter(e=>!n.isDropped(e.subject)&&(differs(e,nameColumnOf(e.catalog))||differs(e,lt[e.catalog])));const r=[...i,...o].map(e=>({change:e,claim:claimOf(e,e.before)}))
;const isInTheWay=e=>r.some(({change:t,claim:n})=>t!==e&&n===claimOf(e,e.row));const c=[...newObjectsOf(n),...newColumnsOf(n)].filter(({catalog:e})=>nameColumnOf(e))
;const l=[...c,...o].filter(isInTheWay);for(const[n,a]of l.entries()){if(a.catalog==="pg_type"&&a.row.typtype==="b")continue
;await t.attempt(()=>rename(e,a,`undone${n}_${String(a.row[nameColumnOf(a.catalog)])}`))}await t.completeAll(o.map(t=>()=>moveBack(e,t,i)))
;await t.completeAll((await labelRenames(e)).map(({back:t})=>()=>run(e,t)));const d=new Map
;for(const t of e.undo.renames.length>0?c.filter(isInTheWay):[])d.set(keyOf(t.subject),(await look(e,t)).name);return d}async function look({db:e},{catalog:t,subject:n}){
const a=t==="pg_attribute"?"attrelid = $2 AND attnum = $3":"oid = $2"
;return e.one(`SELECT type, identity, ${nameColumnOf(t)} AS name, schema AS "schemaName"\n     FROM ${t}, pg_identify_object($1::regclass, $2, $3) WHERE ${a}`,n.catalog,n.oid,n.part)}
async function run({db:e,undo:t},n){await e.run(n);t.renames.push(n)}async function rename(e,t,n){const a=await look(e,t);if(a.name!==n)await run(e,renameOf(a,n))}async function moveBack(e,t,n){
const{undo:a}=e;const{catalog:s,before:i={}}=t;const o=a.renames.length;try{if(differs(t,lt[s])){const a=await schemaOf(e,addressOf("pg_namespace",i[lt[s]??""]),n);const o=await look(e,t)
;if(o.schemaName!==a)await run(e,`${alterOf(o)} SET SCHEMA ${a}`)}await rename(e,t,String(i[nameColumnOf(s)]))}catch(e){a.renames.length=o;throw e}}async function schemaOf(e,t,n){const{db:a}=e
;const i=n.find(({subject:e})=>keyOf(e)===keyOf(t))?.row.nspname;const[o]=await a.select("SELECT quote_ident(nspname) AS name FROM pg_namespace WHERE oid = $1 OR nspname = $2",t.oid,i)
;if(o)return o.name;if(i===undefined)throw new Obstacle(`schema ${t.oid} is gone`);await run(e,`CREATE SCHEMA ${s(i)}`);return s(i)}async function labelRenames({db:e,changes:t}){
const n=t.all.filter(e=>e.catalog==="pg_enum"&&e.before&&differs(e,"enumlabel"));const a=[];for(const{subject:t,before:s={},row:o}of n){
const{type:n}=await e.one("SELECT $1::oid::regtype::text AS type",t.oid);const[r,c]=[s,o].map(({enumlabel:e})=>i(String(e)));const l=`ALTER TYPE ${n} RENAME VALUE`;a.push({back:`${l} ${c} TO ${r}`,
forth:`${l} ${r} TO ${c}`})}return a}async function withOldLabels(e,t){const{db:n}=e;const a=await labelRenames(e);await n.completeAll(a.map(({back:e})=>()=>n.run(e)));const s=await t()
;await n.completeAll(a.map(({forth:e})=>()=>n.run(e)));return s}const dt=/^(smallint|integer|bigint|boolean|uuid|date|bytea|text|character varying(\(\d+\))?|timestamp.* zone)$/
;function aliasOf({number:e}){return`c${e}`}function selectionOf(e){return e.map(e=>`t.${s(e.name)} AS ${aliasOf(e)}`)}function presentColumns({columns:e}){return e.flatMap(({now:e})=>e??[])}
function textsOf({number:e,old:t,now:n},a){const[s,i]=[`o.${aliasOf({number:e})}`,`t.${aliasOf({number:e})}`];if(!n)return[printed(s),"NULL"]
;if(!t)return[literalOrNull(n.filler),`CASE WHEN o.place IS NOT NULL THEN ${printed(i)} END`];if(!a||!dt.test(n.type))return[printed(s),`CASE WHEN o.place IS NOT NULL THEN ${printed(i)} END`]
;const o=/^(text|character varying)/.test(n.type)?'COLLATE "C"':"";const r=`o.place IS NOT NULL AND ${s} IS DISTINCT FROM ${i} ${o}`
;return[`CASE WHEN ${r} THEN ${printed(s)} END`,`CASE WHEN ${r} THEN ${printed(i)} END`]}function comparisonOf(e,t,n){const{old:a,known:s,isTyped:i=false,isNew:o,followsUpdates:r,link:c,listsAll:l}=n
;const d=presentColumns(t);const u=hashOf(d.map(aliasOf));const f=t.key.length>0?t.key.map(e=>printed(`t.${aliasOf(e)}`)):[`${u}::text`];const p=t.columns.filter(e=>!e.old||s.has(e.number))
;const differs=e=>`old_${e} IS DISTINCT FROM new_${e}`;const arrayOf=(e,n)=>t.columns.map(t=>n.includes(t)?`CASE WHEN ${differs(aliasOf(t))} THEN ${e(aliasOf(t))} END`:"NULL").join(", ")
;const E=["o.place IS NOT NULL AS existed",`CASE WHEN t.place IS NOT NULL THEN ARRAY[${f.join(", ")}] END AS key`,`CASE WHEN o.place IS NULL THEN ${u} END AS hash`,...p.flatMap(e=>{
const[t,n]=textsOf(e,i);return[`${t}::text AS old_${aliasOf(e)}`,`${n}::text AS new_${aliasOf(e)}`]})];const g=["t.ctid AS place",`${c} AS link`,...selectionOf(d)]
;const m=i?`NOT EXISTS (SELECT FROM ONLY ${e} s WHERE s.ctid = o.place OFFSET 0)`:"true";const O=l?["true"]:["NOT existed","key IS NULL",...p.map(e=>differs(aliasOf(e)))]
;return`${r?`WITH old AS (${a})`:""}\n    SELECT NULL::tid AS place, key, hash,\n      CASE WHEN existed THEN ARRAY[${arrayOf(e=>`old_${e}`,p.filter(e=>e.old))}]::text[] END AS before,\n      CASE WHEN existed AND key IS NOT NULL THEN ARRAY[${arrayOf(e=>markOf(`new_${e}`),p)}]::int8[] END AS marks\n    FROM (\n      SELECT ${E.join(", ")}\n      FROM ${r?"old":`(${a})`} o FULL JOIN (SELECT ${g.join(", ")} FROM ONLY ${e} t WHERE ${o}) t ON o.link = t.link\n      WHERE CASE WHEN t.place IS NULL THEN ${m} ELSE true END OFFSET 0) paired\n    WHERE ${O.join(" OR ")}`
}const ut="ear_deploy_snapshot";const ft="ear_deploy.query";const pt="ear_deploy_past_rows";const Et=`${l}.ear_deploy_open_past`;const gt=`${l}.ear_deploy_fetch_past`
;const mt=`DECLARE ${ut} NO SCROLL CURSOR FOR\n  SELECT pg_catalog.query_to_xml(pg_catalog.current_setting('${ft}'), false, false, '') IS NULL\n  FROM (SELECT pg_catalog.generate_series(1, 2147483647)) endless`
;const Ot=`CLOSE ${ut}`;async function withPastRows(e,t,n){await e.set({[ft]:`SELECT ${Et}(${i(t)})`})
;await e.run(`CREATE FUNCTION ${Et}(query text) RETURNS bool STABLE LANGUAGE plpgsql AS\n     $$DECLARE found_rows refcursor := '${pt}'; BEGIN OPEN found_rows NO SCROLL FOR EXECUTE query; RETURN true; END$$`,`CREATE FUNCTION ${gt}() RETURNS SETOF record LANGUAGE plpgsql AS $$BEGIN RETURN QUERY EXECUTE 'FETCH ALL ${pt}'; END$$`,`FETCH ${ut}`)
;const a=await n(`${gt}()`);await e.run(`CLOSE ${pt}`,`DROP FUNCTION ${Et}, ${gt}`);return a}function survivors({columns:e}){return e.flatMap(({old:e,now:t})=>(e&&t)??[])}
function copiedValues(e,t=e.copied){return e.columns.flatMap((e,n)=>t.has(e.number)?`c.before[${n+1}] AS ${aliasOf(e)}`:[])}function hasOldKey({columns:e,key:t}){
return t.length>0&&t.every(({number:t})=>e.some(e=>e.number===t&&e.old))}async function keepInserted({findings:e,table:t,shape:n,keep:a}){const s=await e.own.condition(t,n.key.map(({name:e})=>e))
;const i="SELECT NULL::tid AS place, NULL::tid AS link WHERE false";return a({old:i,known:new Set,isNew:s,link:"t.ctid",listsAll:true})}function keepDroppedColumns({keep:e},t,n){
const a=`SELECT ${["place","place AS link",...copiedValues(t,n)].join(", ")} FROM ${t.store?.name??rt} c`;return e({old:a,known:n,isNew:"true",link:"t.ctid",listsAll:true})}
function keepRewritten({shape:e,keep:t},n){const inTurn=(e,t)=>`${e} || ':' || row_number() OVER (PARTITION BY ${e} ORDER BY ${t})`;const a=e.columns.flatMap(({old:e,now:t})=>e&&e.type===t?.type?t:[])
;const s=hasOldKey(e)?e.key:a;const placeOf=({number:e})=>n.columns.findIndex(t=>t.number===e)+1
;const[i,o]=n.isHashed?["c.hash",hashOf(survivors(e).filter(({number:e})=>!n.copied.has(e)).map(({name:e})=>e))]:[s.map(e=>`c.before[${placeOf(e)}]`),s.map(({name:e})=>textOf(e))].map(e=>`ARRAY[${e.join(", ")}]::text[]::text`)
;const r=["place",`${inTurn(i,"place")} AS link`,...copiedValues(n)];return t({old:`SELECT ${r.join(", ")} FROM ${n.store?.name??rt} c`,known:n.copied,isNew:"true",link:inTurn(o,"t.ctid"),
listsAll:e.columns.some(({now:e})=>!e)})}async function keepReplaced(e,t){const{db:n,own:a}=e.findings;if(t.size>0)return keepWithin(e,{wasReplaced:"true",isNew:"true",listsAll:true},t)
;const s=e.isLocked?`t.xmax <> '0'`:a.wrote("t.xmax");const i={wasReplaced:s,isNew:a.wrote("t.xmin"),listsAll:false};const o=await filtersOn(e);const r=await likelyScope(e,o,i);if(r){
const a=await keepWithin(e,r,t);if(isComplete(e,a,o))return a;await n.run(`DROP TABLE ${a.name}`)}return keepWithin(e,i,t)}async function filtersOn({findings:e,table:t}){
if(t.pages<xe||t.updated+t.deleted>t.pages)return[];const n=await e.db.select("SELECT relname FROM pg_class WHERE oid = $1 OR oid IN (SELECT relid FROM pg_partition_ancestors($1))",t.oid)
;return[...e.writes,...filtersIn(e.text)].filter(e=>n.some(({relname:t})=>t===e.table))}function isComplete({findings:e,table:t},n,a){if(n.inserted-n.deleted!==t.inserted-t.deleted)return false
;if(n.updated+n.deleted===t.updated+t.deleted)return true;const s=a.reduce((e,{rows:t=0})=>e+t,0);const i=!e.changes.all.some(({catalog:e,subject:n,before:a})=>e==="pg_attribute"&&n.oid===t.oid&&a)
;return i&&s===t.updated+t.deleted}async function likelyScope({findings:e,table:t,shape:n},a,i){const{db:o,own:r}=e;const c=new Set(survivors(n).map(({name:e})=>e))
;const l=a.map(({comparisons:e,joinedBy:t,rows:n})=>{const a=e.filter(({column:e})=>c.has(e)).map(({column:e,test:t})=>`t.${s(e)} ${t}`);return a.join(` ${t} `)||(n?"true":"false")})
;const d=`(${[...new Set(l)].join(" OR ")})`;const check=()=>o.run(`EXPLAIN SELECT FROM ONLY ${t.name} t WHERE ${d}`);if(l.length===0||await o.attempt(check))return undefined
;const u=t.inserted>0?r.likelyPlaces(t,n.key.map(({name:e})=>e)):[];const f=["SELECT successor FROM old",...u.map(e=>`SELECT t.ctid FROM ONLY ${t.name} t WHERE ${e} AND ${i.isNew}`)];return{
wasReplaced:`${d} AND ${i.wasReplaced}`,isNew:`t.ctid = ANY (ARRAY(${f.join(" UNION ")})) AND ${i.isNew}`,listsAll:true,followsUpdates:true}}async function keepWithin(e,t,n){if(hasOldKey(e.shape)){
const a=await keepLinked(e,t,n,true);if(a.deleted<=e.table.deleted)return a;await e.findings.db.run(`DROP TABLE ${a.name}`)}return keepLinked(e,t,n,false)}async function keepLinked(e,t,n,a){
const{findings:o,table:r,shape:c,copy:l,keep:d}=e;const u=survivors(c);const f=`SELECT ${["t.ctid",...selectionOf(u)].join(", ")} FROM ONLY ${r.name} t WHERE ${t.wasReplaced}`
;await o.db.run(`${f} LIMIT 0`);const p=c.key.length===1&&/^(smallint|integer|bigint|uuid)$/.test(c.key[0].type);const linkOf=e=>p?e.join():`ROW(${e.join(", ")})::text`
;const E=`currtid2(${i(r.name)}, place)`;const g=["o.*",`${a?linkOf(c.key.map(aliasOf)):E} AS link`,...t.followsUpdates?[`${E} AS successor`]:[],...l?copiedValues(l,n):[]]
;const m=["place tid",...u.map(e=>`${aliasOf(e)} ${e.type}`)];const O=n.size>0?`JOIN ${l?.store?.name??rt} c USING (place)`:"";return withPastRows(o.db,f,e=>d({...t,
old:`SELECT ${g.join(", ")} FROM ${e} AS o(${m.join(", ")}) ${O}`,known:new Set([...u.map(({number:e})=>e),...n]),isTyped:true,link:a?linkOf(c.key.map(({name:e})=>`t.${s(e)}`)):"t.ctid"}))}
async function keepRows(e,t){const{changes:n,relations:a,reasons:s}=e;const i=keepDroppedTables(e,t);for(const o of a.filter(({oid:e})=>!n.isNew(addressOf("pg_class",e)))){
if(o.kind==="f")s.add(`writes to foreign table ${o.name}`);if(o.kind!=="r"||s.size>0)continue;const n=hasNewFile(e,o.oid);const a=droppedColumns(e,o.oid);if(!n&&a.size===0&&!hasWrites(o))continue
;const r=t.copies.get(o.oid);const c=await shapeOf(e,o,a.size>0||n?r:undefined);const l={findings:e,table:o,shape:c,copy:r,isLocked:t.locked.has(o.oid),keep(n){const a=comparisonOf(o.name,c,n)
;const s={table:o.name,pages:o.pages,query:a,width:c.columns.length};return t.stores.create(e.db,s,bytesOf(i.map(({store:e})=>e)))}};const d=await(n?ofRewritten(l,a):ofSameFile(l,a));if(d)i.push({
oid:o.oid,shape:c,store:d})}return i}function hasNewFile({changes:e},t){const n=e.of(addressOf("pg_class",t));return n?.before!==undefined&&n.before.relfilenode!==n.row.relfilenode}
function oldColumns({changes:e},t,n){
return new Map(e.all.flatMap(({catalog:e,subject:a,before:s,row:i})=>e==="pg_attribute"&&a.oid===t&&s?.attgenerated===""&&s.attisdropped===false&&n(s,i)?[[a.part,String(s.attname)]]:[]))}
function droppedColumns(e,t){return oldColumns(e,t,(e,t)=>t.attisdropped===true)}function keepDroppedTables({changes:e,reasons:t,lessons:n},{copies:a}){
return e.all.flatMap(({catalog:e,subject:{oid:s},after:i,row:o})=>{if(e!=="pg_class"||i||o.relkind!=="r"||o.relpersistence==="t")return[];const r=a.get(s)
;if(r?.refusal)t.add(r.refusal);else if(!r||!isWhole(r))n.needCopy(s,{columns:"all",isRewritten:true},String(o.relname));else if(r.store)return{oid:s,store:r.store,shape:{key:[],
columns:r.columns.map(e=>({number:e.number,old:e}))}};return[]})}function isWhole({columns:e,copied:t}){return t.size===e.length}async function shapeOf({db:e,changes:t},n,a){
const s=(await columnsOf(e,n.name)).filter(({isGenerated:e})=>!e);const isNew=({number:e})=>t.isNew(addressOf("pg_class",n.oid,e));const i=a?.columns??s.filter(e=>!isNew(e))
;const o=await keyOfTable(e,n.name);return{columns:[...i.map(e=>({number:e.number,old:e,now:s.find(({number:t})=>t===e.number)})),...s.filter(isNew).map(e=>({number:e.number,now:e}))],
key:o.flatMap(e=>s.filter(t=>t.name===e))}}async function ofRewritten(e,t){const{findings:n,table:a,copy:s}=e;const{lessons:i,reasons:o}=n;if(s?.refusal)return void o.add(s.refusal)
;if(s&&isWhole(s))return keepRewritten(e,s);if(s?.isHashed&&[...t.keys()].every(e=>s.copied.has(e))){const t=await keepRewritten(e,s);if(t.inserted+t.deleted===0)return t}
const r=!s?.isHashed&&!hasWrites(a)&&a.pages>0;const c=oldColumns(n,a.oid,()=>true);i.needCopy(a.oid,{columns:r?[...c.values()]:"all",isRewritten:true},a.name);return undefined}
async function ofSameFile(e,t){const{findings:n,table:a,copy:s,isLocked:i}=e;const{lessons:o,reasons:r}=n;const c=new Set(t.keys());if(t.size>0){if(s?.refusal)return void r.add(s.refusal)
;if(s&&[...c].every(e=>s.copied.has(e)))return hasWrites(a)?keepReplaced(e,c):keepDroppedColumns(e,s,c);return void o.needCopy(a.oid,{columns:[...t.values()],isRewritten:false},a.name)}
const l=a.updated+a.deleted===0;const d=await(l?keepInserted(e):keepReplaced(e,c));if(l&&d.inserted>a.inserted)r.add(`inserts rows into ${a.name} that cannot be told from older ones`)
;if(!l&&!i&&d.inserted-d.deleted!==a.inserted-a.deleted)o.needLock(a.oid,a.name);return d}async function noteKeptRows(e,t){const{db:n,changes:a,baseline:s,undo:i}=e
;for(const{oid:e,shape:o,store:r}of t){const t=addressOf("pg_class",e);const c=a.isDropped(t);const l=c?s.definitions.get(keyOf(t)).definition.identity:await relationNamed(n,e)
;const d=c?[]:await columnsOf(n,l);const namesOf=e=>e.map(({number:e,old:t})=>d.find(t=>t.number===e)?.name??t.name);const{inserted:u=0,updated:f=0,deleted:p=0,marked:E=[]}=r??{};const g={table:l,
store:u+f+p>0?r.name:rt,key:namesOf(o.key),columns:namesOf(o.columns),dropped:namesOf(o.columns.filter(({now:e})=>!e)),added:namesOf(o.columns.filter(({old:e})=>!e)),
changed:namesOf(o.columns.filter(({old:e},t)=>e&&E[t])),inserted:u,updated:f,deleted:p};if(g.store!==rt||g.dropped.length>0)i.kept.push(g)}
for(const e of i.restored.filter(({leftType:e,facts:t})=>e&&!t.generation)){const{holder:t,last:a}=splitLast(e.identity);const s=await familyNames(n,t)
;const o=i.kept.some(({table:e,changed:t,inserted:n,deleted:i})=>s.includes(e)&&(t.includes(unquoted(a))||n+i>0))
;const[r]=await n.select(`SELECT FROM pg_attribute WHERE attrelid = $1::regclass AND attname = $2 AND attidentity <> ''`,t,unquoted(a));if(o&&!r)e.viaText=true}}async function judgeSequences(e){
for(const t of e.relations){if(t.kind==="S"&&!e.changes.isNew(addressOf("pg_class",t.oid)))await judgeSequence(e,t)}}async function noteNewSequences({db:e,undo:t}){
const n=t.steps.flatMap(({dropsSequence:e})=>e??[]);const a=await sequenceStates(e,n.map(({name:e})=>e));for(const e of n)e.state=a.get(e.name)}async function judgeSequence(e,t){
const{db:n,baseline:a,text:s,undo:i,reasons:o}=e;const r=s!==undefined&&/\b(setval|restart)\b/i.test(s)
;const{step:c,readable:l}=await n.one(`SELECT seqincrement::text AS step, has_table_privilege(seqrelid, 'SELECT') AS readable\n     FROM pg_sequence WHERE seqrelid = $1`,t.oid)
;const{name:d=t.name,state:u}=a.sequences.get(t.oid)??{};const f=l?(await sequenceStates(n,[t.name])).get(t.name):undefined;if(!u||!f){
if(r)o.add(`may set sequence ${d}, whose earlier value is not known`);else i.sequences.push({name:d,after:f});return}if(u.value===f.value&&u.called===f.called)return;const p=BigInt(c)
;const E=(positionOf(f,p)-positionOf(u,p))/p;const g=await sequenceUsers(n,t.name);const m=E<=0n||g.length>0&&(r||E<=await writesTo(e,g))||await isAlone(n);i.sequences.push(m?{name:d,before:u,after:f
}:{name:d,after:f})}async function writesTo({db:e,relations:t},n){const a=await e.select(familyOf("SELECT unnest($1::oid[])"),n.map(({tableOid:e})=>e));const s=new Set(a.map(({member:e})=>e))
;return t.reduce((e,{oid:t,inserted:n})=>e+(s.has(t)?n:0),0)}async function isAlone(e){
const t=await e.select(`SELECT FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid() AND usesysid IS NOT NULL\n       AND (state LIKE 'idle%' AND state_change < now()) IS NOT TRUE`)
;return t.length===0}async function findingsOf(e){const{db:t,baseline:n}=e;const a=await writesSince(t,n.writes);const s=a.filter(({isCatalog:e})=>e)
;const i=s.filter(e=>hasWrites(e)&&!isWatched(e.name)&&!je.has(e.name));const o=await OwnRows.of(t,n.transaction);const r={...e,own:o,changes:await CatalogChanges.read(t,o,s),
relations:a.filter(({isCatalog:e})=>!e),undo:{renames:[],tables:[],columns:[],steps:[],created:[],restored:[],kept:[],sequences:[],refreshed:[]},
reasons:new Set(i.map(({name:e})=>`changes ${topicOfCatalog(e)}`))};await judgeSequences(r);return r}async function deriveUndo(e,t){const{db:n,changes:a,relations:s,undo:i,reasons:o,lessons:r}=e
;const c=await touchedObjects(e);const l=await withOldLabels(e,()=>keepRows(e,t));if(o.size+r.needs.size>0)return[];await n.tentatively(async()=>{const t=await renameBack(e)
;if(i.renames.length>0)await a.readNames(n);await dropNewObjects(e,t);await noteNewSequences(e);await restoreOlderObjects(e,c);await noteKeptRows(e,l);for(const t of s.filter(({kind:e})=>e==="m")){
const s=addressOf("pg_class",t.oid);const o=!a.isNew(s)&&a.of(s)?.before?.relispopulated!==false;if(o&&(hasWrites(t)||hasNewFile(e,t.oid)))i.refreshed.push(await relationNamed(n,t.oid))}
if(o.size===0)await rehearse(e)});return l}class Lessons{objects=new Map;copies=new Map;locks=new Set;needs=new Set;needDefinition(e,t){this.objects.set(keyOf(e),e)
;this.needs.add(`changes ${t}, whose old definition was not read`)}needCopy(e,t,n){this.copies.set(e,t);this.needs.add(`destroys data of ${n} that was not kept`)}needLock(e,t){this.locks.add(e)
;this.needs.add(`writes rows of ${t} that cannot be told from those of other sessions`)}}async function suggestedTargets(e,t){const n=copiesSuggestedBy(t);if(n.size===0)return[];const a=new Map
;await e.attempt(async()=>{
const t=await e.select(`SELECT written, c.oid, (pg_catalog.pg_identify_object(c.tableoid, c.oid, 0)).identity AS name\n       FROM pg_catalog.unnest($1::text[]) written, LATERAL (${familyOf("SELECT pg_catalog.to_regclass(written)::oid")}) family\n       JOIN pg_catalog.pg_class c ON c.oid = member WHERE relkind = 'r' AND relpersistence <> 't'`,[...n.keys()])
;for(const{written:e,oid:s,name:i}of t)a.set(s,{oid:s,name:i,order:mergeOrders(a.get(s)?.order,n.get(e))})});return[...a.values()]}async function lockBriefly(e,t){if(t.length===0)return true;try{
await e.atomically(async()=>{const{timeout:n}=await e.one(`SELECT current_setting('lock_timeout') AS timeout`);await e.set({lock_timeout:"500ms"})
;await e.run(...t.map(({name:e})=>`LOCK ONLY ${e} IN ACCESS EXCLUSIVE MODE`));await e.set({lock_timeout:n})});return true}catch(e){if(isObstacle(e)||(0,oe.$N)(e)==="55P03")return false;throw e}}
async function takeCopies(e,t,n){const a=new Map;for(const{oid:s,name:i,order:o}of n){const n=(await columnsOf(e,i)).filter(({isGenerated:e})=>!e);const r={table:i,columns:n,
copied:new Set(n.map(({number:e})=>e)),isHashed:false};const c=bytesOf([...a.values()].map(({store:e})=>e));const l=await e.attempt(async()=>{
const[a]=await e.select(`SELECT pg_table_size($1::oid) / 8192 AS pages FROM ONLY ${i} LIMIT 1`,s);if(!a)return;const l=n.filter(({name:e})=>o.columns!=="all"&&!o.columns.includes(e))
;for(const{number:e}of l)r.copied.delete(e);r.isHashed=o.isRewritten&&l.length>0;const d=n.map(({number:e,name:t})=>r.copied.has(e)?textOf(t):"NULL")
;const u=`SELECT t.ctid AS place, NULL::text[] AS key, ARRAY[${d.join(", ")}]::text[] AS before, NULL::int8[] AS marks,\n        ${r.isHashed?hashOf(l.map(({name:e})=>e)):"NULL::int8"} AS hash FROM ONLY ${i} t`
;r.store=await t.create(e,{table:i,pages:a.pages,query:u,width:0},c)});if(l)r.refusal=l instanceof Refusal?l.message:`destroys data of ${i} that cannot be kept: ${explanationOf(l)}`;a.set(s,r)}
return a}const wt=10;const Nt=4;const ht=/^(0A|22|2B|42|54|55)/
;const St=[[/\bcopy\s[^;]{0,2000}\bstdin\b[^;]{0,200}\bfreeze\b/i,"uses COPY FREEZE"],[/\b(select|perform|from)\s+(\w+\.)?dblink(_exec|_send_query)?\s*\(/i,"calls another database through dblink"],[/(^|;)\s*copy\s[^;]{0,2000}\b(to\s+'|(to|from)\s+program\b)|\blo_export\s*\(/im,"writes a file or runs a program on the server"]]
;class RunAgain extends Error{}class ScriptWatcher{#h;#S;#T=new Lessons;#A=0;#$=[];#y=[];#R=[];#L=[];constructor(e,t){this.#h=new Database(e);this.#S=new Stores(t)}async watch(e,t){
const n=St.filter(([t])=>t.test(e??"")).map(([,e])=>e);if(n.length>0)return{finish:()=>Promise.resolve({irreversible:n})};const a=this.#h;this.#$=[]
;await a.run(...this.#y.map(({name:e})=>`LOCK ONLY ${e} IN ACCESS EXCLUSIVE MODE`),...this.#R.map(({name:e})=>`LOCK ONLY ${e} IN EXCLUSIVE MODE`))
;const{schemas:s,isolation:i}=await a.one(`SELECT pg_catalog.current_schemas(false) AS schemas, pg_catalog.current_setting('transaction_isolation') AS isolation`)
;const o=t&&i.startsWith("read")?await suggestedTargets(a,e):[];const r=o.filter(({oid:e})=>!this.#T.copies.has(e));return a.neutrally(async()=>{const t=[...this.#y,...await lockBriefly(a,r)?r:[]]
;await holdCatalogs(a);const n=await readBaseline(a,e,s,this.#T);const i={stores:this.#S,copies:await takeCopies(a,this.#S,t),locked:new Set([...t,...this.#R].map(({oid:e})=>e))};await a.run(mt)
;return{finish:()=>this.#b(e,n,i)}})}wrote(e,t){const n=this.#$.length<ke&&exactFilterOf(e,t);if(n)this.#$.push(n)}async prepareAgain(){const e=this.#h;const{copies:t,locks:n}=this.#T
;await e.neutrally(async()=>{await rewindSequences(e,this.#L);const a=await e.select("SELECT oid, oid::regclass::text AS name FROM pg_class WHERE oid = ANY ($1) ORDER BY oid",[...t.keys(),...n])
;this.#y=a.flatMap(e=>t.has(e.oid)?{...e,order:t.get(e.oid)}:[]);this.#R=a.filter(({oid:e})=>!t.has(e))})}async#b(e,t,n){const a=this.#h;await a.run("SET CONSTRAINTS ALL IMMEDIATE")
;const s=await a.neutrally(async()=>{const s=await blindSpot(a,t);const i=s===undefined?await this.#_(e,t,n):{irreversible:[s]};if(await holdsCatalogs(a))await a.run(ze,Ot);await this.#C(n,i);return i
});[this.#T,this.#A,this.#y,this.#R]=[new Lessons,0,[],[]];return s}async#_(e,t,n){const[a,s]=[this.#h,this.#T];const i=++this.#A<Nt;s.needs.clear();try{return await a.atomically(async()=>{
const o=await findingsOf({db:a,text:e,writes:this.#$,baseline:t,lessons:s});this.#L=o.undo.sequences;const r=await deriveUndo(o,n);if(o.reasons.size>0)throw new Irreversible([...o.reasons])
;const[c]=s.needs;if(c!==undefined)throw i?new RunAgain(c):new Irreversible([...s.needs]);const l=r.map(({store:e})=>e);this.#S.committedBytes+=bytesOf(l)
;const d=l.filter(e=>e&&!o.undo.kept.some(t=>t.store===e.name));await a.run(...d.map(e=>`DROP TABLE ${e?.name}`));return derivationOf(o.undo)})}catch(e){if(e instanceof Irreversible)return{
irreversible:abridged(e.reasons)};if(e instanceof Refusal)return{irreversible:[e.message]};if(!isObstacle(e)||!(e instanceof Obstacle||ht.test((0,oe.$N)(e)??"")))throw e;return{
irreversible:[`has no undo that works: ${explanationOf(e)}`]}}}async#C({copies:e},t){const n="undo"in t?t.undo.parts.flatMap(e=>e.kept??[]):[]
;const a=[...e.values()].flatMap(({store:e})=>e&&!n.some(t=>t.store===e.name)?e.name:[]);await this.#h.run(...a.map(e=>`DROP TABLE IF EXISTS ${e}`))}}class Irreversible extends Error{reasons
;constructor(e){super(e[0]);this.reasons=e}}async function blindSpot(e,t){if(!await holdsCatalogs(e))return"ends its transaction or closes all cursors"
;const{counting:n}=await e.one(`SELECT current_setting('track_counts')::bool AS counting`);return t.counting&&n?undefined:"cannot be watched while track_counts is off"}function abridged(e){
if(e.length<=wt)return e;return[...e.slice(0,wt-1),`makes ${e.length-wt+1} more such changes`]}}};