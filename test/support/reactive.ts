// A Vitest environment with no DOM, in which Svelte's runes are compiled as they are for the browser.
export default { name: 'reactive', viteEnvironment: 'client', setup: () => ({ teardown: () => undefined }) };
