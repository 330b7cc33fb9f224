"use strict";exports.id=7391;exports.ids=[7391];exports.modules={27391:function(e,t,r){r.d(t,{By:function(){return h},E2:function(){return me},Nt:function(){return fe},VQ:function(){return f},
V_:function(){return Ne},Xu:function(){return Pe},eR:function(){return Ke},gX:function(){return we},ih:function(){return Se},kj:function(){return le},mP:function(){return ye},nT:function(){return g},
sO:function(){return Qe}});var s=r(34589);var i=r(57975);var n=r(77598);var o=r(77030);var a=r(41692);var c=r(78474);const u={EOC:0,Boolean:1,Integer:2,BitString:3,OctetString:4,Null:5,OID:6,
ObjectDescriptor:7,External:8,Real:9,Enumeration:10,PDV:11,Utf8String:12,RelativeOID:13,Sequence:16,Set:17,NumericString:18,PrintableString:19,T61String:20,VideotexString:21,IA5String:22,UTCTime:23,
GeneralizedTime:24,GraphicString:25,VisibleString:26,GeneralString:28,UniversalString:29,CharacterString:30,BMPString:31,Constructor:32,Context:128};var l=class extends Error{constructor(e){super(e)
;this.name="InvalidAsn1Error"}};var h=class{size;currentLength=0;currentOffset=0;buffer;constructor(e){if(!Buffer.isBuffer(e))throw new TypeError("data must be a Buffer");this.buffer=e
;this.size=e.length}get length(){return this.currentLength}get offset(){return this.currentOffset}set offset(e){this.currentOffset=e}get remain(){return this.size-this.currentOffset}
get remainingBuffer(){return this.buffer.subarray(this.currentOffset)}setBufferSize(e){this.size=e}readByte(e=false){if(this.size-this.currentOffset<1)return null
;const t=this.buffer.readUInt8(this.currentOffset);if(!e)this.currentOffset+=1;return t}peek(){return this.readByte(true)}readLength(e){let t=e??this.currentOffset;if(t>=this.size)return null
;const r=this.buffer.readUInt8(t);t+=1;if((r&128)===128){const e=r&127;if(e===0)throw new l("Indefinite length not supported");if(e>4)throw new l("Encoding too long");if(this.size-t<e)return null
;this.currentLength=0;for(let r=0;r<e;r++){this.currentLength=(this.currentLength<<8)+this.buffer.readUInt8(t);t+=1}}else this.currentLength=r;return t}readSequence(e){const t=this.peek()
;if(t===null)return null;if(e!==void 0&&e!==t)throw new l(`Expected 0x${e.toString(16)}: got 0x${t.toString(16)}`);const r=this.readLength(this.currentOffset+1);if(r===null)return null
;this.currentOffset=r;return t}readInt(){return this.readTag(u.Integer)}readBoolean(){const e=this.readTag(u.Boolean);if(e===null)return null;return e!==0}readEnumeration(){
return this.readTag(u.Enumeration)}readString(e=u.OctetString,t=false){const r=this.peek();if(r===null)return null;if(r!==e)throw new l(`Expected 0x${e.toString(16)}: got 0x${r.toString(16)}`)
;const s=this.readLength(this.currentOffset+1);if(s===null)return null;if(this.currentLength>this.size-s)return null;this.currentOffset=s;if(this.currentLength===0)return t?Buffer.alloc(0):""
;const i=this.buffer.subarray(this.currentOffset,this.currentOffset+this.currentLength);this.currentOffset+=this.currentLength;return t?i:i.toString("utf8")}readOID(e=u.OID){
const t=this.readString(e,true);if(t===null)return null;const r=[];let s=0;for(const e of t){s=(s<<7)+(e&127);if((e&128)===0){r.push(s);s=0}}const i=r[0]??0
;return[Math.trunc(i/40),i%40,...r.slice(1)].join(".")}readTag(e){const t=this.peek();if(t===null)return null;if(t!==e)throw new l(`Expected 0x${e.toString(16)}: got 0x${t.toString(16)}`)
;const r=this.readLength(this.currentOffset+1);if(r===null)return null;if(this.currentLength>4)throw new l(`Integer too long: ${this.currentLength}`);if(this.currentLength>this.size-r)return null
;this.currentOffset=r;const s=this.buffer.readUInt8(this.currentOffset);let i=0;for(let e=0;e<this.currentLength;e++){i=i<<8|this.buffer.readUInt8(this.currentOffset);this.currentOffset+=1}
if((s&128)===128&&this.currentLength<4)i-=1<<this.currentLength*8;return i>>0}};var f=class{data;size;currentOffset=0;growthFactor;sequenceOffsets=[];constructor(e={}){const t=e.size??1024
;this.growthFactor=e.growthFactor??8;this.data=Buffer.alloc(t);this.size=t}get buffer(){if(this.sequenceOffsets.length>0)throw new l(`${this.sequenceOffsets.length} unended sequence(s)`)
;return this.data.subarray(0,this.currentOffset)}writeByte(e){this.ensureCapacity(1);this.data[this.currentOffset++]=e}writeInt(e,t=u.Integer){let r=e;let s=4
;while(((r&4286578688)===0||(r&4286578688)===-8388608)&&s>1){s--;r<<=8}if(s>4)throw new l("BER integers cannot be > 0xffffffff");this.ensureCapacity(2+s);this.data[this.currentOffset++]=t
;this.data[this.currentOffset++]=s;while(s>0){s--;this.data[this.currentOffset++]=(r&4278190080)>>>24;r<<=8}}writeNull(){this.writeByte(u.Null);this.writeByte(0)}writeEnumeration(e,t=u.Enumeration){
this.writeInt(e,t)}writeBoolean(e,t=u.Boolean){this.ensureCapacity(3);this.data[this.currentOffset++]=t;this.data[this.currentOffset++]=1;this.data[this.currentOffset++]=e?255:0}
writeString(e,t=u.OctetString){const r=Buffer.byteLength(e);this.writeByte(t);this.writeLength(r);if(r>0){this.ensureCapacity(r);this.data.write(e,this.currentOffset);this.currentOffset+=r}}
writeBuffer(e,t){this.writeByte(t);this.writeLength(e.length);this.ensureCapacity(e.length);e.copy(this.data,this.currentOffset,0,e.length);this.currentOffset+=e.length}writeStringArray(e){
for(const t of e)this.writeString(t)}writeOID(e,t=u.OID){if(!/^(\d+\.){3,}\d+$/.test(e))throw new Error("Argument is not a valid OID string");const r=e.split(".");const s=[];const i=r[0]??"0"
;const n=r[1]??"0";s.push(Number(i)*40+Number(n));for(const e of r.slice(2))this.encodeOidOctet(s,Number(e));this.ensureCapacity(2+s.length);this.writeByte(t);this.writeLength(s.length)
;for(const e of s)this.writeByte(e)}writeLength(e){this.ensureCapacity(4);if(e<=127)this.data[this.currentOffset++]=e;else if(e<=255){this.data[this.currentOffset++]=129
;this.data[this.currentOffset++]=e}else if(e<=65535){this.data[this.currentOffset++]=130;this.data[this.currentOffset++]=e>>8;this.data[this.currentOffset++]=e}else if(e<=16777215){
this.data[this.currentOffset++]=131;this.data[this.currentOffset++]=e>>16;this.data[this.currentOffset++]=e>>8;this.data[this.currentOffset++]=e}else throw new l("Length too long (> 4 bytes)")}
startSequence(e=u.Sequence|u.Constructor){this.writeByte(e);this.sequenceOffsets.push(this.currentOffset);this.ensureCapacity(3);this.currentOffset+=3}endSequence(){const e=this.sequenceOffsets.pop()
;if(e===void 0)throw new l("No sequence to end");const t=e+3;const r=this.currentOffset-t;if(r<=127){this.shiftContent(t,r,-2);this.data[e]=r}else if(r<=255){this.shiftContent(t,r,-1);this.data[e]=129
;this.data[e+1]=r}else if(r<=65535){this.data[e]=130;this.data[e+1]=r>>8;this.data[e+2]=r}else if(r<=16777215){this.shiftContent(t,r,1);this.data[e]=131;this.data[e+1]=r>>16;this.data[e+2]=r>>8
;this.data[e+3]=r}else throw new l("Sequence too long")}encodeOidOctet(e,t){if(t<128)e.push(t);else if(t<16384){e.push(t>>>7|128);e.push(t&127)}else if(t<2097152){e.push(t>>>14|128)
;e.push((t>>>7|128)&255);e.push(t&127)}else if(t<268435456){e.push(t>>>21|128);e.push((t>>>14|128)&255);e.push((t>>>7|128)&255);e.push(t&127)}else{e.push((t>>>28|128)&255);e.push((t>>>21|128)&255)
;e.push((t>>>14|128)&255);e.push((t>>>7|128)&255);e.push(t&127)}}shiftContent(e,t,r){this.data.copy(this.data,e+r,e,e+t);this.currentOffset+=r}ensureCapacity(e){if(this.size-this.currentOffset<e){
let t=this.size*this.growthFactor;if(t-this.currentOffset<e)t+=e;const r=Buffer.alloc(t);this.data.copy(r,0,0,this.currentOffset);this.data=r;this.size=t}}};var d=class{type;critical
;constructor(e,t={}){this.type=e;this.critical=t.critical===true}write(e){e.startSequence();e.writeString(this.type);e.writeBoolean(this.critical);this.writeControl(e);e.endSequence()}parse(e){
this.parseControl(e)}writeControl(e){}parseControl(e){}};var p=class EntryChangeNotificationControl extends d{static type="2.16.840.1.113730.3.4.7";value;constructor(e={}){
super(EntryChangeNotificationControl.type,e);this.value=e.value}parseControl(e){if(e.readSequence()){const t=e.readInt()??0;let r;if(t===8)r=e.readString();const s=e.readInt()??0;this.value={
changeType:t,previousDN:r,changeNumber:s}}}writeControl(e){if(!this.value)return;const t=new f;t.startSequence();t.writeInt(this.value.changeType)
;if(this.value.previousDN)t.writeString(this.value.previousDN);t.writeInt(this.value.changeNumber);t.endSequence();e.writeBuffer(t.buffer,4)}};var g=class PagedResultsControl extends d{
static type="1.2.840.113556.1.4.319";value;constructor(e={}){super(PagedResultsControl.type,e);this.value=e.value}parseControl(e){if(e.readSequence()){const t=e.readInt()??0
;const r=e.readString(u.OctetString,true)??Buffer.alloc(0);this.value={size:t,cookie:r}}}writeControl(e){if(!this.value)return;const t=new f;t.startSequence();t.writeInt(this.value.size)
;if(this.value.cookie?.length)t.writeBuffer(this.value.cookie,u.OctetString);else t.writeString("");t.endSequence();e.writeBuffer(t.buffer,4)}};var w=class PersistentSearchControl extends d{
static type="2.16.840.1.113730.3.4.3";value;constructor(e={}){super(PersistentSearchControl.type,e);this.value=e.value}parseControl(e){if(e.readSequence()){const t=e.readInt()??0
;const r=e.readBoolean()??false;const s=e.readBoolean()??false;this.value={changeTypes:t,changesOnly:r,returnECs:s}}}writeControl(e){if(!this.value)return;const t=new f;t.startSequence()
;t.writeInt(this.value.changeTypes);t.writeBoolean(this.value.changesOnly);t.writeBoolean(this.value.returnECs);t.endSequence();e.writeBuffer(t.buffer,4)}}
;var S=class ServerSideSortingRequestControl extends d{static type="1.2.840.113556.1.4.473";values;constructor(e={}){super(ServerSideSortingRequestControl.type,e)
;if(Array.isArray(e.value))this.values=e.value;else if(typeof e.value==="object")this.values=[e.value];else this.values=[]}parseControl(e){if(e.readSequence(48))while(e.readSequence(48)){
const t=e.readString()??"";let r="";let s=false;if(e.peek()===128)r=e.readString(128)??"";if(e.peek()===129)s=e.readTag(129)!==0;this.values.push({attributeType:t,orderingRule:r,reverseOrder:s})}}
writeControl(e){if(!this.values.length)return;const t=new f;t.startSequence(48);for(const e of this.values){t.startSequence(48);t.writeString(e.attributeType,u.OctetString)
;if(e.orderingRule)t.writeString(e.orderingRule,128);if(typeof e.reverseOrder!=="undefined")t.writeBoolean(e.reverseOrder,129);t.endSequence()}t.endSequence();e.writeBuffer(t.buffer,4)}};var m=class{
attrs={};constructor(e){if(e)for(const[t,r]of Object.entries(e))this.set(t,r)}set(e,t){this.attrs[e]=t;return this}get(e){return this.attrs[e]}equals(e){const t=Object.keys(this.attrs)
;const r=Object.keys(e.attrs);if(t.length!==r.length)return false;t.sort();r.sort();for(const[s,i]of t.entries()){if(i==null||i!==r[s])return false;const t=this.attrs[i];const n=e.attrs[i]
;if(t==null&&n==null)continue;if(t==null||n==null||t!==n)return false}return true}toString(){let e="";for(const[t,r]of Object.entries(this.attrs)){if(e)e+="+";e+=`${t}=${this._escape(r)}`}return e}
_escape(e=""){let t="";let r=0;let s=false;const i=e.length;const n=/["\\]/;const o=/[#+,;<=>]/;if(i>0)s=e.startsWith(" ")||e[i-1]===" ";while(r<i){const i=e[r]??"";if(n.test(i)||!s&&o.test(i))t+="\\"
;if(i)t+=i;r+=1}if(s)t=`"${t}"`;return t}};var b=class DN{rdns=[];constructor(e){if(e)if(Array.isArray(e))this.rdns=e;else this.addRDNs(e)}addPairRDN(e,t){this.rdns.push(new m({[e]:t}));return this}
addRDN(e){if(e instanceof m)this.rdns.push(e);else this.rdns.push(new m(e));return this}addRDNs(e){
if(e instanceof DN)this.rdns.push(...e.rdns);else if(Array.isArray(e))for(const t of e)this.addRDN(t);else for(const[t,r]of Object.entries(e))if(Array.isArray(r))for(const e of r)this.rdns.push(new m({
[t]:e}));else this.rdns.push(new m({[t]:r}));return this}getRDNs(){return this.rdns}get(e){return this.rdns[e]}set(e,t){if(e instanceof m)this.rdns[t]=e;else this.rdns[t]=new m(e);return this}
isEmpty(){return!this.rdns.length}equals(e){if(this.rdns.length!==e.rdns.length)return false;for(let t=0;t<this.rdns.length;t+=1){const r=this.rdns[t];const s=e.rdns[t];if(r==null&&s==null)continue
;if(r==null||s==null||!r.equals(s))return false}return true}clone(){return new DN([...this.rdns])}reverse(){this.rdns.reverse();return this}pop(){return this.rdns.pop()}shift(){
return this.rdns.shift()}toString(){let e="";for(const t of this.rdns){if(e.length)e+=",";e+=t.toString()}return e}};var y=class MessageParserError extends Error{messageDetails;constructor(e){super(e)
;this.name="MessageParserError";Object.setPrototypeOf(this,MessageParserError.prototype)}};var E=class ResultCodeError extends Error{code;constructor(e,t){super(`${t} Code: 0x${e.toString(16)}`)
;this.name="ResultCodeError";this.code=e;Object.setPrototypeOf(this,ResultCodeError.prototype)}};var v=class AdminLimitExceededError extends E{constructor(e){
super(11,e??"An LDAP server limit set by an administrative authority has been exceeded.");this.name="AdminLimitExceededError";Object.setPrototypeOf(this,AdminLimitExceededError.prototype)}}
;var O=class AffectsMultipleDSAsError extends E{constructor(e){super(71,e??"The modify DN operation moves the entry from one LDAP server to another and thus requires more than one LDAP server.")
;this.name="AffectsMultipleDSAsError";Object.setPrototypeOf(this,AffectsMultipleDSAsError.prototype)}};var A=class AliasDerefProblemError extends E{constructor(e){
super(36,e??"Either the client does not have access rights to read the aliased object's name or dereferencing is not allowed.");this.name="AliasDerefProblemError"
;Object.setPrototypeOf(this,AliasDerefProblemError.prototype)}};var _=class AliasProblemError extends E{constructor(e){super(33,e??"An error occurred when an alias was dereferenced.")
;this.name="AliasProblemError";Object.setPrototypeOf(this,AliasProblemError.prototype)}};var L=class AlreadyExistsError extends E{constructor(e){
super(68,e??"The add operation attempted to add an entry that already exists, or that the modify operation attempted to rename an entry to the name of an entry that already exists.")
;this.name="AlreadyExistsError";Object.setPrototypeOf(this,AlreadyExistsError.prototype)}};var D=class AuthMethodNotSupportedError extends E{constructor(e){
super(7,e??"The Directory Server does not support the requested Authentication Method.");this.name="AuthMethodNotSupportedError";Object.setPrototypeOf(this,AuthMethodNotSupportedError.prototype)}}
;var x=class BusyError extends E{constructor(e){super(51,e??"The LDAP server is too busy to process the client request at this time.");this.name="BusyError"
;Object.setPrototypeOf(this,BusyError.prototype)}};var R=class ConfidentialityRequiredError extends E{constructor(e){
super(13,e??"The session is not protected by a protocol such as Transport Layer Security (TLS), which provides session confidentiality and the request will not be handled without confidentiality enabled.")
;this.name="ConfidentialityRequiredError";Object.setPrototypeOf(this,ConfidentialityRequiredError.prototype)}};var P=class ConstraintViolationError extends E{constructor(e){
super(19,e??"The attribute value specified in a Add Request, Modify Request or ModifyDNRequest operation violates constraints placed on the attribute. The constraint can be one of size or content (string only, no binary).")
;this.name="ConstraintViolationError";Object.setPrototypeOf(this,ConstraintViolationError.prototype)}};var k=class InappropriateAuthError extends E{constructor(e){
super(48,e??"The client is attempting to use an authentication method incorrectly.");this.name="InappropriateAuthError";Object.setPrototypeOf(this,InappropriateAuthError.prototype)}}
;var I=class InappropriateMatchingError extends E{constructor(e){super(18,e??"The matching rule specified in the search filter does not match a rule defined for the attribute's syntax.")
;this.name="InappropriateMatchingError";Object.setPrototypeOf(this,InappropriateMatchingError.prototype)}};var M=class InsufficientAccessError extends E{constructor(e){
super(50,e??"The caller does not have sufficient rights to perform the requested operation.");this.name="InsufficientAccessError";Object.setPrototypeOf(this,InsufficientAccessError.prototype)}}
;var C=class InvalidCredentialsError extends E{constructor(e){super(49,e??"Invalid credentials during a bind operation.");this.name="InvalidCredentialsError"
;Object.setPrototypeOf(this,InvalidCredentialsError.prototype)}};var T=class InvalidDNSyntaxError extends E{constructor(e){super(34,e??"The syntax of the DN is incorrect.")
;this.name="InvalidDNSyntaxError";Object.setPrototypeOf(this,InvalidDNSyntaxError.prototype)}};var B=class InvalidSyntaxError extends E{constructor(e){
super(21,e??"The attribute value specified in an Add Request, Compare Request, or Modify Request operation is an unrecognized or invalid syntax for the attribute.");this.name="InvalidSyntaxError"
;Object.setPrototypeOf(this,InvalidSyntaxError.prototype)}};var N=class IsLeafError extends E{constructor(e){super(35,e??"The specified operation cannot be performed on a leaf entry.")
;this.name="IsLeafError";Object.setPrototypeOf(this,IsLeafError.prototype)}};var q=class LoopDetectError extends E{constructor(e){
super(54,e??"The client discovered an alias or LDAP Referral loop, and is thus unable to complete this request.");this.name="LoopDetectError";Object.setPrototypeOf(this,LoopDetectError.prototype)}}
;var j=class MoreResultsToReturnError extends E{constructor(e){super(95,e);this.name="MoreResultsToReturnError";Object.setPrototypeOf(this,MoreResultsToReturnError.prototype)}}
;var $=class NamingViolationError extends E{constructor(e){super(64,e??"The Add Request or Modify DN Request operation violates the schema's structure rules.");this.name="NamingViolationError"
;Object.setPrototypeOf(this,NamingViolationError.prototype)}};var F=class NoObjectClassModsError extends E{constructor(e){
super(69,e??"The modify operation attempted to modify the structure rules of an object class.");this.name="NoObjectClassModsError";Object.setPrototypeOf(this,NoObjectClassModsError.prototype)}}
;var z=class NoSuchAttributeError extends E{constructor(e){super(16,e??"The attribute specified in the Modify Request or Compare Request operation does not exist in the entry.")
;this.name="NoSuchAttributeError";Object.setPrototypeOf(this,NoSuchAttributeError.prototype)}};var U=class NoSuchObjectError extends E{constructor(e){super(32,e??"The target object cannot be found.")
;this.name="NoSuchObjectError";Object.setPrototypeOf(this,NoSuchObjectError.prototype)}};var V=class NotAllowedOnNonLeafError extends E{constructor(e){
super(66,e??"The requested operation is permitted only on leaf entries.");this.name="NotAllowedOnNonLeafError";Object.setPrototypeOf(this,NotAllowedOnNonLeafError.prototype)}}
;var H=class NotAllowedOnRDNError extends E{constructor(e){super(67,e??"The modify operation attempted to remove an attribute value that forms the entry's relative distinguished name.")
;this.name="NotAllowedOnRDNError";Object.setPrototypeOf(this,NotAllowedOnRDNError.prototype)}};var Q=class NoResultError extends E{constructor(e){super(248,e??"No result message for the request.")
;this.name="NoResultError";Object.setPrototypeOf(this,NoResultError.prototype)}};var W=class ObjectClassViolationError extends E{constructor(e){
super(65,e??"The Add Request, Modify Request, or modify DN operation violates the object class rules for the entry.");this.name="ObjectClassViolationError"
;Object.setPrototypeOf(this,ObjectClassViolationError.prototype)}};var X=class OperationsError extends E{constructor(e){super(1,e??"Request was out of sequence with another operation in progress.")
;this.name="OperationsError";Object.setPrototypeOf(this,OperationsError.prototype)}};var Y=class ProtocolError extends E{constructor(e){
super(2,e??"Client sent data to the server that did not comprise a valid LDAP request.");this.name="ProtocolError";Object.setPrototypeOf(this,ProtocolError.prototype)}}
;var G=class ResultsTooLargeError extends E{constructor(e){super(70,e??"Results are too large.");this.name="ResultsTooLargeError";Object.setPrototypeOf(this,ResultsTooLargeError.prototype)}}
;var J=class SaslBindInProgressError extends E{response;constructor(e){
super(14,e.errorMessage||"The server is ready for the next step in the SASL authentication process. The client must send the server the same SASL Mechanism to continue the process.");this.response=e
;this.name="SaslBindInProgressError";Object.setPrototypeOf(this,SaslBindInProgressError.prototype)}};var K=class SizeLimitExceededError extends E{constructor(e){
super(4,e??"There were more entries matching the criteria contained in a SearchRequest operation than were allowed to be returned by the size limit configuration.");this.name="SizeLimitExceededError"
;Object.setPrototypeOf(this,SizeLimitExceededError.prototype)}};var Z=class StrongAuthRequiredError extends E{constructor(e){
super(8,e??"Client requested an operation that requires strong authentication.");this.name="StrongAuthRequiredError";Object.setPrototypeOf(this,StrongAuthRequiredError.prototype)}}
;var ee=class TimeLimitExceededError extends E{constructor(e){
super(3,e??"Processing on the associated request Timeout limit specified by either the client request or the server administration limits has been exceeded and has been terminated because it took too long to complete.")
;this.name="TimeLimitExceededError";Object.setPrototypeOf(this,TimeLimitExceededError.prototype)}};var te=class TLSNotSupportedError extends E{constructor(e){
super(112,e??"TLS is not supported on the server.");this.name="TLSNotSupportedError";Object.setPrototypeOf(this,TLSNotSupportedError.prototype)}};var re=class TypeOrValueExistsError extends E{
constructor(e){super(20,e??"The attribute value specified in a Add Request or Modify Request operation already exists as a value for that attribute.");this.name="TypeOrValueExistsError"
;Object.setPrototypeOf(this,TypeOrValueExistsError.prototype)}};var se=class UnavailableCriticalExtensionError extends E{constructor(e){
super(12,e??"One or more critical extensions were not available by the LDAP server. Either the server does not support the control or the control is not appropriate for the operation type.")
;this.name="UnavailableCriticalExtensionError";Object.setPrototypeOf(this,UnavailableCriticalExtensionError.prototype)}};var ie=class UnavailableError extends E{constructor(e){
super(52,e??"The LDAP server cannot process the client's bind request.");this.name="UnavailableError";Object.setPrototypeOf(this,UnavailableError.prototype)}}
;var ne=class UndefinedTypeError extends E{constructor(e){super(17,e??"The attribute specified in the modify or add operation does not exist in the LDAP server's schema.")
;this.name="UndefinedTypeError";Object.setPrototypeOf(this,UndefinedTypeError.prototype)}};var oe=class UnknownStatusCodeError extends E{constructor(e,t){super(e,t??"Unknown error.")
;this.name="UnknownStatusCodeError";Object.setPrototypeOf(this,UnknownStatusCodeError.prototype)}};var ae=class UnwillingToPerformError extends E{constructor(e){
super(53,e??"The LDAP server cannot process the request because of server-defined restrictions.");this.name="UnwillingToPerformError";Object.setPrototypeOf(this,UnwillingToPerformError.prototype)}}
;var ce=class Filter{write(e){e.startSequence(this.type);this.writeFilter(e);e.endSequence()}parse(e){this.parseFilter(e)}matches(e={},t){return true}static escape(e){let t=""
;if(Buffer.isBuffer(e))for(const r of e)if(r<16)t+=`\\0${r.toString(16)}`;else t+=`\\${r.toString(16)}`;else for(const r of e)switch(r){case"*":t+="\\2a";break;case"(":t+="\\28";break;case")":
t+="\\29";break;case"\\":t+="\\5c";break;case"\0":t+="\\00";break;default:t+=r;break}return t}escape(e){return Filter.escape(e)}parseFilter(e){}writeFilter(e){}getObjectValue(e,t,r){let s
;if(typeof e[t]!=="undefined")s=t;else if(!r&&t.toLowerCase()==="objectclass"){for(const r of Object.keys(e))if(r.toLowerCase()===t.toLowerCase()){s=r;break}}if(s)return e[s]}}
;function escapeFilter(e,...t){let r=e[0]??"";for(const[s,i]of t.entries()){r+=ce.escape(typeof i==="string"||Buffer.isBuffer(i)?i:String(i));r+=e[s+1]??""}return r}const ue={and:160,or:161,not:162,
equalityMatch:163,substrings:164,greaterOrEqual:165,lessOrEqual:166,present:135,approxMatch:168,extensibleMatch:169};var le=class extends ce{type=ue.and;filters;constructor(e){super()
;this.filters=e.filters}writeFilter(e){for(const t of this.filters)t.write(e)}matches(e={},t){if(!this.filters.length)return true;for(const r of this.filters)if(!r.matches(e,t))return false
;return true}toString(){let e="(&";for(const t of this.filters)e+=t.toString();e+=")";return e}};var he=class extends ce{type=ue.approxMatch;attribute;value;constructor(e={}){super()
;this.attribute=e.attribute??"";this.value=e.value??""}parseFilter(e){this.attribute=(e.readString()??"").toLowerCase();this.value=e.readString()??""}writeFilter(e){e.writeString(this.attribute)
;e.writeString(this.value)}matches(e={},t){throw new Error("Approximate match implementation unknown")}toString(){return`(${ce.escape(this.attribute)}~=${ce.escape(this.value)})`}}
;var fe=class extends ce{type=ue.equalityMatch;attribute;value;constructor(e={}){super();this.attribute=e.attribute??"";this.value=e.value??""}parseFilter(e){
this.attribute=(e.readString()??"").toLowerCase();this.value=e.readString()??"";if(this.attribute==="objectclass")this.value=this.value.toLowerCase()}writeFilter(e){e.writeString(this.attribute)
;if(Buffer.isBuffer(this.value))e.writeBuffer(this.value,u.OctetString);else e.writeString(this.value)}matches(e={},t){const r=this.getObjectValue(e,this.attribute,t);if(typeof r!=="undefined"){
if(Buffer.isBuffer(this.value)&&Buffer.isBuffer(r))return this.value===r;const e=Buffer.isBuffer(this.value)?this.value.toString("utf8"):this.value;if(t)return e===r
;return e.toLowerCase()===r.toLowerCase()}return false}toString(){return`(${ce.escape(this.attribute)}=${ce.escape(this.value)})`}};var de=class extends ce{type=ue.extensibleMatch;value;rule;matchType
;dnAttributes;constructor(e={}){super();this.matchType=e.matchType??"";this.rule=e.rule??"";this.dnAttributes=e.dnAttributes===true;this.value=e.value??""}parseFilter(e){const t=e.offset+e.length
;while(e.offset<t){const t=e.peek();switch(t){case 129:this.rule=e.readString(t)??"";break;case 130:this.matchType=e.readString(t)??"";break;case 131:this.value=e.readString(t)??"";break;case 132:
this.dnAttributes=e.readBoolean()??false;break;default:{let e="<null>";if(t)e=`0x${t.toString(16)}`;throw new Error(`Invalid ext_match filter type: ${e}`)}}}}writeFilter(e){
if(this.rule)e.writeString(this.rule,129);if(this.matchType)e.writeString(this.matchType,130);e.writeString(this.value,131);if(this.dnAttributes)e.writeBoolean(this.dnAttributes,132)}matches(e={},t){
throw new Error("Approximate match implementation unknown")}toString(){let e=`(${ce.escape(this.matchType)}:`;if(this.dnAttributes)e+="dn:";if(this.rule)e+=`${ce.escape(this.rule)}:`
;e+=`=${ce.escape(this.value)})`;return e}};var pe=class extends ce{type=ue.greaterOrEqual;attribute;value;constructor(e={}){super();this.attribute=e.attribute??"";this.value=e.value??""}
parseFilter(e){this.attribute=e.readString()?.toLowerCase()??"";this.value=e.readString()??""}writeFilter(e){e.writeString(this.attribute);e.writeString(this.value)}matches(e={},t){
const r=this.getObjectValue(e,this.attribute,t);if(typeof r!=="undefined"){if(t)return r>=this.value;return r.toLowerCase()>=this.value.toLowerCase()}return false}toString(){
return`(${ce.escape(this.attribute)}>=${ce.escape(this.value)})`}};var ge=class extends ce{type=ue.lessOrEqual;attribute;value;constructor(e={}){super();this.attribute=e.attribute??""
;this.value=e.value??""}parseFilter(e){this.attribute=e.readString()?.toLowerCase()??"";this.value=e.readString()??""}writeFilter(e){e.writeString(this.attribute);e.writeString(this.value)}
matches(e={},t){const r=this.getObjectValue(e,this.attribute,t);if(typeof r!=="undefined"){if(t)return r<=this.value;return r.toLowerCase()<=this.value.toLowerCase()}return false}toString(){
return`(${ce.escape(this.attribute)}<=${ce.escape(this.value)})`}};var we=class extends ce{type=ue.not;filter;constructor(e){super();this.filter=e.filter}writeFilter(e){this.filter.write(e)}
matches(e={},t){return!this.filter.matches(e,t)}toString(){return`(!${this.filter.toString()})`}};var Se=class extends ce{type=ue.or;filters;constructor(e){super();this.filters=e.filters}
writeFilter(e){for(const t of this.filters)t.write(e)}matches(e={},t){if(!this.filters.length)return true;for(const r of this.filters)if(r.matches(e,t))return true;return false}toString(){let e="(|"
;for(const t of this.filters)e+=t.toString();e+=")";return e}};var me=class extends ce{type=ue.present;attribute;constructor(e={}){super();this.attribute=e.attribute??""}parseFilter(e){
this.attribute=e.buffer.subarray(0,e.length).toString("utf8").toLowerCase();e.offset+=e.length}writeFilter(e){for(let t=0;t<this.attribute.length;t+=1)e.writeByte(this.attribute.charCodeAt(t))}
matches(e={},t){return typeof this.getObjectValue(e,this.attribute,t)!=="undefined"}toString(){return`(${ce.escape(this.attribute)}=*)`}};var be=class SubstringFilter extends ce{type=ue.substrings
;attribute;initial;any;final;constructor(e={}){super();this.attribute=e.attribute??"";this.initial=e.initial??"";this.any=e.any??[];this.final=e.final??""}parseFilter(e){
this.attribute=e.readString()?.toLowerCase()??"";e.readSequence();const t=e.offset+e.length;while(e.offset<t){const t=e.peek();switch(t){case 128:this.initial=e.readString(t)??""
;if(this.attribute==="objectclass")this.initial=this.initial.toLowerCase();break;case 129:{let r=e.readString(t)??"";if(this.attribute==="objectclass")r=r.toLowerCase();this.any.push(r);break}
case 130:this.final=e.readString(t)??"";if(this.attribute==="objectclass")this.final=this.final.toLowerCase();break;default:{let e="<null>";if(t)e=`0x${t.toString(16)}`
;throw new Error(`Invalid substring filter type: ${e}`)}}}}writeFilter(e){e.writeString(this.attribute);e.startSequence();if(this.initial)e.writeString(this.initial,128)
;for(const t of this.any)e.writeString(t,129);if(this.final)e.writeString(this.final,130);e.endSequence()}matches(e={},t){const r=this.getObjectValue(e,this.attribute,t);if(typeof r!=="undefined"){
let e="";if(this.initial)e+=`^${SubstringFilter._escapeRegExp(this.initial)}.*`;for(const t of this.any)e+=`${SubstringFilter._escapeRegExp(t)}.*`
;if(this.final)e+=`${SubstringFilter._escapeRegExp(this.final)}$`;return new RegExp(e,t?"gmu":"igmu").test(r)}return false}toString(){let e=`(${ce.escape(this.attribute)}=${ce.escape(this.initial)}*`
;for(const t of this.any)e+=`${ce.escape(t)}*`;e+=`${ce.escape(this.final)})`;return e}static _escapeRegExp(e){return e.replace(/[$()*+./?[\\\]^{|}-]/g,"\\$&")}};const ye={LDAP_VERSION_3:3,
LBER_SET:49,LDAP_CONTROLS:160,LDAP_REQ_BIND:96,LDAP_REQ_BIND_SASL:163,LDAP_REQ_UNBIND:66,LDAP_REQ_SEARCH:99,LDAP_REQ_MODIFY:102,LDAP_REQ_ADD:104,LDAP_REQ_DELETE:74,LDAP_REQ_MODRDN:108,
LDAP_REQ_COMPARE:110,LDAP_REQ_ABANDON:80,LDAP_REQ_EXTENSION:119,LDAP_RES_BIND:97,LDAP_RES_SEARCH_ENTRY:100,LDAP_RES_SEARCH_REF:115,LDAP_RES_SEARCH:101,LDAP_RES_MODIFY:103,LDAP_RES_ADD:105,
LDAP_RES_DELETE:107,LDAP_RES_MODRDN:109,LDAP_RES_COMPARE:111,LDAP_RES_EXTENSION:120};var Ee=class{static parse(e,t){if(e.readSequence()===null)return null;let r="";let s=false;let i=Buffer.alloc(0)
;if(e.length){const t=e.offset+e.length;r=e.readString()??"";if(e.offset<t){if(e.peek()===u.Boolean)s=e.readBoolean()??false}if(e.offset<t)i=e.readString(u.OctetString,true)??Buffer.alloc(0)}let n
;switch(r){case p.type:n=new p({critical:s});break;case g.type:n=new g({critical:s});break;case w.type:n=new w({critical:s});break;case S.type:n=new S({critical:s});break;default:
n=t.find(e=>e.type===r);break}if(!n)return null;const o=new h(i);n.parse(o);return n}};var ve=class{version=ye.LDAP_VERSION_3;messageId=0;controls;constructor(e){this.messageId=e.messageId
;this.controls=e.controls}write(){const e=new f;e.startSequence();e.writeInt(this.messageId);e.startSequence(this.protocolOperation);this.writeMessage(e);e.endSequence();if(this.controls?.length){
e.startSequence(ye.LDAP_CONTROLS);for(const t of this.controls)t.write(e);e.endSequence()}e.endSequence();return e.buffer}parse(e,t){this.controls=[];this.parseMessage(e)
;if(e.peek()===ye.LDAP_CONTROLS){e.readSequence();const r=e.offset+e.length;while(e.offset<r){const r=Ee.parse(e,t);if(r)this.controls.push(r)}}}toString(){return JSON.stringify({
messageId:this.messageId,messageType:this.constructor.name},null,2)}parseMessage(e){}writeMessage(e){}};var Oe=class extends ve{protocolOperation;abandonId;constructor(e){super(e)
;this.protocolOperation=ye.LDAP_REQ_ABANDON;this.abandonId=e.abandonId??0}writeMessage(e){let t=this.abandonId;let r=4;const i=4286578688;while(((t&i)===0||(t&i)===i)&&r>1){r-=1;t<<=8}s.ok(r<=4)
;while(r-- >0){e.writeByte((t&4278190080)>>24);t<<=8}}parseMessage(e){const{length:t}=e;if(t){let r=1;let s;const i=e.buffer[r]??0;s=i&127;for(let i=1;i<t;i+=1){s<<=8;r+=1;const t=e.buffer[r]??0
;s|=t&255}if((i&128)===128)s=-s;e.offset+=t;this.abandonId=s}else this.abandonId=0}};const Ae=new i.TextDecoder("utf8",{fatal:true});var _e=class{buffers=[];type;values;constructor(e={}){
this.type=e.type??"";this.values=e.values??[]}get parsedBuffers(){return this.buffers}write(e){e.startSequence();const{type:t}=this;e.writeString(t);e.startSequence(ye.LBER_SET)
;if(this.values.length)for(const t of this.values)if(Buffer.isBuffer(t))e.writeBuffer(t,u.OctetString);else e.writeString(t);else e.writeStringArray([]);e.endSequence();e.endSequence()}parse(e){
e.readSequence();this.type=e.readString()??"";const t=this._isBinaryType();if(e.peek()===ye.LBER_SET){if(e.readSequence(ye.LBER_SET)){const r=e.offset+e.length;while(e.offset<r){
const r=e.readString(u.OctetString,true)??Buffer.alloc(0);this.buffers.push(r);if(t)this.values.push(r);else try{const e=Ae.decode(r);this.values.push(e)}catch{this.values.push(r)}}}}}_isBinaryType(){
return/;binary$/i.test(this.type||"")}};var Le=class extends ve{protocolOperation;dn;attributes;constructor(e){super(e);this.protocolOperation=ye.LDAP_REQ_ADD;this.dn=e.dn
;this.attributes=e.attributes??[]}writeMessage(e){e.writeString(this.dn);e.startSequence();for(const t of this.attributes)t.write(e);e.endSequence()}parseMessage(e){this.dn=e.readString()??""
;e.readSequence();const t=e.offset+e.length;while(e.offset<t){const t=new _e;t.parse(e);this.attributes.push(t)}}};var De=class extends ve{status;matchedDN;errorMessage;constructor(e){super(e)
;this.status=e.status??0;this.matchedDN=e.matchedDN??"";this.errorMessage=e.errorMessage??""}parseMessage(e){this.status=e.readEnumeration()??0;this.matchedDN=e.readString()??""
;this.errorMessage=e.readString()??""}};var xe=class extends De{protocolOperation;constructor(e){super(e);this.protocolOperation=ye.LDAP_RES_ADD}}
;const Re=["EXTERNAL","PLAIN","DIGEST-MD5","SCRAM-SHA-1"];var Pe=class extends ve{protocolOperation;dn;password;mechanism;constructor(e){super(e);this.protocolOperation=ye.LDAP_REQ_BIND
;this.dn=e.dn??"";this.password=e.password??"";this.mechanism=e.mechanism}writeMessage(e){e.writeInt(this.version);e.writeString(this.dn);if(this.mechanism){e.startSequence(ye.LDAP_REQ_BIND_SASL)
;e.writeString(this.mechanism);e.writeString(this.password);e.endSequence()}else e.writeString(this.password,u.Context)}parseMessage(e){this.version=e.readInt()??ye.LDAP_VERSION_3
;this.dn=e.readString()??"";const t=e.peek();if(t!==u.Context){let e="<null>";if(t)e=`0x${t.toString(16)}`;throw new Error(`Authentication type not supported: ${e}`)}
this.password=e.readString(u.Context)??""}};var ke=class extends De{protocolOperation;data=[];constructor(e){super(e);this.protocolOperation=ye.LDAP_RES_BIND}parseMessage(e){super.parseMessage(e)
;while(e.remain>0){const t=e.peek();if(t===ye.LDAP_CONTROLS)break;this.data.push(e.readString(typeof t==="number"?t:void 0)??"")}}};var Ie=class extends ve{protocolOperation;dn;attribute;value
;constructor(e){super(e);this.protocolOperation=ye.LDAP_REQ_COMPARE;this.attribute=e.attribute??"";this.value=e.value??"";this.dn=e.dn??""}writeMessage(e){e.writeString(this.dn);e.startSequence()
;e.writeString(this.attribute);e.writeString(this.value);e.endSequence()}parseMessage(e){this.dn=e.readString()??"";e.readSequence();this.attribute=(e.readString()??"").toLowerCase()
;this.value=e.readString()??""}};let Me=function(e){e[e["compareTrue"]=6]="compareTrue";e[e["compareFalse"]=5]="compareFalse";e[e["noSuchAttribute"]=22]="noSuchAttribute"
;e[e["noSuchObject"]=50]="noSuchObject";return e}({});var Ce=class extends De{protocolOperation;constructor(e){super(e);this.protocolOperation=ye.LDAP_RES_COMPARE}};var Te=class extends ve{
protocolOperation;dn;constructor(e){super(e);this.protocolOperation=ye.LDAP_REQ_DELETE;this.dn=e.dn??""}writeMessage(e){const t=Buffer.from(this.dn);for(const r of t)e.writeByte(r)}parseMessage(e){
const{length:t}=e;this.dn=e.buffer.subarray(0,t).toString("utf8");e.offset+=e.length}};var Be=class extends De{protocolOperation;constructor(e){super(e);this.protocolOperation=ye.LDAP_RES_DELETE}}
;var Ne=class extends ve{protocolOperation;oid;value;constructor(e){super(e);this.protocolOperation=ye.LDAP_REQ_EXTENSION;this.oid=e.oid??"";this.value=e.value??""}writeMessage(e){
e.writeString(this.oid,128);if(Buffer.isBuffer(this.value))e.writeBuffer(this.value,129);else if(this.value)e.writeString(this.value,129)}parseMessage(e){this.oid=e.readString(128)??""
;if(e.peek()===129)try{this.value=e.readString(129)??""}catch{this.value=e.readString(129,true)??Buffer.alloc(0)}}};const qe={oid:138,value:139};var je=class extends De{protocolOperation;oid;value
;constructor(e){super(e);this.protocolOperation=ye.LDAP_RES_EXTENSION;this.oid=e.oid;this.value=e.value}parseMessage(e){super.parseMessage(e);if(e.peek()===qe.oid)this.oid=e.readString(qe.oid)??""
;if(e.peek()===qe.value)this.value=e.readString(qe.value)??void 0}};var $e=class extends ve{protocolOperation;deleteOldRdn;dn;newRdn;newSuperior;constructor(e){super(e)
;this.protocolOperation=ye.LDAP_REQ_MODRDN;this.deleteOldRdn=e.deleteOldRdn!==false;this.dn=e.dn??"";this.newRdn=e.newRdn??"";this.newSuperior=e.newSuperior??""}writeMessage(e){e.writeString(this.dn)
;e.writeString(this.newRdn);e.writeBoolean(this.deleteOldRdn);if(this.newSuperior)e.writeString(this.newSuperior,128)}parseMessage(e){this.dn=e.readString()??"";this.newRdn=e.readString()??""
;this.deleteOldRdn=e.readBoolean()??false;if(e.peek()===128)this.newSuperior=e.readString(128)??""}};var Fe=class extends De{protocolOperation;constructor(e){super(e)
;this.protocolOperation=ye.LDAP_RES_MODRDN}};var ze=class{operation;modification;constructor(e={modification:new _e}){this.operation=e.operation??"add";this.modification=e.modification}write(e){
e.startSequence();switch(this.operation){case"add":e.writeEnumeration(0);break;case"delete":e.writeEnumeration(1);break;case"replace":e.writeEnumeration(2);break;default:
throw new Error(`Unknown change operation: ${this.operation}`)}this.modification.write(e);e.endSequence()}parse(e){e.readSequence();const t=e.readEnumeration();switch(t){case 0:this.operation="add"
;break;case 1:this.operation="delete";break;case 2:this.operation="replace";break;case null:throw new Error(`Unknown change operation - <null> operation value`);default:
throw new Error(`Unknown change operation: 0x${t.toString(16)}`)}this.modification=new _e;this.modification.parse(e)}};var Ue=class extends ve{protocolOperation;dn;changes;constructor(e){super(e)
;this.protocolOperation=ye.LDAP_REQ_MODIFY;this.dn=e.dn??"";this.changes=e.changes??[]}writeMessage(e){e.writeString(this.dn);e.startSequence();for(const t of this.changes)t.write(e);e.endSequence()}
parseMessage(e){this.dn=e.readString()??"";e.readSequence();const t=e.offset+e.length;while(e.offset<t){const t=new ze;t.parse(e);this.changes.push(t)}}};var Ve=class extends De{protocolOperation
;constructor(e){super(e);this.protocolOperation=ye.LDAP_RES_MODIFY}};var He=class extends De{protocolOperation;name;attributes;constructor(e){super(e);this.protocolOperation=ye.LDAP_RES_SEARCH_ENTRY
;this.name=e.name??"";this.attributes=e.attributes??[]}parseMessage(e){this.name=e.readString()??"";e.readSequence();const t=e.offset+e.length;while(e.offset<t){const t=new _e;t.parse(e)
;this.attributes.push(t)}}toObject(e,t){const r={dn:this.name};const s=new Set;for(const e of this.attributes){s.add(e.type.toLocaleLowerCase());let{values:i}=e
;if(t.includes(e.type)||i.some(e=>Buffer.isBuffer(e)))i=e.parsedBuffers;if(i.length)if(i.length===1)r[e.type]=i[0]??[];else r[e.type]=i;else r[e.type]=[]}
for(const t of e)if(typeof r[t]==="undefined"&&!s.has(t.toLocaleLowerCase()))r[t]=[];return r}};var Qe=class extends De{protocolOperation;uris;constructor(e){super(e)
;this.protocolOperation=ye.LDAP_RES_SEARCH_REF;this.uris=e.uris??[]}parseMessage(e){const t=e.offset+e.length;while(e.offset<t){const t=e.readString()??"";this.uris.push(t)}}}
;var We=class FilterParser{static parseString(e){if(!e)throw new Error("Filter cannot be empty");if(!e.startsWith("("))e=`(${e})`;const t=FilterParser._parseString(e,0,e);const r=e.length-1
;if(t.end<r)throw new Error(`Unbalanced parens in filter string: ${e}`);return t.filter}static parse(e){const t=e.readSequence();let r;switch(t){case ue.and:r=new le({filters:FilterParser._parseSet(e)
});break;case ue.approxMatch:r=new he;r.parse(e);break;case ue.equalityMatch:r=new fe;r.parse(e);break;case ue.extensibleMatch:r=new de;r.parse(e);break;case ue.greaterOrEqual:r=new pe;r.parse(e)
;break;case ue.lessOrEqual:r=new ge;r.parse(e);break;case ue.not:r=new we({filter:FilterParser.parse(e)});break;case ue.or:r=new Se({filters:FilterParser._parseSet(e)});break;case ue.present:r=new me
;r.parse(e);break;case ue.substrings:r=new be;r.parse(e);break;default:throw new Error(`Invalid search filter type: 0x${t??"<null>"}`)}return r}static _parseString(e,t,r){let s=t;const{length:i}=e
;let n;if(e[s]!=="(")throw new Error(`Missing paren: ${e}. Full string: ${r}`);s+=1;switch(e[s]){case"&":{s+=1;const t=[];do{const i=FilterParser._parseString(e,s,r);t.push(i.filter);s=i.end+1
}while(s<i&&e[s]!==")");n=new le({filters:t});break}case"|":{s+=1;const t=[];do{const i=FilterParser._parseString(e,s,r);t.push(i.filter);s=i.end+1}while(s<i&&e[s]!==")");n=new Se({filters:t});break}
case"!":{const t=FilterParser._parseString(e,s+1,r);n=new we({filter:t.filter});s=t.end+1;break}default:{const t=e.indexOf(")",s)
;if(t===-1)throw new Error(`Unbalanced parens: ${e}. Full string: ${r}`);n=FilterParser._parseExpressionFilterFromString(e.substring(s,t));s=t}}return{end:s,filter:n}}
static _parseExpressionFilterFromString(e){let t;let r;if(e.startsWith(":")){t="";r=e}else{const s=/^[\w-]+/.exec(e);if(s?.length){[t]=s;r=e.slice(t.length)
}else throw new Error(`Invalid attribute name: ${e}`)}if(r==="=*")return new me({attribute:t});if(r.startsWith("=")){r=r.slice(1);if(r.includes("*")){const e=FilterParser._unescapeSubstring(r)
;return new be({attribute:t,initial:e.initial,any:e.any,final:e.final})}return new fe({attribute:t,value:FilterParser._unescapeHexValues(r)})}if(r.startsWith(">")&&r[1]==="=")return new pe({
attribute:t,value:FilterParser._unescapeHexValues(r.slice(2))});if(r.startsWith("<")&&r[1]==="=")return new ge({attribute:t,value:FilterParser._unescapeHexValues(r.slice(2))})
;if(r.startsWith("~")&&r[1]==="=")return new he({attribute:t,value:FilterParser._unescapeHexValues(r.slice(2))});if(r.startsWith(":"))return FilterParser._parseExtensibleFilterFromString(t,r)
;throw new Error(`Invalid expression: ${e}`)}static _parseExtensibleFilterFromString(e,t){let r=false;let s;const i=t.split(":");if(i.length<=1)throw new Error(`Invalid extensible filter: ${t}`)
;i.shift();if(i[0]?.toLowerCase()==="dn"){r=true;i.shift()}if(i.length&&!i[0]?.startsWith("="))s=i.shift();if(i.length&&!i[0]?.startsWith("="))throw new Error(`Missing := in extensible filter: ${t}`)
;const n=i.join(":").slice(1);return new de({matchType:e,dnAttributes:r,rule:s,value:FilterParser._unescapeHexValues(n)})}static _unescapeHexValues(e){let t=0;const r=e.length;let s="";while(t<r){
const r=e[t];switch(r){case"(":throw new Error(`Illegal unescaped character: ${r} in value: ${e}`);case"\\":{const r=e.slice(t+1,t+3)
;if(/^[\dA-Fa-f]{2}$/.exec(r)===null)throw new Error(`Invalid escaped hex character: ${r} in value: ${e}`);s+=String.fromCharCode(Number.parseInt(r,16));t+=3;break}default:if(r)s+=r;t+=1;break}}
return s}static _unescapeSubstring(e){const t=e.split("*");if(t.length<2)throw new Error(`Wildcard missing: ${e}`);return{initial:FilterParser._unescapeHexValues(t.shift()??""),
final:FilterParser._unescapeHexValues(t.pop()??""),any:t.map(e=>FilterParser._unescapeHexValues(e))}}static _parseSet(e){const t=[];const r=e.offset+e.length
;while(e.offset<r)t.push(FilterParser.parse(e));return t}};var Xe=class extends ve{protocolOperation;baseDN;scope;derefAliases;sizeLimit;timeLimit;returnAttributeValues;filter;attributes
;explicitBufferAttributes;constructor(e){super(e);this.protocolOperation=ye.LDAP_REQ_SEARCH;this.baseDN=e.baseDN??"";this.scope=e.scope??"sub";this.derefAliases=e.derefAliases??"never"
;this.sizeLimit=e.sizeLimit??0;this.timeLimit=e.timeLimit??10;this.returnAttributeValues=e.returnAttributeValues!==false;this.filter=e.filter;this.attributes=e.attributes??[]
;this.explicitBufferAttributes=e.explicitBufferAttributes??[]}writeMessage(e){e.writeString(this.baseDN);switch(this.scope){case"base":e.writeEnumeration(0);break;case"one":e.writeEnumeration(1);break
;case"sub":e.writeEnumeration(2);break;case"children":case"subordinates":e.writeEnumeration(3);break;default:throw new Error(`Invalid search scope: ${this.scope}`)}switch(this.derefAliases){
case"never":e.writeEnumeration(0);break;case"search":e.writeEnumeration(1);break;case"find":e.writeEnumeration(2);break;case"always":e.writeEnumeration(3);break;default:
throw new Error(`Invalid deref alias: ${this.derefAliases}`)}e.writeInt(this.sizeLimit);e.writeInt(this.timeLimit);e.writeBoolean(!this.returnAttributeValues);this.filter.write(e);e.startSequence()
;for(const t of this.attributes)e.writeString(t);e.endSequence()}parseMessage(e){this.baseDN=e.readString()??"";const t=e.readEnumeration();switch(t){case 0:this.scope="base";break;case 1:
this.scope="one";break;case 2:this.scope="sub";break;case 3:this.scope="children";break;default:throw new Error(`Invalid search scope: ${t??"<null>"}`)}const r=e.readEnumeration();switch(t){case 0:
this.derefAliases="never";break;case 1:this.derefAliases="search";break;case 2:this.derefAliases="find";break;case 3:this.derefAliases="always";break;default:
throw new Error(`Invalid deref alias: ${r??"<null>"}`)}this.sizeLimit=e.readInt()??0;this.timeLimit=e.readInt()??0;this.returnAttributeValues=!(e.readBoolean()??false);this.filter=We.parse(e)
;if(e.peek()===48){e.readSequence();const t=e.offset+e.length;while(e.offset<t)this.attributes.push((e.readString()??"").toLowerCase())}}};var Ye=class extends De{protocolOperation;searchEntries
;searchReferences;constructor(e){super(e);this.protocolOperation=ye.LDAP_RES_SEARCH;this.searchEntries=e.searchEntries??[];this.searchReferences=e.searchReferences??[]}};var Ge=class extends ve{
protocolOperation;constructor(e){super(e);this.protocolOperation=ye.LDAP_REQ_UNBIND}};const Je=c.EventEmitter;var Ke=class extends Je{buffer;read(e,t){let r
;if(this.buffer)this.buffer=Buffer.concat([this.buffer,e]);else this.buffer=e;const s=new h(this.buffer);let i=null;try{i=s.readSequence()}catch(e){this.emit("error",e)}if(!i||s.remain<s.length)return
;if(s.remain>s.length){r=this.buffer.subarray(s.offset+s.length);s.setBufferSize(s.offset+s.length)}delete this.buffer;let n;let o;try{n=s.readInt()
;if(n==null)throw new Error(`Unable to read message id`);o=s.readSequence();if(o==null)throw new Error(`Unable to read protocol operation sequence for message: ${n}`);const e=t.get(`${n}`)
;const r=this._getMessageFromProtocolOperation(n,o,s,e?.message);this.emit("message",r)}catch(e){if(n){const t=e;t.messageDetails={messageId:n};if(o)t.messageDetails.protocolOperation=o
;this.emit("error",t);return}this.emit("error",e);return}if(r)this.read(r,t)}_getMessageFromProtocolOperation(e,t,r,s){let i;switch(t){case ye.LDAP_RES_BIND:i=new ke({messageId:e});break
;case ye.LDAP_RES_ADD:i=new xe({messageId:e});break;case ye.LDAP_RES_COMPARE:i=new Ce({messageId:e});break;case ye.LDAP_RES_DELETE:i=new Be({messageId:e});break;case ye.LDAP_RES_EXTENSION:i=new je({
messageId:e});break;case ye.LDAP_RES_MODRDN:i=new Fe({messageId:e});break;case ye.LDAP_RES_MODIFY:i=new Ve({messageId:e});break;case ye.LDAP_RES_SEARCH:i=new Ye({messageId:e});break
;case ye.LDAP_RES_SEARCH_ENTRY:i=new He({messageId:e});break;case ye.LDAP_RES_SEARCH_REF:i=new Qe({messageId:e});break;default:{const r=new y(`Protocol Operation not supported: 0x${t.toString(16)}`)
;r.messageDetails={messageId:e,protocolOperation:t};throw r}}i.parse(r,s?.controls??[]);return i}};const Ze={Success:0,SizeLimitExceeded:4};var et=class{static parse(e){if(!e)return new Q
;switch(e.status){case 1:return new X(e.errorMessage);case 2:return new Y(e.errorMessage);case 3:return new ee(e.errorMessage);case 4:return new K(e.errorMessage);case 7:return new D(e.errorMessage)
;case 8:return new Z(e.errorMessage);case 11:return new v(e.errorMessage);case 12:return new se(e.errorMessage);case 13:return new R(e.errorMessage);case 14:return new J(e);case 16:
return new z(e.errorMessage);case 17:return new ne(e.errorMessage);case 18:return new I(e.errorMessage);case 19:return new P(e.errorMessage);case 20:return new re(e.errorMessage);case 21:
return new B(e.errorMessage);case 32:return new U(e.errorMessage);case 33:return new _(e.errorMessage);case 34:return new T(e.errorMessage);case 35:return new N(e.errorMessage);case 36:
return new A(e.errorMessage);case 48:return new k(e.errorMessage);case 49:return new C(e.errorMessage);case 50:return new M(e.errorMessage);case 51:return new x(e.errorMessage);case 52:
return new ie(e.errorMessage);case 53:return new ae(e.errorMessage);case 54:return new q(e.errorMessage);case 64:return new $(e.errorMessage);case 65:return new W(e.errorMessage);case 66:
return new V(e.errorMessage);case 67:return new H(e.errorMessage);case 68:return new L(e.errorMessage);case 69:return new F(e.errorMessage);case 70:return new G(e.errorMessage);case 71:
return new O(e.errorMessage);case 95:return new j(e.errorMessage);case 112:return new te(e.errorMessage);case 248:return new Q(e.errorMessage);default:return new oe(e.status,e.errorMessage)}}}
;const tt=2**31-1;const rt=(0,i.debuglog)("ldapts");Symbol.asyncDispose??=Symbol("Symbol.asyncDispose");var st=class{clientOptions;messageId=1;host;port;secure;connected=false;bound=false
;startTLSUpgraded=false;rebind;socket;connectTimer;messageParser=new Ke;messageDetailsByMessageId=new Map;constructor(e){this.clientOptions=e;this.clientOptions.timeout??=0
;this.clientOptions.connectTimeout??=0;this.clientOptions.strictDN=this.clientOptions.strictDN!==false;let t;try{t=new URL(e.url)}catch{throw new Error(`${e.url} is an invalid LDAP URL (protocol)`)}
const r=t.protocol.replace(/:$/,"");if(r!=="ldap"&&r!=="ldaps")throw new Error(`${e.url} is an invalid LDAP URL (protocol)`);const s=r==="ldaps"
;const i=!!this.clientOptions.tlsOptions&&Object.values(this.clientOptions.tlsOptions).some(e=>e!==void 0);this.secure=s||i;let n=t.hostname;if(n.startsWith("[")&&n.endsWith("]"))n=n.slice(1,-1)
;this.host=n||"localhost";if(t.port)this.port=Number(t.port);else if(s)this.port=636;else this.port=389;this.messageParser.on("error",e=>{if(e.messageDetails?.messageId){
const t=this.messageDetailsByMessageId.get(e.messageDetails.messageId.toString());if(t){this.messageDetailsByMessageId.delete(e.messageDetails.messageId.toString());t.reject(e);return}}
if(e.stack)rt(e.stack)});this.messageParser.on("message",this._handleSendResponse.bind(this))}get isConnected(){return!!this.socket&&this.connected}get isBound(){return this.isConnected&&this.bound}
async startTLS(e={},t){if(!this.isConnected)await this._connect();await this.exop("1.3.6.1.4.1.1466.20037",void 0,t);const r=this.socket;if(r){r.removeListener("data",this.socketDataHandler)
;e.socket=r}this.socket=await new Promise((t,s)=>{const i=(this.clientOptions.createSecureConnection??a.connect)(e);i.once("secureConnect",()=>{i.removeAllListeners("error")
;i.on("data",this.socketDataHandler);i.on("error",()=>{if(r)r.destroy()});t(i)});i.once("error",e=>{i.removeAllListeners();s(e)})});if(r)this.socket.id=r.id;this.startTLSUpgraded=true}
async bind(e,t,r){if(r&&!Array.isArray(r))r=[r];if(typeof e==="string"&&Re.includes(e)){await this.bindSASL(e,t,r);return}const s=new Pe({messageId:this._nextMessageId(),
dn:typeof e==="string"?e:e.toString(),password:t,controls:r});await this._sendBind(s);this._onBindSuccess(()=>this.bind(e,t,r))}async bindSASL(e,t,r){if(r&&!Array.isArray(r))r=[r];const s=new Pe({
messageId:this._nextMessageId(),mechanism:e,password:t,controls:r});await this._sendBind(s);this._onBindSuccess(()=>this.bindSASL(e,t,r))}async add(e,t,r){await this._ensureConnected()
;if(r&&!Array.isArray(r))r=[r];let s;if(Array.isArray(t))s=t;else{s=[];for(const[e,r]of Object.entries(t)){let t;if(Array.isArray(r))t=r;else if(r==null)t=[];else t=[r];s.push(new _e({type:e,values:t
}))}}const i=new Le({messageId:this._nextMessageId(),dn:typeof e==="string"?e:e.toString(),attributes:s,controls:r});const n=await this._send(i);if(n?.status!==Ze.Success)throw et.parse(n)}
async compare(e,t,r,s){await this._ensureConnected();if(s&&!Array.isArray(s))s=[s];const i=new Ie({messageId:this._nextMessageId(),dn:typeof e==="string"?e:e.toString(),attribute:t,value:r,controls:s
});const n=await this._send(i);switch(n?.status){case 6:return true;case 5:return false;default:throw et.parse(n)}}async del(e,t){await this._ensureConnected();if(t&&!Array.isArray(t))t=[t]
;const r=new Te({messageId:this._nextMessageId(),dn:typeof e==="string"?e:e.toString(),controls:t});const s=await this._send(r);if(s?.status!==Ze.Success)throw et.parse(s)}async exop(e,t,r){
await this._ensureConnected();if(r&&!Array.isArray(r))r=[r];const s=new Ne({messageId:this._nextMessageId(),oid:e,value:t,controls:r});const i=await this._send(s)
;if(i?.status!==Ze.Success)throw et.parse(i);return{oid:i.oid,value:i.value}}async modify(e,t,r){await this._ensureConnected();if(!Array.isArray(t))t=[t];if(r&&!Array.isArray(r))r=[r];const s=new Ue({
messageId:this._nextMessageId(),dn:typeof e==="string"?e:e.toString(),changes:t,controls:r});const i=await this._send(s);if(i?.status!==Ze.Success)throw et.parse(i)}async modifyDN(e,t,r){
await this._ensureConnected();if(r&&!Array.isArray(r))r=[r];let s;if(typeof t==="string"&&/[^\\],/.test(t)){const e=t.search(/[^\\],/);s=t.slice(e+2);t=t.slice(0,e+1)}const i=new $e({
messageId:this._nextMessageId(),dn:typeof e==="string"?e:e.toString(),deleteOldRdn:true,newRdn:typeof t==="string"?t:t.toString(),newSuperior:s,controls:r});const n=await this._send(i)
;if(n?.status!==Ze.Success)throw et.parse(n)}async search(e,t={},r){await this._ensureConnected();if(r){if(Array.isArray(r))r=r.slice(0);else r=[r]
;for(const e of r)if(e instanceof g)throw new Error("Should not specify PagedResultsControl")}else r=[];let s=100
;if(typeof t.paged==="object"&&t.paged.pageSize)s=t.paged.pageSize;else if(t.sizeLimit&&t.sizeLimit>1)s=t.sizeLimit-1;let i;const n=!!t.paged;if(n){i=new g({value:{size:s}});r.push(i)}let o
;if(t.filter)if(typeof t.filter==="string")o=We.parseString(t.filter);else o=t.filter;else o=new me({attribute:"objectclass"});const a=new Xe({messageId:-1,baseDN:typeof e==="string"?e:e.toString(),
scope:t.scope,filter:o,attributes:t.attributes,explicitBufferAttributes:t.explicitBufferAttributes,returnAttributeValues:t.returnAttributeValues,sizeLimit:t.sizeLimit,timeLimit:t.timeLimit,controls:r
});const c={searchEntries:[],searchReferences:[]};await this._sendSearch(a,c,n,s,i);return c}async*searchPaginated(e,t={},r){await this._ensureConnected();if(r){
if(Array.isArray(r))r=r.slice(0);else r=[r];for(const e of r)if(e instanceof g)throw new Error("Should not specify PagedResultsControl")}else r=[];let s=100
;if(typeof t.paged==="object"&&t.paged.pageSize)s=t.paged.pageSize;else if(t.sizeLimit&&t.sizeLimit>1)s=t.sizeLimit-1;let i;i=new g({value:{size:s}});r.push(i);let n
;if(t.filter)if(typeof t.filter==="string")n=We.parseString(t.filter);else n=t.filter;else n=new me({attribute:"objectclass"});const o=new Xe({messageId:-1,baseDN:typeof e==="string"?e:e.toString(),
scope:t.scope,filter:n,attributes:t.attributes,explicitBufferAttributes:t.explicitBufferAttributes,returnAttributeValues:t.returnAttributeValues,sizeLimit:t.sizeLimit,timeLimit:t.timeLimit,controls:r
});do{const e={searchEntries:[],searchReferences:[]};i=await this._sendSearch(o,e,true,s,i,false);yield e}while(i)}async unbind(){try{this.rebind=void 0;if(!this.connected||!this.socket)return
;const e=new Ge({messageId:this._nextMessageId()});await this._send(e)}finally{this._destroySocket(this.socket)}}[Symbol.asyncDispose](){return this.unbind()}async _sendBind(e){
if(!this.isConnected)await this._connect();const t=await this._send(e);if(t?.status!==Ze.Success)throw et.parse(t)}async _sendSearch(e,t,r,s,i,n=true){e.messageId=this._nextMessageId()
;const o=await this._send(e);if(o?.status!==Ze.Success&&!(o?.status===Ze.SizeLimitExceeded&&e.sizeLimit))throw et.parse(o)
;for(const r of o.searchEntries)t.searchEntries.push(r.toObject(e.attributes,e.explicitBufferAttributes));for(const e of o.searchReferences)t.searchReferences.push(...e.uris)
;if(r&&(o.searchEntries.length||o.searchReferences.length)&&i){let a;for(const e of o.controls??[])if(e instanceof g){a=e;break}if(a?.value?.cookie?.length){i.value=i.value??{size:s}
;i.value.cookie=a.value.cookie;if(n)await this._sendSearch(e,t,r,s,i,true);else return i}}}socketDataHandler=e=>{if(this.messageParser)this.messageParser.read(e,this.messageDetailsByMessageId)}
;_nextMessageId(){this.messageId+=1;if(this.messageId>=tt)this.messageId=1;return this.messageId}_onBindSuccess(e){this.bound=true
;if(this.clientOptions.autoRebind&&!this.startTLSUpgraded)this.rebind=e}async _ensureConnected(){if(this.isConnected)return;await this._connect();if(this.rebind&&!this.bound)await this.rebind()}
_connect(){if(this.isConnected)return;return new Promise((e,t)=>{if(this.secure){const t=this.clientOptions.createSecureConnection??a.connect
;this.socket=t(this.port,this.host,this.clientOptions.tlsOptions);this.socket.id=n.randomUUID();this.socket.once("secureConnect",()=>{this._onConnect(e)})}else{
const t=this.clientOptions.createConnection??o.connect;this.socket=t(this.port,this.host);this.socket.id=n.randomUUID();this.socket.once("connect",()=>{this._onConnect(e)})}
this.socket.once("error",e=>{this._destroySocket(this.socket);t(e)});if(!this.socket.connecting&&this.socket.readyState==="open"){this._onConnect(e);return}
if(this.clientOptions.connectTimeout)this.connectTimer=setTimeout(()=>{this._destroySocket(this.socket);t(new Error("Connection timeout"))},this.clientOptions.connectTimeout)})}_onConnect(e){
if(this.connectTimer){clearTimeout(this.connectTimer);this.connectTimer=void 0}if(this.socket){this.socket.removeAllListeners("error");this.socket.removeAllListeners("connect")
;this.socket.removeAllListeners("secureConnect")}this.connected=true;const socketError=e=>{for(const[t,r]of this.messageDetailsByMessageId.entries()){
if(r.message instanceof Ge)r.resolve();else r.reject(new Error(`Socket error. Message type: ${r.message.constructor.name} (0x${r.message.protocolOperation.toString(16)})\n${e.message||(e.stack??"Unknown socket error")}`))
;this.messageDetailsByMessageId.delete(t)}if(this.socket)this.socket.destroy()};function socketEnd(){if(this)this.end()}function socketTimeout(){if(this)this.end()}const t=this;function socketClose(){
if(this){this.removeListener("error",socketError);this.removeListener("close",socketClose);this.removeListener("data",t.socketDataHandler);this.removeListener("end",socketEnd)
;this.removeListener("timeout",socketTimeout)}if(this===t.socket){t.connected=false;t.bound=false;t.startTLSUpgraded=false;delete t.socket;if(t.connectTimer){clearTimeout(t.connectTimer)
;t.connectTimer=void 0}}for(const[e,r]of t.messageDetailsByMessageId.entries())if(r.socket.id===this.id){
if(r.message instanceof Ge)r.resolve();else r.reject(new Error(`Connection closed before message response was received. Message type: ${r.message.constructor.name} (0x${r.message.protocolOperation.toString(16)})`))
;t.messageDetailsByMessageId.delete(e)}}if(this.socket){this.socket.on("error",socketError);this.socket.on("close",socketClose);this.socket.on("data",this.socketDataHandler)
;this.socket.on("end",socketEnd);this.socket.on("timeout",socketTimeout)}e()}_destroySocket(e){if(e){if(this.connectTimer){clearTimeout(this.connectTimer);this.connectTimer=void 0}
e.removeAllListeners("error");e.on("error",()=>{});e.end();e.destroy();if(e===this.socket){this.connected=false;this.bound=false;this.startTLSUpgraded=false;this.socket=void 0}}}_send(e){
if(!this.connected||!this.socket)throw new Error("Socket connection not established");const t=e.write();let messageResolve=()=>{};let messageReject=()=>{}
;const r=this.clientOptions.timeout?setTimeout(()=>{const t=this.messageDetailsByMessageId.get(e.messageId.toString());if(t){this._destroySocket(t.socket)
;messageReject(new Error(`${e.constructor.name}: Operation timed out`))}},this.clientOptions.timeout):null;const s=new Promise((e,t)=>{messageResolve=e;messageReject=t}).finally(()=>{
if(r)clearTimeout(r)});this.messageDetailsByMessageId.set(e.messageId.toString(),{message:e,resolve:messageResolve,reject:messageReject,timeoutTimer:r,socket:this.socket})
;if(e.password)rt(`Sending message: ${JSON.stringify({...e,password:"__redacted__"})}`);else rt(`Sending message: ${JSON.stringify(e)}`);this.socket.write(t,()=>{if(e instanceof Oe){
rt(`Abandoned message: ${e.messageId}`);this.messageDetailsByMessageId.delete(e.messageId.toString());messageResolve()}else if(e instanceof Ge){rt("Unbind success. Ending socket")
;if(this.socket)this._destroySocket(this.socket)}else rt("Message sent successfully.")});return s}_handleSendResponse(e){const t=this.messageDetailsByMessageId.get(e.messageId.toString())
;if(t)if(e instanceof He){t.searchEntries=t.searchEntries??[];t.searchEntries.push(e)}else if(e instanceof Qe){t.searchReferences=t.searchReferences??[];t.searchReferences.push(e)
}else if(e instanceof Ye){if(t.searchEntries)e.searchEntries.push(...t.searchEntries);if(t.searchReferences)e.searchReferences.push(...t.searchReferences)
;this.messageDetailsByMessageId.delete(e.messageId.toString());t.resolve(e)}else{this.messageDetailsByMessageId.delete(e.messageId.toString());t.resolve(e)
}else rt(`Unable to find details related to message response: ${JSON.stringify(e)}`)}};function encodePostalAddress(e,t="\n"){
return e.split(t).map(e=>e.replaceAll("\\","\\5C").replaceAll("$","\\24")).join("$")}function decodePostalAddress(e,t="\n"){
return e.split("$").map(e=>e.replace(/\\(5c|24)/gi,(e,t)=>t==="24"?"$":"\\")).join(t)}}};