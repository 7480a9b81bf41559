// A message's menus in the console. Their options are numbered in one run, so `:choose` takes one number.
import { makeCustomId } from '../../src/discord/payloads/custom-id.js';
import type { Input } from '../../src/discord/routing/request.js';
import type { Menu, MenuOption } from '../../src/views/common/message.js';
import { InputError } from './command-line.js';

const WIDTH = 80;

function numberOptions(menus: readonly Menu[]): { menu: Menu; option: MenuOption }[] {
  return menus.flatMap((menu) => menu.options.map((option) => ({ menu, option })));
}

/** Finds a title that starts every label, such as `Word list: `. A menu's heading makes it needless. */
function sharedTitle({ options }: Menu): string {
  const [title = ''] = /^.*?: /.exec(options[0]?.label ?? '') ?? [];
  return options.length > 1 && options.every(({ label }) => label.startsWith(title)) ? title : '';
}

/** Puts as many items on each line as fit. */
function wrap(items: readonly string[]): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last && last.length + item.length <= WIDTH) lines[lines.length - 1] = last + item;
    else lines.push(item);
  }
  return lines;
}

/** Options stand side by side, unless they have descriptions. */
export function menuLines(menus: readonly Menu[]): string[] {
  let number = 0;
  return menus.flatMap((menu) => {
    const title = sharedTitle(menu);
    const items = menu.options.map(({ label, description, selected }) => {
      const item = `  [${++number}] ${selected ? '✓ ' : ''}${label.slice(title.length)}`;
      return description ? `${item}: ${description}` : item;
    });
    const isDescribed = menu.options.some(({ description }) => description);
    return [`${menu.placeholder} [:choose N]`, ...(isDescribed ? items : wrap(items))];
  });
}

/** In a menu that takes several choices, each number ticks its option or unticks it. */
export function menuInput(menus: readonly Menu[], typed: string): Input {
  const all = numberOptions(menus);
  if (all.length === 0) throw new InputError('You have seen no menu yet.');
  const picked = typed.split(' ').map((number) => all[Number(number) - 1]);
  const menu = picked[0]?.menu;
  if (!menu || picked.includes(undefined))
    throw new InputError(`Give a number from 1 to ${all.length}.`);
  if (picked.length > 1 && !(menu.multiple && picked.every((each) => each?.menu === menu)))
    throw new InputError('Those cannot be chosen together. Give one number at a time.');
  const values = menu.options
    .filter((option) => {
      const isPicked = picked.some((each) => each?.option === option);
      return menu.multiple && option.selected ? !isPicked : isPicked;
    })
    .map(({ value }) => value);
  return { kind: 'menu', customId: makeCustomId(menu.action), values, onPrivateMessage: true };
}
