import { useState } from 'preact/hooks';

interface Props {
  readonly label: string;
  readonly text: () => string | Promise<string>;
}

export function CopyButton({ label, text }: Props) {
  const [copied, setCopied] = useState(false);
  async function copy(): Promise<void> {
    const content = await text();
    try {
      await navigator.clipboard.writeText(content);
      setCopied(true);
      setTimeout(() => setCopied(false), 2000);
    } catch {
      // A page that is served without HTTPS has no clipboard.
      prompt('Copy this:', content);
    }
  }
  return (
    <button type="button" aria-live="polite" onClick={() => void copy()}>
      {copied ? 'Copied' : label}
    </button>
  );
}
