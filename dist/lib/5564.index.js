"use strict";exports.id=5564;exports.ids=[5564];exports.modules={33628:function(e,t,n){n.d(t,{f:function(){return assertAdmitted},y:function(){return basicClientOptions}});var s=n(87700)
;var i=n(57617);function basicClientOptions(e,t){(0,i.Qh)(t.name,e.options,t.options);const n=URL.canParse(e.url)?new URL(e.url):undefined;if(n?.protocol!=="http:"&&n?.protocol!=="https:"){
const n=e.url.replace(/^(\w+:\/\/)?.*@/s,"$1");throw new s.dz("bad-url",`"${n}" is not the URL of a ${t.name} server.`,{suggestion:`Set url to its management endpoint, such as ${t.exampleUrl}.`})}
n.pathname=n.pathname.replace(/\/+$/,"").replace(t.apiPath,"");const{username:r,password:a="",serverName:o}=e;return{url:n.href,serverName:o,auth:r===undefined?undefined:{scheme:"basic",username:r,
password:a}}}function assertAdmitted(e,{auth:t},n,r){if(n===401)throw(0,i.Tk)(e,t?.username,"Check username and password.");if(n===403)throw(0,i.Tk)(e,t?.username,r.forbidden);if(n<300||n>=400)return
;const{message:a,suggestion:o}=r.redirected;throw new s.sH("https-required",a,{suggestion:o})}},52945:function(e,t,n){n.d(t,{Uv:function(){return xaDataSourceClassOf},YD:function(){
return isDataSourceClass},eI:function(){return driverClassesOf}});const s=[{driver:"org.postgresql.Driver",dataSource:"org.postgresql.ds.PGSimpleDataSource",
pooledDataSource:"org.postgresql.ds.PGConnectionPoolDataSource",xaDataSource:"org.postgresql.xa.PGXADataSource"},{driver:"oracle.jdbc.OracleDriver",aliases:["oracle.jdbc.driver.OracleDriver"],
dataSource:"oracle.jdbc.pool.OracleDataSource",pooledDataSource:"oracle.jdbc.pool.OracleConnectionPoolDataSource",xaDataSource:"oracle.jdbc.xa.client.OracleXADataSource"},{
driver:"com.mysql.cj.jdbc.Driver",aliases:["com.mysql.jdbc.Driver"],dataSource:"com.mysql.cj.jdbc.MysqlDataSource",pooledDataSource:"com.mysql.cj.jdbc.MysqlConnectionPoolDataSource",
xaDataSource:"com.mysql.cj.jdbc.MysqlXADataSource"},{driver:"org.mariadb.jdbc.Driver",dataSource:"org.mariadb.jdbc.MariaDbDataSource",pooledDataSource:"org.mariadb.jdbc.MariaDbDataSource",
xaDataSource:"org.mariadb.jdbc.MariaDbDataSource"},{driver:"com.microsoft.sqlserver.jdbc.SQLServerDriver",dataSource:"com.microsoft.sqlserver.jdbc.SQLServerDataSource",
pooledDataSource:"com.microsoft.sqlserver.jdbc.SQLServerConnectionPoolDataSource",xaDataSource:"com.microsoft.sqlserver.jdbc.SQLServerXADataSource"},{driver:"com.ibm.db2.jcc.DB2Driver",
dataSource:"com.ibm.db2.jcc.DB2SimpleDataSource",pooledDataSource:"com.ibm.db2.jcc.DB2ConnectionPoolDataSource",xaDataSource:"com.ibm.db2.jcc.DB2XADataSource",lacksUrlProperty:true},{
driver:"org.h2.Driver",dataSource:"org.h2.jdbcx.JdbcDataSource",pooledDataSource:"org.h2.jdbcx.JdbcDataSource",xaDataSource:"org.h2.jdbcx.JdbcDataSource"}];function driverClassesOf(e){
return s.find(({driver:t,dataSource:n,pooledDataSource:s,xaDataSource:i,aliases:r=[]})=>[t,n,s,i,...r].includes(e))}function isDataSourceClass(e){return/DataSource\w*$/i.test(e)}
function xaDataSourceClassOf(e){return driverClassesOf(e)?.xaDataSource??(isDataSourceClass(e)?e:undefined)}},57617:function(e,t,n){n.d(t,{B8:function(){return isApplicationFailure},Bi:function(){
return applicationNotRunning},HG:function(){return earlierEarMissing},PK:function(){return noManagementApi},Qh:function(){return assertKnownOptions},Tk:function(){return loginFailed},dq:function(){
return unsupportedValue},fO:function(){return r},lt:function(){return a},nN:function(){return datasourceFailed},ow:function(){return unknownXaClass},p0:function(){return hiddenDatabaseUrl},
uC:function(){return jndiNameTaken},wH:function(){return asBadInput}});var s=n(87700);var i=n(89281);function loginFailed(e,t,n){const i=t===undefined?"asks for a login":`refused the login of ${t}`
;return new s.sH("login-failed",`${e} ${i}.`,{suggestion:n})}function noManagementApi(e,t){return new s.sH("no-management-api",e,{suggestion:t})}const r="server-error"
;function assertKnownOptions(e,t,n){const r=Object.keys(t).find(e=>!n.includes(e));if(r===undefined)return;throw new s.dz("unknown-provider-option",`${e} has no provider option "${r}".`,{
suggestion:(0,i.a)(r,n)??`Its options: ${n.join(", ")||"none"}.`})}function unsupportedValue(e,t){return new s.sH("unsupported-value",e,{suggestion:t})}
function jndiNameTaken(e,t,n,i="Make the rule match it, choose another JNDI name, or remove that resource."){const r=`On ${e}, the JNDI name ${t} already belongs to ${n}.`
;return new s.sH("jndi-name-taken",r,{suggestion:i})}function datasourceFailed(e,t,n){return new s.sH("datasource-failed",`The datasource ${t} cannot connect from ${e}: ${n}`,{
suggestion:"Check dbUrl, user, passWord and driver, and that the server can reach the database. A password scrambled by an older generator is taken as plain text: override it with set."})}
function hiddenDatabaseUrl(e,t){return new s.sH("hidden-database-url",`${e} does not show the URL of the datasource ${t}.`,{suggestion:"Give the sql module its own dbUrl, user and passWord."})}
function unknownXaClass(e){return new s.sH("unknown-xa-class",`The XA class of the driver ${e} is not known.`,{suggestion:"Set driver to the driver's javax.sql.XADataSource class."})}
const a="application-failed";function isApplicationFailure(e){return e instanceof s.sH&&e.code===a}function applicationNotRunning(e,t="The server's log"){return new s.sH("application-not-running",e,{
suggestion:`${t} has the cause.`})}function earlierEarMissing(e,t="its earlier version"){
const n=`${e} cannot go back to ${t}: its EAR is neither on the server nor in the state. Deploy that EAR again.`;return{message:n,harmless:false}}
function asBadInput({code:e,formerCode:t,message:n,suggestion:i}){const r=new s.dz(e,n,{suggestion:i});return t?r.formerly(t):r}},49386:function(e,t,n){n.d(t,{J_:function(){return driverNameOf},
Zs:function(){return connectionSourceOf},ci:function(){return addressOf},rs:function(){return urlOf},zO:function(){return isJarOf}});var s=n(52945);var i=n(57617);const r={
"org.postgresql.Driver":/^postgresql(-?\d|-?\*|\.jar)/i,"oracle.jdbc.OracleDriver":/^ojdbc/i,"com.mysql.cj.jdbc.Driver":/^mysql-connector/i,"org.mariadb.jdbc.Driver":/^mariadb-java-client/i,
"com.microsoft.sqlserver.jdbc.SQLServerDriver":/^(mssql-jdbc|sqljdbc)/i,"com.ibm.db2.jcc.DB2Driver":/^(db2jcc|jcc-)/i,"org.h2.Driver":/^h2(-\d|-?\*|\.jar)/i};function driverNameOf(e){return(0,
s.eI)(e)?.driver??e}function isJarOf(e,t){return r[driverNameOf(e)]?.test(t)??false}function addressOf(e){const[,t,n,s]=/^jdbc:\w+:\/\/([\w.-]+)(?::(\d+))?\/([\w.-]+)$/.exec(e)??[];return t&&s?{
serverName:t,portNumber:n,databaseName:s}:undefined}function urlOf(e,t){const{serverName:n="localhost",portNumber:s,databaseName:i}=t
;const r=/postgresql|mysql|mariadb|db2|sqlserver/i.exec(e)?.[0].toLowerCase();if(r===undefined||i===undefined)return undefined;const a=`jdbc:${r}://${n}${s?`:${s}`:""}`
;return r==="sqlserver"?`${a};databaseName=${i}`:`${a}/${i}`}function connectionSourceOf({driver:e,xa:t,dbUrl:n}){const r=(0,s.eI)(e);const a={URL:n};if(!t){if(r)return{type:"java.sql.Driver",
className:r.driver,address:a};return{type:(0,s.YD)(e)?"javax.sql.DataSource":"java.sql.Driver",className:e,address:a}}const o="javax.sql.XADataSource";const c=(0,s.Uv)(e);if(c===undefined){throw(0,
i.ow)(e)}if(!r?.lacksUrlProperty)return{type:o,className:c,address:a};const d=addressOf(n);if(d?.portNumber===undefined){throw(0,
i.dq)(`${c} takes a host, a port and a database, not a URL.`,"Write dbUrl as jdbc:db2://host:port/database, with nothing after it.")}return{type:o,className:c,address:{...d,portNumber:d.portNumber,
driverType:"4"}}}},65564:function(e,t,n){n.r(t);n.d(t,{default:function(){return Et}});var s=n(33628);var i=n(87700);var r=n(87030);var a=n(57617);const o="******";const c="/IBMJMXConnectorREST"
;const d="/ibm/api/config";const u=300;const l=1e4;const f={forbidden:"Give the user its role in server.xml: <administrator-role><user>NAME</user></administrator-role>",redirected:{
message:"Liberty offers its management API over https only.",suggestion:"Set url to the server's https port, such as https://host:9443."}};class Connector{clientOptions;session;http;#e
;constructor(e,t){this.clientOptions=e;this.session=t;this.http=t.http(e)}async send(e){const t=await this.http.request(e);(0,s.f)("Liberty",this.clientOptions,t.status,f);return t}async mbeans(e){
const t=await this.send({path:`${c}/mbeans`,query:{objectName:e}});if(t.status===404){throw(0,
a.PK)("There is no Liberty REST connector at the server's URL.","For traditional WebSphere, set provider to was. For Liberty, check url, and add to server.xml: <featureManager><feature>restConnector-2.0</feature></featureManager>").formerly("missing-feature")
}if(t.status!==200)throw refusal("list its MBeans",t);return t.json().map(({objectName:e})=>e)}async attribute(e,t){const n=await this.send({path:`${mbeanPath(e)}/attributes/${t}`})
;if(n.status===200)return n.json().value;if(exceptionOf(n).includes("InstanceNotFoundException"))return undefined;throw refusal(`read ${t} of ${e}`,n)}async systemProperties(){if(!this.#e){
const e=await this.attribute("java.lang:type=Runtime","SystemProperties");this.#e=new Map(e?.map(({key:e,value:t})=>[e,t]))}return this.#e}async invoke(e,t,...n){const s=n.map(e=>({value:String(e),
type:typeof e==="string"?"java.lang.String":"java.lang.Boolean"}));const i=n.map(e=>typeof e==="string"?"java.lang.String":"boolean");const r=await this.send({method:"POST",
path:`${mbeanPath(e)}/operations/${t}`,body:{json:{params:s,signature:i}},repeatable:true});if(r.status!==200)throw refusal(`run ${t}`,r);return r.json().value}config(e){
return this.#t(`list its ${e} elements`,{path:`${d}/${e}`})}async boundTo(e){const t=await this.#t(`look for ${e}`,{path:`${d}/`,query:{jndiName:e}});return t.filter(t=>t.jndiName===e)}
async datasourceFault({uid:e="",containerAuthDataRef:t}){const n=await this.send({path:`/ibm/api/validation/dataSource/${encodeURIComponent(e)}`,query:t?{auth:"container"}:undefined})
;if(n.status!==200)throw refusal("test the datasource",n);const{successful:s,failure:i}=n.json();return s?undefined:i?.message??"it gave no reason"}async#t(e,t){const ask=async()=>{
const e=await this.send(t);return e.status===500&&e.text().includes("IllegalStateException")?undefined:e};const n=await(0,r.w)(ask,{signal:this.session.signal,timeoutMs:l})??await this.send(t)
;if(n.status===200)return[n.json()].flat();if(n.status===404&&n.text().includes("CWWKO1500E"))return[];throw refusal(e,n)}}function nestedIn(e,t){const[n]=[e?.[t]].flat()
;return typeof n==="object"&&n!==null?n:undefined}function textsOf(e){const t=Object.entries(e??{}).filter(([,e])=>e!==undefined&&typeof e!=="object")
;return Object.fromEntries(t.map(([e,t])=>[e,String(t)]))}function mbeanPath(e){return`${c}/mbeans/${encodeURIComponent(e)}`}function errorBodyOf(e){try{return e.json()??{}}catch{return{}}}
function exceptionOf(e){return Buffer.from(errorBodyOf(e).throwable??"","base64").toString("latin1")}function refusal(e,t){
const n=errorBodyOf(t).error??t.text().replace(/<style>.*?<\/style>|<[^>]*>/gs," ");const s=n.replace(/\s+/g," ").trim().slice(0,u)
;return new i.sH(a.fO,`Liberty did not ${e} (HTTP ${t.status}): ${s}`)}var h=n(65792);var p=n(77598);const m="${server.config.dir}";const w=`${m}/ear-deploy`;const g=`${m}/configDropins/overrides`
;const y="WebSphere:feature=restConnector,type=FileService,name=FileService";class ServerFiles{connector;constructor(e){this.connector=e}async read(e,t=0){const n=t>0?{startOffset:String(t)}:undefined
;const s=await this.connector.send({path:urlPathOf(e),query:n});if(s.status===200)return s.body;if(exceptionOf(s).includes("FileNotFoundException")&&await this.size(e)===undefined)return undefined
;throw fileRefusal("read",e,s)}async readRange(e,t,n){const s={startOffset:String(t),endOffset:String(t+n-1)};const i=await this.connector.send({path:urlPathOf(e),query:s})
;if(i.status===200)return i.body.subarray(0,n);throw fileRefusal("read",e,i)}async download(e){const{status:t,body:n}=await this.connector.http.download({path:urlPathOf(e)});if(t===200)return n
;n.destroy();throw new i.sH("server-error",`Liberty did not send ${e} (HTTP ${t}).`)}async write(e,t){const n={raw:t,contentType:"application/octet-stream"};const s=await this.connector.send({
method:"POST",path:urlPathOf(e),body:n});if(s.status>=300)throw fileRefusal("write",e,s)}async delete(e){const t=await this.connector.send({method:"DELETE",path:urlPathOf(e),query:{
recursiveDelete:"true"},repeatable:true});if(t.status>=300)throw fileRefusal("delete",e,t)}async size(e){const t=await this.#n(e);return t?Number(t.size):undefined}async isFolder(e){
return String((await this.#n(e))?.directory)==="true"}async resolve(e){return(await this.#n(e))?.fileName}async list(e){const t=await this.connector.invoke(y,"getDirectoryEntries",e,false,"a")
;return(t??[]).map(({fileName:e})=>baseNameOf(e))}#n(e){return this.connector.invoke(y,"getMetaData",e,"a")}}function unlessForbidden(e){return e.catch(e=>{
if(e instanceof i.sH&&e.message.includes("CWWKX0121E"))return undefined;throw e})}function isAbsolute(e){return/^([\\/]|\w:|\$\{)/.test(e)}function inConfigDir(e){return isAbsolute(e)?e:`${m}/${e}`}
function baseNameOf(e){return e.replace(/[\\/]+$/,"").replace(/^.*[\\/]/,"")}function writeAccessMissing(){
return new i.sH("missing-write-access","Liberty does not allow remote writes to its configuration folder.",{
suggestion:`Add to server.xml: <remoteFileAccess><writeDir>${m}</writeDir></remoteFileAccess>`})}function urlPathOf(e){return`${c}/file/${encodeURIComponent(e)}`}function fileRefusal(e,t,n){
const s=e!=="read"&&n.text().includes("CWWKX0121E");return s?writeAccessMissing():refusal(`${e} ${t}`,n)}const b="${server.output.dir}/logs";const v=/\b([A-Z][A-Z0-9]{3,4}\d{4}[AIWE]): (.*)/;const O=4
;const S=600;class ServerLog{connector;files;path;constructor(e,t,n){this.connector=e;this.files=t;this.path=n}async follow(){const e=this.path??=await this.#s();let t=await this.#i(e);let n=[]
;let s=[];return async()=>{let i=await this.files.read(e,t);if(!i?.length&&(await this.files.size(e)??0)<t){[t,n]=[0,[...n,...s]];i=await this.files.read(e)}s=entriesOf(i?.toString()??"")
;return[...n,...s]}}async#s(){const[e]=await this.connector.config("logging");const{logDirectory:t=b,messageFileName:n="messages.log"}=textsOf(e);return`${inConfigDir(t).replace(/[\\/]$/,"")}/${n}`}
async#i(e){const t=await unlessForbidden(this.files.size(e));if(t!==undefined)return t;throw new i.sH("unreadable-server-log",`Liberty's log cannot be read at ${e}.`,{
suggestion:"Outside the server's folder it needs, in server.xml: <remoteFileAccess><readDir>FOLDER</readDir></remoteFileAccess>. If it is elsewhere, give its path in the provider option log-file."})}}
function entriesOf(e){return e.split(/\r?\n(?=[[{])/).flatMap(e=>{const[t="",...n]=messageIn(e).split(/\r?\n/);const[,s,i]=v.exec(t)??[];if(s===undefined)return[]
;const r=n.filter(e=>/^\S.*(Exception|Error)\b/.test(e));return[{code:s,text:[i,...new Set([r[0],r.at(-1)])].filter(Boolean).join(" ")}]})}function messageIn(e){if(!e.startsWith("{"))return e;try{
return String(JSON.parse(e).message)}catch{return e}}function quote(e){const t=new Set(e.map(({code:e,text:t})=>`${e}: ${t.slice(0,S)}`));return[...t].slice(0,O).join("\n")}var $=n(41143)
;var x=n(75824);const j={amp:"&",lt:"<",gt:">",quot:'"',apos:"'"};const N=new $.A({preserveOrder:true,ignoreAttributes:false,ignoreDeclaration:true,attributeNamePrefix:"",trimValues:false,
processEntities:false,parseTagValue:false,ignorePiTags:true,attributeValueProcessor:(e,t)=>unescaped(t)});function xml_element(e,t={},...n){return{name:e,attributes:t,children:n}}
function childOf(e,t){return e?.children.find(e=>e.name===t)}function valueIn(e,t){return Object.entries(e??{}).find(([e])=>e.toLowerCase()===t.toLowerCase())?.[1]}
function renderXml({name:e,attributes:t,children:n,text:s},i=""){const r=Object.entries(t).map(([e,t])=>t===undefined?"":` ${e}="${escaped(t)}"`);const a=`${i}<${e}${r.join("")}`
;if(n.length===0)return s?`${a}>${escaped(s)}</${e}>\n`:`${a}/>\n`;return`${a}>\n${n.map(e=>renderXml(e,`${i}  `)).join("")}${i}</${e}>\n`}function parseXml(e){
if(x.iI.validate(e)!==true)return undefined;return elementsOf(N.parse(e))[0]}function elementsOf(e){return e.flatMap(({":@":e={},...t})=>Object.entries(t).filter(([e])=>e!=="#text").map(([t,n])=>({
name:t,attributes:e,children:elementsOf(n),text:textOf(n)})))}function textOf(e){const t=e.map(e=>e["#text"]??"");return unescaped(t.join("").trim())}function escaped(e){
return e.replace(/[&<>"\t\n\r]/g,e=>`&#${e.charCodeAt(0)};`)}function unescaped(e){
return e.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi,(e,t,n="")=>t===undefined?j[n]??e:String.fromCodePoint(Number(`0${t}`)))}const I="earDeploy";const D="ear-deploy-"
;const P="WebSphere:service=com.ibm.ws.kernel.filemonitor.FileNotificationMBean";const E="CWWKG0016I";const A=/^CWWKG001[678]I$/;const R=18e4;function dropInId(e,t){return`${D}${e}-${(0,h.tv)(t)}`}
function isOwnId(e){return e?.startsWith(D)??false}function contentOf(e){return parseXml(e??"")?.children.filter(({name:e})=>e!==I)??[]}function notesOf(e){
return childOf(parseXml(e??""),I)?.attributes??{}}function dropInText(e,t,{description:n,...s}={}){const i=xml_element(I,{id:e,revision:(0,p.randomBytes)(8).toString("hex"),...s})
;const r=xml_element("server",{description:n},...t,i);return`<?xml version="1.0" encoding="UTF-8"?>\n\x3c!-- Written by ear-deploy, which may replace it. --\x3e\n${renderXml(r)}`}class DropIns{
connector;files;log;constructor(e,t,n){this.connector=e;this.files=t;this.log=n}async read(e){const t=(await this.files.read(pathOf(e)))?.toString();return t!==undefined&&parseXml(t)?t:undefined}
async write(e,t){const n=notesOf(t).revision;await this.#r(e,n,async()=>{if(await this.read(e)!==t)await this.files.write(pathOf(e),t)})}delete(e){
return this.#r(e,undefined,()=>this.files.delete(pathOf(e)))}notes(){return this.connector.config(I)}async announceChanges(){await this.connector.invoke(P,"processConfigurationChanges")}#r(e,t,n){
const hasRevision=async()=>(await this.notes()).find(t=>t.id===e)?.revision===t;return this.apply(pathOf(e),n,hasRevision)}async apply(e,t,n){const s=await this.log.follow();await t()
;await this.announceChanges();const inForce=async()=>await n()&&!isUpdating(await s())||undefined;const{signal:a}=this.connector.session;if(await(0,r.w)(inForce,{signal:a,timeoutMs:R,
longestPauseMs:200}))return;const o=quote((await s()).filter(({code:e})=>/^CWWKG.*[EW]$/.test(e)));throw new i.sH("configuration-not-applied",`Liberty did not apply the change to ${e}.\n${o}`.trim(),{
suggestion:"Look in messages.log: an error in another configuration file can block every update."})}}function pathOf(e){return`${g}/${e}.xml`}function isUpdating(e){
return e.findLast(({code:e})=>A.test(e))?.code===E}const k=/^(properties(\..+)?|connectionManager|jdbcDriver|containerAuthData|classloader|application-bnd|messagingEngine)$/;function merged(e,t){
const n=[...e];for(const e of t){const t=n.findIndex(t=>isSameElement(t,e));if(t<0)n.push(e);else n[t]=mergedPair(n[t],e)}return n}function sharedAttribute(e,t){for(const n of e){
for(const e of t.filter(e=>isSameElement(n,e))){const t=setIn(n).map(([e])=>e);const s=t.find(t=>t!=="id"&&valueIn(e.attributes,t)!==undefined)??sharedAttribute(n.children,e.children)
;if(s!==undefined)return s}}return undefined}function withoutEmpty(e){return e.map(e=>({...e,children:withoutEmpty(e.children)})).filter(e=>e.children.length>0||setIn(e).some(([e])=>e!=="id"))}
function withoutAttributes(e,t){const n=Object.entries(e.attributes).filter(([e])=>!t.test(e));return{...e,attributes:Object.fromEntries(n)}}function isSameElement(e,t){const{id:n}=e.attributes
;return e.name===t.name&&n===t.attributes.id&&(n!==undefined||k.test(e.name))}function mergedPair(e,t){const n={...e.attributes};for(const[e,s]of setIn(t)){
const t=Object.keys(n).find(t=>t!==e&&t.toLowerCase()===e.toLowerCase());if(t!==undefined)delete n[t];n[e]=s}return{name:e.name,attributes:n,children:merged(e.children,t.children)}}
function setIn({attributes:e}){return Object.entries(e).filter(([,e])=>e!==undefined)}function changedAmong(e,t,n){const isChanged=e=>n.some(({field:n})=>n===t+e)
;return Object.fromEntries(Object.entries(e??{}).filter(([e])=>isChanged(e)))}function standsAlone(e){return e?.id!==undefined&&e.uid===e.id}function withPool(e,t,n){
const s=nestedIn(t,"connectionManagerRef");const i=xml_element("connectionManager",{id:s?.id,...n});return standsAlone(s)?[e,i]:[{...e,children:[...e.children,i]}]}function unexpressedAmong(e,t){
return t.filter(t=>e?.[t]!==undefined).map(e=>`Its ${e} stays on the server.`)}var L=n(69108);function assertLiteral(e,t){(0,L.n)("Liberty",e,t);if(!/\$\{.*\}/s.test(t))return;throw(0,
a.dq)(`Liberty would expand the \${\u2026} in ${e}, and has no escape for it.`,`Choose a ${e} without \${\u2026}.`)}function assertJndiName(e){assertLiteral("the JNDI name",e)
;if(!/^java:|[*?"\\\n]/.test(e))return;throw(0,a.dq)(`Liberty cannot bind the JNDI name ${e}.`,'Write it like jdbc/orders: with no java: in front, and none of * ? " \\ in it.')}const T={h:3600,m:60,
s:1};const C={boolean:{pattern:/^(true|false)$/,description:"true or false"},integer:{pattern:/^\d{1,9}$/,description:"a whole number"},duration:{pattern:/^(-1|\d{1,9}|(\d{1,5}[hms])+)$/,
description:"a time such as 30s or 1h30m"},text:{pattern:/^/,description:"text"}};class Settings{attributes;prefix;constructor(e,t=""){this.attributes=e;this.prefix=t}names(){
return Object.keys(this.attributes).map(e=>this.prefix+e)}check(e={}){for(const[t,n]of Object.entries(this.attributesFor(e))){const[e]=this.attributes[t];assertLiteral(this.prefix+t,n)
;if(typeof e==="string"?C[e].pattern.test(n):e.includes(n))continue
;throw(0,a.dq)(`On Liberty, ${this.prefix}${t} cannot be "${n}".`,`Give it ${typeof e==="string"?C[e].description:`one of ${e.join(", ")}`}.`)}}attributesFor(e={}){
return Object.fromEntries(Object.keys(this.attributes).flatMap(t=>{const n=e[this.prefix+t];return n===undefined?[]:[[t,n]]}))}read(e,t={}){const n=textsOf(e)
;return Object.fromEntries(Object.entries(this.attributesFor(t)).flatMap(([e,t])=>{const[s,i]=this.attributes[e];const r=n[e]??i;if(r===undefined)return[];const a=s==="duration"||s==="integer"
;return[[this.prefix+e,a&&secondsOf(t)===Number(r)?t:r]]}))}list(e){const t=textsOf(e);return Object.fromEntries(Object.entries(this.attributes).flatMap(([e,[,n]])=>{const s=t[e]
;return s&&s!==n?[[this.prefix+e,s]]:[]}))}}function secondsOf(e){if(!/^(\d+[hms])+$/.test(e))return e===""?NaN:Number(e);const t=[...e.matchAll(/(\d+)([hms])/g)]
;return t.reduce((e,[,t,n=""])=>e+Number(t)*T[n],0)}const F=["READ_UNCOMMITTED","READ_COMMITTED","REPEATABLE_READ","SERIALIZABLE","SNAPSHOT","NONE"]
;const q=["BestEffortNonPersistent","ExpressNonPersistent","ReliableNonPersistent"];const M=["ReliablePersistent","AssuredPersistent"];const _={agedTimeout:["duration","-1"],
autoCloseConnections:["boolean","true"],connectionTimeout:["duration","30"],enableContainerAuthForDirectLookups:["boolean","false"],enableSharingForDirectLookups:["boolean","true"],
maxConnectionsPerThread:["integer"],maxIdleTime:["duration","1800"],numConnectionsPerThreadLocal:["integer"],purgePolicy:[["EntirePool","FailingConnectionOnly","ValidateAllConnections"],"EntirePool"],
reapTime:["duration","180"]};const W=new Settings({beginTranForResultSetScrollingAPIs:["boolean","true"],beginTranForVendorAPIs:["boolean","true"],commitOrRollbackOnCleanup:[["commit","rollback"]],
connectionSharing:[["MatchOriginalRequest","MatchCurrentState"],"MatchOriginalRequest"],enableConnectionCasting:["boolean","false"],isolationLevel:[F.map(e=>`TRANSACTION_${e}`)],
queryTimeout:["duration"],statementCacheSize:["integer","10"],supplementalJDBCTrace:["boolean"],syncQueryTimeoutWithTransactionTimeout:["boolean","false"],transactional:["boolean","true"],
type:[["java.sql.Driver","javax.sql.DataSource","javax.sql.ConnectionPoolDataSource"],"java.sql.Driver"],validationTimeout:["duration"]});const z=new Settings(_,"connectionManager.")
;const B=new Settings({clientID:["text","clientID"],nonPersistentMapping:[q,"ExpressNonPersistent"],persistentMapping:[M,"ReliablePersistent"],readAhead:[["Default","AlwaysOn","AlwaysOff"],"Default"],
remoteServerAddress:["text",""],temporaryQueueNamePrefix:["text","temp"],temporaryTopicNamePrefix:["text","temp"]});const U=new Settings({
type:[["jmsConnectionFactory","jmsQueueConnectionFactory","jmsTopicConnectionFactory"],"jmsConnectionFactory"]});const H=new Settings({..._,maxPoolSize:["integer","50"],minPoolSize:["integer","0"]
},"connectionManager.");const J=new Settings({deliveryMode:[["Application","NonPersistent","Persistent"],"Application"],priority:[[..."0123456789"]],
readAhead:[["AsConnection","AlwaysOn","AlwaysOff"],"AsConnection"],timeToLive:["duration","0"]});const X=new Settings({exceptionDestination:["text","_SYSTEM.Exception.Destination"],
failedDeliveryPolicy:[["SEND_TO_EXCEPTION_DESTINATION","DISCARD","KEEP_TRYING"],"SEND_TO_EXCEPTION_DESTINATION"],forceReliability:[[...q,...M],"AssuredPersistent"],
maintainStrictOrder:["boolean","false"],maxMessageDepth:["integer","50000"],maxRedeliveryCount:["integer","5"],receiveAllowed:["boolean","true"],redeliveryInterval:["integer","5000"],
sendAllowed:["boolean","true"]},"queue.");const G=new Settings({description:["text",""],storeProtocol:["text","imap"]});const K=new Settings({apiTypeVisibility:["text"],commonLibraryRef:["text"],
delegation:[["parentFirst","parentLast"],"parentFirst"],privateLibraryRef:["text"]},"classloader.");const Q={factory:{
elements:["jmsConnectionFactory","jmsQueueConnectionFactory","jmsTopicConnectionFactory"],settings:[B,U,H]},queue:{elements:["jmsQueue"],property:"queueName",settings:[J,X]},topic:{
elements:["jmsTopic"],property:"topicName",settings:[J]}};const V="properties.wasJms";function sortOf(e){return"type"in e?e.type:"factory"}function idOf(e){return dropInId(`jms-${sortOf(e)}`,e.name)}
function destinationOf({name:e}){return(0,h.MH)(e,/^[A-Za-z0-9][\w.-]*$/)}function destinationIn(e){const{queueName:t,topicName:n}=textsOf(nestedIn(e,V));return t??n}function tuningOf(e,t,n,s,i){
const r=xml_element(V,(e==="factory"?B:J).attributesFor(s));const a=xml_element("queue",{id:n,...X.attributesFor(s)});return withoutEmpty([...withPool({...t,children:[r]
},i,H.attributesFor(s)),xml_element("messagingEngine",{},a)])}function assertEquivalent(e,t){const n=String(t.configElementName);const s=destinationIn(t)
;if(Q[sortOf(e)].elements.includes(n)&&[undefined,e.name,destinationOf(e)].includes(s))return;const i=s===undefined?"":`, for ${s}`;throw(0,a.uC)("Liberty",e.jndiName,`the ${n} "${t.uid}"${i}`)}
const Z=["binding-name","destination-binding-name","activation-spec-binding-name"];async function needsOf({configFiles:e,connector:t},n,s){const i=n&&await e.written(n)
;const r=(await t.config("jmsActivationSpec")).filter(({id:e})=>e?.startsWith(`${s}/`));const a=[...new Set(i?.children.map(({name:e})=>`<${e}>`)),...r.map(({id:e})=>`<jmsActivationSpec id="${e}">`)]
;return{uses:[...i?bindingsIn(i):[],...r.flatMap(e=>jndiNameListenedToBy(e)??[])],unexpressed:a.map(e=>`A release keeps its ${e}, which an empty server lacks.`)}}
async function destinationsBySpec({connector:e}){const t=new Map;for(const n of await e.config("jmsActivationSpec")){const e=jndiNameListenedToBy(n);if(n.id!==undefined&&e!==undefined)t.set(n.id,e)}
return t}function jndiNameListenedToBy(e){const t=nestedIn(e,V);return textsOf(nestedIn(t,"destinationRef")).jndiName??textsOf(t).destinationLookup}function bindingsIn({attributes:e,children:t}){
return[...Z.flatMap(t=>e[t]??[]),...t.flatMap(bindingsIn)]}const Y="STARTED";const ee="WebSphere:service=com.ibm.websphere.application.ApplicationMBean,name=";const te=["STARTING","STOPPING"]
;const ne="CWWKZ0018I";const se="CWWKT0016I";const ie=/^CWWKZ(00(02E|04E|05E|12I|14W|21E))$/;const re=/^(CWWKZ01\d\dE|SRVE0(015|16[45]|265|27[169]|283|293|32[01])E)$/;const ae=3e4;const oe=300
;class ApplicationStates{connector;log;#a;constructor(e,t){this.connector=e;this.log=t}async names(){const e=await this.connector.mbeans(`${ee}*`)
;return e.flatMap(e=>/[:,]name=([^,]*)/.exec(e)?.[1]??[])}stateOf(e){return this.connector.attribute(ee+e,"State")}async restingStateOf(e){let t;const look=async()=>{t=await this.stateOf(e)
;return te.includes(t??"")?undefined:true};await(0,r.w)(look,{signal:this.connector.session.signal,timeoutMs:ae});return t}async running(){const e=await this.names()
;const t=await Promise.all(e.map(e=>this.stateOf(e)));return e.filter((e,n)=>t[n]===Y)}async stop(e){if(await this.restingStateOf(e)!==Y)return;await this.connector.invoke(ee+e,"stop")
;const stopped=async()=>[Y,...te].includes(await this.stateOf(e)??"")?undefined:true;await(0,r.w)(stopped,{signal:this.connector.session.signal,longestPauseMs:250})}async awaitListed(e){await(0,
r.w)(()=>this.stateOf(e),{signal:this.connector.session.signal,timeoutMs:ae})}async awaitStart(e,t){const{session:n}=this.connector;let s=Date.now();const outcome=async()=>{
const i=await this.stateOf(e);if(i===Y)return i;n.log.progress(`Waiting for ${e} to start`);if(te.includes(i??"")){s=Date.now();return undefined}
const r=(await t()).some(({code:t,text:n})=>ie.test(t)&&n.includes(e));return r||Date.now()-s>ae?i??"absent":undefined};const i=await(0,r.w)(outcome,{signal:n.signal,longestPauseMs:250})
;const a=await t();if(i!==Y){const t=a.filter(({code:e})=>e.endsWith("E")||ie.test(e));throw startFailure(`${e} did not start.`,t)}if(!a.some(({code:t,text:n})=>t===ne&&n.includes(e)))return
;await this.#o(a);const o=(await t()).filter(({code:e})=>re.test(e));if(o.length>0)throw startFailure(`Liberty lists ${e} as started, but a part of it failed.`,o)}async keepRunning(e,t){
const n=await this.log.follow();await t();if(e.length===0)return;await(0,r.y)(oe,this.connector.session.signal);for(const t of e){const e=await this.stateOf(t);if(e===undefined)continue
;if(e==="INSTALLED"||e==="STOPPED")await this.connector.invoke(ee+t,"start");await this.awaitStart(t,n)}}async#o(e){const{clientOptions:t,session:n}=this.connector;this.#a??=n.http({
url:new URL(t.url).origin,serverName:t.serverName});const s=e.filter(({code:e})=>e===se).flatMap(({text:e})=>/https?:\/\/[^/\s]+(\/\S*)/.exec(e)?.[1]??[]);for(const e of new Set(s)){
const t=`${encodeURI(e.replace(/\/$/,""))}/WEB-INF/`;(await this.#a.download({path:t})).body.destroy()}}}function startFailure(e,t){return new i.sH("application-failed",`${e}\n${quote(t)}`.trim(),{
suggestion:"The server's messages.log has the stack trace."})}var ce=n(66911);var de=n(5807);var ue=n(58821);var le=n(29399);const fe=12;class Place{id;activationId;stem;folder;constructor(e){
this.id=dropInId("application",e);this.activationId=dropInId("activation",e);this.stem=(0,h.MH)(e,/^\w[\w.-]*$/);this.folder=`${w}/applications/${(0,h.tv)(e)}`}runtimeName(e){
return`${this.stem}-${e.slice(0,fe)}`}isRuntimeName(e){return e!==this.stem&&stemOf(e)===this.stem}archive({sha256:e,war:t}){return`${this.folder}/${e}/${this.stem}.${t?"war":"ear"}`}checkMark(e){
return`${this.folder}/${e}/started`}}function stemOf(e){return e.replace(new RegExp(`-[0-9a-f]{${fe}}$`),"")}function checksumIn(e){
return/ear-deploy[\\/]applications[\\/].*[\\/]([0-9a-f]{64})[\\/][^\\/]*$/.exec(e??"")?.[1]}var he=n(76760);var pe=n(15130);var me=n(44834);var we=n(74147);var ge=n(34636);var ye=n(74106)
;const be=["WEB-INF/ibm-web-ext.xml","WEB-INF/web.xml"];const ve=[`${m}/apps`,"${shared.app.dir}",m];async function declaredIn(e,t,n){for(const s of isAbsolute(t)?[t]:ve.map(e=>`${e}/${t}`)){try{
const t=await unlessForbidden(archive_descriptors_open(e,s));if(t)return await(n?declaredInWar(t):declaredInEar(t))}catch(e){if(!(e instanceof i.dz))throw e}}return undefined}
async function archive_descriptors_open(e,t){const n=await e.size(t);if(n===undefined)return undefined;if(await e.isFolder(t))return{paths:await e.list(t),read:n=>e.read(`${t}/${n}`)}
;const read=async(s,i)=>{const r=Math.min(i,n-s);return r>0?e.readRange(t,s,r):Buffer.alloc(0)};const s={name:t,size:n,read:read};const isWanted=e=>!e.includes("/")||[pe.fw,...be].includes(e)
;const{entries:i}=await(0,we.gZ)(s,isWanted);return{paths:i.map(({name:e})=>e),read:async e=>{const t=i.find(({name:t})=>t===e);return t&&t.size<=me.b1.document.most?(0,ge.$$)(s,t):undefined}}}
async function descriptorOf(e,t){const n=await e.read(t);return n&&(0,ye.k)(n,{file:t,allowExternalDoctype:true})}async function declaredInWar(e){for(const t of be){const n=await descriptorOf(e,t)
;const[s]=n?(0,ye.D)(n,"context-root","default-context-path"):[];if(s)return{contextRoots:[s.attributes.get("uri")??s.text]}}return{contextRoots:[]}}async function declaredInEar(e){
const t=await descriptorOf(e,pe.fw);if(!t){return{contextRoots:e.paths.filter(e=>/\.war$/i.test(e)).map(e=>he.posix.parse(e).name)}}const textIn=(e,t)=>(0,ye.D)(e,t)[0]?.text;const n=(0,
ye.D)(t,"module").flatMap(e=>(0,ye.D)(e,"web")).map(e=>textIn(e,"context-root")??he.posix.parse(textIn(e,"web-uri")??"").name);return{applicationName:textIn(t,"application-name"),contextRoots:n}}
const Oe=["application","enterpriseApplication","webApplication"];const Se=["ear","war"];const $e=/\.([ew]ar)(\.xml)?$/i;async function configuredApplications(e){
const[t,...n]=await Promise.all([e.states.names(),...Oe.map(t=>e.connector.config(t))]);const s=n.flat().map(e=>{const{name:t,location:n="",type:s=typeOf(n)}=textsOf(e)
;const i=e.configElementName==="webApplication"||s?.toLowerCase()==="war";return{name:t??withoutExtension(n),location:n,isWar:i,shown:e}});const i=t.filter(e=>!s.some(t=>t.name===e))
;const r=i.length>0?await inDropins(e):[];return[...s,...r.filter(({name:e})=>i.includes(e))]}async function declaredBy({files:e},{name:t,location:n,isWar:s,shown:i}){const r=configuredRootOf(i)
;if(s&&r!==undefined)return{contextRoots:[(0,le.Hz)(r)]};const{applicationName:a,contextRoots:o=[]}=await declaredIn(e,n,s)??{};const c=s&&o.length===0?[t]:o;return{applicationName:a,
contextRoots:c.map(e=>(0,le.Hz)(e))}}function configuredRootOf(e){const t=textsOf(e);return textsOf(nestedIn(e,"web-ext"))["context-root"]??t["context-root"]??t.contextRoot}
function beanPrefixOf({location:e},{applicationName:t}){return t??withoutExtension(e)}async function inDropins({connector:e,files:t}){const[n]=await e.config("applicationMonitor")
;const pathsIn=async e=>(await unlessForbidden(t.list(e))??[]).map(t=>`${e}/${t}`);const s=[];for(const e of await pathsIn(inConfigDir(textsOf(n).dropins??"dropins"))){
const t=Se.includes(baseNameOf(e));const n=t?baseNameOf(e):typeOf(e);if(n===undefined)continue;for(const i of t?await pathsIn(e):[e])s.push({name:withoutExtension(i),location:i,isWar:n==="war"})}
return s}function typeOf(e){return $e.exec(baseNameOf(e))?.[1]?.toLowerCase()}function withoutExtension(e){return baseNameOf(e).replace(/\.\w+(\.xml)?$/,"")}async function listDeployed(e,t,n=false){
const[s,i]=await Promise.all([configuredApplications(e),e.dropIns.notes()]);const r=new Place(t);const deployed=async s=>{const{name:a,location:o,shown:c}=s;const d=checksumIn(o)!==undefined
;const u=i.find(e=>e.application===a)?.declared;const l=typeof u==="string"?declaredFromNote(u):await declaredBy(e,s);const f=c?.autoStart!==false||await e.states.stateOf(a)===Y
;const h=r.isRuntimeName(a)?t:stemOf(a);const p=n?await needsOf(e,c,beanPrefixOf(s,l)):{};const m=baseNameOf(o).replace(/\.xml$/,"");return{name:a,archive:m,enabled:f,...l,owner:d?h:undefined,...p}}
;return Promise.all(s.map(deployed))}function noteOf(e){return encodeURIComponent(JSON.stringify(e))}function declaredFromNote(e){return JSON.parse(decodeURIComponent(e))}
const xe=/^(id|name|location|type|autoStart|contextRoot|context-root)$/i;async function contextRootFor(e,t,{contextRoot:n,isRootFixed:s}){if(!e.war)return undefined;if(s)return n;const i=await(0,
le.i7)(t,"liberty");if(i!==undefined)return(0,le.Hz)(i);return n??(await(0,le._k)(t,"liberty",e.name))[0]}async function applicationDropIn(e,t,n){const s=new Place(e.name)
;const i=s.runtimeName(e.sha256);const r=await contextRootFor(e,t,n);const a=withoutAttributes(n.element??xml_element(""),xe)
;const o=withoutEmpty([xml_element("classloader",K.attributesFor(e.settings))]);const c=xml_element(e.war?"webApplication":"enterpriseApplication",{id:i,name:i,location:s.archive(e),contextRoot:r,
...a.attributes},...merged(a.children,o));const d=noteOf({applicationName:await t.declaredName(),contextRoots:r===undefined?await(0,le._k)(t,"liberty",e.name):[r]});const{beanPrefix:u,isRootFixed:l}=n
;return dropInText(s.id,[c],{description:e.version,application:i,declared:d,beanPrefix:u,fixedRoot:l?r:undefined})}var je=n(45899);const Ne={patterns:["jndi-*"],suggested:"jndi-1.0"};const Ie={
patterns:["jdbc-*"],suggested:"jdbc-4.3"};const De={patterns:["messagingClient-*","wasJmsClient-*"],suggested:"messagingClient-3.0"};const Pe={patterns:["messagingServer-*","wasJmsServer-*"],
suggested:"messagingServer-3.0"};const Ee={patterns:["mail-*","javaMail-*"],suggested:"mail-2.1"};const Ae={patterns:["jdbc-4.3"],suggested:"jdbc-4.3"};const Re={
patterns:["servlet-3.*","servlet-4.*"],suggested:"servlet-4.0"};const ke={patterns:["servlet-5.*","servlet-6.*"],suggested:"servlet-6.0"};const Le="com.ibm.wsspi.kernel.feature.LibertyFeature"
;class Requirements{connector;files;log;#c=new Set;constructor(e,t,n){this.connector=e;this.files=t;this.log=n}async check(...e){
if(!this.#c.has("access"))await Promise.all([this.#d(),this.#u(),this.log.follow()]);this.#c.add("access");const t=[];for(const n of e){
if(this.#c.has(n)||await this.has(n))this.#c.add(n);else t.push(n.suggested)}if(t.length===0)return;const n=t.map(e=>`<feature>${e}</feature>`).join("")
;throw new i.sH("missing-feature",`Liberty runs without ${t.join(" and ")}.`,{suggestion:`Add to server.xml: <featureManager>${n}</featureManager>`})}async has({patterns:e}){
const[t]=await this.connector.mbeans("osgi.core:type=serviceState,*");if(t===undefined)return true;const n=`(|${e.map(e=>`(ibm.featureName=${e})`).join("")})`
;return(await this.connector.invoke(t,"listServices",Le,n)).length>0}async eeNamespace(){const[e,t]=await Promise.all([this.has(Re),this.has(ke)]);if(e===t)return undefined;return e?"javax":"jakarta"}
async isWritable(e){const t=await this.connector.attribute(y,"WriteList")??[];if(t.length===0)return false;const n=asFolder(await this.files.resolve(e)??"");return t.some(e=>n.startsWith(asFolder(e)))
}async#d(){if(!await this.isWritable(m))throw writeAccessMissing()}async#u(){const[e]=await this.connector.config("config");if(e?.updateTrigger!=="disabled")return
;throw new i.sH("updates-disabled","Liberty is set to ignore changes to its configuration.",{suggestion:'Set in server.xml, and restart: <config updateTrigger="mbean"/>'})}}function asFolder(e){
return e.replaceAll("\\","/").replace(/\/*$/,"/")}const Te="WebSphere:feature=kernel,name=ServerEndpointControl";const Ce=["jmsActivationSpec","activationSpec"];const Fe="CNTR0180I"
;const qe="CNTR4016W";const Me=/^(CNTR401[56]W|J2CA\d+E|CWSJR\d+E)$/;const _e=3e4;class ActivationSpecs{liberty;constructor(e){this.liberty=e}async provide(e,t,n,s){
const{connector:i,dropIns:r}=this.liberty;const a=(await n()).filter(({code:e,text:n})=>e===Fe&&n.includes(t)).flatMap(({text:e})=>/[^\s"']+\/[^\s"']*[^\s"'.,]/.exec(e)?.[0]??[])
;const o=contentOf(await r.read(e.activationId));if(a.length===0&&o.length===0)return;const c=(await Promise.all(Ce.map(e=>i.config(e)))).flat()
;const isTheirs=e=>c.some(t=>t.id===e)&&!o.some(({attributes:t})=>t.id===e);const d=[];for(const t of new Set(a)){if(!isTheirs(t))d.push(...await this.#l(t,[e.stem,s]))}
const textOf=e=>e.map(e=>renderXml(e)).join("");if(textOf(d)!==textOf(o)){await(d.length===0?this.remove(e):r.write(e.activationId,dropInText(e.activationId,d)))}await this.#f(t,n)}
async remove({activationId:e}){const{dropIns:t,files:n}=this.liberty;if(await n.size(pathOf(e))!==undefined)await t.delete(e)}async#l(e,t){const{configFiles:n,requirements:s}=this.liberty
;const i=t.flatMap(t=>t?[t+e.slice(e.indexOf("/"))]:[]);const r=(await n.elements()).find(({name:e,attributes:t})=>Ce.includes(e)&&i.includes(t.id??""));if(r)return[{...r,attributes:{...r.attributes,
id:e}}];return await s.has(De)?[xml_element("jmsActivationSpec",{id:e},xml_element(V))]:[]}async#f(e,t){const{connector:n,session:s}=this.liberty;const i=await n.invoke(Te,"listEndpoints")
;for(const a of i.filter(t=>t.startsWith(`${e}#`))){const e=a.slice(a.lastIndexOf("#")+1);const receives=async()=>{if(String(await n.invoke(Te,"isPaused",a))==="false")return true
;return(await t()).some(({code:t,text:n})=>t===qe&&n.includes(e))?false:undefined};if(await(0,r.w)(receives,{signal:s.signal,timeoutMs:_e}))continue
;const i=(await t()).findLast(({code:t,text:n})=>Me.test(t)&&n.includes(e));s.log.warn("bean-not-receiving",`The message-driven bean ${e} receives nothing. ${quote(i?[i]:[])}`.trim())}}}
async function deleteExpandedCopies({connector:e,files:t,requirements:n},s,i){const[r]=await e.config("applicationManager");const{autoExpand:a,expandLocation:o}=textsOf(r)
;if(a!=="true"||o===undefined)return;if(!await unlessForbidden(n.isWritable(o)))return;const c=i.map(e=>s.runtimeName(e));for(const e of await t.list(o)){const n=e.replace(/\.[ew]ar$/,"")
;if(s.isRuntimeName(n)&&!c.includes(n))await t.delete(`${o.replace(/[\\/]$/,"")}/${e}`)}}const We="Liberty restarts the applications that have used it.";function configuredElsewhere(e,t){
return new i.sH("configured-elsewhere",e,{suggestion:t})}const ze="UNCHECKED";class Releases{liberty;place;#h;constructor(e,t){this.liberty=e;this.place=t;this.#h=new ActivationSpecs(e)}
async installed(){const{liberty:e,place:t}=this;const{dropIns:n,files:s,states:i}=e;const r=await n.read(t.id);if(r===undefined)return undefined;const[a]=contentOf(r)
;const o=checksumIn(a?.attributes.location);if(o===undefined){throw configuredElsewhere(`${t.id}.xml no longer names an EAR that ear-deploy uploaded.`,"Delete that drop-in, then deploy again.")}
const c=a?.name==="webApplication"||undefined;const[d,u,l,f="STOPPED"]=await Promise.all([s.size(t.archive({sha256:o,war:c})),s.size(t.checkMark(o)),s.list(t.folder),i.stateOf(t.runtimeName(o))])
;const h=parseXml(r)?.attributes.description;return{version:h,dropIn:r,sha256:o,war:c,size:d,stored:l,state:f===Y&&u===undefined?ze:f}}async upload(e,t){const{files:n,session:s}=this.liberty
;await n.write(this.place.archive(e),(0,je.n)(t,s.log))}async run(e,t,n){const{liberty:s,place:i}=this;const{dropIns:r,files:a,log:o,states:c}=s;const d=i.runtimeName(e)
;if(n?.sha256===e&&n.state===Y){return c.keepRunning([d],()=>r.write(i.id,t))}const u=n?.state===Y;if(!u)await this.#p();await a.delete(i.checkMark(e));if(u)await c.stop(i.runtimeName(n.sha256))
;const l=await o.follow();await r.write(i.id,t);await c.awaitStart(d,l);await this.#h.provide(i,d,l,notesOf(t).beanPrefix);await a.write(i.checkMark(e),"")}async remove(){await this.#p()
;await this.#h.remove(this.place);await this.liberty.files.delete(this.place.folder);await deleteExpandedCopies(this.liberty,this.place,[])}async prune(e){const{files:t}=this.liberty
;for(const n of await t.list(this.place.folder)){if(!e.includes(n))await t.delete(`${this.place.folder}/${n}`)}await deleteExpandedCopies(this.liberty,this.place,e)}async#p(){
const{dropIns:e,session:t,states:n}=this.liberty;await e.delete(this.place.id);const gone=async()=>(await n.names()).some(e=>this.place.isRuntimeName(e))?undefined:true;await(0,r.w)(gone,{
signal:t.signal,longestPauseMs:250})}}const Be=/\$\{([^}]*)\}/g;const Ue=10;const He=`${m}/variables`;const Je=/^(\w+)=([^\s$`"'\\]*)$/;class OutsideVariables{connector;files;#m;constructor(e,t){
this.connector=e;this.files=t}async valueOf(e){if(e.startsWith("env."))return(await this.#w()).get(e.slice("env.".length));const t=await this.files.list(He)
;if(t.includes(e))return(await this.files.read(`${He}/${e}`))?.toString().trim();if(t.some(t=>t.endsWith(".properties")||e.startsWith(`${t}/`)))return undefined
;const n=(await this.connector.systemProperties()).get(e);if(n!==undefined)return n;const s=await this.#w();const i=e.replace(/\W/g,"_");return s.get(s.has(i)?i:i.toUpperCase())}async#w(){
if(!this.#m){const e=((await this.files.read(`${m}/server.env`))?.toString()??"").split(/\r?\n/);this.#m=new Map(e.map(e=>[e.replace(/=.*/,""),Je.exec(e)?.[2]]))}return this.#m}}
function declaredValueOf(e,t){return t.findLast(({name:t,attributes:n})=>t==="variable"&&n.name===e&&"value"in n)?.attributes.value}async function expanded(e,t,n=Ue){const s=new Map
;for(const[,i=""]of n>0?e.matchAll(Be):[]){const e=await t(i);if(e!==undefined)s.set(i,await expanded(e,t,n-1))}return e.replace(Be,(e,t)=>s.get(t)??e)}function fits(e,t){
const n=e.split(/\$\{[^}]*\}/).map(e=>e.replace(/[^\w]/g,"\\$&"));return new RegExp(`^${n.join(".*")}$`,"s").test(t)}const Xe=`${m}/server.xml`
;const Ge=/[\\/]configDropins[\\/](defaults|overrides)[\\/][^\\/]*$/;function dropInFolderOf(e){return Ge.exec(e)?.[1]}function inReadingOrder(e){
const t=new Set(e.toSorted((e,t)=>e.path.toLowerCase()<t.path.toLowerCase()?-1:1));const take=e=>[...t].filter(n=>e(n.path)&&t.delete(n));let n=[];function read({path:e,elements:t},s=e,i="MERGE"){
for(const r of t){if(r.name==="include"){const{location:t="",onConflict:n=i}=r.attributes;const a=take(n=>isNamedBy(t,e,n));const o=a.length>0?a:take(e=>mayBeNamedBy(t,e))
;for(const e of o)read(e,s,n.toUpperCase());continue}const conflicts=t=>t.path!==e&&isTwin(t.element,r);if(i==="IGNORE"&&n.some(conflicts))continue;if(i==="REPLACE")n=n.filter(e=>!conflicts(e))
;n.push({path:e,element:r,root:s})}}const s=take(e=>dropInFolderOf(e)==="overrides");const i=take(e=>dropInFolderOf(e)==="defaults");for(const e of[...i,...take(e=>e===Xe),...s])read(e)
;const r=[...t].flatMap(({path:e,elements:t})=>t.map(t=>({path:e,element:t,root:e})));return[...r,...n]}function isNamedBy(e,t,n){
return[e,`${he.posix.dirname(t)}/${e}`].some(e=>[n,he.posix.dirname(n)].includes(he.posix.normalize(e).replace(/\/$/,"")))}function mayBeNamedBy(e,t){
return fits(baseNameOf(e),baseNameOf(e.endsWith("/")?he.posix.dirname(t):t))}function isTwin(e,t){if(e.name!=="variable")return isSameElement(e,t)
;return t.name==="variable"&&e.attributes.name===t.attributes.name}const Ke=95;const Qe="{xor}";function encodeSecret(e){return e.startsWith("{")?encodeOnce(encodeOnce(e)):encodeOnce(e)}
function decodeSecret(e){return decodeOnce(decodeOnce(e))}function encodeOnce(e){return Qe+xor(Buffer.from(e)).toString("base64")}function decodeOnce(e){
return e.startsWith(Qe)?xor(Buffer.from(e.slice(Qe.length),"base64")).toString():e}function xor(e){return Buffer.from(e.map(e=>e^Ke))}
const Ve="WebSphere:name=com.ibm.websphere.config.mbeans.ServerXMLConfigurationMBean";const Ze=/^\w{2,}:/;class ConfigFiles{connector;files;#g;#y;constructor(e,t){this.connector=e;this.files=t
;this.#g=new OutsideVariables(e,t)}async all(){return(await this.#b()).written}async closed(){return(await this.#b()).closed}forget(){this.#y=undefined}async elements(){
const e=(await this.all()).map(({element:e})=>e);return merged([],e)}async findWithoutId(e){const t=e.jndiName===undefined?"location":"jndiName";const n=[];for(const s of await this.all()){
const{name:i,attributes:r}=s.element;if(i!==e.configElementName||r.id!==undefined)continue;const a=await this.#v(r[t]??"");if(fits(withPlainSlashes(a),withPlainSlashes(String(e[t]))))n.push(s)}
return n.length===1?n[0]:undefined}async written(e){if(e.id===undefined)return(await this.findWithoutId(e))?.element
;return(await this.elements()).find(({name:t,attributes:n})=>t===e.configElementName&&n.id===e.id)}async revealed(e){const t=await this.#v(e)
;return/\$\{.*\}|^\{(?!xor\})[\w:.-]+\}/.test(t)?undefined:decodeSecret(t)}#v(e){return expanded(e,async e=>{const t=declaredValueOf(e,await this.elements())
;return t??((await this.closed()).length>0?undefined:this.#g.valueOf(e))})}#b(){return this.#y??=this.#O().catch(e=>{this.forget();throw e})}async#O(){
const e=await this.connector.invoke(Ve,"fetchConfigurationFilePaths");const t=[];const read=async e=>{const n=Ze.test(e)?undefined:await unlessForbidden(this.files.read(e));if(n===undefined)t.push(e)
;return{path:e,elements:parseXml(n?.toString()??"")?.children??[]}};const n=await Promise.all(e.filter(e=>!isOwnId(baseNameOf(e))).map(read));return{written:inReadingOrder(n),closed:t}}}
function winsOver({root:e},t){return dropInFolderOf(e)==="overrides"&&baseNameOf(e).toLowerCase()>`${t}.xml`.toLowerCase()}function withPlainSlashes(e){return e.replace(/[\\/]+/g,"/")}var Ye=n(57975)
;const et="latin1";class ElementIds{liberty;constructor(e){this.liberty=e}async locate(e,t){const{configFiles:n,requirements:s}=this.liberty;const i=await n.findWithoutId(e)
;if(i&&!dropInFolderOf(i.path)&&await s.isWritable(i.path))return i
;throw configuredElsewhere(`The <${String(e.configElementName)}> of ${t} has no id, and ear-deploy cannot add one${i?` in ${i.path}`:""}.`,"Give that element an id, so that a drop-in can override it.")
}async add(e,{element:t}){const withId=n=>{for(const s of n.matchAll(new RegExp(`<${e.element}(?=\\s)`,"g"))){const i=s.index+s[0].length;const r=n.slice(0,i)+attributeOf(e)+n.slice(i)
;const a=parseXml(Buffer.from(r,et).toString())?.children.find(({attributes:t})=>t.id===e.id);if((0,Ye.isDeepStrictEqual)({...a?.attributes},{...t.attributes,id:e.id}))return r}
throw configuredElsewhere(`${e.file} has changed since the plan was made.`,"Deploy again.")};await this.#S(e,true,()=>this.#$(e,withId))}async remove(e,t){await this.#S(e,false,async()=>{
await this.#$(e,t=>t.replace(attributeOf(e),""));await t()})}#S({element:e,id:t,file:n=""},s,i){const{connector:r,dropIns:a}=this.liberty
;const isWhole=e=>e.id===t&&(e.jndiName??e.location)!==undefined;return a.apply(n,i,async()=>(await r.config(e)).some(isWhole)===s)}async#$({id:e,file:t=""},n){
const{configFiles:s,files:i}=this.liberty;const r=`${w}/${e}.xml`;const a=await i.read(t);const o=parseXml(a?.toString()??"")!==undefined;const c=o?a:await i.read(r);if(c===undefined)return
;const d=Buffer.from(n(c.toString(et)),et);if(!a?.equals(d)){if(o)await i.write(r,c);s.forget();await i.write(t,d)}await i.delete(r)}}function attributeOf({id:e}){return` id="${e}"`}class Definitions{
liberty;#x;constructor(e){this.liberty=e;this.#x=new ElementIds(e)}async of(e,t){const n=await this.liberty.dropIns.read(e);this.#j(n);if(t===undefined)return n===undefined?undefined:{dropIn:n}
;if(t.id===e)return{dropIn:n,shown:t};const s={element:String(t.configElementName),id:t.id??e.replace(/^ear-deploy/,"adopted")};return{dropIn:n,shown:t,adopted:s}}async boundTo(e,t){
const n=await this.liberty.connector.boundTo(t);return this.of(e,n.find(t=>t.id!==e)??n[0])}async all(e,t){const n=(await this.liberty.connector.config(e)).filter(isServersOwn)
;return Promise.all(n.map(async e=>({...await this.of(t(String(e.jndiName)),e),shown:e})))}async written({dropIn:e,shown:t,adopted:n},s=t){const i=n&&s&&await this.liberty.configFiles.written(s)
;const r=contentOf(e).filter(({name:e,attributes:t})=>e===s?.configElementName&&t.id===s.id);return merged(i?[i]:[],r)[0]}async secret(e,t,n){const{configFiles:s,session:i}=this.liberty
;const r=valueIn(textsOf(e),n)??"";if(!r.includes(o))return decodeSecret(r);const a=valueIn(t?.attributes,n);const c=a===undefined?undefined:await s.revealed(a);if(c&&n!=="URL")i.mask(c);return c}
async assertOverridable(e,{shown:t,adopted:n},s,i){if(!t||!n)return[];if(t.uid?.includes("]/")){throw configuredElsewhere(`${i} is nested in another element, as ${t.uid}.`,"Change it in that file.")}
for(const t of await this.liberty.configFiles.all()){const n=winsOver(t,e)?sharedAttribute(s,[t.element]):undefined;if(n===undefined)continue
;throw configuredElsewhere(`${t.path} sets ${n} of ${i}, and wins over the drop-ins of ear-deploy.`,"Change it in that file, or move the file to configDropins/defaults.")}await this.#N(s,i)
;const r=[`A drop-in overrides the <${n.element}> of ${i} in the server's own configuration.`];if(t.id!==undefined)return r;const{path:a}=await this.#x.locate(t,i)
;return[...r,`That element has no id, so it gets one in ${a}.`]}async preserve(e){const{shown:t,adopted:n}=e;const s=await this.liberty.states.running();if(!n||!t||t.id!==undefined)return{...e,
running:s};const{path:i}=await this.#x.locate(t,n.id);return{...e,running:s,adopted:{...n,file:i}}}async write(e,t,n,s=contentOf(t?.dropIn)){const i=dropInText(e,merged(s,n));this.#j(i)
;await this.liberty.dropIns.write(e,i);const{shown:r,adopted:a}=t??{};if(r&&a?.file)await this.#x.add(a,await this.#x.locate(r,a.id))}async revert(e,{dropIn:t,adopted:n}){const{dropIns:s}=this.liberty
;this.#j(t);if(n?.file)await this.#x.remove(n,()=>s.delete(e));else if(t===undefined)await s.delete(e);else await s.write(e,t)}async restore(e,t){const{states:n}=this.liberty
;const s=new Set([...t.running??[],...await n.running()]);await n.keepRunning([...s],()=>this.revert(e,t))}async#N(e,t){const n=e.find(({name:e})=>e==="connectionManager")?.attributes.id
;if(n===undefined)return;const s=(await this.liberty.configFiles.elements()).filter(({attributes:e})=>e.connectionManagerRef===n);if(s.length<=1)return
;const i=s.map(({attributes:e})=>e.jndiName??e.id).join(" and ")
;throw configuredElsewhere(`The <connectionManager id="${n}"> serves ${i}, so it cannot change for ${t} alone.`,"Give each of them a <connectionManager> of its own.")}#j(e){
for(const t of passwordsIn(parseXml(e??""))){[t,decodeSecret(t)].forEach(e=>this.liberty.session.mask(e))}}}function isServersOwn({jndiName:e}){return typeof e==="string"&&!e.startsWith("java:")}
function assertElement(e,t){const{configElementName:n=t,jndiName:s,uid:i}=e?.shown??{};if(n===t)return;throw(0,a.uC)("Liberty",String(s),`the ${String(n)} "${i}"`)}function passwordsIn(e){
const t=Object.entries(e?.attributes??{}).flatMap(([e,t])=>t&&/password/i.test(e)?[t]:[]);return[...t,...(e?.children??[]).flatMap(passwordsIn)]}class DropinsFolder{liberty;constructor(e){
this.liberty=e}async assess({deployment:e,dropped:t,contextRoot:n}){const{connector:s,files:i,requirements:r}=this.liberty;const[a]=await s.config("applicationMonitor");let o
;if(await i.isFolder(t))o="which is a folder that Liberty cannot move remotely";else if(!await r.isWritable(t))o="which is outside every <writeDir>";else if(textsOf(a).updateTrigger==="disabled")o="which Liberty is set not to watch"
;if(o===undefined)return[`${t} moves to ${asideOf(t)}.`];const c=n===undefined?"enterpriseApplication":"webApplication"
;throw configuredElsewhere(`${e} runs from ${t}, ${o}.`,`Move it to the apps folder and add to server.xml: <${c} id="${e}" location="${baseNameOf(t)}"/>`)}async preserve(e){
const t=await this.#I(e.dropped);return{...e,copy:{sha256:(await t.digests()).sha256,size:t.size}}}async switchOff({deployment:e,dropped:t,copy:n}){const{files:s,session:i,states:r}=this.liberty
;const a=(n&&await i.archives.find(n.sha256))??await this.#I(t);await s.write(asideOf(t),(0,je.n)(a,i.log));await r.stop(e);await s.delete(t);await this.#D(e,false)}
async switchOn({deployment:e,dropped:t,copy:n,wasRunning:s}){if(!n)return[];const{files:i,session:r,states:o}=this.liberty;const c=asideOf(t);const isWhole=async e=>await i.size(e)===n.size;let d
;if(!await isWhole(t)){d=await r.archives.find(n.sha256);if(!d&&await isWhole(c))d=await this.#I(c);if(!d)return[(0,a.HG)(e)]}await o.keepRunning(s?[e]:[],async()=>{if(d)await i.write(t,(0,
je.n)(d,r.log));await this.#D(e,true)});if(!s)await o.stop(e);await i.delete(c);return[]}async#I(e){const{files:t,session:n}=this.liberty
;return await n.archives.find(await n.archives.keep(await t.download(e)))}async#D(e,t){const{connector:n,session:s,states:i}=this.liberty;const look=async()=>{
await n.invoke(P,"processApplicationChanges");return(await i.names()).includes(e)===t||undefined};await(0,r.w)(look,{signal:s.signal,longestPauseMs:250})}}function asideOf(e){
return`${w}/replaced/${baseNameOf(e)}`}class Takeover{liberty;#P;#E;constructor(e){this.liberty=e;this.#P=new Definitions(e);this.#E=new DropinsFolder(e)}async inspect(e){
const t=(await configuredApplications(this.liberty)).find(t=>t.name===e);if(!t)return undefined;const{shown:n,location:s,isWar:i}=t;if(checksumIn(s)!==undefined){
throw configuredElsewhere(`${e} is another application of ear-deploy.`,"Undeploy it first.")}const r=await declaredBy(this.liberty,t);return{...n?await this.#P.of(takeover_idOf(e),n):{dropped:s},
deployment:e,wasRunning:await this.liberty.states.stateOf(e)===Y,contextRoot:i?r.contextRoots[0]:undefined,isRootFixed:i&&configuredRootOf(n)!==undefined,beanPrefix:beanPrefixOf(t,r)}}async assess(e){
if(isDropped(e))return this.#E.assess(e);const{deployment:t,shown:n}=e
;const s=(await this.liberty.configFiles.elements()).find(({attributes:e})=>(e.startAfterRef??e.startAfter)?.split(/\s*,\s*/).includes(n?.id??""));if(s){
throw configuredElsewhere(`${s.attributes.location} starts after ${t}, and would wait for it in vain.`,"Remove that startAfter from server.xml.")}await this.written(e)
;return this.#P.assertOverridable(takeover_idOf(t),e,[switchOf(e)],t)}async written({shown:e,deployment:t}){if(!e)return undefined;const{configFiles:n}=this.liberty
;const[s,i]=[await n.written(e),await n.closed()];if(s&&(i.length===0||hasAllParts(s,e)))return s
;throw configuredElsewhere(`The element of ${t} cannot be read in full, so its class loader and role bindings would be lost.`,i.length>0?`Name the folder of ${i.join(" and ")} in server.xml: <remoteFileAccess><readDir>FOLDER</readDir></remoteFileAccess>`:"Give it an id.")
}preserve(e){return isDropped(e)?this.#E.preserve(e):this.#P.preserve(e)}async switchOff(e){if(isDropped(e))return this.#E.switchOff(e);await this.liberty.states.stop(e.deployment)
;await this.#P.write(takeover_idOf(e.deployment),e,[switchOf(e)])}async assertStillConfigured({deployment:e,shown:t,adopted:n}){const{configFiles:s}=this.liberty
;if(!t||(await s.closed()).length>0)return;const i=await s.written({...t,id:n?.id})??await s.written(t);if(i?.attributes.location!==undefined)return
;throw configuredElsewhere(`${e} is no longer in the server's configuration, so the release goes on running.`,"Put its element back, and run recover.")}async switchOn(e){
if(isDropped(e))return this.#E.switchOn(e);const{states:t}=this.liberty;const{deployment:n,wasRunning:s}=e;await t.keepRunning(s?[n]:[],async()=>{await this.#P.revert(takeover_idOf(n),e)
;await t.awaitListed(n)});if(!s)await t.stop(n);return[]}}function isDropped(e){return e.dropped!==undefined}function hasAllParts(e,t){const n=Object.values(t).flat().filter(e=>e?.uid?.includes("]/"))
;return n.every(t=>childOf(e,String(t?.configElementName)))}function takeover_idOf(e){return dropInId("replaced",e)}function switchOf({adopted:e}){return xml_element(e?.element??"",{id:e?.id,
autoStart:"false"})}const tt="The application is down between the stop of the old version and the start of the new one.";class Applications{liberty;#A;constructor(e){this.liberty=e
;this.#A=new Takeover(e)}settingNames(){return K.names()}inspect({name:e,takesOver:t}){return t===undefined?this.#R(e).installed():this.#A.inspect(t)}async read({settings:e},t){
const n=childOf((await this.#k(t)).element,"classloader");return{version:t.version,sha256:isInstalled(t)?t.sha256:undefined,settings:K.read(n?.attributes,e)}}
async assess({spec:e,live:t,content:n,...s}){const i=isInstalled(t)&&t.sha256===e.sha256;const r=i?(0,de.F)({size:t.size,state:t.state},{size:n.ear.size,state:Y}):[];const a=[...s.differences,...r]
;if(a.length===0)return{differences:a};(0,L.n)("Liberty","version",e.version);await this.liberty.requirements.check();await this.#L(e);const o=await this.#k(t);const c=await contextRootFor(e,(0,
ce.ju)(n.ear),o);assertLiteral("the context root",c??"");if(!t||i)return{differences:a};if(o.contextRoot!==undefined){a.push(...(0,de.F)({contextRoot:o.contextRoot},{contextRoot:c}))}
if(!isInstalled(t))return{differences:a,notes:[tt,...await this.#A.assess(t)]};const d=t.size===undefined&&!await this.liberty.session.archives.find(t.sha256);return{differences:a,notes:[tt],
irreversible:d?"The EAR of the live version is neither on the server nor in the state.":undefined}}async preserve({name:e},t){if(!isInstalled(t))return this.#A.preserve(t)
;const{files:n,session:s}=this.liberty;if(await s.archives.find(t.sha256)||t.size===undefined)return t;await s.archives.keep(await n.download(new Place(e).archive(t)));return t}create(e,t){
return this.#T(e,t,undefined)}async update(e,t,n){await this.#T(e,n,t);if(!isInstalled(t)||t.sha256===e.sha256)return;const s=this.#R(e.name).prune([e.sha256,t.sha256]);await(0,
ue.a)(e.name,s,this.liberty.session)}async restore({name:e},t){const n=this.#R(e);if(isInstalled(t))return this.#C(e,n,t);if(await n.installed())await this.#A.assertStillConfigured(t);await n.remove()
;return this.#A.switchOn(t)}async remove({name:e}){await this.#R(e).remove();return[]}async assertRunning(e){const{states:t}=this.liberty;const n=this.#R(e);const s=await n.installed();let i=s?.state
;if(i!==Y&&i!==ze){const r=s?n.place.runtimeName(s.sha256):(await t.names()).find(t=>t===e);i=r&&await t.restingStateOf(r)}if(i===Y)return
;const r=i===ze?"did not start cleanly":`is ${i??"not deployed"}`;throw(0,a.Bi)(`On Liberty, ${e} ${r}.`,"The server's messages.log")}#R(e){return new Releases(this.liberty,new Place(e))}async#k(e){
if(!e)return{};if(!isInstalled(e))return{...e,element:await this.#A.written(e)};const[t]=contentOf(e.dropIn);const{beanPrefix:n,fixedRoot:s}=notesOf(e.dropIn);const i=t?.attributes.contextRoot;return{
element:t,contextRoot:i,isRootFixed:s!==undefined,beanPrefix:n}}async#L({settings:e}){K.check(e);const{commonLibraryRef:t,privateLibraryRef:n}=K.attributesFor(e)
;const s=[t,n].flatMap(e=>e?.split(/\s*,\s*/)??[]);const i=s.length>0?await this.liberty.connector.config("library"):[];const r=s.find(e=>!i.some(t=>t.id===e));if(r===undefined)return;throw(0,
a.dq)(`The server has no library "${r}".`,"Name the id of a <library> in server.xml.")}async#T(e,{ear:t},n){const s=this.#R(e.name);const i=await applicationDropIn(e,(0,ce.ju)(t),await this.#k(n))
;const r=await this.liberty.files.size(s.place.archive(e))===t.size;if(!r)await s.upload(e,t);if(n&&!isInstalled(n))await this.#A.switchOff(n);const a=isInstalled(n)&&(r||n.sha256!==e.sha256)
;await s.run(e.sha256,i,a?n:undefined)}async#C(e,t,n){const{files:s,session:i,states:r}=this.liberty;const{sha256:o,dropIn:c}=n;const d=await s.size(t.place.archive(n))
;const u=await i.archives.find(o);if(d===undefined||d!==(u?.size??n.size)){if(!u)return[(0,a.HG)(e,n.version)];await t.upload(n,u)}const l=await t.installed()
;if(n.state===Y)await t.run(o,c,l);else if(l?.dropIn!==c||l.state!==n.state){await t.run(o,c,l).catch(e=>{if(!(0,a.B8)(e))throw e});if(n.state==="STOPPED")await r.stop(t.place.runtimeName(o))}
await t.prune([o,...n.stored]);return[]}}function isInstalled(e){return e!==undefined&&"sha256"in e}var nt=n(52945);var st=n(49386);var it=n(11264);const rt="javax.sql.XADataSource"
;const at="javax.sql.ConnectionPoolDataSource";const ot=/^(id|url|user|password|serverName|portNumber|databaseName)$/i;const ct=[rt,at,"javax.sql.DataSource","java.sql.Driver"];const dt={
minPoolSize:0,maxPoolSize:50};const ut=["onConnect","identifyException","jaasLoginContextEntryRef","recoveryAuthDataRef"];function propertiesNameOf(e){
return Object.keys(e??{}).find(e=>/^properties(\.|$)/.test(e))??"properties"}function propertiesOf(e){return nestedIn(e,propertiesNameOf(e))}class DatasourceReader{liberty;definitions;drivers
;constructor(e,t,n){this.liberty=e;this.definitions=t;this.drivers=n}async read(e,t,n){const{shown:s}=t;if(!s)return{};const{dbUrl:i,user:r="",password:a}=await this.login(t)
;const o=e.xa||e.settings?.type!==undefined;const c=o?await this.#F(s):s.type;return{xa:c===rt,dbUrl:i,user:r,password:a??(await this.#q(e,s,n)?e.password:undefined),driver:await this.#M(e,t),
...poolSizesOf(s),settings:{...W.read({...s,type:c},e.settings),...z.read(nestedIn(s,"connectionManagerRef"),e.settings)},connectionProperties:await this.#_(e,t)}}async login(e){
const{definitions:t}=this;const{shown:n}=e;const s=await t.written(e);const i=propertiesOf(n);const r=childOf(s,propertiesNameOf(n));const a=await t.secret(i,r,"URL");const o=a===""?(0,
st.rs)(propertiesNameOf(n)+await this.#W(n),textsOf(i)):a;const c=nestedIn(n,"containerAuthDataRef");let d=c?childOf(s,"containerAuthData"):r;if(standsAlone(c))d=await t.written(e,c)
;const u=await t.secret(c??i,d,"password");return{dbUrl:o,user:textsOf(c??i).user,password:u}}async listed(e){const{shown:t}=e;const n=String(t.jndiName)
;const{dbUrl:s,user:i,password:r}=await this.login(e);const a=await this.#W(t);const c=childOf(await this.definitions.written(e),propertiesNameOf(t));const d=textsOf(propertiesOf(t))
;const u=Object.keys(c?.attributes??d).filter(e=>!ot.test(e));const valueOf=e=>{const t=valueIn(d,e)??"";return(0,it.e)(e)||t===o?"":t}
;const l=Object.entries(poolSizesOf(t)).filter(([e,t])=>t!==dt[e]);const f=await this.#F(t);const h=f!==rt&&(0,nt.eI)(a??"")!==undefined;const p=unexpressedAmong(t,ut)
;if(Object.values(c?.attributes??{}).some(e=>e?.includes("${")))p.push("Its properties use variables. The rule has the values that these give now.")
;if(t.containerAuthDataRef)p.push("It logs in through its containerAuthData, which stays. An empty server gets the rule's login.");return{spec:{jndiName:n,xa:f===rt,dbUrl:s,user:i,driver:a,
...Object.fromEntries(l),settings:{...W.list({...t,type:h?f:undefined}),...z.list(nestedIn(t,"connectionManagerRef"))},connectionProperties:Object.fromEntries(u.map(e=>[e,valueOf(e)]))},jndiNames:[n],
hasPassword:r!=="",unexpressed:p}}async#F(e){const{type:t,id:n}=textsOf(e);if(t!==undefined)return t;return n==="DefaultDataSource"||await this.liberty.requirements.has(Ae)?rt:at}async#q(e,t,n){
const{connector:s,session:i}=this.liberty;if(e.keepsPassword)return true;if(n&&!n.keepsPassword&&n.password!==e.password)return false;if(await s.datasourceFault(t)!==undefined)return false
;i.log.info(`Liberty does not show the password of ${e.jndiName}, which stays as it is.`);return true}async#W(e){const t=driverClassOf(e);if(t!==undefined)return(0,st.J_)(t)
;return this.drivers.driverIn(nestedIn(nestedIn(e,"jdbcDriverRef"),"libraryRef"))}async#M(e,{shown:t,adopted:n}){const s=await this.#W(t);if(s===(0,st.J_)(e.driver))return e.driver
;if(n)return s??e.driver;return s===(0,st.Zs)(e).className?e.driver:s}async#_(e,t){const n={};for(const[s,i]of Object.entries(e.connectionProperties??{})){const e=propertiesOf(t.shown)
;const r=childOf(await this.definitions.written(t),propertiesNameOf(t.shown));const a=await this.definitions.secret(e,r,s);const o=typeof valueIn(e,s)==="number"&&secondsOf(i)===Number(a)
;if(a)n[s]=o?i:a}return n}}function driverClassOf(e){const t=textsOf(nestedIn(e,"jdbcDriverRef"));return[String(e?.type),...ct].map(e=>t[e]).find(Boolean)}function poolSizesOf(e){
const{minPoolSize:t,maxPoolSize:n}={...dt,...textsOf(nestedIn(e,"connectionManagerRef"))};return{minPoolSize:Number(t),maxPoolSize:Number(n)}}const lt=/^(URL|serverName|portNumber|databaseName)$/
;const ft=/password/i;function checkTuning({xa:e,settings:t,connectionProperties:n={}}){if(e&&t?.type!==undefined)throw(0,
a.dq)("An XA datasource takes no liberty.type.","Remove that setting, or set xaType to NONXA.");W.check(t);z.check(t);for(const[e,t]of Object.entries(n)){if(ot.test(e)||!/^[A-Za-z_]/.test(e)){throw(0,
a.dq)(`Liberty cannot take the connection property ${e}.`,"Put its value into dbUrl, user or passWord.")}if(!ft.test(e))assertLiteral(`connection.${e}`,t)}}function sourceOf(e,t){const n=(0,
nt.eI)(e.driver);const s=n&&t?.shown?.type!==rt?textsOf(t?.shown).type:undefined;const i=e.settings?.type??s;if(e.xa||i===undefined||i==="java.sql.Driver")return(0,st.Zs)(e);if(n){const{address:t}=(0,
st.Zs)({...e,xa:true});return{type:i,className:i===at?n.pooledDataSource:n.dataSource,address:t}}if((0,nt.YD)(e.driver))return{...(0,st.Zs)(e),type:i};throw(0,
a.dq)(`${e.driver} is no ${i}.`,"Name the driver's class of that type in driver.")}function wholeDatasource(e,t,n,s){const{jndiName:i,user:r,password:a,settings:o}=t
;const{type:c,className:d,address:u}=sourceOf(t,n);return xml_element("dataSource",{id:e,jndiName:i,type:c,...W.attributesFor(o)},xml_element("jdbcDriver",{libraryRef:s,[c]:d
}),xml_element("connectionManager",{minPoolSize:t.minPoolSize?.toString(),maxPoolSize:t.maxPoolSize?.toString(),...z.attributesFor(o)}),xml_element("properties",{...u,URL:u.URL&&literalUrl(u.URL),
user:r,password:a===""?undefined:encodeSecret(a),...driverProperties(t.connectionProperties,c)}))}function keptOf(e,t){const kept=e=>{if(e.name==="jdbcDriver")return[]
;if(e.name!=="properties")return[e];const n=withoutAttributes(e,lt);return[t.keepsPassword?n:withoutAttributes(n,/^password$/)]}
;return contentOf(e).filter(({name:e,attributes:t})=>e==="dataSource"&&t.jndiName!==undefined).map(e=>({...e,children:e.children.flatMap(kept)}))}function overrideOf(e,{shown:t,adopted:n},s){
const differs=e=>s.some(({field:t})=>t===e);if(differs("driver")){
throw configuredElsewhere(`The datasource ${e.jndiName} is in the server's own configuration, with another driver than ${e.driver}.`,"Name its driver in the rule, or change its <jdbcDriver> there.")}
const i=changedAmong(e.settings,"settings.",s);const r=e.xa?rt:at;const o=differs("xaType")?r:undefined;const c={user:differs("user")?e.user:undefined,
password:differs("password")?encodeSecret(e.password):undefined};const d=propertiesOf(t);const u=nestedIn(t,"containerAuthDataRef");const l=xml_element(propertiesNameOf(t),{
...differs("dbUrl")&&addressFor(e,d),...(!u||d?.user!==undefined)&&c,...driverProperties(changedAmong(e.connectionProperties,"connection.",s),o??textsOf(t).type)});const f=xml_element("dataSource",{
id:n?.id,type:o,...W.attributesFor(i)},l);const h=[];if(u&&!standsAlone(u)){f.children.push(xml_element("containerAuthData",{id:u.id,...c}))}else if(u&&(differs("user")||differs("password"))){
if(e.keepsPassword){throw(0,a.dq)(`A new user for ${e.jndiName} needs a password.`,"Give the module a passWord.")}const t=`${n?.id}-ear-deploy-login`;f.attributes.containerAuthDataRef=t
;h.push(xml_element("authData",{id:t,user:e.user,password:encodeSecret(e.password)}))}const p={minPoolSize:differs("minPoolSize")?e.minPoolSize?.toString():undefined,
maxPoolSize:differs("maxPoolSize")?e.maxPoolSize?.toString():undefined,...z.attributesFor(i)};return withoutEmpty([...withPool(f,t,p),...h])}function addressFor({jndiName:e,dbUrl:t},n){
const s=valueIn(n,"URL")!==undefined;if(n?.databaseName===undefined)return{URL:literalUrl(t)};const i=(0,st.ci)(t);if(i?.portNumber!==undefined)return{...i,URL:s?t:undefined}
;throw configuredElsewhere(`The datasource ${e} is in the server's own configuration, with a host, a port and a database in place of a URL.`,"Write dbUrl as jdbc:kind://host:port/database, and give any parameters as connection settings.")
}function literalUrl(e){return e.includes("${")?encodeSecret(e):e}function driverProperties(e={},t){const nameOf=e=>t==="java.sql.Driver"?e:e.replace(/^[A-Z](?![A-Z])/,e=>e.toLowerCase())
;return Object.fromEntries(Object.entries(e).map(([e,t])=>[nameOf(e),ft.test(e)?encodeSecret(t):t]))}const ht=/^(DSRA802[01]W|CWWKG00(32|83)W)$/;class Datasources{liberty;drivers;#P;#z
;constructor(e,t){this.liberty=e;this.drivers=t;this.#P=new Definitions(e);this.#z=new DatasourceReader(e,this.#P,t)}settingNames(){return[...W.names(),...z.names()]}async inspect({jndiName:e}){
const t=await this.#P.boundTo(datasources_idOf(e),e);assertElement(t,"dataSource");return t}read(e,t,n){return this.#z.read(e,t,n)}async list(){const e=await this.#P.all("dataSource",datasources_idOf)
;return Promise.all(e.map(e=>this.#z.listed(e)))}async assess({spec:e,live:t,differences:n}){if(n.length===0)return{differences:n};assertLiteral("user",e.user);checkTuning(e)
;const s=t&&n.some(({field:e})=>!e.endsWith("PoolSize"))?[We]:[];if(!t?.adopted){assertJndiName(e.jndiName);sourceOf(e,t)}await this.liberty.requirements.check(Ie,Ne);if(t?.adopted){
const i=overrideOf(e,t,n);s.push(...await this.#P.assertOverridable(datasources_idOf(e.jndiName),t,i,e.jndiName))}return{differences:n,notes:s}}preserve(e,t){return this.#P.preserve(t)}create(e){
return this.#B(e,undefined,[])}update(e,t,n,s){return this.liberty.states.keepRunning(t.running??[],()=>this.#B(e,t,s))}async restore({jndiName:e},t){await this.#P.restore(datasources_idOf(e),t)
;return[]}async remove({jndiName:e}){await this.liberty.dropIns.delete(datasources_idOf(e));return[]}async login(e){const t=await this.inspect({jndiName:e});if(!t?.shown)return undefined
;const{dbUrl:n,user:s,password:i}=await this.#z.login(t);if(n!==undefined)return{dbUrl:n,user:s,password:i};throw(0,a.p0)("Liberty",e)}async#B(e,t,n){const{connector:s,log:i,session:r}=this.liberty
;const o=datasources_idOf(e.jndiName);const c=await i.follow();if(t?.adopted)await this.#P.write(o,t,overrideOf(e,t,n));else{const n=wholeDatasource(o,e,t,await this.#U(e))
;await this.#P.write(o,t,[n],keptOf(t?.dropIn,e))}const d=await s.datasourceFault({...t?.shown,uid:t?.adopted?.id??o});if(d!==undefined)throw(0,a.nN)("Liberty",e.jndiName,d)
;const u=Object.keys(e.connectionProperties??{}).map(e=>e.toLowerCase());if(u.length===0)return;const l=(await c()).filter(({code:e,text:t})=>ht.test(e)&&u.some(e=>t.toLowerCase().includes(e)))
;if(l.length===0)return;r.log.warn("setting-passed-over",`Liberty ignores a connection property of ${e.jndiName}. ${quote(l)}`)}async#U(e){const t=await this.drivers.libraryOf(e)
;if(t!==undefined)return t;throw new i.sH("missing-driver",`The server has no library with the driver ${e.driver}.`,{
suggestion:"Name its jar in driverJar, or its <library> in the provider option driver-library."})}}function datasources_idOf(e){return dropInId("datasource",e)}var pt=n(38321);var mt=n(89281)
;var wt=n(2985);async function jarsIn(e,t){const{fileRef:n=[],pathRef:s=[],filesetRef:i=[]}=t;const r=[...n,...s].map(({name:e})=>inConfigDir(e))
;return[...r,...(await Promise.all(i.map(t=>filesOf(e,t)))).flat()]}async function filesOf(e,{dir:t=".",includes:n="*",excludes:s=""}){const i=inConfigDir(t).replace(/[\\/]+$/,"")
;const patternsIn=e=>e.split(/[\s,]+/).filter(Boolean);const fits=(e,t)=>patternsIn(t).some(t=>(0,wt.k)(e,t.replace(/^\*\*\//,"")));const r=await unlessForbidden(e.list(i))??[]
;const a=r.filter(e=>/\.(jar|zip)$/i.test(e)&&fits(e,n)&&!fits(e,s));return(a.length>0?a:patternsIn(n)).map(e=>`${i}/${e}`)}
const gt=["org.postgresql.Driver","oracle.jdbc.OracleDriver","com.mysql.cj.jdbc.Driver","org.mariadb.jdbc.Driver","com.microsoft.sqlserver.jdbc.SQLServerDriver","com.ibm.db2.jcc.DB2Driver","org.h2.Driver"]
;class DriverLibraries{liberty;chosenLibrary;constructor(e,t){this.liberty=e;this.chosenLibrary=t}async has(e){if(await this.libraryOf(e)!==undefined)return true
;return(await this.liberty.connector.boundTo(e.jndiName)).some(({id:e})=>!isOwnId(e))}async libraryOf({driver:e}){const t=await this.liberty.connector.config("library")
;const n=t.flatMap(({id:e})=>e??[]);if(this.chosenLibrary!==undefined){if(n.includes(this.chosenLibrary))return this.chosenLibrary
;throw new i.dz("missing-driver",`The server has no library "${this.chosenLibrary}".`,{suggestion:(0,mt.a)(this.chosenLibrary,n)??"Set driver-library to the id of a <library> in server.xml."})}
if(n.includes(drivers_idOf(e)))return drivers_idOf(e);for(const n of t){if(n.id===undefined||isOwnId(n.id)||n.id.startsWith("jaas"))continue;if((await this.#H(n)).some(t=>(0,st.zO)(e,t)))return n.id}
return undefined}async install({driver:e,driverJar:t=""},n){const{dropIns:s,files:i,session:r}=this.liberty;const a=n.files.get(t);const o=(0,p.createHash)("sha256").update(await a.bytes())
;const c=`${folderOf(e)}/${o.digest("hex").slice(0,12)}.jar`;await i.write(c,(0,je.n)(a,r.log));const d=drivers_idOf(e);await s.write(d,dropInText(d,[xml_element("library",{id:d},xml_element("file",{
name:c}))]))}async remove({driver:e}){const{connector:t,dropIns:n,files:s}=this.liberty;const i=drivers_idOf(e)
;const r=(await t.config("dataSource")).find(({jdbcDriverRef:e})=>JSON.stringify(e??"").includes(`"${i}"`));if(r){return[{
message:`The driver ${e} stays: the datasource ${String(r.jndiName)} uses it.`,harmless:true}]}await n.delete(i);await s.delete(folderOf(e));return[]}async driverIn(e){const t=e?await this.#H(e):[]
;return gt.find(e=>t.some(t=>(0,st.zO)(e,t)))}async jarsOf(e){const{connector:t,files:n}=this.liberty;const[s]=await t.boundTo(e);const i=nestedIn(nestedIn(s,"jdbcDriverRef"),"libraryRef")
;const r=(i?await jarsIn(n,i):[]).map(e=>({location:e,read:async()=>(0,pt.buffer)(await n.download(e))}));return r.length>0?r:undefined}async#H(e){
return(await jarsIn(this.liberty.files,e)).map(baseNameOf)}}function drivers_idOf(e){return dropInId("driver",(0,st.J_)(e))}function folderOf(e){return`${w}/drivers/${(0,h.tv)((0,st.J_)(e))}`}
const yt=/^mail\.(smtps?\.)?(host|port|user|password|from|auth|ssl\.enable|starttls\.enable)$/;function mail_elements_idOf(e){return dropInId("mail",e)}function propertiesAmong(e={}){
const isFree=e=>e.startsWith("mail.")&&!yt.test(e);return Object.fromEntries(Object.entries(e).filter(([e])=>isFree(e)))}function propertyElementsOf(e){return e?.property??[]}
function mail_elements_propertiesOf(e){return Object.fromEntries(propertyElementsOf(e).map(({name:e,value:t})=>[String(e),String(t)]))}function prefixOf(e){
return e?.transportProtocol==="smtps"?"mail.smtps":"mail.smtp"}function sendingOf(e){const{host:t,user:n,from:s}=textsOf(e);const property=t=>mail_elements_propertiesOf(e)[`${prefixOf(e)}.${t}`]
;const i=e.transportProtocol==="smtps"||property("ssl.enable")==="true";const r=i?"TLS":property("starttls.enable")==="true"?"STARTTLS":"NONE";const a=Number(property("port")??(i?465:25));return{
host:property("host")??t,port:a,security:r,user:n||undefined,from:s||undefined}}function sessionOf(e,t,n){const s=t?.shown;const changed=t=>!s||n.some(({field:e})=>e===t)?e[t]:undefined
;const[i,r,a,o]=[changed("host"),changed("security"),changed("user"),changed("password")];if(r!==undefined&&s?.transportProtocol==="smtps"){
throw configuredElsewhere(`The mail session ${e.jndiName} has the transportProtocol smtps, which is always TLS.`,"Set security to TLS, or change the protocol in that file.")}
const c=s?changedAmong(e.settings,"settings.",n):e.settings;const d=prefixOf(s);const u={host:`${d}.host`in mail_elements_propertiesOf(s)?i:undefined,port:changed("port")?.toString(),auth:a&&"true",
...r&&{"ssl.enable":String(r==="TLS"),"starttls.enable":String(r==="STARTTLS"),"starttls.required":String(r==="STARTTLS"),"ssl.checkserveridentity":"true"}};const l={
...Object.fromEntries(Object.entries(u).map(([e,t])=>[`${d}.${e}`,t])),...propertiesAmong(c)};const propertyOf=([e,t])=>{const n=propertyElementsOf(s).findLast(t=>t.name===e)?.id??e
;return t===undefined?[]:[xml_element("property",{id:n,name:e,value:t})]};return xml_element("mailSession",{id:t?.adopted?.id??mail_elements_idOf(e.jndiName),host:i,user:a,password:o&&encodeSecret(o),
from:changed("from"),...G.attributesFor(c)},...Object.entries(l).flatMap(propertyOf))}class MailSessions{liberty;#P;constructor(e){this.liberty=e;this.#P=new Definitions(e)}settingNames({settings:e}){
return[...G.names(),...Object.keys(propertiesAmong(e))]}async inspect({jndiName:e}){const t=await this.#P.boundTo(mail_elements_idOf(e),e);assertElement(t,"mailSession");return t}async read(e,t,n){
if(!t.shown)return{};const s=await this.#J(t)??n?.password??e.password;const i={...mail_elements_propertiesOf(t.shown),...G.read(t.shown,e.settings)};return{...sendingOf(t.shown),password:s,settings:i
}}async list(){const listed=async e=>{const t=String(e.shown.jndiName);const n=Object.entries(propertiesAmong(mail_elements_propertiesOf(e.shown))).map(([e,t])=>[e,(0,it.e)(e)?"":t]);const s={
...G.list(e.shown),...Object.fromEntries(n)};return{spec:{jndiName:t,...sendingOf(e.shown),settings:s},jndiNames:[t],hasPassword:await this.#J(e)!=="",unexpressed:[]}}
;return Promise.all((await this.#P.all("mailSession",mail_elements_idOf)).map(listed))}async assess({spec:e,live:t,differences:n}){if(n.length===0)return{differences:n}
;const{jndiName:s,host:i,user:r,from:a,settings:o}=e;if(!t?.adopted)assertJndiName(s);for(const[e,t]of Object.entries({host:i,user:r,from:a,...o}))assertLiteral(e,t??"")
;await this.liberty.requirements.check(Ee,Ne);if(!t)return{differences:n};const c=[sessionOf(e,t,n)];return{differences:n,notes:await this.#P.assertOverridable(mail_elements_idOf(s),t,c,s)}}
preserve(e,t){return this.#P.preserve(t)}create(e){return this.#B(e,undefined,[])}update(e,t,n,s){return this.liberty.states.keepRunning(t.running??[],()=>this.#B(e,t,s))}
async restore({jndiName:e},t){await this.#P.restore(mail_elements_idOf(e),t);return[]}async remove({jndiName:e}){await this.liberty.dropIns.delete(mail_elements_idOf(e));return[]}async#B(e,t,n){
const s=mail_elements_idOf(e.jndiName);const i=sessionOf(e,t,n);if(t?.shown)return this.#P.write(s,t,[i]);const r={mailSessionID:s,jndiName:e.jndiName,description:"",user:"",password:"",from:""}
;await this.#P.write(s,t,[i],[xml_element("mailSession",{id:s,...r})])}async#J(e){return this.#P.secret(e.shown,await this.#P.written(e),"password")}}const bt=6e4;class Queues{liberty;constructor(e){
this.liberty=e}async find(e){const t=await this.liberty.connector.config("messagingEngine");return t.flatMap(({queue:e})=>e??[]).find(({id:t})=>t===e)}async declare(e){const{dropIns:t}=this.liberty
;const n=queues_idOf(e);const s=await t.read(n);if(s!==undefined||!await this.find(e)){const i=xml_element("messagingEngine",{},xml_element("queue",{id:e}));await t.write(n,s??dropInText(n,[i]))}
if(await this.#X(e)!==undefined)return;throw new i.sH("queue-failed",`Liberty's messaging engine did not start the queue ${e}.`,{suggestion:"Look for CWSID and CWSIS messages in messages.log."})}
async remove(e,t){const n=await this.reasonsToKeep(e,t);if(n.length===0)await this.liberty.dropIns.delete(queues_idOf(e));return n}async reasonsToKeep(e,t,n){const{connector:s,dropIns:i}=this.liberty
;const r=queues_idOf(e);if(await i.read(r)===undefined)return[];const kept=t=>[{message:`The queue ${e} stays: ${t}`,harmless:true}]
;const a=(await s.config("jmsQueue")).find(t=>nestedIn(t,V)?.queueName===e&&(!n||t.id!==n));if(a)return kept(`${String(a.jndiName)} still refers to it.`);const o=t?0:await this.#X(e)
;if(o===undefined)return kept("its messages could not be counted.");if(o===0)return[];const c=o===1?"1 message":`${o} messages`
;return kept(`it holds ${c}. Its JNDI name is gone. Deleting the drop-in ${r}.xml discards them.`)}async#X(e){const{connector:t,session:n}=this.liberty
;const s=`WebSphere:feature=wasJmsServer,type=Queue,name=${e}`;const i=await(0,r.w)(()=>t.attribute(s,"Depth"),{signal:n.signal,timeoutMs:bt});return/^\d+$/.test(i??"")?Number(i):undefined}}
function queues_idOf(e){return dropInId("queue",e)}const vt="Default.Topic.Space";class JmsBindings{liberty;sorts;#G;#P;constructor(e,t){this.liberty=e;this.sorts=t;this.#G=new Queues(e)
;this.#P=new Definitions(e)}settingNames(e){return Q[sortOf(e)].settings.flatMap(e=>e.names())}async inspect(e){const t=idOf(e);const n=await this.#P.boundTo(t,e.jndiName);if(!n)return undefined
;if(n.shown&&n.adopted)assertEquivalent(e,n.shown);const s=n.shown??(await this.#K(sortOf(e))).find(e=>e.id===t)
;const i=sortOf(e)==="queue"&&!n.adopted?!!await this.#G.find(destinationOf(e)):undefined;return{...n,shown:s,hasQueue:i}}async read(e,{shown:t}){const n=e.settings?await this.#Q(sortOf(e),t):[]
;const s=n.flatMap(([t,n])=>Object.entries(t.read(n,e.settings)));return{jndiName:textsOf(t).jndiName,settings:Object.fromEntries(s)}}async list(){const e=[];for(const t of this.sorts){
for(const n of await this.#K(t)){if(isServersOwn(n))e.push(await this.#V(t,n))}}return e}async assess({spec:e,live:t,...n}){const s=sortOf(e)
;const i=s==="factory"||t?.adopted?undefined:destinationOf(e);const r=t?.hasQueue===false?undefined:destinationIn(t?.shown);const a=[...n.differences,...(0,de.F)({destination:r},{destination:i})]
;if(a.length===0)return{differences:a};if(!t?.adopted)assertJndiName(e.jndiName);for(const t of Q[s].settings)t.check(e.settings);await this.liberty.requirements.check(Pe,De,Ne);const o=t?[We]:[]
;if(i!==undefined&&i!==e.name){o.push(`Liberty does not allow the name ${e.name}, so the ${s} is called ${i}.`)}if(t?.adopted){const n=await this.#Z(e,t,a)
;o.push(...await this.#P.assertOverridable(idOf(e),t,n,e.jndiName))}return{differences:a,notes:o}}preserve(e,t){return this.#P.preserve(t)}create(e){return this.#Y(e,undefined)}async update(e,t,n,s){
const{states:i}=this.liberty;const{running:r=[]}=t;const write=async()=>t.adopted?this.#P.write(idOf(e),t,await this.#Z(e,t,s)):this.#Y(e,t)
;if(!s.some(({field:e})=>e==="jndiName"))return i.keepRunning(r,write);await write();for(const e of r)await i.restingStateOf(e)}async restore(e,t){if(t.hasQueue)await this.#G.declare(destinationOf(e))
;await this.#P.restore(idOf(e),t);return[]}async foresee(e,{purge:t}){return sortOf(e)==="queue"?this.#G.reasonsToKeep(destinationOf(e),t,idOf(e)):[]}async remove(e,{purge:t}){
await this.liberty.dropIns.delete(idOf(e));return sortOf(e)==="queue"?this.#G.remove(destinationOf(e),t):[]}async#Y(e,t){const n=idOf(e);const{elements:s,property:i}=Q[sortOf(e)]
;const r=destinationOf(e);if(sortOf(e)==="queue")await this.#G.declare(r);const a=xml_element(V,i===undefined?{}:{[i]:r});const o=e.settings?.type??textsOf(t?.shown).configElementName??s[0]
;const c=xml_element(o,{id:n,jndiName:e.jndiName},a);const d=tuningOf(sortOf(e),xml_element(o,{id:n}),r,e.settings,t?.shown);const u=contentOf(t?.dropIn).map(e=>e.attributes.id===n?{...e,name:o}:e)
;await this.#P.write(n,t,[c,...d],u)}async#Z(e,{shown:t,adopted:n},s){const i=changedAmong(e.settings,"settings.",s);if(i.type!==undefined){
throw configuredElsewhere(`${e.jndiName} is a <${n?.element}> in the server's own configuration, not a <${i.type}>.`,"Leave the setting factory.type out, or change that element.")}
const r=destinationIn(t)??"";const a=Object.keys(X.attributesFor(i)).length>0;if(!n||!nestedIn(t,V)||a&&!await this.#G.find(r)){
throw configuredElsewhere(`${e.jndiName} is not on this server's own messaging engine, which its settings are for.`,"Leave the settings out.")}return tuningOf(sortOf(e),xml_element(n.element,{id:n.id
}),r,i,t)}async#K(e){return(await Promise.all(Q[e].elements.map(e=>this.liberty.connector.config(e)))).flat()}async#Q(e,t){const n=nestedIn(t,V);if(e==="factory")return[[B,n],[U,{
type:t?.configElementName}],[H,nestedIn(t,"connectionManagerRef")]];if(e==="topic")return[[J,n]];return[[J,n],[X,await this.#G.find(destinationIn(t)??"")]]}async#V(e,t){const n=String(t.jndiName)
;const s=destinationIn(t)??n.replace(/^.*\//,"");const i=unexpressedAmong(t,["containerAuthDataRef","recoveryAuthDataRef"]);const r=nestedIn(t,V)!==undefined
;if(!r)i.push("It belongs to a resource adapter. An empty server gets it on Liberty's own messaging engine.");const{topicSpace:a=vt}=textsOf(nestedIn(t,V))
;if(a!==vt)i.push("Its topicSpace stays on the server.");const o=r?await this.#Q(e,t):[];const c=Object.fromEntries(o.flatMap(([e,t])=>Object.entries(e.list(t))));return{spec:{name:s,jndiName:n,
settings:c,...e!=="factory"&&{type:e}},jndiNames:[n],unexpressed:i}}}const Ot=`${g}/jvm.options`;const St=`${w}/jvm.options.next`;const $t="# end\n";const xt="${wlp.install.dir}/etc/jvm.options"
;const jt=[Ot,`${m}/jvm.options`,`${m}/configDropins/defaults/jvm.options`,"${wlp.user.dir}/shared/jvm.options"];const Nt="latin1";class OptionsFile{files;#ee;constructor(e){this.files=e}async get(e){
this.#ee??=linesOf(await this.#te()??await this.#O(Ot));const t=this.#ee.findLast(t=>t.startsWith(optionOf(e,"")));return t&&Buffer.from(t.slice(optionOf(e,"").length),Nt).toString()}async set(e,t){
this.#ee=undefined;const n=await this.#te();if(n!==undefined)await this.#B(Ot,n);const s=linesOf(n??await this.#O(Ot));const i=t===undefined?[]:[optionOf(e,t)]
;const r=s.findLastIndex(t=>t.startsWith(optionOf(e,"")));if(r===-1)s.push(...i);else s.splice(r,1,...i);const a=s.map(e=>`${e}\n`).join("");if(a==="")await this.files.delete(Ot);else{
await this.#B(St,a+$t);await this.#B(Ot,a)}await this.files.delete(St)}async wouldHideInstallationOptions(){if(await this.files.size(xt)===undefined)return false
;const e=await Promise.all(jt.map(e=>this.files.size(e)));return e.every(e=>e===undefined)}async#te(){const e=await this.#O(St);return e.endsWith($t)?e.slice(0,-$t.length):undefined}async#O(e){
return(await this.files.read(e))?.toString(Nt)??""}#B(e,t){return this.files.write(e,Buffer.from(t,Nt))}}function linesOf(e){return e===""?[]:e.replace(/\r?\n$/,"").split(/\r?\n/)}
function optionOf(e,t){return Buffer.from(`-D${e}=${t}`).toString(Nt)}const It="Liberty reads system properties only when it starts, and has to be restarted by hand.";class SystemProperties{liberty
;#ne;#se;#ie=false;#re=false;constructor(e){this.liberty=e;this.#ne=new OptionsFile(e.files)}async inspect({name:e}){const t=await this.#ae(e)?await this.#oe(e):await this.#ne.get(e)
;return t===undefined?undefined:{value:t}}read(e,{value:t}){return{value:t}}async assess({spec:e,differences:t}){if(t.length===0){await this.#ce(e);return{differences:t}}await this.#de(e);return{
differences:t,reload:await this.#oe(e.name)===e.value?undefined:It}}async create(e){await this.#ne.set(e.name,e.value);await this.#ce(e)}update(e){return this.create(e)}restore(e,t){
return this.#ue(e,t.value)}remove(e){return this.#ue(e,undefined)}async#ue({name:e,value:t},n){await this.#ne.set(e,n);const s=await this.#oe(e);const i=n===undefined?s===t:s!==undefined&&s!==n
;const r=`The system property ${e} keeps its present value until Liberty is restarted.`;return i?[{message:r,harmless:true}]:[]}async#de({name:e,value:t}){if(/^$|[=\s]/.test(e)||/[\0\r\n]/.test(t)){
throw(0,a.dq)(`Liberty's jvm.options cannot hold the property "${e}".`,"Use a name without spaces or =, and a value on one line.")}if(await this.#ae(e)){
throw configuredElsewhere(`The system property ${e} has another value in bootstrap.properties.`,"Remove it there, or from the properties file.")}await this.liberty.requirements.check()
;this.#ie||=!await this.#ne.wouldHideInstallationOptions();if(this.#ie)return
;throw configuredElsewhere("A first jvm.options of the server would switch off the installation's etc/jvm.options.","Copy etc/jvm.options into the server's folder.")}async#oe(e){
return(await this.liberty.connector.systemProperties()).get(e)}async#ae(e){if(!this.#se){const e=(await this.liberty.files.read(`${m}/bootstrap.properties`))?.toString()??""
;this.#se=new Set(e.split("\n").map(e=>/^\s*([^\s=:]+)/.exec(e)?.[1]))}return this.#se.has(e)}async#ce({name:e,value:t}){if(this.#re||await this.#oe(e)===t)return;this.#re=true
;this.liberty.session.log.warn("restart-needed",`Restart Liberty: system properties, such as ${e}, wait for its next start.`)}}const Dt={name:"Liberty",exampleUrl:"https://host:9443",
apiPath:/\/IBMJMXConnectorREST$/,options:["driver-library","log-file"]};const Pt={name:"liberty",async connect(e,t){const n=new Connector((0,s.y)(e,Dt),t);await n.mbeans(y);const i=new ServerFiles(n)
;const r=new ServerLog(n,i,e.options["log-file"]);const a=new DropIns(n,i,r);const o=new Requirements(n,i,r);const c=new ApplicationStates(n,r);const d=new ConfigFiles(n,i);const u={session:t,
connector:n,files:i,log:r,dropIns:a,configFiles:d,requirements:o,states:c};const l=new DriverLibraries(u,e.options["driver-library"]);const f=new Datasources(u,l);const h=new Applications(u);return{
vendor:"liberty",kinds:{application:h,datasource:f,connectionFactory:new JmsBindings(u,["factory"]),destination:new JmsBindings(u,["queue","topic"]),property:new SystemProperties(u),
mail:new MailSessions(u)},drivers:l,deploysWars:true,deployments:(e,t)=>listDeployed(u,e,t?.withUses),aliases:()=>destinationsBySpec(u),eeNamespace:()=>o.eeNamespace(),databaseLogin:e=>f.login(e),
assertRunning:e=>h.assertRunning(e),settle:()=>a.announceChanges()}}};var Et=Pt},58821:function(e,t,n){n.d(t,{a:function(){return pruneOrWarn}});async function pruneOrWarn(e,t,n){await t.catch(()=>{
n.signal.throwIfAborted();n.log.warn("old-versions-kept",`Older versions of ${e} stay on the server until the next upgrade.`)})}},65792:function(e,t,n){n.d(t,{BC:function(){return shortHash},
MH:function(){return plainName},tv:function(){return hashedName}});var s=n(77598);var i=n.n(s);const r=60;function shortHash(e,t=8){return(0,s.createHash)("sha256").update(e).digest("hex").slice(0,t)}
function hashedName(e){return`${e.replace(/[^A-Za-z0-9]+/g,"_").slice(0,r)}_${shortHash(e)}`}function plainName(e,t){if(t.test(e)&&e.length<=2*r)return e
;return hashedName(e).replace(/^(?![A-Za-z])/,"x")}},69108:function(e,t,n){n.d(t,{n:function(){return assertStorable}});var s=n(88986);var i=n(57617);function assertStorable(e,t,n){
if(!s.Ye.test(n))return;throw(0,i.dq)(`${e} cannot store the control character in ${t}.`,`Take it out of ${t}.`)}},75824:function(e,t,n){n.d(t,{iI:function(){return i}});var s=n(61176);const i={
validate:s.t}}};