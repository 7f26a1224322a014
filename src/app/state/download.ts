export function download(title: string, extension: string, content: Blob): void {
  const stem = title
    .replace(/[^\p{L}\p{N}.]+/gu, '-')
    .replace(/^[-.]+|[-.]+$/g, '')
    .toLowerCase()
    .slice(0, 80);
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(content),
    download: `${stem || 'sightline'}.${extension}`,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
