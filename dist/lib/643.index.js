"use strict";exports.id=643;exports.ids=[643];exports.modules={10643:function(e,t,n){n.r(t);n.d(t,{sarifText:function(){return sarifText}});var r=n(76760);var o=n.n(r);var s=n(73136);var i=n.n(s)
;function sarifText(e){const t=[...new Set(e.map(({code:e})=>e))].sort();const n=t.map(e=>({id:e,shortDescription:{text:e.replaceAll("-"," ").replace(/^./,e=>e.toUpperCase())}}));const r={
$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"ear-deploy",rules:n}},columnKind:"utf16CodeUnits",results:e.map(e=>resultOf(e,t.indexOf(e.code)))}]}
;return`${JSON.stringify(r,undefined,2)}\n`}function resultOf(e,t){const{severity:n,code:r,file:o,line:s=1,column:i,message:a,suggestion:c,module:l}=e
;const u=[l&&`${l}:`,a,c].filter(Boolean).join(" ");const d={startLine:s,startColumn:i};return{ruleId:r,ruleIndex:t,level:n,message:{
text:u.replace(/\[(?=[^[\]]*\]\()|\](?=\()/g,"\\$&").replace(/\{\d+\}/g,"{$&}")},locations:o===undefined?[]:[{physicalLocation:{artifactLocation:{uri:uriOf(o)},region:d}}]}}function uriOf(e){return(0,
r.isAbsolute)(e)?(0,s.pathToFileURL)(e).href:e.split("/").map(encodeURIComponent).join("/")}}};