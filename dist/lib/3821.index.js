"use strict";exports.id=3821;exports.ids=[3821];exports.modules={83821:function(e,t,n){n.r(t);n.d(t,{planSql:function(){return planSql},shareOf:function(){return shareOf}});var r=n(77598)
;var i=n(87700);var a=n(64792);var s=n(274);var o=n(59945);async function actionFor(e,t,n){const{entry:r,ledger:i,flyway:a}=t;const s=n.settings.baseline?"record":"run";if((0,
o.ui)(r)||e.followsOthers)return s;if(!a||!e.flyway)return isPending(e,r,n)?s:"skip";if(a.hasApplied(e.flyway,e.text.file))return"skip";if(!r||a.knows(e.flyway))return s
;const c=(await(i?.find(r.attempt)))?.undo.inFlywayTable;return c||isPending(e,r,n)?s:"record"}function isPending(e,t,{settings:n}){if(!t)return true;if(e.checksums.includes(t.checksum))return false
;if(e.repeatable||n.baseline)return true;throw new i.dz("script-changed",`${e.path} has changed since it was applied to this database.`,{location:{file:e.text.file},
suggestion:"Restore it and put the change in a new script. If it is safe to run again, set repeatable."})}var c=n(13971);var u=n(47262);var d=n(80294);async function applyScript(e,t,n){
const{script:r,turn:i}=e;const{attempt:a}=i;try{await t.change(i,async(i,s)=>{const o=await actionNow(e,{ledger:i,connection:s,dialect:t.dialect},n)
;if(o==="skip")return n.log.info(`${r.path} has been applied in the meantime.`);await(i.flyway?.createIfMissing());if(o==="run")return runScript(r,a,i,s,n);await recordScript(r,a,i)})}catch(e){
if(r.flyway)await noteFailureForFlyway(r.flyway,i,t).catch(()=>undefined);throw e}}async function actionNow({script:e,unfinished:t},n,r){const{ledger:i}=n
;const newest=async e=>(await i.entries(e)).at(-1);for(const a of new Set([...t,e.path])){const e=await newest(a);if(e&&(0,o.ui)(e))await(0,o.f8)({...n,entry:await i.find(e.attempt),purge:false},r)}
const a=i.flyway&&new s.cd(await i.flyway.rows());a?.assertNoneFailed([]);return actionFor(e,{entry:await newest(e.path),ledger:i,flyway:a},r)}async function recordScript(e,t,n){
const r=await notesOn(e);await n.add({attempt:t,script:e.path,checksum:e.checksums[0],state:"baseline",undo:r,progress:{}});if(e.flyway)await(n.flyway?.add(t,e.flyway.row,{success:true,milliseconds:0
}))}async function noteFailureForFlyway({row:e},t,n){await n.locked(t,async n=>{const r=await n.find(t.attempt);if(!r||!(0,o.ui)(r)||(0,d.Jw)(r))return;await(n.flyway?.add(t.attempt,e,{success:false,
milliseconds:0}))})}async function notesOn({text:e,repeatable:t,flyway:n}){return{source:t?await stored(e):undefined,inFlywayTable:n&&true}}async function stored(e){return{file:e.file,
text:await e.whole()}}async function runScript(e,t,n,r,i){const{path:s,text:o}=e;const c=await o.analysis();const d={...await notesOn(e),script:e.undo&&await stored(e.undo)};const l=performance.now()
;const f=i.settings.requireUndo&&!d.script;let p={irreversible:c.irreversible&&!r.undoer?[c.irreversible.reason]:undefined};let w;let h=false;async function record(r,i){if(i)p="undo"in i?{
derived:i.undo}:i;if(p.irreversible&&f)throw refusal(e,p.irreversible);const a=r==="finished";const c=a?{...d.script?{}:p,...d}:{...p,...d,outline:w??=await(0,u.W4)(o)}
;const[y,g]=a?["applied",{}]:["partial",{script:r}];if(a&&e.flyway)await(n.flyway?.add(t,e.flyway.row,{success:true,milliseconds:performance.now()-l}))
;if(h)await n.update(t,y,g,a||i?c:undefined);else await n.add({attempt:t,script:s,checksum:e.checksums[0],state:y,undo:c,progress:g});h=true}await r.run({text:o,
transaction:e.transaction??(f&&!c.stepwise?true:undefined),derive:d.script?"in-steps":"always",keeping:{attempt:t,keepData:e.keepData,limitBytes:i.settings.undoLimitBytes},record:record})
;if(d.script||p.irreversible)await(r.undoer?.dropKept(t));if(p.irreversible&&!d.script)i.log.info(`A rollback cannot undo ${s}: it ${(0,a.XT)(p.irreversible)}.`)}function refusal({path:e,text:t},n){
return new i.sH("cannot-undo",`${e} cannot be undone, and require-undo is set: it ${(0,a.XT)(n)}.`,{location:{file:t.file},
suggestion:`Write ${e.replace(c.qt,"")}.undo.sql, or deploy without require-undo.`})}var l=n(37825);async function assessScript(e,t,n){const{stepwise:r}=await e.text.analysis()
;const{notes:i,irreversible:a}=await assessUndo(e,t,n);if(r)i.unshift(`It commits in steps: it ${r.reason} at line ${r.line}.`);return{notes:i,irreversible:a}}
async function assessUndo(e,t,{settings:n}){if(e.undo)return{notes:[`${e.undo.file} undoes it.`]};const{irreversible:r,losses:i}=await e.text.analysis()
;const s=r&&`The script ${r.reason} (line ${r.line}).`;if(r?.certain)return{notes:[],irreversible:s};const o=(0,a.XT)(i.map(({data:e})=>e));if(i[0]&&!e.keepData)return{notes:[],
irreversible:`keepData is false, so nothing keeps ${o} (line ${i[0].line}).`};if(s)return{notes:[`It probably cannot be undone. ${s}`]};if(!t.derivesUndo)return{notes:[]}
;const c=["Its undo is derived when it runs."];const u=n.undoLimitBytes;const d=u===undefined?"":` Past ${(0,l.j)(u)} (undo-limit) it cannot be undone.`
;if(i.length>0)c.push(`For a rollback, the database keeps ${o}.${d}`);return{notes:c}}var f=n(15833);var p=n(38669);var w=n(9945);var h=n(73839);var y=n(80227);var g=n(19153);var m=n(87809)
;var b=n(97794);var v=n(68634);var $=n(78152);var k=n(20173);var S=n(83579);var x=n(29719);async function standingOf(e,t,n,i){const a=e.find(({migration:e})=>e)?.folder;async function read(r){
const i=await t.ledgerOn(r,n);const o=await(i?.entries(e.length===1&&a===undefined?e[0].path:undefined))??[];const c=new Set(e.map(({path:e})=>e))
;const u=o.map(({script:e})=>e).filter(e=>a!==undefined&&e.startsWith(a));const d=await(t.flywayOn(r,n)?.rows());return{ledger:i,ran:u,entries:o.filter(({script:e})=>c.has(e)),flyway:d&&new s.cd(d)}}
const c=await t.inspect(async t=>{const n=await read(t);return n.entries.some(o.ui)?undefined:judge(e,n,i)});if(c)return c;const u=await t.locked({attempt:(0,r.randomUUID)(),flywayTable:n
},async(n,r)=>{const a=await read(r);for(const{attempt:e}of a.entries.filter(o.ui)){const i=await n.find(e);await(0,o.eG)({entry:i,ledger:n,connection:r,dialect:t.dialect,purge:false})}
return judge(e,a,i)});return u}async function judge(e,t,n){const{ledger:r,entries:i,ran:a,flyway:s}=t;s?.assertNoneFailed(i.filter(o.ui).map(({attempt:e})=>e));const c=new Map(i.map(e=>[e.script,e]))
;const u=(0,x.D)(e,a,s!==undefined&&!s.isEmpty);const d=overtaking(u,t);let l=[];for(const e of u){const t=c.get(e.path);const i=await actionFor(e,{entry:t,ledger:r,flyway:s},n);if(i!=="skip")l.push({
script:e,action:i,entry:t,overtakenBy:t?undefined:d(e)})}if(!l.some(({script:e,action:t,entry:n})=>t==="run"&&(!e.followsOthers||(0,o.ui)(n))))l=l.filter(({script:e})=>!e.followsOthers)
;const f=i.some(e=>!(0,o.ui)(e))||s?.newest!==undefined;return{pending:l,hasApplied:f,attempts:i.map(({attempt:e})=>e)}}function overtaking(e,{entries:t,flyway:n}){if(n){const{newest:e}=n
;return({migration:t})=>t?.version&&e&&(0,S.Zy)(t.version,e.version)<0?e.script:undefined}const r=new Set(t.filter(e=>!(0,o.ui)(e)).map(({script:e})=>e))
;const i=e.filter(({migration:e})=>!e||e.version!==undefined);const a=i.findLastIndex(({path:e})=>r.has(e));const s=new Set(i.slice(0,Math.max(a,0)));return e=>s.has(e)?i[a].path:undefined}
const U=/(^|\/\/)(localhost|127(\.\d+){3}|\[::1\])([:/]|$)/i;async function planSql(e,t){const{fields:n}=e;const{session:a}=t;if(a.application.length>m.Qt){
throw new i.dz("limit-exceeded",`The ledger holds application names of up to ${m.Qt} characters.`,{suggestion:"Set application to a shorter one."})}const s=await(0,k.findLogin)(n,t.earlier,a)
;const c=await p.W.of(s,a);await warnOfUrl(n,c,t);const u=await(0,v.P)(n,c.dialect,t);const d=await flywayTableOf(n,c);const{pending:l,hasApplied:f,attempts:w}=await standingOf(u,c,d,a)
;const keptBytes=()=>c.inspect(async({undoer:e})=>w.length>0&&e?e.keptBytes(w):0);let h=[];const y=l.filter(({entry:e})=>(0,o.ui)(e)).map(({script:e})=>e.path);for(const e of l){const t={
script:e.script,turn:{attempt:(0,r.randomUUID)(),flywayTable:d},unfinished:y};h.push(await changeFor(e,t,c,a))}const $=await b.eb.of(u,c);if($){h=await $.around(h);(await(0,
g.c)(e,a)).run=()=>$.assertValid()}if(!f||t.previous.length>0)return{changes:h,keptBytes:keptBytes};const S={database:c.url.label,found:n.sqlStatement};return{changes:h,keptBytes:keptBytes,adopted:{
key:`sql ${S.database} ${S.found}`,undo:S}}}async function flywayTableOf({history:e,historyTable:t},n){if(e===undefined)return undefined;const{dialect:r,url:i}=n;(0,h.QR)(r.name)
;return n.inspect(e=>(0,y.FG)(e,r.name,i,t))}async function changeFor({script:e,action:t,entry:n,overtakenBy:r},i,a,s){const{path:c,text:u,undo:d}=e;const l=(0,
o.ui)(n)?undefined:n?.checksum.slice(0,12);const f={differences:[{field:c,from:l,to:e.checksums[0].slice(0,12)}],undo:{...a.login,script:c,...i.turn},apply:()=>applyScript(i,a,s)};if(t==="record"){
const e=s.settings.baseline?"baseline: it is not run.":"It has run, and Flyway's table lacks it.";return{...f,summary:`record ${c} as applied`,notes:[e]}}await refuseProblems(u)
;if(d)await refuseProblems(d);const{notes:p,irreversible:w}=await assessScript(e,a.dialect,s);if((0,o.ui)(n))p.unshift("An earlier run did not finish it. What that run left is undone first.")
;if(r)p.push(`It runs out of order: ${r} has run already.`);return{...f,summary:`run ${c}${l?" again":""}`,notes:p,irreversible:w}}async function refuseProblems(e){
const t=(await e.analysis()).problems.find(({severity:e})=>e==="error");if(!t)return;const{code:n,message:r,suggestion:a,file:s=e.file,line:o,column:c}=t;throw new i.dz(n,r,{suggestion:a,location:{
file:s,line:o,column:c}})}async function warnOfUrl(e,{url:t},{session:n,earlier:r}){if(e.dbUrl!==undefined)return;const i=(0,w.b6)((0,w.Tm)(e,r),"targetUrl")??e.targetUrl??"";const a=(0,
k.loginInRule)(e,r)!==undefined;await n.once(`warnings ${i} ${t.label}`,()=>{const{code:e,message:r}=(0,f.ignoredParameters)(t.ignored);if(!a&&t.ignored.length>0)n.log.warn(e,r)
;if(U.test(t.label)&&!U.test(i)){
n.log.warn("sql-loopback-database",`The scripts run on ${t.label} as this machine sees it, which may not be the server's database. If it is not, give the sql module a dbUrl.`)}return Promise.resolve()
})}async function shareOf({fields:e},t){const n=await(0,k.findLogin)(e,t.earlier,t.session);const i=await p.W.of(n,t.session);const{label:a,schema:s}=i.url
;const o=i.dialect.name==="oracle"||a.endsWith("/")?n.user:undefined;const u=new Set;if(e.substitute){for(const{script:n,migration:r}of(0,c.w3)(e,t.files)){
if(!e.repeatable&&r?.kind!=="repeatable")continue;const a=await(await(0,$.Uq)(n,i.dialect,{encoding:e.encoding})).whole();t.variables.expand(a,n.displayPath,e=>(u.add(e),e))}}
const d=[i.dialect.name,a,s,o,e.sqlStatement,[...u].sort()];return(0,r.createHash)("sha256").update(JSON.stringify(d)).digest("hex")}},68634:function(e,t,n){n.d(t,{P:function(){return loadScripts}})
;var r=n(77598);var i=n.n(r);var a=n(274);var s=n(13971);var o=n(74822);var c=n(78152);async function loadScripts(e,t,n){const r=[];const i=(0,c.QW)(e,n);for(const a of await(0,o.J)((0,
s.w3)(e,n.files),t,i))r.push(await loadScript(a,e,t,i));return r}async function writtenChecksum(e,{includes:t,syntax:n},i){const a=[];for(const r of[e,...t])a.push(await(await(0,c.Uq)(r,n,{encoding:i
})).checksum());return t.length===0?a[0]:(0,r.createHash)("sha256").update(a.join()).digest("hex")}async function loadScript({script:e,undo:t,migration:n},r,i,o){
const{transaction:u,keepData:d=true,history:l}=r;const{encoding:f,variables:p}=o;const w=r.repeatable===true||n?.kind==="repeatable";const h=await(0,c.Uq)(e,i,{encoding:f});const y=await(0,c.Uq)(e,i,{
...o,isStored:w});const g=l!==undefined&&n?.kind==="after-migrate";const m=[await writtenChecksum(e,y,f),await y.checksum()];async function forFlyway(t){const n=[await(0,a.D4)(h.chunks())]
;if(w&&p)n.unshift(await(0,a.D4)([p.expand(await h.whole(),y.file)]));return(0,a.jA)(t,(0,s.Br)(r.sqlStatement,e),n)}return{path:e.path,text:y,undo:t&&await(0,c.Uq)(t,i,{...o,isStored:true}),
checksums:w?m.reverse():m,repeatable:w,transaction:u,keepData:d,migration:n,folder:n&&e.path.slice(0,-(0,s.Br)(r.sqlStatement,e).length),followsOthers:g,flyway:l&&n&&!g?await forFlyway(n):undefined}}
},47262:function(e,t,n){n.d(t,{Qc:function(){return changesSomething},W4:function(){return outlineOf},vk:function(){return describeProgress}});var r=n(44831);var i=n(72267);const a=20
;function changesSomething({role:e,words:t}){return["rows","copy","schema","call","lone"].includes(e)&&!(0,i.Pf)(t)}async function outlineOf(e){const t=[];let n;for await(const a of e.pieces()){
for(const s of a){if(s.kind!=="statement")continue;const{number:a,file:o,line:c,role:u,words:d}=s;const l=t.at(-1);if(l&&u==="rows"&&n?.words===d&&l.file===o){l.last=a;l.lines.push(c)
}else if(changesSomething(s)){t.push({first:a,last:a,file:o,lines:[c],summary:e.isFilledIn?(0,i.YG)(s).replace(/ ?=.*/,""):(0,i.YG)(s),subjects:(0,r.Z6)(s)})}n=s}}return t}
function describeProgress(e,{done:t,reached:n}){const[r,i]=[listBetween(e,0,t),listBetween(e,t,n)];return[r&&`In force: ${r}.`,i&&`Interrupted, and perhaps in force: ${i}.`].filter(Boolean).join(" ")}
function listBetween(e,t,n){const r=e.flatMap(({first:e,file:r,lines:i,summary:a})=>{const s=i.slice(Math.max(t+1-e,0),Math.max(n+1-e,0));return s.length===0?[]:[{from:s[0],to:s.at(-1),count:s.length,
summary:a,of:r?` of ${r}`:""}]});const i=r.slice(0,a).map(({from:e,to:t,count:n,summary:r,of:i})=>n===1?`line ${e}${i} (${r})`:`lines ${e} to ${t}${i} (${n} \xd7 ${r})`)
;const s=r.length>a?`, and every statement from there to the one at line ${r.at(-1).to}${r.at(-1).of}`:"";return i.join(", ")+s}},80294:function(e,t,n){n.d(t,{OH:function(){return foreseeEntry},
Y_:function(){return isUndone},Jw:function(){return leftNothing},Zu:function(){return undoEntry},Sc:function(){return usableDerivedUndo}});var r=n(64792);var i=n(47262);var a=n(72267);var s=n(44831)
;const o=/^(drop (?:table|view|sequence) (?:if exists )?)([^\s,]+(?: ?, ?[^\s,]+)+)( \w+)?$/i;function fitToPart(e,t){if(e.every(({last:e})=>e<=t.done))return e=>e;const n=judge(e,t);return e=>{
if(!(0,i.Qc)(e))return e;const t=new Set((0,s.Z6)(e).map(n));if(t.size===0||t.has("unclear"))return"unclear";if(t.size===1)return t.has("run")?e:"skip";const[,r,a="",c=""]=o.exec(e.words)??[]
;const u=a.split(/ ?, ?/).filter(e=>n((0,s.yZ)(e))==="run");if(r===undefined||!u.every(t=>e.text.includes(t)))return"unclear";const d=r+u.join(", ")+c;return{...e,text:d,words:d}}}
function judge(e,{done:t,reached:n}){const subjects=e=>new Set(e.flatMap(e=>e.subjects));const creates=({summary:e})=>/^create /i.test(e);const isOnRows=e=>e.subjects.every(e=>e.endsWith("/rows"))
;const r=e.filter(({first:e})=>e<=n);const i=e.filter(e=>e.last>(isOnRows(e)?t:n));const[a,o]=[subjects(r),subjects(r.filter(creates))];const[c,u]=[subjects(i),subjects(i.filter(creates))]
;const[d,l]=[new Set([...a].map(s.Xy)),new Set([...c].map(s.Xy))];const f=i.every(e=>e.subjects.length>0);return e=>{const t=(0,s.Xy)(e);if(o.has(t))return u.has(t)?"unclear":"run"
;if(a.has(e))return c.has(e)?"unclear":"run";if(c.has(e)||l.has(t)&&!d.has(t))return"skip";return f&&!l.has(t)?"run":"unclear"}}var c=n(78152)
;async function obstacleToUndoScript({entry:e,dialect:t},n){const r=fitOf(e);for await(const e of new c.le(n.file,t,n.text).pieces()){for(const t of e){if(t.kind==="data")continue
;const e=`line ${t.line} of ${t.file??n.file}`;if(t.kind==="problem"&&t.severity==="error")return`${e} cannot run (${t.message})`;if(t.kind==="statement"&&r?.(t)==="unclear")return`${e} (${(0,
a.YG)(t)}) may reverse more than has run`}}return undefined}async function runUndoScript(e,t){const{entry:n,ledger:r,connection:i,dialect:a,purge:s}=e;const{attempt:o,progress:u}=n
;const d=new c.le(t.file,a,t.text);const l=fitOf(n);const f=s?undefined:(await r.before(n))?.undo.source;if(u.undo!=="finished"){const{done:n=0,reached:r=0}=u.undo??{};await i.run({text:d,adapt(e){
if(e.number<=n&&e.role!=="session")return undefined;const t=l?.(e)??e;return typeof t==="string"?undefined:t},forgivesMissing:({number:e})=>l!==undefined||e<=r,record(i){
if(i==="finished")return f?note(e,i):forget(e,t);return note(e,{done:Math.max(i.done,n),reached:Math.max(i.reached,r)})}})}if(f){await i.run({text:new c.le(f.file,a,f.text),
record:async e=>e==="finished"?r.remove(o):undefined})}else if(u.undo==="finished")await r.remove(o)}async function forget({entry:e,ledger:t,purge:n},{text:r}){let i=n?await t.before(e):undefined
;for(;i?.undo.script?.text===r;i=await t.before(i))await t.remove(i.attempt);await t.remove(e.attempt)}function fitOf({undo:e,progress:t}){return t.script&&fitToPart(e.outline??[],t.script)}
function note({entry:e,ledger:t},n){const{script:r}=e.progress;const i=n==="finished"||n.reached>0;if(i)return t.update(e.attempt,"undoing",{script:r,undo:n})
;return t.update(e.attempt,r?"partial":"applied",{script:r})}function leftNothing({undo:e,progress:{script:t}}){return t!==undefined&&!e.derived&&(0,i.vk)(e.outline??[],t)===""}
function usableDerivedUndo({undo:{derived:e},progress:t},{undoer:n}){const{done:r,reached:i,covered:a,cleanUp:s}=t.script??{};const o=r!==i&&!a&&s===undefined;return e&&n&&!o&&!t.undo?{undoer:n,
derived:e}:undefined}async function wayBack(e){const{entry:t,connection:n,purge:i}=e;const{script:a,irreversible:s,expired:o}=t.undo;if(leftNothing(t))return{by:"forgetting"};if(o&&!i)return{
by:"nothing",obstacle:"its old data was deleted when its release left the history"};const c=usableDerivedUndo(t,n);if(c)return{by:"derived undo",...c};if(a){const t=await obstacleToUndoScript(e,a)
;return t?{by:"nothing",obstacle:t}:{by:"undo script",script:a}}if(s)return{by:"nothing",obstacle:`it ${(0,r.XT)(s)}`};if(t.progress.script)return{by:"nothing",
obstacle:"it was interrupted outside a transaction"};return{by:"forgetting"}}async function foreseeEntry(e){const t=await wayBack(e);if(t.by==="nothing")return[staysApplied(e,t.obstacle)]
;if(t.by!=="derived undo")return[];return named(e,await t.undoer.foresee(t.derived,optionsOf(e)))}async function undoEntry(e){const{entry:t,connection:n}=e;const r=await follow(await wayBack(e),e)
;if(isUndone(r))await(n.undoer?.dropKept(t.attempt));return r}function isUndone(e){return e.every(({harmless:e})=>e)}async function follow(e,t){const{entry:n,ledger:r}=t
;const forget=()=>r.remove(n.attempt);const save=e=>r.update(n.attempt,"undoing",n.progress,{...n.undo,derived:e});switch(e.by){case"nothing":return[staysApplied(t,e.obstacle)];case"derived undo":
return named(t,await e.undoer.undo(e.derived,optionsOf(t),{save:save,forget:forget}));case"undo script":await runUndoScript(t,e.script);return[];case"forgetting":await forget();return[]}}
function optionsOf({entry:{attempt:e,undo:t,progress:n},purge:r}){return{attempt:e,purge:r,expired:t.expired??false,progress:n.script}}function named({entry:e},t){return t.map(t=>({...t,
message:`${e.script}: ${t.message}`}))}function staysApplied({entry:e,ledger:t,purge:n},r){if(n){
const t=`${e.script} cannot be undone: ${r}. That remains, unless it only touched what earlier scripts created.`;return{message:t,harmless:false}}const{script:a}=e.progress
;const s=a?`${e.script} is half applied and cannot be undone: ${r}. ${(0,i.vk)(e.undo.outline??[],a)} Reverse these by hand`:`${e.script} stays applied: ${r}. To take it back, reverse it by hand`
;return{message:`${s}, then run: ${t.removal(e)}`,harmless:false}}},59945:function(e,t,n){n.d(t,{eG:function(){return assertClearable},f8:function(){return clearUnfinished},ui:function(){
return isUnfinished}});var r=n(87700);var i=n(47262);var a=n(80294);function isUnfinished(e){return e?.state==="partial"||e?.state==="undoing"}async function assertClearable(e){
const{entry:t,ledger:n,connection:r}=e;if((0,a.Jw)(t))return;if(!(0,a.Sc)(t,r)||(await n.after(t)).length>0)throw halfDone(e)}async function clearUnfinished(e,{log:t}){await assertClearable(e)
;const n=await(0,a.Zu)(e);const r=n.map(({message:e})=>e);if(!(0,a.Y_)(n))throw halfDone(e,r);if(!(0,a.Jw)(e.entry))t.info(`Undid what an earlier run had left of ${e.entry.script}.`)
;for(const e of r)t.warn("script-half-applied",e)}function halfDone({entry:e,ledger:t},n=[]){const{script:a,state:s,undo:o,progress:c}=e;const u=s==="undoing"?"half undone.":`half applied. ${(0,
i.vk)(o.outline??[],c.script)}`;const d=[`An earlier run left ${a} ${u}`.trim(),...n].join(" ");return new r.sH("script-half-applied",d,{
suggestion:`Run recover if that run was interrupted. Otherwise remove what is left of the script, or take those statements out of it, and run: ${t.removal(e)}`})}}};