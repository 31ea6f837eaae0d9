// A link as it stands in a mail, a chat or Markdown, where it takes punctuation along.

/** The parameters that give a graph. */
export const graphForm = /^(v\d{1,9}|edges|g6|example)$/;

// Browsers escape some of these marks.
const closingMark = /([.,;:!?)\]}>"'*…’”»。]|%22|%3E|%E2%80%(99|9D|A6)|%C2%BB|%E3%80%82)$/i;
const opening: Record<string, string> = { ")": "(", "]": "[", "}": "{" };
const mostMarks = 9;

/** Whether a mark that follows this much of a parameter is part of its value. */
function belongs(mark: string, before: string): boolean {
  const count = (char: string): number => before.split(char).length;
  // Any mark can end a caption, and these are digits of graph6.
  if (/^(amp;)*caption=/i.test(before)) return true;
  if (/^(amp;)*g6=/i.test(before)) return "?]}".includes(mark);
  const open = opening[mark];
  if (open && count(open) > count(mark)) return true;
  if (!/^(amp;)*(edges|colors)=/i.test(before) || ",;".includes(mark)) return false;
  // As in a' and A*, or it is the whole name, or another name ends so too.
  const endsAnother = [",", ";", "-"].some((next) => before.includes(mark + next));
  return /['*’]|%99/.test(mark) || /[=,;-]$/.test(before) || (!open && endsAnother);
}

/** The last parameter of a link, `name=value`, without what the sentence around it added. */
export function withoutPunctuation(parameter: string): string {
  let rest = parameter.trimEnd();
  for (let taken = 0; taken < mostMarks; taken++) {
    const [mark] = closingMark.exec(rest.slice(-9)) ?? [];
    if (!mark || belongs(mark, rest.slice(0, -mark.length))) break;
    rest = rest.slice(0, -mark.length);
  }
  return rest;
}

/**
 * The fragment of a pasted link to a graph, alone or in a sentence. Undefined for any other text,
 * such as a file that cites a link.
 */
export function fragmentIn(pasted: string): string | undefined {
  const text = pasted.trim();
  // Mail wraps long lines.
  const line = /^<?(https?|file):[^ ]*$/.test(text) ? text.replace(/\s/g, "") : text;
  if (/[\r\n]|^\{/.test(line)) return undefined;
  const [, bracket, cited] =
    /(\(?)\b(?:https?|file):[^\s#]{0,2000}(#(?:->|[^\s"<>])+)/.exec(line) ?? ([] as undefined[]);
  const fragment = line.startsWith("#") ? line : cited;
  const names = fragment?.slice(1).split(/&(?:amp;)*/, 100) ?? [];
  if (!names.some((part) => graphForm.test(/^(\w+)=/.exec(part)?.[1]?.toLowerCase() ?? ""))) {
    return undefined;
  }
  return bracket ? fragment?.replace(/\)[.,;:!?]{0,9}$/, "") : fragment;
}
