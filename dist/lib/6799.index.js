"use strict";exports.id=6799;exports.ids=[6799];exports.modules={36799:function(e,t,n){n.r(t);n.d(t,{rehearse:function(){return rehearse}});var s=n(1725);var r=n(23607)
;function differencesBetween(e,t,n){return[...new Set([...e.keys(),...t.keys()])].flatMap(s=>{const[r,a]=[e.get(s),t.get(s)];if(!r)return n?`${s} has changed.`:`${s} is new.`
;if(!a)return n?`${s} is still as the release made it.`:`${s} is gone.`;const o=[...new Set([...Object.keys(r),...Object.keys(a)])].flatMap(e=>{if(!Object.hasOwn(r,e))return`${e} (new)`
;if(!Object.hasOwn(a,e))return`${e} (gone)`;return r[e]===a[e]?[]:e});return o.length>0?`${s} differs in: ${o.join(", ")}.`:[]})}var a=n(79608);async function takeSnapshot(e,t,n){const s=new a.x({
...e,shared:undefined},t);const r=new Map;await s.planAll(n,({kind:e,module:t,label:n,plan:s})=>{if(!e.snapshot)r.set(t.id,snapshotOfPlan(s,n.target))});for(const e of s.modules){
const{kind:t,module:a}=e;if(!t.snapshot)continue;try{const o=s.contextOf(e);r.set(a.id,await s.run(e,n,()=>t.snapshot(a,o)))}catch(t){if(!s.failure)s.fail(e,t)}}await s.session.close();return{
modules:r,rows:s.rows,failure:s.failure}}function snapshotOfPlan({changes:e,liveVersion:t,witness:n},s){const r=new Map(e.map(entryOf));const a={"its version":t??"",
"whether it works":JSON.stringify(n??"")};return r.set(s,a)}function entryOf({summary:e,key:t,undo:n,differences:s}){const[,r="",a=e]=/^(\S+) (.*)$/s.exec(e)??[]
;const o=s.map(({field:e,from:t=""})=>[e,t]);const i=t===undefined?[]:flatten(n?.before,[]);const u=Object.fromEntries([...i,...o]);return[a,{...u,"whether it exists":r}]}function flatten(e,t){
if(e===undefined)return[];if(typeof e!=="object"||e===null||Array.isArray(e))return[[t.join(".")||"value",JSON.stringify(e)]];return Object.entries(e).flatMap(([e,n])=>flatten(n,[...t,e]))}
var o=n(64792);var i=n(95251);var u=n(48260);var l=n(87700);var c=n(93837);var f=n(67148);const d=200;const rehearse=e=>f.a.use(e,{ear:true,lock:true},async t=>{
const{targets:n,parallel:r,runContext:a}=t;n.forEach(refuseRunLeftInPlace);const o=await(0,c.recoverBeforeDeploy)(t);if(o)return o;const i=await t.sha256();const read=s=>e.log.group(s,()=>(0,
u.HH)(n,r,n=>takeSnapshot(n,t.releaseFor(n),e.signal)));const l=await read("Read the targets")
;if([...l.values()].some(({failure:e})=>e))return t.result(e=>unreadOutcome(l.get(e)),["invalid","failed"],i);const{status:f,outcomes:d}=await(0,s.v)(n.map(e=>({target:e,release:t.releaseFor(e),
command:"deploy",rehearsal:true})),a);const h=f!=="failed"&&f!=="invalid"&&f!=="unchanged"
;if(f==="unchanged")e.log.warn("nothing-rehearsed","The targets have this release already, so no undo was tried.");if(!h||e.signal.aborted)return t.result(e=>d.get(e),[f],i)
;const g=await read("Read the targets again");for(const[e,n]of d)compare(t,e,n,[l.get(e),g.get(e)]);const m=[...d.values()].some(e=>e.status==="incomplete")
;return t.result(e=>d.get(e),[m?"incomplete":f],i)});function refuseRunLeftInPlace({state:{journal:e}}){if(!e?.leftInPlace)return;throw new l.sH("unfinished-run",`Nothing was rehearsed, since ${(0,
i.v)(e)} was left in place.`,{suggestion:"Run recover to undo it, or deploy to carry on from it."})}function unreadOutcome({failure:e,rows:t}){return{status:e?.invalid?"invalid":"failed",
failedModule:e?.module,modules:t.all}}function compare(e,t,n,[s,a]){const{kinds:o}=e.releaseFor(t);const i=new Set
;for(const e of n.modules.toSorted((e,t)=>Number(e.status==="unchanged")-Number(t.status==="unchanged"))){const[n,u]=[s.modules.get(e.id),a.modules.get(e.id)];if(!n||!u)continue
;const l=differencesBetween(n,u,!(0,r.I)(o,e.type).snapshot).filter(e=>!i.has(e));for(const e of l)i.add(e);if(l.length>0)reportDifferences(l,e,t)}if(i.size>0||a.failure)n.status="incomplete"}
function reportDifferences(e,t,n){const s=e.length>d?[`${e.length-d} more things differ.`]:[];const r=[...e.slice(0,d),...s].map(e=>({message:e,harmless:false}))
;if(t.status!=="failed")Object.assign(t,{status:"rollback-failed",message:(0,o.XT)(e," ")});t.left=[...t.left??[],...r];n.diagnostics.push({severity:"error",code:"not-restored",module:t.id,
message:`The rollback did not bring back what was there. ${(0,o.XT)(e," ")}`,suggestion:"Mend the undo script or the change, and put this target right by hand. Other writers must be idle."})}}};