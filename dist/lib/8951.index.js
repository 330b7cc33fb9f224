"use strict";exports.id=8951;exports.ids=[8951];exports.modules={77712:function(e,t,n){n.d(t,{B:function(){return resultOf},w:function(){return checkOffline}});var o=n(60836);var s=n(2886)
;var i=n(91609);var r=n(87700);var a=n(72054);async function checkOffline(e,t){const n=new Map;const r=[];for(const{name:s,options:l}of(0,a.Rc)(t)){t.signal.throwIfAborted();const c=await(0,
o.pb)(l.provider);const d=await(0,i.P)(n,l.provider,()=>e(c));const u=await d.bind({values:new Map([...l.vars,...l.secrets]),overrides:l.set,url:l.url,cipher:(0,a.xN)(l),offline:true,strict:l.strict,
mask:e=>t.log.mask(e)});r.push({...u,name:s,kinds:c})}const l=r[0];const c=resultOf({...l,diagnostics:(0,s.r)(r)},l.kinds);return{...c,application:t.options.application??c.application}}
function resultOf({modules:e,diagnostics:t},n){const o=t.filter(({severity:e})=>e==="error");const s=new Map(o.toReversed().map(e=>[e.module,e]));let i;const a=[];const l=e.map(e=>{
const{id:t,type:o,fields:r}=e;const l=n.find(({element:e})=>e===o);i??=l.release?.(r);const c=s.get(t);const d=l.target(r,a);a.push(e);return{id:t,type:o,target:d,status:c?"failed":"valid",
message:c?.message??"",durationMs:0}});return{status:(0,r.Cs)(t)?"invalid":"valid",application:i?.name,version:i?.version,failedModule:l.find(({status:e})=>e==="failed")?.id,modules:l,diagnostics:t}}
},86717:function(e,t,n){n.d(t,{m:function(){return readPlan}});var o=n(44834);var s=n(87700);var i=n(89281);var r=n(74261);var a=n(63690);var l=n(62681);var c=n(87405)
;const d=/^(settings\.[\w.-]+|\w+)\s*=\s*([^]*)$/i;const u=/^(\w+\s*=\s*)?jdbc:/i;function sortCells(e,{cells:t,separator:n},o){const i=e.fields.filter(({positional:e})=>e);const r=joinNamedUrls(t,n)
;const a=i.findIndex(({holdsCommas:e})=>e);let c=i.length;for(let e=a+1;a>=0&&d.test(r[e]?.text??"");e++)c+=1;const u=[];for(let t=r.at(-1);t;t=r.at(-1)){const n=d.exec(t.text)?.[1]
;const o=n!==undefined&&(n.toLowerCase()==="id"||(0,l.wx)(e,n)!==undefined);const s=r.length>c;const i=n!==undefined&&(t.quoted?o&&s:o||s);if(!i&&t.text!=="")break;if(i)u.unshift(t);r.pop()}
const f=r.length;const wrongCount=t=>new s.dz("wrong-field-count",`${e.keyword} takes ${i.length} fields, ${t}.`,{location:o,
suggestion:`Write ${[e.keyword,...i.map(({name:e})=>e)].join(",")} and then any name=value. Put quotes around a value that holds a separator.`})
;if(i.slice(f).some(({required:e})=>e))throw wrongCount(`and this line has ${f}`);if(f>i.length){const e=a<0?[]:r.slice(a,a+f-i.length+1)
;if(!belongTogether(e))throw wrongCount(`and this line has ${f}`);r.splice(a,e.length,joined(e,n))}const h=a<0?undefined:i[a+1]
;if(h&&isStrayPiece(h,r[a+1]))throw wrongCount(`and ${h.name} seems to be missing`);return{positional:r,named:u}}function joinNamedUrls(e,t){const n=[];for(let o=0,s=1;o<e.length;o=s++){const i=e[o]
;const r=u.exec(i.text)?.[1]!==undefined&&!i.raw.includes('"');while(r&&e[s]?.text&&!d.test(e[s].text))s+=1;n.push(s===o+1?i:joined(e.slice(o,s),t))}return n}function belongTogether([e,...t]){
if(e===undefined||t.some(({text:e})=>e===""||u.test(e)))return false;if(u.test(e.text)){const n=t.at(-1).text
;return/[:/=)}]/.test(n)||/[?&;]\w+=/.test([e,...t].map(({text:e})=>e).join())&&!n.includes(".")}return[e,...t].every(({text:e},t,n)=>/=|^\*$|^\$\{/.test(e)||n[t-1]?.text.endsWith("\\"))}
function isStrayPiece(e,t){if(t===undefined||!d.test(t.text))return false;return e.type==="path"?!/\.\w+$/.test(t.text):!t.quoted}function joined(e,t){const n=e[0];if(t===";"&&u.test(n.text)){
throw new s.dz("ambiguous-separator","This JDBC URL is split by semicolons, which may stand for commas.",{location:n.location,suggestion:"Put quotes around the whole URL."})}
const o=e.map(({text:t,raw:n,quoted:o},s)=>{if(o)return t;return e[s-1]?.text.endsWith("\\")?n.trimEnd():n.trim()});return{...n,text:o.join(",")}}var f=n(88986)
;const h=/((?:[Ss]ettings\.[\w.-]+|\w+) *= *|=)?["\u201C]/y;function splitRow(e,t,n=separatorOf(e)){const s=[];for(let i=0;i<=e.length;){const endFrom=t=>{const o=e.indexOf(n,t);return o<0?e.length:o}
;const r=e.slice(i,endFrom(i));const a=i+r.length-r.trimStart().length;const l={...t,column:a+1};if(s.length===o.b1.cells.most)throw(0,o.FU)(o.b1.cells,l);h.lastIndex=a;const c=h.exec(e)
;const d=c&&readQuotation(e,h.lastIndex,c[0].endsWith('"')?'"':"\u201d");const u=d&&e.slice(d.end,endFrom(d.end)).trim()==="";if(c&&!c[1]&&!u)throw badQuote(l);const f=u?e.slice(i,endFrom(d.end)):r
;const m=u?d.text:undefined;const w=m!==undefined&&(c?.[1]??"=")==="=";const p=w?{text:m}:{text:f.trim(),quotedValue:m};s.push({...p,raw:f,location:l,quoted:w});i+=f.length+1}return{cells:s,
separator:n}}function separatorOf(e){const t=e.trimStart();const n=t.search(/[,;|\t]/);if(n<0)return",";return/^[,;|]/.exec(t.slice(n).trimStart())?.[0]??"\t"}function readQuotation(e,t,n){
let o=e.indexOf(n,t);while(o>=0&&e[o+1]===n)o=e.indexOf(n,o+2);return o<0?undefined:{text:e.slice(t,o).replaceAll(n+n,n),end:o+1}}function badQuote(e){
return new s.dz("bad-quote","This quoted field does not end at a closing quote on its line.",{location:e,suggestion:'Close it just before the next separator, and write a quote inside it as "".'})}
const m=/^(module ?)?(type|kind|keyword|module|element|(col|column|field)[ _]?\d+)$/i;const w=/^(remark|comment|note)s?\b[\s:]*(\(.*\))?$/i;function isHeader({cells:e},t,n){
const[o="",...s]=e.map(({text:e})=>e.trim()).filter(e=>e!==""&&!w.test(e));const isField=e=>t.some(t=>(0,l.wx)(t,e.replace(/[ _]/g,"")))
;if(s.length>1&&s.every(isField)&&s.some(e=>/^(\w+ ?url|host|file)$/i.test(e))){return true}return n&&m.test(o)&&s.every(e=>!e.includes("://"))}function mayBeTitle(e,t){
const[n="",...o]=e.split(/[,;|\t]/).map(e=>e.replaceAll('"',"").trim()).filter(e=>e!=="");const s=t.flatMap(({keyword:e,element:t})=>[e.toLowerCase(),t.toLowerCase()]);const r=n.toLowerCase()
;if(o.length===0)return!(s.includes(r.split(/\s/)[0])&&/[/\\]/.test(r));const a=o.length>1&&o.some(e=>/:\/\/|\.(sql|ldif)$/i.test(e));return!a&&!s.includes(r)&&(0,i.a)(r,s)===undefined}
function remarksOf({cells:e,separator:t}){const n=e.flatMap(({text:e},t)=>w.test(e.trim())?[t]:[]);return n.length>0?{columns:new Set(n),separator:t,width:e.length}:undefined}
function withoutRemarks(e,{columns:t,width:n},o){const isField=({text:e})=>{const t=d.exec(e)?.[1];return t!==undefined&&(/^\w+=\S/.test(e)||o.some(e=>(0,l.wx)(e,t)))}
;const i=e.cells.filter(({text:e},n)=>t.has(n)&&e!=="");const r=e.cells.slice(n).some(({text:e})=>e!=="");const a=r?i[0]:i.find(isField);if(a){
const e=r?"the line has more cells than the header":"it reads as name=value";throw new s.dz("ambiguous-remark",`This cell is in a column of remarks, but may be a field: ${e}.`,{location:a.location,
suggestion:"Give every field a column of its own, and put quotes around a value or a remark that holds a separator."})}return{...e,cells:e.cells.filter((e,n)=>!t.has(n))}}
const p=/^(?:[\s,;|"]*(?:$|#|\/\/)|"?sep=.?"?[\s,;]*$)/i;const g=100;const x=50;function*moduleRows(e,t,n){const o=(e.endsWith("\x1a")?e.slice(0,-1):e).split(/\r\n?|\n/);let i;let r=true
;for(let e=linesOfTitle(o,t,n);e<o.length;e++){if(p.test(o[e]))continue;const a={file:t,line:e+1,column:1};const l=i&&rowWithLongRemark(o,a,i);const c=l?.row??attempt(()=>readRow(o[e],a,i?.separator))
;e+=l?.furtherLines??0;if(c instanceof s.dz)yield c;else if(isHeader(c,n,r)){i=remarksOf(c);continue}else{const e=attempt(()=>fromKeyword(i?withoutRemarks(c,i,n):c));if(e)yield e}r=false}}
function linesOfTitle(e,t,n){for(const[o,i]of e.slice(0,g+1).entries()){if(p.test(i))continue;const e=attempt(()=>readRow(i,{file:t}));if(!(e instanceof s.dz)&&isHeader(e,n,true))return o
;if(!mayBeTitle(i,n))break}return 0}function rowWithLongRemark(e,t,{columns:n,separator:o}){const hasLoneQuote=e=>e.split('"').length%2===0;if(!hasLoneQuote(e[t.line-1]))return undefined
;const i=e.slice(t.line,t.line+x).findIndex(hasLoneQuote)+1;const r=e.slice(t.line-1,t.line+i).join("\n");const a=attempt(()=>readRow(r,t,o));if(a instanceof s.dz)return undefined
;const l=a.cells.every(({raw:e,quoted:t},o)=>!e.includes("\n")||t&&n.has(o));return l?{row:a,furtherLines:i}:undefined}function readRow(e,t,n){const o=e.search(f.Ye);if(o>=0){
throw new s.dz("bad-value","A rule cannot hold this control character.",{location:{...t,column:o+1},suggestion:"Remove it."})}return splitRow(e,t,n)}function fromKeyword(e){
const t=e.cells.findIndex(({text:e})=>e.trim()!=="");const n=e.cells.slice(t);return t<0||/^\s*(#|\/\/)/.test(n[0].text)?undefined:{...e,cells:n}}function attempt(e){try{return e()}catch(e){
if(e instanceof s.dz)return e;throw e}}async function readPlan(e,{file:t,encoding:n,kinds:i}){refuseOtherFormats(e,t);const c="name its encoding, such as windows-1252, in the option encoding"
;const d=await(0,r.g)(e,{file:t,encoding:n,howToDeclare:c});const u=[];const f=[];for(const e of moduleRows(d,t,i)){if(f.length>a.F)break;if(e instanceof s.dz){f.push((0,s.T4)(e));continue}
if(u.length===o.b1.modules.most)throw(0,o.FU)(o.b1.modules,e.cells[0]?.location);try{u.push(readModule(e,i,f))}catch(e){if(!(e instanceof s.dz))throw e;f.push((0,s.T4)(e))}}
if(u.length===0&&f.length===0){const e="Add a line such as APPLICATION,http://localhost:9990,Orders,1.0.";f.push((0,l.Os)({file:t,line:1,column:1},"empty-rule","The plan has no modules.",e))}return{
modules:u,diagnostics:f}}function refuseOtherFormats(e,t){if(!/^(504b0304|d0cf11e0)/.test(e.toString("hex",0,4)))return
;throw new s.dz("not-a-plan","This is a workbook or an archive, and a plan is text.",{location:{file:t},suggestion:"Save the sheet as CSV UTF-8."})}function readModule(e,t,n){const[o,...s]=e.cells
;const i=kindOf(o,t);const{location:r}=o;const{positional:a,named:l}=sortCells(i,{...e,cells:s},r);const c={kind:i,fields:new Map,faulty:new Set,location:r}
;for(const[e,{name:t}]of i.fields.filter(e=>e.positional).entries()){const n=a[e];if(n?.text)c.fields.set(t,{text:n.text,location:n.location})}for(const e of l){const t=addNamedField(c,e)
;if(t)n.push(t)}return c}function kindOf({text:e,location:t},n){const o=e.trim().toLowerCase();const r=n.find(({keyword:e,element:t})=>o===e.toLowerCase()||o===t.toLowerCase());if(r)return r
;const a=n.map(({keyword:e})=>e);const l=/^[^\s:=]{0,40}/.exec(e.trim())[0];const c=l===e.trim()?`"${l}" is no keyword.`:`The line starts with "${l}", and not with a keyword and a comma.`
;throw new s.dz("unknown-keyword",c,{location:t,suggestion:(0,i.a)(o,a)??`Start the line with one of ${a.join(", ")}, or with # for a comment.`})}
function addNamedField(e,{text:t,quotedValue:n,location:o}){const[,s="",r=""]=d.exec(t)??[];const a=n??r;const{kind:u,fields:f}=e;const h=s.toLowerCase()==="id"?"id":(0,l.wx)(u,s)?.name
;if(h===undefined){const e=["id",...u.fields.filter(({positional:e})=>!e).map(e=>e.name)];const t=(0,c.vu)(u,s)??(0,
i.a)(s,e)??`It takes ${e.join(", ")}. Put quotes around a value that holds a separator.`;return(0,l.Os)(o,"unknown-field",`${u.keyword} has no field "${s}".`,t)}if(h==="id"?e.id:f.has(h)){return(0,
l.Os)(o,"repeated-field",`${h} is given twice on this line.`,"Keep one.")}if(a==="")return undefined;if(h==="id")e.id={text:a,location:o};else f.set(h,{text:a,location:o});return undefined}},
44650:function(e,t,n){n.d(t,{E:function(){return translatePlan}});var o=n(87700);var s=n(62681);var i=n(34210);var r=n(6548);var a=n(61799);function translatePlan(e,t){const n=(0,s.UX)(e.modules)
;const o=[...e.diagnostics];const i=new Set(e.modules.flatMap(({fields:e})=>[...e.values()].flatMap(({text:e})=>(0,a.wX)(e))));function freeName(e){let t=e;for(let n=2;i.has(t);n++)t=`${e}_${n}`
;i.add(t);return t}function hide(e,n,i,{location:l}){if((0,r.FG)(e).length===0)return e;const c=(0,a.wX)(e).length===0;if(c&&t&&i.type==="password"){return(0,
r.Ju)(e.replaceAll("$${",()=>"${"),`${n}.${i.name}`,t)}const d=c?`\${${freeName((0,r.$J)(n,i))}}`:(0,a.nd)(e);const u=`The password in ${i.name} is left out of the rule, which has ${d} in its place.`
;const f=`Give ${(0,a.wX)(d).join(" and ")} in secrets when you deploy.`;o.push({...(0,s.MK)(l,"password-replaced",u,f),module:n});return d}const l=e.modules.map((e,t)=>{const o=new Map
;for(const i of(0,s.Pf)(e)){const s=e.fields.get(i.name);if(s===undefined)continue;const hideHere=e=>hide(e,n[t],i,s);const a=i.type==="password"?hideHere(s.text):(0,
r.P1)(usualSpelling(i,s.text),hideHere);o.set(i.name,{...s,text:a})}return{...e,fields:o}});return{modules:l,diagnostics:o}}function usualSpelling(e,t){try{
return e.type==="path"?t.trim().replaceAll("\\","/"):String((0,i.i)(e,t))}catch(e){if(e instanceof o.dz)return t;throw e}}}};