"use strict";exports.id=1143;exports.ids=[1143];exports.modules={90984:function(t,e,r){r.d(e,{Eo:function(){return isName},Xe:function(){return getAllMatches},q9:function(){return o},vl:function(){
return l},yQ:function(){return isExist}})
;const n=":A-Za-z_\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD"
;const i=n+"\\-.\\d\\u00B7\\u0300-\\u036F\\u203F-\\u2040";const s="["+n+"]["+i+"]*";const a=new RegExp("^"+s+"$");function getAllMatches(t,e){const r=[];let n=e.exec(t);while(n){const i=[]
;i.startIndex=e.lastIndex-n[0].length;const s=n.length;for(let t=0;t<s;t++){i.push(n[t])}r.push(i);n=e.exec(t)}return r}const isName=function(t){const e=a.exec(t)
;return!(e===null||typeof e==="undefined")};function isExist(t){return typeof t!=="undefined"}function isEmptyObject(t){return Object.keys(t).length===0}function getValue(t){if(exports.isExist(t)){
return t}else{return""}}const o=["hasOwnProperty","toString","valueOf","__defineGetter__","__defineSetter__","__lookupGetter__","__lookupSetter__"];const l=["__proto__","constructor","prototype"]},
61176:function(t,e,r){r.d(e,{t:function(){return validate}});var n=r(90984);const i={allowBooleanAttributes:false,unpairedTags:[]};function validate(t,e){e=Object.assign({},i,e);const r=[];let n=false
;let s=false;if(t[0]==="\ufeff"){t=t.substr(1)}for(let i=0;i<t.length;i++){if(t[i]==="<"&&t[i+1]==="?"){i+=2;i=readPI(t,i);if(i.err)return i}else if(t[i]==="<"){let a=i;i++;if(t[i]==="!"){
i=readCommentAndCDATA(t,i);continue}else{let o=false;if(t[i]==="/"){o=true;i++}let l="";for(;i<t.length&&t[i]!==">"&&t[i]!==" "&&t[i]!=="\t"&&t[i]!=="\n"&&t[i]!=="\r";i++){l+=t[i]}l=l.trim()
;if(l[l.length-1]==="/"){l=l.substring(0,l.length-1);i--}if(!validateTagName(l)){let e;if(l.trim().length===0){e="Invalid space after '<'."}else{e="Tag '"+l+"' is an invalid name."}
return getErrorObject("InvalidTag",e,getLineNumberForPosition(t,i))}const c=readAttributeStr(t,i);if(c===false){
return getErrorObject("InvalidAttr","Attributes for '"+l+"' have open quote.",getLineNumberForPosition(t,i))}let d=c.value;i=c.index;if(d[d.length-1]==="/"){const r=i-d.length
;d=d.substring(0,d.length-1);const s=validateAttributeString(d,e);if(s===true){n=true}else{return getErrorObject(s.err.code,s.err.msg,getLineNumberForPosition(t,r+s.err.line))}}else if(o){
if(!c.tagClosed){return getErrorObject("InvalidTag","Closing tag '"+l+"' doesn't have proper closing.",getLineNumberForPosition(t,i))}else if(d.trim().length>0){
return getErrorObject("InvalidTag","Closing tag '"+l+"' can't have attributes or invalid starting.",getLineNumberForPosition(t,a))}else if(r.length===0){
return getErrorObject("InvalidTag","Closing tag '"+l+"' has not been opened.",getLineNumberForPosition(t,a))}else{const e=r.pop();if(l!==e.tagName){let r=getLineNumberForPosition(t,e.tagStartPos)
;return getErrorObject("InvalidTag","Expected closing tag '"+e.tagName+"' (opened in line "+r.line+", col "+r.col+") instead of closing tag '"+l+"'.",getLineNumberForPosition(t,a))}if(r.length==0){
s=true}}}else{const o=validateAttributeString(d,e);if(o!==true){return getErrorObject(o.err.code,o.err.msg,getLineNumberForPosition(t,i-d.length+o.err.line))}if(s===true){
return getErrorObject("InvalidXml","Multiple possible root nodes found.",getLineNumberForPosition(t,i))}else if(e.unpairedTags.indexOf(l)!==-1){}else{r.push({tagName:l,tagStartPos:a})}n=true}
for(i++;i<t.length;i++){if(t[i]==="<"){if(t[i+1]==="!"){i++;i=readCommentAndCDATA(t,i);continue}else if(t[i+1]==="?"){i=readPI(t,++i);if(i.err)return i}else{break}}else if(t[i]==="&"){
const e=validateAmpersand(t,i);if(e==-1)return getErrorObject("InvalidChar","char '&' is not expected.",getLineNumberForPosition(t,i));i=e}else{if(s===true&&!isWhiteSpace(t[i])){
return getErrorObject("InvalidXml","Extra text at the end",getLineNumberForPosition(t,i))}}}if(t[i]==="<"){i--}}}else{if(isWhiteSpace(t[i])){continue}
return getErrorObject("InvalidChar","char '"+t[i]+"' is not expected.",getLineNumberForPosition(t,i))}}if(!n){return getErrorObject("InvalidXml","Start tag expected.",1)}else if(r.length==1){
return getErrorObject("InvalidTag","Unclosed tag '"+r[0].tagName+"'.",getLineNumberForPosition(t,r[0].tagStartPos))}else if(r.length>0){
return getErrorObject("InvalidXml","Invalid '"+JSON.stringify(r.map(t=>t.tagName),null,4).replace(/\r?\n/g,"")+"' found.",{line:1,col:1})}return true}function isWhiteSpace(t){
return t===" "||t==="\t"||t==="\n"||t==="\r"}function readPI(t,e){const r=e;for(;e<t.length;e++){if(t[e]=="?"||t[e]==" "){const n=t.substr(r,e-r);if(e>5&&n==="xml"){
return getErrorObject("InvalidXml","XML declaration allowed only at the start of the document.",getLineNumberForPosition(t,e))}else if(t[e]=="?"&&t[e+1]==">"){e++;break}else{continue}}}return e}
function readCommentAndCDATA(t,e){if(t.length>e+5&&t[e+1]==="-"&&t[e+2]==="-"){for(e+=3;e<t.length;e++){if(t[e]==="-"&&t[e+1]==="-"&&t[e+2]===">"){e+=2;break}}
}else if(t.length>e+8&&t[e+1]==="D"&&t[e+2]==="O"&&t[e+3]==="C"&&t[e+4]==="T"&&t[e+5]==="Y"&&t[e+6]==="P"&&t[e+7]==="E"){let r=1;for(e+=8;e<t.length;e++){if(t[e]==="<"){r++}else if(t[e]===">"){r--
;if(r===0){break}}}}else if(t.length>e+9&&t[e+1]==="["&&t[e+2]==="C"&&t[e+3]==="D"&&t[e+4]==="A"&&t[e+5]==="T"&&t[e+6]==="A"&&t[e+7]==="["){for(e+=8;e<t.length;e++){
if(t[e]==="]"&&t[e+1]==="]"&&t[e+2]===">"){e+=2;break}}}return e}const s='"';const a="'";function readAttributeStr(t,e){let r="";let n="";let i=false;for(;e<t.length;e++){if(t[e]===s||t[e]===a){
if(n===""){n=t[e]}else if(n!==t[e]){}else{n=""}}else if(t[e]===">"){if(n===""){i=true;break}}r+=t[e]}if(n!==""){return false}return{value:r,index:e,tagClosed:i}}function scanAttributeTokens(t){
const e=[];const r=t.length;let n=0;while(n<r){const i=n;while(n<r&&isWhiteSpace(t[n]))n++;if(n>=r)break;if(t[n]==="="){n++;continue}const s=t.slice(i,n);const a=n
;while(n<r&&!isWhiteSpace(t[n])&&t[n]!=="=")n++;const o=t.slice(a,n);let l;let c=n;while(c<r&&isWhiteSpace(t[c]))c++;if(c<r&&t[c]==="="){l=t.slice(n,c+1);n=c+1}let d;let u;let p=n
;while(p<r&&isWhiteSpace(t[p]))p++;if(p<r&&(t[p]==='"'||t[p]==="'")){const e=p+1;const r=t.indexOf(t[p],e);if(r!==-1){d=t[p];u=t.slice(e,r);n=r+1}}const h={startIndex:i};h[1]=s;h[2]=o;h[3]=l
;h[4]=d!==undefined?true:undefined;h[5]=d;h[6]=u;e.push(h)}return e}function validateAttributeString(t,e){const r=scanAttributeTokens(t);const n={};for(let t=0;t<r.length;t++){if(r[t][1].length===0){
return getErrorObject("InvalidAttr","Attribute '"+r[t][2]+"' has no space in starting.",getPositionFromMatch(r[t]))}else if(r[t][3]!==undefined&&r[t][4]===undefined){
return getErrorObject("InvalidAttr","Attribute '"+r[t][2]+"' is without value.",getPositionFromMatch(r[t]))}else if(r[t][3]===undefined&&!e.allowBooleanAttributes){
return getErrorObject("InvalidAttr","boolean attribute '"+r[t][2]+"' is not allowed.",getPositionFromMatch(r[t]))}const i=r[t][2];if(!validateAttrName(i)){
return getErrorObject("InvalidAttr","Attribute '"+i+"' is an invalid name.",getPositionFromMatch(r[t]))}if(!Object.prototype.hasOwnProperty.call(n,i)){n[i]=1}else{
return getErrorObject("InvalidAttr","Attribute '"+i+"' is repeated.",getPositionFromMatch(r[t]))}}return true}function validateNumberAmpersand(t,e){let r=/\d/;if(t[e]==="x"){e++;r=/[\da-fA-F]/}
for(;e<t.length;e++){if(t[e]===";")return e;if(!t[e].match(r))break}return-1}function validateAmpersand(t,e){e++;if(t[e]===";")return-1;if(t[e]==="#"){e++;return validateNumberAmpersand(t,e)}let r=0
;for(;e<t.length;e++,r++){if(t[e].match(/\w/)&&r<20)continue;if(t[e]===";")break;return-1}return e}function getErrorObject(t,e,r){return{err:{code:t,msg:e,line:r.line||r,col:r.col}}}
function validateAttrName(t){return(0,n.Eo)(t)}function validateTagName(t){return(0,n.Eo)(t)}function getLineNumberForPosition(t,e){const r=t.substring(0,e).split(/\r?\n/);return{line:r.length,
col:r[r.length-1].length+1}}function getPositionFromMatch(t){return t.startIndex+t[1].length}},41143:function(t,e,r){r.d(e,{A:function(){return XMLParser}});var n=r(90984)
;const defaultOnDangerousProperty=t=>{if(n.q9.includes(t)){return"__"+t}return t};const i={preserveOrder:false,attributeNamePrefix:"@_",attributesGroupName:false,textNodeName:"#text",
ignoreAttributes:true,removeNSPrefix:false,allowBooleanAttributes:false,parseTagValue:true,parseAttributeValue:false,trimValues:true,cdataPropName:false,numberParseOptions:{hex:true,leadingZeros:true,
eNotation:true,unicode:false},tagValueProcessor:function(t,e){return e},attributeValueProcessor:function(t,e){return e},stopNodes:[],alwaysCreateTextNode:false,isArray:()=>false,commentPropName:false,
unpairedTags:[],processEntities:true,htmlEntities:false,entityDecoder:null,ignoreDeclaration:false,ignorePiTags:false,transformTagName:false,transformAttributeName:false,updateTag:function(t,e,r){
return t},captureMetaData:false,maxNestedTags:100,strictReservedNames:true,jPath:true,onDangerousProperty:defaultOnDangerousProperty};function validatePropertyName(t,e){if(typeof t!=="string"){return}
const r=t.toLowerCase();if(n.q9.some(t=>r===t.toLowerCase())){throw new Error(`[SECURITY] Invalid ${e}: "${t}" is a reserved JavaScript keyword that could cause prototype pollution`)}
if(n.vl.some(t=>r===t.toLowerCase())){throw new Error(`[SECURITY] Invalid ${e}: "${t}" is a reserved JavaScript keyword that could cause prototype pollution`)}}function normalizeProcessEntities(t,e){
if(typeof t==="boolean"){return{enabled:t,maxEntitySize:1e4,maxExpansionDepth:1e4,maxTotalExpansions:Infinity,maxExpandedLength:1e5,maxEntityCount:1e3,allowedTags:null,tagFilter:null,appliesTo:"all"}}
if(typeof t==="object"&&t!==null){return{enabled:t.enabled!==false,maxEntitySize:Math.max(1,t.maxEntitySize??1e4),maxExpansionDepth:Math.max(1,t.maxExpansionDepth??1e4),
maxTotalExpansions:Math.max(1,t.maxTotalExpansions??Infinity),maxExpandedLength:Math.max(1,t.maxExpandedLength??1e5),maxEntityCount:Math.max(1,t.maxEntityCount??1e3),allowedTags:t.allowedTags??null,
tagFilter:t.tagFilter??null,appliesTo:t.appliesTo??"all"}}return normalizeProcessEntities(true)}const buildOptions=function(t){const e=Object.assign({},i,t);const r=[{value:e.attributeNamePrefix,
name:"attributeNamePrefix"},{value:e.attributesGroupName,name:"attributesGroupName"},{value:e.textNodeName,name:"textNodeName"},{value:e.cdataPropName,name:"cdataPropName"},{value:e.commentPropName,
name:"commentPropName"}];for(const{value:t,name:e}of r){if(t){validatePropertyName(t,e)}}if(e.onDangerousProperty===null){e.onDangerousProperty=defaultOnDangerousProperty}
e.processEntities=normalizeProcessEntities(e.processEntities,e.htmlEntities);e.unpairedTagsSet=new Set(e.unpairedTags);if(e.stopNodes&&Array.isArray(e.stopNodes)){e.stopNodes=e.stopNodes.map(t=>{
if(typeof t==="string"&&t.startsWith("*.")){return".."+t.substring(2)}return t})}return e};let s;if(typeof Symbol!=="function"){s="@@xmlMetadata"}else{s=Symbol("XML Node Metadata")}class XmlNode{
constructor(t){this.tagname=t;this.child=[];this[":@"]=Object.create(null)}add(t,e){if(t==="__proto__")t="#__proto__";this.child.push({[t]:e})}addChild(t,e){
if(t.tagname==="__proto__")t.tagname="#__proto__";if(t[":@"]&&Object.keys(t[":@"]).length>0){this.child.push({[t.tagname]:t.child,[":@"]:t[":@"]})}else{this.child.push({[t.tagname]:t.child})}
this.addStartIndex(e)}addStartIndex(t){if(t!==undefined){this.child[this.child.length-1][s]={startIndex:t}}}addEndIndex(t){const e=this.child[this.child.length-1]
;if(e!==undefined&&e[s]!==undefined&&e[s].endIndex===undefined){e[s].endIndex=t}}static getMetaDataSymbol(){return s}}var a=r(64658);class DocTypeReader{constructor(t,e){this.suppressValidationErr=!t
;this.options=t;this.xmlVersion=e||1}setXmlVersion(t=1){this.xmlVersion=t}readDocType(t,e){const r=Object.create(null);let n=0
;if(t[e+3]==="O"&&t[e+4]==="C"&&t[e+5]==="T"&&t[e+6]==="Y"&&t[e+7]==="P"&&t[e+8]==="E"){e=e+9;let i=1;let s=false,a=false;let o=null;let l="";for(;e<t.length;e++){if(o!==null){if(t[e]===o)o=null
;l+=t[e];continue}if(!s&&!a&&(t[e]==='"'||t[e]==="'")){o=t[e];l+=t[e];continue}if(t[e]==="<"&&!a){if(s&&hasSeq(t,"!ENTITY",e)){e+=7;let i,s;[i,s,e]=this.readEntityExp(t,e+1,this.suppressValidationErr)
;if(s.indexOf("&")===-1){if(this.options.enabled!==false&&this.options.maxEntityCount!=null&&n>=this.options.maxEntityCount){
throw new Error(`Entity count (${n+1}) exceeds maximum allowed (${this.options.maxEntityCount})`)}r[i]=s;n++}}else if(s&&hasSeq(t,"!ELEMENT",e)){e+=8;const{index:r}=this.readElementExp(t,e+1);e=r
}else if(s&&hasSeq(t,"!ATTLIST",e)){e+=8}else if(s&&hasSeq(t,"!NOTATION",e)){e+=9;const{index:r}=this.readNotationExp(t,e+1,this.suppressValidationErr);e=r
}else if(hasSeq(t,"!--",e))a=true;else throw new Error(`Invalid DOCTYPE`);i++;l=""}else if(t[e]===">"){if(a){if(t[e-1]==="-"&&t[e-2]==="-"){a=false;i--}}else{i--}if(i===0){break}}else if(t[e]==="["){
s=true}else{l+=t[e]}}if(o!==null||i!==0){throw new Error(`Unclosed DOCTYPE`)}}else{throw new Error(`Invalid Tag instead of DOCTYPE`)}return{entities:r,i:e}}readEntityExp(t,e){e=skipWhitespace(t,e)
;const r=e;while(e<t.length&&!/\s/.test(t[e])&&t[e]!=='"'&&t[e]!=="'"){e++}let n=t.substring(r,e);validateEntityName(n,{xmlVersion:this.xmlVersion});e=skipWhitespace(t,e)
;if(!this.suppressValidationErr){if(t.substring(e,e+6).toUpperCase()==="SYSTEM"){throw new Error("External entities are not supported")}else if(t[e]==="%"){
throw new Error("Parameter entities are not supported")}}let i="";[e,i]=this.readIdentifierVal(t,e,"entity")
;if(this.options.enabled!==false&&this.options.maxEntitySize!=null&&i.length>this.options.maxEntitySize){
throw new Error(`Entity "${n}" size (${i.length}) exceeds maximum allowed size (${this.options.maxEntitySize})`)}e--;return[n,i,e]}readNotationExp(t,e){e=skipWhitespace(t,e);const r=e
;while(e<t.length&&!/\s/.test(t[e])){e++}let n=t.substring(r,e);!this.suppressValidationErr&&validateEntityName(n,{xmlVersion:this.xmlVersion});e=skipWhitespace(t,e)
;const i=t.substring(e,e+6).toUpperCase();if(!this.suppressValidationErr&&i!=="SYSTEM"&&i!=="PUBLIC"){throw new Error(`Expected SYSTEM or PUBLIC, found "${i}"`)}e+=i.length;e=skipWhitespace(t,e)
;let s=null;let a=null;if(i==="PUBLIC"){[e,s]=this.readIdentifierVal(t,e,"publicIdentifier");e=skipWhitespace(t,e);if(t[e]==='"'||t[e]==="'"){[e,a]=this.readIdentifierVal(t,e,"systemIdentifier")}
}else if(i==="SYSTEM"){[e,a]=this.readIdentifierVal(t,e,"systemIdentifier");if(!this.suppressValidationErr&&!a){throw new Error("Missing mandatory system identifier for SYSTEM notation")}}return{
notationName:n,publicIdentifier:s,systemIdentifier:a,index:--e}}readIdentifierVal(t,e,r){let n="";const i=t[e];if(i!=='"'&&i!=="'"){throw new Error(`Expected quoted string, found "${i}"`)}e++
;const s=e;while(e<t.length&&t[e]!==i){e++}n=t.substring(s,e);if(t[e]!==i){throw new Error(`Unterminated ${r} value`)}e++;return[e,n]}readElementExp(t,e){e=skipWhitespace(t,e);const r=e
;while(e<t.length&&!/\s/.test(t[e])){e++}let n=t.substring(r,e);if(!this.suppressValidationErr&&!(0,a.fG)(n,{xmlVersion:this.xmlVersion})){throw new Error(`Invalid element name: "${n}"`)}
e=skipWhitespace(t,e);let i="";if(t[e]==="E"&&hasSeq(t,"MPTY",e))e+=4;else if(t[e]==="A"&&hasSeq(t,"NY",e))e+=2;else if(t[e]==="("){e++;const r=e;while(e<t.length&&t[e]!==")"){e++}i=t.substring(r,e)
;if(t[e]!==")"){throw new Error("Unterminated content model")}}else if(!this.suppressValidationErr){throw new Error(`Invalid Element Expression, found "${t[e]}"`)}return{elementName:n,
contentModel:i.trim(),index:e}}readAttlistExp(t,e){e=skipWhitespace(t,e);let r=e;while(e<t.length&&!/\s/.test(t[e])){e++}let n=t.substring(r,e);validateEntityName(n,{xmlVersion:this.xmlVersion})
;e=skipWhitespace(t,e);r=e;while(e<t.length&&!/\s/.test(t[e])){e++}let i=t.substring(r,e);if(!validateEntityName(i,{xmlVersion:this.xmlVersion})){throw new Error(`Invalid attribute name: "${i}"`)}
e=skipWhitespace(t,e);let s="";if(t.substring(e,e+8).toUpperCase()==="NOTATION"){s="NOTATION";e+=8;e=skipWhitespace(t,e);if(t[e]!=="("){throw new Error(`Expected '(', found "${t[e]}"`)}e++;let r=[]
;while(e<t.length&&t[e]!==")"){const n=e;while(e<t.length&&t[e]!=="|"&&t[e]!==")"){e++}let i=t.substring(n,e);i=i.trim();if(!validateEntityName(i,{xmlVersion:this.xmlVersion})){
throw new Error(`Invalid notation name: "${i}"`)}r.push(i);if(t[e]==="|"){e++;e=skipWhitespace(t,e)}}if(t[e]!==")"){throw new Error("Unterminated list of notations")}e++;s+=" ("+r.join("|")+")"}else{
const r=e;while(e<t.length&&!/\s/.test(t[e])){e++}s+=t.substring(r,e);const n=["CDATA","ID","IDREF","IDREFS","ENTITY","ENTITIES","NMTOKEN","NMTOKENS"]
;if(!this.suppressValidationErr&&!n.includes(s.toUpperCase())){throw new Error(`Invalid attribute type: "${s}"`)}}e=skipWhitespace(t,e);let a="";if(t.substring(e,e+8).toUpperCase()==="#REQUIRED"){
a="#REQUIRED";e+=8}else if(t.substring(e,e+7).toUpperCase()==="#IMPLIED"){a="#IMPLIED";e+=7}else{[e,a]=this.readIdentifierVal(t,e,"ATTLIST")}return{elementName:n,attributeName:i,attributeType:s,
defaultValue:a,index:e}}}const skipWhitespace=(t,e)=>{while(e<t.length&&/\s/.test(t[e])){e++}return e};function hasSeq(t,e,r){for(let n=0;n<e.length;n++){if(e[n]!==t[r+n+1])return false}return true}
function validateEntityName(t,e){if((0,a.fG)(t,{xmlVersion:e}))return t;else throw new Error(`Invalid entity name ${t}`)}
const o=[48,1632,1776,2406,2534,2662,2790,2918,3046,3174,3302,3430,3558,3664,3792,3872,4160,4240,6112,6160,6470,6608,6784,6800,6992,7088,7232,7248,65296,120782,120792,120802,120812,120822,66720,68912,69734,69872,69942,70096,70384,70736,70864,71248,71360,71472,71904,72016,72688,72784,73040,73120,73552,92768,92864,93008,123200,123632,124144,125264,130032]
;const l=255;const c=new Map;const d=65535;const u=1632;const p=u;const h=d-u+1;const f=new Uint8Array(h).fill(l);for(const t of o){for(let e=0;e<10;e++){const r=t+e;if(r<=d){f[r-p]=e}else{c.set(r,e)}
}}const g=48;const m=57;const b=45;const x=new Set([8722,65293,65123]);function anynum(t){if(typeof t!=="string")return t;const e=t.length;if(e===0)return t;let r=-1;for(let n=0;n<e;n++){
const i=t.charCodeAt(n);if(i>=g&&i<=m||i===b)continue;if(i<p){if(x.has(i)){r=n;break}continue}if(i>=55296&&i<=56319){if(n+1<e){const e=t.charCodeAt(n+1);if(e>=56320&&e<=57343){
const t=65536+(i-55296<<10)+(e-56320);if(c.has(t)){r=n;break}}}continue}if(f[i-p]!==l||x.has(i)){r=n;break}}if(r===-1)return t;const n=[];if(r>0)n.push(t.slice(0,r));for(let i=r;i<e;i++){
const r=t.charCodeAt(i);if(r>=g&&r<=m||r===b){n.push(t[i]);continue}if(r<p){n.push(x.has(r)?"-":t[i]);continue}if(r>=55296&&r<=56319){if(i+1<e){const e=t.charCodeAt(i+1);if(e>=56320&&e<=57343){
const t=65536+(r-55296<<10)+(e-56320);const s=c.get(t);if(s!==undefined){n.push(String.fromCharCode(s+48));i++;continue}}}n.push(t[i]);continue}if(x.has(r)){n.push("-");continue}const s=f[r-p]
;n.push(s!==l?String.fromCharCode(s+48):t[i])}return n.join("")}var y=anynum;const E=/^[-+]?0x[a-fA-F0-9]+$/;const w=/^0b[01]+$/;const v=/^0o[0-7]+$/;const N=/^([\-\+])?(0*)([0-9]*(\.[0-9]*)?)$/
;const A={hex:true,binary:false,octal:false,leadingZeros:true,decimalPoint:".",eNotation:true,infinity:"original",unicode:false};function toNumber(t,e={}){e=Object.assign({},A,e)
;if(!t||typeof t!=="string")return t;let r=t.trim();if(r.length===0)return t;else if(e.skipLike!==undefined&&e.skipLike.test(r))return t;else if(r==="0")return 0;if(e.unicode){r=y(r)
;if(r==="0")return 0}if(e.hex&&E.test(r)){return parse_int(r,16)}else if(e.binary&&w.test(r)){return parse_int(r,2)}else if(e.octal&&v.test(r)){return parse_int(r,8)}else if(!isFinite(r)){
const n=Number(r);if(Number.isNaN(n))return t;return handleInfinity(t,n,e)}else if(r.includes("e")||r.includes("E")){return resolveEnotation(t,r,e)}else{const n=N.exec(r);if(n){const i=n[1]||""
;const s=n[2];let a=trimZeros(n[3]);const o=i?r[s.length+1]===".":r[s.length]===".";if(!e.leadingZeros&&(s.length>1||s.length===1&&!o)){return t}else{const n=Number(r);const o=String(n)
;if(n===0)return n;if(o.search(/[eE]/)!==-1){if(e.eNotation)return n;else return t}else if(r.indexOf(".")!==-1){if(o==="0")return n;else if(o===a)return n;else if(o===`${i}${a}`)return n;else return t
}let l=s?a:r;if(s){return l===o||i+l===o?n:t}else{return l===o||l===i+o?n:t}}}else{return t}}}const S=/^([-+])?(0*)(\d*(\.\d*)?[eE][-\+]?\d+)$/;function resolveEnotation(t,e,r){
if(!r.eNotation)return t;const n=e.match(S);if(n){let i=n[1]||"";const s=n[3].indexOf("e")===-1?"E":"e";const a=n[2];const o=i?e[a.length+1]===s:e[a.length]===s
;if(a.length>1&&o)return t;else if(a.length===1&&(n[3].startsWith(`.${s}`)||n[3][0]===s)){return Number(e)}else if(a.length>0){if(r.leadingZeros&&!o){return Number(e)}else return t}else{
return Number(e)}}else{return t}}function trimZeros(t){if(t&&t.indexOf(".")!==-1){let e=t.length;while(e>0&&t.charCodeAt(e-1)===48)e--;t=t.slice(0,e)
;if(t===".")t="0";else if(t[0]===".")t="0"+t;else if(t[t.length-1]===".")t=t.substring(0,t.length-1);return t}return t}function parse_int(t,e){const r=t.trim();if(e===2||e===8)t=r.substring(2)
;if(parseInt)return parseInt(t,e);else if(Number.parseInt)return Number.parseInt(t,e);else if(window&&window.parseInt)return window.parseInt(t,e);else throw new Error("parseInt, Number.parseInt, window.parseInt are not supported")
}function handleInfinity(t,e,r){const n=e===Infinity;switch(r.infinity.toLowerCase()){case"null":return null;case"infinity":return e;case"string":return n?"Infinity":"-Infinity";case"original":
default:return t}}function getIgnoreAttributesFn(t){if(typeof t==="function"){return t}if(Array.isArray(t)){return e=>{for(const r of t){if(typeof r==="string"&&e===r){return true}
if(r instanceof RegExp&&r.test(e)){return true}}}}return()=>false}var T=r(48257);var C=r(53945);class ExpressionSet{constructor(){this._byDepthAndTag=new Map;this._wildcardByDepth=new Map
;this._deepWildcards=[];this._deepByTerminalTag=new Map;this._patterns=new Set;this._sealed=false}add(t){if(this._sealed){
throw new TypeError("ExpressionSet is sealed. Create a new ExpressionSet to add more expressions.")}if(this._patterns.has(t.pattern))return this;this._patterns.add(t.pattern);if(t.hasDeepWildcard()){
const e=t.segments[t.segments.length-1];if(e&&e.type!=="deep-wildcard"&&e.tag!=="*"){const r=e.tag;if(!this._deepByTerminalTag.has(r))this._deepByTerminalTag.set(r,[])
;this._deepByTerminalTag.get(r).push(t)}else{this._deepWildcards.push(t)}return this}const e=t.length;const r=t.segments[t.segments.length-1];const n=r?.tag;if(!n||n==="*"){
if(!this._wildcardByDepth.has(e))this._wildcardByDepth.set(e,[]);this._wildcardByDepth.get(e).push(t)}else{const r=`${e}:${n}`;if(!this._byDepthAndTag.has(r))this._byDepthAndTag.set(r,[])
;this._byDepthAndTag.get(r).push(t)}return this}addAll(t){for(const e of t)this.add(e);return this}has(t){return this._patterns.has(t.pattern)}get size(){return this._patterns.size}seal(){
this._sealed=true;return this}get isSealed(){return this._sealed}matchesAny(t){return this.findMatch(t)!==null}findMatch(t){const e=t.getDepth();const r=t.getCurrentTag();const n=`${e}:${r}`
;const i=this._byDepthAndTag.get(n);if(i){for(let e=0;e<i.length;e++){if(t.matches(i[e]))return i[e]}}const s=this._wildcardByDepth.get(e);if(s){for(let e=0;e<s.length;e++){
if(t.matches(s[e]))return s[e]}}const a=this._deepByTerminalTag.get(r);if(a){for(let e=0;e<a.length;e++){if(t.matches(a[e]))return a[e]}}for(let e=0;e<this._deepWildcards.length;e++){
if(t.matches(this._deepWildcards[e]))return this._deepWildcards[e]}return null}}const _={amp:"&",AMP:"&",lt:"<",LT:"<",gt:">",GT:">",quot:'"',QUOT:'"',apos:"'",lsquo:"\u2018",rsquo:"\u2019",
ldquo:"\u201c",rdquo:"\u201d",lsquor:"\u201a",rsquor:"\u2019",ldquor:"\u201e",bdquo:"\u201e",comma:",",period:".",colon:":",semi:";",excl:"!",quest:"?",num:"#",dollar:"$",percent:"%",ast:"*",
commat:"@",lowbar:"_",verbar:"|",vert:"|",sol:"/",bsol:"\\",lbrace:"{",rbrace:"}",lbrack:"[",rbrack:"]",lpar:"(",rpar:")",nbsp:"\xa0",iexcl:"\xa1",cent:"\xa2",pound:"\xa3",curren:"\xa4",yen:"\xa5",
brvbar:"\xa6",sect:"\xa7",uml:"\xa8",copy:"\xa9",COPY:"\xa9",ordf:"\xaa",laquo:"\xab",not:"\xac",shy:"\xad",reg:"\xae",REG:"\xae",macr:"\xaf",deg:"\xb0",plusmn:"\xb1",sup2:"\xb2",sup3:"\xb3",
acute:"\xb4",micro:"\xb5",para:"\xb6",middot:"\xb7",cedil:"\xb8",sup1:"\xb9",ordm:"\xba",raquo:"\xbb",frac14:"\xbc",frac12:"\xbd",half:"\xbd",frac34:"\xbe",iquest:"\xbf",times:"\xd7",div:"\xf7",
divide:"\xf7"};const I={Agrave:"\xc0",agrave:"\xe0",Aacute:"\xc1",aacute:"\xe1",Acirc:"\xc2",acirc:"\xe2",Atilde:"\xc3",atilde:"\xe3",Auml:"\xc4",auml:"\xe4",Aring:"\xc5",aring:"\xe5",AElig:"\xc6",
aelig:"\xe6",Ccedil:"\xc7",ccedil:"\xe7",Egrave:"\xc8",egrave:"\xe8",Eacute:"\xc9",eacute:"\xe9",Ecirc:"\xca",ecirc:"\xea",Euml:"\xcb",euml:"\xeb",Igrave:"\xcc",igrave:"\xec",Iacute:"\xcd",
iacute:"\xed",Icirc:"\xce",icirc:"\xee",Iuml:"\xcf",iuml:"\xef",ETH:"\xd0",eth:"\xf0",Ntilde:"\xd1",ntilde:"\xf1",Ograve:"\xd2",ograve:"\xf2",Oacute:"\xd3",oacute:"\xf3",Ocirc:"\xd4",ocirc:"\xf4",
Otilde:"\xd5",otilde:"\xf5",Ouml:"\xd6",ouml:"\xf6",Oslash:"\xd8",oslash:"\xf8",Ugrave:"\xd9",ugrave:"\xf9",Uacute:"\xda",uacute:"\xfa",Ucirc:"\xdb",ucirc:"\xfb",Uuml:"\xdc",uuml:"\xfc",Yacute:"\xdd",
yacute:"\xfd",THORN:"\xde",thorn:"\xfe",szlig:"\xdf",yuml:"\xff",Yuml:"\u0178"};const O={Amacr:"\u0100",amacr:"\u0101",Abreve:"\u0102",abreve:"\u0103",Aogon:"\u0104",aogon:"\u0105",Cacute:"\u0106",
cacute:"\u0107",Ccirc:"\u0108",ccirc:"\u0109",Cdot:"\u010a",cdot:"\u010b",Ccaron:"\u010c",ccaron:"\u010d",Dcaron:"\u010e",dcaron:"\u010f",Dstrok:"\u0110",dstrok:"\u0111",Emacr:"\u0112",emacr:"\u0113",
Ecaron:"\u011a",ecaron:"\u011b",Edot:"\u0116",edot:"\u0117",Eogon:"\u0118",eogon:"\u0119",Gcirc:"\u011c",gcirc:"\u011d",Gbreve:"\u011e",gbreve:"\u011f",Gdot:"\u0120",gdot:"\u0121",Gcedil:"\u0122",
Hcirc:"\u0124",hcirc:"\u0125",Hstrok:"\u0126",hstrok:"\u0127",Itilde:"\u0128",itilde:"\u0129",Imacr:"\u012a",imacr:"\u012b",Iogon:"\u012e",iogon:"\u012f",Idot:"\u0130",IJlig:"\u0132",ijlig:"\u0133",
Jcirc:"\u0134",jcirc:"\u0135",Kcedil:"\u0136",kcedil:"\u0137",kgreen:"\u0138",Lacute:"\u0139",lacute:"\u013a",Lcedil:"\u013b",lcedil:"\u013c",Lcaron:"\u013d",lcaron:"\u013e",Lmidot:"\u013f",
lmidot:"\u0140",Lstrok:"\u0141",lstrok:"\u0142",Nacute:"\u0143",nacute:"\u0144",Ncaron:"\u0147",ncaron:"\u0148",Ncedil:"\u0145",ncedil:"\u0146",ENG:"\u014a",eng:"\u014b",Omacr:"\u014c",omacr:"\u014d",
Odblac:"\u0150",odblac:"\u0151",OElig:"\u0152",oelig:"\u0153",Racute:"\u0154",racute:"\u0155",Rcaron:"\u0158",rcaron:"\u0159",Rcedil:"\u0156",rcedil:"\u0157",Sacute:"\u015a",sacute:"\u015b",
Scirc:"\u015c",scirc:"\u015d",Scedil:"\u015e",scedil:"\u015f",Scaron:"\u0160",scaron:"\u0161",Tcedil:"\u0162",tcedil:"\u0163",Tcaron:"\u0164",tcaron:"\u0165",Tstrok:"\u0166",tstrok:"\u0167",
Utilde:"\u0168",utilde:"\u0169",Umacr:"\u016a",umacr:"\u016b",Ubreve:"\u016c",ubreve:"\u016d",Uring:"\u016e",uring:"\u016f",Udblac:"\u0170",udblac:"\u0171",Uogon:"\u0172",uogon:"\u0173",
Wcirc:"\u0174",wcirc:"\u0175",Ycirc:"\u0176",ycirc:"\u0177",Zacute:"\u0179",zacute:"\u017a",Zdot:"\u017b",zdot:"\u017c",Zcaron:"\u017d",zcaron:"\u017e"};const k={Alpha:"\u0391",alpha:"\u03b1",
Beta:"\u0392",beta:"\u03b2",Gamma:"\u0393",gamma:"\u03b3",Delta:"\u0394",delta:"\u03b4",Epsilon:"\u0395",epsilon:"\u03b5",epsiv:"\u03f5",varepsilon:"\u03f5",Zeta:"\u0396",zeta:"\u03b6",Eta:"\u0397",
eta:"\u03b7",Theta:"\u0398",theta:"\u03b8",thetasym:"\u03d1",vartheta:"\u03d1",Iota:"\u0399",iota:"\u03b9",Kappa:"\u039a",kappa:"\u03ba",kappav:"\u03f0",varkappa:"\u03f0",Lambda:"\u039b",
lambda:"\u03bb",Mu:"\u039c",mu:"\u03bc",Nu:"\u039d",nu:"\u03bd",Xi:"\u039e",xi:"\u03be",Omicron:"\u039f",omicron:"\u03bf",Pi:"\u03a0",pi:"\u03c0",piv:"\u03d6",varpi:"\u03d6",Rho:"\u03a1",rho:"\u03c1",
rhov:"\u03f1",varrho:"\u03f1",Sigma:"\u03a3",sigma:"\u03c3",sigmaf:"\u03c2",sigmav:"\u03c2",varsigma:"\u03c2",Tau:"\u03a4",tau:"\u03c4",Upsilon:"\u03a5",upsilon:"\u03c5",upsi:"\u03c5",Upsi:"\u03d2",
upsih:"\u03d2",Phi:"\u03a6",phi:"\u03c6",phiv:"\u03d5",varphi:"\u03d5",Chi:"\u03a7",chi:"\u03c7",Psi:"\u03a8",psi:"\u03c8",Omega:"\u03a9",omega:"\u03c9",ohm:"\u03a9",Gammad:"\u03dc",gammad:"\u03dd",
digamma:"\u03dd"};const D={Afr:"\ud835\udd04",afr:"\ud835\udd1e",Acy:"\u0410",acy:"\u0430",Bcy:"\u0411",bcy:"\u0431",Vcy:"\u0412",vcy:"\u0432",Gcy:"\u0413",gcy:"\u0433",Dcy:"\u0414",dcy:"\u0434",
IEcy:"\u0415",iecy:"\u0435",IOcy:"\u0401",iocy:"\u0451",ZHcy:"\u0416",zhcy:"\u0436",Zcy:"\u0417",zcy:"\u0437",Icy:"\u0418",icy:"\u0438",Jcy:"\u0419",jcy:"\u0439",Kcy:"\u041a",kcy:"\u043a",
Lcy:"\u041b",lcy:"\u043b",Mcy:"\u041c",mcy:"\u043c",Ncy:"\u041d",ncy:"\u043d",Ocy:"\u041e",ocy:"\u043e",Pcy:"\u041f",pcy:"\u043f",Rcy:"\u0420",rcy:"\u0440",Scy:"\u0421",scy:"\u0441",Tcy:"\u0422",
tcy:"\u0442",Ucy:"\u0423",ucy:"\u0443",Fcy:"\u0424",fcy:"\u0444",KHcy:"\u0425",khcy:"\u0445",TScy:"\u0426",tscy:"\u0446",CHcy:"\u0427",chcy:"\u0447",SHcy:"\u0428",shcy:"\u0448",SHCHcy:"\u0429",
shchcy:"\u0449",HARDcy:"\u042a",hardcy:"\u044a",Ycy:"\u042b",ycy:"\u044b",SOFTcy:"\u042c",softcy:"\u044c",Ecy:"\u042d",ecy:"\u044d",YUcy:"\u042e",yucy:"\u044e",YAcy:"\u042f",yacy:"\u044f",
DJcy:"\u0402",djcy:"\u0452",GJcy:"\u0403",gjcy:"\u0453",Jukcy:"\u0404",jukcy:"\u0454",DScy:"\u0405",dscy:"\u0455",Iukcy:"\u0406",iukcy:"\u0456",YIcy:"\u0407",yicy:"\u0457",Jsercy:"\u0408",
jsercy:"\u0458",LJcy:"\u0409",ljcy:"\u0459",NJcy:"\u040a",njcy:"\u045a",TSHcy:"\u040b",tshcy:"\u045b",KJcy:"\u040c",kjcy:"\u045c",Ubrcy:"\u040e",ubrcy:"\u045e",DZcy:"\u040f",dzcy:"\u045f"};const L={
plus:"+",pm:"\xb1",times:"\xd7",div:"\xf7",divide:"\xf7",sdot:"\u22c5",star:"\u2606",starf:"\u2605",bigstar:"\u2605",lowast:"\u2217",ast:"*",midast:"*",compfn:"\u2218",smallcircle:"\u2218",
bullet:"\u2022",bull:"\u2022",nbsp:"\xa0",hellip:"\u2026",mldr:"\u2026",prime:"\u2032",Prime:"\u2033",tprime:"\u2034",bprime:"\u2035",backprime:"\u2035",minus:"\u2212",minusd:"\u2238",
dotminus:"\u2238",plusdo:"\u2214",dotplus:"\u2214",plusmn:"\xb1",minusplus:"\u2213",mnplus:"\u2213",mp:"\u2213",setminus:"\u2216",smallsetminus:"\u2216",Backslash:"\u2216",setmn:"\u2216",
ssetmn:"\u2216",lowbar:"_",verbar:"|",vert:"|",VerticalLine:"|",colon:":",Colon:"\u2237",Proportion:"\u2237",ratio:"\u2236",equals:"=",ne:"\u2260",nequiv:"\u2262",equiv:"\u2261",Congruent:"\u2261",
sim:"\u223c",thicksim:"\u223c",thksim:"\u223c",sime:"\u2243",simeq:"\u2243",TildeEqual:"\u2243",asymp:"\u2248",approx:"\u2248",thickapprox:"\u2248",thkap:"\u2248",TildeTilde:"\u2248",ncong:"\u2247",
cong:"\u2245",TildeFullEqual:"\u2245",asympeq:"\u224d",CupCap:"\u224d",bump:"\u224e",Bumpeq:"\u224e",HumpDownHump:"\u224e",bumpe:"\u224f",bumpeq:"\u224f",HumpEqual:"\u224f",le:"\u2264",
LessEqual:"\u2264",ge:"\u2265",GreaterEqual:"\u2265",lesseqgtr:"\u22da",lesseqqgtr:"\u2a8b",greater:">",less:"<"};const P={alefsym:"\u2135",aleph:"\u2135",beth:"\u2136",gimel:"\u2137",daleth:"\u2138",
forall:"\u2200",ForAll:"\u2200",part:"\u2202",PartialD:"\u2202",exist:"\u2203",Exists:"\u2203",nexist:"\u2204",nexists:"\u2204",empty:"\u2205",emptyset:"\u2205",emptyv:"\u2205",varnothing:"\u2205",
nabla:"\u2207",Del:"\u2207",isin:"\u2208",isinv:"\u2208",in:"\u2208",Element:"\u2208",notin:"\u2209",notinva:"\u2209",ni:"\u220b",niv:"\u220b",SuchThat:"\u220b",ReverseElement:"\u220b",notni:"\u220c",
notniva:"\u220c",prod:"\u220f",Product:"\u220f",coprod:"\u2210",Coproduct:"\u2210",sum:"\u2211",Sum:"\u2211",minus:"\u2212",mp:"\u2213",plusdo:"\u2214",dotplus:"\u2214",setminus:"\u2216",
lowast:"\u2217",radic:"\u221a",Sqrt:"\u221a",prop:"\u221d",propto:"\u221d",Proportional:"\u221d",varpropto:"\u221d",infin:"\u221e",infintie:"\u29dd",ang:"\u2220",angle:"\u2220",angmsd:"\u2221",
measuredangle:"\u2221",angsph:"\u2222",mid:"\u2223",VerticalBar:"\u2223",nmid:"\u2224",nsmid:"\u2224",npar:"\u2226",parallel:"\u2225",spar:"\u2225",nparallel:"\u2226",nspar:"\u2226",and:"\u2227",
wedge:"\u2227",or:"\u2228",vee:"\u2228",cap:"\u2229",cup:"\u222a",int:"\u222b",Integral:"\u222b",conint:"\u222e",ContourIntegral:"\u222e",Conint:"\u222f",DoubleContourIntegral:"\u222f",
Cconint:"\u2230",there4:"\u2234",therefore:"\u2234",Therefore:"\u2234",becaus:"\u2235",because:"\u2235",Because:"\u2235",ratio:"\u2236",Proportion:"\u2237",minusd:"\u2238",dotminus:"\u2238",
mDDot:"\u223a",homtht:"\u223b",sim:"\u223c",bsimg:"\u223d",backsim:"\u223d",ac:"\u223e",mstpos:"\u223e",acd:"\u223f",VerticalTilde:"\u2240",wr:"\u2240",wreath:"\u2240",nsime:"\u2244",nsimeq:"\u2244",
ncong:"\u2247",simne:"\u2246",ncongdot:"\u2a6d\u0338",ngsim:"\u2275",nsim:"\u2241",napprox:"\u2249",nap:"\u2249",ngeq:"\u2271",nge:"\u2271",nleq:"\u2270",nle:"\u2270",ngtr:"\u226f",ngt:"\u226f",
nless:"\u226e",nlt:"\u226e",nprec:"\u2280",npr:"\u2280",nsucc:"\u2281",nsc:"\u2281"};const j={larr:"\u2190",leftarrow:"\u2190",LeftArrow:"\u2190",uarr:"\u2191",uparrow:"\u2191",UpArrow:"\u2191",
rarr:"\u2192",rightarrow:"\u2192",RightArrow:"\u2192",darr:"\u2193",downarrow:"\u2193",DownArrow:"\u2193",harr:"\u2194",leftrightarrow:"\u2194",LeftRightArrow:"\u2194",varr:"\u2195",
updownarrow:"\u2195",UpDownArrow:"\u2195",nwarr:"\u2196",nwarrow:"\u2196",UpperLeftArrow:"\u2196",nearr:"\u2197",nearrow:"\u2197",UpperRightArrow:"\u2197",searr:"\u2198",searrow:"\u2198",
LowerRightArrow:"\u2198",swarr:"\u2199",swarrow:"\u2199",LowerLeftArrow:"\u2199",lArr:"\u21d0",Leftarrow:"\u21d0",uArr:"\u21d1",Uparrow:"\u21d1",rArr:"\u21d2",Rightarrow:"\u21d2",dArr:"\u21d3",
Downarrow:"\u21d3",hArr:"\u21d4",Leftrightarrow:"\u21d4",iff:"\u21d4",vArr:"\u21d5",Updownarrow:"\u21d5",lAarr:"\u21da",Lleftarrow:"\u21da",rAarr:"\u21db",Rrightarrow:"\u21db",lrarr:"\u21c6",
leftrightarrows:"\u21c6",rlarr:"\u21c4",rightleftarrows:"\u21c4",lrhar:"\u21cb",leftrightharpoons:"\u21cb",ReverseEquilibrium:"\u21cb",rlhar:"\u21cc",rightleftharpoons:"\u21cc",Equilibrium:"\u21cc",
udarr:"\u21c5",UpArrowDownArrow:"\u21c5",duarr:"\u21f5",DownArrowUpArrow:"\u21f5",llarr:"\u21c7",leftleftarrows:"\u21c7",rrarr:"\u21c9",rightrightarrows:"\u21c9",ddarr:"\u21ca",
downdownarrows:"\u21ca",har:"\u21bd",lhard:"\u21bd",leftharpoondown:"\u21bd",lharu:"\u21bc",leftharpoonup:"\u21bc",rhard:"\u21c1",rightharpoondown:"\u21c1",rharu:"\u21c0",rightharpoonup:"\u21c0",
lsh:"\u21b0",Lsh:"\u21b0",rsh:"\u21b1",Rsh:"\u21b1",ldsh:"\u21b2",rdsh:"\u21b3",hookleftarrow:"\u21a9",hookrightarrow:"\u21aa",mapstoleft:"\u21a4",mapstoup:"\u21a5",map:"\u21a6",mapsto:"\u21a6",
mapstodown:"\u21a7",crarr:"\u21b5",nleftarrow:"\u219a",nleftrightarrow:"\u21ae",nrightarrow:"\u219b",nrarr:"\u219b",larrtl:"\u21a2",rarrtl:"\u21a3",leftarrowtail:"\u21a2",rightarrowtail:"\u21a3",
twoheadleftarrow:"\u219e",twoheadrightarrow:"\u21a0",Larr:"\u219e",Rarr:"\u21a0",larrhk:"\u21a9",rarrhk:"\u21aa",larrlp:"\u21ab",looparrowleft:"\u21ab",rarrlp:"\u21ac",looparrowright:"\u21ac",
harrw:"\u21ad",leftrightsquigarrow:"\u21ad",nrarrw:"\u219d\u0338",rarrw:"\u219d",rightsquigarrow:"\u219d",larrbfs:"\u291f",rarrbfs:"\u2920",nvHarr:"\u2904",nvlArr:"\u2902",nvrArr:"\u2903",
larrfs:"\u291d",rarrfs:"\u291e",Map:"\u2905",larrsim:"\u2973",rarrsim:"\u2974",harrcir:"\u2948",Uarrocir:"\u2949",lurdshar:"\u294a",ldrdhar:"\u2967",ldrushar:"\u294b",rdldhar:"\u2969",lrhard:"\u296d",
uharr:"\u21be",uharl:"\u21bf",dharr:"\u21c2",dharl:"\u21c3",Uarr:"\u219f",Darr:"\u21a1",zigrarr:"\u21dd",nwArr:"\u21d6",neArr:"\u21d7",seArr:"\u21d8",swArr:"\u21d9",nharr:"\u21ae",nhArr:"\u21ce",
nlarr:"\u219a",nlArr:"\u21cd",nrArr:"\u21cf",larrb:"\u21e4",LeftArrowBar:"\u21e4",rarrb:"\u21e5",RightArrowBar:"\u21e5"};const M={square:"\u25a1",Square:"\u25a1",squ:"\u25a1",squf:"\u25aa",
squarf:"\u25aa",blacksquar:"\u25aa",blacksquare:"\u25aa",FilledVerySmallSquare:"\u25aa",blk34:"\u2593",blk12:"\u2592",blk14:"\u2591",block:"\u2588",srect:"\u25ad",rect:"\u25ad",sdot:"\u22c5",
sdotb:"\u22a1",dotsquare:"\u22a1",triangle:"\u25b5",tri:"\u25b5",trine:"\u25b5",utri:"\u25b5",triangledown:"\u25bf",dtri:"\u25bf",tridown:"\u25bf",triangleleft:"\u25c3",ltri:"\u25c3",
triangleright:"\u25b9",rtri:"\u25b9",blacktriangle:"\u25b4",utrif:"\u25b4",blacktriangledown:"\u25be",dtrif:"\u25be",blacktriangleleft:"\u25c2",ltrif:"\u25c2",blacktriangleright:"\u25b8",
rtrif:"\u25b8",loz:"\u25ca",lozenge:"\u25ca",blacklozenge:"\u29eb",lozf:"\u29eb",bigcirc:"\u25ef",xcirc:"\u25ef",circ:"\u02c6",Circle:"\u25cb",cir:"\u25cb",o:"\u25cb",bullet:"\u2022",bull:"\u2022",
hellip:"\u2026",mldr:"\u2026",nldr:"\u2025",boxh:"\u2500",HorizontalLine:"\u2500",boxv:"\u2502",boxdr:"\u250c",boxdl:"\u2510",boxur:"\u2514",boxul:"\u2518",boxvr:"\u251c",boxvl:"\u2524",
boxhd:"\u252c",boxhu:"\u2534",boxvh:"\u253c",boxH:"\u2550",boxV:"\u2551",boxdR:"\u2552",boxDr:"\u2553",boxDR:"\u2554",boxDl:"\u2555",boxdL:"\u2556",boxDL:"\u2557",boxuR:"\u2558",boxUr:"\u2559",
boxUR:"\u255a",boxUl:"\u255c",boxuL:"\u255b",boxUL:"\u255d",boxvR:"\u255e",boxVr:"\u255f",boxVR:"\u2560",boxVl:"\u2562",boxvL:"\u2561",boxVL:"\u2563",boxHd:"\u2564",boxhD:"\u2565",boxHD:"\u2566",
boxHu:"\u2567",boxhU:"\u2568",boxHU:"\u2569",boxvH:"\u256a",boxVh:"\u256b",boxVH:"\u256c"};const $={excl:"!",iexcl:"\xa1",brvbar:"\xa6",sect:"\xa7",uml:"\xa8",copy:"\xa9",ordf:"\xaa",laquo:"\xab",
not:"\xac",shy:"\xad",reg:"\xae",macr:"\xaf",deg:"\xb0",plusmn:"\xb1",sup2:"\xb2",sup3:"\xb3",acute:"\xb4",micro:"\xb5",para:"\xb6",middot:"\xb7",cedil:"\xb8",sup1:"\xb9",ordm:"\xba",raquo:"\xbb",
frac14:"\xbc",frac12:"\xbd",frac34:"\xbe",iquest:"\xbf",nbsp:"\xa0",comma:",",period:".",colon:":",semi:";",vert:"|",Verbar:"\u2016",verbar:"|",dblac:"\u02dd",circ:"\u02c6",caron:"\u02c7",
breve:"\u02d8",dot:"\u02d9",ring:"\u02da",ogon:"\u02db",tilde:"\u02dc",DiacriticalGrave:"`",DiacriticalAcute:"\xb4",DiacriticalTilde:"\u02dc",DiacriticalDot:"\u02d9",DiacriticalDoubleAcute:"\u02dd",
grave:"`"};const R={cent:"\xa2",pound:"\xa3",curren:"\xa4",yen:"\xa5",euro:"\u20ac",dollar:"$",fnof:"\u0192",inr:"\u20b9",af:"\u060b",birr:"\u1265\u122d",peso:"\u20b1",rub:"\u20bd",won:"\u20a9",
yuan:"\xa5",cedil:"\xb8"};const q={frac12:"\xbd",half:"\xbd",frac13:"\u2153",frac14:"\xbc",frac15:"\u2155",frac16:"\u2159",frac18:"\u215b",frac23:"\u2154",frac25:"\u2156",frac34:"\xbe",
frac35:"\u2157",frac38:"\u215c",frac45:"\u2158",frac56:"\u215a",frac58:"\u215d",frac78:"\u215e",frasl:"\u2044"};const V={trade:"\u2122",TRADE:"\u2122",telrec:"\u2315",target:"\u2316",ulcorn:"\u231c",
ulcorner:"\u231c",urcorn:"\u231d",urcorner:"\u231d",dlcorn:"\u231e",llcorner:"\u231e",drcorn:"\u231f",lrcorner:"\u231f",intercal:"\u22ba",intcal:"\u22ba",oplus:"\u2295",CirclePlus:"\u2295",
ominus:"\u2296",CircleMinus:"\u2296",otimes:"\u2297",CircleTimes:"\u2297",osol:"\u2298",odot:"\u2299",CircleDot:"\u2299",oast:"\u229b",circledast:"\u229b",odash:"\u229d",circleddash:"\u229d",
ocirc:"\u229a",circledcirc:"\u229a",boxplus:"\u229e",plusb:"\u229e",boxminus:"\u229f",minusb:"\u229f",boxtimes:"\u22a0",timesb:"\u22a0",boxdot:"\u22a1",sdotb:"\u22a1",veebar:"\u22bb",vee:"\u2228",
barvee:"\u22bd",and:"\u2227",wedge:"\u2227",Cap:"\u22d2",Cup:"\u22d3",Fork:"\u22d4",pitchfork:"\u22d4",epar:"\u22d5",ltlarr:"\u2976",nvap:"\u224d\u20d2",nvsim:"\u223c\u20d2",nvge:"\u2265\u20d2",
nvle:"\u2264\u20d2",nvlt:"<\u20d2",nvgt:">\u20d2",nvltrie:"\u22b4\u20d2",nvrtrie:"\u22b5\u20d2",Vdash:"\u22a9",dashv:"\u22a3",vDash:"\u22a8",Vvdash:"\u22aa",nvdash:"\u22ac",nvDash:"\u22ad",
nVdash:"\u22ae",nVDash:"\u22af"};const U={amp:"&",apos:"'",gt:">",lt:"<",quot:'"'};const F={nbsp:"\xa0",copy:"\xa9",reg:"\xae",trade:"\u2122",mdash:"\u2014",ndash:"\u2013",hellip:"\u2026",
laquo:"\xab",raquo:"\xbb",lsquo:"\u2018",rsquo:"\u2019",ldquo:"\u201c",rdquo:"\u201d",bull:"\u2022",para:"\xb6",sect:"\xa7",deg:"\xb0",frac12:"\xbd",frac14:"\xbc",frac34:"\xbe"}
;const B=Object.freeze({ALLOW:"allow",BLOCK:"block",THROW:"throw"});const H=new Set("!?\\\\/[]$%{}^&*()<>|+");function EntityDecoder_validateEntityName(t){if(t[0]==="#"){
throw new Error(`[EntityReplacer] Invalid character '#' in entity name: "${t}"`)}for(const e of t){if(H.has(e)){throw new Error(`[EntityReplacer] Invalid character '${e}' in entity name: "${t}"`)}}
return t}function mergeEntityMaps(...t){const e=Object.create(null);for(const r of t){if(!r)continue;for(const t of Object.keys(r)){const n=r[t];if(typeof n==="string"){e[t]=n
}else if(n&&typeof n==="object"&&n.val!==undefined){const r=n.val;if(typeof r==="string"){e[t]=r}}}}return e}const X="external";const z="base";const W="all";function parseLimitTiers(t){
if(!t||t===X)return new Set([X]);if(t===W)return new Set([W]);if(t===z)return new Set([z]);if(Array.isArray(t))return new Set(t);return new Set([X])}const G=Object.freeze({allow:0,leave:1,remove:2,
throw:3});const Y=new Set([9,10,13]);function parseNCRConfig(t){if(!t){return{xmlVersion:1,onLevel:G.allow,nullLevel:G.remove}}const e=t.xmlVersion===1.1?1.1:1;const r=G[t.onNCR]??G.allow
;const n=G[t.nullNCR]??G.remove;const i=Math.max(n,G.remove);return{xmlVersion:e,onLevel:r,nullLevel:i}}class EntityDecoder{constructor(t={}){this._limit=t.limit||{}
;this._maxTotalExpansions=this._limit.maxTotalExpansions||0;this._maxExpandedLength=this._limit.maxExpandedLength||0;this._postCheck=typeof t.postCheck==="function"?t.postCheck:t=>t
;this._limitTiers=parseLimitTiers(this._limit.applyLimitsTo??X);this._numericAllowed=t.numericAllowed??true;this._baseMap=mergeEntityMaps(U,t.namedEntities||null);this._externalMap=Object.create(null)
;this._inputMap=Object.create(null);this._totalExpansions=0;this._expandedLength=0;this._removeSet=new Set(t.remove&&Array.isArray(t.remove)?t.remove:[])
;this._leaveSet=new Set(t.leave&&Array.isArray(t.leave)?t.leave:[]);const e=parseNCRConfig(t.ncr);this._ncrXmlVersion=e.xmlVersion;this._ncrOnLevel=e.onLevel;this._ncrNullLevel=e.nullLevel
;this._onExternalEntity=typeof t.onExternalEntity==="function"?t.onExternalEntity:null;this._onInputEntity=typeof t.onInputEntity==="function"?t.onInputEntity:null}_applyRegistrationHook(t,e,r,n){
if(!t)return true;const i=t(e,r);if(i===B.BLOCK)return false;if(i===B.THROW){throw new Error(`[EntityDecoder] Registration of ${n} entity "&${e};" was rejected by hook`)}return true}
setExternalEntities(t){if(t){for(const e of Object.keys(t)){EntityDecoder_validateEntityName(e)}}if(!this._onExternalEntity){this._externalMap=mergeEntityMaps(t);return}const e=mergeEntityMaps(t)
;const r=Object.create(null);for(const[t,n]of Object.entries(e)){if(this._applyRegistrationHook(this._onExternalEntity,t,n,"external")){r[t]=n}}this._externalMap=r}addExternalEntity(t,e){
EntityDecoder_validateEntityName(t);if(typeof e==="string"&&e.indexOf("&")===-1){if(this._applyRegistrationHook(this._onExternalEntity,t,e,"external")){this._externalMap[t]=e}}}addInputEntities(t){
this._totalExpansions=0;this._expandedLength=0;if(!this._onInputEntity){this._inputMap=mergeEntityMaps(t);return}const e=mergeEntityMaps(t);const r=Object.create(null)
;for(const[t,n]of Object.entries(e)){if(this._applyRegistrationHook(this._onInputEntity,t,n,"input")){r[t]=n}}this._inputMap=r}reset(){this._inputMap=Object.create(null);this._totalExpansions=0
;this._expandedLength=0;return this}setXmlVersion(t){this._ncrXmlVersion=t===1.1?1.1:1}decode(t){if(typeof t!=="string"||t.length===0)return t;if(t.indexOf("&")===-1)return t;const e=t;const r=[]
;const n=t.length;let i=0;let s=0;const a=this._maxTotalExpansions>0;const o=this._maxExpandedLength>0;const l=a||o;while(s<n){if(t.charCodeAt(s)!==38){s++;continue}let e=s+1
;while(e<n&&t.charCodeAt(e)!==59&&e-s<=32)e++;if(e>=n||t.charCodeAt(e)!==59){s++;continue}const c=t.slice(s+1,e);if(c.length===0){s++;continue}let d;let u;if(this._removeSet.has(c)){d=""
;if(u===undefined){u=X}}else if(this._leaveSet.has(c)){s++;continue}else if(c.charCodeAt(0)===35){const t=this._resolveNCR(c);if(t===undefined){s++;continue}d=t;u=z}else{const t=this._resolveName(c)
;d=t?.value;u=t?.tier}if(d===undefined){s++;continue}if(s>i)r.push(t.slice(i,s));r.push(d);i=e+1;s=i;if(l&&this._tierCounts(u)){if(a){this._totalExpansions++
;if(this._totalExpansions>this._maxTotalExpansions){throw new Error(`[EntityReplacer] Entity expansion count limit exceeded: `+`${this._totalExpansions} > ${this._maxTotalExpansions}`)}}if(o){
const t=d.length-(c.length+2);if(t>0){this._expandedLength+=t;if(this._expandedLength>this._maxExpandedLength){
throw new Error(`[EntityReplacer] Expanded content length limit exceeded: `+`${this._expandedLength} > ${this._maxExpandedLength}`)}}}}}if(i<n)r.push(t.slice(i));const c=r.length===0?t:r.join("")
;return this._postCheck(c,e)}_tierCounts(t){if(this._limitTiers.has(W))return true;return this._limitTiers.has(t)}_resolveName(t){if(t in this._inputMap)return{value:this._inputMap[t],tier:X}
;if(t in this._externalMap)return{value:this._externalMap[t],tier:X};if(t in this._baseMap)return{value:this._baseMap[t],tier:z};return undefined}_classifyNCR(t){if(t===0)return this._ncrNullLevel
;if(t>=55296&&t<=57343)return G.remove;if(this._ncrXmlVersion===1){if(t>=1&&t<=31&&!Y.has(t))return G.remove}return-1}_applyNCRAction(t,e,r){switch(t){case G.allow:return String.fromCodePoint(r)
;case G.remove:return"";case G.leave:return undefined;case G.throw:
throw new Error(`[EntityDecoder] Prohibited numeric character reference `+`&${e}; (U+${r.toString(16).toUpperCase().padStart(4,"0")})`);default:return String.fromCodePoint(r)}}_resolveNCR(t){
const e=t.charCodeAt(1);let r;if(e===120||e===88){r=parseInt(t.slice(2),16)}else{r=parseInt(t.slice(1),10)}if(Number.isNaN(r)||r<0||r>1114111)return undefined;const n=this._classifyNCR(r)
;if(!this._numericAllowed&&n<G.remove)return undefined;const i=n===-1?this._ncrOnLevel:Math.max(this._ncrOnLevel,n);return this._applyNCRAction(i,t,r)}}const Z=[{id:"sql-block-comment-open",
description:"SQL block comment open: /* ... */ \u2014 unusual in legitimate user text",pattern:/\/\*/},{id:"sql-union-select",
description:"UNION SELECT \u2014 most common SQL injection aggregation attack",pattern:/\bUNION\s{1,20}(?:ALL\s{1,20})?SELECT\b/i},{id:"sql-drop-table",
description:"DROP TABLE \u2014 destructive DDL injection",pattern:/\bDROP\s{1,20}TABLE\b/i},{id:"sql-drop-database",description:"DROP DATABASE \u2014 destructive DDL injection",
pattern:/\bDROP\s{1,20}DATABASE\b/i},{id:"sql-insert-into",description:"INSERT INTO \u2014 data injection",pattern:/\bINSERT\s{1,20}INTO\b/i},{id:"sql-delete-from",
description:"DELETE FROM \u2014 data deletion injection",pattern:/\bDELETE\s{1,20}FROM\b/i},{id:"sql-update-set",description:"UPDATE ... SET \u2014 data modification injection",
pattern:/\bUPDATE\b[\s\S]{1,60}\bSET\b/i},{id:"sql-exec-xp",description:"EXEC xp_ \u2014 MSSQL extended stored procedure execution",pattern:/\bEXEC(?:UTE)?\s{1,20}xp_/i},{id:"sql-tautology-string",
description:'Classic string tautology: \' OR \'1\'=\'1 or " OR "1"="1"',pattern:/'\s{0,10}OR\s{0,10}'[^']{0,20}'\s*=\s*'[^']{0,20}/i},{id:"sql-tautology-numeric",
description:"Numeric tautology: OR 1=1",pattern:/\bOR\s{1,10}1\s*=\s*1\b/i},{id:"sql-always-true-zero",description:"Numeric tautology: OR 0=0",pattern:/\bOR\s{1,10}0\s*=\s*0\b/i},{
id:"sql-sleep-benchmark",description:"Time-based blind injection: SLEEP() or BENCHMARK()",pattern:/\b(?:SLEEP|BENCHMARK)\s*\(/i},{id:"sql-waitfor-delay",
description:"MSSQL time-based blind injection: WAITFOR DELAY",pattern:/\bWAITFOR\s{1,20}DELAY\b/i},{id:"sql-char-function",description:"CHAR() function \u2014 used to obfuscate injected strings",
pattern:/\bCHAR\s*\(\s*\d{1,3}/i},{id:"sql-information-schema",description:"INFORMATION_SCHEMA \u2014 reconnaissance query for table/column enumeration",pattern:/\bINFORMATION_SCHEMA\b/i}];var J=Z
;const Q=[{id:"sql-line-comment",description:"SQL line comment: -- followed by whitespace or end of string",pattern:/--(?:\s|$)/},{id:"sql-stacked-query",
description:"Stacked queries: semicolon immediately followed by a SQL keyword",pattern:/;\s{0,10}(?:SELECT|INSERT|UPDATE|DELETE|DROP|CREATE|ALTER|EXEC)\b/i},{id:"sql-hex-encoding",
description:"Hex-encoded string injection: 0x41414141 style (MySQL)",pattern:/\b0x[0-9a-f]{4,}/i}];const K=[...J,...Q];var tt=K;const et=Object.freeze({colon:":",Tab:"\t",NewLine:"\n"})
;const rt=/&(?:#[xX]0*([0-9a-fA-F]{1,6});?|#0*([0-9]{1,7});?|([a-zA-Z][a-zA-Z0-9]{1,15});)/g;function decodeEntities(t){if(t.indexOf("&")===-1)return t;return t.replace(rt,(t,e,r,n)=>{
if(n!==undefined){return Object.prototype.hasOwnProperty.call(et,n)?et[n]:t}const i=e!==undefined?parseInt(e,16):parseInt(r,10);if(!Number.isFinite(i)||i>1114111)return t
;return String.fromCodePoint(i)})}const nt=[{id:"html-script-open",description:"<script opening tag",pattern:/<script[\s>/]/i},{id:"html-script-close",description:"<\/script closing tag",
pattern:/<\/script[\s>]/i},{id:"html-javascript-protocol",description:"javascript: URI scheme (with optional whitespace/encoding)",
pattern:/j[\t\n\r ]*a[\t\n\r ]*v[\t\n\r ]*a[\t\n\r ]*s[\t\n\r ]*c[\t\n\r ]*r[\t\n\r ]*i[\t\n\r ]*p[\t\n\r ]*t[\t\n\r ]*:/i},{id:"html-vbscript-protocol",description:"vbscript: URI scheme",
pattern:/vbscript[\t\n\r ]*:/i},{id:"html-data-html",description:"data:text/html URI \u2014 can execute scripts in browsers",pattern:/data[\t\n\r ]*:[\t\n\r ]*text\/html/i},{id:"html-data-xhtml",
description:"data:application/xhtml+xml URI",pattern:/data[\t\n\r ]*:[\t\n\r ]*application\/xhtml/i},{id:"html-data-svg",description:"data:image/svg+xml URI \u2014 can execute scripts",
pattern:/data[\t\n\r ]*:[\t\n\r ]*image\/svg\+xml/i},{id:"html-inline-event-handler",description:"Inline event handler attributes: onclick=, onerror=, onload=, etc.",pattern:/\bon\w{1,30}\s*=/i},{
id:"html-entity-obfuscated-script",description:"HTML-entity-encoded <script (e.g. &#x3C;script or &lt;script)",pattern:/(?:&#x0*3[Cc];?|&#0*60;?|&lt;)\s*script/i},{
id:"html-entity-obfuscated-javascript",description:'HTML-entity-encoded javascript: (partial \u2014 catches common &#106; or &#x6a; for "j")',
pattern:/(?:&#x0*6[Aa];?|&#0*106;?)\s*(?:&#x0*61;?|a)[\s\S]{0,80}script\s*:/i},{id:"html-style-expression",description:"CSS expression() \u2014 IE-era code execution in style attributes",
pattern:/style[\s\S]{0,20}expression\s*\(/i},{id:"html-object-embed",description:"<object or <embed tags that can load active content",pattern:/<(?:object|embed)[\s>/]/i},{id:"html-base-tag",
description:"<base href= \u2014 can hijack all relative URLs on a page",pattern:/<base[\s>]/i},{id:"html-meta-refresh",description:'<meta http-equiv="refresh" \u2014 can redirect users',
pattern:/<meta[\s\S]{0,40}http-equiv[\s\S]{0,20}refresh/i},{id:"html-srcdoc",description:"srcdoc= attribute on iframes \u2014 embeds HTML that can run scripts",pattern:/srcdoc\s*=/i},{
id:"html-iframe",description:"<iframe tag",pattern:/<iframe[\s>/]/i},{id:"html-form",description:"<form tag \u2014 can be used for phishing / credential harvesting injection",pattern:/<form[\s>/]/i}]
;var it=nt;const st=[{id:"xml-cdata-injection",description:"CDATA section injection: <![CDATA[ breaks out of text node context",pattern:/<!\[CDATA\[/i},{id:"xml-cdata-close",
description:"CDATA close sequence: ]]> can terminate an enclosing CDATA section",pattern:/\]\]>/},{id:"xml-processing-instruction",
description:"XML processing instruction: <?xml-stylesheet or <?php etc.",pattern:/<\?(?:xml[\- ]|php|asp)/i},{id:"xml-doctype-injection",
description:"DOCTYPE declaration embedded in content \u2014 can define entities",pattern:/<!DOCTYPE(?:[\s[]|$)/i},{id:"xml-entity-system",
description:"SYSTEM keyword \u2014 used in external entity declarations (XXE)",pattern:/\bSYSTEM\s+["']/i},{id:"xml-entity-public",
description:"PUBLIC keyword \u2014 used in external entity declarations (XXE)",pattern:/\bPUBLIC\s+["']/i},{id:"xml-entity-declaration",
description:"<!ENTITY declaration \u2014 defines entities, potential XXE or entity expansion",pattern:/<!ENTITY[\s%]/i},{id:"xml-billion-laughs",
description:"Entity reference chaining / billion laughs: repeated &eX; style references",pattern:/(?:&\w{1,20};){3,}/},{id:"xml-namespace-confusion",
description:"xmlns: attribute injection \u2014 can redefine namespaces to confuse parsers",pattern:/\bxmlns(?::\w{1,40})?\s*=/i},{id:"xml-comment-injection",
description:"\x3c!-- comment injection \u2014 can hide content from some parsers",pattern:/<!--/},{id:"xml-comment-close",description:"--\x3e closes an enclosing XML comment",pattern:/-->/},{
id:"xml-pi-close",description:"?> closes an enclosing processing instruction",pattern:/\?>/}];var at=st;const ot=[{id:"svg-script-element",description:"<script element inside SVG executes JavaScript",
pattern:/<script[\s>/]/i},{id:"svg-xlink-href-javascript",description:"xlink:href with javascript: \u2014 classic SVG XSS via <a> or <use>",pattern:/xlink\s*:\s*href\s*=\s*["']?\s*javascript\s*:/i},{
id:"svg-href-javascript",description:"href= with javascript: in SVG context (<a>, <animate>, etc.)",pattern:/href\s*=\s*["']?\s*javascript\s*:/i},{id:"svg-foreignobject",
description:"<foreignObject embeds HTML inside SVG \u2014 can execute scripts",pattern:/<foreignObject[\s>/]/i},{id:"svg-use-external",
description:"<use xlink:href or href pointing to external resource (non-fragment URL)",pattern:/<use[\s\S]{0,60}(?:xlink\s*:\s*)?href\s*=\s*(?:["'][^#]|[^"'#\s>])/i},{id:"svg-animate-href",
description:'<animate attributeName="href" \u2014 can dynamically change href to javascript:',pattern:/<animate[\s\S]{0,80}attributeName\s*=\s*["'][\s]*href["']/i},{id:"svg-animate-xlinkhref",
description:'<animate attributeName="xlink:href"',pattern:/<animate[\s\S]{0,80}attributeName\s*=\s*["'][\s]*xlink\s*:\s*href["']/i},{id:"svg-set-javascript",
description:'<set to="javascript:..." \u2014 sets an attribute to a javascript: URI',pattern:/<set[\s\S]{0,80}to\s*=\s*["']?\s*javascript\s*:/i},{id:"svg-event-handler",
description:"SVG-specific event handler attributes: onload=, onerror=, onactivate=, etc.",pattern:/\bon(?:load|error|activate|begin|end|repeat|focus|blur|click|mouse\w{1,20}|key\w{1,20})\s*=/i},{
id:"svg-handler-generic",description:"Generic on* handler catch-all for SVG attributes",pattern:/\bon\w{1,30}\s*=/i},{id:"svg-filter-feimage",
description:"<feImage href= \u2014 filter primitive that can load external resources",pattern:/<feImage[\s\S]{0,80}(?:xlink\s*:\s*)?href\s*=/i},{id:"svg-image-external",
description:"<image xlink:href with http/https or javascript protocol",pattern:/<image[\s\S]{0,80}(?:xlink\s*:\s*)?href\s*=\s*["']?\s*(?:https?|javascript)\s*:/i},{id:"svg-style-javascript",
description:"style= attribute containing javascript: (e.g. background:url(javascript:...))",pattern:/style\s*=[\s\S]{0,60}javascript\s*:/i}];var lt=ot;const ct=[{id:"shell-path-traversal-unix",
description:"Unix path traversal: ../  \u2014 climbing the directory tree",pattern:/\.\.\//},{id:"shell-path-traversal-windows",
description:"Windows path traversal: ..\\ \u2014 climbing the directory tree",pattern:/\.\.\\/},{id:"shell-path-traversal-encoded",description:"URL-encoded path traversal: %2e%2e or %2f variants",
pattern:/%2e%2e|%2f\.\.|\.\.%2f/i},{id:"shell-null-byte",description:"Null byte injection: \\x00 or %00 \u2014 truncates strings in C-backed functions",pattern:/\x00|%00/},{id:"shell-semicolon",
description:"Semicolon command separator: cmd1; cmd2",pattern:/;/},{id:"shell-pipe",description:"Pipe operator: cmd1 | cmd2",pattern:/\|/},{id:"shell-and-operator",
description:"AND operator: cmd1 && cmd2",pattern:/&&/},{id:"shell-or-operator",description:"OR operator: cmd1 || cmd2",pattern:/\|\|/},{id:"shell-backtick",
description:"Backtick command substitution: `cmd`",pattern:/`/},{id:"shell-dollar-paren",description:"Dollar-paren command substitution: $(cmd)",pattern:/\$\(/},{id:"shell-dollar-brace",
description:"Dollar-brace variable expansion: ${var} \u2014 can be abused for injection",pattern:/\$\{/},{id:"shell-redirect-out",description:"Output redirection: cmd > file or cmd >> file",
pattern:/>{1,2}/},{id:"shell-redirect-in",description:"Input redirection: cmd < file",pattern:/</},{id:"shell-newline-injection",
description:"Newline injection: \\n or \\r \u2014 can inject new shell commands",pattern:/[\n\r]/},{id:"shell-glob-star",description:"Glob expansion: * or ? \u2014 can expand to unintended files",
pattern:/[/\\][*?]/},{id:"shell-absolute-root",description:"Absolute root path injection: string starting with / or \\ (Windows UNC)",pattern:/^(?:\/|\\\\)/},{id:"shell-windows-drive",
description:"Windows drive letter path injection: C:\\ or D:/",pattern:/^[a-zA-Z]:[/\\]/},{id:"shell-curl-wget",
description:"curl/wget with URL or flags \u2014 can exfiltrate data or download payloads",pattern:/\b(?:curl|wget)\s+(?:https?:\/\/|ftp:\/\/|-)/i}];var dt=ct;const ut=[{
id:"redos-nested-quantifier-plus",description:"Nested + quantifier inside a group with outer quantifier: (a+)+, (.+b)*, etc.",pattern:/\([^)]*\+[^)]*\)[+*]/},{id:"redos-nested-quantifier-star",
description:"Nested * quantifier: (a*)* or (a*)+ \u2014 catastrophic backtracking",pattern:/\([^)]*\*[^)]*\)[*+]/},{id:"redos-nested-groups",
description:"Doubly nested quantified groups: ((a+)+) \u2014 guaranteed catastrophic",pattern:/\(\([^)]{0,40}\)[+*]\)[+*]/},{id:"redos-alternation-overlap",
description:"Overlapping alternation under quantifier: (a|a)+ \u2014 ambiguous NFA paths",pattern:/\(([^|()]{1,20})\|(?:\1)(?:\|[^|()]{1,20}){0,5}\)[+*?]{1,2}/},{id:"redos-star-plus-concat",
description:"(x*x)+ pattern \u2014 triggers super-linear backtracking",pattern:/\([^)]{0,10}\*[^)]{0,10}\)[+*]/},{id:"redos-dot-star-greedy",
description:"(.*){n,} or (.+){n,} \u2014 repeated greedy dot quantifiers",pattern:/\(\.[*+]\)\{?\d/},{id:"redos-large-repetition",
description:"Very large fixed or range repetition count {1000,} or {1000,n} \u2014 denial of service via backtracking",pattern:/\{\d{4,}(?:,\d*)?\}/},{id:"redos-catastrophic-alternation",
description:"Long alternation with many similar branches \u2014 polynomial backtracking risk",pattern:/\([^)]{0,200}(?:\|[^|)]{0,50}){9,}\)/}];var pt=ut;const ht=/["'\s]*:/;const ft="[\"'\\s]*:"
;const gt=[{id:"nosql-where-operator",description:"$where \u2014 executes arbitrary JavaScript server-side in MongoDB",pattern:new RegExp(`\\$where${ft}`,"i")},{id:"nosql-ne-operator",
description:'$ne \u2014 "not equal" operator used to bypass equality checks',pattern:new RegExp(`\\$ne${ft}`,"i")},{id:"nosql-gt-operator",
description:'$gt \u2014 "greater than" used to bypass password/value checks',pattern:new RegExp(`\\$gte?${ft}`,"i")},{id:"nosql-lt-operator",
description:'$lt / $lte \u2014 "less than" bypass variants',pattern:new RegExp(`\\$lte?${ft}`,"i")},{id:"nosql-regex-operator",
description:"$regex \u2014 can be used to extract data character by character (blind injection)",pattern:new RegExp(`\\$regex${ft}`,"i")},{id:"nosql-or-operator",
description:"$or \u2014 logical OR; used to create always-true conditions",pattern:new RegExp(`\\$or${ft}\\s*\\[`,"i")},{id:"nosql-and-operator",
description:"$and \u2014 logical AND operator injection",pattern:new RegExp(`\\$and${ft}\\s*\\[`,"i")},{id:"nosql-nor-operator",description:"$nor \u2014 logical NOR operator injection",
pattern:new RegExp(`\\$nor${ft}\\s*\\[`,"i")},{id:"nosql-exists-operator",description:"$exists \u2014 can enumerate fields to determine schema",pattern:new RegExp(`\\$exists${ft}`,"i")},{
id:"nosql-in-operator",description:"$in \u2014 matches any value in a list; can enumerate values",pattern:new RegExp(`\\$in${ft}\\s*\\[`,"i")},{id:"nosql-expr-operator",
description:"$expr \u2014 allows aggregation expressions in queries (MongoDB 3.6+)",pattern:new RegExp(`\\$expr${ft}`,"i")},{id:"nosql-function-operator",
description:"$function \u2014 executes arbitrary JavaScript in MongoDB 4.4+",pattern:new RegExp(`\\$function${ft}`,"i")},{id:"nosql-accumulator-operator",
description:"$accumulator \u2014 custom aggregation with arbitrary JS execution",pattern:new RegExp(`\\$accumulator${ft}`,"i")},{id:"nosql-proto-pollution",
description:"__proto__ \u2014 prototype pollution via object key injection",pattern:/__proto__/},{id:"nosql-constructor-prototype",
description:"constructor.prototype \u2014 alternative prototype pollution vector (dot notation or JSON key)",pattern:/constructor[\s"':.,{\[]*prototype/i},{id:"nosql-proto-bracket",
description:'["__proto__"] \u2014 bracket-notation prototype pollution',pattern:/\[["']__proto__["']\]/}];var mt=gt;const bt=[{id:"log-crlf-injection",
description:"CRLF injection: literal \\r or \\n embeds fake log lines",pattern:/[\r\n]/},{id:"log-url-encoded-crlf",
description:"URL-encoded CRLF: %0d, %0a, %0D, %0A \u2014 decoded by some log parsers",pattern:/%0[dDaA]/},{id:"log-unicode-newline",
description:"Unicode newline variants: U+2028 (line separator), U+2029 (paragraph separator)",pattern:/[\u2028\u2029]/},{id:"log-log4shell-jndi",
description:"Log4Shell: ${jndi:...} triggers remote code execution in Apache Log4j",pattern:/\$\{jndi\s*:/i},{id:"log-log4shell-obfuscated",
description:"Obfuscated Log4Shell: ${::-j}... lookup-bypass prefix used to evade WAF detection",pattern:/\$\{::-/},{id:"log-log4j-lookup",
description:"Log4j lookup syntax: ${env:...}, ${sys:...}, ${ctx:...} \u2014 data exfiltration",pattern:/\$\{(?:env|sys|ctx|main|map|sd|web|docker|k8s|spring)\s*:/i},{id:"log-ssti-double-brace",
description:"SSTI double-brace: {{expression}} \u2014 Jinja2, Twig, Handlebars, etc.",pattern:/\{\{[\s\S]{0,80}\}\}/},{id:"log-ssti-hash-brace",
description:"SSTI hash-brace: #{expression} \u2014 Thymeleaf, Velocity, Ruby ERB",pattern:/#\{[\s\S]{0,80}\}/},{id:"log-ssti-dollar-brace",
description:"SSTI/EL injection: ${expression with operators or method calls} \u2014 JSP EL, Freemarker, SpEL",pattern:/\$\{[^}]*(?:\.|\(|\*|\+|\bclass\b|\bruntime\b|\bprocess\b|\bexec\b)[^}]{0,80}\}/i
},{id:"log-ssti-percent-tag",description:"SSTI ERB/ASP tag: <%= expression %> \u2014 Ruby ERB, ASP",pattern:/<%=[\s\S]{0,80}%>/},{id:"log-null-byte",
description:"Null byte: \\x00 or %00 \u2014 can truncate log entries in C-backed loggers",pattern:/\x00|%00/},{id:"log-ansi-escape",
description:"ANSI escape sequence: ESC[ \u2014 can manipulate terminal output when logs are tailed",pattern:/\x1b\[/}];var xt=bt;it.label="HTML";at.label="XML";lt.label="SVG";it.decodeEntities=true
;at.decodeEntities=true;lt.decodeEntities=true;J.label="SQL";tt.label="SQL-STRICT";dt.label="SHELL";pt.label="REDOS";mt.label="NOSQL";xt.label="LOG";const yt=Object.freeze({HTML:it,XML:at,SVG:lt,
SQL:J,"SQL-STRICT":tt,SHELL:dt,REDOS:pt,NOSQL:mt,LOG:xt});function assertString(t){if(typeof t!=="string"){throw new TypeError(`is-unsafe: first argument must be a string, got ${typeof t}`)}}
function assertContext(t){if(t instanceof RegExp)return;if(Array.isArray(t)){if(t.length===0){throw new TypeError("is-unsafe: context must not be an empty array")}if(Array.isArray(t[0])){
for(const e of t){if(!Array.isArray(e)||e.length===0){throw new TypeError("is-unsafe: each context in the array must be a non-empty pattern array (PatternList)")}}}return}
throw new TypeError(`is-unsafe: second argument must be a PatternList (e.g. HTML), `+`an array of PatternLists (e.g. [HTML, XML]), or a RegExp. Got: ${typeof t}`)}function normalise(t){
if(t instanceof RegExp)return{lists:null,regex:t};if(Array.isArray(t[0]))return{lists:t,regex:null};return{lists:[t],regex:null}}function decodedCopy(t,e){if(!e.decodeEntities)return null
;const r=decodeEntities(t);return r===t?null:r}function matchList(t,e){const r=e.label??"CUSTOM";const n=decodedCopy(t,e);for(const i of e){if(i.pattern.test(t)||n!==null&&i.pattern.test(n)){return{
context:r,id:i.id,description:i.description,pattern:i.pattern}}}return null}function isUnsafe(t,e){assertString(t);assertContext(e);const{lists:r,regex:n}=normalise(e);if(n)return n.test(t)
;for(const e of r){if(matchList(t,e)!==null)return true}return false}function whyUnsafe(t,e){assertString(t);assertContext(e);const{lists:r,regex:n}=normalise(e);if(n){return n.test(t)?{
context:"CUSTOM",id:"custom-regex",description:"Matched caller-supplied pattern",pattern:n}:null}for(const e of r){const r=matchList(t,e);if(r!==null)return r}return null}function allUnsafe(t,e){
assertString(t);assertContext(e);const{lists:r,regex:n}=normalise(e);const i=[];if(n){if(n.test(t)){i.push({context:"CUSTOM",id:"custom-regex",description:"Matched caller-supplied pattern",pattern:n})
}return i}for(const e of r){const r=e.label??"CUSTOM";const n=decodedCopy(t,e);for(const s of e){if(s.pattern.test(t)||n!==null&&s.pattern.test(n)){i.push({context:r,id:s.id,description:s.description,
pattern:s.pattern})}}}return i}var Et=null&&isUnsafe;function extractRawAttributes(t,e){if(!t)return{};const r=e.attributesGroupName?t[e.attributesGroupName]:t;if(!r)return{};const n={}
;for(const t in r){if(t.startsWith(e.attributeNamePrefix)){const i=t.substring(e.attributeNamePrefix.length);n[i]=r[t]}else{n[t]=r[t]}}return n}function extractNamespace(t){
if(!t||typeof t!=="string")return undefined;const e=t.indexOf(":");if(e!==-1&&e>0){const r=t.substring(0,e);if(r!=="xmlns"){return r}}return undefined}class OrderedObjParser{constructor(t,e){
this.options=t;this.currentNode=null;this.tagsNodeStack=[];this.parseXml=parseXml;this.parseTextData=parseTextData;this.resolveNameSpace=resolveNameSpace;this.buildAttributesMap=buildAttributesMap
;this.isItStopNode=isItStopNode;this.replaceEntitiesValue=replaceEntitiesValue;this.readStopNodeData=readStopNodeData;this.saveTextToParentTag=saveTextToParentTag;this.addChild=addChild
;this.ignoreAttributesFn=getIgnoreAttributesFn(this.options.ignoreAttributes);this.entityExpansionCount=0;this.currentExpandedLength=0;this.doctypefound=false;let r={...U}
;if(this.options.entityDecoder){this.entityDecoder=this.options.entityDecoder}else{
if(typeof this.options.htmlEntities==="object")r=this.options.htmlEntities;else if(this.options.htmlEntities===true)r={...F,...R};this.entityDecoder=new EntityDecoder({namedEntities:{...r,...e},
numericAllowed:this.options.htmlEntities,limit:{maxTotalExpansions:this.options.processEntities.maxTotalExpansions,maxExpandedLength:this.options.processEntities.maxExpandedLength,
applyLimitsTo:this.options.processEntities.appliesTo},onInputEntity:(t,e)=>isUnsafe(e,[it,at])?B.BLOCK:B.ALLOW})}this.matcher=new T.A;this.readonlyMatcher=this.matcher.readOnly()
;this.isCurrentNodeStopNode=false;this.stopNodeExpressionsSet=new ExpressionSet;const n=this.options.stopNodes;if(n&&n.length>0){for(let t=0;t<n.length;t++){const e=n[t];if(typeof e==="string"){
this.stopNodeExpressionsSet.add(new C.A(e))}else if(e instanceof C.A){this.stopNodeExpressionsSet.add(e)}}this.stopNodeExpressionsSet.seal()}}}function parseTextData(t,e,r,n,i,s,a){
const o=this.options;if(t!==undefined){if(o.trimValues&&!n){t=t.trim()}if(t.length>0){if(!a)t=this.replaceEntitiesValue(t,e,r);const n=o.jPath?r.toString():r;const l=o.tagValueProcessor(e,t,n,i,s)
;if(l===null||l===undefined){return t}else if(typeof l!==typeof t||l!==t){return l}else if(o.trimValues){return parseValue(t,o.parseTagValue,o.numberParseOptions)}else{const e=t.trim();if(e===t){
return parseValue(t,o.parseTagValue,o.numberParseOptions)}else{return t}}}}}function resolveNameSpace(t){if(this.options.removeNSPrefix){const e=t.split(":");const r=t.charAt(0)==="/"?"/":""
;if(e[0]==="xmlns"){return""}if(e.length===2){t=r+e[1]}}return t}const wt=/([^\s=]+)\s*(=\s*(?:"([^"]*)"|'([^']*)'))?/gm;function attrValue(t){return t[3]!==undefined?t[3]:t[4]}
function buildAttributesMap(t,e,r,i=false){const s=this.options;if(i===true||s.ignoreAttributes!==true&&typeof t==="string"){const i=(0,n.Xe)(t,wt);const a=i.length;const o={};const l=new Array(a)
;let c=false;const d={};for(let t=0;t<a;t++){const e=this.resolveNameSpace(i[t][1]);const n=attrValue(i[t]);if(e.length&&n!==undefined){let i=n;if(s.trimValues)i=i.trim()
;i=this.replaceEntitiesValue(i,r,this.readonlyMatcher);l[t]=i;d[e]=i;c=true}}if(c&&typeof e==="object"&&e.updateCurrent){e.updateCurrent(d)}const u=s.jPath?e.toString():this.readonlyMatcher
;let p=false;for(let t=0;t<a;t++){const e=this.resolveNameSpace(i[t][1]);if(this.ignoreAttributesFn(e,u))continue;let r=s.attributeNamePrefix+e;if(e.length){if(s.transformAttributeName){
r=s.transformAttributeName(r)}r=sanitizeName(r,s);if(attrValue(i[t])!==undefined){const n=l[t];const i=s.attributeValueProcessor(e,n,u);if(i===null||i===undefined){o[r]=n
}else if(typeof i!==typeof n||i!==n){o[r]=i}else{o[r]=parseValue(n,s.parseAttributeValue,s.numberParseOptions)}p=true}else if(s.allowBooleanAttributes){o[r]=true;p=true}}}if(!p)return
;if(s.attributesGroupName&&!s.preserveOrder){const t={};t[s.attributesGroupName]=o;return t}return o}}const parseXml=function(t){const e=this.options;const r=e.captureMetaData?[]:undefined
;t=t.replace(/\r\n?/g,e.captureMetaData?(t,e)=>{if(t.length===2){r.push(e-r.length)}return"\n"}:"\n");const n=new XmlNode("!xml");let i=n;let s="";this.matcher.reset();this.entityDecoder.reset()
;this.entityExpansionCount=0;this.currentExpandedLength=0;this.doctypefound=false;const a=new DocTypeReader(e.processEntities);const o=t.length;for(let l=0;l<o;l++){const c=t[l];if(c==="<"){
const c=t.charCodeAt(l+1);if(c===47){const a=findClosingIndex(t,">",l,"Closing Tag is not closed.");let o=t.substring(l+2,a).trim();if(e.removeNSPrefix){const t=o.indexOf(":");if(t!==-1){
o=o.substr(t+1)}}o=transformTagName(e.transformTagName,o,"",e).tagName;if(i){s=this.saveTextToParentTag(s,i,this.readonlyMatcher)}const c=this.matcher.getCurrentTag();if(o&&e.unpairedTagsSet.has(o)){
throw new Error(`Unpaired tag can not be used as closing tag: </${o}>`)}if(c&&e.unpairedTagsSet.has(c)){this.matcher.pop();this.tagsNodeStack.pop()}this.matcher.pop();this.isCurrentNodeStopNode=false
;i=this.tagsNodeStack.pop()||n;if(e.captureMetaData&&i){i.addEndIndex(getOriginalIndex(a+1,r))}s="";l=a}else if(c===63){let n=readTagExp(t,l,false,"?>");if(!n)throw new Error("Pi Tag is not closed.")
;s=this.saveTextToParentTag(s,i,this.readonlyMatcher);const o=this.buildAttributesMap(n.tagExp,this.matcher,n.tagName,true);if(o){const t=o[this.options.attributeNamePrefix+"version"]
;this.entityDecoder.setXmlVersion(Number(t)||1);a.setXmlVersion(Number(t)||1)}if(e.ignoreDeclaration&&n.tagName==="?xml"||e.ignorePiTags){}else{const t=new XmlNode(n.tagName);t.add(e.textNodeName,"")
;if(n.tagName!==n.tagExp&&n.attrExpPresent&&e.ignoreAttributes!==true){t[":@"]=o}const s=e.captureMetaData?getOriginalIndex(l,r):l;this.addChild(i,t,this.readonlyMatcher,s);if(e.captureMetaData){
i.addEndIndex(getOriginalIndex(n.closeIndex+2,r))}}l=n.closeIndex+1}else if(c===33&&t.charCodeAt(l+2)===45&&t.charCodeAt(l+3)===45){const r=findClosingIndex(t,"--\x3e",l+4,"Comment is not closed.")
;if(e.commentPropName){const n=t.substring(l+4,r-2);s=this.saveTextToParentTag(s,i,this.readonlyMatcher);i.add(e.commentPropName,[{[e.textNodeName]:n}])}l=r}else if(c===33&&t.charCodeAt(l+2)===68){
if(this.doctypefound)throw new Error("Multiple DOCTYPE declarations found.");this.doctypefound=true;const e=a.readDocType(t,l);this.entityDecoder.addInputEntities(e.entities);l=e.i
}else if(c===33&&t.charCodeAt(l+2)===91){const r=findClosingIndex(t,"]]>",l,"CDATA is not closed.")-2;const n=t.substring(l+9,r);s=this.saveTextToParentTag(s,i,this.readonlyMatcher)
;let a=this.parseTextData(n,i.tagname,this.readonlyMatcher,true,false,true,true);if(a==undefined)a="";if(e.cdataPropName){i.add(e.cdataPropName,[{[e.textNodeName]:n}])}else{i.add(e.textNodeName,a)}
l=r+2}else{let a=readTagExp(t,l,e.removeNSPrefix);if(!a){const e=t.substring(Math.max(0,l-50),Math.min(o,l+50));throw new Error(`readTagExp returned undefined at position ${l}. Context: "${e}"`)}
let c=a.tagName;const d=a.rawTagName;let u=a.tagExp;let p=a.attrExpPresent;let h=a.closeIndex;({tagName:c,tagExp:u}=transformTagName(e.transformTagName,c,u,e))
;if(e.strictReservedNames&&(c===e.commentPropName||c===e.cdataPropName||c===e.textNodeName||c===e.attributesGroupName)){throw new Error(`Invalid tag name: ${c}`)}if(i&&s){if(i.tagname!=="!xml"){
s=this.saveTextToParentTag(s,i,this.readonlyMatcher,false)}}const f=i;if(f&&e.unpairedTagsSet.has(f.tagname)){i=this.tagsNodeStack.pop();this.matcher.pop()}let g=false
;if(u.length>0&&u.lastIndexOf("/")===u.length-1){g=true;if(c[c.length-1]==="/"){c=c.substr(0,c.length-1);u=c}else{u=u.substr(0,u.length-1)}p=c!==u}let m=null;let b={};let x=undefined
;x=extractNamespace(d);if(c!==n.tagname){this.matcher.push(c,{},x)}if(c!==u&&p){m=this.buildAttributesMap(u,this.matcher,c);if(m){b=extractRawAttributes(m,e)}}if(c!==n.tagname){
this.isCurrentNodeStopNode=this.isItStopNode()}const y=e.captureMetaData?getOriginalIndex(l,r):l;if(this.isCurrentNodeStopNode){let n="";if(g){l=a.closeIndex}else if(e.unpairedTagsSet.has(c)){
l=a.closeIndex}else{const e=this.readStopNodeData(t,d,h+1);if(!e)throw new Error(`Unexpected end of ${d}`);l=e.i;n=e.tagContent}const s=new XmlNode(c);if(m){s[":@"]=m}s.add(e.textNodeName,n)
;this.matcher.pop();this.isCurrentNodeStopNode=false;this.addChild(i,s,this.readonlyMatcher,y);if(e.captureMetaData){i.addEndIndex(getOriginalIndex(l+1,r))}}else{if(g){
({tagName:c,tagExp:u}=transformTagName(e.transformTagName,c,u,e));const t=new XmlNode(c);if(m){t[":@"]=m}this.addChild(i,t,this.readonlyMatcher,y);if(e.captureMetaData){
i.addEndIndex(getOriginalIndex(h+1,r))}this.matcher.pop();this.isCurrentNodeStopNode=false}else if(e.unpairedTagsSet.has(c)){const t=new XmlNode(c);if(m){t[":@"]=m}
this.addChild(i,t,this.readonlyMatcher,y);if(e.captureMetaData){i.addEndIndex(getOriginalIndex(a.closeIndex+1,r))}this.matcher.pop();this.isCurrentNodeStopNode=false;l=a.closeIndex;continue}else{
const t=new XmlNode(c);if(this.tagsNodeStack.length>e.maxNestedTags){throw new Error("Maximum nested tags exceeded")}this.tagsNodeStack.push(i);if(m){t[":@"]=m}
this.addChild(i,t,this.readonlyMatcher,y);i=t}s="";l=h}}}else{s+=t[l]}}return n.child};function getOriginalIndex(t,e){let r=0;let n=e.length;while(r<n){const i=Math.floor((r+n)/2)
;if(e[i]<t)r=i+1;else n=i}return t+r}function addChild(t,e,r,n){if(!this.options.captureMetaData)n=undefined;const i=this.options.jPath?r.toString():r
;const s=this.options.updateTag(e.tagname,i,e[":@"]);if(s===false){}else if(typeof s==="string"){e.tagname=s;t.addChild(e,n)}else{t.addChild(e,n)}}function replaceEntitiesValue(t,e,r){
const n=this.options.processEntities;if(!n||!n.enabled){return t}if(n.allowedTags){const i=this.options.jPath?r.toString():r
;const s=Array.isArray(n.allowedTags)?n.allowedTags.includes(e):n.allowedTags(e,i);if(!s){return t}}if(n.tagFilter){const i=this.options.jPath?r.toString():r;if(!n.tagFilter(e,i)){return t}}
return this.entityDecoder.decode(t)}function saveTextToParentTag(t,e,r,n){if(t){if(n===undefined)n=e.child.length===0
;t=this.parseTextData(t,e.tagname,r,false,e[":@"]?Object.keys(e[":@"]).length!==0:false,n);if(t!==undefined&&t!=="")e.add(this.options.textNodeName,t);t=""}return t}function isItStopNode(){
if(this.stopNodeExpressionsSet.size===0)return false;return this.matcher.matchesAny(this.stopNodeExpressionsSet)}function tagExpWithClosingIndex(t,e,r=">"){const n=t.length;const i=r.charCodeAt(0)
;const s=r.length>1?r.charCodeAt(1):-1;let a="";let o=e;for(let r=e;r<n;r++){const e=t.charCodeAt(r);if(e===34||e===39){r=t.indexOf(t[r],r+1);if(r===-1)return}else if(e===i){if(s!==-1){
if(t.charCodeAt(r+1)===s){a+=t.substring(o,r);return{data:a,index:r}}}else{a+=t.substring(o,r);return{data:a,index:r}}}else if(e===9){a+=t.substring(o,r)+" ";o=r+1}}}
function findClosingIndex(t,e,r,n){const i=t.indexOf(e,r);if(i===-1){throw new Error(n)}else{return i+e.length-1}}function findClosingChar(t,e,r,n){const i=t.indexOf(e,r);if(i===-1)throw new Error(n)
;return i}function readTagExp(t,e,r,n=">"){const i=tagExpWithClosingIndex(t,e+1,n);if(!i)return;let s=i.data;const a=i.index;const o=s.search(/\s/);let l=s;let c=true;if(o!==-1){l=s.substring(0,o)
;s=s.substring(o+1).trimStart()}const d=l;if(r){const t=l.indexOf(":");if(t!==-1){l=l.substr(t+1);c=l!==i.data.substr(t+1)}}return{tagName:l,tagExp:s,closeIndex:a,attrExpPresent:c,rawTagName:d}}
function readStopNodeData(t,e,r){const n=r;let i=1;let s=false;let a=-1;const o=t.length;for(;r<o;r++){if(t[r]==="<"){const o=t.charCodeAt(r+1);if(o===47){
const s=findClosingChar(t,">",r,`${e} is not closed`);let a=t.substring(r+2,s).trim();if(a===e){i--;if(i===0){return{tagContent:t.substring(n,r),i:s}}}r=s}else if(o===63){
const e=findClosingIndex(t,"?>",r+1,"StopNode is not closed.");r=e}else if(o===33&&t.charCodeAt(r+2)===45&&t.charCodeAt(r+3)===45){const e=findClosingIndex(t,"--\x3e",r+3,"StopNode is not closed.")
;r=e}else if(o===33&&t.charCodeAt(r+2)===91){const e=findClosingIndex(t,"]]>",r,"StopNode is not closed.")-2;r=e}else{const n=s?undefined:readTagExp(t,r,false);if(n){const t=n.tagName
;if(t===e&&n.tagExp[n.tagExp.length-1]!=="/"){i++}r=n.closeIndex}else{s=true;if(a<r){a=t.indexOf(">",r);if(a===-1)return}const n=t.indexOf("<",r+1);if(n===-1||n>a){const n=t.substring(r+1,a)
;const s=n.search(/\s/);const o=s===-1?n:n.substring(0,s);if(o===e&&n[n.length-1]!=="/")i++;r=a}}}}}}function parseValue(t,e,r){if(e&&typeof t==="string"){const e=t.trim()
;if(e==="true")return true;else if(e==="false")return false;else return toNumber(t,r)}else{if((0,n.yQ)(t)){return t}else{return""}}}function fromCodePoint(t,e,r){const n=Number.parseInt(t,e)
;if(n>=0&&n<=1114111){return String.fromCodePoint(n)}else{return r+t+";"}}function transformTagName(t,e,r,n){if(t){const n=t(e);if(r===e){r=n}e=n}e=sanitizeName(e,n);return{tagName:e,tagExp:r}}
function sanitizeName(t,e){if(n.vl.includes(t)){throw new Error(`[SECURITY] Invalid name: "${t}" is a reserved JavaScript keyword that could cause prototype pollution`)}else if(n.q9.includes(t)){
return e.onDangerousProperty(t)}return t}const vt=XmlNode.getMetaDataSymbol();function stripAttributePrefix(t,e){if(!t||typeof t!=="object")return{};if(!e)return t;const r={};for(const n in t){
if(n.startsWith(e)){const i=n.substring(e.length);r[i]=t[n]}else{r[n]=t[n]}}return r}function prettify(t,e,r,n){return compress(t,e,r,n)}function compress(t,e,r,n){let i;const s={}
;for(let a=0;a<t.length;a++){const o=t[a];const l=propName(o);if(l!==undefined&&l!==e.textNodeName){const t=stripAttributePrefix(o[":@"]||{},e.attributeNamePrefix);r.push(l,t)}if(l===e.textNodeName){
if(i===undefined)i=o[l];else i+=""+o[l]}else if(l===undefined){continue}else if(o[l]){let t=compress(o[l],e,r,n);const i=isLeafTag(t,e);if(Object.keys(t).length===0&&e.alwaysCreateTextNode){
t[e.textNodeName]=""}if(o[":@"]){assignAttributes(t,o[":@"],n,e)}else if(Object.keys(t).length===1&&t[e.textNodeName]!==undefined&&!e.alwaysCreateTextNode){t=t[e.textNodeName]
}else if(Object.keys(t).length===0){if(e.alwaysCreateTextNode)t[e.textNodeName]="";else t=""}if(o[vt]!==undefined&&typeof t==="object"&&t!==null){t[vt]=o[vt]}
if(s[l]!==undefined&&Object.prototype.hasOwnProperty.call(s,l)){if(!Array.isArray(s[l])){s[l]=[s[l]]}s[l].push(t)}else{const r=e.jPath?n.toString():n;if(e.isArray(l,r,i)){s[l]=[t]}else{s[l]=t}}
if(l!==undefined&&l!==e.textNodeName){r.pop()}}}if(typeof i==="string"){if(i.length>0)s[e.textNodeName]=i}else if(i!==undefined)s[e.textNodeName]=i;return s}function propName(t){const e=Object.keys(t)
;for(let t=0;t<e.length;t++){const r=e[t];if(r!==":@")return r}}function assignAttributes(t,e,r,n){if(e){const i=Object.keys(e);const s=i.length;for(let a=0;a<s;a++){const s=i[a]
;const o=s.startsWith(n.attributeNamePrefix)?s.substring(n.attributeNamePrefix.length):s;const l=n.jPath?r.toString()+"."+o:r;if(n.isArray(s,l,true,true)){t[s]=[e[s]]}else{t[s]=e[s]}}}}
function isLeafTag(t,e){const{textNodeName:r}=e;const n=Object.keys(t).length;if(n===0){return true}if(n===1&&(t[r]||typeof t[r]==="boolean"||t[r]===0)){return true}return false}var Nt=r(61176)
;class XMLParser{constructor(t){this.externalEntities={};this.options=buildOptions(t)}parse(t,e){if(typeof t!=="string"&&t.toString){
if(t instanceof Uint8Array&&!(typeof Buffer!=="undefined"&&Buffer.isBuffer(t))){t=new TextDecoder("utf-8",{ignoreBOM:true}).decode(t)}else{t=t.toString()}}else if(typeof t!=="string"){
throw new Error("XML data is accepted in String or Bytes[] form.")}if(e){if(e===true)e={};const r=(0,Nt.t)(t,e);if(r!==true){throw Error(`${r.err.msg}:${r.err.line}:${r.err.col}`)}}
const r=new OrderedObjParser(this.options,this.externalEntities);const n=r.parseXml(t)
;if(this.options.preserveOrder||n===undefined)return n;else return prettify(n,this.options,r.matcher,r.readonlyMatcher)}addEntity(t,e){if(e.indexOf("&")!==-1){
throw new Error("Entity value can't have '&'")}else if(t.indexOf("&")!==-1||t.indexOf(";")!==-1){throw new Error("An entity must be set without '&' and ';'. Eg. use '#xD' for '&#xD;'")
}else if(e==="&"){throw new Error("An entity with value '&' is not permitted")}else{this.externalEntities[t]=e}}static getMetaDataSymbol(){return XmlNode.getMetaDataSymbol()}}},53945:function(t,e,r){
r.d(e,{A:function(){return Expression}});class Expression{constructor(t,e={},r){this.pattern=t;this.separator=e.separator||".";this.segments=this._parse(t);this.data=r
;this._hasDeepWildcard=this.segments.some(t=>t.type==="deep-wildcard");this._hasAttributeCondition=this.segments.some(t=>t.attrName!==undefined)
;this._hasPositionSelector=this.segments.some(t=>t.position!==undefined)}_parse(t){const e=[];let r=0;let n="";while(r<t.length){if(t[r]===this.separator){if(r+1<t.length&&t[r+1]===this.separator){
if(n.trim()){e.push(this._parseSegment(n.trim()));n=""}e.push({type:"deep-wildcard"});r+=2}else{if(n.trim()){e.push(this._parseSegment(n.trim()))}n="";r++}}else{n+=t[r];r++}}if(n.trim()){
e.push(this._parseSegment(n.trim()))}return e}_parseSegment(t){const e={type:"tag"};let r=null;let n=t;const i=t.match(/^([^\[]+)(\[[^\]]*\])(.*)$/);if(i){n=i[1]+i[3];if(i[2]){const t=i[2].slice(1,-1)
;if(t){r=t}}}let s=undefined;let a=n;if(n.includes("::")){const e=n.indexOf("::");s=n.substring(0,e).trim();a=n.substring(e+2).trim();if(!s){throw new Error(`Invalid namespace in pattern: ${t}`)}}
let o=undefined;let l=null;if(a.includes(":")){const t=a.lastIndexOf(":");const e=a.substring(0,t).trim();const r=a.substring(t+1).trim()
;const n=["first","last","odd","even"].includes(r)||/^nth\(\d+\)$/.test(r);if(n){o=e;l=r}else{o=a}}else{o=a}if(!o){throw new Error(`Invalid segment pattern: ${t}`)}e.tag=o;if(s){e.namespace=s}if(r){
if(r.includes("=")){const t=r.indexOf("=");e.attrName=r.substring(0,t).trim();e.attrValue=r.substring(t+1).trim()}else{e.attrName=r.trim()}}if(l){const t=l.match(/^nth\((\d+)\)$/);if(t){
e.position="nth";e.positionValue=parseInt(t[1],10)}else{e.position=l}}return e}get length(){return this.segments.length}hasDeepWildcard(){return this._hasDeepWildcard}hasAttributeCondition(){
return this._hasAttributeCondition}hasPositionSelector(){return this._hasPositionSelector}toString(){return this.pattern}}},48257:function(t,e,r){r.d(e,{A:function(){return Matcher}})
;class MatcherView{constructor(t){this._matcher=t}get separator(){return this._matcher.separator}getCurrentTag(){const t=this._matcher.path;return t.length>0?t[t.length-1].tag:undefined}
getCurrentNamespace(){const t=this._matcher.path;return t.length>0?t[t.length-1].namespace:undefined}getAttrValue(t){const e=this._matcher.path;if(e.length===0)return undefined
;return e[e.length-1].values?.[t]}hasAttr(t){const e=this._matcher.path;if(e.length===0)return false;const r=e[e.length-1];return r.values!==undefined&&t in r.values}getAnyParentAttr(t){
return this._matcher.getAnyParentAttr(t)}hasAnyParentAttr(t){return this._matcher.hasAnyParentAttr(t)}getPosition(){const t=this._matcher.path;if(t.length===0)return-1;return t[t.length-1].position??0
}getCounter(){const t=this._matcher.path;if(t.length===0)return-1;return t[t.length-1].counter??0}getIndex(){return this.getPosition()}getDepth(){return this._matcher.path.length}toString(t,e=true){
return this._matcher.toString(t,e)}toArray(){return this._matcher.path.map(t=>t.tag)}matches(t){return this._matcher.matches(t)}matchesAny(t){return t.matchesAny(this._matcher)}}class Matcher{
constructor(t={}){this.separator=t.separator||".";this.path=[];this.siblingStacks=[];this._pathStringCache=null;this._view=new MatcherView(this);this._keptAttrs=[]}push(t,e=null,r=null,n=null){
this._pathStringCache=null;if(this.path.length>0){this.path[this.path.length-1].values=undefined}const i=this.path.length;let s=this.siblingStacks[i];if(!s){s={counts:new Map,total:0}
;this.siblingStacks[i]=s}const a=r?`${r}:${t}`:t;const o=s.counts.get(a)||0;const l=s.total;s.counts.set(a,o+1);s.total++;const c={tag:t,position:l,counter:o};if(r!==null&&r!==undefined){c.namespace=r
}if(e!==null&&e!==undefined){c.values=e}this.path.push(c);const d=this.path.length;const u=n!==null?n.keep:null;if(u!==null&&u!==undefined&&u.length>0&&e){for(let t=0;t<u.length;t++){const r=u[t]
;if(e[r]!==undefined){this._keptAttrs.push({depth:d,name:r,value:e[r]})}}}}pop(){if(this.path.length===0)return undefined;this._pathStringCache=null;const t=this.path.pop()
;if(this.siblingStacks.length>this.path.length+1){this.siblingStacks.length=this.path.length+1}const e=this.path.length+1
;while(this._keptAttrs.length>0&&this._keptAttrs[this._keptAttrs.length-1].depth>=e){this._keptAttrs.pop()}return t}updateCurrent(t){if(this.path.length>0){const e=this.path[this.path.length-1]
;if(t!==null&&t!==undefined){e.values=t}}}getCurrentTag(){return this.path.length>0?this.path[this.path.length-1].tag:undefined}getCurrentNamespace(){
return this.path.length>0?this.path[this.path.length-1].namespace:undefined}getAttrValue(t){if(this.path.length===0)return undefined;return this.path[this.path.length-1].values?.[t]}hasAttr(t){
if(this.path.length===0)return false;const e=this.path[this.path.length-1];return e.values!==undefined&&t in e.values}getAnyParentAttr(t){const e=this._keptAttrs;for(let r=e.length-1;r>=0;r--){
if(e[r].name===t)return e[r].value}return undefined}hasAnyParentAttr(t){const e=this._keptAttrs;for(let r=e.length-1;r>=0;r--){if(e[r].name===t)return true}return false}getPosition(){
if(this.path.length===0)return-1;return this.path[this.path.length-1].position??0}getCounter(){if(this.path.length===0)return-1;return this.path[this.path.length-1].counter??0}getIndex(){
return this.getPosition()}getDepth(){return this.path.length}toString(t,e=true){const r=t||this.separator;const n=r===this.separator&&e===true;if(n){if(this._pathStringCache!==null){
return this._pathStringCache}const t=this.path.map(t=>t.namespace?`${t.namespace}:${t.tag}`:t.tag).join(r);this._pathStringCache=t;return t}
return this.path.map(t=>e&&t.namespace?`${t.namespace}:${t.tag}`:t.tag).join(r)}toArray(){return this.path.map(t=>t.tag)}reset(){this._pathStringCache=null;this.path=[];this.siblingStacks=[]
;this._keptAttrs=[]}matches(t){const e=t.segments;if(e.length===0){return false}if(t.hasDeepWildcard()){return this._matchWithDeepWildcard(e)}return this._matchSimple(e)}_matchSimple(t){
if(this.path.length!==t.length){return false}for(let e=0;e<t.length;e++){if(!this._matchSegment(t[e],this.path[e],e===this.path.length-1)){return false}}return true}_matchWithDeepWildcard(t){
let e=this.path.length-1;let r=t.length-1;while(r>=0&&e>=0){const n=t[r];if(n.type==="deep-wildcard"){r--;if(r<0){return true}const n=t[r];let i=false;for(let t=e;t>=0;t--){
if(this._matchSegment(n,this.path[t],t===this.path.length-1)){e=t-1;r--;i=true;break}}if(!i){return false}}else{if(!this._matchSegment(n,this.path[e],e===this.path.length-1)){return false}e--;r--}}
return r<0}_matchSegment(t,e,r){if(t.tag!=="*"&&t.tag!==e.tag){return false}if(t.namespace!==undefined){if(t.namespace!=="*"&&t.namespace!==e.namespace){return false}}if(t.attrName!==undefined){
if(!r){return false}if(!e.values||!(t.attrName in e.values)){return false}if(t.attrValue!==undefined){if(String(e.values[t.attrName])!==String(t.attrValue)){return false}}}if(t.position!==undefined){
if(!r){return false}const n=e.counter??0;if(t.position==="first"&&n!==0){return false}else if(t.position==="odd"&&n%2!==1){return false}else if(t.position==="even"&&n%2!==0){return false
}else if(t.position==="nth"&&n!==t.positionValue){return false}}return true}matchesAny(t){return t.matchesAny(this)}snapshot(){return{path:this.path.map(t=>({...t})),
siblingStacks:this.siblingStacks.map(t=>t?{counts:new Map(t.counts),total:t.total}:t),keptAttrs:this._keptAttrs.map(t=>({...t}))}}restore(t){this._pathStringCache=null;this.path=t.path.map(t=>({...t
}));this.siblingStacks=t.siblingStacks.map(t=>t?{counts:new Map(t.counts),total:t.total}:t);this._keptAttrs=(t.keptAttrs||[]).map(t=>({...t}))}readOnly(){return this._view}}},64658:function(t,e,r){
r.d(e,{fG:function(){return qName},fH:function(){return createValidator}})
;const n=":A-Za-z_"+"\xc0-\xd6\xd8-\xf6\xf8-\u02ff"+"\u0370-\u037d"+"\u037f-\u0486\u0488-\u1fff"+"\u200c-\u200d"+"\u2070-\u218f"+"\u2c00-\u2fef"+"\u3001-\ud7ff"+"\uf900-\ufdcf"+"\ufdf0-\ufffd"
;const i=n+"\\-\\.\\d"+"\xb7"+"\u0300-\u036f"+"\u203f-\u2040"
;const s=":A-Za-z_"+"\xc0-\u02ff"+"\u0370-\u037d"+"\u037f-\u0486\u0488-\u1fff"+"\u200c-\u200d"+"\u2070-\u218f"+"\u2c00-\u2fef"+"\u3001-\ud7ff"+"\uf900-\ufdcf"+"\ufdf0-\ufffd"+"\ud800\udc00-\udb7f\udfff"
;const a=s+"\\-\\.\\d"+"\xb7"+"\u0300-\u036f"+"\u0487"+"\u203f-\u2040";const o="\\x20\\x09\\x0D\\x0A";const buildRegexes=(t,e,r="")=>{const n=t.replace(":","");const i=e.replace(":","")
;const s=`[${n}][${i}]*`;return{name:new RegExp(`^[${t}][${e}]*$`,r),ncName:new RegExp(`^${s}$`,r),qName:new RegExp(`^${s}(?::${s})?$`,r),nmToken:new RegExp(`^[${e}]+$`,r),
nmTokens:new RegExp(`^[${e}]+(?:[${o}]+[${e}]+)*$`,r)}};const l=buildRegexes(n,i);const c=buildRegexes(s,a,"u");const d=":A-Za-z_";const u=d+"\\-\\.\\d";const p=buildRegexes(d,u)
;const getRegexes=(t="1.0",e=false)=>{if(e)return p;return t==="1.1"?c:l};const name=(t,{xmlVersion:e="1.0",asciiOnly:r=false}={})=>typeof t==="string"&&getRegexes(e,r).name.test(t)
;const ncName=(t,{xmlVersion:e="1.0",asciiOnly:r=false}={})=>typeof t==="string"&&getRegexes(e,r).ncName.test(t)
;const qName=(t,{xmlVersion:e="1.0",asciiOnly:r=false}={})=>typeof t==="string"&&getRegexes(e,r).qName.test(t)
;const nmToken=(t,{xmlVersion:e="1.0",asciiOnly:r=false}={})=>typeof t==="string"&&getRegexes(e,r).nmToken.test(t)
;const nmTokens=(t,{xmlVersion:e="1.0",asciiOnly:r=false}={})=>typeof t==="string"&&getRegexes(e,r).nmTokens.test(t);const h=["name","ncName","qName","nmToken","nmTokens"];const f=256
;const createValidator=(t,{xmlVersion:e="1.0",asciiOnly:r=false,maxCacheSize:n=2048}={})=>{if(!h.includes(t)){throw new TypeError(`Unknown production "${t}". Must be one of: ${h.join(", ")}`)}
const i=getRegexes(e,r)[t];let s=new Map;const validator=t=>{if(typeof t!=="string")return false;const e=s.get(t);if(e!==undefined)return e;const r=i.test(t);if(s.size<n&&t.length<=f)s.set(t,r)
;return r};validator.reset=()=>{s=new Map};return validator};const validate=(t,e,{xmlVersion:r="1.0",asciiOnly:n=false}={})=>{if(!h.includes(e)){
throw new TypeError(`Unknown production "${e}". Must be one of: ${h.join(", ")}`)}if(typeof t!=="string"){return{valid:false,production:e,input:t,reason:"Input must be a string"}}const i={name:name,
ncName:ncName,qName:qName,nmToken:nmToken,nmTokens:nmTokens};const s=i[e](t,{xmlVersion:r,asciiOnly:n});if(s)return{valid:true,production:e,input:t};let a="Does not match the production rules";let o
;const l=n?/^[:A-Za-z_]/:/^[:A-Za-z_\u00C0-\uFFFD]/;const c=n?/[\w\-\\.:]/:/[\w\-\\.:\u00B7\u00C0-\uFFFD]/;if(t.length===0){a="Input is empty"}else if(e==="ncName"&&t.includes(":")){o=t.indexOf(":")
;a="Colon is not allowed in NCName"}else if(e==="qName"&&t.startsWith(":")){a="QName cannot start with a colon";o=0}else if(e==="qName"&&t.endsWith(":")){a="QName cannot end with a colon";o=t.length-1
}else if(e==="qName"&&(t.match(/:/g)||[]).length>1){a="QName can have at most one colon";o=t.lastIndexOf(":")}else if(["name","ncName","qName"].includes(e)&&!l.test(t[0])){
a=`First character "${t[0]}" is not a valid NameStartChar`;o=0}else{for(let e=0;e<t.length;e++){if(!c.test(t[e])){a=`Character "${t[e]}" at position ${e} is not a valid NameChar`;o=e;break}}}return{
valid:false,production:e,input:t,reason:a,position:o}};const validateAll=(t,e,r={})=>t.map(t=>validate(t,e,r));const sanitize=(t,e="name",{replacement:r="_",asciiOnly:n=false}={})=>{if(!t)return r
;let i=t;if(e==="ncName"){i=i.replace(/:/g,"")}const s=n?/[^\w\-\.:]/g:/[^\w\-\.:\u00B7\u00C0-\uFFFD]/g;i=i.replace(s,r);if(e!=="nmToken"&&e!=="nmTokens"){if(/^[\-\.\d]/.test(i)){i=r+i}}return i||r}}}
;