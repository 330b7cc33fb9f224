"use strict";exports.id=3223;exports.ids=[3223];exports.modules={83223:function(t,e,a){a.d(e,{PostgresBackend:function(){return PostgresBackend}});var s=a(77598);var n=a(83849);var r=a(91925)
;var o=a(87700);var i=a(48260);var c=a(77030);const l=["disable","require","verify-ca","verify-full"]
;const d=`\n  SET synchronous_commit = on;\n  SET tcp_keepalives_idle = 20; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 4;\n  SELECT set_config(name, '0', false) FROM pg_settings WHERE name = 'idle_session_timeout'`
;function refusal(t){return new o.dz("bad-option",`state: ${t}.`,{
suggestion:`Write postgres://user:password@host:5432/database, with the password percent-encoded. The one parameter is sslmode: ${l.join(", ")}.`})}function settingsOf(t,e){
if(!URL.canParse(t))throw refusal("this is not a valid URL");const a=new URL(t);const s=[...a.searchParams.keys()].find(t=>t!=="sslmode")
;if(s!==undefined)throw refusal(`the parameter "${s}" is not supported`);const n=a.hostname.replace(/^\[|\]$/g,"");const r=/^(localhost|127(\.\d+){3}|::1)$/.test(n)
;const o=a.searchParams.get("sslmode")??(r?"disable":"verify-full");if(!l.includes(o))throw refusal(`sslmode "${o}" is not supported`);try{
const[t,s,r]=[a.username,a.password,a.pathname.slice(1)].map(decodeURIComponent);return{host:n,port:Number(a.port||5432),user:t,password:()=>s??"",database:r,ssl:o!=="disable"&&{ca:e,
rejectUnauthorized:true,...(0,c.isIP)(n)?{host:n}:{}}}}catch{throw refusal("a % in the URL is not followed by two hexadecimal digits")}}async function connectToState(t,e){const a=settingsOf(t,e)
;const s=`${a.host}:${a.port}/${a.database}`;const r=new n.Ay.Client({...a,application_name:"ear-deploy state",connectionTimeoutMillis:15e3,query_timeout:12e4,keepAlive:true})
;r.on("error",()=>undefined);try{await r.connect();await r.query(d)}catch(t){await r.end();throw new o.sH("state-unavailable",`Cannot open the state database at ${s}: ${(0,o.bD)(t)}`,{
suggestion:"Check the URL and login in state. TLS is verified: name a private CA in ca-file, or add ?sslmode=disable for a server without TLS."})}return{client:r,place:s}}
const u="ear_deploy_state.files";const h=1024*1024;const p="42P01"
;const w=`\n  SELECT pg_advisory_xact_lock(${lockKey("create")});\n  DO $$ BEGIN\n    IF to_regnamespace('ear_deploy_state') IS NULL THEN CREATE SCHEMA ear_deploy_state; END IF;\n    IF to_regclass('${u}') IS NULL THEN\n      CREATE TABLE ${u} (\n        name text COLLATE "C", part integer, content bytea NOT NULL, PRIMARY KEY (name, part));\n    END IF;\n  END $$`
;function lockKey(t){return(0,s.createHash)("sha256").update(`ear-deploy state ${t}`).digest().readBigInt64BE().toString()}class PostgresBackend{client;place;#t=new i.eu;#e;constructor(t,e){
this.client=t;this.place=e}static async open(t,e){const{client:a,place:s}=await connectToState(t,e);return new PostgresBackend(a,s)}read(t){return this.#a(t,0)}write(t,e){return this.#s(t,0,e)}
async*readLarge(t){for(let e=1,a;a=await this.#a(t,e);e++)yield a}async writeLarge(t,e){await this.remove(t);let a=1;for await(const s of(0,r.m)(e,h))await this.#s(t,a++,s)
;await this.#s(t,0,Buffer.alloc(0))}async exists(t){return(await this.#n(`SELECT FROM ${u} WHERE name = $1 AND part = 0`,[t])).length>0}async list(t){
const e=await this.#n(`SELECT name FROM ${u} WHERE name > $1 AND name < $2 AND part = 0 ORDER BY name`,[`${t}/`,`${t}0`]);return e.map(({name:t})=>t)}async remove(t){
await this.#n(`DELETE FROM ${u} WHERE name = $1`,[t])}async tryLock(t,e){const a=lockKey(t);const[s]=await this.#n("SELECT pg_try_advisory_lock($1) AS taken",[a]);if(!s?.taken)return{
heldBy:(await this.read(`locks/${t}`))?.toString()??"another run"};await this.write(`locks/${t}`,Buffer.from(e));return{unlock:async()=>void await this.#n("SELECT pg_advisory_unlock($1)",[a])}}
close(){return this.client.end()}async#a(t,e){const a=`SELECT content FROM ${u} WHERE name = $1 AND part = $2`;return(await this.#n(a,[t,e]))[0]?.content}async#s(t,e,a){await(this.#e??=this.#r(w))
;await this.#r(`INSERT INTO ${u} VALUES ($1, $2, $3) ON CONFLICT (name, part) DO UPDATE SET content = $3`,[t,e,a])}async#n(t,e){try{return(await this.#r(t,e)).rows}catch(t){if((0,o.$N)(t)===p)return[]
;throw t}}#r(t,e){return this.#t.run(()=>this.client.query(t,e))}}}};