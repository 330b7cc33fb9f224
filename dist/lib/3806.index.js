"use strict";exports.id=3806;exports.ids=[3806,173];exports.modules={83579:function(e,t,n){n.d(t,{IC:function(){return migrationOf},TN:function(){return keyOf},Zy:function(){return compareVersions},
_5:function(){return versionKey}});var s=n(76760);var i=n.n(s);const r=/^([VUB])(\d+(?:[._]\d+)*)(?:__(.*))?$/s;const a={V:"versioned",U:"undo",B:"baseline"};const o=/^R__(.*)$/s
;const c=/^afterMigrate(Applied)?(__|$)/;const l=/^((before|after)(Each)?(Migrate|Repeatables|Versioned|Undo|Clean|Info|Validate|Baseline|Repair|Connect|CreateSchema)[A-Za-z]*|createSchema)(__|$)/
;function migrationOf(e){const t=s.posix.basename(e).replace(/\.sql$/i,"");const[,n,i,u=""]=r.exec(t)??[];if(i!==undefined){const e=a[n];return{kind:e,version:i.replaceAll("_","."),
description:u.replaceAll("_"," ")}}const d=o.exec(t)?.[1];if(d!==undefined)return{kind:"repeatable",description:d.replaceAll("_"," ")};if(c.test(t))return{kind:"after-migrate",description:t}
;return l.test(t)?{kind:"callback",description:t}:undefined}function versionKey(e){return e.replace(/(?<!\d)0+(?=\d)/g,"").replace(/(\.0)+$/,"")}function keyOf({kind:e,version:t,description:n}){
return`${e} ${t===undefined?n:versionKey(t)}`}function compareVersions(e,t){const[n,s]=[e.split("."),t.split(".")];for(let e=0;e<Math.max(n.length,s.length);e++){
const t=BigInt(n[e]??0)-BigInt(s[e]??0);if(t!==0n)return t<0n?-1:1}return 0}},80227:function(e,t,n){n.d(t,{FG:function(){return locateFlywayTable},RT:function(){return FlywayTable},Zl:function(){
return supportsFlywayTable}});var s=n(87700);const i="flyway_schema_history";const r=77431708279161
;const a=`\n  installed_rank int NOT NULL,\n  version varchar(50),\n  description varchar(200) NOT NULL,\n  type varchar(20) NOT NULL,\n  script varchar(1000) NOT NULL,\n  checksum int,\n  installed_by varchar(100) NOT NULL,\n  installed_on timestamp NOT NULL DEFAULT now(),\n  execution_time int NOT NULL,\n  success boolean NOT NULL`
;const o=/\(ear-deploy ([\da-f-]{36})\)$/;const c=50;const l={postgresql:{quote:'"',currentSchema:"SELECT current_schema()",
findTable:"SELECT 1 FROM pg_catalog.pg_tables WHERE schemaname = ? AND tablename = ?",
create:(e,t)=>`CREATE TABLE ${e} (${a}, CONSTRAINT ${t("_pk")} PRIMARY KEY (installed_rank));\n       CREATE INDEX ${t("_s_idx")} ON ${e} (success)`,tryLock:e=>`SELECT pg_try_advisory_lock(${r+e})`},
mysql:{quote:"`",currentSchema:"SELECT database()",findTable:"SELECT 1 FROM information_schema.tables WHERE table_schema = ? AND table_name = ?",
create:(e,t)=>`CREATE TABLE ${e} (${a}, PRIMARY KEY (installed_rank), INDEX ${t("_s_idx")} (success)) ENGINE = InnoDB`,tryLock:e=>`SELECT GET_LOCK('Flyway-${e}', 0)`}};function supportsFlywayTable(e){
return e in l}async function locateFlywayTable(e,t,n,r=i){const[a,o=n.schema]=r.split(".").reverse();if(o!==undefined&&o!=="$user")return{schema:o,name:a}
;const[[c]=[]]=await e.query(l[t].currentSchema);if(typeof c==="string")return{schema:c,name:a};throw new s.sH("flyway-history",`The login to ${n.label} has no current schema for ${a}.`,{
suggestion:`Set historyTable to <schema>.${a}.`})}class FlywayTable{connection;name;user;sqlName;#e;constructor(e,t,n,s){this.connection=e;this.name=n;this.user=s;this.#e=l[t]
;this.sqlName=`${this.#t(n.schema)}.${this.#t(n.name)}`}async tryLock(){const[[e]=[]]=await this.connection.query(this.#e.tryLock(javaHashOf(this.sqlName)));return Number(e)===1}
async createIfMissing(){if(await this.#n())return;const identifier=e=>this.#t(this.name.name+e);await this.connection.query(this.#e.create(this.sqlName,identifier))}async rows(){
if(!await this.#n())return[]
;const e=await this.connection.query(`SELECT version, description, type, script, checksum, CASE WHEN success THEN 1 ELSE 0 END, installed_by\n        FROM ${this.sqlName} ORDER BY installed_rank`)
;return e.map(([e,t,n,s,i,r,a])=>({version:typeof e==="string"?e:undefined,description:String(t),type:String(n),script:String(s),checksum:i===null?undefined:Number(i),success:Number(r)===1,
attempt:o.exec(String(a))?.[1]}))}async add(e,t,n){const[[s]=[]]=await this.connection.query(`SELECT MAX(installed_rank) FROM ${this.sqlName}`)
;await this.connection.query(`INSERT INTO ${this.sqlName} (installed_rank, version, description, type, script, checksum, installed_by, execution_time, success)\n        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ${n.success})`,[Number(s??0)+1,t.version??null,t.description,t.type,t.script,t.checksum??null,`${this.user.slice(0,c)} (ear-deploy ${e})`,Math.round(n.milliseconds)])
}async markFailed(e){await this.connection.query(`UPDATE ${this.sqlName} SET success = false WHERE ${isRowOf(e)}`)}async remove(e){if(await this.#n())await this.connection.query(this.removal(e))}
removal(e){return`DELETE FROM ${this.sqlName} WHERE ${isRowOf(e)}`}async#n(){const{schema:e,name:t}=this.name;return(await this.connection.query(this.#e.findTable,[e,t])).length>0}#t(e){
const{quote:t}=this.#e;return t+e.replaceAll(t,t+t)+t}}function isRowOf(e){return`installed_by LIKE '%(ear-deploy ${e})'`}function javaHashOf(e){
return e.split("").reduce((e,t)=>Math.imul(e,31)+t.charCodeAt(0)|0,0)}},87809:function(e,t,n){n.d(t,{HH:function(){return o},Oc:function(){return Ledger},Qt:function(){return a}});var s=n(87700)
;const i=2;const r="-";const a=200;const o=500;const c="format, attempt, seq, script, checksum, state";const l="application = ? AND schema_name = ?";class Ledger{connection;flyway;table;#s
;constructor(e,t,n=r,s){this.connection=e;this.flyway=s;this.table=e.ledgerTable;this.#s=[t,n]}entries(e){return e===undefined?this.#i("",[]):this.#i("AND script = ?",[e])}after({seq:e}){
return this.#i("AND seq > ?",[e])}async before({script:e,seq:t}){const n=(await this.#i("AND script = ? AND seq < ?",[e,t])).at(-1);return n&&this.find(n.attempt)}async find(e){
const t=`SELECT ${c}, undo_data, progress FROM ${this.table} WHERE attempt = ?`;const[n]=await this.connection.query(t,[e]);if(!n)return undefined;const s=this.#r(n);return{...s,
undo:JSON.parse(String(n[6])),progress:JSON.parse(String(n[7]))}}async add({attempt:e,script:t,checksum:n,state:s,undo:r,progress:a}){
const[[o]=[]]=await this.connection.query(`SELECT MAX(seq) FROM ${this.table} WHERE ${l}`,this.#s)
;await this.connection.query(`INSERT INTO ${this.table} (application, schema_name, ${c}, progress, undo_data) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,[...this.#s,i,e,Number(o??0)+1,t,n,s,asciiJson(a),asciiJson(r)])
}async update(e,t,n,s){
await this.connection.query(`UPDATE ${this.table} SET state = ?, progress = ?${s?`, format = ${i}, undo_data = ?`:""} WHERE attempt = ?`,[t,asciiJson(n),...s?[asciiJson(s)]:[],e])}async remove(e){
await(this.flyway?.remove(e));await this.connection.query(`DELETE FROM ${this.table} WHERE attempt = ?`,[e])}removal({attempt:e}){const t=`DELETE FROM ${this.table} WHERE attempt = '${e}'`
;return this.flyway?`${t}; ${this.flyway.removal(e)}`:t}async#i(e,t){const n=`SELECT ${c} FROM ${this.table} WHERE ${l} ${e} ORDER BY seq`
;return(await this.connection.query(n,[...this.#s,...t])).map(e=>this.#r(e))}#r([e,t,n,r,a,o]){if(Number(e)>i){
throw new s.sH("ledger-too-new",`A newer ear-deploy wrote the row of ${String(r)} in ${this.table}.`,{suggestion:"Use that version or a later one."})}return{attempt:String(t),seq:Number(n),
script:String(r),checksum:String(a),state:o}}}function asciiJson(e){return JSON.stringify(e).replace(/[\u007f-\uffff]/g,e=>`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`)}},
78152:function(e,t,n){n.d(t,{le:function(){return ScriptText},Uq:function(){return readScript},QW:function(){return readingFor}});var s=n(77598);var i=n(44834);var r=n(91609);var a=n(74261);const o={
most:32*i.MB,unit:"bytes",what:"The size of a statement or line",wayOut:"Look for a quote that is never closed, or split the statement."};class Splitter{lexer;file;#a="";#o=0;#c=0;#l=1;#u=0;#d=-1;#h=0
;#f;constructor(e,t){this.lexer=e;this.file=t}push(e,t){this.#a+=e;if(!t&&this.#a.length<this.#c)return[];const n=t?this.#a:this.#a.slice(0,this.#a.lastIndexOf("\n")+1);const s=[]
;while(this.#o<n.length){const e=this.lexer.cut(n,this.#o,t);if(!e)break;this.#o=e.end;if(e.kind==="nothing"){if(e.origin)this.#p(e.origin,e.start);continue}if(e.kind==="data"){s.push(e);continue}
this.#m(e.start);const[i,r,a]=[this.#f,this.#l,e.start-this.#u+1];if(e.kind==="problem")s.push({...e,file:i,line:r,column:a});else{const{kind:t,text:n,words:o,role:c}=e;s.push({kind:t,text:n,words:o,
role:c,file:i,line:r,column:a,number:++this.#h})}}this.#w();return s}#p({file:e,line:t},n){this.#m(n);[this.#f,this.#l]=[e,t-1]}#m(e){for(;;){if(this.#d<0){const e=this.#a.indexOf("\n",this.#u)
;this.#d=e<0?Infinity:e}if(this.#d>=e)return;this.#l++;this.#u=this.#d+1;this.#d=-1}}#w(){this.#m(this.#o);this.#a=this.#a.slice(this.#u);this.#o-=this.#u;this.#u=0;this.#d=-1
;if(this.#a.length>o.most){this.#m(this.#o+this.#a.slice(this.#o).search(/\S|$/));throw(0,i.FU)(o,{file:this.file,line:this.#l})}this.#c=Math.min(this.#a.length*2,o.most+1)}}var c=n(99362)
;var l=n(72267);const u=8*2**20;function readingFor({encoding:e,substitute:t},{variables:n,files:s}){return{encoding:e,variables:t?n:undefined,files:s}}class ScriptText{file;syntax;content;includes
;isFilledIn;#y;#g;#E;constructor(e,t,n,s=[],i=false){this.file=e;this.syntax=t;this.content=n;this.includes=s;this.isFilledIn=i}async*pieces(){if(typeof this.content==="string"){
yield this.#y??=new Splitter(this.syntax.createLexer(),this.file).push(this.content,true);return}const e=new Splitter(this.syntax.createLexer(),this.file)
;for await(const t of this.content())yield e.push(t,false);yield e.push("",true)}analysis(){return this.#g??=(0,l.O3)(this.pieces(),this.syntax)}checksum(){return this.#E??=checksumOf(this.chunks())}
async whole(){let e="";for await(const t of this.chunks())(0,i.kb)(i.b1.fileInMemory,(e+=t).length,this.file);return e}async shows(e){for await(const t of this.chunks())if(e.test(t))return true
;return false}async code(){if(typeof this.content==="string"&&!(await this.analysis()).copies)return this.content;let e="";for await(const t of this.pieces()){
for(const n of t)if(n.kind==="statement")e+=`${n.text}\n;\n`;if(e.length>u)return undefined}return e}chunks(){return typeof this.content==="string"?[this.content]:this.content()}}const d=new WeakMap
;async function readScript(e,t,{encoding:n,variables:s,files:i,isStored:o}){const{displayPath:l}=e;const f=d.get(e)??new Map;d.set(e,f);const p=await(0,r.P)(f,`${t.name} ${n}`,async()=>{
if(e.size>u)return new ScriptText(l,t,()=>withLineFeeds((0,a.V)(e,n)));const s=await(0,a.g)(await e.bytes(),{file:l,encoding:n});return new ScriptText(l,t,toLineFeeds(s,h.exec(s)?.[0]))})
;if(t.expander&&i&&(s||await p.shows(t.expander.sign))){const read=async e=>(await readScript(e,t,{encoding:n})).whole();const{text:r,includes:a}=await t.expander.run(e,{files:i,variables:s,
isStored:o,read:read});return new ScriptText(l,t,r,a,s!==undefined)}if(!s)return p;const m=await p.whole();if(!m.includes("${"))return p;const w=(0,c.V)(m,l,s,t.createLexer())
;return new ScriptText(l,t,w,[],true)}const h=/\r\n?|\n/;function toLineFeeds(e,t){if(t===undefined||t==="\n")return e;return e.replace(t==="\r"?/\r\n?/g:/\r\n/g,"\n")}async function*withLineFeeds(e){
let t;for await(const n of withWholeLineEnds(e)){t??=h.exec(n)?.[0];yield toLineFeeds(n,t)}}async function*withWholeLineEnds(e){let t="";for await(const n of e){const e=t+n;t=e.endsWith("\r")?"\r":""
;yield t===""?e:e.slice(0,-1)}yield t}async function checksumOf(e){const t=(0,s.createHash)("sha256");let n=0;for await(const s of withWholeLineEnds(e)){const e=s.replace(/\r\n?/g,"\n");let i=e.length
;while(e[i-1]==="\n")i--;if(i>0){t.update("\n".repeat(n)).update(e.slice(0,i));n=0}n+=e.length-i}return t.digest("hex")}},20173:function(e,t,n){n.r(t);n.d(t,{completeLogin:function(){
return completeLogin},findLogin:function(){return findLogin},loginInRule:function(){return loginInRule},noDatabase:function(){return noDatabase}});var s=n(87700);var i=n(79269);var r=n(9945)
;function loginInRule(e,t){const n=(0,r.Tm)(e,t);const s=e.dbUrl??(0,r.b6)(n,"dbUrl");if(s===undefined)return undefined;return withOwn(e,{dbUrl:s,user:(0,r.b6)(n,"user"),password:(0,
r.b6)(n,"passWord")})}async function findLogin(e,t,n){const s=loginInRule(e,t)??await loginOnServer(e,n);const i=e.dbUrl===undefined?(0,r.Tm)(e,t):undefined
;const a=s.password??(i&&await passwordKeptBy(i,s,n));return completeLogin({...s,password:a},n)}async function passwordKeptBy(e,{dbUrl:t,user:n},s){const a=(0,r.b6)(e,"targetUrl")
;if(a===undefined||(0,i.dialectOf)(t).parseUrl(t).password!==undefined)return undefined;const o=await(await s.server(a)).databaseLogin(String(e.fields.jndiName));if(o?.password)s.mask(o.password)
;return o?.user===n?o?.password:undefined}async function loginOnServer(e,t){const{targetUrl:n,jndiName:r=""}=e;if(n===undefined)throw noDatabase(r);const a=await(await t.server(n)).databaseLogin(r)
;if(!a){throw new s.sH("unknown-datasource",`Neither the rule nor the server has a datasource "${r}".`,{suggestion:"Correct jndiName, put a datasource module before this one, or give dbUrl."})}
if(a.password)t.mask(a.password);const o=withOwn(e,a);if(a.password!==undefined||o.password!==undefined)return o;if((0,i.dialectOf)(o.dbUrl).parseUrl(o.dbUrl).password!==undefined)return o
;throw new s.dz("missing-database-login",`The server does not give out the password of ${r}.`,{suggestion:"Give the sql module a passWord, such as ${DB_PASSWORD}."})}function noDatabase(e){
return new s.dz("unknown-datasource",`No datasource "${e}" comes before this module, and it names no server to ask.`,{suggestion:"Put a datasource module before it, or give it a targetUrl or a dbUrl."
})}function withOwn({user:e,passWord:t},n){const s=e===undefined||e===n.user;return{dbUrl:n.dbUrl,user:e??n.user,password:t??(s?n.password:undefined)}}
function completeLogin({dbUrl:e,user:t,password:n},r){const a=(0,i.dialectOf)(e).parseUrl(e);if(a.password)r.mask(a.password);const o=t||a.user;if(o)return{dbUrl:e,user:o,password:n||(a.password??"")}
;throw new s.dz("missing-database-login",`No user is given for ${a.label}.`,{suggestion:"Give the sql module a user and a passWord."})}}};