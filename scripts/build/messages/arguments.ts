import { commandPlaceholders, type ParsedMessage } from '../../../src/views/language/catalogue.js';

type Element = ReturnType<ParsedMessage['getAst']>[number];

/** The parser's code for an argument such as `{word}`. */
const PLAIN_ARGUMENT: number = 1;

function findInElement(element: Element): [name: string, type: string][] {
  if ('options' in element) {
    const inner = Object.values(element.options).flatMap(({ value }) =>
      value.flatMap(findInElement),
    );
    if ('pluralType' in element) return [[element.value, 'number'], ...inner];
    const choices = Object.keys(element.options).map((choice) => `'${choice}'`);
    return [[element.value, 'true' in element.options ? 'boolean' : choices.join(' | ')], ...inner];
  }
  if ('style' in element) return [[element.value, 'number']];
  const type: number = element.type;
  return type === PLAIN_ARGUMENT && 'value' in element ? [[element.value, 'string']] : [];
}

/** The TypeScript type of each argument that the caller of a message must give, by its name. */
export function findArguments(message: ParsedMessage): Map<string, string> {
  const found = new Map(message.getAst().flatMap(findInElement));
  for (const { placeholder } of commandPlaceholders()) found.delete(placeholder);
  return found;
}
