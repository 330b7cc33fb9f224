"use strict";exports.id=3839;exports.ids=[3839];exports.modules={93839:function(e,t,r){r.r(t);r.d(t,{deploy:function(){return deploy}});var a=r(1725);var n=r(84283);var s=r(93837);var o=r(67148)
;async function warnOfOtherServer(e){const{state:t,log:r}=e;const a=t.live&&(await t.release(t.live.number)).url;if(a===undefined||!(0,n.wl)(e,[a]))return
;r.warn("other-server",`The last release went to ${a}, and shares its history with this one. Give each server its own environment.`)}const deploy=e=>o.a.use(e,{ear:true,lock:true},async e=>{
const{targets:t}=e;const r=t.some(({state:e})=>e.journal&&!e.journal.leftInPlace);const n=await(0,s.recoverBeforeDeploy)(e);if(n)return n;for(const e of t)await warnOfOtherServer(e)
;const{status:o,outcomes:i}=await(0,a.v)(t.map(t=>({target:t,release:e.releaseFor(t),command:"deploy"})),e.runContext);const l=r&&o==="invalid"?"failed":o
;return e.result(e=>i.get(e),[l],await e.sha256())})}};