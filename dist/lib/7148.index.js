"use strict";exports.id=7148;exports.ids=[7148];exports.modules={67148:function(t,e,s){s.d(e,{a:function(){return Workspace}});var n=s(47080);var i=s(36681);var r=s(87700)
;function assertHooksArePaired({drain:t,resume:e},s){if(t===undefined||e!==undefined)return;const n=s===undefined?"":` for the target ${s}`
;throw new r.dz("bad-option",`drain is set${n}, and resume is not.`,{suggestion:"Set resume to the command that puts the target back into the pool."})}var a=s(77598);var o=s(51455)
;const c=/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;async function certificatesIn(t){const e=await(0,o.readFile)(t);const s=e.toString("latin1").match(c)??[e]
;return s.map(t=>new a.X509Certificate(t).toString())}async function readTrust(t){if(t===undefined)return undefined;const e=await certificatesIn(t).catch(e=>{
throw new r.dz("bad-option",`ca-file: no certificate can be read from ${t}: ${(0,r.bD)(e)}`,{suggestion:"Name a file of PEM certificates."})});const n=process.env.NODE_EXTRA_CA_CERTS
;const i=n?await certificatesIn(n).catch(()=>[]):[];return[...(await Promise.resolve().then(s.t.bind(s,41692,23))).rootCertificates,...i,...e]}var h=s(60836);var d=s(2886);var l=s(1788);var u=s(63057)
;var f=s(73024);var p=s(48161);var m=s(76760);var w=s(91609);var y=s(91925);var g=s(68832);const v=256*1024;const b=".sealed";async function archiveAt(t){const[e,s]=[(0,a.createHash)("sha256"),(0,
a.createHash)("sha1")];for await(const n of(0,f.createReadStream)(t)){e.update(n);s.update(n)}const n={sha256:e.digest("hex"),sha1:s.digest("hex")};return{path:t,size:(await(0,o.stat)(t)).size,
digests:()=>Promise.resolve(n)}}async function*sealChunks(t,e){for await(const s of(0,y.m)(t,v))yield e.seal(s)}class ArchiveShelf{store;folder;lockRequest;#t=new Map;#e;#s;constructor(t,e,s){
this.store=t;this.folder=e;this.lockRequest=s}async find(t){const e=/^[0-9a-f]{64}$/.test(t)?await this.#n(t):undefined;if(e===undefined)return undefined;return(0,
w.P)(this.#t,e,()=>this.store.guard("read",()=>this.#i(e,t)))}async spool(t){const e=await(this.#s??=(0,o.mkdtemp)((0,m.join)((0,p.tmpdir)(),"ear-deploy-")));const s=(0,m.join)(e,(0,a.randomUUID)())
;await(0,o.writeFile)(s,t,{mode:384});return archiveAt(s)}async hold(t,e){const{sha256:s}=await e.digests();const n=await this.#r(t);if(n.has(s)&&await this.#n(s))return s;await this.#a(async()=>{
if(!n.has(s))await this.store.writeOpen(`${this.folder}/holds/${s}/${t}`,true);n.add(s);if(await this.#n(s))return;await this.#o(s,(0,f.createReadStream)(e.path,{highWaterMark:v}))});return s}
async holdOnly(t,e){const s=await this.#r(t);for(const n of[...s].filter(t=>!e.has(t))){const e=`${this.folder}/holds/${n}`;await this.#a(async()=>{if((await this.store.list(e)).length<=1){
await this.store.remove(this.#c(n));await this.store.remove(this.#c(n)+b)}await this.store.remove(`${e}/${t}`)});s.delete(n)}}sealAll(){return this.#a(async()=>{
for(const t of await this.store.list(`${this.folder}/content`)){if(t.endsWith(b))continue;await this.#o(t.slice(t.lastIndexOf("/")+1),this.store.backend.readLarge(t));await this.store.remove(t)}})}
async close(){if(this.#s)await(0,o.rm)(await this.#s,{recursive:true,force:true})}#c(t){return`${this.folder}/content/${t}`}#a(t){return this.store.whileLocked(this.folder,this.lockRequest(),t)}
#o(t,e){const{backend:s,cipher:n}=this.store;return this.store.guard("write",()=>n?s.writeLarge(this.#c(t)+b,sealChunks(e,n)):s.writeLarge(this.#c(t),e))}async#n(t){
for(const e of[this.#c(t)+b,this.#c(t)]){if(await this.store.guard("read",()=>this.store.backend.exists(e)))return e}return undefined}async#i(t,e){
const s=t.endsWith(b)?undefined:this.store.backend.localPath?.(t);const n=await(s===undefined?this.spool(this.#h(t)):archiveAt(s))
;if((await n.digests()).sha256!==e)throw this.store.damaged(t,"is damaged");return n}async*#h(t){for await(const e of(0,y.m)(this.store.backend.readLarge(t),v+g.D)){yield this.store.unseal(e,"")}}
async#r(t){this.#e??=this.store.list(`${this.folder}/holds`).then(t=>{const e=new Map;for(const[s="",n=""]of t.map(t=>t.split("/").slice(-2))){(0,w.P)(e,n,()=>new Set).add(s)}return e});return(0,
w.P)(await this.#e,t,()=>new Set)}}var k=s(86992);var S=s(15289);const $=3600;class EnvironmentState{store;application;locking;folder;sharesFolder;archives;uses;constructor(t,e,s,n){this.store=t
;this.application=e;this.locking=n;const i=`${(0,k.mX)(e)}/${(0,k.mX)(s)}`;this.folder=`applications/${i}`;this.sharesFolder=`${this.folder}/shares`;this.uses=new S.D(t,e,i)
;this.archives=new ArchiveShelf(t,`${this.folder}/archives`,()=>this.innerLock("the stored EARs"))}lockRequest(t){return{...this.locking,subject:t}}innerLock(t){
const e=Math.max(this.locking.timeoutSeconds,$);return{...this.locking,subject:t,timeoutSeconds:e,signal:(new AbortController).signal}}decide(t,e){return this.store.writeOpen(this.#d(t),{except:e})}
async isDecided(t,e){const s=await this.store.read(this.#d(t));return s!==undefined&&!s.except.includes(e)}forgetDecision(t){return this.store.remove(this.#d(t))}#d(t){
return`${this.folder}/decided/${t}`}}var O=s(41914);var P=s(18167);const I=5e3;const E=3e4;async function startOf(t){const e=await(0,o.readFile)(`/proc/${t}/stat`,"utf8").catch(()=>undefined)
;const s=e?.slice(e.lastIndexOf(")")+2).split(" ");return s?.[0]==="Z"?"ended":s?.[19]}async function thisProcess(){const[t,e,s]=await Promise.all([(0,
o.readFile)("/proc/sys/kernel/random/boot_id","utf8").catch(()=>""),(0,o.readlink)("/proc/self/ns/pid").catch(()=>""),startOf(process.pid)]);return{machine:[(0,p.hostname)(),t.trim(),e].join(" "),
pid:process.pid,started:s}}function processExists(t){try{return process.kill(t,0)}catch(t){return(0,r.$N)(t)==="EPERM"}}async function liveClaim(t,e){const[s="",n]=await Promise.all([(0,P.F)((0,
o.readFile)(t,"utf8")),(0,P.F)((0,o.stat)(t))]);if(!n||!s.endsWith("}"))return undefined;const i=JSON.parse(s);if(i.machine===e.machine){if(!processExists(i.pid))return undefined
;const t=await startOf(i.pid);if(t!==undefined)return t===i.started?i:undefined}return Date.now()-n.mtimeMs<E?i:undefined}async function claimNumbers(t){return(await(0,
o.readdir)(t)).filter(t=>/^\d+$/.test(t)).map(Number)}class FolderLocks{#l=new Set;#u;#f;async tryLock(t,e){const s=await(this.#u??=thisProcess());await(0,O.f)(t,448);for(;;){
const n=Math.max(0,...await claimNumbers(t));const i=await liveClaim((0,m.join)(t,String(n)),s);if(i)return{heldBy:i.holder};if(await this.#p(t,n+1,{...s,holder:e})){return{unlock:()=>this.#m((0,
m.join)(t,String(n+1)))}}}}async unlockAll(){clearInterval(this.#f);await Promise.all([...this.#l].map(t=>this.#m(t)))}async#p(t,e,s){const n=(0,m.join)(t,String(e));const i=(0,m.join)(t,(0,
a.randomUUID)());try{await(0,o.writeFile)(i,JSON.stringify(s),{mode:384});await(0,o.link)(i,n)}catch(t){if((0,r.$N)(t)==="EEXIST")return false;throw t}finally{await(0,o.rm)(i,{force:true})}
const c=await claimNumbers(t);const h=Math.max(...c);await Promise.all(c.filter(t=>t<h).map(e=>(0,o.rm)((0,m.join)(t,String(e)),{force:true})));if(h!==e)return false;this.#l.add(n)
;this.#f??=setInterval(()=>this.#w(),I).unref();return true}#w(){const t=new Date;for(const e of this.#l)(0,o.utimes)(e,t,t).catch(()=>undefined)}async#m(t){if(this.#l.delete(t))await(0,P.F)((0,
o.truncate)(t))}}const A=".partial";const j=5;async function syncFolder(t){if(process.platform==="win32")return;const e=await(0,o.open)(t,"r");await e.sync().finally(()=>e.close())}
async function create(t,e=0){try{const s=e>0?await(0,O.f)((0,m.dirname)(t),448):undefined;return{file:await(0,o.open)(t,"w",384),firstMade:s}}catch(s){if((0,
r.$N)(s)==="ENOENT"&&e<j)return create(t,e+1);throw s}}class FolderBackend{place;#y=new FolderLocks;constructor(t){this.place=t}localPath(t){return(0,m.join)(this.place,t)}read(t){return(0,P.F)((0,
o.readFile)(this.localPath(t)))}readLarge(t){return(0,f.createReadStream)(this.localPath(t))}async write(t,e){const s=this.localPath(t);const{file:n,firstMade:i}=await create(s+A);try{await(0,
o.writeFile)(n,e).then(()=>n.sync()).finally(()=>n.close());await(0,o.rename)(s+A,s)}catch(t){await(0,o.rm)(s+A,{force:true});throw t}const r=(0,m.dirname)(i??s);const a=[(0,m.dirname)(s)]
;while(a[0].length>r.length)a.unshift((0,m.dirname)(a[0]));await Promise.all(a.map(syncFolder))}writeLarge(t,e){return this.write(t,e)}async exists(t){return await(0,P.F)((0,
o.stat)(this.localPath(t)))!==undefined}async list(t){const e=await(0,P.F)((0,o.readdir)(this.localPath(t),{withFileTypes:true}))??[];const s=[];for(const n of e){const e=`${t}/${n.name}`
;if(n.isDirectory())s.push(...await this.list(e));else if(!e.endsWith(A)&&!n.name.startsWith("."))s.push(e)}return s.sort()}async remove(t){const e=this.localPath(t);await(0,o.rm)(e+A,{force:true})
;await(0,o.rm)(e,{force:true});try{for(let e=(0,m.dirname)(t);e!==".";e=(0,m.dirname)(e))await(0,o.rmdir)(this.localPath(e))}catch{}}tryLock(t,e){return this.#y.tryLock(this.localPath(`locks/${t}`),e)
}close(){return this.#y.unlockAll()}}function defaultFolder(){return(0,m.join)(process.env.XDG_STATE_HOME||(0,m.join)((0,p.homedir)(),".local","state"),"ear-deploy")}async function openStore(t,e,n){
const i=/^([a-z][a-z0-9+:]+):\/\//i.exec(t??"")?.[1]?.toLowerCase();if(t===undefined||i===undefined){return new k.il(new FolderBackend((0,m.resolve)(t??defaultFolder())),e)}
if(i!=="postgres"&&i!=="postgresql"){throw new r.dz("bad-option",`state: "${i}://" is not a supported store.`,{suggestion:"Give a folder or a postgres:// URL."})}if(!e){
throw new r.dz("missing-secret-key","The PostgreSQL state store needs secret-key, since undo records hold passwords.",{
suggestion:'Set secret-key to a long random secret, such as the output of "openssl rand -base64 32".'})}const{PostgresBackend:a}=await Promise.all([s.e(3849),s.e(3223)]).then(s.bind(s,83223))
;return new k.il(await a.open(t,n),e)}var R=s(24208);var F=s(72054);function localUser(){try{return(0,p.userInfo)().username}catch{return`uid ${process.getuid?.()}`}}function currentOrigin(){
const{GITHUB_ACTOR:t,GITHUB_SHA:e,GITHUB_SERVER_URL:s,GITHUB_REPOSITORY:n,GITHUB_RUN_ID:i}=process.env;const r=`${s??"https://github.com"}/${n}/actions/runs`;return{deployId:(0,
a.randomBytes)(8).toString("hex"),time:(new Date).toISOString(),actor:t||localUser(),commit:e||undefined,run:i&&n?`${r}/${i}`:undefined}}function describeHolder({actor:t,run:e,time:s},n){
return`the ${n} that ${t} started at ${s} (${e??`process ${process.pid} on ${(0,p.hostname)()}`})`}class Workspace{invocation;#g=[];#v=new Map;origin=currentOrigin();targets=[]
;storedReleases=new F.Gw(this);environment;constructor(t){this.invocation=t}static async use(t,e,s){const n=new Workspace(t);try{const{options:i}=t
;const r=i.application===undefined&&(i.ear??i.artifact)!==undefined;const a=e.ear||r?await(0,F.tl)(t,!e.ear,n):undefined;if(e.ear&&a?.refusal)return a.refusal;await n.#b(e,a);return await s(n)
}finally{for(const t of n.#g.reverse())await t().catch(()=>undefined)}}get runContext(){const{origin:t,environment:e,storedReleases:s}=this
;const{options:n,log:i,signal:r,deferRollback:a}=this.invocation;const o=a?r:(new AbortController).signal;return{options:n,origin:t,environment:e,log:i,signal:r,undoSignal:o,open:(t,e)=>s.open(t,e)}}
get parallel(){return this.invocation.options.parallel}onClose(t){this.#g.push(t)}releaseFor(t){return this.#v.get(t)}async sha256(){return(await this.releaseFor(this.targets[0]).ear.digests()).sha256
}result(t,e,s){const n=this.targets.map(e=>({name:e.name??"",...t(e)}));const i=e.find(t=>n.some(e=>e.status===t))??e.at(-1);const{fleet:r,options:a}=this.invocation;const o=r.length>0?(0,d.F)(i,n):{
...t(this.targets[0]),status:i};const{application:c}=this.environment;const h={application:c,environment:a.environment,sha256:s,deployId:this.origin.deployId};return{...h,...o,diagnostics:(0,
d.r)(this.targets)}}async#b(t,e){const{options:s,fleet:a,log:o,signal:c,onStart:d}=this.invocation;const f=s.application??e?.application;if(f===undefined){
throw new r.dz("no-application",`${s.command} needs to know the application.`,{suggestion:"Set application to its name, or give its EAR."})}const p=new Map;const trustOf=t=>(0,
w.P)(p,t,()=>readTrust(t));const m=await openStore(s.state,(0,F.xN)(s),await trustOf(s["ca-file"]));this.onClose(()=>m.backend.close());const y=describeHolder(this.origin,s.command)
;this.environment=new EnvironmentState(m,f,s.environment,{holder:y,timeoutSeconds:s["lock-timeout"],signal:c,log:o});this.onClose(()=>this.environment.archives.close());const g=new u.b(this.targets)
;const v=a.length>0?new i.l:undefined;for(const[s,{name:n,options:i}]of(0,F.Rc)(this.invocation).entries()){assertHooksArePaired(i,n);const r=t.ear?e?.each[s]:undefined;const a=[...r?.diagnostics??[]]
;const c={name:n,options:i,trustedCertificates:await trustOf(i["ca-file"]),state:new R.h(this.environment,n),log:(0,l.d_)(o,n,a),diagnostics:a,shared:v,pool:g,providers:{load:h.Cg,kindsOf:h.pb,
choose:h.NT}};this.targets.push(c);if(r)this.#v.set(c,r.release)}for(const e of this.targets.toSorted((t,e)=>t.state.id<e.state.id?-1:1)){if(t.lock)await e.state.lock();await e.state.load()
;if(t.lock&&e.state.isUntidy)await(0,n.D)(e)}if(t.lock)d?.({application:f,deployId:this.origin.deployId})}}},47080:function(t,e,s){s.d(e,{D:function(){return tidy}});var n=s(67274);var i=s(87700)
;var r=s(51954);var a=s(23607);async function tidy(t){const{state:e,options:s,log:n}=t;const r=s.command==="deploy";try{await e.tidy(r?s["history-limit"]:undefined);if(r)await expireKeptData(t)
}catch(t){n.warn("state-not-tidied",`Old records were not cleared away. ${(0,i.bD)(t)}`)}}async function expireKeptData(t){const{state:e,options:s,providers:i}=t;const{history:o,live:c}=e
;const h=o.remains.filter(({number:t,expired:s})=>!s&&!e.entry(t));const d=o.remains.flatMap(({keys:t})=>t.flatMap(t=>/^share (.*)/.exec(t)?.[1]??[]));if(h.length+d.length===0)return
;const l=i.choose(s,o);const u=await i.kindsOf(l.provider);const f=c?(await e.release(c.number)).modules:[];const p=new r.u(t,l,u,[]);const m={session:p,purpose:"rollback",purge:false,latest:f,
usedBy:()=>Promise.resolve(undefined)};const expire=async t=>{for(const{module:e,undo:s}of t.filter(({hold:t})=>!t))await p.run((new AbortController).signal,async()=>(0,a.I)(u,e.type).expire?.(s,m))}
;try{for(const{number:t}of h)await expire((await e.steps(t)).steps);if(h.length>0)await e.markExpired(h.map(({number:t})=>t));for(const s of new Set(d)){const i=await layerBeforeHistory(t,s)
;await n.S.with(e.environment,s,"a shared change",t=>t.raiseFloor(e.id,i??t.heldBy(e.id),expire))}}finally{await p.close()}}async function layerBeforeHistory({state:t},e){
for(const s of t.history.line){const n=(await t.steps(s)).steps.find(({hold:t})=>t?.share===e);if(n)return n.hold?.before}}},36681:function(t,e,s){s.d(e,{G:function(){return noHistory},l:function(){
return SharedWork}});var n=s(87700);class SharedWork{plans=new Map;applied=new Set;failures=new Map}function noHistory({state:t,options:e}){const{application:s,store:i}=t.environment
;const r=e.environment===undefined?"":` in ${e.environment}`;const a=t.history.entries.length>0?"live release":"history"
;return new n.sH("no-history",`The state in ${i.backend.place} has no ${a} of ${s}${r}.`,{
suggestion:"Set state, application and environment as the deploy had them. A hosted runner's folder does not outlast its job: use a postgres:// store there."})}},63057:function(t,e,s){s.d(e,{
b:function(){return Pool},l:function(){return lastServing}});var n=s(87700);var i=s(31421);var r=s(78474);var a=s(73024);var o=s(80481);var c=s(58500);const h=200;async function runHook(t,e,s,i){
i.throwIfAborted();const{timeout:a}=s.options;const d=startShell(e,environmentOf(s));for(const t of[d.stdout,d.stderr]){(0,o.createInterface)(t).on("line",t=>{s.log.info(t)})}const l=(0,
r.once)(d,"close").catch(()=>undefined);const u=AbortSignal.timeout(a*1e3);const failure=e=>new n.sH(`${t}-failed`,`The ${t} command ${e}.`,{
suggestion:`Its output is in the log. Run it by hand with EAR_DEPLOY_TARGET=${s.state.name??""}, and mend it.`});try{const[t,e]=await(0,r.once)(d,"exit",{signal:AbortSignal.any([i,u])})
;await Promise.race([l,(0,c.setTimeout)(h,undefined,{ref:false})]);if(t!==0)throw failure(`ended with ${typeof t==="number"?`exit code ${t}`:String(e)}`)}catch(t){if(i.aborted||u.aborted)stop(d)
;i.throwIfAborted();throw u.aborted?failure(`did not finish within ${a} s`):t}finally{d.stdout.destroy();d.stderr.destroy()}}function startShell(t,e){const s=["ignore","pipe","pipe"]
;if(process.platform==="win32")return(0,i.spawn)(t,{shell:true,env:e,stdio:s});const n=(0,a.existsSync)("/bin/bash")?["/bin/bash","-o","pipefail"]:["/bin/sh"];return(0,
i.spawn)(n[0],[...n.slice(1),"-e","-c",t],{env:e,stdio:s,detached:true})}function stop(t){try{if(process.platform==="win32"||t.pid===undefined)t.kill();else process.kill(-t.pid,"SIGKILL")}catch{}}
function environmentOf({options:t,state:e}){const s=Object.entries(process.env).filter(([t])=>!/^(INPUT_|STATE_|EAR_DEPLOY_|ACTIONS_(RUNTIME|RESULTS)_)/.test(t));return{...Object.fromEntries(s),
EAR_DEPLOY_TARGET:e.name??"",EAR_DEPLOY_APPLICATION:e.environment.application,EAR_DEPLOY_ENVIRONMENT:t.environment??""}}class Pool{targets;#k=new Set;constructor(t){this.targets=t}isDrained(t){
return this.#k.has(t)||t.state.isDrained}isLastServing(t){return this.targets.length>1&&this.targets.every(e=>this.isDrained(e)!==(e===t))}async drain(t,e,s=false){const{options:n,state:i,log:r}=t
;if(n.drain===undefined||this.#k.has(t))return;this.#k.add(t);try{await i.amendJournal({resume:n.resume}).catch(t=>s||Promise.reject(t));await r.group("Drain",()=>runHook("drain",n.drain,t,e))
}catch(e){this.#k.delete(t);throw e}}async resume(t,e){const{options:s,state:n,log:i}=t;const r=s.resume??n.journal?.resume;if(r===undefined||!this.isDrained(t))return;this.#k.delete(t)
;await i.group("Resume",()=>runHook("resume",r,t,e));await n.markResumed().catch(()=>undefined)}}function lastServing(){
return new n.sH("last-target-serving","Every other target is drained, so this one is not taken out too.",{suggestion:"Mend the other targets, and run recover."})}},51954:function(t,e,s){s.d(e,{
u:function(){return TargetSession}});var n=s(78474);var i=s.n(n);var r=s(76760);var a=s.n(r);var o=s(58012);var c=s(91609);var h=s(87700);var d=s(2344);var l=s(37825);const u=3e4;const f=5e3
;function settingsOf({options:t,trustedCertificates:e}){return{allowReload:t["allow-reload"],requireUndo:t["require-undo"],undoLimitBytes:(0,l.D)("undo-limit",t["undo-limit"]),baseline:t.baseline,
ldapBindDn:t["ldap-bind-dn"],ldapPassword:t["ldap-password"],trustedCertificates:e,resourceRoots:t["resource-roots"].map(t=>(0,r.resolve)(t)),timeoutSeconds:t.timeout,
lockTimeoutSeconds:t["lock-timeout"]}}class TargetSession{target;choice;kinds;releases;application;settings;log;archives={find:async t=>{const e=await this.target.state.environment.archives.find(t)
;if(e&&this.archiveHolder!==undefined)await this.#S(e);return e},keep:async t=>this.#S(await this.target.state.environment.archives.spool(t))};signal=(new AbortController).signal;archiveHolder
;usedArchives=new Set;beforeConnect;#$=new Map;#g=[];#O=[];constructor(t,e,s,n){this.target=t;this.choice=e;this.kinds=s;this.releases=n;this.application=t.state.environment.application
;this.settings=settingsOf(t);this.log=t.log}get appNames(){const t=this.releases.flatMap(({modules:t})=>t).flatMap(({type:t,fields:e})=>this.kinds.find(({element:e})=>e===t)?.release?.(e).name??[])
;return t.length>0?[...new Set(t)]:[this.application]}mask(t){this.target.log.mask(t)}http(t){const{trustedCertificates:e}=this.settings;const s=(0,o.u)(t,{signal:()=>this.signal,
trustedCertificates:e,log:this.log});this.#O.push(s);return s}async server(t){this.beforeConnect?.(t);const{options:e}=this.target;const s=((0,d.A)(t,e["moved-from"])?e.url:undefined)??t
;const{username:n,password:i,"tls-server-name":r}=e;const a={url:s,username:n,password:i,serverName:r,options:this.choice.providerOptions}
;return this.once(`server ${s}`,async()=>(await this.target.providers.load(this.choice.provider)).connect(a,this),async t=>t.close?.())}once(t,e,s){return(0,c.P)(this.#$,t,async()=>{try{
const t=await Promise.resolve().then(e);if(s)this.#g.push(()=>s(t));return t}catch(e){this.#$.delete(t);throw e}})}async run(t,e){t.throwIfAborted();const{timeoutSeconds:s}=this.settings
;const i=new AbortController;(0,n.setMaxListeners)(0,i.signal);this.signal=i.signal;const r=[];let giveUp=()=>undefined;const a=new Promise((t,e)=>giveUp=()=>e(new Error("The work did not stop.")))
;const abort=t=>{i.abort(t);r.push(setTimeout(giveUp,u))};const onCancel=()=>abort(t.reason);const timeOut=()=>abort(new h.sH("timeout",`It did not finish within ${s} s.`,{
suggestion:"Find out what holds the target up, or raise timeout."}));r.push(setTimeout(timeOut,s*1e3));t.addEventListener("abort",onCancel);try{return await Promise.race([e(),a])}catch(t){
throw i.signal.aborted?i.signal.reason:t}finally{r.forEach(clearTimeout);t.removeEventListener("abort",onCancel)}}async close(){let t
;await Promise.race([Promise.allSettled(this.#g.splice(0).map(t=>t())),new Promise(e=>t=setTimeout(e,f))]);clearTimeout(t);for(const t of this.#O.splice(0))t.close();this.#$.clear()}async#S(t){
if(this.archiveHolder===undefined)throw new Error("An archive cannot be stored while planning.");const e=await this.target.state.environment.archives.hold(this.archiveHolder,t)
;this.usedArchives.add(e);return e}}},49025:function(t,e,s){s.d(e,{Nm:function(){return inForce},SW:function(){return liveIn},e3:function(){return nextNumberIn}});function inForce({entries:t,line:e}){
return t.filter(({number:t})=>e.includes(t))}function liveIn({entries:t,line:e}){return t.find(({number:t})=>t===e.at(-1))}function nextNumberIn({entries:t}){return(t.at(-1)?.number??0)+1}},
67274:function(t,e,s){s.d(e,{S:function(){return Share}});var n=s(65410);class Share{environment;id;record;isCopy;constructor(t,e,s,n){this.environment=t;this.id=e;this.record=s;this.isCopy=n}
static with(t,e,s,n){const i=`${t.sharesFolder}/${e}`;return t.store.whileLocked(i,t.innerLock(s),async()=>n(await Share.#P(t,e,false)))}static copy(t,e){return Share.#P(t,e,true)}
static async#P(t,e,s){const n=await t.store.read(`${t.sharesFolder}/${e}/layers`);return new Share(t,e,n??{last:0,active:[],undone:[],holds:{}},s)}get archiveHolder(){return`@${this.id}`}get top(){
return this.record.active.at(-1)??0}heldBy(t){return Object.hasOwn(this.record.holds,t)?this.record.holds[t]??0:0}countHoldersAbove(t){
return Object.values(this.record.holds).filter(e=>e>this.heldBy(t)).length}async hold(t,e){if(e===this.heldBy(t))return;this.record.holds[t]=e;await this.#I()}async push(t){
this.record.active.push(++this.record.last);await this.hold(t,this.record.last);return this.steps(this.record.last)}async letGo(t,e,s){await this.hold(t,s?0:e)
;const{active:n,undone:i,holds:r}=this.record;const a=Math.max(0,...Object.values(r));const o=[...n,...s?i:[]].filter(t=>t>a).sort((t,e)=>t-e);return{layers:o,steps:await this.#E(o)}}
async raiseFloor(t,e,s){const{record:n}=this;const i=new Map(Object.entries({...n.floors,[t]:e}));const r=Object.entries(n.holds).filter(([,t])=>t>0);const a=Math.min(e,...r.map(([t])=>i.get(t)??0))
;const o=n.expired??0;if(e===n.floors?.[t]&&a<=o)return;await s(await this.#E(n.active.filter(t=>t>o&&t<=a)));Object.assign(n,{floors:Object.fromEntries(i),expired:Math.max(o,a)});await this.#I()}
steps(t){return n.JN.open(this.environment.store,`${this.environment.sharesFolder}/${this.id}/${(0,n.jN)(t)}`)}forget(t){const{record:e}=this;e.active=e.active.filter(e=>!t.includes(e))
;e.undone=e.undone.filter(e=>!t.includes(e))}async markUndone(t){const{record:e}=this;this.forget(t);const s=new Set([...e.undone,...t]);e.undone=[];const i=[];for(const t of[...e.active,...s]){
const{steps:r}=await this.steps(t);i.push(...(0,n.bS)(r));if(s.has(t)&&r.length>0)e.undone.push(t)}await this.#I();await this.environment.archives.holdOnly(this.archiveHolder,new Set(i))}async#E(t){
const e=[];for(const s of t)e.push(...(await this.steps(s)).steps);return e}async#I(){if(this.isCopy)return
;await this.environment.store.write(`${this.environment.sharesFolder}/${this.id}/layers`,this.record)}}},65410:function(t,e,s){s.d(e,{JN:function(){return StepLog},bS:function(){return archivesOf},
jN:function(){return numbered}});function numbered(t){return String(t).padStart(6,"0")}function archivesOf(t){return[...new Set(t.flatMap(({archives:t=[]})=>t))]}class StepLog{store;folder;steps;#A
;constructor(t,e,s){this.store=t;this.folder=e;this.steps=s;this.#A=Number(s.at(-1)?.name.slice(e.length+1)??0)}static async open(t,e){const s=[];for(const n of await t.list(e))s.push({
...await t.require(n),name:n});return new StepLog(t,e,s)}async add(t){const e={...t,time:(new Date).toISOString()};const s=`${this.folder}/${numbered(++this.#A)}`;const n={...e,name:s}
;const save=async t=>{await this.store.write(s,t);Object.assign(n,JSON.parse(JSON.stringify(t)))};await save(e);this.steps.push(n);return t=>save({...e,...t})}}},86992:function(t,e,s){s.d(e,{
Bj:function(){return sha256Of},il:function(){return Store},mX:function(){return segment}});var n=s(77598);var i=s.n(n);var r=s(91609);var a=s(48260);var o=s(87700);var c=s(87030);const h=1
;function sha256Of(t){return(0,n.hash)("sha256",t)}function segment(t){if(t===undefined)return"@";if(/^[a-z0-9][a-z0-9_-]{0,39}$/.test(t))return t
;return`${t.toLowerCase().replace(/[^a-z0-9]+/g,"-").slice(0,40)}@${sha256Of(t).slice(0,12)}`}class Store{backend;cipher;#j=new Map;constructor(t,e){this.backend=t;this.cipher=e}async read(t){
const e=await this.#R(t);if(e?.sealed===undefined)return e?.data;return JSON.parse(this.unseal(Buffer.from(e.sealed,"base64"),t).toString())}async require(t){const e=await this.read(t)
;if(e===undefined)throw this.damaged(t,"is missing");return e}write(t,e){if(!this.cipher)return this.writeOpen(t,e);return this.#o(t,{
sealed:this.cipher.seal(Buffer.from(JSON.stringify(e)),t).toString("base64")})}writeOpen(t,e){return this.#o(t,{data:e})}list(t){return this.guard("read",()=>this.backend.list(t))}remove(t){
return this.guard("write",()=>this.backend.remove(t))}async needsSealing(t){return this.cipher!==undefined&&(await this.#R(t))?.data!==undefined}async seal(t){
for(const e of t)await this.write(e,await this.require(e))}unseal(t,e){const s=this.cipher?.open(t,e);if(s)return s;const n=this.cipher?"secret-key does not open it":"secret-key is not set"
;throw new o.dz("wrong-secret-key",`The state in ${this.backend.place} is encrypted, and ${n}.`,{suggestion:"Set secret-key to the key that the earlier runs had."})}
async lock(t,{subject:e,holder:s,timeoutSeconds:n,signal:i,log:r}){let a;const h=await(0,c.w)(async()=>{const n=await this.guard("write",()=>this.backend.tryLock(t,s));if("unlock"in n)return n
;if(n.heldBy!==a)r.info(`Waiting for ${e}, which is locked by ${n.heldBy}`);a=n.heldBy;return undefined},{signal:i,timeoutMs:n*1e3});if(h)return()=>h.unlock()
;throw new o.sH("locked",`After ${n} s, ${e} is still locked by ${a}.`,{suggestion:"Wait for that run to end, or raise lock-timeout."})}whileLocked(t,e,s){return(0,
r.P)(this.#j,t,()=>new a.eu).run(async()=>{const n=await this.lock(t,e);return s().finally(()=>n().catch(()=>undefined))})}async guard(t,e){try{return await e()}catch(e){if(e instanceof o.sH)throw e
;throw new o.sH("state-unavailable",`Cannot ${t} the state in ${this.backend.place}: ${(0,o.bD)(e)}`,{suggestion:"Check its free space, permissions and connection, or set state to another place."})}}
damaged(t,e){return new o.sH("state-damaged",`${t} in the state at ${this.backend.place} ${e}.`,{suggestion:"Restore the state from a backup, or set state to an empty place: deploy needs no history."
})}#o(t,e){return this.guard("write",()=>this.backend.write(t,Buffer.from(JSON.stringify({format:h,...e}))))}async#R(t){const e=await this.guard("read",()=>this.backend.read(t))
;if(e===undefined)return undefined;let s;try{s=JSON.parse(e.toString())}catch{s=null}if(typeof s?.format!=="number")throw this.damaged(t,"is damaged");if(s.format<=h)return s
;throw new o.sH("state-too-new",`The state in ${this.backend.place} has format ${s.format}; this version reads up to ${h}.`,{suggestion:"Use the version of ear-deploy that wrote it, or a later one."})
}}},24208:function(t,e,s){s.d(e,{M:function(){return entryOf},h:function(){return TargetState}});var n=s(49025);var i=s(65410);var r=s(86992);function entryOf(t,e){
const{number:s,command:n,version:i,previousVersion:r,sha256:a,restores:o,repairs:c}=t;const h={time:t.time,actor:t.actor,commit:t.commit,run:t.run,deployId:t.deployId};return{number:s,command:n,
result:e,version:i,previousVersion:r,sha256:a,restores:o,repairs:c,...h}}class TargetState{environment;name;history={entries:[],line:[],remains:[]};journal;isUntidy=false;id;#F;#N;#v=new Map;#T
;constructor(t,e){this.environment=t;this.name=e;this.id=(0,r.mX)(e);this.#F=`${t.folder}/targets/${this.id}`;this.#N=t.store}get live(){return(0,n.SW)(this.history)}get isDrained(){
return this.journal?.resume!==undefined||this.history.isDrained===true}async markResumed(){if(this.history.isDrained)await this.#I({...this.history,isDrained:undefined})
;if(this.journal)await this.amendJournal({resume:undefined})}get nextNumber(){return(0,n.e3)(this.history)}entry(t){return this.history.entries.find(e=>e.number===t)}async lock(){
const t=[this.environment.application,this.name].filter(Boolean).join(" on ");await this.#N.lock(this.#F,this.environment.lockRequest(t));const e=[`${this.#F}/history`,`${this.#F}/journal`];const s=[]
;for(const t of e)if(await this.#N.needsSealing(t))s.push(t);if(s.length===0)return;await this.environment.archives.sealAll();await this.#N.seal(await this.#N.list(this.environment.sharesFolder))
;await this.#N.seal([...await this.#N.list(`${this.#F}/runs`),...s])}async load(){const t=await this.#N.read(`${this.#F}/journal`);this.history=await this.#N.read(`${this.#F}/history`)??this.history
;this.journal=t&&t.number>=this.nextNumber?t:undefined;this.isUntidy=t!==undefined&&!this.journal}async release(t){const e=await this.findRelease(t)
;if(!e)throw this.#N.damaged(`${this.#x(t)}/release`,"is missing");return e}async findRelease(t){const e=this.#v.get(t)??await this.#N.read(`${this.#x(t)}/release`);if(e)this.#v.set(t,e);return e}
async steps(t){if(this.#T?.number===t)return this.#T.log;return i.JN.open(this.#N,`${this.#x(t)}/steps`)}async beginDeploy(t,e){if(!this.journal)await this.#D(t.number)
;await this.#N.write(`${this.#x(t.number)}/release`,e);this.#v.set(t.number,e);this.#T={number:t.number,log:await this.steps(t.number)};await this.#C(t);await this.environment.uses.announce(this.id,e)
;return this.#T.log}async beginUndo(t,e){await this.#D(t.number);await this.#C(t);if(e)await this.environment.uses.announce(this.id,e)}async amendJournal(t){this.journal={...this.journal,...t}
;await this.#C(this.journal)}async#C(t){await this.#N.write(`${this.#F}/journal`,t);this.journal=t}historyAfter(t,e){const{entries:s,line:n,remains:i,toRetry:r}=this.history
;const a=e?[]:t.undoes??[t.number];return{provider:t.provider,providerOptions:t.providerOptions,entries:[...s,entryOf(t,"incomplete")],line:e?[...n,t.number]:n.filter(t=>!a.includes(t)),
remains:i.filter(({number:t})=>!a.includes(t)),toRetry:e?undefined:r?.filter(t=>!a.includes(t))}}async commit(t,e,s){const n=[t.sha256,this.live?.sha256].filter(t=>t!==undefined)
;const r=[...new Set([...n,...(0,i.bS)(s)])];await this.#H(this.historyAfter(t,true),{...entryOf(t,e),archives:r})}async endUndone(t,e,s){this.#T=undefined;if(t.rehearsal)return this.dropJournal()
;const n=this.historyAfter(t,false);const i=t.undoes??[t.number];for(const t of i)n.remains.push(...await this.#M(t,new Set));if(s)n.toRetry=[...n.toRetry??[],...i];await this.#H(n,entryOf(t,e))}
async markExpired(t){const e=this.history.remains.map(e=>t.includes(e.number)?{...e,expired:true}:e);await this.#I({...this.history,remains:e})}async dropJournal(){
await this.#N.remove(`${this.#F}/journal`);this.journal=undefined}async tidy(t){const{live:e}=this;await this.environment.uses.publish(this.id,e&&await this.release(e.number));await this.dropJournal()
;if(t!==undefined)await this.#L(t);const{entries:s,remains:n}=this.history;const i=s.filter(({archives:t})=>t)
;const r=[...i.map(({number:t})=>`${this.#x(t)}/`),...n.map(({number:t})=>`${this.#x(t)}/steps/`)];for(const t of await this.#N.list(`${this.#F}/runs`)){
if(!r.some(e=>t.startsWith(e)))await this.#N.remove(t)}const a=new Set([...i,...n].flatMap(({archives:t=[]})=>t));await this.environment.archives.holdOnly(this.id,a)}async#L(t){
const{entries:e,line:s}=this.history;const n=s.slice(-t);const i=e.filter(({number:s},i)=>i>=e.length-t||n.includes(s));if(i.length===e.length&&n.length===s.length)return
;const r=[...this.history.remains];for(const e of s.slice(0,-t)){const t=new Set(r.filter(t=>t.number<e).flatMap(({keys:t})=>t));r.push(...await this.#M(e,t))}await this.#I({...this.history,entries:i,
line:n,remains:r})}async#M(t,e){const s=[];for(const n of(await this.steps(t)).steps){if(n.key!==undefined&&e.has(n.key))await this.#N.remove(n.name);else s.push(n)}if(s.length===0)return[];return[{
number:t,keys:s.flatMap(({key:t})=>t??[]),archives:(0,i.bS)(s)}]}async#H(t,e){const s=this.isDrained||undefined;await this.#I({...t,entries:t.entries.with(-1,e),isDrained:s})
;this.journal=this.#T=undefined}async#I(t){await this.#N.write(`${this.#F}/history`,t);this.history=t}async#D(t){for(const e of await this.#N.list(this.#x(t)))await this.#N.remove(e)}#x(t){
return`${this.#F}/runs/${(0,i.jN)(t)}`}}},15289:function(t,e,s){s.d(e,{D:function(){return Uses},E:function(){return needOf}});var n=s(49025);var i=s(86992);const r="uses";const a="+run"
;function needOf(t,e){return t?.needs?.find(t=>t.key===e)?.hash}class Uses{store;application;#B;#U;#_;constructor(t,e,s){this.store=t;this.application=e;this.#B=`${r}/${s}`}async announce(t,e){
await this.#J(t+a,e)}async publish(t,e){await this.#J(t,e);await this.#J(t+a,undefined)}async preload(){await this.#W()}async usersAtStart(t){return usersIn(await this.#W(),t)}readAfresh(){
this.#_=undefined}async usersOf(t){this.#_??=this.#P().catch(t=>this.#U??Promise.reject(t));return usersIn(await this.#_,t)}#W(){return this.#U??=this.#P()}#J(t,e){const s=`${this.#B}/${t}`
;if(!e?.uses.length)return this.store.remove(s);return this.store.writeOpen(s,{application:this.application,keys:e.uses.map(i.Bj),time:e.time,
needs:Object.fromEntries((e.needs??[]).map(({key:t,hash:e})=>[(0,i.Bj)(t),e]))})}async#P(){const t=[];for(const e of await this.store.list(r)){if(e.startsWith(`${this.#B}/`))continue
;const s=await this.store.read(e);if(!s)continue;const n=s.time??await this.#G(e);t.push({...s,time:n,keys:new Set(s.keys),unfinished:e.endsWith(a)})}return t}async#G(t){const[,e,s,i]=t.split("/")
;const r=await this.store.read(`applications/${e}/${s}/targets/${i}/history`).catch(()=>undefined);return r&&(0,n.SW)(r)?.time}}function usersIn(t,e){const s=(0,i.Bj)(e)
;return t.filter(({keys:t})=>t.has(s)).map(({application:t,time:e,needs:n,unfinished:i})=>({application:t,time:e,need:n?.[s],unfinished:i}))}},91925:function(t,e,s){s.d(e,{m:function(){return inChunks
}});async function*inChunks(t,e){let s=Buffer.allocUnsafe(e);let n=0;for await(const i of t){for(let t=0;t<i.length;){const r=i.copy(s,n,t);t+=r;n+=r;if(n<e)continue;yield s
;[s,n]=[Buffer.allocUnsafe(e),0]}}if(n>0)yield s.subarray(0,n)}},48260:function(t,e,s){s.d(e,{HH:function(){return mapInParallel},HN:function(){return inParallel},eu:function(){return Mutex}})
;class Mutex{#A=Promise.resolve();run(t){const e=this.#A.then(t);this.#A=e.catch(()=>undefined);return e}}async function inParallel(t,e,s){const n=[];const i=[];const r=t.entries()
;const worker=async()=>{for(const[t,e]of r){if(i.length>0)return;try{n[t]=await s(e)}catch(t){i.push(t)}}};await Promise.all(Array.from({length:Math.min(e,t.length)},worker));if(i.length>0)throw i[0]
;return n}async function mapInParallel(t,e,s){return new Map(await inParallel(t,e,async t=>[t,await s(t)]))}}};