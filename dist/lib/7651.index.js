"use strict";exports.id=7651;exports.ids=[7651];exports.modules={7651:function(t,n,a){a.r(n);a.d(n,{generate:function(){return generate}});var e=a(51455);var i=a.n(e);var r=a(81914);var o=a(60040)
;var s=a(60836);var u=a(91525);var c=a(86717);var l=a(44650);var f=a(47028);var w=a(67357);var d=a(87700);var v=a(72054);var p=a(77712);const generate=async t=>{const{options:n,signal:a}=t
;const{output:i,encoding:m,strict:h}=n;const g=await t.inputPath();const y=(0,f.S)(g);const $={...(0,o.S3)(g,await(0,o.JL)(g)),displayPath:y};if(i!==undefined&&await(0,
e.realpath)(i).catch(()=>i)===await(0,e.realpath)(g)){throw new d.dz("unwritable-output",`The output ${i} is the plan itself.`,{suggestion:"Set output to another file, such as rule.xml."})}
const b=await(0,s.pb)(n.provider);const x=await(0,u.u0)($,async t=>(0,l.E)(await(0,c.m)(t,{file:y,encoding:m,kinds:b}),(0,v.xN)(n)));const A=new Map;const S={values:A,overrides:A,offline:true,
strict:h,mask:()=>{}};const X=(0,p.B)(await(0,u.D_)({document:x,file:y}).bind(S),b);if(X.status==="invalid")return X;const j=(0,w.j)(x.modules);if(i===undefined)return{...X,rule:j};await(0,r.v)(i,j,{
signal:a});return{...X,output:i}}},81914:function(t,n,a){a.d(n,{v:function(){return writeAtomically}});var e=a(77598);var i=a.n(e);var r=a(51455);var o=a.n(r);var s=a(76760);var u=a.n(s)
;var c=a(87700);var l=a(41914);async function writeAtomically(t,n,{signal:a,accept:i}){const o=await(0,r.realpath)(t).catch(()=>t);const u=await(0,r.stat)(o).catch(()=>undefined)
;if(u&&!u.isFile())throw unwritable(t,"it is not a regular file");const f=(0,s.join)((0,s.dirname)(o),`.${(0,s.basename)(o).slice(0,100)}.${(0,e.randomBytes)(6).toString("hex")}.tmp`)
;const writing=async n=>{try{await n()}catch(n){a.throwIfAborted();throw n instanceof c.sH?n:unwritable(t,(0,c.bD)(n))}};try{await writing(async()=>{await(0,l.f)((0,s.dirname)(o));const t=await(0,
r.open)(f,"wx",u?.mode);try{await(0,r.writeFile)(t,n,{signal:a});await t.sync()}finally{await t.close()}});if(i&&!await i(f))return;a.throwIfAborted();await writing(()=>(0,r.rename)(f,o))}finally{
await(0,r.rm)(f,{force:true}).catch(()=>undefined)}}function unwritable(t,n){return new c.dz("unwritable-output",`${t} cannot be written (${n}).`,{
suggestion:"Set output to a file in a folder that you can write to."})}},67357:function(t,n,a){a.d(n,{j:function(){return writeRuleXml}});var e=a(88986);var i=a(87405);function writeRuleXml(t){
return['<?xml version="1.0"?> ',"<rule>","  <modules>",...t.flatMap(linesOf),"  </modules>","</rule>",""].join("\n")}function linesOf({kind:t,id:n,fields:a}){const r=t.fields.flatMap(({name:t})=>{
const n=a.get(t);return n?`      <${t}>${(0,e.X)(n.text)}</${t}>`:[]});const o=[...a].filter(([t])=>t.startsWith(i.EN)).map(([t,{text:n}])=>`        <setting name="${t.slice(i.EN.length)}">${(0,
e.X)(n)}</setting>`);if(o.length>0)r.push("      <settings>",...o,"      </settings>");const s=n?` id="${(0,e.X)(n.text).replaceAll('"',"&quot;")}"`:""
;return[`    <${t.element}${s}>`,...r,`    </${t.element}>`]}}};