"use strict";exports.id=4483;exports.ids=[4483];exports.modules={74483:function(e,n,s){s.r(n);s.d(n,{plan:function(){return plan}});var t=s(48092);var r=s(70316);var a=s(95251);var i=s(48260)
;var o=s(67148);function planTarget(e,n){const{journal:s}=n.state;if(s)n.log.warn("unfinished-run",`This plan may not hold, since ${(0,a.v)(s)} has not ended.`);return(0,
t.w)(n,e.releaseFor(n),e.invocation.signal)}const plan=e=>o.a.use(e,{ear:true,lock:false},async n=>{const s=await(0,i.HH)(n.targets,n.parallel,e=>planTarget(n,e))
;const t=n.result(e=>s.get(e),["invalid","failed","planned"],await n.sha256());const a=(0,r.g)(e.fleet,e.options,({options:e})=>e).flatMap((e,n)=>e.map(({name:e})=>({target:e,wave:n+1})))
;return a.length>0?{...t,matrix:{include:a}}:t})},79608:function(e,n,s){s.d(n,{x:function(){return Planner}});var t=s(58500);var r=s.n(t);var a=s(64792);var i=s(86992);var o=s(91609);var l=s(87700)
;var u=s(6425);var d=s(51954);var c=s(23607);class Planner{target;release;session;rows;modules;previous;liveVersion;failure;#e=new Set;constructor(e,n){this.target=e;this.release=n
;const{modules:s,labels:t}=n.record;this.session=new d.u(e,n.record,n.kinds,[n.record]);this.rows=new u.Sc(t);this.modules=s.map((e,s)=>({module:e,index:s,label:t[s],kind:(0,c.I)(n.kinds,e.type),
plan:{changes:[]},plannedAt:0}))}get hasChanges(){return this.modules.some(({plan:e})=>e.changes.length>0)}async planAll(e,n){const{state:s}=this.target
;this.previous=s.live&&await s.release(s.live.number);if(this.previous)this.session.releases.push(this.previous);this.#e=new Set(this.previous?.memos)
;if(!this.modules.some(({kind:e})=>e.release!==undefined))this.liveVersion=s.live?.version;void this.#n();const t=[];for(const s of this.modules){try{await this.run(s,e,async()=>{
await this.#s(s,[...t]);await n(s);await this.#t(s)})}catch(e){return this.fail(s,e)}this.liveVersion??=s.plan.liveVersion;if(s.plan.changes.length>0)t.push(s.module)}}async planAgain(e){
this.adopt(e,await e.kind.plan(e.module,this.contextOf(e)))}adopt(e,n){Object.assign(e,{plan:n,plannedAt:Date.now()});this.rows.of(e.label).changes=n.changes.length>0?n.changes.map(u.uQ):undefined}
mark({label:e,plan:n},s){const t=n.changes.map(({summary:e})=>e);Object.assign(this.rows.of(e),t.length>0?{status:s,message:(0,a.XT)(t)}:{status:"unchanged",message:"already in place"})}
run({label:e},n,s){return this.rows.timed(e,()=>this.session.run(n,s))}fail({module:e,label:n},s){this.failure??={module:e.id,invalid:s instanceof l.dz};Object.assign(this.rows.of(n),{status:"failed",
message:(0,l.bD)(s)});this.target.diagnostics.push((0,u.Kv)(s,e))}async#n(){const{modules:e}=this.release.record;for(const{kind:n,module:s,index:r}of this.modules){if(!n.preload)continue;await(0,
t.setTimeout)(1);await n.preload(s,e.slice(0,r)).catch(()=>undefined)}}async#s(e,n){const{kind:s,module:t}=e;const{shared:r}=this.target;const a=this.contextOf(e,n);const plan=()=>s.plan(t,a)
;const l=r&&await(s.sharedAs?.(t,a));if(!r||l===undefined)return this.adopt(e,await plan());e.share=(0,i.Bj)(`${t.type} ${l}`).slice(0,32);this.adopt(e,await(0,o.P)(r.plans,e.share,plan))}
async#t({plan:{changes:e,needs:n={}}}){const{state:s,log:t}=this.target;for(const{key:r="",effect:a,summary:o}of e){const e=n[r];if(e===undefined||a!==undefined)continue
;const l=await s.environment.uses.usersAtStart(r);const u=l.find(n=>n.need!==undefined&&n.need!==(0,i.Bj)(e));if(!u)continue
;const d=`"${o}" also changes it for the application ${u.application}, whose release has other settings.`;t.warn("shared-resource-changed",`${d} Deploy that application with the same settings.`)}}
contextOf({index:e},n=[]){const{ear:s,files:t,variables:r,record:a}=this.release;const[i,o]=[a.modules.slice(0,e),a.modules.slice(e+1)];const l={previous:this.previous?.modules??[],remembered:this.#e}
;return{session:this.session,ear:s,files:t,variables:r,earlier:i,later:o,pending:n,...l}}}},48092:function(e,n,s){s.d(n,{w:function(){return previewDeploy}});var t=s(6425);var r=s(79608)
;var a=s(80187);async function previewDeploy(e,n,s){const i=new r.x(e,n);await i.planAll(s,n=>{i.mark(n,"planned");(0,a.LP)(n.plan.changes,e);const s=(0,a.sj)(n,e);if(s)e.diagnostics.push({...(0,
t.Kv)(s,n.module),severity:"warning"})});await i.session.close();const{failure:o,liveVersion:l,rows:u}=i;return{status:!o?"planned":o.invalid?"invalid":"failed",version:n.version,previousVersion:l,
failedModule:o?.module,modules:u.all}}},80187:function(e,n,s){s.d(n,{CD:function(){return refuseUnpermitted},LP:function(){return refuseIrreversible},sj:function(){return reloadRefusal}})
;var t=s(87700);function refuseIrreversible(e,{options:n}){const s=e.find(({irreversible:e})=>e!==undefined);if(!s||!n["require-undo"])return
;throw new t.sH("cannot-undo",`"${s.summary}" cannot be undone, and require-undo is set: ${s.irreversible}`,{suggestion:"To go ahead all the same, run it once without require-undo."})}
function reloadRefusal({plan:e},{options:n}){const s=e.changes.find(({reload:e})=>e!==undefined);if(!s||n["allow-reload"])return undefined
;return new t.sH("reload-required",`"${s.summary}" needs a reload of the server: ${s.reload}`,{suggestion:"A reload restarts every application on the server. Set allow-reload to permit it."})}
function refuseUnpermitted(e,n){refuseIrreversible(e.plan.changes,n);const s=reloadRefusal(e,n);if(s)throw s}},70316:function(e,n,s){s.d(n,{X:function(){return failureBudgetOf},g:function(){
return wavesOf}});var t=s(87700);function wavesOf(e,{canary:n,"wave-size":s=e.length},t){const r=e.some(e=>t(e).drain!==undefined);const a=r?Math.max(1,e.length-1):e.length;const i=[]
;for(let t=0;t<e.length;t+=i.at(-1).length)i.push(e.slice(t,t+Math.min(a,t===0&&n>0?n:s)));return i}function failureBudgetOf({"failure-budget":e},n){
const[,s,r]=/^(?:(\d+)|(\d+(?:\.\d+)?) ?%)$/.exec(e)??[];if(s!==undefined)return Number(s);if(r!==undefined&&Number(r)<=100)return Math.floor(Number(r)*n/100)
;throw new t.dz("bad-option",`failure-budget: "${e}" is neither a count nor a share.`,{suggestion:"Write it like 2 or 5%."})}},6425:function(e,n,s){s.d(n,{Kv:function(){return moduleDiagnostic},
Sc:function(){return Rows},uQ:function(){return describeChange}});var t=s(91609);var r=s(87700);function describeChange({summary:e,differences:n,irreversible:s,reload:t,notes:r}){
const a=n.map(e=>e.secret?{field:e.field,secret:true}:e);return{summary:e,differences:a,irreversible:s,reload:t,notes:r}}function moduleDiagnostic(e,n){const s=(0,r.T4)(e,"module-failed");return{
...s.file===undefined?n.location:{},...s,module:n.id}}class Rows{#r=new Map;constructor(e){for(const n of e)this.of(n)}get all(){return[...this.#r.values()]}of(e){return(0,t.P)(this.#r,e.id,()=>({
...e,status:"skipped",message:"",durationMs:0}))}async timed(e,n){const s=performance.now();try{return await n()}finally{this.of(e).durationMs+=Math.round(performance.now()-s)}}}},
95251:function(e,n,s){s.d(n,{v:function(){return describeRun}});function describeRun({command:e,rehearsal:n,version:s,actor:t,time:r}){
return`the ${n?"rehearsal":e}${s===undefined?"":` of ${s}`} that ${t} started at ${r}`}}};