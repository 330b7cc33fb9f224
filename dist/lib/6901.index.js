exports.id=6901;exports.ids=[6901];exports.modules={83874:function(t,e,s){"use strict";t.exports=function(t,e){return new CopyStreamQuery(t,e)};const{Duplex:n}=s(2203);const i=s(42613)
;const f=s(91147);const r=s(55983);const o=0;const h=1;const a=2;class CopyStreamQuery extends n{constructor(t,e){super(e);this.text=t;this._state=o;this._buffer=new f
;this._unreadMessageContentLength=0;this._copyDataChunks=new f;this._pgDataHandler=null;this._drained=false;this._forwarding=false;this._onReadableEvent=this._onReadable.bind(this)
;this.alignOnCopyDataFrame=e?e.alignOnCopyDataFrame===true:false;this._gotCopyInResponse=false;this.chunks=[];this.cb=null;this.cork()}submit(t){this.connection=t;this._attach();t.query(this.text)}
_attach(){const t=this.connection.stream;const e=t.listeners("data");i(e.length==1);this._pgDataHandler=e.pop();t.removeListener("data",this._pgDataHandler);t.pause();this._forward()
;t.on("readable",this._onReadableEvent)}_detach(){const t=this.connection.stream;const e=this._buffer.take(this._buffer.size);t.removeListener("readable",this._onReadableEvent)
;t.addListener("data",this._pgDataHandler);this._pgDataHandler(e);process.nextTick(function(){t.resume()})}_cleanup(){this._buffer=null;this._copyDataChunks=null;this._pgDataHandler=null
;this._onReadableEvent=null}_onReadable(){this._forward()}_read(){this._drained=true;this._forward()}_forward(){if(this._forwarding||!this._drained||!this.connection)return;this._forwarding=true
;const t=this.connection.stream;let e;while(this._drained&&(e=t.read())!==null){this._drained=this._parse(e)}this._forwarding=false}_parse(t){let e=false;let s=true;this._buffer.push(t)
;while(!e&&this._buffer.size>0){if(o===this._state){if(!this._buffer.has(1))break;this._code=this._buffer.peekUInt8();if(this._code===r.ErrorResponse){this._detach();return}this._buffer.readUInt8()
;this._state=h}if(h===this._state){if(!this._buffer.has(4))break;this._unreadMessageContentLength=this._buffer.readUInt32BE()-4;this._state=a}if(a===this._state){
if(this._unreadMessageContentLength>0&&this._buffer.size>0){const t=Math.min(this._buffer.size,this._unreadMessageContentLength);const e=this._buffer.take(t);this._unreadMessageContentLength-=t
;if(this._code===r.CopyData){this._copyDataChunks.push(e)}}if(this._unreadMessageContentLength===0){switch(this._code){case r.CopyBothResponse:this._startCopyIn();break;case r.CopyData:
if(this.alignOnCopyDataFrame){s=this._flushCopyData()}break;case r.ParameterStatus:case r.NoticeResponse:case r.NotificationResponse:break;case r.CopyDone:default:e=true;break}this._state=o}}}
if(!this.alignOnCopyDataFrame){s=this._flushCopyData()}if(e){this._detach();this.push(null);this._cleanup()}return s}_flushCopyData(){let t=true;const e=this._copyDataChunks.size;if(e>0){
t=this.push(this._copyDataChunks.take(e))}return t}_write(t,e,s){this.chunks.push({chunk:t,encoding:e});if(this._gotCopyInResponse){return this.flush(s)}this.cb=s}_writev(t,e){this.chunks.push(...t)
;if(this._gotCopyInResponse){return this.flush(e)}this.cb=e}_final(t){this.flush();const e=4;const s=Buffer.from([r.CopyDone,0,0,0,e]);this.connection.stream.write(s);this.cb_flush=t}flush(t){let e
;let s=true;while(s&&(e=this.chunks.shift())){s=this.flushChunk(e.chunk)}if(t){if(s){t()}else{if(this.chunks.length){this.connection.stream.once("drain",this.flush.bind(this,t))}else{
this.connection.stream.once("drain",t)}}}}flushChunk(t){const e=4;const s=Buffer.from([r.CopyData,0,0,0,0]);s.writeUInt32BE(t.length+e,1);this.connection.stream.write(s)
;return this.connection.stream.write(t)}_startCopyIn(){this._gotCopyInResponse=true;this.uncork();this.flush();if(this.cb){const{cb:t}=this;this.cb=null;t()}}handleError(t){this.emit("error",t)
;this._cleanup()}handleCopyData(t){}handleCommandComplete(){}handleReadyForQuery(){this.connection=null;this.cb_flush()}}},96473:function(t,e,s){"use strict";t.exports=function(t,e){
return new CopyStreamQuery(t,e)};const{Writable:n}=s(2203);const i=s(55983);class CopyStreamQuery extends n{constructor(t,e){super(e);this.text=t;this.rowCount=0;this._gotCopyInResponse=false
;this.chunks=[];this.cb_CopyInResponse=null;this.cb_ReadyForQuery=null;this.cb_destroy=null;this.cork()}submit(t){this.connection=t;t.query(this.text)}callback(){}_write(t,e,s){this.chunks.push({
chunk:t,encoding:e});if(this._gotCopyInResponse){return this.flush(s)}this.cb_CopyInResponse=s}_writev(t,e){if(this.chunks.length==0){this.chunks=t}else{const e=125e3;for(let s=0;s<t.length;s+=e){
this.chunks.push(...t.slice(s,Math.min(s+e,t.length)))}}if(this._gotCopyInResponse){return this.flush(e)}this.cb_CopyInResponse=e}_destroy(t,e){if(this.cb_ReadyForQuery)return e(t);this.cb_destroy=e
;const s=t?t.message:"NODE-PG-COPY-STREAMS destroy() was called";const n=this;const done=function(){n.connection.sendCopyFail(s)};this.chunks=[];if(this._gotCopyInResponse){return this.flush(done)}
this.cb_CopyInResponse=done}_final(t){this.cb_ReadyForQuery=t;const e=this;const done=function(){const t=4;const s=Buffer.from([i.CopyDone,0,0,0,t]);e.connection.stream.write(s)}
;if(this._gotCopyInResponse){return this.flush(done)}this.cb_CopyInResponse=done}flush(t){let e;let s=true;while(s&&(e=this.chunks.shift())){s=this.flushChunk(e.chunk)}if(t){if(s){t()}else{
if(this.chunks.length){this.connection.stream.once("drain",this.flush.bind(this,t))}else{this.connection.stream.once("drain",t)}}}}flushChunk(t){const e=4;const s=Buffer.from([i.CopyData,0,0,0,0])
;s.writeUInt32BE(t.length+e,1);this.connection.stream.write(s);return this.connection.stream.write(t)}handleError(t){this.callback();if(this.cb_destroy){const e=this.cb_destroy;this.cb_destroy=null
;e(t)}else{this.emit("error",t)}this.connection=null}handleCopyInResponse(t){this._gotCopyInResponse=true;if(!this.destroyed){this.uncork()}const e=this.cb_CopyInResponse||function(){}
;this.cb_CopyInResponse=null;this.flush(e)}handleCommandComplete(t){const e=/COPY (\d+)/.exec((t||{}).text);if(e){this.rowCount=parseInt(e[1],10)}}handleReadyForQuery(){this.callback()
;this.cb_ReadyForQuery();this.connection=null}}},24820:function(t,e,s){"use strict";t.exports=function(t,e){return new CopyStreamQuery(t,e)};const{Readable:n}=s(2203);const i=s(42613);const f=s(91147)
;const r=s(55983);const o=0;const h=1;const a=2;class CopyStreamQuery extends n{constructor(t,e){super(e);this.text=t;this.rowCount=0;this._state=o;this._buffer=new f
;this._unreadMessageContentLength=0;this._copyDataChunks=new f;this._pgDataHandler=null;this._drained=false;this._forwarding=false;this._onReadableEvent=this._onReadable.bind(this)}submit(t){
this.connection=t;this._attach();t.query(this.text)}_attach(){const t=this.connection.stream;const e=t.listeners("data");i(e.length==1);this._pgDataHandler=e.pop()
;t.removeListener("data",this._pgDataHandler);t.pause();this._forward();t.on("readable",this._onReadableEvent)}_detach(){const t=this.connection.stream;const e=this._buffer.take(this._buffer.size)
;t.removeListener("readable",this._onReadableEvent);t.addListener("data",this._pgDataHandler);this._pgDataHandler(e);process.nextTick(function(){t.resume()})}_cleanup(){this._buffer=null
;this._copyDataChunks=null;this._pgDataHandler=null;this._onReadableEvent=null}_onReadable(){this._forward()}_read(){this._drained=true;this._forward()}_forward(){
if(this._forwarding||!this._drained||!this.connection)return;this._forwarding=true;const t=this.connection.stream;let e;while(this._drained&&(e=t.read())!==null){this._drained=this._parse(e)}
this._forwarding=false}_parse(t){let e=false;let s=true;this._buffer.push(t);while(!e&&this._buffer.size>0){if(o===this._state){if(!this._buffer.has(1))break;this._code=this._buffer.peekUInt8()
;if(this._code===r.ErrorResponse){this._detach();return}this._buffer.readUInt8();this._state=h}if(h===this._state){if(!this._buffer.has(4))break
;this._unreadMessageContentLength=this._buffer.readUInt32BE()-4;this._state=a}if(a===this._state){if(this._unreadMessageContentLength>0&&this._buffer.size>0){
const t=Math.min(this._buffer.size,this._unreadMessageContentLength);const e=this._buffer.take(t);this._unreadMessageContentLength-=t;if(this._code===r.CopyData){this._copyDataChunks.push(e)}}
if(this._unreadMessageContentLength===0){switch(this._code){case r.CopyOutResponse:case r.CopyData:case r.ParameterStatus:case r.NoticeResponse:case r.NotificationResponse:break;case r.CopyDone:
default:e=true;break}this._state=o}}}const n=this._copyDataChunks.size;if(n>0){s=this.push(this._copyDataChunks.take(n))}if(e){this._detach();this.push(null);this._cleanup()}return s}handleError(t){
this.emit("error",t);this._cleanup()}handleCommandComplete(t){const e=/COPY (\d+)/.exec((t||{}).text);if(e){this.rowCount=parseInt(e[1],10)}}handleReadyForQuery(){}}},26901:function(t,e,s){
"use strict";const n=s(24820);const i=s(96473);const f=s(83874);e.to=function copyTo(t,e){return new n(t,e)};e.from=function copyFrom(t,e){return new i(t,e)};e.both=function copyBoth(t,e){
return new f(t,e)}},55983:function(t){t.exports={ErrorResponse:69,CopyInResponse:71,CopyOutResponse:72,CopyBothResponse:87,CopyDone:99,CopyData:100,CopyFail:102,CommandComplete:67,ReadyForQuery:90,
NotificationResponse:65,NoticeResponse:78,ParameterStatus:83}},91147:function(t,e,s){const n=s(20181).Buffer;function OffsetBuffer(){this.offset=0;this.size=0;this.buffers=[]}t.exports=OffsetBuffer
;OffsetBuffer.prototype.isEmpty=function isEmpty(){return this.size===0};OffsetBuffer.prototype.clone=function clone(t){const e=new OffsetBuffer;e.offset=this.offset;e.size=t
;e.buffers=this.buffers.slice();return e};OffsetBuffer.prototype.toChunks=function toChunks(){if(this.size===0)return[];if(this.offset!==0){this.buffers[0]=this.buffers[0].slice(this.offset)
;this.offset=0}const t=[];let e=0;let s;for(s=0;e<=this.size&&s<this.buffers.length;s++){let n=this.buffers[s];e+=n.length;if(e>this.size){n=n.slice(0,n.length-(e-this.size));this.buffers[s]=n}
t.push(n)}if(s<this.buffers.length)this.buffers.length=s;return t};OffsetBuffer.prototype.toString=function toString(t){return this.toChunks().map(function(e){return e.toString(t)}).join("")}
;OffsetBuffer.prototype.use=function use(t,e,s){this.buffers=[t];this.offset=e;this.size=s};OffsetBuffer.prototype.push=function push(t){if(t.length===0)return;this.size+=t.length;this.buffers.push(t)
};OffsetBuffer.prototype.has=function has(t){return this.size>=t};OffsetBuffer.prototype.skip=function skip(t){if(this.size===0)return;this.size-=t;if(this.offset+t<this.buffers[0].length){
this.offset+=t;return}let e=t-(this.buffers[0].length-this.offset);this.offset=0;let s;for(s=1;e>0&&s<this.buffers.length;s++){const t=this.buffers[s];if(t.length>e){this.offset=e;break}e-=t.length}
this.buffers=this.buffers.slice(s)};OffsetBuffer.prototype.copy=function copy(t,e,s,n){if(this.size===0)return;if(s!==0)throw new Error("Unsupported offset in .copy()");let i=e;const f=this.buffers[0]
;const r=Math.min(n,f.length-this.offset);f.copy(t,i,this.offset,this.offset+r);i+=r;let o=n-r;for(let e=1;o>0&&e<this.buffers.length;e++){const s=this.buffers[e];const n=Math.min(o,s.length)
;s.copy(t,i,0,n);i+=n;o-=n}};OffsetBuffer.prototype.take=function take(t){if(t===0)return n.alloc(0);this.size-=t;const e=this.buffers[0].length-this.offset;if(e===t){let t=this.buffers.shift()
;if(this.offset!==0){t=t.slice(this.offset);this.offset=0}return t}else if(e>t){const e=this.buffers[0].slice(this.offset,this.offset+t);this.offset+=t;return e}const s=n.alloc(t);let i=0
;let f=this.offset;let r;for(r=0;i!==t&&r<this.buffers.length;r++){const e=this.buffers[r];const n=Math.min(e.length-f,t-i);e.copy(s,i,f,f+n);if(f+n<e.length){this.offset=f+n;break}else{i+=n;f=0}}
this.buffers=this.buffers.slice(r);if(this.buffers.length===0)this.offset=0;return s};OffsetBuffer.prototype.peekUInt8=function peekUInt8(){return this.buffers[0][this.offset]}
;OffsetBuffer.prototype.readUInt8=function readUInt8(){this.size-=1;const t=this.buffers[0];const e=t[this.offset];if(++this.offset===t.length){this.offset=0;this.buffers.shift()}return e}
;OffsetBuffer.prototype.readUInt16LE=function readUInt16LE(){const t=this.buffers[0];this.size-=2;let e;let s;if(t.length-this.offset>=2){e=t.readUInt16LE(this.offset);s=0;this.offset+=2}else{
e=t[this.offset]|this.buffers[1][0]<<8;s=1;this.offset=1}if(this.offset===this.buffers[s].length){this.offset=0;s++}if(s!==0)this.buffers=this.buffers.slice(s);return e}
;OffsetBuffer.prototype.readUInt24LE=function readUInt24LE(){const t=this.buffers[0];let e;let s;const n=t.length-this.offset;if(n>=3){e=t.readUInt16LE(this.offset)|t[this.offset+2]<<16;s=0
;this.offset+=3}else if(n>=2){e=t.readUInt16LE(this.offset)|this.buffers[1][0]<<16;s=1;this.offset=1}else{e=t[this.offset];this.offset=0;this.buffers.shift();this.size-=1;e|=this.readUInt16LE()<<8
;return e}this.size-=3;if(this.offset===this.buffers[s].length){this.offset=0;s++}if(s!==0)this.buffers=this.buffers.slice(s);return e};OffsetBuffer.prototype.readUInt32LE=function readUInt32LE(){
const t=this.buffers[0];let e;let s;const n=t.length-this.offset;if(n>=4){e=t.readUInt32LE(this.offset);s=0;this.offset+=4}else if(n>=3){
e=(t.readUInt16LE(this.offset)|t[this.offset+2]<<16)+this.buffers[1][0]*16777216;s=1;this.offset=1}else if(n>=2){e=t.readUInt16LE(this.offset);this.offset=0;this.buffers.shift();this.size-=2
;e+=this.readUInt16LE()*65536;return e}else{e=t[this.offset];this.offset=0;this.buffers.shift();this.size-=1;e+=this.readUInt24LE()*256;return e}this.size-=4;if(this.offset===this.buffers[s].length){
this.offset=0;s++}if(s!==0)this.buffers=this.buffers.slice(s);return e};OffsetBuffer.prototype.readUInt16BE=function readUInt16BE(){const t=this.readUInt16LE();return(t&255)<<8|t>>8}
;OffsetBuffer.prototype.readUInt24BE=function readUInt24BE(){const t=this.readUInt24LE();return(t&255)<<16|(t>>8&255)<<8|t>>16};OffsetBuffer.prototype.readUInt32BE=function readUInt32BE(){
const t=this.readUInt32LE();return((t&255)<<24|(t>>>8&255)<<16|(t>>>16&255)<<8|t>>>24)>>>0};function signedInt8(t){if(t>=128)return-(255^t)-1;else return t}
OffsetBuffer.prototype.peekInt8=function peekInt8(){return signedInt8(this.peekUInt8())};OffsetBuffer.prototype.readInt8=function readInt8(){return signedInt8(this.readUInt8())}
;function signedInt16(t){if(t>=32768)return-(65535^t)-1;else return t}OffsetBuffer.prototype.readInt16BE=function readInt16BE(){return signedInt16(this.readUInt16BE())}
;OffsetBuffer.prototype.readInt16LE=function readInt16LE(){return signedInt16(this.readUInt16LE())};function signedInt24(t){if(t>=8388608)return-(16777215^t)-1;else return t}
OffsetBuffer.prototype.readInt24BE=function readInt24BE(){return signedInt24(this.readUInt24BE())};OffsetBuffer.prototype.readInt24LE=function readInt24LE(){return signedInt24(this.readUInt24LE())}
;function signedInt32(t){if(t>=2147483648)return-(4294967295^t)-1;else return t}OffsetBuffer.prototype.readInt32BE=function readInt32BE(){return signedInt32(this.readUInt32BE())}
;OffsetBuffer.prototype.readInt32LE=function readInt32LE(){return signedInt32(this.readUInt32LE())}}};