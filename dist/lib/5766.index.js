"use strict";exports.id=5766;exports.ids=[5766];exports.modules={65766:function(t,e,n){n.r(e);n.d(e,{packageEar:function(){return packageEar}});var a=n(76760);var i=n(81914);var r=n(60040)
;var o=n(66911);var s=n(77084);var c=n(39239);var l=n(65911);var f=n(38522);var u=n(74147);var d=n(46335);var h=n(34636);const p=2048;const w=2<<5|1;const m=788;const g=1
;async function*rewriteArchive({source:t,directory:e,keep:n,added:a}){const i=[...e.entries.map(({offset:t})=>t),e.offset].sort((t,e)=>t-e);const r=new Map(i.map((t,e)=>[t,i[e+1]??t]));const o=[]
;let s=i[0];yield*(0,l.U_)((0,l.Mz)(t,0,s));for(const a of e.entries.filter(n)){const n=r.get(a.offset)-a.offset;yield*(0,l.U_)((0,l.Mz)(t,a.offset,n));o.push(relocated((0,
u.zR)(e.records,a.recordOffset),a,s));s+=n}for(const{name:t,file:e}of a){const content=()=>e?.stream()??[];let[n,a]=[0,0];for await(const t of content()){if(t.length>0)[n,a]=[n+t.length,(0,
f.crc32)(t,a)]}const{local:i,central:r}=headersFor(t,n,a);yield i;yield*content();o.push(relocated(r,{size:n,compressedSize:n},s));s+=i.length+n}const c=Buffer.concat(o);yield c;yield(0,d.zU)({
count:o.length,offset:s,size:c.length},e.comment)}function headersFor(t,e,n){const a=Buffer.from(t);const i=Buffer.alloc(h.cF);i.writeUInt32LE(h.HX,0);i.writeUInt16LE(10,4);i.writeUInt16LE(p,6)
;i.writeUInt16LE(w,12);i.writeUInt32LE(n,14);i.writeUInt32LE(e,18);i.writeUInt32LE(e,22);i.writeUInt16LE(a.length,26);const r=Buffer.alloc(u.oW);r.writeUInt32LE(u.Lw,0);r.writeUInt16LE(m,4)
;i.copy(r,6,4);r.writeUInt16LE(t.endsWith("/")?16877:33188,40);return{local:Buffer.concat([i,a]),central:Buffer.concat([r,a])}}function relocated(t,e,n){const a=u.oW+t.readUInt16LE(28)
;const i=a+t.readUInt16LE(30);const r=Buffer.from(t.subarray(0,a));r.writeUInt32LE(Math.min(n,d.t5),42)
;const o=[...r.readUInt32LE(24)===d.t5?[e.size]:[],...r.readUInt32LE(20)===d.t5?[e.compressedSize]:[],...n>=d.t5?[n]:[]];const s=Buffer.alloc(o.length===0?0:4+o.length*8);if(o.length>0){
s.writeUInt16LE(g,0);s.writeUInt16LE(o.length*8,2);o.forEach((t,e)=>s.writeBigUInt64LE(BigInt(t),4+e*8));r.writeUInt16LE(Math.max(45,r.readUInt16LE(6)),6)}
const c=Buffer.concat([s,...withoutZip64(t.subarray(a,i))]);r.writeUInt16LE(c.length,30);return Buffer.concat([r,c,t.subarray(i)])}function withoutZip64(t){for(let e=0;e+4<=t.length;){
const n=e+4+t.readUInt16LE(e+2);if(t.readUInt16LE(e)===g)return[t.subarray(0,e),t.subarray(n)];e=n}return[t]}var v=n(60836);var y=n(92199);var $=n(57075);var E=n(62681);var x=n(91525);var L=n(6548)
;var U=n(67357);const I=/^(\..*|~\$.*|.*~|.*\.bak|Thumbs\.db|desktop\.ini)$/i;const b=/^plan\.[^/]*$/i;function entriesFor({root:t,files:e,main:n},i,r){
const o=i.modules.flatMap(({kind:t,fields:n})=>t.fields.flatMap(({name:t,type:a})=>{const i=a==="path"?n.get(t):undefined;return(i&&e.find(i.text)?.path)??[]}));const s=[...(0,
c.Yl)(t,I).filter(t=>!b.test(t)),...o];const l=new Map(s.map(t=>[t,e.get(t)]));if((0,y.q5)(n)){const t=Buffer.from((0,U.j)(i.modules));l.delete(n.path);l.set(x.XL,{stream:()=>$.Readable.from([t])})}
const f=new Map;for(const[t,e]of l){f.set(`${r}/${t}`,e);for(let e=a.posix.dirname(`${r}/${t}`);e.startsWith(r);e=a.posix.dirname(e)){f.set(`${e}/`,undefined)}}return[...f.keys()].sort().map(t=>({
name:t,file:f.get(t)}))}async function checkPlanBesideRule({files:t,main:e},n,a){const i=(0,y.q5)(e)?undefined:t.find(y.Fy);if(i===undefined||outline(await(0,y.n9)(i,a))===outline(n))return[]
;const r=`${y.Fy} differs from ${x.XL} beside it, and only the rule is used.`;const o="Generate the rule again, or remove the one that is out of date.";return[(0,E.MK)({file:i.displayPath,line:1,
column:1},"plan-ignored",r,o)]}function outline({modules:t}){const e=t.map(t=>[t.kind.element,t.id?.text,(0,E.Pf)(t).map(e=>{const n=t.fields.get(e.name)?.text??"";return[e.name,(0,
L.gW)(e,n).length>0?"":n]})]);return JSON.stringify(e)}var k=n(47028);var B=n(91925);var z=n(87700);var M=n(72054);var P=n(77712);const packageEar=async t=>{const{options:e,fleet:n,signal:f}=t
;const u=required("ext-dir",e["ext-dir"],"the folder that holds rule.xml or plan.txt");const d=required("output",e.output,"the EAR to write, which may be the one that is read");const h=(0,y.zY)(u)
;if((0,r.FK)((0,a.resolve)(h.path),(0,a.resolve)(d))){throw new z.dz("unwritable-output",`The output ${d} lies in ext-dir, so it would be packed into itself.`,{
suggestion:"Keep the rule and its files in a folder of their own."})}const p=await(0,v.pb)(e.provider??n[0]?.options.provider);const w={kinds:p,encoding:e.encoding,cipher:(0,M.xN)(e)};const m=await(0,
y.n9)(h.main,w);m.diagnostics.push(...await checkPlanBesideRule(h,m,w));const g=await(0,o.hD)(await t.inputPath());let $;try{const e=g.isWar?o.No:c.OQ;const keep=({name:t})=>![c.OQ,e].some(e=>`${(0,
s.Op)(t).toUpperCase()}/`.startsWith(`${e}/`));const n=rewriteArchive({...g,keep:keep,added:entriesFor(h,m,e)});await(0,i.v)(d,(0,B.m)(n,l.EC),{signal:f,async accept(e){await g.close()
;$=await checkDraft(await(0,o.hD)(e,(0,a.basename)(g.path)),h,m,t);return $.status==="valid"}})}finally{await g.close()}return $.status==="valid"?{...$,output:d}:$};function required(t,e,n){
if(e!==undefined)return e;throw new z.dz("missing-option",`package needs ${t}.`,{suggestion:`Set ${t} to ${n}.`})}async function checkDraft(t,e,n,a){try{await t.verify();const i=(0,x.D_)({document:n,
file:e.main.displayPath,files:t.files,ear:t});const r=await(0,P.w)(()=>Promise.resolve(i),a);return{...r,application:r.application??await t.applicationName(),
sha256:r.status==="valid"?(await t.digests()).sha256:undefined,diagnostics:await(0,k.A)(r.diagnostics,{ear:t,extDir:e.path})}}finally{await t.close()}}},81914:function(t,e,n){n.d(e,{v:function(){
return writeAtomically}});var a=n(77598);var i=n.n(a);var r=n(51455);var o=n.n(r);var s=n(76760);var c=n.n(s);var l=n(87700);var f=n(41914);async function writeAtomically(t,e,{signal:n,accept:i}){
const o=await(0,r.realpath)(t).catch(()=>t);const c=await(0,r.stat)(o).catch(()=>undefined);if(c&&!c.isFile())throw unwritable(t,"it is not a regular file");const u=(0,s.join)((0,s.dirname)(o),`.${(0,
s.basename)(o).slice(0,100)}.${(0,a.randomBytes)(6).toString("hex")}.tmp`);const writing=async e=>{try{await e()}catch(e){n.throwIfAborted();throw e instanceof l.sH?e:unwritable(t,(0,l.bD)(e))}};try{
await writing(async()=>{await(0,f.f)((0,s.dirname)(o));const t=await(0,r.open)(u,"wx",c?.mode);try{await(0,r.writeFile)(t,e,{signal:n});await t.sync()}finally{await t.close()}})
;if(i&&!await i(u))return;n.throwIfAborted();await writing(()=>(0,r.rename)(u,o))}finally{await(0,r.rm)(u,{force:true}).catch(()=>undefined)}}function unwritable(t,e){
return new l.dz("unwritable-output",`${t} cannot be written (${e}).`,{suggestion:"Set output to a file in a folder that you can write to."})}},92199:function(t,e,n){n.d(e,{Fy:function(){return d},
gA:function(){return extDirAround},n9:function(){return readRuleOrPlan},q5:function(){return isPlan},zY:function(){return openExtDir}});var a=n(76760);var i=n.n(a);var r=n(60040);var o=n(39239)
;var s=n(87700);var c=n(91525);var l=n(86717);var f=n(44650);var u=n(97039);const d="plan.txt";function openExtDir(t){const e=(0,r.CM)(t);const n=[c.XL,d].some(t=>e.child(t));const i=!n&&(0,
o.R_)(e.child(o.OQ))?(0,a.join)(t,o.OQ):t;const l=i===t?e:(0,r.CM)(i);const f=new o.gp(l);const u=f.find(c.XL)??f.find(d);if(u)return{path:i,root:l,files:f,main:u}
;const h=[...l.names()].find(t=>/^(rule\.xml|plan\.(txt|csv))/i.test(t));throw new s.dz("missing-rule",`${t} holds neither ${c.XL} nor ${d}.`,{
suggestion:h?`Rename ${h}, minding letter case.`:"Name the folder that holds the rule and its files."})}function extDirAround(t){const e=(0,a.dirname)(t);const n=(0,r.CM)(e);const i=new o.gp(n)
;return{path:e,root:n,files:i,main:i.get((0,a.basename)(t))}}function isPlan({path:t}){return!/\.xml$/i.test(t)}function readRuleOrPlan(t,{kinds:e,encoding:n,cipher:a}){return(0,
c.u0)(t,async i=>isPlan(t)?(0,f.E)(await(0,l.m)(i,{file:t.displayPath,encoding:n,kinds:e}),a):(0,u.O)(i,t.displayPath,e))}},67357:function(t,e,n){n.d(e,{j:function(){return writeRuleXml}})
;var a=n(88986);var i=n(87405);function writeRuleXml(t){return['<?xml version="1.0"?> ',"<rule>","  <modules>",...t.flatMap(linesOf),"  </modules>","</rule>",""].join("\n")}
function linesOf({kind:t,id:e,fields:n}){const r=t.fields.flatMap(({name:t})=>{const e=n.get(t);return e?`      <${t}>${(0,a.X)(e.text)}</${t}>`:[]})
;const o=[...n].filter(([t])=>t.startsWith(i.EN)).map(([t,{text:e}])=>`        <setting name="${t.slice(i.EN.length)}">${(0,a.X)(e)}</setting>`)
;if(o.length>0)r.push("      <settings>",...o,"      </settings>");const s=e?` id="${(0,a.X)(e.text).replaceAll('"',"&quot;")}"`:"";return[`    <${t.element}${s}>`,...r,`    </${t.element}>`]}},
91925:function(t,e,n){n.d(e,{m:function(){return inChunks}});async function*inChunks(t,e){let n=Buffer.allocUnsafe(e);let a=0;for await(const i of t){for(let t=0;t<i.length;){const r=i.copy(n,a,t)
;t+=r;a+=r;if(a<e)continue;yield n;[n,a]=[Buffer.allocUnsafe(e),0]}}if(a>0)yield n.subarray(0,a)}}};