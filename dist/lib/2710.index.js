"use strict";exports.id=2710;exports.ids=[2710];exports.modules={2060:function(e,t,s){s.d(t,{p:function(){return appNamesOf}});function appNamesOf({appNames:e,application:t}){return e??[t]}},
33628:function(e,t,s){s.d(t,{f:function(){return assertAdmitted},y:function(){return basicClientOptions}});var n=s(87700);var a=s(57617);function basicClientOptions(e,t){(0,
a.Qh)(t.name,e.options,t.options);const s=URL.canParse(e.url)?new URL(e.url):undefined;if(s?.protocol!=="http:"&&s?.protocol!=="https:"){const s=e.url.replace(/^(\w+:\/\/)?.*@/s,"$1")
;throw new n.dz("bad-url",`"${s}" is not the URL of a ${t.name} server.`,{suggestion:`Set url to its management endpoint, such as ${t.exampleUrl}.`})}
s.pathname=s.pathname.replace(/\/+$/,"").replace(t.apiPath,"");const{username:i,password:r="",serverName:o}=e;return{url:s.href,serverName:o,auth:i===undefined?undefined:{scheme:"basic",username:i,
password:r}}}function assertAdmitted(e,{auth:t},s,i){if(s===401)throw(0,a.Tk)(e,t?.username,"Check username and password.");if(s===403)throw(0,a.Tk)(e,t?.username,i.forbidden);if(s<300||s>=400)return
;const{message:r,suggestion:o}=i.redirected;throw new n.sH("https-required",r,{suggestion:o})}},52945:function(e,t,s){s.d(t,{Uv:function(){return xaDataSourceClassOf},YD:function(){
return isDataSourceClass},eI:function(){return driverClassesOf}});const n=[{driver:"org.postgresql.Driver",dataSource:"org.postgresql.ds.PGSimpleDataSource",
pooledDataSource:"org.postgresql.ds.PGConnectionPoolDataSource",xaDataSource:"org.postgresql.xa.PGXADataSource"},{driver:"oracle.jdbc.OracleDriver",aliases:["oracle.jdbc.driver.OracleDriver"],
dataSource:"oracle.jdbc.pool.OracleDataSource",pooledDataSource:"oracle.jdbc.pool.OracleConnectionPoolDataSource",xaDataSource:"oracle.jdbc.xa.client.OracleXADataSource"},{
driver:"com.mysql.cj.jdbc.Driver",aliases:["com.mysql.jdbc.Driver"],dataSource:"com.mysql.cj.jdbc.MysqlDataSource",pooledDataSource:"com.mysql.cj.jdbc.MysqlConnectionPoolDataSource",
xaDataSource:"com.mysql.cj.jdbc.MysqlXADataSource"},{driver:"org.mariadb.jdbc.Driver",dataSource:"org.mariadb.jdbc.MariaDbDataSource",pooledDataSource:"org.mariadb.jdbc.MariaDbDataSource",
xaDataSource:"org.mariadb.jdbc.MariaDbDataSource"},{driver:"com.microsoft.sqlserver.jdbc.SQLServerDriver",dataSource:"com.microsoft.sqlserver.jdbc.SQLServerDataSource",
pooledDataSource:"com.microsoft.sqlserver.jdbc.SQLServerConnectionPoolDataSource",xaDataSource:"com.microsoft.sqlserver.jdbc.SQLServerXADataSource"},{driver:"com.ibm.db2.jcc.DB2Driver",
dataSource:"com.ibm.db2.jcc.DB2SimpleDataSource",pooledDataSource:"com.ibm.db2.jcc.DB2ConnectionPoolDataSource",xaDataSource:"com.ibm.db2.jcc.DB2XADataSource",lacksUrlProperty:true},{
driver:"org.h2.Driver",dataSource:"org.h2.jdbcx.JdbcDataSource",pooledDataSource:"org.h2.jdbcx.JdbcDataSource",xaDataSource:"org.h2.jdbcx.JdbcDataSource"}];function driverClassesOf(e){
return n.find(({driver:t,dataSource:s,pooledDataSource:n,xaDataSource:a,aliases:i=[]})=>[t,s,n,a,...i].includes(e))}function isDataSourceClass(e){return/DataSource\w*$/i.test(e)}
function xaDataSourceClassOf(e){return driverClassesOf(e)?.xaDataSource??(isDataSourceClass(e)?e:undefined)}},57617:function(e,t,s){s.d(t,{B8:function(){return isApplicationFailure},Bi:function(){
return applicationNotRunning},HG:function(){return earlierEarMissing},PK:function(){return noManagementApi},Qh:function(){return assertKnownOptions},Tk:function(){return loginFailed},dq:function(){
return unsupportedValue},fO:function(){return i},lt:function(){return r},nN:function(){return datasourceFailed},ow:function(){return unknownXaClass},p0:function(){return hiddenDatabaseUrl},
uC:function(){return jndiNameTaken},wH:function(){return asBadInput}});var n=s(87700);var a=s(89281);function loginFailed(e,t,s){const a=t===undefined?"asks for a login":`refused the login of ${t}`
;return new n.sH("login-failed",`${e} ${a}.`,{suggestion:s})}function noManagementApi(e,t){return new n.sH("no-management-api",e,{suggestion:t})}const i="server-error"
;function assertKnownOptions(e,t,s){const i=Object.keys(t).find(e=>!s.includes(e));if(i===undefined)return;throw new n.dz("unknown-provider-option",`${e} has no provider option "${i}".`,{
suggestion:(0,a.a)(i,s)??`Its options: ${s.join(", ")||"none"}.`})}function unsupportedValue(e,t){return new n.sH("unsupported-value",e,{suggestion:t})}
function jndiNameTaken(e,t,s,a="Make the rule match it, choose another JNDI name, or remove that resource."){const i=`On ${e}, the JNDI name ${t} already belongs to ${s}.`
;return new n.sH("jndi-name-taken",i,{suggestion:a})}function datasourceFailed(e,t,s){return new n.sH("datasource-failed",`The datasource ${t} cannot connect from ${e}: ${s}`,{
suggestion:"Check dbUrl, user, passWord and driver, and that the server can reach the database. A password scrambled by an older generator is taken as plain text: override it with set."})}
function hiddenDatabaseUrl(e,t){return new n.sH("hidden-database-url",`${e} does not show the URL of the datasource ${t}.`,{suggestion:"Give the sql module its own dbUrl, user and passWord."})}
function unknownXaClass(e){return new n.sH("unknown-xa-class",`The XA class of the driver ${e} is not known.`,{suggestion:"Set driver to the driver's javax.sql.XADataSource class."})}
const r="application-failed";function isApplicationFailure(e){return e instanceof n.sH&&e.code===r}function applicationNotRunning(e,t="The server's log"){return new n.sH("application-not-running",e,{
suggestion:`${t} has the cause.`})}function earlierEarMissing(e,t="its earlier version"){
const s=`${e} cannot go back to ${t}: its EAR is neither on the server nor in the state. Deploy that EAR again.`;return{message:s,harmless:false}}
function asBadInput({code:e,formerCode:t,message:s,suggestion:a}){const i=new n.dz(e,s,{suggestion:a});return t?i.formerly(t):i}},52710:function(e,t,s){s.r(t);s.d(t,{default:function(){return we}})
;var n=s(58012);var a=s(87700);var i=s(2060);var r=s(33628);var o=s(66911);var c=s(57617);var d=s(41792);function markIn(e,t){const s=linesOf(e).find(e=>e.startsWith(prefixOf(t)))
;return s===undefined?undefined:(0,d.unescape)(s.slice(prefixOf(t).length))}function withMarks(e,t){let s=linesOf(e);for(const[e,n]of Object.entries(t)){s=s.filter(t=>!t.startsWith(prefixOf(e)))
;const t=n?.replace(/[%$\p{Cc}\u2028\u2029]|\s$/gu,encodeURIComponent);if(t!==undefined)s.push(prefixOf(e)+t)}return s.join("\n")}const u=withMarks("",{created:"true"});function wasCreatedHere(e){
return markIn(e.notes,"created")!==undefined}function prefixOf(e){return`ear-deploy.${e}=`}function linesOf(e){return e?e.split(/\r?\n/):[]}var l=s(57975);var m=s(44834);var f=s(5807);var h=s(74106)
;const p=2**31-1;class Attributes{table;names;constructor(e){this.table=e;this.names=Object.keys(e)}query(e){const namesIn=e=>this.names.filter(t=>this.table[t]?.child===e)
;const t=Object.values(this.table).flatMap(({child:e})=>e??[]);return{fields:[...e,...namesIn(undefined)],children:Object.fromEntries(t.map(e=>[e,{fields:namesIn(e)}]))}}valuesIn(e,t={}){
return Object.fromEntries(Object.keys(t).map(t=>[t,this.valueIn(e,t)]))}unusualIn(e){const t=this.valuesIn(e,this.table)
;return textsOf(Object.fromEntries(Object.entries(t).filter(([e,t])=>t!==this.table[e]?.usual)))}parse(e={}){return Object.fromEntries(Object.entries(e).map(([e,t])=>[e,this.typed(e,t)]))}
needRestart(e={},t={}){return Object.entries(t).some(([t,s])=>this.table[t]?.needsRestart&&e[t]!==s)}async stage(e,t,s={}){for(const[n,a]of Object.entries(s)){const s=this.table[n]?.child
;await e.stage(s===undefined?t:[...t,s],{[n]:a})}}valueIn(e,t){const s=this.table[t]?.child;const n=s===undefined?e:e[s];return n?.[t]??null}typed(e,t){const s=typeof this.table[e]?.usual
;if(s!=="number"&&s!=="boolean")return t;if(s==="number"&&/^-?\d{1,15}$/.test(t))return Number(t);if(s==="boolean"&&/^(true|false)$/i.test(t))return t.toLowerCase()==="true"
;const n=s==="number"?"a whole number":"true or false";throw(0,c.dq)(`The setting weblogic.${e} takes ${n}, not "${t}".`,"Correct it, or leave it out.")}}function textsOf(e={}){
return Object.fromEntries(Object.entries(e).flatMap(([e,t])=>t===null?[]:[[e,String(t)]]))}const g=new Attributes({connectionCreationRetryFrequencySeconds:{usual:0},connectionReserveTimeoutSeconds:{
usual:10},highestNumWaiters:{usual:p},inactiveConnectionTimeoutSeconds:{usual:0},initSql:{usual:null,needsRestart:true},removeInfectedConnections:{usual:true,needsRestart:true},
secondsToTrustAnIdlePoolConnection:{usual:10},shrinkFrequencySeconds:{usual:900},statementCacheSize:{usual:10},statementCacheType:{usual:"LRU",needsRestart:true},statementTimeout:{usual:-1,
needsRestart:true},testConnectionsOnReserve:{usual:false},testFrequencySeconds:{usual:120},testTableName:{usual:null},wrapTypes:{usual:true,needsRestart:true}});const w=new Attributes({
maximumMessageSize:{usual:p},redeliveryDelay:{usual:-1,child:"deliveryParamsOverrides"},redeliveryLimit:{usual:-1,child:"deliveryFailureParams"},timeToLive:{usual:-1,child:"deliveryParamsOverrides"}})
;const y=new Attributes({loadBalancingEnabled:{usual:true,child:"loadBalancingParams"},serverAffinityEnabled:{usual:true,child:"loadBalancingParams"},transactionTimeout:{usual:3600,
child:"transactionParams"}});var v=s(34636);const b="META-INF/MANIFEST.MF";const O="Weblogic-Application-Version";async function manifestVersionOf({source:e,entries:t}){const s=t.get(b)
;if(!s)return undefined;(0,m.kb)(m.b1.document,s.size,b);const n=(await(0,v.$$)(e,s)).toString().replace(/\r\n?/g,"\n");const[a=""]=n.replaceAll("\n ","").split("\n\n")
;const i=[...a.matchAll(new RegExp(`^${O}:(.*)`,"gim"))].at(-1)?.[1]?.trim();if(!i)return undefined;if(/^(?!\.\.?$)[\w.@-]{1,215}$/.test(i))return i;throw(0,
c.dq)(`${b} has "${i}" as its ${O}, which WebLogic refuses.`,'Use at most 215 letters, digits, "_", "-" and ".".')}var S=s(89281);function nameOf({identity:e}){return e.at(-1)??""}function namesOf(e){
return e.map(nameOf).sort().join(", ")}function referencesOf(e){return e.map(({identity:e})=>({identity:e}))}class Targets{rest;topology;appNames;chosen;constructor(e,t,s,n=""){this.rest=e
;this.topology=t;this.appNames=s;const a=n.split(",").map(e=>e.trim());this.chosen=[...new Set(a)].filter(Boolean).map(e=>this.named(e))}static async read(e,t,s){
const n=await e.search("domainConfig",{fields:["adminServerName"],children:{servers:{fields:["name","cluster"]},migratableTargets:{fields:["name","cluster"]},clusters:{fields:["name"],children:{
dynamicServers:{fields:["dynamicClusterSize"]}}},appDeployments:{fields:["applicationName","targets"]}}});return new Targets(e,n,t,s)}known(){
const e=this.topology.appDeployments.items.find(e=>this.appNames.includes(e.applicationName));if(this.chosen.length>0)return this.chosen;if(e?.targets.length)return referencesOf(e.targets)
;return this.all.length===1?this.all:undefined}forNew(){const e=this.known();if(e)return e;throw new a.dz("missing-targets",`The domain has several servers or clusters: ${namesOf(this.all)}.`,{
suggestion:"Say where to deploy with the provider option targets=<name>,<name>."})}widened(e=[]){return e.length>0?[...e,...this.notAmong(e,this.chosen)]:this.forNew()}ownAmong(e,t,s,n){
if(e.length<=1)return e[0];const i=e.filter(e=>this.notAmong(t(e),this.forNew()).length===0);if(i.length===1)return i[0];const r=e.map(({name:e})=>e).join(", ")
;throw new a.sH(s==="datasource"?"ambiguous-datasource":"ambiguous-mail-session",`Several ${s}s are bound to ${n}: ${r}.`,{suggestion:"Set the provider option targets to the targets of one of them."})
}notAmong(e,t){const s=e.map(nameOf);return t.filter(e=>!s.includes(nameOf(e))&&!s.includes(this.scopeOf(e)))}scopeOf(e){const{servers:t,migratableTargets:s}=this.topology
;const n=[...t.items,...s.items].find(({name:t})=>t===nameOf(e));return n?.cluster?.at(-1)??nameOf(e)}scopes(){return[...new Set(this.all.map(e=>this.scopeOf(e)))]}sharesScope(e,t){
return t.some(t=>this.scopeOf(t)===this.scopeOf(e))}isInReach(e){return this.known()?.some(t=>this.sharesScope(t,e))??true}async runningIn(e,t={}){
const{serverRuntimes:s}=await this.rest.search("domainRuntime",{fields:[],children:{serverRuntimes:{fields:["name","state","restartRequired"],children:{clusterRuntime:{fields:["name"]},...t}}}})
;return s.items.filter(t=>t.state==="RUNNING"&&(e==="domain"||e.some(e=>hosts(t,e))))}async assertUp(e){const t=await this.runningIn(e);const s=e.filter(e=>!t.some(t=>hosts(t,e)))
;if(s.length===0)return;throw new a.sH("target-down",`No server is running in ${namesOf(s)}.`,{suggestion:"Start it, or choose others with the provider option targets."})}
async assertNoRestartRequired(e){const t={identity:["servers",this.topology.adminServerName]};const s=(await this.runningIn([t,...e])).filter(e=>e.restartRequired);if(s.length===0)return
;const n=s.map(({name:e})=>e).join(", ");throw new a.sH("restart-required",`An earlier change waits for a restart of ${n}, and until then no other takes effect there.`,{
suggestion:"Restart that server, then run again."})}sizeOf(e){const t=this.topology.clusters.items.find(({name:t})=>t===nameOf(e));if(!t)return 1
;const s=this.topology.servers.items.filter(e=>e.cluster?.at(-1)===t.name);return Math.max(s.length,t.dynamicServers?.dynamicClusterSize??0)}get all(){
return["servers","clusters"].flatMap(e=>this.topology[e].items.map(({name:t})=>({identity:[e,t]})))}named(e){const t=this.all.find(t=>nameOf(t)===e);if(t)return t
;throw new a.dz("unknown-target",`The domain has no server or cluster "${e}".`,{suggestion:(0,S.a)(e,this.all.map(nameOf))??`Choose among ${namesOf(this.all)}.`})}}function hosts(e,t){
return[e.name,e.clusterRuntime?.name].includes(nameOf(t))}const D=new Attributes({deploymentOrder:{usual:100},plan:{usual:null},sideBySide:{usual:false},stagingMode:{usual:null}});const N=12
;function settingsIn({settings:e}){return D.parse(e)}async function wantedPlacement(e,t,s,{ear:n}){
const{plan:a=t?.planFile,sideBySide:i=t?.archiveVersion!==undefined,stagingMode:r=t?.stagingMode}=settingsIn(e);const c=i?e.sha256.slice(0,N):undefined;return{targets:s,
archiveVersion:await manifestVersionOf((0,o.ju)(n))??c,stagingMode:r,planFile:a==="none"?undefined:a,planPath:a===undefined?t?.planPath:undefined}}function valuesOf(e,t){return{
targets:namesOf(e.targets),archiveVersion:e.archiveVersion??t,"settings.stagingMode":e.stagingMode??t,"settings.plan":e.planFile??e.planPath??t}}function fitsBeside(e,t,s){
const n=s.archiveVersion!==undefined&&t.archiveVersion!==undefined&&s.archiveVersion!==t.archiveVersion;const a=s.planPath!==undefined&&(t.planFile??t.planPath)===undefined
;const i=namesOf(s.targets)===namesOf(t.targets)&&s.stagingMode===t.stagingMode;const r=settingsIn(e).sideBySide!==false&&e.takesOver===undefined;return r&&s.running&&n&&i&&!a&&!mayShareFiles(e,t,s)}
function mayShareFiles({war:e},t,s){const isShared=(e="")=>isUpload(e)&&!e.split(/[\\/]/).includes(s.archiveVersion??"")
;return e===true&&isShared(s.sourcePath)||t.planFile!==undefined&&isShared(s.planPath)}function isUpload(e){return/[\\/]upload[\\/]/.test(e??"")}
async function refuseBadPlacement({stagingMode:e,planFile:t,planPath:s},{files:n}){if(t!==undefined)await refuseBadPlan(n.get(t));if(isUpload(s)){throw(0,
c.dq)(`The deployment plan ${s} is an upload, which WebLogic deletes with the old deployment.`,"Put a copy into EXT-INF, and name it in the setting weblogic.plan.")}
if(e===undefined||["stage","nostage"].includes(e))return;throw(0,c.dq)(`An upload cannot be deployed with the staging mode "${e}".`,"Set weblogic.stagingMode to stage or nostage.")}
async function refuseBadPlan(e){const t=e.displayPath;(0,m.kb)(m.b1.document,e.size,t);const{name:s}=await(0,h.k)(await e.bytes(),{file:t});if(s==="deployment-plan")return;throw(0,
c.dq)(`${t} is no deployment plan: its root element is <${s}>.`,"Name a file that has a <deployment-plan> in the setting weblogic.plan.")}function differencesOf(e,t,s){
const n="settings.deploymentOrder";const a=(0,f.F)(s&&{version:s.version,sha256:s.sha256,...valuesOf(s,"none"),[n]:s.deploymentOrder},{version:e.version,sha256:e.sha256,...valuesOf(t,s&&"none"),
[n]:settingsIn(e).deploymentOrder});if(e.takesOver!==undefined)a.push({field:"name",from:e.takesOver,to:e.name});if(s?.running===false)a.push({field:"state",from:"not running",to:"running"});return a}
function isInPlace({sha256:e,takesOver:t},s,n){return n.running&&t===undefined&&n.sha256===e&&(0,l.isDeepStrictEqual)(valuesOf(n),valuesOf(s))}const k={
fields:["name","applicationName","versionIdentifier","stagingMode","notes","targets","sourcePath","absoluteSourcePath","absolutePlanPath","securityDDModel","deploymentOrder"],children:{
subDeployments:{fields:["targets"]}}};function uploadNameOf(e,t,s){return s?`${e.replace(/\.war$/i,"")}.war`:`${t}.ear`}function sha256Of({absoluteSourcePath:e,notes:t}){
return isUpload(e)&&e.endsWith(".war")?markIn(t,"sha256"):/[\\/]([0-9a-f]{64})\.ear$/.exec(e)?.[1]}function snapshotOf(e,t){const{notes:s,deploymentOrder:n,absolutePlanPath:a}=e
;const[i,r]=e.versionIdentifier?.split("#")??[];const o=sha256Of(e);return{form:2,version:markIn(s,"version"),sha256:o,sourcePath:e.absoluteSourcePath,targets:referencesOf(e.targets),archiveVersion:i,
planVersion:r,stagingMode:e.stagingMode??undefined,planFile:a?.endsWith(`${o}.xml`)?markIn(s,"plan"):undefined,planPath:a??undefined,running:t,notes:s,deploymentOrder:n,attachment:attachmentOf(e)}}
function isSame(e,t){const s=snapshotOf(e,t.running);if(s.sha256!==t.sha256||namesOf(s.targets)!==namesOf(t.targets))return false
;if(t.form===undefined)return[e.sourcePath,s.sourcePath].includes(t.sourcePath);const n=["sourcePath","planPath","planFile","stagingMode","archiveVersion","planVersion"];return n.every(e=>s[e]===t[e])
}function attachmentOf({securityDDModel:e,subDeployments:t}){if(e!=="DDOnly")return`the security model ${e}`
;return t.items.some(({targets:e})=>e.length>0)?"modules with targets of their own":undefined}async function assertTakesChanges({lock:e,targets:t}){await e.assertNobodyEdits()
;await t.assertNoRestartRequired(t.known()??[])}var P=s(87030);const C="STATE_INITIALIZED";function hasEnded({state:e,completed:t}){return t===true||e==="STATE_COMPLETED"||e==="STATE_DEFERRED"}
function waitsForActivation({state:e,progress:t}){return e===C&&t==="pending"}function rejectsValue({messages:e=[]}){return e.some(({field:e})=>e!==undefined)}
function hasFailed({progress:e,state:t,taskError:s,messages:n}){return e==="failed"||t==="STATE_FAILED"||Boolean(s)||(n??[]).some(({severity:e})=>e==="FAILURE")}function causeIn(e){
const t=[e.detail,...(e["wls:errorsDetails"]??[]).map(({detail:e})=>e),...(e.messages??[]).map(({message:e})=>e),e.error?causeIn(e.error):undefined,...[e.taskError,...e.rootExceptions??[]].flatMap(messagesOf)].filter(e=>e!==undefined)
;const s=new Set(t.length>0?t:e.deploymentMessages);return[...s].join(" ").replace(/\s+/g," ").trim()||undefined}function messagesOf(e){if(!e)return[]
;return typeof e==="string"?[e]:[e.message,...messagesOf(e.cause)]}const $=["domainRuntime","deploymentManager"];async function runJob({rest:e,lock:t},s){await t.waitUntilFree()
;await makeRoomForJob(e);if(await s()===C)throw joinedSession()}async function makeRoomForJob(e){const t="maximumDeploymentProgressObjectsCount"
;const{deploymentManager:s}=await e.search("domainRuntime",{fields:[],children:{deploymentManager:{fields:[t],children:{deploymentProgressObjects:{fields:["name"]}}}}})
;if(s.deploymentProgressObjects.items.length>=s[t])await e.perform([...$,"purgeCompletedDeploymentProgressObjects"])}async function awaitJobs({rest:e,lock:t,session:s},n){const idle=async()=>{
const{items:a}=await e.read([...$,"deploymentProgressObjects"],["applicationName","state"]);const i=a.filter(e=>e.applicationName?.split("#")[0]===n).map(({state:e})=>e)
;const r=i.includes(C)&&await t.isHeldByThisAccount();if(!r&&!i.includes("STATE_RUNNING"))return true;s.log.progress(`Waiting for WebLogic to finish its work on ${n}`);return undefined};await(0,
P.w)(idle,{signal:s.signal})}function joinedSession(){return new a.sH("edit-lock-held","WebLogic put the deployment into an edit session of someone else.",{
suggestion:"Review that session in the console, and give ear-deploy an account that nobody else uses."})}var R=s(15130);var j=s(58709);var J=s(20402);const I="WEB-INF/weblogic.xml"
;async function assertLibrariesAreThere({rest:e,targets:t},s,n){const i=(await referencesIn(s)).filter(e=>!isBuiltIn(e));if(i.length===0)return
;const{items:r}=await e.read(["domainConfig","libraries"],["name","targets"]);for(const e of i){const s=r.filter(t=>satisfies(t,e)).flatMap(e=>e.targets);const i=t.notAmong(s,n)
;if(i.length===0)continue;const{file:o,name:c,specification:d,implementation:u}=e;const l=[c,d,u].filter(Boolean).join(" ");const m=r.map(e=>e.name).filter(e=>e.split("#")[0]===c)
;throw new a.sH("missing-library",`${o} refers to the shared library ${l}, which is not on ${namesOf(i)}.`,{
suggestion:`Have it deployed to those targets.${m.length>0?` The domain has ${m.join(", ")}.`:""}`})}}function isBuiltIn({file:e,name:t,specification:s}){
return e.endsWith(I)&&(t==="jstl"||t==="jsf"&&s!=="1.2")}function satisfies(e,{name:t,specification:s,implementation:n,exact:a}){const[i,r,o]=e.name.split(/[#@]/)
;return i===t&&suffices(r,s,a)&&suffices(o,n,a)}function suffices(e="",t,s){if(t===undefined)return true;if(![e,t].every(e=>/^\d+(\.\d+)*$/.test(e)))return e===t
;const n=withoutZeros(e).localeCompare(withoutZeros(t),"en",{numeric:true});return s?n===0:n>=0}function withoutZeros(e){return e.replace(/(\.0+)+$/,"")}async function referencesIn(e){const t=[]
;await(0,j.Yb)(e);for(const[s,n]of e.entries){if(s==="META-INF/weblogic-application.xml"||/^([^/]+\/)?WEB-INF\/weblogic\.xml$/.test(s))t.push(...await readReferences(e.source,n,s))
;const a=`${s}!/${I}`;const i=/\.war$/i.test(s)?await(0,j.as)(e,a):undefined;if(!i)continue;await(0,J.O)(e.source,n,s,async e=>{t.push(...await readReferences(e,i,a))})}return t}
async function readReferences(e,t,s){const n=await(0,R.qq)(e,t,s).catch(e=>{if(!(e instanceof a.dz))throw e});return(n?(0,h.D)(n,"library-ref"):[]).map(e=>{const textOf=t=>(0,
h.D)(e,t)[0]?.text||undefined;return{file:s,name:textOf("library-name")??"",specification:textOf("specification-version"),implementation:textOf("implementation-version"),
exact:textOf("exact-match")==="true"}})}function sameJndiName(e,t){return e?.replaceAll(".","/")===t.replaceAll(".","/")}function refuseExpressions(e){
const[t]=Object.entries(e).find(([,e])=>e?.includes("${"))??[];if(t===undefined)return;throw new a.sH("unsupported-value",`The ${t} holds "\${", which WebLogic would expand.`,{
suggestion:"Choose a value without it."})}function refuseBadBeanNames(e){refuseExpressions(e);const[t,s]=Object.entries(e).find(([,e])=>/[,=:*?"\\%;#!@\p{Cc}]|^\.+$/u.test(e))??[]
;if(t===undefined)return;throw new a.sH("unsupported-value",`WebLogic cannot take "${s}" as a ${t}.`,{suggestion:'Choose a name without any of , = : * ? " \\ % ; # ! @'})}
function refuseBadApplicationName(e){if(/^(?!\.+$)[\w.-]+$/.test(e))return;throw new a.sH("unsupported-value",`WebLogic cannot take "${e}" as an application's name.`,{
suggestion:'Choose an appName of letters, digits, "_", "-" and ".".'})}function beanNameOf(e){return e.replace(/[^\w-]+/g,"-")}function freeName(e,t){let s=e
;for(let n=2;t.some(e=>e.name===s);n++)s=`${e}-${n}`;return s}const M="/management/weblogic/latest";class RefusalError extends a.sH{formerCode="server-refused"}class Rest{http;origin;context
;constructor(e,t,s){this.http=e;this.origin=t;this.context=s}async read(e,t){const s={links:"none",...t&&{fields:t.join(",")}};return(await this.send({path:encode(e),query:s})).body}async search(e,t){
const s={json:withoutLinks(t)};return(await this.send({method:"POST",path:`/${e}/search`,body:s,repeatable:true})).body}async ask(e,t={}){const s={method:"POST",path:encode(e),body:{json:t},
repeatable:true};return(await this.send(s)).body.return??null}async stage(e,t){const s={saveChanges:"false"};const n={method:"POST",path:encode(["edit",...e]),query:s,body:{json:t}}
;const{response:a,body:i}=await this.send(n);if(rejectsValue(i))throw this.refusalOf(n,a,i)}async submit(e,t){await this.send({method:"POST",path:encode(e),body:t,headers:{Prefer:"respond-async"}})}
async perform(e,t={json:{}}){return this.sendAndFollow({method:"POST",path:encode(e),body:t})}async delete(e){return this.sendAndFollow({method:"DELETE",path:encode(["edit",...e])})}
async sendAndFollow(e){const{response:t,body:s}=await this.send({...e,headers:{Prefer:"wait=20"}});const n=t.status===202||s.completed!==undefined
;if(!n||hasEnded(s)||waitsForActivation(s))return s.state;const i=s.links?.find(({rel:e})=>e==="job")?.href??String(t.headers.location);const r=/\/management\/weblogic\/[^/]+(\/[^?#]*)/.exec(i)?.[1]
;if(r===undefined){throw new a.sH("unexpected-answer",`WebLogic accepted ${e.path} and named no job to follow.`,{suggestion:"Look in the Administration Server's log for how it ended."})}
const ending=async()=>{const{body:t}=await this.send({path:r},e);return hasEnded(t)?t:undefined};return(await(0,P.w)(ending,this.context))?.state}async send(e,t=e){const s=await this.http.request(e)
;const n=/json/.test(String(s.headers["content-type"]))&&s.body.length>0;if(s.status>=300)throw this.refusalOf(e,s,n?s.json():{});const a=s.body.length===0?{}:s.json()
;if(hasFailed(a))throw this.refusalOf(t,s,a);return{response:s,body:a}}refusalOf({method:e="GET",path:t},{status:s},n){if(s===401){
return new a.sH("login-failed",`WebLogic at ${this.origin} refused the login.`,{suggestion:"Check username and password. WebLogic locks an account after a few wrong tries."})}const i=causeIn(n)
;const r=`WebLogic at ${this.origin} failed at ${e} ${t}: ${i??`HTTP ${s}`}`;if(s===403){return new a.sH("permission-denied",r,{
suggestion:"Give the user the Admin role. If the domain has an administration port, use it with t3s."})}if(i===undefined&&(s===404||s>=300&&s<400)){return(0,
c.PK)(r,"Point url at the Administration Server of WebLogic 12.2.1 or later, with RESTful management services enabled.")}return new RefusalError(n.state==="STATE_FAILED"?c.lt:c.fO,r,{
suggestion:"The logs of the Administration Server and of the targets have the details."})}}function encode(e){return e.map(e=>`/${encodeURIComponent(e)}`).join("")}
function withoutLinks({fields:e,children:t}){const s=Object.entries(t??{}).map(([e,t])=>[e,withoutLinks(t)]);return{links:[],fields:e,...t&&{children:Object.fromEntries(s)}}}
const T="The application is down from the undeploy of the old version until the new one has started."
;const A="The new version starts beside the old one, which goes on serving its sessions. Any version before that is undeployed for good.";class Applications{domain;deployments;constructor(e,t){
this.domain=e;this.deployments=t}async inspect({name:e,takesOver:t}){const s=await this.deployments.current(t??e);return s&&{...snapshotOf(s.deployment,s.running),deployment:t}}settingNames(){
return D.names}async assess({spec:e,live:t,content:s}){refuseBadApplicationName(e.name);if(e.takesOver!==undefined)this.deployments.ownNames.add(e.takesOver);const n=await this.wanted(e,t,s)
;const i=differencesOf(e,n,t);if(i.length===0)return{differences:i};await assertTakesChanges(this.domain);await this.domain.targets.assertUp(n.targets);if(t&&isInPlace(e,n,t))return{differences:i}
;await refuseBadPlacement(n,s);await assertLibrariesAreThere(this.domain,(0,o.ju)(s.ear),n.targets);if(!t)return{differences:i};if(t.attachment!==undefined){
throw new a.sH("unsupported-deployment",`${e.takesOver??e.name} has ${t.attachment}, which an upgrade would lose.`,{
suggestion:"Move such settings into the EAR's descriptors, and undeploy it once in the console."})}if(fitsBeside(e,n,t))return{differences:i,notes:[A]};return{differences:i,notes:[T],
irreversible:await this.whatMayBeLost(t)}}async preserve(e,t){await this.archiveOf(t);return t}async create(e,t){const s=await this.wanted(e,undefined,t)
;const n=await this.deployments.deploy(e.name,s,t);const{deploymentOrder:a}=settingsIn(e);await this.finish(n,{...s,version:e.version,deploymentOrder:a})}async update(e,t,s){const{deployments:n}=this
;const a=await this.wanted(e,t,s);let i=isInPlace(e,a,t)?await this.find(e.name,t):undefined;if(!i){const r=fitsBeside(e,a,t);await n.undeploy(e.takesOver??e.name,e=>!(r&&isSame(e,t)))
;i=await n.deploy(e.name,a,s)}const{deploymentOrder:r=t.deploymentOrder}=settingsIn(e);await this.finish(i,{...a,notes:t.notes,version:e.version,deploymentOrder:r})}
async restore({name:e,sha256:t,takesOver:s},n){const{deployments:a}=this;const i=s??e;a.ownNames.add(i);for(const t of new Set([e,i]))await awaitJobs(this.domain,t);const r=await this.find(i,n);if(r){
if(s!==undefined)await a.undeploy(e);if(n.running&&await a.faultOf(r)!==undefined)await a.revive(r);await a.undeploy(e,e=>e.name!==r.name&&sha256Of(e)===t)}const o=r??await this.bringBack(e,i,n)
;await(n.running?this.finish(o,n):this.label(o,n));return[]}async remove({name:e}){await awaitJobs(this.domain,e);await this.deployments.undeploy(e);return[]}async assertRunning(e){
const t=await this.deployments.current(e);if(!t)throw(0,c.Bi)(`${e} is not running: it is not deployed.`);if(!t.running)await this.assertServes(t.deployment)}async find(e,t){
return(await this.deployments.of(e)).find(e=>isSame(e,t))}async bringBack(e,t,s){const n=await this.inspect({name:e});const i=await this.archiveOf(s);try{return await this.replace([e,t],t,s,i)
}catch(r){if(i||!(r instanceof RefusalError))throw r;const o=n?.running?await this.archiveOf(n):undefined;if(n&&o)await this.finish(await this.replace([e,t],e,n,o),n)
;const c=`The history does not hold the earlier EAR of ${t}, and ${s.sourcePath} on the server did not deploy. ${(0,a.bD)(r)}`;throw new a.sH("earlier-ear-missing",c,{
suggestion:"Put the EAR at that path and run recover, or run recover with abandon and deploy it.",cause:r})}}async replace(e,t,s,n){const a=n&&await(0,o.hD)(n.path);try{
for(const t of new Set(e))await this.deployments.undeploy(t);return await this.deployments.deploy(t,s,a?{ear:a,files:a.files}:s.sourcePath)}finally{await(a?.close())}}async finish(e,t){
if(await this.deployments.faultOf(e)!==undefined){await this.deployments.operate(e,"start");await this.assertServes(e)}await this.label(e,t)}async assertServes(e){
const t=await this.deployments.faultOf(e);if(t!==undefined)throw(0,c.Bi)(`${e.name} is not running: ${t}.`)}async label(e,t){const{rest:s,lock:n}=this.domain
;const{version:a,planFile:i,deploymentOrder:r=e.deploymentOrder}=t;const o=withMarks(t.notes,{sha256:markIn(e.notes,"sha256"),plan:i,version:a})
;if(o===withMarks(e.notes,{})&&r===e.deploymentOrder)return;await n.edit(()=>s.stage(["appDeployments",e.name],{notes:o,deploymentOrder:r}))}wanted(e,t,s){const{targets:n}=this.domain
;const a=t&&n.chosen.length===0&&t.targets.length>0;return wantedPlacement(e,t,a?t.targets:n.forNew(),s)}async whatMayBeLost(e){const t=isUpload(e.planPath)&&e.planFile===undefined
;const s=isUpload(e.sourcePath)&&!await this.archiveOf(e);if(!s&&!t)return undefined
;return`the history does not hold the present ${s?"EAR":"deployment plan"}, and WebLogic deletes its own copy at the undeploy`}async archiveOf({sha256:e}){
return e===undefined?undefined:this.domain.session.archives.find(e)}}async function changeAndRestart(e,t,s){const{rest:n,lock:a}=e;const{path:i,notes:r,targets:o,dependants:c=[]}=s
;await e.targets.assertNoRestartRequired(o);await a.edit(async()=>{await s.stage();await n.stage(i,{targets:[],notes:withMarks(r,{restart:JSON.stringify(o)})})});await warnOfOtherUsers(e,t,s)
;await a.edit(()=>n.stage(i,{targets:o}));await(s.assertWorks?.());await t.restartOwn(c);await a.edit(()=>n.stage(i,{notes:withMarks(r,{restart:undefined})||null}))}
async function warnOfOtherUsers({targets:e,session:t},s,n){const a=[...s.ownNames,...n.dependants??[]]
;const i=(await s.all()).filter(({applicationName:e})=>!a.includes(e)).filter(t=>t.targets.some(t=>e.sharesScope(t,n.targets)));if(i.length===0)return
;const r=[...new Set(i.map(({applicationName:e})=>e))].join(", ")
;t.log.warn("shared-resource-restarted",`${n.path.at(-1)} restarts, and what was looked up before then stops working. Restart any of these that uses it: ${r}.`)}function isRestartPending({notes:e}){
return markIn(e,"restart")!==undefined}function targetsOf({notes:e,targets:t}){const s=markIn(e,"restart");return t.length===0&&s?.startsWith("[")?JSON.parse(s):referencesOf(t)}const E={fields:[],
children:{properties:{fields:["name","value"]}}};const B={fields:["name","notes","targets"],children:{JDBCResource:{fields:["datasourceType"],children:{JDBCOracleParams:{
fields:["activeGridlink","fanEnabled","onsNodeList"]},JDBCDataSourceParams:{fields:["JNDINames","globalTransactionsProtocol","dataSourceList"]},JDBCDriverParams:{
fields:["driverName","url","password"],children:{properties:E}},JDBCConnectionPoolParams:g.query(["initialCapacity","minCapacity","maxCapacity"])}}}};async function readDatasources(e){const t={
fields:[],children:{JDBCSystemResources:B}};return(await e.search("domainConfig",t)).JDBCSystemResources.items}function binds({JDBCResource:e},t){
return e.JDBCDataSourceParams.JNDINames.some(e=>sameJndiName(e,t))}function membersOf({JDBCResource:e},t){const s=e.JDBCDataSourceParams.dataSourceList?.split(",")??[]
;return s.flatMap(e=>t.find(({name:t})=>t===e.trim())??[])}function isGridLink({JDBCResource:{datasourceType:e,JDBCOracleParams:t}}){
return e==="AGL"||Boolean(t?.activeGridlink||t?.fanEnabled||t?.onsNodeList)}function propertiesOf({JDBCResource:e}){return e.JDBCDriverParams.properties.properties.items}function settingsOf(e,t={}){
const{JDBCDriverParams:s,JDBCConnectionPoolParams:n,JDBCDataSourceParams:a}=e.JDBCResource;const{initialCapacity:i,minCapacity:r,maxCapacity:o}=n
;const valueOf=t=>propertiesOf(e).find(e=>e.name===t)?.value??null;return{name:e.name,targets:targetsOf(e),driver:s.driverName,url:s.url,user:valueOf("user")??undefined,
protocol:a.globalTransactionsProtocol,pool:{initialCapacity:i,minCapacity:r,maxCapacity:o},attributes:g.valuesIn(n,t.settings),
properties:Object.fromEntries(Object.keys(t.connectionProperties??{}).map(e=>[e,valueOf(e)])),passwordDigest:markIn(e.notes,"password"),restartPending:isRestartPending(e)||undefined}}
async function stageNewDatasource(e,t,s){const{name:n}=s;const a=["JDBCSystemResources",n,"JDBCResource"];const i=withMarks(u,{password:s.passwordDigest});await e.stage(["JDBCSystemResources"],{
name:n,notes:i});await e.stage(a,{name:n});await e.stage([...a,"JDBCDataSourceParams"],{JNDINames:[t]});const r={testConnectionsOnReserve:true,testTableName:"SQL ISVALID"}
;await e.stage([...a,"JDBCConnectionPoolParams"],r);await stageSettings(e,s,[])}async function stageSettings(e,t,s){const{name:n,targets:a,driver:i,url:r,user:o=null,password:c}=t
;const d=["JDBCSystemResources",n,"JDBCResource"];await e.stage(["JDBCSystemResources",n],{targets:a});await e.stage([...d,"JDBCDataSourceParams"],{globalTransactionsProtocol:t.protocol})
;await e.stage([...d,"JDBCDriverParams"],{driverName:i,url:r,password:c});await e.stage([...d,"JDBCConnectionPoolParams"],{...t.pool,...t.attributes})
;const u=[...d,"JDBCDriverParams","properties","properties"];for(const[n,a]of Object.entries({...t.properties,user:o})){const t=s.find(e=>e.name===n);if(a===(t?.value??null))continue
;if(a===null)await e.delete([...u,n]);else if(t)await e.stage([...u,n],{value:a});else await e.stage(u,{name:n,value:a})}}var x=s(11264);var F=s(49606);var L=s(52945);const q={initialCapacity:1,
minCapacity:1,maxCapacity:15};function wantedSettings(e,t,s){const n=s?.pool??q;const a=e.maxPoolSize??Math.max(n.maxCapacity,e.minPoolSize??0);const i=e.minPoolSize??Math.min(n.minCapacity,a)
;const r=s?Math.min(n.initialCapacity,a):i;const o=s&&isXa(s)===e.xa?s.protocol:e.xa?"TwoPhaseCommit":"OnePhaseCommit";return{...t,driver:driverClassFor(e),url:e.dbUrl,user:e.user,protocol:o,pool:{
initialCapacity:r,minCapacity:i,maxCapacity:a},attributes:g.parse(e.settings),properties:e.connectionProperties??{},passwordDigest:s?.passwordDigest}}function datasource_settings_differencesOf(e,t){
const s=[...(0,f.F)(e&&datasource_settings_valuesOf(e),datasource_settings_valuesOf(t)),...(0,F.uK)(e&&tuningOf(e),tuningOf(t))];return e?.restartPending?[...s,{field:"state",from:"restart pending",
to:"running"}]:s}function needsRestart(e,t){const s=["driver","url","user","protocol","passwordDigest"];return e.restartPending??(s.some(s=>e[s]!==t[s])||g.needRestart(e.attributes,t.attributes)||!(0,
l.isDeepStrictEqual)(e.properties??{},t.properties??{}))}function tuningOf({attributes:e,properties:t}){return{settings:textsOf(e),connectionProperties:textsOf(t)}}
function datasource_settings_valuesOf(e){const{driver:t,url:s,user:n,pool:a,targets:i}=e;return{xaType:isXa(e)?"XA":"NONXA",dbUrl:s??undefined,user:n,driver:(0,L.eI)(t)?.aliases?.includes(t)?(0,
L.eI)(t)?.driver:t,minPoolSize:a.minCapacity,maxPoolSize:a.maxCapacity,targets:namesOf(i)}}function isXa({driver:e,protocol:t}){return t==="TwoPhaseCommit"||/XADataSource$/.test(e)}
function driverClassFor({driver:e,xa:t}){if(!t){const t=(0,L.eI)(e);return t?.xaDataSource===e?t.driver:e}const s=(0,L.Uv)(e);if(s!==undefined)return s;throw(0,c.ow)(e)}function listDatasources(e,t){
const s=e.filter(e=>t.isInReach(targetsOf(e)));return s.map(t=>{const{JNDINames:s}=t.JDBCResource.JDBCDataSourceParams;const n=membersOf(t,e);const a=n[0]??t;const i=settingsOf(a)
;const r=propertiesOf(a).filter(({name:e})=>e!=="user");const o=r.flatMap(({name:e,value:t})=>t===null?[]:[[e,(0,x.e)(e)?"":t]])
;const c=r.filter(({value:e})=>e===null).map(({name:e})=>`Its connection property ${e} is encrypted or comes from a system property, and stays on the server.`);const d=n.map(({name:e})=>e).join(", ")
;if(n.length>0)c.push(`It is a multi data source of ${d}. Where it is missing, the rule creates a plain one like the first.`)
;if(isGridLink(a))c.push("It is a GridLink data source. Where it is missing, the rule creates a plain one.")
;if(!["OnePhaseCommit","TwoPhaseCommit"].includes(i.protocol))c.push(`Its transaction protocol ${i.protocol} stays on the server.`);const u={jndiName:s[0],xa:isXa(i),dbUrl:i.url??undefined,
user:i.user,driver:i.driver,minPoolSize:i.pool.minCapacity,maxPoolSize:i.pool.maxCapacity,settings:g.unusualIn(a.JDBCResource.JDBCConnectionPoolParams),connectionProperties:Object.fromEntries(o)}
;return{spec:u,jndiNames:s,hasPassword:Boolean(a.JDBCResource.JDBCDriverParams.password),unexpressed:c}})}var W=s(77598);const H=(0,l.promisify)(W.scrypt);async function digestOf(e,t=(0,
W.randomBytes)(16).toString("base64url")){return`scrypt:${t}:${(await H(e,t,32)).toString("base64url")}`}async function matchesDigest(e,t){return t!==undefined&&t===await digestOf(e,t.split(":")[1])}
const U="WebLogic does not give the present password back, and the history does not hold it";async function knownPassword(e,t){if(t?.password===undefined||t.keepsPassword)return undefined
;const{passwordDigest:s,user:n}=e;const a=s===undefined?t.user===n:await matchesDigest(t.password,s);return a?t.password:undefined}async function poolFault({rest:e,targets:t},s){const{name:n}=s
;const a={fields:[],children:{JDBCDataSourceRuntimeMBeans:{fields:["name"]}}};for(const i of await t.runningIn(s.targets,{JDBCServiceRuntime:a})){
const t=["serverRuntimes",i.name,"JDBCServiceRuntime","JDBCDataSourceRuntimeMBeans",n];const s=i.JDBCServiceRuntime?.JDBCDataSourceRuntimeMBeans.items.some(e=>e.name===n)
;const a=s?await e.ask(["domainRuntime",...t,"testPool"]):"its pool did not start";if(a!==null)return(0,c.nN)(i.name,n,a).formerly("datasource-unusable")}return undefined}class Datasources{domain
;deployments;constructor(e,t){this.domain=e;this.deployments=t}async inspect(e){const t=await readDatasources(this.domain.rest);const s=t.filter(t=>binds(t,e.jndiName))
;const n=this.domain.targets.ownAmong(s,targetsOf,"datasource",e.jndiName);if(!n)return undefined;const a=membersOf(n,t).map(t=>settingsOf(t,e));const i=a.find(({url:t})=>t===e.dbUrl)??a[0];return i?{
...i,multi:n.name,targets:targetsOf(n)}:settingsOf(n,e)}settingNames(){return g.names}async list(){return listDatasources(await readDatasources(this.domain.rest),this.domain.targets)}
async assess({spec:e,live:t,previous:s}){const{jndiName:n,dbUrl:i,user:r,driver:o}=e;refuseExpressions({jndiName:n,dbUrl:i,user:r,driver:o,...e.settings,...e.connectionProperties})
;await this.refuseBadProperties(e,t);const c=this.wanted(e,t?.name??beanNameOf(n),t);const d=datasource_settings_differencesOf(t,c);const u=!(t&&await this.keepsPassword(e,t,s));if(u)d.push({
field:"password",secret:true});if(d.length===0)return{differences:d};if(t?.multi!==undefined){const e=d.map(({field:e})=>e).join(", ")
;throw new a.sH("unsupported-datasource",`${n} is the multi data source ${t.multi}, and its member ${t.name} differs from the rule in ${e}.`,{
suggestion:"Make the rule match one member, or change the members in the console."})}await assertTakesChanges(this.domain);await this.domain.targets.assertUp(t?this.domain.targets.chosen:c.targets)
;const l=[];if(e.driverJar!==undefined&&t?.driver!==c.driver){l.push(`WebLogic cannot install ${e.driverJar}: ${c.driver} has to be on each server's class path.`)}if(t&&(u||needsRestart(t,c))){
l.push("The pool restarts, and so does this application if it is deployed. Any other that uses the pool loses its connections.")}const m=t&&u&&await knownPassword(t,s)===undefined;return{
differences:d,notes:l,irreversible:m?U:undefined}}async preserve(e,t,s){return{...t,password:await knownPassword(t,s),dependants:await this.deployments.runningOwn()}}async create(e){
const{rest:t,lock:s}=this.domain;const n=freeName(beanNameOf(e.jndiName),await readDatasources(t));const{password:a}=e;const i={...this.wanted(e,n),password:a,passwordDigest:await digestOf(a)}
;await s.edit(()=>stageNewDatasource(t,e.jndiName,i));await this.assertConnects(i)}async update(e,t,s,n){const{password:a}=e;const i=!n.some(({field:e})=>e==="password");const r=i?{}:{password:a,
passwordDigest:await digestOf(a)};await this.change({...this.wanted(e,t.name,t),...r,dependants:t.dependants})}async restore({jndiName:e},t){
if(t.password!==undefined)this.domain.session.mask(t.password);const{passwordDigest:s}=settingsOf(await this.beanNamed(t.name));const n=s!==t.passwordDigest&&t.password===undefined;await this.change({
...t,restartPending:undefined,...n&&{passwordDigest:s}});if(!n)return[]
;const a=`The datasource ${e} keeps the rule's password, since WebLogic does not give the earlier one back. If that was another, set it in the console.`;return[{message:a,
harmless:t.passwordDigest===undefined}]}async remove(e){const{rest:t,lock:s}=this.domain;const n=await this.inspect(e);if(!n)return[];if(!wasCreatedHere(await this.beanNamed(n.multi??n.name))){
return[{message:`The datasource ${e.jndiName} stays: ear-deploy did not create it.`,harmless:true}]}await s.edit(()=>t.delete(["JDBCSystemResources",n.name]));return[]}wanted(e,t,s){
return wantedSettings(e,{name:t,targets:this.domain.targets.widened(s?.targets)},s)}async keepsPassword(e,t,s){if(e.keepsPassword)return true
;if(t.passwordDigest!==undefined)return matchesDigest(e.password,t.passwordDigest);const n=await knownPassword(t,s)??e.password;const a=n===e.password&&t.user===e.user&&t.url===e.dbUrl
;return a&&await poolFault(this.domain,t)===undefined}async refuseBadProperties({connectionProperties:e={}},t){for(const s of Object.keys(e)){refuseBadBeanNames({"connection property":s})
;if(["user","password"].includes(s))throw(0,c.dq)(`On WebLogic, ${s} is no setting.`,"Use the module's user and passWord.");const e=t?propertiesOf(await this.beanNamed(t.name)):[]
;if(e.some(e=>e.name===s&&e.value===null)){
throw(0,c.dq)(`The connection property ${s} is encrypted or comes from a system property, so a rollback could not bring it back.`,"Leave it out of the rule, and change it in the console.")}}}
async change(e){const t=await this.beanNamed(e.name);const s=settingsOf(t,{settings:e.attributes,connectionProperties:e.properties});const n=s.passwordDigest===e.passwordDigest?undefined:e.password
;const stage=()=>stageSettings(this.domain.rest,{...e,password:n},propertiesOf(t));if(needsRestart(s,e)){return changeAndRestart(this.domain,this.deployments,{path:["JDBCSystemResources",e.name],
notes:withMarks(t.notes,{password:e.passwordDigest}),targets:e.targets,dependants:e.dependants,stage:stage,assertWorks:()=>this.assertConnects(e)})}
if(datasource_settings_differencesOf(s,e).length===0&&(0,l.isDeepStrictEqual)(s.attributes,e.attributes??{}))return;await this.domain.lock.edit(stage);await this.assertConnects(e)}
async assertConnects(e){const t=await poolFault(this.domain,e);if(t)throw t}async beanNamed(e){const t=(await readDatasources(this.domain.rest)).find(t=>t.name===e);if(t)return t
;throw new a.sH("resource-gone",`Someone has deleted the datasource ${e}.`,{suggestion:"Deploy the release that you want again, which creates it."})}}var V=s(29399)
;async function listDeployed({targets:e},t,s){const n={fields:["applicationName"],children:{componentRuntimes:{fields:["contextRoot"]}}};const a=await e.runningIn(e.known()??"domain",{
applicationRuntimes:n});const i=a.flatMap(e=>e.applicationRuntimes?.items??[]);const r=await t.all();return[...new Set(r.map(({applicationName:e})=>e))].map(e=>{
const t=i.filter(({applicationName:t})=>t===e);const n=t.flatMap(({componentRuntimes:e})=>e.items).flatMap(({contextRoot:e})=>typeof e==="string"?(0,V.Hz)(e):[])
;const a=r.some(({applicationName:t,notes:s})=>t===e&&markIn(s,"version")!==undefined);return{name:e,enabled:t.length>0,contextRoots:[...new Set(n)],owner:a||e===s?e:undefined}})}var _=s(45899)
;function deployFromPath(e,t,s,n){const{path:a,body:i}=pathRequest(t,s,n);return runJob(e,()=>e.rest.perform(a,i))}async function deployRelease(e,t,s,n){const{rest:a,lock:i}=e
;const r=await releaseRequest(e,t,s,n);if(!(0,o.ju)(n.ear).isWar)return runJob(e,()=>a.perform(r.path,r.body));const{sha256:d}=await n.ear.digests();try{await i.edit(async()=>{
const e=await addToSession(a,r);await a.stage(["appDeployments",e.name],{notes:withMarks("",{sha256:d})})})}catch(e){if(!(e instanceof RefusalError))throw e;throw new RefusalError(c.lt,e.message,{
suggestion:e.suggestion,cause:e})}await awaitJobs(e,t)}async function releaseRequest(e,t,s,n){const{rest:a,lock:i}=e;const r=await uploadRequest(e,t,s,n)
;const o=s.planFile===undefined?s.planPath:undefined;if(s.stagingMode===undefined&&o===undefined)return r;const c=await i.editAndCancel(()=>addToSession(a,r));const d=o??c.absolutePlanPath??undefined
;return pathRequest(t,{...s,planPath:d},c.absoluteSourcePath)}async function uploadRequest({session:e},t,{targets:s,archiveVersion:n,planVersion:a,planFile:i},{ear:r,files:c}){
const{sha256:d}=await r.digests();const u=JSON.stringify({name:t,targets:s,archiveVersion:n,planVersion:a});const l=uploadNameOf(t,d,(0,o.ju)(r).isWar);const m=i===undefined?[]:[{name:"planPath",
content:(0,_.n)(c.get(i)),fileName:`${d}.xml`}];const f=[{name:"model",content:u,contentType:"application/json"},{name:"sourcePath",content:(0,_.n)(r,e.log),fileName:l},...m];return{
path:["edit","appDeployments"],body:{multipart:f}}}function pathRequest(e,t,s){const{targets:n,planPath:a=null,archiveVersion:i,planVersion:r,stagingMode:o}=t;const c={appVersion:i,planVersion:r,
stageMode:o};const d={name:e,applicationPath:s,targets:n.map(nameOf),plan:a,deploymentOptions:c};return{path:[...$,"deploy"],body:{json:d}}}async function addToSession(e,{path:t,body:s}){
const n=["name","absoluteSourcePath","absolutePlanPath"];const read=async()=>(await e.read(["edit","appDeployments"],n)).items;const i=(await read()).map(({name:e})=>e);await makeRoomForJob(e)
;await e.submit(t,s);const r=(await read()).find(({name:e})=>!i.includes(e));if(r)return r;throw new a.sH(c.fO,"WebLogic accepted the deployment, and its edit session does not have it.",{
suggestion:"The Administration Server's log may say why."})}const z=2e4;const X=2;class Deployments{domain;ownNames;constructor(e){this.domain=e;this.ownNames=new Set((0,i.p)(e.session))}async all(){
const e={fields:[],children:{appDeployments:k}};return(await this.domain.rest.search("domainConfig",e)).appDeployments.items}async of(e){return(await this.all()).filter(({applicationName:t})=>t===e)}
async current(e){const t=await this.of(e);for(const e of t){if(await this.faultOf(e)===undefined)return{deployment:e,running:true}}const s=t.at(-1);return s&&{deployment:s,running:false}}
async deploy(e,t,s){const n=(await this.of(e)).map(e=>e.name);if(typeof s==="string")await deployFromPath(this.domain,e,t,s);else await deployRelease(this.domain,e,t,s)
;const i=(await this.of(e)).find(e=>!n.includes(e.name));const r=i?lackOf(i,t):"deployment";if(i&&r===undefined)return i
;throw new a.sH(c.fO,`WebLogic accepted ${e}, and the domain does not have its ${r}.`,{suggestion:"The Administration Server's log may say why."})}async undeploy(e,t=()=>true){
for(const{name:s}of(await this.of(e)).filter(t)){await runJob(this.domain,()=>this.domain.rest.delete(["appDeployments",s]))}}async revive(e){const[t]=await this.domain.targets.runningIn(e.targets)
;const s=(await this.of(e.applicationName)).length>1;if(t&&s)await this.endRetirement(e,t.name);await this.operate(e,"redeploy")}async operate({name:e},t){const s=[...$,"appDeploymentRuntimes",e,t]
;await runJob(this.domain,()=>this.domain.rest.perform(s))}async runningOwn(){const e=[];for(const t of this.ownNames)if((await this.current(t))?.running)e.push(t);return e}async restartOwn(e){
for(const t of new Set([...this.ownNames,...e])){const s=await this.current(t);if(!s)continue;const n=sha256Of(s.deployment)!==undefined
;if(s.running||n||e.includes(t))await this.operate(s.deployment,"redeploy")}}async faultOf(e){const{applicationName:t,versionIdentifier:s,targets:n}=e;const a={
fields:["applicationName","applicationVersion","activeVersionState","healthState"]};const i=await this.domain.targets.runningIn(n,{applicationRuntimes:a})
;if(i.length===0)return`no server is running in its targets (${n.map(nameOf).join(", ")})`;for(const n of i){const a=await this.stateOn(e,n.name)
;if(a!=="STATE_ACTIVE")return`it is ${a??"unknown"} on ${n.name}`;const i=n.applicationRuntimes?.items.find(e=>e.applicationName===t&&(!s||e.applicationVersion===s))
;if(s&&i?.activeVersionState!==X)return`it is not the active version on ${n.name}`;const r=i?.healthState.state??"unknown";if(["critical","failed"].includes(r))return`its health is ${r} on ${n.name}`}
return undefined}async endRetirement(e,t){if(await this.stateOn(e,t)!=="STATE_ACTIVE")return;await this.operate(e,"stop");const retired=async()=>await this.stateOn(e,t)==="STATE_RETIRED"||undefined
;await(0,P.w)(retired,{signal:this.domain.session.signal,timeoutMs:z})}stateOn({name:e},t){return this.domain.rest.ask([...$,"appDeploymentRuntimes",e,"getState"],{target:t})}}
function lackOf(e,{archiveVersion:t,stagingMode:s,planFile:n,planPath:a}){if(t!==undefined&&!e.versionIdentifier)return"version";if(s!==undefined&&s!==e.stagingMode)return"staging mode"
;return(n??a)!==undefined&&!e.absolutePlanPath?"plan":undefined}var G=s(73024);var K=s(51455);var Q=s(48161);var Z=s(76760);var Y=s(41914);const ee=["edit","changeManager"];const te=3e3
;const se=new Set;class EditLock{rest;withLastResort;username;session;claim;constructor(e,t,s,n){this.rest=e;this.withLastResort=t;this.username=s;this.session=n;const a=(0,
W.createHash)("sha256").update(JSON.stringify([e.origin,s,n.application]));this.claim=(0,Z.join)((0,Q.tmpdir)(),`ear-deploy-edit-${a.digest("hex").slice(0,24)}`)}edit(e){
return this.inSession("activate",async()=>{await e();await this.rest.perform(["edit"])})}editAndCancel(e){return this.inSession("cancelEdit",e)}async assertNobodyEdits(){
const e=Math.min(te,this.session.settings.lockTimeoutSeconds*1e3);await this.waitWhile(e,e=>e.kind==="someone-else")}async waitUntilFree(){await this.releaseAbandoned()
;await this.waitWhile(this.session.settings.lockTimeoutSeconds*1e3,()=>true)}async isHeldByThisAccount(){const{locked:e,lockOwner:t}=await this.rest.read(ee)
;return e&&t?.toLowerCase()===this.username.toLowerCase()}async releaseAbandoned(e=this.rest,t=this.session.signal){const release=async()=>{if((await this.holder(e))?.kind!=="abandoned")return true
;await e.perform([...ee,"cancelEdit"]).catch(e=>{if(!(e instanceof RefusalError))throw e;this.session.log.progress(`Waiting to release the edit lock. ${e.message}`)});return undefined};await(0,
P.w)(release,{signal:t});await this.dropClaim()}async inSession(e,t){const s=`${(0,W.randomUUID)()} ${this.session.application}`;se.add(s);try{await this.open(s);const n=await t()
;if(await this.markOn("edit",this.rest)!==s)throw sharedSession(this.username);await this.rest.perform([...ee,e]);return n}catch(e){se.delete(s)
;await this.withLastResort((e,t)=>this.releaseAbandoned(e,t)).catch(e=>this.session.log.info(`The edit lock is not released yet: ${(0,a.bD)(e)}`));throw e}finally{se.delete(s)}}async open(e){do{
await this.waitUntilFree()}while(!await this.start());const{notes:t}=await this.rest.read(["edit"],["notes"]);await this.rest.perform(["edit"],{json:{notes:withMarks(t,{edit:e})}})
;await this.dropClaim()}async start(){await(0,Y.f)(this.claim);try{await this.rest.perform([...ee,"startEdit"])}catch(e){if(!(e instanceof RefusalError))throw e;await this.dropClaim()
;if(await this.holder(this.rest))return false;throw e}if(!(await this.rest.read(ee)).hasChanges)return true;await this.dropClaim()
;if((await this.holder(this.rest))?.kind==="someone-else")throw sharedSession(this.username);return false}async waitWhile(e,t){let s;const look=async()=>{s=await this.holder(this.rest)
;if(!s||!t(s))return true;this.session.log.progress(`Waiting for WebLogic's edit lock, which ${s.user} holds`);return undefined};if(await(0,P.w)(look,{signal:this.session.signal,timeoutMs:e}))return
;throw new a.sH("edit-lock-held",`${s?.user} holds the edit lock of WebLogic at ${this.rest.origin}.`,{suggestion:"Have that session activated or released in the console, then run again."})}
async holder(e){const{locked:t,lockOwner:s="someone",hasChanges:n}=await e.read(ee);if(!t)return undefined;const a=s.toLowerCase()===this.username.toLowerCase();if(a&&!n&&(0,
G.existsSync)(this.claim))return{kind:"abandoned",user:s};const i=await this.markOn("edit",e);if(i===undefined||i===await this.markOn("domainConfig",e)){return{kind:"someone-else",user:s}}
const r=i.slice(i.indexOf(" ")+1);return a&&r===this.session.application&&!se.has(i)?{kind:"abandoned",user:s}:{kind:"another-run",user:`${s} (ear-deploy, for ${r})`}}async markOn(e,t){
return markIn((await t.read([e],["notes"])).notes,"edit")}dropClaim(){return(0,K.rm)(this.claim,{recursive:true,force:true})}}function sharedSession(e){
return new a.sH("foreign-pending-changes",`WebLogic's edit session holds changes that this run did not make. They are untouched, and ${e} has the lock.`,{
suggestion:`Log in to the console as ${e}, activate or discard them, then run again.`})}const ne={factory:["connectionFactories"],queue:["queues","uniformDistributedQueues"],
topic:["topics","uniformDistributedTopics"]};const ae=["destinationKeys","quotas","SAFErrorHandlings","SAFImportedDestinations","SAFRemoteContexts","templates"];async function readJms(e){const t={
fields:["name","notes","targets"]};const s={fields:[...t.fields,"distributionPolicy"]};const n=["name","notes","JNDIName","subDeploymentName","defaultTargetingEnabled"];const a={
fields:["localJNDIName"]};const i={...Object.fromEntries(Object.values(ne).flat().map(e=>[e,attributesOf(e).query(n)])),...Object.fromEntries(ae.map(e=>[e,{fields:n}])),foreignServers:{fields:n,
children:{foreignDestinations:a,foreignConnectionFactories:a}}};const r={fields:[],children:i};const o=await e.search("domainConfig",{fields:[],children:{JMSServers:{
fields:[...t.fields,"persistentStore"]},fileStores:s,JDBCStores:s,JMSSystemResources:{...t,children:{subDeployments:t,JMSResource:r}}}})
;const c=o.JMSSystemResources.items.map(({subDeployments:e,JMSResource:t,...s})=>({...s,subDeployments:e.items,entities:Object.keys(i).flatMap(e=>(t[e]?.items??[]).map(t=>({...t,collection:e,
module:s.name})))}));return{servers:o.JMSServers.items,stores:{fileStores:o.fileStores.items,JDBCStores:o.JDBCStores.items},modules:c}}function kindOf(e){return"type"in e?e.type:"factory"}
function isOfKind({collection:e},t){return ne[t].some(t=>t===e)}function entitiesIn({modules:e}){return e.flatMap(({entities:e})=>e)}function hostsOf(e,{modules:t,servers:s}){
const n=t.find(({name:t})=>t===e.module);const a=n?.subDeployments.find(({name:t})=>t===e.subDeploymentName);const i=(e.defaultTargetingEnabled?n:a)?.targets??[]
;return i.flatMap(e=>e.identity[0]==="JMSServers"?s.find(({name:t})=>t===nameOf(e))?.targets??[]:e)}function attributesFor(e){return attributesOf(ne[kindOf(e)][0])}function attributesOf(e){
return e==="connectionFactories"?y:w}function pathOf({module:e,collection:t,name:s}){return["JMSSystemResources",e,"JMSResource",t,s]}function pointsTo({targets:e},t){
return e.some(e=>e.identity[0]==="JMSServers"&&nameOf(e)===t)}function homeOf({session:e},{serverName:t,resName:s}){return{serverName:t??`${beanNameOf(e.application)}JmsServer`,
resName:s??`${beanNameOf(e.application)}JmsModule`}}function containersOf(e,t,{modules:s}){const n=homeOf(e,t);const a=e.targets.scopes().map(e=>containersIn(e,n))
;return[n,...a.filter(({resName:e})=>s.some(({name:t})=>t===e))]}function namedEntities(e,t,s){const{resName:n}=homeOf(e,t);const a=entitiesIn(s).filter(e=>isOfKind(e,kindOf(t))&&e.name===t.name)
;return[...a.filter(({module:e})=>e===n),...a.filter(({notes:e})=>markIn(e,"copyOf")===n)]}function entitiesFor(e,t,s){const n=namedEntities(e,t,s)
;const a=entitiesIn(s).filter(e=>isOfKind(e,kindOf(t))&&sameJndiName(e.JNDIName,t.jndiName));const i=e.targets.known();if(!i)return n.length>0?n:a.slice(0,1);for(const t of i){
const serves=n=>e.targets.sharesScope(t,hostsOf(n,s));const i=n.some(serves)?undefined:a.find(serves);if(i)n.push(i)}return n}function foreignServersFor({jndiName:e},t){
return entitiesIn(t).filter(({foreignDestinations:t,foreignConnectionFactories:s})=>[t,s].flatMap(e=>e?.items??[]).some(({localJNDIName:t})=>sameJndiName(t,e)))}function missingPlaces(e,t,s){
const{targets:n}=e;const a=homeOf(e,t);const i=entitiesFor(e,t,s);const r=i.length>0?n.known()??[]:n.forNew();const o=[...i,...foreignServersFor(t,s)].flatMap(e=>hostsOf(e,s))
;const unreached=()=>r.filter(e=>!n.sharesScope(e,o));const c=[];if(i.length===0&&unreached().length>0){const n={...a,targets:unreached()};c.push(n)
;o.push(..."type"in t?jmsServerAt(e,n,s).hosts:moduleTargetsAt(n,s))}for(const e of new Set(unreached().map(e=>n.scopeOf(e)))){const t=r.filter(t=>n.scopeOf(t)===e);c.push({...containersIn(e,a),
targets:t,copyOf:a.resName})}return c}function moduleTargetsAt(e,{modules:t}){return t.find(({name:t})=>t===e.resName)?.targets??e.targets}function jmsServerAt({targets:e},t,s){
const n=s.servers.find(({name:e})=>e===t.serverName);const a=moduleTargetsAt(t,s).filter(s=>e.sharesScope(s,t.targets));const i=referencesOf(n?.targets??a.slice(0,1))
;const r=Object.values(s.stores).flat().find(({name:e})=>e===n?.persistentStore?.at(-1));const o=i.some(({identity:e})=>e[0]==="clusters");return{hosts:i,
distributed:o&&r?.distributionPolicy!=="Singleton"}}function containersIn(e,{serverName:t,resName:s}){return{serverName:`${t}-${beanNameOf(e)}`,resName:`${s}-${beanNameOf(e)}`}}
const ie="On a cluster the topic is Partitioned: a message reaches only the subscribers of the member that it was sent to. Give message-driven beans the topicMessagesDistributionMode One-Copy-Per-Application or One-Copy-Per-Server."
;function checkPlaces(e,t,s,n){const{targets:a}=e;const i=entitiesFor(e,t,n);if(s.length===0){if(i.length===0)refuseForeignName(t,n);return[]}const r=i.flatMap(e=>hostsOf(e,n))
;if(!a.isInReach(r))refuseModuleElsewhere(e,{...homeOf(e,t),targets:a.forNew()},n);for(const a of s){const{serverName:s,resName:i}=a;refuseBadBeanNames({[`${kindOf(t)}'s name`]:t.name,serverName:s,
resName:i});refuseModuleElsewhere(e,a,n);if("type"in t){refuseOtherType(t,a,n);refuseJmsServerElsewhere(e,t,a,n)}}return"type"in t?notesOn(e,t,s,n):[]}function notesOn(e,{type:t},s,n){
const a=s.filter(({copyOf:e})=>e!==undefined).map(({targets:e,resName:s})=>`A ${t} cannot span clusters or lone servers, so one of its own is made for ${namesOf(e)}, in the module ${s}. No message passes between it and the others.`)
;const i=t==="topic"&&s.some(t=>jmsServerAt(e,t,n).distributed);return i?[...a,ie]:a}function refuseForeignName(e,t){const[s]=foreignServersFor(e,t)
;throw new a.sH("foreign-jms-name",`The foreign server ${s?.name} in ${s?.module} maps ${e.jndiName} to another JMS provider.`,{suggestion:"Leave it out of the rule, or choose another JNDI name."})}
function refuseModuleElsewhere({targets:e},t,s){if(moduleTargetsAt(t,s).some(s=>e.sharesScope(s,t.targets)))return
;throw new a.sH("jms-module-elsewhere",`The JMS module ${t.resName} is not targeted to ${namesOf(t.targets)}.`,{suggestion:"Add that target to it in the console, or name another module as resName."})}
function refuseJmsServerElsewhere(e,t,s,n){const{hosts:i}=jmsServerAt(e,s,n);if(i.some(t=>e.targets.sharesScope(t,s.targets)))return
;throw new a.sH("destination-out-of-reach",`The JMS server ${s.serverName} is on ${namesOf(i)||"no target"}, where ${namesOf(s.targets)} could not look up the ${t.type} ${t.name}.`,{
suggestion:"Name a JMS server of those targets as serverName, or one that does not exist yet."})}function refuseOtherType(e,{resName:t},s){
const n=entitiesIn(s).find(s=>s.module===t&&s.name===e.name&&isOfKind(s,e.type==="queue"?"topic":"queue"));if(!n)return
;throw new a.sH("destination-type",`${t} already has a "${e.name}" among its ${n.collection}.`,{suggestion:`Give the ${e.type} another destName: replacing a destination would lose its messages.`})}
function listJms(e,t,s){const n=entitiesIn(e).filter(t=>s.isInReach(hostsOf(t,e)));const isCopy=({name:e,notes:t})=>n.some(s=>s.name===e&&s.module===markIn(t,"copyOf"));return n.flatMap(s=>{
const{name:n,module:a,collection:i,JNDIName:r}=s;const o=t.find(e=>isOfKind(s,e));if(o===undefined||r===null||isCopy(s))return[];const c=jmsServersOf(s,e);const d={name:n,jndiName:r,resName:a,
settings:attributesOf(i).unusualIn(s),...o!=="factory"&&{type:o,serverName:c[0]}};const u=c.length>1?[`It is on the JMS servers ${c.join(", ")}, and a rule names one.`]:[];return{spec:d,jndiNames:[r],
unexpressed:u}})}function jmsServersOf({module:e,subDeploymentName:t},{modules:s}){const n=s.find(({name:t})=>t===e)?.subDeployments??[];const a=n.find(({name:e})=>e===t)?.targets??[]
;return a.filter(({identity:e})=>e[0]==="JMSServers").map(nameOf)}async function countMessages({targets:e},t,s){const{module:n,collection:a,name:i}=s;const r={
fields:["name","messagesCurrentCount","messagesPendingCount"]};const o={fields:[],children:{JMSServers:{fields:[],children:{destinations:r}}}};const c=await e.runningIn("domain",{JMSRuntime:o})
;const d=c.flatMap(e=>e.JMSRuntime?.JMSServers.items??[]).flatMap(e=>e.destinations.items).filter(e=>e.name.replace(/!.*@/,"!")===`${n}!${i}`)
;const u=a.startsWith("uniform")?hostsOf(s,t).reduce((t,s)=>t+e.sizeOf(s),0):1;if(d.length<Math.max(u,1))return undefined;return d.reduce((e,t)=>e+t.messagesCurrentCount+t.messagesPendingCount,0)}
async function removeEntities(e,t,s,n){const{rest:a,lock:i}=e;const r=[];for(const o of s){let s=await whyKept(e,t,o,n);if(!s){await i.edit(async()=>{s=await whyKept(e,t,o,n)
;if(!s)await a.delete(pathOf(o))})}if(s)r.push(s)}const o=await readJms(a);const c=containersOf(e,t,o).flatMap(e=>unusedAt(e,o));if(c.length===0)return r;await i.edit(async()=>{
for(const e of c)await a.delete(e)});return r}async function whyKept(e,t,s,n){const stays=e=>({message:`The ${kindOf(t)} ${s.name} stays in ${s.module}: ${e}.`,harmless:true})
;if(!wasCreatedHere(s))return stays("ear-deploy did not create it");if(n||isOfKind(s,"factory"))return undefined;const a=await countMessages(e,await readJms(e.rest),s)
;if(a===undefined)return stays("a server that hosts it is down, so its messages cannot be counted");return a===0?undefined:stays(`it holds ${a} ${a===1?"message":"messages"}`)}
function unusedAt({serverName:e,resName:t},{modules:s,servers:n,stores:a}){const i=s.find(({name:e})=>e===t)
;const r=(i?.subDeployments??[]).filter(t=>wasCreatedHere(t)&&pointsTo(t,e)&&!i?.entities.some(({subDeploymentName:e})=>e===t.name))
;const o=r.map(({name:e})=>["JMSSystemResources",t,"subDeployments",e]);if(i&&wasCreatedHere(i)&&i.entities.length===0&&i.subDeployments.length===r.length){o.push(["JMSSystemResources",t])}
const c=n.find(({name:t})=>t===e);const d=s.flatMap(({subDeployments:e})=>e).filter(t=>pointsTo(t,e));if(!c||!wasCreatedHere(c)||d.some(e=>!r.includes(e)))return o;o.push(["JMSServers",e])
;const u=a.fileStores.find(({name:e})=>e===c.persistentStore?.at(-1));const l=n.filter(({persistentStore:e})=>e?.at(-1)===u?.name)
;return u&&wasCreatedHere(u)&&l.length===1?[...o,["fileStores",u.name]]:o}async function stageEntity(e,t,s,n){const{rest:a,session:i}=e;const{resName:r,targets:o,copyOf:c}=s
;if(!n.modules.some(({name:e})=>e===r))await a.stage(["JMSSystemResources"],{name:r,notes:u,targets:o});const d=c===undefined?u:withMarks(u,{copyOf:c,addedBy:i.application});const l={name:t.name,
notes:d,JNDIName:t.jndiName};const m=["JMSSystemResources",r,"JMSResource"];let f=[...m,"connectionFactories"];if("type"in t){const{distributed:i}=jmsServerAt(e,s,n);await stageJmsServer(e,s,n)
;const r=await stageSubDeployment(e,s,n);const o=i&&t.type==="topic"?"Partitioned":undefined;f=[...m,ne[t.type][i?1:0]];await a.stage(f,{...l,subDeploymentName:r,forwardingPolicy:o})}else{
await a.stage(f,{...l,defaultTargetingEnabled:true});await a.stage([...f,t.name,"transactionParams"],{XAConnectionFactoryEnabled:true})}const h=attributesFor(t)
;await h.stage(a,[...f,t.name],h.parse(t.settings))}async function stageJmsServer(e,t,s){const{serverName:n}=t;if(s.servers.some(({name:e})=>e===n))return
;const{hosts:a,distributed:i}=jmsServerAt(e,t,s);const r={notes:u,targets:a};const o=freeName(`${beanNameOf(n)}Store`,Object.values(s.stores).flat());if(i)await e.rest.stage(["fileStores"],{...r,
name:o});const c=i?["fileStores",o]:undefined;await e.rest.stage(["JMSServers"],{...r,name:n,persistentStore:c})}async function stageSubDeployment({rest:e},{serverName:t,resName:s},n){
const a=n.modules.find(({name:e})=>e===s)?.subDeployments??[];const i=a.find(e=>e.targets.length===1&&pointsTo(e,t));if(i)return i.name;const r=freeName(t,a);const o={name:r,notes:u,targets:[{
identity:["JMSServers",t]}]};await e.stage(["JMSSystemResources",s,"subDeployments"],o);return r}class JmsResources{domain;kinds;constructor(e,t){this.domain=e;this.kinds=t}async inspect(e){
const t=entitiesFor(this.domain,e,await readJms(this.domain.rest));const[s,...n]=t.map(t=>instanceOf(e,t,e.settings));return s&&{...s,...n.length>0&&{others:n}}}settingNames(e){
return attributesFor(e).names}async list(){return listJms(await readJms(this.domain.rest),this.kinds,this.domain.targets)}async assess({spec:e,live:t}){refuseExpressions({"JNDI name":e.jndiName})
;const s=await readJms(this.domain.rest);const n=missingPlaces(this.domain,e,s);const a=checkPlaces(this.domain,e,n,s);const i=t?jms_differencesOf(e,t):this.differencesOfNew(e)
;if(t&&n.length>0)i.push({field:"further targets",to:namesOf(n.flatMap(({targets:e})=>e))});if(i.length>0)await assertTakesChanges(this.domain);return{differences:i,notes:a}}create(e){
return this.domain.lock.edit(()=>this.stageMissing(e))}update(e,t){const s=attributesFor(e).parse(e.settings);return this.domain.lock.edit(async()=>{for(const n of instancesIn(t)){
const t=sameJndiName(n.JNDIName,e.jndiName)?n.JNDIName:e.jndiName;await this.stageChange(e,{...n,JNDIName:t,attributes:s})}await this.stageMissing(e)})}async restore(e,t){
const{rest:s,lock:n,session:a}=this.domain;const i=await readJms(s);const r=instancesIn(t)
;const o=namedEntities(this.domain,e,i).filter(e=>markIn(e.notes,"addedBy")===a.application&&!r.some(t=>isAt(t,e)));const c=await removeEntities(this.domain,e,o,false);for(const t of r){
const s=entitiesIn(i).find(e=>isAt(t,e));if(!s){const s=`Someone has deleted the ${kindOf(e)} ${t.name}. Deploy again to create it.`;c.push({message:s,harmless:false})}else if(!(0,
l.isDeepStrictEqual)(instanceOf(e,s,t.attributes),{attributes:{},...t})){await n.edit(()=>this.stageChange(e,t))}}return c}async foresee(e,{purge:t}){
const s=namedEntities(this.domain,e,await readJms(this.domain.rest));const n=await Promise.all(s.map(s=>whyKept(this.domain,e,s,t)));return n.filter(e=>e!==undefined)}async remove(e,{purge:t}){
const s=namedEntities(this.domain,e,await readJms(this.domain.rest));return removeEntities(this.domain,e,s,t)}differencesOfNew(e){const{serverName:t,resName:s}=homeOf(this.domain,e);const n={
jndiName:e.jndiName,resName:s,..."type"in e&&{serverName:t}};return[...(0,f.F)(undefined,n),...settingDifferences(e)]}async stageMissing(e){const t=await readJms(this.domain.rest)
;for(const s of missingPlaces(this.domain,e,t))await stageEntity(this.domain,e,s,t)}async stageChange(e,t){const{rest:s}=this.domain;await s.stage(pathOf(t),{JNDIName:t.JNDIName})
;await attributesFor(e).stage(s,pathOf(t),t.attributes)}}function instanceOf(e,t,s){const{module:n,collection:a,name:i,JNDIName:r}=t;return{module:n,collection:a,name:i,JNDIName:r,
attributes:attributesFor(e).valuesIn(t,s)}}function instancesIn({others:e=[],...t}){return[t,...e]}function isAt(e,t){return(0,l.isDeepStrictEqual)(pathOf(e),pathOf(t))}
function jms_differencesOf(e,t){const s=instancesIn(t).flatMap(({JNDIName:t,attributes:s})=>[...sameJndiName(t,e.jndiName)?[]:[{field:"jndiName",from:t??undefined,to:e.jndiName
}],...settingDifferences(e,s)]);return[...new Map(s.map(e=>[e.field,e])).values()]}function settingDifferences(e,t){const s=textsOf(attributesFor(e).parse(e.settings));return(0,F.uK)({
settings:textsOf(t)},{settings:s})}const re="mail.smtp.host";const oe="mail.smtp.port";const ce="mail.from";const de="mail.smtp.auth";const ue="mail.smtp.ssl.enable"
;const le="mail.smtp.starttls.enable";const me="mail.smtp.starttls.required";const fe="mail.smtp.ssl.checkserveridentity";function isMailSetting(e){
return e.startsWith("mail.")&&![re,oe,ce,ue,le].includes(e)}function fieldsIn(e){const isOn=t=>e[t]?.toLowerCase()==="true";const t=isOn(ue)?"TLS":isOn(le)?"STARTTLS":"NONE";return{
host:e[re]??e["mail.host"],port:Number(e[oe]??(t==="TLS"?465:25)),security:t,from:e[ce]}}function wantedProperties(e,t={"mail.transport.protocol":"smtp"}){
const{host:s,port:n,security:a,user:i,from:r}=e;const o={...t};if(a!==undefined&&a!==fieldsIn(t).security){o[ue]=String(a==="TLS");o[le]=o[me]=String(a==="STARTTLS");if(a!=="NONE")o[fe]??="true"}
if(s!==fieldsIn(o).host)o[re]=s;if(n!==undefined&&n!==fieldsIn(o).port)o[oe]=String(n);if(r!==undefined)o[ce]=r;if(i!==undefined)o[de]="true";return{...o,...e.settings}}
const he=["name","notes","targets","JNDIName","properties","sessionUsername","sessionPassword"];class MailSessions{domain;deployments;constructor(e,t){this.domain=e;this.deployments=t}
async inspect({jndiName:e}){const t=await this.boundTo(e);return t&&mail_snapshotOf(t)}async read(e,t,s){const{password:n}=e
;const a=t.passwordDigest===undefined?t.hasPassword&&t.user===(e.user??t.user)&&(s?.password??n)===n:await matchesDigest(n??"",t.passwordDigest);return{...fieldsIn(t.properties),user:t.user,
password:a?n:undefined,settings:t.properties}}settingNames({settings:e={}}){return["mail.smtp.timeout","mail.smtp.connectiontimeout",...Object.keys(e).filter(isMailSetting)]}
async assess({spec:e,live:t,differences:s,previous:n}){const{jndiName:a,host:i,user:r,from:o,settings:c}=e;refuseExpressions({jndiName:a,host:i,user:r,from:o,...c});const d=[...s]
;const[u,l]=[t&&namesOf(t.targets),namesOf(this.domain.targets.widened(t?.targets))];if(u!==l)d.push({field:"targets",from:u,to:l});if(t?.restartPending)d.push({field:"state",from:"restart pending",
to:"running"});if(d.length>0)await assertTakesChanges(this.domain);if(!t||d.length===0)return{differences:d};const m=t.hasPassword&&changesPassword(d)&&await knownPassword(t,n)===undefined;return{
differences:d,notes:["The mail session restarts, and so does this application if it is deployed."],irreversible:m?U:undefined}}async preserve(e,t,s){return{...t,password:await knownPassword(t,s),
dependants:await this.deployments.runningOwn()}}async create(e){const{rest:t,lock:s,targets:n}=this.domain;const{jndiName:a,user:i,password:r}=e;const o={name:freeName(beanNameOf(a),await this.all()),
notes:withMarks(u,{password:r&&await digestOf(r)}),targets:n.forNew(),JNDIName:a,properties:wantedProperties(e),sessionUsername:i,sessionPassword:r};await s.edit(()=>t.stage(["mailSessions"],o))}
async update(e,t,s,n){const a=changesPassword(n)?e.password:undefined;await this.change({...t,targets:this.domain.targets.widened(t.targets),properties:wantedProperties(e,t.properties),
user:e.user??t.user,...a!==undefined&&{password:a,passwordDigest:await digestOf(a)}})}async restore({jndiName:e},t){if(t.password!==undefined)this.domain.session.mask(t.password)
;const s=(await this.all()).find(({name:e})=>e===t.name);if(!s)return[{message:`Someone has deleted the mail session ${e}. Deploy again to create it.`,harmless:false}]
;const{passwordDigest:n}=mail_snapshotOf(s);const a=t.hasPassword&&t.password===undefined&&n!==t.passwordDigest;await this.change({...t,...a&&{passwordDigest:n}})
;const i=`The mail session ${e} keeps the rule's password, since WebLogic does not give the earlier one back. Set that in the console.`;return a?[{message:i,harmless:false}]:[]}
async remove({jndiName:e}){const{rest:t,lock:s}=this.domain;const n=await this.boundTo(e);if(!n)return[];if(!wasCreatedHere(n))return[{
message:`The mail session ${e} stays: ear-deploy did not create it.`,harmless:true}];await s.edit(()=>t.delete(["mailSessions",n.name]));return[]}async list(){
const e=(await this.all()).filter(e=>this.domain.targets.isInReach(targetsOf(e)));return e.map(e=>{const{properties:t,user:s,hasPassword:n}=mail_snapshotOf(e)
;const a=Object.entries(t).filter(([e])=>isMailSetting(e)).map(([e,t])=>[e,(0,x.e)(e)?"":t]);const i=e.JNDIName??e.name;const r={jndiName:i,...fieldsIn(t),user:s,settings:Object.fromEntries(a)}
;return{spec:r,jndiNames:[i],hasPassword:n,unexpressed:[]}})}async change(e){const{name:t,targets:s,properties:n,user:a,password:i,passwordDigest:r,dependants:o}=e;const c=["mailSessions",t]
;const d=await this.domain.rest.read(["domainConfig",...c],he);const u=mail_snapshotOf(d);const m={...u,targets:s,properties:n,user:a,passwordDigest:r,restartPending:false};if((0,
l.isDeepStrictEqual)(u,m))return;const f=r===u.passwordDigest?undefined:i??null;await changeAndRestart(this.domain,this.deployments,{path:c,targets:s,dependants:o,notes:withMarks(d.notes,{password:r
}),stage:()=>this.domain.rest.stage(c,{properties:n,sessionUsername:a??null,sessionPassword:f})})}async boundTo(e){const t=(await this.all()).filter(({name:t,JNDIName:s})=>sameJndiName(s??t,e))
;return this.domain.targets.ownAmong(t,targetsOf,"mail session",e)}async all(){return(await this.domain.rest.read(["domainConfig","mailSessions"],he)).items}}function mail_snapshotOf(e){return{
name:e.name,targets:targetsOf(e),properties:e.properties??{},user:e.sessionUsername??undefined,hasPassword:Boolean(e.sessionPassword),passwordDigest:markIn(e.notes,"password"),
restartPending:isRestartPending(e)}}function changesPassword(e){return e.some(({field:e})=>e==="password")}const pe={name:"WebLogic",exampleUrl:"t3://host:7001",apiPath:/\/(management|console)\b.*/,
options:["targets"]};const ge=4e3;function httpUrlOf(e){return e.replace(/^t3(s?):\/\/([^/]*)/i,(e,t,s)=>{const n=/:\d+$/.test(s)?"":`:${t?7002:7001}`;return`http${t?"s":""}://${s}${n}`})}
function clientOptionsOf(e){const t=(0,r.y)({...e,url:httpUrlOf(e.url)},pe);return{...t,url:t.url.replace(/\/$/,"")+M,headers:{Accept:"application/json","X-Requested-By":"ear-deploy",
"weblogic.edit.session":"default"}}}async function connect(e,t){const s=clientOptionsOf(e);const{origin:r}=new URL(s.url);const{username:o}=e;if(o===undefined){
throw new a.dz("missing-login","WebLogic needs a login.",{suggestion:"Set username and password."})}
t.log.warn("provider-unproven","The weblogic provider has not met a live server: it is tested against a stand-in written from Oracle's documentation. Try it on a test domain first.")
;async function withLastResort(e){const a=AbortSignal.timeout(ge);const{trustedCertificates:i}=t.settings;const o=(0,n.u)(s,{signal:()=>a,trustedCertificates:i,log:t.log});await e(new Rest(o,r,{
signal:a}),a).finally(()=>o.close())}const c=new Rest(t.http(s),r,t);const d=await Targets.read(c,(0,i.p)(t),e.options.targets);const u=new EditLock(c,withLastResort,o,t);const l={rest:c,lock:u,
targets:d,session:t};const m=new Deployments(l);const f=new Datasources(l,m);const h=new Applications(l,m);return{vendor:"weblogic",deploysWars:true,kinds:{application:h,datasource:f,
connectionFactory:new JmsResources(l,["factory"]),destination:new JmsResources(l,["queue","topic"]),mail:new MailSessions(l,m)},deployments:e=>listDeployed(l,m,e),async databaseLogin(e){
const t=await f.inspect({jndiName:e});return t?.url?{dbUrl:t.url,user:t.user}:undefined},assertRunning:e=>h.assertRunning(e),async settle(){await u.releaseAbandoned()
;for(const e of m.ownNames)await awaitJobs(l,e)}}}var we={name:"weblogic",connect:connect}}};