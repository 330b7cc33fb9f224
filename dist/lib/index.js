(function(){"use strict";var e={42613:function(e){e.exports=require("assert")},90290:function(e){e.exports=require("async_hooks")},20181:function(e){e.exports=require("buffer")},35317:function(e){
e.exports=require("child_process")},49140:function(e){e.exports=require("constants")},76982:function(e){e.exports=require("crypto")},72250:function(e){e.exports=require("dns")},24434:function(e){
e.exports=require("events")},79896:function(e){e.exports=require("fs")},91943:function(e){e.exports=require("fs/promises")},58611:function(e){e.exports=require("http")},65692:function(e){
e.exports=require("https")},73339:function(e){e.exports=require("module")},69278:function(e){e.exports=require("net")},34589:function(e){e.exports=require("node:assert")},16698:function(e){
e.exports=require("node:async_hooks")},4573:function(e){e.exports=require("node:buffer")},31421:function(e){e.exports=require("node:child_process")},37540:function(e){e.exports=require("node:console")
},77598:function(e){e.exports=require("node:crypto")},53053:function(e){e.exports=require("node:diagnostics_channel")},40610:function(e){e.exports=require("node:dns")},78474:function(e){
e.exports=require("node:events")},73024:function(e){e.exports=require("node:fs")},51455:function(e){e.exports=require("node:fs/promises")},37067:function(e){e.exports=require("node:http")},
32467:function(e){e.exports=require("node:http2")},44708:function(e){e.exports=require("node:https")},98995:function(e){e.exports=require("node:module")},77030:function(e){
e.exports=require("node:net")},48161:function(e){e.exports=require("node:os")},76760:function(e){e.exports=require("node:path")},643:function(e){e.exports=require("node:perf_hooks")},1708:function(e){
e.exports=require("node:process")},41792:function(e){e.exports=require("node:querystring")},80481:function(e){e.exports=require("node:readline")},57075:function(e){e.exports=require("node:stream")},
38321:function(e){e.exports=require("node:stream/consumers")},46466:function(e){e.exports=require("node:stream/promises")},46193:function(e){e.exports=require("node:string_decoder")},
58500:function(e){e.exports=require("node:timers/promises")},41692:function(e){e.exports=require("node:tls")},73136:function(e){e.exports=require("node:url")},57975:function(e){
e.exports=require("node:util")},73429:function(e){e.exports=require("node:util/types")},78877:function(e){e.exports=require("node:v8")},75919:function(e){e.exports=require("node:worker_threads")},
38522:function(e){e.exports=require("node:zlib")},70857:function(e){e.exports=require("os")},16928:function(e){e.exports=require("path")},932:function(e){e.exports=require("process")},
23785:function(e){e.exports=require("readline")},2203:function(e){e.exports=require("stream")},13193:function(e){e.exports=require("string_decoder")},53557:function(e){e.exports=require("timers")},
64756:function(e){e.exports=require("tls")},52018:function(e){e.exports=require("tty")},87016:function(e){e.exports=require("url")},39023:function(e){e.exports=require("util")},98253:function(e){
e.exports=require("util/types")},43106:function(e){e.exports=require("zlib")}};var r={};function __nccwpck_require__(n){var t=r[n];if(t!==undefined){return t.exports}var o=r[n]={id:n,loaded:false,
exports:{}};var i=true;try{e[n].call(o.exports,o,o.exports,__nccwpck_require__);i=false}finally{if(i)delete r[n]}o.loaded=true;return o.exports}__nccwpck_require__.m=e
;if(typeof __nccwpck_require__!=="undefined")__nccwpck_require__.ab=__dirname+"/";!function(){__nccwpck_require__.n=function(e){var r=e&&e.__esModule?function(){return e["default"]}:function(){
return e};__nccwpck_require__.d(r,{a:r});return r}}();!function(){var e=Object.getPrototypeOf?function(e){return Object.getPrototypeOf(e)}:function(e){return e.__proto__};var r
;__nccwpck_require__.t=function(n,t){if(t&1)n=this(n);if(t&8)return n;if(typeof n==="object"&&n){if(t&4&&n.__esModule)return n;if(t&16&&typeof n.then==="function")return n}var o=Object.create(null)
;__nccwpck_require__.r(o);var i={};r=r||[null,e({}),e([]),e(e)];for(var c=t&2&&n;typeof c=="object"&&!~r.indexOf(c);c=e(c)){Object.getOwnPropertyNames(c).forEach(function(e){i[e]=function(){
return n[e]}})}i["default"]=function(){return n};__nccwpck_require__.d(o,i);return o}}();!function(){__nccwpck_require__.d=function(e,r){for(var n in r){
if(__nccwpck_require__.o(r,n)&&!__nccwpck_require__.o(e,n)){Object.defineProperty(e,n,{enumerable:true,get:r[n]})}}}}();!function(){__nccwpck_require__.f={};__nccwpck_require__.e=function(e){
return Promise.all(Object.keys(__nccwpck_require__.f).reduce(function(r,n){__nccwpck_require__.f[n](e,r);return r},[]))}}();!function(){__nccwpck_require__.u=function(e){return""+e+".index.js"}}()
;!function(){__nccwpck_require__.o=function(e,r){return Object.prototype.hasOwnProperty.call(e,r)}}();!function(){__nccwpck_require__.r=function(e){if(typeof Symbol!=="undefined"&&Symbol.toStringTag){
Object.defineProperty(e,Symbol.toStringTag,{value:"Module"})}Object.defineProperty(e,"__esModule",{value:true})}}();!function(){__nccwpck_require__.nmd=function(e){e.paths=[]
;if(!e.children)e.children=[];return e}}();!function(){var e={8792:1};var installChunk=function(r){var n=r.modules,t=r.ids,o=r.runtime;for(var i in n){if(__nccwpck_require__.o(n,i)){
__nccwpck_require__.m[i]=n[i]}}if(o)o(__nccwpck_require__);for(var c=0;c<t.length;c++)e[t[c]]=1};__nccwpck_require__.f.require=function(r,n){if(!e[r]){if(true){
installChunk(require("./"+__nccwpck_require__.u(r)))}else e[r]=1}}}();var n={};__nccwpck_require__.r(n);__nccwpck_require__.d(n,{action:function(){return action},cli:function(){return cli},
post:function(){return post}});var t=__nccwpck_require__(78877);const o=22;function keepMemoryLow(){if(parseInt(process.versions.node)>=o)(0,t.setFlagsFromString)("--semi-space-growth-factor=1")}
keepMemoryLow();process.noDeprecation||=true;globalThis.navigator??={userAgent:"Node.js"}
;const cli=async()=>(await Promise.all([__nccwpck_require__.e(187),__nccwpck_require__.e(918)]).then(__nccwpck_require__.bind(__nccwpck_require__,84619))).main()
;const action=async()=>(await Promise.all([__nccwpck_require__.e(8846),__nccwpck_require__.e(187),__nccwpck_require__.e(2582)]).then(__nccwpck_require__.bind(__nccwpck_require__,22582))).main()
;const post=async()=>(await Promise.all([__nccwpck_require__.e(8846),__nccwpck_require__.e(187),__nccwpck_require__.e(7718)]).then(__nccwpck_require__.bind(__nccwpck_require__,27718))).post()
;module.exports=n})();