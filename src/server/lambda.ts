// Adapts the fetch handler to AWS Lambda.

/** The fields that are used from an event of a function URL or API Gateway, in payload format 1.0 or 2.0. */
export interface LambdaEvent {
  /** 2.0: the path, with the stage in front unless that is `$default`. */
  readonly rawPath?: string;
  /** 2.0: the query. */
  readonly rawQueryString?: string;
  /** 2.0: the route that matched, such as `GET /clock/{time}`, or `$default`. */
  readonly routeKey?: string;
  /** 1.0: the route that matched. */
  readonly resource?: string;
  /** 1.0: the method. */
  readonly httpMethod?: string;
  /** 1.0: the path, with the API mapping of a custom domain in front. */
  readonly path?: string;
  /** The last value of each parameter. */
  readonly queryStringParameters?: Record<string, string | undefined> | null;
  /** 1.0: every value of each parameter. */
  readonly multiValueQueryStringParameters?:
    | Record<string, string[] | undefined>
    | null;
  /** What a route such as `/clock/{proxy+}` matched. */
  readonly pathParameters?: Record<string, string | undefined> | null;
  /** The request's headers, in any case. */
  readonly headers?: Record<string, string | undefined> | null;
  /** The stage, and in 2.0 the method. */
  readonly requestContext?: {
    readonly stage?: string;
    readonly http?: { readonly method: string };
  };
}

/** A response in the form that both payload versions accept. */
export interface LambdaResult {
  /** The HTTP status. */
  readonly statusCode: number;
  /** The response's headers. */
  readonly headers: Record<string, string>;
  /** The body, as text. */
  readonly body: string;
  /** It is always false, because every face is text. */
  readonly isBase64Encoded: false;
}

/** Returns the path without the stage and the route's prefix. */
function pathOf(event: LambdaEvent): string {
  const { routeKey, resource, pathParameters, requestContext } = event;
  const route = /\/.*/.exec(routeKey ?? resource ?? "")?.[0];
  const named = pathParameters ?? {};
  const last = route?.match(/(?<=\{)[^}+]+/g)?.at(-1);
  const matched = named.time ?? named.proxy ?? (last && named[last]);
  if (matched) return `/${matched}`;
  // A route without parameters is the clock's mount point, unless it is itself
  // a time.
  if (route && !/^\/(now|noon|midnight|\d[^/]+)?$/.test(route)) return "/";
  // In payload 1.0 the path starts with the API mapping, and the route does not.
  if (route && !route.includes("{") && event.rawPath === undefined) {
    return route;
  }
  const path = event.rawPath ?? event.path ?? "/";
  const stage = `/${requestContext?.stage}`;
  return `${path}/`.startsWith(`${stage}/`) ? path.slice(stage.length) : path;
}

function queryOf(event: LambdaEvent): string {
  if (event.rawQueryString !== undefined) return event.rawQueryString;
  const parameters = event.multiValueQueryStringParameters ??
    event.queryStringParameters ?? {};
  const pairs = Object.entries(parameters)
    .flatMap(([name, values]) =>
      [values ?? []].flat().map((value) => [name, value])
    );
  return new URLSearchParams(pairs).toString();
}

export function toRequest(event: LambdaEvent): Request {
  const method = event.requestContext?.http?.method ?? event.httpMethod;
  if (!method) throw new TypeError("The event is not an HTTP request");
  const url = new URL("https://lambda.invalid");
  url.pathname = pathOf(event);
  url.search = queryOf(event);
  const accept = Object.entries(event.headers ?? {})
    .find(([name]) => name.toLowerCase() === "accept")?.[1] ?? "*/*";
  return new Request(url, {
    // `Request` throws for TRACE and CONNECT. As POST they get the same 405.
    method: method === "GET" || method === "HEAD" ? method : "POST",
    headers: { accept: accept.replace(/[^ -~]/g, "") },
  });
}

export async function toResult(response: Response): Promise<LambdaResult> {
  return {
    statusCode: response.status,
    headers: Object.fromEntries(response.headers),
    body: await response.text(),
    isBase64Encoded: false,
  };
}
