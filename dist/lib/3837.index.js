"use strict";exports.id=3837;exports.ids=[3837];exports.modules={93837:function(e,t,n){n.r(t);n.d(t,{recover:function(){return y},recoverBeforeDeploy:function(){return recoverBeforeDeploy},
rollback:function(){return v},undeploy:function(){return w}});var s=n(48092);var r=n(1725);var o=n(45938);var a=n(51330);var i=n(95251);var u=n(48260);var l=n(66179);var d=n(64792);var c=n(6425)
;var f=n(87700);var h=n(65060);function byTarget(e,t){return new Map((0,h.$)(e,({target:e})=>e.state.id).map(e=>[e[0].target,t(e)]))}function refusedOutcomes(e,t){return byTarget(e,([e])=>{
const{target:n,run:s}=e;const r=new c.Sc((0,l.PC)(e));for(const{module:e,error:s}of t.filter(e=>e.target===n)){Object.assign(r.of(e),{status:"failed",message:(0,f.bD)(s)});n.diagnostics.push((0,
c.Kv)(s,e))}return(0,l.sG)(s,n.state.journal?"incomplete":"failed",r)})}function dryRunOutcomes({unfinished:e,requested:t,deployAgain:n}){return byTarget([...e,...t],e=>{const[t,s]=[e[0],e.at(-1)]
;const r=new c.Sc((0,l.PC)(s));const o=e.flatMap(e=>e.steps).flatMap(e=>e.shared?.length?e.shared:e);for(const e of(0,h.$)(o,({step:e})=>e.module.id))Object.assign(r.of(e[0].step.module),rowOf(e))
;const a=n.get(s.target);if(a)s.target.log.info(`After that, release #${a.number} would be deployed from its stored EAR.`);const i=s.run.undoes?s.run.version:s.run.previousVersion
;const u=t.run.undoes?t.run.previousVersion:t.run.version;return{status:"planned",version:a?.release.version??i,previousVersion:u,modules:r.all}})}function rowOf(e){const t=e.flatMap(changeOf)
;const n=(0,h.$)(e.flatMap(leftoversOf),({message:e})=>e).map(([e])=>e);const s=e.some(e=>leftoversOf(e).length===0);return{status:s?"planned":"kept",message:(0,
d.XT)(s?t.map(({summary:e})=>e):n.map(({message:e})=>e)),changes:t.length>0?t:undefined,left:n.length>0?n:undefined}}function leftoversOf({step:e,stays:t,obstacle:n,foreseen:s=[]}){if(t)return[t]
;if(n)return[{message:n.message,harmless:false}];if(e.hold)return[{message:"It is shared, and other targets still need it.",harmless:true}];if(s.length>0||e.irreversible===undefined)return s;return[{
message:`"${e.summary}" cannot be undone: ${e.irreversible}`,harmless:false}]}function changeOf(e){const t=leftoversOf(e);const n=t.find(({harmless:e})=>!e)?.message
;if(t.length>0&&n===undefined)return[];return[{summary:`undo "${e.step.summary}"`,differences:[],irreversible:n}]}function untouched({state:e}){const t=e.live?.version;return{status:"unchanged",
version:t,previousVersion:t,modules:[]}}function asAskedFor(e,t,n){if(e.status==="undeployed"&&t.previousVersion!==undefined)return{...e,modules:e.modules.map(explainUntouched)}
;if(t.undoes||n==="deploy")return e;const s=n==="undeploy"?"undeployed":"restored";const r=e.status==="incomplete"?"incomplete":s;return{...e,status:r,version:t.previousVersion,
previousVersion:t.version}}function explainUntouched(e){const t="It stays: no release on record created it.";return e.status==="skipped"?{...e,status:"kept",message:t,left:[{message:t,harmless:true}]
}:e}function followedBy(e,t){if(!e)return t;if(t.status==="unchanged")return e;const n=e.modules.filter(({left:e})=>e?.some(({harmless:e})=>!e));if(n.length===0)return t.status==="invalid"?{...t,
status:"failed"}:t;const s=new Map(t.modules.map(e=>[e.id,e]));for(const e of n)s.set(e.id,{...e,left:[...e.left??[],...s.get(e.id)?.left??[]]});return{...t,status:"incomplete",modules:[...s.values()]
}}var p=n(67148);const g=["incomplete","rolled-back","invalid","failed","planned","restored","undeployed","unchanged"];const m=["rolled-back","invalid","failed"];const v=commandFor("rollback")
;const w=commandFor("undeploy");const y=commandFor("recover");function commandFor(e){return t=>p.a.use(t,{ear:false,lock:!t.options["dry-run"]},async n=>{const s=await undo(n,e)
;const r=[...s.values()].map(({status:e})=>e);const o=r.includes("restored")&&m.some(e=>r.includes(e));const[a,...i]=n.targets;const u=e==="rollback"&&i.length===0&&!t.options["dry-run"]
;return n.result(e=>s.get(e)??untouched(e),o?["incomplete"]:g,u?a?.state.live?.sha256:undefined)})}async function recoverBeforeDeploy(e){const t=await undo(e,"deploy")
;if([...t.keys()].some(({state:e})=>e.journal))return e.result(e=>t.get(e)??untouched(e),["incomplete"]);for(const{diagnostics:e}of t.keys())for(const t of e)t.severity="warning"}
async function undo(e,t){const n=await(0,o.A)(e.targets,{...e.runContext,why:t});if(n.refusals.length>0){if(t==="deploy")sayNothingStarted(n)
;return refusedOutcomes([...n.unfinished,...n.requested],n.refusals)}const s=await previewDeploysAgain(e,n);if([...s.values()].some(({status:e})=>e!=="planned"))return s
;return e.invocation.options["dry-run"]?new Map([...dryRunOutcomes(n),...s]):runPlan(e,n,t)}function previewDeploysAgain({invocation:e,parallel:t},n){const{options:r,signal:o}=e
;const a=new Set([...n.unfinished,...n.requested].map(({target:e})=>e));const i=a.size>0||r["dry-run"];const l=i?[...n.deployAgain.keys()].filter(e=>!a.has(e)):[];return(0,u.HH)(l,t,e=>(0,
s.w)(e,n.deployAgain.get(e).release,o))}async function runPlan({runContext:e},t,n){const s=new Map;const add=(e,t)=>s.set(e,followedBy(s.get(e),t));const{unfinished:o,requested:i}=await(0,a.Y)(t,e)
;for(const{target:e,run:s}of t.unfinished)add(e,asAskedFor(o.get(e),s,n));if(n!=="deploy"&&t.requested.length+t.deployAgain.size===0)return s;if(sayNothingStarted(t))return s;sayRecovered(t,s)
;if(i.size<t.requested.length)return new Map([...s,...refusedOutcomes(t.requested,[])]);for(const{target:e,run:s}of t.requested)add(e,asAskedFor(i.get(e),s,n))
;if(t.deployAgain.size===0||[...i.values()].some(({status:e})=>e!=="restored"))return s;const u=[...t.deployAgain].map(([e,{release:t,number:n}])=>({target:e,release:t,command:"rollback",restores:n}))
;for(const[t,n]of(await(0,r.v)(u,e)).outcomes){const e=i.has(t)&&m.includes(n.status);add(t,e?{...n,status:"incomplete"}:n)}return s}function sayNothingStarted({unfinished:e}){
const t=e.filter(({target:e,run:t})=>e.state.journal?.deployId===t.deployId);for(const{target:e,run:n}of t){e.diagnostics.push({severity:"error",code:"unfinished-run",
message:`Nothing new was started, since ${(0,i.v)(n)} cannot be ended.`,suggestion:"Mend the cause and run it again. To give up on the undo, run recover with abandon."})}return t.length>0}
function sayRecovered({unfinished:e},t){for(const{target:n,run:s}of e){const e=t.get(n).modules.flatMap(e=>e.left??[]);const r=[`First, ${(0,i.v)(s)} was recovered.`,...e.map(({message:e})=>e)]
;n.log.warn("recovered",r.join(" "))}}},79608:function(e,t,n){n.d(t,{x:function(){return Planner}});var s=n(58500);var r=n.n(s);var o=n(64792);var a=n(86992);var i=n(91609);var u=n(87700)
;var l=n(6425);var d=n(51954);var c=n(23607);class Planner{target;release;session;rows;modules;previous;liveVersion;failure;#e=new Set;constructor(e,t){this.target=e;this.release=t
;const{modules:n,labels:s}=t.record;this.session=new d.u(e,t.record,t.kinds,[t.record]);this.rows=new l.Sc(s);this.modules=n.map((e,n)=>({module:e,index:n,label:s[n],kind:(0,c.I)(t.kinds,e.type),
plan:{changes:[]},plannedAt:0}))}get hasChanges(){return this.modules.some(({plan:e})=>e.changes.length>0)}async planAll(e,t){const{state:n}=this.target
;this.previous=n.live&&await n.release(n.live.number);if(this.previous)this.session.releases.push(this.previous);this.#e=new Set(this.previous?.memos)
;if(!this.modules.some(({kind:e})=>e.release!==undefined))this.liveVersion=n.live?.version;void this.#t();const s=[];for(const n of this.modules){try{await this.run(n,e,async()=>{
await this.#n(n,[...s]);await t(n);await this.#s(n)})}catch(e){return this.fail(n,e)}this.liveVersion??=n.plan.liveVersion;if(n.plan.changes.length>0)s.push(n.module)}}async planAgain(e){
this.adopt(e,await e.kind.plan(e.module,this.contextOf(e)))}adopt(e,t){Object.assign(e,{plan:t,plannedAt:Date.now()});this.rows.of(e.label).changes=t.changes.length>0?t.changes.map(l.uQ):undefined}
mark({label:e,plan:t},n){const s=t.changes.map(({summary:e})=>e);Object.assign(this.rows.of(e),s.length>0?{status:n,message:(0,o.XT)(s)}:{status:"unchanged",message:"already in place"})}
run({label:e},t,n){return this.rows.timed(e,()=>this.session.run(t,n))}fail({module:e,label:t},n){this.failure??={module:e.id,invalid:n instanceof u.dz};Object.assign(this.rows.of(t),{status:"failed",
message:(0,u.bD)(n)});this.target.diagnostics.push((0,l.Kv)(n,e))}async#t(){const{modules:e}=this.release.record;for(const{kind:t,module:n,index:r}of this.modules){if(!t.preload)continue;await(0,
s.setTimeout)(1);await t.preload(n,e.slice(0,r)).catch(()=>undefined)}}async#n(e,t){const{kind:n,module:s}=e;const{shared:r}=this.target;const o=this.contextOf(e,t);const plan=()=>n.plan(s,o)
;const u=r&&await(n.sharedAs?.(s,o));if(!r||u===undefined)return this.adopt(e,await plan());e.share=(0,a.Bj)(`${s.type} ${u}`).slice(0,32);this.adopt(e,await(0,i.P)(r.plans,e.share,plan))}
async#s({plan:{changes:e,needs:t={}}}){const{state:n,log:s}=this.target;for(const{key:r="",effect:o,summary:i}of e){const e=t[r];if(e===undefined||o!==undefined)continue
;const u=await n.environment.uses.usersAtStart(r);const l=u.find(t=>t.need!==undefined&&t.need!==(0,a.Bj)(e));if(!l)continue
;const d=`"${i}" also changes it for the application ${l.application}, whose release has other settings.`;s.warn("shared-resource-changed",`${d} Deploy that application with the same settings.`)}}
contextOf({index:e},t=[]){const{ear:n,files:s,variables:r,record:o}=this.release;const[a,i]=[o.modules.slice(0,e),o.modules.slice(e+1)];const u={previous:this.previous?.modules??[],remembered:this.#e}
;return{session:this.session,ear:n,files:s,variables:r,earlier:a,later:i,pending:t,...u}}}},48092:function(e,t,n){n.d(t,{w:function(){return previewDeploy}});var s=n(6425);var r=n(79608)
;var o=n(80187);async function previewDeploy(e,t,n){const a=new r.x(e,t);await a.planAll(n,t=>{a.mark(t,"planned");(0,o.LP)(t.plan.changes,e);const n=(0,o.sj)(t,e);if(n)e.diagnostics.push({...(0,
s.Kv)(n,t.module),severity:"warning"})});await a.session.close();const{failure:i,liveVersion:u,rows:l}=a;return{status:!i?"planned":i.invalid?"invalid":"failed",version:t.version,previousVersion:u,
failedModule:i?.module,modules:l.all}}},80187:function(e,t,n){n.d(t,{CD:function(){return refuseUnpermitted},LP:function(){return refuseIrreversible},sj:function(){return reloadRefusal}})
;var s=n(87700);function refuseIrreversible(e,{options:t}){const n=e.find(({irreversible:e})=>e!==undefined);if(!n||!t["require-undo"])return
;throw new s.sH("cannot-undo",`"${n.summary}" cannot be undone, and require-undo is set: ${n.irreversible}`,{suggestion:"To go ahead all the same, run it once without require-undo."})}
function reloadRefusal({plan:e},{options:t}){const n=e.changes.find(({reload:e})=>e!==undefined);if(!n||t["allow-reload"])return undefined
;return new s.sH("reload-required",`"${n.summary}" needs a reload of the server: ${n.reload}`,{suggestion:"A reload restarts every application on the server. Set allow-reload to permit it."})}
function refuseUnpermitted(e,t){refuseIrreversible(e.plan.changes,t);const n=reloadRefusal(e,t);if(n)throw n}},1725:function(e,t,n){n.d(t,{v:function(){return deployAll}});var s=n(64792)
;var r=n(48260);var o=n(87700);var a=n(45938);var i=n(51330);var u=n(70316);var l=n(63057);var d=n(67274);var c=n(23607);var f=n(80187);const h=6e4;class Applier{planner;journal;#r=new Set
;constructor(e,t){this.planner=e;this.journal=t}get hasApplied(){return this.#r.size>0}async apply(e,t){const{planner:n}=this;const{shared:s,log:r}=n.target
;if(e.plan.changes.length>0)await this.#o(e,t);if(s&&e.share!==undefined)await this.#a(e,e.share,s,t);else await n.run(e,t,()=>this.#i(e));n.mark(e,"applied")
;if(e.plan.changes.length===0&&!s)r.info("Already in place")}async#u(e){await this.planner.planAgain(e);(0,f.CD)(e,this.planner.target)}async#i(e){
const t=this.#r.has(e.module.type)||Date.now()-e.plannedAt>h;if(t)await this.#u(e);for(const t of e.plan.changes)await this.#l(e,t,(await this.journal.begin()).steps)}#a(e,t,n,s){const{planner:r}=this
;return d.S.with(r.target.state.environment,t,e.label.target,async o=>{if(n.failures.has(t))throw n.failures.get(t);try{await r.run(e,s,async()=>{if(n.applied.has(t))r.adopt(e,{...e.plan,changes:[]
});else await this.#u(e);await this.#d(e,o)});n.applied.add(t)}catch(e){n.failures.set(t,e);throw e}})}async#d(e,t){const{session:n,target:s}=this.planner;const{id:r}=s.state;const{changes:o}=e.plan
;const a=t.heldBy(r);if(o.length===0&&(!this.journal.isNewRelease||a>=t.top))return;const{steps:i}=await this.journal.begin();await i.add({module:e.label,summary:"the shared change",
key:`share ${t.id}`,hold:{share:t.id,before:a}});if(o.length===0)return t.hold(r,t.top);const u=await t.push(r);n.archiveHolder=t.archiveHolder;for(const t of o)await this.#l(e,t,u);n.archiveHolder=r}
async#o({module:e},t){const{target:n,release:s}=this.planner;if(n.options.drain===undefined||!(0,c.OF)(s.kinds,e.type))return;if(n.pool.isLastServing(n))throw(0,l.l)();await n.pool.drain(n,t)}
async#l(e,t,n){const{label:s,module:r}=e;const{session:o}=this.planner;const{summary:a,key:i,effect:u,irreversible:l}=t;let{undo:d}=t;o.signal.throwIfAborted();await this.#o(e,o.signal)
;o.usedArchives.clear();const c=await n.add({module:s,summary:a,key:i,effect:u,undo:d,irreversible:l});let f=0;const record=e=>{[d,f]=[e,o.usedArchives.size];return c({undo:d,
archives:[...o.usedArchives]})};this.#r.add(r.type);o.log.info(a);await t.apply({record:record});if(o.usedArchives.size>f)await record(d)}}var p=n(86992);class DeployJournal{planner;intent;begun
;isNewRelease=true;#c;#f=[];constructor(e,t){this.planner=e;this.intent=t}async noteHowThingsStand(){const{release:e,previous:t,modules:n,target:s}=this.planner;this.#c=(await e.ear.digests()).sha256
;const r=JSON.stringify(t?.modules)===JSON.stringify(e.record.modules);this.isNewRelease=!r||s.state.live?.sha256!==this.#c;this.#f=n.flatMap(({label:e,plan:{witness:t}})=>t===undefined?[]:[{module:e,
witness:t}])}async begin(){if(this.begun)return this.begun;const{target:e,release:t,modules:n,liveVersion:s}=this.planner;const{state:r}=e;const o=r.journal;const a={...this.intent,
number:o?.number??r.nextNumber,version:t.version,previousVersion:o?o.previousVersion:s,sha256:this.#c,resume:o?.resume,repairs:this.isNewRelease?undefined:true,provider:t.record.provider,
providerOptions:t.record.providerOptions};const i={...t.record,time:(new Date).toISOString(),uses:n.flatMap(({plan:e})=>e.uses??[]),
needs:n.flatMap(({module:e,plan:t})=>Object.entries(t.needs??{}).map(([t,n])=>({module:e.id,key:t,hash:(0,p.Bj)(n)}))),memos:n.flatMap(({plan:e})=>e.memo??[]),
witnesses:o?(await r.release(o.number)).witnesses:this.#f};await r.environment.uses.preload();await r.environment.archives.hold(r.id,t.ear);return this.begun={run:a,steps:await r.beginDeploy(a,i)}}}
var g=n(79608);var m=n(47080);class Deployment{target;release;intent;#h;#p;#g;#m=false;#v="failed";constructor(e,t,n){this.target=e;this.release=t;this.intent=n;this.#h=new g.x(e,t)
;this.#h.session.archiveHolder=e.state.id;this.#p=new DeployJournal(this.#h,n);this.#g=new Applier(this.#h,this.#p)}get outcome(){const{rows:e,failure:t,liveVersion:n}=this.#h;const{begun:s}=this.#p
;return{status:this.#v,version:this.release.version,previousVersion:s?s.run.previousVersion:n,failedModule:t?.module,modules:e.all}}get rows(){return this.#h.rows}get hasChanged(){
return!this.#m&&this.#w.length>0}get isServing(){const e=this.#h.modules.filter(({module:e})=>(0,c.zz)(this.release.kinds,e.type))
;return!this.target.pool.isDrained(this.target)&&e.every(({plan:e})=>e.witness!==undefined)}async check(e){const t=this.#h;await t.planAll(e,e=>(0,f.CD)(e,this.target))
;await this.#p.noteHowThingsStand();if(t.failure?.invalid)this.#v="invalid";return!t.failure}async apply(e,t){const n=this.#h
;const s=n.hasChanges||this.#p.isNewRelease||this.target.state.journal!==undefined;if(s&&!await this.#y(()=>this.#p.begin()))return false;for(const s of n.modules){if(t())return false
;const{id:n,target:r}=s.label;const o=await this.target.log.group(`${n}: ${r}`,()=>this.#b(s,async()=>{e.throwIfAborted();await this.#g.apply(s,e);await this.#k(s,e)}));if(!o)return false}
const r=n.modules.findLastIndex(({plan:e})=>e.changes.length>0);if(!await this.verify(e,n.modules.slice(0,Math.max(r,0))))return false;return this.#y(()=>this.target.pool.resume(this.target,e))}
async verify(e,t=this.#h.modules){for(const n of t){if(!await this.#b(n,()=>this.#k(n,e)))return false}return true}prepareCommit(){return this.#y(async()=>{
for(const{label:e,plan:t}of this.#h.modules){if(!t.adopted)continue;await(this.#p.begun?.steps.add({module:e,summary:`adopt ${e.target}`,...t.adopted,adopted:true}))}})}async commit(){
const e=this.#g.hasApplied||this.#w.some(({hold:e,adopted:t})=>!e&&!t);const t=this.intent.command==="rollback"?"restored":"deployed";this.#v=e?t:"unchanged";if(!this.#p.begun)return
;await this.target.state.commit(this.#p.begun.run,this.#v,this.#w);await(0,m.D)(this.target)}async giveUp(){await this.close();if(this.#m)return false;this.#v="failed";return this.#p.begun!==undefined
}undone({status:e}){this.#m=true;this.#v=e}rehearsed(){if(this.#v!=="incomplete")this.#v=this.#v==="rolled-back"?"restored":"unchanged"}async leave(e,t){this.#v="incomplete"
;for(const{module:t}of this.#w)this.#h.rows.of(t).left=[{message:e,harmless:false}];if(t)await this.#y(()=>this.target.state.amendJournal({leftInPlace:true}))}close(){return this.#h.session.close()}
get#w(){return this.#p.begun?.steps.steps??[]}async#b(e,t){try{await t();return true}catch(t){this.#h.fail(e,t);this.target.log.info(`${e.label.id} failed: ${(0,o.bD)(t)}`);return false}}async#y(e){
try{await e();return true}catch(e){this.target.diagnostics.push((0,o.T4)(e));return false}}async#k(e,t){const{kind:n,module:s}=e
;if(n.verify)await this.#h.run(e,t,async()=>n.verify?.(s,this.#h.session))}}async function deployAll(e,t){const n=e.map(({target:e,release:n,...s})=>new Deployment(e,n,{...t.origin,...s}))
;const s=await new Rollout(n,t).run();return{status:s,outcomes:new Map(n.map(({target:e,outcome:t})=>[e,t]))}}class Rollout{deployments;context;#$=new Set;#O;#S;#A=false;constructor(e,t){
this.deployments=e;this.context=t;this.#O=(0,u.X)(t.options,e.length);this.#S=e.length>1}async run(){try{if(!await this.#R())return this.#M(["invalid"],"failed");await this.#j()
;if(this.deployments[0]?.intent.rehearsal)return await this.#D();if(!this.#A&&await this.#T()){return this.#M(["incomplete","deployed","restored","rolled-back"],"unchanged")}
await this.#N(this.deployments);return this.#M(["incomplete","rolled-back"],"failed")}finally{await Promise.all(this.deployments.map(e=>e.close()))}}async#D(){const e=!this.#A&&this.#$.size===0
;await this.#N(this.deployments);if(e)for(const e of this.deployments)e.rehearsed();return this.#M(["incomplete","rolled-back","failed","restored"],"unchanged")}#M(e,t){
const n=new Set(this.deployments.map(({outcome:e})=>e.status));return e.find(e=>n.has(e))??t}#x(e,t){return(0,r.HN)(e,this.context.options.parallel,t)}async#R(){const{log:e,signal:t}=this.context
;const n=`Check ${this.#S?`${this.deployments.length} targets`:"the targets"} before any change`;const s=await e.group(n,()=>this.#x(this.deployments,e=>e.check(t)));return s.every(Boolean)}#F(){
const{deployments:e}=this;if(e.every(({target:e})=>e.options.drain===undefined))return e;return e.toSorted((e,t)=>Number(e.isServing)-Number(t.isServing))}async#j(){const{options:e,log:t}=this.context
;const n=(0,u.g)(this.#F(),e,({target:e})=>e.options);for(const[r,o]of n.entries()){const a=r===0&&e.canary>0;const i=`Wave ${r+1} of ${n.length}${a?" (canary)":""}: ${(0,s.hS)(o.length,"target")}`
;const work=()=>this.#U(o,a,r<n.length-1);await(this.#S?t.group(i,work):work());if(this.#A)return}}async#U(e,t,n){const{signal:s}=this.context;const step=n=>this.#x(e,async e=>{
if(this.#A||this.#$.has(e)||await n(e))return;await this.#I(e,t)});await step(e=>e.apply(s,()=>this.#A));if(n)await step(e=>e.verify(s))}async#I(e,t){if(this.#A)return
;const{signal:n,log:r}=this.context;const o=this.#$.add(e).size;const a=o===this.deployments.length;if(!t&&!a&&!n.aborted&&o<=this.#O)return this.#N([e]);this.#A=true;if(!this.#S||n.aborted)return
;const i=t?"the canary failed":`${(0,s.hS)(o,"target")} failed, with a failure budget of ${this.#O}`;r.warn("rollout-stopped",`The rollout stopped: ${i}.`)}async#T(){
const{environment:e,origin:t,log:n}=this.context;const{deployId:r}=t;const a=this.deployments.filter(e=>!this.#$.has(e));if((await this.#x(a,e=>e.prepareCommit())).includes(false))return false;try{
if(this.#S)await e.decide(r,[...this.#$].map(({target:e})=>e.state.id));else await(a[0]?.commit())}catch(e){a[0]?.target.diagnostics.push((0,o.T4)(e));return false}if(!this.#S)return true
;const i=await this.#x(a,async e=>{try{await e.commit();return true}catch(t){e.target.log.warn("history-not-written",`The release is live; recover will add it to the history. ${(0,o.bD)(t)}`)
;return false}});if(i.every(Boolean))await e.forgetDecision(r).catch(()=>undefined);if(this.#$.size>0){n.warn("targets-failed",`The release is missing from ${(0,
s.hS)(this.#$.size,"target")} that failed, within the failure budget of ${this.#O}.`)}return true}async#N(e){const{options:t,undoSignal:n}=this.context;const s=new Map;await this.#x(e,async e=>{
if(e.hasChanged&&!t["rollback-on-failure"]&&!e.intent.rehearsal){return e.leave("It stays, since rollback-on-failure is off. Run recover to undo it, or deploy again to carry on.",true)}
if(e.hasChanged&&n.aborted){return e.leave("The run was cancelled. The post step, recover or the next deploy undoes it.",false)}if(await e.giveUp())s.set(e.target,e)})
;const r=e.map(({target:e})=>e).filter(e=>s.has(e));const o=await(0,a.A)(r,{...this.context,why:"failure"});const rowsOf=e=>s.get(e)?.rows;const{unfinished:u}=await(0,i.Y)(o,{options:t,undoSignal:n,
rowsOf:rowsOf});for(const[e,t]of u)s.get(e)?.undone(t)}}},84283:function(e,t,n){n.d(t,{U2:function(){return serversOf},gW:function(){return refuseOtherServer},ry:function(){return checkReturning},
wO:function(){return checkSteps},wl:function(){return namesOtherServer}});var s=n(87700);var r=n(2344);var o=n(79608);var a=n(80187);var i=n(23607);var u=n(68644);const l=15e3;function serversOf(e,t){
return e.url===undefined?(0,i.UI)(e,t,"serverUrl"):[e.url]}function namesOtherServer({options:e},t){const isNamed=t=>(0,r.A)(t,e.url)||(0,r.A)(t,e["moved-from"])
;return e.url!==undefined&&t.length>0&&!t.some(isNamed)}function refuseOtherServer(e,t,n){if(!namesOtherServer(e,n))return
;throw new s.dz("other-server",`Run #${t} went to ${n[0]}, and url is ${e.options.url}.`,{suggestion:`Check url and environment. If that server has moved, set moved-from to ${n[0]}.`})}
async function checkSteps(e,t,n){const{target:r,kinds:o,leaving:a}=e;const i=[...a.values()].flatMap(e=>serversOf(e,o));const d=(0,u.f)(e);const c=new Set
;const f=e.steps.flatMap(e=>e.step.hold?e.shared??[]:e);try{for(const o of f){const{module:a,run:u}=o.step;if(c.has(a.id))continue;d.beforeConnect=e=>i.includes(e)||refuseOtherServer(r,u,[e])
;const h=t?AbortSignal.any([n,AbortSignal.timeout(l)]):n;try{await d.run(h,()=>checkStep(o,f,e,d));if(!t)refuseWhatWouldStay(o,e)}catch(e){if((0,s.$N)(e)==="other-server")throw e
;if(!t||isWrongInput(e))return{target:r,module:a,error:e};c.add(a.id)}}}finally{await d.close()}}async function checkStep(e,t,n,s){const{step:r}=e;if(e.stays||e.obstacle)return
;const{options:o}=n.target;const a=(0,i.I)(n.kinds,r.module.type);const l=(0,u.V)(n,r,s);await(a.reach?.(r.undo,l));if(!o["dry-run"]&&!o["require-undo"])return
;const d=t.slice(0,t.indexOf(e)).filter(e=>e.step.module.type===r.module.type&&!e.stays);e.foreseen=await(a.foresee?.(r.undo,l,d.map(e=>e.step.undo)))}
function refuseWhatWouldStay({step:e,stays:t,foreseen:n=[],obstacle:s},r){if(s)throw s;if(r.purpose!=="rollback"||r.run===r.target.state.journal)return
;const o=[t??[],n].flat().find(({harmless:e})=>!e);(0,a.LP)([{...e,irreversible:e.irreversible??o?.message}],r.target)}function isWrongInput(e){
return e instanceof s.dz||/^(?!database-).*login-(failed|refused|missing)$/.test((0,s.$N)(e)??"")}async function checkReturning({target:e,returning:t,leaving:n,steps:s},r,a){
const i=[...n.values()].at(-1);const u=(t?.needs??[]).filter(({key:e})=>!i?.uses.includes(e)&&!s.some(({step:t})=>t.key===e));if(u.length===0)return undefined;const l=new o.x(e,await r());try{
for(const t of l.modules){const n=u.filter(({module:e})=>e===t.module.id).map(({key:e})=>e);if(n.length===0)continue;try{await l.run(t,a,()=>l.planAgain(t));refuseMissing(t,n)}catch(n){return{
target:e,module:t.label,error:n}}}}finally{await l.session.close()}}function refuseMissing({plan:e,label:t},n){const r=e.changes.find(({key:e="",effect:t})=>n.includes(e)&&t!=="tunes");if(!r)return
;const o=r.effect==="creates"?"removed":"changed";throw new s.sH("needed-resource-gone",`The earlier release uses ${t.target}, which has been ${o} since.`,{
suggestion:`Deploy that release's EAR instead, which will ${r.summary}.`})}},68644:function(e,t,n){n.d(t,{V:function(){return contextOf},f:function(){return openSession}});var s=n(51954)
;function openSession({target:e,provider:t,kinds:n,leaving:r,returning:o}){const a=[...r.values(),...o?[o]:[]];return new s.u(e,t,n,a)}function contextOf(e,{time:t},n){
const{uses:s}=e.target.state.environment;return{session:n,purpose:e.purpose,purge:e.purge,latest:[...e.leaving.values()].at(-1)?.modules??[],usedBy:async e=>(await s.usersOf(e))[0]?.application,
usedSinceBy:async e=>(await s.usersOf(e)).find(e=>(e.time??"")>t)?.application}}},697:function(e,t,n){n.d(t,{OO:function(){return sharedNewestFirst},Sk:function(){return applicationsFirst},
ll:function(){return newestFirst}});var s=n(23607);function newestFirst(e,t){const n=new Map;for(const s of e.toReversed()){if(s.adopted&&t!=="undeploy")continue;const e=s.key??s.name;const r=n.get(e)
;n.set(e,{step:s,covers:r?[...r.covers,r.step]:[]})}return[...n.values()]}function applicationsFirst(e,{kinds:t,purpose:n,leaving:r}){const[o,a]=[...r].at(-1)??[]
;const placeInRule=({step:e,covers:t})=>a?.labels.findIndex(({id:n})=>n===(t[0]??e).module.id)??-1
;const cameAfter=(e,t)=>n==="rollback"&&e.step.run===o&&placeInRule(t)>=0&&placeInRule(e)>placeInRule(t);const i=e.filter(({step:e})=>(0,s.zz)(t,e.module.type));const u=e.filter(e=>!i.includes(e))
;for(const e of i.toReversed()){const t=u.findIndex(t=>!cameAfter(t,e));u.splice(t<0?u.length:t,0,e)}return u}function sharedNewestFirst(e,{time:t,run:n},s){return newestFirst(e.map(e=>({time:t,...e,
run:n})),s)}},45938:function(e,t,n){n.d(t,{A:function(){return planUndo}});var s=n(49025);var r=n(67274);var o=n(91609);var a=n(48260);var i=n(23607);var u=n(36681);var l=n(84283);var d=n(697)
;var c=n(87700);const f=8;function isNamed({number:e,version:t,sha256:n,deployId:s},r){const o=r.length>=f&&n?.startsWith(r.toLowerCase());return r===t||r===`#${e}`||r===s||o===true}
function chooseRollback(e,{to:t,from:n},r){const[o,a]=[(0,s.Nm)(e),(0,s.SW)(e)];if(n!==undefined&&!(a&&isNamed(a,n)))return undefined;if(t!==undefined)return e.entries.length>0?toNamed(e,t):undefined
;if(n!==undefined)return backTo(o,o.findLastIndex(e=>!isNamed(e,n)));return a&&a.sha256===r?toPrevious(o):undefined}function versionBefore({entries:e},t){
return e.find(({number:e})=>e===t[0])?.previousVersion}function backTo(e,t){const[n,s]=[e[t],e.slice(t+1).map(({number:e})=>e)];const r=s.length>0&&n?.version!==undefined&&versionBefore({entries:e
},s)!==n.version;return{undoes:s,to:n,deploysAgain:r}}function toPrevious(e){const t=Math.max(0,e.findLastIndex(({repairs:e})=>!e));const{version:n,previousVersion:s}=e[0]
;const r=n===undefined||s!==undefined&&s!==n;if(t>0||r)return backTo(e,t-1);throw new c.sH("no-previous-release",`There is no release before ${n} to go back to.`,{
suggestion:"To remove the application, run undeploy."})}function toNamed(e,t){const n=e.entries.filter(({archives:e})=>e);const r=/^\d+$/.test(t)&&!e.entries.some(e=>isNamed(e,t))?`#${t}`:t
;const o=(0,s.Nm)(e);const a=o.findLastIndex(e=>isNamed(e,r));if(a>=0)return backTo(o,a);const i=n.findLast(e=>isNamed(e,r));if(i)return{undoes:[],to:i,deploysAgain:true}
;const u=e.entries.findLast(e=>isNamed(e,r))?.restores;if(n.some(({number:e})=>e===u))return toNamed(e,`#${u}`);const l=n.map(({number:e,version:t})=>`#${e}${t===undefined?"":` (${t})`}`)
;throw new c.dz("unknown-release",`The history has no release "${t}" to go to.`,{suggestion:l.length>0?`Name one of ${l.join(", ")}, or deploy that release's EAR.`:"Deploy that release's EAR."})}
var h=n(15289);async function spareWhatIsNeeded(e,t){const{key:n,effect:s}=e.step;if(n===undefined)return[e];const r=[e.step,...e.covers.toReversed()];const o=await lastToCountOn(n,r,t)
;const a=t.run.undoes!==undefined&&t.returning?.uses.includes(n)===true;if(o){const e=r.filter(({time:e})=>e<o.since);const i=s==="creates"&&!a?{}:weigh(n,e,o,t)
;return[...merged(r.slice(e.length)),...merged(e,i)]}if(s!=="creates"||!a)return[e];const i=(0,h.E)(t.returning,n)===(0,h.E)(t.leaving.get(e.step.run),n)
;const u=`"${e.step.summary}" stays: the earlier release uses it too, and it was missing.${i?"":" That release had other settings; deploy its EAR to get them back."}`
;return[...merged(r.slice(1)),...merged(r.slice(0,1),{stays:{message:u,harmless:i}})]}function merged([e,...t],n={}){return e?[{step:e,covers:t.toReversed(),...n}]:[]}const p="~"
;async function lastToCountOn(e,t,{target:n,run:s,leaving:r}){const o=s.undoes!==undefined;const a=(0,h.E)(r.get(t.at(-1).run),e);const i=t.some(({effect:e})=>e===undefined)
;const sinceOf=({time:e,need:t})=>o&&(e===undefined||i&&t!==undefined&&t===a)?p:e??"";return(await n.state.environment.uses.usersOf(e)).map(e=>({...e,since:sinceOf(e)
})).filter(({since:e})=>e>t[0].time).sort((e,t)=>e.since===t.since?Number(t.unfinished)-Number(e.unfinished):e.since<t.since?1:-1)[0]}
function weigh(e,t,{application:n,need:s,unfinished:r},{run:o,purpose:a,returning:i}){const u=`"${t.at(-1).summary}"`;const l=(0,h.E)(i,e);const d=t.every(({effect:e})=>e==="tunes")
;const f=o.undoes?o.version:o.previousVersion;const p=i?i.uses.includes(e):a==="rollback"&&f!==undefined;const g=l!==undefined&&s!==undefined;const m=!p||(g?l===s:d);if(r&&!(d&&m)){
const e=`${u} cannot be undone yet: a run of the application ${n} counts on it, and has not ended.`;const t=`Wait for that run, or run recover for ${n}.`;return{
obstacle:new c.sH("needed-by-unfinished-run",e,{suggestion:t})}}const v=`${u} stays: the application ${n} counts on it.`;if(m)return{stays:{message:v,harmless:m}}
;const w=`Roll ${n} back first, or deploy the earlier EAR with settings that suit both.`;const y={message:`${v} The earlier release had other settings. ${w}`,harmless:m};if(!g)return{stays:y}
;const b=`Undoing ${u} would break the application ${n}, and the earlier release needs it undone.`;return{stays:y,obstacle:new c.sH("needed-by-other-application",b,{suggestion:w})}}
async function planUndo(e,t){const n={succeeded:[],unfinished:[],requested:[],deployAgain:new Map};e[0]?.state.environment.uses.readAfresh();const s=new Map
;for(const r of e)s.set(r,await planUnfinished(r,t,n));const r=t.why==="undeploy"||t.why==="rollback";if(r&&[...s.values()].every(({entries:e})=>e.length===0))throw(0,u.G)(e[0])
;if(t.why==="undeploy")await planUndeploy(s,t,n);const o=t.options.from===undefined&&t.options.to===undefined
;if(o&&n.unfinished.length===0&&(t.why==="rollback"||t.why==="recover"))await planRetry(s,t,n);const i=n.unfinished.length+n.requested.length>0;if(t.why==="rollback"&&!(o&&i))await planRollback(s,t,n)
;const l=t.why==="failure"?[]:[...n.unfinished,...n.requested];if(l.length===0)return{...n,refusals:[]};await addSharedSteps(l);const d=await t.log.group("Check the targets before any change",()=>(0,
a.HN)(l,t.options.parallel,e=>check(e,n,t)));return{...n,refusals:d.filter(e=>e!==undefined)}}async function check(e,t,n){const{options:s,signal:r}=n;const o=t.requested.length+t.deployAgain.size===0
;if(o&&s.abandon&&!s["dry-run"])return undefined;const a=await(0,l.wO)(e,o,r);const i=e.target.state.entry(e.run.restores);if(a||!i||!t.requested.includes(e))return a;return(0,
l.ry)(e,()=>n.open(e.target,i),r)}async function planUnfinished(e,{why:t,options:n},r){const{state:o}=e;const{journal:a,history:i}=o;if(!a)return i
;const u=t!=="failure"&&!a.undoes&&await o.environment.isDecided(a.deployId,o.id);const l=o.historyAfter(a,u);const{from:d}=n;const names=e=>d===undefined||!!e&&isNamed(e,d)
;if(t==="recover"&&!names(a))return i;if(t==="rollback"&&!names(a)&&!names((0,s.SW)(l)))return{...l,line:[]};if(u)r.succeeded.push(e);else{const u=await planRun(e,a,(0,s.SW)(l)?.number)
;if(t==="deploy"&&a.leftInPlace)return i;if(t==="failure"&&u.steps.length===0&&!o.isDrained)u.checks=[];r.unfinished.push({...u,purge:u.purge||t==="undeploy"&&n.purge})}return l}
async function planRollback(e,t,n){const{to:r,from:o}=t.options;const a=[...e.values()].flatMap(e=>(0,s.SW)(e)??[]);if(r===undefined&&o===undefined&&a.length===0)throw(0,u.G)([...e.keys()][0])
;const i=a.sort((e,t)=>t.time.localeCompare(e.time))[0]?.sha256;for(const[s,r]of e){const e=chooseRollback(r,t.options,i);if(!e)continue;const{to:o,deploysAgain:a}=e
;const u=[...e.undoes,...a&&e.undoes.length===0?[]:r.toRetry??[]];const d=o?o.version:versionBefore(r,u);await planRequested(s,r,{command:"rollback",undoes:u,...goalOf(o),version:d},t,n);if(o&&a){
const e=await t.open(s,o);(0,l.gW)(s,o.number,(0,l.U2)(e.record,e.kinds));n.deployAgain.set(s,{release:e,number:o.number})}}}async function planRetry(e,t,n){for(const[r,o]of e){const e={
command:"rollback",undoes:o.toRetry??[],...goalOf((0,s.SW)(o))};await planRequested(r,o,e,t,n)}}function goalOf(e){return{version:e?.version,sha256:e?.sha256,restores:e?.number}}
async function planUndeploy(e,t,n){for(const[s,r]of e){const e=[...r.line,...r.remains.map(({number:e})=>e)];await planRequested(s,r,{command:"undeploy",undoes:e,purge:t.options.purge},t,n)}}
async function planRequested(e,t,n,{origin:r},o){const a=n.undoes?.toSorted((e,t)=>e-t);if(!a?.length)return;const i=(0,s.e3)(t);const u=(0,s.SW)(t)?.version;const l={...r,
...e.providers.choose(e.options,t),...n,undoes:a,number:i,previousVersion:u};o.requested.push(await planRun(e,l,n.restores));for(const t of o.unfinished)if(t.target===e&&!e.state.isDrained)t.checks=[]
}async function planRun(e,t,n){const{state:s,options:r,providers:o}=e;const a=o.choose(r,t);const u=await o.kindsOf(a.provider);const c=new Map;const f=[];for(const n of t.undoes??[t.number]){
const r=n===t.number?t.time:s.entry(n)?.time??"";f.push(...(await s.steps(n)).steps.map(e=>({time:r,...e,run:n})));const o=await s.findRelease(n);if(!o)continue;(0,i.O5)(o,u,e);(0,l.gW)(e,n,(0,
l.U2)(o,u));c.set(n,o)}const h=n===undefined?undefined:await s.findRelease(n);const p=t.command==="undeploy"?"undeploy":"rollback";const g=p==="undeploy"?[]:[...c.values()][0]?.witnesses??[];const m={
target:e,run:t,provider:a,kinds:u,leaving:c,returning:h,purpose:p,purge:t.purge??false,checks:g,steps:[]};for(const e of(0,d.ll)(f,p))m.steps.push(...await spareWhatIsNeeded(e,m));return{...m,
steps:(0,d.Sk)(m.steps,m)}}async function addSharedSteps(e){const t=new Map;for(const{target:n,steps:s,purpose:a}of e){for(const e of s){const{hold:s}=e.step;if(!s)continue;const i=await(0,
o.P)(t,s.share,()=>r.S.copy(n.state.environment,s.share));const{layers:u,steps:l}=await i.letGo(n.state.id,s.before,a==="undeploy");e.shared=(0,d.OO)(l,e.step,a);i.forget(u)}}}},66179:function(e,t,n){
n.d(t,{$9:function(){return reportAttempts},PC:function(){return labelsOf},d6:function(){return reportUnconfirmed},sG:function(){return outcomeOf}});var s=n(64792);var r=n(6425);var o=n(87700)
;var a=n(65060);function labelsOf({leaving:e}){return[...e.values()].at(-1)?.labels??[]}function outcomeOf({version:e,previousVersion:t},n,s){
const r=s.all.find(e=>e.status==="failed"||e.status==="rollback-failed");return{status:n,version:e,previousVersion:t,failedModule:r?.id,modules:s.all}}function settle(e,t,n,r){
if(r.length>0)e.left=[...e.left??[],...r];if(e.status!=="failed")Object.assign(e,{status:t,message:n});else if(t==="rollback-failed")Object.assign(e,{status:t,message:(0,s.hC)(e.message,n)})}
function leftoversOf({planned:{step:e},left:t,failure:n,otherHolders:r}){if(n){const r=(0,s.hC)(`"${e.summary}" is not undone: ${(0,o.bD)(n.error)}`,"Mend the cause, then run recover.");return[...t,{
message:r,harmless:false}]}if(!r)return t;const a=`It is shared, and still needed by ${(0,s.hS)(r,"other target")}.`;return[...t,{message:a,harmless:true}]}function reportAttempts(e,t){return(0,
a.$)(e,({planned:e})=>e.step.module.id).flatMap(e=>{const{module:n}=e[0].planned.step;const o=e.find(e=>e.failure)?.failure;const i=(0,a.$)(e.flatMap(leftoversOf),({message:e})=>e).map(([e])=>e)
;const u=`undone: ${(0,s.XT)(e.map(({planned:e})=>e.step.summary))}`;const l=i.map(({message:e})=>e)
;if(i.length===0)settle(t.of(n),"rolled-back",u,[]);else settle(t.of(n),o?"rollback-failed":"kept",(0,s.XT)(l," "),i);if(!o)return[];const d=(0,r.Kv)(o.error,n);return{...d,code:"undo-failed",
message:`The undo failed: ${d.message}`}})}function reportUnconfirmed(e,t,n){const r=`The earlier release does not work after the rollback: ${(0,o.bD)(t)}`
;const a="Read the server's log, mend the cause, and deploy a working EAR.";settle(n.of(e),"rollback-failed",r,[{message:(0,s.hC)(r,a),harmless:false}]);return{severity:"error",
code:"previous-release-down",module:e.id,message:r,suggestion:a}}},51330:function(e,t,n){n.d(t,{Y:function(){return runUndo}});var s=n(6425);var r=n(95251);var o=n(48260);var a=n(87700);var i=n(47080)
;var u=n(70316);var l=n(66179);var d=n(67274);var c=n(23607);var f=n(68644);var h=n(697);function notYetRun(e){return{planned:e,left:[],failure:{error:new Error("The undo has not run.")}}}
class TargetRunner{undo;rows;signal;#C;#H;#V;#W;constructor(e,t,n){this.undo=e;this.rows=t;this.signal=n;this.#C=e.steps.map(notYetRun)}get#q(){return this.#C.some(({failure:e})=>e)}get#z(){
return this.#H?.size===0}async undoSteps(){await this.#B();if(await this.#P())await this.#E()}async bringBack(){const{target:e}=this.undo;if(this.#q&&!this.#V){await this.#B();await this.#E()}
const t=this.#q&&this.#V!==undefined;if(!this.#q)await this.#L();if(!t&&!(this.#z&&this.#G()))return;await e.pool.resume(e,this.signal).catch(e=>this.#V??={error:e})}async end(){
const{target:e,run:t}=this.undo;const n=this.#C.some(({otherHolders:e})=>e);if(n&&!this.#z)await this.bringBack();for(const e of this.#C)await this.#K(e);await this.#W.close();this.#J()
;const s=this.#q||this.#V!==undefined;const r=!s&&this.#z&&this.#C.every(({left:e})=>e.every(({harmless:e})=>e));const o=t.command==="undeploy"?"undeployed":"restored"
;const a=this.#C.length===0?"failed":"rolled-back";const i=!r?"incomplete":t.undoes?o:a;if(!s||e.options.abandon)await this.#X(i);return(0,l.sG)(t,i,this.rows)}#Y(e){
const{purpose:t,target:n}=this.undo;const s=e.some(({left:e})=>e.some(({mendable:e})=>e));return s&&t==="rollback"&&!n.options.abandon}async#B(){await(this.#W?.close());this.#W=Object.assign((0,
f.f)(this.undo),{archiveHolder:this.undo.target.state.id})}async#P(){const{target:e,kinds:t,steps:n,purpose:s}=this.undo;const{pool:r,options:o,log:i}=e;const u=n.some(({step:e,stays:n})=>!n&&(0,
c.OF)(t,e.module.type));if(!u||o.drain===undefined)return true;if(s==="rollback"&&r.isLastServing(e)){
i.warn("last-target-serving","It was not drained for its rollback, since no other target was serving.");return true}const l=r.isDrained(e);try{await r.drain(e,this.signal,true)}catch(e){
if(l)i.warn("drain-failed",(0,a.bD)(e));else for(const t of this.#C)t.failure=this.#V={error:e}}return!this.#V}async#E(){const{log:e}=this.undo.target;for(const t of this.#C.filter(({failure:e})=>e)){
const{module:n,summary:s}=t.planned.step;await e.group(`Undo ${n.id}: ${s}`,async()=>{await this.rows.timed(n,()=>this.#Q(t));if(t.failure)e.info(`The undo of ${n.id} failed: ${(0,
a.bD)(t.failure.error)}`);else for(const{message:n}of t.left)e.info(n)})}}async#Q(e){const{step:t,covers:n,stays:s,obstacle:r}=e.planned;try{this.signal.throwIfAborted()
;if(s)e.left=[s];else if(r)throw r;else if(t.hold)await this.#Z(e,t.hold);else{const s=(0,c.I)(this.undo.kinds,t.module.type);const r=n.map(({undo:e})=>e).toReversed();const o={...(0,
f.V)(this.undo,t,this.#W),newerRecords:r};e.left=await this.#W.run(this.signal,()=>s.undo(t.undo,o))}}catch(t){e.failure={error:t};return}e.failure=undefined
;for(const{name:s}of e.left.length>0?n:[...n,t]){await this.undo.target.state.environment.store.remove(s).catch(()=>undefined)}}#Z(e,t){const{target:n,purpose:s}=this.undo;const{step:r}=e.planned
;return d.S.with(n.state.environment,t.share,r.module.target,async o=>{const{layers:a,steps:i}=await o.letGo(n.state.id,t.before,s==="undeploy");e.otherHolders=o.countHoldersAbove(n.state.id)
;if(a.length===0)return;n.shared?.applied.delete(o.id);const u=(0,h.OO)(i,r,s).map(notYetRun);for(const e of u)await this.#Q(e);e.left=u.flatMap(({left:e})=>e);const l=u.find(({failure:e})=>e)
;if(l)throw l.failure?.error;if(!this.#Y(u))await o.markUndone(a)})}async#K(e){const{state:t}=this.undo.target;const{hold:n}=e.planned.step;if(!n||!e.otherHolders)return
;const s=await d.S.copy(t.environment,n.share).catch(()=>undefined);e.otherHolders=s?.countHoldersAbove(t.id)??e.otherHolders}async#L(){const{target:e,kinds:t,checks:n}=this.undo;const s=new Map
;for(const{module:r,witness:o}of n){const confirm=async()=>(0,c.I)(t,r.type).confirm?.(o,this.#W)
;await e.log.group(`Check that ${r.id} works as before`,()=>this.rows.timed(r,()=>this.#W.run(this.signal,confirm))).catch(e=>s.set(r,e))}this.#H=s}#G(){
const{target:e,kinds:t,checks:n,steps:s}=this.undo;const isOne=({type:e})=>(0,c.zz)(t,e);if(n.some(({module:e})=>isOne(e)))return true
;return!e.state.history.isDrained&&!s.some(({step:e})=>isOne(e.module))}#J(){const{target:e}=this.undo;e.diagnostics.push(...(0,l.$9)(this.#C,this.rows))
;for(const[t,n]of this.#H??[])e.diagnostics.push((0,l.d6)(t,n,this.rows));if(this.#V)e.diagnostics.push((0,a.T4)(this.#V.error));if(!e.pool.isDrained(e))return
;e.log.warn("left-drained","The target stays drained, until a deploy or a rollback leaves it working.")}async#X(e){const{target:t,run:n}=this.undo;try{await t.state.endUndone(n,e,this.#Y(this.#C))
}catch(e){const n=`The result is not in the history; recover will add it. ${(0,a.bD)(e)}`;return t.log.warn("history-not-written",n)}await(0,i.D)(t)}}async function runUndo(e,t){
for(const t of e.succeeded){const{state:e,log:n}=t;const s=e.journal;n.info(`Recording ${(0,r.v)(s)}, which had succeeded`)
;await e.commit(s,s.command==="rollback"?"restored":"deployed",(await e.steps(s.number)).steps);await(0,i.D)(t)}const n=await undoAll(e.unfinished,t)
;const s=e.unfinished.every(({target:e})=>!e.state.journal)&&await beginAll(e.requested);return{unfinished:n,requested:await undoAll(s?e.requested:[],t)}}async function beginAll(e){
for(const{target:t,run:n,returning:s}of e){try{await t.state.beginUndo(n,s)}catch(n){t.diagnostics.push((0,a.T4)(n));await Promise.allSettled(e.map(e=>e.target.state.dropJournal()));return false}}
return true}async function undoAll(e,t){const{options:n,undoSignal:r}=t;const a=e.map(e=>new TargetRunner(e,t.rowsOf?.(e.target)??new s.Sc((0,l.PC)(e)),r))
;const i=a.filter(({undo:{target:e}})=>e.pool.isDrained(e));const d=a.filter(e=>!i.includes(e));const c=[i,...(0,u.g)(d,n,({undo:e})=>e.target.options).reverse()]
;for(const e of c.map(e=>e.toReversed())){await(0,o.HN)(e,n.parallel,e=>e.undoSteps());await(0,o.HN)(e,n.parallel,e=>e.bringBack())}const f=await(0,o.HH)(a,n.parallel,e=>e.end())
;return new Map([...f].map(([{undo:e},t])=>[e.target,t]))}},70316:function(e,t,n){n.d(t,{X:function(){return failureBudgetOf},g:function(){return wavesOf}});var s=n(87700)
;function wavesOf(e,{canary:t,"wave-size":n=e.length},s){const r=e.some(e=>s(e).drain!==undefined);const o=r?Math.max(1,e.length-1):e.length;const a=[]
;for(let s=0;s<e.length;s+=a.at(-1).length)a.push(e.slice(s,s+Math.min(o,s===0&&t>0?t:n)));return a}function failureBudgetOf({"failure-budget":e},t){
const[,n,r]=/^(?:(\d+)|(\d+(?:\.\d+)?) ?%)$/.exec(e)??[];if(n!==undefined)return Number(n);if(r!==undefined&&Number(r)<=100)return Math.floor(Number(r)*t/100)
;throw new s.dz("bad-option",`failure-budget: "${e}" is neither a count nor a share.`,{suggestion:"Write it like 2 or 5%."})}},6425:function(e,t,n){n.d(t,{Kv:function(){return moduleDiagnostic},
Sc:function(){return Rows},uQ:function(){return describeChange}});var s=n(91609);var r=n(87700);function describeChange({summary:e,differences:t,irreversible:n,reload:s,notes:r}){
const o=t.map(e=>e.secret?{field:e.field,secret:true}:e);return{summary:e,differences:o,irreversible:n,reload:s,notes:r}}function moduleDiagnostic(e,t){const n=(0,r.T4)(e,"module-failed");return{
...n.file===undefined?t.location:{},...n,module:t.id}}class Rows{#_=new Map;constructor(e){for(const t of e)this.of(t)}get all(){return[...this.#_.values()]}of(e){return(0,s.P)(this.#_,e.id,()=>({
...e,status:"skipped",message:"",durationMs:0}))}async timed(e,t){const n=performance.now();try{return await t()}finally{this.of(e).durationMs+=Math.round(performance.now()-n)}}}},
95251:function(e,t,n){n.d(t,{v:function(){return describeRun}});function describeRun({command:e,rehearsal:t,version:n,actor:s,time:r}){
return`the ${t?"rehearsal":e}${n===undefined?"":` of ${n}`} that ${s} started at ${r}`}}};