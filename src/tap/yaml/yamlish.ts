import loadYaml from './library.cjs';

const SAFE_WITHOUT_QUOTES = /^\w[\w./-]*$/;

/** Data in the subset of YAML that Perl's core readers take: blocks only, a scalar on one line, odd text in quotes. */
export function toYamlish(data: unknown): string {
  const { Document, Scalar, visit } = loadYaml();
  const document = new Document(data, { aliasDuplicateObjects: false });
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === 'string' && !SAFE_WITHOUT_QUOTES.test(node.value)) node.type = Scalar.QUOTE_DOUBLE;
    },
  });
  return document.toString({ directives: true, doubleQuotedAsJSON: true, lineWidth: 0 });
}
