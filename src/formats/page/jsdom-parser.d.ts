declare module '@mozilla/readability/JSDOMParser.js' {
  /** Builds just enough of a DOM for Readability, from well-formed markup. */
  export default class JSDOMParser {
    parse(xhtml: string, url?: string): Document;
  }
}
