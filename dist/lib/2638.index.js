"use strict";exports.id=2638;exports.ids=[2638];exports.modules={62638:function(e,r,s){s.r(r);s.d(r,{history:function(){return history}});var t=s(36681);var n=s(24208);var o=s(87700);var a=s(67148)
;function releasesOf({name:e,state:r}){const s=[...r.history.entries,...r.journal?[(0,n.M)(r.journal,"incomplete")]:[]]
;return s.reverse().map(({number:s,command:t,result:n,version:o,sha256:a,time:i,actor:u,commit:l,run:c,deployId:m,restores:d})=>{const v=s===r.live?.number;return{target:e,number:s,command:t,result:n,
version:o,sha256:a,time:i,actor:u,commit:l,run:c,deployId:m,restores:d,live:v}})}const history=e=>a.a.use(e,{ear:false,lock:false},e=>{const r=e.targets.flatMap(e=>{const r=releasesOf(e)
;if(r.length===0)e.diagnostics.push({...(0,o.T4)((0,t.G)(e)),severity:"warning"});return r});const s=e.result(({state:e})=>({status:"unchanged",version:e.live?.version,modules:[]}),["unchanged"])
;return Promise.resolve({...s,releases:r.sort((e,r)=>r.time.localeCompare(e.time))})})}};