import type { Readable } from 'node:stream';
/** Content that is streamed, and can be opened again when a request has to be repeated. */
export interface Upload {
    size: number;
    open(): Readable;
}
export interface MultipartField {
    name: string;
    content: string | Upload;
    fileName?: string;
    contentType?: string;
}
export type HttpBody = {
    json: unknown;
} | {
    form: Record<string, string>;
} | {
    multipart: MultipartField[];
} | {
    raw: string | Buffer | Upload;
    contentType: string;
};
export interface HttpRequest {
    /** GET by default. */
    method?: string;
    /** Already encoded, and appended to the client's URL as it stands. */
    path?: string;
    query?: Record<string, string>;
    headers?: Record<string, string>;
    body?: HttpBody;
    /** Whether a lost connection, 502, 503 or 504 may be retried with backoff. True for GET and HEAD. */
    repeatable?: boolean;
}
export interface HttpResponse {
    status: number;
    headers: Record<string, string | string[] | undefined>;
    body: Buffer;
    text(): string;
    /** Throws, naming the URL and the status, if the body is not JSON. */
    json(): unknown;
}
export interface HttpDownload extends Pick<HttpResponse, 'status' | 'headers'> {
    body: Readable;
}
export interface HttpClientOptions {
    url: string;
    auth?: {
        scheme: 'basic' | 'digest';
        username: string;
        password: string;
    };
    headers?: Record<string, string>;
    /** The host name expected in the server's certificate, where it is not the URL's. */
    serverName?: string;
}
/** Keeps connections alive, verifies TLS, follows no redirect and resolves for every HTTP status. */
export interface HttpClient {
    request(request: HttpRequest): Promise<HttpResponse>;
    download(request: HttpRequest): Promise<HttpDownload>;
}
