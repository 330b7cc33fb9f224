"use strict";exports.id=2625;exports.ids=[2625,2331];exports.modules={79245:function(e,t,n){n.d(t,{GW:function(){return connectionErrorOf},Rc:function(){return ConnectionError},vd:function(){
return proxyRefusal}});var s=n(87700);class ConnectionError extends s.sH{get transient(){return["connection-refused","connection-lost","name-service-down"].includes(this.code)}}
const r=/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)|CERT_UNTRUSTED|CERT_SIGNATURE|INVALID_CA/;function connectionErrorOf(e,t){const[n,r,i]=explain((0,s.$N)(e)??"",(0,s.bD)(e).trim())
;return new ConnectionError(n,`${t}: ${r}.`,{suggestion:i,cause:e})}function proxyRefusal(e,t){const n="or add the host to no_proxy";if(e>=500){
return new ConnectionError("connection-lost",`${t}: the proxy got no answer (HTTP ${e}).`,{suggestion:`Check that the server is running and that the proxy can reach it, ${n}.`})}
const s=e===401||e===407;return new ConnectionError("proxy-refused",`${t}: the proxy refused the request (HTTP ${e}).`,{
suggestion:s?`Give the proxy's login in its variable, as http://user:password@host:port, ${n}.`:`Have the proxy allow this host and port, ${n}.`})}function explain(e,t){switch(e){case"ECONNREFUSED":
return["connection-refused","the connection was refused","Check that the server is running and listens on this host and port."];case"ENOTFOUND":
return["unknown-host","the host name is not known","Check its spelling, and that this machine uses the DNS of the server's network."];case"EAI_AGAIN":
return["name-service-down","the host name could not be looked up","Check its spelling, and that this machine can reach the DNS of the server's network."];case"ETIMEDOUT":case"EHOSTUNREACH":
case"ENETUNREACH":return["host-unreachable",`the host cannot be reached (${t})`,"Check the address and the firewall. A private network needs a runner inside it."];case"ERR_TLS_CERT_ALTNAME_INVALID":
return["wrong-host-name",`the certificate is made out to another host (${t})`,"Use the certificate's host name in the URL or, for a management endpoint, give it as tls-server-name."]
;case"CERT_HAS_EXPIRED":case"CERT_NOT_YET_VALID":return["expired-certificate",`the certificate is not valid today (${t})`,"Renew the server's certificate, or correct this machine's clock."]
;case"ECONNRESET":case"ECONNABORTED":case"EPIPE":case"ERR_STREAM_PREMATURE_CLOSE":
return["connection-lost",`the connection was lost before the answer was complete (${t})`,"Look in the server's log and at any proxy in between, and check whether the port expects http or https."]}
if(r.test(e)){return["untrusted-certificate",`the certificate is not trusted (${t})`,"Set ca-file to a PEM file that holds the certificate of its authority."]}if(e.startsWith("HPE_")){
return["not-http",`the answer is not HTTP (${t})`,"Check the port, and whether it expects https."]}if(e==="EPROTO"||e.startsWith("ERR_SSL_")){const e=/SSL routines:[^:]*:([^:]+)/.exec(t)?.[1]??t
;return["tls-failed",`no TLS connection could be made (${e})`,"Check that the port expects https, and that it offers TLS 1.2 or later."]}
return["connection-failed",`the request failed (${t})`,"Check the URL and the network."]}},38669:function(e,t,n){n.d(t,{W:function(){return Database}});var s=n(87700);var r=n(87030);var i=n(79269)
;var a=n(22331);var o=n(80227);var c=n(87809);const u=[100,400,1600];const h=3e4;class Database{login;session;dialect;url;#e;#t=false;constructor(e,t){this.login=e;this.session=t;this.dialect=(0,
i.dialectOf)(e.dbUrl);this.url=this.dialect.parseUrl(e.dbUrl)}static of(e,t){t.mask(e.password)
;return t.once(`database ${JSON.stringify([e.dbUrl,e.user,e.password])}`,()=>Promise.resolve(new Database(e,t)),async e=>e.#e?.close())}inspect(e){return this.#n(()=>this.#s(e))}read(e,t){
return this.inspect(n=>this.#r(n,e,t))}async locked(e,t){return this.#i(e,n=>this.#r(n,t,e.flywayTable))}change(e,t){return this.#i(e,async n=>{
if(!(this.#t||=await n.hasLedger()))await n.createLedger();this.#t=true;await this.#r(n,t,e.flywayTable)})}async ledgerOn(e,t){this.#t||=await e.hasLedger();if(!this.#t)return undefined
;return new c.Oc(e,this.session.application,this.url.schema,this.flywayOn(e,t))}flywayOn(e,t){return t&&new o.RT(e,this.dialect.name,t,this.login.user)}async#r(e,t,n){const s=await this.ledgerOn(e,n)
;return s&&t(s,e)}async#i(e,t){const n=await this.#n(()=>this.#s(t=>this.#a(t,e)));return this.#s(async()=>{const e=await t(n);await n.release().catch(()=>n.close());return e},n)}
async#a(e,{attempt:t,evict:n,flywayTable:s}){const r=Math.max(this.session.settings.lockTimeoutSeconds*1e3,n?h:0);await this.#o("Another run",r,async()=>{if(await e.tryLock(t))return true
;if(n)await e.evict(t);return false});const i=this.flywayOn(e,s);if(i)await this.#o("Flyway",r,()=>i.tryLock());return e}async#o(e,t,n){const{log:i,signal:a}=this.session;const tryOnce=async()=>{
if(await n())return true;i.progress(`${e} is at work on ${this.url.label}. Waiting`);return undefined};if(await(0,r.w)(tryOnce,{signal:a,timeoutMs:t,longestPauseMs:500}))return
;throw new s.sH("database-locked",`${e} is still at work on ${this.url.label} after ${t/1e3} s.`,{suggestion:"Wait for it to end, or raise lock-timeout."})}async#s(e,t){const{signal:n}=this.session
;const r=t??await this.#c(n);const abort=()=>r.abort();n.addEventListener("abort",abort);try{n.throwIfAborted();return await e(r)}catch(e){await r.close();n.throwIfAborted()
;if(e instanceof s.sH)throw e;throw new s.sH("database-error",`${this.url.label}: ${(0,a.sentence)((0,s.bD)(e))}`,{cause:e,suggestion:"Look in the database's log."})}finally{
n.removeEventListener("abort",abort)}}async#c(e){if(this.#e?.isOpen)return this.#e;const{connect:t}=await this.dialect.load();e.throwIfAborted();return this.#e=await t(this.login,this.session,e)}
async#n(e){for(const t of u){try{return await e()}catch(e){if((0,s.$N)(e)!=="database-connection-lost")throw e;this.session.log.info(`${(0,s.bD)(e)} Trying again.`);await(0,
r.y)(t*(.5+Math.random()),this.session.signal)}}return e()}}},22331:function(e,t,n){n.r(t);n.d(t,{LoginError:function(){return LoginError},causeCodeOf:function(){return causeCodeOf},
connectFailure:function(){return connectFailure},connectionLost:function(){return connectionLost},firstThatWorks:function(){return firstThatWorks},sentence:function(){return sentence},
statementFailure:function(){return statementFailure}});var s=n(79245);var r=n(87700);class LoginError extends r.sH{cause;isWrongPassword;constructor(e,t,n,s){
super("database-login-failed",`${e} refused the login of ${t}: ${sentence(n.message)}`,{cause:n,
suggestion:"Check user and passWord. A password scrambled by an older generator is taken as plain text: override it with set, as <id>.passWord=${NAME}."});this.cause=n;this.isWrongPassword=s}}
function sentence(e){return e.trim().replace(/(?<![.!?])$/,".")}function connectionLost(e,t){return new r.sH("database-connection-lost",`The connection to ${e} was lost: ${sentence((0,r.bD)(t))}`,{
cause:t,suggestion:"Look in the database's log, and at any proxy in between."})}function connectFailure(e,t){if(t instanceof r.sH)return t;const{code:n,message:i,suggestion:a}=(0,s.GW)(t,e)
;if(n==="connection-lost")return connectionLost(e,t);if(n==="wrong-host-name"){return new r.sH(n,i,{cause:t,suggestion:"Use the certificate's host name in the URL."})}
if(!["connection-failed","tls-failed"].includes(n))return new r.sH(n,i,{cause:t,suggestion:a});return new r.sH("database-unavailable",`Cannot connect to ${e}: ${sentence((0,r.bD)(t))}`,{cause:t,
suggestion:"Check the URL's host, port, database and TLS mode."})}async function firstThatWorks(e,t,n){const s=[];for(const r of e){t.throwIfAborted();try{return await n(r)}catch(t){
if(t instanceof LoginError||e.length===1)throw t;s.push(t)}}throw new r.sH("database-unavailable",`No host of the URL takes changes. ${s.map(r.bD).join(" ")}`,{
suggestion:"Check that the primary is among them, and running."})}function statementFailure(e,t,n){const s={file:t?.file??e,...t&&placeOf(t,n)}
;const i=`${s.file}${s.line===undefined?"":`, line ${s.line}`}: ${sentence(n.message)}`;const{cause:a,hint:o="Mend the script, or the data that it meets, and deploy again."}=n
;if(!n.isLockTimeout)return new r.sH("sql-failed",i,{location:s,cause:a,suggestion:o});return new r.sH("sql-lock-timeout",i,{location:s,cause:a,
suggestion:"End the transaction that holds the lock, or raise lock-timeout."})}function placeOf({text:e,line:t,column:n},{offset:s,linesDown:r}){if(s===undefined)return r?{line:t+r}:{line:t,column:n}
;const i=e.slice(0,s).split("\n");return{line:t+i.length-1,column:(i.length===1?n:1)+i.at(-1).length}}function causeCodeOf(e){return(0,r.$N)(e instanceof r.sH?e.cause:e)??""}},274:function(e,t,n){
n.d(t,{D4:function(){return flywayChecksumOf},cd:function(){return FlywayRows},jA:function(){return flywayScriptOf}});var s=n(38522);var r=n.n(s);var i=n(87700);var a=n(83579);const o=200
;const c=["BASELINE","SQL_BASELINE"];function flywayScriptOf(e,t,n){const{kind:s,version:r,description:i}=e;const a=i.length>o?`${i.slice(0,o-3)}...`:i;const c=s==="baseline"?"SQL_BASELINE":"SQL"
;return{row:{version:r,description:a,type:c,script:t,checksum:n[0]},checksums:n}}async function flywayChecksumOf(e){let t=0;for await(const n of e){const e=n.replace(/[\r\n]/g,"");if(e!=="")t=(0,
s.crc32)(e,t)}return t|0}class FlywayRows{rows;#u=new Map;#h;constructor(e){this.rows=e;for(const t of e){const e=t.success&&(t.type==="DELETE"||t.type.startsWith("UNDO_"))
;if(e)this.#u.delete(keyOf(t));else if(t.type!=="SCHEMA")this.#u.set(keyOf(t),t)}const t=e.filter(({type:e,success:t})=>t&&c.includes(e));this.#h=t.flatMap(({version:e})=>e??[]).sort(a.Zy).at(-1)}
get isEmpty(){return this.#u.size===0}get newest(){const e=[...this.#u.values()].filter(({version:e,success:t})=>e!==undefined&&t);return e.sort((e,t)=>(0,a.Zy)(e.version,t.version)).at(-1)}
knows({row:e}){return this.#u.has(keyOf(e))}hasApplied({row:e,checksums:t},n){const{version:s}=e;if(s!==undefined&&this.#h!==undefined&&(0,a.Zy)(s,this.#h)<=0)return true;const r=this.#u.get(keyOf(e))
;if(!r?.success)return false;if(r.checksum!==undefined&&t.includes(r.checksum))return true;if(s===undefined)return false;if(r.checksum===undefined)return true
;throw new i.dz("script-changed",`${e.script} differs from version ${s} in Flyway's table, ${r.script}.`,{location:{file:n},
suggestion:"Restore it and put the change in a new script, or accept the change with flyway repair."})}assertNoneFailed(e){
const t=[...this.#u.values()].find(({success:t,attempt:n})=>!t&&!e.includes(n??""));if(!t)return
;throw new i.sH("script-half-applied",`Flyway's table says that ${t.script} failed, so part of it may be in force.`,{suggestion:"Remove what is left of it, and run flyway repair."})}after(e){
const t=this.rows.findIndex(t=>t.attempt===e);return t<0?[]:this.rows.slice(t+1).filter(e=>this.#u.get(keyOf(e))===e)}}function keyOf({version:e,description:t}){
return e===undefined?`repeatable ${t}`:(0,a._5)(e)}},97794:function(e,t,n){n.d(t,{eb:function(){return UnitChecks},WP:function(){return schemasOf},E3:function(){return unitsLeftBroken}})
;var s=n(77598);var r=n(64792);var i=n(87700);const a={FUNCTION:"REUSE SETTINGS",PROCEDURE:"REUSE SETTINGS",TRIGGER:"REUSE SETTINGS",PACKAGE:"SPECIFICATION REUSE SETTINGS",
"PACKAGE BODY":"BODY REUSE SETTINGS",TYPE:"SPECIFICATION REUSE SETTINGS","TYPE BODY":"BODY REUSE SETTINGS",VIEW:"","JAVA SOURCE":""}
;const o=`SELECT object_type, object_name FROM all_objects\n  WHERE owner = ? AND status = 'INVALID' AND object_name NOT LIKE 'BIN$%' ORDER BY 1, 2`
;const c=`SELECT line, position, text FROM all_errors\n  WHERE owner = ? AND type = ? AND name = ? AND attribute = 'ERROR' ORDER BY sequence`;function nameOf({owner:e,type:t,name:n}){
return`${t} ${e}.${n}`}async function userOf(e){return String((await e.query("SELECT USER FROM dual"))[0]?.[0])}async function invalidUnits(e,t){const n=[];for(const s of new Set(t)){
for(const[t="",r=""]of await e.query(o,[s]))if(t in a)n.push({owner:s,type:t,name:r})}return n}async function compileAll(e,t){const n=new Map;let s=await t()
;for(let r=Infinity;s.length>0&&s.length<r;s=await t()){r=s.length;for(const t of s){await e.query(compilation(t)).catch(e=>{if(e instanceof i.sH)throw e;n.set(nameOf(t),(0,i.bD)(e).split("\n")[0])})}
}const r=[];for(const t of s)r.push(await errorsOf(t,n.get(nameOf(t)),e));return r}function compilation({owner:e,type:t,name:n}){
return`ALTER ${t.replace(" BODY","")} "${e}"."${n}" COMPILE ${a[t]}`.trim()}async function errorsOf(e,t,n){const s=await n.query(c,[e.owner,e.type,e.name])
;const r=s.map(([t,n,s])=>`${nameOf(e)} ${t}/${n}: ${s.trim()}`);if(r.length>0)return{errors:r,isCertain:true};const i=t===undefined?"":`, and cannot be compiled: ${t}`;return{
errors:[`${nameOf(e)} is invalid${i}`],isCertain:t===undefined}}const u=10;class UnitChecks{database;scripts;units;constructor(e,t,n){this.database=e;this.scripts=t;this.units=n}static async of(e,t){
if(t.dialect.name!=="oracle")return undefined;const n=await Promise.all(e.map(({text:e})=>e.analysis()));return new UnitChecks(t,e,n.flatMap(({units:e})=>e))}async around(e){const[t,...n]=e;if(t){
const e=this.units.length>0?[this.#l("check that the stored units compile")]:[];return[this.#f(t),...n,...e]}const s=await this.database.inspect(e=>this.#d(e))
;return s.length>0?[this.#l(`compile ${(0,r.XT)(s.map(nameOf),", ")}`)]:[]}async assertValid(){if(this.units.length===0)return;const e=await this.database.inspect(e=>compileAll(e,()=>this.#d(e)))
;if(e.length===0)return;throw new i.sH("sql-compiled-with-errors",`Units of these scripts do not compile:\n${linesOf(e)}`,{suggestion:"Replace or drop them in a new script. ALL_ERRORS has every line."
})}#l(e){return{summary:e,differences:[],undo:{...this.database.login,script:this.scripts.at(-1).path,attempt:(0,s.randomUUID)()},apply:()=>this.assertValid()}}#f(e){const read=async e=>{
const t=await schemasOf(this.scripts,e);return{format:1,schemas:t,invalid:(await invalidUnits(e,t)).map(nameOf)}};return{...e,apply:async t=>{await t.record({...e.undo,
unitsBefore:await this.database.inspect(read)});await e.apply(t)}}}async#d(e){if(this.units.length===0)return[];const t=await userOf(e);const n=this.units.map(({owner:e=t,type:n,name:s})=>({owner:e,
type:n,name:s}));const s=new Set(n.map(nameOf));const r=n.map(({owner:e})=>e);const isOwn=e=>s.has(nameOf({...e,name:e.name.replace(/\s/g,"_")}));return(await invalidUnits(e,r)).filter(isOwn)}}
async function schemasOf(e,t){const n=e.flatMap(({text:e,undo:t})=>t?[e,t]:[e]);const s=await Promise.all(n.map(e=>e.analysis()))
;return[...new Set([await userOf(t),...s.flatMap(({schemas:e})=>[...e])])]}async function unitsLeftBroken({schemas:e,invalid:t},n){const s=new Set(t)
;const r=await compileAll(n,async()=>(await invalidUnits(n,e)).filter(e=>!s.has(nameOf(e))));if(r.length===0)return[];const i=r.some(e=>e.isCertain)
;const a=i?"Mend or drop them, then run recover.":"Oracle compiles each at its next use.";const o=`These units are invalid after the undo, and were not before the scripts ran:\n${linesOf(r)}\n${a}`
;return[{message:o,harmless:!i,mendable:i}]}function linesOf(e){return e.flatMap(({errors:e})=>e).slice(0,u).join("\n")}}};