"use strict";exports.id=2582;exports.ids=[2582,803];exports.modules={22582:function(t,e,n){n.r(e);n.d(e,{main:function(){return main}});var r=n(91659);var s=n(93954);var o=n(57342);var a=n(64792)
;const i=15e4;function brief({id:t,type:e,target:n,status:r,message:s,durationMs:o},i){return{id:t,type:e,target:(0,a.ml)(n,i),status:r,message:(0,a.ml)(s,i),durationMs:o}}function resultsOf(t){
const e=[t=>t,...[1e3,200,40].map(t=>e=>brief(e,t)),({id:t,status:e})=>({id:t,status:e})];for(const n of e){const e=JSON.stringify(t.map(n));if(e.length<=i)return e}
const inTrouble=({status:t})=>["failed","rollback-failed","kept"].includes(t);const n=t.toSorted((t,e)=>Number(inTrouble(e))-Number(inTrouble(t)));const r=new Set(n.slice(0,t.length/2))
;return resultsOf(t.filter(t=>r.has(t)))}function outputsOf(t){const e={status:t.status,version:t.version,"previous-version":t.previousVersion,"failed-module":t.failedModule,
results:resultsOf(t.modules),sha256:t.sha256,"deploy-id":t.deployId,matrix:t.matrix&&JSON.stringify(t.matrix)}
;return[...Object.entries(e).map(([t,e=""])=>[t,e]),...t.modules.map(({id:t,status:e})=>[`module-${t}`,e])]}var c=n(90687);var u=n(77984);var l=n(11147);var f=n(74001);var d=n(89902);var p=n(21861)
;var m=n(29134);async function main(){const t=(0,u.W)();let e;const n=await(0,m.e)({deferRollback:true,readOptions:()=>(0,o.Tt)(m.A),async configure(t,n){const r=await(0,s.j)(t,n)
;if(!n&&!t["dry-run"])e=await(0,d.z)(t);return r},onStart:({application:t,deployId:n})=>e&&(0,p.BQ)({...e,application:t,deployId:n})},t);const a=t.aborted&&n.status==="incomplete";if(!a)(0,
p.rC)(n.status);for(const[t,e]of outputsOf(n))r.setOutput(t,e);await(0,f.m)(n);const i=r.getInput("report-artifact");if(i!==""&&!t.aborted)await(0,f.u)(i,n);await(0,l.n)(c.a[n.status])}},
74001:function(t,e,n){n.d(e,{m:function(){return publish},u:function(){return uploadAs}});var r=n(51455);var s=n.n(r);var o=n(91659);var a=n(65110);var i=n(803);var c=n(65655);var u=n(64792)
;var l=n(90687);var f=n(87700);var d=n(1788);const p=10;function annotate({diagnostics:t}){const e={error:0,warning:0};for(const n of(0,a.J)(t)){const{severity:t,code:r,file:s,line:a,column:i}=n
;if(++e[t]>p)o.info((0,c.C)(n));else o[t]((0,d.tJ)(`${(0,u.$t)(n)} ${(0,u.WE)(n)}`.trim()),{title:r,file:s,startLine:a,startColumn:i})}}async function publish(t){if(t.rule!==undefined)o.info((0,
d.tJ)(t.rule));o.info((0,c.U)(t));annotate(t);const e=t.diagnostics.some(({severity:t})=>t==="error");if(l.a[t.status]!==0&&!e)o.error((0,d.tJ)((0,l.V)(t)));const n=process.env.GITHUB_STEP_SUMMARY
;if(!n)return;await(0,r.appendFile)(n,(0,i.reportMarkdown)(t)).catch(t=>o.warning(`The job summary was not written: ${(0,f.bD)(t)}`))}async function uploadAs(t,e){try{
await(await Promise.all([n.e(1143),n.e(3669),n.e(9594),n.e(6169)]).then(n.bind(n,56169))).uploadReport(t,JSON.stringify(e,undefined,2))}catch(t){o.warning((0,d.tJ)(`The report was not uploaded: ${(0,
f.bD)(t)}`))}}},89902:function(t,e,n){n.d(e,{l:function(){return restoreOptions},z:function(){return optionsToSave}});var r=n(57856);var s=n(93954);var o=n(34051);var a=n(1434);var i=n(57342)
;var c=n(87700);const u=[...["ear","sha256","artifact","run-id","repository","github-token"],...["vars","secrets","set","target","to","from","sarif","markdown","job-status"]]
;const l=["XDG_STATE_HOME","HOME","USERPROFILE"];const hide=(t,e)=>t===""||(0,o.ii)(t).length>0?t:(0,o.Po)(e);const onTarget=(t,e)=>`${t} of the target ${e}`;function linesOf(t){
if(t instanceof Map)return[...t].map(t=>t.join("="));return[t??[]].flat().map(String)}function textsOf(t){const e=a.Fx.map(([t])=>t).filter(t=>!u.includes(t));const n=e.map(e=>[e,linesOf(t[e])])
;return Object.fromEntries(n.filter(([,t])=>t.length>0))}function differences(t,e){const differs=n=>linesOf(t[n]).join("\n")!==linesOf(e[n]).join("\n")
;return Object.fromEntries(a.Fx.filter(([t])=>differs(t)).map(([e])=>[e,t[e]]))}function proxyVariables(t){return r.bD.map(e=>[e,(0,o.cg)((0,r.zN)(e,process.env),e,t)])}
async function optionsToSave(t){const{options:e,fleet:n}=await(0,s.j)((0,o.Et)(t,hide),true);const r=n.map(({name:t,options:n})=>({name:t,options:textsOf((0,
o.Et)(differences(n,e),(e,n)=>hide(e,onTarget(n,t))))}));const a=l.map(t=>[t,process.env[t]??""]);const i=Object.fromEntries([...a,...proxyVariables(hide)]);return{options:textsOf((0,o.Et)(e,hide)),
targets:r,variables:i}}function secretsOfInputs(t){const e=(0,o.Fj)(t);proxyVariables((t,n)=>{e.set(n,t);return t});return e}async function secretsOfFile(t,e){
const[n,r]=[t.options.config?.[0],t.options.environment?.[0]];const a=await(0,s.j)({...e,config:n,environment:r,target:[]},true).catch(()=>undefined);if(!a)return[]
;const i=a.fleet.flatMap(({name:t,options:e})=>[...(0,o.Fj)(e)].map(([e,n])=>[onTarget(e,t),n]));return[...(0,o.Fj)(a.options),...i]}async function secretsFor(t,e){
const n=[t,...t.targets].flatMap(({options:t})=>Object.values(t).flat());const r=new Set([...n,...Object.values(t.variables)].flatMap(o.ii));let s=secretsOfInputs(e)
;const missing=()=>[...r].filter(t=>!s.get(t));if(missing().length>0)s=new Map([...await secretsOfFile(t,e),...s]);if(missing().length===0)return s
;throw new c.sH("secret-gone",`The post step cannot undo anything, since a secret of the main step is empty by now: ${missing().join(", ")}.`,{
suggestion:"Take it straight from the secrets context, which holds for the whole job."})}async function restoreOptions(t,e,n){const s=await secretsFor(t,e)
;for(const t of r.bD)delete process.env[t.toUpperCase()];for(const[e,n]of Object.entries(t.variables)){if(n==="")delete process.env[e];else process.env[e]=(0,o.ks)(n,s)}const read=t=>(0,
i.Tt)(e=>t[e]?.map(t=>(0,o.ks)(t,s)));const a=read(t.options);return{options:(0,i.AT)(a,n),fleet:t.targets.map(({name:t,options:e})=>({name:t,options:(0,i.AT)(a,read(e),n)}))}}},21861:function(t,e,n){
n.d(e,{BQ:function(){return saveRun},Sj:function(){return loadRun},rC:function(){return saveEnding}});var r=n(91659);function saveRun({targets:t,...e}){
for(const[e,n]of t.entries())r.saveState(`target_${e}`,n);r.saveState("run",{...e,targetCount:t.length})}function saveEnding(t){r.saveState("ending",t)}function loadRun(){const t=r.getState("run")
;if(t==="")return undefined;const{targetCount:e,...n}=JSON.parse(t);const s=Array.from({length:e},(t,e)=>JSON.parse(r.getState(`target_${e}`)));return{...n,targets:s,
ending:r.getState("ending")||undefined}}},29134:function(t,e,n){n.d(e,{A:function(){return inputText},e:function(){return runStep}});var r=n(91659);var s=n(41512);var o=n(1788);var a=n(77984)
;var i=n(11147);function inputText(t){return r.getInput(t,{trimWhitespace:false})}function runStep(t,e=(0,a.W)()){(0,i.U)();const c=new o.Vy({line:r.info,startGroup:r.startGroup,endGroup:r.endGroup,
onSecret:r.setSecret});return(0,s.d)({...t,log:c,signal:e,downloadEar:async t=>(await Promise.all([n.e(1143),n.e(3669),n.e(9594),n.e(6169)]).then(n.bind(n,56169))).downloadEar(t,c)})}},
803:function(t,e,n){n.r(e);n.d(e,{commentMarkdown:function(){return commentMarkdown},reportMarkdown:function(){return reportMarkdown}});var r=n(65060);var s=n(65110);var o=n(64792)
;function bytesOf(t){return typeof t==="string"?Buffer.byteLength(t)+1:t.lines.reduce((t,e)=>t+bytesOf(e),0)}function shareOf(t,e){let n=e;const r=t.map(bytesOf).sort((t,e)=>t-e)
;for(const[t,e]of r.entries()){const s=n/(r.length-t);if(e>s)return s;n-=e}return e}function fitted(t,e){const n=t.filter(t=>typeof t==="string")
;const r=shareOf(t.filter(t=>typeof t!=="string"),e-bytesOf(n.join("\n")));const linesOf=t=>{if(typeof t==="string")return[t];let e=0;const n=t.lines.filter(t=>(e+=bytesOf(t))<=r)
;const s=t.lines.length-n.length;return s===0?n:[...n,"",`Not shown: ${(0,o.hS)(s,t.noun)}. The report has them all.`]};return t.flatMap(linesOf).join("\n")}const a=/([^\s|`]+)/
;const i=/:\/\/|www\.|@[\w-]|:[\w+-]+:|#\d|\bGH-\d/i;function escapeMarkup(t){return t.replace(/[\\`*_[\]|~$]/g,"\\$&").replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;")}
function escapeWord(t){if(!i.test(t))return escapeMarkup(t);const[,e=t,n=""]=/^(.+)([.,;])$/.exec(t)??[];return`\`${e}\`${n}`}function escapeMarkdown(t,e){return(0,
o.ml)(t.replace(/[\s\p{Cc}]+/gu," ").trim(),e).split(a).map(escapeWord).join("").replace(/^[#+-]/,"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}var c=n(43844);var u=n(90687);const l=95e4;const f=6e4
;const d=200;const p=2e3;const m=20;const g={applied:"\u2705",deployed:"\u2705",restored:"\u2705",undeployed:"\u2705",valid:"\u2705",unchanged:"\u26aa",skipped:"\u23ed\ufe0f",planned:"\ud83d\udcdd",
"rolled-back":"\u21a9\ufe0f",kept:"\ud83d\udccc",drifted:"\u26a0\ufe0f",failed:"\u274c",invalid:"\u274c","rollback-failed":"\ud83d\uded1",incomplete:"\ud83d\uded1"}
;const v=/^https:\/\/[\w.:-]+\/[\w.-]+\/[\w.-]+\/actions\/runs\/(\d+)$/;function markdown_escape(t,e=p){return escapeMarkdown(t,e)}function cellOf(t,e){
if(e==="Status"||e==="Result")return`${g[t]??""}&nbsp;${t}`;const n=e==="Run"?v.exec(t)?.[1]:undefined;return n===undefined?markdown_escape(t,d):`[${n}](${t})`}function table({head:t,rows:e}){
if(e.length===0)return[];const line=t=>`| ${t.join(" | ")} |`;const n=e.map(e=>line(e.map((e,n)=>cellOf(e,t[n]))));return[line(t),line(t.map(()=>"---")),{lines:n,noun:"row"}]}function titled(t,e){
return e.length===0?[]:[`### ${t}`,"",...e]}function list(t,e,n="item"){return titled(t,e.length===0?[]:[{lines:e,noun:n}])}
function facts({command:t,environment:e,version:n,previousVersion:r,sha256:s,status:o}){const a=r===undefined||r===n?n:`${r} \u2192 ${n??"none"}`;const i={Command:t,Environment:e,
Version:a!==undefined&&o==="rolled-back"?`${a}, undone`:a,"SHA-256":t==="plan"?s:s?.slice(0,12)}
;return[Object.entries(i).flatMap(([t,e])=>e===undefined?[]:`**${t}** ${markdown_escape(e,d)}`).join(" \xb7 ")]}function targetSection({targets:t=[]},e){
if(t.length<=m)return titled("Targets",table(e));const n=(0,r.$)(e.rows,([,t,e])=>`${t} ${e}`).map(t=>[...t[0].slice(1,3),String(t.length)])
;const s=t.filter(({failedModule:t,status:e})=>t!==undefined||u.a[e]>1);return titled("Targets",[...table({head:["Status","Live version","Targets"],rows:n.slice(0,m)}),"",...table({head:e.head,
rows:e.rows.slice(0,Math.min(s.length,m))}),"",`<details><summary>All ${t.length} targets</summary>`,"",...table(e),"","</details>"])}function diagnosticItem(t){const e=(0,o.$t)(t)
;return`- ${e===""?"":`**${markdown_escape(e)}** `}${markdown_escape((0,o.WE)(t))} (${markdown_escape(t.code)})`}function withoutRepeatedErrors(t){
const e=new Set(t.diagnostics.filter(({severity:t})=>t==="error").map(({message:t})=>t));const n=t.modules.map(t=>e.has(t.message)?{...t,message:"see the error above"}:t);return{...t,modules:n}}
function iconOf({status:t,targets:e=[]}){const n=t==="deployed"&&e.some(t=>u.a[t.status]!==0);return n?"\u26a0\ufe0f":g[t]}function partsOf(t){
const{modules:e,targets:n,history:r,changes:o,leftChanged:a,kept:i}=(0,c.K)(withoutRepeatedErrors(t));const item=t=>`- ${markdown_escape(t)}`;const diagnostics=e=>(0,
s.J)(t.diagnostics).filter(t=>t.severity===e).map(diagnosticItem);const l=o.flatMap(({title:t,irreversible:e})=>e===undefined?[]:item(`${t}: ${e}`))
;const f=o.flatMap(({title:t,lines:e})=>[`- **${markdown_escape(t)}**`,...e.map(t=>`  ${item(t)}`)]);const d=[[`## ${iconOf(t)} ${markdown_escape((0,
u.V)(t))}`],facts(t),list("Errors",diagnostics("error")),list("Cannot be undone",l),list(a.title,a.lines.map(item)),titled("Modules",table(e)),targetSection(t,n),list("Changes",f,"line"),titled("History",table(r)),list(`${i.title} on purpose`,i.lines.map(item)),list("Warnings",diagnostics("warning"))]
;return d.filter(t=>t.length>0).flatMap(t=>[...t,""])}function reportMarkdown(t){return fitted(partsOf(t),l)}function commentMarkdown(t){return fitted(partsOf(t),f)}}};