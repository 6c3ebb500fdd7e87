/**
 * The catalogue: every piece of interface text. It is a namespace and not an object, so that the build can put
 * each area's text with the code that shows it.
 */
export * as t from './areas';
