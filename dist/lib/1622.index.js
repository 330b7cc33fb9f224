"use strict";exports.id=1622;exports.ids=[1622];exports.modules={14821:function(e,t,s){s.d(t,{d:function(){return findMentions}});var n=s(87700);var a=s(63790);const r=3405691582;const i=10;const o=1
;const[c,l]=[5,6];const d={...{3:4,4:4,[c]:8,[l]:8,7:2,8:2,9:4,10:4},...{11:4,12:4,15:3,16:2,17:4,18:4,19:2,20:2}};class ClassFile{#e=new Map;#t;constructor(e){
const t=e.length>i&&e.readUInt32BE(0)===r?e.readUInt16BE(8):0;let s=i;for(let n=1;n<t&&s+3<=e.length;n++){const t=e.readUInt8(s);const a=t===o?2+e.readUInt16BE(s+1):d[t];if(a===undefined)break
;if(t===o)this.#e.set(n,e.toString("utf8",s+3,s+1+a));if(t===c||t===l)n++;s+=1+a}this.#t=e.subarray(s)}get texts(){return[...this.#e.values()]}annotationValue(e){
const[t,s]=[this.#s(`L${e.replaceAll(".","/")};`),this.#s("value")];if(t===undefined||s===undefined)return undefined;const n=this.#t;for(let e=0;e+9<=n.length;e++){
const a=n.readUInt16BE(e)===t&&n.readUInt16BE(e+4)===s;if(a&&n.toString("latin1",e+6,e+7)==="s")return this.#e.get(n.readUInt16BE(e+7))}return undefined}#s(e){
return[...this.#e].find(([,t])=>t===e)?.[0]}}var u=s(44834);var f=s(20402);var p=s(74147);var m=s(34636);const h=/\.(class|xml|xmi|properties|ya?ml|jspx?)$/i;const w=/\.[jw]ar$/i
;const g=/(^|\/)V\d[\d._]*__[^/]*\.sql$/;const y="org.jboss.ejb3.annotation.SecurityDomain"
;const v=/\/(annotation\/Resource|jms\/JMSConnectionFactory|ejb\/MessageDriven);$|^javax\/naming\/InitialContext$/;const b=/^L(javax|jakarta)\/[\w/]+Definitions?;$/
;const $=/^(java:\/?(jboss\/)?(jdbc|datasources|jms|queue|topic|mail)\/|java:\/\w+DS$)[\w./-]*$/;const O=2;const j=4*u.MB;const S=1024*u.MB;async function findMentions(e,t,s){const r={files:new Map,
lookups:new Map,securityDomains:new Set,skipped:[]};const i=new Set(t.map(a.$).filter(Boolean));const o=new Set;let c=S;function searchText(e,t,s=[]){
for(const n of[...i].filter(e=>s.includes(e)||isMentioned(e,t))){r.files.set(n,e);i.delete(n)}}function searchClass(e,t){const{texts:s}=t;const has=e=>s.some(t=>e.test(t));const n=has(v)?s:[]
;searchText(e,s.join("\n"),n);if(has(b))for(const e of s)o.add((0,a.$)(e));for(const t of e.includes("lib/")?[]:n.filter(e=>$.test(e)))r.lookups.set(t,r.lookups.get(t)??e);const i=t.annotationValue(y)
;if(i)r.securityDomains.add(i)}async function search(e,t,a,i){for(const n of t){const t=a+n.name;if(g.test(n.name))r.migrations??=t.slice(0,t.lastIndexOf("/")+1)
;if(!h.test(n.name)||s?.test(n.name)||n.size>j)continue;c-=n.size;const i=await(0,m.$$)(e,n)
;if(/\.class$/i.test(n.name))searchClass(t,new ClassFile(i));else searchText(t,withoutComments(n.name,i.toString()))}for(const s of t.filter(({name:e,size:t})=>i<O&&t>0&&w.test(e))){const t=a+s.name
;if((c-=s.size)<0)r.skipped.push(t);else{await(0,f.O)(e,s,t,async e=>search(e,(await(0,p.gZ)(e)).entries,`${t}!/`,i+1)).catch(e=>{if(!(e instanceof n.dz))throw e;r.skipped.push(t)})}}}
const l=e.directory.entries.filter(({name:t})=>!t.startsWith(`${e.extInf}/`));await search(e.source,l,"",0);for(const e of r.lookups.keys())if(o.has((0,a.$)(e)))r.lookups.delete(e);return r}
function withoutComments(e,t){return t.replace(/\.(xm[li]|jspx?)$/i.test(e)?/<!--[^]*?(-->|$)/g:/^[ \t]*#.*/gm,"")}function isMentioned(e,t){for(let s=t.indexOf(e);s>=0;s=t.indexOf(e,s+1)){
const n=t.slice(Math.max(0,s-"java:comp/env/".length),s);const a=!/[\w/.$-]$/.test(n);const r=/java:(\/|comp\/env\/)?$/.test(n)||a&&e.includes("/")
;const i=e.endsWith("/")||!/[\w/.$-]/.test(t.charAt(s+e.length));if(r&&i)return true}return false}},33628:function(e,t,s){s.d(t,{f:function(){return assertAdmitted},y:function(){
return basicClientOptions}});var n=s(87700);var a=s(57617);function basicClientOptions(e,t){(0,a.Qh)(t.name,e.options,t.options);const s=URL.canParse(e.url)?new URL(e.url):undefined
;if(s?.protocol!=="http:"&&s?.protocol!=="https:"){const s=e.url.replace(/^(\w+:\/\/)?.*@/s,"$1");throw new n.dz("bad-url",`"${s}" is not the URL of a ${t.name} server.`,{
suggestion:`Set url to its management endpoint, such as ${t.exampleUrl}.`})}s.pathname=s.pathname.replace(/\/+$/,"").replace(t.apiPath,"");const{username:r,password:i="",serverName:o}=e;return{
url:s.href,serverName:o,auth:r===undefined?undefined:{scheme:"basic",username:r,password:i}}}function assertAdmitted(e,{auth:t},s,r){if(s===401)throw(0,
a.Tk)(e,t?.username,"Check username and password.");if(s===403)throw(0,a.Tk)(e,t?.username,r.forbidden);if(s<300||s>=400)return;const{message:i,suggestion:o}=r.redirected
;throw new n.sH("https-required",i,{suggestion:o})}},52945:function(e,t,s){s.d(t,{Uv:function(){return xaDataSourceClassOf},YD:function(){return isDataSourceClass},eI:function(){return driverClassesOf
}});const n=[{driver:"org.postgresql.Driver",dataSource:"org.postgresql.ds.PGSimpleDataSource",pooledDataSource:"org.postgresql.ds.PGConnectionPoolDataSource",
xaDataSource:"org.postgresql.xa.PGXADataSource"},{driver:"oracle.jdbc.OracleDriver",aliases:["oracle.jdbc.driver.OracleDriver"],dataSource:"oracle.jdbc.pool.OracleDataSource",
pooledDataSource:"oracle.jdbc.pool.OracleConnectionPoolDataSource",xaDataSource:"oracle.jdbc.xa.client.OracleXADataSource"},{driver:"com.mysql.cj.jdbc.Driver",aliases:["com.mysql.jdbc.Driver"],
dataSource:"com.mysql.cj.jdbc.MysqlDataSource",pooledDataSource:"com.mysql.cj.jdbc.MysqlConnectionPoolDataSource",xaDataSource:"com.mysql.cj.jdbc.MysqlXADataSource"},{driver:"org.mariadb.jdbc.Driver",
dataSource:"org.mariadb.jdbc.MariaDbDataSource",pooledDataSource:"org.mariadb.jdbc.MariaDbDataSource",xaDataSource:"org.mariadb.jdbc.MariaDbDataSource"},{
driver:"com.microsoft.sqlserver.jdbc.SQLServerDriver",dataSource:"com.microsoft.sqlserver.jdbc.SQLServerDataSource",pooledDataSource:"com.microsoft.sqlserver.jdbc.SQLServerConnectionPoolDataSource",
xaDataSource:"com.microsoft.sqlserver.jdbc.SQLServerXADataSource"},{driver:"com.ibm.db2.jcc.DB2Driver",dataSource:"com.ibm.db2.jcc.DB2SimpleDataSource",
pooledDataSource:"com.ibm.db2.jcc.DB2ConnectionPoolDataSource",xaDataSource:"com.ibm.db2.jcc.DB2XADataSource",lacksUrlProperty:true},{driver:"org.h2.Driver",dataSource:"org.h2.jdbcx.JdbcDataSource",
pooledDataSource:"org.h2.jdbcx.JdbcDataSource",xaDataSource:"org.h2.jdbcx.JdbcDataSource"}];function driverClassesOf(e){
return n.find(({driver:t,dataSource:s,pooledDataSource:n,xaDataSource:a,aliases:r=[]})=>[t,s,n,a,...r].includes(e))}function isDataSourceClass(e){return/DataSource\w*$/i.test(e)}
function xaDataSourceClassOf(e){return driverClassesOf(e)?.xaDataSource??(isDataSourceClass(e)?e:undefined)}},57617:function(e,t,s){s.d(t,{B8:function(){return isApplicationFailure},Bi:function(){
return applicationNotRunning},HG:function(){return earlierEarMissing},PK:function(){return noManagementApi},Qh:function(){return assertKnownOptions},Tk:function(){return loginFailed},dq:function(){
return unsupportedValue},fO:function(){return r},lt:function(){return i},nN:function(){return datasourceFailed},ow:function(){return unknownXaClass},p0:function(){return hiddenDatabaseUrl},
uC:function(){return jndiNameTaken},wH:function(){return asBadInput}});var n=s(87700);var a=s(89281);function loginFailed(e,t,s){const a=t===undefined?"asks for a login":`refused the login of ${t}`
;return new n.sH("login-failed",`${e} ${a}.`,{suggestion:s})}function noManagementApi(e,t){return new n.sH("no-management-api",e,{suggestion:t})}const r="server-error"
;function assertKnownOptions(e,t,s){const r=Object.keys(t).find(e=>!s.includes(e));if(r===undefined)return;throw new n.dz("unknown-provider-option",`${e} has no provider option "${r}".`,{
suggestion:(0,a.a)(r,s)??`Its options: ${s.join(", ")||"none"}.`})}function unsupportedValue(e,t){return new n.sH("unsupported-value",e,{suggestion:t})}
function jndiNameTaken(e,t,s,a="Make the rule match it, choose another JNDI name, or remove that resource."){const r=`On ${e}, the JNDI name ${t} already belongs to ${s}.`
;return new n.sH("jndi-name-taken",r,{suggestion:a})}function datasourceFailed(e,t,s){return new n.sH("datasource-failed",`The datasource ${t} cannot connect from ${e}: ${s}`,{
suggestion:"Check dbUrl, user, passWord and driver, and that the server can reach the database. A password scrambled by an older generator is taken as plain text: override it with set."})}
function hiddenDatabaseUrl(e,t){return new n.sH("hidden-database-url",`${e} does not show the URL of the datasource ${t}.`,{suggestion:"Give the sql module its own dbUrl, user and passWord."})}
function unknownXaClass(e){return new n.sH("unknown-xa-class",`The XA class of the driver ${e} is not known.`,{suggestion:"Set driver to the driver's javax.sql.XADataSource class."})}
const i="application-failed";function isApplicationFailure(e){return e instanceof n.sH&&e.code===i}function applicationNotRunning(e,t="The server's log"){return new n.sH("application-not-running",e,{
suggestion:`${t} has the cause.`})}function earlierEarMissing(e,t="its earlier version"){
const s=`${e} cannot go back to ${t}: its EAR is neither on the server nor in the state. Deploy that EAR again.`;return{message:s,harmless:false}}
function asBadInput({code:e,formerCode:t,message:s,suggestion:a}){const r=new n.dz(e,s,{suggestion:a});return t?r.formerly(t):r}},49386:function(e,t,s){s.d(t,{J_:function(){return driverNameOf},
Zs:function(){return connectionSourceOf},ci:function(){return addressOf},rs:function(){return urlOf},zO:function(){return isJarOf}});var n=s(52945);var a=s(57617);const r={
"org.postgresql.Driver":/^postgresql(-?\d|-?\*|\.jar)/i,"oracle.jdbc.OracleDriver":/^ojdbc/i,"com.mysql.cj.jdbc.Driver":/^mysql-connector/i,"org.mariadb.jdbc.Driver":/^mariadb-java-client/i,
"com.microsoft.sqlserver.jdbc.SQLServerDriver":/^(mssql-jdbc|sqljdbc)/i,"com.ibm.db2.jcc.DB2Driver":/^(db2jcc|jcc-)/i,"org.h2.Driver":/^h2(-\d|-?\*|\.jar)/i};function driverNameOf(e){return(0,
n.eI)(e)?.driver??e}function isJarOf(e,t){return r[driverNameOf(e)]?.test(t)??false}function addressOf(e){const[,t,s,n]=/^jdbc:\w+:\/\/([\w.-]+)(?::(\d+))?\/([\w.-]+)$/.exec(e)??[];return t&&n?{
serverName:t,portNumber:s,databaseName:n}:undefined}function urlOf(e,t){const{serverName:s="localhost",portNumber:n,databaseName:a}=t
;const r=/postgresql|mysql|mariadb|db2|sqlserver/i.exec(e)?.[0].toLowerCase();if(r===undefined||a===undefined)return undefined;const i=`jdbc:${r}://${s}${n?`:${n}`:""}`
;return r==="sqlserver"?`${i};databaseName=${a}`:`${i}/${a}`}function connectionSourceOf({driver:e,xa:t,dbUrl:s}){const r=(0,n.eI)(e);const i={URL:s};if(!t){if(r)return{type:"java.sql.Driver",
className:r.driver,address:i};return{type:(0,n.YD)(e)?"javax.sql.DataSource":"java.sql.Driver",className:e,address:i}}const o="javax.sql.XADataSource";const c=(0,n.Uv)(e);if(c===undefined){throw(0,
a.ow)(e)}if(!r?.lacksUrlProperty)return{type:o,className:c,address:i};const l=addressOf(s);if(l?.portNumber===undefined){throw(0,
a.dq)(`${c} takes a host, a port and a database, not a URL.`,"Write dbUrl as jdbc:db2://host:port/database, with nothing after it.")}return{type:o,className:c,address:{...l,portNumber:l.portNumber,
driverType:"4"}}}},58821:function(e,t,s){s.d(t,{a:function(){return pruneOrWarn}});async function pruneOrWarn(e,t,s){await t.catch(()=>{s.signal.throwIfAborted()
;s.log.warn("old-versions-kept",`Older versions of ${e} stay on the server until the next upgrade.`)})}},31622:function(e,t,s){s.r(t);s.d(t,{default:function(){return be}});var n=s(33628)
;var a=s(57617);var r=s(87700);const i=2e3;const o=/Instance (\S+) (?:seems to be offline|has never been started)|replicated to server (\S+)/;class CommandFailure extends r.sH{causes;reason
;constructor(e,t){const s=tidy(t.join(" "));super(a.fO,`Payara did not ${e}: ${s}`);this.causes=t;this.reason=s}}function replyIn(e,t){const s=t.text()
;const n=s.trimStart().startsWith("{")?t.json():undefined;if(n?.exit_code==="FAILURE")throw new CommandFailure(e,causesIn(n));if(n&&t.status<300)return n
;const i=tidy(n?.message??s.replace(/<style.*?<\/style>|<[^>]*>/gs," "));throw new r.sH(a.fO,`Payara did not ${e} (HTTP ${t.status}). ${i}`.trim())}
function complaintsIn({exit_code:e,message:t,subReports:s=[]}){if(e==="SUCCESS")return[];const n=s.flatMap(complaintsIn);if(n.length>0)return n;return t?[tidy(t)]:[]}function skippedInstanceIn(e){
return o.exec(e)?.slice(1).find(Boolean)}function causesIn(e){const t=complaintsIn(e);const s=t.filter(e=>skippedInstanceIn(e)===undefined);return s.length>0?s:t}function tidy(e){
return e.replace(/\s+/g," ").trim().slice(0,i)}const c="server";const l={name:c,kind:"server",instances:[c]};const d="/management/domain/";const u=/(?:on server|for result from) instance ([^\s:]+)/
;const f={forbidden:"For access from another host, run asadmin enable-secure-admin.",redirected:{message:"Payara has secure admin on, and answers over https only.",
suggestion:"Start url with https://. For the stock certificate also set ca-file, and tls-server-name to localhost."}};class AdminApi{clientOptions;session;target;#n;#a=new Set;#r;constructor(e,t,s=l){
this.clientOptions=e;this.session=t;this.target=s;const n={Accept:"application/json","X-Requested-By":"ear-deploy"};this.#n=t.http({...e,headers:n})}async get(e,t,s){const n=await this.#i({path:t,
query:s});return n.status===404?undefined:replyIn(e,n)}async getConfiguration(e,t,s){const n=this.session.signal;if(this.#r?.operation!==n)this.#r={operation:n,replies:new Map}
;const{replies:a}=this.#r;const r=JSON.stringify([t,s]);if(!a.has(r))a.set(r,await this.get(e,t,s));return a.get(r)}forgetConfiguration(){this.#r=undefined}post(e,t,s){return this.#o(e,{method:"POST",
path:t,body:{form:s}})}postJson(e,t,s){return this.#o(e,{method:"POST",path:t,body:{json:s}})}command(e,t,s,n={}){return this.post(e,`/command/${t}`,{...n,DEFAULT:s})}upload(e,t,s,n={}){
const a=Object.entries(n).map(([e,t])=>({name:e,content:t}));const r=[...a,{name:"id",contentType:"application/octet-stream",...s}];return this.#o(e,{method:"POST",path:t,body:{multipart:r}})}
reportStopped(e){if(this.#a.has(e))return;this.#a.add(e)
;this.session.log.warn("instance-stopped",`The instance ${e} does not answer the admin server. It gets the domain's configuration and applications when it next starts. If it still runs, restart it.`)}
async#o(e,t){const s=await this.#i(t).finally(()=>this.forgetConfiguration());const n=replyIn(e,s);const{instances:a}=this.target;for(const t of complaintsIn(n)){const s=u.exec(t)?.[1]
;const n=skippedInstanceIn(t);if(s!==undefined&&a.includes(s))throw new CommandFailure(e,[t])
;if(n===undefined)this.session.log.warn("server-warning",`Payara warns: ${t}`);else if(a.includes(n))this.reportStopped(n)}return n}async#i({path:e,...t}){const s=await this.#n.request({...t,
path:e.startsWith("/")?e:d+e});(0,n.f)("Payara",this.clientOptions,s.status,f);return s}}var p=s(29399);var m=s(5807);var h=s(58821);var w=s(69108);var g=s(66911);var y=s(65792)
;const v="ear-deploy-sha256";const b="ear-deploy-application";const $=/^(appLocation|archiveType|defaultAppName|isComposite|org\.glassfish\..*)$/;const O=30
;function deploymentNameOf({name:e,version:t,sha256:s},n){const a=t.replace(/[^A-Za-z0-9.]+/g,"_").slice(0,O);return`${stemOf(e)}${n?"-":":"}${a}-${(0,y.BC)(s+t,12)}`}function unversioned(e){
return e.replace(/:.*/s,"")}function mayUseOwnResources({name:e,sha256:t,definesResources:s}){return s&&(t===undefined||e===unversioned(e))}function isVersionOf(e,{stem:t}){return t===stemOf(e)}
function deploymentOf(e,t,s){const n=t[`property.${v}`];const a=s.to(e);const r=s.onInstances(e);const i=r.length+s.otherServersWith(e).length>0;const o=t["property.archiveType"]==="war";return{
name:e,stem:t[`property.${b}`]??unversioned(e),version:n&&t.description,sha256:n,place:a?"target":i?"elsewhere":"nowhere",enabled:r.some(({enabled:e})=>e==="true"),
enabledEverywhere:s.isEnabledEverywhere(e),war:o,definesResources:Object.keys(t).some(e=>/(^|\.)resources\..+\.jndi-name$/.test(e)),options:{contextroot:o?t["context-root"]:undefined,
virtualservers:a?.["virtual-servers"],libraries:t.libraries,deploymentorder:t["deployment-order"],availabilityenabled:t["availability-enabled"],asyncreplication:t["async-replication"],
lbenabled:a?.["lb-enabled"],properties:chosenPropertiesIn(t)}}}function chosenPropertiesIn(e){const t={};for(const[s,n]of Object.entries(e)){const e=/^property\.(.+)/.exec(s)?.[1];const a=e===v||e===b
;if(e&&n&&!a&&!$.test(e))t[e]=n}return t}function stemOf(e){return(0,y.MH)(e,/^\w[\w.-]*$/)}var j=s(58709);var S=s(14821);var N=s(63790)
;const x=/(^|\/)(WEB|META)-INF\/(glassfish|payara)-resources\.xml$/;const P=/^java:(app|module)\//;async function usesOwnResources({name:e},t){const s=(0,g.ju)(t);const{defined:n}=await(0,j.Yb)(s)
;const r=n.filter(({location:e})=>x.test(e.file??"")).map(e=>e.name.replace(P,"")).flatMap(e=>[`java:app/${e}`,`java:module/${e}`]);if(r.length===0)return false;const i=`java:global/${stemOf(e)}/`
;const{files:o}=await(0,S.d)(s,[...r,i],x);const c=r.find(e=>o.has((0,N.$)(e)));const l=o.get((0,N.$)(i));if(c===undefined||l===undefined)return c!==undefined;throw(0,
a.dq)(`Payara cannot give ${e} both ${c}, from its own resources file, and the names below ${i} that ${l} looks up.`,"Look its beans up by java:app/ or java:module/ names, or move its resources into the rule.")
}async function rootOfWar({name:e},t,s){const n=e.replace(/\.war$/i,"").replace(/^ROOT$/,"");return(0,p.Hz)(await(0,p.i7)((0,g.ju)(t),"payara")??s.contextroot??n)}
async function addressNotes(e,t,s={}){const n=[await contextRootNote(e,t,s),await globalNamesNote(e,t)];return n.filter(e=>e!==undefined)}async function contextRootNote(e,t,s){
if(!e.war||s.contextroot===undefined)return undefined;const[n,a]=[(0,p.Hz)(s.contextroot),await rootOfWar(e,t,s)]
;return n===a?undefined:`It moves from ${n} to ${a}, the context root that the WAR declares.`}async function globalNamesNote(e,t){const s=await usesOwnResources(e,t)
;const n=unversioned(deploymentNameOf(e,s));if(s)return`It uses its own resources file, so on Payara its java:global names have ${n}, which changes with each release.`;const a=e.war?undefined:await(0,
g.ju)(t).declaredName();if(a===undefined||a===n)return undefined;return`On Payara its java:global names have the appName, and not the application-name ${a}.`}var k=s(45899);class Configuration{lines
;constructor(e){this.lines=e}static async read(e,t){const s=`${t}.*`;const n=await e.getConfiguration(`read its ${t}`,"get",{pattern:s}).catch(e=>{
if(e instanceof CommandFailure&&e.reason.includes(s))return{children:[]};throw e});if(!n)throw new r.sH(a.fO,`Payara did not read its ${t} (HTTP 404).`)
;const i=(n.children??[]).flatMap(({message:e})=>e??[]);return new Configuration(i.map(e=>e.slice(t.length+1)))}value(e){return this.lines.find(t=>t.startsWith(`${e}=`))?.slice(e.length+1)}all(e,t){
const s=this.lines.filter(t=>t.startsWith(`${e}.`)).map(t=>t.slice(e.length+1));const n=s.flatMap(e=>{const s=e.slice(0,(e.length-`.${t}=`.length)/2);return e===`${s}.${t}=${s}`?[s]:[]})
;n.sort((e,t)=>t.length-e.length);const a=new Map(n.map(e=>[e,{}]));for(const e of s){const t=n.find(t=>e.startsWith(`${t}.`))??"";const[s="",r]=e.slice(t.length+1).split(/=(.*)/s);const i=a.get(t)
;if(i)i[s]=r}return a}}class References{ofTarget;ofInstances;ofOthers;constructor(e,t,s){this.ofTarget=e;this.ofInstances=t;this.ofOthers=s}static async read(e,t){
const{name:s,kind:n,instances:a}=e.target;const r=await Configuration.read(e,"servers");const i=n==="server"?r:await Configuration.read(e,`${n}s`);const of=e=>r.all(`server.${e}.${t}`,"ref")
;const o=[...r.all("server","name").keys()].filter(e=>!a.includes(e));return new References(i.all(`${n}.${s}.${t}`,"ref"),a.map(of),new Map(o.map(e=>[e,of(e)])))}to(e){return this.ofTarget.get(e)}
onInstances(e){return this.ofInstances.map(t=>t.get(e)).filter(e=>e!==undefined)}isEnabledEverywhere(e){return this.ofInstances.every(t=>t.get(e)?.enabled==="true")}otherServersWith(e){
return[...this.ofOthers].flatMap(([t,s])=>s.has(e)?t:[]).sort()}}var C=s(89281);async function findTarget(e,t){const s=(await Configuration.read(e,"servers")).all("server","name")
;const n=await targetsAmong(e,[...s.keys()]);const a=n.find(e=>e.name===t);if(!a){const e=n.find(({kind:e,instances:s})=>e==="cluster"&&s.includes(t));const s=n.map(e=>e.name)
;throw new r.dz("unknown-target",`Payara has no target ${t}.`,{suggestion:e?`That instance follows its cluster. Set target to ${e.name}.`:(0,C.a)(t,s)??`Its targets: ${s.join(", ")}.`})}
if(a.instances.length===0){throw new r.dz("unknown-target",`On Payara, ${t} has no instance.`,{suggestion:"Add an instance to it."})}const i=new Set(a.instances.map(e=>s.get(e)?.["config-ref"]??""))
;for(const t of i)await assertTakesChanges(e,t);return a}function isAdminServer({name:e}){return e===c}function partsOf({name:e,kind:t,instances:s}){return t==="cluster"?[e]:s}
function pathOfPart({kind:e},t){return e==="cluster"?`clusters/cluster/${encodeURIComponent(t)}`:pathOfInstance(t)}function pathOfInstance(e){return`servers/server/${encodeURIComponent(e)}`}
async function runningInstances(e){const t=await e.get("list its instances","list-instances");const s=t?.extraProperties?.instanceList??[]
;return s.filter(({name:t,status:s})=>e.target.instances.includes(t)&&s!=="NOT_RUNNING")}async function reportStoppedInstances(e){const t=(await runningInstances(e)).map(({name:e})=>e)
;for(const s of e.target.instances)if(!t.includes(s))e.reportStopped(s)}async function assertAnInstanceRuns(e){if(isAdminServer(e.target)||(await runningInstances(e)).length>0)return
;throw new r.sH("instance-not-running",`No instance of ${e.target.name} runs.`,{suggestion:"Start at least one."})}async function targetsAmong(e,t){
const read=async(t,s)=>[...(await Configuration.read(e,`${t}s`)).all(t,"name")].map(([e,n])=>({name:e,kind:t,instances:membersIn(n,s)}));const s=await read("cluster","server-ref")
;const n=await read("deployment-group","dg-server-ref");const a=t.filter(e=>!s.some(({instances:t})=>t.includes(e))).map(e=>({name:e,kind:"server",instances:[e]}));return[...s,...n,...a]}
function membersIn(e,t){return Object.entries(e).flatMap(([e,s])=>s!==undefined&&e===`${t}.${s}.ref`?s:[]).sort()}async function assertTakesChanges(e,t){
const s=await e.get(`read ${t}`,`configs/config/${encodeURIComponent(t)}`);const n=s?.extraProperties?.entity;if(n?.dynamicReconfigurationEnabled!=="false")return
;throw new r.sH("configured-elsewhere",`The instances with the configuration ${t} take no change until they restart.`,{
suggestion:`Run asadmin set configs.config.${t}.dynamic-reconfiguration-enabled=true.`})}function propertyList(e){
return Object.entries(e).map(e=>e.map(e=>e.replace(/[^A-Za-z0-9]/gu,"\\$&")).join("=")).join(":")}function isExpression(e){return/\$\{.*\}/s.test(e)}function assertLiteral(e,t){(0,w.n)("Payara",e,t)
;if(!isExpression(t))return;throw(0,a.dq)(`Payara would expand the \${\u2026} in ${e}, and has no escape for it.`,`Give ${e} a value without \${\u2026}.`)}async function systemPropertiesAt(e,t){
const s=await e.getConfiguration("list its system properties",`${t?`${t}/`:""}system-properties`);const n=s?.extraProperties?.systemProperties??[]
;return new Map(n.map(({name:e,value:t,defaultValue:s})=>[e,{value:t,defaultValue:s}]))}class SystemProperties{api;constructor(e){this.api=e}async inspect({name:e}){const t={}
;for(const s of partsOf(this.api.target))t[s]=await this.#c(s,e);return Object.values(t).some(e=>system_properties_valueOf(e)!==undefined)?{parts:t}:undefined}read(e,{parts:t={}}){
const s=Object.values(t).find(t=>system_properties_valueOf(t)!==e.value);return{value:s?system_properties_valueOf(s):e.value}}async assess({spec:e,differences:t}){const{name:s,value:n}=e
;if(this.api.target.kind==="cluster")await this.#l(e);if(t.length===0)return{differences:t};assertLiteral(`the system property ${s}`,s+n);if(n===""){throw(0,
a.dq)(`Payara cannot set the system property ${s} to nothing.`,"Give it a value, or leave it out.")}return{differences:t}}async create({name:e,value:t}){
for(const s of partsOf(this.api.target))await this.#d(s,e,t)}update(e){return this.create(e)}async restore({name:e},t){const{parts:s={[c]:t}}=t
;for(const[t,{value:n}]of Object.entries(s))await this.#d(t,e,n);return[]}async remove({name:e}){for(const t of partsOf(this.api.target))await this.#d(t,e,undefined);return[]}async#d(e,t,s){
if((await this.#c(e,t)).value===s)return;if(s===undefined){await this.api.command(`delete the system property ${t}`,"delete-system-property",t,{target:e})}else{const n=propertyList({[t]:s})
;await this.api.command(`set the system property ${t}`,"create-system-properties",n,{target:e})}}async#c(e,t){return(await systemPropertiesAt(this.api,pathOfPart(this.api.target,e))).get(t)??{}}
async#l({name:e,value:t}){for(const s of this.api.target.instances){const n=(await systemPropertiesAt(this.api,pathOfInstance(s))).get(e)?.value;if(n===undefined||n===t)continue
;throw new r.sH("configured-elsewhere",`The instance ${s} has a system property ${e} of its own, which hides that of its cluster.`,{
suggestion:`Run asadmin delete-system-property --target ${s} ${e}, or leave it out.`})}}}function system_properties_valueOf({value:e,defaultValue:t}){return e??t}const D={
name:"deployment.resource.validation",value:"false"};const T={name:"ear-deploy.paused-resource-validation",value:"true"};async function withoutResourceCheck(e,t){const s=new SystemProperties(e)
;await resumeResourceCheck(e);try{if(!await s.inspect(D)){await s.create(T);await s.create(D)}await t()}finally{await resumeResourceCheck(e)}}async function resumeResourceCheck(e){
const t=new SystemProperties(e);if(!await t.inspect(T))return;await t.remove(D);await t.remove(T)}const A="applications/application";const I=/not registered|no version registered/;class Deployments{
api;isPayara;constructor(e,t){this.api=e;this.isPayara=t}async all(){const[e,t]=await Promise.all([Configuration.read(this.api,"applications"),References.read(this.api,"application-ref")])
;return[...e.all("application","name")].map(([e,s])=>deploymentOf(e,s,t)).sort((e,t)=>e.name.localeCompare(t.name))}async of(e,t){
return(await this.all()).filter(s=>s.place!=="nowhere"&&(isVersionOf(e,s)||s.name===t))}async contextRootsOf({name:e,war:t,options:s}){if(t)return[s.contextroot??""]
;const n=`${pathOf(e)}/list-sub-components`;const a=await this.api.get(`list the modules of ${e}`,n,{resources:"true"})
;return(a?.children??[]).flatMap(({properties:e})=>/:war:(.*)$/.exec(e?.moduleInfo??"")?.[1]??[])}async#u(e){if(!isAdminServer(this.api.target))return true
;const t=await this.api.get(`list the modules of ${e}`,`${pathOf(e)}/list-sub-components`);return(t?.children?.length??0)>0}async add(e,t,s,n={}){const a=e!==unversioned(e)
;if((await this.#f(e))?.place==="nowhere")await this.delete(e);const r=isAdminServer(this.api.target)?stemOf(t.name):e.replace(":","-");const i={fileName:`${r}.${t.war?"war":"ear"}`,content:(0,
k.n)(s,this.api.session.log)};const{properties:o,...c}=n;const l={...Object.fromEntries(Object.entries(c).filter(([,e])=>e!==undefined)),name:e,...this.isPayara&&{forceName:"true"},
target:this.api.target.name,enabled:"false",description:t.version,properties:propertyList({...o,[v]:t.sha256,...!a&&{[b]:stemOf(t.name)}})}
;await this.api.upload("accept the EAR",A,i,l).catch(asApplicationFailure);if(!a||!(await this.#f(e))?.definesResources)return
;this.api.session.log.warn("own-resources-unbound",`${t.name} defines resources in a glassfish-resources.xml, and no java:app/ or java:module/ name of one was found in it. They are not bound. To use one, name it in a descriptor or an annotation.`)
}async runs({name:e,enabledEverywhere:t}){return t&&await this.#u(e)}async switchTo(e,t,s,n){const a=s.filter(({war:e})=>e);let r=false;for(const s of t.filter(({enabled:e})=>e)){
const t=a.length===0&&await this.runs(s);const n=isAdminServer(this.api.target)&&unversioned(s.name)===unversioned(e);if(t&&s.name===e)r=true;else if(!t||!n)await this.disable(s.name)}
for(const e of a)await this.delete(e.name);if(r)return;const i=t.find(t=>t.name===e);if(i&&this.startsOnlyOnce(i))await this.#p(i,n);await this.#m(e)}startsOnlyOnce(e){
return mayUseOwnResources(e)&&!isAdminServer(this.api.target)}async#p({name:e,options:t},s){if(s){await this.delete(e);return s()}const n=this.api.target.name
;await this.api.command(`reload ${e}`,"delete-application-ref",e,{target:n}).catch(unlessNotLoaded);await this.reclaim(e,t)}async reclaim(e,{virtualservers:t,lbenabled:s}={}){const n=await this.#f(e)
;if(!n||n.place==="target")return;await this.api.command(`reload ${e}`,"create-application-ref",e,{target:this.api.target.name,enabled:"false",...t&&{virtualservers:t},...s&&{lbenabled:s}})}
async#m(e){const enable=()=>this.api.post(`start ${e}`,`${pathOf(e)}/enable`,{target:this.api.target.name}).catch(asApplicationFailure);const t=await this.#f(e)
;if(t&&mayUseOwnResources(t))await withoutResourceCheck(this.api,enable);else await enable();const s=await References.read(this.api,"application-ref")
;if(!s.isEnabledEverywhere(e))await this.#h(e,true)}async#h(e,t){const s={target:this.api.target.name,enabled:String(t)}
;await this.api.command(`${t?"enable":"disable"} ${e}`,"update-application-ref",e,s)}async disable(e){try{await this.api.command(`stop ${e}`,"disable",e,{target:this.api.target.name})}catch(t){
if(!isNotLoaded(t))throw t;await this.#h(e,false)}}async delete(e){const{name:t}=this.api.target;const s=[{from:"target",command:"undeploy",target:t},{from:"target",command:"delete-application-ref",
target:t},{from:"nowhere",command:"undeploy",target:"domain"}];let n=(await this.#f(e))?.place;for(const{from:t,command:a,target:r}of s){if(n!==t)continue;await this.api.command(`undeploy ${e}`,a,e,{
target:r}).catch(unlessNotLoaded);n=(await this.#f(e))?.place}if(n===undefined)return;throw new r.sH(a.fO,`Payara did not undeploy ${e} from ${t}.`,{suggestion:"The server's server.log has the cause."
})}async#f(e){return(await this.all()).find(t=>t.name===e)}}function pathOf(e){return`${A}/${encodeURIComponent(e)}`}function isNotLoaded(e){
return e instanceof CommandFailure&&e.causes.every(e=>I.test(e))}function unlessNotLoaded(e){if(!isNotLoaded(e))throw e}function asApplicationFailure(e){
throw e instanceof CommandFailure?applicationFailure(e.message):e}function applicationFailure(e){return new r.sH(a.lt,e,{suggestion:"The server's server.log has the stack trace."})}var z=s(87030)
;const R=2e3;const q=864e5;const E=3e3;async function watchFilters(e,t){const[s]=isAdminServer(e.target)?[]:await runningInstances(e);const n=s?{instanceName:s.name}:{};const[a]=await recordsOf(e,{
...n,maximumNumberOfResults:"1"});if(!a)return()=>Promise.resolve([]);const r=a.loggedDateTimeInMS+1;const i={...n,maximumNumberOfResults:`${R}`,fromTime:`${r}`,toTime:`${Math.max(r,Date.now())+q}`}
;return async()=>{let s=[];const isComplete=async()=>{s=(await recordsOf(e,i)).map(({message:e})=>e);return s.some(e=>e.includes(`${t} done`))||undefined};await(0,z.w)(isComplete,{
signal:e.session.signal,timeoutMs:E});const n=s.filter(e=>e.includes(`[${t}#`)).flatMap(e=>/\[(\/[^\]]*)\]$/.exec(e.trim())?.[1]??[])
;return s.filter(e=>n.some(t=>e.startsWith(`WebModule[${t.replace(/^\/$/,"")}]Exception starting filter`))).map(e=>e.split("\n").filter(e=>/^\S/.test(e)).join(" "))}}async function recordsOf(e,t){
const s={logLevel:"INFO",onlyLevel:"false",searchForward:"false",...t};try{return(await e.get("show its log","view-log/details",s))?.records??[]}catch(t){if(!(t instanceof r.sH&&t.code===a.fO))throw t
;e.session.log.warn("unreadable-server-log","Payara's log cannot be read, so a servlet filter that fails goes unnoticed.");return[]}}const F="server";class Applications{api;#w;constructor(e,t){
this.api=e;this.#w=new Deployments(e,t)}async inspect({name:e,takesOver:t}){const s=this.api.target.name;const n=await this.#w.of(e,t);if(n.length===0)return undefined
;const a=n.find(({place:e})=>e==="elsewhere");if(a){throw new r.sH("configured-elsewhere",`${a.name} is deployed to another target than ${s}.`,{
suggestion:"Name that target in provider-options, undeploy it there, or choose another appName."})}const i=n.map(e=>e.name);const o=n.find(({enabled:e})=>e);if(!o)return{state:"disabled",stored:i,
target:s};const c=await this.#w.runs(o)?"running":"failed";const{version:l,sha256:d,war:u,options:f}=o;return{deployment:o.name,version:l,sha256:d,state:c,stored:i,target:s,war:u,options:f}}
async deployed(e){const t=[];for(const s of await this.#w.all()){const{name:n,stem:a,place:r,enabled:i,sha256:o,options:c}=s;if(r!=="target"&&!i)continue;const l=i?await this.#w.contextRootsOf(s):[]
;const d=(c.virtualservers??F).split(",").map(e=>e.trim());const u=d.includes(F)?[""]:d;t.push({name:n,enabled:i,contextRoots:u.flatMap(e=>l.map(t=>(0,p.Hz)(t,e))),owner:isVersionOf(e,s)?e:o&&a})}
return t}async assess({spec:e,live:t,content:s}){const{version:n,sha256:a,takesOver:r}=e;await assertAnInstanceRuns(this.api);(0,w.n)("Payara","version",n);const i=t&&{version:t.version,
sha256:t.sha256,state:t.state};const o=(0,m.F)(i,{version:n,sha256:a,state:t&&"running"});if(r!==undefined&&o.length===0)o.push({field:"deployment",from:r});if(o.length===0)return{differences:o}
;const c=await addressNotes(e,s.ear,t?.options);if(t?.state!=="running")return{differences:o,notes:c};c.push("The application is down while Payara switches versions.")
;if(t.sha256===undefined)c.push(`${t.deployment} was deployed by other means. It is disabled, and stays on the server.`);return{differences:o,notes:c}}async preserve(e,t){
if(t.sha256!==undefined)await this.api.session.archives.find(t.sha256);return t}async create(e,t){await this.#g(e,t)}async update(e,t,s){const n=await this.#g(e,s,t);if(t.deployment===n)return
;await(0,h.a)(e.name,this.#y(e.name,[n,t.deployment]),this.api.session)}async restore({name:e,takesOver:t},s){const{deployment:n,version:i,sha256:o,options:l,target:d=c}=s
;if(d!==this.api.target.name){throw new r.sH("configured-elsewhere",`${e} was deployed to the target ${d}.`,{suggestion:`Set provider-options to target=${d}.`})}await resumeResourceCheck(this.api)
;if(n!==undefined&&o===undefined)await this.#w.reclaim(n,l);const u=await this.#w.of(e,t);const f=u.find(e=>e.name===n);const p=!f||this.#w.startsOnlyOnce(f)
;const m=p&&n!==t?await this.#v(e,s):undefined;if(n!==undefined&&!f){if(!m)return[(0,a.HG)(e,i??n)];await m()}const h=u.find(({enabled:e})=>e);if(n===undefined){if(h)await this.#w.disable(h.name)
}else if(s.state==="running"||h?.name!==n){await this.#w.switchTo(n,u,surplusAmong(e,u,s.stored),m).catch(e=>{const t=s.state==="failed"&&(0,a.B8)(e);if(!t)throw e})}await this.#y(e,s.stored);return[]
}async remove({name:e}){await resumeResourceCheck(this.api);await this.#y(e,[]);return(await this.#w.of(e)).map(e=>({
message:`${e.name} stays${e.enabled?"":", disabled"}: it was deployed by other means.`,harmless:true}))}async assertRunning(e){await assertAnInstanceRuns(this.api);const t=(await this.inspect({name:e,
takesOver:e}))?.state;if(t==="running")return;const s=t==="failed"?"is enabled but failed to load":`is ${t??"not deployed"}`;throw(0,a.Bi)(`On Payara, ${e} ${s}.`,"The server's server.log")}
async#g(e,{ear:t},s){const n=s?.options??{};const a=deploymentNameOf(e,await usesOwnResources(e,t));const r=await this.#w.of(e.name,e.takesOver);const i=e.war?await rootOfWar(e,t,n):undefined
;const upload=()=>this.#w.add(a,e,t,{...n,contextroot:i});if(!r.some(e=>e.name===a))await upload();const o=await watchFilters(this.api,a)
;await this.#w.switchTo(a,r,surplusAmong(e.name,r,[a,s?.deployment]),upload);const c=await o();if(c.length===0)return a;await this.#w.disable(a)
;throw applicationFailure(`Payara started ${e.name} without one of its filters.\n${c.join("\n")}`)}async#v(e,{deployment:t,version:s,sha256:n,war:a,options:r}){
if(t===undefined||s===undefined||n===undefined)return undefined;const i=await this.api.session.archives.find(n);return i&&(()=>this.#w.add(t,{name:e,version:s,sha256:n,war:a},i,r))}async#y(e,t){
const s=await this.#w.all();for(const{name:n}of surplusAmong(e,s,t))await this.#w.delete(n)}}function surplusAmong(e,t,s){
return t.filter(t=>isVersionOf(e,t)&&t.sha256!==undefined&&!s.includes(t.name))}var L=s(49606);var M=s(57975);class ConfigElement{api;name;path;constructor(e,t,s){this.api=e;this.name=s
;this.path=`resources/${t}/${encodeURIComponent(s)}`}async attributes(){const e=await this.api.getConfiguration(`read ${this.name}`,this.path);const t=e?.extraProperties?.entity;if(!t)return undefined
;const hyphenated=e=>e.replace(/[A-Z]/g,e=>`-${e.toLowerCase()}`);return Object.fromEntries(Object.entries(t).map(([e,t])=>[hyphenated(e),t??""]))}async properties(){
const e=await this.api.getConfiguration(`read ${this.name}`,`${this.path}/property`);return inOrder(e?.extraProperties?.properties??[])}async setAttributes(e){const t=await this.attributes()
;let s=Object.entries(e).filter(([e,s])=>t?.[e]!==s);while(s.length>0){const e=[];for(const[t,n]of s){const a=t.replace(/-(.)/g,(e,t)=>t.toUpperCase());try{
await this.api.post(`set ${t} of ${this.name}`,this.path,{[a]:n})}catch(a){e.push([t,n]);if(!(a instanceof CommandFailure)||e.length===s.length)throw a}}s=e}}async setProperties(e){if((0,
M.isDeepStrictEqual)(inOrder(e),await this.properties()))return;await this.api.postJson(`set the properties of ${this.name}`,`${this.path}/property`,e)}}function withProperty(e,t,s,n){
if(!e.some(e=>n(e.name)))return[...e,{name:t,value:s}];return e.map(e=>n(e.name)?{...e,value:s}:e)}function inOrder(e){return e.toSorted((e,t)=>e.name.localeCompare(t.name))}const U={
"jdbc-resource":["delete-jdbc-resource","domain"],"connector-resource":["delete-connector-resource","domain"],"mail-resource":["delete-javamail-resource","domain"],
"admin-object-resource":["delete-admin-object","server-config"]};const _=[...Object.keys(U),"custom-resource","external-jndi-resource"];class JndiNames{api;kind;constructor(e,t){this.api=e;this.kind=t
}async all(){return(await Configuration.read(this.api,"resources")).all(this.kind,"jndi-name")}async available(){const e=await this.#b()
;return[...await this.all()].filter(([t,s])=>s["object-type"]==="user"&&isAvailable(t,s,e))}async assertAvailable(e){if(isAvailable(e,(await this.all()).get(e),await this.#b()))return
;const{name:t}=this.api.target;throw new r.sH("resource-disabled",`${e} exists, but is not enabled on the target ${t}.`,{
suggestion:`Enable it there (asadmin create-resource-ref --target ${t}, or set enabled=true), or delete it.`})}async assertFree(e){assertLiteral("the JNDI name",e);if(/[:,'\\%+]/.test(e)){throw(0,
a.dq)(`Payara cannot bind the JNDI name ${e}.`,"Write it like jdbc/orders: with no java: in front, and none of : , ' \\ % + in it.")}const t=await Configuration.read(this.api,"resources")
;const s=_.find(s=>s!==this.kind&&t.all(s,"jndi-name").has(e));if(s!==undefined)throw(0,a.uC)("Payara",e,`a resource of the kind ${s}`)}async sharingNotes(e,t){
const s=(await this.#b()).otherServersWith(e).join(", ");if(s==="")return[];if(!t)return[`The change reaches ${s} too, outside the target.`]
;throw new r.sH("configured-elsewhere",`The rule points ${e} somewhere else, and ${s} outside the target would follow.`,{
suggestion:"Make the rule match it, or take it off those servers with asadmin delete-resource-ref."})}async bind(e,t,s=this.kind){const n=this.api.target.name
;await this.api.post(`create ${e}`,`resources/${s}`,{...t,id:e,target:n});await this.refer(e)}async refer(e){if((await this.#b()).to(e))return;const t=this.api.target.name
;await this.api.command(`give ${e} to ${t}`,"create-resource-ref",e,{target:t})}async unbind(e){if(!(await this.all()).has(e))return[];const t=`delete ${e}`;const s=await this.#b()
;if(s.to(e))await this.api.command(t,"delete-resource-ref",e,{target:this.api.target.name});const n=s.otherServersWith(e);if(n.length>0)return[{
message:`${e} stays in the domain, for ${n.join(", ")}.`,harmless:true}];const[a,r]=U[this.kind];await this.api.command(t,a,e,{target:r});return[]}#b(){return References.read(this.api,"resource-ref")}
}function isAvailable(e,t,s){return t?.enabled==="true"&&s.isEnabledEverywhere(e)}var H=s(87405);const W={"connection-creation-retry-attempts":"0","connection-creation-retry-interval-in-seconds":"10",
"connection-leak-reclaim":"false","connection-leak-timeout-in-seconds":"0","fail-all-connections":"false","idle-timeout-in-seconds":"300","is-connection-validation-required":"false",
"max-connection-usage-count":"0","max-wait-time-in-millis":"60000","pool-resize-quantity":"2","validate-atmost-once-period-in-seconds":"0"};const B={...W,"connection-validation-method":"table",
"is-isolation-level-guaranteed":"true","statement-timeout-in-seconds":"-1","transaction-isolation-level":"","validation-classname":"","validation-table-name":""};const J={...B,
"allow-non-component-callers":"false","associate-with-thread":"false","init-sql":"","lazy-connection-association":"false","lazy-connection-enlistment":"false","log-jdbc-calls":"false",
"match-connections":"false","non-transactional-connections":"false",ping:"false",pooling:"true","skip-client-info-validation":"false","slow-query-threshold-in-seconds":"-1",
"sql-trace-listeners":"fish.payara.jdbc.SilentSqlTraceListener","statement-cache-size":"0","statement-cache-type":"","statement-leak-reclaim":"false","statement-leak-timeout-in-seconds":"0",
"wrap-jdbc-objects":"true"};const V={...W,"max-pool-size":"250","steady-pool-size":"1"};function keepsConnections(e){return e.endsWith("PoolSize")||Object.keys(B).some(t=>e===H.EN+t)}
function settingsAmong(e,t){return Object.fromEntries(Object.entries(e).filter(([e])=>Object.hasOwn(t,e)))}function tunedSettings(e,t){
return Object.fromEntries(Object.entries(e).filter(([e,s])=>s!==""&&s!==t[e]))}function changedSettings({settings:e={}},t){return Object.fromEntries(Object.entries(e).filter(([e])=>t(H.EN+e)))}
function assertSettingValues(e,t,s){const n={"true or false":/^(true|false)$/,"a number":/^-?\d+(\.\d+)?$/};for(const[r,i]of Object.entries(changedSettings(e,e=>s.includes(e)))){
assertLiteral(`the setting ${r}`,i);for(const[e,s]of Object.entries(n)){if(!s.test(t[r]??"")||s.test(i))continue;throw(0,a.dq)(`Payara cannot set ${r} to "${i}".`,`Give it ${e}.`)}}}
const X="connector-connection-pool";class FactoryPools{api;constructor(e){this.api=e}async read(e){const t=await((await this.#$(e))?.attributes())
;if(!t||!/\.jms\.\w*ConnectionFactory$/.test(t["connection-definition-name"]??""))return undefined;return{jndiName:e,settings:settingsAmong(t,V)}}async tune({jndiName:e,settings:t}){
await((await this.#$(e))?.setAttributes(t))}async unexpressed(e){const t=await this.#$(e);const s=await(t?.attributes());const n=(await(t?.properties())??[]).map(({name:e})=>e)
;if(s?.["transaction-support"])n.push("transaction-support");if(s?.["resource-adapter-name"]!=="jmsra")n.push("resource adapter")
;return n.map(e=>`A rule cannot hold its ${e}, which stays on the server.`)}async assertUnshared(e){const t=await this.#O();const s=[...t.keys()].find(s=>s!==e&&t.get(s)===t.get(e))
;if(s===undefined)return;throw new r.sH("configured-elsewhere",`The connection factory ${e} differs from the rule, and its pool also serves ${s}.`,{
suggestion:`Make the rule match the pool, or give ${e} a pool of its own.`})}async deleteUnused(e){const t=`${e}-Connection-Pool`;const s=new ConfigElement(this.api,X,t)
;if([...(await this.#O()).values()].includes(t)||!await s.attributes())return;await this.api.command(`delete ${t}`,"delete-connector-connection-pool",t)}async#$(e){const t=(await this.#O()).get(e)
;return t===undefined?undefined:new ConfigElement(this.api,X,t)}async#O(){const e=await new JndiNames(this.api,"connector-resource").all();return new Map([...e].map(([e,t])=>[e,t["pool-name"]]))}}
class OwnNames{names;#j;constructor(e,t,{name:s}){this.names=e;this.#j=`ear-deploy ${t} ${(0,y.tv)(s)}`}async all(){return[...await this.names.all()].flatMap(([e,{description:t}])=>t===this.#j?[e]:[])
}async add(e,t,s){const n=await this.all();for(const a of e){if(n.includes(a))await this.names.refer(a);else await this.names.bind(a,{...t,description:this.#j},s)}}async removeAllBut(e){const t=[]
;for(const s of await this.all()){if(!e.includes(s))t.push(...await this.names.unbind(s))}return t}}function nameDifferences(e,t){return(0,m.F)(e&&{jndiName:e.jndiNames.join(", ")},{jndiName:t})}
class ConnectionFactories{jmsPackage;#S;#N;constructor(e,t){this.jmsPackage=t;this.#S=new JndiNames(e,"connector-resource");this.#N=new FactoryPools(e)}async inspect(e){const t=await this.#x(e).all()
;const s=(await this.#S.all()).has(e.jndiName)?e.jndiName:t[0];return s===undefined?undefined:{jndiNames:t,pool:await this.#N.read(s)}}settingNames(){return Object.keys(V)}async list(){const e=[]
;for(const[t]of await this.#S.available()){const s=await this.#N.read(t);if(!s)continue;const n=tunedSettings(s.settings,V);e.push({spec:{jndiName:t,name:t.split("/").at(-1),settings:n},jndiNames:[t],
unexpressed:await this.#N.unexpressed(t)})}return e}async assess({spec:e,live:t}){const{jndiName:s}=e;const n=(0,L.uK)(t&&{settings:t.pool?.settings},e);const r=n.map(({field:e})=>e)
;assertSettingValues(e,V,r);if((await this.#S.all()).has(s)){if(!t?.pool)throw(0,a.uC)("Payara",s,"a connector resource that is not for JMS");await this.#S.assertAvailable(s);if(n.length===0)return{
differences:[]};await this.#N.assertUnshared(s);return{differences:n,notes:await this.#S.sharingNotes(s,false)}}await this.#S.assertFree(s);if(/^\w[\w./;#-]*$/.test(s))return{
differences:[...nameDifferences(t,s),...n]};throw(0,a.dq)(`Payara cannot bind a connection factory to ${s}.`,"Keep facJndiName to letters, digits and _ . / ; # -")}create(e){return this.update(e,{
jndiNames:[]})}async update(e,t){const{jndiName:s}=e;if(!(await this.#S.all()).has(s))await this.#P(e,[s]);const n={...t.pool?.settings,...e.settings};if(Object.keys(n).length>0)await this.#N.tune({
jndiName:s,settings:n})}async restore(e,t,s=[]){const n=await this.#P(e,t.jndiNames);const a=[t,...s].find(e=>e.pool)?.pool;const r=t.pool?.jndiName??t.jndiNames[0]
;if(a&&r!==undefined)await this.#N.tune({...a,jndiName:r});return n}remove(e){return this.#P(e,[])}async#P(e,t){const s=this.#x(e);const n=await s.all();await s.add(t,{
resType:`${this.jmsPackage}.ConnectionFactory`},"create-jms-resource");const a=await s.removeAllBut(t);for(const t of new Set([e.jndiName,...n]))await this.#N.deleteUnused(t);return a}#x(e){
return new OwnNames(this.#S,"factory",e)}}var G=s(52945);var Z=s(49386);const Q={name:"dynamic-reconfiguration-wait-timeout-in-seconds",value:"15"};const K="()";const Y={steadyPoolSize:"8",
maxPoolSize:"32"};const ee=/^(url|serverName|portNumber|port|databaseName|driverType)$/i;const te="java.sql.Driver";function propertyOf({properties:e},t){
return e.find(({name:e})=>e.toLowerCase()===t.toLowerCase())?.value}function isField(e){return ee.test(e)||/^(user|password)$/i.test(e)}function fieldsOf(e){const valueOf=t=>propertyOf(e,t)
;const t=e.resType===te?e.driverClassname:e.datasourceClassname;const s={serverName:valueOf("serverName"),portNumber:valueOf("portNumber"),databaseName:valueOf("databaseName")}
;const n=valueOf("password")??"";return{xa:e.resType==="javax.sql.XADataSource",driver:(0,Z.J_)(t),dbUrl:valueOf("url")??(0,Z.rs)(t,s),user:valueOf("user"),password:n===K?"":n,
minPoolSize:e.steadyPoolSize,maxPoolSize:e.maxPoolSize}}function allowsLiveChanges({properties:e}){return e.some(({name:e,value:t})=>e===Q.name&&Number(t)>0)}function poolFor(e,t,s,n=[]){
const changes=e=>!s||n.includes(e);const a=s&&!changes("xaType")&&!changes("driver");const{type:r,className:i,address:o}=sourceFor(e);const c=a?s:{resType:r,driverClassname:r===te?i:"",
datasourceClassname:r===te?"":i};let l=s?.properties??[Q];const replace=(e,t)=>{const s=Object.entries(t).map(([e,t])=>({name:e,value:t}));l=[...l.filter(t=>!e.test(t.name)),...s]}
;if(!a||changes("dbUrl"))replace(ee,o);if(changes("user"))replace(/^user$/i,{user:e.user});if(changes("password"))replace(/^password$/i,{password:e.password||K})
;for(const[t,s]of Object.entries(e.connectionProperties??{})){if(changes(`connection.${t}`))l=withProperty(l,t,s,e=>e.toLowerCase()===t.toLowerCase())}const d={
minPoolSize:changes("minPoolSize")?e.minPoolSize:undefined,maxPoolSize:changes("maxPoolSize")?e.maxPoolSize:undefined};const{resType:u,driverClassname:f,datasourceClassname:p}=c;return{name:t,
resType:u,driverClassname:f,datasourceClassname:p,settings:changedSettings(e,changes),...sizesFor(d,s??Y),properties:l}}function sourceFor(e){const t=(0,Z.Zs)(e);const{driver:s,xa:n}=e;const a=(0,
G.eI)(s);if(n||!a||a.lacksUrlProperty)return t;if(s===a.dataSource)return{...t,type:"javax.sql.DataSource",className:s};if(s===a.pooledDataSource)return{...t,type:"javax.sql.ConnectionPoolDataSource",
className:s};return t}function sizesFor({minPoolSize:e,maxPoolSize:t},s){const n=t??(Number(s.maxPoolSize)<(e??0)?e:s.maxPoolSize);const a=e??(Number(s.steadyPoolSize)>Number(n)?n:s.steadyPoolSize)
;return{steadyPoolSize:String(a),maxPoolSize:String(n)}}var se=s(11264);class Expressions{api;instances;adminServer;constructor(e,t,s){this.api=e;this.instances=t;this.adminServer=s}
static async read(e){const t=await valuesOn(e,c);if(isAdminServer(e.target))return new Expressions(e,[t],t);const s=await Promise.all(e.target.instances.map(t=>valuesOn(e,t)))
;return new Expressions(e,s,t)}resolve(e){if(e===undefined)return undefined;const[t=e,...s]=this.instances.map(t=>expanded(e,t));return isExpression(t)||s.some(e=>e!==t)?undefined:t}
differsOnAdminServer(e){return this.instances.some(t=>expanded(e,t)!==expanded(e,this.adminServer))}resolveSecret(e){const t=this.resolve(e);if(t&&t!==e)this.api.session.mask(t);return t}
comparable(e,t){return t!==undefined&&this.resolve(e)===t?t:e}comparables(e,t){return Object.fromEntries(Object.entries(e??{}).flatMap(([e,s])=>{const n=this.comparable(t(e),s);return n?[[e,n]]:[]}))}
}async function expandedOn(e,t,s){return isExpression(s)?expanded(s,await valuesOn(e,t)):s}async function valuesOn(e,t){
const s=[...await systemPropertiesAt(e),...await systemPropertiesAt(e,pathOfInstance(t))];return new Map(s.map(([e,t])=>[e,system_properties_valueOf(t)]))}function expanded(e,t){
return e.replace(/\$\{(.*?)\}/g,(e,s)=>t.get(s)??e)}function expressionNotes(e,t){const s=new Map(Object.entries(e).map(([e,t])=>[e.toLowerCase(),t]))
;return t.filter(e=>isExpression(s.get(e.toLowerCase())??"")).map(e=>`The server has an expression or a password alias for ${e}. The rule's value replaces it.`)}
const ne="resources/jdbc-connection-pool";const ae=["datasourceClassname","driverClassname"];class Pools{api;constructor(e){this.api=e}async read(e){const t=this.#k(e);const s=await t.attributes()
;if(!s)return undefined;const n={name:e,resType:s["res-type"]??"",datasourceClassname:s["datasource-classname"]??"",driverClassname:s["driver-classname"]??"",steadyPoolSize:s["steady-pool-size"]??"",
maxPoolSize:s["max-pool-size"]??"",properties:await t.properties(),settings:settingsAmong(s,J)};this.mask(n);return n}async behind(e){
const t=(await new JndiNames(this.api,"jdbc-resource").all()).get(e)?.["pool-name"];return t===undefined?undefined:this.read(t)}async put(e){const t=await this.read(e.name)
;if(t)await this.#C(e,t);else await this.#D(e);const s=this.#k(e.name);if(e.settings)await s.setAttributes(e.settings);await s.setProperties(e.properties)}async delete(e){
if(await this.#k(e).attributes())await this.api.command(`delete the pool ${e}`,"delete-jdbc-connection-pool",e)}async ping({name:e,properties:t},s){const n=await Expressions.read(this.api)
;const r=t.find(({value:e})=>n.differsOnAdminServer(e));if(r){const e=`${s} is not tested: only the admin server can do that, and the pool's ${r.name} has another value there.`
;return this.api.session.log.warn("datasource-untested",e)}try{await this.api.get(`test the pool ${e}`,"resources/ping-connection-pool",{id:e})}catch(e){if(!(e instanceof CommandFailure))throw e
;throw(0,a.nN)("Payara",s,e.reason)}}mask({properties:e}){for(const{name:t,value:s}of e){if((0,se.e)(t)&&s.length>2&&!/^(true|false)$/i.test(s))this.api.session.mask(s)}}#k(e){
return new ConfigElement(this.api,"jdbc-connection-pool",e)}async#D({name:e,resType:t,steadyPoolSize:s,maxPoolSize:n,...a}){const r=ae.filter(e=>a[e]!=="").map(e=>[e,a[e]])
;await this.api.post(`create the pool ${e}`,ne,{id:e,resType:t,steadypoolsize:s,maxpoolsize:n,...Object.fromEntries(r)})}async#C(e,t){const s=Number(e.maxPoolSize)>=Number(t.maxPoolSize)
;const n=[...ae.filter(t=>e[t]!==""),"resType",...ae.filter(t=>e[t]===""),...s?["maxPoolSize","steadyPoolSize"]:["steadyPoolSize","maxPoolSize"]];for(const s of n){
if(e[s]!==t[s])await this.api.post(`set ${s} of ${e.name}`,this.#k(e.name).path,{[s]:e[s]})}}}const re="org.h2.Driver";const ie=/^ear-deploy-([\w.]+?)(?:-(\d+))?\.jar$/;class DriverLibraries{api
;constructor(e){this.api=e}async has({driver:e,driverJar:t}){const s=await this.#T(e);if(s)return(await this.#A(s)).length===0;const n=(0,G.eI)(e)?.dataSource??((0,G.YD)(e)?e:undefined)
;return n===undefined?t===undefined:this.#I(n)}async install(e,{files:t}){assertTakesDrivers(this.api.target,e);const{driver:s,driverJar:n=""}=e
;const a=`ear-deploy-${drivers_stemOf(s)}-${Date.now()}.jar`;const r=(0,k.n)(t.get(n),this.api.session.log);await this.api.upload(`install ${n}`,"add-library",{fileName:a,content:r})}
async remove({driver:e}){const t=await this.#T(e);if(!t)return[]
;const s=`The driver ${e} stays: Payara cannot remove it without a restart. To remove it, run asadmin remove-library ${t.fileName} and restart.`;return[{message:s,harmless:true}]}async jarsOf(e){
const t=await new Pools(this.api).behind(e);if(!t)return undefined;const{driver:s}=fieldsOf(t);if(s===re)return[];const n=await this.#T(s)
;const a=n?[n.fileName]:(await this.#z()).filter(e=>!ie.test(e));if(a.length===0)return undefined;return a.map(e=>({location:`<domain>/lib/${e}`}))}async#T(e){for(const t of await this.#z()){
const[,s,n=0]=ie.exec(t)??[];if(s===drivers_stemOf(e))return{fileName:t,installed:Number(n)}}return undefined}async#z(){const e=await this.api.get("list its libraries","list-libraries")
;return(e?.children??[]).flatMap(({message:e})=>e??[])}async#A({installed:e}){if(isAdminServer(this.api.target))return[];const t=await runningInstances(this.api)
;return t.filter(({uptime:t})=>Date.now()-t<e).map(({name:e})=>e)}async#I(e){const t=await this.api.get(`look for ${e}`,"resources/get-connection-definition-properties-and-defaults",{
connectionDefinitionClass:e,resType:"javax.sql.DataSource"});const s=t?.extraProperties?.connectionDefinitionPropertiesAndDefaults??{};return Object.values(s).some(e=>e!==null)}}
function assertTakesDrivers(e,{driver:t}){if(isAdminServer(e))return
;throw(0,a.dq)(`The instances of ${e.name} lack the driver ${t}, and load one only when they start.`,"Run asadmin add-library with its jar, unless the domain has it. Then stop and start the instances.")
}function drivers_stemOf(e){return(0,y.MH)((0,Z.J_)(e),/^[\w.]+$/)}function datasourceOf(e,t,s){const{xa:n,driver:a,dbUrl:r,user:i,password:o,minPoolSize:c,maxPoolSize:l}=fieldsOf(t);return{xa:n,
driver:a===(0,Z.J_)(e.driver)?e.driver:a,dbUrl:r===e.dbUrl?r:s.resolve(r)??r,user:s.comparable(i,e.user),password:o===e.password?o:s.resolveSecret(o)??o,minPoolSize:numberOf(s.resolve(c)),
maxPoolSize:numberOf(s.resolve(l)),settings:s.comparables(e.settings,e=>t.settings?.[e]),connectionProperties:s.comparables(e.connectionProperties,e=>propertyOf(t,e))}}function valuesOf(e){
const{dbUrl:t,user:s,password:n,minPoolSize:a,maxPoolSize:r}=fieldsOf(e);const i={dbUrl:t,user:s,password:n,minPoolSize:a,maxPoolSize:r};for(const[t,s]of Object.entries(e.settings??{}))i[H.EN+t]=s
;for(const{name:t,value:s}of e.properties)i[`connection.${t}`]=s;return i}function listedDatasource(e,t,s){const{xa:n,driver:a,dbUrl:r,user:i,password:o,minPoolSize:c,maxPoolSize:l}=fieldsOf(t)
;const d=[];const resolved=e=>{const t={};for(const[n,a]of e){const e=(0,se.e)(n)?"":s.resolve(a);if(e===undefined)d.push(`Its ${n} is ${a}, whose value only the server knows.`);else t[n]=e}return t}
;const u=t.properties.filter(({name:e,value:t})=>t!==""&&!isField(e)&&e!==Q.name);const f={jndiName:e,xa:n,driver:n||t.resType===te?a:t.datasourceClassname,dbUrl:s.resolve(r),user:s.resolve(i)??i,
minPoolSize:numberOf(s.resolve(c)),maxPoolSize:numberOf(s.resolve(l)),settings:resolved(Object.entries(tunedSettings(t.settings??{},J))),connectionProperties:resolved(u.map(({name:e,value:t})=>[e,t]))
};if(isExpression(o))d.push("Its password is an alias or an expression. That stays here, and a new server gets the password itself.");return{spec:f,jndiNames:[e],hasPassword:o!=="",unexpressed:d}}
function numberOf(e){return e===undefined?undefined:Number(e)}const oe="A rollback leaves the driver installed: Payara cannot remove it without a restart.";class Datasources{api;drivers;#N;#S
;constructor(e,t){this.api=e;this.drivers=t;this.#N=new Pools(e);this.#S=new JndiNames(e,"jdbc-resource")}async inspect({jndiName:e}){const t=await this.#N.behind(e);return t&&{pool:t}}
async read(e,{pool:t},s){const n=datasourceOf(e,t,await Expressions.read(this.api));if(t.name===poolNameOf(e.jndiName)){if(e.minPoolSize===undefined)delete n.minPoolSize
;if(e.maxPoolSize===undefined)delete n.maxPoolSize}const a=!e.keepsPassword&&isExpression(n.password??"");const r=s&&!s.keepsPassword&&s.password!==e.password
;if(a&&!r&&await this.#R(t,e.jndiName))n.password=e.password;return n}settingNames(){return Object.keys(J)}async list(){const e=await Expressions.read(this.api);const t=[]
;for(const[s,n]of await this.#S.available()){const a=await this.#N.read(n["pool-name"]??"");if(a)t.push(listedDatasource(s,a,e))}return t}async assess({spec:e,live:t,differences:s}){
const{jndiName:n,dbUrl:a,user:r,password:i}=e;const o=await this.#S.all();if(o.has(n))await this.#S.assertAvailable(n);if(s.length===0)return{differences:s};const c=s.map(({field:e})=>e)
;for(const[e,t]of Object.entries({dbUrl:a,user:r,password:i})){if(c.includes(e))assertLiteral(e==="password"?"passWord":e,t)}assertSettingValues(e,J,c);assertConnectionProperties(e,c)
;poolFor(e,poolNameOf(n),t?.pool,c);const l=await this.drivers.has(e);if(!l)assertTakesDrivers(this.api.target,e);const d=l?[]:[oe];if(t){const e=c.some(e=>!keepsConnections(e))
;d.push(...expressionNotes(valuesOf(t.pool),c));assertChangeable(n,t.pool,o,e);const s=c.includes("dbUrl")||c.includes("user");d.push(...await this.#S.sharingNotes(n,s))
;if(e)d.push("The pool closes its connections. Applications keep running.")}else{await this.#S.assertFree(n)}return{differences:s,notes:d}}async create(e){const{jndiName:t}=e
;const s=poolFor(e,poolNameOf(t));await this.#N.put(s);await this.#N.ping(s,t);await this.#S.bind(t,{poolName:s.name})}async update(e,{pool:t},s,n){const a=n.map(({field:e})=>e)
;const r=poolFor(e,t.name,t,a);await this.#N.put(r);await this.#N.ping(r,e.jndiName)}async restore({jndiName:e},{pool:t},s=[]){const{settings:n}=[t,...s.map(e=>e.pool)].find(e=>e.settings)??{}
;this.#N.mask(t);await this.#N.put({...t,settings:n});if(!(await this.#S.all()).has(e))await this.#S.bind(e,{poolName:t.name});return[]}async remove({jndiName:e}){const t=poolNameOf(e)
;const s=await this.#S.all();const n=s.get(e)?.["pool-name"]===t;const a=n?await this.#S.unbind(e):[];if(a.length>0)return a;const[r]=othersOn(t,e,s);if(r!==undefined)return[{
message:`The pool ${t} stays: ${r} uses it.`,harmless:true}];await this.#N.delete(t);return[]}async login(e){const t=await this.inspect({jndiName:e});if(!t)return undefined
;const s=await Expressions.read(this.api);const{dbUrl:n,user:r,password:i}=fieldsOf(t.pool);const o=s.resolve(n);if(o===undefined)throw(0,a.p0)("Payara",e);return{dbUrl:o,user:s.resolve(r),
password:s.resolveSecret(i)}}async#R(e,t){try{await this.#N.ping(e,t);return true}catch(e){if(e instanceof r.sH&&e.code==="datasource-failed")return false;throw e}}}function poolNameOf(e){
return`ear-deploy-${(0,y.tv)(e)}`}function othersOn(e,t,s){return[...s].flatMap(([s,n])=>s!==t&&n["pool-name"]===e?[s]:[])}function assertConnectionProperties({connectionProperties:e={}},t){
for(const[s,n]of Object.entries(e)){if(!t.includes(`connection.${s}`))continue;assertLiteral(`connection.${s}`,n);if(!isField(s))continue;throw(0,
a.dq)(`On Payara, connection.${s} would compete with dbUrl, user or passWord.`,"Put its value into that field.")}}function assertChangeable(e,t,s,n){
const a=`The datasource ${e} differs from the rule, and its pool ${t.name}`;const i=othersOn(t.name,e,s);if(i.length>0){throw new r.sH("configured-elsewhere",`${a} also serves ${i.join(", ")}.`,{
suggestion:`Make the rule match the pool, or give ${e} a pool of its own.`})}if(!n||allowsLiveChanges(t))return
;throw new r.sH("configured-elsewhere",`${a} cannot be changed without breaking the applications that hold it.`,{
suggestion:`Make the rule match the pool. Or run asadmin set resources.jdbc-connection-pool.${t.name}.property.${Q.name}=${Q.value}, and restart those applications once.`})}
const ce=/^(localhost|127\.[\d.]+|::1)$/i;async function holdersOf(e,t){const s=new Set;const n=[];for(const a of partsOf(e.target)){const r=await wayToBrokerOf(e,a)
;const i=r===undefined?undefined:await brokerHas(e,r,t);if(r===undefined||i===undefined)n.push(a);else if(i)s.add(r)}return{reached:[...s],unknown:n}}
async function deleteFromBroker(e,t,{type:s,name:n}){await e.command(`delete the ${s} ${n}`,"delete-jmsdest",n,{desttype:s,target:t})}async function brokerHas(e,t,{type:s,name:n}){
const a=e.target.kind==="cluster"&&t===e.target.name;const r=`${a?"clusters/cluster":"servers/server"}/${encodeURIComponent(t)}/list-jmsdest`;try{const t=await e.get("list its destinations",r,{
desttype:s});return t&&(t.children??[]).some(({message:e})=>e===n)}catch(e){if(e instanceof CommandFailure)return undefined;throw e}}async function wayToBrokerOf(e,t){
if(isAdminServer(e.target))return t;const s=await jmsServiceOf(e,e.target.kind==="cluster"?e.target.instances[0]:t);const n=await jmsServiceOf(e,c);if(!s.isRemote)return n.isRemote?undefined:t
;return s.addresses.some(e=>n.addresses.includes(e))?c:undefined}async function jmsServiceOf(e,t){const s=(await Configuration.read(e,"servers")).all("server","name").get(t)??{}
;const n=await Configuration.read(e,`configs.config.${s["config-ref"]}.jms-service`);const a=n.value("type")?.toUpperCase()==="REMOTE";const r=await machineOf(e,s);const i=[]
;for(const[s,o]of n.all("jms-host","name")){if(!a&&s!==n.value("default-jms-host"))continue;const c=await expandedOn(e,t,o.host??"");const l=await expandedOn(e,t,o.port??"")
;i.push(`${ce.test(c)?r:c}:${l}`)}return{isRemote:a,addresses:i}}async function machineOf(e,{"node-ref":t=""}){const s=(await Configuration.read(e,"nodes")).all("node","name").get(t)?.["node-host"]
;return s===undefined||ce.test(s)?"localhost":s}const le={queue:"Queue",topic:"Topic"};class Destinations{api;jmsPackage;#S;constructor(e,t){this.api=e;this.jmsPackage=t
;this.#S=new JndiNames(e,"admin-object-resource")}async inspect(e){const t=await this.#x(e).all();return t.length>0||(await this.#S.all()).has(e.jndiName)?{jndiNames:t}:undefined}settingNames(){
return[]}async list(){return(await this.#S.available()).flatMap(([e,t])=>{const s=["queue","topic"].find(e=>isOfType(e,t));if(!s)return[];const n={jndiName:e,type:s,name:physicalNameIn(t)};return{
spec:n,jndiNames:[e],unexpressed:[]}})}async assess({spec:e,live:t}){const{jndiName:s,type:n,name:r}=e;const i=(await this.#S.all()).get(s);if(i){if(!refersTo(e,i))throw(0,
a.uC)("Payara",s,`the ${i["res-type"]} ${physicalNameIn(i)}`);await this.#S.assertAvailable(s);return{differences:[]}}await this.#S.assertFree(s)
;const o=t?[]:[`A rollback removes the JNDI name, and leaves the ${n} and its messages in the broker.`]
;if(physicalNameOf(e)!==r)o.push(`Payara does not allow the name ${r}, so the ${n} is called ${physicalNameOf(e)}.`);return{differences:nameDifferences(t,s),notes:o}}async create(e){
await this.restore(e,{jndiNames:[e.jndiName]})}update(e){return this.create(e)}async restore(e,{jndiNames:t}){const s=this.#x(e);await s.add(t,{resType:`${this.jmsPackage}.${le[e.type]}`,
raname:"jmsra",property:propertyList({Name:physicalNameOf(e)})});return s.removeAllBut(t)}async remove(e,{purge:t}){const s=await this.#x(e).removeAllBut([]);const{type:n,jndiName:a}=e
;const r=physicalNameOf(e);const kept=e=>[...s,{message:`The broker's ${n} ${r} stays, without the name ${a}: ${e}`,harmless:true}];const{reached:i,unknown:o}=await holdersOf(this.api,{type:n,name:r})
;if(i.length+o.length===0)return s;const c=[...await this.#S.all()].find(([,t])=>refersTo(e,t));if(c)return kept(`${c[0]} still refers to it.`);if(!t){
return kept(i.length===0?"the broker could not be asked about it.":`Payara cannot count its messages. asadmin delete-jmsdest --target ${i[0]} --desttype ${n} ${r} discards them.`)}
for(const e of i)await deleteFromBroker(this.api,e,{type:n,name:r});return o.length===0?s:[...s,notPurged(e,o)]}#x(e){return new OwnNames(this.#S,e.type,e)}}function notPurged(e,t){
const s=physicalNameOf(e);return{
message:`The ${e.type} ${s} is not purged: the admin server cannot reach the broker of ${t.join(", ")}. If that is down, start it and purge again. On a remote broker, run imqcmd destroy dst -t ${e.type[0]} -n ${s}.`,
harmless:false}}function physicalNameOf({name:e}){return(0,y.MH)(e,/^[A-Za-z_$][\w$]*$/)}function physicalNameIn(e){return e["property.Name"]}function isOfType(e,t){
return t["res-type"]?.endsWith(`.jms.${le[e]}`)??false}function refersTo(e,t){return isOfType(e.type,t)&&[e.name,physicalNameOf(e)].includes(physicalNameIn(t)??"")}
const de=["host","user","password","from"];const ue={attributes:{user:"nobody",from:"nobody@localhost"},properties:[]}
;const fe=/^mail\.smtps?\.(host|port|user|password|from|auth|ssl\.enable|starttls\.(enable|required))$/;function mail_fields_isField(e){return fe.test(e)}function dotted(e){
return e.startsWith("mail-")?e.replaceAll("-","."):e}function mail_fields_propertyOf({properties:e},t){return e.find(({name:e})=>dotted(e)===t)?.value}function mail_fields_fieldsOf(e){
const own=t=>mail_fields_propertyOf(e,prefixOf(e)+t);const text=t=>own(t)??e.attributes[t]??"";const t=prefixOf(e)==="mail.smtps."||own("ssl.enable")==="true";return{host:text("host"),
user:text("user"),password:text("password"),from:text("from"),port:own("port")??(t?"465":"25"),security:t?"TLS":own("starttls.enable")==="true"?"STARTTLS":"NONE"}}function sessionFor(e,t,s){const n={
attributes:{...t.attributes},properties:t.properties};const set=(e,t)=>{n.properties=withProperty(n.properties,e,t,t=>dotted(t)===e)};const a=prefixOf(t);for(const r of de){const i=e[r]
;if(i===undefined||!s(r))continue;n.attributes[r]=i;if(mail_fields_propertyOf(t,a+r)!==undefined)set(a+r,i)}if(e.password!==undefined&&s("password")){n.attributes.auth="true"
;if(mail_fields_propertyOf(t,`${a}auth`)!==undefined)set(`${a}auth`,"true")}if(e.security!==undefined&&s("security")){
if(t!==ue&&mail_fields_propertyOf(t,`${a}port`)===undefined)set(`${a}port`,mail_fields_fieldsOf(t).port);set(`${a}ssl.enable`,String(e.security==="TLS"))
;set(`${a}starttls.enable`,String(e.security==="STARTTLS"));set(`${a}starttls.required`,String(e.security==="STARTTLS"))}if(e.port!==undefined&&s("port"))set(`${a}port`,String(e.port))
;for(const[t,n]of Object.entries(changedSettings(e,s)))set(t,n);return n}function prefixOf({attributes:e}){return`mail.${e["transport-protocol"]??"smtp"}.`}const pe="mail-resource"
;const me=[...de,"auth","transport-protocol"];class MailSessions{api;#S;constructor(e){this.api=e;this.#S=new JndiNames(e,pe)}async inspect({jndiName:e}){const t=this.#k(e)
;const s=await t.attributes();if(!s)return undefined;const n=Object.fromEntries(me.map(e=>[e,s[e]??""]));const a={attributes:n,properties:await t.properties()};this.#q(a);return a}async read(e,t,s){
const n=await Expressions.read(this.api);const{host:a,port:r,security:i,user:o,password:c,from:l}=mail_fields_fieldsOf(t);const d=s?.password!==undefined&&s.password!==e.password;return{
host:n.comparable(a,e.host),port:Number(n.resolve(r)),security:i,user:n.comparable(o,e.user),password:n.resolveSecret(c)??(d?c:e.password),from:n.comparable(l,e.from),
settings:n.comparables(e.settings,e=>mail_fields_propertyOf(t,e))}}settingNames({settings:e={}}){return Object.keys(e).filter(e=>e.startsWith("mail.")&&!mail_fields_isField(e))}
async assess({spec:e,live:t,differences:s}){const{jndiName:n}=e;const r=s.map(({field:e})=>e);for(const t of de.filter(e=>r.includes(e)))assertLiteral(t,e[t]??"");assertSettingValues(e,{},r);if(!t){
await this.#S.assertFree(n);const t=e.from===undefined?[`Payara demands a sender, so it is ${ue.attributes.from}.`]:[];return{differences:s,notes:t}}await this.#S.assertAvailable(n)
;if(r.includes("security")&&prefixOf(t)!=="mail.smtp."){throw(0,a.dq)(`The transport-protocol of ${n} decides its security.`,"Leave security out, or set transport-protocol to smtp on the server.")}
if(r.length===0)return{differences:s};const i="An application that holds the session sees the change when it next starts.";const o=await this.#S.sharingNotes(n,r.includes("host"));return{
differences:s,notes:[...expressionNotes(mail_fields_fieldsOf(t),r),...o,i]}}create(e){return this.#d(e.jndiName,sessionFor(e,ue,()=>true))}update(e,t,s,n){const changes=e=>n.some(t=>t.field===e)
;return this.#d(e.jndiName,sessionFor(e,t,changes))}async restore({jndiName:e},t){this.#q(t);await this.#d(e,t);return[]}remove({jndiName:e}){return this.#S.unbind(e)}async list(){
const e=await Expressions.read(this.api);const shown=t=>e.resolve(t)??t;const t=[];for(const[e]of await this.#S.available()){const s=await this.inspect({jndiName:e});if(!s)continue
;const{host:n,port:a,security:r,user:i,password:o,from:c}=mail_fields_fieldsOf(s);const l=s.properties.map(({name:e,value:t})=>[dotted(e),(0,
se.e)(e)?"":shown(t)]).filter(([e])=>e.startsWith("mail.")&&!mail_fields_isField(e));const d={jndiName:e,host:shown(n),port:Number(shown(a))||undefined,security:r,user:o===""?undefined:shown(i),
from:shown(c),settings:Object.fromEntries(l)};t.push({spec:d,jndiNames:[e],hasPassword:o!=="",unexpressed:[]})}return t}async#d(e,{attributes:t,properties:s}){const n=this.#k(e)
;if(!await n.attributes()){const{host:s="",user:n="",from:a=""}=t;await this.#S.bind(e,{host:s,user:n,from:a})}await n.setAttributes(t);await n.setProperties(s)}#q({attributes:e,properties:t}){
for(const{name:s,value:n}of[{name:"password",value:e.password??""},...t]){if((0,se.e)(s)&&n.length>2)this.api.session.mask(n)}}#k(e){return new ConfigElement(this.api,pe,e)}}
const he="org.glassfish.admin.rest.";const we="GenerateJvmReportCommand";async function settle(e){const{log:t,signal:s}=e.session;let n;const isQuiet=async()=>{const s=await busyThreads(e)
;n=s.filter(e=>n?.includes(e)??true);if(n.length===0)return true;t.progress("Waiting for Payara to finish an earlier request");return undefined};await(0,z.w)(isQuiet,{signal:s})
;e.forgetConfiguration()}async function busyThreads(e){const t=await e.get("list its threads",`${pathOfInstance(c)}/generate-jvm-report`,{type:"thread"})
;return(t?.message??"").split(/^(?=Thread ")/m).filter(e=>e.includes(he)&&!e.includes(we)).flatMap(e=>/^Thread "(.*?)"/.exec(e)?.[1]??[])}const ge={name:"Payara",exampleUrl:"https://host:4848",
apiPath:/\/management(\/domain)?$/,options:["target"]};const ye=6;const ve={name:"payara",async connect(e,t){const s=(0,n.y)(e,ge);let r=new AdminApi(s,t)
;const i=await r.get("tell its version","version");if(!i){throw(0,a.PK)("There is no Payara admin API at the server's URL.",`Set url to the admin port, such as ${ge.exampleUrl}.`).formerly("bad-url")}
const o=Number(/\d+/.exec(i.message??"")?.[0]);const l=o<ye?"javax":"jakarta";const{target:d=c}=e.options;if(d!==c){r=new AdminApi(s,t,await findTarget(r,d));await reportStoppedInstances(r)}
const u=new DriverLibraries(r);const f=new Datasources(r,u);const p=new Applications(r,/Payara/.test(i.message??""));return{vendor:"payara",kinds:{application:p,datasource:f,mail:new MailSessions(r),
connectionFactory:new ConnectionFactories(r,`${l}.jms`),destination:new Destinations(r,`${l}.jms`),property:new SystemProperties(r)},deploysWars:true,deployments:e=>p.deployed(e),eeNamespace:()=>l,
drivers:u,databaseLogin:e=>f.login(e),assertRunning:e=>p.assertRunning(e),settle:()=>settle(r)}}};var be=ve},65792:function(e,t,s){s.d(t,{BC:function(){return shortHash},MH:function(){return plainName
},tv:function(){return hashedName}});var n=s(77598);var a=s.n(n);const r=60;function shortHash(e,t=8){return(0,n.createHash)("sha256").update(e).digest("hex").slice(0,t)}function hashedName(e){
return`${e.replace(/[^A-Za-z0-9]+/g,"_").slice(0,r)}_${shortHash(e)}`}function plainName(e,t){if(t.test(e)&&e.length<=2*r)return e;return hashedName(e).replace(/^(?![A-Za-z])/,"x")}},
69108:function(e,t,s){s.d(t,{n:function(){return assertStorable}});var n=s(88986);var a=s(57617);function assertStorable(e,t,s){if(!n.Ye.test(s))return;throw(0,
a.dq)(`${e} cannot store the control character in ${t}.`,`Take it out of ${t}.`)}}};