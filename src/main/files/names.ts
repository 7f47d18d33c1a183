const LONGEST_NAME = 120;

/** A name, not a path, that Windows, macOS and Linux all accept. The extension is kept. */
export function safeFileName(name: string): string {
  const clean = name.replace(/[\p{Cc}/\\:*?"<>|]/gu, '-').trim();
  const [, stem, extension = ''] = /^(.*?)(\.\w{1,16})?$/s.exec(clean) ?? [];
  return (stem.replace(/^[.\s]+/, '').slice(0, LONGEST_NAME) || 'armadura').toWellFormed() + extension;
}
