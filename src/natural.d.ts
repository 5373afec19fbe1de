// natural is imported module by module, which its own types do not cover.
declare module "natural/lib/natural/inflectors/noun_inflector.js" {
  export default class NounInflector {
    singularize(noun: string): string;
    pluralize(noun: string): string;
  }
}
