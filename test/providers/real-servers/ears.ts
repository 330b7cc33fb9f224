import type { Subject } from '../../conformance/subject.js';
import { buildEar } from '../../support/small-ear.js';

export const MISSING_FILTER =
  '<filter><filter-name>guard</filter-name><filter-class>example.Guard</filter-class></filter>' +
  '<filter-mapping><filter-name>guard</filter-name><url-pattern>/*</url-pattern></filter-mapping>';

/** Has start.jsp initialised when the application starts. */
export const START_UP_PAGE =
  '<servlet><servlet-name>start</servlet-name><jsp-file>/start.jsp</jsp-file><load-on-startup>1</load-on-startup></servlet>';

interface Content {
  /** The JSP that `app.ask` reaches. */
  page?: string;
  /** Elements of web.xml. */
  descriptor?: string;
  web?: Record<string, string>;
  files?: Record<string, string | Buffer>;
  entries?: Record<string, string | Buffer>;
}

/** An EAR of the subject with a page and a descriptor of the test's own. */
export function customEar(
  app: Subject,
  rule: object[],
  { page = 'custom', descriptor = '', web, ...rest }: Content,
) {
  const webXml = `<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">${descriptor}</web-app>`;
  const probe = `<%@ page contentType="text/plain; charset=UTF-8" %>${page}`;
  return buildEar({
    name: app.id,
    rule,
    web: { 'probe.jsp': probe, 'WEB-INF/web.xml': webXml, ...web },
    ...rest,
  });
}

export const PROPERTY_PAGE = '[<%= System.getProperty(request.getParameter("name")) %>]';
