"use strict";exports.id=498;exports.ids=[498,2331];exports.modules={79245:function(t,e,n){n.d(e,{GW:function(){return connectionErrorOf},Rc:function(){return ConnectionError},vd:function(){
return proxyRefusal}});var s=n(87700);class ConnectionError extends s.sH{get transient(){return["connection-refused","connection-lost","name-service-down"].includes(this.code)}}
const i=/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)|CERT_UNTRUSTED|CERT_SIGNATURE|INVALID_CA/;function connectionErrorOf(t,e){const[n,i,a]=explain((0,s.$N)(t)??"",(0,s.bD)(t).trim())
;return new ConnectionError(n,`${e}: ${i}.`,{suggestion:a,cause:t})}function proxyRefusal(t,e){const n="or add the host to no_proxy";if(t>=500){
return new ConnectionError("connection-lost",`${e}: the proxy got no answer (HTTP ${t}).`,{suggestion:`Check that the server is running and that the proxy can reach it, ${n}.`})}
const s=t===401||t===407;return new ConnectionError("proxy-refused",`${e}: the proxy refused the request (HTTP ${t}).`,{
suggestion:s?`Give the proxy's login in its variable, as http://user:password@host:port, ${n}.`:`Have the proxy allow this host and port, ${n}.`})}function explain(t,e){switch(t){case"ECONNREFUSED":
return["connection-refused","the connection was refused","Check that the server is running and listens on this host and port."];case"ENOTFOUND":
return["unknown-host","the host name is not known","Check its spelling, and that this machine uses the DNS of the server's network."];case"EAI_AGAIN":
return["name-service-down","the host name could not be looked up","Check its spelling, and that this machine can reach the DNS of the server's network."];case"ETIMEDOUT":case"EHOSTUNREACH":
case"ENETUNREACH":return["host-unreachable",`the host cannot be reached (${e})`,"Check the address and the firewall. A private network needs a runner inside it."];case"ERR_TLS_CERT_ALTNAME_INVALID":
return["wrong-host-name",`the certificate is made out to another host (${e})`,"Use the certificate's host name in the URL or, for a management endpoint, give it as tls-server-name."]
;case"CERT_HAS_EXPIRED":case"CERT_NOT_YET_VALID":return["expired-certificate",`the certificate is not valid today (${e})`,"Renew the server's certificate, or correct this machine's clock."]
;case"ECONNRESET":case"ECONNABORTED":case"EPIPE":case"ERR_STREAM_PREMATURE_CLOSE":
return["connection-lost",`the connection was lost before the answer was complete (${e})`,"Look in the server's log and at any proxy in between, and check whether the port expects http or https."]}
if(i.test(t)){return["untrusted-certificate",`the certificate is not trusted (${e})`,"Set ca-file to a PEM file that holds the certificate of its authority."]}if(t.startsWith("HPE_")){
return["not-http",`the answer is not HTTP (${e})`,"Check the port, and whether it expects https."]}if(t==="EPROTO"||t.startsWith("ERR_SSL_")){const t=/SSL routines:[^:]*:([^:]+)/.exec(e)?.[1]??e
;return["tls-failed",`no TLS connection could be made (${t})`,"Check that the port expects https, and that it offers TLS 1.2 or later."]}
return["connection-failed",`the request failed (${e})`,"Check the URL and the network."]}},22331:function(t,e,n){n.r(e);n.d(e,{LoginError:function(){return LoginError},causeCodeOf:function(){
return causeCodeOf},connectFailure:function(){return connectFailure},connectionLost:function(){return connectionLost},firstThatWorks:function(){return firstThatWorks},sentence:function(){
return sentence},statementFailure:function(){return statementFailure}});var s=n(79245);var i=n(87700);class LoginError extends i.sH{cause;isWrongPassword;constructor(t,e,n,s){
super("database-login-failed",`${t} refused the login of ${e}: ${sentence(n.message)}`,{cause:n,
suggestion:"Check user and passWord. A password scrambled by an older generator is taken as plain text: override it with set, as <id>.passWord=${NAME}."});this.cause=n;this.isWrongPassword=s}}
function sentence(t){return t.trim().replace(/(?<![.!?])$/,".")}function connectionLost(t,e){return new i.sH("database-connection-lost",`The connection to ${t} was lost: ${sentence((0,i.bD)(e))}`,{
cause:e,suggestion:"Look in the database's log, and at any proxy in between."})}function connectFailure(t,e){if(e instanceof i.sH)return e;const{code:n,message:a,suggestion:o}=(0,s.GW)(e,t)
;if(n==="connection-lost")return connectionLost(t,e);if(n==="wrong-host-name"){return new i.sH(n,a,{cause:e,suggestion:"Use the certificate's host name in the URL."})}
if(!["connection-failed","tls-failed"].includes(n))return new i.sH(n,a,{cause:e,suggestion:o});return new i.sH("database-unavailable",`Cannot connect to ${t}: ${sentence((0,i.bD)(e))}`,{cause:e,
suggestion:"Check the URL's host, port, database and TLS mode."})}async function firstThatWorks(t,e,n){const s=[];for(const i of t){e.throwIfAborted();try{return await n(i)}catch(e){
if(e instanceof LoginError||t.length===1)throw e;s.push(e)}}throw new i.sH("database-unavailable",`No host of the URL takes changes. ${s.map(i.bD).join(" ")}`,{
suggestion:"Check that the primary is among them, and running."})}function statementFailure(t,e,n){const s={file:e?.file??t,...e&&placeOf(e,n)}
;const a=`${s.file}${s.line===undefined?"":`, line ${s.line}`}: ${sentence(n.message)}`;const{cause:o,hint:r="Mend the script, or the data that it meets, and deploy again."}=n
;if(!n.isLockTimeout)return new i.sH("sql-failed",a,{location:s,cause:o,suggestion:r});return new i.sH("sql-lock-timeout",a,{location:s,cause:o,
suggestion:"End the transaction that holds the lock, or raise lock-timeout."})}function placeOf({text:t,line:e,column:n},{offset:s,linesDown:i}){if(s===undefined)return i?{line:e+i}:{line:e,column:n}
;const a=t.slice(0,s).split("\n");return{line:e+a.length-1,column:(a.length===1?n:1)+a.at(-1).length}}function causeCodeOf(t){return(0,i.$N)(t instanceof i.sH?t.cause:t)??""}},20498:function(t,e,n){
n.r(e);n.d(e,{connect:function(){return connect}});var s=n(77598);var i=n(87700);var a=n(22331);var o=n(83849);var r=n(52565);var c=n(78474);var h=n(77030);const l=80877102;const d=1e3
;function internalsOf(t){return t}function setStartupOptions(t,e){Object.assign(internalsOf(t).connectionParameters,{options:e,replication:undefined})}function announcedProcess(t){
return internalsOf(t).processID}function cancelStatement(t,e){const{processID:n,secretKey:s}=internalsOf(t);const i=Buffer.alloc(16);[i.length,l,n,s].forEach((t,e)=>i.writeInt32BE(t,e*4));const a=(0,
h.createConnection)({...e,timeout:d},()=>a.end(i));a.on("error",()=>undefined).on("timeout",()=>a.destroy())}function sendUnsynced({connection:t},e){t.parse({name:"",text:e,types:[]},true)
;t.bind({},true);t.execute({},true)}function sendAhead(t,e){t.connection.query(e);return new Promise((e,n)=>{const s={submit:()=>undefined,handleCommandComplete:()=>undefined,
handleReadyForQuery:()=>e(),handleError:n};t.query(s)})}async function untilReady(t){if(!internalsOf(t).readyForQuery)await(0,c.once)(t,"drain")}var u=n(3081);const f=10;const w=/does not support SSL/
;const p=/^unsupported startup parameter/;const y=/^(SASL|password) authentication failed/;function dial(t,e,n,s){return(0,a.firstThatWorks)(t.addresses,s,async a=>{const o=`${(0,
r.M0)(a)}/${t.database??e.user}`;const attempt=i=>withTlsMode(t,o=>logIn(newClient({...t,options:i},a,e,o&&tlsFor(t,n)),s));try{const{client:e,isPooled:n}=await attempt(t.options).catch(t=>{
if(!p.test((0,i.bD)(t)))throw t;return attempt(undefined)});return{client:e,address:a,isPooled:n,settingsToMake:n?(0,u.R)(t.options):[]}}catch(t){throw explain(t,o,e)}})}
async function withTlsMode({sslMode:t},e){const n=t!=="disable"&&t!=="allow";return e(n).catch(s=>{const a=["prefer","allow"].includes(t);if(!a||!(w.test((0,i.bD)(s))||stateOf(s)==="28000"))throw s
;return e(!n).catch(t=>{throw w.test((0,i.bD)(t))?s:t})})}function stateOf(t){return t instanceof o.Ay.DatabaseError?t.code:undefined}function tlsFor({sslMode:t},{settings:e}){
const n=e.trustedCertificates;if(t==="verify-full")return{ca:n,rejectUnauthorized:true};if(t==="verify-ca")return{ca:n,rejectUnauthorized:true,checkServerIdentity:()=>undefined};return{
rejectUnauthorized:false}}function newClient(t,e,n,s){const i={...e,user:n.user,database:t.database??n.user,password:()=>n.password,ssl:s,sslnegotiation:s&&t.directTls?"direct":"postgres",
application_name:t.applicationName||"ear-deploy",client_encoding:"utf8",keepAlive:true,keepAliveInitialDelayMillis:3e4,connectionTimeoutMillis:(t.connectTimeoutSeconds??f)*1e3}
;const a=new o.Ay.Client(i);setStartupOptions(a,t.options);return a}async function logIn(t,e){const hangUp=()=>void t.connection.stream.destroy();t.on("error",()=>undefined);e.throwIfAborted()
;e.addEventListener("abort",hangUp);try{await t.connect();const{rows:e}=await t.query(`SELECT current_setting('transaction_read_only') AS read_only, pg_backend_pid() AS pid`)
;if(e[0]?.read_only==="on")throw new Error("it is read-only");return{client:t,isPooled:e[0]?.pid!==announcedProcess(t)}}catch(t){hangUp();throw t}finally{e.removeEventListener("abort",hangUp)}}
function explain(t,e,{user:n,password:s}){const[o,r]=[stateOf(t),(0,i.bD)(t)];if(o?.startsWith("28"))return new a.LoginError(e,n,t,o==="28P01");if(y.test(r))return new a.LoginError(e,n,t,true)
;if(s===""&&r.startsWith("SASL"))return new a.LoginError(e,n,new Error("no password is given"),true);if(o==="57P03"||r.startsWith("Connection terminated"))return(0,a.connectionLost)(e,t);return(0,
a.connectFailure)(e,r==="timeout expired"?Object.assign(t,{code:"ETIMEDOUT"}):t)}const g=1e3;const E="BEGIN ISOLATION LEVEL READ COMMITTED";class PostgresClient{dialled;label;session;client
;isOpen=true;isOutdated=false;#t=false;#e=false;#n=new Set;constructor(t,e,n){this.dialled=t;this.label=e;this.session=n;this.client=t.client
;this.client.on("error",t=>this.#s(t)).on("end",()=>this.#s(new Error("it has been closed")))}guard(t){return new Promise((e,n)=>{const interrupt=t=>n((0,a.connectionLost)(this.label,t))
;this.#n.add(interrupt);t.then(e,t=>!this.isOpen||/^(57P|08)/.test(stateOf(t)??"")?interrupt(t):n(t)).finally(()=>this.#n.delete(interrupt))})}async query(t,e){if(!this.#t||this.#e)return this.#i(t,e)
;try{return await this.#i(t,e)}finally{if(this.isOpen)await this.#a("COMMIT")}}async send(t){if(!this.#t||this.#e)return this.guard(this.client.query(t).done);await this.#o(()=>{
sendUnsynced(this.client,"COMMIT");return this.client.query(t).done})}async begin(t=""){await this.#i(`${this.#t?"COMMIT; ":""}BEGIN ${t}`);this.#e=true}commit(){return this.#a("COMMIT")}rollBack(){
return this.#a("ROLLBACK")}async close(){this.isOpen=false;const t=setTimeout(()=>this.client.connection.stream.destroy(),g);await this.client.end().catch(()=>undefined);clearTimeout(t)}abort(){
if(!this.isOpen)return;cancelStatement(this.client,this.dialled.address);this.client.connection.stream.destroy();this.#s(new Error("the work was stopped"))}async pin(){if(!this.dialled.isPooled)return
;await this.#i(E);this.#t=true}async unpin(){if(this.#t)await this.#i("ROLLBACK");this.#t=false}async#i(t,e){let n=0;const s=e?t.replaceAll("?",()=>`$${++n}`):t
;return(await this.guard(this.client.query({text:s,values:e,rowMode:"array"}))).rows}async#a(t){this.#e=false;await(this.#t?this.#o(()=>this.client.query(t)):this.#i(t))}async#o(t){
const{stream:e}=this.client.connection;await this.guard(untilReady(this.client));e.cork();const n=[t(),sendAhead(this.client,E)].map(t=>this.guard(t));e.uncork();await Promise.allSettled(n)
;await Promise.all(n)}#s(t){this.isOpen=false;for(const e of this.#n)e(t)}}var m=n(46466);const T=32e3;const L="\n;";const O=50;class Batch{text;onTag;completed=0;done;handleReadyForQuery;handleError
;handleRowDescription=ignore;handleDataRow=ignore;handleEmptyQuery=ignore;handleCopyData=ignore;constructor(t,e){this.text=t;this.onTag=e
;this.done=new Promise((t,e)=>[this.handleReadyForQuery,this.handleError]=[t,e])}submit(t){t.query(this.text)}handleCommandComplete({text:t}){this.onTag(this.completed++,t)}handleCopyInResponse(t){
t.sendCopyFail("the script holds no data for this COPY")}}function ignore(){}class Sender{connection;file;total;onWrite;#r=[];#c=0;#h;#l=0;constructor(t,e,n,s){this.connection=t;this.file=e
;this.total=n;this.onWrite=s}send(t){if(this.#h)return this.flush().then(()=>this.send(t));if(t.role==="copy")return this.#d(t);this.#r.push(t);this.#c+=t.text.length
;return this.#c>=T||t.role==="session"?this.flush():undefined}async sendData(t){if(!this.#h||t==="")return;const{stream:e,done:n}=this.#h;const s=new Promise(n=>e.write(t,()=>n()))
;await Promise.race([s,n]);this.connection.session.log.progress(`${this.file}: copying the data below line ${this.#h.statement.line}`)}async flush(){const t=this.#h;this.#h=undefined
;if(t&&!t.stream.errored)t.stream.end();await(t?.done);const e=this.#r;[this.#r,this.#c]=[[],0];if(e.length>0)await this.#u(e)}async#u(t){const{client:e,session:n}=this.connection
;const s=t.map(t=>t.text).join(L);const i=new Batch(s,(e,n)=>{const s=/^(?:UPDATE|DELETE) (\d+)$/.exec(n)?.[1];if(s!==undefined&&t[e])this.onWrite(t[e],Number(s))});const onNotice=({message:e})=>{
const s=t[i.completed]?.line;if(++this.#l<=O)n.log.info(`${this.file}${s?`, line ${s}`:""}: ${e}`)};e.on("notice",onNotice);try{await this.connection.send(i)}catch(e){
if(!(e instanceof o.Ay.DatabaseError))throw e;const{statement:n=t[i.completed]??t.at(-1),offset:r}=pointedAt(e,s,t);throw(0,a.statementFailure)(this.file,n,{...refusalOf(e),offset:r})}finally{
e.off("notice",onNotice)}const{number:r}=t.at(-1);if(r<this.total)n.log.progress(`${this.file}: ${r} of ${this.total} statements`)}async#d(t){
const{default:e}=await n.e(6901).then(n.t.bind(n,26901,19));await this.flush();const s=this.connection.client.query(e.from(t.text));s.once("error",()=>s.on("error",ignore).cork())
;const i=this.connection.guard((0,m.finished)(s)).catch(e=>{if(!(e instanceof o.Ay.DatabaseError))throw e;const n=/^COPY [^\n]*?, \S+ (\d+)/m.exec(e.where??"")?.[1]
;const s=n===undefined?0:t.text.split("\n").length-1+Number(n);throw(0,a.statementFailure)(this.file,t,{...refusalOf(e),linesDown:s})});i.catch(ignore);this.#h={statement:t,stream:s,done:i}}}
function refusalOf(t){const{message:e,code:n,detail:s,hint:i,where:a}=t;const o=a?.split("\n").at(-1);return{message:[`${e} (${n}).`,s,o&&`In ${o}`].filter(Boolean).join(" "),hint:i,
isLockTimeout:n==="55P03",cause:t}}function pointedAt({position:t},e,n){if(t===undefined)return{};let s=0;for(let n=Number(t)-1;n>0;n--)s+=(e.codePointAt(s)??0)>65535?2:1;for(const t of n){
if(s<t.text.length+L.length)return{statement:t,offset:Math.min(s,t.text.length)};s-=t.text.length+L.length}return{}}var A=n(87784);const S=["42P01","42703","42704","42883","3F000"]
;const b="SET CONSTRAINTS ALL IMMEDIATE; SET LOCAL session_authorization TO DEFAULT; SET LOCAL role TO DEFAULT; SET LOCAL statement_timeout TO 0"
;const N="CLOSE ALL; RESET SESSION AUTHORIZATION; RESET ALL; DEALLOCATE ALL; DISCARD TEMP; DISCARD SEQUENCES";const C=/^alter (database|role|user)\b.* (re)?set /i;class Transactions{connection;run
;analysis;derive;sender;isOpen=false;inBlock=false;#f;#w;#p;constructor(t,e,n,s){this.connection=t;this.run=e;this.analysis=n;this.derive=s
;this.sender=new Sender(t,e.text.file,n.statements,({text:t},e)=>this.#p?.wrote(t,e));this.#f=s?.combineDerivations([]);this.#p=s&&e.keeping&&new s.ScriptWatcher(t.client,e.keeping)}
async begin(t,e=false){const{isolation:n}=this.analysis;await this.connection.begin(n&&`ISOLATION LEVEL ${n}`);this.isOpen=true;const s=this.#f!==undefined&&"undo"in this.#f
;this.#w=s?await this.#y(this.#p?.watch(t,e)):undefined}send(t){const{role:e,words:n}=t;if(e==="begin"||e==="commit"||e==="rollback")return this.#g(t);if(e==="session"){if((0,A.rT)(t))return undefined
;return this.sender.send(/^discard all$/i.test(n)?{...t,text:N}:t)}if(e==="schema"&&C.test(n))this.connection.isOutdated=true
;return e!=="copy"&&this.run.forgivesMissing?.(t)?this.#E(t):this.sender.send(t)}async commit(t){await this.sender.flush();const e=this.#m(await this.#y(this.#w?.finish()));await this.#y(this.#T(t,e))
}async readyToRunAgain(t){const{connection:e,run:n,derive:s}=this;if(!s||!(t instanceof s.RunAgain))return false;e.session.log.info(`${n.text.file} ${t.message}, so it is rolled back and runs again.`)
;await this.rollBack();await e.begin();await this.#y(this.#p?.prepareAgain());await e.commit();return true}async note(t,e){await this.connection.begin();await this.#T(t,this.#m(e))}
async announce(t,e){const n=this.#f;await this.note(t,e);this.#f=n}async rollBack(){await this.connection.rollBack();[this.isOpen,this.inBlock]=[false,false]}async#y(t){try{
return t&&await this.connection.guard(t)}catch(t){throw t instanceof o.Ay.DatabaseError?(0,a.statementFailure)(this.run.text.file,undefined,refusalOf(t)):t}}#m(t){
return t&&this.#f?this.derive?.combineDerivations([this.#f,t]):this.#f}async#T(t,e){await this.connection.query(b);await this.run.record(t,e);await this.connection.commit()
;[this.isOpen,this.#f]=[false,e]}async#g(t){const e=t.role==="begin";if(e===this.inBlock)return;this.inBlock=e||(0,A.Bt)(t);if(!this.analysis.rollsBack)return
;const n=[t.role==="rollback"&&"ROLLBACK TO",!e&&"RELEASE",this.inBlock&&"SAVEPOINT"];for(const e of n)if(e)await this.sender.send({...t,text:`${e} ear_deploy_block`})}async#E(t){
await this.sender.flush();if(this.isOpen)await this.connection.query("SAVEPOINT ear_deploy_statement");try{await this.sender.send(t);await this.sender.flush()}catch(t){if(!S.includes((0,
a.causeCodeOf)(t)))throw t;if(this.isOpen)await this.connection.query("ROLLBACK TO ear_deploy_statement")}if(this.isOpen)await this.connection.query("RELEASE ear_deploy_statement")}}
const _=["25001","2D000"];const R=["55P04","55006"];const v=/^(vacuum|cluster|reindex(?!.*\bconcurrently\b))\b/i
;const k=/^create\s+(?:unique\s+)?index\s+concurrently\s+(?:if\s+not\s+exists\s+)?(?!on\s)(\w+|"[^"]+")\s+on\s+(?:only\s+)?((?:[\w.]|"[^"]+")+)/i;const loadDerive=()=>n.e(6131).then(n.bind(n,6131))
;async function runOnPostgres(t,e){const n=await e.text.analysis();const s=e.transaction??!n.stepwise;if(s){const s=e.derive==="always"?await loadDerive():undefined;try{
return await runAsOne(t,e,new Transactions(t,e,n,s))}catch(n){if(!needsOwnTransaction(n))throw n;const{message:s,location:a,cause:o}=n;if(e.transaction){
const t="Split the script at this statement, or set transaction to false.";throw new i.sH("sql-not-transactional",s,{location:a,cause:o,suggestion:t})}await t.rollBack()
;await t.query("DEALLOCATE ALL");t.session.log.warn("sql-not-transactional",`${s} It cannot be one transaction, so it runs again statement by statement.`)}}
const a=new Transactions(t,e,n,e.derive&&await loadDerive());await new Steps(t,e,a,s||e.transaction===false).runAll()}function needsOwnTransaction(t){return t instanceof i.sH&&[..._,...R].includes((0,
a.causeCodeOf)(t))}async function feed(t,{sender:e},n){let s=false;for await(const i of t.text.pieces()){for(const a of i){if(a.kind==="data"&&!s)await e.sendData(a.text)
;if(a.kind!=="statement")continue;const i=t.adapt?t.adapt(a):a;s=i===undefined;const o=i&&n(i);if(o)await o}}}async function runAsOne(t,e,n){
await n.begin(e.derive==="always"?await e.text.code():undefined,true);await feed(e,n,t=>n.send(t));try{await n.commit("finished")}catch(s){if(!await n.readyToRunAgain(s))throw s
;await t.query("DEALLOCATE ALL");await runAsOne(t,e,n)}}class Steps{connection;run;transactions;oneByOne;#L;#O=0;#A=0;constructor(t,e,n,s){this.connection=t;this.run=e;this.transactions=n
;this.oneByOne=s}async runAll(){const{transactions:t}=this;this.#L??=await this.run.text.code();try{await this.#S();await(t.isOpen?t.commit("finished"):t.note("finished"))}catch(e){
if(!await t.readyToRunAgain(e)){if(this.oneByOne||!t.isOpen||!needsOwnTransaction(e))throw e;await t.rollBack();this.oneByOne=true}await this.runAll()}}async#S(){const{run:t,transactions:e}=this
;const n=this.#A;const{adapt:s=t=>t}=t;const rest=t=>t.number>n?s(t):undefined;await feed({...t,adapt:rest},e,t=>this.#b(t));await e.sender.flush()}async#b(t){const{transactions:e}=this
;const{role:n,words:s}=t;const i=n==="rows"||n==="schema"||n==="call";const a=this.oneByOne?/^insert /i.test(s):i||n==="session"&&e.isOpen;if(e.inBlock){await this.#N(t);if(!e.inBlock)await this.#C()
}else if(a||n==="copy"){if(!e.isOpen)await e.begin(this.#L);await this.#N(t)}else{await this.#C();if(n==="begin")await e.begin(this.#L)
;if(n==="lone")await this.#_(t);else await(i?this.#R(t):this.#N(t))}}async#N(t){await this.transactions.send(t);this.#O=t.number;if(!this.transactions.isOpen)this.#A=this.#O}async#C(){
if(!this.transactions.isOpen)return;await this.transactions.commit({done:this.#O,reached:this.#O});this.#A=this.#O}async#R(t){const e=t.role==="schema"
;await this.transactions.begin(e?t.text:this.#L,e);try{await this.#N(t);await this.transactions.sender.flush()}catch(e){if(!_.includes((0,a.causeCodeOf)(e)))throw e;await this.transactions.rollBack()
;return this.#_(t)}await this.#C()}async#_(t){const{connection:e,transactions:n}=this;const{number:s,role:i,words:a}=t;const o=await this.#v(t);const[r,c]=[{done:s-1,reached:s-1},{done:s-1,reached:s}]
;if(!v.test(a)){await n.announce({...c,cleanUp:await this.#k(t)},await o())}try{await this.#N(t);await n.sender.flush()}catch(t){if(!e.isOpen)throw t
;if(/^create (unique )?index /i.test(a))await n.note(r,await o());else if(i==="lone"&&!/\bconcurrently\b/i.test(a))await n.note(r);throw t}await n.note({done:s,reached:s},await o())}
async#v({role:t,text:e,line:n}){const{connection:s}=this;if(!this.run.derive)return()=>Promise.resolve(undefined);if(t==="call")return()=>Promise.resolve({
irreversible:[`runs code that commits by itself at line ${n}`]});await s.begin();const i=await s.guard((await loadDerive()).watchLoneStatement(s.client,e));await s.commit()
;return()=>s.guard(i.finish())}async#k({text:t}){const[,e,n]=k.exec(t)??[];if(e===undefined||n===undefined)return undefined
;const[[s,i]=[]]=await this.connection.query(`SELECT name, to_regclass(name) IS NOT NULL\n        FROM (SELECT relnamespace::regnamespace || '.' || ? AS name FROM pg_catalog.pg_class WHERE oid = to_regclass(?)) AS planned`,[e,n])
;return typeof s!=="string"||i?"":`DROP INDEX IF EXISTS ${s}`}}const undoer_loadDerive=()=>n.e(6131).then(n.bind(n,6131));function postgresUndoer(t){return{
async undo(e,{attempt:n,purge:s,expired:i,progress:a},o){const{Database:r,dropKept:c,runDerivedUndo:h}=await undoer_loadDerive();await t.begin("ISOLATION LEVEL READ COMMITTED")
;if(a?.cleanUp)await t.query(a.cleanUp);const{left:l,rest:d}=await t.guard(h(t.client,e,{purge:s,expired:i}));if(d===e){await t.rollBack();return l}if(d)await o.save(d);else{
await t.guard(c(new r(t.client),n));await o.forget()}await t.commit();return l},foresee:()=>Promise.resolve([]),async keptBytes(e){const{Database:n,keptBytes:s}=await undoer_loadDerive()
;return t.guard(s(new n(t.client),e))},async dropKept(e){const{Database:n,dropKept:s}=await undoer_loadDerive();await t.begin();await t.guard(s(new n(t.client),e));await t.commit()}}}
const x=1161908804
;const D=`\n  SELECT t.oid IS NOT NULL,\n    CASE WHEN n.oid IS NULL THEN has_database_privilege(current_database(), 'CREATE')\n      WHEN NOT has_schema_privilege(n.oid, 'USAGE') THEN false\n      WHEN t.oid IS NULL THEN has_schema_privilege(n.oid, 'CREATE')\n      ELSE (SELECT bool_and(has_table_privilege(t.oid, p)) FROM unnest('{SELECT,INSERT,UPDATE,DELETE}'::text[]) p) END,\n    n.oid IS NOT NULL, quote_ident(current_user)\n  FROM (SELECT) one\n  LEFT JOIN pg_catalog.pg_namespace n ON n.nspname = 'ear_deploy'\n  LEFT JOIN pg_catalog.pg_class t ON t.relnamespace = n.oid AND t.relname = 'scripts'`
;const $=`\n  CREATE TABLE ear_deploy.scripts (\n    attempt text PRIMARY KEY,\n    format integer NOT NULL,\n    application text NOT NULL,\n    schema_name text NOT NULL,\n    seq integer NOT NULL,\n    script text NOT NULL,\n    checksum text NOT NULL,\n    state text NOT NULL,\n    applied_at timestamptz NOT NULL DEFAULT now(),\n    applied_by text NOT NULL DEFAULT session_user,\n    progress text NOT NULL,\n    undo_data text NOT NULL,\n    UNIQUE (application, schema_name, seq)\n  );\n  CREATE INDEX ON ear_deploy.scripts (application, schema_name, script, seq)`
;const connect=async(t,e,n)=>{const s=(0,u.q)(t.dbUrl);return new PostgresConnection(await dial(s,t,e,n),s.label,e)};function attemptKey(t){return(0,
s.createHash)("sha256").update(t).digest().readUInt32BE()>>>1||1}class PostgresConnection extends PostgresClient{ledgerTable="ear_deploy.scripts";undoer=postgresUndoer(this);async hasLedger(){
const[[t,e,n,s]=[]]=await this.query(D);if(e)return t===true;const a=String(s)
;const o=t?`GRANT USAGE ON SCHEMA ear_deploy TO ${a}; GRANT SELECT, INSERT, UPDATE, DELETE ON ${this.ledgerTable} TO ${a}`:n?`GRANT USAGE, CREATE ON SCHEMA ear_deploy TO ${a}`:`CREATE SCHEMA ear_deploy AUTHORIZATION ${a}`
;throw new i.sH("ledger-not-writable",`${a} may not ${t?"use":"create"} the ledger ${this.ledgerTable} in ${this.label}.`,{suggestion:`Have the database's owner run: ${o}`})}async createLedger(){
const[[t]=[]]=await this.query(`SELECT to_regnamespace('ear_deploy') IS NOT NULL`);await this.query(`${t?"":"CREATE SCHEMA ear_deploy;"} ${$}`)}async tryLock(t){await this.pin()
;const[[e]=[]]=await this.query(`SELECT CASE WHEN pg_try_advisory_lock(${x}, 0) THEN pg_try_advisory_lock(${x}, ?) IS NOT NULL END`,[attemptKey(t)]);await(e?this.#x():this.unpin());return e===true}
async evict(t){
await this.query(`SELECT pg_terminate_backend(pid) FROM pg_catalog.pg_locks JOIN pg_catalog.pg_stat_activity USING (pid)\n        WHERE locktype = 'advisory' AND classid = ${x} AND objid = ? AND objsubid = 2\n          AND datname = current_database() AND usename = session_user`,[attemptKey(t)]).catch(t=>{
if(stateOf(t)!=="42501")throw t})}run(t){return runOnPostgres(this,t)}async release(){if(!this.dialled.isPooled&&!this.isOutdated)return void await this.query("DISCARD ALL")
;await this.query("SELECT pg_advisory_unlock_all()");await this.close()}async#x(){const t=Math.min(Math.max(this.session.settings.lockTimeoutSeconds*1e3,1),2**31-1)
;const e=[...this.dialled.settingsToMake,["lock_timeout",String(t)]];await this.query(`SELECT ${e.map(()=>"set_config(?, ?, false)").join(", ")}`,e.flat())}}}};