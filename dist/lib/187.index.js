"use strict";exports.id=187;exports.ids=[187];exports.modules={41512:function(e,t,n){n.d(t,{d:function(){return runCommand}});var r=n(57856);var o=n(77598);var s=n(73024);var i=n(46466);var a=n(87700)
;var c=n(34051);const u=["rollback","undeploy","recover"];function assertTakesDryRun(e){if(u.includes(e))return;throw new a.dz("bad-option",`dry-run is set, but ${e} has no dry run.`,{
suggestion:`To see what a deploy would change, run plan. dry-run is for ${u.join(", ")}.`})}function emptySecrets({options:e,fleet:t}){const n=[{options:e},...t].flatMap(e=>[...(0,c.Fj)(e.options)])
;const r=new Set(n.filter(([,e])=>e.trim()==="").map(([e])=>e));const o=e.strict&&!u.includes(e.command)?"error":"warning";return[...r].map(e=>({severity:o,code:"empty-secret",
message:`${e} is empty.`,suggestion:"Check that the secret is set, and that this job and its environment may read it. If it is not needed, leave it out."}))}async function assertChecksum(e,t){
const n=(0,o.createHash)("sha256");await(0,i.pipeline)((0,s.createReadStream)(e),n).catch(t=>{throw new a.dz("bad-option",`sha256 is set, but ${e} cannot be read: ${(0,a.bD)(t)}`,{
suggestion:"Give the EAR as a file."})});const r=n.digest("hex");if(r===t)return;throw new a.dz("sha256-mismatch",`The SHA-256 of ${e} is ${r}, not ${t}.`,{
suggestion:"Use the very file that was reviewed: a new build usually has other bytes. Or review this one."})}var l=n(93954);var d=n(2652);var f=n(69836);var p=n(1434);var h=n(65110);var m=n(51455)
;var g=n(76760);var y=n(41914);const w={sarif:{code:"sarif-not-written",render:async e=>(await n.e(643).then(n.bind(n,10643))).sarifText(e.diagnostics)},markdown:{code:"markdown-not-written",
render:async e=>(await n.e(803).then(n.bind(n,803))).commentMarkdown(e)}};async function writeReportFiles(e,t){const n=[];for(const[r,{code:o,render:s}]of Object.entries(w)){const i=t[r]
;if(i===undefined)continue;try{await(0,y.f)((0,g.dirname)(i));await(0,m.writeFile)(i,await s(e))}catch(e){const t=`Cannot write ${i}: ${(0,a.bD)(e)}`;n.push({severity:"warning",code:o,message:t,
suggestion:`Set ${r} to a writable file.`})}}return n}var v=n(89281);const $={
deploy:async()=>(await Promise.all([n.e(1143),n.e(2054),n.e(8012),n.e(7148),n.e(3837),n.e(3839)]).then(n.bind(n,93839))).deploy,
validate:async()=>(await Promise.all([n.e(1143),n.e(2054),n.e(8951),n.e(10)]).then(n.bind(n,30010))).validate,
plan:async()=>(await Promise.all([n.e(1143),n.e(2054),n.e(8012),n.e(7148),n.e(4483)]).then(n.bind(n,74483))).plan,
rehearse:async()=>(await Promise.all([n.e(1143),n.e(2054),n.e(8012),n.e(7148),n.e(3837),n.e(6799)]).then(n.bind(n,36799))).rehearse,
status:async()=>(await Promise.all([n.e(1143),n.e(2054),n.e(8012),n.e(7148),n.e(8190)]).then(n.bind(n,18190))).status,
history:async()=>(await Promise.all([n.e(1143),n.e(2054),n.e(8012),n.e(7148),n.e(2638)]).then(n.bind(n,62638))).history,
rollback:async()=>(await Promise.all([n.e(1143),n.e(2054),n.e(8012),n.e(7148),n.e(3837)]).then(n.bind(n,93837))).rollback,
undeploy:async()=>(await Promise.all([n.e(1143),n.e(2054),n.e(8012),n.e(7148),n.e(3837)]).then(n.bind(n,93837))).undeploy,
recover:async()=>(await Promise.all([n.e(1143),n.e(2054),n.e(8012),n.e(7148),n.e(3837)]).then(n.bind(n,93837))).recover,
generate:async()=>(await Promise.all([n.e(1143),n.e(2054),n.e(8951),n.e(7651)]).then(n.bind(n,7651))).generate,
package:async()=>(await Promise.all([n.e(1143),n.e(2054),n.e(8951),n.e(5766)]).then(n.bind(n,65766))).packageEar,
import:async()=>(await Promise.all([n.e(1143),n.e(2054),n.e(8012),n.e(7148),n.e(8951),n.e(4068)]).then(n.bind(n,74068))).importRule};const b=["validate","generate","package","history"]
;function commandNamed(e){const t=Object.keys(p.Lo);const n=t.find(t=>t===e.toLowerCase());if(n)return n;throw new a.dz("unknown-command",`Unknown command "${e}".`,{suggestion:(0,
v.a)(e,t)??`The commands are ${t.join(", ")}.`})}async function locateInput(e,t){if(e.artifact!==undefined&&t.downloadEar)return t.downloadEar(e);if(e.ear!==undefined)return(0,f.A)(e.ear)
;throw new a.dz("no-ear",`${e.command} needs a file, and none is given.`,{suggestion:t.downloadEar?"Set ear or artifact.":`Run it as "ear-deploy ${e.command} <file>".`})}
async function inputPathOf(e,t){const n=await locateInput(e,t);if(e.sha256!==undefined)await assertChecksum(n,e.sha256);return n}function failure(e){const t=e instanceof a.G?e.diagnostics:[(0,
a.T4)(e)];return{status:e instanceof a.dz?"invalid":"failed",modules:[],diagnostics:t}}function mask(e,...t){for(const n of[...t.flatMap(c.av),...(0,r.Wm)(process.env)])e.mask(n)}
async function run(e,t,n){const{log:r,signal:o,deferRollback:s,onStart:i}=n;if(t["dry-run"])assertTakesDryRun(e);const c=b.includes(e);const u=await(n.configure??l.j)(t,c);const{options:f,fleet:p}=u
;mask(r,f,...p.map(e=>e.options));if(!c){for(const e of(0,d.Ey)(u,t))r.info(e);const e=emptySecrets(u);if((0,a.Cs)(e))throw new a.G(e);r.warnings.push(...e)}const inputPath=()=>inputPathOf(f,n)
;const h=await $[e]();return h({options:f,fleet:p,log:r,signal:o,deferRollback:s,onStart:i,inputPath:inputPath})}async function runCommand(e){const{log:t}=e;if(process.env.RUNNER_DEBUG==="1")(0,
a.OT)(e=>t.info((0,a.US)(e)));let n={};let r;try{n=e.readOptions();mask(t,n);const o=commandNamed(n.command??"deploy");n={...n,command:o};r=await run(o,n,e)}catch(e){r=failure(e)}
const{status:o,...s}=r;const i=(0,h.P)([...r.diagnostics,...t.warnings]);const c=t.masker.text(n.command??"deploy");const u=t.masker.data({schema:1,command:c,status:o,...s,diagnostics:i})
;u.diagnostics.push(...t.masker.data(await writeReportFiles(u,n)));return u}},57856:function(e,t,n){n.d(t,{Wm:function(){return proxySecrets},bD:function(){return c},iJ:function(){return proxyFor},
w4:function(){return hostOf},zN:function(){return proxySetting}});var r=n(77030);var o=n.n(r);var s=n(41792);var i=n.n(s);var a=n(87700);const c=["http_proxy","https_proxy","no_proxy"]
;const u=["localhost","127.0.0.0/8","::1"];function proxySetting(e,t){const n=t[e]?.trim()||t[e.toUpperCase()]?.trim()||"";return e==="no_proxy"||n===""||n.includes("://")?n:`http://${n}`}
function proxyFor(e,t){const n=e.protocol==="https:"?"https_proxy":"http_proxy";const r=proxySetting(n,t);if(r===""||isListed(e,proxySetting("no_proxy",t).split(/[\s,]+/)))return undefined
;const o=URL.canParse(r)?new URL(r):undefined;const s=o?.protocol==="http:"||o?.protocol==="https:";if(isListed(e,u)&&!(s&&isListed(o,u)))return undefined;if(!s){
throw new a.dz("bad-proxy",`${n} is not the URL of an http or https proxy.`,{suggestion:`Write it as http://user:password@host:port, with the login percent-encoded, or add ${e.hostname} to no_proxy.`
})}const i=loginOf(o);const c=i&&{"Proxy-Authorization":`Basic ${Buffer.from(i).toString("base64")}`};return{url:new URL(o.origin),headers:c||{}}}function proxySecrets(e){
return["http_proxy","https_proxy"].flatMap(t=>{const[,n,r]=/:\/\/([^:]*):(.+)@/s.exec(proxySetting(t,e))??[];return r===undefined?[]:[r,(0,s.unescape)(r),(0,s.unescape)(`${n}:${r}`)]})}
function hostOf({hostname:e}){return e.replace(/^\[|\]$/g,"")}function loginOf({username:e,password:t}){return e===""&&t===""?undefined:(0,s.unescape)(`${e}:${t}`)}function isListed(e,t){
const n=hostOf(e).replace(/\.$/,"");const o=e.port||(e.protocol==="https:"?"443":"80");return t.some(e=>{const[,t=e,s=o]=/^(\[.*\]|[^:]*):(\d+)$/.exec(e)??[];if(s!==o)return false
;if(t==="*")return true;return(0,r.isIP)(n)?isInRange(n,t.replace(/[[\]]/g,"")):isInDomain(n,t)})}function isInDomain(e,t){const n=t.toLowerCase().replace(/^\*?\.|\.$/g,"")
;return n!==""&&(e===n||e.endsWith(`.${n}`))}function isInRange(e,t){const[n="",o]=t.split("/");if((0,r.isIP)(n)!==(0,r.isIP)(e))return false;const[s,i]=(0,r.isIP)(e)===4?["ipv4",32]:["ipv6",128]
;if(o!==undefined&&!(/^\d+$/.test(o)&&Number(o)<=i))return false;const a=new r.BlockList;a.addSubnet(n,Number(o??i),s);return a.check(e,s)}},93954:function(e,t,n){n.d(t,{j:function(){return configure}
});var r=n(73024);var o=n.n(r);var s=n(2652);var i=n(57342);async function configure(e,t){const o=e.environment!==undefined&&(0,r.existsSync)(s.PV);const a=e.config??(o?s.PV:undefined)
;if(a!==undefined)return(await Promise.all([n.e(8815),n.e(4373)]).then(n.bind(n,24373))).configureFrom(a,e,t);(0,s.Qj)(e.target??[],new Set);return{options:(0,i.AT)(e),fleet:[]}}},
2652:function(e,t,n){n.d(t,{Ey:function(){return describeConfiguration},PV:function(){return s},Qj:function(){return assertKnownTargets}});var r=n(87700);var o=n(89281);const s="ear-deploy.yml"
;function assertKnownTargets(e,t){const n=[...e].find(e=>!t.has(e));if(n===undefined)return;throw new r.dz("unknown-target",`The environment has no target "${n}".`,{suggestion:(0,
o.a)(n,t)??`Set environment to one that lists it under targets in ${s}.`})}function describeConfiguration({options:e,fleet:t,file:n},r){if(n===undefined)return[];const addressOf=({url:e})=>{
if(e===undefined)return"at the rule's targetUrl";const t=r.url!==undefined&&r.url!==e;return`at ${e}${t?`, which the file puts in place of the url ${r.url}`:""}`}
;const o=t.map(e=>`The target ${e.name} is ${addressOf(e.options)}`);return[`Using the environment ${e.environment} of ${n}`,...o.length>0?o:[`The target is ${addressOf(e)}`]]}},69836:function(e,t,n){
n.d(t,{A:function(){return matchOne}});var r=n(73024);var o=n.n(r);var s=n(76760);var i=n.n(s);var a=n(87700);const c=5;async function matchOne(e,t="."){const o=t==="."?e:(0,s.resolve)(t,e);if((0,
r.existsSync)(o)||!/[*?[{]/.test(e))return o;const{glob:i}=await n.e(3382).then(n.bind(n,73382));const u=process.platform==="win32"?e.replaceAll("\\","/"):e;const l=(await i(u,{cwd:t,absolute:true,
expandDirectories:false})).sort();if(l.length===1)return l[0];if(l.length===0){throw new a.dz("no-ear",`No file matches "${e}" in ${(0,s.resolve)(t)}.`,{
suggestion:"Check ear, and that the build has run."})}const d=l.slice(0,c).map(e=>(0,s.relative)(t,e));throw new a.dz("several-ears",`${l.length} files match "${e}", such as ${d.join(", ")}.`,{
suggestion:"Narrow ear to one of them."})}},34051:function(e,t,n){n.d(t,{Et:function(){return replaceSecrets},Fj:function(){return secretsOf},Po:function(){return referenceTo},av:function(){
return textsToMask},cg:function(){return replaceUrlPasswords},ii:function(){return referencesIn},ks:function(){return fillReferences}});var r=n(41792);var o=n.n(r);var s=n(1434)
;const i=/(?<=^[a-z][\w+.-]{0,20}:\/\/[^/:]{0,256}:).+(?=@)|(?<=:\/\/[^\s/:]{0,256}:)[^\s/]+(?=@)|(?<=[?&;]\w{0,32}password=)[^&;\s]+/gis;const a=/\0([^\0]*)\0/g;function referenceTo(e){
return`\0${e}\0`}function referencesIn(e){return[...e.matchAll(a)].map(([,e=""])=>e)}function fillReferences(e,t){return e.replace(a,(e,n)=>t.get(n)??"")}function replaceUrlPasswords(e,t,n){let r=0
;return e.replace(i,e=>n(e,++r===1?`the password in ${t}`:`password ${r} in ${t}`))}function replaceInPairs(e,t,n,r){const replaceOne=(n,o)=>{const s=`${n} in ${e}`;if(t.secret)return r(o,s)
;if(e==="vars"||o.includes("${"))return o;return/password$/i.test(n)?r(o,s):replaceUrlPasswords(o,s,r)};return new Map([...n].map(([e,t])=>[e,replaceOne(e,t)]))}function replaceSecrets(e,t){const n={
...e};for(const[r,o]of s.Fx){const s=e[r];if(s instanceof Map)n[r]=replaceInPairs(r,o,s,t);if(typeof s!=="string")continue;n[r]=o.secret?t(s,r):replaceUrlPasswords(s,r,t)}return n}
function secretsOf(e){const t=new Map;replaceSecrets(e,(e,n)=>{t.set(n,e);return e});return t}function textsToMask(e){return[...secretsOf(e)].flatMap(([e,t])=>e.startsWith("the password in ")?[t,(0,
r.unescape)(t)]:[t])}},1434:function(e,t,n){n.d(t,{Fx:function(){return s},Lo:function(){return r},lw:function(){return o}});const r={
deploy:"Checks everything, applies the modules in order, and rolls back on failure",validate:"Checks an EAR, a rule or a folder, with no network and no secrets",
plan:"Shows what a deploy would change on the live targets, and what could not be undone",rehearse:"Deploys to a staging target, rolls back, and passes only if everything is as it was",
status:"Shows the live version, and how the targets differ from that release",history:"Lists past releases",rollback:"Goes back to the release before, or to a named one",
undeploy:"Removes the application and what its releases created, but keeps data unless purge is set",recover:"Rolls back an interrupted deploy, or finishes an interrupted rollback or undeploy",
generate:"Turns a plan file into rule.xml",package:"Adds a folder with the rule and its files to an EAR, as EXT-INF",import:"Reads a server, and writes the rule for what the application uses there"}
;const o={command:{type:"text",default:"deploy",actionOnly:true,description:`One of ${Object.keys(r).join(", ")}.`},ear:{type:"text",scope:"environment",
description:"The EAR, as a path or a glob with exactly one match. The command validate also takes a rule.xml or a folder, and generate takes a plan file."},sha256:{type:"text",
description:"Refuse any EAR that does not have this SHA-256. Give it the checksum from the plan that was reviewed."},artifact:{type:"text",actionOnly:true,
description:"The name of a workflow artifact that holds the EAR. If it holds several, choose one with the input ear."},"run-id":{type:"integer",min:1,actionOnly:true,
description:"The workflow run that made the artifact, if not this one."},repository:{type:"text",actionOnly:true,
description:"The owner/name of the repository that holds the artifact, if not this one."},"github-token":{type:"text",secret:true,actionOnly:true,actionDefault:"${{ github.token }}",
description:"A token with actions: read, for an artifact of another run."},application:{type:"text",scope:"environment",
description:"The name under which releases and scripts are recorded. By default it is the rule's appName, or else the EAR's application-name, or else its file name without a version."},provider:{
type:"text",scope:"target",
description:"The application server: wildfly (or jboss), liberty (or websphere), payara (or glassfish), weblogic, or was for traditional WebSphere. For your own provider, the path of its JavaScript module."
},"provider-options":{type:"pairs",flag:"provider-option",scope:"target",description:"Options of the provider, such as its server groups or clusters, as name=value lines."},url:{type:"text",
scope:"target",description:"The server's management endpoint. It replaces every targetUrl in the rule."},username:{type:"text",scope:"target",
description:"The user who logs in to the application server."},password:{type:"text",secret:true,scope:"target",description:"That user's password on the application server."},"ldap-bind-dn":{
type:"text",scope:"target",description:"The DN that logs in to the directory."},"ldap-password":{type:"text",secret:true,scope:"target",description:"The password of ldap-bind-dn."},"ca-file":{
type:"text",scope:"target",description:"A PEM file with further certificates to trust, for every TLS connection."},"tls-server-name":{type:"text",scope:"target",
description:"The host name to expect in the management endpoint's certificate, if it is not the host in url."},vars:{type:"pairs",flag:"var",scope:"target",
description:"The values of the rule's ${NAME} placeholders, as NAME=value lines."},secrets:{type:"pairs",secret:true,scope:"target",
description:"Secret values of the rule's ${NAME} placeholders, as NAME=value lines. They are masked in all output."},set:{type:"pairs",scope:"target",
description:"Overrides of the rule's fields, as id.field=value lines, such as datasource-1.maxPoolSize=50."},"resource-roots":{type:"list",flag:"resource-root",scope:"target",
description:"The folders, one a line, under which resource modules may write."},config:{type:"text",
description:"The configuration file. By default ear-deploy.yml is read, if it exists and environment is set."},environment:{type:"text",
description:"The environment's name, such as staging. Each environment has its own history and lock, and may have options in the configuration file."},target:{type:"list",
description:"Limits the run to these of the environment's targets, one a line."},canary:{type:"integer",default:1,min:0,scope:"environment",description:"How many targets a fleet's first wave has."},
"wave-size":{type:"integer",min:1,scope:"environment",description:"How many targets each later wave has. By default all the rest."},parallel:{type:"integer",default:10,min:1,scope:"environment",
description:"How many targets are worked on at once."},"failure-budget":{type:"text",default:"0",scope:"environment",
description:"How many targets may fail before the whole fleet is rolled back: a count, or a share such as 5%."},drain:{type:"text",scope:"target",
description:"A shell command that takes a target out of the load balancer's pool before its application is interrupted. EAR_DEPLOY_TARGET holds the target's name."},resume:{type:"text",scope:"target",
description:"A shell command that puts a drained target back into the pool, once its application works."},state:{type:"text",scope:"environment",
description:"Where to keep the journal, the history and the lock: a folder or a postgres:// URL. By default the folder ear-deploy under XDG_STATE_HOME or ~/.local/state."},"secret-key":{type:"text",
secret:true,description:"The key that encrypts the state and opens enc: values. The PostgreSQL store needs it."},"history-limit":{type:"integer",default:10,min:2,scope:"environment",
description:"How many releases to keep for a rollback, with their EARs."},"lock-timeout":{type:"integer",default:300,min:0,scope:"environment",
description:"Seconds to wait for another run, or for a database lock."},timeout:{type:"integer",default:600,min:1,scope:"target",
description:"Seconds allowed for each module, and for each drain or resume command."},"rollback-on-failure":{type:"boolean",default:true,scope:"environment",
description:"Undo the run when a module fails."},"rollback-on-job-failure":{type:"boolean",default:false,actionOnly:true,
description:"Undo the deploy when the job later fails, is cancelled or times out."},"require-undo":{type:"boolean",default:false,scope:"target",description:"Refuse a change that cannot be undone."},
"undo-limit":{type:"text",default:"1GB",scope:"target",description:"The most old data that one SQL script may keep for its undo, such as 500MB. A script that needs more cannot be undone."},
"allow-reload":{type:"boolean",default:false,scope:"target",description:"Permit a reload of the server, which restarts every application on it."},baseline:{type:"boolean",default:false,scope:"target",
description:"Record SQL scripts as applied without running them. Use it once, on a database that already has the schema."},strict:{type:"boolean",default:false,scope:"environment",
description:"Treat the rule's warnings, and an empty secret, as errors."},to:{type:"text",
description:"For rollback, the release to go to: its version, its SHA-256, its deploy id, or its #number from history."},from:{type:"text",
description:"For rollback, the release to undo: its version, SHA-256 or deploy id. A target that is on another release is left alone."},"moved-from":{type:"text",scope:"target",
description:"If the server has a new address, the url that earlier releases went to."},purge:{type:"boolean",default:false,description:"For undeploy, delete data too: tables and queued messages."},
abandon:{type:"boolean",default:false,description:"For recover, give up on what still cannot be undone, so that it no longer blocks a deploy."},"dry-run":{type:"boolean",default:false,
description:"For rollback, undeploy and recover, show what would be undone and change nothing."},"ext-dir":{type:"text",
description:"The folder that holds rule.xml or plan.txt, and the files that it names. The command package puts it into the EAR. Other commands point their annotations at it."},output:{type:"text",
description:"The file that generate or package writes, or the folder for the rule that import writes."},encoding:{type:"text",
description:"The encoding of a plan file that is neither UTF-8 nor UTF-16, such as windows-1252."},sarif:{type:"text",description:"A file to write the diagnostics to as SARIF."},markdown:{type:"text",
description:"A file to write the report to as Markdown, short enough for a comment on a pull request."},"report-artifact":{type:"text",actionOnly:true,
description:"Upload the report as an artifact of this name."},"job-status":{type:"text",actionOnly:true,actionDefault:"${{ job.status }}",
description:"Tells the post step how the job went. Leave it unset."}};const s=Object.entries(o);const i={
status:"How the run ended: deployed, unchanged, valid, planned, undeployed, restored, rolled-back, failed, invalid, incomplete or drifted.",
version:"The version that the run deployed, tried to deploy or went back to. For status, the live one.","previous-version":"The version that was live before the run.",
"failed-module":"The id of the module that failed.",results:"The report's modules, as JSON. Each module also has an output module-<id> with its status.",sha256:"The EAR's SHA-256.",
"deploy-id":"The id of this run in the history. The inputs to and from accept it.",matrix:"Set by plan on a fleet: the targets, as JSON for a job's strategy.matrix."}},57342:function(e,t,n){n.d(t,{
iP:function(){return flagOf},AT:function(){return layerOptions},$x:function(){return parseValue},Tt:function(){return readOptions},Qn:function(){return variableOf}});var r=n(87700);var o=n(37825)
;const s=16;const i=/^[A-Z\d]+(_[A-Z\d]+)+=$/;function isBlank(e){return e.trim()===""||e.startsWith("#")}function continuesBase64(e,t){if(!/^[\w+/-]+==?$/.test(e)||e.length%4!==0)return false
;const n=/[\w+/-]*$/.exec(t.slice(-1e3))?.[0]??"";if(e.endsWith("=="))return n.length>=Math.min(e.length,s);const r=/[AEIMQUYcgkosw048]=$/.test(e)&&!i.test(e);return r&&n.length>=Math.max(e.length,s)}
function badLine(e,t,n,o){return new r.dz("bad-option",`${e}: line ${t+1} ${n}.`,{suggestion:o})}function parsePairs(e,t,n,r){const o=new Map;for(const[s,i]of n.entries()){if(isBlank(i))continue
;const[,a,c]=/^([^=\s]+)\s*=(.*)$/s.exec(i)??[];if(a===undefined||c===undefined){const t="Give one name=value a line. A value cannot span lines.";throw badLine(e,s,"is not of the form name=value",t)}
if(r&&continuesBase64(i.trim(),n[s-1]?.trim()??"")){
const t='A value cannot span lines: store it unwrapped, as "base64 -w 0" or "openssl base64 -A" writes it. '+"If this line is a name with an empty value, put an empty line before it."
;throw badLine(e,s,"looks like the end of the base64 value above it",t)}o.set(a,t.secret||!r?c:c.trim())}return o}var a=n(1434);const c=2e6;function bad(e,t,n){
return new r.dz("bad-option",`${e}: ${t}.`,{suggestion:n})}function linesOf(e){return typeof e==="string"?e.split(/\r?\n/).map(e=>e.trimStart()):[...e]}function parseText(e,t){if(e==="undo-limit")(0,
o.D)(e,t);if(e!=="sha256")return t;const n=/^(?:sha256:)?([\da-f]{64})$/i.exec(t)?.[1];if(n!==undefined)return n.toLowerCase();throw bad(e,`"${t}" is not a SHA-256`,"Give all 64 hexadecimal digits.")}
function parseValue(e,t,n){if(t.type==="pairs")return parsePairs(e,t,linesOf(n),typeof n==="string");if(t.type==="list")return linesOf(n).filter(e=>!isBlank(e)).map(e=>e.trim())
;const r=typeof n==="string"?n:n.at(-1)??"";if(t.secret)return r.replace(/[\r\n]+$/,"");const o=r.trim();if(t.type==="boolean"){if(/^(true|false)$/i.test(o))return o.toLowerCase()==="true"
;throw bad(e,`"${o}" is neither true nor false`,"Write true or false.")}if(t.type==="text")return parseText(e,o);const{min:s=0}=t;const i=e.endsWith("timeout")?c:Number.MAX_SAFE_INTEGER
;if(/^\d+$/.test(o)&&Number(o)>=s&&Number(o)<=i)return Number(o);throw bad(e,`"${o}" is not a whole number from ${s} to ${i}`,"Write digits only, with no unit.")}function readOptions(e){const t={}
;for(const[n,r]of a.Fx){const o=e(n,r);if(o!==undefined&&[o].flat().join("").trim()!=="")t[n]=parseValue(n,r,o)}return t}function layerOptions(...e){const t={};for(const[n,r]of a.Fx){
const o=e.map(e=>e[n]).filter(e=>e!==undefined);t[n]=r.type==="pairs"?new Map(o.flatMap(e=>[...e])):o.at(-1)??r.default??(r.type==="list"?[]:undefined)}return t}function flagOf(e,t){return t.flag??e}
function variableOf(e){return`EAR_DEPLOY_${e.toUpperCase().replaceAll("-","_")}`}},65110:function(e,t,n){n.d(t,{J:function(){return withoutAliases},P:function(){return withAliases}})
;function withAliases(e){const t=e.flatMap(({formerCode:e,...t})=>e===undefined?[]:{...t,code:e,aliasOf:t.code});return[...e,...t]}function withoutAliases(e){
return e.filter(({aliasOf:e})=>e===undefined)}},1788:function(e,t,n){n.d(t,{Vy:function(){return Logger},tJ:function(){return inert},d_:function(){return logOfTarget}});const r="***"
;const o=[/(\b[a-z][a-z0-9+]{0,20}:\/\/[^\s/:@]{0,200}:)[^\s/]{1,500}(?=@)/gi,/([?&;(](?:ssl|trustStore|keyStore)?(?:password|pwd)=)[^&;\s)]+/gi,/(jdbc:oracle:\w+:[^\s/@:]{1,200}\/)\S{1,500}(?=@)/gi]
;const s=new Set([...["command","status","result","severity","code","id","type","module","failedModule"],...["sha256","deployId","time","matrix","rule"]]);function formsOf(e){
const t=e.replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;");const n=e.split(/\r?\n/).map(e=>e.trim());const r=Buffer.from(e)
;const o=[encodeURIComponent(r.toString()),JSON.stringify(e).slice(1,-1),t];const s=r.length>3?[r.toString("base64").replace(/=+$/,"")]:[];const i=e.length>=8?[e.toUpperCase(),e.toLowerCase()]:[]
;return[e,...n,...o,...s,...i,e.replaceAll("'","''")]}class Masker{#e=new Set;#t;add(e){if(e.trim()===""||this.#e.has(e))return false;for(const t of formsOf(e))if(t!=="")this.#e.add(t)
;this.#t=undefined;return true}text(e){const t=this.#e.size===0?e:e.replace(this.#t??=this.#n(),r);return o.reduce((e,t)=>e.replace(t,`$1${r}`),t)}data(e){if(typeof e==="string")return this.text(e)
;if(Array.isArray(e))return e.map(e=>this.data(e));if(typeof e!=="object"||e===null)return e;const t=Object.entries(e).map(([e,t])=>[e,s.has(e)?t:this.data(t)]);return Object.fromEntries(t)}#n(){
const e=[...this.#e].sort((e,t)=>t.length-e.length);return new RegExp(e.map(e=>e.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&")).join("|"),"g")}}const i=5e3;const a=15e3;function inert(e){
return e.replace(/\r\n?/g,"\n").replace(/[^\P{Cc}\n\t]/gu,"\ufffd").replace(/^([^\S\n]*):(?=:)/gm,"$1: ").replaceAll("##[","## [")}class Logger{sink;masker=new Masker;warnings=[];#r=false
;#o=Date.now();constructor(e){this.sink=e}info(e){this.#o=Date.now();this.sink.line(inert(this.masker.text(e)))}warn(e,t){this.warnings.push({severity:"warning",code:e,message:t})}progress(e){
if(Date.now()-this.#o>=i)this.info(e)}mask(e){if(this.masker.add(e))this.sink.onSecret?.(e)}async group(e,t){if(this.#r)return t();this.#r=true
;this.sink.startGroup(inert(this.masker.text(e).replace(/\s+/g," ")));const n=this.#o=Date.now();const r=setInterval(()=>{if(Date.now()-this.#o<a)return
;this.info(`Still working after ${Math.round((Date.now()-n)/1e3)} s`)},1e3).unref();try{return await t()}finally{clearInterval(r);this.#r=false;this.sink.endGroup()}}}function logOfTarget(e,t,n){
const r=t===undefined?"":`[${t}] `;return{info:t=>e.info(r+t),progress:t=>e.progress(r+t),warn:(e,t)=>void n.push({severity:"warning",code:e,message:t}),mask:t=>e.mask(t),group(n,o){
if(t===undefined)return e.group(n,o);e.info(r+n);return o()}}}},64792:function(e,t,n){n.d(t,{$t:function(){return placeOf},WE:function(){return explain},XT:function(){return listSome},hC:function(){
return sentences},hS:function(){return counted},ml:function(){return shorten}});const r=3;function counted(e,t){return`${e} ${t}${e===1?"":"s"}`}function listSome(e,t="; "){const n=e.length-r
;return[...e.slice(0,r),...n>0?[`and ${n} more`]:[]].join(t)}function shorten(e,t){return e.length<=t?e:`${e.slice(0,t-1)}\u2026`}function sentences(...e){const t=e.flatMap(e=>e?.trim()||[])
;return t.map((e,n)=>n===t.length-1||/[.?!]$/.test(e)?e:`${e}.`).join(" ")}function placeOf({file:e,line:t,column:n}){return[e,t,n].filter(e=>e!==undefined).join(":")}
function explain({targets:e,module:t,message:n,suggestion:r}){const o=e?`[${listSome(e,", ")}] `:"";return`${o}${t===undefined?"":`${t}: `}${sentences(n,r)}`}},43844:function(e,t,n){n.d(t,{
K:function(){return sectionsOf}});var r=n(65060);var o=n(37825);var s=n(64792);var i=n(90687);function moduleTable({modules:e,status:t}){const n=e.some(({keptBytes:e})=>e)
;const cellsOf=({id:e,status:t,target:r,durationMs:s,keptBytes:i,message:a})=>[e,t,r,`${(s/1e3).toFixed(1)} s`,...n?[i?(0,o.j)(i):""]:[],a];return{
head:["Module","Status","Target","Time",...n?["Kept for undo"]:[],"Detail"],rows:t==="invalid"?[]:e.map(cellsOf)}}function liveVersionOf({status:e,version:t,previousVersion:n}){
if(e==="incomplete")return"unknown";return(i.a[e]===0&&e!=="planned"?t:n)??"none"}function targetTable(e=[]){
const urgency=({status:e,failedModule:t})=>(i.a[e]>1?4:0)+(t===undefined?0:2)+Number(e==="rolled-back");const cellsOf=e=>{const t=e.status==="failed"&&e.failedModule===undefined;const n=(0,
r.$)(e.modules,({status:e})=>e).map(t=>`${t[0].status}: ${t.length===e.modules.length?"all":t.map(({id:e})=>e).join(", ")}`).join("; ");return[e.name,t?"skipped":e.status,liveVersionOf(e),n]};return{
head:["Target","Status","Live version","Modules"],rows:e.toSorted((e,t)=>urgency(t)-urgency(e)).map(cellsOf)}}function historyTable({releases:e=[]}){const t=e.some(({target:e})=>e!==undefined)
;const cellsOf=e=>[...t?[e.target??""]:[],`#${e.number}${e.live?" (live)":""}`,e.restores===undefined?e.command:`${e.command} to #${e.restores}`,e.version??"",e.result,e.time.replace(/T(.{8}).*/," $1"),e.actor,e.commit?.slice(0,7)??"",e.sha256?.slice(0,12)??"",e.run??""]
;return{head:[...t?["Target"]:[],"Release","Command","Version","Result","When (UTC)","Who","Commit","SHA-256","Run"],rows:e.map(cellsOf)}}function rowsByTarget({modules:e,targets:t}){
return t?.flatMap(({name:e,modules:t})=>t.map(t=>({name:e,row:t})))??e.map(e=>({row:e}))}function describeDifference({field:e,from:t,to:n,secret:r}){
return r?`${e}: changes (secret)`:`${e}: ${t??"(none)"} \u2192 ${n??"(none)"}`}function linesOf({differences:e,irreversible:t,reload:n,notes:r=[]}){
return[...t===undefined?[]:[`CANNOT BE UNDONE: ${t}`],...n===undefined?[]:[`NEEDS A RELOAD: ${n}`],...e.map(describeDifference),...r]}function changeLists(e){
if(e.status!=="planned"&&e.command!=="plan"&&e.command!=="status")return[];const t=rowsByTarget(e).flatMap(({name:e,row:{id:t,changes:n=[]}})=>n.map(n=>({name:e,title:`${t}: ${n.summary}`,
lines:linesOf(n),change:n})));return(0,r.$)(t,({title:e,lines:t})=>JSON.stringify([e,t])).map(([{name:e,title:t,lines:n,change:r},...o])=>{const s=o.length>0?`${e} and ${o.length} more`:e
;const{irreversible:i}=r;return{title:e===undefined?t:`${t} (on ${s})`,lines:n,irreversible:i}})}function leftoverLines(e,t){
const n=rowsByTarget(e).flatMap(({name:e,row:{id:n,left:r=[]}})=>r.filter(e=>e.harmless===t).map(({message:t})=>({name:e,module:n,message:t})));return(0,
r.$)(n,({module:e,message:t})=>`${e} ${t}`).map(t=>(0,s.WE)({...t[0],targets:e.targets&&t.flatMap(({name:e})=>e??[])}))}function sectionsOf(e){const t=e.status==="planned";return{
modules:moduleTable(e),targets:targetTable(e.targets),history:historyTable(e),changes:changeLists(e),leftChanged:{title:t?"Would be left changed":"Left changed",lines:leftoverLines(e,false)},kept:{
title:t?"Would be kept":"Kept",lines:leftoverLines(e,true)}}}},65655:function(e,t,n){n.d(t,{C:function(){return diagnosticLine},U:function(){return reportText}});var r=n(1788);var o=n(64792)
;var s=n(43844);var i=n(90687);const a=160;function tableLines({head:e,rows:t}){if(t.length===0)return[];const n=[e,...t].map(e=>e.map(e=>(0,o.ml)(e.replace(/\s+/g," "),a)))
;const r=e.map((e,t)=>n.reduce((e,n)=>Math.max(e,n[t]?.length??0),0));return n.map(e=>e.map((e,t)=>e.padEnd(r[t]??0)).join("  ").trimEnd())}function diagnosticLine(e){return(0,r.tJ)([(0,
o.$t)(e),`${e.severity}:`,(0,o.WE)(e),`[${e.code}]`].filter(Boolean).join(" "))}function reportText(e){const{history:t,modules:n,targets:o,changes:a,kept:c,leftChanged:u}=(0,s.K)(e)
;const l=[...[t,n,o].map(tableLines),a.flatMap(({title:e,lines:t})=>[e,...t.map(e=>`    ${e}`)]),c.lines.map(e=>`${c.title}: ${e}`),u.lines.map(e=>`${u.title.toUpperCase()}: ${e}`),[`${e.status}: ${(0,
i.V)(e)}`]];return(0,r.tJ)(l.filter(e=>e.length>0).map(e=>e.join("\n")).join("\n\n"))}},90687:function(e,t,n){n.d(t,{V:function(){return verdictOf},a:function(){return o}});var r=n(64792);const o={
deployed:0,unchanged:0,valid:0,planned:0,undeployed:0,restored:0,"rolled-back":1,failed:1,invalid:2,incomplete:3,drifted:4};function nothing({diagnostics:e}){
const t=e.some(({code:e})=>e==="recovered");return t?"An interrupted run was recovered first. Nothing else":"Nothing"}function unchangedVerdict(e,t){const{command:n,releases:o=[]}=e
;if(n==="history")return`${t}: ${(0,r.hS)(o.length,"run")} on record.`;if(n==="status")return`${t} is live, with no drift.`;if(n==="recover")return`${t} has no interrupted run.`
;if(n==="undeploy")return`${t} has nothing to undeploy.`;return`${t} is already in place. ${nothing(e)} changed.`}function validVerdict({output:e,modules:t,diagnostics:n}){const o=n.length>0?`, ${(0,
r.hS)(n.length,"warning")}`:"";return`${e===undefined?"The rule is valid":`Wrote ${e}`}: ${(0,r.hS)(t.length,"module")}${o}.`}function countModules({modules:e,targets:t},n){
const r=t?.flatMap(e=>e.modules)??e;return new Set(r.filter(n).map(({id:e})=>e)).size}function irreversibleNote(e){const t=countModules(e,({changes:e=[]})=>e.some(e=>e.irreversible!==undefined))
;return t===0?undefined:`${(0,r.hS)(t,"module")} cannot be fully undone.`}function planVerdict(e,t){const n=countModules(e,({status:e})=>e==="planned");const o=(0,r.hS)(e.modules.length,"module")
;return(0,r.hC)(`${t} would change ${n} of ${o}.`,irreversibleNote(e))}function dryRunVerdict(e,t){const{command:n,version:o}=e;const s=countModules(e,({status:e})=>e==="planned")
;const i=countModules(e,({status:e})=>e==="kept");const a=n==="undeploy"||o===undefined?"":`, to end on ${o}`;const c=s+i===0?`would find nothing to undo for ${t}`:`would undo ${(0,
r.hS)(s,"module")} of ${t}${i===0?"":` and keep ${i}`}${a}`;return(0,r.hC)(`Dry run: nothing was changed. The ${n} ${c}.`,irreversibleNote(e))}function rehearsalVerdict({status:e,failedModule:t},n){
if(e==="restored")return`${n} was deployed and rolled back, and everything is as it was.`;if(e==="incomplete")return`The rehearsal of ${n} has left the targets changed.`
;if(e!=="rolled-back")return undefined;return`The rehearsal failed: ${n} could not be deployed${t===undefined?"":`, at ${t}`}.`}function verdictOf(e){
const{command:t,application:n="The application",version:s,previousVersion:i,failedModule:a,targets:c}=e;const u=s===undefined?n:`${n} ${s}`;const l=a===undefined?"":` at ${a}`
;const d=i!==undefined&&i!==s;const f=t==="rehearse"?rehearsalVerdict(e,u):undefined;if(f!==undefined)return f;switch(e.status){case"deployed":{const e=c?.filter(({status:e})=>o[e]===0).length
;const t=c?` on ${e} of ${(0,r.hS)(c.length,"target")}`:"";return`${u} is deployed${t}${d?`, replacing ${i}`:""}.`}case"unchanged":return unchangedVerdict(e,u);case"valid":return validVerdict(e)
;case"planned":return t==="plan"?planVerdict(e,u):dryRunVerdict(e,n);case"undeployed":return`${n} is undeployed.`;case"restored":return`${n} is back ${s===undefined?"to how it was":`on ${s}`}.`
;case"rolled-back":return`${u} failed${l} and was rolled back${i===undefined?"":` to ${i}`}.`;case"failed":return`The ${t} failed${l}. ${nothing(e)} was changed.`;case"invalid":
return`The input is not valid. ${nothing(e)} was touched.`;case"incomplete":return`${u}: the ${t} is incomplete${l}, and something is left changed.`;case"drifted":
return`${u} differs from the last release.`}}},91609:function(e,t,n){n.d(t,{P:function(){return cached}});function cached(e,t,n){if(!e.has(t))e.set(t,n());return e.get(t)}},77984:function(e,t,n){
n.d(t,{W:function(){return cancellation}});var r=n(78474);var o=n.n(r);var s=n(87700);function cancellation(e){const t=new AbortController;const n=new Set;for(const r of["SIGINT","SIGTERM"]){
process.on(r,()=>{if(n.has(r))e?.();n.add(r);t.abort(new s.sH("cancelled",`The run was cancelled by ${r}.`))})}(0,r.setMaxListeners)(0,t.signal);return t.signal}},87700:function(e,t,n){n.d(t,{
$N:function(){return codeOf},Cs:function(){return hasErrors},G:function(){return InputErrors},OT:function(){return onDiagnosedError},T4:function(){return diagnosticOf},US:function(){return stackOf},
bD:function(){return messageOf},dz:function(){return InputError},sH:function(){return DeployError}});const r="unexpected-error";class DeployError extends Error{code;suggestion;location;formerCode
;constructor(e,t,n={}){super(t,{cause:n.cause});this.code=e;this.suggestion=n.suggestion;this.location=n.location}formerly(e){this.formerCode=e;return this}}class InputError extends DeployError{}
class InputErrors extends InputError{diagnostics;constructor(e){super("bad-input",e.map(({message:e})=>e).join(" "));this.diagnostics=e}}function messageOf(e){
if(e instanceof AggregateError&&e.message===""){return[...new Set(e.errors.map(messageOf))].join("; ")}return e instanceof Error?e.message:String(e)}function codeOf(e){
const t=typeof e==="object"&&e!==null&&"code"in e&&e.code;return typeof t==="string"?t:undefined}function stackOf(e){const t=new Set([e])
;for(const e of t)if(e instanceof Error&&e.cause!==undefined)t.add(e.cause);return[...t].map(e=>e instanceof Error&&e.stack||String(e)).join("\nCaused by: ")}let o;function onDiagnosedError(e){o=e}
function diagnosticOf(e,t=r){if(!(e instanceof InputError))o?.(e);if(!(e instanceof DeployError)){const n=t===r?"To see its stack, run again with RUNNER_DEBUG=1.":undefined;return{severity:"error",
code:t,message:messageOf(e),suggestion:n}}const{code:n,formerCode:s,location:i,message:a,suggestion:c}=e;return{severity:"error",code:n,...s&&{formerCode:s},...i,message:a,suggestion:c}}
function hasErrors(e){return e.some(({severity:e})=>e==="error")}},11147:function(e,t,n){n.d(t,{U:function(){return surviveClosedPipes},n:function(){return exitWith}});function surviveClosedPipes(){
for(const e of[process.stdout,process.stderr])e.on("error",()=>undefined)}async function exitWith(e){await Promise.all([process.stdout,process.stderr].map(e=>new Promise(t=>e.write("",t))))
;process.exit(e)}},41914:function(e,t,n){n.d(t,{f:function(){return makeFolder}});var r=n(51455);var o=n.n(r);var s=n(76760);var i=n.n(s);var a=n(87700);async function makeFolder(e,t){try{
return await makeOne(e,t)}catch(n){if((0,a.$N)(n)!=="ENOENT"||(0,s.dirname)(e)===e)throw n;const r=await makeFolder((0,s.dirname)(e),t);const o=await makeOne(e,t);return r??o}}
async function makeOne(e,t){try{await(0,r.mkdir)(e,t);return e}catch(t){if((0,a.$N)(t)!=="ENOENT"&&(await(0,r.stat)(e).catch(()=>undefined))?.isDirectory())return undefined;throw t}}},
65060:function(e,t,n){n.d(t,{$:function(){return groupBy}});var r=n(91609);function groupBy(e,t){const n=new Map;for(const o of e)(0,r.P)(n,t(o),()=>[]).push(o);return[...n.values()]}},
37825:function(e,t,n){n.d(t,{D:function(){return parseSize},j:function(){return describeSize}});var r=n(87700);const o=["B","KB","MB","GB","TB"];function parseSize(e,t){
const[,n,s]=/^(\d+(?:\.\d+)?) ?(?:([KMGT])(?:i?B)?|B)?$/i.exec(t)??[];if(n!==undefined)return Math.floor(Number(n)*1024**o.indexOf(`${s?.toUpperCase()??""}B`))
;throw new r.dz("bad-option",`${e}: "${t}" is not a size.`,{suggestion:"Write it like 500MB or 2GB."})}function describeSize(e){const t=Math.max(0,o.findLastIndex((t,n)=>e>=1024**n))
;return`${Number((e/1024**t).toFixed(1))} ${o[t]}`}},89281:function(e,t,n){n.d(t,{a:function(){return didYouMean}});var r=n(21916);const o=500;function didYouMean(e,t){if(e.length>o)return undefined
;let n;let s=Math.max(2,Math.floor(e.length/4))+1;for(const o of t){const t=(0,r.Io)(e.toLowerCase(),o.toLowerCase());if(t<s)[n,s]=[o,t]}return n===undefined?undefined:`Did you mean "${n}"?`}}};