"use strict";exports.id=7718;exports.ids=[7718,803];exports.modules={27718:function(t,e,n){n.r(e);n.d(e,{post:function(){return post}});var r=n(91659);var o=n(1434);var s=n(57342);var a=n(90687)
;var i=n(87700);var c=n(11147);var u=n(74001);var f=n(89902);var l=n(21861);var d=n(29134);const p={failure:"has failed",cancelled:"was cancelled"};function currentInputs(){const t={}
;for(const[e]of o.Fx){try{Object.assign(t,(0,s.Tt)(t=>t===e?(0,d.A)(e):undefined))}catch(t){if(!(t instanceof i.sH))throw t}}return t}async function undo(t,e){const n={command:t,
application:e.application,from:e.deployId};const r=currentInputs();const o=await(0,d.e)({deferRollback:false,readOptions:()=>({...n,secrets:r.secrets}),configure:()=>(0,f.l)(e,r,n)})
;if(o.status==="failed"||o.status==="invalid"){o.diagnostics.push({severity:"error",code:"not-undone",message:"What the main step changed is still in place.",
suggestion:`Mend the cause, and run the command ${t} with from: ${e.deployId}.`})}return o}function mayBeLive(t){const isLive=({status:t,version:e})=>t==="unchanged"&&e!==undefined
;return a.a[t.status]===0&&(t.targets??[t]).some(isLive)}async function finish(t,e){const isOn=e=>t.options[e]?.[0]==="true";let n;if(t.ending===undefined&&(isOn("rollback-on-failure")||!e)){
r.info("The step was interrupted. Recovering.");n=await undo("recover",t)}const o=p[r.getInput("job-status").toLowerCase()];const s=e&&(n?mayBeLive(n):t.ending==="deployed")
;if(!s||!isOn("rollback-on-job-failure")||o===undefined)return n;r.info(`The job ${o}, and rollback-on-job-failure is set. Undoing the deploy.`);const a=await undo("rollback",t)
;return a.status==="unchanged"?n??a:a}function finalStatus({status:t},e){if(t==="restored"||t==="undeployed")return e?"rolled-back":t;return t==="incomplete"?t:undefined}async function post(){
const t=(0,l.Sj)();if(!t)return;const e=t.options.command?.[0]==="deploy";const n=await finish(t,e);if(!n)return;const o=finalStatus(n,e);if(o!==undefined){r.setOutput("status",o)
;r.exportVariable("EAR_DEPLOY_FINAL_STATUS",o)}await(0,u.m)(n);const s=t.options["report-artifact"]?.[0];if(s!==undefined)await(0,u.u)(`${s}-post`,n);await(0,c.n)(a.a[n.status])}},
74001:function(t,e,n){n.d(e,{m:function(){return publish},u:function(){return uploadAs}});var r=n(51455);var o=n.n(r);var s=n(91659);var a=n(65110);var i=n(803);var c=n(65655);var u=n(64792)
;var f=n(90687);var l=n(87700);var d=n(1788);const p=10;function annotate({diagnostics:t}){const e={error:0,warning:0};for(const n of(0,a.J)(t)){const{severity:t,code:r,file:o,line:a,column:i}=n
;if(++e[t]>p)s.info((0,c.C)(n));else s[t]((0,d.tJ)(`${(0,u.$t)(n)} ${(0,u.WE)(n)}`.trim()),{title:r,file:o,startLine:a,startColumn:i})}}async function publish(t){if(t.rule!==undefined)s.info((0,
d.tJ)(t.rule));s.info((0,c.U)(t));annotate(t);const e=t.diagnostics.some(({severity:t})=>t==="error");if(f.a[t.status]!==0&&!e)s.error((0,d.tJ)((0,f.V)(t)));const n=process.env.GITHUB_STEP_SUMMARY
;if(!n)return;await(0,r.appendFile)(n,(0,i.reportMarkdown)(t)).catch(t=>s.warning(`The job summary was not written: ${(0,l.bD)(t)}`))}async function uploadAs(t,e){try{
await(await Promise.all([n.e(1143),n.e(3669),n.e(9594),n.e(6169)]).then(n.bind(n,56169))).uploadReport(t,JSON.stringify(e,undefined,2))}catch(t){s.warning((0,d.tJ)(`The report was not uploaded: ${(0,
l.bD)(t)}`))}}},89902:function(t,e,n){n.d(e,{l:function(){return restoreOptions},z:function(){return optionsToSave}});var r=n(57856);var o=n(93954);var s=n(34051);var a=n(1434);var i=n(57342)
;var c=n(87700);const u=[...["ear","sha256","artifact","run-id","repository","github-token"],...["vars","secrets","set","target","to","from","sarif","markdown","job-status"]]
;const f=["XDG_STATE_HOME","HOME","USERPROFILE"];const hide=(t,e)=>t===""||(0,s.ii)(t).length>0?t:(0,s.Po)(e);const onTarget=(t,e)=>`${t} of the target ${e}`;function linesOf(t){
if(t instanceof Map)return[...t].map(t=>t.join("="));return[t??[]].flat().map(String)}function textsOf(t){const e=a.Fx.map(([t])=>t).filter(t=>!u.includes(t));const n=e.map(e=>[e,linesOf(t[e])])
;return Object.fromEntries(n.filter(([,t])=>t.length>0))}function differences(t,e){const differs=n=>linesOf(t[n]).join("\n")!==linesOf(e[n]).join("\n")
;return Object.fromEntries(a.Fx.filter(([t])=>differs(t)).map(([e])=>[e,t[e]]))}function proxyVariables(t){return r.bD.map(e=>[e,(0,s.cg)((0,r.zN)(e,process.env),e,t)])}
async function optionsToSave(t){const{options:e,fleet:n}=await(0,o.j)((0,s.Et)(t,hide),true);const r=n.map(({name:t,options:n})=>({name:t,options:textsOf((0,
s.Et)(differences(n,e),(e,n)=>hide(e,onTarget(n,t))))}));const a=f.map(t=>[t,process.env[t]??""]);const i=Object.fromEntries([...a,...proxyVariables(hide)]);return{options:textsOf((0,s.Et)(e,hide)),
targets:r,variables:i}}function secretsOfInputs(t){const e=(0,s.Fj)(t);proxyVariables((t,n)=>{e.set(n,t);return t});return e}async function secretsOfFile(t,e){
const[n,r]=[t.options.config?.[0],t.options.environment?.[0]];const a=await(0,o.j)({...e,config:n,environment:r,target:[]},true).catch(()=>undefined);if(!a)return[]
;const i=a.fleet.flatMap(({name:t,options:e})=>[...(0,s.Fj)(e)].map(([e,n])=>[onTarget(e,t),n]));return[...(0,s.Fj)(a.options),...i]}async function secretsFor(t,e){
const n=[t,...t.targets].flatMap(({options:t})=>Object.values(t).flat());const r=new Set([...n,...Object.values(t.variables)].flatMap(s.ii));let o=secretsOfInputs(e)
;const missing=()=>[...r].filter(t=>!o.get(t));if(missing().length>0)o=new Map([...await secretsOfFile(t,e),...o]);if(missing().length===0)return o
;throw new c.sH("secret-gone",`The post step cannot undo anything, since a secret of the main step is empty by now: ${missing().join(", ")}.`,{
suggestion:"Take it straight from the secrets context, which holds for the whole job."})}async function restoreOptions(t,e,n){const o=await secretsFor(t,e)
;for(const t of r.bD)delete process.env[t.toUpperCase()];for(const[e,n]of Object.entries(t.variables)){if(n==="")delete process.env[e];else process.env[e]=(0,s.ks)(n,o)}const read=t=>(0,
i.Tt)(e=>t[e]?.map(t=>(0,s.ks)(t,o)));const a=read(t.options);return{options:(0,i.AT)(a,n),fleet:t.targets.map(({name:t,options:e})=>({name:t,options:(0,i.AT)(a,read(e),n)}))}}},21861:function(t,e,n){
n.d(e,{BQ:function(){return saveRun},Sj:function(){return loadRun},rC:function(){return saveEnding}});var r=n(91659);function saveRun({targets:t,...e}){
for(const[e,n]of t.entries())r.saveState(`target_${e}`,n);r.saveState("run",{...e,targetCount:t.length})}function saveEnding(t){r.saveState("ending",t)}function loadRun(){const t=r.getState("run")
;if(t==="")return undefined;const{targetCount:e,...n}=JSON.parse(t);const o=Array.from({length:e},(t,e)=>JSON.parse(r.getState(`target_${e}`)));return{...n,targets:o,
ending:r.getState("ending")||undefined}}},29134:function(t,e,n){n.d(e,{A:function(){return inputText},e:function(){return runStep}});var r=n(91659);var o=n(41512);var s=n(1788);var a=n(77984)
;var i=n(11147);function inputText(t){return r.getInput(t,{trimWhitespace:false})}function runStep(t,e=(0,a.W)()){(0,i.U)();const c=new s.Vy({line:r.info,startGroup:r.startGroup,endGroup:r.endGroup,
onSecret:r.setSecret});return(0,o.d)({...t,log:c,signal:e,downloadEar:async t=>(await Promise.all([n.e(1143),n.e(3669),n.e(9594),n.e(6169)]).then(n.bind(n,56169))).downloadEar(t,c)})}},
803:function(t,e,n){n.r(e);n.d(e,{commentMarkdown:function(){return commentMarkdown},reportMarkdown:function(){return reportMarkdown}});var r=n(65060);var o=n(65110);var s=n(64792)
;function bytesOf(t){return typeof t==="string"?Buffer.byteLength(t)+1:t.lines.reduce((t,e)=>t+bytesOf(e),0)}function shareOf(t,e){let n=e;const r=t.map(bytesOf).sort((t,e)=>t-e)
;for(const[t,e]of r.entries()){const o=n/(r.length-t);if(e>o)return o;n-=e}return e}function fitted(t,e){const n=t.filter(t=>typeof t==="string")
;const r=shareOf(t.filter(t=>typeof t!=="string"),e-bytesOf(n.join("\n")));const linesOf=t=>{if(typeof t==="string")return[t];let e=0;const n=t.lines.filter(t=>(e+=bytesOf(t))<=r)
;const o=t.lines.length-n.length;return o===0?n:[...n,"",`Not shown: ${(0,s.hS)(o,t.noun)}. The report has them all.`]};return t.flatMap(linesOf).join("\n")}const a=/([^\s|`]+)/
;const i=/:\/\/|www\.|@[\w-]|:[\w+-]+:|#\d|\bGH-\d/i;function escapeMarkup(t){return t.replace(/[\\`*_[\]|~$]/g,"\\$&").replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;")}
function escapeWord(t){if(!i.test(t))return escapeMarkup(t);const[,e=t,n=""]=/^(.+)([.,;])$/.exec(t)??[];return`\`${e}\`${n}`}function escapeMarkdown(t,e){return(0,
s.ml)(t.replace(/[\s\p{Cc}]+/gu," ").trim(),e).split(a).map(escapeWord).join("").replace(/^[#+-]/,"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}var c=n(43844);var u=n(90687);const f=95e4;const l=6e4
;const d=200;const p=2e3;const m=20;const g={applied:"\u2705",deployed:"\u2705",restored:"\u2705",undeployed:"\u2705",valid:"\u2705",unchanged:"\u26aa",skipped:"\u23ed\ufe0f",planned:"\ud83d\udcdd",
"rolled-back":"\u21a9\ufe0f",kept:"\ud83d\udccc",drifted:"\u26a0\ufe0f",failed:"\u274c",invalid:"\u274c","rollback-failed":"\ud83d\uded1",incomplete:"\ud83d\uded1"}
;const h=/^https:\/\/[\w.:-]+\/[\w.-]+\/[\w.-]+\/actions\/runs\/(\d+)$/;function markdown_escape(t,e=p){return escapeMarkdown(t,e)}function cellOf(t,e){
if(e==="Status"||e==="Result")return`${g[t]??""}&nbsp;${t}`;const n=e==="Run"?h.exec(t)?.[1]:undefined;return n===undefined?markdown_escape(t,d):`[${n}](${t})`}function table({head:t,rows:e}){
if(e.length===0)return[];const line=t=>`| ${t.join(" | ")} |`;const n=e.map(e=>line(e.map((e,n)=>cellOf(e,t[n]))));return[line(t),line(t.map(()=>"---")),{lines:n,noun:"row"}]}function titled(t,e){
return e.length===0?[]:[`### ${t}`,"",...e]}function list(t,e,n="item"){return titled(t,e.length===0?[]:[{lines:e,noun:n}])}
function facts({command:t,environment:e,version:n,previousVersion:r,sha256:o,status:s}){const a=r===undefined||r===n?n:`${r} \u2192 ${n??"none"}`;const i={Command:t,Environment:e,
Version:a!==undefined&&s==="rolled-back"?`${a}, undone`:a,"SHA-256":t==="plan"?o:o?.slice(0,12)}
;return[Object.entries(i).flatMap(([t,e])=>e===undefined?[]:`**${t}** ${markdown_escape(e,d)}`).join(" \xb7 ")]}function targetSection({targets:t=[]},e){
if(t.length<=m)return titled("Targets",table(e));const n=(0,r.$)(e.rows,([,t,e])=>`${t} ${e}`).map(t=>[...t[0].slice(1,3),String(t.length)])
;const o=t.filter(({failedModule:t,status:e})=>t!==undefined||u.a[e]>1);return titled("Targets",[...table({head:["Status","Live version","Targets"],rows:n.slice(0,m)}),"",...table({head:e.head,
rows:e.rows.slice(0,Math.min(o.length,m))}),"",`<details><summary>All ${t.length} targets</summary>`,"",...table(e),"","</details>"])}function diagnosticItem(t){const e=(0,s.$t)(t)
;return`- ${e===""?"":`**${markdown_escape(e)}** `}${markdown_escape((0,s.WE)(t))} (${markdown_escape(t.code)})`}function withoutRepeatedErrors(t){
const e=new Set(t.diagnostics.filter(({severity:t})=>t==="error").map(({message:t})=>t));const n=t.modules.map(t=>e.has(t.message)?{...t,message:"see the error above"}:t);return{...t,modules:n}}
function iconOf({status:t,targets:e=[]}){const n=t==="deployed"&&e.some(t=>u.a[t.status]!==0);return n?"\u26a0\ufe0f":g[t]}function partsOf(t){
const{modules:e,targets:n,history:r,changes:s,leftChanged:a,kept:i}=(0,c.K)(withoutRepeatedErrors(t));const item=t=>`- ${markdown_escape(t)}`;const diagnostics=e=>(0,
o.J)(t.diagnostics).filter(t=>t.severity===e).map(diagnosticItem);const f=s.flatMap(({title:t,irreversible:e})=>e===undefined?[]:item(`${t}: ${e}`))
;const l=s.flatMap(({title:t,lines:e})=>[`- **${markdown_escape(t)}**`,...e.map(t=>`  ${item(t)}`)]);const d=[[`## ${iconOf(t)} ${markdown_escape((0,
u.V)(t))}`],facts(t),list("Errors",diagnostics("error")),list("Cannot be undone",f),list(a.title,a.lines.map(item)),titled("Modules",table(e)),targetSection(t,n),list("Changes",l,"line"),titled("History",table(r)),list(`${i.title} on purpose`,i.lines.map(item)),list("Warnings",diagnostics("warning"))]
;return d.filter(t=>t.length>0).flatMap(t=>[...t,""])}function reportMarkdown(t){return fitted(partsOf(t),f)}function commentMarkdown(t){return fitted(partsOf(t),l)}}};