"use strict";exports.id=6169;exports.ids=[6169];exports.modules={56169:function(t,e,a){a.r(e);a.d(e,{downloadEar:function(){return downloadEar},uploadReport:function(){return uploadReport}})
;var n=a(73024);var r=a(51455);var i=a(48161);var o=a(76760);var s=a(29594);var c=a(69836);var d=a(64792);var u=a(87700)
;const f=/^::debug::Failed to download artifact after \d+ retries due to (.*)\. Retrying/;async function withRetryCause(t){const e=process.stdout.write.bind(process.stdout);let a
;process.stdout.write=(...t)=>{a=f.exec(String(t[0]))?.[1]??a;return e(...t)};try{return await t()}catch(t){if(a===undefined)throw t;const e=a.replace(/\?\S+/g,"");throw new Error(`${(0,
u.bD)(t)} The last try ended with: ${e}`,{cause:t})}finally{process.stdout.write=e}}async function downloadEar(t,e){const a=t.artifact??"";const n=t.ear??"**/*.ear";if((0,
o.isAbsolute)(n)||n.split(/[\\/]/).includes("..")){throw new u.dz("bad-option",`ear is "${n}", which lies outside the artifact "${a}".`,{
suggestion:"Give a path inside the artifact, or leave artifact out to deploy a file of the runner."})}const i=otherRun(t);const s=await scratchFolder();try{
await e.group(`Download the artifact ${a}`,()=>download(a,i,s,e));return await pickEar(a,n,s)}catch(t){await(0,r.rm)(s,{recursive:true,force:true});throw t instanceof u.sH?t:await explain(t,a,i)}}
async function uploadReport(t,e){const a=await scratchFolder();try{const n=(0,o.join)(a,"report.json");await(0,r.writeFile)(n,e);await s.Ay.uploadArtifact(t,[n],a)}catch(e){if(!(0,
u.bD)(e).includes("(409)"))throw e;const a=`This run already has an artifact "${t}". Give each step and matrix job a report-artifact of its own.`;throw new u.sH("artifact-exists",a,{cause:e})}finally{
await(0,r.rm)(a,{recursive:true,force:true})}}async function download(t,e,a,n){const{artifact:r}=await s.Ay.getArtifact(t,e);const i=r.digest??undefined;if(!i){
n.warn("artifact-without-digest",`The artifact "${t}" has no digest to check the download against.`)}const{digestMismatch:o}=await withRetryCause(()=>s.Ay.downloadArtifact(r.id,{...e,path:a,
expectedHash:i}));if(o){throw new u.sH("artifact-digest-mismatch",`The download of the artifact "${t}" does not have the digest recorded at its upload, ${i}.`,{
suggestion:"Run the job again. If it fails again, build and upload the artifact anew."})}}async function pickEar(t,e,a){const i=await(0,c.A)(e,a).catch(t=>{if((0,u.$N)(t)!=="no-ear")throw t})
;if(i&&(0,n.existsSync)(i))return i;const o=await(0,r.readdir)(a,{recursive:true});throw new u.dz("no-ear",`Nothing in the artifact "${t}" matches "${e}".`,{suggestion:`It holds ${(0,
d.XT)(o.sort(),", ")||"nothing"}.`})}function otherRun(t){const{"run-id":e,"github-token":a}=t;if(e===undefined){if(t.repository===undefined||t.repository===process.env.GITHUB_REPOSITORY)return{}
;throw new u.dz("missing-option",`An artifact of ${t.repository} needs run-id.`,{suggestion:"Set run-id to the workflow run that uploaded it."})}const n=t.repository??process.env.GITHUB_REPOSITORY??""
;const[,r,i]=/^([\w.-]+)\/([\w.-]+)$/.exec(n)??[];if(!r||!i){throw new u.dz("bad-option",`repository is "${n}", but must have the form owner/name.`)}if(!a){
throw new u.dz("missing-option","An artifact of another run needs github-token, which is empty.",{suggestion:"Pass a token with the permission actions: read."})}return{findBy:{token:a,workflowRunId:e,
repositoryOwner:r,repositoryName:i}}}async function explain(t,e,a){const{findBy:n}=a;const r=n?`run ${n.workflowRunId} of ${n.repositoryOwner}/${n.repositoryName}`:"this run";if(t instanceof s.CL){
const n=await namesIn(a);return new u.dz("artifact-not-found",`There is no artifact "${e}" in ${r}.`,{cause:t,suggestion:n})}if(t instanceof s.jK){
return new u.dz("artifact-unsupported","artifact does not work on GitHub Enterprise Server.",{suggestion:"Download the artifact in an earlier step, and give its path as ear."})}
const i=`Cannot download the artifact "${e}" of ${r}: ${firstLine(t)}`;return new u.sH("artifact-download-failed",i,{cause:t,suggestion:wayOut(t)})}function wayOut(t){
const e=t instanceof Error&&"status"in t?Number(t.status):0;if(e===410)return"It has expired. Build it again.";if([401,403,404].includes(e)){
return"Check run-id and repository, and that github-token has the permission actions: read there."}
return"Check that the runner has free disk space, and that its firewall or proxy lets it reach the artifact storage."}async function namesIn(t){const e=await s.Ay.listArtifacts({...t,latest:true
}).catch(()=>undefined);if(!e)return undefined;const a=e.artifacts.map(({name:t})=>`"${t}"`);return a.length>0?`It has ${(0,
d.XT)(a,", ")}.`:"It has none. Make this job need the one that uploads the EAR, or set run-id."}function scratchFolder(){return(0,r.mkdtemp)((0,o.join)(process.env.RUNNER_TEMP||(0,
i.tmpdir)(),"ear-deploy-"))}function firstLine(t){return(0,u.bD)(t).split("\n",1).join("")}}};