"use strict";exports.id=3041;exports.ids=[3041];exports.modules={47262:function(e,t,n){n.d(t,{Qc:function(){return changesSomething},W4:function(){return outlineOf},vk:function(){
return describeProgress}});var r=n(44831);var a=n(72267);const o=20;function changesSomething({role:e,words:t}){return["rows","copy","schema","call","lone"].includes(e)&&!(0,a.Pf)(t)}
async function outlineOf(e){const t=[];let n;for await(const o of e.pieces()){for(const s of o){if(s.kind!=="statement")continue;const{number:o,file:i,line:u,role:c,words:d}=s;const f=t.at(-1)
;if(f&&c==="rows"&&n?.words===d&&f.file===i){f.last=o;f.lines.push(u)}else if(changesSomething(s)){t.push({first:o,last:o,file:i,lines:[u],summary:e.isFilledIn?(0,a.YG)(s).replace(/ ?=.*/,""):(0,
a.YG)(s),subjects:(0,r.Z6)(s)})}n=s}}return t}function describeProgress(e,{done:t,reached:n}){const[r,a]=[listBetween(e,0,t),listBetween(e,t,n)]
;return[r&&`In force: ${r}.`,a&&`Interrupted, and perhaps in force: ${a}.`].filter(Boolean).join(" ")}function listBetween(e,t,n){const r=e.flatMap(({first:e,file:r,lines:a,summary:o})=>{
const s=a.slice(Math.max(t+1-e,0),Math.max(n+1-e,0));return s.length===0?[]:[{from:s[0],to:s.at(-1),count:s.length,summary:o,of:r?` of ${r}`:""}]})
;const a=r.slice(0,o).map(({from:e,to:t,count:n,summary:r,of:a})=>n===1?`line ${e}${a} (${r})`:`lines ${e} to ${t}${a} (${n} \xd7 ${r})`)
;const s=r.length>o?`, and every statement from there to the one at line ${r.at(-1).to}${r.at(-1).of}`:"";return a.join(", ")+s}},80294:function(e,t,n){n.d(t,{OH:function(){return foreseeEntry},
Y_:function(){return isUndone},Jw:function(){return leftNothing},Zu:function(){return undoEntry},Sc:function(){return usableDerivedUndo}});var r=n(64792);var a=n(47262);var o=n(72267);var s=n(44831)
;const i=/^(drop (?:table|view|sequence) (?:if exists )?)([^\s,]+(?: ?, ?[^\s,]+)+)( \w+)?$/i;function fitToPart(e,t){if(e.every(({last:e})=>e<=t.done))return e=>e;const n=judge(e,t);return e=>{
if(!(0,a.Qc)(e))return e;const t=new Set((0,s.Z6)(e).map(n));if(t.size===0||t.has("unclear"))return"unclear";if(t.size===1)return t.has("run")?e:"skip";const[,r,o="",u=""]=i.exec(e.words)??[]
;const c=o.split(/ ?, ?/).filter(e=>n((0,s.yZ)(e))==="run");if(r===undefined||!c.every(t=>e.text.includes(t)))return"unclear";const d=r+c.join(", ")+u;return{...e,text:d,words:d}}}
function judge(e,{done:t,reached:n}){const subjects=e=>new Set(e.flatMap(e=>e.subjects));const creates=({summary:e})=>/^create /i.test(e);const isOnRows=e=>e.subjects.every(e=>e.endsWith("/rows"))
;const r=e.filter(({first:e})=>e<=n);const a=e.filter(e=>e.last>(isOnRows(e)?t:n));const[o,i]=[subjects(r),subjects(r.filter(creates))];const[u,c]=[subjects(a),subjects(a.filter(creates))]
;const[d,f]=[new Set([...o].map(s.Xy)),new Set([...u].map(s.Xy))];const l=a.every(e=>e.subjects.length>0);return e=>{const t=(0,s.Xy)(e);if(i.has(t))return c.has(t)?"unclear":"run"
;if(o.has(e))return u.has(e)?"unclear":"run";if(u.has(e)||f.has(t)&&!d.has(t))return"skip";return l&&!f.has(t)?"run":"unclear"}}var u=n(78152)
;async function obstacleToUndoScript({entry:e,dialect:t},n){const r=fitOf(e);for await(const e of new u.le(n.file,t,n.text).pieces()){for(const t of e){if(t.kind==="data")continue
;const e=`line ${t.line} of ${t.file??n.file}`;if(t.kind==="problem"&&t.severity==="error")return`${e} cannot run (${t.message})`;if(t.kind==="statement"&&r?.(t)==="unclear")return`${e} (${(0,
o.YG)(t)}) may reverse more than has run`}}return undefined}async function runUndoScript(e,t){const{entry:n,ledger:r,connection:a,dialect:o,purge:s}=e;const{attempt:i,progress:c}=n
;const d=new u.le(t.file,o,t.text);const f=fitOf(n);const l=s?undefined:(await r.before(n))?.undo.source;if(c.undo!=="finished"){const{done:n=0,reached:r=0}=c.undo??{};await a.run({text:d,adapt(e){
if(e.number<=n&&e.role!=="session")return undefined;const t=f?.(e)??e;return typeof t==="string"?undefined:t},forgivesMissing:({number:e})=>f!==undefined||e<=r,record(a){
if(a==="finished")return l?note(e,a):forget(e,t);return note(e,{done:Math.max(a.done,n),reached:Math.max(a.reached,r)})}})}if(l){await a.run({text:new u.le(l.file,o,l.text),
record:async e=>e==="finished"?r.remove(i):undefined})}else if(c.undo==="finished")await r.remove(i)}async function forget({entry:e,ledger:t,purge:n},{text:r}){let a=n?await t.before(e):undefined
;for(;a?.undo.script?.text===r;a=await t.before(a))await t.remove(a.attempt);await t.remove(e.attempt)}function fitOf({undo:e,progress:t}){return t.script&&fitToPart(e.outline??[],t.script)}
function note({entry:e,ledger:t},n){const{script:r}=e.progress;const a=n==="finished"||n.reached>0;if(a)return t.update(e.attempt,"undoing",{script:r,undo:n})
;return t.update(e.attempt,r?"partial":"applied",{script:r})}function leftNothing({undo:e,progress:{script:t}}){return t!==undefined&&!e.derived&&(0,a.vk)(e.outline??[],t)===""}
function usableDerivedUndo({undo:{derived:e},progress:t},{undoer:n}){const{done:r,reached:a,covered:o,cleanUp:s}=t.script??{};const i=r!==a&&!o&&s===undefined;return e&&n&&!i&&!t.undo?{undoer:n,
derived:e}:undefined}async function wayBack(e){const{entry:t,connection:n,purge:a}=e;const{script:o,irreversible:s,expired:i}=t.undo;if(leftNothing(t))return{by:"forgetting"};if(i&&!a)return{
by:"nothing",obstacle:"its old data was deleted when its release left the history"};const u=usableDerivedUndo(t,n);if(u)return{by:"derived undo",...u};if(o){const t=await obstacleToUndoScript(e,o)
;return t?{by:"nothing",obstacle:t}:{by:"undo script",script:o}}if(s)return{by:"nothing",obstacle:`it ${(0,r.XT)(s)}`};if(t.progress.script)return{by:"nothing",
obstacle:"it was interrupted outside a transaction"};return{by:"forgetting"}}async function foreseeEntry(e){const t=await wayBack(e);if(t.by==="nothing")return[staysApplied(e,t.obstacle)]
;if(t.by!=="derived undo")return[];return named(e,await t.undoer.foresee(t.derived,optionsOf(e)))}async function undoEntry(e){const{entry:t,connection:n}=e;const r=await follow(await wayBack(e),e)
;if(isUndone(r))await(n.undoer?.dropKept(t.attempt));return r}function isUndone(e){return e.every(({harmless:e})=>e)}async function follow(e,t){const{entry:n,ledger:r}=t
;const forget=()=>r.remove(n.attempt);const save=e=>r.update(n.attempt,"undoing",n.progress,{...n.undo,derived:e});switch(e.by){case"nothing":return[staysApplied(t,e.obstacle)];case"derived undo":
return named(t,await e.undoer.undo(e.derived,optionsOf(t),{save:save,forget:forget}));case"undo script":await runUndoScript(t,e.script);return[];case"forgetting":await forget();return[]}}
function optionsOf({entry:{attempt:e,undo:t,progress:n},purge:r}){return{attempt:e,purge:r,expired:t.expired??false,progress:n.script}}function named({entry:e},t){return t.map(t=>({...t,
message:`${e.script}: ${t.message}`}))}function staysApplied({entry:e,ledger:t,purge:n},r){if(n){
const t=`${e.script} cannot be undone: ${r}. That remains, unless it only touched what earlier scripts created.`;return{message:t,harmless:false}}const{script:o}=e.progress
;const s=o?`${e.script} is half applied and cannot be undone: ${r}. ${(0,a.vk)(e.undo.outline??[],o)} Reverse these by hand`:`${e.script} stays applied: ${r}. To take it back, reverse it by hand`
;return{message:`${s}, then run: ${t.removal(e)}`,harmless:false}}},63041:function(e,t,n){n.r(t);n.d(t,{expireSql:function(){return expireSql},foreseeSql:function(){return foreseeSql},
reachSql:function(){return reachSql},undoSql:function(){return undoSql}});var r=n(87700);var a=n(79269);var o=n(274);var s=n(97794);var i=n(38669);var u=n(22331);var c=n(20173)
;async function databaseFor(e,{session:t,latest:n}){const{dbUrl:r,user:a,password:o}=e;const logIn=async e=>{const n=await i.W.of((0,c.completeLogin)(e,t),t);await n.read(()=>Promise.resolve())
;return n};return t.once(`undo login ${JSON.stringify([r,a,o])}`,async()=>{const e=n.map(({type:e,fields:t})=>e==="sql"?(0,c.loginInRule)(t,n):undefined).find(e=>e?.dbUrl===r&&e.user===a)?.password
;t.mask(o);try{return await logIn({dbUrl:r,user:a,password:e??o})}catch(t){if(!(t instanceof u.LoginError)||(e??o)===o)throw t;return logIn({dbUrl:r,user:a,password:o})}})}var d=n(80294)
;var f=n(59945);async function reachSql(e,t){if("found"in e||leavesData(t))return;await databaseFor(e,t)}async function foreseeSql(e,t,n){if("found"in e||leavesData(t))return[staysOnPurpose(e,t)]
;const{purge:r}=t;const a=await attempts("foreseen to stay",t);const goes=({attempt:e})=>e!==undefined&&!a.has(e)&&n.some(t=>"attempt"in t&&t.attempt===e);const o=await databaseFor(e,t)
;const s=await o.read(async(t,n)=>{const a=await t.find(e.attempt);if(!a||(0,d.Jw)(a))return[];const s=(await holdingBack(a,t,r)).find(e=>!goes(e));if(s)return[heldBack(a,s)];return(0,d.OH)({entry:a,
ledger:t,connection:n,dialect:o.dialect,purge:r})},e.flywayTable);if((0,d.Y_)(s??[]))a.delete(e.attempt);else a.add(e.attempt);return s??[]}async function undoSql(e,t){
if("found"in e||leavesData(t))return[staysOnPurpose(e,t)];const{attempt:n,flywayTable:r,unitsBefore:a}=e;const o=await attempts("whose undo failed",t);o.add(n);const i=await databaseFor(e,t)
;const u=await i.locked({attempt:n,evict:true,flywayTable:r},async(e,r)=>{const a=await e.find(n);if(a)return undoInTurn({entry:a,ledger:e,connection:r,dialect:i.dialect,purge:t.purge},o)
;await(r.undoer?.dropKept(n));return[]});o.delete(n);if(!u||!(0,d.Y_)(u)||!a||t.purpose!=="rollback")return u??[];return[...u,...await i.inspect(e=>(0,s.E3)(a,e))]}async function expireSql(e,t){
if("found"in e)return;const{attempt:n}=e;const r=await databaseFor(e,t);if(!r.dialect.derivesUndo)return;await r.locked({attempt:n},async(e,t)=>{const r=await e.find(n);if((0,f.ui)(r))return
;if(r?.undo.derived&&!r.undo.expired)await e.update(n,r.state,r.progress,{...r.undo,expired:true});await(t.undoer?.dropKept(n))})}async function undoInTurn(e,t){
const{entry:n,ledger:a,connection:o,purge:s}=e;const i=(0,d.Jw)(n)?[]:await a.after(n);const u=i.find(({attempt:e})=>t.has(e))
;if(u)throw new r.sH("undo-out-of-turn",`${u.script} has to be undone first.`);const[c]=(0,d.Jw)(n)?[]:await holdingBack(n,a,s);if(c)return[heldBack(n,c)];const l=await(0,d.Zu)(e);if(!(0,d.Y_)(l)){
if(a.flyway&&(0,f.ui)(await a.find(n.attempt)))await a.flyway.markFailed(n.attempt);return l}for(const{attempt:e}of i){await a.remove(e);await(o.undoer?.dropKept(e))}return l}
async function holdingBack(e,t,n){const r=await t.after(e);const a=new o.cd(await(t.flyway?.rows())??[]).after(e.attempt);const s=a.filter(e=>r.every(({attempt:t})=>t!==e.attempt))
;return n?s:[...r,...s]}function attempts(e,{session:t}){return t.once(`sql attempts ${e}`,()=>Promise.resolve(new Set))}function leavesData({purpose:e,purge:t}){return e==="undeploy"&&!t}
function staysOnPurpose(e,t){const n="found"in e?e.database:(0,a.dialectOf)(e.dbUrl).parseUrl(e.dbUrl).label
;const r="found"in e&&!leavesData(t)?`What ${e.found} had done in ${n} before this history began stays. Remove it by hand.`:`The tables and data in ${n} stay. undeploy with purge removes them.`
;return{message:r,harmless:true}}function heldBack({script:e},t){const n=`${e} stays applied, because ${t.script} ran after it and is still in force.`;return{message:n,harmless:false}}},
59945:function(e,t,n){n.d(t,{eG:function(){return assertClearable},f8:function(){return clearUnfinished},ui:function(){return isUnfinished}});var r=n(87700);var a=n(47262);var o=n(80294)
;function isUnfinished(e){return e?.state==="partial"||e?.state==="undoing"}async function assertClearable(e){const{entry:t,ledger:n,connection:r}=e;if((0,o.Jw)(t))return;if(!(0,
o.Sc)(t,r)||(await n.after(t)).length>0)throw halfDone(e)}async function clearUnfinished(e,{log:t}){await assertClearable(e);const n=await(0,o.Zu)(e);const r=n.map(({message:e})=>e);if(!(0,
o.Y_)(n))throw halfDone(e,r);if(!(0,o.Jw)(e.entry))t.info(`Undid what an earlier run had left of ${e.entry.script}.`);for(const e of r)t.warn("script-half-applied",e)}
function halfDone({entry:e,ledger:t},n=[]){const{script:o,state:s,undo:i,progress:u}=e;const c=s==="undoing"?"half undone.":`half applied. ${(0,a.vk)(i.outline??[],u.script)}`
;const d=[`An earlier run left ${o} ${c}`.trim(),...n].join(" ");return new r.sH("script-half-applied",d,{
suggestion:`Run recover if that run was interrupted. Otherwise remove what is left of the script, or take those statements out of it, and run: ${t.removal(e)}`})}}};