"use strict";exports.id=4373;exports.ids=[4373];exports.modules={24373:function(e,t,n){n.r(t);n.d(t,{configureFrom:function(){return configureFrom}});var o=n(61799);var s=n(87700);var i=n(89281)
;var r=n(73024);var a=n(38321);var c=n(74261);var l=n(1434);var u=n(38815);var f=n(59956);const h=20;const d=1e6;const g=100;const m=100;function tooLarge(e,t){return new s.dz("config-too-large",t,{
location:{file:e},suggestion:"Split it into several files or environments, and name one in config."})}function mendingOf(e){const t=e.indexOf("\xa0");if(t<0)return"Mend the YAML.";return`Line ${(0,
f.t)(e,t).line} has a no-break space. Replace each with an ordinary space.`}function aliasesOf(e){const t=new Map;const n=new Map;(0,u.visit)(e,{Node(e,o){if((0,
u.Vj)(o))n.set(o,t.get(o.source));else if(o.anchor)t.set(o.anchor,o)}});return n}class YamlReader{file;root;#e=[];#t=new u.HN;#n;#o=0;constructor(e,t){this.file=e;const n=(0,
u.Tp)(t.replace(/\r(?!\n)/g,"\n"),{schema:"failsafe",lineCounter:this.#t,prettyErrors:false,uniqueKeys:false});const o=mendingOf(t)
;for(const{pos:e,message:t}of n.errors)this.fault(this.#s(e[0]),`${t}.`,o);this.throwFaults();this.#n=aliasesOf(n);this.root={key:"The file",value:n.contents,location:this.#s(0)}}entries(e,t=0){
const n=this.#i(e.value);if(!(0,u.jh)(n)||t>h){this.fault(e.location,`${e.key} must be a mapping.`,'Write indented "key: value" lines.');return[]}this.count(n.items.length);const o=new Map
;for(const t of n.items){const n={key:String(t.key),value:t.value,location:this.#r(t.key,e)};if(o.has(n.key))this.fault(n.location,`"${n.key}" is set twice.`,"Remove one of them.");o.set(n.key,n)}
const s=o.get("<<");if(!s)return[...o.values()];o.delete("<<");const i=this.isList(s)?this.items(s).reverse():[s];const r=i.flatMap(e=>this.entries(e,t+1))
;return[...new Map([...r,...o.values()].map(e=>[e.key,e])).values()]}isList({value:e}){return(0,u.oP)(this.#i(e))}items(e){const t=this.#i(e.value);if(!(0,u.oP)(t)){
this.fault(e.location,`${e.key} must be a list.`,'Start each item with "- ".');return[]}this.count(t.items.length);return t.items.map(t=>({key:e.key,value:t,location:this.#r(t,e)}))}
text({key:e,value:t,location:n}){const o=this.#i(t);if((0,u.jn)(o)){const e=typeof o.value==="string"?o.value:"";this.count(Math.floor(e.length/g));return e}
this.fault(n,`${e} must be a single value.`,"Quote a value that starts with [ or {.");return""}count(e){this.#o+=e;if(this.#o<=d)return;const t=d.toLocaleString("en")
;throw tooLarge(this.file,`With its aliases and shared settings written out, the file has over ${t} entries.`)}fault(e,t,n){this.#e.push({severity:"error",code:"bad-config",...e,message:t,suggestion:n
});if(this.#e.length>=m)this.throwFaults()}throwFaults(){if(this.#e.length>0)throw new s.G(this.#e)}#i(e){return(0,u.Vj)(e)?this.#n.get(e):e}#r(e,t){return(0,
u.Ll)(e)&&e.range?this.#s(e.range[0]):t.location}#s(e){const{line:t,col:n}=this.#t.linePos(e);return{file:this.file,line:Math.max(t,1),column:n}}}const y="1";const p=2;class ConfigReader{yaml
;constructor(e){this.yaml=e}read(){const e=new Map;for(const t of this.yaml.entries(this.yaml.root)){if(t.key==="environments"){for(const n of this.yaml.entries(t))e.set(n.key,this.#a(n))
}else if(t.key!=="version")this.#c(t,["version","environments"]);else if(this.yaml.text(t)!==y){
this.yaml.fault(t.location,`This ear-deploy reads version ${y} of the file.`,"Correct version, or upgrade ear-deploy.")}}this.yaml.throwFaults();return e}#a(e){const t=this.yaml.entries(e)
;const n=t.find(({key:e})=>e==="targets");const o=this.#l(t,"environment","targets");const s=new Map;const i=n?this.yaml.items(n):[];if(n&&i.length===0&&this.yaml.isList(n)){
this.yaml.fault(n.location,"targets is empty.","List a target, or remove the key.")}this.yaml.count(i.length*o.flatMap(({value:e})=>e).length);for(const e of i){const t=this.yaml.entries({...e,
key:"A target"});const n=t.find(({key:e})=>e==="name");const o=n?this.yaml.text(n).trim():"";if(o===""||s.has(o)){const t=o===""?"This target has no name.":`There is already a target "${o}".`
;this.yaml.fault(n?.location??e.location,t,"Give each target a name of its own.")}s.set(o,this.#l(t,"target","name"))}return{settings:o,targets:[...s].map(([e,t])=>({name:e,settings:t}))}}#l(e,t,n){
const o=new Map(l.Fx.filter(([,e])=>e.scope==="target"||e.scope===t));return e.flatMap(e=>{const t=o.get(e.key);if(t)return[{name:e.key,spec:t,value:this.#u(e,t),location:e.location}]
;if(e.key!==n)this.#c(e,[n,...o.keys()]);return[]})}#u(e,t){if(t.type==="list")return this.yaml.items(e).map(e=>this.yaml.text(e));const textOf=e=>t.secret?this.#f(e):this.yaml.text(e)
;return t.type==="pairs"?this.yaml.entries(e).map(e=>`${e.key}=${textOf(e)}`):textOf(e)}#f(e){const t=this.yaml.text(e);if(/^\$\{[A-Za-z_][\w.-]*\}$/.test(t))return t
;this.yaml.fault(e.location,`${e.key} is a secret, and cannot stand in this file.`,"Write ${NAME} here, and give NAME in the option secrets.");return""}#c({key:e,location:t},n){
const o=l.Fx.some(([t])=>t===e);const s=o?"docs/options.md says where each option can be set.":(0,i.a)(e,n);this.yaml.fault(t,`"${e}" cannot be set here.`,s??`The keys here are ${n.join(", ")}.`)}}
async function readConfigFile(e){const t=p*1024*1024;const n=await(0,a.buffer)((0,r.createReadStream)(e,{end:t})).catch(e=>{throw new s.dz("bad-config",`Cannot read the configuration file: ${(0,
s.bD)(e)}`,{suggestion:"Check config, and that the repository is checked out."})});if(n.length>t)throw tooLarge(e,`The file is larger than ${p} MB.`);const o=await(0,c.g)(n,{file:e,
howToDeclare:"as UTF-16"});return new ConfigReader(new YamlReader(e,o)).read()}var v=n(2652);var w=n(34051);var k=n(57342);function environment_valueOf({name:e,spec:t,value:n,location:i},r,a){
const c=[];const expand=t=>{if(e==="set")return t;if(e==="drain"||e==="resume")return t;const n=(0,o.pj)(t,r,{locate:()=>i});c.push(...n.unset.keys());return n.text}
;const l=typeof n==="string"?[expand(n)]:n.map(expand);if(c.length>0&&!a)throw(0,o.f)(c,r,i);const u=l.filter(e=>e!==""&&!c.some(t=>e.includes(`\${${t}}`)));if(u.length===0)return undefined
;if(a&&typeof n==="string"&&(0,w.ii)(u.join("")).length>0)return u[0];try{return(0,k.$x)(e,t,u)}catch(e){if(!(e instanceof s.sH))throw e;throw new s.dz("bad-config",e.message,{location:i,
suggestion:e.suggestion})}}function layerOf(e,t,n){const o={};const isValues=({name:e})=>e==="vars"||e==="secrets";for(const s of[e.filter(isValues),e.filter(e=>!isValues(e))]){
const{vars:e,secrets:i}=(0,k.AT)(...t(o));const r=new Map([...e,...i]);for(const e of s)o[e.name]=environment_valueOf(e,r,n)}return o}function pick(e,t,n){const o=[...e.keys()]
;const r=n??(o.length===1?o[0]:undefined);const a=r===undefined?undefined:e.get(r);if(r!==undefined&&a)return[r,a]
;throw new s.dz("unknown-environment",n===undefined?"No environment is chosen.":`There is no environment "${n}".`,{location:{file:t},suggestion:(0,
i.a)(n??"",n===undefined?[]:o)??`Set environment to one of: ${o.join(", ")}.`})}async function configureFrom(e,t,n){const[o,{settings:s,targets:i}]=pick(await readConfigFile(e),e,t.environment)
;const r=new Set(t.target);(0,v.Qj)(r,new Set(i.map(({name:e})=>e)));const a=s.filter(({name:e,spec:n})=>n.type==="pairs"||t[e]===undefined);const c=[layerOf(a,e=>[e,t],n),t,{environment:o}]
;const l=i.filter(({name:e})=>r.size===0||r.has(e)).map(({name:e,settings:t})=>({name:e,options:(0,k.AT)(...c,layerOf(t,e=>[...c,e],n))}));return{options:(0,k.AT)(...c),fleet:l,file:e}}},
61799:function(e,t,n){n.d(t,{Cl:function(){return createVariables},IZ:function(){return defaultsIn},f:function(){return unsetVariables},nd:function(){return withoutDefaults},pj:function(){
return expandPlaceholders},wX:function(){return namesIn}});var o=n(87700);var s=n(89281);var i=n(59956);const r=/\$\$\{|\$\{([A-Za-z_][\w.-]*)(?::-([^{}\r\n]*))?\}|\$\{/g
;function expandPlaceholders(e,t,n){const s=new Map;const i=e.replace(r,(e,i,r,a)=>{if(e==="$${")return"${";if(i===undefined){
throw new o.dz("bad-placeholder",'A "${" starts no ${NAME} or ${NAME:-default}.',{location:n.locate(a),suggestion:"Complete the placeholder, or write $${ for a literal ${."})}const c=t.get(i)
;const l=c||(r??c);if(l!==undefined)return n.escape?n.escape(l,a):l;if(!s.has(i))s.set(i,a);return e});return{text:i,unset:s}}function namesIn(e){return[...e.matchAll(r)].flatMap(e=>e[1]??[])}
function defaultsIn(e){return[...e.matchAll(r)].flatMap(e=>e[2]||[])}function withoutDefaults(e){return e.replace(r,(e,t,n)=>n?`\${${t}}`:e)}function unsetVariables(e,t,n){
const i=e.slice(0,10).map(e=>`\${${e}}`);const r=e.length>i.length?` and ${e.length-i.length} more`:"";const a=(0,s.a)(e[0],t.keys())
;return new o.dz("unset-variable",`${i.join(", ")}${r} ${e.length>1?"have":"has"} no value.`,{location:n,
suggestion:`${a?`${a} `:""}Give ${e[0]}=\u2026 in vars or secrets. Environment variables are not read.`})}function createVariables(e,t,n=[]){return{isSecret:e=>n.includes(e),expand(n,o,s){
const locate=e=>({file:o,...(0,i.t)(n,e)});const{text:r,unset:a}=expandPlaceholders(n,e,{locate:locate,escape:s});const[c]=a.values()
;if(c!==undefined&&!t)throw unsetVariables([...a.keys()],e,locate(c));return r}}}},74261:function(e,t,n){n.d(t,{V:function(){return decodeStream},g:function(){return decodeText}});var o=n(87700)
;var s=n(64122);var i=n(59956);async function decodeText(e,t){const n=await decoderFor(e,t);const o=n.decode(e,true);const s=withoutByteOrderMark(o.text);if(o.broken)throw undecodable(n,(0,
i.t)(s,s.length),t);return s}async function*decodeStream(e,t){const n={file:e.displayPath,encoding:t};const o={line:1,column:1};let s;let i;for await(const[t,r]of chunksOf(e)){
s??=await decoderFor(t,n);const e=s.decode(t,r);const a=i===undefined?withoutByteOrderMark(e.text):e.text;advance(o,i?.endsWith("\r")&&a.startsWith("\n")?a.slice(1):a)
;if(e.broken)throw undecodable(s,o,n);if(a==="")continue;i=a;yield a}}async function*chunksOf(e){let t=Buffer.alloc(0);for await(let n of e.stream()){if(t){n=Buffer.concat([t,n])
;t=n.length<s.tM?n:undefined}if(!t)yield[n,false]}yield[t??Buffer.alloc(0),true]}function advance(e,t){const{line:n,column:o}=(0,i.t)(t,t.length);e.column=n===1?e.column+o-1:o;e.line+=n-1}
function withoutByteOrderMark(e){return e.replace(/^\uFEFF+/,"")}async function decoderFor(e,{file:t,encoding:n}){const i=(0,s.X0)(e)??n??"UTF-8";const r=await(0,s.$C)(i);if(r)return r
;throw new o.dz("unknown-encoding",`"${i}" is not a known encoding.`,{location:{file:t},suggestion:"Use a name such as UTF-8, windows-1252, ISO-8859-15 or Shift_JIS."})}function undecodable(e,t,n){
const{file:s,howToDeclare:i="name its encoding, such as windows-1252, in the module's encoding field"}=n;return new o.dz("bad-encoding",`The file is not valid ${e.name} at this place.`,{location:{
file:s,...t},suggestion:`Save the file as UTF-8, or ${i}.`})}},64122:function(e,t,n){n.d(t,{$C:function(){return createDecoder},X0:function(){return detectEncoding},tM:function(){return i}})
;var o=n(4573);var s=n.n(o);const i=4;const r=[["efbbbf","UTF-8"],["fffe0000","UTF-32LE"],["0000feff","UTF-32BE"],["fffe","UTF-16LE"],["feff","UTF-16BE"]];const a=new Set(["base64","hex","binary"])
;function detectEncoding(e){const t=e.toString("hex",0,i);const n=r.find(([e])=>t.startsWith(e));if(n)return n[1];if(e.length<i)return undefined
;if(e[0]!==0&&e[1]===0&&e[2]!==0&&e[3]===0)return"UTF-16LE";if(e[0]===0&&e[1]!==0&&e[2]===0&&e[3]!==0)return"UTF-16BE";return undefined}async function createDecoder(e){
const t=e.toLowerCase().replace(/[^a-z0-9]/g,"");if(t==="utf8")return chunked("UTF-8",wholeUtf8Length,decodeUtf8);if(t==="utf16le"||t==="utf16")return utf16("UTF-16LE")
;if(t==="utf16be")return utf16("UTF-16BE");const{default:o}=await n.e(1748).then(n.t.bind(n,31748,23));if(a.has(t)||!o.encodingExists(e))return undefined;const s=o.getDecoder(e,{stripBOM:false})
;return{name:e,decode:(e,t)=>upTo(/\uFFFD/,s.write(e)+(t?s.end()??"":""))}}function upTo(e,t){const n=t.search(e);return n<0?{text:t}:{text:t.slice(0,n),broken:true}}function chunked(e,t,n){
let o=Buffer.alloc(0);return{name:e,decode(e,s){const i=o.length===0?e:Buffer.concat([o,e]);const r=s?i.length:t(i);o=i.subarray(r);return n(i.subarray(0,r))}}}function wholeUtf8Length(e){
for(let t=e.length-1;t>=Math.max(0,e.length-3);t--){if(e[t]<128)break;if(e[t]>=192)return t}return e.length}function decodeUtf8(e){const t=e.toString("utf8");if((0,o.isUtf8)(e))return{text:t}
;let[n,s]=[0,0];for(const{index:o}of t.matchAll(/\uFFFD/g)){n+=Buffer.byteLength(t.slice(s,o));s=o;if(e.toString("hex",n,n+3)!=="efbfbd")break}return{text:t.slice(0,s),broken:true}}function utf16(e){
const t=e==="UTF-16BE";const wholeLength=e=>{const n=e.length-e.length%2;const o=((e[t?n-2:n-1]??0)&252)===216;return o?n-2:n};return chunked(e,wholeLength,e=>{
const n=e.subarray(0,e.length-e.length%2);const o=(t?Buffer.from(n).swap16():n).toString("utf16le");const s=upTo(/\p{Surrogate}/u,o);return n.length<e.length?{...s,broken:true}:s})}},
59956:function(e,t,n){n.d(t,{Y:function(){return positionsIn},t:function(){return positionAt}});const o=/\r\n?|\n/g;function positionAt(e,t){let n=1;let s=0
;for(const i=e.slice(0,t);o.test(i);n++)s=o.lastIndex;return{line:n,column:t-s+1}}function positionsIn(e){const t=new Uint32Array(positionAt(e,e.length).line);let n=0
;for(const s of e.matchAll(o))t[++n]=s.index+s[0].length;return e=>{let[n,o]=[0,t.length-1];while(n<o){const s=n+o+1>>1;if(t[s]<=e)n=s;else o=s-1}return{line:n+1,column:e-t[n]+1}}}}};