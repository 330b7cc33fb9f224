"use strict";exports.id=9310;exports.ids=[9310,2331];exports.modules={79245:function(e,t,n){n.d(t,{GW:function(){return connectionErrorOf},Rc:function(){return ConnectionError},vd:function(){
return proxyRefusal}});var s=n(87700);class ConnectionError extends s.sH{get transient(){return["connection-refused","connection-lost","name-service-down"].includes(this.code)}}
const a=/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)|CERT_UNTRUSTED|CERT_SIGNATURE|INVALID_CA/;function connectionErrorOf(e,t){const[n,a,i]=explain((0,s.$N)(e)??"",(0,s.bD)(e).trim())
;return new ConnectionError(n,`${t}: ${a}.`,{suggestion:i,cause:e})}function proxyRefusal(e,t){const n="or add the host to no_proxy";if(e>=500){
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
if(a.test(e)){return["untrusted-certificate",`the certificate is not trusted (${t})`,"Set ca-file to a PEM file that holds the certificate of its authority."]}if(e.startsWith("HPE_")){
return["not-http",`the answer is not HTTP (${t})`,"Check the port, and whether it expects https."]}if(e==="EPROTO"||e.startsWith("ERR_SSL_")){const e=/SSL routines:[^:]*:([^:]+)/.exec(t)?.[1]??t
;return["tls-failed",`no TLS connection could be made (${e})`,"Check that the port expects https, and that it offers TLS 1.2 or later."]}
return["connection-failed",`the request failed (${t})`,"Check the URL and the network."]}},25447:function(e,t,n){n.d(t,{MS:function(){return a},W1:function(){return overLimit},Wd:function(){
return keepsNoData},mX:function(){return setAsideName},rH:function(){return keptPrefix}});var s=n(37825);const a=/_kept_[0-9]{14}["`]?$/;const i=63;function keptPrefix(e){
return`ear_deploy_kept_${e.replace(/\W/g,"").toLowerCase()}_`}async function setAsideName(e,t){for(let n=Date.now();;n+=1e3){const s=`_kept_${new Date(n).toISOString().replace(/\D/g,"").slice(0,14)}`
;const a=[...e];while(Buffer.byteLength(a.join("")+s)>i)a.pop();const o=a.join("")+s;if(!await t(o))return o}}function overLimit(e,t){return`needs more than the undo-limit of ${(0,
s.j)(t)} to keep the old data of ${e}`}function keepsNoData(e){return`destroys data of ${e}, and keepData is false`}},76652:function(e,t,n){n.d(t,{Fi:function(){return setAside},Is:function(){
return harmless},Lu:function(){return recordedByNewerVersion},Ru:function(){return oldRowsConflict},TG:function(){return a},f7:function(){return mendable},gx:function(){return doesNotFit},
hC:function(){return nothingUndone},jz:function(){return insertedRowsStay},mg:function(){return valuesWrittenSince},rj:function(){return rowsDeletedSince}});var s=n(64792);const a=5
;function harmless(e){return{message:e,harmless:true}}function mendable(e){return{message:e,harmless:false,mendable:true}}function listed({count:e,keys:t}){
return t.length===0?"":`: ${t.join(", ")}${e>t.length?", \u2026":""}`}function valuesWrittenSince(e){return harmless(`Kept the values written since in ${(0,
s.hS)(e.count,"row")} of ${e.table}${listed(e)}.`)}function rowsDeletedSince(e){return harmless(`Did not bring back ${(0,
s.hS)(e.count,"row")} of ${e.table}, changed by the script and deleted since${listed(e)}.`)}function insertedRowsStay(e,t){return harmless(`Kept ${(0,
s.hS)(e.count,"row")} that the script inserted into ${e.table}, ${t}${listed(e)}. `+"To run again, the script has to allow for that.")}function oldRowsConflict(e,t,n){
return harmless(`Did not restore ${(0,s.hS)(e.count,"row")} of ${e.table}, because of data written since (${t})${listed(e)}.`+(n===undefined?"":` The old values are set aside as ${n}.`))}
function setAside(e,t){return harmless(`${e} holds data written since, so it is set aside as ${t}.`)}function doesNotFit(e,t){
return mendable(`Could not restore ${e}, because rows written since do not fit: ${t}. No row is lost. Mend those rows, then run recover.`)}function nothingUndone(e){
return mendable(`Nothing of it was undone: ${e}. Mend that, then run recover.`)}function recordedByNewerVersion(){
return mendable("Its undo was recorded by a newer ear-deploy. Run recover with that version.")}},22331:function(e,t,n){n.r(t);n.d(t,{LoginError:function(){return LoginError},causeCodeOf:function(){
return causeCodeOf},connectFailure:function(){return connectFailure},connectionLost:function(){return connectionLost},firstThatWorks:function(){return firstThatWorks},sentence:function(){
return sentence},statementFailure:function(){return statementFailure}});var s=n(79245);var a=n(87700);class LoginError extends a.sH{cause;isWrongPassword;constructor(e,t,n,s){
super("database-login-failed",`${e} refused the login of ${t}: ${sentence(n.message)}`,{cause:n,
suggestion:"Check user and passWord. A password scrambled by an older generator is taken as plain text: override it with set, as <id>.passWord=${NAME}."});this.cause=n;this.isWrongPassword=s}}
function sentence(e){return e.trim().replace(/(?<![.!?])$/,".")}function connectionLost(e,t){return new a.sH("database-connection-lost",`The connection to ${e} was lost: ${sentence((0,a.bD)(t))}`,{
cause:t,suggestion:"Look in the database's log, and at any proxy in between."})}function connectFailure(e,t){if(t instanceof a.sH)return t;const{code:n,message:i,suggestion:o}=(0,s.GW)(t,e)
;if(n==="connection-lost")return connectionLost(e,t);if(n==="wrong-host-name"){return new a.sH(n,i,{cause:t,suggestion:"Use the certificate's host name in the URL."})}
if(!["connection-failed","tls-failed"].includes(n))return new a.sH(n,i,{cause:t,suggestion:o});return new a.sH("database-unavailable",`Cannot connect to ${e}: ${sentence((0,a.bD)(t))}`,{cause:t,
suggestion:"Check the URL's host, port, database and TLS mode."})}async function firstThatWorks(e,t,n){const s=[];for(const a of e){t.throwIfAborted();try{return await n(a)}catch(t){
if(t instanceof LoginError||e.length===1)throw t;s.push(t)}}throw new a.sH("database-unavailable",`No host of the URL takes changes. ${s.map(a.bD).join(" ")}`,{
suggestion:"Check that the primary is among them, and running."})}function statementFailure(e,t,n){const s={file:t?.file??e,...t&&placeOf(t,n)}
;const i=`${s.file}${s.line===undefined?"":`, line ${s.line}`}: ${sentence(n.message)}`;const{cause:o,hint:r="Mend the script, or the data that it meets, and deploy again."}=n
;if(!n.isLockTimeout)return new a.sH("sql-failed",i,{location:s,cause:o,suggestion:r});return new a.sH("sql-lock-timeout",i,{location:s,cause:o,
suggestion:"End the transaction that holds the lock, or raise lock-timeout."})}function placeOf({text:e,line:t,column:n},{offset:s,linesDown:a}){if(s===undefined)return a?{line:t+a}:{line:t,column:n}
;const i=e.slice(0,s).split("\n");return{line:t+i.length-1,column:(i.length===1?n:1)+i.at(-1).length}}function causeCodeOf(e){return(0,a.$N)(e instanceof a.sH?e.cause:e)??""}},49310:function(e,t,n){
n.r(t);n.d(t,{connect:function(){return connect}});var s=n(77598);var a=n(87700);var i=n(22331);var o=n(44831);var r=n(65206);class Irreversible extends Error{}class Obstacle extends Error{}
const c=`SET NAMES utf8mb4, sql_mode = 'NO_AUTO_VALUE_ON_ZERO,ALLOW_INVALID_DATES',\n  sql_quote_show_create = 1, sql_safe_updates = 0, sql_big_selects = 1, foreign_key_checks = 0, unique_checks = 1`
;function errnoOf(e){return e?.errno??0}function isPassing(e){return[1205,1213,1317].includes(errnoOf(e))}function isRefusal(e){return errnoOf(e)>0&&!isPassing(e)}function quote(e){
return`\`${e.replaceAll("`","``")}\``}function quoteAll(e,t){return e.map(e=>t?`${t}.${quote(e)}`:quote(e)).join(", ")}async function sql_valueOf(e,t,n){const[[s]=[]]=await e.query(t,n)
;return s===null||s===undefined?undefined:s.toString()}async function countOf(e,t){return Number(await sql_valueOf(e,`SELECT COUNT(*) FROM ${t}`))}async function hasRows(e,t){
return(await e.query(`SELECT 1 FROM ${t} LIMIT 1`)).length>0}async function withSettings(e,t,n){const s=Object.keys(t);const set=t=>e.query(`SET ${s.map((e,n)=>`${e} = ${literal(t[n])}`).join(", ")}`)
;const[a]=await e.query(`SELECT ${s.map(e=>`@@${e}`).join(", ")}`);await set(Object.values(t));try{return await n()}finally{await set(a)}}function literal(e){
return typeof e==="string"?`'${e.replaceAll("'","''")}'`:String(e)}async function withLocks(e,t,n){await e.send(`LOCK TABLES ${[...t].map(([e,t])=>`${e} ${t}`).join(", ")}`);try{return await n()
}finally{await e.send("UNLOCK TABLES")}}const[l,u]=[1205,1064];function failureOf(e,t,n){const[s,{message:a}]=[errnoOf(n),n];const o=s===u?/at line (\d+)$/.exec(a)?.[1]:undefined;return(0,
i.statementFailure)(e,t,{message:`${o?a.replace(/ at line \d+$/,""):a} (${s})`,linesDown:Number(o??1)-1,isLockTimeout:s===l,cause:n})}var f
;const d=String.raw`\s+|#[^\n]*|--(?=\s|$)[^\n]*|/\*M?!\d*|/\*[^]*?\*/|\*/(?!\*)`;const h=String.raw`[\w$\u0080-\uffff]`;const m=String.raw`(?:0x[\da-f]+|\d+(?:\.\d+)?)(?!${h})`
;const w=new RegExp(`(${d})|(['"\`])|(${m})|(@@?(?:${h}|\\.)+)|(${h}+)|:=|[^]`,"iy");function quoteEnd(e,t,n){const s=e[t];for(let a=t+1;a<e.length;a++){
if(n&&e[a]==="\\")a++;else if(e[a]===s&&e[++a]!==s)return a}return e.length}function tokenize(e,t=""){const n=!t.includes("NO_BACKSLASH_ESCAPES");const s=t.includes("ANSI_QUOTES")?'`"':"`";const a=[]
;for(let t=0,i;t<e.length;t=i){w.lastIndex=t;const[o,r,c,l,u,f]=w.exec(e);i=t+o.length;if(c){const o=s.includes(c)?"name":"string";i=quoteEnd(e,t,n&&o==="string");a.push({kind:o,text:e.slice(t,i),
key:"",start:t,end:i})}else if(!r){const e=l?"number":u?"variable":f?"word":"symbol";a.push({kind:e,text:o,key:o.toUpperCase(),start:t,end:i})}}return a}function spelling({kind:e,text:t}){
if(e!=="name"&&e!=="string")return t;const n=t[0];return t.slice(1,-1).replaceAll(n+n,n)}class Cursor{source;tokens;#e=0;constructor(e,t){this.source=e;this.tokens=t}static over(e,t){
return new f(e,tokenize(e,t))}get isDone(){return this.#e>=this.tokens.length}get text(){return this.isDone?"":this.source.slice(this.peek().start,this.tokens.at(-1).end)}peek(e=0){
return this.tokens[this.#e+e]}next(){return this.tokens[this.#e++]}rest(){return this.#t(this.#e,this.tokens.length)}sees(...e){return this.#n(this.#e,e)!==undefined}take(...e){
const t=this.#n(this.#e,e);if(t)this.#e+=t.split(" ").length;return t}takeAll(...e){const t=[];for(let n;n=this.take(...e);)t.push(n);return t}has(...e){return this.#s(e)<this.tokens.length}
until(...e){const t=this.#e;this.#e=this.#s(e);return this.#t(t,this.#e)}split(e=","){const t=[];for(;!this.isDone;this.take(e))t.push(this.until(e));return t}group(){
if(!this.take("("))return undefined;const e=this.until(")");this.take(")");return e}name(){const e=this.next();return e?spelling(e):""}qualifiedName(){const e=this.name()
;if(!this.sees(".")||this.sees(". *"))return{name:e};this.next();return{database:e,name:this.name()}}#t(e,t){return new f(this.source,this.tokens.slice(e,t))}#s(e){let t=this.#e
;for(let n=0;t<this.tokens.length;t++){const{key:s}=this.tokens[t];if(n<=0&&this.tokens[t-1]?.key!=="."&&this.#n(t,e))break;if(s==="(")n++;else if(s===")")n--}return t}#n(e,t){
const n=this.tokens[e]?.key;if(!n)return undefined;return t.find(t=>t.startsWith(n)&&t.split(" ").every((t,n)=>this.tokens[e+n]?.key===t))}}f=Cursor;const p=[1146,1305,1347,1360,1539,4089,4091]
;const E=["character_set_client","collation_connection"];const T=["name","sql_mode","text",...E];const O={VIEW:["name","text",...E],PROCEDURE:T,FUNCTION:T,TRIGGER:T,
EVENT:["name","sql_mode","time_zone","text",...E],SEQUENCE:["name","text"],DATABASE:["name","text"]};function describeObject({kind:e,name:t}){
return e==="DATABASE"?"the database's defaults":`the ${e.toLowerCase()} ${t}`}async function showCreate(e,t,n,s){try{const[a]=await e.query(`SHOW CREATE ${t} ${s?`${quote(s)}.`:""}${quote(n)}`)
;return a?.map(e=>e?.toString()??"")}catch(e){if(p.includes(errnoOf(e)))return undefined;throw e}}async function readObject(e,{kind:t,name:n}){
const s=await showCreate(e,t,n||await sql_valueOf(e,"SELECT DATABASE()"));if(!s)return undefined;const a=O[t].map((e,t)=>[e,s[t]]);const{text:i="",...o}=Object.fromEntries(a.slice(1))
;if(t!=="SEQUENCE")return{text:i,settings:o};const r=await sql_valueOf(e,`SELECT CONCAT(next_not_cached_value) FROM ${quote(n)}`);return{text:i,settings:o,position:r}}
async function dropObject(e,{kind:t,name:n}){await e.send(`DROP ${t} IF EXISTS ${quote(n)}`)}async function createObject(e,t,n){const{text:s,settings:a,position:i}=n;if(t.kind==="DATABASE"){
const t=s.replace(/^CREATE DATABASE `(``|[^`])+`/,"");await e.send(`ALTER DATABASE ${t}`)}else if(t.kind==="SEQUENCE"){await e.send(s.replace(/^CREATE/,"CREATE OR REPLACE"))
;await moveSequence(e,t.name,i)}else{const n=/^\p{ASCII}*$/u.test(s)?a.character_set_client:"utf8mb4";const i=t.kind==="VIEW";if(!i)await dropObject(e,t);await withSettings(e,{...a,
character_set_client:n},()=>e.send(i?s.replace(/^CREATE/,"CREATE OR REPLACE"):s))}}async function moveSequence(e,t,n){await e.send(`ALTER SEQUENCE ${quote(t)} RESTART WITH ${BigInt(n)}`)}
const g=/^((var)?char|(tiny|medium|long)?text|enum|set)$/;const b=/\n ?(\/\*!\d+ )?PARTITION BY [^]*$/;function parseTable(e){const t=b.exec(e)?.[0]??""
;const[n="",...s]=e.slice(0,e.length-t.length).split("\n");const a=s.findIndex(e=>e.startsWith(")"));const i=s.slice(0,a).map(e=>e.trim().replace(/,$/,""));const o=s.slice(a).join("\n").slice(1)
;const r=parseOptions(Cursor.over(o));const c=r.get("AUTO_INCREMENT")??"1";r.delete("AUTO_INCREMENT");const l=i.filter(e=>!e.startsWith("`")).map(parsePart);const u=Cursor.over(n)
;u.takeAll("CREATE","TEMPORARY","TABLE");return{name:u.name(),definition:e,columns:i.filter(e=>e.startsWith("`")).map(e=>parseColumn(e,r)),indexes:l.filter(({kind:e})=>e==="index"),
foreignKeys:l.filter(e=>e.kind==="foreign key"),parts:l,options:r,nextAutoIncrement:c,partitioning:t.trim(),isTransactional:r.get("ENGINE")==="InnoDB",isVersioned:o.endsWith("WITH SYSTEM VERSIONING")}
}function parseOptions(e){const t=new Map;e.tokens.forEach(({key:e},n,s)=>{if(e==="=")t.set(s[n-1].text.toUpperCase(),s[n+1].text)});return t}function parseColumn(e,t){const n=Cursor.over(e)
;const s=n.name();const a=e.slice(quote(s).length+1);const i=n.name().toLowerCase();const o=n.group();const r=n.takeAll("UNSIGNED","ZEROFILL").map(e=>e.toLowerCase())
;const c=[o?`${i}(${o.text})`:i,...r];const l=n.take("CHARACTER SET")&&n.name();const u=n.take("COLLATE")&&n.name();const f=g.test(i)?l??t.get("CHARSET"):undefined
;const d=u??(l?undefined:t.get("COLLATE"));if(f)c.push(`CHARACTER SET ${f}`,...d?[`COLLATE ${d}`]:[]);const h=n.rest();h.until("DEFAULT");return{name:s,id:s.toLowerCase(),baseType:i,type:c.join(" "),
charset:f,attributes:e.slice(n.peek(-1).end).trim(),definition:a,defaultValue:h.take("DEFAULT")&&h.until("ON UPDATE","COMMENT","CHECK","INVISIBLE").text,isNullable:!n.has("NOT NULL"),
isGenerated:n.has("GENERATED ALWAYS"),isInvisible:n.has("INVISIBLE"),isAutoIncrement:n.has("AUTO_INCREMENT"),setsItselfOnUpdate:n.has("ON UPDATE")}}function parsePart(e){const t=Cursor.over(e)
;if(t.take("CONSTRAINT")){const n=t.name();if(!t.take("FOREIGN KEY"))return{kind:"check",name:n,definition:e,columns:[]};const s=columnsIn(t);t.take("REFERENCES")
;const{database:a,name:i}=t.qualifiedName();const o=columnsIn(t);return{kind:"foreign key",name:n,definition:e,columns:s,parentDatabase:a,parent:i,parentColumns:o}}
const n=t.take("PRIMARY","UNIQUE","FULLTEXT","SPATIAL","VECTOR");if(!t.take("KEY"))return{kind:"other",name:e,definition:e,columns:[]};const s=n==="PRIMARY"?"PRIMARY":t.name()
;const a=n==="PRIMARY"||n==="UNIQUE";return{kind:"index",name:s,definition:e,columns:columnsIn(t),isUnique:a}}function columnsIn(e){e.until("(")
;return(e.group()?.split()??[]).map(e=>e.sees("(")?"":e.name().toLowerCase())}function columnOf(e,t){return e.columns.find(e=>e.id===t)}function columnsOf(e,t){return t.flatMap(t=>columnOf(e,t)??[])}
function idsOf(e){return e.map(({id:e})=>e)}function hasConstantDefault({defaultValue:e="NULL",isAutoIncrement:t}){return!t&&/^(NULL|[bx]?'.*'|-?[\d.e+-]+|0x\w+)$/i.test(e)}function storedColumns(e){
return e.columns.filter(({isGenerated:e})=>!e)}function keyOf(e,t=()=>true){
return e.indexes.filter(({isUnique:e,definition:t})=>e&&!/`\(\d+\)|USING HASH/.test(t)).map(({columns:t})=>t.map(t=>columnOf(e,t))).find(e=>e.every(e=>e&&!e.isNullable&&!e.isGenerated&&t(e)))}
const $=`SELECT trigger_name, event_manipulation, action_timing FROM information_schema.triggers\n  WHERE event_object_schema = ? AND event_object_table = ? ORDER BY action_order`
;const y=`SELECT constraint_schema, table_name, constraint_name, referenced_table_name, update_rule, delete_rule\n  FROM information_schema.referential_constraints WHERE unique_constraint_schema = ?\n  AND constraint_schema NOT IN ('mysql', 'sys', 'information_schema', 'performance_schema')`
;const R=`SELECT routine_name FROM information_schema.routines\n  WHERE routine_schema = ? AND routine_type = 'FUNCTION'`
;const N="SELECT table_name FROM information_schema.views WHERE table_schema = ?"
;const A=`SELECT IF(table_type IN ('VIEW', 'SEQUENCE'), table_type, 'TABLE'), table_name\n  FROM information_schema.tables WHERE table_schema = ? AND table_name NOT LIKE 'ear\\_deploy\\_%'`
;const L=["SELECT routine_type, routine_name FROM information_schema.routines WHERE routine_schema = ?","SELECT 'TRIGGER', trigger_name FROM information_schema.triggers WHERE trigger_schema = ? ORDER BY action_order","SELECT 'EVENT', event_name FROM information_schema.events WHERE event_schema = ?"]
;class Catalog{sql;database;#a=new Map;constructor(e,t){this.sql=e;this.database=t}refresh(){this.#a.clear()}table(e){return this.#i(`table ${e}`,()=>this.currentTable(e))}async currentTable(e,t){
const[,n=""]=await showCreate(this.sql,"TABLE",e,t)??[];const s=n.startsWith("CREATE TABLE")?parseTable(n):undefined;return s?.options.has("SEQUENCE")?undefined:s}async exists(e){
return await showCreate(this.sql,"TABLE",e)!==undefined}async isSequence(e){return/\n\).* SEQUENCE=1/.test((await showCreate(this.sql,"TABLE",e))?.[1]??"")}object(e){
return this.#i(`${e.kind} ${e.name}`,()=>readObject(this.sql,e))}async triggersOn(e){const t=await this.#o($,e);return t.map(([e="",t="",n=""])=>({kind:"TRIGGER",name:e,event:t,timing:n}))}
async triggersAfter(e,{text:t,settings:n}){const s=Cursor.over(t,n.sql_mode);s.until("ON");s.take("ON");const a=await this.triggersOn(s.qualifiedName().name);const i=a.findIndex(t=>t.name===e)
;const o=a[i];return a.slice(i+1).filter(({event:e,timing:t})=>e===o?.event&&t===o.timing)}async referencesTo(e){return(await this.#o(y)).map(([e="",t="",n="",s="",a="",i=""])=>({database:e,child:t,
name:n,parent:s,onUpdate:a,onDelete:i})).filter(({parent:t})=>t===e)}functionNames(){return this.#i("functions",async()=>new Set((await this.#o(R)).map(([e])=>e.toLowerCase())))}viewNames(){
return this.#i("views",async()=>new Set((await this.#o(N)).flat()))}async everything(){const e=[];for(const t of[A,...L])e.push(...await this.#o(t))
;const t=e.filter(([e])=>e!=="TABLE"&&!e.startsWith("PACKAGE")).map(([e,t])=>({kind:e,name:t}));return{tables:e.filter(([e])=>e==="TABLE").map(([,e])=>e),objects:[{kind:"DATABASE",name:""},...t]}}
async whyNotCreatable({kind:e},{text:t}){if(t==="")return"the account may not read its definition";if(e==="DATABASE"||e==="SEQUENCE")return undefined
;const[[n="",s]=[]]=await this.#i("account",()=>this.sql.query("SELECT CURRENT_USER(), @@log_bin AND NOT @@log_bin_trust_function_creators"))
;const a=await this.#i("grants",()=>this.sql.query("SHOW GRANTS"));const i=a.filter(([e])=>String(e).includes(" ON *.* ")).join();if(Number(s)&&(e==="TRIGGER"||e==="FUNCTION")){
if(!/\b(ALL PRIVILEGES|SUPER)\b/.test(i))return"that needs SUPER while the binary log is on"}const[,o="",r=""]=/^(.*)@(.*)$/.exec(String(n))??[]
;const c=/ DEFINER=(\S+)/.exec(t)?.[1]?.replaceAll('"',"`");const l=/\b(ALL PRIVILEGES|SUPER|SET USER|SET_USER_ID|SET_ANY_DEFINER)\b/.test(i);if(l||c===`${quote(o)}@${quote(r)}`)return undefined
;return"another account defined it"}#o(e,...t){return this.#i(`${e} ${t.join()}`,async()=>{const n=await this.sql.query(e,[this.database,...t]);return n.map(e=>e.map(String))})}#i(e,t){
if(!this.#a.has(e))this.#a.set(e,t());return this.#a.get(e)}}var I=n(25447);const S=["tinyint","smallint","mediumint","int","bigint"]
;const C=/int$|^(decimal|float|double|bit|date|datetime|time|timestamp|year)$/;const k={tinytext:2**8-1,text:2**16-1,mediumtext:2**24-1,longtext:2**32-1};const q=/\((\d+)(?:,(\d+))?\)/
;const v=/^(char|varchar|varbinary|decimal|datetime|timestamp|time|bit)$/;const D=/^(utf8(mb[34])?|latin1|ascii)$/;function isInteger({baseType:e}){return S.includes(e)}function exactly(e,t){
if(e.baseType==="timestamp")return`UNIX_TIMESTAMP(${t})`;if(e.baseType==="float")return`(${t} + 0e0)`;return C.test(e.baseType)?t:`CAST(${t} AS BINARY)`}function sameValue(e,t,n){
return`(${exactly(e,t)} <=> ${exactly(e,n)})`}function sameValues(e,t,n){const s=e.map(e=>sameValue(e,`${t}.${quote(e.name)}`,`${n}.${quote(e.name)}`));return`(${s.join(" AND ")||"TRUE"})`}
function sameKey(e,t,n){return e.map(({name:e})=>`${t}.${quote(e)} = ${n}.${quote(e)}`).join(" AND ")}function digestOf(e,t){const n=e.map(e=>{const n=exactly(e,`${t}.${quote(e.name)}`)
;return`IFNULL(${C.test(e.baseType)?`HEX(CONCAT(${n}))`:`SHA2(${n}, 256)`}, '-')`});return`UNHEX(SHA2(CAST(CONCAT_WS(',', ${[...n,"0"].join(", ")}) AS BINARY), 256))`}function checksumOf(e,t){
const n=`CAST(CONV(HEX(LEFT(${digestOf(e,t)}, 7)), 16, 10) AS UNSIGNED)`;return`CONCAT(COUNT(*), ':', IFNULL(SUM(${n}), 0))`}function sizeOf(e,t){const n=e.filter(({baseType:e})=>!C.test(e))
;const s=n.map(({name:e})=>`IFNULL(OCTET_LENGTH(${t}.${quote(e)}), 0)`);return[32+8*(e.length-n.length),...s].join(" + ")}function charsetHoldsAll(e,t){return e===t||t==="utf8mb4"&&D.test(e??"")}
function typeHoldsAll(e,t){if(!charsetHoldsAll(e.charset,t.charset))return false;const[n,s]=[withoutCharset(e),withoutCharset(t)];if(isInteger(e)&&isInteger(t)){
const a=S.indexOf(t.baseType)-S.indexOf(e.baseType);const[i,o]=[n.includes("unsigned"),s.includes("unsigned")];return i===o?a>=0:i&&a>0}
if(e.baseType==="enum"||e.baseType==="set")return n===s||s.startsWith(`${n.slice(0,-1)},`);const[a,i]=sizeIn(n);const[o,r]=sizeIn(s)
;if(n.replace(q,"")===s.replace(q,"")&&v.test(e.baseType))return r>=i&&o-r>=a-i;const[c,l]=[k[e.baseType],k[t.baseType]];if(e.baseType==="varchar")return(l??0)>=4*a;if(!c||!l)return n===s
;const u=e.charset==="latin1"&&t.charset!=="latin1"&&t.baseType!=="longtext";return u?l>c:l>=c}function sizeIn(e){const[,t=0,n=0]=q.exec(e)??[];return[Number(t),Number(n)]}
function withoutCharset({type:e}){return e.replace(/ CHARACTER SET \w+( COLLATE \w+)?$/,"")}const U="ear_deploy_part";const _="ear_deploy_row";const M="ear_deploy_digest";const F="ear_deploy_nth"
;const x="LOCK IN SHARE MODE";function wholeTable(e,t){return{columns:t,alias:quote(e),from:quote(e)}}function keptSource({table:e,part:t},n){return{columns:n,alias:quote(e),
from:`${quote(e)} WHERE ${U} = ${t}`}}function namesOf(e,t){return quoteAll(e.map(({name:e})=>e),t)}function plainColumns(e,t=[]){return e.map(({id:e,name:n,type:s,baseType:a})=>{
if(!t.some(t=>t.id===e))return`${quote(n)} ${s} NULL`;return`${quote(n)} ${s} NOT NULL${a==="timestamp"?" DEFAULT '2000-01-01'":""}`})}async function createTemporary(e,t,n){
await e.send(`DROP TEMPORARY TABLE IF EXISTS ${t}`);await e.send(`CREATE TEMPORARY TABLE ${t} (${n.join(", ")}) ENGINE = InnoDB`)}async function measure(e,{columns:t,alias:n,from:s}){
const[[a,i]=[]]=await e.query(`SELECT COUNT(*), SUM(size) FROM (SELECT ${sizeOf(t,n)} AS size FROM ${s}) sizes LIMIT 1`);return{count:Number(a),bytes:Number(i)}}function sameRow(e,t,n){
if("key"in e)return sameKey(e.key,t,n);return`${t}.${M} = ${n}.${M} AND ${t}.${F} = ${n}.${F}`}async function copyToTemporary(e,t,{columns:n,alias:s,from:a},i,o={}){const r="key"in i
;const c=[...plainColumns(n,r?i.key:[]),...Object.keys(o).map(e=>`${e} bigint unsigned NULL, KEY (${e})`),r?`PRIMARY KEY (${namesOf(i.key)})`:`${M} binary(32) NOT NULL, ${F} bigint NOT NULL, PRIMARY KEY (${M}, ${F})`]
;const l=new Map([...n.map(e=>[quote(e.name),`${s}.${quote(e.name)}`]),...Object.entries(o)]);if(!r){const e=digestOf(i.values,s);l.set(M,e).set(F,`ROW_NUMBER() OVER (PARTITION BY ${e})`)}
await createTemporary(e,t,c);await e.send(`INSERT IGNORE INTO ${t} (${[...l.keys()].join(", ")}) SELECT ${[...l.values()].join(", ")} FROM ${a}`)}const P=2**30;class KeptData{sql;keeping;#r;#c=new Map
;#l={old:0,new:0};#u=0;constructor(e,t){this.sql=e;this.keeping=t;this.#r=(0,I.rH)(t.attempt)}checkRoom(e,t,{count:n,bytes:s}){const{limitBytes:a=Infinity}=this.keeping
;const i=e==="old"?a:Math.max(a,P);if(n===0||this.#l[e]+s<=i)return;throw new Irreversible((0,I.W1)(t,a))}reserve(e,t,n){if(e==="old"&&n.count>0&&!this.keeping.keepData)throw new Irreversible((0,
I.Wd)(t));this.checkRoom(e,t,n);this.#l[e]+=n.bytes}async create(e){const t=this.#r+(0,s.randomBytes)(4).toString("hex")
;const n=[`${U} int NOT NULL`,`${_} bigint unsigned NOT NULL`,`PRIMARY KEY (${U}, ${_})`]
;await this.sql.send(`CREATE TABLE ${t} (${[...plainColumns(e),...n].join(", ")}) ENGINE = InnoDB ROW_FORMAT = DYNAMIC`);return t}async keep(e,t,n,s){if(n.count===0&&!s)return undefined
;const{columns:a,alias:i,from:o}=t;s??=await this.#f(a);const r=++this.#u
;const{affectedRows:c}=await e.send(`INSERT IGNORE INTO ${s} (${U}, ${_}, ${namesOf(a)})\n       SELECT ${r}, UUID_SHORT(), ${namesOf(a,i)} FROM ${o}`);return{table:s,part:r,count:c,bytes:n.bytes}}
release({table:e,bytes:t}){this.#l.old-=t;return e}async drop(e){if(e.length>0)await this.sql.send(`DROP TABLE IF EXISTS ${quoteAll(e)}`)}async dropAll(){
await this.drop((await this.sql.query(`SHOW TABLES LIKE '${this.#r}%'`)).map(String))}async#f(e){const t=plainColumns(e).join();if(!this.#c.has(t))this.#c.set(t,await this.create(e))
;return this.#c.get(t)}}const W=1;function rowChangesOf(e){if(e.kind==="rows")return e.changes;return e.kind==="schema"?e.tables.flatMap(({rows:e})=>e??[]):[]}function keptRowsOf(e){
return rowChangesOf(e).flatMap(e=>[e.old??[],e.new??[]].flat())}const H="ear_deploy_undo";const B=1146
;const j=`(\n  attempt varchar(36) NOT NULL,\n  number int NOT NULL,\n  kept_bytes bigint NOT NULL,\n  step longtext NOT NULL,\n  PRIMARY KEY (attempt, number)\n) ENGINE = InnoDB CHARACTER SET ascii`
;class StepLog{sql;attempt;#d=0;#h=false;constructor(e,t){this.sql=e;this.attempt=t}static async keptBytes(e,t){const n=`SELECT attempt, SUM(kept_bytes) FROM ${H} GROUP BY attempt`
;const s=await ifExists(e.query(n))??[];return s.reduce((e,[n,s])=>e+(t.includes(String(n))?Number(s):0),0)}nextNumber(){return++this.#d}async add(e,t=this.sql){
if(!this.#h)await this.sql.send(`CREATE TABLE IF NOT EXISTS ${H} ${j}`);this.#h=true;const n=`INSERT INTO ${H} (kept_bytes, step, attempt, number) VALUES (?, ?, ?, ?)`;await t.query(n,this.#m(e))}
async save(e){const t=`UPDATE ${H} SET kept_bytes = ?, step = ? WHERE attempt = ? AND number = ?`;await this.sql.query(t,this.#m(e))}async remove({number:e}){
await this.sql.query(`DELETE FROM ${H} WHERE attempt = ? AND number = ?`,[this.attempt,e])}async newestFirst(){const e=`SELECT step FROM ${H} WHERE attempt = ? ORDER BY number DESC`
;const t=await ifExists(this.sql.query(e,[this.attempt]))??[];return t.map(([e])=>JSON.parse(String(e)))}async clear(){
await ifExists(this.sql.query(`DELETE FROM ${H} WHERE attempt = ?`,[this.attempt]))}async tidy(e){if(await sql_valueOf(this.sql,`SHOW TABLES LIKE '${H}'`)===undefined)return
;await this.sql.query(`UPDATE ${H} SET kept_bytes = 0 WHERE attempt = ?`,[this.attempt]);await this.sql.send(`DELETE FROM ${H} WHERE attempt NOT IN (SELECT attempt FROM ${e})`)
;if(!await hasRows(this.sql,H))await this.sql.send(`DROP TABLE ${quote(H)}`)}#m(e){const t=keptRowsOf(e).reduce((e,{bytes:t})=>e+t,0)
;const n=JSON.stringify(e).replace(/[\u007f-\uffff]/g,e=>`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`);return[t,n,this.attempt,e.number]}}async function ifExists(e){try{return await e
}catch(e){if(errnoOf(e)===B)return undefined;throw e}}const G="INDEX KEY PRIMARY FOREIGN CONSTRAINT CHECK UNIQUE FULLTEXT SPATIAL PARTITION".split(" ")
;const K=["SYSTEM VERSIONING","PERIOD FOR","DISCARD","IMPORT"];const V=/^(innodb|myisam|aria|memory)$/i;function editOf(e,t){return{table:e,dropped:[],added:[],droppedConstraints:[],redefined:[],...t}
}function parseAlterTable(e,t){const n=editOf(e.qualifiedName(),{movesRows:t});if(e.take("NOWAIT","WAIT")==="WAIT")e.next();if(e.take("DROP PARTITION","TRUNCATE PARTITION")){e.take("IF EXISTS")
;return e.sees("ALL")?{...n,empties:true}:{...n,emptiedPartitions:e.text}}if(e.sees("EXCHANGE PARTITION","CONVERT PARTITION","CONVERT TABLE")){e.until("TABLE");e.take("TABLE");return{...n,
movesRows:true,partner:e.qualifiedName()}}for(const t of e.split())readClause(t,n);return n}function readClause(e,t){const n=e.take("ADD","DROP","MODIFY","CHANGE","RENAME COLUMN","RENAME")
;t.isUnsupported||=e.sees(...K);if(n===undefined)return readOptions(e,t);if(e.sees(...G))return readConstraint(n,e,t);if(n==="RENAME"){e.take("TO","AS","=");t.newName=e.qualifiedName();return}
e.takeAll("COLUMN","IF EXISTS","IF NOT EXISTS");const s=e.name().toLowerCase();if(n==="ADD")t.added.push(s);else if(n==="DROP")t.dropped.push(s);else{e.take("TO")
;const a=n==="MODIFY"?s:e.name().toLowerCase();t.redefined.push({column:s,newName:a,definition:e.until("FIRST","AFTER").text||undefined})}}function readConstraint(e,t,n){
if(e==="DROP"&&t.take("FOREIGN KEY","CONSTRAINT")){t.take("IF EXISTS");n.droppedConstraints.push(t.name().toLowerCase())}else if(e==="ADD"&&t.has("PRIMARY KEY")){t.until("(")
;n.newPrimaryKey=t.group()?.split().map(e=>e.name().toLowerCase())}}function readOptions(e,t){t.isUnsupported||=e.has("SYSTEM VERSIONING")
;const n=["CONVERT TO CHARACTER SET","CONVERT TO CHAR SET","CONVERT TO CHARSET","ENGINE"];if(e.sees("ALTER","ORDER BY"))return;for(e.until(...n);!e.isDone;e.until(...n)){const s=e.take(...n)
;e.take("=");const a=e.name().toLowerCase();if(s==="ENGINE")t.isUnsupported||=!V.test(a);else t.newCharset=a}}const Y=[",","JOIN","STRAIGHT_JOIN"]
;const X="ON USING USE IGNORE FORCE FOR INNER CROSS LEFT RIGHT NATURAL FULL".split(" ");const J=["ORDER BY","LIMIT","RETURNING"];function parseInsert(e){const t=e.take("INSERT","REPLACE")==="REPLACE"
;const n=e.takeAll("LOW_PRIORITY","DELAYED","HIGH_PRIORITY","IGNORE","INTO");const s=e.qualifiedName();if(e.take("PARTITION"))e.group();const a=e.has("RETURNING")
;const i=e.until("ON DUPLICATE KEY UPDATE");const o=e.take("ON DUPLICATE KEY UPDATE");const r=n.includes("IGNORE")?"ignore":"fail";return[{verb:"insert",table:s,onDuplicate:t?"replace":o?"update":r,
assigned:assignmentsIn(e).map(({column:e})=>e),...valuesIn(i),...a&&{rows:undefined}}]}function valuesIn(e){if(e.take("SET")){const t=assignmentsIn(e);return{columns:t.map(({column:e})=>e),
rows:[t.map(({value:e})=>e)]}}const t=e.sees("( SELECT","( WITH","( (")?undefined:e.group();const n=t?.split().map(e=>dottedName(e).at(-1));if(!e.take("VALUES","VALUE"))return{columns:n}
;const s=e.split().map(e=>e.group()?.split());return{columns:n,rows:s.every(e=>e!==undefined)?s:undefined}}function parseLoad(e){const t=e.until("INTO TABLE").has("REPLACE")?"replace":"ignore"
;e.take("INTO TABLE");return[{verb:"insert",table:e.qualifiedName(),onDuplicate:t,assigned:[]}]}function parseUpdate(e){e.takeAll("UPDATE","LOW_PRIORITY","IGNORE");const t=e.until("SET");e.take("SET")
;const n=assignmentsIn(e.until("WHERE",...J));const s={from:t.text,...filterIn(e)};return tablesIn(t).flatMap(({table:e,alias:t})=>{
const a=n.filter(({qualifier:e})=>e===undefined||isSameName(e,t)).map(({column:e})=>e);return a.length>0?{verb:"update",table:e,assigned:a,selection:{alias:t,...s}}:[]})}function parseDelete(e){
e.takeAll("DELETE","LOW_PRIORITY","QUICK","IGNORE","HISTORY");const t=!e.take("FROM");const n=e.until(t?"FROM":"USING","WHERE",...J);const s=e.take("FROM","USING");const a=s?e.until("WHERE",...J):n
;const i={from:a.text,...filterIn(e)};const o=s&&n.split().map(e=>e.qualifiedName().name);return tablesIn(a).filter(({alias:e})=>!o||o.some(t=>isSameName(t,e))).map(({table:e,alias:t})=>({
verb:"delete",table:e,assigned:[],selection:{alias:t,...i}}))}function isSameName(e,t){return e.toLowerCase()===t.toLowerCase()}function filterIn(e){const t=e.take("WHERE")?e.until(...J).text:"TRUE"
;return{where:t,orderAndLimit:e.until("RETURNING").text}}function dottedName(e){const t=[e.name()];while(e.take("."))t.push(e.name());return t.map(e=>e.toLowerCase())}function assignmentsIn(e){
return e.split().map(e=>{const t=dottedName(e);e.take("=",":=");return{qualifier:t.at(-2),column:t.at(-1),value:e.rest()}})}function tablesIn(e){const t=[];while(!e.isDone){const n=e.until(...Y)
;e.take(...Y);const s=n.group();if(s){const e=s.has("SELECT","VALUES","UNION");if(!e)t.push(...tablesIn(s));continue}const a=n.qualifiedName();if(n.take("PARTITION"))n.group();n.take("AS")
;const i=!n.isDone&&!n.sees(...X);t.push({table:a,alias:i?n.name():a.name})}return t}
const z=[..."SELECT DO SHOW DESC DESCRIBE EXPLAIN HELP VALUES TABLE ( USE HANDLER SIGNAL CHECKSUM".split(" "),...["SAVEPOINT","RELEASE","ROLLBACK TO","ROLLBACK WORK TO","GET","DEALLOCATE","DROP PREPARE"]]
;const Q=[..."BEGIN START COMMIT ROLLBACK LOCK UNLOCK FLUSH OPTIMIZE CHECK REPAIR".split(" "),...["ANALYZE TABLE","ANALYZE LOCAL","ANALYZE NO_WRITE_TO_BINLOG"]]
;const Z="TABLE TABLES INDEX VIEW PROCEDURE FUNCTION TRIGGER EVENT SEQUENCE DATABASE SCHEMA".split(" ");const ee="USER ROLE SERVER TABLESPACE PACKAGE INSTANCE LOGFILE RESOURCE REFERENCE".split(" ")
;const te=/^(@@)?(global|persist|persist_only|password)\b/i;const ne=["DEFAULT","CHARACTER","CHARSET","COLLATE","COMMENT"];function noEffects(){return{writes:[],tables:[],renames:[],objects:[],
procedures:[],temporaryTables:[],unsupported:[],endsTransaction:false,isDynamic:false}}function changesDefinitions({tables:e,renames:t,objects:n}){return e.length+t.length+n.length>0}
function readStatement(e,t){const n=e.tokens.slice(0,2).filter(({kind:e})=>e==="word");if(!readKnown(e,t))t.unsupported.push(n.map(({key:e})=>e).join(" "))}function readKnown(e,t){
if(e.sees("SELECT")&&e.has("INTO OUTFILE","INTO DUMPFILE"))return false;if(e.isDone||e.sees(...z))return true;if(e.sees(...Q))return t.endsTransaction=true;if(e.take("SET STATEMENT")){e.until("FOR")
;e.take("FOR");return readKnown(e,t)}if(e.take("SET"))return readSettings(e,t);if(e.take("WITH"))return readAfterWith(e,t);if(e.sees("CREATE","ALTER","DROP"))return readDefinition(e,t)
;if(e.sees("INSERT","REPLACE"))t.writes.push(...parseInsert(e));else if(e.sees("UPDATE"))t.writes.push(...parseUpdate(e));else if(e.sees("DELETE"))t.writes.push(...parseDelete(e));else if(e.sees("LOAD DATA","LOAD XML"))t.writes.push(...parseLoad(e));else if(e.take("CALL"))t.procedures.push(e.qualifiedName());else if(e.take("PREPARE","EXECUTE"))t.isDynamic=true;else if(e.take("TRUNCATE TABLE","TRUNCATE"))t.tables.push(editOf(e.qualifiedName(),{
empties:true}));else if(e.take("RENAME TABLE","RENAME TABLES"))readRenames(e,t);else return false;return true}function readSettings(e,t){if(e.sees("DEFAULT ROLE"))return false;const n=e.split()
;t.endsTransaction||=n.some(e=>/^[^=]*\bautocommit\b/i.test(e.text));return!n.some(e=>te.test(e.text))}function readAfterWith(e,t){e.until("SELECT","UPDATE","DELETE")
;if(!e.sees("UPDATE","DELETE"))return readKnown(e,t);const n=e.sees("UPDATE")?parseUpdate(e):parseDelete(e);t.writes.push(...n.map(e=>({...e,selection:undefined})));return true}
function readRenames(e,t){e.take("IF EXISTS");for(const n of e.split()){const e=n.qualifiedName();n.until("TO");n.take("TO");t.renames.push({from:e,to:n.qualifiedName()})}}
function readDefinition(e,t){const n=e.take("CREATE OR REPLACE","CREATE","ALTER","DROP");const s=readModifiers(e);const a=e.take(...Z);if(a===undefined)return false;e.take("IF EXISTS","IF NOT EXISTS")
;const i=n!=="CREATE";if(s.includes("TEMPORARY")){if(n!=="DROP")t.temporaryTables.push(e.qualifiedName().name)}else if(a==="INDEX"){e.until("ON");e.take("ON");t.tables.push(editOf(e.qualifiedName()))
}else if(a.startsWith("TABLE")){if(n==="ALTER")return readAlterTable(e,s.includes("IGNORE"),t);const a=e.tokens.some(({key:e})=>e==="SELECT")||e.has("TABLE","AS");const o=n==="DROP"
;for(const n of o?e.split():[e])t.tables.push(editOf(n.qualifiedName(),{empties:i,isCreated:!o,isDropped:o,isFilled:a}))}else if(a==="DATABASE"||a==="SCHEMA"){const s=e.sees(...ne)?undefined:e.name()
;t.objects.push({kind:"DATABASE",database:s,name:"",replaces:i});return n==="CREATE"||n==="ALTER"}else{const objectOf=e=>({kind:a,...e.qualifiedName(),replaces:i})
;t.objects.push(...(n==="DROP"?e.split():[e]).map(objectOf));e.until("RENAME TO","DO");if(n==="ALTER"&&e.take("RENAME TO"))t.objects.push(objectOf(e))
;return a!=="FUNCTION"||!e.tokens.some(({key:e})=>e==="SONAME")}return true}function readModifiers(e){const t=[];while(!e.isDone&&!e.sees(...Z,...ee)){
if(e.take("DEFINER ="))e.next();else t.push(e.next().key)}return t}function readAlterTable(e,t,n){const s=parseAlterTable(e,t);n.tables.push(s);if(s.newName)n.renames.push({from:s.table,to:s.newName})
;if(s.partner)n.tables.push(editOf(s.partner,{movesRows:true}));return!s.isUnsupported}
const se=[..."INSERT REPLACE UPDATE DELETE CREATE ALTER DROP RENAME TRUNCATE CALL GRANT REVOKE".split(" "),..."PREPARE EXECUTE COMMIT ROLLBACK XA FLUSH OPTIMIZE INSTALL UNINSTALL SET".split(" "),...["START TRANSACTION","LOAD DATA","LOAD XML","ANALYZE TABLE","REPAIR TABLE","LOCK TABLES"]]
;const ae=["INSERT (","REPLACE (","TRUNCATE (","SET ("];const ie=["FOR UPDATE","CHARACTER SET","DEALLOCATE PREPARE"];const oe=["COMMIT","ROLLBACK","FLUSH","TRUNCATE","PREPARE","EXECUTE"]
;const re=["PROCEDURE","FUNCTION","TRIGGER","EVENT"];function readCode(e,t){for(const n of e.split(";"))readPiece(n,t)
;if(e.tokens.some(({key:e})=>e==="OUTFILE"))t.unsupported.push("SELECT INTO OUTFILE")}function readPiece(e,t){skipToVerb(e);if(e.isDone)return;readStatement(e.rest(),t)
;if(definesProgram(e))readPiece(bodyOf(e),t);else if(e.take(...oe))readPiece(e,t)}function skipToVerb(e){for(;;){e.until(...ie,...se);if(e.sees(...ae))e.next();else if(!e.take(...ie))return}}
function definesProgram(e,t=["CREATE","ALTER"]){if(!e.sees(...t))return false;const n=e.rest();n.until(...re,"TABLE","VIEW","INDEX");return n.sees(...re)}function bodyOf(e){const t=e.rest()
;t.until(...re);if(t.take(...re)==="TRIGGER")t.until("FOR EACH ROW");return t.rest()}function isCode(e){const t=e.rest().split(";");if(!definesProgram(e))return t.length>1||e.sees("BEGIN NOT ATOMIC")
;const definesOthers=e=>definesProgram(e,["CREATE","DROP"]);return t.length>1&&(!t.at(-1).sees("END")||t.slice(1).some(definesOthers))}function callsIn({tokens:e}){return e.flatMap((t,n)=>{
if(e[n+1]?.key!=="("||t.kind!=="word"&&t.kind!=="name")return[];const s=e[n-1]?.key==="."?e[n-2]:undefined;return{database:s&&spelling(s),name:spelling(t)}})}function sequencesIn({source:e,tokens:t}){
return t.flatMap(({key:n},s)=>{if(n!=="NEXTVAL"&&n!=="SETVAL"&&n!=="NEXT")return[];if(t[s-1]?.key==="."&&n==="NEXTVAL")return{name:spelling(t[s-2])};const a=new Cursor(e,t.slice(s,s+6))
;return a.take("NEXTVAL (","SETVAL (","NEXT VALUE FOR")?a.qualifiedName():[]})}const ce=["CASCADE","SET NULL","SET DEFAULT"];const le=/^(sys|information_schema|performance_schema)$/i
;async function reachOf(e,t){const n=new Search(t);const s=isCode(e);await n.follow(e,s?readCode:readStatement,!s);const{effects:a,touches:i,sequences:o,tokens:r,runsFunction:c}=n;return{effects:a,
touches:[...i.values()],sequences:[...o],isCode:s||a.procedures.length>0||a.isDynamic,isRepeatable:!c&&o.size===0&&!r.some(({key:e})=>e===":="||e==="RETURNING"),tokens:r}}
function ownName({database:e,name:t},n){if(e===undefined||e===n.database)return t;throw new Irreversible(`changes the database ${e}`)}class Search{catalog;effects=noEffects();touches=new Map
;sequences=new Set;tokens=[];runsFunction=false;#w=new Set;constructor(e){this.catalog=e}async follow(e,t,n){const{effects:s,catalog:a}=this;const[i,o]=[s.writes.length,s.procedures.length]
;t(e.rest(),s);if(s.unsupported.length>0)throw new Irreversible(`runs ${s.unsupported[0]}`);this.tokens=this.tokens.concat(e.tokens);const[r,c]=[s.writes.slice(i),s.procedures.slice(o)]
;for(const e of r)await this.#p({write:e,isDirect:n});for(const e of c)await this.#E({kind:"PROCEDURE",name:ownName(e,a)});const l=n&&s.objects.length>0;if(!l)await this.#T(e)}async#T(e){
const{catalog:t}=this;const n=e.sees("CREATE","ALTER")&&!e.tokens.some(({key:e})=>e==="SELECT");for(const n of sequencesIn(e))this.sequences.add(ownName(n,t));if(n)return
;for(const{database:n=t.database,name:s}of callsIn(e)){if(n!==t.database){if(!le.test(n))throw new Irreversible(`calls a function of the database ${n}`)
}else if((await t.functionNames()).has(s.toLowerCase())){this.runsFunction=true;await this.#E({kind:"FUNCTION",name:s})}}const s=e.tokens.some(({key:e})=>e==="FROM"||e==="JOIN")
;if(s&&(await t.functionNames()).size>0)await this.#O(e)}async#O({tokens:e}){const t=await this.catalog.viewNames();for(const n of new Set(e.map(spelling))){
if(!t.has(n)||!this.#g(`read ${n}`))continue;const e=await this.catalog.object({kind:"VIEW",name:n});await this.#T(Cursor.over(e?.text??""))}}async#E(e){const t=await this.catalog.object(e)
;if(!t)return undefined;if(t.text==="")throw new Irreversible(`runs ${e.name}, whose text the account may not read`);const n=bodyOf(Cursor.over(t.text,t.settings.sql_mode))
;if(this.#g(`${e.kind} ${e.name}`))await this.follow(n,readCode,false);return n}async#p(e,t=true){const n=ownName(e.write.table,this.catalog);const s=await this.catalog.table(n)
;if(!s)return this.#b(n,e.write);const a={...e.write,assigned:e.write.assigned.filter(e=>columnOf(s,e))};if(a.verb==="update"&&a.assigned.length===0)return;const i=this.touches.get(s.name)??{table:s,
writes:[],setByTriggers:[]};this.touches.set(s.name,i);i.writes.push({...e,write:a});const o=eventsOf(a);if(o.includes("INSERT")||o.includes("UPDATE")){
const e=Cursor.over(s.columns.map(({defaultValue:e=""})=>e).join(" "));for(const t of sequencesIn(e))this.sequences.add(ownName(t,this.catalog))}
for(const e of t?await this.catalog.triggersOn(s.name):[]){if(o.includes(e.event))i.setByTriggers.push(...columnsSetBy(await this.#E(e)))}
const r=o.includes("UPDATE")?[...a.assigned,...i.setByTriggers]:[];await this.#$(s,o.includes("DELETE"),r)}async#b(e,t){if(await this.catalog.isSequence(e))this.sequences.add(e)
;const n=await this.catalog.object({kind:"VIEW",name:e});if(!n||!this.#g(`${eventsOf(t).join()} ${e}`))return;const{tokens:s}=Cursor.over(n.text);for(const[e,a]of s.entries()){
const i=a.kind==="name"&&["FROM","JOIN","STRAIGHT_JOIN","("].includes(s[e-1].key);if(!i)continue;const o=new Cursor(n.text,s.slice(e,e+3)).qualifiedName()
;if(o.database!==undefined&&s[e-1].key==="(")continue;const r=await this.catalog.table(ownName(o,this.catalog));const c=idsOf(r?.columns??[]);const l=t.verb==="insert"?{columns:undefined,
rows:undefined}:{selection:undefined};await this.#p({write:{...t,...l,table:o,assigned:c},isDirect:false})}}async#$(e,t,n){const s=e.indexes.some(({columns:e})=>e.some(e=>n.includes(e)))
;if(!t&&!s)return;for(const{database:a,child:i,name:o,onDelete:r,onUpdate:c}of await this.catalog.referencesTo(e.name)){const[e,l]=[t&&ce.includes(r),s&&ce.includes(c)];if(!e&&!l)continue;const u={
name:ownName({database:a,name:i},this.catalog)};const f=(await this.catalog.table(i)).foreignKeys.find(e=>e.name===o);const follow=async(e,t)=>{const n={write:{verb:e,table:u,assigned:f.columns},
isDirect:false,cascade:t};if(this.#g(`${e} ${i} ${o}`))await this.#p(n,false);else this.touches.get(i)?.writes.push(n)};if(e)await follow(r==="CASCADE"?"delete":"update",f)
;if(l&&f.parentColumns.some(e=>n.includes(e)))await follow("update")}}#g(e){return!this.#w.has(e)&&Boolean(this.#w.add(e))}}function eventsOf(e){if(e.verb!=="insert")return[e.verb.toUpperCase()]
;if(e.onDuplicate==="update")return["INSERT","UPDATE"];return e.onDuplicate==="replace"?["INSERT","DELETE"]:["INSERT"]}function columnsSetBy(e){const t=e?.tokens??[]
;const n=t.some(({key:e})=>e==="CALL");return t.flatMap((e,s)=>{const a=t[s-1]?.key==="."&&spelling(t[s-2]).toUpperCase()==="NEW";const i=n||["=",":="].includes(t[s+1]?.key??"")
;return a&&i?spelling(e).toLowerCase():[]})}async function positionOf(e,{kind:t,name:n}){if(t==="auto-increment")return(await e.currentTable(n))?.nextAutoIncrement;return(await readObject(e.sql,{
kind:"SEQUENCE",name:n}))?.position}class Counters{script;catalog;log;#y=new Map;constructor(e,t,n){this.script=e;this.catalog=t;this.log=n}async before({touches:e,sequences:t},n){
for(const{table:t,writes:s}of e){const{id:e}=t.columns.find(({isAutoIncrement:e})=>e)??{};const a=s.some(({write:t})=>eventsOf(t).includes("INSERT")||t.assigned.includes(e??""))
;if(e!==undefined&&a)await this.#R("auto-increment",t.name,n)}for(const e of t)await this.#R("sequence",e,n)}async close(){for(const e of this.#y.values()){e.after=await positionOf(this.catalog,e)
;if(e.kind==="sequence")e.lastDrawn=await sql_valueOf(this.script,`SELECT CONCAT(LASTVAL(${quote(this.catalog.database)}.${quote(e.name)}))`)
;await(e.after===e.before?this.log.remove(e):this.log.save(e))}this.#y.clear()}async#R(e,t,n){if(this.#y.has(t)||e==="sequence"&&!await this.catalog.isSequence(t))return;const s={kind:e,name:t,line:n,
number:this.log.nextNumber(),before:await positionOf(this.catalog,{kind:e,name:t})};await this.log.add(s);this.#y.set(t,s)}}const ue=/char$|^(uuid|varbinary)$/;function watchesFor(e,t){const n=[]
;for(const s of e)n.push(watchFor(s,t,n));const s=n.filter(({touch:e})=>e.writes.some(({isDirect:e})=>e));const a=s.some(isGuess)&&!s.every(isGuess);return a?watchesFor(e,false):n}
function isGuess({scope:e}){return e.kind==="keys"||e.kind==="selection"}function watchFor(e,t,n){const{table:s,writes:a,setByTriggers:i}=e;const o=keyOf(s)
;const r=a.filter(({write:e})=>eventsOf(e).includes("UPDATE"));const c=[...r.flatMap(({write:e})=>e.assigned),...i];const isAssigned=e=>c.includes(e.id)||e.setsItselfOnUpdate
;const l=r.length>0&&(o?.some(isAssigned)??true);const u=a.every(({write:e})=>eventsOf(e).join()==="INSERT");const f={touch:e,scope:{kind:"table"},key:o,columns:storedColumns(s),onlyInserts:u,
movesKeys:l};if(!o||l||o.some(({id:e})=>i.includes(e)))return f;const d=a.every(({write:t})=>t.verb==="insert"&&leavesKeyToServer(t,e,o));if(u&&d)f.scope={kind:"tail"};if(a.length>1)return f
;const{write:h,isDirect:m,cascade:w}=a[0];if(h.verb==="insert"){const n=m?literalKeys(h,e,o):undefined;if(m&&h.onDuplicate==="fail"&&h.rows&&(n||d))f.scope={kind:"new keys",tuples:n
};else if(n&&t)f.scope={kind:"keys",tuples:n};return f}const p=n.find(e=>e.touch.table.name===w?.parent);if(w&&p&&holdsAllThatGo(p,w))f.scope={kind:"children",foreignKey:w
};else if(m&&t&&h.selection)f.scope={kind:"selection",selection:h.selection};if(h.verb==="update"&&f.scope.kind!=="table")f.columns=f.columns.filter(e=>o.includes(e)||isAssigned(e));return f}
function holdsAllThatGo({scope:e,touch:t},{parentColumns:n}){const s=columnsOf(t.table,n).every(({isGenerated:e})=>!e);return s&&["selection","children","keys"].includes(e.kind)}
function columnOrder({columns:e},{table:t}){return e??idsOf(t.columns.filter(({isInvisible:e})=>!e))}function leavesKeyToServer(e,t,n){if(n.length>1||!n[0].isAutoIncrement)return false
;const s=columnOrder(e,t);const a=s.indexOf(n[0].id);if(s.length>0&&a<0)return true;return e.rows?.every(e=>e.length===0||/^(null|default)$/i.test(e[a]?.text??""))??false}function literalKeys(e,t,n){
const[{rows:s},a]=[e,columnOrder(e,t)];const i=n.map(({id:e})=>a.indexOf(e));const o=[];for(const e of s??[]){const t=i.map((t,s)=>literalFor(n[s],e[t]));if(t.includes(undefined))return undefined
;o.push(`(${t.join(", ")})`)}return s&&o}function literalFor(e,t){const n=t?.text??"";if(isInteger(e)){const[,t]=/^'?(-?\d+)'?$/.exec(n)??[];return e.isAutoIncrement&&Number(t)===0?undefined:t}
const s=t?.tokens.length===1&&t.peek()?.kind==="string";if(e.baseType!=="binary")return s&&ue.test(e.baseType)?n:undefined;const[,a]=/^(?:0x|x'|unhex\(')([\da-f]+)'?\)?$/i.exec(n)??[]
;return e.type===`binary(${(a?.length??0)/2})`?`0x${a}`:undefined}const fe=/^(enum|set)\(.*(?<![\p{L}\p{N}])[?\ufffd]/u;function checkOrdinary({name:e,options:t,isVersioned:n,columns:s}){
const a=t.get("ENGINE")??"";if(n)throw new Irreversible(`changes ${e}, whose history the server keeps`);if(!V.test(a))throw new Irreversible(`changes ${e}, whose engine is ${a}`)
;if(s.some(({type:e})=>fe.test(e)))throw new Irreversible(`changes ${e}, whose definition the server cannot print exactly`)}async function checkCreatable(e,t){const n=await e.object(t)
;const s=n&&await e.whyNotCreatable(t,n);if(s)throw new Irreversible(`changes ${describeObject(t)}, which cannot be created again: ${s}`)}async function checkTriggers(e,t,n){
for(const s of await e.triggersOn(t.name)){if(!n.includes(s.event))continue;const a=await e.whyNotCreatable(s,await e.object(s));if(!a)continue
;throw new Irreversible(`changes rows of ${t.name}, whose trigger ${s.name} cannot be lifted for an undo: ${a}`)}}function reverseEvents(e){const t={INSERT:["DELETE"],DELETE:["INSERT"],
UPDATE:["INSERT","DELETE"]};return e.flatMap(e=>t[e])}const de="ear_deploy_trial";function lossOfAll(e){return{source:wholeTable(e.name,storedColumns(e)),key:keyOf(e)}}async function lossOf(e,t,n){
const s=lossOfAll(t);if(n.empties||n.movesRows)return s;if(n.emptiedPartitions!==undefined)return{...s,source:{...s.source,from:`${s.source.from} PARTITION (${n.emptiedPartitions})`}};const a=[]
;for(const s of storedColumns(t))if(await mayLoseValues(e,t,s,n))a.push(s);if(a.length===0)return undefined;const i=keyOf(t,e=>!a.includes(e))??keyOf(t,({id:e})=>!n.dropped.includes(e))
;const o=storedColumns(t).filter(e=>!i||i.includes(e)||a.includes(e));return{source:wholeTable(t.name,o),key:i}}async function mayLoseValues(e,t,n,s){if(s.dropped.includes(n.id))return true
;if(s.newCharset&&n.charset&&!charsetHoldsAll(n.charset,s.newCharset))return true;const{definition:a}=s.redefined.find(e=>e.column===n.id)??{};const i=a===undefined?n:await tryDefinition(e,t,a)
;if(!i||i.isGenerated||!typeHoldsAll(n,i))return true;const[o,r]=[quote(n.name),quote(t.name)];const c=i.isAutoIncrement&&!n.isAutoIncrement
;if(c)return hasRows(e,`${r} WHERE ${o} IS NULL OR ${o} = 0`);const l=!i.isNullable||(s.newPrimaryKey?.includes(n.id)??false);return n.isNullable&&l&&hasRows(e,`${r} WHERE ${o} IS NULL`)}
async function tryDefinition(e,t,n){const{options:s}=t;const a=s.has("COLLATE")?`COLLATE ${s.get("COLLATE")}`:"";const i=/\bauto_increment\b/i.test(n)?", KEY (trial)":"";try{
await e.send(`DROP TEMPORARY TABLE IF EXISTS ${de}`);await e.send(`CREATE TEMPORARY TABLE ${de} (trial ${n} ${i}) CHARACTER SET ${s.get("CHARSET")} ${a}`)
;const[[,t]=[]]=await e.query(`SHOW CREATE TABLE ${de}`);return columnOf(parseTable(String(t)),"trial")}catch(e){if(isRefusal(e))return undefined;throw e}}
const he=/^(insert|replace|update|delete|truncate|ignore|partition|load|call|rename)$/;const me=/^(drop|modify|change|convert)$/;async function planSchemaStep(e,t){const{effects:n,touches:s}=e
;const a=e.isCode||s.length>0||n.tables.some(({movesRows:e})=>e);const i=await namedTables(e,t);const o={tables:i,objects:[],renames:[],code:a?{writesRows:n.writes.length>0}:undefined}
;for(const e of n.objects){const n={kind:e.kind,name:ownName(e,t)};if(e.replaces)await checkCreatable(t,n);o.objects.push(n)}for(const n of i)await planLoss(n,e,o,t)
;const r=n.renames.map(({from:e,to:n})=>({from:ownName(e,t),to:ownName(n,t)}));if(a&&(n.isDynamic||r.length>0))await planForAnything(e,o,t);else await planRenames(r,o,t)
;const c=new Map(o.objects.map(({kind:e,name:t})=>[`${e} ${t}`,{kind:e,name:t}]));return{...o,objects:[...c.values()]}}async function namedTables({effects:e,touches:t},n){
const s=t.map(({table:e})=>editOf({name:e.name},{movesRows:true}));const a=new Map;for(const t of[...e.tables,...s]){const e=await n.table(ownName(t.table,n));const s=e?.name??t.table.name
;const i=a.get(s)?.edit;a.set(s,{name:s,table:e,edit:i?combined(i,t):t})}return[...a.values()]}function combined(e,t){
const mayLose=e=>Boolean(e.empties||e.movesRows||e.emptiedPartitions||e.newCharset);const n=e.redefined.some(({newName:e})=>t.redefined.some(({column:t})=>t===e));return editOf(e.table,{
movesRows:mayLose(e)||mayLose(t)||n,isFilled:e.isFilled||t.isFilled,dropped:[...e.dropped,...t.dropped],droppedConstraints:[...e.droppedConstraints,...t.droppedConstraints],
added:[...e.added,...t.added],redefined:[...e.redefined,...t.redefined]})}function reusesName({dropped:e,added:t,redefined:n}){const s=n.filter(({column:e,newName:t})=>e!==t)
;const a=[...t,...s.map(({newName:e})=>e)];return[...e,...s.map(({column:e})=>e)].some(e=>a.includes(e))}async function planLoss(e,t,n,s){const{name:a,table:i,edit:o}=e;if(!i){
if(await s.isSequence(a))n.objects.push({kind:"SEQUENCE",name:a});return}if(o.isCreated&&!o.empties)return;checkOrdinary(i);if(n.code&&reusesName(o))o.movesRows=true;e.loss=await lossOf(s.sql,i,o)
;if(n.code&&(e.loss||t.effects.writes.length>0))e.loss=lossOfAll(i);if(!e.loss)return;const r=o.empties||o.emptiedPartitions!==undefined;await checkTriggers(s,i,r?["INSERT"]:["INSERT","DELETE"])
;if(!o.isDropped&&!o.isCreated&&!n.code)return;for(const e of await s.triggersOn(a)){if(!n.code)await checkCreatable(s,e);n.objects.push(e)}}async function planRenames(e,t,n){
for(const{from:s,to:a}of e){const e=t.renames.some(e=>e.to===s)||await n.exists(s);if(!e||s===a)continue;t.renames.push({from:s,to:a});for(const e of await n.triggersOn(s)){
if(!await n.whyNotCreatable(e,await n.object(e)))t.objects.push(e)}}}async function planForAnything({tokens:e,effects:t},n,s){const wordsIn=e=>e.toLowerCase().match(/[\p{L}\p{N}_$]+/gu)??[]
;const a=[...new Set(e.flatMap(e=>wordsIn(spelling(e))))];const i=e.flatMap(e=>e.kind==="string"?wordsIn(spelling(e)):[]);for(const[t]of await s.sql.query("SHOW DATABASES")){
const n=new RegExp(`\\b${String(t).replace(/\W/g,".")}\`?\\.`);const a=t!==s.database&&!/^(information|performance)_schema$/.test(String(t))
;if(a&&e.some(({kind:e,text:t})=>e==="string"&&n.test(t)))throw new Irreversible(`runs dynamic SQL that names the database ${String(t)}`)}const{tables:o,objects:r}=await s.everything()
;const isNamed=e=>a.includes(e.toLowerCase());const c=t.writes.length>0||i.some(e=>he.test(e));const l=t.renames.length>0||i.some(e=>me.test(e));const u=!o.some(isNamed);n.code={writesRows:true,
words:a};n.objects.push(...r);for(const e of o){const t=await s.table(e);let a=n.tables.find(t=>t.name===e);if(!a)n.tables.push(a={name:e,table:t,edit:editOf({name:e})})
;if(!c&&!(l&&(u||isNamed(e))))continue;checkOrdinary(t);a.loss=lossOfAll(t)}}async function planStatement(e,t){if(e.sees("LOCK TABLE","LOCK TABLES"))return planLock(e.rest(),t)
;const n=await reachOf(e,t);const{effects:s,touches:a}=n;for(const e of s.temporaryTables){if(await t.exists(e))throw new Irreversible(`hides ${e} behind a temporary table`)}
const i=s.endsTransaction||a.some(({table:e})=>!e.isTransactional);if(changesDefinitions(s)||s.isDynamic||i&&a.length>0)return{way:"schema",reach:n,schema:await planSchemaStep(n,t)}
;for(const{table:e,writes:n}of a){checkOrdinary(e);await checkTriggers(t,e,reverseEvents(n.flatMap(({write:e})=>eventsOf(e))))}return{way:a.length>0?"rows":"nothing",reach:n}}
async function planLock(e,t){e.take("LOCK TABLES","LOCK TABLE");const n=e.split().filter(e=>e.has("WRITE"));const s=n.map(e=>{const{database:n=t.database,name:s}=e.qualifiedName()
;const a=`${quote(n)}.${quote(s)}`;return`REPLACE ${a} SELECT 1; INSERT ${a} SELECT 1 ON DUPLICATE KEY UPDATE x = 1;`});const a=await reachOf(Cursor.over(s.join("")),t);return n.length>0?{way:"lock",
reach:a,schema:await planSchemaStep(a,t)}:{way:"nothing",reach:a}}function isCovered({effects:e,touches:t},{tables:n}){const s=[...e.tables.map(({table:e})=>e.name),...t.map(({table:e})=>e.name)]
;const a=e.renames.length+e.objects.length>0||e.isDynamic;return!a&&s.every(e=>n.some(t=>t.name===e))}function isPlainWrite({way:e,reach:t}){
return e==="schema"&&!t.isCode&&!changesDefinitions(t.effects)&&t.touches.every(({table:e})=>!e.isTransactional)}async function foresee(e,t,n,s){const a=new Map;for await(const i of e.pieces()){
for(const e of i){if(e.kind!=="statement"||/^(prepare|execute)\b/i.test(e.words))continue;try{const i=Cursor.over(e.text,s);const o=await planStatement(i,t.catalog);await reserveFor(o,t,n)
;const{objects:r,procedures:c}=o.reach.effects;if(r[0]?.kind==="PROCEDURE")a.set(r[0].name.toLowerCase(),bodyOf(i));for(const e of c.flatMap(({name:e})=>a.get(e.toLowerCase())??[])){
if(isCode(e))await reserveFor(await planStatement(e,t.catalog),t,n)}}catch(e){if(!isRefusal(e))throw e}}}}function checkCertain(e){if(e.way!=="schema"&&e.way!=="lock")return
;const{code:t,tables:n}=e.schema;if(t?.words)throw new Irreversible("runs dynamic SQL in a routine, whose effect shows only afterwards");const s=t&&n.find(({loss:e,edit:t})=>e&&t.movesRows)
;if(s)throw new Irreversible(`changes rows of ${s.name} outside a transaction`)}async function reserveFor(e,{catalog:t},n){checkCertain(e);if(e.way==="schema"||e.way==="lock"){
for(const{name:s,loss:a}of e.schema.tables)if(a)n.reserve("old",s,await measure(t.sql,a.source));return}
for(const{touch:s,scope:a,columns:i,onlyInserts:o}of watchesFor(e.reach.touches,e.reach.isRepeatable)){const{name:e}=s.table;if(a.kind==="selection"){
const{alias:s,from:o,where:r,orderAndLimit:c}=a.selection;const l={columns:i,alias:quote(s),from:`${o} WHERE ${r} ${c}`};n.reserve("old",e,await measure(t.sql,l))}else if(a.kind==="table"&&!o){
n.checkRoom("old",e,await measure(t.sql,{columns:i,alias:quote(e),from:quote(e)}))}}}class PreparedStatements{script;#N=new Map;constructor(e){this.script=e}async resolve(e,t){const n=e.rest()
;const s=n.has(";")?undefined:n.take("PREPARE","EXECUTE IMMEDIATE","EXECUTE");if(s===undefined)return e;if(s==="PREPARE"){const e=n.name().toLowerCase();n.take("FROM");this.#N.set(e,await this.#A(n))
;return Cursor.over("")}const a=s==="EXECUTE"?this.#N.get(n.name().toLowerCase()):await this.#A(n.until("USING"));if(a===undefined)return e;const i=n.take("USING")?n.split().map(e=>e.text):[]
;return Cursor.over(withValues(Cursor.over(a,t),i),t)}forget(){this.#N.clear()}async#A(e){if(e.tokens.some(({key:e})=>e===":="))return undefined;try{
return await sql_valueOf(this.script,`SELECT CONVERT((${e.text}) USING utf8mb4) LIMIT 1`)}catch(e){if(isRefusal(e))return undefined;throw e}}}function withValues({source:e,tokens:t},n){
return t.filter(({key:e})=>e==="?").reduceRight((e,{start:t,end:s},a)=>`${e.slice(0,t)}(${n[a]})${e.slice(s)}`,e)}class Sender{sendStatement;isInForce=false;constructor(e){this.sendStatement=e}
async send(){const e=await this.sendStatement();this.isInForce=true;return e}}function withRowCount({text:e,role:t},n,s){if(t==="schema"||!/row_count/i.test(e))return e;const a=tokenize(e,s)
;if(a.some(({key:e})=>e===";"))return e;return a.reduceRight((e,{key:t,start:s},i)=>{const o=a[i+2];const r=t==="ROW_COUNT"&&a[i+1]?.key==="("&&o?.key===")"
;return r?`${e.slice(0,s)}(${n})${e.slice(o.end)}`:e},e)}function foreignKeysWithin(e,t){return e.foreignKeys.filter(e=>e.columns.every(e=>t.some(t=>t.id===e)))}async function countOrphans(e,t,n,s){
const a={};for(const{name:i,columns:o,parentDatabase:r,parent:c,parentColumns:l}of n){const n=r?`${quote(r)}.${quote(c)}`:quote(c);const u=n===s?"ear_deploy_parent":quote(c)
;const f=o.map(e=>`${s}.${quote(e)} IS NOT NULL`);if(r||await t.table(c)){const e=o.map((e,t)=>`${u}.${quote(l[t])} = ${s}.${quote(e)}`)
;f.push(`NOT EXISTS (SELECT 1 FROM ${n} ${u} WHERE ${e.join(" AND ")} LOCK IN SHARE MODE)`)}const d=await countOf(e,`${s} WHERE ${f.join(" AND ")}`);if(d>0)a[i]=d}return a}const we="ear_deploy_after"
;function identityOf({key:e,columns:t}){return e?{key:e}:{values:t}}async function keepDifference(e,t,n){const{table:s,columns:a,key:i}=n;const keep=async(n,a)=>{if(!a)return undefined
;const i=await measure(e,a);t.reserve(n,s.name,i);return t.keep(e,a,i)};const o=i?keyedSources(n):await keylessSources(e,n);return{table:s.name,columns:idsOf(a),key:i&&idsOf(i),
old:await keep("old",o.old),new:await keep("new",o.new)}}function keyedSources(e){const{table:t,columns:n,key:s=[],copy:a,hasOnlyKeys:i,range:o}=e;const r=quote(t.name);const rowsOf=(e,t)=>({
columns:n,alias:e,from:`${t} ${x}`});if(!a)return{new:rowsOf(r,`${r} WHERE ${o}`)};const c=`ON ${sameRow({key:s},a,r)}`;const l=`NOT ${sameValues(i?s:n,a,r)}`;return{
old:i?undefined:rowsOf(a,`${a} LEFT JOIN ${r} ${c} WHERE ${l}`),new:o?rowsOf(r,`${r} LEFT JOIN ${a} ${c} WHERE ${o} AND ${l}`):rowsOf(r,`${a} STRAIGHT_JOIN ${r} ${c} WHERE ${l}`)}}
async function keylessSources(e,t){const{table:n,columns:s,copy:a=""}=t;const[i,o]=[quote(n.name),identityOf(t)];await copyToTemporary(e,we,{columns:s,alias:i,from:`${i} ${x}`},o)
;const onlyIn=(e,t)=>({columns:s,alias:e,from:`${e} LEFT JOIN ${t} ON ${sameRow(o,e,t)} WHERE ${t}.${F} IS NULL`});return{old:onlyIn(a,we),new:onlyIn(we,a)}}const pe=1e5;class RowCapture{sql;catalog
;kept;line;#L=new Map;#I=0;constructor(e,t,n,s){this.sql=e;this.catalog=t;this.kept=n;this.line=s}admits(e){const admits=({touch:e,scope:t,onlyInserts:n})=>{
const s=this.#L.get(e.table.name)?.scope.kind??t.kind;return n&&t.kind!=="keys"&&(s===t.kind||s==="table")};return this.#I<pe&&e.every(admits)}async before(e){for(const t of e){
const{name:e}=t.touch.table;if(!this.#L.has(e))this.#L.set(e,await this.#y(t))}}after(e,{insertId:t,affectedRows:n}){for(const{touch:s,scope:a}of e){const e=this.#L.get(s.table.name)
;if(a.kind!=="new keys"||e.scope.kind!=="new keys")continue;if(a.tuples&&a.tuples.length!==n)throw new Irreversible(`inserts rows into ${s.table.name} that its text does not show`)
;const numbered=(e,n)=>`(${t} + ${n} * @@auto_increment_increment)`;for(const t of a.tuples??Array.from({length:n},numbered)){e.inserted.push(t);this.#I+=t.length}}}async changes(){const e=[]
;for(const t of this.#L.values()){const{touch:n,scope:s,inserted:a,onlyInserts:i,movesKeys:o,orphans:r}=t;const c=s.kind==="new keys";if(c&&a.length===0)continue;const l=c?keysIn(t,a):t.range
;const u={...t,table:n.table,range:l,hasOnlyKeys:i};const f=await keepDifference(this.sql,this.kept,u)
;if(c&&f.new?.count!==a.length)throw new Irreversible(`inserts keys into ${f.table} that the server stores in another form`);if(f.old||f.new)e.push({...f,movesKeys:o,orphans:r})}return e}
accountsFor(e,{affectedRows:t}){const n=[...this.#L.values()].filter(isGuess);const s=n.map(({touch:t,scope:n})=>{const s=e.find(({table:e})=>e===t.table.name)
;return(s?.old?.count??0)+(n.kind==="keys"?s?.new?.count??0:0)});return n.length===0||s.reduce((e,t)=>e+t)===t}async#y(e){const{sql:t}=this;const{touch:n,scope:s,key:a,onlyInserts:i}=e
;if(s.kind==="new keys")return{...e,inserted:[]};const o=await this.#S(e);const r=i&&a?a:e.columns;const c={columns:r,...this.#C(e,o)}
;this.kept.checkRoom(i?"new":"old",n.table.name,await measure(t,c));const l=`ear_deploy_before_${this.#L.size}`;await copyToTemporary(t,l,c,identityOf(e));const u=i?[]:foreignKeysWithin(n.table,r)
;const f=await countOrphans(t,this.catalog,u,l);return{...e,copy:l,range:o,inserted:[],orphans:f}}async#S(e){const{scope:t,touch:n,key:s=[]}=e;if(t.kind==="table")return"TRUE"
;if(t.kind==="keys")return keysIn(e,t.tuples);if(t.kind!=="tail")return undefined;const a=quote(n.table.name);const i=namesOf(s,a)
;const o=await sql_valueOf(this.sql,`SELECT CONCAT(${i}) FROM ${a} ORDER BY ${i} DESC LIMIT 1 ${x}`);return o===undefined?"TRUE":`${i} > ${o}`}#C({scope:e,touch:t,key:n=[]},s){
const a=quote(t.table.name);if(e.kind==="selection"){const{from:t,where:s,orderAndLimit:a}=e.selection;const i=quote(e.selection.alias);const o=`${i}.${quote(n[0].name)} IS NOT NULL`;return{alias:i,
from:`${t} WHERE (${s}) AND ${o} ${a} FOR UPDATE`}}if(e.kind!=="children")return{alias:a,from:`${a} WHERE ${s} FOR UPDATE`};const{parent:i,parentColumns:o,columns:r}=e.foreignKey
;const c=this.#L.get(i).copy;const l=r.map((e,t)=>`${a}.${quote(e)} = ${c}.${quote(o[t])}`);return{alias:a,from:`${c} STRAIGHT_JOIN ${a} ON ${l.join(" AND ")} FOR UPDATE`}}}
function keysIn({touch:e,key:t=[]},n){return`(${namesOf(t,quote(e.table.name))}) IN (${n.join(", ")})`}const Ee="ear_deploy";const[Te,Oe]=[1,2];function isInTransaction({serverStatus:e}){
return(e&Te)!==0||(e&Oe)===0}class RowRecorder{recording;#y;#k=false;constructor(e){this.recording=e}async record(e,t,n){const{script:s}=this.recording;const a=watchesFor(e.touches,e.isRepeatable)
;if(this.#y?.admits(a))return this.#q(this.#y,a,n);await this.flush();this.#k=!isInTransaction(await s.send("DO 0"));if(this.#k)await s.send("BEGIN");await this.#v(e,a,t,n)
;if(this.#k)await this.flush()}async commitOwn(){if(this.#k)await this.recording.script.send("COMMIT");this.#k=false}async flush(){const e=this.#y;this.#y=undefined
;if(e)await this.#D(e,await e.changes())}async abandon(){this.#y=undefined;if(this.#k)await this.recording.script.send("ROLLBACK");this.#k=false}async#v(e,t,n,s){
const{script:a,catalog:i,kept:o}=this.recording;const r=new RowCapture(a,i,o,n);if(!t.some(isGuess)){await this.#q(r,t,s);this.#y=r;return t.every(({onlyInserts:e})=>e)?undefined:this.flush()}
await a.send(`SAVEPOINT ${Ee}`);const c=await r.before(t).then(()=>true,e=>isRefusal(e)?false:Promise.reject(e));if(c){const e=await s.send();const t=await r.changes()
;if(r.accountsFor(t,e))return this.#D(r,t)}await a.send(`ROLLBACK TO SAVEPOINT ${Ee}`);s.isInForce=false;return this.#v(e,watchesFor(e.touches,false),n,s)}async#q(e,t,n){
if(this.recording.locksNoGaps&&t.some(({scope:e})=>["table","tail"].includes(e.kind)))throw new Irreversible("sets an isolation level under which its rows cannot be told from other sessions'")
;await e.before(t);e.after(t,await n.send())}async#D({line:e},t){const{script:n,log:s}=this.recording;if(t.length===0)return;const a=await sql_valueOf(n,"SELECT @@foreign_key_checks")==="0"
;await s.add({kind:"rows",number:s.nextNumber(),line:e,changes:t,isUnchecked:a},n)}}const ge=/^(insert|replace|update|delete|load|truncate)(_select|_multi)?$/
;const be=/^((create|alter|drop|rename)_table|(create|drop)_index)$/;const $e=/^(grant|revoke|(un)?install|set_password)|^(create|alter|drop|rename)_(user|role|server)|^drop_db$/
;async function countersOf(e,t){const n=await e.query(`SHOW ${t} STATUS LIKE 'Com_%'`);return new Map(n.map(([e,t])=>[String(e).slice("Com_".length),Number(t)]))}function growth(e,t,n){
return[...t].reduce((t,[s,a])=>t+(n.test(s)?a-e.get(s):0),0)}async function observe(e,t){const read=async()=>[await countersOf(e,"SESSION"),await countersOf(t,"SESSION"),await countersOf(t,"GLOBAL")]
;const n=await read();return async()=>{const e=await read();const[t,s,a]=[0,1,2].map(t=>s=>growth(n[t],e[t],s));const byOthers=e=>a(e)>t(e)+s(e);return{ownRowWrites:t(ge),ownTableChanges:t(be),
ownUnsupported:[...e[0]].find(([e,t])=>$e.test(e)&&t>n[0].get(e))?.[0],othersWroteRows:byOthers(ge),othersChangedTables:byOthers(be)}}}function nameAfter(e,t){
return e.reduce((e,{from:t,to:n})=>e===t?n:e,t)}async function areInForce(e,t){const firstUse=t=>e.find(({from:e,to:n})=>e===t||n===t);const lastUse=t=>e.findLast(({from:e,to:n})=>e===t||n===t)
;const isNew=e=>firstUse(e).to===e&&lastUse(e).to===e;const isVacated=e=>firstUse(e).from===e&&lastUse(e).from===e;const n=e.flatMap(({from:e,to:t})=>[e,t])
;const[s,a]=[n.find(isNew),n.find(isVacated)];if(s===undefined||a===undefined)return undefined;return await t.exists(s)&&!await t.exists(a)}function reversal(e){
const t=e.map(({from:e,to:t})=>`${quote(t)} TO ${quote(e)}`);return`RENAME TABLE ${t.reverse().join(", ")}`}function underName(e,t,n){
const constraint=(e,t)=>`CONSTRAINT ${quote(`${e}_${t}_`).slice(0,-1)}`
;return[[`CREATE TABLE ${quote(t)}`,`CREATE TABLE ${quote(n)}`],[`REFERENCES ${quote(t)} `,`REFERENCES ${quote(n)} `],[constraint(t,"ibfk"),constraint(n,"ibfk")],[constraint(t,"chk"),constraint(n,"chk")]].reduce((e,[t,n])=>e.split(t).join(n),e)
}const[ye,Re]=["each ","ear_deploy_blank"];const Ne=/^current_timestamp(\(\d?\))?$/i;async function fingerprintOf(e,t,n,s=false){const a=quote(t.name)
;if(n&&s&&Ne.test(n.defaultValue??""))return ye+(await sql_valueOf(e,`SELECT HEX(${digestOf([n],a)}) FROM ${a} LIMIT 1`)??"")
;return await sql_valueOf(e,`SELECT ${checksumOf(n?[n]:storedColumns(t),a)} FROM ${a}`)}async function tableIsWritten(e,t,n){if(!await hasRows(e,quote(t.name)))return false
;return n===undefined||n!==await fingerprintOf(e,t)}async function columnIsWritten(e,t,n,s){const a=quote(t.name);const differsFrom=(t="")=>hasRows(e,`${a} WHERE ${digestOf([n],a)} <> X'${t}'`)
;if(s?.startsWith(ye))return differsFrom(s.slice(ye.length));if(s!==undefined)return await hasRows(e,a)&&s!==await fingerprintOf(e,t,n)
;const i=n.defaultValue===undefined?"":`DEFAULT ${n.defaultValue}`;await createTemporary(e,Re,["ear_deploy_row int PRIMARY KEY"]);await e.send(`INSERT INTO ${Re} VALUES (1)`)
;await e.send(`ALTER TABLE ${Re} ADD ${quote(n.name)} ${n.type} ${n.isNullable?"":"NOT"} NULL ${i}`);return differsFrom(await sql_valueOf(e,`SELECT HEX(${digestOf([n],Re)}) FROM ${Re}`))}
async function completeTable(e,t,{code:n},s){const{name:a,before:i,after:o,rows:r}=e;const{activity:c,catalog:l}=s;let u=e.edit;delete e.edit;const created=async e=>{const t=u.isFilled||n;return{
name:a,after:o,filled:t?{"":await fingerprintOf(l.sql,e)}:undefined}};if(i===undefined)return t?[await created(t)]:[];const f=parseTable(i);if(!t){
if(r?.columns.length!==storedColumns(f).length)throw unforeseen(a);return[e]}if(c?.ownRowWrites===0&&c.ownTableChanges===0)return unchanged(e,s);if(n){const a=n.writesRows&&c?.ownRowWrites!==0
;if(a||n.words||u.movesRows)return completeAfterCode(e,f,t,u,s);u=whatShows(u,t)}if(!u.empties&&u.emptiedPartitions===undefined)return completeAlter(e,f,t,u,s)
;if(!await wasEmptied(e,f,t,s))return unchanged(e,s);if(u.isCreated)return[{...e,after:undefined},await created(t)];return[{...e,origins:originsOf(f,t)}]}function unforeseen(e){
return new Irreversible(`destroys data of ${e} in a way that its text does not show`)}function dropCopy(e,{kept:t,spare:n}){const s=e.rows?.old;if(s)n.push(t.release(s));delete e.rows}
function unchanged(e,t){dropCopy(e,t);return[]}function withoutCounter(e=""){return e.replace(/(\n\) ENGINE=\w+) AUTO_INCREMENT=\d+/,"$1")}async function wasEmptied(e,t,n,s){
const{outcome:a,catalog:i,activity:o}=s;if(a!=="unknown"&&!o)return a==="succeeded";if(withoutCounter(e.before)!==withoutCounter(e.after))return true;const[r,c]=[quote(n.name),storedColumns(t)]
;const{alias:l,from:u}=keptSource(e.rows.old,c);return!await hasRows(i.sql,`${r} WHERE ${digestOf(c,r)} IN (SELECT ${digestOf(c,l)} FROM ${u})`)}function originsOf(e,t,n){
const s=n?.redefined.filter(({column:n,newName:s})=>columnOf(e,n)&&columnOf(t,s));const a={};for(const i of t.columns){const t=n?.dropped.includes(i.id)||s?.some(e=>e.column===i.id)
;const o=s?.find(({newName:e})=>e===i.id)?.column??(t?"":i.id);if(columnOf(e,o)?.isGenerated===i.isGenerated)a[i.id]=o}return a}async function completeAlter(e,t,n,s,a){const{outcome:i}=a
;const o=s.dropped.some(e=>s.added.includes(e)&&columnOf(t,e));if(withoutCounter(e.before)===withoutCounter(e.after)){if(o&&i==="unknown")throw unforeseen(e.name);if(!o||i==="failed"){dropCopy(e,a)
;return e.before===e.after?[]:[{...e,origins:originsOf(t,n)}]}}e.origins=originsOf(t,n,s);checkLosses(e,t,n);const r=heirsOf(e,n);const c=[...r].some(([e,n])=>{
const{isNullable:s,isAutoIncrement:a}=columnOf(t,e);return n.isAutoIncrement&&!a||n.baseType==="timestamp"&&s&&!n.isNullable})
;if(e.rows&&c)await keepRowsAsLeft(e,n,a);else if(e.rows)e.isConverted=true;await noteFilled(e,n,a,e=>!hasConstantDefault(e)||Boolean(columnOf(t,e.id)));return[e]}function whatShows(e,t){return{...e,
dropped:e.dropped.filter(e=>!columnOf(t,e)),redefined:e.redefined.filter(({column:e})=>!columnOf(t,e))}}async function completeAfterCode(e,t,n,s,a){const{catalog:i,kept:o,activity:r,affectedRows:c}=a
;const{name:l,rows:u}=e;const f=withoutCounter(e.before)===withoutCounter(e.after)
;const othersMayHaveWritten=()=>new Irreversible(r?`changes rows of ${l} outside a transaction while other sessions write`:`was interrupted while it changed rows of ${l} outside a transaction`)
;e.origins=originsOf(t,n,whatShows(s,n));checkLosses(e,t,n);if(!u){if(t.partitioning&&t.partitioning!==n.partitioning)throw unforeseen(l);await noteFilled(e,n,a,e=>!hasConstantDefault(e))
;return f?[]:[e]}if(!f){if(r?.othersWroteRows??true)throw othersMayHaveWritten();await keepRowsAsLeft(e,n,a);await noteFilled(e,n,a,()=>true);return[e]}const d={columns:columnsOf(n,u.columns),
key:u.key&&columnsOf(n,u.key)};const h="ear_deploy_before";await copyToTemporary(i.sql,h,keptSource(u.old,d.columns),identityOf(d));dropCopy(e,a);const m=await keepDifference(i.sql,o,{table:n,...d,
copy:h,range:"TRUE"});const w=Math.max(m.old?.count??0,m.new?.count??0);if(w>0&&w!==c&&(r?.othersWroteRows??true))throw othersMayHaveWritten();if(w>0)e.rows={...m,movesKeys:!u.key,orphans:u.orphans}
;return w>0||e.before!==e.after?[e]:[]}function heirsOf({origins:e={},rows:t},n){const s=storedColumns(n).filter(({id:n})=>t?.columns.includes(e[n]??""));return new Map(s.map(t=>[e[t.id],t]))}
function checkLosses({name:e,origins:t={},rows:n},s,a){checkOrdinary(a);for(const i of storedColumns(s)){const s=a.columns.find(({id:e})=>t[e]===i.id)
;if(!(s&&typeHoldsAll(i,s))&&!n?.columns.includes(i.id))throw unforeseen(e)}}async function keepRowsAsLeft(e,t,{catalog:n,kept:s}){const a=e.rows;const i=heirsOf(e,t)
;if(i.size===0)throw unforeseen(e.name);const o=wholeTable(t.name,[...i.values()]);const r=await measure(n.sql,o);s.reserve("new",e.name,r);a.new=await s.keep(n.sql,o,r)
;if(!a.key?.every(e=>i.has(e)))delete a.key;a.movesKeys=!a.key}async function noteFilled(e,t,{catalog:n},s){for(const a of storedColumns(t)){if(a.id in e.origins||!s(a))continue;e.filled={...e.filled,
[a.id]:await fingerprintOf(n.sql,t,a,!e.rows?.new)}}}async function completeStep(e,t){const{catalog:n,outcome:s,activity:a}=t;n.refresh()
;if(a?.ownUnsupported)throw new Irreversible(`runs dynamic SQL (${a.ownUnsupported})`);if(e.renames.length>0&&s!=="succeeded"){const t=s==="failed"?false:await areInForce(e.renames,n)
;if(t===undefined)throw new Irreversible("was interrupted while tables traded names");if(!t)e.renames=[]}if(e.code?.words)await addNewcomers(e,n);const i=[];for(const s of e.tables){
const a=nameAfter(e.renames,s.name);const o=await n.table(a);s.after=o&&(a===s.name?o.definition:underName(o.definition,o.name,s.name));i.push(...await completeTable(s,o,e,t))}const o=[]
;for(const t of e.objects)if(await completeObject(t,n))o.push(t);Object.assign(e,{tables:i,objects:o,isComplete:true});const r=e.code?.words;const c=r&&i.find(({name:e})=>!r.includes(e.toLowerCase()))
;if(c&&(a?.othersChangedTables??true))throw new Irreversible(`runs dynamic SQL, and another session may have changed ${c.name} meanwhile`);delete e.code?.words}
function isEmpty({tables:e,objects:t,renames:n}){return e.length+t.length+n.length===0}async function addNewcomers(e,t){const{tables:n,objects:s}=await t.everything()
;const a=new Set([...e.tables.map(({name:e})=>e),...e.objects.map(describeObject)]);e.tables.push(...n.filter(e=>!a.has(e)).map(e=>({name:e,edit:editOf({name:e})})))
;e.objects.push(...s.filter(e=>!a.has(describeObject(e))))}async function completeObject(e,t){const{before:n}=e;const s=e.after=await t.object(e);const a=JSON.stringify(n)===JSON.stringify(s)
;const i=s&&e.followers&&await t.triggersAfter(e.name,s);const o=i&&i.length<e.followers.length;if(a&&!o)return false;const r=n&&await t.whyNotCreatable(e,n)
;if(r)throw new Irreversible(`changes ${describeObject(e)}, which cannot be created again: ${r}`);return true}class SchemaCapture{step;kept;#U=[];constructor(e,t){this.step=e;this.kept=t}
static async prepare(e,t,n,s){const{renames:a,code:i}=e;const o=new SchemaCapture({kind:"schema",...t,renames:a,code:i,tables:[],objects:[]},s);for(const t of e.tables)await o.#_(t,n)
;for(const t of e.objects){const e={...t,before:await n.object(t)};if(e.before&&t.kind==="TRIGGER")e.followers=(await n.triggersAfter(t.name,e.before)).map(({name:e})=>e);o.step.objects.push(e)}
return o}get tablesToLock(){return this.#U.flatMap(({change:e,keptTable:t})=>[e.name,t])}async copy(e){
for(const{change:t,loss:n,size:s,keptTable:a}of this.#U)t.rows.old=await this.kept.keep(e,n.source,s,a)}async#_({name:e,table:t,edit:n,loss:s},a){const i={name:e,before:t?.definition,edit:n}
;this.step.tables.push(i);if(!t)return;const o=foreignKeysWithin(t,s?.source.columns??[]);const r=t.foreignKeys.filter(e=>o.includes(e)||n.droppedConstraints.includes(e.name.toLowerCase()))
;i.orphans=await countOrphans(a.sql,a,r,quote(e));if(!s)return;const{source:c,key:l}=s;const u=await measure(a.sql,c);this.kept.reserve("old",e,u);i.rows={table:e,columns:idsOf(c.columns),
key:l&&idsOf(l),orphans:i.orphans};this.#U.push({change:i,loss:s,size:u,keptTable:await this.kept.create(c.columns)})}}const Ae=[1099,1100,1192];class SchemaRecorder{recording;#y;constructor(e){
this.recording=e}get isOpen(){return this.#y!==undefined}async open(e,t){const{script:n,catalog:s,kept:a,log:i}=this.recording;const o=e.tables.some(({loss:e})=>e)
;const r=e.tables.some(({table:e,loss:t})=>t&&e?.isTransactional)
;if(e.code&&r&&isInTransaction(await n.send("DO 0")))throw new Irreversible("runs code that commits, or writes to a table without transactions, inside a transaction")
;const c=e.code&&await observe(n,s.sql);const l=o?await sql_valueOf(n,"SELECT @@time_zone"):"";const u=await SchemaCapture.prepare(e,{number:i.nextNumber(),line:t,timeZone:l},s,a);const f=o&&!e.code
;if(f)await n.send(`LOCK TABLES ${u.tablesToLock.map(e=>`${quote(e)} WRITE`).join(", ")}`);try{await u.copy(f?n:s.sql);if(f)await n.send("COMMIT");await i.add(u.step)}catch(e){
if(f)await n.send("UNLOCK TABLES");throw e}this.#y={step:u.step,activity:c,holdsLocks:f}}async send(e){if(!this.#y?.holdsLocks)return e.send();try{return await e.send()}catch(e){
if(!Ae.includes(errnoOf(e.cause)))throw e}finally{await this.recording.script.send("UNLOCK TABLES")}return e.send()}async addDoubt(e,t){const{log:n}=this.recording;await n.add({kind:"rows",
number:n.nextNumber(),line:e,doubt:t,changes:[],isUnchecked:false})}async close(e,t){const{catalog:n,kept:s,log:a}=this.recording;const{step:i,activity:o}=this.#y;this.#y=undefined;const r=[];try{
const a=await(o?.());const c=i.tables.some(({before:e,rows:t})=>e!==undefined&&!t)
;if(i.code?.words&&c&&a.ownRowWrites>0)throw new Irreversible("changes rows with dynamic SQL that its text does not show");await completeStep(i,{catalog:n,kept:s,outcome:e,activity:a,affectedRows:t,
spare:r})}catch(e){if(!(e instanceof Irreversible)&&!isRefusal(e))throw e;await a.save({...i,doubt:reasonOf(e)});throw e}await(isEmpty(i)?a.remove(i):a.save(i));await s.drop(r)}}function reasonOf(e){
return e instanceof Irreversible?e.message:`could not be recorded (${e.message})`}class Recorder{run;requiresUndo;#M;#o;#F;#x;#P;#W="";#H=true;#B;#j;#G;#K={done:0,reached:0};#V;#Y=0;#X=0
;constructor(e,t,n,s){this.run=n;this.requiresUndo=s;const[a,i]=[new KeptData(t.sql,n.keeping),new StepLog(t.sql,n.keeping.attempt)];this.#M={script:e,catalog:t,kept:a,log:i,locksNoGaps:false}
;this.#o=new RowRecorder(this.#M);this.#F=new SchemaRecorder(this.#M);this.#x=new Counters(e,t,i);this.#P=new PreparedStatements(e)}get isRecording(){return this.#G===undefined}async start(){
const{script:e,catalog:t}=this.#M;await e.send("SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ");await this.#J();if(!this.requiresUndo)return;const n=new KeptData(t.sql,this.run.keeping)
;await this.#z(0,()=>foresee(this.run.text,this.#M,n,this.#W));if(this.#G)await this.record(this.#K)}async roleOf(e){const{role:t,number:n}=e;const s=this.#G?undefined:await this.#z(n,()=>this.#Q(e))
;this.#B=s;if(!s||t==="lock")return t;if(s.way==="rows")return"rows";if(s.way!=="schema")return t;return s.schema.code?"call":"schema"}async execute(e,t){const{number:n,role:s,words:i,text:o}=e
;const r=new Sender(async()=>{const n=await t(withRowCount(e,this.#X,this.#W));this.#X=n.affectedRows;return n});try{if(!this.#G)await this.#z(n,()=>this.#Z(e,r))
;if(this.#G&&this.#V==="undo")await this.#ee(e);if(!r.isInForce)await r.send();await this.#o.commitOwn()}catch(e){if((0,a.$N)(e)!=="database-connection-lost")await this.#te(n);throw e}this.#Y=n
;if(s!=="session"&&s!=="call")return;this.#M.locksNoGaps||=/isolation/i.test(i)&&/committed/i.test(o);if(/^use\b|sql_mode|^execute\b/i.test(i))await this.#J()}async record(e){
await this.#z(this.#Y,()=>this.#ne(e==="finished"));const t=e==="finished"?Infinity:e.reached;const n=this.#G&&this.#G.number<=t&&this.#G.reason;const s=n?{irreversible:[n]}:{undo:{format:W}}
;const a=this.#V===undefined||this.#G!==undefined;if(e!=="finished")this.#K=e;await this.run.record(e==="finished"?e:{...e,covered:true},a?s:undefined);this.#V=n?"irreversible":"undo"}async finish(){
if(this.#G)await this.#M.log.clear()}async#z(e,t){try{return await t()}catch(t){if(!(t instanceof Irreversible)&&!isRefusal(t))throw t;if(e<(this.#G?.number??Infinity))this.#G={number:e,
reason:reasonOf(t)};return undefined}}async#Q({text:e,role:t}){const{catalog:n}=this.#M;const s=await this.#P.resolve(Cursor.over(e,this.#W),this.#W);if(this.#j?.isLocked){
if(t==="lock")throw new Irreversible("locks tables again without UNLOCK TABLES");if(isCovered(await reachOf(s,n),this.#j.plan))return undefined
;throw new Irreversible("changes more than the locked tables under LOCK TABLES")}
if(!this.#H&&!/^(USE|SET|SELECT|SHOW|COMMIT)$/.test(s.peek()?.key??"SET"))throw new Irreversible("works in another database");const a=await planStatement(s,n)
;if(a.reach.effects.isDynamic)this.#P.forget();if(this.requiresUndo)checkCertain(a);if(this.#j&&!(isPlainWrite(a)&&isCovered(a.reach,this.#j.plan)))await this.#se();return a}async#Z({line:e},t){
const n=this.#B;if(this.#j){this.#j.affectedRows+=(await t.send()).affectedRows;return}if(!n)return;if(n.way!=="rows")await this.#o.flush();if(n.way==="schema"||n.way==="lock")await this.#x.close()
;await this.#x.before({...n.reach,touches:n.way==="rows"?n.reach.touches:[]},e);if(n.way==="rows")return this.#o.record(n.reach,e,t);if(n.way!=="schema"&&n.way!=="lock")return
;await this.#F.open(n.schema,e);const{affectedRows:s}=await this.#F.send(t);const a=n.way==="lock";if(a||isPlainWrite(n))this.#j={plan:n.schema,affectedRows:s,isLocked:a
};else await this.#F.close("succeeded",n.reach.isCode?undefined:s)}async#ne(e){await this.#o.flush();if(e||this.#j?.isLocked)await this.#se();if(e)await this.#x.close()}async#se(){const e=this.#j
;this.#j=undefined;if(e)await this.#F.close("succeeded",e.affectedRows)}async#ee({number:e,line:t}){const n=this.#j?.isLocked
;if(n||this.#B?.way==="schema"&&this.#B.schema.code)await this.#F.addDoubt(t,this.#G.reason);const{done:s,reached:a}=this.#K;if(!n)await this.record({done:s,reached:Math.max(a,e)})}async#te(e){
await this.#o.abandon();if(this.#j?.isLocked)return;await this.#z(e,async()=>{await this.#se();if(this.#F.isOpen)await this.#F.close("failed");await this.#x.close()})}async#J(){
const{script:e,catalog:t}=this.#M;this.#W=await sql_valueOf(e,"SELECT @@sql_mode LIMIT 1")??"";this.#H=await sql_valueOf(e,"SELECT DATABASE() LIMIT 1")===t.database}}const Le=7*24*3600
;async function runRecorded({script:e,second:t,database:n},s,a,i){await t.send(`${c}, wait_timeout = ${Le}`);const o=new Recorder(e,new Catalog(t,n),s,a);const l={autocommits:true,query:t=>e.query(t),
canRollBack:async t=>o.isRecording||e.canRollBack(t),roleOf:e=>o.roleOf(e),async execute(t,n){try{await o.execute(n,s=>e.sendStatement(t,{...n,text:s}))}catch(e){throw isPassing(e)?failureOf(t,n,e):e}
}};await o.start();await new r.h(l,{...s,record:e=>o.record(e)},i).runAll();await o.finish()}var Ie=n(76652);async function undoCounter(e,t){const{sql:n,catalog:s}=e
;const{kind:a,name:i,before:o,after:r,lastDrawn:c}=t;const l=await positionOf(s,t);if(l===undefined||l===o)return;if(a==="auto-increment")return l===(r??l)?setAutoIncrement(e,i,o):undefined
;const u=`SELECT NEXTVAL(${quote(i)}) = ${BigInt(c??0)} + increment FROM (SELECT increment FROM ${quote(i)}) step`;const f=l===r&&(c===undefined||await sql_valueOf(n,u)==="1")
;if(f)await moveSequence(n,i,o);else e.report((0,Ie.Is)(`The sequence ${i} is not wound back, since others may have drawn from it.`))}async function setAutoIncrement({sql:e},t,n){try{
await withSettings(e,{lock_wait_timeout:1},()=>e.send(`ALTER TABLE ${quote(t)} AUTO_INCREMENT = ${BigInt(n)}`))}catch(e){if(!isPassing(e))throw e}}async function liftTriggers({catalog:e},t,n,s,a){
const i=[];for(const t of await e.triggersOn(n.name)){if(t.event!==s)continue;const n=await e.object(t);const o=await e.whyNotCreatable(t,n)
;if(o&&a)throw new Obstacle(`the trigger ${t.name} would change the rows, and cannot be lifted: ${o}`);if(o)return false;i.push({name:t.name,definition:n})}t.triggers.push(...i);return true}
async function dropTriggers({sql:e},{triggers:t}){for(const{name:n}of t)await dropObject(e,{kind:"TRIGGER",name:n})}async function createTriggers({sql:e},{triggers:t}){
for(const{name:n,definition:s}of t)await createObject(e,{kind:"TRIGGER",name:n},s)}async function setEngine({sql:e},t,n){const alter=()=>e.send(`ALTER TABLE ${quote(t)} ENGINE = ${n}`);try{
await alter()}catch(t){if(!isRefusal(t))throw t;await withSettings(e,{innodb_strict_mode:0},alter)}}async function lower(e,t){if(!t.lifted)return;await createTriggers(e,t.lifted)
;for(const{table:n,engine:s}of t.lifted.engines)await setEngine(e,n,s);delete t.lifted;await e.log.save(t)}const Se="ear_deploy_pair";const Ce="ear_deploy_stage";async function loadRows(e,t,n,s){
const{sql:a,catalog:i}=e;const o=await i.table(t.table);if(!o)throw new Obstacle(`the table ${t.table} is gone`);const keptColumns=async({table:e})=>{const n=await i.table(e)
;if(!n)throw new Obstacle(`${e}, which held rows of ${t.table}, is gone`);return n.columns.filter(({id:e})=>!e.startsWith("ear_deploy_"))};const{origins:r,after:c,isConverted:l}=s?.change??{}
;const u=t.old?await keptColumns(t.old):[];for(const e of t.columns){const[t,n]=[columnOf(o,e),u.find(t=>t.id===e)]
;if(!t||n&&!typeHoldsAll(n,t))throw new Obstacle(`the column ${o.name}.${e} has been changed since`)}const f=columnsOf(o,t.columns);const d=r&&c&&(l||t.new)?parseTable(c).columns:undefined
;const heirOf=({id:e})=>d?.find(t=>r[t.id]===e);const h=d?f.filter(heirOf):f;const m=t.key?{key:columnsOf(o,t.key)}:{values:h};const w={change:t,table:o,identity:m,old:`ear_deploy_old_${n}`,
new:`ear_deploy_new_${n}`,columns:f,shared:h};const numbers=({alias:e},t)=>({[_]:`${e}.${_}`,[Se]:t?`${e}.${_}`:"NULL"});const p=t.old?keptSource(t.old,f):noRows(f)
;await copyToTemporary(a,w.old,p,m,numbers(p,Boolean(l)));let E=t.new?keptSource(t.new,h):undefined;if(d){const e=h.map(e=>heirOf(e));await stage(a,l?keptSource(t.old,h):keptSource(t.new,e))
;if(l)await withSettings(a,{time_zone:s.timeZone},()=>convert(a,h,e,true));await convert(a,e,h,false);E={columns:h,alias:Ce,from:Ce}}E??=noRows(h)
;await copyToTemporary(a,w.new,E,m,numbers(E,Boolean(l)));if(t.old&&t.new)await pair(a,w);if(d&&h.length===f.length)await leaveOutUnchanged(a,w);return w}function noRows(e){
const t=[_,...e.map(({name:e})=>quote(e))].map(e=>`NULL AS ${e}`);return{columns:e,alias:"nothing",from:`(SELECT ${t.join(", ")}) nothing WHERE FALSE`}}
async function stage(e,{columns:t,alias:n,from:s}){await createTemporary(e,Ce,[`${_} bigint unsigned PRIMARY KEY`,...plainColumns(t)]);const a=[_,...t.map(({name:e})=>quote(e))]
;await e.send(`INSERT INTO ${Ce} (${a.join(", ")}) SELECT ${a.map(e=>`${n}.${e}`).join(", ")} FROM ${s}`)}async function convert(e,t,n,s){const a=n.flatMap((e,n)=>{
const{name:a,type:i,isNullable:o}=t[n];const r=s&&o&&!e.isNullable;if(a===e.name&&i===e.type&&!r)return[];return`CHANGE ${quote(a)} ${quote(e.name)} ${e.type} ${r?"NOT ":""}NULL`})
;if(a.length>0)await e.send(`ALTER TABLE ${Ce} ${a.join(", ")}`)}async function pair(e,t){const{change:n,identity:s,old:a,new:i}=t
;const link=t=>e.send(`UPDATE ${t} SET ${a}.${Se} = ${i}.${_}, ${i}.${Se} = ${a}.${_}`);const o=n.key&&n.movesKeys&&n.old.count===n.new.count;if(!o)await link(`${a} JOIN ${i} ON ${sameRow(s,a,i)}`)
;if(!n.movesKeys)return;const unpaired=e=>`${e} WHERE ${Se} IS NULL`;const r=await countOf(e,unpaired(a));if(r===0||r!==await countOf(e,unpaired(i)))return
;const checksums=async n=>(await e.query(`SELECT ${t.shared.map(e=>checksumOf([e],n)).join(", ")} FROM ${unpaired(n)}`))[0];const[c,l]=[await checksums(a),await checksums(i)]
;const u=t.shared.filter((e,t)=>String(c[t])===String(l[t]));const f=t.shared.filter(e=>!u.includes(e)&&!/blob|text|json/.test(e.baseType));for(const t of[a,i]){
const n=[digestOf(u,t),namesOf(f,t),_].filter(Boolean).join(", ");await createTemporary(e,`${t}_ranks`,[`${_} bigint unsigned PRIMARY KEY`,"place bigint, KEY (place)"])
;await e.send(`INSERT INTO ${t}_ranks SELECT ${_}, ROW_NUMBER() OVER (ORDER BY ${n}) FROM ${unpaired(t)}`)}
await link(`${a} JOIN ${a}_ranks one ON one.${_} = ${a}.${_} JOIN ${i}_ranks other ON other.place = one.place\n    JOIN ${i} ON ${i}.${_} = other.${_}`)}
async function leaveOutUnchanged(e,{old:t,new:n,shared:s}){await e.send(`DELETE ${t}, ${n} FROM ${t} JOIN ${n} ON ${n}.${Se} = ${t}.${_} WHERE ${sameValues(s,t,n)}`)}const ke="ear_deploy_mark"
;class TableRows{sql;rows;live;removed;restored;left=[];#V;constructor(e,t){this.sql=e;this.rows=t;this.live=quote(t.table.name);this.removed=`${t.new}_removed`;this.restored=`${t.new}_restored`
;this.#V=storedColumns(t.table)}async putBack(e){const t=this.rows.change.old!==undefined;if(e){await this.#ae();if(t)await this.#ie();await this.#oe();if(t)await this.#re();else await this.#ce()}
if(t)await this.#le()}async reinsert(e){const t=namesOf(this.#V);await this.sql.send(`INSERT INTO ${this.live} (${t}) SELECT ${t} FROM ${this.removed} WHERE ${e}`)}async describe(e,t){
const{table:n,identity:s}=this.rows;const a=await countOf(this.sql,t);if(a===0||!("key"in s))return{table:n.name,count:a,keys:[]};const i=s.key.map(({name:t,baseType:n})=>{const s=`${e}.${quote(t)}`
;return/binary|blob|bit/.test(n)?`HEX(${s})`:`CONVERT(${s} USING utf8mb4)`});const o=await this.sql.query(`SELECT CONCAT_WS(', ', ${i.join(", ")}) FROM ${t} LIMIT ${Ie.TG}`);return{table:n.name,
count:a,keys:o.map(([e])=>`(${String(e)})`)}}async#R(e,t,n){const s=await this.describe(e,t);if(s.count>0)this.left.push(n(s));return s.count>0}async#ae(){const{sql:e,live:t,removed:n}=this
;const{identity:s,new:a,shared:i,columns:o,old:r}=this.rows;const c={columns:this.#V,alias:t};const l=`${a} LEFT JOIN ${n} ON ${n}.${_} = ${a}.${_} WHERE ${n}.${_} IS NULL`;const changedSince=e=>(0,
Ie.jz)(e,"changed since");if("key"in s){const o=`${a} STRAIGHT_JOIN ${t} ON ${sameRow(s,a,t)} FOR UPDATE`;const r={[_]:`${a}.${_}`,[Se]:`${a}.${Se}`,[ke]:"NULL"};await copyToTemporary(e,n,{...c,from:o
},s,r);await this.#R(a,`${l} AND ${a}.${Se} IS NOT NULL`,Ie.rj);const u=`${n} JOIN ${a} ON ${n}.${_} = ${a}.${_}\n        WHERE ${a}.${Se} IS NULL AND NOT ${sameValues(i,n,a)}`
;if(await this.#R(n,u,changedSince))await e.send(`DELETE ${n} FROM ${u}`);return}const u=`${t} WHERE ${digestOf(i,t)} IN (SELECT ${M} FROM ${a}) FOR UPDATE`;await copyToTemporary(e,n,{...c,from:u},s,{
[_]:"NULL",[Se]:"NULL",[ke]:"NULL"});await e.send(`UPDATE ${n} JOIN ${a} ON ${sameRow(s,n,a)}\n      SET ${n}.${_} = ${a}.${_}, ${n}.${Se} = ${a}.${Se}`)
;await this.#R(a,`${l} AND ${a}.${Se} IS NULL`,e=>(0,Ie.jz)(e,"changed or deleted since"));const f=await this.#R(a,`${l} AND ${a}.${Se} IS NOT NULL`,Ie.mg)
;if(f&&i.length<o.length)await this.#ue(`${r} LEFT JOIN ${n} ON ${n}.${Se} = ${r}.${_}`,`${r}.${Se} IS NOT NULL AND ${n}.${Se} IS NULL`)}async#ie(){const{sql:e,removed:t,restored:n}=this
;const{old:s,new:a,shared:i,columns:o}=this.rows;const r=`${namesOf(this.#V)}, ${_}, ${Se}`;const c=[`${_} bigint unsigned, ${Se} bigint unsigned`,`${ke} bigint AUTO_INCREMENT PRIMARY KEY`]
;await createTemporary(e,n,[...plainColumns(this.#V),...c]);await e.send(`INSERT INTO ${n} (${r}) SELECT ${r} FROM ${t} WHERE ${Se} IS NOT NULL OR ${_} IS NULL`)
;const l=`${n} STRAIGHT_JOIN ${a} ON ${a}.${_} = ${n}.${_} STRAIGHT_JOIN ${s} ON ${s}.${_} = ${n}.${Se}`;const differs=(e,t,n)=>`NOT ${sameValues([e],t,n)}`
;const[u=[]]=await e.query(`SELECT ${[...i.map(e=>`MAX(${differs(e,s,a)})`),0].join(", ")} FROM ${l}`);const f=i.filter((e,t)=>Number(u[t])===1)
;const d=f.map(e=>[differs(e,s,a),differs(e,n,a),differs(e,n,s)].join(" AND "));if(f.length>0)await this.#R(n,`${l} WHERE ${d.join(" OR ")}`,Ie.mg)
;const assign=({name:e})=>`${n}.${quote(e)} = ${s}.${quote(e)}`;for(const t of f)await e.send(`UPDATE ${l} SET ${assign(t)} WHERE ${sameValues([t],n,a)}`);const h=o.filter(e=>!i.includes(e))
;if(h.length>0)await e.send(`UPDATE ${l} SET ${h.map(assign).join(", ")}`)}async#oe(){const{sql:e,live:t,removed:n}=this;const{identity:s,shared:a,table:i}=this.rows
;const{affectedRows:o}=await e.send("key"in s?`DELETE ${t} FROM ${n} STRAIGHT_JOIN ${t} ON ${sameRow(s,n,t)}`:`DELETE FROM ${t} WHERE ${digestOf(a,t)} IN (SELECT ${M} FROM ${n})`)
;if(o!==await countOf(e,n))throw new Obstacle(`rows written since to ${i.name} share a key that was unique`)}async#ce(){if(!("key"in this.rows.identity))await this.reinsert(`${_} IS NULL`)}async#re(){
const{sql:e,restored:t,removed:n}=this;const s=await this.#fe(t,this.#V,"TRUE");if(!s)return
;await e.send(`UPDATE ${s.tables} JOIN ${n} ON ${n}.${_} = ${t}.${_} SET ${n}.${ke} = 1 WHERE ${s.condition}`)
;await this.#ue(`${this.rows.old} JOIN ${n} ON ${n}.${Se} = ${this.rows.old}.${_}`,`${n}.${ke} = 1`);await this.reinsert(`${ke} = 1`);await e.send(`DELETE FROM ${n} WHERE ${ke} = 1`)}async#le(){
const{old:e,columns:t}=this.rows;const n=await this.#fe(e,t,`${e}.${Se} IS NULL`);if(n)await this.#ue(n.tables,n.condition)}async#fe(e,t,n){const{sql:s,live:a}=this;const{identity:i,table:o}=this.rows
;const r=namesOf(t);const{affectedRows:c}=await s.send(`INSERT IGNORE INTO ${a} (${r}) SELECT ${r} FROM ${e} WHERE ${n}`);if(!("key"in i)){if(c===await countOf(s,`${e} WHERE ${n}`))return undefined
;throw new Obstacle(`old rows of ${o.name} conflict with rows written since`)}const l=`${e} LEFT JOIN ${a} ON ${sameRow(i,e,a)}`;const u=`${n} AND NOT ${sameValues(t,e,a)}`
;return await countOf(s,`${l} WHERE ${u}`)>0?{tables:l,condition:u}:undefined}async#ue(e,t){const{old:n,change:s}=this.rows;const{table:a,part:i}=s.old;const o=quote(a)
;const{count:r,keys:c}=await this.describe(n,`${e} WHERE ${t}`);await this.sql.send(`UPDATE ${e} JOIN ${o} ON ${o}.${U} = ${i} AND ${o}.${_} = ${n}.${_}\n      SET ${o}.${U} = ${-i} WHERE ${t}`)
;s.conflicts={count:(s.conflicts?.count??0)+r,keys:s.conflicts?.keys??c}}}async function childrenOf({catalog:e},{table:t}){const n=[]
;for(const{database:s,child:a,name:i}of await e.referencesTo(t.name)){const o=await(s===e.database?e.table(a):e.currentTable(a,s));const r=o?.foreignKeys.find(e=>e.name===i)
;const c=r?.parentColumns.every(e=>columnOf(t,e)?.isGenerated===false);if(r&&c)n.push({database:s,name:a,foreignKey:r})}return n}async function keepReferenced(e,t,n,s){const{sql:a}=e
;const{removed:i,live:o}=t;const{columns:r,parentColumns:c,name:l}=n.foreignKey;const holds=(e,t)=>{const n=t.map((t,n)=>`${e}.${quote(t)} = ${i}.${quote(c[n])}`)
;return`EXISTS (SELECT 1 FROM ${e} WHERE ${n.join(" AND ")} LOCK IN SHARE MODE)`};await a.send(`UPDATE ${i} SET ${ke} = NOT ${holds(o,c)}`)
;await a.send(`UPDATE ${i} SET ${ke} = ${holds(`${quote(n.database)}.${quote(n.name)}`,r)} WHERE ${ke} = 1`);const u=await t.describe(i,`${i} WHERE ${ke} = 1`);if(u.count===0)return false
;if(!s||await hasRows(a,`${i} WHERE ${ke} = 1 AND ${Se} IS NOT NULL`))throw new Obstacle(`rows written since to ${n.name} refer to the script's keys in ${u.table} (${l})`)
;await t.reinsert(`${ke} = 1 AND ${_} IS NOT NULL`);t.left.push((0,Ie.jz)(u,`now referenced from ${n.name}`));return true}async function checkParents({sql:e,catalog:t},n,s){
const{change:a,table:i,columns:o,old:r}=n.rows;const c=foreignKeysWithin(i,o);if(!a.old||c.length===0)return;await e.send(`DELETE FROM ${r} WHERE ${Se} IS NOT NULL`)
;const l=await countOrphans(e,t,c,r);const u=s?await countOrphans(e,t,c,n.restored):{};for(const{name:e,parent:t}of c){
if((l[e]??0)+(u[e]??0)>(a.orphans?.[e]??0))throw new Obstacle(`old rows of ${i.name} refer to rows of ${t} that have been deleted since (${e})`)}}async function checkUnchecked(e){
const{sql:t,catalog:n}=e;for(const{child:s,foreignKey:a}of e.unchecked){const i=(await n.table(s))?.foreignKeys.filter(({name:e})=>e===a.name)??[];const o=(await countOrphans(t,n,i,quote(s)))[a.name]
;if(!o)continue;e.report({message:`The script is undone, but ${o} rows written since in ${s} have no parent in ${a.parent} (${a.name}). No row is lost. Mend those rows by hand.`,harmless:false})}}
async function undoRows(e,t){if(t.stage!=="refilled"){const n={triggers:[],engines:[]};const s=await prepare(e,t,n);if(s.length>0)await withLifted(e,t,n,s,()=>putBack(e,t,s))}
for(const n of rowChangesOf(t))if(n.conflicts)await setConflictsAside(e,t,n)}async function prepare(e,t,n){const s=[];for(const a of rowChangesOf(t)){if(!a.old?.count&&!a.new?.count)continue
;const i=t.kind==="schema"?t.tables.find(({rows:e})=>e===a):undefined;const o=i&&t.kind==="schema"?{change:i,timeZone:t.timeZone}:undefined;const r=await loadRows(e,a,s.length,o)
;const{table:c,columns:l}=r;const u=a.new!==undefined||Boolean(i?.isConverted);const f=l.some(({id:e})=>c.indexes.some(t=>t.columns.includes(e)));const d=u&&f?await childrenOf(e,r):[]
;if(u)await liftTriggers(e,n,c,"DELETE",true);const h=a.old!==undefined||!a.key;const m=(h||d.length>0)&&await liftTriggers(e,n,c,"INSERT",h);if(!c.isTransactional)n.engines.push({table:c.name,
engine:c.options.get("ENGINE")});s.push({rows:new TableRows(e.sql,r),hasNewRows:u,children:d,mayInsert:m})}return s}async function withLifted(e,t,n,s,a){const{sql:i,catalog:o,log:r}=e
;if(n.triggers.length+n.engines.length===0)return a();const c=new Map([[H,"WRITE"]]);for(const{rows:e,children:t}of s){for(const{database:e,name:n}of t)c.set(`${quote(e)}.${quote(n)}`,"READ")
;for(const{parent:t,parentDatabase:n=o.database}of e.rows.table.foreignKeys){const e=n!==o.database||await o.table(t);if(e)c.set(`${quote(n)}.${quote(t)}`,"READ")}}
for(const{table:e,old:t}of s.map(({rows:e})=>e.rows.change))for(const n of[e,t?.table??e])c.set(`${quote(o.database)}.${quote(n)}`,"WRITE");await r.save(Object.assign(t,{lifted:n}));try{
for(const{table:t}of n.engines)await setEngine(e,t,"InnoDB");await withLocks(i,c,async()=>{try{await dropTriggers(e,n);await a()}finally{await createTriggers(e,n);n.triggers=[]}})}finally{
await lower(e,t)}}async function putBack(e,t,n){const{sql:s,log:a}=e;await withSettings(s,{autocommit:0,time_zone:"+00:00"},async()=>{try{for(const{rows:e,hasNewRows:t}of n)await e.putBack(t)
;while(await keepReferencedRows(e,t,n));for(const{rows:t,hasNewRows:s}of n)await checkParents(e,t,s);await a.save({...t,stage:"refilled"})}catch(e){await s.send("ROLLBACK")
;for(const e of rowChangesOf(t))delete e.conflicts;throw e}await s.send("COMMIT");t.stage="refilled"});for(const t of n.flatMap(({rows:e})=>e.left))e.report(t)}
async function keepReferencedRows(e,t,n){const s=t.kind==="schema"||t.isUnchecked;let a=false;for(const{rows:t,children:i,mayInsert:o}of n){for(const n of i){
if(s&&e.isStillToCome(n.name))e.unchecked.push({child:n.name,foreignKey:n.foreignKey});else if(await keepReferenced(e,t,n,o))a=true}}return a}async function setConflictsAside(e,t,n){
const{sql:s,catalog:a,log:i}=e;const[o,r]=[n.conflicts,n.old];o.setAsideAs??=await(0,I.mX)(n.table,e=>a.exists(e));await i.save(t);const c=columnsOf(await a.table(r.table),n.columns)
;const{from:l}=keptSource({...r,part:-r.part},c);if(!await a.exists(o.setAsideAs))await s.send(`CREATE TABLE ${quote(o.setAsideAs)} SELECT ${namesOf(c)} FROM ${l}`);e.report((0,Ie.Ru)({table:n.table,
...o},"a newer row has their place",o.setAsideAs))}function partId({kind:e,name:t}){return`${e} ${t.toLowerCase()}`}function partOf(e,t){return e.parts.find(e=>partId(e)===t)}
function isSameColumn(e,t){return e?.name===t?.name&&e?.type===t?.type&&e?.attributes===t?.attributes}function diffOf(e){const[t,n]=[parseTable(e.before),parseTable(e.after)];const{origins:s={}}=e
;const heirOf=({id:e})=>n.columns.find(t=>s[t.id]===e);const a=n.columns.flatMap(({id:e})=>s[e]??[]);const i=[...t.parts,...n.parts].map(partId)
;const o=new Set([...t.options.keys(),...n.options.keys()]);return{before:t,after:n,columns:t.columns.filter(e=>!isSameColumn(e,heirOf(e))),added:n.columns.filter(({id:e})=>s[e]===undefined),
isReordered:t.columns.filter(heirOf).some(({id:e},t)=>e!==a[t]),parts:new Set(i.filter(e=>partOf(t,e)?.definition!==partOf(n,e)?.definition)),
options:[...o].filter(e=>t.options.get(e)!==n.options.get(e)),isRepartitioned:t.partitioning!==n.partitioning}}function differences(e,t,n,s={}){const a=e[t];const i=e.columns.map(({id:e})=>e)
;const o=t==="before"?e.columns:a.columns.filter(({id:e})=>i.includes(s[e]??""));const r=t==="after"?i.filter(e=>!columnOf(a,e)&&columnOf(n,e)):[]
;return[...o.filter(e=>!isSameColumn(e,columnOf(n,e.id))).map(({id:e})=>`column ${e}`),...r.map(e=>`column ${e}`),...[...e.parts].filter(e=>partOf(a,e)?.definition!==partOf(n,e)?.definition),...e.options.filter(e=>a.options.get(e)!==n.options.get(e)).map(e=>`option ${e}`),...e.isRepartitioned&&a.partitioning!==n.partitioning?["partitioning"]:[]]
}const qe={COMMENT:"''",CONNECTION:"''",COMPRESSION:"''",ENCRYPTION:"'N'",...Object.fromEntries(["KEY_BLOCK_SIZE","MAX_ROWS","MIN_ROWS","AVG_ROW_LENGTH","CHECKSUM","DELAY_KEY_WRITE"].map(e=>[e,"0"]))}
;function isCharset(e){return e==="CHARSET"||e==="COLLATE"}function optionClauses({before:e,options:t},n){const s=t.filter(t=>e.options.get(t)!==n.options.get(t))
;const a=s.filter(e=>!isCharset(e)).map(t=>`${t} = ${e.options.get(t)??qe[t]??"DEFAULT"}`);const i=e.options.has("COLLATE")?` COLLATE ${e.options.get("COLLATE")}`:""
;return s.some(isCharset)?[...a,`DEFAULT CHARACTER SET ${e.options.get("CHARSET")}${i}`]:a}function placeOf(e,t,n){const s=t.columns.slice(0,t.columns.indexOf(e)).findLast(n)
;return s?`AFTER ${quote(s.name)}`:"FIRST"}function looseColumnClauses({before:e,columns:t},n){const s=t.filter(({id:e,isGenerated:t})=>!t&&!columnOf(n,e))
;const isThere=e=>s.includes(e)||columnOf(n,e.id)!==undefined;return s.map(t=>{const n=t.defaultValue===undefined?"":`DEFAULT ${t.defaultValue}`
;const s=t.definition.slice(0,t.definition.length-t.attributes.length);return`ADD COLUMN ${quote(t.name)} ${s} NULL ${n} ${placeOf(t,e,isThere)}`})}function columnClauses(e,t,n){
const{before:s,columns:a}=e;const isThere=e=>a.includes(e)||columnOf(t,e.id)!==undefined;const i=t.columns.filter(({id:e})=>columnOf(s,e)).map(({id:e})=>e)
;const o=s.columns.filter(({id:e})=>i.includes(e));const r=!e.isReordered||o.every(({id:e},t)=>e===i[t]);return s.columns.filter(isThere).flatMap(i=>{const[o,c]=[columnOf(t,i.id),placeOf(i,s,isThere)]
;if(!o)return`ADD COLUMN ${quote(i.name)} ${i.definition} ${c}`;const l=a.includes(i)&&!n.includes(i)&&!isSameColumn(i,o);if(l)return`MODIFY ${quote(i.name)} ${i.definition} ${r?"":c}`
;const u=e.options.some(isCharset)?`${o.type} ${o.attributes}`:o.definition;return r?[]:`MODIFY ${quote(o.name)} ${u} ${c}`})}function dropClause({kind:e,name:t}){
if(e==="index")return t==="PRIMARY"?"DROP PRIMARY KEY":`DROP INDEX ${quote(t)}`;return`DROP ${e==="check"?"CONSTRAINT":"FOREIGN KEY"} ${quote(t)}`}function partClauses({before:e,parts:t},n){
const isOurs=({kind:e})=>e==="index"||e==="check";const isWrong=(e,n)=>t.has(partId(e))&&partOf(n,partId(e))?.definition!==e.definition
;const s=n.parts.filter(t=>isOurs(t)&&isWrong(t,e)&&!partOf(e,partId(t))).map(e=>({sql:[dropClause(e)]}));const a=[];for(const t of e.parts.filter(isOurs)){const e=partOf(n,partId(t))
;const i=a.some(({kind:e,isUnique:n,name:s})=>e===t.kind&&n===t.isUnique&&s!=="PRIMARY");if(!isWrong(t,n)&&!(i&&e?.definition===t.definition))continue;a.push(t)
;const o=isWrong(t,n)&&(t.isUnique||t.kind==="check");s.push({sql:[...e?[dropClause(e)]:[],`ADD ${t.definition}`],constraint:o?t:undefined})}return s}const ve=[1217,1451,3730]
;async function removeNewTable(e,t,{name:n,filled:s}){const{sql:a,catalog:i,purge:o}=e;const r=await i.table(n);if(!r)return
;const dropUnlessWritten=e=>withLocks(a,new Map([[quote(n),"WRITE"]]),async()=>{if(!o&&await tableIsWritten(a,r,s?.[""]))return false;await withSettings(a,{foreign_key_checks:Number(e)
},()=>a.send(`DROP TABLE ${quote(n)}`));return true});const c=await dropUnlessWritten(!o).catch(async s=>{if(!ve.includes(errnoOf(s)))throw s;await checkReferences(e,t,n)
;return dropUnlessWritten(false)});if(!c){const t=r.parts.filter(({kind:e})=>e==="foreign key"||e==="check");if(t.length>0)await a.send(`ALTER TABLE ${quote(n)} ${t.map(dropClause).join(", ")}`)
;for(const e of await i.triggersOn(n))await dropObject(a,e);const s=await(0,I.mX)(n,e=>i.exists(e));await a.send(`RENAME TABLE ${quote(n)} TO ${quote(s)}`);e.report((0,Ie.Fi)(`Table ${n}`,s))}
i.refresh();if(await i.exists(n))throw new Obstacle(`the table ${n} is still there`)}async function checkReferences(e,t,n){
const isOurs=s=>e.isStillToCome(s)||t.tables.some(e=>e.name===s&&(e.before||s!==n));if(isOurs(n))return;const s=(await e.catalog.referencesTo(n)).find(({child:e})=>e!==n&&!isOurs(e))
;if(s)throw new Obstacle(`the foreign key ${s.name} of ${s.child} refers to ${n}`)}function isSame({catalog:e},{kind:t},n,s){
const textOf=n=>t==="VIEW"?n?.text.replaceAll(`${quote(e.database)}.`,""):n?.text;return textOf(n)===textOf(s)&&n?.settings.sql_mode===s?.settings.sql_mode}async function checkObjectUntouched(e,t){
const n=await readObject(e.sql,t);if(!n||[t.before,t.after].some(s=>isSame(e,t,n,s)))return;throw new Obstacle(`${describeObject(t)} has been changed since`)}async function dropNewObject({sql:e},t){
await dropObject(e,t);if(await readObject(e,t))throw new Obstacle(`${describeObject(t)} is still there`)}async function restoreObject(e,t,n){const{sql:s}=e;const a=t.before
;const i=await readObject(s,t);const o=i&&t.after&&i.position!==t.after.position;try{await createObject(s,t,o?{...a,position:i.position}:a)}catch(e){if(t.kind!=="VIEW"||!n||!isRefusal(e))throw e
;await dropObject(s,t);return false}for(const n of t.followers??[]){const a={kind:t.kind,name:n};const i=await readObject(s,a);if(i&&!await e.catalog.whyNotCreatable(a,i))await createObject(s,a,i)}
if(isSame(e,t,await readObject(s,t),a))return true;throw new Obstacle(`${describeObject(t)} did not come back as it was`)}var De=n(64792);const Ue="ear_deploy_fit";async function whyNotFit(e,t,n,s,a){
if(s.isGenerated)return undefined;if(n.isNullable&&!s.isNullable&&!s.isAutoIncrement){const s=await countOf(e,`${quote(t.name)} WHERE ${quote(n.name)} IS NULL`);if(s>0)return`${(0,
De.hS)(s,"row")} with NULL`}if(typeHoldsAll(n,s))return undefined;try{const i=await lostOnTheWay(e,wholeTable(t.name,[n]),n,s);const o=Number.parseInt(i)
;if(o===0||a&&i===await lostOnTheWay(e,a,n,s))return undefined;return`${(0,De.hS)(o,"value")} that ${s.type.split(" CHARACTER")[0]} cannot hold`}catch(e){
if(isRefusal(e))return`a value is no ${s.baseType}`;throw e}}async function lostOnTheWay(e,{columns:t,alias:n,from:s},a,i){const[{type:o},r]=[t[0],namesOf(t,n)]
;await createTemporary(e,Ue,["n bigint AUTO_INCREMENT PRIMARY KEY",`one ${o} NULL`,`other ${o} NULL`]);await e.send(`INSERT INTO ${Ue} (one, other) SELECT ${r}, ${r} FROM ${s}`)
;const c=`${a.type} ${a.isNullable?"":"NOT"} NULL`;if(o!==a.type)await e.send(`ALTER TABLE ${Ue} MODIFY one ${c}, MODIFY other ${c}`)
;for(const t of[i,a])await e.send(`ALTER TABLE ${Ue} MODIFY other ${t.type} NULL`);const l=checksumOf([{...a,name:"one"}],Ue)
;return await sql_valueOf(e,`SELECT ${l} FROM ${Ue} WHERE NOT ${sameValue(a,"one","other")}`)}const _e=[1062,1586,3819,4025];class TableUndo{context;step;change;#de;#he=new Map;constructor(e,t,n){
this.context=e;this.step=t;this.change=n;this.#de=diffOf(n)}checkUntouched(e){const t=differences(this.#de,"before",e)
;const[n]=differences(this.#de,"after",e,this.change.origins).filter(e=>t.includes(e));if(n)throw new Obstacle(`the ${n} of ${this.change.name} has been changed since`)}async renameColumns(){
const{before:e,after:t,added:n}=this.#de;const s=await this.#me();for(const t of n)if(columnOf(e,t.id))await this.#we(t,s);const a=t.columns.flatMap(({id:t,name:n})=>{
const s=columnOf(e,this.change.origins?.[t]??"")?.name??this.change.setAside?.[t]??n;return s===n?[]:{from:n,to:s}});const i=a.flatMap(({from:e,to:t})=>[e,t])
;const orderIn=({columns:e})=>e.map(({name:e})=>e).filter(e=>i.includes(e)).join();if(orderIn(s)!==orderIn(t))return;await this.#pe(a.map(({from:e,to:t})=>`RENAME COLUMN ${quote(e)} TO ${quote(t)}`))}
async makeRoom(){const e=this.#de;let t=await this.#me();const n=t.foreignKeys.filter(t=>e.parts.has(partId(t))&&partOf(e.before,partId(t))?.definition!==t.definition)
;await this.#pe(n.map(dropClause));if(e.isRepartitioned&&t.partitioning&&!e.before.partitioning)await this.#pe(["REMOVE PARTITIONING"]);t=await this.#me()
;if(!e.columns.some(({id:e,isGenerated:t})=>!t&&!Object.values(this.change.origins??{}).includes(e)))return this.#Ee();const s=e.columns.filter(e=>!typeHoldsAll(e,columnOf(t,e.id)??e))
;await this.#Te(async()=>{const n=await this.#Oe(s,t);const a=n.map(({name:e,definition:t})=>`MODIFY ${quote(e)} ${t}`);await this.#pe([...a,...looseColumnClauses(e,t),...optionClauses(e,t)])})}
async misfitsBeforeRows(){if(!this.#ge)return[];const e=await this.#me()
;return columnsOf(this.#de.before,this.change.rows.columns).filter(t=>!typeHoldsAll(t,columnOf(e,t.id)??t)).flatMap(({id:e})=>this.#he.get(`column ${e}`)??[])}async finish(){await this.#Ee()
;await this.#be();const e=await this.#me();const t=this.#de.added.filter(({id:t})=>columnOf(e,t)&&!columnOf(this.#de.before,t))
;const n=[...differences(this.#de,"before",e),...t.map(({id:e})=>`column ${e}`)];const s=n.find(e=>!this.#he.has(e))
;if(s)throw new Obstacle(`the ${s} of ${this.change.name} did not come back as it was`);return n.map(e=>this.#he.get(e))}async#Ee(){const e=this.#de;const t=await this.#me()
;const n=e.columns.filter(e=>!isSameColumn(e,columnOf(t,e.id)));const restore=async()=>{const s=await this.#Oe(n,t);const a=n.filter(e=>!s.includes(e))
;const i=[...await this.#$e(t),...columnClauses(e,t,a),...optionClauses(e,t)];const waits=({constraint:e})=>e?.name==="PRIMARY"&&a.some(({id:t})=>e.columns.includes(t));const o=partClauses(e,t)
;for(const{constraint:e}of o.filter(waits))this.#he.set(partId(e),(0,Ie.gx)(`the primary key of ${t.name}`,"one of its columns is not back"));await this.#ye([{sql:i},...o.filter(e=>!waits(e))])}
;const s=n.length>0||e.added.some(e=>this.#Re(e,t));await(s?this.#Te(restore):restore())
;if(e.isRepartitioned&&(await this.#me()).partitioning!==e.before.partitioning)await this.#pe([e.before.partitioning])}async#Oe(e,t){const n=[];for(const s of e){const e=columnOf(t,s.id)
;const a=e&&await whyNotFit(this.context.sql,t,e,s,this.#Ne(s));if(!a){n.push(s);continue}this.#he.set(`column ${s.id}`,(0,Ie.gx)(`the definition of column ${t.name}.${s.name}`,a))}return n}get#ge(){
const{rows:e}=this.change;return this.step.stage==="refilled"||this.context.expired?undefined:e?.new??e?.old}#Ne(e){const{rows:t,origins:n={}}=this.change
;const s=this.#de.after.columns.find(({id:t})=>n[t]===e.id);if(!this.#ge||!s||!t?.columns.includes(e.id))return undefined;return keptSource(this.#ge,[t.new?s:e])}#Re({id:e},t){
const n=columnOf(t,this.change.setAside?.[e]?.toLowerCase()??"");return n??(columnOf(this.#de.before,e)?undefined:columnOf(t,e))}async#$e(e){const{sql:t,purge:n}=this.context;const s=[]
;for(const a of this.#de.added){const i=this.#Re(a,e);if(!i)continue;const o=this.change.filled?.[a.id];const r=!n&&!i.isGenerated;if(!r||!await columnIsWritten(t,e,{...a,name:i.name},o)){
s.push(`DROP COLUMN ${quote(i.name)}`);continue}const c=await this.#we(a,e);const l=i.name===c&&/^(NULL )?(DEFAULT NULL)?$/.test(i.attributes)
;if(!l)s.push(`CHANGE ${quote(i.name)} ${quote(c)} ${i.type} NULL`);this.context.report((0,Ie.Fi)(`Column ${a.name} of ${e.name}`,c))}return s}async#we({id:e,name:t},n){
const s=this.change.setAside??={};s[e]??=await(0,I.mX)(t,e=>Promise.resolve(columnOf(n,e.toLowerCase())!==undefined));await this.context.log.save(this.step);return s[e]}async#ye(e){
const fits=e=>this.#pe(e.flatMap(({sql:e})=>e)).then(()=>true,e=>_e.includes(errnoOf(e))?false:Promise.reject(e));if(await fits(e))return
;await this.#pe(e.filter(({constraint:e})=>!e).flatMap(({sql:e})=>e));for(const t of e){const{constraint:e}=t;if(!e||await fits([t]))continue;const n=e.isUnique?"they hold duplicates":"they fail it"
;this.#he.set(partId(e),(0,Ie.gx)(`the ${e.kind} ${e.name} of ${this.change.name}`,n))}}async#be(){const{sql:e,catalog:t}=this.context;const{name:n,orphans:s}=this.change;const a=await this.#me()
;const i=this.#de.before.foreignKeys.filter(e=>this.#de.parts.has(partId(e))&&!partOf(a,partId(e)));await this.#pe(i.map(({definition:e})=>`ADD ${e}`));const o=await countOrphans(e,t,i,quote(n))
;for(const e of i){const t=(o[e.name]??0)-(s?.[e.name]??0);if(t<=0)continue;await this.#pe([dropClause(e)]);this.#he.set(partId(e),(0,
Ie.gx)(`the foreign key ${e.name} of ${n}`,`${t} have no parent in ${e.parent}`))}}#Te(e){const t=[quote(this.change.name),H,this.#ge?.table??H]
;return withLocks(this.context.sql,new Map(t.map(e=>[e,"WRITE"])),e)}async#pe(e){if(e.length===0)return;this.context.catalog.refresh()
;await this.context.sql.send(`ALTER TABLE ${quote(this.change.name)} ${e.join(", ")}`)}async#me(){const e=await this.context.catalog.table(this.change.name)
;if(!e)throw new Obstacle(`the table ${this.change.name} is gone`);return e}}async function undoSchemaStep(e,t,n){const{catalog:s,log:a}=e
;const i=t.tables.filter(({before:e,after:t})=>e&&t).map(n=>new TableUndo(e,t,n));const reach=e=>a.save(Object.assign(t,{stage:e}));const o=t.stage!==undefined;const r=new Map
;for(const{name:e}of t.tables)r.set(e,(await s.table(nameAfter(t.renames,e)))?.nextAutoIncrement);if(!o){if(!e.purge)await checkUntouched(e,t,i);await reach("begun")}if(t.stage==="begun"){
for(const n of t.objects)if(!n.before)await dropNewObject(e,n);await renameBack(e,t,o);for(const e of i)await e.renameColumns();for(const n of t.tables)if(!n.before)await removeNewTable(e,t,n)
;await reach("renamed")}if(t.stage==="renamed"){for(const n of t.tables)if(!n.after)await createDropped(e,n);for(const e of i)await e.makeRoom();const n=[]
;for(const e of i)n.push(...await e.misfitsBeforeRows());if(n.length>0)return n;await reach("reshaped")}if(!e.expired)await undoRows(e,t);const[c,l]=[[],[]];for(const e of i){const t=await e.finish()
;if(t.length>0)l.push(e.change);c.push(...t)}for(const n of t.tables)await restoreCounter(e,n,r.get(n.name));const u=[];for(const s of t.objects)if(s.before&&!await restoreObject(e,s,n))u.push(s)
;s.refresh();Object.assign(t,{tables:l,objects:u,renames:[],stage:"refilled"});return c}async function checkUntouched(e,t,n){const{catalog:s}=e;for(const n of t.objects)await checkObjectUntouched(e,n)
;for(const e of n){const{name:n}=e.change;const a=await s.table(nameAfter(t.renames,n));if(!a)throw new Obstacle(`the table ${nameAfter(t.renames,n)} is gone`)
;e.checkUntouched(parseTable(underName(a.definition,a.name,n)))}for(const{name:e,after:n}of t.tables){const a=t.tables.some(t=>t.name===e&&!t.before);const i=t.objects.some(t=>t.name===e&&!t.before)
;if(!n&&!a&&!i&&await s.exists(e))throw new Obstacle(`another table has taken the name ${e}`)}}async function renameBack({sql:e,catalog:t},{renames:n},s){if(n.length===0)return
;const a=s?await areInForce(n,t):true;if(a===undefined)throw new Obstacle("an earlier undo was interrupted while tables traded names");if(a)await e.send(reversal(n));t.refresh()}
async function createDropped({sql:e,catalog:t},{name:n,before:s}){if(!await t.exists(n))await e.send(s);t.refresh()
;const shapeOf=({columns:e,parts:t,options:n,partitioning:s})=>JSON.stringify([e.map(({name:e,type:t,attributes:n})=>[e,t,n]),t.map(({definition:e})=>e).sort(),[...n],s]);const a=await t.table(n)
;if(!a||shapeOf(a)!==shapeOf(parseTable(s)))throw new Obstacle(`the table ${n} did not come back as it was`)}async function restoreCounter(e,{name:t,before:n,after:s},a){if(!n||!s)return
;const i=parseTable(n).nextAutoIncrement;const o=(await e.catalog.currentTable(t)).nextAutoIncrement;const r=a===parseTable(s).nextAutoIncrement
;if(o!==i&&(r||BigInt(o)<BigInt(i)))await setAutoIncrement(e,t,i)}function cannotBeUndone({line:e,doubt:t}){
const n=`It cannot be undone, since at line ${e} it ${t}. The tables ear_deploy_kept_\u2026 hold the rows as they were.`;return{message:n,harmless:false}}function tablesOf(e){
if(e.kind!=="schema")return rowChangesOf(e).map(({table:e})=>e);return[...e.tables.map(({name:e})=>e),...e.renames.flatMap(({from:e,to:t})=>[e,t])]}function meet(e,t){
return tablesOf(e).some(e=>tablesOf(t).includes(e))}class ScriptUndo{#Ae;#Le=new Map;#Ie=[];#Se=[];#Ce=new Set;constructor(e,{attempt:t,purge:n,expired:s}){this.#Ae={sql:e.sql,catalog:e,
log:new StepLog(e.sql,t),purge:n,expired:s,unchecked:[],isStillToCome:e=>this.#Ie.some(t=>tablesOf(t).includes(e)),report:e=>void this.#Le.set(e.message,e)}}async run(e){const t=this.#Ae
;const n=await t.log.newestFirst();for(const e of n)if(e.kind==="schema"&&!e.isComplete&&!e.doubt)await this.#ke(e);const s=n.find(({doubt:e})=>e);if(s)return[cannotBeUndone(s)]
;if(n.length>0)await e();this.#Ie=n;for(let e;e=this.#Ie.shift();){const n=await this.#qe(e,()=>this.#ve(e));if(!n&&!t.purge)break}await this.#De();await checkUnchecked(t);for(const e of this.#Ce){
if(!await t.catalog.exists(e))continue;t.report((0,Ie.Is)(`What it did to the data of ${e} stays, since the old data has been deleted.`))}return[...this.#Le.values()]}async#ke(e){
const{catalog:t,log:n}=this.#Ae;const s=new KeptData(t.sql,{attempt:n.attempt,keepData:true});const a=structuredClone(e);try{await completeStep(a,{catalog:t,kept:s,outcome:"unknown",spare:[]})
}catch(t){if(!(t instanceof Irreversible))throw t;e.doubt=t.message;return}await n.save(Object.assign(e,a))}async#qe(e,t){try{await t();return true}catch(t){
if(!(t instanceof Obstacle)&&!isRefusal(t))throw t;const n=this.#Ie.length>0?"It and the statements before it are":"It is"
;const s=`The undo stopped at the statement at line ${e.line}: ${t.message}. ${n} still in force, and no row is lost. Mend that, then run recover.`;this.#Ae.report((0,Ie.f7)(s))
;this.#Ae.catalog.refresh();return false}}async#ve(e){const t=this.#Ae;await lower(t,e);if(t.expired)for(const{table:t}of rowChangesOf(e))this.#Ce.add(t);if(e.kind==="schema"){await this.#Ue(e)
;await undoSchemaStep(t,e,true);if(e.stage==="refilled")e.tables=e.tables.filter(({name:e})=>this.#_e(e));return this.#Me(e)}const n=this.#Se.find(t=>t.stage!=="refilled"&&meet(t,e))
;if(n)throw new Obstacle(`the statement at line ${n.line} has to be undone first`);if(e.kind!=="rows")await undoCounter(t,e);else if(!t.expired)await undoRows(t,e);await t.log.remove(e)}#_e(e){
const creates=t=>t.kind==="schema"&&t.tables.some(({name:t,before:n})=>t===e&&!n);return!this.#Ce.has(e)&&!this.#Ie.some(creates)}async#Ue(e){
const isOurs=t=>e.objects.some(e=>e.name===t&&e.kind==="VIEW");for(const t of[...this.#Se]){this.#Se.splice(this.#Se.indexOf(t),1);t.objects=t.objects.filter(({name:e})=>!isOurs(e))
;const isInTheWay=()=>meet(t,e);if(isInTheWay())await undoSchemaStep(this.#Ae,t,true);await this.#Me(t)
;if(isInTheWay()&&!this.#Ae.purge)throw new Obstacle(`the statement at line ${t.line} has to be undone first`)}}async#Me(e){if(e.tables.length+e.objects.length===0)return this.#Ae.log.remove(e)
;this.#Se.push(e);await this.#Ae.log.save(e)}async#De(){const count=()=>this.#Se.reduce((e,{objects:t})=>e+t.length,0);for(let e=false,t=Infinity;this.#Se.length>0&&!e;){e=count()===0||count()>=t
;t=count();for(const t of this.#Se.splice(0)){await this.#qe(t,async()=>{const n=await undoSchemaStep(this.#Ae,t,!e);if(e)for(const e of n)this.#Ae.report(e);await this.#Me(t)})}}}}class MysqlUndoer{
sql;database;ledgerTable;constructor(e,t,n){this.sql=e;this.database=t;this.ledgerTable=n}async undo(e,t,n){if(e.format>W)return[(0,Ie.Lu)()];await this.sql.send(c)
;await this.sql.send("SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ");const s=await new ScriptUndo(new Catalog(this.sql,this.database),t).run(()=>n.save(e))
;if(s.every(({harmless:e})=>e))await n.forget();return s}async foresee({format:e},{attempt:t}){if(e>W)return[(0,Ie.Lu)()];const n=await new StepLog(this.sql,t).newestFirst()
;return n.filter(({doubt:e})=>e).map(cannotBeUndone)}keptBytes(e){return StepLog.keptBytes(this.sql,e)}async dropKept(e){await this.sql.send(`USE ${quote(this.database)}`)
;await this.sql.send("SET autocommit = 1, sql_safe_updates = 0, sql_select_limit = DEFAULT");await new KeptData(this.sql,{attempt:e,keepData:false}).dropAll()
;await new StepLog(this.sql,e).tidy(this.ledgerTable)}}var Me=n(77030);var Fe=n(20909);var xe=n(52565);const Pe=1e4;function dial(e,t,n,s){return(0,i.firstThatWorks)(e.addresses,s,async i=>{
const attempt=a=>logIn(e,i,t,a?tlsFor(e,n):undefined,s);try{return await attempt(e.sslMode!=="disable").catch(t=>{if(e.sslMode!=="prefer"||(0,a.$N)(t)!=="HANDSHAKE_NO_SSL_SUPPORT")throw t
;return attempt(false)})}catch(n){throw explain(n,`${(0,xe.M0)(i)}/${e.database}`,t)}})}function tlsFor({sslMode:e},{settings:t}){return{ca:t.trustedCertificates,
rejectUnauthorized:e.startsWith("verify"),verifyIdentity:e==="verify-full"}}async function logIn(e,t,{user:n,password:s},a,i){i.throwIfAborted();const o=(0,Me.createConnection)({...t,noDelay:true,
keepAlive:true,keepAliveInitialDelay:3e4});o.once("connect",()=>Object.assign(o,{_host:t.host}));const r=Fe.createConnection({...t,stream:o,user:n,password:s,database:e.database,ssl:a,
connectTimeout:e.connectTimeoutMs??Pe,multipleStatements:true,rowsAsArray:true,flags:["-IGNORE_SPACE","-FOUND_ROWS","-LOCAL_FILES"]});const hangUp=()=>void o.destroy(new Error("the work was stopped"))
;i.addEventListener("abort",hangUp);try{await new Promise((e,t)=>r.on("error",t).connect(n=>n?t(n):e()));if(e.addresses.length>1&&await isReadOnly(r))throw new Error("it is read-only");return{
client:r,socket:o}}catch(e){o.destroy();throw e}finally{i.removeEventListener("abort",hangUp)}}async function isReadOnly(e){const[t]=await e.promise().query("SHOW VARIABLES LIKE 'read_only'")
;return t[0]?.[1]!=="OFF"}function explain(e,t,{user:n}){const s=(0,a.$N)(e)??"";if(/^ER_(DB)?ACCESS_DENIED/.test(s))return new i.LoginError(t,n,e,false);if(s==="PROTOCOL_CONNECTION_LOST")return(0,
i.connectionLost)(t,e);if(s!=="HANDSHAKE_SSL_ERROR")return(0,i.connectFailure)(t,e);const o=/altnames|cert's/.test((0,
a.bD)(e))?"ERR_TLS_CERT_ALTNAME_INVALID":/self.signed|unable to (verify|get)/.test((0,a.bD)(e))?"CERT_UNTRUSTED":s;return(0,i.connectFailure)(t,Object.assign(e,{code:o}))}var We=n(72634)
;const He=/[\u0080-\uffff]/;const Be=1e3;const je=31536e3;const[Ge,Ke]=[1146,1142];const Ve=[1053,1927,4031];const Ye=[1008,1049,1051,1054,1091,Ge,1176,1305,1360,1396,1539,4091,4092]
;const Xe=`(\n  attempt varchar(36) NOT NULL PRIMARY KEY,\n  format int NOT NULL,\n  application varchar(200) NOT NULL,\n  schema_name varchar(64) NOT NULL,\n  seq int NOT NULL,\n  script varchar(500) NOT NULL,\n  checksum varchar(64) NOT NULL,\n  state varchar(16) NOT NULL,\n  applied_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,\n  progress text NOT NULL,\n  undo_data longtext NOT NULL,\n  UNIQUE (application, schema_name, seq),\n  INDEX (application, schema_name, script)\n) ENGINE = InnoDB ROW_FORMAT = DYNAMIC CHARACTER SET utf8mb4 COLLATE utf8mb4_bin`
;const Je=`\n  SELECT lower(table_name) FROM information_schema.tables JOIN information_schema.engines USING (engine)\n  WHERE table_schema = database() AND transactions = 'NO'`
;const connect=(e,t,n)=>connection_open(e,t,n);async function connection_open(e,t,n){const s=(0,We.L)(e.dbUrl);const i=await dial(s,e,t,n)
;const o=new MysqlConnection(i,s,t,()=>connection_open(e,t,t.signal));const r=Math.min(Math.max(t.settings.lockTimeoutSeconds,1),je);try{
await o.query(`SET NAMES utf8mb4, lock_wait_timeout = ${r}, innodb_lock_wait_timeout = ${r}`);for(const e of[...s.setUp,"SET autocommit = 1"])await o.query(e)}catch(e){await o.close()
;if(e instanceof a.sH)throw e;throw new a.sH("database-error",`${s.label} refused the URL's settings: ${e.message}`,{suggestion:"Correct its sessionVariables or initSql."})}return o}
class MysqlConnection{dialled;url;session;openAnother;autocommits=true;ledgerTable;undoer;isOpen=true;#Fe;#xe;#Pe=false;#We;#He;constructor(e,t,n,a){this.dialled=e;this.url=t;this.session=n
;this.openAnother=a;this.ledgerTable=`\`${t.database.replaceAll("`","``")}\`.ear_deploy_scripts`;this.#Fe=`ear_deploy ${(0,s.createHash)("sha256").update(t.database).digest("hex").slice(0,32)}`
;this.undoer=new MysqlUndoer(this,t.database,this.ledgerTable);e.client.on("error",e=>this.#Be(e));e.socket.on("close",()=>this.#Be(new Error("it has been closed")))}async query(e,t){
const n=await this.#je(e,t);return Array.isArray(n)?n:[]}async send(e){const t=await this.#je(e);return Array.isArray(t)?{affectedRows:0,insertId:0,serverStatus:0}:t}async#je(e,t){
if(this.#Pe&&He.test(e))await this.#Ge();return new Promise((n,s)=>{const a=this.#He=e=>s((0,i.connectionLost)(this.url.label,e));const settle=(e,t)=>{
if(!e)n(t);else if(e.fatal||!this.isOpen||Ve.includes(errnoOf(e)))a(e);else s(e)}
;if(!this.isOpen)a(new Error("it has been closed"));else if(t)this.dialled.client.execute(e,t,settle);else this.dialled.client.query(e,settle)})}async hasLedger(){try{
await this.query(`SELECT 1 FROM ${this.ledgerTable} LIMIT 0`);return true}catch(e){if(errnoOf(e)===Ge)return false;throw this.#Ke(e)}}async createLedger(){
await this.query(`CREATE TABLE ${this.ledgerTable} ${Xe}`).catch(e=>{throw this.#Ke(e)})}async tryLock(e){
const[[t]=[]]=await this.query("SELECT IF(GET_LOCK(?, 0), GET_LOCK(?, 0), 0)",[this.#Fe,`ear_deploy ${e}`]);return Number(t)===1}async evict(e){
const[[t]=[]]=await this.query("SELECT IS_USED_LOCK(?)",[`ear_deploy ${e}`]);if(t)await this.query(`KILL ${Number(t)}`).catch(()=>undefined)}async run(e){const{log:t,settings:n}=this.session
;const onProgress=e=>t.progress(e);const{keeping:s}=e;if(e.derive!=="always"||!s)return new r.h(this,e,onProgress).runAll();const a=this.#We??=await this.openAnother();const i={script:this,second:a,
database:this.url.database};return runRecorded(i,{...e,keeping:s},n.requireUndo,onProgress)}async execute(e,t,n){await this.sendStatement(e,t).catch(e=>{if(!n||!Ye.includes(errnoOf(e.cause)))throw e})
}async sendStatement(e,t){if(t.role!=="rows")this.#xe=undefined;try{const e=await this.send(t.text);this.#Pe||=t.role==="session";return e}catch(n){throw n instanceof a.sH?n:failureOf(e,t,n)}}
async canRollBack(e){const t=(0,o.Z6)(e).map(o.Xy);if(t.length===0)return true;this.#xe??=new Set((await this.query(Je)).map(([e])=>String(e)));return!t.some(e=>this.#xe?.has(e))}async release(){
await this.query("DO RELEASE_LOCK(?)",[this.#Fe]);await this.close()}async close(){const{client:e,socket:t}=this.dialled;await(this.#We?.close());if(this.isOpen){this.isOpen=false
;const n=setTimeout(()=>t.destroy(),Be);await new Promise(n=>{t.once("close",n);e.end(()=>undefined)});clearTimeout(n)}t.destroy()}abort(){this.#We?.abort();this.dialled.socket.destroy()
;this.#Be(new Error("the work was stopped"))}async#Ge(){const[[e]=[]]=await this.query("SELECT @@character_set_client")
;if(!String(e).startsWith("utf8"))await this.query("SET character_set_client = utf8mb4");this.#Pe=false}#Be(e){this.isOpen=false;this.#He?.(e)}#Ke(e){if(errnoOf(e)!==Ke)return e
;return new a.sH("ledger-not-writable",`The ledger of ${this.url.label} cannot be used: ${e.message}.`,{suggestion:`Grant the user CREATE, SELECT, INSERT, UPDATE and DELETE on ${this.ledgerTable}.`})}
}}};