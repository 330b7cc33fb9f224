"use strict";exports.id=6757;exports.ids=[6757];exports.modules={14821:function(e,t,n){n.d(t,{d:function(){return findMentions}});var s=n(87700);var r=n(63790);const a=3405691582;const i=10;const o=1
;const[c,d]=[5,6];const u={...{3:4,4:4,[c]:8,[d]:8,7:2,8:2,9:4,10:4},...{11:4,12:4,15:3,16:2,17:4,18:4,19:2,20:2}};class ClassFile{#e=new Map;#t;constructor(e){
const t=e.length>i&&e.readUInt32BE(0)===a?e.readUInt16BE(8):0;let n=i;for(let s=1;s<t&&n+3<=e.length;s++){const t=e.readUInt8(n);const r=t===o?2+e.readUInt16BE(n+1):u[t];if(r===undefined)break
;if(t===o)this.#e.set(s,e.toString("utf8",n+3,n+1+r));if(t===c||t===d)s++;n+=1+r}this.#t=e.subarray(n)}get texts(){return[...this.#e.values()]}annotationValue(e){
const[t,n]=[this.#n(`L${e.replaceAll(".","/")};`),this.#n("value")];if(t===undefined||n===undefined)return undefined;const s=this.#t;for(let e=0;e+9<=s.length;e++){
const r=s.readUInt16BE(e)===t&&s.readUInt16BE(e+4)===n;if(r&&s.toString("latin1",e+6,e+7)==="s")return this.#e.get(s.readUInt16BE(e+7))}return undefined}#n(e){
return[...this.#e].find(([,t])=>t===e)?.[0]}}var l=n(44834);var f=n(20402);var p=n(74147);var m=n(34636);const h=/\.(class|xml|xmi|properties|ya?ml|jspx?)$/i;const g=/\.[jw]ar$/i
;const y=/(^|\/)V\d[\d._]*__[^/]*\.sql$/;const w="org.jboss.ejb3.annotation.SecurityDomain"
;const v=/\/(annotation\/Resource|jms\/JMSConnectionFactory|ejb\/MessageDriven);$|^javax\/naming\/InitialContext$/;const b=/^L(javax|jakarta)\/[\w/]+Definitions?;$/
;const O=/^(java:\/?(jboss\/)?(jdbc|datasources|jms|queue|topic|mail)\/|java:\/\w+DS$)[\w./-]*$/;const j=2;const N=4*l.MB;const $=1024*l.MB;async function findMentions(e,t,n){const a={files:new Map,
lookups:new Map,securityDomains:new Set,skipped:[]};const i=new Set(t.map(r.$).filter(Boolean));const o=new Set;let c=$;function searchText(e,t,n=[]){
for(const s of[...i].filter(e=>n.includes(e)||isMentioned(e,t))){a.files.set(s,e);i.delete(s)}}function searchClass(e,t){const{texts:n}=t;const has=e=>n.some(t=>e.test(t));const s=has(v)?n:[]
;searchText(e,n.join("\n"),s);if(has(b))for(const e of n)o.add((0,r.$)(e));for(const t of e.includes("lib/")?[]:s.filter(e=>O.test(e)))a.lookups.set(t,a.lookups.get(t)??e);const i=t.annotationValue(w)
;if(i)a.securityDomains.add(i)}async function search(e,t,r,i){for(const s of t){const t=r+s.name;if(y.test(s.name))a.migrations??=t.slice(0,t.lastIndexOf("/")+1)
;if(!h.test(s.name)||n?.test(s.name)||s.size>N)continue;c-=s.size;const i=await(0,m.$$)(e,s)
;if(/\.class$/i.test(s.name))searchClass(t,new ClassFile(i));else searchText(t,withoutComments(s.name,i.toString()))}for(const n of t.filter(({name:e,size:t})=>i<j&&t>0&&g.test(e))){const t=r+n.name
;if((c-=n.size)<0)a.skipped.push(t);else{await(0,f.O)(e,n,t,async e=>search(e,(await(0,p.gZ)(e)).entries,`${t}!/`,i+1)).catch(e=>{if(!(e instanceof s.dz))throw e;a.skipped.push(t)})}}}
const d=e.directory.entries.filter(({name:t})=>!t.startsWith(`${e.extInf}/`));await search(e.source,d,"",0);for(const e of a.lookups.keys())if(o.has((0,r.$)(e)))a.lookups.delete(e);return a}
function withoutComments(e,t){return t.replace(/\.(xm[li]|jspx?)$/i.test(e)?/<!--[^]*?(-->|$)/g:/^[ \t]*#.*/gm,"")}function isMentioned(e,t){for(let n=t.indexOf(e);n>=0;n=t.indexOf(e,n+1)){
const s=t.slice(Math.max(0,n-"java:comp/env/".length),n);const r=!/[\w/.$-]$/.test(s);const a=/java:(\/|comp\/env\/)?$/.test(s)||r&&e.includes("/")
;const i=e.endsWith("/")||!/[\w/.$-]/.test(t.charAt(n+e.length));if(a&&i)return true}return false}},2060:function(e,t,n){n.d(t,{p:function(){return appNamesOf}})
;function appNamesOf({appNames:e,application:t}){return e??[t]}},52945:function(e,t,n){n.d(t,{Uv:function(){return xaDataSourceClassOf},YD:function(){return isDataSourceClass},eI:function(){
return driverClassesOf}});const s=[{driver:"org.postgresql.Driver",dataSource:"org.postgresql.ds.PGSimpleDataSource",pooledDataSource:"org.postgresql.ds.PGConnectionPoolDataSource",
xaDataSource:"org.postgresql.xa.PGXADataSource"},{driver:"oracle.jdbc.OracleDriver",aliases:["oracle.jdbc.driver.OracleDriver"],dataSource:"oracle.jdbc.pool.OracleDataSource",
pooledDataSource:"oracle.jdbc.pool.OracleConnectionPoolDataSource",xaDataSource:"oracle.jdbc.xa.client.OracleXADataSource"},{driver:"com.mysql.cj.jdbc.Driver",aliases:["com.mysql.jdbc.Driver"],
dataSource:"com.mysql.cj.jdbc.MysqlDataSource",pooledDataSource:"com.mysql.cj.jdbc.MysqlConnectionPoolDataSource",xaDataSource:"com.mysql.cj.jdbc.MysqlXADataSource"},{driver:"org.mariadb.jdbc.Driver",
dataSource:"org.mariadb.jdbc.MariaDbDataSource",pooledDataSource:"org.mariadb.jdbc.MariaDbDataSource",xaDataSource:"org.mariadb.jdbc.MariaDbDataSource"},{
driver:"com.microsoft.sqlserver.jdbc.SQLServerDriver",dataSource:"com.microsoft.sqlserver.jdbc.SQLServerDataSource",pooledDataSource:"com.microsoft.sqlserver.jdbc.SQLServerConnectionPoolDataSource",
xaDataSource:"com.microsoft.sqlserver.jdbc.SQLServerXADataSource"},{driver:"com.ibm.db2.jcc.DB2Driver",dataSource:"com.ibm.db2.jcc.DB2SimpleDataSource",
pooledDataSource:"com.ibm.db2.jcc.DB2ConnectionPoolDataSource",xaDataSource:"com.ibm.db2.jcc.DB2XADataSource",lacksUrlProperty:true},{driver:"org.h2.Driver",dataSource:"org.h2.jdbcx.JdbcDataSource",
pooledDataSource:"org.h2.jdbcx.JdbcDataSource",xaDataSource:"org.h2.jdbcx.JdbcDataSource"}];function driverClassesOf(e){
return s.find(({driver:t,dataSource:n,pooledDataSource:s,xaDataSource:r,aliases:a=[]})=>[t,n,s,r,...a].includes(e))}function isDataSourceClass(e){return/DataSource\w*$/i.test(e)}
function xaDataSourceClassOf(e){return driverClassesOf(e)?.xaDataSource??(isDataSourceClass(e)?e:undefined)}},57617:function(e,t,n){n.d(t,{B8:function(){return isApplicationFailure},Bi:function(){
return applicationNotRunning},HG:function(){return earlierEarMissing},PK:function(){return noManagementApi},Qh:function(){return assertKnownOptions},Tk:function(){return loginFailed},dq:function(){
return unsupportedValue},fO:function(){return a},lt:function(){return i},nN:function(){return datasourceFailed},ow:function(){return unknownXaClass},p0:function(){return hiddenDatabaseUrl},
uC:function(){return jndiNameTaken},wH:function(){return asBadInput}});var s=n(87700);var r=n(89281);function loginFailed(e,t,n){const r=t===undefined?"asks for a login":`refused the login of ${t}`
;return new s.sH("login-failed",`${e} ${r}.`,{suggestion:n})}function noManagementApi(e,t){return new s.sH("no-management-api",e,{suggestion:t})}const a="server-error"
;function assertKnownOptions(e,t,n){const a=Object.keys(t).find(e=>!n.includes(e));if(a===undefined)return;throw new s.dz("unknown-provider-option",`${e} has no provider option "${a}".`,{
suggestion:(0,r.a)(a,n)??`Its options: ${n.join(", ")||"none"}.`})}function unsupportedValue(e,t){return new s.sH("unsupported-value",e,{suggestion:t})}
function jndiNameTaken(e,t,n,r="Make the rule match it, choose another JNDI name, or remove that resource."){const a=`On ${e}, the JNDI name ${t} already belongs to ${n}.`
;return new s.sH("jndi-name-taken",a,{suggestion:r})}function datasourceFailed(e,t,n){return new s.sH("datasource-failed",`The datasource ${t} cannot connect from ${e}: ${n}`,{
suggestion:"Check dbUrl, user, passWord and driver, and that the server can reach the database. A password scrambled by an older generator is taken as plain text: override it with set."})}
function hiddenDatabaseUrl(e,t){return new s.sH("hidden-database-url",`${e} does not show the URL of the datasource ${t}.`,{suggestion:"Give the sql module its own dbUrl, user and passWord."})}
function unknownXaClass(e){return new s.sH("unknown-xa-class",`The XA class of the driver ${e} is not known.`,{suggestion:"Set driver to the driver's javax.sql.XADataSource class."})}
const i="application-failed";function isApplicationFailure(e){return e instanceof s.sH&&e.code===i}function applicationNotRunning(e,t="The server's log"){return new s.sH("application-not-running",e,{
suggestion:`${t} has the cause.`})}function earlierEarMissing(e,t="its earlier version"){
const n=`${e} cannot go back to ${t}: its EAR is neither on the server nor in the state. Deploy that EAR again.`;return{message:n,harmless:false}}
function asBadInput({code:e,formerCode:t,message:n,suggestion:r}){const a=new s.dz(e,n,{suggestion:r});return t?a.formerly(t):a}},49386:function(e,t,n){n.d(t,{J_:function(){return driverNameOf},
Zs:function(){return connectionSourceOf},ci:function(){return addressOf},rs:function(){return urlOf},zO:function(){return isJarOf}});var s=n(52945);var r=n(57617);const a={
"org.postgresql.Driver":/^postgresql(-?\d|-?\*|\.jar)/i,"oracle.jdbc.OracleDriver":/^ojdbc/i,"com.mysql.cj.jdbc.Driver":/^mysql-connector/i,"org.mariadb.jdbc.Driver":/^mariadb-java-client/i,
"com.microsoft.sqlserver.jdbc.SQLServerDriver":/^(mssql-jdbc|sqljdbc)/i,"com.ibm.db2.jcc.DB2Driver":/^(db2jcc|jcc-)/i,"org.h2.Driver":/^h2(-\d|-?\*|\.jar)/i};function driverNameOf(e){return(0,
s.eI)(e)?.driver??e}function isJarOf(e,t){return a[driverNameOf(e)]?.test(t)??false}function addressOf(e){const[,t,n,s]=/^jdbc:\w+:\/\/([\w.-]+)(?::(\d+))?\/([\w.-]+)$/.exec(e)??[];return t&&s?{
serverName:t,portNumber:n,databaseName:s}:undefined}function urlOf(e,t){const{serverName:n="localhost",portNumber:s,databaseName:r}=t
;const a=/postgresql|mysql|mariadb|db2|sqlserver/i.exec(e)?.[0].toLowerCase();if(a===undefined||r===undefined)return undefined;const i=`jdbc:${a}://${n}${s?`:${s}`:""}`
;return a==="sqlserver"?`${i};databaseName=${r}`:`${i}/${r}`}function connectionSourceOf({driver:e,xa:t,dbUrl:n}){const a=(0,s.eI)(e);const i={URL:n};if(!t){if(a)return{type:"java.sql.Driver",
className:a.driver,address:i};return{type:(0,s.YD)(e)?"javax.sql.DataSource":"java.sql.Driver",className:e,address:i}}const o="javax.sql.XADataSource";const c=(0,s.Uv)(e);if(c===undefined){throw(0,
r.ow)(e)}if(!a?.lacksUrlProperty)return{type:o,className:c,address:i};const d=addressOf(n);if(d?.portNumber===undefined){throw(0,
r.dq)(`${c} takes a host, a port and a database, not a URL.`,"Write dbUrl as jdbc:db2://host:port/database, with nothing after it.")}return{type:o,className:c,address:{...d,portNumber:d.portNumber,
driverType:"4"}}}},66757:function(e,t,n){n.r(t);n.d(t,{default:function(){return je}});var s=n(64792);var r=n(87700);var a=n(57617);const i=2e3
;const o=/^(WFLYCTL0062|WFLYCTL0080|WFLYDC0074|Operation step-\d+$|server-group$|host$|response$|(domain-|host-)?failure-descriptions?$)/
;const c=[[/WFLYCTL0313/,"With role-based access control, the management user needs the role Administrator or SuperUser."],[/DuplicateServiceException.*(undertow|java\.app\.)|WFLYUT0105/s,"Another deployment has the same context root or application-name. If it is an earlier version of this application, name it in replaces, or undeploy it."],[/DuplicateServiceException.*(data-source|naming\.context\.java\.|jms\.)/s,"The application defines a resource, in a descriptor or an annotation, that the rule or the server has too. Remove one of the two."],[/naming\.context\.java\.(module|comp|app)\.\S*\.env\.(jdbc|jms)\.\S+(;|\]|$)/,"WildFly does not resolve a bare name such as jdbc/orders in @Resource(lookup), mappedName or <lookup-name>. Write java:/jdbc/orders there, or use InitialContext.lookup or persistence.xml, where the bare name works."],[/is missing \[[^\]]*jboss\.naming\.context/,"The application needs a JNDI name that the server lacks. Add its module before the application module."]]
;class OperationError extends r.sH{description;constructor(e,t){const n=[...new Set(linesOf(t))].join("\n")||"The server gave no reason.";const r=(0,s.ml)(n.split("\n").map(causeFirst).join("\n"),i)
;super(a.fO,`WildFly could not ${e}: ${r}`,{suggestion:c.find(([e])=>e.test(n))?.[1]});this.description=n;this.formerly("operation-failed")}}function causeFirst(e){
const[,t,n=e]=/^(\S+): ((?:[a-z]\w*\.)+\w+(?:Exception|Error)\b.*)/.exec(e)??[];const s=n.split(" Caused by: ").filter((e,t,n)=>!n[t-1]?.includes(e)).join(" Caused by: ")
;return t===undefined?s:`${s} (in ${t})`}function linesOf(e){if(typeof e==="string")return[e.replace(/\s*\n\s*/g," ").trim()];if(Array.isArray(e))return e.flatMap(linesOf)
;if(typeof e!=="object"||e===null)return[];return Object.entries(e).flatMap(([e,t])=>{const[n,...s]=linesOf(t);if(n===undefined)return[];return o.test(e)?[n,...s]:[`${e.replace(/:$/,"")}: ${n}`,...s]
})}async function tolerateFailure(e){try{return await e}catch(e){if(e instanceof OperationError)return undefined;throw e}}function operation(e,t,n={}){return{operation:t,address:e,...n}}
function composite(e,t){return operation([],"composite",{steps:e,...t&&{"operation-headers":t}})}function readChildren(e,t,n={}){return operation(e,"read-children-resources",{"child-type":t,...n})}
function readAttribute(e,t){return operation(e,"read-attribute",{name:t})}function nameIn(e,t){return e.find(e=>t in e)?.[t]??""}function withoutUnset(e){
return Object.fromEntries(Object.entries(e).filter(([,e])=>e!==null&&e!==undefined))}function subsystemAddress({layout:e,management:t},n){if(e.subsystems.includes(n))return[...e.profile,{subsystem:n}]
;throw new r.sH("subsystem-missing",`WildFly at ${t.url} has no ${n} subsystem.`,{
suggestion:e.domain?"Choose server groups whose profile itself holds the subsystem, such as full.":"Start it with a configuration that has the subsystem, such as -c standalone-full.xml."})}
function chosenServers({layout:e}){return e.servers.filter(({group:t})=>e.groups.includes(t))}function literal(e){const t=e.indexOf("${");const n=t>=0&&e.includes("}",t);return n?{
EXPRESSION_VALUE:e.replaceAll("$",()=>"$$")}:e}function plainTextOf(e){if(typeof e==="string"||typeof e==="number"||typeof e==="boolean")return`${e}`;const t=expressionIn(e)
;if(t===undefined||t.replaceAll("$$","").includes("${"))return undefined;return t.replaceAll("$$",()=>"$")}async function textOf(e,t){const[n,s]=[plainTextOf(t),expressionIn(t)]
;if(n!==undefined||s===undefined)return n;if(/\$\{(ENC|VAULT)::/.test(s))return undefined;const r=operation(chosenServers(e)[0]?.address??[],"resolve-expression",{expression:s})
;return plainTextOf(await tolerateFailure(e.management.read("resolve an expression",r)))}function isExpression(e){return expressionIn(e)!==undefined&&plainTextOf(e)===undefined}
function expressionIn(e){return e?.EXPRESSION_VALUE}var d=n(77598);function boundName(e){const t=e.replace(/^(java:)?\/?/,"");return/^(jboss|global|app|module|comp)\//.test(t)?`java:${t}`:`java:/${t}`
}function assertBindable(e,t){const n=boundName(e);if(t.some(e=>n.startsWith(e))&&!/\/$|\/\//.test(n))return;throw new r.dz("unsupported-value",`WildFly cannot bind this resource to "${e}".`,{
suggestion:`Write a name such as jdbc/orders or jms/orders, or one under ${t.join(" or ")}, with no empty part.`}).formerly("bad-jndi-name")}function binderServiceOf(e){
const t=boundName(e).replace(/^java:\/?/,"");return`jboss.naming.context.java.${t.replaceAll("/",".")}`}function safeName(e){const t=e.replace(/[^\w.-]/g,"_");return t===e?e:`${t}-${shortHash(e)}`}
function shortHash(e){return(0,d.createHash)("sha256").update(e).digest("hex").slice(0,8)}function portableName(e){return boundName(e).replace(/^java:\//,"")}async function listAliases(e){
const{layout:t,management:n}=e;const s=new Map;if(!t.subsystems.includes("naming"))return s;const r=await n.read("list its JNDI bindings",readChildren([...t.profile,{subsystem:"naming"}],"binding"))
;for(const[t,{lookup:n}]of Object.entries(r)){const r=await textOf(e,n);if(r!==undefined)s.set(boundName(t),boundName(r))}return s}var u=n(29399);var l=n(66911);const f=/\.[ew]ar$/i
;const p=/-[0-9a-f]{12}(?=\.[ew]ar$)/i;function isWarName(e){return/\.war$/i.test(e)}function withoutExtension(e){return e.replace(f,"")}function runtimeNameOf(e,t=false){const n=withoutExtension(e)
;return`${/^[\p{L}\p{N}_. -]+$/u.test(n)?n:safeName(n)}.${t?"war":"ear"}`}function versionedName(e,t){return`${withoutExtension(e)}-${t.slice(0,12)}.${isWarName(e)?"war":"ear"}`}
function isApplication(e,{name:t,runtimeName:n},{ignoreCase:s=true}={}){const fold=e=>s?e.toLowerCase():e;const r=isWarName(n);const a=[runtimeNameOf(e,r),`${e}.${r?"war":"ear"}`,e].map(fold)
;const i=[t,n,t.replace(p,"")];return f.test(n)&&i.some(e=>a.includes(fold(e)))}var m=n(89281);const h=20;const g=["running","reload-required","restart-required"];function addressOf(e){
return e===null?[]:[{"server-group":e}]}function oneOfEachGroup(e){return[...new Map(e.map(e=>[e.group,e])).values()]}async function discoverLayout(e,t){
const n=await e.read("describe itself",operation([],"read-resource",{"include-runtime":true}));const s=eeNamespaceOf(n);if(n["server-group"]!==undefined){const r=[{host:n["local-host-name"]}];return{
domain:true,eeNamespace:s,controller:r,...await discoverDomain(e,t)}}if(t.serverGroups.length>0||t.profile!==undefined){throw new r.dz("not-a-domain",`WildFly at ${e.url} is a standalone server.`,{
suggestion:"Leave server-groups and profile out of provider-options."})}if(n["running-mode"]==="ADMIN_ONLY"){throw new r.sH("admin-only",`WildFly at ${e.url} runs in admin-only mode.`,{
suggestion:"Reload it in normal mode: until then it starts no resource and no application."})}return{domain:false,eeNamespace:s,controller:[],profile:[],subsystems:Object.keys(n.subsystem??{}),
groups:[null],profileGroups:[null],servers:[{name:"the server",address:[],group:null,initialState:n["server-state"]}]}}function eeNamespaceOf(e){
if(e["product-name"]==="WildFly Preview")return undefined;return e["management-major-version"]>=h?"jakarta":"javax"}async function discoverDomain(e,t){
const[n,s,a]=await e.readAll("describe its domain",[readChildren([],"server-group"),readChildren([],"profile"),operation([{host:"*"},{server:"*"}],"query",{select:["server-group","server-state"]})])
;const i=new Map(Object.entries(n).map(([e,{profile:t}])=>[e,t]));const{groups:o,profile:c}=chooseGroups(i,t);const d=groupsUsing(c,i);const u=a.flatMap(({address:e,result:t})=>{
const{"server-group":n="","server-state":s=""}=t??{};if(!g.includes(s)||!d.includes(n))return[];const r=`${nameIn(e,"server")} of host ${nameIn(e,"host")}`;return[{name:r,address:e,group:n,
initialState:s}]});const l=o.find(e=>!u.some(t=>t.group===e));if(l!==undefined){throw new r.sH("no-running-server",`No server of the group ${l} is running.`,{
suggestion:"Start one: without it, nothing shows whether a change works."})}const f=Object.keys(s[c]?.subsystem??{});return{profile:[{profile:c}],subsystems:f,groups:o,profileGroups:d,servers:u}}
function chooseGroups(e,t){const n=`The domain has: ${[...e].map(([e,t])=>`${e} (profile ${t})`).join(", ")}.`;const s=t.serverGroups.find(t=>!e.has(t));if(s!==undefined){
throw new r.dz("unknown-server-group",`The domain has no server group "${s}".`,{suggestion:(0,m.a)(s,e.keys())??n})}let a=t.serverGroups
;if(a.length===0&&t.profile!==undefined)a=groupsUsing(t.profile,e);else if(a.length===0&&e.size===1)a=[...e.keys()];const[i,o]=new Set(a.map(t=>e.get(t)));if(i===undefined){
throw new r.dz("server-groups-needed","This is a domain, and no server group is chosen.",{suggestion:`Set server-groups=NAME,NAME in provider-options. ${n}`})}const c=o??t.profile
;if(c!==undefined&&c!==i){throw new r.dz("mixed-profiles",`One target cannot span the profiles ${i} and ${c}.`,{suggestion:`List one target for each profile in ear-deploy.yml. ${n}`})}return{groups:a,
profile:i}}function groupsUsing(e,t){return[...t.keys()].filter(n=>t.get(n)===e).sort()}function deploymentAddress(e,t){return[...addressOf(e),{deployment:t}]}function readDeployments(e){
return readChildren(e.address,"deployment",{"include-runtime":true})}function statesOf(e,t){return Object.entries(t).map(([t,n])=>({server:e,name:t,runtimeName:n["runtime-name"],enabled:n.enabled,
running:n.status==="OK",monitored:Boolean(n.subdeployment)}))}async function deploymentStates(e,t){const n=await e.management.readAll("list its deployments",t.map(readDeployments))
;return t.flatMap((e,t)=>statesOf(e,n[t]??{}))}function readProperties(e){return readChildren(addressOf(e),"system-property",{"include-defaults":false})}function propertyIn(e,t){
return e&&Object.hasOwn(e,t)?withoutUnset(e[t]??{}):undefined}function propertyOf(e,t){return{value:literal(t),...e!==null&&{"boot-time":false}}}function propertySteps(e,t,n,s){
const r=[...addressOf(e),{"system-property":t}];if(s===undefined)return n===undefined?[]:[operation(r,"remove")];if(n===undefined)return[operation(r,"add",s)]
;if(JSON.stringify(n.value)===JSON.stringify(s.value))return[];return[operation(r,"write-attribute",{name:"value",value:s.value??null})]}function jsonIn(e){try{
return JSON.parse(plainTextOf(e?.value)??"")}catch{return undefined}}const y="ear-deploy.application.";function labelNameOf(e){return y+e}function labelOf({label:e,deployment:t}){const n=jsonIn(e)
;return t&&n?.sha1!==undefined&&n.sha1===sha1Of(t.content)?n:undefined}function ownerOf(e,t){return Object.keys(t).filter(n=>n.startsWith(y)&&labelOf({label:t[n],deployment:e
})).map(e=>e.slice(y.length)).find(t=>isApplication(t,e))}function sha1Of(e){const t=e?.hash;return t&&Buffer.from(t.BYTES_VALUE,"base64").toString("hex")}function contentOf(e){return{hash:{
BYTES_VALUE:Buffer.from(e,"hex").toString("base64")}}}async function readPlacements(e,t,n){const{management:s,layout:r}=e;const a=r.servers.filter(({group:e})=>n.includes(e))
;const i=[readChildren([],"deployment"),readChildren([],"server-group"),...n.map(e=>readChildren(addressOf(e),"deployment"))]
;const o=await s.readAll("list its deployments",[...n.map(readProperties),...a.map(readDeployments),...r.domain?i:[]]);const c=o.splice(0,n.length);const d=o.splice(0,a.length)
;const[u=d[0]??{},l={},...f]=o;const p=a.flatMap((e,t)=>statesOf(e,d[t]??{}));const m=n.map((e,n)=>{const s=Object.entries(f[n]??u).map(([t,n])=>{const s=p.filter(n=>n.server.group===e&&n.name===t)
;return{name:t,runtimeName:n["runtime-name"],enabled:n.enabled,running:n.enabled&&s.every(({running:e})=>e),monitored:s.every(({monitored:e})=>e),content:withoutUnset(u[t]?.content?.[0]??{}),
owner:n.owner??undefined}});return{group:e,deployment:choose(t,s,c[n]??{}),label:propertyIn(c[n],labelNameOf(t.name))}});const h=Object.entries(l).map(([e,{deployment:t}])=>[e,Object.keys(t??{})])
;return{placements:m,repository:u,assignments:new Map(h)}}function choose({name:e,war:t,takesOver:n},s,r){const a=labelNameOf(e);const isLabelled=e=>labelOf({label:propertyIn(r,a),deployment:e
})!==undefined;const i=s.filter(e=>t===undefined||t===isWarName(e.runtimeName)||isLabelled(e));const o=Object.keys(r).some(e=>e!==a&&e.toLowerCase()===a.toLowerCase())
;const c=i.filter(t=>isApplication(e,t,{ignoreCase:false}));const d=c.length>0||o?c:i.filter(t=>isApplication(e,t));const u=d.filter(e=>e.enabled)
;return u.find(isLabelled)??u[0]??d[0]??s.find(e=>e.name===n)}var w=n(87030);const v="Set allow-reload, or reload the server yourself.";function warnOfPendingReload({layout:e,management:t,session:n}){
for(const{name:s,initialState:r}of e.servers){if(!r.endsWith("-required"))continue
;n.log.warn("server-not-current",`WildFly at ${t.url} reports ${r} for ${s}: what runs may differ from its configuration.`)}}async function withPendingReload(e,t){
if(t.differences.length===0||t.reload!==undefined)return t;const[n]=await serversAwaitingReload(e,"recent");return n?{...t,reload:pendingReason(n)}:t}async function reloadIfPending(e){
const t=await serversAwaitingReload(e);if(t[0]===undefined)return;assertReloadAllowed(e,pendingReason(t[0]));for(const n of t)await reload(e,n)}function assertReloadAllowed(e,t){
if(e.session.settings.allowReload)return;throw new r.sH("reload-required",`WildFly has to reload: ${t}.`,{suggestion:v})}async function changeLive(e,t,n,s){if(!await e.management.change(t,n,s))return
;assertReloadAllowed(e,`it accepted the request to ${t}, but has not carried it out`);await reloadIfPending(e)}function pendingReason(e){return`${e.name} already has changes that wait for a reload`}
async function serversAwaitingReload({management:e,layout:t},n){if(!t.domain&&e.isCurrent)return[]
;const s=await e.readAll("tell its state",t.servers.map(({address:e})=>readAttribute(e,"server-state")),n);const a=t.servers[s.indexOf("restart-required")];if(a!==undefined){
throw new r.sH("restart-required",`WildFly reports that ${a.name} needs a restart.`,{suggestion:"Restart its process; a reload is not enough. Until then changes may not take effect."})}
return t.servers.filter((e,t)=>s[t]==="reload-required")}async function reload(e,t){const{management:n,layout:s,session:i}=e;const o=await deploymentStates(e,[t]);i.log.info(`Reloading ${t.name}.`)
;try{const e=s.domain?{blocking:true}:{};await n.execute("reload",operation(t.address,"reload",e))}catch(e){if(!(e instanceof r.sH&&e.code==="connection-lost"))throw e}await awaitReloaded(e,t)
;const c=await deploymentStates(e,[t]);const d=o.find(({name:e,running:t})=>t&&c.some(t=>t.name===e&&!t.running));if(d!==undefined){throw(0,a.Bi)(`${d.name} did not start when ${t.name} reloaded.`)}}
const b=3e4;async function awaitReloaded({management:e,session:t},n){const s=Date.now()+b;const look=async()=>{t.log.progress(`Waiting for ${n.name} to reload.`)
;const a=await e.execute("tell its state",readAttribute(n.address,"server-state")).catch(()=>"unreachable");if(a==="reload-required"&&Date.now()>s){
throw new r.sH("reload-required",`WildFly did not reload ${n.name}.`,{suggestion:"Reload it yourself, and look at its log."})}return a==="running"||a==="restart-required"||undefined};await(0,
w.w)(look,{signal:t.signal,longestPauseMs:500})}var O=n(57975);var j=n(45899);var N=n(2060);const $=/^jboss\.deployment\.(?:sub)?unit\.(?:"((?:[^"\\]|\\.)*)"|([^.]+))/;const S=/\n {4}id: (.*)/
;const x=/\n {4}parent id: (.*)/;const D=/\n {4}provides: *((?:\n {8}.*)+)/;const k=/\n {4}requires: *((?:\n {8}.*)+)/;class ServiceGraph{byId=new Map;requirers=new Map;ofDeployment=new Map
;static parse(e){const t=/^Service\r?$/m.test(e)?parseBlocks(e):parseLines(e);return t.some(({requires:e})=>e.length>0)?new ServiceGraph(t):undefined}constructor(e){
for(const t of e)this.byId.set(t.id,t);for(const t of e){for(const e of t.requires)append(this.requirers,e,t);const e=this.deploymentOf(t);if(e!==undefined)append(this.ofDeployment,e,t)}}usersOf(e,t){
const n=new Set;const s=new Set;const visit=(e,t)=>{for(const r of this.requirers.get(e)??[]){const e=this.deploymentOf(r);if(e!==undefined)n.add(e);else if(t)s.add(r)}};for(const t of e)visit(t,true)
;for(const n of s){if(n.provides.some(n=>e.includes(n)||t(n)))s.delete(n)}for(const e of n){for(const{provides:t}of this.ofDeployment.get(e)??[]){
for(const e of t)visit(e,e.startsWith("jboss.jdbc-driver."))}}return{deployments:n,subsystemServices:[...s].map(({id:e,provides:t})=>t[0]??e)}}providerOf(e){
const t=[...this.byId.values()].find(({provides:t})=>t.includes(e));return t&&{deployment:this.deploymentOf(t)}}servicesOf(e){return(this.ofDeployment.get(e)??[]).flatMap(({provides:e})=>e)}
deploymentOf(e){const t=new Set;let n=e;while(n!==undefined&&n.deployment===undefined&&!t.has(n)){t.add(n);n=this.byId.get(n.parent??"")}return n?.deployment}}function parseBlocks(e){
const t=e.replaceAll("\r\n","\n").split(/^Service$/m);return t.slice(1).map(e=>{const list=t=>t.exec(e)?.[1]?.split("\n        ").slice(1)??[]
;return serviceOf(S.exec(e)?.[1]??"",x.exec(e)?.[1],list(D),list(k))})}function parseLines(e){return[...e.matchAll(/^Service "(.*?)" (\((?:aliases:|class) .*)/gm)].map(([,e="",t=""])=>{
const list=e=>new RegExp(`\\(${e}: ((?:"[^"]*"|[^")])*)\\)`).exec(t)?.[1]?.split(", ")??[];return serviceOf(e,list("parent")[0],[e,...list("aliases")],list("dependencies"))})}
function serviceOf(e,t,n,s){const r=n.map(e=>$.exec(e)).find(Boolean);const a=r?.[1]??r?.[2];return{id:e,parent:t,provides:n.map(unquote),requires:s.map(unquote),deployment:a&&unquote(a)}}
function unquote(e){return e.replace(/\\u([\da-f]{4})|\\(.)|"/gi,(e,t,n)=>t===undefined?n??"":String.fromCharCode(parseInt(t,16)))}function append(e,t,n){const s=e.get(t)
;if(s)s.push(n);else e.set(t,[n])}async function dependantsOf(e,t){const{management:n,layout:s,session:r}=e;const{jndiNames:a,names:i=[],partPrefix:o}=t;const c={declaring:[],own:[]}
;for(const t of oneOfEachGroup(s.servers)){const[s,d]=await n.readAll("list its services",[dumpServices(t),readDeployments(t)])
;const u=graphOf(e,s)?.usersOf([...a.map(binderServiceOf),...i],e=>o!==undefined&&e.startsWith(o))
;if(u===undefined)c.obstacle="this server does not tell what uses it";else if(u.subsystemServices.length>0){c.obstacle=`part of the server depends on it (${u.subsystemServices[0]})`}
for(const e of statesOf(t,d).filter(({enabled:e})=>e)){if(u?.deployments.has(e.runtimeName))c.declaring.push(e);else if((0,N.p)(r).some(t=>isApplication(t,e)))c.own.push(e)}}return c}
async function reasonToKeep(e,t){const{declaring:n,obstacle:s}=await dependantsOf(e,t);return n.length>0?`it is used by ${listNames(n)}`:s}async function assertNameFree(e,t){
const n=await e.session.once(`wildfly services ${e.management.url}`,()=>serviceGraphs(e));const s=n.map(({graph:e})=>e?.providerOf(binderServiceOf(t))).find(Boolean);if(s===undefined)return
;const{deployment:r}=s;if(r===undefined)throw(0,a.uC)("WildFly",t,"a resource of another kind");throw(0,
a.uC)("WildFly",t,`${r}, which defines it in a descriptor or an annotation`,`To move it into the rule, give it another JNDI name in the rule and in the application. Or undeploy ${r} first.`)}
async function serviceGraphs(e){const t=[];for(const n of oneOfEachGroup(chosenServers(e))){const s=await tolerateFailure(e.management.readAll("list its services",[dumpServices(n)],"recent"));t.push({
server:n,graph:s&&graphOf(e,s[0])})}return t}const A=new WeakMap;function graphOf(e,t){if(A.get(e)?.dump!==t)A.set(e,{dump:t,graph:ServiceGraph.parse(t)});return A.get(e)?.graph}
function dumpServices({address:e}){return operation([...e,{"core-service":"service-container"}],"dump-services")}function listNames(e){return[...new Set(e.map(({name:e})=>e))].join(", ")}const I=10
;async function afterRequestsInFlight(e,t,n){const{layout:s,management:r,options:a}=e;if(s.domain||t.length===0||a.suspendSeconds===0)return n
;if(a.suspendSeconds===undefined&&await servesOthers(e,t))return n;const i=await r.read("tell its state",readAttribute([],"suspend-state"));if(i!=="RUNNING")return n;const o=operation([],"suspend",{
"suspend-timeout":a.suspendSeconds??I});return[o,...n,operation([],"resume")]}async function servesOthers(e,t){const{layout:n,management:s}=e
;const[r={}]=await s.readAll("list its deployments",n.servers.map(readDeployments),"recent");return Object.entries(r).some(([e,n])=>n.enabled&&!t.includes(e)&&isServing(n))}
function isServing({"runtime-name":e,subsystem:t}){return!/\.(jar|rar|xml)$/i.test(e)||Object.hasOwn(t??{},"ejb3")}var P=n(51455);var F=n(48161);var T=n(76760);var M=n(14821);var C=n(48260)
;var R=n(2985);async function usersOfRuntimeName(e,t,n){const s=await overlaysOf(e,t);const r=await overlaysOf(e,n)
;return[...s.filter(e=>!r.includes(e)).map(e=>`the overlay ${e}`),...(await hostsWithDefault(e,t)).map(e=>`the host ${e}`),...await dependantsOfDeployment(e,t)]}
async function overlaysOf({management:e,layout:t},n){const s=await e.readAll("list its deployment overlays",t.groups.map(e=>readChildren(addressOf(e),"deployment-overlay")),"recent")
;const r=s.flatMap(e=>Object.entries(e)).filter(([,{deployment:e}])=>Object.keys(e??{}).some(e=>(0,R.k)(n,e)));return[...new Set(r.map(([e])=>e))]}async function hostsWithDefault(e,t){
const{management:n,layout:s}=e;if(!s.subsystems.includes("undertow"))return[];const r=[...s.profile,{subsystem:"undertow"},{server:"*"},{host:"*"}]
;const a=await n.read("list its virtual hosts",operation(r,"read-attribute",{name:"default-web-module"}));const i=[];for(const n of a){const s=await textOf(e,n.result)
;if(`${s}.`.startsWith(`${t}.`))i.push(nameIn(n.address,"host"))}return i}async function dependantsOfDeployment(e,t){
const n=(await serviceGraphs(e)).flatMap(({graph:e})=>[...e?.usersOf(e.servicesOf(t),()=>true).deployments??[]]);return[...new Set(n)].filter(e=>e!==t)}const L=4
;async function undeclaredUsersOf(e,t,n){const s=(await runningApplications(e)).filter(({name:e,server:t})=>!n.some(n=>n.name===e&&n.server.group===t.group));if(s.length===0)return{users:[],spared:[]}
;const r=await withAliases(e,t);const a=await(0,C.HN)(s,L,({name:t})=>{const n=`wildfly users ${JSON.stringify([e.management.url,t,r])}`;return e.session.once(n,()=>mayLookUp(e,t,r))});const i=new Set
;for(const{runtimeName:t}of s.filter((e,t)=>a[t])){for(const n of[t,...await dependantsOfDeployment(e,t)])i.add(n)}return{users:s.filter(({runtimeName:e})=>i.has(e)),
spared:s.filter(({runtimeName:e})=>!i.has(e))}}async function runningApplications({layout:e,management:t}){const n=oneOfEachGroup(e.servers)
;const s=await t.readAll("list its deployments",n.map(readDeployments));return n.flatMap((e,t)=>{const n=Object.entries(s[t]??{}).filter(([,e])=>isServing(e))
;return statesOf(e,Object.fromEntries(n)).filter(({running:e})=>e)})}async function withAliases(e,t){const n=t.map(boundName);const s=[...await listAliases(e)].filter(([,e])=>n.includes(e))
;return[...n,...s.map(([e])=>e)]}async function mayLookUp(e,t,n){const{management:s,session:a}=e;a.log.progress(`Searching ${t} for ${n[0]}`);const i=await(0,P.mkdtemp)((0,T.join)((0,
F.tmpdir)(),"ear-deploy-"));try{const e=(0,T.join)(i,"archive");const r=operation([{deployment:t}],"read-content");await(0,P.writeFile)(e,await s.download(`hand over ${t}`,r));const a=await(0,
l.hD)(e,t);const{files:o,skipped:c}=await(0,M.d)(a,n).finally(()=>a.close());return o.size>0||c.length>0}catch(e){if(!(e instanceof OperationError||e instanceof r.dz))throw e
;a.log.info(`${t} cannot be searched for ${n[0]}, so it counts as a user of that.`);return true}finally{await(0,P.rm)(i,{recursive:true,force:true})}}const q={"allow-resource-service-restart":true}
;const U={"rollback-on-runtime-failure":false};const E={field:"state",from:"half changed",to:"running"};class Replacer{target;group;markerName;constructor(e,t){this.target=e
;this.group=markerGroupOf(e);this.markerName=`ear-deploy.replacing.${safeName(t)}`}wasInterrupted(e){return propertyIn(e,this.markerName)!==undefined}async assess(e){
const{toStop:t,obstacle:n}=await this.usersOf(e);if(n!==undefined)return{reload:n};return t.length>0?{notes:[`Restarts ${listNames(t)}.`]}:{}}async replace(e){const{target:t}=this
;const{title:n,services:s,requests:r,withReload:a=r.flat()}=e;let i=await this.readMarker();if(i===undefined)await reloadIfPending(t);const{toStop:o,spared:c=[],obstacle:d}=await this.usersOf(s)
;if(d!==undefined)assertReloadAllowed(t,`the ${n} changes, and ${d}`);if(d!==undefined||o.length>0)await(e.rehearse?.());const u=o.map(({server:e,name:t,running:n})=>({group:e.group,name:t,running:n
}));i=await this.stop(u,i);if(c.length>0){
t.session.log.warn("application-not-restarted",`The ${n} is replaced while ${listNames(c)} goes on running. Restart any application that gets its JNDI name from outside its own archive.`)}
const l=`change the ${n}`;if(d!==undefined)await changeLive(t,l,a);else for(const e of r)await changeLive(t,l,e,{headers:q});await(e.check?.());await this.start(i)}async putBack(e){try{
await this.replace(e)}catch(e){if(this.target.management.mayHaveStrayRequest)throw e;await this.startRegardless(await this.stillDeployed(stoppedIn(await this.readMarker())));throw e}}async usersOf(e){
if(e===undefined)return{toStop:[]};const{declaring:t,own:n,obstacle:s}=await dependantsOf(this.target,e);if(s!==undefined)return{toStop:[],obstacle:s};const r=[...t,...n]
;const{users:a,spared:i}=await undeclaredUsersOf(this.target,e.jndiNames,r);return{toStop:[...r,...a],spared:i}}async readMarker(){const{target:e}=this
;const t=await e.management.read("list its system properties",readMarkers(e));return propertyIn(t,this.markerName)}async stop(e,t){const n=stoppedIn(t)
;const s=e.filter(({group:e,name:t})=>!n.some(n=>n.group===e&&n.name===t));const r=propertyOf(this.group,JSON.stringify([...n,...s]))
;if(e.length>0)this.target.session.log.info(`Stopping ${listNames(e)}.`)
;const a=await afterRequestsInFlight(this.target,e.map(({name:e})=>e),[...e.map(({group:e,name:t})=>operation(deploymentAddress(e,t),"undeploy")),...propertySteps(this.group,this.markerName,t,r)])
;await this.target.management.change(`stop ${listNames(e)||"its applications"}`,a);return r}async start(e){const{management:t,session:n}=this.target;const s=await this.stillDeployed(stoppedIn(e))
;const r=s.filter(e=>e.running);if(s.length>0)n.log.info(`Starting ${listNames(s)}.`);await this.startRegardless(s.filter(e=>!e.running));try{
await t.change(`start ${listNames(r)||"its applications"} again`,[...r.map(startStep),...propertySteps(this.group,this.markerName,e,undefined)])}catch(e){if(e instanceof OperationError&&r.length>1){
for(const e of r)await tolerateFailure(t.change("start",[startStep(e)]))}throw e}}async startRegardless(e){const t=e.map(startStep);await tolerateFailure(this.target.management.change("start",t,{
headers:U}))}async stillDeployed(e){const t=await this.target.management.readAll("list its deployments",e.map(({group:e})=>readChildren(addressOf(e),"deployment")))
;return e.filter(({name:e},n)=>Object.hasOwn(t[n]??{},e))}}function readMarkers(e){return readProperties(markerGroupOf(e))}function startStep({group:e,name:t}){
return operation(deploymentAddress(e,t),"deploy")}function markerGroupOf({layout:e}){return e.profileGroups[0]??null}function stoppedIn(e){const t=jsonIn(e);return Array.isArray(t)?t:[]}class Rollout{
target;application;live;archiveOf;steps=[];uploads=[];added=new Set;released=[];constructor(e,t,n,s){this.target=e;this.application=t;this.live=n;this.archiveOf=s}async carryOut(e,t){const n=[]
;for(const{group:e,deployment:s,label:r}of t){const t=this.live.placements.find(t=>t.group===e);const a=this.steps.length;await this.move(e,t?.deployment,s)
;if(t?.deployment?.running&&this.steps.length>a)n.push(t.deployment.name);this.steps.push(...propertySteps(e,labelNameOf(this.application),t?.label,r))}this.dropUnusedContent()
;const s=t.some(({deployment:e})=>e?.enabled&&!e.running);const r={...this.rolloutPlan(t),...s&&U};const a=await afterRequestsInFlight(this.target,n,this.steps);await changeLive(this.target,e,a,{
uploads:this.uploads,headers:r})}async move(e,t,n){if(t&&n&&this.isSame(t,n)){const s=stateStep(t,n);if(s)this.steps.push(operation(deploymentAddress(e,t.name),s))
}else if(e===null)await this.moveOnServer(t,n);else await this.moveInGroup(e,t,n)}isSame(e,t){const hasOwnName=e=>isApplication(this.application,e);return e.runtimeName===t.runtimeName&&(0,
O.isDeepStrictEqual)(e.content,t.content)&&hasOwnName(e)===hasOwnName(t)}async moveOnServer(e,t){if(t===undefined)return this.switchOver(null,e,undefined);const{name:n,enabled:s,owner:r}=t;const a={
"runtime-name":t.runtimeName,content:[await this.contentFor(t)],...r!==undefined&&{owner:r,persistent:false}};if(e?.name===n){this.steps.push(operation([],"full-replace-deployment",{name:n,enabled:s,
...a}));return}const i=(0,O.isDeepStrictEqual)(withoutUnset(this.live.repository[n]?.content?.[0]??{}),t.content);if(!i)this.steps.push(operation([{deployment:n}],"add",{enabled:false,...a}))
;this.switchOver(null,e,t)}async moveInGroup(e,t,n){const s=n&&{...n,name:await this.addToDomain(n)};if(s&&!this.live.assignments.get(e)?.includes(s.name)){const t={"runtime-name":s.runtimeName,
enabled:false};this.steps.push(operation(deploymentAddress(e,s.name),"add",t))}this.switchOver(e,t,s);if(t)this.released.push({group:e,name:t.name})}switchOver(e,t,n){if(n?.enabled&&t?.enabled){
const s={name:n.name,"to-replace":t.name,"runtime-name":n.runtimeName};const r=t.owner!==undefined&&{persistent:true};this.steps.push(operation(addressOf(e),"replace-deployment",{...s,...r}))
}else if(n?.enabled)this.steps.push(operation(deploymentAddress(e,n.name),"deploy"));if(t)this.steps.push(operation(deploymentAddress(e,t.name),"remove"))}async addToDomain(e){
const{repository:t}=this.live;const n=sha1Of(e.content);const s=Object.hasOwn(t,e.name)&&sha1Of(t[e.name]?.content?.[0])!==n;const r=s?versionedName(e.runtimeName,n??""):e.name
;if(!Object.hasOwn(t,r)&&!this.added.has(r)){const t=[await this.contentFor(e)];this.steps.push(operation([{deployment:r}],"add",{"runtime-name":e.runtimeName,content:t}))}this.added.add(r);return r}
dropUnusedContent(){for(const e of new Set(this.released.map(e=>e.name))){const t=[...this.live.assignments].some(([t,n])=>n.includes(e)&&!this.released.some(n=>n.group===t&&n.name===e))
;if(!t&&!this.added.has(e))this.steps.push(operation([{deployment:e}],"remove"))}}async contentFor(e){const t=sha1Of(e.content)
;const n=Object.values(this.live.repository).some(({content:e})=>sha1Of(e?.[0])===t);if(t===undefined||n)return e.content;const s=(0,j.n)(await this.archiveOf(e),this.target.session.log);return{
"input-stream-index":this.uploads.push(s)-1}}rolloutPlan(e){const{layout:t,options:n}=this.target;if(!t.domain||n.rollout==="parallel")return{};const s=e.map(({group:e})=>({"server-group":{[e??""]:{
"rolling-to-servers":true}}}));return{"rollout-plan":{"in-series":s,"rollback-across-groups":true}}}}function stateStep(e,t){if(e.enabled!==t.enabled)return t.enabled?"deploy":"undeploy"
;const n=!e.running||t.monitored&&!e.monitored;return t.running&&n?"redeploy":undefined}async function afterReturnToScanner(e,t){const{name:n,content:s,owner:r}=t
;const a=Object.entries(r).map(([e,t])=>({[e]:t}));const i=await e.management.read("describe its deployment scanner",operation(a,"read-resource"))
;const o=s.archive===false?"auto-deploy-exploded":"auto-deploy-zipped";if(await textOf(e,i[o])!=="true"){
const e=`${n} runs again, but the deployment scanner may have marked it as undeployed, and would then not start it after a restart. Create the file ${n}.dodeploy beside it.`;return[{message:e,
harmless:false}]}e.session.log.warn("scanner-file-needed",`${n} is the deployment scanner's again. It outlasts a restart only if its file is still in the scanner's folder.`);return[]}
class Applications{target;constructor(e){this.target=e}async inspect(e){const{placements:t}=await readPlacements(this.target,soughtFor(e),this.target.layout.groups);const n=t.find(({deployment:e})=>e)
;return n&&{version:labelOf(n)?.version,deployment:n.deployment?.name,placements:t}}async assess({spec:e,live:t,content:{ear:n}}){const s=t?.placements??[{group:null}];const r=new Map;const a={
differences:[]};for(const t of s){const{deployment:s}=t;const i=labelOf(t);if(i?.version!==e.version){r.set("version",{field:"version",from:i?.version,to:e.version})}
const o=i?i.sha256===e.sha256:s!==undefined&&sha1Of(s.content)===(await n.digests()).sha1;if(!o)r.set("sha256",{field:"sha256",from:i?.sha256,to:e.sha256});if(s&&!s.running){r.set("state",{
field:"state",from:s.enabled?"failed":"stopped",to:"running"})}if(s&&isExplodedInRepository(s)){a.irreversible=`${s.name} is an exploded deployment, which WildFly does not give back`}
const c=await this.usersOfOldName(e,s);if(c.length>0)a.notes=[`It keeps the runtime name ${s?.runtimeName}, for ${c.join(" and ")}.`]}return withPendingReload(this.target,{...a,
differences:[...r.values()]})}async preserve(e,t){const n=new Map;const s=[];for(const e of t.placements){const{deployment:t}=e;const r=sha1Of(t?.content)
;if(t===undefined||r===undefined||isExplodedInRepository(t)){s.push(e);continue}const a=n.get(r)??await this.keep(t,labelOf(e));n.set(r,a);s.push({...e,deployment:{...t,sha256:a}})}return{...t,
placements:s}}async create(e,{ear:t}){const{target:n}=this;const{sha1:s,sha256:r}=await t.digests();const a=JSON.stringify({version:e.version,sha1:s,sha256:r});await reloadIfPending(n)
;const i=await readPlacements(n,soughtFor(e),n.layout.groups);const o=e.war&&await(0,u.i7)((0,l.ju)(t),"wildfly")!==undefined;const c=[];for(const{group:t,deployment:n}of i.placements){
const r=e.war&&!o||(await this.usersOfOldName(e,n)).length>0;const{name:i,runtimeName:d}=namesFor(e,n,r);const u={name:t===null?i:versionedName(runtimeNameOf(e.name,e.war),s),runtimeName:d,
enabled:true,running:true,content:contentOf(s)};c.push({group:t,deployment:u,label:propertyOf(t,a)})}const d=new Rollout(n,e.name,i,()=>Promise.resolve(t))
;await d.carryOut(`deploy ${e.name}`,c).catch(asApplicationFailure);const f=i.placements[0]?.deployment;if(f?.owner&&sha1Of(f.content)!==s){
n.session.log.warn("scanner-file-left",`The deployment scanner had deployed ${f.name}. Delete that file from its folder once you will not roll back to it: if the scanner deploys it again, the two collide.`)
}}update(e,t,n){return this.create(e,n)}async restore(e,{placements:t}){const{target:n}=this;const{name:s}=e;const r=await readPlacements(n,soughtFor(e),t.map(({group:e})=>e))
;const i=new Rollout(n,s,r,async({sha256:e})=>{const t=e===undefined?undefined:await n.session.archives.find(e);if(t===undefined)throw new ArchiveMissing;return t})
;const o=t.filter(({deployment:e})=>e?.running).map(({group:e})=>e);const c=t.some(({deployment:e})=>e?.enabled&&!e.running);try{const e=i.carryOut(`bring back the earlier version of ${s}`,t)
;await(c?tolerateFailure(e):e)}catch(e){if(!(e instanceof ArchiveMissing))throw e;return[(0,a.HG)(s)]}await this.assertRunning(e.takesOver??s,o);const d=t[0]?.deployment
;const u=d?.owner&&!r.placements[0]?.deployment?.owner;return u?afterReturnToScanner(n,d):[]}async remove({name:e,war:t=false}){const{groups:n}=this.target.layout
;const s=await readPlacements(this.target,{name:e,war:t},n);const r=new Rollout(this.target,e,s,()=>Promise.reject(new ArchiveMissing));await r.carryOut(`undeploy ${e}`,n.map(e=>({group:e})));return[]
}async assertRunning(e,t=this.target.layout.groups){if(t.length===0)return;for(const{group:n,deployment:s}of(await readPlacements(this.target,{name:e,takesOver:e},t)).placements){
if(s?.running)continue;const t=s?s.enabled?"has failed":"is stopped":"is not deployed";const r=n===null?`on ${this.target.management.url}`:`in the server group ${n}`;throw(0,a.Bi)(`${e} ${t} ${r}.`)}}
async usersOfOldName({name:e,war:t=false},n){if(n===undefined||isApplication(e,n)||isWarName(n.runtimeName)!==t)return[];return usersOfRuntimeName(this.target,n.runtimeName,runtimeNameOf(e,t))}
async keep({name:e,content:t},n){const{management:s,session:a}=this.target;if(n&&await a.archives.find(n.sha256))return n.sha256;a.log.info(`Downloading ${e}, to be able to go back to it.`)
;const i=await a.archives.keep(await s.download(`hand over ${e}`,operation([{deployment:e}],"read-content")));const o=await a.archives.find(i);if((await(o?.digests()))?.sha1===sha1Of(t))return i
;throw new r.sH("download-damaged",`The copy of ${e} differs from what WildFly runs.`,{suggestion:"Someone may be deploying it at this moment. Try again."})}}
function soughtFor({name:e,war:t=false,takesOver:n}){return{name:e,war:t,takesOver:n}}function namesFor({name:e,war:t=false},n,s){const r=runtimeNameOf(e,t)
;if(n===undefined||isWarName(n.runtimeName)!==t)return{name:r,runtimeName:r};if(!isApplication(e,n))return{name:r,runtimeName:s?n.runtimeName:r};return{
name:n.owner?withoutExtension(n.runtimeName):n.name,runtimeName:n.runtimeName}}function asApplicationFailure(e){if(!(e instanceof OperationError))throw e;throw new r.sH(a.lt,e.message,{
suggestion:e.suggestion}).formerly("operation-failed")}class ArchiveMissing extends Error{}function isExplodedInRepository({content:e}){return e.hash!==undefined&&e.archive===false}
const W="messaging-activemq";const z=["pooled-connection-factory","connection-factory"];const B=["jms-queue","jms-topic"];function jmsAddress(e,{broker:t,type:n,name:s}){return[...e,{subsystem:W},{
server:t},{[n]:s}]}function entriesOf({attributes:e}){return e.entries??[]}function jmsNameOf({name:e}){return safeName(e)}class Messaging{target;brokers;resources;markers;constructor(e,t,n,s){
this.target=e;this.brokers=t;this.resources=n;this.markers=s}static async read(e,t){const n=subsystemAddress(e,W);const s=[...z,...B]
;const[r,a,...i]=await e.management.readAll("list its JMS resources",[readMarkers(e),operation(n,"read-children-names",{"child-type":"server"}),...s.map(e=>operation([...n,{server:"*"},{[e]:"*"
}],"read-resource",{"include-defaults":false}))],t);const o=[];for(const[t,n]of s.entries()){for(const{address:s,result:r}of i[t]??[]){const[t,a]=[nameIn(s,"server"),nameIn(s,n)];const i={broker:t,
type:n,name:a,attributes:withoutUnset(r),jndiNames:[]};for(const t of entriesOf(i))i.jndiNames.push(boundName(await textOf(e,t)??""));o.push(i)}}return new Messaging(e,a,o,r)}find(e,t){
const n=this.ofTypes(t);return n.find(({jndiNames:t})=>t.includes(boundName(e.jndiName)))??n.find(({broker:t,name:n})=>[e.name,jmsNameOf(e)].includes(n)&&t===this.brokerFor(e))}isBound(e,t){
return this.find(e,t)?.jndiNames.includes(boundName(e.jndiName))??false}ofTypes(e){return this.resources.filter(({type:t})=>e.includes(t))}current({broker:e,type:t,name:n}){
return this.resources.find(s=>s.broker===e&&s.type===t&&s.name===n)}async assertPossible(e,t){assertBindable(e.jndiName,["java:/","java:jboss/","java:global/"])
;const n=this.resources.find(({jndiNames:t})=>t.includes(boundName(e.jndiName)));if(n===undefined){this.brokerFor(e);await assertNameFree(this.target,e.jndiName)}else if(!t.includes(n.type)){throw(0,
a.wH)((0,a.uC)("WildFly",e.jndiName,`the ${n.type} ${n.name}`))}}brokerFor({serverName:e}){const t=this.target.options.messagingServer;const n=this.brokers.length===1?this.brokers[0]:undefined
;const s=(t===undefined?[e,"default",n]:[t]).find(e=>e!==undefined&&this.brokers.includes(e));if(s!==undefined)return s
;throw new r.dz("messaging-server-missing",`WildFly has no messaging server "${t??"default"}".`,{
suggestion:this.brokers.length>0?`Set messaging-server in provider-options to one of: ${this.brokers.join(", ")}.`:"The jms module needs an embedded broker, as in standalone-full.xml or the profile full."
})}}var J=n(11264);var H=n(87405);const G=/credential-reference$/;class Settings{target;descriptions;constructor(e,t){this.target=e;this.descriptions=t}static async of(e,t,n=[]){
const{management:s,session:r}=e;const a=operation(t,"read-operation-description",{name:"add"});const i=await r.once(`wildfly ${s.url} ${JSON.stringify(t)}`,()=>s.read("describe its resources",a))
;const o=Object.entries(i["request-properties"]).filter(([e])=>!n.includes(e));return new Settings(e,new Map(o))}get attributeNames(){return[...this.descriptions.keys()]}get names(){
return this.attributeNames.filter(e=>!G.test(e))}attributesFor(e={}){return Object.fromEntries(Object.entries(e).map(([e,t])=>[e,this.parse(e,t)]))}async read(e,t={}){const n={}
;for(const[s,r]of Object.entries(t)){const t=await this.textIn(e,s);if(t!==undefined)n[s]=this.isSame(s,t,r)?r:t}return n}async list(e){const t={};const n=[]
;for(const s of this.attributeNames.filter(t=>t in e)){const r=G.test(s)?undefined:await this.textIn(e,s);const a=await this.textIn({},s)
;if(r===undefined)n.push(`Its ${s} stays on the server.`);else if(a===undefined||!this.isSame(s,a,r)){t[s]=(0,J.e)(s)?"":r}if(r!==undefined&&isExpression(e[s]))n.push(expressionNote(s))}return{
settings:t,unexpressed:n}}async textIn(e,t){const n=this.descriptions.get(t);const s=n?.type.TYPE_MODEL_VALUE==="BOOLEAN"?false:undefined;const r=e[t]??n?.default??s
;const a=typeof r==="object"&&expressionIn(r)===undefined;const i=a?JSON.stringify(r):await textOf(this.target,r);if(i&&t in e&&(0,J.e)(t))this.target.session.mask(i);return i}isSame(e,t,n){try{
return(0,O.isDeepStrictEqual)(this.parse(e,t),this.parse(e,n))}catch(e){if(e instanceof r.dz)return t===n;throw e}}parse(e,t){
const{type:n,allowed:s,min:a=-Infinity,max:i=Infinity}=this.descriptions.get(e);const refuse=(t,n=`Write ${t}.`)=>{throw new r.dz("bad-setting",`On WildFly, the setting ${e} must be ${t}.`,{
suggestion:n})};const o=t.trim().toLowerCase();const c=n.TYPE_MODEL_VALUE;if(c==="BOOLEAN")return/^(true|false)$/.test(o)?o==="true":refuse("true or false");if(c==="OBJECT"||c==="LIST"){
return structureIn(t,c)??refuse(c==="LIST"?"a JSON array":"a JSON object")}if(c!=="STRING"){const e=(c==="DOUBLE"?/^-?\d+(\.\d+)?$/:/^-?\d+$/).test(o)?Number(o):NaN
;const t=Math.min(i,c==="INT"?2**31-1:Number.MAX_SAFE_INTEGER);const n=`a ${c==="DOUBLE"?"":"whole "}number${Number.isFinite(a)?` from ${a}`:""} up to ${t}`;return e>=a&&e<=t?e:refuse(n)}
if(s===undefined)return literal(t);const d=s.find(e=>e.toLowerCase()===o);return d??refuse(`one of ${s.join(", ")}`,(0,m.a)(t,s))}}function withSettings(e,t,n){
const s=Object.entries(t).filter(([t])=>!(t in e)||n.some(({field:e})=>e===H.EN+t));return{...e,...Object.fromEntries(s)}}function replacedExpressions(e,t){
return e.filter(({field:e})=>isExpression(t[e.replace(H.EN,"")])).map(({field:e})=>`The rule's ${e} replaces the expression that the server has.`)}function expressionNote(e){
return`Its ${e} is an expression. The rule has the value that this gives now.`}function structureIn(e,t){try{const n=JSON.parse(e)
;return typeof n==="object"&&n&&Array.isArray(n)===(t==="LIST")?n:undefined}catch{return undefined}}const _=["entries","legacy-entries","connectors","discovery-group"];function jmsSettings(e,t){
return Settings.of(e,jmsAddress(e.layout.profile,{broker:"*",type:t,name:"*"}),_)}async function jmsAttributesFor(e,t,{settings:n}){return n?(await jmsSettings(e,t)).attributesFor(n):{}}
async function readJms(e,t,n){return{jndiName:n.jndiNames.includes(boundName(t.jndiName))?t.jndiName:undefined,settings:t.settings&&await(await jmsSettings(e,n.type)).read(n.attributes,t.settings)}}
async function listJms(e,t){if(!e.layout.subsystems.includes("messaging-activemq"))return[];const n=[];for(const s of(await Messaging.read(e,"recent")).ofTypes(t)){const{name:t,broker:r,jndiNames:a}=s
;const{settings:i,unexpressed:o}=await(await jmsSettings(e,s.type)).list(s.attributes);if(a.length>1)o.push(`It has the JNDI names ${a.join(", ")}. A rule gives it one, and the others stay.`)
;const c={name:t,jndiName:portableName(a[0]??""),serverName:r==="default"?undefined:r,settings:i};n.push({spec:c,jndiNames:a,unexpressed:o,live:s})}return n}const X={type:"pooled-connection-factory",
connectors:["in-vm"],transaction:"xa"};const V={type:"connection-factory",connectors:["http-connector"]};class ConnectionFactories{target;constructor(e){this.target=e}async inspect(e){
const t=await Messaging.read(this.target,"recent");const n=t.find(e,z);return n&&{...n,interrupted:this.replacer(e).wasInterrupted(t.markers)}}read(e,t){return readJms(this.target,e,t)}
async settingNames(e){const{type:t}=await this.inspect(e)??templateFor(e.jndiName);return(await jmsSettings(this.target,t)).names}async list(){
return(await listJms(this.target,z)).map(({live:e,...t})=>{const{type:n,connectors:s}=templateFor(e.jndiNames[0]??"");if(e.type===n&&(0,O.isDeepStrictEqual)(e.attributes.connectors,s))return t
;const r=`Its type or its connectors differ from those that an empty server gets: a ${n} on ${s[0]}.`;const a=e.type===n?t.spec.settings:{};return{...t,spec:{...t.spec,settings:a},
unexpressed:[...t.unexpressed,r]}})}async assess({spec:e,live:t,...n}){const{target:s}=this;const r=[...n.differences,...t?.interrupted?[E]:[]];if(r.length===0)return{differences:r}
;await jmsAttributesFor(s,(t??templateFor(e.jndiName)).type,e);await(await Messaging.read(s,"recent")).assertPossible(e,z);const{reload:a,notes:i=[]}=t?await this.replacer(e).assess(servicesOf(t)):{}
;i.push(...replacedExpressions(r,t?.attributes??{}));return withPendingReload(s,{differences:r,reload:a,...i.length>0&&{notes:i}})}async create(e){const{target:t}=this;const n=boundName(e.jndiName)
;const{type:s,...r}=templateFor(n);const a=await jmsAttributesFor(t,s,e);const i=await Messaging.read(t);if(i.isBound(e,z))return;const o=i.brokerFor(e);const c=jmsAddress(t.layout.profile,{broker:o,
type:s,name:jmsNameOf(e)});await reloadIfPending(t);await changeLive(t,`create the connection factory ${e.name}`,[operation(c,"add",{...r,...a,entries:[literal(n)]})])}async update(e,t,n,s){
const r=(await Messaging.read(this.target)).current(t);if(r===undefined)return this.create(e);const a=boundName(e.jndiName);const i=[...entriesOf(r),...r.jndiNames.includes(a)?[]:[literal(a)]]
;const o=await jmsAttributesFor(this.target,r.type,e);const c={...r,attributes:{...withSettings(r.attributes,o,s),entries:i}};await this.replacer(e).replace(this.replacement(r,c))}async restore(e,t){
const n=await Messaging.read(this.target);const s=n.current(t);const r=s?.jndiNames.filter(e=>!t.jndiNames.includes(e))??[];const a=r.length>0?await reasonToKeep(this.target,{jndiNames:r}):undefined
;const i=entriesOf(a&&s?s:t);const o={...t,attributes:{...t.attributes,entries:i}};if(this.replacer(e).wasInterrupted(n.markers)||!(0,O.isDeepStrictEqual)(s?.attributes,o.attributes)){
await this.replacer(e).putBack(this.replacement(s,o))}return a?[{message:`The name ${r.join(", ")} stays, since ${a}.`,harmless:true}]:[]}async remove(e){const{target:t}=this
;const n=(await Messaging.read(t)).find(e,z);if(n===undefined)return[];const s=n.name===jmsNameOf(e)?await reasonToKeep(t,servicesOf(n)):`someone else created it, as ${n.name}`;if(s)return[{
message:`The connection factory ${e.name} stays, since ${s}.`,harmless:true}];const r=operation(jmsAddress(t.layout.profile,n),"remove")
;await changeLive(t,`remove the connection factory ${e.name}`,[r],{headers:q});return[]}replacer({name:e}){return new Replacer(this.target,`factory.${e}`)}replacement(e,t){
const n=jmsAddress(this.target.layout.profile,t);return{title:`connection factory ${t.name}`,services:e&&servicesOf(e),requests:[[...e?[operation(n,"remove")]:[],operation(n,"add",t.attributes)]]}}}
function templateFor(e){return boundName(e).startsWith("java:jboss/exported/")?V:X}function servicesOf({name:e,jndiNames:t}){return{jndiNames:t,names:[`jboss.ra.${e}`],partPrefix:"jboss."}}
var Y=n(49606);var K=n(52945);const Q=["credential-reference","security-domain","authentication-context","elytron-enabled"];const Z="-parked-by-ear-deploy"
;const ee=/^(url|serverNames?|port(Numbers?)?|databaseName)$/i;const te=/^(user|password)$/i;function resourceTypeOf(e){return e?"xa-data-source":"data-source"}function propertyTypeOf(e){
return e?"xa-datasource-properties":"connection-properties"}function addressIn(e,{xa:t,name:n}){return[...e,{[resourceTypeOf(t)]:n}]}function configOf(e,t,n){
const{[propertyTypeOf(t)]:s,...r}=withoutUnset(n);delete r.statistics;const a=Object.entries(s??{});return{name:e,xa:t,attributes:r,properties:Object.fromEntries(a.map(([e,{value:t}])=>[e,t]))}}
function addSteps(e,t){const n=addressIn(e,t);return[operation(n,"add",t.attributes),...Object.entries(t.properties).map(([e,s])=>operation([...n,{[propertyTypeOf(t.xa)]:e}],"add",{value:s}))]}
function parkedCopyOf(e){return{...e,name:e.name+Z,attributes:{...e.attributes,enabled:false}}}function originalOf(e){if(!e.name.endsWith(Z))return undefined;const t=withoutUnset({...e.attributes,
enabled:undefined});return{...e,name:e.name.slice(0,-Z.length),attributes:t}}function propertyMatching({properties:e},t){return Object.keys(e).find(e=>t.test(e))}
function propertyNameIn({xa:e,properties:t},n){const setter=e=>e.charAt(0).toUpperCase()+e.slice(1);return Object.keys(t).find(t=>e&&setter(t)===setter(n))??n}function loginOf(e){
const{attributes:t,properties:n}=e;const property=t=>n[propertyMatching(e,t)??""];const s=t["credential-reference"];return{dbUrl:property(/^url$/i)??t["connection-url"],
user:t["user-name"]??property(/^user$/i),password:t.password??s?.["clear-text"]??property(/^password$/i)}}function otherLoginOf({attributes:e}){return Q.find(t=>e[t])}const ne={
"validate-on-match":true,"valid-connection-checker-class-name":"org.jboss.jca.adapters.jdbc.extensions.novendor.JDBC4ValidConnectionChecker"}
;const se=["xaType","driver","dbUrl","user","password","minPoolSize","maxPoolSize"];function saysHowToValidate(e){return Object.keys(e).some(e=>e.includes("valid"))}function newConfig(e,t){
const{spec:n,settings:s}=t;const r={"jndi-name":literal(boundName(n.jndiName)),...!saysHowToValidate(s)&&ne};return changed({name:e,xa:n.xa,attributes:r,properties:{}},{...t,differences:everyField()})
}function everyField(){return se.map(e=>({field:e}))}function converted(e,t){const{user:n,password:s}=loginOf(e);const r={"user-name":n,password:e.attributes["credential-reference"]?undefined:s}
;const a=Object.entries(e.attributes).filter(([e])=>t.includes(e));return{name:e.name,xa:!e.xa,attributes:withoutUnset({...Object.fromEntries(a),...r}),properties:{}}}function changed(e,t){
const{spec:n,differences:s,driver:r,settings:a}=t;const differs=(...e)=>s.some(({field:t})=>e.includes(t));const i={...e,attributes:{...e.attributes},properties:{...e.properties}}
;if(differs("driver","xaType")){for(const e of["driver-class","datasource-class","xa-datasource-class"])delete i.attributes[e];i.attributes["driver-name"]=r["driver-name"]
;if(n.xa&&!a["xa-datasource-class"])i.attributes["xa-datasource-class"]=xaClassOf(n,r)}i.attributes=withSettings(i.attributes,a,s)
;if(differs("driver","xaType","dbUrl")||i.attributes["datasource-class"]!==e.attributes["datasource-class"]){setLocation(i,n,r)}if(differs("user","password"))setLogin(i,n,differs)
;if(differs("minPoolSize"))i.attributes["min-pool-size"]=n.minPoolSize;if(differs("maxPoolSize"))i.attributes["max-pool-size"]=n.maxPoolSize;if(differs("enabled"))i.attributes.enabled=true
;for(const[e,t]of Object.entries(n.connectionProperties??{})){const n=propertyNameIn(i,e);if(differs(Y.hM+e)||!Object.hasOwn(i.properties,n))i.properties[n]=literal(t)}return{...i,
attributes:withoutUnset(i.attributes),properties:withoutUnset(i.properties)}}function setLocation(e,t,n){const{attributes:s,properties:r}=e;for(const e of Object.keys(r))if(ee.test(e))delete r[e]
;if(!t.xa)s["connection-url"]=literal(t.dbUrl);if(t.xa||s["datasource-class"]||n["driver-datasource-class-name"]){Object.assign(r,locationProperties(t))}}function setLogin(e,t,n){
const{attributes:s,properties:r}=e;const a=loginOf(e);const i=!s["user-name"]&&propertyMatching(e,te)!==undefined;const set=(t,n,a)=>{const o=propertyMatching(e,new RegExp(`^${n}$`,"i"))
;const c=a===""?undefined:literal(a);if(i||o)r[o??n]=c;if(!i)s[t]=c};if(n("password")){for(const e of Q)delete s[e];set("password","password",t.password)}
if(n("user")||a.user===undefined)set("user-name","user",t.user);const o={user:s["recovery-username"],password:s["recovery-password"]};if(o.password&&(0,O.isDeepStrictEqual)(o,{user:a.user,
password:a.password})){const{user:t,password:n}=loginOf(e);Object.assign(s,{"recovery-username":t,"recovery-password":n})}}function assertXaPossible(e,t){
if(!e.settings?.["xa-datasource-class"])xaClassOf(e,t);locationProperties(e)}function xaClassOf({driver:e},t){const n=(0,K.Uv)(e)??t?.["driver-xa-datasource-class-name"];if(n)return n;throw(0,
a.wH)((0,a.ow)(e)).formerly("xa-class-unknown")}function locationProperties({driver:e,dbUrl:t}){if(!(0,K.eI)(e)?.lacksUrlProperty){return{[e.startsWith("org.mariadb.")?"Url":"URL"]:literal(t)}}
throw new r.dz("unsupported-value",`The DataSource classes of ${e} take no URL.`,{suggestion:"Use NONXA, or create the XA datasource on the server and leave it out of the rule."
}).formerly("xa-url-unsupported")}async function testConnection(e,t,n){const s=await connectionFault(e,n);if(s)throw(0,a.nN)(s.server,t.jndiName,s.cause).formerly("datasource-unreachable")}
async function connects(e,t){return await connectionFault(e,t)===undefined}async function connectionFault(e,t){for(const n of chosenServers(e)){const s=addressIn([...n.address,{subsystem:"datasources"
}],t);try{await e.management.read("test a connection",operation(s,"test-connection-in-pool"))}catch(e){if(!(e instanceof OperationError))throw e
;const t=e.description.replace(/^.*IJ031084: Unable to create connection Caused by: /s,"");return{server:n.name,cause:t}}}return undefined}async function tryOut(e,t,n){const s=trialNameOf(t);const r={
...n.attributes,"jndi-name":`java:/${s}`,"pool-prefill":false,...n.xa&&{"no-recovery":true}};const a={...n,name:s,attributes:r};const i=addSteps(subsystemAddress(e,"datasources"),a)
;await changeLive(e,`try the new settings of the datasource ${t.jndiName}`,i);try{await testConnection(e,t,a)}finally{await removeTrial(e,t,[a])}}async function removeTrial(e,t,n){
const s=n.find(({name:e})=>e===trialNameOf(t));if(s===undefined)return;const r=operation(addressIn(subsystemAddress(e,"datasources"),s),"remove")
;await changeLive(e,`remove the datasource ${s.name}`,[r],{headers:q})}function trialNameOf({jndiName:e}){return`ear-deploy-trial-${shortHash(boundName(e))}`}class DeployedDrivers{target;jarsOf
;constructor(e,t){this.target=e;this.jarsOf=t}async has(e){const{target:t}=this;const n=await t.management.readAll("list its drivers",readDrivers(t))
;return chooseDriver(lastingDrivers(n),e.driver)!==undefined}async install(e,{files:t}){const{target:n}=this;const{domain:s,profileGroups:a}=n.layout;if(e.driverJar===undefined)throw missingDriver(e)
;await reloadIfPending(n);if(await this.has(e))return;const i=deploymentNameOf(e);await this.remove(e);const o=operation([{deployment:i}],"add",{content:[{"input-stream-index":0}]})
;const c=await this.holders(i);const d=[...c.content?[]:[o],...a.flatMap(e=>{const t=deploymentAddress(e,i);const n=s&&!c.groups.includes(e);return[...n?[operation(t,"add")]:[],operation(t,"deploy")]
})];const u=c.content?[]:[(0,j.n)(t.get(e.driverJar),n.session.log)];await changeLive(n,`install the driver ${e.driverJar}`,d,{uploads:u});if(await this.has(e))return
;throw new r.sH("missing-driver",`WildFly finds no driver ${e.driver} in ${e.driverJar}.`,{suggestion:"Check the class name. The jar must name its driver in META-INF/services/java.sql.Driver."})}
async remove(e){const{target:t}=this;const n=deploymentNameOf(e);const{content:s,groups:r}=await this.holders(n);if(!s)return[];const a=await this.datasourceUsing(n);if(a!==undefined)return[{
message:`The driver ${n} stays, since the datasource ${a} uses it.`,harmless:true}];const i=r.filter(e=>t.layout.profileGroups.includes(e));const o=i.map(e=>operation(deploymentAddress(e,n),"remove"))
;if(i.length===r.length)o.push(operation([{deployment:n}],"remove"));await changeLive(t,`remove the driver ${n}`,o);return[]}async holders(e){const{management:t,layout:n}=this.target
;const[s,r={}]=await t.readAll("list its deployments",[readChildren([],"deployment"),...n.domain?[readChildren([],"server-group")]:[]]);return{content:Object.hasOwn(s,e),
groups:Object.keys(r).filter(t=>Object.hasOwn(r[t]?.deployment??{},e))}}async datasourceUsing(e){const t=subsystemAddress(this.target,"datasources")
;const n=await this.target.management.readAll("list its datasources",[readChildren(t,"data-source"),readChildren(t,"xa-data-source")])
;const s=n.flatMap(e=>Object.entries(e)).find(([,{"driver-name":t}])=>typeof t==="string"&&t.startsWith(e));return s?.[0]}}function readDrivers(e){subsystemAddress(e,"datasources")
;const t=chosenServers(e)[0]?.address??[];return[operation([...t,{subsystem:"datasources"}],"installed-drivers-list"),readChildren(t,"deployment")]}function lastingDrivers([e,t]){
const n=Object.values(t).map(e=>e["runtime-name"]).filter(e=>!/\.[ew]ar$/i.test(e));return(e??[]).filter(({"deployment-name":e})=>!e||n.some(t=>e.startsWith(t)))}function chooseDriver(e,t){
return e.find(e=>provides(e,t))}function provides(e,t){const n=e["driver-class-name"]??"";const s=[n,e["driver-datasource-class-name"],e["driver-xa-datasource-class-name"]]
;if(s.includes(t))return true;const r=(0,K.eI)(t);if(r!==undefined)return r===(0,K.eI)(n);const vendorPackage=e=>e.split(".",2).join(".");return(0,K.YD)(t)&&vendorPackage(t)===vendorPackage(n)}
function missingDriver({driver:e}){return new r.sH("missing-driver",`WildFly has no JDBC driver ${e}.`,{suggestion:"Put the jar in EXT-INF and name it as driverJar, or install it on the server."})}
function deploymentNameOf({driver:e}){return`ear-deploy-${safeName((0,K.eI)(e)?.driver??e)}.jar`}var re=n(49386);const ae=/[?&;:](?:password|pwd)=([^&;]+)|^jdbc:oracle:\w+:[^/@]+\/([^@]+)@/i
;function replacerFor(e,t){return new Replacer(e,boundName(t))}async function listDatasources(e,t){const n=subsystemAddress(e,"datasources");const read=e=>readChildren(n,resourceTypeOf(e),{
recursive:true,"include-defaults":false});const[s,r,a,...i]=await e.management.readAll("list its datasources",[read(false),read(true),readMarkers(e),...readDrivers(e)],t)
;const o=[...Object.entries(s).map(([e,t])=>configOf(e,false,t)),...Object.entries(r).map(([e,t])=>configOf(e,true,t))];for(const t of o){const n=await textOf(e,t.attributes["driver-name"])
;t.driver=i[0]?.find(e=>e["driver-name"]===n)}return{all:o,drivers:lastingDrivers(i),markers:a}}async function readDatasources(e,t,n){const s=await listDatasources(e,n);const r=[]
;for(const n of s.all){const s=await textOf(e,n.attributes["jndi-name"]);if(s!==undefined&&boundName(s)===boundName(t))r.push(n)}
const a=r.find(({attributes:e})=>e.enabled!==false)??r.find(originalOf)??r[0];if(a===undefined)return s;maskPassword(e,a);const i=originalOf(a);const o=i?{...i,interrupted:true,parked:true}:{...a,
interrupted:replacerFor(e,t).wasInterrupted(s.markers)};return{...s,live:o}}function maskPassword({session:e},t){const{password:n}=loginOf(t);const s=plainTextOf(n)
;if(s)for(const t of[s,expressionIn(n)??s])e.mask(t)}async function resolvedLogin(e,t){const n=loginOf(t)
;const[s,r,a]=[await urlFromParts(e,t)??await textOf(e,n.dbUrl),await textOf(e,n.user),await textOf(e,n.password)];const i=ae.exec(s??"")?.slice(1)??[];for(const t of[a,...i])if(t)e.session.mask(t)
;return{dbUrl:s,user:r,password:a}}async function urlFromParts(e,t){const{xa:n,attributes:s,properties:r,driver:a}=t;const i=n||s["datasource-class"]||a?.["driver-datasource-class-name"]
;if(!i||propertyMatching(t,/^url$/i))return undefined;const part=n=>textOf(e,r[propertyMatching(t,n)??""]);return(0,re.rs)(a?.["driver-class-name"]??"",{serverName:await part(/^serverNames?$/i),
portNumber:await part(/^port(Numbers?)?$/i),databaseName:await part(/^databaseName$/i)})}const ie={minPoolSize:0,maxPoolSize:20}
;const oe=[...["jndi-name","use-java-context","enabled","driver-name","connection-url"],...["user-name","password","min-pool-size","max-pool-size",...Q]];function datasourceSettings(e,t,n=oe){
return Settings.of(e,[...subsystemAddress(e,"datasources"),{[resourceTypeOf(t)]:"*"}],n)}async function readAsSpec(e,t,n,s){const{dbUrl:r,user:a,password:i}=await resolvedLogin(e,n)
;const o=n.driver!==undefined&&provides(n.driver,t.driver);const c={};for(const s of Object.keys(t.connectionProperties??{})){const t=await textOf(e,n.properties[propertyNameIn(n,s)])
;if(t!==undefined)c[s]=t}const d={xa:n.xa,dbUrl:r,user:a??(otherLoginOf(n)?t.user:""),driver:o?t.driver:n.driver?.["driver-class-name"]??undefined,...await poolSizesOf(e,n),
settings:t.settings&&await(await datasourceSettings(e,t.xa)).read(n.attributes,t.settings),connectionProperties:c};if(i!==undefined||!hasPassword(n)||t.keepsPassword)return{...d,password:i??""}
;const u=d.user===t.user&&(s&&!s.keepsPassword?s.password===t.password:await connects(e,n));if(u)e.session.log.info(`WildFly does not show the password of ${t.jndiName}, which stays as it is.`)
;return{...d,password:u?t.password:undefined}}async function listedOf(e,t){const{xa:n,attributes:s}=t;const r=boundName(await textOf(e,s["jndi-name"])??"")
;const{dbUrl:a,user:i}=await resolvedLogin(e,t);const o=t.driver?.["driver-class-name"]??undefined;const{settings:c,unexpressed:d}=await(await datasourceSettings(e,n)).list(s)
;if(c["driver-class"]===o)delete c["driver-class"];if(c["xa-datasource-class"]===(0,K.Uv)(o??""))delete c["xa-datasource-class"];if(s["recovery-credential-reference"])delete c["recovery-username"]
;if(!saysHowToValidate(c))c["validate-on-match"]="false";const u={};for(const[n,s]of Object.entries(t.properties)){if(isExpression(s)&&ee.test(n))d.push(expressionNote(n))
;if(te.test(n)||ee.test(n))continue;const t=(0,J.e)(n)?"":await textOf(e,s);if(t===undefined)d.push(`Its property ${n} stays on the server.`);else u[n]=t
;if(t&&isExpression(s))d.push(expressionNote(n))}const l=loginOf(t);const{"min-pool-size":f,"max-pool-size":p}=s;for(const[e,t]of Object.entries({dbUrl:s["connection-url"],user:l.user,minPoolSize:f,
maxPoolSize:p}))if(isExpression(t))d.push(expressionNote(e));const m=otherLoginOf(t);if(m)d.push(`It logs in through its ${m}, which stays. An empty server gets the rule's login.`)
;if(s.enabled===false)d.push("It is disabled, and a deploy enables it.");const h=Object.entries(await poolSizesOf(e,t)).filter(([e,t])=>t!==ie[e]);return{spec:{jndiName:portableName(r),xa:n,dbUrl:a,
user:i,driver:o&&((0,K.eI)(o)?.driver??o),...Object.fromEntries(h),settings:c,connectionProperties:u},jndiNames:[r],hasPassword:hasPassword(t),unexpressed:d}}function hasPassword(e){
return loginOf(e).password!==undefined||otherLoginOf(e)!==undefined}async function poolSizesOf(e,{attributes:t}){return{minPoolSize:Number(await textOf(e,t["min-pool-size"])??ie.minPoolSize),
maxPoolSize:Number(await textOf(e,t["max-pool-size"])??ie.maxPoolSize)}}const isForAField=e=>te.test(e)||ee.test(e);function assertOwnProperties({connectionProperties:e={}}){
const t=Object.keys(e).find(isForAField);if(t===undefined)return;throw new r.dz("bad-setting",`The connection property ${t} says what the module's fields say.`,{
suggestion:"Remove it, and use dbUrl, user and passWord."})}function assertWithinDefaultPool({jndiName:e,minPoolSize:t=0,maxPoolSize:n=ie.maxPoolSize}){if(t<=n)return
;throw new r.dz("bad-pool-size",`The minPoolSize of ${e} is above WildFly's default maximum of ${n}.`,{suggestion:"Give the module a maxPoolSize too."})}function lossesOf(e,t,n){
const{attributes:s,properties:r}=e;const a=replacedExpressions(n,{...s,...loginOf(e),minPoolSize:s["min-pool-size"],maxPoolSize:s["max-pool-size"],
...Object.fromEntries(Object.entries(r).map(([e,t])=>[Y.hM+e,t]))});const i=otherLoginOf(e);if(i&&n.some(({field:e})=>e==="password")){a.push(`The rule's login replaces its ${i}.`)}
const o=Object.keys(r).filter(n=>e.xa!==t.xa&&!isForAField(n)&&!Object.hasOwn(t.connectionProperties??{},n));if(o.length>0){
a.push(`The new xaType drops the properties ${o.join(", ")}. To keep one, name it as connection.<name> in settings.`)}return a}class Datasources{target;constructor(e){this.target=e}
async inspect({jndiName:e}){return(await readDatasources(this.target,e,"recent")).live}read(e,t,n){return readAsSpec(this.target,e,t,n)}async settingNames({xa:e}){
return(await datasourceSettings(this.target,e)).names}async list(){const e=[];const{all:t}=await listDatasources(this.target,"recent")
;const n=t.toSorted((e,t)=>Number(e.attributes.enabled===false)-Number(t.attributes.enabled===false));for(const t of n)e.push(await listedOf(this.target,t));return e}
async assess({spec:e,live:t,...n}){const{target:s}=this;assertBindable(e.jndiName,["java:/","java:jboss/"]);const r=[...n.differences];if(await textOf(s,t?.attributes.enabled)==="false")r.push({
field:"enabled",from:"false",to:"true"});if(t?.interrupted)r.push(E);if(r.length===0)return{differences:r};assertOwnProperties(e);await this.attributesFor(e)
;if(e.xa&&r.some(({field:e})=>["xaType","driver","dbUrl"].includes(e))){assertXaPossible(e,chooseDriver((await listDatasources(s,"recent")).drivers,e.driver))}if(t===undefined){
assertWithinDefaultPool(e);await assertNameFree(s,e.jndiName);return withPendingReload(s,{differences:r})}const{reload:a,notes:i=[]}=await replacerFor(s,e.jndiName).assess(datasources_servicesOf(t,e))
;return withPendingReload(s,{differences:r,reload:a,notes:[...i,...lossesOf(t,e,r)]})}async create(e,t){const{target:n}=this;await reloadIfPending(n)
;const{live:s,all:r,drivers:a}=await readDatasources(n,e.jndiName);if(s!==undefined)return this.update(e,s,t,everyField());const[i,o]=resourceNamesOf(e);const c={spec:e,driver:driverFor(e,a),
settings:await this.attributesFor(e)};const d=newConfig(r.some(e=>e.name===i)?o:i,c);await changeLive(n,`create the datasource ${e.jndiName}`,addSteps(this.subsystem,d));await testConnection(n,e,d)}
async update(e,t,n,s){const{target:r}=this;const{live:a,all:i,drivers:o}=await readDatasources(r,e.jndiName);if(a===undefined)return this.create(e,n)
;const c=a.driver&&provides(a.driver,e.driver)?a.driver:driverFor(e,o);const d=a.xa===e.xa?a:converted(a,(await datasourceSettings(r,e.xa,[])).attributeNames);const u=changed(d,{spec:e,differences:s,
driver:c,settings:await this.attributesFor(e)});maskPassword(r,u);await removeTrial(r,e,i);if(!a.interrupted&&isSame(a,u))return;await replacerFor(r,e.jndiName).replace({...this.replacement(e,a,u),
rehearse:()=>tryOut(r,e,u),check:()=>testConnection(r,e,u)})}async restore(e,t){const{target:n}=this;maskPassword(n,t);const{live:s,all:r}=await readDatasources(n,e.jndiName);await removeTrial(n,e,r)
;if(s&&!s.interrupted&&isSame(s,t))return[];await replacerFor(n,e.jndiName).putBack(this.replacement(e,s,t));return[]}async remove(e){const{target:t}=this
;const{live:n,all:s}=await readDatasources(t,e.jndiName);await removeTrial(t,e,s);if(n===undefined)return[]
;const r=resourceNamesOf(e).includes(n.name)?await reasonToKeep(t,datasources_servicesOf(n,e)):`someone else created it, as ${n.name}`;if(r)return[{
message:`The datasource ${e.jndiName} stays, since ${r}.`,harmless:true}];await changeLive(t,`remove the datasource ${e.jndiName}`,[this.removal(n)],{headers:q});return[]}async databaseLogin(e){
const{live:t}=await readDatasources(this.target,e);if(t===undefined)return undefined;const{dbUrl:n,user:s,password:r}=await resolvedLogin(this.target,t);if(n!==undefined)return{dbUrl:n,user:s,
password:r};throw(0,a.p0)("WildFly",e).formerly("datasource-url-unknown")}get subsystem(){return subsystemAddress(this.target,"datasources")}async attributesFor({xa:e,settings:t}){
return t?(await datasourceSettings(this.target,e)).attributesFor(t):{}}replacement(e,t,n){const s=t?[this.removal(t)]:[];const r=addSteps(this.subsystem,n)
;const a=t&&!t.parked?parkedCopyOf(t):undefined;const i=[...s,...r];return{title:`datasource ${e.jndiName}`,services:t&&datasources_servicesOf(t,e),
requests:a?[[...s,...addSteps(this.subsystem,a)],[this.removal(a),...r]]:[i],withReload:i}}removal(e){return operation(addressIn(this.subsystem,e.parked?parkedCopyOf(e):e),"remove")}}
function driverFor(e,t){const n=chooseDriver(t,e.driver);if(n===undefined)throw missingDriver(e);return n}function resourceNamesOf({jndiName:e}){const t=boundName(e)
;const n=safeName(t.slice(t.lastIndexOf("/")+1));return[n,`${n}-${shortHash(t)}`]}function datasources_servicesOf({name:e},{jndiName:t}){return{jndiNames:[t],
names:[`org.wildfly.data-source.${e}`,`jboss.data-source.reference-factory.${e}`,`jboss.data-source.${binderServiceOf(t)}`],partPrefix:"jboss.data-source."}}function isSame(e,t){
const n=["name","xa","attributes","properties"];return n.every(n=>(0,O.isDeepStrictEqual)(e[n],t[n]))}const ce=/\.undertow\.deployment\.[^.]+\.([^/]+)\.(\/.*)\.UndertowDeploymentInfoService$/
;const de=/^jboss\.naming\.context\.java\.app\.(.+)\.AppName$/;async function listDeployed(e,t,n){const s=new Map;for(const{server:r,graph:a}of await serviceGraphs(e)){
const[i,o]=await e.management.readAll("list its deployments",[readDeployments(r),readProperties(r.group)],"recent");const[c,d]=n?[await defaultBindings(e),await listenedTo(e,r)]:[]
;for(const[r,u]of Object.entries(i)){const{"runtime-name":i,enabled:l,content:f}=u;if(!/\.[ew]ar$/i.test(i))continue;const p=l?a?.servicesOf(i)??[]:[]
;const needs=e=>d?.some(t=>t.deployment===r&&t.jndiName===e)||!c?.includes(e)&&a?.usersOf([binderServiceOf(e)],()=>true).deployments.has(i)||false;const m=ownerOf({name:r,runtimeName:i,
content:f?.[0]??{}},o);const h=n&&await overlaysOf(e,i);s.set(r,{name:r,archive:i,enabled:l,contextRoots:contextRootsAmong(p),applicationName:p.map(e=>de.exec(e)?.[1]).find(Boolean),
owner:m??(isApplication(t,{name:r,runtimeName:i})?t:undefined),uses:n?.filter(needs),unexpressed:h?.map(e=>`A release keeps its overlay ${e}, which an empty server lacks.`)})}}return[...s.values()]}
function contextRootsAmong(e){return e.flatMap(e=>{const[,t,n]=ce.exec(e)??[];return n===undefined?[]:(0,u.Hz)(n,t)})}async function defaultBindings(e){const t=[...e.layout.profile,{subsystem:"ee"},{
service:"default-bindings"}];const n=await tolerateFailure(e.management.read("list its default bindings",operation(t,"read-resource")))
;const s=await Promise.all(Object.values(n??{}).map(t=>textOf(e,t)));return s.flatMap(e=>e?boundName(e):[])}async function listenedTo(e,t){const read=n=>{const s=[...t.address,{deployment:"*"},...n,{
subsystem:"ejb3"},{"message-driven-bean":"*"}];return tolerateFailure(e.management.read("list its message-driven beans",operation(s,"read-attribute",{name:"activation-config"})))}
;const n=[...await read([])??[],...await read([{subdeployment:"*"}])??[]]
;return n.flatMap(({address:e,result:t})=>[t??{}].flat().flatMap(e=>Object.entries(e)).filter(([e])=>/^(destination(Lookup)?|connectionFactoryLookup)$/.test(e)).map(([,t])=>({
deployment:nameIn(e,"deployment"),jndiName:boundName(t)})))}const ue="in a domain, the JNDI names of a queue or topic change only with a reload";class Destinations{target;constructor(e){this.target=e}
async inspect(e){return(await Messaging.read(this.target,"recent")).find(e,[typeOf(e)])}read(e,t){return readJms(this.target,e,t)}async settingNames(e){
return(await jmsSettings(this.target,typeOf(e))).names}async list(){return(await listJms(this.target,B)).map(({live:e,spec:t,...n})=>({...n,spec:{...t,type:e.type==="jms-queue"?"queue":"topic"}}))}
async assess({spec:e,live:t,differences:n}){if(n.length===0)return{differences:n};await jmsAttributesFor(this.target,typeOf(e),e);const s=n.find(({field:e})=>e!=="jndiName");if(t&&s){throw(0,
a.dq)(`WildFly changes the ${s.field} of the ${e.type} ${t.name} only by removing it, with its messages.`,`Leave the setting as it is, or give the ${e.type} another destName and destJndiName.`)}
await(await Messaging.read(this.target,"recent")).assertPossible(e,[typeOf(e)]);return withPendingReload(this.target,{differences:n,reload:t&&this.target.layout.domain?ue:undefined})}async create(e){
const{target:t}=this;const n=await Messaging.read(t);if(n.isBound(e,[typeOf(e)]))return;const s=n.brokerFor(e);const r=jmsAddress(t.layout.profile,{broker:s,type:typeOf(e),name:jmsNameOf(e)})
;const a=await jmsAttributesFor(t,typeOf(e),e);await reloadIfPending(t);await changeLive(t,`create the ${e.type} ${e.name}`,[operation(r,"add",{...a,entries:[literal(boundName(e.jndiName))]})])}
async update(e,t){await reloadIfPending(this.target);const n=(await Messaging.read(this.target)).current(t);if(n===undefined)return this.create(e);const s=boundName(e.jndiName)
;if(!n.jndiNames.includes(s))await this.rebind(e,n,[literal(s)],[])}async restore(e,t){const{target:n}=this;const s=(await Messaging.read(n)).current(t);if(s===undefined){
const s=operation(jmsAddress(n.layout.profile,t),"add",t.attributes);await changeLive(n,`create the ${e.type} ${t.name} again`,[s]);return[]}
const r=entriesOf(t).filter((e,n)=>!s.jndiNames.includes(t.jndiNames[n]??""));const a=[];const i=[];for(const[e,r]of s.jndiNames.entries()){if(t.jndiNames.includes(r))continue
;const o=await reasonToKeep(n,{jndiNames:[r]});if(o)i.push({message:`The name ${r} stays, since ${o}.`,harmless:true});else a.push(entriesOf(s)[e])}
if(r.length+a.length>0)await this.rebind(e,s,r,a);else if(n.layout.domain&&n.session.settings.allowReload)await reloadIfPending(n);return i}async foresee(e,{purge:t}){
const n=t?undefined:(await Messaging.read(this.target,"recent")).find(e,[typeOf(e)]);return stays(e,n&&await this.activityOf(n,{withConsumers:false}))}async remove(e,{purge:t}){const{target:n}=this
;const s=(await Messaging.read(n)).find(e,[typeOf(e)]);if(s===undefined)return[]
;const r=s.name===jmsNameOf(e)?await reasonToKeep(n,s)??(t?undefined:await this.activityOf(s)):`someone else created it, as ${s.name}`;if(r)return stays(e,r)
;const a=operation(jmsAddress(n.layout.profile,s),"remove");await changeLive(n,`remove the ${e.type} ${e.name}`,[a],{headers:q});return[]}async rebind(e,t,n,s){const{target:r}=this
;const a=jmsAddress(r.layout.profile,t);const i=`change the JNDI names of the ${e.type} ${t.name}`;if(!r.layout.domain){return changeLive(r,i,[...n.map(e=>operation(a,"add-jndi",{"jndi-binding":e
})),...s.map(e=>operation(a,"remove-jndi",{"jndi-binding":e}))])}assertReloadAllowed(r,ue);const o=[...entriesOf(t).filter(e=>!s.includes(e)),...n]
;await changeLive(r,i,[operation(a,"write-attribute",{name:"entries",value:o})])}async activityOf(e,{withConsumers:t=true}={}){const{management:n,layout:s}=this.target
;const r=await n.readAll(`count the messages of ${e.name}`,s.servers.map(({address:t})=>operation(jmsAddress(t,e),"read-resource",{"include-runtime":true})))
;const total=e=>r.reduce((t,n)=>t+(n[e]??0),0);const a=Math.max(total("message-count"),total("delivering-count")+total("scheduled-count"));const i="undeploy with purge removes it"
;if(a>0)return`it holds ${a} message${a===1?"":"s"} (${i})`;if(t&&total("consumer-count")+total("subscription-count")>0)return`it has consumers (${i})`;return undefined}}
function stays({type:e,name:t},n){return n?[{message:`The ${e} ${t} stays, since ${n}.`,harmless:true}]:[]}function typeOf({type:e}){return`jms-${e}`}var le=n(38321);const fe="com.h2database.h2"
;async function driverJarsOf(e,t){const n=(await readDatasources(e,t,"recent")).live?.driver;const[s]=chosenServers(e);if(!n||!s)return undefined;const{"deployment-name":r,"driver-module-name":a}=n
;if(r)return deployedJar(e,s,r);if(a===fe)return[];const i=[...s.address,{"core-service":"module-loading"}]
;const o=await tolerateFailure(e.management.read(`list the files of ${a}`,operation(i,"list-resource-loader-paths",{module:a})));const c=(o??[]).filter(e=>/\.jar$/i.test(e))
;return(c.length>0?c:[`the module ${a}`]).map(e=>({location:e}))}async function deployedJar({management:e},t,n){const s=await e.read("list its deployments",readDeployments(t))
;const r=Object.entries(s).find(([,{enabled:e,"runtime-name":t}])=>e&&(n===t||n.startsWith(`${t}_`)));if(!r)return undefined;const[a,{"runtime-name":i,content:[o]=[]}]=r
;if(/\.[ew]ar$/i.test(i))return[{location:`the application ${a}`}];if(typeof o?.path==="string")return[{location:o.path}];const c=operation([{deployment:a}],"read-content");const read=async()=>(0,
le.buffer)(await e.download(`hand over ${a}`,c));return[{location:i,read:read}]}const pe="outbound-socket-binding-ref";const me="remote-destination-outbound-socket-binding"
;function bindingAddress(e,t){return[{"socket-binding-group":e},{[me]:t}]}async function listMail(e,t){const{management:n,layout:s}=e;const r={recursive:true,"include-defaults":false}
;const[a,i,o,c]=await n.readAll("list its mail sessions",[readChildren(subsystemAddress(e,"mail"),"mail-session",r),readChildren([],"socket-binding-group",r),readMarkers(e),...s.domain?[readChildren([],"server-group")]:[]],t)
;const d=Object.keys(i).filter(e=>!c||s.profileGroups.some(t=>c[t??""]?.["socket-binding-group"]===e));const bindingsIn=(e="")=>i[e]?.[me]??{};const u=[];for(const[t,n]of Object.entries(a)){
const{server:s,custom:r,...a}=withoutUnset(n);const{smtp:i,...o}=s??{};const c=bindingsIn(d[0])[i?.[pe]];u.push({name:t,jndiName:boundName(await textOf(e,a["jndi-name"])??""),attributes:a,
smtp:i&&withoutUnset(i),binding:c&&withoutUnset(c),otherServers:Object.keys({...o,...r})})}return{sessions:u,markers:o,groups:new Map(d.map(e=>[e,Object.keys(bindingsIn(e))]))}}
function sendingOf({attributes:e,smtp:t={},binding:n={}}){const s=t["credential-reference"];const r=t.password??s?.["clear-text"];return{host:n.host,port:n.port,user:t.username,password:r,from:e.from}
}async function mailSpecOf(e,t){const n=sendingOf(t);const text=t=>textOf(e,t);const[s,r]=[await text(n.port),await text(n.password)];if(r)e.session.mask(r);let a="NONE"
;if(await text(t.smtp?.ssl)==="true")a="TLS";else if(await text(t.smtp?.tls)==="true")a="STARTTLS";return{host:await text(n.host),port:s===undefined?undefined:Number(s),security:a,
user:await text(n.user),password:r,from:await text(n.from)}}function hasMailPassword({smtp:e={}}){return"password"in e||"credential-reference"in e}function mail_changes_changed(e,t,n,s){
const differs=e=>s.some(t=>t.field===e);const text=e=>e?literal(e):undefined;const r=withSettings(e.attributes,n,s);const a={...e.smtp};let{binding:i}=e;if(differs("from"))r.from=text(t.from)
;if(differs("user"))a.username=text(t.user);if(differs("password"))Object.assign(a,{"credential-reference":undefined,password:text(t.password)});if(differs("security"))Object.assign(a,{
ssl:t.security==="TLS"||undefined,tls:t.security==="STARTTLS"||undefined});if(differs("host")||differs("port")){const e=(differs("port")?undefined:i?.port)??t.port??(t.security==="TLS"?465:25);i={
...i,...differs("host")&&{host:literal(t.host)},port:e};a[pe]=bindingPrefixOf(t)+shortHash(JSON.stringify([i.host,e]))}return{...e,attributes:withoutUnset(r),smtp:withoutUnset(a),binding:i}}
function stepsBetween(e,t,n){if(n===undefined)return t?[operation(e,"remove")]:[];if(t===undefined)return[operation(e,"add",n)];return Object.keys({...t,...n}).filter(e=>!(0,
O.isDeepStrictEqual)(t[e],n[e])).map(t=>operation(e,"write-attribute",{name:t,value:n[t]??null}))}function bindingPrefixOf({jndiName:e}){return`ear-deploy-mail-${shortHash(boundName(e))}-`}
class MailSessions{target;constructor(e){this.target=e}inspect(e){return this.find(e,"recent")}async read(e,t,n){const s=await mailSpecOf(this.target,t)
;const r=s.password===undefined&&hasMailPassword(t);const a=s.user===(e.user??s.user)&&(n?.password??e.password)===e.password;return{...s,password:r?a?e.password:undefined:s.password??"",
settings:e.settings&&await(await this.settings()).read(t.attributes,e.settings)}}async settingNames(){return(await this.settings()).names}async list(){
if(!this.target.layout.subsystems.includes("mail"))return[];const e=[];for(const t of(await listMail(this.target,"recent")).sessions){
const{settings:n,unexpressed:s}=await(await this.settings()).list(t.attributes);for(const[e,n]of Object.entries(sendingOf(t))){if(e!=="password"&&isExpression(n))s.push(expressionNote(e))}
if(t.otherServers.length>0)s.push(`Its servers ${t.otherServers.join(", ")} stay on the server.`);const r={...await mailSpecOf(this.target,t),password:undefined,jndiName:portableName(t.jndiName),
settings:n};e.push({spec:r,jndiNames:[t.jndiName],hasPassword:hasMailPassword(t),unexpressed:s})}return e}async assess({spec:e,live:t,...n}){const{target:s}=this
;const r=[...n.differences,...t?.interrupted?[E]:[]];if(r.length===0)return{differences:r};assertBindable(e.jndiName,["java:/","java:jboss/"]);await this.attributesFor(e);if(t===undefined){
await assertNameFree(s,e.jndiName);return withPendingReload(s,{differences:r})}const{reload:a,notes:i=[]}=await this.replacer(e).assess(mail_servicesOf(t));i.push(...replacedExpressions(r,{
...t.attributes,...sendingOf(t)}));if(t.smtp?.["credential-reference"]&&r.some(({field:e})=>e==="password")){i.push("The rule's password replaces its credential-reference.")}
return withPendingReload(s,{differences:r,reload:a,notes:i})}async create(e){const{target:t}=this;await reloadIfPending(t);if(await this.find(e))return;const n=boundName(e.jndiName);const s={
name:sessionNameOf(e),jndiName:n,attributes:{"jndi-name":literal(n)},otherServers:[]};const r=["host","security","user","password","from"].map(e=>({field:e}))
;const a=mail_changes_changed(s,e,await this.attributesFor(e),r);await this.withBinding(e,a,()=>changeLive(t,`create the mail session ${e.jndiName}`,this.replacement(undefined,a).requests.flat(),{
headers:q}))}async update(e,t,n,s){const r=await this.find(e);if(r===undefined)return this.create(e);const a=mail_changes_changed(r,e,await this.attributesFor(e),s)
;await this.withBinding(e,a,()=>this.replacer(e).replace(this.replacement(r,a)))}async restore(e,t){await mailSpecOf(this.target,t);const n=await this.find(e);const s=this.replacement(n,t)
;await this.withBinding(e,t,async()=>{if(n?.interrupted||s.requests.flat().length>0)await this.replacer(e).putBack(s)});return[]}async remove(e){const{target:t}=this;const n=await this.find(e);if(n){
const s=n.name===sessionNameOf(e)?await reasonToKeep(t,mail_servicesOf(n)):`someone else created it, as ${n.name}`;if(s)return[{message:`The mail session ${e.jndiName} stays, since ${s}.`,
harmless:true}];const r=operation(this.addressOf(n.name),"remove");await changeLive(t,`remove the mail session ${e.jndiName}`,[r],{headers:q})}await this.removeUnusedBindings(e);return[]}
async find(e,t){const{sessions:n,markers:s}=await listMail(this.target,t);const r=n.find(({jndiName:t})=>t===boundName(e.jndiName));return r&&{...r,interrupted:this.replacer(e).wasInterrupted(s)}}
async withBinding(e,{smtp:t,binding:n},s){const r=t?.[pe];const a=[...(await listMail(this.target)).groups].filter(([,e])=>n&&!e.includes(r))
;const i=a.map(([e])=>operation(bindingAddress(e,r),"add",n));await changeLive(this.target,`add the socket binding ${r}`,i);await s();await this.removeUnusedBindings(e)}async removeUnusedBindings(e){
const{sessions:t,groups:n}=await listMail(this.target);const isUnused=n=>n.startsWith(bindingPrefixOf(e))&&!t.some(({smtp:e})=>e?.[pe]===n)
;const s=[...n].flatMap(([e,t])=>t.filter(isUnused).map(t=>operation(bindingAddress(e,t),"remove")));await changeLive(this.target,"remove a socket binding",s,{headers:q})}replacement(e,t){
const n=this.addressOf(e?.name??t.name);const s=stepsBetween(n,e?.attributes,t.attributes);const r=stepsBetween([...n,{server:"smtp"}],e?.smtp,t.smtp);const a=e?[r,...s.map(e=>[e])]:[[...s,...r]]
;return{title:`mail session ${t.jndiName}`,services:e&&mail_servicesOf(e),requests:a}}addressOf(e){return[...subsystemAddress(this.target,"mail"),{"mail-session":e}]}settings(){
return Settings.of(this.target,this.addressOf("*"),["jndi-name","from"])}async attributesFor({settings:e}){return e?(await this.settings()).attributesFor(e):{}}replacer({jndiName:e}){
return new Replacer(this.target,boundName(e))}}function sessionNameOf({jndiName:e}){return safeName(portableName(e))}function mail_servicesOf({name:e,jndiName:t}){return{jndiNames:[t],
names:[`org.wildfly.mail.session.${e}`]}}const he={http:"http","remote+http":"http","http-remoting":"http",https:"https","remote+https":"https","https-remoting":"https"};function baseUrlOf(e){
const[,t="http",n=""]=/^(?:([a-z][\w+.-]*):\/\/)?(.*)$/is.exec(e)??[];const s=he[t.toLowerCase()];if(s===undefined){throw new r.dz("bad-url",`WildFly is not managed through ${t}:// URLs.`,{
suggestion:"Set the option url, such as http://localhost:9990. It replaces every targetUrl."})}if(/^[^/]*@/.test(n)){throw new r.dz("bad-url","The management URL holds a login.",{
suggestion:"Give it as the options username and password."})}return`${s}://${n.replace(/(\/(management|console(\/index\.html)?))?\/*$/,"")}`}const ge=2e3;class RecentReads{replies=new Map
;lastCurrentAt=0;get isCurrent(){return isRecent(this.lastCurrentAt)}noteState(e){this.lastCurrentAt=e?Date.now():0}replyTo(e){const t=this.replies.get(JSON.stringify(e))
;return t&&isRecent(t.time)?t.reply:undefined}note(e,t){this.replies.set(JSON.stringify(e),{reply:t,time:Date.now()})}clear(){this.replies.clear();this.lastCurrentAt=0}}function isRecent(e){
return Date.now()-e<=ge}const ye=300;const we=12e4;class Management{endpoint;session;url;mayHaveStrayRequest=true;http;recent=new RecentReads;constructor(e,t){this.endpoint=e;this.session=t
;const{username:n,password:s="",serverName:r}=e;this.url=baseUrlOf(e.url);this.http=t.http({url:this.url,auth:n===undefined?undefined:{scheme:"digest",username:n,password:s},headers:{
Accept:"application/json","X-Management-Client-Name":"ear-deploy"},serverName:r})}get isCurrent(){return this.recent.isCurrent}async read(e,t){return(await this.send(e,t,true)).result}
async readAll(e,t,n="now"){const s=new Map(t.map(e=>[e,n==="recent"?this.recent.replyTo(e):undefined]));const r=t.filter(e=>s.get(e)===undefined);const a=r.length>0?await this.read(e,composite(r)):{}
;for(const[e,t]of r.entries()){const n=a[`step-${e+1}`];s.set(t,n);if(n)this.recent.note(t,n)}return t.map(t=>{const n=s.get(t);if(n?.["response-headers"]?.["access-control"]){
throw new OperationError(e,"WFLYCTL0313: the role of the management user hides some settings.")}return n?.result})}async execute(e,t){return(await this.send(e,t,false)).result}async change(e,t,n={}){
if(t.length===0)return false;this.recent.clear();const{timeoutSeconds:s}=this.session.settings;const r=composite(t,{"blocking-timeout":Math.max(s,ye),...n.headers});try{
const t=n.uploads?.length?await this.sendWithUploads(e,r,n.uploads):await this.send(e,r,false);const s=mentionsReload(t);if(s)this.recent.clear();return s}catch(e){
if(!(e instanceof OperationError))this.mayHaveStrayRequest=true;throw e}}async download(e,t){const n=await this.http.download({method:"POST",path:"/management",query:{useStreamAsResponse:"0"},body:{
json:t},repeatable:true});if(n.status===200)return n.body;const s=await(0,le.text)(n.body);throw this.errorOf(e,n,parseReply(s))}async send(e,t,n){const s={method:"POST",path:"/management",body:{
json:t},repeatable:n};const r=Date.now()+we;let a=await this.http.request(s);while(n&&isBooting(a)&&Date.now()<r){a=await this.http.request(s)}return this.successIn(e,a)}async sendWithUploads(e,t,n){
const s=[{name:"operation",content:asciiJson(t),contentType:"application/json"},...n.map((e,t)=>({name:`content-${t}`,fileName:"content",content:e}))];const r={method:"POST",path:"/management-upload",
body:{multipart:s}};return this.successIn(e,await this.http.request(r))}successIn(e,t){const n=parseReply(t.text());if(n?.outcome!=="success")throw this.errorOf(e,t,n)
;this.recent.noteState(n["response-headers"]?.["process-state"]===undefined);return n}errorOf(e,{status:t,headers:n},s){if(s!==undefined)return new OperationError(e,s["failure-description"])
;const{username:i}=this.endpoint;if(t===401){return(0,a.Tk)(`WildFly at ${this.url}`,i,"Set username and password to a management user, as made by bin/add-user.sh.").formerly("login-refused")}
const o=`${this.url}/management answered HTTP ${t}`;if(t>=500){return new r.sH(a.fO,`WildFly could not ${e}: ${o}.`,{
suggestion:"The server may be starting or reloading, or a proxy in front of it has failed."}).formerly("server-unavailable")}const c=typeof n.location==="string"?`, pointing to ${n.location}`:""
;return(0,a.PK)(`WildFly could not ${e}: ${o}${c}.`,"Give the URL of the management interface: port 9990, or 9993 with TLS, by default.").formerly("not-a-management-api")}}
function isBooting({status:e,headers:t}){return e===503&&t["retry-after"]!==undefined}function parseReply(e){try{const t=JSON.parse(e);return typeof t?.outcome==="string"?t:undefined}catch{
return undefined}}function asciiJson(e){return JSON.stringify(e).replace(/[\u0080-\uffff]/g,e=>`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`)}function mentionsReload(e){
if(typeof e!=="object"||e===null)return false;return Object.entries(e).some(([e,t])=>/^operation-requires-re(load|start)$/.test(e)?t===true:mentionsReload(t))}
const ve=["server-groups","profile","rollout","messaging-server","suspend-timeout"];function parseOptions(e){(0,a.Qh)("WildFly",e,ve);const t=e.rollout||"rolling";if(t!=="rolling"&&t!=="parallel"){
throw new r.dz("bad-provider-option",`The provider option rollout cannot be "${t}".`,{suggestion:"Write rolling or parallel."})}const n=(e["server-groups"]??"").split(",").map(e=>e.trim());return{
serverGroups:[...new Set(n.filter(e=>e!==""))],profile:e.profile||undefined,rollout:t,messagingServer:e["messaging-server"]||undefined,suspendSeconds:secondsIn(e["suspend-timeout"])}}
function secondsIn(e){if(!e)return undefined;if(/^\d{1,6}$/.test(e))return Number(e);throw new r.dz("bad-provider-option",`The provider option suspend-timeout cannot be "${e}".`,{
suggestion:"Write a number of seconds, or 0 to suspend no server."})}const be=/pass|pwd|secret|token|key|credential/i;class Properties{target;constructor(e){this.target=e}async inspect({name:e}){
const t=await this.inGroups(e,this.target.layout.groups,"recent");return t.some(({property:e})=>e)?t:undefined}assess({spec:{name:e,value:t},live:n}){if(e==="*"||e.startsWith("ear-deploy.")){
throw new r.dz("reserved-property",`The system property name "${e}" is reserved.`,{suggestion:"Choose another name."})}const s=(n??[{property:undefined
}]).map(({property:e})=>plainTextOf(e?.value)??expressionIn(e?.value)).filter(e=>e!==t);const a=be.test(e)?{secret:true}:{from:s[0],to:t};return withPendingReload(this.target,{
differences:s.length>0?[{field:"value",...a}]:[]})}async create({name:e,value:t}){await reloadIfPending(this.target);const{groups:n}=this.target.layout;await this.write(e,n.map(e=>({group:e,
property:propertyOf(e,t)})))}update(e){return this.create(e)}async restore({name:e},t){await this.write(e,t);return[]}remove(e){return this.restore(e,this.target.layout.groups.map(e=>({group:e})))}
async inGroups(e,t,n){const s=await this.target.management.readAll("list its system properties",t.map(readProperties),n);return t.map((t,n)=>({group:t,property:propertyIn(s[n],e)}))}async write(e,t){
const n=await this.inGroups(e,t.map(({group:e})=>e));const s=t.flatMap(({group:t,property:s},r)=>propertySteps(t,e,n[r]?.property,s));await changeLive(this.target,`set the system property ${e}`,s)}}
const Oe=200;async function settle(e){if(!e.management.mayHaveStrayRequest)return;const{signal:t,log:n}=e.session;const look=async()=>{if(!await isChanging(e)){await(0,w.y)(Oe,t)
;if(!await isChanging(e))return true}n.progress("Waiting for WildFly to finish an earlier request.");return undefined};await(0,w.w)(look,{signal:t});e.management.mayHaveStrayRequest=false}
async function isChanging({management:e,layout:t}){const n=await e.read("list its active operations",readChildren([...t.controller,{"core-service":"management"},{service:"management-operations"
}],"active-operation",{"include-runtime":true}));return Object.values(n).some(e=>e.operation==="composite"||e["exclusive-running-time"]>=0)}async function connect(e,t){const n=parseOptions(e.options)
;const s=new Management(e,t);const r={management:s,options:n,session:t,layout:await discoverLayout(s,n)};warnOfPendingReload(r);const a=new Datasources(r);const i=new Applications(r);const o={
datasource:a,connectionFactory:new ConnectionFactories(r),destination:new Destinations(r),mail:new MailSessions(r)};async function boundNames(){
const e=await Promise.all(Object.values(o).map(e=>e.list()));return e.flat().flatMap(({jndiNames:e})=>e)}return{vendor:"wildfly",kinds:{...o,application:i,property:new Properties(r)},deploysWars:true,
deployments:async(e,{withUses:t}={})=>listDeployed(r,e,t?await boundNames():undefined),aliases:()=>listAliases(r),eeNamespace:()=>r.layout.eeNamespace,
drivers:new DeployedDrivers(r,e=>driverJarsOf(r,e)),databaseLogin:e=>a.databaseLogin(e),assertRunning:e=>i.assertRunning(e),settle:()=>settle(r)}}var je={name:"wildfly",connect:connect}},
48260:function(e,t,n){n.d(t,{HH:function(){return mapInParallel},HN:function(){return inParallel},eu:function(){return Mutex}});class Mutex{#s=Promise.resolve();run(e){const t=this.#s.then(e)
;this.#s=t.catch(()=>undefined);return t}}async function inParallel(e,t,n){const s=[];const r=[];const a=e.entries();const worker=async()=>{for(const[e,t]of a){if(r.length>0)return;try{s[e]=await n(t)
}catch(e){r.push(e)}}};await Promise.all(Array.from({length:Math.min(t,e.length)},worker));if(r.length>0)throw r[0];return s}async function mapInParallel(e,t,n){
return new Map(await inParallel(e,t,async e=>[e,await n(e)]))}}};