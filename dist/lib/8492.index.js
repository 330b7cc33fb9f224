"use strict";exports.id=8492;exports.ids=[8492,2331];exports.modules={79245:function(t,e,n){n.d(e,{GW:function(){return connectionErrorOf},Rc:function(){return ConnectionError},vd:function(){
return proxyRefusal}});var s=n(87700);class ConnectionError extends s.sH{get transient(){return["connection-refused","connection-lost","name-service-down"].includes(this.code)}}
const o=/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)|CERT_UNTRUSTED|CERT_SIGNATURE|INVALID_CA/;function connectionErrorOf(t,e){const[n,o,i]=explain((0,s.$N)(t)??"",(0,s.bD)(t).trim())
;return new ConnectionError(n,`${e}: ${o}.`,{suggestion:i,cause:t})}function proxyRefusal(t,e){const n="or add the host to no_proxy";if(t>=500){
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
if(o.test(t)){return["untrusted-certificate",`the certificate is not trusted (${e})`,"Set ca-file to a PEM file that holds the certificate of its authority."]}if(t.startsWith("HPE_")){
return["not-http",`the answer is not HTTP (${e})`,"Check the port, and whether it expects https."]}if(t==="EPROTO"||t.startsWith("ERR_SSL_")){const t=/SSL routines:[^:]*:([^:]+)/.exec(e)?.[1]??e
;return["tls-failed",`no TLS connection could be made (${t})`,"Check that the port expects https, and that it offers TLS 1.2 or later."]}
return["connection-failed",`the request failed (${e})`,"Check the URL and the network."]}},22331:function(t,e,n){n.r(e);n.d(e,{LoginError:function(){return LoginError},causeCodeOf:function(){
return causeCodeOf},connectFailure:function(){return connectFailure},connectionLost:function(){return connectionLost},firstThatWorks:function(){return firstThatWorks},sentence:function(){
return sentence},statementFailure:function(){return statementFailure}});var s=n(79245);var o=n(87700);class LoginError extends o.sH{cause;isWrongPassword;constructor(t,e,n,s){
super("database-login-failed",`${t} refused the login of ${e}: ${sentence(n.message)}`,{cause:n,
suggestion:"Check user and passWord. A password scrambled by an older generator is taken as plain text: override it with set, as <id>.passWord=${NAME}."});this.cause=n;this.isWrongPassword=s}}
function sentence(t){return t.trim().replace(/(?<![.!?])$/,".")}function connectionLost(t,e){return new o.sH("database-connection-lost",`The connection to ${t} was lost: ${sentence((0,o.bD)(e))}`,{
cause:e,suggestion:"Look in the database's log, and at any proxy in between."})}function connectFailure(t,e){if(e instanceof o.sH)return e;const{code:n,message:i,suggestion:a}=(0,s.GW)(e,t)
;if(n==="connection-lost")return connectionLost(t,e);if(n==="wrong-host-name"){return new o.sH(n,i,{cause:e,suggestion:"Use the certificate's host name in the URL."})}
if(!["connection-failed","tls-failed"].includes(n))return new o.sH(n,i,{cause:e,suggestion:a});return new o.sH("database-unavailable",`Cannot connect to ${t}: ${sentence((0,o.bD)(e))}`,{cause:e,
suggestion:"Check the URL's host, port, database and TLS mode."})}async function firstThatWorks(t,e,n){const s=[];for(const o of t){e.throwIfAborted();try{return await n(o)}catch(e){
if(e instanceof LoginError||t.length===1)throw e;s.push(e)}}throw new o.sH("database-unavailable",`No host of the URL takes changes. ${s.map(o.bD).join(" ")}`,{
suggestion:"Check that the primary is among them, and running."})}function statementFailure(t,e,n){const s={file:e?.file??t,...e&&placeOf(e,n)}
;const i=`${s.file}${s.line===undefined?"":`, line ${s.line}`}: ${sentence(n.message)}`;const{cause:a,hint:r="Mend the script, or the data that it meets, and deploy again."}=n
;if(!n.isLockTimeout)return new o.sH("sql-failed",i,{location:s,cause:a,suggestion:r});return new o.sH("sql-lock-timeout",i,{location:s,cause:a,
suggestion:"End the transaction that holds the lock, or raise lock-timeout."})}function placeOf({text:t,line:e,column:n},{offset:s,linesDown:o}){if(s===undefined)return o?{line:e+o}:{line:e,column:n}
;const i=t.slice(0,s).split("\n");return{line:e+i.length-1,column:(i.length===1?n:1)+i.at(-1).length}}function causeCodeOf(t){return(0,o.$N)(t instanceof o.sH?t.cause:t)??""}},98492:function(t,e,n){
n.r(e);n.d(e,{connect:function(){return connect}});var s=n(56364);var o=n.n(s);var i=n(87700);var a=n(22331);var r=n(72267);var c=n(65206)
;const u=`(\n  attempt VARCHAR2(36) PRIMARY KEY,\n  format NUMBER(9) NOT NULL,\n  application VARCHAR2(200 CHAR) NOT NULL,\n  schema_name VARCHAR2(64) NOT NULL,\n  seq NUMBER(9) NOT NULL,\n  script VARCHAR2(500 CHAR) NOT NULL,\n  checksum VARCHAR2(64) NOT NULL,\n  state VARCHAR2(16) NOT NULL,\n  applied_at TIMESTAMP WITH TIME ZONE DEFAULT SYSTIMESTAMP NOT NULL,\n  progress VARCHAR2(1000) NOT NULL,\n  undo_data CLOB NOT NULL,\n  UNIQUE (application, schema_name, seq)\n)`
;const h="(unused NUMBER(1))";const l="ORA-01031";const d=["ORA-01950","ORA-01536"];function withAdvice(t,{user:e,tablespace:n},s){const o=(0,i.$N)(t)??"";if(o!==l&&!d.includes(o))return t
;const[r=""]=(0,i.bD)(t).split("\n");const c=o===l?`GRANT CREATE TABLE TO "${e}"`:`ALTER USER "${e}" QUOTA 100M ON "${n}" (or more, if it has used that up)`
;return new i.sH("ledger-not-writable",`${e} may not keep the ledger in ${s}: ${(0,a.sentence)(r)}`,{cause:t,suggestion:`Have the administrator run: ${c}`})}const f=1e3;const w="ORA-00942"
;const E=`SELECT event, blocking_session FROM gv$session\n  WHERE inst_id = :1 AND sid = :2 AND state = 'WAITING' AND wait_time_micro >= :3\n    AND (event LIKE 'enq:%' OR event LIKE 'library cache%')`
;class LockWatch{watched;log;interruption;#t=true;constructor(t,e){this.watched=t;this.log=e}async during(t){this.interruption=undefined;let e=true;const look=async()=>{const t=await this.#e()
;if(!e)return;if(t!==undefined){this.interruption=t;await this.watched.interrupt().catch(()=>undefined)}else if(this.#t)n=setTimeout(()=>void look(),f)}
;let n=setTimeout(()=>void look(),Math.max(this.watched.timeoutSeconds*1e3,f));try{return await t}finally{e=false;clearTimeout(n)}}async#e(){if(!this.#t)return undefined
;const{instance:t,sid:e,timeoutSeconds:n}=this.watched;try{const[s]=await this.watched.query(E,[t,e,n*1e6]);if(!s)return undefined;const[o,i]=s
;const a=i===null?"a lock":`a lock that session ${i} holds`;return`The statement waited more than ${n} s for ${a} (${o}).`}catch(t){if((0,i.$N)(t)===w)this.#n();return undefined}}#n(){this.#t=false
;const t="A statement has run for longer than lock-timeout. If it waits for a row, only timeout ends that. "+`To have lock-timeout end it, ask for: GRANT SELECT ON sys.gv_$session TO "${this.watched.user}"`
;this.log.info(t);this.log.warn("sql-lock-wait-unseen",t)}}var p=n(77598);const g=20;async function logIn(t,{user:e,password:n},s,r){r.throwIfAborted();const c=o().getConnection({user:e,password:n,
connectString:t.connectString,walletContent:walletOf(s.settings.trustedCertificates),connectTimeout:g});try{return await untilAborted(c,r)}catch(n){c.then(t=>t.close()).catch(()=>undefined)
;const s=(0,i.$N)(n)??"";if(!/^ORA-(01017|01045|28000|28001)$/.test(s))throw(0,a.connectFailure)(t.label,n);throw new a.LoginError(t.label,e,n,s==="ORA-01017")}}function walletOf(t){
if(!t)return undefined;const e=(0,p.generateKeyPairSync)("ed448").privateKey.export({type:"pkcs8",format:"pem"});return[...t,e.toString()].join("\n")}function untilAborted(t,e){
return new Promise((n,s)=>{const stop=()=>s(new Error("the work was stopped"));e.addEventListener("abort",stop);void t.then(n,s).finally(()=>e.removeEventListener("abort",stop))})}var T=n(74540)
;const m=1e6;const R=1e3;const A=1e3;const[N,y,L]=["ORA-00942","ORA-00955","ORA-00054"];const O=[L,"ORA-04021","ORA-30006"]
;const $=/^(NJS-(003|500|501|521)|ORA-(00028|01012|01089|01092|03113|03114|03135))$/;const b=/^ORA-(00904|00942|01418|01432|01434|02289|02443|04043|04080|12003)$/
;const S=`SELECT USER, default_tablespace, SYS_CONTEXT('USERENV', 'INSTANCE'), SYS_CONTEXT('USERENV', 'SID')\n  FROM user_users`;const connect=async(t,e,n)=>{const s=(0,T.x)(t.dbUrl)
;await e.once("oracle is unproven",()=>{
e.log.warn("database-unproven","ear-deploy has never met a live Oracle server: it is tested against a stand-in written from Oracle's documentation. Try it on a test database first.")
;return Promise.resolve()});const dial=n=>logIn(s,t,e,n);const o=new OracleConnection(await dial(n),dial,s.label,e);try{await o.setUp()}catch(t){await o.close();throw(0,a.connectFailure)(s.label,t)}
return o};class OracleConnection{client;dial;label;session;autocommits=false;isOpen=true;#s;#o;#i=false;#a;#r=new AbortController;constructor(t,e,n,s){this.client=t;this.dial=e;this.label=n
;this.session=s}get ledgerTable(){return`"${this.#s.user}".ear_deploy_scripts`}async setUp(){const[[t="",e="",n,s]=[]]=await this.query(S);const o=Math.min(this.session.settings.lockTimeoutSeconds,m)
;await this.query(`ALTER SESSION SET ddl_lock_timeout = ${o}`);this.#s={user:t,tablespace:e};this.#o=new LockWatch({user:t,instance:Number(n),sid:Number(s),timeoutSeconds:o,
query:async(t,e)=>(await this.#c(await this.#u(),t,e)).rows??[],interrupt:()=>this.client.break()},this.session.log)}async query(t,e=[]){let n=0;const s=e.length===0?t:t.replaceAll("?",()=>`:${++n}`)
;const i=e.map(t=>typeof t==="string"&&t.length>R?{val:t,type:o().DB_TYPE_CLOB}:t);try{const{rows:t=[]}=await this.#c(this.client,s,i,{autoCommit:!this.#i,
fetchTypeHandler:({dbType:t})=>t===o().DB_TYPE_CLOB?{type:o().STRING}:undefined});return t}catch(e){throw/^(insert|update) /i.test(t)?withAdvice(e,this.#s,this.label):e}}async hasLedger(){
return(await this.query(`SELECT 1 FROM user_tables WHERE table_name = 'EAR_DEPLOY_SCRIPTS'`)).length>0}async createLedger(){await this.#h(this.client,`${this.ledgerTable} ${u}`)}async tryLock(){
const t=await this.#u();const e=`"${this.#s.user}".ear_deploy_lock`;const lock=()=>this.#c(t,`LOCK TABLE ${e} IN EXCLUSIVE MODE NOWAIT`);try{await lock().catch(async n=>{if((0,i.$N)(n)!==N)throw n
;await this.#h(t,`${e} ${h}`);await lock()});return true}catch(t){if((0,i.$N)(t)===L||(0,i.$N)(t)===y)return false;throw t}}async evict(){}async run(t){this.#i=true
;await new c.h(this,t,t=>this.session.log.progress(t)).runAll();this.#i=false}async execute(t,e,n){try{const n=await this.#o.during(this.#l(e.text));if(n){const s=`${e.file??t}, line ${e.line} (${(0,
r.YG)(e)})`;this.session.log.info(`${s}: ${n.message}`)}}catch(s){if(s instanceof i.sH)throw s;const o=(0,i.$N)(s)??"";if(n&&b.test(o))return;const{interruption:r}=this.#o;const c=(0,
i.bD)(s).replace(/\nHelp: .*/,"");throw(0,a.statementFailure)(t,e,{message:r??c.replaceAll("\n"," "),offset:s.offset||undefined,isLockTimeout:r!==undefined||O.includes(o),cause:s})}}canRollBack(){
return Promise.resolve(true)}release(){return this.close()}async close(){if(!this.isOpen)return;this.isOpen=false;await this.client.close().catch(()=>undefined)
;await(this.#a?.close().catch(()=>undefined))}abort(){this.client.break().catch(()=>undefined);this.#r.abort()}async#u(){return this.#a??=await this.dial(this.#r.signal)}async#l(t){
const{warning:e,resultSet:n}=await this.#c(this.client,t,[],{autoCommit:false,resultSet:true});if(!n)return e;let s;do{s=await this.#d(()=>n.getRows(A))}while(s.length>0);await this.#d(()=>n.close())
;return e}async#h(t,e){await this.#c(t,`CREATE TABLE ${e}`).catch(t=>{throw withAdvice(t,this.#s,this.label)})}#c(t,e,n=[],s={}){return this.#d(()=>t.execute(e,n,s))}async#d(t){const{signal:e}=this.#r
;try{e.throwIfAborted();return await untilAborted(t(),e)}catch(t){throw e.aborted||$.test((0,i.$N)(t)??"")?(0,a.connectionLost)(this.label,t):t}}}}};