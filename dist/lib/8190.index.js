"use strict";exports.id=8190;exports.ids=[8190];exports.modules={18190:function(e,s,t){t.r(s);t.d(s,{status:function(){return status}});var n=t(79608);var a=t(36681);var i=t(95251);var r=t(48260)
;var o=t(87700);var l=t(67148);async function inspect(e,s){const{kind:t,module:n,label:a,plan:i}=s;e.mark(s,"planned");e.rows.of(a).keptBytes=await(i.keptBytes?.())||undefined
;if(i.changes.length>0)return;try{await(t.verify?.(n,e.session))}catch(s){e.session.signal.throwIfAborted();Object.assign(e.rows.of(a),{status:"failed",message:(0,o.bD)(s)})}}
async function statusOf(e,s,t){const{live:r,journal:l}=e.state;if(l)e.log.warn("unfinished-run",`${(0,i.v)(l)} has not ended. If it is no longer running, run recover.`.replace(/^t/,"T"));if(!r){
if(l)return{status:"drifted",modules:[]};e.diagnostics.push((0,o.T4)((0,a.G)(e)));return{status:"failed",modules:[]}}const d=new n.x(e,await s.open(e,r));await d.planAll(t,e=>inspect(d,e))
;await d.session.close();const{failure:u,liveVersion:c,rows:f}=d;const h=l!==undefined||f.all.some(({status:e})=>e!=="unchanged");const m=u?"failed":h?"drifted":"unchanged";return{status:m,version:c,
previousVersion:c,failedModule:u?.module,modules:f.all}}const status=e=>l.a.use(e,{ear:false,lock:false},async s=>{const{targets:t,parallel:n}=s;const a=await(0,
r.HH)(t,n,t=>statusOf(t,s.storedReleases,e.signal));const i=new Set(t.map(({state:e})=>e.live?.sha256));return s.result(e=>a.get(e),["failed","drifted","unchanged"],i.size===1?[...i][0]:undefined)})},
79608:function(e,s,t){t.d(s,{x:function(){return Planner}});var n=t(58500);var a=t.n(n);var i=t(64792);var r=t(86992);var o=t(91609);var l=t(87700);var d=t(6425);var u=t(51954);var c=t(23607)
;class Planner{target;release;session;rows;modules;previous;liveVersion;failure;#e=new Set;constructor(e,s){this.target=e;this.release=s;const{modules:t,labels:n}=s.record
;this.session=new u.u(e,s.record,s.kinds,[s.record]);this.rows=new d.Sc(n);this.modules=t.map((e,t)=>({module:e,index:t,label:n[t],kind:(0,c.I)(s.kinds,e.type),plan:{changes:[]},plannedAt:0}))}
get hasChanges(){return this.modules.some(({plan:e})=>e.changes.length>0)}async planAll(e,s){const{state:t}=this.target;this.previous=t.live&&await t.release(t.live.number)
;if(this.previous)this.session.releases.push(this.previous);this.#e=new Set(this.previous?.memos);if(!this.modules.some(({kind:e})=>e.release!==undefined))this.liveVersion=t.live?.version
;void this.#s();const n=[];for(const t of this.modules){try{await this.run(t,e,async()=>{await this.#t(t,[...n]);await s(t);await this.#n(t)})}catch(e){return this.fail(t,e)}
this.liveVersion??=t.plan.liveVersion;if(t.plan.changes.length>0)n.push(t.module)}}async planAgain(e){this.adopt(e,await e.kind.plan(e.module,this.contextOf(e)))}adopt(e,s){Object.assign(e,{plan:s,
plannedAt:Date.now()});this.rows.of(e.label).changes=s.changes.length>0?s.changes.map(d.uQ):undefined}mark({label:e,plan:s},t){const n=s.changes.map(({summary:e})=>e)
;Object.assign(this.rows.of(e),n.length>0?{status:t,message:(0,i.XT)(n)}:{status:"unchanged",message:"already in place"})}run({label:e},s,t){return this.rows.timed(e,()=>this.session.run(s,t))}
fail({module:e,label:s},t){this.failure??={module:e.id,invalid:t instanceof l.dz};Object.assign(this.rows.of(s),{status:"failed",message:(0,l.bD)(t)});this.target.diagnostics.push((0,d.Kv)(t,e))}
async#s(){const{modules:e}=this.release.record;for(const{kind:s,module:t,index:a}of this.modules){if(!s.preload)continue;await(0,n.setTimeout)(1);await s.preload(t,e.slice(0,a)).catch(()=>undefined)}}
async#t(e,s){const{kind:t,module:n}=e;const{shared:a}=this.target;const i=this.contextOf(e,s);const plan=()=>t.plan(n,i);const l=a&&await(t.sharedAs?.(n,i))
;if(!a||l===undefined)return this.adopt(e,await plan());e.share=(0,r.Bj)(`${n.type} ${l}`).slice(0,32);this.adopt(e,await(0,o.P)(a.plans,e.share,plan))}async#n({plan:{changes:e,needs:s={}}}){
const{state:t,log:n}=this.target;for(const{key:a="",effect:i,summary:o}of e){const e=s[a];if(e===undefined||i!==undefined)continue;const l=await t.environment.uses.usersAtStart(a)
;const d=l.find(s=>s.need!==undefined&&s.need!==(0,r.Bj)(e));if(!d)continue;const u=`"${o}" also changes it for the application ${d.application}, whose release has other settings.`
;n.warn("shared-resource-changed",`${u} Deploy that application with the same settings.`)}}contextOf({index:e},s=[]){const{ear:t,files:n,variables:a,record:i}=this.release
;const[r,o]=[i.modules.slice(0,e),i.modules.slice(e+1)];const l={previous:this.previous?.modules??[],remembered:this.#e};return{session:this.session,ear:t,files:n,variables:a,earlier:r,later:o,
pending:s,...l}}}},6425:function(e,s,t){t.d(s,{Kv:function(){return moduleDiagnostic},Sc:function(){return Rows},uQ:function(){return describeChange}});var n=t(91609);var a=t(87700)
;function describeChange({summary:e,differences:s,irreversible:t,reload:n,notes:a}){const i=s.map(e=>e.secret?{field:e.field,secret:true}:e);return{summary:e,differences:i,irreversible:t,reload:n,
notes:a}}function moduleDiagnostic(e,s){const t=(0,a.T4)(e,"module-failed");return{...t.file===undefined?s.location:{},...t,module:s.id}}class Rows{#a=new Map;constructor(e){
for(const s of e)this.of(s)}get all(){return[...this.#a.values()]}of(e){return(0,n.P)(this.#a,e.id,()=>({...e,status:"skipped",message:"",durationMs:0}))}async timed(e,s){const t=performance.now()
;try{return await s()}finally{this.of(e).durationMs+=Math.round(performance.now()-t)}}}},95251:function(e,s,t){t.d(s,{v:function(){return describeRun}})
;function describeRun({command:e,rehearsal:s,version:t,actor:n,time:a}){return`the ${s?"rehearsal":e}${t===undefined?"":` of ${t}`} that ${n} started at ${a}`}}};