"use strict";exports.id=4068;exports.ids=[4068];exports.modules={74068:function(e,t,n){n.r(t);n.d(t,{importRule:function(){return importRule}});var r=n(73024);var a=n(76760);var o=n(81914)
;var s=n(66911);var i=n(74147);var c=n(34636);var d=n(65911);var u=n(52945);var l=n(49386);var f=n(87700);var m=n(11264);var p=n(49606);var h=n(87405);var v=n(88986);var w=n(63790)
;const g="not-imported";const $=/^java:(comp|module|app|global)\/|\$\{/;function warnOfMissingNames(e,t,n,r){const{asked:a,bound:o,defined:s}=e;const i=new Set([...n,...s.map(({name:e})=>e)].map(w.$))
;const c=[...a,...o].map(({name:e,location:t})=>[e,t.file]);for(const[e,n]of[...c,...t.lookups]){if($.test(e)||i.has((0,w.$)(e)))continue;i.add((0,w.$)(e))
;r.warn(g,`${n} asks for ${e}. The server's configuration has no datasource, JMS resource or mail session of that name.`)}}function warnOfOtherNeeds(e,t,n){
const r=new Set([...e.securityDomains,...t.securityDomains]);for(const t of[...[...r].map(e=>`security domain ${e}`),...[...e.authenticationAliases].map(e=>`authentication alias ${e}`)]){
n.warn("security-domain-needed",`The application needs the ${t}. An administrator sets that up on each server.`)}if(e.usesDefaultDatasource!==undefined){
n.warn(g,`${e.usesDefaultDatasource} uses the server's default datasource. An administrator chooses that on each server.`)}if(t.migrations!==undefined){
n.warn(g,`${t.migrations} holds Flyway migrations. To have them run and rolled back, add an sql module with history set to flyway.`)}
if(t.skipped.length>0)n.warn(g,`${t.skipped.join(", ")} could not be searched for JNDI names.`)}function warnOfServersPart(e,t,n){for(const{name:r,contextRoots:a,unexpressed:o=[]}of e){
const e=a.filter(e=>!t.includes(e));const s=`It answers at ${e.join(", ")}, which the archive does not declare. An empty server gives it ${t.join(", ")||"no context root"}.`
;for(const t of e.length>0?[s,...o]:o)n.warn(g,`${r}: ${t}`)}}const b="unknown";function reasonToLeaveOut({spec:e,hasPassword:t}){if(e.dbUrl===undefined)return"the server does not show its URL"
;return e.user||t?undefined:"it has no user and a module needs one"}class ImportedModules{vendor;log;all=[];constructor(e,t,n){this.vendor=e;this.log=t;for(const e of n.datasource)this.#e(e)
;const r=this.#t(n.destination);const a=this.#t(n.connectionFactory);for(const[e,t]of r.entries())this.#n(t,a[e])
;for(const e of a.slice(r.length))this.#r(e,"a rule needs a queue or topic for each connection factory");for(const e of n.mail)this.#a(e)}#e(e){
const{xa:t,user:n,dbUrl:r,driver:a,driverJar:o,minPoolSize:s,maxPoolSize:i}=e.spec;const c=reasonToLeaveOut(e);if(c)return this.#r(e,c);const d={xaType:t?"XA":"NONXA",jndiName:e.jndiName,user:n,
dbUrl:r,driver:a,driverJar:o,minPoolSize:s,maxPoolSize:i};this.#o("datasource",e,d,["user","driver"])}#t(e){return e.filter(t=>{const n=e.find(({spec:e})=>e.name===t.spec.name)??t
;if(n!==t)this.#r(t,`${n.jndiName} has the name ${t.spec.name} too`);return n===t})}#n(e,t){const{type:n,name:r,serverName:a,resName:o}=e.spec;for(const e of t?.unexpressed??[])this.#s(t,e)
;this.#o("jms",e,{destType:n?.toUpperCase(),serverName:a,resName:o,connFactory:t?.spec.name,facJndiName:t?.jndiName,destName:r,destJndiName:e.jndiName,...t&&this.#i(t,"factory.")})}#a(e){
const{host:t,port:n,security:r,user:a,from:o}=e.spec;if(t===undefined)return this.#r(e,"it has no SMTP server");this.#o("mail",e,{jndiName:e.jndiName,host:t,port:n,security:r==="NONE"?undefined:r,
user:a,from:o})}#o(e,t,n,r=[]){const a=this.#c(t.jndiName);const o=new Map;const s={...n,passWord:t.hasPassword?b:undefined,...this.#i(t)};for(const[e,t]of Object.entries(s)){
if(t!==undefined&&t!=="")o.set(e,String(t).replaceAll("${",()=>"$${"))}for(const e of r.filter(e=>!o.has(e))){const n=`${a}_${e}`.replace(/\W/g,"_").toUpperCase();o.set(e,`\${${n}}`)
;this.#s(t,`The server does not show its ${e}. Give ${n} in vars.`)}for(const e of t.unexpressed)this.#s(t,e);this.all.push({element:e,id:a,fields:o,usedBy:t.usedBy})}#i(e,t=""){
const{settings:n={},connectionProperties:r={}}=e.spec;const keyed=(e,t)=>Object.entries(t).map(([t,n])=>[e+t,n]);const a={};for(const[o,s]of[...keyed(`${this.vendor}.${t}`,n),...keyed(p.hM,r)]){
const t=(0,m.e)(o)?b:s;const n=(0,h.HD)(h.EN+o)&&t!==""&&t.search(v.Ye)<0;if(n)a[h.EN+o]=t;else this.#s(e,`A rule cannot hold its ${o}, which stays on the server.`)}return a}#c(e){
const t=(e.split("/").at(-1)??"").replace(/[^\w-]+/g,"_").replace(/^(?![A-Za-z])/,"r").slice(0,80);const isTaken=e=>["application-1",...this.all.map(e=>e.id?.toLowerCase())].includes(e.toLowerCase())
;let n=t;for(let e=2;isTaken(n);e++)n=`${t}-${e}`;return n}#r(e,t){this.#s(e,`It is left out, since ${t}. It stays on this server, and an empty one must be given it.`)}#s({jndiName:e},t){
this.log.warn(g,`${e}: ${t}`)}}const j="drivers";const y="META-INF/services/java.sql.Driver";class DriverJars{drivers;files=new Map;#d=new Map;constructor(e){this.drivers=e}async addTo(e){
if(reasonToLeaveOut(e))return e;const{jndiName:t,spec:n,unexpressed:r}=e;const a=this.#d.get(n.driver??"");const{note:o,...s}=a??await this.#u(t,n.driver);if(s.driver)this.#d.set(s.driver,s);return{
...e,spec:{...n,...s},unexpressed:o?[...r,o]:r}}async#u(e,t){const n=await(this.drivers?.jarsOf?.(e));if(n?.length===0)return{driver:t};for(const e of n??[]){const r=await driverIn(e,t);if(!r)continue
;const a=n?.filter(t=>t!==e)??[];const o=`The rule brings the jar with its driver alone. If that needs ${locationsOf(a)} too, install them on a new server.`;const s=this.#l(e,r.content);return{
driver:r.driver,driverJar:s,note:a.length>0?o:undefined}}const r=n?`it from ${locationsOf(n)}`:"it";return{driver:t,
note:`The server does not hand over the jar of ${t??"its driver"}. For a server that lacks the driver, copy ${r} into the rule's folder, and name it in driverJar.`}}#l({location:e},t){
const n=e.replace(/^.*[\\/]|\.jar$/gi,"").replace(/[^\w.-]|^\./g,"_");const isTaken=e=>this.files.get(e)?.equals(t)===false;let r=`${j}/${n}.jar`;for(let e=2;isTaken(r);e++)r=`${j}/${n}-${e}.jar`
;this.files.set(r,t);return r}}async function driverIn(e,t){if(!e.read)return undefined;try{const n=Buffer.from(await e.read());const r=(0,d.kq)(e.location,n);const{entries:a}=await(0,i.gZ)(r)
;const o=a.find(({name:e})=>e===y);const s=o&&/^[ \t]*([\w.$]+)/m.exec(String(await(0,c.$$)(r,o)))?.[1];const f=t??(s&&(0,l.J_)(s));if(!f)return undefined;const m=[f,...(0,
u.eI)(f)?.aliases??[]].map(e=>`${e.replaceAll(".","/")}.class`);return a.some(({name:e})=>m.includes(e))?{driver:f,content:n}:undefined}catch(e){if(e instanceof f.sH)return undefined;throw e}}
function locationsOf(e){return e.map(({location:e})=>e).join(", ")}var D=n(29399);var S=n(58709);var x=n(14821);var O=n(83984);const N=["datasource","connectionFactory","destination","mail"]
;async function findUsedResources(e,t,n,r){const a=await listResources(e,r);const o=await(e.aliases?.())??new Map;const s=Object.values(a).flatMap(e=>e.flatMap(({jndiNames:e})=>e))
;const i=[...s,...o.keys()];const c=await(0,S.Yb)(t);const d=await(0,x.d)(t,i);const u=await liveDeployments(e,t,n,r);warnOfMissingNames(c,d,i,r);warnOfOtherNeeds(c,d,r);warnOfServersPart(u,await(0,
D._k)(t,e.vendor,n),r);const{asked:l,bound:f,defined:m}=c;const p=new Map([...u.flatMap(({name:e,uses:t=[]})=>t.map(t=>[(0,w.$)(t),e])),...d.files,...[...l,...f].map(({name:e,location:t})=>[(0,
w.$)(e),t.file])]);for(const{name:e}of m)p.delete((0,w.$)(e));for(const[e,t]of o){const n=p.get((0,w.$)(e));if(n===undefined)continue;p.set((0,w.$)(t),n)
;r.warn(g,`${e} stands for ${t}. It stays on this server, and an empty one must be given it.`)}return Object.fromEntries(N.map(e=>[e,usedAmong(a[e],p)]))}async function listResources(e,t){
if(!N.some(t=>e.kinds[t]?.list!==undefined)){throw new f.sH("kind-unsupported","This provider cannot list a server's resources.",{
suggestion:"Write the rule by hand. plan then shows where it differs from the server."})}const n={};for(const r of N){const a=e.kinds[r]
;if(a&&!a.list)t.warn(g,`This provider cannot list resources of the kind ${r}.`);n[r]=await(a?.list?.())??[]}return n}async function liveDeployments(e,t,n,r){const a=await(e.deployments?.(n,{
withUses:true}))??[];const o=a.filter(({owner:e})=>e===n);try{const s=await(0,O.q)(e,t,{appName:n,isDeployed:o.length>0});if(s!==undefined)r.info(`The first release will take the place of ${s}.`)
;return[...o,...a.filter(({name:e})=>e===s)]}catch(e){if(!(e instanceof f.dz))throw e;r.warn(e.code,`${e.message} ${e.suggestion}`);return o}}function usedAmong(e,t){return e.flatMap(e=>{
const n=e.jndiNames.find(e=>t.has((0,w.$)(e)));if(n===undefined)return[];const r=t.get((0,w.$)(n));t.delete((0,w.$)(n));return{...e,jndiName:n.replace(/^java:\//,""),usedBy:r}})}var k=n(69620)
;var M=n(82781);var q=n(60836);var A=n(92199);var I=n(91525);var P=n(44650);var C=n(47028);var T=n(67357);var U=n(51954);var B=n(77712);var R=n(67148);const importRule=async e=>{
const{options:t,signal:n}=e;const r=ruleFileIn(t.output);const a=await(0,s.hD)(await e.inputPath());try{const o=t.application??await a.applicationName();const s={...e,options:{...t,application:o}}
;return await R.a.use(s,{ear:false,lock:false},async({targets:e})=>{const t=e[0];if(e.length>1)t.log.info("Only this target is read. The option target chooses another.")
;const s=await writeRule(r,await readServer(t,a,o,n),n);return{...s,diagnostics:[...s.diagnostics,...t.diagnostics]}})}finally{await a.close()}};function ruleFileIn(e){if(e===undefined){
throw new f.dz("missing-option","import needs output.",{suggestion:`Set output to the folder that is to hold ${I.XL}.`})}const t=[I.XL,A.Fy].map(t=>(0,a.join)(e,t)).find(r.existsSync)
;if(t===undefined)return(0,a.join)(e,I.XL);throw new f.dz("unwritable-output",`${t} exists, and import does not replace a rule.`,{suggestion:"Set output to another folder, and compare the two."})}
async function readServer(e,t,n,r){const{options:a,log:o}=e;const{url:s}=a;if(s===undefined){throw new f.dz("missing-option","import needs url.",{
suggestion:"Set url to the server's management endpoint."})}const i=new U.u(e,(0,q.NT)(a),k.j,[]);try{return await i.run(r,async()=>{const e=await(0,M.d)(s,i);const r=await findUsedResources(e,t,n,o)
;const a=new DriverJars(e.drivers);for(const[e,t]of r.datasource.entries())r.datasource[e]=await a.addTo(t);const{all:c}=new ImportedModules(e.vendor,o,r);return{modules:[...c,applicationModule(t,n)],
files:a.files}})}finally{await i.close()}}function applicationModule({source:e},t){const n=/[-_ ]v?(\d[\w.+-]*)\.[ew]ar$/i.exec(e.name)?.[1]??"1";const r={appName:t.replaceAll("${",()=>"$${"),
version:`\${VERSION:-${n}}`};return{element:"application",fields:new Map(Object.entries(r))}}async function writeRule(e,{modules:t,files:n},r){const s={file:(0,C.S)(e)}
;const written=({element:e,id:t,fields:n})=>({kind:k.j.find(t=>t.element===e),id:t===undefined?undefined:{text:t,location:s},fields:new Map([...n].map(([e,t])=>[e,{text:t,location:s}])),
faulty:new Set,location:s});const i=(0,P.E)({modules:t.map(written),diagnostics:[]},undefined);const c=new Map;const d={values:c,overrides:c,offline:true,strict:false,mask:()=>{}};const u=(0,
B.B)(await(0,I.D_)({document:i,file:s.file}).bind(d),k.j);if(u.status==="invalid")return u;await writeFiles((0,a.dirname)(e),n,r);await(0,o.v)(e,(0,T.j)(i.modules),{signal:r})
;const l=u.modules.map((e,n)=>{const r=t[n]?.usedBy;return r===undefined?e:{...e,message:`used by ${r}`}});return{...u,modules:l,output:e}}async function writeFiles(e,t,n){for(const[n,o]of t){
const t=(0,a.join)(e,n);if(!(0,r.existsSync)(t)||(0,r.readFileSync)(t).equals(o))continue;throw new f.dz("unwritable-output",`${t} exists, and differs from the server's.`,{
suggestion:"Remove it, or set output to another folder."})}for(const[r,s]of t)await(0,o.v)((0,a.join)(e,r),s,{signal:n})}},81914:function(e,t,n){n.d(t,{v:function(){return writeAtomically}})
;var r=n(77598);var a=n.n(r);var o=n(51455);var s=n.n(o);var i=n(76760);var c=n.n(i);var d=n(87700);var u=n(41914);async function writeAtomically(e,t,{signal:n,accept:a}){const s=await(0,
o.realpath)(e).catch(()=>e);const c=await(0,o.stat)(s).catch(()=>undefined);if(c&&!c.isFile())throw unwritable(e,"it is not a regular file");const l=(0,i.join)((0,i.dirname)(s),`.${(0,
i.basename)(s).slice(0,100)}.${(0,r.randomBytes)(6).toString("hex")}.tmp`);const writing=async t=>{try{await t()}catch(t){n.throwIfAborted();throw t instanceof d.sH?t:unwritable(e,(0,d.bD)(t))}};try{
await writing(async()=>{await(0,u.f)((0,i.dirname)(s));const e=await(0,o.open)(l,"wx",c?.mode);try{await(0,o.writeFile)(e,t,{signal:n});await e.sync()}finally{await e.close()}})
;if(a&&!await a(l))return;n.throwIfAborted();await writing(()=>(0,o.rename)(l,s))}finally{await(0,o.rm)(l,{force:true}).catch(()=>undefined)}}function unwritable(e,t){
return new d.dz("unwritable-output",`${e} cannot be written (${t}).`,{suggestion:"Set output to a file in a folder that you can write to."})}},14821:function(e,t,n){n.d(t,{d:function(){
return findMentions}});var r=n(87700);var a=n(63790);const o=3405691582;const s=10;const i=1;const[c,d]=[5,6];const u={...{3:4,4:4,[c]:8,[d]:8,7:2,8:2,9:4,10:4},...{11:4,12:4,15:3,16:2,17:4,18:4,19:2,
20:2}};class ClassFile{#f=new Map;#m;constructor(e){const t=e.length>s&&e.readUInt32BE(0)===o?e.readUInt16BE(8):0;let n=s;for(let r=1;r<t&&n+3<=e.length;r++){const t=e.readUInt8(n)
;const a=t===i?2+e.readUInt16BE(n+1):u[t];if(a===undefined)break;if(t===i)this.#f.set(r,e.toString("utf8",n+3,n+1+a));if(t===c||t===d)r++;n+=1+a}this.#m=e.subarray(n)}get texts(){
return[...this.#f.values()]}annotationValue(e){const[t,n]=[this.#p(`L${e.replaceAll(".","/")};`),this.#p("value")];if(t===undefined||n===undefined)return undefined;const r=this.#m
;for(let e=0;e+9<=r.length;e++){const a=r.readUInt16BE(e)===t&&r.readUInt16BE(e+4)===n;if(a&&r.toString("latin1",e+6,e+7)==="s")return this.#f.get(r.readUInt16BE(e+7))}return undefined}#p(e){
return[...this.#f].find(([,t])=>t===e)?.[0]}}var l=n(44834);var f=n(20402);var m=n(74147);var p=n(34636);const h=/\.(class|xml|xmi|properties|ya?ml|jspx?)$/i;const v=/\.[jw]ar$/i
;const w=/(^|\/)V\d[\d._]*__[^/]*\.sql$/;const g="org.jboss.ejb3.annotation.SecurityDomain"
;const $=/\/(annotation\/Resource|jms\/JMSConnectionFactory|ejb\/MessageDriven);$|^javax\/naming\/InitialContext$/;const b=/^L(javax|jakarta)\/[\w/]+Definitions?;$/
;const j=/^(java:\/?(jboss\/)?(jdbc|datasources|jms|queue|topic|mail)\/|java:\/\w+DS$)[\w./-]*$/;const y=2;const D=4*l.MB;const S=1024*l.MB;async function findMentions(e,t,n){const o={files:new Map,
lookups:new Map,securityDomains:new Set,skipped:[]};const s=new Set(t.map(a.$).filter(Boolean));const i=new Set;let c=S;function searchText(e,t,n=[]){
for(const r of[...s].filter(e=>n.includes(e)||isMentioned(e,t))){o.files.set(r,e);s.delete(r)}}function searchClass(e,t){const{texts:n}=t;const has=e=>n.some(t=>e.test(t));const r=has($)?n:[]
;searchText(e,n.join("\n"),r);if(has(b))for(const e of n)i.add((0,a.$)(e));for(const t of e.includes("lib/")?[]:r.filter(e=>j.test(e)))o.lookups.set(t,o.lookups.get(t)??e);const s=t.annotationValue(g)
;if(s)o.securityDomains.add(s)}async function search(e,t,a,s){for(const r of t){const t=a+r.name;if(w.test(r.name))o.migrations??=t.slice(0,t.lastIndexOf("/")+1)
;if(!h.test(r.name)||n?.test(r.name)||r.size>D)continue;c-=r.size;const s=await(0,p.$$)(e,r)
;if(/\.class$/i.test(r.name))searchClass(t,new ClassFile(s));else searchText(t,withoutComments(r.name,s.toString()))}for(const n of t.filter(({name:e,size:t})=>s<y&&t>0&&v.test(e))){const t=a+n.name
;if((c-=n.size)<0)o.skipped.push(t);else{await(0,f.O)(e,n,t,async e=>search(e,(await(0,m.gZ)(e)).entries,`${t}!/`,s+1)).catch(e=>{if(!(e instanceof r.dz))throw e;o.skipped.push(t)})}}}
const d=e.directory.entries.filter(({name:t})=>!t.startsWith(`${e.extInf}/`));await search(e.source,d,"",0);for(const e of o.lookups.keys())if(i.has((0,a.$)(e)))o.lookups.delete(e);return o}
function withoutComments(e,t){return t.replace(/\.(xm[li]|jspx?)$/i.test(e)?/<!--[^]*?(-->|$)/g:/^[ \t]*#.*/gm,"")}function isMentioned(e,t){for(let n=t.indexOf(e);n>=0;n=t.indexOf(e,n+1)){
const r=t.slice(Math.max(0,n-"java:comp/env/".length),n);const a=!/[\w/.$-]$/.test(r);const o=/java:(\/|comp\/env\/)?$/.test(r)||a&&e.includes("/")
;const s=e.endsWith("/")||!/[\w/.$-]/.test(t.charAt(n+e.length));if(o&&s)return true}return false}},52945:function(e,t,n){n.d(t,{Uv:function(){return xaDataSourceClassOf},YD:function(){
return isDataSourceClass},eI:function(){return driverClassesOf}});const r=[{driver:"org.postgresql.Driver",dataSource:"org.postgresql.ds.PGSimpleDataSource",
pooledDataSource:"org.postgresql.ds.PGConnectionPoolDataSource",xaDataSource:"org.postgresql.xa.PGXADataSource"},{driver:"oracle.jdbc.OracleDriver",aliases:["oracle.jdbc.driver.OracleDriver"],
dataSource:"oracle.jdbc.pool.OracleDataSource",pooledDataSource:"oracle.jdbc.pool.OracleConnectionPoolDataSource",xaDataSource:"oracle.jdbc.xa.client.OracleXADataSource"},{
driver:"com.mysql.cj.jdbc.Driver",aliases:["com.mysql.jdbc.Driver"],dataSource:"com.mysql.cj.jdbc.MysqlDataSource",pooledDataSource:"com.mysql.cj.jdbc.MysqlConnectionPoolDataSource",
xaDataSource:"com.mysql.cj.jdbc.MysqlXADataSource"},{driver:"org.mariadb.jdbc.Driver",dataSource:"org.mariadb.jdbc.MariaDbDataSource",pooledDataSource:"org.mariadb.jdbc.MariaDbDataSource",
xaDataSource:"org.mariadb.jdbc.MariaDbDataSource"},{driver:"com.microsoft.sqlserver.jdbc.SQLServerDriver",dataSource:"com.microsoft.sqlserver.jdbc.SQLServerDataSource",
pooledDataSource:"com.microsoft.sqlserver.jdbc.SQLServerConnectionPoolDataSource",xaDataSource:"com.microsoft.sqlserver.jdbc.SQLServerXADataSource"},{driver:"com.ibm.db2.jcc.DB2Driver",
dataSource:"com.ibm.db2.jcc.DB2SimpleDataSource",pooledDataSource:"com.ibm.db2.jcc.DB2ConnectionPoolDataSource",xaDataSource:"com.ibm.db2.jcc.DB2XADataSource",lacksUrlProperty:true},{
driver:"org.h2.Driver",dataSource:"org.h2.jdbcx.JdbcDataSource",pooledDataSource:"org.h2.jdbcx.JdbcDataSource",xaDataSource:"org.h2.jdbcx.JdbcDataSource"}];function driverClassesOf(e){
return r.find(({driver:t,dataSource:n,pooledDataSource:r,xaDataSource:a,aliases:o=[]})=>[t,n,r,a,...o].includes(e))}function isDataSourceClass(e){return/DataSource\w*$/i.test(e)}
function xaDataSourceClassOf(e){return driverClassesOf(e)?.xaDataSource??(isDataSourceClass(e)?e:undefined)}},57617:function(e,t,n){n.d(t,{B8:function(){return isApplicationFailure},Bi:function(){
return applicationNotRunning},HG:function(){return earlierEarMissing},PK:function(){return noManagementApi},Qh:function(){return assertKnownOptions},Tk:function(){return loginFailed},dq:function(){
return unsupportedValue},fO:function(){return o},lt:function(){return s},nN:function(){return datasourceFailed},ow:function(){return unknownXaClass},p0:function(){return hiddenDatabaseUrl},
uC:function(){return jndiNameTaken},wH:function(){return asBadInput}});var r=n(87700);var a=n(89281);function loginFailed(e,t,n){const a=t===undefined?"asks for a login":`refused the login of ${t}`
;return new r.sH("login-failed",`${e} ${a}.`,{suggestion:n})}function noManagementApi(e,t){return new r.sH("no-management-api",e,{suggestion:t})}const o="server-error"
;function assertKnownOptions(e,t,n){const o=Object.keys(t).find(e=>!n.includes(e));if(o===undefined)return;throw new r.dz("unknown-provider-option",`${e} has no provider option "${o}".`,{
suggestion:(0,a.a)(o,n)??`Its options: ${n.join(", ")||"none"}.`})}function unsupportedValue(e,t){return new r.sH("unsupported-value",e,{suggestion:t})}
function jndiNameTaken(e,t,n,a="Make the rule match it, choose another JNDI name, or remove that resource."){const o=`On ${e}, the JNDI name ${t} already belongs to ${n}.`
;return new r.sH("jndi-name-taken",o,{suggestion:a})}function datasourceFailed(e,t,n){return new r.sH("datasource-failed",`The datasource ${t} cannot connect from ${e}: ${n}`,{
suggestion:"Check dbUrl, user, passWord and driver, and that the server can reach the database. A password scrambled by an older generator is taken as plain text: override it with set."})}
function hiddenDatabaseUrl(e,t){return new r.sH("hidden-database-url",`${e} does not show the URL of the datasource ${t}.`,{suggestion:"Give the sql module its own dbUrl, user and passWord."})}
function unknownXaClass(e){return new r.sH("unknown-xa-class",`The XA class of the driver ${e} is not known.`,{suggestion:"Set driver to the driver's javax.sql.XADataSource class."})}
const s="application-failed";function isApplicationFailure(e){return e instanceof r.sH&&e.code===s}function applicationNotRunning(e,t="The server's log"){return new r.sH("application-not-running",e,{
suggestion:`${t} has the cause.`})}function earlierEarMissing(e,t="its earlier version"){
const n=`${e} cannot go back to ${t}: its EAR is neither on the server nor in the state. Deploy that EAR again.`;return{message:n,harmless:false}}
function asBadInput({code:e,formerCode:t,message:n,suggestion:a}){const o=new r.dz(e,n,{suggestion:a});return t?o.formerly(t):o}},49386:function(e,t,n){n.d(t,{J_:function(){return driverNameOf},
Zs:function(){return connectionSourceOf},ci:function(){return addressOf},rs:function(){return urlOf},zO:function(){return isJarOf}});var r=n(52945);var a=n(57617);const o={
"org.postgresql.Driver":/^postgresql(-?\d|-?\*|\.jar)/i,"oracle.jdbc.OracleDriver":/^ojdbc/i,"com.mysql.cj.jdbc.Driver":/^mysql-connector/i,"org.mariadb.jdbc.Driver":/^mariadb-java-client/i,
"com.microsoft.sqlserver.jdbc.SQLServerDriver":/^(mssql-jdbc|sqljdbc)/i,"com.ibm.db2.jcc.DB2Driver":/^(db2jcc|jcc-)/i,"org.h2.Driver":/^h2(-\d|-?\*|\.jar)/i};function driverNameOf(e){return(0,
r.eI)(e)?.driver??e}function isJarOf(e,t){return o[driverNameOf(e)]?.test(t)??false}function addressOf(e){const[,t,n,r]=/^jdbc:\w+:\/\/([\w.-]+)(?::(\d+))?\/([\w.-]+)$/.exec(e)??[];return t&&r?{
serverName:t,portNumber:n,databaseName:r}:undefined}function urlOf(e,t){const{serverName:n="localhost",portNumber:r,databaseName:a}=t
;const o=/postgresql|mysql|mariadb|db2|sqlserver/i.exec(e)?.[0].toLowerCase();if(o===undefined||a===undefined)return undefined;const s=`jdbc:${o}://${n}${r?`:${r}`:""}`
;return o==="sqlserver"?`${s};databaseName=${a}`:`${s}/${a}`}function connectionSourceOf({driver:e,xa:t,dbUrl:n}){const o=(0,r.eI)(e);const s={URL:n};if(!t){if(o)return{type:"java.sql.Driver",
className:o.driver,address:s};return{type:(0,r.YD)(e)?"javax.sql.DataSource":"java.sql.Driver",className:e,address:s}}const i="javax.sql.XADataSource";const c=(0,r.Uv)(e);if(c===undefined){throw(0,
a.ow)(e)}if(!o?.lacksUrlProperty)return{type:i,className:c,address:s};const d=addressOf(n);if(d?.portNumber===undefined){throw(0,
a.dq)(`${c} takes a host, a port and a database, not a URL.`,"Write dbUrl as jdbc:db2://host:port/database, with nothing after it.")}return{type:i,className:c,address:{...d,portNumber:d.portNumber,
driverType:"4"}}}},92199:function(e,t,n){n.d(t,{Fy:function(){return f},gA:function(){return extDirAround},n9:function(){return readRuleOrPlan},q5:function(){return isPlan},zY:function(){
return openExtDir}});var r=n(76760);var a=n.n(r);var o=n(60040);var s=n(39239);var i=n(87700);var c=n(91525);var d=n(86717);var u=n(44650);var l=n(97039);const f="plan.txt";function openExtDir(e){
const t=(0,o.CM)(e);const n=[c.XL,f].some(e=>t.child(e));const a=!n&&(0,s.R_)(t.child(s.OQ))?(0,r.join)(e,s.OQ):e;const d=a===e?t:(0,o.CM)(a);const u=new s.gp(d);const l=u.find(c.XL)??u.find(f)
;if(l)return{path:a,root:d,files:u,main:l};const m=[...d.names()].find(e=>/^(rule\.xml|plan\.(txt|csv))/i.test(e));throw new i.dz("missing-rule",`${e} holds neither ${c.XL} nor ${f}.`,{
suggestion:m?`Rename ${m}, minding letter case.`:"Name the folder that holds the rule and its files."})}function extDirAround(e){const t=(0,r.dirname)(e);const n=(0,o.CM)(t);const a=new s.gp(n)
;return{path:t,root:n,files:a,main:a.get((0,r.basename)(e))}}function isPlan({path:e}){return!/\.xml$/i.test(e)}function readRuleOrPlan(e,{kinds:t,encoding:n,cipher:r}){return(0,
c.u0)(e,async a=>isPlan(e)?(0,u.E)(await(0,d.m)(a,{file:e.displayPath,encoding:n,kinds:t}),r):(0,l.O)(a,e.displayPath,t))}},67357:function(e,t,n){n.d(t,{j:function(){return writeRuleXml}})
;var r=n(88986);var a=n(87405);function writeRuleXml(e){return['<?xml version="1.0"?> ',"<rule>","  <modules>",...e.flatMap(linesOf),"  </modules>","</rule>",""].join("\n")}
function linesOf({kind:e,id:t,fields:n}){const o=e.fields.flatMap(({name:e})=>{const t=n.get(e);return t?`      <${e}>${(0,r.X)(t.text)}</${e}>`:[]})
;const s=[...n].filter(([e])=>e.startsWith(a.EN)).map(([e,{text:t}])=>`        <setting name="${e.slice(a.EN.length)}">${(0,r.X)(t)}</setting>`)
;if(s.length>0)o.push("      <settings>",...s,"      </settings>");const i=t?` id="${(0,r.X)(t.text).replaceAll('"',"&quot;")}"`:"";return[`    <${e.element}${i}>`,...o,`    </${e.element}>`]}}};