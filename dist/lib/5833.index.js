"use strict";exports.id=5833;exports.ids=[5833];exports.modules={15833:function(e,t,n){n.r(t);n.d(t,{checkSql:function(){return checkSql},ignoredParameters:function(){return ignoredParameters}})
;var i=n(87700);var s=n(89281);var r=n(83579);var o=n(13971);const a=/\.(ddl|dml|pgsql|psql|mysql|plsql|pls|pks|pkb|prc|fnc|trg)$/i;function checkFolder(e,t,n){const{sqlStatement:i,undo:s}=e
;const r=n.files.list(i);if(!r)return;if(s!==undefined&&!n.files.list(s)){n.report({severity:"error",code:"sql-undo-mismatch",field:"undo",
message:"One undo script cannot serve a folder, whose scripts are undone one by one.",suggestion:"Put x.undo.sql beside each x.sql, or name a folder of undo scripts."})}if(t.length===0){n.report({
severity:"warning",code:"sql-file-skipped",field:"sqlStatement",message:`The folder "${i}" holds no script.`,suggestion:"Only files that end in .sql are run."})}
const o=new Set(t.flatMap(e=>[e.script,e.undo]));const a=new Set(s===undefined?[]:n.files.list(s));for(const t of r){const i=o.has(t)||a.has(t)?undefined:whyNotRun(t,e);if(!i)continue;n.report({
severity:"warning",code:"sql-file-skipped",file:t.displayPath,line:1,column:1,...i})}}function whyNotRun({path:e},{undo:t}){if(a.test(e))return{message:"This file is not run.",
suggestion:"In a folder, only files that end in .sql are run."};if(!o.qt.test(e)||o.e9.test(e)&&t!==undefined)return undefined;const n=(0,r.IC)(e)?.kind;if(o.e9.test(e)||n==="undo"){return{
message:"This undo script belongs to no script.",suggestion:"Name it after its script: x.undo.sql for x.sql, or U1__x.sql for V1__x.sql."}}if(n==="callback"){return{
message:"This callback is not run. Of Flyway's callbacks, only afterMigrate and afterMigrateApplied are.",suggestion:"Give it an sql module of its own, or put its settings in the URL."}}return{
message:"This file is not run, since Flyway would not run it.",suggestion:"Name it like V1.2__description.sql."}}var c=n(79269);var l=n(9945);var d=n(73839);var u=n(87809);var f=n(74822)
;var h=n(78152);var p=n(20173);async function checkSql({fields:e},t){const n=(0,l.Tm)(e,t.earlier);if(!n)checkSource(e,t);const s=possibleDialects(e,n,t)
;const{sqlStatement:r,undo:a,history:c,encoding:u,substitute:p}=e;if(r===undefined||t.isUnknown("encoding"))return;const m=(0,o.w3)({sqlStatement:r,undo:a,history:c},t.files);checkFolder({
sqlStatement:r,undo:a,history:c},m,t);try{(0,d.$O)(e,m,t);if(c&&s.length===1)(0,d.QR)(s[0].name)}catch(e){t.report({...(0,i.T4)(e),field:c?"history":"historyTable"})}const g=(0,h.QW)(e,t)
;const y=s.find(({expander:e})=>e);let w=m;try{if(y)w=await(0,f.J)(m,y,g)}catch(e){t.report((0,i.T4)(e))}for(const n of w)await checkScript(n,s,g,e,t);if(c&&p===undefined&&s[0])await(0,
d.a7)(m,s[0],u,t)}function checkSource(e,t){const{jndiName:n,dbUrl:r,targetUrl:o}=e;if(r!==undefined||t.isUnknown("dbUrl")||t.isUnknown("jndiName"))return;if(n===undefined){return t.report({
severity:"error",code:"missing-element",message:"The module names no database.",suggestion:"Give it the jndiName of a datasource, or a dbUrl."})}const a=(0,l.Tm)(e,t.modules);if(a){return t.report({
severity:"error",code:"sql-before-datasource",field:"jndiName",message:`The datasource "${n}" comes after this module, as ${a.id}.`,suggestion:`Move ${a.id} above it.`})}
const c=t.earlier.filter(({type:e})=>e==="datasource");if(c.some(e=>t.isUnknown("jndiName",e)))return;const d=(0,s.a)(n,c.flatMap(e=>(0,l.b6)(e,"jndiName")??[]))
;if(o===undefined&&!t.isUnknown("targetUrl")){const e=(0,i.T4)((0,p.noDatabase)(n));return t.report({...e,field:"jndiName",suggestion:d??e.suggestion})}if(d===undefined)return;t.report({
severity:"warning",code:"unknown-datasource",field:"jndiName",message:`No datasource "${n}" comes before this module, so the server must have it already.`,suggestion:d})}
function possibleDialects(e,t,n){if(n.isUnknown("dbUrl"))return c.DIALECTS;const[s,r=""]=[e.dbUrl??(0,l.b6)(t,"dbUrl"),(0,l.b6)(t,"driver")];const o=e.dbUrl===undefined?"jndiName":"dbUrl";let a;try{
if(s===undefined){const e=/^(?:com\.microsoft|com\.ibm|org\.apache|org)\.(sqlserver|db2|derby|h2|hsqldb|sqlite)\./.exec(r);const t=e?(0,
c.dialectOf)(`jdbc:${e[1]}:`):c.DIALECTS.find(({drivers:e})=>e.test(r));return t?[t]:c.DIALECTS}if(o==="jndiName"&&!/^jdbc:/i.test(s))return c.DIALECTS;a=(0,c.dialectOf)(s)
;const{ignored:e}=a.parseUrl(s);if(e.length>0)n.report({...ignoredParameters(e),field:o})}catch(e){n.report({...(0,i.T4)(e),field:o})}return a?[a]:[]}function ignoredParameters(e){return{
severity:"warning",code:"ignored-jdbc-parameter",message:`The JDBC URL's ${e.join(", ")} ${e.length>1?"have":"has"} no effect on the scripts' connection.`,
suggestion:"Name certificates in ca-file. To be rid of this warning, give the sql module a dbUrl of its own."}}async function checkScript({script:e,undo:t},n,i,s,r){const a=e.displayPath
;if(e.path.length>u.HH){const e=`The ledger holds paths of up to ${u.HH} characters.`;r.report({severity:"error",code:"limit-exceeded",file:a,message:e,suggestion:"Shorten the path."})}
const c=await checkText(e,n,i,r);if(t)await checkText(t,n,i,r);if(c?.statements===0&&c.problems.length===0){
const[e,t]=["The script holds no statement.","Once it is applied, it cannot be changed. Fill it first, or remove it."];r.report({severity:"warning",code:"sql-empty",file:a,line:1,column:1,message:e,
suggestion:t})}const l=c?.stepwise??(s.transaction?c?.commitsItself:undefined);if(l&&s.transaction!==false){const{file:t=e.displayPath,line:n,column:i,reason:o}=l;r.report({
severity:s.transaction?"error":"warning",code:"sql-not-transactional",file:t,line:n,column:i,message:`The script ${o}, so it ${s.transaction?"cannot be one transaction":"commits in steps"}.`,
suggestion:"Give that statement a script of its own, in a module with transaction set to false."})}if(c?.irreversible&&!t&&!r.isUnknown("undo")){
const{file:t=e.displayPath,line:n,column:i,reason:s,certain:a}=c.irreversible;r.report({severity:"warning",code:"sql-irreversible",file:t,line:n,column:i,
message:`A rollback ${a?"cannot":"probably cannot"} undo this script: it ${s}.`,suggestion:`Write ${e.path.replace(o.qt,"")}.undo.sql.`})}}async function checkText(e,t,n,s){const r=[]
;const isSound=({problems:e})=>e.every(({severity:e})=>e!=="error");try{for(const i of t){const s=await(0,h.Uq)(e,i,{encoding:n.encoding});if(t.length>1&&i.sign&&!await s.shows(i.sign))continue
;r.push(await(await(0,h.Uq)(e,i,n)).analysis());if(isSound(r.at(-1)))break}}catch(e){s.report((0,i.T4)(e));return undefined}const o=r.find(isSound)??r[0];for(const t of o?.problems??[]){
const{severity:n,code:i,message:r,suggestion:o,line:a,column:c}=t;s.report({severity:n,code:i,message:r,suggestion:o,line:a,column:c,file:t.file??e.displayPath})}return o}},73839:function(e,t,n){
n.d(t,{$O:function(){return assertFlywayFits},QR:function(){return assertFlywayRunsOn},a7:function(){return warnOfPlaceholders}});var i=n(87700);var s=n(78152);var r=n(83579);var o=n(80227)
;const a=/^[\w$-]+(\.[\w$-]+)?$/;const c=/\$\{[\w.:-]+\}/;const l=50;function assertFlywayFits(e,t,n){const{history:i,historyTable:s,sqlStatement:r="",repeatable:o}=e;if(i===undefined){
if(s===undefined||n.isUnknown("history"))return;throw misfit("historyTable has no effect without history.","Set history to flyway.")}
if(s!==undefined&&!a.test(s))throw misfit(`historyTable "${s}" is no name of a table.`,"Write it like schema_version or app.schema_version.")
;if(!n.files.list(r))throw misfit(`With history, sqlStatement names a folder, and "${r}" is none.`,"Name the folder of the migrations.")
;if(o)throw misfit("With history, only a name makes a script repeatable.","Remove repeatable, and name such scripts R__<description>.sql.");assertDistinct(t)}function assertFlywayRunsOn(e){if((0,
o.Zl)(e))return;throw misfit("history works on PostgreSQL, MySQL and MariaDB only.","Remove history, and deploy once with baseline.")}async function warnOfPlaceholders(e,t,n,i){
for(const{script:r}of e){const e=await(0,s.Uq)(r,t,{encoding:n}).then(e=>e.shows(c)).catch(()=>false);if(!e)continue;return i.report({severity:"warning",code:"flyway-history",field:"history",
message:`${r.path} has a \${\u2026} that Flyway would fill in. Here it stays as it is.`,suggestion:"Set substitute to true and give the values in vars, or to false if it is meant as text."})}}
function assertDistinct(e){const t=new Map;for(const{script:n,migration:i}of e){if(!i)continue;const e=t.get((0,r.TN)(i));const s=i.version===undefined?"description":"version"
;if(e)throw misfit(`${e} and ${n.path} have the same ${s}.`,"Rename the one that has not run yet.")
;if((i.version?.length??0)>l)throw misfit(`The version of ${n.path} has more than ${l} characters.`,"Shorten it.");t.set((0,r.TN)(i),n.path)}}function misfit(e,t){return new i.dz("flyway-history",e,{
suggestion:t})}},29719:function(e,t,n){n.d(t,{D:function(){return withoutReplaced},y:function(){return inFlywayOrder}});var i=n(76760);var s=n.n(i);var r=n(83579);function inFlywayOrder(e,t){
const n=e.map(e=>({...e,migration:(0,r.IC)(e.script.path)}));const ofKind=(...e)=>n.filter(t=>t.migration!==undefined&&e.includes(t.migration.kind))
;if(!t&&ofKind("versioned","repeatable").length===0)return[...e];const i=sortedByVersion(withUndo(ofKind("baseline","versioned"),ofKind("undo")))
;const s=[...ofKind("repeatable").sort(byDescription),...ofKind("after-migrate").sort(byDescription)];if(t)return[...i,...s];const o=n.flatMap(({migration:e,...t})=>{
if(!e||e.kind==="callback")return[t];return e.kind==="versioned"||e.kind==="baseline"?i.splice(0,1):[]});return[...o,...s]}function withUndo(e,t){const keyIn=(e,t)=>`${e}/${(0,r.TN)({...t,kind:"undo"
})}`;const n=new Map;for(const e of t)for(const t of["",folderOf(e)])n.set(keyIn(t,e.migration),e.script);const i=repeatsVersions(e);return e.map(e=>{if(e.undo||e.migration.kind!=="versioned")return e
;return{...e,undo:n.get(keyIn(i?folderOf(e):"",e.migration))}})}function sortedByVersion(e){const t=repeatsVersions(e)?[...new Set(e.map(folderOf))]:[];const place=e=>t.indexOf(folderOf(e))
;return e.toSorted((e,t)=>place(e)-place(t)||(0,r.Zy)(e.migration.version,t.migration.version))}function repeatsVersions(e){return new Set(e.map(({migration:e})=>(0,r.TN)(e))).size<e.length}
function folderOf({script:e}){return i.posix.dirname(e.path)}function byDescription({migration:e},{migration:t}){return Number(e.description>t.description)-Number(e.description<t.description)}
function withoutReplaced(e,t,n){const i=e.findLast(({migration:e})=>e?.kind==="baseline");const s=t.length===0&&!n;const o=s?i?.path:t.findLast(e=>(0,r.IC)(e)?.kind==="baseline");const a=o&&(0,
r.IC)(o)?.version;return e.filter(({path:e,migration:t})=>{if(t?.kind==="baseline")return e===o;return!a||!t?.version||(0,r.Zy)(t.version,a)>0})}},13971:function(e,t,n){n.d(t,{Br:function(){
return pathBelow},e9:function(){return a},qt:function(){return o},w3:function(){return scriptFilesOf}});var i=n(76760);var s=n.n(i);var r=n(29719);const o=/\.sql$/i;const a=/\.undo\.sql$/i
;function scriptFilesOf({sqlStatement:e,undo:t,history:n},s){const c=s.list(e);const l=t===undefined?undefined:s.list(t);const d=t===undefined||l?undefined:s.get(t)
;const u=new Set(c?.every(e=>l?.includes(e)??true)?[]:l);const f=c?.filter(e=>o.test(e.path)&&!a.test(e.path)&&!u.has(e));const h=(f??[s.get(e)]).map(n=>{
const r=c?pathBelow(e,n):i.posix.basename(n.path);const o=[...l?[...undoNames(`${t}/${r}`),`${t}/${r}`]:[],...undoNames(n.path)];return{script:n,undo:d??o.map(e=>s.find(e)).find(e=>e&&e!==n)}})
;return c?(0,r.y)(h,n==="flyway"):h}function pathBelow(e,{path:t}){const n=i.posix.normalize(e.trim().replaceAll("\\","/")).split("/");const s=n.filter(e=>e&&e!==".").length
;return t.split("/").slice(s).join("/")}function undoNames(e){const t=e.replace(o,"");return[`${t}.undo.sql`,`${t}.undo.SQL`,`${t}.UNDO.SQL`]}},74822:function(e,t,n){n.d(t,{J:function(){
return withoutIncluded}});var i=n(87700);var s=n(83579);var r=n(78152);async function withoutIncluded(e,t,n){const i=t.expander?.sign;if(!i)return e;const includesOf=async e=>{const s=await(0,
r.Uq)(e,t,{encoding:n.encoding});return await s.shows(i)?(await(0,r.Uq)(e,t,n)).includes:[]};async function includersOf(e){const t=new Map;for(const n of e){
for(const e of await includesOf(n).catch(()=>[]))t.set(e,n)}return t}const o=await includersOf(e.map(({script:e})=>e));const a=await includersOf(e.flatMap(({undo:e})=>e??[]))
;return e.filter(({script:e,undo:t,migration:n})=>{const i=o.get(e);if(i)return n!==undefined&&(0,s.IC)(i.path)!==undefined;const r=a.get(e);if(r&&!t&&!n)throw unclearPart(e,r);return true})}
function unclearPart(e,t){return new i.dz("sql-client-command",`Only ${t.path} includes ${e.path}, so it is unclear whether a deploy should run it.`,{location:{file:t.displayPath},
suggestion:"If so, give it an undo script. If not, move it out of the folder, or end its name in .inc."})}}};