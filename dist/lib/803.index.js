"use strict";exports.id=803;exports.ids=[803];exports.modules={803:function(e,t,n){n.r(t);n.d(t,{commentMarkdown:function(){return commentMarkdown},reportMarkdown:function(){return reportMarkdown}})
;var r=n(65060);var s=n(65110);var o=n(64792);function bytesOf(e){return typeof e==="string"?Buffer.byteLength(e)+1:e.lines.reduce((e,t)=>e+bytesOf(t),0)}function shareOf(e,t){let n=t
;const r=e.map(bytesOf).sort((e,t)=>e-t);for(const[e,t]of r.entries()){const s=n/(r.length-e);if(t>s)return s;n-=t}return t}function fitted(e,t){const n=e.filter(e=>typeof e==="string")
;const r=shareOf(e.filter(e=>typeof e!=="string"),t-bytesOf(n.join("\n")));const linesOf=e=>{if(typeof e==="string")return[e];let t=0;const n=e.lines.filter(e=>(t+=bytesOf(e))<=r)
;const s=e.lines.length-n.length;return s===0?n:[...n,"",`Not shown: ${(0,o.hS)(s,e.noun)}. The report has them all.`]};return e.flatMap(linesOf).join("\n")}const a=/([^\s|`]+)/
;const i=/:\/\/|www\.|@[\w-]|:[\w+-]+:|#\d|\bGH-\d/i;function escapeMarkup(e){return e.replace(/[\\`*_[\]|~$]/g,"\\$&").replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;")}
function escapeWord(e){if(!i.test(e))return escapeMarkup(e);const[,t=e,n=""]=/^(.+)([.,;])$/.exec(e)??[];return`\`${t}\`${n}`}function escapeMarkdown(e,t){return(0,
o.ml)(e.replace(/[\s\p{Cc}]+/gu," ").trim(),t).split(a).map(escapeWord).join("").replace(/^[#+-]/,"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}var l=n(43844);var c=n(90687);const d=95e4;const u=6e4
;const f=200;const p=2e3;const m=20;const g={applied:"\u2705",deployed:"\u2705",restored:"\u2705",undeployed:"\u2705",valid:"\u2705",unchanged:"\u26aa",skipped:"\u23ed\ufe0f",planned:"\ud83d\udcdd",
"rolled-back":"\u21a9\ufe0f",kept:"\ud83d\udccc",drifted:"\u26a0\ufe0f",failed:"\u274c",invalid:"\u274c","rollback-failed":"\ud83d\uded1",incomplete:"\ud83d\uded1"}
;const $=/^https:\/\/[\w.:-]+\/[\w.-]+\/[\w.-]+\/actions\/runs\/(\d+)$/;function markdown_escape(e,t=p){return escapeMarkdown(e,t)}function cellOf(e,t){
if(t==="Status"||t==="Result")return`${g[e]??""}&nbsp;${e}`;const n=t==="Run"?$.exec(e)?.[1]:undefined;return n===undefined?markdown_escape(e,f):`[${n}](${e})`}function table({head:e,rows:t}){
if(t.length===0)return[];const line=e=>`| ${e.join(" | ")} |`;const n=t.map(t=>line(t.map((t,n)=>cellOf(t,e[n]))));return[line(e),line(e.map(()=>"---")),{lines:n,noun:"row"}]}function titled(e,t){
return t.length===0?[]:[`### ${e}`,"",...t]}function list(e,t,n="item"){return titled(e,t.length===0?[]:[{lines:t,noun:n}])}
function facts({command:e,environment:t,version:n,previousVersion:r,sha256:s,status:o}){const a=r===undefined||r===n?n:`${r} \u2192 ${n??"none"}`;const i={Command:e,Environment:t,
Version:a!==undefined&&o==="rolled-back"?`${a}, undone`:a,"SHA-256":e==="plan"?s:s?.slice(0,12)}
;return[Object.entries(i).flatMap(([e,t])=>t===undefined?[]:`**${e}** ${markdown_escape(t,f)}`).join(" \xb7 ")]}function targetSection({targets:e=[]},t){
if(e.length<=m)return titled("Targets",table(t));const n=(0,r.$)(t.rows,([,e,t])=>`${e} ${t}`).map(e=>[...e[0].slice(1,3),String(e.length)])
;const s=e.filter(({failedModule:e,status:t})=>e!==undefined||c.a[t]>1);return titled("Targets",[...table({head:["Status","Live version","Targets"],rows:n.slice(0,m)}),"",...table({head:t.head,
rows:t.rows.slice(0,Math.min(s.length,m))}),"",`<details><summary>All ${e.length} targets</summary>`,"",...table(t),"","</details>"])}function diagnosticItem(e){const t=(0,o.$t)(e)
;return`- ${t===""?"":`**${markdown_escape(t)}** `}${markdown_escape((0,o.WE)(e))} (${markdown_escape(e.code)})`}function withoutRepeatedErrors(e){
const t=new Set(e.diagnostics.filter(({severity:e})=>e==="error").map(({message:e})=>e));const n=e.modules.map(e=>t.has(e.message)?{...e,message:"see the error above"}:e);return{...e,modules:n}}
function iconOf({status:e,targets:t=[]}){const n=e==="deployed"&&t.some(e=>c.a[e.status]!==0);return n?"\u26a0\ufe0f":g[e]}function partsOf(e){
const{modules:t,targets:n,history:r,changes:o,leftChanged:a,kept:i}=(0,l.K)(withoutRepeatedErrors(e));const item=e=>`- ${markdown_escape(e)}`;const diagnostics=t=>(0,
s.J)(e.diagnostics).filter(e=>e.severity===t).map(diagnosticItem);const d=o.flatMap(({title:e,irreversible:t})=>t===undefined?[]:item(`${e}: ${t}`))
;const u=o.flatMap(({title:e,lines:t})=>[`- **${markdown_escape(e)}**`,...t.map(e=>`  ${item(e)}`)]);const f=[[`## ${iconOf(e)} ${markdown_escape((0,
c.V)(e))}`],facts(e),list("Errors",diagnostics("error")),list("Cannot be undone",d),list(a.title,a.lines.map(item)),titled("Modules",table(t)),targetSection(e,n),list("Changes",u,"line"),titled("History",table(r)),list(`${i.title} on purpose`,i.lines.map(item)),list("Warnings",diagnostics("warning"))]
;return f.filter(e=>e.length>0).flatMap(e=>[...e,""])}function reportMarkdown(e){return fitted(partsOf(e),d)}function commentMarkdown(e){return fitted(partsOf(e),u)}}};